"""The subscriber's own page of a ticket, behind its private link."""

from fastapi import FastAPI

from api.channels.own_page import routes
from api.channels.own_page.view import CHANNEL
from api.post.carrier import Fetched
from api.post.courier import employ
from api.private_links import link_key
from api.services import Services


def install(app: FastAPI, services: Services) -> None:
    link_key(services)
    employ(services, Fetched(CHANNEL, "Az ügy oldala", "még nem nyitotta meg az ügy oldalát"), "own-page")
    app.include_router(routes.router, include_in_schema=False)
