"""Reading the provider's customer list: all of it, or an error that names the rows and the causes."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from bot.register.customer_columns import candidates, likeness_to_header, missing
from bot.register.customer_rows import BadRow, customer_id_of, subscriber_of, tidy
from bot.register.identity import same_name
from bot.register.sheets import HEADER_WITHIN, Sheet, UnreadableFile, read_sheets
from bot.register.subscribers import Line, Subscriber
from bot.terms.profile import Profile
from bot.text import words

ERRORS_SHOWN = 10
ROWS_SHOWN = 5
MOST_LINES = 200
_REPEATED = "Az ismétlődő sort kihagytuk"
_TOO_MANY_CELLS = "több cella van benne, mint a fejlécben; az elválasztójelet tartalmazó cellát tegye idézőjelbe"
_TOTALS = {"osszesen", "mindosszesen", "osszeg", "vegosszeg", "total"}


class CustomerListError(Exception):
    """The text is in Hungarian, with a line for each cause."""


@dataclass(frozen=True)
class CustomerList:
    subscribers: list[Subscriber]
    warnings: list[str]


def read_customer_list(data: bytes, filename: str, profile: Profile, *, skip_bad_rows: bool = False) -> CustomerList:
    try:
        sheet, *others = _lists_among(read_sheets(data, likeness_to_header))
        found = _read(sheet, profile, skip_bad_rows)
    except UnreadableFile as error:
        raise CustomerListError(f"{filename}: nem töltöttünk be semmit.\n{error}") from error
    found.warnings.extend(f"Ezt a munkalapot nem olvastuk be, csak az elsőt: „{other.name}”." for other in others)
    return found


def _lists_among(sheets: list[Sheet]) -> list[Sheet]:
    """The sheets with a full header; failing that, the nearest one, for the error to say what it lacks."""
    headers = [(sheet, set(candidates(sheet.rows[_header_index(sheet)]))) for sheet in sheets if sheet.rows]
    if not headers:
        raise UnreadableFile("A fájl üres.")
    full = [sheet for sheet, fields in headers if not missing(fields)]
    return full or [max(headers, key=lambda pair: len(pair[1]))[0]]


def _header_index(sheet: Sheet) -> int:
    likeness = [likeness_to_header(row) for row in sheet.rows[:HEADER_WITHIN]]
    return likeness.index(max(likeness))


def _columns(header: list[str], number: int) -> dict[str, int]:
    found = candidates(header)
    if lacking := missing(set(found)):
        where = f"{number}. sor: a fejlécből hiányzik" if found else "Nincs fejléc. Ezek az oszlopok kellenek"
        raise UnreadableFile(f"{where}: {', '.join(lacking)}.")
    for field, columns in found.items():
        if len(columns) > 1 and field != "service":
            raise UnreadableFile(f"{number}. sor: két oszlopnak is ez a fejléce: „{header[columns[0]]}”.")
    return {field: columns[0] for field, columns in found.items()}


class _Entry:
    """The rows of one customer ID."""

    def __init__(self, number: int, subscriber: Subscriber, service: str) -> None:
        self.first, self.subscriber = number, subscriber
        self.lines = [Line(subscriber.address, service, subscriber.monthly_fee)]

    def add(self, more: Subscriber, service: str) -> str:
        """Gives a remark on the row."""
        own, line = self.subscriber, Line(more.address, service, more.monthly_fee)
        clash = f"ez az azonosító ({own.customer_id}) más {{}} már szerepel ({self.first}. sor)"
        if own.name != more.name and not same_name(own.name, more.name):
            raise BadRow(clash.format("névvel"))
        if len(self.lines) >= MOST_LINES:
            raise BadRow(f"egy azonosítónak legfeljebb {MOST_LINES} sora lehet")
        twin = next((one for one in self.lines if one[:2] == line[:2]), None)
        if twin and twin != line:
            raise BadRow(clash.format("díjjal") + "; ha külön szolgáltatás, nevezze meg egy „Szolgáltatás” oszlopban")
        term_end = own.term_end if own.term_end == more.term_end else None  # staff must look which one is meant
        self.subscriber = replace(own, email=own.email or more.email, phone=own.phone or more.phone, term_end=term_end)
        if twin:
            return _REPEATED
        self.lines.append(line)
        return "Ezt a sort egy korábbi előfizető további szolgáltatásának vagy címének vettük"

    def whole(self, has_a_bad_row: bool) -> Subscriber:
        """With a row left out, any fee might be too low."""
        lines = [line._replace(monthly_fee=None) for line in self.lines] if has_a_bad_row else self.lines
        if len(lines) == 1:
            return replace(self.subscriber, monthly_fee=None) if has_a_bad_row else self.subscriber
        return replace(self.subscriber, lines=tuple(lines)).concerned_by({})


def _read(sheet: Sheet, profile: Profile, skip_bad_rows: bool) -> CustomerList:
    start = _header_index(sheet) + 1
    header = [*map(tidy, sheet.rows[start - 1])]
    columns = _columns(header, start)
    found: dict[str, _Entry] = {}
    remarks: dict[str, list[int]] = defaultdict(list)
    errors, spoilt = [], set()
    for number, raw in enumerate(sheet.rows[start:], start + 1):
        row, noticed = [cell and tidy(cell) for cell in raw], list[str]()
        if not any(row) or row == header:
            continue
        cells = defaultdict(str, {field: row[column] for field, column in columns.items() if column < len(row)})
        try:
            if any(row[len(header) :]):
                raise BadRow(_TOO_MANY_CELLS)
            subscriber = subscriber_of(cells, profile.customer_id, noticed.append)
            if subscriber.monthly_fee is None and "monthly_fee" in columns:
                noticed.append("Hiányzik a havi díj")
            if entry := found.get(subscriber.customer_id):
                noticed = [entry.add(subscriber, cells["service"]), *noticed]
            else:
                found[subscriber.customer_id] = _Entry(number, subscriber, cells["service"])
        except BadRow as error:
            if not _TOTALS.intersection(words(next(filter(None, row)))[:1]) or _is_someones(cells):
                errors.append(f"{number}. sor: {error}.")
                with suppress(BadRow):
                    spoilt.add(customer_id_of(cells["customer_id"], profile.customer_id, noticed.append))
                continue
            noticed = ["Az összesítő sort kihagytuk"]
        for remark in noticed[:1] if noticed[:1] == [_REPEATED] else noticed:
            remarks[remark].append(number)
    more = [f"További {len(errors) - ERRORS_SHOWN} sor is hibás."] if len(errors) > ERRORS_SHOWN else []
    shown = errors[:ERRORS_SHOWN] + more
    if errors and not (skip_bad_rows and found):
        raise UnreadableFile("\n".join(shown))
    if not found:
        raise UnreadableFile("A fejléc alatt nincs egyetlen előfizető sem.")
    skipped = [f"{len(errors)} hibás sort kihagytunk.", *shown] if errors else []
    subscribers = [entry.whole(customer_id in spoilt) for customer_id, entry in found.items()]
    return CustomerList(subscribers, [*skipped, *_warnings(header, columns, remarks)])


def _is_someones(cells: dict[str, str]) -> bool:
    """A firm named Total has an ID and an address, which a row of totals has not."""
    has_address = any(re.search(r"[^\W\d]", cells[field]) for field in ("address", "street"))
    return has_address and bool(re.search(r"\d", cells["customer_id"]))


def _warnings(header: list[str], columns: dict[str, int], remarks: dict[str, list[int]]) -> Iterator[str]:
    if unused := [f"„{cell[:50]}”" for column, cell in enumerate(header) if cell and column not in columns.values()]:
        yield f"Ezeket az oszlopokat nem használjuk: {', '.join(unused[:50])}."
    if "monthly_fee" not in columns:
        yield "Nincs „Havi díj” oszlop, ezért a kötbérhez a díjat ügyenként kell megadni."
    for remark, numbers in remarks.items():
        more = f" és további {len(numbers) - ROWS_SHOWN}" if len(numbers) > ROWS_SHOWN else ""
        yield f"{remark} ({', '.join(f'{number}.' for number in numbers[:ROWS_SHOWN])}{more} sor)."
