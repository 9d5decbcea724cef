"""A ticket's fields as clerks see and type them."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date
from itertools import combinations
from typing import Any

from api.desk import labels
from api.desk.forms import FormError, Input
from bot import hungarian
from bot.terms.profile import Profile
from bot.terms.requests import takes_promised_day
from bot.terms.ticket import Ticket

_SERVICES = {
    "+".join(some): hungarian.listing([labels.SERVICES[one].lower() for one in some]).capitalize()
    for count in (1, 2, 3)
    for some in combinations(labels.SERVICES, count)
}
FIELDS = {
    field.name: field
    for field in (
        Input("customer_id", "Ügyfélazonosító"),
        Input("name", "Név"),
        Input("address", "Szolgáltatási cím"),
        Input("contact", "Elérhetőség", "contact", hint="Telefonszám vagy e-mail-cím"),
        Input("email", "E-mail-cím", "email", hint="Ide mennek az automatikus értesítések"),
        Input("contact_person", "Kapcsolattartó", hint="Ha nem az előfizetőt kell keresni"),
        Input("danger", "Veszély", "choice", choices={"reported": "Tüzet, sérült vezetéket vagy más veszélyt jelzett"}),
        Input("urgent_visit", "Sürgősségi kiszállás", "choice", choices={"requested": "Kéri, vissza kell igazolni"}),
        Input("request_type", "Mit kér", "choice", choices=labels.REQUEST_TYPES),
        Input("service", "Szolgáltatás", "choice", choices=_SERVICES),
        Input("severity", "A hiba mértéke", "choice", choices=labels.SEVERITIES),
        Input("invoice", "Számla"),
        Input("amount", "Vitatott összeg", "forints"),
        Input("due_date", "Fizetési határidő", "day"),
        Input("start_date", "Kért nap", "day", hint="A szünetelés első napja, vagy amikorra a kérelem szól"),
        Input("months", "Hónapok száma", "months"),
        Input("remarks", "Megjegyzés", "text"),
        Input("messenger_id", "Messenger-azonosító"),
        Input("days", "Napok száma"),
        Input("contract_type", "Szerződés", "choice", choices=labels.CONTRACT_TYPES),
        Input("term_end", "A hűségidő utolsó napja", "day"),
        Input("ground", "A megszűnés oka", "choice", choices=labels.GROUNDS, hint="Az ügyfél állítása: ellenőrizze"),
        Input("ground_date", "Az ok napja", "day", hint="Értesítés, elutasítás, bekötés, hibabejelentés vagy halál"),
        Input("end_date", "Utolsó nap", "day"),
        Input("new_address", "Új cím"),
        Input("promised_date", "Vállalt későbbi nap", "day", hint="Ha a válaszban későbbi napot jelöltünk meg"),
        Input("speed", "Sebesség csomagváltáskor", "choice", choices={"same": "Nem változik", "changed": "Változik"}),
        Input("new_holder", "Új előfizető"),
        Input("monthly_fee", "Havi díj", "forints", hint="A kötbér alapja"),
        Input("traffic_fee", "Előző havi forgalmi díj", "forints"),
        Input("mean_paid", "Hathavi átlagdíj", "forints", hint="Az előző hat hónapban fizetett díj havi átlaga"),
        Input("request_fee", "A kérelem díja", "forints", hint="Ha eltér az ÁSZF-ben szereplőtől"),
        Input("exemption", "Nem jár kötbér, mert", "choice", choices=labels.EXEMPTIONS),
        Input("description", "Leírás", "text"),
        Input("evidence", "Bizonyítékok", "text", hint="A bemutatott iratok jegyzéke"),
        Input("outage", "Üzemzavar sorszáma"),
        Input("topic", "Erről volt szó", "choice", choices=labels.INTENTS | labels.REQUEST_TYPES | labels.KINDS),
    )
}
IDENTITY = ("customer_id", "name", "address", "contact", "email")
_SET_BY_THE_BOT = {"outage", "topic", "messenger_id"}
EDITABLE = {name: field for name, field in FIELDS.items() if name not in _SET_BY_THE_BOT}
_BY_KIND = {
    "fault_report": ("service", "severity", "danger", "urgent_visit", "monthly_fee"),
    "complaint": ("evidence",),
    "billing_dispute": ("invoice", "amount", "due_date"),
    "suspension_request": ("start_date", "months", "end_date", "contract_type"),
    "termination": ("contract_type", "term_end", "ground", "ground_date", "end_date"),
    "request": ("request_type", "start_date", "new_address", "monthly_fee", "request_fee"),
    "callback": (),
}


def inputs_for(kind: str, profile: Profile) -> list[Input]:
    names = {*IDENTITY, "description", *_BY_KIND[kind]}
    if kind == "fault_report" and (rule := profile.fault.penalty):
        names.add("mean_paid" if rule.base == "six_month_mean" else "traffic_fee")
    if kind == "request" and any(rule.same_speed for rule in profile.requests.values()):
        names.add("speed")
    return [field for name, field in FIELDS.items() if name in names]


def may_name_a_day(ticket: Ticket) -> bool:
    return ticket.kind == "request" and takes_promised_day(ticket.terms, ticket.fields.get("request_type"))


def inputs_of(ticket: Ticket, also: Iterable[str] = ()) -> list[Input]:
    """Those of its kind, and any other that it holds. A choice also offers the value that is stored."""
    names = {*(field.name for field in inputs_for(ticket.kind, ticket.terms.profile)), *ticket.fields, *also}
    if ticket.kind in ("fault_report", "request"):
        names.add("exemption")
    if may_name_a_day(ticket):
        names.add("promised_date")
    inputs = []
    for field in (field for name, field in EDITABLE.items() if name in names):
        if field.choices and (stored := ticket.fields.get(field.name)):
            field = replace(field, choices={**field.choices, stored: shown(field.name, stored)})
        inputs.append(field)
    return inputs


def check_together(values: Mapping[str, Any]) -> None:
    first, last = values.get("start_date"), values.get("end_date")
    if first and last and last < first:
        raise FormError(end_date="Az utolsó nap nem lehet korábbi az elsőnél.")


def label(name: str) -> str:
    return FIELDS[name].label if name in FIELDS else name


def shown(name: str, value: Any) -> str:
    field = FIELDS.get(name)
    if value is None or field is None:
        return "" if value is None else str(value)
    if name == "service":
        return hungarian.listing([labels.SERVICES.get(one, one).lower() for one in value.split("+")]).capitalize()
    if field.type == "forints":
        return hungarian.forints(value)
    if field.type == "day":
        return hungarian.day(date.fromisoformat(value))
    return field.choices.get(value, str(value))
