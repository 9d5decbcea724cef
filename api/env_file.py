"""The .env file, as Windows editors save it, and the mistakes in it that would otherwise pass."""

import io
import os
import re
from dataclasses import dataclass, field
from pathlib import Path

from dotenv.parser import Binding, parse_stream
from dotenv.variables import Variable, parse_variables

from bot.terms.documents import read_text
from bot.text import fold

PREFIX = "UGYELET_"
_SECRET = re.compile(r"(PASSWORD|SECRET|TOKEN)$")


@dataclass
class EnvFile:
    """A mistake never quotes a value: it may be a secret."""

    values: dict[str, str] = field(default_factory=dict)
    mistakes: list[str] = field(default_factory=list)


def read_env_file(path: Path) -> EnvFile:
    found, variables = EnvFile(), dict[str, str]()
    for binding in parse_stream(io.StringIO(read_text(path) if path.is_file() else "", newline=None)):
        text = binding.original.string
        line = binding.original.line + text[: len(text) - len(text.lstrip())].count("\n")
        if binding.error or binding.key:
            causes = _take(binding, variables, found.values)
            found.mistakes += [f"{path.name}, line {line}: {cause}" for cause in causes]
    return found


def _take(binding: Binding, variables: dict[str, str], values: dict[str, str]) -> list[str]:
    if binding.key is None or binding.value is None:
        return ["this line is ignored; write NAME=value, with any quotation mark closed, or begin it with #"]
    name, typed = binding.key.upper(), binding.original.string.partition("=")[2].strip()
    atoms, surroundings = [*parse_variables(binding.value)], os.environ | variables
    unset = [
        atom for atom in atoms if isinstance(atom, Variable) and atom.default is None and atom.name not in surroundings
    ]
    is_literal = bool(unset) and typed.startswith("'")
    value = variables[binding.key] = (
        binding.value if is_literal else "".join(atom.resolve(surroundings) for atom in atoms)
    )
    if not name.startswith(PREFIX):
        meant = PREFIX + re.sub(r"^.*UGYELET[_-]?", "", fold(name).upper())
        return [f"{binding.key} is ignored; write {meant}"] if "ugyelet" in fold(name) else []
    causes = (
        [f"{name} is given twice, and only the last counts; delete one"] if values.get(name, value) != value else []
    )
    values[name] = value
    if unset and not is_literal:
        causes.append(f"{name} loses the ${{...}} in it, which names no variable; put the value in 'single quotes'")
    if _SECRET.search(name) and not typed.startswith(("'", '"')) and re.search(r"\S\s+#\S", typed):
        causes.append(f"{name} is cut off at its #; put the value in 'single quotes'")
    if value.startswith(("„", "“", "”", "‘", "’")):
        causes.append(f"{name} is in typographic quotation marks, which count as part of it; leave them out")
    return causes
