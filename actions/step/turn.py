"""The scratch pad of one step: a copy of the state, and what has been done and said to it so far."""

from dataclasses import dataclass, field

from actions.acts import Act, Line, Prompt, say
from actions.effects import Effect
from actions.facts import Facts
from actions.state import Frame, Offer, State, Values


@dataclass
class Turn:
    INTRODUCTION = ("good_morning", "good_day", "good_evening", "introduction")

    state: State
    facts: Facts
    offer: Offer | None  # the one that was open when the message came
    acts: list[Act] = field(default_factory=list)
    effects: list[Effect] = field(default_factory=list)
    started: list[Frame] = field(default_factory=list)
    amended: dict[str, Values] = field(default_factory=dict)  # by key: filed frames, as they were before
    noted: list[str] = field(default_factory=list)  # the keys of filed frames that get the message as a note
    earlier_words: str | None = None  # said of a ticket before it was found; they are the note, and not the proof
    changed: list[tuple[Frame, str]] = field(default_factory=list)
    filled: list[str] = field(default_factory=list)
    agreed: bool = False
    declined: bool = False  # a no to "anything else?"
    doubtful: bool = False  # something was said that may have been meant as a correction
    excused: bool = False  # the message had other business, so the open question has not been missed
    closing: Prompt | None = None  # for when no matter is open
    ended: bool = False
    receipt: Frame | None = None  # the one just filed

    def say(self, response: str, /, **values: object) -> None:
        self.acts.append(say(response, **values))

    def tell(self, *lines: Line | None) -> None:
        self.acts += filter(None, lines)

    def note(self, frame: Frame) -> None:
        if frame.key not in self.noted:
            self.noted.append(frame.key)
