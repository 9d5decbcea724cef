import pytest

from api.mail.letters import rejection_text
from bot.terms.events import KINDS
from bot.terms.statute import PROVIDERS, bundled_providers


@pytest.fixture
def last_letter(smtp):
    def read(office):
        office.work()
        return f"{smtp.received[-1]['Subject']}\n{smtp.received[-1].get_content()}"

    return read


def test_an_acknowledgement_has_the_number_the_time_and_the_deadline_with_its_clause(office, last_letter):
    office.file()
    letter = last_letter(office)

    assert letter.startswith("Megkaptuk hibabejelentését: H-2026-000001")
    assert "Beérkezett: 2026. december 18., péntek 22:30" in letter
    assert "A hiba kijavítása: 2026. december 21., hétfő 22:30 (ÁSZF 3.2.4.1)" in letter


def test_a_deadline_on_a_holiday_comes_with_its_caveat(office, last_letter, clock):
    clock.set("2026-11-24T10:00")
    office.file("complaint")
    letter = last_letter(office)

    assert "2026. december 24. (Fgytv. 17/A. § (6))" in letter
    assert "2026. december 28-ig tolódhat" in letter


@pytest.mark.parametrize("provider", bundled_providers())
def test_no_letter_repeats_what_was_typed(open_office, smtp, provider):
    office = open_office(provider=provider)
    typed = dict.fromkeys(("name", "address", "description", "customer_id", "service", "invoice"), "NYEREMÉNY")
    typed |= {"start_date": "2027-02-01", "months": 2, "request_type": "relocation"}
    numbers = {kind: office.file(kind, **typed, contact=f"{kind}@example.com") for kind in KINDS}
    office.work()
    office.record(numbers["fault_report"], "repaired")
    for kind in ("complaint", "billing_dispute", "request"):
        office.record(numbers[kind], "rejected", note="Indok.")
    office.work()

    assert len(smtp.received) == len(KINDS) + 4
    for message in smtp.received:
        text = message["Subject"] + message.get_content()
        assert "nyeremény" not in text.lower() and "None" not in text and "\n\n\n" not in text


def test_a_late_notice_shows_the_penalty_as_it_stands_when_the_letter_leaves(office, last_letter, clock):
    clock.set("2026-11-02T10:00")
    number = office.file(severity="outage", monthly_fee=6000)
    clock.set("2026-11-06T11:00")
    office.record(number, "repaired", note="belső megjegyzés", cause="kábelszakadás")
    clock.set("2026-11-07T12:00")
    letter = last_letter(office)

    assert "2 nap × 8 × 6 000 Ft / 30 = 3 200 Ft (ÁSZF 9.5.1)" in letter
    assert "1 nap × 1 × 6 000 Ft / 30 = 200 Ft" in letter
    assert "3 400 Ft kötbér" in letter and "2026. december 6-ig" in letter
    assert "kábelszakadás" in letter and "belső" not in letter


@pytest.mark.parametrize(("days", "promised"), [(1, False), (4, True)])
def test_a_penalty_that_cannot_be_worked_out_is_promised_without_a_figure(office, last_letter, clock, days, promised):
    number = office.file()
    clock.advance(days=days)
    office.record(number, "repaired")
    letter = last_letter(office)

    assert ("kötbér" in letter) == promised and " Ft" not in letter


def test_not_our_fault_does_not_claim_a_repair(office, last_letter):
    office.record(office.file(), "not_our_fault", cause="az előfizető routere")
    letter = last_letter(office)

    assert "nem a mi érdekkörünkben" in letter and "kijavítottuk" not in letter


def test_an_upheld_complaint_is_answered_with_the_reasons(office, last_letter):
    number = office.file("complaint")
    office.record(number, "upheld", note="Jóváírunk {{ 2000 }} forintot.\n.\nKöszönjük.")
    letter = last_letter(office)

    assert "Jóváírunk {{ 2000 }} forintot.\n.\nKöszönjük." in letter and "Békéltető" not in letter
    assert office.events(number) == ["upheld", "answered"]


def test_a_rejection_is_the_draft_and_names_the_authority_and_the_county_board(office, last_letter):
    number = office.file("complaint")
    draft = rejection_text(office.services, office.ticket(number), "A mérés rendben volt.")
    office.record(number, "rejected", note="A mérés rendben volt.")

    assert last_letter(office).endswith(draft)
    assert "Nemzeti Média- és Hírközlési Hatóság: 1133 Budapest" in draft
    assert "Hosszúsétatér 4-6., +36 22 510 310" in draft and draft.count("Békéltető Testület") == 1


def test_an_unknown_county_gets_every_board(office):
    ticket = office.ticket(office.file("complaint", address=None))
    assert rejection_text(office.services, ticket, "Indok.").count("Békéltető Testület") == 8


@pytest.mark.parametrize(
    ("submits", "said"),
    [("true", "nyilatkozatot tettünk."), ("false", "nem tettünk általános"), ("null", "tettünk-e általános")],
)
def test_the_submission_statement_follows_the_profile(open_office, tmp_path, submits, said):
    profile = tmp_path / "profile.yml"
    profile.write_text((PROVIDERS / "axian-2024.yml").read_text() + f"\nsubmits_to_conciliation: {submits}\n")
    office = open_office(provider=str(profile))

    assert said in rejection_text(office.services, office.ticket(office.file("complaint")), "Indok.")


def test_a_dispute_rejected_after_five_days_gives_the_new_day_to_pay(open_office, clock):
    office = open_office(provider="vertigo-2018")
    number = office.file("billing_dispute", due_date="2026-12-22")
    clock.advance(days=10)

    assert "meghosszabbodik, 2027. január 1-jéig" in rejection_text(office.services, office.ticket(number), "Indok.")


def test_a_death_is_acknowledged_without_a_warning_or_a_day_that_has_passed(office, last_letter):
    office.file("termination", contract_type="fixed", ground="death", ground_date="2026-12-01")
    letter = last_letter(office)

    assert "A szerződés megszűnése: 2026. december 1." in letter
    assert "Az eszközök visszaszolgáltatása: amint módjában áll" in letter
    assert "Ha az ok fennáll, kedvezményt nem kell visszafizetni (ÁSZF 7.2.2 c), 7.2.3 c))" in letter


@pytest.mark.parametrize(
    ("provider", "sentences"),
    [
        ("axian-2024", ["Az összeget 2027. április 24-ig egy összegben kifizetjük"]),
        ("axian-older", ["tételeknél írt napig jóváírjuk", "), 2027. április 24-ig", "), 2027. március 20-ig"]),
    ],
)
def test_a_penalty_says_how_and_by_when_it_is_paid(open_office, last_letter, clock, provider, sentences):
    clock.set("2027-02-15T14:00")
    office = open_office(provider=provider)
    number = office.file(severity="outage", monthly_fee=7500)
    clock.set("2027-02-18T08:00")
    office.record(number, "visit_scheduled", start="2027-02-19T08:00")
    clock.set("2027-03-25T14:00")
    office.record(number, "repaired")
    letter = last_letter(office)

    assert [sentence for sentence in sentences if sentence not in letter] == []


@pytest.mark.parametrize("verified", [True, False])
def test_the_record_goes_with_the_answer_to_a_known_subscriber(office, last_letter, verified):
    office.record(office.file("complaint", verified, description="Nem jött a szerelő."), "rejected", note="Ott volt.")
    text = last_letter(office)
    assert ("Nem jött a szerelő." in text) == verified != ("másolatát kérésére megküldjük" in text)
    assert "Fejér Vármegyei Kormányhivatal" in text
