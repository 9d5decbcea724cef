"""What the operator keeps in UGYELET_HOME in place of our sentences, letters and bodies' contacts, and their logo.

An override that does not fit is named and left out, so that no upgrade can stop the server.
"""

from dataclasses import dataclass
from pathlib import Path

from api.overrides.bodies import own_bodies
from api.overrides.findings import Findings
from api.overrides.letters import own_letters
from api.overrides.logo import Logo, own_logo
from api.overrides.sentences import Responses, own_sentences
from bot.terms.bodies import Bodies
from bot.terms.profile import Profile


@dataclass(frozen=True)
class Overrides:
    responses: Responses  # all of them, with the operator's in place
    bodies: Bodies  # likewise
    letters: dict[str, str]  # only the operator's, by file name
    logo: Logo | None
    findings: Findings


def load_overrides(home: Path, responses: Responses, profile: Profile) -> Overrides:
    findings = Findings()
    return Overrides(
        own_sentences(home / "sentences.yml", responses, findings),
        own_bodies(home / "bodies.yml", findings),
        own_letters(home / "letters", profile, findings),
        own_logo(home, findings),
        findings,
    )
