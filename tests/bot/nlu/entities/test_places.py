import pytest

from bot.nlu.entities.places import address_key, county_of, nearest_served, place_of, settlement_of
from bot.nlu.place import Place


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("Móron lakom", "settlement", "Mór"),
        ("tatan lakunk", "settlement", "Tata"),
        ("Pécsett nincs net", "settlement", "Pécs"),
        ("szekesfehervaron nincs adas", "settlement", "Székesfehérvár"),
        ("Fejér megyében", "county", "Fejér"),
        ("csongrád megye", "county", "Csongrád-Csanád"),
        ("gyor moson sopron", "county", "Győr-Moson-Sopron"),
        ("Pest vármegyei vagyok", "county", "Pest"),
    ],
)
def test_place(found, text, kind, value):
    assert found(text) == [(kind, value)]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("Vas", "Vas"),
        ("budapesten", "Budapest"),
        ("Szabolcsban", "Szabolcs-Szatmár-Bereg"),
    ],
)
def test_asked_county(found, text, value):
    assert found(text, "county") == [("county", value)]


@pytest.mark.parametrize(
    "text",
    [
        "Baj van a nettel",
        "velem ne szórakozzanak",
        "a doboz villog",
        "elment a villany",
        "Levél jött",
        "békés ünnepeket",
        "ezen a héten nem jó",
    ],
)
def test_common_words_are_not_places(found, text):
    assert found(text) == []


@pytest.mark.parametrize(
    ("place", "settlement", "county"),
    [
        ("8000 Székesfehérvár, Fő utca 12.", "Székesfehérvár", "Fejér"),
        ("mor", "Mór", "Fejér"),
        ("8060 Fő utca 1.", "Mór", "Fejér"),
        ("1085 Budapest, Baross utca 1.", "Budapest", "Budapest"),
        ("Szeged", "Szeged", "Csongrád-Csanád"),
        ("Fejér megye", None, "Fejér"),
        ("Kömlő", "Kömlő", "Heves"),
        ("Komló", "Komló", "Baranya"),
        ("Mór, Somogy utca 2.", "Mór", "Fejér"),
        ("Fő utca 12.", None, None),
        ("Pápa utca 3.", None, None),
        ("", None, None),
    ],
)
def test_settlement_and_county_of(place, settlement, county):
    assert (settlement_of(place), county_of(place)) == (settlement, county)


@pytest.mark.parametrize(
    ("address", "key"),
    [
        ("8000 Székesfehérvár, Fő utca 12.", ("szekesfehervar", "fo", "12")),
        ("SZEKESFEHERVAR FO U.12", ("szekesfehervar", "fo", "12")),
        ("Mór, Petőfi Sándor út 3/a 2. em. 5.", ("mor", "petofi sandor", "3/a")),
        ("Petőfi S. u. 3A", ("", "petofi s", "3/a")),
        ("Mór, hrsz. 0123/4", ("mor", "", "0123/4")),
        ("8060 Mór, Fő utca", ("mor", "fo", "")),
        ("", ("", "", "")),
    ],
)
def test_address_key(address, key):
    assert address_key(address) == key


@pytest.mark.parametrize("place", ["Mór, Baranya utca", "8060 Mór, Baranya utca 3."])
def test_a_street_is_no_county(place):
    assert county_of(place) == "Fejér"


@pytest.mark.parametrize(
    "place",
    [
        Place("", "Október 23. utca", "5."),
        Place("Mór", "Október 23. utca"),
        Place("8060 Mór", "Március 15. tér", "2. 3. em. 4. ajtó"),
        Place("Mór", "56-osok tere", "26/A-D"),
        Place("Mór", "Öreghegy dűlő", "hrsz. 12"),
        Place("Mór", "", "hrsz. 0123/4"),
        Place("", "Hegyalja", "12-14."),
    ],
)
def test_an_address_splits_into_its_parts(place):
    assert place_of(str(place)) == place


@pytest.mark.parametrize(
    ("town", "nearest"),
    [
        ("Bodaik", ("Bodajk", True)),
        ("8060 Moor", ("Mór", True)),
        ("Sörét", ("Söréd", True)),
        ("Bodaikon", ("Bodajk", True)),
        ("Pusztaván", ("Pusztavám", False)),
        ("Csurgó", ("Fehérvárcsurgó", False)),
        ("8060 Mór", None),
        ("Csór", None),
        ("Budapest", None),
        ("", None),
    ],
)
def test_nearest_served(town, nearest):
    assert nearest_served(town, {"Mór", "Bodajk", "Söréd", "Fehérvárcsurgó", "Pusztavám"}) == nearest
