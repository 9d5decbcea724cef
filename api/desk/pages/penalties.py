"""The month's penalties, for billing."""

from collections.abc import Iterator
from datetime import date
from typing import Annotated

from fastapi import Query, Response

from api.desk import labels, sheets
from api.desk.forms import FormError
from api.desk.leaving import grounds_by_ticket
from api.desk.page import Desk, DeskDep, desk_router, go_to
from bot import hungarian
from bot.register.penalty_account import Account, account
from bot.terms.calendar import DAY, add_months, day_of, end_of
from bot.terms.events import Event

router = desk_router()

Month = Annotated[str | None, Query(pattern=r"^20[0-9]{2}-(0[1-9]|1[0-2])$")]
COLUMNS = {
    "Ügyszám": 16,
    "Ügyfélazonosító": 13,
    "Név": 24,
    "Cím": 38,
    "Azonosítva": 12,
    "Összeg (Ft)": 12,
    "Számítás": 80,
    "Jóváírás határideje": 14,
    "Jóváírva": 14,
}


@router.get("/penalties")
def penalties_page(desk: DeskDep, month: Month = None) -> Response:
    return _page(desk, _first_day(desk, month))


@router.get("/penalties.{extension}")
def penalties_sheet(desk: DeskDep, extension: sheets.Format, month: Month = None) -> Response:
    """All that is still to be credited, however old, and what was credited in the month."""
    first = _first_day(desk, month)
    rows = [_row(owed, owed.outstanding, None) for owed in desk.queue.unsettled_penalties() if owed.payable]
    rows += [_row(owed, amount, on) for owed, on, amount in _credited(desk, first)]
    return sheets.download(desk.request, f"kotber-{first:%Y-%m}", extension, COLUMNS, rows)


@router.post("/penalties")
def credit(desk: DeskDep) -> Response:
    """Each box names a ticket and the amount that the clerk saw. All are recorded, or none."""
    register = desk.services.register
    ticked = [str(box).partition(" ") for box in desk.posted.getlist("credit")]
    try:
        if not ticked:
            raise FormError("Jelölje be, melyik kötbért írták jóvá.")
        with register.store.transaction():
            for number, _, seen in ticked:
                owed = account(register.tickets.get(number), desk.now)
                if not owed.payable or str(owed.outstanding) != seen:
                    raise FormError(
                        f"{number}: a kötbér közben megváltozott, vagy már jóváírták. Nézze át újra a listát."
                    )
                at, note = owed.ticket.moment(desk.now), hungarian.forints(owed.outstanding)
                register.tickets.add_event(number, Event("penalty_paid", at, desk.clerk.name, note), desk.now)
    except FormError as error:
        return _page(desk, _first_day(desk, None), error)
    return go_to("/desk/penalties", done="saved")


def _first_day(desk: Desk, month: str | None) -> date:
    return date.fromisoformat(f"{month}-01") if month else day_of(desk.now).replace(day=1)


def _credited(desk: Desk, first: date) -> Iterator[tuple[Account, date, int]]:
    for owed, at, amount in desk.queue.credited_penalties(end_of(first - DAY), end_of(add_months(first, 1) - DAY)):
        yield owed, day_of(at), amount


def _row(owed: Account, amount: int, credited_on: date | None) -> list[sheets.Cell]:
    ticket, lines = owed.ticket, owed.penalty.lines if owed.penalty else ()
    calculation = [f"{labels.PENALTY_LINES[line.kind]}: {line.calculation} ({line.source})" for line in lines]
    if owed.penalty and amount != owed.penalty.total:
        calculation.append(
            f"Összesen {hungarian.forints(owed.penalty.total)}, ebből ez a tétel {hungarian.forints(amount)}"
        )
    who = [ticket.fields.get(name) for name in ("customer_id", "name", "address")]
    pay_by = owed.penalty.pay_by if owed.penalty else None
    return [
        ticket.number,
        *who,
        "igen" if ticket.verified else "nem",
        amount,
        "\n".join(calculation),
        pay_by,
        credited_on,
    ]


def _page(desk: Desk, first: date, error: FormError | None = None) -> Response:
    unsettled = desk.queue.unsettled_penalties()
    payable = [owed for owed in unsettled if owed.payable]
    return desk.render(
        "penalties",
        error,
        payable=sorted(payable, key=lambda owed: (owed.penalty and owed.penalty.pay_by) or date.max),
        unknown=[owed for owed in unsettled if owed.missing],
        accruing=[owed for owed in unsettled if owed.outstanding and not owed.payable],
        credited=list(_credited(desk, first)),
        grounds=grounds_by_ticket(desk, [owed.ticket for owed in unsettled]),
        month=f"{first.year}. {hungarian.MONTHS[first.month - 1]}",
        months=[f"{add_months(first, step):%Y-%m}" for step in (-1, 0, 1)],
    )
