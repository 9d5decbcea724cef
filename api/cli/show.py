"""`ugyelet show`: our wording, in the form in which the operator can override it."""

from typing import Annotated

import typer
import yaml

from api.cli.errors import explained
from bot.text import fold

show = typer.Typer(help="Print our sentences, letters or contacts, to copy and change.", no_args_is_help=True)


@show.command()
def sentences(words: Annotated[list[str] | None, typer.Argument(help="Only those with these words.")] = None) -> None:
    """For sentences.yml in UGYELET_HOME. Copy only those that you change."""
    from api.overrides.sentences import as_override
    from bot.dialogue.project import load_project

    responses = load_project(strict=False).domain["responses"]
    entries = {name.removeprefix("utter_"): as_override(variations) for name, variations in responses.items()}
    wanted = fold(" ".join(words or [])).split()
    found = {name: one for name, one in entries.items() if all(word in fold(f"{name} {one}") for word in wanted)}
    with explained(LookupError):
        if not found:
            raise LookupError("no sentence has those words; try fewer, since a reply is made of several")
    _print(found)


@show.command()
def letters(name: Annotated[str | None, typer.Argument(help="Without one, the names are listed.")] = None) -> None:
    """For the folder letters in UGYELET_HOME. The first line of a letter is its subject."""
    from api.letter_templates import shipped_letters

    shipped = shipped_letters()
    with explained(LookupError):
        if name and (name := f"{name.removesuffix('.txt')}.txt") not in shipped:
            raise LookupError(f"no such letter; there are {', '.join(shipped)}")
    typer.echo(shipped[name].rstrip() if name else "\n".join(shipped))


@show.command()
def bodies() -> None:
    """For bodies.yml in UGYELET_HOME. Copy only what you correct."""
    from api.overrides.bodies import as_overrides
    from bot.terms.bodies import load_bodies

    _print(as_overrides(load_bodies()))


def _print(entries: object) -> None:
    typer.echo(yaml.safe_dump(entries, allow_unicode=True, sort_keys=False, width=120), nl=False)
