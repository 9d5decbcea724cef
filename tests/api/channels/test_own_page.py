"""The subscriber's own page, its private link, and files in the widget."""

import re

import pytest

from api.private_links import page_path
from api.subscriber_export import export_subscriber
from bot.register.subscribers import Subscriber
from tests import samples
from tests.mail_server import MailServer
from tests.staff import Books, Clerk, text_of
from tests.support import ANNA, wait_for
from tests.visitor import REPORT, Visitor

PUBLIC = "https://ugyelet.example.com"


@pytest.fixture
def smtp():
    with MailServer() as server:
        yield server


@pytest.fixture
def site(start_site, smtp):
    site = start_site(public_url=PUBLIC, **smtp.settings)
    anna = Subscriber("104233", "Kiss Anna", ANNA["address"], "listan@example.com", "+36 20 999 8877", 6000)
    site.services.register.subscribers.replace_all([anna])
    return site


@pytest.fixture
def clerk(site):
    with Clerk(site) as client:
        client.join()
        yield client


def links_in(anything):
    return list(dict.fromkeys(re.findall(r"/ugy/[\w-]+", str(anything))))


def report(site, contact="06301234567", words=REPORT):
    """The visitor, the ticket's number and the links that they were given."""
    visitor = Visitor(site)
    replies = [reply for text in (words, contact, "igen") for reply in visitor.say(text)]
    (number,) = {reply["custom"]["ticket"] for reply in replies if "ticket" in reply.get("custom", {})}
    return visitor, number, links_in(replies)


def letter_to(smtp, address):
    return wait_for(lambda: [letter for letter in smtp.received if letter["To"] == address])[-1].get_content()


def write(site, number, text):
    site.api.post(f"/api/tickets/{number}/messages", json={"text": text}).raise_for_status()


def test_the_link_in_the_chat_and_in_the_letter_shows_state_deadline_and_visit(site, smtp, clerk):
    _, number, (in_chat,) = report(site, "anna@example.com")
    (in_letter,) = links_in(letter_to(smtp, "anna@example.com"))
    clerk.step(number, "visit_scheduled", start="2026-12-19T08:00", technician="Pista", note="Harapós a kutya.")
    clerk.step(number, "note", note="Nehéz ügyfél.")
    clerk.send_form(f"/desk/tickets/{number}/files", {"file": ("munkalap.pdf", samples.pdf())})
    write(site, number, "Holnap megyünk.")
    for link in (in_chat, in_letter):
        page = text_of(site.http.get(link))
        for shown in ("Folyamatban", "december 21., hétfő 22:30", "szombat 8:00 és 12:00 között", "Holnap megyünk."):
            assert shown in page.replace(" 08:", " 8:")
        assert not re.search("Pista|kutya|Nehéz|munkalap", page)
        assert site.http.get(f"{link}/1").status_code == 404


def test_a_link_that_is_guessed_or_went_to_a_mistyped_address_opens_nothing(site, smtp, clerk):
    _, number, (in_chat,) = report(site, "ana@example.com")
    (mistyped,) = links_in(letter_to(smtp, "ana@example.com"))
    clerk.step(number, "corrected", contact="anna@example.com")
    (corrected,) = links_in(letter_to(smtp, "anna@example.com"))
    assert [site.http.get(link).status_code for link in (in_chat, corrected)] == [200, 200]
    other = Books(site.services).file()
    for link in (mistyped, in_chat[:-1], in_chat.replace(number, other), f"/ugy/{number}", "/ugy/ő-ű", "/fajl/1-a"):
        assert site.http.get(link).status_code == 404
    assert site.http.post(mistyped, data={"text": "halló"}).status_code == 404


def test_whoever_joins_or_looks_it_up_gets_no_link_and_is_not_on_the_page(site, smtp):
    _, number, (link,) = report(site, "anna@example.com")
    letter_to(smtp, "anna@example.com")
    joiner, joined, links = report(site, "bela@example.com", f"{REPORT} A kapukód 4455.")
    assert (joined, links) == (number, [])
    assert links_in(letter_to(smtp, "bela@example.com")) == []
    assert joiner.send_file("kapu.jpg", samples.photo()).status_code == 200
    asker = Visitor(site)
    assert links_in([asker.say(text) for text in (f"Hol tart a {number} ügyem?", "104233")]) == []
    assert not re.search(r"4455|bela@|kapu\.jpg", site.http.get(link).text)
    assert site.http.get(f"{link}/1").status_code == 404


def test_the_page_is_the_same_whether_the_identity_matched_or_not(site, smtp, clock):
    tickets = [report(site, words=REPORT.replace("104233", typed))[1:] for typed in ("104233", "104234")]
    assert [ticket["verified"] for ticket in site.tickets()] == [True, False]

    def pages():
        texts = [text_of(site.http.get(link)) for _, (link,) in tickets]
        return {re.sub(r"H-2026-\d+(-\w+)?|10423\d", "", text) for text in texts}

    assert len(pages()) == 1
    clock.advance(days=5)
    (late,) = pages()
    assert "A határidő lejárt" in late
    for number, _ in tickets:
        Books(site.services).record(number, "repaired", cause="Kábelszakadás")
    assert "kötbér" in letter_to(smtp, "listan@example.com")
    wait_for(lambda: [ticket["status"] for ticket in site.tickets()] == ["closed", "repaired"])
    write(site, tickets[0][0], "Ez a lista címére megy.")
    (page,) = pages()
    assert "Kijavítottuk" in page and not re.search(r"listan@|999 8877|[Kk]ötbér|\b6\s000|lista címére", page)


def test_what_is_written_there_reaches_the_desk_once_and_is_answered_there(site, clerk, clock):
    _, number, (link,) = report(site)
    clock.advance(hours=3)
    clerk.get(f"/desk/tickets/{number}")
    form = clerk.form_in(site.http.get(link), "reply")
    form._action = link
    for _ in range(2):
        page = form.send({"file": ("modem.png", samples.photo())}, text="<b>Piros</b> a lámpa.")
    assert "Az üzenetét megkaptuk" in page.text and page.text.count("&lt;b&gt;Piros") == 1
    assert samples.PLACE not in site.http.get(re.search(r'<img src="([^"]+)"', page.text)[1]).raise_for_status().content
    assert "Új üzenet" in clerk.read("/desk", view="unread")

    reply = clerk.form_in(clerk.get(f"/desk/tickets/{number}"), "reply")
    assert "modem.jpg" in text_of(reply.send({"file": ("útmutató.pdf", samples.pdf())}, text="Ezt próbálja meg."))
    assert re.search("Teszt Elek.*Ezt próbálja meg. útmutató.pdf", text_of(site.http.get(link)))
    last = site.api.get(f"/api/tickets/{number}/messages").json()["items"][-1]
    assert (last["channel"], last["state"]) == ("page", "sent")
    assert export_subscriber(site.services, "104233")["tickets"][0]["messages"][-1] == last


def test_a_refused_message_comes_back_with_its_cause(site):
    number = Books(site.services).file()
    link = page_path(site.services, number)
    refusal = site.http.post(link, data={"text": "Hosszan írtam."}, files={"file": ("a.jpg", b"<html>")})
    assert refusal.status_code == 415 and re.search("csak fényképet.*Hosszan írtam", text_of(refusal))
    assert [site.http.post(link, data={"text": text}).status_code for text in (" ", "a" * 5001)] == [422, 422]
    assert site.services.register.messages.of_ticket(number) == []


@pytest.mark.parametrize("kind", ["complaint", "suspension_request", "termination", "request", "callback"])
def test_no_kind_of_ticket_shows_the_lists_end_of_term(site, kind):
    fields = {"contract_type": "fixed", "ground": "term_end", "term_end": "2027-06-30", "start_date": "2027-02-01"}
    number = Books(site.services).file(kind=kind, **fields)
    page = text_of(site.http.get(page_path(site.services, number)).raise_for_status())
    assert "Folyamatban" in page and "június" not in page


def test_a_photo_from_the_widget_goes_with_the_ticket_that_follows(site):
    visitor = Visitor(site)
    visitor.say(REPORT)
    for _ in range(2):
        assert visitor.send_file("modem.jpg", samples.photo(), "once").json()["text"] == "Csatolva: modem.jpg"
    assert visitor.send_file("vírus.jpg", b"MZ").status_code == 415
    assert "Csatolva: modem.jpg" in [exchange["text"] for exchange in visitor.call("open")["exchanges"]]
    visitor.say("06301234567")
    visitor.say("igen")
    items = site.api.get("/api/tickets/H-2026-000001/attachments").json()["items"]
    assert [(item["name"], item["channel"]) for item in items] == [("modem.jpg", "widget")]


def test_files_have_a_daily_allowance_and_need_our_token(site, clock, monkeypatch):
    monkeypatch.setattr("api.files.allowance.FILES_OF_ONE", 2)
    monkeypatch.setattr("api.files.allowance.BYTES_OF_ALL", 3 * len(samples.pdf()))
    one, other = Visitor(site), Visitor(site)
    statuses = [who.send_file("a.pdf", samples.pdf()).status_code for who in (one, one, one, other, other)]
    assert statuses == [200, 200, 413, 200, 413]
    clock.advance(days=1, minutes=1)
    assert one.send_file("a.pdf", samples.pdf()).status_code == 200
    one.token = "made.up"
    assert one.send_file("a.pdf", samples.pdf()).status_code == 401


def test_a_clerks_file_reaches_the_widget_as_a_link(site, clerk):
    visitor = Visitor(site)
    visitor.say("jó napot")
    clerk.form_in(clerk.get(visitor.chat), "reply").send({"file": ("rajz.pdf", samples.pdf())}, text="Így kösse be.")
    (file,) = visitor.hear()[-1]["custom"]["files"]
    assert site.http.get(file["path"]).content == samples.pdf()
