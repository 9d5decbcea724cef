"""A provider's terms (ÁSZF) as data. None always means that the terms are silent."""

import re
from datetime import date, time
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, PlainSerializer, field_validator, model_validator

from bot.terms.documents import Section


def _amount(value: object) -> object:
    """A price list's "5 000 Ft", "5.000 Ft" or "5000,- Ft"."""
    if not isinstance(value, str):
        return value
    match = re.fullmatch(r"(\d{1,3}(?:[\s.]\d{3})+|\d+)\s*(?:[,.]-)?\s*(?:Ft\.?|HUF|forint)?", value.strip(), re.I)
    if not match:
        raise ValueError('write whole forints, as 5000 or "5 000 Ft"')
    return int(re.sub(r"\D", "", match[1]))


Count = Annotated[int, Field(gt=0, le=10_000, strict=True)]
Forints = Annotated[int, Field(ge=0, strict=True), BeforeValidator(_amount)]
Service = Literal["internet", "tv", "phone"]
Weekday = Literal["mon", "tue", "wed", "thu", "fri", "sat", "sun", "working_days"]
ProfiledRequest = Literal["relocation", "transfer", "package_change", "reconnection"]
RequestType = Literal[ProfiledRequest, "resumption", "indoor_work"]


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
    days: dict[Weekday, OpeningSpan] = Field(min_length=1)  # from the first opening to the last closing
    breaks: dict[Weekday, tuple[OpeningSpan, ...]] = Field(default_factory=dict)
    closed_on: tuple[date, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _breaks_apart(cls, given: Any) -> Any:
        """A day is written "8:00-12:00, 13:00-16:00", or as a list of such periods."""
        if not isinstance(given, dict) or not isinstance(given.get("days"), dict):
            return given
        days, breaks = dict(given["days"]), {}
        for day, text in given["days"].items():
            parts = text if isinstance(text, list) else re.split(r"[,;]|\bés\b", str(text))
            if len(parts) > 1:
                edges = [f"{edge:%H:%M}" for part in parts for edge in _opening_span(str(part).strip())]
                if edges != sorted(set(edges)):
                    raise ValueError(f"the periods of {day} must follow one another, with a break between")
                days[day] = f"{edges[0]}-{edges[-1]}"
                breaks[day] = [f"{begin}-{end}" for begin, end in zip(edges[1:-1:2], edges[2::2], strict=True)]
        return {"breaks": breaks} | given | {"days": days}


class Office(Section):
    phone: str | None = Field(default=None, coerce_numbers_to_str=True)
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
    services: tuple[Service, ...] | None = None  # where only some are promised the notice
    penalised: bool = True


class Visit(Cited):
    hours: Count = 4
    earliest: int = Field(default=8, ge=0, le=23)
    latest: int = Field(default=20, ge=1, le=24)


class UrgentVisit(Fee):
    hours: Count
    repairs: bool = False  # the repair is done in that time; otherwise only the arrival is promised


class CallOut(Fee):
    no_access: bool | None = None  # whether it is also charged when the technician cannot get in


class Consent(Cited):
    """Waiting for a third party's consent to a repair."""

    ask_within_hours: Count | None = None  # asked later, it stops no clock
    late_is_penalised: bool = False  # asking later than that costs as much as a late notice
    extends_investigation: bool = False
    stops_penalty: bool = False  # also when it is asked after the repair was due


class ForceMajeure(Cited):
    effect: Literal["no_penalty", "stops_clock"] = "no_penalty"


class FeeReduction(Cited):
    percent: int = Field(gt=0, le=100, strict=True)


class FaultPenalty(Cited):
    late_notice: Count
    degraded: Count
    outage: Count
    base: Literal["list_fee", "contract_fee", "six_month_mean"] = "list_fee"
    divisor: Count = 30
    notice_days: Literal["started", "whole"] = "started"


class Fault(Section):
    repair: Hours
    investigation: Hours | None = None
    mass_outage_start: Hours | None = None
    notice: RepairNotice | None = None
    repeat: Hours | None = None
    visit: Visit | None = None
    urgent_visit: UrgentVisit | None = None
    call_out: CallOut | None = None
    labour: Fee | None = None  # for each started hour, on top of the call-out
    ordered_work: Cited | None = None  # work in the home is charged as a call-out with its labour
    consent: Consent | None = None
    force_majeure: ForceMajeure | None = None
    fee_reduction: FeeReduction | None = None  # while the provider cannot undertake a repair
    penalty: FaultPenalty | None = None

    @field_validator("call_out", mode="before")
    @classmethod
    def _any_fee(cls, value: object) -> object:
        return value.model_dump() if isinstance(value, Fee) else value


class PenaltyPayment(Days):
    pay_out_above_months: Count | None = None  # a penalty above this many monthly fees is not credited
    pay_out_on_request: bool = False


class Answer(Days):
    notice_days: int = Field(default=0, ge=0, strict=True)  # for writing the answer, on top of `days`


class ClosedSystem(Cited):
    certified: bool


class Billing(Section):
    answer: Answer | None = None
    five_day_rule: Cited | None = None
    closed_system: ClosedSystem | None = None
    refund: Cited | None = None
    rejection_counts_when: Literal["decided", "sent"] = "decided"
    shutdown: Cited | None = None  # no fee is due for the time of the provider's own shutdown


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
    back_on: Literal["working_day_asked", "first_of_month"] | None = None
    fees: SuspensionFees | None = None


class Notice(Days):
    latest_day: Count | None = None
    by_agreement: bool = False  # a day of the subscriber's choice needs the provider's consent
    in_writing: bool = False

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.latest_day is not None and self.latest_day < self.days:
            raise ValueError("latest_day is before the end of the notice period")
        return self


class EquipmentReturn(Days):
    working_days: bool = False
    late_is_lost: bool = False


class EarlyExit(Cited):
    owes: Literal["discounts_used", "remaining_fees"]


class FreeExit(Cited):
    unrepaired_days: Count
    counted_from: Literal["deadline", "report"] = "deadline"
    more_faults_than: Count | None = None
    within_days: Count | None = None
    substandard_days: Count | None = None


class Death(Cited):
    days_after_notice: Count | None = None  # without it, the contract ends on the day of the death
    unless_continued: bool = False


class Withdrawal(Cited):
    working_days: Count  # the day of activation is the first


class Termination(Section):
    notice: Notice | None = None
    equipment_return: EquipmentReturn | None = None
    early_exit: EarlyExit | None = None
    free_exit: FreeExit | None = None
    trial: Days | None = None
    extraordinary: Days | None = None  # a fixed term ends this long after notice for the provider's breach
    terms_change: Days | None = None  # for leaving after a one-sided change
    death: Death | None = None
    withdrawal: Withdrawal | None = None


class LaterDay(Cited):
    """A day beyond a request's usual time. The cap counts from the request."""

    within_days: Count | None = None
    within_months: Count | None = None

    @model_validator(mode="after")
    def _one_cap(self) -> Self:
        if self.within_days and self.within_months:
            raise ValueError("give within_days or within_months, not both")
        return self


class WishedDay(LaterDay):
    effect: Literal["deadline", "starts_period", "none"] = "deadline"
    sooner_with_days: Count | None = None  # with this much notice it binds even before the usual time is up


class WorkingDays(Cited):
    working_days: Count


class RequestPenalty(Cited):
    fee_divisor: Count  # a day costs this fraction of the request's fee
    daily_multiple: Count | None = None  # or, where there is no fee, this many daily bases


class Request(Fee):
    days: Count | None = None
    hours: Count | None = None
    answer_days: Count | None = None
    sooner: WorkingDays | None = None  # a second promise beside `hours`, which carries no penalty
    same_speed: WorkingDays | None = None  # in place of `days`, for a package of the same speed
    wished_day: WishedDay | None = None
    promised_day: LaterDay | None = None
    from_complete_request: bool = False  # missing papers restart the time; otherwise they only stop it
    free_while_interrupted: Cited | None = None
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
    requests: dict[ProfiledRequest, Request] = Field(default_factory=dict)
    penalty_payment: PenaltyPayment | None = None
    retention: Retention | None = None
    consumer_authorities: dict[str, str] = Field(default_factory=dict)  # by county: the office's contacts
    submits_to_conciliation: bool | None = None

    @field_validator("penalty_payment", mode="before")
    @classmethod
    def _any_days(cls, value: object) -> object:
        return value.model_dump() if isinstance(value, Days) else value

    def request(self, request_type: str | None) -> Request | None:
        return next((rule for name, rule in self.requests.items() if name == request_type), None)
