"""Yes and no: to the open offer if there is one, and else to the summary."""

from actions.acts import Prompt, say, topic_button
from actions.cases import TOPICS
from actions.state import Offer
from actions.step import filling, frames
from actions.step.turn import Turn
from bot.nlu.commands import Affirm, Deny, Handoff, Start, Urgent

_MOST_TIMES = 2


def affirm(turn: Turn, command: Affirm) -> None:
    offer, state = turn.offer, turn.state
    if offer and (command.eager or not offer.soft or (offer.kind == "start" and command.plain)):
        turn.offer = None
        _accept(turn, offer)
    elif command.eager and not state.frames and state.subject and not state.called_off:
        frames.start(turn, Start(state.subject))
    else:
        turn.agreed = True


def _accept(turn: Turn, offer: Offer) -> None:
    frame = turn.state.frame(offer.key)
    turn.excused = True
    if offer.kind in ("cancel", "withdraw"):
        frames.carry_out(turn, offer)
    elif offer.kind == "urgent":
        filling.urgent(turn, Urgent(True))
    elif offer.topic == "ask_human":
        frames.hand_off(turn, Handoff())
    elif offer.topic:
        turn.state.subject = offer.topic
        frames.start(turn, Start(offer.topic, instead=offer.kind == "switch", again=True))
        for field, value in offer.values.given().items():
            filling.put(turn, field, value, meant=True)
    elif frame:
        for field, value in offer.values.given().items():
            filling.assign(turn, frame, field, value)


def deny(turn: Turn, command: Deny) -> None:
    """Beside a new value, a no only belongs to the correction."""
    offer, frame = turn.offer, turn.state.open
    turn.offer, turn.agreed = None, False
    if offer and offer.kind == "urgent":
        turn.say("urgent_declined")
        turn.excused = True
    elif offer and not offer.soft:
        turn.excused = True
        turn.tell(say("all_right") if not turn.filled else None)
    elif turn.filled or turn.started or turn.acts:
        return
    elif frame and turn.state.asked == "correction":
        turn.state.asked, turn.excused = "confirm", True  # nothing to put right after all
    elif frame and frame.stage == "review":
        turn.state.asked, turn.doubtful = "correction", True
    elif frame and turn.state.asked in TOPICS[frame.topic].optional:
        filling.give_up(turn, frame, str(turn.state.asked))
    elif not frame and not turn.state.unheard and not turn.noted:
        turn.declined = True


def keep_open(turn: Turn) -> None:
    """An offer outlasts a side question."""
    offer = turn.offer
    if offer and not turn.state.offer and not turn.filled and not turn.started and offer.asked < _MOST_TIMES:
        turn.state.offer = offer if not offer.soft or (offer.kind == "start" and not turn.state.open) else None


def prompt_for(turn: Turn, offer: Offer) -> Prompt | None:
    frame, field = turn.state.frame(offer.key), offer.field
    offer.asked += 1
    if offer.soft:
        if offer.topic == "ask_human":
            return Prompt(say("callback_on_request"), "topic", (topic_button("ask_human"),))
        return None
    if offer.kind == "value" and frame:
        line = TOPICS[frame.topic].offer(frame.values, offer)
    elif offer.kind == "change" and frame:
        old, new = (TOPICS[frame.topic].shown(field, one[field]) for one in (frame.values, offer.values))
        line = say("offer_change", field=say(f"field_{field}"), old=old, new=new)
    else:
        topic = offer.topic or (frame.topic if frame else "callback")
        line = say(f"offer_{offer.kind}", matter=say(f"matter_{topic}"), number=frame and frame.number)
    asking = {"cancel": "cancel", "withdraw": "cancel", "switch": "topic", "value": field}.get(offer.kind, "confirm")
    # On the keypad, 1 is yes and not one month.
    return Prompt(line, "confirm" if turn.facts.spoken else asking, ("yes_or_no",))
