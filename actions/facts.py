"""What `step` may know beside the state and the commands. It can only read them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any

from bot.register.outages import Outage
from bot.terms.bodies import Bodies, load_bodies
from bot.terms.calendar import day_of
from bot.terms.payout import Payout
from bot.terms.profile import Profile
from bot.terms.statute import Terms
from bot.terms.suspension import Period
from bot.terms.ticket import Ticket


@dataclass(frozen=True)
class Facts:
    terms: Terms
    now: datetime
    forms: Mapping[str, Sequence[str]]  # each form's questions, in order
    ticket: Callable[[str], Ticket]
    outage: Callable[[str, str | None], Outage | None]  # for an address and a service
    payout: Callable[[Ticket, int], Payout | None]  # for a penalty of that sum
    suspensions: Callable[[Mapping[str, Any], str | None], list[Period]]  # of that identity, besides that ticket
    turn: str = ""  # the same for a message that is delivered twice
    words: str = ""  # the message, to be passed on to staff unread
    channel: str = "rest"
    caller: str | None = None
    thread: str | None = None  # its address, where the channel can reach them there later
    live: bool = False  # a clerk could take the chat over at this hour
    awaits_clerk: bool = False  # one has been called
    sent_at: datetime | None = None  # where the message may have come late
    bodies: Bodies = field(default_factory=load_bodies, kw_only=True)

    @property
    def profile(self) -> Profile:
        return self.terms.profile

    @property
    def today(self) -> date:
        return day_of(self.now)

    @property
    def spoken(self) -> bool:
        return self.channel == "voice"
