"""What a ticket's events add up to. Any stored history can be read: `admission` decides what may be added."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any, Literal

from bot.terms.calendar import utc
from bot.terms.clock import Stop
from bot.terms.event_types import DETAILS, RUNNING
from bot.terms.event_types import GRIEVANCES as GRIEVANCES
from bot.terms.event_types import KINDS as KINDS
from bot.terms.event_types import PAUSE_REASONS as PAUSE_REASONS
from bot.terms.event_types import Kind as Kind
from bot.terms.event_types import Status as Status
from bot.terms.profile import Profile

# type: (the kinds of ticket that it fits, the statuses that it may follow)
EVENT_TYPES = {name: (model.kinds, model.follows) for name, model in DETAILS.items()}


class ImpossibleEvent(Exception):
    """The reason is in Hungarian: clerks read it."""


@dataclass(frozen=True)
class Actor:
    kind: Literal["clerk", "subscriber", "api", "system"]
    id: str = ""  # a clerk's account, or the channel on which a subscriber wrote
    name: str = field(default="", compare=False)  # as it was at the time

    @classmethod
    def subscriber(cls, channel: str) -> "Actor":
        return cls("subscriber", channel, channel)

    def event(self, event_type: str, at: datetime, note: str = "", **data: Any) -> "Event":
        details = {name: value for name, value in data.items() if value is not None}
        return Event(event_type, at, self.name, note, details, self)


SYSTEM = Actor("system", name="Ügyelet")


@dataclass(frozen=True)
class Event:
    type: str
    at: datetime
    by: str = ""
    note: str = ""
    data: Mapping[str, Any] = field(default_factory=dict)  # see its model in `event_types`
    actor: Actor = Actor("api")

    def __post_init__(self) -> None:
        object.__setattr__(self, "at", utc(self.at))

    @property
    def is_step(self) -> bool:
        return self.type in DETAILS and DETAILS[self.type].is_step


@dataclass
class Pause:
    begin: datetime
    end: datetime | None
    reason: str | None


@dataclass
class Progress:
    """Where a ticket stands after its events."""

    kind: Kind
    status: Status = "open"
    stops: list[Stop] = field(default_factory=list)
    open_pauses: list[datetime] = field(default_factory=list)
    # The latest event of each type. Reopening a fault forgets its repair and the notice.
    last: dict[str, Event] = field(default_factory=dict)
    # Repair and notice of each round that a repeated report cut short; the report itself where no notice came.
    earlier_notices: list[Stop] = field(default_factory=list)
    # What `stops` and `open_pauses` are made of: the pauses, and the time between a repair and a repeated report.
    pauses: list[Pause] = field(default_factory=list)
    gaps: list[Stop] = field(default_factory=list)

    @property
    def unended(self) -> list[Pause]:
        return [pause for pause in self.pauses if pause.end is None]

    @property
    def decision(self) -> Event | None:
        return self.last.get("upheld") or self.last.get("rejected")

    def when(self, *types: str) -> datetime | None:
        return min((self.last[name].at for name in types if name in self.last), default=None)

    def allows(self, event_type: str) -> bool:
        kinds, statuses = EVENT_TYPES[event_type]
        return self.kind in kinds and self.status in statuses

    def takes_repeat(self, at: datetime, profile: Profile) -> bool:
        """Whether a report of the same fault at that time belongs to this ticket."""
        if self.status in RUNNING:
            return True
        repaired, repeat = self.when("repaired"), profile.fault.repeat
        if repaired is None or repeat is None:
            return False
        return at - (self.when("notified") or repaired) <= timedelta(hours=repeat.hours)

    def apply(self, event: Event) -> None:
        match event.type:
            case "kind_changed" if event.data.get("kind") in KINDS:
                self.kind = event.data["kind"]
                self._move_on("open", event.at)
            case "paused":
                self.open_pauses.append(event.at)
                self.pauses.append(Pause(event.at, None, event.data.get("reason")))
                self.status = "paused"
            case "resumed" if self.open_pauses:
                self._resume(event.data.get("reason"), event.at)
            case "repaired":
                self._move_on("repaired", event.at)
            case "not_our_fault":
                self._move_on("not_our_fault", event.at)
            case "upheld" | "rejected":
                self._move_on("decided", event.at)
            case "carried_out" if self.kind == "suspension_request":
                self.status = "suspended"
            case "answered" if self.kind == "request" and self.status in RUNNING:
                pass  # an accepted request is still to be carried out
            case "notified" | "answered" | "carried_out" | "restored" | "withdrawn":
                self._move_on("closed", event.at)
            case "reported_again" if self.status not in RUNNING and "repaired" in self.last:
                self._reopen(event.at)
        self.last[event.type] = event

    def _resume(self, reason: str | None, at: datetime) -> None:
        self._end(next((pause for pause in self.unended if reason and pause.reason == reason), self.unended[-1]), at)
        self.status = "paused" if self.open_pauses else "open"

    def _move_on(self, status: Status, at: datetime) -> None:
        for pause in self.unended:
            self._end(pause, at)
        self.status = status

    def _end(self, pause: Pause, at: datetime) -> None:
        pause.end = at
        self.open_pauses.remove(pause.begin)
        self.stops.append((pause.begin, at))

    def _reopen(self, at: datetime) -> None:
        """The fault counts as never repaired, but not the time since the notice (or the repair, without one)."""
        repaired = self.last.pop("repaired").at
        notice = self.last.pop("notified", None)
        self.gaps.append((notice.at if notice else repaired, at))
        self.stops.append(self.gaps[-1])
        self.earlier_notices.append((repaired, notice.at if notice else at))
        self.status = "open"


def last_step(events: Sequence[Event]) -> Event | None:
    return next((event for event in reversed(events) if event.is_step), None)


def standing_by_position(events: Iterable[Event]) -> dict[int, Event]:
    """The events, as recorded, less the retractions and what they took back."""
    kept: dict[int, Event] = {}
    for position, event in enumerate(events):
        if event.type != "retracted":
            kept[position] = event
            continue
        latest = max((place for place, other in kept.items() if other.is_step), default=-1)
        for mistake in (event.data.get("step", latest), *event.data.get("notices", ())):
            kept.pop(mistake, None)
    return kept


def standing(events: Iterable[Event]) -> list[Event]:
    return list(standing_by_position(events).values())


def replay(kind: Kind, received_at: datetime, events: Iterable[Event], profile: Profile) -> Progress:
    """Events count in the order in which they happened, whenever they were recorded."""
    progress = Progress(kind)
    for event in sorted(events, key=lambda event: event.at):
        progress.apply(event)
    return progress
