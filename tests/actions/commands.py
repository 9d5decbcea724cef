"""Messages drawn by lot: any commands at any time, with enough plain answers among them to reach every stage."""

from datetime import date
from typing import get_args

from actions.answers import ANSWERS
from actions.cases import CASES
from bot.nlu import commands as c
from bot.nlu.place import Place

DAYS = [date(2026, 12, 1), date(2026, 12, 18), date(2026, 12, 28), date(2027, 1, 1), date(2027, 2, 1), date(2031, 5, 5)]
PLACES = [
    Place("Mór", "Fő utca", "12."),
    Place("Szeged", "Ady utca", "3."),
    Place("Bodajk"),
    Place("", "Kert utca", "4"),
]
VALUES = {
    "name": ["Kiss Anna", "Nagy Béla"],
    "customer_id": ["104233", "555111"],
    "address": PLACES,
    "phone": ["+36301234567", "+36205550628"],
    "email": ["anna@example.com", "bela@example.com"],
    "contact_person": ["Kiss Péter"],
    "service": ["internet", "tv", "internet+tv", "all"],
    "severity": ["outage", "degraded"],
    "invoice": ["novemberi", "SZ-1234"],
    **dict.fromkeys(("amount", "billed", "expected", "monthly_fee", "list_fee"), (1, 4500, 145_000)),
    **dict.fromkeys(("due_date", "ground_date", "reported_on", "repaired_on"), DAYS),
    **dict.fromkeys(("start_date", "end_date"), (*DAYS, c.SOONEST, c.LATEST)),
    **dict.fromkeys(("months", "days", "days_late", "days_out"), (1, 3, 14, 99)),
    "contract_type": ["open_ended", "fixed"],
    "ground": ["ordinary", "term_end", "death"],
    "new_address": PLACES,
    "new_holder": ["Nagy Balázs", "Tóth Éva"],
    "ticket_number": ["H-2026-000001", "000002", "P-2026-999999"],
    "county": ["Fejér", "Baranya"],
    "body": ["nmhh"],
    **dict.fromkeys(("paid", "reported", "unreported", "planned", "force_majeure", "stranger"), (True,)),
    **dict.fromkeys(("by_post", "resumption", "indoor", "same_town", "claims_penalty"), (True,)),
}
_ANSWERED_BY = {"contact": "phone", "proof": "customer_id"}
_FIGURES = ("months", "days", "amount", "monthly_fee", "days_late", "start_date", "end_date", "ticket_number", "ground")
_TOPICS = [topic for topic in CASES if topic != "ask_human"]


def message(dice, state, words):
    """`words` stand for the message's text."""
    commands = [_any(dice, state, words) for _ in range(dice.choice([0, 0, 0, 1, 1, 1, 2, 3]))]
    if not commands or dice.random() < 0.25:
        commands += _answer(dice, state, words)
    return commands


def _answer(dice, state, words):
    field = _ANSWERED_BY.get(state.asked, state.asked)
    if state.offer or field in ("confirm", "correction"):
        return [c.Affirm(plain=True)]
    if field in ("name", "customer_id", "address"):
        return [c.Set(one, VALUES[one][0]) for one in ("name", "customer_id", "address", "phone")]
    if field in VALUES:
        return [c.Set(field, dice.choice(VALUES[field]))]
    return [*([] if field else [c.Start(dice.choice(_TOPICS))]), c.Note(words, story=True)]


def _any(dice, state, words):
    def coin():
        return dice.random() < 0.4

    def one_of(choices):
        return dice.choice(list(choices))

    field, topic = one_of(VALUES), one_of(_TOPICS) if coin() else None
    named = one_of(["name", "customer_id", "address", "contact", "amount", "months", "end_date", "service", "topic"])
    figures = {one: one_of(VALUES[one]) for one in dice.sample(_FIGURES, dice.choice([0, 0, 1, 2]))}
    polar, days = one_of([None, "same", "opposite"]), tuple(dice.sample(DAYS, coin()))
    ask = c.Ask(
        one_of([*ANSWERS, "again", "prices", "other"]), words, topic, not coin(), polar, None, days, coin(), figures
    )
    attempts = [
        c.Attempt("contact", "bad_phone"),
        c.Attempt("customer_id", "bad_customer_id", "12"),
        c.Attempt("address", value=Place("Mór", "", "tanya 4")),
        c.Attempt("name", value="Anna"),
        c.Attempt("end_date", "no_such_date"),
    ]
    return one_of(
        [
            *[c.Set(field, one_of(VALUES[field])), c.Correct(field, one_of(VALUES[field])), ask] * 3,
            *[c.Note(words, coin(), topic, coin()), c.Start(one_of(_TOPICS), coin(), coin(), coin())] * 2,
            c.Correct(named if coin() else None),
            next((one for one in attempts if one.field == state.asked), attempts[0]),
            c.Skip(one_of([None, None, "customer_id", "contact"]), not coin()),
            c.Affirm(coin(), coin()),
            c.Deny(),
            c.Cancel(topic, not coin(), coin()),
            c.Withdraw(topic, not coin()),
            c.Handoff(words, coin()),
            c.Urgent(not coin()),
            c.Danger(),
            c.Social(one_of(get_args(c.Courtesy))),
            c.Clarify(words, tuple(dice.sample([*CASES, "ask_fees", "greet"], 2)), coin()),
            c.Unreadable(one_of(["too_long", "no_words", "attachment"])),
        ]
    )
