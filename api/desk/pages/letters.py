"""What prints: the answer to a complaint or request, and a complaint's record."""

from fastapi import Response

from api.desk.page import DeskDep, Problem, desk_router
from api.mail.letters import answer_text, complaint_record, sent_answer
from bot.terms.calendar import day_of
from bot.terms.events import GRIEVANCES

router = desk_router()


@router.api_route("/tickets/{number}/letter", methods=["GET", "POST"])
def letter(desk: DeskDep, number: str) -> Response:
    """The letter of the recorded decision, as it was sent; posted reasons give a draft, and record nothing."""
    services = desk.services
    ticket = services.register.tickets.get(number)
    if desk.request.method == "POST":
        decided = "upheld" if desk.form.get("type") == "upheld" else "rejected"
        text = answer_text(services, ticket, decided, desk.form.get("note", "").replace("\r\n", "\n"))
        return desk.render("letter", ticket=ticket, text=text, draft=True)
    if (decision := ticket.progress.decision) is None:
        raise Problem(404, "Ebben az ügyben még nincs döntés.")
    sent, answer = sent_answer(services, ticket), ticket.progress.last.get("answered")
    if answer and ticket.status == "closed":
        ticket = ticket.as_of(ticket.events.index(answer) + 1)
    return desk.render(
        "letter",
        ticket=ticket,
        text=sent or answer_text(services, ticket, decision.type, decision.note),
        record=complaint_record(services, ticket) if ticket.kind in GRIEVANCES and not sent else None,
        written_on=day_of(answer.at if answer and ticket.status == "closed" else desk.now),
    )


@router.get("/tickets/{number}/record")
def record(desk: DeskDep, number: str) -> Response:
    ticket = desk.services.register.tickets.get(number)
    if ticket.kind not in GRIEVANCES:
        raise Problem(404, "Jegyzőkönyv csak panaszról és számlareklamációról készül.")
    return desk.render("letter", ticket=ticket, record=complaint_record(desk.services, ticket))
