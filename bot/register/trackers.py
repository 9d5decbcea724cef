"""Rasa's own store of conversations."""

import json
import sqlite3
from collections.abc import Sequence
from contextlib import closing
from datetime import datetime
from pathlib import Path


def erase_trackers(path: Path, before: datetime, keep: Sequence[str] = ()) -> None:
    """Rasa keeps every conversation for ever, and has no call to erase one. The register has the transcripts."""
    silent = (
        "SELECT sender_id FROM events WHERE sender_id NOT IN (SELECT value FROM json_each(?))"
        " GROUP BY sender_id HAVING max(timestamp) < ?"
    )
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("PRAGMA secure_delete = ON")
        db.execute(f"DELETE FROM events WHERE sender_id IN ({silent})", [json.dumps(keep), before.timestamp()])


def erase_sessions(path: Path, sessions: Sequence[str]) -> None:
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("PRAGMA secure_delete = ON")
        db.execute("DELETE FROM events WHERE sender_id IN (SELECT value FROM json_each(?))", [json.dumps(sessions)])
