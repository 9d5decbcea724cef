"""The widget in Chromium, on a page from another origin that has a strict policy and hostile styles."""

import threading
from contextlib import ExitStack
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
import yaml
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from api.channels.widget.tokens import Tokens
from bot.dialogue import EngineError
from bot.nlu.commands import MAX_LENGTH
from bot.register.store import Store
from bot.terms.statute import PROVIDERS
from tests import samples
from tests.support import ANNA

REPORT = "Délután óta semmi net. Kiss Anna vagyok (104233), 8000 Székesfehérvár, Fő utca 12."
DESKTOP = {"viewport": {"width": 1280, "height": 800}}
PHONE = {"viewport": {"width": 320, "height": 568}, "is_mobile": True, "has_touch": True}
on_both_sizes = pytest.mark.parametrize("device", [DESKTOP, PHONE], ids=["desktop", "phone"])

HOST_PAGE = """<!doctype html><html lang="en"><title>A provider</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="stylesheet" href="/hostile.css">
<main><a href="{url}/chat" data-ugyelet>Help</a></main><script src="{url}/widget.js" async></script></html>"""
HOSTILE_CSS = """html { font-size: 4px }
body * { color: #900 !important; font: italic 40px/3 serif !important; letter-spacing: 3px !important }
button, p, dialog, textarea, iframe, body > :not(main) { display: none !important; opacity: 0.1 !important }
body > ::after { content: "!" }"""

expect.set_options(timeout=30_000)


class Host(BaseHTTPRequestHandler):
    def do_GET(self):
        url, styles = self.server.widget_url, self.path.endswith(".css")
        policy = f"default-src 'none'; style-src 'self'; script-src {url}; connect-src {url}"
        self.send_response(200)
        self.send_header("Content-Type", "text/css" if styles else "text/html; charset=iso-8859-2")
        self.send_header("Content-Security-Policy", f"{policy}; require-trusted-types-for 'script'")
        self.end_headers()
        self.wfile.write((HOSTILE_CSS if styles else HOST_PAGE.format(url=url)).encode())

    def log_message(self, *arguments):
        pass


class Visitor:
    def __init__(self, page, site):
        self.page, self.site = page, site
        self.box = page.get_by_role("textbox", name="Az Ön üzenete")
        self.log = page.get_by_role("log")
        self.card = page.locator(".ticket")
        self.status = page.get_by_role("status")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def open(self):
        self.button("Írjon nekünk").click()
        expect(self.log).to_contain_text("automata")
        return self

    def type(self, text):
        self.box.fill(text)
        self.box.press("Enter")

    def say(self, text):
        self.type(text)
        expect(self.page.locator(".unsent")).to_be_empty()

    def report(self):
        self.type(REPORT)
        self.type(ANNA["contact"])  # without waiting for the reply
        expect(self.button("Igen")).to_be_visible()
        return self

    def lose_replies(self, **times):
        self.page.route("**/widget/message", lambda route: (route.fetch(), route.abort()), **times)

    def stored(self):
        return self.page.evaluate("JSON.stringify([localStorage, sessionStorage])")

    def check_the_one_ticket(self):
        expect(self.card).to_have_count(1)
        [ticket] = self.site.tickets()
        assert (ticket["kind"], ticket["channel"]) == ("fault_report", "widget")
        assert ticket["fields"].items() >= ANNA.items()
        expect(self.card).to_contain_text(ticket["number"])
        expect(self.card).to_contain_text("december 21., hétfő 22:30")
        return ticket["number"]

    def check_accessibility(self):
        tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]
        found = Axe().run(self.page, options={"runOnly": tags})
        assert found.violations_count == 0, found.response["violations"]
        too_wide = "nodes => nodes.filter(node => node.scrollWidth > node.clientWidth).map(node => node.className)"
        assert self.page.locator("html, .chat, .log").evaluate_all(too_wide) == []


@pytest.fixture
def visit(browser, start_site):
    """Opens the provider's page, or a path of our own. A script error or a breach of the policy fails the test."""
    problems = []

    def visit(device=DESKTOP, path=None, listed=True, before="", **settings):
        host = stack.enter_context(ThreadingHTTPServer(("127.0.0.1", 0), Host))
        origin = f"http://localhost:{host.server_port}"
        site = start_site(widget_origins=[origin] if listed else [], **settings)
        host.widget_url = site.url
        threading.Thread(target=host.serve_forever, args=[0.02], daemon=True).start()
        stack.callback(host.shutdown)
        page = stack.enter_context(browser.new_context(**device)).new_page()
        page.on("pageerror", lambda error: problems.append(error))
        page.on("console", lambda line: "Content Security Policy" in line.text and problems.append(line.text))
        page.add_init_script(before)
        page.clock.install()
        page.goto(site.url + path if path else origin)
        return Visitor(page, site)

    with ExitStack() as stack:
        yield visit
    assert problems == []


@on_both_sizes
def test_a_fault_is_filed_from_another_origin(visit, device):
    anna = visit(device)
    expect(anna.button("Írjon nekünk")).to_be_in_viewport(ratio=1)
    anna.check_accessibility()
    anna.open().report()
    dialog = anna.page.get_by_role("dialog", name="AXIAN Kft.")
    for notice in ("Automata asszisztens", "most zárva"):
        expect(dialog).to_contain_text(notice)
    expect(dialog.get_by_role("link", name="Adatkezelési")).to_have_attribute("href", f"{anna.site.url}/privacy")
    for name, value in {"font-size": "16px", "font-style": "normal", "letter-spacing": "normal"}.items():
        expect(anna.box).to_have_css(name, value)
    anna.check_accessibility()
    anna.button("Igen").dblclick()
    anna.check_the_one_ticket()
    for part in (anna.box, anna.card.locator("strong")):
        expect(part).to_be_in_viewport(ratio=0.99)
    anna.check_accessibility()


@pytest.mark.parametrize("colour", ["#ffe600", "#777777"])
def test_any_colour_stays_readable(visit, tmp_path, colour):
    profile = yaml.safe_load((PROVIDERS / "axian-2024.yml").read_bytes()) | {"colour": colour}
    (tmp_path / "provider.yml").write_text(yaml.safe_dump(profile))
    anna = visit(path="/", provider=str(tmp_path / "provider.yml")).report()
    expect(anna.page.locator(".head")).to_have_css("background-color", f"rgb{tuple(bytes.fromhex(colour[1:]))}")
    anna.check_accessibility()


def test_the_keyboard_alone_is_enough(visit):
    anna = visit()
    keys = anna.page.keyboard

    def reach(target, key):
        expect(target).to_be_visible()
        for _ in range(10):
            if target.evaluate("node => node.matches(':focus')"):
                return keys.press("Enter")
            keys.press(key)
        pytest.fail("the keyboard does not reach it")

    reach(anna.button("Írjon nekünk"), "Tab")
    for text in (REPORT, ANNA["contact"]):
        keys.type(text)
        keys.press("Enter")
    reach(anna.button("Igen"), "Shift+Tab")
    anna.check_the_one_ticket()
    expect(anna.box).to_be_focused()
    keys.press("Escape")
    expect(anna.button("Írjon nekünk")).to_be_focused()
    expect(anna.box).to_be_hidden()


def test_a_phone_gets_a_modal_dialog_and_the_right_keyboard(visit):
    anna = visit(PHONE).open()
    expect(anna.page.locator("dialog:modal")).to_be_visible()
    anna.say("Délután óta semmi net.")
    expect(anna.box).to_have_attribute("autocomplete", "name")
    anna.say(ANNA["name"])
    expect(anna.box).to_have_attribute("inputmode", "numeric")
    anna.page.get_by_role("button", name="ABC").click()
    expect(anna.box).to_have_attribute("inputmode", "text")


def test_a_lost_reply_is_asked_for_again(visit):
    anna = visit().open().report()
    anna.lose_replies(times=2)
    anna.button("Igen").click()
    expect(anna.status).to_contain_text("Akadozik")
    anna.check_the_one_ticket()
    expect(anna.status).to_be_empty()


@pytest.mark.parametrize("arrived", [True, False], ids=["reply lost", "message lost"])
def test_a_reload_while_a_message_is_unanswered(visit, arrived):
    anna = visit().open().report()
    if arrived:
        anna.lose_replies()
    else:
        anna.page.route("**/widget/message", lambda route: route.abort())
    anna.button("Igen").click()
    expect(anna.status).to_contain_text("Akadozik")
    anna.check_accessibility()
    anna.page.clock.pause_at(anna.page.evaluate("Date.now()") / 1000 + 5)
    anna.page.unroute_all(behavior="wait")
    anna.page.reload()
    expect(anna.card).to_be_visible()
    expect(anna.page.locator(".unsent")).to_be_empty()
    anna.check_the_one_ticket()
    expect(anna.page.locator(".mine")).to_have_count(3)


def test_coming_back_to_the_tab_does_not_show_an_unanswered_message_twice(visit):
    anna = visit().open().report()
    anna.lose_replies()
    anna.button("Igen").click()
    expect(anna.status).to_contain_text("Akadozik")
    anna.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect(anna.card).to_be_visible()
    anna.page.unroute_all(behavior="wait")
    expect(anna.page.locator(".unsent")).to_be_empty()
    anna.check_the_one_ticket()


def test_a_refused_token_is_replaced_and_the_words_are_kept(visit):
    anna = visit().open()
    anna.site.app.state.chat.tokens = Tokens(Store(anna.site.services.settings.home / "another.db"))
    anna.say(REPORT)
    expect(anna.status).to_contain_text("nem ment el")
    expect(anna.box).to_have_value(REPORT)
    anna.report().button("Igen").click()
    anna.check_the_one_ticket()


def test_a_message_unsent_for_a_whole_silence_is_not_shown_to_the_next_visitor(visit):
    anna = visit().open()
    anna.page.context.set_offline(True)
    anna.type(REPORT)
    expect(anna.status).to_contain_text("Akadozik")
    anna.page.clock.fast_forward("01:01:00")
    expect(anna.page.locator(".unsent")).to_be_empty()
    anna.page.context.set_offline(False)
    expect(anna.status).to_contain_text("nem biztos")
    assert "Kiss" not in anna.stored() + anna.log.text_content()


def test_messages_written_offline_go_in_order_when_the_line_is_back(visit):
    anna = visit().open()
    anna.page.context.set_offline(True)
    for text in (REPORT, ANNA["contact"], "igen"):
        anna.type(text)
    expect(anna.page.get_by_role("link", name="+36 22 515 810")).to_be_visible()
    anna.page.context.set_offline(False)
    anna.check_the_one_ticket()


def test_history_survives_a_reload_and_a_new_tab_though_the_browser_keeps_none(visit):
    anna = visit().open().report()
    before = anna.log.text_content()
    assert "Kiss" not in anna.stored()
    anna.page.reload()
    expect(anna.log).to_have_text(before)
    tab = Visitor(anna.page.context.new_page(), anna.site)
    tab.page.goto(anna.page.url)
    tab.page.get_by_role("link", name="Help").click()
    tab.button("Igen").click()
    tab.check_the_one_ticket()


@pytest.mark.parametrize("online", [True, False], ids=["online", "offline"])
def test_a_panel_left_open_is_cleared(visit, clock, online):
    anna = visit().open().report()
    anna.box.fill("Kiss Anna még ezt írta")
    anna.page.context.set_offline(not online)
    anna.page.clock.fast_forward("50:00")
    expect(anna.log).to_contain_text("Kiss Anna")
    clock.advance(minutes=61)
    anna.page.clock.fast_forward("11:00")
    expect(anna.log).not_to_contain_text("Kiss Anna")
    expect(anna.box).to_have_value("")
    anna.page.context.set_offline(False)
    expect(anna.log).to_contain_text("automata")
    expect(anna.status).to_contain_text("lezárult")
    assert "token" not in anna.stored()


def test_a_message_that_is_still_being_written_outlives_the_silence(visit, clock):
    anna = visit().open().report()
    anna.page.clock.fast_forward("50:00")
    anna.box.fill("Egy hosszú panasz eleje")
    clock.advance(minutes=61)
    anna.page.clock.fast_forward("11:00")
    expect(anna.status).to_contain_text("a száma H-2026-000001")
    expect(anna.box).to_have_value("Egy hosszú panasz eleje")


def test_a_new_conversation_leaves_nothing_behind(visit):
    anna = visit().open().report()
    for name in ("Új beszélgetés", "Mégsem", "Új beszélgetés", "Újat kezdek"):
        anna.button(name).last.click()
    for _ in range(2):
        expect(anna.log).to_contain_text("automata")
        expect(anna.log).not_to_contain_text("Kiss Anna")
        anna.page.reload()


def test_a_discarded_draft_is_discarded_even_if_the_first_call_is_lost(visit):
    anna = visit().open().report()
    anna.page.route("**/widget/end", lambda route: route.abort(), times=1)
    anna.button("Új beszélgetés").click()
    expect(anna.page.locator("#question")).to_contain_text("elvetem")
    with anna.page.expect_response("**/widget/end"):
        anna.button("Újat kezdek").click()
    assert anna.site.services.register.store.rows("SELECT * FROM conversations") == anna.site.tickets() == []


def test_the_card_is_saved_and_printed(visit):
    anna = visit().open().report()
    anna.say("igen")
    number = anna.check_the_one_ticket()
    with anna.page.expect_download() as download:
        anna.button("Mentés").click()
    assert download.value.suggested_filename == f"{number}.txt"
    saved = download.value.path().read_text("utf-8-sig")
    assert all(part in saved for part in ("AXIAN Kft.", number, "december 21., hétfő 22:30"))
    anna.page.evaluate(  # a headless browser has no print dialog
        """() => {
          const real = Object.getOwnPropertyDescriptor(HTMLIFrameElement.prototype, "contentWindow").get;
          Object.defineProperty(HTMLIFrameElement.prototype, "contentWindow", {
            get() { return { print: () => (window.printed = real.call(this).document.body.innerText) }; },
          });
        }"""
    )
    anna.button("Nyomtatás").click()
    assert anna.page.evaluate("printed") == saved


def test_words_that_were_not_taken_return_to_the_box(visit, monkeypatch):
    def broken(*arguments):
        raise EngineError("down")

    anna = visit().open()
    with monkeypatch.context() as patch:
        patch.setattr(anna.site.assistant.gateway.engine, "respond", broken)
        anna.say(REPORT)
    expect(anna.log).to_contain_text("515 810")
    expect(anna.box).to_have_value(REPORT)
    too_long = "ő" * (MAX_LENGTH + 1)
    anna.say(too_long)
    expect(anna.log).to_contain_text("hosszú")
    expect(anna.box).to_have_value(too_long)


def test_text_stays_text(visit):
    anna = visit(PHONE).open()
    text = f"<img src=x onerror=alert(1)>\n<b>{'ő' * 200}</b>"
    anna.say(text)
    assert anna.page.locator(".mine").inner_text().endswith(text)
    expect(anna.log.locator("img, b")).to_have_count(0)
    anna.check_accessibility()


def test_blocked_storage_does_not_stop_a_report(visit):
    block = "for (const name of ['localStorage', 'sessionStorage']) window.__defineGetter__(name, () => { throw 1 })"
    anna = visit(before=block).open().report()
    anna.button("Igen").click()
    anna.check_the_one_ticket()


def test_a_site_that_is_not_listed_gets_no_conversation(visit):
    anna = visit(listed=False)
    anna.button("Írjon nekünk").click()
    expect(anna.status).to_contain_text("nem érem el")
    expect(anna.log).to_be_empty()


@on_both_sizes
def test_the_demo_page_works_with_no_settings(visit, device):
    anna = visit(device, "/", listed=False, api_token=None)
    expect(anna.log).to_contain_text("automata")
    anna.check_accessibility()
    anna.page.get_by_role("link", name="nincs internet").click()
    expect(anna.box).to_have_attribute("autocomplete", "name")
    expect(anna.box).to_be_in_viewport()
    for path in ("/privacy", "/chat"):
        anna.page.goto(anna.site.url + path)
        anna.check_accessibility()


def test_a_fault_is_filed_without_javascript(visit):
    anna = visit(PHONE | {"java_script_enabled": False})
    anna.page.get_by_role("link", name="Help").click()
    for text in (REPORT, ANNA["contact"]):
        anna.box.fill(text)
        anna.button("Küldés").click()
    anna.button("Igen").click()
    anna.check_the_one_ticket()
    expect(anna.card.locator("strong")).to_be_in_viewport()
    anna.page.reload()
    anna.check_the_one_ticket()


@on_both_sizes
def test_it_survives_a_page_that_swaps_its_body(visit, device):
    anna = visit(device).open().report()
    anna.page.evaluate("document.body.replaceWith(document.body.cloneNode(true))")
    anna.button("Igen").click()
    anna.check_the_one_ticket()
    expect(anna.page.locator("ugyelet-chat")).to_have_count(1)


def test_a_half_typed_message_is_kept_across_pages_but_not_for_the_next_visitor(visit):
    anna = visit().open()
    anna.box.fill("Kiss Anna vagyok, és")
    anna.page.reload()
    expect(anna.box).to_have_value("Kiss Anna vagyok, és")
    anna.page.clock.fast_forward("01:01:00")
    expect(anna.box).to_have_value("")
    assert "Kiss" not in anna.stored()


def test_the_question_and_its_buttons_stay_in_view_on_a_phone(visit):
    anna = visit(PHONE).open().report()
    expect(anna.button("Igen")).to_be_in_viewport(ratio=1)
    anna.page.set_viewport_size({"width": 320, "height": 340})
    anna.page.wait_for_function(
        """() => {
            const log = document.querySelector("ugyelet-chat").shadowRoot.querySelector(".log");
            return log.clientHeight < 200 && log.scrollHeight - log.scrollTop - log.clientHeight < 2;
        }"""
    )


def test_the_front_page_shows_the_message_box_on_a_phone(visit):
    expect(visit(PHONE, "/").box).to_be_in_viewport(ratio=1)


def test_a_second_tap_does_not_answer_the_next_question(visit):
    anna = visit(PHONE).open()
    first = anna.page.locator(".log > .choices button").first
    tap = """button => button.dispatchEvent(
        Object.defineProperty(new MouseEvent("click", {detail: 1}), "timeStamp", {value: 0}))"""
    first.evaluate(tap)
    expect(anna.log.locator(".mine")).to_have_count(1)
    anna.report()
    first.evaluate(tap)
    expect(anna.page.locator(".unsent")).to_be_empty()
    assert anna.site.tickets() == [] and anna.log.locator(".mine").count() == 3


def test_two_windows_keep_their_own_conversations(visit):
    anna = visit().open()
    other = Visitor(anna.page.context.new_page(), anna.site)
    other.page.goto(anna.page.url)
    other.open()
    anna.report()
    other.say("Mikor vannak nyitva?")
    for visitor, own, foreign in ((anna, "Kiss Anna", "Mikor vannak"), (other, "Mikor vannak", "Kiss Anna")):
        visitor.page.reload()
        expect(visitor.log).to_contain_text(own)
        expect(visitor.log).not_to_contain_text(foreign)


def test_a_phone_number_in_a_reply_is_a_link(visit):
    anna = visit().open().report()
    expect(anna.log.get_by_role("link", name=ANNA["contact"])).to_have_attribute("href", "tel:+36301234567")


def test_a_photo_goes_up_a_refused_file_says_why_and_the_card_leads_to_the_own_page(visit):
    visitor = visit(PHONE).open()
    page = visitor.page

    def attach(name, content):
        with page.expect_file_chooser() as asked:
            visitor.button("Fájl csatolása").click()
        asked.value.set_files({"name": name, "mimeType": "image/jpeg", "buffer": content})

    attach("kép.jpg", b"<html>")
    expect(visitor.status).to_contain_text("A fájl nem ment el. „kép.jpg”: csak fényképet")
    attach("modem.jpeg", samples.photo())
    expect(visitor.log).to_contain_text("Csatolva: modem.jpg")
    visitor.report()
    visitor.type("igen")
    page.goto(visitor.card.get_by_role("link", name="Az ügy oldala").get_attribute("href"))
    expect(page.get_by_role("heading", name="Folyamatban")).to_be_visible()
    page.get_by_label("Melléklet").set_input_files({"name": "a.png", "mimeType": "", "buffer": samples.photo("PNG")})
    visitor.button("Küldés").click()
    expect(page.get_by_role("link", name="a.png").locator("img")).to_have_js_property("naturalWidth", 48)
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["viewport"]["width"]
    found = Axe().run(page, options={"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]})
    assert found.violations_count == 0, found.generate_report()
