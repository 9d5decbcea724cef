"""The subscriber's name, as opposed to those of people and streets that are only mentioned."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from bot.nlu.entities import lexicon
from bot.nlu.entities.message import WORD, Entity, Message
from bot.nlu.entities.settlements import mention
from bot.nlu.entities.streets import TYPE

_TITLES = {"dr": "Dr.", "ifj": "ifj.", "id": "id.", "ozv": "özv.", "prof": "Prof.", "ozvegy": "özv.", "doktor": "Dr."}
_PARTICLES = frozenset({"van", "von", "de", "le", "el", "ki", "ha", "ma"})
_ALSO_FAMILY_NAMES = frozenset(
    {"jo", "rossz", "lassu", "draga", "piros", "merges", "hiba", "baj", "gond", "kabel", "ember"}
)
_ALSO_WORDS = frozenset({"aron", "erik", "barna", "virag", "rozsa", "farkas"})
_FIRM_TYPES = {
    "kft": "Kft.", "bt": "Bt.", "zrt": "Zrt.", "nyrt": "Nyrt.", "kkt": "Kkt.", "egyesulet": "Egyesület",
    "alapitvany": "Alapítvány", "szovetkezet": "Szövetkezet", "onkormanyzat": "Önkormányzat",
}  # fmt: skip
_FIRM = re.compile(rf"(?<= )({'|'.join(_FIRM_TYPES)})\b\.?")
_LEADS_TO_A_FIRM = re.compile(r"(?:.*\w[a-záéíóöőúüű](?<!Dr)\. )?(?:[a-záéíóöőúüű]+ )*")
_AN_ID_FOLLOWS = re.compile(r"[,( ]{1,3}(?:\0|[0-9]{5}|ugyfel|azonosito)")
_FIRM_NAME = re.compile(r"(?<![\w&.-])(?:[\w&][\w&.-]*+ ){1,5}$")
_TRADE_WORD = re.compile(
    r"internet|szaml|szolgalt|szerzod|szunetel|felmond|lemond|panasz|reklam|hibabej|bejelent|ugyf|ugyint|elofiz|"
    r"azonosit|telefon|router|szerel|kolleg|munkatars|operator|fizet|kotber|csomag|csatorn|nyitva|koltoz|utca|kapcsol"
)
_INFLECTED = re.compile(
    r"(?:n[ae]k|b[ae]n|[rtb]ol|h[eo]z|[ts][ae]m|[uj]nk|j[uo]k|tok|tek|[a-z]{2}[^aeiou]ni|[eo]tt|ik|[nt]al|ja)$"
)
_NAMED = re.compile(
    r"\b(?:nev(?:em|unk)?|alulirott|cegnev|(?:elofizeto|ugyfel|szerzodo|ceg\w{0,3}) neve|elofizeto(?=:)|name is"
    r"|a ceg(?=,)|szerzodesen|ferjem neve|(?:edes|nagy)?(?:any|ap)(?:uk|os)?[ao]m)"
    r"\W{1,3}(?:(?:az?|pedig|hogy|nem|helyesen|csak)\W{1,2}){0,2}$"
)
_SIGNED = re.compile(r"\b(?:udv\w*|tisztelettel|koszonettel|koszonom|koszi|itt|en|hanem|vagyis|marmint)\W{1,3}$")
_INTRODUCED = re.compile(r"\.? (?:vagyok|vagyunk|a nevem?\b|beszel\b|nev(?:en|ere|re|eben)\b)")
_CALLED = re.compile(r"n[ae]k(?= hivnak)")
_MENTIONED_BEFORE = re.compile(
    r"\b(?:(?:szerelo|kolleg|ugyintezo|munkatars|szomszed|technikus|igazgato|vezeto)\w*|kedves|tisztelt|bizonyos)"
    r"\W{1,3}$|\baz? $"
)
_MENTIONED_AFTER = re.compile(
    rf",? (?:az? )?(?:nevu|szerelo|kolleg|ugyintezo|munkatars|technikus)| (?:{TYPE}(?:\b|[aeo]?n\b|ban)|utc|ur\b|urr?a|"
    r"asszony|(?:fia|lanya|ferje|felesege|azt|volt|jart|jott|szerint)\b|mondta|igerte|iskol|altalanos|gimn|korhaz)"
)
_CLAUSE_END = re.compile(r" ?(?:[,.;:!(\0-]|$)")
_CLAUSE_START = re.compile(r"(?:^|[,.;:!?\0-]) ?$")
_MOST_WORDS = 6


class _Word(NamedTuple):
    typed: str
    key: str
    start: int
    end: int
    given: bool
    family: bool
    married: bool

    @property
    def known(self) -> bool:
        return self.given or self.family or self.married or self.key in _TITLES or len(self.key) == 1

    @property
    def ordinary(self) -> bool:
        if self.known or self.key in _PARTICLES:
            return False
        return self.key in lexicon.ordinary_words() or bool(_INFLECTED.search(self.key))

    @property
    def capital(self) -> bool:
        return self.typed[0].isupper() and not self.typed.isupper()


def firms(message: Message) -> Iterator[Entity]:
    for match in _FIRM.finditer(message.plain):
        if not (before := message.preceded_by(_FIRM_NAME, match.start())):
            continue
        start, keys = before.start(), before[0].split()
        fillers = [
            index for index, key in enumerate(keys) if key in lexicon.common_words() and key not in ("es", "fia")
        ]
        for index in range(fillers[-1] + 1 if fillers else 0):
            if index and message.text[start].isupper():
                break
            start += len(keys[index]) + 1
        start += _before_a_firm(message.text[start : match.start()])
        typed = message.text[start : match.start()].split()
        cued = message.preceded_by(_NAMED, start) or _INTRODUCED.match(message.plain, match.end(1))
        cued = cued or _AN_ID_FOLLOWS.match(message.plain, match.end())
        if typed and len(keys) - 1 not in fillers and (message.asking == "name" or cued):
            name = " ".join(word.title() if word.islower() and word != "és" else word for word in typed)
            yield Entity("name", f"{name} {_FIRM_TYPES[match[1]]}", start, match.end())


def _before_a_firm(typed: str) -> int:
    """How much of it is an earlier sentence, or small words before a name that has capitals."""
    lead = _LEADS_TO_A_FIRM.match(typed) if typed != typed.lower() else None
    return lead.end() if lead and lead.end() < len(typed) else 0


def names(message: Message) -> Iterator[Entity]:
    for run in _runs(message):
        name = _around_given_name(run)
        if _is_familiar(message, name) if name else _is_unfamiliar(message, name := run):
            called = _CALLED.match(message.plain, name[-1].end)
            yield Entity("name", " ".join(map(_spelt, name)), name[0].start, called.end() if called else name[-1].end)


def _runs(message: Message) -> Iterator[list[_Word]]:
    """Stretches of adjacent words that could belong to a name."""
    run: list[_Word] = []
    for match in WORD.finditer(message.plain):
        if run and not _adjacent(message, run[-1], match.start()):
            yield run
            run = []
        if word := _word(message, match, run[-1] if run else None):
            run.append(word)
    if run:
        yield run


def _adjacent(message: Message, word: _Word, start: int) -> bool:
    gap = message.text[word.end : start]
    return gap == " " or (gap in (".", ". ") and (word.key in _TITLES or len(word.key) == 1))


def _word(message: Message, match: re.Match[str], previous: _Word | None) -> _Word | None:
    start, end = match.span()
    if end - start > 40:
        return None
    if _CALLED.match(message.plain, end - 3) and end - start > 4:
        end -= 3
    key, typed = message.plain[start:end], message.text[start:end]
    if stem := _without_on(typed, key):
        key, typed = key[: len(stem)], stem
    if end < match.end() and typed[-1] in "áé" and not key.endswith("ne") and key not in ("mate", "noe"):
        typed = typed[:-1] + key[-1]
    given = key in lexicon.given_names()
    family = key in lexicon.family_names() or ("-" in key and any(p in lexicon.family_names() for p in key.split("-")))
    word = _Word(typed, key, start, end, given, family, not given and _is_married(typed, key))
    if len(key) == 1:
        return word if typed.isupper() and message.text.startswith(".", end) else None
    if given or family or (key not in lexicon.common_words() and not _TRADE_WORD.match(key)):
        return word
    if key in _PARTICLES and previous:
        return word if (word.capital and previous.capital) or previous.key in ("nguyen", "tran", "pham") else None
    if key in _ALSO_FAMILY_NAMES or key not in lexicon.common_words():
        following = WORD.match(message.plain, end + 1)
        return word if following and following[0] in lexicon.given_names() and message.asking == "name" else None
    return None


def _without_on(typed: str, key: str) -> str | None:
    """The given name in "Balogh Istvánén" or "Horváth Gyulán", which answer "kinek a nevén?"."""
    if key in lexicon.given_names() or key in lexicon.family_names() or not typed.istitle():
        return None
    if typed.endswith("én") and key[:-2] in lexicon.given_names():
        return typed[:-2]
    return typed[:-2] + key[-2] if typed.endswith(("án", "én")) and key[:-1] in lexicon.given_names() else None


def _is_married(typed: str, key: str) -> bool:
    """Kovácsné, but not the conditional of a verb: "kéne", "Megszüntetné"."""
    if not key.endswith("ne") or key in lexicon.common_words():
        return False
    if key[:-2] in lexicon.given_names() or key[:-2] in lexicon.family_names():
        return True
    return (
        typed.istitle()
        and typed.endswith("né")
        and not key.endswith(("tne", "enne"))
        and key not in lexicon.ordinary_words()
    )


def _around_given_name(run: list[_Word]) -> list[_Word]:
    """The known words around the first given or married name, with a neighbour if the family name is missing."""
    first = next((index for index, word in enumerate(run) if word.given or word.married), None)
    if first is None:
        return []
    last = first + 1
    while first and run[first - 1].known:
        first -= 1
    while last < len(run) and run[last].known:
        last += 1
    if not _is_complete(run[first:last]):
        if first and (run[first - 1].capital or last == len(run) or not run[last].capital):
            first -= 1
        elif last < len(run) and (run[last].capital or not run[last].ordinary):
            last += 1
        while first and (run[first - 1].known or (run[first - 1].capital and run[first].capital)):
            first -= 1
    if first and _is_a_husbands(run[first]) and run[first - 1].capital:  # "Halmos Ferencné"
        first -= 1
    while last < len(run) and (run[last].known or _continues(run[last - 1], run[last])):
        last += 1
    if last - first > 2 and _is_a_husbands(run[last - 2]) and run[last - 1].given and not run[last - 1].family:
        last -= 1  # "Tóth Sándorné Marika" signs with her pet name
    return run[first:last]


def _is_a_husbands(word: _Word) -> bool:
    return word.married and word.key[:-2] in lexicon.given_names()


def _continues(previous: _Word, word: _Word) -> bool:
    alike = word.capital or (previous.married and not previous.capital)
    return alike and not word.ordinary and not mention(word.typed)


def _is_complete(name: list[_Word]) -> bool:
    """Whether the words are all known and have a family name at one end."""
    words = [word for word in name if word.key not in _TITLES and len(word.key) > 1]
    if len(words) < 2 or not all(word.known for word in words):
        return False
    return words[0].family or words[0].married or (words[-1].family and not words[-1].married)


def _is_familiar(message: Message, name: list[_Word]) -> bool:
    """Whether words that include a given name are the writer's name."""
    start, end = name[0].start, name[-1].end
    if len(name) > _MOST_WORDS:
        return False
    if message.preceded_by(_NAMED, start):
        return True
    introduced = _is_introduced(message, end)
    if not introduced and (_MENTIONED_AFTER.match(message.plain, end) or message.preceded_by(_MENTIONED_BEFORE, start)):
        return False
    ends = _CLAUSE_END.match(message.plain, end) or message.text.startswith("\n", end)
    if message.asking == "name":
        return len(name) > 1 or introduced or (bool(ends) and not mention(name[0].typed))
    if len(name) == 1:
        return introduced and name[0].married
    signed = message.preceded_by(_SIGNED, start)
    if introduced or (signed and (ends or (signed[0].startswith(("tisztel", "udv")) and _is_complete(name)))):
        return True
    starts = message.preceded_by(_CLAUSE_START, start) or message.text.endswith("\n", 0, start)
    if message.asking == "address" and start == 0 and end + 1 >= len(message.plain):
        return False
    if _is_complete(name):
        return bool(ends or starts) and (name[-1].capital or name[-1].key not in _ALSO_WORDS)
    return bool(starts and ends) and all(word.capital for word in name)


def _is_unfamiliar(message: Message, name: list[_Word]) -> bool:
    """Whether words without a known given name are one all the same, which takes a question or a cue."""
    start, end = name[0].start, name[-1].end
    asked, capitals = message.asking == "name", all(word.capital or word.key in _TITLES for word in name)
    if len(name) == 1:
        return asked and name[0].family and end - start + 2 >= len(message.plain)
    if len(name) > _MOST_WORDS or (not capitals and len(name) > 4) or _MENTIONED_AFTER.match(message.plain, end):
        return False
    if not capitals and any(word.ordinary for word in name):
        return False
    if message.preceded_by(_NAMED, start):
        return True
    if _is_introduced(message, end):
        return asked or capitals or name[0].family
    if not _CLAUSE_END.match(message.plain, end):
        return False
    if capitals and message.preceded_by(_SIGNED, start) and end + 1 >= len(message.plain):
        return True
    return asked and bool(message.preceded_by(_CLAUSE_START, start)) and not all(word.ordinary for word in name)


def _is_introduced(message: Message, end: int) -> bool:
    return bool(_INTRODUCED.match(message.plain, end) or _CALLED.match(message.plain, end))


def _spelt(word: _Word) -> str:
    lists = lexicon.given_names(), lexicon.family_names()
    if word.key in _TITLES or len(word.key) == 1:
        return _TITLES.get(word.key, f"{word.typed}.")
    if word.married:
        return f"{lexicon.respell(word.typed[:-2], *lists)}né"
    return "-".join(lexicon.respell(part, *lists) if part else "" for part in re.split("[-‐‑–—−]", word.typed))
