"""Each way of leaving the script, in every form and at every question."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from bot.nlu.commands import MAX_LENGTH
from tests.conversations.walks import WALKS, WHO, walk

# One fewer than there are kinds, so that each way gets a twin, and the kinds take turns.
pytestmark = [pytest.mark.parametrize("kind", WALKS), pytest.mark.twins(every=len(WALKS) - 1)]

# name: (what the subscriber says instead of answering, what the reply must hold)
DISTURBANCES = {
    "a side question": ("meddig vannak nyitva?", "Nyitvatartásunk"),
    "a greeting": ("szia", ""),
    "not knowing": ("nem tudom", ""),
    "a typed command": ("/affirm", ""),
    "a typed payload": ('/inform{"customer_id":"1"}', ""),
    "an emoji": ("🙂", "nem derül ki"),
    "English": ("sorry, I do not speak Hungarian", "only Hungarian"),
    "too long a message": ("a" * (MAX_LENGTH + 1), "túl hosszú"),
}


def fields_of_a_plain_walk(stage, kind):
    walk(stage, kind, sender="plain")
    fields = stage.tickets()[-1]["fields"]
    stage.staff("withdrawn", stage.at)  # or a second fault would join it
    return fields


@pytest.mark.parametrize("disturbance", DISTURBANCES)
def test_the_question_comes_again_and_the_ticket_is_the_same(perform, kind, disturbance):
    text, expected = DISTURBANCES[disturbance]

    def script(stage):
        def disturb(question):
            reply = stage.say(text)
            assert reply.asks == question and expected in reply.text and len(reply.messages) > 1, stage.story()

        plain = fields_of_a_plain_walk(stage, kind)
        walk(stage, kind, disturb=disturb)
        assert [ticket["fields"] for ticket in stage.tickets()] == [plain, plain]

    perform(script)


def test_a_restart_changes_nothing(perform, kind):
    def script(stage):
        assert walk(stage, kind, disturb=lambda question: stage.restart()).custom("ticket")

    perform(script)


def test_cancelling_files_nothing(perform, kind):
    def script(stage):
        for index, question in enumerate(WALKS[kind][1]):
            walk(stage, kind, question, until=question)
            assert stage.say(["mégsem", "hagyjuk"][index % 2], question).asks is None, stage.story()
            stage.gateway.end(stage.channel, question)
        assert stage.tickets() == []

    perform(script)


def test_asking_for_a_person_records_all_that_is_known(perform, kind):
    def script(stage):
        questions = WALKS[kind][1]
        for index, question in enumerate(questions):
            walk(stage, kind, question, until=question)
            reply = stage.say("élő emberrel szeretnék beszélni", question)
            if question != "confirm":
                assert reply.asks == "contact", stage.story()
                reply = stage.say(WHO["contact"], question)
            ticket = stage.tickets()[-1]
            assert (ticket["number"], ticket["kind"]) == (reply.custom("ticket"), "callback")
            assert ticket["fields"].keys() >= set(questions[:index]) and "hétfőn 8:00-kor nyit" in reply.text

    perform(script)


def test_danger_is_answered_first(perform, kind):
    def script(stage):
        for question in WALKS[kind][1]:
            walk(stage, kind, question, until=question)
            assert "112" in stage.say("füstöl a doboz a falon", question).messages[0]["text"]

    perform(script)


def test_a_second_matter_waits_its_turn_and_needs_no_identity(perform, kind):
    second = "a szerződést is fel akarom mondani" if kind != "termination" else "a számlát is reklamálni szeretném"

    def script(stage):
        for question in WALKS[kind][1]:

            def disturb(asked, question=question):
                if asked == question:
                    assert stage.say(second, question).asks == asked, stage.story()

            reply = walk(stage, kind, question, disturb=disturb)
            assert reply.custom("ticket") and "Következő ügye" in reply.text, stage.story()
            assert reply.asks in ("contract_type", "description")

    perform(script)


def test_a_correction_changes_that_field_alone(perform, kind):
    def script(stage):
        numbers = [12]

        def disturb(question):
            if question in ("new_address", "contact", "confirm"):
                numbers.append(numbers[-1] + 30)
                assert stage.say(f"nem {numbers[-2]}, hanem {numbers[-1]}").asks == question, stage.story()

        plain = fields_of_a_plain_walk(stage, kind)
        walk(stage, kind, disturb=disturb)
        assert stage.tickets()[-1]["fields"] == plain | {"address": f"Mór, Fő utca {numbers[-1]}."}

    perform(script)


def test_two_yeses_at_once_file_one_ticket(perform, kind):
    def script(stage):
        walk(stage, kind, until="confirm")
        with ThreadPoolExecutor(2) as pool:
            replies = list(pool.map(stage.say, ["igen", "igen"]))
        stage.log[-2:] = sorted(stage.log[-2:], key=str)
        (ticket,) = stage.tickets()
        assert all(ticket["number"] in reply.text for reply in replies)

    perform(script)
