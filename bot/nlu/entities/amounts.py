"""Sums of money, in forints."""

import re
from collections.abc import Iterator

from bot.nlu.entities.message import Entity, Message
from bot.nlu.entities.numbers import CARDINAL, digits_of, value_of

# Folded, "ezért" (therefore) looks like a thousand with a suffix.
_AMOUNT = re.compile(
    rf"""(?<![\w/])(?<![0-9][.,])(?:
        (?:masfel|(?P<and_a_half>[0-9]{{1,3}}|{CARDINAL}{{1,3}})\ es\ fel)\ ?(?P<half_of>ezer|ezr|millio)
      | (?P<whole>[1-9][0-9]{{0,2}}(?:[.,\ ][0-9]{{3}}){{1,2}}|[0-9]{{1,9}})(?:[.,](?P<fraction>[0-9]{{1,2}}))?(?![0-9])
        (?:\ ?(?P<scale>ezer|ezr|millio|(?:e|k)(?=\b|ft))(?:[-\ ](?P<rest>[0-9]{{3}})\b)?)?
      | (?!ezert\b)(?P<words>{CARDINAL}(?:[-\ ]?{CARDINAL}){{0,11}})
    )(?:
        (?P<currency>(?:\ ?[,.]?-)?\ ?(?:forint[a-z]{{0,6}}|(?:ft|huf)(?:\.?-?[a-z]{{1,4}})?)\b|[,.]-)
      | -?(?:[aeo]?[st]|r[ae]|ert|[br]ol|(?<=-)(?:b[ae]n|n[ae]k)|[a-z]?[ae]l)?\b
    )""",
    re.VERBOSE,
)
_MAY_BE_A_SUM = re.compile("[0-9]|eze?r|szaz|millio|forint|ft")
_CUE = re.compile(r"\b(?:(?:veg)?osszeg\w*|havi ?dij\w*|fizetendo|huf)\W{1,3}$")
_ABOUT_MONEY = re.compile(r"szaml|fizet|dij|\b(?:le)?von|terhel")
_OTHER_UNIT = re.compile(r" ?(?:%|[/:]|-[a-z]|(?:szazalek|mega|mb|giga|gb|eur|ora|perc|db|darab|eve|szam(?!l|ol)))")


def marked_amounts(message: Message) -> Iterator[Entity]:
    """Sums with a currency, after a cue, or in thousands where the message is about money."""
    about_money = _ABOUT_MONEY.search(message.plain)
    for match, entity in _amounts(message):
        thousands = about_money and (match["scale"] or match["half_of"] or match["words"] or "").endswith(
            ("ezer", "ezr")
        )
        announced = int(entity.value) >= 100 and message.preceded_by(_CUE, entity.start)
        if match["currency"] or announced or thousands:
            yield entity


def asked_amounts(message: Message) -> Iterator[Entity]:
    if message.asking in ("amount", "monthly_fee"):
        for match, entity in _amounts(message):
            # A small number within a sentence is a count, or the article "egy".
            if int(entity.value) >= 100 or len(match[0]) + 2 >= len(message.plain):
                yield entity


def _amounts(message: Message) -> Iterator[tuple[re.Match[str], Entity]]:
    if not _MAY_BE_A_SUM.search(message.digits):
        return
    for match in _AMOUNT.finditer(message.plain):
        if not match["currency"] and (_OTHER_UNIT.match(message.plain, match.end()) or match[0].startswith("06")):
            continue
        if match["half_of"]:
            count = match["and_a_half"] or "1"
            whole = int(count) if count.isdigit() else value_of(count) or 0
            yield match, Entity("amount", (2 * whole + 1) * (value_of(match["half_of"]) or 0) // 2, *match.span())
        elif match["whole"]:
            yield match, Entity("amount", _written(match), *match.span())
        elif (value := value_of(match["words"])) is not None:
            yield match, Entity("amount", value, *match.span())
        elif match["words"].startswith("egy ") and (value := value_of(match["words"][4:])):
            yield match, Entity("amount", value, match.start() + 4, match.end())


def _written(match: re.Match[str]) -> int:
    scale = {None: 1, "millio": 1_000_000}.get(match["scale"], 1000)
    return round(float(f"{digits_of(match['whole'])}.{match['fraction'] or 0}") * scale) + int(match["rest"] or 0)
