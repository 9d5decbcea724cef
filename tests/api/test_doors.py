"""One story through every door gives one and the same ticket.

A slow line is reported, becomes an outage before its deadline and is reported again with an e-mail address. It is
repaired two started days late.
"""

import pytest

from bot.register.subscribers import Subscriber
from tests.staff import Clerk
from tests.support import ANNA

SLOW = ANNA | {"service": "internet", "severity": "degraded", "description": "Nagyon lassú az internet"}
WORSE = {"severity": "outage", "contact": "anna@example.com"}
WHO = "Kiss Anna vagyok, 104233, 8000 Székesfehérvár, Fő utca 12."
NUMBER = "H-2026-000001"


def tell(site, text, sender):
    assert site.say(text, sender)[-1]["custom"]["asking"] == "confirm"


def by_chat(site):
    tell(site, f"Nagyon lassú az internet. {WHO} 06301234567", "first")
    site.say("igen", "first")
    yield
    tell(site, f"Egyáltalán nincs internet. {WHO} anna@example.com", "second")
    site.say("igen", "second")


def by_a_chat_left_unconfirmed(site):
    tell(site, f"Nagyon lassú az internet. {WHO} 06301234567", "first")
    site.assistant.gateway.end("rest", "first")
    with Clerk(site) as clerk:
        clerk.join()
        clerk.step(NUMBER, "confirmed", note="Visszahívtam")
        yield
        clerk.sign_in()
        clerk.step(NUMBER, "reported_again", **WORSE)


def at_the_desk(site):
    with Clerk(site) as clerk:
        clerk.join()
        clerk.form_in(clerk.get("/desk/new"), "report").send(**SLOW)
        yield
        clerk.sign_in()
        asked = clerk.form_in(clerk.get("/desk/new"), "report").send(**SLOW | WORSE)
        clerk.form_in(asked, "report").send(same_as=NUMBER)


def through_the_api(site):
    site.api.post("/api/tickets", json={"kind": "fault_report", "fields": SLOW})
    yield
    site.api.post(f"/api/tickets/{NUMBER}/events", json={"type": "reported_again", "fields": WORSE})


@pytest.mark.parametrize("door", [by_chat, by_a_chat_left_unconfirmed, at_the_desk, through_the_api])
def test_the_same_story_gives_the_same_ticket(site, clock, door):
    site.services.register.subscribers.replace_all(
        [Subscriber("104233", "Kiss Anna", ANNA["address"], monthly_fee=6000)]
    )
    story = door(site)
    for moment in ("2026-11-02T10:00", "2026-11-03T10:00"):
        clock.set(moment)
        next(story, None)
    clock.set("2026-11-06T11:00")
    for step in ("repaired", "notified"):
        site.api.post(f"/api/tickets/{NUMBER}/events", json={"type": step}).raise_for_status()

    [ticket] = site.tickets()
    assert ticket["fields"].pop("description").startswith(SLOW["description"])
    assert ticket["fields"] == ANNA | WORSE | {"service": "internet", "monthly_fee": 6000}
    assert (ticket["status"], ticket["verified"], ticket["unfinished"]) == ("closed", True, False)
    assert (ticket["deadlines"]["repair"]["due"], ticket["penalty"]["total"]) == ("2026-11-05T10:00:00+01:00", 3200)
