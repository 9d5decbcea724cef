import json
import sqlite3
from contextlib import closing

from tests.api.channels.messenger.meta import ANNA, BELA, PAGE, VERIFY_TOKEN, delivery, signature

HANDSHAKE = {"hub.mode": "subscribe", "hub.verify_token": VERIFY_TOKEN, "hub.challenge": "<b>1158201444"}


def handshake(page, **changes):
    return page.site.http.get("/webhooks/messenger", params=HANDSHAKE | changes)


def test_the_handshake_returns_the_challenge_as_plain_text_only_for_our_token(page):
    response = handshake(page)
    assert (response.text, response.headers["content-type"]) == ("<b>1158201444", "text/plain; charset=utf-8")
    for change in ({"hub.verify_token": "más"}, {"hub.verify_token": ""}, {"hub.mode": "unsubscribe"}):
        assert handshake(page, **change).status_code == 403


def test_without_a_verify_token_no_handshake_passes(open_page):
    assert handshake(open_page(messenger_verify_token=None), **{"hub.verify_token": ""}).status_code == 403


def test_without_the_app_secret_the_channel_is_off(open_page):
    page = open_page(messenger_app_secret=None)
    body = delivery(page.message("nincs net"))
    assert page.post(body, signature(body, "")).status_code == handshake(page).status_code == 404


def test_an_unsigned_or_forged_delivery_changes_nothing(page):
    body = delivery(page.message("nincs net"))
    reserialised = json.dumps(json.loads(body), indent=1).encode()
    for headers in ({}, signature(body, "other"), signature(reserialised), {"X-Hub-Signature-256": "é".encode()}):
        assert page.post(body, headers).status_code == 403
    assert page.store.rows("SELECT * FROM messages") == []


def test_a_signed_body_that_is_no_delivery_is_refused_with_the_cause(page):
    for body in (b"", b"{", b"\xff\xfe\xfd", b"[]", b'{"object": "page", "entry": 1}', b"[" * 100_000):
        response = page.post(body)
        assert (response.status_code, "'entry'" in response.json()["detail"]) == (400, True)


def test_a_bad_event_does_not_take_its_batch_with_it(page):
    bad = [None, {"sender": {}}, page.event(message="text"), page.message("x") | {"timestamp": 10**30}]
    page.exchange(*bad, page.message("fél emodzsi: \ud83d", BELA), page.message("nincs net"))
    assert (page.heard(ANNA), page.heard(BELA)) == (["nincs net"], ["fél emodzsi:"])


def test_receipts_reactions_and_other_products_are_ignored(page):
    page.deliver(*(page.event(**{name: {"watermark": 1}}) for name in ("read", "delivery", "reaction", "referral")))
    instagram = json.loads(delivery(page.message("nincs net"))) | {"object": "instagram"}
    assert page.post(json.dumps(instagram).encode()).status_code == 200
    assert page.store.rows("SELECT * FROM messages") == []


def test_what_is_written_while_another_app_has_the_thread_is_kept_and_not_answered(page):
    standby = {"object": "page", "entry": [{"id": PAGE, "standby": [page.message("nincs net")]}]}
    page.post(json.dumps(standby).encode()).raise_for_status()
    page.settle()
    assert [(message.text, message.state) for message in page.thread()] == [("nincs net", "unanswered")]


def test_a_full_batch_is_stored_before_it_is_answered(page):
    page.site.services.jobs["messenger-answer"].run = lambda: None
    page.deliver(*(page.message("nincs net " * 100, str(sender)) for sender in range(1000)))
    assert page.store.value("SELECT count(*) FROM messages") == 1000


def test_a_delivery_that_cannot_be_stored_is_refused_so_that_meta_brings_it_again(open_page, monkeypatch):
    monkeypatch.setattr("bot.register.store.WAIT_SECONDS", 0.2)
    page = open_page()
    event = page.message("nincs net")
    with closing(sqlite3.connect(page.store.path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert page.post(delivery(event)).status_code == 503
    page.exchange(event)
    assert page.heard() == ["nincs net"]
