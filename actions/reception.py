"""What happens to every message first, whichever action or form gets it."""

from actions import cues
from actions.cases import CASES
from actions.cases.status import topic_of
from actions.identity import remember
from actions.message import MAX_LENGTH, Message
from actions.moves import YES
from actions.office import phone_line
from actions.talk import menu
from actions.turn import SKIPPED, Turn
from bot.terms.calendar import local
from bot.text import fold

_THUMBS_UP = set("👍👌✅✔🙏")


def receive(turn: Turn) -> bool:
    """False if nothing in the message is left to act on."""
    message, offer = turn.message, turn["offer"]
    turn["read"] = turn.id
    if turn["last_ticket"] and not turn["tickets"]:  # a conversation that an earlier version stored
        turn["tickets"] = {topic_of(turn.register.tickets.get(turn["last_ticket"])): turn["last_ticket"]}
        turn["own_tickets"] = [turn["last_ticket"]]
    if message.has("no_danger"):
        turn.clear("danger")
    elif message.has("danger") and not turn["danger"]:
        turn["danger"] = "reported"
        turn.say("danger")
    if message.has("no_customer_id") and turn["customer_id"] is None and turn["requested_slot"] != "customer_id":
        turn["customer_id"] = SKIPPED
    if not turn["introduced"] and message.intent != "english":
        turn["introduced"] = True
        hour = local(turn.now).hour
        by_the_clock = "morning" if 5 <= hour < 9 else "day" if 9 <= hour < 18 else "evening"
        greeting = next(iter(cues.matching("greeting", message.folded)), by_the_clock)
        turn.tell(turn.text(f"good_{greeting}"), turn.text("introduction"))

    if _THUMBS_UP & set(message.text) and not message.words:
        if offer or turn["requested_slot"] == "confirm":
            turn.message = message = Message.button("affirm", {})
        elif not turn["topic"] and (turn["last_ticket"] or turn["called_off"]):
            turn.say("welcome")
            return False
    if excuse := _unreadable(turn):
        if turn["topic"]:
            turn.tell(excuse)
        else:
            menu(turn, excuse)
        return False
    if turn.metadata.get("attachment"):
        turn.say("attachment")

    proposed = turn["proposed"]
    turn.clear("offer", "proposed", "postponed")
    turn.last_answer, turn["last_answer"] = turn["last_answer"], None
    turn.lapsed_offer = offer
    if offer and _accepts(turn, offer["intent"]):
        remember(turn, turn.entities(message))
        turn.message = Message.button(offer["intent"], offer["values"])
        if offer["intent"] in CASES and not message.agrees:  # "igen, január 1-től"
            turn.message = turn.message.in_words(message.text)
    elif proposed and not turn["topic"] and _takes_the_proposal(turn):
        turn.message = Message.of({"text": proposed})
    elif offer and (message.intent == "deny" if message.pressed else _only_says_no(message, offer["intent"])):
        return False
    elif not turn["topic"] and message.intent != "out_of_scope":
        remember(turn, turn.entities(message))
    return True


def _only_says_no(message: Message, offered: str) -> bool:
    """To a month in place of two weeks, "akkor nem kell" is more than a no."""
    return cues.is_no(message.text) and not (offered == "inform" and message.has("not_needed"))


def _accepts(turn: Turn, offered: str) -> bool:
    message, moves = turn.message, turn.moves
    if message.agrees:
        return True
    if offered == "cancel":  # "dehogy hagyjuk, rögzítse!" has the word too
        confirms = cues.is_cancel(message.text) or moves.does("drops", "solved") or message.has("not_needed")
        return message.words[:1] == ["igen"] or (confirms and not message.has("wants_it_filed"))
    names_its_own = offered == "inform" and any(
        entity.kind.endswith(("date", "months", "days")) for entity in turn.entities(message)
    )
    return moves.does(*YES) and not moves.does("declines", "corrects", "drops") and not names_its_own


def _takes_the_proposal(turn: Turn) -> bool:
    """A mere "rendben" or "értem" after "A felmondást itt is bejelentheti" only takes note of it."""
    message, moves = turn.message, turn.moves
    if "tovabbit" in fold(message.beside_a_yes or ""):
        return True
    if moves.questions or moves.does("declines", "drops", "corrects", "tells") or not message.is_brief:
        return False
    return (moves.only(*YES, "understands") and moves.does("goes_ahead")) or (
        message.has("wants_it") and (moves.does(*YES) or "tovabbit" in message.folded) and not message.is_surely(*CASES)
    )


def _unreadable(turn: Turn) -> str | None:
    if turn.metadata.get("too_long"):
        return (
            f"{turn.text('too_long', limit=f'{MAX_LENGTH:,}'.replace(',', ' '))} {phone_line(turn.wording, turn.terms)}"
        )
    if turn.message.pressed or turn.message.words:
        return None
    return turn.text("attachment" if turn.metadata.get("attachment") else "no_words")
