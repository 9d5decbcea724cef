"""`ugyelet demo` and `ugyelet desk-link`."""

import tempfile
from pathlib import Path
from typing import Annotated

import typer

from api.cli.errors import explained
from api.cli.serve import run
from api.settings import Settings, SettingsError, load_settings


def demo(port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000) -> None:
    """Serve a throw-away store of invented tickets, to look around the desk. It ignores your settings."""
    from api.desk.demo import fill
    from api.services import Services

    with explained(), tempfile.TemporaryDirectory(prefix="ugyelet-demo-") as home:
        # Not from the environment: an invented ticket must never reach a real mail server or channel.
        services = Services(Settings.model_construct(home=Path(home)))
        fill(services)
        run(services, "127.0.0.1", port)


def desk_link(
    login: Annotated[str | None, typer.Argument(help="Whose password to reset. Without it: a new manager.")] = None,
) -> None:
    """Print a one-time link that sets a new desk password, or opens a manager's account."""
    from api.desk.pages.access import link_url
    from api.services import Services

    with explained():
        settings = load_settings()
        settings.existing_database()
        services = Services(settings)
        staff = services.register.staff
        clerk = staff.named(login) if login else None
        if login and clerk is None:
            known = ", ".join(one.login for one in staff.everyone()) or "none"
            raise SettingsError(f"no account is named {login}; the accounts: {known}")
        token = staff.new_link(services.now(), clerk, manager=True)
        typer.echo(link_url(services, token, "http://127.0.0.1:8000"))
