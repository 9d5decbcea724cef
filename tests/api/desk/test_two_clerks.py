"""Forms that were drawn before a colleague changed the ticket."""

import pytest

from tests.staff import Clerk, text_of

REPAIR = {"cause": "Modem", "note": "Csere"}


@pytest.fixture
def other(site, clerk):
    with Clerk(site) as client:
        client.join("vera", "Próba Vera").raise_for_status()
        yield client


def standing(books, number):
    return [event.type for event in books.tickets.get(number).standing_events]


def test_a_retraction_voids_its_own_step_and_not_the_colleagues(clerk, other, books):
    number = books.file()
    clerk.step(number, "visit_scheduled", start="2026-12-19T10:00")
    form = clerk.open_step(number, "retracted")
    other.step(number, "repaired", **REPAIR)
    told = form.send(note="Rossz nap")
    assert (told.status_code, standing(books, number)) == (409, ["visit_scheduled", "repaired"])
    assert "megváltozott" in told.text and "Próba Vera" in text_of(told)
    clerk.form_in(told, "step-retracted").send()
    assert (standing(books, number), books.tickets.get(number).events[-1].note) == (["repaired"], "Rossz nap")


def test_one_step_is_voided_once(clerk, other, books):
    number = books.file()
    clerk.step(number, "investigated", note="Nincs jel")
    clerk.step(number, "visit_scheduled", start="2026-12-19T10:00")
    forms = [one.open_step(number, "retracted") for one in (clerk, other)]
    second = [form.send(note="Téves") for form in forms][1]
    assert other.form_in(second, "step-retracted").send().status_code == 422
    assert standing(books, number) == ["investigated"]


def test_a_clock_is_stopped_once_for_a_reason(clerk, other, books):
    number = books.file()
    forms = [one.open_step(number, "paused") for one in (clerk, other)]
    first, second = (form.send(reason="third_party") for form in forms)
    assert 'id="step-paused"' not in first.text
    assert "ebből az okból már áll" in other.form_in(second, "step-paused").send().text
    clerk.step(number, "resumed")
    assert books.tickets.get(number).status == "open"


def test_a_second_stop_shows_and_is_ended_by_its_reason(clerk, books):
    number = books.file()
    for reason in ("third_party", "visit_failed"):
        books.record(number, "paused", reason=reason)
    page = text_of(clerk.step(number, "resumed", reason="third_party"))
    assert "Áll az óra (2026. 12. 18. 22:30 óta): A kiszállás rajtunk kívül" in page


def test_a_correction_survives_a_change_of_kind(clerk, other, books):
    number = books.file(kind="complaint")
    form = clerk.open_step(number, "corrected")
    other.step(number, "kind_changed", kind="billing_dispute")
    told = form.send(evidence="Két fénykép")
    assert (told.status_code, "Új fajta: Számlareklamáció" in text_of(told)) == (409, True)
    clerk.form_in(told, "step-corrected").send()
    assert books.tickets.get(number).fields["evidence"] == "Két fénykép"


def test_two_corrections_clash_only_on_the_same_field(clerk, other, books):
    number = books.file()
    fee, phone = (clerk.open_step(number, "corrected") for _ in range(2))
    other.step(number, "corrected", contact="06 20 000 0001", description="Villog")
    assert fee.send(monthly_fee="7000").status_code == 200
    told = phone.send(contact="06 20 000 0002")
    assert told.status_code == 409
    clerk.form_in(told, "step-corrected").send()
    fields = books.tickets.get(number).fields
    assert (fields["contact"], fields["description"], fields["monthly_fee"]) == ("+36 20 000 0002", "Villog", 7000)


def test_a_colleagues_note_stops_nothing_but_a_subscribers_does(clerk, other, books, site, clock):
    number = books.file(kind="termination")
    form = clerk.open_step(number, "carried_out")
    other.step(number, "note", note="Ránéztem")
    site.services.register.intake.amend(number, {}, "Mégis maradnék", clock(), channel="widget")
    changes = text_of(form.send()).partition("megváltozott")[2].partition("Rögzítés")[0]
    assert ("Mégis maradnék" in changes, "Ránéztem" in changes) == (True, False)


def test_an_event_names_the_account_and_not_only_the_name(clerk, site, books):
    with Clerk(site) as namesake:
        namesake.join("elek2", "Teszt Elek")
        number = books.file()
        for one in (clerk, namesake):
            one.step(number, "note", note="Én voltam")
    assert [(event.actor.kind, event.actor.id) for event in books.tickets.get(number).events] == [
        ("clerk", "1"),
        ("clerk", "2"),
    ]
