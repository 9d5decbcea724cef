"""How long a turn waits while the server does bulk work: python -m benchmarks.bulk [FAULTS] [SUBSCRIBERS]

A real `ugyelet serve`, with a mail server beside it. One subscriber after another reports a fault, a message every
50 ms, while a clerk ends an outage and while the customer list is replaced. It fails if a turn took over 250 ms.
"""

import io
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from functools import partial
from itertools import count
from os import environ, getloadavg
from pathlib import Path
from statistics import median
from subprocess import run
from tempfile import TemporaryDirectory
from types import SimpleNamespace

import xlsxwriter

from api.services import Services
from bot.terms.ticket import Report
from tests.api.process import Served
from tests.mail_server import MailServer
from tests.staff import Clerk
from tests.support import make_services

LIMIT_MS, PAUSE = 250, 0.05
HEADER = ("Ügyfélszám", "Név", "Cím", "E-mail", "Havi díj")
_callers = count(900_000)


def file_faults(services: Services, faults: int) -> None:
    now = services.now()
    with services.register.store.transaction():
        for index in range(faults):
            fields = {
                "name": "Minta Anna",
                "customer_id": str(100_000 + index),
                "address": f"8060 Mór, Akác utca {index % 900 + 1}.",
                "contact": f"ugyfel{index}@example.com",
                "service": "internet",
                "severity": "outage",
                "monthly_fee": 6000,
            }
            report = Report("fault_report", now - timedelta(hours=2), fields, "widget", verified=True)
            services.register.tickets.file(report, services.terms, now)
    services.register.outages.post("Mór", None, None, "Javítjuk.", "", now)


def customer_lists(subscribers: int) -> tuple[bytes, bytes]:
    """As CSV and as XLSX."""
    rows = [
        (str(100_000 + index), "Minta Anna", f"8060 Mór, Fő utca {index % 900 + 1}.", f"u{index}@example.com", "7 490")
        for index in range(subscribers)
    ]
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([HEADER, *rows]):
            sheet.write_row(number, 0, row)
    return "\r\n".join(map(";".join, [HEADER, *rows])).encode("cp1250"), file.getvalue()


def chat_during(server: Served, title: str, work: Callable[[], object]) -> float:
    """The slowest turn, in ms."""
    times, began = [], time.perf_counter()
    with ThreadPoolExecutor(1) as pool:
        working = pool.submit(work)
        while not working.done():
            caller = str(next(_callers))
            for text in ("nincs internet", "Kiss Anna", caller, "Bodajk, Fő utca 12.", f"06301{caller}", "igen"):
                start = time.perf_counter()
                replies = server.say(text, caller)
                times.append((time.perf_counter() - start) * 1000)
                assert not any(reply.get("custom", {}).get("failed") for reply in replies), "a turn was refused"
                time.sleep(PAUSE)
        working.result()
    print(
        f"{time.perf_counter() - began:7.1f} {len(times):6} {median(times):7.0f} {max(times):8.0f}  {title}", flush=True
    )
    return max(times)


def main(faults: int = 5000, subscribers: int = 100_000) -> None:
    with TemporaryDirectory() as folder, MailServer() as smtp:
        home = Path(folder)
        services = make_services(home, lambda: datetime.now(UTC))
        file_faults(services, faults)
        as_csv, as_xlsx = customer_lists(subscribers)
        (home / "lista.csv").write_bytes(as_csv)
        mail = {name: ",".join(value) if isinstance(value, list) else value for name, value in smtp.settings.items()}
        with Served(home, **mail) as server, Clerk(SimpleNamespace(url=server.url, services=services)) as clerk:
            clerk.timeout = 600
            clerk.join()

            def repair() -> None:
                clerk.read("/desk/outages/1")
                page = clerk.send_form("/desk/outages/1", others="on", cause="Kábelszakadás", note="Hegesztés")
                assert "Nem maradt nyitott ügye" in page.text

            def upload(content: bytes) -> None:
                page = clerk.send_form("/desk/subscribers", files={"file": ("lista", content)})
                assert f"{subscribers} előfizetőt betöltöttünk" in page.text

            command = [sys.executable, "-m", "api", "subscribers", "import", str(home / "lista.csv")]
            settings = environ | {"UGYELET_HOME": folder}
            works: dict[str, Callable[[], object]] = {
                "no bulk work": partial(time.sleep, 3),
                f"{subscribers:,} subscribers, CSV at the desk": partial(upload, as_csv),
                f"{subscribers:,} subscribers, XLSX at the desk": partial(upload, as_xlsx),
                f"{subscribers:,} subscribers, by the command": partial(
                    run, command, env=settings, check=True, capture_output=True
                ),
                f"mass repair of {faults:,}": repair,
            }
            print(f"Load average before: {getloadavg()[0]:.1f}\nwork, s  turns  median  slowest (ms)")
            slowest = max(chat_during(server, title, work) for title, work in works.items())
    sys.exit(f"A turn took over {LIMIT_MS} ms." if slowest > LIMIT_MS else 0)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
