"""How is it done, is it on record, and what happens next?"""

from actions.answers import contract_rules, pauses, questions, timing
from actions.cases import CASES
from actions.cases.base import value_of
from actions.cases.request import Request
from actions.cases.status import is_own, own_ticket, ticket_at_hand, topic_of
from actions.turn import SKIPPED, Turn
from bot.register.retention import years_kept


def answer_how(turn: Turn, subject: str | None) -> None:
    case, is_at_hand = CASES.get(subject or ""), subject == turn["topic"] or ticket_at_hand(turn, subject)
    if turn.message.has("no_customer_id") or (turn["customer_id"] == SKIPPED and turn.message.has("even_so")):
        turn.say("skipped_customer_id")
    elif subject == "suspension_request" and value_of(turn.entities(turn.message), "days"):
        pauses.answer_length(turn, subject)
    elif subject == "suspension_request" and not is_at_hand:
        contract_rules.answer_suspension_terms(turn)
    elif ticket_at_hand(turn, subject):
        turn.say("papers_for_a_transfer" if subject == "transfer_request" else "how_when_filed")
    elif subject == "termination" and not is_at_hand:
        turn.say("how_termination")
        contract_rules.answer_termination_terms(turn)
    elif turn.wording.has(f"how_{subject}"):
        turn.tell(turn.text(f"how_{subject}"), case.fee(turn) if isinstance(case, Request) and not is_at_hand else None)


def answer_filed(turn: Turn, subject: str | None) -> None:
    numbers = list(dict.fromkeys([*(turn["tickets"] or {}).values(), *filter(None, [turn["last_ticket"]])]))
    if turn["topic"] in CASES and subject not in (None, turn["topic"], *(turn["tickets"] or {})):
        turn.say("no_such_case", matter=turn.text(f"matter_{subject}").capitalize())
    elif turn["topic"] in CASES:
        turn.say("not_filed_yet")
        if turn["topic"] == "fault_report" and turn.message.has("asks.urgent"):
            turn.say("urgent_order_noted" if turn["urgent_visit"] else "urgent_not_ordered")
    elif subject in CASES and numbers and subject not in (turn["tickets"] or {subject: ""}):
        turn.say("no_such_case", matter=turn.text(f"matter_{subject}").capitalize())
    elif numbers:
        for ticket in map(turn.register.tickets.get, numbers[-3:]):
            contact = turn["contact"] if is_own(turn, ticket) else None  # a joined ticket may hold another's
            turn.tell(
                turn.text(
                    "is_filed", number=turn.wording.code(ticket.number), kind=turn.text(f"matter_{topic_of(ticket)}")
                ),
                contact and turn.text("summary_contact", contact=turn.wording.code(contact)),
                turn.text("urgent_order_noted") if "urgent_visit" in ticket.fields and contact else None,
            )
        turn.say("staff_see_everything")
    elif subject or turn["called_off"]:
        turn.say("nothing_is_filed")
    else:
        turn.take_up("ask_ticket_status", turn.message.text)


def answer_notice(turn: Turn, subject: str | None) -> None:
    cite, notice = turn.wording.cite, turn.profile.fault.notice
    sentences = []
    if subject == "fault_report" and notice:
        response = "notice_after_repair" if notice.hours else "notice_at_once"
        sentences.append(turn.text(response, hours=notice.hours, cite=cite(notice.source)))
    elif subject in ("complaint", "billing_dispute"):
        has_email = turn["email"] or "@" in (turn["contact"] or "")
        sentences.append(
            turn.text(
                "written_answer_by_email" if has_email else "written_answer",
                cite=cite(turn.terms.statute.complaint_acknowledgement.source),
            )
        )
    else:
        sentences.append(turn.text("staff_will_write"))
    turn.tell(*sentences, turn.text("number_is_the_receipt"))


def answer_next(turn: Turn, subject: str | None) -> None:
    if turn["danger"]:
        turn.say("danger")
    elif turn["topic"] in CASES or not ticket_at_hand(turn):
        answer_how(turn, subject)
    else:
        own = f"next_{subject}"
        turn.say(own if turn.wording.has(own) else "nothing_more_to_do")


def answer_retention(turn: Turn, subject: str | None) -> None:
    statute = turn.terms.statute
    cite = turn.wording.cite(statute.complaint_retention_years.source, statute.fault_retention_years.source)
    years = {kind: years_kept(turn.terms, kind) for kind in ("complaint", "fault_report")}
    turn.say("retention_rule", cite=cite, **years)


def answer_lapse(turn: Turn, subject: str | None) -> None:
    rule = turn.terms.statute.claim_lapse_years
    values = {"years": rule.value, "months": turn.terms.statute.authority_months.value}
    response = "limits_of_the_bodies" if turn["last_question"] == "ask_escalation" else "lapse_rule"
    turn.say(response, cite=turn.wording.cite(rule.source), **values)


def answer_visit(turn: Turn, subject: str | None) -> None:
    if subject in (None, "fault_report", "complaint"):
        turn.tell(questions.visit_rule(turn), turn.text("visit_day_from_staff"))
        if turn.message.has("a_rest_day") and subject == "fault_report":
            timing.answer_clock(turn, subject)
    elif subject != "billing_dispute":
        turn.say("visit_unknown")


def answer_urgent(turn: Turn, subject: str | None) -> None:
    if subject in (None, "fault_report"):
        ticket = own_ticket(turn, "fault_report")
        ordered = turn["urgent_visit"] or (ticket and "urgent_visit" in ticket.fields)
        offer = questions.urgent_visit(turn)
        state = "urgent_order_noted" if ordered else "urgent_on_request" if offer else "no_urgent_visit"
        turn.tell(offer, turn.text(state))


def answer_outage(turn: Turn, subject: str | None) -> None:
    outage = turn.register.outages.affecting(turn["address"], turn["service"]) if turn["address"] else None
    if outage:
        turn.say("outage_is_known", settlement=outage.settlement, message=outage.message)
    else:
        turn.say("no_known_outage" if turn["address"] else "outage_needs_address")
