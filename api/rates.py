"""Rate limits. One address may be a whole village, so it gets far more than one conversation does."""

import time
from ipaddress import IPv6Address, ip_address, ip_network

from fastapi import HTTPException, Request
from limits import RateLimitItem, parse
from limits.storage import MemoryStorage
from limits.strategies import FixedWindowRateLimiter

PER_CONVERSATION = parse("60/minute")
TOO_FAST = "Túl sok üzenet érkezett rövid idő alatt. Kérem, próbálja újra egy perc múlva."


def client_of(request: Request) -> str:
    """Uvicorn has already put the address that a trusted proxy forwarded here. An IPv6 home has a whole /64."""
    host = request.client.host if request.client else "unknown"
    try:
        address = ip_address(host)
    except ValueError:
        return host
    if isinstance(address, IPv6Address):
        return str(address.ipv4_mapped or ip_network(f"{address}/64", strict=False))
    return host


class Rates:
    def __init__(self, per_client: str) -> None:
        self._per_client = None if per_client == "off" else parse(per_client)
        self._limiter = FixedWindowRateLimiter(MemoryStorage())

    def check(self, limit: RateLimitItem, *key: str) -> None:
        """Counts one use, and raises a 429 past the limit."""
        if self._per_client and not self._limiter.hit(limit, *key):
            wait = self._limiter.get_window_stats(limit, *key).reset_time - time.time()
            raise HTTPException(429, TOO_FAST, headers={"Retry-After": str(max(1, round(wait)))})

    def check_client(self, request: Request) -> None:
        self.check_caller("client", client_of(request))

    def check_caller(self, *key: str) -> None:
        """Each key has the rate of one address to itself."""
        if self._per_client:
            self.check(self._per_client, *key)

    def check_conversation(self, channel: str, sender: str) -> None:
        self.check(PER_CONVERSATION, "conversation", channel, sender)
