"""The FastAPI application."""

import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse

from api import desk, mail
from api.assistant import Assistant
from api.channels import messenger, own_page, sms, voice, widget
from api.files.checking import Refused
from api.guards import Guards
from api.routes import attachments, messages, monitoring, rasa, tickets
from api.services import Services
from api.takeover import Takeover
from bot.logs import log_failure
from bot.register.fields import InvalidFields
from bot.register.retention import erase_unless_the_clock_leapt
from bot.register.store import StoreError
from bot.register.tickets import UnknownTicket
from bot.terms.events import ImpossibleEvent

logger = logging.getLogger(__name__)
_MOST_CAUSES = 10
_STATUSES: dict[type[Exception], int] = {UnknownTicket: 404, ImpossibleEvent: 409, InvalidFields: 422}


def create_app(services: Services, assistant: Assistant) -> FastAPI:
    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        with services.jobs.running():
            yield

    app = FastAPI(
        title="Ügyelet",
        version=version("ugyelet"),
        lifespan=lifespan,
        docs_url=None,  # these two pages load scripts from a CDN; the schema itself is at /openapi.json
        redoc_url=None,
        telemetry={"tracing": False, "metrics": False, "logs": False, "auto_configure": False},
    )
    app.state.services, app.state.assistant, app.state.gateway = services, assistant, assistant.gateway
    for router in (
        rasa.router,
        rasa.parse_router,
        rasa.action_router,
        tickets.router,
        messages.router,
        monitoring.router,
    ):
        app.include_router(router)
    app.include_router(attachments.router)
    app.include_router(monitoring.public_router)
    for door in (widget, own_page, messenger, sms, voice, desk, mail):
        door.install(app, services)
    services.jobs.add("silence", 60, assistant.gateway.end_silent)
    services.jobs.add("takeover", 2, Takeover(assistant.gateway).watch)
    register = services.register
    services.jobs.add(
        "retention", 24 * 3600, lambda: erase_unless_the_clock_leapt(register, services.terms, services.now())
    )
    services.jobs.add("store", 15, lambda: register.store.failing and register.store.can_write())

    app.add_middleware(Guards)
    for error in (*_STATUSES, RequestValidationError, StoreError, Refused):
        app.add_exception_handler(error, _refuse)
    return app


async def _refuse(request: Request, error: Exception) -> JSONResponse:
    if isinstance(error, RequestValidationError):
        named, others = error.errors()[:_MOST_CAUSES], len(error.errors()) - _MOST_CAUSES
        causes = [f"{'.'.join(map(str, item['loc']))[:100]}: {item['msg'][:600]}" for item in named]
        return JSONResponse({"detail": "; ".join(causes) + (f"; and {others} more" if others > 0 else "")}, 422)
    if isinstance(error, StoreError):
        log_failure(logger, "a request", error)
        return JSONResponse({"detail": "the register cannot be used now; nothing was recorded"}, 503)
    return JSONResponse({"detail": str(error)}, error.status if isinstance(error, Refused) else _STATUSES[type(error)])
