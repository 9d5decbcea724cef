"""Finds names, addresses, numbers and dates in a Hungarian message."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import date

from bot.nlu.entities import addresses, amounts, contacts, dates, durations, names, places, references
from bot.nlu.entities.message import Entity, Message, tidy

__all__ = ["Entity", "blanked", "find_entities"]

# A parser sees only what those before it left, so the ones that need the least context come last.
_PARSERS: tuple[Callable[[Message], Iterable[Entity]], ...] = (
    contacts.emails,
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


def find_entities(
    text: str, *, today: date, customer_id_pattern: str = r"\d{6}", asking: str | None = None
) -> list[Entity]:
    """Disjoint entities in text order. `asking` is the field just asked for, which may then come without a cue."""
    clean, offsets = tidy(text)
    message = Message.of(clean, today, customer_id_pattern, asking)
    for parser in _PARSERS:
        message.claim(parser(message))
    found = sorted(message.found, key=lambda entity: entity.start)
    return [replace(entity, start=offsets[entity.start], end=offsets[entity.end]) for entity in found]


def blanked(text: str, entities: Iterable[Entity]) -> str:
    signs = list(text)
    for entity in entities:
        signs[entity.start : entity.end] = "_" * (entity.end - entity.start)
    return "".join(signs)
