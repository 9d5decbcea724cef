"""Hungarian time: working days, months and the office's opening hours."""

from calendar import monthrange
from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from itertools import chain
from zoneinfo import ZoneInfo

import holidays

from bot.terms.profile import Office, OpeningHours

BUDAPEST = ZoneInfo("Europe/Budapest")
WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
DAY = timedelta(days=1)


def local(moment: datetime) -> datetime:
    """For showing only: Python counts with local times by the wall clock, which is an hour off twice a year."""
    return moment.astimezone(BUDAPEST)


def utc(moment: datetime) -> datetime:
    """For counting. A time without an offset is Budapest time."""
    return (moment if moment.tzinfo else moment.replace(tzinfo=BUDAPEST)).astimezone(UTC)


def day_of(moment: datetime) -> date:
    return local(moment).date()


def end_of(day: date) -> datetime:
    return utc(datetime.combine(day + DAY, time()))


@cache
def _holidays(year: int) -> holidays.HolidayBase:
    return holidays.country_holidays("HU", years=year)


def is_working_day(day: date) -> bool:
    return _holidays(day.year).is_working_day(day)


def next_working_day(day: date) -> date:
    """The day itself if it is a working day."""
    while not is_working_day(day):
        day += DAY
    return day


def add_working_days(day: date, count: int) -> date:
    for _ in range(count):
        day = next_working_day(day + DAY)
    return day


def add_months(day: date, count: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + count, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def periods_on(hours: OpeningHours, day: date) -> list[tuple[datetime, datetime]]:
    """When the office is open on that day: more than one period where it has a break."""
    names = (WEEKDAYS[day.weekday()], "working_days" if is_working_day(day) else None)
    name = next((own for wanted in names for own in hours.days if own == wanted), None)
    if name is None or day in hours.closed_on or day in _holidays(day.year):
        return []
    times = sorted(chain(hours.days[name], *hours.breaks.get(name, ())))
    edges = [utc(datetime.combine(day, edge)) for edge in times]
    return list(zip(edges[::2], edges[1::2], strict=True))


def opening_on(hours: OpeningHours, day: date) -> tuple[datetime, datetime] | None:
    """The day's first opening and last closing."""
    periods = periods_on(hours, day)
    return (periods[0][0], periods[-1][1]) if periods else None


def next_opening(office: Office, now: datetime) -> tuple[datetime, datetime] | None:
    """The opening that is running or comes next, with that day's last closing; None where no hours are given."""
    if office.hours:
        for ahead in range(366):
            periods = [period for period in periods_on(office.hours, day_of(now) + ahead * DAY) if now < period[1]]
            if periods:
                return periods[0][0], periods[-1][1]
    return None


def is_open(office: Office, now: datetime) -> bool:
    """Whether staff are known to be in."""
    period = next_opening(office, now)
    return period is not None and period[0] <= now
