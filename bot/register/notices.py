"""What a subscriber has still to be told about their ticket."""

from dataclasses import dataclass
from typing import Literal

from bot.terms.events import GRIEVANCES, Event
from bot.terms.ticket import Ticket

NoticeType = Literal["acknowledged", "notified", "answered", "informed"]
CAUSES: dict[str, tuple[str, ...]] = {
    "notified": ("repaired", "not_our_fault"),
    "answered": ("upheld", "rejected"),
}


@dataclass(frozen=True)
class Notice:
    ticket: Ticket
    event_type: NoticeType  # the event that records that it was given
    cause: Event | None = None

    @property
    def addressee(self) -> Ticket:
        """A change of the contact itself is told to the earlier one."""
        if self.event_type == "informed" and self.cause and not self.corrects_a_letter:
            return self.ticket.as_of(self.ticket.events.index(self.cause))
        return self.ticket

    @property
    def key(self) -> str:
        """Another repair or a corrected address makes another key, which is how a stale letter is recognised."""
        ticket = self.ticket
        causes = sum(event.type in CAUSES.get(self.event_type, ()) for event in ticket.events)
        if self.event_type == "acknowledged":
            causes = sum("received_at" in event.data for event in ticket.events)
        elif self.event_type == "informed" and self.cause:
            causes = ticket.events.index(self.cause)
        return f"mail:{ticket.number}:{self.event_type}:{causes}:{self.addressee.email}"

    @property
    def lacks_reasons(self) -> bool:
        return self.event_type == "answered" and not (self.cause and self.cause.note.strip())

    @property
    def corrects_a_letter(self) -> bool:
        return self.cause is not None and self.cause.type == "retracted"

    @property
    def is_binding(self) -> bool:
        """The bot has told everyone the number. Only a complaint must be acknowledged by e-mail as well."""
        return self.event_type != "acknowledged" or bool(self.ticket.email and self.ticket.kind in GRIEVANCES)


def notices_of(ticket: Ticket) -> list[Notice]:
    return [notice for notice in (_untold(ticket), outstanding(ticket)) if notice]


def outstanding(ticket: Ticket) -> Notice | None:
    """On the ticket's progress. The outcome makes an acknowledgement that has not gone out needless."""
    last = ticket.progress.last
    if ticket.status in ("repaired", "not_our_fault"):
        return Notice(ticket, "notified", last[ticket.status])
    if ticket.status == "decided":
        return Notice(ticket, "answered", ticket.progress.decision)
    if ticket.status in ("open", "paused") and not _is_acknowledged(ticket) and not ticket.unconfirmed:
        return Notice(ticket, "acknowledged")
    return None


def _is_acknowledged(ticket: Ticket) -> bool:
    """A letter to a mistyped address, or with the deadlines of a mistyped date, does not count."""
    for position, event in ticket.standing.items():
        if event.type == "acknowledged":
            then = ticket.as_of(position)
            if event.actor.kind != "system" or (then.email, then.received_at) == (ticket.email, ticket.received_at):
                return True
    return False


def _untold(ticket: Ticket) -> Notice | None:
    """That a letter told of a step that was a mistake, or that someone changed the ticket from another chat."""
    wrong_letter = change = None
    for position, event in enumerate(ticket.events):
        if event.type == "retracted" and _was_told_by_letter(ticket, event, position):
            wrong_letter = event
        elif position not in ticket.standing:
            continue
        elif event.data.get("elsewhere"):
            change = change or event
        elif event.type in CAUSES or (event.type == "informed" and event.actor.kind != "system"):
            wrong_letter = None
        if event.type == "informed":
            change = None
    cause = change or wrong_letter
    return Notice(ticket, "informed", cause) if cause else None


def _was_told_by_letter(ticket: Ticket, retraction: Event, position: int) -> bool:
    step = retraction.data.get("step", position)
    return any(
        ticket.events[step].type in CAUSES.get(event.type, ())
        and event.actor.kind == "system"
        and place not in ticket.standing
        for place, event in enumerate(ticket.events[step:position], step)
    )
