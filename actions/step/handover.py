"""What happens around the dialogue: a clerk comes or does not, and a lasting thread serves as the contact."""

from dataclasses import dataclass
from typing import Literal

from actions.acts import Prompt, say
from actions.cases import CASES, topic_of
from actions.state import IDENTITY, Frame, Values
from actions.step import filing
from actions.step.turn import Turn
from bot.nlu.commands import Here


@dataclass(frozen=True)
class Happened:
    """Not a message. A clerk has `filed` the chat as a ticket of its own, or `joined` it to one."""

    what: Literal["nobody_came", "handed_back", "filed", "joined"]
    number: str | None = None


@dataclass(frozen=True)
class Unseen:
    """The message was written before the open question had reached them, so it has not missed that question."""


def happened(turn: Turn, event: Happened) -> None:
    state, turn.excused = turn.state, True
    callback = state.open if state.open and state.open.topic == "ask_human" else None
    if event.what == "nobody_came":
        _call_back_instead(turn, callback)
        return
    if callback:  # they have had their person
        state.frames.remove(callback)
        for frame in state.at("parked"):
            frame.stage = "collecting" if frame.topic == callback.values.topic else frame.stage
    state.unheard, state.asked = [], None
    if event.number:
        topic = topic_of(turn.facts.ticket(event.number))
        same = [one for one in state.at("collecting", "review", "queued", "parked") if one.topic == topic]
        frame = same[0] if same else Frame(topic=topic, key=event.number, values=Values(**state.who.given(*IDENTITY)))
        state.frames = [*(one for one in state.frames if one is not frame and one.number != event.number), frame]
        frame.stage, frame.number, frame.shown = "filed", event.number, None
        frame.bond, state.subject = "own" if event.what == "filed" else "joined", topic
    elif not state.open:
        turn.closing = Prompt(say("anything_else"), "topic")


def _call_back_instead(turn: Turn, callback: Frame | None) -> None:
    if callback:
        turn.say("nobody_came")
        filing.file(turn, callback)
    elif done := turn.state.filed("ask_human"):
        turn.tell(say("nobody_came"), say("callback_stands", number=done.number))
    else:
        turn.ended = True  # they have called it off


def unseen(turn: Turn, command: Unseen) -> None:
    frame, field, turn.excused = turn.state.open, turn.state.asked, True
    if frame and field and field != "confirm" and frame.asked.get(field):
        frame.asked[field] -= 1


def here(turn: Turn, command: Here) -> None:
    state, turn.excused = turn.state, True
    state.lacks = [*dict.fromkeys([*state.lacks, "contact"])]
    if (frame := state.open) and frame.topic in CASES and "contact" not in frame.skipped:
        frame.skipped.append("contact")
    turn.filled.append("contact")
    turn.say("we_write_here")
