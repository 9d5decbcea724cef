"""Queueing the notices that a subscriber is owed as letters."""

from datetime import datetime

from api.mail.addresses import display_only, mailbox_of, sendable
from api.services import Services
from bot.register.notices import CAUSES, Notice, notices_of
from bot.register.outbox import Outbox
from bot.terms.calendar import DAY
from bot.terms.events import Event
from bot.terms.ticket import Ticket

# In any 24 hours. Anyone can file a ticket under any address, and a mass repair answers all of them at once.
ACKNOWLEDGEMENTS_TO_A_MAILBOX = 5
LETTERS_TO_A_MAILBOX = 10
UNVERIFIED_ACKNOWLEDGEMENTS = 500


def queue(services: Services, ticket: Ticket, event: Event | None, now: datetime) -> None:
    """A listener of the register. The letter is written only when it is sent, so that its dates are right then."""
    for notice in notices_of(ticket):
        if (email := notice.addressee.email) and not notice.lacks_reasons and _is_prompted(notice, event):
            _put(services, notice, email, now)


def _is_prompted(notice: Notice, event: Event | None) -> bool:
    if notice.event_type == "informed":
        return event == notice.cause and not notice.corrects_a_letter
    if event is None or event.type in ("confirmed", *CAUSES.get(notice.event_type, ())):
        return True
    return "received_at" in event.data or not {"email", "contact"}.isdisjoint(event.data.get("fields", {}))


def _put(services: Services, notice: Notice, email: str, now: datetime) -> None:
    outbox, ticket, address = services.register.outbox, notice.ticket, sendable(email)
    mailbox = mailbox_of(address or email)
    if address is None or mailbox in display_only(services.terms.profile):
        held: str | None = "A megadott e-mail-címre nem küldhető levél."
    else:
        held = _over_a_cap(outbox, notice, mailbox, now)
    payload = {"to": address, "key": notice.key, "event_type": notice.event_type, "verified": ticket.verified}
    can_wait = notice.event_type == "notified"
    outbox.put(
        "mail", mailbox, payload, now, ticket=ticket.number, key=notice.key, held_because=held, can_wait=can_wait
    )


def _over_a_cap(outbox: Outbox, notice: Notice, mailbox: str, now: datetime) -> str | None:
    acknowledging = notice.event_type == "acknowledged"
    if outbox.letters_to(mailbox, now - DAY) >= (
        ACKNOWLEDGEMENTS_TO_A_MAILBOX if acknowledging else LETTERS_TO_A_MAILBOX
    ):
        return "Erre a címre egy napon belül túl sok levél ment, ezért ezt nem küldtük el."
    is_a_strangers = acknowledging and not notice.ticket.verified
    if is_a_strangers and outbox.unverified_acknowledgements(now - DAY) >= UNVERIFIED_ACKNOWLEDGEMENTS:
        return "Egy napon belül túl sok azonosítatlan bejelentés érkezett, ezért ezt a levelet nem küldtük el."
    return None
