"""Readiness and metrics."""

from fastapi import APIRouter, Response
from fastapi.responses import JSONResponse
from prometheus_client import CONTENT_TYPE_LATEST

from api.gateway import GatewayDep
from api.metrics import exposition
from api.routes.access import token_router
from api.services import ServicesDep

public_router = APIRouter()
router = token_router()


@public_router.get("/health", responses={503: {"description": "The store cannot be written, or the engine is down"}})
def health(services: ServicesDep, gateway: GatewayDep) -> JSONResponse:
    checks = {"store": services.register.store.can_write(), "engine": gateway.engine.is_up()}
    ready = all(checks.values())
    return JSONResponse({"status": "ok" if ready else "unavailable"} | checks, 200 if ready else 503)


@router.get("/metrics", response_class=Response)
def metrics(services: ServicesDep) -> Response:
    return Response(exposition(services), media_type=CONTENT_TYPE_LATEST)
