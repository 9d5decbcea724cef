"""What a request costs, and by when it is carried out."""

from datetime import date

from actions.acts import Line, Lines, say, spare
from actions.answers.faults import call_out_rule, price_of
from actions.answers.query import Answer, Query, Verdict
from actions.answers.suspensions import visit_fee
from actions.answers.tickets import promise
from actions.facts import Facts
from actions.state import Values
from bot.terms.deadlines import deadlines
from bot.terms.fees import visit_fees
from bot.terms.requests import fulfilment
from bot.terms.ticket import Report, Ticket

TYPES = {
    "relocation_request": "relocation",
    "transfer_request": "transfer",
    "package_change": "package_change",
    "reconnection_request": "reconnection",
    "other_request": "other",
}


def type_of(topic: str | None, values: Values) -> str:
    """Lifting a restriction has a deadline and a fee that coming back from a suspension has not."""
    plain = TYPES[str(topic)]
    if values.indoor and plain in ("relocation", "other") and not values.new_address:
        return "indoor_work"
    return "resumption" if values.resumption and plain == "reconnection" else plain


def fee(facts: Facts, request_type: str) -> Lines:
    if request_type == "resumption":
        yield visit_fee(facts)
    elif request_type == "indoor_work":
        fees = visit_fees(facts.terms, ordered=True)
        yield say("indoor_work_fee", price=price_of(fees), cite=fees.source) if fees else None
    elif (rule := facts.profile.request(request_type)) and rule.fee is not None:
        note, cite = f", {rule.fee_note}" if rule.fee_note else "", f"ÁSZF {rule.fee_clause or rule.clause}"
        yield say(
            "request_fee" if rule.fee else "request_free",
            what=say(f"fee_{request_type}"),
            fee=rule.fee,
            note=note,
            cite=cite,
        )


def due(ticket: Ticket, facts: Facts) -> Lines:
    """A day that they wished for is promised only where the terms make it binding."""
    request_type, wished, found = (
        ticket.fields.get("request_type"),
        ticket.day("start_date"),
        deadlines(ticket, facts.now),
    )
    if answer := found.get("answer"):
        yield from promise("request_answer_due", answer, facts)
    kept, rule = fulfilment(ticket.terms, request_type, ticket.received_at, wished), facts.profile.request(request_type)
    if done := found.get("fulfilment"):
        response = "resumption_on" if request_type == "resumption" and done.fixed_day else f"{request_type}_due"
        yield from promise(response, done, facts, on=done.due)
    if wished and (kept is None or (kept.basis not in ("wished", "cap") and not kept.fixed_day)):
        yield say("wanted_day_noted", day=wished)
    yield beyond_the_cap(facts, request_type, wished)
    if rule and rule.same_speed:
        yield say("same_speed", days=rule.same_speed.working_days, cite=rule.same_speed.source)


def beyond_the_cap(facts: Facts, request_type: str | None, wished: object) -> Line | None:
    kept = fulfilment(facts.terms, request_type, facts.now, wished) if isinstance(wished, date) else None
    return say("wanted_day_beyond", day=wished, until=kept.due) if kept and kept.basis == "cap" else None


def free_while_moving(facts: Facts) -> Line | None:
    rule = facts.profile.request("relocation")
    return (
        say("free_while_moving", cite=rule.free_while_interrupted.source)
        if rule and rule.free_while_interrupted
        else None
    )


def cost(query: Query) -> Answer:
    request_type = (
        "resumption"
        if query.subject == "reconnection_request" and query.state.filed("suspension_request")
        else type_of(query.subject, query.values)
    )
    lines = list(filter(None, fee(query.facts, request_type)))
    rule = query.facts.profile.request(request_type)
    if lines and rule and not rule.fee_note:
        yield Verdict(bool(rule.fee))
    yield from lines or ([] if request_type == "other" else [say("fee_unknown")])
    yield free_while_moving(query.facts) if request_type == "relocation" else None


def all_fees(query: Query) -> Answer:
    if not query.state.under_way:
        yield from list(
            filter(
                None,
                (
                    *(line for one in TYPES.values() for line in fee(query.facts, one)),
                    *map(spare, call_out_rule(query.facts)),
                ),
            )
        ) or [say("fee_unknown")]


def when(query: Query) -> Answer:
    fields = {"request_type": type_of(query.subject, query.values)}
    fields |= {"start_date": day.isoformat()} if isinstance(day := query.values.start_date, date) else {}
    unfiled = Ticket("", Report("request", query.facts.now, fields), query.facts.terms)
    if lines := list(filter(None, due(unfiled, query.facts))):
        yield from (*lines, say("if_filed_now"))
