from bot.register.subscribers import Subscriber
from tests.staff import text_of
from tests.support import ANNA

CALL = ANNA | {"kind": "fault_report", "channel": "phone", "severity": "outage", "description": "Nincs net"}


def test_a_letter_counts_from_when_it_came(clerk, site):
    form = CALL | {"kind": "complaint", "channel": "letter", "received_at": "2026-11-24T09:00"}
    page = text_of(clerk.send_form("/desk/new", **form))
    [ticket] = site.tickets()
    assert (ticket["channel"], ticket["deadlines"]["answer"]["due"]) == ("letter", "2026-12-24")
    assert "severity" not in ticket["fields"]
    assert "Teszt Elek A bejelentést felvettem" in page


def test_a_listed_subscriber_is_verified_and_filed_once(clerk, site):
    site.services.register.subscribers.replace_all(
        [Subscriber("104233", "Kiss Anna", ANNA["address"], monthly_fee=6000)]
    )
    form = clerk.tokens() | CALL
    assert clerk.post("/desk/new", data=form).url == clerk.post("/desk/new", data=form).url
    [ticket] = site.tickets()
    assert (ticket["verified"], ticket["fields"]["monthly_fee"]) == (True, 6000)


def test_bad_input_is_named_and_nothing_is_lost(clerk, site):
    for wrong, reason in (
        ({"contact": "12"}, "Telefonszámot"),
        ({"monthly_fee": "7,5"}, "Egész forintösszeget"),
        ({"received_at": "2026-12-19T09:00"}, "nem lehet a jövőben"),
        ({"name": "x" * 501}, "Legfeljebb 500 karakter"),
        ({"kind": "request"}, "Válasszon"),
    ):
        response = clerk.send_form("/desk/new", **CALL | wrong)
        assert (response.status_code, reason in response.text, "Nincs net" in response.text) == (422, True, True)
    assert site.tickets() == []


def test_the_clerk_decides_whether_it_is_the_same_fault(clerk, books, site):
    number = books.file("2026-12-15T10:00")
    books.record(number, "repaired", "2026-12-17T10:00")
    assert "Ugyanaz a hiba?" in clerk.send_form("/desk/new", **CALL).text
    clerk.send_form("/desk/new", **CALL, same_as=number)
    assert [ticket["status"] for ticket in site.tickets()] == ["open"]
    clerk.send_form("/desk/new", **CALL, same_as="none")
    assert len(site.tickets()) == 2


def test_a_call_from_before_the_bots_ticket_is_asked_about_and_moves_the_deadline(clerk, books, site):
    number = books.file()
    asked = clerk.send_form("/desk/new", **CALL, received_at="2026-12-17T11:00")
    assert "Ugyanaz a hiba?" in asked.text
    clerk.form_in(asked, "report").send(same_as=number)
    assert [ticket["deadlines"]["repair"]["due"] for ticket in site.tickets()] == ["2026-12-20T11:00:00+01:00"]


def test_an_unlikely_time_of_receipt_is_questioned_once(clerk, site):
    asked = clerk.send_form("/desk/new", **CALL, received_at="2025-12-18T09:00")
    assert ("365 nap telt el" in asked.text, site.tickets()) == (True, [])
    form = clerk.form_in(asked, "report")
    assert form.send(received_at="2024-12-18T09:00", was_sure="2025-12-18T09:00").status_code == 422
    form.send(was_sure="2025-12-18T09:00")
    assert [ticket["number"] for ticket in site.tickets()] == ["H-2025-000001"]


def test_a_refused_form_keeps_nothing_of_the_subscriber_whose_id_was_replaced(clerk, site):
    anna = Subscriber("104233", "Kiss Anna", ANNA["address"], "anna@example.com")
    site.services.register.subscribers.replace_all([anna, Subscriber("200003", "Tóth Ödön", "8060 Mór, Akác utca 9.")])
    page = clerk.form_in(clerk.get("/desk/new"), "report").send(kind="complaint", customer_id="104233")
    assert clerk.form_in(page, "report").values["email"] == anna.email
    page = clerk.form_in(page, "report").send(customer_id="200003", description="Hangos a szerelő")
    clerk.form_in(page, "report").send()
    [ticket] = site.tickets()
    assert (ticket["fields"]["name"], "email" in ticket["fields"], ticket["verified"]) == ("Tóth Ödön", False, True)


def test_a_suspension_cannot_end_before_it_starts(clerk):
    form = CALL | {"kind": "suspension_request", "start_date": "2027-02-01", "end_date": "2027-01-01"}
    assert "nem lehet korábbi az elsőnél" in clerk.send_form("/desk/new", **form).text


def test_a_danger_can_be_marked(clerk):
    assert "Veszélyt jelzett" in clerk.send_form("/desk/new", **CALL, danger="reported").text
