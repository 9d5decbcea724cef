"""The chats that need a clerk, as the desk names them."""

from dataclasses import dataclass
from datetime import datetime

from api.channels.traits import traits
from api.services import Services
from api.takeover import known_of
from bot.register.staff import Clerk
from bot.register.threads import Thread

MOST_CALLS = 3  # of each kind on top of every page; the list of chats has them all


@dataclass(frozen=True)
class Chat:
    thread: Thread
    name: str
    last_words: str
    at: datetime | None  # of those
    call: str = ""  # why it wants attention; the desk rings once for each


def chat_of(services: Services, thread: Thread, call: str = "") -> Chat:
    said = [one for one in services.register.messages.of_thread(thread, 30) if one.direction == "in" and one.text]
    name = known_of(services, thread).get("name") or thread.name or "Névtelen látogató"
    return Chat(thread, name, said[-1].text if said else "", said[-1].at if said else None, call)


def calling(services: Services, clerk: Clerk) -> list[Chat]:
    """Those who ask for a person, and those who have written to this clerk."""
    register = services.register
    asking = register.threads.asking()[:MOST_CALLS]
    chats = [chat_of(services, thread, f"{thread.id} {thread.asked_at}") for thread in asking]
    for lines in register.messages.unanswered():
        thread = register.threads.get(lines[0].thread) if traits(lines[0].channel).live else None
        if thread and thread.held_by(services.now()) == clerk.actor:
            chats.append(chat_of(services, thread, f"{thread.id} {lines[-1].id}"))
    return chats[: len(asking) + MOST_CALLS]
