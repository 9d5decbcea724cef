"""Relocation, transfer, package change, reconnection, and anything else that staff must do."""

from dataclasses import replace
from datetime import date
from typing import Any

from actions.acts import Lines, Prompt, button, say, spare
from actions.answers import requests
from actions.answers.office import after_hours
from actions.cases.base import Case, Settled
from actions.facts import Facts
from actions.state import Frame, Values
from bot.nlu.commands import SOONEST
from bot.terms.calendar import DAY, next_working_day
from bot.terms.ticket import Ticket

_OWN_FIELDS = {
    "relocation": ("new_address", "same_town"),
    "transfer": ("new_holder", "ground"),
    "reconnection": ("resumption",),
}


class Request(Case):
    form, kind, is_an_order = "request_form", "request", True
    stored = ("new_address", "new_holder", "start_date")
    asked_once = ("start_date", "new_holder")
    optional = (*Case.optional, "new_address", *asked_once)
    recalled = ("start_date", "resumption", "indoor")

    def __init__(self, topic: str) -> None:
        self._topic, self._type = topic, requests.TYPES[topic]
        self.takes = (
            *_OWN_FIELDS.get(self._type, ()),
            "indoor",
            "stranger",
            "by_post",
            *(("start_date",) if self._type != "other" else ()),
        )

    def type_of(self, values: Values) -> str:
        return requests.type_of(self._topic, values)

    def needed(self, values: Values, facts: Facts) -> list[str]:
        wanted = {
            "new_address": self.type_of(values) == "relocation",
            "start_date": self._needs_a_day(values, facts),
            "new_holder": self._type == "transfer",
        }
        return [field for field in super().needed(values, facts) if wanted.get(field, True)]

    def _needs_a_day(self, values: Values, facts: Facts) -> bool:
        rule = facts.profile.suspension
        return self.type_of(values) == "resumption" and rule is not None and rule.back_on == "working_day_asked"

    def fields(self, values: Values) -> dict[str, Any]:
        return super().fields(values) | {"request_type": self.type_of(values)}

    def settle(self, frame: Frame, facts: Facts) -> Settled:
        values = frame.values
        if (
            values.stranger
            and not values.customer_id
            and "customer_id" not in frame.skipped
            and self._type != "transfer"
        ):
            frame.skipped.append("customer_id")
        if values.same_town and values.address and values.new_address and not values.new_address.town:
            values.new_address = replace(values.new_address, town=values.address.town)
        if values.start_date in (SOONEST, facts.today) and self._needs_a_day(values, facts):
            values.start_date = next_working_day(facts.today + DAY)
        if not isinstance(values.start_date, date) or values.start_date <= facts.today:
            values.start_date = None
        return Settled()

    def question(self, field: str, values: Values, facts: Facts) -> tuple[Lines, Prompt]:
        if field == "start_date":
            return (), Prompt(
                say("question_resumption_day"), buttons=(button(say("value_soonest"), start_date=SOONEST),)
            )
        is_own = (self._type, field) in (("relocation", "address"), ("transfer", "name")) or (
            field == "description" and self._type != "other"
        )
        if is_own and values[field] is None:
            return (), Prompt(say(f"question_{self._type}_{field}"))
        return super().question(field, values, facts)

    def details(self, values: Values, facts: Facts) -> Lines:
        yield say("summary_new_address", address=values.new_address) if values.new_address else None
        yield say("summary_new_holder", name=values.new_holder) if values.new_holder else None
        yield say("summary_wanted_day", day=values.start_date) if values.start_date else None

    def warnings(self, values: Values, facts: Facts) -> Lines:
        yield from requests.fee(facts, self.type_of(values))
        yield requests.beyond_the_cap(facts, self.type_of(values), values.start_date)

    def promises(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        yield from list(filter(None, requests.due(ticket, facts))) or [say("staff_will_reply")]
        yield spare(after_hours(facts, "office_opens"))

    def what_holds(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        yield from self.details(values, facts)
        yield from map(spare, requests.due(ticket, facts))
