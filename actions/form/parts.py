"""Corrections that name a part of an earlier answer: "nem 12, hanem 21"."""

import re
from datetime import date
from typing import Any

from actions import cues
from actions.cases.base import Enquiry
from actions.identity import has_settlement, identity_in
from actions.message import Message
from actions.turn import Turn
from bot.nlu.entities import blanked
from bot.nlu.entities.places import county_of
from bot.text import fold

_NOT_BUT = re.compile(r"\b(?:meg)?(?:nem|sem?)\s+(?P<old>[^,;]{1,80}?)[\s,;]+hanem\s+(?P<new>.{1,200})", re.DOTALL)
_INSTEAD_OF = re.compile(r"(?P<old>[^,;:]{1,80}?)\s+helyett\s+(?P<new>.{1,200})", re.DOTALL)
_NEW_NOT_OLD = re.compile(
    r"(?P<new>\d[\w/.-]{0,9})(?: az? [a-z]+)?[\s,]+(?:es )?nem (?:pedig )?(?:az? )?(?P<old>\d[\w/.-]{0,9})"
)
_FLOOR_AND_DOOR = re.compile(
    r"(?<![\w/])(?:(?:\d{1,2}|[ivx]{1,4})\.?(?:/\d{1,2}\b| ?em)|fszt|foldszint|\d{1,3}\S{0,3} ajto).*"
)
_HOUSE_NUMBER = re.compile(r"\bhazszam\w*\W+(?:\w+\W+){0,3}?(\d{1,4}(?:/?[a-z]\b)?)")
_EXCUSE = r"(?:ja|jaj|bocs\w*|elirtam|vagyis|illetve|pardon)"
_BARE_DAY = re.compile(r"(?:az? )?\d{1,2}\.?-?[a-z]")
_NUMBER = re.compile(r"\d{1,9}(?:/[a-zA-Z]\b)?")
LONGEST = 400  # a longer message tells a story, in which "nem…, hanem…" corrects nothing


def corrections_in(turn: Turn, topic: Enquiry, asked: str) -> dict[str, Any]:
    message = turn.message
    if len(message.text) > LONGEST or asked == "amount":
        return {}
    match = _NOT_BUT.search(message.folded) or _INSTEAD_OF.search(message.folded)
    match = match or _NEW_NOT_OLD.search(message.folded)
    if match is None:
        house = _HOUSE_NUMBER.search(message.folded)
        number = house[1] if house else _the_other_number(turn)
        slot = "new_address" if turn["new_address"] and message.has("field.new_address") else "address"
        address = _with_house_number(turn[slot], number) if number else None
        return {slot: address} if address else {}
    old, new = (message.text[slice(*match.span(part))].strip(" .!") for part in ("old", "new"))
    if _BARE_DAY.match(fold(new)) and (same_month := _part(turn, old, new)):
        return same_month
    said = Message(new)
    entities = turn.entities(said, "name" if said.has("a_firm") else None)
    whole = identity_in(entities)
    if asked != "description":  # there "nem 5000, hanem 8000 Ft" is what the subscriber complains of
        whole |= topic.read(turn, said, entities, "confirm")
    if len(whole) == 1 and "name" in whole and _finds(turn["address"], old):
        whole = {}  # a street named after someone
    if "name" in whole and turn["new_holder"] and (message.has("field.new_holder") or not _finds(turn["name"], old)):
        return {"new_holder": whole["name"]}
    if any(turn[slot] is not None for slot in whole):
        return whole
    tells_a_story = asked == "description" and len(cues.substance(new)) > 2  # "nem 12, hanem 16 órakor jött ki"
    return {} if tells_a_story else _part(turn, old, new)


def _with_house_number(address: str | None, number: str) -> str | None:
    # The number after the street's type, so that "Október 23. utca" keeps its name.
    current = re.search(r"(?<=[a-zűú] )\d+(?:/\w)?(?!\d|\.? ?(?:utca|út|tér|körút))", address or "")
    return address[: current.start()] + number.upper() + address[current.end() :] if address and current else None


def _the_other_number(turn: Turn) -> str | None:
    """In "elírtam, a 14 az én házam, ő a 16-ban lakik" it is the one that the address lacks."""
    message = turn.message
    numbers = re.findall(r"\b\d{1,3}\b", blanked(message.text, turn.entities(message)))
    new = [number for number in numbers if not _finds(turn["address"], number)]
    return new[0] if turn.corrects and len(numbers) == 2 and len(new) == 1 and message.has("a_house") else None


def respelt(turn: Turn) -> dict[str, Any]:
    """The name after "Bíró amúgy", where it stood as Biro; the address likewise."""
    typed = re.findall(r"\w+", turn.message.text) if turn.message.is_brief and not turn.entities(turn.message) else []
    accented = {fold(word): word.title() for word in typed if fold(word) != word.lower() and len(word) > 3}
    spelt = {
        slot: " ".join(accented.get(part.lower(), part) if part.istitle() else part for part in turn[slot].split())
        for slot in ("name", "address")
        if turn[slot]
    }
    return {slot: value for slot, value in spelt.items() if value != turn[slot]}


def another_given_name(turn: Turn) -> str | None:
    """The name after "mármint Levente"."""
    said = re.fullmatch(r"\W*(?:marmint|vagyis|illetve|pontosabban)\W+(\w+)\W*", turn.message.folded)
    family, _, given = (turn["name"] or "").rpartition(" ")
    if not said or not family or not said[1].startswith(fold(given)[:2]):
        return None
    return identity_in(turn.entities(Message(f"{family} {turn.message.text[slice(*said.span(1))]}"), "name")).get(
        "name"
    )


def another_settlement(turn: Turn) -> str | None:
    """The address after "Székesfehérvár amúgy", where the bot did not know the settlement as it was typed."""
    entities = turn.entities(turn.message, "address")
    town, _, street = (turn["address"] or "").partition(", ")
    if (
        len(turn.message.words) > (10 if turn.message.has("field.address") else 4)
        or [entity.kind for entity in entities] != ["settlement"]
        or not street
    ):
        return None
    is_a_correction = county_of(town) is None or turn.message.has("field.address") or turn.corrects
    return f"{entities[0].value}, {street}" if is_a_correction and not _finds(town, str(entities[0].value)) else None


def new_address_with_its_settlement(turn: Turn) -> str | None:
    """After "szintén Fehérvár", where the new address was given as a street alone."""
    street, entities = turn["new_address"], turn.entities(turn.message, "address")
    is_wanted = street and not has_settlement(street) and len(turn.message.words) <= 4
    return f"{entities[0].value}, {street}" if is_wanted and [one.kind for one in entities] == ["settlement"] else None


def another_house_number(turn: Turn) -> str | None:
    """The address after "bocs, 61", or after a bare number in answer to what should be corrected."""
    excuses = "*" if turn["correcting"] and turn["months"] is None and turn["amount"] is None else "+"
    number = re.fullmatch(rf"\W*(?:{_EXCUSE}\W+){excuses}(\d{{1,3}}(?:/?[a-z])?)\W*", turn.message.folded)
    return _with_house_number(turn["address"], number[1]) if number else None


def more_of_the_address(turn: Turn) -> str | None:
    """The address with the floor and door that came in a later message: "3/12"."""
    said = Message(turn.moves.statements)
    detail = _FLOOR_AND_DOOR.search(said.folded) if len(said.words) <= 12 and turn["address"] else None
    if detail is None or re.search(r"em\.|fszt|ajtó", turn["address"]) or turn.entities(said):
        return None
    fuller = identity_in(turn.entities(Message(f"{turn['address']} {detail[0]}"), "address")).get("address")
    return fuller if fuller and fuller.startswith(f"{turn['address']} ") else None


def _part(turn: Turn, old: str, new: str) -> dict[str, Any]:
    """The field that holds the old words gets the new ones in their place."""
    old_number, new_number = _NUMBER.search(old), _NUMBER.search(new)
    if old_number and new_number:
        return _number(turn, old_number[0], new_number[0].upper())
    old, new = (re.sub(r"^(az?|hanem)\s+|\s+(vagyok|a nevem)$", "", part, flags=re.IGNORECASE) for part in (old, new))
    towns = [
        [e.value for e in turn.entities(Message(part), "address") if e.kind == "settlement"] for part in (old, new)
    ]
    if all(towns) and _finds(turn["address"], str(towns[0][0])):
        return {"address": _replaced(re.sub(r"^\d{4} ", "", turn["address"]), str(towns[0][0]), str(towns[1][0]))}
    if len(new.split()) <= 4 and len(old) > 2:
        new = re.sub(r"\b(?!utca|[uú]t\b|t[eé]r\b|k[oö]z\b|k[oö]r[uú]t)\w", lambda letter: letter[0].upper(), new)
        for slot in ("name", "address", "new_address"):
            if _finds(turn[slot], old):
                return {slot: _replaced(turn[slot], old, new)}
    return {}


def _number(turn: Turn, old: str, new: str) -> dict[str, Any]:
    for slot in ("months", "amount"):
        if str(turn[slot]) == old and new.isdecimal() and int(new):
            return {slot: int(new)}
    for slot in ("address", "new_address", "invoice"):
        if _finds(turn[slot], old):
            return {slot: _replaced(turn[slot], old, new)}
    for slot in ("start_date", "end_date", "due_date"):
        if turn[slot] and turn[slot][-2:] == old.zfill(2):
            try:
                return {slot: date.fromisoformat(turn[slot]).replace(day=int(new)).isoformat()}
            except ValueError:
                return {}
    if _finds(turn["contact"], old):
        return identity_in(turn.entities(Message(_replaced(turn["contact"], old, new)), "contact"))
    return {}


def _finds(value: str | None, words: str) -> re.Match[str] | None:
    return re.search(rf"(?<!\w){re.escape(fold(words))}(?!\w)", fold(value)) if value else None


def _replaced(value: str, old: str, new: str) -> str:
    found = _finds(value, old)
    return value[: found.start()] + new + value[found.end() :] if found else value
