import csv
import io

from bot.register.queue import PAGE
from bot.register.retention import erase_expired
from tests.staff import numbers_in, text_of

BATCH = "/desk/penalties/batches/1"


def export(clerk):
    return clerk.form_in(clerk.get("/desk/penalties"), "export").send()


def sheet(clerk, path="/desk/penalties", **parameters):
    text = clerk.get(f"{path}.csv", params=parameters).content.decode("utf-8-sig")
    return [
        (row["Ügyszám"], row["Összeg (Ft)"], row["Jóváírva"])
        for row in csv.DictReader(io.StringIO(text), delimiter=";")
    ]


def test_a_penalty_stays_on_the_list_until_it_is_credited(clerk, books):
    number = books.late_fault()
    assert "2 nap × 8 × 6 000 Ft / 30 = 3 200 Ft" in clerk.read("/desk/penalties")
    assert "Kötbér 1 jóváírandó" in clerk.read("/desk")
    assert "Lejárt: dec. 6., vasárnap" in clerk.read("/desk/penalties")
    assert sheet(clerk) == sheet(clerk, month="2027-03") == [(number, "3200", "")]

    page = text_of(clerk.send_form("/desk/penalties", credit=f"{number} 3200"))
    assert "Jóváírva: 2026. december összesen 3 200 Ft" in page
    assert sheet(clerk) == sheet(clerk, "/desk/penalties/credited", month="2027-01") == []
    assert sheet(clerk, "/desk/penalties/credited") == [(number, "3200", "2026.12.18")]


def test_an_amount_that_changed_meanwhile_credits_nothing(clerk, books):
    first, second = books.late_fault(), books.late_fault()
    books.record(second, "corrected", fields={"monthly_fee": 9000})
    response = clerk.send_form("/desk/penalties", credit=[f"{first} 3200", f"{second} 3200"])
    assert f"{second}: a kötbér közben megváltozott" in response.text
    assert "penalty_paid" not in books.events(first) + books.events(second)


def test_growing_and_incomputable_penalties_are_shown_but_not_billed(clerk, books):
    growing, unknown = books.file("2026-12-15T10:00"), books.late_fault(monthly_fee=None)
    page = clerk.read("/desk/penalties")
    assert (
        page.index("hiányzik hozzá") < page.index(f"{unknown} Havi díj") < page.index("Még nőhet") < page.index(growing)
    )
    assert sheet(clerk) == []


def test_a_batch_is_downloaded_again_unchanged_and_credited_as_a_whole_once(clerk, books):
    first, second = books.late_fault(), books.late_fault()
    form = clerk.form_in(export(clerk), "close")
    downloaded = clerk.get(f"{BATCH}.csv").content
    later = books.late_fault()
    assert (clerk.get(f"{BATCH}.csv").content, sheet(clerk)) == (downloaded, [(later, "3200", "")])
    assert numbers_in(text_of(export(clerk))) == [later]

    assert [form.send(state="credited").status_code for _ in range(2)] == [200, 200]
    assert [books.events(number).count("penalty_paid") for number in (first, second, later)] == [1, 1, 0]
    assert sheet(clerk, BATCH) == [(first, "3200", "2026.12.18"), (second, "3200", "2026.12.18")]
    assert "mar-jovairva" in clerk.get(f"{BATCH}.xlsx").headers["Content-Disposition"]
    assert form.send(state="cancelled").status_code == 422


def test_two_clerks_who_export_at_once_make_one_batch(clerk, books):
    books.late_fault()
    one, other = (clerk.form_in(clerk.get("/desk/penalties"), "export") for _ in range(2))
    assert [one.send().url.path, one.send().url.path, other.send().status_code] == [BATCH, BATCH, 422]


def test_an_item_credited_by_itself_leaves_its_batch(clerk, books):
    first, second = books.late_fault(), books.late_fault()
    form = clerk.form_in(export(clerk), "close")
    books.record(first, "penalty_paid")
    assert sheet(clerk, BATCH) == [(second, "3200", "")]
    form.send(state="credited")
    assert books.events(first).count("penalty_paid") == 1


def test_a_cancelled_batch_frees_its_items_and_keeps_its_number(clerk, books):
    number = books.late_fault()
    clerk.form_in(export(clerk), "close").send(state="cancelled")
    assert clerk.get(f"{BATCH}.csv").status_code == 404
    assert "2. köteg Jóváírásra vár" in (page := text_of(export(clerk))) and number in page


def test_a_correction_after_the_export_shows_first_and_then_as_an_overpayment(clerk, books):
    number = books.late_fault(monthly_fee=60000)
    form = clerk.form_in(export(clerk), "close")
    clerk.step(number, "corrected", monthly_fee="6000")
    told = form.send(state="credited")
    assert (told.status_code, "Megváltozott most 3 200 Ft jár" in text_of(told)) == (422, True)
    clerk.form_in(told, "close").send(state="credited")
    assert "többet írtunk jóvá, mint amennyi jár: 28 800 Ft" in clerk.read(f"/desk/tickets/{number}")
    assert "Túlfizetés: 28 800 Ft" in clerk.read("/desk/penalties").partition("Jóváírandó")[0]
    clerk.step(number, "penalty_reviewed", note="Visszaterheltük")
    assert number not in clerk.read("/desk/penalties").partition("Jóváírva:")[0]


def test_a_correction_before_crediting_shows_the_earlier_sum(clerk, books):
    lowered, dropped = books.late_fault(), books.late_fault()
    clerk.step(lowered, "corrected", monthly_fee="3000")
    clerk.step(dropped, "corrected", exemption="force_majeure")
    assert clerk.read("/desk/penalties").count("Megváltozott, korábban 3 200 Ft") == 2
    assert "korábban 3 200 Ft volt" in " ".join(clerk.get("/desk/penalties.csv").text.split())
    assert "A módosítás előtt 3 200 Ft volt" in clerk.read(f"/desk/tickets/{lowered}")


def test_a_mistaken_credit_is_taken_back_and_nothing_else(clerk, books):
    number = books.late_fault()
    clerk.send_form("/desk/penalties", credit=f"{number} 3200")
    clerk.step(number, "retracted", note="Rossz sort jelöltem")
    assert (books.tickets.get(number).status, sheet(clerk)) == ("closed", [(number, "3200", "")])
    assert "Megváltozott" not in clerk.read("/desk/penalties")


def test_a_credit_to_the_wrong_subscriber_is_pointed_out(clerk, books):
    number = books.late_fault()
    books.record(number, "penalty_paid")
    page = clerk.step(number, "corrected", customer_id="200002", name="Minta Béla")
    assert "A jóváíráskor az azonosító 104233 volt" in text_of(page)


def test_a_subscriber_who_cannot_be_reached_is_credited_all_the_same(clerk, books):
    number = books.file("2026-12-10T10:00")
    books.record(number, "repaired", "2026-12-14T11:00")
    assert sheet(clerk) == [(number, "4000", "")]
    assert "Kötbér 1 jóváírandó" in clerk.read("/desk")
    clerk.form_in(export(clerk), "close").send(state="credited")
    assert sheet(clerk) == []


def test_each_list_is_paged(clerk, books):
    with books.tickets.store.transaction():
        numbers = [books.late_fault(monthly_fee=None, customer_id=None) for _ in range(PAGE + 2)]
    pages = [numbers_in(clerk.read("/desk/penalties", part="missing", page=page)) for page in (1, 2)]
    assert (len(pages[0]), sorted(pages[0] + pages[1])) == (PAGE, numbers)


def test_an_erased_ticket_leaves_nothing_in_its_batch(clerk, books, site, clock):
    books.late_fault()
    clerk.form_in(export(clerk), "close").send(state="credited")
    erase_expired(site.services.register, site.services.terms, clock().replace(year=2030))
    assert "Kiss Anna" not in clerk.read(BATCH)
