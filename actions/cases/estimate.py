"""An estimate of the penalty (kötbér) from figures that the subscriber states."""

from actions.acts import Lines, Prompt, say
from actions.answers.penalties import estimate_for, told
from actions.cases.base import Enquiry
from actions.facts import Facts
from actions.state import Offer, Values


class PenaltyEstimate(Enquiry):
    form = "estimate_form"
    takes = recalled = (
        "monthly_fee",
        "list_fee",
        "days_late",
        "days_out",
        "severity",
        "reported_on",
        "repaired_on",
        "reported",
        "unreported",
        "force_majeure",
        "planned",
    )

    def needed(self, values: Values, facts: Facts) -> list[str]:
        needs = () if values.planned else estimate_for(values, facts).needs
        wanted = {"days": "since_report" in needs, "monthly_fee": "monthly_fee" in needs or "list_fee" in needs}
        return [field for field in super().needed(values, facts) if wanted.get(field, field in needs)]

    def has(self, values: Values, field: str) -> bool:
        return False  # only what the estimate lacks is needed

    def question(self, field: str, values: Values, facts: Facts) -> tuple[Lines, Prompt]:
        rule = facts.profile.fault.penalty
        if field == "days":
            return (), Prompt(say("question_days", hours=facts.profile.fault.repair.hours))
        if field == "monthly_fee":
            return (say("estimate_begins"),), Prompt(
                say("question_list_fee" if rule and rule.base == "list_fee" else "question_monthly_fee")
            )
        return super().question(field, values, facts)

    def answer(self, values: Values, facts: Facts) -> Lines:
        return told(values, facts)

    def next_step(self, values: Values, facts: Facts) -> Offer | None:
        """A penalty that was not credited can be claimed, and a fault that was never reported can be now."""
        found = estimate_for(values, facts)
        if found.line and found.outcome == "penalty" and not values.planned:
            return Offer(
                kind="start",
                topic="billing_dispute",
                soft=True,
                values=Values(amount=found.line.amount, claims_penalty=True),
            )
        return Offer(kind="start", topic="fault_report", soft=True) if found.outcome == "unreported" else None
