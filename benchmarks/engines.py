"""Whole conversations over HTTP, with durable writes, against each engine in one run. Linux only: it reads /proc.

python -m benchmarks.engines [--gauge FILE.tsv] [embedded] [rasa] [diet]
"""

import argparse
import csv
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

from api.rasa_server import ENVIRONMENT, rasa_command, trained_model
from api.settings import Settings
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
PARSE_WITH_RASA = """
import asyncio, json, sys
from rasa.core.agent import Agent
agent = Agent.load(sys.argv[1])
rankings = [asyncio.run(agent.parse_message(text))["intent_ranking"] for text in json.load(sys.stdin)]
print(json.dumps([next(i["name"] for i in ranking if i["name"] != "nlu_fallback") for ranking in rankings]))
"""


def script(index: int) -> list[str]:
    identity = ["Minta Mária", str(200_000 + index), "Mór, Fő utca 12.", "06205550100", "igen"]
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


def diet_accuracy(path: Path) -> str:
    with path.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    settings = Settings(rasa_nlu="diet")
    command = [
        str(Path(rasa_command(settings)).with_name("python")),
        "-c",
        PARSE_WITH_RASA,
        str(trained_model(settings)),
    ]
    texts = json.dumps([row["text"] for row in rows])
    output = subprocess.run(
        command, input=texts, env=os.environ | ENVIRONMENT, capture_output=True, text=True, check=True
    )
    guesses = (intent if intent in KINDS[:5] else "other" for intent in json.loads(output.stdout.splitlines()[-1]))
    return f"{sum(guess == row['label'] for guess, row in zip(guesses, rows, strict=True)) / len(rows):.1%}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("engines", nargs="*", default=list(ENGINES))
    parser.add_argument("--gauge", type=Path, help="also score DIET on this TSV of first messages")
    arguments = parser.parse_args()
    starts: dict[str, list[float]] = {engine: [] for engine in arguments.engines}
    for engine in [*starts] * 4:  # the engines take turns throughout, so that a slow minute hits them all
        with serving(engine) as server:
            starts[engine].append(server.start_seconds)
    with ExitStack() as stack:
        servers = {engine: stack.enter_context(serving(engine)) for engine in starts}
        rounds = [{engine: servers[engine].median_turn(first, 5) for engine in servers} for first in range(0, 25, 5)]
        for engine, server in servers.items():
            print(f"{engine}: start {median(starts[engine][1:]):.1f} s")  # the first may have trained
            print(f"  median turn {median(turns[engine] for turns in rounds):.1f} ms")
            print(f"  memory {' + '.join(f'{size:.0f}' for size in server.megabytes())} MB")
            print(f"  long conversation: {long_conversation(server, 1000 if engine == 'embedded' else 80)}")
            print(f"  rush: {rush(server)}", flush=True)
    if "embedded" in arguments.engines:
        print(f"embedded, 100,000 tickets against 10,000: {larger_register()}")
    if arguments.gauge:
        print(f"DIET, six-way accuracy on {arguments.gauge.name}: {diet_accuracy(arguments.gauge)}")


if __name__ == "__main__":
    main()
