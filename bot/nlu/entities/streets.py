"""The part of an address after the street's name: its type, house number, floor and door."""

import re
import sys

from bot.nlu.entities.message import Message
from bot.nlu.entities.numbers import digits_of
from bot.text import fold

_FULL_TYPES = (
    "utca", "út", "útja", "körút", "körútja", "sugárút", "tér", "tere", "körtér", "köz", "dűlő", "sétány", "fasor",
    "rakpart", "lakótelep", "lakópark", "sor", "park", "telep", "liget", "part", "kert", "udvar", "tanya", "major",
    "puszta", "hegy", "lejtő", "lépcső", "határút", "lakónegyed",
)  # fmt: skip
TYPES = {fold(name): name for name in _FULL_TYPES} | {
    "u": "utca", "ucca": "utca", "krt": "körút", "sgt": "sugárút", "ltp": "lakótelep", "stny": "sétány",
    "rkp": "rakpart", "ln": "lakónegyed",
}  # fmt: skip
TYPE = f"(?:{'|'.join(sorted(TYPES, key=len, reverse=True))})"
TYPE_AFTER = re.compile(rf" {TYPE}(?:[aeo]?n|ban)?\b")

_ROMAN = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "v": 5, "vi": 6, "vii": 7, "viii": 8, "ix": 9, "x": 10}
_NOT_A_COUNT = (
    r"(?![0-9]|:[0-9]|\.?\ ?(?:nap|het[er]|__7|honap|ora|perc|eve\b|mega|mb)|\ ?(?:lakas|haz(?!sz))|\.[ae](?:n|tol)\b)"
)
# A lone "a" after a space is usually the article, and "e" or "s" a word.
_LETTER = r"(?:\ ?/\ ?|\ per\ |-|\.?\ (?=[b-d]\b(?!\.?\ (?:ep|lh|lepcs))|a\.?(?:$|,)))?(?P<letter>[a-h](?:-[b-h])?)\b"
_HOUSE = re.compile(
    rf"""(?:(?P<plot_first>hrsz|helyrajzi\ szam)[.:\ ]{{0,3}}(?P<plot>[0-9]{{1,6}}(?:/[0-9]{{1,4}}){{0,2}})(?![0-9])
      | (?P<plot_before>[0-9]{{1,6}}(?:/[0-9]{{1,4}}){{0,2}})(?:\.|-[aeo]s)?\ ?(?:hrsz|helyrajzi\ szam[a-z]{{0,2}})\b
      | _*+(?P<number>[1-9][0-9]{{0,2}}){_NOT_A_COUNT}
        (?:(?P<joint>-|/|\ per\ )_*+(?P<second>[0-9]{{1,3}})(?![0-9]))?(?:{_LETTER})?
        (?:\.?-?(?:b[ae]n?|r[ae]|n[ae]l|bol|h[eo]z|[aeo]?t|[aeo]s(?:b[ae]n)?))?\b
        (?:\.?\ (?:szam(?:ban|ra|on)?|sz)\b)?(?:\.?\ (?:alatti?|ala)\b)?
    )\.?""",
    re.VERBOSE,
)
_FLOOR = r"(?:_*+[0-9]{1,2}|[ivx]{1,4})"
_DETAIL = re.compile(
    rf""",?\ ?(?:az?\ (?=\S{{1,5}}\ em))?(?:
        (?P<block>[a-h]|[0-9]{{1,2}})\.?\ (?P<block_type>ep(?:ulet)?|lh|lepcsohaz)\b
      | (?:(?P<ground>fszt?|foldszint)(?:en)?|(?P<floor>{_FLOOR})\.?\ ?em(?:elet(?:en)?)?)\b
        (?:[.,/]{{0,2}}\ ?_*+(?P<floor_door>[0-9]{{1,3}}){_NOT_A_COUNT}(?!\ [0-9]{{3}}\b)
          (?:(?:\.|-?[aeo]?s)?\ ajto|-b[ae]n)?\b)?
      | (?P<short_floor>{_FLOOR})\.?/(?P<short_door>[0-9]{{1,2}})\b(?![-\ ][0-9]{{3}}\b)
      | _*+(?P<door>[0-9]{{1,3}})(?:\.|-?[aeo]?s)?\ ajto\b
    )\.?""",
    re.VERBOSE,
)


def house_in(message: Message, start: int) -> tuple[str, int] | None:
    """A line break ends it."""
    return house_at(message.digits, start, message.line_end(start))


def house_at(digits: str, start: int, limit: int = sys.maxsize) -> tuple[str, int] | None:
    """The house or plot number at `start` with whatever follows it, normalised, and its end."""
    house = _HOUSE.match(digits, start, limit)
    if not house:
        return None
    if not house["number"]:
        return f"hrsz. {house['plot'] or house['plot_before']}", house.end()
    number = house["number"]
    if house["second"]:
        number += ("-" if house["joint"] == "-" else "/") + house["second"]
    parts, end = [f"{number}/{house['letter'].upper()}" if house["letter"] else f"{number}."], house.end()
    while len(parts) < 5 and (detail := _DETAIL.match(digits, end, limit)):
        parts.append(_detail(detail))
        end = detail.end()
    return " ".join(parts), end


def detail_at(message: Message, start: int) -> tuple[str, int] | None:
    """A floor or a door that stands without its house number, and its end."""
    parts: list[str] = []
    end, limit = start, message.line_end(start)
    while len(parts) < 4 and (detail := _DETAIL.match(message.digits, end, limit)) and not detail["short_floor"]:
        parts.append(_detail(detail))
        end = detail.end()
    return (" ".join(parts), end) if parts else None


def _detail(match: re.Match[str]) -> str:
    if match["block"]:
        block = f"{match['block']}." if match["block"].isdigit() else match["block"].upper()
        return f"{block} {'épület' if match['block_type'].startswith('ep') else 'lépcsőház'}"
    parts = ["fszt."] if match["ground"] else []
    if floor := match["floor"] or match["short_floor"]:
        parts.append(f"{digits_of(floor) or _ROMAN.get(floor, floor.upper())}. em.")
    if door := match["floor_door"] or match["short_door"] or match["door"]:
        parts.append(f"{door}. ajtó")
    return " ".join(parts)
