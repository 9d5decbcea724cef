"""A question with all that bears on it, and what an answer is made of."""

from collections.abc import Iterable
from dataclasses import dataclass

from actions.acts import Line
from actions.facts import Facts
from actions.state import Frame, State, Values
from bot.nlu.commands import Ask
from bot.terms.ticket import Ticket


@dataclass(frozen=True)
class Query:
    ask: Ask
    subject: str | None  # the topic that it is about
    values: Values  # the question's own figures, over those of the matter and of earlier questions
    frame: Frame | None  # the subject's, open or filed
    ticket: Ticket | None
    state: State
    facts: Facts

    @property
    def is_open(self) -> bool:
        return self.frame is not None and self.ticket is None


@dataclass(frozen=True)
class Verdict:
    """Whether the question's claim holds (data/moves/README.md). A yes-or-no question gets this first."""

    holds: bool
    condition: Line | None = None


@dataclass(frozen=True)
class Opens:
    """The answer needs an enquiry, or offers the urgent visit."""

    topic: str


Answer = Iterable[Line | Verdict | Opens | None]  # nothing at all where the bot does not know
