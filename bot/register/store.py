"""The SQLite file: connections, durable transactions and migrations."""

import sqlite3
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from contextvars import ContextVar
from datetime import datetime
from pathlib import Path
from typing import Any, TypeVar

from sqlite_utils import Database

from bot.register.schema import migrations
from bot.terms.calendar import utc

WAIT_SECONDS = 3.0
BATCH_SECONDS = 0.02
OLDEST_SQLITE = (3, 35)
Row = dict[str, Any]
Parameters = Sequence[Any] | Mapping[str, Any]
T = TypeVar("T")

# When the request in hand came, by the monotonic clock. Its time in any queue counts towards its wait for the store.
arrival: ContextVar[float] = ContextVar("arrival")
_HINTS = {"SQLITE_IOERR": "; is the disk full?", "SQLITE_READONLY": "; check the owner and mode of its folder"}


class StoreError(Exception):
    """The store cannot be used: it is locked, full, damaged or from a newer version."""


def stamp(moment: datetime) -> str:
    """How times are stored: in UTC and of one length, so that they sort as text."""
    return utc(moment).isoformat(timespec="seconds")


class _OfThread(threading.local):
    db: Database | None = None
    writing = False
    together: ExitStack | None = None
    committed: list[Callable[[], object]]


class Store:
    def __init__(self, path: Path) -> None:
        if sqlite3.sqlite_version_info < OLDEST_SQLITE:
            raise StoreError(f"this Python has SQLite {sqlite3.sqlite_version}; Ügyelet needs 3.35 or later")
        self.path = path
        self.failing = False  # the last attempt to write failed
        self._written_at = 0.0
        self._busy_since: float | None = None
        self._local = _OfThread()
        self._writer = threading.Lock()  # our own threads queue here, instead of polling SQLite's lock
        with self._reporting():
            path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            self._migrate()

    @property
    def db(self) -> Database:
        """This thread's connection."""
        if self._local.db is None:
            connection = sqlite3.connect(self.path, timeout=WAIT_SECONDS, isolation_level=None)
            for pragma in ("synchronous = FULL", "foreign_keys = ON", "secure_delete = ON"):
                connection.execute(f"PRAGMA {pragma}")
            self._local.db = Database(connection, execute_plugins=False)
        return self._local.db

    @property
    def in_transaction(self) -> bool:
        return self._local.writing

    def rows(self, sql: str, parameters: Parameters = ()) -> list[Row]:
        with self._reporting():
            cursor = self.db.conn.execute(sql, parameters)
            names = [column[0] for column in cursor.description]
            return [dict(zip(names, row, strict=True)) for row in cursor]

    def row(self, sql: str, parameters: Parameters = ()) -> Row | None:
        return next(iter(self.rows(sql, parameters)), None)

    def value(self, sql: str, parameters: Parameters = ()) -> Any:
        return next(iter((self.row(sql, parameters) or {}).values()), None)

    def execute(self, sql: str, parameters: Parameters = ()) -> sqlite3.Cursor:
        with self._joined(), self._reporting():
            return self.db.conn.execute(sql, parameters)

    def insert(self, table: str, row: Row, on_conflict: str = "ABORT") -> sqlite3.Cursor:
        """For the hot paths: sqlite-utils' own insert reads the schema on every call."""
        values = ", ".join("?" * len(row))
        return self.execute(
            f"INSERT OR {on_conflict} INTO {table} ({', '.join(row)}) VALUES ({values})", [*row.values()]
        )

    def mark(self, name: str) -> Any:
        """A single stored value."""
        return self.value("SELECT value FROM marks WHERE name = ?", [name])

    def set_mark(self, name: str, value: str | bytes | None) -> None:
        self.insert("marks", {"name": name, "value": value}, "REPLACE")

    @contextmanager
    def transaction(self) -> Iterator[Database]:
        """All of the block is on disk when it ends, or none of it. A block inside another commits with that one."""
        nested = self._local.writing or self._local.together is not None
        with self._joined(), self._reporting(), self.db.atomic() if nested else nullcontext():
            yield self.db

    @contextmanager
    def together(self) -> Iterator[None]:
        """One transaction for the block, which takes the write lock only at its first write."""
        with ExitStack() as self._local.together:
            try:
                yield
            finally:
                self._local.together = None

    def after_commit(self, call: Callable[[], object]) -> None:
        """For waking those who will read what is being written. Outside a transaction, at once."""
        if self._local.writing:
            self._local.committed.append(call)
        else:
            call()

    def in_batches(self, items: Iterable[T], write: Callable[[T], object]) -> None:
        """For bulk work: many short transactions, with as long a pause after each, in which chat goes on.

        Each item is written whole or not at all. A failure leaves the earlier batches on disk.
        """
        rest, more = iter(items), True
        while more:
            with self.transaction():
                began, more = time.monotonic(), False
                for item in rest:
                    write(item)
                    if more := time.monotonic() - began > BATCH_SECONDS:
                        break
            if more and not self.in_transaction:
                time.sleep(BATCH_SECONDS)

    def can_write(self) -> bool:
        """By really writing, at most once a second. After a failure it writes as much as a turn may need."""
        with suppress(StoreError), self.transaction():
            if self.failing or time.monotonic() - self._written_at > 1:
                size = 2**17 if self.failing else 1
                self.execute("REPLACE INTO marks VALUES ('probe', randomblob(?))", [size])
        return not self.failing

    def checkpoint(self, seconds: float = 0.1) -> bool:
        """What was deleted stays readable in the files until the write-ahead log is played in and emptied.

        False if a reader held it for longer than that.
        """
        with self._writer, self._reporting(), self._waiting(seconds):
            return not self.db.conn.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]

    def rewrite(self) -> bool:
        """Deleting overwrites a row, but not the stale copy that moving it may have left in a page. This does.

        Nobody can write meanwhile. False as for `checkpoint`.
        """
        with self._writer, self._reporting():
            self.db.conn.execute("VACUUM")
        return self.checkpoint(seconds=1)

    def _joined(self) -> AbstractContextManager[None]:
        local = self._local
        if local.writing:
            self._check_open()
        elif local.together is None:
            return self._outermost()
        else:
            local.together.enter_context(self._outermost())
        return nullcontext()

    def _check_open(self) -> None:
        """A full disk can roll back the whole transaction. If that was caught, the rest must not commit alone."""
        if not self.db.conn.in_transaction:
            raise StoreError(f"{self.path}: an earlier write of this transaction failed")

    @contextmanager
    def _outermost(self) -> Iterator[None]:
        try:
            with self._reporting(), self._locked():
                connection = self.db.conn
                changes, self._local.writing = connection.total_changes, True
                self._local.committed = calls = list[Callable[[], object]]()
                try:
                    yield
                    self._check_open()
                    connection.commit()
                finally:
                    self._local.writing = False
                    connection.rollback()
                if connection.total_changes != changes:
                    self.failing, self._written_at = False, time.monotonic()
        except StoreError:
            self.failing = True
            raise
        for call in calls:
            call()

    @contextmanager
    def _locked(self) -> Iterator[None]:
        """The wait counts from the request's arrival, or from when the store became busy if that was later."""
        now = time.monotonic()
        self._busy_since = busy_since = self._busy_since or now
        deadline = max(arrival.get(now), busy_since) + WAIT_SECONDS
        if not self._writer.acquire(timeout=max(0, deadline - now)):
            raise StoreError(f"{self.path}: database is locked")
        try:
            with self._waiting(deadline - time.monotonic()):
                self.db.conn.execute("BEGIN IMMEDIATE")
            self._busy_since = None
            yield
        finally:
            self._writer.release()

    @contextmanager
    def _waiting(self, seconds: float) -> Iterator[None]:
        self.db.conn.execute(f"PRAGMA busy_timeout = {max(0, round(seconds * 1000, -2)):.0f}")
        try:
            yield
        finally:
            self.db.conn.execute(f"PRAGMA busy_timeout = {WAIT_SECONDS * 1000:.0f}")

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.IntegrityError, sqlite3.ProgrammingError):
            raise
        except (sqlite3.DatabaseError, OSError) as error:
            code = "_".join(getattr(error, "sqlite_errorname", "").split("_")[:2])
            raise StoreError(f"{self.path}: {error}{_HINTS.get(code, '')}") from error

    def _migrate(self) -> None:
        known = {migration.name for migration in migrations.pending(Database(memory=True))}
        if unknown := {migration.name for migration in migrations.applied(self.db)} - known:
            raise StoreError(
                f"{self.path} was written by a newer version of Ügyelet (migration {min(unknown)}); upgrade to open it"
            )
        self.db.enable_wal()
        if migrations.pending(self.db):
            with self.transaction() as db:
                migrations.apply(db)
