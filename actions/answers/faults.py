"""Questions about a repair: how soon, at whose cost, and what stops the clock."""

from datetime import timedelta

from actions.acts import Line, Lines, say, spare
from actions.answers.query import Answer, Opens, Query, Verdict
from actions.answers.tickets import booked_visit, in_time
from actions.facts import Facts
from bot.terms.fees import VisitFees, visit_fees


def price_of(fees: VisitFees) -> Line:
    call_out = say("call_out_amount", fee=fees.call_out) if fees.call_out else say("call_out_unpriced")
    if not fees.charges_labour:
        return call_out
    return (
        say("with_labour", call_out=call_out, hourly=fees.hourly)
        if fees.hourly
        else say("with_labour_unpriced", call_out=call_out)
    )


def call_out_rule(facts: Facts) -> Lines:
    if fees := visit_fees(facts.terms):
        yield say("call_out", price=price_of(fees), cite=fees.source)
        yield say("call_out_no_access") if fees.no_access else None


def urgent_rule(facts: Facts) -> Line | None:
    if (rule := facts.profile.fault.urgent_visit) is None:
        return None
    price = say("urgent_visit_amount", fee=rule.fee) if rule.fee else say("urgent_visit_unpriced")
    return say("urgent_repair" if rule.repairs else "urgent_visit", hours=rule.hours, price=price, cite=rule.source)


def call_out(query: Query) -> Answer:
    lines = list(call_out_rule(query.facts))
    return (Verdict(False, say("if_the_fault_is_ours")), *lines) if lines else (say("fee_unknown"),)


def when(query: Query) -> Answer:
    rules = query.facts.profile.fault
    due = query.facts.now + timedelta(hours=rules.repair.hours)
    if query.is_open:
        yield in_time(due, query.ask.days)
        yield say("repair_due_if_filed_now", until=due, hours=rules.repair.hours, cite=rules.repair.source)
        return
    yield say("repair_rule", hours=rules.repair.hours, cite=rules.repair.source)
    for response, rule in (("investigation_rule", rules.investigation), ("mass_outage_rule", rules.mass_outage_start)):
        yield spare(say(response, hours=rule.hours, cite=rule.source)) if rule else None
    yield spare(urgent_rule(query.facts))


def urgent(query: Query) -> Answer:
    rule = urgent_rule(query.facts) if query.subject == "fault_report" else None
    if rule is None:
        return (say("no_urgent_visit"),)
    if query.values.urgent_visit:
        return rule, say("urgent_order_noted")
    return rule, say("urgent_on_request"), Opens("urgent")


def visit(query: Query) -> Answer:
    rule = query.facts.profile.fault.visit
    booked = list(filter(None, booked_visit(query.ticket, query.facts))) if query.ticket else []
    if rule is None or query.subject != "fault_report":
        return booked or [say("visit_unknown")]
    times = {"hours": rule.hours, "earliest": rule.earliest, "latest": rule.latest}
    return (
        Verdict(True, None if booked else say("if_we_must_come")),
        *booked,
        say("visit_rule", cite=rule.source, **times),
    )


def clock(query: Query) -> Answer:
    rule = query.facts.profile.fault.repair
    return Verdict(True), say("clock_rule", hours=rule.hours, cite=rule.source)


def stops(query: Query) -> Answer:
    return Verdict(True), say("stops_rule", cite=query.facts.profile.fault.repair.source)


def recurrence(query: Query) -> Answer:
    if rule := query.facts.profile.fault.repeat:
        yield say("repeat_rule", hours=rule.hours, cite=rule.source)


def outage(query: Query) -> Answer:
    place = query.values.address
    if known := query.facts.outage(str(place), query.values.service) if place else None:
        return Verdict(True), say("outage_is_known", settlement=known.settlement, message=known.message)
    return (say("no_known_outage" if place else "outage_needs_address"),)
