"""Whether a penalty is credited on the bill or paid out."""

from dataclasses import dataclass
from typing import Literal

from bot.terms.statute import Terms


@dataclass(frozen=True)
class Payout:
    way: Literal["credit", "choice", "contract_ended", "above_limit"]
    days: int  # from the end of the breach
    limit_months: int | None  # above this many monthly fees it is paid out
    source: str

    @property
    def paid_out(self) -> bool:
        return self.way in ("contract_ended", "above_limit")


def payout(
    terms: Terms, total: int | None = None, monthly_fee: int | None = None, *, contract_ended: bool = False
) -> Payout | None:
    rule = terms.profile.penalty_payment
    if rule is None:
        return None
    months = rule.pay_out_above_months
    if contract_ended:
        return Payout("contract_ended", rule.days, months, rule.source)
    if months and total and monthly_fee and total > months * monthly_fee:
        return Payout("above_limit", rule.days, months, rule.source)
    return Payout("choice" if rule.pay_out_on_request else "credit", rule.days, months, rule.source)
