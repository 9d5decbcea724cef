"""Everything that is stored, in one SQLite file."""

from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from bot.register.alerts import Alerts
from bot.register.billing import Billing
from bot.register.conversations import Conversations
from bot.register.files import Files
from bot.register.guesses import Guesses
from bot.register.intake import Intake
from bot.register.messages import Messages
from bot.register.misunderstood import Misunderstood
from bot.register.outages import Outages
from bot.register.outbox import Outbox
from bot.register.staff import Staff
from bot.register.staff_news import StaffNews
from bot.register.store import Store, StoreError
from bot.register.subscribers import Subscribers
from bot.register.threads import Threads
from bot.register.tickets import Tickets
from bot.register.workday import Workday


class Register:
    def __init__(self, path: Path) -> None:
        self.store = Store(path)
        self.tickets = Tickets(self.store)
        self.threads = Threads(self.store)
        self.messages = Messages(self.store)
        self.files = Files(self.store)
        self.conversations = Conversations(self.store)
        self.subscribers = Subscribers(self.store)
        self.guesses = Guesses(self.store)
        self.outages = Outages(self.store, self.tickets)
        self.outbox = Outbox(self.store)
        self.alerts = Alerts(self.store)
        self.staff = Staff(self.store)
        self.misunderstood = Misunderstood(self.store)
        self.staff_news = StaffNews(self.store)
        self.workday = Workday(self.store)
        self.billing = Billing(self.tickets)
        self.intake = Intake(self)
        if not self.tickets.is_derived_by_this_code():
            with suppress(StoreError):  # a store that cannot be written must stay readable
                self.tickets.rederive(datetime.now(UTC))
