"""Settings, from UGYELET_* variables or a .env file."""

import os
import re
from pathlib import Path
from typing import Annotated, Any, Literal

from dotenv import dotenv_values
from limits import parse
from pydantic import AfterValidator, BeforeValidator, Field, ValidationError, ValidationInfo, field_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from bot.terms.documents import problems


class SettingsError(Exception):
    pass


def _split(value: object) -> object:
    return [item.strip() for item in value.split(",") if item.strip()] if isinstance(value, str) else value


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
Words = Annotated[list[str], NoDecode, BeforeValidator(_split)]
Urls = Annotated[list[Url], NoDecode, BeforeValidator(_split)]


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_prefix="UGYELET_", env_file=".env", env_file_encoding="utf-8-sig", env_ignore_empty=True, extra="ignore"
    )

    home: Path = Path("var")
    provider: str = "axian-2024"
    api_token: str | None = Field(None, repr=False)
    public_url: Url | None = None
    rate_limit: str = "1200/minute"
    trusted_proxies: Words = ["127.0.0.1", "::1"]
    silence_minutes: int = Field(60, ge=1)
    outage_faults: int = Field(3, ge=2)
    outage_minutes: int = Field(120, ge=1)

    engine: Literal["embedded", "rasa"] = "embedded"
    rasa_urls: Urls = []
    rasa_token: str | None = Field(None, repr=False)
    rasa_nlu: Literal["ugyelet", "diet"] = "ugyelet"
    rasa_env: Path = Path(".venv-rasa")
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

    smtp_host: str | None = None
    smtp_port: int = Field(587, ge=1, le=65535)
    smtp_security: Literal["starttls", "tls", "none"] = "starttls"
    smtp_user: str | None = None
    smtp_password: str | None = Field(None, repr=False)
    mail_from: str | None = None
    staff_emails: Words = []

    @field_validator("rate_limit")
    @classmethod
    def _a_rate(cls, value: str) -> str:
        try:
            if value != "off":
                parse(value)
        except ValueError:
            raise ValueError("should be 'off' or a rate such as '1200/minute'") from None
        return value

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
    except UnicodeDecodeError as error:
        raise SettingsError(".env: save the file as UTF-8") from error
    except ValidationError as error:
        named = (problem.partition(":") for problem in problems(error))
        raise SettingsError("\n".join(f"UGYELET_{name.upper()}:{cause}" for name, _, cause in named)) from error


def unknown_settings() -> list[str]:
    """Most likely misspelt ones."""
    given = {name.upper() for name in (*os.environ, *dotenv_values(".env", encoding="utf-8-sig"))}
    known = {f"UGYELET_{name.upper()}" for name in Settings.model_fields}
    return sorted(name for name in given - known if name.startswith("UGYELET_"))
