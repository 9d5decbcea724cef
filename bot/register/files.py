"""Files by their ticket, and how many have come. Each belongs to a message."""

from collections.abc import Sequence
from datetime import datetime

from bot.register.messages import INTERNAL, File, Message, Messages, NewFile
from bot.register.store import Store, stamp
from bot.register.threads import Thread, Threads
from bot.terms.events import Actor


class Files:
    def __init__(self, store: Store) -> None:
        self.store, self._threads, self._messages = store, Threads(store), Messages(store)

    def keep(self, number: str, by: Actor, files: Sequence[NewFile], now: datetime, key: str | None = None) -> Message:
        """For staff only: a scanned letter, a work sheet. Once for a `key`."""
        with self.store.transaction():
            if key and (earlier := self._messages.by_key(key)):
                return earlier
            thread = self._threads.open(INTERNAL, number)
            kept = self._messages.get(self._messages.add(thread, by, "", now, ticket=number, key=key, files=files))
        assert kept is not None
        return kept

    def of_ticket(self, number: str) -> list[tuple[Message, File]]:
        """Oldest first. A message that was sent again counts once."""
        messages = self._messages.of_ticket(number, internal=True)
        return [(message, file) for message in messages if "again" not in message.parts for file in message.files]

    def remove(self, file: File) -> None:
        with self.store.transaction():
            self.store.execute("DELETE FROM files WHERE id = ?", [file.id])
            self.store.execute(
                "DELETE FROM messages WHERE id = :id AND NOT EXISTS (SELECT 1 FROM files WHERE message = :id)"
                " AND (SELECT channel FROM threads WHERE id = thread) = :internal",
                {"id": file.message, "internal": INTERNAL},
            )

    def received_since(self, since: datetime, thread: Thread | None) -> tuple[int, int]:
        """The number of that thread's files, and the size of every subscriber's."""
        sql = (
            "SELECT count(*) FILTER (WHERE thread = ?) AS theirs, total(length(content)) AS size"
            " FROM files CROSS JOIN messages m ON m.id = message WHERE at >= ? AND author_kind = 'subscriber'"
        )
        (row,) = self.store.rows(sql, [thread and thread.id, stamp(since)])
        return row["theirs"], int(row["size"])
