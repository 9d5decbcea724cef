"""The domain and the code name the same things. A misspelling would otherwise show only in the middle of a case."""

import ast
import re
from pathlib import Path

import actions
from actions.cases import TOPICS
from actions.state import Values
from bot.dialogue.project import load_project

PROJECT = load_project()
RESPONSES = {name.removeprefix("utter_"): variations for name, variations in PROJECT.domain["responses"].items()}
SOURCES = {path: path.read_text("utf-8") for path in Path(actions.__file__).parent.rglob("*.py")}


def test_every_response_that_the_code_names_exists():
    named = set(re.findall(r'\b(?:say|text|buttons|promise)\(\s*"(\w+)"', "\n".join(SOURCES.values())))
    assert len(named) > 100
    assert named - RESPONSES.keys() == set()


def test_every_question_has_a_field_an_action_and_a_hint():
    for form in PROJECT.domain["forms"].values():
        for slot in set(form["required_slots"]) - {"confirm", "correction", "proof"}:
            assert slot in Values.model_fields and f"hint_{slot}" in RESPONSES
        assert {f"action_ask_{slot}" for slot in form["required_slots"]} <= set(PROJECT.domain["actions"])


def test_the_rules_open_the_form_that_the_code_expects():
    for intent, (action,) in PROJECT.on_intent.items():
        assert action == (TOPICS[intent].form if intent in TOPICS else f"action_reply_{intent}")


def test_button_titles_fit_messenger():
    titles = [
        button["title"] for variations in RESPONSES.values() for one in variations for button in one.get("buttons", [])
    ]
    assert titles and max(map(len, titles)) <= 20


def test_no_action_reads_a_message():
    """They get commands. The wording has a pattern for its own templates, and two files look up a stored address."""
    places = {"bot.nlu.entities.places"}
    allowed = {"wording.py": {"re"}, "released.py": places, "escalation.py": places}
    readers = ("re", "bot.text", "bot.nlu.features", "bot.nlu.entities", "bot.nlu.pipeline", "bot.nlu.concepts")
    for path, source in SOURCES.items():
        nodes = list(ast.walk(ast.parse(source)))
        imported = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
        imported |= {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
        found = {name for name in imported if name in readers or name.startswith("bot.nlu.entities.")}
        assert found <= allowed.get(path.name, set()), path
