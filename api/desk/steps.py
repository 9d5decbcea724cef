"""The steps that a clerk can record on a ticket: each is a form for one type of event."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime

from api.desk import display, labels
from api.desk.fields import FIELDS, may_name_a_day
from api.desk.forms import Input, read
from bot.register.notices import notices_of
from bot.register.penalty_account import account
from bot.register.workday import Workday
from bot.terms.admission import retractable
from bot.terms.calendar import day_of
from bot.terms.deadlines import deadlines
from bot.terms.event_types import pause_reasons
from bot.terms.events import GRIEVANCES, Actor, Event, ImpossibleEvent
from bot.terms.fieldwork import booking, has_equipment_out
from bot.terms.profile import Visit
from bot.terms.ticket import Ticket

WHEN = Input("at", "Mikor történt?", "moment", hint="Üresen hagyva: most")
CAUSE = Input("cause", "A hiba oka", required=True)
REMEDY = Input("note", "Az elhárítás módja", "text", required=True)
_NOTE = Input("note", "Megjegyzés", "text")
_METHOD = Input("method", "Hogyan?", "choice", required=True, choices=labels.METHODS)
_IN_WRITING = replace(
    _METHOD, choices={"letter": "Postai levélben", "email": "E-mailben", "in_person": "Személyesen átadott levélben"}
)
_TECHNICIAN = Input("technician", "Szerelő", hint="Az előfizető nem látja.")
_REASONS = Input(
    "note", "Indokolás", "text", required=True, hint="Ez szó szerint bekerül az előfizetőnek szóló válaszba."
)
_RIGHT_TIME = Input(
    "right_time", "Helyes időpont", "moment", hint="Ha csak az időpontja téves: a lépés ezzel az időponttal megmarad."
)
_NOT_BEFORE = {"contract_end": "a szerződés utolsó napja", "suspension_start": "a szünetelés első napja"}
_BY_MAIL = "Ha van e-mail-cím, és be van állítva a levélküldés, {} magától kimegy. Különben az Értesítendők közé kerül."


@dataclass(frozen=True)
class Step:
    type: str
    title: str
    inputs: tuple[Input, ...]
    hint: str = ""
    main: bool = False  # it is one of the two likeliest
    warning: str = ""
    usual: tuple[tuple[str, str], ...] = ()  # causes and notes to choose from

    def event(self, form: Mapping[str, str], ticket: Ticket, clerk: Actor, now: datetime) -> Event:
        """An input that is one of the ticket's fields changes that field, if it is filled in."""
        values = read(self.inputs, {one.name: one.default for one in self.inputs} | dict(form))
        at, note = ticket.moment(now, values.pop("at", None)), values.pop("note", None)
        given = {name: values.pop(name) for name in values.keys() & FIELDS.keys()}
        changes = {name: value for name, value in given.items() if value not in (None, ticket.fields.get(name))}
        if "step" in values:
            values["step"] = int(values["step"])
        return clerk.event(self.type, at, note or "", fields=changes or None, **values)


def _note(label: str) -> Input:
    return Input("note", label, "text", required=True)


STEPS = {
    step.type: step
    for step in (
        Step(
            "confirmed",
            "Megerősítette",
            (_note("Mikor és hogyan erősítette meg?"),),
            "Ettől rendes ügy lesz, az eredeti beérkezési idővel. Ha mégsem kéri, válassza a Tárgytalan gombot.",
        ),
        Step("resumed", "Óra újraindítása", (_NOTE, WHEN)),
        Step("repaired", "Kijavítva", (CAUSE, REMEDY, WHEN), _BY_MAIL.format("az értesítés")),
        Step("notified", "Értesítettem", (_METHOD, _NOTE, WHEN), "Ezzel lezárul az ügy."),
        Step("upheld", "Helyt adunk", (_REASONS, WHEN), _BY_MAIL.format("a válasz")),
        Step("carried_out", "Teljesítve", (_NOTE, WHEN)),
        Step("rejected", "Elutasítjuk", (_REASONS, WHEN), _BY_MAIL.format("a válasz")),
        Step(
            "answered",
            "Válaszoltam",
            (_METHOD, _NOTE, WHEN),
            "A már elküldött vagy átadott választ rögzíti.",
        ),
        Step("restored", "Visszakapcsolva", (_NOTE, WHEN)),
        Step("equipment_returned", "Eszközök visszavéve", (_NOTE, WHEN)),
        Step("investigated", "Kivizsgálás", (_note("Mit tettünk a hiba behatárolására, és mi az eredménye?"), WHEN)),
        Step(
            "visit_scheduled",
            "Kiszállás",
            (Input("start", "A sáv kezdete", "moment", required=True), _TECHNICIAN, _NOTE, WHEN),
        ),
        Step(
            "paused",
            "Óra megállítása",
            (Input("reason", "Miért?", "choice", required=True, choices=labels.PAUSE_REASONS), _NOTE, WHEN),
            "Amíg az óra áll, a határidő tolódik. A már lejárt határidőt ez nem állítja vissza.",
        ),
        Step("repair_failed", "Sikertelen javítás", (_note("Miért nem sikerült?"), WHEN), "A határidő tovább fut."),
        Step(
            "not_our_fault",
            "Nem a mi hibánk",
            (CAUSE, _note("A vizsgálat eredménye"), WHEN),
            _BY_MAIL.format("az értesítés"),
        ),
        Step("reported_again", "Ismét bejelentette", (_NOTE, WHEN), "A nemrég kijavított hiba ügye ezzel újranyílik."),
        Step("acknowledged", "Visszaigazoltam", (_METHOD, _NOTE, WHEN), "Az előfizető megkapta az ügy számát."),
        Step("informed", "Tájékoztattam", (_METHOD, _NOTE, WHEN)),
        Step(
            "penalty_reviewed",
            "A kötbér változását rendeztem",
            (_note("Hogyan? (Például szóltunk az előfizetőnek, visszaterheltük vagy elengedtük.)"),),
        ),
        Step("note", "Megjegyzés", (_note("Megjegyzés"),)),
        Step("verified", "Azonosítás", (_note("Hogyan győződött meg róla, hogy ő az előfizető?"),)),
        Step(
            "kind_changed",
            "Átsorolás",
            (Input("kind", "Az ügy új fajtája", "choice", required=True, choices=labels.KINDS), _NOTE),
            "Az új határidő is az eredeti bejelentéstől számít. Az ügy száma nem változik.",
        ),
        Step(
            "withdrawn",
            "Tárgytalan",
            (_note("Miért? (Például visszavonta, vagy kétszer szerepel.)"), WHEN),
            "Ezzel lezárul az ügy.",
        ),
        Step(
            "retracted",
            "Téves lépés",
            (Input("step", "Melyik lépés?", "choice", required=True), _RIGHT_TIME, _note("Mi volt a tévedés?")),
            "A lépéssel együtt az általa módosított adatok is visszaállnak. A már elküldött levelet nem hívja vissza.",
        ),
    )
}


def step_for(event_type: str, ticket: Ticket) -> Step:
    """The step, fitted to the ticket's kind and terms."""
    step = STEPS[event_type]
    match event_type, ticket.kind:
        case "visit_scheduled", _:
            rule = ticket.terms.profile.fault.visit or Visit(clause="")
            return replace(step, hint=f"{rule.hours} órás sáv, {rule.earliest} és {rule.latest} óra között.")
        case "paused", kind:
            reasons = {reason: labels.PAUSE_REASONS[reason] for reason in pause_reasons(ticket, kind)}
            return replace(step, inputs=(replace(step.inputs[0], choices=reasons), *step.inputs[1:]))
        case "repaired" | "withdrawn", "fault_report" | "request":
            return _with_field(step, "exemption", "Ha üresen hagyja, a késésért járó kötbér megmarad.")
        case "reported_again", _:
            step = _with_field(step, "contact", "Csak ha változott.")
            return _with_field(step, "severity", "Csak ha változott. A kötbérben ettől az időponttól számít.")
        case "answered", "request" if ticket.status != "decided" and may_name_a_day(ticket):
            return _with_field(step, "promised_date", FIELDS["promised_date"].hint)
        case "resumed", _ if len(stops := ticket.progress.unended) > 1:
            reasons = {stop.reason: labels.PAUSE_REASONS.get(stop.reason, stop.reason) for stop in stops if stop.reason}
            which = Input("reason", "Melyik ok szűnt meg?", "choice", choices=reasons)
            hint = f"Az óra {len(stops)} okból áll, és csak akkor indul el, ha mind megszűnt."
            return replace(step, inputs=(which, *step.inputs), hint=hint)
        case "kind_changed", kind:
            others = {k: v for k, v in labels.KINDS.items() if k != kind}
            return replace(step, inputs=(replace(step.inputs[0], choices=others), *step.inputs[1:]))
        case "answered", "callback":
            return replace(step, title="Visszahívtam", hint="Ezzel lezárul az ügy.")
        case "answered", "complaint" | "billing_dispute":
            return replace(step, inputs=(_IN_WRITING, *step.inputs[1:]), hint=f"{step.hint} Ezzel lezárul az ügy.")
        case "answered", _:
            closes = ticket.kind != "request" or ticket.status == "decided"
            return replace(step, hint=step.hint + " Ezzel lezárul az ügy." * closes)
        case "retracted", _:
            mistakes = _mistakes(ticket)
            choices = {str(position): display.summary(event) for position, event in mistakes.items()}
            usual = (place for place, event in mistakes.items() if event.is_step or event.type == "penalty_paid")
            which = replace(step.inputs[0], choices=choices, default=str(next(usual, next(iter(mistakes), ""))))
            return replace(step, inputs=(which, *step.inputs[1:]))
        case "carried_out", "termination":
            return replace(step, title="Szerződés megszüntetve")
        case "carried_out", "suspension_request":
            return replace(step, title="Szünetelés elindítva")
    return step


def _with_field(step: Step, name: str, hint: str) -> Step:
    return replace(step, inputs=(*step.inputs[:-1], replace(FIELDS[name], hint=hint), step.inputs[-1]))


def steps_on_offer(ticket: Ticket, now: datetime, workday: Workday) -> list[Step]:
    """The likeliest first."""
    progress = ticket.progress
    done = {"acknowledged", "equipment_returned"} & progress.last.keys() | ({"verified"} if ticket.verified else set())
    done = (done | {"informed"}) - {notice.event_type for notice in notices_of(ticket)}
    done.add("carried_out" if ticket.unconfirmed else "confirmed")
    if not progress.takes_repeat(now, ticket.terms.profile):
        done.add("reported_again")
    if not _mistakes(ticket):
        done.add("retracted")
    if account(ticket, now).formerly is None:
        done.add("penalty_reviewed")
    if ticket.status == "paused":
        done.add("paused")
    if lacks_a_decision(ticket):
        done.add("answered")
    offered = [name for name in STEPS if progress.allows(name) and name not in done]
    likely = [name for name in _likely(ticket) if name in offered][:2]
    steps = [replace(step_for(name, ticket), main=name in likely) for name in dict.fromkeys([*likely, *offered])]
    return [_with_help(step, ticket, now, workday) for step in steps]


def lacks_a_decision(ticket: Ticket) -> bool:
    """The subscriber was promised a reasoned answer in writing, so a phone call cannot close it."""
    return ticket.kind in GRIEVANCES and ticket.status == "open"


def _likely(ticket: Ticket) -> list[str]:
    first = ["informed", "confirmed", "resumed"]
    if ticket.kind == "fault_report":
        visit = booking(ticket)
        repair = ["repaired", "repair_failed"] if visit and visit.stands else ["visit_scheduled", "repaired"]
        return [*first, *(["repaired"] if ticket.status == "paused" else repair), "notified"]
    answer = (
        []
        if ticket.kind == "request" and ticket.status != "decided" and "answered" in ticket.progress.last
        else ["answered"]
    )
    back = ["equipment_returned"] if has_equipment_out(ticket) else []
    return [*first, *answer, "upheld", "carried_out", "rejected", "restored", *back]


def _with_help(step: Step, ticket: Ticket, now: datetime, workday: Workday) -> Step:
    if step.type in ("repaired", "not_our_fault"):
        return replace(step, usual=tuple(workday.usual_outcomes(step.type)))
    if step.type == "visit_scheduled":
        known = replace(_TECHNICIAN, choices={name: name for name in workday.technicians()})
        return replace(step, inputs=tuple(known if one is _TECHNICIAN else one for one in step.inputs))
    if step.type == "carried_out":
        for key, words in _NOT_BEFORE.items():
            if (deadline := deadlines(ticket, now).get(key)) and day_of(now) < deadline.due:
                return replace(
                    step, warning=f"Még korai: {words} {display.dated(deadline.due)} Addig jár a szolgáltatás."
                )
    return step


def _mistakes(ticket: Ticket) -> dict[int, Event]:
    """The latest first. An automatic notice is nobody's mistake: it falls with the step that it told of."""
    steps = reversed(retractable(ticket).items())
    return {position: event for position, event in steps if event.actor.kind != "system" or event.type == "withdrawn"}


def in_clerks_words(error: ImpossibleEvent) -> str:
    return re.sub(r"(?<=\()[a-z_]+(?=[,)])", lambda key: labels.EVENTS.get(key[0], key[0]), str(error))
