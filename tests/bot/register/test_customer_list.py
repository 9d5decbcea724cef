import csv
import io
import zipfile
from datetime import UTC, date, datetime, timedelta

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from bot.register.customer_list import CustomerListError, read_customer_list
from bot.register.identity import same_address
from bot.register.sheets import MAX_BYTES
from bot.register.store import StoreError
from bot.register.subscribers import Subscriber
from bot.terms.profile import CustomerId
from bot.terms.statute import load_terms
from bot.terms.ticket import Report

PROFILE = load_terms("axian-2024").profile
HEADER = "Ügyfél-azonosító;Név;Cím;E-mail;Havi díj\n"
LIST = (
    HEADER + "104233;Kiss Anna;8000 Székesfehérvár, Fő utca 12.;anna@example.com;7 490 Ft\n"
    "004711;Szűcs Ödön;8060 Mór, Dózsa György utca 3.;;\n"
)
EXPECTED = [
    Subscriber("104233", "Kiss Anna", "8000 Székesfehérvár, Fő utca 12.", "anna@example.com", None, 7490),
    Subscriber("004711", "Szűcs Ödön", "8060 Mór, Dózsa György utca 3."),
]
ROWS = [line.split(";") for line in LIST.splitlines()]


def read(content, profile=PROFILE):
    return read_customer_list(content.encode() if isinstance(content, str) else content, "lista.csv", profile)


def refusal(content):
    with pytest.raises(CustomerListError) as caught:
        read(content)
    return str(caught.value)


def workbook(**sheets):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"default_date_format": "mmm.dd"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for (row, column), cells in (
                rows.items() if isinstance(rows, dict) else [((i, 0), r) for i, r in enumerate(rows)]
            ):
                sheet.write_row(row, column, cells)
    return file.getvalue()


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1250", "iso8859-2", "cp852", "mac_latin2"]
)
@pytest.mark.parametrize("separator", ";,\t")
def test_every_encoding_and_separator(encoding, separator):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(ROWS)
    found = read(text.getvalue().encode(encoding))

    assert (found.subscribers, found.warnings) == (EXPECTED, ["Hiányzik a havi díj (3. sor)."])


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nÜgyféllista, 2026. december;;\n;;;;\n\n" + LIST.replace("\n004", "\n\n;;;;\n004"),
        LIST.replace(HEADER, " ÜGYFÉLSZÁM ;elofizeto neve;Szolgáltatási cím;E-MAIL CÍM;Havi díj (Ft)\n"),
        LIST.replace("\n004", f"\n{HEADER}004") + "Összesen:;;;;7 490 Ft\n",
        LIST.replace("\n", "\r"),
        LIST.replace("004711", '="004711"').replace("104233", "'104233"),
        LIST.replace("104233", "104 233").replace("Kiss Anna", ' "Kiss\n Anna" '),
        LIST.replace("104233", "\u202a104233\u202c").replace("7 490", "\u20667 490\u2069"),
        LIST.replace("104233", "104.233").replace("004711", "\uff10\uff104711"),
        LIST.replace("Fő", "Fõ").replace("Szűcs", "Szûcs"),
    ],
)
def test_a_list_as_offices_keep_it(text):
    assert read(text).subscribers == EXPECTED


@pytest.mark.parametrize(
    "fee",
    ["7490", "7 490 Ft", "7\u00a0490,00\u00a0Ft", "7.490,-", "7.490,- Ft", "7,490", "HUF 7490", "7490 Ft/hó", "7489,5"],
)
def test_fees(fee):
    assert read(LIST.replace("7 490 Ft", fee)).subscribers[0].monthly_fee == 7490


@pytest.mark.parametrize(
    ("header", "cells", "address"),
    [
        ("Irsz.;Település;Utca;Házszám", "8 060;Mór;Fő utca;12", "8060 Mór, Fő utca 12"),
        (
            "Város;Közterület neve;Közterület jellege;Hsz;Emelet;Ajtó",
            "Mór;Fő;utca;12/A;2;5",
            "Mór, Fő utca 12/A, 2. em. 5",
        ),
        ("Irányítószám;Helység;Cím", "8060;Mór;Fő utca 12.", "8060 Mór, Fő utca 12."),
        ("Irányítószám;Helység;Cím", "8060;Mór;Mór utca 12.", "8060 Mór, Mór utca 12."),
        ("Irsz;Település;Cím;Házszám", "8060;Mór;8060 Mór, Fő utca 12.;12", "8060 Mór, Fő utca 12."),
        ("Irsz;Település;Cím", "8060;Mór;8060 Mór Fő u.12", "8060 Mór Fő u.12"),
        ("Irányítószám;Település;Szolgáltatási cím", "1117;Budapest;8060 Mór, Fő utca 1.", "8060 Mór, Fő utca 1."),
        ("Irányítószám;Település;Szolgáltatási cím", "1117;Budapest;Mór, Fő utca 1.", "Mór, Fő utca 1."),
        ("Irányítószám;Cím", "8060;Mór, Fő utca 1.", "8060 Mór, Fő utca 1."),
        ("Település;Utca;Hrsz.", "Mór;;0123/4", "Mór, hrsz. 0123/4"),
        ("Számlázási cím;Lakcím;Létesítési cím", "Pf. 1;Győr, Kis utca 1.;Mór, Fő utca 12.", "Mór, Fő utca 12."),
    ],
)
def test_an_address_in_one_column_or_several(header, cells, address):
    (found,) = read(f"Azonosító;Vezetéknév;Keresztnév;{header}\n104233;Kiss;Anna;{cells}").subscribers
    assert (found.name, found.address) == ("Kiss Anna", address)


def test_a_joined_address_matches_what_a_subscriber_types():
    text = "Azonosító;Név;Irsz;Város;Utca;Házszám;Emelet;Ajtó\n104233;Kiss Anna;8060;Mór;Fő u.;12;2;5"
    assert same_address(read(text).subscribers[0].address, "mor fo utca 12")


def test_what_was_guessed_or_left_out_is_told_with_its_rows():
    text = LIST.replace("004711", "4711").replace("anna@example.com", "anna@").replace("Havi díj", "Nettó díj")
    found = read(text + text.splitlines()[1])

    assert [subscriber.customer_id for subscriber in found.subscribers] == ["104233", "004711"]
    assert found.warnings == [
        "Ezeket az oszlopokat nem használjuk: „Nettó díj”.",
        "Nincs „Havi díj” oszlop, ezért a kötbérhez a díjat ügyenként kell megadni.",
        "A hibás e-mail-címet kihagytuk (2. sor).",
        "Az azonosító elejéről hiányzó nullákat pótoltuk (3. sor).",
        "Az ismétlődő sort kihagytuk (4. sor).",
    ]


def test_ids_follow_the_profile():
    profile = PROFILE.model_copy(update={"customer_id": CustomerId(pattern=r"AX-\d{4}", example="AX-0001")})
    assert read(HEADER + "ax-0042;Kiss Anna;Mór, Fő utca 1.", profile).subscribers[0].customer_id == "AX-0042"


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (";Nagy Béla;Mór, Fő utca 1.", "hiányzik az ügyfél-azonosító"),
        ("12A;Nagy Béla;Mór, Fő utca 1.", "„12A”"),
        ("1,04E+11;Nagy Béla;Mór, Fő utca 1.", "lerövidítette"),
        ("4711;Nagy Béla;Mór, Fő utca 1.", "már szerepel (3. sor)"),
        ("200000;;Mór, Fő utca 1.", "hiányzik a név"),
        ("200000;Nagy Béla", "hiányzik a cím"),
        ("200000;Nagy Béla;05.jan", "dátummá"),
        ("200000;Nagy Béla;Mór, Fő utca 1.;;-5", "„-5”"),
        ("200000;Nagy Béla;Mór, Fő utca 1.;;20 EUR", "nem forintösszeg"),
        ("200000;Nagy Béla;Mór;Fő utca 1.;;5000", "több cella"),
        ('200000;"Nagy Béla;Mór, Fő utca 1.\n200001;Tóth Éva;Mór, Fő utca 2.', "idézőjel"),
        ('200000;"Nagy Béla;Mór, Fő utca 1.;;\n200001;Tóth Éva";Mór, Fő utca 2.;;', "idézőjel"),
        ("4711;Szűcs Ödön;8060 Mór, Dózsa György utca 3.;;5000", "„Szolgáltatás” oszlopban"),
        pytest.param(";" * 20_000, "több oszlopa", id="wide"),
        (f"200000;{'a' * 301};Mór, Fő utca 1.", "hosszabb"),
    ],
)
def test_an_error_names_row_and_cause(row, cause):
    first, second = refusal(f"{LIST}\n{row}").splitlines()
    assert first.startswith("lista.csv") and second.startswith("5. sor: ") and cause in second


def test_a_firm_named_total_is_no_row_of_totals():
    found = read("Név;Azonosító;Cím\nTotal Service Kft.;104233;Mór, Fő utca 1.\nTotal;1;")
    assert [one.name for one in found.subscribers] == ["Total Service Kft."] and "(3. sor)" in found.warnings[-1]


BY_SERVICE = """Ügyfélszám;Név;Cím;Szolgáltatás;Havi díj
104233;Kiss Béla;Mór, Fő utca 1.;Internet 500;4990
104233;Kiss Béla;Mór, Fő utca 1.;Kábel-TV;4990
104233;Kiss Béla;Mór, Fő utca 1.;Modembérlet;500
104233;Kiss Béla;Velence, Tó utca 2.;Internet;3000
"""
BELA = {"customer_id": "104233", "name": "Kiss Béla", "address": "Mór, Fő u. 1"}


@pytest.mark.parametrize(
    ("fields", "fee"),
    [
        ({}, 10_480),
        ({"service": "tv"}, 4990),
        ({"service": "internet+tv"}, 9980),
        ({"service": "phone"}, 10_480),
        ({"service": "internet", "address": "Velence, Tó utca 2"}, 3000),
    ],
)
def test_several_rows_of_one_subscriber(services, fields, fee):
    subscribers = services.register.subscribers
    subscribers.replace_all(read(BY_SERVICE).subscribers)
    assert subscribers.match(BELA | fields).monthly_fee == fee
    assert subscribers.match(BELA | {"address": "Velence, Fő utca 1."}) is None


def test_the_fee_follows_a_correction_to_another_row(services, clock):
    register = services.register
    register.subscribers.replace_all(read(BY_SERVICE).subscribers)
    ticket = register.intake.take(Report("fault_report", clock(), BELA | {"service": "tv"}), services.terms, clock())
    changes = ({"service": "internet+tv"}, {"address": "Velence, Tó utca 2."}, {"monthly_fee": 1}, BELA)
    after = [register.intake.amend(ticket.ticket.number, fields, "", clock(), channel="rest") for fields in changes]
    assert [(one.verified, one.fields["monthly_fee"]) for one in after] == [(True, fee) for fee in (9980, 3000, 1, 1)]


def test_bad_rows_are_skipped_on_request_and_leave_no_fee_too_low():
    text = BY_SERVICE.replace(";500\n", ";sok\n") + "200000;Nagy Éva;;TV;1\n200001;Tóth Éva;Mór, Fő utca 2.;TV;ingyenes"
    found = read_customer_list(text.encode(), "lista.csv", PROFILE, skip_bad_rows=True)
    assert [(one.customer_id, one.monthly_fee) for one in found.subscribers] == [("104233", None), ("200001", 0)]
    assert found.warnings[0] == "2 hibás sort kihagytunk." and found.warnings[2] == "6. sor: hiányzik a cím."


@pytest.mark.parametrize(
    ("header", "cell", "field", "value", "warning"),
    [
        ("Telefon", "3,62056E+10", "phone", None, "lerövidítette a telefonszámot"),
        ("Telefon", "#N/A", "phone", None, "„#N/A”"),
        ("E-mail", "a@example.com, b@example.com", "email", "a@example.com", "az elsőt"),
        ("Hűségidő vége", "2027. 01. 31.", "term_end", date(2027, 1, 31), "Havi díj"),
        ("Hűség lejárata", "2027. jan. 31.", "term_end", date(2027, 1, 31), "Havi díj"),
        ("Hűségidő vége", date(2027, 1, 31), "term_end", date(2027, 1, 31), "Havi díj"),
        ("Hűségidő vége", "01/02/2027", "term_end", None, "nem olyan dátum"),
    ],
)
def test_a_dispensable_cell(header, cell, field, value, warning):
    found = read(workbook(Lista=[["Azonosító", "Név", "Cím", header], [104233, "Kiss Anna", "Mór, Fő utca 1.", cell]]))
    assert getattr(found.subscribers[0], field) == value and warning in found.warnings[-1]


def test_an_error_cell_of_a_workbook_is_named():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Azonosító", "Név", "Város", "Utca", "Házszám"])
        sheet.write_row(1, 0, [104233, "Kiss Anna", "Mór", "Fő utca"])
        sheet.write_formula(1, 4, "=#REF!", None, "#REF!")
    assert "2. sor: az Excel dátummá vagy hibaértékké alakított egy cellát („#REF!”)" in refusal(file.getvalue())


def test_an_import_that_fails_halfway_leaves_the_list_whole(services):
    def failing():
        yield from (Subscriber(f"{number:06}", "Minta Anna", "Mór") for number in range(5000))
        raise OSError

    subscribers = services.register.subscribers
    subscribers.replace_all(EXPECTED)
    with pytest.raises(StoreError):
        subscribers.replace_all(failing())
    assert (subscribers.count(), subscribers.get("104233")) == (2, EXPECTED[0])
    subscribers.replace_all(EXPECTED[1:])
    assert (subscribers.count(), subscribers.count_previous()) == (1, 2)
    subscribers.forget_previous(replaced_before=datetime.now(UTC) + timedelta(minutes=1))
    assert not subscribers.put_back()


def test_many_errors_are_counted():
    assert refusal(LIST + "x;y;z\n" * 25).endswith("További 15 sor is hibás.")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "üres"),
        (HEADER, "nincs egyetlen előfizető"),
        (LIST.removeprefix(HEADER), "Nincs fejléc"),
        (LIST.replace("Cím", "Számlázási cím"), "1. sor: a fejlécből hiányzik: Cím"),
        (LIST.replace("E-mail", "Név"), "két oszlopnak"),
        (LIST.encode() + "200000;Nagy Béla;Mór".encode("cp1250"), "4. sor: sérült vagy vegyes"),
        (b"%PDF-1.7 ...", "nem CSV"),
        (workbook(Lista=ROWS)[:900], "nem nyitható meg"),
    ],
    ids=range(8),
)
def test_a_file_that_is_no_list(content, cause):
    assert cause in refusal(content)


def test_a_workbook_with_a_cover_numbers_and_a_second_list():
    rows = {
        (0, 0): ["Ügyféllista"],
        (2, 1): ROWS[0],
        (3, 1): [104233, *ROWS[1][1:4], 7490],
        (5, 1): [4711, *ROWS[2][1:]],
    }
    found = read(workbook(Borító=[["2026"]], Aktív=rows, Megszűnt=ROWS))

    assert found.subscribers == EXPECTED
    assert "(6. sor)" in found.warnings[0] and "Megszűnt" in found.warnings[-1]


def test_a_house_number_that_excel_made_a_date():
    rows = [["Azonosító", "Név", "Város", "Utca", "Házszám"], [104233, "Kiss Anna", "Mór", "Fő utca", date(2026, 1, 5)]]
    assert "2. sor: az Excel dátummá" in refusal(workbook(Lista=rows))


@pytest.mark.parametrize("column", [300, 16_383])
def test_a_cell_in_the_far_corner_does_not_take_all_memory(column):
    assert "túl nagy" in refusal(workbook(Lista={(0, 0): ROWS[0], (150_000, column): ["x"]}))


def test_a_zip_bomb_is_refused():
    bomb, source = io.BytesIO(), zipfile.ZipFile(io.BytesIO(workbook(Lista=ROWS)))
    with zipfile.ZipFile(bomb, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name in source.namelist():
            archive.writestr(name, source.read(name).replace(b"Kiss Anna", b"a" * 70 * 2**20))
    assert "túl nagy" in refusal(bomb.getvalue())


def test_a_file_over_the_limit_is_refused():
    assert "20 MB" in refusal(b"a" * (MAX_BYTES + 1))


@given(st.integers(0, len(LIST)), st.binary(max_size=8), st.sampled_from(["utf-8", "cp1250", "utf-16"]))
def test_damage_gives_a_list_or_an_explanation(place, noise, encoding):
    data = LIST.encode(encoding)
    try:
        assert read(data[:place] + noise + data[place:]).subscribers
    except CustomerListError as error:
        assert len(str(error).splitlines()) > 1
