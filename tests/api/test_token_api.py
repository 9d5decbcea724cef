import pytest

from api.guards import MAX_BODY
from tests.support import ANNA, TOKEN

FAULT = {"kind": "fault_report", "received_at": "2026-11-02T10:00:00+01:00", "fields": ANNA | {"severity": "outage"}}
ROUTES = [
    ("POST", "/webhooks/rest/webhook", {"sender": "a", "message": "szia"}),
    ("POST", "/model/parse", {"text": "szia"}),
    ("POST", "/webhooks/actions", {"next_action": "action_finish"}),
    ("GET", "/api/tickets", None),
    ("GET", "/api/tickets/H-2026-000001", None),
    ("POST", "/api/tickets", FAULT),
    ("POST", "/api/tickets/H-2026-000001/events", {"type": "note"}),
    ("GET", "/metrics", None),
]


@pytest.mark.parametrize("configured", [TOKEN, None])
def test_no_route_opens_without_the_token(start_site, configured):
    site = start_site(api_token=configured)
    for method, path, body in ROUTES:
        for token in ("", "wrong", "ékezet"):
            assert site.http.request(method, path, json=body, params={"token": token}).status_code == 401, path
    assert site.http.get("/api/tickets", params={"token": TOKEN}).status_code == (200 if configured else 401)


def test_a_conversation_ends_in_a_ticket_with_its_transcript(site):
    first = site.say("nincs internet, Kiss Anna vagyok, 104233, Mór, Fő utca 12., 06301234567")
    assert first[-1]["custom"] == {"asking": "confirm", "question": "Rendben van?"}
    assert first[-1]["recipient_id"] == "anna"
    number = site.say(first[-1]["buttons"][0]["payload"])[0]["custom"]["ticket"]
    ticket = site.api.get(f"/api/tickets/{number}").json()
    assert ticket["deadlines"] == {"repair": {"due": "2026-12-21T22:30:00+01:00", "source": "ÁSZF 3.2.4.1"}}
    assert (ticket["channel"], ticket["penalty"], ticket["events"]) == ("rest", None, [])
    assert [turn["user"][:5] for turn in ticket["transcript"]] == ["nincs", "Igen"]


def test_parsing_has_rasas_shape(site):
    parsed = site.api.post("/model/parse", json={"text": "nincs internet, az azonosítóm 004217"}).json()
    assert parsed["intent"]["name"] == parsed["intent_ranking"][0]["name"] == "fault_report"
    assert [(entity["entity"], entity["value"]) for entity in parsed["entities"]] == [("customer_id", "004217")]


def test_events_lead_to_a_penalty(site):
    events = f"/api/tickets/{site.api.post('/api/tickets', json=FAULT).json()['number']}/events"
    for name in ("repaired", "notified"):
        ticket = site.api.post(events, json={"type": name, "at": "2026-11-06T11:00:00+01:00", "note": "kész"}).json()
    assert (ticket["status"], ticket["penalty"]) == ("closed", None)
    ticket = site.api.post(events, json={"type": "corrected", "fields": {"monthly_fee": 6000}}).json()
    assert (ticket["penalty"]["total"], ticket["penalty"]["pay_by"]) == (3200, "2026-12-06")
    refused = site.api.post(events, json={"type": "repaired"})
    assert refused.status_code == 409 and "le van zárva" in refused.json()["detail"]


def test_tickets_are_paged_and_recorded_once_for_a_key(site):
    for key in "abcc":
        site.api.post("/api/tickets", json=FAULT, headers={"Idempotency-Key": key}).raise_for_status()
    page = site.api.get("/api/tickets", params={"limit": 2, "offset": 1}).json()
    assert (page["total"], [item["number"] for item in page["items"]]) == (3, ["H-2026-000002", "H-2026-000001"])


def test_a_malformed_request_is_refused_with_its_cause(site):
    cases = [
        ("/webhooks/rest/webhook", b'{"sender": "a"}', 422, "message"),
        ("/webhooks/rest/webhook", b'{"sender": "a", "message": ', 400, "not valid JSON"),
        ("/webhooks/rest/webhook", b'{"sender": "\\ud800", "message": "a"}', 400, "surrogate"),
        ("/model/parse", b"[" * 21 + b"]" * 21, 400, "deeper than 20"),
        ("/model/parse", b"[" * 100_000, 400, "deeper than 20"),
        ("/model/parse", b" " * (MAX_BODY + 1), 413, "larger than"),
        ("/model/parse", iter([b" " * MAX_BODY, b"{}"]), 413, "larger than"),
        ("/api/tickets", b'{"kind": "wish"}', 422, "kind"),
        ("/api/tickets", b'{"kind": "complaint", "received_at": "2026-02-30T10:00"}', 422, "received_at"),
        ("/api/tickets", b'{"kind": "complaint", "fields": {"monthly_fee": -1}}', 422, "monthly_fee"),
        ("/api/tickets/H-2026-000009/events", b'{"type": "note"}', 404, "H-2026-000009"),
        ("/api/tickets/H-2026-000009/events", b'{"type": "danced"}', 422, "repaired"),
        ("/webhooks/actions", b"[]", 422, "action calls"),
    ]
    for path, body, status, cause in cases:
        response = site.api.post(path, content=body, headers={"Content-Type": "application/json"})
        assert (response.status_code, cause in response.json()["detail"]) == (status, True), response.text
    assert site.tickets() == []


def test_one_conversation_is_limited_but_not_its_neighbours(start_site):
    site = start_site(rate_limit="1200/minute")
    statuses = [site.api.post("/webhooks/rest/webhook", json={"sender": "a", "message": "szia"}) for _ in range(125)]
    refused = [response for response in statuses if response.status_code == 429]
    assert refused and all(int(response.headers["Retry-After"]) >= 1 for response in refused)
    assert site.say("szia", "b")


def test_health_and_metrics(site):
    site.api.post("/api/tickets", json=FAULT)
    assert site.http.get("/health").json()["status"] == "ok"
    assert "ugyelet_overdue_tickets 1.0" in site.api.get("/metrics").text


def test_a_refusal_names_only_the_first_causes(site):
    refused = site.api.post("/api/tickets", json=FAULT | {f"key{index}": 1 for index in range(20_000)})
    assert len(refused.content) < 1000 and refused.json()["detail"].endswith("and 19990 more")


def test_a_time_of_receipt_in_the_future_is_filed_and_can_be_corrected(site):
    ticket = site.api.post("/api/tickets", json=FAULT | {"received_at": "2062-11-02T10:00"}).json()
    events = f"/api/tickets/{ticket['number']}/events"
    assert site.api.post(events, json={"type": "repaired"}).status_code == 409
    ticket = site.api.post(events, json={"type": "corrected", "received_at": "2026-11-02T10:00"}).json()
    assert ticket["deadlines"]["repair"]["due"] == "2026-11-05T10:00:00+01:00"
    assert site.api.post(events, json={"type": "repaired"}).json()["status"] == "repaired"


def test_a_detail_of_another_type_of_event_is_kept_to_no_effect(site):
    events = f"/api/tickets/{site.api.post('/api/tickets', json=FAULT).json()['number']}/events"
    ticket = site.api.post(events, json={"type": "note", "kind": "complaint", "start": None}).json()
    assert (ticket["kind"], ticket["events"][0]["data"]) == ("fault_report", {"kind": "complaint"})
    assert site.api.post(events, json={"type": "note", "received_at": "2026-11-01T10:00"}).status_code == 422
    assert site.api.post(events, json={"type": "note", "verified": True}).status_code == 422
