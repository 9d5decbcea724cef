"""Copying the store while it is in use, and putting a copy back."""

import os
import shutil
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.locks import exclusive
from bot.register import own_files
from bot.register.store import Store, StoreError

_COMPANIONS = ("", "-wal", "-shm")


@dataclass(frozen=True)
class Restored:
    tickets: int
    set_aside: Path | None  # the store that was there before
    numbering_known: bool  # False: numbers given out since the backup may be given again
    files: Mapping[str, bytes] = field(default_factory=dict)  # the operator's, for the caller to put back


def back_up(database: Path, target: Path, files: Mapping[str, bytes] | None = None) -> int:
    """The number of tickets copied. `target` appears only once it is whole, checked and on disk."""
    if target.resolve() in [Path(f"{database.resolve()}{suffix}") for suffix in _COMPANIONS]:
        raise StoreError(f"{target} is the store itself")
    if target.is_dir() or not target.parent.is_dir():
        raise StoreError(f"{target}: give the name of a file in a folder that exists")
    with _checked_copy(database, beside=target) as (copy, tickets):
        if files:
            try:
                with closing(sqlite3.connect(copy)) as connection:
                    own_files.pack(connection, files)
            except sqlite3.DatabaseError as error:
                raise StoreError(f"cannot write {target}: {error}") from error
        _move(copy, target)
    return tickets


def restore(backup: Path, database: Path, last_numbers: Mapping[int, int] | None = None) -> Restored:
    """`last_numbers` has the last serial given out in each year, for when the old store cannot say."""
    owner = next(path for path in (database, *database.absolute().parents) if path.exists()).stat()
    for folder in reversed([folder for folder in database.parents if not folder.exists()]):
        folder.mkdir(mode=0o700)
        own_files.give_to(owner, folder)
    with _checked_copy(backup, beside=database) as (copy, tickets):
        try:
            store = Store(copy)
        except StoreError as error:
            raise StoreError(str(error).replace(str(copy), str(backup))) from error
        with closing(store.db.conn):
            files = own_files.take_out(store.db.conn)
            given_out = [*_counters_unless_in_use(database), *(last_numbers or {}).items()]
            for counter in given_out:
                sql = "INSERT INTO counters VALUES (?, ?) ON CONFLICT DO UPDATE SET last = max(last, excluded.last)"
                store.execute(sql, counter)
        own_files.give_to(owner, copy)
        aside = _set_aside(database)
        _move(copy, database)
    return Restored(tickets, aside, bool(given_out), files)


@contextmanager
def _checked_copy(source: Path, beside: Path) -> Iterator[tuple[Path, int]]:
    if not source.is_file():
        raise StoreError(f"{source}: no such file")
    _clear_leftovers(beside.parent)
    with TemporaryDirectory(dir=beside.parent, prefix=".ugyelet-") as folder, exclusive(Path(folder)):
        copy = Path(folder, "copy.db")
        copy.touch(mode=0o600)
        try:
            with closing(sqlite3.connect(source)) as original, closing(sqlite3.connect(copy)) as connection:
                # A snapshot, held by a read of our own: backup() would wait for ever for a locked file.
                original.executescript("BEGIN; SELECT count(*) FROM sqlite_master")
                original.backup(connection)
                connection.execute("PRAGMA journal_mode = DELETE")  # one file, which opens on a read-only disk too
                tickets = _check(connection, source)
        except sqlite3.DatabaseError as error:
            raise StoreError(f"cannot copy {source} to {beside}: {error}") from error
        yield copy, tickets


def _clear_leftovers(folder: Path) -> None:
    """A copy whose maker was killed holds personal data. One that is still being made is locked."""
    for copy in folder.glob(".ugyelet-*/copy.db"):
        with suppress(OSError), exclusive(copy.parent):
            shutil.rmtree(copy.parent)


def _check(connection: sqlite3.Connection, source: Path) -> int:
    tables = {name for (name,) in connection.execute("SELECT name FROM sqlite_master")}
    if not {"tickets", "events", "counters", "terms"} <= tables:
        raise StoreError(f"{source} is not a store of Ügyelet")
    if (verdict := connection.execute("PRAGMA integrity_check(1)").fetchone()[0]) != "ok":
        raise StoreError(f"{source} is damaged: {' '.join(verdict.split())}")
    return int(connection.execute("SELECT count(*) FROM tickets").fetchone()[0])


def _counters_unless_in_use(database: Path) -> list[tuple[int, int]]:
    """Every open connection to a WAL database holds a shared lock, even an idle one, so this finds a quiet server."""
    if not database.exists():
        return []
    with closing(sqlite3.connect(database, timeout=0, isolation_level=None)) as connection:
        try:
            connection.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE")
            return connection.execute("SELECT year, last FROM counters").fetchall()
        except sqlite3.DatabaseError as error:
            if error.sqlite_errorname.startswith("SQLITE_BUSY"):
                raise StoreError(f"{database} is in use: stop the server before restoring") from error
            return []  # damaged, which is what a restore is for


def _set_aside(database: Path) -> Path | None:
    """The write-ahead log goes too: SQLite would play it into the restored file."""
    Path(f"{database}-shm").unlink(missing_ok=True)  # only an index of the log
    there = [suffix for suffix in _COMPANIONS if Path(f"{database}{suffix}").exists()]
    names = (Path(f"{database}.replaced-{number}") for number in count(1))
    aside = next(name for name in names if not name.exists())
    for suffix in there:
        Path(f"{database}{suffix}").replace(f"{aside}{suffix}")
    return aside if "" in there else None


def _move(copy: Path, target: Path) -> None:
    """SQLite has synced the file; the new name is durable only once its folder is synced."""
    copy.replace(target)
    if os.name == "posix":
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)
