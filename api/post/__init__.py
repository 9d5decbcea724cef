"""Writing to subscribers: choosing the way, queueing, and the one courier that delivers on every channel."""
