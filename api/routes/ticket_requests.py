"""The bodies that the ticket routes take. An event's is made from its model, so the two cannot differ."""

import re
from datetime import datetime
from typing import TYPE_CHECKING, Annotated, Any, Literal, Union

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, create_model

from bot.register.fields import MAX_TEXT, Fields
from bot.terms.calendar import utc
from bot.terms.event_types import DETAILS, Details, Kind, Short
from bot.terms.events import Actor, Event


def _has_a_time(value: object) -> object:
    if not isinstance(value, str) or not re.match(r"20\d\d-\d\d-\d\d[T ]\d\d:\d\d", value, re.IGNORECASE):
        raise ValueError("should be a date and time in this century, such as 2026-12-18T22:30:00+01:00")
    return value


Moment = Annotated[datetime, BeforeValidator(_has_a_time), AfterValidator(utc)]
_SET_BY_THE_REGISTER = {"verified", "other", "notices", "batch", "elsewhere"}


class NewTicket(BaseModel):
    model_config = ConfigDict(extra="forbid")

    kind: Kind
    received_at: Moment | None = None
    fields: Fields = Fields.model_validate({})


class EventBody(BaseModel):
    """Any event may carry these. A detail that is not its type's own is kept beside it, to no effect."""

    model_config = ConfigDict(extra="forbid")

    type: str
    at: Moment | None = None
    note: Annotated[str, Field(max_length=MAX_TEXT)] | None = None
    by: Short = "api"
    fields: Fields | None = None
    kind: Kind | None = None
    reason: Short | None = None
    cause: Short | None = None
    method: Short | None = None
    start: Moment | None = None

    def event(self, at: datetime) -> Event:
        given = self.model_dump(mode="json", exclude={"type", "at", "note", "by"}, exclude_unset=True)
        own = {name: given.pop(name) for name in DETAILS[self.type].model_fields.keys() & given.keys()}
        other = {name: value for name, value in given.items() if value is not None}
        return Actor("api", name=self.by).event(self.type, at, self.note or "", **own, other=other or None)


def _body(event_type: str, model: type[Details]) -> type[EventBody]:
    own: dict[str, Any] = {
        name: (Moment | None, None) if name.endswith("_at") else (field.annotation, field)
        for name, field in model.model_fields.items()
        if name not in {*_SET_BY_THE_REGISTER, *EventBody.model_fields}
    }
    return create_model(model.__name__, __base__=EventBody, type=(Literal[event_type], ...), **own)


if TYPE_CHECKING:
    NewEvent = EventBody
else:
    NewEvent = Annotated[Union[*(_body(*item) for item in DETAILS.items())], Field(discriminator="type")]
