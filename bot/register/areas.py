"""Where an outage is: the settlements, streets and house numbers that a clerk typed, and the addresses within them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from bot.nlu.entities import lexicon
from bot.nlu.entities.places import address_key
from bot.nlu.entities.settlements import mention
from bot.nlu.entities.streets import TYPES
from bot.text import fold, words

_AND = re.compile(r",|\s(?:és|es|valamint)\s", re.IGNORECASE)
_HOUSES = re.compile(
    r"(?:^|\s)(?:(?P<first>\d{1,3})\.?(?:\s?[-–]\s?(?P<last>\d{1,3})\.?)?)?"
    r"\s?\(?(?:(?P<side>paros|paratlan)(?: oldala?)?)?\)?$"
)
_TYPES = TYPES | {"utcak": "utca", "utcaban": "utca", "utcakban": "utca", "utak": "út", "uton": "út", "teren": "tér"}
_NEVER_IN_A_NAME = {"utca", "út", "tér", "körút"}
_TITLES = {"szent", "dr", "grof", "baro"}
_SOUNDS = ((r"^szt$", "szent"), ("cz", "c"), ("th", "t"), ("y$", "i"), (r"([a-z])\1", r"\1"))


class UnclearArea(ValueError):
    """The reason is in Hungarian: clerks read it."""

    def __init__(self, field: str, reason: str) -> None:
        super().__init__(reason)
        self.field = field


class Place(NamedTuple):
    """An address, for comparing. A part that it lacks is empty."""

    town: str
    street: tuple[str, ...]
    street_type: str
    house: int | None


@dataclass(frozen=True)
class Area:
    settlement: str
    street: str = ""  # none: the whole settlement
    street_type: str = ""  # none: whether utca, út or tér
    houses: tuple[int, int] | None = None
    side: str = ""  # páros or páratlan

    @property
    def part(self) -> str:
        houses = "–".join(map(str, dict.fromkeys(self.houses))) + "." if self.houses else ""
        return " ".join(filter(None, [self.street, self.street_type, houses, self.side and f"{self.side} oldal"]))

    def holds(self, place: Place) -> bool:
        if not self.holds_street_of(place):
            return False
        if place.house is None:
            return not self.houses and not self.side
        first, last = self.houses or (place.house, place.house)
        return first <= place.house <= last and self.side != ("páros" if place.house % 2 else "páratlan")

    def holds_street_of(self, place: Place) -> bool:
        if place.town != fold(self.settlement):
            return False
        if self.street_type and place.street_type and self.street_type != place.street_type:
            return False
        return not self.street or _same_street(_spelt(self.street), place.street)


@lru_cache(2**14)
def place_of(address: str) -> Place:
    town, street, number = address_key(address)
    if street and not number:  # without a house number, the settlement may be taken for a part of the street's name
        numbered = address_key(f"{address} 1.")
        town, street = numbered[:2] if numbered[0] and numbered[2] else (town, street)
    after_the_name = re.findall(rf"\b{re.escape(street)}(?= (\w+))", " ".join(words(address))) if street else []
    street_type = next(filter(None, map(_TYPES.get, after_the_name)), "")
    house = re.match(r"[1-9]\d{0,2}(?!\d)", number)
    return Place(town, _spelt(street), street_type, int(house[0]) if house else None)


@lru_cache(256)
def read_areas(settlements: str, streets: str | None) -> tuple[Area, ...]:
    """Of several settlements, a list of streets names its own: "Mór: Fő utca, Rét utca 1-20.; Bodajk: Petőfi tér"."""
    towns = [*dict.fromkeys(_town(name, "settlement") for name in _items(settlements.replace(";", ",")))]
    if not towns:
        raise UnclearArea("settlement", "Írja be a település nevét.")
    found: dict[str, list[Area]] = {town: [] for town in towns}
    town = towns[0] if len(towns) == 1 else None
    for group in filter(str.strip, re.split(r"[;\n]", streets or "")):
        named, _, listed = group.rpartition(":")
        town = _town(named.strip(), "street") if named else town
        if town is None:
            raise UnclearArea(
                "street", f"Több településnél írja az utcák elé, melyikben vannak: „{towns[0]}: Fő utca”."
            )
        found.setdefault(town, []).extend(_streets(town, listed))
    return tuple(dict.fromkeys(area for town, areas in found.items() for area in areas or [Area(town)]))


def written(areas: tuple[Area, ...]) -> tuple[str, str | None]:
    """The settlements and the streets, as `read_areas` reads them."""
    parts = by_settlement(areas)
    named = [f"{town}: {listed}" if len(parts) > 1 else listed for town, listed in parts.items() if listed]
    return ", ".join(parts), "; ".join(named) or None


def by_settlement(areas: tuple[Area, ...]) -> dict[str, str]:
    towns = dict.fromkeys(area.settlement for area in areas)
    return {town: ", ".join(area.part for area in areas if area.settlement == town) for town in towns}


def _items(text: str) -> list[str]:
    return [" ".join(item.split()) for item in _AND.split(text) if item.strip()]


def _town(name: str, field: str) -> str:
    if town := mention(re.sub(r"^\d{4} ", "", name)):
        return town.name
    raise UnclearArea(field, f"Nem ismerek ilyen települést: „{name}”. A hivatalos nevét írja be.")


def _streets(town: str, listed: str) -> Iterator[Area]:
    areas: list[Area] = []
    for item in _items(listed):
        areas.append(_street(town, item, areas[-1] if areas else None))
    shared = ""  # "Kossuth és Petőfi utca"
    for index in reversed(range(len(areas))):
        shared = areas[index].street_type or shared
        areas[index] = replace(areas[index], street_type=shared)
    return iter(areas)


def _street(town: str, item: str, before: Area | None) -> Area:
    houses = _HOUSES.search(fold(item))
    name = item[: houses.start()].split() if houses else item.split()
    street_type = _TYPES.get(fold(name[-1]).rstrip("."), "") if name else ""
    name = name[:-1] if street_type else name
    if not name and not street_type and before:  # "Fő utca 1, 3"
        name, street_type = before.street.split(), before.street_type
    types = [_TYPES.get(word) for word in words(" ".join(name))]
    if not types or _NEVER_IN_A_NAME.intersection(types) or (not street_type and len(types) > 3):
        raise UnclearArea("street", f"Ezt nem értem: „{item}”. Így írja: Kossuth utca, Petőfi utca 1-20.")
    area = Area(town, " ".join(name), street_type)
    if houses and houses["first"]:
        first, last = sorted(map(int, (houses["first"], houses["last"] or houses["first"])))
        area = replace(area, houses=(first, last))
    return replace(area, side={"paros": "páros", "paratlan": "páratlan"}.get(houses["side"], "")) if houses else area


@lru_cache(2**12)
def _spelt(name: str) -> tuple[str, ...]:
    """Rákóczy, Rákóci and Rákóczi are one name."""
    found = []
    for word in words(name):
        for pattern, sound in _SOUNDS:
            word = re.sub(pattern, sound, word)
        found.append(word)
    return tuple(found)


def _same_street(one: tuple[str, ...], other: tuple[str, ...]) -> bool:
    """By the whole name. Only a given name may be left out or shortened: Kossuth, Kossuth L. and Kossuth Lajos."""
    shorter, longer = sorted((one, other), key=lambda name: (len(name), len("".join(name))))
    if shorter == longer:
        return bool(shorter)
    family, given = longer[:-1], longer[-1]
    if set(family) <= _TITLES or not (len(given) == 1 or given in _given_names()):
        return False
    return shorter in (family, (*family, given[0]))


@lru_cache(1)
def _given_names() -> frozenset[str]:
    return frozenset(word for name in lexicon.given_names() for word in _spelt(name))
