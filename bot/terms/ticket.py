"""A ticket: a report, the events since, and the terms in force when it was received."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from functools import cached_property
from typing import Any

from bot.terms.calendar import DAY, day_of, is_open, utc
from bot.terms.clock import Clock
from bot.terms.events import Actor, Event, Kind, Progress, Status, replay, standing_by_position
from bot.terms.statute import Terms
from bot.terms.stops import Clocks, clocks

MOST_AHEAD = DAY  # a stored time that is further ahead of the clock is a slip, and no step is dated after it


@dataclass(frozen=True)
class Report:
    kind: Kind
    received_at: datetime
    fields: Mapping[str, Any]
    channel: str = "api"
    verified: bool = False
    unfinished: bool = False  # the subscriber left before confirming it


@dataclass(frozen=True)
class Ticket:
    number: str
    report: Report
    terms: Terms
    events: tuple[Event, ...] = ()

    @cached_property
    def standing(self) -> dict[int, Event]:
        """By their position in `events`: those that were not taken back."""
        return standing_by_position(self.events)

    @cached_property
    def standing_events(self) -> list[Event]:
        return list(self.standing.values())

    @cached_property
    def progress(self) -> Progress:
        return replay(self.report.kind, self.received_at, self.standing_events, self.terms.profile)

    @cached_property
    def fields(self) -> dict[str, Any]:
        """The reported fields with the corrections, in the order in which those were recorded."""
        fields = dict(self.report.fields)
        for event in self.standing_events:
            fields.update(event.data.get("fields", {}))
        return {key: value for key, value in fields.items() if value is not None}

    @property
    def kind(self) -> Kind:
        return self.progress.kind

    @property
    def status(self) -> Status:
        return self.progress.status

    @cached_property
    def received_at(self) -> datetime:
        corrected = [event.data["received_at"] for event in self.standing_events if "received_at" in event.data]
        return utc(datetime.fromisoformat(str(corrected[-1]))) if corrected else self.report.received_at

    @property
    def received_on(self) -> date:
        return day_of(self.received_at)

    @property
    def verified(self) -> bool:
        verified = self.report.verified
        for event in self.standing_events:
            verified = event.data.get("verified", verified or event.type == "verified")
        return verified

    @property
    def unconfirmed(self) -> bool:
        """It is only a question for staff, until the subscriber says that they meant it."""
        return self.report.unfinished and "confirmed" not in self.progress.last

    @property
    def owner(self) -> Actor | None:
        given = next((event.data for event in reversed(self.events) if event.type == "assigned"), {})
        return Actor("clerk", given["owner"], given.get("owner_name") or "") if given.get("owner") else None

    @property
    def after_hours(self) -> bool:
        return not is_open(self.terms.profile.office, self.received_at)

    @property
    def email(self) -> str | None:
        return next((self.fields[key] for key in ("email", "contact") if "@" in self.fields.get(key, "")), None)

    def with_events(self, *events: Event) -> "Ticket":
        return replace(self, events=(*self.events, *events))

    def as_of(self, position: int) -> "Ticket":
        """As it was before the event at that position was recorded."""
        return replace(self, events=self.events[:position])

    def moment(self, now: datetime, typed: datetime | None = None) -> datetime:
        """When an event that is recorded now counts as having happened.

        That is after the earlier steps, even if a clock that was ahead dated them. A form has no seconds, so the
        `typed` minute of an earlier step means after that step.
        """
        earlier = [self.received_at, *(event.at for event in self.standing_events if event.is_step)]
        at, reach = (typed, timedelta(minutes=1)) if typed else (now, MOST_AHEAD)
        return max([at, *(other for other in earlier if other - at < reach)])

    def day(self, field: str) -> date | None:
        return date.fromisoformat(self.fields[field]) if field in self.fields else None

    def clocks(self, now: datetime) -> Clocks:
        """A pause that has not ended counts up to `now`."""
        return clocks(self.progress, self.received_at, self.terms, self.fields.get("request_type"), now)

    def clock(self, now: datetime) -> Clock:
        return self.clocks(now).deadline
