"""The commands that open a matter and fill its fields."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bot.nlu import commands as c
from bot.nlu.entities.places import nearest_served
from bot.nlu.place import Place
from bot.nlu.understanding.fields import field_commands
from bot.nlu.understanding.message import WHO, Message
from bot.nlu.understanding.roles import Found
from bot.nlu.understanding.values import SERVICES


def starts_of(message: Message, given: Sequence[c.Command]) -> Iterator[c.Start]:
    """A fault at another address is another fault."""
    elsewhere = any(
        isinstance(one, c.Set) and one.field == "address" and _is_elsewhere(message, one.value) for one in given
    )
    for start in message.starts:
        yield replace(start, again=elsewhere) if start.topic == "fault_report" else start


def given_by(message: Message) -> Iterator[c.Command]:
    """What a question supposes fills no field, unless it says who they are or puts the answer as a question."""
    stated = [
        one
        for one in message.sentences
        if not one.asks or one.tags.flag("fault") or message.only_asks_to_open or message.is_a_polite_request(one)
    ]
    proposed = [one.tags.tag("field") or "?" for one in message.sentences if one.asks and one.confidence < 0.6]
    wanted = (*WHO, message.context.asked) if message.context.asked != "months" else WHO
    found = [
        one
        for one in message.found
        if one.role in (*wanted, "old", *proposed) or message.sentence_at(one.entity) in (None, *stated)
    ]
    found = [one for one in found if not _is_stray(message, one)]
    values = message.values(stated, found, message.about)
    values.pop("asked_days", None)
    if any(one.supposes for one in stated):
        values.pop("repaired_on", None)
    is_another_fault = "fault_report" in message.new or (
        message.starts and _is_elsewhere(message, values.get("address"))
    )
    about = replace(message.about, case="fault_report", values={}) if is_another_fault else message.about
    place = values.get("address")
    near = place and place.town and nearest_served(place.town, message.context.served())
    if place and near and near[1]:
        values["address"] = replace(place, town=near[0])
    yield from field_commands(values, found, stated, about)
    if place and near and not near[1] and place.over(about.values.get("address")).house:
        yield c.Set("address", replace(place, town=near[0]))  # against a filled field, so it is only offered


def _is_stray(message: Message, found: Found) -> bool:
    """A word or a number that only might be a value is none in the middle of a remark."""
    if found.family == "service" and found.role in SERVICES and found.confidence < 0.7:
        faults = [one for one in message.sentences if one.tags.flag("fault")]
        return bool(faults) and message.sentence_at(found.entity) not in faults
    is_held = found.role in WHO and message.context.values.get(found.role)
    if is_held and found.family == "town" and (sentence := message.sentence_at(found.entity)) and sentence.asks:
        return True
    if is_held and found.confidence < 0.8 and message.chance_at(found.entity, "gives", "corrects", "redirects") < 0.15:
        return True
    is_weak = found.entity.kind in ("settlement", "word", "number") and found.entity in message.parsed.loose
    return (
        is_weak
        and not message.new
        and found.role in WHO
        and message.chance_at(found.entity, "notes", "tells", "vents") >= 0.75
    )


def _is_elsewhere(message: Message, place: Place | None) -> bool:
    held = message.context.values.get("address")
    return bool(held and place and place.street and not place.agrees_with(held) and message.context.asked == "filed")
