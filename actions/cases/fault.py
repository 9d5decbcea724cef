"""A fault report (hibabejelentés)."""

from actions.acts import Line, Lines, Listing, Prompt, button, say, spare
from actions.answers.faults import call_out_rule
from actions.answers.office import after_hours
from actions.answers.tickets import promise
from actions.cases.base import Case, Settled
from actions.facts import Facts
from actions.state import Frame, Values
from bot.terms.deadlines import deadlines
from bot.terms.ticket import Ticket


class Fault(Case):
    form, kind, rights = "fault_form", "fault_report", True
    stored = ("service", "severity", "outage", "urgent_visit")
    takes = ("service", "severity", "reported", "stranger", "by_post")
    optional = (*Case.optional, "service", "severity")
    own_questions = ("description",)

    def settle(self, frame: Frame, facts: Facts) -> Settled:
        values = frame.values
        if values.service is None and len(facts.profile.services) == 1:
            values.service = facts.profile.services[0]
        if values.stranger and not values.customer_id:
            frame.skipped = [*dict.fromkeys([*frame.skipped, "customer_id", "service", "severity"])]
        outage = facts.outage(str(values.address), values.service) if values.address else None
        is_news, values.outage = outage and outage.id != values.outage, outage.id if outage else None
        return Settled(
            (say("known_outage", settlement=outage.settlement, message=outage.message) if outage and is_news else None,)
        )

    def question(self, field: str, values: Values, facts: Facts) -> tuple[Lines, Prompt]:
        if field != "service":
            return super().question(field, values, facts)
        choices = (button(say(f"service_{name}"), service=name) for name in (*facts.profile.services, "all"))
        return (), Prompt(say("question_service"), buttons=tuple(choices))

    def details(self, values: Values, facts: Facts) -> Lines:
        names = tuple(
            say("the_service", service=say(f"service_{name}")) for name in (values.service or "unknown").split("+")
        )
        if len(names) > 1 and values.severity == "outage":
            yield say("summary_outages", services=Listing(names, "nor"))
        else:
            yield say(f"summary_{values.severity or 'faulty'}", service=Listing(names))
        yield say("summary_urgent_visit") if values.urgent_visit else None

    def warnings(self, values: Values, facts: Facts) -> Lines:
        return () if values.outage else call_out_rule(facts)

    def receipt(self, ticket: Ticket, facts: Facts) -> Line:
        if "reported_again" not in ticket.progress.last:
            return super().receipt(ticket, facts)
        reopened = any(end == ticket.progress.when("reported_again") for _, end in ticket.progress.stops)
        return say("fault_reopened" if reopened else "fault_already_open", number=ticket.number)

    def promises(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        found = deadlines(ticket, facts.now)
        repair, investigation, is_new = (
            found["repair"],
            found.get("investigation"),
            "reported_again" not in ticket.progress.last,
        )
        if repair.paused:
            yield say("state_paused")
        elif repair.is_late(facts.now):
            yield from (*promise("repair_overdue", repair, facts), after_hours(facts, "office_opens"))
        else:
            if investigation and not investigation.met_at and not investigation.is_late(facts.now):
                yield from promise("investigation_due", investigation, facts)
            yield from promise("repair_due", repair, facts)
            yield say("earlier_report_counts") if is_new and values.reported else None
            yield say("urgent_order_noted") if values.urgent_visit else None
            yield spare(after_hours(facts, "clock_started" if is_new else "office_opens"))
