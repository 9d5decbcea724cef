"""Whatever two clerks do with forms that may be stale, the queue, the mail, the reports and the API agree.

The moves are drawn with plain seeded dice: in as few runs as the suite can afford, Hypothesis leaves out most rules.
"""

import csv
import io
import re
from collections import Counter
from datetime import timedelta
from random import Random

import pytest

from api.mail.staff import keep_informed
from bot.register import staff
from bot.register.subscribers import Subscriber
from bot.register.urgency import urgency
from bot.terms.calendar import day_of, local, next_opening
from tests.staff import Clerk, numbers_in, text_of
from tests.support import free_port, make_services

PEOPLE = [
    {"customer_id": "400001", "name": "Minta Ilona", "address": "8060 Mór, Fő utca 1."},
    {"customer_id": "400002", "name": "Minta János", "address": "8060 Mór, Akác utca 2."},
    {"customer_id": "999999", "name": "Példa Pál", "address": "8060 Mór, Hegy utca 3."},
]
FEES = {"400001": 12000, "400002": 3000}
TYPED = {"note": "Megjegyzés", "cause": "Modem", "method": "phone", "reason": "third_party"}
STATES = ("credited", "credited", "cancelled")
STEPS = ("paused", "resumed", "repaired", "notified", "reported_again", "retracted", "upheld", "answered", "withdrawn")


class TwoClerks:
    def __init__(self, site, clock, clerks, dice):
        self.site, self.clock, self.clerks, self.dice = site, clock, clerks, dice
        self.register, self.seen, self.forms, self.numbers = site.services.register, Counter(), [], []
        mail = {"smtp_host": "127.0.0.1", "smtp_port": free_port(), "mail_from": "ugyelet@example.com"}
        self.mail = make_services(site.services.settings.home, clock, staff_emails="iroda@example.com", **mail)
        self.register.subscribers.replace_all(
            Subscriber(**who, monthly_fee=FEES[who["customer_id"]]) for who in PEOPLE[:2]
        )

    def report(self, kind):
        form = self.dice.choice(PEOPLE[:2]) | {
            "kind": kind,
            "channel": "phone",
            "severity": "outage",
            "description": "Baj",
        }
        filed = self.clerks[0].send_form("/desk/new", **form, received_at=self.ago(), same_as="none")
        self.numbers.append(filed.raise_for_status().url.path.rpartition("/")[2])

    def take_a_step(self):
        """Both draw the page before either sends, and the second may leave their form open."""
        number = self.dice.choice(self.numbers)
        first, second = (self.draw(clerk, number) for clerk in self.dice.sample(self.clerks, 2))
        self.send(*first)
        self.forms.append(second)

    def send_an_old_form(self):
        if self.forms:
            self.send(*self.forms.pop(self.dice.randrange(len(self.forms))))

    def correct(self):
        number, typed = self.dice.choice(self.numbers), self.dice.choice([*PEOPLE, {"received_at": self.ago()}])
        self.send(number, self.dice.choice(self.clerks).open_step(number, "corrected"), typed)

    def bill(self):
        clerk, before, state = self.dice.choice(self.clerks), self.credited(), self.dice.choice(STATES)
        made = clerk.send_form("/desk/penalties/batches")
        if made.status_code == 200:
            exported = sum(int(row["Összeg (Ft)"]) for row in self.sheet(f"{made.url.path}.csv"))
            clerk.form_in(made, "close").send(state=state)
            assert self.credited() - before == exported * (state == "credited")
            self.seen["batch"] += 1

    def next_morning(self):
        self.clock.advance(days=self.dice.randint(1, 3))
        opening = next_opening(self.site.services.terms.profile.office, self.clock())[0]
        self.clock.now = max(self.clock(), opening - timedelta(minutes=30))
        self.all_agree()

    def draw(self, clerk, number):
        page = clerk.get(f"/desk/tickets/{number}").raise_for_status()
        offered = [name for name in STEPS if f'id="step-{name}"' in page.text] or ["note"]
        return number, clerk.form_in(page, f"step-{self.dice.choice(offered)}"), TYPED

    def send(self, number, form, typed):
        before = self.register.tickets.get(number)
        status = form.send(**typed).status_code
        after, step = self.register.tickets.get(number), form.values["type"]
        self.seen[status] += 1
        assert status in (200, 409, 422) and (after.events == before.events) == (status != 200)
        if status == 200 and step not in ("note", "corrected"):
            assert not any(event.is_step for event in before.events[int(form.values["was_events"]) :])
        if status == 200 and step == "retracted":
            assert before.standing.keys() - after.standing.keys() == {int(form.values["step"])}
            self.seen["retracted"] += 1

    def all_agree(self):
        tickets, clerk, now = self.site.tickets(), self.clerks[0], self.clock()
        office = self.site.services.terms.profile.office
        states = {n: urgency(self.register.tickets.get(n), office, now) for n in self.numbers}
        late = {
            t["number"] for t in tickets if any(d.get("late") and "met_at" not in d for d in t["deadlines"].values())
        }
        open_ones = {ticket["number"] for ticket in tickets if ticket["status"] != "closed"}
        soon = {number for number, state in states.items() if state and state.state == "soon"}
        self.seen["late"] += len(late & open_ones)

        for view, expected in (("open", open_ones), ("overdue", late & open_ones), ("soon", soon)):
            assert set(numbers_in(clerk.read("/desk", view=view))) == expected, view
        assert f"ugyelet_overdue_tickets {len(late & open_ones)}.0" in self.site.api.get("/metrics").text

        keep_informed(self.mail)
        key = f"staff:summary:{day_of(now)}:iroda@example.com"
        summary = self.register.outbox.by_key([key])[key].payload
        assert f"{len(open_ones)} nyitott ügy, {len(late & open_ones)} lejárt" in summary["subject"]
        for title, expected in (("Lejárt a határideje", late & open_ones), ("Hamarosan lejár", soon)):
            assert set(numbers_in(summary["body"].partition(title)[2].partition("\n\n")[0])) == expected

        year = {"first": "2026-01-01", "last": "2027-12-31"}
        rows = {row["Ügyszám"]: row for row in self.sheet("/desk/register.csv", **year)}
        share = re.search(r"javítva \((\d+)/(\d+)\)", text_of(clerk.get("/desk/reports", params=year)))
        assert int(share[2]) - int(share[1]) == sum(n[0] == "H" and rows[n]["Késett"] == "igen" for n in rows)
        billed = {row["Ügyszám"]: int(row["Összeg (Ft)"]) for row in self.sheet("/desk/penalties.csv")}
        for ticket in tickets:
            number, fields, total = ticket["number"], ticket["fields"], (ticket["penalty"] or {}).get("total")
            assert rows[number]["Kötbér (Ft)"] == ("" if total is None else str(total))
            assert (ticket["verified"], fields.get("monthly_fee")) == (
                fields["customer_id"] in FEES,
                FEES.get(fields["customer_id"]),
            )
            is_over = ticket["status"] in ("repaired", "closed")
            assert billed.get(number, 0) == max(0, (total or 0) - self.credited([ticket])) * is_over

    def credited(self, tickets=None):
        total = 0
        for ticket in tickets or self.site.tickets():
            void = {event["data"]["step"] for event in ticket["events"] if event["type"] == "retracted"}
            events = [event for position, event in enumerate(ticket["events"]) if position not in void]
            total += sum(event["data"]["amount"] for event in events if event["type"] == "penalty_paid")
        return total

    def sheet(self, path, **parameters):
        text = self.clerks[0].get(path, params=parameters).content.decode("utf-8-sig")
        return list(csv.DictReader(io.StringIO(text), delimiter=";"))

    def ago(self):
        return f"{local(self.clock() - timedelta(hours=self.dice.randrange(150))):%Y-%m-%dT%H:%M}"


@pytest.mark.parametrize("seed", [1])
def test_two_clerks_keep_everything_in_agreement(site, clock, monkeypatch, seed):
    for name in ("IDLE_LIFE", "LONGEST_LIFE"):
        monkeypatch.setattr(staff, name, timedelta(days=365))
    clock.set("2026-10-05T10:00")
    with Clerk(site) as elek, Clerk(site) as vera:
        elek.join(), vera.join("vera", "Próba Vera")
        desk = TwoClerks(site, clock, [elek, vera], dice := Random(seed))
        for kind in ("fault_report", "fault_report", "fault_report", "complaint"):
            desk.report(kind)
        moves = [desk.take_a_step] * 4 + [desk.send_an_old_form] * 2 + [desk.correct, desk.bill, desk.next_morning]
        for _ in range(12):
            for move in dice.sample(moves, len(moves)):
                move()
        desk.next_morning()
    assert all(desk.seen[what] for what in (200, 409, "retracted", "batch", "late")), desk.seen
