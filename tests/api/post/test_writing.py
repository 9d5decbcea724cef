import pytest

from bot.register.subscribers import Subscriber
from tests.staff import text_of
from tests.support import wait_for
from tests.visitor import Visitor

LANDLINE = "+36 22 555 010"


def test_an_open_chat_gets_a_clerks_line_and_the_answer_stands_on_the_ticket(office):
    visitor, clerk = Visitor(office.site), office.clerk()
    number = visitor.file_a_fault(LANDLINE)
    form = clerk.form_in(clerk.get(f"/desk/tickets/{number}"), "reply")
    form.send(text="Mikor lesz otthon? <b>")
    page = form.send(text="Mikor lesz otthon? <b>")
    assert "Küldésre vár" in text_of(page) and "otthon? &lt;b&gt;" in page.text

    assert visitor.hear() == [{"text": "Mikor lesz otthon? <b>", "custom": {"author": "Teszt Elek"}}]
    assert visitor.say("négy után") == []
    assert [(one["direction"], one["text"], one["state"]) for one in office.messages(number)[-2:]] == [
        ("out", "Mikor lesz otthon? <b>", "sent"),
        ("in", "négy után", "unanswered"),
    ]
    assert "Kiss Anna írt Önnek" in clerk.read("/desk")


def test_what_a_closed_chat_never_showed_goes_by_the_next_way(office, smtp, clock):
    number = Visitor(office.site).file_a_fault("anna@example.com")
    office.settle()
    assert office.write(number).json()["channel"] == "widget"
    clock.advance(minutes=2)
    office.settle()
    assert office.fate_of(number) == [("widget", "failed"), ("mail", "sent")]
    letter = smtp.to("anna@example.com")[-1]
    assert (number in letter["Subject"], letter["Auto-Submitted"]) == (True, None)
    assert "Holnap megyünk." in letter.get_content()


@pytest.mark.parametrize(("verified", "channel"), [(True, "mail"), (False, "none")])
def test_the_lists_address_serves_only_a_verified_ticket_and_gets_no_acknowledgement(office, smtp, verified, channel):
    office.services.register.subscribers.replace_all([Subscriber("104233", "Kiss Anna", "Mór", "lista@example.com")])
    number = office.books.file(verified=verified, contact=LANDLINE)
    assert office.write(number).json()["channel"] == channel
    office.books.record(number, "repaired")
    office.settle()
    assert len(smtp.to("lista@example.com")) == (2 if verified else 0)
    assert office.books.tickets.get(number).status == ("closed" if verified else "repaired")


def test_with_no_way_it_is_kept_says_whom_to_call_and_can_be_sent_later(office, smtp):
    number, clerk = office.books.file(contact=LANDLINE), office.clerk()
    message = office.write(number).json()
    assert (message["state"], message["error"].endswith(f"Hívja fel: {LANDLINE}")) == ("failed", True)
    again = f"/desk/messages/{message['id']}/again"
    assert clerk.send_form(again).status_code == 409

    office.books.record(number, "corrected", fields={"email": "anna@example.com"})
    for _ in range(2):
        clerk.send_form(again).raise_for_status()
    office.settle()
    assert office.fate_of(number) == [("none", "failed"), ("mail", "sent")]


def test_a_failed_notice_is_sent_again_and_then_counts_as_given(office, smtp):
    smtp.refusals["anna@example.com"] = "550 mailbox disabled"
    number, clerk = office.books.file(contact="anna@example.com"), office.clerk()
    office.settle()
    office.books.record(number, "repaired")
    office.settle()
    assert "550 mailbox disabled" in clerk.read(f"/desk/tickets/{number}")
    smtp.refusals.clear()
    clerk.send_form(f"/desk/messages/{office.messages(number)[-1]['id']}/again")
    office.settle()
    assert office.books.events(number) == ["repaired", "notified"]
    assert office.messages(number)[-1]["text"].splitlines() == smtp.received[-1].get_content().splitlines()


def test_whoever_only_joined_a_ticket_gets_nothing_unless_a_clerk_chooses_them(office, clock):
    office.services.register.subscribers.replace_all(
        [Subscriber("104233", "Kiss Anna", "8000 Székesfehérvár, Fő utca 12.")]
    )
    number = Visitor(office.site).file_a_fault(LANDLINE)
    clock.advance(hours=2)
    other, clerk = Visitor(office.site), office.clerk()
    assert other.file_a_fault(LANDLINE) == number
    assert (office.write(number).json()["channel"], other.hear()) == ("none", [])
    assert "lehet, hogy más" in clerk.read(f"/desk/tickets/{number}")


def test_a_visit_its_retraction_and_the_repair_are_told_by_sms(office, twilio):
    number = office.books.file()
    for step, details in [
        ("visit_scheduled", {"start": "2026-12-21T08:00+01:00"}),
        ("retracted", {"step": 1}),
        ("repaired", {}),
    ]:
        office.settle()
        office.books.record(number, step, **details)
    office.settle()
    assert {(sms["From"], sms["To"]) for sms in twilio.accepted} == {("+36701112222", "+36301234567")}
    expected = ["Megkaptuk", "8:00 és 12:00 között érkezik", "érvénytelen", "kijavítottuk"]
    assert all(
        words in sms["Body"] and number in sms["Body"] for words, sms in zip(expected, twilio.accepted, strict=True)
    )
    assert office.books.tickets.get(number).events[-1].data == {"method": "sms"}


@pytest.mark.parametrize("contact", [LANDLINE, "+43 664 123 4567", "+36 90 123 456", "+36 80 123 456"])
def test_sms_goes_to_hungarian_mobiles_only(office, contact):
    assert office.write(office.books.file(contact=contact)).json()["channel"] == "none"


def test_the_bot_cannot_flood_a_stranger_or_use_up_the_days_sms(open_office, twilio, clock):
    office = open_office(sms_daily_cap=8)
    for contact in ["+36 30 123 4567"] * 5 + [f"+36 30 765 432{last}" for last in range(5)]:
        number = office.books.file(verified=False, contact=contact)
    office.settle()
    assert [sms["To"] for sms in twilio.accepted] == ["+36301234567"] * 2 + ["+36307654320", "+36307654321"]
    assert [office.write(number).json()["state"] for _ in range(5)] == ["pending"] * 4 + ["held"]
    clock.advance(hours=24)
    assert office.write(number).json()["state"] == "pending"


def test_wrong_twilio_settings_alert_staff_and_lose_nothing(office, twilio, clock):
    twilio.refusal, alerts = (400, 21408), office.services.register.alerts
    office.books.file()
    assert "21408" in wait_for(alerts.current)["sms:server"]
    twilio.refusal = None
    clock.advance(minutes=1)
    office.settle()
    assert (len(twilio.accepted), alerts.current()) == (1, {})


def test_refusals_for_several_people_in_a_row_alert_staff(office, twilio):
    twilio.refusal = (400, 29999)
    for last in range(3):
        assert office.services.register.alerts.current() == {}
        office.books.file(contact=f"+36 30 765 432{last}")
        office.settle()
    assert "egymás után" in office.services.register.alerts.current()["sms:server"]


def test_the_api_refuses_bad_messages_by_name_and_writes_once_for_a_key(office):
    number = office.books.file()
    for text in ("", " \x00", "x" * 5001, 5):
        refusal = office.write(number, text)
        assert (refusal.status_code, "text" in refusal.json()["detail"]) == (422, True)
    assert office.write("H-2026-000099").status_code == 404
    assert office.site.http.get(f"/api/tickets/{number}/messages").status_code == 401
    assert len({office.write(number, **{"Idempotency-Key": "1"}).json()["id"] for _ in range(2)}) == 1


def test_a_message_too_long_for_the_chosen_sms_comes_back_as_typed(office):
    number, clerk = office.books.file(), office.clerk()
    page = clerk.get(f"/desk/tickets/{number}")
    way = page.text.partition('name="way"')[2].partition('value="')[2][:16]
    refused = clerk.form_in(page, "reply").send(text="hosszú " * 100, way=way)
    assert (refused.status_code, clerk.form_in(refused, "reply").values["text"]) == (422, "hosszú " * 100)


@pytest.mark.parametrize(("content", "shown"), [("Saját: Mindjárt jövök.", "Saját"), ("- csak lista", "hibás")])
def test_the_operators_canned_texts_replace_the_bundled_ones(office, content, shown):
    (office.services.settings.home / "canned.yml").write_text(content, "utf-8-sig")
    page = office.clerk().read(f"/desk/tickets/{office.books.file()}")
    assert (shown in page, "Újraindítás" in page) == (True, shown == "hibás")
