"""The commands for erasure on request."""

import getpass
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Annotated

import typer

from api.cli.errors import explained
from api.settings import SettingsError, load_settings
from bot.register import Register
from bot.register.erasure import Erasure, Verdict, traces
from bot.register.retention import leapt_from
from bot.register.tickets import UnknownTicket
from bot.register.trackers import erase_sessions
from bot.terms.calendar import local
from bot.terms.statute import load_statute

Yes = Annotated[bool, typer.Option("--yes", help="Do not ask first.")]
By = Annotated[str | None, typer.Option(help="For the trace: who does it, or the request's file number.")]


def erase(numbers: Annotated[list[str], typer.Argument(metavar="NUMBER...")], yes: Yes = False, by: By = None) -> None:
    """Erase tickets at a subscriber's request, except for what the law wants kept."""
    _erase(list(dict.fromkeys(number.strip().upper() for number in numbers)), None, yes, by)


def erase_subscriber(
    customer_id: Annotated[str, typer.Argument(metavar="ID")], yes: Yes = False, by: By = None
) -> None:
    """Erase what is stored under a customer ID, except for what the law wants kept."""
    _erase([], customer_id.strip(), yes, by)


def erasures() -> None:
    """List the erasures that were made on request."""
    with explained():
        found = traces(Register(load_settings().existing_database()).store)
    for row in found:
        at = f"{local(datetime.fromisoformat(row.pop('at'))):%F %H:%M}"
        typer.echo("\t".join([at, *(value or "" for value in row.values())]).rstrip())


def _erase(numbers: Sequence[str], customer_id: str | None, yes: bool, by: str | None) -> None:
    with explained(LookupError, UnknownTicket):
        settings, now = load_settings(), datetime.now(UTC)
        register = Register(settings.existing_database())
        if since := leapt_from(register.store, now):
            cure = "if it is right, run `ugyelet retention --clock-is-right` first"
            raise SettingsError(f"the date has leapt from {since:%F} to {now:%F}; {cure}")
        erasure = Erasure(register, load_statute(), now)
        if customer_id is not None:
            numbers = erasure.tickets_of(customer_id)
            if not numbers and not erasure.is_listed(customer_id):
                raise LookupError(f"nothing is stored under the customer ID {customer_id}")
        planned = [_told(erasure.verdict(number)) for number in numbers]
        typer.echo("\n".join([f"Store: {settings.database.resolve()}", *planned]))
        if customer_id and erasure.is_listed(customer_id):
            typer.echo("Their row of the customer list goes, unless a ticket stays whole.")
        if not yes:
            typer.confirm("This cannot be undone. Erase?", abort=True)
        done = erasure.erase(numbers, by or getpass.getuser(), customer_id)
        if settings.rasa_trackers.exists():
            erase_sessions(settings.rasa_trackers, done.sessions)
    for line in map(_told, done.verdicts):
        if line not in planned:
            typer.echo(f"Changed meanwhile: {line}")
    counts = [sum(one.outcome == outcome for one in done.verdicts) for outcome in ("erased", "reduced", "untouched")]
    typer.echo("Tickets erased: {}. Reduced to their record: {}. Left whole: {}.".format(*counts))
    if done.shared_with:
        typer.echo(f"A conversation stays with {', '.join(done.shared_with)}, which it also led to.")
    if done.listed:
        typer.echo("They are off the customer list. The next import brings them back if your file still has them.")
    if not done.overwritten:
        cure = "run `ugyelet retention --rewrite` at a quiet hour"
        typer.echo(f"warning: the store is large or busy, so scraps may be left in its files; {cure}", err=True)
    typer.echo("Older backups still hold it all. `ugyelet erasures` lists the trace.")


def _told(verdict: Verdict) -> str:
    ticket = verdict.ticket
    whose = f"{ticket.fields.get('name', 'no name')!r}{'' if ticket.verified else ', unverified'}"
    fate = {
        "untouched": f"stays whole, since {verdict.reason}; ask again afterwards",
        "reduced": f"chat, files and contacts go; the record stays until {verdict.kept_until} ({verdict.reason})",
        "erased": "goes whole",
    }
    return f"{ticket.number} ({whose}): {fate[verdict.outcome]}"
