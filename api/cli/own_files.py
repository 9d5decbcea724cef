"""Which of the operator's files go in a backup, and where they come back to."""

from collections.abc import Iterator, Mapping
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from api.env_file import read_env_file
from api.settings import Settings
from bot.register.own_files import BESIDE, put_back
from bot.terms.statute import bundled_providers

_IN_HOME = ("*.yml", "[Ll][Oo][Gg][Oo].*", "letters/*", "nlu/**/*")
_ENV = Path(".env")


def gather(settings: Settings) -> dict[str, bytes]:
    """By `home/…` for what is in UGYELET_HOME, and `folder/…` for what is in the working folder."""
    found = {
        f"home/{path.relative_to(settings.home).as_posix()}": path
        for pattern in _IN_HOME
        for path in sorted(settings.home.glob(pattern))
    }
    found["folder/.env"] = _ENV
    if settings.provider not in bundled_providers():
        profile = Path(settings.provider)
        found[f"folder/{profile.as_posix() if _stays_inside(profile.as_posix()) else profile.name}"] = profile
    return {name: path.read_bytes() for name, path in found.items() if path.is_file() and path.suffix != BESIDE}


def scatter(files: Mapping[str, bytes], settings: Settings) -> Iterator[Path]:
    """Gives each file that it writes."""
    owner, folders = settings.database.stat(), {"home": settings.home, "folder": Path()}
    for name, content in files.items():
        area, _, rest = name.partition("/")
        if area in folders and _stays_inside(rest):
            path = folders[area] / rest
            # In force, such settings would lead the next command to another store: perhaps the live one.
            misleads = path == _ENV and _home_in(content).resolve() != settings.home.resolve()
            if written := put_back(path, content, owner, beside=misleads):
                yield written


def _stays_inside(name: str) -> bool:
    path = PurePosixPath(name)
    return bool(path.parts) and not path.is_absolute() and ".." not in path.parts


def _home_in(env: bytes) -> Path:
    with TemporaryDirectory() as folder:
        (copy := Path(folder, "env")).write_bytes(env)
        values = {name.upper(): value for name, value in read_env_file(copy).values.items()}
    return Path(values.get("UGYELET_HOME") or Settings.model_fields["home"].default).expanduser()
