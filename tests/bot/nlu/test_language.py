"""HuSpaCy's own loader, on a toy pipeline with the kinds of component that its models have."""

import json
import shutil
import sys
from datetime import date

import numpy as np
import pytest
import spacy
from packaging.utils import parse_wheel_filename
from packaging.version import Version
from spacy.training import Example as Annotated

from bot.nlu import NluError
from bot.nlu.examples import Example
from bot.nlu.pipeline import Nlu, Reader
from bot.nlu.training import fit
from bot.paths import DATA

EXAMPLES = [
    Example("a ló elment", "animal"),
    Example("a kutya elment", "animal"),
    Example("a busz elment", "vehicle"),
    Example("a vonat elment", "vehicle"),
]
# Of the last two, no letter is in the examples, so only a lemma or a vector can tell what they are.
VECTORS = {"kutya": [1, 0], "ló": [1, 0], "busz": [0, 1], "vonat": [0, 1], "cic": [1, 0], "jipp": [0, 1]}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    spacy.util.fix_random_seed(0)
    language = spacy.blank("hu")
    language.add_pipe("morphologizer")
    tagged = Annotated.from_dict(language.make_doc("a ló"), {"pos": ["DET", "NOUN"], "morphs": ["", "Case=Nom"]})
    language.initialize(lambda: [tagged])
    lemmas = language.add_pipe("attribute_ruler")
    for word, lemma in {"ló": "ló", "hhh": "ló", "busz": "busz", "fff": "busz", "Zümzümön": "zümzüm"}.items():
        lemmas.add([[{"ORTH": word}]], {"LEMMA": lemma})
    entities = {"Xiu Qwan": "PER", "Zümzümön": "LOC", "Qwerty 5": "LOC"}
    language.add_pipe("entity_ruler").add_patterns(
        [{"label": kind, "pattern": text} for text, kind in entities.items()]
    )
    for word, vector in VECTORS.items():
        language.vocab.set_vector(word, np.array(vector, np.float32))
    language.to_disk(path := tmp_path_factory.mktemp("hu_toy"))
    return path


@pytest.fixture(scope="module")
def parse(folder):
    reader = Reader(str(folder))
    nlu = Nlu(reader, fit(EXAMPLES, reader))
    return lambda text: nlu.parse(text, today=date(2026, 12, 18), customer_id_pattern=r"\d{6}")


@pytest.mark.parametrize(
    ("text", "intent"), [("hhh", "animal"), ("fff", "vehicle"), ("cic", "animal"), ("jipp", "vehicle")]
)
def test_lemmas_and_vectors_feed_the_classifier(parse, text, intent):
    assert parse(text)["intent_ranking"][0]["name"] == intent


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a ló Xiu Qwan mellett áll Zümzümön", [("name", "Xiu Qwan", "huspacy"), ("settlement", "Zümzüm", "huspacy")]),
        ("a ló a Qwerty 5 elé ment", [("address", "Qwerty 5", "huspacy")]),
        ("Kiss Anna vagyok, a ló Xiu Qwan mellett áll", [("name", "Kiss Anna", "ugyelet")]),
    ],
)
def test_people_and_places_fill_in_where_our_parsers_found_none(parse, text, expected):
    assert [(item["entity"], item["value"], item["extractor"]) for item in parse(text)["entities"]] == expected


def test_a_classifier_trained_without_it_is_not_reused(folder):
    assert Reader(str(folder)).signature != Reader().signature


def test_a_missing_model_is_not_downloaded():
    with pytest.raises(NluError, match="'hu_core_news_xs' is neither an installed model nor"):
        Reader("hu_core_news_xs")


def test_the_advised_wheel_has_a_name_that_pip_accepts_and_suits_our_spacy():
    with pytest.raises(NluError, match="pip install https://") as refusal:
        Reader("hu_core_news_xs")
    url = str(refusal.value).split()[-1]
    name, version, _, _ = parse_wheel_filename(url.rpartition("/")[2])
    assert (name, version.release[:2]) == ("hu-core-news-md", Version(spacy.about.__version__).release[:2])
    assert f"pip install {url}\n" in (DATA.parent / "docs" / "understanding.md").read_text("utf-8")


def test_a_missing_extra_is_named(monkeypatch, folder):
    monkeypatch.setitem(sys.modules, "huspacy", None)
    with pytest.raises(NluError, match="HuSpaCy is not installed"):
        Reader(str(folder))


def test_a_model_for_another_spacy_is_refused(folder, tmp_path):
    meta = shutil.copytree(folder, tmp_path / "old") / "meta.json"
    meta.write_text(json.dumps(json.loads(meta.read_text()) | {"spacy_version": ">=3.4.0,<3.5.0"}))
    with pytest.raises(NluError, match="does not work with spaCy"):
        Reader(str(meta.parent))


def test_a_model_of_another_language_is_refused(tmp_path):
    spacy.blank("de").to_disk(tmp_path)
    with pytest.raises(NluError, match="a model for 'de'"):
        Reader(str(tmp_path))
