"""A message as the models see it: its sentences, the matters that it raises, and its values with their roles."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from bot.nlu.entities import Entity
from bot.nlu.entities.numbers import digits_of
from bot.nlu.parsed import Parsed
from bot.nlu.pipeline import Nlu
from bot.nlu.understanding.context import Context
from bot.nlu.understanding.fields import tagged
from bot.nlu.understanding.moves import COURTESIES, YES, Moves, Sentence
from bot.nlu.understanding.raised import Intent, raised
from bot.nlu.understanding.roles import Found, Roles
from bot.nlu.understanding.values import SERVICES, settled, values_of
from bot.terms.profile import Profile
from bot.text import words

WHO = ("name", "contact_person", "new_holder", "customer_id", "address", "new_address", "contact", "ticket_number")


@dataclass(frozen=True)
class Models:
    nlu: Nlu
    moves: Moves
    roles: Roles


class Message:
    def __init__(
        self, models: Models, parsed: Parsed, context: Context, profile: Profile, parse: Mapping[str, Any] | None
    ) -> None:
        self.models, self.parsed, self.context, self._parse = models, parsed, context, parse
        self.sentences = models.moves(parsed, context)
        names_a_service = any(one.kind == "service" and one.value in SERVICES for one in parsed.loose)
        self.starts = raised(self.sentences, lambda: self.intent, context, names_a_service)
        self.new = [start.topic for start in self.starts if start.topic != context.case or not context.busy]
        takes_over = self.new and (not context.busy or context.asked == "filed" or self.starts[0].instead)
        self.about = Context(self.new[0]) if takes_over else context  # whose fields the message gives
        self.found = self._found(profile)

    @cached_property
    def parse(self) -> Mapping[str, Any]:
        return self._parse or self.models.nlu.interpret(self.parsed)

    @cached_property
    def intent(self) -> Intent:
        return Intent.of(self.parse)

    def _found(self, profile: Profile) -> list[Found]:
        candidates = [one for one in self.parsed.candidates if not _is_ours(one, profile)]
        candidates = [one for one in candidates if not self.parsed.text.startswith("@", one.end)]  # a broken address
        if self.models.nlu.reader.has_a_model:
            candidates = _with_guesses(candidates, self.parse)
        found = self.models.roles(self.parsed, candidates, self._context_of)
        named = (one.tags.tag("field", 0.7) for one in self.sentences if one.move == "corrects")
        about = replace(self.about, asked=next(filter(None, named), self.about.asked))  # as good as being asked for it
        contacts = [one for one in found if one.family == "contact"]
        if about.asked == "contact" and len(contacts) == 1 and self.chance_at(contacts[0].entity, "notes") >= 0.5:
            found = [replace(one, role=one.role or "contact") if one in contacts else one for one in found]
        return settled(found, about, lambda one: self.chance_at(one.entity, "gives", "corrects", *YES) >= 0.3)

    def _context_of(self, entity: Entity) -> Context:
        """A sentence about another matter is read as that matter's first message."""
        sentence = self.sentence_at(entity)
        is_about_a_penalty = any(one.move == "ask_penalty" for one in self.sentences)
        topic = sentence and (
            "fault_report" if entity.kind == "service" and "fault_report" in self.new else sentence.tags.tag("topic")
        )
        if sentence and topic and topic != self.about.case and (topic in self.new or sentence.asks):
            return Context(topic)
        return Context("estimate") if is_about_a_penalty and not self.about.busy and not self.new else self.about

    def text_of(self, sentence: Sentence) -> str:
        return self.parsed.text[sentence.start : sentence.end]

    def sentence_at(self, entity: Entity) -> Sentence | None:
        return next((one for one in self.sentences if one.start <= entity.start < one.end), None)

    def chance_at(self, entity: Entity, *moves: str) -> float:
        sentence = self.sentence_at(entity)
        return sentence.chance(*moves) if sentence else 1

    def within(self, *sentences: Sentence) -> list[Found]:
        return [one for one in self.found if self.sentence_at(one.entity) in sentences]

    @cached_property
    def only_asks_to_open(self) -> bool:
        return bool(self.new) and all(one.asks or one.move in COURTESIES for one in self.sentences)

    def is_a_polite_request(self, sentence: Sentence) -> bool:
        """ "Át tudnának tenni másik csomagra?" wants no answer but the deed."""
        most = 0.4 if sentence.tags.tag("topic") in self.new else 0.15 if self.new else 0
        return sentence.asks and sentence.confidence < most

    def values(self, sentences: Sequence[Sentence], found: Sequence[Found], about: Context) -> dict[str, Any]:
        told = tagged(sentences, about)
        circumstances: dict[str, Any] = {name: told[name] for name in ("ground", "contract_type") if name in told}
        return told | values_of(found, self.parsed, replace(about, values={**about.values, **circumstances}))


def _is_ours(entity: Entity, profile: Profile) -> bool:
    """The provider's own name, address and contacts are never the subscriber's."""
    office, value = profile.office, str(entity.value)
    if entity.kind == "phone":
        return digits_of(value)[-8:] == digits_of(office.phone or "")[-8:]
    ours = {"email": office.email, "address": office.address, "name": profile.name}.get(entity.kind)
    return bool(ours) and set(words(value)) <= set(words(ours or ""))


def _with_guesses(candidates: list[Entity], parse: Mapping[str, Any]) -> list[Entity]:
    """HuSpaCy's people and places, in place of the single words that they cover."""
    guesses = [
        Entity(one["entity"], one["value"], one["start"], one["end"])
        for one in parse.get("entities") or ()
        if one.get("extractor") == "huspacy"
    ]
    apart = [one for one in candidates if all(one.end <= guess.start or guess.end <= one.start for guess in guesses)]
    return sorted(apart + guesses, key=lambda entity: entity.start)
