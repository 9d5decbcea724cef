"""The world outside the conversation, as actions see it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime

from bot.register import Register
from bot.terms.statute import Terms


@dataclass
class Context:
    terms: Terms
    register: Register
    now: Callable[[], datetime]
    # For each sentence, every move with its probability. Without it, only the lexicon's cues tell the moves.
    rank_moves: Callable[[Sequence[str]], list[list[tuple[str, float]]]] | None = None
