"""By when a request must be carried out."""

from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from typing import Literal

from bot.terms.calendar import DAY, add_months, add_working_days, day_of, end_of, next_working_day, utc
from bot.terms.profile import LaterDay, Request
from bot.terms.statute import Terms

Basis = Literal["usual", "wished", "after_wished", "promised", "cap", "first_of_month"]


@dataclass(frozen=True)
class Fulfilment:
    due: datetime | date
    source: str
    basis: Basis = "usual"

    @property
    def fixed_day(self) -> bool:
        """A day that someone named is not the end of a period, so no rest day moves it."""
        return self.basis in ("wished", "promised", "first_of_month")


def fulfilment(
    terms: Terms,
    request_type: str | None,
    start: datetime,
    wished: date | None = None,
    promised: date | None = None,
    *,
    same_speed: bool = False,
) -> Fulfilment | None:
    """`start` is when the complete request arrived. None where the terms promise no time."""
    rule, first = terms.profile.request(request_type), day_of(start)
    if request_type == "resumption":
        return _resumption(terms, first, wished)
    if rule and rule.hours:
        due = utc(start) + timedelta(hours=rule.hours)
        if rule.sooner and end_of(day := add_working_days(first, rule.sooner.working_days)) <= due:
            return Fulfilment(day, rule.sooner.source)
        return Fulfilment(due, rule.source)
    if rule is None or rule.days is None:
        return None
    found = Fulfilment(first + rule.days * DAY, rule.source)
    if same_speed and rule.same_speed:
        found = Fulfilment(add_working_days(first, rule.same_speed.working_days), rule.same_speed.source)
    if wished:
        found = _with_wish(rule, first, wished, found)
    if promised and rule.promised_day:
        found = _later(found, _capped(rule.promised_day, first, promised, "promised"))
    return found


def takes_promised_day(terms: Terms, request_type: str | None) -> bool:
    """Release 0.1 could not hold a relocation's rule, so there the day spares the penalty and moves no deadline."""
    rule = terms.profile.request(request_type)
    return bool(rule and (rule.promised_day or (terms.of_the_first_release and request_type == "relocation")))


def latest_day(rule: LaterDay, received_on: date) -> date | None:
    if rule.within_months:
        return add_months(received_on, rule.within_months)
    return received_on + rule.within_days * DAY if rule.within_days else None


def _with_wish(rule: Request, first: date, wished: date, usual: Fulfilment) -> Fulfilment:
    wish = rule.wished_day
    if wish is None or wish.effect == "none":
        return usual
    day = _capped(wish, first, wished, "wished")
    if wish.effect == "starts_period":
        return _later(usual, replace(day, due=day.due + (rule.days or 0) * DAY, basis="after_wished"))
    if wish.sooner_with_days and wished >= first + wish.sooner_with_days * DAY:
        return day
    return _later(usual, day)


def _capped(rule: LaterDay, first: date, day: date, basis: Basis) -> Fulfilment:
    cap = latest_day(rule, first)
    return Fulfilment(cap, rule.source, "cap") if cap and day > cap else Fulfilment(day, rule.source, basis)


def _later(one: Fulfilment, other: Fulfilment) -> Fulfilment:
    return other if other.due > one.due else one


def _resumption(terms: Terms, first: date, wished: date | None) -> Fulfilment | None:
    rule = terms.profile.suspension
    if rule is None:
        return None
    if rule.back_on == "first_of_month":
        earliest = max(wished or first, first + DAY, add_working_days(first, rule.notice_working_days or 0))
        return Fulfilment(add_months((earliest - DAY).replace(day=1), 1), rule.source, "first_of_month")
    if rule.back_on == "working_day_asked" and wished:
        return Fulfilment(next_working_day(max(wished, first)), rule.source, "wished")
    if rule.back_within_days:
        usual = Fulfilment(first + rule.back_within_days * DAY, rule.source)
        return _later(usual, Fulfilment(wished, rule.source, "wished")) if wished else usual
    return None
