"""When a message does not answer the open question: explain, then offer another way, and never go round in circles."""

import re

from actions import cues
from actions.cases.base import Case, Enquiry
from actions.identity import has_settlement
from actions.matters import close, hand_over
from actions.moves import UNSURE
from actions.talk import menu
from actions.turn import SKIPPED, Turn

_FREE_TEXT = ("name", "address", "new_address", "settlement", "invoice")
_LONGEST_FREE_TEXT = 120
GIVE_UP_AFTER = 4


def can_skip(topic: Enquiry, slot: str) -> bool:
    return slot in (*topic.optional, "customer_id", "settlement", "contact")


def skip(turn: Turn, slot: str, why: str | None = None) -> None:
    turn[slot] = SKIPPED
    if turn.wording.has(response := f"skipped_{why or slot}") and turn["topic"] != "ask_human":
        turn.say(response)


def miss(turn: Turn, topic: Enquiry, asked: str, count: int) -> None:
    message = turn.message
    text = " ".join(message.text.split())
    a_real_try = not cues.is_chatter(text) and not message.looks_like_a_command and "?" not in text
    a_real_try = a_real_try and turn.moves.only("gives", "tells", "notes", "corrects", UNSURE)
    if asked == "name" and (len(message.words) > 5 or "nem" in message.words or "nincs" in message.words):
        a_real_try = False
    if asked == "settlement" and (len(message.words) > 2 or message.has("said_before")):
        a_real_try = False
    turn["fragment"] = text[:_LONGEST_FREE_TEXT] if a_real_try and asked in _FREE_TEXT else None
    if asked in _FREE_TEXT and a_real_try and len(text) <= _LONGEST_FREE_TEXT and (count > 1 or asked == "settlement"):
        _take_as_typed(turn, asked, text)
    elif can_skip(topic, asked) and count >= (2 if message.has("dont_know") and asked != "contact" else 3):
        skip(turn, asked)
    elif not isinstance(topic, Case) and count >= 2:
        close(turn)
        menu(turn, turn.text("enquiry_dropped"))
    elif count >= GIVE_UP_AFTER:
        turn.say("giving_up")
        hand_over(turn, text)
    else:
        turn["misses"] = count
        turn.tell(
            _what_is_wrong(turn, asked),
            turn.text(f"hint_{asked}", example=turn.wording.code(turn.profile.customer_id.example)),
        )


def _take_as_typed(turn: Turn, slot: str, text: str) -> None:
    """A farm with no street name is an address all the same, and staff can read it."""
    turn[slot] = text
    if slot == "settlement" and not has_settlement(turn["address"]):
        town = re.sub(r"(?<=\w{3})([oeö]n|b[ae]n)$", "", text.strip(" .,")).title()  # one that our list lacks
        turn["address"] = f"{town}, {turn['address']}"
    elif slot == "address":
        turn["address"] = f"{turn['settlement']}, {text}" if turn["settlement"] and not has_settlement(text) else text
        turn["settlement"] = SKIPPED


def _what_is_wrong(turn: Turn, asked: str) -> str | None:
    message = turn.message
    if any(entity.kind == "invalid_date" for entity in turn.entities(message, asked)):
        return turn.text("no_such_date")
    if asked in ("address", "new_address") and message.has("street_alone"):
        return turn.text("no_house_number")
    if asked == "contact" and message.has("this_chat"):
        return turn.text("no_reply_here")
    if asked == "new_address" and [entity.kind for entity in turn.entities(message, "address")] == ["settlement"]:
        return turn.text("no_street")
    if asked == "contact" and re.search(r"@|kukac|\.(hu|com)\b", message.folded):
        return turn.text("bad_email")
    if asked == "contact" and re.search(r"\d{3}", message.folded):
        return turn.text("bad_phone")
    if asked == "customer_id" and re.search(r"\d", message.folded):
        return turn.text("bad_customer_id")
    return None
