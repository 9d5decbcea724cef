"""Messenger's incoming events as messages of their threads: stored before Meta is answered, each once."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from typing import Any

from bot.register.messages import Message, Messages, key_of
from bot.register.store import Store, stamp
from bot.register.threads import Threads
from bot.terms.events import Actor
from bot.text import printable

CHANNEL = "messenger"
PAGE_INBOX = Actor("clerk")  # whoever answers in the Facebook Page's own inbox
_LATEST_DELIVERY = timedelta(days=7)  # an earlier time of writing is a wrong clock's


@dataclass(frozen=True)
class Arrival:
    key: str  # one that was stored before is a duplicate
    subscriber: str
    sent_ms: int  # by Meta's clock
    content: dict[str, Any] = field(default_factory=dict)  # the text, and the message's parts
    by_clerk: bool = False  # a reply to the subscriber, which needs no answer
    standby: bool = False  # another app controls the thread, so the bot must not answer


class Inbox:
    def __init__(self, store: Store) -> None:
        self.store, self._threads, self._messages = store, Threads(store), Messages(store)

    def put(self, arrivals: Iterable[Arrival], now: datetime) -> None:
        with self.store.transaction():
            for arrival in arrivals:
                self.add(arrival, now)

    def add(self, arrival: Arrival, now: datetime, session: str | None = None) -> int | None:
        """The message's id, or None for a duplicate."""
        if self._stored(arrival):
            return None
        parts: dict[str, Any] = arrival.content | {"sent_ms": arrival.sent_ms, "stored": now.timestamp()}
        is_likely = (now - _LATEST_DELIVERY).timestamp() < arrival.sent_ms / 1000 < now.timestamp()
        return self._messages.add(
            self._threads.open(CHANNEL, arrival.subscriber),
            PAGE_INBOX if arrival.by_clerk else Actor.subscriber(CHANNEL),
            printable(parts.pop("text", "")),
            datetime.fromtimestamp(arrival.sent_ms / 1000, UTC) if is_likely else now,
            state="sent" if arrival.by_clerk else "unanswered" if arrival.standby else "waiting",
            session=session,
            parts=parts,
            key=key_of(CHANNEL, arrival.subscriber, arrival.key),
        )

    def waiting(self) -> list[Arrival]:
        """The earliest unanswered message of each subscriber."""
        return [self._arrival(first) for first, *_ in self._messages.waiting() if first.channel == CHANNEL]

    def done(self, arrival: Arrival) -> None:
        if message := self._stored(arrival):
            self._messages.mark([message.id], "received")

    def clerk_replied(self, subscriber: str, after_ms: int, until_ms: int) -> bool:
        thread = self._threads.find(CHANNEL, subscriber)
        said = self._messages.of_thread(thread) if thread else []
        return any(one.author == PAGE_INBOX and after_ms < one.parts.get("sent_ms", 0) <= until_ms for one in said)

    def erase_done(self, before: datetime) -> None:
        """Those that never became part of a conversation. Retention erases them too."""
        self.store.execute(
            "DELETE FROM messages WHERE state = 'received' AND session IS NULL AND ticket IS NULL AND at < ?"
            " AND thread IN (SELECT id FROM threads WHERE channel = ?)",
            [stamp(before), CHANNEL],
        )

    def _stored(self, arrival: Arrival) -> Message | None:
        return self._messages.by_key(key_of(CHANNEL, arrival.subscriber, arrival.key))

    def _arrival(self, message: Message) -> Arrival:
        key = self.store.value("SELECT key FROM messages WHERE id = ?", [message.id]).split("\n", 2)[2]
        content = {name: value for name, value in message.parts.items() if name not in ("sent_ms", "stored")}
        return Arrival(
            key, message.address, message.parts["sent_ms"], content | ({"text": message.text} if message.text else {})
        )
