import logging

import pytest

from api.channels.messenger.graph import Graph, GraphError, Remedy
from api.channels.messenger.messages import messages_for
from api.channels.messenger.sending import WINDOW_CLOSED
from api.settings import Settings
from tests.api.channels.messenger.meta import ANNA, BELA, PAGE_TOKEN, error, text_of
from tests.support import wait_for


def tried(page, times=1):
    return wait_for(lambda: [row for row in page.outbox("pending") if row["attempts"] >= times and row["error"]])


def alerts(page):
    return " ".join(page.site.services.register.alerts.current().values())


@pytest.mark.parametrize(
    ("answer", "remedy"),
    [
        *((error(code), Remedy.RETRY) for code in (1, 2, 4, 17, 32, 341, 613, 1200, 80006)),
        (error(999, status=500), Remedy.RETRY),
        ((502, "<html>Bad gateway</html>"), Remedy.RETRY),
        *((error(*code), Remedy.GIVE_UP) for code in [(10, 2018278), (10, 2534022), (200, 1545041), (551,), (100,)]),
        (error(190, 463), Remedy.NEW_TOKEN),
        *((error(code), Remedy.PERMISSION) for code in (3, 10, 200, 230, 368)),
        (error(100, 33), Remedy.PERMISSION),
        *((error(10, subcode), Remedy.GIVE_UP) for subcode in (2018300, 2018065)),
    ],
)
def test_what_each_error_calls_for(graph, answer, remedy):
    graph.next_answers = [answer]
    settings = Settings(_env_file=None, messenger_graph_url=graph.url, messenger_page_token=PAGE_TOKEN)
    with pytest.raises(GraphError) as refusal:
        Graph(settings).post("me/messages", {})
    assert refusal.value.remedy is remedy


def test_the_outbox_drains_in_order_once_the_graph_api_is_back(page, graph):
    graph.stop()
    page.deliver(page.message("nincs net"), page.message("Kiss Anna"), page.message("szia", BELA))
    wait_for(lambda: page.unanswered() == 0 and len(tried(page)) == 2)
    queued = [message.text for message in page.thread() if message.direction == "out"]
    assert alerts(page) == ""
    page.later(minutes=20)
    wait_for(lambda: len(tried(page, 2)) == 2)
    assert "nem érhető el" in alerts(page)
    graph.start()
    page.later(minutes=1)
    page.settle()
    assert [message["text"] for message in graph.sent_to(ANNA)] == queued
    assert graph.sent_to(BELA)
    assert alerts(page) == ""


def test_retries_end_when_the_window_closes(page, graph):
    graph.next_answers = [error(613)]
    page.deliver(page.message("nincs net"))
    tried(page)
    page.later(hours=24)
    page.settle()
    assert (graph.requests, page.outbox("failed")[0]["error"]) == (1, WINDOW_CLOSED)


def test_a_reply_that_cannot_be_delivered_does_not_block_the_next(page, graph):
    graph.next_answers = [error(551)]
    page.say("nincs net")
    assert page.say("Kiss Anna")
    assert ([row["error"] for row in page.outbox("failed")], alerts(page)) == (["Graph API error 551"], "")


@pytest.mark.parametrize("token", ["expired-token-0815", None])
def test_a_dead_token_alerts_staff_and_the_replies_wait_for_a_new_one(open_page, graph, token, caplog):
    caplog.set_level(logging.DEBUG)
    page = open_page(messenger_page_token=token)
    page.deliver(page.message("nincs net, Kiss Anna vagyok"))
    wait_for(lambda: "token" in alerts(page))
    page.site.stop()
    page = open_page()
    page.later(minutes=1)
    page.settle()
    assert (bool(graph.sent_to()), alerts(page)) == (True, "")
    assert "will retry" in caplog.text
    for secret in ("expired-token-0815", PAGE_TOKEN, "Kiss Anna"):
        assert secret not in caplog.text


def test_a_long_reply_arrives_whole(page, graph, clock):
    text = " ".join(["Ez egy hosszú válasz 😀 része."] * 200)
    graph.last_wrote[ANNA] = clock()
    for message in messages_for([{"text": text}]):
        page.site.services.register.outbox.put("messenger", ANNA, message, clock())
    page.later(seconds=0)
    page.settle()
    assert len(graph.sent_to()) == 4
    assert text_of(graph.sent_to()).split() == text.split()
