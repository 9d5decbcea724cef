"""'Ide írjanak': on a lasting channel, the thread itself is named as the contact."""

from collections.abc import Sequence

from bot.nlu import commands as c
from bot.text import words

_THE_APP = ("messeng", "mesenger", "facebook", "fb", "chat", "cset")
_HERE = ("ide", "itt", "ugyanitt", "ugyanide")
_REACH = "irj irhat szoljanak szoljon szoljatok valaszolj ertesits keressen jelezz uzenj".split()
_REFUSALS = {"ne", "nem", "se", "sem"}
_LONGEST_ANSWER = 6


def with_here(commands: Sequence[c.Command], text: str, is_asked: bool) -> list[c.Command]:
    """As the answer to the question for a contact, the bare word is enough, and says nothing else."""
    said = words(text)
    place = next((place for place, word in enumerate(said) if word in _HERE or word.startswith(_THE_APP)), None)
    if place is None:
        return list(commands)
    gives_more = any(isinstance(one, c.Set | c.Correct | c.Start | c.Danger) for one in commands)
    if _REFUSALS & set(said[max(0, place - 2) : place + 3]) and "inkabb" not in said and "csak" not in said:
        return list(commands)
    asks_us = any(word.startswith(tuple(_REACH)) for word in said)
    is_bare = (
        len(said) <= _LONGEST_ANSWER and not gives_more and "?" not in text and not {"vagyok", "van"} & set(said[-1:])
    )
    if is_asked and is_bare:
        return [c.Here()]
    if asks_us:
        return [c.Here(), *(one for one in commands if not isinstance(one, c.Clarify | c.Attempt | c.Skip))]
    return list(commands)
