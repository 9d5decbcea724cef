"""Ordering the paid urgent visit, and taking the order back."""

from actions.answers.questions import urgent_visit
from actions.moves import YES
from actions.turn import Turn

ORDERED = "requested"
_OFFERS_IT = ("ask_urgent", "ask_when")


def urgent_order(turn: Turn) -> str | None:
    """ORDERED, or "" where the message turns the visit down; None where it does neither."""
    message, moves = turn.message, turn.moves
    if turn.subject != "fault_report" or turn.profile.fault.urgent_visit is None or message.pressed:
        return None
    just_offered = _was_just_quoted(turn)
    stated = message.in_words(moves.statements)
    if (
        stated.has("declines_urgent")
        or (just_offered and stated.has("will_wait"))
        or (moves.does("declines_urgent") and turn["last_question"] in _OFFERS_IT)
    ):
        return ""
    # It costs money, and a plain yes more likely answers "Rögzíthetem?" or "Segíthetek még valamiben?".
    agrees = moves.does(*YES) and stated.has("asks_for_this") and not stated.has("files_it")
    ordered = stated.has("orders_urgent") or moves.does("orders_urgent") or (just_offered and agrees)
    return ORDERED if ordered else None


def answer_urgent_order(turn: Turn) -> None:
    if urgent_order(turn):
        turn.tell(turn.text("urgent_order_noted"), None if _was_just_quoted(turn) else urgent_visit(turn))
    else:
        turn.say("urgent_declined")


def _was_just_quoted(turn: Turn) -> bool:
    return bool(turn["last_question"] == "ask_urgent" and turn.last_answer)
