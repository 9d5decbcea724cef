"""One turn: what understanding may know, and then steps and effects until nothing is left to do."""

import logging
from collections.abc import Sequence
from typing import Any

from actions.acts import Act, say
from actions.cases import CASES
from actions.effects import Filed, perform
from actions.facts import Facts
from actions.state import IDENTITY, State
from actions.step import Input, step
from bot.logs import log_failure
from bot.nlu.commands import Affirm
from bot.nlu.understanding.context import Context
from bot.register import Register
from bot.register.fields import storable
from bot.register.store import StoreError

logger = logging.getLogger(__name__)


def context_of(state: State) -> Context:
    frame, offer = state.at_hand, state.offer
    asked = state.asked or ("filed" if frame else "none")
    if offer and not offer.soft:
        asked = "cancel" if offer.kind in ("cancel", "withdraw") else "offer"
    return Context(
        frame.topic if frame else state.subject or "none",
        asked,
        (frame.values if frame else state.who).given(),
        busy=bool(frame and frame.topic in CASES and not frame.tentative),
        guessed=bool(frame and frame.guessed),
        under_way=state.under_way,
        attempt=frame.attempt if frame else "",
    )


def converse(
    state: State, commands: Sequence[Input], facts: Facts, register: Register, session: str
) -> tuple[State, list[Act]]:
    acts: list[Act] = []
    inputs: list[Input] = list(commands)
    has_filed = False
    if filed := _filed_unawares(state, register):
        # The turn that filed it was not saved, so they have not heard its number, and their yes is spent.
        inputs = [filed, *(one for one in inputs if not isinstance(one, Affirm))]
        has_filed = True
    while True:
        outcome = step(state, inputs, facts)
        try:
            results = [result for one in outcome.effects if (result := perform(one, register, facts, session))]
        except StoreError as error:
            if not has_filed:
                raise
            log_failure(logger, "adding to a new ticket", error)  # it is on disk, so its number must be said
            outcome = step(state, [one for one in inputs if isinstance(one, Filed)], facts)
            return outcome.state, [*acts, *outcome.acts, say("question_not_kept")]
        state, acts = outcome.state, acts + outcome.acts
        if not results:
            return state, acts
        inputs, has_filed = [*results, *outcome.later], has_filed or any(isinstance(one, Filed) for one in results)


def _filed_unawares(state: State, register: Register) -> Filed | None:
    """Not a draft that went to staff in silence: that still waits for their yes."""
    frame = state.open
    ticket = register.tickets.by_key(frame.key) if frame and frame.stage == "review" else None
    if frame is None or ticket is None or ticket.unconfirmed:
        return None
    is_own = any(one.number == ticket.number and one.bond == "own" for one in state.frames)
    return Filed(frame.key, ticket.number, joined=not (is_own or register.tickets.was_filed_with(frame.key)))


def drafts(state: State, facts: Facts, session: str) -> list[dict[str, Any]]:
    """What staff should see if the subscriber left now."""
    who = state.who.model_copy(update={"contact": state.who.contact or facts.caller})
    found = [
        {"key": frame.key, "kind": case.kind, "fields": case.fields(frame.values.over(who))}
        for frame in state.at("collecting", "review", "queued")
        if (case := CASES.get(frame.topic))
    ]
    call_left_nothing = facts.spoken and not (state.frames or state.called_off)
    if not found and (state.unheard or call_left_nothing):
        fields = {field: str(value) for field, value in who.given(*IDENTITY).items()}
        words = storable(fields | {"description": "\n".join(state.unheard)})
        found.append({"key": f"{session}:words", "kind": "callback", "fields": words})
    return found
