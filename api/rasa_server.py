"""Training and running Rasa in its own Python environment."""

import os
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from api.settings import Settings
from bot.dialogue import EngineError
from bot.dialogue.rasa_client import RasaEngine
from bot.paths import DATA

START_SECONDS = 300
ENVIRONMENT = {
    "RASA_TELEMETRY_ENABLED": "false",
    "TF_CPP_MIN_LOG_LEVEL": "3",
    "SQLALCHEMY_SILENCE_UBER_WARNING": "1",
    "PYTHONWARNINGS": "ignore",
    "TICKET_LOCK_LIFETIME": "8",  # a dead replica's lock must lapse before our client stops waiting for the next one
}


def rasa_command(settings: Settings) -> str:
    for environment in (settings.rasa_env, DATA.parent / settings.rasa_env):
        if (path := environment / "bin" / "rasa").is_file():
            return str(path.absolute())
    raise EngineError(f"no Rasa in {settings.rasa_env}: run `make rasa`, or set UGYELET_RASA_ENV or UGYELET_RASA_URLS")


def trained_model(settings: Settings) -> Path:
    """Only the rules are trained, unless Rasa's own NLU is wanted. A change to any file trains anew."""
    examples = DATA / "nlu" if settings.rasa_nlu == "diet" else None
    files = [DATA / "config.yml", DATA / "rules.yml", *DATA.glob("domain/*.yml")]
    files += examples.glob("*.yml") if examples else []
    digest = sha256(b"".join(path.read_bytes() for path in sorted(files))).hexdigest()[:16]
    shared = DATA.parent / "models"
    folder = (shared if os.access(shared, os.W_OK) else settings.home / "models").absolute()
    model = folder / f"rasa-{settings.rasa_nlu}-{digest}.tar.gz"
    if not model.exists():
        train(settings, model, examples)
        for stale in set(folder.glob(f"rasa-{settings.rasa_nlu}-*.tar.gz")) - {model}:
            stale.unlink()
    return model


def train(settings: Settings, model: Path, examples: Path | None) -> None:
    """The rules, and Rasa's own NLU if there are examples for it."""
    command = [rasa_command(settings), "train", *(["--data", str(examples)] if examples else ["core", "--stories"])]
    command += [f"{DATA}/rules.yml", "--domain", f"{DATA}/domain", "--config", f"{DATA}/config.yml"]
    command += ["--out", ".", "--fixed-model-name", "new"]
    print("Training Rasa; this takes minutes." if examples else "Training Rasa's rules.", file=sys.stderr)
    model.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=model.parent) as scratch:
        result = subprocess.run(command, cwd=scratch, env=os.environ | ENVIRONMENT, capture_output=True, text=True)
        if not (Path(scratch) / "new.tar.gz").exists():
            raise EngineError(f"`rasa train` failed:\n{(result.stdout + result.stderr)[-3000:]}")
        (Path(scratch) / "new.tar.gz").rename(model)


@contextmanager
def running_rasa(
    settings: Settings, ugyelet_url: str, endpoints: Path, variables: Mapping[str, str], model: Path | None = None
) -> Iterator[tuple[str, subprocess.Popen[bytes]]]:
    """A Rasa server on a free loopback port. Its own output is dropped once it runs: it would quote subscribers."""
    model = model or trained_model(settings)
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = [rasa_command(settings), "run", "--model", str(model), "--interface", "127.0.0.1", "--port", str(port)]
    command += ["--endpoints", str(endpoints), "--credentials", f"{DATA}/credentials.yml", "--quiet"]
    ours = {"UGYELET_URL": ugyelet_url, "UGYELET_RASA_TOKEN": settings.rasa_token or settings.api_token or ""}
    with TemporaryDirectory() as scratch:
        log = Path(scratch) / "rasa.log"
        with log.open("wb") as output:
            environment = os.environ | ENVIRONMENT | ours | dict(variables)
            process = subprocess.Popen(command, cwd=scratch, env=environment, stdout=output, stderr=output)
        try:
            url = f"http://127.0.0.1:{port}"
            _wait_until_up(url, process, log)
            log.unlink()
            yield url, process
        finally:
            process.terminate()
            try:
                process.wait(10)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()


@contextmanager
def own_rasa(settings: Settings, ugyelet_url: str, model: Path | None = None) -> Iterator[str]:
    endpoints = DATA / ("endpoints-diet.yml" if settings.rasa_nlu == "diet" else "endpoints.yml")
    trackers = {"RASA_TRACKERS": str(settings.rasa_trackers.absolute())}
    with running_rasa(settings, ugyelet_url, endpoints, trackers, model) as (url, _):
        yield url


def _wait_until_up(url: str, process: subprocess.Popen[bytes], log: Path) -> None:
    engine, deadline = RasaEngine([url]), time.monotonic() + START_SECONDS
    while not engine.is_up():
        if process.poll() is not None or time.monotonic() > deadline:
            raise EngineError(f"Rasa did not start:\n{log.read_text(errors='replace')[-3000:]}")
        time.sleep(0.2)
