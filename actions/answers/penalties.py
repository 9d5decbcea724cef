"""What is due if we are late, and how it is paid."""

from actions.acts import Line, Lines, say, spare
from actions.answers.query import Answer, Opens, Query, Verdict
from actions.answers.requests import type_of
from actions.answers.tickets import paid_out
from actions.facts import Facts
from actions.state import Values
from bot import hungarian
from bot.terms.calendar import DAY, day_of
from bot.terms.deadlines import deadlines
from bot.terms.estimates import Estimate, Story, estimate, shutdown_refund
from bot.terms.payout import payout
from bot.terms.penalties import Line as PenaltyLine
from bot.terms.penalties import repair_line


def estimate_for(values: Values, facts: Facts) -> Estimate:
    """It counts from the report. How long the fault lasted stands in only if it was reported at once."""
    start, end = values.reported_on, values.repaired_on or facts.today
    since = end - start if start and start <= end else None
    if values.days_out and not (since is not None and (values.repaired_on or since.days < values.days_out)):
        since = values.days_out * DAY
    late = None if values.days_late is None else values.days_late * DAY
    story = Story(
        not values.unreported,
        since,
        late,
        values.severity,
        values.monthly_fee,
        values.list_fee,
        force_majeure=bool(values.force_majeure),
    )
    return estimate(facts.terms, story)


def told(values: Values, facts: Facts) -> Lines:
    found, rules = estimate_for(values, facts), facts.profile.fault
    if values.planned:
        yield _shutdown(values, facts)
        return
    if found.outcome != "penalty":
        outcome = (
            rules.force_majeure.effect if found.outcome == "force_majeure" and rules.force_majeure else found.outcome
        )
        yield say(f"estimate_{outcome}", hours=rules.repair.hours, cite=found.source or ())
    if line := found.line:
        response = "estimate" if found.outcome == "penalty" else "estimate_otherwise"
        yield say(response, total=line.amount, days=line.days, calculation=line.calculation, cite=line.source)
        if values.days_late is None and values.days_out and not values.repaired_on:
            yield say("counts_from_the_report")
        yield say("if_the_list_fee") if found.assumes_list_fee else None
        way = payout(facts.terms, line.amount, values.monthly_fee or values.list_fee)
        yield paid_out(way) if found.outcome == "penalty" else None


def _shutdown(values: Values, facts: Facts) -> Line | None:
    """Without its length they hear the rule, and no sum."""
    hours = facts.terms.statute.shutdown_refund_hours.value
    refund = shutdown_refund(facts.terms, (values.days_out or hours) * DAY, values.days_out and values.monthly_fee)
    response = "shutdown_refund" if refund.amount else f"shutdown_{refund.outcome}"
    return say(response, hours=hours, total=refund.amount, cite=refund.source)


def of_a_fault(query: Query) -> Answer:
    """The rule; a day's worth where the fee is known; the estimate where the days are."""
    facts, values, rule = query.facts, query.values, query.facts.profile.fault.penalty
    hours, reduction = facts.profile.fault.repair.hours, facts.profile.fault.fee_reduction
    a_day = estimate_for(Values(days_late=1, severity="outage", **values.given("monthly_fee", "list_fee")), facts)
    fee = a_day.line and a_day.line.fee
    if values.planned:
        yield _shutdown(values, facts)
    elif values.ticket_number and not query.ticket:
        yield Opens("ask_ticket_status")
    elif rule is None:
        yield say("penalty_unknown")
    elif query.ticket and fee and values.severity and values.repaired_on and query.ticket.kind == "fault_report":
        due = deadlines(query.ticket, facts.now)["repair"].ends_at
        yield from told(values.model_copy(update={"days_late": max((values.repaired_on - day_of(due)).days, 0)}), facts)
    elif (
        values.given("days_late", "days_out", "unreported") or (values.reported_on and values.repaired_on)
    ) and not query.is_open:
        yield Opens("estimate")
    elif (
        values.unreported
        or values.force_majeure
        or (values.given("days_late", "reported_on") and estimate_for(values, facts).line)
    ):
        yield from told(values, facts)
    elif fee:
        for severity in [values.severity] if values.severity else ["outage", "degraded"]:
            line = repair_line(rule, severity, 1, fee)
            yield say(f"daily_penalty_{severity}", hours=hours, calculation=line.calculation, cite=rule.source)
        yield spare(say("if_the_list_fee")) if a_day.assumes_list_fee else None
    else:
        times = {name: hungarian.times(getattr(rule, name)) for name in ("outage", "degraded", "late_notice")}
        yield from (Verdict(True, say("if_we_are_late")), say("penalty_rule", hours=hours, cite=rule.source, **times))
        yield say("fee_reduction", percent=reduction.percent, cite=reduction.source) if reduction else None
        yield spare(say("penalty_base", base=say(f"base_{rule.base}")))
        yield from map(spare, _payment(facts, query))


def work_it_out(query: Query) -> Answer:
    return (Opens("estimate") if query.facts.profile.fault.penalty else say("penalty_unknown"),)


def of_a_request(query: Query) -> Answer:
    request_type = type_of(query.subject, query.values)
    rule = query.facts.profile.request(request_type)
    if rule and rule.penalty and rule.fee:
        line = PenaltyLine(request_type, 1, 1, rule.fee, rule.penalty.fee_divisor, rule.penalty.source)
        return Verdict(True), say("request_penalty", amount=line.amount, cite=line.source)
    return (say("penalty_unknown"),)


def how_it_is_paid(query: Query) -> Answer:
    lines = list(_payment(query.facts, query))
    return (Verdict(False), *lines) if lines else ()


def _payment(facts: Facts, query: Query) -> Lines:
    if way := payout(facts.terms, contract_ended=query.ask.topic == "termination"):
        yield say(f"payout_{way.way}", days=way.days, cite=way.source)
        if way.limit_months and not way.paid_out:
            yield say("payout_limit", months=way.limit_months)
