"""The domain's responses, filled in for the eye or for the ear.

Actions fill responses themselves, and do not leave it to the engine: replies are built from several of them, and Rasa
leaves a template unfilled when a value contains "0[", which a subscriber's own words may.
"""

import re
from collections.abc import Mapping
from datetime import date, datetime
from typing import Any

from actions.acts import Line, Listing
from bot import hungarian
from bot.hungarian import Suffix
from bot.terms.calendar import day_of

# A placeholder's name says how its value is written. A capital initial is kept for the value.
_MONEY = ("fee", "total", "amount", "once", "monthly", "hourly", "limit")
_CODES = ("number", "contact", "customer_id", "phone", "example")
_SUFFIXES: dict[str, Suffix] = {
    "until": "until",
    "start": "from",
    "on": "on",
    "closing": "until",
    "opens": "on",
    "closes": "on",
}
_PLACEHOLDER = re.compile(r"(\b[aA]\(z\) )?{(\w+)}(\.?)")
_QUOTED_LENGTH = 200


class Wording:
    def __init__(self, responses: Mapping[str, list[dict[str, Any]]], channel: str, today: date) -> None:
        self._responses, self._channel, self._today = responses, channel, today
        self.spoken = channel == "voice"

    def text(self, response: str, /, **values: object) -> str:
        """'a(z)' before a value becomes the article that the value needs."""

        def filled(match: re.Match[str]) -> str:
            article, name, dot = match.groups()
            text = self.written(values[name.lower()], name.lower())
            if name == "until" and isinstance(start := values.get("start"), date):
                text = text.removeprefix(f"{start.year}. ")
            if article:
                text = f"{article[0]}{hungarian.article(text)[1:]} {text}"
            text = text[:1].upper() + text[1:] if name[0].isupper() else text
            return text.removesuffix(".") + dot if dot else text

        return _PLACEHOLDER.sub(filled, self._variation(response)["text"]).strip()

    def written(self, value: object, name: str = "") -> str:
        match value:
            case None:
                return ""
            case Line():
                return self.text(value.response, **value.values)
            case Listing():
                items = [self.written(item, name) for item in value.items]
                return hungarian.listing(items, f" {self.text(value.last)} ".replace(" ,", ",") if value.last else ", ")
            case datetime() if name == "when":
                return self._soon(value)
            case datetime() if name in ("opens", "closes", "closing"):
                return hungarian.clock_time(value, _SUFFIXES[name], spoken=self.spoken)
            case datetime():
                return self.moment(value, _SUFFIXES.get(name, ""))
            case date() if name == "on" and value == self._today:
                return f"{self.text('today')}, {self.day(value, 'on')}"
            case date():
                return self.day(value, _SUFFIXES.get(name, ""))
            case int() if name in _MONEY:
                return self.money(value)
            case str() | tuple() if name == "cite":
                return self.cite(*([value] if isinstance(value, str) else value))
            case str() if name in _CODES:
                return self.code(value)
            case str() if name == "words":
                return _quoted(value)
        return str(value)

    def buttons(self, response: str, /, **values: object) -> list[dict[str, str]]:
        offered = self._variation(response).get("buttons", [])
        return [{"title": button["title"].format_map(values), "payload": button["payload"]} for button in offered]

    def _variation(self, response: str) -> dict[str, Any]:
        variations = self._responses[f"utter_{response}"]
        own = (one for channel in (self._channel, None) for one in variations if one.get("channel") == channel)
        return next(own)

    def _soon(self, value: datetime) -> str:
        """'holnap 8:00-kor'."""
        day = day_of(value)
        ahead, weekday = (day - self._today).days, hungarian.ON_WEEKDAYS[day.weekday()]
        when = self.text("tomorrow" if ahead else "today") if ahead <= 1 else weekday
        when = f"{self.day(day, 'on')}, {weekday}" if ahead > 3 else when
        return f"{when} {hungarian.clock_time(value, 'on', spoken=self.spoken)}"

    def day(self, value: date, suffix: Suffix = "") -> str:
        return hungarian.day(value, self._today, suffix, spoken=self.spoken)

    def moment(self, value: datetime, suffix: Suffix = "") -> str:
        return hungarian.moment(value, self._today, suffix, spoken=self.spoken)

    def money(self, amount: int) -> str:
        return f"{hungarian.number_in_words(amount)} forint" if self.spoken else hungarian.forints(amount)

    def code(self, text: str) -> str:
        """A ticket number, a customer ID or a phone number."""
        return hungarian.digit_by_digit(re.sub(r"^\+36", "06", text)) if self.spoken and "@" not in text else text

    def cite(self, *sources: str) -> str:
        """With its leading space, and nothing on the phone."""
        return "" if self.spoken or not sources else f" ({'; '.join(dict.fromkeys(sources))})"


def _quoted(text: str) -> str:
    line = " / ".join(" ".join(part.split()) for part in text.splitlines() if part.strip())
    return line if len(line) <= _QUOTED_LENGTH else line[:_QUOTED_LENGTH].rsplit(" ", 1)[0] + "…"
