"""What many tests need: a clock to set, the running product, and an invented subscriber."""

import socket
import sqlite3
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from datetime import datetime, timedelta

import httpx
import uvicorn

from api.server import Server
from api.services import Services
from api.settings import Settings
from bot.terms.calendar import utc

TOKEN = "test-token"
ANNA = {
    "name": "Kiss Anna",
    "customer_id": "104233",
    "address": "8000 Székesfehérvár, Fő utca 12.",
    "contact": "+36 30 123 4567",
}


def at(text):
    """Budapest time, unless the text has an offset."""
    return utc(datetime.fromisoformat(text))


class Clock:
    def __init__(self, text):
        self.set(text)

    def __call__(self):
        return self.now

    def set(self, text):
        self.now = at(text)

    def advance(self, **span):
        self.now += timedelta(**span)


def make_services(home, clock, **overrides):
    values = {"home": home, "api_token": TOKEN, "rate_limit": "off"} | overrides
    return Services(Settings(_env_file=None, **values), clock)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.02)
    return result


@contextmanager
def refuse_writes(services, table):
    with closing(sqlite3.connect(services.settings.database)) as db:
        # An overflow is an operational error, as a full disk is.
        db.execute(f"CREATE TRIGGER full BEFORE INSERT ON {table} BEGIN SELECT abs(-9223372036854775808); END")
        yield
        db.execute("DROP TRIGGER full")


def actions_apart(gateway):
    """The actions then run in another thread than the turn, as they do when Rasa calls them."""
    respond = gateway.engine.respond

    def in_another_thread(*arguments):
        with ThreadPoolExecutor(1) as pool:
            return pool.submit(respond, *arguments).result()

    gateway.engine.respond = in_another_thread


class Site:
    """The product on a real server in this process. `http` has no token, `api` has one."""

    def __init__(self, services, port=None):
        from api.app import create_app
        from api.assistant import Assistant

        self.services, self.port = services, port or free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.assistant = Assistant(services)
        self.app = create_app(services, self.assistant)

    def __enter__(self):
        # Longer than Rasa keeps an idle connection, as in `serve`: it does not retry on one that we are just closing.
        config = uvicorn.Config(
            self.app, port=self.port, log_level="warning", timeout_graceful_shutdown=2, timeout_keep_alive=75
        )
        self._server = Server(config, self.services.bell)
        self._thread = threading.Thread(target=self._server.run, daemon=True)
        self._thread.start()
        wait_for(lambda: self._server.started)
        self.http = httpx.Client(base_url=self.url, trust_env=False, timeout=60)
        self.api = httpx.Client(
            base_url=self.url, trust_env=False, timeout=60, headers={"Authorization": f"Bearer {TOKEN}"}
        )
        return self

    def __exit__(self, *error):
        self.stop()

    def stop(self):
        self.http.close()
        self.api.close()
        self._server.should_exit = True
        self._thread.join()

    def say(self, text, sender="anna"):
        return (
            self.api.post("/webhooks/rest/webhook", json={"sender": sender, "message": text}).raise_for_status().json()
        )

    def tickets(self):
        """Oldest first."""
        return self.api.get("/api/tickets", params={"limit": 1000}).json()["items"][::-1]
