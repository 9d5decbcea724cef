"""The ISO container of an iPhone's photos (HEIC) and of voice recordings (M4A). No decoder of either is needed.

Every function raises ValueError on a broken file.
"""

from collections.abc import Iterator
from io import BytesIO

Span = tuple[int, int]
_HEIC_BRANDS = (b"heic", b"heix", b"heim", b"heis")
_MOST_BOXES = 5000


def is_container(content: bytes) -> bool:
    return content[4:8] == b"ftyp"


def is_heic(content: bytes) -> bool:
    start, end = _box(content, (0, len(content)), b"ftyp")
    return any(brand in content[start:end] for brand in _HEIC_BRANDS)


def is_sound_only(content: bytes) -> bool:
    whole, kinds = (0, len(content)), set()
    _box(content, whole, b"mdat")
    for name, track in _boxes(content, _box(content, whole, b"moov")):
        if name == b"trak":
            start, _ = _box(content, _box(content, track, b"mdia"), b"hdlr")
            kinds.add(content[start + 8 : start + 12])
    return kinds == {b"soun"}


def without_metadata(heic: bytes) -> bytes:
    """Exif and XMP, which hold the location, are overwritten where they lie, so that no offset moves."""
    start, end = _box(heic, (0, len(heic)), b"meta")
    meta, blanked = (start + 4, end), bytearray(heic)
    kinds = dict(_item_kinds(heic, meta))
    if b"hvc1" not in kinds.values():
        raise ValueError("no picture")
    extents = [(start, end) for item, (start, end) in _extents(heic, meta) if kinds.get(item) in (b"Exif", b"mime")]
    if sum(end - start for start, end in extents) > len(heic):
        raise ValueError("items overlap")
    for start, end in extents:
        blanked[start:end] = bytes(end - start)
    return bytes(blanked)


def _item_kinds(content: bytes, meta: Span) -> Iterator[tuple[int, bytes]]:
    start, end = _box(content, meta, b"iinf")
    for _, (at, _) in _boxes(content, (start + (8 if any(content[start : start + 1]) else 6), end)):
        width = 4 if content[at : at + 1] == b"\3" else 2
        yield int.from_bytes(content[at + 4 : at + 4 + width]), content[at + 6 + width : at + 10 + width]


def _extents(content: bytes, meta: Span) -> Iterator[tuple[int, Span]]:
    table = BytesIO(content[slice(*_box(content, meta, b"iloc"))])

    def number(width: int) -> int:
        if len(digits := table.read(width)) < width:
            raise ValueError("the table of items is cut short")
        return int.from_bytes(digits)

    version = number(4) >> 24
    (offset_width, length_width), (base_width, index_width) = divmod(number(1), 16), divmod(number(1), 16)
    id_width = 4 if version == 2 else 2
    for _ in range(number(id_width)):
        item, method = number(id_width), number(2) & 15 if version else 0
        number(2)
        base = number(base_width) + (_box(content, meta, b"idat")[0] if method == 1 else 0)
        for _ in range(number(2)):
            number(index_width if version else 0)
            start, length = base + number(offset_width), number(length_width)
            if method > 1 or not length or start + length > len(content):
                raise ValueError("an item lies outside the file")
            yield item, (start, start + length)


def _box(content: bytes, within: Span, wanted: bytes) -> Span:
    for name, span in _boxes(content, within):
        if name == wanted:
            return span
    raise ValueError(f"no {wanted.decode()} box")


def _boxes(content: bytes, within: Span) -> Iterator[tuple[bytes, Span]]:
    at, end = within
    for _ in range(_MOST_BOXES):
        if at + 8 > end:
            return
        size, head = int.from_bytes(content[at : at + 4]) or end - at, 8
        if size == 1:
            size, head = int.from_bytes(content[at + 8 : at + 16]), 16
        if size < head or at + size > end:
            raise ValueError("a box is cut short")
        yield content[at + 4 : at + 8], (at + head, at + size)
        at += size
    raise ValueError("too many boxes")
