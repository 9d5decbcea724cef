"""Dates, and whether each starts something, ends it or is a payment's deadline."""

import re
from calendar import monthrange
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

from bot.nlu.entities import lexicon
from bot.nlu.entities.clock_times import hours
from bot.nlu.entities.message import WORD, Entity, Message, tidy
from bot.nlu.entities.numbers import WEEK, digits_of
from bot.text import fold

MONTH_NAMES = (
    "január", "február", "március", "április", "május", "június",
    "július", "augusztus", "szeptember", "október", "november", "december",
)  # fmt: skip
_ABBREVIATIONS = {
    "jan": 1, "feb": 2, "febr": 2, "marc": 3, "apr": 4, "maj": 5, "jun": 6, "jul": 7, "aug": 8, "szep": 9, "szept": 9,
    "okt": 10, "nov": 11, "dec": 12,
}  # fmt: skip
_MONTHS = {fold(name): number for number, name in enumerate(MONTH_NAMES, 1)} | _ABBREVIATIONS
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_WEEKDAYS = ("hetfo", "kedd", "szerda", "csutortok", "pentek", "szombat", "vasarnap")
_NEAR_DAYS = {
    "tegnapelott": -2,
    "tegnap": -1,
    "holnaputan": 2,
    "holnap": 1,
    "ma": 0,
    "most": 0,
    "mostan": 0,
    "azonnal": 0,
    "rogton": 0,
}
_SHIFTS = {"jovo": 1, "jovore": 1, "kovetkezo": 1, "mult": -1, "elozo": -1, "tavaly": -1}
_DATE_FIELDS = ("start_date", "end_date", "due_date")
_AHEAD, _BEHIND = ("start_date", "end_date", "day"), ("reported_on", "repaired_on")
_LAST, _JUST_GONE = -1, 31

_SHIFT = r"(?:jovo|kovetkezo|mult|elozo|mostani|ezen a|ebben a|ez|e)"
_DAY = r"_*+[0-9]{1,2}(?![0-9])(?![.,:][0-9]|\ (?:nap(?!j)|napja\b|het(?!fo)|__7|honap|ora|ev))"
_PART = r"(?:elej|kozep|veg|utolso(?=\ nap))"
_DATE = re.compile(
    rf"""(?<![\w/])(?<![0-9][.,:])(?:
        (?P<numeric>
            (?:19|20)[0-9]{{2}}(?:[-./]\ ?|\ )(?:[0-9]{{1,2}}|[ivx]{{1,4}})(?:[-./]\ ?|\ )[0-9]{{1,2}}
          | [0-9]{{1,2}}[-./]\ ?[0-9]{{1,2}}[-./]\ ?20[0-9]{{2}}
        )
      | (?:(?:_*+(?P<year>(?:19|20)[0-9]{{2}})\.?
          | (?P<year_shift>jovore|jovo|iden|tavaly|{_SHIFT}(?=\ ev))(?:\ ev(?:ben)?)?)\ ?)?
        (?:(?P<day_first>[0-9]{{1,2}})\.?\ (?=[a-z]{{3,10}}\.?$))?
        (?P<month>{"|".join(_MONTHS)})(?:(?:\.|\ ho(?:nap)?)?\ ?(?P<day>{_DAY}|{_PART}))?
      | (?:(?P<shift>{_SHIFT})\ ?)?(?P<period>honap|ho|ev|{WEEK})(?:b[ae]n|en)?
        (?:\ ?(?P<period_day>{_PART}|(?<=[opn]\ ){_DAY}))?(?!\ ?(?:{"|".join(_WEEKDAYS)}))
      | (?:(?P<week_shift>{_SHIFT})\ (?:{WEEK}(?:en)?\ )?)?(?P<weekday>{"|".join(_WEEKDAYS)})
      | (?P<from_today>mahoz\ |matol\ szamitott\ )?_*+(?P<count>[0-9]{{1,3}})(?(from_today)\.?)
        \ (?P<unit>nap|{WEEK}|honap)(?(from_today)|\ mulva)
      | (?P<near>{"|".join(_NEAR_DAYS)})
      | (?P<short>(?:[0-9]{{2}}\.(?![0-9]{{2}}-))?[0-9]{{1,2}}(?:[-/]|\.\ ?|\ )[0-9]{{1,2}}|[0-9]{{8}}|[0-9]{{4}})
      | (?P<bare_day>{_DAY})
    )(?P<ending>
        (?:\.?-?(?P<ordinal>(?:[aeo]?dik|j)?[ae])?i?|\.?)(?:\.?\ nap(?:ja)?)?
        (?:\ (?=(?:tol|ig)\b))?(?P<case>tol|ig|(?:gy|[cdgklmnprstvz]|(?<=[0-9]))[ae]l|[eo]?n|b[ae]n|r[ae]
          |(?<=[.-][ae])(?(month)(?:t|rol|h[eo]z)|(?!)))?
        (?:\ (?P<postposition>kezd[a-z]{{2,6}}|hatallyal|ota))?
    )(?<![-.])\b""",
    re.VERBOSE,
)
_STARTS = (*_ABBREVIATIONS, *_WEEKDAYS, *_NEAR_DAYS, *_SHIFTS, "ho", "ev", "het", "eho", "ezho", "ehet", "iden")
_MAY_BE_A_DATE = re.compile(rf"[0-9]|\b(?!hogy|hol\b|mar\b|mag)(?:{'|'.join(_STARTS)})")
_DUE_CUE = re.compile(r"(?:hatar ?id|esedekes)[a-z]*\W{1,3}(?:(?:az?|pedig|volt|datuma|lejart)\W{1,3}){0,2}$")
_DUE_AFTER = re.compile(r"\.? (?:(?:volt|az?|fizetesi) ){0,3}(?:hatarid|esedekes)")
_STREET_AFTER = re.compile(r"\.? (?:utca|(?:u|ut|utja|uton|ter|tere|teren)\b)")
_RANGE_DASH = re.compile(r"\.? ?- ?")
_BESIDE = re.compile(r"\.?,? \(?(?:azaz |vagyis )?")
_MONTH_BEFORE = re.compile(rf"\b(?:{'|'.join(_MONTHS)})\W{{0,2}}[\w.-]{{1,24}}tol $")
_CLOCK = re.compile(r"\b(?:reggel|este|delutan|delelott|ejjel|hajnal)\w* $")


class _Said(NamedTuple):
    """The words for one day."""

    match: re.Match[str]
    start: int
    end: int
    weekday: re.Match[str] | None = None  # named beside it

    def agrees(self, day: date | None) -> bool:
        return day is not None and (not self.weekday or _WEEKDAYS[day.weekday()] == self.weekday["weekday"])


def dates(message: Message) -> Iterator[Entity]:
    days, today = _with_weekdays(_mentions(message)), message.today
    kinds = [_kind(message, said) for said in days]
    ends = [at for at in range(1, len(days)) if _RANGE_DASH.fullmatch(message.plain, days[at - 1].end, days[at].start)]
    for at in ends:
        kinds[at - 1 : at + 1] = "start_date", "end_date"
    start = before = None
    for said, kind in zip(days, kinds, strict=True):
        match, soonest = said.match, _not_before(said.match, today)
        earliest = {"start_date": soonest, "end_date": start or soonest}.get(kind)
        candidates = _candidates(match, today, earliest)
        if start and kind == "end_date" and match["month"] and _is_a_month(match):
            candidates = [_last_of_month(day) for day in candidates]
        day = _choose(candidates, today, earliest, match["postposition"])
        if not said.agrees(day) and not earliest:
            day = _choose(candidates, today, today, match["postposition"])
        if match["bare_day"] and before and day:
            day = _in_the_month_of(before, day.day, goes_back="hanem" in message.plain) or day
        before = day if match["month"] or match["numeric"] else None
        if day is None or not said.agrees(day):
            yield Entity("invalid_date", message.text[said.start : said.end], said.start, said.end)
        else:
            start = day if kind == "start_date" else start
            yield Entity(kind, day.isoformat(), said.start, said.end)


def day_as(typed: str, entity: Entity, role: str, today: date, start: date | None, held: object) -> date | None:
    """The day that the words mean in that role: a start lies ahead, a report behind, and a month ends on its last day.

    `start` is the first day of the period that it ends, and `held` the day that it corrects.
    """
    digits = Message.of(tidy(typed)[0], today).digits
    said = next(iter(_with_weekdays(list(_DATE.finditer(digits)))), None)
    if said is None or entity.kind == "invalid_date":
        return None
    match, is_a_month = said.match, _is_a_month(said.match)
    if match["bare_day"] and entity.kind.endswith("date") and not isinstance(held, date) and role in _BEHIND:
        return date.fromisoformat(str(entity.value))  # its month may be that of the day before it
    earliest = start or (_not_before(match, today) if role in _AHEAD else None)
    days = _candidates(match, today, earliest)
    if match["bare_day"] and isinstance(held, date):
        days = [day for day in _days([held.year], [held.month], _day(match, "bare_day")) if day >= today] or days
    elif match["bare_day"] and entity.kind.endswith("date") and role in _AHEAD and not start:
        days = [day for day in [date.fromisoformat(str(entity.value))] if day >= today] or days
    if is_a_month and match["case"] != "tol" and role in ("end_date", "ground_date"):
        days = [_last_of_month(day) for day in days]
    if is_a_month and role == "due_date":
        return None  # that names the bill
    day = _choose(days, today, earliest, "ota" if role == "reported_on" else None)
    return day if said.agrees(day) else None


def _mentions(message: Message) -> list[re.Match[str]]:
    matches = list(_DATE.finditer(message.digits)) if _MAY_BE_A_DATE.search(message.digits) else []
    clock = hours(message) if any(match["bare_day"] for match in matches) else set()
    ranged = {match for pair in pairwise(matches) if _is_a_range(*pair) for match in pair}
    return [match for match in matches if match in ranged or _is_date(message, match, clock)]


def _is_a_range(first: re.Match[str], last: re.Match[str]) -> bool:
    """Neither half of "jún-aug" is a date by itself, nor is the end of "június 1-15"."""
    alike = last["month"] or (first["day"] and last["bare_day"])
    return bool(first["month"] and alike and _RANGE_DASH.fullmatch(first.string, first.end(), last.start()))


def _with_weekdays(matches: list[re.Match[str]]) -> list[_Said]:
    """A date and the weekday beside it are one day, unless one starts a period and the other ends it."""
    days: list[_Said] = []
    for match in matches:
        if days and not days[-1].weekday and _is_one_day(days[-1].match, match):
            day, weekday = (days[-1].match, match) if match["weekday"] else (match, days[-1].match)
            days[-1] = _Said(day, days[-1].start, match.end(), weekday)
        else:
            days.append(_Said(match, *match.span()))
    return days


def _is_one_day(first: re.Match[str], second: re.Match[str]) -> bool:
    day = first if second["weekday"] else second
    if bool(first["weekday"]) == bool(second["weekday"]) or _is_a_month(day) or day["unit"]:
        return False
    if day["near"] and (day is second or not _NEAR_DAYS[day["near"]]):  # "most szombaton", "kedden, tegnap is"
        return False
    bounds = {match["case"] if match["case"] in ("tol", "ig") else "" for match in (first, second) if match["case"]}
    return len(bounds) < 2 and bool(_BESIDE.fullmatch(first.string, first.end(), second.start()))


def _is_a_month(match: re.Match[str]) -> bool:
    return bool(not (match["day"] or match["day_first"] or match["period_day"]) and (match["month"] or match["period"]))


def _not_before(match: re.Match[str], today: date) -> date:
    """For a day that lies ahead. One that has only just gone by is not next year's, and nor is this month."""
    if match["month"] and _is_a_month(match):
        return today.replace(day=1)
    return today - timedelta(_JUST_GONE) if match["month"] or match["short"] else today


def _last_of_month(day: date) -> date:
    return day.replace(day=monthrange(day.year, day.month)[1])


def _in_the_month_of(before: date, day: int, *, goes_back: bool) -> date | None:
    """The second day of "november 9-én jelentettem, 14-én javították"."""
    days = _days([before.year], [before.month + (day < before.day and not goes_back)], day)
    return days[0] if days else None


def _is_date(message: Message, match: re.Match[str], clock: set[int]) -> bool:
    asked = message.asking in _DATE_FIELDS or bool(message.preceded_by(_DUE_CUE, match.start()))
    bounding = match["case"] in ("tol", "ig")
    alone = len(match[0]) + 2 >= len(message.plain)
    if match["month"]:
        named = match["month"] not in _ABBREVIATIONS and (asked or match["year"])
        return bool(match["day"] or match["day_first"] or bounding or named) and not _STREET_AFTER.match(
            message.plain, match.end()
        )
    if match["period"]:
        weekend = match["period"] in ("het", "__7") and not match["shift"]
        return bool(match["period_day"] and (asked or not weekend)) or bool(match["shift"] and (asked or bounding))
    if match["near"] and not _NEAR_DAYS[match["near"]]:
        if match["near"].startswith("most"):
            return match["case"] == "tol" or (asked and alone)
        return asked or match["case"] == "tol" or match["postposition"] == "hatallyal" or "nappal" in match["ending"]
    if match["short"]:
        if match["short"].isdigit():
            return asked and (alone or (len(match["short"]) == 8 and match["short"].startswith("20")))
        return asked or bool(re.fullmatch(r"(?:0[1-9]|1[0-2])\. ?[0-3][0-9]", match["short"]) and match["case"])
    if match["bare_day"]:
        if match.start() in clock and not message.preceded_by(_MONTH_BEFORE, match.start()):
            return False
        return not message.preceded_by(_CLOCK, match.start()) and ((asked and alone) or _is_day(message, match, asked))
    return not (match["weekday"] and match["ending"] in ("", "i") and _is_a_family_name(message, match))


def _is_a_family_name(message: Message, match: re.Match[str]) -> bool:
    """As in "Péntek Gyula"."""
    following = WORD.match(message.plain, match.end() + 1) if message.text.startswith(" ", match.end()) else None
    return bool(following and following[0] in lexicon.given_names() and message.text[match.start()].isupper())


def _is_day(message: Message, match: re.Match[str], asked: bool) -> bool:
    """Whether a lone number is a day of the month: "15-én" is, but "8-tól" may be an hour."""
    if "_" in match[0] and "." not in match[0]:
        return False
    if match["ordinal"] and match["ending"][0] in ".-":
        return asked or bool(match["case"])
    if asked and match["ordinal"]:  # "31en", "15e volt"
        return True
    if match["case"] == "ig" and message.preceded_by(_MONTH_BEFORE, match.start()):
        return True
    return asked and match["case"] in ("tol", "ig")


def _kind(message: Message, said: _Said) -> str:
    beside = said.weekday or said.match
    case, postposition = (said.match[group] or beside[group] or "" for group in ("case", "postposition"))
    if message.preceded_by(_DUE_CUE, said.start) or _DUE_AFTER.match(message.plain, said.end):
        return "due_date"
    if postposition == "ota":
        return "date"
    if case == "tol" or postposition.startswith("kezd"):
        return "start_date"
    if case == "ig" and message.asking != "due_date":
        return "end_date"
    if message.asking in _DATE_FIELDS:
        return message.asking
    return "end_date" if case.endswith("l") or postposition else "date"


def _choose(candidates: list[date], today: date, earliest: date | None, postposition: str | None) -> date | None:
    if postposition == "ota":
        candidates = [day for day in candidates if day <= today] or candidates
    elif earliest:
        candidates = [day for day in candidates if day >= earliest] or candidates
    return min(candidates, key=lambda day: abs(day - today), default=None)


def _candidates(match: re.Match[str], today: date, earliest: date | None) -> list[date]:
    """Every day nearby that the words can mean; none if they name an impossible one."""
    around = earliest or today
    if match["near"]:
        return [today + timedelta(_NEAR_DAYS[match["near"]])]
    if match["weekday"]:
        base = today if match["week_shift"] else max(today, around)
        day = base + timedelta(_WEEKDAYS.index(match["weekday"]) - base.weekday())
        if match["week_shift"]:
            return [day + timedelta(weeks=_SHIFTS.get(match["week_shift"], 0))]
        days = [day + timedelta(weeks=weeks) for weeks in (-1, 0, 1, 2)]
        return [day for day in days if day != base or not earliest]
    if match["unit"] == "honap":
        month = today.month + int(match["count"])
        return _days([today.year], [month], today.day) or _days([today.year], [month], _LAST)
    if match["unit"]:
        return [today + timedelta(int(match["count"]) * (1 if match["unit"] == "nap" else 7))]
    if match["period"]:
        return _in_period(match, today)
    if match["bare_day"]:
        return _days([around.year], [around.month + shift for shift in (-1, 0, 1, 2)], _day(match, "bare_day"))
    if match["month"]:
        year = today.year + _SHIFTS.get(match["year_shift"], 0) if match["year_shift"] else int(match["year"] or 0)
        month, number = _MONTHS[match["month"]], _day(match, "day_first" if match["day_first"] else "day")
    else:
        year, month, number = _numeric(match["numeric"] or match["short"])
    years = [year] if year else [around.year - 1, around.year, around.year + 1]
    return _days(years, [month], number) if 1 <= month <= 12 else []


def _in_period(match: re.Match[str], today: date) -> list[date]:
    shifts = [_SHIFTS.get(match["shift"], 0)] if match["shift"] else [0, 1]
    day = _day(match, "period_day")
    if match["period"].startswith("ho"):
        return _days([today.year], [today.month + shift for shift in shifts], day)
    if match["period"] == "ev":
        month, day = {_LAST: (12, _LAST), 15: (7, 1)}.get(day, (1, 1))
        return _days([today.year + shift for shift in shifts], [month], day)
    weekday = {_LAST: 6, 15: 2}.get(day, 0)
    return [today + timedelta(weekday - today.weekday(), weeks=shift) for shift in shifts]


def _day(match: re.Match[str], group: str) -> int:
    text = match[group] or ("veg" if match["case"] == "ig" else "elej")
    return int(digits_of(text) or {"elej": 1, "kozep": 15}.get(text, _LAST))


def _numeric(text: str) -> tuple[int, int, int]:
    """Year (0 if there is none), month and day."""
    parts = [text[:-4] or "0", text[-4:-2], text[-2:]] if text.isdigit() else re.findall(r"\w+", text)
    numbers = [int(part) if part.isdigit() else _ROMAN.index(part) + 1 if part in _ROMAN else 0 for part in parts]
    year, month, day = [0, *numbers][-3:]
    if day > 99:
        year, day = day, year
    return year + 2000 if 0 < year < 100 else year, month, day


def _days(years: list[int], months: list[int], day: int) -> list[date]:
    """The days that exist. A month outside 1 to 12 runs over into another year."""
    found = []
    for year, month in (divmod(year * 12 + month - 1, 12) for year in years for month in months):
        with suppress(ValueError):
            found.append(date(year, month + 1, monthrange(year, month + 1)[1] if day == _LAST else day))
    return [day for day in found if 1900 <= day.year < 2200]
