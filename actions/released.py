"""A conversation that release 0.1 left half-way. It kept everything in slots of their own."""

from collections.abc import Mapping
from typing import Any, Literal

from actions import privacy
from actions.cases import CASES, TOPICS, topic_of
from actions.cases.base import appended
from actions.facts import Facts
from actions.state import IDENTITY, Frame, Offer, State, Values
from bot.nlu.entities.places import place_of
from bot.register.fields import storable
from bot.register.tickets import UnknownTicket

_OURS = ("dialogue", "prompt", "read", "requested_slot", "session_started_metadata")
_ASKED_AS = {"settlement": "address"}
_ASKED_ENOUGH = 2  # so it is not put again: some of that release's offers have no wording here


def emptied(slots: Mapping[str, Any]) -> dict[str, None]:
    return {name: None for name, value in slots.items() if value is not None and name not in _OURS}


def upgraded(slots: Mapping[str, Any], facts: Facts) -> State:
    if not emptied(slots):
        return State()
    values, skipped = _values(slots), [name for name, value in slots.items() if value == ""]
    state = State(who=Values(**values.given(*IDENTITY)), subject=slots.get("matter"), introduced=True)
    state.lacks = [name for name in skipped if name in IDENTITY]
    state.unheard, state.questions = slots.get("unheard") or [], slots.get("recent") or []
    own = slots.get("own_tickets") or [slots.get("last_ticket")]
    for number in filter(None, dict.fromkeys([*(slots.get("tickets") or {}).values(), *own])):
        state.frames += _filed(number, number in own, state.who, facts)
    if cut_short := slots.get("interrupted"):
        kept = _values(cut_short["slots"])
        state.frames.append(Frame(topic=cut_short["topic"], key=f"{facts.turn}:parked", stage="parked", values=kept))
        if slots.get("topic") == "ask_human":
            words = appended(kept.description, values.description)
            values = values.over(kept).model_copy(update={"topic": cut_short["topic"], "description": words})
    if (topic := slots.get("topic")) in TOPICS:
        frame = Frame(topic=topic, key=slots["case_key"], stage="collecting", values=values, skipped=skipped)
        frame.tentative, state.offer = topic not in CASES, _offer(slots.get("offer"), frame)
        state.asked = _ASKED_AS.get(slots.get("requested_slot") or "", slots.get("requested_slot"))
        if state.asked in ("confirm", "correction") and not slots.get("offer"):
            frame.stage, frame.shown = "review", values.model_copy()
        state.frames.append(frame)
    for matter in slots.get("waiting") or []:
        state.frames.append(
            Frame(topic=matter["topic"], key=matter["key"], values=Values(description=matter["text"] or None))
        )
    return state


def _values(slots: Mapping[str, Any]) -> Values:
    kept = {name: slots[name] for name in Values.model_fields if slots.get(name) not in (None, "") and name != "topic"}
    kept |= {name: place_of(kept[name]) for name in ("address", "new_address") if name in kept}
    if slots.get("topic") == "estimate" and "days" in kept:
        kept["days_late"] = kept.pop("days")
    return Values.model_validate(kept)


def _offer(offer: Mapping[str, Any] | None, frame: Frame) -> Offer | None:
    """The question that a yes would answer."""
    if not offer:
        return None
    if offer["intent"] == "cancel":
        return Offer(kind="cancel", key=frame.key, asked=1)
    if offer["intent"] in CASES:
        return Offer(kind="switch", topic=offer["intent"], asked=1)
    return Offer(
        kind="value", key=frame.key, field=offer["asking"], values=_values(offer["values"]), asked=_ASKED_ENOUGH
    )


def _filed(number: str, is_own: bool, who: Values, facts: Facts) -> list[Frame]:
    try:
        ticket = facts.ticket(number)
    except UnknownTicket:
        return []
    bond: Literal["own", "joined", "proven"] = (
        "proven" if not is_own else "joined" if "reported_again" in ticket.progress.last else "own"
    )
    topic = topic_of(ticket)
    # The other fields may have come from the customer list.
    said = _values(storable(ticket.fields)).given("description", "remarks", "danger", *CASES[topic].stored)
    values = (
        privacy.told_by_its_state(ticket) if bond == "proven" else who.over(Values(**said if bond == "own" else {}))
    )
    return [Frame(topic=topic, key=number, stage="filed", values=values, number=number, bond=bond)]
