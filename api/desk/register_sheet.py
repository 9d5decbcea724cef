"""The register as a table. The columns a) to h) are what a fault register must hold."""

from datetime import datetime

from api.desk import display, fields, labels
from api.desk.sheets import Cell
from bot.register.statistics import judged_by
from bot.terms.deadlines import deadlines
from bot.terms.penalties import penalty
from bot.terms.ticket import Ticket

COLUMNS = {
    "Ügyszám": 16,
    "Fajta": 18,
    "Állapot": 14,
    "Csatorna": 18,
    "Név": 24,
    "a) Cím": 38,
    "a) Elérhetőség": 24,
    "b) Ügyfélazonosító": 13,
    "Azonosítva": 12,
    "Félbemaradt": 13,
    "c) Leírás": 50,
    "d) Bejelentés időpontja": 18,
    "e) Behatárolás és eredménye": 40,
    "f) A hiba oka": 28,
    "g) Elhárítás időpontja": 18,
    "g) Elhárítás módja, eredménye": 40,
    "h) Visszaigazolás, értesítések": 40,
    "Határidő": 18,
    "Késett": 9,
    "Kötbér (Ft)": 11,
    "További adatok": 40,
    "További események": 40,
    "Egyéb késés": 18,
}
_OWN_COLUMN = (*fields.IDENTITY, "description")
_INVESTIGATION = ("investigated", "visit_scheduled", "not_our_fault")
_REPAIR = ("repair_failed", "repaired")
_NOTICES = ("acknowledged", "notified", "answered")


def row(ticket: Ticket, now: datetime) -> list[Cell]:
    known, last, owed = ticket.fields, ticket.progress.last, penalty(ticket, now)
    ours = {key: deadline for key, deadline in deadlines(ticket, now).items() if key != "equipment_return"}
    main = judged_by(ticket, now)
    also_late = [labels.DEADLINES[key] for key, deadline in ours.items() if deadline != main and deadline.is_late(now)]
    finding = last.get("repaired") or last.get("not_our_fault")
    others = tuple(labels.EVENTS.keys() - {*_INVESTIGATION, *_REPAIR, *_NOTICES})
    return [
        ticket.number,
        display.subject(ticket),
        labels.STATUSES[ticket.status],
        labels.CHANNELS.get(ticket.report.channel, ticket.report.channel),
        known.get("name"),
        known.get("address"),
        ", ".join(dict.fromkeys(known[name] for name in ("contact", "email") if name in known)),
        known.get("customer_id"),
        _yes(ticket.verified),
        _yes(ticket.unconfirmed),
        known.get("description"),
        ticket.received_at,
        _events(ticket, _INVESTIGATION),
        finding.data.get("cause") if finding else None,
        ticket.progress.when("repaired"),
        _events(ticket, _REPAIR),
        _events(ticket, _NOTICES),
        main.due if main else None,
        _yes(main is not None and main.is_late(now)),
        owed.total if owed else None,
        "\n".join(f"{fields.label(k)}: {fields.shown(k, v)}" for k, v in known.items() if k not in _OWN_COLUMN),
        _events(ticket, others),
        ", ".join(also_late) if main or "not_our_fault" in last else None,
    ]


def _yes(flag: bool) -> str:
    return "igen" if flag else "nem"


def _events(ticket: Ticket, types: tuple[str, ...]) -> str:
    lines = []
    for event in sorted((event for event in ticket.standing_events if event.type in types), key=lambda event: event.at):
        head = f"{display.dated(event.at)} {labels.EVENTS[event.type]} ({display.author(event)})"
        parts = [head, *(f"{name}: {value}" for name, value in display.details(event, ticket)), event.note]
        lines.append(" – ".join(filter(None, parts)))
    return "\n".join(lines)
