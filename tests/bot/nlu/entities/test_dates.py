from datetime import date

import pytest

from bot.nlu.entities import find_entities
from bot.nlu.entities.dates import day_as


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("jan 15-től", "start_date", "2027-01-15"),
        ("jövő hónap elsejétől", "start_date", "2027-01-01"),
        ("holnaptól", "start_date", "2026-12-19"),
        ("mától", "start_date", "2026-12-18"),
        ("februártól", "start_date", "2027-02-01"),
        ("jövő hét keddtől", "start_date", "2026-12-22"),
        ("péntektől", "start_date", "2026-12-25"),
        ("január tizenötödikétől", "start_date", "2027-01-15"),
        ("2027. 01. 15-től", "start_date", "2027-01-15"),
        ("01.10-től", "start_date", "2027-01-10"),
        ("január 15. napjától", "start_date", "2027-01-15"),
        ("március 31-ig", "end_date", "2027-03-31"),
        ("dec 31-gyel", "end_date", "2026-12-31"),
        ("jan 1 tol", "start_date", "2027-01-01"),
        ("hó végével", "end_date", "2026-12-31"),
        ("január 5-ével", "end_date", "2027-01-05"),
        ("áprilisig", "end_date", "2027-04-30"),
        ("február végéig", "end_date", "2027-02-28"),
        ("év végéig", "end_date", "2026-12-31"),
        ("azonnali hatállyal", "end_date", "2026-12-18"),
        ("a határidő december 10", "due_date", "2026-12-10"),
        ("nov. 30-án volt esedékes", "due_date", "2026-11-30"),
        ("2026-12-01", "date", "2026-12-01"),
        ("2027. II. 3-án", "date", "2027-02-03"),
        ("15.01.2027", "date", "2027-01-15"),
        ("hétfő óta", "date", "2026-12-14"),
        ("két hét múlva", "date", "2027-01-01"),
        ("január 4-én, hétfőn", "date", "2027-01-04"),
        ("januar 25 hetfo", "date", "2027-01-25"),
        ("augusztus 1., vasárnap", "date", "2027-08-01"),
        ("péntektől, január 8-tól", "start_date", "2027-01-08"),
        ("január 5-én, hétfőn", "invalid_date", "január 5-én, hétfőn"),
        ("tizenötödikétől", "start_date", "2027-01-15"),
        ("elsejével", "end_date", "2027-01-01"),
        ("április harminccal", "end_date", "2027-04-30"),
        ("e hónap utolsó napján", "date", "2026-12-31"),
        ("jövő hét hétfőtől", "start_date", "2026-12-21"),
        ("december 10-től", "start_date", "2026-12-10"),
        ("január 10-én utazunk", "date", "2027-01-10"),
        ("február 30", "invalid_date", "február 30"),
        ("2027.13.01", "invalid_date", "2027.13.01"),
    ],
)
def test_date(found, text, kind, value):
    assert found(text) == [(kind, value)]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("15-én", "2027-01-15"),
        ("0115", "2027-01-15"),
        ("15 január", "2027-01-15"),
        ("20270115", "2027-01-15"),
        ("15 január", "2027-01-15"),
        ("január 5-ével", "2027-01-05"),
        ("március", "2027-03-01"),
        ("huszadikán", "2026-12-20"),
        ("jövő héten", "2026-12-21"),
        ("jövő hónap 10", "2027-01-10"),
    ],
)
def test_asked_start_date(found, text, value):
    assert found(text, "start_date") == [("start_date", value)]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("ma", "2026-12-18"),
        ("azonnal", "2026-12-18"),
        ("december 1", "2026-12-01"),
        ("október 1", "2027-10-01"),
    ],
)
def test_asked_end_date(found, text, value):
    assert found(text, "end_date") == [("end_date", value)]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("15-én", "2026-12-15"),
        ("december 10-ig", "2026-12-10"),
        ("01.05.", "2027-01-05"),
    ],
)
def test_asked_due_date(found, text, value):
    assert found(text, "due_date") == [("due_date", value)]


@pytest.mark.parametrize(
    "text",
    [
        "8-tól 16-ig vannak nyitva?",
        "este 8-tól nincs net",
        "majd meglátjuk",
        "hétvégén nem megy",
        "192.168.1.1",
        "azonnal jöjjenek",
    ],
)
def test_no_date(found, text):
    assert found(text) == []


@pytest.mark.parametrize("text", ["nem tudom", "most nem tudom", "egy pillanat"])
def test_no_answer_to_a_date(found, text):
    assert found(text, "start_date") == []


@pytest.mark.parametrize(
    ("text", "start", "end"),
    [
        ("jan 15-től márc 31-ig", "2027-01-15", "2027-03-31"),
        ("február 5-től 20-ig", "2027-02-05", "2027-02-20"),
        ("novembertől januárig", "2027-11-01", "2028-01-31"),
        ("június-augusztus", "2027-06-01", "2027-08-31"),
        ("jún–aug", "2027-06-01", "2027-08-31"),
        ("júniustól augusztusig", "2027-06-01", "2027-08-31"),
        ("június 1-15. között", "2027-06-01", "2027-06-15"),
        ("január 4-től péntekig", "2027-01-04", "2027-01-08"),
        ("jan 15 - márc 31", "2027-01-15", "2027-03-31"),
        ("2027.01.15-2027.03.31", "2027-01-15", "2027-03-31"),
    ],
)
def test_a_period_ends_after_it_starts(found, text, start, end):
    assert found(text) == [("start_date", start), ("end_date", end)]


@pytest.mark.parametrize(
    ("text", "role", "day"),
    [
        ("péntektől, január 8-tól", "start_date", date(2027, 1, 8)),
        ("január 5-én, hétfőn", "start_date", None),
        ("augusztus 1., szombat", "start_date", None),
        ("december 10-én", "start_date", date(2026, 12, 10)),
        ("novembertől", "start_date", date(2027, 11, 1)),
        ("2027. március", "end_date", date(2027, 3, 31)),
    ],
)
def test_a_day_in_its_role(text, role, day):
    today = date(2026, 12, 18)
    (entity,) = find_entities(text, today=today)
    assert day_as(text, entity, role, today, None, None) == day
