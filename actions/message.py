"""The subscriber's message, as the tracker holds it."""

import json
import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

from actions import cues
from bot.text import fold, words

MAX_LENGTH = 20_000
NOT_A_COMMAND = "\u200b"  # put before typed text that Rasa would take for a button's payload
_BRIEF = 10  # words
_STORY = 25  # words; a longer message is no mere question, even if it has a question mark


@dataclass(frozen=True)
class Message:
    text: str = ""
    intent: str = "nlu_fallback"
    confidence: float = 0
    ranking: tuple[tuple[str, float], ...] = ()
    marked: tuple[dict[str, Any], ...] = ()  # the NLU's own entities
    pressed: bool = False
    values: dict[str, Any] = field(default_factory=dict)  # what a pressed button carries

    @classmethod
    def of(cls, parsed: dict[str, Any]) -> Self:
        text, intent = parsed.get("text") or "", parsed.get("intent") or {}
        if payload := re.fullmatch(r"/(\w+)(\{.*\})?", text):
            return cls.button(payload[1], json.loads(payload[2] or "{}"))
        ranking = tuple((item["name"], item["confidence"]) for item in parsed.get("intent_ranking") or ())
        return cls(
            text.replace(NOT_A_COMMAND, " "),  # the entities' offsets count it
            intent.get("name") or "nlu_fallback",
            intent.get("confidence") or 0,
            tuple(item for item in ranking if item[0] != "nlu_fallback"),
            tuple(parsed.get("entities") or ()),
        )

    @classmethod
    def button(cls, intent: str, values: dict[str, Any]) -> Self:
        return cls(intent=intent, confidence=1, pressed=True, values=values)

    def in_words(self, text: str) -> Self:
        return replace(self, text=text, marked=())

    @cached_property
    def folded(self) -> str:
        return fold(self.text)

    @cached_property
    def words(self) -> list[str]:
        return words(self.text)

    @property
    def bare_numbers(self) -> list[str]:
        """Those from 1 to 99 that stand alone, and so may answer "hány hónapra?" or "hányadikáig?"."""
        return re.findall(r"(?<!\S)[1-9]\d?(?=[,.!]?(?:\s|$))", self.text)

    def has(self, cue: str) -> bool:
        return cues.has(cue, self.folded)

    @property
    def is_brief(self) -> bool:
        return len(self.words) <= _BRIEF

    @property
    def is_a_question(self) -> bool:
        return len(self.words) <= _STORY and self.has("question")

    @property
    def only_asks(self) -> bool:
        """A question that does not name the case it looks like: "a szerelő előtte telefonál?" is no complaint."""
        return self.is_a_question and (not self.has(f"topic.{self.intent}") or self.has("asks.payment"))

    @property
    def looks_like_a_command(self) -> bool:
        return self.text.lstrip().startswith("/")

    @property
    def agrees(self) -> bool:
        return self.intent == "affirm" if self.pressed else cues.is_yes(self.text)

    @property
    def beside_a_yes(self) -> str | None:
        """What follows an opening "igen", or comes before a closing "de rendben van"."""
        first, *rest = re.split(r"[,.!;\n]+|\s(?=(?:de|és|es|csak)\s)", self.text, maxsplit=1)
        if cues.is_yes(first):
            return "".join(rest).strip()
        before, _, last = self.text.rpartition(", de ")
        return before if before and cues.is_yes(last) else None

    @property
    def asks_for_a_person(self) -> bool:
        return (self.intent == "ask_human" and self.has("person")) or self.has("only_a_person")

    def disowns(self, topic: str) -> bool:
        """True for "nem akarom felmondani, csak…" and for a threat, however like a termination they look."""
        refuses = self.has(f"refuses.{topic}") and (topic == "termination" or len(self.words) <= _STORY)
        return refuses or (topic == "termination" and self.has("threatens"))

    @property
    def likeliest(self) -> str:
        """The intent, or the best guess where the NLU was unsure but not lost."""
        if self.intent == "nlu_fallback" and self.ranking and self.ranking[0][1] >= 0.3:
            return self.ranking[0][0]
        return self.intent

    def is_surely(self, *intents: str) -> bool:
        """Sure enough to break into a form, which the classifier knows nothing of."""
        return self.intent in intents and self.confidence >= 0.7 and not self.looks_like_a_command

    @property
    def matters(self) -> list[tuple[str, str]]:
        """(intent, its words), for a message that raises several. The first gets all that the others leave."""
        marked = (item for item in self.marked if item["entity"] == "matter" and not self.disowns(item["value"]))
        spans = {item["value"]: (item["start"], item["end"]) for item in marked}
        if len(spans) < 2:
            return []
        first, *others = spans
        rest = self.text
        for start, end in sorted((spans[intent] for intent in others), reverse=True):
            rest = (
                re.sub(r"(,? ([ée]s|meg|illetve|valamint|r[áa]ad[áa]sul)|,)$", "", rest[:start].rstrip()) + rest[end:]
            )
        return [(first, rest), *((intent, self.text[slice(*spans[intent])]) for intent in others)]
