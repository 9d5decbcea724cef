"""The routes that Rasa's own clients expect, and the action endpoint that Rasa calls."""

from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Request
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, ConfigDict, Field
from rasa_sdk.interfaces import ActionNotFoundException

from api.assistant import Assistant
from api.gateway import GatewayDep, Incoming
from api.guards import JsonRoute
from api.routes.access import Bearer, InQuery, is_token, require_token, token_router
from api.services import ServicesDep
from bot.nlu.commands import MAX_LENGTH

router = token_router()
# These two check the token themselves: Rasa may have one of its own, and sends it to its `nlu` endpoint in the body.
parse_router = APIRouter(route_class=JsonRoute, responses=router.responses)
action_router = APIRouter(include_in_schema=False)


class RestMessage(BaseModel):
    model_config = ConfigDict(coerce_numbers_to_str=True)

    sender: Annotated[str, Field(min_length=1, max_length=200)]
    message: Annotated[str, Field(strict=True)]
    message_id: Annotated[str, Field(max_length=200)] | None = None


class ParseRequest(BaseModel):
    text: Annotated[str, Field(max_length=MAX_LENGTH + 1)]
    token: str | None = None


@router.post("/webhooks/rest/webhook")
async def rest_channel(services: ServicesDep, gateway: GatewayDep, body: RestMessage) -> list[dict[str, Any]]:
    services.rates.check_conversation("rest", body.sender)
    replies = await gateway.ask(Incoming("rest", body.sender, body.message, body.message_id))
    return [{"recipient_id": body.sender} | reply for reply in replies]


@parse_router.post("/model/parse")
async def parse(
    request: Request, services: ServicesDep, bearer: Bearer, in_query: InQuery, body: ParseRequest
) -> dict[str, Any]:
    if not any(is_token(body.token, token) for token in (services.settings.rasa_token, services.settings.api_token)):
        await require_token(request, services, bearer, in_query)
    assistant: Assistant = request.app.state.assistant
    return await run_in_threadpool(assistant.parse, body.text)


@action_router.post("/webhooks/actions")
async def run_action(request: Request, services: ServicesDep, bearer: Bearer, in_query: InQuery) -> dict[str, Any]:
    if not is_token(in_query, services.settings.rasa_token):
        await require_token(request, services, bearer, in_query)
    assistant: Assistant = request.app.state.assistant
    try:
        return await run_in_threadpool(assistant.run_action, await request.json())
    except ActionNotFoundException as error:
        raise HTTPException(404, str(error)) from error
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise HTTPException(422, "the body is not one of Rasa's action calls") from error
