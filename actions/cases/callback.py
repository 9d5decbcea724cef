"""A callback: the subscriber wants a person, or the bot could not help. It needs only a way to reach them."""

from actions.acts import Lines, say, spare
from actions.answers.office import phone_line, when_staff_are_in
from actions.cases.base import CASE_FIELDS, Case
from actions.facts import Facts
from actions.state import Values
from bot.terms.ticket import Ticket


class Callback(Case):
    form, kind = "callback_form", "callback"
    stored = ("topic", *CASE_FIELDS, "urgent_visit")  # all that is known of a case that it cut short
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
