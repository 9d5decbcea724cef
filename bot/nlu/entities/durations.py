"""Lengths of time: months and days ahead, and days gone by."""

import re
from collections.abc import Iterator

from bot.nlu.entities.message import Entity, Message
from bot.nlu.entities.numbers import DIGIT_RUN

_FRACTIONS = {"fel": 0.5, "masfel": 1.5, "negyed": 0.25, "haromnegyed": 0.75}
_MONTHS = {"honap": 1, "ho": 1, "hav": 1, "ev": 12, "esztendo": 12, "esztende": 12}
_DAYS = {"nap": 1, "het": 7, "__7": 7} | {unit: 365 if months == 12 else 30 for unit, months in _MONTHS.items()}
_DURATION = re.compile(
    rf"""(?<![\w.,])(?:
        (?:_*+[0-9]{{1,3}}-)?_*+(?P<count>[0-9]{{1,3}})(?P<half>[.,]5|\ es\ fel)?(?P<ordinal>\.)?(?:\ teljes|\ egesz)?
        (?:\ ?(?P<share>{"|".join(_FRACTIONS)}))?
      | (?P<fraction>{"|".join(_FRACTIONS)}) | (?P<glued>(?:egy|ket|harom)(?=het|ev|eszt)|egyetlen)
    )\ ?(?P<unit>{"|".join(_DAYS)})(?:
        (?P<ago>j[ae]|e|\ ota|[a-z]?[ae]l\ ezelotti?)
      | (?P<adjective>[eo]s|i)
      | r[ae]|rol|ig|[eo]?t|[eo]?n\ (?:at|keresztul)|[a-z]?[ae]l|
    )\b(?!\ (?:mulva|alatt|utan(?!a)|belul|veg[ei]|elej|kozep))""",
    re.VERBOSE,
)
_SPOKEN_DIGIT = re.compile(r"_[0-9]{1,3} $")
_UNIT = re.compile("|".join(_DAYS))
_OF_A_PAUSE = re.compile(r" (?:szunet|idoszak|idotartam)")
_BARE = re.compile(
    r"(?:(?:kb|talan|legyen|csak|mondjuk|ugy|max|akkor|inkabb|olyan)\W{1,2}){0,3}"
    r"(_*+([0-9]{1,3})(?:-?(?:r[ae]|[aeo]?t))?)(?: (?:eleg|lesz|legyen|kerem)){0,2}[ .!]{0,4}"
)


def durations(message: Message) -> Iterator[Entity]:
    if not _UNIT.search(message.digits):
        return
    for match in _DURATION.finditer(message.digits):
        if match["ordinal"] and not match["ago"]:
            continue
        if match[0].endswith("__7") and _is_a_digit(message, match):
            continue
        expected = message.asking in ("months", "days") or _OF_A_PAUSE.match(message.plain, match.end())
        if match["adjective"] and not expected:
            continue
        count, unit = _count(match), match["unit"]
        months = count * _MONTHS.get(unit, 0)
        if match["ago"]:
            yield Entity("days_ago", int(count * _DAYS[unit]), *match.span())
        elif unit in _MONTHS and months.is_integer():
            yield Entity("months", int(months), *match.span())
        else:
            yield Entity("days", int(count * _DAYS[unit] + 0.5), *match.span())


def asked_durations(message: Message) -> Iterator[Entity]:
    if message.asking in ("months", "days") and (match := _BARE.fullmatch(message.digits, message.digits[:1] == " ")):
        yield Entity(message.asking, int(match[2]), *match.span(1))


def _is_a_digit(message: Message, match: re.Match[str]) -> bool:
    """The "hét" of "három hét kettő hat" is seven, not a week."""
    goes_on = message.digits.startswith(" ", match.end()) and DIGIT_RUN.match(message.digits, match.end() + 1)
    follows = _SPOKEN_DIGIT.search(message.digits, max(0, match.start() - 8), match.start())
    return bool(goes_on or match["count"] == "0" or follows)


def _count(match: re.Match[str]) -> float:
    if match["count"]:
        return (int(match["count"]) + (0.5 if match["half"] else 0.0)) * _FRACTIONS.get(match["share"], 1)
    return _FRACTIONS.get(match["fraction"]) or {"egy": 1.0, "egyetlen": 1.0, "ket": 2.0, "harom": 3.0}[match["glued"]]
