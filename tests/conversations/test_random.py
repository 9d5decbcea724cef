"""Seeded random dialogues: nothing may fail, no number may be invented, and both engines must agree."""

import random

import pytest

from bot.terms.statute import bundled_providers
from tests.conversations.walks import ANSWERS, WALKS

STRAYS = [
    *(opening for opening, _ in WALKS.values()),
    *ANSWERS.values(),
    "nincs net, és a számla is rossz",
    "Kiss Anna, 104233, Mór, Fő utca 12., anna@example.com",
    "nem 12, hanem 21",
    "mégsem",
    "nem",
    "nem tudom",
    "köszönöm",
    "ügyintézőt kérek",
    "hogy áll a bejelentésem?",
    "mennyi kötbér jár?",
    "hová fordulhatok?",
    "mennyibe kerül a szüneteltetés?",
    "milyen idő lesz holnap?",
    "inkább panaszt tennék",
    "közben megjavult",
    "február 30",
    "hét hónapra",
    "két hétre",
    "azonnal",
    "qwrtz",
    "/restart",
    "👍",
    "",
]


@pytest.mark.twins(every=7)  # each provider, and both channels
@pytest.mark.parametrize("seed", range(40))
def test_random_dialogue(perform, seed):
    def script(stage):
        dice, reply, told = random.Random(seed), stage.say("", start=True), set()
        for _ in range(30):
            roll = dice.random()
            if roll < 0.5 and reply.asks in ANSWERS:
                text = ANSWERS[reply.asks]
            else:
                text = dice.choice(reply.buttons if roll < 0.65 and reply.buttons else STRAYS)
            stage.clock.advance(minutes=dice.choice([0, 1, 1, 20]))
            reply = stage.say(text)
            assert not reply.custom("failed"), stage.story()
            assert len(reply.buttons) <= 9 and (
                stage.channel == "voice" or all(len(title) <= 20 for title in reply.buttons)
            )
            told.add(reply.custom("ticket"))
        assert told - {None} == {ticket["number"] for ticket in stage.tickets()}
        stage.gateway.end(stage.channel, "anna")

    providers = bundled_providers()
    perform(script, provider=providers[seed % len(providers)], channel="voice" if seed % 4 == 3 else "rest")
