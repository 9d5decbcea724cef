import pytest

from bot.terms.ticket import Report
from tests.staff import numbers_in
from tests.support import at


def test_the_queue_shows_time_left_and_marks(clerk, books):
    unfinished = books.file(kind="callback", verified=False, unfinished=True, name=None, address=None)
    overdue, soon = books.file("2026-12-15T20:00"), books.file("2026-12-16T10:00")
    page = clerk.read("/desk")
    assert numbers_in(page) == [overdue, soon, unfinished]
    for expected in ("1 lejárt", "2 óra 30 perc késés", "még 11 óra Javítás: holnap 10:00", "Belső cél"):
        assert expected in page
    assert f"{unfinished} Új Félbemaradt Nem azonosított Munkaidőn kívül" in page
    assert numbers_in(clerk.read("/desk", view="overnight")) == [unfinished]
    assert numbers_in(clerk.read("/desk", kind="fault_report", mark="after_hours")) == [overdue]


def test_search_finds_closed_tickets_and_a_number_opens_its_page(clerk, books):
    number = books.late_fault()
    assert numbers_in(clerk.read("/desk", q="szekesfehervar KISS")) == [number]
    assert clerk.get("/desk", params={"q": f" {number.lower()} "}).url.path == f"/desk/tickets/{number}"
    assert "Nincs ilyen ügy" in clerk.read("/desk", q="nagy' OR 1=1 --")


def test_the_right_to_leave_is_flagged_on_the_subscribers_other_tickets(clerk, books):
    fault, termination = books.file("2026-11-02T10:00"), books.file(kind="termination")
    books.file(kind="termination", customer_id="555555")
    assert clerk.read("/desk").count("Hűségidő alatt is felmondhat") == 2
    assert f"43 napig javítatlan maradt ( {fault} )" in clerk.read(f"/desk/tickets/{termination}")


def test_an_alert_shows_on_every_page(clerk, site, clock):
    site.services.register.alerts.set("messenger", "Lejárt a Messenger kulcsa.", clock())
    for page in ("", "/new", "/calls", "/outages", "/penalties", "/reports", "/subscribers", "/learning", "/staff"):
        assert "Lejárt a Messenger kulcsa." in clerk.read(f"/desk{page}")


@pytest.mark.parametrize(
    ("path", "status", "cause"),
    [
        ("/desk?view=nincs", 422, "view"),
        ("/desk/tickets/H-2026-000009", 404, "Nincs ilyen számú ügy"),
        ("/desk/reports?first=2026-02-30", 422, "Létező dátumot"),
        ("/desk/penalties?month=2026-13", 422, "month"),
    ],
)
def test_a_bad_address_gets_a_hungarian_page(clerk, path, status, cause):
    response = clerk.get(path)
    assert (response.status_code, response.headers["content-type"]) == (status, "text/html; charset=utf-8")
    assert cause in response.text


def test_danger_is_first_and_then_an_urgent_visit_with_its_own_deadline(clerk, books):
    overdue = books.file("2026-12-10T10:00")
    urgent, danger = books.file("2026-12-18T20:00", urgent_visit="requested"), books.file(danger="reported")
    page = clerk.read("/desk")
    assert numbers_in(page) == [danger, urgent, overdue]
    assert "még 3 óra 30 perc Sürgős kiszállás: holnap 2:00" in page
    assert numbers_in(clerk.read("/desk", mark="danger")) == numbers_in(clerk.read("/desk", q="veszély")) == [danger]
    for number in (danger, urgent):
        books.record(number, "repaired", cause="Kábel")
    assert numbers_in(clerk.read("/desk"))[0] == overdue


def test_an_urgent_visit_that_is_ordered_later_counts_from_the_order(clerk, books):
    number = books.file("2026-12-17T10:00")
    books.record(number, "corrected", "2026-12-18T15:00", fields={"urgent_visit": "requested"})
    assert "1 óra 30 perc késés Sürgős kiszállás" in clerk.read("/desk", view="overdue")


def test_the_nights_view_has_all_that_subscribers_did_at_night(clerk, books, clock):
    reopened, added_to, withdrawn, noted_by_staff = (books.file("2026-12-17T10:00") for _ in range(4))
    books.record(reopened, "repaired", "2026-12-18T10:00", cause="Kábel")
    books.record(reopened, "notified", "2026-12-18T10:00", method="phone")
    books.record(reopened, "reported_again")
    books.record(noted_by_staff, "note")
    intake = books.services.register.intake
    intake.amend(added_to, {}, "Már a tévé sem megy.", clock(), channel="widget")
    intake.withdraw(withdrawn, "Megjavult.", clock(), channel="widget")
    page = clerk.read("/desk", view="overnight")
    assert set(numbers_in(page)) == {reopened, added_to, withdrawn}
    assert "3 Zárás óta jött" in page and "ma 22:30 · Megjegyzés Már a tévé sem megy." in page


def test_wordless_calls_are_one_list_below_the_work(clerk, books, clock):
    def call(contact, **said):
        report = Report("callback", at("2026-12-16T23:00"), {"contact": contact} | said, "voice", unfinished=True)
        return books.tickets.file(report, books.services.terms, clock()).number

    twice, other = [call("+36 30 123 4567") for _ in range(2)], call("+36 20 765 4321")
    work = [call("+36 70 111 2222", description="Hívjanak vissza"), books.file()]
    queue, missed = clerk.read("/desk").split("Nem fogadott hívások")
    assert numbers_in(queue) == work and "1 lejárt" in queue and missed.count("+36 ") == 2

    for _ in range(2):
        page = clerk.send_form("/desk/missed-calls?view=missed", type="answered", ticket=[*twice, work[1]])
    assert numbers_in(page.text) == [other]
    assert [books.events(number) for number in (*twice, work[1])] == [["answered"], ["answered"], []]


def test_the_lists_of_calls_and_of_a_subscribers_tickets_are_paged(clerk, books):
    for _ in range(51):
        books.record(books.file(), "repaired", cause="Kábel")
    for path, query in (("/desk/calls", {}), ("/desk/subscriber", {"customer_id": "104233"})):
        pages = [clerk.read(path, page=page, **query) for page in (1, 2)]
        assert [len(numbers_in(page.rpartition(").")[2])) for page in pages] == [50, 1] and "1. oldal / 2" in pages[0]
