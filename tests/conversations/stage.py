"""Plays a conversation on either engine, with a register, a provider and a clock of its own."""

from contextlib import contextmanager
from dataclasses import dataclass, field

from pydantic import TypeAdapter

from api.assistant import Assistant
from api.gateway import Incoming
from api.ticket_json import ticket_json
from bot.register.store import StoreError
from bot.register.subscribers import Subscriber
from bot.terms.events import Event
from tests.support import Clock, at, make_services

FRIDAY_NIGHT = "2026-12-18T22:30+01:00"


@dataclass
class Reply:
    messages: list

    @property
    def text(self):
        return "\n".join(message["text"] for message in self.messages)

    @property
    def buttons(self):
        return [button["title"] for message in self.messages for button in message.get("buttons", [])]

    def custom(self, key):
        return next((m["custom"][key] for m in self.messages if key in m.get("custom", {})), None)

    @property
    def asks(self):
        return self.custom("asking")


@dataclass
class Stage:
    home: object
    rasa: object = None  # a Site that a running Rasa calls back; None for the embedded engine
    provider: str = "axian-2024"
    channel: str = "rest"
    at: str = FRIDAY_NIGHT
    log: list = field(default_factory=list)

    def __post_init__(self):
        self.clock = Clock(self.at)
        self.restart()

    def restart(self):
        engine = {"engine": "rasa", "rasa_urls": self.rasa.services.settings.rasa_urls} if self.rasa else {}
        self.services = make_services(self.home, self.clock, provider=self.provider, **engine)
        self.assistant = Assistant(self.services)
        self.register, self.gateway = self.services.register, self.assistant.gateway
        if self.rasa:
            self.rasa.app.state.assistant = self.assistant

    def say(self, text, sender="anna", **extras):
        caller = "+36201112233" if self.channel == "voice" else None
        reply = Reply(self.gateway.handle(Incoming(self.channel, sender, text, caller=caller, **extras)))
        self.log.append((text, reply.messages))
        return reply

    def staff(self, event_type, when, **data):
        number = self.tickets()[-1]["number"]
        self.register.tickets.add_event(number, Event(event_type, at(when), "teszt", data=data), at(when))

    def list_customers(self, rows):
        self.register.subscribers.replace_all(TypeAdapter(list[Subscriber]).validate_python(rows))

    @contextmanager
    def full_disk(self):
        def refuse(*args):
            raise StoreError("database or disk is full")

        self.register.tickets.listeners.append(refuse)
        yield
        self.register.tickets.listeners.remove(refuse)

    def tickets(self):
        return [ticket_json(ticket, self.clock()) for ticket in self.register.tickets.select(order="id")]

    def story(self):
        lines = (f"> {text[:200]}\n{Reply(messages).text}" for text, messages in self.log)
        return "\n".join(lines)
