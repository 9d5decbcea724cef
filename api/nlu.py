"""Finding the stored model that matches the data, or training it."""

import fnmatch
import hashlib
import io
import json
import os
import secrets
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, suppress
from difflib import get_close_matches
from functools import lru_cache
from multiprocessing import get_context
from pathlib import Path

from api.services import Services
from bot.nlu import NluError
from bot.nlu.concepts import CONCEPTS
from bot.nlu.examples import Example, nlu_files, read_examples, write_examples
from bot.nlu.features import VERSION
from bot.nlu.model import Model
from bot.nlu.pipeline import MoveClassifier, Nlu, Reader
from bot.paths import DATA
from bot.terms.documents import DocumentError

SHIPPED = DATA / "nlu"
MOVES = DATA / "moves"
SHARED_MODELS = DATA.parent / "models"  # only a checkout has this folder

_reader = lru_cache(1)(Reader)
_loaded: dict[str, Model] = {}
_loading = threading.Lock()


def load_nlu(services: Services, *, extra: Sequence[Path] = (), force: bool = False) -> Nlu:
    """The classifier of the shipped examples, those in HOME/nlu and `extra`, and the messages that clerks labelled."""
    settings = services.settings
    added = [settings.home / "nlu"] if (settings.home / "nlu").exists() else []
    own = [example for file in nlu_files([*added, *extra]) for example in _known_examples(services, file)]
    labelled = services.register.misunderstood.labelled()
    own += [Example(text, intent) for text, intent in labelled if intent in services.project.domain["intents"]]
    shipped = nlu_files([SHIPPED])

    def examples() -> list[Example]:
        # The operator's go last, to overrule ours, and twice, because a word that was seen only once is not learnt.
        return [example for file in shipped for example in read_examples(file)] + own * 2

    shared = [SHARED_MODELS] if SHARED_MODELS.is_dir() and not own and not settings.huspacy_model else []
    reader = _reader(settings.huspacy_model)
    name = f"nlu-{_digest(reader, shipped, own)}.npz"
    return Nlu(reader, _model(name, [*shared, settings.home / "models"], reader, examples, force))


def load_moves(services: Services) -> MoveClassifier:
    return _moves(services.settings.huspacy_model, *_sources_of_moves(services))


@contextmanager
def moves_trained_meanwhile(services: Services) -> Iterator[None]:
    """In a second process, if they are not stored yet: training holds Python's lock for half of its time."""
    huspacy_model, (files, folders) = services.settings.huspacy_model, _sources_of_moves(services)
    if any((folder / _name_of_moves(_reader(huspacy_model), files)).exists() for folder in folders):
        yield
        return
    process = get_context("spawn").Process(target=_train_moves_quietly, args=(huspacy_model, files, folders))
    process.start()
    try:
        yield
        process.join()
    finally:
        process.terminate()
    load_moves(services)  # trains them here, and tells what is wrong, if that process failed


def _train_moves_quietly(huspacy_model: str | None, files: list[Path], folders: list[Path]) -> None:
    with redirect_stderr(io.StringIO()), suppress(DocumentError, KeyboardInterrupt):
        _moves(huspacy_model, files, folders)


def _sources_of_moves(services: Services) -> tuple[list[Path], list[Path]]:
    """The files of examples, and the folders for the model."""
    shared = [SHARED_MODELS] if SHARED_MODELS.is_dir() and not services.settings.huspacy_model else []
    return nlu_files([MOVES]), [*shared, services.settings.home / "models"]


def _name_of_moves(reader: Reader, files: list[Path]) -> str:
    return f"moves-{_digest(reader, files, [])}.npz"


def _moves(huspacy_model: str | None, files: list[Path], folders: list[Path]) -> MoveClassifier:
    def examples() -> list[Example]:
        return [example for file in files for example in read_examples(file)]

    reader = _reader(huspacy_model)
    return MoveClassifier(reader, _model(_name_of_moves(reader, files), folders, reader, examples, force=False))


def load_foreign_nlu(services: Services, source: Path, *, force: bool = False) -> Nlu:
    """A classifier of another data set alone, with that set's intents. It is never served."""
    examples, reader = _all_examples(source), _reader(services.settings.huspacy_model)
    name = f"foreign-{_digest(reader, [], examples)}.npz"
    return Nlu(reader, _model(name, [services.settings.home / "models"], reader, lambda: examples, force))


def keep_examples(services: Services, sources: Sequence[Path]) -> dict[Path, int]:
    """Copies examples into HOME/nlu, in place of an earlier copy from the same source. Gives each copy's count."""
    folder, copies = services.settings.home / "nlu", {}
    in_use = (SHIPPED.resolve(), folder.resolve())

    def new_examples(file: Path) -> list[Example]:
        return [] if any(map(file.resolve().is_relative_to, in_use)) else _known_examples(services, file)

    for source in sources:
        _all_examples(source)
        if examples := [example for file in nlu_files([source]) for example in new_examples(file)]:
            place = hashlib.sha256(os.fsencode(source.resolve())).hexdigest()[:6]  # many folders are called "nlu"
            copies[folder / f"{source.resolve().stem.lstrip('.')}-{place}.yml"] = examples
    for copy, examples in copies.items():
        folder.mkdir(parents=True, exist_ok=True)
        write_examples(copy, examples)
    return {copy: len(examples) for copy, examples in copies.items()}


def _all_examples(source: Path) -> list[Example]:
    if examples := [example for file in nlu_files([source]) for example in read_examples(file)]:
        return examples
    raise NluError(f"{source}: no examples found; expected Rasa's YAML, with '- intent:' items under 'nlu:'")


def _known_examples(services: Services, file: Path) -> list[Example]:
    examples, intents = read_examples(file), services.project.domain["intents"]
    for example in examples:
        if example.intent not in intents:
            hint = "".join(f"Did you mean {like}? " for like in get_close_matches(example.intent, intents, 1))
            raise NluError(
                f"{file}: the assistant has no intent '{example.intent}'. {hint}"
                "To try a data set with intents of its own, use `ugyelet train --only`."
            )
    return examples


def _digest(reader: Reader, files: Sequence[Path], examples: Sequence[Example]) -> str:
    digest = hashlib.sha256(json.dumps([VERSION, reader.signature, examples]).encode())
    for file in (CONCEPTS, *files):
        digest.update(file.read_bytes())
    return digest.hexdigest()[:16]


def _model(name: str, folders: list[Path], reader: Reader, examples: Callable[[], list[Example]], force: bool) -> Model:
    with _loading:
        model = None if force else _loaded.get(name) or _stored(name, folders)
        if model is None:
            model = _train(examples(), reader)
            _store(model, name, folders)
        for stale in fnmatch.filter(list(_loaded), _of_its_kind(name)):
            del _loaded[stale]
        _loaded[name] = model
    _remove_stale(name, folders[-1])  # it may hold the words of messages that a clerk has since discarded
    return model


def _stored(name: str, folders: list[Path]) -> Model | None:
    for folder in folders:
        with suppress(NluError):
            return Model.load(folder / name)
    return None


def _train(examples: list[Example], reader: Reader) -> Model:
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    console.print(f"Training the classifier on {len(examples):,} examples.", highlight=False)
    with Progress(console=console, redirect_stdout=False) as progress:
        task = progress.add_task("Training", total=1)
        from bot.nlu.training import fit

        return fit(examples, reader, lambda done: progress.update(task, completed=done))


def _store(model: Model, name: str, folders: list[Path]) -> None:
    """In the first folder that takes it."""
    for folder in folders:
        draft = folder / f".{secrets.token_hex(8)}.part"
        try:
            folder.mkdir(parents=True, exist_ok=True)
            with draft.open("wb") as file:
                model.save(file)
            draft.replace(folder / name)
            return _remove_stale(name, folder)
        except OSError as error:
            if folder == folders[-1]:
                raise NluError(f"{folder}: the model cannot be stored: {error.strerror}") from error
        finally:
            with suppress(OSError):
                draft.unlink()


def _of_its_kind(name: str) -> str:
    return f"{name.partition('-')[0]}-*.npz"


def _remove_stale(name: str, folder: Path) -> None:
    for path in folder.glob(_of_its_kind(name)):
        if path.name != name:
            with suppress(OSError):
                path.unlink()
