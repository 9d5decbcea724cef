"""Seventy random histories under all five profiles, stored by release 0.1, beside what its API said of them."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from api.ticket_json import ticket_json
from bot.register import Register
from bot.register.penalty_account import account
from bot.register.queue import Queue, TicketFilter
from bot.terms.events import Event
from tests.support import at

STORE = Path(__file__).parents[2] / "fixtures" / "histories-0.1.db"
RELEASED = json.loads(STORE.with_suffix(".json").read_text("utf-8"))
NOW = at("2026-12-18T22:30")


@pytest.fixture(scope="module")
def register(tmp_path_factory):
    return Register(Path(shutil.copy(STORE, tmp_path_factory.mktemp("released"))))


@pytest.fixture(scope="module")
def pairs(register):
    return [(register.tickets.get(old["number"]), old) for old in RELEASED]


def due(ticket):
    return {key: (deadline["due"], deadline["source"]) for key, deadline in ticket["deadlines"].items()}


def test_reports_and_events_read_as_they_did(pairs):
    same = RELEASED[0].keys() - {"deadlines", "penalty", "credited"}
    for ticket, old in pairs:
        assert {key: ticket_json(ticket, NOW)[key] for key in same} == {key: old[key] for key in same}


def test_the_deadlines_are_the_same(pairs):
    for ticket, old in pairs:
        assert due(ticket_json(ticket, NOW)) == due(old), ticket.number


def test_credits_stay_and_a_penalty_is_the_same_or_shows_what_it_was(pairs):
    for ticket, old in pairs:
        owed = account(ticket, NOW)
        assert owed.credited == old["credited"]
        assert (old["penalty"] or {}).get("total") in (owed.penalty and owed.penalty.total, owed.formerly)


def test_events_get_their_actors(pairs):
    actors = {(event.by, event.actor.kind, event.actor.id) for ticket, _ in pairs for event in ticket.events}
    clerk, subscriber = ("Teszt Elek", "clerk", "1"), ("widget", "subscriber", "widget")
    assert actors == {clerk, subscriber, ("Ügyelet", "system", ""), ("api", "api", "")}


def test_the_columns_are_refilled(register, pairs):
    queue = Queue(register.tickets, pairs[0][0].terms.profile.office, NOW)
    assert queue.count(TicketFilter("open")) == sum(old["status"] != "closed" for old in RELEASED)
    payable = {ticket.number: owed.outstanding for ticket, _ in pairs if (owed := account(ticket, NOW)).payable}
    assert payable and register.billing.owing(NOW).payable == payable


def test_every_ticket_can_go_on_even_if_its_copy_of_the_terms_has_other_keys(tmp_path):
    path = Path(shutil.copy(STORE, tmp_path))
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("UPDATE terms SET json = json_set(json_remove(json, '$.statute.rest_day'), '$.profile.gone', 1)")
    tickets = Register(path).tickets
    with tickets.store.transaction():
        for old in RELEASED:
            assert tickets.add_event(old["number"], Event("note", NOW), NOW).status == old["status"]
