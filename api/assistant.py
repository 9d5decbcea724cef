"""The assistant put together: NLU, actions, an engine, and the gateway in front of them."""

from actions.runner import Runner
from api.gateway import Gateway
from api.nlu import load_moves, load_nlu_at_once, load_roles
from api.services import Services
from bot.dialogue import Json
from bot.dialogue.embedded import EmbeddedEngine
from bot.nlu.understanding.understand import Understander
from bot.terms.calendar import day_of


class Assistant:
    def __init__(self, services: Services) -> None:
        self._services, self._nlu = services, load_nlu_at_once(services)
        services.understand = Understander(self._nlu, load_moves(services), load_roles(services))
        services.rank_moves = services.understand.moves.ranked
        self.run_action = Runner(services, services.project.domain)
        if services.settings.engine == "rasa":
            from bot.dialogue.rasa_client import RasaEngine  # its HTTP client is a tenth of the start

            self.gateway = Gateway(services, RasaEngine(services.settings.rasa_urls), threads=32)
        else:
            self.gateway = Gateway(services, EmbeddedEngine(services.project, self.parse, self.run_action))

    def parse(self, text: str) -> Json:
        today, pattern = day_of(self._services.now()), self._services.terms.profile.customer_id.pattern
        return self._nlu.parse(text, today=today, customer_id_pattern=pattern)
