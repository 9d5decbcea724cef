"""Rasa can die between the action that files a ticket and the saving of its tracker."""

import pytest

from tests.conversations.stage import Stage
from tests.conversations.walks import WALKS, walk


def lose_the_yes(stage, kind):
    walk(stage, kind, until="confirm")
    before = stage.register.conversations.get(stage.channel, "anna")
    lost = stage.say("igen")
    stage.register.conversations.keep(before)
    return lost


@pytest.mark.parametrize("kind", WALKS)
def test_the_yes_again_gets_the_reply_that_was_lost(tmp_path, kind):
    stage = Stage(tmp_path)
    lost = lose_the_yes(stage, kind)
    assert stage.say("igen") == lost
    assert [ticket["number"] for ticket in stage.tickets()] == [lost.custom("ticket")]


def test_any_other_message_gets_the_number_and_its_own_answer(tmp_path):
    stage = Stage(tmp_path)
    number = lose_the_yes(stage, "fault_report").custom("ticket")
    reply = stage.say("meddig vannak nyitva?")
    assert number in reply.text and "Nyitvatartásunk" in reply.text and len(stage.tickets()) == 1
