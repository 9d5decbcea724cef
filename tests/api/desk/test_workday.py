"""Owners, unread marks, the way through the queue, visits, equipment, and closing a complaint."""

import re

import pytest

from bot.register.subscribers import Line, Subscriber
from tests.staff import Clerk, numbers_in, text_of


@pytest.fixture
def bea(site):
    link = site.services.register.staff.new_link(site.services.now())
    with Clerk(site) as client:
        client.join("bea", "Minta Bea", f"/desk/setup?token={link}")
        yield client


def owner_form(clerk, number):
    return clerk.form_in(clerk.get(f"/desk/tickets/{number}"), "owner")


def view(clerk, name):
    return numbers_in(clerk.read("/desk", view=name))


def first_buttons(clerk, number):
    return re.findall(r'class="button primary" href="\?step=(\w+)', clerk.get(f"/desk/tickets/{number}").text)


def following(page):
    return numbers_in(re.search(r'id="next" href="([^"]*)"', page.text)[1])


def test_of_two_who_take_a_ticket_the_second_is_told(clerk, bea, books):
    number = books.file()
    his, hers = owner_form(clerk, number), owner_form(bea, number)
    for _ in range(2):
        hers.send(mine="1").raise_for_status()
    assert "Közben Minta Bea lett az ügy felelőse" in text_of(his.send(mine="1"))
    assert books.events(number) == ["assigned"]
    assert (view(bea, "mine"), view(clerk, "mine")) == ([number], [])
    assert "Felelős: Minta Bea" in clerk.read("/desk")

    assert owner_form(clerk, number).send(owner="999").status_code == 422
    owner_form(clerk, number).send(owner="")
    assert view(bea, "mine") == []


def test_what_a_subscriber_adds_is_unread_until_the_owner_has_seen_it(clerk, bea, books, clock):
    number = books.file()
    assert view(clerk, "unread") == [number]
    owner_form(bea, number).send(mine="1")
    books.record(number, "withdrawn")
    assert view(clerk, "unread") == []

    books.services.register.intake.amend(number, {}, "Mégsem jó.", clock(), channel="widget")
    clerk.get(f"/desk/tickets/{number}")
    assert "Új üzenet" in bea.read("/desk", view="unread")
    bea.get(f"/desk/tickets/{number}")
    assert view(bea, "unread") == []


def test_the_next_ticket_skips_a_colleagues_and_survives_the_step(clerk, bea, books):
    first, second, hers, last = (books.file(f"2026-12-18T1{hour}:00") for hour in range(4))
    owner_form(bea, hers).send(mine="1")
    assert following(clerk.get(f"/desk/tickets/{first}")) == [second]
    assert following(clerk.step(second, "withdrawn", note="Visszavonta.")) == [last]
    assert following(clerk.get(f"/desk/tickets/{last}")) == [first]


def test_the_likely_steps_follow_the_ticket(clerk, books):
    number = books.file()
    assert first_buttons(clerk, number) == ["visit_scheduled", "repaired"]
    clerk.step(number, "visit_scheduled", start="2026-12-19T08:00")
    assert first_buttons(clerk, number) == ["repaired", "repair_failed"]
    books.record(number, "repaired")
    assert first_buttons(clerk, number) == ["notified"]
    assert first_buttons(clerk, books.file(kind="complaint")) == ["upheld", "rejected"]
    assert first_buttons(clerk, books.file(kind="callback")) == ["answered"]


def test_a_repair_that_was_written_twice_is_offered_again(clerk, books):
    for cause in ("Beázott elosztó", "Beázott elosztó", "Kovácsék kutyája elrágta"):
        clerk.step(books.file(), "repaired", cause=cause, note="Kicseréltük.")
    page = clerk.get(f"/desk/tickets/{books.file()}").text
    assert re.findall(r'data-cause="([^"]*)" data-note="([^"]*)"', page) == [("Beázott elosztó", "Kicseréltük.")]


def test_a_visit_is_on_its_row_in_the_search_and_on_its_day_only(clerk, books, clock):
    late, early = books.file(), books.file()
    clerk.step(late, "visit_scheduled", start="2026-12-21T08:00", technician="Pista")
    clerk.step(late, "visit_scheduled", start="2026-12-22T12:00", technician="Pista", note="Létra kell.")
    clerk.step(early, "visit_scheduled", start="2026-12-22T08:00", technician="Józsi")
    assert "Kiszállás: dec. 22., kedd 12:00, Pista" in clerk.read("/desk")
    assert numbers_in(clerk.read("/desk", q="pista letra")) == [late]
    assert "A következő: dec. 22., kedd" in clerk.read("/desk/visits", day="2026-12-21")
    assert numbers_in(clerk.read("/desk/visits", day="2026-12-22")) == [early, late]
    his = clerk.read("/desk/visits", day="2026-12-22", technician="pista")
    assert numbers_in(his) == [late] and "12:00–16:00" in his and "Fő utca 12." in his and "Létra kell." in his

    books.record(early, "repaired")
    assert "Már nem kell kimenni: hiba kijavítva" in clerk.read("/desk/visits", day="2026-12-22")


def test_equipment_stays_in_view_until_it_is_back_and_an_early_end_is_warned_of(clerk, books, clock):
    number = books.file(kind="termination", contract_type="open_ended")
    assert "Még korai: a szerződés utolsó napja" in clerk.read(f"/desk/tickets/{number}")
    page = text_of(clerk.step(number, "carried_out"))
    assert "Eszköz kint van" in page and "Nincs teendő" not in page
    assert view(clerk, "equipment") == [number] and first_buttons(clerk, number) == ["equipment_returned"]
    clerk.step(number, "equipment_returned")
    assert view(clerk, "equipment") == []


def test_a_complaint_closes_only_with_a_decision_and_a_written_answer(clerk, books):
    number = books.file(kind="complaint", description="Nem jött a szerelő.")
    path = f"/desk/tickets/{number}"
    assert "csak döntéssel" in text_of(clerk.send_form(path, type="answered", method="letter"))
    assert "helyt adunk neki" in text_of(clerk.send_form(f"{path}/letter", type="upheld", note="Igaza van."))
    clerk.step(number, "upheld", note="Igaza van.")
    assert clerk.step(number, "answered", method="phone").status_code == 422
    letter, record = clerk.read(f"{path}/letter"), clerk.read(f"{path}/record")
    assert "helyt adunk neki" in letter and "Jegyzőkönyv fogyasztói panaszról" in letter
    for said in (number, "Kiss Anna", "Fő utca 12.", "Nem jött a szerelő.", "A panasznak helyt adunk. Igaza van."):
        assert said in record
    clerk.step(number, "answered", method="letter")
    assert books.events(number) == ["upheld", "answered"]


def test_a_subscriber_is_found_by_name_address_or_phone(clerk, site):
    lines = (Line("Mór, Akác utca 4.", "", None), Line("Velence, Nád utca 5.", "", None))
    site.services.register.subscribers.replace_all(
        [
            Subscriber("004711", "Szűcs Ödön", "Mór, Akác utca 4.", "odon@example.com", "+36 30 111 2233", lines=lines),
            Subscriber("104233", "Kiss Anna", "Mór, Akác utca 41."),
        ]
    )
    for typed in ("Szűcs", "odon szucs", "06 30 111 2233", "1112233", "velence nád", "odon@example.com", "4711"):
        for page in (clerk.read("/desk/subscribers", who=typed), clerk.read("/desk/subscriber", customer_id=typed)):
            assert "Szűcs Ödön" in page and "Kiss Anna" not in page
    assert re.search("Szűcs Ödön.*Kiss Anna", clerk.read("/desk/subscribers", who="Akác utca 4"))
    assert "Nincs ilyen előfizető" in clerk.read("/desk/subscribers", who="*[")
