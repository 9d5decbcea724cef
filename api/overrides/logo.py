"""The operator's logo."""

from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from xml.etree import ElementTree

from api.overrides.findings import Findings, Misfit

LARGEST = 512 * 1024
_FORMATS = ("PNG", "JPEG", "WEBP")
_SUFFIXES = (".svg", ".png", ".jpg", ".jpeg", ".webp")
_CURE = "save it as SVG, PNG, JPEG or WebP"


@dataclass(frozen=True)
class Logo:
    content: bytes
    media_type: str


def own_logo(home: Path, findings: Findings) -> Logo | None:
    logo = None
    for path in sorted(home.glob("[Ll][Oo][Gg][Oo].*")):
        if path.suffix == ".from-backup":
            continue
        with findings.trying(path.name, path):
            if logo:
                raise Misfit("there is another logo; keep one")
            logo = _read(path)
    return logo


def _read(path: Path) -> Logo:
    from PIL import Image

    if path.suffix.lower() not in _SUFFIXES:
        raise Misfit(_CURE)
    try:
        if path.stat().st_size > LARGEST:
            raise Misfit(f"is larger than {LARGEST // 1024} KB")
        content = path.read_bytes()
    except OSError as error:
        raise Misfit(f"cannot be read: {error.strerror}") from error
    try:
        if path.suffix.lower() != ".svg":
            with Image.open(BytesIO(content), formats=_FORMATS) as picture:
                picture.load()
                return Logo(content, Image.MIME[picture.format or ""])
        if ElementTree.fromstring(content).tag == "{http://www.w3.org/2000/svg}svg":
            return Logo(content, "image/svg+xml")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        pass
    raise Misfit(f"is no picture that a browser shows; {_CURE}")
