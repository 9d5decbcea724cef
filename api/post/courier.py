"""From the outbox to a channel's carrier. Order, retries, giving up and alerts are decided here, for every channel."""

import logging
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import datetime, timedelta

from api.post import notices
from api.post.carrier import Carrier, Deliver, Down, Failed, Outcome, Retry, Sent
from api.post.writing import try_the_next_way
from api.services import Services
from bot.register.outbox import FIRST_RETRY, Item
from bot.register.store import StoreError
from bot.terms.calendar import local

logger = logging.getLogger(__name__)
SLOWEST_RECONNECT = timedelta(minutes=5)
PATIENCE = timedelta(minutes=15)  # staff hear of an outage that lasts longer
REFUSED_IN_A_ROW = 3  # recipients; so many are no chance


def employ(services: Services, carrier: Carrier, job: str) -> None:
    courier = Courier(services, carrier)

    def run() -> None:
        if courier.run():
            services.jobs[job].wake()

    services.couriers[carrier.name] = services.jobs.add(job, 1, run)


def forget_alerts(services: Services, channel: str) -> None:
    """At start-up: the settings that caused one may have changed."""
    for key in services.register.alerts.current():
        if key.partition(":")[0] == channel:
            services.register.alerts.clear(key)


def record_sent(services: Services, item: Item, sent: Sent) -> None:
    """A notice counts as given only from here."""
    register, now = services.register, services.now()
    with register.store.transaction():
        register.outbox.sent(item, item.payload | {"sent_at": local(now).isoformat(timespec="seconds")})
        if item.message and sent.parts:
            register.messages.rewrite(item.message, **sent.parts)
        notices.record_given(services, item)


def note_fetched(services: Services, channel: str, address: str, up_to: int) -> None:
    with suppress(StoreError):  # reading must go on with a full disk
        for item in services.register.outbox.not_shown(channel, address, up_to):
            record_sent(services, item, Sent())


class Courier:
    def __init__(self, services: Services, carrier: Carrier) -> None:
        self.services, self.carrier = services, carrier
        self._outbox, self._alerts = services.register.outbox, services.register.alerts
        self._alert = f"{carrier.name}:server"
        self._wait = FIRST_RETRY
        self._not_before: datetime | None = None
        self._refused: set[str] = set()

    def run(self) -> bool:
        """The next message of each of some recipients. False if there is no more to do now."""
        now = self.services.now()
        if (self._not_before and now < self._not_before) or not (items := self._outbox.due(self.carrier.name, now)):
            return False
        try:
            with self.carrier.connected() as deliver:
                self._deliver_all(deliver, items)
        except Down as down:
            self._back_off(down)
            return False
        if self._not_before:
            self._alerts.clear(self._alert)
        self._wait, self._not_before = FIRST_RETRY, None
        return True

    def _deliver_all(self, deliver: Deliver, items: list[Item]) -> None:
        if self.carrier.at_once == 1 or len(items) == 1:
            for item in items:
                self._deliver(deliver, item)
        else:
            with ThreadPoolExecutor(self.carrier.at_once) as pool:
                list(pool.map(lambda item: self._deliver(deliver, item), items))

    def _back_off(self, down: Down) -> None:
        """The wait is the channel's and not each message's, so that the whole backlog leaves as soon as it is back."""
        now = self.services.now()
        self._not_before, self._wait = now + self._wait, min(self._wait * 2, SLOWEST_RECONNECT)
        logger.warning("%s cannot be used, will retry: %s", self.carrier.name, down.cause)
        self._alerts.set(self._alert, str(down), now)

    def _deliver(self, deliver: Deliver, queued: Item) -> None:
        with self.services.register.store.transaction():
            if not self._outbox.is_pending(queued):  # a clerk took the chat over meanwhile
                return
            # Written first: a store that cannot record a message as sent must not have it sent again every second.
            self._outbox.retry(queued, "", self.services.now())
            if (item := notices.worded(self.services, queued)) is None:
                return self._outbox.drop(queued)
        self._record(item, deliver(item))

    def _record(self, item: Item, outcome: Outcome) -> None:
        now = self.services.now()
        with self.services.register.store.transaction():
            if isinstance(outcome, Sent):
                record_sent(self.services, item, outcome)
                self._refused.clear()
                for key in (self._alert, self._staff_alert(item)):
                    self._alerts.clear(key)
            elif isinstance(outcome, Retry) and now - item.created_at < self.carrier.give_up_after:
                self._outbox.note(item, outcome.error)
                if outcome.alert and now - item.created_at >= PATIENCE:
                    self._alerts.set(self._alert, outcome.alert, now)
            else:
                self._give_up(item, outcome if isinstance(outcome, Failed) else Failed(outcome.error), now)

    def _give_up(self, item: Item, failed: Failed, now: datetime) -> None:
        self._outbox.give_up(item, failed.error)
        try_the_next_way(self.services, item)
        if item.payload.get("key", "").startswith("staff:"):
            text = f"Egy munkatárs nem kapja meg az értesítéseket: {item.payload['to']} ({failed.error})."
            self._alerts.set(self._staff_alert(item), text, now)
        elif not failed.expected:
            logger.warning("gave up on %s message %d", self.carrier.name, item.id)  # the error may quote an address
            self._refused.add(item.recipient)
            if len(self._refused) >= REFUSED_IN_A_ROW:
                text = f"{self.carrier.title}: egymás után több előfizetőnek sem ment ki az üzenet ({failed.error})."
                self._alerts.set(self._alert, f"{text} Szóljon az üzemeltetőnek.", now)

    def _staff_alert(self, item: Item) -> str:
        return f"{self.carrier.name}:staff:{item.recipient}"
