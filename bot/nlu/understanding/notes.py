"""Which of the words are kept for staff."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from bot.nlu import commands as c
from bot.nlu.understanding.message import WHO, Message
from bot.nlu.understanding.moves import UNSURE, Sentence, substance

_FOR_STAFF = ("tells", "requests", "notes", "adds_contact", UNSURE)
_TELL_A_GRIEVANCE = ("ask_staff", "ask_why", "ask_account", "ask_refund", "ask_recurs", "ask_outage", "ask_payout")


def notes_of(message: Message, given: Sequence[c.Command]) -> Iterator[c.Note]:
    """Every sentence is kept for staff, but for courtesies and those whose whole content is in the fields."""
    is_the_story = bool(message.new) or message.context.asked == "description"
    kept: dict[bool, list[Sentence]] = {True: [], False: []}
    for one in message.sentences:
        left_over = any(
            found.role in ("spare", "billed", "expected")
            or (not found.role and found.family in ("contact", "place"))
            or (not found.role and found.family == "number" and message.about.case == "package_change")
            for found in message.within(one)
        )
        if one.asks:
            is_kept = is_the_story and (
                message.only_asks_to_open
                or message.is_a_polite_request(one)
                or one.tags.flag("fault")
                or one.tags.flag("overbilled")
                or (message.context.asked == "description" and one.move in _TELL_A_GRIEVANCE)
            )
        elif one.move in ("gives", "corrects", "redirects", "vents", "lacks", "solved", "drops"):
            is_kept = (
                left_over
                or one.substance
                >= ((1 if message.context.asked == "description" else 2) if is_the_story and one.move != "lacks" else 6)
                or (one.move == "corrects" and not given and bool(message.within(one)))
            )
        else:
            is_kept = one.move in (*_FOR_STAFF, "orders_urgent") and (
                one.substance >= (2 if one.move == UNSURE and not is_the_story else 1) or left_over
            )
        if is_kept and not _is_only_values(message, one):
            kept[is_the_story or one.chance("tells", "requests") >= 0.5].append(one)
    for story, sentences in kept.items():
        if text := _joined(message, sentences):
            yield c.Note(
                text,
                story,
                next(filter(None, (one.tags.tag("topic") for one in sentences)), None),
                doubtful=any(one.move in (UNSURE, "corrects") for one in sentences),
                mentions=tuple(
                    "months" if one.role == "length" else one.role
                    for one in message.within(*sentences)
                    if one.role and message.parsed.typed(one.entity) in text
                ),
            )


def _is_only_values(message: Message, sentence: Sentence) -> bool:
    used = [one.entity for one in message.within(sentence) if one.role in WHO]
    return all(any(one.start <= word.start < one.end for one in used) for word in sentence.words)


def _joined(message: Message, sentences: Sequence[Sentence]) -> str:
    """Less the clauses that only introduce the subscriber, as a later correction would not reach those."""
    taken = {one.entity.start for one in message.found if one.role in WHO}
    spans: list[tuple[int, int]] = []
    for sentence in sentences:
        said = sentence.words
        is_plain = "(" not in message.text_of(sentence)  # a cut would leave half a bracket
        cuts = [0, *(at + 1 for at, word in enumerate(said[:-1]) if word.plain == "," and is_plain), len(said)]
        for clause in (said[start:end] for start, end in pairwise(cuts)):
            if substance(clause) or not any(word.start in taken for word in clause):
                joins = spans and not message.parsed.text[spans[-1][1] : clause[0].start].strip(" \n\"„”'()-–")
                spans.append((spans.pop()[0] if joins else clause[0].start, clause[-1].end))
    return " ".join(message.parsed.text[start:end] for start, end in spans).strip(" ,;\n")
