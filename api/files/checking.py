"""Which files are let in. The type is what decoding finds: neither the name nor the sender's word counts."""

import logging
import re
import threading
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from io import BytesIO

from starlette.datastructures import UploadFile

from api.files import boxes
from bot.register.messages import NewFile
from bot.text import printable

MEGABYTE = 1024 * 1024
MAX_FILE, MAX_FILES, MAX_TOGETHER = 10 * MEGABYTE, 5, 20 * MEGABYTE  # the last two: with one message
MAX_PIXELS, LONGEST_SIDE = 52_000_000, 4096
LIMITS = (
    f"Fénykép, PDF vagy hangfelvétel. Egyszerre legfeljebb {MAX_FILES} fájl, "
    f"egyenként {MAX_FILE // MEGABYTE} MB, együtt {MAX_TOGETHER // MEGABYTE} MB."
)
PICKED = "image/*,audio/*,application/pdf,.heic"  # what a browser's file dialogue offers
SHOWN = ("image/jpeg", "image/png")

_SUFFIXES = {
    "image/jpeg": "jpg",
    "image/png": "png",
    "image/heic": "heic",
    "application/pdf": "pdf",
    "audio/wav": "wav",
    "audio/mpeg": "mp3",
    "audio/ogg": "ogg",
    "audio/flac": "flac",
    "audio/mp4": "m4a",
}
_SOUNDS = {"WAV": "audio/wav", "WAVEX": "audio/wav", "MP3": "audio/mpeg", "OGG": "audio/ogg", "FLAC": "audio/flac"}
_SOUND_BEGINS = re.compile(rb"RIFF....WAVE|ID3|OggS|fLaC|\xff[\xe0-\xff]", re.DOTALL)
_NOT_ALLOWED = "csak fényképet (JPEG, PNG, HEIC, WebP, GIF), PDF-et és hangfelvételt tudunk fogadni."
_DECODING = threading.Semaphore(2)  # a large photo takes some 200 MB while it is open
logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # its warnings quote the file


class Refused(Exception):
    """The reason is in Hungarian, for whoever sent the file."""

    def __init__(self, reason: str, status: int = 415) -> None:
        super().__init__(reason)
        self.status = status


def accept(name: str, content: bytes) -> NewFile:
    """The file as it is stored: a photo upright and without its metadata, and each named after its real type."""
    name = " ".join(re.sub(r'["<>:|?*]', " ", printable(re.split(r"[/\\]", name)[-1])).split())
    called = f"„{name[:80]}”" if name else "Névtelen fájl"
    if len(content) > MAX_FILE:
        raise Refused(f"{called}: egy fájl legfeljebb {MAX_FILE // MEGABYTE} MB lehet.", 413)
    if not content:
        raise Refused(f"{called}: a fájl üres.")
    try:
        with _DECODING:
            media_type, content = _decoded(content)
    except Refused as refusal:
        raise Refused(f"{called}: {refusal}", refusal.status) from None
    except Exception:  # on a broken file, decoders raise all kinds
        raise Refused(f"{called}: a fájl sérült, nem nyitható meg.") from None
    stem = re.sub(r"\.[A-Za-z0-9]{1,5}$", "", name).strip(". ")[:80] or "melléklet"
    return NewFile(f"{stem}.{_SUFFIXES[media_type]}", media_type, content)


def accept_uploads(posted: Iterable[UploadFile | str]) -> list[NewFile]:
    """All or none. A form sends an input in which nothing was chosen as a file without a name."""
    uploads = [one for one in posted if isinstance(one, UploadFile) and (one.filename or one.size)]
    if len(uploads) > MAX_FILES or sum(one.size or 0 for one in uploads) > MAX_TOGETHER:
        raise Refused(f"Túl sok vagy túl nagy a melléklet. {LIMITS}", 413)
    return [accept(one.filename or "", one.file.read(MAX_FILE + 1)) for one in uploads]


def _decoded(content: bytes) -> tuple[str, bytes]:
    if boxes.is_container(content):
        if boxes.is_heic(content):
            blanked = boxes.without_metadata(content)
            return _photo(content, "HEIF") if _has_heic_decoder() else ("image/heic", blanked)
        with suppress(ValueError):
            if boxes.is_sound_only(content):
                return "audio/mp4", content
        raise Refused(_NOT_ALLOWED)
    if content[:1024].lstrip(b"\xef\xbb\xbf\0\t\r\n ").startswith(b"%PDF-"):
        return _pdf(content)
    if _SOUND_BEGINS.match(content) and not content.startswith(b"\xff\xfe"):  # that is UTF-16 text
        return _sound(content)
    return _photo(content, "JPEG", "PNG", "WEBP", "GIF")


def _photo(content: bytes, *formats: str) -> tuple[str, bytes]:
    """Only the pixels are written again."""
    from PIL import Image, ImageOps, UnidentifiedImageError

    too_many_pixels = Refused(f"a kép legfeljebb {MAX_PIXELS // 10**6} megapixeles lehet.", 413)
    try:
        opened = Image.open(BytesIO(content), formats=formats)
    except UnidentifiedImageError:
        raise Refused(_NOT_ALLOWED) from None
    except Image.DecompressionBombError:
        raise too_many_pixels from None
    if opened.width * opened.height > MAX_PIXELS:
        raise too_many_pixels
    is_drawn = opened.format in ("PNG", "GIF") or opened.has_transparency_data  # JPEG would smear a screenshot
    photo = ImageOps.exif_transpose(opened)
    if photo.mode == "I;16":
        photo = photo.point(lambda grey: grey / 256)
    photo = photo.convert("RGBA" if photo.has_transparency_data else "RGB")
    photo.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    photo.info.clear()
    photo.save(written := BytesIO(), "PNG" if is_drawn else "JPEG", quality=88)
    return "image/png" if is_drawn else "image/jpeg", written.getvalue()


def _pdf(content: bytes) -> tuple[str, bytes]:
    """A bank's statement is often locked with a password, and is still evidence."""
    from pypdf import PdfReader
    from pypdf.errors import DependencyError

    with suppress(DependencyError):  # it is locked with AES
        document = PdfReader(BytesIO(content))
        if not document.is_encrypted and not len(document.pages):
            raise ValueError("no page")
    return "application/pdf", content


def _sound(content: bytes) -> tuple[str, bytes]:
    from soundfile import SoundFile

    with SoundFile(BytesIO(content)) as sound:
        if not len(sound.read(4096)):
            raise Refused("a hangfelvétel üres.")
        return _SOUNDS[sound.format], content


@cache
def _has_heic_decoder() -> bool:
    """pillow-heif's wheels are under the GPL, so installing it is the operator's choice."""
    try:
        from pillow_heif import register_heif_opener
    except ImportError:
        return False
    register_heif_opener()
    return True
