"""Conversations in progress, and the transcript of every session."""

import json
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from bot.register.store import Row, Store, stamp

Message = dict[str, Any]  # as on Rasa's REST channel: text, buttons, custom


@dataclass
class Conversation:
    channel: str
    sender: str
    session: str  # a new one after a long silence, so that nothing is remembered
    last_at: datetime
    state: dict[str, Any] = field(default_factory=dict)  # the embedded engine's tracker
    buttons: dict[str, str] = field(default_factory=dict)  # those on offer: title -> payload
    drafts: list[dict[str, Any]] = field(default_factory=list)  # cases that are not confirmed yet


@dataclass(frozen=True)
class Exchange:
    at: datetime
    text: str
    replies: list[Message]


@dataclass(frozen=True)
class LeftDraft:
    """A case left unconfirmed in silence, whose fate the subscriber has not heard yet."""

    kind: str
    ticket: str | None  # None: there was no way to reach them, so it was not kept


class Conversations:
    def __init__(self, store: Store) -> None:
        self.store = store

    def get(self, channel: str, sender: str) -> Conversation | None:
        row = self.store.row("SELECT * FROM conversations WHERE channel = ? AND sender = ?", [channel, sender])
        return _conversation(row) if row else None

    def silent_since(self, moment: datetime) -> list[Conversation]:
        rows = self.store.rows("SELECT * FROM conversations WHERE last_at <= ? LIMIT 1000", [stamp(moment)])
        return [_conversation(row) for row in rows]

    def save(self, conversation: Conversation, exchange: Exchange, key: str | None = None) -> None:
        row = vars(conversation) | {"last_at": stamp(conversation.last_at)}
        row |= {name: json.dumps(row[name], ensure_ascii=False) for name in ("state", "buttons", "drafts")}
        turn = {"session": conversation.session, "at": stamp(exchange.at), "key": key, "text": exchange.text}
        with self.store.transaction():
            self.store.insert("conversations", row, "REPLACE")
            self.store.insert("turns", turn | {"replies": json.dumps(exchange.replies, ensure_ascii=False)})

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
        replies = self.store.value("SELECT replies FROM turns WHERE key = ?", [key])
        return json.loads(replies) if replies else None

    def link(self, number: str, session: str) -> None:
        self.store.insert("ticket_sessions", {"ticket": number, "session": session}, "IGNORE")

    def has_ticket(self, session: str) -> bool:
        return self.store.row("SELECT 1 FROM ticket_sessions WHERE session = ?", [session]) is not None

    def history(self, session: str, last: int = -1) -> list[Exchange]:
        rows = self.store.rows("SELECT * FROM turns WHERE session = ? ORDER BY id DESC LIMIT ?", [session, last])
        return [_exchange(row) for row in reversed(rows)]

    def transcript(self, number: str) -> list[Exchange]:
        sql = "SELECT turns.* FROM turns JOIN ticket_sessions USING (session) WHERE ticket = ? ORDER BY id"
        return [_exchange(row) for row in self.store.rows(sql, [number])]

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
    decoded = (json.loads(row[name]) for name in ("state", "buttons", "drafts"))
    return Conversation(row["channel"], row["sender"], row["session"], datetime.fromisoformat(row["last_at"]), *decoded)


def _exchange(row: Row) -> Exchange:
    return Exchange(datetime.fromisoformat(row["at"]), row["text"], json.loads(row["replies"]))
