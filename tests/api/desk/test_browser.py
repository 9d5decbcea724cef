"""The desk in Chromium."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from api.desk.demo import fill
from bot.register.subscribers import Subscriber
from tests.mail_server import MailServer
from tests.staff import PASSWORD, Books
from tests.support import ANNA, wait_for

expect.set_options(timeout=30_000)


@pytest.fixture
def page(browser):
    with browser.new_context(locale="hu-HU") as context:
        page, errors = context.new_page(), []
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda message: "Content Security Policy" in message.text and errors.append(message.text))
        yield page
        assert errors == []


def press(page, name):
    if (others := page.locator("#steps details:not([open])", has_text=name)).count():
        others.locator("summary").click()
    page.get_by_role("button", name=name, exact=True).click()


def join(page, site):
    token = site.services.register.staff.new_link(site.services.now(), manager=True)
    page.goto(f"{site.url}/desk/setup?token={token}")
    for label, text in (("Teljes név", "Teszt Elek"), ("Felhasználónév", "elek")):
        page.get_by_label(label).fill(text)
    for box in page.get_by_label("új jelszó").all():
        box.fill(PASSWORD)
    press(page, "Mentés és belépés")
    page.wait_for_url("**/desk")


def list_anna(site):
    anna = Subscriber("104233", "Kiss Anna", ANNA["address"], "anna@example.com", monthly_fee=6000)
    site.services.register.subscribers.replace_all([anna])


def test_a_fault_goes_from_chat_to_late_repair_to_penalty_to_e_mail(page, start_site, clock):
    with MailServer() as smtp:
        clock.set("2026-11-02T10:00")
        site = start_site(**smtp.settings)
        list_anna(site)
        page.goto(site.url)
        box = page.get_by_role("textbox", name="Az Ön üzenete")
        for text, reply in (
            ("Egyáltalán nincs internet. Kiss Anna vagyok (104233), 8000 Székesfehérvár, Fő utca 12.", "értesíthetjük"),
            ("anna@example.com", "Rendben van?"),
            ("igen", "H-2026-000001"),
        ):
            box.fill(text)
            box.press("Enter")
            expect(page.get_by_role("log")).to_contain_text(reply)
        wait_for(lambda: site.tickets()[0]["events"])  # the acknowledgement has left

        clock.set("2026-11-06T11:00")
        join(page, site)
        expect(page.locator("#queue")).to_contain_text("1 nap 1 óra késés")
        page.get_by_role("link", name="Kiss Anna").click()
        expect(page.locator(".transcript")).to_contain_text("Egyáltalán nincs internet")
        press(page, "Kijavítva")
        page.keyboard.type("Elszakadt a kábel")
        page.get_by_label("Az elhárítás módja").fill("Kicseréltük")
        page.keyboard.press("Control+Enter")
        expect(page.locator(".timeline")).to_contain_text("A hiba oka: Elszakadt a kábel")
        expect(page.locator("#penalty")).to_contain_text("2 nap × 8 × 6 000 Ft / 30 = 3 200 Ft")

        wait_for(lambda: site.tickets()[0]["status"] == "closed")
        letter = smtp.to("anna@example.com")[-1]
        assert "2 nap × 8 × 6 000 Ft / 30 = 3 200 Ft" in " ".join(letter.get_content().split())

        page.get_by_role("navigation", name="Főmenü").get_by_role("link", name="Kötbér").click()
        page.get_by_label("Mindet bejelöli").check()
        press(page, "A bejelölteket jóváírtuk")
        expect(page.get_by_role("heading", name="Jóváírva: 2026. november")).to_contain_text("3 200 Ft")


def test_a_new_report_is_filled_from_the_list_and_shows_its_kinds_fields(page, site):
    list_anna(site)
    join(page, site)
    page.get_by_role("link", name="Új ügy").click()
    page.get_by_label("Számlareklamáció").check()
    expect(page.get_by_label("A hiba mértéke")).to_be_hidden()
    page.get_by_label("Ügyfélazonosító").fill("104233")
    page.get_by_label("Vitatott összeg").fill("12.990,-")
    expect(page.get_by_label("Szolgáltatási cím")).to_have_value(ANNA["address"])
    press(page, "Az ügy rögzítése")
    expect(page.get_by_role("status")).to_have_text("Az ügyet rögzítettük.")
    [ticket] = site.tickets()
    assert (ticket["kind"], ticket["fields"]["amount"], ticket["verified"]) == ("billing_dispute", 12990, True)


def test_an_open_queue_refreshes_itself_and_says_when_it_cannot(page, site):
    page.clock.install()
    join(page, site)
    for name in ("Kiss Anna", "Nagy Béla"):
        Books(site.services).file(name=name)
        page.clock.run_for(60_000)
        expect(page.locator("#queue")).to_contain_text(name)
        if name == "Kiss Anna":
            page.get_by_role("link", name=name).focus()
    expect(page.get_by_role("link", name="Kiss Anna")).to_be_focused()
    page.context.set_offline(True)
    page.clock.run_for(60_000)
    expect(page.locator("#alerts")).to_contain_text("elavult lehet")


@pytest.mark.parametrize(("width", "scheme"), [(360, "light"), (1280, "dark")])
def test_every_page_of_the_demo_fits_and_is_accessible(page, site, width, scheme):
    with ThreadPoolExecutor() as pool:  # Playwright's event loop runs in this thread, and a turn needs its own
        pool.submit(fill, site.services).result()
    join(page, site)
    page.goto(f"{site.url}/desk/penalties")
    page.get_by_role("button", name="Új köteg").click()
    page.set_viewport_size({"width": width, "height": 740})
    page.emulate_media(color_scheme=scheme)
    tickets = site.services.register.tickets
    chat, late = tickets.select(limit=1)[0], tickets.select("status = 'repaired'")[0]
    assert site.services.register.conversations.transcript(chat.number)
    paths = ("", "/new", "/calls", "/outages", "/outages/1", "/penalties", "/reports", "/subscribers", "/learning")
    for path in (
        *paths,
        "/outages/1/edit",
        "/penalties/batches/1",
        "/visits",
        "/subscribers?who=mor",
        "/staff",
        "/login",
        f"/tickets/{chat.number}?step=corrected",
        f"/tickets/{late.number}",
    ):
        assert page.goto(f"{site.url}/desk{path}").ok
        assert page.evaluate("document.documentElement.scrollWidth") <= width, path
        found = Axe().run(page, options={"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]})
        assert found.violations_count == 0, f"{path}: {found.generate_report()}"


def test_danger_and_an_urgent_visit_stand_out_in_the_queue(page, site):
    Books(site.services).file(danger="reported", urgent_visit="requested")
    join(page, site)
    expect(page.locator("#queue").get_by_text("Veszélyt jelzett")).to_be_visible()
    expect(page.locator("#queue").get_by_text("Sürgős kiszállást kér")).to_be_visible()
