"""A request to suspend the service (szüneteltetés)."""

from datetime import date

from actions.acts import Line, Lines, Prompt, button, say, spare
from actions.answers import suspensions as rules
from actions.answers.office import after_hours
from actions.cases.base import Case, Settled
from actions.facts import Facts
from actions.state import Frame, Offer, Values
from bot.nlu.commands import LATEST
from bot.terms import suspension
from bot.terms.calendar import DAY, add_months
from bot.terms.deadlines import deadlines
from bot.terms.ticket import Ticket

_LONGEST_MONTHS = 36  # where the terms set no cap: a longer period is more likely a slip


class Suspension(Case):
    form, kind, is_an_order = "suspension_form", "suspension_request", True
    stored = ("start_date", "months", "end_date")
    recalled = (*stored, "days")
    takes = (*recalled, "by_post")

    def has(self, values: Values, field: str) -> bool:
        """A length in another unit answers the question about months too."""
        return bool(values.given("months", "days", "end_date")) if field == "months" else super().has(values, field)

    def settle(self, frame: Frame, facts: Facts) -> Settled:
        values = frame.values
        if isinstance(values.start_date, str):
            values.start_date = suspension.nearest_start(facts.terms, facts.today, facts.today + DAY)
        if (start := values.start_date) is None:
            return Settled()
        if (nearest := suspension.nearest_start(facts.terms, facts.today, start)) != start:
            why = say("date_is_past") if start < facts.today else rules.start_rule(facts)
            return Settled((why,), "start_date", Values(start_date=nearest))
        if not self.has(values, "months"):
            return Settled()
        settled = _settle_length(values, start, facts)
        return settled if self.missing(frame, facts) else self._settle_the_year(frame, start, facts)

    def _settle_the_year(self, frame: Frame, start: date, facts: Facts) -> Settled:
        """One that covers the first day is the same request again."""
        values = frame.values
        earlier = [one for one in facts.suspensions(self.fields(values), frame.number) if not one[0] <= start <= one[1]]
        left = suspension.longest_months(facts.terms, start, earlier)
        end = values.end_date if isinstance(values.end_date, date) else suspension.last_day(start, values.months or 1)
        if left is None or end <= suspension.last_day(start, left):
            return Settled()
        if suspension.nearest_months(facts.terms, start, left, earlier):
            return Settled((rules.length_rule(facts), say("year_leaves", months=left)), "months", Values(months=left))
        next_year = Values(start_date=date(start.year + 1, 1, 1))
        return Settled((rules.length_rule(facts), say("year_is_used_up")), "start_date", next_year)

    def offer(self, values: Values, offer: Offer) -> Line:
        start, months = offer.values.start_date or values.start_date, offer.values.months
        if months and isinstance(start, date):
            return say("offer_months", months=months, period=rules.period(start, suspension.last_day(start, months)))
        return say("offer_start", start=start)

    def question(self, field: str, values: Values, facts: Facts) -> tuple[Lines, Prompt]:
        lines, prompt = super().question(field, values, facts)
        wanted = (facts.today + DAY, add_months(facts.today.replace(day=1), 1)) if field == "start_date" else ()
        days = sorted({suspension.nearest_start(facts.terms, facts.today, day) for day in wanted})
        buttons = (*prompt.buttons, *(button(day, start_date=day) for day in days))
        return lines, Prompt(prompt.line, buttons=() if facts.spoken else buttons)

    def details(self, values: Values, facts: Facts) -> Lines:
        start, months, end = values.start_date, values.months, values.end_date
        if isinstance(start, date) and months:
            yield say("summary_months", months=months, period=rules.period(start, suspension.last_day(start, months)))
            yield rules.cost(facts, months)
        elif isinstance(start, date) and isinstance(end, date):
            yield say("summary_period", period=rules.period(start, end))

    def warnings(self, values: Values, facts: Facts) -> Lines:
        yield from (rules.fixed_term_rule(facts, values.months), rules.visit_fee(facts))
        yield say("earlier_pauses_count") if suspension.yearly_cap(facts.terms) else None

    def promises(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        found = deadlines(ticket, facts.now)
        start, end = found["suspension_start"], found["suspension_end"]
        yield say("suspension_filed", period=rules.period(start.due, end.due), cite=start.source)
        yield rules.cost(facts, values.months)
        yield spare(after_hours(facts, "statement_dated"))


def _settle_length(values: Values, start: date, facts: Facts) -> Settled:
    rule, months, end = facts.profile.suspension, float(values.months or 0), None
    if values.end_date == LATEST:
        months = suspension.longest_months(facts.terms, start) or _LONGEST_MONTHS + 1
    elif not months:
        end = values.end_date if isinstance(values.end_date, date) else start + ((values.days or 1) - 1) * DAY
        months = max((end - start).days + 1, 1) / 30.44
    nearest = min(suspension.nearest_months(facts.terms, start, months), _LONGEST_MONTHS)
    longest = suspension.last_day(start, suspension.longest_months(facts.terms, start) or _LONGEST_MONTHS)
    last = suspension.last_day(start, nearest)
    values.months = values.days = values.end_date = None
    if end in (last, last + DAY) or (end is None and months == nearest):
        values.months = nearest
    elif end and start <= end <= longest and not (rule and (rule.whole_months or months < (rule.min_months or 0))):
        values.end_date = end
    else:
        return Settled((rules.length_rule(facts) or say("suspension_too_long"),), "months", Values(months=nearest))
    return Settled()
