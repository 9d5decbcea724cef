"""What reading the operator's files has shown."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from bot.terms.documents import DocumentError, read_text, read_yaml


class Misfit(Exception):
    pass


@dataclass
class Findings:
    used: list[str] = field(default_factory=list)
    mistakes: list[str] = field(default_factory=list)  # these are left out
    remarks: list[str] = field(default_factory=list)  # these are used all the same

    @contextmanager
    def trying(self, name: str, path: Path, key: object = None) -> Iterator[None]:
        """The block puts one override in place, or raises Misfit before it has changed anything."""
        try:
            yield
        except Misfit as error:
            self.mistakes.append(f"{path}: {error}" if key is None else f"{path}: {key}: {error}")
        except DocumentError as error:
            self.mistakes.append(str(error))
        else:
            self.used.append(name)

    def entries(self, path: Path) -> dict[str, Any]:
        """Of a YAML file that may be missing, or hold only comments."""
        try:
            lines = read_text(path).splitlines() if path.exists() else []
            return read_yaml(path) if any(line.partition("#")[0].strip() for line in lines) else {}
        except DocumentError as error:
            self.mistakes.append(str(error))
            return {}


def unknown(what: str, name: object, known: Iterable[str]) -> Misfit:
    meant = get_close_matches(str(name), list(known), 1)
    return Misfit(f"no such {what}" + (f"; did you mean {meant[0]}?" if meant else ""))
