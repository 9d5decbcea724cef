"""A clerk's own password, and for managers, who else may sign in."""

import hmac
import secrets
from contextlib import suppress
from dataclasses import replace

from fastapi import Response

from api.desk.forms import FormError, read
from api.desk.page import Desk, DeskDep, PageNumber, Problem, desk_router, go_to, paged
from api.desk.pages.access import NEW_PASSWORD, PASSWORD, link_url, new_password
from api.rates import client_of
from bot.register.staff import Clerk, Refused

router = desk_router()
INPUTS = (replace(PASSWORD, label="Jelenlegi jelszó"), *NEW_PASSWORD)


@router.get("/staff")
def staff_page(desk: DeskDep, made: str = "", page: PageNumber = 1) -> Response:
    token = _link_token(desk, made)
    with suppress(Refused):
        invited = desk.services.register.staff.link(token, desk.now).clerk
        return _page(desk, None, link_url(desk.services, token, str(desk.request.base_url)), invited, page)
    return _page(desk, page=page)


@router.post("/staff/password")
def change_password(desk: DeskDep) -> Response:
    try:
        typed = read(INPUTS, desk.form)
        token = desk.services.register.staff.change_password(
            desk.clerk, typed["password"], new_password(typed), client_of(desk.request), desk.now
        )
    except FormError as error:
        return _page(desk, error)
    except Refused as error:
        return _page(desk, FormError(str(error)))
    return desk.with_cookie(go_to("/desk/staff", done="saved"), token)


@router.post("/staff/link")
def make_link(desk: DeskDep) -> Response:
    """For a new colleague, or with a login, for a new password."""
    _require_manager(desk)
    colleague = _colleague(desk) if "login" in desk.form else None
    made, staff = secrets.token_hex(8), desk.services.register.staff
    staff.new_link(desk.now, colleague, manager="manager" in desk.form, maker=desk.clerk, token=_link_token(desk, made))
    return go_to("/desk/staff", made=made)


@router.post("/staff/cancel-link")
def cancel_link(desk: DeskDep) -> Response:
    _require_manager(desk)
    desk.services.register.staff.cancel_link(desk.form.get("token", ""))
    return go_to("/desk/staff", done="saved")


@router.post("/staff/shut-out")
def shut_out(desk: DeskDep) -> Response:
    _require_manager(desk)
    desk.services.register.staff.shut_out(_colleague(desk))
    return go_to("/desk/staff", done="saved")


def _require_manager(desk: Desk) -> None:
    if not desk.clerk.manager:
        raise Problem(403, "A munkatársak fiókjait csak vezető kezelheti.")


def _colleague(desk: Desk) -> Clerk:
    colleague = desk.services.register.staff.named(desk.form.get("login", ""))
    if colleague is None or colleague.id == desk.clerk.id:
        raise Problem(422, "Ezt csak egy másik munkatárs létező fiókjával teheti meg.")
    return colleague


def _link_token(desk: Desk, made: str) -> str:
    """Only the session that made a link can work it out again, so a reload shows the same one and none is stored."""
    return hmac.digest(desk.token.encode(), f"link {made}".encode(), "sha256").hex()


def _page(
    desk: Desk, error: FormError | None = None, invitation: str = "", invited: Clerk | None = None, page: int = 1
) -> Response:
    staff = desk.services.register.staff
    everyone, paging = paged(staff.everyone(), page)
    links = staff.open_links(desk.now) if desk.clerk.manager else []
    return desk.render(
        "staff", error, inputs=INPUTS, everyone=everyone, links=links, invitation=invitation, invited=invited, **paging
    )
