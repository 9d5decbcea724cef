"""The command that each sentence's move gives: a yes, a question, a change of mind."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from bot.nlu import commands as c
from bot.nlu.concepts import concepts_of
from bot.nlu.entities.feasts import days_named
from bot.nlu.features import NEGATIONS
from bot.nlu.understanding.message import WHO, Message
from bot.nlu.understanding.moves import COURTESIES, UNSURE, YES, Sentence
from bot.nlu.understanding.roles import DAYS

_GRUNTS = ("aha", "ühüm", "uhum")  # a yes to a summary; elsewhere they only take note
_CALLS = ("visszahivast", "hivjanak vissza", "hivjon vissza", "hivjon fel valaki")
_BARE_IGNORANCE = frozenset("nem tudom nemtom passz fogalmam sincs azt ezt hat sajnos".split())


def spoken_in(message: Message, given: Sequence[c.Command]) -> list[c.Command]:
    """Less those that another sentence overrules."""
    spoken = [command for one in message.sentences for command in _of_a_sentence(message, one, given)]
    plain = [one for one in spoken if isinstance(one, c.Cancel) and one.sure and not one.solved]
    if plain:  # "megy már! nem kell szerelő" is said once
        spoken = [one for one in spoken if not isinstance(one, c.Cancel) or one in plain]
    if [word.plain for word in message.parsed.words[:3] if word.plain != ","][:2] == ["ja", "es"]:  # "oh, and…"
        spoken = spoken[1:] if spoken and isinstance(spoken[0], c.Affirm) else spoken
    if c.Deny() in spoken:  # "dehogy, rögzítse!" is no yes to dropping it
        spoken = [one for one in spoken if not isinstance(one, c.Affirm) or message.context.asked == "correction"]
    if c.Social("waits") in spoken and message.context.asked == "confirm":  # "igen, de várjon"
        spoken = [c.Correct() if isinstance(one, c.Affirm) else one for one in spoken]
    return spoken


def _of_a_sentence(message: Message, sentence: Sentence, given: Sequence[c.Command]) -> Iterator[c.Command]:
    move, tags, context = sentence.move, sentence.tags, message.context
    topic, gives_up = tags.tag("topic"), sentence.chance("drops", "withdraws", "solved") >= 0.3
    keeps = _negates(sentence, "von") or any(word.plain == "maradjon" for word in sentence.words[-3:])
    gives_up = gives_up and not keeps and not any(one.marked for one in message.sentences)
    if tags.flag("wishes"):
        yield c.Social("wishes")
    if message.is_a_polite_request(sentence):
        return
    if sentence.asks and (sentence.marked or not message.new or sentence.confidence >= 0.85):
        yield question(message, sentence)
    elif context.case == "termination" and move in (UNSURE, "requests") and _wants_a_call(sentence):
        yield c.Handoff(message.text_of(sentence))
    elif move in YES or (context.asked == "confirm" and message.parsed.text.lower().strip(" .!") in _GRUNTS):
        yield c.Affirm(
            sentence.chance("goes_ahead") >= 0.3
            or (not context.busy and any(getattr(one, "field", "") in DAYS for one in given)),
            sentence.words[0].plain == "igen" or any(word.plain == "mehet" for word in sentence.words),
        )
    elif topic and context.busy and not message.new and move in ("requests", UNSURE) and _refuses(sentence):
        yield c.Cancel(topic, sure=topic != context.case)
    elif move == "requests" and topic == context.case and context.asked in ("confirm", "cancel") and not given:
        yield c.Affirm(eager=True) if context.asked == "confirm" else c.Deny()
    elif move == "declines":
        yield c.Deny()
    elif move == "lacks":
        yield c.Skip(
            tags.tag("field"),
            sure=any(word.plain.isalpha() and word.plain not in _BARE_IGNORANCE for word in sentence.words),
        )
    elif (move == "withdraws" or gives_up) and any(getattr(one, "field", "") == "ticket_number" for one in given):
        yield c.Withdraw(topic, sure=False)
    elif (
        move == UNSURE
        and context.busy
        and not (message.new or given)
        and (sentence.words[0].plain in ("megse", "megsem") or (gives_up and context.asked == "filed"))
    ):
        yield c.Cancel(context.case, sure=False)
    elif move == "hesitates" and not context.busy and any(one.asks for one in message.sentences):
        return  # "csak érdeklődöm" calls nothing off
    elif move in ("drops", "hesitates", "solved") and not (message.new and topic in (None, *message.new)):
        is_sure = move == "drops" and sentence.chance("drops", "withdraws") >= 0.7
        yield c.Cancel(topic if move == "drops" else None, sure=is_sure, solved=move == "solved")
    elif move == "withdraws":
        yield (c.Social("understands") if keeps else c.Withdraw(topic, sure=sentence.confidence >= 0.8))
    elif move in ("corrects", "redirects") and not given and not message.new and sentence.confidence >= 0.45:
        yield c.Correct(tags.tag("field") or ("contact" if move == "redirects" else None))
    elif move == "gives" and context.asked == "correction" and (field := tags.tag("field", 0.3)) and not given:
        yield c.Correct(field)
    elif move in ("wants_person", "protests") and not message.new:
        yield c.Handoff(message.text_of(sentence), protest=move == "protests")
    elif move in ("orders_urgent", "declines_urgent"):
        yield c.Urgent(move == "orders_urgent" and not _negates(sentence, "ker"))
    elif move in (*COURTESIES, "waits", "begins", "vents", "understands"):
        yield c.Social("parts" if move == "thanks" and sentence.chance("parts") >= 0.1 else move)  # type: ignore[arg-type]


def question(message: Message, sentence: Sentence) -> c.Ask:
    """With the figures of the whole message: "6000 a havidíjam. Mennyi jár?"."""
    about = replace(message.about, values={}, asked="none")
    of_other_questions = message.within(*(one for one in message.sentences if one.asks and one is not sentence))
    found = [one for one in message.found if one not in of_other_questions or one.role != "day"]
    figures = message.values(message.sentences, found, about)
    days = figures.pop("asked_days", ()) or tuple(figures[one] for one in ("repaired_on",) if one in figures)
    text = message.text_of(sentence)
    named = (one.tags.tag("topic") for one in (sentence, *message.sentences) if one is sentence or not one.asks)
    repair = "fault_report" if any("#repair" in concepts_of(word.plain) for word in sentence.words) else None
    is_of_a_pause = message.about.case in ("none", "suspension_request") or any(
        "#pause" in concepts_of(word.plain) for word in message.parsed.words
    )
    asked = (
        "staff" if sentence.move.startswith("ask_pause") and not is_of_a_pause else sentence.move.removeprefix("ask_")
    )
    if asked == "end_date" and message.about.case == "suspension_request" and not sentence.tags.tag("topic"):
        asked = "pause_length"
    return c.Ask(
        asked,
        text,
        next(filter(None, named), repair if asked == "escalation" else None),
        sure=sentence.confidence >= 0.6,
        polar=sentence.tags.tag("polar", 0.75),
        about=sentence.tags.tag("body" if sentence.move == "ask_escalation" else "field"),
        days=tuple(sorted({*days, *days_named(text, message.parsed.today)})),
        earlier=sentence.tags.flag("earlier"),
        figures={name: value for name, value in figures.items() if name not in WHO or name == "ticket_number"},
    )


def _negates(sentence: Sentence, verb: str) -> bool:
    """An order or a withdrawal must not rest on the classifier's having weighed one small word rightly."""
    return any(
        one.plain in (*NEGATIONS, "megsem", "megse") and other.plain.startswith(verb)
        for one, other in pairwise(sentence.words)
    )


def _wants_a_call(sentence: Sentence) -> bool:
    said = " ".join(word.plain for word in sentence.words)
    return not sentence.supposes and any(call in said for call in _CALLS) and not _negates(sentence, "hiv")


def _refuses(sentence: Sentence) -> bool:
    return len(sentence.words) <= 6 and not sentence.joint and (_negates(sentence, "ker") or _negates(sentence, "akar"))
