"""Starting, dropping and taking back matters. One is open at a time, and the others wait in line."""

from actions import privacy
from actions.acts import Mark, say, spare
from actions.cases import CASES, TOPICS
from actions.cases.base import appended
from actions.effects import TakeBack
from actions.state import IDENTITY, Frame, Offer, Values
from actions.step.turn import Turn
from bot.nlu.commands import Cancel, Handoff, Start, Withdraw

MOST_CLOSED = 10
# These take up whatever was asked or told before them.
_REFER_BACK = ("ask_human", "other_request", "complaint")


def start(turn: Turn, command: Start) -> None:
    state, topic = turn.state, command.topic
    current, filed = state.open, state.filed(topic)
    turn.excused = True
    if any(frame.topic == topic for frame in state.at("collecting", "review", "queued")):
        return
    if filed and filed.bond != "proven" and not command.again and is_running(turn, filed):
        state.subject = topic if current is None else state.subject
        return  # what is said of it goes on its ticket
    carried = Values()
    if (
        current
        and current not in turn.started
        and (current.tentative or command.instead or (current.guessed and not command.again and not command.guessed))
    ):
        if current.topic in CASES:
            carried = Values(**current.values.given("description", "remarks"))
            state.frames.remove(current)
        else:
            set_aside(turn, current)
    elif (
        command.instead
        and not current
        and (last := state.filed())
        and last.topic != topic
        and CASES[last.topic].is_an_order
    ):
        take_back(turn, last)
    frame = add(turn, topic, carried)
    frame.guessed = command.guessed
    if state.open and state.open not in turn.started:
        turn.say("matter_queued", matter=say(f"matter_{topic}"))
    elif state.open:
        turn.tell(spare(say("several_matters")))
    else:
        _open(turn, frame)


def add(turn: Turn, topic: str, values: Values | None = None) -> Frame:
    state = turn.state
    frame = next((frame for frame in state.at("parked") if frame.topic == topic), None)
    if frame is None:
        frame = Frame(
            topic=topic, key=f"{turn.facts.turn}:{topic}", values=values or Values(), tentative=topic not in CASES
        )
        closed = state.at("filed", "withdrawn", "parked")[:-MOST_CLOSED]
        state.frames = [other for other in state.frames if other not in closed and other.key != frame.key] + [frame]
    elif values:
        for field, text in values.given("description", "remarks").items():
            frame.values[field] = appended(frame.values[field], text)
    frame.stage = "queued"
    if topic in CASES:
        for text in (*(state.questions if topic in _REFER_BACK else ()), *state.told, *state.unheard):
            frame.values.description = appended(frame.values.description, text)
        state.told, state.unheard = [], []
    turn.started.append(frame)
    return frame


def set_aside(turn: Turn, frame: Frame) -> None:
    """It ends with no ticket, though nobody called it off. What was told in it waits for the next matter."""
    turn.state.frames.remove(frame)
    turn.state.told = [*turn.state.told[-4:], *frame.values.given("description", "remarks").values()]


def _open(turn: Turn, frame: Frame) -> None:
    state = turn.state
    frame.stage, state.asked = "collecting", None
    if frame not in turn.started:
        turn.say("next_matter", matter=say(f"matter_{frame.topic}"))
    elif frame.topic in CASES and frame.topic != "ask_human":
        turn.tell(say(f"opening_{frame.topic}"))


def open_next(turn: Turn) -> None:
    """Opens the next in line. The open matter gets what is known already, where the message has not said otherwise."""
    state = turn.state
    if state.open is None and (waiting := state.at("queued")):
        _open(turn, waiting[0])
    frame = state.open
    if frame is None or frame.asked or frame.shown:
        return
    case = TOPICS[frame.topic]
    recalled = (
        state.mentioned.given(*case.recalled) if case.recalled and state.subject in (frame.topic, *case.follows) else {}
    )
    if frame.values.given("months", "days", "end_date"):
        recalled = {field: value for field, value in recalled.items() if field not in ("months", "days", "end_date")}
    frame.values = frame.values.over(Values(**state.who.given(*IDENTITY), **recalled))
    frame.skipped = [*dict.fromkeys([*frame.skipped, *(field for field in state.lacks if field not in case.insists)])]
    if frame.topic in CASES and frame.topic != "ask_human":
        state.subject, state.called_off = frame.topic, False


def is_running(turn: Turn, frame: Frame) -> bool:
    return frame.number is not None and turn.facts.ticket(frame.number).status in ("open", "paused")


def cancel(turn: Turn, command: Cancel) -> None:
    state, offer = turn.state, turn.offer
    named = [frame for frame in state.at("collecting", "review", "queued") if frame.topic == command.topic]
    frame = named[0] if named else None if command.topic and state.filed(command.topic) else state.open
    turn.excused = True
    if command.solved and not named:
        troubles = [
            one
            for one in state.at("collecting", "review", "queued", "filed")
            if one.topic in ("fault_report", "billing_dispute")
        ]
        frame = frame if frame in troubles or not troubles else troubles[-1]
    if offer and offer.kind in ("cancel", "withdraw"):
        carry_out(turn, offer)
    elif command.topic and frame and frame.topic != command.topic and frame.topic in CASES and not frame.tentative:
        turn.say("all_right")  # they refuse something that was never opened
    elif frame and frame.stage != "filed":
        if command.sure or frame.tentative:
            drop(turn, frame)
        else:
            state.offer = Offer(kind="cancel", key=frame.key)
    elif (filed := frame or state.filed(command.topic)) and (
        command.solved or command.topic or (command.sure and not state.last_answer)
    ):
        turn.note(filed)
        if privacy.may_withdraw(filed) and is_running(turn, filed):
            state.offer = Offer(kind="withdraw", key=filed.key)
    elif not turn.acts or not state.frames:
        state.called_off, state.unheard = True, []
        turn.say("glad" if command.solved else "all_right" if state.at("filed") else "nothing_wanted")


def carry_out(turn: Turn, offer: Offer) -> None:
    """A yes to dropping or withdrawing."""
    turn.offer = None
    if frame := turn.state.frame(offer.key):
        (take_back if frame.stage == "filed" else drop)(turn, frame)


def drop(turn: Turn, frame: Frame) -> None:
    if frame.stage != "withdrawn":
        turn.state.frames.remove(frame)
        turn.state.called_off, turn.state.unheard, turn.offer = True, [], None
        turn.say("cancelled" if frame.topic in CASES else "all_right")


def withdraw(turn: Turn, command: Withdraw) -> None:
    state, current = turn.state, turn.state.open
    turn.excused = True
    if turn.offer and turn.offer.kind in ("cancel", "withdraw"):
        carry_out(turn, turn.offer)
    elif current and current.topic in CASES and (command.topic == current.topic or not state.filed(command.topic)):
        cancel(turn, Cancel(command.topic))
    elif (filed := state.filed(command.topic)) and command.sure:
        take_back(turn, filed)
    elif filed:
        cancel(turn, Cancel(filed.topic, sure=False))
    elif not state.at("withdrawn") or (
        command.topic and all(one.topic != command.topic for one in state.at("withdrawn"))
    ):
        frame = current if current and current.topic == "ask_ticket_status" else add(turn, "ask_ticket_status")
        frame.withdraws, frame.values.description, frame.values.topic = True, turn.facts.words, command.topic
        open_next(turn)


def take_back(turn: Turn, frame: Frame) -> None:
    if frame.number and privacy.may_withdraw(frame) and is_running(turn, frame):
        frame.stage, turn.state.called_off = "withdrawn", True
        turn.effects.append(TakeBack(frame.number, turn.earlier_words or turn.facts.words))
        turn.say("withdrawn", matter=say(f"matter_{frame.topic}"), number=frame.number)
        turn.tell(say("contract_stays") if frame.topic == "termination" else None)
    else:
        turn.note(frame)
        turn.say("withdrawal_for_staff")


def hand_off(turn: Turn, command: Handoff) -> None:
    """The open case becomes a callback that carries all that is known of it."""
    state, current = turn.state, turn.state.open
    turn.excused = True
    if command.protest and not current and not state.filed():
        turn.say("nothing_more_known")
        state.offer = Offer(kind="start", topic="ask_human", soft=True)
    elif command.protest and (frame := state.at_hand):
        frame.values.remarks = appended(frame.values.remarks, (state.questions or [turn.facts.words])[-1])
        turn.noted += [frame.key] if frame.stage == "filed" else []
        turn.say("nothing_more_known")
    elif (done := state.filed("ask_human")) and not current and is_running(turn, done):
        turn.note(done)
        _call_a_clerk(turn, "calling_a_clerk_too")
    elif not (current and current.topic == "ask_human"):
        if not _call_a_clerk(turn, "calling_a_clerk"):
            turn.say("opening_ask_human")
        call_back(turn, command.text)
    elif not turn.facts.awaits_clerk:
        _call_a_clerk(turn, "calling_a_clerk")


def _call_a_clerk(turn: Turn, response: str) -> bool:
    if turn.facts.live:
        turn.acts += [say(response), Mark("handoff")]
    return turn.facts.live


def call_back(turn: Turn, words: str = "") -> Frame:
    state, current, values = turn.state, turn.state.open, Values()
    if current and current.topic in CASES:
        values = current.values.model_copy(update={"topic": current.topic})
        current.stage, current.asked, current.missed, current.shown = "parked", {}, {}, None
    elif current:
        values = Values(**current.values.given("description"))
        state.frames.remove(current)
    frame = add(turn, "ask_human", values)
    frame.values.description = appended(frame.values.description, words)
    frame.skipped += ["contact"] if turn.facts.thread else []
    frame.stage, state.asked, state.offer, turn.offer = "collecting", None, None, None
    return frame
