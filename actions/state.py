"""All that the dialogue remembers between two messages."""

from datetime import date
from typing import Any, Literal

from pydantic import BaseModel, Field

from bot.nlu.place import Place

IDENTITY = ("name", "customer_id", "address", "contact", "email", "contact_person")


class Values(BaseModel):
    name: str | None = None
    customer_id: str | None = None
    address: Place | None = None
    contact: str | None = None
    email: str | None = None  # beside a phone number, for the written answer
    contact_person: str | None = None
    description: str | None = None
    remarks: str | None = None
    danger: Literal["reported"] | None = None

    service: str | None = None  # several are joined by "+"
    severity: Literal["outage", "degraded"] | None = None
    outage: int | None = None  # the known one that the fault belongs to
    urgent_visit: Literal["requested"] | None = None
    invoice: str | None = None
    amount: int | None = None
    billed: int | None = None
    expected: int | None = None
    due_date: date | None = None
    start_date: date | Literal["soonest", "latest"] | None = None
    months: int | None = None
    days: int | None = None
    end_date: date | Literal["soonest", "latest"] | None = None
    contract_type: Literal["open_ended", "fixed"] | None = None
    ground: str | None = None
    ground_date: date | None = None
    new_address: Place | None = None
    new_holder: str | None = None
    body: str | None = None  # the authority that the grievance belongs to
    topic: str | None = None  # of the case that a callback cut short

    ticket_number: str | None = None
    proof: str | None = None
    county: str | None = None
    monthly_fee: int | None = None
    list_fee: int | None = None
    days_late: int | None = None
    days_out: int | None = None
    reported_on: date | None = None
    repaired_on: date | None = None

    # Circumstances: data/moves/README.md explains them. They choose sentences, and are no fields of a ticket.
    paid: bool | None = None
    reported: bool | None = None
    unreported: bool | None = None
    planned: bool | None = None
    force_majeure: bool | None = None
    stranger: bool | None = None
    by_post: bool | None = None
    resumption: bool | None = None
    indoor: bool | None = None
    same_town: bool | None = None
    claims_penalty: bool | None = None

    def __getitem__(self, field: str) -> Any:
        return getattr(self, field)

    def __setitem__(self, field: str, value: object) -> None:
        setattr(self, field, value)

    def given(self, *only: str) -> dict[str, Any]:
        return {
            field: value for field, value in vars(self).items() if value is not None and (not only or field in only)
        }

    def over(self, earlier: "Values") -> "Values":
        return earlier.model_copy(update=self.given())


class Frame(BaseModel):
    """One matter. A `parked` one was cut short by a callback, and can be taken up again."""

    topic: str
    key: str  # makes filing it idempotent
    stage: Literal["queued", "collecting", "review", "parked", "filed", "withdrawn"] = "queued"
    values: Values = Field(default_factory=Values)
    skipped: list[str] = Field(default_factory=list)
    asked: dict[str, int] = Field(default_factory=dict)  # how often each field was asked for
    missed: dict[str, int] = Field(default_factory=dict)  # and how often that went unanswered
    in_story: list[str] = Field(default_factory=list)  # the fields whose values the description repeats
    attempt: str = ""  # the last try at an answer
    shown: Values | None = None  # as they were last read back
    warned: list[str] = Field(default_factory=list)
    tentative: bool = False  # it gives way as soon as the subscriber turns to something else
    guessed: bool = False  # it was neither asked for nor plainly told, and nothing has been answered for it
    withdraws: bool = False  # a lookup whose ticket is to be taken back
    number: str | None = None
    bond: Literal["own", "joined", "proven"] | None = None  # how this conversation came by the ticket


class Offer(BaseModel):
    """What a yes would do. A `soft` one is not put as a question, so it takes an eager yes."""

    kind: Literal["value", "change", "caller", "cancel", "withdraw", "switch", "start", "urgent"]
    key: str = ""  # of its frame
    field: str = "confirm"
    values: Values = Field(default_factory=Values)
    topic: str = ""
    soft: bool = False
    asked: int = 0


class State(BaseModel):
    frames: list[Frame] = Field(default_factory=list)
    who: Values = Field(default_factory=Values)  # kept for the next matter, so that nothing is asked for twice
    lacks: list[str] = Field(default_factory=list)  # the parts of it that they cannot give
    mentioned: Values = Field(default_factory=Values)  # in questions: "négy hónapra mennyi?"
    asked: str | None = None  # the field of the open question
    offer: Offer | None = None
    subject: str | None = None  # the topic last filed or asked about
    last_question: str | None = None
    last_answer: list[str] = Field(default_factory=list)
    questions: list[str] = Field(default_factory=list)  # their words, for a callback
    unheard: list[str] = Field(default_factory=list)  # messages that were not understood
    told: list[str] = Field(default_factory=list)  # what they told before any matter was open
    offered: list[str] = Field(default_factory=list)  # what is offered only once
    notes: int = 0  # written on tickets
    introduced: bool = False
    called_off: bool = False

    def at(self, *stages: str) -> list[Frame]:
        return [frame for frame in self.frames if frame.stage in stages]

    def frame(self, key: str) -> Frame | None:
        return next((frame for frame in self.frames if frame.key == key), None)

    @property
    def open(self) -> Frame | None:
        return next(iter(self.at("collecting", "review")), None)

    def filed(self, topic: str | None = None) -> Frame | None:
        """The latest of that topic; with none named, that of the subject, or else the latest of all."""
        filed = self.at("filed")[::-1]
        same = next((frame for frame in filed if frame.topic == (topic or self.subject)), None)
        return same if topic else same or next(iter(filed), None)

    @property
    def at_hand(self) -> Frame | None:
        return self.open or self.filed()

    @property
    def under_way(self) -> bool:
        return bool(self.frames or self.last_question or self.called_off)
