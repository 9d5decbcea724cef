"""When will it be done? The answer is the ticket's own deadline, or the one that a report made now would get."""

from datetime import date, datetime, time

from actions.answers import contract_rules, questions
from actions.answers.escalation import answer_escalation
from actions.cases import CASES
from actions.cases.base import clause_around, day_in
from actions.cases.request import Request
from actions.cases.status import is_own, own_ticket, state_of, ticket_at_hand, topic_of
from actions.cases.termination import chosen_end
from actions.message import Message
from actions.office import when_staff_are_in
from actions.promises import promise
from actions.turn import Turn
from bot.register.fields import storable
from bot.terms.calendar import utc
from bot.terms.deadlines import deadlines, next_deadline
from bot.terms.termination import end_dates
from bot.terms.ticket import Report, Ticket


def answer_when(turn: Turn, subject: str | None) -> None:
    ticket = ticket_at_hand(turn, subject) if subject and not turn.message.has("an_earlier_one") else None
    if subject == "termination":
        answer_end_date(turn, subject)
    elif subject == "ask_human" or (ticket and not next_deadline(ticket, turn.now) and ticket.status == "open"):
        if not turn.message.has("asks.payment"):
            turn.tell(turn.text("date_from_staff"), when_staff_are_in(turn))
    elif ticket:
        _of_a_ticket(turn, ticket)
    elif subject == "fault_report":
        questions.answer_fault_deadline(turn)
        if turn["topic"] == subject:
            turn.say("repair_due_if_filed_now", due=turn.wording.until(_deadline(turn, subject, "repair")))
    elif subject in ("complaint", "billing_dispute"):
        _of_a_grievance(turn, subject)
    elif subject == "suspension_request":
        turn.tell(contract_rules.suspension_start_rule(turn) or turn.text("suspension_starts_any_day"))
    elif subject and isinstance(case := CASES.get(subject), Request):
        unfiled = _as_if_filed(turn, subject, turn.now)
        if promised := case.due(turn, deadlines(unfiled, turn.now)):
            turn.tell(*promised, turn.text("if_filed_now"))


def _as_if_filed(turn: Turn, topic: str, at: datetime) -> Ticket:
    case = CASES[topic]
    return Ticket("", Report(case.kind, at, storable(case.fields(turn))), turn.terms)


def _deadline(turn: Turn, topic: str, key: str) -> date:
    return deadlines(_as_if_filed(turn, topic, turn.now), turn.now)[key].due


def _of_a_ticket(turn: Turn, ticket: Ticket) -> None:
    deadline = next_deadline(ticket, turn.now)
    if deadline and deadline.key == "repair" and not deadline.paused and not deadline.is_late(turn.now):
        urgent = "urgent_visit" in ticket.fields and is_own(turn, ticket)
        sooner = (
            [turn.text("urgent_order_noted"), questions.urgent_visit(turn)] if urgent else [turn.text("no_exact_time")]
        )
        turn.tell(promise(turn, "repair_due", deadline), *sooner)
    elif (
        deadline
        and isinstance(case := CASES[topic_of(ticket)], Request)
        and not (deadline.paused or deadline.is_late(turn.now))
    ):
        turn.tell(
            *case.due(turn, {key: one for key, one in deadlines(ticket, turn.now).items() if not one.met_at}),
            turn.text("no_exact_time"),
        )
    elif deadline and not deadline.paused and deadline.key != "repair_notice":
        ahead = [other for other in deadlines(ticket, turn.now).values() if other.met_at is None]
        late = turn.text("we_are_late") if deadline.is_late(turn.now) and not deadline.fixed_day else None
        turn.tell(
            *(promise(turn, f"deadline_{one.key}", one) for one in ahead if turn.wording.has(f"deadline_{one.key}")),
            late,
        )
    else:
        turn.tell(*state_of(turn, ticket))


def _of_a_grievance(turn: Turn, subject: str) -> None:
    if subject == "billing_dispute":
        questions.answer_dispute_rule(turn)
    else:
        questions.answer_complaint_deadline(turn)
    _since_it_was_lodged(turn, subject)


def _since_it_was_lodged(turn: Turn, subject: str) -> None:
    """The last day, if the subscriber has said when they lodged it."""
    ticket, texts = own_ticket(turn, subject), [turn.message.text, *reversed(turn["recent"] or [])]
    if ticket_at_hand(turn, subject) and not turn.message.has("an_earlier_one"):
        return  # the question is about the ticket at hand
    texts += [ticket.fields.get("description", "")] if ticket else []
    if not turn["topic"] and (lodged := next(filter(None, (_day_of_lodging(turn, text) for text in texts)), None)):
        deadline = deadlines(_as_if_filed(turn, subject, utc(datetime.combine(lodged, time(12)))), turn.now)["answer"]
        late = deadline.is_late(turn.now)
        turn.tell(
            promise(turn, "answer_was_due" if late else "answer_is_due", deadline, day=turn.wording.day(lodged, "on"))
        )
        if late and turn["last_question"] != "ask_when":
            answer_escalation(turn, "nmhh")


def _day_of_lodging(turn: Turn, text: str) -> date | None:
    """Not the day of what they complain about."""
    days = [day for day in turn.entities(Message(text)) if Message(clause_around(text, day)).has("lodged")]
    day = day_in(turn, days, "date")
    return date.fromisoformat(day) if day and day < turn.today.isoformat() else None


def answer_clock(turn: Turn, subject: str | None) -> None:
    if subject in (None, "fault_report"):
        turn.say(
            "clock_rule",
            hours=turn.profile.fault.repair.hours,
            cite=turn.wording.cite(turn.profile.fault.repair.source),
        )
        if turn.message.has("came_back"):
            answer_recurrence(turn, subject)
    elif subject in ("suspension_request", "termination"):  # their days are chosen, not counted
        answer_when(turn, subject)
    else:
        limit, cite = turn.terms.statute.complaint_answer_days, turn.wording.cite
        no_extension = turn.text("no_extension", days=limit.value, cite=cite(limit.source))
        turn.tell(
            no_extension if subject == "complaint" else None,
            turn.text("days_rule", cite=cite(turn.terms.statute.rest_day.source)),
        )
        if subject in ("complaint", "billing_dispute") and turn["last_question"]:
            _since_it_was_lodged(turn, subject)


def answer_recurrence(turn: Turn, subject: str | None) -> None:
    if rule := questions.repeat_rule(turn):
        turn.tell(rule)


def answer_end_date(turn: Turn, subject: str | None) -> None:
    wording, kind = turn.wording, turn["contract_type"] or contract_rules.contract_type_in(turn)
    if ticket := ticket_at_hand(turn, "termination"):
        end = deadlines(ticket, turn.now)["contract_end"]
        turn.say("contract_ends", day=contract_rules.on_the_day(turn, end.due), cite=wording.cite(end.source))
        return
    if turn["topic"] != "termination":
        contract_rules.answer_termination_terms(turn)
    elif chosen := chosen_end(turn):
        turn.say("would_end", day=contract_rules.on_the_day(turn, chosen))
    elif turn["requested_slot"] == "end_date" and turn["end_date"] is None:
        turn.say("end_dates_follow")
        return
    choice = end_dates(turn.terms, kind, turn.today)
    days = " ".join(
        filter(None, [wording.day(choice.first, "from"), wording.day(choice.last, "until") if choice.last else None])
    )
    turn.say("end_days_open_ended" if choice.today else "end_days_fixed" if kind else "end_days", days=days)
