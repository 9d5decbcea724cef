import os
import shlex
import shutil
import threading
from configparser import ConfigParser
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from typer.testing import CliRunner

from api.cli import app
from bot.register import Register
from bot.terms.statute import load_terms
from bot.terms.ticket import Report
from tests.mail_server import MailServer
from tests.support import ANNA, at, free_port

OWN = {"var/sentences.yml": "menu: Mi a gond?", "var/letters/signature.txt": "Üdv", "var/nlu/a/b.yml": "nlu: []"}
OWN |= {"var/canned.yml": "a: b", "var/bodies.yml": "", "var/logo.svg": "<svg/>"}


def run(line, **settings):
    return CliRunner().invoke(
        app, line, env={f"UGYELET_{name.upper()}": str(value) for name, value in settings.items()}
    )


@pytest.fixture
def enter(tmp_path, monkeypatch):
    def new_folder(name):
        (tmp_path / name).mkdir()
        monkeypatch.chdir(tmp_path / name)
        return tmp_path / name

    return new_folder


@pytest.fixture
def live(enter):
    folder, now = enter("a mi botunk"), at("2026-11-02T10:00")
    assert run("init --port 8123").exit_code == 0
    Register(Path("var/ugyelet.db")).tickets.file(Report("complaint", now, ANNA), load_terms("provider.yml"), now)
    for name, text in OWN.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, "utf-8")
    return folder


def service(name):
    unit = ConfigParser(interpolation=None)
    unit.read(f"deploy/{name}.service", "utf-8")
    return unit["Service"]


def test_the_units_are_for_this_folder_and_the_nightly_command_keeps_fourteen_backups(live):
    assert service("ugyelet")["ExecStart"].endswith(" serve --port 8123")
    nightly = service("ugyelet-backup")
    assert nightly["WorkingDirectory"] == str(live)
    assert shlex.split(nightly["ReadWritePaths"]) == [str(live / "var"), str(live / "backups")]
    for name in ("mine.db", *(f"ugyelet-2020-01-{day:02}.db" for day in range(1, 21))):
        Path("backups", name).touch()
    command = shlex.split(nightly["ExecStart"])
    for _ in range(2):
        assert "Tickets: 1" in run(command[command.index("backup") :]).stdout
    kept = sorted(os.listdir("backups"))
    assert (len(kept), kept[:2]) == (15, ["mine.db", "ugyelet-2020-01-08.db"])


def test_the_proxy_file_follows_the_public_address(live):
    profile = Path("provider.yml").read_bytes()
    assert run("init --deploy-only --port 8123", public_url="https://chat.example.com").exit_code == 0
    nginx = Path("deploy/nginx.conf").read_text()
    assert "server_name chat.example.com;" in nginx and "127.0.0.1:8123;" in nginx and "@" not in nginx
    assert Path("provider.yml").read_bytes() == profile


def test_a_restore_into_an_empty_folder_brings_back_all_that_the_operator_added(live, enter):
    run("backup ../copy.db")
    enter("new")
    assert run("restore ../copy.db").exit_code == 0
    for name in (*OWN, ".env", "provider.yml"):
        assert Path(name).read_bytes() == (live / name).read_bytes()
    assert Path(".env").stat().st_mode & 0o077 == 0
    assert b"UGYELET_API_TOKEN" not in Path("var/ugyelet.db").read_bytes()

    Path("var/sentences.yml").write_text("menu: Újabb", "utf-8")
    assert "var/sentences.yml.from-backup is not in use" in run("restore ../copy.db").stdout
    assert Path("var/sentences.yml").read_text("utf-8") == "menu: Újabb"


def test_restored_settings_never_lead_a_trial_to_the_live_store(live, enter):
    Path(".env").write_text(f"UGYELET_HOME='{live}/var'", "utf-8")
    run("backup ../copy.db")
    enter("trial")
    assert ".env.from-backup" in run("restore ../copy.db").stdout and not Path(".env").exists()


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")
def test_what_root_restores_belongs_to_the_folders_owner(live, enter):
    run("backup ../copy.db")
    shutil.chown(folder := enter("new"), 4242, 4242)
    run("restore ../copy.db")
    assert {path.stat().st_uid for path in folder.rglob("*")} == {4242}


@pytest.fixture
def web():
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(server.status)
            self.end_headers()
            self.wfile.write(b"{}" if server.status == 200 else b'{"error": {"code": 190, "message": "Expired"}}')

        def log_message(self, *arguments):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.status, server.url = 200, f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


def test_check_tries_each_server_only_when_asked_and_sends_nothing(enter, web):
    enter("bot")
    settings = {"messenger_graph_url": web.url, "messenger_page_token": "t", "public_url": web.url}
    settings |= {"twilio_api_url": web.url, "twilio_account_sid": "AC1", "twilio_auth_token": "t"}
    with MailServer() as mail:
        settings |= mail.settings
        good = run("check --connect", **settings)
        assert (good.exit_code, good.stdout.count(": answers."), mail.received) == (0, 4, [])
        mail.start(auth_required=True, auth_require_tls=True)
        assert "Mail server: FAILED: 530" in run("check --connect", **settings).stdout
    web.status, settings["smtp_port"] = 401, free_port()
    assert run("check", **settings).exit_code == 0
    bad = run("check --connect", **settings)
    assert (bad.exit_code, bad.stdout.count("FAILED")) == (1, 4) and "error 190: Expired" in bad.stdout
