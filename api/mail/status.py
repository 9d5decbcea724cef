"""For the desk: which notices are on their way, and which ones staff must give themselves."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Literal

from api.post.ways import whom_to_call
from api.services import Services
from bot.register.notices import Notice, NoticeType, notices_of
from bot.register.outbox import Item
from bot.terms.ticket import Ticket

STUCK_AFTER = timedelta(minutes=30)

State = Literal["queued", "failed", "call"]
_BY_HAND: dict[NoticeType, str] = {
    "acknowledged": "Igazolja vissza a bejelentést más úton.",
    "notified": "Hívja fel az előfizetőt, és rögzítse az értesítést.",
    "answered": "Küldje el a választ írásban, és rögzítse a válaszadást.",
    "informed": "Egy másik beszélgetésből vonták vissza vagy módosították. Kérdezze meg az előfizetőt, ő volt-e.",
}
_NAMES = {"mail": ("Az e-mail", "Az e-mailt"), "sms": ("Az SMS", "Az SMS-t")}
_MISINFORMED = (
    "Az előfizető már levelet kapott az azóta érvénytelenített lépésről. Szóljon neki, hogy a levél téves volt."
)


@dataclass(frozen=True)
class Owed:
    ticket: Ticket
    event_type: NoticeType
    state: State
    detail: str
    contact: str | None = None  # where to reach them


def notices_owed(services: Services, ticket: Ticket) -> list[Owed]:
    return _all_owed(services, [ticket])


def to_call(services: Services) -> list[Owed]:
    """Every notice that no message will give, or not soon. The most urgent comes first."""
    tickets = services.register.tickets
    return [owed for owed in _all_owed(services, tickets.among(tickets.owing_a_notice())) if owed.state != "queued"]


def _all_owed(services: Services, tickets: list[Ticket]) -> list[Owed]:
    notices = {notice.key: notice for ticket in tickets for notice in notices_of(ticket)}
    letters = services.register.outbox.by_key(notices)
    return [
        _owed(services, notice, letters.get(key))
        for key, notice in notices.items()
        if notice.is_binding or key in letters
    ]


def _owed(services: Services, notice: Notice, letter: Item | None) -> Owed:
    state, why = _standing(services, notice, letter)
    if notice.corrects_a_letter:
        state, why = "call", _MISINFORMED
    elif state != "queued":
        why = f"{why} {_BY_HAND[notice.event_type]}"
    return Owed(notice.ticket, notice.event_type, state, why, whom_to_call(services, notice.addressee))


def _standing(services: Services, notice: Notice, letter: Item | None) -> tuple[State, str]:
    if letter is None:
        return "call", _why_nothing_went(services, notice)
    subject, object_ = _NAMES.get(letter.channel, ("Az üzenet", "Az üzenetet"))
    if letter.state == "sent":
        return "call", f"{subject} kiment, de az értesítést azóta érvénytelenítették."
    if letter.state == "held":
        return "call", letter.error or ""
    if letter.state == "failed":
        return "failed", f"{object_} nem sikerült elküldeni ({letter.error})."
    if services.now() - letter.created_at > STUCK_AFTER:
        return "call", f"{subject} több mint fél órája nem tud kimenni."
    return "queued", f"{subject} küldésre vár."


def _why_nothing_went(services: Services, notice: Notice) -> str:
    if notice.addressee.email is None:
        return "Nincs e-mail-cím."
    if not services.settings.smtp_host:
        return "Az e-mail-küldés nincs beállítva."
    return "A döntéshez nincs indokolás, ezért nem ment e-mail." if notice.lacks_reasons else "Erről nem ment e-mail."
