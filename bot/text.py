"""Comparing text as people type it: any letter case, with or without accents."""

import re
import unicodedata


class _Folding(dict[int, str]):
    def __missing__(self, code: int) -> str:
        self[code] = unicodedata.normalize("NFD", chr(code).lower())[0]
        return self[code]


_FOLDING = _Folding()

_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff]")


def fold(text: str) -> str:
    """Lower case without accents. The length is kept, so offsets into the result hold for the original."""
    return text.translate(_FOLDING)


def words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", fold(text))


def printable(text: str) -> str:
    """Without control characters and halves of surrogate pairs, which cannot be stored."""
    return _UNPRINTABLE.sub(" ", text.replace("\r\n", "\n")).strip()
