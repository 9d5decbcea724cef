"""On which days a contract can end, and what follows."""

from dataclasses import dataclass
from datetime import date

from bot.terms.calendar import DAY, add_working_days
from bot.terms.statute import Terms


@dataclass(frozen=True)
class EndDates:
    today: date | None  # the statute's immediate end, for an open-ended contract
    first: date
    last: date | None
    source: str  # of `first` and `last`
    by_agreement: bool = False  # a day after `first` needs the provider's consent

    def __contains__(self, day: date) -> bool:
        return day == self.today or self.first <= day <= (self.last or day)


def end_dates(terms: Terms, contract_type: str | None, today: date) -> EndDates:
    """Where the type is not known, the days that hold for both types."""
    notice, statute = terms.profile.termination.notice, terms.statute
    last = today + notice.latest_day * DAY if notice and notice.latest_day else None
    by_agreement = bool(notice and notice.by_agreement)
    if contract_type == "open_ended":
        if notice is None:
            return EndDates(today, today, None, statute.immediate_termination.source)
        return EndDates(today, today + notice.days * DAY, last, notice.source, by_agreement)
    limit = statute.fixed_term_notice_days
    if notice and notice.days < limit.value:
        return EndDates(None, today + notice.days * DAY, last, notice.source, by_agreement)
    return EndDates(None, today + limit.value * DAY, last, limit.source, by_agreement)


def end_source(terms: Terms, contract_type: str | None, today: date, end: date) -> str:
    choice, notice = end_dates(terms, contract_type, today), terms.profile.termination.notice
    if end == choice.today:
        return terms.statute.immediate_termination.source
    return notice.source if notice and end > choice.first else choice.source


def equipment_due(terms: Terms, end: date) -> date | None:
    rule = terms.profile.termination.equipment_return
    if rule is None:
        return None
    return add_working_days(end, rule.days) if rule.working_days else end + rule.days * DAY
