"""Settlements and counties: in a message, and of an address."""

import re
from collections.abc import Collection, Iterator
from datetime import date
from difflib import get_close_matches

from bot.nlu.entities import lexicon
from bot.nlu.entities.addresses import Address, parse
from bot.nlu.entities.message import WORD, Entity, Message, tidy
from bot.nlu.entities.settlements import SUFFIXES, Mention, join_split_names, mention, sound_of
from bot.nlu.entities.streets import TYPE, TYPE_AFTER
from bot.nlu.place import Place
from bot.text import fold, words

_SHORT_NAMES = {
    "Bács-Kiskun": "bacs", "Baranya": "", "Békés": "", "Borsod-Abaúj-Zemplén": "borsod baz",
    "Csongrád-Csanád": "csongrad", "Fejér": "", "Győr-Moson-Sopron": "gyor-sopron gyor gyms", "Hajdú-Bihar": "hajdu",
    "Heves": "", "Jász-Nagykun-Szolnok": "szolnok jnsz", "Komárom-Esztergom": "komarom", "Nógrád": "", "Pest": "",
    "Somogy": "", "Szabolcs-Szatmár-Bereg": "szabolcs-szatmar szabolcs", "Tolna": "", "Vas": "", "Veszprém": "",
    "Zala": "",
}  # fmt: skip
_COUNTIES = {key: name for name, short in _SHORT_NAMES.items() for key in (fold(name), *short.split())}
_COUNTIES |= {"budapest": "Budapest", "fovaros": "Budapest"}
_COUNTY = re.compile(
    rf"\b({'|'.join(sorted(_COUNTIES, key=len, reverse=True)).replace('-', '[- ]')})"
    r"(?:( ?(?:var)?megy[a-z]{1,6}| vm\b)|(b[ae]n|bol|[eo]n|i))?\b"
)
_UNMISTAKABLE = frozenset({"baranya", "somogy", "borsod"})
_LIVES = re.compile(r" (?:lak(?:om|ok|unk|ik)|el(?:ek|unk)|vagy(?:ok|unk)|kozseg|varos|telepules|kulterulet)")
_POSTCODE_BEFORE = re.compile(r"\b[1-9][0-9]{3} $")
_SENTENCE_START = re.compile(r"(?:^|[.!?] )$")
_POSTCODE = re.compile(r"\b[1-9][0-9]{3}\b")
_HOUSE_NUMBER = re.compile(rf"\bhrsz|(?<!\S)[0-9]++(?!\.? {TYPE}\b|-[a-z]{{2}})")
_LONGEST_ADDRESS = 300


def counties(message: Message) -> Iterator[Entity]:
    for match in _COUNTY.finditer(message.plain):
        key = match[1].replace(" ", "-")
        certain = "-" in key or (key in _UNMISTAKABLE and match[3] != "i")
        if TYPE_AFTER.match(message.plain, match.end()):
            continue
        if match[2] or certain or message.asking == "county":
            yield Entity("county", _COUNTIES[key], *match.span())


def settlements(message: Message) -> Iterator[Entity]:
    for word in WORD.finditer(message.plain):
        town = mention(message.text[word.start() : word.end()])
        if town and not TYPE_AFTER.match(message.plain, word.end()) and _is_meant(message, word, town):
            yield Entity("settlement", town.name, *word.span())


def settlement_of(address: str) -> str | None:
    parsed = _parsed(address)
    if parsed and parsed.town:
        town = mention(parsed.town)
        if town and town.county:
            return town.name
    elif not parsed:
        if town := mention(_POSTCODE.sub("", address[:_LONGEST_ADDRESS].partition(",")[0])):
            return town.name
        for entity in settlements(_message(address)):
            return str(entity.value)
    postcode = _POSTCODE.search(parsed.postcode if parsed else address[:_LONGEST_ADDRESS])
    sharing = lexicon.postcodes().get(postcode[0], []) if postcode else []
    return sharing[0].name if len(sharing) == 1 else (parsed and parsed.town) or None


def county_of(place: str) -> str | None:
    """The county of an address, a settlement or a county's name in any of its forms."""
    if county := _COUNTIES.get("-".join(words(place))):
        return county
    for entity in counties(_message(place)):
        if not _parsed(place):
            return str(entity.value)
    town = mention(settlement_of(place) or "")
    return town.county if town else None


def address_key(address: str) -> tuple[str, str, str]:
    """Settlement, street name and house number ("12", "12/a"), folded; each is empty if it is not there."""
    town = fold(settlement_of(address) or "")
    parsed = _parsed(address)
    if not parsed:
        rest = [word for word in words(address) if word != town and not re.fullmatch(f"{TYPE}|[0-9]{{4}}", word)]
        return town, " ".join(rest), ""
    number = parsed.house.removeprefix("hrsz. ").split()[0].rstrip(".").lower()
    return town, " ".join(words(parsed.street)), number


def place_of(address: str) -> Place:
    """The parts of an address as the parsers write it. What is not in that form stays whole, as the street."""
    town, _, rest = address.partition(", ") if ", " in address else ("", "", address)
    if not town and (coded := _POSTCODE.match(rest)):
        town, rest = f"{coded[0]} {settlement_of(coded[0]) or ''}".strip(), rest[coded.end() :].strip()
    house = _HOUSE_NUMBER.search(fold(rest), 0 if town or rest.startswith("hrsz") else 1)
    return Place(town, rest[: house.start()].strip(), rest[house.start() :]) if house else Place(town, rest)


def nearest_served(town: str, served: Collection[str]) -> tuple[str, bool] | None:
    """The served settlement that `town` probably is, and whether that is sure. None if it is served, or like none.

    It is sure only if it sounds the same and is not the name of another settlement.
    """
    name = _POSTCODE.sub("", town[:_LONGEST_ADDRESS]).strip(" ,")
    key = "".join(words(name))
    if not key or name.lower() in map(str.lower, served):
        return None
    listed, sounds = mention(name), {sound_of(one): one for one in sorted(served)}
    is_another = bool(listed and listed.county and listed.name not in served)
    stems = [sound_of(key.removesuffix(suffix)) for suffix in SUFFIXES if key.endswith(suffix)]
    if same := [one for one in sorted(served) if sound_of(one) in stems]:
        return same[0], len(same) == 1 and not is_another
    like = [sound for sound in sounds if len(key) > 3 and (sound.endswith(stems[0]) or sound.startswith(stems[0]))]
    like = like or [sound for stem in stems for sound in get_close_matches(stem, sounds, 1, 0.9 if is_another else 0.8)]
    return (sounds[like[0]], False) if like else None


def _is_meant(message: Message, word: re.Match[str], town: Mention) -> bool:
    asked = message.asking in ("address", "county")
    capital = message.text[word.start() : word.end()].istitle()
    if word[0] in lexicon.common_words() and not (capital and _LIVES.match(message.plain, word.end())):
        return asked and capital and len(word[0]) == len(message.plain) and not town.suffix
    if town.suffix and _LIVES.match(message.plain, word.end()):
        return not town.like_a_word or capital or not message.plain.startswith(" vagy", word.end())
    if town.like_a_word or word[0] in lexicon.family_names() or word[0] in lexicon.given_names():
        if asked and len(word[0]) + 2 >= len(message.plain):
            return True
        named = town.suffix and not message.preceded_by(_SENTENCE_START, word.start())
        return capital and bool(named or message.preceded_by(_POSTCODE_BEFORE, word.start()))
    return (
        capital
        or asked
        or "-" in word[0]
        or bool(town.suffix)
        or len(town.name) > 7
        or len(word[0]) == len(message.plain)
    )


def _message(place: str) -> Message:
    message = Message.of(tidy(place[:_LONGEST_ADDRESS].strip())[0], date.min, asking="address")
    join_split_names(message)
    return message


def _parsed(address: str) -> Address | None:
    return next(iter(parse(_message(address))), None)
