"""E-mail's carrier: a message of the outbox as a letter, handed to the mail server."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from email.headerregistry import Address
from email.message import EmailMessage
from email.policy import SMTP as SMTP_POLICY
from functools import partial
from hashlib import sha256
from smtplib import SMTP

from api.mail import smtp
from api.mail.letters import Letter, write
from api.post.carrier import Deliver, Down, Failed, Outcome, Retry, Sent
from api.services import Services
from bot.register.messages import Message
from bot.register.outbox import Item
from bot.terms.calendar import local

UNSURE_TRIES = 3  # each may have put a copy in the mailbox


class MailCarrier:
    name, title, at_once, give_up_after = "mail", "E-mail", 1, timedelta(days=3)

    def __init__(self, services: Services) -> None:
        self.services, self.messages = services, services.register.messages

    @contextmanager
    def connected(self) -> Iterator[Deliver]:
        try:
            with smtp.connected(self.services.settings) as server:
                yield partial(self._deliver, server)
        except smtp.ServerTrouble as trouble:
            alert = f"Nem megy ki e-mail: a levelezőkiszolgáló nem használható ({trouble}). A levelek várakoznak."
            raise Down(alert) from trouble

    def _deliver(self, server: SMTP, item: Item) -> Outcome:
        message = self.messages.get(item.message) if item.message else None
        email = self._email(item, message)
        try:
            smtp.send(server, email)
        except smtp.Refused as refusal:
            return Failed(str(refusal)) if refusal.permanent else Retry(str(refusal))
        except smtp.Unanswered as silence:
            if item.attempts + 1 < UNSURE_TRIES:
                raise
            return Failed(f"nem tudni, megérkezett-e: {silence}")
        return Sent({"message_id": email["Message-ID"], "subject": email["Subject"]})

    def _email(self, item: Item, message: Message | None) -> EmailMessage:
        sender = Address(self.services.terms.profile.name, addr_spec=self.services.settings.mail_from)
        letter = self._letter(item, message)
        # The same on every try, so that a mailbox can drop the second copy that a crash may cause.
        identity = sha256(f"{item.payload.get('key')}{item.message or ''}{item.created_at}".encode()).hexdigest()[:32]
        email = EmailMessage(SMTP_POLICY.clone(cte_type="7bit", max_line_length=76))
        email["From"], email["To"], email["Subject"] = sender, item.payload["to"], letter.subject
        email["Date"], email["Message-ID"] = local(self.services.now()), f"<{identity}@{sender.domain}>"
        if message is None or message.author.kind == "system":
            email["Auto-Submitted"] = "auto-generated"
        email.set_content(letter.body, cte="quoted-printable")
        for file, content in filter(
            None, (self.messages.content(file.id) for file in (message.files if message else ()))
        ):
            email.add_attachment(content, *file.type.split("/", 1), filename=file.name)
        return email

    def _letter(self, item: Item, message: Message | None) -> Letter:
        """A notice and a letter to staff are whole; anything else is put between a greeting and a signature."""
        if message is None or "event_type" in item.payload:
            return Letter(item.payload["subject"], item.payload["body"])
        return write(self.services, "message", message=message)
