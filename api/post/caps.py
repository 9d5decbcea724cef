"""How much may go to whom in any 24 hours. Anyone can file a ticket under a stranger's address or number."""

from api.mail.addresses import display_only, mailbox_of, sendable
from api.post.ways import Way
from api.services import Services
from bot.terms.calendar import DAY

# To one recipient: while fewer than so many messages of any kind have gone, one of this kind still may.
TO_ONE = {
    "mail": {"acknowledged": 5, "automatic": 10, "written": 50},
    "sms": {"acknowledged": 2, "automatic": 5, "written": 20},
}
UNVERIFIED_ACKNOWLEDGEMENTS = 500  # by e-mail; by SMS, half of the daily cap


def recipient_of(way: Way) -> str:
    return mailbox_of(sendable(way.address) or way.address) if way.channel == "mail" else way.address


def held_because(services: Services, way: Way, kind: str, verified: bool) -> str | None:
    if way.channel not in TO_ONE:
        return None
    outbox, since, recipient = services.register.outbox, services.now() - DAY, recipient_of(way)
    is_mail, sms_cap = way.channel == "mail", services.settings.sms_daily_cap
    if is_mail and (not sendable(way.address) or recipient in display_only(services.terms.profile, services.bodies)):
        return "A megadott e-mail-címre nem küldhető levél."
    if outbox.letters_to(recipient, since, way.channel) >= TO_ONE[way.channel][kind]:
        what = "címre egy napon belül túl sok levél" if is_mail else "számra egy napon belül túl sok SMS"
        return f"Erre a {what} ment, ezért ezt nem küldtük el."
    if not is_mail and outbox.queued_since(since, "sms") >= sms_cap:
        return f"Elfogyott a napi SMS-keret ({sms_cap} üzenet), ezért ezt nem küldtük el."
    if kind == "acknowledged" and not verified:
        most = UNVERIFIED_ACKNOWLEDGEMENTS if is_mail else sms_cap // 2
        if outbox.unverified_acknowledgements(since, way.channel) >= most:
            return "Egy napon belül túl sok azonosítatlan bejelentés érkezett, ezért ezt nem küldtük el."
    return None
