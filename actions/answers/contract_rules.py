"""The rules of suspending and of ending a contract, in words."""

from datetime import date

from actions import cues
from actions.promises import promise
from actions.turn import Turn
from bot import hungarian
from bot.terms import suspension
from bot.terms.deadlines import Deadline
from bot.terms.termination import equipment_due
from bot.text import fold


def suspension_start_rule(turn: Turn) -> str | None:
    rule = turn.profile.suspension
    if rule is None:
        return None
    parts = [
        turn.text("start_on_the_first") if rule.from_first_of_month else "",
        turn.text("start_after_notice", days=rule.notice_working_days) if rule.notice_working_days else "",
    ]
    return _rule(turn, "suspension_start_rule", parts, rule.source)


def suspension_length_rule(turn: Turn) -> str | None:
    rule, cap = turn.profile.suspension, suspension.yearly_cap(turn.terms)
    if rule is None:
        return None
    parts = [
        turn.text("length_whole_months") if rule.whole_months else "",
        turn.text("length_at_least", months=rule.min_months) if rule.min_months else "",
        turn.text("length_at_most", months=cap) if cap else "",
    ]
    source = rule.source if cap == rule.max_months_a_year else turn.terms.statute.suspension_cap_months.source
    return _rule(turn, "suspension_length_rule", parts, source)


def suspension_fees(turn: Turn) -> str:
    fees, wording = turn.profile.suspension.fees if turn.profile.suspension else None, turn.wording
    if fees and fees.once is not None and fees.monthly is not None:
        once, monthly = wording.money(fees.once), wording.money(fees.monthly)
        return turn.text("suspension_fees", once=once, monthly=monthly, cite=wording.cite(fees.source))
    if fees and fees.monthly == 0:
        return turn.text("suspension_no_monthly_fee", cite=wording.cite(fees.source))
    return turn.text("suspension_cost_unknown")


def suspension_cost(turn: Turn, months: int | None) -> str:
    fees, money = turn.profile.suspension.fees if turn.profile.suspension else None, turn.wording.money
    total = suspension.cost(turn.terms, months) if months else None
    if fees is None or total is None:
        return suspension_fees(turn)
    parts = {"once": money(fees.once or 0), "monthly": money(fees.monthly or 0), "months": months}
    return turn.text(
        "suspension_cost" if months != 1 else "suspension_cost_of_a_month",
        total=money(total),
        cite=turn.wording.cite(fees.source),
        **parts,
    )


def reconnection_visit(turn: Turn) -> str | None:
    fees = turn.profile.suspension.fees if turn.profile.suspension else None
    visit = fees.reconnection_visit if fees else None
    return turn.text("reconnection_visit", fee=turn.wording.money(visit)) if visit else None


def answer_suspension_terms(turn: Turn) -> None:
    rule, cite = turn.profile.suspension, turn.wording.cite
    months = next((int(entity.value) for entity in turn.entities(turn.message) if entity.kind == "months"), None)
    turn.tell(
        suspension_length_rule(turn)
        or turn.text("suspension_granted", cite=cite(turn.terms.statute.suspension_cap_months.source)),
        suspension_start_rule(turn),
        suspension_cost(turn, months),
        turn.text("fixed_term_grows", cite=cite(rule.source)) if rule and rule.extends_fixed_term else None,
        turn.text("back_within", days=rule.back_within_days) if rule and rule.back_within_days else None,
    )


def on_the_day(turn: Turn, day: date) -> str:
    return ", ".join([*([turn.text("today")] if day == turn.today else []), turn.wording.day(day, "on")])


def contract_type_in(turn: Turn) -> str | None:
    """As this message or the questions before it give it."""
    texts = [turn.message.folded, *map(fold, reversed(turn["recent"] or []))]
    return next((kinds[0] for text in texts if (kinds := cues.matching("contract", text))), None)


def early_exit_rule(turn: Turn) -> str:
    """Always the statute's: a profile can only repeat it or fall short of it."""
    rule = turn.terms.statute.fixed_term_notice_days
    return turn.text("early_exit", days=rule.value, cite=turn.wording.cite(rule.source))


def free_exit_grounds(turn: Turn) -> str | None:
    rule, trial = turn.profile.termination.free_exit, turn.profile.termination.trial
    grounds = [turn.text("ground_unrepaired", days=rule.unrepaired_days)] if rule else []
    if rule and rule.more_faults_than and rule.within_days:
        grounds.append(turn.text("ground_many_faults", days=rule.within_days, count=rule.more_faults_than))
    if rule and rule.substandard_days:
        grounds.append(turn.text("ground_substandard", days=rule.substandard_days))
    if trial:
        grounds.append(turn.text("ground_trial", days=trial.days))
    if not grounds:
        return None
    cite = turn.wording.cite(*(source.source for source in (rule, trial) if source))
    return turn.text("free_exit", grounds=hungarian.listing(grounds, f", {turn.text('or')} "), cite=cite)


def answer_termination_terms(turn: Turn) -> None:
    if turn.message.values.get("more"):
        turn.tell(free_exit_grounds(turn) or early_exit_rule(turn))
        return
    notice, cite = turn.profile.termination.notice, turn.wording.cite
    sentences = [turn.text("open_ended_rule", cite=cite(turn.terms.statute.immediate_termination.source))]
    if notice:
        response = "notice_range" if notice.latest_day else "notice_days"
        sentences.append(turn.text(response, days=notice.days, latest=notice.latest_day, cite=cite(notice.source)))
    if (kind := contract_type_in(turn)) != "open_ended":
        sentences.insert(0 if kind else len(sentences), early_exit_rule(turn))
    turn.tell(*sentences)


def answer_equipment(turn: Turn, end: date | None = None) -> None:
    rule, address = turn.profile.termination.equipment_return, turn.profile.office.address
    response = "equipment_working_days" if rule and rule.working_days else "equipment_days"
    when = turn.text(response, days=rule.days, cite=turn.wording.cite(rule.source)) if rule else None
    due = equipment_due(turn.terms, end) if end else None
    deadline = Deadline("equipment_return", due, rule.source) if due and rule else None
    if deadline and rule:
        when = promise(turn, f"{response}_until", deadline, days=rule.days)
    place = turn.text("equipment_place", address=address) if address else None
    if deadline and turn["last_question"] == "ask_equipment" and (verdict := _in_time(turn, deadline)):
        turn.tell(verdict, when)
    else:
        turn.tell(when or turn.text("equipment_unknown"), place)


def _in_time(turn: Turn, deadline: Deadline) -> str | None:
    """For "jó lesz 28-án is?"."""
    days = [str(entity.value) for entity in turn.entities(turn.message, "start_date") if entity.kind == "start_date"]
    day = date.fromisoformat(days[-1]) if days else None
    if day is None or turn.message.has("ends"):
        return None
    verdict = (
        "in_time" if day <= deadline.due else "in_moved_time" if day <= (deadline.moved_to or deadline.due) else "late"
    )
    return turn.text(f"equipment_{verdict}", day=turn.wording.day(day, "on"))


def _rule(turn: Turn, response: str, parts: list[str], source: str) -> str | None:
    limits = ", ".join(filter(None, parts))
    return turn.text(response, limits=limits, cite=turn.wording.cite(source)) if limits else None
