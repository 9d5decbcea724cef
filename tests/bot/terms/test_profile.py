from unicodedata import normalize

import pytest

from bot.nlu.entities.places import county_of
from bot.terms.bodies import load_bodies
from bot.terms.calendar import is_open, next_opening
from bot.terms.documents import DocumentError
from bot.terms.shortfalls import shortfalls
from bot.terms.statute import PROVIDERS, Terms, bundled_providers, load_terms
from bot.terms.unsaid import unsaid
from tests.support import at

AXIAN = (PROVIDERS / "axian-2024.yml").read_text(encoding="utf-8")


@pytest.mark.parametrize("provider", bundled_providers())
def test_a_bundled_profile_says_it_is_an_example_and_survives_being_stored(provider):
    terms = load_terms(provider)
    assert terms.profile.example
    assert Terms.model_validate_json(terms.model_dump_json()) == terms


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("repair: {hours: 72", "repair: {hours: sok", "fault.repair.hours: Input should be a valid integer"),
        ("repair: {hours: 72", "repair: {hours: -1", "fault.repair.hours: Input should be greater than 0"),
        ("  repeat:", "  repaet:", "fault.repaet: unknown key"),
        ('clause: "7.2.10"', "clause: 7.10", "termination.equipment_return.clause: put the clause in quotes"),
        ('fri: "8:00-12:00"', 'fri: "12-8"', "office.hours.days.fri: the office must open before it closes"),
        ('fri: "8:00-12:00"', 'fri: "8-12, 11-14"', "office.hours: the periods of fri must follow one another"),
        ("fee: 50000", "fee: 50,5 Ft", "requests.relocation.fee: write whole forints"),
        ("name: AXIAN Kft.", "name: A\nname: B", "line 3: 'name' is given twice"),
        ("'\\d{6}'", "'(\\d'", "customer_id: the pattern is not a regular expression"),
    ],
)
def test_an_error_names_file_key_and_cause(tmp_path, old, new, problem):
    path = tmp_path / "mine.yml"
    path.write_text(AXIAN.replace(old, new), encoding="utf-8")
    with pytest.raises(DocumentError) as error:
        load_terms(path)
    assert f"{path}: {problem}" in str(error.value)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1250"])
def test_a_profile_saved_on_windows_reads_the_same(tmp_path, encoding):
    path = tmp_path / "mine.yml"
    path.write_text(AXIAN, encoding=encoding, newline="\r\n")
    assert load_terms(path) == load_terms("axian-2024")


def test_a_profile_pasted_from_a_pdf_reads_the_same(tmp_path):
    path = tmp_path / "mine.yml"
    path.write_text(normalize("NFD", AXIAN).replace(" ", "\xa0"), encoding="utf-8")
    assert load_terms(path) == load_terms("axian-2024")


def edited(tmp_path, old, new):
    path = tmp_path / "mine.yml"
    path.write_text(AXIAN.replace(old, new), encoding="utf-8")
    return load_terms(path)


@pytest.mark.parametrize("amount", ["50 000 Ft", "50.000 Ft", '"50\u202f000,- Ft"', "50000Ft", "50 000"])
def test_an_amount_may_be_written_as_in_a_price_list(tmp_path, amount):
    assert edited(tmp_path, "fee: 50000", f"fee: {amount}") == load_terms("axian-2024")


@pytest.mark.parametrize("phone", ["+3622515810", "0622515710", "0622515819", "1234"])
def test_a_phone_number_needs_no_quotes(tmp_path, phone):
    assert edited(tmp_path, "+36 22 515 810", phone).profile.office.phone == phone


@pytest.mark.parametrize("hours", ['"8:00-12:00, 13:00-16:00"', "[8-12, 13-16]", "8-12 és 13-16"])
def test_the_office_is_closed_for_lunch(tmp_path, hours):
    terms = edited(tmp_path, 'fri: "8:00-12:00"', f"fri: {hours}")
    office = Terms.model_validate_json(terms.model_dump_json()).profile.office
    times = ("11:59", "12:00", "13:00", "16:00")
    assert [is_open(office, at(f"2027-06-18T{time}")) for time in times] == [True, False, True, False]
    assert next_opening(office, at("2027-06-18T12:30")) == (at("2027-06-18T13:00"), at("2027-06-18T16:00"))


@pytest.mark.parametrize(
    ("provider", "listed", "not_listed"),
    [
        ("axian-2024", "requests.transfer.penalty", "suspension.back_on or back_within_days"),
        ("axian-older", "requests.reconnection.hours or days", "requests.transfer.wished_day"),
        ("unnamed-older", "requests.relocation", "requests.relocation.wished_day"),
        ("unnamed-older", "termination.death", "fault.labour.fee"),
    ],
)
def test_what_a_profile_leaves_unsaid_is_listed_once(provider, listed, not_listed):
    keys = [line.split(":")[0] for line in unsaid(load_terms(provider).profile)]
    assert listed in keys
    assert not_listed not in keys


def test_an_unknown_name_lists_the_known_ones():
    with pytest.raises(DocumentError, match="vertigo-2018"):
        load_terms("nincs-ilyen")


@pytest.mark.parametrize(
    ("provider", "key"),
    [
        ("axian-2024", "complaint: 45 days"),
        ("vertigo-2018", "termination.early_exit"),
        ("vertigo-2018", "termination.terms_change: 15 days"),
    ],
)
def test_terms_below_the_statute_are_reported(provider, key):
    assert any(line.startswith(key) for line in shortfalls(load_terms(provider)))


def test_every_county_has_one_board():
    counties = [county for board in load_bodies().boards for county in board.counties]
    assert len(counties) == len(set(counties)) == 20
    assert [county_of(county) for county in counties] == counties
