"""How it is done, what the bot's own question means, and what happens next."""

from actions.acts import say, spare
from actions.answers import leaving, requests, suspensions
from actions.answers.query import Answer, Query, Verdict
from bot.register.retention import years_kept

_EXPLAINED = ("name", "customer_id", "address", "contact")
_DONE_HERE = (
    "fault_report",
    "complaint",
    "billing_dispute",
    "suspension_request",
    "termination",
    "relocation_request",
    "transfer_request",
    "package_change",
    "reconnection_request",
)


def about_the_question(query: Query) -> Answer:
    field = "customer_id" if query.ask.about == "customer_id" else query.state.asked
    if field and field not in ("confirm", "correction"):
        kind = query.ask.question if query.ask.question != "meaning" and field in _EXPLAINED else "hint"
        yield say(f"{kind}_{field}", example=query.facts.profile.customer_id.example)


def how(query: Query) -> Answer:
    subject = query.subject
    if query.ticket:
        yield say("papers_for_a_transfer" if subject == "transfer_request" else "how_when_filed")
    elif subject == "suspension_request" and query.ask.figures.keys() & {"days", "months"}:
        yield from suspensions.length(query)
    elif subject in _DONE_HERE:
        yield from (Verdict(True) if subject != "transfer_request" else None, say(f"how_{subject}"))
        if subject in ("suspension_request", "termination") and not query.is_open:
            yield from (suspensions.terms if subject == "suspension_request" else leaving.terms)(query)
        elif subject in requests.TYPES and not query.is_open:
            yield from map(spare, requests.fee(query.facts, requests.type_of(subject, query.values)))


def notice(query: Query) -> Answer:
    values, rule = query.values, query.facts.profile.fault.notice
    if (
        query.subject == "fault_report"
        and rule
        and (not rule.services or set((values.service or "").split("+")) <= set(rule.services))
    ):
        yield from (
            Verdict(True),
            say("notice_after_repair" if rule.hours else "notice_at_once", hours=rule.hours, cite=rule.source),
        )
    elif query.subject in ("complaint", "billing_dispute"):
        response = "written_answer_by_email" if values.email or "@" in (values.contact or "") else "written_answer"
        yield say(response, cite=query.facts.terms.statute.complaint_acknowledgement.source)
    else:
        yield say("staff_will_write")
    yield spare(say("number_is_the_receipt"))


def what_next(query: Query) -> Answer:
    if query.values.danger:
        return (say("danger"),)
    if query.ticket is None:
        return how(query)
    has_more = query.subject in ("termination", "transfer_request")
    return Verdict(has_more), say(f"next_{query.subject}" if has_more else "nothing_more_to_do")


def retention(query: Query) -> Answer:
    statute = query.facts.terms.statute
    years = {kind: years_kept(query.facts.terms, kind) for kind in ("complaint", "fault_report")}
    yield say(
        "retention_rule", cite=(statute.complaint_retention_years.source, statute.fault_retention_years.source), **years
    )


def lapse(query: Query) -> Answer:
    statute = query.facts.terms.statute
    response = "limits_of_the_bodies" if query.state.last_question == "escalation" else "lapse_rule"
    yield say(
        response,
        years=statute.claim_lapse_years.value,
        months=statute.authority_months.value,
        cite=statute.claim_lapse_years.source,
    )
