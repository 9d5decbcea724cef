"""`ugyelet init` and `ugyelet check`."""

import re
import secrets
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from api.cli.deploy import write_deploy_files
from api.cli.errors import explained
from api.cli.serve import Provider
from api.settings import Settings, SettingsError, load_settings, mistakes
from bot.paths import DATA


def init(
    folder: Annotated[Path, typer.Argument(help="Where to write the files.")] = Path(),
    user: Annotated[str, typer.Option(help="The account that the service will run as.")] = "ugyelet",
    port: Annotated[int, typer.Option(min=1, max=65535, help="The port that the service will listen on.")] = 8000,
    deploy_only: Annotated[
        bool, typer.Option("--deploy-only", help="Write only deploy/ again, from the settings that are there.")
    ] = False,
) -> None:
    """Write a commented profile and settings for a new provider, and the service, backup timer and proxy files."""
    if not re.fullmatch(r"[a-z_][a-z0-9_-]*", user):
        raise typer.BadParameter("should be a Linux account's name", param_hint="--user")
    with explained():
        if deploy_only and not (folder / ".env").exists():
            raise SettingsError(f"{(folder / '.env').resolve()}: no such file; run this in the server's folder")
        if not deploy_only:
            _write_profile_and_settings(folder)
        settings = load_settings(_env_file=folder / ".env")
        going_live = write_deploy_files(folder, settings, user, port)
        if not deploy_only and not (sentences := folder / settings.home / "sentences.yml").exists():
            sentences.write_bytes((DATA / "templates" / sentences.name).read_bytes())
    if not deploy_only:
        typer.echo(f"Wrote {folder / 'provider.yml'} and {folder / '.env'}. Fill them in, then run `ugyelet check`.")
        typer.echo(f"Your own greeting goes in {sentences}, and your logo beside it as logo.png or logo.svg.")
    typer.echo(f"Wrote {folder / 'deploy'}. {going_live}")
    if not settings.public_url:
        typer.echo("First set UGYELET_PUBLIC_URL and run `ugyelet init --deploy-only`, to give nginx.conf your domain.")


def _write_profile_and_settings(folder: Path) -> None:
    files = {folder / "provider.yml": "provider.yml", folder / ".env": "settings.env"}
    if taken := [str(path) for path in files if path.exists()]:
        raise SettingsError(f"{' and '.join(taken)}: already there; nothing was written (see --deploy-only)")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / ".env").touch(mode=0o600)
    for path, template in files.items():
        text = (DATA / "templates" / template).read_text(encoding="utf-8")
        path.write_text(text.replace("{api_token}", secrets.token_urlsafe(32)), encoding="utf-8")


def check(
    provider: Provider = None,
    connect: Annotated[
        bool, typer.Option("--connect", help="Also try the mail server and the channels. Nothing is sent.")
    ] = False,
) -> None:
    """Validate the profile, the settings and your overrides, and list rules left unsaid or short of the statute."""
    from actions.runner import steps_of
    from api.overrides import load_overrides
    from bot.dialogue.project import load_project
    from bot.terms.shortfalls import shortfalls
    from bot.terms.statute import load_terms
    from bot.terms.unsaid import unsaid

    with explained():
        settings = load_settings(provider=provider)
        terms, project = load_terms(settings.provider), load_project(strict=settings.engine == "embedded")
        own = load_overrides(settings.home, project.domain["responses"], terms.profile).findings
        steps_of(project.domain)
        if wrong := [*mistakes(settings), *own.mistakes]:
            raise SettingsError("\n".join(wrong))
    typer.echo(f"Profile: {terms.profile.name} ({settings.provider}) is valid.")
    if terms.profile.example:
        typer.echo("  It is marked as an example: do not go live with it.")
    office, placeholders = terms.profile.office, load_terms(DATA / "templates" / "provider.yml").profile.office
    for key in ("phone", "email", "address"):
        if getattr(office, key) == getattr(placeholders, key):
            typer.echo(f"  office.{key} is still the placeholder that `ugyelet init` wrote.")
    typer.echo(
        f"Assistant: {len(project.domain['intents'])} intents and {len(project.domain['forms'])} forms are valid."
    )
    typer.echo("\n  ".join([f"Your overrides: {', '.join(own.used) or 'none'}.", *own.remarks, *_misplaced(settings)]))
    switches = {
        "API": settings.api_token,
        "e-mail": settings.smtp_host,
        "Messenger": settings.messenger_app_secret,
        "phone": settings.twilio_auth_token,
    }
    states = ", ".join(f"{name} {'on' if secret else 'off'}" for name, secret in switches.items())
    typer.echo(f"Settings are valid: {states}.")
    if terms.profile.submits_to_conciliation is None:
        source = terms.statute.rejection_notice.source
        typer.echo(f"Set submits_to_conciliation in the profile: {source} wants a rejection letter to state it.")
    if not settings.smtp_host:
        source = terms.statute.complaint_acknowledgement.source
        typer.echo(f"Set up e-mail: {source} wants an online complaint acknowledged by e-mail.")
    if silent := list(unsaid(terms.profile)):
        typer.echo("\n  - ".join(["Left unsaid in the profile; add what your terms do say:", *silent]))
    found = list(shortfalls(terms))
    heading = "Where these terms fall short of the statute, which the bot gives instead:"
    typer.echo("\n  - ".join([heading, *found]) if found else "No term falls short of the statute.")
    if connect:
        _connect(settings)


def _misplaced(settings: Settings) -> Iterator[str]:
    for name in ("sentences.yml", "bodies.yml", "letters", "logo.svg", "logo.png", "logo.jpg"):
        if Path(name).exists() and not (settings.home / name).exists():
            yield f"{name} is not read here; move it into {settings.home}"


def _connect(settings: Settings) -> None:
    from api.cli.trials import try_servers

    troubles = []
    for name, trouble in try_servers(settings):
        typer.echo(f"{name}: {f'FAILED: {trouble}' if trouble else 'answers.'}")
        troubles.append(trouble)
    if not troubles:
        typer.echo("There is no mail server, channel or public address to try.")
    if any(troubles):
        raise typer.Exit(1)
