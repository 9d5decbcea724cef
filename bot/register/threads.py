"""A thread is one address on one channel. It knows who answers there: the bot, or a clerk who holds it."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from bot.register.store import Row, Store, stamp
from bot.terms.events import Actor


@dataclass(frozen=True)
class Thread:
    id: int
    channel: str
    address: str
    name: str | None = None  # as the channel knows the person; "" if it would not tell
    holder: Actor | None = None  # one without an id answers outside the desk, in the Facebook Page's inbox
    held_until: datetime | None = None
    asked_at: datetime | None = None  # since when they have been waiting for a person

    def held_by(self, now: datetime) -> Actor | None:
        return self.holder if self.held_until and now < self.held_until else None


class Threads:
    def __init__(self, store: Store) -> None:
        self.store = store

    def get(self, thread: int) -> Thread | None:
        return next(iter(self._select("id = ?", thread)), None)

    def find(self, channel: str, address: str) -> Thread | None:
        return next(iter(self._select("channel = ? AND address = ?", channel, address)), None)

    def open(self, channel: str, address: str) -> Thread:
        """Call it in the transaction that adds a message: retention erases a thread that has none."""
        if found := self.find(channel, address):
            return found
        with self.store.transaction():
            self.store.insert("threads", {"channel": channel, "address": address}, "IGNORE")
            return self._select("channel = ? AND address = ?", channel, address)[0]

    def of_ticket(self, number: str) -> list[Thread]:
        """Those in which it was filed, joined or changed."""
        first = "SELECT thread FROM messages WHERE session = s.session LIMIT 1"
        return self._select(f"id IN (SELECT ({first}) FROM ticket_sessions s WHERE ticket = ?)", number)

    def opener_of(self, number: str) -> Thread | None:
        """The thread in which it was filed: never that of someone whose report only joined it."""
        session = "SELECT session FROM ticket_sessions WHERE ticket = ? ORDER BY rowid LIMIT 1"
        where = (
            f"id = (SELECT thread FROM messages WHERE session = ({session}) LIMIT 1)"
            " AND channel = (SELECT channel FROM tickets WHERE number = ?)"
        )
        return next(iter(self._select(where, number, number)), None)

    def tickets(self, thread: Thread) -> list[str]:
        """Those that were filed, joined or changed in it, the newest first."""
        sql = (
            "SELECT ticket FROM ticket_sessions WHERE session IN (SELECT session FROM messages WHERE thread = ?)"
            " GROUP BY ticket ORDER BY max(rowid) DESC"
        )
        return [row["ticket"] for row in self.store.rows(sql, [thread.id])]

    def last_heard(self, thread: Thread) -> datetime | None:
        sql = "SELECT max(at) FROM messages WHERE thread = ? AND author_kind = 'subscriber'"
        at = self.store.value(sql, [thread.id])
        return datetime.fromisoformat(at) if at else None

    def asking(self) -> list[Thread]:
        """Who has waited longest for a person comes first."""
        return self._select("asked_at IS NOT NULL ORDER BY asked_at")

    def held(self, now: datetime) -> list[Thread]:
        return self._select("held_until > ? ORDER BY held_until", stamp(now))

    def taken_lately(self, limit: int = 30) -> list[Thread]:
        """The chats in which a clerk wrote last, the newest first."""
        recent = "SELECT * FROM messages WHERE id > (SELECT max(id) FROM messages) - 50000"
        sql = (
            f"SELECT threads.* FROM ({recent}) m JOIN threads ON threads.id = m.thread"
            " WHERE author_kind = 'clerk' AND session IS NOT NULL GROUP BY thread ORDER BY max(m.id) DESC LIMIT ?"
        )
        return [_thread(row) for row in self.store.rows(sql, [limit])]

    def nameless(self, channel: str) -> list[Thread]:
        return self._select("channel = ? AND name IS NULL ORDER BY id DESC LIMIT 200", channel)

    def set_name(self, thread: Thread, name: str) -> None:
        self.store.execute("UPDATE threads SET name = ? WHERE id = ?", [name, thread.id])

    def ask(self, thread: Thread, now: datetime) -> None:
        self.store.execute("UPDATE threads SET asked_at = coalesce(asked_at, ?) WHERE id = ?", [stamp(now), thread.id])

    def hold(self, thread: Thread, clerk: Actor, until: datetime) -> None:
        sql = "UPDATE threads SET holder_id = ?, holder_name = ?, held_until = ?, asked_at = NULL WHERE id = ?"
        self.store.execute(sql, [clerk.id, clerk.name, stamp(until), thread.id])

    def release(self, thread: Thread) -> None:
        """The bot answers, and nobody is waited for."""
        sql = "UPDATE threads SET holder_id = NULL, holder_name = NULL, held_until = NULL, asked_at = NULL WHERE id = ?"
        self.store.execute(sql, [thread.id])

    def _select(self, where: str, *values: Any) -> list[Thread]:
        return [_thread(row) for row in self.store.rows(f"SELECT * FROM threads WHERE {where}", values)]


def _thread(row: Row) -> Thread:
    held_until, asked_at = (row[name] and datetime.fromisoformat(row[name]) for name in ("held_until", "asked_at"))
    holder = Actor("clerk", row["holder_id"], row["holder_name"]) if held_until else None
    return Thread(row["id"], row["channel"], row["address"], row["name"], holder, held_until, asked_at)
