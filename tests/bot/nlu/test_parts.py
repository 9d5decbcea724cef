import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.nlu.parts import parts_of


def parts(text):
    return [(part.kind, text[part.start : part.end].strip()) for part in parts_of(text)]


@pytest.mark.parametrize("text", ["nincs net", "Köszönettel vettem a levelüket", "üdv, nincs net"])
def test_a_chat_message_is_all_body(text):
    assert parts(text) == [("body", text)]


def test_a_whole_letter():
    letter = (
        "Feladó: Kiss Anna <anna@example.com>\nCímzett: info@example.org\nTárgy: Hiba\n\n"
        "Példa Kft.\n8060 Mór, Fő utca 1.\n\nTisztelt Szolgáltató!\n\nNincs internet.\n\n"
        "Üdvözlettel:\nKiss Anna\n06 30 555 1234\nUi.: A tévé sem megy."
    )
    assert parts(letter) == [
        ("sender", "Kiss Anna <anna@example.com>"),
        ("recipient", "info@example.org"),
        ("subject", "Hiba"),
        ("letterhead", "Példa Kft."),
        ("letterhead", "8060 Mór, Fő utca 1."),
        ("salutation", "Tisztelt Szolgáltató!"),
        ("body", "Nincs internet."),
        ("signature", "Üdvözlettel:"),
        ("signature", "Kiss Anna"),
        ("signature", "06 30 555 1234"),
        ("body", "Ui.: A tévé sem megy."),
    ]


def test_a_letter_in_one_line():
    assert parts("Tisztelt Cím! Nincs internet. Üdvözlettel: Kiss Anna") == [
        ("salutation", "Tisztelt Cím!"),
        ("body", "Nincs internet."),
        ("signature", "Üdvözlettel: Kiss Anna"),
    ]


@pytest.mark.parametrize(
    "opening",
    [
        "-----Eredeti üzenet-----",
        "Feladó: info@example.org",
        "From: info@example.org",
        "Ügyfélszolgálat <info@example.org> ezt írta (2026. dec. 1.):",
    ],
)
def test_all_after_the_opening_of_a_quote_is_quoted(opening):
    found = parts(f"Még mindig rossz.\n{opening}\nTisztelt Ügyfelünk!\nA hibát elhárítottuk.")
    assert [kind for kind, _ in found] == ["body", "quoted", "quoted", "quoted"]


def test_a_long_signature_does_not_hide_a_quote():
    found = parts("Még mindig rossz.\nÜdvözlettel:\n" + "Példa Kft.\n" * 10 + "-----Original Message-----\nKész.")
    assert [kind for kind, _ in found[-3:]] == ["signature", "quoted", "quoted"]


def test_the_writers_own_name_as_sender_opens_no_quote():
    assert parts("Nincs net.\nFeladó: Kiss Anna") == [("body", "Nincs net."), ("body", "Feladó: Kiss Anna")]


def test_an_answer_below_a_quoted_line_is_body():
    assert parts("> Működik már?\nNem működik.") == [("quoted", "> Működik már?"), ("body", "Nem működik.")]


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(["Tárgy:", "Tisztelt Cím!", "Üdv,", "> ", "Ui.:", "szó.", " ", "\n", "\r\n"])))
def test_parts_are_in_order_and_lose_no_word(pieces):
    text, position = "".join(pieces), 0
    for part in parts_of(text):
        assert position <= part.start <= part.end <= len(text)
        position = part.end
    assert sum(words.count("szó") for _, words in parts(text)) == text.count("szó")
