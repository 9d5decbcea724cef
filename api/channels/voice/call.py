"""One step of a call. Its place in the call travels in the signed URL, so a request that comes twice does the same."""

import logging
from dataclasses import dataclass
from urllib.parse import urlencode

from pydantic import BaseModel, Field

from actions.speak import nothing_recorded
from api.channels.voice.question import Question, custom
from api.channels.voice.repeats import asks_again, asks_for_number
from api.channels.voice.twiml import Script
from api.gateway import Gateway, Incoming
from api.services import Services
from bot.logs import log_failure
from bot.register.conversations import Message
from bot.register.store import StoreError
from bot.terms.calendar import is_open

logger = logging.getLogger(__name__)
MAX_STEPS = 60
MAX_MISSES = 3  # in a row


class Place(BaseModel):
    step: int = Field(0, ge=0)  # requests so far
    turns: int | None = Field(None, ge=0)  # those of them that the dialogue answered
    misses: int = Field(0, ge=0)


@dataclass(frozen=True)
class Heard:
    sid: str
    caller: str | None
    called: str | None
    diverted_by: str | None
    speech: str
    keys: str
    dial_status: str | None  # how forwarding ended
    hung_up: bool
    retry_token: str | None


class Call:
    def __init__(self, services: Services, gateway: Gateway, url: str, heard: Heard, place: Place) -> None:
        self.services, self.gateway, self.url, self.heard, self.place = services, gateway, url, heard, place
        self.wording, self.script = services.wording("voice"), Script(services.settings)
        self.turns: list[list[Message]] = []  # what the bot had said before this request

    def respond(self) -> str:
        try:
            self.turns = [turn.replies for turn in self.gateway.history("voice", self.heard.sid)][: self.place.turns]
            self._step()
        except StoreError as error:
            log_failure(logger, "a call", error)
            self.script = Script(self.services.settings)
            self.script.say(nothing_recorded(self.wording, self.services.terms))
            self.script.hang_up()
        return str(self.script.response)

    def _step(self) -> None:
        heard = self.heard
        if heard.dial_status in ("completed", "answered"):
            self.script.hang_up()
        elif heard.speech or (heard.keys and (self.turns or self.place.step)):
            self._take_answer()
        elif self.place.step:
            self._miss(self.wording.text("voice_not_heard"))
        elif heard.dial_status:
            self._say("voice_nobody_answered")
            self._greet()
        elif number := self._office_number():
            self._say("voice_forwarding")
            # Twilio refuses to dial out with a withheld number as the caller's.
            self.script.dial(number, self.url, caller_id=None if heard.caller else heard.called)
        else:
            self._greet()

    def _office_number(self) -> str | None:
        number, office = self.services.settings.voice_forward_to, self.services.terms.profile.office
        came_from_there = (self.heard.diverted_by or "").replace(" ", "") == number  # it would ring in a circle
        return number if is_open(office, self.services.now()) and not came_from_there else None

    def _take_answer(self) -> None:
        speech, keys = self.heard.speech, self.heard.keys
        if not self.turns:  # a retry after the call's end, or last words that came after the status callback
            self._tell(keys or speech)
        elif (number := self._last_ticket()) and asks_for_number(speech):
            self._say_number(number)
            self._ask(self.turns[-1])
        elif set(keys) == {"*"} or asks_again(speech):
            self._read_out(self.turns[-1])
        elif text := (Question.of(self.turns[-1]).answer_for(keys, self.wording) if keys else speech):
            self._tell(text)
        else:
            self._miss(self.wording.text("voice_no_such_key"))

    def _greet(self) -> None:
        self.turns = []  # a retry finds its own greeting there
        self._pass_on(Incoming("voice", self.heard.sid, "", "greeting", start=True, caller=self.heard.caller))

    def _tell(self, text: str) -> None:
        # Words in a call's first request were gathered by the operator's own menu, and have no step to go by.
        message_id = str(self.place.step) if self.place.step else self.heard.retry_token
        self._pass_on(Incoming("voice", self.heard.sid, text, message_id, caller=self.heard.caller))

    def _pass_on(self, incoming: Incoming) -> None:
        replies = self.gateway.handle(incoming)
        if custom(replies, "failed"):
            self._miss(replies[0]["text"])
        else:
            self.turns.append(replies)
            self._read_out(replies)

    def _read_out(self, replies: list[Message]) -> None:
        """Only the closing question can be interrupted: an 'igen' must not confirm a half-heard summary."""
        number, ending = custom(replies, "ticket"), custom(replies, "end")
        for text in [reply["text"] for reply in replies] if ending else Question.of(replies).statements:
            self.script.say(text, slowly=number and self.wording.code(number))
        if ending:
            self._end()
            self.script.hang_up()
        else:
            self._ask(replies)

    def _miss(self, explanation: str) -> None:
        misses = self.place.misses + 1
        self.script.say(explanation)
        if self.turns and misses < MAX_MISSES:
            self._ask(self.turns[-1], misses)
        else:
            self._leave()

    def _ask(self, replies: list[Message], misses: int = 0) -> None:
        if self.heard.hung_up or self.place.step >= MAX_STEPS:
            self._leave()
            return
        question = Question.of(replies)
        sentences = [question.text, *question.instructions(self.wording)]
        if custom(replies, "ticket"):
            sentences.append(self.wording.text("voice_star_for_number"))
        elif misses and question.has_keys:
            sentences.append(self.wording.text("voice_zero_for_callback"))
        query = urlencode({"step": self.place.step + 1, "turns": len(self.turns), "misses": misses})
        self.script.ask(sentences, question, f"{self.url}?{query}")

    def _leave(self) -> None:
        self._say("voice_must_end")
        if self._end():
            self._say("voice_passed_on")
        self._say("voice_goodbye")
        self.script.hang_up()

    def _end(self) -> bool:
        """Whether this made the call's first ticket. If the store fails, the silence job will make it."""
        conversations = self.services.register.conversations
        try:
            conversation = conversations.get("voice", self.heard.sid)
            self.gateway.end("voice", self.heard.sid, self.heard.caller)
            return bool(conversation and not self._last_ticket() and conversations.has_ticket(conversation.session))
        except StoreError as error:
            log_failure(logger, "ending a call", error)
            return False

    def _last_ticket(self) -> str | None:
        return custom([reply for replies in self.turns for reply in replies], "ticket")

    def _say_number(self, number: str) -> None:
        self.script.say(self.wording.text("voice_ticket_number", number=number), slowly=self.wording.code(number))

    def _say(self, response: str) -> None:
        self.script.say(self.wording.text(response))
