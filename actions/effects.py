"""What a step wants done in the register, and the doing of it. Nothing else in `actions` writes there."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from actions import privacy
from actions.facts import Facts
from bot.logs import log_failure
from bot.register import Register
from bot.register.intake import Joined
from bot.register.store import StoreError
from bot.terms.events import Kind
from bot.terms.ticket import Report

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class File:
    key: str
    kind: Kind
    fields: Mapping[str, Any]
    own: str | None  # a ticket filed here, which it may join even unverified


@dataclass(frozen=True)
class Amend:
    number: str
    fields: Mapping[str, Any]  # none for a note
    note: str


@dataclass(frozen=True)
class TakeBack:
    number: str
    note: str


@dataclass(frozen=True)
class LookUp:
    key: str
    number: str
    proof: str


@dataclass(frozen=True)
class ListForClerks:
    """A message that was not understood, for the desk's learning page."""

    text: str
    guess: str | None


@dataclass(frozen=True)
class Filed:
    key: str
    number: str
    joined: bool = False


@dataclass(frozen=True)
class LookedUp:
    key: str
    number: str | None  # the same whether or not the ticket exists
    locked: bool = False


Effect = File | Amend | TakeBack | LookUp | ListForClerks
Result = Filed | LookedUp  # it goes back into `step`


def perform(effect: Effect, register: Register, facts: Facts, session: str) -> Result | None:
    now, intake = facts.now, register.intake
    match effect:
        case File(key, kind, fields, own):
            reach = {"messenger_id": facts.thread} if facts.thread else {}
            report = Report(kind, facts.sent_at or now, {**fields, **reach}, facts.channel)
            taken = intake.take(report, facts.terms, now, key=key, session=session, own=own)
            return Filed(key, taken.ticket.number, isinstance(taken, Joined) and taken.ticket.number != own)
        case Amend(number, fields, note):
            key = f"{facts.turn}:amend:{number}"
            intake.amend(number, fields, note, now, channel=facts.channel, key=key, session=session)
        case TakeBack(number, note):
            key = f"{facts.turn}:withdraw:{number}"
            intake.withdraw(number, note, now, channel=facts.channel, key=key, session=session)
        case LookUp():
            return _look_up(effect, register, facts, session)
        case ListForClerks(text, guess):
            try:
                register.misunderstood.add(text, guess, now)
            except StoreError as error:  # the subscriber loses nothing by it
                log_failure(logger, "listing a message that was not understood", error)
    return None


def _look_up(effect: LookUp, register: Register, facts: Facts, session: str) -> LookedUp:
    number, tickets = effect.number, register.tickets
    # Numbers run in order, so an ID needs guarding as much as a number does.
    targets = f"ticket {number[-6:].zfill(6)}", f"proof {privacy.plain(effect.proof)}"
    if register.guesses.used_up(session, targets, facts.now):
        return LookedUp(effect.key, None, locked=True)
    for ticket in tickets.by_serial(int(number[-6:])) if number.isdecimal() else [tickets.find(number)]:
        if ticket and privacy.proves(effect.proof, ticket):
            return LookedUp(effect.key, ticket.number)
    register.guesses.add(session, targets, facts.now)
    return LookedUp(effect.key, None)
