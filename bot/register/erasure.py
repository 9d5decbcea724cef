"""Erasure on request: what the law wants kept stays until its last day, the rest goes, and a trace remains."""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, Literal

from bot import hungarian
from bot.register import Register
from bot.register.penalty_account import account
from bot.register.retention import delete_ticket, last_step, tables_of_a_ticket
from bot.register.store import Row, Store, StoreError, stamp
from bot.terms.calendar import add_months, day_of
from bot.terms.event_types import GRIEVANCES, ORDERS
from bot.terms.events import SYSTEM
from bot.terms.fieldwork import has_equipment_out
from bot.terms.statute import Statute
from bot.terms.ticket import Ticket

REWRITTEN_UP_TO = 50 * 2**20  # bytes: a larger store would keep the chat waiting for too long
_CONTACTS = ("contact", "email")
_GAP = r"[ ()/.-]*"
_AMONG = "IN (SELECT value FROM json_each(?))"
# A complaint's answer must be kept, and staff may have written it in a message, or scanned it.
_IS_AN_ANSWER = "(author_kind IN ('clerk', 'api') OR json_extract(parts, '$.notice') IS 'answered')"


@dataclass(frozen=True)
class Verdict:
    ticket: Ticket
    outcome: Literal["untouched", "reduced", "erased"]
    reason: str = ""  # why it is untouched, or the clause that keeps its record
    kept_until: date | None = None


@dataclass(frozen=True)
class Erased:
    verdicts: list[Verdict]
    listed: bool  # their row of the customer list went
    sessions: list[str]  # the conversations that went
    shared_with: list[str]  # other tickets, which keep a conversation that they share with these
    overwritten: bool  # False: some of the text may be in the files until `Store.rewrite`


class Erasure:
    def __init__(self, register: Register, statute: Statute, now: datetime) -> None:
        self._register, self._store, self._statute, self._now = register, register.store, statute, now

    def tickets_of(self, customer_id: str) -> list[str]:
        return [one.number for one in self._register.tickets.select("customer_id = ?", [customer_id], "id")]

    def is_listed(self, customer_id: str) -> bool:
        sql = "SELECT 1 FROM subscribers WHERE customer_id = :id UNION SELECT 1 FROM subscribers_previous"
        return self._store.row(f"{sql} WHERE customer_id = :id", {"id": customer_id}) is not None

    def verdict(self, number: str) -> Verdict:
        """What `erase` would do. A profile's longer periods do not count: only the law outweighs a request."""
        ticket = self._register.tickets.get(number)
        if reason := self._still_needed(ticket):
            return Verdict(ticket, "untouched", reason)
        periods = [period for kind in _kinds(ticket) if (period := _period(self._statute, kind))]
        if periods:
            years, source = max(periods)
            if day_of(self._now) <= (last_day := add_months(day_of(last_step(ticket)), 12 * years)):
                return Verdict(ticket, "reduced", source, last_day)
        return Verdict(ticket, "erased")

    def erase(self, numbers: Sequence[str], by: str, customer_id: str | None = None) -> Erased:
        """With `customer_id`, also their row of the list, and the chats of their threads that led to no ticket."""
        store = self._store
        with store.transaction():
            verdicts = [self.verdict(number) for number in numbers]
            going = [one.ticket.number for one in verdicts if one.outcome != "untouched"]
            sessions = self._column(f"SELECT session FROM ticket_sessions WHERE ticket {_AMONG}", going)
            chats = self._column(f"SELECT thread FROM messages WHERE session {_AMONG}", sessions)
            threads = chats + self._column(f"SELECT thread FROM messages WHERE ticket {_AMONG}", going)
            self._forget_puzzles("ticket", going)
            self._forget_puzzles("session", sessions)
            for verdict in verdicts:
                self._carry_out(verdict, by)
            shared_with = self._column(f"SELECT ticket FROM ticket_sessions WHERE session {_AMONG}", sessions)
            if customer_id:
                sessions += self._column(f"SELECT session FROM messages WHERE thread {_AMONG}", chats)
            sessions = [one for one in dict.fromkeys(sessions) if one and self._is_free(one)]
            self._erase_sessions(sessions)
            self._erase_threads(threads)
            listed = bool(customer_id) and len(going) == len(verdicts) and self._unlist(customer_id or "", by)
        return Erased(verdicts, listed, sessions, shared_with, _overwrite(store))

    def _still_needed(self, ticket: Ticket) -> str | None:
        sessions = self._column(f"SELECT session FROM ticket_sessions WHERE ticket {_AMONG}", [ticket.number])
        if ticket.status != "closed":
            return "it is not closed"
        if account(ticket, self._now).unsettled:
            return "its penalty is not settled"
        if has_equipment_out(ticket):
            return "its equipment is not back"
        return "something said in its chat is not dealt with yet" if any(map(self._is_busy, sessions)) else None

    def _is_busy(self, session: str) -> bool:
        sql = (
            "SELECT 1 FROM messages WHERE session = :it AND state IN ('waiting', 'unanswered')"
            " UNION SELECT 1 FROM conversations WHERE session = :it AND NOT resting AND drafts != '[]'"
        )
        return self._store.row(sql, {"it": session}) is not None

    def _is_free(self, session: str) -> bool:
        return not self._register.conversations.has_ticket(session) and not self._is_busy(session)

    def _carry_out(self, verdict: Verdict, by: str) -> None:
        number = verdict.ticket.number
        self._trace(number, by, verdict.outcome, verdict.reason, verdict.kept_until)
        if verdict.outcome == "untouched":
            return
        staff_letters = "ticket IS NULL AND message IS NULL AND state != 'pending' AND instr(payload, ?)"
        self._store.execute(f"DELETE FROM outbox WHERE {staff_letters}", [number])
        if verdict.kept_until:
            self._reduce(verdict.ticket, verdict.kept_until, verdict.reason)
        else:
            delete_ticket(self._store, number, tables_of_a_ticket(self._store))

    def _reduce(self, ticket: Ticket, kept_until: date, source: str) -> None:
        store, number, is_grievance = self._store, ticket.number, not _kinds(ticket).isdisjoint(GRIEVANCES)
        note = (
            "Az előfizető kérésére töröltük az elérhetőségét, a beszélgetést, az üzeneteket és a csatolmányokat. "
            f"A nyilvántartást {hungarian.day(kept_until, suffix='until')} megőrizzük ({source})."
        )
        files = self._register.files.of_ticket(number)
        if is_grievance and (shown := [file.name for message, file in files if message.direction == "in"]):
            note += f" A bemutatott iratok jegyzéke: {', '.join(shown)}."
        store.execute(f"DELETE FROM messages WHERE ticket = ? AND NOT (? AND {_IS_AN_ANSWER})", [number, is_grievance])
        store.execute("DELETE FROM outbox WHERE ticket = ? AND message IS NULL", [number])
        _remove_contacts(store, ticket)
        for table in ("ticket_sessions", "left_drafts", "unread"):
            store.execute(f"DELETE FROM {table} WHERE ticket = ?", [number])
        # This also refills the columns by which the ticket is searched.
        self._register.tickets.add_event(number, SYSTEM.event("note", self._now, note[:2000]), self._now)

    def _forget_puzzles(self, column: str, values: Sequence[str]) -> None:
        said = f"SELECT text FROM messages WHERE author_kind = 'subscriber' AND {column} {_AMONG}"
        self._store.execute(f"DELETE FROM misunderstood WHERE text IN ({said})", [json.dumps(values)])

    def _erase_sessions(self, sessions: Sequence[str]) -> None:
        self._forget_puzzles("session", sessions)
        self._store.execute(f"DELETE FROM messages WHERE ticket IS NULL AND session {_AMONG}", [json.dumps(sessions)])
        self._store.execute(f"DELETE FROM conversations WHERE session {_AMONG}", [json.dumps(sessions)])

    def _erase_threads(self, threads: Sequence[int]) -> None:
        """One that holds only a kept answer loses the name under which Facebook knows them."""
        silent = f"id {_AMONG} AND NOT EXISTS (SELECT 1 FROM messages WHERE thread = threads.id"
        empty, values = f"SELECT channel, address FROM threads WHERE {silent})", [json.dumps(threads)]
        self._store.execute(f"DELETE FROM left_drafts WHERE (channel, sender) IN ({empty})", values)
        self._store.execute(
            f"DELETE FROM outbox WHERE ticket IS NULL AND channel != 'mail' AND (channel, recipient) IN ({empty})",
            values,
        )
        self._store.execute(f"DELETE FROM threads WHERE {silent})", values)
        self._store.execute(f"UPDATE threads SET name = '' WHERE {silent} AND author_kind = 'subscriber')", values)

    def _unlist(self, customer_id: str, by: str) -> bool:
        if found := self.is_listed(customer_id):
            for table in ("subscribers", "subscribers_previous"):
                self._store.execute(f"DELETE FROM {table} WHERE customer_id = ?", [customer_id])
            self._trace(customer_id, by, "unlisted")
        return found

    def _trace(self, subject: str, by: str, outcome: str, reason: str = "", kept_until: date | None = None) -> None:
        row = {"at": stamp(self._now), "made_by": by, "subject": subject, "outcome": outcome, "reason": reason}
        self._store.insert("erasures", row | {"kept_until": kept_until and kept_until.isoformat()})

    def _column(self, sql: str, among: Sequence[object]) -> list[Any]:
        return list(dict.fromkeys(next(iter(row.values())) for row in self._store.rows(sql, [json.dumps(among)])))


def traces(store: Store) -> list[Row]:
    return store.rows("SELECT at, made_by, subject, outcome, reason, kept_until FROM erasures ORDER BY id")


def _overwrite(store: Store) -> bool:
    try:
        return store.checkpoint(seconds=1) and store.path.stat().st_size <= REWRITTEN_UP_TO and store.rewrite()
    except StoreError:  # the erasure itself is committed
        return False


def _kinds(ticket: Ticket) -> set[str]:
    return {ticket.report.kind, ticket.kind}


def _period(statute: Statute, kind: str) -> tuple[int, str] | None:
    """No clause keeps an order, but it is the proof of what was ordered for as long as a claim can be made."""
    rules = dict.fromkeys(ORDERS, statute.claim_lapse_years) | {"fault_report": statute.fault_retention_years}
    rule = (rules | dict.fromkeys(GRIEVANCES, statute.complaint_retention_years)).get(kind)
    return (rule.value, rule.source) if rule else None


def _remove_contacts(store: Store, ticket: Ticket) -> None:
    """From the report and every event, free text included."""
    given = [ticket.report.fields, *(event.data.get("fields") or {} for event in ticket.events)]
    contacts = _spellings(fields[name] for fields in given for name in _CONTACTS if fields.get(name))

    def cleaned(value: Any) -> Any:
        if isinstance(value, dict):
            return {name: cleaned(inner) for name, inner in value.items() if name not in _CONTACTS}
        return contacts.sub("[törölve]", value) if isinstance(value, str) else value

    fields = json.dumps(cleaned(dict(ticket.report.fields)), ensure_ascii=False)
    store.execute("UPDATE tickets SET fields = ?, key = NULL WHERE number = ?", [fields, ticket.number])
    for row in store.rows("SELECT * FROM events WHERE ticket = ?", [ticket.number]):
        row |= {"note": cleaned(row["note"]), "data": json.dumps(cleaned(json.loads(row["data"]))), "key": None}
        store.insert("events", {f'"{name}"': value for name, value in row.items()}, "REPLACE")  # none can be updated


def _spellings(contacts: Iterable[str]) -> re.Pattern[str]:
    """A phone number with any prefix and spacing; an e-mail address in any case."""
    patterns = ["(?!)"]
    for contact in contacts:
        if re.fullmatch(r"\+36[\d ]+", contact):
            patterns.append(rf"(?:(?:\+36|0036|06){_GAP})?" + _GAP.join(contact[3:].replace(" ", "")))
        elif "@" in contact or contact.startswith("+"):
            patterns.append(re.escape(contact))
    return re.compile("|".join(patterns), re.IGNORECASE)
