"""Storing models, `ugyelet train` and `ugyelet evaluate`, with a few examples in place of the shipped ones."""

import os
import shutil
import subprocess
import sys
from datetime import date
from xml.etree import ElementTree

import pytest
from typer.testing import CliRunner

import api.nlu
from api.assistant import Assistant
from api.cli import app
from api.nlu import load_moves, load_nlu, load_nlu_at_once
from bot.nlu import NluError
from bot.nlu.examples import Example, write_examples
from tests.support import make_services

FEW = {"fault_report": ["nincs net", "rossz a tévé"], "billing_dispute": ["sok a számla"], "greet": ["jó napot"]}
FEW_MOVES = {"agrees": ["mehet"], "ask_cost": ["mennyibe kerül?"]}
FEW_ROLES = {"inform": ["[Kiss Anna](name) vagyok", "a szerelő Nagy Béla volt"]}


def write(path, intents):
    path.parent.mkdir(parents=True, exist_ok=True)
    write_examples(path, [Example(text, intent) for intent, texts in intents.items() for text in texts])
    return path


def intent(nlu, text):
    return nlu.parse(text, today=date(2026, 12, 18), customer_id_pattern=r"\d{6}")["intent"]["name"]


@pytest.fixture
def shared(tmp_path, monkeypatch):
    monkeypatch.setattr(api.nlu, "SHIPPED", write(tmp_path / "shipped" / "few.yml", FEW).parent)
    monkeypatch.setattr(api.nlu, "MOVES", write(tmp_path / "moves" / "few.yml", FEW_MOVES).parent)
    monkeypatch.setattr(api.nlu, "ROLES", write(tmp_path / "roles" / "few.yml", FEW_ROLES).parent)
    monkeypatch.setattr(api.nlu, "SHARED_MODELS", tmp_path / "models")
    monkeypatch.setattr(api.nlu, "_loaded", {})
    (tmp_path / "models").mkdir()
    return tmp_path / "models"


@pytest.fixture
def services(shared, tmp_path, clock):
    return make_services(tmp_path / "var", clock)


@pytest.fixture
def start(services, capsys):
    """Loads as a new process would. Gives the classifier, and whether it had to be trained."""

    def start():
        api.nlu._loaded.clear()
        return load_nlu(services), "Training" in capsys.readouterr().err

    return start


@pytest.fixture
def run(shared, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(app, arguments)


def test_it_trains_once_and_again_when_the_data_changes(start, shared, tmp_path):
    assert [start()[1], start()[1]] == [True, False]
    write(tmp_path / "shipped" / "more.yml", {"thanks": ["hálás vagyok"]})
    nlu, trained = start()
    assert trained and intent(nlu, "hálás vagyok") == "thanks"
    assert len(list(shared.iterdir())) == 1 and not (tmp_path / "var" / "models").exists()


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-100], lambda data: data[:9000] + b"\1" * 50 + data[9050:]]
)
def test_a_damaged_model_is_trained_again(start, shared, damage):
    start()
    (path,) = shared.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    nlu, trained = start()
    assert trained and intent(nlu, "nincs netem") == "fault_report" and not start()[1]


def test_without_a_checkout_the_model_goes_to_home(start, shared, tmp_path):
    shared.rmdir()
    assert [start()[1], start()[1]] == [True, False]
    assert len(list((tmp_path / "var" / "models").iterdir())) == 1 and not shared.exists()


def test_a_model_that_cannot_be_stored_is_explained(start, shared, tmp_path):
    shared.rmdir()
    (tmp_path / "var" / "models").touch()
    with pytest.raises(NluError, match="the model cannot be stored"):
        start()


def test_a_clerks_label_is_learnt_in_home_and_leaves_with_the_message(start, services, shared, clock, tmp_path):
    start()
    puzzles = services.register.misunderstood
    puzzles.add("rossz a tévé", None, clock())
    puzzles.label(1, "complaint")
    assert intent(start()[0], "rossz a tévé") == "complaint"
    assert len(list(shared.iterdir())) == len(list((tmp_path / "var" / "models").iterdir())) == 1
    puzzles.discard(1)
    assert intent(start()[0], "rossz a tévé") == "fault_report"
    assert list((tmp_path / "var" / "models").iterdir()) == []


def test_after_a_label_the_last_model_serves_at_once_and_the_next_follows(start, services, clock, capsys):
    start()
    services.register.misunderstood.add("rossz a tévé", None, clock())
    services.register.misunderstood.label(1, "complaint")
    nlu = load_nlu_at_once(services)
    assert intent(nlu, "rossz a tévé") == "fault_report"
    services.jobs["training"].run()
    assert intent(nlu, "rossz a tévé") == "complaint" and "complaint" in nlu.intents
    assert "Training" not in capsys.readouterr().err and not start()[1]


def test_a_model_of_other_shipped_examples_never_stands_in(start, services, tmp_path):
    start()
    write(tmp_path / "shipped" / "more.yml", {"thanks": ["hálás vagyok"]})
    assert "thanks" in load_nlu_at_once(services).intents and "training" not in services.jobs


def test_the_training_process_ends_with_a_killed_parent(tmp_path):
    os.mkfifo(tmp_path / "endless.yml")  # the child waits here for examples that never come
    script = (
        "import pathlib, time; from api.nlu import _Recipe, _trained_meanwhile\n"
        "recipe = _Recipe('nlu', None, [pathlib.Path('endless.yml')], [], pathlib.Path())\n"
        "vars(recipe)['family'] = 'nlu-endless'\n"
        "with _trained_meanwhile(recipe): print('started', flush=True); time.sleep(600)"
    )
    with subprocess.Popen([sys.executable, "-c", script], cwd=tmp_path, stdout=subprocess.PIPE) as parent:
        assert parent.stdout.readline() == b"started\n"
        parent.kill()
        assert parent.communicate(timeout=120)[0] == b""  # the pipe stays open while the child lives


def test_train_also_stores_the_moves_once(run, services, shared, capsys):
    assert run("train").exit_code == 0
    (stored,) = shared.glob("moves-*.npz")
    written = stored.stat().st_mtime_ns
    assert run("train").exit_code == 0 and stored.stat().st_mtime_ns == written
    assert load_moves(services).ranked(["mennyibe kerül?"])[0][0][0] == "ask_cost"
    assert "Training" not in capsys.readouterr().err


def test_a_broken_file_of_moves_is_named(run, tmp_path):
    (tmp_path / "moves" / "bad.yml").write_text("nlu: 5")
    result = run("train")
    assert result.exit_code == 1 and "bad.yml" in result.output


def test_extra_examples_count_for_that_call(services, tmp_path):
    extra = write(tmp_path / "extra.yml", {"thanks": ["hálás vagyok"]})
    assert "thanks" in load_nlu(services, extra=[extra]).intents
    assert "thanks" not in load_nlu(services).intents


def test_what_train_was_given_holds_at_the_next_start(run, start, tmp_path):
    write(tmp_path / "a" / "nlu" / "own.yml", {"goodbye": ["pápá"]})
    assert run("train", "a/nlu").exit_code == 0
    write(tmp_path / "a" / "nlu" / "own.yml", {"thanks": ["hálás vagyok"]})
    write(tmp_path / "b" / "nlu" / "deep" / "own.yaml", {"termination": ["kiszállok"]})
    (tmp_path / "b" / "nlu" / "rules.yml").write_text("rules: []")
    assert run("train", "a/nlu", "b/nlu").exit_code == 0
    shutil.rmtree(tmp_path / "a")
    nlu, trained = start()
    assert not trained and set(nlu.intents) == {*FEW, "thanks", "termination"}


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        ("typo.yml", "no intent 'fault_reprot'. Did you mean fault_report?"),
        ("nincs", "no such"),
        ("models", "no examples"),
    ],
)
def test_train_keeps_nothing_if_a_source_is_bad(run, tmp_path, path, cause):
    write(tmp_path / "good.yml", {"thanks": ["hálás vagyok"]})
    write(tmp_path / "typo.yml", {"fault_reprot": ["nincs kép"]})
    result = run("train", "good.yml", path)
    assert result.exit_code == 1 and cause in result.output and not (tmp_path / "var" / "nlu").exists()


def test_a_foreign_data_set_is_trained_and_scored_apart(run, start, tmp_path):
    write(tmp_path / "home.yml", {"alarm": ["ébressz fel"], "music": ["játssz zenét"]})
    (tmp_path / "set.tsv").write_text("label\ttext\nalarm\tébressz hatkor\nmusic\tvalami zenét\n", "utf-8")
    assert run("train", "--only", "home.yml").exit_code == 0
    output = run("evaluate", "set.tsv", "--only", "home.yml").output
    assert "100.0% (2 of 2)" in output and "Training" not in output
    assert "see --only" in run("evaluate", "set.tsv").output
    assert set(start()[0].intents) == set(FEW)


def test_evaluate_scores_six_ways_and_draws_the_matrix(run, tmp_path):
    rows = ["label|style|text", "fault_report|chat|nincs net", "other|chat|jó napot", "fault_report|trap|sok a számla"]
    (tmp_path / "set.tsv").write_text("\n".join([*rows, "<b>|trap|jó napot"]).replace("|", "\t"), "utf-8")
    output = " ".join(run("evaluate", "set.tsv", "--picture", "out/matrix.svg").output.split())
    for expected in (
        "line 5: the model has no intent '<b>'",
        "top-ranked intent: 50.0% (2 of 4)",
        "without asking: 25.0% (1 of 4)",
        "fault_report 2 100.0% 50.0% 66.7%",
        "chat 2 100.0% trap 2 0.0%",
        "Worst mistakes line 4: fault_report taken for billing_dispute",
    ):
        assert expected in output
    shown = [element.text for element in ElementTree.parse(tmp_path / "out" / "matrix.svg").iter()]
    assert shown.count("1") == 4 and shown.count("<b>") == 2


def test_serving_a_stored_model_imports_no_training_library(tmp_path, clock):
    Assistant(make_services(tmp_path, clock))
    script = (
        "import sys; from api.assistant import Assistant; from api.services import Services;"
        "from api.settings import Settings; Assistant(Services(Settings())).parse('nincs net');"
        "print({'sklearn', 'scipy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, text=True).strip() == "set()"
