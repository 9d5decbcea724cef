"""From a message to Rasa's parse result."""

import re
import threading
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from functools import lru_cache
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc

from bot.nlu import CASES, FALLBACK, FORMS
from bot.nlu.courtesy import without_courtesies
from bot.nlu.entities import Entity, find_entities
from bot.nlu.language import load_language, people_and_places
from bot.nlu.matters import find_matters
from bot.nlu.model import Model, fingerprint
from bot.nlu.parsed import Parsed, readable
from bot.nlu.payloads import parse_payload
from bot.nlu.reading import Clause, clauses_of

SURE = 0.5
SURE_OF_A_CASE = 0.7
_OFF_TOPIC_FOR_A_FORM = 0.1  # from this chance of `out_of_scope` no form opens, however sure the rest
_OFF_TOPIC_DISCOUNT = 0.1  # such text is far rarer among subscribers than among the examples

_WANTS_NOTHING = {"greet", "goodbye", "thanks", "affirm", "deny", "inform", "english", "out_of_scope"}
_BATCH = 500
_ENDLESS_WORD = re.compile(r"(\S{60})\S")  # the tokenizer's time grows with the square of a word's length
ANY_DAY, ANY_ID = date(2026, 12, 18), r"\d{6}"


@Language.component("ugyelet_entities")
def _entities(doc: Doc) -> Doc:
    data = doc.user_data
    data["guessed"] = list(people_and_places(doc, data["entities"]))
    return doc


@Language.component("ugyelet_clauses")
def _clauses(doc: Doc) -> Doc:
    doc.user_data["clauses"] = clauses_of(doc, doc.user_data["entities"] + doc.user_data["guessed"])
    return doc


class Reader:
    """The spaCy pipeline: tokens, then whatever HuSpaCy adds, then our entities and clauses."""

    def __init__(self, huspacy_model: str | None = None) -> None:
        self.language = load_language(huspacy_model)
        self.language.add_pipe("ugyelet_entities")
        self.language.add_pipe("ugyelet_clauses")
        self._lock = threading.Lock()
        self.has_a_model = huspacy_model is not None
        # The engine asks for a message's intent, and then an action for its commands.
        self.parse = lru_cache(8)(Parsed.of)

    @property
    def signature(self) -> str:
        """Differs between pipelines that would give a classifier different features."""
        meta = self.language.meta
        return f"{meta['name']} {meta['version']} {self.language.pipe_names} {self.language.vocab.vectors.shape}"

    def read(self, texts: Sequence[str], today: date = ANY_DAY, id_pattern: str = ANY_ID) -> list[dict[str, Any]]:
        """The `entities`, `guessed` entities and `clauses` of each text."""
        found = (find_entities(readable(text), today=today, customer_id_pattern=id_pattern) for text in texts)
        return self.annotate(zip(map(readable, texts), found, strict=True))

    def annotate(self, texts: Iterable[tuple[str, list[Entity]]]) -> list[dict[str, Any]]:
        # Outside a memory zone spaCy keeps every word that it ever saw. A zone is not for two threads at once.
        with self._lock, self.language.memory_zone():
            return [doc.user_data for doc in self.language.pipe(self._doc(*text) for text in texts)]

    def clauses(self, texts: Sequence[str]) -> Iterator[list[Clause]]:
        for start in range(0, len(texts), _BATCH):
            yield from (read["clauses"] for read in self.read(texts[start : start + _BATCH]))

    def _doc(self, text: str, entities: list[Entity]) -> Doc:
        doc = self.language.make_doc(_ENDLESS_WORD.sub(r"\1 ", text))  # this keeps the offsets
        doc.user_data["entities"] = entities
        return doc


class Nlu:
    def __init__(self, reader: Reader, model: Model) -> None:
        self.reader, self.model, self.intents = reader, model, model.intents

    def parse(self, text: str, *, today: date, customer_id_pattern: str) -> dict[str, Any]:
        if payload := parse_payload(text, self.intents):
            return payload
        return self.interpret(self.reader.parse(text, today, customer_id_pattern, None)) | {"text": text}

    def interpret(self, parsed: Parsed) -> dict[str, Any]:
        (read,) = self.reader.annotate([(parsed.text, parsed.entities)])
        core = without_courtesies(read["clauses"])
        ranking = self._ranking(read["clauses"], core)
        off_topic, ranking = dict(ranking).get("out_of_scope", 0), _discounted(ranking)
        name, confidence = ranking[0]
        if matters := find_matters(core, self.model.ranking):
            name, confidence = matters[0].intent, matters[0].confidence
            others = [(intent, chance) for intent, chance in ranking if intent != name]
            rest = (1 - confidence) / (sum(chance for _, chance in others) or 1)
            ranking = [(name, confidence), *((intent, chance * rest) for intent, chance in others)]
        elif confidence < (threshold := SURE_OF_A_CASE if name in CASES else SURE) or not read["clauses"]:
            name, confidence = FALLBACK, threshold  # as Rasa's FallbackClassifier reports it
        elif name != "out_of_scope" and off_topic >= (_OFF_TOPIC_FOR_A_FORM if name in FORMS else SURE):
            name, confidence = FALLBACK, threshold
        entities = [
            *(_marked(entity, "ugyelet") for entity in read["entities"]),
            *(_marked(entity, "huspacy") for entity in read["guessed"]),
            *(_marked(Entity("matter", matter.intent, matter.start, matter.end), "ugyelet") for matter in matters),
        ]
        return {
            "intent": {"name": name, "confidence": confidence},
            "intent_ranking": [{"name": intent, "confidence": chance} for intent, chance in ranking[:10]],
            "entities": sorted(entities, key=lambda entity: entity["start"]),
        }

    def _ranking(self, whole: list[Clause], core: list[Clause]) -> list[tuple[str, float]]:
        """The core decides if it clearly wants something. Otherwise the greeting or the thanks may be the point."""
        if not core or core == whole or fingerprint(whole) in self.model.taught:
            return self.model.ranking(whole)
        ranking = self.model.ranking(core)
        name, confidence = ranking[0]
        return ranking if name not in _WANTS_NOTHING and confidence >= SURE else self.model.ranking(whole)


class MoveClassifier:
    """What a sentence does in a conversation that is under way. data/moves/README.md lists the moves."""

    def __init__(self, reader: Reader, model: Model) -> None:
        self.reader, self.model = reader, model

    def __call__(self, sentences: Sequence[str]) -> list[list[tuple[str, float]]]:
        only_data = [("gives", 1.0)]  # and the words that introduce it, which the reader leaves out
        return [self.model.ranking(clauses) if clauses else only_data for clauses in self.reader.clauses(sentences)]


def _marked(found: Entity, extractor: str) -> dict[str, Any]:
    return {"entity": found.kind, "value": found.value, "start": found.start, "end": found.end, "extractor": extractor}


def _discounted(ranking: list[tuple[str, float]]) -> list[tuple[str, float]]:
    """So that an oddly worded report is asked about, not turned away."""
    weighed = [(name, chance * (_OFF_TOPIC_DISCOUNT if name == "out_of_scope" else 1)) for name, chance in ranking]
    total = sum(chance for _, chance in weighed)
    return sorted(((name, chance / total) for name, chance in weighed), key=lambda pair: -pair[1])
