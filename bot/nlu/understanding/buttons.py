"""The commands behind an intent: that of a pressed button, or of a first message that no sentence explains."""

from datetime import date
from typing import Any

from bot.nlu.commands import Affirm, Ask, Cancel, Command, Correct, Deny, Handoff, Skip, Social, Start
from bot.nlu.understanding.context import TOPICS

COMMANDS: dict[str, Command] = {
    **{topic: Start(topic, again=True) for topic in TOPICS},
    "ask_human": Handoff(),
    "ask_ticket_status": Ask("status"),
    "ask_fault_deadline": Ask("when", topic="fault_report"),
    "ask_complaint_deadline": Ask("when", topic="complaint"),
    "ask_fees": Ask("cost"),
    "ask_penalty": Ask("penalty"),
    "ask_suspension_terms": Ask("terms", topic="suspension_request"),
    "ask_termination_terms": Ask("terms", topic="termination"),
    "ask_office": Ask("hours"),
    "ask_escalation": Ask("escalation"),
    "ask_customer_id": Ask("meaning", about="customer_id"),
    "ask_bot": Ask("bot"),
    "greet": Social("greets"),
    "goodbye": Social("parts"),
    "thanks": Social("thanks"),
    "english": Social("english"),
    "affirm": Affirm(),
    "deny": Deny(),
    "cancel": Cancel(),
    "all_fine": Cancel(sure=False, solved=True),
    "dont_know": Skip(),
    "correct": Correct(),
}
_MORE = {"ask_penalty": "estimate", "ask_termination_terms": "free_exit"}


def pressed(intent: str, values: dict[str, Any]) -> list[Command]:
    if question := values.get("question") or (values.get("more") and _MORE.get(intent)):
        return [Ask(question)]
    if intent == "correct":
        return [Correct(values.get("correction"))]
    if intent == "inform":
        return [Correct(field, _typed(field, value)) for field, value in values.items()]
    return [COMMANDS[intent]] if intent in COMMANDS else []


def _typed(field: str, value: Any) -> Any:
    return date.fromisoformat(value) if field.endswith("_date") and value[0].isdigit() else value
