import json
from datetime import UTC, datetime, timedelta

import pytest
from typer.testing import CliRunner

from api.cli import app
from bot.register.conversations import Conversation, Exchange
from bot.register.erasure import Erasure
from bot.register.messages import NewFile
from bot.register.retention import erase_expired
from bot.register.subscribers import Subscriber
from bot.terms.events import Actor, Event
from bot.terms.ticket import Report
from tests.mail_server import MailServer
from tests.staff import Clerk
from tests.support import ANNA, at, wait_for

FILED = at("2026-11-02T10:00")
CLOSING = {"fault_report": ("repaired", "notified"), "complaint": ("answered",), "callback": ("answered",)}
CLOSING |= {"termination": ("withdrawn",)}


def on_disk(services):
    return b"".join(path.read_bytes() for path in services.settings.home.glob("ugyelet.db*"))


def file(services, kind, session=None, closed=True, fields=ANNA):
    register = services.register
    number = register.tickets.file(Report(kind, FILED, fields), services.terms, FILED).number
    if session:
        register.conversations.save(
            Conversation("widget", "w1", session, FILED), Exchange(FILED, f"titok-{session}", [])
        )
        register.conversations.link(number, session)
    for step in CLOSING[kind] if closed else ():
        register.tickets.add_event(number, Event(step, FILED + timedelta(hours=1)), FILED + timedelta(hours=1))
    return number


def erase(services, *numbers, when="2026-12-01T10:00", customer_id=None):
    return Erasure(services.register, services.terms.statute, at(when)).erase(numbers, "teszt", customer_id)


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda line, **options: CliRunner().invoke(app, line, env={"UGYELET_HOME": str(tmp_path)}, **options)


@pytest.mark.parametrize(
    ("kind", "last_day"), [("fault_report", "2027-11-02"), ("complaint", "2029-11-02"), ("termination", "2027-11-02")]
)
def test_the_record_stays_to_the_statutes_last_day_and_not_to_the_profiles(services, kind, last_day):
    number, tickets = file(services, kind, "s1"), services.register.tickets
    (verdict,) = erase(services, number).verdicts
    assert (verdict.outcome, str(verdict.kept_until)) == ("reduced", last_day)
    assert tickets.get(number).fields.keys() == {"name", "customer_id", "address"}
    assert b"titok" not in on_disk(services) and b"4567" not in on_disk(services)
    last_minute = at(f"{last_day}T23:59")
    erase_expired(services.register, services.terms, last_minute)
    assert tickets.find(number)
    erase_expired(services.register, services.terms, last_minute + timedelta(minutes=1))
    assert not tickets.find(number) and b"Kiss Anna" not in on_disk(services)


def test_what_no_law_keeps_goes_whole_and_an_open_ticket_is_untouched(services):
    numbers = [file(services, "callback", "s1"), file(services, "fault_report", "s2")]
    numbers.append(file(services, "complaint", "s3", closed=False))
    done = erase(services, *numbers, when="2027-11-03T00:00")
    assert [one.outcome for one in done.verdicts] == ["erased", "erased", "untouched"]
    assert [session for session in ("s1", "s2", "s3") if f"titok-{session}".encode() in on_disk(services)] == ["s3"]


def test_a_conversation_stays_with_another_ticket_until_that_is_erased(services):
    first, second = file(services, "callback", "s1"), file(services, "callback", "s1")
    assert erase(services, first).shared_with == [second] and b"titok" in on_disk(services)
    erase(services, second)
    assert b"titok" not in on_disk(services)


def test_a_ticket_waits_for_a_draft_in_its_chat(services):
    number = file(services, "callback", "s1")
    services.register.conversations.keep(Conversation("widget", "w1", "s1", FILED, drafts=[{"kind": "complaint"}]))
    assert erase(services, number).verdicts[0].outcome == "untouched"


def test_a_contact_goes_from_corrections_and_free_text_however_it_is_spelt(services):
    tickets, fields = services.register.tickets, ANNA | {"description": "Hívjanak: 06-30/123-45-67, sürgős"}
    number, now = file(services, "complaint", fields=fields), FILED + timedelta(days=1)
    tickets.add_event(
        number,
        Event("corrected", now, note="Új: Anna@Example.com", data={"fields": {"email": "anna@example.com"}}),
        now,
    )
    erase(services, number)
    assert tickets.get(number).fields["description"] == "Hívjanak: [törölve], sürgős"
    assert b"anna@example" not in on_disk(services).lower()


def test_no_copy_stays_in_a_store_whose_pages_have_been_split_and_merged(services):
    register, numbers = services.register, []
    with register.store.transaction():
        for n in range(300):
            fields = {"name": f"Titkos{n * 7919 % 300:03}x", "contact": f"titkos{n * 7919 % 300:03}x@example.com"}
            numbers.append(file(services, "callback", f"s{n * 7919 % 300:03}x", fields=fields))
    erase(services, *numbers[::2])
    erase(services, *numbers[1::4])
    left = on_disk(services).lower()
    gone = [n * 7919 % 300 for n in range(300) if n % 4 != 3]
    assert [n for n in gone if f"titkos{n:03}x".encode() in left or f"titok-s{n:03}x".encode() in left] == []


def test_a_large_store_is_rewritten_only_when_asked(services, run, monkeypatch):
    monkeypatch.setattr("bot.register.erasure.REWRITTEN_UP_TO", 0)
    number, store = file(services, "callback", fields={"description": "x" * 40_000}), services.register.store
    assert not erase(services, number).overwritten and store.value("PRAGMA freelist_count")
    assert run("retention --clock-is-right --rewrite").exit_code == 0
    assert store.value("PRAGMA freelist_count") == 0


def test_a_subscriber_is_erased_while_serving(start_site, clock, run):
    clock.now = datetime.now(UTC).replace(microsecond=0) - timedelta(hours=1)
    with MailServer() as mail:
        site = start_site(**mail.settings, staff_emails=["iroda@example.com"])
        services, register = site.services, site.services.register
        register.subscribers.replace_all([Subscriber("104233", "Kiss Anna", ANNA["address"], phone="+36 20 999 8877")])
        other = file(services, "complaint", "s9", fields={"name": "Nagy Béla", "customer_id": "200000"})
        earlier = Conversation("rest", "anna-feladó", "led to no ticket", clock())
        register.conversations.save(earlier, Exchange(clock(), "Cirmos elrágta a kábelt", []))
        register.conversations.forget(earlier)
        register.misunderstood.add("Cirmos elrágta a kábelt", None, clock())
        for text in (
            "Panaszt szeretnék tenni.",
            "A szerelő udvariatlan volt velem tegnap.",
            f"Kiss Anna, 104233, {ANNA['address']}, titkos@example.com",
            "igen",
        ):
            site.say(text, "anna-feladó")
        number = site.tickets()[-1]["number"]
        thread, photo = register.threads.opener_of(number), NewFile("kep.png", "image/png", b"FENYKEP" * 2000)
        register.messages.add(thread, Actor.subscriber("rest"), "kép", clock(), ticket=number, files=[photo])
        assert "stays whole, since it is not closed" in run("subscribers erase 104233 --yes").stdout
        assert register.subscribers.get("104233")

        site.api.post(
            f"/api/tickets/{number}/events", json={"type": "rejected", "note": "Nem volt az."}
        ).raise_for_status()
        wait_for(lambda: register.tickets.get(number).status == "closed")
        assert run("subscribers erase 104233", input="n\n").exit_code == 1 and b"Cirmos" in on_disk(services)
        result = run("subscribers erase 104233 --by 12/2026", input="y\n")
        assert "Reduced to their record: 1" in result.stdout and not result.stderr

    for gone in ("Cirmos", "FENYKEP", "anna-feladó", "999 8877"):
        assert gone.encode() not in on_disk(services), gone
    (kept,) = json.loads(run("subscribers export 104233").stdout)["tickets"]
    assert "udvariatlan" in kept["fields"]["description"] and (kept["transcript"], kept["files"]) == ([], [])
    assert ["Nem volt az." in letter["body"] for letter in kept["mail"]] == [True]
    assert "kérésére töröltük" in kept["events"][-1]["note"] and "kep.png" in kept["events"][-1]["note"]
    assert register.conversations.transcript(other)
    assert [line.split("\t")[1:4] for line in run("erasures").stdout.splitlines()[1:]] == [
        ["12/2026", number, "reduced"],
        ["12/2026", "104233", "unlisted"],
    ]


@pytest.mark.parametrize(
    ("line", "cause"), [("erase H-2026-000009", "no ticket has"), ("subscribers erase 1", "nothing is stored")]
)
def test_an_unknown_subject_is_named(services, run, line, cause):
    result = run(line)
    assert result.exit_code == 1 and cause in result.stderr


def test_the_desk_shows_a_reduced_record_with_its_note_and_nobody_to_call(site):
    numbers = [file(site.services, kind, kind) for kind in ("fault_report", "complaint")]
    erase(site.services, *numbers)
    with Clerk(site) as clerk:
        clerk.join().raise_for_status()
        for number in numbers:
            page = clerk.read(f"/desk/tickets/{number}")
            assert "kérésére töröltük" in page and "titok" not in page and number not in clerk.read("/desk/calls")
