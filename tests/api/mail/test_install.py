from bot.register.retention import erase_expired
from tests.support import ANNA, wait_for


def test_the_running_product_mails_a_fault_from_report_to_notice_and_erases_it_in_time(start_site, smtp, clock):
    site = start_site(**smtp.settings)
    report = {"kind": "fault_report", "fields": ANNA | {"contact": "anna@example.com"}}
    path = f"/api/tickets/{site.api.post('/api/tickets', json=report).json()['number']}"
    wait_for(lambda: site.api.get(path).json()["events"])
    site.api.post(f"{path}/events", json={"type": "repaired"}).raise_for_status()
    wait_for(lambda: site.api.get(path).json()["status"] == "closed")
    assert [message["Subject"].split(":")[0] for message in smtp.received] == [
        "Megkaptuk hibabejelentését",
        "A hibát kijavítottuk",
    ]

    clock.advance(days=3 * 365)
    erase_expired(site.services.register, site.services.terms, clock())
    assert site.api.get(path).status_code == 404
