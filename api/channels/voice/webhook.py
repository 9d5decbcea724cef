"""What Twilio calls."""

import re
from typing import Annotated

from anyio import CapacityLimiter, to_thread
from fastapi import APIRouter, Depends, HTTPException, Request, Response
from pydantic import ValidationError
from twilio.request_validator import RequestValidator

from api.channels.voice.call import Call, Heard, Place
from api.gateway import Gateway
from api.services import Services
from bot.contacts import phone_number

PATH = "/webhooks/voice"
_OVER = {"completed", "busy", "failed", "no-answer", "canceled"}


def router(services: Services, gateway: Gateway) -> APIRouter:
    routes, settings = APIRouter(), services.settings
    validator = RequestValidator(settings.twilio_auth_token)
    threads = CapacityLimiter(8)  # our own, for the same reason as the gateway's

    def address(request: Request) -> str:
        return settings.public_url or str(request.base_url).rstrip("/")

    async def signed(request: Request) -> dict[str, str]:
        url = address(request) + request.url.path + (f"?{request.url.query}" if request.url.query else "")
        async with request.form(max_files=0) as form:
            if not validator.validate(url, form, request.headers.get("X-Twilio-Signature", "")):
                raise HTTPException(403, "X-Twilio-Signature does not fit the auth token and UGYELET_PUBLIC_URL")
            if not form.get("CallSid"):
                raise HTTPException(400, "CallSid is missing")
            return {name: str(value) for name, value in form.items()}

    @routes.post(PATH)
    async def turn(request: Request, form: Annotated[dict[str, str], Depends(signed)]) -> Response:
        try:
            place = Place.model_validate(dict(request.query_params))
        except ValidationError:
            raise HTTPException(400, "the query is not one that this server gave out") from None
        heard = Heard(
            sid=form["CallSid"],
            caller=number_in(form.get("From", "")),
            called=form.get("To"),
            diverted_by=number_in(form.get("ForwardedFrom", "")),
            speech=form.get("SpeechResult", "").strip(),
            keys=re.sub(r"[^0-9*]", "", form.get("Digits", "")),
            dial_status=form.get("DialCallStatus"),
            hung_up=form.get("CallStatus") in _OVER,
            retry_token=request.headers.get("I-Twilio-Idempotency-Token"),
        )
        call = Call(services, gateway, address(request) + PATH, heard, place)
        return Response(await to_thread.run_sync(call.respond, limiter=threads), media_type="text/xml")

    @routes.post(f"{PATH}/status", status_code=204)
    def status(form: Annotated[dict[str, str], Depends(signed)]) -> None:
        if form.get("CallStatus") in _OVER:
            gateway.end("voice", form["CallSid"], number_in(form.get("From", "")))

    return routes


def number_in(caller_id: str) -> str | None:
    """None if withheld. That comes as a word, or as the word's keys: +266696687 spells ANONYMOUS."""
    if not (match := re.fullmatch(r"(?:sips?:)?(\+?[0-9]+)(?:[@;].*)?", caller_id)):
        return None
    return phone_number(match[1])
