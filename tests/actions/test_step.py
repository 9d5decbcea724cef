"""What holds after every message, whatever commands come in whatever order."""

import random
from copy import deepcopy
from dataclasses import dataclass
from datetime import timedelta

import pytest

from actions.acts import Prompt
from actions.cases import CASES
from actions.dialogue import drafts
from actions.effects import File
from actions.state import State
from actions.step import step
from bot.nlu import commands as c
from bot.nlu.place import Place
from bot.terms.statute import bundled_providers
from tests.actions.commands import message
from tests.actions.talk import Talk
from tests.support import Clock, make_services

CONVERSATIONS, MESSAGES = 8, 30  # for each provider
_SAID_ONCE = ("name", "customer_id", "address", "service", "severity", "invoice", "amount", "due_date", "new_holder")


@dataclass
class Seen:
    talk: Talk
    before: State
    commands: list
    words: str
    effects: list
    questions: list  # of every reply so far

    def has(self, *kinds):
        return any(isinstance(command, kinds) for command in self.commands)

    @property
    def accepts_an_offer(self):
        return self.before.offer and self.has(c.Affirm)


def a_plain_yes_to_the_summary_files_it(seen):
    frame = seen.before.open
    is_plain = all(isinstance(command, c.Affirm) for command in seen.commands) and not seen.before.offer
    if is_plain and frame and frame.stage == "review":
        assert seen.talk.register.tickets.by_key(frame.key).number == seen.talk.receipt


def only_a_yes_files_and_only_once(seen):
    for effect in seen.effects:
        if isinstance(effect, File):
            assert effect.kind == "callback" or seen.has(c.Affirm)
            assert all(frame.key != effect.key for frame in seen.before.at("filed", "withdrawn"))
            assert seen.talk.receipt


def a_filled_field_changes_only_when_asked(seen):
    if seen.accepts_an_offer or seen.has(c.Correct, c.Attempt):
        return
    for before in seen.before.frames:
        if (after := seen.talk.state.frame(before.key)) and not before.tentative:
            for field, value in before.values.given(*_SAID_ONCE).items():
                is_partial = isinstance(value, Place) and not (value.town and value.street and value.house)
                assert after.values[field] == value or is_partial, field


def a_note_is_kept(seen):
    drops = seen.has(c.Cancel, c.Withdraw) or c.Correct("topic") in seen.commands
    if seen.has(c.Note) and not drops:
        assert seen.words in _all_that_is_kept(seen.talk)


def words_stay_until_their_matter_is_dropped(seen):
    drops = seen.has(c.Cancel, c.Withdraw) or c.Correct("topic") in seen.commands or seen.accepts_an_offer
    for frame in [] if drops else seen.before.at("queued", "collecting", "review"):
        for text in frame.values.given("description", "remarks").values():
            assert all(line in _all_that_is_kept(seen.talk) for line in text.splitlines()), frame.topic


def one_question_at_most(seen):
    assert sum(isinstance(act, Prompt) for act in seen.talk.acts) <= 1
    reply = seen.talk.reply(seen.talk.channel)
    assert reply.statements or reply.question
    assert reply.question or not seen.talk.state.open
    assert len(seen.talk.state.at("collecting", "review")) <= 1


def no_question_comes_a_third_time(seen):
    last = seen.questions[-3:]
    assert len(last) < 3 or None in last or len(set(last)) > 1, last[0]


def it_can_be_worded_for_eye_and_ear(seen):
    for channel in ("rest", "voice"):
        reply = seen.talk.reply(channel)
        for one in filter(None, (*reply.statements, reply.question)):
            assert one["text"] and not any(sign in one["text"] for sign in ("{", "None", "soonest", "latest")), one


PROPERTIES = (
    a_plain_yes_to_the_summary_files_it,
    only_a_yes_files_and_only_once,
    a_filled_field_changes_only_when_asked,
    a_note_is_kept,
    words_stay_until_their_matter_is_dropped,
    one_question_at_most,
    no_question_comes_a_third_time,
    it_can_be_worded_for_eye_and_ear,
)


def _all_that_is_kept(talk):
    tickets = [talk.register.tickets.get(frame.number) for frame in talk.state.frames if frame.number]
    unfiled = [frame.values for frame in talk.state.frames if not frame.number]
    return repr([[(one.report.fields, one.events) for one in tickets], unfiled, talk.state.told, talk.state.unheard])


def conversation(services, seed):
    dice, questions = random.Random(seed), []
    talk = Talk(services, f"s{seed}", "voice" if seed % 4 == 3 else "rest")
    talk.now += timedelta(days=4 * (seed % 50))
    for turn in range(MESSAGES):
        words, before = f"<{seed}/{turn}>", talk.state
        commands, copy = message(dice, before, words), deepcopy(before)
        first, second = (step(before, commands, talk.facts(words)) for _ in range(2))
        assert first == second and before == copy
        talk.say(*commands, words=words)
        assert all(draft["fields"] is not None for draft in drafts(talk.state, talk.facts(), talk.session))
        prompt, frame = next((act for act in talk.acts if isinstance(act, Prompt)), None), talk.state.open
        is_for_a_case = prompt and frame and frame.topic in CASES and not prompt.summary
        questions.append((frame.key, talk.reply("rest").question["text"]) if is_for_a_case else None)
        yield Seen(talk, before, commands, words, first.effects, questions)


@pytest.mark.parametrize("provider", bundled_providers())
def test_any_commands_in_any_order(tmp_path, provider):
    services, first = (
        make_services(tmp_path, Clock("2026-12-18T22:30"), provider=provider),
        bundled_providers().index(provider),
    )
    for seed in range(first * CONVERSATIONS, (first + 1) * CONVERSATIONS):
        for seen in conversation(services, seed):
            for holds in PROPERTIES:
                holds(seen)
    assert len(seen.talk.tickets()) >= CONVERSATIONS / 2
