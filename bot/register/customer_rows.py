"""One row of a customer list as a subscriber."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import date
from decimal import ROUND_HALF_UP, Decimal

from bot.hungarian import MONTHS
from bot.nlu.entities.settlements import mention
from bot.register.subscribers import Subscriber
from bot.terms.profile import CustomerId
from bot.text import fold, words

LONGEST_CELL = 300
_NOTHING = {"-", "–", "—", "n/a", "na", "n.a.", "null", "nincs"}
_SPOILT = re.compile(r"#(DÁTUM|HIV|ÉRTÉK|NÉV|HIÁNYZIK|ZÉRÓOSZTÓ|SZÁM|NULL|N/A|REF|VALUE|NAME|DIV|NUM|SPILL|CALC|##)")
_DATE_FOR_A_HOUSE = re.compile(r"(\d\d\.)?(jan|febr|márc|ápr|máj|jún|júl|aug|szept|okt|nov|dec)(\.\d\d)?")
_FEE = re.compile(r"(\d{1,3}(?:[ .,']\d{3})+|\d{1,9})(?:[.,](\d{1,2}|\d{4,}))?", re.ASCII)
_CURRENCY = re.compile(r"^(?:huf|ft) ?|(?:[.,][-–])? ?(?:ft|huf|forint)?\.?(?: ?/ ?ho(?:nap)?)?$")
# Western code pages have no ő or ű, and old programs write their neighbours instead.
_REPAIRS = str.maketrans("õûÕÛ", "őűŐŰ")
_INVISIBLE = re.compile("[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_SHORTENED = re.compile(r"\d([.,]\d+)?e\+\d+", re.IGNORECASE)
_DISPENSABLE = {"email": "E-mail-cím", "phone": "Telefonszám", "service": "Szolgáltatás", "term_end": "Hűségidő"}

Warn = Callable[[str], None]


class BadRow(Exception):
    pass


def tidy(cell: str) -> str:
    """Also undoes the two ways of keeping Excel from reading text as a number: ="0012" and '0012."""
    text = " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).translate(_REPAIRS).split())
    text = re.sub(r"^=\"(.*)\"$|^'(?=[\d+])", r"\1", text)
    return "" if text.lower() in _NOTHING else text


def subscriber_of(cells: Mapping[str, str], rule: CustomerId, warn: Warn) -> Subscriber:
    """`cells` gives an empty text for a column that the list does not have."""
    cells = defaultdict(str, cells, term_end=cells["term_end"].removeprefix("#DÁTUM "))
    for field, cell in cells.items():
        if field in _DISPENSABLE and _SPOILT.match(cell):
            warn(f"{_DISPENSABLE[field]}: az Excel hibaértékét („{cell[:20]}”) kihagytuk")
            cells[field] = ""
        elif len(cell) > LONGEST_CELL:
            raise BadRow(f"egy cella hosszabb {LONGEST_CELL} karakternél")
        elif _SPOILT.match(cell) or _DATE_FOR_A_HOUSE.fullmatch(cell):
            raise BadRow(f"az Excel dátummá vagy hibaértékké alakított egy cellát („{cell.removeprefix('#DÁTUM ')}”)")
    customer_id = customer_id_of(cells["customer_id"], rule, warn)
    name, address = cells["name"] or f"{cells['family_name']} {cells['given_name']}".strip(), _address(cells)
    if not name:
        raise BadRow("hiányzik a név")
    if re.search(r"\w\?|\?\w|\ufffd", name + address):
        warn("A névből vagy a címből ékezetes betű veszett el, ezért az azonosítás nem fog sikerülni")
    fee, term_end = _fee(cells["monthly_fee"], warn), _term_end(cells["term_end"], warn)
    email, phone = _email(cells["email"], warn), _phone(cells["phone"], warn)
    return Subscriber(customer_id, name, address, email, phone, fee, term_end)


def customer_id_of(text: str, rule: CustomerId, warn: Warn) -> str:
    if not text:
        raise BadRow("hiányzik az ügyfél-azonosító")
    if _SHORTENED.fullmatch(text):
        raise BadRow(f"az Excel lerövidítette az azonosítót („{text}”); állítsa az oszlopot szöveg formátumúra")
    text = unicodedata.normalize("NFKC", text)
    number = re.sub(r" |[.,]00?$|[.,](?=\d{3}\b)", "", text)
    for spelling in (text.upper(), text, number):
        if re.fullmatch(rule.pattern, spelling):
            return spelling
    if number.isascii() and number.isdecimal():
        for padded in (number.zfill(width) for width in range(len(number) + 1, 21)):
            if re.fullmatch(rule.pattern, padded):
                warn("Az azonosító elejéről hiányzó nullákat pótoltuk")
                return padded
    raise BadRow(f"az ügyfél-azonosító („{text}”) nem olyan alakú, mint például {rule.example}")


def _address(cells: Mapping[str, str]) -> str:
    """A column headed "Cím" may hold the whole address, or only what the other columns leave out."""
    line = cells["address"] or f"{cells['street']} {cells['street_type']}".strip()
    if not line and not cells["plot"]:
        raise BadRow("hiányzik a cím")
    house = cells["house"] or (cells["plot"] and f"hrsz. {cells['plot']}")
    if house and words(line)[-len(words(house)) :] != words(house):
        line = f"{line} {house}".strip()
    floor, door = cells["floor"].rstrip("."), cells["door"]
    flat = f"{floor}. em." if floor.isdecimal() else floor
    line = ", ".join(filter(None, [line, f"{flat} {door}".strip()]))
    town = cells["settlement"]
    if cells["address"] and (town or cells["postcode"]) and _names_another_settlement(line, town):
        return line  # those columns are the billing address's
    name = re.escape(fold(town))
    if re.match(rf"\d{{4}},? {name}\b|{name}(,| \w+ \w+[ .]+\w)", fold(line)):  # but "Mór utca 12." is only a street
        town = ""
    postcode = re.sub(r"[.,]00$|\D", "", unicodedata.normalize("NFKC", cells["postcode"]))  # "8 000", "H-8000"
    postcode = "" if line.startswith(postcode) else postcode
    return f"{postcode} {town}, {line}".strip() if town else f"{postcode} {line}".strip()


def _names_another_settlement(line: str, town: str) -> bool:
    first = re.match(r"(\d{4}),? ([^\W\d]+)|([^\W\d]+), ?\D", line)
    named = first and mention(first[2] or first[3])
    return bool(named and first and (first[1] or town) and fold(named.name) != fold(town))


def _fee(text: str, warn: Warn) -> int | None:
    """Three digits after a point or a comma are thousands: no monthly fee is 7.49 forints."""
    if not text:
        return None
    if fold(text) in ("ingyenes", "dijmentes"):
        return 0
    match = _FEE.fullmatch(_CURRENCY.sub("", fold(text)))
    if not match or len(whole := re.sub(r"\D", "", match[1])) > 9:
        raise BadRow(f"a havi díj („{text}”) nem forintösszeg")
    exact = Decimal(f"{whole}.{match[2] or 0}")
    if exact % 1:
        warn("A havi díjat egész forintra kerekítettük")
    return int(exact.quantize(Decimal(1), ROUND_HALF_UP))


def _email(text: str, warn: Warn) -> str | None:
    given = re.split(r"\s*[,;]\s*|\s+", text.strip(",; ")) if text.count("@") > 1 else [text]
    valid = [one for one in given if re.fullmatch(r"[^@\s,;]+@[^@\s,;]+\.[^@\s,;]+", one)]
    if text and len(valid) != 1:
        warn("Több e-mail-címből az elsőt tartottuk meg" if valid else "A hibás e-mail-címet kihagytuk")
    return valid[0] if valid else None


def _phone(text: str, warn: Warn) -> str | None:
    if _SHORTENED.fullmatch(text):
        warn("Az Excel lerövidítette a telefonszámot (például 3,62E+10), ezért kihagytuk; az oszlop legyen szöveg")
        return None
    return text or None


def _term_end(text: str, warn: Warn) -> date | None:
    """Only with the year first: 01/02/2027 may be either of two days."""
    if match := re.fullmatch(r"(20\d\d)[-./ ]{0,2}(\d\d?|[a-z]+)[-./ ]{0,2}(\d\d?)\.?(?:[ t]\d\d?:.*)?", fold(text)):
        months = [number for number, name in enumerate(MONTHS, 1) if fold(name).startswith(match[2])]
        with suppress(ValueError):
            return date(int(match[1]), months[0] if len(months) == 1 else int(match[2]), int(match[3]))
    if text and fold(text) != "hatarozatlan":
        warn("A hűségidő végét kihagytuk, mert nem olyan dátum, mint 2027.01.31")
    return None
