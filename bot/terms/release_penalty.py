"""A penalty as release 0.1 counted it. It is kept to show what was quoted or credited then, and must not be mended."""

from dataclasses import replace
from datetime import datetime, timedelta

from bot.terms.calendar import DAY, day_of
from bot.terms.clock import Clock, started_days
from bot.terms.deadlines import Deadline, notice_due
from bot.terms.penalties import Line, monthly_base, penalty, repair_line, request_line
from bot.terms.ticket import Ticket


def total(ticket: Ticket, now: datetime) -> int | None:
    progress = ticket.progress
    clock = Clock(ticket.received_at, progress.stops + [(begin, now) for begin in progress.open_pauses])
    count = {"fault_report": _fault, "request": _request}.get(ticket.kind)
    lines = count(ticket, clock, now) if count else None
    return None if lines is None else sum(line.amount for line in lines)


def differing_total(ticket: Ticket, now: datetime) -> int | None:
    """For a ticket that the release took: its figure, where that is not the right one."""
    if not ticket.terms.of_the_first_release:
        return None
    counted, right = total(ticket, now), penalty(ticket, now)
    return counted if right and counted != right.total else None


def _fault(ticket: Ticket, clock: Clock, now: datetime) -> list[Line] | None:
    rules, progress, base = ticket.terms.profile.fault, ticket.progress, monthly_base(ticket)
    if rules.penalty is None or base is None:
        return None
    when, repair_due = progress.when, clock.due(timedelta(hours=rules.repair.hours))
    notices = [(notice_due(rules.notice, done), told) for done, told in progress.earlier_notices if rules.notice]
    if rules.investigation and when("investigated"):
        findings = ("investigated", "visit_scheduled", "repaired")
        found = min(event.at for event in ticket.standing_events if event.type in findings)
        notices.append((clock.start + timedelta(hours=rules.investigation.hours), found))
    if when("not_our_fault"):
        notices.append((repair_due, when("notified") or now))
    elif rules.notice and (repaired := when("repaired")):
        notices.append((notice_due(rules.notice, repaired), when("notified") or now))
    daily = Line("late_notice", 1, rules.penalty.late_notice, base, rules.penalty.divisor, "")
    lines = [replace(daily, days=started_days(told - due)) for due, told in notices]
    late = started_days(clock.running_between(repair_due, when("repaired") or now))
    if not late or when("not_our_fault", "withdrawn"):
        return lines
    severity = ticket.fields.get("severity")
    return [*lines, repair_line(rules.penalty, severity, late, base)] if severity else None


def _request(ticket: Ticket, clock: Clock, now: datetime) -> list[Line] | None:
    rule, when = ticket.terms.profile.request(ticket.fields.get("request_type")), ticket.progress.when
    if rule is None or not (rule.days or rule.hours):
        return None
    allowed = timedelta(days=rule.days or 0, hours=rule.hours or 0)
    due = day_of(clock.due(allowed) - allowed) + rule.days * DAY if rule.days else clock.due(allowed)
    late = clock.running_between(Deadline("", due, "").late_after, when("carried_out") or now)
    line = request_line(ticket, 0 if when("rejected", "withdrawn") else started_days(late))
    return [line] if line else None
