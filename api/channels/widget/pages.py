"""The front page, the default privacy notice and the page of an unknown address."""

from pathlib import Path

from fastapi import APIRouter, Request, Response
from fastapi.exception_handlers import http_exception_handler
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import ChoiceLoader, Environment, FileSystemLoader, PackageLoader, StrictUndefined
from starlette.exceptions import HTTPException

from api.channels.widget.chat import said
from api.channels.widget.links import linked
from api.files import checking
from api.letter_templates import clock, when
from api.services import Services, ServicesDep
from bot.register import retention

router = APIRouter()
_templates = Environment(
    loader=ChoiceLoader(
        [FileSystemLoader(Path(__file__).parent / "templates"), PackageLoader("api.mail")]
    ),  # words.txt
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.filters.update(linked=linked, when=when, clock=clock, said=said)
_templates.globals["file_rules"] = checking
_FOR_PROGRAMS = ("/api/", "/webhooks/", "/model/", "/widget/")


def page(services: Services, template: str, status: int = 200, **values: object) -> Response:
    profile = services.terms.profile
    values |= {"profile": profile, "privacy_url": profile.privacy_url or "/privacy"}
    values["has_logo"] = services.overrides.logo is not None
    return HTMLResponse(_templates.get_template(f"{template}.html").render(values), status)


@router.api_route("/", methods=["GET", "HEAD"])
def front(services: ServicesDep) -> Response:
    wording = services.wording("widget")
    return page(services, "front", title=wording.text("front_title"), lead=wording.text("front_lead"))


@router.get("/privacy")
def privacy(services: ServicesDep) -> Response:
    if url := services.terms.profile.privacy_url:
        return RedirectResponse(url)
    periods = {
        "fault_years": retention.years_kept(services.terms, "fault_report"),
        "other_years": retention.years_kept(services.terms, "complaint"),
        "conversation_days": retention.WEEK.days,
        "misunderstood_days": retention.MONTH.days,
        "sends_sms": bool(services.settings.sms_from),
        "silence_minutes": services.settings.silence_minutes,
    }
    return page(services, "privacy", 200, **periods)


async def not_found(request: Request, error: HTTPException) -> Response:
    is_a_program = request.url.path.startswith(_FOR_PROGRAMS) or "json" in request.headers.get("accept", "")
    if is_a_program or request.method not in ("GET", "HEAD"):
        return await http_exception_handler(request, error)
    return page(request.app.state.services, "not_found", 404)
