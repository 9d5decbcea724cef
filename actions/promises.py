"""Sentences about deadlines that several kinds of case share."""

from actions.turn import Turn
from bot import hungarian
from bot.terms.deadlines import Deadline


def promise(turn: Turn, response: str, deadline: Deadline, **values: object) -> str:
    """A sentence with the deadline and its clause, and the caveat for a last day that is a rest day."""
    text = turn.text(
        response, until=turn.wording.until(deadline.due), cite=turn.wording.cite(deadline.source), **values
    )
    if moved := deadline.moved_to:
        cite = turn.wording.cite(turn.terms.statute.rest_day.source)
        day = f"{turn.wording.day(moved)}, {hungarian.WEEKDAYS[moved.weekday()]}"
        return f"{text} {turn.text('rest_day', day=day, cite=cite)}"
    return text
