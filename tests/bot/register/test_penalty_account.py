import pytest

from bot.register.penalty_account import account
from bot.register.queue import Queue
from tests.staff import Books


@pytest.fixture
def books(services):
    return Books(services)


def unsettled(books):
    services = books.services
    accounts = Queue(books.tickets, services.terms.profile.office, services.now()).unsettled_penalties()
    return {owed.ticket.number: owed.missing or (owed.outstanding, owed.payable) for owed in accounts}


def test_a_penalty_is_unsettled_until_it_is_credited(books):
    number = books.late_fault()
    assert unsettled(books) == {number: (3200, True)}
    books.record(number, "penalty_paid")
    assert unsettled(books) == {}


def test_a_fault_that_ran_late_with_no_event_is_found(books):
    number = books.file("2026-12-15T10:00")
    books.file("2026-12-17T10:00")
    assert unsettled(books) == {number: (1600, False)}


def test_a_late_fault_without_a_fee_is_not_forgotten(books):
    late, on_time = books.late_fault(monthly_fee=None), books.file("2026-11-02T10:00", monthly_fee=None)
    for step in ("repaired", "notified"):
        books.record(on_time, step, "2026-11-03T10:00")
    assert unsettled(books) == {late: ("monthly_fee",)}
    books.record(late, "corrected", fields={"monthly_fee": 3000})
    assert unsettled(books) == {late: (1600, True)}


def test_what_accrues_after_a_credit_is_owed_again(books, clock):
    number = books.late_fault()
    books.record(number, "penalty_paid", "2026-11-06T12:00")
    books.record(number, "reported_again", "2026-11-07T11:00")
    for step in ("repaired", "notified"):
        books.record(number, step, "2026-11-08T11:00")
    assert unsettled(books) == {number: (1600, True)}
    credits = account(books.record(number, "penalty_paid"), clock()).credits
    assert [amount for _, amount in credits] == [3200, 1600]


def test_a_late_request_owes_a_penalty(books):
    number = books.file("2026-11-02T10:00", "request", request_type="reconnection")
    books.record(number, "carried_out", "2026-11-05T11:00")
    assert unsettled(books) == {number: (1667, True)}


def test_a_credit_made_while_only_billing_knew_the_fee_is_not_owed_again(books):
    number = books.late_fault(monthly_fee=None)
    books.record(number, "penalty_paid")
    books.record(number, "corrected", fields={"monthly_fee": 6000})
    assert unsettled(books) == {}
