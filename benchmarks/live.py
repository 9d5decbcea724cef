"""How long a clerk's line takes to reach an open widget, with many open. Exits with 1 if any takes over a second.

python -m benchmarks.live [--widgets 500] [--clerks 5]
"""

import argparse
import re
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import UTC, datetime
from http.client import HTTPException
from statistics import median, quantiles
from typing import Any

import httpx

from benchmarks.engines import Client, Server, serving
from bot.register import Register

LIMIT_SECONDS = 1.0
PAUSE_SECONDS = 0.2  # between one clerk's lines


class Widget(Client):
    """Makes the script's calls: it opens, says something, and then keeps a request waiting."""

    def __init__(self, port: int) -> None:
        super().__init__(port)
        self.token = self.request("POST", "/widget/open", {"token": ""})["token"]
        self.request("POST", "/widget/message", {"token": self.token, "id": "1", "text": "Nincs internet"})
        self.heard_at, self.has_heard = 0.0, threading.Event()
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        news: dict[str, Any] = {"after": 0, "present": ""}
        with suppress(OSError, HTTPException):  # the server has stopped
            while True:
                known = {"token": self.token, "after": news["after"], "present": news["present"]}
                news = self.request("POST", "/widget/messages", known)
                if any(line["custom"]["author"] for line in news["lines"]):
                    self.heard_at = time.perf_counter()
                    self.has_heard.set()


class Clerk(httpx.Client):
    def __init__(self, server: Server, login: str) -> None:
        super().__init__(base_url=f"http://127.0.0.1:{server.port}", trust_env=False, follow_redirects=True, timeout=60)
        self.register = Register(server.home / "ugyelet.db")
        staff = self.register.staff
        token = staff.new_link(datetime.now(UTC), manager=True, maker=next(iter(staff.everyone()), None))
        account = {"name": "Minta Márton", "login": login} | dict.fromkeys(("password_new", "password_again"), token)
        self.post(link := f"/desk/setup?token={token}", data=self._csrf(link) | account).raise_for_status()

    def write_to(self, widgets: list[Widget]) -> list[float]:
        """Each line also takes its chat over. The time runs from before the form is sent."""
        form, seconds = self._csrf("/desk/chats") | {"type": "message", "text": "Jó napot, megnézem."}, []
        for widget in widgets:
            thread = self.register.threads.open("widget", widget.token.partition(".")[0])
            began = time.perf_counter()
            self.post(f"/desk/chats/{thread.id}", data=form).raise_for_status()
            seconds.append(widget.heard_at - began if widget.has_heard.wait(60) else float("inf"))
            time.sleep(PAUSE_SECONDS)
        return seconds

    def _csrf(self, path: str) -> dict[str, str]:
        return dict(re.findall(r'name="(csrf)" value="(\w+)"', self.get(path).text))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--widgets", type=int, default=500)
    parser.add_argument("--clerks", type=int, default=5)
    options = parser.parse_args()
    with serving("embedded") as server:
        widgets = [Widget(server.port) for _ in range(options.widgets)]
        clerks = [Clerk(server, f"minta{index}") for index in range(options.clerks)]
        shares = [widgets[index :: len(clerks)] for index in range(len(clerks))]
        with ThreadPoolExecutor(len(clerks)) as pool:
            seconds = [one for share in pool.map(Clerk.write_to, clerks, shares) for one in share]
        megabytes = server.megabytes()[0]
    figures = {
        "median": median(seconds),
        "99th percentile": quantiles(seconds, n=100, method="inclusive")[98],
        "slowest": max(seconds),
    }
    print(f"{len(seconds)} lines from {options.clerks} clerks to {options.widgets} open widgets, {megabytes:.0f} MB")
    print(", ".join(f"{name} {value * 1000:.0f} ms" for name, value in figures.items()))
    return int(max(seconds) > LIMIT_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
