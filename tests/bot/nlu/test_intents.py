"""Kinds of first message that are easy to take for a case that they are not."""

from datetime import date

import pytest

from api.nlu import load_nlu
from bot.nlu import FALLBACK, FORMS
from bot.nlu.labelled import read_labelled
from bot.nlu.scoring import share
from bot.paths import DATA
from tests.support import Clock, make_services

LETTER = (
    "Tárgy: kérés\nTisztelt Ügyfélszolgálat!\nHárom éve költöztünk a faluba, azóta vagyunk az Önök ügyfelei, és a "
    "díjat mindig pontosan utaljuk. Telefonon nehezen érek rá, ezért inkább írok. {} Kérem, hogy levelem megérkezését "
    "igazolják vissza, és ha bármire szükség van, keressenek bizalommal. Válaszukat előre is köszönöm.\n"
    "Tisztelettel: Kiss Anna"
)


@pytest.fixture(scope="module")
def nlu(tmp_path_factory):
    return load_nlu(make_services(tmp_path_factory.mktemp("home"), Clock("2026-12-18T22:30")))


def intent_of(nlu, text):
    return nlu.parse(text, today=date(2026, 12, 18), customer_id_pattern=r"\d{6}")["intent"]["name"]


@pytest.mark.parametrize(
    "text",
    [
        "Önök felmondták az előfizetésemet, ezt nem értem",
        "felmondtátok a netem tartozás miatt de már befizettem",
        "Értesítettek, hogy 30 nap múlva megszűnik a szerződésem, de én ezt nem kértem",
        "Kaptam egy felmondást",
    ],
)
def test_the_providers_notice_is_not_the_subscribers_termination(nlu, text):
    assert intent_of(nlu, text) in ("complaint", "reconnection_request", "ask_human")


@pytest.mark.parametrize(
    ("text", "intent"),
    [
        ("Tegnap felmondtam a szerződést, de szeretném visszavonni", "cancel"),
        ("Múlt hónapban lemondtam a tévét, de meggondoltam magam", "cancel"),
        ("A beadott szüneteltetési kérelmemet visszavonom, mert elmarad az út.", "cancel"),
        ("a box nem rögzít", "fault_report"),
        ("nem lehet visszatekerni a tévét", "fault_report"),
        ("rossz a távirányító", "fault_report"),
        ("Nem veszik fel a telefont, és nincs internetem sem", "fault_report"),
    ],
)
def test_a_withdrawal_or_a_fault_is_no_other_case(nlu, text, intent):
    assert intent_of(nlu, text) == intent


@pytest.mark.parametrize(
    ("point", "intent"),
    [
        ("Péntek este óta egyik csatorna sem fogható, a képernyőn csak egy hibaüzenet látható.", "fault_report"),
        ("A mostani számlán kiszállási díjat is felszámoltak, ezt vitatom, kérem a jóváírását.", "billing_dispute"),
        (
            "Januártól áprilisig külföldön leszünk, erre az időre kérem az internet szüneteltetését.",
            "suspension_request",
        ),
        ("Úgy döntöttünk, hogy az előfizetői szerződést január végével felmondjuk.", "termination"),
        ("Szerelőjük tegnap gorombán beszélt velem, a viselkedése miatt panaszt teszek.", "complaint"),
    ],
)
def test_a_letter_is_read_by_its_point(nlu, point, intent):
    assert intent_of(nlu, LETTER.format(point)) == intent


@pytest.mark.parametrize("text", ["van egy gondom", "a számlámmal", "az lenne a gond hogy", "a routerem", "a tv-vel"])
def test_a_scrap_that_says_nothing_yet_opens_no_form(nlu, text):
    assert intent_of(nlu, text) not in FORMS


def test_prose_rarely_opens_a_form(nlu):
    prose = read_labelled(DATA.parent / "benchmarks" / "sets" / "prose.tsv")
    assert share(intent_of(nlu, message.text) in FORMS for message in prose) <= 0.015


@pytest.mark.parametrize(
    ("chances", "intent"),
    [
        ({"fault_report": 0.85, "complaint": 0.15}, "fault_report"),
        ({"fault_report": 0.85, "out_of_scope": 0.15}, FALLBACK),
        ({"ask_office": 0.85, "out_of_scope": 0.15}, "ask_office"),
        ({"out_of_scope": 0.7, "ask_office": 0.3}, FALLBACK),
        ({"out_of_scope": 0.7, "fault_report": 0.3}, FALLBACK),
        ({"out_of_scope": 0.97, "fault_report": 0.03}, "out_of_scope"),
    ],
)
def test_what_may_be_off_topic_is_neither_acted_on_nor_turned_away(nlu, monkeypatch, chances, intent):
    monkeypatch.setattr(type(nlu.model), "ranking", lambda *_: list(chances.items()))
    assert intent_of(nlu, "elment") == intent
