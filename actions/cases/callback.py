"""A callback: the subscriber wants a person, or the bot could not help. It needs only a way to reach them."""

from actions.acts import Lines, say, spare
from actions.answers.office import phone_line, when_staff_are_in
from actions.cases.base import Case
from actions.facts import Facts
from actions.state import Values
from bot.terms.ticket import Ticket

# It carries all that is known of a case that it cut short.
_OF_ANY_CASE = (
    "service",
    "severity",
    "urgent_visit",
    "invoice",
    "amount",
    "due_date",
    "start_date",
    "months",
    "end_date",
    "contract_type",
    "new_address",
    "new_holder",
)


class Callback(Case):
    form, kind = "callback_form", "callback"
    stored = ("topic", *_OF_ANY_CASE)
    optional = insists = ("contact",)
    own_questions = ("contact",)

    def promises(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        if values.contact:
            yield say("callback_filed", contact=values.contact)
        elif facts.thread:
            yield say("staff_will_write_here")
        else:
            yield say("staff_will_reply" if values.given("customer_id", "address") else "callback_needs_a_contact")
        yield when_staff_are_in(facts)
        yield None if facts.spoken else spare(phone_line(facts.terms))
