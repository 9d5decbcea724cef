from itertools import product

import pytest

from api.desk import labels
from api.mail.letters import letter_for
from bot.register.notices import notices_of
from bot.terms.grounds import GROUNDS
from bot.terms.statute import bundled_providers, load_terms
from bot.terms.ticket import Report
from tests.support import ANNA, at


def step(clerk, number, event_type, **form):
    clerk.send_form(f"/desk/tickets/{number}", type=event_type, **form).raise_for_status()


def page(clerk, number):
    return clerk.read(f"/desk/tickets/{number}")


def test_the_answer_to_a_relocation_can_name_a_later_day(clerk, books, site):
    number = books.file(kind="request", request_type="relocation")
    step(clerk, number, "answered", method="letter", promised_date="2027-03-10")
    assert site.tickets()[0]["deadlines"]["fulfilment"] == {"due": "2027-03-10", "source": "ÁSZF 6.2.3.1 b)"}


def test_a_withdrawn_fault_keeps_its_penalty_unless_it_was_a_duplicate(clerk, books, site):
    given_up, duplicate = books.file("2026-12-14T10:00"), books.file("2026-12-14T10:00")
    step(clerk, given_up, "withdrawn", note="Elköltözött")
    step(clerk, duplicate, "withdrawn", note="Kétszer szerepel", exemption="duplicate")
    assert [ticket["penalty"]["total"] for ticket in site.tickets()] == [3200, 0]


def test_a_repeated_report_can_say_that_the_fault_got_worse(clerk, books, site):
    number = books.file("2026-12-14T10:00", severity="degraded")
    step(clerk, number, "reported_again", severity="outage", at="2026-12-18T12:00")
    assert [line["amount"] for line in site.tickets()[0]["penalty"]["lines"]] == [800, 1600]


def test_a_ground_is_shown_as_a_claim_with_what_is_owed(clerk, books):
    claim = {"kind": "termination", "contract_type": "fixed", "ground": "terms_change"}
    in_time = page(clerk, books.file(**claim, ground_date="2026-12-01"))
    too_late = page(clerk, books.file(**claim, ground_date="2026-09-01"))
    assert "Az ügyfél állítása" in in_time and "Csak a megtartott készülék kedvezményét" in in_time
    assert "rendes felmondásként számoltuk" in too_late and "az igénybe vett kedvezményeket" in too_late


def test_earlier_suspensions_count_against_the_year(clerk, books):
    books.file(kind="suspension_request", start_date="2027-01-01", months=5)
    withdrawn = books.file(kind="suspension_request", start_date="2027-06-01", months=1)
    books.record(withdrawn, "withdrawn")
    text = page(clerk, books.file(kind="suspension_request", start_date="2027-07-01", months=4))
    assert "Túllépi Ettől a kezdőnaptól legfeljebb 1 hónap" in text


def test_a_penalty_is_paid_out_once_the_contract_has_ended(clerk, books):
    number = books.late_fault()
    assert "Ki kell fizetni" not in page(clerk, number)
    books.record(books.file(kind="termination"), "carried_out")
    assert "Nem írható jóvá, mert a szerződés megszűnt" in page(clerk, number)


def test_consent_asked_too_late_is_recorded_and_stops_nothing(clerk, books):
    report = Report("fault_report", at("2026-12-16T10:00"), ANNA)
    number = books.tickets.file(report, load_terms("axian-older"), report.received_at).number
    step(clerk, number, "paused", reason="third_party")
    assert "a hozzájárulást későn kértük meg" in page(clerk, number)


@pytest.mark.parametrize("day", ["start_date", "promised_date"])
def test_a_sum_that_the_release_counted_otherwise_is_shown_beside_it(clerk, books, day):
    terms, fields = load_terms("axian-2024"), ANNA | {"request_type": "relocation", day: "2026-12-10"}
    kept = terms.model_dump(mode="json")
    for key in ("revision", "terms_change_days", "dispute_bar"):
        del kept["statute"][key]
    for key in ("wished_day", "promised_day", "from_complete_request"):
        del kept["profile"]["requests"]["relocation"][key]
    report = Report("request", at("2026-10-05T10:00"), fields)
    old, new = (
        books.tickets.file(report, own, report.received_at).number for own in (terms.model_validate(kept), terms)
    )
    for number in (old, new):
        books.record(number, "carried_out", "2026-12-10T10:00")

    assert "Kötbér 0 Ft Megváltozott A program előző változata 600 000 Ft" in page(clerk, old)
    assert "Megváltozott" not in page(clerk, new)


@pytest.mark.parametrize("provider", bundled_providers())
def test_every_ground_has_its_page_and_its_letter(clerk, books, site, provider):
    terms, now = load_terms(provider), site.services.now()
    for ground, day in product(GROUNDS, (None, "2026-10-01", "2026-12-10", "2027-03-01")):
        report = Report("termination", now, ANNA | {"contract_type": "fixed", "ground": ground, "ground_date": day})
        ticket = books.tickets.file(report, terms, now)
        assert labels.GROUNDS[ground] in page(clerk, ticket.number)
        assert "None" not in letter_for(site.services, notices_of(ticket)[0]).body


@pytest.mark.parametrize(
    ("provider", "since"), [("axian-2024", "a határidő után 30"), ("vertigo-2018", "a bejelentés után 33")]
)
def test_an_unrepaired_fault_counts_as_the_terms_count_it(clerk, books, provider, since):
    report = Report("fault_report", at("2026-11-15T10:00"), ANNA)
    assert since in page(clerk, books.tickets.file(report, load_terms(provider), report.received_at).number)
