"""What a technician's visit costs when the cause is not the provider's."""

from dataclasses import dataclass

from bot.terms.statute import Terms


@dataclass(frozen=True)
class VisitFees:
    call_out: int | None  # None: charged, at a price that the profile does not have
    charges_labour: bool
    hourly: int | None  # for each started hour
    no_access: bool  # the call-out is also charged when the technician cannot get in
    source: str

    def total(self, minutes: int = 0) -> int | None:
        """With that much work done. None where a price that it needs is unknown."""
        hours = -(-minutes // 60) if self.charges_labour else 0
        if self.call_out is None or (hours and self.hourly is None):
            return None
        return self.call_out + hours * (self.hourly or 0)


def visit_fees(terms: Terms, *, ordered: bool = False) -> VisitFees | None:
    """For a fault that is the subscriber's own or, with `ordered`, for work in the home that they ask for."""
    rules = terms.profile.fault
    call_out, labour = rules.call_out, rules.labour
    if call_out is None or (ordered and rules.ordered_work is None):
        return None
    cited = [rules.ordered_work] if ordered else [call_out, labour]
    source = ", ".join(dict.fromkeys(rule.source for rule in cited if rule))
    return VisitFees(call_out.fee, labour is not None, labour.fee if labour else None, bool(call_out.no_access), source)
