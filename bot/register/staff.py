"""Clerks' accounts and sessions, and the one-time links that set a password. Of a token, only a digest is kept."""

import secrets
import threading
from dataclasses import dataclass
from datetime import datetime, timedelta
from hashlib import sha256

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from bot.register.store import Row, Store, stamp
from bot.terms.events import Actor
from bot.text import fold

SHORTEST_PASSWORD = 10
LINK_LIFE = timedelta(hours=24)
IDLE_LIFE = timedelta(hours=12)
LONGEST_LIFE = timedelta(days=7)
LOCK_OUT = timedelta(minutes=15)
TRIES_PER_NAME_AND_CLIENT, TRIES_PER_CLIENT, TRIES_PER_NAME = 5, 30, 100

_HASHER = PasswordHasher()
_HASHING = threading.Semaphore(2)  # each hash takes 64 MB


class Refused(Exception):
    """The reason is in Hungarian: clerks read it."""


class TooManyTries(Refused):
    pass


@dataclass(frozen=True)
class Clerk:
    id: int
    login: str
    name: str
    manager: bool  # may invite and shut out colleagues
    active: bool

    @property
    def actor(self) -> Actor:
        return Actor("clerk", str(self.id), self.name)


@dataclass(frozen=True)
class Link:
    clerk: Clerk | None  # None: it opens a new account
    manager: bool


@dataclass(frozen=True)
class OpenLink:
    digest: str
    invited: str | None  # None: it opens a new account
    manager: bool
    maker: str | None  # None: the operator
    expires_at: datetime


class Staff:
    def __init__(self, store: Store) -> None:
        self.store = store

    def everyone(self) -> list[Clerk]:
        return [_clerk(row) for row in self.store.rows("SELECT * FROM staff ORDER BY active DESC, login")]

    def named(self, login: str) -> Clerk | None:
        row = self.store.row("SELECT * FROM staff WHERE login = ?", [_plain(login)])
        return _clerk(row) if row else None

    def new_link(
        self,
        now: datetime,
        clerk: Clerk | None = None,
        *,
        manager: bool = False,
        maker: Clerk | None = None,
        token: str | None = None,
    ) -> str:
        """It ends when its `maker` is shut out."""
        token = token or secrets.token_urlsafe(32)
        row = {"digest": _digest(token), "clerk": clerk and clerk.id, "manager": manager, "maker": maker and maker.id}
        with self.store.transaction():
            self.store.execute("DELETE FROM staff_links WHERE expires_at <= ? OR clerk = ?", [stamp(now), row["clerk"]])
            self.store.insert("staff_links", row | {"expires_at": stamp(now + LINK_LIFE)})
        return token

    def open_links(self, now: datetime) -> list[OpenLink]:
        rows = self.store.rows(
            "SELECT digest, invited.name AS invited, links.manager, maker.name AS maker, expires_at"
            " FROM staff_links links LEFT JOIN staff invited ON invited.id = links.clerk"
            " LEFT JOIN staff maker ON maker.id = links.maker WHERE expires_at > ? ORDER BY expires_at",
            [stamp(now)],
        )
        return [OpenLink(expires_at=datetime.fromisoformat(row.pop("expires_at")), **row) for row in rows]

    def cancel_link(self, digest: str) -> None:
        self.store.execute("DELETE FROM staff_links WHERE digest = ?", [digest])

    def link(self, token: str, now: datetime) -> Link:
        sql = (
            "SELECT staff.*, staff_links.manager AS makes_manager FROM staff_links LEFT JOIN staff ON id = clerk"
            " WHERE digest = ? AND expires_at > ?"
        )
        if row := self.store.row(sql, [_digest(token), stamp(now)]):
            return Link(_clerk(row) if row["id"] else None, bool(row["makes_manager"]))
        raise Refused(
            "Ez a hivatkozás lejárt, vagy már felhasználták. Kérjen újat a vezetőjétől vagy az üzemeltetőtől."
        )

    def use_link(self, token: str, login: str, name: str, password: str, now: datetime) -> str:
        """Opens the account or resets its password, and returns a session's token."""
        self.link(token, now)
        hashed = _hashed(password)
        with self.store.transaction():
            link = self.link(token, now)
            self.store.execute("DELETE FROM staff_links WHERE digest = ?", [_digest(token)])
            if link.clerk:
                return self._set_password(link.clerk, hashed, now)
            if self.named(login):
                raise Refused("Ez a felhasználónév már foglalt.")
            if not self.everyone():  # every start before the first account printed a link of its own
                self.store.execute("DELETE FROM staff_links")
            row = {"login": _plain(login), "name": name, "password": hashed, "manager": link.manager, "active": True}
            return self._start_session(self.store.insert("staff", row).lastrowid, now)

    def sign_in(self, login: str, password: str, client: str, now: datetime) -> str:
        clerk_id = self._authenticate(login, password, client, now, "Hibás felhasználónév vagy jelszó.")
        return self._start_session(clerk_id, now)

    def change_password(self, clerk: Clerk, old: str, new: str, client: str, now: datetime) -> str:
        """Ends the clerk's sessions, and returns a new one's token."""
        self._authenticate(clerk.login, old, client, now, "Hibás a jelenlegi jelszó.")
        return self._set_password(clerk, _hashed(new), now)

    def signed_in(self, token: str, now: datetime) -> Clerk | None:
        sql = (
            "SELECT staff.* FROM staff_sessions JOIN staff ON id = clerk"
            " WHERE digest = ? AND active AND seen_at > ? AND started_at > ?"
        )
        row = self.store.row(sql, [_digest(token), stamp(now - IDLE_LIFE), stamp(now - LONGEST_LIFE)])
        return _clerk(row) if row else None

    def keep_alive(self, token: str, now: datetime) -> None:
        """Writes at most twice an hour, so that reading a page does not wait for the disk."""
        stale = [_digest(token), stamp(now - timedelta(minutes=30))]
        if self.store.row("SELECT 1 FROM staff_sessions WHERE digest = ? AND seen_at < ?", stale):
            self.store.execute("UPDATE staff_sessions SET seen_at = ? WHERE digest = ?", [stamp(now), _digest(token)])

    def sign_out(self, token: str) -> None:
        self.store.execute("DELETE FROM staff_sessions WHERE digest = ?", [_digest(token)])

    def shut_out(self, clerk: Clerk) -> None:
        """The account stays, as the author of its events. A new link lets the clerk in again."""
        with self.store.transaction():
            self.store.execute("UPDATE staff SET active = 0 WHERE id = ?", [clerk.id])
            self.store.execute("DELETE FROM staff_links WHERE maker = ?", [clerk.id])
            self._revoke(clerk)

    def _authenticate(self, login: str, password: str, client: str, now: datetime, refusal: str) -> int:
        who = {"login": _digest(_plain(login)), "client": client}  # a password is sometimes typed as the name
        self._count_try(who, now)
        row = self.store.row("SELECT * FROM staff WHERE login = ? AND active", [_plain(login)])
        if not _verified(row["password"] if row else None, password) or row is None:
            raise Refused(refusal)
        self.store.execute("DELETE FROM sign_in_tries WHERE login = :login AND client = :client", who)
        return int(row["id"])

    def _count_try(self, who: Row, now: datetime) -> None:
        """Before the password is checked, so that tries made at the same moment count too."""
        with self.store.transaction():
            self.store.execute("DELETE FROM sign_in_tries WHERE at <= ?", [stamp(now - LOCK_OUT)])
            sql = (
                f"SELECT total(login = :login AND client = :client) >= {TRIES_PER_NAME_AND_CLIENT}"
                f" OR total(client = :client) >= {TRIES_PER_CLIENT} OR total(login = :login) >= {TRIES_PER_NAME}"
                " FROM sign_in_tries"
            )
            if self.store.value(sql, who):
                raise TooManyTries(
                    f"Túl sok sikertelen próbálkozás. Próbálja újra {LOCK_OUT.seconds // 60} perc múlva."
                )
            self.store.insert("sign_in_tries", who | {"at": stamp(now)})

    def _set_password(self, clerk: Clerk, hashed: str, now: datetime) -> str:
        with self.store.transaction():
            self.store.execute("UPDATE staff SET password = ?, active = 1 WHERE id = ?", [hashed, clerk.id])
            self._revoke(clerk)
            return self._start_session(clerk.id, now)

    def _revoke(self, clerk: Clerk) -> None:
        for table in ("staff_sessions", "staff_links"):
            self.store.execute(f"DELETE FROM {table} WHERE clerk = ?", [clerk.id])

    def _start_session(self, clerk_id: int | None, now: datetime) -> str:
        token = secrets.token_urlsafe(32)
        row = {"digest": _digest(token), "clerk": clerk_id, "started_at": stamp(now), "seen_at": stamp(now)}
        with self.store.transaction():
            self.store.execute("DELETE FROM staff_sessions WHERE seen_at <= ?", [stamp(now - IDLE_LIFE)])
            self.store.insert("staff_sessions", row)
        return token


def _clerk(row: Row) -> Clerk:
    return Clerk(row["id"], row["login"], row["name"], bool(row["manager"]), bool(row["active"]))


def _plain(login: str) -> str:
    return fold(login.strip())


def _digest(token: str) -> str:
    return sha256(token.encode()).hexdigest()


def _hashed(password: str) -> str:
    if len(password) < SHORTEST_PASSWORD:
        raise Refused(f"A jelszó legyen legalább {SHORTEST_PASSWORD} karakter hosszú.")
    with _HASHING:
        return _HASHER.hash(password)


def _verified(hashed: str | None, password: str) -> bool:
    with _HASHING:
        if hashed is None:
            _HASHER.hash(password)  # an unknown name takes as long as a wrong password
            return False
        try:
            return _HASHER.verify(hashed, password)
        except VerificationError:
            return False
