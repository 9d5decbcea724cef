"""Where to turn next: the one or two bodies that fit the matter."""

from actions import cues
from actions.message import Message
from actions.turn import Turn
from bot.nlu.entities import Entity
from bot.nlu.entities.places import county_of
from bot.terms.bodies import Body, load_bodies
from bot.text import fold

# For a question that names no matter of its own.
_BY_MATTER = {
    "fault_report": ("nmhh",),
    "billing_dispute": ("board",),
    "termination": ("board",),
    "suspension_request": ("board",),
}


def county_in(entities: list[Entity]) -> str | None:
    places = (str(entity.value) for entity in entities if entity.kind in ("county", "settlement", "address"))
    return next(filter(None, map(county_of, places)), None)


def board_line(turn: Turn, county: str | None) -> str:
    board = load_bodies().board_for(county)
    return (
        turn.text("your_board", name=board.name, contacts=_contacts(turn, board)) if board else turn.text("some_board")
    )


def answer_escalation(turn: Turn, body: str | None = None) -> None:
    statute, wording, message = turn.terms.statute, turn.wording, turn.message
    earlier = fold(" ".join([*(turn["recent"] or [])[-1:], _grievance(turn)]))
    named = [body] if body else cues.matching("body", message.folded) or cues.matching("body", earlier)
    subject = "fault_report" if message.has("topic.fault_report") else turn["topic"] or turn["matter"]
    bodies = named[0].split("+") if named else _BY_MATTER.get(subject, ("nmhh", "board"))
    authorities = {str(name): body for name, body in load_bodies().authorities.items()}
    for name in bodies:
        if name != "board":
            limits = {"months": statute.authority_months.value, "years": statute.claim_lapse_years.value}
            cite = wording.cite(statute.authority_months.source)
            turn.say(f"body_{name}", contacts=_contacts(turn, authorities[name]), cite=cite, **limits)
    if "board" in bodies:
        _conciliation(turn)


def _grievance(turn: Turn) -> str:
    """The words of the complaint at hand, which may be about staff, money or personal data."""
    number = (turn["tickets"] or {}).get("complaint") if turn.subject == "complaint" and not turn["topic"] else None
    told = turn.register.tickets.get(number).fields.get("description") if number else turn["description"]
    return str(told or "") if turn.subject == "complaint" else ""


def _conciliation(turn: Turn) -> None:
    binding, lapse = turn.terms.statute.conciliation_binding_forints, turn.terms.statute.claim_lapse_years
    cite = turn.wording.cite(binding.source, lapse.source)
    rule = turn.text("body_board", limit=turn.wording.money(binding.value), years=lapse.value, cite=cite)
    said = (county_in(turn.entities(Message(text))) for text in [turn.message.text, *(turn["recent"] or [])])
    rule = f"{rule} {turn.text('board_for_consumers')}" if turn.message.has("a_firm") else rule
    county = next(filter(None, said), None) or turn["county"] or county_of(turn["address"] or "")
    turn["county"] = county
    if county or turn["topic"]:
        turn.tell(rule, board_line(turn, county))
    else:
        turn.tell(rule)
        turn.take_up("board")


def _contacts(turn: Turn, body: Body) -> str:
    return (
        (turn.wording.code(body.phone) if body.phone else body.address or body.web)
        if turn.wording.spoken
        else body.contacts
    )
