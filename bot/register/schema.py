"""The store's tables. A released migration is never edited: a change is a new one at the end."""

from sqlite_utils import Database, Migrations

from bot.register.thread_migration import move_into_threads
from bot.text import words

migrations = Migrations("ugyelet")


@migrations()
def create_tickets(db: Database) -> None:
    db.table("terms").create({"id": str, "json": str}, pk="id")
    db.table("counters").create({"year": int, "last": int}, pk="year")  # outlives erased tickets: no number returns
    tickets = db.table("tickets").create(
        {
            "id": int,
            "number": str,
            "serial": int,
            "key": str,
            "terms": str,
            "reported_kind": str,
            "received_at": str,
            "channel": str,
            "reported_verified": bool,
            "unfinished": bool,
            # Derived from the report and its events, for finding tickets.
            "kind": str,
            "status": str,
            "after_hours": bool,
            "attend_by": str,
            "late_after": str,
            "verified": bool,
            "penalty_unsettled": bool,
            "customer_id": str,
            "contact": str,
            "settlement": str,
            "search": str,
            "fields": str,
        },
        pk="id",
        foreign_keys=[("terms", "terms", "id")],
    )
    for unique in ("number", "key"):
        tickets.create_index([unique], unique=True)
    for column in ("serial", "received_at", "customer_id", "contact"):
        tickets.create_index([column])
    tickets.create_index(["settlement", "received_at"])
    tickets.create_index(["attend_by", "late_after", "kind", "after_hours", "received_at"], "tickets_open")
    # In the desk's order, with all that it filters and searches by, so that it never reads the wide rows.
    db.execute(
        "CREATE INDEX tickets_queue ON tickets (attend_by IS NULL, late_after IS NULL, attend_by, received_at DESC,"
        " serial, late_after, kind, after_hours, verified, unfinished, search)"
    )
    db.execute("CREATE INDEX tickets_penalties ON tickets (attend_by) WHERE penalty_unsettled")

    events = db.table("events").create(
        {
            "id": int,
            "ticket": str,
            "key": str,
            "type": str,
            "at": str,
            "recorded_at": str,
            "by": str,
            "note": str,
            "data": str,
        },
        pk="id",
        foreign_keys=[("ticket", "tickets", "number")],
    )
    events.create_index(["ticket"])
    events.create_index(["key"], unique=True)
    db.execute("CREATE INDEX events_penalties ON events (at) WHERE type = 'penalty_paid'")
    db.execute("CREATE TRIGGER events_stay BEFORE UPDATE ON events BEGIN SELECT RAISE(ABORT, 'append-only'); END")


@migrations()
def create_conversations(db: Database) -> None:
    db.table("conversations").create(
        {"channel": str, "sender": str, "session": str, "last_at": str, "state": str, "buttons": str, "drafts": str},
        pk=("channel", "sender"),
    ).create_index(["last_at"])
    turns = db.table("turns").create(
        {"id": int, "session": str, "at": str, "key": str, "text": str, "replies": str}, pk="id"
    )
    turns.create_index(["session"])
    turns.create_index(["at"])
    turns.create_index(["key"], unique=True)
    db.table("ticket_sessions").create(
        {"ticket": str, "session": str}, pk=("ticket", "session"), foreign_keys=[("ticket", "tickets", "number")]
    ).create_index(["session"])
    db.table("misunderstood").create({"id": int, "at": str, "text": str, "guess": str, "label": str}, pk="id")


@migrations()
def create_outbox(db: Database) -> None:
    outbox = db.table("outbox").create(
        {
            "id": int,
            "key": str,
            "channel": str,
            "recipient": str,
            "ticket": str,
            "payload": str,
            "state": str,
            "created_at": str,
            "next_try_at": str,
            "attempts": int,
            "error": str,
        },
        pk="id",
    )
    outbox.create_index(["key"], unique=True)
    outbox.create_index(["channel", "state", "recipient"])
    outbox.create_index(["recipient", "created_at"])
    outbox.create_index(["ticket"])
    db.table("alerts").create({"key": str, "at": str, "text": str}, pk="key")


@migrations()
def create_subscribers(db: Database) -> None:
    db.table("subscribers").create(
        {"customer_id": str, "name": str, "address": str, "email": str, "phone": str, "monthly_fee": int},
        pk="customer_id",
    )


@migrations()
def create_outages(db: Database) -> None:
    db.table("outages").create(
        {
            "id": int,
            "settlement": str,
            "street": str,
            "service": str,
            "message": str,
            "started_at": str,
            "ended_at": str,
            "by": str,
        },
        pk="id",
    )


@migrations()
def create_inbox(db: Database) -> None:
    inbox = db.table("inbox").create(
        {"id": int, "key": str, "subscriber": str, "sent_ms": int, "by_clerk": bool, "content": str, "stored_at": str},
        pk="id",
    )
    inbox.create_index(["key"], unique=True)
    inbox.create_index(["subscriber", "sent_ms"])
    db.execute("CREATE INDEX inbox_waiting ON inbox (subscriber, sent_ms) WHERE content IS NOT NULL")


@migrations()
def create_desk(db: Database) -> None:
    db.table("staff").create(
        {"id": int, "login": str, "name": str, "password": str, "manager": bool, "active": bool}, pk="id"
    ).create_index(["login"], unique=True)
    db.table("staff_sessions").create({"digest": str, "clerk": int, "started_at": str, "seen_at": str}, pk="digest")
    db.table("staff_links").create({"digest": str, "clerk": int, "manager": bool, "expires_at": str}, pk="digest")
    db.table("sign_in_tries").create({"login": str, "client": str, "at": str})
    db.table("dismissed_clusters").create({"settlement": str, "at": str}, pk="settlement")


@migrations()
def create_signing_keys(db: Database) -> None:
    db.table("signing_keys").create({"name": str, "secret": bytes}, pk="name")


@migrations()
def create_staff_news(db: Database) -> None:
    news = db.table("staff_news").create(
        {"id": int, "topic": str, "ticket": str, "at": str, "letter": str, "told_at": str}, pk="id"
    )
    news.create_index(["topic", "ticket", "at"], unique=True)
    news.create_index(["topic", "told_at"])
    db.table("outbox").create_index(["created_at"])


@migrations()
def create_guesses(db: Database) -> None:
    guesses = db.table("guesses").create({"key": str, "at": str})
    for column in ("key", "at"):
        guesses.create_index([column])


@migrations()
def create_marks(db: Database) -> None:
    db.execute("CREATE TABLE marks (name TEXT PRIMARY KEY, value)")


@migrations()
def create_left_drafts(db: Database) -> None:
    drafts = db.table("left_drafts").create(
        {"id": int, "channel": str, "sender": str, "kind": str, "ticket": str, "at": str}, pk="id"
    )
    drafts.create_index(["channel", "sender"])
    drafts.create_index(["ticket"])


@migrations()
def note_who_made_a_link(db: Database) -> None:
    db.execute("ALTER TABLE staff_links ADD COLUMN maker INTEGER")


@migrations()
def keep_three_customer_lists(db: Database) -> None:
    """The one in use, the one before it and the one being loaded. They change places by being renamed."""
    for column in ("term_end", "lines"):
        db.execute(f"ALTER TABLE subscribers ADD COLUMN {column} TEXT")
    for name in ("subscribers_previous", "subscribers_next"):
        db.table(name).create(db.table("subscribers").columns_dict, pk="customer_id")


@migrations()
def name_actors_and_correct_receipt(db: Database) -> None:
    """The time of receipt and `unfinished` become derived columns, and what was reported gets its own."""
    derived = ("penalty_changed INTEGER", "penalty_outstanding INTEGER", "penalty_pay_by TEXT")
    for column in ("reported_at TEXT", "reported_unfinished INTEGER", *derived):
        db.execute(f"ALTER TABLE tickets ADD COLUMN {column}")
    db.execute("UPDATE tickets SET reported_at = received_at, reported_unfinished = unfinished")
    db.execute("CREATE INDEX tickets_drafts ON tickets (kind) WHERE unfinished AND status = 'open'")

    for column in ("actor_kind", "actor_id"):
        db.execute(f"ALTER TABLE events ADD COLUMN {column} TEXT")
    db.execute("DROP TRIGGER events_stay")
    db.execute("""
        UPDATE events SET actor_kind = CASE
            WHEN key LIKE 'api:%' THEN 'api'
            WHEN key LIKE 'desk:%' OR "by" IN (SELECT name FROM staff) THEN 'clerk'
            WHEN "by" = 'Ügyelet' THEN 'system'
            WHEN "by" IN ('widget', 'messenger', 'voice', 'rest', 'terminal') THEN 'subscriber'
            ELSE 'api' END""")
    db.execute("""
        UPDATE events SET actor_id = CASE actor_kind
            WHEN 'subscriber' THEN "by"
            WHEN 'clerk' THEN (SELECT min(id) FROM staff WHERE name = "by" GROUP BY name HAVING count(*) = 1) END""")
    db.execute("CREATE TRIGGER events_stay BEFORE UPDATE ON events BEGIN SELECT RAISE(ABORT, 'append-only'); END")


@migrations()
def order_the_mail(db: Database) -> None:
    db.execute("ALTER TABLE outbox ADD COLUMN can_wait INTEGER NOT NULL DEFAULT 0")
    db.execute("ALTER TABLE tickets ADD COLUMN owes_notice INTEGER")
    db.execute("CREATE INDEX tickets_notices ON tickets (attend_by) WHERE owes_notice")


@migrations()
def order_the_morning_view(db: Database) -> None:
    db.execute("ALTER TABLE tickets ADD COLUMN precedence INTEGER NOT NULL DEFAULT 2")
    db.execute("ALTER TABLE tickets ADD COLUMN night_at TEXT")
    db.execute("CREATE INDEX tickets_night ON tickets (night_at)")
    for index in ("tickets_open", "tickets_queue"):
        db.execute(f"DROP INDEX {index}")
    db.execute("CREATE INDEX tickets_open ON tickets (attend_by, late_after, kind, precedence)")
    db.execute(
        "CREATE INDEX tickets_queue ON tickets (attend_by IS NULL, precedence, late_after IS NULL, attend_by,"
        " received_at DESC, serial, late_after, kind, after_hours, verified, unfinished, search)"
    )


@migrations()
def create_penalty_batches(db: Database) -> None:
    batches = {"id": int, "key": str, "made_at": str, "made_by": str, "state": str}  # never erased: no number returns
    db.table("penalty_batches").create(batches, pk="id").create_index(["key"], unique=True)
    db.table("penalty_items").create(
        # `events`: how many the ticket had at the export. A credit after those is this item's.
        {"batch": int, "ticket": str, "amount": int, "events": int, "cells": str},
        pk=("batch", "ticket"),
        foreign_keys=[("batch", "penalty_batches", "id"), ("ticket", "tickets", "number")],
    ).create_index(["ticket"])
    db.execute("CREATE INDEX tickets_changed_penalties ON tickets (id) WHERE penalty_changed")


@migrations()
def create_threads(db: Database) -> None:
    """Turns, Messenger's inbox and the letters of the outbox become one record of messages."""
    db.execute("""
        CREATE TABLE threads (
            id INTEGER PRIMARY KEY AUTOINCREMENT, channel TEXT NOT NULL, address TEXT NOT NULL, name TEXT,
            holder_id TEXT, holder_name TEXT, held_until TEXT, asked_at TEXT, UNIQUE (channel, address))""")
    db.execute("""
        CREATE TABLE messages (
            id INTEGER PRIMARY KEY AUTOINCREMENT, thread INTEGER NOT NULL REFERENCES threads, session TEXT, ticket TEXT,
            author_kind TEXT NOT NULL, author_id TEXT NOT NULL DEFAULT '', author_name TEXT NOT NULL DEFAULT '',
            text TEXT NOT NULL, parts TEXT NOT NULL DEFAULT '{}', key TEXT, answers INTEGER,
            state TEXT NOT NULL, error TEXT, at TEXT NOT NULL)""")
    db.execute("""
        CREATE TABLE files (
            id INTEGER PRIMARY KEY AUTOINCREMENT, message INTEGER NOT NULL REFERENCES messages ON DELETE CASCADE,
            name TEXT NOT NULL, type TEXT NOT NULL, content BLOB NOT NULL)""")
    db.execute("ALTER TABLE outbox ADD COLUMN message INTEGER REFERENCES messages ON DELETE CASCADE")
    db.execute("ALTER TABLE conversations ADD COLUMN resting INTEGER NOT NULL DEFAULT 0")
    for index in (
        "INDEX threads_held ON threads (held_until) WHERE held_until IS NOT NULL",
        "INDEX threads_asking ON threads (asked_at) WHERE asked_at IS NOT NULL",
        "INDEX messages_thread ON messages (thread)",
        "INDEX messages_session ON messages (session)",
        "INDEX messages_ticket ON messages (ticket) WHERE ticket IS NOT NULL",
        "UNIQUE INDEX messages_key ON messages (key) WHERE key IS NOT NULL",
        "INDEX messages_waiting ON messages (thread) WHERE state = 'waiting'",
        "INDEX messages_unanswered ON messages (thread) WHERE state = 'unanswered'",
        "INDEX files_message ON files (message)",
        "INDEX outbox_message ON outbox (message) WHERE message IS NOT NULL",
    ):
        db.execute(f"CREATE {index}")
    move_into_threads(db)
    for table in ("turns", "inbox"):
        db.execute(f"DROP TABLE {table}")


@migrations()
def share_out_the_work(db: Database) -> None:
    for column, kind in (("owner", "TEXT"), ("visit_at", "TEXT"), ("equipment_out", "INTEGER")):
        db.execute(f"ALTER TABLE tickets ADD COLUMN {column} {kind}")
    db.execute("CREATE INDEX tickets_owned ON tickets (owner, attend_by) WHERE owner IS NOT NULL")
    db.execute("CREATE INDEX tickets_visits ON tickets (visit_at) WHERE visit_at IS NOT NULL")
    db.execute("CREATE INDEX tickets_equipment ON tickets (id) WHERE equipment_out")

    db.execute("CREATE TABLE unread (ticket TEXT PRIMARY KEY, written INTEGER NOT NULL)")
    on_a_ticket = "new.author_kind = 'subscriber' AND new.ticket IS NOT NULL"
    for name, occasion in (
        ("event", "INSERT ON events WHEN new.actor_kind = 'subscriber'"),
        ("message", f"INSERT ON messages WHEN {on_a_ticket}"),
        ("moved_message", f"UPDATE OF ticket ON messages WHEN {on_a_ticket} AND new.ticket IS NOT old.ticket"),
    ):
        mark = "INSERT INTO unread VALUES (new.ticket, 1) ON CONFLICT DO UPDATE SET written = 1"
        db.execute(f"CREATE TRIGGER unread_{name} AFTER {occasion} BEGIN {mark}; END")
    db.execute(
        "CREATE TRIGGER unread_ticket AFTER INSERT ON tickets BEGIN REPLACE INTO unread VALUES (new.number, 0); END"
    )
    db.execute("""
        CREATE TRIGGER unread_closed AFTER UPDATE OF status ON tickets WHEN new.status = 'closed'
        BEGIN DELETE FROM unread WHERE ticket = new.number AND NOT written; END""")

    for table in ("subscribers", "subscribers_previous", "subscribers_next"):
        db.execute(f"ALTER TABLE {table} ADD COLUMN search TEXT")
        for row in list(db.query(f"SELECT * FROM {table}")):
            texts = [row[name] or "" for name in ("customer_id", "name", "address", "email", "phone")]
            searched = " ".join(words(" ".join([*texts, texts[-1].replace(" ", "")])))
            db.execute(f"UPDATE {table} SET search = ? WHERE customer_id = ?", [searched, row["customer_id"]])


@migrations()
def find_files_to_fetch(db: Database) -> None:
    db.execute("CREATE INDEX messages_to_fetch ON messages (id) WHERE json_extract(parts, '$.to_fetch') IS NOT NULL")


@migrations()
def create_erasures(db: Database) -> None:
    """A trace outlives its ticket, so no column is named `ticket`."""
    columns = {"id": int, "at": str, "made_by": str, "subject": str, "outcome": str, "reason": str, "kept_until": str}
    db.table("erasures").create(columns, pk="id").create_index(["subject"])
