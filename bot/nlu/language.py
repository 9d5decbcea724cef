"""The spaCy pipeline that ours is built on: a blank Hungarian one, or a HuSpaCy model."""

import warnings
from collections.abc import Iterator, Sequence
from pathlib import Path

import spacy
from spacy.language import Language
from spacy.tokens import Doc

from bot.nlu import NluError
from bot.nlu.entities import Entity

_SETTING = "UGYELET_HUSPACY_MODEL"
# huspacy.download() asks for a wheel without a version in its name, which pip refuses from 25.3 on.
_WHEEL = "https://huggingface.co/huspacy/hu_core_news_md/resolve/main/hu_core_news_md-3.8.1-py3-none-any.whl"
_UNUSED = ("parser", "experimental_arc_predicter", "experimental_arc_labeler")


def load_language(huspacy_model: str | None) -> Language:
    if huspacy_model is None:
        blank = spacy.blank("hu")
        # Shape, suffix and the like are unused, and a fifth of a parse's time.
        blank.vocab.lex_attr_getters = {}  # type: ignore[attr-defined]
        return blank
    try:
        import huspacy
    except ImportError as error:
        raise NluError(f"{_SETTING} is set, but HuSpaCy is not installed: pip install -e '.[huspacy]'") from error
    if not (spacy.util.is_package(huspacy_model) or Path(huspacy_model, "config.cfg").is_file()):
        raise NluError(
            f"{_SETTING}: '{huspacy_model}' is neither an installed model nor a model's folder. Nothing is downloaded "
            f"for you; to install hu_core_news_md, run: pip install {_WHEEL}"
        )
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("error", r"\[W095\]")  # made for another spaCy: it would load, and then err quietly
            language: Language = huspacy.load(huspacy_model, exclude=_UNUSED)
        language("Próba")
    except Exception as error:  # a model runs its own code as it loads
        raise NluError(
            f"{_SETTING}: '{huspacy_model}' does not work with spaCy {spacy.about.__version__}: {error}"
        ) from error
    if language.lang != "hu":
        raise NluError(f"{_SETTING}: '{huspacy_model}' is a model for '{language.lang}', not for Hungarian")
    return language


def people_and_places(doc: Doc, found: Sequence[Entity]) -> Iterator[Entity]:
    """The model's PER and LOC, for the kinds that our own parsers did not find."""
    kinds = {entity.kind for entity in found}
    for span in doc.ents:
        start, end = span.start_char, span.end_char
        if any(entity.start < end and start < entity.end for entity in found):
            continue
        if span.label_ == "PER" and "name" not in kinds:
            yield Entity("name", span.text, start, end)
        elif span.label_ == "LOC" and "address" not in kinds and any(map(str.isdigit, span.text)):
            yield Entity("address", span.text, start, end)
        elif span.label_ == "LOC" and not kinds & {"address", "settlement"}:
            lemma = span[0].lemma_ if len(span) == 1 else ""  # "Mintafalván" is Mintafalva
            yield Entity("settlement", lemma[:1].upper() + lemma[1:] or span.text, start, end)
