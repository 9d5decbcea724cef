"""Penalties as a table for billing."""

from collections.abc import Mapping
from datetime import date, datetime
from typing import Any

from api.desk import labels
from api.desk.sheets import Cell
from bot import hungarian
from bot.register.contracts import payout_of
from bot.register.penalty_account import Account
from bot.register.tickets import Tickets
from bot.terms.calendar import day_of

COLUMNS = {
    "Ügyszám": 16,
    "Ügyfélazonosító": 13,
    "Név": 24,
    "Cím": 38,
    "Azonosítva": 12,
    "Összeg (Ft)": 12,
    "Számítás": 80,
    "Jóváírás határideje": 14,
    "Jóváírva": 14,
    "Módja": 12,
    "Megjegyzés": 50,
}


def is_paid_out(tickets: Tickets, owed: Account) -> bool:
    way = payout_of(tickets, owed.ticket, owed.penalty.total) if owed.penalty else None
    return bool(way and way.paid_out)


def cells(tickets: Tickets, owed: Account, amount: int) -> dict[str, Any]:
    """As JSON, in which a batch keeps them."""
    ticket, penalty = owed.ticket, owed.penalty
    lines = penalty.lines if penalty else ()
    calculation = [f"{labels.PENALTY_LINES[line.kind]}: {line.calculation} ({line.source})" for line in lines]
    if penalty and amount < penalty.total:
        calculation.append(f"Összesen {hungarian.forints(penalty.total)}, ebből ez a tétel {hungarian.forints(amount)}")
    remark = None if owed.formerly is None else f"Megváltozott; korábban {hungarian.forints(owed.formerly)} volt."
    return {name: ticket.fields.get(name) for name in ("customer_id", "name", "address")} | {
        "number": ticket.number,
        "verified": ticket.verified,
        "calculation": "\n".join(calculation),
        "pay_by": penalty.pay_by.isoformat() if penalty and penalty.pay_by else None,
        "paid_out": is_paid_out(tickets, owed),
        "remark": f"Túlfizetés: {hungarian.forints(owed.overpaid)}." if owed.overpaid else remark,
    }


def row(kept: Mapping[str, Any], amount: int, credited_at: datetime | None = None) -> list[Cell]:
    return [
        *(kept[name] for name in ("number", "customer_id", "name", "address")),
        "igen" if kept["verified"] else "nem",
        amount,
        kept["calculation"],
        kept["pay_by"] and date.fromisoformat(kept["pay_by"]),
        credited_at and day_of(credited_at),
        "kifizetés" if kept["paid_out"] else "jóváírás",
        kept["remark"],
    ]
