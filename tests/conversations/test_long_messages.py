"""The longest message that is read, made of one sign."""

import string

import pytest

from bot.nlu.commands import MAX_LENGTH
from tests.conversations.stage import Stage

SIGNS = f"{string.punctuation}„…– \n019aeőA"


@pytest.mark.parametrize("at_a_summary", [False, True])
def test_it_gets_an_ordinary_reply(tmp_path, at_a_summary):
    stage = Stage(tmp_path)
    for number, sign in enumerate(SIGNS):
        if at_a_summary:
            stage.say("nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", str(number))
        reply = stage.say(sign * MAX_LENGTH, str(number))
        assert reply.asks and not reply.custom("failed") and len(reply.text) < 1000, sign
    assert not stage.tickets()
