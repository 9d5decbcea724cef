import pytest

from bot.nlu import commands as c
from bot.nlu.understanding.here import with_here
from bot.register.retention import erase_expired
from tests.api.channels.messenger.meta import ANNA, BELA, PAGE_INBOX_APP, error, text_of
from tests.staff import Books, Clerk
from tests.support import at, wait_for
from tests.visitor import REPORT

LIKE, PHOTO = {"sticker_id": 369239263222822}, {"attachments": [{"type": "image"}]}


def file_a_fault(page):
    page.say(REPORT)
    assert "itt, a Messengeren" in text_of(page.press("Ide írjanak"))
    page.say("igen")
    return page.site.tickets()[-1]["number"]


def fall_silent(page, **span):
    page.later(**span)
    page.site.app.state.gateway.end_silent()


@pytest.mark.parametrize(
    ("text", "is_asked", "means_it"),
    [
        *(
            (text, True, True)
            for text in ("itt", "ide írjanak", "itt messengeren", "Messengeren jó lesz", "nem kell telefon, csak ide")
        ),
        *((text, False, True) for text in ("szóljanak itt ha kész", "itt válaszoljanak")),
        *(
            (text, True, False)
            for text in ("ne ide írjanak", "itt vagyok", "itt nem jó", "itt is lehet számlát kérni?")
        ),
        *((text, False, False) for text in ("itt", "itt nincs net")),
    ],
)
def test_which_words_name_the_thread_as_the_contact(text, is_asked, means_it):
    assert (c.Here() in with_here([], text, is_asked)) == means_it


def test_asking_for_a_person_after_hours_is_filed_at_once_under_their_name(page):
    answer = text_of(page.say("emberrel szeretnék beszélni"))
    page.say("itt válaszoljanak")
    [ticket] = page.site.tickets()
    assert (ticket["kind"], ticket["number"] in answer) == ("callback", True)
    clerk = Clerk(page.site)
    clerk.join()
    wait_for(lambda: "Példa Anna" in clerk.read(f"/desk/tickets/{ticket['number']}"))
    clerk.form_in(clerk.get(f"/desk/tickets/{ticket['number']}"), "reply").send(text="Miben segíthetek?")
    page.settle()
    assert page.graph.sent_to()[-1]["text"] == "Teszt Elek: Miben segíthetek?"
    assert page.say("a számlám miatt") == []


@pytest.mark.parametrize(("hours", "status"), [(14, "closed"), (24, "repaired")])
def test_the_repair_is_told_in_the_thread_while_its_window_is_open(page, clock, hours, status):
    number = file_a_fault(page)
    fall_silent(page, hours=hours)
    Books(page.site.services).record(number, "repaired")
    page.settle()
    assert page.site.tickets()[0]["status"] == status
    assert ("kijavítottuk" in page.graph.sent_to()[-1]["text"]) == (status == "closed")


def test_an_unfinished_case_goes_to_staff_and_can_still_be_finished(page, clock):
    page.say(REPORT)
    fall_silent(page, minutes=75)
    [left] = page.site.tickets()
    assert left["number"] in text_of(page.say("06301234567"))
    assert page.site.tickets()[0]["fields"]["contact"] == "+36 30 123 4567"
    fall_silent(page, hours=3)
    assert left["number"] in text_of(page.press("Igen"))
    [ticket] = page.site.tickets()
    assert ticket["received_at"] == left["received_at"]
    assert not page.site.services.register.tickets.get(left["number"]).unconfirmed


def test_the_thread_remembers_its_ticket_and_its_subscriber(page):
    number = file_a_fault(page)
    fall_silent(page, hours=20)
    assert "december 21" in text_of(page.say("mi a helyzet?"))
    page.say("még mindig nincs net, mikor jönnek?")
    assert [ticket["number"] for ticket in page.site.tickets()] == [number]
    fall_silent(page, days=7)
    assert "Kiss Anna" in text_of(page.say("Panaszt teszek, mert a szerelő nem jött el a megbeszélt időpontban."))


def test_a_burst_gets_one_reply_that_asks_nothing_twice(page, monkeypatch):
    monkeypatch.setattr("api.channels.messenger.answering.QUIET_SECONDS", 1.2)
    for text in ("jó estét", "egyáltalán nincs net", "Kiss Anna", "104233"):
        page.deliver(page.message(text))
    page.settle()
    [reply] = page.graph.sent_to()
    assert reply["text"].count("?") == 1 and "cím" in reply["text"].rpartition("\n")[2]


def test_several_photos_get_one_remark(page):
    [reply] = page.exchange(page.message("egyáltalán nincs net"), *(page.message(**PHOTO) for _ in range(3)))
    assert (reply["text"].count("munkatársunk megnézi"), reply["text"].count("?")) == (1, 1)


def test_a_like_confirms_only_a_summary_that_was_shown(page):
    page.say(REPORT)
    assert "Kiss Anna" in text_of(page.exchange(page.message("06301234567"), page.message(**LIKE)))
    assert page.site.tickets() == []
    page.exchange(page.message(**LIKE))
    assert len(page.site.tickets()) == 1


def test_a_lone_photo_reaches_staff(page):
    page.exchange(page.message(**PHOTO))
    page.later(minutes=2)
    [ticket] = wait_for(page.site.tickets)
    assert (ticket["kind"], "Képet" in ticket["fields"]["description"]) == ("callback", True)


def test_a_late_delivery_keeps_its_time_of_writing(page, clock):
    page.say(REPORT)
    page.say("06301234567")
    yes, written = page.message("igen"), clock()
    clock.advance(minutes=50)
    page.exchange(yes)
    assert (at(page.site.tickets()[0]["received_at"]) - written).total_seconds() < 60


def test_a_clerks_reply_drops_the_bots_that_have_not_left(page, graph):
    graph.next_answers = [error(190)]
    page.deliver(page.message("nincs net"))
    wait_for(page.site.services.register.alerts.current)
    page.deliver(page.echo(text="Megnézem.", app_id=PAGE_INBOX_APP))
    page.later(minutes=1)
    page.settle()
    assert graph.sent_to() == []
    assert {one.state for one in page.thread() if one.author.kind == "system"} == {"dropped"}


def test_a_dropped_subscription_alerts_staff_until_it_is_back(page, graph):
    check, alerts = page.site.services.jobs["messenger-subscription"].run, page.site.services.register.alerts
    graph.objects["me/subscribed_apps"] = {"data": []}
    check()
    assert "nincs feliratkozva" in alerts.current()["messenger:subscription"]
    graph.objects["me/subscribed_apps"] = {"data": [{"id": "77"}]}
    check()
    assert alerts.current() == {}


@pytest.mark.parametrize(("days", "remembered"), [(29, True), (31, False)])
def test_a_thread_without_a_ticket_is_erased_and_one_with_is_forgotten_after_a_month(page, clock, days, remembered):
    number, services = file_a_fault(page), page.site.services
    page.exchange(page.message("meddig vannak nyitva?", BELA))
    fall_silent(page, days=days)
    erase_expired(services.register, services.terms, clock())
    assert services.register.threads.find("messenger", BELA) is None
    assert bool(services.register.conversations.get("messenger", ANNA)) == remembered
    assert services.register.messages.of_ticket(number)[0].text == REPORT
