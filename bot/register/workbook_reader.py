"""A script that turns the workbook on its standard input into lines of JSON: each sheet's name, then its rows.

It prints nothing if it is no workbook, and fails if it is too large. It is a process of its own because a few kilobytes
can ask for all memory, as a zip bomb or as one cell in the far corner of a sheet, and the library then aborts the
process that it is in.
"""

import io
import json
import re
import sys
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, time, timedelta

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

MAX_MEMORY = 2**30
MAX_JSON = 64 * 2**20
_ERROR_CELL = re.compile(rb"""(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])""")


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"  # what Excel keeps; a longer number comes out with an exponent, and is refused
    return f"#DÁTUM {cell}" if isinstance(cell, date | time | timedelta) else str(cell)


def _limit_memory() -> None:
    with suppress(ImportError, ValueError):  # Windows and macOS have no such limit
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY, MAX_MEMORY))


def _with_errors_as_text(data: bytes) -> bytes:
    """The library gives an empty cell for #N/A or #REF!, and a spoilt row would pass unnoticed."""
    with suppress(zipfile.BadZipFile, zlib.error, RuntimeError, EOFError), zipfile.ZipFile(io.BytesIO(data)) as book:
        parts = {name: book.read(name) for name in book.namelist()}
        spoilt = [name for name in parts if "worksheets/" in name and _ERROR_CELL.search(parts[name])]
        if spoilt:
            with zipfile.ZipFile(copy := io.BytesIO(), "w") as mended:
                for name, part in parts.items():
                    mended.writestr(name, _ERROR_CELL.sub(rb"\1str", part) if name in spoilt else part)
            return copy.getvalue()
    return data


def _items(data: bytes, max_rows: int) -> Iterator[str | list[str]]:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(_with_errors_as_text(data)))
    for about in workbook.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet and about.visible == SheetVisibleEnum.Visible:
            sheet = workbook.get_sheet_by_name(about.name)
            if sheet.total_height >= max_rows:
                sys.exit(1)
            yield about.name
            yield from ([*map(_text, row)] for row in sheet.to_python(skip_empty_area=False))


if __name__ == "__main__":
    _limit_memory()
    result = io.StringIO()
    try:
        for item in _items(sys.stdin.buffer.read(), int(sys.argv[1])):
            print(json.dumps(item), file=result)
            if result.tell() > MAX_JSON:
                sys.exit(1)
    except CalamineError as error:
        sys.exit("limit exceeded" in str(error))
    sys.stdout.write(result.getvalue())
