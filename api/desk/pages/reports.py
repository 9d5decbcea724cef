"""Charts of a period, and its register as a spreadsheet."""

from collections.abc import Iterator
from datetime import date, timedelta
from typing import Annotated

from fastapi import Depends, Response

from api.desk import labels, register_sheet, sheets
from api.desk.forms import FormError, Input, read
from api.desk.page import Desk, DeskDep, Problem, desk_router
from bot.register.statistics import statistics
from bot.terms.calendar import DAY, day_of, end_of
from bot.terms.ticket import Ticket

router = desk_router()

PERIOD = (Input("first", "Ettől", "day"), Input("last", "Eddig", "day"))
_BINS = 8


def _period(desk: DeskDep) -> tuple[date, date]:
    """The last 30 days, unless the address says otherwise."""
    try:
        typed = read(PERIOD, desk.request.query_params)
    except FormError as error:
        raise Problem(422, next(iter(error.reasons.values()))) from error
    last = date.fromisoformat(typed["last"]) if typed["last"] else day_of(desk.now)
    first = date.fromisoformat(typed["first"]) if typed["first"] else last - 29 * DAY
    return min(first, last), max(first, last)


Period = Annotated[tuple[date, date], Depends(_period)]


@router.get("/reports")
def reports_page(desk: DeskDep, period: Period) -> Response:
    found, today = statistics(_tickets(desk, period), desk.now), day_of(desk.now)
    allowed = desk.services.terms.profile.fault.repair.hours
    month_end = today.replace(day=1) - DAY
    return desk.render(
        "reports",
        found=found,
        inputs=PERIOD,
        period={"first": period[0], "last": period[1]},
        presets={
            "Utolsó 30 nap": (today - 29 * DAY, today),
            "Ez a hónap": (today.replace(day=1), today),
            "Előző hónap": (month_end.replace(day=1), month_end),
            "Idén": (date(today.year, 1, 1), today),
            "Tavaly": (date(today.year - 1, 1, 1), date(today.year - 1, 12, 31)),
        },
        kind_bars=[(name, found.by_kind[kind], False) for kind, name in labels.KINDS.items()],
        repair_bins=_repair_bins(found.repair_times, allowed),
    )


@router.get("/register.{extension}")
def register_download(desk: DeskDep, extension: sheets.Format, period: Period) -> Response:
    rows = (register_sheet.row(ticket, desk.now) for ticket in _tickets(desk, period))
    return sheets.download(
        desk.request, f"nyilvantartas-{period[0]}-{period[1]}", extension, register_sheet.COLUMNS, rows
    )


def _tickets(desk: Desk, period: tuple[date, date]) -> Iterator[Ticket]:
    return desk.queue.received(end_of(period[0] - DAY), end_of(period[1]))


def _repair_bins(times: list[timedelta], allowed: int) -> list[tuple[str, int, bool]]:
    """Name, count and whether it is late. The deadline is the end of the sixth bin; the last has no end."""
    width, counts = timedelta(hours=allowed) / 6, [0] * _BINS
    for time in times:
        counts[max(1, min(_BINS, -(-time // width))) - 1] += 1
    edges = [f"{round(allowed * index / 6, 1):g}".replace(".", ",") for index in range(_BINS)]
    names = [f"{edges[index]}–{edges[index + 1]} óra" for index in range(_BINS - 1)] + [f"{edges[-1]} óra felett"]
    return [(name, count, index >= 6) for index, (name, count) in enumerate(zip(names, counts, strict=True))]
