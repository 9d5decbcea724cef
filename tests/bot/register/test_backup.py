import sqlite3
import subprocess
import sys
import threading
from contextlib import closing

import pytest

from bot.locks import exclusive
from bot.register import Register
from bot.register.backup import back_up, restore
from bot.register.store import StoreError
from bot.terms.events import Event
from bot.terms.statute import load_terms
from bot.terms.ticket import Report
from tests.support import ANNA, at, wait_for

TERMS, NOW = load_terms("axian-2024"), at("2026-12-18T22:30")


def file(register):
    with register.store.transaction():
        number = register.tickets.file(Report("fault_report", NOW, ANNA), TERMS, NOW).number
        register.tickets.add_event(number, Event("note", NOW), NOW)
    return number


def numbers(database):
    return [ticket.number for ticket in Register(database).tickets.select(order="id")]


@pytest.fixture
def database(tmp_path):
    return tmp_path / "home" / "ugyelet.db"


@pytest.fixture
def backup(tmp_path, database):
    """Taken after the first of two tickets. The store is not in use."""
    register = Register(database)
    file(register)
    back_up(database, tmp_path / "backup.db")
    file(register)
    register.store.db.close()
    return tmp_path / "backup.db"


def test_a_backup_under_load_is_whole_and_has_all_that_was_told_before_it(tmp_path, database):
    register, told, stop = Register(database), [], threading.Event()

    def keep_filing():
        while not stop.is_set():
            told.append(file(register))

    writer = threading.Thread(target=keep_filing)
    writer.start()
    try:
        wait_for(lambda: len(told) > 20)
        before = [*told]
        back_up(database, tmp_path / "backup.db")
    finally:
        stop.set()
        writer.join()
    restore(tmp_path / "backup.db", tmp_path / "new" / "ugyelet.db")

    tickets = Register(tmp_path / "new" / "ugyelet.db").tickets.select(order="id")
    assert [ticket.number for ticket in tickets][: len(before)] == before
    assert all(len(ticket.events) == 1 for ticket in tickets)


def test_a_backup_is_one_private_file(backup):
    assert sorted(path.name for path in backup.parent.iterdir()) == ["backup.db", "home"]
    assert backup.stat().st_mode & 0o077 == 0


def test_a_backup_needs_a_store_and_another_place(backup, database):
    with pytest.raises(StoreError, match="no such file"):
        back_up(database.with_name("other.db"), backup)
    with pytest.raises(StoreError, match="the store itself"):
        back_up(database, database)
    with pytest.raises(StoreError, match="folder that exists"):
        back_up(database, backup.parent / "missing" / "backup.db")


def test_a_restore_keeps_the_old_store_and_repeats_no_number(backup, database):
    done = restore(backup, database)

    assert numbers(done.set_aside) == ["H-2026-000001", "H-2026-000002"]
    file(Register(database))
    assert numbers(database) == ["H-2026-000001", "H-2026-000003"]


def test_a_damaged_store_is_replaced_and_numbering_goes_on_from_where_it_is_told(backup, database):
    database.write_bytes(b"rubbish" * 1000)
    assert not restore(backup, database).numbering_known
    assert restore(backup, database, {2026: 41}).set_aside.name == "ugyelet.db.replaced-2"

    assert file(Register(database)) == "H-2026-000042"


def test_a_store_in_use_is_refused_until_its_process_is_dead_and_its_log_is_not_played_in(backup, database):
    script = (
        "import sqlite3, sys; store = sqlite3.connect(sys.argv[1], isolation_level=None);"
        "store.execute('UPDATE counters SET last = 7'); store.execute('DELETE FROM events'); print(flush=True); input()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, database], **pipes) as server:
        try:
            server.stdout.readline()
            with pytest.raises(StoreError, match="in use"):
                restore(backup, database)
        finally:
            server.kill()
    restore(backup, database)

    register = Register(database)
    assert len(register.tickets.get("H-2026-000001").events) == 1
    assert file(register) == "H-2026-000008"


def run(path, sql):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.execute(sql)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda path: path.write_text("Név;Cím\n" * 100), "not a database"),
        (lambda path: path.write_bytes(b""), "not a store"),
        (lambda path: path.write_bytes(path.read_bytes()[:-9000]), "malformed"),
        (lambda path: path.write_bytes(path.read_bytes().replace(b"H-2026-000001", b"H-2026-00000X", 1)), "damaged"),
        (lambda path: run(path, "UPDATE _sqlite_migrations SET name = 'future' WHERE rowid = 1"), "newer version"),
        (lambda path: path.unlink(), "no such file"),
    ],
)
def test_a_bad_backup_changes_nothing(backup, database, spoil, cause):
    spoil(backup)
    with pytest.raises(StoreError, match=f"backup.db.*{cause}"):
        restore(backup, database)

    assert [path.name for path in database.parent.iterdir()] == ["ugyelet.db"]
    assert len(numbers(database)) == 2


def test_a_killed_backups_copy_is_cleared_and_a_running_ones_is_not(backup, database, tmp_path):
    for name in ("killed", "running"):
        (tmp_path / f".ugyelet-{name}").mkdir()
        (tmp_path / f".ugyelet-{name}" / "copy.db").touch()
    with exclusive(tmp_path / ".ugyelet-running"):
        back_up(database, tmp_path / "next.db")
    assert [path.name for path in tmp_path.glob(".ugyelet-*")] == [".ugyelet-running"]
