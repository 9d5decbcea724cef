"""The one record of what was said, by whom and with which files, on every channel."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from bot.register.store import Row, Store, stamp
from bot.register.threads import Thread
from bot.terms.events import Actor

BOT = Actor("system", "bot", "Asszisztens")
INTERNAL = "internal"  # the channel of the files that staff keep on a ticket: they are sent nowhere

State = Literal[
    "waiting",  # in: stored, and the bot has yet to read it
    "unanswered",  # in: only a person can deal with it, and none has
    "received",  # in
    "pending",  # out: with the courier
    "sent",  # out: the channel has accepted it, or the widget has shown it
    "failed",  # out: given up; in: the turn failed, and the subscriber was told to say it again
    "held",  # out: a cap, or a bad address, kept it back
    "dropped",  # out: a reply of the bot's that a clerk overtook
]


@dataclass(frozen=True)
class NewFile:
    name: str
    type: str
    content: bytes


@dataclass(frozen=True)
class File:
    id: int
    message: int
    name: str
    type: str
    size: int


@dataclass(frozen=True)
class Message:
    id: int
    thread: int
    channel: str
    address: str
    author: Actor
    text: str
    at: datetime
    state: State
    error: str | None
    session: str | None  # the conversation that it was part of
    ticket: str | None  # the one that it was written on; others reach a ticket through their session
    answers: int | None  # the message to which it is the bot's reply
    parts: dict[str, Any]  # buttons, custom, subject, notice…
    files: tuple[File, ...]

    @property
    def direction(self) -> Literal["in", "out"]:
        return "in" if self.author.kind == "subscriber" else "out"

    @property
    def is_blank(self) -> bool:
        """Opening a chat is a turn, but says nothing."""
        return self.direction == "in" and not (self.text or self.files or self.parts.get("attachment"))

    def came_before(self, reply: "Message") -> bool:
        """Whether it had left when that came."""
        return (
            self.id < reply.id and self.state != "pending" and self.parts.get("left", 0) <= reply.parts.get("stored", 0)
        )


def key_of(channel: str, address: str, message_id: str) -> str:
    return f"{channel}\n{address}\n{message_id}"


class Messages:
    def __init__(self, store: Store) -> None:
        self.store = store

    def add(
        self,
        thread: Thread,
        author: Actor,
        text: str,
        at: datetime,
        *,
        state: State | None = None,
        error: str | None = None,
        session: str | None = None,
        ticket: str | None = None,
        answers: int | None = None,
        parts: Mapping[str, Any] | None = None,
        key: str | None = None,
        files: Sequence[NewFile] = (),
    ) -> int:
        """Only records it. A `key` must be new: ask `by_key` in the same transaction."""
        row = {
            "thread": thread.id,
            "session": session,
            "ticket": ticket,
            "author_kind": author.kind,
            "author_id": author.id,
            "author_name": author.name,
            "text": text,
            "parts": json.dumps(parts or {}),
            "key": key,
            "answers": answers,
            "state": state or ("received" if author.kind == "subscriber" else "sent"),
            "error": error,
            "at": stamp(at),
        }
        if not files:
            return self.store.insert("messages", row).lastrowid or 0
        with self.store.transaction():
            message = self.store.insert("messages", row).lastrowid or 0
            for file in files:
                self.attach(message, file)
            return message

    def attach(self, message: int, file: NewFile) -> int:
        return self.store.insert("files", {"message": message} | vars(file)).lastrowid or 0

    def content(self, file: int) -> tuple[File, bytes] | None:
        sql = "SELECT id, message, name, type, length(content) AS size, content FROM files WHERE id = ?"
        if (row := self.store.row(sql, [file])) is None:
            return None
        content = row.pop("content")
        return File(**row), content

    def get(self, message: int) -> Message | None:
        return next(iter(self._select("m.id = ?", [message])), None)

    def by_key(self, key: str) -> Message | None:
        return next(iter(self._select("key = ?", [key])), None)

    def answers_to(self, message: Message) -> list[Message]:
        return self._select("thread = ? AND m.id > ? AND answers = ?", [message.thread, message.id, message.id])

    def of_session(self, session: str, after: int = 0, last: int = -1) -> list[Message]:
        return self._select("session = ? AND m.id > ?", [session, after], last)

    def unasked(self, session: str, after: int) -> list[Message]:
        """What we wrote into a conversation other than as the bot's reply."""
        return self._select(
            "session = ? AND m.id > ? AND answers IS NULL AND author_kind != 'subscriber'", [session, after]
        )

    def last_outgoing(self, thread: Thread) -> Message | None:
        return next(iter(self._select("thread = ? AND author_kind != 'subscriber'", [thread.id], 1)), None)

    def of_thread(self, thread: Thread, last: int = -1) -> list[Message]:
        return self._select("thread = ?", [thread.id], last)

    def of_ticket(self, number: str, internal: bool = False) -> list[Message]:
        """What was written on it, and all of the conversations that filed, joined or changed it."""
        sessions = "SELECT session FROM ticket_sessions WHERE ticket = ?"
        ids = f"SELECT id FROM messages WHERE ticket = ? UNION SELECT id FROM messages WHERE session IN ({sessions})"
        found = self._select(f"m.id IN ({ids})", [number, number])
        return [
            message
            for message in found
            if not message.is_blank and (message.direction == "in" or message.ticket in (None, number))
            if internal or message.channel != INTERNAL
        ]

    def waiting(self) -> list[list[Message]]:
        """By thread, in the order of writing."""
        return self._by_thread("waiting")

    def unanswered(self) -> list[list[Message]]:
        return self._by_thread("unanswered")

    def with_files_to_fetch(self) -> list[Message]:
        ids = "SELECT id FROM messages INDEXED BY messages_to_fetch WHERE json_extract(parts, '$.to_fetch') IS NOT NULL"
        return self._select(f"m.id IN ({ids})", [])

    def mark(
        self, messages: Iterable[int], state: State, session: str | None = None, ticket: str | None = None
    ) -> None:
        self.store.execute(
            "UPDATE messages SET state = ?, session = coalesce(?, session), ticket = coalesce(?, ticket)"
            " WHERE id IN (SELECT value FROM json_each(?))",
            [state, session, ticket, json.dumps([*messages])],
        )

    def mark_answered(self, thread: Thread) -> None:
        sql = "UPDATE messages SET state = 'received' WHERE thread = ? AND state = 'unanswered'"
        self.store.execute(sql, [thread.id])

    def rewrite(self, message: int, text: str | None = None, **parts: Any) -> None:
        """A notice is worded only when it leaves. A part of None is removed."""
        sql = "UPDATE messages SET text = coalesce(?, text), parts = json_patch(parts, ?) WHERE id = ?"
        self.store.execute(sql, [text, json.dumps(parts), message])

    def _by_thread(self, state: State) -> list[list[Message]]:
        threads = defaultdict(list)
        ids = f"SELECT id FROM messages INDEXED BY messages_{state} WHERE state = '{state}'"
        for message in self._select(f"m.id IN ({ids})", []):
            threads[message.thread].append(message)
        return [sorted(found, key=lambda message: message.parts.get("sent_ms", 0)) for found in threads.values()]

    def _select(self, where: str, values: Sequence[Any], last: int = -1) -> list[Message]:
        files = "SELECT json_group_array(json_array(id, message, name, type, length(content))) FROM files"
        sql = (
            f"SELECT m.*, channel, address, ({files} WHERE message = m.id) AS files"
            f" FROM messages m JOIN threads ON threads.id = thread WHERE {where} ORDER BY m.id DESC LIMIT ?"
        )
        return [_message(row) for row in reversed(self.store.rows(sql, [*values, last]))]


def _message(row: Row) -> Message:
    plain = ("id", "thread", "channel", "address", "text", "state", "error", "session", "ticket", "answers")
    return Message(
        **{name: row[name] for name in plain},
        author=Actor(row["author_kind"], row["author_id"], row["author_name"]),
        at=datetime.fromisoformat(row["at"]),
        parts=json.loads(row["parts"]),
        files=tuple(File(*file) for file in json.loads(row["files"])),
    )
