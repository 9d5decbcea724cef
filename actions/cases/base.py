"""What every kind of case has to say for itself. The dialogue around it is the same for all."""

import re
from datetime import date
from typing import Any

from actions import cues
from actions.filing import file_report
from actions.identity import has_settlement
from actions.message import Message
from actions.office import next_opening_time
from actions.turn import IDENTITY, Turn
from actions.wording import Button
from bot.nlu.entities import Entity
from bot.terms.deadlines import Deadline, deadlines
from bot.terms.events import Kind
from bot.terms.ticket import Report, Ticket

QUOTED_LENGTH = 200
PLAUSIBLE_DAYS = 3 * 366
_CLAUSE_END = re.compile(r"[,;!?\n]|\.(?:\s|$)")


class Enquiry:
    """A form that only gathers what an answer needs. It gives way when the subscriber turns to something else."""

    form: str
    slots: tuple[str, ...] = ()  # its own, emptied when it ends
    optional: tuple[str, ...] = ()
    recalled: tuple[str, ...] = ()  # those that an earlier question may have given: "négy hónapra mennyi?"

    def gives_way(self, turn: Turn) -> bool:
        return True

    def open(self, turn: Turn, message: Message, entities: list[Entity]) -> None:
        for slot, value in self.read(turn, message, entities, None).items():
            turn[slot] = value

    def recall(self, turn: Turn, earlier: Message) -> None:
        for slot, value in self.read(turn, earlier, turn.entities(earlier), None).items():
            if slot in self.recalled and turn[slot] is None:
                turn[slot] = value

    def read(self, turn: Turn, message: Message, entities: list[Entity], asked: str | None) -> dict[str, Any]:
        """The values of its own slots that a message holds."""
        return {}

    def settle(self, turn: Turn) -> None:
        """Runs after every message: explains and empties what the terms do not allow, and derives the rest."""

    def needed(self, turn: Turn) -> list[str]:
        return list(turn.domain["forms"][self.form]["required_slots"])

    def question(self, turn: Turn, slot: str) -> tuple[str, list[Button]]:
        own = f"question_{self.form}_{slot}"
        response = own if turn.wording.has(own) else f"question_{slot}"
        return turn.text(response), turn.wording.buttons(response)

    def finish(self, turn: Turn) -> None:
        raise NotImplementedError


class Case(Enquiry):
    """A form that ends in a ticket."""

    kind: Kind
    least_words = 1  # of substance, for the opening message to serve as the description

    def gives_way(self, turn: Turn) -> bool:
        return False

    def describes(self, text: str) -> bool:
        return len(cues.substance(text)) >= self.least_words

    def needed(self, turn: Turn) -> list[str]:
        slots = super().needed(turn)
        if "address" in slots and turn["address"] and not has_settlement(turn["address"]):
            slots.insert(slots.index("address") + 1, "settlement")
        if turn["correcting"]:
            slots.insert(0, "correction")
        return slots

    def fields(self, turn: Turn) -> dict[str, Any]:
        names = (*IDENTITY, "email", "contact_person", "description", "remarks", "danger", *self.slots)
        return {name: turn[name] for name in names if turn[name] not in (None, "")}

    def details(self, turn: Turn) -> list[str | None]:
        """The summary's lines about the matter itself."""
        return []

    def warning(self, turn: Turn) -> str | None:
        """What the subscriber should know before they confirm."""
        return None

    def summary(self, turn: Turn) -> str:
        code = turn.wording.code
        who = "summary_subscriber" if turn["customer_id"] else "summary_subscriber_without_id"
        contacts = ", ".join(code(turn[slot]) for slot in ("contact", "email") if turn[slot])
        lines = [
            turn.text("summary", matter=turn.text(f"matter_{turn['topic']}")),
            turn.text(
                who, name=turn["name"], customer_id=code(turn["customer_id"]), address=turn["address"].rstrip(".")
            ),
            *self.details(turn),
            *(
                turn.text(f"summary_{slot}", words=_quoted(turn[slot]))
                for slot in ("description", "remarks")
                if turn[slot]
            ),
            turn["contact_person"] and turn.text("summary_contact_person", name=turn["contact_person"].rstrip(".")),
            turn.text("summary_contact", contact=contacts) if contacts else turn.text("summary_no_contact"),
        ]
        return "\n".join(filter(None, lines))

    def finish(self, turn: Turn) -> None:
        ticket = file_report(turn, Report(self.kind, turn.now, self.fields(turn), turn.channel))
        turn["last_ticket"], turn["notes"] = ticket.number, None
        turn["tickets"] = {**(turn["tickets"] or {}), turn["topic"]: ticket.number}
        turn["own_tickets"] = [*(turn["own_tickets"] or [])[-9:], ticket.number]
        found = deadlines(ticket, turn.now)
        turn.tell(self.receipt(turn, ticket), *self.promises(turn, ticket, found), ticket=ticket.number)

    def receipt(self, turn: Turn, ticket: Ticket) -> str:
        return turn.text("filed", number=turn.wording.code(ticket.number), at=turn.wording.moment(ticket.received_at))

    def promises(self, turn: Turn, ticket: Ticket, found: dict[str, Deadline]) -> list[str | None]:
        raise NotImplementedError


def _quoted(text: str) -> str:
    line = " / ".join(" ".join(part.split()) for part in text.splitlines() if part.strip())
    return line if len(line) <= QUOTED_LENGTH else line[:QUOTED_LENGTH].rsplit(" ", 1)[0] + "…"


def after_hours(turn: Turn, response: str = "clock_started") -> str | None:
    when = next_opening_time(turn)
    if when and response != "clock_started" and when.startswith(f"{turn.text('today')} "):
        response = "office_opens"  # what is counted in days has no head start on it
    return turn.text(response, when=when) if when else None


def value_of(entities: list[Entity], *kinds: str) -> Any:
    """None too where the message holds two different ones: then it is better to ask."""
    values = {entity.value for entity in entities if entity.kind in kinds}
    return values.pop() if len(values) == 1 else None


def day_in(turn: Turn, entities: list[Entity], *kinds: str) -> str | None:
    value = value_of(entities, *kinds)
    return value if value and abs((date.fromisoformat(value) - turn.today).days) <= PLAUSIBLE_DAYS else None


def clause_around(text: str, entity: Entity) -> str:
    before = _CLAUSE_END.split(text[max(0, entity.start - QUOTED_LENGTH) : entity.start])[-1]
    after = _CLAUSE_END.split(text[entity.end : entity.end + QUOTED_LENGTH])[0]
    return before + text[entity.start : entity.end] + after


def given(**values: Any) -> dict[str, Any]:
    return {slot: value for slot, value in values.items() if value is not None}
