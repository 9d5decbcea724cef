"""Relocation, transfer, package change, reconnection, and anything else that staff must do."""

import re
from datetime import date
from typing import Any

from actions import cues
from actions.answers.contract_rules import reconnection_visit
from actions.answers.questions import request_fee
from actions.cases.base import Case, after_hours, day_in, given, value_of
from actions.identity import has_settlement, with_settlement_of
from actions.message import Message
from actions.promises import promise
from actions.turn import Turn
from actions.wording import Button
from bot.nlu.entities import Entity
from bot.terms.deadlines import Deadline
from bot.terms.ticket import Ticket
from bot.text import fold

_FLOOR = re.compile(r"[a-z]+dik[eo]n|elson")
_FOR_A_DAY = ("relocation", "transfer", "package_change")


class Request(Case):
    form, kind = "request_form", "request"
    slots = ("new_address", "new_holder", "start_date")
    optional = ("new_address",)

    def __init__(self, request_type: str) -> None:
        self.request_type = request_type

    def open(self, turn: Turn, message: Message, entities: list[Entity]) -> None:
        """Of the addresses in a message about moving, the one that is not left ('-ból', '-ról') is the new one."""
        turn["start_date"] = self._wanted_day(turn, message, entities)
        addresses = [entity for entity in entities if entity.kind == "address"]
        if self.request_type == "relocation" and addresses:
            last = addresses[-1]
            is_left = message.folded[: last.end].rstrip(". ").endswith(("bol", "rol", "tol"))
            introduces = len(addresses) == 1 and any(
                entity.kind == "customer_id" and 0 < last.start - entity.end < 4 for entity in entities
            )
            if not (is_left or introduces):
                turn["new_address"] = _last_address(entities)
                if turn["address"] == last.value:
                    turn.clear("address")

    def read(self, turn: Turn, message: Message, entities: list[Entity], asked: str | None) -> dict[str, Any]:
        both = self.request_type == "relocation" and sum(entity.kind == "address" for entity in entities) == 2
        is_meant = asked == "new_address" or (self.request_type == "relocation" and message.has("field.new_address"))
        new_address = _last_address(entities) if both or (is_meant and value_of(entities, "address")) else None
        new_address = new_address and with_settlement_of(turn["new_address"], new_address)
        return given(new_address=new_address, start_date=self._wanted_day(turn, message, entities))

    def _wanted_day(self, turn: Turn, message: Message, entities: list[Entity]) -> str | None:
        """The last one named. "A negyediken" is a floor."""
        days = [
            one
            for one in entities
            if one.kind in ("start_date", "date") and not _FLOOR.fullmatch(message.folded[one.start : one.end])
        ]
        day = day_in(turn, days[-1:], "start_date", "date") if self.request_type in _FOR_A_DAY else None
        return day if day and day > turn.today.isoformat() else None

    def settle(self, turn: Turn) -> None:
        if self.request_type == "transfer" and not turn["new_holder"] and not _mentions(turn, "hands_over"):
            turn["new_holder"] = turn["contact_person"]
        if turn["new_address"] and turn["address"] and _mentions(turn, "same_town"):
            turn["new_address"] = with_settlement_of(turn["address"], turn["new_address"])

    def _ends_a_suspension(self, turn: Turn) -> bool:
        """The terms' deadline and fee for a reconnection are for lifting a restriction, which this is not."""
        return self.request_type == "reconnection" and cues.has(
            "topic.suspension_request", fold(turn["description"] or "")
        )

    def needed(self, turn: Turn) -> list[str]:
        return [slot for slot in super().needed(turn) if slot != "new_address" or self.request_type == "relocation"]

    def fields(self, turn: Turn) -> dict[str, Any]:
        return super().fields(turn) | {"request_type": "other" if self._ends_a_suspension(turn) else self.request_type}

    def details(self, turn: Turn) -> list[str | None]:
        address, holder, day = turn["new_address"], turn["new_holder"], turn["start_date"]
        return [
            address and turn.text("summary_new_address", address=address.rstrip(".")),
            holder and turn.text("summary_new_holder", name=holder.rstrip(".")),
            day and turn.text("summary_wanted_day", day=turn.wording.day(date.fromisoformat(day)).rstrip(".")),
        ]

    def question(self, turn: Turn, slot: str) -> tuple[str, list[Button]]:
        own = f"question_{self.request_type}_{slot}"
        return (turn.text(own), []) if turn.wording.has(own) else super().question(turn, slot)

    def fee(self, turn: Turn) -> str | None:
        return reconnection_visit(turn) if self._ends_a_suspension(turn) else request_fee(turn, self.request_type)

    def warning(self, turn: Turn) -> str | None:
        lacks = {"transfer": not turn["new_holder"], "package_change": not _mentions(turn, "names_a_package")}
        invitation = turn.text(f"say_{self.request_type}") if lacks.get(self.request_type) else None
        return " ".join(filter(None, [self.fee(turn), invitation])) or None

    def promises(self, turn: Turn, ticket: Ticket, found: dict[str, Deadline]) -> list[str | None]:
        wanted = ticket.day("start_date")
        wish = turn.text("wanted_day_noted", day=turn.wording.day(wanted)) if wanted else None
        return [*(self.due(turn, found) or [turn.text("staff_will_reply")]), wish, after_hours(turn, "office_opens")]

    def due(self, turn: Turn, found: dict[str, Deadline]) -> list[str]:
        responses = {"answer": "request_answer_due", "fulfilment": f"{self.request_type}_due"}
        return [promise(turn, responses[key], deadline) for key, deadline in found.items()]


def _mentions(turn: Turn, cue: str) -> bool:
    return cues.has(cue, fold(f"{turn['description']}\n{turn['remarks']}"))


def _last_address(entities: list[Entity]) -> str | None:
    """With the settlement of "Pákozdra megyünk, a Hősök tere 2-be"; the settlement alone if there is no more."""
    address = next((str(entity.value) for entity in reversed(entities) if entity.kind == "address"), None)
    town = value_of(entities, "settlement")
    return f"{town}, {address}" if town and address and not has_settlement(address) else address or town
