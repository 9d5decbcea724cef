from datetime import timedelta

import pytest

from bot.register import Register
from bot.register.conversations import Conversation, Exchange
from bot.register.retention import erase_expired, erase_unless_the_clock_leapt
from bot.register.store import stamp
from bot.terms.events import Event
from bot.terms.statute import load_terms
from bot.terms.ticket import Report
from tests.support import ANNA, at

TERMS = load_terms("axian-2024")
FILED = at("2026-11-02T10:00")
ON_TIME = {"repaired": "2026-11-03T10:00", "notified": "2026-11-03T10:00"}
LATE = {"repaired": "2026-11-09T10:00", "notified": "2026-11-09T10:00"}


@pytest.fixture
def register(tmp_path):
    return Register(tmp_path / "store.db")


def file(register, kind, events, terms=TERMS, **fields):
    number = register.tickets.file(Report(kind, FILED, ANNA | fields), terms, FILED).number
    for event_type, when in events.items():
        data = {"kind": "fault_report"} if event_type == "kind_changed" else {}
        register.tickets.add_event(number, Event(event_type, at(when), data=data), at(when))
    return number


def talk(register, session, when=FILED, ended=True):
    conversation = Conversation("widget", session, session, when)
    register.conversations.save(conversation, Exchange(when, "Kiss Anna vagyok", []))
    if ended:
        register.conversations.forget(conversation)


def left_at(register, when, table="tickets", terms=TERMS):
    erase_expired(register, terms, at(when) if isinstance(when, str) else when)
    return register.store.value(f"SELECT count(*) FROM {table}")


@pytest.mark.parametrize(
    ("provider", "kind", "events", "last_day"),
    [
        ("axian-2024", "fault_report", ON_TIME, "2028-11-03"),  # the terms are longer
        ("szarvasnet-2015", "fault_report", ON_TIME, "2027-11-03"),  # the terms are silent
        ("axian-2024", "complaint", {"answered": "2026-12-01T10:00"}, "2029-12-01"),  # the statute is longer
        ("axian-2024", "callback", {"answered": "2026-11-03T10:00"}, "2029-11-03"),
        ("axian-2024", "complaint", {"kind_changed": "2026-11-02T11:00"} | ON_TIME, "2029-11-03"),
        ("axian-2024", "fault_report", ON_TIME | {"note": "2028-10-01T10:00"}, "2028-11-03"),
        ("axian-2024", "fault_report", LATE | {"penalty_paid": "2026-12-01T10:00"}, "2028-12-01"),
    ],
)
def test_a_ticket_is_kept_to_the_end_of_its_last_day(register, provider, kind, events, last_day):
    terms = load_terms(provider)
    file(register, kind, events, terms)
    last_minute = at(f"{last_day}T23:59")

    assert left_at(register, last_minute, terms=terms) == 1
    assert left_at(register, last_minute + timedelta(minutes=1), terms=terms) == 0


@pytest.mark.parametrize("providers", [("axian-2024", "vertigo-2018"), ("vertigo-2018", "axian-2024")])
def test_a_change_of_terms_never_shortens_the_period(register, providers):
    then, now = map(load_terms, providers)
    file(register, "fault_report", ON_TIME, then)

    assert left_at(register, "2028-06-01T10:00", terms=now) == 1


@pytest.mark.parametrize(
    ("kind", "events", "fields"),
    [
        ("fault_report", {}, {}),
        ("fault_report", {"repaired": "2026-11-03T10:00"}, {}),
        ("fault_report", LATE, {"severity": "outage", "monthly_fee": 6000}),
        ("fault_report", LATE, {}),  # the amount is unknown
        ("request", {"carried_out": "2027-03-01T10:00"}, {"request_type": "relocation"}),
    ],
)
def test_an_open_ticket_or_an_unpaid_penalty_is_never_erased(register, kind, events, fields):
    file(register, kind, events, **fields)
    assert left_at(register, "2040-01-01T10:00") == 1


def test_nothing_of_an_erased_ticket_stays_in_the_file_and_its_number_does_not_return(register):
    number = file(register, "fault_report", ON_TIME)
    talk(register, "session")
    register.conversations.link(number, "session")
    register.outbox.put("mail", "anna@example.com", {}, FILED, ticket=number)

    assert left_at(register, "2030-01-01T10:00") == 0
    register.store.rows("PRAGMA wal_checkpoint(TRUNCATE)")
    assert not any(trace in register.store.path.read_bytes() for trace in (b"Anna", b"anna", number.encode()))
    assert file(register, "fault_report", {}) == "H-2026-000002"


def test_a_conversation_about_two_tickets_goes_with_the_second(register):
    talk(register, "session")
    for number in (
        file(register, "fault_report", ON_TIME),
        file(register, "complaint", {"answered": "2026-11-03T10:00"}),
    ):
        register.conversations.link(number, "session")

    assert left_at(register, "2029-01-01T10:00", "messages") == 1
    assert left_at(register, "2030-01-01T10:00", "messages") == 0


def test_a_conversation_without_a_ticket_goes_in_a_week_unless_it_is_still_to_be_ended(register):
    talk(register, "abandoned")
    talk(register, "may hold an unfinished report", ended=False)

    assert left_at(register, FILED + timedelta(days=7), "messages") == 2
    assert left_at(register, FILED + timedelta(days=8), "messages") == 1
    assert register.conversations.history("abandoned") == []


def test_delivered_messages_go_but_waiting_ones_and_letters_about_a_ticket_stay(register):
    number = file(register, "complaint", {})
    for channel, ticket in [("mail", None), ("messenger", number), ("mail", number)]:
        register.outbox.put(channel, "delivered", {}, FILED, ticket=ticket)
        register.outbox.sent(register.outbox.due(channel, FILED)[0])
    register.outbox.put("mail", "waiting", {}, FILED)
    erase_expired(register, TERMS, FILED + timedelta(days=8))

    left = register.store.rows("SELECT channel, recipient, ticket FROM outbox ORDER BY id")
    assert [tuple(row.values()) for row in left] == [("mail", "delivered", number), ("mail", "waiting", None)]


def test_only_labelled_messages_outlive_a_month(register):
    for text in ("labelled", "not labelled"):
        register.misunderstood.add(text, None, FILED)
    register.store.execute("UPDATE misunderstood SET label = 'complaint' WHERE text = 'labelled'")

    assert left_at(register, FILED + timedelta(days=30), "misunderstood") == 2
    assert left_at(register, FILED + timedelta(days=31), "misunderstood") == 1
    assert register.misunderstood.labelled() == [("labelled", "complaint")]


def test_an_ended_outage_goes_and_its_id_is_not_given_again(register):
    for settlement in ("Mór", "Bodajk", "Csókakő"):
        register.outages.post(settlement, None, None, "Javítjuk.", "clerk", FILED)
    register.store.execute("UPDATE outages SET ended_at = ? WHERE id > 1", [stamp(FILED)])

    assert left_at(register, FILED + timedelta(days=31), "outages") == 2
    register.outages.post("Pusztavám", None, None, "Javítjuk.", "clerk", FILED)
    assert [outage.id for outage in register.outages.current()] == [1, 4]


@pytest.mark.parametrize("has_run_before", [False, True])
def test_nothing_is_erased_after_a_leap_of_the_clock(register, caplog, has_run_before):
    file(register, "fault_report", ON_TIME)
    if has_run_before:
        erase_unless_the_clock_leapt(register, TERMS, FILED + timedelta(days=2))
    for day in ("2036-11-04", "2036-11-05"):
        erase_unless_the_clock_leapt(register, TERMS, at(f"{day}T10:00"))
        talk(register, day, at(f"{day}T11:00"))
    assert register.tickets.count() == 1 and "has leapt" in caplog.text
    assert "most: 2036. november 5." in register.alerts.current()["clock"]

    erase_unless_the_clock_leapt(register, TERMS, FILED + timedelta(days=3))
    assert register.alerts.current() == {}


def test_erasing_is_logged_and_leaves_no_trace_in_the_files(register, caplog, tmp_path):
    file(register, "fault_report", ON_TIME)
    with caplog.at_level("INFO"):
        assert left_at(register, "2036-11-04T10:00") == 0
    assert "tickets 1" in caplog.text
    assert not any(b"Kiss Anna" in path.read_bytes() for path in tmp_path.iterdir())
