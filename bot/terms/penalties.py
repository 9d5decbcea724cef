"""Penalties (kötbér) that the provider owes for being late, with their calculation."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from fractions import Fraction

from bot.hungarian import forints
from bot.terms.calendar import DAY, day_of, end_of
from bot.terms.clock import Clock, started_days
from bot.terms.deadlines import Deadline, deadlines, finding_notice, notice_due, repair_notice_rule
from bot.terms.profile import FaultPenalty
from bot.terms.requests import takes_promised_day
from bot.terms.ticket import Ticket


@dataclass(frozen=True)
class Line:
    """`days` × `multiple` × `fee` / `divisor`, rounded to the forint only at the end."""

    kind: str  # outage, degraded, late_notice, late_investigation, or the type of a request
    days: int
    multiple: int
    fee: int
    divisor: int
    source: str
    pay_by: date | None = None  # known once its breach has ended

    @property
    def amount(self) -> int:
        return int(Fraction(self.days * self.multiple * self.fee, self.divisor) + Fraction(1, 2))

    @property
    def calculation(self) -> str:
        return f"{self.days} nap × {self.multiple} × {forints(self.fee)} / {self.divisor} = {forints(self.amount)}"


@dataclass(frozen=True)
class Penalty:
    lines: tuple[Line, ...]
    final: bool  # nothing more can accrue, unless the fault is reported again
    pay_by: date | None  # the earliest of its lines

    @property
    def total(self) -> int:
        return sum(line.amount for line in self.lines)


def repair_line(rule: FaultPenalty, severity: str, days: int, monthly_base: int) -> Line:
    multiple = rule.outage if severity == "outage" else rule.degraded
    return Line(severity, days, multiple, monthly_base, rule.divisor, rule.source)


def request_line(ticket: Ticket, days: int) -> Line | None:
    kind, profile = ticket.fields.get("request_type", ""), ticket.terms.profile
    request = profile.request(kind)
    if request is None or (rule := request.penalty) is None:
        return None
    if fee := ticket.fields.get("request_fee", request.fee):
        return Line(kind, days, 1, fee, rule.fee_divisor, rule.source)
    if fee is None or rule.daily_multiple is None or "monthly_fee" not in ticket.fields:
        return None
    divisor = profile.fault.penalty.divisor if profile.fault.penalty else 30
    return Line(kind, days, rule.daily_multiple, ticket.fields["monthly_fee"], divisor, rule.source)


def penalty(ticket: Ticket, now: datetime) -> Penalty | None:
    """None where the terms give no penalty, or while a figure that it rests on is unknown."""
    count = {"fault_report": _fault_lines, "request": _request_lines}.get(ticket.kind)
    lines = count and ([] if "exemption" in ticket.fields else count(ticket, now))
    if lines is None:
        return None
    owed = tuple(line for line in lines if line.days)
    return Penalty(owed, ticket.status == "closed", min((line.pay_by for line in owed if line.pay_by), default=None))


def monthly_base(ticket: Ticket) -> int | None:
    rule, fields = ticket.terms.profile.fault.penalty, ticket.fields
    if rule and rule.base == "six_month_mean":
        return fields.get("mean_paid", fields.get("monthly_fee"))
    return fields["monthly_fee"] + fields.get("traffic_fee", 0) if "monthly_fee" in fields else None


def _ended(line: Line, ticket: Ticket, at: datetime | None) -> Line:
    payment = ticket.terms.profile.penalty_payment
    return replace(line, pay_by=day_of(at) + payment.days * DAY) if at and payment else line


def _fault_lines(ticket: Ticket, now: datetime) -> list[Line] | None:
    rule, base = ticket.terms.profile.fault.penalty, monthly_base(ticket)
    if rule is None or base is None:
        return None
    found, notices = deadlines(ticket, now), []
    for kind, due, given in _notices(ticket, found, now):
        late = (given or now) - due
        days = started_days(late) if rule.notice_days == "started" else max(0, late // DAY)
        notices.append(_ended(Line(kind, days, rule.late_notice, base, rule.divisor, rule.source), ticket, given))
    repair, clock = found["repair"], ticket.clocks(now).penalty
    days = started_days(clock.running_between(repair.ends_at, repair.met_at or now))
    if not days or ticket.progress.when("not_our_fault"):
        return notices
    if "severity" not in ticket.fields:
        return None
    out = len(_outage_days(ticket, clock, repair.ends_at, repair.met_at or now))
    lines = repair_line(rule, "degraded", days - out, base), repair_line(rule, "outage", out, base)
    return [*(_ended(line, ticket, repair.met_at) for line in lines), *notices]


def _outage_days(ticket: Ticket, clock: Clock, due: datetime, end: datetime) -> set[int]:
    """The late days on which there was no service at some time.

    A repeated report changes the severity from its own time on. Any other change corrects it from the start.
    """
    first = ticket.report.fields.get("severity")
    changes = [(ticket.received_at, first)] if first else []
    for event in ticket.standing_events:
        severity = event.data.get("fields", {}).get("severity")
        if severity and not (changes and changes[-1][1] == severity):
            from_then = changes and event.type == "reported_again"
            changes = [*changes, (event.at, severity)] if from_then else [(ticket.received_at, severity)]
    changes.sort(key=lambda change: change[0])
    edges = [*(clock.running_between(due, min(at, end)) for at, _ in changes), clock.running_between(due, end)]
    return {
        day
        for (_, severity), begin, finish in zip(changes, edges, edges[1:], strict=False)
        if severity == "outage" and begin < finish
        for day in range(begin // DAY, started_days(finish))
    }


def _notices(
    ticket: Ticket, found: dict[str, Deadline], now: datetime
) -> Iterator[tuple[str, datetime, datetime | None]]:
    """Each notice whose delay is penalised: its kind, when it was due and when it was given."""
    progress, rule, finding = ticket.progress, repair_notice_rule(ticket), finding_notice(ticket)
    investigation, last = found.get("investigation"), found.get("repair_notice")
    if investigation and finding == "visit_scheduled":
        yield "late_investigation", investigation.ends_at, investigation.met_at
    consent = ticket.terms.profile.fault.consent
    asked = [pause.begin for pause in progress.pauses if pause.reason == "third_party"]
    if consent and consent.late_is_penalised and consent.ask_within_hours and asked:
        yield "late_notice", ticket.received_at + timedelta(hours=consent.ask_within_hours), asked[0]
    if rule and rule.penalised:
        for repaired, given in progress.earlier_notices:
            yield "late_notice", notice_due(rule, repaired), given
    if progress.when("not_our_fault"):
        penalised = investigation is None or finding == "not_our_fault"
    else:
        penalised = bool(rule and rule.penalised)
    if last and penalised:
        due = investigation if investigation and finding == "not_our_fault" else last
        yield "late_notice", due.ends_at, last.met_at


def _request_lines(ticket: Ticket, now: datetime) -> list[Line] | None:
    kind = ticket.fields.get("request_type")
    rule = ticket.terms.profile.request(kind)
    deadline, clock = deadlines(ticket, now).get("fulfilment"), ticket.clocks(now).penalty
    if rule is None or deadline is None:
        return None
    since = clock.due(timedelta(hours=rule.hours)) if rule.hours else deadline.late_after
    if rule.days and rule.wished_day is None and (wished := ticket.day("start_date")):
        since = max(since, end_of(wished))  # a silent profile promises nothing for days that they asked us to wait
    if rule.promised_day is None and takes_promised_day(ticket.terms, kind) and (named := ticket.day("promised_date")):
        since = max(since, end_of(named))
    late = clock.running_between(since, deadline.met_at or now)
    line = request_line(ticket, 0 if ticket.progress.when("rejected") else started_days(late))
    return [_ended(line, ticket, deadline.met_at)] if line else None
