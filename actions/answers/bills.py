"""Questions about a complaint or a disputed bill: the answer's deadline, and whether to pay meanwhile."""

from datetime import date

from actions.acts import Line, Lines, say, spare
from actions.answers.escalation import authority
from actions.answers.query import Answer, Query, Verdict
from actions.answers.requests import free_while_moving
from actions.answers.tickets import promise, rest_day
from actions.facts import Facts
from bot.terms.billing import Protections, protections, refund_source
from bot.terms.calendar import DAY
from bot.terms.deadlines import Deadline, answer_period


def payment_rule(facts: Facts, lodged_on: date, due_date: date | None) -> Lines:
    """What a dispute does to the duty to pay."""
    shield, days = protections(facts.terms, lodged_on, due_date), facts.terms.statute.dispute_rejection_days.value
    state = (
        {None: "due_date_unknown", True: "pending", False: "lodged_late"}[shield.defers]
        if shield.bars_termination
        else "closed_system"
    )
    yield say(f"deferral_{state}", days=days, until=shield.reject_by, cite=shield.deferral_source)
    if shield.defers and shield.reject_by_moved != shield.reject_by:
        yield rest_day(shield.reject_by_moved, facts)
    if shield.bars_termination:
        yield _bar(shield) if shield.defers is False else spare(_bar(shield))
    yield say("deferral_condition") if shield.conditional else None


def _bar(shield: Protections) -> Line:
    return say("dispute_protects" if shield.bars_termination else "dispute_does_not_protect", cite=shield.bar_source)


def refund_rule(facts: Facts) -> Line:
    return say("refund_rule", cite=refund_source(facts.terms))


def _shield(query: Query) -> Protections:
    return protections(query.facts.terms, _lodged_on(query), query.values.due_date)


def _lodged_on(query: Query) -> date:
    return query.ticket.received_on if query.ticket else query.values.reported_on or query.facts.today


def when(query: Query) -> Answer:
    days, source = answer_period(query.facts.terms, str(query.subject))
    yield say("complaint_rule" if query.subject == "complaint" else "dispute_rule", days=days, cite=source)
    if lodged := query.values.reported_on:
        deadline = Deadline("answer", lodged + days * DAY, source)
        is_late = deadline.is_late(query.facts.now)
        yield from promise("answer_was_due" if is_late else "answer_is_due", deadline, query.facts, on=lodged)
        yield authority("nmhh", query.facts, briefly=True) if is_late else None


def clock(query: Query) -> Answer:
    statute = query.facts.terms.statute
    yield from (Verdict(True), say("days_rule", cite=statute.rest_day.source))
    if query.subject == "complaint":
        yield say("no_extension", days=statute.complaint_answer_days.value, cite=statute.complaint_answer_days.source)


def must_pay(query: Query) -> Answer:
    if query.subject == "relocation_request":
        yield from (Verdict(False), line) if (line := free_while_moving(query.facts)) else ()
    elif query.subject == "billing_dispute":
        yield Verdict(True) if _shield(query).defers is False else None
        yield from payment_rule(query.facts, _lodged_on(query), query.values.due_date)


def cut_off(query: Query) -> Answer:
    if query.subject == "billing_dispute":
        yield _bar(_shield(query))
        yield from payment_rule(query.facts, _lodged_on(query), query.values.due_date)


def refund(query: Query) -> Answer:
    return Verdict(True, say("if_you_are_right")), refund_rule(query.facts)
