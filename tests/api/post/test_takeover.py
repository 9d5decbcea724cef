import pytest

from tests.staff import text_of
from tests.support import wait_for
from tests.visitor import REPORT, Visitor


@pytest.fixture
def office(open_office, clock):
    clock.set("2026-12-15T10:00")
    return open_office(sms_from=None)


def said(replies):
    return "\n".join(reply["text"] for reply in replies)


def test_a_clerk_takes_the_chat_sees_the_draft_and_the_bot_goes_on_afterwards(office):
    visitor, clerk = Visitor(office.site), office.clerk()
    visitor.say(REPORT)
    assert "Szólok egy munkatársnak" in said(visitor.say("ügyintézőt kérek"))
    assert "Kiss Anna ügyintézőt kér" in clerk.read("/desk/chats/calling")

    page = text_of(clerk.send_form(visitor.chat, type="take"))
    assert "104233" in page.partition("összegyűjtött")[2] and clerk.read("/desk/chats/calling") == ""
    assert "Teszt Elek" in visitor.wait_to_hear()
    assert visitor.say("a piros lámpa villog") == []
    assert "a piros lámpa villog" in clerk.read(f"{visitor.chat}/messages")

    clerk.send_form(visitor.chat, type="hand_back")
    assert visitor.hear()[-1]["custom"]["asking"] == "contact"
    visitor.say("06301234567")
    visitor.say("igen")
    [ticket] = office.site.tickets()
    assert ticket["kind"] == "fault_report"
    assert "a piros lámpa villog" in said(office.messages(ticket["number"]))


def test_after_two_minutes_it_is_a_callback_that_a_later_number_reaches(office, clock):
    visitor = Visitor(office.site)
    visitor.say("ügyintézőt kérek")
    clock.advance(seconds=119)
    office.services.jobs["takeover"].run()
    assert office.site.tickets() == []
    clock.advance(seconds=1)
    heard = visitor.wait_to_hear()
    visitor.say("06301234567")
    [ticket] = office.site.tickets()
    assert ticket["number"] in heard and "telefonszámot" in heard
    assert (ticket["kind"], ticket["fields"]["contact"]) == ("callback", "+36 30 123 4567")
    assert office.services.register.threads.asking() == []


def test_a_number_given_while_waiting_files_the_callback_once_and_a_clerk_is_still_called(office, clock):
    visitor = Visitor(office.site)
    visitor.say("ügyintézőt kérek")
    visitor.say("06301234567")
    assert (len(office.site.tickets()), len(office.services.register.threads.asking())) == (1, 1)
    clock.advance(minutes=2)
    assert "K-2026-000001" in visitor.wait_to_hear()
    assert len(office.site.tickets()) == 1


def test_no_clerk_is_promised_after_hours(office, clock):
    clock.set("2026-12-15T22:00")
    assert "Szólok" not in said(Visitor(office.site).say("ügyintézőt kérek"))
    assert office.services.register.threads.asking() == []


def test_a_second_clerk_is_told_who_has_it_and_keeps_their_words(office):
    visitor, first = Visitor(office.site), office.clerk()
    second = office.colleague()
    visitor.say("ügyintézőt kérek")
    first.send_form(visitor.chat, type="take")
    refused = second.send_form(visitor.chat, type="message", text="Jó napot!")
    assert (refused.status_code, second.form_in(refused, "reply").values["text"]) == (409, "Jó napot!")
    assert "már átvette Teszt Elek" in text_of(refused)
    assert second.send_form(visitor.chat, type="hand_back").status_code == 409
    second.send_form(visitor.chat, type="take_from")
    assert [line["text"].partition(",")[0] for line in visitor.hear()] == ["Teszt Elek", "Minta Márta"]


@pytest.mark.parametrize(("words", "tickets"), [("és a számlám is rossz", 1), ("köszönöm szépen!", 0)])
def test_what_a_vanished_clerk_left_unanswered_becomes_a_callback(office, clock, words, tickets):
    visitor, clerk = Visitor(office.site), office.clerk()
    visitor.say("mikor vannak nyitva?")
    clerk.send_form(visitor.chat, type="message", text="Segíthetek?")
    visitor.hear()
    visitor.say(words)
    clock.advance(minutes=15)
    wait_for(lambda: not office.services.register.messages.unanswered())
    assert [ticket["fields"]["description"] for ticket in office.site.tickets()] == [words] * tickets
    assert "automata asszisztens válaszol" in said([*visitor.hear(), *visitor.say("mikor vannak nyitva?")])


def test_a_ticket_made_of_the_chat_is_its_own_and_the_bot_does_not_gather_it_again(office, clock):
    visitor, clerk = Visitor(office.site), office.clerk()
    visitor.say(REPORT)
    visitor.say("ügyintézőt kérek")
    clerk.send_form(visitor.chat, type="take")
    form = clerk.form_in(clerk.get(f"/desk/new?chat={visitor.chat.rpartition('/')[2]}"), "report")
    for _ in range(2):
        form.send().raise_for_status()
    clerk.send_form(visitor.chat, type="hand_back")
    assert said(visitor.hear()).count("H-2026-000001") == 1
    assert "H-2026-000001" in said(visitor.say("a kapucsengő nem működik, telefonáljanak előtte"))
    clock.advance(hours=1)
    office.site.app.state.gateway.end_silent()
    [ticket] = office.site.tickets()
    assert (ticket["kind"], ticket["channel"], ticket["fields"]["customer_id"]) == ("fault_report", "widget", "104233")


def test_only_staff_see_a_chat_and_a_visitor_hears_only_their_own(office):
    visitor, other, clerk = Visitor(office.site), Visitor(office.site), office.clerk()
    for one in (visitor, other):
        one.say("ügyintézőt kérek")
    clerk.send_form(visitor.chat, type="message", text="Jó napot!")
    assert other.hear() == []
    for path in (visitor.chat, f"{visitor.chat}/messages", "/desk/chats/calling"):
        assert office.site.http.get(path).status_code == 303
    assert office.site.http.post("/widget/messages", json={"token": visitor.token + "0"}).status_code == 401
    assert [clerk.get(f"/desk/chats/{number}").status_code for number in (99, 10**30)] == [404, 404]
