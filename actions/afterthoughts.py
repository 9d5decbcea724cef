"""What a subscriber says after their ticket is filed goes on that ticket, where staff will read it."""

from typing import Any

from actions import cues
from actions.amendments import amend_identity, amend_matter
from actions.cases import CASES
from actions.cases.status import ticket_at_hand
from actions.identity import identity_in
from actions.moves import DETAILS
from actions.turn import Turn, button
from actions.urgency import answer_urgent_order, urgent_order
from bot.terms.events import Event

MOST_NOTES = 10


def is_an_afterthought(turn: Turn, intent: str) -> bool:
    message, moves = turn.message, turn.moves
    has_a_ticket = turn["last_ticket"] or turn["tickets"]
    if not has_a_ticket or message.pressed or message.looks_like_a_command or (turn["notes"] or 0) >= MOST_NOTES:
        return False
    if _withdraws(turn) or moves.does("notes", "corrects", "redirects", "adds_contact", "wants_person"):
        return True
    if urgent_order(turn) is not None or identity_in(turn.entities(message.in_words(moves.statements))):
        return True
    if intent == "out_of_scope" and message.confidence >= 0.9 and not moves.does("tells"):
        return False
    return len(
        cues.substance(moves.text_of(*DETAILS, "requests", *([] if moves.questions else ["gives"])))
    ) >= 2 or moves.only("gives", "tells")


def _withdraws(turn: Turn) -> bool:
    message = turn.message
    calls_off = cues.is_cancel(message.text) or (turn.moves.does("drops") and message.is_surely("cancel"))
    stated = message.in_words(turn.moves.statements)
    gives_up_asking = turn["recent"] and "megse" not in message.folded  # "hagyjuk" after a question is about that
    return (
        (calls_off and not gives_up_asking)
        or turn.moves.does("solved")
        or stated.has("takes_back")
        or message.has("withdraws")
    )


def note_on_ticket(turn: Turn) -> dict[str, Any]:
    """The whole message, once. Gives the fields that it set: a mistyped contact or address is put right at once."""
    ticket, tickets = ticket_at_hand(turn), turn.register.tickets
    if ticket is None or turn["noted"] == turn.id or (turn["notes"] or 0) >= MOST_NOTES:
        return {}
    fields = {}
    if ticket.number in (turn["own_tickets"] or [turn["last_ticket"]]):  # not one that was only looked up
        fields = amend_identity(turn, ticket) or amend_matter(turn, ticket)
    if (order := urgent_order(turn)) is not None and ticket.kind == "fault_report":
        fields |= {"urgent_visit": order or None} if bool(order) != ("urgent_visit" in ticket.fields) else {}
    if turn["danger"] and "danger" not in ticket.fields:
        fields["danger"] = turn["danger"]
    data = {"fields": fields} if fields else {}
    event = Event("corrected" if fields else "note", turn.now, turn.channel, turn.message.text.strip(), data)
    tickets.add_event(ticket.number, event, turn.now, key=f"{turn.id}:afterthought")
    turn["notes"], turn["noted"], turn["danger"] = (turn["notes"] or 0) + 1, turn.id, None
    return fields


def add_afterthought(turn: Turn, intent: str) -> None:
    message, ticket, before = turn.message, ticket_at_hand(turn), len(turn.said)
    fields = note_on_ticket(turn)
    if ticket is None or len(turn.said) > before:  # an amendment has spoken for itself
        return
    if urgent_order(turn) is not None:
        answer_urgent_order(turn)
        return
    response = "noted_withdrawal" if _withdraws(turn) else "noted_on_ticket"
    reach = fields.get("contact") or fields.get("email")
    contact = (
        turn.text("noted_contact" if "contact" in fields else "noted_email", contact=turn.wording.code(reach))
        if reach
        else None
    )
    lacks_a_number = turn.moves.does("redirects") and "contact" not in identity_in(turn.entities(message))
    turn.tell(
        turn.text(response, number=turn.wording.code(ticket.number)),
        contact or (turn.text("which_contact") if lacks_a_number else None),
    )
    other = message.intent if message.intent in CASES and message.intent not in (turn.subject, "ask_human") else None
    if other and turn.moves.does("tells") and not (fields or turn.wording.spoken or message.disowns(other)):
        turn["recent"] = [message.text]
        turn.propose(turn.text("or_a_new_case"), [button(turn.text(f"button_{other}"), other, more=True)])
