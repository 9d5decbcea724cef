"""What is asked of the Facebook Page besides sending: people's names, and whether its events still come to us."""

import logging

from api.channels.messenger.graph import Graph, GraphError, Remedy
from api.services import Services
from bot.register.inbox import CHANNEL
from bot.text import printable

logger = logging.getLogger(__name__)
SUBSCRIPTION_ALERT = "messenger:subscription"
_UNSUBSCRIBED = (
    "A Meta nem továbbítja ide a Messenger-üzeneteket: az alkalmazás nincs feliratkozva az oldalra. "
    "Szóljon az üzemeltetőnek, és addig figyeljék az oldal postafiókját."
)


class Page:
    def __init__(self, services: Services, graph: Graph) -> None:
        self.services, self.graph = services, graph

    def fetch_names(self) -> None:
        threads = self.services.register.threads
        for thread in threads.nameless(CHANNEL):
            try:
                person = (
                    self.graph.get(thread.address, fields="first_name,last_name") if thread.address.isdecimal() else {}
                )
            except GraphError as error:
                if error.remedy in (Remedy.RETRY, Remedy.NEW_TOKEN):
                    return
                person = {}
            name = " ".join(str(person.get(part) or "") for part in ("last_name", "first_name"))
            threads.set_name(thread, printable(name)[:200])

    def check_subscription(self) -> None:
        """Meta drops it after an hour of failed deliveries. Without the permission to ask, nothing is known."""
        try:
            apps = self.graph.get("me/subscribed_apps").get("data")
        except GraphError as error:
            logger.info("cannot check the Page's subscription: %s", error)
            return
        if not isinstance(apps, list):
            return
        ours, alerts = self.services.settings.messenger_app_id, self.services.register.alerts
        if any(isinstance(app, dict) and ours in (None, str(app.get("id"))) for app in apps):
            alerts.clear(SUBSCRIPTION_ALERT)
        else:
            alerts.set(SUBSCRIPTION_ALERT, _UNSUBSCRIBED, self.services.now())
