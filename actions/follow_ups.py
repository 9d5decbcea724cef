"""Answering a message's questions, each by its move and in the light of the matter at hand: "és az mennyibe kerül?"."""

from collections.abc import Callable
from functools import partial

from actions import cues
from actions.afterthoughts import note_on_ticket, takes_no_more, ticket_meant
from actions.answers import ANSWERS, contract_rules, money, pauses, procedure, questions, timing
from actions.answers.escalation import answer_escalation
from actions.asked import meaning_of, subject_of
from actions.cases import CASES
from actions.cases.status import state_of, ticket_at_hand
from actions.form.values import append
from actions.message import Message
from actions.moves import Sentence
from actions.office import answer_office, answer_whereabouts
from actions.talk import what_next
from actions.turn import Turn, button

Answer = Callable[[Turn, str | None], None]  # given the question's subject; one that cannot answer says nothing
_DOUBTFUL = 0.7  # an answer given with less confidence than this may have missed the point
_MOST_QUESTIONS = 3
OF_NO_SUBJECT = ("ask_hours", "ask_office", "ask_bot", "ask_retention", "ask_escalation", "ask_meaning", "ask_status")


def follow_up(turn: Turn) -> Callable[[Turn], None] | None:
    """What answers the message's questions, if it has any."""
    return partial(answer_all, asked=turn.moves.questions) if turn.moves.questions else None


def is_a_protest(turn: Turn) -> bool:
    """After "nem ezt kérdeztem" the question before it goes to staff."""
    if not (turn["recent"] and turn.message.has("not_what_was_asked")) or turn.moves.questions:
        return False
    pass_on(turn, [Sentence(turn["recent"][-1], "ask_staff")], again=True)
    what_next(turn)
    return True


def answer_all(turn: Turn, asked: list[Sentence], *, passing_on: bool = True) -> None:
    """What the bot cannot answer, or can only answer as it just did, goes to staff."""
    if not asked:
        return
    start, last_answer = len(turn.said), turn.last_answer
    unanswered = [question for question in asked[-_MOST_QUESTIONS:] if not answer(turn, question)]
    if not turn["topic"] and any(_may_hold_a_wish(question) for question in asked):
        note_on_ticket(turn)
    turn["last_answer"] = turn.said_since(start)
    if last_answer and last_answer == turn["last_answer"] and not turn["waiting"]:
        del turn.said[start:]
        if all(question.move == "ask_when" for question in asked) and turn.subject:
            turn.say("no_exact_time")  # "csak csütörtökön??"
        else:
            turn.say("that_is_all")
            pass_on(turn, asked)
    elif passing_on and any(len(unanswered) == len(asked) or _is_one_too(question) for question in unanswered):
        pass_on(turn, unanswered)
    elif passing_on and not turn["waiting"] and (doubtful := list(filter(_is_doubtful, asked))) and not unanswered:
        pass_on(turn, doubtful, again=True)


def _is_doubtful(question: Sentence) -> bool:
    """The rule that was quoted may not settle it: "akkor is fizetek, ha nem érnek ki?"."""
    has_a_twist = Message(question.text).has("a_twist") and question.move != "ask_clock"
    return len(cues.substance(question.text)) >= 3 and (question.confidence < _DOUBTFUL or has_a_twist)


def _may_hold_a_wish(question: Sentence) -> bool:
    """Staff should see these too: "kártérítést is kérek" can look like a question."""
    is_a_sentence = not question.surely_asks and len(cues.substance(question.text)) >= 3
    return is_a_sentence or question.move in ("ask_filed", "ask_how")


def _is_one_too(question: Sentence) -> bool:
    """Beside a question that was answered, "igaz ez?" or "mennyi?" needs no answer of its own."""
    return question.move == "ask_prices" or (
        question.surely_asks and len(cues.substance(question.text)) >= (4 if question.move != "ask_staff" else 2)
    )


def answer(turn: Turn, question: Sentence) -> bool:
    move = meaning_of(turn, question)
    subject, before = subject_of(turn, question._replace(move=move)), (len(turn.said), turn["waiting"])
    if move in _ANSWERS:
        _ANSWERS[move](turn, subject)
    if before == (len(turn.said), turn["waiting"]):
        return False
    turn["last_question"] = move
    if not turn["topic"] and subject and move not in OF_NO_SUBJECT:
        turn["matter"] = subject
    return True


def pass_on(turn: Turn, asked: list[Sentence], *, again: bool = False) -> None:
    words = " ".join(question.text for question in asked)
    moves = [meaning_of(turn, question) for question in asked]
    why = "nothing_more_known" if again else next((_WHY_NOT[move] for move in moves if move in _WHY_NOT), "for_staff")
    if turn["topic"] in CASES:
        if words not in (turn["description"] or ""):
            _remark_quietly(turn, words)
        turn.tell(turn.text(why), turn.text("question_kept"))
    elif ticket := ticket_meant(turn):
        is_said = turn["noted"] == turn.id and any(ticket.number in message["text"] for message in turn.said)
        if not takes_no_more(turn):
            note_on_ticket(turn, None if words in turn.message.text else f"{words}\n{turn.message.text}")
            kept = turn.text("question_on_ticket", number=turn.wording.code(ticket.number))
            turn.tell(turn.text(why), None if is_said else kept)
    else:
        callback = button(turn.text("button_ask_human"), "ask_human")
        turn.propose(f"{turn.text(why)} {turn.text('callback_on_request')}", [callback], asking="topic")


def _remark_quietly(turn: Turn, words: str) -> None:
    """A question of theirs is no reason to read the summary back again."""
    case = CASES[turn["topic"]]
    was_read_back = (
        turn["requested_slot"] == "confirm" and turn.moves.statements == "" and turn["read_back"] == case.summary(turn)
    )
    append(turn, "remarks", words)
    if was_read_back:
        turn["read_back"] = case.summary(turn)


def _status(turn: Turn, subject: str | None) -> None:
    ticket = ticket_at_hand(turn)
    numbers = {entity.value for entity in turn.entities(turn.message) if entity.kind == "ticket_number"}
    if ticket and numbers <= {ticket.number} and not turn.message.has("an_earlier_one") and not turn["topic"]:
        turn.tell(*state_of(turn, ticket), turn.text("ask_here_later"))
    elif turn["topic"] != "ask_ticket_status":
        turn.take_up("ask_ticket_status", turn.message.text)
        if turn["topic"]:
            turn.say("matter_queued", matter=turn.text("matter_ask_ticket_status"))


def _explain(prefix: str, turn: Turn, subject: str | None) -> None:
    """About the open question of the form."""
    asked = turn["requested_slot"] if turn["topic"] else None
    slot = "customer_id" if turn.message.has("field.customer_id") else asked
    if slot == "contact" and turn.message.has("this_chat"):
        turn.say("no_reply_here")
    elif slot and slot not in ("confirm", "correction"):
        responses = (f"{prefix}_{turn['topic']}_{slot}", f"{prefix}_{slot}", f"hint_{slot}")
        turn.say(next(filter(turn.wording.has, responses)), example=turn.wording.code(turn.profile.customer_id.example))


def _plainly(answer: Callable[[Turn], None]) -> Answer:
    return lambda turn, subject: answer(turn)


_WHY_NOT = {"ask_prices": "package_prices_unknown", "ask_account": "account_unknown"}
_ANSWERS: dict[str, Answer] = {
    "ask_meaning": partial(_explain, "hint"),
    "ask_whose": partial(_explain, "whose"),
    "ask_why": partial(_explain, "why"),
    "ask_cost": money.answer_cost,
    "ask_when": timing.answer_when,
    "ask_penalty": money.answer_lateness,
    "ask_payout": money.answer_payout,
    "ask_how": procedure.answer_how,
    "ask_filed": procedure.answer_filed,
    "ask_status": _status,
    "ask_notice": procedure.answer_notice,
    "ask_next": procedure.answer_next,
    "ask_undo": _plainly(lambda turn: turn.say("how_to_undo")),
    "ask_call_out": money.answer_call_out,
    "ask_urgent": procedure.answer_urgent,
    "ask_visit": procedure.answer_visit,
    "ask_clock": timing.answer_clock,
    "ask_outage": procedure.answer_outage,
    "ask_recurs": timing.answer_recurrence,
    "ask_must_pay": money.answer_must_pay,
    "ask_refund": _plainly(lambda turn: turn.tell(questions.refund_rule(turn))),
    "ask_pause_length": pauses.answer_length,
    "ask_pause_term": pauses.answer_fixed_term,
    "ask_pause_return": pauses.answer_return,
    "ask_end_date": timing.answer_end_date,
    "ask_exit_cost": money.answer_exit_cost,
    "ask_free_exit": _plainly(
        lambda turn: turn.tell(contract_rules.free_exit_grounds(turn) or contract_rules.early_exit_rule(turn))
    ),
    "ask_equipment": money.answer_equipment,
    "ask_hours": _plainly(answer_office),
    "ask_office": _plainly(answer_whereabouts),
    "ask_escalation": _plainly(answer_escalation),
    "ask_lapse": procedure.answer_lapse,
    "ask_retention": procedure.answer_retention,
    "ask_bot": _plainly(ANSWERS["ask_bot"]),
}
