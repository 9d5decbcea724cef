"""Putting a confirmed case in the register."""

from dataclasses import replace

from actions.turn import Turn
from bot.register import Register
from bot.register.repeats import same_faults
from bot.terms.events import Event
from bot.terms.ticket import Report, Ticket

_OF_A_REPEAT = ("contact", "email", "contact_person", "urgent_visit", "danger")


def with_identity(register: Register, report: Report) -> Report:
    """Verified, with the monthly fee filled in, if it matches the customer list."""
    known = register.subscribers.match(report.fields)
    if known is None:
        return report
    fee = {"monthly_fee": known.monthly_fee} if known.monthly_fee is not None else {}
    return replace(report, verified=True, fields=fee | dict(report.fields))


def file_report(turn: Turn, report: Report) -> Ticket:
    """A fault that is already known joins its ticket. Filing the same case again changes nothing."""
    register, key = turn.register, turn["case_key"]
    with register.store.transaction():
        ticket = register.tickets.by_key(key)
        if ticket is None:
            report = _checked(turn, report)
            earlier = same_faults(register, report, turn.now, turn["last_ticket"])
            abandoned = [ticket for ticket in earlier if ticket.report.unfinished and not ticket.events]
            if known := [ticket for ticket in earlier if ticket not in abandoned]:
                ticket = register.tickets.add_event(known[0].number, _repeat(known[0], report), turn.now, key)
            else:
                ticket = register.tickets.file(report, turn.terms, turn.now, key)
            for draft in abandoned:
                note = turn.text("confirmed_as", number=ticket.number)
                register.tickets.add_event(draft.number, Event("withdrawn", turn.now, turn.channel, note), turn.now)
            register.conversations.link(ticket.number, turn.session)
    return ticket


def _checked(turn: Turn, report: Report) -> Report:
    """The reply is the same either way, so that it tells nobody whether an ID exists."""
    register, customer_id = turn.register, report.fields.get("customer_id")
    if not customer_id or not register.subscribers.loaded():
        return report
    if register.guesses.used_up(turn.session, [customer_id], turn.now):
        return report
    report = with_identity(register, report)
    if not report.verified:
        register.guesses.add(turn.session, [customer_id], turn.now)
    return report


def in_words(report: Report) -> str:
    """For a note on another ticket."""
    return "\n".join(report.fields[name] for name in ("description", "remarks", "contact") if name in report.fields)


def _repeat(ticket: Ticket, report: Report) -> Event:
    """The notices go to the contact just confirmed, and a fault that has got worse is an outage from now on."""
    new = {name: report.fields[name] for name in _OF_A_REPEAT if name in report.fields}
    new |= {"severity": "outage"} if report.fields.get("severity") == "outage" else {}
    changes = {name: value for name, value in new.items() if ticket.fields.get(name) != value}
    data = {"fields": changes} if changes else {}
    return Event("reported_again", report.received_at, report.channel, in_words(report), data)
