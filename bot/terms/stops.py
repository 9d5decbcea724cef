"""Which of a ticket's pauses stop which of its clocks."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.terms.clock import Clock, Stop
from bot.terms.event_types import stopping_reasons
from bot.terms.events import Pause, Progress
from bot.terms.profile import Request
from bot.terms.statute import Terms


@dataclass(frozen=True)
class Clocks:
    deadline: Clock  # of the repair, or of the request
    penalty: Clock  # the late time that earns one
    investigation: Clock
    standing: bool  # the deadline's clock stands at this moment
    investigation_standing: bool = False


def clocks(progress: Progress, start: datetime, terms: Terms, request_type: str | None, now: datetime) -> Clocks:
    profile = terms.profile
    reasons = (None, *stopping_reasons(progress.kind, profile))
    pauses = [pause for pause in progress.pauses if pause.reason in reasons or terms.of_the_first_release]
    if progress.kind == "request":
        return _of_request(pauses, start, profile.request(request_type), now)

    rule = profile.fault.consent
    if rule and rule.ask_within_hours:
        ask_by = start + timedelta(hours=rule.ask_within_hours)
        pauses = [pause for pause in pauses if pause.reason != "third_party" or pause.begin <= ask_by]
    deadline = Clock(start, progress.gaps + _stops(pauses, now))
    due = deadline.due(timedelta(hours=profile.fault.repair.hours))
    consents = [pause for pause in pauses if pause.reason == "third_party"]
    too_late = [pause for pause in consents if pause.begin >= due] if rule and not rule.stops_penalty else []
    extending = consents if rule and rule.extends_investigation else []
    return Clocks(
        deadline,
        Clock(start, progress.gaps + _stops([pause for pause in pauses if pause not in too_late], now)),
        Clock(start, _stops(extending, now)),
        any(pause.end is None for pause in pauses),
        any(pause.end is None for pause in extending),
    )


def _of_request(pauses: list[Pause], start: datetime, rule: Request | None, now: datetime) -> Clocks:
    if rule and rule.from_complete_request:
        start = max([start, *(pause.end or now for pause in pauses if pause.reason == "documents")])
    clock = Clock(start, _stops(pauses, now))
    return Clocks(clock, clock, clock, any(pause.end is None for pause in pauses))


def _stops(pauses: list[Pause], now: datetime) -> list[Stop]:
    return [(pause.begin, pause.end or now) for pause in pauses]
