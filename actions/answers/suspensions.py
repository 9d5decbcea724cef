"""The rules of a suspension: its start, its length, its cost and its end."""

from datetime import date

from actions.acts import Line, Lines, Listing, say, spare
from actions.answers.query import Answer, Query, Verdict
from actions.facts import Facts
from bot.terms import suspension


def period(start: date, end: date) -> Line:
    return say("period", start=start, until=end)


def start_rule(facts: Facts) -> Line | None:
    if (rule := facts.profile.suspension) is None:
        return None
    limits = (
        say("start_on_the_first") if rule.from_first_of_month else None,
        say("start_after_notice", days=rule.notice_working_days) if rule.notice_working_days else None,
    )
    return _rule("suspension_start_rule", limits, rule.source)


def length_rule(facts: Facts) -> Line | None:
    rule, cap = facts.profile.suspension, suspension.yearly_cap(facts.terms)
    if rule is None:
        return None
    limits = (
        say("length_whole_months") if rule.whole_months else None,
        say("length_at_least", months=rule.min_months) if rule.min_months else None,
        say("length_at_most", months=cap) if cap else None,
    )
    source = rule.source if cap == rule.max_months_a_year else facts.terms.statute.suspension_cap_months.source
    return _rule("suspension_length_rule", limits, source)


def _rule(response: str, limits: tuple[Line | None, ...], source: str) -> Line | None:
    return say(response, limits=Listing(tuple(filter(None, limits)), ""), cite=source) if any(limits) else None


def cost(facts: Facts, months: int | None) -> Line:
    fees = facts.profile.suspension.fees if facts.profile.suspension else None
    if fees is None or fees.monthly is None or (fees.once is None and fees.monthly):
        return say("suspension_cost_unknown")
    if fees.once is None:
        return say("suspension_no_monthly_fee", cite=fees.source)
    response = "suspension_fees" if not months else "suspension_cost" if months > 1 else "suspension_cost_of_a_month"
    total = suspension.cost(facts.terms, months) if months else None
    return say(response, total=total, once=fees.once, monthly=fees.monthly, months=months, cite=fees.source)


def visit_fee(facts: Facts) -> Line | None:
    fees = facts.profile.suspension.fees if facts.profile.suspension else None
    return say("reconnection_visit", fee=fees.reconnection_visit) if fees and fees.reconnection_visit else None


def fixed_term_rule(facts: Facts, months: int | None = None) -> Line:
    rule = facts.profile.suspension
    if not rule or not rule.extends_fixed_term:
        return say("fixed_term_unknown")
    return say("fixed_term_grows_by" if months else "fixed_term_grows", months=months, cite=rule.source)


def terms(query: Query) -> Lines:
    facts = query.facts
    yield length_rule(facts) or say("suspension_granted", cite=facts.terms.statute.suspension_cap_months.source)
    yield from (start_rule(facts), cost(facts, query.values.months))
    yield (
        spare(fixed_term_rule(facts))
        if facts.profile.suspension and facts.profile.suspension.extends_fixed_term
        else None
    )


def what_it_costs(query: Query) -> Answer:
    line = cost(query.facts, query.values.months)
    yield from (Verdict(True) if "once" in line.values else None, line)
    yield spare(say("no_monthly_fee_beside")) if query.values.months and "once" in line.values else None
    if not query.frame and query.state.subject != query.subject:
        yield from map(spare, terms(query))


def when(query: Query) -> Answer:
    return (start_rule(query.facts) or say("suspension_starts_any_day"),)


def length(query: Query) -> Answer:
    facts, figures = query.facts, query.ask.figures
    rule, cap, line = facts.profile.suspension, suspension.yearly_cap(facts.terms), length_rule(facts)
    if not rule or not line:
        yield from terms(query)
        return
    months, days = figures.get("months"), figures.get("days")
    if months or (days and rule.whole_months):
        nearest = suspension.nearest_months(facts.terms, facts.today, months or (days or 0) / 30.44)
        yield from (Verdict(nearest == months), line)
        yield say("nearest_length", months=nearest) if nearest != months else None
        yield spare(cost(facts, nearest)) if not query.is_open else None
    elif (
        cap
        and query.ticket
        and (taken := suspension.period_of(query.ticket))
        and query.frame
        and query.frame.values.months
    ):
        left = suspension.months_left(facts.terms, taken[0].year, [taken])
        yield from (line, say("months_left", months=query.frame.values.months, left=left))
    else:
        yield from (line, say("cap_starts_anew") if cap else None)


def fixed_term(query: Query) -> Answer:
    line = fixed_term_rule(query.facts)
    return Verdict(True) if "cite" in line.values else None, line


def coming_back(query: Query) -> Answer:
    rule = query.facts.profile.suspension
    if rule and rule.ends_by_itself:
        yield from (Verdict(True), say("back_by_itself", cite=rule.source))
    yield say("back_within", days=rule.back_within_days) if rule and rule.back_within_days else None
    yield from (say("back_earlier"), visit_fee(query.facts))
