"""Handing a file out, so that no browser takes it for a page of ours."""

from urllib.parse import quote

from fastapi import HTTPException, Response

from api.files.checking import SHOWN
from api.services import Services


def file_response(services: Services, file_id: int) -> Response:
    """The caller has checked the access. A photo that we wrote ourselves opens in the browser; the rest is saved."""
    if (found := services.register.messages.content(file_id)) is None:
        raise HTTPException(404, "there is no such file; it may have been erased")
    file, content = found
    how = "inline" if file.type in SHOWN else "attachment"
    headers = {
        "Content-Disposition": f"{how}; filename*=UTF-8''{quote(file.name, safe='')}",
        "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox",
        "X-Robots-Tag": "noindex",
    }
    return Response(content, headers=headers, media_type=file.type)
