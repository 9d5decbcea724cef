"""Putting a confirmed case in the register."""

from actions.turn import Turn
from bot.terms.ticket import Report, Ticket


def file_report(turn: Turn, report: Report) -> Ticket:
    """A fault that is already known joins its ticket. Filing the same case again changes nothing."""
    return turn.register.intake.take(
        report, turn.terms, turn.now, key=turn["case_key"], session=turn.session, own=turn["last_ticket"]
    ).ticket
