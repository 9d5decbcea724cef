"""Why a contract ends, and what that means for its last day and for what is owed."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Literal, get_args

from bot.terms.calendar import DAY, add_working_days, next_working_day
from bot.terms.statute import Terms
from bot.terms.termination import EndDates, end_dates, end_source
from bot.terms.ticket import Ticket

Ground = Literal[
    "ordinary", "term_end", "terms_change", "relocation_refused", "poor_start", "unrepaired_fault", "death"
]
GROUNDS: tuple[Ground, ...] = get_args(Ground)
Owed = Literal["nothing", "device_discount", "discounts_used", "unknown"]
Obstacle = Literal["not_in_terms", "too_late", "too_early", "term_over"]


@dataclass(frozen=True)
class Ending:
    """What follows if the subscriber's claim is true. Staff check it."""

    ground: Ground  # `ordinary` where the claimed one cannot hold, and `obstacle` says why
    last_day: date | None  # None where the ground's own day is the last, and is not known
    source: str
    days: EndDates | None  # those to choose from; None where the ground fixes the day
    owes: Owed
    owes_source: str | None = None
    obstacle: Obstacle | None = None
    open_from: date | None = None  # the first and the last day on which the claimed ground can be used
    open_until: date | None = None


def ending(
    terms: Terms,
    today: date,
    contract_type: str | None = None,
    ground: str | None = None,
    ground_date: date | None = None,
    *,
    chosen: date | None = None,
    term_end: date | None = None,
) -> Ending:
    """`chosen` is the day that the subscriber picked, and `term_end` a fixed term's last day, where known."""
    if ground == "term_end":
        term_end = ground_date or term_end or chosen
    elif contract_type == "fixed" and term_end and term_end < today:
        term_end = None  # the customer list is older than the term that they speak of
    if term_end and contract_type != "open_ended":
        contract_type = "fixed" if term_end >= today else "open_ended"
    usual = _ordinary(terms, today, contract_type, chosen, term_end)
    match ground:
        case "term_end" if term_end and term_end < today:
            found = replace(usual, obstacle="term_over")
        case "term_end":
            found = _with_the_term(terms, term_end)
        case "terms_change" | "relocation_refused" | "poor_start":
            found = _at_once(terms, today, usual, ground, ground_date, chosen)
        case "unrepaired_fault":
            found = _unrepaired(terms, today, usual, ground_date, chosen)
        case "death":
            found = _death(terms, today, usual, ground_date)
        case _:
            found = usual
    outlasts_term = term_end and found.last_day and found.last_day >= term_end
    if contract_type == "open_ended" or (outlasts_term and found.owes != "nothing"):
        return replace(found, owes="nothing", owes_source=None)
    return found


def ending_of(ticket: Ticket) -> Ending:
    fields, day = ticket.fields, ticket.day
    claim = fields.get("contract_type"), fields.get("ground"), day("ground_date")
    return ending(ticket.terms, ticket.received_on, *claim, chosen=day("end_date"), term_end=day("term_end"))


def offered_grounds(terms: Terms) -> list[Ground]:
    """Those that end a fixed term without the loss of its discounts, under these terms or the statute."""
    rules = terms.profile.termination
    own = {"poor_start": rules.trial, "unrepaired_fault": rules.free_exit, "death": rules.death, "ordinary": None}
    return [ground for ground in GROUNDS if own.get(ground, True)]


def withdrawal_until(terms: Terms, activated_on: date) -> date | None:
    """A consumer's last day to withdraw, which needs no reason."""
    rule = terms.profile.termination.withdrawal
    return add_working_days(activated_on - DAY, rule.working_days) if rule else None


def _ordinary(
    terms: Terms, today: date, contract_type: str | None, chosen: date | None, term_end: date | None
) -> Ending:
    days, early = end_dates(terms, contract_type, today), terms.profile.termination.early_exit
    last_day = chosen or days.first
    if contract_type == "fixed" and term_end and (chosen == term_end or (chosen is None and term_end < last_day)):
        return _with_the_term(terms, term_end)
    reclaimed = early if early and early.owes == "discounts_used" else terms.statute.fixed_term_notice_days
    source = end_source(terms, contract_type, today, last_day)
    return Ending("ordinary", last_day, source, days, "discounts_used", reclaimed.source)


def _with_the_term(terms: Terms, term_end: date | None) -> Ending:
    source = terms.statute.term_end_notice.source
    return Ending("term_end", term_end, source, None, "nothing", source)


def _at_once(
    terms: Terms, today: date, usual: Ending, ground: Ground, since: date | None, chosen: date | None
) -> Ending:
    statute, trial = terms.statute, terms.profile.termination.trial
    if ground != "poor_start":
        law = statute.terms_change_days if ground == "terms_change" else statute.relocation_refused_days
        own = terms.profile.termination.terms_change if ground == "terms_change" else None
        period, source = (own.days, own.source) if own and own.days > law.value else (law.value, law.source)
    elif trial:
        period, source = trial.days, trial.source
    else:
        return replace(usual, obstacle="not_in_terms")
    until = since and since + period * DAY
    if until and today > next_working_day(until):
        return replace(usual, obstacle="too_late", open_until=until)
    days = replace(end_dates(terms, "open_ended", today), today=today)
    found = Ending(ground, chosen or today, source, days, "nothing", source, open_until=until)
    return _entitled(terms, found) if ground == "terms_change" else found


def _unrepaired(terms: Terms, today: date, usual: Ending, reported_on: date | None, chosen: date | None) -> Ending:
    rule, notice = terms.profile.termination.free_exit, terms.profile.termination.extraordinary
    if rule is None and notice is None:
        return replace(usual, obstacle="not_in_terms")
    found = replace(usual, ground="unrepaired_fault", owes="unknown", owes_source=None)
    if rule:
        repair = timedelta(hours=terms.profile.fault.repair.hours if rule.counted_from == "deadline" else 0)
        since = reported_on and reported_on + repair + rule.unrepaired_days * DAY
        if since and today < since:
            return replace(usual, obstacle="too_early", open_from=since)
        found = _entitled(terms, replace(found, open_from=since), rule.source)
    if usual.days is None:  # the term ends sooner by itself
        return usual
    if notice and not usual.days.today:
        days = replace(usual.days, first=today + notice.days * DAY, source=notice.source)
        return replace(found, last_day=chosen or days.first, source=notice.source, days=days)
    return found


def _death(terms: Terms, today: date, usual: Ending, died_on: date | None) -> Ending:
    rule = terms.profile.termination.death
    if rule is None:
        return replace(usual, obstacle="not_in_terms", owes="unknown", owes_source=None)
    last_day = today + rule.days_after_notice * DAY if rule.days_after_notice else died_on and min(died_on, today)
    return Ending("death", last_day, rule.source, None, "nothing", rule.source)


def _entitled(terms: Terms, found: Ending, *clauses: str) -> Ending:
    return replace(found, owes="device_discount", owes_source=", ".join([*clauses, terms.statute.entitled_exit.source]))
