"""The phone line, through Twilio Voice webhooks."""

from fastapi import FastAPI

from api.services import Services


def install(app: FastAPI, services: Services) -> None:
    if services.settings.twilio_auth_token:
        from api.channels.voice import webhook  # brings twilio, which only this channel needs

        app.include_router(webhook.router(services, app.state.gateway), include_in_schema=False)
