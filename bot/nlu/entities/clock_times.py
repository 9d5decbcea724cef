"""The hour that goes with a date: "10-én reggel 9-kor", "15-én délben"."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta

from bot.nlu.entities.message import Entity, Message
from bot.text import fold

_PARTS = {"hajnal": 5, "reggel": 8, "delelott": 10, "delben": 12, "delutan": 15, "este": 19, "ejjel": 23}
_TIME = re.compile(
    rf"[ ,.]*(?:(?:hetfo|kedd|szerd|csut|pent|szomb|vasar)[a-z]*,? )?(?:(?P<part>{'|'.join(_PARTS)})[a-z]* ?)?"
    r"(?:(?P<hour>[01]?[0-9]|2[0-3])(?:[:.](?P<minute>[0-5][0-9])|(?=-?kor|-?ig|-?tol| ?ora)))?"
)
_HOUR = r"_*+(?:[01]?[0-9]|2[0-4])"
_HOURS = re.compile(
    rf"(?<!\w)(?:(?:_*+[0-9]{{1,3}}-)?_*+[0-9]{{1,3}}(?:[.,]5| es fel)?(?: ?(?:ora|perc)|-?kor\b| ?h\b)"
    rf"|{_HOUR}-?tol (?:(?:este|delutan) )?{_HOUR}(?:-?ig| ?ora))"
)


def hours(message: Message) -> set[int]:
    """The offsets that "48 óra" or "8-tól 16-ig" cover: no number there is a day or a count of days or months."""
    return {at for match in _HOURS.finditer(message.digits) for at in range(*match.span())}


def moments(text: str, entities: Sequence[Entity]) -> list[datetime]:
    """Each date of the text, in local time. One with no hour gets that of the one before it, or else noon."""
    folded, found, time = fold(text), [], timedelta(hours=12)
    for day in (entity for entity in entities if entity.kind.endswith("date") and entity.kind != "invalid_date"):
        match = _TIME.match(folded, day.end)
        if match and (match["part"] or match["hour"]):
            usual = _PARTS.get(match["part"], 0)
            hour = int(match["hour"] or usual)
            time = timedelta(
                hours=hour + 12 * (abs(hour + 12 - usual) < abs(hour - usual)), minutes=int(match["minute"] or 0)
            )
        found.append(datetime.fromisoformat(str(day.value)) + time)
    return found
