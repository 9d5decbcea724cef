"""Reading the YAML files that people edit, with errors that name file, key and cause."""

from pathlib import Path
from typing import Any, TypeVar
from unicodedata import normalize

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError


class DocumentError(Exception):
    pass


class Section(BaseModel):
    """A part of such a file. An unknown key is an error: it is most likely a misspelt promise."""

    model_config = ConfigDict(extra="forbid", frozen=True)


S = TypeVar("S", bound=Section)


class _Loader(yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader):  # type: ignore[misc]
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(problem=f"'{key.value}' is given twice", problem_mark=key.start_mark)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)

    def construct_yaml_int(self, node: yaml.ScalarNode) -> Any:
        """YAML would drop the plus of +3612345678, and read 0612345670 as octal."""
        is_phone_number = node.value[0] in "+0" and len(node.value) >= 8
        return node.value if is_phone_number else super().construct_yaml_int(node)


_Loader.add_constructor("tag:yaml.org,2002:int", _Loader.construct_yaml_int)


def read_text(path: Path) -> str:
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise DocumentError(f"{path}: cannot be read: {error.strerror}") from error
    try:
        return raw.decode("utf-8-sig")
    except UnicodeDecodeError:
        from charset_normalizer import from_bytes

        guess = from_bytes(raw, cp_isolation=["utf_16", "cp1250"]).best()
        if guess is None:
            raise DocumentError(f"{path}: unknown encoding; save the file as UTF-8") from None
        return str(guess)


def read_yaml(path: Path) -> dict[str, Any]:
    try:
        # Text pasted from a PDF brings no-break spaces, and a Mac may write "é" as two characters.
        content = yaml.load(normalize("NFC", read_text(path)).replace("\xa0", " "), _Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else "?"
        cure = "; indent with spaces, not tabs, and put such a text in quotes" if "any token" in str(error) else ""
        raise DocumentError(f"{path}: line {line}: {error.problem}{cure}") from error
    except (yaml.YAMLError, ValueError) as error:
        raise DocumentError(f"{path}: {error}") from error
    if not isinstance(content, dict):
        raise DocumentError(f"{path}: expected 'key: value' lines at the top level")
    return content


def load(path: Path, model: type[S]) -> S:
    try:
        return model.model_validate(read_yaml(path))
    except ValidationError as error:
        raise DocumentError("\n".join(f"{path}: {problem}" for problem in problems(error))) from error


def problems(error: ValidationError) -> list[str]:
    """One 'key: cause' line for each thing wrong."""
    plain = {"extra_forbidden": "unknown key", "missing": "is missing"}
    return [
        f"{'.'.join(map(str, item['loc']))}: {plain.get(item['type'], item['msg'].removeprefix('Value error, '))}"
        for item in error.errors()
    ]
