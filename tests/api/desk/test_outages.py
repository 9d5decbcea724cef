import re

import pytest

from api.desk.clusters import watch_clusters
from bot.register.subscribers import Subscriber
from tests.staff import Books, numbers_in, text_of
from tests.support import at, make_services

MOR = "8060 Mór, Akác utca 4."
OUTAGE = {"settlement": "mor", "message": "Elvágták a kábelt."}
REPAIR = {"cause": "Elvágott kábel", "note": "Hegesztés"}


def faults(books, *times, address=MOR):
    return [books.file(f"2026-12-18T{time}", address=address) for time in times]


def alerts(services):
    watch_clusters(services)
    return list(services.register.alerts.current().values())


@pytest.mark.parametrize(
    ("times", "count"), [(("18:00", "19:00", "20:00"), 1), (("18:00", "19:00", "20:01"), 0), (("18:00", "18:01"), 0)]
)
def test_three_faults_in_two_hours_raise_an_alert(services, times, count):
    faults(Books(services), *times)
    faults(Books(services), "19:00", address="8053 Bodajk, Rét utca 9.")
    assert len(alerts(services)) == count


def test_a_growing_cluster_is_mailed_once(tmp_path, clock):
    mail = {"smtp_host": "127.0.0.1", "mail_from": "ugyelet@example.com", "staff_emails": ["iroda@example.com"]}
    services = make_services(tmp_path, clock, **mail)
    faults(Books(services), "18:00", "18:10", "18:20")
    assert alerts(services)[0].startswith("Mór: 3 hibabejelentés")
    faults(Books(services), "22:00")
    assert alerts(services)[0].startswith("Mór: 4 hibabejelentés")
    assert services.register.outbox.pending() == 1


def test_a_dismissed_cluster_returns_only_with_new_faults(clerk, books, clock):
    faults(books, "18:00", "18:10", "18:20")
    clerk.send_form("/desk/outages/dismiss", settlement="Mór")
    assert alerts(books.services) == []
    clock.advance(hours=1)
    faults(books, "23:00", "23:10", "23:20")
    assert len(alerts(books.services)) == 1


def test_posting_an_outage_ends_the_alert_and_tells_the_bot(clerk, books):
    faults(books, "18:00", "18:10", "18:20")
    assert alerts(books.services)
    assert "Nem ismerek ilyen települést" in clerk.send_form("/desk/outages", **OUTAGE | {"settlement": "Mrór"}).text
    for _ in range(2):
        page = text_of(clerk.send_form("/desk/outages", **OUTAGE))
    assert page.count("3 nyitott bejelentés") == 1
    assert alerts(books.services) == []
    assert books.services.register.outages.affecting(MOR, "tv").message == OUTAGE["message"]


def test_the_ticked_faults_are_closed_together(clerk, books):
    earlier, kept = faults(books, "18:00", "18:10")
    faults(books, "18:20", address="8060 Mór, Szőlő utca 2.")
    clerk.send_form("/desk/outages", **OUTAGE, street="Akác u.")
    linked = books.file(address="ismeretlen", outage=1)
    assert numbers_in(clerk.read("/desk/outages/1")) == [earlier, kept, linked]

    page = clerk.send_form("/desk/outages/1", ticket=[earlier, linked], at="2026-12-18T20:00", **REPAIR)
    assert [books.events(number) for number in (earlier, kept, linked)] == [["repaired"], [], ["repaired"]]
    times = [books.tickets.get(number).events[0].at for number in (earlier, linked)]
    assert times == [at("2026-12-18T20:00"), at("2026-12-18T22:30")]
    assert books.services.register.outages.current() == []
    assert "1 ügy nyitva maradt" in page.text and numbers_in(page.text) == [kept]


def form_of(page):
    """What a browser would send of the hidden and ticked inputs."""
    form = {}
    for tag in re.findall(r'<input type="(?:hidden[^>]*|checkbox[^>]* checked)>', page.text):
        if name := re.search(r'name="(ticket|shown|others|understood)"(?: value="([^"]*)")?', tag):
            form.setdefault(name[1], []).append(name[2] or ("on" if name[1] == "others" else ""))
    return form


def test_what_was_understood_is_shown_before_posting(clerk, books):
    register = books.services.register
    register.subscribers.replace_all([Subscriber("1", "A", "8060 Mór, Vértes utca 5."), Subscriber("2", "B", MOR)])
    typed = OUTAGE | {"settlement": "mor, Bodajk", "street": "Mór: Akác és Vétres u. 1-20"}
    shown = clerk.send_form("/desk/outages", **typed | form_of(clerk.get("/desk/outages")))
    assert "Mór Akác utca, Vétres utca 1–20. Bodajk Az egész település" in text_of(shown)
    assert text_of(shown).count("senki sem lakik") == 1 and "Erre gondolt: Vértes utca?" in shown.text

    typed["street"] = "Mór: Akác utca"
    shown = clerk.send_form("/desk/outages", **typed | form_of(shown))
    assert register.outages.current() == []
    clerk.send_form("/desk/outages", **typed | form_of(shown))
    assert [register.outages.affecting(place, None).settlement for place in (MOR, "Bodajk")] == ["Mór", "Bodajk"]
    assert register.outages.affecting("Mór", None) is None


def test_an_outage_is_updated_and_withdrawn(clerk, books):
    outages, (fault,) = books.services.register.outages, faults(books, "18:00")
    for message in ("14 órára kész.", "Csak holnap lesz kész."):
        clerk.send_form("/desk/outages", **OUTAGE | {"message": message})
    assert [outage.message for outage in outages.current()] == ["Csak holnap lesz kész."]
    clerk.send_form("/desk/outages/1/edit", **OUTAGE | form_of(clerk.get("/desk/outages/1/edit")))
    assert outages.affecting("Mór", "tv").message == OUTAGE["message"]
    clerk.send_form("/desk/outages/1/withdraw")
    assert (outages.affecting(MOR, "tv"), books.events(fault)) == (None, [])
    assert clerk.send_form("/desk/outages/1/edit", **OUTAGE).status_code == 404


def test_closing_takes_only_the_faults_that_belong_and_those_that_came_meanwhile(clerk, books):
    own, unticked = (books.file(address=MOR, service="tv") for _ in range(2))
    wider, old = (
        books.file(address=MOR, service="internet+tv"),
        books.file("2026-12-15T10:00", address=MOR, service="tv"),
    )
    danger = books.file(address=MOR, service="tv", danger="Leszakadt a kábel")
    clerk.send_form("/desk/outages", **OUTAGE, service="tv")
    form = form_of(clerk.get("/desk/outages/1"))
    assert form["ticket"] == [own, unticked]

    late = books.file(address=MOR, service="tv", outage=1)
    assert clerk.send_form("/desk/outages/1", **form).status_code == 422
    page = clerk.send_form("/desk/outages/1", **form | REPAIR | {"ticket": [own, danger]})
    assert books.events(own) == books.events(late) == ["repaired"]
    assert numbers_in(page.text) == [danger, old, wider, unticked]


def test_the_faults_of_other_pages_are_closed_too(clerk, books):
    numbers = faults(books, *["18:00"] * 53)
    clerk.send_form("/desk/outages", **OUTAGE)
    page = clerk.get("/desk/outages/1")
    assert len(numbers_in(page.text)) == 50 and "A többi oldal 3 " in page.text
    clerk.send_form("/desk/outages/1", **form_of(page) | REPAIR | {"ticket": numbers[:1], "goes_on": "1"})
    assert "52 nyitott bejelentés" in clerk.read("/desk/outages")
    assert "Nem maradt" in clerk.send_form("/desk/outages/1", **form_of(clerk.get("/desk/outages/1")) | REPAIR).text


def test_an_outage_ends_without_a_cause_if_nothing_is_ticked(clerk, books):
    faults(books, "18:00")
    clerk.send_form("/desk/outages", **OUTAGE)
    assert clerk.send_form("/desk/outages/1", at="2026-12-19T08:00").status_code == 422
    assert "1 ügy nyitva maradt" in clerk.send_form("/desk/outages/1").text
