"""One run of an action: the slots to read and change, the message, and what the bot says."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, cached_property, partial
from typing import Any

from rasa_sdk import Tracker
from rasa_sdk.events import SlotSet

from actions.context import Context
from actions.message import MAX_LENGTH, Message
from actions.moves import Moves, read_moves
from actions.wording import Button, Wording
from bot.nlu.entities import Entity, find_entities
from bot.terms.calendar import day_of

IDENTITY = ("name", "customer_id", "address", "contact")
SKIPPED = ""  # in a slot: asked, and the subscriber went on without it
_SENTENCE_END = re.compile(r"(?<=[.!?]) (?=[A-ZÁÉÍÓÖŐÚÜŰ][a-záéíóöőúüű ])")


def button(title: str, intent: str = "inform", **values: object) -> Button:
    return {"title": title, "payload": f"/{intent}{json.dumps(values) if values else ''}"}


class Turn:
    def __init__(self, context: Context, tracker: Tracker, domain: dict[str, Any]) -> None:
        self.terms, self.profile, self.register = context.terms, context.terms.profile, context.register
        self.now = context.now()
        self.today = day_of(self.now)
        self.domain = domain
        self.session: str = tracker.sender_id
        self.message = self._as_sent = Message.of(tracker.latest_message)
        self._rank_moves = context.rank_moves
        self.metadata: dict[str, Any] = tracker.latest_message.get("metadata") or {}
        self.id: str = self.metadata.get("turn") or tracker.latest_message.get("message_id") or ""
        self.channel: str = self.metadata.get("channel", "rest")
        self.wording = Wording(domain["responses"], self.channel, self.today)
        self.text = self.wording.text
        self.lapsed_offer: dict[str, Any] | None = None  # one that this message did not answer
        self.last_answer: str | None = None  # the bot's, if the message before this one was a question
        self.said: list[dict[str, Any]] = []
        self._parse = cache(
            partial(find_entities, today=self.today, customer_id_pattern=self.profile.customer_id.pattern)
        )
        self._before: dict[str, Any] = tracker.slots
        self._changed: dict[str, Any] = {}

    def __getitem__(self, slot: str) -> Any:
        return self._changed.get(slot, self._before.get(slot))

    def __setitem__(self, slot: str, value: object) -> None:
        """Give a new list or dict: a change in place would not become an event."""
        self._changed[slot] = value

    def before(self, slot: str) -> Any:
        """What it held when this action began."""
        return self._before.get(slot)

    def clear(self, *slots: str) -> None:
        self._changed |= dict.fromkeys(slots)

    def events(self) -> list[dict[str, Any]]:
        return [SlotSet(slot, value) for slot, value in self._changed.items() if value != self._before.get(slot)]

    @contextmanager
    def rehearsal(self) -> Iterator[None]:
        """What is said and set within is forgotten."""
        changed, said = dict(self._changed), list(self.said)
        yield
        self._changed, self.said = changed, said

    def undo(self) -> None:
        self._changed, self.said = {}, []

    def entities(self, message: Message, asking: str | None = None) -> list[Entity]:
        """The parsers run here, where the open question is known. A name or place that only the NLU saw counts too."""
        found = list(self._parse(message.text, asking=asking))
        lacking = {"name", "address", "settlement"} - {entity.kind for entity in found}
        for item in message.marked:
            if item["entity"] in lacking and all(item["end"] <= one.start or one.end <= item["start"] for one in found):
                found.append(Entity(item["entity"], item["value"], item["start"], item["end"]))
                lacking.remove(item["entity"])
        return found

    @cached_property
    def moves(self) -> Moves:
        """Of the message as it was sent, whatever has been put in its place since."""
        return self.moves_of(self._as_sent.text)

    def moves_of(self, text: str) -> Moves:
        likeliest = self._as_sent.likeliest
        subject = self.subject or (
            likeliest if likeliest != "ask_human" and self.wording.has(f"opening_{likeliest}") else None
        )
        return read_moves(text, partial(self._parse, asking=None), self._rank_moves, subject)

    @property
    def corrects(self) -> bool:
        """The message says that something was wrong, by its words or by its moves."""
        return self.message.has("corrects") or self.moves.does("corrects")

    @property
    def subject(self) -> str | None:
        """The matter at hand: the open case, or else what was last filed or asked about."""
        return self["matter"] or None

    @property
    def caller(self) -> str | None:
        """The number that the call came from, written as any other contact is."""
        number = self.metadata.get("caller")
        return (
            next((str(entity.value) for entity in self.entities(Message(number), "contact")), number)
            if number
            else None
        )

    def take_up(self, topic: str, text: str = "", *, first: bool = False, asked: str = "") -> None:
        """Puts a matter in line. It opens as soon as no other is open. `asked` is the talk that led up to it."""
        waiting = self["waiting"] or []
        earlier = [matter["text"] for matter in waiting if matter["topic"] == topic]
        matter = {"topic": topic, "text": "\n".join([*earlier, text]).strip()[:MAX_LENGTH], "key": f"{self.id}:{topic}"}
        matter |= {"asked": asked} if asked else {}
        others = [other for other in waiting if other["topic"] != topic]
        self["waiting"] = [matter, *others] if first else [*others, matter]

    def offer(self, question: str, asking: str, intent: str = "inform", **values: object) -> None:
        """Asks this in place of the open question. A yes then counts as a button with that intent and those values."""
        self["offer"] = {"question": question, "asking": asking, "intent": intent, "values": values}

    def propose(self, text: str, buttons: list[Button], **custom: object) -> None:
        """While no form is open: "akkor kérem" then counts as the first button."""
        self["proposed"] = buttons[0]["payload"]
        self.tell(text, buttons=buttons, **custom)

    def say(self, response: str, /, **values: object) -> None:
        self.tell(self.text(response, **values))

    def tell(self, *sentences: str | None, buttons: list[Button] | None = None, **custom: object) -> None:
        """One message."""
        text = " ".join(filter(None, sentences))
        self.said.append({"text": text, "buttons": buttons or [], "json_message": custom})

    def said_since(self, start: int) -> str | None:
        return " ".join(message["text"] for message in self.said[start:]) or None

    def reply(self) -> list[dict[str, Any]]:
        """What was said, with no sentence twice: two answers may well share one."""
        kept: list[dict[str, Any]] = []
        for message in self.said:
            earlier = " ".join(other["text"] for other in kept)
            if message["buttons"] or message["json_message"]:
                kept.append(message)
            elif new := [sentence for sentence in _SENTENCE_END.split(message["text"]) if sentence not in earlier]:
                kept.append(message | {"text": " ".join(new)})
        return kept
