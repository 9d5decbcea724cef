import re

import pytest

from bot.register import store
from bot.register.subscribers import Subscriber
from bot.terms.events import KINDS
from tests.staff import Books, Clerk, text_of
from tests.support import ANNA, at

FAULT = [
    ("acknowledged", {"method": "phone"}),
    ("investigated", {"note": "Nincs jel"}),
    ("visit_scheduled", {"start": "2026-12-19T16:00"}),
    ("paused", {"reason": "visit_declined"}),
    ("resumed", {}),
    ("repair_failed", {"note": "Nincs alkatrész"}),
    ("repaired", {"cause": "Modem", "note": "Csere"}),
    ("notified", {"method": "sms"}),
    ("reported_again", {}),
    ("not_our_fault", {"cause": "Saját router", "note": "A mérés rendben"}),
    ("notified", {"method": "in_person"}),
]
LIVES = {
    "fault_report": FAULT,
    "complaint": [("upheld", {"note": "Igaza van"}), ("answered", {"method": "letter"})],
    "billing_dispute": [("rejected", {"note": "A számla helyes"}), ("answered", {"method": "letter"})],
    "suspension_request": [("carried_out", {}), ("restored", {})],
    "termination": [("carried_out", {}), ("equipment_returned", {})],
    "request": [("paused", {"reason": "documents"}), ("withdrawn", {"note": "Mégsem költözik"})],
    "callback": [("note", {"note": "Nem vette fel"}), ("answered", {"method": "phone"})],
}


def step(clerk, number, event_type, **form):
    return clerk.send_form(f"/desk/tickets/{number}", type=event_type, **form)


def on_offer(clerk, number):
    return re.findall(r'<form id="step-(\w+)"', clerk.get(f"/desk/tickets/{number}").text)


def test_every_kind_can_be_taken_to_its_end(clerk, books):
    for kind in KINDS:
        number = books.file(kind=kind, request_type="relocation", start_date="2027-01-01", months=3)
        for event_type, form in LIVES[kind]:
            assert event_type in on_offer(clerk, number)
            assert step(clerk, number, event_type, **form).status_code == 200
        ticket = books.tickets.get(number)
        assert (ticket.status, {event.by for event in ticket.events}) == ("closed", {"Teszt Elek"})
        assert books.events(number) == [event_type for event_type, _ in LIVES[kind]]


def test_only_possible_steps_are_offered(clerk, books):
    assert on_offer(clerk, books.late_fault()) == ["acknowledged", "note", "retracted", "corrected"]


@pytest.mark.parametrize(
    ("event_type", "form", "reason"),
    [
        ("repaired", {"cause": "Modem", "at": "2026-12-19T10:00"}, "nem lehet a jövőben"),
        ("repaired", {"cause": "Modem", "at": "2026-12-01T10:00"}, "nem lehet korábbi a bejelentésnél"),
        ("repaired", {"cause": "Modem", "at": "2026-02-30T10:00"}, "Létező napot"),
        ("repaired", {}, "Ezt ki kell tölteni"),
        ("visit_scheduled", {"start": "2026-12-19T16:30"}, "8 és 20 óra közé"),
        ("notified", {"method": "phone"}, "(Előfizető értesítve, 2026. 12. 18. 22:30) nem lehetséges"),
    ],
)
def test_a_refused_step_says_why_and_keeps_what_was_typed(clerk, books, event_type, form, reason):
    number = books.file()
    response = step(clerk, number, event_type, note="Amit beírtam", **form)
    assert (response.status_code, books.events(number)) == (422, [])
    assert reason in text_of(response)
    assert response.text.count("Amit beírtam") == 1


def test_a_locked_register_keeps_what_was_typed(clerk, books, monkeypatch):
    number = books.file()
    monkeypatch.setattr(store, "WAIT_SECONDS", 0.05)
    with books.tickets.store.transaction():
        response = step(clerk, number, "note", note="Amit beírtam")
    assert (response.status_code, "Amit beírtam" in response.text) == (503, True)


def test_a_form_sent_twice_is_recorded_once(clerk, books):
    number, form = books.file(), clerk.tokens() | {"type": "paused", "reason": "third_party"}
    assert [clerk.post(f"/desk/tickets/{number}", data=form).status_code for _ in range(2)] == [200, 200]
    assert books.events(number) == ["paused"]


def test_the_minute_of_the_report_is_not_before_it(clerk, books):
    number = books.file("2026-12-18T20:00:40")
    step(clerk, number, "acknowledged", method="phone", at="2026-12-18T20:00")
    assert books.tickets.get(number).events[0].at == at("2026-12-18T20:00:40")


def test_a_correction_holds_only_what_this_clerk_changed(clerk, books):
    number = books.file()
    books.record(number, "corrected", fields={"name": "Kiss Anna Mária"})
    form = {"name": "Kiss Anna", "was_name": "Kiss Anna", "severity": "", "was_severity": "outage"}
    page = step(clerk, number, "corrected", monthly_fee="7 490 Ft", contact="06-20/000-0042", **form)
    changes = {"contact": "+36 20 000 0042", "severity": None, "monthly_fee": 7490}
    assert books.tickets.get(number).events[-1].data == {"fields": changes}
    assert "Név eredetileg: Kiss Anna" in text_of(page)
    assert "Ez nem érvényes e-mail-cím" in step(clerk, number, "corrected", email="anna@").text


def test_verifying_brings_the_fee_from_the_customer_list(clerk, books, site):
    site.services.register.subscribers.replace_all(
        [Subscriber("104233", "Kiss Anna", ANNA["address"], monthly_fee=9000)]
    )
    number = books.late_fault(verified=False, monthly_fee=None)
    assert "Kötbér jár, de a kiszámításához hiányzik egy adat" in clerk.read(f"/desk/tickets/{number}")
    page = text_of(step(clerk, number, "verified", note="Visszahívtam"))
    assert "2 nap × 8 × 9 000 Ft / 30 = 4 800 Ft" in page
    assert "Nem azonosított" not in page


def test_a_new_kind_brings_its_own_deadline(clerk, books):
    page = step(clerk, books.file(), "kind_changed", kind="complaint")
    assert "Válasz: 2027. jan. 17., vasárnap" in text_of(page)


def test_a_rejection_can_be_read_before_it_is_recorded_and_printed_after(clerk, books):
    number = books.file(kind="complaint")
    assert clerk.get(f"/desk/tickets/{number}/letter").status_code == 404
    draft = text_of(clerk.send_form(f"/desk/tickets/{number}/letter", note="A szerelő ott volt."))
    assert books.events(number) == []
    assert step(clerk, number, "rejected").status_code == 422
    step(clerk, number, "rejected", note="A szerelő ott volt.")
    for letter in (draft, clerk.read(f"/desk/tickets/{number}/letter")):
        assert "A szerelő ott volt." in letter
        assert "Hosszúsétatér" in letter  # the conciliation board of the subscriber's county


def test_the_five_day_rule_shows_where_it_may_hold(start_site):
    site = start_site(provider="vertigo-2018")
    number = Books(site.services).file(kind="billing_dispute", due_date="2026-12-28")
    with Clerk(site) as clerk:
        assert "elutasítható: dec. 23., szerda" in text_of(clerk.join())
        assert "eddig nem utasítjuk el: dec. 23., szerda" in clerk.read(f"/desk/tickets/{number}")


def test_a_call_is_recorded_with_one_click(clerk, books):
    number = books.file()
    books.record(number, "repaired")
    assert ANNA["contact"] in clerk.read("/desk/calls")
    assert "senkit sem kell értesíteni" in step(clerk, number, "notified", method="phone", back="calls").text


def test_what_a_subscriber_typed_stays_text(clerk, books):
    hostile = '"><img src=x>{{ 7 * 7 }}'
    names = ("name", "customer_id", "address", "contact", "description", "service", "extra")
    number = books.file("2026-11-02T10:00", **dict.fromkeys(names, hostile))
    books.record(number, "repaired", cause=hostile)
    for path in ("/desk", f"/desk/tickets/{number}", "/desk/calls", "/desk/penalties", f"/desk?q={hostile}"):
        page = clerk.get(path)
        assert "<img src=x" not in page.text
        assert hostile in text_of(page)


def test_a_mistaken_step_can_be_taken_back_and_stays_in_the_timeline(clerk, books):
    number = books.file()
    assert "retracted" not in on_offer(clerk, number)
    step(clerk, number, "repaired", cause="Modem", note="Csere")
    step(clerk, number, "note", note="Ez a szomszéd ügye volt")
    page = step(clerk, number, "retracted", note="Másik ügy")
    assert "Hiba kijavítva (érvénytelenítve)" in page.text
    assert (books.tickets.get(number).status, books.tickets.count("attend_by IS NOT NULL")) == ("open", 1)


def test_the_time_of_receipt_is_corrected_with_a_trace(clerk, books):
    number = books.file()
    page = text_of(clerk.step(number, "corrected", received_at="2026-12-17T11:00"))
    assert "Javítás: dec. 20., vasárnap 11:00" in page and "Az időpont eredetileg: 2026. 12. 18. 22:30" in page
    assert clerk.step(number, "investigated", note="Nincs jel", at="2026-12-17T15:00").status_code == 200
    assert "nem lehet későbbi" in clerk.step(number, "corrected", received_at="2026-12-17T16:00").text
    assert "Nem írta el az évet" in clerk.step(number, "corrected", received_at="2025-12-17T11:00").text


def test_a_ticket_from_the_future_says_so_and_can_be_put_right(clerk, site):
    body = {"kind": "complaint", "received_at": "2062-12-17T10:00", "fields": ANNA}
    number = site.api.post("/api/tickets", json=body).json()["number"]
    assert "Előbb javítsa a beérkezés idejét" in clerk.step(number, "upheld", note="Igaza van").text
    assert "jövőben van" not in clerk.step(number, "corrected", received_at="2026-12-17T10:00").text
    assert clerk.step(number, "upheld", note="Igaza van").status_code == 200


def test_a_wrong_time_is_mended_under_the_steps_that_rest_on_it(clerk, books):
    number = books.late_fault()
    books.record(number, "penalty_paid")
    assert "Előbb azt érvénytelenítse" in clerk.step(number, "retracted", step="0", note="Téves").text
    page = text_of(clerk.step(number, "retracted", step="0", right_time="2026-11-06T09:00", note="Elírtam"))
    assert books.tickets.get(number).status == "closed" and "1 nap × 8" in page


def test_a_repair_dated_before_another_step_names_the_cure(clerk, books):
    number = books.file("2026-12-18T08:00")
    clerk.step(number, "investigated", note="Nincs jel")
    refused = clerk.step(number, "repaired", cause="Modem", note="Csere", at="2026-12-18T12:00")
    assert "(Kivizsgálva, 2026. 12. 18. 22:30). Ha annak az időpontja téves" in text_of(refused)
    clerk.step(number, "retracted", right_time="2026-12-18T09:00", note="Reggel volt")
    assert clerk.step(number, "repaired", cause="Modem", note="Csere", at="2026-12-18T12:00").status_code == 200


def test_a_sent_letter_stays_as_it_was_and_a_draft_says_that_it_is_one(clerk, books):
    number = books.file(kind="complaint")
    draft = clerk.send_form(f"/desk/tickets/{number}/letter", note="Indok.").text
    assert "TERVEZET" in draft.partition("<article")[2]
    clerk.step(number, "rejected", note="Indok.")
    clerk.step(number, "answered", method="letter")
    clerk.step(number, "corrected", address="7621 Pécs, Király utca 1.")
    assert "Baranya" not in clerk.read(f"/desk/tickets/{number}/letter")


def test_an_unconfirmed_termination_is_a_question_until_it_is_confirmed(clerk, books):
    number = books.file("2026-12-18T22:00", "termination", unfinished=True, end_date="2026-12-18")
    assert "Szerződés vége" not in clerk.read("/desk") and "kérdezzen rá" in clerk.read("/desk")
    assert "Csak ha megerősíti" in clerk.read(f"/desk/tickets/{number}")
    assert "nem erősítette meg: 1 felmondás" in clerk.read("/desk/reports")
    assert "carried_out" not in on_offer(clerk, number)
    assert "Félbemaradt" not in text_of(clerk.step(number, "confirmed", note="Felhívtam"))
    assert "carried_out" in on_offer(clerk, number)


def test_two_terminations_of_one_subscriber_are_pointed_out(clerk, books):
    first, second = books.file(kind="termination"), books.file(kind="termination")
    books.file(kind="termination", unfinished=True)
    assert clerk.read("/desk").count("Több felmondása is van") == 2
    assert f"másik felmondás is nyitva van: {second} ." in clerk.read(f"/desk/tickets/{first}")
    clerk.step(second, "withdrawn", note="Kétszer szerepel")
    assert "Több felmondása" not in clerk.read("/desk")


def test_a_suspension_with_no_end_is_never_late(clerk, books, site, clock):
    number = books.file("2026-12-10T10:00", "suspension_request", start_date="2026-12-15")
    assert "késés" not in text_of(clerk.step(number, "carried_out"))
    assert "ugyelet_overdue_tickets 0.0" in site.api.get("/metrics").text
    assert "nem lehet korábbi az elsőnél" in clerk.step(number, "corrected", end_date="2026-12-14").text


def test_a_withdrawn_duplicate_is_not_late_and_owes_nothing(clerk, books):
    page = text_of(clerk.step(books.file("2026-11-02T10:00"), "withdrawn", note="Kétszer", exemption="duplicate"))
    assert "Késve teljesült" not in page and "nap × 8" not in page


def test_the_calls_list_takes_the_phone_number_from_the_customer_list(clerk, books, site):
    listed = Subscriber("104233", "Kiss Anna", ANNA["address"], phone="+36 20 000 0042")
    site.services.register.subscribers.replace_all([listed])
    books.record(books.file(contact=None), "repaired")
    assert listed.phone in clerk.read("/desk/calls")


def test_a_mended_time_undoes_no_later_correction(clerk, books):
    number = books.file("2026-12-18T08:00")
    clerk.step(number, "reported_again", contact="06 20 000 0001")
    clerk.step(number, "corrected", contact="06 20 000 0002")
    clerk.step(number, "retracted", right_time="2026-12-18T09:00", note="Reggel volt")
    ticket = books.tickets.get(number)
    assert (ticket.progress.when("reported_again"), ticket.fields["contact"]) == (
        at("2026-12-18T09:00"),
        "+36 20 000 0002",
    )
