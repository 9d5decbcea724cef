"""Facebook Messenger: webhook -> thread -> gateway -> courier -> Graph API, so that no step waits for the next."""

from fastapi import FastAPI

from api.post.courier import employ, forget_alerts
from api.services import Services


def install(app: FastAPI, services: Services) -> None:
    forget_alerts(services, "messenger")
    if not services.settings.messenger_app_secret:
        return
    from api.channels.messenger import webhook  # not at start-up, unless the channel is on
    from api.channels.messenger.answering import Answerer
    from api.channels.messenger.downloads import Downloads
    from api.channels.messenger.graph import Graph
    from api.channels.messenger.page import Page
    from api.channels.messenger.sending import MessengerCarrier

    graph, jobs = Graph(services.settings), services.jobs
    answerer, page = Answerer(services, app.state.gateway), Page(services, graph)

    def answer() -> None:
        if answerer.answer_round():
            answering.wake()

    answering = jobs.add("messenger-answer", 2, answer)
    fetching = jobs.add("messenger-files", 30, Downloads(services).fetch_all)
    naming = jobs.add("messenger-names", 600, page.fetch_names)
    jobs.add("messenger-subscription", 3600, page.check_subscription)
    employ(services, MessengerCarrier(services, graph), "messenger-send")

    def stored(subscribers: set[str]) -> None:
        answerer.heard_from(subscribers)
        answering.wake()
        fetching.wake()
        naming.wake()

    app.include_router(webhook.router(services, stored), include_in_schema=False)
