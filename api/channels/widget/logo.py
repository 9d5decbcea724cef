"""Serving the operator's logo."""

from fastapi import APIRouter, HTTPException, Response

from api.services import ServicesDep

router = APIRouter()
_HEADERS = {
    "Cache-Control": "public, max-age=600",
    # An SVG that is opened by itself is a page of ours, and could run a script.
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
}


@router.get("/widget/logo")
async def logo(services: ServicesDep) -> Response:
    if own := services.overrides.logo:
        return Response(own.content, 200, _HEADERS, own.media_type)
    raise HTTPException(404)
