"""Which service a fault affects, and whether it is out or only degraded. The text comes folded."""

import re

from actions import cues

SERVICES = ("internet", "tv", "phone")


def clauses(folded: str) -> list[str]:
    return re.split(r"[,.;!?\n]|\b(?:de|csak|viszont|pedig)\b", folded)


def service_in(folded: str, offered: tuple[str, ...], *, asked: bool) -> str | None:
    """Several are joined by '+'. A service that is only said to work does not count."""
    named: set[str] = set()
    for clause in clauses(cues.pattern("phone_as_a_contact").sub(" ", folded)):
        if cues.has("no_trouble", clause):
            continue
        if not cues.has("works", clause) or cues.has("trouble", clause) or cues.matching("severity", clause):
            named.update(cues.matching("service", clause))
    if len(named) > 1 and not cues.has("service.tv", cues.pattern("a_picture").sub("", folded)):
        named.discard("tv")  # "lassú a net, megáll a kép"
    if not named and asked and not cues.has("is_fine", folded):  # "csak internetünk van", "egyik se megy"
        named = set(cues.matching("service", folded) or (offered if cues.has("all_services", folded) else ()))
    return joined(named)


def joined(services: set[str]) -> str | None:
    return "+".join(service for service in SERVICES if service in services) or None


def severity_in(folded: str, *, asked: bool) -> str | None:
    """None where the words point both ways: the penalty depends on this, so the bot asks."""
    found = cues.matching("severity", folded)
    if asked and len(found) > 1:
        return "outage" if cues.has("utterly", folded) else "degraded"
    if asked and not found:
        found = cues.matching("severity_answer", folded)[:1]
    return found[0] if len(found) == 1 else None
