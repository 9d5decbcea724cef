"""What the bot says about the office: when staff are in, and how to reach them."""

from datetime import date
from itertools import groupby, pairwise

from actions import cues
from actions.message import Message
from actions.turn import Turn
from actions.wording import Wording
from bot import hungarian
from bot.terms.calendar import DAY, WEEKDAYS, day_of, end_of, next_opening, opening_on
from bot.terms.profile import OpeningHours
from bot.terms.statute import Terms


def nothing_recorded(wording: Wording, terms: Terms) -> str:
    return f"{wording.text('nothing_recorded')} {phone_line(wording, terms)}"


def phone_line(wording: Wording, terms: Terms) -> str:
    phone = terms.profile.office.phone
    return wording.text("office_phone", phone=wording.code(phone)) if phone else wording.text("office_phone_unknown")


def next_opening_time(turn: Turn) -> str | None:
    """'holnap 8:00-kor'; None while the office is open, or where its hours are not known."""
    period = next_opening(turn.profile.office, turn.now)
    if period is None or period[0] <= turn.now:
        return None
    day = day_of(period[0])
    ahead, weekday = (day - turn.today).days, hungarian.ON_WEEKDAYS[day.weekday()]
    if ahead <= 1:
        when = turn.text("tomorrow" if ahead else "today")
    else:
        when = weekday if ahead <= 3 else f"{turn.wording.day(day, 'on')}, {weekday}"
    return f"{when} {hungarian.clock_time(period[0], 'on', spoken=turn.wording.spoken)}"


def when_staff_are_in(turn: Turn) -> str | None:
    if when := next_opening_time(turn):
        return turn.text("office_opens", when=when)
    if period := next_opening(turn.profile.office, turn.now):  # not ahead, so it is running
        return turn.text("office_open_now", until=hungarian.clock_time(period[1], "until", spoken=turn.wording.spoken))
    return None


def answer_office(turn: Turn) -> None:
    office = turn.profile.office
    if on_those_days := _on_named_days(turn):
        turn.tell(*on_those_days)
        return
    contacts = [
        turn.text("office_email", email=office.email) if office.email else None,
        turn.text("office_address", address=office.address) if office.address else None,
    ]
    turn.tell(_opening_hours(turn), _closed_soon(turn), when_staff_are_in(turn))
    turn.tell(phone_line(turn.wording, turn.terms), *contacts)


def answer_whereabouts(turn: Turn) -> None:
    office = turn.profile.office
    turn.tell(
        turn.text("equipment_place", address=office.address) if office.address else None,
        phone_line(turn.wording, turn.terms),
        turn.text("office_email", email=office.email) if office.email else None,
    )
    hours: list[str | None] = [*_on_named_days(turn)] or [_opening_hours(turn), when_staff_are_in(turn)]
    turn.tell(*hours)


def _on_named_days(turn: Turn) -> list[str]:
    """For "holnap meddig vannak?" and "a két ünnep között nyitva lesznek?"."""
    hours, sentences = turn.profile.office.hours, []
    if hours is None:
        return []
    for period, same in groupby(_named_days(turn), lambda day: _hours_on(turn, hours, day)):
        days = list(same)
        when = _listed(turn, days) + (f", {hungarian.ON_WEEKDAYS[days[0].weekday()]}" if len(days) == 1 else "")
        if period:
            values = {"day": when, "opens": period[0], "closes": period[1], "cite": turn.wording.cite(hours.source)}
            sentences.append(turn.text("office_open_on", **values))
        else:
            sentences.append(turn.text("office_closed_then", days=when[0].upper() + when[1:]))
    return sentences


def _hours_on(turn: Turn, hours: OpeningHours, day: date) -> list[str]:
    return [hungarian.clock_time(at, "on", spoken=turn.wording.spoken) for at in opening_on(hours, day) or ()]


def _named_days(turn: Turn) -> list[date]:
    """The next ones of their name: nobody asks about a day gone by."""
    asked, days = Message(" ".join(question.text for question in turn.moves.questions) or turn.message.text), set()
    for entity in turn.entities(asked, "start_date"):
        words = asked.folded[entity.start : entity.end]
        is_a_gloss = any(map(str.isdigit, asked.text)) and not any(map(str.isdigit, words))  # "4-én, hétfőn"
        if entity.kind in ("start_date", "end_date") and not (
            is_a_gloss or cues.has("vague_day", words) or cues.has("only_a_month", words)
        ):
            days.add(date.fromisoformat(str(entity.value)))
    if asked.has("first_opening") and (opening := _first_opening(turn, asked)):
        return [opening]
    feasts = cues.matching("feast", asked.folded)  # beside a date, only the days between the feasts add to it
    for span in [span for span in feasts if span.startswith("12-27") or not any(map(str.isdigit, asked.text))]:
        for day in (_next(turn, day) for day in span.split()):
            days |= {day} if day.weekday() < 5 or " " not in span else set()
    return sorted(day for day in days if 0 <= (day - turn.today).days < 366)[:8]


def _first_opening(turn: Turn, asked: Message) -> date | None:
    """For "januárban mikor nyitnak először?" and "szilveszter után mikor?"."""
    starts = [str(entity.value) for entity in turn.entities(asked, "start_date") if entity.kind == "start_date"]
    feasts = [_next(turn, span.split()[-1]) + DAY for span in cues.matching("feast", asked.folded)]
    start = max([*map(date.fromisoformat, starts), *feasts], default=None)
    period = next_opening(turn.profile.office, max(turn.now, end_of(start - DAY))) if start else None
    return day_of(period[0]) if period else None


def _next(turn: Turn, month_and_day: str) -> date:
    month, number = map(int, month_and_day.split("-"))
    return date(turn.today.year + ((month, number) < (turn.today.month, turn.today.day)), month, number)


def _listed(turn: Turn, days: list[date]) -> str:
    """The month is said once: "december 24-én és 25-én"."""
    named = [turn.wording.day(day, "on") for day in days]
    again = [False, *(day.replace(day=1) == before.replace(day=1) for before, day in pairwise(days))]
    return hungarian.listing([name.split()[-1] if short else name for name, short in zip(named, again, strict=True)])


def _closed_soon(turn: Turn) -> str | None:
    """The holidays of the next two weeks on which the office would otherwise be open."""
    hours = turn.profile.office.hours
    if hours is None:
        return None
    days = (turn.today + ahead * DAY for ahead in range(15))
    usually_open = (
        day
        for day in days
        if WEEKDAYS[day.weekday()] in hours.days or (day.weekday() < 5 and "working_days" in hours.days)
    )
    closed = [day for day in usually_open if opening_on(hours, day) is None]
    return turn.text("office_closed_on", days=_listed(turn, closed)) if closed else None


def _opening_hours(turn: Turn) -> str:
    hours = turn.profile.office.hours
    if hours is None:
        return turn.text("office_hours_unknown")
    spans = {str(name): span for name, span in hours.days.items()}
    parts = []
    for span, days in groupby(enumerate((*WEEKDAYS, "working_days")), lambda day: spans.get(day[1])):
        first, *others = (index for index, _ in days)
        if span is None:
            continue
        if len(WEEKDAYS) in (first, *others):
            when = turn.text("working_days")
        elif others:
            when = f"{hungarian.FROM_WEEKDAYS[first]} {hungarian.UNTIL_WEEKDAYS[others[-1]]}"
        else:
            when = hungarian.ON_WEEKDAYS[first]
        opens, closes = (f"{time.hour}:{time.minute:02}" if time.minute else time.hour for time in span)
        parts.append(turn.text("opening_span", days=when, opens=opens, closes=closes))
    return turn.text("office_hours", hours=", ".join(parts), cite=turn.wording.cite(hours.source))
