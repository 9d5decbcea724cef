"""Who may hear and change what. No reply may show whether an identity matched the customer list, or repeat stored data.

So `step` never looks at `ticket.verified` or at a ticket's fields but through this module, and it words a change from
what the subscriber said, never from what the register made of it.

There are two exceptions, where silence would promise a wrong date. Both take the right ID, name and address together,
under the limit on wrong guesses. A suspension that is over the year's cap is cut to the months left, which shows that
there were others, but not when. And a filed termination's last day and clause follow the listed end of the fixed term,
which is never told before there is a ticket for staff to see.
"""

from actions.state import IDENTITY, Frame, Values
from bot.register.fields import storable
from bot.terms.ticket import Ticket

_COSTS_OR_ALARMS = ("urgent_visit", "danger")


def proves(proof: str, ticket: Ticket) -> bool:
    """Its customer ID or, where it was filed without one, its contact."""
    fields = ticket.fields
    proofs = [fields["customer_id"]] if "customer_id" in fields else [fields.get("contact"), fields.get("email")]
    return plain(proof) in map(plain, filter(None, proofs))


def plain(proof: str) -> str:
    """Staff and the API store phone numbers as they were typed."""
    compact = proof.lower() if "@" in proof else "".join(sign for sign in proof if sign not in " -/()")
    return "06" + compact[3:] if compact.startswith("+36") else compact


def may_change(frame: Frame, field: str) -> bool:
    """Who did not file a ticket here cannot redirect its notices, try addresses on it, or order a paid visit for it."""
    return frame.bond in (None, "own") or (frame.bond == "proven" and field not in (*IDENTITY, *_COSTS_OR_ALARMS))


def may_withdraw(frame: Frame) -> bool:
    """A report that joined a ticket is not the whole of it."""
    return frame.bond in ("own", "proven")


def told_by_its_state(ticket: Ticket) -> Values:
    """What a lookup shows anyway through the deadlines, and so may be known to the conversation that proved it."""
    shown = ("start_date", "months", "end_date", "contract_type", "ground", "ground_date")
    return Values.model_validate(storable({field: ticket.fields.get(field) for field in shown}))


def may_hear_the_penalty(ticket: Ticket, frame: Frame) -> bool:
    """It shows the fee. A ticket filed here has none yet, so this tells its filer nothing of the match."""
    return ticket.verified and frame.bond == "proven"
