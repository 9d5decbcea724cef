"""Settings, from UGYELET_* variables or a .env file."""

import logging
import os
import re
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any, Literal

from limits import parse, parse_many
from pydantic import AfterValidator, BeforeValidator, Field, ValidationError, ValidationInfo, field_validator
from pydantic_settings import (
    BaseSettings,
    DotEnvSettingsSource,
    NoDecode,
    PydanticBaseSettingsSource,
    SettingsConfigDict,
)

from api.env_file import PREFIX, read_env_file
from bot.terms.documents import DocumentError, problems

logging.getLogger("dotenv.main").setLevel(logging.ERROR)  # `mistakes` names the lines that it cannot read


class SettingsError(Exception):
    pass


def _split(value: object) -> object:
    return re.findall(r"[^,;\s]+", value) if isinstance(value, str) else value


def _lower(value: object) -> object:
    return value.strip().lower() if isinstance(value, str) else value


def _expanded(path: Path) -> Path:
    """Unless a folder named "~" is really there, with someone's store in it."""
    return path if path.exists() else Path(os.path.expanduser(path))


def _web_address(value: str) -> str:
    if not value.startswith(("http://", "https://")):
        raise ValueError("should begin with http:// or https://")
    return value.rstrip("/")


def _dialable(value: str) -> str:
    number = re.sub(r"[ ()/-]", "", value)
    if not re.fullmatch(r"\+[1-9][0-9]{7,14}", number):
        raise ValueError("should be a phone number with its country code, such as +36 1 234 5678")
    return number


Url = Annotated[str, AfterValidator(_web_address)]
Folder = Annotated[Path, AfterValidator(_expanded)]
AnyCase = BeforeValidator(_lower)
Words = Annotated[list[str], NoDecode, BeforeValidator(_split)]
Urls = Annotated[list[Url], NoDecode, BeforeValidator(_split)]


class _EnvFileSource(DotEnvSettingsSource):
    def _read_env_file(self, file_path: Path) -> Mapping[str, str | None]:
        return {name.lower(): value for name, value in read_env_file(file_path).values.items() if value}


class Settings(BaseSettings):
    # The library opens .env before our own source does, and in Latin-1 no file fails.
    model_config = SettingsConfigDict(
        env_prefix=PREFIX, env_file=".env", env_file_encoding="latin-1", env_ignore_empty=True, extra="ignore"
    )

    home: Folder = Path("var")
    provider: str = "axian-2024"
    api_token: str | None = Field(None, repr=False)
    public_url: Url | None = None
    rate_limit: Annotated[str, AnyCase] = "1200/minute"
    trusted_proxies: Words = ["127.0.0.1", "::1"]
    silence_minutes: int = Field(60, ge=1)
    outage_faults: int = Field(3, ge=2)
    outage_minutes: int = Field(120, ge=1)

    engine: Annotated[Literal["embedded", "rasa"], AnyCase] = "embedded"
    rasa_urls: Urls = []
    rasa_token: str | None = Field(None, repr=False)
    rasa_nlu: Annotated[Literal["ugyelet", "diet"], AnyCase] = "ugyelet"
    rasa_env: Folder = Path(".venv-rasa")
    huspacy_model: str | None = None

    widget_origins: Urls = []

    messenger_app_secret: str | None = Field(None, repr=False)
    messenger_verify_token: str | None = Field(None, repr=False)
    messenger_page_token: str | None = Field(None, repr=False)
    messenger_app_id: str | None = None
    messenger_pause_minutes: int = Field(60, ge=1, le=24 * 60)
    messenger_graph_url: Url = "https://graph.facebook.com/v26.0"

    twilio_auth_token: str | None = Field(None, repr=False)
    voice_name: str = "Google.hu-HU-Standard-B"
    voice_speech_model: str | None = None
    voice_forward_to: Annotated[str, AfterValidator(_dialable)] | None = None

    twilio_account_sid: Annotated[str, Field(pattern=r"^\w+$")] | None = None
    twilio_api_url: Url = "https://api.twilio.com"
    sms_from: str | None = None
    sms_daily_cap: int = Field(100, ge=1)

    smtp_host: str | None = None
    smtp_port: int = Field(587, ge=1, le=65535)
    smtp_security: Annotated[Literal["starttls", "tls", "none"], AnyCase] = "starttls"
    smtp_user: str | None = None
    smtp_password: str | None = Field(None, repr=False)
    mail_from: str | None = None
    staff_emails: Words = []

    @classmethod
    def settings_customise_sources(
        cls,
        settings_cls: type[BaseSettings],
        init_settings: PydanticBaseSettingsSource,
        env_settings: PydanticBaseSettingsSource,
        dotenv_settings: PydanticBaseSettingsSource,
        file_secret_settings: PydanticBaseSettingsSource,
    ) -> tuple[PydanticBaseSettingsSource, ...]:
        ours = _EnvFileSource(settings_cls, env_file=getattr(dotenv_settings, "env_file", None))
        return init_settings, env_settings, ours, file_secret_settings

    @field_validator("rate_limit")
    @classmethod
    def _a_rate(cls, value: str) -> str:
        try:
            if value != "off":
                parse(value)
        except ValueError:
            raise ValueError("should be 'off' or a rate such as '1200/minute'") from None
        return value

    @field_validator("sms_from")
    @classmethod
    def _with_an_account(cls, value: str | None, info: ValidationInfo) -> str | None:
        if value and not (info.data.get("twilio_account_sid") and info.data.get("twilio_auth_token")):
            raise ValueError("needs UGYELET_TWILIO_ACCOUNT_SID and UGYELET_TWILIO_AUTH_TOKEN")
        return _dialable(value) if value and value.startswith("+") else value

    @field_validator("mail_from", "staff_emails")
    @classmethod
    def _mail_addresses(cls, value: str | list[str] | None, info: ValidationInfo) -> str | list[str] | None:
        if value is None and info.data.get("smtp_host"):
            raise ValueError("is needed when UGYELET_SMTP_HOST is set")
        for address in [value] if isinstance(value, str) else value or []:
            if not re.fullmatch(r"[\w.+'-]+@[\w.-]+", address, re.ASCII):
                raise ValueError(f"'{address}' should be a bare address, such as ugyfelszolgalat@example.com")
        return value

    @property
    def database(self) -> Path:
        return self.home / "ugyelet.db"

    def existing_database(self) -> Path:
        """For commands that need records: run from another folder, they must not start a second, empty store."""
        if not self.database.exists():
            raise SettingsError(
                f"{self.database.resolve()}: no store here; run this where the server runs, or set UGYELET_HOME"
            )
        return self.database

    @property
    def rasa_trackers(self) -> Path:
        return self.home / "rasa-trackers.db"


def load_settings(**overrides: Any) -> Settings:
    """An override of None leaves the setting alone, as an option that was not given should."""
    try:
        return Settings(**{name: value for name, value in overrides.items() if value is not None})
    except DocumentError as error:
        raise SettingsError(str(error)) from error
    except ValidationError as error:
        named = (problem.partition(":") for problem in problems(error))
        raise SettingsError("\n".join(f"UGYELET_{name.upper()}:{cause}" for name, _, cause in named)) from error


def unknown_settings() -> list[str]:
    """Most likely misspelt ones."""
    given = {name.upper() for name in (*os.environ, *read_env_file(Path(".env")).values)}
    return sorted(name for name in given - _names() if name.startswith(PREFIX))


def mistakes(settings: Settings) -> Iterator[str]:
    """What lets the server start, but not as the operator meant. Each comes with its cure."""
    yield from read_env_file(Path(".env")).mistakes
    for name in unknown_settings():
        meant = get_close_matches(name, _names(), 1, 0.8)
        yield f"{name}: no such setting" + (f"; did you mean {meant[0]}?" if meant else "")
    if not Path(".env").exists() and Path(".env.txt").exists():
        yield ".env.txt is ignored; rename it to .env"
    if re.fullmatch(r"[^:]*:\d+|.*[/\s].*", settings.smtp_host or ""):
        yield "UGYELET_SMTP_HOST: give only the host's name; the port goes in UGYELET_SMTP_PORT"
    if settings.smtp_host and settings.smtp_port == 465 and settings.smtp_security != "tls":
        yield "UGYELET_SMTP_SECURITY: port 465 needs tls"
    rates = parse_many(settings.rate_limit) if settings.rate_limit != "off" else []
    if len(rates) > 1 or any(rate.amount == 0 for rate in rates):
        yield "UGYELET_RATE_LIMIT: give one rate above zero, or off"


def _names() -> set[str]:
    return {PREFIX + name.upper() for name in Settings.model_fields}
