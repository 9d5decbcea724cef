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
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property, lru_cache, partial
from multiprocessing import get_context, parent_process
from pathlib import Path

from api.services import Services
from bot.nlu import NluError
from bot.nlu.concepts import CONCEPTS
from bot.nlu.examples import Example, nlu_files, read_examples, read_marked, write_examples
from bot.nlu.features import VERSION
from bot.nlu.model import Model
from bot.nlu.pipeline import Nlu, Reader
from bot.nlu.understanding.moves import Moves, fit_moves
from bot.nlu.understanding.roles import Roles, fit_roles
from bot.paths import DATA
from bot.terms.documents import DocumentError

SHIPPED = DATA / "nlu"
MOVES, ROLES = DATA / "moves", DATA / "roles"
SHARED_MODELS = DATA.parent / "models"  # only a checkout has this folder

_FITTED_IN_CONTEXT = {"moves": fit_moves, "roles": fit_roles}
_reader = lru_cache(1)(Reader)
_loaded: dict[str, Model] = {}
_loading = threading.Lock()


@dataclass(frozen=True)
class _Recipe:
    """What one classifier is made of, and where it is kept. A second process can be handed it."""

    kind: str
    huspacy_model: str | None
    shipped: list[Path]
    own: list[Example]
    home: Path
    shared: Path = field(default_factory=lambda: SHARED_MODELS)

    @property
    def reader(self) -> Reader:
        return _reader(self.huspacy_model)

    @cached_property
    def family(self) -> str:
        """Models of one family differ only in the operator's examples, so one can stand in for another."""
        return f"{self.kind}-{_digest(self.reader, self.shipped, [])}"

    @property
    def name(self) -> str:
        return f"{self.family}-{_digest(self.reader, [], self.own)}.npz" if self.own else f"{self.family}.npz"

    @property
    def folders(self) -> list[Path]:
        shared = [self.shared] if self.shared.is_dir() and not self.own and not self.huspacy_model else []
        return [*shared, self.home / "models"]

    def train(self) -> Model:
        if fit := _FITTED_IN_CONTEXT.get(self.kind):
            marked = [example for file in self.shipped for example in read_marked(file)]
            return _with_progress(len(marked), partial(fit, marked))
        # The operator's go last, to overrule ours, and twice, because a word that was seen only once is not learnt.
        return _train([example for file in self.shipped for example in read_examples(file)] + self.own * 2, self.reader)

    def is_stored(self) -> bool:
        return any((folder / self.name).exists() for folder in self.folders)

    def model(self, force: bool = False) -> Model:
        return _model(self.name, self.folders, self.train, force)

    def stand_in(self) -> Model | None:
        for folder in (self.home / "models", self.shared):
            for path in folder.glob(f"{self.family}*.npz"):
                with suppress(NluError):
                    return Model.load(path)
        return None


def load_nlu(services: Services, *, extra: Sequence[Path] = (), force: bool = False) -> Nlu:
    """The classifier of the shipped examples, those in HOME/nlu and `extra`, and the messages that clerks labelled."""
    recipe = _recipe_of_intents(services, extra)
    return Nlu(recipe.reader, recipe.model(force))


def load_nlu_at_once(services: Services) -> Nlu:
    """If the operator's examples have changed, the last good model serves until a job has trained the next."""
    recipe = _recipe_of_intents(services)
    if recipe.is_stored() or (stand_in := recipe.stand_in()) is None:
        return Nlu(recipe.reader, recipe.model())
    nlu = Nlu(recipe.reader, stand_in)

    def catch_up() -> None:
        if nlu.model is stand_in:
            with _trained_meanwhile(recipe, niceness=10):
                pass
            if not threading.main_thread().is_alive():
                return  # the server is stopping, and has ended the training
            if not recipe.is_stored():
                raise NluError("training failed, so the last model goes on serving; `ugyelet train` tells the cause")
            model = recipe.model()
            nlu.model, nlu.intents = model, model.intents

    services.jobs.add("training", 3600, catch_up)
    return nlu


def load_moves(services: Services) -> Moves:
    return Moves(_recipe_of_moves(services).model())


def load_roles(services: Services) -> Roles:
    return Roles(_Recipe("roles", None, nlu_files([ROLES]), [], services.settings.home).model())


@contextmanager
def moves_trained_meanwhile(services: Services) -> Iterator[None]:
    with _trained_meanwhile(_recipe_of_moves(services)):
        yield
        load_roles(services)
    load_moves(services)  # trains them here, and tells what is wrong, if the second process failed


def _recipe_of_intents(services: Services, extra: Sequence[Path] = ()) -> _Recipe:
    settings = services.settings
    added = [settings.home / "nlu"] if (settings.home / "nlu").exists() else []
    own = [example for file in nlu_files([*added, *extra]) for example in _known_examples(services, file)]
    labelled = services.register.misunderstood.labelled()
    own += [Example(text, intent) for text, intent in labelled if intent in services.project.domain["intents"]]
    return _Recipe("nlu", settings.huspacy_model, nlu_files([SHIPPED]), own, settings.home)


def _recipe_of_moves(services: Services) -> _Recipe:
    return _Recipe("moves", None, nlu_files([MOVES]), [], services.settings.home)


@contextmanager
def _trained_meanwhile(recipe: _Recipe, niceness: int = 0) -> Iterator[None]:
    """In a second process, unless it is stored: training holds Python's lock for half of its time, and much memory."""
    if recipe.is_stored():
        yield
        return
    process = get_context("spawn").Process(target=_train_quietly, args=(recipe, niceness), daemon=True)
    process.start()
    try:
        yield
        process.join()
    finally:
        process.terminate()


def _train_quietly(recipe: _Recipe, niceness: int) -> None:
    threading.Thread(target=_end_with_the_parent, daemon=True).start()
    os.nice(niceness)
    with redirect_stderr(io.StringIO()), suppress(DocumentError, KeyboardInterrupt):
        recipe.model()


def _end_with_the_parent() -> None:
    """A parent that is killed cannot end its child."""
    if parent := parent_process():
        parent.join()
        os._exit(1)


def load_foreign_nlu(services: Services, source: Path, *, force: bool = False) -> Nlu:
    """A classifier of another data set alone, with that set's intents. It is never served."""
    examples, reader = _all_examples(source), _reader(services.settings.huspacy_model)
    name = f"foreign-{_digest(reader, [], examples)}.npz"
    return Nlu(reader, _model(name, [services.settings.home / "models"], partial(_train, examples, reader), force))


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


def _model(name: str, folders: list[Path], train: Callable[[], Model], force: bool) -> Model:
    with _loading:
        model = None if force else _loaded.get(name) or _stored(name, folders)
        if model is None:
            model = train()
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
    from bot.nlu.training import fit

    return _with_progress(len(examples), partial(fit, examples, reader))


def _with_progress(count: int, fit: Callable[[Callable[[float], None]], Model]) -> Model:
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    console.print(f"Training the classifier on {count:,} examples.", highlight=False)
    with Progress(console=console, redirect_stdout=False) as progress:
        task = progress.add_task("Training", total=1)
        return fit(lambda done: progress.update(task, completed=done))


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
