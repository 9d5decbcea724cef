"""The time of receipt as a clerk types it. Every deadline counts from it, so an unlikely one is asked about."""

from collections.abc import Mapping
from datetime import datetime

from api.desk import display
from api.desk.forms import FormError, Input
from bot.register.intake import is_unlikely

RECEIVED = Input("received_at", "Mikor érkezett?", "moment", hint="Üresen hagyva: most. A határidő innen számít.")
CORRECTED = Input("received_at", "Mikor érkezett?", "moment", required=True, hint="A határidők innen számítanak.")


class Unlikely(FormError):
    """The page then offers a box, whose value is the time as it was typed."""


def check_receipt(received_at: datetime, form: Mapping[str, str], now: datetime, expected: datetime) -> None:
    if received_at > now:
        raise FormError(received_at="A bejelentés időpontja nem lehet a jövőben.")
    if is_unlikely(received_at, min(now, expected)) and form.get("was_sure") != form["received_at"]:
        raise Unlikely(
            received_at=f"Azóta {display.span(now - received_at)} telt el. Nem írta el az évet vagy a hónapot?"
        )
