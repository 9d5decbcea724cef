"""What a subscriber says in a form that no question asked for. Nothing of substance is lost."""

from actions import cues
from actions.cases.base import Case
from actions.form.misses import can_skip, skip
from actions.form.question import Question
from actions.form.values import append
from actions.identity import identity_in
from actions.message import Message
from actions.moves import DETAILS, UNSURE, Sentence
from actions.turn import IDENTITY
from actions.urgency import answer_urgent_order, urgent_order
from bot.nlu.entities import blanked

_FREE_TEXT = ("name", "address", "new_address", "settlement")


def keeps_remarks(question: Question, answered: bool, misses: int) -> bool:
    """More of the story goes into the description, and the rest into the remarks."""
    turn, slot = question.turn, question.slot
    taken = [turn["description"] or "", *(matter["text"] for matter in turn["waiting"] or [])]
    if not isinstance(question.topic, Case) or question.message.is_surely("english"):
        return False
    kept = [sentence for sentence in turn.moves.sentences if _is_a_remark(question, sentence, answered)]
    for sentence in kept:
        text = _beside_the_address(question, sentence.text)
        if text and not any(text in other for other in taken):
            tells_more = (
                sentence.move in ("tells", "requests")
                and (not answered or slot in ("service", "severity"))
                and turn["description"]
            )
            append(turn, "description" if tells_more else "remarks", text)
    if answered or turn.moves.questions or not kept:
        return answered and bool(kept)
    turn.clear("correcting")
    turn.say("detail_added")
    if can_skip(question.topic, slot) and slot not in (*IDENTITY, "service", "severity"):
        if misses >= 2:  # they would rather tell their story, and staff can do without this
            skip(turn, slot)
        else:
            turn["misses"] = misses + 1
    return True


def _is_a_remark(question: Question, sentence: Sentence, answered: bool) -> bool:
    turn, slot, message = question.turn, question.slot, Message(sentence.text)
    entities = turn.entities(message, slot if slot in IDENTITY else None)
    count = len(cues.substance(blanked(sentence.text, entities)))
    if message.looks_like_a_command or cues.is_chatter(sentence.text) or (answered and slot == "description"):
        return False
    if message.has("mailing_address") and turn["topic"] != "relocation_request" and count and not sentence.surely_asks:
        return True
    if sentence.move == "vents":
        return message.has("threatens") or (count >= 4 and "?" not in sentence.text)
    if sentence.asks or sentence.move == "lacks":  # it may have been a statement, or have held one
        return count >= 4 and not sentence.surely_asks and (sentence.asks or not answered)
    if turn["topic"] == "package_change" and message.has("names_a_package") and slot not in IDENTITY:
        return True
    if answered and (message.has("paid") or (turn["topic"] == "ask_human" and count >= 2)):
        return True  # a callback has no summary at which to add it
    if answered:
        if slot in ("address", "contact") and count >= (1 if slot == "contact" else 2) and message.has("landmark"):
            return True  # "a templommal szemben", "de csak délután"
        if sentence.move == UNSURE and sum(entity.kind in ("address", "customer_id") for entity in entities) > 1:
            return False
        says_since_when = sentence.move == "tells" and any(entity.kind == "days_ago" for entity in entities)
        least = 1 if sentence.move in ("notes", "adds_contact") or says_since_when else 3
        return count >= least and sentence.move in (*DETAILS, "requests")
    if _is_a_try(slot, message) and sentence.move != "adds_contact":
        return False
    if sentence.move == "gives" and entities:
        return not identity_in(entities)  # "pénteken"
    if sentence.move in ("gives", UNSURE):
        if slot in _FREE_TEXT and not message.has("is_a_sentence"):  # a few strange words are more likely the answer
            return count >= 5
        return count >= (1 if slot in _FREE_TEXT else 2)
    return sentence.move in (*DETAILS, "requests", "wants_person") or (sentence.move == "corrects" and count >= 2)


def _is_a_try(slot: str, message: Message) -> bool:
    """It looks meant as the answer, so it needs a hint."""
    return message.has(f"tries.{slot}")


def _beside_the_address(question: Question, text: str) -> str:
    """A later correction would not reach an address or an ID that stood in the remarks."""
    turn = question.turn
    entities = turn.entities(Message(text), "address" if question.slot == "address" else None)
    stored = [
        entity
        for entity in entities
        if entity.kind in ("address", "customer_id") and str(entity.value) in (turn[entity.kind] or "")
    ]
    for entity in reversed(stored) if len(stored) <= 2 else ():
        before, after = text[: entity.start].strip(" ,."), text[entity.end :].strip(" ,.")
        text = after if len(cues.substance(after)) >= 2 else before if len(cues.substance(before)) >= 3 else ""
    return text.strip(" ,")


def orders_a_visit(question: Question) -> bool:
    turn = question.turn
    order = urgent_order(turn) if turn["topic"] == "fault_report" else None
    if order is None:
        return False
    if (order or turn["urgent_visit"]) and (words := turn.moves.text_of("orders_urgent", "declines_urgent")):
        append(turn, "remarks", _beside_the_address(question, words))
    turn["urgent_visit"] = order or None
    answer_urgent_order(turn)
    return True


def responds_in_kind(question: Question, misses: int) -> bool:
    """A word for someone who asks for a moment or lets off steam. The open question follows it."""
    turn = question.turn
    response = next((name for move, name in _IN_KIND.items() if turn.moves.does(move)), None)
    if response is None or misses >= 2 or turn.moves.does("gives", "lacks", UNSURE):
        return False
    turn["misses"] = misses + (response != "take_your_time")
    turn.say(response)
    return True


_IN_KIND = {"waits": "take_your_time", "vents": "sympathy", "begins": "listening"}
