"""Where a profile gives the subscriber less than the statute, which then applies instead."""

from collections.abc import Iterator

from bot.terms.profile import Cited
from bot.terms.statute import Rule, Terms


def shortfalls(terms: Terms) -> Iterator[str]:
    for key, clause, gives, rule, demands in _shortfalls(terms):
        yield f"{key}: {gives} ({clause.source}); {rule.source} {demands}"


def _shortfalls(terms: Terms) -> Iterator[tuple[str, Cited, str, Rule, str]]:
    profile, statute = terms.profile, terms.statute
    limit = statute.complaint_answer_days
    for key, answer in (("complaint", profile.complaint), ("billing.answer", profile.billing.answer)):
        if answer and (days := answer.days + answer.notice_days) > limit.value:
            yield key, answer, f"{days} days", limit, f"allows {limit.value}"

    limit, notice, early = statute.fixed_term_notice_days, profile.termination.notice, profile.termination.early_exit
    if notice:
        demands = "lets an open-ended contract end at once"
        yield "termination.notice", notice, f"{notice.days} days", statute.immediate_termination, demands
    if notice and notice.days > limit.value:
        yield "termination.notice", notice, f"{notice.days} days", limit, f"allows {limit.value} for a fixed term"
    if early and early.owes == "remaining_fees":
        yield "termination.early_exit", early, "the remaining fees", limit, "allows only the discounts used"

    limit, change = statute.terms_change_days, profile.termination.terms_change
    if change and change.days < limit.value:
        yield "termination.terms_change", change, f"{change.days} days", limit, f"gives {limit.value}"

    limit, rule = statute.suspension_cap_months, profile.suspension
    if rule and rule.max_months_a_year and rule.max_months_a_year < limit.value:
        yield "suspension", rule, f"at most {rule.max_months_a_year} months", limit, f"grants {limit.value}"

    limit, kept = statute.complaint_retention_years, profile.retention
    if kept and kept.complaint_years and kept.complaint_years < limit.value:
        yield "retention.complaint_years", kept, str(kept.complaint_years), limit, f"requires {limit.value}"
