"""What a billing dispute protects from: termination for the debt and, by the 5-day rule, the due date."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Literal

from bot.terms.calendar import DAY, day_of, end_of, next_working_day
from bot.terms.statute import Terms
from bot.terms.ticket import Ticket


@dataclass(frozen=True)
class Protections:
    bars_termination: bool  # until the dispute is examined, whenever it was lodged
    defers: bool | None  # unless it is rejected by `reject_by`; None while the due date is unknown
    conditional: bool  # both fall away if the billing system is certified as closed, which is not known
    reject_by: date
    bar_source: str
    deferral_source: str

    @property
    def reject_by_moved(self) -> date:
        return next_working_day(self.reject_by)


@dataclass(frozen=True)
class Deferral:
    state: Literal["closed_system", "lodged_late", "due_date_unknown", "pending", "rejected_in_time", "deferred"]
    reject_by: date
    conditional: bool  # it is not known whether the billing system is certified as closed
    source: str
    pay_by: date | None = None  # the due date plus the length of the examination, once that has ended


def protections(terms: Terms, lodged_on: date, due_date: date | None = None) -> Protections:
    billing, rule = terms.profile.billing, terms.statute.dispute_rejection_days
    reject_by, closed = lodged_on + rule.value * DAY, billing.closed_system
    if closed and closed.certified:
        source = f"{closed.source}, {rule.source}"
        return Protections(False, False, False, reject_by, source, source)
    in_time = lodged_on <= next_working_day(due_date) if due_date else None
    source = (billing.five_day_rule or rule).source
    return Protections(True, in_time, closed is None, reject_by, terms.statute.dispute_bar.source, source)


def refund_source(terms: Terms) -> str:
    """Where it stands that an upheld dispute comes back with interest."""
    return (terms.profile.billing.refund or terms.statute.dispute_refund).source


def deferral(ticket: Ticket, now: datetime) -> Deferral:
    due, when = ticket.day("due_date"), ticket.progress.when
    shield = protections(ticket.terms, ticket.received_on, due)
    reject_by, conditional, source = shield.reject_by, shield.conditional, shield.deferral_source
    rejected, ended = when("rejected"), when("upheld", "rejected", "answered", "withdrawn")
    if rejected and ticket.terms.profile.billing.rejection_counts_when == "sent":
        rejected = ended = when("answered")

    if not shield.bars_termination:
        return Deferral("closed_system", reject_by, False, source)
    if due is None:
        return Deferral("due_date_unknown", reject_by, conditional, source)
    if not shield.defers:
        return Deferral("lodged_late", reject_by, False, source)
    if rejected and day_of(rejected) <= shield.reject_by_moved:
        return Deferral("rejected_in_time", reject_by, False, source)
    if ended is None and now <= end_of(shield.reject_by_moved):
        return Deferral("pending", reject_by, conditional, source)
    pay_by = due + (day_of(ended) - ticket.received_on) if ended else None
    return Deferral("deferred", reject_by, conditional, source, pay_by)
