import shutil

import pytest

from bot.dialogue.embedded import EmbeddedEngine
from bot.dialogue.project import load_project
from bot.paths import DATA
from bot.terms.documents import DocumentError

GREET = "steps: [{intent: greet}, {action: action_reply_greet}]"


@pytest.fixture
def edited(tmp_path):
    def edit(name, old, new):
        shutil.copytree(DATA, tmp_path / "data", ignore=shutil.ignore_patterns("nlu", "lexicon"))
        path = tmp_path / "data" / name
        assert old in path.read_text("utf-8")
        path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")
        return tmp_path / "data"

    return edit


@pytest.mark.parametrize(
    ("name", "old", "new", "feature"),
    [
        ("config.yml", "name: RulePolicy", "name: TEDPolicy", "TEDPolicy"),
        ("rules.yml", "rules:", "stories: []\nrules:", "stories"),
        ("rules.yml", GREET, f"conversation_start: true\n    {GREET}", "conversation_start"),
        ("rules.yml", GREET, f"condition: [{{slot_was_set: [name]}}]\n    {GREET}", "condition"),
        ("rules.yml", GREET, "steps: [{intent: greet}, {action: utter_menu}, {intent: deny}]", "'intent' in the steps"),
        ("rules.yml", "action_reply_greet", "action_missing", "action_missing"),
        ("domain/assistant.yml", "{type: custom}", "{type: from_text}", "slot dialogue"),
        ("domain/assistant.yml", "  fault_form:\n", "  fault_form:\n    ignored_intents: [greet]\n", "ignored_intents"),
        ("domain/talk.yml", "[text: Szívesen!]", "[text: Szívesen!, text: Nincs mit!]", "random variations"),
        ("domain/talk.yml", "[text: Szívesen!]", "[{text: Szívesen!, image: a.png}]", "image"),
    ],
)
def test_what_the_embedded_engine_lacks_is_refused_by_file_and_feature(edited, name, old, new, feature):
    with pytest.raises(DocumentError) as error:
        load_project(edited(name, old, new))
    assert name in str(error.value) and feature in str(error.value)


def test_real_rasa_may_use_it(edited):
    assert load_project(edited("config.yml", "name: RulePolicy", "name: TEDPolicy"), strict=False).domain["forms"]


def test_a_rule_can_say_a_response_without_any_code(edited):
    project = load_project(edited("rules.yml", "{action: action_reply_greet}", "{action: utter_menu}"))
    engine = EmbeddedEngine(project, lambda text: {"text": text, "intent": {"name": "greet"}}, run_action=None)
    (reply,), _ = engine.respond("session", {}, "szia", {})
    assert (reply["text"], reply["buttons"][0]["payload"]) == ("Miben segíthetek?", "/fault_report")
