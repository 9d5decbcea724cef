"""Retakes the screenshots of the desk and the own page from the demo: python -m docs.images.retake_desk

Needs Chromium on PATH, with its Hungarian language pack for the date inputs.
"""

import os
import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from api.desk.demo import CLERK, fill
from api.private_links import page_path
from tests.staff import Clerk
from tests.support import Clock, Site, make_services

QUIET = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"]

with tempfile.TemporaryDirectory() as home:
    services = make_services(Path(home), Clock("2026-12-15T08:10"))
    fill(services)
    overdue = services.register.tickets.select("status = 'open'", order="attend_by", limit=1)[0].number
    shots = {
        "queue": ("", 1280, 800),
        "ticket": (f"/tickets/{overdue}", 1280, 1260),
        "visits": ("/visits", 1280, 600),
        "subscribers": ("/subscribers?who=mor+akac", 1280, 600),
        "outages": ("/outages", 1280, 740),
        "penalties": ("/penalties", 1280, 740),
        "reports": ("/reports", 1280, 1110),
        "learning": ("/learning", 1280, 690),
        "phone": ("", 360, 760),
    }
    with Site(services) as site, Clerk(site) as clerk, sync_playwright() as playwright:
        clerk.join(name=CLERK)
        own_page = page_path(services, overdue)
        site.http.post(own_page, data={"text": "Délelőtt végig itthon vagyok, a kapu nyitva lesz."})
        ticket = clerk.get(f"/desk/tickets/{overdue}")
        clerk.form_in(ticket, "owner").send(mine="1")
        clerk.form_in(ticket, "reply").send(text="Köszönjük! A kolléga indulás előtt felhívja.")
        site.http.get(own_page)
        hungarian = {**os.environ, "LANGUAGE": "hu"}
        page = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=QUIET, env=hungarian
        ).new_page()
        page.context.add_cookies([{"name": k, "value": v, "url": site.url} for k, v in clerk.cookies.items()])
        for name, (path, width, height) in shots.items():
            page.set_viewport_size({"width": width, "height": height})
            page.goto(f"{site.url}/desk{path}", wait_until="networkidle")
            page.screenshot(path=Path(__file__).with_name(f"desk-{name}.png"))
        page.set_viewport_size({"width": 390, "height": 760})
        page.goto(site.url + own_page, wait_until="networkidle")
        page.screenshot(path=Path(__file__).with_name("own-page.png"), full_page=True)
