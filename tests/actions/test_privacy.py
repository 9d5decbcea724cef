"""No reply shows whether an identity is on the customer list, and nobody comes by another's ticket through the chat."""

import random

import pytest

from actions.answers import ANSWERS
from bot.nlu import commands as c
from bot.nlu.place import Place
from bot.register.subscribers import Subscriber
from tests.actions.commands import message
from tests.actions.talk import ANNA, FAULT, Talk
from tests.support import Clock, make_services

NUMBER = "H-2026-000001"
LISTED = {"customer_id": "104233", "name": "Kiss Anna", "address": "Mór, Fő utca 12.", "monthly_fee": 6780}
OWNERS_OWN = c.Note("a kapukód 7391"), c.Set("email", "anna.titok@example.com")
SECRETS = ("7391", "anna.titok", "6 780")
CHANGES = [
    c.Correct("phone", "+36205550628"),
    c.Correct("email", "masik@example.com"),
    c.Correct("name", "Nagy Béla"),
    c.Correct("customer_id", "555111"),
    c.Correct("address", Place("Szeged", "Ady utca", "3.")),
    c.Urgent(True),
    c.Danger(),
]
TAKING_BACK = [c.Withdraw(), c.Cancel("fault_report", solved=True), c.Start("complaint", instead=True)]


@pytest.mark.parametrize("seed", range(6))
def test_any_conversation_is_the_same_on_the_customer_list_and_off_it(tmp_path, seed):
    on, off = (Talk(make_services(tmp_path / name, Clock("2026-12-18T22:30"))) for name in ("on", "off"))
    on.register.subscribers.replace_all([Subscriber(**LISTED)])
    off.register.subscribers.replace_all([Subscriber(**LISTED | {"customer_id": "999999"})])
    assert on.file(*FAULT, *ANNA) == off.file(*FAULT, *ANNA)
    assert on.tickets()[0].verified and not off.tickets()[0].verified
    dice = random.Random(seed)
    for _ in range(40):
        commands = message(dice, on.state, "üzenet")
        assert on.say(*commands) == off.say(*commands), commands
        assert on.acts == off.acts


@pytest.fixture
def other(services):
    services.register.subscribers.replace_all([Subscriber(**LISTED)])
    assert Talk(services).file(*FAULT, *ANNA, *OWNERS_OWN) == NUMBER
    return Talk(services, "other")


def look_up(talk, number, customer_id):
    talk.say(c.Ask("status"))
    return talk.say(c.Set("ticket_number", number), c.Set("customer_id", customer_id))


def tries(talk, commands):
    """Each from where the conversation stands, with a yes to whatever is offered. Gives all that was replied."""
    state, replies = talk.state, []
    for command in commands:
        talk.state = state
        replies.append(talk.say(command))
        replies += [talk.say(c.Affirm(eager=True))] if talk.state.offer else []
    return " ".join(replies)


def assert_untouched_and_untold(talk, commands, untold):
    before = talk.tickets()[0]
    replies = tries(talk, [*map(c.Ask, ANSWERS), c.Set("name", "Nagy Béla"), *commands])
    after = talk.tickets()[0]
    assert (after.fields, after.status) == (before.fields, "open")
    assert [secret for secret in untold if secret in replies] == []


def test_who_joined_a_ticket_cannot_change_it_withdraw_it_or_hear_its_fields(other):
    assert other.file(*FAULT, *ANNA[:3], c.Set("phone", "+36709998877")) == NUMBER
    changes = [*CHANGES, c.Correct("severity", "degraded"), *TAKING_BACK]
    assert_untouched_and_untold(other, changes, (*SECRETS, "1234567"))


def test_a_wrong_proof_gives_nothing(other):
    assert NUMBER not in look_up(other, NUMBER, "555111")
    assert_untouched_and_untold(other, [*CHANGES, *TAKING_BACK], (*SECRETS, "Anna", "Fő utca", "1234567", "104233"))


def test_the_right_proof_redirects_nothing_orders_nothing_and_tells_no_field(other):
    assert NUMBER in look_up(other, NUMBER, "104233")
    assert_untouched_and_untold(other, CHANGES, (*SECRETS, "Anna", "Fő utca", "1234567"))


def test_a_wrong_proof_sounds_as_a_ticket_that_does_not_exist(services, other):
    assert look_up(other, NUMBER, "555111") == look_up(Talk(services, "third"), "H-2026-000999", "555111")


def test_the_id_given_for_another_ticket_does_not_become_that_of_their_own(other):
    own = other.file(*FAULT, c.Set("name", "Nagy Béla"), c.Set("customer_id", "555111"), CHANGES[4], CHANGES[0])
    other.say(c.Ask("status", figures={"ticket_number": NUMBER}), c.Set("ticket_number", NUMBER))
    assert NUMBER in other.say(c.Correct("customer_id", "104233"))
    other.say(c.Set("ticket_number", "H-2026-000999"), c.Set("customer_id", "777777"))
    assert other.register.tickets.get(own).fields["customer_id"] == other.state.who.customer_id == "555111"
