"""Trying the servers that the settings name. Nothing is sent to anyone."""

from collections.abc import Callable, Iterator

import httpx

from api.channels.messenger.graph import Graph, GraphError
from api.channels.sms import twilio_account
from api.mail import smtp
from api.settings import Settings


class Trouble(Exception):
    pass


def try_servers(settings: Settings) -> Iterator[tuple[str, str | None]]:
    """Each one that is set, with its trouble or None."""
    trials: list[tuple[str, object, Callable[[Settings], None]]] = [
        ("Mail server", settings.smtp_host, _mail),
        ("Messenger", settings.messenger_app_secret or settings.messenger_page_token, _messenger),
        ("Twilio", settings.twilio_account_sid and settings.twilio_auth_token, _twilio),
        ("Rasa", settings.engine == "rasa" and settings.rasa_urls, _rasa),
        ("Public address", settings.public_url, _public_address),
    ]
    for name, is_set, trial in trials:
        if is_set:
            try:
                trial(settings)
            except (Trouble, smtp.ServerTrouble, httpx.HTTPError, httpx.InvalidURL) as error:
                yield name, str(error) or type(error).__name__
            else:
                yield name, None


def _mail(settings: Settings) -> None:
    with smtp.connected(settings) as server:
        smtp.offer_sender(server, settings.mail_from or "")


def _messenger(settings: Settings) -> None:
    try:
        Graph(settings).get("me/messenger_profile", fields="get_started")
    except GraphError as error:
        raise Trouble(f"{error}: {error.detail}".removesuffix(": ")) from None


def _twilio(settings: Settings) -> None:
    with twilio_account(settings) as account:
        response = account.get("Messages.json", params={"PageSize": 1})
    if not response.is_success:
        raise Trouble(f"HTTP {response.status_code}; check UGYELET_TWILIO_ACCOUNT_SID and UGYELET_TWILIO_AUTH_TOKEN")


def _rasa(settings: Settings) -> None:
    for url in settings.rasa_urls:
        _get(f"{url}/webhooks/rest/")


def _public_address(settings: Settings) -> None:
    _get(f"{settings.public_url}/health")


def _get(url: str) -> None:
    try:
        response = httpx.get(url, timeout=10, trust_env=False)
    except httpx.HTTPError as error:
        raise Trouble(f"{url}: {error}; is the server running?") from error
    if not response.is_success:
        raise Trouble(f"{url}: HTTP {response.status_code}")
