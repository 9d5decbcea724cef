"""Changing an earlier answer: by giving it again, by naming it, or with "nem 12, hanem 21"."""

from typing import Any

from actions.cases.base import given, value_of
from actions.form.parts import (
    LONGEST,
    another_given_name,
    another_house_number,
    another_settlement,
    corrections_in,
    more_of_the_address,
    new_address_with_its_settlement,
    respelt,
)
from actions.form.question import Question
from actions.form.values import is_only_data, still_empty, store, values_in
from actions.identity import has_settlement, identity_in, people_in
from actions.matters import close
from actions.message import Message
from actions.talk import menu
from actions.turn import IDENTITY, Turn

__all__ = ["LONGEST", "changes_something", "completes_the_last_answer", "corrects_a_part", "picks_a_field", "reopen"]
_OF_THE_FAULT = ("service", "severity")  # a stray word would change these


def corrects_a_part(question: Question) -> bool:
    turn = question.turn
    values = corrections_in(turn, question.topic, question.slot)
    if values and question.message.has("is_the_subscriber") and "new_holder" not in values:
        people = people_in(turn, question.message, turn.entities(question.message))
        values |= given(name=people.get("name"), contact_person=people.get("contact_person"))
    if values:  # "31 az, nem 13. Az azonosító pedig 157428."
        others = identity_in(turn.entities(question.message))
        values |= (
            {"customer_id": others["customer_id"]} if "customer_id" in others and "customer_id" not in values else {}
        )
    if values and question.slot in IDENTITY and question.slot not in values:  # the answer came with it
        values |= still_empty(turn, values_in(turn, question.topic, question.slot))
    store(turn, values, question.slot)
    return bool(values)


def completes_the_last_answer(question: Question) -> bool:
    """One answer may come in several messages: "tóth" and "vivien", "palotai út" and "21", then "3/12"."""
    turn, slot, text = question.turn, question.slot, question.message.text
    values: dict[str, Any] = {}
    if slot in ("address", "new_address") and turn["fragment"] and len(question.message.words) <= 4:
        town = f"{turn['settlement']}, " if turn["settlement"] and slot == "address" else ""
        joined = turn.entities(Message(f"{town}{turn['fragment']} {text}"), "address")
        alone = value_of(turn.entities(question.message, "address"), "address")
        if slot == "new_address" and alone and not has_settlement(alone):  # after the settlement alone
            values = given(new_address=value_of(joined, "address"))
        elif text[:1].isdigit() and not alone:
            values = given(**{slot: value_of(joined, "address")})
    elif slot == "customer_id" and len(question.message.words) == 1 and " " not in (turn["name"] or " "):
        name = value_of(turn.entities(Message(f"{turn['name']} {text}"), "name"), "name")
        values = given(name=name if name and " " in name else None)
    elif slot != "name" and (better := respelt(turn) or given(name=another_given_name(turn))):
        values = better
    elif slot in ("amount", "due_date") and question.message.has("a_months_bill"):  # "a mostani", "a decemberi"
        values = given(invoice=value_of(turn.entities(question.message, "invoice"), "invoice"))
    elif slot in ("contact", "confirm") and (moved_to := new_address_with_its_settlement(turn)):
        values = given(new_address=moved_to)
    elif slot in ("contact", "confirm", "correction", "new_address"):
        new_number = another_house_number(turn) if slot != "confirm" else None
        new_town = another_settlement(turn) if slot != "new_address" else None
        values = given(address=more_of_the_address(turn) or new_number or new_town)
    store(turn, values, slot)
    return bool(values)


def picks_a_field(question: Question) -> bool:
    """The words "a nevet" answer "Mit javítsak?", however like a request for a transfer they look."""
    named = question.field_named() if question.slot == "correction" and "?" not in question.message.text else None
    if named is None or named in values_in(question.turn, question.topic, "confirm"):
        return False
    reopen(question.turn, named)
    return True


def changes_something(question: Question) -> bool:
    """Another field than the one asked for, or an earlier one named as wrong."""
    turn, message, moves, reviewing = question.turn, question.message, question.turn.moves, question.is_a_review
    objects = moves.does("corrects") or message.in_words(moves.statements).has("corrects")
    may_replace = objects or reviewing or is_only_data(turn)
    values = values_in(turn, question.topic, "confirm" if reviewing or objects else None)
    repeats = bool(values) and message.is_brief and not (reviewing or objects or moves.questions)
    values = {slot: value for slot, value in values.items() if turn[slot] != value}
    if values.keys() & set(IDENTITY) or question.field_named() in ("name", "address"):  # "a nevem rossz, a többi jó"
        values = {slot: value for slot, value in values.items() if slot not in _OF_THE_FAULT or not turn[slot]}
    values = values if may_replace else still_empty(turn, values) | _redirected(turn, values)
    points_at_a_field = objects or (reviewing and not moves.does("notes", "vents", "tells") and not moves.questions)
    named = question.field_named() if points_at_a_field and not message.has("mailing_address") else None
    if still_empty(turn, values) and not reviewing:
        turn.say("noted")  # or the question, asked again, would look as if this had been ignored
    store(turn, values, question.slot)
    if values:
        return True
    if named and (message.intent != turn["topic"] or named in IDENTITY or objects) and not is_only_data(turn):
        reopen(turn, named)
    elif reviewing and moves.does("corrects", "declines") and not moves.does("agrees", "goes_ahead", "notes", "tells"):
        reopen(turn, None)
    elif repeats and moves.only("gives"):
        turn.say("all_right")
    else:
        return False
    return True


def _redirected(turn: Turn, values: dict[str, object]) -> dict[str, object]:
    return {"contact": values["contact"]} if "contact" in values and turn.moves.does("redirects") else {}


def reopen(turn: Turn, slot: str | None) -> None:
    """Without a slot, asks which one."""
    turn["correcting"], turn["read_back"] = None if slot else True, None
    if slot == "topic":
        words = turn["description"]
        close(turn)
        turn["unheard"] = [words] if words else None
        menu(turn)
    elif slot:
        turn.clear(slot, *{"contact": ["email"], "address": ["settlement"]}.get(slot, []))
