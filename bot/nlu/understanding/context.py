"""What understanding may know of the conversation."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from bot.nlu import CASES, REQUESTS

TOPICS = (*CASES, *REQUESTS)
_PARSED_AS = {"new_address": "address", "proof": "customer_id", "ground_date": "due_date"}
_PARSED = {
    "name", "customer_id", "address", "contact", "invoice", "amount", "monthly_fee", "due_date", "start_date",
    "end_date", "months", "days", "ticket_number", "county",
}  # fmt: skip


@dataclass(frozen=True)
class Context:
    """data/moves/README.md lists the values of `case` and `asked`."""

    case: str = "none"
    asked: str = "none"
    values: Mapping[str, Any] = field(default_factory=dict)  # those of the matter at hand
    busy: bool = False  # a case is open or filed, so that it takes plain words to raise another
    guessed: bool = False  # no sentence asked for that case in so many words, so less is needed
    under_way: bool = False  # something has been asked, filed or dropped
    attempt: str = ""  # the last try at the answer, which this message may complete
    served: Callable[[], Collection[str]] = frozenset  # the settlements in which the provider has subscribers

    @property
    def parsed_field(self) -> str | None:
        """The field that the parsers take without a cue."""
        return self.asked if self.asked in _PARSED else _PARSED_AS.get(self.asked)
