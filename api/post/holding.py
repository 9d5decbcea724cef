"""A clerk who writes into a chat holds it for a while, so that the bot does not answer in their place."""

from datetime import timedelta

from api.channels.traits import traits
from api.services import Services
from bot.register.messages import BOT
from bot.register.threads import Thread
from bot.terms.events import Actor

IN_A_PASSING_CHAT = timedelta(minutes=15)  # from the clerk's last line; a visitor does not wait longer


def hold(services: Services, thread: Thread, clerk: Actor) -> None:
    """The bot's replies that have not left are dropped, unless they tell a ticket's number."""
    register, pause = services.register, timedelta(minutes=services.settings.messenger_pause_minutes)
    with register.store.transaction():
        register.threads.hold(
            thread, clerk, services.now() + (pause if traits(thread.channel).lasting else IN_A_PASSING_CHAT)
        )
        for item in register.outbox.waiting_for(thread.channel, thread.address):
            message = register.messages.get(item.message) if item.message else None
            if message is None or (message.author == BOT and "ticket" not in message.parts.get("custom", {})):
                register.outbox.overtake(item)
        register.store.after_commit(lambda: services.bell.ring(thread.channel, thread.address))
