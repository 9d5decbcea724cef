"""Conversations that release 0.1 left half-way go on.

That release wrote the fixture. The sender `kind:question` was walked up to that question, and `kind:filed` to the end.
"""

import gzip
from pathlib import Path

import pytest

from tests.conversations.stage import Stage
from tests.conversations.walks import ANSWERS, WALKS, WHO

STORE = Path(__file__).parents[1] / "fixtures" / "half-way-0.1.db.gz"
ALL_OF_WHO = ", ".join(WHO.values())


@pytest.fixture
def stage(tmp_path):
    (tmp_path / "ugyelet.db").write_bytes(gzip.decompress(STORE.read_bytes()))
    return Stage(tmp_path)


def filed(stage, reply):
    assert reply.custom("ticket"), stage.story()
    return stage.register.tickets.get(reply.custom("ticket"))


@pytest.mark.parametrize("kind", WALKS)
def test_from_any_question_it_comes_to_the_same_ticket(stage, kind):
    questions, expected = WALKS[kind][1], next(one for one in stage.tickets() if one["kind"] == kind)["fields"]
    for start, stopped_at in enumerate(questions):
        for ticket in stage.tickets():  # or else the report would join it
            stage.register.intake.withdraw(ticket["number"], "", stage.clock(), channel="rest")
        for question, following in zip(questions[start:], [*questions[start + 1 :], None], strict=True):
            reply = stage.say(ANSWERS[question], f"{kind}:{stopped_at}")
            assert reply.asks == following, stage.story()
        fields = next(one for one in stage.tickets() if one["number"] == reply.custom("ticket"))["fields"]
        assert fields.pop("description", "") in (expected.get("description", ""), WALKS[kind][0]), stage.story()
        assert fields == {name: value for name, value in expected.items() if name != "description"}, stage.story()


def test_a_ticket_that_it_filed_is_corrected_and_withdrawn(stage):
    stage.say("Elírtam a telefonszámot, helyesen 06 20 555 0100", "termination:filed")
    ticket = stage.register.tickets.get("F-2026-000005")
    assert (ticket.fields["contact"], ticket.fields["name"]) == ("+36 20 555 0100", "Kiss Anna")
    assert "F-2026-000005" in stage.say("Visszavonom a felmondást", "termination:filed").text
    assert "withdrawn" in stage.register.tickets.get("F-2026-000005").progress.last


def test_a_ticket_that_it_only_looked_up_keeps_its_contact(stage):
    stage.say("Elírtam a telefonszámot, helyesen 06 20 555 0100", "looked_up")
    ticket = stage.register.tickets.get("H-2026-000001")
    assert ticket.fields["contact"] == "+36 30 123 4567" and "555 0100" in ticket.events[-1].note


def test_a_callback_carries_the_case_that_it_cut_short(stage):
    fields = filed(stage, stage.say(WHO["contact"], "cut_short")).fields
    assert "nincs internet tegnap óta" in fields["description"] and fields["service"] == "internet"


@pytest.mark.parametrize(
    ("sender", "messages", "asks", "says"),
    [
        ("two_matters", [ALL_OF_WHO, "igen"], "invoice", "számlareklamáció"),
        ("callback", [WHO["contact"]], None, "K-2026-000008"),
        ("cut_short_filed", ["Befejezem", "104233", WHO["address"]], "confirm", "nincs internet tegnap óta"),
        ("status_number", ["H-2026-000001", "104233"], None, "hétfő 22:30-ig"),
        ("status_proof", ["104233"], None, "hétfő 22:30-ig"),
        ("estimate", ["6000", "Egyáltalán nem megy"], None, "Ft"),
        ("estimate_days", ["2", "Egyáltalán nem megy"], None, "Ft"),
        ("board", ["Fejér"], None, "Fejér"),
        ("settlement", ["Mór", WHO["contact"]], "confirm", "Mór, Fő utca 12."),
        ("correction", ["Név", "Kiss Éva"], "confirm", "Kiss Éva"),
        ("offer", ["igen", ALL_OF_WHO], "confirm", "június 30-ig"),
        ("cancel_offer", ["igen"], None, "nem rögzítettem"),
        ("skipped", [WHO["address"], WHO["contact"]], "confirm", "Kiss Anna"),
        ("unheard", ["Panasz", ALL_OF_WHO], "confirm", "qwrtz"),
        ("soonest", ["Határozatlan", ALL_OF_WHO], "confirm", "december 18-án"),
        ("weeks", ["január 1-től"], "months", "hónap"),
        ("fixed", ["december 28", ALL_OF_WHO], "confirm", "december 28-án"),
    ],
)
def test_it_goes_on_from_beside_the_plain_way(stage, sender, messages, asks, says):
    replies = [stage.say(text, sender) for text in messages]
    assert replies[-1].asks == asks and says in replies[-1].text, stage.story()
