"""The one way into a conversation. Every channel hands its messages here, whichever engine runs the dialogue."""

import logging
import re
import secrets
import threading
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Annotated
from weakref import WeakValueDictionary

from anyio import CapacityLimiter, to_thread
from fastapi import Depends, Request

from actions.message import MAX_LENGTH, NOT_A_COMMAND
from actions.office import nothing_recorded
from api import metrics
from api.services import Services
from api.unfinished import file_unfinished
from bot.dialogue import Engine, EngineError, Json
from bot.logs import log_failure
from bot.register.conversations import Conversation, Exchange, LeftDraft, Message
from bot.register.store import StoreError
from bot.text import words

logger = logging.getLogger(__name__)
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff]")


@dataclass(frozen=True)
class Incoming:
    channel: str
    sender: str  # counts only within its channel
    text: str = ""  # a button is pressed by sending its payload, which is its title
    message_id: str | None = None  # a message that comes again with the same id gets the same replies
    start: bool = False  # the subscriber has only opened the door: greet them
    attachment: bool = False
    caller: str | None = None  # the number that a call came from; it proves nothing


class Gateway:
    def __init__(self, services: Services, engine: Engine, threads: int = 2) -> None:
        self.services, self.engine = services, engine
        self._stored = services.register.conversations
        self._silence = timedelta(minutes=services.settings.silence_minutes)
        self._locks: WeakValueDictionary[tuple[str, str], threading.Lock] = WeakValueDictionary()
        self._locks_lock = threading.Lock()
        # Not the web framework's threads: turns that wait for Rasa must leave some for Rasa's calls to the actions.
        # The embedded engine does best with two: one waits for the disk, and more only fight over the interpreter.
        self._threads = CapacityLimiter(threads)

    async def ask(self, incoming: Incoming) -> list[Message]:
        return await to_thread.run_sync(self.handle, incoming, limiter=self._threads)

    def handle(self, incoming: Incoming) -> list[Message]:
        """Never raises. After a failure, the one reply says that nothing was recorded and has `custom.failed`."""
        with self._lock(incoming.channel, incoming.sender), metrics.TURNS.labels(incoming.channel).time():
            try:
                return self._handle(incoming)
            except Exception as error:
                log_failure(logger, "a turn", error)
                metrics.FAILED_TURNS.inc()
                text = nothing_recorded(self.services.wording(incoming.channel), self.services.terms)
                return [{"text": text, "custom": {"failed": True}}]

    def history(self, channel: str, sender: str, last: int = 100) -> list[Exchange]:
        """Empty after a long silence: the next person at a shared computer sees nothing."""
        conversation = self._stored.get(channel, sender)
        if conversation is None or self._is_over(conversation, self.services.now()):
            return []
        return self._stored.history(conversation.session, last)

    def end(self, channel: str, sender: str, caller: str | None = None) -> None:
        """The subscriber has left. What they had not confirmed is kept for staff, and the rest is forgotten."""
        with self._lock(channel, sender):
            if conversation := self._stored.get(channel, sender):
                self._end(conversation, caller)

    def start_over(self, channel: str, sender: str) -> None:
        """The subscriber has been told that what they had not confirmed is discarded, and has agreed."""
        with self._lock(channel, sender):
            if conversation := self._stored.get(channel, sender):
                self._stored.forget(conversation)

    def end_silent(self) -> None:
        now = self.services.now()
        for listed in self._stored.silent_since(now - self._silence):
            with self._lock(listed.channel, listed.sender):
                self._going_on(listed.channel, listed.sender, now)

    def news_of_drafts(self, channel: str, sender: str) -> str:
        """What became of that which the subscriber left unconfirmed in silence. Their next turn begins with it too."""
        with self._lock(channel, sender):
            self._going_on(channel, sender, self.services.now())
            return self._news(channel, sender)

    def _handle(self, incoming: Incoming) -> list[Message]:
        key = f"{incoming.channel}\n{incoming.sender}\n{incoming.message_id}" if incoming.message_id else None
        if key and (earlier := self._stored.replies_to(key)):
            return earlier
        now = self.services.now()
        channel, sender, store = incoming.channel, incoming.sender, self.services.register.store
        conversation = self._going_on(channel, sender, now) or Conversation(channel, sender, secrets.token_hex(16), now)
        news = "" if incoming.start else self._news(channel, sender)
        text = _UNPRINTABLE.sub(" ", incoming.text[:MAX_LENGTH].replace("\r\n", "\n")).strip()
        metadata = {
            "turn": secrets.token_hex(8),
            "channel": incoming.channel,
            "caller": incoming.caller,
            "attachment": incoming.attachment,
            "too_long": len(incoming.text) > MAX_LENGTH,
        }
        utterance = "/greet" if incoming.start else _utterance(text, conversation.buttons)
        filed_apart = False
        try:
            with store.together():  # the embedded engine's actions write in this thread; Rasa's commit apart
                raw, conversation.state = self.engine.respond(
                    conversation.session, conversation.state, utterance, metadata
                )
                replies, conversation.last_at = _take_in(raw, conversation), now
                filed_apart = _carries(replies, "ticket") and not store.in_transaction
                if news and not _carries(replies, "failed"):
                    replies.insert(0, {"text": news})
                    self._stored.forget_left_drafts(channel, sender)
                self._stored.save(conversation, Exchange(now, text, replies), key)
        except StoreError as error:
            if not filed_apart:
                raise
            log_failure(logger, "saving a turn whose ticket is on disk", error)
        return replies

    def _going_on(self, channel: str, sender: str, now: datetime) -> Conversation | None:
        """One that has been silent for too long is ended."""
        conversation = self._stored.get(channel, sender)
        if conversation is None or not self._is_over(conversation, now):
            return conversation
        with self.services.register.store.transaction():
            self._end(conversation)
            for draft in conversation.drafts:
                ticket = self.services.register.tickets.by_key(draft["key"])
                if ticket or draft["kind"] != "callback":  # stray words were no report in the subscriber's eyes
                    left = LeftDraft(draft["kind"], ticket.number if ticket else None)
                    self._stored.note_left_draft(conversation, left, now)
        return None

    def _news(self, channel: str, sender: str) -> str:
        drafts = self._stored.left_drafts(channel, sender)
        if not drafts:
            return ""
        wording, kept = self.services.wording(channel), [draft for draft in drafts if draft.ticket]
        lines = [wording.text("left_draft_kept", number=draft.ticket) for draft in kept]
        if any(draft.kind == "termination" for draft in kept):
            lines.append(wording.text("left_draft_ends_nothing"))
        if len(kept) < len(drafts):
            lines.append(wording.text("left_draft_not_kept"))
        return " ".join([wording.text("left_in_silence"), *lines])

    def _is_over(self, conversation: Conversation, now: datetime) -> bool:
        return now - conversation.last_at >= self._silence

    def _end(self, conversation: Conversation, caller: str | None = None) -> None:
        with self.services.register.store.transaction():
            file_unfinished(self.services, conversation, caller)
            self._stored.forget(conversation)

    def _lock(self, channel: str, sender: str) -> threading.Lock:
        with self._locks_lock:
            return self._locks.setdefault((channel, sender), threading.Lock())


def _carries(replies: list[Message], key: str) -> bool:
    return any(key in reply.get("custom", {}) for reply in replies)


def _utterance(text: str, buttons: dict[str, str]) -> str:
    """Rasa takes any text that starts with a slash for a command. Only a button on offer may be one."""
    for title, payload in buttons.items():
        if words(title) == words(text) and not text.startswith("/") and ("?" in title or "?" not in text):
            return payload
    return text if text[:1] not in ("", "/") else NOT_A_COMMAND + text


def _take_in(raw: list[Json], conversation: Conversation) -> list[Message]:
    """Keeps what is for us (drafts, the buttons' real payloads), and joins custom data to the text before it."""
    replies: list[Message] = []
    conversation.buttons = {}
    for message in raw:
        if "text" in message:
            replies.append({"text": message["text"]})
        if buttons := message.get("buttons"):
            conversation.buttons |= {button["title"]: button["payload"] for button in buttons}
            replies[-1]["buttons"] = [{"title": button["title"], "payload": button["title"]} for button in buttons]
        if "drafts" in message.get("custom", {}):
            conversation.drafts = message["custom"]["drafts"]
        elif "custom" in message and replies:
            replies[-1].setdefault("custom", {}).update(message["custom"])
    if not replies:
        raise EngineError("the engine gave no reply")
    return replies


async def _gateway(request: Request) -> Gateway:
    return request.app.state.gateway  # type: ignore[no-any-return]


GatewayDep = Annotated[Gateway, Depends(_gateway)]
