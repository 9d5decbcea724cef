"""A ticket in the API's shape."""

from dataclasses import replace
from datetime import date, datetime
from typing import Annotated, Any

from pydantic import BaseModel, Field, PlainSerializer

from bot.register.conversations import Exchange
from bot.terms.billing import deferral
from bot.terms.calendar import local
from bot.terms.deadlines import Deadline, deadlines
from bot.terms.events import Event, Kind, Status
from bot.terms.penalties import Penalty, penalty
from bot.terms.ticket import Ticket


def _iso(when: date | datetime) -> str:
    return (local(when) if isinstance(when, datetime) else when).isoformat()


When = Annotated[datetime | date, PlainSerializer(_iso, str)]


def _only_when_so(default: Any = None) -> Any:
    return Field(default, exclude_if=lambda value: not value)


class DeadlineOut(BaseModel):
    due: When
    source: str
    met_at: When | None = _only_when_so()
    may_move_to: When | None = _only_when_so()
    paused: bool = _only_when_so(False)
    late: bool = _only_when_so(False)


class LineOut(BaseModel, extra="allow"):
    kind: str
    days: int
    multiple: int
    fee: int
    divisor: int
    source: str
    amount: int
    calculation: str
    pay_by: When | None = _only_when_so()  # where it is later than the penalty's own


class PenaltyOut(BaseModel):
    total: int
    lines: list[LineOut]
    final: bool
    pay_by: When | None


class DeferralOut(BaseModel, extra="allow"):
    state: str
    reject_by: When
    conditional: bool
    source: str
    pay_by: When | None


class EventOut(BaseModel):
    type: str
    at: When
    by: str
    note: str
    data: dict[str, Any]


class TurnOut(BaseModel):
    at: When
    user: str
    bot: list[str]


class TicketOut(BaseModel):
    number: str
    kind: Kind
    status: Status
    channel: str
    received_at: When
    after_hours: bool
    verified: bool
    unfinished: bool
    fields: dict[str, Any]
    deadlines: dict[str, DeadlineOut]
    penalty: PenaltyOut | None
    events: list[EventOut]
    deferral: DeferralOut | None = _only_when_so()


class TicketWithTranscript(TicketOut):
    transcript: list[TurnOut]


class TicketPage(BaseModel):
    items: list[TicketOut]
    total: int


def ticket_out(ticket: Ticket, now: datetime) -> TicketOut:
    owed = penalty(ticket, now)
    return TicketOut(
        number=ticket.number,
        kind=ticket.kind,
        status=ticket.status,
        channel=ticket.report.channel,
        received_at=ticket.received_at,
        after_hours=ticket.after_hours,
        verified=ticket.verified,
        unfinished=ticket.unconfirmed,
        fields=ticket.fields,
        deadlines={key: _deadline(deadline, now) for key, deadline in deadlines(ticket, now).items()},
        penalty=_penalty(owed) if owed else None,
        events=[_event(event) for event in ticket.events],
        deferral=DeferralOut(**vars(deferral(ticket, now))) if ticket.kind == "billing_dispute" else None,
    )


def turns_out(transcript: list[Exchange]) -> list[TurnOut]:
    return [TurnOut(at=turn.at, user=turn.text, bot=[reply["text"] for reply in turn.replies]) for turn in transcript]


def ticket_json(ticket: Ticket, now: datetime) -> dict[str, Any]:
    return ticket_out(ticket, now).model_dump(mode="json")


def transcript_json(transcript: list[Exchange]) -> list[dict[str, Any]]:
    return [turn.model_dump(mode="json") for turn in turns_out(transcript)]


def _event(event: Event) -> EventOut:
    data = dict(event.data)
    return EventOut(type=event.type, at=event.at, by=event.by, note=event.note, data=data.pop("other", {}) | data)


def _deadline(deadline: Deadline, now: datetime) -> DeadlineOut:
    return DeadlineOut(
        due=deadline.due,
        source=deadline.source,
        met_at=deadline.met_at,
        may_move_to=deadline.moved_to,
        paused=deadline.paused,
        late=deadline.is_late(now),
    )


def _penalty(owed: Penalty) -> PenaltyOut:
    own_days = (replace(line, pay_by=None) if line.pay_by == owed.pay_by else line for line in owed.lines)
    lines = [LineOut(**vars(line), amount=line.amount, calculation=line.calculation) for line in own_days]
    return PenaltyOut(total=owed.total, lines=lines, final=owed.final, pay_by=owed.pay_by)
