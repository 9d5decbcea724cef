"""Finds names, addresses, numbers and dates in a Hungarian message."""

import re
from collections.abc import Callable, Iterable
from datetime import date

from bot.nlu.entities import addresses, amounts, contacts, dates, durations, loose, names, places, references
from bot.nlu.entities.message import Entity, Message, tidy
from bot.nlu.entities.settlements import join_split_names

__all__ = ["Entity", "blanked", "find_candidates", "find_entities"]

# A parser sees only what those before it left, so the ones that need the least context come last.
_PARSERS: tuple[Callable[[Message], Iterable[Entity]], ...] = (
    contacts.emails,
    contacts.spoken_emails,
    references.ticket_numbers,
    references.invoices,
    contacts.dialled_phones,
    amounts.marked_amounts,
    addresses.addresses,
    dates.dates,
    durations.durations,
    references.announced_customer_ids,
    references.asked_references,
    contacts.local_phones,
    amounts.asked_amounts,
    durations.asked_durations,
    references.bare_customer_ids,
    places.counties,
    names.firms,
    names.names,
    places.settlements,
)
_NEED_A_DIGIT = frozenset({
    references.ticket_numbers, references.announced_customer_ids, references.bare_customer_ids,
    contacts.dialled_phones, contacts.local_phones, contacts.spoken_phones, addresses.addresses, addresses.untyped,
    *loose.NEED_A_DIGIT,
})  # fmt: skip
_DIGIT = re.compile("[0-9]")


def find_entities(
    text: str, *, today: date, customer_id_pattern: str = r"\d{6}", asking: str | None = None
) -> list[Entity]:
    """Disjoint entities in text order. `asking` is the field just asked for, which may then come without a cue."""
    return find_candidates(text, today, customer_id_pattern, asking, loosely=False)[0]


def find_candidates(
    text: str, today: date, customer_id_pattern: str, asking: str | None, *, loosely: bool = True
) -> tuple[list[Entity], list[Entity]]:
    """The entities, and whatever else might be a value."""
    clean, offsets = tidy(text)
    message, rounds = Message.of(clean, today, customer_id_pattern, asking), []
    join_split_names(message)
    for parsers in (_PARSERS, loose.PARSERS if loosely else ()):
        before, has_a_digit = len(message.found), _DIGIT.search(message.digits)
        for parser in parsers:
            if has_a_digit or parser not in _NEED_A_DIGIT:
                message.claim(parser(message))
        found = sorted(message.found[before:], key=lambda entity: entity.start)
        rounds.append([Entity(one.kind, one.value, offsets[one.start], offsets[one.end]) for one in found])
    return rounds[0], rounds[1]


def blanked(text: str, entities: Iterable[Entity]) -> str:
    signs = list(text)
    for entity in entities:
        signs[entity.start : entity.end] = "_" * (entity.end - entity.start)
    return "".join(signs)
