"""When a suspension may start, how long it may last and what it costs."""

from collections.abc import Iterable, Sequence
from datetime import date
from fractions import Fraction
from functools import lru_cache

from bot.terms.calendar import DAY, add_months, add_working_days, day_of
from bot.terms.statute import Terms
from bot.terms.ticket import Ticket

Period = tuple[date, date]  # the first and the last day


def nearest_start(terms: Terms, today: date, wanted: date) -> date:
    """The first allowed day that is not before the wanted one."""
    rule = terms.profile.suspension
    start = max(wanted, add_working_days(today, rule.notice_working_days or 0) if rule else today)
    if rule and rule.from_first_of_month and start.day != 1:
        return add_months(start.replace(day=1), 1)
    return start


def yearly_cap(terms: Terms) -> int | None:
    rule = terms.profile.suspension
    if rule is None or rule.max_months_a_year is None:
        return None
    return max(rule.max_months_a_year, terms.statute.suspension_cap_months.value)


def periods(tickets: Iterable[Ticket]) -> list[Period]:
    """The suspensions that one subscriber's tickets hold, past and to come."""
    found = []
    for ticket in tickets:
        period, when = period_of(ticket), ticket.progress.when
        stands = when("carried_out") or not (when("withdrawn") or ticket.report.unfinished)
        if ticket.kind == "suspension_request" and period and stands:
            restored = when("restored")
            found.append((period[0], min(period[1], day_of(restored) - DAY)) if restored else period)
    return found


def period_of(ticket: Ticket) -> Period | None:
    start, end = ticket.day("start_date"), ticket.day("end_date")
    if start and "months" in ticket.fields:
        end = last_day(start, ticket.fields["months"])
    return (start, end) if start and end else None


def months_left(terms: Terms, year: int, earlier: Sequence[Period] = ()) -> int | None:
    """Whole months that the calendar year still allows; None where the terms set no cap."""
    cap = yearly_cap(terms)
    return None if cap is None else max(0, int(cap - _months_in(year, earlier)))


def longest_months(terms: Terms, start: date, earlier: Sequence[Period] = ()) -> int | None:
    """The cap holds for each calendar year, so a period that runs over New Year can be longer than the cap."""
    cap = yearly_cap(terms)
    return None if cap is None else _longest_months(cap, start, tuple(earlier))


@lru_cache(256)
def _longest_months(cap: int, start: date, earlier: tuple[Period, ...]) -> int:
    def fits(months: int) -> bool:
        end = last_day(start, months)
        return all(_months_in(year, [*earlier, (start, end)]) <= cap for year in range(start.year, end.year + 1))

    return next((months for months in range(2 * cap) if not fits(months + 1)), 2 * cap)


def _months_in(year: int, spans: Sequence[Period]) -> Fraction:
    """A month that is cut short, or that runs over New Year, counts by its days."""
    total = Fraction()
    for start, end in spans:
        first, months = start, 1
        while first <= end:
            last = last_day(start, months)
            days = (min(last, end, date(year, 12, 31)) - max(first, date(year, 1, 1))).days + 1
            total += Fraction(max(days, 0), (last - first).days + 1)
            first, months = last + DAY, months + 1
    return total


def nearest_months(terms: Terms, start: date, wanted: float, earlier: Sequence[Period] = ()) -> int:
    """0 where earlier suspensions leave less than the shortest period."""
    rule, longest = terms.profile.suspension, longest_months(terms, start, earlier)
    shortest = (rule and rule.min_months) or 1
    months = max(int(wanted + 0.5), shortest)
    if longest is None:
        return months
    return min(months, longest) if longest >= shortest or not earlier else 0


def last_day(start: date, months: int) -> date:
    back = add_months(start, months)
    return back - DAY if back.day == start.day else back  # a month from January 31 takes in all of February


def cost(terms: Terms, months: int) -> int | None:
    """None unless the terms give both the one-off and the monthly fee."""
    fees = terms.profile.suspension.fees if terms.profile.suspension else None
    if fees is None or fees.once is None or fees.monthly is None:
        return None
    return fees.once + months * fees.monthly
