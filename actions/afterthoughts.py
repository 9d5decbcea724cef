"""What a subscriber says after their ticket is filed goes on that ticket, where staff will read it."""

from typing import Any

from actions import cues
from actions.amendments import amend_identity, amend_marks, amend_matter
from actions.cases import CASES
from actions.cases.status import is_own, ticket_at_hand
from actions.identity import identity_in
from actions.moves import DETAILS
from actions.office import phone_line
from actions.turn import Turn, button
from actions.urgency import answer_urgent_order, urgent_order
from bot.terms.events import Event
from bot.terms.ticket import Ticket

MOST_NOTES = 40


def is_an_afterthought(turn: Turn, intent: str) -> bool:
    message, moves = turn.message, turn.moves
    if not turn["tickets"] or message.pressed or message.looks_like_a_command:
        return False
    if withdraws(turn) or moves.does("notes", "corrects", "redirects", "adds_contact", "wants_person"):
        return True
    if urgent_order(turn) is not None or identity_in(turn.entities(message.in_words(moves.statements))):
        return True
    if intent == "out_of_scope" and message.confidence >= 0.9 and not moves.does("tells"):
        return False
    told = moves.text_of(*DETAILS, "requests", *([] if moves.questions else ["gives"]))
    return len(cues.substance(told)) >= 2 or moves.only("gives", "tells")


def withdraws(turn: Turn) -> bool:
    message, moves = turn.message, turn.moves
    calls_off = cues.is_cancel(message.text) or (moves.does("drops") and message.is_surely("cancel"))
    gives_up_asking = turn["recent"] and "megse" not in message.folded  # "hagyjuk" after a question is about that
    takes_back = message.in_words(moves.statements).has("takes_back") or message.has("withdraws")
    return (calls_off and not gives_up_asking) or moves.does("solved") or takes_back


def ticket_meant(turn: Turn) -> Ticket | None:
    """The one that the message names, as "a szerelőnek…" names the fault; or else the one at hand."""
    named = [*cues.matching("subject", turn.message.folded), *(["fault_report"] if turn.moves.does("solved") else [])]
    topic = next((name for name in named if name in (turn["tickets"] or {})), None)
    return (topic and turn.subject not in named and ticket_at_hand(turn, topic)) or ticket_at_hand(turn)


def takes_no_more(turn: Turn) -> bool:
    """Says so, if this conversation has written all the notes that it may."""
    is_full = (turn["notes"] or 0) >= MOST_NOTES and turn["noted"] != turn.id
    if is_full:
        turn.tell(turn.text("too_many_notes"), phone_line(turn.wording, turn.terms))
    return is_full


def note_on_ticket(turn: Turn, words: str | None = None) -> dict[str, Any]:
    """The whole message, once. Gives the fields that it set: a mistyped contact or address is put right at once."""
    ticket = ticket_meant(turn)
    if ticket is None or turn["noted"] == turn.id or (turn["notes"] or 0) >= MOST_NOTES:
        return {}
    fields = {}
    if is_own(turn, ticket):
        fields = amend_identity(turn, ticket) | amend_matter(turn, ticket) | amend_marks(turn, ticket)
    reach: dict[str, Any] = {name: fields[name] for name in ("contact", "email") if name in fields}
    others = [number for number in turn["own_tickets"] or [] if reach and number != ticket.number]
    with turn.register.store.transaction():
        _write(turn, ticket.number, words or turn.message.text.strip(), fields)
        for number in others:  # they were filed with the same wrong number
            _write(turn, number, turn.message.text.strip(), reach)
    turn["notes"], turn["noted"], turn["danger"] = (turn["notes"] or 0) + 1, turn.id, None
    return fields


def _write(turn: Turn, number: str, words: str, fields: dict[str, Any]) -> None:
    event = Event(
        "corrected" if fields else "note", turn.now, turn.channel, words, {"fields": fields} if fields else {}
    )
    turn.register.tickets.add_event(number, event, turn.now, key=f"{turn.id}:afterthought:{number}")


def add_afterthought(turn: Turn, intent: str) -> None:
    ticket, before = ticket_meant(turn), len(turn.said)
    if ticket is None or takes_no_more(turn):
        return
    fields = note_on_ticket(turn)
    if len(turn.said) > before:  # an amendment has spoken for itself
        return
    if urgent_order(turn) is not None and ticket.status == "open":
        answer_urgent_order(turn)
        return
    response = "noted_withdrawal" if withdraws(turn) else "noted_on_ticket"
    turn.tell(turn.text(response, number=turn.wording.code(ticket.number)), _about_the_contact(turn, fields))
    if not fields:
        _offer_a_new_case(turn)


def _about_the_contact(turn: Turn, fields: dict[str, Any]) -> str | None:
    if changed := next((name for name in ("contact", "email") if name in fields), None):
        return turn.text(f"noted_{changed}", contact=turn.wording.code(fields[changed]))
    wants_another = turn.moves.does("redirects") or (turn.moves.does("corrects") and turn.message.has("a_number"))
    return turn.text("which_contact") if wants_another and not turn.entities(turn.message) else None


def _offer_a_new_case(turn: Turn) -> None:
    message, other = turn.message, turn.message.intent
    is_a_story = turn.moves.does("tells") and not (message.only_asks or message.disowns(other))
    if other in CASES and other not in (turn.subject, "ask_human") and is_a_story and not turn.wording.spoken:
        turn["recent"] = [message.text]
        turn.propose(turn.text("or_a_new_case"), [button(turn.text(f"button_{other}"), other, more=True)])
