"""A batch of penalties for billing: making it, downloading it, and marking it credited as a whole."""

from hashlib import sha256
from typing import Annotated

from fastapi import Depends, Path, Response

from api.desk import billing_sheet, sheets
from api.desk.forms import FormError
from api.desk.page import Desk, DeskDep, PageNumber, Problem, desk_router, go_to, paged
from api.desk.pages.penalties import not_yet_exported, render_penalties
from bot.register.billing import Batch, Item
from bot.register.store import StoreError

router = desk_router()

_CHANGED = "A köteg elkészítése óta megváltozott. Jóváírás előtt kérdezze meg az ügyfélszolgálatot."


def _batch(desk: DeskDep, number: Annotated[int, Path(ge=1, le=10**9)]) -> Batch:
    if batch := desk.services.register.billing.batch(number):
        return batch
    raise Problem(404, "Nincs ilyen számú köteg.")


BatchDep = Annotated[Batch, Depends(_batch)]


@router.post("/penalties/batches")
def make_batch(desk: DeskDep) -> Response:
    number = desk.services.register.billing.export(not_yet_exported(desk), desk.clerk.actor, desk.now, desk.form_key)
    if number is None:
        return render_penalties(desk, FormError("Nincs olyan jóváírandó kötbér, amely még nincs kötegben."))
    return go_to(f"/desk/penalties/batches/{number}")


@router.get("/penalties/batches/{number}.{extension}")
def batch_sheet(desk: DeskDep, batch: BatchDep, extension: sheets.Format) -> Response:
    """While it is open, only what is still to be credited; afterwards the record of what was, under another name."""
    if batch.state == "cancelled":
        raise Problem(404, "Ezt a köteget visszavonták, ezért nem tölthető le.")
    is_open = batch.state == "open"
    rows = [
        billing_sheet.row(
            {**item.cells, "remark": _CHANGED} if item.has_changed else item.cells, item.amount, item.credited_at
        )
        for item in desk.services.register.billing.items(batch, desk.now)
        if (item.credited_at is None) == is_open
    ]
    name = f"kotber-{batch.id}-koteg" + ("" if is_open else "-mar-jovairva")
    return sheets.download(desk.request, name, extension, billing_sheet.COLUMNS, rows)


@router.get("/penalties/batches/{number}")
def batch_page(desk: DeskDep, batch: BatchDep, page: PageNumber = 1) -> Response:
    return _page(desk, batch, page)


@router.post("/penalties/batches/{number}")
def close_batch(desk: DeskDep, batch: BatchDep) -> Response:
    billing, wanted = desk.services.register.billing, desk.form.get("state")
    if wanted not in ("credited", "cancelled") or batch.state not in ("open", wanted):
        return _page(desk, batch, 1, FormError("Ezt a köteget közben már lezárták."))
    if wanted == "cancelled":
        billing.cancel(batch)
    elif batch.state == "open":
        if desk.form.get("was_changed", _changes([])) != _changes(billing.items(batch, desk.now)):
            return _page(desk, batch, 1, FormError("Közben megváltozott egy tétel. Nézze meg, és küldje el újra."))
        try:
            billing.credit_batch(batch, desk.clerk.actor, desk.now)
        except StoreError as error:
            raise Problem(503, "A nyilvántartás közben elérhetetlenné vált. Küldje el újra: ott folytatja.") from error
    return go_to(f"/desk/penalties/batches/{batch.id}", done="saved")


def _changes(items: list[Item]) -> str:
    changed = [(item.account.ticket.number, item.account.outstanding) for item in items if item.has_changed]
    return sha256(repr(changed).encode()).hexdigest()[:16]


def _page(desk: Desk, batch: Batch, page: int, error: FormError | None = None) -> Response:
    items = desk.services.register.billing.items(batch, desk.now)
    shown, paging = paged(sorted(items, key=lambda item: not item.has_changed), page)
    left = [item for item in items if item.credited_at is None]
    return desk.render("batch", error, batch=batch, items=shown, left=left, changes=_changes(items), **paging)
