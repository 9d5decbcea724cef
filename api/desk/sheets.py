"""Tables as CSV and XLSX that open correctly in Hungarian Excel, with no live formula."""

import csv
import io
import re
from codecs import BOM_UTF8
from collections.abc import AsyncIterator, Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from datetime import date, datetime
from itertools import chain, islice
from tempfile import TemporaryDirectory
from typing import Literal

from anyio import CapacityLimiter, to_thread
from fastapi import Request, Response
from fastapi.responses import StreamingResponse

from bot.terms.calendar import local

Format = Literal["csv", "xlsx"]
Cell = str | int | date | datetime | None
Columns = Mapping[str, int]  # heading: width in characters

_ROWS_A_TURN = 200
_LONGEST_CELL = 32_767
_CUT = "… (a folytatás az ügy lapján)"
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r\n]")
# Excel drops a leading zero, rounds a long number, and takes 2026/12 or 12-3 for a date.
_MISREAD = re.compile(r"(?![1-9][0-9]{0,10}$)[0-9][0-9\s.,:/eE%+-]*$")


def download(
    request: Request, name: str, extension: Format, columns: Columns, rows: Iterable[Sequence[Cell]]
) -> Response:
    """Made as it is sent, and no further once nobody waits for it. Downloads take turns, so that chat goes on."""
    write, media_type = {
        "csv": (_csv_chunks, "text/csv; charset=utf-8"),
        "xlsx": (_xlsx_chunks, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    }[extension]

    async def chunks() -> AsyncIterator[bytes]:
        if not hasattr(state := request.app.state, "downloads"):
            state.downloads = CapacityLimiter(1)
        with closing(write(columns, rows)) as parts:
            while not await request.is_disconnected():
                if (part := await to_thread.run_sync(next, parts, None, limiter=state.downloads)) is None:
                    break
                yield part

    headers = {"Content-Disposition": f'attachment; filename="{name}.{extension}"'}
    return StreamingResponse(chunks(), media_type=media_type, headers=headers)


def to_csv(columns: Columns, rows: Iterable[Sequence[Cell]]) -> bytes:
    return b"".join(_csv_chunks(columns, rows))


def to_xlsx(columns: Columns, rows: Iterable[Sequence[Cell]]) -> bytes:
    return b"".join(_xlsx_chunks(columns, rows))


def _csv_chunks(columns: Columns, rows: Iterable[Sequence[Cell]]) -> Generator[bytes, None, None]:
    """Hungarian Excel splits at semicolons, and reads UTF-8 only after a byte order mark."""
    yield BOM_UTF8
    lines: Iterator[Sequence[Cell]] = chain([[*columns]], ([_csv_cell(cell) for cell in row] for row in rows))
    while some := [*islice(lines, _ROWS_A_TURN)]:
        csv.writer(text := io.StringIO(), delimiter=";").writerows(some)
        yield text.getvalue().encode()


def _xlsx_chunks(columns: Columns, rows: Iterable[Sequence[Cell]]) -> Generator[bytes, None, None]:
    """A workbook can be sent only when it is whole: until then the chunks are empty."""
    from xlsxwriter import Workbook

    content = io.BytesIO()
    with TemporaryDirectory() as folder:  # or a workbook that is given up would leave its rows on the disk
        book = Workbook(content, {"constant_memory": True, "remove_timezone": True, "tmpdir": folder})
        sheet, last = book.add_worksheet("Ügyelet"), 0
        moment, day = (book.add_format({"num_format": f"yyyy\\.mm\\.dd\\.{time}"}) for time in (" hh:mm", ""))
        heading = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#e8edf3"})
        for index, (title, width) in enumerate(columns.items()):
            sheet.set_column(index, index, width)
            sheet.write_string(0, index, title, heading)
        for last, row in enumerate(rows, 1):
            for index, cell in enumerate(row):
                if isinstance(cell, datetime):
                    sheet.write_datetime(last, index, local(cell), moment)
                elif isinstance(cell, date):
                    sheet.write_datetime(last, index, cell, day)
                elif isinstance(cell, int):
                    sheet.write_number(last, index, cell)
                elif cell:
                    # XlsxWriter copies text of the form <r>…</r> into the file as mark-up.
                    sheet.write_string(last, index, _fitted(f" {cell}" if cell.startswith("<r>") else cell))
            if last % _ROWS_A_TURN == 0:
                yield b""
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, last, len(columns) - 1)
        book.close()
    yield content.getvalue()


def _csv_cell(cell: Cell) -> str | int | None:
    if isinstance(cell, date):
        return f"{local(cell):%Y.%m.%d %H:%M}" if isinstance(cell, datetime) else f"{cell:%Y.%m.%d}"
    if isinstance(cell, str):
        return _fitted(f"'{cell}" if _FORMULA.match(cell) or _MISREAD.match(cell) else cell)
    return cell


def _fitted(text: str) -> str:
    return text if len(text) <= _LONGEST_CELL else text[: _LONGEST_CELL - len(_CUT)] + _CUT
