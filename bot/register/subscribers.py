"""The provider's customer list, against which identity is checked."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from itertools import islice, pairwise
from typing import Any, NamedTuple

from bot.locks import exclusive
from bot.register.identity import same_address, same_name
from bot.register.search import search_words
from bot.register.store import Row, Store, stamp
from bot.text import fold, words

_ROWS_AT_ONCE = 500
_SERVICES = {"internet": r"net\b|internet|adsl|mbit|mbps", "tv": r"tv\b|televizio|teve", "phone": r"telefon|voip"}


class Line(NamedTuple):
    """One of the rows that a subscriber has in the list."""

    address: str
    service: str  # in the list's own words
    monthly_fee: int | None

    @property
    def services(self) -> set[str]:
        return {name for name, pattern in _SERVICES.items() if re.search(pattern, fold(self.service))}


@dataclass(frozen=True)
class Subscriber:
    customer_id: str
    name: str
    address: str
    email: str | None = None
    phone: str | None = None
    monthly_fee: int | None = None  # of all that they have at `address`
    term_end: date | None = None  # a fixed term's last day
    lines: tuple[Line, ...] = ()  # only if there are several

    def concerned_by(self, fields: Mapping[str, Any]) -> "Subscriber":
        """With the address that a report is about, and the fee of the services that it names there.

        Where the list's words do not show which rows those are, it is the fee of all at that address.
        """
        here = [line for line in self.lines if same_address(line.address, fields.get("address", self.address))]
        if not here:
            return self
        named = set(fields.get("service", "").split("+"))
        affected = [line for line in here if line.services & named]
        is_plain = named <= {service for line in affected for service in line.services}
        return replace(self, address=here[0].address, monthly_fee=_sum(affected if is_plain else here))

    def as_json(self) -> dict[str, Any]:
        lines = [line._asdict() for line in self.lines]
        return vars(self) | {"term_end": self.term_end and self.term_end.isoformat(), "lines": lines}


def _sum(lines: Sequence[Line]) -> int | None:
    fees = [line.monthly_fee for line in lines if line.monthly_fee is not None]
    return sum(fees) if len(fees) == len(lines) else None


class Subscribers:
    def __init__(self, store: Store) -> None:
        self.store = store

    def replace_all(self, subscribers: Iterable[Subscriber]) -> None:
        """The new list is written beside the old one, and takes its place at once when it is whole."""
        rows = map(_row, subscribers)
        sql = "INSERT INTO subscribers_next VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"
        with self._one_at_a_time():
            self._empty("subscribers_next")
            self.store.in_batches(
                iter(lambda: [*islice(rows, _ROWS_AT_ONCE)], []), lambda some: self.store.db.conn.executemany(sql, some)
            )
            self._rotate("subscribers_next", "subscribers", "subscribers_previous")
            self._empty("subscribers_next")

    def put_back(self) -> bool:
        """The last list and the one in use change places. False if there is no last list."""
        with self._one_at_a_time():
            if found := bool(self.count_previous()):
                self._rotate("subscribers", "subscribers_previous")
            return found

    def forget_previous(self, replaced_before: datetime) -> None:
        with self._one_at_a_time():
            self._empty("subscribers_next")  # what an import that was cut short has left
            if (self.store.mark("list_replaced") or "") < stamp(replaced_before):
                self._empty("subscribers_previous")

    def count(self) -> int:
        return self._size("subscribers")

    def count_previous(self) -> int:
        return self._size("subscribers_previous")

    def is_much_shorter(self) -> bool:
        """Than the last list: it may be a filtered export."""
        return self.count() < 0.8 * self.count_previous()

    def loaded(self) -> bool:
        return self.store.row("SELECT 1 FROM subscribers LIMIT 1") is not None

    def towns(self) -> set[str]:
        """What stands before an address's first comma, less its postcode."""
        sql = (
            "SELECT DISTINCT ltrim(substr(address, 1, instr(address, ',') - 1), '0123456789 ') AS town FROM subscribers"
        )
        return {row["town"] for row in self.store.rows(sql)} - {""}

    def get(self, customer_id: str) -> Subscriber | None:
        row = self.store.row("SELECT * FROM subscribers WHERE customer_id = ?", [customer_id])
        return _subscriber(row) if row else None

    def search(self, text: str, limit: int) -> list[Subscriber]:
        """By any part of ID, name, addresses, phone and e-mail. Where the words are whole ones, it comes first."""
        if not (wanted := search_words(text)):
            return []
        where = " AND ".join(["search GLOB ?"] * len(wanted))
        whole = " + ".join(["(' ' || search || ' ' GLOB ?)"] * len(wanted))
        sql = f"SELECT * FROM subscribers WHERE {where} ORDER BY {whole} DESC, name, customer_id LIMIT ?"
        values = [*(f"*{word}*" for word in wanted), *(f"* {word} *" for word in wanted), limit]
        return [_subscriber(row) for row in self.store.rows(sql, values)]

    def match(self, fields: Mapping[str, Any]) -> Subscriber | None:
        """The subscriber whose ID, name and one of whose addresses all agree with a report's fields."""
        known = self.get(fields.get("customer_id", ""))
        if known is None or not same_name(known.name, fields.get("name", "")):
            return None
        known = known.concerned_by(fields)
        return known if same_address(known.address, fields.get("address", "")) else None

    def _one_at_a_time(self) -> AbstractContextManager[None]:
        return exclusive(self.store.path.with_suffix(".import-lock"), wait=True)

    def _size(self, table: str) -> int:
        return int(self.store.value(f"SELECT count(*) FROM {table}"))

    def _empty(self, table: str) -> None:
        sql = f"DELETE FROM {table} WHERE rowid IN (SELECT rowid FROM {table} LIMIT {_ROWS_AT_ONCE})"
        if size := self._size(table):
            self.store.in_batches(range(0, size, _ROWS_AT_ONCE), lambda _: self.store.execute(sql))

    def _rotate(self, *tables: str) -> None:
        """Each table takes the next one's name, and the last the first one's."""
        with self.store.transaction():
            for old, new in reversed([*pairwise(["subscribers_aside", *tables, "subscribers_aside"])]):
                self.store.execute(f"ALTER TABLE {old} RENAME TO {new}")
            self.store.set_mark("list_replaced", stamp(datetime.now(UTC)))


def _row(subscriber: Subscriber) -> tuple[Any, ...]:
    *plain, term_end, lines = vars(subscriber).values()
    phone = subscriber.phone or ""
    texts = [subscriber.customer_id, subscriber.name, subscriber.address, subscriber.email or "", phone]
    searched = words(" ".join([*texts, phone.replace(" ", ""), *(line.address for line in lines)]))
    stored_lines = json.dumps(lines, ensure_ascii=False) if lines else None
    return (*plain, term_end and term_end.isoformat(), stored_lines, " ".join(dict.fromkeys(searched)))


def _subscriber(row: Row) -> Subscriber:
    del row["search"]
    row["term_end"] = row["term_end"] and date.fromisoformat(row["term_end"])
    row["lines"] = tuple(Line(*line) for line in json.loads(row["lines"] or "[]"))
    return Subscriber(**row)
