"""Retakes the screenshots of a live chat and of a ticket's messages: python -m docs.images.retake_chat"""

import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from api.desk.demo import CLERK
from tests.staff import Clerk
from tests.support import Clock, Site, make_services
from tests.visitor import Visitor

QUIET = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"]
HERE = Path(__file__).parent

with (
    tempfile.TemporaryDirectory() as home,
    Site(make_services(Path(home), Clock("2026-12-15T10:10"))) as site,
    Clerk(site) as clerk,
    sync_playwright() as playwright,
):
    clerk.join(name=CLERK)
    page = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET).new_page()
    page.context.add_cookies([{"name": k, "value": v, "url": site.url} for k, v in clerk.cookies.items()])
    page.set_viewport_size({"width": 1280, "height": 1000})
    first, second = Visitor(site), Visitor(site)
    first.say("Egyáltalán nincs internet. Minta Mária vagyok, 104233, 8060 Mór, Fő utca 12.")
    first.say("ügyintézőt kérek")
    clerk.send_form(first.chat, type="message", text="Jó napot! Melyik lámpa villog a modemen?")
    first.hear()
    first.say("A LOS, pirosan.")
    second.say("Ügyintézőt kérek, a számlámról van szó")
    page.goto(site.url + first.chat)
    page.screenshot(path=HERE / "desk-chat.png")

    clerk.send_form(second.chat, type="take")
    ticket = clerk.form_in(clerk.get(f"/desk/new?chat={first.chat.rpartition('/')[2]}"), "report").send()
    clerk.form_in(ticket, "reply").send(text="Szerelőt küldünk. Ma délután lesz otthon valaki?")
    first.hear()
    first.say("Igen, déltől.")
    clerk.step(site.tickets()[0]["number"], "visit_scheduled", start="2026-12-15T12:00")
    first.hear()
    page.goto(str(ticket.url).partition("?")[0])
    page.locator("#messages").screenshot(path=HERE / "desk-messages.png")
