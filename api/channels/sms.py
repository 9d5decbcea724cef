"""SMS through Twilio's Messages API. It only sends: a reply to it reaches nobody."""

from contextlib import AbstractContextManager, nullcontext, suppress
from datetime import timedelta
from typing import TYPE_CHECKING

from fastapi import FastAPI

from api.post.carrier import Deliver, Down, Failed, Outcome, Retry, Sent
from api.post.courier import employ, forget_alerts
from api.services import Services
from api.settings import Settings
from bot.register.outbox import Item

if TYPE_CHECKING:
    import httpx

# The account is not active; no sending to Hungary; a sender that is invalid, or not ours, or cannot send SMS.
_OUR_SETTINGS = {20005, 21408, 21212, 21606, 21659, 21660}
_ALERT = "Nem megy ki SMS: {}. Az üzenetek várakoznak."


def install(app: FastAPI, services: Services) -> None:
    forget_alerts(services, "sms")
    if services.settings.sms_from:
        employ(services, SmsCarrier(services), "sms")


def twilio_account(settings: Settings) -> "httpx.Client":
    import httpx  # not at start-up, unless the channel is on

    return httpx.Client(
        base_url=f"{settings.twilio_api_url}/2010-04-01/Accounts/{settings.twilio_account_sid}",
        auth=(settings.twilio_account_sid or "", settings.twilio_auth_token or ""),
        timeout=15,
        trust_env=False,
    )


class SmsCarrier:
    name, title, at_once, give_up_after = "sms", "SMS", 1, timedelta(hours=12)

    def __init__(self, services: Services) -> None:
        self.services, self._client = services, twilio_account(services.settings)

    def connected(self) -> AbstractContextManager[Deliver]:
        return nullcontext(self._deliver)

    def _deliver(self, item: Item) -> Outcome:
        import httpx

        if self.services.now() - item.created_at >= self.give_up_after:
            return Failed("fél napig nem tudott kimenni", expected=True)
        profile = self.services.terms.profile
        text = " ".join(
            filter(None, [f"{profile.name}:", item.payload["body"].strip(), _call_us(profile.office.phone)])
        )
        form = {"To": item.recipient.replace(" ", ""), "From": self.services.settings.sms_from, "Body": text}
        try:
            response = self._client.post("Messages.json", data=form)
        except (httpx.ConnectError, httpx.ConnectTimeout):
            return Retry("a Twilio nem érhető el", _ALERT.format("a Twilio tartósan nem érhető el"))
        except httpx.HTTPError:  # it may have gone, and a second try would be a second SMS
            return Failed("a Twilio nem válaszolt: nem tudni, kiment-e")
        if response.is_success:
            return Sent()
        code = None
        with suppress(ValueError, KeyError, TypeError):
            code = int(response.json()["code"])
        error = f"Twilio {code or response.status_code}"
        if response.status_code in (401, 403, 404) or code in _OUR_SETTINGS:
            raise Down(_ALERT.format(f"az üzemeltetőnek ellenőriznie kell a Twilio beállításait ({error})"), error)
        if response.status_code == 429 or response.status_code >= 500:
            return Retry(error, _ALERT.format("a Twilio tartósan nem érhető el"))
        return Failed(error)


def _call_us(phone: str | None) -> str:
    return f"Válasz telefonon: {phone}" if phone else ""
