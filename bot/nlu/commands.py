"""What a message comes to once it is understood. The dialogue decides on these, and never on the words."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any, Literal

from bot.nlu.place import Place

MAX_LENGTH = 20_000
NOT_A_COMMAND = "\u200b"  # put before typed text that Rasa would take for a button's payload
SOONEST, LATEST = "soonest", "latest"  # in place of a day


@dataclass(frozen=True)
class Length:
    months: int = 0
    days: int = 0


@dataclass(frozen=True)
class Start:
    topic: str
    instead: bool = False  # in place of the matter at hand
    again: bool = False  # plainly another one, though one of its kind is filed
    guessed: bool = False  # no sentence bears the intent out


@dataclass(frozen=True)
class Set:
    """Fills an empty field. Over a filled one it only raises the question which of the two holds."""

    field: str
    value: Any


@dataclass(frozen=True)
class Correct:
    """A change that is meant. With no value, they have only said which field; with no field, not even that."""

    field: str | None = None
    value: Any = None


@dataclass(frozen=True)
class Attempt:
    """The message was meant as the answer, but has not its form. `value` is what it would be, taken as typed."""

    field: str
    flaw: str | None = None
    value: str | Place | None = None


@dataclass(frozen=True)
class Skip:
    field: str | None = None  # else the one asked for
    sure: bool = True  # a bare "nem tudom" may only need a hint


@dataclass(frozen=True)
class Affirm:
    eager: bool = False  # "akkor kérem", and not a mere "rendben"
    plain: bool = False  # the very word "igen"


@dataclass(frozen=True)
class Deny:
    pass


@dataclass(frozen=True)
class Cancel:
    topic: str | None = None  # else the matter at hand
    sure: bool = True
    solved: bool = False


@dataclass(frozen=True)
class Withdraw:
    """Takes back what is on record, perhaps from an earlier day."""

    topic: str | None = None
    sure: bool = True


@dataclass(frozen=True)
class Ask:
    question: str  # a move of data/moves/README.md, without its "ask_"
    text: str = ""
    topic: str | None = None
    sure: bool = True
    polar: str | None = None  # how a yes would stand to the question's claim
    about: str | None = None  # the field or the body that it names
    days: tuple[date, ...] = ()
    earlier: bool = False  # it means a ticket from before this conversation
    figures: dict[str, Any] = field(default_factory=dict)  # by field; supposed, so they fill none


@dataclass(frozen=True)
class Note:
    """Words for staff: the story of a matter, or a remark beside it."""

    text: str
    story: bool = False
    topic: str | None = None
    doubtful: bool = False  # it may hold a correction that was not understood
    mentions: tuple[str, ...] = ()  # the fields whose values stand in it


@dataclass(frozen=True)
class Handoff:
    text: str = ""
    protest: bool = False  # the last answer missed the question


@dataclass(frozen=True)
class Here:
    """They are to be answered in this very thread."""


@dataclass(frozen=True)
class Urgent:
    wanted: bool


@dataclass(frozen=True)
class Danger:
    pass


Courtesy = Literal["greets", "thanks", "parts", "waits", "begins", "vents", "understands", "wishes", "english"]


@dataclass(frozen=True)
class Social:
    kind: Courtesy
    time_of_day: str | None = None  # the one that a greeting names


@dataclass(frozen=True)
class Clarify:
    """Not understood. `choices` are the likeliest intents."""

    text: str
    choices: tuple[str, ...] = ()
    off_topic: bool = False


@dataclass(frozen=True)
class Unreadable:
    reason: Literal["too_long", "no_words", "attachment"]


Command = (
    Start | Set | Correct | Attempt | Skip | Affirm | Deny | Cancel | Withdraw | Ask | Note | Handoff | Urgent | Danger
    | Social | Clarify | Unreadable | Here
)  # fmt: skip
