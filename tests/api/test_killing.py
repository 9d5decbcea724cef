"""SIGKILL while subscribers and staff write on every channel: all that was acknowledged is there, once."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import count

import httpx

from bot.register import Register
from tests.api.channels.messenger.meta import APP_SECRET, PAGE, PAGE_TOKEN, GraphStandIn, delivery, signature
from tests.api.process import Served
from tests.samples import pdf
from tests.support import wait_for

ENOUGH = 25  # of each kind, before each kill


def by_widget(api, number, words):
    token = api.post("/widget/open", json={}).json()["token"]
    return api.post("/widget/message", json={"token": token, "id": "1", "text": words})


def by_rest(api, number, words):
    return api.post("/webhooks/rest/webhook", json={"sender": words, "message": words})


def by_messenger(api, number, words):
    sender = {"id": f"20{words[-1]}"}
    body = delivery({"sender": sender, "recipient": {"id": PAGE}, "message": {"mid": words, "text": words}})
    return api.post("/webhooks/messenger", content=body, headers=signature(body))


def from_staff(api, number, words):
    return api.post(f"/api/tickets/{number}/messages", json={"text": words})


def as_a_file(api, number, words):
    return api.post(f"/api/tickets/{number}/attachments", files={"file": (f"{words}.pdf", pdf())})


def as_the_widgets_file(api, number, words):
    token = api.post("/widget/open", json={}).json()["token"]
    return api.post("/widget/files", data={"token": token, "id": "1"}, files={"file": (f"{words}.pdf", pdf())})


def test_sigkill_under_load_loses_no_accepted_message_or_file(tmp_path, clock):
    graph, serials = GraphStandIn(clock), count()
    settings = {
        "messenger_app_secret": APP_SECRET,
        "messenger_page_token": PAGE_TOKEN,
        "messenger_graph_url": graph.url,
    }
    accepted = {way: [] for way in (by_widget, by_rest, by_messenger, from_staff, as_a_file, as_the_widgets_file)}

    def keep_sending(server, number, way):
        with suppress(httpx.TransportError):
            while True:
                words = f"nincs internet {next(serials)}"
                assert 'failed":true' not in way(server.api, number, words).raise_for_status().text
                accepted[way].append(words)

    for enough in (ENOUGH, 2 * ENOUGH):
        with Served(tmp_path, **settings) as server, ThreadPoolExecutor(2 * len(accepted)) as pool:
            number = server.api.post("/api/tickets", json={"kind": "complaint"}).json()["number"]
            senders = [pool.submit(keep_sending, server, number, way) for way in [*accepted] * 2]
            try:
                wait_for(lambda enough=enough: min(map(len, accepted.values())) >= enough, 120)
            finally:
                server.process.kill()
        assert [sender.exception() for sender in senders] == [None] * len(senders)

    register = Register(tmp_path / "ugyelet.db")
    with Served(tmp_path, **settings):
        wait_for(lambda: not register.messages.waiting())
    graph.stop()
    stored = [
        row["text"] for row in register.store.rows("SELECT text FROM messages WHERE text GLOB 'nincs internet *'")
    ]
    files = {row["name"]: row["content"] for row in register.store.rows("SELECT name, content FROM files")}
    assert len(files) == register.store.value("SELECT count(*) FROM files")
    assert {files[f"{words}.pdf"] for way in (as_a_file, as_the_widgets_file) for words in accepted.pop(way)} == {pdf()}
    assert len(stored) == len(set(stored))
    assert {words for sent in accepted.values() for words in sent} <= set(stored)
