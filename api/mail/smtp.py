"""Talking to the mail server, and telling its refusals apart."""

import re
import smtplib
import ssl
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from email.message import EmailMessage

from api.settings import Settings

TIMEOUT_SECONDS = 30
DATA_TIMEOUT_SECONDS = 600  # RFC 5321: giving up sooner tends to deliver a letter twice
_NOT_ABOUT_THE_LETTER = (421, 530, 535)  # shutting down; login needed; login failed
# Refusals of us rather than of the letter: relaying, a quota, the sender, the client, or a login that is wanted.
_ABOUT_US = re.compile(
    r"relay\w* (access )?(denied|not permitted)|unable to relay|\b5\.4\.5\b|sending (limit|quota)|SendAsDenied"
    r"|sender (address )?(rejected|verify failed)|client host rejected|address is not verified|auth\w* (is )?required",
    re.IGNORECASE,
)


class ServerTrouble(Exception):
    """No letter can go until the server, or our settings for it, are put right."""


class Unanswered(ServerTrouble):
    """The server fell silent over a letter, which it may have delivered."""


class Refused(Exception):
    """The server works, but does not take this letter."""

    def __init__(self, reply: str, permanent: bool) -> None:
        super().__init__(reply)
        self.permanent = permanent


@contextmanager
def connected(settings: Settings) -> Iterator[smtplib.SMTP]:
    # Without a name of our own, smtplib would ask DNS for one before every connection.
    host, port, name = settings.smtp_host or "", settings.smtp_port, (settings.mail_from or "").partition("@")[2]
    with _as_trouble():
        if settings.smtp_security == "tls":
            server: smtplib.SMTP = smtplib.SMTP_SSL(
                host, port, name, timeout=TIMEOUT_SECONDS, context=ssl.create_default_context()
            )
        else:
            server = smtplib.SMTP(host, port, name, timeout=TIMEOUT_SECONDS)
    with closing(server):
        with _as_trouble():
            if settings.smtp_security == "starttls":
                server.starttls(context=ssl.create_default_context())  # smtplib's own default checks no certificate
            if settings.smtp_user:
                server.login(settings.smtp_user, settings.smtp_password or "")
        yield server
        with suppress(OSError):
            server.quit()


def offer_sender(server: smtplib.SMTP, sender: str) -> None:
    """Begins a letter and drops it: a server that wants a login, or another sender, mostly says so here."""
    with _as_trouble():
        server.ehlo_or_helo_if_needed()
        code, text = server.mail(sender)
        if code != 250:
            raise ServerTrouble(_reply(code, text))
        server.rset()


def send(server: smtplib.SMTP, message: EmailMessage) -> None:
    """Returns once the server has accepted the message."""
    with _as_trouble():
        try:
            if server.sock:
                server.sock.settimeout(DATA_TIMEOUT_SECONDS)
            server.send_message(message)
        except smtplib.SMTPServerDisconnected as error:
            if isinstance(error.__context__, TimeoutError):
                raise Unanswered(str(error)) from error
            raise
        except smtplib.SMTPRecipientsRefused as error:
            raise _refusal(*next(iter(error.recipients.values()))) from error
        except smtplib.SMTPDataError as error:
            raise _refusal(error.smtp_code, error.smtp_error) from error


def _refusal(code: int, text: bytes | str) -> Exception:
    reply = _reply(code, text)
    if code in _NOT_ABOUT_THE_LETTER or _ABOUT_US.search(reply):
        return ServerTrouble(reply)
    return Refused(reply, permanent=code >= 500)


def _reply(code: int, text: bytes | str) -> str:
    words = (text.decode(errors="replace") if isinstance(text, bytes) else text).split()
    return f"{code} {' '.join(words)}"[:200]


@contextmanager
def _as_trouble() -> Iterator[None]:
    try:
        yield
    except smtplib.SMTPResponseException as error:
        raise ServerTrouble(_reply(error.smtp_code, error.smtp_error)) from error
    except UnicodeError as error:
        raise ServerTrouble("a kiszolgáló nevében vagy a belépési adatokban nem megengedett karakter van") from error
    except OSError as error:
        raise ServerTrouble(str(error)) from error
