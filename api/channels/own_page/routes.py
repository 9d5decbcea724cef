"""Reading the own page, and writing on it. The link is the only proof, so a wrong one looks like no page at all."""

import secrets
from hashlib import sha256

from fastapi import APIRouter, Depends, HTTPException, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.datastructures import FormData
from fastapi.responses import RedirectResponse
from limits import parse

from api.channels.own_page.view import CHANNEL, own_messages, standing_of
from api.channels.widget.pages import page
from api.files.allowance import check_allowance
from api.files.checking import Refused, accept_uploads
from api.files.serving import file_response
from api.post.courier import note_fetched
from api.post.writing import MAX_TEXT
from api.private_links import file_behind, ticket_behind
from api.services import Services, ServicesDep
from bot.register.messages import NewFile, key_of
from bot.register.store import StoreError
from bot.terms.events import Actor
from bot.terms.fieldwork import booking
from bot.terms.ticket import Ticket
from bot.text import printable

PER_TICKET = parse("20/hour")
TOO_MANY = "Erre az ügyre egy órán belül túl sok üzenet érkezett. Kérjük, próbálja újra később."
STORE_DOWN = "Most nem tudunk üzenetet rögzíteni. Kérjük, próbálja újra később, vagy hívjon minket."


async def _limit_client(request: Request, services: ServicesDep) -> None:
    services.rates.check_client(request)


router = APIRouter(dependencies=[Depends(_limit_client)])


@router.get("/ugy/{token}")
def show(services: ServicesDep, token: str, sent: str = "") -> Response:
    return _page(services, _ticket(services, token), token, sent=bool(sent))


@router.post("/ugy/{token}")
async def write(request: Request, services: ServicesDep, token: str) -> Response:
    ticket = await run_in_threadpool(_ticket, services, token)
    async with request.form(max_files=100, max_fields=10) as form:
        return await run_in_threadpool(_take, services, ticket, token, form)


@router.get("/ugy/{token}/{file_id:int}")
def own_file(services: ServicesDep, token: str, file_id: int) -> Response:
    messages = own_messages(services, _ticket(services, token))
    if all(file.id != file_id for message in messages for file in message.files):
        raise HTTPException(404)
    return file_response(services, file_id)


@router.get("/fajl/{token}")
def sent_file(services: ServicesDep, token: str) -> Response:
    if (file_id := file_behind(services, token)) is None:
        raise HTTPException(404)
    return file_response(services, file_id)


def _ticket(services: Services, token: str) -> Ticket:
    if ticket := ticket_behind(services, token):
        return ticket
    raise HTTPException(404)


def _take(services: Services, ticket: Ticket, token: str, form: FormData) -> Response:
    text = printable(str(form.get("text", "")).replace("\r\n", "\n")).strip()
    try:
        if len(text) > MAX_TEXT:
            raise Refused(f"Az üzenet legfeljebb {MAX_TEXT} karakter lehet; most {len(text)}.", 422)
        services.rates.check(PER_TICKET, CHANNEL, ticket.number)
        if not (files := accept_uploads(form.getlist("file"))) and not text:
            raise Refused("Írjon üzenetet, vagy válasszon fájlt.", 422)
        _keep(services, ticket, text, files, str(form.get("form_id") or secrets.token_hex()))
    except Refused as refusal:
        return _page(services, ticket, token, refusal.status, str(refusal), text)
    except HTTPException:
        return _page(services, ticket, token, 429, TOO_MANY, text)
    except StoreError:
        return _page(services, ticket, token, 503, STORE_DOWN, text)
    return RedirectResponse(f"/ugy/{token}?sent=1#reply", 303)


def _keep(services: Services, ticket: Ticket, text: str, files: list[NewFile], form_id: str) -> None:
    """The note stops a clerk who is about to close the ticket without having read it."""
    register, now, number = services.register, services.now(), ticket.number
    # The content is part of the key: after the Back button, an old form may carry another message.
    sent = sha256(b"\0".join([form_id.encode(errors="replace"), text.encode(), *(file.content for file in files)]))
    key = key_of(CHANNEL, number, sent.hexdigest())
    with register.store.transaction():
        if register.messages.by_key(key):
            return
        check_allowance(services, CHANNEL, number, files)
        thread = register.threads.open(CHANNEL, number)
        register.messages.add(thread, Actor.subscriber(CHANNEL), text, now, ticket=number, key=key, files=files)
        note = "\n".join([text, *(f"Csatolta: {file.name}" for file in files)]).strip()
        register.intake.amend(number, {}, note, now, channel=CHANNEL)


def _page(
    services: Services,
    ticket: Ticket,
    token: str,
    status: int = 200,
    problem: str = "",
    draft: str = "",
    sent: bool = False,
) -> Response:
    now, messages, visit = services.now(), own_messages(services, ticket), booking(ticket)
    note_fetched(services, CHANNEL, ticket.number, max((message.id for message in messages), default=0))
    people = [
        place for place, one in enumerate(messages) if one.channel == CHANNEL or one.author.kind in ("clerk", "api")
    ]
    first = people[0] if people else len(messages)
    response = page(
        services,
        "own",
        status,
        path=f"/ugy/{token}",
        now=now,
        number=ticket.number,
        kind=ticket.kind,
        received_at=ticket.received_at,
        standing=standing_of(ticket, now),
        slot=(visit.start, visit.end) if visit and visit.stands and visit.end > now else None,
        report=messages[:first],
        messages=messages[first:],
        form_id=secrets.token_hex(8),
        most_signs=MAX_TEXT,
        problem=problem,
        draft=draft,
        sent=sent,
    )
    response.headers.update({"Referrer-Policy": "no-referrer", "X-Robots-Tag": "noindex"})
    return response
