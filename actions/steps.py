"""The rasa_sdk actions. Each is a thin frame around one step of a turn."""

import logging
from typing import Any

from rasa_sdk import Action, FormValidationAction, Tracker
from rasa_sdk.events import FollowupAction, SlotSet
from rasa_sdk.executor import CollectingDispatcher

from actions.cases import CASES, TOPICS
from actions.context import Context
from actions.follow_ups import answer_all
from actions.form.answering import read
from actions.form.asking import ask
from actions.form.question import Question
from actions.matters import close, drafts, open_next
from actions.office import nothing_recorded
from actions.reception import receive
from actions.routing import route
from actions.talk import what_next
from actions.turn import Turn, button
from bot.logs import log_failure
from bot.register.store import StoreError

logger = logging.getLogger(__name__)
_IN_THE_RECEIPT = {  # the questions that filing these has just answered, or the warning before it
    "ask_when": tuple(name for name in CASES if name != "other_request"),
    "ask_filed": tuple(CASES),
    "ask_cost": ("fault_report", "relocation_request", "suspension_request"),
    "ask_end_date": ("termination",),
}
Events = list[dict[str, Any]]


class Step(Action):
    def __init__(self, name: str, context: Context) -> None:
        self._name, self.context = name, context

    def name(self) -> str:
        return self._name

    async def run(self, dispatcher: CollectingDispatcher, tracker: Tracker, domain: Any) -> Events:
        """Never raises: Rasa would go on in silence, and the subscriber must hear that nothing was recorded."""
        turn = Turn(self.context, tracker, domain)
        try:
            self.act(turn)
            pending = drafts(turn) if turn.events() else None
        except Exception as error:
            log_failure(logger, self._name, error)
            turn.undo()
            turn["read"], pending = turn.id, None
            turn.clear("confirm")
            self.recover(turn)
            if turn.message.has("danger"):
                turn.say("danger")
            turn.tell(nothing_recorded(turn.wording, turn.terms), failed=True)
        for message in turn.reply():
            dispatcher.utter_message(**message)
        if pending is not None:
            dispatcher.utter_message(json_message={"drafts": pending})
        return self.events(turn)

    def act(self, turn: Turn) -> None:
        raise NotImplementedError

    def recover(self, turn: Turn) -> None:
        pass

    def events(self, turn: Turn) -> Events:
        """A matter that is open after an action has its form started."""
        return turn.events() + ([FollowupAction(TOPICS[turn["topic"]].form)] if turn["topic"] else [])


def respond(turn: Turn, intent: str) -> None:
    if receive(turn):
        route(turn, intent)
        open_next(turn)


class Reply(Step):
    """`action_reply_<intent>`: the reply to a message while no form is open."""

    def act(self, turn: Turn) -> None:
        respond(turn, self._name.removeprefix("action_reply_"))


class Validate(Step, FormValidationAction):
    """`validate_<form>`: reads the message, and picks the next question or ends the form."""

    def act(self, turn: Turn) -> None:
        form = self.form_name()
        if turn["read"] != turn.id:  # else an earlier action has read it, and started this form
            if turn["topic"] and turn["requested_slot"]:
                if receive(turn):
                    read(Question(turn, TOPICS[turn["topic"]], turn["requested_slot"]))
                    open_next(turn)
            else:
                own = [name for name, topic in TOPICS.items() if topic.form == form]
                respond(turn, turn.message.intent if turn.message.intent in own else own[-1])
        if turn["topic"] and TOPICS[turn["topic"]].form == form:
            TOPICS[turn["topic"]].settle(turn)
            if self._next_slot(turn):
                turn.clear("confirm")

    def _next_slot(self, turn: Turn) -> str | None:
        topic = TOPICS.get(turn["topic"])
        if topic is None or topic.form != self.form_name():
            return None
        return next((slot for slot in topic.needed(turn) if turn[slot] is None), None)

    def events(self, turn: Turn) -> Events:
        # Rasa takes a validation that sets no slot for a refusal of the message.
        return [*turn.events(), SlotSet("read", turn.id), SlotSet("requested_slot", self._next_slot(turn))]


class Ask(Step):
    """`action_ask_<slot>`."""

    def act(self, turn: Turn) -> None:
        ask(turn, self._name.removeprefix("action_ask_"))

    def events(self, turn: Turn) -> Events:
        return turn.events()


def _answer_postponed(turn: Turn, filed: str) -> None:
    asked = turn.moves_of(turn["postponed"]).questions if turn["postponed"] else []
    turn.clear("postponed")
    try:
        answer_all(turn, [question for question in asked if filed not in _IN_THE_RECEIPT.get(question.move, ())])
    except StoreError as error:  # the ticket is on disk, so its number must be said all the same
        log_failure(logger, "noting a question on a new ticket", error)
        turn.say("question_not_kept")
    turn.clear("last_answer")  # it stood under a long receipt, and may well be asked for again


class Finish(Step):
    """`action_finish`: files or answers the matter whose form is full, and goes on to the next."""

    def act(self, turn: Turn) -> None:
        name, topic = turn["topic"], TOPICS.get(turn["topic"])
        if topic is None:
            return
        topic.settle(turn)
        if any(turn[slot] is None for slot in topic.needed(turn)):
            return  # the form ended because the subscriber turned to this matter
        topic.finish(turn)
        close(turn)
        turn.clear("unheard", "last_answer", *(["recent", "last_question"] if name in CASES else []))
        _answer_postponed(turn, name)
        if name == "ask_human" and (interrupted := turn["interrupted"]) and not turn["waiting"]:
            resume = button(turn.text("button_resume"), interrupted["topic"])
            turn.tell(turn.text("resume", matter=turn.text(f"matter_{interrupted['topic']}")), buttons=[resume])
        else:
            what_next(turn, name)
        open_next(turn)

    def recover(self, turn: Turn) -> None:
        """A case goes back to its summary, to be confirmed again. What has no summary would only fail again at once."""
        if turn["topic"] and "confirm" not in TOPICS[turn["topic"]].needed(turn):
            close(turn)  # a callback's draft stays with the gateway, and is filed later as unfinished
