"""A chat between the bot and a clerk: taking it, handing it back, and what happens when no clerk comes."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import timedelta
from typing import Any

from api.channels.traits import traits
from api.gateway import Gateway
from api.post.holding import hold
from api.post.outgoing import send
from api.post.ways import Way, way_into
from api.private_links import with_page_link
from api.services import Services
from bot.logs import log_failure
from bot.register.conversations import text_and_parts
from bot.register.fields import MAX_TEXT
from bot.register.messages import Message, NewFile
from bot.register.threads import Thread
from bot.terms.events import SYSTEM, Actor
from bot.terms.ticket import Report, Ticket
from bot.text import words

logger = logging.getLogger(__name__)
WAIT = timedelta(minutes=2)  # for a clerk, before it becomes a callback
_NEED_NO_ANSWER = {"koszonom", "koszi", "koszonjuk", "szepen", "rendben", "ok", "oke", "viszlat", "viszontlatasra"}
_A_FILE = "(Képet, hangot vagy fájlt küldött.)"


class Refused(Exception):
    """Its text is for the clerk."""


class Takeover:
    def __init__(self, gateway: Gateway) -> None:
        self.gateway, self.services, self.register = gateway, gateway.services, gateway.services.register

    def take(self, thread: Thread, clerk: Actor, from_colleague: bool = False) -> None:
        with self.gateway.lock(thread.channel, thread.address):
            self._take(self._fresh(thread), clerk, from_colleague)

    def say(self, thread: Thread, clerk: Actor, text: str, key: str, files: Sequence[NewFile] = ()) -> None:
        """Takes the chat if nobody has it."""
        with self.gateway.lock(thread.channel, thread.address), self.register.store.transaction():
            if not self.register.messages.by_key(key):
                self._take(self._fresh(thread), clerk)
                self.register.messages.mark_answered(thread)
                send(self.services, _way(thread), clerk, text, key=key, files=files)

    def hand_back(self, thread: Thread, clerk: Actor) -> None:
        with self.gateway.lock(thread.channel, thread.address):
            thread = self._fresh(thread)
            if (holder := thread.held_by(self.services.now())) is None:
                return
            if holder.id and holder != clerk:
                raise Refused(f"Ez a csevegés most nála van: {holder.name}.")
            with self.register.store.transaction():
                self.register.threads.release(thread)
                self.register.messages.mark_answered(thread)
                self._tell(thread, "clerk_left", name=clerk.name)
            if way_into(self.services, thread):
                self.gateway.tell(thread, "handed_back")

    def filed(self, thread: Thread, ticket: Ticket) -> None:
        """A clerk has made a ticket of the chat, so the bot must not gather the same case again."""
        with self.gateway.lock(thread.channel, thread.address):
            self._tell(thread, "clerk_filed", ticket.number, number=ticket.number)
            event = "filed" if self.register.threads.opener_of(ticket.number) == self._fresh(thread) else "joined"
            self.gateway.tell(thread, event, aloud=False, number=ticket.number)

    def watch(self) -> None:
        now = self.services.now()
        for thread in self.register.threads.asking():
            if thread.asked_at and now - thread.asked_at >= WAIT:
                with self._by_itself(thread.channel, thread.address):
                    if self._fresh(thread).asked_at:
                        self.gateway.tell(thread, "nobody_came")
                        self.register.threads.release(thread)
                        self.services.bell.ring(thread.channel, thread.address)
        for lines in self.register.messages.unanswered():
            if traits(lines[0].channel).live and now - lines[-1].at >= WAIT:
                with self._by_itself(lines[0].channel, lines[0].address), self.register.store.together():
                    self._pass_on(lines)

    @contextmanager
    def _by_itself(self, channel: str, address: str) -> Iterator[None]:
        """One thread's failure is tried again next time, and holds up no other."""
        try:
            with self.gateway.lock(channel, address):
                yield
        except Exception as error:
            log_failure(logger, "passing a chat on to staff", error)

    def _take(self, thread: Thread, clerk: Actor, from_colleague: bool = False) -> None:
        holder = thread.held_by(self.services.now())
        if holder and holder.id and holder != clerk and not from_colleague:
            raise Refused(f"Ezt a csevegést már átvette {holder.name}.")
        if way_into(self.services, thread) is None:
            raise Refused("Ez a csevegés lezárult, ide már nem lehet írni.")
        with self.register.store.transaction():
            hold(self.services, thread, clerk)
            self.register.conversations.keep(self.gateway.conversation(thread.channel, thread.address))
            if holder != clerk:
                self._tell(thread, "clerk_joined", name=clerk.name)

    def _pass_on(self, lines: list[Message]) -> None:
        """Words that no person has answered become a note on their ticket, or else a callback."""
        thread = self.register.threads.open(lines[0].channel, lines[0].address)
        conversation = self.gateway.conversation(thread.channel, thread.address)
        is_a_case_going_on = conversation.drafts and not conversation.resting and not thread.holder
        if thread.held_by(self.services.now()) or thread.asked_at or is_a_case_going_on:
            return
        session, ids = lines[-1].session or conversation.session, [line.id for line in lines]
        self.register.messages.mark(ids, "received", session)
        said = "\n".join(dict.fromkeys(_words_of(line) for line in lines if not line.is_blank))[:MAX_TEXT]
        if set(words(said)) <= _NEED_NO_ANSWER:
            return
        now, intake, key = self.services.now(), self.register.intake, f"unanswered:{ids[-1]}"
        if ticket := self._running(thread, lines):
            intake.amend(ticket.number, {}, said, now, channel=thread.channel, key=key)
            self.register.conversations.link(ticket.number, session)
        else:
            fields = known_of(self.services, thread) | {"description": said}
            report = Report("callback", lines[0].at, fields, thread.channel)
            ticket = intake.take(report, self.services.terms, now, key=key, session=session).ticket
        if thread.holder:
            self.register.threads.release(thread)
            self._tell(thread, "passed_on", number=ticket.number)

    def _running(self, thread: Thread, lines: list[Message]) -> Ticket | None:
        numbers = [line.ticket for line in lines if line.ticket] + self.register.threads.tickets(thread)
        return next((ticket for ticket in self.register.tickets.among(numbers) if ticket.status != "closed"), None)

    def _tell(self, thread: Thread, response: str, ticket: str | None = None, **values: str) -> None:
        if way_into(self.services, thread):
            text = self.services.wording(thread.channel).text(response, **values)
            reply = {"text": text, "custom": {"ticket": ticket}} if ticket else {"text": text}
            conversation = self.register.conversations.get(thread.channel, thread.address)
            session = conversation.session if conversation else None
            text, parts = text_and_parts(with_page_link(self.services, reply, thread.channel, session))
            send(self.services, _way(thread), SYSTEM, text, parts=parts)

    def _fresh(self, thread: Thread) -> Thread:
        return self.register.threads.get(thread.id) or thread


def known_of(services: Services, thread: Thread) -> dict[str, Any]:
    """Who they have said they are in this thread, and how the channel reaches them."""
    register, known = services.register, dict[str, Any]()
    own = [number for number in register.threads.tickets(thread) if register.threads.opener_of(number) == thread]
    conversation = register.conversations.get(thread.channel, thread.address)
    # As reported: what a ticket has taken from the customer list must not pass to another.
    for fields in (
        *(ticket.report.fields for ticket in register.tickets.among(own[:1])),
        *(draft["fields"] for draft in (conversation.drafts if conversation else [])),
    ):
        known |= {name: fields[name] for name in ("name", "customer_id", "address", "contact") if fields.get(name)}
    return known | ({"messenger_id": thread.address} if traits(thread.channel).lasting else {})


def _words_of(line: Message) -> str:
    return " ".join(filter(None, [line.text, _A_FILE if line.files or line.parts.get("attachment") else ""]))


def _way(thread: Thread) -> Way:
    return Way(thread.channel, thread.address)
