"""What every door works with."""

from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from typing import Annotated

from fastapi import Depends, Request

from actions.context import Context
from actions.wording import Wording
from api.jobs import Job, Jobs
from api.overrides import load_overrides
from api.post.bell import Bell
from api.rates import Rates
from api.settings import Settings
from bot.dialogue.project import load_project
from bot.register import Register
from bot.terms.calendar import day_of
from bot.terms.statute import load_terms


class Services(Context):
    def __init__(self, settings: Settings, now: Callable[[], datetime] = lambda: datetime.now(UTC)) -> None:
        super().__init__(load_terms(settings.provider), Register(settings.database), now)
        self.settings = settings
        shipped = load_project(strict=settings.engine == "embedded")
        self.overrides = load_overrides(settings.home, shipped.domain["responses"], self.terms.profile)
        self.project = replace(shipped, domain=shipped.domain | {"responses": self.overrides.responses})
        self.bodies = self.overrides.bodies
        self.rates = Rates(settings.rate_limit)
        self.jobs = Jobs()
        self.couriers: dict[str, Job] = {}  # by channel: those that this process sends on
        self.bell = Bell()
        self.own_url: str | None = None  # where this process listens, once it does

    @property
    def silence(self) -> timedelta:
        return timedelta(minutes=self.settings.silence_minutes)

    def wording(self, channel: str) -> Wording:
        return Wording(self.project.domain["responses"], channel, day_of(self.now()))


async def _services(request: Request) -> Services:
    return request.app.state.services  # type: ignore[no-any-return]


ServicesDep = Annotated[Services, Depends(_services)]
