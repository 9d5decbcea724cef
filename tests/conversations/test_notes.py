"""Notes on a filed ticket, where they cannot be written."""

from actions.step.amending import MOST_NOTES
from bot.register.store import StoreError
from tests.conversations.stage import Stage
from tests.conversations.walks import walk


def test_a_note_beyond_the_limit_is_refused_aloud(tmp_path):
    stage = Stage(tmp_path)
    walk(stage, "fault_report")
    for code in range(MOST_NOTES):
        assert "hozzáírtam" in stage.say(f"A kapukód {1000 + code}, csengessenek kétszer").text
    for text in ("A kutya nem harap, csengessenek", "Tudnak adni kölcsön mobilnetet?"):
        reply = stage.say(text).text
        assert "nem rögzítettem" in reply and "+36 22 515 810" in reply and "hozzáírtam" not in reply
    assert len(stage.tickets()[0]["events"]) == MOST_NOTES


def test_the_number_is_said_though_the_question_beside_the_yes_cannot_be_noted(tmp_path):
    def refuse_events(ticket, event, now):
        if event:
            raise StoreError("database or disk is full")

    stage = Stage(tmp_path)
    walk(stage, "fault_report", until="confirm")
    stage.register.tickets.listeners.append(refuse_events)
    reply = stage.say("igen. Tudnak adni kölcsön mobilnetet addig?")
    assert reply.custom("ticket") == stage.tickets()[0]["number"]
    assert "nem tudtam hozzáírni" in reply.text and not reply.custom("failed")
