"""Erasing what no longer has to be kept."""

import json
import logging
from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta

from bot import hungarian
from bot.register import Register
from bot.register.penalty_account import account
from bot.register.store import Store, stamp
from bot.terms.calendar import add_months, day_of, end_of
from bot.terms.statute import Terms
from bot.terms.ticket import Ticket

logger = logging.getLogger(__name__)

WEEK, MONTH = timedelta(days=7), timedelta(days=30)
BATCH = 200  # rows to a statement
LEAP = timedelta(days=14)
CLOCK_ALERT = "clock"

# The period starts with the last of these: what closes a ticket, and what may be owed after that.
_LAST_STEPS = ("notified", "answered", "carried_out", "restored", "withdrawn", "penalty_paid", "equipment_returned")
_NOBODY_NEEDS = (
    "messages.ticket IS NULL AND state NOT IN ('waiting', 'unanswered', 'pending')"
    " AND NOT EXISTS (SELECT 1 FROM ticket_sessions WHERE session = messages.session)"
    " AND coalesce(session, '') NOT IN (SELECT session FROM conversations WHERE NOT resting)"
)
# table, the rows that go, and the age that their condition is given
_SHORT_LIVED = (
    ("conversations", "last_at < ? AND resting", MONTH),
    ("messages", f"at < ? AND {_NOBODY_NEEDS}", WEEK),
    # A letter to a subscriber is part of the ticket's record.
    ("outbox", "created_at < ? AND state != 'pending' AND (ticket IS NULL OR channel != 'mail')", WEEK),
    ("left_drafts", "at < ?", WEEK),
    ("misunderstood", "at < ? AND label IS NULL", MONTH),
    ("staff_news", "told_at < ?", MONTH),
    # SQLite would give the newest one's id to the next outage, and older tickets would seem to belong to that.
    ("outages", "ended_at < ? AND id < (SELECT max(id) FROM outages)", MONTH),
)


def erase_expired(register: Register, terms: Terms, now: datetime) -> Counter[str]:
    """Believes `now`. Gives the number of rows erased, by table."""
    store, erased = register.store, Counter[str]()
    tables, asked = tables_of_a_ticket(store), _kept_against_a_request(store, now)

    def erase_ticket(number: str) -> None:
        ticket = register.tickets.find(number)  # it may have been erased on request meanwhile
        if ticket and _has_expired(ticket, terms, now, asked.get(number)):
            delete_ticket(store, number, tables)
            erased["tickets"] += 1

    def erase_rows(batch: tuple[str, str, list[str]]) -> None:
        table, sql, values = batch
        erased[table] += store.execute(sql, values).rowcount

    store.in_batches({*_old_enough(register, terms, now), *asked}, erase_ticket)
    store.in_batches([*_short_lived(store, now)], erase_rows)
    register.subscribers.forget_previous(replaced_before=now - MONTH)
    with store.transaction():
        store.execute("DELETE FROM threads WHERE NOT EXISTS (SELECT 1 FROM messages WHERE thread = threads.id)")
        store.set_mark("believed", stamp(now))
        register.alerts.clear(CLOCK_ALERT)
    store.checkpoint()
    if erased := +erased:
        logger.info("erased as of %s: %s", stamp(now), ", ".join(f"{table} {count}" for table, count in erased.items()))
    return erased


def erase_unless_the_clock_leapt(register: Register, terms: Terms, now: datetime) -> None:
    """Erasing cannot be undone, so a date far past the last one believed waits for the operator's word."""
    since = leapt_from(register.store, now)
    if since is None:
        erase_expired(register, terms, now)
        return
    register.store.set_mark("believed", stamp(since))
    before, today = day_of(since), day_of(now)
    cure = "if that is right, run `ugyelet retention --clock-is-right`"
    logger.warning("nothing is erased: the date has leapt from %s to %s; %s", before, today, cure)
    text = (
        f"A kiszolgáló dátuma nagyot ugrott (előtte: {hungarian.day(before)}, most: {hungarian.day(today)}). "
        "Ha téves, a határidők is tévesek. A lejárt adatok törlése szünetel. Szóljon az üzemeltetőnek."
    )
    register.alerts.set(CLOCK_ALERT, text, now)


def leapt_from(store: Store, now: datetime) -> datetime | None:
    believed = _believed(store, now)
    return believed if now - believed > LEAP else None


def tables_of_a_ticket(store: Store) -> list[str]:
    """Those with a column named `ticket`, the newest first, since it may refer to an older one."""
    sql = (
        "SELECT m.name FROM sqlite_master m, pragma_table_info(m.name) c"
        " WHERE m.type = 'table' AND c.name = 'ticket' ORDER BY m.rowid DESC"
    )
    return [row["name"] for row in store.rows(sql)]


def _believed(store: Store, now: datetime) -> datetime:
    """The date of the last erasing, since what was written after it may bear the wrong date too."""
    newest_write = (
        "SELECT max(at) FROM (SELECT max(at) AS at FROM messages UNION SELECT max(recorded_at) FROM events"
        " UNION SELECT max(received_at) FROM tickets WHERE received_at <= :now) WHERE at <= :now"
    )
    found = store.mark("believed") or store.value(newest_write, {"now": stamp(now)})
    return datetime.fromisoformat(found) if found else now


def _short_lived(store: Store, now: datetime) -> Iterator[tuple[str, str, list[str]]]:
    for table, condition, age in _SHORT_LIVED:
        ids = [
            row["id"] for row in store.rows(f"SELECT rowid AS id FROM {table} WHERE {condition}", [stamp(now - age)])
        ]
        sql = f"DELETE FROM {table} WHERE rowid IN (SELECT value FROM json_each(?)) AND {condition}"
        for start in range(0, len(ids), BATCH):
            yield table, sql, [json.dumps(ids[start : start + BATCH]), stamp(now - age)]


def years_kept(terms: Terms, kind: str) -> int:
    """The longer of statute and terms. Neither gives a period for a request, so all but faults go as complaints do."""
    own, statute = terms.profile.retention, terms.statute
    if kind == "fault_report":
        return max(statute.fault_retention_years.value, (own and own.fault_years) or 0)
    return max(statute.complaint_retention_years.value, (own and own.complaint_years) or 0)


def _old_enough(register: Register, terms: Terms, now: datetime) -> list[str]:
    """Only narrows the search: `_has_expired` decides."""
    faults, others = (stamp(now - years_kept(terms, kind) * timedelta(days=365)) for kind in ("fault_report", ""))
    sql = "SELECT number FROM tickets WHERE status = 'closed' AND received_at < iif(kind = 'fault_report', ?, ?)"
    return [row["number"] for row in register.store.rows(sql, [faults, others])]


def _kept_against_a_request(store: Store, now: datetime) -> dict[str, datetime]:
    """When erasure was asked for, of each record whose statutory period is over."""
    sql = (
        "SELECT subject, max(at) AS at FROM erasures JOIN tickets ON number = subject WHERE outcome = 'reduced'"
        " GROUP BY subject HAVING max(kept_until) < ?"
    )
    return {row["subject"]: datetime.fromisoformat(row["at"]) for row in store.rows(sql, [day_of(now).isoformat()])}


def last_step(ticket: Ticket) -> datetime:
    """Of a closed ticket."""
    return max(event.at for event in ticket.standing_events if event.type in _LAST_STEPS)


def _has_expired(ticket: Ticket, terms: Terms, now: datetime, asked_at: datetime | None) -> bool:
    if ticket.status != "closed" or account(ticket, now).unsettled:
        return False
    closed = last_step(ticket)
    if asked_at and closed <= asked_at:
        return True
    years = max(
        years_kept(rules, kind) for rules in (ticket.terms, terms) for kind in (ticket.report.kind, ticket.kind)
    )
    return now >= end_of(add_months(day_of(closed), 12 * years))


def delete_ticket(store: Store, number: str, tables: list[str]) -> None:
    sessions = store.rows("SELECT session FROM ticket_sessions WHERE ticket = ?", [number])
    for table in tables:
        store.execute(f"DELETE FROM {table} WHERE ticket = ?", [number])
    store.execute("DELETE FROM tickets WHERE number = ?", [number])
    for row in sessions:
        store.execute(f"DELETE FROM messages WHERE session = ? AND {_NOBODY_NEEDS}", [row["session"]])
