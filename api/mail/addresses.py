"""Which addresses may be written to, and which of them lead to the same mailbox."""

import re

from bot.contacts import email_address
from bot.terms.bodies import Bodies
from bot.terms.profile import Profile

# Narrower than the standard: "%" and "!" can route a letter elsewhere, and "=?" starts an encoded word in a header.
_LOCAL_PART = re.compile(r"[\w.+'-]+@", re.ASCII)


def sendable(text: str) -> str | None:
    """The address in the form that SMTP takes, or None unless the text is exactly one address."""
    address = email_address(text, for_smtp=True)
    return address if address and _LOCAL_PART.match(address) else None


def mailbox_of(address: str) -> str:
    """Letter case and a +tag never make another mailbox, nor do dots at Gmail."""
    name, _, domain = address.lower().rpartition("@")
    name = name.partition("+")[0]
    if domain in ("gmail.com", "googlemail.com"):
        name, domain = name.replace(".", ""), "gmail.com"
    return f"{name}@{domain}"


def display_only(profile: Profile, bodies: Bodies) -> set[str]:
    """The mailboxes that the bot shows to subscribers, who may then give one as their own."""
    shown = [profile.office.email, *(body.email for body in (*bodies.authorities.values(), *bodies.boards))]
    return {mailbox_of(address) for address in shown if address}
