import re

import pytest

from api.mail.staff import tell_staff

STAFF = {"staff_emails": "iroda@example.com, ugyeletes@example.com", "public_url": "https://ugyelet.example.com"}


@pytest.fixture
def office(open_office):
    return open_office(**STAFF)


@pytest.fixture
def letters(smtp):
    """The texts that one of the staff has had on a subject."""
    return lambda subject: [m.get_content() for m in smtp.to("iroda@example.com") if m["Subject"].startswith(subject)]


def numbers_in(text):
    return re.findall(r"^- (\w-\d+-\d+)", text, re.MULTILINE)


def test_a_ticket_after_hours_is_told_once_across_restarts_and_names_nobody(office, open_office, smtp, letters):
    number = office.file(severity="outage")
    open_office(**STAFF).work()
    open_office(**STAFF).work()

    (letter,) = letters("Munkaidőn kívül")
    assert f"{number}: hibabejelentés, teljes kiesés, Székesfehérvár" in letter
    assert f"https://ugyelet.example.com/desk/tickets/{number}" in letter
    assert "anna" not in letter.lower()
    assert len(smtp.to("ugyeletes@example.com")) == 1


def test_a_ticket_in_opening_hours_is_not_told_until_it_is_reopened_at_night(office, clock, letters):
    clock.set("2026-12-15T10:00")
    number = office.file()
    office.record(number, "repaired")
    office.work()
    assert letters("Munkaidőn kívül") == []

    clock.set("2026-12-15T21:00")
    office.record(number, "reported_again")
    office.work()
    assert "újra bejelentve" in letters("Munkaidőn kívül")[0]


def test_a_mass_outage_makes_a_few_letters_that_leave_nobody_out(office, clock, letters):
    numbers = []
    for _ in range(40):
        numbers.append(office.file(contact="+36 30 123 4567"))
        office.work()
        clock.advance(minutes=1)
    assert len(letters("Munkaidőn kívül")) == 4

    clock.advance(minutes=20)
    office.work()
    assert len(letters("Munkaidőn kívül")) == 5
    assert numbers_in("".join(letters("Munkaidőn kívül"))) == numbers


def test_a_long_list_is_cut_short(office, letters):
    for _ in range(53):
        office.file(contact=None)
    office.work()

    assert "és további 3 ügy" in letters("Munkaidőn kívül")[0]


@pytest.mark.parametrize(
    ("kind", "filed", "too_early", "warned"),
    [
        ("fault_report", "2026-11-02T10:00", "2026-11-04T09:59", "2026-11-04T10:00"),
        ("fault_report", "2026-11-04T10:00", "2026-11-05T11:59", "2026-11-05T12:00"),  # due on Saturday
        ("complaint", "2026-11-03T10:00", "2026-11-30T23:59", "2026-12-01T00:00"),
    ],
)
def test_a_deadline_is_told_once_while_staff_can_act(
    office, open_office, clock, letters, kind, filed, too_early, warned
):
    clock.set(filed)
    number = office.file(kind)
    clock.set(too_early)
    office.work()
    assert letters("Közeleg") == []

    clock.set(warned)
    office.work()
    clock.advance(hours=2)
    open_office(**STAFF).work()
    assert [numbers_in(letter) for letter in letters("Közeleg")] == [[number]]


def test_no_warning_for_a_stopped_clock_or_a_notice_that_mail_will_give(office, clock, letters):
    clock.set("2026-11-02T10:00")
    paused, mailed, by_phone = office.file(), office.file(), office.file(contact="+36 30 123 4567")
    office.record(paused, "paused")
    clock.set("2026-11-04T11:00")
    office.record(mailed, "repaired")
    office.record(by_phone, "repaired")
    office.work()

    assert [numbers_in(letter) for letter in letters("Közeleg")] == [[by_phone]]


def test_the_summary_comes_once_on_each_morning_that_the_office_opens(office, open_office, clock, letters):
    clock.set("2026-12-15T10:00")
    overdue = office.file()
    clock.set("2026-12-18T22:30")
    fresh = office.file()
    for moment in ("2026-12-19T07:00", "2026-12-20T07:00", "2026-12-21T06:59"):
        clock.set(moment)
        office.work()
    assert letters("Reggeli") == []

    for moment in ("2026-12-21T07:00", "2026-12-21T09:00"):
        clock.set(moment)
        open_office(**STAFF).work()
    (summary,) = letters("Reggeli összefoglaló, 2026. december 21.: 2 nyitott ügy, 1 lejárt")
    assert f"Lejárt a határideje (1):\n- {overdue}" in summary
    assert f"Hamarosan lejár (1):\n- {fresh}" in summary
    assert f"zárás óta érkezett (1):\n- {fresh}" in summary

    clock.set("2026-12-22T11:00")
    office.work()
    assert len(letters("Reggeli")) == 2


def test_a_profile_without_opening_hours_has_its_summary_on_working_days(open_office, clock, letters):
    clock.set("2026-12-21T07:00")
    open_office(**STAFF, provider="szarvasnet-2015").work()

    assert "Nincs nyitott ügy." in letters("Reggeli")[0]


def test_a_key_sends_once_and_a_subject_stays_one_line(office, smtp):
    for _ in range(2):
        tell_staff(office.services, "Mór\r\nBcc: idegen@example.com", "Sok a hiba.", "cluster")
        office.work()

    assert [message["Subject"] for message in smtp.received] == ["Mór Bcc: idegen@example.com"] * 2


def test_a_staff_address_that_bounces_shows_until_it_works(office, smtp):
    smtp.refusals["iroda@example.com"] = "550 no such user"
    for key in ("first", "second"):
        tell_staff(office.services, "Próba", "Szöveg", key)
        office.work()
        assert ("iroda@example.com" in "".join(office.register.alerts.current().values())) == (key == "first")
        smtp.refusals.clear()


def test_the_summary_counts_as_overdue_what_the_desk_does(office, clock, letters):
    clock.set("2026-11-19T10:00")
    office.file("complaint")  # its last day is a Saturday, so Monday is in time
    clock.set("2026-12-14T10:00")
    late_then_stopped = office.file()
    clock.set("2026-12-18T10:00")
    office.record(late_then_stopped, "paused")
    clock.set("2026-12-21T07:30")
    office.work()
    assert f"Lejárt a határideje (1):\n- {late_then_stopped}" in letters("Reggeli")[0]
