"""Conversation tokens. They are signed and not stored, so that issuing one writes nothing."""

import hmac
import secrets

from bot.register.keys import signing_key
from bot.register.store import Store


class Tokens:
    def __init__(self, store: Store) -> None:
        self._key = signing_key(store, "widget")

    def issue(self) -> str:
        return self._signed(secrets.token_urlsafe(16))

    def sender_of(self, token: str) -> str | None:
        """None unless this server issued the token."""
        sender = token.partition(".")[0]
        return sender if token.isascii() and hmac.compare_digest(token, self._signed(sender)) else None

    def _signed(self, sender: str) -> str:
        return f"{sender}.{hmac.digest(self._key, sender.encode(), 'sha256').hex()[:32]}"
