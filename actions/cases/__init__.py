"""Every topic that has a form, by the intent that raises it."""

from actions.answers.requests import TYPES
from actions.cases.base import Case, Enquiry
from actions.cases.billing import BillingDispute
from actions.cases.callback import Callback
from actions.cases.complaint import Complaint
from actions.cases.enquiries import Board, TicketStatus
from actions.cases.estimate import PenaltyEstimate
from actions.cases.fault import Fault
from actions.cases.request import Request
from actions.cases.suspension import Suspension
from actions.cases.termination import Termination
from bot.terms.ticket import Ticket

CASES: dict[str, Case] = {
    "fault_report": Fault(),
    "complaint": Complaint(),
    "billing_dispute": BillingDispute(),
    "suspension_request": Suspension(),
    "termination": Termination(),
    **{topic: Request(topic) for topic in TYPES},
    "ask_human": Callback(),
}
TOPICS: dict[str, Enquiry] = {
    **CASES,
    "ask_ticket_status": TicketStatus(),
    # No intent of their own: an answer leads to them.
    "estimate": PenaltyEstimate(),
    "board": Board(),
}


def topic_of(ticket: Ticket) -> str:
    if ticket.kind == "request":
        request_type = ticket.fields.get("request_type", "")
        plain = "reconnection" if request_type == "resumption" else request_type
        return next((topic for topic in TYPES if TYPES[topic] == plain), "other_request")
    return "ask_human" if ticket.kind == "callback" else ticket.kind
