"""From a full form to its ticket or its answer, and what comes back from the register."""

from actions import privacy
from actions.acts import Mark, Prompt, button, say
from actions.answers.office import phone_line, when_staff_are_in
from actions.answers.tickets import state_of
from actions.cases import CASES, TOPICS, topic_of
from actions.cases.base import appended
from actions.effects import File, Filed, LookedUp, LookUp
from actions.state import Frame, Offer, Values
from actions.step import filling, frames
from actions.step.turn import Turn

_WORDS = {"description": None, "remarks": None}


def confirm(turn: Turn) -> bool:
    """Files the open case, if this yes is to the very values that were read back."""
    frame = turn.state.open
    if not (frame and turn.agreed and frame.stage == "review" and frame.shown) or turn.doubtful or turn.state.offer:
        return False
    case = TOPICS[frame.topic]
    if case.missing(frame, turn.facts) or case.fields(frame.values.model_copy(update=_WORDS)) != case.fields(
        frame.shown.model_copy(update=_WORDS)
    ):
        return False
    finish(turn, frame)
    return True


def finish(turn: Turn, frame: Frame) -> None:
    state, values = turn.state, frame.values
    if frame.topic == "ask_ticket_status":
        turn.effects.append(LookUp(frame.key, str(values.ticket_number), str(values.proof)))
    elif frame.topic not in CASES:
        frames.set_aside(turn, frame)
        state.mentioned = values.over(state.mentioned)
        turn.tell(*TOPICS[frame.topic].answer(values, turn.facts))
        state.offer = TOPICS[frame.topic].next_step(values, turn.facts) or state.offer
    elif values.given("contact", "customer_id", "address") or turn.facts.thread:
        file(turn, frame)
    elif turn.facts.awaits_clerk:
        turn.say("still_calling")
    else:
        frames.set_aside(turn, frame)
        turn.tell(say("callback_impossible"), phone_line(turn.facts.terms), when_staff_are_in(turn.facts))


def file(turn: Turn, frame: Frame) -> None:
    own, values, case = [one for one in turn.state.at("filed") if one.bond == "own"], frame.values, CASES[frame.topic]
    if frame.topic == "ask_human" and own and not values.topic:
        values.remarks = appended(values.remarks, own[-1].number)
    same = [one.number for one in own if one.topic == frame.topic]
    turn.effects.append(File(frame.key, case.kind, case.fields(values), next(reversed(same), None)))


def filed(turn: Turn, result: Filed) -> None:
    state, facts, frame = turn.state, turn.facts, turn.state.frame(result.key)
    if frame is None:
        return
    ticket, case = facts.ticket(result.number), CASES[frame.topic]
    state.frames = [*(one for one in state.frames if one is not frame and one.number != ticket.number), frame]
    frame.stage, frame.number, frame.bond, frame.shown = (
        "filed",
        ticket.number,
        "joined" if result.joined else "own",
        None,
    )
    state.asked, state.questions, state.last_question, state.mentioned = None, [], None, Values()
    state.subject = frame.topic if frame.topic != "ask_human" or not state.subject else state.subject
    turn.receipt = frame
    turn.tell(case.receipt(ticket, facts), *case.promises(ticket, frame.values, facts))
    turn.acts.append(Mark("ticket", ticket.number))
    if frame.values.topic:
        resume = button(say("button_resume"), frame.values.topic)
        turn.closing = Prompt(say("resume", matter=say(f"matter_{frame.values.topic}")), buttons=(resume,))
        state.offer = Offer(kind="start", topic=frame.values.topic, soft=True)
    elif case.rights and not facts.spoken:
        turn.closing = Prompt(say(f"after_{frame.topic}"), buttons=(f"after_{frame.topic}",))


def looked_up(turn: Turn, result: LookedUp) -> None:
    state, enquiry = turn.state, turn.state.frame(result.key)
    if enquiry is None:
        return
    if result.locked:
        frames.set_aside(turn, enquiry)
        turn.tell(say("too_many_guesses"), phone_line(turn.facts.terms))
    elif result.number is None:  # it stays open, so that either of the two can be given again
        enquiry.values.proof = enquiry.values.customer_id = enquiry.values.contact = enquiry.values.email = None
        state.who = state.who if state.at("filed") else Values()
        enquiry.asked, enquiry.missed, turn.excused = {"proof": 1}, {}, True
        turn.say("ticket_not_found")
    else:
        ticket = turn.facts.ticket(result.number)
        frame = Frame(topic=topic_of(ticket), key=ticket.number, stage="filed", number=ticket.number, bond="proven")
        frame.values, state.subject, state.asked = privacy.told_by_its_state(ticket), frame.topic, None
        state.frames = [*(one for one in state.frames if one is not enquiry and one.key != frame.key), frame]
        turn.earlier_words = enquiry.values.description
        if enquiry.withdraws and enquiry.values.topic in (None, frame.topic):
            frames.take_back(turn, frame)
            return
        turn.tell(*state_of(ticket, frame, turn.facts))
        if turn.earlier_words:
            turn.note(frame)
        for field, value in enquiry.values.given("start_date", "months", "end_date").items():
            filling.put(turn, field, value, meant=False)
