"""Filling in the templates. No letter repeats what a stranger may have typed into the bot."""

import logging
import re
from dataclasses import dataclass
from typing import Any

from api.letter_templates import environment
from api.private_links import link_in_a_letter
from api.services import Services
from bot.logs import log_failure
from bot.nlu.entities.places import county_of, settlement_of
from bot.register.contracts import payout_of
from bot.register.notices import Notice
from bot.terms.billing import deferral
from bot.terms.deadlines import deadlines
from bot.terms.events import GRIEVANCES, Event
from bot.terms.grounds import ending_of
from bot.terms.penalties import penalty
from bot.terms.ticket import Ticket

logger = logging.getLogger(__name__)
_GREETING = re.compile(r"\A.{1,40}[!,]\n\n")


@dataclass(frozen=True)
class Letter:
    subject: str
    body: str


def write(services: Services, template: str, **values: Any) -> Letter:
    """A template's first line is the subject."""
    text = _filled(services, f"{template}.txt", **values)
    subject, _, body = text.strip().partition("\n")
    return Letter(subject, body.strip() + "\n")


def letter_for(services: Services, notice: Notice, signed: bool = True) -> Letter:
    """In a chat it needs neither greeting nor signature."""
    letter = _whole_letter(services, notice)
    if signed:
        return letter
    signature = _filled(services, "signature.txt")
    return Letter(letter.subject, _GREETING.sub("", letter.body.strip().removesuffix(signature)).strip())


def short_letter_for(services: Services, notice: Notice) -> Letter:
    """For an SMS: an acknowledgement, or the outcome of a fault."""
    link = link_in_a_letter(services, notice.ticket, notice.ticket.fields.get("contact"))
    return write(services, "short", ticket=notice.ticket, cause=notice.cause, link=link)


def _whole_letter(services: Services, notice: Notice) -> Letter:
    ticket, cause, now = notice.ticket, notice.cause, services.now()
    if cause is None:
        ahead = [deadline for deadline in deadlines(ticket, now).values() if deadline.met_at is None]
        link = link_in_a_letter(services, ticket, ticket.email)
        ending = ending_of(ticket) if ticket.kind == "termination" else None
        return write(services, "acknowledgement", ticket=ticket, deadlines=ahead, ending=ending, link=link)
    if notice.event_type == "informed":
        return write(services, "changed", ticket=ticket, change=cause)
    if notice.event_type == "notified":
        # This very letter ends a late notice, and so settles the penalty.
        told = ticket.with_events(Event("notified", max(now, cause.at)))
        late = any(deadline.is_late(now) for deadline in deadlines(told, now).values())
        owed = penalty(told, now)
        payout = payout_of(services.register.tickets, ticket, owed.total) if owed and owed.total else None
        return write(services, "repair_notice", ticket=ticket, outcome=cause, penalty=owed, payout=payout, late=late)
    return _with_the_record(services, ticket, _answer(services, ticket, cause.note, rejected=cause.type == "rejected"))


def answer_text(services: Services, ticket: Ticket, decision: str, reasons: str) -> str:
    """The letter that a decision with these reasons sends, for a clerk to read first or to post."""
    if ticket.progress.allows(decision):
        ticket = ticket.with_events(Event(decision, ticket.moment(services.now())))
    return _answer(services, ticket, reasons, rejected=decision == "rejected").body


def rejection_text(services: Services, ticket: Ticket, reasons: str) -> str:
    return answer_text(services, ticket, "rejected", reasons)


def complaint_record(services: Services, ticket: Ticket) -> Letter:
    files = [
        file.name for message, file in services.register.files.of_ticket(ticket.number) if message.direction == "in"
    ]
    additions = [event for event in ticket.standing_events if event.actor.kind == "subscriber" and event.note]
    return write(services, "record", ticket=ticket, files=files, additions=additions, decision=ticket.progress.decision)


def _with_the_record(services: Services, ticket: Ticket, answer: Letter) -> Letter:
    """It quotes the complaint, so it goes by itself only to a subscriber whom we know."""
    if ticket.kind not in GRIEVANCES or not ticket.verified:
        return answer
    record = complaint_record(services, ticket)
    return Letter(answer.subject, f"{answer.body}\n{record.subject.upper()}\n\n{record.body}")


def sent_answer(services: Services, ticket: Ticket) -> str | None:
    """The text of the e-mail that told of the decision that stands."""
    letters = [item for item in services.register.outbox.of_ticket(ticket.number) if item.state == "sent"]
    answers = [item.payload.get("body") for item in letters if item.payload.get("event_type") == "answered"]
    answered = ticket.progress.last.get("answered")
    return answers[-1] if answers and answered and answered.actor.kind == "system" else None


def _answer(services: Services, ticket: Ticket, reasons: str, rejected: bool) -> Letter:
    bodies = services.bodies
    address = ticket.fields.get("address", "")
    settlement = settlement_of(address) or settlement_of(address.partition(",")[0])
    county = county_of(settlement) if settlement else None  # a street may be named after a county
    board = bodies.board_for(county)
    return write(
        services,
        "answer",
        ticket=ticket,
        reasons=reasons.strip(),
        rejected=rejected,
        deferral=deferral(ticket, services.now()) if ticket.kind == "billing_dispute" else None,
        authorities=bodies.authorities,
        county=county,
        boards=[board] if board else bodies.boards,
    )


def _filled(services: Services, name: str, /, **values: Any) -> str:
    """A mistake in the operator's template may show only for some tickets. Their letter must go all the same."""
    values["provider"] = services.terms.profile
    if own := services.overrides.letters:
        try:
            return environment(own).get_template(name).render(values).strip()
        except Exception as error:
            log_failure(logger, f"the operator's {name}, so ours stands in for it,", error)
    return environment().get_template(name).render(values).strip()
