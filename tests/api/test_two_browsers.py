"""A subscriber and a clerk, each in a Chromium of their own."""

from contextlib import ExitStack

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests import samples
from tests.api.desk.test_browser import join, press
from tests.support import Site, make_services, wait_for
from tests.visitor import REPORT

COUNT_CHIMES = """() => {
  const start = OscillatorNode.prototype.start;
  window.chimes = 0;
  OscillatorNode.prototype.start = function (when) { chimes++; start.call(this, when); };
}"""


@pytest.fixture
def pages(browser):
    with browser.new_context(locale="hu-HU") as home, browser.new_context(locale="hu-HU") as office:
        pages, errors = (home.new_page(), office.new_page()), []
        for page in pages:
            page.on("pageerror", lambda error: errors.append(error))
            page.on("console", lambda line: "Content Security Policy" in line.text and errors.append(line.text))
        yield pages
        assert errors == []


def test_from_asking_for_a_clerk_to_the_repair_notice_across_a_restart(pages, tmp_path, clock):
    subscriber, clerk = pages
    log, thread = subscriber.get_by_role("log"), clerk.get_by_role("group", name="Az eddigi üzenetek")

    def write(page, label, text):
        page.get_by_role("textbox", name=label).fill(text)
        page.keyboard.press("Enter")

    clock.set("2026-12-15T10:00")
    with ExitStack() as stack:
        site = stack.enter_context(Site(make_services(tmp_path, clock)))
        join(clerk, site)
        clerk.evaluate(COUNT_CHIMES)
        subscriber.goto(site.url)
        write(subscriber, "Az Ön üzenete", REPORT)
        expect(log).to_contain_text("értesíthetjük")
        write(subscriber, "Az Ön üzenete", "ügyintézőt kérek")
        expect(clerk.locator("#calling")).to_contain_text("Kiss Anna ügyintézőt kér")
        assert clerk.evaluate("chimes") > 0

        press(clerk, "Átveszem")
        expect(subscriber.get_by_text("Élő ügyintéző: Teszt Elek")).to_be_visible()
        press(clerk, "Lámpák")
        clerk.keyboard.press("Enter")
        expect(log).to_contain_text("Teszt Elek: Kérem, írja meg, melyik lámpa")
        write(subscriber, "Az Ön üzenete", "a <b>LOS</b> pirosan villog")
        expect(thread).to_contain_text("a <b>LOS</b> pirosan villog")
        with subscriber.expect_file_chooser() as asked:
            press(subscriber, "Fájl csatolása")
        asked.value.set_files({"name": "modem.jpg", "mimeType": "image/jpeg", "buffer": samples.photo()})
        expect(thread.get_by_role("link", name="modem.jpg").locator("img")).to_have_js_property("naturalWidth", 48)
        found = Axe().run(clerk, options={"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]})
        assert found.violations_count == 0, found.generate_report()

        site.stop()
        write(subscriber, "Az Ön üzenete", "ott van még?")
        site = stack.enter_context(Site(make_services(tmp_path, clock), site.port))
        expect(thread).to_contain_text("ott van még?")
        write(clerk, "Üzenet az előfizetőnek", "Igen, szerelőt küldünk.")
        expect(log).to_contain_text("Igen, szerelőt küldünk.")

        clerk.get_by_role("link", name="Ügy felvétele").click()
        press(clerk, "Az ügy rögzítése")
        expect(log).to_contain_text("H-2026-000001")
        clerk.goto(f"{site.url}/desk/tickets/H-2026-000001?step=visit_scheduled")
        clerk.locator("#step-visit_scheduled [name=start]").fill("2026-12-15T12:00")
        clerk.keyboard.press("Control+Enter")
        expect(log).to_contain_text("12:00 és 16:00 között érkezik")

        press(clerk, "Kijavítva")
        clerk.keyboard.type("Elszakadt a kábel")
        clerk.get_by_label("Az elhárítás módja").fill("Kicseréltük")
        clerk.keyboard.press("Control+Enter")
        expect(log).to_contain_text("A hiba oka: Elszakadt a kábel")
        wait_for(lambda: site.tickets()[0]["status"] == "closed")
        expect(clerk.locator("#files")).to_contain_text("modem.jpg")
        for words in ("ott van még?", "Igen, szerelőt küldünk.", "hibát kijavítottuk"):
            assert log.inner_text().count(words) == 1
            expect(thread.get_by_text(words)).to_have_count(1)
