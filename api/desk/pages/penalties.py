"""The penalties that are owed, crediting them one by one, and the files of what is owed and what was credited."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime
from typing import Annotated, Any

from fastapi import Query, Response

from api.desk import billing_sheet, sheets
from api.desk.forms import FormError
from api.desk.leaving import grounds_by_ticket
from api.desk.page import Desk, DeskDep, PageNumber, desk_router, go_to, paged
from bot import hungarian
from bot.register.billing import StalePenalty
from bot.register.penalty_account import Account
from bot.terms.calendar import DAY, add_months, day_of, end_of

router = desk_router()

Month = Annotated[str | None, Query(pattern=r"^20[0-9]{2}-(0[1-9]|1[0-2])$")]


@router.get("/penalties")
def penalties_page(desk: DeskDep, month: Month = None, part: str = "", page: PageNumber = 1) -> Response:
    """`page` is of the list that `part` names."""
    return render_penalties(desk, month=month, part=part, page=page)


@router.get("/penalties.{extension}")
def penalties_sheet(desk: DeskDep, extension: sheets.Format) -> Response:
    """What the next batch would hold."""
    rows = (billing_sheet.row(cells, owed.outstanding) for owed, cells in not_yet_exported(desk))
    return sheets.download(
        desk.request, f"kotber-jovairando-{day_of(desk.now)}", extension, billing_sheet.COLUMNS, rows
    )


@router.get("/penalties/credited.{extension}")
def credited_sheet(desk: DeskDep, extension: sheets.Format, month: Month = None) -> Response:
    first, tickets = _first_day(desk, month), desk.services.register.tickets
    rows = (
        billing_sheet.row(billing_sheet.cells(tickets, owed, amount), amount, at)
        for owed, at, amount in _credited(desk, first)
    )
    return sheets.download(desk.request, f"kotber-mar-jovairva-{first:%Y-%m}", extension, billing_sheet.COLUMNS, rows)


@router.post("/penalties")
def credit(desk: DeskDep) -> Response:
    """Each box names a ticket and the amount that the clerk saw."""
    boxes = [str(box).partition(" ") for box in desk.posted.getlist("credit")]
    seen = {number: int(amount) if amount.isdecimal() else 0 for number, _, amount in boxes if len(amount) < 20}
    if not seen:
        return render_penalties(desk, FormError("Jelölje be, melyik kötbért írták jóvá."))
    try:
        desk.services.register.billing.credit(seen, desk.clerk.actor, desk.now)
    except StalePenalty as stale:
        reason = f"{stale}: a kötbér közben megváltozott, vagy már jóváírták. Nézze át újra a listát."
        return render_penalties(desk, FormError(reason))
    return go_to("/desk/penalties", done="saved")


def not_yet_exported(desk: Desk) -> Iterator[tuple[Account, dict[str, Any]]]:
    register = desk.services.register
    exported = register.billing.in_open_batches()
    numbers = [number for number in register.billing.owing(desk.now).payable if number not in exported]
    for owed in register.billing.accounts(numbers, desk.now):
        if owed.payable:
            yield owed, billing_sheet.cells(register.tickets, owed, owed.outstanding)


def render_penalties(
    desk: Desk, error: FormError | None = None, month: str | None = None, part: str = "", page: int = 1
) -> Response:
    register, first = desk.services.register, _first_day(desk, month)
    billing, pagers = register.billing, {}

    def shown(name: str, items: Sequence[Any]) -> Sequence[Any]:
        some, paging = paged(items, page if name == part else 1)
        pagers[name] = paging | {"total": len(items)}
        return some

    owing, exported, credited = billing.owing(desk.now), billing.in_open_batches(), _credited(desk, first)
    lists = {name: billing.accounts(shown(name, [*numbers]), desk.now) for name, numbers in vars(owing).items()}
    return desk.render(
        "penalties",
        error,
        lists=lists,
        pagers=pagers,
        total=sum(owing.payable.values()),
        exported=exported,
        waiting=[amount for number, amount in owing.payable.items() if number not in exported],
        paid_out={o.ticket.number for o in lists["payable"] if billing_sheet.is_paid_out(register.tickets, o)},
        batches=shown("batches", billing.batches()),
        credited=shown("credited", credited),
        credited_total=sum(amount for _, _, amount in credited),
        grounds=grounds_by_ticket(desk, [owed.ticket for accounts in lists.values() for owed in accounts]),
        month=f"{first.year}. {hungarian.MONTHS[first.month - 1]}",
        months=[f"{add_months(first, step):%Y-%m}" for step in (-1, 0, 1)],
    )


def _first_day(desk: Desk, month: str | None) -> date:
    return date.fromisoformat(f"{month}-01") if month else day_of(desk.now).replace(day=1)


def _credited(desk: Desk, first: date) -> list[tuple[Account, datetime, int]]:
    return desk.queue.credited_penalties(end_of(first - DAY), end_of(add_months(first, 1) - DAY))
