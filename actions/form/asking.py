"""Putting a form's next question."""

from actions import cues
from actions.cases import TOPICS
from actions.cases.base import Case, Enquiry
from actions.form.misses import can_skip
from actions.turn import Turn, button
from actions.wording import Button
from bot.text import fold

# Channels choose keyboard and keypad by the field: these are asked for in the same way.
_ASKED_AS = {"settlement": "address", "proof": "customer_id"}
MOST_BUTTONS = 9


def ask(turn: Turn, slot: str) -> None:
    topic = TOPICS[turn["topic"]]
    if slot == "contact" and turn.caller and not turn["caller_offered"]:
        turn["caller_offered"] = True
        turn.offer(turn.text("offer_caller"), slot, contact=turn.caller)
    if offer := turn["offer"]:
        asking = "confirm" if turn.wording.spoken else offer["asking"]  # on the keypad, 1 is yes and not one month
        turn.tell(offer["question"], buttons=turn.wording.buttons("yes_or_no"), asking=asking)
    elif slot == "confirm" and isinstance(topic, Case):
        _read_back(turn, topic)
    elif slot == "correction":
        fields = [name for name in topic.needed(turn) if turn.wording.has(f"field_{name}")][: MOST_BUTTONS - 1]
        buttons = [button(turn.text(f"field_{name}"), "correct", correction=name) for name in (*fields, "topic")]
        turn.tell(turn.text("question_correction"), buttons=[] if turn.wording.spoken else buttons, asking=slot)
    else:
        text, buttons = topic.question(turn, slot)
        if slot == "address" and turn["settlement"]:
            text = turn.text("question_street", settlement=turn["settlement"])
        elif slot == "name" and cues.has("not_a_customer", fold(f"{turn['description']}\n{turn['remarks']}")):
            text = turn.text("question_own_name")
        turn.tell(text, buttons=buttons + _other_ways(turn, topic, slot), asking=_ASKED_AS.get(slot, slot))


def _read_back(turn: Turn, case: Case) -> None:
    warning = case.warning(turn)
    if warning and warning != turn["warned"]:
        turn["warned"] = warning
        if warning not in (turn["last_answer"] or ""):
            turn.tell(warning)
    buttons = turn.wording.buttons("question_confirm") + _other_ways(turn, case, "confirm")
    summary = case.summary(turn)
    is_new, turn["read_back"] = summary != turn["read_back"], summary
    question = f"{summary}\n{turn.text('question_confirm')}" if is_new else turn.text("question_confirm_again")
    turn.tell(question, buttons=buttons, asking="confirm")


def _other_ways(turn: Turn, topic: Enquiry, slot: str) -> list[Button]:
    asked_slot, messages = turn["streak"] or (None, 0)
    stuck = (turn["misses"] or 0) >= 2 or (asked_slot == slot != "confirm" and messages >= 3)
    buttons = []
    if slot == "customer_id":
        buttons += turn.wording.buttons("no_customer_id")
    elif can_skip(topic, slot) and (
        stuck or (slot in topic.optional and slot not in ("service", "severity", "contact"))
    ):
        buttons += turn.wording.buttons("skip")
    if stuck and turn["topic"] != "ask_human":
        buttons.append(button(turn.text("button_ask_human"), "ask_human"))
    if stuck and slot != "confirm":
        buttons.append(button(turn.text("button_cancel"), "cancel"))
    return buttons
