"""An estimate of the penalty (kötbér) from figures that the subscriber states."""

import re
from datetime import datetime, timedelta
from typing import Any

from actions.cases import symptoms
from actions.cases.base import Enquiry, given, value_of
from actions.cases.status import own_ticket
from actions.message import Message
from actions.turn import Turn
from actions.wording import Button
from bot.nlu.entities import Entity
from bot.nlu.entities.clock_times import moments
from bot.terms.calendar import BUDAPEST, utc
from bot.terms.clock import started_days
from bot.terms.deadlines import deadlines
from bot.terms.penalties import repair_line

_FEE = re.compile(r"\b\d{1,2}[ .]?\d{3}\b")
_A_DAY = re.compile(r"\d(?!\d* nap)")  # neither "novemberben" nor "5 nap múlva"
_AND_HOURS = re.compile(r"nap\w* (?:es|meg) \w+ (?:ora|perc)")


class PenaltyEstimate(Enquiry):
    form = "estimate_form"
    slots = ("monthly_fee", "days", "severity")
    recalled = slots

    def read(self, turn: Turn, message: Message, entities: list[Entity], asked: str | None) -> dict[str, Any]:
        text, fee = message.folded, value_of(entities, "amount")
        if fee is None and re.search(r"hav[io]|fizet(?:ek|unk)", text) and (figure := _FEE.search(text)):
            fee = int(re.sub(r"\D", "", figure[0]))
        days = _days_late(turn, message, entities, asked)
        return given(
            monthly_fee=fee if fee and fee <= 10**7 else None,
            days=days if days is not None and days < 1000 else None,
            severity=symptoms.severity_in(text, asked=asked == "severity"),
        )

    def needed(self, turn: Turn) -> list[str]:
        return [] if turn["days"] == 0 else super().needed(turn)

    def question(self, turn: Turn, slot: str) -> tuple[str, list[Button]]:
        if slot == "days":
            return turn.text("question_days", hours=turn.profile.fault.repair.hours), []
        return super().question(turn, slot)

    def finish(self, turn: Turn) -> None:
        rule, repair, wording = turn.profile.fault.penalty, turn.profile.fault.repair, turn.wording
        if rule is None or turn["days"] == 0:
            turn.say("estimate_none", hours=repair.hours, cite=wording.cite(repair.source))
            return
        line = repair_line(rule, turn["severity"], turn["days"], turn["monthly_fee"])
        values = {"total": wording.money(line.amount), "days": line.days, "calculation": line.calculation}
        turn["estimated"] = line.amount
        turn.say("estimate", cite=wording.cite(rule.source), **values)


def _days_late(turn: Turn, message: Message, entities: list[Entity], asked: str | None) -> int | None:
    """From the times of the report and the repair, from the length of the whole fault, or as they were counted."""
    allowed = timedelta(hours=turn.profile.fault.repair.hours)
    days = value_of(entities, "days", "days_ago")
    if days is not None and (message.has("is_late") or (asked == "days" and not value_of(entities, "days_ago"))):
        return int(days) + bool(_AND_HOURS.search(message.folded))
    dated = [day for day in turn.entities(message, "due_date") if _A_DAY.search(message.folded[day.start : day.end])]
    if len(times := moments(message.text, dated)) >= 2 and times[0] < times[-1]:
        return started_days(times[-1] - times[0] - allowed)
    if len(times) == 1 and message.has("supposes") and (late := _days_past_the_deadline(turn, times[0])) is not None:
        return late
    if days is None and asked == "days" and len(numbers := re.findall(r"\b\d{1,2}\b", message.text)) == 1:
        return int(numbers[0])
    return None if days is None else started_days(timedelta(days=min(days, 999)) - allowed)


def _days_past_the_deadline(turn: Turn, repaired: datetime) -> int | None:
    """For "ha csak 27-én este javítják meg", said of a fault that this conversation has filed."""
    ticket, repaired = own_ticket(turn, "fault_report"), repaired.replace(tzinfo=BUDAPEST)
    if ticket is None or ticket.status != "open" or repaired < turn.now:
        return None
    return started_days(utc(repaired) - utc(deadlines(ticket, turn.now)["repair"].ends_at))
