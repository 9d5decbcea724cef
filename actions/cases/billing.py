"""A billing dispute (díjreklamáció)."""

from datetime import date
from typing import Any

from actions import cues
from actions.answers.questions import refund_rule
from actions.cases.base import Case, after_hours, clause_around, day_in, given, value_of
from actions.message import Message
from actions.promises import promise
from actions.turn import SKIPPED, Turn
from bot.nlu.entities import Entity
from bot.terms.billing import deferral
from bot.terms.deadlines import Deadline
from bot.terms.ticket import Ticket
from bot.text import fold

LARGEST_AMOUNT = 100_000_000
_MOST_SUMS = 10  # or dates, to look at in one message


class BillingDispute(Case):
    form, kind = "billing_form", "billing_dispute"
    slots = optional = ("invoice", "amount", "due_date")

    def open(self, turn: Turn, message: Message, entities: list[Entity]) -> None:
        """A penalty that was not credited is claimed as a dispute, but no invoice is in question."""
        if turn["estimated"]:
            turn["invoice"], turn["amount"], turn["due_date"] = SKIPPED, turn["estimated"], SKIPPED
            turn["remarks"], turn["estimated"] = turn.text("penalty_claim"), None
            if payment := turn.profile.penalty_payment:
                turn.say("penalty_was_due", days=payment.days, cite=turn.wording.cite(payment.source))
        else:
            super().open(turn, message, entities)

    def read(self, turn: Turn, message: Message, entities: list[Entity], asked: str | None) -> dict[str, Any]:
        amount, due = _amount(turn, message, entities, asked), _due_date(turn, message, entities, asked)
        is_a_sum = len(message.words) > 1 and not message.has("invoice_number")  # "6490 szokott lenni"
        invoices = [str(entity.value) for entity in entities if entity.kind == "invoice"]
        invoices = [name for name in invoices if not (is_a_sum and name.isdecimal() and len(name) < 7)]
        return given(
            invoice=", ".join(dict.fromkeys(invoices))[:100] or None,
            amount=amount if amount and amount <= LARGEST_AMOUNT else None,
            due_date=due,
        )

    def details(self, turn: Turn) -> list[str | None]:
        invoice, amount, due = turn["invoice"], turn["amount"], turn["due_date"]
        return [
            invoice and turn.text("summary_invoice", invoice=invoice),
            amount and turn.text("summary_amount", amount=turn.wording.money(amount)),
            due and turn.text("summary_due_date", day=turn.wording.day(date.fromisoformat(due)).rstrip(".")),
        ]

    def promises(self, turn: Turn, ticket: Ticket, found: dict[str, Deadline]) -> list[str | None]:
        if ticket.fields.get("remarks", "").startswith(turn.text("penalty_claim")):
            return [promise(turn, "dispute_due", found["answer"]), after_hours(turn, "examination_started")]
        payment = deferral(ticket, turn.now)
        rule = turn.text(
            f"deferral_{payment.state}",
            days=ticket.terms.statute.dispute_rejection_days.value,
            until=turn.wording.day(payment.reject_by, "until"),
            cite=turn.wording.cite(payment.source),
        )
        condition = turn.text("deferral_condition") if payment.conditional else None
        paid = cues.has("paid", fold(f"{ticket.fields.get('description')}\n{ticket.fields.get('remarks')}"))
        return [
            promise(turn, "dispute_due", found["answer"]),
            *([] if paid and ticket.fields.get("due_date", "") < turn.today.isoformat() else [rule, condition]),
            refund_rule(turn) if paid else None,
            after_hours(turn, "examination_started"),
        ]


def _amount(turn: Turn, message: Message, entities: list[Entity], asked: str | None) -> int | None:
    """What is in dispute: the sum named as too much, the difference in "8900 helyett 12400", or the only sum."""
    compares = message.has("compares")
    has_bare_sums = compares or message.has("too_much") or message.has("of_the_amount")
    if has_bare_sums and asked not in ("amount", "customer_id"):
        taken = {entity.start for entity in turn.entities(message) if entity.kind in ("customer_id", "phone")}
        entities = [entity for entity in turn.entities(message, "amount") if entity.start not in taken]
    sums = [entity for entity in entities if entity.kind == "amount"][:_MOST_SUMS]
    excess = [one for one in sums if message.folded.endswith(("al", "el"), 0, one.end)]  # "2000 forinttal több"
    disputed = [one for one in sums if Message(clause_around(message.text, one)).has("disputes")]
    if named := value_of(excess, "amount") or (not compares and value_of(disputed, "amount")):
        return int(named)
    if compares and len(sums) == 2:
        return abs(int(sums[0].value) - int(sums[1].value))
    is_the_usual = asked != "amount" and message.has("the_usual")  # "6490 szokott lenni"
    return None if is_the_usual else value_of(sums, "amount")


def _due_date(turn: Turn, message: Message, entities: list[Entity], asked: str | None) -> str | None:
    """Neither a month alone, which names the bill, nor the day in "befizettem december 10-én"."""
    if asked == "invoice" and message.has("pay_by"):  # "a decemberi, 28-ig kell fizetni"
        entities = turn.entities(message, "due_date")
    if asked == "due_date" and not entities and len(numbers := message.bare_numbers) == 1:
        return day_in(turn, turn.entities(Message(numbers[0]), asked), "due_date")  # "asszem 28"
    days = []
    for day in [entity for entity in entities if entity.kind in ("due_date", "date")][:_MOST_SUMS]:
        clause = Message(clause_around(message.text, day))
        is_paid_then = clause.has("paid") and "hatarid" not in clause.folded
        if not (is_paid_then or cues.has("only_a_month", message.folded[day.start : day.end])):
            days.append(day)
    return day_in(turn, days, "due_date", *(["date"] if asked == "confirm" else []))
