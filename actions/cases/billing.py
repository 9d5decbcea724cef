"""A billing dispute (díjreklamáció)."""

from datetime import date
from typing import Any

from actions import cues
from actions.answers.questions import refund_rule
from actions.cases.base import Case, after_hours, clause_around, day_in, given, value_of
from actions.message import Message
from actions.promises import promise
from actions.turn import Turn
from bot.nlu.entities import Entity
from bot.terms.billing import deferral
from bot.terms.deadlines import Deadline
from bot.terms.ticket import Ticket
from bot.text import fold

LARGEST_AMOUNT = 100_000_000


class BillingDispute(Case):
    form, kind = "billing_form", "billing_dispute"
    slots = optional = ("invoice", "amount", "due_date")

    def read(self, turn: Turn, message: Message, entities: list[Entity], asked: str | None) -> dict[str, Any]:
        compares = message.has("compares")  # in "8900 helyett 12400" the difference is in dispute
        names_it = (asked == "confirm" and message.has("of_the_amount")) or message.has("too_much")
        figures = turn.entities(message, "amount") if (compares or names_it) and asked != "customer_id" else entities
        taken = [entity for entity in turn.entities(message) if entity.kind in ("customer_id", "phone")]
        figures = [one for one in figures if asked == "amount" or all(one.start != other.start for other in taken)]
        amounts = [int(entity.value) for entity in figures if entity.kind == "amount"]
        if asked == "invoice" and message.has("pay_by"):  # "a decemberi, 28-ig kell fizetni"
            entities = [
                *entities,
                *(
                    one
                    for one in turn.entities(message, "due_date")
                    if any(map(str.isdigit, message.text[one.start : one.end]))
                ),
            ]
        difference = abs(amounts[0] - amounts[1]) if len(amounts) == 2 else None
        excess = [one for one in figures if one.kind == "amount" and message.folded[: one.end].endswith(("al", "el"))]
        amount = difference if compares and (difference or asked != "amount") else value_of(figures, "amount")
        amount = value_of(excess, "amount") or amount  # "2000 forinttal több"
        invoices = [str(entity.value) for entity in entities if entity.kind == "invoice"]
        is_a_sum = compares or (len(message.words) > 1 and not message.has("invoice_number"))  # "6490 szokott lenni"
        invoices = [name for name in invoices if not (is_a_sum and name.isdecimal() and len(name) < 7)]
        invoice = ", ".join(dict.fromkeys(invoices)) or None
        unpaid = [
            entity for entity in entities if not _is_paid_then(message, entity) and not _is_a_month(message, entity)
        ]
        return given(
            invoice=invoice and invoice[:100],
            amount=amount if amount and amount <= LARGEST_AMOUNT else None,
            due_date=day_in(turn, unpaid, "due_date", *(["date"] if asked == "confirm" else [])),
        )

    def details(self, turn: Turn) -> list[str | None]:
        invoice, amount, due = turn["invoice"], turn["amount"], turn["due_date"]
        return [
            invoice and turn.text("summary_invoice", invoice=invoice),
            amount and turn.text("summary_amount", amount=turn.wording.money(amount)),
            due and turn.text("summary_due_date", day=turn.wording.day(date.fromisoformat(due)).rstrip(".")),
        ]

    def promises(self, turn: Turn, ticket: Ticket, found: dict[str, Deadline]) -> list[str | None]:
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


def _is_a_month(message: Message, day: Entity) -> bool:
    return cues.has("only_a_month", message.folded[day.start : day.end])


def _is_paid_then(message: Message, day: Entity) -> bool:
    """The day in "befizettem december 10-én" is no due date."""
    clause = fold(clause_around(message.text, day))
    return cues.has("paid", clause) and "hatarid" not in clause
