"""The one pure function that decides the dialogue, for every stage of a case."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from actions.acts import Act
from actions.effects import Effect, Filed, LookedUp, Result
from actions.facts import Facts
from actions.state import State
from actions.step import amending, filing, filling, frames, handover, offers, prompting, questions, small_talk
from actions.step.turn import Turn
from bot.nlu import commands as c

Input = c.Command | Result | handover.Happened | handover.Unseen

# In the order in which they are applied, whatever their order in the message.
_HANDLERS: dict[type, Callable[[Turn, Any], None]] = {
    Filed: filing.filed,
    LookedUp: filing.looked_up,
    handover.Happened: handover.happened,
    handover.Unseen: handover.unseen,
    c.Unreadable: small_talk.unreadable,
    c.Affirm: offers.affirm,
    c.Withdraw: frames.withdraw,
    c.Cancel: frames.cancel,
    c.Start: frames.start,
    c.Correct: filling.correct,
    c.Set: filling.fill,
    c.Skip: filling.skip,
    c.Danger: filling.danger,
    c.Urgent: filling.urgent,
    c.Note: filling.note,
    c.Attempt: filling.attempt,
    c.Handoff: frames.hand_off,
    c.Here: handover.here,
    c.Deny: offers.deny,
    c.Clarify: small_talk.clarify,
}


class Outcome(NamedTuple):
    state: State
    effects: list[Effect]
    acts: list[Act]
    later: list[c.Command]  # to be stepped again, together with what the effects give


def step(before: State, commands: Sequence[Input], facts: Facts) -> Outcome:
    """With no commands, it only puts the open question again."""
    state = State.model_validate(before.model_dump())
    turn = Turn(state, facts, state.offer, excused=not commands)
    state.offer = None
    asks = [one for one in commands if isinstance(one, c.Ask)]
    socials = [one for one in commands if isinstance(one, c.Social)]
    if commands:
        small_talk.introduce(turn, socials)
    for kind, handler in _HANDLERS.items():
        for command in commands:
            if type(command) is kind:
                handler(turn, command)
    if any(isinstance(one, handover.Happened) for one in commands) and (turn.effects or turn.ended):
        return Outcome(state, turn.effects, turn.acts, [])
    frames.open_next(turn)
    filling.settle(turn)
    amending.check(turn)
    if filing.confirm(turn):  # questions beside the yes are answered from the ticket
        amending.write(turn)
        return Outcome(state, turn.effects, turn.acts, [*asks, *(one for one in socials if one.kind == "wishes")])
    questions.answer_all(turn, asks)
    amending.write(turn)
    small_talk.respond(turn, socials)
    offers.keep_open(turn)
    prompting.go_on(turn)
    return Outcome(state, turn.effects, turn.acts, [])
