"""`ugyelet init` and `ugyelet check`."""

import secrets
from pathlib import Path
from typing import Annotated

import typer

from api.cli.errors import explained
from api.cli.serve import Provider
from api.settings import SettingsError, load_settings, mistakes
from bot.paths import DATA


def init(folder: Annotated[Path, typer.Argument(help="Where to write the two files.")] = Path()) -> None:
    """Write a commented profile (provider.yml) and settings file (.env) for a new provider."""
    files = {folder / "provider.yml": "provider.yml", folder / ".env": "settings.env"}
    with explained():
        if taken := [str(path) for path in files if path.exists()]:
            raise SettingsError(f"{' and '.join(taken)}: already there; nothing was written")
        folder.mkdir(parents=True, exist_ok=True)
        (folder / ".env").touch(mode=0o600)
        for path, template in files.items():
            text = (DATA / "templates" / template).read_text(encoding="utf-8")
            path.write_text(text.replace("{api_token}", secrets.token_urlsafe(32)), encoding="utf-8")
    typer.echo(f"Wrote {' and '.join(map(str, files))}. Fill them in, then run `ugyelet check` in that folder.")


def check(provider: Provider = None) -> None:
    """Validate the profile, the settings and the assistant, and list rules left unsaid or short of the statute."""
    from actions.runner import steps_of
    from bot.dialogue.project import load_project
    from bot.terms.bodies import load_bodies
    from bot.terms.shortfalls import shortfalls
    from bot.terms.statute import load_terms
    from bot.terms.unsaid import unsaid

    with explained():
        settings = load_settings(provider=provider)
        terms, project = load_terms(settings.provider), load_project(strict=settings.engine == "embedded")
        load_bodies()
        steps_of(project.domain)
        if wrong := [*mistakes(settings)]:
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
