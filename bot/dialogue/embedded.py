"""An interpreter of Rasa's rules and forms. Rasa 3.6's RulePolicy and FormAction are its specification."""

import re

from bot.dialogue import ActionRunner, EngineError, Json, Parser
from bot.dialogue.project import Project

REQUESTED_SLOT = "requested_slot"
MAX_ACTIONS = 10  # Rasa's circuit breaker


class EmbeddedEngine:
    def __init__(self, project: Project, parse: Parser, run_action: ActionRunner) -> None:
        self.project, self.parse, self.run_action = project, parse, run_action

    def is_up(self) -> bool:
        return True

    def respond(self, session: str, state: Json, text: str, metadata: Json) -> tuple[list[Json], Json]:
        # An active form takes the message whatever its intent, so none is looked for.
        parsed = {"text": text, "intent": {}, "entities": []} if state.get("active_loop") else self.parse(text)
        turn = _Turn(self, session, state, parsed | {"metadata": metadata})
        turn.play()
        slots = {name: value for name, value in turn.slots.items() if value is not None}
        return turn.replies, {"slots": slots, "active_loop": turn.active_loop}


class _Turn:
    """The tracker. It keeps slots and the active form but no past events, so a turn's cost does not grow."""

    def __init__(self, engine: EmbeddedEngine, session: str, state: Json, message: Json) -> None:
        self.project, self.domain, self.run_action = engine.project, engine.project.domain, engine.run_action
        self.session, self.message = session, message
        self.slots: Json = dict.fromkeys([*self.domain["slots"], REQUESTED_SLOT]) | state.get("slots", {})
        self.active_loop: str | None = state.get("active_loop")
        self.followup: str | None = None
        self.replies: list[Json] = []

    def play(self) -> None:
        intent = self.message["intent"].get("name")
        if not self.active_loop and intent not in self.project.on_intent:
            raise EngineError(f"no rule for the intent {intent}")
        plan = [self.active_loop] if self.active_loop else list(self.project.on_intent[intent])
        for _ in range(MAX_ACTIONS):
            if not plan:
                return
            action = plan.pop(0)
            if action in self.domain["forms"]:
                plan = list(self.project.after_form[action]) if self._form(action) else []
            else:
                self._action(action)
            if self.followup:
                plan, self.followup = [self.followup], None

    def _form(self, name: str) -> bool:
        """Validates, then asks or finishes. True if the form has finished."""
        activating, self.active_loop = self.active_loop != name, name
        events = self._action(f"validate_{name}")
        slots_set = [event for event in events if event["event"] == "slot"]
        if not activating and all(event["name"] == REQUESTED_SLOT for event in slots_set):
            raise EngineError(f"validate_{name} set no slot: the embedded engine does not support a form's rejection")
        if not any(event["name"] == REQUESTED_SLOT for event in slots_set):
            empty = (slot for slot in self.domain["forms"][name]["required_slots"] if self.slots[slot] is None)
            self.slots[REQUESTED_SLOT] = next(empty, None)
        if (slot := self.slots[REQUESTED_SLOT]) is None:
            self.active_loop = None
            return True
        for ask in (f"action_ask_{name}_{slot}", f"utter_ask_{name}_{slot}", f"action_ask_{slot}", f"utter_ask_{slot}"):
            if ask in self.domain["actions"] or ask in self.domain["responses"]:
                self._action(ask)
                break
        return False

    def _action(self, name: str) -> list[Json]:
        if name in self.domain["responses"]:
            self._send({"response": name})
            return []
        tracker = {
            "sender_id": self.session,
            "slots": dict(self.slots),
            "latest_message": self.message,
            "active_loop": {"name": self.active_loop} if self.active_loop else {},
            "events": [{"event": "user", "text": self.message["text"], "metadata": self.message["metadata"]}],
        }
        result = self.run_action({"next_action": name, "sender_id": self.session, "tracker": tracker})
        for response in result["responses"]:
            self._send(response)
        for event in result["events"]:
            if event["event"] == "slot" and event["name"] in self.slots:
                self.slots[event["name"]] = event["value"]
            elif event["event"] == "followup" and event["name"] in self.domain["forms"]:
                self.followup = event["name"]
            else:
                raise EngineError(f"{name}: the embedded engine does not support {event['event']} {event.get('name')}")
        return result["events"]  # type: ignore[no-any-return]

    def _send(self, response: Json) -> None:
        """As Rasa's REST channel does: custom data goes apart, and a blank line splits a text that has no buttons."""
        text, buttons = response.get("text"), response.get("buttons") or []
        if name := response.get("response"):
            template = next(variation for variation in self.domain["responses"][name] if "channel" not in variation)
            values = self.slots | response
            text = text or re.sub(r"{(\w+)}", lambda match: str(values.get(match[1], match[0])), template["text"])
            buttons = template.get("buttons", []) + buttons
        if buttons:
            self.replies.append({"text": text, "buttons": buttons})
        elif text:
            self.replies += [{"text": part} for part in text.strip().split("\n\n")]
        if response.get("custom"):
            self.replies.append({"custom": response["custom"]})
