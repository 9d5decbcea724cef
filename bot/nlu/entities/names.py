"""The subscriber's name, as opposed to those of people and streets that are only mentioned."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise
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
_END_IN_E = ("mate", "noe", "zoe")
_ALSO_WORDS = frozenset({"aron", "erik", "barna", "virag", "rozsa", "farkas"})
_FIRM_TYPES = {
    "kft": "Kft.", "bt": "Bt.", "zrt": "Zrt.", "nyrt": "Nyrt.", "kkt": "Kkt.", "egyesulet": "Egyesület",
    "alapitvany": "Alapítvány", "szovetkezet": "Szövetkezet", "onkormanyzat": "Önkormányzat",
    "onkormanyzata": "Önkormányzata", "tarsashaz": "Társasház", "kaefte": "Kft.", "bete": "Bt.", "zeerte": "Zrt.",
}  # fmt: skip
_CASE = r"n[ae][kl]|[rtb]ol|r[ae]|h[eo]z|[a-z]?[ae]l|[aeo]?t|b[ae]n"
_FIRM = re.compile(rf"(?<= )({'|'.join(_FIRM_TYPES)})(?:\.?-?(?:{_CASE}))?\b(?<!betet)(?<!betel)\.?")
_ENDING = re.compile(_CASE)
_NOT_OF_A_NAME = re.compile(r"(?:[brt]ol|b[ae]n|n[ae][km]|[lmk]r[ae]|[eo]be|s[se]ek|ozik|unk)$")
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
_WITHIN = re.compile(r"[a-z],? $")
_A_LONG_NUMBER = re.compile("[0-9]{5}")
_LETTERS = re.compile("[a-z]+")
_ANY_CUE = re.compile("nev|name|vagy[ou]|beszel|hivnak|alulirott|elofizeto|ceg|szerzodesen|any|ap[aou]")
_CLAUSE_START = re.compile(r"(?:^|[,.;:!?\0-]) ?$")
_MOST_WORDS, _LONGEST_FIRM = 6, 48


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
    cased = not message.text.islower()
    for match in _FIRM.finditer(message.plain):
        floor = max(0, match.start() - _LONGEST_FIRM)
        floor = max(floor, message.text.rfind("\n", floor, match.start()) + 1)
        if not (before := _FIRM_NAME.search(message.plain, floor, match.start())):
            continue
        start, keys = before.start(), before[0].split()
        fillers = [index for index, key in enumerate(keys) if _is_a_filler(key, cased, last=index + 1 == len(keys))]
        for index in range(fillers[-1] + 1 if fillers else 0):
            if index and message.text[start].isupper():
                break
            start += len(keys[index]) + 1
        start += _before_a_firm(message.text[start : match.start()])
        typed = message.text[start : match.start()].split()
        cued = message.preceded_by(_NAMED, start) or _INTRODUCED.match(message.plain, match.end(1))
        cued = cued or _AN_ID_FOLLOWS.match(message.plain, match.end())
        is_a_noun = len(match[1]) > 6 and message.text[match.start()].islower() and message.text[start].islower()
        if is_a_noun and cased:  # "a helyi önkormányzat"
            continue
        if typed and len(keys) - 1 not in fillers and (message.asking == "name" or cued):
            name = " ".join(word.title() if word.islower() and word != "és" else word for word in typed)
            yield Entity("name", f"{name} {_FIRM_TYPES[match[1]]}", start, match.end())


def _is_a_filler(key: str, cased: bool, *, last: bool) -> bool:
    """Where no capital shows the start of a firm's name, an inflected word before it does."""
    if key in lexicon.common_words():
        return key not in ("es", "fia")
    return not last and bool(_A_LONG_NUMBER.match(key) or (not cased and _NOT_OF_A_NAME.search(key)))


def _before_a_firm(typed: str) -> int:
    """How much of it is an earlier sentence, or small words before a name that has capitals."""
    lead = _LEADS_TO_A_FIRM.match(typed) if typed != typed.lower() else None
    return lead.end() if lead and lead.end() < len(typed) else 0


def names(message: Message) -> Iterator[Entity]:
    if not (message.asking == "name" or _may_name_someone(message) or _ANY_CUE.search(message.plain)):
        return
    for run in _runs(message):
        name = _around_given_name(run)
        if _is_familiar(message, name) if name else _is_unfamiliar(message, name := run):
            called = _CALLED.match(message.plain, name[-1].end)
            yield Entity("name", " ".join(map(_spelt, name)), name[0].start, called.end() if called else name[-1].end)


def mentioned_names(message: Message) -> Iterator[Entity]:
    """Anybody's, with no cue needed."""
    if not _may_name_someone(message):
        return
    for run in (run for run in _runs(message, loosely=True) if len(run) > 1):
        cased = any(word.capital for word in run)
        for alike in (list(group) for _, group in groupby(run, _is_like_a_name)) if cased else [run]:
            for name in _names_among(alike):
                yield Entity("name", " ".join(map(_spelt, name)), name[0].start, name[-1].end)


def _may_name_someone(message: Message) -> bool:
    """Most messages have neither a capital after their first letter nor a word that begins as a name does."""
    if message.text[1:] != message.text[1:].lower():
        return True
    words = (word for word in _LETTERS.findall(message.plain) if word not in lexicon.common_words())
    return any(word[:4] in lexicon.name_beginnings() or word[:3] in lexicon.given_names() for word in words)


def _is_like_a_name(word: _Word) -> bool:
    return word.capital or word.key in _TITLES or len(word.key) == 1


def _names_among(words: list[_Word]) -> Iterator[list[_Word]]:
    while len(words) > 1:
        near = words[: 4 * _MOST_WORDS]
        name = _around_given_name(near) or [word for word in near if word.capital and not word.ordinary]
        name = name or next(([one, two] for one, two in pairwise(near) if _may_be_a_name(one, two)), [])
        if 2 <= len(name) <= _MOST_WORDS and near[near.index(name[0]) :][: len(name)] == name:
            yield name
        words = words[near.index(name[-1]) + 1 if name else len(near) :]


def _may_be_a_name(family: _Word, given: _Word) -> bool:
    """With a given name that the list lacks: "lakatos brendon"."""
    is_plain = family.key in lexicon.common_words() or given.ordinary or lexicon.says_nothing(given.key)
    return family.family and not is_plain and not mention(given.typed)


def _runs(message: Message, *, loosely: bool = False) -> Iterator[list[_Word]]:
    """Stretches of adjacent words that could belong to a name."""
    run: list[_Word] = []
    for match in WORD.finditer(message.plain):
        if run and not _adjacent(message, run[-1], match.start()):
            yield run
            run = []
        word = _word(message, match, run[-1] if run else None)
        if loosely and run and not (word and word.known) and (inflected := _inflected(message, match)):
            yield [*run, inflected]
            run = []
        elif word := word or (_family_name(message, match) if loosely else None):
            run.append(word)
    if run:
        yield run


def _inflected(message: Message, match: re.Match[str]) -> _Word | None:
    """A given or married name with a suffix, which ends the name: "Pétertől", "Katát", "Jánosnénak"."""
    for size in range(len(match[0]) - 1, max(2, len(match[0]) - 4), -1):
        key, typed = match[0][:size], message.text[match.start() : match.start() + size]
        given, married = key in lexicon.given_names(), key.endswith("ne") and key[:-2] in lexicon.given_names()
        if (given or married) and _ENDING.fullmatch(match[0], size) and match[0] not in lexicon.common_words():
            typed = typed[:-1] + key[-1] if given and typed[-1] in "áé" and key not in _END_IN_E else typed
            fits = typed.istitle() or match[0] not in lexicon.ordinary_words()
            return _Word(typed, key, *match.span(), given, False, not given) if fits else None
    return None


def _family_name(message: Message, match: re.Match[str]) -> _Word | None:
    """A plain word with a capital in mid-sentence, before a given name: "kérte Kerék Viktória"."""
    typed, following = message.text[slice(*match.span())], WORD.match(message.plain, match.end() + 1)
    if not (typed.istitle() and following and following[0] in lexicon.given_names() and len(typed) > 2):
        return None
    return (
        _Word(typed, match[0], *match.span(), False, True, False)
        if message.preceded_by(_WITHIN, match.start())
        else None
    )


def _adjacent(message: Message, word: _Word, start: int) -> bool:
    gap = message.text[word.end : start]
    return gap == " " or (gap in (".", ". ") and (word.key in _TITLES or len(word.key) == 1))


def _word(message: Message, match: re.Match[str], previous: _Word | None) -> _Word | None:
    start, end = match.span()
    if end - start > 40:
        return None
    if message.plain.startswith(" hivnak", end) and _CALLED.match(message.plain, end - 3) and end - start > 4:
        end -= 3
    key, typed = message.plain[start:end], message.text[start:end]
    if stem := _without_on(typed, key):
        key, typed = key[: len(stem)], stem
    if end < match.end() and typed[-1] in "áé" and not key.endswith("ne") and key not in _END_IN_E:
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
    if not typed.istitle() or key in lexicon.given_names() or key in lexicon.family_names():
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
    while first and run[first - 1].known and not _is_no_name(run[first - 1], run[first]):
        first -= 1
    while last < len(run) and run[last].known:
        last += 1
    if not _is_complete(run[first:last]):
        may_precede = first and not _is_no_name(run[first - 1], run[first])
        if may_precede and (run[first - 1].capital or last == len(run) or not run[last].capital):
            first -= 1
        elif last < len(run) and (run[last].capital or not (run[last].ordinary or run[last - 1].capital)):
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


def _is_no_name(word: _Word, following: _Word) -> bool:
    """A word in lower case before a name: "csak Rab Mihály", "a kórházból vendel józsefné"."""
    if not word.typed.islower():
        return False
    if word.known:
        return following.capital and word.key in lexicon.common_words()
    return bool(_NOT_OF_A_NAME.search(word.key) or lexicon.says_nothing(word.key)) or (
        following.capital and word.key in lexicon.ordinary_words()
    )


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
