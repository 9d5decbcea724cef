"""The operator's corrections to the contacts of the authorities and conciliation boards."""

from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from api.overrides.findings import Findings, Misfit, unknown
from bot.terms.bodies import Bodies, Body, load_bodies
from bot.terms.documents import problems

B = TypeVar("B", bound=Body)
_CONTACTS = ("name", "address", "postal_address", "phone", "email", "web")


def own_bodies(path: Path, findings: Findings) -> Bodies:
    """An authority goes by its key, a board by any of its counties. Only what is given changes."""
    shipped = load_bodies()
    authorities, boards = dict(shipped.authorities), list(shipped.boards)
    keys = {str(key): key for key in authorities}
    places = {county: place for place, board in enumerate(boards) for county in board.counties}
    for name, given in findings.entries(path).items():
        with findings.trying(str(name), path, name):
            if name in keys:
                authorities[keys[name]] = _corrected(authorities[keys[name]], given)
            elif name in places:
                boards[places[name]] = _corrected(boards[places[name]], given)
            else:
                raise unknown("authority or county", name, [*keys, *places])
    return Bodies(authorities=authorities, boards=tuple(boards))


def as_overrides(bodies: Bodies) -> dict[str, Any]:
    """As the operator's file would give them."""
    named: dict[str, Body] = {str(key): body for key, body in bodies.authorities.items()}
    named |= {board.counties[0]: board for board in bodies.boards}
    return {name: body.model_dump(include=set(_CONTACTS), exclude_none=True) for name, body in named.items()}


def _corrected(body: B, given: object) -> B:
    if not isinstance(given, dict) or not given.keys() <= set(_CONTACTS):
        raise Misfit(f"it takes these keys under it: {', '.join(_CONTACTS)}")
    try:
        texts = {key: str(value) if type(value) is int else value for key, value in given.items()}
        return body.model_validate(body.model_dump() | texts)
    except ValidationError as error:
        raise Misfit("; ".join(problems(error))) from error
