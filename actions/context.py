"""The world outside the conversation, as actions see it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import TYPE_CHECKING

from bot.register import Register
from bot.terms.bodies import Bodies, load_bodies
from bot.terms.statute import Terms

if TYPE_CHECKING:
    from bot.nlu.understanding.understand import Understander


@dataclass
class Context:
    terms: Terms
    register: Register
    now: Callable[[], datetime]
    # For each sentence, every move with its probability. It is there for callers: the dialogue uses `understand`.
    rank_moves: Callable[[Sequence[str]], list[list[tuple[str, float]]]] | None = None
    understand: "Understander | None" = None  # set by the assistant, as only that needs the models
    bodies: Bodies = field(default_factory=load_bodies)
