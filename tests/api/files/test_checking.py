from contextlib import suppress
from io import BytesIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

from api.files import checking
from api.files.checking import MAX_FILE, Refused, accept
from tests import samples

GOOD = {
    "jpeg": (samples.photo(), "image/jpeg", "jpg"),
    "png": (samples.photo("PNG"), "image/png", "png"),
    "webp": (samples.photo("WEBP"), "image/jpeg", "jpg"),
    "heic": (samples.heic(), "image/heic", "heic"),
    "pdf": (samples.pdf(), "application/pdf", "pdf"),
    "locked pdf": (samples.pdf("jelszó"), "application/pdf", "pdf"),
    "wav": (samples.sound(), "audio/wav", "wav"),
    "gsm in wav": (samples.sound(coding="GSM610"), "audio/wav", "wav"),
    "mp3": (samples.sound("MP3"), "audio/mpeg", "mp3"),
    "opus": (samples.sound("OGG", "OPUS"), "audio/ogg", "ogg"),
    "m4a": (samples.mp4(b"soun"), "audio/mp4", "m4a"),
}


@pytest.fixture(autouse=True, scope="module")
def no_heic_decoder():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(checking, "_has_heic_decoder", lambda: False)
        yield


@pytest.mark.parametrize("kind", GOOD)
def test_the_type_and_the_suffix_come_from_the_content_and_no_place_survives(kind):
    content, media_type, suffix = GOOD[kind]
    file = accept("C:\\Képek\\számla_ő.html", content)
    assert (file.name, file.type) == (f"számla_ő.{suffix}", media_type)
    assert (samples.PLACE in content) == media_type.startswith("image/")
    assert samples.PLACE not in file.content


def test_a_photo_is_turned_upright_and_loses_what_was_appended():
    file = accept("a.jpg", samples.photo() + b"<script>")
    stored = Image.open(BytesIO(file.content))
    assert stored.size == (48, 64) and not stored.getexif() and b"<script>" not in file.content


def test_a_heic_keeps_its_picture():
    stored = accept("IMG_0001.jpg", samples.heic()).content
    assert b"the picture" in stored and len(stored) == len(samples.heic())


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"<html><script>alert(1)</script>", "csak fényképet"),
        (b'<svg xmlns="http://www.w3.org/2000/svg"/>', "csak fényképet"),
        (b"MZ\x90\0" + bytes(200), "csak fényképet"),
        ("jegyzet".encode("utf-16"), "csak fényképet"),
        (samples.mp4(b"soun", b"vide"), "csak fényképet"),
        (b"%PDF-1.7 <html>", "sérült"),
        (samples.photo(size=(640, 480))[:-2000], "sérült"),
        (samples.heic()[:-9], "sérült"),
        (samples.sound()[:44], "üres"),
        (b"", "üres"),
        (bytes(MAX_FILE + 1), "legfeljebb 10 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else len(value),
)
def test_anything_else_is_refused_by_name_and_with_the_cause(content, cause):
    with pytest.raises(Refused, match=f"„modem.jpg”: .*{cause}"):
        accept("modem.jpg", content)


def test_a_small_file_of_a_huge_picture_is_not_unpacked():
    Image.new("1", (8000, 7000)).save(written := BytesIO(), "PNG")
    with pytest.raises(Refused, match="52 megapixeles"):
        accept("a.png", written.getvalue())


@settings(max_examples=150)
@given(st.sampled_from(sorted(GOOD)), st.integers(0, 400), st.binary(min_size=1, max_size=4), st.text(max_size=20))
def test_a_damaged_file_is_taken_under_a_harmless_name_or_refused(kind, at, damage, name):
    content = GOOD[kind][0]
    with suppress(Refused):
        stored = accept(name, content[:at] + damage + content[at + len(damage) :]).name
        assert set(stored).isdisjoint('/\\"\r\n\0\u202e') and not stored.startswith(".")
