"""One model for each type of event: the details that it may carry, and when it may happen.

An event is checked against its model when it is added, and never on reading, so a rule here may be tightened freely.
"""

from datetime import datetime, timedelta
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, get_args

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from bot.terms.calendar import local, utc
from bot.terms.profile import Profile, Visit

if TYPE_CHECKING:
    from bot.terms.events import Progress
    from bot.terms.ticket import Ticket

Kind = Literal[
    "fault_report", "complaint", "billing_dispute", "suspension_request", "termination", "request", "callback"
]
KINDS: tuple[Kind, ...] = get_args(Kind)
GRIEVANCES = ("complaint", "billing_dispute")
ORDERS = ("suspension_request", "termination", "request")
Status = Literal["open", "paused", "repaired", "not_our_fault", "decided", "suspended", "closed"]
RUNNING = ("open", "paused")
PAUSE_REASONS = ("third_party", "visit_declined", "visit_failed", "documents", "force_majeure")

Moment = Annotated[datetime, AfterValidator(utc)]
Short = Annotated[str, Field(max_length=500)]
Forints = Annotated[int, Field(ge=0, le=10**15, strict=True)]
Position = Annotated[int, Field(ge=0, strict=True)]
_FAULT = ("fault_report",)


def stopping_reasons(kind: Kind, profile: Profile) -> tuple[str, ...]:
    """A pause that gives no reason stops any clock."""
    if kind != "fault_report":
        return ("documents",) if kind == "request" else ()
    rule = profile.fault.force_majeure
    obstacle = ("force_majeure",) if rule and rule.effect == "stops_clock" else ()
    return ("third_party", "visit_declined", "visit_failed", *obstacle)


def pause_reasons(ticket: "Ticket", kind: Kind) -> tuple[str, ...]:
    """Those that can stop this ticket's clock while it is of that kind."""
    return stopping_reasons(kind, ticket.terms.profile)


class Details(BaseModel):
    model_config = ConfigDict(extra="forbid")

    kinds: ClassVar[tuple[str, ...]] = KINDS
    follows: ClassVar[tuple[str, ...]] = get_args(Status)
    is_step: ClassVar[bool] = False  # it moves the case on, so its time and its order count

    fields: dict[str, Any] | None = None
    verified: bool | None = None  # what the changed fields mean for the subscriber's identity
    elsewhere: bool | None = None  # a subscriber did it, but not in the conversation that filed the ticket
    other: dict[str, Short] | None = None  # sent with the event, and of no effect

    def objection(self, ticket: "Ticket", progress: "Progress", at: datetime) -> str | None:
        """Why it cannot happen at that point of the ticket's history, in Hungarian."""
        return None


class Step(Details):
    follows: ClassVar[tuple[str, ...]] = RUNNING
    is_step = True


class Note(Details):
    pass


class Corrected(Details):
    received_at: Moment | None = None


class Verified(Details):
    pass


class Assigned(Details):
    """Without an owner, the ticket is nobody's."""

    owner: Short | None = None  # the id of a clerk's account
    owner_name: Short | None = None


class Confirmed(Details):
    def objection(self, ticket: "Ticket", progress: "Progress", at: datetime) -> str | None:
        is_needed = ticket.report.unfinished and "confirmed" not in progress.last
        return None if is_needed else "Ezt a bejelentést az előfizető már megerősítette."


class KindChanged(Step):
    kind: Kind | None = None

    def objection(self, ticket: "Ticket", progress: "Progress", at: datetime) -> str | None:
        return None if self.kind else "Meg kell adni az ügy új fajtáját (kind)."


class Acknowledged(Details):
    method: Short | None = None


class Informed(Details):
    """The subscriber was told of a mistaken letter, or of a change made from another conversation."""

    method: Short | None = None


class Investigated(Step):
    kinds = _FAULT


class VisitScheduled(Step):
    kinds = _FAULT
    start: Moment | None = None
    technician: Short | None = None

    def objection(self, ticket: "Ticket", progress: "Progress", at: datetime) -> str | None:
        if self.start is None:
            return "Meg kell adni a kiszállás kezdő időpontját (start)."
        rule, start = ticket.terms.profile.fault.visit or Visit(clause=""), local(self.start)
        if not rule.earliest <= start.hour + start.minute / 60 <= rule.latest - rule.hours:
            return f"A kiszállás {rule.hours} órás sávjának {rule.earliest} és {rule.latest} óra közé kell esnie."
        if self.start + timedelta(hours=rule.hours) < at:
            return "A kiszállás időpontja nem lehet korábbi az egyeztetésénél."
        return None


class Paused(Step):
    kinds = (*_FAULT, "request")
    reason: Short | None = None

    def objection(self, ticket: "Ticket", progress: "Progress", at: datetime) -> str | None:
        if self.reason is None:
            return None
        if self.reason not in (reasons := pause_reasons(ticket, progress.kind)):
            return f"Ennek az ügynek az órája csak ezekből az okokból állítható meg: {', '.join(reasons)}."
        is_doubled = any(pause.reason == self.reason for pause in progress.unended)
        return "Az óra ebből az okból már áll." if is_doubled else None


class Resumed(Step):
    """Ends the stop that has this reason, or else the latest."""

    kinds = (*_FAULT, "request")
    follows = ("paused",)
    reason: Short | None = None


class RepairFailed(Step):
    kinds = _FAULT


class Repaired(Step):
    kinds = _FAULT
    cause: Short | None = None


class NotOurFault(Step):
    kinds = _FAULT
    cause: Short | None = None


class Notified(Step):
    kinds = _FAULT
    follows = ("repaired", "not_our_fault")
    method: Short | None = None


class ReportedAgain(Step):
    kinds = _FAULT
    follows = get_args(Status)
    method: Short | None = None

    def objection(self, ticket: "Ticket", progress: "Progress", at: datetime) -> str | None:
        if progress.takes_repeat(at, ticket.terms.profile):
            return None
        return "Ez az ügy már nem nyitható újra: a bejelentést új ügyként kell rögzíteni."


class Upheld(Step):
    kinds = GRIEVANCES
    follows = ("open",)


class Rejected(Step):
    kinds = (*GRIEVANCES, "request")


class Answered(Step):
    kinds = (*GRIEVANCES, "request", "callback")
    follows = (*RUNNING, "decided")
    method: Short | None = None


class CarriedOut(Step):
    kinds = ORDERS

    def objection(self, ticket: "Ticket", progress: "Progress", at: datetime) -> str | None:
        if ticket.unconfirmed:
            return "Az előfizető ezt nem erősítette meg. Előbb kérdezze meg, és rögzítse a megerősítést (confirmed)."
        return None


class Restored(Step):
    kinds = ("suspension_request",)
    follows = ("suspended",)


class EquipmentReturned(Step):
    kinds = ("termination",)
    follows = get_args(Status)


class Withdrawn(Step):
    pass


class PenaltyPaid(Details):
    """Money that has left stays on record, whatever is corrected or taken back around it."""

    kinds = (*_FAULT, "request")
    follows = ("repaired", "not_our_fault", "closed")
    amount: Forints | None = None
    batch: int | None = None


class PenaltyReviewed(Details):
    """Staff have dealt with a penalty that a correction changed, or with an overpayment."""

    kinds = (*_FAULT, "request")
    amount: Forints | None = None  # the total that they saw


class Retracted(Details):
    """Takes back an event that was recorded by mistake. Events are named by their position, counted from 0."""

    step: Position | None = None
    notices: list[Position] | None = None  # the automatic ones that told of the step, and fall with it


DETAILS: dict[str, type[Details]] = {
    "note": Note,
    "corrected": Corrected,
    "verified": Verified,
    "assigned": Assigned,
    "confirmed": Confirmed,
    "kind_changed": KindChanged,
    "acknowledged": Acknowledged,
    "informed": Informed,
    "investigated": Investigated,
    "visit_scheduled": VisitScheduled,
    "paused": Paused,
    "resumed": Resumed,
    "repair_failed": RepairFailed,
    "repaired": Repaired,
    "not_our_fault": NotOurFault,
    "notified": Notified,
    "reported_again": ReportedAgain,
    "upheld": Upheld,
    "rejected": Rejected,
    "answered": Answered,
    "carried_out": CarriedOut,
    "restored": Restored,
    "equipment_returned": EquipmentReturned,
    "withdrawn": Withdrawn,
    "penalty_paid": PenaltyPaid,
    "penalty_reviewed": PenaltyReviewed,
    "retracted": Retracted,
}
