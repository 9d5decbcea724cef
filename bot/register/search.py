"""How what a clerk types is matched against a `search` column."""

import re

from bot.text import words

_LONGEST_SEARCH, _MOST_WORDS = 200, 8


def search_words(text: str) -> list[str]:
    """Each must occur, also inside a longer word. They are letters and digits only, so safe in a GLOB pattern."""
    if phone := re.fullmatch(r"(?:\+36|0036|06)([0-9]{8,9})", re.sub(r"[\s()/-]", "", text)):
        return [phone[1]]
    return words(text[:_LONGEST_SEARCH])[:_MOST_WORDS]
