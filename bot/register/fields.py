"""What a ticket's `fields` may hold. Deadlines and penalties rely on these types."""

import re
from collections.abc import Mapping
from contextlib import suppress
from datetime import date
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from bot.terms.documents import problems
from bot.terms.grounds import Ground
from bot.terms.profile import RequestType

MAX_TEXT = 50_000
MAX_FIELDS = 50


class InvalidFields(Exception):
    pass


def _not_a_flag(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("should be a number")
    return value


def _plausible(day: date) -> date:
    if not 2000 <= day.year <= 2100:
        raise ValueError("the year should be between 2000 and 2100")
    return day


Line = Annotated[str, Field(max_length=500)]
Text = Annotated[str, Field(max_length=MAX_TEXT)]
Whole = Annotated[int, BeforeValidator(_not_a_flag)]
Forints = Annotated[Whole, Field(ge=0, le=10**9)]
Day = Annotated[date, AfterValidator(_plausible)]


class Fields(BaseModel):
    """Any other key holds text. In a correction, None removes a field."""

    model_config = ConfigDict(extra="allow", coerce_numbers_to_str=True)
    __pydantic_extra__: dict[str, Text | None]

    name: Line | None = None
    customer_id: Line | None = None
    address: Line | None = None
    contact: Line | None = None
    email: Line | None = None
    description: Text | None = None
    service: Line | None = None  # internet, tv, phone, or several joined by "+"
    severity: Literal["outage", "degraded"] | None = None
    invoice: Line | None = None
    amount: Forints | None = None
    due_date: Day | None = None
    start_date: Day | None = None
    months: Annotated[Whole, Field(ge=1, le=120)] | None = None
    contract_type: Literal["open_ended", "fixed"] | None = None
    end_date: Day | None = None
    ground: Ground | None = None  # as the subscriber claims it
    ground_date: Day | None = None
    term_end: Day | None = None  # a fixed term's last day
    request_type: RequestType | Literal["other"] | None = None
    promised_date: Day | None = None  # the later day that the provider named
    speed: Literal["same", "changed"] | None = None  # after a package change
    exemption: Literal["force_majeure", "duplicate", "no_access", "reported_after_repair"] | None = None
    new_address: Line | None = None
    outage: Annotated[Whole, Field(ge=1, le=10**9)] | None = None  # the known outage that a fault belongs to
    monthly_fee: Forints | None = None
    traffic_fee: Forints | None = None
    mean_paid: Forints | None = None  # a month, over the last six
    request_fee: Forints | None = None  # where it differs from the profile's


def checked(fields: Mapping[str, Any]) -> dict[str, Any]:
    """The fields as they are stored: JSON values, with dates in ISO form."""
    if len(fields) > MAX_FIELDS or not all(re.fullmatch(r"[a-z][a-z0-9_]{0,39}", key) for key in fields):
        raise InvalidFields(f"at most {MAX_FIELDS} fields, named with lower-case letters, digits and underscores")
    try:
        return Fields.model_validate(fields).model_dump(mode="json", exclude_unset=True)
    except ValidationError as error:
        raise InvalidFields("; ".join(problems(error))) from error


def storable(fields: Mapping[str, Any]) -> dict[str, Any]:
    """Without what is empty or not yet settled, such as an end date of "as soon as possible" in an unfinished form."""
    kept: dict[str, Any] = {}
    for name, value in fields.items():
        with suppress(InvalidFields):
            kept |= checked({name: value})
    return {name: value for name, value in kept.items() if value not in (None, "")}
