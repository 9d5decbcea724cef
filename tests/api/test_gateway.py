import pytest

from api.assistant import Assistant
from api.gateway import Incoming
from bot.register.urgency import Precedence, precedence
from tests.support import actions_apart, free_port, make_services, refuse_writes

READY = "nincs internet, Kiss Anna vagyok, 104233, Mór, Fő utca 12., 06301234567"


def test_one_channels_sender_cannot_continue_anothers_conversation(services):
    gateway = Assistant(services).gateway
    gateway.handle(Incoming("messenger", "42", READY))
    assert gateway.handle(Incoming("rest", "42", "igen"))[-1]["custom"]["asking"] == "topic"
    assert services.register.tickets.count() == 0


def test_a_message_sent_again_gets_the_same_replies(services):
    gateway = Assistant(services).gateway
    gateway.handle(Incoming("widget", "a", READY))
    first, again = (gateway.handle(Incoming("widget", "a", "igen", message_id="2")) for _ in range(2))
    assert first == again and first[0]["custom"]["ticket"] == "H-2026-000001"


def test_when_rasa_is_down_the_subscriber_gets_the_phone_number(start_site):
    site = start_site(engine="rasa", rasa_urls=[f"http://127.0.0.1:{free_port()}"])
    (reply,) = site.say(READY)
    assert "nem rögzítettem" in reply["text"] and "+36 22 515 810" in reply["text"]
    assert site.http.get("/health").status_code == 503


def test_a_failure_is_logged_without_the_subscribers_words(tmp_path, clock, caplog):
    def fail(ticket, event, now):
        raise ValueError(ticket.fields["name"])

    services = make_services(tmp_path, clock)
    services.register.tickets.listeners.append(fail)
    gateway = Assistant(services).gateway
    replies = [gateway.handle(Incoming("rest", "a", text)) for text in (READY, "igen")]
    assert replies[1][0]["custom"] == {"failed": True}
    assert "ValueError" in caplog.text and "Kiss" not in caplog.text


def test_new_sessions_buy_no_more_guesses_for_one_customer_id(services):
    gateway = Assistant(services).gateway
    for text in (READY, "igen"):
        gateway.handle(Incoming("rest", "anna", text))
    for serial in (*range(2, 12), 1):
        replies = gateway.handle(Incoming("rest", str(serial), f"Hogy áll a H-2026-{serial:06}? Azonosítóm 104233"))
    assert "Túl sok" in replies[-1]["text"]


@pytest.mark.parametrize("apart", [False, True], ids=["embedded", "as on Rasa"])
def test_after_a_failed_save_the_reply_and_the_register_agree(services, apart):
    gateway = Assistant(services).gateway
    if apart:
        actions_apart(gateway)
    gateway.handle(Incoming("rest", "a", READY))
    with refuse_writes(services, "messages"):
        custom = gateway.handle(Incoming("rest", "a", "igen"))[0]["custom"]
    assert (custom.get("ticket"), custom.get("failed")) == (("H-2026-000001", None) if apart else (None, True))
    assert services.register.tickets.count() == apart
    gateway.handle(Incoming("rest", "a", "igen"))
    assert services.register.tickets.count() == 1


@pytest.mark.parametrize("ended_by_the_job", [False, True])
def test_a_draft_filed_after_silence_is_told_once(services, clock, ended_by_the_job):
    gateway = Assistant(services).gateway
    gateway.handle(Incoming("messenger", "a", "Felmondom a szerződést. Kiss Anna vagyok, az azonosítóm 104233"))
    clock.advance(minutes=60)
    if ended_by_the_job:
        gateway.end_silent()
    first, second = (gateway.handle(Incoming("messenger", "a", "igen")) for _ in range(2))
    assert "F-2026-000001" in first[0]["text"] and "nem szűnik meg" in first[0]["text"]
    assert "F-2026" not in str(second) + str(gateway.handle(Incoming("messenger", "b", "igen")))


def test_a_draft_that_could_not_be_kept_is_told_too(services, clock):
    gateway = Assistant(services).gateway
    gateway.handle(Incoming("rest", "a", "nincs internet"))
    clock.advance(minutes=60)
    assert "nem rögzítettem" in gateway.handle(Incoming("rest", "a", "Kiss Anna"))[0]["text"]


def test_a_caller_who_says_nothing_is_a_missed_call(services):
    gateway = Assistant(services).gateway
    gateway.handle(Incoming("voice", "call", start=True, caller="+36 30 123 4567"))
    gateway.end("voice", "call", "+36 30 123 4567")
    assert precedence(services.register.tickets.get("K-2026-000001")) == Precedence.MISSED_CALL


@pytest.mark.parametrize("channel", ["rest", "widget"])
def test_a_message_and_its_turn_are_one_commit(services, channel):
    gateway, statements = Assistant(services).gateway, []
    services.register.store.db.conn.set_trace_callback(statements.append)
    for text in (READY, "igen"):
        gateway.handle(Incoming(channel, "a", text, message_id=text))
    assert (statements.count("COMMIT"), services.register.tickets.count()) == (2, 1)
