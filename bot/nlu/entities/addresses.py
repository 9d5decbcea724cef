"""Street addresses: found by their house number, then read leftwards."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from bot.nlu.entities import lexicon
from bot.nlu.entities.dates import MONTH_NAMES
from bot.nlu.entities.message import WORD, Entity, Message
from bot.nlu.entities.numbers import digits_of
from bot.nlu.entities.settlements import Mention, accents_fit, adjective_of, is_misheard, mention
from bot.nlu.entities.streets import TYPE, TYPES, house_in
from bot.text import fold

_TYPED = re.compile(
    rf"(?:\b|(?<=\bfo)|(?<=[a-z]{{3}})(?=utca))({TYPE})(?:[eo]?n|ban|ben)?(?:[.,:]{{0,2}} (?:az? )?|\.?)(?=[_0-9h])"
)
_UNNUMBERED = re.compile(rf"(?:\b|(?<=\bfo))({TYPE})(?:[eo]?n|b[ae]n?|bol|r[ae]|rol|t)?\b")
_PLOT = re.compile(r"(?<![\w/])(?:hrsz|helyrajzi|[0-9/]{1,12}+\S{0,3} ?(?:hrsz|helyrajzi))")
_NUMBER = re.compile(r"(?<=[a-z] )[_0-9]")
_MORE = re.compile(r" (?:_*+[0-9]|ezer|ft|forint)")
_TOKEN = re.compile(rf"{WORD.pattern}|[0-9]+(?:-[a-z]+)?")
_IN_NAME = re.compile(r"(?:(?<=[0-9])\.|(?<=\b[a-z])\.|(?<=\b(?:dr|ii|iv|gy|sz|zs|cs))\.|(?<=\bszt)\.)? ?")
_DISTRICT = r"(?:(?:[ivx]{1,5}|_*+[0-9]{1,2})\.? ?ker(?:ulet(?:ben)?)?\b\.?|[ivx]{1,5}\.)"
_POSTCODE = r"(?:h-)?(?:_*+[1-9][0-9]{3}|_++[1-9][0-9] _++[0-9]{2}|(?:_++[0-9] ){3}_++[0-9])"
_TOWN_BEFORE = re.compile(
    rf"(?<![\w/+-])(?:(?P<postcode>{_POSTCODE})[,.]? ?)?"
    rf"(?:(?P<town>[a-z_][\w-]*+)\.?(?:,? {_DISTRICT})?(?:,? (?:az?|belterulet))?(?: ?[,:-])? ?)?$"
)
_TOWN_AFTER = re.compile(
    rf"[, ]{{1,2}}(?:(?P<postcode>{_POSTCODE}),? )?(?P<town>[a-z][a-z-]*+)"
    r"(?:,? (?P<last>[1-9][0-9]{3})\b(?![-. ]?[0-9]))?"
)
_POSTCODE_AFTER = re.compile(
    r"[, ]{1,2}(?:az? )?(?:iranyitoszam\w*\W{1,2})?([1-9][0-9]{3})(?=[,.]?(?: |$))(?![-. ]{1,2}[0-9])"
)
_POSTCODE_NAMED = re.compile(r"\b(?=[1-9][0-9]{3} az iranyitoszam)([0-9]{4})|(?<=iranyitoszam )([1-9][0-9]{3})")
_POSTCODE_AND_WORD = re.compile(r"\b[1-9][0-9]{3} [a-z]{3}")
_TOWN_AND_COMMA = re.compile(r"\b([a-z-]++), ?$")
_CLAUSE_END = re.compile(r" ?(?:[,.;!)\0]|$)")
_FIRST_WORDS = frozenset({"szent", "szt", "kis", "nagy", "also", "felso", "dr", "grof", "ii", "iv"})
_DIGRAPHS = frozenset({"gy", "sz", "zs", "cs"})
_RANKS = frozenset({"vezer", "fejedelem", "herceg", "tabornok", "altabornagy", "ezredes", "puspok", "kiralyne"})
_SURE_TYPES = frozenset({"utca", "körút", "sugárút", "dűlő", "sétány", "fasor", "rakpart", "útja"})
_USUAL_TYPES = frozenset({"út", "tér", "köz"})
_IN_THE_STREET = re.compile(rf"{TYPE}(?:[eo]?n|ban|ben),? (?:az? )?[_0-9]+ (?!szam|sz\b|alatt)[a-z]")
_LIKE_A_TOWN = re.compile(r".{3}(?:falva|falu|haza|telep|liget|hegy|puszta|varos|furdo|var)$")
_INITIAL = re.compile(r" (?:\w|Gy|Sz|Zs|Cs)$")
_WINDOW, _MOST = 80, 200  # reading one is dear, and no message has more


@dataclass
class Address:
    street: str
    street_type: str
    house: str
    start: int
    end: int
    postcode: str = ""
    town: str = ""

    def __str__(self) -> str:
        place = " ".join(filter(None, (self.postcode, self.town)))
        street = " ".join(filter(None, (self.street, self.street_type, self.house)))
        return f"{place}{', ' if self.town else ' '}{street}".lstrip()


def addresses(message: Message) -> Iterator[Entity]:
    for address in parse(message):
        yield Entity("address", str(address), address.start, address.end)


def streets(message: Message) -> Iterator[Entity]:
    """Those named without a house number."""
    floor = 0
    for match in islice(_UNNUMBERED.finditer(message.plain), _MOST):
        address = Address("", TYPES[match[1]], "", match.start(), match.end())
        is_a_type = accents_fit(message.text[slice(*match.span(1))].lower(), address.street_type)  # "kért" is no "kert"
        if is_a_type and _complete(message, address, max(match.start() - _WINDOW, floor)) and address.street:
            floor = address.end
            yield Entity("street", str(address), address.start, address.end)


def untyped(message: Message) -> Iterator[Entity]:
    """With no street type: a street that many places have, or whatever is named between a settlement and a number."""
    towns = {entity.end for entity in message.found if entity.kind == "settlement"}
    floor = 0
    for match in islice(_NUMBER.finditer(message.digits), _MOST):
        if match.start() <= floor or not (house := house_in(message, match.start())):
            continue
        address = Address("", "", house[0], match.start(), house[1])
        _complete(message, address, max(match.start() - _WINDOW, floor))
        if not address.street or address.street.lower() in MONTH_NAMES or _MORE.match(message.digits, house[1]):
            continue
        placed = address.town or towns & {address.start - 1, address.start - 2}
        key = fold(address.street)
        capital = message.text[match.start() - 1 - len(key)].isupper()
        if (placed or capital) if key in lexicon.common_streets() else placed and (capital or key in lexicon.streets()):
            floor = address.end
            yield Entity("address", str(address), address.start, address.end)


def parse(message: Message) -> list[Address]:
    anchors = [
        (match.start(), TYPES[match[1]], match.end())
        for match in _TYPED.finditer(message.digits)
        # "a Kossuth utcában 2 oszlop kidőlt" counts poles.
        if not _IN_THE_STREET.match(message.digits, match.start())
        and match.end() <= message.line_end(match.start())
        and not (match[0].startswith("kozben") and message.asking != "address")  # "a híradó közben"
    ]
    if "hrsz" in message.plain or "helyrajzi" in message.plain:
        anchors = sorted(anchors + [(match.start(), "", match.start()) for match in _PLOT.finditer(message.digits)])
    found = _read_all(message, anchors)
    asked = message.asking == "address"
    if asked and found and (earlier := _NUMBER.search(message.digits, 0, found[0].start)):  # "Várkörút 12. Az új…"
        first = _read_all(message, [(earlier.start(), "", earlier.start())])
        return [address for address in first if mention(address.town) and address.end <= found[0].start] + found
    if found or not (asked or _POSTCODE_AND_WORD.search(message.plain)):
        return found
    bare = _read_all(message, [(match.start(), "", match.start()) for match in _NUMBER.finditer(message.digits)])
    return [address for address in bare if asked or (address.postcode and mention(address.town))]


def _read_all(message: Message, anchors: list[tuple[int, str, int]]) -> list[Address]:
    found: list[Address] = []
    for name_end, street_type, house_start in anchors[:_MOST]:
        floor = max(name_end - _WINDOW, found[-1].end if found else 0)
        if floor <= name_end and (house := house_in(message, house_start)):
            address = Address("", street_type, house[0], name_end, house[1])
            if _complete(message, address, floor):
                found.append(address)
    return found


def _complete(message: Message, address: Address, floor: int) -> bool:
    """Fills in the street's name and the settlement, and tells whether this is an address at all."""
    words = _words_before(message, floor, address.start)
    is_plot = address.house.startswith("hrsz")
    name = words[len(words) - _name_length(message, words) :]
    if not address.street_type and name and mention(_typed(message, name[-1])) and (is_plot or len(words) == 1):
        name = []
    typed = message.text[name[0].start() : name[-1].end()] if name else ""
    known = bool(name) and message.plain[name[0].start() : name[-1].end()] in lexicon.streets()
    if name:
        address.start, address.street = name[0].start(), _street_name(typed, known)
    _add_town_before(message, address, floor)
    if not address.town:
        _add_town_after(message, address)
    if not address.postcode:
        _add_postcode_after(message, address)
    if not name:
        return is_plot or (address.street_type == "tanya" and bool(address.town))
    closed = _CLAUSE_END.match(message.plain, address.end) or message.plain[address.end - 1] == "."
    if not address.street_type and typed.lower() in MONTH_NAMES:
        return False
    if not address.street_type:
        return is_plot or (bool(closed) and (bool(address.town) or (known and not address.postcode)))
    if message.asking == "address" or typed[0].isupper() or address.town or address.street_type in _SURE_TYPES:
        return True
    return bool(known or adjective_of(typed)) and (bool(closed) or address.street_type in _USUAL_TYPES)


def _words_before(message: Message, floor: int, end: int) -> list[re.Match[str]]:
    """The last few words before `end` that no punctuation divides."""
    words: list[re.Match[str]] = []
    for word in reversed(list(_TOKEN.finditer(message.plain, floor, end))[-5:]):
        if not _IN_NAME.fullmatch(message.plain, word.end(), end) or "\n" in message.text[word.end() : end]:
            break
        words.insert(0, word)
        end = word.start()
    return words


def _name_length(message: Message, words: list[re.Match[str]]) -> int:
    """How many of the last words are the street's name."""
    keys = [word[0] for word in words]
    known = max((n for n in range(1, len(keys) + 1) if " ".join(keys[-n:]) in lexicon.streets()), default=0)
    if keys and keys[-1][0].isdigit():
        return 2 if len(keys) > 1 and keys[-2] in ("marcius", "majus", "augusztus", "oktober") else 0
    if (
        len(keys) > 1
        and (len(keys[-1]) == 1 or keys[-1] in _DIGRAPHS)
        and message.plain.startswith(".", words[-1].end())
    ):
        return 2
    if not keys:
        return 0
    if keys[-1] in lexicon.common_words():
        meant = keys[-1] == "uj" or message.asking == "address" or _is_capital(message, words[-1])
        if not (known and meant):
            return 0
    if keys[-1] in _RANKS and known < 2:
        return 1 + _name_length(message, words[:-1])
    only_names = all(key.isalpha() and key not in lexicon.common_words() for key in keys)
    if 1 < len(keys) <= 3 and only_names and _follows_a_town(message, words[0]):
        return len(keys)
    length = free = max(known, 1)
    while free < len(keys) and keys[-free - 1] not in lexicon.common_words() and not keys[-free - 1][0].isdigit():
        if _town(message, words[-free - 1].start(), words[-free - 1].end()):
            return free
        free += 1
    if length == 1 and free > 1:
        named_after_someone = keys[-1] in lexicon.given_names() and (
            keys[-2] not in lexicon.given_names() or free == 2  # "Kelemen Béla", but not "Kiss Anna Béla utca"
        )
        proper = _is_capital(message, words[-2]) or keys[-2] in lexicon.family_names() or message.asking == "address"
        unknown = not known and keys[-2] not in lexicon.given_names() and free == 2
        length += proper and (named_after_someone or unknown)
    return length + (length < free and keys[-length - 1] in _FIRST_WORDS)


def _follows_a_town(message: Message, word: re.Match[str]) -> bool:
    """All that stands between "Mór," and "utca" is the street's name, whatever the lists know of it."""
    match = _TOWN_AND_COMMA.search(message.plain, max(0, word.start() - _WINDOW), word.start())
    return bool(match and _town(message, *match.span(1)))


def _town(message: Message, start: int, end: int) -> Mention | None:
    """The settlement next to a street, unless it is a plain word or the end of someone's name."""
    town = mention(message.text[start:end])
    if not town:
        return None
    before = message.plain[max(0, start - 20) : start].split()[-1:]
    if before and before[0].isdigit() and len(before[0]) == 4:
        return town
    key = message.plain[start:end]
    if key in lexicon.given_names() and before and before[0] in lexicon.family_names():
        return None
    if key in lexicon.common_words():
        return town if message.text[start].isupper() and not town.suffix else None
    has_no_capitals = not town.suffix and before not in (["a"], ["az"]) and message.text[:200].islower()
    is_meant = message.text[start].isupper() or message.asking == "address" or has_no_capitals
    return town if is_meant or not town.like_a_word else None


def _add_town_before(message: Message, address: Address, floor: int) -> None:
    match = _TOWN_BEFORE.search(message.digits, floor, address.start)
    if not match:
        return
    if match["town"]:
        typed = message.text[match.start("town") : match.end("town")]
        if not _is_on_its_line(message, match, match.start("town"), address.start):
            return
        if town := _town(message, *match.span("town")):
            address.town = town.name
        elif _is_unlisted_town(message, match):
            address.town = lexicon.respell(typed)
        else:
            return
    if match["town"] or match["postcode"]:
        address.postcode, address.start = digits_of(match["postcode"] or ""), match.start()


def _is_on_its_line(message: Message, town: re.Match[str], start: int, end: int) -> bool:
    """A line break ends an address, unless the settlement has a postcode or a line to itself, as on an envelope."""
    if "\n" not in message.text[start:end] or town["postcode"]:
        return True
    first, last = town.span("town")
    alone = (first == 0 or message.text[first - 1] == "\n") and message.line_end(last) <= last + 1
    return alone and not (town["town"] in lexicon.given_names() and town["town"] in lexicon.settlements_like_words())


def _is_unlisted_town(message: Message, match: re.Match[str]) -> bool:
    """A misspelt settlement or a part of one, which is better kept as typed than lost."""
    key = match["town"]
    if "_" in key or key in lexicon.common_words() or key in lexicon.given_names():
        return False
    if match["postcode"]:
        return True
    misheard = key not in lexicon.family_names() and key not in lexicon.settlements() and is_misheard(key)
    stands_out = match.start() == 0 or message.text[match.start("town")].isupper()
    opens_answer = message.asking == "address" and stands_out and match[0].rstrip().endswith(",")
    opens_answer = opens_answer and (match.start() == 0 or key not in lexicon.family_names())
    return key not in lexicon.ordinary_words() and bool(opens_answer or _LIKE_A_TOWN.search(key) or misheard)


def _add_town_after(message: Message, address: Address) -> None:
    match = _TOWN_AFTER.match(message.digits, address.end)
    if not match or not (town := _town(message, *match.span("town"))):
        return
    if not _is_on_its_line(message, match, address.end, match.end("town")):
        return
    if match["postcode"] or not town.like_a_word or _CLAUSE_END.match(message.plain, match.end()):
        address.postcode = address.postcode or digits_of(match["postcode"] or match["last"] or "")
        address.town, address.end = town.name, match.end()


def _add_postcode_after(message: Message, address: Address) -> None:
    """Only one that is in use, and that of the settlement where that is known: the number might be a sum."""
    adjacent = _POSTCODE_AFTER.match(message.digits, address.end)
    match = adjacent or _POSTCODE_NAMED.search(message.digits, address.end, address.end + 2 * _WINDOW)
    postcode = match[match.lastindex or 0] if match else ""
    towns = [town.name for town in lexicon.postcodes().get(postcode, [])]
    if towns and (address.town in towns if address.town else len(towns) == 1):
        address.postcode, address.town = postcode, address.town or towns[0]
        address.end = adjacent.end() if adjacent else address.end


def _street_name(typed: str, known: bool) -> str:
    if known:
        return lexicon.respell(typed, lexicon.streets())
    lists = lexicon.given_names(), lexicon.streets(), lexicon.family_names()
    name = " ".join(
        word.lower() if word[0].isdigit() or fold(word) in _RANKS else lexicon.respell(word, *lists)
        for word in typed.split()
    )
    return f"{name}." if name[-1].isdigit() or _INITIAL.search(name) else name


def _typed(message: Message, word: re.Match[str]) -> str:
    return message.text[word.start() : word.end()]


def _is_capital(message: Message, word: re.Match[str]) -> bool:
    return _typed(message, word).istitle()
