"""Conversations in progress, and their messages seen as turns."""

import json
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from bot.register import messages
from bot.register.messages import BOT, Messages
from bot.register.store import Row, Store, stamp
from bot.register.threads import Threads
from bot.terms.events import Actor

Message = dict[str, Any]  # as on Rasa's REST channel: text, buttons, custom
_MESSAGES_IN_A_TURN = 8  # more than any has


@dataclass
class Conversation:
    channel: str
    sender: str
    session: str  # a new one after a long silence, so that nothing is remembered
    last_at: datetime
    state: dict[str, Any] = field(default_factory=dict)  # the embedded engine's tracker
    buttons: dict[str, str] = field(default_factory=dict)  # those on offer: title -> payload
    drafts: list[dict[str, Any]] = field(default_factory=list)  # cases that are not confirmed yet
    resting: bool = False  # on a lasting channel, after a silence: staff have its drafts, and it can go on


@dataclass(frozen=True)
class Exchange:
    at: datetime
    text: str  # empty where nobody asked for the replies
    replies: list[Message]  # none while a clerk holds the thread
    last_id: int = field(default=0, compare=False)  # of its messages
    files: tuple[messages.File, ...] = ()


@dataclass(frozen=True)
class LeftDraft:
    """A case left unconfirmed in silence, whose fate the subscriber has not heard yet."""

    kind: str
    ticket: str | None  # None: there was no way to reach them, so it was not kept


class Conversations:
    def __init__(self, store: Store) -> None:
        self.store, self._threads, self._messages = store, Threads(store), Messages(store)

    def get(self, channel: str, sender: str) -> Conversation | None:
        row = self.store.row("SELECT * FROM conversations WHERE channel = ? AND sender = ?", [channel, sender])
        return _conversation(row) if row else None

    def silent_since(self, moment: datetime) -> list[Conversation]:
        sql = "SELECT * FROM conversations WHERE last_at <= ? AND NOT resting LIMIT 1000"
        rows = self.store.rows(sql, [stamp(moment)])
        return [_conversation(row) for row in rows]

    def resting(self) -> list[str]:
        """Their sessions."""
        return [row["session"] for row in self.store.rows("SELECT session FROM conversations WHERE resting")]

    def save(self, conversation: Conversation, exchange: Exchange, key: str | None = None) -> None:
        """The conversation, and a whole turn of it."""
        with self.store.transaction():
            self.keep(conversation)
            thread, session = self._threads.open(conversation.channel, conversation.sender), conversation.session
            subscriber = Actor.subscriber(conversation.channel)
            said = self._messages.add(thread, subscriber, exchange.text, exchange.at, session=session, key=key)
            for reply in exchange.replies:
                text, parts = text_and_parts(reply)
                self._messages.add(thread, BOT, text, exchange.at, session=session, answers=said, parts=parts)

    def keep(self, conversation: Conversation) -> None:
        row = vars(conversation) | {"last_at": stamp(conversation.last_at)}
        row |= {name: json.dumps(row[name], ensure_ascii=False) for name in ("state", "buttons", "drafts")}
        self.store.insert("conversations", row, "REPLACE")

    def touch(self, channel: str, sender: str, now: datetime) -> str | None:
        """We write into it, so it is not silent. Gives its session, if there is one."""
        sql = "UPDATE conversations SET last_at = ? WHERE channel = ? AND sender = ? RETURNING session"
        with self.store.transaction():
            return self.store.value(sql, [stamp(now), channel, sender])  # type: ignore[no-any-return]

    def forget(self, conversation: Conversation) -> None:
        """The transcript stays until retention erases it."""
        sql = "DELETE FROM conversations WHERE channel = ? AND sender = ?"
        self.store.execute(sql, [conversation.channel, conversation.sender])

    def note_left_draft(self, conversation: Conversation, draft: LeftDraft, now: datetime) -> None:
        whose = {"channel": conversation.channel, "sender": conversation.sender}
        self.store.insert("left_drafts", whose | vars(draft) | {"at": stamp(now)})

    def left_drafts(self, channel: str, sender: str) -> list[LeftDraft]:
        sql = "SELECT DISTINCT kind, ticket FROM left_drafts WHERE channel = ? AND sender = ? ORDER BY id"
        return [LeftDraft(**row) for row in self.store.rows(sql, [channel, sender])]

    def forget_left_drafts(self, channel: str, sender: str) -> None:
        self.store.execute("DELETE FROM left_drafts WHERE channel = ? AND sender = ?", [channel, sender])

    def replies_to(self, key: str) -> list[Message] | None:
        said = self._messages.by_key(key)
        return [as_reply(reply) for reply in self._messages.answers_to(said)] if said else None

    def link(self, number: str, session: str) -> None:
        self.store.insert("ticket_sessions", {"ticket": number, "session": session}, "IGNORE")

    def has_ticket(self, session: str) -> bool:
        return self.store.row("SELECT 1 FROM ticket_sessions WHERE session = ?", [session]) is not None

    def history(self, session: str, last: int = -1) -> list[Exchange]:
        found = self._messages.of_session(session, last=-1 if last < 0 else (last + 1) * _MESSAGES_IN_A_TURN)
        exchanges = _exchanges(found)
        return exchanges if last < 0 else exchanges[max(0, len(exchanges) - last) :]

    def transcript(self, number: str) -> list[Exchange]:
        rows = self.store.rows("SELECT session FROM ticket_sessions WHERE ticket = ?", [number])
        return sorted((turn for row in rows for turn in self.history(row["session"])), key=lambda turn: turn.last_id)

    def transcripts(self, numbers: list[str]) -> dict[str, list[Exchange]]:
        """Each turn once: under the ticket that it led to, or after the last of them, under that one."""
        found: dict[str, list[Exchange]] = {number: [] for number in numbers}
        sql = (
            "SELECT session, json_group_array(ticket) AS tickets FROM ticket_sessions"
            " WHERE ticket IN (SELECT value FROM json_each(?)) GROUP BY session ORDER BY min(rowid)"
        )
        for row in self.store.rows(sql, [json.dumps(numbers)]):
            tickets, turns = json.loads(row["tickets"]), self.history(row["session"])
            told = [_ticket_told(turn, tickets) for turn in turns]
            never_told = [number for number in tickets if number not in told]
            owner, owners = next(filter(None, [*never_told, *reversed(told)])), []
            for number in reversed(told):
                owners.append(owner := number or owner)
            for number, turn in zip(reversed(owners), turns, strict=True):
                found[number].append(turn)
        return found


def _ticket_told(turn: Exchange, among: list[str]) -> str | None:
    told = (reply.get("custom", {}).get("ticket") for reply in turn.replies)
    return next((number for number in told if number in among), None)


def _conversation(row: Row) -> Conversation:
    decoded: Row = {name: json.loads(row[name]) for name in ("state", "buttons", "drafts")}
    decoded |= {"last_at": datetime.fromisoformat(row["last_at"]), "resting": bool(row["resting"])}
    return Conversation(**row | decoded)


def text_and_parts(reply: Message) -> tuple[str, dict[str, Any]]:
    return reply.get("text", ""), {name: value for name, value in reply.items() if name != "text"}


def as_reply(message: messages.Message) -> Message:
    """`custom.author` is there unless the bot wrote it: a clerk's name, or "" for the office."""
    reply: Message = {"text": message.text}
    reply |= {name: message.parts[name] for name in ("buttons", "custom") if name in message.parts}
    if message.author != BOT:
        author = message.author.name if message.author.kind == "clerk" else ""
        reply["custom"] = reply.get("custom", {}) | {"author": author}
    return reply


def is_shown(message: messages.Message) -> bool:
    """In the chat: not a turn that failed, a reply that was overtaken, or a notice that is not worded yet."""
    if message.direction == "in":
        return message.state != "failed"
    return message.state != "dropped" and bool(message.text or message.files)


def _exchanges(found: list[messages.Message]) -> list[Exchange]:
    turns: dict[int, Exchange] = {}
    for message in filter(is_shown, found):
        if message.direction == "in":
            turns[message.id] = Exchange(message.at, message.text, [], message.id, message.files)
        elif message.answers in turns:
            turn = turns[message.answers]
            turns[message.answers] = replace(turn, replies=[*turn.replies, as_reply(message)], last_id=message.id)
        else:
            turns[message.id] = Exchange(message.at, "", [as_reply(message)], message.id, message.files)
    return list(turns.values())
