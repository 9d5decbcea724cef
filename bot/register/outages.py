"""Outages: those that staff have posted, and the clusters of faults that hint at one."""

import json
import re
from collections import defaultdict
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from difflib import get_close_matches
from functools import cached_property
from typing import Literal

from bot.register.areas import Area, UnclearArea, place_of, read_areas
from bot.register.store import Row, Store, stamp
from bot.register.tickets import Tickets
from bot.register.urgency import OPEN
from bot.terms.ticket import Ticket
from bot.text import fold

_UNREPAIRED = f"{OPEN} AND kind = 'fault_report' AND status IN ('open', 'paused')"
_COLUMNS = "id, settlement, street, service, message, started_at, ended_at"
CLUSTER_LIFE = timedelta(days=5)  # outlasts a long weekend
NOTICED_WITHIN = timedelta(hours=24)  # a fault reported longer before the posting probably has a cause of its own

Doubt = Literal["danger", "other_service", "elsewhere", "earlier"]


@dataclass(frozen=True)
class Outage:
    id: int
    settlement: str  # one or more
    street: str | None  # None: all of each settlement
    service: str | None  # None: every service
    message: str  # staff's own words to the subscribers
    started_at: datetime
    ended_at: datetime | None = None

    @cached_property
    def areas(self) -> tuple[Area, ...]:
        try:
            return read_areas(self.settlement, self.street)
        except UnclearArea:  # 0.1 stored any text
            return (Area(self.settlement, self.street or ""),)

    def area_of(self, address: str) -> Area | None:
        return next((area for area in self.areas if area.holds(place_of(address))), None)

    def affects(self, address: str, service: str | None) -> bool:
        if self.service and service and self.service not in service.split("+"):
            return False
        return self.area_of(address) is not None

    def covers(self, ticket: Ticket) -> bool:
        fields = ticket.fields
        return fields.get("outage") == self.id or self.affects(fields.get("address", ""), fields.get("service"))

    def doubt(self, fault: Ticket) -> Doubt | None:
        """Why the end of this outage may not repair a fault that it covers."""
        fields, address = fault.fields, fault.fields.get("address", "")
        if "danger" in fields:
            return "danger"
        if self.service and fields.get("service") != self.service:
            return "other_service"
        if place_of(address).town and not self.area_of(address):
            return "elsewhere"
        return "earlier" if last_reported(fault) < self.started_at - NOTICED_WITHIN else None


def last_reported(fault: Ticket) -> datetime:
    """A repeated report counts only if the fault had been repaired before it."""
    repeats = [event.at for event in fault.standing_events if event.type == "reported_again"]
    was_repaired = any(event.type == "repaired" for event in fault.standing_events)
    return max([fault.received_at, *(repeats if was_repaired else [])])


@dataclass(frozen=True)
class Cluster:
    settlement: str
    faults: list[Ticket]


class Outages:
    def __init__(self, store: Store, tickets: Tickets) -> None:
        self.store, self._tickets = store, tickets

    def post(
        self, settlement: str, street: str | None, service: str | None, message: str, by: str, now: datetime
    ) -> None:
        """A second posting for the same place and service takes the first one's place."""
        row = {"settlement": settlement, "street": street, "service": service, "message": message}
        with self.store.transaction():
            if earlier := self.same_as(Outage(0, settlement, street, service, message, now)):
                self.update(replace(earlier, message=message), by)
            else:
                self.store.insert("outages", row | {"by": by, "started_at": stamp(now)})

    def update(self, outage: Outage, by: str) -> None:
        sql = "UPDATE outages SET settlement = ?, street = ?, service = ?, message = ?, by = ? WHERE id = ?"
        self.store.execute(sql, [outage.settlement, outage.street, outage.service, outage.message, by, outage.id])

    def get(self, outage_id: int) -> Outage | None:
        row = self.store.row(f"SELECT {_COLUMNS} FROM outages WHERE id = ?", [outage_id])
        return _outage(row) if row else None

    def current(self) -> list[Outage]:
        return [_outage(row) for row in self.store.rows(f"SELECT {_COLUMNS} FROM outages WHERE ended_at IS NULL")]

    def same_as(self, outage: Outage) -> Outage | None:
        others = (other for other in self.current() if other.id != outage.id and other.service == outage.service)
        return next((other for other in others if set(other.areas) == set(outage.areas)), None)

    def affecting(self, address: str, service: str | None) -> Outage | None:
        """The newest, with only the settlement and street of that address. A bare settlement needs one of all of it."""
        for outage in reversed(self.current()):
            if outage.affects(address, service) and (area := outage.area_of(address)):
                return replace(outage, settlement=area.settlement, street=area.part or None)
        return None

    def faults_of(self, outage: Outage) -> list[Ticket]:
        """Still unrepaired, including those that were reported before the outage was posted."""
        in_towns = "settlement IN (SELECT value FROM json_each(?))"
        where = f"{_UNREPAIRED} AND ({in_towns} OR json_extract(fields, '$.outage') = ?)"
        towns = json.dumps([area.settlement for area in outage.areas])
        found = self._tickets.select(where, [towns, outage.id], "received_at")
        return [ticket for ticket in found if outage.covers(ticket)]

    def unknown_streets(self, areas: tuple[Area, ...]) -> dict[Area, str | None]:
        """Those where no subscriber lives, by the customer list, each with the street that was probably meant."""
        streets = [area for area in areas if area.street]
        rows = (
            self.store.rows("SELECT DISTINCT rtrim(address, '0123456789./- ') AS line FROM subscribers")
            if streets
            else []
        )
        towns = {fold(area.settlement) for area in streets}
        lines = {re.sub(r"(?<=\D) \d+(?!\d*\. [^\W\d]+$).*", "", row["line"]) for row in rows}
        places = {line: place_of(f"{line} 1.") for line in lines if any(town in fold(line) for town in towns)}
        unknown = {}
        for area in streets:
            near = {
                line.rpartition(", ")[2]: place for line, place in places.items() if place.town == fold(area.settlement)
            }
            if near and not any(map(area.holds_street_of, near.values())):
                unknown[area] = next(iter(get_close_matches(f"{area.street} {area.street_type}", near, 1, 0.8)), None)
        return unknown

    def end(self, outage: Outage, at: datetime) -> None:
        self.store.execute("UPDATE outages SET ended_at = ? WHERE id = ?", [stamp(at), outage.id])

    def clusters(self, at_least: int, within: timedelta, now: datetime) -> list[Cluster]:
        """Settlements with that many unrepaired faults in that short a time, which no posted outage explains."""
        rows = self.store.rows(
            "SELECT settlement, number FROM tickets LEFT JOIN dismissed_clusters USING (settlement)"
            f" WHERE {_UNREPAIRED} AND settlement IS NOT NULL AND received_at > max(?, coalesce(at, ''))",
            [stamp(now - CLUSTER_LIFE)],
        )
        numbers = defaultdict(list)
        for row in rows:
            numbers[row["settlement"]].append(row["number"])
        posted, found = self.current(), []
        for settlement in sorted(name for name in numbers if len(numbers[name]) >= at_least):
            faults = sorted(self._tickets.among(numbers[settlement]), key=lambda fault: fault.received_at)
            faults = [fault for fault in faults if not any(outage.covers(fault) for outage in posted)]
            for index, (first, last) in enumerate(zip(faults, faults[at_least - 1 :], strict=False)):
                if last.received_at - first.received_at <= within:
                    found.append(Cluster(settlement, faults[index:]))
                    break
        return found

    def dismiss(self, settlement: str, now: datetime) -> None:
        """The faults so far have no common cause. Later ones are counted afresh."""
        self.store.insert("dismissed_clusters", {"settlement": settlement, "at": stamp(now)}, "REPLACE")


def _outage(row: Row) -> Outage:
    row |= {name: datetime.fromisoformat(row[name]) for name in ("started_at", "ended_at") if row[name]}
    return Outage(**row)
