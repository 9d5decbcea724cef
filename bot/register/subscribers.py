"""The provider's customer list, against which identity is checked."""

from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import islice, pairwise
from typing import Any

from bot.locks import exclusive
from bot.register.identity import same_address, same_name
from bot.register.store import Store, stamp

_ROWS_AT_ONCE = 500
_COLUMNS = "customer_id, name, address, email, phone, monthly_fee"


@dataclass(frozen=True)
class Subscriber:
    customer_id: str
    name: str
    address: str
    email: str | None = None
    phone: str | None = None
    monthly_fee: int | None = None


class Subscribers:
    def __init__(self, store: Store) -> None:
        self.store = store

    def replace_all(self, subscribers: Iterable[Subscriber]) -> None:
        """The new list is written beside the old one, and takes its place at once when it is whole."""
        rows = (tuple(vars(subscriber).values()) for subscriber in subscribers)
        sql = f"INSERT INTO subscribers_next ({_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?)"
        with self._one_at_a_time():
            self._empty("subscribers_next")
            self.store.in_batches(
                iter(lambda: [*islice(rows, _ROWS_AT_ONCE)], []), lambda some: self.store.db.conn.executemany(sql, some)
            )
            self._rotate("subscribers_next", "subscribers", "subscribers_previous")
            self._empty("subscribers_next")

    def forget_previous(self, replaced_before: datetime) -> None:
        with self._one_at_a_time():
            self._empty("subscribers_next")  # what an import that was cut short has left
            if (self.store.mark("list_replaced") or "") < stamp(replaced_before):
                self._empty("subscribers_previous")

    def count(self) -> int:
        return self._size("subscribers")

    def loaded(self) -> bool:
        return self.store.row("SELECT 1 FROM subscribers LIMIT 1") is not None

    def get(self, customer_id: str) -> Subscriber | None:
        row = self.store.row(f"SELECT {_COLUMNS} FROM subscribers WHERE customer_id = ?", [customer_id])
        return Subscriber(**row) if row else None

    def match(self, fields: Mapping[str, Any]) -> Subscriber | None:
        """The subscriber whose ID, name and address all agree with a report's fields."""
        known = self.get(fields.get("customer_id", ""))
        if (
            known
            and same_name(known.name, fields.get("name", ""))
            and same_address(known.address, fields.get("address", ""))
        ):
            return known
        return None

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
