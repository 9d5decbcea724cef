"""The longest message that is read, made of one sign."""

import string

from bot.nlu.commands import MAX_LENGTH
from tests.conversations.stage import Stage

SIGNS = f"{string.punctuation}„…– \n019aeőA"


def test_it_gets_an_ordinary_reply(tmp_path):
    stage = Stage(tmp_path)
    for number, sign in enumerate(SIGNS):
        if number % 2:
            stage.say("nincs net", str(number))
        reply = stage.say(sign * MAX_LENGTH, str(number))
        assert reply.asks and not reply.custom("failed") and len(reply.text) < 1000, sign
    assert not stage.tickets()
