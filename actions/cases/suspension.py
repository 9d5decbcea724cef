"""A request to suspend the service (szüneteltetés)."""

import re
from datetime import date
from typing import Any

from actions.answers.contract_rules import (
    reconnection_visit,
    suspension_cost,
    suspension_length_rule,
    suspension_start_rule,
)
from actions.cases.base import Case, after_hours, day_in, given, value_of
from actions.message import Message
from actions.turn import SKIPPED, Turn, button
from actions.wording import Button
from bot.nlu.entities import Entity
from bot.terms import suspension
from bot.terms.calendar import DAY, add_months
from bot.terms.deadlines import Deadline
from bot.terms.ticket import Ticket

LONGEST_MONTHS = 36  # where the terms set no cap: a longer period is more likely a slip
_AFTER_ALL = re.compile(r"\blegyen ")  # "az kevés, akkor legyen kettő"


class Suspension(Case):
    form, kind = "suspension_form", "suspension_request"
    slots = ("start_date", "months", "end_date", "days")
    recalled = slots

    def read(self, turn: Turn, message: Message, entities: list[Entity], asked: str | None) -> dict[str, Any]:
        months, days = value_of(entities, "months"), value_of(entities, "days")
        start, end = day_in(turn, entities, "start_date"), day_in(turn, entities, "end_date")
        if asked in ("months", "confirm") and not (months or days) and (choice := _AFTER_ALL.search(message.folded)):
            months = value_of(turn.entities(Message(message.text[choice.start() :]), "months"), "months")
        if asked == "months" and not entities and len(numbers := message.bare_numbers) == 1:
            months = months or int(numbers[0])  # "hát akkor 1"
        moves_the_start = not turn["start_date"] or asked == "start_date" or message.has("begins_then")
        if not moves_the_start:  # "csak május végén jövök haza"
            end = end or (None if start else day_in(turn, entities, "date"))
        elif not start:
            start = day_in(turn, entities, "date")
        if months:
            return given(start_date=start, months=months)
        # A length in another unit answers the question about months too; `settle` converts it.
        return given(start_date=start, days=days or None, end_date=end, months=SKIPPED if days or end else None)

    def settle(self, turn: Turn) -> None:
        if not turn["start_date"]:
            return
        start = date.fromisoformat(turn["start_date"])
        nearest = suspension.nearest_start(turn.terms, turn.today, start)
        if nearest != start:
            turn.tell(turn.text("date_is_past") if start < turn.today else suspension_start_rule(turn))
            turn.clear("start_date")
            question = turn.text("offer_start", start=turn.wording.day(nearest, "from"))
            turn.offer(question, "start_date", start_date=nearest.isoformat())
        elif turn["months"] is not None:
            self._settle_length(turn, start)

    def _settle_length(self, turn: Turn, start: date) -> None:
        rule = turn.profile.suspension
        months, end = turn["months"], None
        if not months:
            end = start + (min(turn["days"], 9999) - 1) * DAY if turn["days"] else date.fromisoformat(turn["end_date"])
            end = add_months(end, 12) if end < start else end  # "novembertől márciusig"
            months = max((end - start).days + 1, 1) / 30.44
        nearest = min(suspension.nearest_months(turn.terms, start, months), LONGEST_MONTHS)
        longest = suspension.last_day(start, suspension.longest_months(turn.terms, start) or LONGEST_MONTHS)
        last = suspension.last_day(start, nearest)
        turn.clear("months", "days", "end_date")
        if end in (last, last + DAY) or (end is None and months == nearest):
            turn["months"] = nearest
        elif end and start <= end <= longest and not (rule and (rule.whole_months or months < (rule.min_months or 0))):
            turn["months"], turn["end_date"] = SKIPPED, end.isoformat()
        else:
            turn.tell(suspension_length_rule(turn) or turn.text("suspension_too_long"))
            turn.offer(
                turn.text("offer_months", months=nearest, **_period(turn, start, last)), "months", months=nearest
            )

    def question(self, turn: Turn, slot: str) -> tuple[str, list[Button]]:
        text, buttons = super().question(turn, slot)
        if slot == "start_date":
            wanted = (turn.today + DAY, add_months(turn.today.replace(day=1), 1))
            days = sorted({suspension.nearest_start(turn.terms, turn.today, day) for day in wanted})
            buttons = [button(turn.wording.day(day), start_date=day.isoformat()) for day in days]
        return text, [] if turn.wording.spoken else buttons

    def details(self, turn: Turn) -> list[str | None]:
        start, months = date.fromisoformat(turn["start_date"]), turn["months"]
        if not months:
            return [turn.text("summary_period", **_period(turn, start, date.fromisoformat(turn["end_date"])))]
        period = _period(turn, start, suspension.last_day(start, months))
        return [turn.text("summary_months", months=months, **period), suspension_cost(turn, months)]

    def warning(self, turn: Turn) -> str | None:
        rule, months = turn.profile.suspension, turn["months"]
        if not rule or not rule.extends_fixed_term:
            return turn.text("fixed_term_unknown")
        return turn.text(
            "fixed_term_grows_by" if months else "fixed_term_grows", months=months, cite=turn.wording.cite(rule.source)
        )

    def promises(self, turn: Turn, ticket: Ticket, found: dict[str, Deadline]) -> list[str | None]:
        start, end, months = found["suspension_start"], found["suspension_end"], ticket.fields.get("months")
        return [
            turn.text("suspension_filed", cite=turn.wording.cite(start.source), **_period(turn, start.due, end.due)),
            suspension_cost(turn, months),
            reconnection_visit(turn),
            after_hours(turn, "statement_dated"),
        ]


def _period(turn: Turn, start: date, end: date) -> dict[str, str]:
    last = turn.wording.day(end, "until")
    if start.year == end.year:
        last = last.removeprefix(f"{end.year}. ")
    return {"start": turn.wording.day(start, "from"), "end": last}
