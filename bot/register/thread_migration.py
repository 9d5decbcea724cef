"""The data of the migration `create_threads`. As a part of a migration, it uses none of the register's classes."""

import json
from datetime import UTC, datetime
from typing import Any

from sqlite_utils import Database

_BOT = {"author_kind": "system", "author_id": "bot", "author_name": "Asszisztens", "state": "sent"}
_SESSIONS = """
    SELECT session, max(key) AS key, conversations.channel, sender,
        (SELECT channel FROM ticket_sessions s JOIN tickets ON number = ticket WHERE s.session = turns.session
         ORDER BY s.rowid LIMIT 1) AS ticket_channel
    FROM turns LEFT JOIN conversations USING (session) GROUP BY session"""


def move_into_threads(db: Database) -> None:
    _move_turns(db)
    _move_inbox(db)
    _move_letters(db)


def _move_turns(db: Database) -> None:
    whose = {row["session"]: _whose(row) for row in db.query(_SESSIONS)}
    threads = {session: _thread(db, *pair) for session, pair in whose.items()}
    for turn in db.query("SELECT * FROM turns ORDER BY id"):
        shared = {"thread": threads[turn["session"]], "session": turn["session"], "at": turn["at"]}
        said = _add(db, **shared, **_subscriber(whose[turn["session"]][0]), text=turn["text"], key=turn["key"])
        for reply in json.loads(turn["replies"]):
            text = reply.pop("text", "")
            _add(db, **shared, **_BOT, text=text, parts=json.dumps(reply), answers=said)


def _whose(session: dict[str, Any]) -> tuple[str, str]:
    """An ended conversation's sender survives only in a turn's key. Without one, the session stands for them."""
    if session["channel"]:
        return session["channel"], session["sender"]
    if session["key"]:
        channel, sender, _ = session["key"].split("\n", 2)
        return channel, sender
    return session["ticket_channel"] or "rest", session["session"]


def _move_inbox(db: Database) -> None:
    for row in db.query("SELECT * FROM inbox WHERE content IS NOT NULL OR by_clerk ORDER BY sent_ms, id"):
        thread, key = _thread(db, "messenger", row["subscriber"]), f"messenger\n{row['subscriber']}\n{row['key']}"
        if row["by_clerk"]:
            until = datetime.fromtimestamp(datetime.fromisoformat(row["stored_at"]).timestamp() + 3600, UTC)
            sql = "UPDATE threads SET holder_id = '', holder_name = '', held_until = ? WHERE id = ?"
            db.execute(sql, [until.isoformat(timespec="seconds"), thread])
        elif not db.execute("SELECT 1 FROM messages WHERE key = ?", [key]).fetchone():
            parts = json.loads(row["content"]) | {"sent_ms": row["sent_ms"]}
            waiting = _subscriber("messenger") | {"state": "waiting", "text": parts.pop("text", "")}
            _add(db, thread=thread, **waiting, parts=json.dumps(parts), key=key, at=row["stored_at"])


def _move_letters(db: Database) -> None:
    for row in list(db.query("SELECT * FROM outbox WHERE channel = 'mail' AND ticket IS NOT NULL ORDER BY id")):
        payload = json.loads(row["payload"])
        parts = {"notice": payload.get("event_type"), "subject": payload.get("subject")}
        message = _add(
            db,
            thread=_thread(db, "mail", (payload.get("to") or row["recipient"]).lower()),
            ticket=row["ticket"],
            author_kind="system",
            author_name="Ügyelet",
            text=payload.get("body", ""),
            parts=json.dumps({name: value for name, value in parts.items() if value}),
            state=row["state"],
            error=row["error"] or None,
            at=row["created_at"],
        )
        db.execute("UPDATE outbox SET message = ? WHERE id = ?", [message, row["id"]])


def _subscriber(channel: str) -> dict[str, str]:
    return {"author_kind": "subscriber", "author_id": channel, "author_name": channel, "state": "received"}


def _thread(db: Database, channel: str, address: str) -> int:
    db.execute("INSERT OR IGNORE INTO threads (channel, address) VALUES (?, ?)", [channel, address])
    return int(db.execute("SELECT id FROM threads WHERE channel = ? AND address = ?", [channel, address]).fetchone()[0])


def _add(db: Database, **row: Any) -> int | None:
    sql = f"INSERT INTO messages ({', '.join(row)}) VALUES ({', '.join('?' * len(row))})"
    return db.execute(sql, [*row.values()]).lastrowid
