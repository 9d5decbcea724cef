"""Which penalties are to be credited, and the numbered batches in which they go to billing."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from bot.register.penalty_account import Account, account, credits_by_position
from bot.register.store import Row, stamp
from bot.register.tickets import Tickets
from bot.register.urgency import OPEN, OVERDUE
from bot.terms.events import Actor

_UNSETTLED = "FROM tickets INDEXED BY tickets_penalties WHERE penalty_unsettled"
_CLOSED = f"{_UNSETTLED} AND attend_by IS NULL"
# The columns are as of the last event: an open ticket that has run late since is found by its deadline.
_GROWING = f"FROM tickets WHERE {OPEN} AND kind IN ('fault_report', 'request') AND ({OVERDUE} OR penalty_unsettled)"
_FAULT_IS_OVER = "status IN ('repaired', 'not_our_fault')"
_BATCHES = (
    "SELECT b.*, count(ticket) AS size, coalesce(sum(amount), 0) AS total"
    " FROM penalty_batches b LEFT JOIN penalty_items ON batch = b.id WHERE {} GROUP BY b.id"
    " ORDER BY state != 'open', b.id DESC"
)


class StalePenalty(Exception):
    """The argument is the number of a ticket whose penalty is not what the clerk saw."""


@dataclass(frozen=True)
class Owing:
    """Ticket numbers only, so that a page reads no ticket but those that it shows."""

    payable: dict[str, int]  # with the outstanding sum; the one to be credited soonest first
    missing: list[str]
    accruing: list[str]
    changed: list[str]  # and not among the others


@dataclass(frozen=True)
class Batch:
    id: int
    made_at: datetime
    made_by: str
    state: Literal["open", "credited", "cancelled"]
    size: int
    total: int


@dataclass(frozen=True)
class Item:
    account: Account  # as it stands
    amount: int  # as it was exported, like the `cells`
    cells: Mapping[str, Any]
    credited_at: datetime | None

    @property
    def has_changed(self) -> bool:
        exported = (self.amount, self.cells["customer_id"])
        return not self.credited_at and exported != (
            self.account.outstanding,
            self.account.ticket.fields.get("customer_id"),
        )


class Billing:
    def __init__(self, tickets: Tickets) -> None:
        self._tickets, self._store = tickets, tickets.store

    def owing(self, now: datetime) -> Owing:
        closed = self._store.rows(f"SELECT number, penalty_outstanding AS amount, penalty_pay_by AS day {_CLOSED}")
        unnotified = self.accounts(self._numbers(f"{_GROWING} AND {_FAULT_IS_OVER}", now), now)
        rows = closed + [_as_row(owed) for owed in unnotified if owed.unsettled]
        rows.sort(key=lambda row: (row["day"] or "9", row["number"][2:]))
        accruing = self._numbers(f"{_GROWING} AND NOT {_FAULT_IS_OVER} ORDER BY received_at", now)
        listed = {*accruing, *(row["number"] for row in rows)}
        changed = self._numbers("FROM tickets WHERE penalty_changed ORDER BY id", now)
        return Owing(
            {row["number"]: row["amount"] for row in rows if row["amount"]},
            [row["number"] for row in reversed(rows) if not row["amount"]],
            accruing,
            [number for number in changed if number not in listed],
        )

    def count_unsettled(self) -> int:
        """Of the tickets that are closed, or wait only for their notice."""
        return int(self._store.value(f"SELECT count(*) {_UNSETTLED} AND (attend_by IS NULL OR {_FAULT_IS_OVER})"))

    def accounts(self, numbers: Sequence[str], now: datetime) -> list[Account]:
        return [account(ticket, now) for ticket in self._tickets.each(numbers)]

    def credit(self, seen: Mapping[str, int], clerk: Actor, now: datetime) -> None:
        """Raises StalePenalty before anything is recorded, unless a colleague gets in while this runs."""

        def check(number: str) -> Account:
            owed = account(self._tickets.get(number), now)
            if not owed.payable or owed.outstanding != seen[number]:
                raise StalePenalty(number)
            return owed

        def write(number: str) -> None:
            at = check(number).ticket.moment(now)
            self._tickets.add_event(number, clerk.event("penalty_paid", at, amount=seen[number]), now)

        for number in seen:
            check(number)
        self._store.in_batches(seen, write)

    def in_open_batches(self) -> dict[str, int]:
        """Ticket number -> batch. These are with billing already, and go in no other file."""
        sql = "SELECT ticket, batch FROM penalty_items JOIN penalty_batches b ON batch = b.id WHERE state = 'open'"
        return {row["ticket"]: row["batch"] for row in self._store.rows(sql)}

    def export(
        self, rows: Iterable[tuple[Account, Mapping[str, Any]]], clerk: Actor, now: datetime, key: str
    ) -> int | None:
        """The number of a batch of these, each with the cells of its row. None if all are in a batch already."""
        items = [(o.ticket.number, o.outstanding, len(o.ticket.events), json.dumps(cells)) for o, cells in rows]
        with self._store.transaction() as db:
            batch: int | None = self._store.value("SELECT id FROM penalty_batches WHERE key = ?", [key])
            taken = self.in_open_batches()
            if batch is None and (fresh := [item for item in items if item[0] not in taken]):
                row = {"key": key, "made_at": stamp(now), "made_by": clerk.name, "state": "open"}
                batch = self._store.insert("penalty_batches", row).lastrowid
                db.conn.executemany(
                    "INSERT INTO penalty_items VALUES (?, ?, ?, ?, ?)", [(batch, *one) for one in fresh]
                )
            return batch

    def batches(self) -> list[Batch]:
        """The open ones first, then from the newest."""
        return [_batch(row) for row in self._store.rows(_BATCHES.format("1"))]

    def batch(self, number: int) -> Batch | None:
        row = self._store.row(_BATCHES.format("b.id = ?"), [number])
        return _batch(row) if row else None

    def items(self, batch: Batch, now: datetime) -> list[Item]:
        rows = self._store.rows("SELECT * FROM penalty_items WHERE batch = ? ORDER BY rowid", [batch.id])
        accounts = {owed.ticket.number: owed for owed in self.accounts([row["ticket"] for row in rows], now)}
        return [_item(row, accounts[row["ticket"]]) for row in rows if row["ticket"] in accounts]

    def credit_batch(self, batch: Batch, clerk: Actor, now: datetime) -> None:
        """With the exported sums, which are what billing paid. Cut short, it goes on where it stopped."""

        def write(row: Row) -> None:
            is_open = self._store.value("SELECT state = 'open' FROM penalty_batches WHERE id = ?", [batch.id])
            ticket = self._tickets.find(row["ticket"])
            if is_open and ticket and max(credits_by_position(ticket), default=-1) < row["events"]:
                event = clerk.event("penalty_paid", ticket.moment(now), amount=row["amount"], batch=batch.id)
                self._tickets.add_event(ticket.number, event, now)

        self._store.in_batches(self._store.rows("SELECT * FROM penalty_items WHERE batch = ?", [batch.id]), write)
        self._close(batch, "credited")

    def cancel(self, batch: Batch) -> None:
        """What is not credited may go in another batch. The number is not given again."""
        self._close(batch, "cancelled")

    def _close(self, batch: Batch, state: str) -> None:
        self._store.execute("UPDATE penalty_batches SET state = ? WHERE id = ? AND state = 'open'", [state, batch.id])

    def _numbers(self, source: str, now: datetime) -> list[str]:
        return [row["number"] for row in self._store.rows(f"SELECT number {source}", {"now": stamp(now)})]


def _as_row(owed: Account) -> Row:
    day = owed.penalty.pay_by if owed.penalty else None
    return {"number": owed.ticket.number, "amount": owed.outstanding, "day": day and day.isoformat()}


def _batch(row: Row) -> Batch:
    made_at = datetime.fromisoformat(row["made_at"])
    return Batch(row["id"], made_at, row["made_by"], row["state"], row["size"], row["total"])


def _item(row: Row, owed: Account) -> Item:
    since = (event.at for position, event in credits_by_position(owed.ticket).items() if position >= row["events"])
    return Item(owed, row["amount"], json.loads(row["cells"]), next(since, None))
