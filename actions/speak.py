"""From a turn's acts to one reply: nothing said twice, short enough for a glance, and one question at most."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from actions.acts import Act, Line, Mark, Prompt
from actions.answers.office import phone_line
from actions.wording import Wording
from bot.terms.statute import Terms

Message = dict[str, Any]  # the arguments of rasa_sdk's `utter_message`

_ENOUGH_WORDS, _MOST_BUTTONS = 60, 9
_FIRST = ("danger", "good_morning", "good_day", "good_evening", "introduction")


@dataclass(frozen=True)
class Reply:
    statements: list[Message]
    question: Message | None  # apart, because a form puts its question in an action of its own


def speak(acts: Sequence[Act], wording: Wording) -> Reply:
    lines = sorted((act for act in acts if isinstance(act, Line)), key=_rank)
    prompt = next((act for act in reversed(acts) if isinstance(act, Prompt)), None)
    question = _question(prompt, wording) if prompt else None
    spare: dict[str, bool] = {}  # by sentence
    for line in lines:
        text = wording.written(line)
        spare[text] = line.spare and spare.get(text, True)
    room = _ENOUGH_WORDS - _length(question["text"] if question else "", *spare)
    for text in reversed([text for text in spare if spare[text]]):
        if room < 0:
            room += _length(text)
            del spare[text]
    marks = {act.key: act.value for act in acts if isinstance(act, Mark)}
    summary = "\n".join(filter(None, map(wording.written, prompt.summary))) if prompt else ""
    texts = [" ".join(filter(None, spare)), summary]
    statements = [{"text": text, "json_message": {} if text is summary else marks} for text in texts if text]
    return Reply(statements, question)


def _rank(line: Line) -> int:
    return _FIRST.index(line.response) if line.response in _FIRST else len(_FIRST)


def _length(*texts: str) -> int:
    return sum(len(text.split()) for text in texts)


def _question(prompt: Prompt, wording: Wording) -> Message:
    """`custom.question` marks it, so that no channel need look for it in the prose."""
    buttons = []
    for one in prompt.buttons:
        if isinstance(one, str):
            buttons += wording.buttons(one)
        else:
            title = wording.written(one.title)
            buttons.append({"title": title[:1].upper() + title[1:], "payload": one.payload})
    text = wording.written(prompt.line)
    custom = {"asking": prompt.asking, "question": text} if prompt.asking else {}
    return {"text": text, "buttons": buttons[:_MOST_BUTTONS], "json_message": custom}


def nothing_recorded(wording: Wording, terms: Terms) -> str:
    return f"{wording.text('nothing_recorded')} {wording.written(phone_line(terms))}"
