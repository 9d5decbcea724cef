"""Random histories, with what a model recomputed from the texts alone. docs/profile.md explains what was `settled`."""

import json
from pathlib import Path

import pytest

from api.ticket_json import ticket_json
from bot.terms.events import Event
from bot.terms.statute import load_terms
from bot.terms.ticket import Report, Ticket
from tests.support import at

HISTORIES = [json.loads(line) for line in Path(__file__).with_name("histories.jsonl").read_text("utf-8").splitlines()]


@pytest.mark.parametrize("history", HISTORIES, ids=lambda history: f"{history['id']} {history['provider']}")
def test_a_history_gives_what_was_recomputed(history):
    events = tuple(Event(event["type"], at(event["at"]), data=event) for event in history["events"])
    report = Report(history["kind"], at(history["received_at"]), history["fields"])
    shown = ticket_json(Ticket("1", report, load_terms(history["provider"]), events), at("2028-06-01T00:00"))
    found = {key: deadline["due"] for key, deadline in shown["deadlines"].items()}
    if shown["penalty"]:
        found["penalty"] = shown["penalty"]["total"]
    expected = history["recomputed"] | history.get("settled", {})
    assert found == {key: value for key, value in expected.items() if value is not None}
