"""Opening and closing matters. One is open at a time, and the others wait in line."""

from typing import Any

from actions.cases import CASES, TOPICS
from actions.cases.base import Case
from actions.identity import people_in, without_identity
from actions.message import Message
from actions.turn import SKIPPED, Turn
from bot.register.fields import storable

_OF_ANY_MATTER = (
    "topic",
    "case_key",
    "description",
    "remarks",
    "settlement",
    "confirm",
    "correcting",
    "correction",
    "misses",
    "offer",
    "warned",
    "read_back",
    "streak",
    "fragment",
    "danger",
)


def raise_matters(turn: Turn, topic: str) -> None:
    """A matter inherits the talk that led up to it: what the bot did not understand, and what it was told or asked."""
    message, recent, unheard = turn.message, turn["recent"] or [], turn["unheard"] or []
    matters = [(name, text) for name, text in message.matters if name in CASES]
    is_a_claim = topic == "billing_dispute" and turn["estimated"]
    refers_back = is_a_claim or topic in ("ask_human", "complaint") or (topic == turn.subject == "package_change")
    refers_back = refers_back or (topic == "other_request" and (message.pressed or message.has("refers_back")))
    asked = "\n".join(recent) if topic == turn.subject else ""
    if message.values.get("more") or refers_back:
        earlier = [*recent, *unheard]
    elif message.pressed and unheard:
        earlier = unheard
    else:
        earlier = [turn.moves_of("\n".join([asked, *unheard])).text_of("tells")]
    for name, text in matters or [(topic, "\n".join([*earlier, message.text]))]:
        turn.take_up(name, text, asked=asked)
    if len(matters) > 1:
        turn.say("several_matters")
    turn.clear("unheard")


def open_next(turn: Turn) -> None:
    if turn["topic"] or not turn["waiting"]:
        return
    matter, *rest = turn["waiting"]
    topic, message = TOPICS[matter["topic"]], Message(matter["text"])
    turn["topic"], turn["case_key"], turn["waiting"] = matter["topic"], matter["key"], rest or None
    entities = turn.entities(message)
    # "A nyaralóban sincs net, Velence, Tópart utca 3." is about that address, and not the one known so far.
    replaces = matter["topic"] not in ("relocation_request", "ask_human") and not message.has("mailing_address")
    for slot, value in people_in(turn, message, entities).items():
        if not turn[slot] or (replaces and slot != "name"):
            turn[slot] = value
    if turn["interrupted"] and turn["interrupted"]["topic"] == matter["topic"]:
        for slot, value in turn["interrupted"]["slots"].items():
            turn[slot] = value
    if message.has("not_a_customer") and not turn["customer_id"]:
        turn["customer_id"] = SKIPPED
    topic.open(turn, message, entities)
    for text in reversed(matter.get("asked", "").splitlines()):
        topic.recall(turn, Message(text))
    if isinstance(topic, Case):
        description = without_identity(message.text, entities)
        if topic.describes(description):
            turn["description"] = description
        if matter["topic"] != "ask_human":
            turn.clear("interrupted", "called_off")
            turn["matter"] = matter["topic"]
    if not matter["key"].startswith(turn.id):  # it has waited since an earlier message
        turn.say("next_matter", matter=turn.text(f"matter_{matter['topic']}"))
    elif turn.wording.has(opening := f"opening_{matter['topic']}") and not (
        matter["topic"] == "ask_human" and not turn.message.has("wants_no_machine")
    ):
        bereaved = matter["topic"] in ("termination", "transfer_request") and message.has("bereaved")
        turn.tell(turn.text("condolences") if bereaved else None, turn.text(opening))
        if turn["customer_id"] == SKIPPED and message.has("no_customer_id"):
            turn.say("skipped_customer_id")


def close(turn: Turn) -> None:
    """Who the subscriber is stays known for their next matter."""
    if turn["topic"]:
        turn.clear(*TOPICS[turn["topic"]].slots, *_OF_ANY_MATTER)


def hand_over(turn: Turn, words: str = "") -> None:
    """Turns the open matter into a callback that carries all that is known of it."""
    if case := CASES.get(turn["topic"]):
        slots = {slot: turn[slot] for slot in (*case.slots, "description", "remarks")}
        turn["interrupted"] = {"topic": turn["topic"], "fields": storable(case.fields(turn)), "slots": slots}
    close(turn)
    turn["contact"] = turn["contact"] or None
    turn.take_up("ask_human", "\n".join([*(turn["recent"] or []), words]), first=True)


def drafts(turn: Turn) -> list[dict[str, Any]]:
    """What staff should see if the subscriber left now."""
    callback, found = CASES["ask_human"], []
    if case := CASES.get(turn["topic"]):
        found.append({"key": turn["case_key"], "kind": case.kind, "fields": case.fields(turn)})
    who = {slot: turn[slot] for slot in ("name", "customer_id", "address", "contact") if turn[slot]}
    for matter in turn["waiting"] or []:
        if case := CASES.get(matter["topic"]):
            found.append({"key": matter["key"], "kind": case.kind, "fields": who | {"description": matter["text"]}})
    call_left_nothing = turn.wording.spoken and not (turn["last_ticket"] or turn["called_off"])
    if not found and (turn["unheard"] or call_left_nothing):
        fields = who | {"description": "\n".join(turn["unheard"] or [])}
        found.append({"key": f"{turn.session}:words", "kind": callback.kind, "fields": fields})
    if caller := turn.caller:
        found = [draft | {"fields": {"contact": caller} | draft["fields"]} for draft in found]
    return found
