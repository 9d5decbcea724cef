"""Parsers that take whatever might be a value. They see what the strict ones left, and a value's role decides."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from bot.nlu.entities import addresses, amounts, contacts, dates, durations, lexicon, names, references
from bot.nlu.entities.clock_times import hours
from bot.nlu.entities.message import WORD, Entity, Message
from bot.nlu.entities.numbers import digits_of
from bot.nlu.entities.settlements import Mention, adjective_of, mention
from bot.nlu.entities.streets import TYPE_AFTER, detail_at, house_in

_NUMBER = re.compile(r"(?<![\w:])(_*+[0-9]{1,12}+)(?![:0-9])(?:-?[a-z]{1,5}\b)?")
_NOT_A_COUNT = re.compile(r"_*+[0-9]\. (?:negyed|fel) ?ev")
_LEAST_SUM = 100


def _as_if_asked(field: str, parser: Callable[[Message], Iterable[Entity]]) -> Callable[[Message], Iterable[Entity]]:
    return lambda message: parser(message.as_if_asked(field))


def _customer_ids(message: Message) -> Iterator[Entity]:
    return references.announced_customer_ids(message.as_if_asked("customer_id"))


def _dates(message: Message) -> Iterator[Entity]:
    """Digits alone may as well be a sum or a house number."""
    for day in dates.dates(message.as_if_asked("due_date")):
        if not message.digits[day.start : day.end].strip("_ ").replace(" ", "").isdigit():
            yield replace(day, kind="date") if day.kind == "due_date" else day


def _sums(message: Message) -> Iterator[Entity]:
    for amount in amounts.asked_amounts(message.as_if_asked("amount")):
        if int(amount.value) >= _LEAST_SUM and not message.plain.startswith("0", amount.start):
            yield replace(amount, kind="number", value=str(amount.value))


def _numbers(message: Message) -> Iterator[Entity]:
    """A house number keeps its letter and its floor."""
    matches = list(_NUMBER.finditer(message.digits))
    clock = hours(message) if matches else set()
    for match in matches:
        if match.start() in clock or _NOT_A_COUNT.match(message.digits, match.start()):
            continue
        if message.text[match.start() : match.end()].lower().startswith("hát"):
            continue
        house, digits = house_in(message, match.start()), digits_of(match[1])
        if detail := detail_at(message, match.start()):
            yield Entity("door", detail[0], match.start(), detail[1])
        elif house and house[0] != f"{digits}.":
            yield Entity("house", house[0], match.start(), house[1])
        else:
            yield Entity("number", digits, *match.span())


def _words(message: Message) -> Iterator[Entity]:
    """A settlement, a service, or a word that could be part of a name."""
    for word in WORD.finditer(message.plain):
        typed, key = message.text[word.start() : word.end()], word[0]
        if word.start() > 1 and message.plain[word.start() - 1] == "-" and message.text[word.start() - 2].isdigit():
            continue
        is_the_answer = message.asking == "address" and len(key) + 2 >= len(message.plain)
        is_a_name = key in lexicon.given_names() or key in lexicon.family_names()
        is_plain = key in lexicon.common_words() or key in lexicon.ordinary_words()
        if service := lexicon.service_named(key):
            yield Entity("service", service, *word.span())
        elif key in lexicon.common_words() and (typed.islower() or not is_a_name):  # "csak" is no Csák
            continue
        elif not is_a_name and len(key) < 40 and (town := _town(message, word)):
            yield Entity("settlement", town.name, *word.span())
        elif is_a_name or ((typed.istitle() or is_the_answer) and not is_plain and len(key) > 2):
            yield Entity("word", lexicon.respell(typed, lexicon.given_names(), lexicon.family_names()), *word.span())


def _town(message: Message, word: re.Match[str]) -> Mention | None:
    """Also as an adjective, "a móri lakás", which with a capital is a family name."""
    typed = message.text[word.start() : word.end()]
    is_a_street = TYPE_AFTER.match(message.plain, word.end())
    return mention(typed) or (adjective_of(typed) if typed.islower() and not is_a_street else None)


PARSERS: tuple[Callable[[Message], Iterable[Entity]], ...] = (
    _customer_ids,
    contacts.spoken_phones,
    references.possible_invoices,
    _as_if_asked("name", names.firms),
    addresses.untyped,
    _dates,
    _as_if_asked("months", durations.durations),
    addresses.streets,
    _sums,
    _numbers,
    names.mentioned_names,
    _words,
)
NEED_A_DIGIT = (_customer_ids, _numbers)
