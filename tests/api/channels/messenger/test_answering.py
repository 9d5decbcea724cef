from limits import parse

from bot.dialogue import EngineError
from tests.api.channels.messenger.meta import ANNA, BELA, PAGE_INBOX_APP, text_of
from tests.support import refuse_writes, wait_for

REPORT = "Egyáltalán nincs internet. Kiss Anna vagyok, 104233, 8000 Székesfehérvár, Fő utca 12."


def up_to_the_summary(page):
    page.say(REPORT)
    assert "Kiss Anna" in text_of(page.say("06301234567"))


def test_a_fault_is_filed_from_get_started_to_the_ticket_number(page):
    greeting = page.exchange(page.event(postback={"mid": "m_start", "title": "Kezdés", "payload": "GET_STARTED"}))
    assert "automata" in text_of(greeting)
    assert greeting[-1]["quick_replies"]
    up_to_the_summary(page)
    answer = text_of(page.press("Igen"))
    [ticket] = page.site.tickets()
    assert (ticket["kind"], ticket["channel"]) == ("fault_report", "messenger")
    assert ticket["fields"]["customer_id"] == "104233"
    assert ticket["number"] in answer
    assert "december 21., hétfő 22:30" in answer
    assert page.outbox("failed") == []


def test_a_batch_is_answered_in_the_order_of_writing_for_each_subscriber(page):
    first, other, second = (
        page.message(REPORT),
        page.message("meddig vannak nyitva?", BELA),
        page.message("06301234567"),
    )
    page.exchange(second, other, first, second)
    assert (page.heard(ANNA), page.heard(BELA)) == ([REPORT, "06301234567"], ["meddig vannak nyitva?"])
    assert "+36 30 123 4567" in text_of(page.graph.sent_to(ANNA))
    assert "Kiss Anna" not in text_of(page.graph.sent_to(BELA))


def test_a_duplicate_after_a_restart_gets_no_second_answer(open_page):
    page = open_page()
    up_to_the_summary(page)
    yes = page.message("igen")
    page.exchange(yes)
    page.site.stop()
    page = open_page()
    assert page.exchange(yes) == []
    assert len(page.site.tickets()) == 1


def test_a_message_whose_turn_cannot_be_saved_waits_and_gives_one_ticket_and_one_answer(open_page, caplog):
    page = open_page()
    up_to_the_summary(page)
    with refuse_writes(page.site.services, "outbox"):
        page.deliver(page.message("igen"))
        wait_for(lambda: "messenger-answer" in caplog.text)
        page.site.stop()
    assert page.unanswered() == 1
    page = open_page()
    page.settle()
    [ticket] = page.site.tickets()
    assert text_of(page.graph.sent_to()).count(ticket["number"]) == 1


def test_a_photo_and_a_thumbs_up_are_answered_and_the_report_goes_on(page):
    page.say(REPORT)
    assert page.exchange(page.message(attachments=[{"type": "image"}]))
    assert page.exchange(page.message(sticker_id=369239263222822))
    assert "Kiss Anna" in text_of(page.say("06301234567"))


def test_the_same_id_on_another_channel_is_another_conversation(page):
    up_to_the_summary(page)
    page.site.say("igen", sender=ANNA)
    assert page.site.tickets() == []


def test_a_failed_turn_says_so_and_does_not_block_the_next(page, monkeypatch):
    def down(*arguments):
        raise EngineError("down")

    with monkeypatch.context() as patch:
        patch.setattr(page.site.app.state.gateway.engine, "respond", down)
        assert "+36 22 515 810" in text_of(page.say(REPORT))
    up_to_the_summary(page)


def test_a_clerks_reply_pauses_the_bot_for_that_subscriber_until_an_hour_after_the_last(page, clock):
    for _ in range(2):
        page.deliver(page.echo(text="Jó napot, megnézem.", app_id=PAGE_INBOX_APP))
        clock.advance(minutes=59)
        assert page.say("köszönöm, várom") == []
    assert page.exchange(page.message("nincs net", BELA))
    clock.advance(minutes=2)
    assert page.say("nincs net")
    said = [(one.author.kind, one.text) for one in page.thread()]
    assert said[:5] == [("clerk", "Jó napot, megnézem."), ("subscriber", "köszönöm, várom")] * 2 + [
        ("subscriber", "nincs net")
    ]


def test_the_echo_of_our_own_reply_pauses_nothing(page):
    sent = page.say(REPORT)
    assert page.exchange(*(page.echo(app_id=77, **message) for message in sent)) == []
    assert page.say("06301234567")


def test_messages_over_the_rate_limit_wait_their_turn_and_hold_up_nobody(open_page, monkeypatch):
    monkeypatch.setattr("api.rates.PER_CONVERSATION", parse("2/hour"))
    page = open_page(rate_limit="1000/minute")
    texts = ["jó estét", "nincs net", "Kiss Anna"]
    page.deliver(*map(page.message, texts), *(page.message("szia", BELA) for _ in range(2)))
    wait_for(lambda: page.unanswered() == 1)
    page.deliver(page.message("szia", "2003"))
    wait_for(lambda: page.heard("2003"))
    assert page.heard() == texts[:2]
    monkeypatch.undo()
    page.site.services.jobs["messenger-answer"].wake()
    page.settle()
    assert page.heard() == texts
