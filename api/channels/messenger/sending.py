"""Messenger's carrier: a message of the outbox as one or more calls of the Send API."""

from contextlib import AbstractContextManager, nullcontext
from datetime import timedelta
from typing import Any

from api.channels.messenger.graph import Graph, GraphError, Remedy
from api.channels.messenger.messages import messages_for
from api.channels.traits import traits
from api.post.carrier import Deliver, Down, Failed, Outcome, Retry, Sent
from api.services import Services
from bot.register.messages import Message
from bot.register.outbox import Item

_CAUSES = {
    Remedy.NEW_TOKEN: "az oldal hozzáférési tokenje hiányzik vagy érvénytelen, az üzemeltetőnek újat kell beállítania",
    Remedy.PERMISSION: "a Meta nem engedi a küldést, az üzemeltetőnek ellenőriznie kell az alkalmazás jogosultságait",
    Remedy.RETRY: "a Meta szolgáltatása tartósan nem érhető el",
}
_ALERT_TEXT = "A Messenger-válaszok nem mennek ki: {}. Addig kérjük, válaszoljanak az oldal postafiókjából."
WINDOW_CLOSED = "az előfizető utolsó üzenete óta eltelt 24 óra"


class MessengerCarrier:
    name, title, at_once, give_up_after = "messenger", "Messenger", 8, timedelta(hours=24)

    def __init__(self, services: Services, graph: Graph) -> None:
        self.services, self.graph, self.register = services, graph, services.register

    def connected(self) -> AbstractContextManager[Deliver]:
        return nullcontext(self._deliver)

    def _deliver(self, item: Item) -> Outcome:
        thread, now = self.register.threads.find(self.name, item.recipient), self.services.now()
        heard = (thread and self.register.threads.last_heard(thread)) or item.created_at
        if now - heard >= (traits(self.name).window or self.give_up_after):
            return Failed(WINDOW_CLOSED, expected=True)
        message = self.register.messages.get(item.message) if item.message else None
        pieces = _pieces(message, item.payload["body"]) if message else [item.payload]
        for done, piece in list(enumerate(pieces, 1))[message.parts.get("pieces_sent", 0) if message else 0 :]:
            try:
                body = {"recipient": {"id": item.recipient}, "messaging_type": "RESPONSE", "message": piece}
                self.graph.post("me/messages", body)
            except GraphError as error:
                return _outcome(error)
            if message and done < len(pieces):
                self.register.messages.rewrite(message.id, pieces_sent=done)
        return Sent({"left": now.timestamp(), "pieces_sent": None})


def _pieces(message: Message, text: str) -> list[dict[str, Any]]:
    """The Page is the sender of all, so a clerk's words begin with their name."""
    name = message.author.name if message.author.kind == "clerk" else ""
    text = f"{name}: {text}" if name else text
    return messages_for([{"text": text, "buttons": message.parts.get("buttons", [])}])


def _outcome(error: GraphError) -> Outcome:
    if error.remedy is Remedy.GIVE_UP:
        return Failed(str(error), expected=error.of_one_person)
    alert = _ALERT_TEXT.format(_CAUSES[error.remedy])
    if error.remedy is Remedy.RETRY:
        return Retry(str(error), alert)
    raise Down(alert, str(error))
