"""The operator's files inside a backup, which stays one SQLite file."""

import os
import sqlite3
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

BESIDE = ".from-backup"


def pack(backup: sqlite3.Connection, files: Mapping[str, bytes]) -> None:
    with backup:
        backup.execute("DROP TABLE IF EXISTS own_files")
        backup.execute("CREATE TABLE own_files (name TEXT PRIMARY KEY, content BLOB NOT NULL)")
        backup.executemany("INSERT INTO own_files VALUES (?, ?)", files.items())


def take_out(backup: sqlite3.Connection) -> dict[str, bytes]:
    if not backup.execute("SELECT 1 FROM sqlite_master WHERE name = 'own_files'").fetchone():
        return {}
    files = dict(backup.execute("SELECT name, content FROM own_files"))
    backup.execute("DROP TABLE own_files")
    return files


def put_back(path: Path, content: bytes, owner: os.stat_result, beside: bool = False) -> Path | None:
    """Gives where it wrote. A file that is there stays, since it may be newer: the backup's goes beside it."""
    if path.is_file() and path.read_bytes() == content:
        return None
    if beside or path.exists():
        path = path.with_name(path.name + BESIDE)
        path.unlink(missing_ok=True)
    made = [folder for folder in path.parents if not folder.exists()]
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch(mode=0o600 if path.name.startswith(".env") else 0o644, exist_ok=False)
    path.write_bytes(content)
    for new in (path, *made):
        give_to(owner, new)
    return path


def give_to(owner: os.stat_result, path: Path) -> None:
    """What root makes would shut the service out."""
    with suppress(PermissionError):
        os.chown(path, owner.st_uid, owner.st_gid)
