"""Ordering the paid urgent visit, and taking the order back."""

from actions.answers.questions import urgent_visit
from actions.turn import Turn

ORDERED = "requested"
_OFFERS_IT = ("ask_urgent", "ask_when")


def urgent_order(turn: Turn) -> str | None:
    """ORDERED, or "" where the message turns the visit down; None where it does neither."""
    message, moves = turn.message, turn.moves
    if turn.subject != "fault_report" or turn.profile.fault.urgent_visit is None or message.pressed:
        return None
    just_offered = turn["last_question"] == "ask_urgent" and turn.last_answer
    stated = message.in_words(moves.statements)
    if (
        stated.has("declines_urgent")
        or (just_offered and stated.has("will_wait"))
        or (moves.does("declines_urgent") and turn["last_question"] in _OFFERS_IT)
    ):
        return ""
    asks_for_it = any(word.startswith("ker") for word in stated.words)
    # At the summary, a plain yes answers "Rögzíthetem?".
    agrees = moves.does("goes_ahead") or (
        moves.does("agrees") and (asks_for_it or (turn["requested_slot"] != "confirm" and "igen" in stated.words))
    )
    ordered = stated.has("orders_urgent") or moves.does("orders_urgent") or (just_offered and agrees)
    return ORDERED if ordered else None


def answer_urgent_order(turn: Turn) -> None:
    if urgent_order(turn):
        turn.tell(turn.text("urgent_order_noted"), urgent_visit(turn))
    else:
        turn.say("urgent_declined")
