"""From candidates with their roles to the values of fields."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import Any

from bot.nlu import REQUESTS
from bot.nlu.entities import lexicon
from bot.nlu.entities.dates import day_as
from bot.nlu.entities.numbers import digits_of
from bot.nlu.entities.places import county_of, place_of
from bot.nlu.parsed import Parsed
from bot.nlu.place import Place
from bot.nlu.understanding.context import Context
from bot.nlu.understanding.roles import DAYS, PEOPLE, PLACES, SUMS, Found
from bot.terms.calendar import DAY, add_months
from bot.text import fold, words

SERVICES = ("internet", "tv", "phone")
# The roles that answer a question, likeliest first, where they are not named as its field is.
_ANSWERS = {
    "months": ("length", "end_date"),
    "days": ("days_late", "days_out"),
    "county": ("home",),
    "proof": ("customer_id", "contact"),
    "service": (*SERVICES, "all"),
}
_LARGEST_SUM, _PLAUSIBLE_DAYS = 100_000_000, 3 * 366
_LIKELY_ANSWER, _RIVAL, _TOO_CLOSE, _SECOND_BEST = 0.04, 0.15, 0.1, 0.05
_ASKED_IF_UNSURE, _SURE = ("name", "contact", "customer_id", "address", "length", "due_date"), 0.6


def settled(found: Sequence[Found], context: Context, answers: Callable[[Found], bool]) -> list[Found]:
    """The roles, with what the scorer cannot see: that a question wants an answer, and where an old value is held."""
    wanted = _ANSWERS.get(context.asked, (context.asked,))
    found = [replace(one, role="") if _is_better_asked(one, context) else one for one in found]
    found = [_second_best(one) if _takes_nothing_back(one, found, context) else one for one in found]
    days = [one for one in found if one.family == "date"]
    if context.case in REQUESTS and len(days) == 1 and not days[0].role and days[0].chances["start_date"] >= _RIVAL:
        found = [replace(one, role="start_date") if one in days else one for one in found]  # a request has one day
    if context.case == "termination" and context.asked != "offer":
        found = [replace(one, role="end_date") if one.role == "start_date" else one for one in found]
    if context.asked == "county":
        found = [replace(one, role="home") if one.role in PLACES else one for one in found]
    for role in (*PEOPLE, *PLACES):  # only one can have each
        whole = sorted(
            (at for at, one in enumerate(found) if one.role == role and one.entity.kind in ("name", "address")),
            key=lambda at: -found[at].confidence,
        )
        for at in whole[1:]:
            second = _second_best(found[at])
            if not _is_the_same(found[at], found[whole[0]]) and second.confidence >= _SECOND_BEST:
                found[at] = second
    if not any(one.role in wanted for one in found):
        options = [
            (one.chances[role], at, role)
            for at, one in enumerate(found)
            for role in wanted
            if answers(one) and one.chances.get(role, 0) >= (_LIKELY_ANSWER if one.role in ("", "old") else _RIVAL)
        ]
        if options:
            _, at, role = max(options)
            found[at] = replace(found[at], role=role)
    for old, held in [(one, held) for one in found if one.role == "old" and (held := _holder(one, context))]:
        rivals = [
            at for at, one in enumerate(found) if _alike(one, old) and held in one.chances and not _holder(one, context)
        ]
        new = min(rivals, key=lambda at: found[at].chances[""], default=None)
        if new is not None and found[new].chances[""] < 0.9:
            found[new] = replace(found[new], role=held)
    return found


def _is_better_asked(one: Found, context: Context) -> bool:
    """A needless question costs a turn, and a wrong field a visit to the wrong house."""
    return (
        one.role in _ASKED_IF_UNSURE and one.confidence < _SURE and one.chances[""] > 0.25 and context.asked == "none"
    )


def _takes_nothing_back(one: Found, found: Sequence[Found], context: Context) -> bool:
    """A first message can only take back a value by giving another."""
    has_rival = any(other is not one and other.entity.kind == one.entity.kind for other in found)
    return one.role == "old" and one.confidence < 0.7 and context.asked == "none" and not has_rival


def _second_best(one: Found) -> Found:
    return replace(one, role=max((role for role in one.chances if role != one.role), key=one.chances.__getitem__))


def _is_the_same(one: Found, other: Found) -> bool:
    mine, theirs = set(words(str(one.entity.value))), set(words(str(other.entity.value)))
    return mine <= theirs or theirs <= mine


def _alike(one: Found, other: Found) -> bool:
    return one.family == other.family or {one.family, other.family} in ({"number", "place"}, {"word", "town"})


def _holder(old: Found, context: Context) -> str | None:
    """The role of the field that holds this value, or this part of one."""
    values, said = context.values, set(words(str(old.entity.value)))
    for field in (*PLACES, *PEOPLE, "amount", "customer_id", "months", "start_date", "end_date", "due_date"):
        held = values.get(field)
        parts = held.house if isinstance(held, Place) and old.family == "number" else held
        if held and said <= set(words(str(parts))) and (old.family != "number" or not isinstance(held, date)):
            return "length" if field == "months" else field
    digits = digits_of(str(old.entity.value))
    return (
        "contact"
        if old.family == "number" and len(digits) > 1 and digits in digits_of(values.get("contact") or "")
        else None
    )


def values_of(found: Sequence[Found], parsed: Parsed, context: Context) -> dict[str, Any]:
    """By field. Where two candidates are as likely to be a sum or a day, neither is taken: it is better to ask."""
    reading = _Reading(found, parsed, context)
    pairs = (*reading.people(), *reading.places(), *reading.contacts(), *reading.references(), *reading.sums())
    return {field: value for field, value in (*pairs, *reading.days(), *reading.lengths()) if value is not None}


def services_of(found: Sequence[Found], is_a_fault: bool) -> tuple[set[str], set[str]]:
    """Those said to fail, or "all"; and those said to be fine."""
    failing = {one.role for one in found if one.role in (*SERVICES, "all")}
    fine = {str(one.entity.value) for one in found if one.family == "service" and one.role in ("fine", "old")}
    named = {
        str(one.entity.value)
        for one in found
        if one.family == "service" and one.chances.get(str(one.entity.value), 0) >= 0.1
    }
    left = named - {"all"} - fine
    failing = failing or (left if len(left) == 1 and is_a_fault else set())
    return failing - {"all"} or failing, fine - failing


class _Reading:
    def __init__(self, found: Sequence[Found], parsed: Parsed, context: Context) -> None:
        self.found, self.parsed, self.context, self.held = found, parsed, context, context.values

    def of(self, *roles: str) -> list[Found]:
        """Likeliest first."""
        return sorted((one for one in self.found if one.role in roles), key=lambda one: -one.confidence)

    def clear_winner(self, role: str, value_of: Callable[[Found], Any]) -> Any:
        rivals = [(one, value) for one in self.of(role) if (value := value_of(one)) is not None]
        close = [(one, value) for one, value in rivals if rivals[0][0].confidence - one.confidence < _TOO_CLOSE]
        values = [value for _, value in close]
        most = max(values, key=values.count, default=None)  # who corrects themselves often says the right one twice
        return most if 2 * values.count(most) > len(values) else None

    def people(self) -> Iterator[tuple[str, Any]]:
        for role in PEOPLE:
            whole = [one for one in self.of(role) if " " in str(one.entity.value)]
            single = [str(one.entity.value) for one in self.found if one.role == role and one not in whole]
            if whole:
                yield role, whole[0].entity.value
            elif len(single) > 1:
                yield role, " ".join(dict.fromkeys(single[:4]))
            elif single and self.held.get(role):
                yield role, self._respelt(self.held[role], single[0])
            elif single and role == self.context.asked and len(self.context.attempt.split()) == 1:
                yield role, " ".join(dict.fromkeys([self.context.attempt, single[0]]))
            elif single and single[0].endswith("né"):
                yield role, single[0]

    def _respelt(self, name: str, word: str) -> str:
        """The name with one word put right: the one taken back, or else its given name or its family name."""
        parts, olds = name.split(), {fold(str(one.entity.value)) for one in self.of("old")}
        keys = [fold(part) for part in parts]
        is_given = fold(word) in lexicon.given_names() and not any(key[:3] == fold(word)[:3] for key in keys[:-1])
        first = next((at for at, part in enumerate(parts) if not part.endswith(".")), 0)
        at = next((at for at, key in enumerate(keys) if key in olds or key == fold(word)), -1 if is_given else first)
        parts[at] = word
        return " ".join(parts)

    def places(self) -> Iterator[tuple[str, Any]]:
        for role in PLACES:
            place: Place | None = None
            whole = next((one for one in self.of(role) if one.entity.kind == "address"), None)
            taken_back = [one for one in self.found if one.role == "old" and one.entity.kind == "address"]
            for one in (
                one for one in self.found if one.role == role and (one is whole or one.entity.kind != "address")
            ):
                if place is None and not self.held.get(role):  # "Fő utca huszonöt, vagyis huszonhét"
                    place = next((_piece(old) for old in taken_back if old.entity.end <= one.entity.start), None)
                earlier = place or self.held.get(role) or Place()
                piece = _piece(one)
                if one.entity.kind == "door":
                    piece = Place(house=f"{earlier.house.partition(' ')[0]} {piece.house}".strip())
                elif one.family == "number" and piece.house and self.of("old"):  # "nem 56, hanem 65" keeps the door
                    piece = Place(house=f"{piece.house} {earlier.house.partition(' ')[2]}".strip())
                elif one.entity.kind == "word":
                    piece = self._one_word(piece.street, earlier)
                elif one.entity.kind == "settlement" and whole and _piece(whole).town and not self.of("old"):
                    continue  # that of some other address
                place = piece.over(place)
            yield role, place if place and place != Place() else None
        homes = (county_of(str(one.entity.value)) for one in self.of("home"))
        yield "county", next(filter(None, homes), None)

    def _one_word(self, word: str, earlier: Place) -> Place:
        """A street's name without its type, or else a settlement that our list lacks."""
        if earlier.street and not earlier.town and self.context.asked in PLACES:
            return Place(town=word)
        if earlier.street and (fold(word) in lexicon.streets() or self.of("old")):
            return Place(street=f"{word} {earlier.street.split()[-1]}")
        return Place() if earlier.town else Place(town=word)

    def contacts(self) -> Iterator[tuple[str, Any]]:
        """An e-mail address stands beside a phone number, even as a spare: the written answer goes to it."""
        mine = self.of("contact") + ([] if self.held.get("contact") else self.of("spare"))
        phone = next((one for one in mine if one.entity.kind == "phone"), None)
        emails = [one for one in (*mine, *self.of("spare")) if one.entity.kind == "email"]
        if phone and (phone.role == "contact" or self.context.asked == "contact"):
            yield "phone", phone.entity.value
        elif digits := [digits_of(str(one.entity.value)) for one in self.of("contact") if one.family == "number"]:
            olds = [digits_of(str(one.entity.value)) for one in self.of("old") if one.family == "number"]
            yield "phone", _redialled(self.held.get("contact") or "", digits[0], next(iter(olds), ""))
        yield "email", emails[0].entity.value if emails else None

    def references(self) -> Iterator[tuple[str, Any]]:
        shaped = [one for one in self.of("") if one.entity.kind == "customer_id" and one.chances["customer_id"] >= 0.25]
        ids = (str(one.entity.value) for one in self.of("customer_id") + shaped)
        fitting = [*dict.fromkeys(one for one in ids if re.fullmatch(self.parsed.id_pattern, one))]
        yield "customer_id", fitting[0] if len(fitting) == 1 or (fitting and self.context.busy) else None
        numbers = [
            str(one.entity.value)
            for one in self.found
            if one.entity.kind == "ticket_number" and one.role not in ("old", "invoice")
        ]
        yield (
            "ticket_number",
            next(iter(numbers or [str(one.entity.value)[:10] for one in self.of("ticket_number")]), None),
        )
        invoices = [
            self.parsed.typed(one.entity) if one.family == "date" else str(one.entity.value)
            for one in self.found
            if one.role == "invoice"
        ]
        yield "invoice", ", ".join(dict.fromkeys(invoices))[:100] or None

    def sums(self) -> Iterator[tuple[str, Any]]:
        """What is in dispute: the sum so named, or else the difference in "8900 helyett 12400"."""
        sums = {role: self.clear_winner(role, _sum) for role in SUMS}
        billed, expected = (sums[role] or self.held.get(role) for role in ("billed", "expected"))
        was_worked_out = self.held.get("amount") in (
            None,
            (self.held.get("billed") or 0) - (self.held.get("expected") or 0),
        )
        if not sums["amount"] and (sums["billed"] or sums["expected"]):
            if billed and expected and billed != expected and (was_worked_out or (sums["billed"] and sums["expected"])):
                sums["amount"] = abs(billed - expected)
            elif self.context.asked == "amount":
                sums["amount"] = sums["billed"]
        yield from sums.items()

    def days(self) -> Iterator[tuple[str, Any]]:
        start = None
        for role in DAYS[:-1]:
            day = self.clear_winner(role, lambda one, start=start: self.day(one, start))  # type: ignore[misc]
            start = day if role == "start_date" else start
            yield role, day
        yield "asked_days", tuple(day for one in self.of("day") if (day := self.day(one))) or None
        for one in self.of("later", "earlier"):
            field = "end_date" if self.context.case == "termination" else "start_date"
            if isinstance(day := self.held.get(field), date) and str(one.entity.value).isdigit():
                count = min(int(one.entity.value), 999) * (1 if one.role == "later" else -1)
                yield field, add_months(day, count) if one.entity.kind == "months" else day + count * DAY

    def day(self, one: Found, start: date | None = None) -> date | None:
        if one.entity.kind == "days_ago":
            return self.parsed.today - min(int(one.entity.value), _PLAUSIBLE_DAYS) * DAY
        held = self.held.get(one.role)
        if one.role == "end_date" and self.context.case == "suspension_request":
            start = start or self.held.get("start_date")
        role = one.role
        if role == "ground_date":  # a term's end lies ahead, and any other ground behind
            is_ahead = self.held.get("ground") in (None, "term_end") and self.held.get("contract_type") != "open_ended"
            role = "end_date" if is_ahead else "reported_on"
        day = day_as(self.parsed.typed(one.entity), one.entity, role, self.parsed.today, start, held)
        return day if day and abs((day - self.parsed.today).days) <= _PLAUSIBLE_DAYS else None

    def lengths(self) -> Iterator[tuple[str, Any]]:
        if months := [one for one in self.found if one.role == "length" and one.family == "date"]:  # "februárra"
            first = self.day(replace(months[0], role="start_date"))
            if not self.of("start_date") and (len(months) > 1 or self.context.asked != "months"):
                yield "start_date", first
            yield "end_date", self.day(replace(months[-1], role="end_date"), first)
        elif length := self.clear_winner("length", _length):
            yield length
        for one in self.of("longer", "shorter")[:1] if self.held.get("months") else ():
            if (change := _length(one)) and change[0] == "months":
                yield "months", max(self.held["months"] + change[1] * (1 if one.role == "longer" else -1), 1)
        for role in ("days_late", "days_out"):
            if length := self.clear_winner(role, _length):
                is_in_months = self.of(role)[0].entity.kind == "months"
                yield role, min(length[1] * (30 if is_in_months else 1), 999)


def _piece(one: Found) -> Place:
    kind, value = one.entity.kind, str(one.entity.value)
    if kind in ("settlement", "county"):
        return Place(town=value if kind == "settlement" else "")
    if one.family == "number":
        return Place(house=f"{value}.") if len(value) <= 3 else Place()
    return Place(house=value) if kind in ("house", "door") else place_of(value)


def _sum(one: Found) -> int | None:
    value = str(one.entity.value)
    return (
        int(value)
        if value.isdecimal()
        and len(value) < 12
        and (one.entity.kind == "amount" or len(value) > 1)
        and 0 < int(value) <= _LARGEST_SUM
        else None
    )


def _length(one: Found) -> tuple[str, int] | None:
    with suppress(ValueError):
        return "days" if one.entity.kind.startswith("days") else "months", min(int(one.entity.value), 9999)
    return None


def _redialled(phone: str, right: str, wrong: str) -> str | None:
    """The number with some digits put right: those taken back, or else its last ones."""
    digits = digits_of(phone)
    at = digits.rfind(wrong) if wrong else len(digits) - len(right)
    if "@" in phone or at < 2 or len(wrong or right) != len(right) or (not wrong and len(right) > 4):
        return None
    fixed = iter(digits[:at] + right + digits[at + len(right) :])
    return "".join(next(fixed) if sign.isdigit() else sign for sign in phone)
