"""A callback: the subscriber wants a person, or the bot could not help. It needs only a way to reach them."""

from typing import Any

from actions.cases.base import Case
from actions.office import phone_line, when_staff_are_in
from actions.turn import Turn
from bot.register.fields import MAX_TEXT
from bot.terms.deadlines import Deadline
from bot.terms.ticket import Ticket


class Callback(Case):
    form, kind = "callback_form", "callback"
    optional = ("contact",)

    def gives_way(self, turn: Turn) -> bool:
        """One that the bot proposed ends as soon as it understands the subscriber after all."""
        return bool(turn["unheard"])

    def describes(self, text: str) -> bool:
        return bool(text.strip())

    def fields(self, turn: Turn) -> dict[str, Any]:
        """With all that is known of the case that it interrupted."""
        own, interrupted = super().fields(turn), turn["interrupted"]
        if not interrupted:
            return own
        words = filter(None, [interrupted["fields"].get("description"), own.get("description")])
        description = "\n".join(dict.fromkeys("\n".join(words).splitlines()))[:MAX_TEXT] or None
        return {**interrupted["fields"], **own, "topic": interrupted["topic"], "description": description}

    def finish(self, turn: Turn) -> None:
        if turn["last_ticket"] and not turn["interrupted"]:
            turn["remarks"] = "\n".join(
                filter(None, [turn.text("earlier_ticket", number=turn["last_ticket"]), turn["remarks"]])
            )
        if turn["contact"] or turn["customer_id"] or turn["address"]:
            super().finish(turn)
        else:
            turn.clear("contact")
            turn.tell(turn.text("callback_impossible"), phone_line(turn.wording, turn.terms), when_staff_are_in(turn))

    def promises(self, turn: Turn, ticket: Ticket, found: dict[str, Deadline]) -> list[str | None]:
        contact = ticket.fields.get("contact")
        reach = (
            turn.text("callback_filed", contact=turn.wording.code(contact))
            if contact
            else turn.text("staff_will_reply")
        )
        return [reach, when_staff_are_in(turn), None if turn.wording.spoken else phone_line(turn.wording, turn.terms)]
