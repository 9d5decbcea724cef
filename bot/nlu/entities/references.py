"""Customer IDs, invoices and ticket numbers."""

import re
from collections.abc import Iterator

from bot.nlu.entities.dates import MONTH_NAMES
from bot.nlu.entities.message import Entity, Message
from bot.nlu.entities.numbers import DIGIT_RUN, digits_of, value_of
from bot.text import fold

_SUFFIX = r"(?:-?(?:[aeo]?s|[aeo]?t|r[ae]|rol|h[eo]z|n[ae][kl]|b[ae]n|[aeo]?n))?\b"
_ENDING = re.compile(_SUFFIX)
# Letters and digits with at least one digit: "AX-2026/001234", "104233".
_CODE = re.compile(
    rf"(?<![\w/-])(?<![0-9][.,])(?=[a-z/-]{{0,12}}[0-9])([a-z0-9][a-z0-9/-]{{0,39}}?)(?<![/-])"
    rf"(?:(?<=[0-9]){_SUFFIX})?(?![\w/]|-\w|[.,][0-9]{{1,2}}\b)"
)
_LINK = r"\W{0,3}(?:(?:az?|pedig|ez|kovetkezo|hogy|szama)\W{1,3}){0,3}$"

_LETTERS = {"ha": "h", "pe": "p", "er": "r", "es": "s", "ef": "f", "ka": "k"}
_DASH = r"(?: kotojel | ?[-/]? ?)"
_TICKET = re.compile(
    rf"\b([hprsfk]|(?:{'|'.join(_LETTERS)})(?= _| kotojel)){_DASH}_*+(20(?: _++)?[0-9]{{2}}){_DASH}"
    rf"(_++[0-9]{{1,6}}(?: _++[0-9]{{1,3}}){{0,5}}|[0-9]{{1,6}}){_SUFFIX}(?![-./][0-9])"
)

_MONTHS = {fold(name): name for name in MONTH_NAMES}
_MONTH = rf"\b(?:20[0-9]{{2}}\.? )?({'|'.join(_MONTHS)})"
_MONTHLY_BILL = re.compile(
    rf"{_MONTH}(?:(?:i| havi)(?= (?:havi )?(?:\w{{0,10}} ?szaml|csekk|dij))"
    r"|i?t\b|b[ae]n(?= (?:tulszaml|tobbet|ketszer)))"
)
_ASKED_MONTH = re.compile(rf"{_MONTH}(?:i|it|ira|irol|ival|b[ae]n| havi)?\b(?!\.? ?[0-9_])")
_ASKED_BILL = re.compile(r"\b(?:legutobbi|legutolso|utolso|mostani|elozo(?: havi)?|mult havi|e ?havi)\b")
_INVOICE_CUE = re.compile(rf"\b(?:szamla ?(?:sor)?szam\w*|szaml\w* (?:sor)?szama|szla\w*|szamla(?=:)){_LINK}")
_INVOICE_WORD = re.compile(r"\bszaml[a-z]{1,5} (?:az? )?$")
_INVOICE_AFTER = re.compile(r"\.? (?:(?:sor)?szamu|sz\.) szaml")
_INVOICE_SHAPE = re.compile(r"[a-z].*[0-9]{3}|/[0-9]{3}|^20[0-9]{2}-[0-9-]*[0-9]{4}")

_ID_CUE = re.compile(rf"(?:azonosito\w*|\b(?:ugyfel|elofizetoi?|szerzodes|vevo) ?(?:szam|kod)\w*|\bid|\bazon\.){_LINK}")
_ID_EARLIER = re.compile(r"(?:azonosito|ugyfelszam)[a-z ]{1,40}$")
_ID_AFTER = re.compile(r" (?:az? )?(?:ugyfel ?(?:szam|kod|azon)|azonosito)")
_OTHER_NUMBER = re.compile(
    rf"(?:jegy\w*|\bbejelentes\w*|\b(?:sorozat|gyari |telefon|ugy|iktato)szam\w*|\btel|\bjelsz\w*|hibakod\w*){_LINK}"
    r"|(?:\+|\b06)[0-9 /()-]{0,8}$"
)
_LONGEST = 200


def ticket_numbers(message: Message) -> Iterator[Entity]:
    for match in _TICKET.finditer(message.digits):
        letter, year, serial = _LETTERS.get(match[1], match[1]), digits_of(match[2]), digits_of(match[3])
        is_a_word = message.text[slice(*match.span(1))].lower() in ("ha", "és")
        if len(serial) <= 6 and not is_a_word and not message.preceded_by(_INVOICE_CUE, match.start()):
            yield Entity("ticket_number", f"{letter.upper()}-{year}-{serial:0>6}", *match.span())


def invoices(message: Message) -> Iterator[Entity]:
    asked = message.asking == "invoice"
    if not asked and not any(
        word in message.plain for word in ("szaml", "szla", "csekk", "dij", "von", "fizet", "utal")
    ):
        return
    found = [
        Entity("invoice", f"{_MONTHS[match[1]]}i", *match.span())
        for match in (_ASKED_MONTH if asked else _MONTHLY_BILL).finditer(message.plain)
    ]
    for match in _CODE.finditer(message.plain):
        cued = message.preceded_by(_INVOICE_CUE, match.start()) or _INVOICE_AFTER.match(message.plain, match.end())
        likely = _INVOICE_SHAPE.search(match[1]) and (
            asked
            or message.preceded_by(_INVOICE_WORD, match.start())
            or message.plain.startswith(" szaml", match.end())
        )
        if (cued and len(match[1]) >= 4 and not match[1].endswith(("ft", "forint", "huf"))) or likely:
            found.append(Entity("invoice", match[1].upper(), *match.span()))
    yield from sorted(found, key=lambda entity: entity.start)


def possible_invoices(message: Message) -> Iterator[Entity]:
    """A month's name as an adjective, or a code of the usual shape, with no word of a bill beside it."""
    months = (
        match
        for match in _ASKED_MONTH.finditer(message.plain)
        if match[0][match.end(1) - match.start() :][:2] in ("i", "it", "ir", "iv", " h")
    )
    found = [Entity("invoice", f"{_MONTHS[match[1]]}i", *match.span()) for match in months]
    codes = (match for match in _CODE.finditer(message.plain) if _INVOICE_SHAPE.search(match[1]))
    found += [Entity("invoice", match[1].upper(), *match.span()) for match in codes]
    found += [
        Entity(
            "invoice",
            "legutóbbi" if match[0] == "mostani" else message.text[slice(*match.span())].lower(),
            *match.span(),
        )
        for match in _ASKED_BILL.finditer(message.plain)
        if message.plain.startswith((" szaml", " csekk"), match.end())
    ]
    yield from sorted(found, key=lambda entity: entity.start)


def asked_references(message: Message) -> Iterator[Entity]:
    if message.asking not in ("ticket_number", "invoice"):
        return
    if any(entity.kind == message.asking for entity in message.found):
        return
    for run in DIGIT_RUN.finditer(message.digits):
        readings = _readings(message, run)
        alone = len(run[0]) + 2 >= len(message.plain)
        if not readings or (not alone and len(readings[0]) < (4 if message.asking == "invoice" else 2)):
            continue
        written_invoice = message.asking == "invoice" and "_" not in run[0]
        value = run[0] if written_invoice else readings[-1]
        if len(value) <= (24 if written_invoice else 10):
            yield Entity(message.asking, value, run.start(), _end(message, run))
            return
    if message.asking == "invoice" and (match := _ASKED_BILL.search(message.plain)):
        named = "legutóbbi" if match[0] == "mostani" else message.text[match.start() : match.end()].lower()
        yield Entity("invoice", named, *match.span())


def announced_customer_ids(message: Message) -> Iterator[Entity]:
    """IDs that were asked for or have a cue, which may come in groups or in words."""
    for run in DIGIT_RUN.finditer(message.digits):
        end = _end(message, run)
        readings = [text for text in _readings(message, run) if re.fullmatch(message.customer_id_pattern, text)]
        if readings and (
            message.asking == "customer_id"
            or message.preceded_by(_ID_CUE, run.start())
            or _ID_AFTER.match(message.plain, end)
            or message.preceded_by(_ID_EARLIER, run.start())
        ):
            inside_code = message.plain.endswith(("-", "/"), 0, run.start()) or message.plain[end : end + 1].isalpha()
            if not inside_code and not message.preceded_by(_OTHER_NUMBER, run.start()):
                yield Entity("customer_id", readings[0], run.start(), end)


def bare_customer_ids(message: Message) -> Iterator[Entity]:
    for match in _CODE.finditer(message.plain):
        code = match[1].upper()
        spellings = (code, match[1], code.replace("-", ""))[: 2 if code[0].isdigit() else 3]
        value = next((text for text in spellings if re.fullmatch(message.customer_id_pattern, text)), None)
        if value and not message.preceded_by(_OTHER_NUMBER, match.start()):
            yield Entity("customer_id", value, *match.span())


def _readings(message: Message, run: re.Match[str]) -> list[str]:
    """The groups side by side ("tíz negyvenkettő"), then as one number ("száz negyven kettő")."""
    if len(run[0]) > _LONGEST:
        return []
    total = value_of(message.plain[run.start() : run.end()])
    return [digits_of(run[0])] if total is None else [digits_of(run[0]), str(total)]


def _end(message: Message, run: re.Match[str]) -> int:
    ending = _ENDING.match(message.digits, run.end())
    return ending.end() if ending else run.end()
