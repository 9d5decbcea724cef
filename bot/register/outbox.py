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
    state: str = "pending"  # or sent, failed, or held: it was never to be sent
    error: str | None = None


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
    ) -> None:
        """A `key` that was used before queues nothing. What `can_wait` comes in thousands, and lets the rest pass."""
        row = {"key": key, "channel": channel, "recipient": recipient, "ticket": ticket, "payload": json.dumps(payload)}
        waiting = {"state": "pending", "created_at": stamp(now), "next_try_at": stamp(now), "attempts": 0}
        held = {"state": "held", "error": held_because} if held_because else {}
        self.store.insert("outbox", row | waiting | held | {"can_wait": can_wait}, "IGNORE")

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

    def letters_to(self, mailbox: str, since: datetime) -> int:
        """Those about a ticket."""
        return self._letters("recipient = ? AND +ticket IS NOT NULL", [mailbox], since)

    def unverified_acknowledgements(self, since: datetime) -> int:
        condition = "json_extract(payload, '$.event_type') = 'acknowledged' AND NOT json_extract(payload, '$.verified')"
        return self._letters(condition, [], since)

    def sent(self, item: Item, payload: dict[str, Any] | None = None) -> None:
        """A `payload` replaces the item's, as the record of what left."""
        sql = "UPDATE outbox SET state = 'sent', error = NULL, payload = coalesce(?, payload) WHERE id = ?"
        self.store.execute(sql, [payload and json.dumps(payload), item.id])

    def note(self, item: Item, error: str) -> None:
        self.store.execute("UPDATE outbox SET error = ? WHERE id = ?", [error, item.id])

    def drop(self, item: Item) -> None:
        self.store.execute("DELETE FROM outbox WHERE id = ?", [item.id])

    def retry(self, item: Item, error: str, now: datetime) -> None:
        wait = min(FIRST_RETRY * 2 ** min(item.attempts, 20), SLOWEST_RETRY)
        sql = "UPDATE outbox SET attempts = attempts + 1, next_try_at = ?, error = ? WHERE id = ?"
        self.store.execute(sql, [stamp(now + wait), error, item.id])

    def give_up(self, item: Item, error: str) -> None:
        self.store.execute("UPDATE outbox SET state = 'failed', error = ? WHERE id = ?", [error, item.id])

    def pending(self) -> int:
        return int(self.store.value("SELECT count(*) FROM outbox WHERE state = 'pending'"))

    def _letters(self, condition: str, values: list[str], since: datetime) -> int:
        # The "+" keeps SQLite off the index by channel, which would walk every letter ever sent.
        recent = "+channel = 'mail' AND created_at > ? AND state != 'held'"
        sql = f"SELECT count(*) FROM outbox WHERE {recent} AND {condition}"
        return int(self.store.value(sql, [stamp(since), *values]))


def _item(row: Row) -> Item:
    payload, created_at = json.loads(row["payload"]), datetime.fromisoformat(row["created_at"])
    return Item(
        row["id"], row["recipient"], row["ticket"], payload, created_at, row["attempts"], row["state"], row["error"]
    )
