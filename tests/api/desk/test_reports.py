import csv
import io
import itertools
import time
import zipfile
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from api.desk.sheets import to_csv, to_xlsx
from bot.register.queue import Queue
from tests.support import wait_for

NOVEMBER = {"first": "2026-11-01", "last": "2026-11-30"}


def xlsx_rows(content):
    return CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()


def csv_rows(content):
    assert content.startswith(b"\xef\xbb\xbf")
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""), delimiter=";"))


def test_the_register_holds_the_fields_a_to_h(clerk, books):
    books.file("2026-10-31T23:59"), books.file("2026-12-01T00:00")
    number = books.late_fault(customer_id="004233", description='Árvíztűrő; "tükör"\nfúrógép')
    books.record(number, "visit_scheduled", "2026-11-03T09:00", start="2026-11-04T08:00+01:00")
    [headings, values] = xlsx_rows(clerk.get("/desk/register.xlsx", params=NOVEMBER).content)
    row = dict(zip(headings, values, strict=True))
    assert {heading[0] for heading in headings if heading[1] == ")"} == set("abcdefgh")
    assert (row["b) Ügyfélazonosító"], row["f) A hiba oka"], row["Kötbér (Ft)"]) == ("004233", "Kábelszakadás", 3200)
    assert row["d) Bejelentés időpontja"] == datetime.fromisoformat("2026-11-02T10:00")
    assert "Idősáv: 2026. 11. 04. 08:00–12:00" in row["e) Behatárolás és eredménye"]
    assert "Előfizető értesítve (Teszt Elek) – Módja: Telefonon" in row["h) Visszaigazolás, értesítések"]

    row = dict(zip(*csv_rows(clerk.get("/desk/register.csv", params=NOVEMBER).content), strict=True))
    assert (row["c) Leírás"], row["g) Elhárítás időpontja"]) == ('Árvíztűrő; "tükör"\nfúrógép', "2026.11.06 11:00")


@pytest.mark.parametrize(
    "text", ["=1+1", " =1+1", "+36 30 123 4567", "-2", "@SUM(A1)", "\t1", "004233", "2026/12", "1" * 16]
)
def test_csv_marks_as_text_what_excel_would_compute_or_change(text):
    assert csv_rows(to_csv({"x": 1}, [[text], ["104233"]]))[1:] == [[f"'{text}"], ["104233"]]


@given(
    st.lists(st.sampled_from(["=", "{=", "}", "1+1", "<r>", "</r>", "<f>", "&", "http://a", "ő"]), min_size=1).map(
        "".join
    )
)
def test_xlsx_holds_text_as_text(text):
    content = to_xlsx({"x": 1}, [[text]])
    assert xlsx_rows(content)[1][0].strip() == text
    assert b"<f" not in zipfile.ZipFile(io.BytesIO(content)).read("xl/worksheets/sheet1.xml")


def test_a_text_too_long_for_a_cell_says_that_it_was_cut():
    cell = xlsx_rows(to_xlsx({"x": 1}, [["a" * 40_000]]))[1][0]
    assert (len(cell), cell.endswith("(a folytatás az ügy lapján)")) == (32_767, True)


def test_the_charts_show_the_period(clerk, books):
    books.late_fault()
    books.record(books.file("2026-11-10T22:00"), "repaired", "2026-11-13T22:00")
    page = clerk.read("/desk/reports", **NOVEMBER)
    for expected in ("50% határidőn belül javítva (1/2)", "97,0 óra alatt", "Hibabejelentés 2", "60–72 óra 1"):
        assert expected in page
    assert "22–23 óra: 1 ügy, ebből 1 munkaidőn kívül" in page
    assert "0 ügy érkezett" in clerk.read("/desk/reports")


def test_the_page_and_the_register_count_the_same_faults_as_late(clerk, books):
    books.late_fault()
    books.record(books.file("2026-11-02T10:00"), "withdrawn")
    told_late = books.file("2026-11-02T10:00")
    books.record(told_late, "repaired", "2026-11-03T10:00")
    books.record(told_late, "notified", "2026-11-09T10:00")
    head, *rows = csv_rows(clerk.get("/desk/register.csv", params=NOVEMBER).content)
    late = [(row[head.index("Késett")], row[head.index("Egyéb késés")]) for row in rows]
    assert late == [("igen", ""), ("nem", ""), ("nem", "Értesítés")]
    assert "határidőn belül javítva (1/2)" in clerk.read("/desk/reports", **NOVEMBER)


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_a_download_that_is_given_up_stops(clerk, books, monkeypatch, extension):
    ticket, made = books.tickets.get(books.file()), itertools.count()
    monkeypatch.setattr(Queue, "received", lambda *period: (ticket for _ in made))
    with clerk.stream("GET", f"/desk/register.{extension}") as response:
        assert response.status_code == 200

    def has_stopped():
        before = next(made)
        time.sleep(0.3)
        return next(made) == before + 1

    wait_for(has_stopped, 10)
