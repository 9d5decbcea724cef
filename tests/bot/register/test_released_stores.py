"""A store from each release opens whole. Add a pair of files for a new format; never change an old pair."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from bot.register import Register
from bot.register.inbox import Arrival, Inbox
from tests.conversations.stage import Stage
from tests.staff import Clerk
from tests.support import at

STORES = sorted((Path(__file__).parents[2] / "fixtures").glob("store-*.db"))


@pytest.fixture(params=STORES, ids=lambda path: path.stem)
def released(request, tmp_path):
    shutil.copy(request.param, tmp_path / "ugyelet.db")
    return Stage(tmp_path), json.loads(request.param.with_suffix(".json").read_text("utf-8"))


def test_tickets_keep_their_fields_events_deadlines_and_penalties(released):
    stage, expected = released
    tickets = stage.tickets()
    assert [{key: ticket[key] for key in old} for ticket, old in zip(tickets, expected, strict=True)] == expected
    assert all(stage.register.conversations.transcript(ticket["number"]) for ticket in tickets)


def test_the_rest_is_there_too(released):
    register = released[0].register
    assert register.subscribers.get("104233").monthly_fee == 6000
    assert (len(register.outages.current()), register.outbox.pending()) == (1, 1)


def test_a_conversation_in_progress_goes_on_to_the_next_number(released):
    stage, expected = released
    assert stage.say("06205550100", "midway").asks == "confirm"
    assert stage.say("igen", "midway").custom("ticket") == f"H-2026-{len(expected) + 1:06}"


@pytest.mark.parametrize("path", STORES, ids=lambda path: path.stem)
def test_every_turn_is_on_a_thread_of_its_ticket(path, tmp_path):
    shutil.copy(path, tmp_path / "ugyelet.db")
    with closing(sqlite3.connect(tmp_path / "ugyelet.db")) as old:
        turns = old.execute(
            "SELECT ticket, text, replies FROM turns JOIN ticket_sessions USING (session) ORDER BY id"
        ).fetchall()
    register = Register(tmp_path / "ugyelet.db")
    assert turns
    for number in {number for number, _, _ in turns}:
        own = [(text, json.loads(replies)) for ticket, text, replies in turns if ticket == number]
        assert [(turn.text, turn.replies) for turn in register.conversations.transcript(number)] == own
        said = [message for message in register.messages.of_ticket(number) if message.session]
        assert [message.text for message in said if message.direction == "in"] == [text for text, _ in own if text]
        assert register.threads.opener_of(number).channel == register.tickets.get(number).report.channel


def test_messenger_events_that_were_waiting_still_wait_and_a_clerks_pause_holds(tmp_path):
    shutil.copy(STORES[0], tmp_path / "ugyelet.db")
    rows = [("2001 m1", "2001", 0, '{"text": "nincs net"}'), ("2001 m0", "2001", 0, None), ("1000 m2", "2002", 1, None)]
    with closing(sqlite3.connect(tmp_path / "ugyelet.db")) as old, old:
        old.executemany("INSERT INTO inbox VALUES (NULL, ?, ?, 5, ?, ?, '2026-12-18T21:00:00+00:00')", rows)
    register = Register(tmp_path / "ugyelet.db")
    assert Inbox(register.store).waiting() == [Arrival("2001 m1", "2001", 5, {"text": "nincs net"})]
    assert register.threads.find("messenger", "2002").held_by(at("2026-12-18T22:59"))


def test_the_desk_shows_a_released_transcript_as_a_thread(tmp_path, start_site):
    shutil.copy(STORES[0], tmp_path / "ugyelet.db")
    site = start_site()
    staff, clerk = site.services.register.staff, Clerk(site)
    clerk.join(
        "uj", link=f"/desk/setup?token={staff.new_link(site.services.now(), maker=next(iter(staff.everyone()), None))}"
    )
    for ticket in site.tickets():
        thread = clerk.read(f"/desk/tickets/{ticket['number']}/messages")
        turns = site.api.get(f"/api/tickets/{ticket['number']}").json()["transcript"]
        assert turns and all(
            " ".join(text.split()) in thread for turn in turns for text in (turn["user"], *turn["bot"])
        )
