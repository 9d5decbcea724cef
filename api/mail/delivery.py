"""Sending what waits in the outbox. A notice is recorded only after the mail server has accepted it."""

import logging
from datetime import datetime, timedelta
from email.headerregistry import Address
from email.message import EmailMessage
from email.policy import SMTP as SMTP_POLICY
from hashlib import sha256
from smtplib import SMTP

from api.mail import smtp
from api.mail.letters import Letter, letter_for
from api.services import Services
from bot.register.notices import Notice, notices_of
from bot.register.outbox import FIRST_RETRY, Item
from bot.terms.calendar import local
from bot.terms.events import SYSTEM

SLOWEST_RECONNECT = timedelta(minutes=5)
GIVE_UP_AFTER = timedelta(days=3)
SERVER_ALERT = "mail:server"
logger = logging.getLogger(__name__)


def forget_alerts(services: Services) -> None:
    """At start-up: the settings that caused one may have changed."""
    for key in services.register.alerts.current():
        if key.startswith("mail:"):
            services.register.alerts.clear(key)


class Delivery:
    def __init__(self, services: Services) -> None:
        self.services, self.register = services, services.register
        self._wait = FIRST_RETRY
        self._not_before: datetime | None = None

    def run(self) -> None:
        now = self.services.now()
        if (self._not_before and now < self._not_before) or not (items := self.register.outbox.due("mail", now)):
            return
        try:
            with smtp.connected(self.services.settings) as server:
                for item in items:
                    self._deliver(server, item)
        except smtp.ServerTrouble as trouble:
            self._back_off(trouble)
        else:
            self._wait, self._not_before = FIRST_RETRY, None
            self.register.alerts.clear(SERVER_ALERT)

    def _back_off(self, trouble: smtp.ServerTrouble) -> None:
        """The wait is the server's and not each letter's, so that the whole backlog leaves as soon as it is back."""
        now = self.services.now()
        self._not_before, self._wait = now + self._wait, min(self._wait * 2, SLOWEST_RECONNECT)
        logger.warning("the mail server cannot be used; the desk shows its reply")  # which may quote an address
        text = f"Nem megy ki e-mail: a levelezőkiszolgáló nem használható ({trouble}). A levelek várakoznak."
        self.register.alerts.set(SERVER_ALERT, text, now)

    def _deliver(self, server: SMTP, item: Item) -> None:
        outbox, now = self.register.outbox, self.services.now()
        # Written first: a store that cannot record a letter as sent must not have it sent again every second.
        outbox.retry(item, "", now)
        if item.ticket is None:
            letter = Letter(item.payload["subject"], item.payload["body"])
        elif notice := self._still_owed(item):
            letter = letter_for(self.services, notice)
        else:
            outbox.drop(item)
            return
        try:
            smtp.send(server, self._message(item, letter))
        except smtp.Refused as refusal:
            self._refused(item, refusal)
        else:
            self._accepted(item, letter)

    def _still_owed(self, item: Item) -> Notice | None:
        ticket = self.register.tickets.find(item.ticket or "")
        notices = notices_of(ticket) if ticket else []
        return next((notice for notice in notices if notice.key == item.payload["key"]), None)

    def _message(self, item: Item, letter: Letter) -> EmailMessage:
        sender = Address(self.services.terms.profile.name, addr_spec=self.services.settings.mail_from)
        # The same on every try, so that a mailbox can drop the second copy that a crash may cause.
        identity = sha256(f"{item.payload['key']}{item.created_at}".encode()).hexdigest()[:32]
        message = EmailMessage(SMTP_POLICY.clone(cte_type="7bit"))
        message["From"], message["To"], message["Subject"] = sender, item.payload["to"], letter.subject
        message["Date"], message["Message-ID"] = local(self.services.now()), f"<{identity}@{sender.domain}>"
        message["Auto-Submitted"] = "auto-generated"
        message.set_content(letter.body, cte="quoted-printable")
        return message

    def _accepted(self, item: Item, letter: Letter) -> None:
        now, store = self.services.now(), self.register.store
        with store.transaction():
            kept = item.payload | vars(letter) | {"sent_at": local(now).isoformat(timespec="seconds")}
            self.register.outbox.sent(item, kept)
            if item.ticket is None:
                self.register.alerts.clear(f"mail:staff:{item.recipient}")
            elif notice := self._still_owed(item):  # it may have moved on while the server was answering
                # Another system's clock may be ahead of ours, and no notice can precede its cause.
                at = max(now, notice.cause.at) if notice.cause else notice.ticket.moment(now)
                event = SYSTEM.event(notice.event_type, at, method="email")
                self.register.tickets.add_event(item.ticket, event, max(now, at))

    def _refused(self, item: Item, refusal: smtp.Refused) -> None:
        now = self.services.now()
        if not refusal.permanent and now - item.created_at < GIVE_UP_AFTER:
            self.register.outbox.note(item, str(refusal))
            return
        self.register.outbox.give_up(item, str(refusal))
        if item.ticket is None:
            text = f"Egy munkatárs nem kapja meg az értesítéseket: {item.payload['to']} ({refusal})."
            self.register.alerts.set(f"mail:staff:{item.recipient}", text, now)
