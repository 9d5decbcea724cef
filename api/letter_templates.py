"""The letters' templates: ours, and the operator's in their place."""

from collections.abc import Mapping
from datetime import date, datetime
from functools import cache
from pathlib import Path

from jinja2 import DictLoader, Environment, StrictUndefined

from bot import hungarian
from bot.terms.calendar import local


@cache
def shipped_letters() -> dict[str, str]:
    folder = Path(__file__).parent / "mail" / "templates"
    return {path.name: path.read_text("utf-8") for path in sorted(folder.glob("*.txt"))}


def environment(own: Mapping[str, str] | None = None) -> Environment:
    return _environment(tuple((own or {}).items()))


@cache
def _environment(own: tuple[tuple[str, str], ...]) -> Environment:
    loader = DictLoader(shipped_letters() | dict(own))
    templates = Environment(loader=loader, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    templates.filters.update(when=when, clock=clock, forints=hungarian.forints, article=hungarian.article)
    return templates


def when(value: date | datetime, suffix: hungarian.Suffix = "") -> str:
    if isinstance(value, datetime):
        return hungarian.moment(value, suffix=suffix)
    return hungarian.day(value, suffix=suffix)


def clock(moment: datetime) -> str:
    return f"{local(moment).hour}:{local(moment):%M}"
