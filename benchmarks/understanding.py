"""The classifier's figures that `ugyelet evaluate` does not give: python -m benchmarks.understanding --help"""

import csv
import os
import subprocess
import sys
import tempfile
import time
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np
import typer
from scipy.special import log_softmax
from sklearn.model_selection import StratifiedKFold

from api.nlu import MOVES, SHARED_MODELS, SHIPPED, load_moves, load_nlu
from api.services import Services
from api.settings import load_settings
from bot.nlu import CASES
from bot.nlu.examples import Example, nlu_files, read_examples
from bot.nlu.labelled import Labelled, read_labelled
from bot.nlu.model import TEMPERATURE
from bot.nlu.pipeline import Nlu, Reader
from bot.nlu.scoring import OTHER, score, share
from bot.nlu.training import fit
from bot.text import fold

SETS = Path(__file__).parent / "sets"
CONTEXT: dict[str, Any] = {"today": date(2026, 12, 18), "customer_id_pattern": r"\d{6}"}
app = typer.Typer(add_completion=False)


def shipped_nlu() -> Nlu:
    with tempfile.TemporaryDirectory() as home:
        return load_nlu(Services(load_settings(home=home)))


@app.command()
def speed() -> None:
    """`ugyelet train` as a whole process, and one parse with its entities."""
    for stored in SHARED_MODELS.glob("*.npz"):
        stored.unlink()
    with tempfile.TemporaryDirectory() as home:
        start, command = time.perf_counter(), [sys.executable, "-c", "from api.cli import app; app(['train'])"]
        subprocess.run(command, env=os.environ | {"UGYELET_HOME": home}, check=True, capture_output=True)
        print(f"Training from nothing: {time.perf_counter() - start:.1f} s")
    nlu, texts = shipped_nlu(), [message.text for message in read_labelled(SETS / "dev.tsv")]

    def milliseconds(text: str) -> float:
        start = time.perf_counter()
        nlu.parse(text, **CONTEXT)
        return (time.perf_counter() - start) * 1000

    milliseconds(texts[0])  # reads the word lists
    times = [milliseconds(text) for text in texts]
    print(f"One parse: mean {np.mean(times):.2f} ms, 95th percentile {np.percentile(times, 95):.2f} ms")
    long = [(piece * 20_000)[:20_000] for piece in (" ".join(texts), "a", "a ", ".", "1 ", "(a-", "és ", "😀", "a, ")]
    print(f"20,000 characters: at most {max(map(milliseconds, long)):.0f} ms")


@app.command()
def massive(file: Path, split: str = "test") -> None:
    """MASSIVE hu-HU, as a TSV with split, label and text: as off-topic text, and as a task of its own."""
    with file.open(encoding="utf-8", newline="") as lines:
        rows = list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))
    off_topic = [Labelled(0, OTHER, row["text"]) for row in rows if row["label"] != "social_post"]  # has complaints
    opened = share(outcome.opened_wrongly for outcome in score(shipped_nlu(), off_topic, **CONTEXT))
    print(f"Off-topic text that opens a case: {opened:.2%} of {len(off_topic)}")
    reader = Reader()
    model = fit([Example(row["text"], row["label"]) for row in rows if row["split"] == "train"], reader)
    held_out = [Labelled(0, row["label"], row["text"]) for row in rows if row["split"] == split]
    right = share(outcome.right for outcome in score(Nlu(reader, model), held_out, **CONTEXT))
    print(f"Trained on train, scored on {split}: {right:.2%} of {len(held_out)}")


@app.command()
def matters() -> None:
    """Messages with several matters, and look-alikes with one. A label lists the intents in order."""
    nlu, found, kept_whole = shipped_nlu(), [], []
    for message in read_labelled(SETS / "matters.tsv"):
        got = [item["value"] for item in nlu.parse(message.text, **CONTEXT)["entities"] if item["entity"] == "matter"]
        if " " in message.label:
            found.append(got == message.label.split())
        else:
            kept_whole.append(not got)
    print(
        f"Several matters found: {sum(found)} of {len(found)}; one kept whole: {sum(kept_whole)} of {len(kept_whole)}"
    )


@app.command()
def moves(mistakes: bool = False) -> None:
    """Sentences from the middle of a conversation, each judged with no matter at hand."""
    with tempfile.TemporaryDirectory() as home:
        rank = load_moves(Services(load_settings(home=home))).ranked
    labelled = read_labelled(SETS / "moves.tsv")
    taught = {fold(example.text) for file in nlu_files([MOVES]) for example in read_examples(file)}
    unseen = [row for row in labelled if fold(row.text) not in taught]
    tops = [ranking[0] for ranking in rank([row.text for row in unseen])]
    right = share(move == row.label for (move, _), row in zip(tops, unseen, strict=True))
    kind = share(
        move.startswith("ask_") == row.label.startswith("ask_") for (move, _), row in zip(tops, unseen, strict=True)
    )
    print(f"{len(unseen)} sentences that are no training example: move {right:.1%}; question or not {kind:.1%}")
    for (move, confidence), row in zip(tops, unseen, strict=True):
        if mistakes and move != row.label:
            print(f"{row.label} taken for {move} ({confidence:.0%}): {row.text}")


@app.command()
def cross_validate() -> None:
    """Three folds of the shipped examples: accuracy, the best temperature, and how honest the confidence is."""
    examples, reader = [example for file in nlu_files([SHIPPED]) for example in read_examples(file)], Reader()
    intents, labels = np.unique([example.intent for example in examples], return_inverse=True)
    clauses = list(reader.clauses([example.text for example in examples]))
    scores = np.zeros((len(examples), len(intents)))
    for training, held_out in StratifiedKFold(3, shuffle=True, random_state=0).split(labels, labels):
        model = fit([examples[row] for row in training], reader)
        scores[held_out] = [model.scores(clauses[row]) for row in held_out]
    guesses, six_way = scores.argmax(1), np.where(np.isin(intents, CASES), intents, OTHER)
    right = guesses == labels
    print(f"{len(intents)} intents: {right.mean():.1%}; six-way: {np.mean(six_way[guesses] == six_way[labels]):.1%}")
    best = max(np.arange(0.5, 2, 0.05), key=lambda t: log_softmax(scores / t, 1)[range(len(labels)), labels].mean())
    print(f"Best temperature: {best:.2f}; in use: {TEMPERATURE}")
    confidence = np.exp(log_softmax(scores / TEMPERATURE, 1).max(1))
    for low, high in ((0, 0.5), (0.5, 0.7), (0.7, 0.9), (0.9, 1)):
        band = (low < confidence) & (confidence <= high)
        print(f"Confidence {low} to {high}: mean {confidence[band].mean():.0%}, right {right[band].mean():.0%}")


if __name__ == "__main__":
    app()
