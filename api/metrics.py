"""Prometheus metrics. No label holds anything about a subscriber."""

from prometheus_client import Counter, Gauge, Histogram, generate_latest

from api.services import Services
from bot.register.queue import Queue

TURNS = Histogram("ugyelet_turn_seconds", "Time to answer a message", ["channel"])
FAILED_TURNS = Counter("ugyelet_failed_turns", "Messages answered with 'nothing was recorded'")
_OPEN = Gauge("ugyelet_open_tickets", "Tickets that are not closed")
_OVERDUE = Gauge("ugyelet_overdue_tickets", "Open tickets whose next deadline has passed")
_OUTBOX = Gauge("ugyelet_outbox_pending", "Messages waiting to be sent")


def exposition(services: Services) -> bytes:
    counts = Queue(services.register.tickets, services.terms.profile.office, services.now()).counts()
    _OPEN.set(counts["open"])
    _OVERDUE.set(counts["overdue"])
    _OUTBOX.set(services.register.outbox.pending())
    return generate_latest()
