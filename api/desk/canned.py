"""The texts that a clerk can start a message from."""

from pathlib import Path

import yaml

from bot.paths import DATA

NAME = "canned.yml"


def canned_texts(home: Path) -> tuple[dict[str, str], str]:
    """By title, and what is wrong with the operator's file, if the bundled one had to stand in for it."""
    own, problem = home / NAME, ""
    if own.exists():
        try:
            return _read(own), ""
        except (OSError, ValueError, yaml.YAMLError):
            problem = f"A saját kész szövegek fájlja ({NAME}) hibás: UTF-8 kódolású „cím: szöveg” sorokból kell állnia."
    return _read(DATA / NAME), problem


def _read(path: Path) -> dict[str, str]:
    texts = yaml.load(path.read_text("utf-8-sig"), yaml.BaseLoader) or {}  # every value is text: "No" is not False
    if not isinstance(texts, dict) or not all(isinstance(text, str) for text in texts.values()):
        raise ValueError("not a mapping of titles to texts")
    return texts
