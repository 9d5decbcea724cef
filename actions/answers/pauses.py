"""Questions about a suspension's length and what it leads to."""

from datetime import date

from actions.answers import contract_rules
from actions.cases.base import value_of
from actions.cases.status import own_ticket
from actions.message import Message
from actions.turn import Turn
from bot.terms import suspension


def answer_length(turn: Turn, subject: str | None) -> None:
    rule, cap = turn.profile.suspension, suspension.yearly_cap(turn.terms)
    said = [turn.entities(Message(text)) for text in [turn.message.text, *reversed(turn["recent"] or [])]]
    length = next((entities for entities in said if value_of(entities, "days", "months")), [])
    days, months = value_of(length, "days"), value_of(length, "months")
    sentences = [contract_rules.suspension_length_rule(turn)]
    if not rule or not sentences[0]:
        contract_rules.answer_suspension_terms(turn)
        return
    if days and rule.whole_months:
        months = suspension.nearest_months(turn.terms, turn.today, days / 30.44)
        sentences = [turn.text("not_for_days"), *sentences, turn.text("nearest_length", months=months)]
    if cap and (not days or not rule.whole_months):
        sentences.append(_left_of_the_year(turn, cap) or turn.text("cap_starts_anew"))
    if months and months <= (cap or months) and not turn["topic"]:
        sentences.append(contract_rules.suspension_cost(turn, months))
    turn.tell(*sentences)


def _left_of_the_year(turn: Turn, cap: int) -> str | None:
    ticket = own_ticket(turn, "suspension_request")
    start: date | None = ticket.day("start_date") if ticket else None
    months = ticket.fields.get("months") if ticket else None
    if not start or not months or suspension.last_day(start, months).year != start.year or months > cap:
        return None
    return turn.text("months_left", months=months, left=cap - months)


def answer_fixed_term(turn: Turn, subject: str | None) -> None:
    rule = turn.profile.suspension
    if rule and rule.extends_fixed_term:
        turn.say("fixed_term_grows", cite=turn.wording.cite(rule.source))
    else:
        turn.say("fixed_term_unknown")


def answer_return(turn: Turn, subject: str | None) -> None:
    rule = turn.profile.suspension
    turn.tell(
        turn.text("back_by_itself", cite=turn.wording.cite(rule.source)) if rule and rule.ends_by_itself else None,
        turn.text("back_within", days=rule.back_within_days) if rule and rule.back_within_days else None,
        turn.text("back_earlier"),
        contract_rules.reconnection_visit(turn),
    )
