"""A provider's terms (ÁSZF) as data. None always means that the terms are silent."""

import re
from datetime import date, time
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, PlainSerializer, field_validator, model_validator

from bot.terms.documents import Section

Count = Annotated[int, Field(gt=0, le=10_000, strict=True)]
Forints = Annotated[int, Field(ge=0, strict=True)]
Service = Literal["internet", "tv", "phone"]
RequestType = Literal["relocation", "transfer", "package_change", "reconnection"]


def _opening_span(value: object) -> tuple[time, time]:
    match = re.fullmatch(r"(\d\d?)(?:[:.](\d\d))?\s*[-–]\s*(\d\d?)(?:[:.](\d\d))?", str(value))
    if not match:
        raise ValueError('write opening hours as "8:00-15:00"')
    opens, closes = (time(int(match[i]), int(match[i + 1] or 0)) for i in (1, 3))
    if opens >= closes:
        raise ValueError("the office must open before it closes")
    return opens, closes


OpeningSpan = Annotated[
    tuple[time, time],
    BeforeValidator(_opening_span),
    PlainSerializer(lambda span: f"{span[0]:%H:%M}-{span[1]:%H:%M}"),
]


class Cited(Section):
    clause: str

    @field_validator("clause", mode="before")
    @classmethod
    def _quoted(cls, value: object) -> object:
        if not isinstance(value, str):
            raise ValueError("put the clause in quotes: YAML would read 7.10 as the number 7.1")
        return value

    @property
    def source(self) -> str:
        return f"ÁSZF {self.clause}"


class Hours(Cited):
    hours: Count


class Days(Cited):
    days: Count


class Fee(Cited):
    fee: Forints | None = None


class OpeningHours(Cited):
    days: dict[Literal["mon", "tue", "wed", "thu", "fri", "sat", "sun", "working_days"], OpeningSpan] = Field(
        min_length=1
    )
    closed_on: tuple[date, ...] = ()


class Office(Section):
    phone: str | None = None
    email: str | None = None
    address: str | None = None
    hours: OpeningHours | None = None


class CustomerId(Section):
    pattern: str = r"\d{6}"
    example: str = "123456"

    @model_validator(mode="after")
    def _example_fits(self) -> Self:
        try:
            if not re.fullmatch(self.pattern, self.example):
                raise ValueError(f"the example '{self.example}' does not match the pattern")
        except re.error as error:
            raise ValueError(f"the pattern is not a regular expression: {error}") from error
        return self


class RepairNotice(Cited):
    hours: int = Field(ge=0, le=10_000, strict=True)  # 0: "at once"
    at_once_minutes: Count = 60


class Visit(Cited):
    hours: Count = 4
    earliest: int = Field(default=8, ge=0, le=23)
    latest: int = Field(default=20, ge=1, le=24)


class UrgentVisit(Fee):
    hours: Count


class FaultPenalty(Cited):
    late_notice: Count
    degraded: Count
    outage: Count
    base: Literal["list_fee", "contract_fee", "six_month_mean"] = "list_fee"
    divisor: Count = 30


class Fault(Section):
    repair: Hours
    investigation: Hours | None = None
    mass_outage_start: Hours | None = None
    notice: RepairNotice | None = None
    repeat: Hours | None = None
    visit: Visit | None = None
    urgent_visit: UrgentVisit | None = None
    call_out: Fee | None = None
    penalty: FaultPenalty | None = None


class Answer(Days):
    notice_days: int = Field(default=0, ge=0, strict=True)  # for writing the answer, on top of `days`


class ClosedSystem(Cited):
    certified: bool


class Billing(Section):
    answer: Answer | None = None
    five_day_rule: Cited | None = None
    closed_system: ClosedSystem | None = None
    refund: Cited | None = None


class SuspensionFees(Cited):
    once: Forints | None = None
    monthly: Forints | None = None
    reconnection_visit: Forints | None = None


class Suspension(Cited):
    whole_months: bool = False
    ends_by_itself: bool = False
    min_months: Count | None = None
    max_months_a_year: Count | None = None
    from_first_of_month: bool = False
    notice_working_days: Count | None = None
    extends_fixed_term: bool = False
    back_within_days: Count | None = None
    fees: SuspensionFees | None = None


class Notice(Days):
    latest_day: Count | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.latest_day is not None and self.latest_day < self.days:
            raise ValueError("latest_day is before the end of the notice period")
        return self


class EquipmentReturn(Days):
    working_days: bool = False


class EarlyExit(Cited):
    owes: Literal["discounts_used", "remaining_fees"]


class FreeExit(Cited):
    unrepaired_days: Count
    more_faults_than: Count | None = None
    within_days: Count | None = None
    substandard_days: Count | None = None


class Termination(Section):
    notice: Notice | None = None
    equipment_return: EquipmentReturn | None = None
    early_exit: EarlyExit | None = None
    free_exit: FreeExit | None = None
    trial: Days | None = None


class RequestPenalty(Cited):
    fee_divisor: Count  # a day costs this fraction of the request's fee
    daily_multiple: Count | None = None  # or, where there is no fee, this many daily bases


class Request(Fee):
    days: Count | None = None
    hours: Count | None = None
    answer_days: Count | None = None
    fee_clause: str | None = None
    fee_note: str | None = None
    penalty: RequestPenalty | None = None

    @model_validator(mode="after")
    def _one_unit(self) -> Self:
        if self.days and self.hours:
            raise ValueError("give days or hours, not both")
        return self


class Retention(Cited):
    fault_years: Count | None = None
    complaint_years: Count | None = None


class Profile(Section):
    name: str
    edition: str
    example: bool = False
    colour: str = Field(default="#1d5c8f", pattern=r"^#[0-9a-fA-F]{6}$")
    privacy_url: str | None = Field(default=None, pattern=r"^https?://")
    services: tuple[Service, ...] = Field(default=("internet", "tv", "phone"), min_length=1)
    customer_id: CustomerId = CustomerId()
    office: Office = Office()
    fault: Fault
    complaint: Answer | None = None
    billing: Billing = Billing()
    suspension: Suspension | None = None
    termination: Termination = Termination()
    requests: dict[RequestType, Request] = Field(default_factory=dict)
    penalty_payment: Days | None = None
    retention: Retention | None = None
    submits_to_conciliation: bool | None = None
