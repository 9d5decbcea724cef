"""What each channel can do. How it sends is its `Carrier`'s matter."""

from dataclasses import dataclass
from datetime import timedelta


@dataclass(frozen=True)
class Traits:
    live: bool = False  # a clerk can take the chat over
    lasting: bool = False  # the address is one person for good: the thread is remembered, and is a contact
    window: timedelta | None = None  # for writing, from the subscriber's last message


_TRAITS = {
    "widget": Traits(live=True),
    "messenger": Traits(live=True, lasting=True, window=timedelta(hours=24)),
}


def traits(channel: str) -> Traits:
    return _TRAITS.get(channel) or Traits()
