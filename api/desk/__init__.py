"""The staff's pages, at /desk."""

import typer
from fastapi import FastAPI

from api.desk.clusters import watch_clusters
from api.desk.pages import (
    access,
    batches,
    calls,
    chats,
    colleagues,
    files,
    learning,
    letters,
    mass_repair,
    messages,
    new_ticket,
    outages,
    owners,
    penalties,
    queue,
    reports,
    static,
    subscribers,
    ticket,
    visits,
)
from api.services import Services

PAGES = (
    access,
    batches,
    calls,
    chats,
    colleagues,
    files,
    learning,
    letters,
    messages,
    new_ticket,
    outages,
    mass_repair,  # after `outages`, whose /dismiss is no outage's number
    owners,
    penalties,
    queue,
    reports,
    static,
    subscribers,
    ticket,
    visits,
)


def install(app: FastAPI, services: Services) -> None:
    for page in PAGES:
        app.include_router(page.router, include_in_schema=False)
    app.include_router(files.download_router, include_in_schema=False)
    services.jobs.add("clusters", 30, lambda: watch_clusters(services))
    staff = services.register.staff
    if services.own_url and not staff.everyone():
        link = access.link_url(services, staff.new_link(services.now(), manager=True), services.own_url)
        typer.echo(f"The desk has no account yet. Open this link, good for one day, to create the first:\n{link}")
