"""`ugyelet train` and `ugyelet evaluate`."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from api.cli.errors import explained
from api.settings import load_settings
from bot.nlu import CASES, NluError

if TYPE_CHECKING:
    from bot.nlu.scoring import Outcome

Only = Annotated[
    Path | None,
    typer.Option(
        metavar="PATH", help="Use this Rasa NLU folder or file alone, with its own intents. It is not served."
    ),
]


def train(
    paths: Annotated[list[Path] | None, typer.Argument(help="Rasa NLU folders or files to add for good.")] = None,
    only: Only = None,
) -> None:
    """Train the classifier on the shipped examples, your own, and the messages labelled at the desk."""
    from api.nlu import keep_examples, load_foreign_nlu, load_nlu, moves_trained_meanwhile
    from api.services import Services

    if paths and only:
        raise typer.BadParameter("give either examples to add or --only, not both")
    with explained():
        services = Services(load_settings())
        if only:
            nlu = load_foreign_nlu(services, only, force=True)
            typer.echo(f"Trained {len(nlu.intents)} intents. To score them: ugyelet evaluate FILE --only {only}")
            return
        for copy, count in keep_examples(services, paths or []).items():
            typer.echo(f"Examples kept in {copy}: {count}")
        with moves_trained_meanwhile(services):
            nlu = load_nlu(services, force=True)
        typer.echo(f"Trained {len(nlu.intents)} intents. A running server takes the model up when it is restarted.")


def evaluate(
    file: Annotated[Path, typer.Argument(help="A TSV file with the columns label, text and, if you like, style.")],
    only: Only = None,
    picture: Annotated[
        Path | None, typer.Option(help="Where to save the confusion matrix.", show_default="HOME/confusion.svg")
    ] = None,
    mistakes: Annotated[int, typer.Option(min=0, help="How many of the worst mistakes to list.")] = 10,
) -> None:
    """Score the classifier on labelled messages."""
    from api.nlu import load_foreign_nlu, load_nlu
    from api.services import Services
    from bot.nlu.confusion import confusion_svg
    from bot.nlu.labelled import read_labelled
    from bot.nlu.scoring import OTHER, score
    from bot.terms.calendar import day_of

    if picture and picture.suffix.lower() != ".svg":
        raise typer.BadParameter("the picture is an SVG, so its name should end in .svg", param_hint="--picture")
    with explained():
        messages, services = read_labelled(file), Services(load_settings())
        nlu = load_foreign_nlu(services, only) if only else load_nlu(services)
        outcomes = score(nlu, messages, day_of(services.now()), services.terms.profile.customer_id.pattern)
        if strangers := [outcome for outcome in outcomes if outcome.label not in (OTHER, *nlu.intents)]:
            problem = f"{file}: line {strangers[0].message.line}: the model has no intent {strangers[0].label!r}"
            if len(strangers) == len(outcomes):
                raise NluError(f"{problem}, nor any other label of this file. For another data set, see --only.")
            typer.echo(f"warning: {problem}; such rows count as wrong ({len(strangers)} in all)", err=True)
        _print_scores(outcomes, with_cases=any(case in nlu.intents for case in CASES))
        _print_mistakes(outcomes, mistakes)
        picture = picture or services.settings.home / "confusion.svg"
        picture.parent.mkdir(parents=True, exist_ok=True)
        picture.write_text(confusion_svg(outcomes), "utf-8")
        typer.echo(f"\nConfusion matrix: {picture}")


def _print_scores(outcomes: Sequence["Outcome"], with_cases: bool) -> None:
    from bot.nlu.scoring import by_intent, by_style, share

    totals = {"Accuracy of the top-ranked intent": sum(outcome.right for outcome in outcomes)}
    totals["Unsure, so it would ask"] = sum(outcome.asked for outcome in outcomes)
    if with_cases:
        totals["A wrong case opened without asking"] = sum(outcome.opened_wrongly for outcome in outcomes)
    for name, count in totals.items():
        typer.echo(f"{name}: {count / len(outcomes):.1%} ({count} of {len(outcomes)})")
    intents = {name: (it.messages, it.precision, it.recall, it.f1) for name, it in by_intent(outcomes).items()}
    _print_table(("Intent", "Messages", "Precision", "Recall", "F1"), intents)
    styles = {style: (len(some), share(one.right for one in some)) for style, some in by_style(outcomes).items()}
    _print_table(("Style", "Messages", "Accuracy"), styles)


def _print_table(header: Sequence[str], rows: Mapping[str, Sequence[float]]) -> None:
    if rows:
        width = max(map(len, [header[0], *rows]))
        typer.echo(f"\n{header[0]:{width}}" + "".join(f"{title:>11}" for title in header[1:]))
        for name, (count, *shares) in rows.items():
            typer.echo(f"{name:{width}}{count:11}" + "".join(f"{value:11.1%}" for value in shares))


def _print_mistakes(outcomes: Sequence["Outcome"], most: int) -> None:
    wrong = [outcome for outcome in outcomes if not outcome.right]
    if worst := sorted(wrong, key=lambda outcome: (not outcome.opened_wrongly, -outcome.confidence))[:most]:
        typer.echo("\nWorst mistakes")
    for outcome in worst:
        text = "".join(sign if sign.isprintable() else " " for sign in outcome.message.text[:300])
        typer.echo(
            f"line {outcome.message.line}: {outcome.label} taken for {outcome.intent} ({outcome.confidence:.0%})"
        )
        typer.echo(f"    {text}")
