"""What the whole dialogue does with a first message: python -m benchmarks.opening FILE

`ugyelet evaluate` scores the classifier alone. In a conversation, the words and the moves also have a say in whether
a case opens. FILE is a TSV with `label` and `text`; any label but the five cases counts as `other`.
"""

import csv
import tempfile
from collections import Counter
from pathlib import Path

import typer

from api.assistant import Assistant
from api.gateway import Incoming
from api.services import Services
from api.settings import load_settings
from bot.nlu import CASES


def main(file: Path, without: str = "") -> None:
    """`--without` leaves out the rows of one label."""
    with file.open(encoding="utf-8", newline="") as lines:
        rows = [row for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE) if row["label"] != without]
    outcomes: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as home:
        services = Services(load_settings(home=home))
        gateway = Assistant(services).gateway
        for sender, row in enumerate(rows):
            gateway.handle(Incoming("rest", str(sender), row["text"]))
            conversation = services.register.conversations.get("rest", str(sender))
            drafts = conversation.drafts if conversation else []
            kinds = [draft["kind"] for draft in drafts if not draft["key"].endswith(":words")]  # those open no form
            outcomes["forms"] += bool(kinds)
            opened = next((kind for kind in kinds if kind in CASES), None)
            outcomes["cases"] += row["label"] in CASES
            outcomes["right"] += opened == row["label"]
            outcomes["wrong"] += opened not in (None, row["label"])
    print(f"A wrong case opened: {outcomes['wrong'] / len(rows):.1%} of {len(rows)}")
    if outcomes["cases"]:
        print(f"The right case opened at once: {outcomes['right'] / outcomes['cases']:.1%} of {outcomes['cases']}")
    else:
        print(f"Any form opened, a request or a callback too: {outcomes['forms'] / len(rows):.1%}")


if __name__ == "__main__":
    typer.run(main)
