"""Running an action through rasa_sdk's executor, for the embedded engine and for Rasa's calls alike."""

from collections.abc import Coroutine
from typing import Any, TypeVar

from rasa_sdk.executor import ActionExecutor

from actions.context import Context
from actions.rasa import Ask, Step, Validate
from bot.terms.documents import DocumentError

T = TypeVar("T")


class Runner:
    def __init__(self, context: Context, domain: dict[str, Any]) -> None:
        self.domain, self.executor = domain, ActionExecutor()
        for name, step in steps_of(domain).items():
            self.executor.register_action(step(name, context))

    def __call__(self, call: dict[str, Any]) -> dict[str, Any]:
        """Call it from a worker thread: actions wait for the disk."""
        result = _finished(self.executor.run(call | {"domain": self.domain}))
        if result is None:
            raise ValueError("the call names no action")
        return {"events": result.events, "responses": result.responses}


def _finished(coroutine: Coroutine[Any, Any, T]) -> T:
    """The executor is async but our actions never await, and an event loop for each call cost a quarter of a turn."""
    try:
        coroutine.send(None)
    except StopIteration as done:
        return done.value  # type: ignore[no-any-return]
    coroutine.close()
    raise RuntimeError("an action awaited something; actions run in a thread and should block instead")


def steps_of(domain: dict[str, Any]) -> dict[str, type[Step]]:
    return {name: _step(name, domain) for name in domain["actions"]}


def _step(name: str, domain: dict[str, Any]) -> type[Step]:
    if name == "action_finish" or name.removeprefix("action_reply_") in domain["intents"]:
        return Step
    if name.removeprefix("validate_") in domain["forms"]:
        return Validate
    if name.removeprefix("action_ask_") in domain["slots"]:
        return Ask
    raise DocumentError(f"the domain lists the action {name}, but no code stands behind it")
