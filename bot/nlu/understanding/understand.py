"""The one place that reads a message: parse it once, judge its sentences and its values, and give commands."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from bot.nlu import commands as c
from bot.nlu.understanding import buttons
from bot.nlu.understanding.context import TOPICS, Context
from bot.nlu.understanding.fields import attempt
from bot.nlu.understanding.given import given_by, starts_of
from bot.nlu.understanding.message import Message, Models
from bot.nlu.understanding.moves import VAGUE
from bot.nlu.understanding.notes import notes_of
from bot.nlu.understanding.spoken import question, spoken_in
from bot.terms.profile import Profile

_PAYLOAD = re.compile(r"/(\w+)(\{.*\})?")
_THUMBS_UP = frozenset("👍👌✅✔🙏")
_ENGLISH = frozenset("the you my not do speak please sorry english can have i does".split())
_TIMES_OF_DAY = {"reggelt": "morning", "napot": "day", "estet": "evening"}
_PLAUSIBLE = 0.08  # a topic that the classifier gives less than this is not worth offering


@dataclass(frozen=True)
class Understander(Models):
    def __call__(
        self, text: str, context: Context, profile: Profile, today: date, parse: Mapping[str, Any] | None = None
    ) -> list[c.Command]:
        """`parse` is what the engine's NLU made of the text, where that should count."""
        if payload := _PAYLOAD.fullmatch(text):
            return buttons.pressed(payload[1], json.loads(payload[2] or "{}"))
        if not any(map(str.isalnum, text)):
            return [c.Affirm() if _THUMBS_UP & set(text) else c.Unreadable("no_words")]
        parsed = self.nlu.reader.parse(text, today, profile.customer_id.pattern, context.parsed_field)
        if parsed.text.lstrip().startswith("/"):  # typed to look like a button
            return [c.Clarify(parsed.text.strip())]
        return list(_commands(Message(self, parsed, context, profile, parse)))


def _commands(message: Message) -> Iterator[c.Command]:
    plain = {word.plain for word in message.parsed.words}
    if (len(plain & _ENGLISH) > 1 or not message.context.busy) and message.intent.name == "english":
        yield c.Social("english")
        return
    opening = " ".join(word.plain for word in message.parsed.words[:12]).replace("jo ", "jo").replace("szep ", "jo")
    if hour := next((time for word, time in _TIMES_OF_DAY.items() if f"jo{word}" in opening), None):
        yield c.Social("greets", hour)
    is_off_topic = not message.context.under_way and not message.context.busy and message.intent.name == "out_of_scope"
    if is_off_topic and not _is_dangerous(message, 0.95):
        yield c.Clarify(message.parsed.text.strip(), off_topic=True)
        return
    if _is_dangerous(message, 0.5):
        yield c.Danger()
    given = list(given_by(message))
    spoken = spoken_in(message, given)
    withdrawn = [one.topic for one in spoken if isinstance(one, c.Withdraw)]
    yield from (start for start in starts_of(message, given) if start.topic not in withdrawn)
    yield from given
    notes = list(notes_of(message, given))
    if any(one.entity.kind == "invalid_date" and one.role not in ("", "old") for one in message.found):
        spoken.append(c.Attempt(message.context.asked, "no_such_date"))
    elif not given and not message.new and all(isinstance(one, c.Social) for one in spoken):
        tried = attempt(message.parsed, message.sentences, message.context)
        if tried and tried.field == "name" and tried.value and _is_a_whole_name(message):
            yield c.Correct("name", tried.value)
            return
        spoken, notes = spoken + ([tried] if tried else []), [] if tried and tried.value else notes
    yield from notes
    yield from spoken if message.context.busy or message.starts else _with_the_intent(message, spoken, given, notes)


def _is_a_whole_name(message: Message) -> bool:
    """With a part that the lists lack, or that is also a word: "Pongrácz Elek"."""
    is_shaped = 2 <= len(message.parsed.text.split()) <= 3 and message.parsed.text.strip().istitle()
    return is_shaped and any(one.role == "name" and one.confidence >= 0.8 for one in message.found)


def _is_dangerous(message: Message, least: float) -> bool:
    return any(one.tags.flag("danger", least) for one in message.sentences)


def _with_the_intent(
    message: Message, spoken: list[c.Command], given: Sequence[c.Command], notes: Sequence[c.Note]
) -> list[c.Command]:
    """With no matter at hand, the intent speaks where the sentences say nothing, or nothing sure."""
    intent, text = message.intent, message.parsed.text.strip()
    command = buttons.COMMANDS.get(intent.name) if intent.name not in TOPICS else None
    asks = [one for one in spoken if isinstance(one, c.Ask)]
    if isinstance(command, c.Ask):
        if any(one.sure and f"ask_{one.question}" not in VAGUE for one in asks) or (asks and message.context.under_way):
            return [
                replace(one, topic=one.topic or command.topic)
                if isinstance(one, c.Ask) and not message.context.under_way
                else one
                for one in spoken
            ]
        if message.sentences and (asks or not message.context.under_way or intent.confidence >= 0.9):
            heard = asks[-1] if asks else question(message, message.sentences[-1])
            return [
                replace(
                    heard,
                    question=command.question,
                    topic=command.topic or heard.topic,
                    text=text,
                    about=command.about,
                    sure=True,
                    polar=None,
                )
            ]
    if isinstance(command, c.Handoff):
        says_more = sum(one.substance for one in message.sentences) > 2
        return [c.Handoff(text if says_more and not notes else _handed_over(spoken)), *asks]
    if any(not isinstance(one, c.Social | c.Attempt) for one in spoken):
        return spoken
    if command and (not notes or intent.confidence >= 0.9):
        return [*spoken, command]
    if given and not notes:
        return spoken
    if notes or not spoken:
        return [
            *spoken,
            c.Clarify(text, tuple(name for name, chance in intent.ranking[:5] if chance >= _PLAUSIBLE)),
        ]
    return spoken


def _handed_over(spoken: Sequence[c.Command]) -> str:
    return " ".join(one.text for one in spoken if isinstance(one, c.Handoff) and len(one.text.split()) > 5)
