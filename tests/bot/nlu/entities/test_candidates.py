from datetime import date

import pytest

from bot.nlu.parsed import Parsed


def candidates(text, asking=None):
    return [(one.kind, one.value) for one in Parsed.of(text, date(2026, 12, 18), r"\d{6}", asking).candidates]


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("o'brien@example.com", "email", "o'brien@example.com"),
        ("'anna@example.com'", "email", "anna@example.com"),
        ("írjanak a kis pont anna nulla négy kukac example pont com címre", "email", "kis.anna04@example.com"),
        ("harmincas ötszázötvenöt negyven hatvankettő", "phone", "+36 30 555 4062"),
        ("huszonkettes körzet ötszázötvenöt nyolcszázhatvannégy", "phone", "+36 22 555 864"),
        ("a 06 20 555 7376-ot", "phone", "+36 20 555 7376"),
        ("három hét kettő hat kilenc nulla", "customer_id", "372690"),
        ("há kétezer-huszonhat nulla nulla nulla hét egy kettő", "ticket_number", "H-2026-000712"),
        ("három és fél ezer forint", "amount", 3500),
        ("másfél ezer forint", "amount", 1500),
        ("a 34 900-as számlából", "number", "34900"),
        ("Mór, Fő utca 26/A-D", "address", "Mór, Fő utca 26/A-D"),
        ("a jókai utca huszonkettőbe", "address", "Jókai utca 22."),
        ("a Kossuth 12-ből", "address", "Kossuth 12."),
        ("a Strand u. 2. házra", "address", "Strand utca 2."),
        ("Mór\nFő utca 2.", "address", "Mór, Fő utca 2."),
        ("Fő utca 2.\n8060 Mór", "address", "8060 Mór, Fő utca 2."),
        ("fehérvár csurgó táncsics utca kilenc", "address", "Fehérvárcsurgó, Táncsics utca 9."),
        ("fő utca 3 csák berény", "address", "Csákberény, Fő utca 3."),
        ("bodaik petőfi utca három", "address", "Bodaik, Petőfi utca 3."),
        ("csák berény", "settlement", "Csákberény"),
        ("puszta vámon lakom", "settlement", "Pusztavám"),
        ("a gárdonyi házban", "settlement", "Gárdony"),
        ("Kalmár Zsófiától", "name", "Kalmár Zsófia"),
        ("Szitás Jánosnénak", "name", "Szitás Jánosné"),
        ("Alulírott Péntek Gyula", "name", "Péntek Gyula"),
        ("Nagy Iván vagyok", "name", "Nagy Iván"),
        ("a napfény pékség káefté részéről", "name", "Napfény Pékség Kft."),
        ("beszerzés\nPélda Tégla Zrt.", "name", "Példa Tégla Zrt."),
        ("az előfizető a Platán Társasház", "name", "Platán Társasház"),
    ],
)
def test_the_only_candidate(text, kind, value):
    assert candidates(text) == [(kind, value)]


@pytest.mark.parametrize("text", ["nagy bajom van", "csak vár az ember", "Szent István tér"])
def test_plain_words_are_not_joined_into_a_settlement(text):
    assert "settlement" not in dict(candidates(text))


@pytest.mark.parametrize("following", ["Gyula", "2. emelet a bejárat", "Mór felé nincs áram"])
def test_a_line_break_ends_an_address(following):
    assert candidates(f"Fő utca 12.\n{following}")[0] == ("address", "Fő utca 12.")


@pytest.mark.parametrize("asking", [None, "months", "days", "start_date"])
@pytest.mark.parametrize("text", ["48 óra", "három órára", "8-tól 16-ig", "az első negyedévre", "a negyedév végével"])
def test_what_is_no_sure_day_or_length_gives_nothing(text, asking):
    assert candidates(text, asking) == []
