"""A conversation in commands, with a real register and no models."""

from copy import deepcopy
from functools import partial

from actions.acts import Mark
from actions.dialogue import converse
from actions.facts import Facts
from actions.speak import speak
from actions.state import State
from actions.wording import Wording
from bot.dialogue.project import load_project
from bot.nlu.commands import Affirm, Note, Set, Start
from bot.nlu.place import Place
from bot.register.contracts import own_suspensions, payout_of
from tests.support import at

DOMAIN = load_project().domain
FORMS = {name: form["required_slots"] for name, form in DOMAIN["forms"].items()}
ANNA = (
    Set("name", "Kiss Anna"),
    Set("customer_id", "104233"),
    Set("address", Place("Mór", "Fő utca", "12.")),
    Set("phone", "+36301234567"),
)
FAULT = Start("fault_report"), Note("nincs net", story=True), Set("service", "internet"), Set("severity", "outage")


class Talk:
    def __init__(self, services, session="anna", channel="rest"):
        self.terms, self.register, self.session, self.channel = services.terms, services.register, session, channel
        self.state, self.now, self.turns, self.acts = State(), at("2026-12-18T22:30"), 0, []

    def facts(self, words=""):
        return Facts(
            self.terms,
            self.now,
            FORMS,
            ticket=self.register.tickets.get,
            outage=self.register.outages.affecting,
            payout=partial(payout_of, self.register.tickets),
            suspensions=partial(own_suspensions, self.register, self.session, self.now),
            turn=f"{self.session}-{self.turns}",
            words=words,
            channel=self.channel,
            caller="+36201112233" if self.channel == "voice" else None,
        )

    def say(self, *commands, words="üzenet"):
        """The reply's text. The state goes through JSON, as it does between two messages."""
        state, self.acts = converse(self.state, commands, self.facts(words), self.register, self.session)
        self.turns += 1
        self.state = State.model_validate_json(state.model_dump_json(exclude_none=True))
        assert self.state == state
        reply = self.reply(self.channel)
        return " ".join(one["text"] for one in (*reply.statements, reply.question) if one)

    def say_unsaved(self, *commands):
        """The register has the turn's work, but the conversation is as it was."""
        state = deepcopy(self.state)
        self.say(*commands)
        self.state = state

    def file(self, *commands):
        self.say(*commands)
        self.say(Affirm())
        return self.receipt

    def reply(self, channel):
        return speak(self.acts, Wording(DOMAIN["responses"], channel, self.facts().today))

    @property
    def receipt(self):
        return next((act.value for act in self.acts if isinstance(act, Mark) and act.key == "ticket"), None)

    def tickets(self):
        return list(self.register.tickets.select(order="id"))
