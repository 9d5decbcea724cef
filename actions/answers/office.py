"""When the office is open, and how to reach it."""

from datetime import date
from itertools import groupby

from actions.acts import Line, Lines, Listing, say, spare
from actions.answers.query import Answer, Query, Verdict
from actions.facts import Facts
from bot import hungarian
from bot.terms.calendar import DAY, WEEKDAYS, day_of, next_opening, periods_on
from bot.terms.profile import OpeningHours
from bot.terms.statute import Terms


def phone_line(terms: Terms) -> Line:
    phone = terms.profile.office.phone
    return say("office_phone", phone=phone) if phone else say("office_phone_unknown")


def after_hours(facts: Facts, response: str) -> Line | None:
    """Nothing while the office is open, or where its hours are not known."""
    period = next_opening(facts.profile.office, facts.now)
    if period is None or period[0] <= facts.now:
        return None
    # What is counted in days has no head start on an office that opens today.
    return say(
        "office_opens" if response != "clock_started" and day_of(period[0]) == facts.today else response, when=period[0]
    )


def when_staff_are_in(facts: Facts) -> Line | None:
    period = next_opening(facts.profile.office, facts.now)
    return after_hours(facts, "office_opens") or (period and say("office_open_now", closing=period[1]))


def when_called_back(query: Query) -> Answer:
    return say("date_from_staff"), when_staff_are_in(query.facts)


def hours(query: Query) -> Answer:
    facts, opening = query.facts, query.facts.profile.office.hours
    days = [day for day in query.ask.days if 0 <= (day - facts.today).days < 366][:8]
    if opening is None:
        yield from (say("office_hours_unknown"), phone_line(facts.terms))
    elif days:
        if len(states := {bool(periods_on(opening, day)) for day in days}) == 1:
            yield Verdict(states.pop())
        yield from _on_days(opening, days)
    else:
        yield from (_usual_hours(opening), _closed_soon(opening, facts.today), when_staff_are_in(facts))
        yield from (phone_line(facts.terms), *map(spare, _addresses(facts)))


def whereabouts(query: Query) -> Answer:
    facts, opening = query.facts, query.facts.profile.office.hours
    return phone_line(facts.terms), *_addresses(facts), spare(_usual_hours(opening)) if opening else None


def _addresses(facts: Facts) -> Lines:
    office = facts.profile.office
    yield say("office_email", email=office.email) if office.email else None
    yield say("office_address", address=office.address) if office.address else None


def _on_days(opening: OpeningHours, days: list[date]) -> Lines:
    for _, same in groupby(
        days, lambda day: [(start.timetz(), end.timetz()) for start, end in periods_on(opening, day)]
    ):
        alike = list(same)
        when = (
            say("on_weekday", on=alike[0], weekday=hungarian.ON_WEEKDAYS[alike[0].weekday()])
            if len(alike) == 1
            else say("on_days", on=Listing(tuple(alike)))
        )
        for start, end in periods_on(opening, alike[0]):
            yield say("office_open_on", day=when, opens=start, closes=end, cite=opening.source)
        if not periods_on(opening, alike[0]):
            yield say("office_closed_then", days=when)


def _closed_soon(opening: OpeningHours, today: date) -> Line | None:
    """The holidays of the next two weeks on which the office would otherwise be open."""
    days = (today + ahead * DAY for ahead in range(15))
    usual = (
        day
        for day in days
        if WEEKDAYS[day.weekday()] in opening.days or (day.weekday() < 5 and "working_days" in opening.days)
    )
    closed = tuple(day for day in usual if not periods_on(opening, day))
    return say("office_closed_on", on=Listing(closed)) if closed else None


def _usual_hours(opening: OpeningHours) -> Line:
    spans = {str(name): (span, *opening.breaks.get(name, ())) for name, span in opening.days.items()}
    parts = []
    for times, days in groupby(enumerate((*WEEKDAYS, "working_days")), lambda day: spans.get(day[1])):
        first, *others = (index for index, _ in days)
        if times is None:
            continue
        when: object = say("working_days")
        if len(WEEKDAYS) not in (first, *others):
            when = (
                f"{hungarian.FROM_WEEKDAYS[first]} {hungarian.UNTIL_WEEKDAYS[others[-1]]}"
                if others
                else hungarian.ON_WEEKDAYS[first]
            )
        edges = [f"{edge.hour}:{edge.minute:02}" if edge.minute else edge.hour for edge in sorted(sum(times, ()))]
        periods = tuple(
            say("opening_period", begins=begin, ends=end) for begin, end in zip(edges[::2], edges[1::2], strict=True)
        )
        parts.append(say("opening_span", days=when, periods=Listing(periods)))
    return say("office_hours", hours=Listing(tuple(parts), ""), cite=opening.source)
