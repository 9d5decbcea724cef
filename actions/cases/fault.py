"""A fault report (hibabejelentés)."""

from typing import Any

from actions import cues
from actions.answers.questions import call_out_rule
from actions.cases import symptoms
from actions.cases.base import Case, after_hours, given, value_of
from actions.message import Message
from actions.promises import promise
from actions.turn import Turn, button
from actions.wording import Button
from bot import hungarian
from bot.nlu.entities import Entity
from bot.terms.deadlines import Deadline
from bot.terms.ticket import Ticket
from bot.text import fold


class Fault(Case):
    form, kind = "fault_form", "fault_report"
    slots = ("service", "severity", "outage", "urgent_visit")
    optional = recalled = ("service", "severity")

    def describes(self, text: str) -> bool:
        """'Gond van a nettel' names the service, but no symptom."""
        return any(not symptoms.service_in(word, (), asked=False) for word in cues.substance(text))

    def open(self, turn: Turn, message: Message, entities: list[Entity]) -> None:
        super().open(turn, message, entities)
        if turn["service"] is None and len(named := cues.matching("service", message.folded)) == 1:
            turn["service"] = (
                named[0] if named != ["phone"] and not message.has("is_fine") and not message.has("too") else None
            )  # "mi van a nettel?"
        turn["settlement"] = value_of(entities, "settlement")

    def recall(self, turn: Turn, earlier: Message) -> None:
        if not earlier.has("supposes"):
            super().recall(turn, earlier)

    def read(self, turn: Turn, message: Message, entities: list[Entity], asked: str | None) -> dict[str, Any]:
        service = symptoms.service_in(message.folded, turn.profile.services, asked=asked == "service")
        removed = [clause for clause in symptoms.clauses(message.folded) if cues.has("removes", clause)]
        if removed and turn["service"]:
            left = set(turn["service"].split("+")) - set(cues.matching("service", " ".join(removed)))
            return given(service=symptoms.joined(left))
        if service and turn["service"] and message.has("too"):
            service = symptoms.joined({*service.split("+"), *turn["service"].split("+")})
        asserted = cues.pattern("not_asserted").sub("", message.folded) if turn["severity"] else message.folded
        return given(service=service, severity=symptoms.severity_in(asserted, asked=asked == "severity"))

    def settle(self, turn: Turn) -> None:
        if turn["service"] is None and len(turn.profile.services) == 1:
            turn["service"] = turn.profile.services[0]
        outage = turn.register.outages.affecting(turn["address"], turn["service"]) if turn["address"] else None
        if outage and outage.id != turn["outage"]:
            turn.say("known_outage", settlement=outage.settlement, message=outage.message)
        turn["outage"] = outage and outage.id

    def question(self, turn: Turn, slot: str) -> tuple[str, list[Button]]:
        text, buttons = super().question(turn, slot)
        if slot == "service":
            offered = turn.profile.services
            buttons = [button(turn.text(f"service_{name}").capitalize(), service=name) for name in offered]
            buttons.append(button(turn.text("service_all"), service=symptoms.joined(set(offered))))
        return text, buttons

    def details(self, turn: Turn) -> list[str | None]:
        names = [turn.text(f"service_{name}") for name in (turn["service"] or "unknown").split("+")]
        names = [f"{hungarian.article(name)} {name}" for name in names]
        if len(names) > 1 and turn["severity"] == "outage":
            fault = turn.text("summary_outages", services=f", {turn.text('nor')} ".join(names))
        else:
            fault = turn.text(f"summary_{turn['severity'] or 'faulty'}", service=hungarian.listing(names).capitalize())
        return [fault, turn["urgent_visit"] and turn.text("summary_urgent_visit")]

    def warning(self, turn: Turn) -> str | None:
        return None if turn["outage"] else call_out_rule(turn)

    def receipt(self, turn: Turn, ticket: Ticket) -> str:
        if "reported_again" not in ticket.progress.last:
            return super().receipt(turn, ticket)
        reopened = any(end == ticket.progress.when("reported_again") for _, end in ticket.progress.stops)
        return turn.text(
            "fault_reopened" if reopened else "fault_already_open", number=turn.wording.code(ticket.number)
        )

    def promises(self, turn: Turn, ticket: Ticket, found: dict[str, Deadline]) -> list[str | None]:
        repair, investigation = found["repair"], found.get("investigation")
        if repair.paused:
            return [turn.text("state_paused")]
        if repair.is_late(turn.now):
            return [promise(turn, "repair_overdue", repair), after_hours(turn, "office_opens")]
        ahead = investigation and not investigation.met_at and not investigation.is_late(turn.now)
        return [
            promise(turn, "investigation_due", investigation) if investigation and ahead else None,
            promise(turn, "repair_due", repair),
            turn.text("earlier_report_counts") if not ticket.events and _reported_before(ticket) else None,
            turn.text("urgent_order_noted") if "urgent_visit" in ticket.fields else None,
            after_hours(turn, "office_opens" if ticket.events else "clock_started"),
        ]


def _reported_before(ticket: Ticket) -> bool:
    return any(cues.has("reported_before", fold(ticket.fields.get(name, ""))) for name in ("description", "remarks"))
