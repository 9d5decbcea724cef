"""Hungarian number words, in folded text."""

import re

_CARDINALS = {
    "nulla": 0, "egy": 1, "ketto": 2, "kett": 2, "ket": 2, "harom": 3, "harm": 3, "negy": 4, "ot": 5, "hat": 6,
    "het": 7, "nyolc": 8, "kilenc": 9, "tiz": 10, "tizen": 10, "husz": 20, "huszon": 20, "harminc": 30,
    "negyven": 40, "otven": 50, "hatvan": 60, "hetven": 70, "nyolcvan": 80, "kilencven": 90, "szaz": 100,
    "ezer": 1000, "ezr": 1000, "millio": 1_000_000,
}  # fmt: skip
_ORDINALS = {
    "elso": 1, "elsej": 1, "egyedik": 1, "masodik": 2, "kettedik": 2, "harmadik": 3, "negyedik": 4, "otodik": 5,
    "hatodik": 6, "hetedik": 7, "nyolcadik": 8, "kilencedik": 9, "tizedik": 10, "huszadik": 20, "harmincadik": 30,
}  # fmt: skip
_VALUES = _CARDINALS | _ORDINALS

CARDINAL = f"(?:{'|'.join(sorted(_CARDINALS, key=len, reverse=True))})"
# What `as_digits` makes of "hét", which is also "week".
WEEK = "(?:het|__7)"
# Groups of digits, written or spoken, in the result of `as_digits`.
DIGIT_RUN = re.compile(r"(?<!\w)_*+[0-9]++(?:(?:, ?| ?[-/] ?| kotojel | )_*+[0-9]++)*+")

_PART = re.compile("|".join(sorted(_VALUES, key=len, reverse=True)))
_NUMBER_WORD = re.compile(
    rf"\b(?={'|'.join(sorted({word[:2] for word in _VALUES}))})(?<![0-9]-(?=ot\b))"  # "7376-ot" has a suffix
    rf"(?:((?:tizen|huszon|harminc)?(?:{'|'.join(_ORDINALS)}))"
    rf"|((?:{CARDINAL}(?:(?<=ezer)-(?={CARDINAL}))?){{1,12}})"
    r"(?=(?:[aeo]?s|[aeo]t|b[ae]n|r[ae]|(?:honap|nap)[a-z]{0,4}|havi"
    r"|(?<!\begy)(?<!\bhet)(?:ig|[bt]ol|b[ae]|[eo]?n|[cmntz][ae]l))?\b))"
)


def value_of(words: str) -> int | None:
    """The value of "szaz negyezer-ketszaz". None for words that do not make one number, like "egy ketto"."""
    values = [_VALUES[part] for part in _PART.findall(words)]
    if not values or 0 in values or _PART.sub("", words).strip(" -"):
        return 0 if words == "nulla" else None
    total, group, room, scale = 0, 0, 100, 10**9
    for value in values:
        if 1000 <= value < scale:
            total, group, room, scale = total + (group or 1) * value, 0, 100, value
        elif value == 100 and group < 10:
            group, room = (group or 1) * 100, 100
        elif value < room:
            group, room = group + value, 10 if value >= 10 else 0
        else:
            return None
    return total + group


def as_digits(plain: str) -> str:
    """Number words as digits, padded to keep offsets: "harom" is "____3" and "otodiken" is "____5.en"."""
    return _NUMBER_WORD.sub(_padded, plain)


def digits_of(text: str) -> str:
    return re.sub(r"[^0-9]", "", text)


def _padded(match: re.Match[str]) -> str:
    value = value_of(match[0])
    digits = f"{value}." if match[1] else str(value)
    return match[0] if value is None or len(digits) > len(match[0]) else digits.rjust(len(match[0]), "_")
