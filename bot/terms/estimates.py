"""What a subscriber can expect for a fault that they describe, where there is no ticket to count from."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Literal

from bot.terms.clock import started_days
from bot.terms.penalties import Line, repair_line
from bot.terms.statute import Terms

Fact = Literal["reported", "since_report", "severity", "monthly_fee", "list_fee"]


@dataclass(frozen=True)
class Story:
    """None is what the subscriber has not said."""

    reported: bool | None = None  # while the fault lasted
    since_report: timedelta | None = None  # to the repair, or to this moment; never from the start of the fault
    late_by: timedelta | None = None  # in its place, where they say how late the repair was
    severity: Literal["outage", "degraded"] | None = None
    monthly_fee: int | None = None  # what they pay
    list_fee: int | None = None  # the same without discounts
    discounted: bool = False
    force_majeure: bool = False


@dataclass(frozen=True)
class Estimate:
    outcome: Literal["no_rule", "unreported", "force_majeure", "in_time", "needs", "penalty"]
    source: str | None
    line: Line | None = None  # with `force_majeure`: what is owed if the cause turns out not to be one
    needs: tuple[Fact, ...] = ()  # in the order in which to ask
    assumes_list_fee: bool = False  # the terms name the fee without discounts, and the fee given was taken for it


@dataclass(frozen=True)
class Refund:
    outcome: Literal["whole_month", "for_the_time", "nothing_promised"]
    amount: int | None  # known only for a whole month, and only with the fee
    source: str


def estimate(terms: Terms, story: Story) -> Estimate:
    fault, rule = terms.profile.fault, terms.profile.fault.penalty
    if rule is None:
        return Estimate("no_rule", None)
    if story.reported is False:
        return Estimate("unreported", fault.repair.source)
    late = story.late_by
    if late is None and story.since_report is not None:
        late = story.since_report - timedelta(hours=fault.repair.hours)
    if late is not None and not started_days(late):
        return Estimate("in_time", fault.repair.source)

    by_list = rule.base == "list_fee"
    fee = (story.list_fee or (None if story.discounted else story.monthly_fee)) if by_list else story.monthly_fee
    missing: dict[Fact, bool] = {
        "reported": late is None and story.reported is None,
        "since_report": late is None,
        "severity": story.severity is None,
        "list_fee" if by_list else "monthly_fee": not fee,
    }
    line = repair_line(rule, story.severity, started_days(late), fee) if late and story.severity and fee else None
    if story.force_majeure and fault.force_majeure:
        return Estimate("force_majeure", fault.force_majeure.source, line)
    if line is None:
        return Estimate("needs", rule.source, needs=tuple(fact for fact, unsaid in missing.items() if unsaid))
    return Estimate("penalty", rule.source, line, assumes_list_fee=by_list and story.list_fee is None)


def shutdown_refund(terms: Terms, in_one_month: timedelta, monthly_fee: int | None = None) -> Refund:
    """For the provider's own announced shutdown, which is no fault and earns no penalty."""
    law, rule = terms.statute.shutdown_refund_hours, terms.profile.billing.shutdown
    if in_one_month > timedelta(hours=law.value):
        return Refund("whole_month", monthly_fee, law.source)
    return Refund("for_the_time", None, rule.source) if rule else Refund("nothing_promised", None, law.source)
