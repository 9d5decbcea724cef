"""Filing tickets, appending their events and reading them back."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

from bot.register.derived import derived, edition
from bot.register.fields import InvalidFields, checked
from bot.register.identification import IDENTITY, differences
from bot.register.penalty_account import account
from bot.register.store import Row, Store, stamp
from bot.register.terms_copies import TermsCopies
from bot.terms.admission import CLOCK_SKEW as CLOCK_SKEW
from bot.terms.admission import admit, named, with_notices
from bot.terms.calendar import day_of, local
from bot.terms.events import Actor, Event
from bot.terms.statute import Terms
from bot.terms.ticket import Report, Ticket

LETTERS = {"fault_report": "H", "complaint": "P", "billing_dispute": "R", "suspension_request": "S", "termination": "F"}
_BATCH = 500

# Called inside the transaction, with the event or with None for a new ticket: what it writes commits with them.
Listener = Callable[[Ticket, Event | None, datetime], None]


class UnknownTicket(Exception):
    pass


class Tickets:
    def __init__(self, store: Store) -> None:
        self.store = store
        self.listeners: list[Listener] = []
        self._terms = TermsCopies(store)

    def file(self, report: Report, terms: Terms, now: datetime, key: str | None = None) -> Ticket:
        """The ticket is on disk when this returns. The same `key` always gives the same ticket."""
        fields = {name: value for name, value in checked(report.fields).items() if value is not None}
        report = replace(report, fields=fields, received_at=datetime.fromisoformat(stamp(report.received_at)))
        with self.store.transaction():
            if key and (earlier := self.by_key(key)):
                return earlier
            year = day_of(report.received_at).year
            serial = self.store.value(
                "INSERT INTO counters VALUES (?, 1) ON CONFLICT DO UPDATE SET last = last + 1 RETURNING last", [year]
            )
            ticket = Ticket(f"{LETTERS.get(report.kind, 'K')}-{year}-{serial:06}", report, terms)
            row = {
                "number": ticket.number,
                "serial": serial,
                "key": key,
                "terms": self._terms.keep(terms),
                "reported_kind": report.kind,
                "reported_at": stamp(report.received_at),
                "channel": report.channel,
                "reported_verified": report.verified,
                "reported_unfinished": report.unfinished,
                "fields": json.dumps(fields, ensure_ascii=False),
            }
            self.store.insert("tickets", row | derived(ticket, now))
            self._tell(ticket, None, now)
        return ticket

    def add_event(self, number: str, event: Event, now: datetime, key: str | None = None) -> Ticket:
        """Raises ImpossibleEvent, and stores nothing, unless the event fits the ticket's history.

        A door calls `Intake.record`, through which identity and fee follow.
        """
        with self.store.transaction():
            if key and (earlier := self.by_key(key)):
                return earlier
            ticket = self.get(number)
            return self._append(ticket, [_completed(ticket, _storable(event), now)], now, key)

    def retime(self, number: str, retraction: Event, at: datetime, now: datetime, key: str | None = None) -> Ticket:
        """Takes a step back and records it again at another time, so that what rests on it can stay."""
        with self.store.transaction():
            if key and (earlier := self.by_key(key)):
                return earlier
            ticket = self.get(number)
            retraction = named(ticket, _storable(retraction))
            at = ticket.with_events(retraction).moment(now, at)
            again = [_again(ticket, retraction, at)] if retraction.data["step"] in ticket.standing else []
            return self._append(ticket, [retraction, *again], now, key)

    def get(self, number: str) -> Ticket:
        if found := self.find(number):
            return found
        raise UnknownTicket(f"no ticket has the number {number}")

    def find(self, number: str) -> Ticket | None:
        return next(iter(self.select("number = ?", [number])), None)

    def among(self, numbers: Sequence[str]) -> list[Ticket]:
        """In that order. A number that has no ticket is left out."""
        found = self.select("number IN (SELECT value FROM json_each(?))", [json.dumps(numbers)])
        by_number = {ticket.number: ticket for ticket in found}
        return [by_number[number] for number in numbers if number in by_number]

    def each(self, numbers: Sequence[str]) -> Iterator[Ticket]:
        """As `among`, but never all in memory at once."""
        for start in range(0, len(numbers), _BATCH):
            yield from self.among(numbers[start : start + _BATCH])

    def sharing(self, fields: Mapping[str, Any], kind: str | None = None, limit: int = 20) -> list[Ticket]:
        """Newest first: those with the customer ID in `fields`, or without one, with the contact."""
        column = "customer_id" if "customer_id" in fields else "contact"
        where = f"{column} = ? AND +kind = coalesce(?, kind)"
        return self.select(where, [fields[column], kind], limit=limit) if column in fields else []

    def of_the_same_person(self, ticket: Ticket) -> list[Ticket]:
        """Others of its kind, with its customer ID or contact; and the drafts that give its name and address."""
        fields, values = ticket.fields, [ticket.kind, ticket.number]
        keys = [fields.get("customer_id"), fields.get("contact")]
        found = self.select("(customer_id = ? OR contact = ?) AND +kind = ? AND number != ?", keys + values, limit=50)
        if fields.keys() >= {"name", "address"}:
            drafts = (
                "id IN (SELECT id FROM tickets INDEXED BY tickets_drafts WHERE unfinished AND status = 'open'"
                " AND kind = ? AND number != ? AND settlement IS (SELECT settlement FROM tickets WHERE number = ?))"
            )
            for draft in self.select(drafts, [*values, ticket.number], limit=50):
                if draft.fields.keys() >= set(IDENTITY[1:]) and not differences(draft.fields, fields):
                    found.append(draft)
        return list({other.number: other for other in found}.values())

    def owing_a_notice(self) -> list[str]:
        """The most urgent first: those with a notice that the law wants or a letter that has not gone."""
        letters = "SELECT ticket FROM outbox WHERE channel = 'mail' AND state IN ('pending', 'failed', 'held')"
        sql = f"""
            SELECT number FROM tickets WHERE id IN (
                SELECT id FROM tickets WHERE owes_notice
                UNION SELECT id FROM tickets WHERE number IN ({letters}) AND status != 'closed'
            ) ORDER BY attend_by, id"""
        return [row["number"] for row in self.store.rows(sql)]

    def by_serial(self, serial: int) -> list[Ticket]:
        """One for each year in which the series got that far, newest first."""
        return self.select("serial = ?", [serial])

    def first_session(self, number: str) -> str | None:
        sql = "SELECT session FROM ticket_sessions WHERE ticket = ? ORDER BY rowid LIMIT 1"
        return self.store.value(sql, [number])  # type: ignore[no-any-return]

    def was_filed_with(self, key: str) -> bool:
        return bool(self.count("key = ?", [key]))

    def by_key(self, key: str) -> Ticket | None:
        where = "number IN (SELECT number FROM tickets WHERE key = ? UNION SELECT ticket FROM events WHERE key = ?)"
        return next(iter(self.select(where, [key, key])), None)

    def select(
        self, where: str = "1", values: Sequence[Any] = (), order: str = "id DESC", limit: int = -1, offset: int = 0
    ) -> list[Ticket]:
        """`where` and `order` are SQL from our own code; what users typed goes in `values`."""
        sql = f"SELECT * FROM tickets WHERE {where} ORDER BY {order} LIMIT ? OFFSET ?"
        rows = self.store.rows(sql, [*values, limit, offset])
        events = self._events([row["number"] for row in rows]) if rows else {}
        return [
            Ticket(row["number"], _report(row), self._terms.get(row["terms"]), tuple(events[row["number"]]))
            for row in rows
        ]

    def count(self, where: str = "1", values: Sequence[Any] = ()) -> int:
        return int(self.store.value(f"SELECT count(*) FROM tickets WHERE {where}", values))

    def rederive(self, now: datetime) -> None:
        """Refills every ticket's derived columns."""
        numbers = [row["number"] for row in self.store.rows("SELECT number FROM tickets")]
        for start in range(0, len(numbers), _BATCH):
            with self.store.transaction():
                self._write_derived(self.among(numbers[start : start + _BATCH]), now)
        self.store.set_mark("derived_by", edition())

    def is_derived_by_this_code(self) -> bool:
        return bool(self.store.mark("derived_by") == edition())

    def _events(self, numbers: list[str]) -> dict[str, list[Event]]:
        found = defaultdict(list)
        sql = "SELECT * FROM events WHERE ticket IN (SELECT value FROM json_each(?)) ORDER BY id"
        for row in self.store.rows(sql, [json.dumps(numbers)]):
            at = datetime.fromisoformat(row["at"])
            actor = Actor(row["actor_kind"] or "api", row["actor_id"] or "", row["by"])
            found[row["ticket"]].append(Event(row["type"], at, row["by"], row["note"], json.loads(row["data"]), actor))
        return found

    def _append(self, ticket: Ticket, events: list[Event], now: datetime, key: str | None) -> Ticket:
        ticket = admit(ticket, *events, now=now)
        for event in events:
            row = {"ticket": ticket.number, "key": key, "type": event.type, "at": stamp(event.at)}
            row |= {"recorded_at": stamp(now), "actor_kind": event.actor.kind, "actor_id": event.actor.id}
            self.store.insert("events", row | {"by": event.by, "note": event.note, "data": json.dumps(event.data)})
            key = None
        self._write_derived([ticket], now)
        for event in events:
            self._tell(ticket, event, now)
        return ticket

    def _write_derived(self, tickets: Iterable[Ticket], now: datetime) -> None:
        for ticket in tickets:
            row = derived(ticket, now)
            columns = ", ".join(f"{name} = :{name}" for name in row)
            self.store.execute(f"UPDATE tickets SET {columns} WHERE number = :number", row | {"number": ticket.number})

    def _tell(self, ticket: Ticket, event: Event | None, now: datetime) -> None:
        for listener in self.listeners:
            listener(ticket, event, now)


def _storable(event: Event) -> Event:
    data: dict[str, Any] = {
        name: local(v).isoformat("T", "seconds") if isinstance(v, datetime) else v for name, v in event.data.items()
    }
    if event.type == "corrected" and not (data.get("fields") or data.keys() & {"received_at", "verified"}):
        raise InvalidFields("a correction needs the fields that change, or received_at")
    if "fields" in data:
        data["fields"] = checked(data["fields"])
    return replace(event, at=event.at.replace(microsecond=0), data=data)


def _again(ticket: Ticket, retraction: Event, at: datetime) -> Event:
    """The step comes last this time, so it must not undo what was corrected after it."""
    step: Event = ticket.events[retraction.data["step"]]
    data = {name: value for name, value in step.data.items() if name != "fields"}
    if "verified" in data:
        data["verified"] = ticket.verified
    if fields := {k: v for k, v in step.data.get("fields", {}).items() if ticket.fields.get(k) == v}:
        data["fields"] = fields
    return replace(step, at=at, by=retraction.by, actor=retraction.actor, data=data)


def _completed(ticket: Ticket, event: Event, now: datetime) -> Event:
    """With what it leaves to the ticket's state written out, so that no later change gives it another meaning."""
    if event.type == "retracted":
        return with_notices(ticket, named(ticket, event), now)
    if event.type in ("penalty_paid", "penalty_reviewed") and "amount" not in event.data:
        owed = account(ticket.with_events(replace(event, type="note")), event.at)
        if owed.penalty:
            amount = owed.outstanding if event.type == "penalty_paid" else owed.penalty.total
            return replace(event, data={**event.data, "amount": amount})
    return event


def _report(row: Row) -> Report:
    received_at, fields = datetime.fromisoformat(row["reported_at"]), json.loads(row["fields"])
    verified, unfinished = bool(row["reported_verified"]), bool(row["reported_unfinished"])
    return Report(row["reported_kind"], received_at, fields, row["channel"], verified, unfinished)
