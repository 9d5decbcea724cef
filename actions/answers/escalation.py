"""Where to turn next: the one or two bodies that fit the matter."""

from actions.acts import Line, say
from actions.answers.query import Answer, Opens, Query
from actions.facts import Facts
from bot.nlu.entities.places import county_of
from bot.terms.bodies import Body

# For a question that names no body or grievance of its own.
_BY_SUBJECT: dict[str | None, tuple[str, ...]] = {
    "fault_report": ("nmhh",),
    "billing_dispute": ("board",),
    "termination": ("board",),
    "suspension_request": ("board",),
}


def authority(name: str, facts: Facts, *, briefly: bool = False) -> Line:
    statute, body = facts.terms.statute, {str(key): one for key, one in facts.bodies.authorities.items()}[name]
    limits = {"months": statute.authority_months.value, "years": statute.claim_lapse_years.value}
    response = f"body_{name}_briefly" if briefly else f"body_{name}"
    return say(response, contacts=_contacts(body, facts), cite=statute.authority_months.source, **limits)


def board_line(county: str | None, facts: Facts) -> Line:
    board = facts.bodies.board_for(county)
    return say("your_board", name=board.name, contacts=_contacts(board, facts)) if board else say("some_board")


def where_to_turn(query: Query) -> Answer:
    """The board is that of the subscriber's address as it now stands, unless they say where they live."""
    facts, named, address = (
        query.facts,
        query.ask.about or query.ask.figures.get("body") or (query.frame and query.frame.values.body),
        query.values.address or query.state.who.address,
    )
    bodies = (str(named),) if named else _BY_SUBJECT.get(query.subject, ("nmhh", "board"))
    yield from (authority(name, facts, briefly=len(bodies) > 1) for name in bodies if name != "board")
    if "board" in bodies:
        binding, lapse = facts.terms.statute.conciliation_binding_forints, facts.terms.statute.claim_lapse_years
        response = "body_board_briefly" if len(bodies) > 1 else "body_board"
        yield say(response, limit=binding.value, years=lapse.value, cite=(binding.source, lapse.source))
        county = (address and county_of(str(address))) or query.values.county
        yield board_line(county, facts) if county or query.state.open else Opens("board")


def if_unanswered(query: Query) -> Answer:
    return (authority("nmhh", query.facts),)


def _contacts(body: Body, facts: Facts) -> object:
    if not facts.spoken:
        return body.contacts
    return say("value_contact", contact=body.phone) if body.phone else body.address or body.web
