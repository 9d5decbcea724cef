"""Which matters a message raises. The intent judges a first message; later, a sentence must plainly raise another."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

from bot.nlu import FALLBACK
from bot.nlu.commands import Start
from bot.nlu.concepts import concepts_of
from bot.nlu.entities.lexicon import service_named
from bot.nlu.understanding.context import TOPICS, Context
from bot.nlu.understanding.moves import COURTESIES, UNSURE, Sentence

# A fault told beside one of these is its reason, unless the service is out or it comes as a further matter.
_MAY_HAVE_A_FAULT_AS_ITS_REASON = ("termination", "complaint", "package_change", "billing_dispute")
# Beside the first, a wish that sounds like one of these is only for it to be put right.
_SAID_OF_ANY = {
    "fault_report": ("other_request", "reconnection_request"),
    "billing_dispute": ("other_request", "complaint", "package_change"),
}
# One of these is never wanted beside the other.
_RIVALS = (
    {"termination", "suspension_request"},
    {"termination", "transfer_request"},
    {"termination", "relocation_request"},
)
# A message that asks only this is about something past or supposed.
_MERE_ENQUIRIES = (
    "ask_penalty",
    "ask_escalation",
    "ask_equipment",
    "ask_exit_cost",
    "ask_free_exit",
    "ask_cost",
    "ask_lapse",
)


_TRADE = {
    "#service", "#device", "#network", "#repair", "#staff", "#grievance", "#charged", "#paid", "#debt", "#refund",
    "#pause", "#quit", "#relocate", "#transfer", "#package", "#reconnect",
}  # fmt: skip
_TRADE_WORDS = (
    "_amount", "_invoice", "_customerid", "_ticketnumber", "_phone", "szaml", "csekk", "szerzod", "elofizet",
    "szolgalta", "ugyfel", "hiba", "havidij", "huseg",
)  # fmt: skip
_CERTAIN = 0.95
_SURE_ALONE = 0.8  # for the intent to open a case that no sentence bears out


@dataclass(frozen=True)
class Intent:
    """The first classifier's view of the whole message."""

    name: str = FALLBACK
    confidence: float = 0
    ranking: tuple[tuple[str, float], ...] = ()
    matters: tuple[str, ...] = ()

    @classmethod
    def of(cls, parse: Mapping[str, Any]) -> Self:
        ranking = [(one["name"], one["confidence"]) for one in parse.get("intent_ranking") or ()]
        return cls(
            parse["intent"]["name"] or FALLBACK,
            parse["intent"].get("confidence") or 0,
            tuple(one for one in ranking if one[0] != FALLBACK),
            tuple(one["value"] for one in parse.get("entities") or () if one["entity"] == "matter"),
        )

    def chance(self, name: str) -> float:
        return dict(self.ranking).get(name, 0)


def raised(
    sentences: Sequence[Sentence], intent: Callable[[], Intent], context: Context, names_a_service: bool
) -> list[Start]:
    refused = {one.tags.tag("topic") for one in sentences if one.move in ("drops", "withdraws")}
    wanted = [start for one in sentences for start in _of_a_sentence(one, intent, context)]
    refused -= {start.topic for start in wanted}
    if context.case == "estimate" and context.asked != "none" and all(one.move != "requests" for one in sentences):
        return []  # "semmi nem ment" answers a question about a past fault
    if context.busy:
        main, starts = "none" if context.case in refused else context.case, wanted
    elif first := _opening(sentences, intent(), context, wanted, refused) or _unmistakable(
        sentences, intent(), wanted, names_a_service
    ):
        main, starts = first[0].topic, first + wanted
    else:
        return []
    kept: dict[str, Start] = {}
    for start in starts:
        is_asked_for = context.busy and any(
            one.chance("requests") >= 0.9 or one.tags.flag("fault", 0.8) for one in sentences
        )
        is_vague = start.topic == "fault_report" and not names_a_service and not is_asked_for
        if start.topic == main or (not is_vague and _stands_beside(start, main, sentences, context)):
            kept.setdefault(start.topic, start)
    return list(kept.values())


def _of_a_sentence(sentence: Sentence, intent: Callable[[], Intent], context: Context) -> Iterator[Start]:
    tags, joint = sentence.tags, sentence.joint
    topic = tags.tag("topic", 0.4)
    is_a_switch = joint == "instead" or {topic, context.case} in _RIVALS
    switches = ("requests", "corrects", "drops", *(("gives",) if joint == "instead" else ()))
    is_an_aside = context.busy and not (joint or is_a_switch or context.guessed)
    gives_a_contact = any(word.plain in ("_phone", "_email") for word in sentence.words)  # "írják át erre: …"
    asks_for_it = sentence.chance("requests") >= ((0.8 if gives_a_contact else 0.55) if is_an_aside else 0.4) or (
        is_a_switch and sentence.chance(*switches) >= 0.6 and sentence.move != "drops"
    )
    is_a_threat = context.busy and sentence.supposes and topic == "termination"
    if asks_for_it and not sentence.asks and not is_a_threat:
        chances = tags.chances("topic")
        has_no_rival = joint == "also" or (
            sentence.confidence >= 0.9 and context.under_way and intent().name == FALLBACK
        )
        if chances.get(topic or "", 0) < (0.5 if has_no_rival else 0.8) or topic == "":
            votes = {name: (chances.get(name, 0) + intent().chance(name)) / 2 for name in TOPICS}
            topic = next((name for name in votes if votes[name] >= 0.45), None)
        if topic:
            is_a_rival = {topic, context.case} in _RIVALS and joint != "also" and context.asked != "filed"
            yield Start(topic, instead=joint == "instead" or is_a_rival, again=joint == "also")
    if (
        tags.flag("fault", 0.6)
        and sentence.move not in ("solved", "drops")
        and not (sentence.words[0].plain == "ha" and (sentence.asks or context.busy))
    ):
        yield Start("fault_report", instead=joint == "instead")
    elif tags.flag("overbilled", 0.7) and sentence.chance("tells", "requests", "vents") >= 0.5:
        yield Start("billing_dispute", instead=joint == "instead")
    elif tags.flag("danger", 0.7) and not context.busy:
        yield Start("fault_report")


def _opening(
    sentences: Sequence[Sentence], intent: Intent, context: Context, wanted: list[Start], refused: set[str | None]
) -> list[Start]:
    said = [one for one in sentences if one.move not in COURTESIES]
    topics = [start.topic for start in wanted]
    is_borne_out = intent.name in topics and any(
        one.move in ("tells", "requests") and one.confidence >= 0.7 for one in said
    )
    is_certain = intent.name in TOPICS and intent.confidence >= _CERTAIN  # people say much in words of their own
    if not (is_borne_out or is_certain or context.under_way) and _is_far_from_the_trade(said):
        return []
    if any(one.move == "withdraws" for one in said) and not topics:
        return []
    if intent.name in TOPICS and intent.name not in topics and topics and intent.confidence < _SURE_ALONE:
        return wanted[:1]
    if intent.name in TOPICS and intent.name not in refused:
        if intent.name in topics or not _only_enquires(said, intent, context):
            return [
                Start(name, guessed=name not in (*topics, *intent.matters) and name != "complaint")
                for name in (intent.name, *intent.matters)
                if name in TOPICS and name not in refused
            ]
        return [Start(name) for name in topics[:1] if name != "billing_dispute"]
    if intent.name in ("out_of_scope", "english") and not context.under_way:
        return []
    # The intent is unsure or names something else, such as a question beside the report: both must lean the same way.
    least = (
        0.3 if intent.name == FALLBACK and not context.under_way else 0 if len(said) > 1 or context.under_way else 0.05
    )
    least = 0.3 if intent.name == "all_fine" else least
    if (
        intent.name.startswith("ask_")
        and intent.confidence >= 0.95
        and not any(one.move in ("requests", "tells") and one.confidence >= 0.7 for one in said)
    ):
        return []
    is_plain = any(one.move == "requests" and one.confidence >= 0.8 and one.tags.tag("topic", 0.85) for one in said)
    return [Start(name) for name in topics if intent.chance(name) >= (least / 3 if is_plain else least)][:1]


def _is_far_from_the_trade(sentences: Sequence[Sentence]) -> bool:
    """A bus that slows down reads like a fault to a classifier that knows little else."""
    words = [word.plain for one in sentences for word in one.words if word.plain[0].isalpha() or word.plain[0] == "_"]
    is_of_the_trade = any(
        word.startswith(_TRADE_WORDS) or _TRADE.intersection(concepts_of(word)) or service_named(word) for word in words
    )
    return len(words) > 4 and not is_of_the_trade


def _unmistakable(
    sentences: Sequence[Sentence], intent: Intent, wanted: list[Start], names_a_service: bool
) -> list[Start]:
    """One plain sentence in a message that as a whole is like nothing."""
    plain = {
        one.tags.tag("topic", 0.8)
        for one in sentences
        if (one.move == "requests" and one.confidence >= 0.9) or (names_a_service and one.tags.flag("fault", 0.85))
    }
    return [start for start in wanted if start.topic in plain and intent.name in (FALLBACK, "inform", "greet")][:1]


def _only_enquires(said: Sequence[Sentence], intent: Intent, context: Context) -> bool:
    """Whether the message only asks or talks about the case that it looks like."""
    asked = [one.move for one in said if one.asks and (one.marked or context.under_way)]
    if any(one.move == "hesitates" for one in said) and asked:
        return True
    if context.under_way:
        is_told = any(one.move in ("tells", UNSURE) and one.substance > 1 for one in said) and intent.confidence >= 0.9
        return bool(asked) or not is_told or intent.name in ("termination", "suspension_request")
    if asked and all(one.asks for one in said) and intent.confidence < 0.85:
        return True
    return bool(asked) and all(move in _MERE_ENQUIRIES for move in asked) and intent.confidence < 0.97


def _stands_beside(start: Start, main: str, sentences: Sequence[Sentence], context: Context) -> bool:
    """A story may look like any case, so a further matter needs more than the first."""

    def plainly(one: Sentence) -> bool:
        return one.tags.tag("joint") is not None or (
            one.tags.tag("topic") == start.topic and one.chance("requests") >= 0.5
        )

    is_filed = context.asked == "filed"
    if start.topic == "fault_report":
        faults = [one for one in sentences if one.tags.flag("fault", 0.6) or one.tags.tag("topic") == start.topic]
        is_out = any(one.tags.tag("severity") == "outage" for one in faults) and main != "termination"
        is_out = is_out or (main == "billing_dispute" and any(one.tags.flag("fault", 0.9) for one in faults))
        is_a_reason = main in _MAY_HAVE_A_FAULT_AS_ITS_REASON and not is_out and not is_filed
        return any(map(plainly, faults)) or not (is_a_reason or main == "reconnection_request")
    if start.topic == "billing_dispute":
        bills = [one for one in sentences if one.tags.flag("overbilled", 0.7) or one.tags.tag("topic") == start.topic]
        return any(map(plainly, bills)) or is_filed or main in ("fault_report", "ask_ticket_status")
    if context.busy:
        tells_nothing = all(one.move in ("requests", *COURTESIES) and one.substance < 2 for one in sentences)
        return context.asked != "description" or tells_nothing or any(one.tags.tag("joint") for one in sentences)
    # In a first message, the closing wish of a letter is no matter of its own.
    is_distinct = main in _SAID_OF_ANY and start.topic not in _SAID_OF_ANY[main]
    return {start.topic, main} not in _RIVALS and any(
        one.tags.tag("topic", 0.5 if is_further else 0.8) == start.topic and one.chance("requests") >= 0.7
        for one in sentences
        if (is_further := one.joint == "also") or is_distinct
    )
