"""How a ticket stands, and by when it will be done."""

from datetime import date, datetime, timedelta

from actions import privacy
from actions.acts import Line, Lines, Listing, say, spare
from actions.answers.office import when_staff_are_in
from actions.answers.query import Answer, Opens, Query, Verdict
from actions.facts import Facts
from actions.state import Frame
from bot import hungarian
from bot.terms.calendar import day_of, utc
from bot.terms.deadlines import Deadline, deadlines, next_deadline
from bot.terms.payout import Payout
from bot.terms.penalties import penalty
from bot.terms.ticket import Ticket

_OUTCOMES = ("withdrawn", "not_our_fault", "repaired", "upheld", "rejected", "carried_out")


def promise(response: str, deadline: Deadline, facts: Facts, **values: object) -> Lines:
    """The deadline with its clause, and the caveat for a last day that is a rest day."""
    yield say(response, until=deadline.due, cite=deadline.source, **values)
    yield rest_day(deadline.moved_to, facts) if deadline.moved_to else None


def rest_day(moved: date, facts: Facts) -> Line:
    return say(
        "rest_day", day=moved, weekday=hungarian.WEEKDAYS[moved.weekday()], cite=facts.terms.statute.rest_day.source
    )


def in_time(due: date, days: tuple[date, ...]) -> Verdict | None:
    """For "meglesz péntekig?". An earlier day may well do, so that gets no verdict."""
    return Verdict(True) if days and days[-1] > (day_of(due) if isinstance(due, datetime) else due) else None


def booked_visit(ticket: Ticket, facts: Facts) -> Lines:
    visit, rule = ticket.progress.last.get("visit_scheduled"), ticket.terms.profile.fault.visit
    if visit and ticket.status in ("open", "paused") and "start" in visit.data:
        start = utc(datetime.fromisoformat(str(visit.data["start"])))
        end = start + timedelta(hours=rule.hours if rule else 4)
        yield say("visit_booked", at=start, closing=end) if end > facts.now else None


def state_of(ticket: Ticket, frame: Frame, facts: Facts) -> Lines:
    progress = ticket.progress
    outcome = next((name for name in _OUTCOMES if name in progress.last), None)
    yield say("ticket_is", number=ticket.number, kind=say(f"matter_{ticket.kind}"), at=ticket.received_at)
    if ticket.unconfirmed and not outcome:
        yield say("state_unconfirmed")
        if ticket.kind != "fault_report":
            return
    yield say(f"state_{outcome}", on=progress.last[outcome].at) if outcome else say(f"state_{ticket.status}")
    yield from booked_visit(ticket, facts)
    deadline = next_deadline(ticket, facts.now)
    if deadline and not deadline.paused and deadline.key != "repair_notice":
        yield from promise(f"deadline_{deadline.key}", deadline, facts)
        yield say("we_are_late") if deadline.is_late(facts.now) and not deadline.fixed_day else None
    owed = penalty(ticket, facts.now) if privacy.may_hear_the_penalty(ticket, frame) else None
    if owed and owed.total:
        working = Listing(tuple(line.calculation for line in owed.lines))
        yield say(
            "penalty_accrued", total=owed.total, calculation=working, cite=tuple(line.source for line in owed.lines)
        )
        for day in sorted({line.pay_by for line in owed.lines if line.pay_by}):
            part = sum(line.amount for line in owed.lines if line.pay_by == day)
            yield say("penalty_pay_by" if part == owed.total else "penalty_part_pay_by", amount=part, until=day)
        yield paid_out(facts.payout(ticket, owed.total))


def paid_out(way: Payout | None) -> Line | None:
    return (
        say(f"payout_{way.way}", days=way.days, months=way.limit_months, cite=way.source)
        if way and way.paid_out
        else None
    )


def when(query: Query) -> Answer:
    ticket, frame, facts = query.ticket, query.frame, query.facts
    assert ticket and frame
    deadline = next_deadline(ticket, facts.now)
    if deadline is None and ticket.status == "open":
        yield from (say("date_from_staff"), when_staff_are_in(facts))
    elif deadline is None or deadline.paused or deadline.key == "repair_notice" or deadline.is_late(facts.now):
        yield from state_of(ticket, frame, facts)
    else:
        ahead = [
            one for one in deadlines(ticket, facts.now).values() if one.met_at is None and one.key != "equipment_return"
        ]
        yield in_time(ahead[-1].due, query.ask.days)
        yield from (visit := list(filter(None, booked_visit(ticket, facts))))
        for one in ahead:
            yield from promise("repair_due" if one.key == "repair" else f"deadline_{one.key}", one, facts)
        yield spare(say("no_exact_time")) if not visit and not deadline.fixed_day else None


def status(query: Query) -> Answer:
    frame, number = query.frame or query.state.filed(), query.ask.figures.get("ticket_number")
    frame = (
        next((one for one in query.state.at("filed", "withdrawn") if one.number == number), frame) if number else frame
    )
    if (
        frame
        and frame.number
        and number in (None, frame.number)
        and (number or not query.ask.earlier or frame.bond == "proven")
    ):
        yield from state_of(query.facts.ticket(frame.number), frame, query.facts)
        if frame.bond == "own":
            yield spare(say("ask_here_later" if frame.values.customer_id else "ask_here_later_by_contact"))
    else:
        yield Opens("ask_ticket_status")


def is_filed(query: Query) -> Answer:
    state, named = query.state, query.ask.topic
    filed = [frame for frame in state.at("filed") if named in (None, frame.topic)][-3:]
    if query.is_open:
        yield from (Verdict(False), say("not_filed_yet"))
    elif filed:
        yield Verdict(True)
        for frame in filed:
            yield say("is_filed", number=frame.number, kind=say(f"matter_{frame.topic}"))
            yield (
                say("summary_contact", contact=frame.values.contact)
                if frame.values.contact and frame.bond == "own"
                else None
            )
            yield say("urgent_order_noted") if frame.values.urgent_visit else None
        yield spare(say("staff_see_everything")) if state.notes else None
    elif named and state.frames:
        yield from (Verdict(False), say("no_such_case", matter=say(f"matter_{named}")))
    elif state.under_way and not query.ask.earlier:
        yield from (Verdict(False), say("nothing_is_filed"))
    else:
        yield Opens("ask_ticket_status")
