"""The rasa_sdk actions: the only code that knows trackers and slots.

Whichever action first sees a message takes the whole turn. The others only lead the engine to the form of the matter
that is then open, whose `action_ask_…` puts the question.
"""

import logging
from dataclasses import replace
from datetime import datetime
from functools import partial
from typing import Any

from rasa_sdk import Action, FormValidationAction, Tracker
from rasa_sdk.events import FollowupAction, SlotSet
from rasa_sdk.executor import CollectingDispatcher

from actions import released
from actions.acts import Act, Mark, say
from actions.answers.office import phone_line
from actions.cases import TOPICS
from actions.context import Context
from actions.dialogue import context_of, converse, drafts
from actions.facts import Facts
from actions.speak import speak
from actions.state import State
from actions.step import Input, step
from actions.step.handover import Happened, Unseen
from actions.wording import Wording
from bot.contacts import phone_number
from bot.logs import log_failure
from bot.nlu.commands import Affirm, Danger, Unreadable
from bot.nlu.understanding.here import with_here
from bot.register.contracts import own_suspensions, payout_of

logger = logging.getLogger(__name__)
Events = list[dict[str, Any]]


class Step(Action):
    """`action_reply_<intent>` and `action_finish`."""

    def __init__(self, name: str, context: Context) -> None:
        self._name, self.context = name, context

    def name(self) -> str:
        return self._name

    async def run(self, dispatcher: CollectingDispatcher, tracker: Tracker, domain: Any) -> Events:
        metadata = tracker.latest_message.get("metadata") or {}
        turn = metadata.get("turn") or tracker.latest_message.get("message_id") or ""
        slots = {} if tracker.slots.get("read") == turn else self._take(dispatcher, tracker, domain, turn)
        return [SlotSet(*slot) for slot in slots.items()] + self._lead_on(
            slots.get("prompt", tracker.slots.get("prompt")), turn
        )

    def _lead_on(self, prompt: dict[str, Any] | None, turn: str) -> Events:
        return [FollowupAction(prompt["form"])] if prompt else []

    def _take(self, dispatcher: CollectingDispatcher, tracker: Tracker, domain: Any, turn: str) -> dict[str, Any]:
        """Never raises: Rasa would go on in silence, and the subscriber must hear that nothing was recorded."""
        context, stored = self.context, tracker.slots.get("dialogue")
        facts, commands = _facts(context, tracker, domain, turn), list[Input]()
        slots: dict[str, Any] = {"read": turn} | ({} if stored else released.emptied(tracker.slots))
        before = State.model_validate(stored) if stored else released.upgraded(tracker.slots, facts)
        try:
            commands = _commands(context, tracker, before, facts)
            state, acts = converse(before, commands, facts, context.register, tracker.sender_id)
        except Exception as error:
            log_failure(logger, self._name, error)
            state, acts = _after_a_failure(before, commands, facts)
        reply = speak(acts, Wording(domain["responses"], facts.channel, facts.today))
        frame, question = state.open, reply.question
        for message in [*reply.statements, *([question] if question and not frame else [])]:
            dispatcher.utter_message(**message)
        dispatcher.utter_message(json_message={"drafts": drafts(state, facts, tracker.sender_id)})
        prompt = frame and question and {"form": TOPICS[frame.topic].form, "slot": state.asked, "message": question}
        return slots | {"dialogue": state.model_dump(mode="json", exclude_none=True), "prompt": prompt or None}


class Validate(Step, FormValidationAction):
    """`validate_<form>`: names the next question, or ends the form."""

    def _lead_on(self, prompt: dict[str, Any] | None, turn: str) -> Events:
        slot = prompt["slot"] if prompt and prompt["form"] == self.form_name() else None
        # Rasa takes a validation that sets no other slot for a refusal of the message.
        return [SlotSet("read", turn), SlotSet("requested_slot", slot)]


class Ask(Step):
    """`action_ask_<slot>`."""

    async def run(self, dispatcher: CollectingDispatcher, tracker: Tracker, domain: Any) -> Events:
        if prompt := tracker.slots.get("prompt"):
            dispatcher.utter_message(**prompt["message"])
        return []


def _facts(context: Context, tracker: Tracker, domain: Any, turn: str) -> Facts:
    metadata, register = tracker.latest_message.get("metadata") or {}, context.register
    caller = metadata.get("caller")
    return Facts(
        context.terms,
        context.now(),
        {name: form["required_slots"] for name, form in domain["forms"].items()},
        register.tickets.get,
        register.outages.affecting,
        partial(payout_of, register.tickets),
        partial(own_suspensions, register, tracker.sender_id, context.now()),
        turn,
        metadata.get("words", tracker.latest_message.get("text") or ""),
        metadata.get("channel", "rest"),
        caller and (phone_number(caller) or caller),
        metadata.get("thread"),
        bool(metadata.get("live")),
        bool(metadata.get("awaits_clerk")),
        datetime.fromisoformat(metadata["sent_at"]) if metadata.get("sent_at") else None,
        bodies=context.bodies,
    )


def _commands(context: Context, tracker: Tracker, state: State, facts: Facts) -> list[Input]:
    message = tracker.latest_message
    metadata = message.get("metadata") or {}
    if metadata.get("event"):
        return [Happened(metadata["event"], metadata.get("number"))]
    if metadata.get("too_long"):
        return [Unreadable("too_long")]
    if context.understand is None:
        raise RuntimeError("the models are not loaded")
    # A form takes every message whatever its intent, so there an engine need not have looked for one.
    parse = message if state.open is None and (message.get("intent") or {}).get("name") else None
    known = replace(context_of(state), served=context.register.subscribers.towns)
    commands = context.understand(_text(tracker), known, facts.profile, facts.today, parse)
    if facts.thread:
        commands = with_here(commands, facts.words, is_asked=state.asked == "contact")
    if metadata.get("attachment"):
        commands = [Unreadable("attachment"), *(one for one in commands if not isinstance(one, Unreadable))]
    if metadata.get("unseen") and (state.asked or state.offer):
        return [Unseen(), *(one for one in commands if not isinstance(one, Affirm))]
    return list(commands)


def _text(tracker: Tracker) -> str:
    """When its call to the NLU fails, Rasa blanks the latest message, and only the event has the text."""
    text: str = tracker.latest_message.get("text") or (tracker.get_last_event_for("user") or {}).get("text") or ""
    return text


def _after_a_failure(state: State, commands: list[Input], facts: Facts) -> tuple[State, list[Act]]:
    """The open question is put again. A warning of danger does not wait for the disk."""
    outcome = step(state, [], facts)
    warning = [say("danger")] if Danger() in commands else []
    return outcome.state, [*warning, say("nothing_recorded"), phone_line(facts.terms), Mark("failed"), *outcome.acts]
