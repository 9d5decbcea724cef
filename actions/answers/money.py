"""What does it cost, and what is due if the provider is late?"""

import re
from datetime import date
from typing import Any

from actions.answers import contract_rules, questions
from actions.answers.escalation import answer_escalation
from actions.cases import CASES, TOPICS
from actions.cases.base import value_of
from actions.cases.request import Request
from actions.cases.status import own_ticket
from actions.cases.termination import chosen_end
from actions.message import Message
from actions.turn import Turn
from bot.terms import suspension
from bot.terms.penalties import Line, repair_line


def answer_cost(turn: Turn, subject: str | None) -> None:
    case = CASES.get(subject or "")
    if subject == "fault_report":
        answer_call_out(turn, subject)
    elif subject == "suspension_request":
        _suspension_cost(turn)
    elif subject == "termination":
        answer_exit_cost(turn, subject)
    elif isinstance(case, Request) and case.request_type != "other":
        fee = case.fee(turn)
        may_be_free = fee and turn.message.has("for_free") and turn.last_answer and Message(fee).has("for_free")
        turn.tell(fee or turn.text("fee_unknown"), turn.text("free_on_that_condition") if may_be_free else None)


def answer_call_out(turn: Turn, subject: str | None) -> None:
    turn.tell(questions.call_out_rule(turn) or turn.text("fee_unknown"))


def _suspension_cost(turn: Turn) -> None:
    offered = turn.lapsed_offer["values"].get("months") if turn.lapsed_offer else None
    ticket = own_ticket(turn, "suspension_request")
    said = (value_of(turn.entities(Message(text)), "months") for text in reversed(turn["recent"] or []))
    known = turn["months"] or offered or (ticket and ticket.fields.get("months")) or next(filter(None, said), None)
    months = value_of(turn.entities(turn.message), "months") or known
    if turn["topic"] or turn.subject == "suspension_request":
        fees = months and suspension.cost(turn.terms, months) and turn.message.has("the_monthly_fee")
        turn.tell(contract_rules.suspension_cost(turn, months), turn.text("no_monthly_fee_beside") if fees else None)
    else:
        contract_rules.answer_suspension_terms(turn)


def answer_exit_cost(turn: Turn, subject: str | None) -> None:
    ticket = own_ticket(turn, "termination")
    known = turn["contract_type"] or (ticket and ticket.fields.get("contract_type"))
    if (kind := known or contract_rules.contract_type_in(turn)) == "open_ended":
        turn.say("no_exit_cost")
    else:
        only_then = None if kind else turn.text("only_for_fixed_terms")
        turn.tell(contract_rules.early_exit_rule(turn), turn.text("exit_cost_from_staff"), only_then)


def answer_equipment(turn: Turn, subject: str | None) -> None:
    """With the last day, where the contract's end is known."""
    ticket = own_ticket(turn, "termination")
    texts = [] if turn["topic"] else [*(turn["recent"] or []), turn.message.text]
    said = next(filter(None, (_day_of_ending(turn, text) for text in reversed(texts))), None)
    end = ticket.day("end_date") if ticket else chosen_end(turn) or (date.fromisoformat(said) if said else None)
    if turn.before("postponed") and turn.profile.office.address:  # the receipt has just given the day
        turn.say("equipment_place", address=turn.profile.office.address)
    else:
        contract_rules.answer_equipment(turn, end)


def _day_of_ending(turn: Turn, text: str) -> str | None:
    """Not the day on which they would bring the modem in."""
    clauses = (Message(clause) for clause in re.split(r"[,?!]|\.\s(?=[A-ZÁÉ])", text))
    ending = (clause for clause in clauses if clause.has("ends"))
    return next(filter(None, (value_of(turn.entities(clause), "date", "end_date") for clause in ending)), None)


def answer_lateness(turn: Turn, subject: str | None) -> None:
    case = CASES.get(subject or "")
    if isinstance(case, Request) and case.request_type != "other":
        _late_request(turn, case.request_type)
    elif subject in ("complaint", "billing_dispute") and not turn.message.has("about_a_penalty"):
        if turn.message.has("unanswered"):
            answer_escalation(turn, "nmhh")
    else:
        _late_repair(turn)


def _late_request(turn: Turn, request_type: str) -> None:
    request = next((rule for name, rule in turn.profile.requests.items() if name == request_type), None)
    if request and request.penalty and request.fee:
        line = Line(request_type, 1, 1, request.fee, request.penalty.fee_divisor, request.penalty.source)
        turn.say("request_penalty", amount=turn.wording.money(line.amount), cite=turn.wording.cite(line.source))
    else:
        turn.say("penalty_unknown")


def _late_repair(turn: Turn) -> None:
    """The rule; a day's worth where the fee is known; the estimate where the days are."""
    rule, ticket = turn.profile.fault.penalty, own_ticket(turn, "fault_report")
    figures: dict[str, Any] = {}
    for text in [*(turn["recent"] or []), turn.message.text]:
        figures |= TOPICS["estimate"].read(turn, Message(text), turn.entities(Message(text)), None)
    if turn.message.has("daily") and not turn.message.has("is_over"):
        figures.pop("days", None)  # "mennyi jár egy napra?"
    wants_a_sum = "days" in figures or (turn.message.has("works_out") and "monthly_fee" not in figures)
    if rule is None or any(entity.kind == "ticket_number" for entity in turn.entities(turn.message)):
        questions.answer_penalty(turn)
    elif wants_a_sum and not turn["topic"]:
        turn.take_up("estimate", turn.message.text, asked="\n".join(turn["recent"] or []))
        turn["severity"] = ticket.fields.get("severity") if ticket else None
    elif fee := figures.get("monthly_fee"):
        known = turn["severity"] or (ticket and ticket.fields.get("severity")) or figures.get("severity")
        for severity in [known] if known else ["outage", "degraded"]:
            line = repair_line(rule, severity, figures.get("days") or 1, fee)
            values = {"hours": turn.profile.fault.repair.hours, "calculation": line.calculation}
            turn.say(f"daily_penalty_{severity}", cite=turn.wording.cite(rule.source), **values)
    else:
        questions.answer_penalty(turn)


def answer_must_pay(turn: Turn, subject: str | None) -> None:
    if subject != "billing_dispute":
        return
    closed, source = turn.profile.billing.closed_system, turn.terms.statute.dispute_rejection_days.source
    protection = "dispute_does_not_protect" if closed and closed.certified else "dispute_protects"
    cut_off = turn.text(protection, cite=turn.wording.cite(source)) if turn.message.has("cut_off") else None
    turn.tell(cut_off, *questions.payment_rule(turn))


def answer_payout(turn: Turn, subject: str | None) -> None:
    if subject == "billing_dispute" and not (turn.message.has("the_penalty") or turn["last_question"] == "ask_penalty"):
        turn.tell(questions.refund_rule(turn))
    elif payment := turn.profile.penalty_payment:
        turn.say("penalty_payment", days=payment.days, cite=turn.wording.cite(payment.source))
