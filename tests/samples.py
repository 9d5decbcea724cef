"""Files as subscribers send them, made on the spot."""

from io import BytesIO

import numpy
import soundfile
from PIL import Image
from pypdf import PdfWriter

PLACE = b"a-secret-place"


def exif():
    """Taken sideways, at a known place."""
    tags = Image.Exif()
    tags[0x0112] = 6
    tags.get_ifd(0x8825).update({1: "N", 2: (47.0, 22.0, 18.0), 27: PLACE})
    return tags


def photo(kind="JPEG", size=(64, 48), colour="red"):
    extras = {"exif": exif()} | ({"comment": PLACE, "xmp": PLACE} if kind == "JPEG" else {})
    Image.new("RGB", size, colour).save(written := BytesIO(), kind, **extras)
    return written.getvalue()


def pdf(password=None):
    document = PdfWriter()
    document.add_blank_page(200, 200)
    if password:
        document.encrypt(password)
    document.write(written := BytesIO())
    return written.getvalue()


def sound(kind="WAV", coding=None):
    soundfile.write(written := BytesIO(), numpy.sin(numpy.arange(8000) / 5) / 2, 8000, coding, format=kind)
    return written.getvalue()


def box(name, *parts):
    return (8 + sum(map(len, parts))).to_bytes(4) + name + b"".join(parts)


def mp4(*tracks):
    traks = [box(b"trak", box(b"mdia", box(b"hdlr", bytes(8), kind, bytes(13)))) for kind in tracks]
    return box(b"ftyp", b"M4A ", bytes(4)) + box(b"moov", *traks) + box(b"mdat", b"samples")


def heic():
    """The container of one, around a stand-in for the picture."""
    items = [(b"hvc1", b"the picture"), (b"Exif", exif().tobytes()), (b"mime", PLACE)]
    head, infos, places = box(b"ftyp", b"heic", bytes(4), b"mif1heic"), [], []
    offset = len(head) + 8
    for number, (kind, content) in enumerate(items, 1):
        infos.append(box(b"infe", b"\2\0\0\0", number.to_bytes(2), bytes(2), kind, b"\0"))
        places.append(number.to_bytes(2) + bytes(4) + b"\0\1" + offset.to_bytes(4) + len(content).to_bytes(4))
        offset += len(content)
    tables = box(b"iinf", bytes(4), b"\0\3", *infos), box(b"iloc", b"\1\0\0\0\x44\0\0\3", *places)
    return head + box(b"mdat", *(content for _, content in items)) + box(b"meta", bytes(4), *tables)
