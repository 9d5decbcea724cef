"""What a message's statements do to the fields: which they fill, and which they mean to change."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from bot.nlu.commands import SOONEST, Attempt, Command, Correct, Set
from bot.nlu.concepts import concepts_of
from bot.nlu.entities.lexicon import common_words, service_named
from bot.nlu.entities.places import place_of
from bot.nlu.parsed import Parsed
from bot.nlu.place import Place
from bot.nlu.understanding.context import Context
from bot.nlu.understanding.moves import COURTESIES, UNSURE, Sentence
from bot.nlu.understanding.roles import PLACES, Found
from bot.nlu.understanding.values import SERVICES, services_of

# What a flag says of the matter is kept under the flag's name.
CIRCUMSTANCES = (
    "paid", "reported", "unreported", "planned", "force_majeure", "stranger", "by_post", "resumption", "indoor",
    "same_town",
)  # fmt: skip
_ALSO_ANSWERS = {
    "contact": ("phone", "email"),
    "months": ("days", "end_date"),
    "proof": ("customer_id", "phone", "email"),
}
_BODIES = {"#privacy": "naih", "#rude": "government_office", "#deceit": "government_office"}  # by the grievance
_GIVES_A_REASON = {"mert", "mivel", "miatt", "ezert", "draga"}
_LONGEST_AS_TYPED = 120


def tagged(sentences: Sequence[Sentence], context: Context) -> dict[str, Any]:
    """The values that the sentences' tags give."""
    values: dict[str, Any] = {
        flag: True for flag in CIRCUMSTANCES if any(one.tags.flag(flag, 0.6) for one in sentences)
    }
    for field, head in (
        ("severity", "severity"),
        ("contract_type", "contract"),
        ("ground", "ground"),
        ("end_date", "day"),
    ):
        least = 0.35 if context.asked == field else 0.5
        plain = [one for one in sentences if not (one.supposes and context.values.get(field))]
        plain = [one for one in plain if len(one.words) > 1 or not service_named(one.words[0].plain)]  # "net"
        told = [(one, value) for one in plain if (value := one.tags.tag(head, least))]
        if len({value for _, value in told}) > 1:  # a story may lead up to how things stand now
            told = [pair for pair in told if pair[0].tags.flag("fault") or pair[0].move == "corrects"] or told
            surest = max(one.tags.chances(head)[value] for one, value in told)
            told = [(one, value) for one, value in told if one.tags.chances(head)[value] > surest - 0.15]
        if told:
            values[field] = told[-1][1]
    concepts = {concept for one in sentences for word in one.words for concept in concepts_of(word.plain)}
    if bodies := [body for concept, body in _BODIES.items() if concept in concepts]:
        values["body"] = bodies[0]
    said = {word.plain for one in sentences if not one.asks for word in one.words}
    if context.case == "termination" and not context.values.get("ground"):
        if any(word.startswith("elall") for word in said):  # the law's word for leaving a new contract
            values.setdefault("ground", "poor_start")
        elif said & _GIVES_A_REASON and not any(one.tags.tag("ground", 0.15) for one in sentences):
            values.setdefault("ground", "ordinary")
    if "end_date" in values and context.case != "termination":
        day = values.pop("end_date")
        if context.case == "suspension_request" or context.asked == "start_date":
            values["start_date" if day == SOONEST else "end_date"] = day
    return values


def field_commands(
    values: Mapping[str, Any], found: Sequence[Found], sentences: Sequence[Sentence], context: Context
) -> Iterator[Command]:
    is_a_review = context.asked in ("confirm", "correction", "offer")
    corrects = (
        any(one.chance("corrects", "redirects") >= 0.4 for one in sentences)
        or any(one.role == "old" for one in found)
        or context.asked == "correction"
        or (
            is_a_review
            and all(
                one.chance("gives", "corrects", "declines", "agrees", "redirects", *COURTESIES) >= 0.55
                for one in sentences
            )
        )
    )
    if (service := _service(found, sentences, context, corrects)) and service != context.values.get("service"):
        yield Correct("service", service)  # first, as it may open another fault that the rest belongs to
    for field, value in values.items():
        answers = field in (context.asked, *_ALSO_ANSWERS.get(context.asked, ()))
        has_worsened = (field, value) == ("severity", "outage") and any(one.tags.flag("fault") for one in sentences)
        if field == "phone" and context.values.get("contact") and _only_adds_a_contact(sentences):
            continue
        if (
            field == "severity"
            and context.values.get(field)
            and not (corrects or answers or has_worsened or is_a_review or _is_how_it_stands(value, sentences))
        ):
            continue  # more of the story
        is_meant = (corrects or answers or has_worsened) and any(not one.asks for one in sentences)
        yield Correct(field, value) if is_meant else Set(field, value)


def _is_how_it_stands(severity: str, sentences: Sequence[Sentence]) -> bool:
    return any(one.tags.flag("fault", 0.85) and one.tags.tag("severity", 0.85) == severity for one in sentences)


def _only_adds_a_contact(sentences: Sequence[Sentence]) -> bool:
    moves = {one.move for one in sentences}
    return "adds_contact" in moves and not moves & {"corrects", "redirects", "gives"}


def _service(found: Sequence[Found], sentences: Sequence[Sentence], context: Context, corrects: bool) -> str | None:
    joints = {one.tags.tag("joint") for one in sentences}
    wants_one = not context.values.get("service") or (
        "also" in joints and any(one.tags.flag("fault") for one in sentences)
    )
    failing, fine = services_of(found, context.case == "fault_report" and wants_one)
    held = set(str(context.values.get("service") or "").split("+")) - {""}
    if context.case == "termination":  # naming the one service that they have ends the whole contract
        named = {str(one.entity.value) for one in found if one.family == "service"}
        failing = (failing or named) - fine - {"all"} if fine or (failing and "instead" in joints) else set()
    elif context.case != "fault_report":
        return None
    elif held and context.asked != "service":
        is_news = corrects or "also" in joints or any(one.tags.flag("fault") for one in sentences)
        replaces = failing and corrects and "also" not in joints and (fine or "instead" in joints)
        if held <= fine:  # then there would be nothing to report
            fine = {
                str(
                    max(
                        (one for one in found if one.role in ("fine", "old")), key=lambda one: one.confidence
                    ).entity.value
                )
            }
        failing = failing if replaces else (held | (failing - {"all"} if is_news else set())) - fine
    elif failing == {"all"}:
        return "all" if not fine else None
    return "+".join(service for service in SERVICES if service in failing) or None


def _may_answer(sentence: Sentence, field: str) -> bool:
    describes_a_place = field in PLACES and sentence.move == "notes" and sentence.chance("notes") < 0.7
    return sentence.move in ("gives", UNSURE) or sentence.chance("gives") >= 0.15 or describes_a_place


def attempt(parsed: Parsed, sentences: Sequence[Sentence], context: Context) -> Attempt | None:
    """For a message that gave nothing: whether it was a try at the answer, and what is wrong with it."""
    field, text = context.asked, " ".join(parsed.text.split()).strip(" .,!")
    if not sentences or not all(_may_answer(one, field) for one in sentences):
        return None
    plain = [word.plain for word in parsed.words]
    if field == "contact" and ("@" in text or "kukac" in plain):
        return Attempt(field, "bad_email")
    if field in ("contact", "customer_id") and sum(map(str.isdigit, text)) >= 3:
        return Attempt(field, "bad_phone" if field == "contact" else "bad_customer_id")
    if (
        len(text) > _LONGEST_AS_TYPED
        or "?" in text
        or not any(one.substance or one.move == "gives" for one in sentences)
    ):
        return None
    if field in PLACES:
        held = context.values.get(field)
        return Attempt(
            field, value=Place(town=text.title()) if held and held.house and len(plain) <= 3 else place_of(text)
        )
    if field == "name" and len(plain) <= 5 and (text.istitle() or not common_words().intersection(plain)):
        return Attempt(field, value=text.title() if text.islower() else text)
    return Attempt(field, value=text) if field == "invoice" else None
