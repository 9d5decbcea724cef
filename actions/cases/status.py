"""'How does my ticket stand?' Told only to someone who has its number and its customer ID."""

from typing import Any

from actions.answers.questions import REQUESTS
from actions.cases.base import Enquiry, given
from actions.identity import identity_in
from actions.message import Message
from actions.office import phone_line
from actions.promises import promise
from actions.turn import Turn
from bot.nlu.entities import Entity
from bot.terms.deadlines import next_deadline
from bot.terms.penalties import penalty
from bot.terms.ticket import Ticket


class TicketStatus(Enquiry):
    form = "status_form"
    slots = ("ticket_number", "proof")

    def open(self, turn: Turn, message: Message, entities: list[Entity]) -> None:
        super().open(turn, message, entities)
        turn["ticket_number"] = turn["ticket_number"] or turn["last_ticket"]

    def read(self, turn: Turn, message: Message, entities: list[Entity], asked: str | None) -> dict[str, Any]:
        numbers = [str(entity.value) for entity in entities if entity.kind == "ticket_number"]
        who = identity_in(turn.entities(message) if asked == "ticket_number" else entities)
        bare = asked == "ticket_number" and numbers and numbers[0] == who.get("customer_id")
        proof = None if bare else who.get("customer_id") or who.get("contact")
        return given(ticket_number=numbers[0] if numbers else None, proof=proof)

    def settle(self, turn: Turn) -> None:
        if turn["ticket_number"] and turn["proof"] is None:
            own = turn["ticket_number"] == turn["last_ticket"]
            turn["proof"] = turn["customer_id"] or (turn["ticket_number"] if own else None)

    def finish(self, turn: Turn) -> None:
        number, guesses = turn["ticket_number"], turn.register.guesses
        # Numbers run in order, so an ID needs guarding as much as a number does.
        targets = f"ticket {number[-6:].zfill(6)}", f"proof {_plain(turn['proof'])}"
        if number != turn["last_ticket"] and guesses.used_up(turn.session, targets, turn.now):
            turn.tell(turn.text("too_many_guesses"), phone_line(turn.wording, turn.terms))
        elif ticket := _proven(turn, number):
            turn["matter"] = topic_of(ticket)
            turn["tickets"] = {**(turn["tickets"] or {}), turn["matter"]: ticket.number}
            turn.tell(*state_of(turn, ticket))
        else:  # the same words whether or not the ticket exists
            guesses.add(turn.session, targets, turn.now)
            if not turn["last_ticket"]:
                turn.clear("customer_id")
            turn.say("ticket_not_found")


def topic_of(ticket: Ticket) -> str:
    if ticket.kind == "request":
        return REQUESTS.get(ticket.fields.get("request_type", ""), "other_request")
    return "ask_human" if ticket.kind == "callback" else ticket.kind


def ticket_at_hand(turn: Turn, topic: str | None = None) -> Ticket | None:
    """One that this conversation has filed or looked up: that of the topic, or else the one that the talk is about."""
    known = turn["tickets"] or {}
    if topic:
        number = None if topic == turn["topic"] else known.get(topic)
    else:
        number = known.get(turn.subject) or turn["last_ticket"] or next(iter(known.values()), None)
    ticket = turn.register.tickets.get(number) if number else None
    return None if topic and ticket and "withdrawn" in ticket.progress.last else ticket  # its dates hold no longer


def is_own(turn: Turn, ticket: Ticket) -> bool:
    """Filed in this conversation. Who has only looked a ticket up may neither change it nor hear its fields."""
    return ticket.number in (turn["own_tickets"] or [])


def own_ticket(turn: Turn, topic: str) -> Ticket | None:
    ticket = ticket_at_hand(turn, topic)
    return ticket if ticket and is_own(turn, ticket) else None


def _proven(turn: Turn, number: str) -> Ticket | None:
    tickets = turn.register.tickets
    for ticket in tickets.by_serial(int(number[-6:])) if number.isdecimal() else tickets.among([number]):
        fields = ticket.fields
        proofs = [fields["customer_id"]] if "customer_id" in fields else [fields.get("contact"), fields.get("email")]
        if ticket.number == turn["last_ticket"] or _plain(turn["proof"]) in map(_plain, filter(None, proofs)):
            return ticket
    return None


def _plain(proof: str) -> str:
    """Staff and the API store phone numbers as they were typed."""
    compact = proof.lower() if "@" in proof else "".join(sign for sign in proof if sign not in " -/()")
    return "06" + compact[3:] if compact.startswith("+36") else compact


def state_of(turn: Turn, ticket: Ticket) -> list[str | None]:
    wording, progress = turn.wording, ticket.progress
    outcomes = ("withdrawn", "not_our_fault", "repaired", "upheld", "rejected", "carried_out")
    outcome = next((name for name in outcomes if name in progress.last), None)
    sentences: list[str | None] = [
        turn.text(
            "ticket_is",
            number=wording.code(ticket.number),
            kind=turn.text(f"matter_{ticket.kind}"),
            at=wording.moment(ticket.received_at),
        ),
        turn.text(f"state_{outcome}", at=wording.moment(progress.last[outcome].at, "on"))
        if outcome
        else turn.text(f"state_{ticket.status}"),
    ]
    deadline = next_deadline(ticket, turn.now)
    if deadline and not deadline.paused and deadline.key != "repair_notice":
        sentences.append(promise(turn, f"deadline_{deadline.key}", deadline))
        if deadline.is_late(turn.now) and not deadline.fixed_day:
            sentences.append(turn.text("we_are_late"))
    owed = penalty(ticket, turn.now) if ticket.verified else None
    if owed and owed.total:
        working = "" if wording.spoken else f" ({'; '.join(line.calculation for line in owed.lines)})"
        cite = wording.cite(*(line.source for line in owed.lines))
        sentences.append(turn.text("penalty_accrued", total=wording.money(owed.total), calculation=working, cite=cite))
        if owed.pay_by:
            sentences.append(turn.text("penalty_pay_by", until=wording.day(owed.pay_by, "until")))
    return sentences
