"""The style sheet, the script and the icons. Their addresses change with their content, so they can be cached."""

from typing import Literal

from fastapi import Response
from fastapi.responses import FileResponse

from api.desk.page import STATIC, desk_router

router = desk_router()


@router.get("/static/{name}")
def static_file(
    name: Literal["desk.css", "desk.js", "chat.css", "chat.js", "tick.js", "icons.svg", "logo.svg"],
) -> Response:
    return FileResponse(STATIC / name, headers={"Cache-Control": "public, max-age=31536000, immutable"})
