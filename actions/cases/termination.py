"""A termination (felmondás). The bot puts nothing in its way."""

from dataclasses import replace
from datetime import date
from typing import Any

from actions.acts import Line, Lines, Prompt, button, say, spare
from actions.answers import leaving
from actions.answers.office import after_hours
from actions.cases.base import Case, Settled
from actions.facts import Facts
from actions.state import Frame, Offer, Values
from bot.nlu.commands import SOONEST
from bot.terms.calendar import DAY
from bot.terms.deadlines import deadlines
from bot.terms.grounds import offered_grounds
from bot.terms.ticket import Ticket

_END_ON_THEIR_OWN_DAY = ("term_end", "death")


class Termination(Case):
    form, kind, is_an_order = "termination_form", "termination", True
    stored = ("contract_type", "end_date", "service", "ground", "ground_date")
    takes = (*stored, "reported_on", "by_post")
    asked_once = ("ground", "ground_date")
    optional = (*Case.optional, "contract_type", *asked_once)
    recalled = ("contract_type", "ground", "ground_date")

    def needed(self, values: Values, facts: Facts) -> list[str]:
        found = leaving.ending_for(values, facts)
        wanted = {
            "contract_type": found.days is not None,
            "ground": values.contract_type == "fixed" and found.owes == "discounts_used",
            "ground_date": found.days is None and values.ground in _END_ON_THEIR_OWN_DAY and found.last_day is None,
            "end_date": found.days is not None,
        }
        return [field for field in super().needed(values, facts) if wanted.get(field, True)]

    def missing(self, frame: Frame, facts: Facts) -> str | None:
        """A death that they cannot date may not be the subscriber's, so staff get a day to fall back on."""
        values = frame.values
        is_undated = values.ground == "death" and "ground_date" in frame.skipped and not values.ground_date
        fallback = (one for one in ("contract_type", "end_date") if values[one] is None and one not in frame.skipped)
        return next(fallback if is_undated else iter(()), None) or super().missing(frame, facts)

    def fields(self, values: Values) -> dict[str, Any]:
        """With no ground named, the one day that they may have given is the end of their term."""
        fields = super().fields(values)
        if values.ground in (None, "ordinary") and "ground_date" in fields:
            fields["term_end"] = fields.pop("ground_date")
        return fields

    def settle(self, frame: Frame, facts: Facts) -> Settled:
        _place_the_days(frame, facts)
        news = [line for line in leaving.first_words(frame.values, facts) if line and line.response not in frame.warned]
        frame.warned += [line.response for line in news]
        settled = self._settle_the_end(frame, facts)
        return replace(settled, lines=(*news, *settled.lines))

    def _settle_the_end(self, frame: Frame, facts: Facts) -> Settled:
        """`end_date` is only ever a day that they chose, so that any other follows the ground if staff correct it."""
        values, shown = frame.values, frame.shown
        if values.ground == "term_end" and values.contract_type is None:
            values.contract_type = "fixed"
        if shown and shown.contract_type != values.contract_type == "open_ended" and "contract_type" in frame.skipped:
            frame.skipped.remove("contract_type")
            values.end_date = None  # now today can be chosen too
        found = leaving.ending_for(values, facts)
        is_fixed = values.ground == "term_end" or found.ground == "death" or not isinstance(values.end_date, date)
        if found.days is None and is_fixed and (found.last_day or values.ground != "death"):
            values.end_date = None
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
            return (), Prompt(say(f"question_{values.ground}_date"))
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
        yield from self._ends(values, leaving.ending_for(values, facts).last_day, facts)

    def warnings(self, values: Values, facts: Facts) -> Lines:
        yield from leaving.what_is_owed(values, facts)
        yield leaving.writing_rule(facts) if values.ground != "death" else None

    def promises(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        yield from self.what_holds(ticket, values, facts)
        yield spare(after_hours(facts, "statement_dated"))

    def what_holds(self, ticket: Ticket, values: Values, facts: Facts) -> Lines:
        end = deadlines(ticket, facts.now).get("contract_end")
        yield from self._ends(values, end.due, facts, end.source) if end else self._ends(values, None, facts)
        yield from leaving.equipment_rule(facts, end.due if end else None)

    def _ends(self, values: Values, end: date | None, facts: Facts, *cite: str) -> Lines:
        days, death = leaving.ending_for(values, facts).days, facts.profile.termination.death
        if end is None:
            yield say(f"ends_with_{values.ground}")
            yield say("summary_wanted_day", day=values.end_date) if values.end_date else None
        elif values.service:
            yield say("service_ends", on=end, service=self.shown("service", values.service), cite=cite)
        else:
            yield say("contract_ended" if end < facts.today else "contract_ends", on=end, cite=cite)
        yield say("unless_continued") if values.ground == "death" and death and death.unless_continued else None
        yield leaving.agreement_rule(days) if days and end and end > days.first else None


def _place_the_days(frame: Frame, facts: Facts) -> None:
    """A day named beside the end of the term is an ordinary notice where it can be one, and else that end itself."""
    values, end = frame.values, frame.values.end_date
    if values.ground == "unrepaired_fault":
        values.ground_date = values.ground_date or values.reported_on
    elif values.ground == "term_end" and isinstance(end, date) and leaving.ending_for(values, facts).days is None:
        term_end = values.ground_date
        if term_end and end not in (term_end, term_end + DAY) and end in leaving.days_for(values, facts):
            values.ground = "ordinary"
        elif term_end is None or (frame.shown and frame.shown.ground_date == term_end):
            values.ground_date = end
