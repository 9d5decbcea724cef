"""The questions that the bot answers at any point, by their move. Each answer is a pure function of a `Query`."""

from collections.abc import Callable

from actions.acts import say
from actions.answers import (
    bills,
    escalation,
    faults,
    leaving,
    office,
    penalties,
    procedure,
    requests,
    suspensions,
    tickets,
)
from actions.answers.query import Answer, Query, Verdict

Answerer = Callable[[Query], Answer]
REQUESTS = tuple(requests.TYPES)


def _by_subject(**answers: Answerer) -> Answerer:
    """`request` stands for all the kinds of request, and `otherwise` for any other subject or none."""

    def answer(query: Query) -> Answer:
        own = answers.get("request" if query.subject in REQUESTS else query.subject or "") or answers.get("otherwise")
        return own(query) if own else ()

    return answer


_when_unfiled = _by_subject(
    fault_report=faults.when,
    complaint=bills.when,
    billing_dispute=bills.when,
    suspension_request=suspensions.when,
    request=requests.when,
    ask_human=office.when_called_back,
)
ANSWERS: dict[str, Answerer] = {
    "meaning": procedure.about_the_question,
    "whose": procedure.about_the_question,
    "why": procedure.about_the_question,
    "terms": _by_subject(suspension_request=suspensions.terms, termination=leaving.terms),
    "cost": _by_subject(
        fault_report=faults.call_out,
        suspension_request=suspensions.what_it_costs,
        termination=leaving.exit_cost,
        request=requests.cost,
        complaint=lambda query: (Verdict(False), say("grievance_is_free")),
        billing_dispute=lambda query: (Verdict(False), say("grievance_is_free")),
        otherwise=requests.all_fees,
    ),
    "when": lambda query: (
        leaving.end_date(query)
        if query.subject == "termination"
        else tickets.when(query)
        if query.ticket and not query.ask.earlier
        else _when_unfiled(query)
    ),
    "penalty": _by_subject(
        request=penalties.of_a_request, complaint=escalation.if_unanswered, otherwise=penalties.of_a_fault
    ),
    "estimate": penalties.work_it_out,
    "payout": _by_subject(billing_dispute=bills.refund, otherwise=penalties.how_it_is_paid),
    "how": procedure.how,
    "filed": tickets.is_filed,
    "status": tickets.status,
    "notice": procedure.notice,
    "next": procedure.what_next,
    "undo": lambda query: (Verdict(True), say("how_to_undo")),
    "call_out": faults.call_out,
    "urgent": faults.urgent,
    "visit": faults.visit,
    "clock": _by_subject(
        complaint=bills.clock,
        billing_dispute=bills.clock,
        request=bills.clock,
        termination=leaving.end_date,
        suspension_request=suspensions.when,
        otherwise=faults.clock,
    ),
    "stops": faults.stops,
    "outage": faults.outage,
    "recurs": faults.recurrence,
    "must_pay": bills.must_pay,
    "cut_off": bills.cut_off,
    "refund": bills.refund,
    "pause_length": suspensions.length,
    "pause_term": suspensions.fixed_term,
    "pause_return": suspensions.coming_back,
    "end_date": leaving.end_date,
    "exit_cost": leaving.exit_cost,
    "free_exit": leaving.free_exit,
    "equipment": leaving.equipment,
    "hours": office.hours,
    "office": office.whereabouts,
    "escalation": escalation.where_to_turn,
    "lapse": procedure.lapse,
    "retention": procedure.retention,
    "bot": lambda query: (Verdict(True), say("about_the_bot")),
}
# The subjects that a question can have; the first, unless it or the talk names another of them.
SUBJECTS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("call_out", "outage", "recurs", "stops", "estimate"), ("fault_report",)),
    **dict.fromkeys(("urgent", "visit"), ("fault_report", *REQUESTS)),
    "penalty": ("fault_report", "complaint", "billing_dispute", *REQUESTS),
    "refund": ("billing_dispute",),
    **dict.fromkeys(("pause_length", "pause_term", "pause_return"), ("suspension_request",)),
    **dict.fromkeys(("end_date", "exit_cost", "free_exit", "equipment"), ("termination",)),
}
