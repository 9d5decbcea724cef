import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import pytest

from bot.register import store as module
from bot.register.store import Store, StoreError, arrival


@pytest.fixture
def store(tmp_path):
    return Store(tmp_path / "store.db")


@pytest.fixture
def other(store):
    with closing(sqlite3.connect(store.path, timeout=0, isolation_level=None)) as connection:
        yield connection


def committed(other):
    return [name for (name,) in other.execute("SELECT name FROM marks WHERE name != 'probe' ORDER BY name")]


@pytest.mark.parametrize("outer", [Store.transaction, Store.together])
def test_a_caught_inner_failure_takes_back_only_the_inner_block(store, other, outer):
    with outer(store):
        with suppress(ValueError), store.transaction():
            store.set_mark("inner", "x")
            raise ValueError
        store.set_mark("outer", "x")
    assert committed(other) == ["outer"]


def test_after_a_lost_transaction_the_rest_of_it_is_not_committed(store, other):
    with pytest.raises(StoreError, match="an earlier write"), store.transaction():
        store.set_mark("first", "x")
        store.db.conn.rollback()  # as SQLite does on a full disk
        store.set_mark("second", "x")
    assert committed(other) == []


def test_together_locks_at_the_first_write_and_commits_at_the_end(store, other):
    with store.together():
        store.mark("a")
        other.execute("INSERT INTO marks VALUES ('other', 1)")
        with store.transaction():
            store.set_mark("a", "x")
        assert committed(other) == ["other"]
    assert committed(other) == ["a", "other"]


def test_batches_are_committed_one_by_one(store, other, monkeypatch):
    def write(name):
        store.set_mark(name, "x")
        assert name != "c"

    monkeypatch.setattr(module, "BATCH_SECONDS", 0)
    with pytest.raises(AssertionError):
        store.in_batches("abcd", write)
    assert committed(other) == ["a", "b"]


def test_those_who_queued_behind_a_lock_do_not_each_wait_anew(store, other, monkeypatch):
    monkeypatch.setattr(module, "WAIT_SECONDS", 0.2)
    arrived, statements = time.monotonic(), []

    def write(_):
        arrival.set(arrived)
        store.db.conn.set_trace_callback(statements.append)
        with pytest.raises(StoreError, match="locked"):
            store.set_mark("a", "x")
        time.sleep(0.05)
        return next(line for line in reversed(statements[:-1]) if "busy_timeout" in line)

    other.execute("BEGIN IMMEDIATE")
    with ThreadPoolExecutor(1) as pool:
        assert list(pool.map(write, range(4)))[1:] == ["PRAGMA busy_timeout = 0"] * 3
    assert store.failing and not store.can_write()
    other.rollback()
    assert store.can_write() and not store.failing


def test_a_read_only_store_cannot_write(store):
    store.db.conn.execute("PRAGMA query_only = ON")
    assert not store.can_write()
