"""Answers about deadlines, fees and penalties, each with its clause."""

from actions.answers.contract_rules import suspension_fees
from actions.turn import Turn
from bot import hungarian
from bot.terms.deadlines import answer_period

REQUESTS = {
    "relocation": "relocation_request",
    "transfer": "transfer_request",
    "package_change": "package_change",
    "reconnection": "reconnection_request",
}


def call_out_rule(turn: Turn) -> str | None:
    rule = turn.profile.fault.call_out
    if rule is None:
        return None
    fee = turn.text("call_out_amount", fee=turn.wording.money(rule.fee)) if rule.fee else turn.text("call_out_unpriced")
    return turn.text("call_out", fee=fee, cite=turn.wording.cite(rule.source))


def request_fee(turn: Turn, request_type: str) -> str | None:
    rule = next((rule for name, rule in turn.profile.requests.items() if name == request_type), None)
    if rule is None or rule.fee is None:
        return None
    return turn.text(
        "request_fee" if rule.fee else "request_free",
        what=turn.text(f"fee_{request_type}"),
        fee=turn.wording.money(rule.fee),
        note=f", {rule.fee_note}" if rule.fee_note else "",
        cite=turn.wording.cite(f"ÁSZF {rule.fee_clause or rule.clause}"),
    )


def answer_fees(turn: Turn) -> None:
    """Those that the question names, or else all."""
    fees = {f"topic.{topic}": request_fee(turn, name) for name, topic in REQUESTS.items()}
    fees |= {"asks.call_out": call_out_rule(turn), "asks.urgent": urgent_visit(turn)}
    if turn.message.has("topic.suspension_request"):
        fees = {"topic.suspension_request": suspension_fees(turn)}
    about_a_fault = ["asks.call_out"] if "fault_report" in (turn["topic"], turn["matter"]) else []
    named = list(filter(turn.message.has, fees)) or about_a_fault
    if "asks.call_out" in named and not turn["matter"]:
        turn["matter"] = "fault_report"
    known = [fee for cue in named or fees if (fee := fees[cue])]
    turn.tell("\n".join(known) or turn.text("fee_unknown"))


def visit_rule(turn: Turn) -> str | None:
    rule = turn.profile.fault.visit
    return turn.text("visit_rule", cite=turn.wording.cite(rule.source), **rule.model_dump()) if rule else None


def answer_fault_deadline(turn: Turn) -> None:
    rules, cite = turn.profile.fault, turn.wording.cite
    sentences = [turn.text("repair_rule", hours=rules.repair.hours, cite=cite(rules.repair.source))]
    if step := rules.investigation:
        sentences.append(turn.text("investigation_rule", hours=step.hours, cite=cite(step.source)))
    if step := rules.mass_outage_start:
        sentences.append(turn.text("mass_outage_rule", hours=step.hours, cite=cite(step.source)))
    turn.tell(*sentences, visit_rule(turn) if turn.message.has("asks.visit") else None, urgent_visit(turn))


def answer_complaint_deadline(turn: Turn) -> None:
    if turn.message.has("topic.billing_dispute") or turn.message.has("asks.payment"):
        answer_dispute_rule(turn)
    else:
        days, source = answer_period(turn.terms, "complaint")
        turn.say("complaint_rule", days=days, cite=turn.wording.cite(source))


def answer_dispute_rule(turn: Turn) -> None:
    days, source = answer_period(turn.terms, "billing_dispute")
    turn.tell(turn.text("dispute_rule", days=days, cite=turn.wording.cite(source)), *payment_rule(turn))


def payment_rule(turn: Turn) -> list[str | None]:
    """What a dispute does to the duty to pay."""
    billing, rule, cite = turn.profile.billing, turn.terms.statute.dispute_rejection_days, turn.wording.cite
    if billing.closed_system and billing.closed_system.certified:
        payment = turn.text(
            "deferral_closed_system", days=rule.value, cite=cite(f"{billing.closed_system.source}, {rule.source}")
        )
    else:
        payment = turn.text(
            "deferral_due_date_unknown", days=rule.value, cite=cite((billing.five_day_rule or rule).source)
        )
    condition = None if billing.closed_system else turn.text("deferral_condition")
    return [payment, condition]


def repeat_rule(turn: Turn) -> str | None:
    rule = turn.profile.fault.repeat
    return turn.text("repeat_rule", hours=rule.hours, cite=turn.wording.cite(rule.source)) if rule else None


def refund_rule(turn: Turn) -> str:
    rule = turn.profile.billing.refund
    return turn.text("refund_rule", cite=turn.wording.cite(rule.source)) if rule else turn.text("refund_unknown")


def answer_penalty(turn: Turn) -> None:
    rule, payment, message = turn.profile.fault.penalty, turn.profile.penalty_payment, turn.message
    kinds = {entity.kind for entity in turn.entities(message)}
    if "ticket_number" in kinds:
        turn.take_up("ask_ticket_status", message.text)
    elif rule is None:
        turn.say("penalty_unknown")
    elif message.values.get("more") or ((not turn["topic"]) and kinds & {"amount", "days", "days_ago"}):
        turn.take_up("estimate", message.text, asked="\n".join(turn["recent"] or []))
    else:
        values = {name: hungarian.times(getattr(rule, name)) for name in ("outage", "degraded", "late_notice")}
        values |= {"base": turn.text(f"base_{rule.base}"), "hours": str(turn.profile.fault.repair.hours)}
        sentences = [turn.text("penalty_rule", cite=turn.wording.cite(rule.source), **values)]
        if payment:
            sentences.append(turn.text("penalty_payment", days=payment.days, cite=turn.wording.cite(payment.source)))
        turn.tell(*sentences)


def urgent_visit(turn: Turn) -> str | None:
    rule = turn.profile.fault.urgent_visit
    if rule is None:
        return None
    fee = (
        turn.text("urgent_visit_amount", fee=turn.wording.money(rule.fee))
        if rule.fee
        else turn.text("urgent_visit_unpriced")
    )
    return turn.text("urgent_visit", hours=rule.hours, fee=fee, cite=turn.wording.cite(rule.source))
