"""Outgoing messages: written with the change that causes them, sent later, at least once."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from bot.register.store import Row, Store, stamp

FIRST_RETRY = timedelta(seconds=5)
SLOWEST_RETRY = timedelta(minutes=30)


@dataclass(frozen=True)
class Item:
    id: int
    recipient: str
    ticket: str | None
    payload: dict[str, Any]
    created_at: datetime
    attempts: int
    state: str = "pending"  # or sent, failed, held or dropped, as a message is
    error: str | None = None
    channel: str = "mail"
    message: int | None = None  # on its thread, whose state follows this one's; a letter to staff has none


class Outbox:
    def __init__(self, store: Store) -> None:
        self.store = store

    def put(
        self,
        channel: str,
        recipient: str,
        payload: dict[str, Any],
        now: datetime,
        *,
        ticket: str | None = None,
        key: str | None = None,
        held_because: str | None = None,
        can_wait: bool = False,
        message: int | None = None,
        not_before: datetime | None = None,
    ) -> None:
        """A `key` that was used before queues nothing. What `can_wait` comes in thousands, and lets the rest pass."""
        row = {"key": key, "channel": channel, "recipient": recipient, "ticket": ticket, "payload": json.dumps(payload)}
        waiting = {"state": "pending", "created_at": stamp(now), "next_try_at": stamp(not_before or now), "attempts": 0}
        held = {"state": "held", "error": held_because} if held_because else {}
        self.store.insert("outbox", row | waiting | held | {"can_wait": can_wait, "message": message}, "IGNORE")

    def due(self, channel: str, now: datetime, limit: int = 50) -> list[Item]:
        """The oldest waiting item of each recipient, so that none overtakes another."""
        rows = self.store.rows(
            "SELECT * FROM outbox WHERE next_try_at <= ? AND id IN"
            " (SELECT min(id) FROM outbox WHERE channel = ? AND state = 'pending' GROUP BY recipient)"
            " ORDER BY can_wait, id LIMIT ?",
            [stamp(now), channel, limit],
        )
        return [_item(row) for row in rows]

    def by_key(self, keys: Iterable[str]) -> dict[str, Item]:
        rows = self.store.rows(
            "SELECT * FROM outbox WHERE key IN (SELECT value FROM json_each(?))", [json.dumps([*keys])]
        )
        return {row["key"]: _item(row) for row in rows}

    def of_ticket(self, number: str, channel: str = "mail") -> list[Item]:
        rows = self.store.rows("SELECT * FROM outbox WHERE ticket = ? AND +channel = ? ORDER BY id", [number, channel])
        return [_item(row) for row in rows]

    def of_message(self, message: int) -> Item | None:
        row = self.store.row("SELECT * FROM outbox WHERE message = ?", [message])
        return _item(row) if row else None

    def waiting_for(self, channel: str, recipient: str) -> list[Item]:
        sql = "SELECT * FROM outbox WHERE channel = ? AND state = 'pending' AND recipient = ? ORDER BY id"
        return [_item(row) for row in self.store.rows(sql, [channel, recipient])]

    def not_shown(self, channel: str, recipient: str, up_to: int) -> list[Item]:
        """Those up to that message which are not known to have arrived, though they may have been given up."""
        where = "channel = ? AND state IN ('pending', 'failed') AND recipient = ? AND message <= ?"
        sql = f"SELECT * FROM outbox WHERE {where}"
        return [_item(row) for row in self.store.rows(sql, [channel, recipient, up_to])]

    def is_pending(self, item: Item) -> bool:
        sql = "SELECT 1 FROM outbox WHERE id = ? AND message IS ? AND state = 'pending'"
        return self.store.row(sql, [item.id, item.message]) is not None

    def letters_to(self, mailbox: str, since: datetime, channel: str = "mail") -> int:
        """Those about a ticket."""
        return self._count(channel, since, "recipient = ? AND +ticket IS NOT NULL", mailbox)

    def unverified_acknowledgements(self, since: datetime, channel: str = "mail") -> int:
        condition = "json_extract(payload, '$.event_type') = 'acknowledged' AND NOT json_extract(payload, '$.verified')"
        return self._count(channel, since, condition)

    def queued_since(self, since: datetime, channel: str) -> int:
        return self._count(channel, since, "1")

    def sent(self, item: Item, payload: dict[str, Any] | None = None) -> None:
        """A `payload` replaces the item's, as the record of what left."""
        with self.store.transaction():
            self._set(item, "sent", None)
            if payload:
                self.store.execute("UPDATE outbox SET payload = ? WHERE id = ?", [json.dumps(payload), item.id])

    def note(self, item: Item, error: str) -> None:
        if self.is_pending(item):
            self._set(item, "pending", error)

    def drop(self, item: Item) -> None:
        """With its message, which was never said."""
        with self.store.transaction():
            self.store.execute("DELETE FROM outbox WHERE id = ?", [item.id])
            self.store.execute("DELETE FROM messages WHERE id = ?", [item.message])

    def overtake(self, item: Item) -> None:
        """It is not to be sent, but stays on its thread."""
        self._set(item, "dropped", None)

    def supersede(self, item: Item) -> None:
        """Frees its key for another try."""
        self.store.execute("UPDATE outbox SET key = NULL WHERE id = ?", [item.id])

    def retry(self, item: Item, error: str, now: datetime) -> None:
        wait = min(FIRST_RETRY * 2 ** min(item.attempts, 20), SLOWEST_RETRY)
        sql = "UPDATE outbox SET attempts = attempts + 1, next_try_at = ?, error = ? WHERE id = ?"
        self.store.execute(sql, [stamp(now + wait), error, item.id])

    def give_up(self, item: Item, error: str) -> None:
        self._set(item, "failed", error)

    def pending(self) -> int:
        return int(self.store.value("SELECT count(*) FROM outbox WHERE state = 'pending'"))

    def _set(self, item: Item, state: str, error: str | None) -> None:
        with self.store.transaction():
            for table, row in (("outbox", item.id), ("messages", item.message)):
                self.store.execute(f"UPDATE {table} SET state = ?, error = ? WHERE id = ?", [state, error, row])

    def _count(self, channel: str, since: datetime, condition: str, *values: str) -> int:
        # The "+" keeps SQLite off the index by channel, which would walk every letter ever sent.
        sql = f"SELECT count(*) FROM outbox WHERE +channel = ? AND created_at > ? AND state != 'held' AND {condition}"
        return int(self.store.value(sql, [channel, stamp(since), *values]))


def _item(row: Row) -> Item:
    plain = {
        name: row[name] for name in ("id", "recipient", "ticket", "attempts", "state", "error", "channel", "message")
    }
    return Item(**plain, payload=json.loads(row["payload"]), created_at=datetime.fromisoformat(row["created_at"]))
