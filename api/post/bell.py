"""Waking the requests that wait for news: those of open widgets."""

import asyncio
import threading
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress

BETWEEN_POLLS = 10.0  # seconds for which someone who has stopped waiting still counts as there


class Listener:
    def __init__(self) -> None:
        self._loop, self._rung = asyncio.get_running_loop(), asyncio.Event()

    def wake(self) -> None:
        with suppress(RuntimeError):  # the loop has closed
            self._loop.call_soon_threadsafe(self._rung.set)

    async def wait(self, seconds: float) -> bool:
        """Whether it was rung."""
        try:
            await asyncio.wait_for(self._rung.wait(), seconds)
        except TimeoutError:
            return False
        self._rung.clear()
        return True


class Bell:
    def __init__(self) -> None:
        self.closing = False
        self._lock = threading.Lock()
        self._listeners: dict[tuple[str, str], set[Listener]] = defaultdict(set)
        self._left: dict[tuple[str, str], float] = {}  # oldest first

    @contextmanager
    def listening(self, channel: str, address: str) -> Iterator[Listener]:
        """Begin to listen before looking for news, so that none falls between the two."""
        name, listener = (channel, address), Listener()
        with self._lock:
            self._listeners[name].add(listener)
        try:
            yield listener
        finally:
            with self._lock:
                self._leave(name, listener)

    def ring(self, channel: str, address: str) -> None:
        """From any thread."""
        with self._lock:
            listeners = list(self._listeners.get((channel, address), ()))
        for listener in listeners:
            listener.wake()

    def listeners(self, channel: str, address: str) -> int:
        return len(self._listeners.get((channel, address), ()))

    def is_heard(self, channel: str, address: str) -> bool:
        left = self._left.get((channel, address))
        return bool(self.listeners(channel, address)) or (left is not None and time.monotonic() - left < BETWEEN_POLLS)

    def close(self) -> None:
        """The server is stopping, and must not wait for those who wait."""
        self.closing = True
        for name in list(self._listeners):
            self.ring(*name)

    def _leave(self, name: tuple[str, str], listener: Listener) -> None:
        self._listeners[name].discard(listener)
        if not self._listeners[name]:
            del self._listeners[name]
        self._left.pop(name, None)
        self._left[name] = now = time.monotonic()
        while now - self._left[oldest := next(iter(self._left))] > BETWEEN_POLLS:
            del self._left[oldest]
