"""A complaint (panasz). A claim for damages is one too."""

from actions.acts import Lines, say, spare
from actions.answers.office import after_hours
from actions.answers.tickets import promise
from actions.cases.base import Case
from actions.facts import Facts
from actions.state import Values
from bot.terms.deadlines import deadlines
from bot.terms.ticket import Ticket


class Complaint(Case):
    form, kind, rights = "complaint_form", "complaint", True
    takes = ("body", "stranger", "by_post")
    own_questions = ("description",)

    def warnings(self, values: Values, facts: Facts) -> Lines:
        yield say("complaint_record", cite=facts.terms.statute.complaint_record.source)

    def promises(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        yield from promise("complaint_due", deadlines(ticket, facts.now)["answer"], facts)
        yield spare(after_hours(facts, "clock_started"))
