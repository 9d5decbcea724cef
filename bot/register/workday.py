"""What helps a clerk through the day: unread marks, and the words that the office has used before.

The store's triggers set the marks, so that no door can forget to.
"""

import json
from collections import Counter
from collections.abc import Iterable

from bot.register.store import Store

_RECENT_EVENTS = 5000
_OFFERED = 6


class Workday:
    def __init__(self, store: Store) -> None:
        self.store = store

    def unread(self, numbers: Iterable[str]) -> dict[str, bool]:
        """The unread ones among them: True where the subscriber has written since, False for one that is just new."""
        sql = "SELECT ticket, written FROM unread WHERE ticket IN (SELECT value FROM json_each(?))"
        return {row["ticket"]: bool(row["written"]) for row in self.store.rows(sql, [json.dumps([*numbers])])}

    def mark_read(self, number: str) -> None:
        """Call it before reading the ticket, so that what comes in between stays unread."""
        if self.unread([number]):
            self.store.execute("DELETE FROM unread WHERE ticket = ?", [number])

    def technicians(self) -> list[str]:
        return sorted({name for name, _ in self._recent("visit_scheduled", "technician")})

    def usual_outcomes(self, event_type: str) -> list[tuple[str, str]]:
        """Cause and remedy, the commonest first. One that was used only once may be about that subscriber."""
        used = Counter(pair for pair in self._recent(event_type, "cause") if pair[1])
        return [pair for pair, times in used.most_common(_OFFERED) if times > 1]

    def _recent(self, event_type: str, detail: str) -> list[tuple[str, str]]:
        sql = (
            "SELECT DISTINCT ticket, json_extract(data, ?) AS detail, note FROM events"
            " WHERE id > (SELECT max(id) FROM events) - ? AND type = ?"
        )
        rows = self.store.rows(sql, [f"$.{detail}", _RECENT_EVENTS, event_type])
        return [(row["detail"], row["note"]) for row in rows if row["detail"]]
