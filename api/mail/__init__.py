"""E-mail to subscribers and staff. Without an SMTP server nothing is queued, and the desk shows whom to call."""

from functools import partial

from fastapi import FastAPI

from api.services import Services


def listen(services: Services) -> None:
    """Queues the notices that tickets call for, on every channel. Only a serving process sends them."""
    # Here and below, since `api.post` imports this package for its letters and addresses.
    from api.mail import staff
    from api.post import notices

    listeners = services.register.tickets.listeners
    listeners.append(partial(notices.queue, services))
    if services.settings.smtp_host and services.settings.staff_emails:
        listeners.append(partial(staff.note_arrival, services))


def install(app: FastAPI, services: Services) -> None:
    from api.mail import staff
    from api.mail.delivery import MailCarrier
    from api.post.courier import employ, forget_alerts

    listen(services)
    forget_alerts(services, "mail")
    if services.settings.smtp_host:
        employ(services, MailCarrier(services), "mail")
        if services.settings.staff_emails:
            services.jobs.add("staff_mail", 10, partial(staff.keep_informed, services))
