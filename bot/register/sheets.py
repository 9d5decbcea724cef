"""A CSV file or a workbook as rows of text, however an office saved it."""

import codecs
import csv
import io
import json
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

MAX_BYTES = 20 * 2**20
MAX_ROWS = 200_000
MAX_COLUMNS = 16_384  # as in Excel
WORKBOOK_SECONDS = 30
HEADER_WITHIN = 50  # rows

_WORKBOOK_SIGNS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark it starts with
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
# Excel's "CSV", "CSV (MS-DOS)" and "CSV (Macintosh)". ISO 8859-2 has Hungarian letters where the first does.
_CODE_PAGES = ("cp1250", "cp852", "mac_latin2", "mac_roman")
_HUNGARIAN = re.compile("[áéíóöőúüűÁÉÍÓÖŐÚÜŰ]")
_TOO_LARGE = f"A fájl túl nagy: legfeljebb {MAX_BYTES // 2**20} MB és {MAX_ROWS:_} sor lehet.".replace("_", " ")


class UnreadableFile(Exception):
    """The reason is in Hungarian: clerks read it."""


@dataclass(frozen=True)
class Sheet:
    name: str | None  # None in a CSV file
    rows: list[list[str]]  # with the empty ones, so that they are numbered as Excel shows them


def read_sheets(data: bytes, likeness_to_header: Callable[[list[str]], int]) -> list[Sheet]:
    """The content decides the format, not the name. The separator is the one under which a header shows best."""
    if len(data) > MAX_BYTES:
        raise UnreadableFile(_TOO_LARGE)
    if data.startswith(_WORKBOOK_SIGNS):
        return _workbook(data)
    text = _decoded(data).rstrip("\x1a")  # DOS programs end a file with it
    if "\0" in text or text.lstrip().startswith(("%PDF", "<")):
        raise UnreadableFile("Ez nem CSV- és nem XLSX-fájl. Mentse Excelből az egyik ilyen formátumban.")
    top = list(islice(io.StringIO(text[:100_000], newline=None), HEADER_WITHIN))
    separator = max(";,\t|", key=lambda sign: max((likeness_to_header(line.split(sign)) for line in top), default=0))
    header = max((line.split(separator) for line in top), key=likeness_to_header, default=[])
    return [Sheet(None, _csv_rows(text, separator, len(header)))]


def _decoded(data: bytes) -> str:
    encoding = _encoding(data)
    try:
        return data.decode(encoding).replace("\ufeff", "")
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "ignore").count("\n") + 1
        raise UnreadableFile(f"{line}. sor: sérült vagy vegyes karakterkódolás. Mentse újra a fájlt.") from error


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    if data[:400].count(0) > len(data[:400]) / 3:
        return "utf-16-le" if data[1:400:2].count(0) > data[0:400:2].count(0) else "utf-16-be"
    # A file that is UTF-8 in part is refused: read in a code page, its names would be spoilt without a sign.
    as_utf8 = data.decode("utf-8", "replace")
    if "\ufffd" not in as_utf8 or len(_HUNGARIAN.findall(as_utf8)) * 10 > as_utf8.count("\ufffd"):
        return "utf-8"
    return max(_CODE_PAGES, key=lambda page: len(_HUNGARIAN.findall(data[: 2**20].decode(page, "ignore"))))


def _csv_rows(text: str, separator: str, width: int) -> list[list[str]]:
    rows: list[list[str]] = []
    lines: list[str] = []  # of the row in hand

    def each_line() -> Iterator[str]:
        for line in io.StringIO(text.replace("\r\r\n", "\n"), newline=""):
            if line.count(separator) >= MAX_COLUMNS:
                raise UnreadableFile(f"{len(rows) + 1}. sor: több oszlopa van, mint amennyi egy táblázatnak lehet.")
            lines.append(line)
            # The strict reader, which notices a quotation mark that is never closed, allows no space after a field.
            yield re.sub(rf'" +(?={re.escape(separator)}|\r|$)', '"', line) if '" ' in line else line

    try:
        for row in csv.reader(each_line(), delimiter=separator, skipinitialspace=True, strict=True):
            if len(lines) > 1 and _are_rows(lines, separator, width):
                raise csv.Error
            rows.append(row if any(row) else [])
            lines.clear()
            if len(rows) > MAX_ROWS:
                raise UnreadableFile(_TOO_LARGE)
    except csv.Error as error:
        raise UnreadableFile(f"{len(rows) + 1}. sor: lezáratlan vagy rossz helyen álló idézőjel.") from error
    return rows


def _are_rows(lines: list[str], separator: str, width: int) -> bool:
    """Whether two stray quotation marks have made one row of several. The lines of a true row share its separators."""
    enough = max(2, width - 1 if separator == "," else width // 2 + 1)  # prose has commas of its own
    return sum(line.count(separator) >= enough for line in lines) > 1


def _workbook(data: bytes) -> list[Sheet]:
    command = [sys.executable, "-P", str(Path(__file__).with_name("workbook_reader.py")), str(MAX_ROWS)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=WORKBOOK_SECONDS, check=True)
    except (subprocess.TimeoutExpired, subprocess.CalledProcessError) as error:
        raise UnreadableFile(
            "A munkafüzet kibontva túl nagy. Másolja a listát egy új munkafüzetbe, vagy mentse CSV-ként."
        ) from error
    if not done.stdout:
        raise UnreadableFile("A munkafüzet nem nyitható meg: sérült, jelszó védi, vagy nem táblázat.")
    sheets: list[Sheet] = []
    for item in map(json.loads, io.BytesIO(done.stdout)):
        if isinstance(item, str):
            sheets.append(Sheet(item, []))
        else:
            sheets[-1].rows.append(item)
    return sheets
