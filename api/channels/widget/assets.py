"""The script and the style sheet, put together at start-up with the provider's name and colour in them."""

import gzip
import json
from hashlib import sha256
from pathlib import Path

from fastapi import APIRouter, Request, Response

from api.channels.widget import links, logo
from api.channels.widget.chat import CHANNEL
from api.channels.widget.colours import palette
from api.channels.widget.keyboards import keyboards
from api.files.checking import LIMITS, MAX_FILE, MAX_FILES, MAX_TOGETHER, PICKED
from api.services import Services
from bot.nlu.commands import MAX_LENGTH

HERE = Path(__file__).parent
SCRIPTS = (
    "dom",
    "server",
    "ticket",
    "log",
    "composer",
    "panel",
    "listener",
    "conversation",
    "main",
)  # they share one scope


class Asset:
    def __init__(self, text: str, media_type: str) -> None:
        self._plain, self._media_type = text.encode(), f"{media_type}; charset=utf-8"
        self._packed = gzip.compress(self._plain)
        self._tag = f'W/"{sha256(self._plain).hexdigest()[:16]}"'

    async def serve(self, request: Request) -> Response:
        headers = {"ETag": self._tag, "Cache-Control": "public, no-cache", "Vary": "Accept-Encoding"}
        if self._tag in request.headers.get("if-none-match", ""):
            return Response(None, 304, headers)
        if "gzip" in request.headers.get("accept-encoding", ""):
            return Response(self._packed, 200, headers | {"Content-Encoding": "gzip"}, self._media_type)
        return Response(self._plain, 200, headers, self._media_type)


def router(services: Services) -> APIRouter:
    routes = APIRouter()
    routes.include_router(logo.router)
    styles = _styles(services, ":root", "pages")
    icon = _read("templates/icon.svg").format(colour=services.terms.profile.colour)
    routes.add_api_route("/widget.js", Asset(_script(services), "text/javascript").serve, methods=["GET", "HEAD"])
    routes.add_api_route("/widget/own.js", Asset(_read("script/own.js"), "text/javascript").serve)
    routes.add_api_route("/widget/pages.css", Asset(styles, "text/css").serve)
    routes.add_api_route("/widget/icon.svg", Asset(icon, "image/svg+xml").serve)
    return routes


def _script(services: Services) -> str:
    profile = services.terms.profile
    config = {
        "name": profile.name,
        "logo": services.overrides.logo is not None,
        "machine": services.wording(CHANNEL).text("widget_machine"),
        "startOver": services.wording(CHANNEL).text("widget_start_over"),
        "phone": profile.office.phone,
        "privacy": profile.privacy_url or "privacy",
        "keyboards": keyboards(profile),
        "links": links.PATTERN,
        "files": {"picked": PICKED, "limits": LIMITS, "most": MAX_FILES, "each": MAX_FILE, "together": MAX_TOGETHER},
        "maxLength": MAX_LENGTH,
        "silence": services.settings.silence_minutes * 60_000,
        "css": _styles(services, ".widget", "widget"),
    }
    parts = "\n".join(_read(f"script/{name}.js") for name in SCRIPTS)
    return f'(() => {{\n"use strict";\nconst config = {json.dumps(config, ensure_ascii=False)};\n{parts}}})();\n'


def _styles(services: Services, root: str, name: str) -> str:
    colours = f"{root} {{ {palette(services.terms.profile.colour)} }}\n"
    return colours + _read("styles/chat.css") + _read(f"styles/{name}.css")


def _read(name: str) -> str:
    return (HERE / name).read_text(encoding="utf-8")
