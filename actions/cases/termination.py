"""A termination (felmondás). The bot puts nothing in its way."""

from datetime import date
from typing import Any

from actions.acts import Line, Lines, Prompt, button, say, spare
from actions.answers import leaving
from actions.answers.office import after_hours
from actions.cases.base import Case, Settled
from actions.facts import Facts
from actions.state import Frame, Offer, Values
from bot.nlu.commands import SOONEST
from bot.terms.deadlines import deadlines
from bot.terms.grounds import offered_grounds
from bot.terms.ticket import Ticket

_END_ON_THEIR_OWN_DAY = ("term_end", "death")


class Termination(Case):
    form, kind, is_an_order = "termination_form", "termination", True
    stored = ("contract_type", "end_date", "service", "ground", "ground_date")
    takes = (*stored, "by_post")
    asked_once = ("ground", "ground_date")
    optional = (*Case.optional, "contract_type", *asked_once)
    recalled = ("contract_type", "ground", "ground_date")

    def needed(self, values: Values, facts: Facts) -> list[str]:
        found = leaving.ending_for(values, facts)
        has_its_day = found.days is None and found.last_day is not None
        wanted = {
            "contract_type": not has_its_day,
            "ground": values.contract_type == "fixed" and found.owes == "discounts_used",
            "ground_date": found.ground in _END_ON_THEIR_OWN_DAY and found.last_day is None and not values.end_date,
            "end_date": not has_its_day,
        }
        return [field for field in super().needed(values, facts) if wanted.get(field, True)]

    def fields(self, values: Values) -> dict[str, Any]:
        """With no ground named, the one day that they may have given is the end of their term."""
        fields = super().fields(values)
        if values.ground in (None, "ordinary") and "ground_date" in fields:
            fields["term_end"] = fields.pop("ground_date")
        return fields

    def settle(self, frame: Frame, facts: Facts) -> Settled:
        values, shown = frame.values, frame.shown
        if values.ground == "term_end" and values.contract_type is None:
            values.contract_type = "fixed"
        if shown and shown.contract_type != values.contract_type == "open_ended" and "contract_type" in frame.skipped:
            frame.skipped.remove("contract_type")
            values.end_date = None  # now today can be chosen too
        found = leaving.ending_for(values, facts)
        if (
            found.days is None
            and found.last_day
            and (found.ground == "term_end" or not isinstance(values.end_date, date))
        ):
            values.end_date = found.last_day
            return Settled()
        if values.end_date is None or self.missing(frame, facts) in ("contract_type", "ground"):
            return Settled()
        days = leaving.days_for(values, facts)
        if isinstance(values.end_date, str):
            values.end_date = (days.today or days.first) if values.end_date == SOONEST else days.last or days.first
        end = values.end_date
        if end in days or (end == found.last_day and found.days is None):
            return Settled()
        if days.last and end > days.last:
            ahead = days.last - facts.today
            return Settled((say("end_date_too_far", days=ahead.days, on=end, start=end - ahead),), "end_date")
        return Settled((say("date_is_past" if end < facts.today else "end_date_not_allowed"),), "end_date")

    def offer(self, values: Values, offer: Offer) -> Line:
        return say("offer_earlier_end", day=offer.values.end_date)

    def question(self, field: str, values: Values, facts: Facts) -> tuple[Lines, Prompt]:
        if field == "ground":
            grounds = (button(say(f"button_{one}"), ground=one) for one in (*offered_grounds(facts.terms), "ordinary"))
            return (say("some_grounds_are_free"),), Prompt(
                say("question_ground"), buttons=() if facts.spoken else tuple(grounds)
            )
        if field == "ground_date":
            return (say("condolences") if values.ground == "death" else None,), Prompt(
                say(f"question_{values.ground}_date")
            )
        if field != "end_date":
            return super().question(field, values, facts)
        days = leaving.days_for(values, facts)
        later = [day for day in (days.first, days.last) if day and day != days.today]
        buttons = [
            *([button(say("today"), end_date=SOONEST)] if days.today else []),
            *(button(day, end_date=day) for day in later),
        ]
        lines = (
            *leaving.choice(values, facts),
            spare(say("end_today_if_open_ended")) if not values.contract_type and not days.today else None,
        )
        return lines, Prompt(say("question_end_date"), buttons=tuple(buttons))

    def details(self, values: Values, facts: Facts) -> Lines:
        yield say(f"summary_{values.contract_type or 'contract_unknown'}") if values.ground != "death" else None
        yield (
            say("summary_ground", ground=say(f"ground_is_{values.ground}"))
            if values.ground not in (None, "ordinary")
            else None
        )
        yield self._ends(values, values.end_date, facts)

    def warnings(self, values: Values, facts: Facts) -> Lines:
        return leaving.what_is_owed(values, facts)

    def promises(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        yield from self.what_holds(ticket, values, facts)
        yield spare(after_hours(facts, "statement_dated"))

    def what_holds(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        if end := deadlines(ticket, facts.now).get("contract_end"):
            yield self._ends(values, end.due, facts, end.source)
            yield from leaving.equipment_rule(facts, end.due)

    def _ends(self, values: Values, end: object, facts: Facts, *cite: str) -> Line:
        if values.service:
            return say("service_ends", on=end, service=self.shown("service", values.service), cite=cite)
        return say(
            "contract_ended" if isinstance(end, date) and end < facts.today else "contract_ends", on=end, cite=cite
        )
