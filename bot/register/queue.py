"""Finding the tickets that need the staff's attention."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, Literal, get_args

from bot.register.billing import Billing
from bot.register.penalty_account import Account, account
from bot.register.search import search_words
from bot.register.store import Parameters, stamp
from bot.register.tickets import Tickets
from bot.register.urgency import MISSED, OPEN, OVERDUE, SOON, STOPPED, Precedence, horizons
from bot.terms.calendar import DAY, day_of, end_of, opening_on
from bot.terms.events import Status
from bot.terms.profile import Office
from bot.terms.ticket import Ticket

PAGE = 50
View = Literal[
    "open", "overdue", "soon", "overnight", "stopped", "missed", "mine", "unread", "equipment", "closed", "all"
]
Mark = Literal["danger", "urgent_visit", "unverified", "unfinished", "after_hours"]

_AMONG_OPEN = {"open": "1", "overdue": OVERDUE, "soon": SOON, "stopped": STOPPED, "missed": MISSED}
# These are spelt as in the index `tickets_queue`, or SQLite would sort every ticket for each page.
_VIEWS = {view: f"(attend_by IS NULL) = 0 AND {where}" for view, where in _AMONG_OPEN.items()}
_VIEWS |= {"overnight": f"night_at >= :closed_at AND NOT {MISSED}", "closed": "(attend_by IS NULL) = 1", "all": "1"}
# Short lists, each with an index of its own.
_PICKED = {
    "mine": f"FROM tickets WHERE owner = :clerk AND {OPEN}",
    "unread": f"FROM unread CROSS JOIN tickets ON number = ticket WHERE NOT {MISSED}",
    "equipment": "FROM tickets WHERE equipment_out",
}
_VIEWS |= {view: f"+id IN (SELECT id {source})" for view, source in _PICKED.items()}
_CLOSED_LAST, _ORDER = "attend_by IS NULL, ", "precedence, late_after IS NULL, attend_by, received_at DESC, serial"
_MARKS = {
    "danger": f"precedence = {Precedence.DANGER}",
    "urgent_visit": f"precedence = {Precedence.URGENT_VISIT}",
    "unverified": "NOT verified",
    "unfinished": "unfinished",
    "after_hours": "after_hours",
}
_ORDERS = {"due": "precedence, attend_by, id", "newest": "id DESC", "oldest": "id", "last_received": "received_at DESC"}


@dataclass(frozen=True)
class TicketFilter:
    """Which tickets are wanted. Only `Queue` turns this into SQL."""

    view: View = "all"
    kind: str | None = None
    status: Status | None = None
    customer_id: str | None = None
    mark: Mark | None = None
    text: str = ""
    among: tuple[str, ...] | None = None  # ticket numbers


@dataclass(frozen=True)
class Found:
    tickets: list[Ticket]
    total: int
    pages: int


def last_closing(office: Office, now: datetime) -> datetime:
    """A day ago, where the profile gives no opening hours."""
    periods = (opening_on(office.hours, day_of(now) - back * DAY) for back in range(366) if office.hours)
    return next((period[1] for period in periods if period and period[1] <= now), now - DAY)


class Queue:
    def __init__(self, tickets: Tickets, office: Office, now: datetime, clerk: str = "") -> None:
        """`clerk` is the id of the account that is looking."""
        self._clerk = {"clerk": clerk}
        self._tickets, self._store, self._now = tickets, tickets.store, now
        times = horizons(office, now) | {"closed_at": last_closing(office, now)}
        self._times = {name: stamp(at) for name, at in times.items()}

    def count(self, wanted: TicketFilter) -> int:
        where, values = self._where(wanted)
        return int(self._store.value(f"SELECT count(*) FROM tickets WHERE {where}", values))

    def tickets(self, wanted: TicketFilter, order: str = "due", limit: int = -1, offset: int = 0) -> list[Ticket]:
        where, values = self._where(wanted)
        source = f"FROM tickets WHERE {where} ORDER BY {_ORDERS[order]} LIMIT :limit OFFSET :offset"
        return self._tickets.among(self._numbers(source, values | {"limit": limit, "offset": offset}))

    def due_times(self, wanted: TicketFilter) -> dict[str, datetime]:
        """Each open ticket's place in the queue, without reading the ticket."""
        where, values = self._where(wanted)
        rows = self._store.rows(f"SELECT number, attend_by FROM tickets WHERE {OPEN} AND {where}", values)
        return {row["number"]: datetime.fromisoformat(row["attend_by"]) for row in rows}

    def counts(self) -> dict[str, int]:
        columns = ", ".join(f"count(*) FILTER (WHERE {where}) AS {view}" for view, where in _AMONG_OPEN.items())
        among_open = self._store.rows(f"SELECT {columns} FROM tickets WHERE {OPEN}", self._times)[0]
        counts = among_open | {"overnight": self.count(TicketFilter("overnight"))}
        return {view: counts[view] for view in get_args(View) if view in counts}

    def picked_counts(self) -> dict[str, int]:
        calls = f"SELECT number FROM tickets INDEXED BY tickets_queue WHERE {_VIEWS['missed']}"
        sources = _PICKED | {"unread": f"FROM unread WHERE ticket NOT IN ({calls})"}  # without reading each ticket
        return {view: self._store.value(f"SELECT count(*) {source}", self._clerk) for view, source in sources.items()}

    def after(self, number: str) -> str | None:
        """The open ticket that follows it and is no colleague's. After the last, or a closed one, it is the first."""
        colleagues = f"SELECT id FROM tickets WHERE owner != :clerk AND {OPEN} AND number != :number"
        where = f"{_VIEWS['open']} AND NOT {MISSED} AND +id NOT IN ({colleagues})"
        in_order = f"SELECT id FROM tickets INDEXED BY tickets_queue WHERE {where} ORDER BY {_ORDER}"
        sql = f"SELECT json_group_array(id) FROM ({in_order})"
        ids = json.loads(self._store.value(sql, self._clerk | {"number": number}))
        own = self._store.value("SELECT id FROM tickets WHERE number = ?", [number])
        later = ids[ids.index(own) + 1 :] + ids[: ids.index(own)] if own in ids else ids
        return next(iter(self._numbers("FROM tickets WHERE id = ?", later[:1])), None) if later else None

    def visits(self, day: date) -> list[Ticket]:
        source = "FROM tickets WHERE visit_at >= ? AND visit_at < ? ORDER BY visit_at, settlement, id"
        return self._tickets.among(self._numbers(source, [stamp(end_of(day - DAY)), stamp(end_of(day))]))

    def next_visit_day(self, after: date) -> date | None:
        first = self._store.value("SELECT min(visit_at) FROM tickets WHERE visit_at >= ?", [stamp(end_of(after))])
        return day_of(datetime.fromisoformat(first)) if first else None

    def missed_calls(self, limit: int = PAGE, offset: int = 0) -> Found:
        """Those of the latest callers, each caller's together. `total` counts the callers."""
        callers = f"FROM tickets INDEXED BY tickets_queue WHERE {_VIEWS['missed']} GROUP BY contact"
        sql = f"SELECT json_group_array(number) AS numbers {callers} ORDER BY max(received_at) DESC LIMIT ? OFFSET ?"
        numbers = [number for row in self._store.rows(sql, [limit, offset]) for number in json.loads(row["numbers"])]
        total = self._store.value(f"SELECT count(*) FROM (SELECT 1 {callers})")
        return Found(self._tickets.among(numbers), total, -(-total // limit))

    def overdue(self) -> int:
        return int(self._store.value(f"SELECT count(*) FROM tickets WHERE {OPEN} AND {OVERDUE}", self._times))

    def to_credit(self) -> int:
        return Billing(self._tickets).count_unsettled()

    def find(
        self, view: View = "open", text: str = "", kind: str | None = None, mark: Mark | None = None, page: int = 1
    ) -> Found:
        """Dangers, urgent visits, running clocks by their next deadline, stopped ones, then closed ones by receipt.

        A search for a bare number puts the tickets with that serial before them all. Missed calls have their own
        list, and are left out of the open ones unless something is asked for.
        """
        where, values = self._where(TicketFilter(view, kind, mark=mark, text=text))
        if view == "open" and not (text or kind or mark):
            where += f" AND NOT {MISSED}"
        serial, offset = int(text) if re.fullmatch("[0-9]{1,6}", text) else 0, (page - 1) * PAGE
        values |= {"serial": serial, "offset": offset}

        exact = self._numbers(f"FROM tickets WHERE serial = :serial AND {where} ORDER BY id DESC", values)
        index = "tickets_night" if view == "overnight" else "tickets_queue"
        others = f"FROM tickets INDEXED BY {index} WHERE {where} AND serial != :serial"
        order = _CLOSED_LAST + _ORDER if view in ("all", "overnight", *_PICKED) else _ORDER
        numbers = self._numbers(f"{others} ORDER BY {order} LIMIT {PAGE} OFFSET :offset", values)
        # A rare word has just cost a pass over every ticket; a short page tells the total without a second one.
        is_last = len(numbers) < PAGE and (numbers or not offset)
        count = offset + len(numbers) if is_last else self._store.value(f"SELECT count(*) {others}", values)
        return Found(self._tickets.among(numbers if offset else exact + numbers), len(exact) + count, -(-count // PAGE))

    def doubled_terminations(self, tickets: Iterable[Ticket]) -> dict[str, list[str]]:
        """For each open, confirmed termination among them: the subscriber's other ones."""
        live = "+kind = 'termination' AND status != 'closed' AND NOT unfinished"
        return {
            ticket.number: self._numbers(
                f"FROM tickets WHERE customer_id = ? AND number != ? AND {live}",
                [ticket.fields.get("customer_id"), ticket.number],
            )
            for ticket in tickets
            if ticket.kind == "termination" and ticket.status != "closed" and not ticket.unconfirmed
        }

    def received(self, since: datetime, until: datetime) -> Iterator[Ticket]:
        """Oldest first, and never all in memory at once."""
        period = [stamp(since), stamp(until)]
        numbers = self._numbers(
            "FROM tickets WHERE received_at >= ? AND received_at < ? ORDER BY received_at, id", period
        )
        return self._tickets.each(numbers)

    def recent_faults(self, customer_ids: Iterable[str], since: datetime) -> dict[str, list[Ticket]]:
        """By customer ID: the faults received since then, and any older one that is still open."""
        where = (
            "customer_id IN (SELECT value FROM json_each(?)) AND kind = 'fault_report'"
            " AND (received_at >= ? OR status != 'closed')"
        )
        found = defaultdict(list)
        for ticket in self._tickets.select(where, [json.dumps([*customer_ids]), stamp(since)]):
            found[ticket.fields["customer_id"]].append(ticket)
        return found

    def unsettled_penalties(self) -> list[Account]:
        billing = Billing(self._tickets)
        owing = billing.owing(self._now)
        accounts = billing.accounts([*owing.payable, *owing.missing, *owing.accruing], self._now)
        return sorted((owed for owed in accounts if owed.unsettled), key=lambda owed: owed.ticket.received_at)

    def credited_penalties(self, since: datetime, until: datetime) -> list[tuple[Account, datetime, int]]:
        where = "number IN (SELECT ticket FROM events WHERE type = 'penalty_paid' AND at >= ? AND at < ?)"
        accounts = (account(t, self._now) for t in self._tickets.select(where, [stamp(since), stamp(until)], "id"))
        return [(found, at, amount) for found in accounts for at, amount in found.credits if since <= at < until]

    def _numbers(self, source: str, values: Parameters) -> list[str]:
        return [row["number"] for row in self._store.rows(f"SELECT number {source}", values)]

    def _where(self, wanted: TicketFilter) -> tuple[str, dict[str, Any]]:
        patterns = {f"word{index}": f"*{word}*" for index, word in enumerate(search_words(wanted.text))}
        equal = {name: getattr(wanted, name) for name in ("kind", "status", "customer_id")}
        conditions = [_VIEWS[wanted.view], *(f"search GLOB :{name}" for name in patterns)]
        conditions += [f"{name} = :{name}" for name, value in equal.items() if value is not None]
        if wanted.mark:
            conditions.append(_MARKS[wanted.mark])
        if wanted.among is not None:
            conditions.append("number IN (SELECT value FROM json_each(:among))")
        values = patterns | equal | self._times | self._clerk | {"among": json.dumps(wanted.among)}
        return " AND ".join(conditions), values
