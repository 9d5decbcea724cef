"""Rasa can die between the action that files a ticket and the saving of its tracker, or fail to reach the NLU."""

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


def test_a_form_reads_a_message_that_rasa_could_not_parse(tmp_path):
    def with_a_blank_message(call):
        call["tracker"]["latest_message"] = call["tracker"]["latest_message"] | blank
        return stage.assistant.run_action(call)

    stage, blank = Stage(tmp_path), {"text": "", "intent": {"name": "", "confidence": 0.0}}
    walk(stage, "complaint", until="contact")
    stage.gateway.engine.run_action = with_a_blank_message
    assert stage.say("06301234567").asks == "confirm"
    assert stage.say("igen").custom("ticket") == stage.tickets()[0]["number"]
