from contextlib import closing

import pytest

from tests.api.post.twilio import TwilioStandIn
from tests.mail_server import MailServer
from tests.staff import Books, Clerk
from tests.support import wait_for


class Office:
    def __init__(self, site):
        self.site, self.services, self.books = site, site.services, Books(site.services)

    def clerk(self):
        clerk = Clerk(self.site)
        clerk.join()
        return clerk

    def colleague(self):
        staff, clerk = self.services.register.staff, Clerk(self.site)
        token = staff.new_link(self.services.now(), maker=staff.everyone()[0])
        clerk.join("marta", "Minta Márta", f"/desk/setup?token={token}")
        return clerk

    def write(self, number, text="Holnap megyünk.", **headers):
        return self.site.api.post(f"/api/tickets/{number}/messages", json={"text": text}, headers=headers)

    def settle(self):
        for courier in self.services.couriers.values():
            courier.wake()
        wait_for(lambda: self.services.register.outbox.pending() == 0)

    def messages(self, number):
        return self.site.api.get(f"/api/tickets/{number}/messages").raise_for_status().json()["items"]

    def fate_of(self, number, text="Holnap megyünk."):
        return [(message["channel"], message["state"]) for message in self.messages(number) if message["text"] == text]


@pytest.fixture
def smtp():
    with MailServer() as server:
        yield server


@pytest.fixture
def twilio():
    with closing(TwilioStandIn()) as stand_in:
        yield stand_in


@pytest.fixture
def open_office(start_site, smtp, twilio):
    return lambda **overrides: Office(start_site(**smtp.settings | twilio.settings | overrides))


@pytest.fixture
def office(open_office):
    return open_office()
