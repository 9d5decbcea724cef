"""A billing dispute (díjreklamáció)."""

from actions.acts import Line, Lines, say, spare
from actions.answers.bills import payment_rule, refund_rule
from actions.answers.office import after_hours
from actions.answers.tickets import promise
from actions.cases.base import Case
from actions.facts import Facts
from actions.state import Values
from bot.terms.deadlines import deadlines
from bot.terms.ticket import Ticket


class BillingDispute(Case):
    form, kind, rights = "billing_form", "billing_dispute", True
    stored = ("invoice", "amount", "due_date")
    takes = (*stored, "billed", "expected", "paid", "by_post", "claims_penalty")
    optional = (*Case.optional, *stored)
    recalled = ("invoice", "amount", "billed", "expected", "due_date", "paid")
    follows = (None,)
    own_questions = ("description",)

    def needed(self, values: Values, facts: Facts) -> list[str]:
        """A penalty that was not credited is claimed as a dispute, but no invoice is in question."""
        return [
            field for field in super().needed(values, facts) if not values.claims_penalty or field not in self.stored
        ]

    def details(self, values: Values, facts: Facts) -> Lines:
        yield say("summary_invoice", invoice=values.invoice) if values.invoice else None
        yield say("summary_amount", amount=values.amount) if values.amount else None
        yield say("summary_due_date", day=values.due_date) if values.due_date else None
        yield say("penalty_claim") if values.claims_penalty else None

    def warnings(self, values: Values, facts: Facts) -> Lines:
        if values.claims_penalty and (payment := facts.profile.penalty_payment):
            yield say("penalty_was_due", days=payment.days, cite=payment.source)

    def receipt(self, ticket: Ticket, facts: Facts) -> Line:
        is_new = ticket.received_at >= facts.now.replace(microsecond=0)
        return super().receipt(ticket, facts) if is_new else say("dispute_already_open", number=ticket.number)

    def promises(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        yield from promise("dispute_due", deadlines(ticket, facts.now)["answer"], facts)
        if values.paid:
            yield refund_rule(facts)
        elif not values.claims_penalty:
            yield from payment_rule(facts, ticket.received_on, values.due_date)
        yield spare(after_hours(facts, "examination_started"))
