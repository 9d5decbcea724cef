import pytest

from api.mail.status import to_call
from api.post import caps


def test_a_letter_is_queued_with_its_ticket_or_not_at_all(office):
    with pytest.raises(ZeroDivisionError), office.register.store.transaction():
        office.file()
        assert office.register.outbox.pending() == 1
        raise ZeroDivisionError

    assert office.register.outbox.pending() == 0


def test_an_unfinished_report_is_not_acknowledged(office, smtp):
    number = office.file("complaint", unfinished=True)
    office.work()

    assert (smtp.received, office.owed(number)) == ([], [])


def test_every_spelling_of_a_mailbox_shares_one_cap(office, smtp, clock):
    spellings = ["anna@example.com", "Anna@EXAMPLE.com", "anna+1@example.com", "ANNA+x+y@example.com"] * 2
    numbers = [office.file(contact=address) for address in spellings]
    office.work()
    assert len(smtp.received) == 5
    assert [(owed.ticket.number, owed.state) for owed in to_call(office.services)] == [(n, "call") for n in numbers[5:]]

    clock.advance(days=1)
    office.file()
    office.work()
    assert len(smtp.received) == 6


def test_closing_a_heap_of_false_reports_floods_nobody(office, smtp):
    numbers = [office.file() for _ in range(20)]
    office.work()
    for number in numbers:
        office.record(number, "repaired")
    office.work()

    assert (len(smtp.received), len(to_call(office.services))) == (10, 15)


def test_strangers_together_have_a_cap_that_spares_verified_subscribers(office, smtp, monkeypatch):
    monkeypatch.setattr(caps, "UNVERIFIED_ACKNOWLEDGEMENTS", 3)
    for index in range(5):
        office.file(contact=f"idegen{index}@example.com")
    office.file(verified=True)
    office.work()

    assert [message["To"].partition("@")[0] for message in smtp.received] == ["idegen0", "idegen1", "idegen2", "anna"]


@pytest.mark.parametrize(
    "address",
    [
        "anna@example.com, bela@example.com",
        "anna@example.com\r\nBcc: bela@example.com",
        "Nyereménye várja <anna@example.com>",
        "bela%example.org@example.com",
        "=?utf-8?q?bela?=@example.com",
        "árvíz@example.com",
        "@",
    ],
)
def test_anything_but_one_plain_address_is_left_to_staff(office, smtp, address):
    number = office.file(contact=address)
    office.work()

    assert (smtp.received, office.owed(number)) == ([], [("acknowledged", "call")])


def test_nothing_goes_to_an_address_that_the_bot_only_shows(office):
    for address in (office.services.terms.profile.office.email.upper(), "info+x@nmhh.hu"):
        assert office.owed(office.file(contact=address)) == [("acknowledged", "call")]
    assert office.register.outbox.pending() == 0


def test_a_corrected_address_gets_the_letter_and_the_old_one_does_not(office, smtp):
    number = office.file(contact="elirt@example.com")
    office.record(number, "repaired")
    office.record(number, "corrected", fields={"email": "anna@example.com"})
    office.work()

    assert [message["To"] for message in smtp.received] == ["anna@example.com"]
    assert office.ticket(number).status == "closed"


def test_a_decision_without_reasons_is_not_sent(office, smtp):
    number = office.file("complaint")
    office.record(number, "rejected", note=" ")
    office.work()

    assert (smtp.received, office.owed(number)) == ([], [("answered", "call")])
