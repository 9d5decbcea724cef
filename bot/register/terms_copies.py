"""The copies of the terms that tickets point at, so that editing a profile never changes an older ticket."""

import json
from hashlib import sha256
from typing import Any

from pydantic import ValidationError

from bot.register.store import Store
from bot.terms.statute import Terms, load_statute


class TermsCopies:
    def __init__(self, store: Store) -> None:
        self.store = store
        self._read: dict[str, Terms] = {}

    def keep(self, terms: Terms) -> str:
        text = terms.model_dump_json()
        digest = sha256(text.encode()).hexdigest()[:16]
        self.store.insert("terms", {"id": digest, "json": text}, "IGNORE")
        return digest

    def get(self, digest: str) -> Terms:
        if digest not in self._read:
            self._read[digest] = _upgraded(self.store.value("SELECT json FROM terms WHERE id = ?", [digest]))
        return self._read[digest]


def _upgraded(text: str) -> Terms:
    """An earlier version's copy may hold keys that have gone, and lack a rule of the statute, which binds it anyway."""
    try:
        return Terms.model_validate_json(text)
    except ValidationError:
        copy: dict[str, Any] = json.loads(text)
    copy["statute"] = load_statute().model_dump(mode="json") | copy["statute"]
    return Terms.model_validate_json(json.dumps(copy), extra="ignore")
