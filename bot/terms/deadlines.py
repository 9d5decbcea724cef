"""Every deadline of a ticket, each with the clause that sets it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import get_args

from bot.terms import suspension, termination
from bot.terms.calendar import DAY, day_of, end_of, next_opening, next_working_day
from bot.terms.event_types import ORDERS
from bot.terms.events import Event
from bot.terms.grounds import ending_of
from bot.terms.profile import Answer, RepairNotice, Service
from bot.terms.requests import fulfilment
from bot.terms.statute import Terms
from bot.terms.ticket import Ticket


@dataclass(frozen=True)
class Deadline:
    key: str
    due: datetime | date  # a date is the plain last day
    source: str
    met_at: datetime | None = None
    paused: bool = False  # `due` moves for as long as the clock stands
    fixed_day: bool = False  # a day that the subscriber chose: no rest day moves it
    grace_until: date | None = None  # where the day had passed before the provider could know of it

    @property
    def ends_at(self) -> datetime:
        return self.due if isinstance(self.due, datetime) else end_of(self.due)

    @property
    def moved_to(self) -> date | None:
        """The working day to which the law may move a last day that is a rest day."""
        if isinstance(self.due, datetime) or self.fixed_day:
            return None
        moved = next_working_day(self.due)
        return moved if moved != self.due else None

    @property
    def in_time_until(self) -> date | None:
        """A day after `due` on which it is still not late."""
        return max((day for day in (self.moved_to, self.grace_until) if day), default=None)

    @property
    def late_after(self) -> datetime:
        return end_of(self.in_time_until) if self.in_time_until else self.ends_at

    def is_late(self, now: datetime) -> bool:
        return (self.met_at or now) > self.late_after


def deadlines(ticket: Ticket, now: datetime) -> dict[str, Deadline]:
    return {deadline.key: deadline for deadline in _BY_KIND[ticket.kind](ticket, now)}


def next_deadline(ticket: Ticket, now: datetime) -> Deadline | None:
    """The first one that the provider still has to meet. An order that was not confirmed binds nobody."""
    if ticket.status == "closed" or (ticket.status == "open" and ticket.unconfirmed and ticket.kind in ORDERS):
        return None
    ours = (d for d in deadlines(ticket, now).values() if d.met_at is None and d.key != "equipment_return")
    return min(ours, key=lambda deadline: deadline.ends_at, default=None)


def attend_by(ticket: Ticket, now: datetime) -> datetime | None:
    """A ticket's place in the queue. One that the terms give no deadline is due at the next closing time."""
    if ticket.status == "closed":
        return None
    if deadline := next_deadline(ticket, now):
        return deadline.ends_at
    since = ticket.progress.when("repaired") or ticket.received_at
    opening = next_opening(ticket.terms.profile.office, since)
    return opening[1] if opening else end_of(next_working_day(day_of(since) + DAY))


def answer_period(terms: Terms, kind: str) -> tuple[int, str]:
    """Days and source. The terms count only where they give the subscriber no less than the statute."""
    rule: Answer | None = terms.profile.billing.answer if kind == "billing_dispute" else terms.profile.complaint
    limit = terms.statute.complaint_answer_days
    if rule and rule.days + rule.notice_days <= limit.value:
        return rule.days + rule.notice_days, rule.source
    return limit.value, limit.source


def notice_due(rule: RepairNotice, repaired: datetime) -> datetime:
    return repaired + (timedelta(hours=rule.hours) if rule.hours else timedelta(minutes=rule.at_once_minutes))


def repair_notice_rule(ticket: Ticket) -> RepairNotice | None:
    rule, named = ticket.terms.profile.fault.notice, ticket.fields.get("service", "").split("+")
    others = set(get_args(Service)) - set(rule.services) if rule and rule.services else set()
    return None if others.issuperset(named) else rule


def finding_notice(ticket: Ticket) -> str | None:
    """The event that the investigation's one notice is about. A fault repaired without a visit is owed none."""
    first = _first(ticket, "visit_scheduled", "not_our_fault", "repaired")
    return first.type if first and first.type != "repaired" else None


def _first(ticket: Ticket, *types: str) -> Event | None:
    events = (event for event in ticket.standing_events if event.type in types)
    return min(events, key=lambda event: event.at, default=None)


def _fault(ticket: Ticket, now: datetime) -> Iterator[Deadline]:
    rules, when, clocks = ticket.terms.profile.fault, ticket.progress.when, ticket.clocks(now)
    due = clocks.deadline.due(timedelta(hours=rules.repair.hours))
    done = when("repaired", "not_our_fault", "withdrawn")
    verdict = repair = Deadline("repair", due, rules.repair.source, done, clocks.standing and due > now)
    if rules.investigation:
        allowed, finding = timedelta(hours=rules.investigation.hours), finding_notice(ticket)
        steps = (
            (finding,) if finding == "visit_scheduled" else ("investigated", "repaired", "not_our_fault", "withdrawn")
        )
        met, due = _first(ticket, *steps), clocks.investigation.due(allowed)
        stands = met is None and due > now and clocks.investigation_standing
        investigation = Deadline("investigation", due, rules.investigation.source, met.at if met else None, stands)
        yield investigation
        if finding == "not_our_fault" and not ticket.terms.of_the_first_release:
            verdict = investigation
    yield repair
    if when("not_our_fault"):  # the subscriber must hear this within the time allowed for finding it
        yield Deadline("repair_notice", verdict.due, verdict.source, when("notified"))
    elif (rule := repair_notice_rule(ticket)) and (repaired := when("repaired")):
        yield Deadline("repair_notice", notice_due(rule, repaired), rule.source, when("notified"))


def _grievance(ticket: Ticket, now: datetime) -> Iterator[Deadline]:
    days, source = answer_period(ticket.terms, ticket.kind)
    yield Deadline("answer", ticket.received_on + days * DAY, source, ticket.progress.when("answered", "withdrawn"))


def _suspension(ticket: Ticket, now: datetime) -> Iterator[Deadline]:
    start, when = ticket.day("start_date"), ticket.progress.when
    if start is None:
        return
    source = (ticket.terms.profile.suspension or ticket.terms.statute.suspension_cap_months).source
    yield Deadline("suspension_start", start, source, when("carried_out", "withdrawn"), fixed_day=True)
    if period := suspension.period_of(ticket):
        yield Deadline("suspension_end", period[1], source, when("restored", "withdrawn"), fixed_day=True)


def _termination(ticket: Ticket, now: datetime) -> Iterator[Deadline]:
    terms, when, ending = ticket.terms, ticket.progress.when, ending_of(ticket)
    end = ticket.day("end_date") or ending.last_day
    if end is None:
        return
    rule, told = terms.profile.termination.equipment_return, ticket.received_on
    backdated = ending.ground == "death" and end < told
    grace = next_working_day(told + DAY) if backdated else None
    done = when("carried_out", "withdrawn")
    yield Deadline("contract_end", end, ending.source, done, fixed_day=True, grace_until=grace)
    if rule and (due := termination.equipment_due(terms, end)):
        grace = termination.equipment_due(terms, told) if backdated else None
        yield Deadline("equipment_return", due, rule.source, when("equipment_returned", "withdrawn"), grace_until=grace)


def _request(ticket: Ticket, now: datetime) -> Iterator[Deadline]:
    kind = ticket.fields.get("request_type")
    rule = ticket.terms.profile.request(kind)
    clocks, when = ticket.clocks(now), ticket.progress.when
    clock, paused = clocks.deadline, clocks.standing

    def start(allowed: timedelta) -> datetime:
        return clock.due(allowed) - allowed

    if rule and rule.answer_days:
        met, allowed = when("answered", "carried_out", "withdrawn"), rule.answer_days * DAY
        yield Deadline("answer", day_of(start(allowed)) + allowed, rule.source, met, paused)
    allowed = timedelta(days=rule.days or 0, hours=rule.hours or 0) if rule else timedelta()
    answered = _first(ticket, "answered")
    named_late = answered and day_of(answered.at) > next_working_day(day_of(start(allowed)) + allowed)
    days = ticket.day("start_date"), None if named_late else ticket.day("promised_date")
    if found := fulfilment(ticket.terms, kind, start(allowed), *days, same_speed=ticket.fields.get("speed") == "same"):
        done = when("carried_out", "rejected", "withdrawn")
        yield Deadline("fulfilment", found.due, found.source, done, paused, found.fixed_day)


_BY_KIND: dict[str, Callable[[Ticket, datetime], Iterator[Deadline]]] = {
    "fault_report": _fault,
    "complaint": _grievance,
    "billing_dispute": _grievance,
    "suspension_request": _suspension,
    "termination": _termination,
    "request": _request,
    "callback": lambda ticket, now: iter(()),
}
