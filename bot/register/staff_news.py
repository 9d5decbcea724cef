"""What staff have to hear by letter, gathered by topic until it is told."""

import json
from collections.abc import Iterable
from datetime import datetime

from bot.register.store import Store, stamp

_UNTOLD = "topic = :topic AND told_at IS NULL AND staff_news.id <= :last"


class StaffNews:
    def __init__(self, store: Store) -> None:
        self.store = store

    def note_arrival(self, number: str, at: datetime) -> None:
        self.store.insert("staff_news", {"topic": "arrivals", "ticket": number, "at": stamp(at)}, "IGNORE")

    def note_deadlines(self, numbers: Iterable[str], letters_since: datetime) -> None:
        """Once for each deadline. Not a callback's own aim, nor a notice that a letter queued since then will give."""
        notice_is_leaving = (
            "status IN ('repaired', 'not_our_fault', 'decided')"
            " AND EXISTS (SELECT 1 FROM outbox WHERE ticket = number AND +state = 'pending' AND created_at > ?)"
        )
        self.store.execute(
            "INSERT OR IGNORE INTO staff_news (topic, ticket, at) SELECT 'deadlines', number, attend_by FROM tickets"
            f" WHERE number IN (SELECT value FROM json_each(?)) AND kind != 'callback' AND NOT ({notice_is_leaving})",
            [json.dumps([*numbers]), stamp(letters_since)],
        )

    def last_untold(self, topic: str) -> int | None:
        sql = "SELECT max(id) FROM staff_news WHERE topic = ? AND told_at IS NULL"
        return self.store.value(sql, [topic])  # type: ignore[no-any-return]

    def untold(self, topic: str, last: int) -> tuple[str, ...]:
        """The tickets, less those whose deadline has moved or stopped since."""
        stands = "topic != 'deadlines' OR (attend_by = staff_news.at AND late_after IS NOT NULL)"
        sql = f"SELECT ticket FROM staff_news JOIN tickets ON number = ticket WHERE {_UNTOLD} AND ({stands})"
        return tuple(row["ticket"] for row in self.store.rows(sql, {"topic": topic, "last": last}))

    def told(self, topic: str, last: int, letter: str | None, now: datetime) -> None:
        values = {"topic": topic, "last": last, "letter": letter, "now": stamp(now)}
        self.store.execute(f"UPDATE staff_news SET letter = :letter, told_at = :now WHERE {_UNTOLD}", values)

    def letters_since(self, topic: str, since: datetime) -> int:
        sql = "SELECT count(DISTINCT letter) FROM staff_news WHERE topic = ? AND told_at > ?"
        return int(self.store.value(sql, [topic, stamp(since)]))
