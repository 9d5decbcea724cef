"""What every page of the desk has in common: who is asking, the checks on a form, and rendering."""

import json
import logging
import secrets
from collections.abc import Callable, Coroutine, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from functools import cache, cached_property
from hashlib import sha256
from pathlib import Path
from typing import Annotated, Any, TypeVar
from urllib.parse import urlencode

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.datastructures import FormData
from fastapi.exceptions import RequestValidationError
from fastapi.responses import HTMLResponse, RedirectResponse
from fastapi.routing import APIRoute
from jinja2 import Environment, FileSystemLoader
from starlette.exceptions import HTTPException

from api.desk import display, fields, labels
from api.desk.chat_list import Chat, calling
from api.desk.forms import FormError
from api.files import checking
from api.rates import client_of
from api.routes.access import is_token
from api.services import Services, ServicesDep
from bot.logs import log_failure
from bot.register.messages import NewFile
from bot.register.queue import PAGE, Queue
from bot.register.staff import Clerk
from bot.register.store import StoreError
from bot.register.tickets import UnknownTicket
from bot.terms.calendar import day_of

logger = logging.getLogger(__name__)

COOKIE = "ugyelet_desk"
STATIC = Path(__file__).parent / "static"
_STORE_DOWN = "A nyilvántartás most nem érhető el, ezért semmit sem rögzítettünk. Szóljon az üzemeltetőnek."
_STORE_FAILING = (
    "A nyilvántartásba most nem lehet írni: sem az asszisztens, sem Ön nem tud rögzíteni semmit. "
    "Lehet, hogy megtelt a lemez. Azonnal szóljon az üzemeltetőnek."
)
_NOT_TYPED = ("csrf", "key", "token", "password", "was_", "type", "shown", "understood", "others")

T = TypeVar("T")
PageNumber = Annotated[int, Query(ge=1, le=10**6)]


class Problem(Exception):
    def __init__(self, status: int, reason: str) -> None:
        self.status, self.reason = status, reason


@cache
def templates() -> Environment:
    loader = FileSystemLoader(Path(__file__).parent / "templates")
    environment = Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)
    edition = sha256(b"".join(path.read_bytes() for path in sorted(STATIC.iterdir()))).hexdigest()[:8]
    environment.globals |= {"labels": labels, "fields": fields, "display": display, "edition": edition}
    environment.globals["file_rules"] = checking
    environment.filters |= {"dated": display.dated, "span": display.span, "forints": display.money}
    return environment


@dataclass
class Visitor:
    """Anyone who opens a page. Before signing in, the cookie is only what the CSRF token is derived from."""

    request: Request
    services: Services
    token: str
    now: datetime
    posted: FormData

    @cached_property
    def form(self) -> dict[str, str]:
        return {name: value for name, value in self.posted.items() if isinstance(value, str)}

    @property
    def csrf(self) -> str:
        return sha256(f"csrf {self.token}".encode()).hexdigest()

    def check_csrf(self) -> None:
        if self.request.method == "POST" and not is_token(self.form.get("csrf"), self.csrf):
            raise Problem(403, "Az űrlap elavult, vagy nem erről az oldalról származik. Töltse újra a lapot.")

    def render(self, template: str, error: FormError | None = None, status: int = 200, **values: Any) -> Response:
        """With an error, the form comes back as it was typed."""
        shown = {"errors": error.reasons if error else {}, "typed": self.form if error else {}}
        text = templates().get_template(f"{template}.html").render(self._context() | shown | values)
        return HTMLResponse(text, 422 if error and status == 200 else status)

    def part(self, template: str, **values: Any) -> Response:
        """A piece of a page, without what only its frame needs."""
        return HTMLResponse(templates().get_template(f"{template}.html").render(Visitor._context(self) | values))

    def with_cookie(self, response: Response, token: str) -> Response:
        secure = self.request.url.scheme == "https"
        response.set_cookie(COOKIE, token, path="/desk", httponly=True, samesite="lax", secure=secure)
        return response

    def _context(self) -> dict[str, Any]:
        return {
            "profile": self.services.terms.profile,
            "csrf": self.csrf,
            "key": secrets.token_hex(8),
            "now": self.now,
            "today": day_of(self.now),
            "when": lambda value: display.when(value, day_of(self.now)),
            "path": self.request.url.path,
            "done": self.request.query_params.get("done"),
            "link": self._link,
            "alerts": {"store": _STORE_FAILING} if self.services.register.store.failing else {},
        }

    def _link(self, **changes: object) -> str:
        """This page, with some of its parameters changed."""
        wanted = {**self.request.query_params, "page": None, "done": None} | changes
        return f"{self.request.url.path}?{urlencode({name: value for name, value in wanted.items() if value})}"


@dataclass
class Desk(Visitor):
    """A clerk who has signed in."""

    clerk: Clerk

    @cached_property
    def queue(self) -> Queue:
        return Queue(self.services.register.tickets, self.services.terms.profile.office, self.now, self.clerk.actor.id)

    @property
    def calling(self) -> list[Chat]:
        return calling(self.services, self.clerk)

    @property
    def form_key(self) -> str:
        """The same form sent twice, by a double click or a reload, is recorded once."""
        return f"desk:{sha256(json.dumps([self.request.url.path, self.form]).encode()).hexdigest()}"

    def files(self) -> list[NewFile]:
        """Those that came with the form."""
        try:
            return checking.accept_uploads(self.posted.getlist("file"))
        except checking.Refused as refusal:
            raise FormError(str(refusal)) from None

    def _context(self) -> dict[str, Any]:
        context = super()._context()
        context["alerts"] |= self.services.register.alerts.current()
        waiting = {"overdue": self.queue.overdue(), "to_credit": self.queue.to_credit()}
        return context | {"clerk": self.clerk, "calling": self.calling} | waiting


def paged(items: Sequence[T], page: int) -> tuple[Sequence[T], dict[str, Any]]:
    """One page of a list, and what the template's pager needs."""
    return items[(page - 1) * PAGE : page * PAGE], {"page": page, "pages": -(-len(items) // PAGE)}


def go_to(path: str, **parameters: object) -> Response:
    return RedirectResponse(f"{path}?{urlencode(parameters)}" if parameters else path, 303)


def _signed_in(request: Request, services: ServicesDep) -> Clerk | None:
    """Clerks are counted apart from the subscribers who share their address."""
    clerk = services.register.staff.signed_in(request.cookies.get(COOKIE, ""), services.now())
    services.rates.check_caller(*(("clerk", clerk.login) if clerk else ("desk", client_of(request))))
    return clerk


SignedIn = Annotated[Clerk | None, Depends(_signed_in)]


async def _posted(request: Request, _: SignedIn) -> FormData:
    request.state.posted = await request.form(max_files=100, max_fields=10_000)
    return request.state.posted  # type: ignore[no-any-return]


Posted = Annotated[FormData, Depends(_posted)]


def _visitor(request: Request, services: ServicesDep, posted: Posted) -> Visitor:
    visitor = Visitor(
        request, services, request.cookies.get(COOKIE) or secrets.token_urlsafe(32), services.now(), posted
    )
    visitor.check_csrf()
    return visitor


def _watching(request: Request, services: ServicesDep, posted: Posted, clerk: SignedIn) -> Desk:
    if clerk is None:
        raise Problem(401, "Lejárt a bejelentkezése, ezért semmit sem rögzítettünk. Lépjen be újra.")
    desk = Desk(request, services, request.cookies.get(COOKIE, ""), services.now(), posted, clerk)
    desk.check_csrf()
    return desk


def _desk(desk: Annotated[Desk, Depends(_watching)]) -> Desk:
    with suppress(StoreError):  # the queue must stay readable on a full disk
        desk.services.register.staff.keep_alive(desk.token, desk.now)
    return desk


VisitorDep = Annotated[Visitor, Depends(_visitor)]
Watching = Annotated[Desk, Depends(_watching)]  # a script's polling keeps nobody signed in
DeskDep = Annotated[Desk, Depends(_desk)]


class _PageRoute(APIRoute):
    """Answers a failure with a Hungarian page instead of the API's JSON."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handler = super().get_route_handler()

        async def explained(request: Request) -> Response:
            try:
                return await handler(request)
            except Problem as problem:
                if problem.status == 401 and request.method == "GET":
                    return go_to("/desk/login", next=f"{request.url.path}?{request.url.query}".rstrip("?"))
                return _problem_page(request, problem.status, problem.reason)
            except UnknownTicket:
                return _problem_page(request, 404, "Nincs ilyen számú ügy. Lehet, hogy lejárt a megőrzési ideje.")
            except RequestValidationError as error:
                names = ", ".join(str(item["loc"][-1]) for item in error.errors())
                return _problem_page(request, 422, f"A lap címében hibás érték szerepel: {names}.")
            except HTTPException as error:
                reasons = {429: error.detail, 413: "Túl nagy az elküldött adat."}
                page = _problem_page(request, error.status_code, reasons.get(error.status_code, "Hibás űrlap."))
                page.headers.update(error.headers or {})
                return page
            except StoreError as error:
                log_failure(logger, "a desk page", error)
                return _problem_page(
                    request,
                    503,
                    _STORE_DOWN,
                )
            finally:
                await request.close()

        return explained


def _problem_page(request: Request, status: int, reason: str) -> Response:
    """Shows what was typed, so that a long answer can be copied and is not lost."""
    posted = getattr(request.state, "posted", {})
    typed = [
        text for name, text in posted.items() if isinstance(text, str) and text and not name.startswith(_NOT_TYPED)
    ]
    return HTMLResponse(
        templates().get_template("problem.html").render(reason=reason, status=status, lost=typed), status
    )


def desk_router() -> APIRouter:
    return APIRouter(prefix="/desk", route_class=_PageRoute)
