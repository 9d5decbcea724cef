"""The columns by which tickets are found. They follow from a ticket's report and events, and can be refilled."""

from datetime import datetime
from functools import cache
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

from bot.nlu.entities.places import settlement_of
from bot.register.notices import notices_of
from bot.register.penalty_account import account
from bot.register.store import Row, stamp
from bot.register.urgency import due_at, late_after, night_at, precedence
from bot.terms.fieldwork import booking, has_equipment_out
from bot.terms.ticket import Ticket
from bot.text import words

_NOTES_SEARCHED = 1000  # characters of the latest ones: every search reads this column of every ticket
_SEARCHED_AS = {"danger": "veszélyt jelzett", "urgent_visit": "sürgős kiszállást kér"}


def derived(ticket: Ticket, now: datetime) -> Row:
    fields, due, late, owed = ticket.fields, due_at(ticket, now), late_after(ticket, now), account(ticket, now)
    dialled = fields.get("contact", "").replace(" ", "")
    texts = [ticket.number, dialled, *(value for value in fields.values() if isinstance(value, str))]
    texts += [name for field, name in _SEARCHED_AS.items() if field in fields]
    steps = (f"{event.data.get('technician') or ''} {event.note}" for event in reversed(ticket.standing_events))
    texts.append(" ".join(steps)[:_NOTES_SEARCHED])
    night, visit = night_at(ticket), booking(ticket)
    final = owed.penalty if owed.penalty and owed.penalty.final else None
    return {
        "kind": ticket.kind,
        "status": ticket.status,
        "received_at": stamp(ticket.received_at),
        "after_hours": ticket.after_hours,
        "attend_by": due and stamp(due),
        "late_after": late and stamp(late),
        "precedence": precedence(ticket),
        "night_at": night and stamp(night),
        "verified": ticket.verified,
        "unfinished": ticket.unconfirmed,
        "penalty_unsettled": owed.unsettled,
        "penalty_changed": bool(final) and owed.formerly is not None,
        "penalty_outstanding": final and owed.outstanding,
        "penalty_pay_by": final and final.pay_by and final.pay_by.isoformat(),
        "owes_notice": any(notice.is_binding for notice in notices_of(ticket)),
        "owner": ticket.owner and ticket.owner.id,
        "visit_at": visit and stamp(visit.start),
        "equipment_out": has_equipment_out(ticket),
        "customer_id": fields.get("customer_id"),
        "contact": fields.get("contact"),
        "settlement": settlement_of(fields.get("address", "")),
        "search": " ".join(dict.fromkeys(words(" ".join(texts)))),
    }


@cache
def edition() -> str:
    """Changes with the code and the calendar that the columns rest on, so that nobody has to remember a refill."""
    bot = Path(__file__).parents[1]
    sources = sorted([*bot.glob("register/*.py"), *bot.glob("terms/*.py")])
    return sha256(b"".join([version("holidays").encode(), *(path.read_bytes() for path in sources)])).hexdigest()[:16]
