"""Corrections to a ticket that this conversation has filed. Each gives the fields to change."""

from dataclasses import replace
from typing import Any

from actions.cases import CASES, symptoms
from actions.cases.status import topic_of
from actions.form.parts import corrections_in, more_of_the_address
from actions.form.values import is_only_data
from actions.identity import people_in, with_settlement_of
from actions.message import Message
from actions.moves import UNSURE
from actions.turn import SKIPPED, Turn
from actions.urgency import urgent_order
from bot.register.fields import storable
from bot.terms.deadlines import deadlines
from bot.terms.events import Event
from bot.terms.ticket import Ticket


def amend_identity(turn: Turn, ticket: Ticket) -> dict[str, Any]:
    """A contact changes on request. What a verified ticket was matched by does not, and the reply does not tell."""
    message, moves = turn.message, turn.moves
    if "reported_again" in ticket.progress.last:
        return {}
    said = people_in(turn, message, turn.entities(message))
    corrects = turn.corrects
    if corrects:
        said |= corrections_in(turn, CASES["ask_human"], "confirm")
    if "address" in said:
        said["address"] = with_settlement_of(turn["address"], said["address"])
    elif fuller := more_of_the_address(turn):
        said["address"], corrects = fuller, True
    is_spare = "@" not in (turn["contact"] or "@") and not moves.does("redirects") and (turn["email"] or not corrects)
    if "@" in said.get("contact", "") and is_spare:  # beside the phone number, for the written answer
        said["email"] = said.pop("contact")
    changeable = ["address", "name", "customer_id"] if corrects and not ticket.verified else []
    if not moves.does("adds_contact") and (corrects or moves.does("redirects") or is_only_data(turn)):
        changeable += ["contact", "email", "contact_person"]
    if message.has("mailing_address") or "new_address" in ticket.fields:
        said.pop("address", None)
    for slot in ("name", "customer_id", "address"):
        if corrects and turn[slot] and said.get(slot, turn[slot]) != turn[slot]:
            turn[slot], field = said[slot], turn.text(f"field_{slot}").lower()
            turn.say(
                "correction_noted", number=turn.wording.code(ticket.number), field=field, value=turn[slot].rstrip(".")
            )
    fields = {slot: value for slot, value in said.items() if slot in changeable or slot not in ticket.fields}
    fields = {slot: value for slot, value in fields.items() if ticket.fields.get(slot) != value}
    for slot in fields.keys() - {"new_holder"}:
        turn[slot] = fields[slot]
    return fields


def amend_matter(turn: Turn, ticket: Ticket) -> dict[str, Any]:
    """A date, a length or a sum, put through the same checks as in the form. It says what holds now."""
    message, topic = turn.message, topic_of(ticket)
    case = CASES[topic]
    message = message.in_words(turn.moves.statements)
    # The allowed days were counted from the day of receipt, so a change on a later one is for staff to judge.
    if (
        ticket.status != "open"
        or ticket.received_on != turn.today
        or not (turn.moves.does("corrects") or message.has("corrects"))
    ):
        return {}
    for slot in case.slots:
        turn[slot] = ticket.fields.get(slot, SKIPPED if slot in case.needed(turn) else None)
    values = corrections_in(turn, case, "confirm") or case.read(turn, message, turn.entities(message), "confirm")
    if any(entity.kind == "invalid_date" for entity in turn.entities(message)):
        turn.tell(turn.text("no_such_date"), turn.text("amendment_refused", number=turn.wording.code(ticket.number)))
        values = {}
    changes = {slot: value for slot, value in values.items() if slot in case.slots and value != turn[slot]}
    fields: dict[str, Any] = {}
    if changes and ticket.kind != "fault_report":
        for slot, value in changes.items():
            turn[slot] = value
        case.settle(turn)
        if all(turn[slot] is not None for slot in case.needed(turn) if slot in case.slots):
            now = storable({slot: turn[slot] for slot in case.slots})
            fields = {slot: now.get(slot) for slot in case.slots if now.get(slot) != ticket.fields.get(slot)}
            _tell_what_holds(turn, ticket, fields)
        else:
            turn.say("amendment_refused", number=turn.wording.code(ticket.number))
    turn.clear(*case.slots, "offer")
    return fields


def amend_marks(turn: Turn, ticket: Ticket) -> dict[str, Any]:
    """Danger, the urgent visit, and a fault that has got worse, on which the penalty depends."""
    marks: dict[str, Any] = {"danger": turn["danger"]} if turn["danger"] else {}
    if ticket.kind == "fault_report" and ticket.status in ("open", "paused"):
        if (order := urgent_order(turn)) is not None:
            marks["urgent_visit"] = order or None
        told = Message(turn.moves.text_of("tells", "corrects", UNSURE))
        if symptoms.severity_in(told.folded, asked=False) == "outage" and told.has("utterly"):
            marks["severity"] = "outage"
    return {name: value for name, value in marks.items() if ticket.fields.get(name) != value}


def _tell_what_holds(turn: Turn, ticket: Ticket, fields: dict[str, Any]) -> None:
    case, amended = CASES[topic_of(ticket)], turn.text("amended", number=turn.wording.code(ticket.number))
    if ticket.kind == "termination":  # the last day for the equipment moves too
        changed = replace(ticket, events=(*ticket.events, Event("corrected", turn.now, data={"fields": fields})))
        turn.tell(amended, *case.promises(turn, changed, deadlines(changed, turn.now)))
    else:
        turn.tell(amended, *case.details(turn))
