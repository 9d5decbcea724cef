"""Phone numbers and e-mail addresses, written or spoken."""

import re
from collections.abc import Callable, Iterator

from bot.contacts import email_address, phone_number
from bot.nlu.entities import lexicon
from bot.nlu.entities.message import Entity, Message

_EMAIL = re.compile(
    r"(?<![\w.%+-])\.{0,3}([\w%+-][\w.%+'’-]{0,63}+@(?:[\w-]{1,63}+\.){1,6}[^\W\d_]{2,24}+)"
    r"(?:-[^\W\d_]{1,5})?(?![\w@])"
)
_SIGNS = {"pont": ".", "kotojel": "-", "alahuzas": "_", "alulvonas": "_", "kukac": "@"}
_PIECE = r"\w{1,40}+(?: _*+[0-9]{1,4}\b){0,4}"
_SPOKEN_EMAIL = re.compile(
    rf"\b{_PIECE}(?:(?:\.| (?:pont|kotojel|alahuzas|alulvonas) ){_PIECE}){{0,4}} kukac "
    rf"{_PIECE}(?:(?:[.-]| (?:pont|kotojel) )\w{{1,40}}+){{0,3}}(?:\.| pont )[a-z]{{2,4}}\b"
)
_WORD_BEFORE = re.compile(r"\b([a-z]+) $")
_GROUP = re.compile(r"(?<!\w)(\(?(?:\+ ?|plusz ))?\(?_*+([0-9]{1,15}+)(?![0-9])")
_GAP = re.compile(r"(?:\)|-?[aeo]?s(?: korzet)?)?(?: ?[-/.,] ?| )?")
_SUFFIX = re.compile(r"\)?(?:-?(?:[aeo]?s|[aeo]?[nt]|r[ae]|r?ol)\b)?")
_MOBILE = "(?:20|30|31|50|70)[0-9]{7}"
_NATIONAL = f"(?:{_MOBILE}|(?:21|38)[0-9]{{7}}|(?![2357]0|31)[1-9][0-9]{{7}})"
_DIALLED = re.compile(rf"(?:\+36(?:06|0)?|0036|06)(?P<national>{_NATIONAL})|(?:\+|00)(?!36)[1-9][0-9]{{7,14}}")
_LOCAL_MOBILE = re.compile(rf"(?:36|0|6)?(?P<national>{_MOBILE})")
_LOCAL = re.compile(rf"(?:36|0|6(?={_MOBILE}))?(?P<national>{_NATIONAL})")
_AREA_CODE = re.compile(r"\(?[0-9]{1,2}[/)]|_*+[0-9]{1,2}-?[aeo]?s korzet")
_CUE = re.compile(r"\b(?:tel|telefon\w*|mobil\w*|vezetekes\w*|szamom|elerhetoseg\w*)\W{1,3}(?:az? )?$")
_MOST_DIGITS = 17


def emails(message: Message) -> Iterator[Entity]:
    if "@" not in message.text:
        return
    for match in _EMAIL.finditer(message.text):
        if address := email_address(match[1].replace("’", "'")):
            yield Entity("email", address, match.start(1), match.end())


def spoken_emails(message: Message) -> Iterator[Entity]:
    if "kukac" not in message.plain:
        return
    for match in _SPOKEN_EMAIL.finditer(message.digits):
        start, said = match.start(), match[0].split()
        before = message.preceded_by(_WORD_BEFORE, start)
        if before and before[1] in lexicon.family_names() and said[0] in lexicon.given_names():  # "kiss anna kukac"
            start, said = before.start(), [before[1], *said]
        if address := email_address("".join(_SIGNS.get(word, word.lstrip("_")) for word in said)):
            yield Entity("email", address, start, match.end())


def dialled_phones(message: Message) -> Iterator[Entity]:
    """Numbers that start with +, 00 or 06, and so can be nothing else."""
    return _phones(message, lambda first: _DIALLED if first[1] or first[2].startswith("0") else None)


def local_phones(message: Message) -> Iterator[Entity]:
    def shape(first: re.Match[str]) -> re.Pattern[str] | None:
        expected = message.asking == "contact" or message.preceded_by(_CUE, first.start())
        if len(first[2]) == 4 and not expected:
            return None  # the invoice "2026/11873" has the digits of a mobile number
        return _LOCAL if expected or _AREA_CODE.match(message.digits, first.start()) else _LOCAL_MOBILE

    return _phones(message, shape)


def spoken_phones(message: Message) -> Iterator[Entity]:
    """A fixed line in words, with no cue."""
    return _phones(message, lambda first: _LOCAL if "_" in first[0] and len(first[2]) <= 2 else None)


def _phones(message: Message, shape_from: Callable[[re.Match[str]], re.Pattern[str] | None]) -> Iterator[Entity]:
    groups = list(_GROUP.finditer(message.digits))
    position = 0
    for index, first in enumerate(groups):
        if first.start() < position or not (shape := shape_from(first)):
            continue
        for number, end in reversed(list(_joined(groups[index : index + _MOST_DIGITS]))):
            if (match := shape.fullmatch(number)) and (phone := _formatted(match)):
                suffix = _SUFFIX.match(message.digits, end)
                position = suffix.end() if suffix and suffix[0] != ")" else end
                yield Entity("phone", phone, first.start(), position)
                break


def _joined(groups: list[re.Match[str]]) -> Iterator[tuple[str, int]]:
    """The first group, the first two, and so on, each with its end."""
    number, end = "+" if groups[0][1] else "", groups[0].start()
    for group in groups:
        starts_another = group is not groups[0] and group[1]
        if starts_another or len(number) > _MOST_DIGITS or not _GAP.fullmatch(group.string, end, group.start()):
            return
        number, end = number + group[2], group.end()
        yield number, end


def _formatted(match: re.Match[str]) -> str | None:
    return phone_number(f"+36{match['national']}" if match["national"] else match[0])
