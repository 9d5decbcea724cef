"""Working as a clerk in tests: recording in the register, and using the desk over HTTP."""

import html
import re
from html.parser import HTMLParser

import httpx

from bot.terms.events import Event
from bot.terms.ticket import Report
from tests.support import ANNA, at

PASSWORD = "tavaszi szél vizet"


class Books:
    """Files tickets and events at any time that is not after the clock."""

    def __init__(self, services):
        self.services, self.tickets = services, services.register.tickets

    def file(self, when=None, kind="fault_report", *, verified=True, unfinished=False, **fields):
        when = at(when) if when else self.services.now()
        usual = {"service": "internet", "severity": "outage", "monthly_fee": 6000} if kind == "fault_report" else {}
        report = Report(kind, when, ANNA | usual | fields, "widget", verified, unfinished)
        return self.tickets.file(report, self.services.terms, when).number

    def record(self, number, event_type, when=None, **data):
        when = at(when) if when else self.services.now()
        return self.tickets.add_event(number, Event(event_type, when, "Teszt Elek", data=data), when)

    def late_fault(self, **fields):
        """Repaired and notified two started days late: 3,200 Ft for an outage at 6,000 Ft a month."""
        number = self.file("2026-11-02T10:00", **fields)
        self.record(number, "repaired", "2026-11-06T11:00", cause="Kábelszakadás")
        self.record(number, "notified", "2026-11-06T11:00", method="phone")
        return number

    def events(self, number):
        return [event.type for event in self.tickets.get(number).events]


class Form(HTMLParser):
    """One form of a page, with the values that a browser would send."""

    def __init__(self, client, page, form_id):
        super().__init__()
        self.client, self.values, self._id, self._inside, self._open = client, {}, form_id, False, None
        self.feed(page.text)
        assert self.values, f"the page has no form {form_id}"

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self._inside = given.get("id") == self._id
            self._action = given["action"] if self._inside else getattr(self, "_action", None)
        elif not self._inside:
            return
        elif tag in ("select", "textarea"):
            self._open = (tag, given["name"])
            self.values[given["name"]] = ""
        elif tag == "option" and "selected" in given:
            self.values[self._open[1]] = given["value"]
        elif (
            tag == "input"
            and "name" in given
            and (given["type"] not in ("radio", "checkbox", "file") or "checked" in given)
        ):
            self.values[given["name"]] = given.get("value", "")

    def handle_data(self, text):
        if self._open and self._open[0] == "textarea":
            self.values[self._open[1]] += text

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self._open = None
        self._inside &= tag != "form"

    def send(self, files=None, **typed):
        return self.client.post(self._action, data=self.values | typed, files=files)


class Clerk(httpx.Client):
    """A browser without JavaScript."""

    def __init__(self, site):
        super().__init__(base_url=site.url, trust_env=False, follow_redirects=True, timeout=60)
        self.site = site

    def join(self, login="elek", name="Teszt Elek", link=None):
        services = self.site.services
        link = link or f"/desk/setup?token={services.register.staff.new_link(services.now(), manager=True)}"
        return self.send_form(link, name=name, login=login, password_new=PASSWORD, password_again=PASSWORD)

    def sign_in(self, login="elek", password=PASSWORD, path="/desk/login"):
        return self.send_form(path, login=login, password=password)

    def tokens(self):
        return dict(re.findall(r'name="(csrf|key)" value="(\w+)"', self.get("/desk/login").text))

    def send_form(self, path, files=None, **form):
        return self.post(path, data=self.tokens() | form, files=files)

    def form_in(self, page, form_id):
        return Form(self, page, form_id)

    def open_step(self, number, event_type):
        return self.form_in(self.get(f"/desk/tickets/{number}"), f"step-{event_type}")

    def step(self, number, event_type, **typed):
        return self.open_step(number, event_type).send(**typed)

    def read(self, path, **parameters):
        return text_of(self.get(path, params=parameters or None).raise_for_status())


def text_of(response):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


def numbers_in(text):
    return list(dict.fromkeys(re.findall(r"[A-Z]-20\d\d-\d{6}", text)))
