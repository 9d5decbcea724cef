"""The rules of ending a contract: on which days, at what cost, and what goes back."""

from datetime import date

from actions.acts import Line, Lines, Listing, say, spare
from actions.answers.query import Answer, Query, Verdict
from actions.answers.tickets import promise
from actions.facts import Facts
from actions.state import Values
from bot.terms.deadlines import Deadline, deadlines
from bot.terms.grounds import Ending, ending, withdrawal_until
from bot.terms.termination import EndDates, end_dates, equipment_due


def ending_for(values: Values, facts: Facts) -> Ending:
    """With no ground named, the one day that they may have given is the end of their term."""
    chosen = values.end_date if isinstance(values.end_date, date) else None
    term_end = values.ground_date if values.ground in (None, "ordinary") else None
    return ending(
        facts.terms,
        facts.today,
        values.contract_type,
        values.ground,
        values.ground_date,
        chosen=chosen,
        term_end=term_end,
    )


def days_for(values: Values, facts: Facts) -> EndDates:
    return ending_for(values, facts).days or end_dates(facts.terms, values.contract_type, facts.today)


def choice(values: Values, facts: Facts) -> Lines:
    found, days, notice = ending_for(values, facts), days_for(values, facts), facts.profile.termination.notice
    if days.today:
        is_by_right = found.ground not in ("ordinary", "unrepaired_fault")
        yield say("end_today", cite=found.source if is_by_right else facts.terms.statute.immediate_termination.source)
    if days.first != days.today:
        span = say("period", start=days.first, until=days.last) if days.last else say("from_a_day", start=days.first)
        yield say(
            "end_later" if days.today else "end_between",
            days=span,
            cite=(days.source, *([notice.source] if notice else [])),
        )
        yield agreement_rule(days)


def agreement_rule(days: EndDates) -> Line | None:
    return say("later_by_agreement", day=days.first) if days.by_agreement else None


def writing_rule(facts: Facts) -> Line | None:
    notice = facts.profile.termination.notice
    return say("notice_in_writing", cite=notice.source) if notice and notice.in_writing else None


def first_words(values: Values, facts: Facts) -> Lines:
    """What a ground calls for as soon as it is heard."""
    rule = facts.profile.termination.withdrawal
    yield say("condolences") if values.ground == "death" else None
    if rule and values.ground == "poor_start":
        until = values.ground_date and withdrawal_until(facts.terms, values.ground_date)
        if until is None or until >= facts.today:
            yield say(
                "withdrawal_until" if until else "withdrawal", days=rule.working_days, until=until, cite=rule.source
            )


def _conditions(facts: Facts) -> dict[str, tuple[Line, str]]:
    """When each ground holds, and where that stands."""
    rules, change = facts.profile.termination, facts.terms.statute.terms_change_days
    found, refused = {}, facts.terms.statute.relocation_refused_days
    if rule := rules.free_exit:
        found["unrepaired_fault"] = (
            say(f"ground_unrepaired_from_{rule.counted_from}", days=rule.unrepaired_days),
            rule.source,
        )
    if rules.trial:
        found["poor_start"] = say("ground_trial", days=rules.trial.days), rules.trial.source
    return found | {
        "terms_change": (say("ground_terms_change", days=change.value), change.source),
        "relocation_refused": (say("ground_relocation_refused", days=refused.value), refused.source),
    }


def what_is_owed(values: Values, facts: Facts) -> Lines:
    """The repayment warning comes only where repayment can be due."""
    found = ending_for(values, facts)
    if found.obstacle:
        yield say(f"ground_{found.obstacle}", until=found.open_until, start=found.open_from)
    elif not values.ground_date and found.owes_source and (condition := _conditions(facts).get(found.ground)):
        yield say("ground_holds", condition=condition[0], cite=condition[1])
    if found.owes == "discounts_used":
        yield early_exit_rule(facts)
    elif found.owes != "nothing" or found.owes_source:
        yield say(f"owes_{found.owes}", cite=found.owes_source or ())


def early_exit_rule(facts: Facts) -> Line:
    """Always the statute's: a profile can only repeat it or fall short of it."""
    rule = facts.terms.statute.fixed_term_notice_days
    return say("early_exit", days=rule.value, cite=rule.source)


def equipment_rule(facts: Facts, end: date | None) -> Lines:
    rule, due = facts.profile.termination.equipment_return, equipment_due(facts.terms, end) if end else None
    if rule is None:
        yield say("equipment_unknown")
    elif due and due < facts.today and end and end < facts.today:
        yield say("equipment_soon")
    else:
        response = "equipment_working_days" if rule.working_days else "equipment_days"
        deadline = Deadline("equipment_return", due, rule.source) if due else None
        yield from (
            promise(f"{response}_until", deadline, facts, days=rule.days)
            if deadline
            else [say(response, days=rule.days, cite=rule.source)]
        )
        yield say("equipment_late_is_lost") if rule.late_is_lost else None


def terms(query: Query) -> Lines:
    facts, notice, kind = query.facts, query.facts.profile.termination.notice, query.values.contract_type
    if kind != "fixed":
        yield say("open_ended_rule", cite=facts.terms.statute.immediate_termination.source)
    if notice:
        yield say(
            "notice_range" if notice.latest_day else "notice_days",
            days=notice.days,
            latest=notice.latest_day,
            cite=notice.source,
        )
        yield from (agreement_rule(end_dates(facts.terms, kind, facts.today)), spare(writing_rule(facts)))
    yield early_exit_rule(facts) if kind != "open_ended" else None


def _settled_day(values: Values, facts: Facts) -> date | None:
    found = ending_for(values, facts)
    return found.last_day if found.days is None or isinstance(values.end_date, date) else None


def end_date(query: Query) -> Answer:
    values, facts, found = query.values, query.facts, ending_for(query.values, query.facts)
    if (
        query.ticket
        and query.ticket.status != "closed"
        and (end := deadlines(query.ticket, facts.now).get("contract_end"))
    ):
        yield say("contract_ends", on=end.due, cite=end.source)
    elif query.frame and query.is_open and (day := _settled_day(query.frame.values, facts)) and not query.ask.days:
        yield say("would_end", on=day)
    elif found.days is None:
        yield (
            say("ends_then", day=found.last_day, cite=found.source)
            if found.last_day
            else say(f"ends_with_{found.ground}")
        )
    elif (query.is_open and query.state.asked == "end_date") or found.ground != "ordinary":
        yield from choice(values, facts)
    else:
        days = days_for(values, facts)
        span = say("period", start=days.first, until=days.last) if days.last else say("from_a_day", start=days.first)
        yield say(
            "end_days_open_ended" if days.today else "end_days_fixed" if values.contract_type else "end_days", days=span
        )
        yield from (agreement_rule(days), *map(spare, terms(query)))


def exit_cost(query: Query) -> Answer:
    values, found = query.values, ending_for(query.values, query.facts)
    if values.contract_type == "open_ended":
        yield from (Verdict(False), say("no_exit_cost"))
    elif found.owes != "discounts_used":
        yield from (Verdict(False) if found.owes != "unknown" else None, *what_is_owed(values, query.facts))
    else:
        yield from (*what_is_owed(values, query.facts), say("exit_cost_from_staff"))
        yield None if values.contract_type else spare(say("only_for_fixed_terms"))


def free_exit(query: Query) -> Answer:
    values, facts, found = query.values, query.facts, ending_for(query.values, query.facts)
    yield from first_words(values, facts)
    if found.ground not in ("ordinary", "unrepaired_fault") or found.obstacle in ("too_late", "too_early"):
        yield from (*what_is_owed(values, facts), *map(spare, choice(values, facts) if found.days else ()))
        return
    rule, conditions = facts.profile.termination.free_exit, _conditions(facts).values()
    grounds = (
        *(line for line, _ in conditions),
        rule
        and rule.more_faults_than
        and say("ground_many_faults", days=rule.within_days, count=rule.more_faults_than),
        rule and rule.substandard_days and say("ground_substandard", days=rule.substandard_days),
    )
    yield say(
        "free_exit", grounds=Listing(tuple(filter(None, grounds)), "or"), cite=tuple(cite for _, cite in conditions)
    )


def equipment(query: Query) -> Answer:
    facts, address = query.facts, query.facts.profile.office.address
    end = _settled_day(query.values, facts)
    due = equipment_due(facts.terms, end) if end else None
    if due and query.ask.days:
        day, last = query.ask.days[-1], Deadline("", due, "").moved_to or due
        yield Verdict(day <= due) if not due < day <= last else None
        yield say(f"equipment_{'in_time' if day <= due else 'in_moved_time' if day <= last else 'late'}", on=day)
    yield from equipment_rule(facts, end)
    yield say("equipment_place", address=address) if address and not query.ask.days else None
