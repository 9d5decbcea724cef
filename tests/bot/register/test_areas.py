import pytest

from bot.register.areas import UnclearArea, place_of, read_areas, written


@pytest.mark.parametrize(
    ("streets", "inside", "outside"),
    [
        (None, ["", "Fő utca 1.", "hrsz. 0123/4"], []),
        (
            "Szent István utca",
            ["Szt. István u. 3", "Szent István 3"],
            ["Szent László utca 3", "Szent István tér 3", ""],
        ),
        ("Szent utca", [], ["Szent István utca 3"]),
        (
            "Kossuth utca",
            ["Kossuth Lajos utca 2", "Kossuth L. u. 2", "Kossuth utca"],
            ["Kossuth tér 2", "Kossuth út 2"],
        ),
        ("Kossuth Lajos u.", ["kossuth utca 2", "Kossuth L. utca 2"], ["Kossuth Zsuzsanna utca 2"]),
        ("Nagy utca", ["Nagy utca 1"], ["Nagy Diófa utca 1", "Nagyhegy utca 1"]),
        ("Kossuth utca, Petőfi tér", ["Kossuth utca 1", "Petőfi tér 1"], ["Petőfi utca 1"]),
        ("Kossuth és Petőfi utca", ["Kossuth utca 1", "Petőfi utca 1"], ["Kossuth tér 1"]),
        ("Kossuth utca 1-20.", ["Kossuth utca 20/A", "Kossuth utca 4-6"], ["Kossuth utca 84", "Kossuth utca"]),
        ("Fő utca 1, 3 és 10-30 páros oldal", ["Fő utca 3", "Fő utca 12"], ["Fő utca 2", "Fő utca 13"]),
        ("Fő utca páratlan oldala", ["Fő utca 3"], ["Fő utca 2"]),
        ("Rákóczy utca", ["Rákóczi utca 1", "Rákóczi Ferenc utca 1"], []),
        ("Március 15. tér; Hegy utca", ["Március 15. tér 2", "Hegy utca 2"], ["Március 11. tér 2"]),
        ("Mór utca", ["Mór utca 3"], ["Mór tér 3", "Fő utca 3"]),
        ("Rózsadomb", ["Rózsadomb 3", "Rózsadomb utca 3"], ["Rózsa utca 3"]),
    ],
)
def test_which_addresses_are_inside(streets, inside, outside):
    areas = read_areas("Mór", streets)
    found = [
        line for line in inside + outside if any(area.holds(place_of(f"Mór, {line}".strip(", "))) for area in areas)
    ]
    assert found == inside
    assert not any(area.holds(place_of(f"Bodajk, {line}")) for area in areas for line in inside)
    assert read_areas(*written(areas)) == areas


def test_several_settlements():
    areas = read_areas("8060 mor, Bodajk és Söréd", "Mór: Fő u., Rét u.; bodajk: Petőfi tér 2-8")
    assert written(areas) == ("Mór, Bodajk, Söréd", "Mór: Fő utca, Rét utca; Bodajk: Petőfi tér 2–8.")
    assert read_areas(*written(areas)) == areas


@pytest.mark.parametrize(
    ("settlements", "streets", "cause"),
    [
        ("Mór, Mrór", None, "„Mrór”"),
        (",", None, "település nevét"),
        ("Mór, Bodajk", "Fő utca", "melyikben"),
        ("Mór", "Kossuth utca eleje", "nem értem"),
        ("Mór", "Kossuth utca Petőfi utca", "nem értem"),
        ("Mór", "a vasúttól északra eső rész", "nem értem"),
        ("Mór", "12", "nem értem"),
        ("Mór", "utca", "nem értem"),
    ],
)
def test_what_cannot_be_applied_is_refused(settlements, streets, cause):
    with pytest.raises(UnclearArea, match=cause):
        read_areas(settlements, streets)
