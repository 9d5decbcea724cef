"""The widget's routes and pages, without a browser."""

import gzip
import logging
import re
from concurrent.futures import ThreadPoolExecutor
from uuid import uuid4

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from api.channels.widget.colours import DARKEST_BACKGROUND, contrast, palette
from api.channels.widget.keyboards import keyboards
from api.channels.widget.links import linked
from api.channels.widget.notices import office_notice
from api.channels.widget.origins import origin_of
from api.channels.widget.tokens import Tokens
from bot.nlu.commands import MAX_LENGTH
from bot.register.store import Store
from bot.terms.profile import CustomerId
from bot.terms.statute import PROVIDERS
from tests.support import ANNA, actions_apart, make_services, refuse_writes

REPORT = "Délután óta semmi net. Kiss Anna vagyok (104233), 8000 Székesfehérvár, Fő utca 12."
SHOP = "https://www.example.com"


def opened(site, token="", **more):
    return site.http.post("/widget/open", json={"token": token} | more).raise_for_status().json()


def post(site, token, text, id=None):
    return site.http.post("/widget/message", json={"token": token, "text": text, "id": id or uuid4().hex})


def custom(response):
    replies = response.raise_for_status().json()["replies"]
    return {key: value for reply in replies for key, value in reply.get("custom", {}).items()}


def at_confirmation(site):
    token = opened(site)["token"]
    post(site, token, REPORT)
    assert custom(post(site, token, ANNA["contact"]))["asking"] == "confirm"
    return token


def profile_with(tmp_path, **changes):
    path = tmp_path / "provider.yml"
    path.write_text(yaml.safe_dump(yaml.safe_load((PROVIDERS / "axian-2024.yml").read_bytes()) | changes))
    return str(path)


def test_a_confirmation_sent_many_times_at_once_files_one_ticket(site):
    token = at_confirmation(site)
    with ThreadPoolExecutor(4) as pool:
        numbers = {custom(answer)["ticket"] for answer in pool.map(lambda _: post(site, token, "Igen", "a"), range(4))}
    [ticket] = site.tickets()
    assert (numbers, ticket["channel"]) == ({ticket["number"]}, "widget")


def test_a_first_message_sent_twice_is_heard_once(site):
    token = opened(site)["token"]
    for _ in range(2):
        post(site, token, REPORT, "a")
    assert [exchange["text"] for exchange in opened(site, token)["exchanges"]] == ["", REPORT]


def test_visits_store_no_conversation(site):
    greeting = opened(site)["exchanges"]
    for _ in range(5):
        assert opened(site)["exchanges"] == greeting
        assert site.http.get("/").is_success and site.http.get("/chat").is_success
    store = site.services.register.store
    assert [store.value(f"SELECT count(*) FROM {table}") for table in ("conversations", "threads")] == [0, 1]


def test_the_greeting_follows_the_clock(site, clock):
    evening = opened(site)["exchanges"]
    clock.set("2026-12-21T08:30")
    assert opened(site)["exchanges"] != evening


def test_a_token_outlives_a_restart(start_site):
    first = start_site()
    token = at_confirmation(first)
    first.stop()
    assert "ticket" in custom(post(start_site(), token, "Igen"))


def test_only_issued_tokens_are_accepted(site, tmp_path):
    token = at_confirmation(site)
    sender, _, signature = token.partition(".")
    other_server = Tokens(Store(tmp_path / "other.db")).issue()
    for forged in ("", "anna", sender, f"{sender}.", f"x{token}", token[:-1], f"é.{signature}", other_server):
        assert post(site, forged, "Igen").status_code == 401
        assert site.http.post("/widget/end", json={"token": forged}).status_code == 401
        assert not opened(site, forged, resending=True)["begun"]
    assert site.tickets() == []


def test_another_channel_cannot_continue_the_conversation(site):
    token = at_confirmation(site)
    for sender in (token, token.partition(".")[0]):
        site.say("igen", sender)
    assert site.tickets() == []


def test_silence_and_ending_both_replace_the_token(site, clock):
    ended, silent = at_confirmation(site), at_confirmation(site)
    site.http.post("/widget/end", json={"token": ended}).raise_for_status()
    assert opened(site, ended)["token"] != ended
    assert opened(site, silent)["token"] == silent
    clock.advance(minutes=60)
    answer = opened(site, silent)
    assert answer["token"] != silent and "Kiss" not in str(answer)
    assert opened(site, silent, resending=True)["token"] == silent


def test_logs_hold_no_token_or_message(site, caplog):
    with caplog.at_level(logging.DEBUG):
        token = at_confirmation(site)
    assert caplog.text and token.partition(".")[0] not in caplog.text and "Kiss Anna" not in caplog.text


def test_only_listed_sites_may_call_and_only_the_widgets_routes(start_site):
    site = start_site(widget_origins=f"{SHOP}/kapcsolat")
    listed = site.http.post("/widget/open", json={}, headers={"Origin": SHOP})
    assert listed.headers["access-control-allow-origin"] == SHOP
    assert site.http.post("/widget/open", json={}, headers={"Origin": site.url}).is_success
    assert "access-control-allow-origin" not in site.api.get("/api/tickets", headers={"Origin": SHOP}).headers
    for origin in ("https://example.org", f"{SHOP}.example.org", "http://www.example.com", "null"):
        refused = site.http.post("/widget/open", json={}, headers={"Origin": origin})
        assert refused.status_code == 403 and "UGYELET_WIDGET_ORIGINS" in refused.text
        assert "access-control-allow-origin" not in refused.headers
        assert site.http.post("/chat", data={"text": "szia"}, headers={"Origin": origin}).status_code == 403


@pytest.mark.parametrize(
    ("written", "origin"),
    [
        ("https://WWW.Example.com:443/hu", "https://www.example.com"),
        ("http://localhost:8080", "http://localhost:8080"),
        ("https://példa.example", "https://xn--plda-bpa.example"),
    ],
)
def test_an_origin_is_compared_as_browsers_write_it(written, origin):
    assert origin_of(written) == origin


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        (b'{"id": "a"}', 422, "text"),
        (b'{"id": "a/start", "text": "szia"}', 422, "id"),
        (b'{"id": "a", "text": 5}', 422, "text"),
        (b'{"id": "a", "text": "\\ud800"}', 400, "JSON"),
        (b"{", 400, "JSON"),
    ],
)
def test_a_malformed_call_names_its_cause(site, body, status, cause):
    refused = site.http.post("/widget/message", content=body, headers={"Content-Type": "application/json"})
    assert refused.status_code == status and cause in refused.json()["detail"]


def test_a_fast_conversation_is_slowed_but_not_its_neighbour(start_site):
    site = start_site(rate_limit="1200/minute")
    hasty, neighbour = opened(site)["token"], opened(site)["token"]
    *allowed, refused = (post(site, hasty, "szia", "a") for _ in range(61))
    assert all(answer.is_success for answer in allowed)
    assert refused.status_code == 429 and int(refused.headers["retry-after"]) >= 1
    assert post(site, neighbour, "szia").is_success


def test_a_client_past_its_limit_keeps_its_words_in_the_plain_form(start_site):
    site = start_site(rate_limit="1/minute")
    site.http.get("/chat")
    assert site.http.post("/widget/open", json={}).status_code == 429
    refused = site.http.post("/chat", data={"text": REPORT})
    assert refused.status_code == 429 and f"{REPORT}</textarea>" in refused.text


def test_the_script_is_small_and_is_sent_once(site):
    script = site.http.get("/widget.js")
    assert len(gzip.compress(script.content)) < 15_000
    assert script.headers["content-encoding"] == "gzip"
    assert site.http.get("/widget.js", headers={"If-None-Match": script.headers["etag"]}).status_code == 304


def test_every_example_on_the_demo_page_is_understood(site):
    *cases, question = re.findall(r'data-ugyelet="([^"]+)"', site.http.get("/").text)
    kinds = []
    for text in cases:
        token = opened(site)["token"]
        post(site, token, text)
        conversation = site.services.register.conversations.get("widget", token.partition(".")[0])
        kinds += [draft["kind"] for draft in conversation.drafts]
    assert kinds == ["fault_report", "billing_dispute", "complaint", "suspension_request", "termination"]
    assert "csütörtök" in post(site, opened(site)["token"], question).text


def test_only_an_example_profile_says_that_it_is_one(site, start_site, tmp_path):
    assert "bemutató" in site.http.get("/").text
    page = start_site(provider=profile_with(tmp_path, example=False, name="<b>Minta</b> Kft.")).http.get("/").text
    assert "bemutató" not in page and "&lt;b&gt;Minta" in page and 'href="/desk"' in page


def test_the_providers_own_privacy_notice_replaces_ours(site, start_site, tmp_path):
    ours = site.http.get("/privacy").text
    assert "hibabejelentést 2 évig" in ours and "más ügyet 3 évig" in ours  # the terms, then the statute
    own = start_site(provider=profile_with(tmp_path, privacy_url=f"{SHOP}/adatkezeles"))
    assert own.http.get("/privacy").headers["location"] == f"{SHOP}/adatkezeles"
    assert all(f"{SHOP}/adatkezeles" in own.http.get(path).text for path in ("/", "/chat", "/widget.js"))


@pytest.mark.parametrize(
    ("provider", "now", "is_open", "words"),
    [
        ("axian-2024", "2026-12-18T11:59", True, "ma 12:00-ig"),
        ("axian-2024", "2026-12-18T12:00", False, "december 21., hétfő 8:00"),
        ("axian-2024", "2026-12-24T10:00", False, "december 28., hétfő 8:00"),
        ("szarvasnet-2015", "2026-12-18T10:00", False, "éjjel-nappal"),
    ],
)
def test_the_office_notice(tmp_path, clock, provider, now, is_open, words):
    clock.set(now)
    notice = office_notice(make_services(tmp_path, clock, provider=provider))
    assert notice["open"] == is_open and words in notice["text"]


def test_a_customer_id_with_letters_gets_no_number_pad(services):
    lettered = {"customer_id": CustomerId(pattern=r"U\d{4}", example="U1234")}
    assert keyboards(services.terms.profile.model_copy(update=lettered))["customer_id"]["inputmode"] == "text"


def test_contrast_is_wcags():
    assert [round(contrast(ink, "#ffffff"), 2) for ink in ("#000000", "#767676", "#ff0000")] == [21, 4.54, 4]


@given(st.binary(min_size=3, max_size=3))
def test_every_colour_gives_readable_text(colour):
    brand, on_brand, accent = re.findall(r"#\w{6}", palette(f"#{colour.hex()}"))
    assert min(contrast(brand, on_brand), contrast(accent, "#ffffff"), contrast(accent, DARKEST_BACKGROUND)) >= 4.5


def submit(site, text, form_id=None):
    return site.http.post("/chat", data={"text": text, "form_id": form_id or uuid4().hex}, follow_redirects=True)


@pytest.fixture
def plain_at_confirmation(site):
    site.http.get("/chat")
    submit(site, REPORT)
    assert 'value="Igen"' in submit(site, ANNA["contact"]).text
    return site


def test_a_plain_form_sent_twice_files_one_ticket(plain_at_confirmation):
    pages = [submit(plain_at_confirmation, "Igen", "a").text for _ in range(2)]
    [ticket] = plain_at_confirmation.tickets()
    assert all(page.count(f"<strong>{ticket['number']}</strong>") == 1 for page in pages)


def test_an_old_plain_form_can_carry_a_new_message(site):
    site.http.get("/chat")
    submit(site, REPORT, "a")
    assert 'value="Igen"' in submit(site, ANNA["contact"], "a").text


def test_the_plain_form_keeps_the_words_that_it_could_not_take(site):
    without_cookie = submit(site, "<b>nincs net</b>")
    assert without_cookie.status_code == 401 and "&lt;b&gt;nincs net&lt;/b&gt;</textarea>" in without_cookie.text
    assert "HttpOnly" in without_cookie.headers["set-cookie"]
    assert submit(site, " ").status_code == 422
    too_long = "ő" * (MAX_LENGTH + 1)
    assert f"{too_long}</textarea>" in submit(site, too_long).text


def test_the_plain_form_gives_the_phone_number_when_nothing_can_be_stored(site):
    site.http.get("/chat")
    with refuse_writes(site.services, "messages"):
        page = submit(site, REPORT)
    assert page.status_code == 503 and f"{REPORT}</textarea>" in page.text
    assert re.search(r'role="alert">[^<]*515 810', page.text)


def test_the_plain_form_shows_a_ticket_whose_turn_was_not_saved(plain_at_confirmation):
    actions_apart(plain_at_confirmation.assistant.gateway)
    with refuse_writes(plain_at_confirmation.services, "messages"):
        page = submit(plain_at_confirmation, "Igen").text
    assert f"<strong>{plain_at_confirmation.tickets()[0]['number']}</strong>" in page


def test_the_plain_form_forgets_on_request(plain_at_confirmation):
    http = plain_at_confirmation.http
    token = http.cookies["ugyelet_chat"]
    assert "elvetem" in http.get("/chat?restart=1").text
    assert "Kiss Anna" not in http.post("/chat/end", follow_redirects=True).text
    assert http.cookies["ugyelet_chat"] != token and not opened(plain_at_confirmation, token)["begun"]
    assert plain_at_confirmation.tickets() == []


def test_the_plain_form_tells_what_became_of_an_old_summary(plain_at_confirmation, clock):
    clock.advance(minutes=60)
    for page in (plain_at_confirmation.http.get("/chat"), submit(plain_at_confirmation, "Igen")):
        assert page.text.count("a száma H-2026-000001") == 1


def test_starting_over_discards_a_draft_and_silence_files_it(site, clock):
    ended, silent = at_confirmation(site), at_confirmation(site)
    site.http.post("/widget/end", json={"token": ended}).raise_for_status()
    assert site.tickets() == []
    clock.advance(minutes=60)
    assert opened(site, ended)["news"] == "" and "H-2026-000001" in opened(site, silent)["news"]
    assert len(site.tickets()) == 1


@pytest.mark.parametrize(
    ("text", "targets"),
    [
        ("Telefon: +36 22 510 310, e-mail: iroda@example.com.", ["tel:+3622510310", "mailto:iroda@example.com"]),
        ("(06 1 555-0100), www.example.hu/panasz.", ["tel:0615550100", "https://www.example.hu/panasz"]),
        ("http://example.com", ["http://example.com"]),
        ("H-2026-000006, 060000, 2026. 06. 12., békéltetés.hu, javascript:alert(1) <b>x.hu</b>", []),
    ],
)
def test_links_in_a_reply(text, targets):
    assert re.findall(r'href="([^"]*)"', linked(text)) == targets and linked(text).striptags() == text


def test_an_unknown_address_gets_a_hungarian_page_and_a_program_gets_json(site):
    page = site.http.get("/nincs")
    assert page.status_code == 404 and "Nincs ilyen oldal" in page.text
    assert site.api.get("/api/nincs").json() == {"detail": "Not Found"}


def test_only_an_example_invites_trying_things_out(start_site, tmp_path):
    assert "Próbálja ki" in start_site().http.get("/").text
    assert "felmondani" not in start_site(provider=profile_with(tmp_path, example=False)).http.get("/").text
