"""The ticket is stored, but the turn that filed it is not: the conversation still stands at the summary."""

import pytest

from actions.dialogue import drafts
from bot.nlu.commands import Affirm, Correct, Note, Social, Start, Withdraw
from bot.terms.ticket import Report
from tests.actions.talk import ANNA, FAULT, Talk

COMPLAINT = Start("complaint"), Note("udvariatlan volt a szerelő", story=True)


def at_the_summary(services, matter, session="anna"):
    talk = Talk(services, session)
    talk.say(*matter, *ANNA)
    return talk


@pytest.mark.parametrize("command", [Affirm(), Social("thanks"), Note("kutya van az udvarban")])
def test_the_next_message_hears_the_number_and_files_no_second(services, command):
    talk = at_the_summary(services, COMPLAINT)
    talk.say_unsaved(Affirm())
    assert "P-2026-000001" in talk.say(command)
    assert [ticket.number for ticket in talk.tickets()] == [talk.receipt]
    assert not drafts(talk.state, talk.facts(), talk.session)


def test_a_correction_reaches_the_stored_ticket(services):
    talk = at_the_summary(services, COMPLAINT)
    talk.say_unsaved(Affirm())
    talk.say(Correct("phone", "+36205550628"))
    assert [ticket.fields["contact"] for ticket in talk.tickets()] == ["+36205550628"]


def test_it_can_be_withdrawn(services):
    talk = at_the_summary(services, COMPLAINT)
    talk.say_unsaved(Affirm())
    talk.say(Withdraw())
    assert "withdrawn" in talk.tickets()[0].progress.last


def test_a_report_that_joined_a_ticket_does_not_come_to_own_it(services):
    Talk(services).file(*FAULT, *ANNA)
    other = at_the_summary(services, FAULT, "other")
    other.say_unsaved(Affirm())
    other.say(Correct("phone", "+36205550628"))
    other.say(Withdraw())
    (ticket,) = other.tickets()
    assert ticket.status == "open" and ticket.fields["contact"] == "+36301234567"


def test_a_draft_that_was_left_for_staff_still_needs_its_yes(services):
    talk = at_the_summary(services, COMPLAINT)
    (draft,) = drafts(talk.state, talk.facts(), talk.session)
    report = Report(draft["kind"], talk.now, draft["fields"], talk.channel)
    talk.register.intake.leave(report, talk.terms, talk.now, key=draft["key"], session=talk.session)
    talk.say(Social("thanks"))
    assert not talk.receipt
    talk.say(Affirm())
    assert [(ticket.number, ticket.unconfirmed) for ticket in talk.tickets()] == [(talk.receipt, False)]


def test_a_correction_beside_the_yes_to_another_matter_reaches_its_own_ticket(services):
    talk = Talk(services)
    talk.file(*FAULT, *ANNA)
    talk.say(*COMPLAINT)
    talk.say(Affirm(), Correct("severity", "degraded"))
    assert [ticket.fields.get("severity") for ticket in talk.tickets()] == ["degraded", None]
