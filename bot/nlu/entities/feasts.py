"""Days that people name instead of dating."""

import re
from datetime import date

from bot.text import fold

_FEASTS = {
    "szenteste": [(12, 24)],
    "karacsony(?!ig| elott| utan)": [(12, 24), (12, 25), (12, 26)],
    "unnep(?:ek)? kozott": [(12, day) for day in range(27, 32)],
    "szilveszter(?! utan)": [(12, 31)],
    "uj ?ev": [(1, 1)],
}
_FEAST = re.compile("|".join(f"\\b({name})" for name in _FEASTS))


def days_named(text: str, today: date) -> list[date]:
    """The next ones of their name: nobody asks about a feast gone by."""
    spans = list(_FEASTS.values())
    named = {day for match in _FEAST.finditer(fold(text)) for day in spans[(match.lastindex or 1) - 1]}
    return [date(today.year + ((month, day) < (today.month, today.day)), month, day) for month, day in named]
