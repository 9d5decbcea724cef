"""Finding a form's values in a message, and putting them in its slots."""

from collections.abc import Callable
from datetime import date
from typing import Any

from actions import cues
from actions.cases.base import Enquiry, given, value_of
from actions.identity import (
    has_settlement,
    identity_in,
    is_another_person,
    people_in,
    subscribers_name,
    with_settlement_of,
)
from actions.message import Message
from actions.moves import UNSURE_QUESTION, Sentence
from actions.turn import Turn
from bot.nlu.entities import Entity, blanked
from bot.register.fields import MAX_TEXT

# How the entity parsers know these questions.
_PARSED_AS = {"new_address": "address", "settlement": "address", "proof": "customer_id"}
_TAKES_ANY_NUMBER = ("invoice", "amount", "months", "days", "monthly_fee")
_ASIDES = ("notes", "vents", "lacks", "adds_contact", "redirects", "orders_urgent", "declines_urgent")
_TRIES = ("ask_again", "ask_meaning", "ask_how", "ask_cost", "ask_pause_length", "ask_whose", UNSURE_QUESTION)


def values_in(turn: Turn, topic: Enquiry, asked: str | None) -> dict[str, Any]:
    """A question supposes rather than states, and a note to staff that names a day or the phone changes neither."""
    whole, answering = turn.message, asked not in (None, "confirm")
    if answering:
        stated = _without(turn, lambda sentence: sentence.surely_asks and not _may_answer(turn, sentence))
    else:
        stated = _without(turn, lambda sentence: sentence.surely_asks or sentence.move in _ASIDES)
    entities = turn.entities(stated, _PARSED_AS.get(asked or "", asked))
    if asked in _TAKES_ANY_NUMBER and len(identity_in(plain := turn.entities(stated))) > 1:
        entities = plain  # in "Kiss Anna, 104233" the number is no amount
    who = people_in(turn, whole, turn.entities(whole)) if stated is not whole else {}
    who |= people_in(turn, stated, entities)
    if asked == "name" and not who.keys() >= {"name", "contact_person"} and (name := subscribers_name(turn)):
        who["name"] = name
    if asked in ("address", "settlement"):
        who |= _place(turn, stated, entities) if not has_settlement(who.get("address", "")) else {}
    elif asked == "new_address" or whole.has("mailing_address"):
        who.pop("address", None)
    if turn["contact"] and asked != "contact" and turn.moves.does("adds_contact"):
        who.pop("contact", None)
    if asked != "name" and "name" in who and (role := _second_person(turn, who, asked)):
        who[role] = who.pop("name")
    if turn["topic"] == "transfer_request" and turn["name"] and whole.has("a_firm") and asked != "name":
        firms = (entity.value for entity in turn.entities(whole, "name") if Message(str(entity.value)).has("a_firm"))
        who |= given(new_holder=next((firm for firm in firms if firm != turn["name"]), None))
    if turn["topic"] != "transfer_request":
        who.pop("new_holder", None)
    own = topic.read(turn, stated, entities, asked)
    if "new_address" in own and own["new_address"] == who.get("address"):
        del who["address"]
    return who | own


def _may_answer(turn: Turn, question: Sentence) -> bool:
    """Such as "február 1-től lehet?", but not "és a maradék két hónappal mi lesz?"."""
    is_short = len(cues.substance(question.text)) <= 3
    return (
        question.move in _TRIES
        and not Message(question.text).has("supposes")
        and not (turn.lapsed_offer and question.move == "ask_cost")
        and (is_short or (question.move != UNSURE_QUESTION and not turn.lapsed_offer))
    )


def _without(turn: Turn, left_out: Callable[[Sentence], bool]) -> Message:
    text = turn.message.text
    for sentence in filter(left_out, turn.moves.sentences):
        text = text.replace(sentence.text, "")
    return turn.message if text == turn.message.text else turn.message.in_words(text.strip())


def _place(turn: Turn, message: Message, entities: list[Entity]) -> dict[str, Any]:
    """A settlement alone, or a street with no "utca" in the settlement that is known."""
    if town := value_of(entities, "settlement"):
        return {"settlement": town}
    street = Message(f"{turn['settlement']}, {message.text}")
    address = value_of(turn.entities(street, "address"), "address") if turn["settlement"] else None
    return {"address": address} if address else {}


def _second_person(turn: Turn, who: dict[str, Any], asked: str | None) -> str | None:
    """What a name is, if it is neither the subscriber's nor a correction of that."""
    message = turn.message
    corrects = turn.corrects or message.has("is_the_subscriber")
    corrects = corrects and ("contact" not in who or message.has("field.name"))
    corrects = corrects or "new_holder" in who or "contact_person" in who  # each name has been placed
    if not is_another_person(turn, who["name"]) or corrects or turn["correcting"]:
        return None
    if turn["topic"] == "transfer_request":
        return "new_holder"
    return "contact_person" if "contact" in who or asked == "contact" or turn.moves.does("redirects", "notes") else None


def beside_the_data(turn: Turn, asked: str | None = None) -> list[str]:
    """The words of substance that are no name, number or date."""
    entities = turn.entities(turn.message, _PARSED_AS.get(asked or "", asked))
    return cues.substance(blanked(turn.message.text, entities))


def is_only_data(turn: Turn) -> bool:
    """Whatever intent it looks like."""
    return bool(turn.entities(turn.message)) and (not beside_the_data(turn) or turn.moves.only("gives"))


def store(turn: Turn, values: dict[str, Any], asked: str) -> None:
    """A change to an earlier answer is said aloud, unless the summary is about to show it."""
    for slot, value in values.items():
        if slot == "address":
            value = with_settlement_of(turn["address"], value)
        if slot == "contact" and turn[slot] and turn["remarks"]:  # "…, erre jöjjön a számla is"
            turn["remarks"] = turn["remarks"].replace(turn[slot], value)
        changes = (
            turn[slot] and value and turn[slot] != value and asked not in (slot, "settlement", "confirm", "correction")
        )
        if changes and turn.wording.has(f"field_{slot}"):
            shown, field = _shown(turn, slot, value), turn.text(f"field_{slot}").lower()
            turn.say("corrected_to" if shown else "corrected", field=field, value=shown)
        turn[slot] = value
        turn.clear("correcting")
    if turn["contact_person"] and turn["contact_person"] == turn["name"]:
        turn.clear("contact_person")
    if turn["address"] and turn["settlement"] and not has_settlement(turn["address"]):
        turn["address"] = f"{turn['settlement']}, {turn['address']}"


def _shown(turn: Turn, slot: str, value: Any) -> str | None:
    if slot in ("customer_id", "contact"):
        return turn.wording.code(value)
    if slot.endswith("_date") and value[0].isdigit():
        return turn.wording.day(date.fromisoformat(value)).rstrip(".")
    return value.rstrip(".") if slot in ("name", "address", "new_address", "invoice") else None


def append(turn: Turn, slot: str, text: str | None = None) -> None:
    """Adds the message, or that part of it, to the description or the remarks."""
    text = (turn.message.text if text is None else text).strip()
    if text not in (turn[slot] or ""):
        turn[slot] = "\n".join(filter(None, [turn[slot], text]))[:MAX_TEXT]


def still_empty(turn: Turn, values: dict[str, Any]) -> dict[str, Any]:
    return {slot: value for slot, value in values.items() if not turn[slot]}
