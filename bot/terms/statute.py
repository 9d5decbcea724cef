"""The law that overrides a provider's terms, and the pair of them that governs a ticket."""

from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import model_validator

from bot.paths import DATA
from bot.terms.documents import DocumentError, Section, load, read_yaml
from bot.terms.profile import Profile

PROVIDERS = DATA / "terms" / "providers"
STATUTE = DATA / "terms" / "statute.yml"


class Rule(Section):
    source: str


class Figure(Rule):
    value: int


class Statute(Section):
    read_on: date
    revision: int = 1
    immediate_termination: Rule
    fixed_term_notice_days: Figure
    term_end_notice: Rule
    terms_change_days: Figure
    relocation_refused_days: Figure
    entitled_exit: Rule
    suspension_cap_months: Figure
    shutdown_refund_hours: Figure
    complaint_answer_days: Figure
    complaint_acknowledgement: Rule
    complaint_record: Rule
    complaint_retention_years: Figure
    fault_retention_years: Figure
    rejection_notice: Rule
    dispute_rejection_days: Figure
    dispute_bar: Rule
    dispute_refund: Rule
    claim_lapse_years: Figure
    authority_months: Figure
    conciliation_binding_forints: Figure
    rest_day: Rule

    @model_validator(mode="before")
    @classmethod
    def _completed(cls, kept: Any) -> Any:
        """A ticket's copy may lack a rule that was law all the same. What the copy does hold stands."""
        if not isinstance(kept, dict) or cls.model_fields.keys() <= kept.keys():
            return kept
        return read_yaml(STATUTE) | {"revision": 1} | kept


class Terms(Section):
    profile: Profile
    statute: Statute

    @property
    def of_the_first_release(self) -> bool:
        """Its tickets keep the deadlines that they were given, and show where their penalty has been put right."""
        return self.statute.revision == 1


def bundled_providers() -> list[str]:
    return sorted(path.stem for path in PROVIDERS.glob("*.yml"))


@cache
def load_statute() -> Statute:
    return load(STATUTE, Statute)


def load_terms(provider: str | Path) -> Terms:
    """`provider` is the name of a bundled profile or the path of a file."""
    path = PROVIDERS / f"{provider}.yml" if provider in bundled_providers() else Path(provider)
    if not path.is_file():
        raise DocumentError(f"{provider}: no such file or profile; the bundled ones: {', '.join(bundled_providers())}")
    return Terms(profile=load(path, Profile), statute=load_statute())
