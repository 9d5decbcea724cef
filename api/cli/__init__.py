"""The `ugyelet` command. Commands import what is heavy only when they run."""

from collections.abc import Callable

import typer

from api.cli import desk, erasure, messenger, nlu, records, serve, setup, show

app = typer.Typer(
    help="Ügyelet, the Hungarian-language front desk of a small internet or cable provider.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,  # they would print local variables, secrets among them
)
COMMANDS: tuple[Callable[..., None], ...] = (
    serve.serve,
    serve.chat,
    setup.init,
    setup.check,
    nlu.train,
    nlu.evaluate,
    desk.demo,
    desk.desk_link,
    records.retention,
    erasure.erase,
    erasure.erasures,
    records.backup,
    records.restore,
    messenger.messenger,
)
for command in COMMANDS:
    app.command()(command)
records.subscribers.command("erase")(erasure.erase_subscriber)
app.add_typer(show.show, name="show")
app.add_typer(records.subscribers, name="subscribers")
