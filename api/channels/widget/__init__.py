"""The website's door: the widget, the front page, the plain form and the privacy notice."""

from fastapi import FastAPI

from api.channels.widget import assets, calls, pages, plain
from api.channels.widget.chat import Chat
from api.channels.widget.listening import CHANNEL
from api.channels.widget.origins import WidgetCors, origin_of
from api.post.carrier import Fetched
from api.post.courier import employ
from api.services import Services


def install(app: FastAPI, services: Services) -> None:
    app.state.chat = Chat(services, app.state.gateway)
    employ(services, Fetched(CHANNEL, "Csevegés", "a csevegés már nem volt nyitva"), "widget")
    for router in (assets.router(services), calls.router, pages.router, plain.router):
        app.include_router(router, include_in_schema=False)
    app.exception_handler(404)(pages.not_found)
    app.add_middleware(
        WidgetCors,
        allow_origins=[origin_of(url) for url in services.settings.widget_origins],
        allow_methods=["POST"],
        expose_headers=["Retry-After"],
        max_age=7200,
    )
