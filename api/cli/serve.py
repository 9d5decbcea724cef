"""`ugyelet serve` and `ugyelet chat`."""

import gc
import logging
import secrets
import signal
import socket
import sys
from contextlib import ExitStack
from datetime import timedelta
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from api.cli.errors import explained
from api.settings import SettingsError, load_settings, mistakes
from bot.locks import exclusive

if TYPE_CHECKING:
    from api.services import Services

Provider = Annotated[str | None, typer.Option(metavar="NAME_OR_FILE", help="A bundled profile's name, or a file.")]


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
    provider: Provider = None,
    engine: Annotated[str | None, typer.Option(metavar="embedded|rasa", help="What runs the dialogue.")] = None,
) -> None:
    """Serve the chat page, the channels, the desk and the API."""
    with explained(), ExitStack() as stack:
        gc.disable()  # until `run` has loaded everything: collecting among the imports takes a fifth of the start
        stack.callback(gc.enable)
        settings = load_settings(provider=provider, engine=engine)
        for mistake in mistakes(settings):
            typer.echo(f"warning: {mistake}", err=True)
        _claim(settings.home, stack)  # before the store is opened: another version would migrate it
        from api.services import Services

        services = Services(settings)
        for mistake in services.overrides.findings.mistakes:
            typer.echo(f"warning: left out: {mistake}", err=True)
        run(services, host, port)


def _claim(home: Path, stack: ExitStack) -> None:
    """Two servers would each send every letter and reply."""
    home.mkdir(parents=True, exist_ok=True, mode=0o700)
    try:
        stack.enter_context(exclusive(home))
    except BlockingIOError:
        raise SettingsError(
            f"another server is running on {home.resolve()}; stop it first, or set another UGYELET_HOME"
        ) from None


def run(services: "Services", host: str, port: int) -> None:
    import uvicorn

    from api.app import create_app
    from api.assistant import Assistant
    from api.server import Server

    logging.basicConfig(level=logging.WARNING, format="%(asctime)s %(levelname)s %(name)s: %(message)s")
    logging.getLogger("bot.register").setLevel(logging.INFO)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))  # so that Rasa is stopped on the way out
    with ExitStack() as stack:
        listener = stack.enter_context(_bound(host, port))
        shown = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(host, f"[{host}]" if ":" in host else host)
        url = f"http://{shown}:{listener.getsockname()[1]}"
        settings = services.settings
        if settings.engine == "rasa" and not settings.rasa_urls:
            from api.rasa_server import own_rasa
            from bot.register.trackers import erase_trackers

            settings.rasa_token = settings.rasa_token or secrets.token_urlsafe()
            settings.rasa_urls = [stack.enter_context(own_rasa(settings, url))]
            kept = timedelta(days=1, minutes=settings.silence_minutes)
            services.jobs.add(
                "trackers",
                3600,
                lambda: erase_trackers(
                    settings.rasa_trackers, services.now() - kept, services.register.conversations.resting()
                ),
            )
        services.own_url = url
        config = uvicorn.Config(
            create_app(services, Assistant(services)),
            log_level="warning",
            access_log=False,  # a URL may hold a token or a search for a name
            server_header=False,
            forwarded_allow_ips=settings.trusted_proxies,
            timeout_graceful_shutdown=10,
            timeout_keep_alive=75,
        )
        gc.freeze()  # what start-up loaded stays, so collections need not go through it
        gc.enable()
        sys.setswitchinterval(0.0005)  # a turn lets go of the interpreter at every query, and bulk work takes it
        listener.listen(2048)  # no sooner: a port that takes connections and answers none misleads a monitor
        typer.echo(f"Ügyelet is serving {services.terms.profile.name} at {url}/ (the desk: {url}/desk)")
        Server(config, services.bell).run([listener])


def _bound(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    listener = socket.socket(family, socket.SOCK_STREAM, socket.IPPROTO_TCP)  # asyncio sets TCP_NODELAY only on these
    listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((host, port))
    except OSError as error:
        listener.close()
        raise OSError(f"cannot listen on {host}:{port}: {error.strerror}; choose another --host or --port") from error
    return listener


def chat(provider: Provider = None) -> None:
    """Talk to the bot in the terminal. Its tickets go in the real register. Type a button's title to press it."""
    from api import mail
    from api.assistant import Assistant
    from api.gateway import Incoming
    from api.services import Services

    with explained():
        services = Services(load_settings(provider=provider, engine="embedded"))
        mail.listen(services)
        gateway = Assistant(services).gateway
        incoming = Incoming("terminal", secrets.token_hex(8), start=True)
        while True:
            for reply in gateway.handle(incoming):
                buttons = " ".join(f"[{button['title']}]" for button in reply.get("buttons", []))
                typer.secho(f"{reply['text']}\n{buttons}".strip(), fg="cyan")
            try:
                incoming = Incoming(incoming.channel, incoming.sender, input("> "))
            except (EOFError, KeyboardInterrupt):
                return gateway.end(incoming.channel, incoming.sender)
