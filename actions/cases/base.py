"""What a kind of case says for itself: its fields, its checks and its promises. The dialogue is the same for all."""

from dataclasses import dataclass
from typing import Any, ClassVar

from actions.acts import Line, Lines, Listing, Prompt, say
from actions.facts import Facts
from actions.state import IDENTITY, Frame, Offer, Values
from bot.nlu.place import Place
from bot.register.fields import MAX_TEXT, storable
from bot.terms.events import Kind
from bot.terms.ticket import Ticket

_HAVE_BUTTONS = ("severity", "months", "contract_type")

# What the forms gather about a matter, beside who the subscriber is and their own words.
CASE_FIELDS = (
    "service", "severity", "invoice", "amount", "due_date", "start_date", "months", "end_date", "contract_type",
    "new_address", "new_holder",
)  # fmt: skip


@dataclass(frozen=True)
class Settled:
    lines: tuple[Line | None, ...] = ()
    refused: str | None = None  # the field whose value the terms do not allow
    instead: Values | None = None  # the nearest that they do


class Enquiry:
    """A form that only gathers what an answer needs. It gives way when the subscriber turns to something else."""

    form: str
    takes: tuple[str, ...] = ()  # the values that belong to it, beside who the subscriber is
    optional: tuple[str, ...] = ()
    asked_once: tuple[str, ...] = ()
    insists: tuple[str, ...] = ()  # asked for even if an earlier matter went without
    recalled: tuple[str, ...] = ()  # an earlier question about it may have given these: "négy hónapra mennyi?"
    follows: tuple[str | None, ...] = ()  # or a question about one of these subjects
    own_questions: ClassVar[tuple[str, ...]] = ()  # they are worded as `question_<form>_<field>`
    named: ClassVar = ("name", "customer_id", "address", "contact", *CASE_FIELDS)

    def needed(self, values: Values, facts: Facts) -> list[str]:
        return [field for field in facts.forms[self.form] if field != "confirm"]

    def has(self, values: Values, field: str) -> bool:
        value = values[field]
        return (
            bool(value.town and (value.street or value.house) and value.house)
            if isinstance(value, Place)
            else value is not None
        )

    def missing(self, frame: Frame, facts: Facts) -> str | None:
        wanted = (field for field in self.needed(frame.values, facts) if field not in frame.skipped)
        return next((field for field in wanted if not self.has(frame.values, field)), None)

    def settle(self, frame: Frame, facts: Facts) -> Settled:
        """Runs after every message: derives what follows from the values, and refuses what the terms do not allow."""
        return Settled()

    def question(self, field: str, values: Values, facts: Facts) -> tuple[Lines, Prompt]:
        """What leads up to it, and the question itself."""
        if isinstance(place := getattr(values, field, None), Place):
            part = "settlement" if place.house and not place.town else "house" if place.street else "street"
            return (), Prompt(say(f"question_{part}", settlement=place.town, street=place.street))
        if field == "name" and values.stranger:
            return (), Prompt(say("question_own_name"))
        response = f"question_{self.form}_{field}" if field in self.own_questions else f"question_{field}"
        return (), Prompt(say(response), buttons=(response,) if field in _HAVE_BUTTONS else ())

    def offer(self, values: Values, offer: Offer) -> Line:
        return say(
            "offer_value", field=say(f"field_{offer.field}"), value=self.shown(offer.field, offer.values[offer.field])
        )

    def shown(self, field: str, value: Any) -> object:
        if field == "service":
            return Listing(tuple(say(f"service_{name}") for name in value.split("+")))
        if field in ("severity", "contract_type") or value in ("soonest", "latest"):
            return say(f"value_{value}")
        return (
            say(f"value_{field}", **{field: value})
            if field in ("amount", "months", "customer_id", "contact")
            else value
        )

    def fields(self, values: Values) -> dict[str, Any]:
        return {}

    def answer(self, values: Values, facts: Facts) -> Lines:
        return ()

    def next_step(self, values: Values, facts: Facts) -> Offer | None:
        return None


class Case(Enquiry):
    """A form that ends in a ticket."""

    kind: Kind
    stored: tuple[str, ...] = ()  # its own fields on the ticket
    optional: tuple[str, ...] = ("customer_id", "contact")
    is_an_order = False  # staff would act on it, so another in its place takes it back
    rights = False  # the receipt ends with `after_<topic>` and its buttons

    def fields(self, values: Values) -> dict[str, Any]:
        given = values.given(*IDENTITY, "description", "remarks", "danger", *self.stored)
        return storable({field: str(value) if isinstance(value, Place) else value for field, value in given.items()})

    def details(self, values: Values, facts: Facts) -> Lines:
        """The summary's lines about the matter itself."""
        return ()

    def warnings(self, values: Values, facts: Facts) -> Lines:
        """What the subscriber should know before they confirm."""
        return ()

    def summary(self, frame: Frame, facts: Facts) -> tuple[Line, ...]:
        values, contacts = frame.values, tuple(frame.values.given("contact", "email").values())
        who = "summary_subscriber" if values.customer_id else "summary_subscriber_without_id"
        lines = [
            say("summary", matter=say(f"matter_{frame.topic}")),
            say(who, name=values.name, customer_id=values.customer_id, address=values.address),
            *self.details(values, facts),
            *(say(f"summary_{field}", words=words) for field, words in values.given("description", "remarks").items()),
            values.contact_person and say("summary_contact_person", name=values.contact_person),
            say("summary_contact", contact=Listing(contacts, ""))
            if contacts
            else say("summary_contact_here" if facts.thread else "summary_no_contact"),
        ]
        return tuple(line for line in lines if isinstance(line, Line))

    def receipt(self, ticket: Ticket, facts: Facts) -> Line:
        return say("filed", number=ticket.number, at=ticket.received_at)

    def promises(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        """The deadline first."""
        raise NotImplementedError

    def what_holds(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        """After a correction to the filed ticket."""
        return self.details(values, facts)


def appended(text: str | None, more: str | None) -> str | None:
    if not more or more in (text or ""):
        return text
    return (f"{text}\n{more}" if text and text not in more else more)[:MAX_TEXT]
