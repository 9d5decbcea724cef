from typing import get_args

from api.desk import fields, labels, steps
from bot.nlu.examples import nlu_files, read_examples
from bot.paths import DATA
from bot.register.fields import Fields
from bot.register.queue import Mark, View
from bot.terms import events


def test_everything_has_a_hungarian_name():
    assert labels.KINDS.keys() == set(events.KINDS)
    assert labels.STATUSES.keys() == set(get_args(events.Status))
    assert labels.EVENTS.keys() == events.EVENT_TYPES.keys() == {*steps.STEPS, "corrected", "assigned", "penalty_paid"}
    assert labels.PAUSE_REASONS.keys() == set(events.PAUSE_REASONS)
    assert (labels.VIEWS.keys(), labels.MARKS.keys()) == (set(get_args(View)), set(get_args(Mark)))
    assert fields.FIELDS.keys() >= Fields.model_fields.keys()


def test_a_clerk_can_choose_any_intent_of_the_classifier():
    examples = [example for file in nlu_files([DATA / "nlu"]) for example in read_examples(file)]
    assert labels.INTENTS.keys() == {example.intent for example in examples}
