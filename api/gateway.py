"""The one way into a conversation. Every channel hands its messages here, whichever engine runs the dialogue.

No message is acknowledged before it is on disk. One that is answered in its own request commits with its turn; one
that a webhook brings is stored first, and `answer` reads it later. The bot is asked only if no clerk holds the thread.
"""

import logging
import secrets
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, Any
from weakref import WeakValueDictionary

from anyio import CapacityLimiter, to_thread
from fastapi import Depends, Request

from actions.speak import nothing_recorded
from api import metrics, unfinished
from api.channels.traits import traits
from api.post.outgoing import send
from api.post.ways import Way
from api.private_links import with_page_link
from api.services import Services
from api.utterances import as_one, carries, take_in, utterance
from bot.dialogue import Engine, EngineError
from bot.logs import log_failure
from bot.nlu.commands import MAX_LENGTH
from bot.register import messages
from bot.register.conversations import Conversation, Exchange, Message, text_and_parts
from bot.register.messages import BOT, NewFile, State, key_of
from bot.register.store import StoreError
from bot.register.threads import Thread
from bot.terms.calendar import is_open
from bot.terms.events import Actor
from bot.text import printable

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Incoming:
    channel: str
    sender: str  # counts only within its channel
    text: str = ""  # a button is pressed by sending its payload, which is its title
    message_id: str | None = None  # a message that comes again with the same id gets the same replies
    start: bool = False  # the subscriber has only opened the door: greet them
    attachment: bool = False
    caller: str | None = None  # the number that a call came from; it proves nothing
    files: tuple[NewFile, ...] = ()

    @property
    def key(self) -> str | None:
        return key_of(self.channel, self.sender, self.message_id) if self.message_id else None

    @property
    def words(self) -> str:
        return printable(self.text[:MAX_LENGTH])


class Gateway:
    def __init__(self, services: Services, engine: Engine, threads: int = 2) -> None:
        self.services, self.engine = services, engine
        self._register, self._stored = services.register, services.register.conversations
        self._locks: WeakValueDictionary[tuple[str, str], threading.Lock] = WeakValueDictionary()
        self._locks_lock = threading.Lock()
        # Not the web framework's threads: turns that wait for Rasa must leave some for Rasa's calls to the actions.
        # The embedded engine does best with two: one waits for the disk, and more only fight over the interpreter.
        self._threads = CapacityLimiter(threads)

    async def ask(self, incoming: Incoming) -> list[Message]:
        return await to_thread.run_sync(self.handle, incoming, limiter=self._threads)

    def handle(self, incoming: Incoming) -> list[Message]:
        """Never raises. After a failure, the one reply says that nothing was recorded and has `custom.failed`.

        There is no reply while a clerk holds the thread.
        """
        with self.lock(incoming.channel, incoming.sender), metrics.TURNS.labels(incoming.channel).time():
            try:
                return self._handle(incoming)
            except Exception as error:
                log_failure(logger, "a turn", error)
                metrics.FAILED_TURNS.inc()
                if not isinstance(error, StoreError):
                    self._keep_failed(incoming)
                text = nothing_recorded(self.services.wording(incoming.channel), self.services.terms)
                return [{"text": text, "custom": {"failed": True}}]

    def answer(self, burst: Sequence[messages.Message]) -> None:
        """One reply to the waiting messages of one thread. After a StoreError they are still waiting."""
        channel, sender, register = burst[0].channel, burst[0].address, self._register
        with self.lock(channel, sender), metrics.TURNS.labels(channel).time():
            now = self.services.now()
            conversation, thread = self.conversation(channel, sender), register.threads.open(channel, sender)
            if thread.held_by(burst[0].at):
                return self._leave_to_staff(thread, conversation, burst)
            try:
                with register.store.together():
                    replies = self._with_news(conversation, thread, as_one(self._read(conversation, thread, burst)))
                    self._note_read(thread, conversation, burst, carries(replies, "failed"))
                    self._after_a_turn(conversation, thread, replies, now)
                    self._send(thread, replies, answers=burst[-1].id)
            except StoreError:
                raise
            except Exception as error:
                log_failure(logger, "a turn", error)
                metrics.FAILED_TURNS.inc()
                with register.store.transaction():
                    self._leave_to_staff(thread, self.conversation(channel, sender), burst)
                    self._send(thread, [{"text": self._staff_will_read(channel)}], answers=burst[-1].id)

    def tell(self, thread: Thread, event: str, aloud: bool = True, number: str | None = None) -> None:
        """Tells the dialogue what has happened outside it, and sends what it says. The caller holds the `lock`."""
        if (conversation := self._going_on(thread.channel, thread.address)) is None:
            return
        with self._register.store.together():
            replies = self._respond(conversation, Incoming(thread.channel, thread.address), event=event, number=number)
            self._stored.keep(conversation)
            if aloud:
                self._send(thread, replies)

    def conversation(self, channel: str, sender: str) -> Conversation:
        """The one that is going on, or else a new one, which is not stored yet. The caller holds the `lock`."""
        return self._going_on(channel, sender) or Conversation(
            channel, sender, secrets.token_hex(16), self.services.now()
        )

    def lock(self, channel: str, sender: str) -> threading.Lock:
        """Take it before a transaction, never inside one."""
        with self._locks_lock:
            return self._locks.setdefault((channel, sender), threading.Lock())

    def history(self, channel: str, sender: str, last: int = 100) -> list[Exchange]:
        """Empty after a long silence: the next person at a shared computer sees nothing."""
        conversation = self._stored.get(channel, sender)
        if conversation is None or self._is_silent(conversation):
            return []
        return self._stored.history(conversation.session, last)

    def is_going_on(self, channel: str, sender: str) -> bool:
        conversation = self._stored.get(channel, sender)
        return conversation is not None and not self._is_silent(conversation)

    def end(self, channel: str, sender: str, caller: str | None = None) -> None:
        """The subscriber has left. What they had not confirmed is kept for staff, and the rest is forgotten."""
        with self.lock(channel, sender), self._register.store.together():
            if conversation := self._stored.get(channel, sender):
                unfinished.file_unfinished(self.services, conversation, caller)
                self._forget(conversation)

    def start_over(self, channel: str, sender: str) -> None:
        """The subscriber has been told that what they had not confirmed is discarded, and has agreed."""
        with self.lock(channel, sender), self._register.store.together():
            if conversation := self._stored.get(channel, sender):
                self._forget(conversation)

    def end_silent(self) -> None:
        for listed in self._stored.silent_since(self.services.now() - self.services.silence):
            with self.lock(listed.channel, listed.sender):
                self._going_on(listed.channel, listed.sender)

    def news_of_drafts(self, channel: str, sender: str) -> str:
        """What became of that which the subscriber left unconfirmed in silence. Their next turn begins with it too."""
        with self.lock(channel, sender):
            self._going_on(channel, sender)
            return unfinished.news(self.services, channel, sender)

    def _handle(self, incoming: Incoming) -> list[Message]:
        if incoming.key and (earlier := self._stored.replies_to(incoming.key)) is not None:
            return earlier
        now, register = self.services.now(), self._register
        conversation = self.conversation(incoming.channel, incoming.sender)
        thread = register.threads.find(incoming.channel, incoming.sender)
        if thread and thread.held_by(now):
            with register.store.transaction():
                self._record(incoming, conversation, thread, "received" if incoming.start else "unanswered")
                self._keep(conversation, now)
            return []
        filed_apart = False
        try:
            with register.store.together():  # the embedded engine's actions write in this thread; Rasa's commit apart
                replies = self._respond(conversation, incoming, awaits_clerk=bool(thread and thread.asked_at))
                filed_apart = carries(replies, "ticket") and not register.store.in_transaction
                if not incoming.start:
                    replies = self._with_news(conversation, thread, replies)
                thread = thread or register.threads.open(incoming.channel, incoming.sender)
                said = self._record(incoming, conversation, thread, "unanswered" if incoming.files else "received")
                for text, parts in map(text_and_parts, replies):
                    register.messages.add(
                        thread, BOT, text, now, session=conversation.session, answers=said, parts=parts
                    )
                self._after_a_turn(conversation, thread, replies, now)
        except StoreError as error:
            if not filed_apart:
                raise
            log_failure(logger, "saving a turn whose ticket is on disk", error)
        return replies

    def _read(
        self, conversation: Conversation, thread: Thread, burst: Sequence[messages.Message]
    ) -> list[list[Message]]:
        """A question is `unseen` by whoever wrote before it reached them, so their yes is not to it."""
        turns, last = list[list[Message]](), self._register.messages.last_outgoing(thread)
        for place, message in enumerate(burst):
            has_files = bool(message.files or message.parts.get("attachment"))
            incoming = Incoming(thread.channel, thread.address, message.text, None, "start" in message.parts, has_files)
            unseen = bool(turns) or bool(last and last.author == BOT and not last.came_before(message))
            if has_files and not message.text and turns and burst[place - 1].parts.get("attachment"):
                continue  # several photos are one remark
            is_called = bool(thread.asked_at) or any(carries(turn, "handoff") for turn in turns)
            # The turn is named after the message, so that reading it again after a crash files nothing twice.
            extras = {"turn": f"{conversation.session[:8]}m{message.id}", "sent_at": message.at.isoformat()}
            turns.append(self._respond(conversation, incoming, unseen=unseen, awaits_clerk=is_called, **extras))
        return turns

    def _respond(self, conversation: Conversation, incoming: Incoming, **extras: Any) -> list[Message]:
        able, words = traits(incoming.channel), incoming.words
        metadata = {
            "turn": secrets.token_hex(8),
            "words": words,  # what a button's payload stands for
            "channel": incoming.channel,
            "caller": incoming.caller,
            "attachment": incoming.attachment or bool(incoming.files),
            "too_long": len(incoming.text) > MAX_LENGTH,
            "thread": incoming.sender if able.lasting else None,
            "live": able.live and is_open(self.services.terms.profile.office, self.services.now()),
        }
        said = "/greet" if incoming.start else utterance(words, conversation.buttons)
        raw, conversation.state = self.engine.respond(conversation.session, conversation.state, said, metadata | extras)
        if not (replies := take_in(raw, conversation)) and not (raw and "event" in extras):
            raise EngineError("the engine gave no reply")
        return [with_page_link(self.services, reply, incoming.channel, conversation.session) for reply in replies]

    def _with_news(self, conversation: Conversation, thread: Thread | None, replies: list[Message]) -> list[Message]:
        channel, sender = conversation.channel, conversation.sender
        if carries(replies, "failed"):
            return replies
        if thread and thread.holder:  # the clerk's time has run out
            self._register.threads.release(thread)
            replies = [{"text": self.services.wording(channel).text("bot_again")}, *replies]
        if self._stored.left_drafts(channel, sender):
            news = unfinished.news(self.services, channel, sender)
            self._stored.forget_left_drafts(channel, sender)
            replies = [{"text": news}, *replies] if news else replies
        return replies

    def _after_a_turn(self, conversation: Conversation, thread: Thread, replies: list[Message], now: datetime) -> None:
        self._keep(conversation, now)
        if traits(thread.channel).lasting:
            unfinished.keep_up(self.services, conversation)
        if carries(replies, "handoff"):
            self._register.threads.ask(thread, now)
        if thread.holder or carries(replies, "handoff"):  # the widget's heading changes
            self._register.store.after_commit(lambda: self.services.bell.ring(thread.channel, thread.address))

    def _keep(self, conversation: Conversation, now: datetime) -> None:
        conversation.last_at, conversation.resting = now, False
        self._stored.keep(conversation)

    def _record(self, incoming: Incoming, conversation: Conversation, thread: Thread, state: State) -> int:
        return self._register.messages.add(
            thread,
            Actor.subscriber(incoming.channel),
            printable(incoming.text[: MAX_LENGTH + 1]) if state == "unanswered" else incoming.words,
            self.services.now(),
            state=state,
            session=conversation.session,
            ticket=self._ticket_answered(thread),
            parts={"attachment": True} if incoming.attachment else None,
            key=None if state == "failed" else incoming.key,
            files=incoming.files,
        )

    def _note_read(
        self, thread: Thread, conversation: Conversation, burst: Sequence[messages.Message], failed: bool
    ) -> None:
        """What the bot could not deal with, a file or a failed turn, waits for a person."""
        ticket = self._ticket_answered(thread)
        for message in burst:
            state: State = "unanswered" if failed or message.files or message.parts.get("attachment") else "received"
            self._register.messages.mark([message.id], state, conversation.session, ticket)

    def _leave_to_staff(self, thread: Thread, conversation: Conversation, burst: Sequence[messages.Message]) -> None:
        with self._register.store.transaction():
            ids, ticket = [message.id for message in burst], self._ticket_answered(thread)
            self._register.messages.mark(ids, "unanswered", conversation.session, ticket)
            self._keep(conversation, self.services.now())

    def _ticket_answered(self, thread: Thread) -> str | None:
        """What follows a message that was written on a ticket belongs to that ticket."""
        last = self._register.messages.last_outgoing(thread) if traits(thread.channel).live else None
        return last.ticket if last else None

    def _keep_failed(self, incoming: Incoming) -> None:
        """They are told to say it again, but staff can still read it."""
        with suppress(StoreError), self._register.store.transaction():
            if conversation := self._stored.get(incoming.channel, incoming.sender):
                self._record(
                    incoming, conversation, self._register.threads.open(incoming.channel, incoming.sender), "failed"
                )

    def _staff_will_read(self, channel: str) -> str:
        wording, phone = self.services.wording(channel), self.services.terms.profile.office.phone
        return wording.text("staff_will_read") + (f" {wording.text('or_call_us', phone=phone)}" if phone else "")

    def _send(self, thread: Thread, replies: list[Message], answers: int | None = None) -> None:
        for text, parts in map(text_and_parts, replies):
            send(self.services, Way(thread.channel, thread.address), BOT, text, parts=parts, answers=answers)

    def _going_on(self, channel: str, sender: str) -> Conversation | None:
        """After a long silence its drafts go to staff. It ends then, unless it is lasting and has a ticket."""
        conversation = self._stored.get(channel, sender)
        if conversation is None or conversation.resting or not self._is_silent(conversation):
            return conversation
        with self._register.store.transaction():
            unfinished.leave_in_silence(self.services, conversation)
            if traits(channel).lasting and self._stored.has_ticket(conversation.session):
                conversation.resting = True
                self._stored.keep(conversation)
                return conversation
            self._forget(conversation)
        return None

    def _is_silent(self, conversation: Conversation) -> bool:
        return self.services.now() - conversation.last_at >= self.services.silence

    def _forget(self, conversation: Conversation) -> None:
        self._stored.forget(conversation)
        thread = self._register.threads.find(conversation.channel, conversation.sender)
        if thread and (thread.holder or thread.asked_at) and not traits(thread.channel).lasting:
            self._register.threads.release(thread)


async def _gateway(request: Request) -> Gateway:
    return request.app.state.gateway  # type: ignore[no-any-return]


GatewayDep = Annotated[Gateway, Depends(_gateway)]
