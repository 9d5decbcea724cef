"""Describing a form's inputs, and reading what a clerk typed into them."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any

from bot.contacts import email_address, phone_number
from bot.register.fields import MAX_TEXT
from bot.terms.calendar import utc


class FormError(Exception):
    """Hungarian reasons by the name of their input; under "" if it is about the whole form."""

    def __init__(self, reason: str = "", /, **reasons: str) -> None:
        self.reasons = ({"": reason} if reason else {}) | reasons


@dataclass(frozen=True)
class Input:
    name: str
    label: str
    type: str = "line"  # a key of _READERS, or "choice"
    required: bool = False
    hint: str = ""
    choices: Mapping[str, str] = field(default_factory=dict)  # on a line, only suggestions
    default: str = ""

    def read(self, typed: str) -> Any:
        """None for an empty input. Raises ValueError with the reason."""
        text = typed if self.type == "password" else typed.replace("\r\n", "\n").strip()
        if not text:
            if self.required:
                raise ValueError("Válasszon a lehetőségek közül." if self.type == "choice" else "Ezt ki kell tölteni.")
            return None
        if len(text) > (limit := MAX_TEXT if self.type == "text" else 500):
            raise ValueError(f"Legfeljebb {limit} karakter lehet; most {len(text)}.")
        if self.type != "choice":
            return _READERS[self.type](text)
        if text not in self.choices:
            raise ValueError("Válasszon a lehetőségek közül.")
        return text


def read(inputs: Iterable[Input], form: Mapping[str, str]) -> dict[str, Any]:
    values, reasons = {}, {}
    for wanted in inputs:
        try:
            values[wanted.name] = wanted.read(form.get(wanted.name, ""))
        except ValueError as error:
            reasons[wanted.name] = str(error)
    if reasons:
        raise FormError(**reasons)
    return values


def _forints(text: str) -> int:
    if match := re.fullmatch(
        r"([0-9]{1,9}|[0-9]{1,3}(?:[\s.][0-9]{3}){1,2})(?:,-)?\s*(?:ft|forint)?", text, re.IGNORECASE
    ):
        return int(re.sub(r"\D", "", match[1]))
    raise ValueError("Egész forintösszeget írjon, például 7 490.")


def _months(text: str) -> int:
    if re.fullmatch("[0-9]{1,3}", text) and 1 <= int(text) <= 120:
        return int(text)
    raise ValueError("A hónapok számát írja be, 1 és 120 között.")


def _day(text: str) -> str:
    try:
        if re.match(r"20\d\d-", text):
            return date.fromisoformat(text).isoformat()
    except ValueError:
        pass
    raise ValueError("Létező dátumot adjon meg, például 2027-01-15.")


def _moment(text: str) -> datetime:
    try:
        if re.match(r"20\d\d-\d\d-\d\d[T ]\d\d:\d\d", text):
            return utc(datetime.fromisoformat(text))
    except ValueError:
        pass
    raise ValueError("Létező napot és időpontot adjon meg, például 2027-01-15 14:30.")


def _email(text: str) -> str:
    if address := email_address(text):
        return address
    raise ValueError("Ez nem érvényes e-mail-cím.")


def _contact(text: str) -> str:
    """In the form in which the bot stores it, since a subscriber may ask about a ticket by its contact."""
    if contact := _email(text) if "@" in text else phone_number(text):
        return contact
    raise ValueError("Telefonszámot (körzetszámmal) vagy e-mail-címet adjon meg.")


_READERS: dict[str, Callable[[str], Any]] = {
    "line": lambda text: " ".join(text.split()),
    "text": str,
    "password": str,
    "forints": _forints,
    "months": _months,
    "day": _day,
    "moment": _moment,
    "email": _email,
    "contact": _contact,
}
