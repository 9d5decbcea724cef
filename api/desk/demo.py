"""Filling an empty store with invented tickets, so that the desk can be seen at once."""

import random
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import Any

import yaml

from api.assistant import Assistant
from api.desk.clusters import watch_clusters
from api.gateway import Incoming
from api.services import Services
from bot.register.subscribers import Subscriber
from bot.terms.calendar import DAY, add_months, day_of, end_of, utc
from bot.terms.events import Event
from bot.terms.profile import Visit
from bot.terms.ticket import Report

Case = dict[str, Any]
CLERK = "Ügyeletes Ubul"
HOUR = timedelta(hours=1)
_ENDINGS = {
    "complaint": "answered",
    "billing_dispute": "answered",
    "callback": "answered",
    "termination": "carried_out",
    "request": "carried_out",
}
_BUSY_HOURS = (1, 1, 0, 0, 0, 1, 2, 4, 7, 8, 7, 6, 5, 5, 5, 6, 7, 9, 12, 13, 11, 8, 4, 2)


def fill(services: Services) -> None:
    script = yaml.safe_load(Path(__file__).with_suffix(".yml").read_text(encoding="utf-8"))
    register, now = services.register, services.now()
    people = [
        Subscriber(str(200100 + index), name, address, None, f"+36 20 000 00{index:02}", 5490 + index % 4 * 1000)
        for index, (name, address) in enumerate(script["subscribers"])
    ]
    with register.store.transaction():
        register.subscribers.replace_all(people)
        for case in sorted([*_history(script["cases"], len(people), now), *script["cases"]], key=lambda c: -c["ago"]):
            _file(services, case, people)
        register.outages.post(**script["outage"], service=None, by=CLERK, now=now - 7 * HOUR)
        for index, (text, guess) in enumerate(script["misunderstood"]):
            register.misunderstood.add(text, guess, now - (3 + 11 * index) * HOUR)
    _chat(services, script["chat"])
    watch_clusters(services)


def _history(models: list[Case], people: int, now: datetime) -> list[Case]:
    """Closed cases of the last month, for the charts."""
    dice, cases = random.Random(1), []
    for index in range(96):
        model, hour = dice.choice(models), dice.choices(range(24), _BUSY_HOURS)[0] + dice.random()
        ago = (now - end_of(day_of(now) - dice.randint(5, 30) * DAY)) / HOUR - hour
        took = dice.triangular(2, 70, 14)
        if model["kind"] == "fault_report":
            repair = [took, "repaired", "Kicseréltük a csatlakozót.", {"cause": "Kontakthiba"}]
            events = [repair, [took + 1, "notified", "", {"method": "phone"}]]
        elif model["kind"] == "suspension_request":
            continue  # it would not be over yet
        else:
            events = [[took, _ENDINGS[model["kind"]], ""]]
            if model["kind"] == "termination" and ago > 14 * 24:
                events.append([took + 7 * 24, "equipment_returned", ""])
        cases.append(model | {"visit": None, "who": index % people, "ago": ago, "events": events, "unfinished": False})
    return cases


def _file(services: Services, case: Case, people: list[Subscriber]) -> None:
    tickets, now, fields = services.register.tickets, services.now(), case["fields"]
    if "who" in case:
        who = people[case["who"]]
        fields = fields | {"name": who.name, "customer_id": who.customer_id, "address": who.address}
        fields |= {"contact": who.phone, "monthly_fee": who.monthly_fee}
    received_at = now - case["ago"] * HOUR
    if case["kind"] == "suspension_request":
        fields |= {"start_date": add_months(day_of(now).replace(day=1), 1)}
    report = Report(case["kind"], received_at, fields, case["channel"], "who" in case, case.get("unfinished", False))
    number = tickets.file(report, services.terms, now).number
    for hours, event_type, *note_and_data in case.get("events", []):
        tickets.add_event(number, Event(event_type, received_at + hours * HOUR, CLERK, *note_and_data), now)
    if case["ago"] > 24:
        services.register.workday.mark_read(number)
    if case.get("visit"):
        technician, note = case["visit"]
        rule = services.terms.profile.fault.visit or Visit(clause="")
        starts = (utc(datetime.combine(day_of(now) + days * DAY, time(rule.earliest))) for days in (0, 1))
        start = next(start for start in starts if start + rule.hours * HOUR > now)
        booked = Event("visit_scheduled", now - HOUR / 20, CLERK, note, {"start": start, "technician": technician})
        tickets.add_event(number, booked, now)


def _chat(services: Services, answers: dict[str, str]) -> None:
    """One fault goes through the real assistant, so that it has a real transcript."""
    gateway, asked = Assistant(services).gateway, "topic"
    for _ in answers:
        replies = gateway.handle(Incoming("widget", "demo", answers[asked]))
        custom = {key: value for reply in replies for key, value in reply.get("custom", {}).items()}
        asked = custom.get("asking", "")
        if "ticket" in custom or asked not in answers:
            break
    gateway.end("widget", "demo")
