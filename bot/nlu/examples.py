"""Reading training examples from Rasa's NLU files."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from bot.nlu import FALLBACK, NluError
from bot.terms.documents import read_yaml

_MARK_UP = re.compile(r"\[([^\[\]]+)\](?:\(([^()]+)\)|\{[^{}]+\}|\[\s*\{[^\[\]]+\}\s*\])")
_NOT_INTENTS = {"synonym", "regex", "lookup"}


class Example(NamedTuple):
    text: str
    intent: str


class Mark(NamedTuple):
    label: str
    start: int
    end: int


class Marked(NamedTuple):
    text: str
    marks: list[Mark]
    intent: str
    metadata: dict[str, Any]


def nlu_files(paths: Iterable[Path]) -> list[Path]:
    """The given files, and the YAML files at any depth in the given folders."""
    files = []
    for path in paths:
        if path.is_dir():
            found = (file for file in path.rglob("*") if file.suffix.lower() in (".yml", ".yaml") and file.is_file())
            files += sorted(f for f in found if not any(part.startswith(".") for part in f.relative_to(path).parts))
        elif path.exists():
            files.append(path)
        else:
            raise NluError(f"{path}: no such file or folder")
    return files


def read_examples(file: Path) -> list[Example]:
    """Nothing for a file without `nlu:`, such as the rules that Rasa projects keep in the same folder."""
    return [Example(example.text, example.intent) for example in read_marked(file)]


def read_marked(file: Path) -> list[Marked]:
    items = read_yaml(file).get("nlu") or []
    if not isinstance(items, list):
        raise NluError(f"{file}: nlu: expected a list of '- intent: NAME' items")
    examples = []
    for number, item in enumerate(items, 1):
        if isinstance(item, dict) and "intent" not in item and item.keys() & _NOT_INTENTS:
            continue
        if not isinstance(item, dict) or not isinstance(item.get("intent"), str) or not item["intent"].strip():
            raise NluError(f"{file}: item {number} of nlu: expected 'intent: NAME' (quote a name such as yes or no)")
        intent = item["intent"].partition("/")[0].strip()  # faq/opening_hours is the retrieval intent faq
        if intent == FALLBACK:
            raise NluError(f"{file}: {FALLBACK} is reserved; label such examples out_of_scope")
        texts = _texts(item.get("examples"), f"{file}: {intent}")
        metadata = item["metadata"] if isinstance(item.get("metadata"), dict) else {}
        examples += [Marked(*_unmarked(text), intent, metadata) for text in texts if text]
    return examples


def _unmarked(text: str) -> tuple[str, list[Mark]]:
    marks, cut = [], 0
    for match in _MARK_UP.finditer(text):
        marks.append(Mark(match[2] or "", match.start() - cut, match.start() - cut + len(match[1])))
        cut += len(match[0]) - len(match[1])
    return _MARK_UP.sub(r"\1", text) if marks else text, marks


def _texts(examples: Any, place: str) -> Iterator[str]:
    if isinstance(examples, str):
        for line in filter(None, map(str.strip, examples.split("\n"))):
            if not line.startswith(("-", "#")):
                raise NluError(f"{place}: the example '{line[:60]}' should begin with '- '")
            if line.startswith("-"):
                yield line[1:].strip()
    elif isinstance(examples, list):
        for example in examples:
            text = example.get("text") if isinstance(example, dict) else example
            if not isinstance(text, str):
                raise NluError(f"{place}: {example!r} is not text; write 'examples: |' above the list")
            yield text.strip()
    else:
        raise NluError(f"{place}: examples: expected '|' and then one '- example' to a line")


def write_examples(file: Path, examples: Iterable[Example]) -> None:
    by_intent: dict[str, list[dict[str, str]]] = {}
    for text, intent in examples:
        by_intent.setdefault(intent, []).append({"text": text})
    content = {"version": "3.1", "nlu": [{"intent": intent, "examples": texts} for intent, texts in by_intent.items()]}
    draft = file.with_suffix(".part")
    draft.write_text(yaml.safe_dump(content, allow_unicode=True, sort_keys=False, width=10_000), "utf-8")
    draft.replace(file)
