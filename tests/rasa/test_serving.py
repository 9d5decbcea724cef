import os
import subprocess
from datetime import UTC, datetime, timedelta
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from sqlite_utils import Database

from api.rasa_server import ENVIRONMENT, own_rasa, rasa_command, train
from api.settings import Settings
from bot.nlu.examples import Example, nlu_files, read_examples, write_examples
from bot.paths import DATA
from bot.register.trackers import erase_trackers
from tests.api.process import Served
from tests.support import Site, make_services

pytestmark = pytest.mark.rasa
WHO = "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567"


def test_rasa_accepts_the_projects_own_files(tmp_path):
    command = [rasa_command(Settings(_env_file=None)), "data", "validate", "--domain", f"{DATA}/domain"]
    command += ["--config", f"{DATA}/config.yml", "--data", f"{DATA}/nlu", f"{DATA}/rules.yml"]
    result = subprocess.run(command, cwd=tmp_path, env=os.environ | ENVIRONMENT, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr[-3000:]


def test_a_fault_is_filed_on_the_chat_page_across_a_restart_and_rasa_stops_with_us(tmp_path, browser):
    page = browser.new_page()

    def send(text, expected):
        page.get_by_role("textbox").fill(text)
        page.keyboard.press("Enter")
        page.get_by_text(expected).first.wait_for(timeout=60_000)

    with Served(tmp_path, "--engine", "rasa") as server:
        page.goto(server.url)
        send("nincs internet", "teljes neve")
        children = Path(f"/proc/{server.process.pid}/task/{server.process.pid}/children").read_text().split()
    assert children and not any(Path(f"/proc/{child}").exists() for child in children)

    with Served(tmp_path, "--engine", "rasa", "--port", str(urlsplit(server.url).port)) as server:
        send(WHO, "Rendben van?")
        send("igen", "Rögzítettem")
        (number,) = server.numbers()
        assert page.get_by_text(number).count()

    trackers = Database(tmp_path / "rasa-trackers.db").table("events")
    for days_ago, any_left in ((1, True), (0, False)):
        erase_trackers(tmp_path / "rasa-trackers.db", datetime.now(UTC) - timedelta(days=days_ago))
        assert bool(trackers.count) is any_left


def test_the_actions_work_on_rasas_own_nlu(tmp_path, clock):
    """DIET takes minutes to learn all the examples, so it is given a few of each of three intents."""
    shipped = [example for file in nlu_files([DATA / "nlu"]) for example in read_examples(file)]
    few = [Example("nincs internet", "fault_report")]
    for intent in ("fault_report", "ask_office", "greet"):
        few += [example for example in shipped if example.intent == intent][:30]
    write_examples(tmp_path / "few.yml", few)
    services = make_services(tmp_path, clock, engine="rasa", rasa_nlu="diet")
    train(services.settings, tmp_path / "diet.tar.gz", tmp_path / "few.yml")

    with Site(services) as site, own_rasa(services.settings, site.url, tmp_path / "diet.tar.gz") as url:
        site.assistant.gateway.engine.urls.append(url)
        assert site.say("nincs internet")[-1]["custom"]["asking"] == "name"
        for text in (WHO, "meddig vannak nyitva?", "nem 12, hanem 21", "igen"):
            site.say(text)
        (ticket,) = site.tickets()
        assert (ticket["kind"], ticket["fields"]["address"]) == ("fault_report", "Mór, Fő utca 21.")

    events = Database(services.settings.rasa_trackers).table("events")
    heard = [row["intent_name"] for row in events.rows_where("type_name = 'user'", order_by="id")]
    assert heard[0] == "fault_report" and set(heard) <= {
        "fault_report",
        "ask_office",
        "greet",
        "nlu_fallback",
        "affirm",
    }
