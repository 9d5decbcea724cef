"""The commands for the customer list, a subscriber's data and backups."""

import json
import re
import signal
import sys
from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated

import typer

from api.cli import own_files
from api.cli.errors import explained
from api.settings import SettingsError, load_settings
from bot.register import Register
from bot.register import backup as backups
from bot.register.customer_import import Import
from bot.register.customer_list import CustomerListError
from bot.register.own_files import BESIDE
from bot.register.retention import erase_expired, leapt_from
from bot.register.sheets import MAX_BYTES
from bot.register.store import StoreError
from bot.terms.calendar import day_of
from bot.terms.statute import load_terms

subscribers = typer.Typer(help="The customer list, and one subscriber's data.", no_args_is_help=True)


@subscribers.command("import")
def import_list(
    file: Path,
    provider: Annotated[str | None, typer.Option(help="The profile that gives the form of a customer ID.")] = None,
    skip_bad_rows: Annotated[bool, typer.Option("--skip-bad-rows", help="Load the rest, and name those.")] = False,
) -> None:
    """Replace the customer list with a CSV or XLSX file. One bad row, and nothing changes."""
    with explained(CustomerListError), file.open("rb") as opened:
        settings = load_settings(provider=provider)
        profile, is_new = load_terms(settings.provider).profile, not settings.database.exists()
        warnings = Import(opened.read(MAX_BYTES + 1), file.name, profile, settings.database, skip_bad_rows).run()
        listed = Register(settings.database).subscribers
        if listed.is_much_shorter():
            warnings.append(f"the last list had {listed.count_previous()}; `ugyelet subscribers undo` puts it back")
    if is_new:
        warnings.append("there was no store here, so one was made; if your server has another, run this in its folder")
    for warning in warnings:
        typer.echo(f"warning: {warning}", err=True)
    typer.echo(f"Store: {settings.database.resolve()}", err=True)
    typer.echo(f"Subscribers imported: {listed.count()}")


@subscribers.command()
def undo() -> None:
    """Put the last customer list back. A second time, it undoes that."""
    with explained(LookupError):
        listed = Register(load_settings().existing_database()).subscribers
        if not listed.put_back():
            raise LookupError("there is no earlier list; one is kept for 30 days after an import")
        typer.echo(f"The last list is back. Subscribers: {listed.count()}")


@subscribers.command()
def export(customer_id: Annotated[str, typer.Argument(metavar="ID")]) -> None:
    """Print everything stored under a customer ID, as JSON."""
    from api.services import Services
    from api.subscriber_export import export_subscriber

    with explained(LookupError):
        settings = load_settings()
        settings.existing_database()
        found = export_subscriber(Services(settings), customer_id)
        if not found["subscriber"] and not found["tickets"]:
            raise LookupError(f"nothing is stored under the customer ID {customer_id}")
    for ticket in found["tickets"]:
        if not ticket["verified"]:
            typer.echo(f"warning: {ticket['number']} is unverified and may be someone else's", err=True)
    typer.echo(json.dumps(found, ensure_ascii=False, indent=2).encode())


def retention(
    clock_is_right: Annotated[
        bool, typer.Option("--clock-is-right", help="Go ahead although the date has leapt.")
    ] = False,
    rewrite: Annotated[
        bool, typer.Option("--rewrite", help="Then write the file anew, so no scrap is left. The chat waits meanwhile.")
    ] = False,
) -> None:
    """Erase what has expired. The server does so every day, unless the date has leapt."""
    with explained():
        settings, now = load_settings(), datetime.now(UTC)
        register = Register(settings.existing_database())
        if (since := leapt_from(register.store, now)) and not clock_is_right:
            raise SettingsError(f"the date has leapt from {since:%F} to {now:%F}; if it is right, add --clock-is-right")
        erased = erase_expired(register, load_terms(settings.provider), now)
        if rewrite and not register.store.rewrite():
            raise StoreError(f"{settings.database}: another program is reading it; try again")
    typer.echo(f"Tickets erased: {erased['tickets']}. Other records: {erased.total() - erased['tickets']}.")


def backup(
    file: Path,
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Replace FILE if it exists.")] = False,
    keep: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="FILE is a folder: write today's backup there, and keep the last N."),
    ] = None,
) -> None:
    """Copy the store, with your settings, profile, overrides and examples, to one file. Safe while serving."""
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # so that the half-made copy is removed
    with explained():
        if file.is_file() and not overwrite and not keep:
            raise FileExistsError(f"{file} exists; give another name, or --overwrite")
        settings = load_settings()
        database, files = settings.existing_database(), own_files.gather(settings)
        if keep:
            file.mkdir(exist_ok=True, mode=0o700)
            file /= f"ugyelet-{day_of(datetime.now(UTC))}.db"
        tickets = backups.back_up(database, file, files)
        if keep and tickets:  # a store that has come up empty must not push the good backups out
            for old in sorted(set(file.parent.glob("ugyelet-????-??-??.db")) - {file}, reverse=True)[keep - 1 :]:
                old.unlink()
    typer.echo(f"Store: {database.resolve()}", err=True)
    if files:
        typer.echo(f"With it: {', '.join(name.partition('/')[2] for name in files)}", err=True)
    if not tickets:
        typer.echo("warning: it holds no ticket; if your server has some, run this in its folder", err=True)
    typer.echo(f"Backed up to {file}. Tickets: {tickets}")


def restore(
    file: Path,
    after: Annotated[
        str | None, typer.Option(metavar="NUMBER", help="The last ticket number given out, if the store is lost.")
    ] = None,
) -> None:
    """Put a backup in place of the store. Stop the server first."""
    last = re.fullmatch(r"[A-Za-z]-(\d{4})-(\d{1,9})", after or "")
    if after and not last:
        raise typer.BadParameter("should be a ticket number, such as H-2026-000042", param_hint="--after")
    with explained():
        settings = load_settings()
        database = settings.database
        done = backups.restore(file, database, {int(last[1]): int(last[2])} if last else None)
        written = list(own_files.scatter(done.files, settings))
    typer.echo(f"Store: {database.resolve()}", err=True)
    typer.echo(f"Restored {file}. Tickets: {done.tickets}")
    for path in written:
        unused = f"{path} is not in use; compare it with {path.stem} here, or give it that name."
        typer.echo(unused if path.suffix == BESIDE else f"Put back {path}")
    if done.set_aside:
        typer.echo(f"The store that it replaced is now {done.set_aside}. Delete it when you no longer need it.")
    if not done.numbering_known:
        typer.echo("warning: numbers given out since the backup may be given again; --after prevents it", err=True)
