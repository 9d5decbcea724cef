"""Fetching what subscribers attach. Meta's links expire, so a file is stored as soon as its message is."""

import time
from datetime import timedelta

import httpx

from api.files.allowance import check_allowance
from api.files.checking import MAX_FILE, Refused, accept
from api.services import Services
from bot.register.messages import Message, NewFile

METAS_HOSTS = (".fbcdn.net", ".fbsbx.com")
GIVE_UP_AFTER = timedelta(hours=1)
_MOST_REDIRECTS, _MOST_SECONDS = 3, 60
_NOT_FETCHED = "A mellékletet nem sikerült letölteni."


class Downloads:
    def __init__(self, services: Services) -> None:
        self.services, self.register = services, services.register
        self._graph = httpx.URL(services.settings.messenger_graph_url)
        self._client = httpx.Client(timeout=10, trust_env=False)

    def fetch_all(self) -> None:
        for message in self.register.messages.with_files_to_fetch():
            urls, refused = list(message.parts["to_fetch"]), list(message.parts.get("refused", []))
            while urls and self._fetch_one(message, urls, refused):
                pass

    def _fetch_one(self, message: Message, urls: list[str], refused: list[str]) -> bool:
        """Takes the first of `urls` off, unless it is worth another try."""
        file = None
        try:
            fetched = self._download(urls[0])
            check_allowance(self.services, message.channel, message.address, [fetched])
            file = fetched
        except Refused as refusal:
            refused.append(str(refusal))
        except (httpx.HTTPError, httpx.InvalidURL):
            if self.services.now() - message.at < GIVE_UP_AFTER:
                return False
            refused.append(_NOT_FETCHED)
        del urls[0]
        with self.register.store.transaction():
            if file:
                self.register.messages.attach(message.id, file)
            self.register.messages.rewrite(message.id, to_fetch=urls or None, refused=refused or None)
        return True

    def _download(self, address: str) -> NewFile:
        url, until = httpx.URL(address), time.monotonic() + _MOST_SECONDS
        for _ in range(_MOST_REDIRECTS + 1):
            if not self._is_metas(url):
                break
            with self._client.stream("GET", url) as response:
                if response.next_request:
                    url = response.next_request.url
                    continue
                if response.is_client_error and response.status_code != 429:
                    break
                content = bytearray()
                for piece in response.raise_for_status().iter_bytes():
                    content += piece
                    if len(content) > MAX_FILE:
                        break
                    if time.monotonic() > until:
                        raise httpx.ReadTimeout("too slow")
            return accept(url.path, bytes(content))
        raise Refused(_NOT_FETCHED)

    def _is_metas(self, url: httpx.URL) -> bool:
        """A link that a subscriber shares comes in the same field, and must not make us call into our own network."""
        is_the_graph = (url.scheme, url.host) == (self._graph.scheme, self._graph.host)
        return is_the_graph or (url.scheme == "https" and url.host.endswith(METAS_HOSTS))
