"""Secrets that the server makes for itself, once."""

import secrets

from bot.register.store import Store


def signing_key(store: Store, name: str) -> bytes:
    select = "SELECT secret FROM signing_keys WHERE name = ?"
    if store.value(select, [name]) is None:
        store.insert("signing_keys", {"name": name, "secret": secrets.token_bytes(32)}, "IGNORE")
    return bytes(store.value(select, [name]))
