"""How a ticket stands, and which conciliation board serves the subscriber."""

from actions.acts import Lines, Prompt, say
from actions.answers.escalation import board_line
from actions.cases.base import Enquiry, Settled
from actions.facts import Facts
from actions.state import Frame, Values


class TicketStatus(Enquiry):
    form = "status_form"
    takes = ("ticket_number", "proof", "start_date", "months", "end_date")

    def settle(self, frame: Frame, facts: Facts) -> Settled:
        values = frame.values
        values.proof = values.customer_id or values.contact or values.email or values.proof
        return Settled()

    def question(self, field: str, values: Values, facts: Facts) -> tuple[Lines, Prompt]:
        return (), Prompt(say(f"question_{field}"), buttons=("no_number",) if field == "ticket_number" else ())


class Board(Enquiry):
    form = "board_form"
    takes = ("county",)

    def answer(self, values: Values, facts: Facts) -> Lines:
        yield board_line(values.county, facts)
