"""Answering a message's questions in the light of the matter at hand. What the bot cannot answer goes to staff."""

from collections.abc import Sequence
from dataclasses import replace

from actions.acts import Line, Prompt, say, spare
from actions.answers import ANSWERS, SUBJECTS
from actions.answers.query import Opens, Query, Verdict
from actions.cases import CASES
from actions.cases.base import appended
from actions.state import Offer, Values
from actions.step import frames
from actions.step.turn import Turn
from bot.nlu.commands import Ask

_MOST_QUESTIONS = 3
_OF_NO_SUBJECT = ("hours", "office", "bot", "retention", "escalation", "meaning", "whose", "why", "status", "lapse")
# After the first of these, the others carry it on: "és meddig?" after the opening hours is about those.
_CARRIED_ON = {"hours": ("when",), "equipment": ("when", "end_date"), "escalation": ("office",)}
_IN_THE_RECEIPT = ("when", "filed", "end_date")
_WHY_NOT = {"prices": "package_prices_unknown", "account": "account_unknown"}


def answer_all(turn: Turn, asks: Sequence[Ask]) -> None:
    state, before = turn.state, turn.state.last_answer
    state.last_answer = [] if turn.receipt is None or asks else before
    unanswered = []
    for ask in asks[-_MOST_QUESTIONS:]:
        if turn.receipt and ask.question in _IN_THE_RECEIPT and ask.topic in (None, turn.receipt.topic):
            continue
        turn.excused = True
        if ask.question not in ("hours", "office", "bot"):  # no later matter refers back to these
            state.questions = [*state.questions[-4:], *filter(None, [ask.text])]
        if not _answer(turn, ask):
            unanswered.append(ask)
    is_a_repeat = state.last_answer and state.last_answer == before and not any(ask.figures or ask.days for ask in asks)
    if unanswered:
        _pass_on(turn, unanswered, _WHY_NOT.get(unanswered[0].question, "for_staff"))
    elif doubtful := [ask for ask in asks if ask.text and (is_a_repeat or not ask.sure) and not turn.started]:
        _pass_on(turn, doubtful, "nothing_more_known")


def _answer(turn: Turn, ask: Ask) -> bool:
    state, last = turn.state, turn.state.last_question
    if ask.question == "again" or (
        ask.question in _CARRIED_ON.get(last or "", ()) and not ask.topic and not state.at_hand
    ):
        ask = replace(ask, question=last or ("when" if ask.days else "cost"))
    current = state.open
    own = SUBJECTS.get(ask.question, ())
    subject = (
        ask.topic
        if ask.topic and (not own or ask.topic in own)
        else state.at_hand.topic
        if current and state.at_hand and current.topic in CASES
        else state.subject
    )
    subject = subject if not own or subject in own else own[0]
    frame = current if current and current.topic == subject else state.filed(subject)
    figures = Values.model_validate(
        {field: value for field, value in ask.figures.items() if field in Values.model_fields}
    )
    offered = turn.offer.values if turn.offer and turn.offer.kind == "value" else Values()
    values = figures.over(offered.over((frame.values if frame else state.who).over(state.mentioned)))
    ticket = turn.facts.ticket(frame.number) if frame and frame.number else None
    parts = [
        one
        for one in ANSWERS.get(ask.question, lambda _: ())(
            Query(ask, subject, values, frame, ticket, state, turn.facts)
        )
        if one
    ]
    if not parts:
        return False
    for part in parts:
        if isinstance(part, Line):
            state.last_answer.append(part.response)
            turn.tell(part)
        elif isinstance(part, Verdict) and ask.polar in ("same", "opposite") and ask.sure:
            turn.say("yes" if part.holds == (ask.polar == "same") else "no", condition=part.condition)
        elif isinstance(part, Opens):
            _open(turn, part, values)
    state.last_question, state.unheard = ask.question, []
    state.mentioned = figures.over(state.mentioned)
    if subject and ask.question not in _OF_NO_SUBJECT:
        _offer_the_case(turn, ask, subject)
    return True


def _open(turn: Turn, opens: Opens, values: Values) -> None:
    state = turn.state
    if opens.topic == "urgent":
        state.offer = Offer(kind="urgent", soft=True)
    elif not any(frame.topic == opens.topic for frame in state.at("collecting", "queued")):
        if (current := state.open) and current.tentative:
            frames.set_aside(turn, current)
        frames.add(turn, opens.topic, values.model_copy(update={"description": None}))
        turn.tell(say("matter_queued", matter=say(f"matter_{opens.topic}")) if state.open else None)


def _offer_the_case(turn: Turn, ask: Ask, subject: str) -> None:
    state, current = turn.state, turn.state.open
    if current:
        if (current.topic, subject) == ("termination", "suspension_request") and "switch" not in state.offered:
            state.offered.append("switch")
            state.offer = Offer(kind="switch", topic=subject)
        return
    state.subject = subject
    if (
        subject in CASES
        and subject not in ("ask_human", "other_request")
        and ask.question not in ("payout", "equipment")
        and not (ask.question == "penalty" and ask.figures.get("planned"))
        and not state.filed(subject)
        and not state.at("queued")
        and not state.offer
    ):
        state.offer = Offer(kind="start", topic=subject, soft=True)
        if subject not in state.offered and not turn.facts.spoken and not turn.closing:
            state.offered.append(subject)
            response = "after_penalty" if ask.question == "penalty" else f"offer_{subject}"
            turn.closing = Prompt(say(response), buttons=(response,))


def _pass_on(turn: Turn, asks: Sequence[Ask], why: str) -> None:
    state, frame = turn.state, turn.state.at_hand
    turn.tell(say(why) if why != "nothing_more_known" else spare(say(why)))
    if frame and frame.stage == "filed":
        turn.note(frame)
        turn.say("question_on_ticket", number=frame.number)
    elif frame and frame.topic in CASES:
        for ask in asks:
            if ask.text not in (frame.values.description or ""):
                frame.values.remarks = appended(frame.values.remarks, ask.text)
        if frame.shown:  # a question of theirs is no reason to read the summary back again
            frame.shown.remarks = frame.values.remarks
        turn.tell(spare(say("question_kept")))
    elif not frame and (why != "nothing_more_known" or not turn.closing):
        state.offer = Offer(kind="start", topic="ask_human", soft=True)
