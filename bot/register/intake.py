"""The one way in, for the bot, an abandoned chat, the desk and the API.

It owns identity, the fee, repeats and the time of receipt. Each call is one transaction, and is done once for a `key`.
A `session` is a conversation: its guesses at customer IDs are limited, and its transcript is linked to the ticket.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import TYPE_CHECKING, Any

from bot.register.fields import checked
from bot.register.identification import (
    IDENTITY,
    differences,
    fee_of_other_lines,
    identified,
    listed_fields,
    reidentified,
    without_former_contacts,
)
from bot.register.repeats import in_words, possible_repeats, repeat_of, same_faults, same_matters, supersedes
from bot.register.subscribers import Subscriber
from bot.terms.events import SYSTEM, Actor, Event, ImpossibleEvent
from bot.terms.statute import Terms
from bot.terms.ticket import Report, Ticket

if TYPE_CHECKING:
    from bot.register import Register

UNLIKELY_AGE = timedelta(weeks=4)  # a wrong month is as easy to type as a wrong year


@dataclass(frozen=True)
class Filed:
    ticket: Ticket


@dataclass(frozen=True)
class Joined:
    """The report was of a known fault or disputed sum, and is on that ticket."""

    ticket: Ticket


def is_unlikely(received_at: datetime, now: datetime) -> bool:
    """Whether someone who typed this time of receipt should be asked again."""
    return now - received_at >= UNLIKELY_AGE


class Intake:
    def __init__(self, register: "Register") -> None:
        self._register, self._tickets = register, register.tickets

    def take(
        self,
        report: Report,
        terms: Terms,
        now: datetime,
        *,
        key: str | None = None,
        session: str | None = None,
        own: str | None = None,
        actor: Actor | None = None,
        join: Ticket | bool = True,
    ) -> Filed | Joined:
        """A confirmed report. It joins a ticket that is surely the same matter, unless `join` names one or is False.

        `own` is a ticket that this session filed, which it may join even unverified.
        """
        report = replace(report, fields={k: v for k, v in checked(report.fields).items() if v is not None})
        with self._register.store.transaction():
            if key and (draft := self.go_on(key, report.fields, now, session)):
                confirmed = (actor or Actor.subscriber(report.channel)).event("confirmed", draft.moment(now))
                return Filed(self.record(draft.number, confirmed, now))
            if key and (done := self._tickets.by_key(key)):
                return Filed(done) if self._tickets.was_filed_with(key) else Joined(done)
            known = self.match(report.fields, session, now)
            if join is True:
                join = self._same_matter(identified(report, known), terms, now, own) or False
            if isinstance(join, Ticket):
                taken: Filed | Joined = Joined(self._join(join, report, known, actor, now, key))
            else:
                taken = Filed(self._tickets.file(identified(report, known), terms, now, key))
            if session:
                self._register.conversations.link(taken.ticket.number, session)
            return replace(taken, ticket=self._supersede_drafts(taken.ticket, now))

    def earlier(self, report: Report, now: datetime) -> list[Ticket]:
        """The tickets that a clerk should be asked about before this report is filed."""
        return possible_repeats(self._register, report, now)

    def leave(self, report: Report, terms: Terms, now: datetime, *, key: str, session: str) -> Ticket:
        """A draft that was never confirmed. It reopens nothing and changes no other ticket's fields."""
        with self._register.store.transaction():
            ticket = self._tickets.by_key(key) or self._keep_draft(report, terms, now, key, session)
            self._register.conversations.link(ticket.number, session)
            return ticket

    def go_on(self, key: str, fields: Mapping[str, Any], now: datetime, session: str | None) -> Ticket | None:
        """Brings a draft that was left with this key up to date. None unless there is one that is still unconfirmed."""
        draft = self._tickets.by_key(key)
        if not (draft and draft.unconfirmed and draft.status == "open" and self._tickets.was_filed_with(key)):
            return None
        said = dict(draft.report.fields)  # not what staff have put right since
        for event in draft.standing_events:
            said |= event.data.get("fields", {}) if event.actor.kind == "subscriber" else {}
        changes = {name: value for name, value in fields.items() if said.get(name) != value}
        return (
            self.amend(draft.number, changes, "", now, channel=draft.report.channel, session=session)
            if changes
            else draft
        )

    def amend(
        self,
        number: str,
        fields: Mapping[str, Any],
        note: str,
        now: datetime,
        *,
        channel: str,
        key: str | None = None,
        session: str | None = None,
    ) -> Ticket:
        """A subscriber's addition, or with `fields` their correction. None removes a field."""
        with self._register.store.transaction():
            event = self._said(number, "corrected" if fields else "note", note, now, channel, session, fields or None)
            return self.record(number, event, now, key=key, session=session)

    def withdraw(
        self, number: str, note: str, now: datetime, *, channel: str, key: str | None = None, session: str | None = None
    ) -> Ticket:
        """The subscriber takes their report back. Where it is too late for that, their words are a note."""
        with self._register.store.transaction():
            try:
                return self.record(number, self._said(number, "withdrawn", note, now, channel, session), now, key=key)
            except ImpossibleEvent:
                return self.amend(number, {}, note, now, channel=channel, key=key, session=session)

    def record(
        self, number: str, event: Event, now: datetime, *, key: str | None = None, session: str | None = None
    ) -> Ticket:
        """Any event. Identity and fee follow the fields that it changes, or that it takes back."""
        if "fields" in event.data:
            event = replace(event, data={**event.data, "fields": checked(event.data["fields"])})
        with self._register.store.transaction():
            if key and (done := self._tickets.by_key(key)):
                return done
            before = self._tickets.get(number)
            if event.type == "retracted":
                return self._retract(before, event, now, key)
            ticket = self._tickets.add_event(number, self._followed(before, event, now, session), now, key)
            return self._supersede_drafts(ticket, now) if event.type == "confirmed" else ticket

    def _said(
        self,
        number: str,
        event_type: str,
        note: str,
        now: datetime,
        channel: str,
        session: str | None,
        fields: Mapping[str, Any] | None = None,
    ) -> Event:
        ticket, elsewhere = self._tickets.get(number), None
        if session:
            is_own = ticket.report.channel == channel and self._tickets.first_session(number) in (session, None)
            elsewhere = True if event_type != "note" and not is_own else None
            self._register.conversations.link(number, session)
        return Actor.subscriber(channel).event(event_type, ticket.moment(now), note, fields=fields, elsewhere=elsewhere)

    def match(self, fields: Mapping[str, Any], session: str | None, now: datetime) -> Subscriber | None:
        """The caller's reply must be the same either way, so that it tells nobody whether an ID exists."""
        subscribers, guesses, customer_id = (
            self._register.subscribers,
            self._register.guesses,
            fields.get("customer_id"),
        )
        if not session or not customer_id or not subscribers.loaded():
            return subscribers.match(fields)
        if guesses.used_up(session, [customer_id], now):
            return None
        if (known := subscribers.match(fields)) is None:
            guesses.add(session, [customer_id], now)
        return known

    def _same_matter(self, report: Report, terms: Terms, now: datetime, own: str | None) -> Ticket | None:
        supposed, same = Ticket("", report, terms), same_matters(self._register, report, now, own)
        return next((ticket for ticket in same if not supersedes(supposed, ticket)), None)

    def _join(
        self, to: Ticket, report: Report, known: Subscriber | None, by: Actor | None, now: datetime, key: str | None
    ) -> Ticket:
        ticket, actor = self._tickets.get(to.number), by or Actor.subscriber(report.channel)
        event = repeat_of(ticket, report, actor, now)
        if known and not ticket.verified and known == self.match(ticket.with_events(event).fields, None, now):
            event = _with(event, ticket, True, _lacking(ticket, listed_fields(known)))
        ticket = self._tickets.add_event(ticket.number, event, now, key)
        if ticket.unconfirmed:
            ticket = self._tickets.add_event(ticket.number, actor.event("confirmed", ticket.moment(now)), now)
        return ticket

    def _keep_draft(self, report: Report, terms: Terms, now: datetime, key: str, session: str) -> Ticket:
        report = identified(replace(report, unfinished=True), self.match(report.fields, session, now))
        for fault in same_faults(self._register, report, now):
            if fault.progress.allows("repaired"):
                return self.amend(fault.number, {}, in_words(report), now, channel=report.channel, key=key)
        draft = self._tickets.file(report, terms, now, key)
        for other in self._tickets.of_the_same_person(draft):  # a chat is swept up long after it fell silent
            if other.received_at >= draft.received_at and supersedes(other, draft):
                self._supersede_drafts(other, now)
        return self._tickets.get(draft.number)

    def _supersede_drafts(self, confirmed: Ticket, now: datetime) -> Ticket:
        for draft in self._tickets.of_the_same_person(confirmed):
            if not supersedes(confirmed, draft) or draft.moment(now) < draft.received_at:
                continue
            note = f"Az előfizető később befejezte a bejelentést: {confirmed.number}"
            self._tickets.add_event(draft.number, SYSTEM.event("withdrawn", draft.moment(now), note), now)
            if (said := draft.fields.get("description", "")) not in confirmed.fields.get("description", ""):
                note = f"Félbemaradt bejelentésében ({draft.number}) ezt írta: {said}"
                kept = SYSTEM.event("note", confirmed.moment(now), note)
                confirmed = self._tickets.add_event(confirmed.number, kept, now)
        return confirmed

    def _retract(self, before: Ticket, event: Event, now: datetime, key: str | None) -> Ticket:
        """A retraction is no part of the standing history, so the fields that go with it need an event of their own."""
        ticket = self._tickets.add_event(before.number, replace(event, data=_without(event.data, "fields")), now, key)
        correction = SYSTEM.event("corrected", ticket.moment(now), fields=event.data.get("fields"))
        correction = self._followed(ticket, correction, now, None, earlier=before)
        return self._tickets.add_event(ticket.number, correction, now) if correction.data else ticket

    def _followed(
        self, ticket: Ticket, event: Event, now: datetime, session: str | None, earlier: Ticket | None = None
    ) -> Event:
        """The event, with what it means for identity and fee."""
        before, after, subscribers = earlier or ticket, ticket.with_events(event), self._register.subscribers
        verified, changes = after.verified, dict[str, Any]()
        if any(before.fields.get(name) != after.fields.get(name) for name in IDENTITY):
            former = subscribers.get(before.fields.get("customer_id", ""))
            former = former and former.concerned_by(before.fields)
            known = self.match(after.fields, session, now)
            verified, changes = reidentified(before, after.fields, former, known)
            if "customer_id" in differences(before.fields, after.fields) and event.actor.kind != "subscriber":
                changes |= without_former_contacts(after.fields, former, known)
        entry = subscribers.get(after.fields.get("customer_id", ""))
        changes = (fee_of_other_lines(before, after.fields, entry) if verified else {}) | changes
        if event.type == "verified":
            listed = listed_fields(entry and entry.concerned_by(after.fields))
            changes |= {name: value for name, value in listed.items() if name in changes or name not in after.fields}
            verified = True
        return _with(event, ticket, verified, changes)


def _with(event: Event, ticket: Ticket, verified: bool, changes: Mapping[str, Any]) -> Event:
    """What the event itself sets comes first."""
    data, after = dict(event.data), ticket.with_events(event)
    if changes := {name: value for name, value in changes.items() if after.fields.get(name) != value}:
        data["fields"] = changes | data.get("fields", {})
    if verified != after.verified:
        data["verified"] = verified
    return replace(event, data=data)


def _lacking(ticket: Ticket, fields: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if name not in ticket.fields}


def _without(data: Mapping[str, Any], key: str) -> dict[str, Any]:
    return {name: value for name, value in data.items() if name != key}
