import pytest


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("fél évre", "months", 6),
        ("3 hónapra", "months", 3),
        ("egy évre", "months", 12),
        ("negyedévre", "months", 3),
        ("két negyedév", "months", 6),
        ("egy negyedévre", "months", 3),
        ("egy fél esztendőre", "months", 6),
        ("két esztendeje", "days_ago", 730),
        ("másfél évre", "months", 18),
        ("2-3 hónapig", "months", 3),
        ("háromhónapos szünetelés", "months", 3),
        ("2 hétre", "days", 14),
        ("két hétig", "days", 14),
        ("másfél hónapra", "days", 45),
        ("öt napig", "days", 5),
        ("három hónapja", "days_ago", 90),
        ("két napja", "days_ago", 2),
        ("egy hete", "days_ago", 7),
        ("hét napja", "days_ago", 7),
        ("2 héttel ezelőtt", "days_ago", 14),
    ],
)
def test_duration(found, text, kind, value):
    assert found(text) == [(kind, value)]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("3", 3),
        ("három", 3),
        ("legyen hat", 6),
        ("kettőre", 2),
    ],
)
def test_asked_months(found, text, value):
    assert found(text, "months") == [("months", value)]


@pytest.mark.parametrize("text", ["jó napot", "2 éves hűségidő", "egy pillanat"])
def test_no_duration(found, text):
    assert found(text) == []
