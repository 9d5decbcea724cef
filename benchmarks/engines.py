"""Whole conversations over HTTP, with durable writes, against each engine in one run. Linux only: it reads /proc.

python -m benchmarks.engines [--turns] [embedded] [rasa] [diet]
"""

import argparse
import http.client
import json
import os
import re
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

from bot.register import Register
from bot.terms.events import KINDS
from bot.terms.statute import load_terms
from bot.terms.ticket import Report

ENGINES = {
    "embedded": {"UGYELET_ENGINE": "embedded"},
    "rasa": {"UGYELET_ENGINE": "rasa"},
    "diet": {"UGYELET_ENGINE": "rasa", "UGYELET_RASA_NLU": "diet"},
}
OPENINGS = [
    ["Jó estét, délután óta nincs internet"],
    ["Panaszt szeretnék tenni", "A szerelő nem jött el a megbeszélt időpontban, és nem is telefonált."],
    ["Túl sokat számláztak, olyan tétel van a számlán, amit nem rendeltem", "a novemberi", "2500 Ft", "Kihagyom"],
    ["Szüneteltetni szeretném az előfizetést", "jövő hónap elsejétől", "3 hónapra"],
    ["Fel szeretném mondani a szerződést", "határozatlan", "ma"],
]
RUSH = 200
GIVEN_NAMES = "Mária Péter Anna László Éva Gábor Katalin".split()


def script(index: int) -> list[str]:
    """Each subscriber has details of their own, or the reader would remember them from the last conversation."""
    name, address = f"Minta {GIVEN_NAMES[index % len(GIVEN_NAMES)]}", f"Mór, Fő utca {1 + index % 200}."
    identity = [name, str(200_000 + index), address, f"0620555{index:04}", "igen"]
    return [*OPENINGS[index % len(OPENINGS)], *identity]


class Client:
    """The standard library's client, because a heavier one would take the server's two cores."""

    def __init__(self, port: int) -> None:
        self._connection = http.client.HTTPConnection("127.0.0.1", port, timeout=300)
        self.seconds: list[float] = []
        self.errors, self.told = 0, list[str]()

    def request(self, method: str, path: str, body: object = None) -> Any:
        headers = {"Authorization": "Bearer benchmark", "Content-Type": "application/json"}
        self._connection.request(method, path, json.dumps(body).encode() if body else None, headers)
        return json.loads(self._connection.getresponse().read())

    def converse(self, sender: str, messages: list[str]) -> "Client":
        for text in messages:
            started = time.perf_counter()
            replies = self.request("POST", "/webhooks/rest/webhook", {"sender": sender, "message": text})
            self.seconds.append(time.perf_counter() - started)
            customs = [reply.get("custom", {}) for reply in replies]
            self.errors += any(custom.get("failed") for custom in customs)
            self.told += [custom["ticket"] for custom in customs if "ticket" in custom]
        return self


@dataclass
class Server:
    port: int
    pid: int
    start_seconds: float
    home: Path

    def megabytes(self) -> list[float]:
        """Resident memory of Ügyelet, then of the Rasa that it started."""
        pids = [self.pid, *Path(f"/proc/{self.pid}/task/{self.pid}/children").read_text().split()]
        return [int(re.findall(r"VmRSS:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[0]) / 1024 for pid in pids]

    def median_turn(self, first: int, conversations: int) -> float:
        client = Client(self.port)
        for index in range(first, first + conversations):
            client.converse(f"one {index}", script(index))
        assert (client.errors, len(client.told)) == (0, conversations), "a conversation went astray"
        return median(client.seconds) * 1000


@contextmanager
def serving(engine: str, tickets: int = 0) -> Iterator[Server]:
    with TemporaryDirectory(dir="models") as folder, socket.socket() as probe:  # on a real disk: /tmp may be in memory
        home = Path(folder).absolute()
        fill(home, tickets)
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
        probe.close()
        settings = {"UGYELET_HOME": str(home), "UGYELET_API_TOKEN": "benchmark", "UGYELET_RATE_LIMIT": "off"}
        command, started = [sys.executable, "-m", "api", "serve", "--port", str(port)], time.perf_counter()
        environment = os.environ | settings | ENGINES[engine]
        with subprocess.Popen(command, cwd=home, env=environment, stdout=subprocess.DEVNULL) as process:
            try:
                while process.poll() is None:
                    try:
                        Client(port).converse("first", ["szia"])
                        break
                    except ConnectionRefusedError:
                        time.sleep(0.05)
                yield Server(port, process.pid, time.perf_counter() - started, home)
            finally:
                process.terminate()


def fill(home: Path, count: int) -> None:
    register, terms, now = Register(home / "ugyelet.db"), load_terms("axian-2024"), datetime.now(UTC)
    with register.store.transaction():
        for index in range(count):
            fields = {"name": "Minta Mária", "customer_id": str(500_000 + index), "address": "Bodajk, Ady utca 3."}
            register.tickets.file(Report(KINDS[index % 5], now.replace(year=now.year - 1, day=1), fields), terms, now)


def rush(server: Server) -> str:
    before, started = Client(server.port).request("GET", "/api/tickets")["total"], time.perf_counter()
    with ThreadPoolExecutor(RUSH) as pool:
        clients = list(pool.map(lambda i: Client(server.port).converse(f"rush {i}", script(1000 + i)), range(RUSH)))
    rate = sum(len(client.seconds) for client in clients) / (time.perf_counter() - started)
    told = {number for client in clients for number in client.told}
    stored = Client(server.port).request("GET", "/api/tickets")["total"] - before
    return f"{rate:.0f} turns/s, {sum(client.errors for client in clients)} errors, {len(told)} told, {stored} stored"


def long_conversation(server: Server, turns: int) -> str:
    """The same turns in a fresh conversation and late in a long one, taken in turns so that noise hits both."""
    cycle = ["nincs internet", "Minta Mária", "meddig vannak nyitva?", "mégsem"]
    Client(server.port).converse("long", cycle * (turns // len(cycle)))
    fresh, late = Client(server.port), Client(server.port)
    for round_ in range(turns // 40):
        fresh.converse(f"short {round_}", cycle)
        late.converse("long", cycle)
    return f"{median(late.seconds) / median(fresh.seconds):.2f}× after {turns} turns"


def larger_register() -> str:
    with serving("embedded", 10_000) as small, serving("embedded", 100_000) as large:
        ratios = [large.median_turn(first, 10) / small.median_turn(first, 10) for first in range(0, 100, 10)]
    return f"{median(ratios):.2f}×"


def start_seconds(engines: list[str]) -> dict[str, float]:
    starts: dict[str, list[float]] = {engine: [] for engine in engines}
    for engine in engines * 3:
        with serving(engine) as server:
            starts[engine].append(server.start_seconds)
    return {engine: median(seconds) for engine, seconds in starts.items()}


def main() -> None:
    """The engines take turns throughout, so that a slow minute hits them all."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("engines", nargs="*", default=list(ENGINES))
    parser.add_argument("--turns", action="store_true", help="only the median turn and the memory")
    arguments = parser.parse_args()
    with serving("embedded"):  # a server that has just trained its classifiers is larger
        pass
    with ExitStack() as stack:
        servers = {engine: stack.enter_context(serving(engine)) for engine in arguments.engines}
        rounds = [{engine: servers[engine].median_turn(first, 5) for engine in servers} for first in range(0, 25, 5)]
        turns = {engine: median(one[engine] for one in rounds) for engine in servers}
        sizes = {engine: server.megabytes() for engine, server in servers.items()}
        for engine in servers:
            memory = " + ".join(f"{size:.0f}" for size in sizes[engine])
            print(f"{engine}: median turn {turns[engine]:.1f} ms, memory {memory} MB", flush=True)
        if servers.keys() >= {"embedded", "rasa"}:
            share = sum(sizes["embedded"]) / sum(sizes["rasa"])
            print(f"embedded against rasa: {turns['rasa'] / turns['embedded']:.1f}× as fast, {share:.1%} of the memory")
        if arguments.turns:
            return
        for engine, server in servers.items():
            print(f"{engine}, long conversation: {long_conversation(server, 1000 if engine == 'embedded' else 80)}")
            print(f"{engine}, rush: {rush(server)}", flush=True)
    for engine, seconds in start_seconds(arguments.engines).items():
        print(f"{engine}: start {seconds:.1f} s", flush=True)
    if "embedded" in arguments.engines:
        print(f"embedded, 100,000 tickets against 10,000: {larger_register()}")


if __name__ == "__main__":
    main()
