"""The one place that reads a message: parse it once, judge its sentences and its values, and give commands."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from itertools import pairwise
from typing import Any

from bot.nlu import commands as c
from bot.nlu.concepts import concepts_of
from bot.nlu.entities import Entity
from bot.nlu.entities.feasts import days_named
from bot.nlu.entities.numbers import digits_of
from bot.nlu.entities.places import nearest_served
from bot.nlu.features import NEGATIONS
from bot.nlu.parsed import Parsed
from bot.nlu.pipeline import Nlu
from bot.nlu.place import Place
from bot.nlu.understanding import buttons
from bot.nlu.understanding.context import TOPICS, Context
from bot.nlu.understanding.fields import attempt, field_commands, tagged
from bot.nlu.understanding.moves import COURTESIES, UNSURE, VAGUE, YES, Moves, Sentence, substance
from bot.nlu.understanding.raised import Intent, raised
from bot.nlu.understanding.roles import DAYS, Found, Roles
from bot.nlu.understanding.values import SERVICES, settled, values_of
from bot.terms.profile import Profile
from bot.text import words

_PAYLOAD = re.compile(r"/(\w+)(\{.*\})?")
_THUMBS_UP = frozenset("👍👌✅✔🙏")
_ENGLISH = frozenset("the you my not do speak please sorry english can have i does".split())
_BARE_IGNORANCE = frozenset("nem tudom nemtom passz fogalmam sincs azt ezt hat sajnos".split())
_TIMES_OF_DAY = {"reggelt": "morning", "napot": "day", "estet": "evening"}
_WHO = ("name", "contact_person", "new_holder", "customer_id", "address", "new_address", "contact", "ticket_number")
_FOR_STAFF = ("tells", "requests", "notes", "adds_contact", UNSURE)
_TELL_A_GRIEVANCE = ("ask_staff", "ask_why", "ask_account", "ask_refund", "ask_recurs", "ask_outage", "ask_payout")
_PLAUSIBLE = 0.08  # a topic that the classifier gives less than this is not worth offering


@dataclass(frozen=True)
class Understander:
    nlu: Nlu
    moves: Moves
    roles: Roles

    def __call__(
        self, text: str, context: Context, profile: Profile, today: date, parse: Mapping[str, Any] | None = None
    ) -> list[c.Command]:
        """`parse` is what the engine's NLU made of the text, where that should count."""
        if payload := _PAYLOAD.fullmatch(text):
            return buttons.pressed(payload[1], json.loads(payload[2] or "{}"))
        if not any(map(str.isalnum, text)):
            return [c.Affirm() if _THUMBS_UP & set(text) else c.Unreadable("no_words")]
        parsed = self.nlu.reader.parse(text, today, profile.customer_id.pattern, context.parsed_field)
        if parsed.text.lstrip().startswith("/"):  # typed to look like a button
            return [c.Clarify(parsed.text.strip())]
        return list(_Message(self, parsed, context, profile, parse).commands())


class _Message:
    def __init__(
        self, models: Understander, parsed: Parsed, context: Context, profile: Profile, parse: Mapping[str, Any] | None
    ) -> None:
        self.models, self.parsed, self.context, self._parse = models, parsed, context, parse
        self.sentences = models.moves(parsed, context)
        names_a_service = any(one.kind == "service" and one.value in SERVICES for one in parsed.loose)
        self.starts = raised(self.sentences, lambda: self.intent, context, names_a_service)
        self.new = [start.topic for start in self.starts if start.topic != context.case or not context.busy]
        takes_over = self.new and (not context.busy or context.asked == "filed" or self.starts[0].instead)
        self.about = Context(self.new[0]) if takes_over else context  # whose fields the message gives
        self.found = self._found(profile)

    @cached_property
    def parse(self) -> Mapping[str, Any]:
        return self._parse or self.models.nlu.interpret(self.parsed)

    @cached_property
    def intent(self) -> Intent:
        return Intent.of(self.parse)

    def _found(self, profile: Profile) -> list[Found]:
        candidates = [one for one in self.parsed.candidates if not _is_ours(one, profile)]
        candidates = [
            one for one in candidates if self.parsed.text[one.end : one.end + 1] != "@"
        ]  # of a broken address
        if self.models.nlu.reader.has_a_model:
            candidates = _with_guesses(candidates, self.parse)
        found = self.models.roles(self.parsed, candidates, self._context_of)
        named = (one.tags.tag("field", 0.7) for one in self.sentences if one.move == "corrects")
        about = replace(self.about, asked=next(filter(None, named), self.about.asked))  # as good as being asked for it
        contacts = [one for one in found if one.family == "contact"]
        if about.asked == "contact" and len(contacts) == 1 and self._chance_at(contacts[0].entity, "notes") >= 0.5:
            found = [replace(one, role=one.role or "contact") if one in contacts else one for one in found]
        return settled(found, about, lambda one: self._chance_at(one.entity, "gives", "corrects", *YES) >= 0.3)

    def _context_of(self, entity: Entity) -> Context:
        """A sentence about another matter is read as that matter's first message."""
        sentence, is_about_a_penalty = (
            self._sentence_at(entity),
            any(one.move == "ask_penalty" for one in self.sentences),
        )
        topic = sentence and (
            "fault_report" if entity.kind == "service" and "fault_report" in self.new else sentence.tags.tag("topic")
        )
        if sentence and topic and topic != self.about.case and (topic in self.new or sentence.asks):
            return Context(topic)
        return Context("estimate") if is_about_a_penalty and not self.about.busy and not self.new else self.about

    def _sentence_at(self, entity: Entity) -> Sentence | None:
        return next((one for one in self.sentences if one.start <= entity.start < one.end), None)

    def _chance_at(self, entity: Entity, *moves: str) -> float:
        sentence = self._sentence_at(entity)
        return sentence.chance(*moves) if sentence else 1

    def _within(self, *sentences: Sentence) -> list[Found]:
        return [one for one in self.found if self._sentence_at(one.entity) in sentences]

    def commands(self) -> Iterator[c.Command]:
        plain = {word.plain for word in self.parsed.words}
        if (len(plain & _ENGLISH) > 1 or not self.context.busy) and self.intent.name == "english":
            yield c.Social("english")
            return
        opening = " ".join(word.plain for word in self.parsed.words[:12]).replace("jo ", "jo").replace("szep ", "jo")
        if hour := next((time for word, time in _TIMES_OF_DAY.items() if f"jo{word}" in opening), None):
            yield c.Social("greets", hour)
        is_off_topic = not self.context.under_way and not self.context.busy and self.intent.name == "out_of_scope"
        if is_off_topic and not self._is_dangerous(0.95):
            yield c.Clarify(self.parsed.text.strip(), off_topic=True)
            return
        if self._is_dangerous(0.5):
            yield c.Danger()
        given = list(self._fields())
        spoken = [command for one in self.sentences for command in self._of_a_sentence(one, given)]
        withdrawn = [one.topic for one in spoken if isinstance(one, c.Withdraw)]
        yield from (start for start in self._starts(given) if start.topic not in withdrawn)
        yield from given
        cancels = [one for one in spoken if isinstance(one, c.Cancel)]
        if any(one.sure and not one.solved for one in cancels):  # "megy már! nem kell szerelő" is said once
            spoken = [
                one
                for one in spoken
                if one not in cancels or (isinstance(one, c.Cancel) and one.sure and not one.solved)
            ]
        if c.Deny() in spoken:  # "dehogy, rögzítse!" is no yes to dropping it
            spoken = [one for one in spoken if not isinstance(one, c.Affirm) or self.context.asked == "correction"]
        if c.Social("waits") in spoken and self.context.asked == "confirm":  # "igen, de várjon"
            spoken = [c.Correct() if isinstance(one, c.Affirm) else one for one in spoken]
        notes = list(self._notes(given))
        if any(one.entity.kind == "invalid_date" and one.role not in ("", "old") for one in self.found):
            spoken.append(c.Attempt(self.context.asked, "no_such_date"))
        elif not given and not self.new and all(isinstance(one, c.Social) for one in spoken):
            tried = attempt(self.parsed, self.sentences, self.context)
            if tried and tried.field == "name" and self._is_a_whole_name(tried.value):
                yield c.Correct("name", tried.value)
                return
            spoken, notes = spoken + ([tried] if tried else []), [] if tried and tried.value else notes
        yield from notes
        yield from spoken if self.context.busy or self.starts else self._with_the_intent(spoken, given, notes)

    def _is_a_whole_name(self, text: str | None) -> bool:
        """With a part that the lists lack, or that is also a word: "Pongrácz Elek"."""
        is_shaped = 2 <= len((text or "").split()) <= 3 and self.parsed.text.strip().istitle()
        return is_shaped and any(one.role == "name" and one.confidence >= 0.8 for one in self.found)

    def _is_dangerous(self, least: float) -> bool:
        return any(one.tags.flag("danger", least) for one in self.sentences)

    def _starts(self, given: Sequence[c.Command]) -> Iterator[c.Start]:
        """A fault at another address is another fault."""
        elsewhere = any(
            isinstance(one, c.Set) and one.field == "address" and self._is_elsewhere(one.value) for one in given
        )
        for start in self.starts:
            yield replace(start, again=elsewhere) if start.topic == "fault_report" else start

    def _fields(self) -> Iterator[c.Command]:
        """What a question supposes fills no field, unless it says who they are or puts the answer as a question."""
        stated = [
            one
            for one in self.sentences
            if not one.asks or one.tags.flag("fault") or self._only_asks_to_open or self._is_a_polite_request(one)
        ]
        proposed = [one.tags.tag("field") or "?" for one in self.sentences if one.asks and one.confidence < 0.6]
        wanted = (*_WHO, self.context.asked) if self.context.asked != "months" else _WHO
        found = [
            one
            for one in self.found
            if one.role in (*wanted, "old", *proposed) or self._sentence_at(one.entity) in (None, *stated)
        ]
        found = [one for one in found if not self._is_stray(one)]
        values = self._values(stated, found, self.about)
        values.pop("asked_days", None)
        if any(one.supposes for one in stated):
            values.pop("repaired_on", None)
        is_another_fault = "fault_report" in self.new or (self.starts and self._is_elsewhere(values.get("address")))
        about = replace(self.about, case="fault_report", values={}) if is_another_fault else self.about
        place = values.get("address")
        near = place and place.town and nearest_served(place.town, self.context.served())
        if place and near and near[1]:
            values["address"] = replace(place, town=near[0])
        yield from field_commands(values, found, stated, about)
        if place and near and not near[1] and place.over(about.values.get("address")).house:
            yield c.Set("address", replace(place, town=near[0]))  # against a filled field, so it is only offered

    def _values(self, sentences: Sequence[Sentence], found: Sequence[Found], about: Context) -> dict[str, Any]:
        told = tagged(sentences, about)
        circumstances: dict[str, Any] = {name: told[name] for name in ("ground", "contract_type") if name in told}
        return told | values_of(found, self.parsed, replace(about, values={**about.values, **circumstances}))

    def _is_stray(self, found: Found) -> bool:
        """A word or a number that only might be a value is none in the middle of a remark."""
        if found.family == "service" and found.role in SERVICES and found.confidence < 0.7:
            faults = [one for one in self.sentences if one.tags.flag("fault")]
            return bool(faults) and self._sentence_at(found.entity) not in faults
        is_held = found.role in _WHO and self.context.values.get(found.role)
        if is_held and found.family == "town" and (sentence := self._sentence_at(found.entity)) and sentence.asks:
            return True
        if (
            is_held
            and found.confidence < 0.8
            and self._chance_at(found.entity, "gives", "corrects", "redirects") < 0.15
        ):
            return True
        is_weak = found.entity.kind in ("settlement", "word", "number") and found.entity in self.parsed.loose
        return (
            is_weak
            and not self.new
            and found.role in _WHO
            and self._chance_at(found.entity, "notes", "tells", "vents") >= 0.75
        )

    def _is_elsewhere(self, place: Place | None) -> bool:
        held = self.context.values.get("address")
        return bool(held and place and place.street and not place.agrees_with(held) and self.context.asked == "filed")

    @cached_property
    def _only_asks_to_open(self) -> bool:
        return bool(self.new) and all(one.asks or one.move in COURTESIES for one in self.sentences)

    def _of_a_sentence(self, sentence: Sentence, given: Sequence[c.Command]) -> Iterator[c.Command]:
        move, tags, context = sentence.move, sentence.tags, self.context
        topic, gives_up = tags.tag("topic"), sentence.chance("drops", "withdraws", "solved") >= 0.3
        keeps = _negates(sentence, "von") or any(word.plain == "maradjon" for word in sentence.words[-3:])
        gives_up = gives_up and not keeps and not any(one.marked for one in self.sentences)
        if tags.flag("wishes"):
            yield c.Social("wishes")
        if self._is_a_polite_request(sentence):
            return
        if sentence.asks and (sentence.marked or not self.new or sentence.confidence >= 0.85):
            yield self._question(sentence)
        elif move in YES:
            yield c.Affirm(
                sentence.chance("goes_ahead") >= 0.3
                or (not context.busy and any(getattr(one, "field", "") in DAYS for one in given)),
                sentence.words[0].plain == "igen" or any(word.plain == "mehet" for word in sentence.words),
            )
        elif topic and context.busy and not self.new and move in ("requests", UNSURE) and _refuses(sentence):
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
            and not (self.new or given)
            and (sentence.words[0].plain in ("megse", "megsem") or (gives_up and context.asked == "filed"))
        ):
            yield c.Cancel(context.case, sure=False)
        elif move == "hesitates" and not context.busy and any(one.asks for one in self.sentences):
            return  # "csak érdeklődöm" calls nothing off
        elif move in ("drops", "hesitates", "solved") and not (self.new and topic in (None, *self.new)):
            is_sure = move == "drops" and sentence.chance("drops", "withdraws") >= 0.7
            yield c.Cancel(topic if move == "drops" else None, sure=is_sure, solved=move == "solved")
        elif move == "withdraws":
            yield (c.Social("understands") if keeps else c.Withdraw(topic, sure=sentence.confidence >= 0.8))
        elif move in ("corrects", "redirects") and not given and not self.new and sentence.confidence >= 0.45:
            yield c.Correct(tags.tag("field") or ("contact" if move == "redirects" else None))
        elif move == "gives" and context.asked == "correction" and (field := tags.tag("field", 0.3)) and not given:
            yield c.Correct(field)
        elif move in ("wants_person", "protests") and not self.new:
            yield c.Handoff(self.parsed.text[sentence.start : sentence.end], protest=move == "protests")
        elif move in ("orders_urgent", "declines_urgent"):
            yield c.Urgent(move == "orders_urgent" and not _negates(sentence, "ker"))
        elif move in (*COURTESIES, "waits", "begins", "vents", "understands"):
            yield c.Social("parts" if move == "thanks" and sentence.chance("parts") >= 0.1 else move)  # type: ignore[arg-type]

    def _is_a_polite_request(self, sentence: Sentence) -> bool:
        """ "Át tudnának tenni másik csomagra?" wants no answer but the deed."""
        most = 0.4 if sentence.tags.tag("topic") in self.new else 0.15 if self.new else 0
        return sentence.asks and sentence.confidence < most

    def _question(self, sentence: Sentence) -> c.Ask:
        """With the figures of the whole message: "6000 a havidíjam. Mennyi jár?"."""
        about = replace(self.about, values={}, asked="none")
        others = [one for one in self.sentences if one.asks and one is not sentence]
        found = [one for one in self.found if one not in self._within(*others) or one.role != "day"]
        figures = self._values(self.sentences, found, about)
        days = figures.pop("asked_days", ()) or tuple(figures[one] for one in ("repaired_on",) if one in figures)
        text = self.parsed.text[sentence.start : sentence.end]
        named = (one.tags.tag("topic") for one in (sentence, *self.sentences) if one is sentence or not one.asks)
        is_of_a_pause = self.about.case in ("none", "suspension_request") or any(
            "#pause" in concepts_of(word.plain) for word in self.parsed.words
        )
        return c.Ask(
            "staff"
            if sentence.move.startswith("ask_pause") and not is_of_a_pause
            else sentence.move.removeprefix("ask_"),
            text,
            next(filter(None, named), None),
            sure=sentence.confidence >= 0.6,
            polar=sentence.tags.tag("polar", 0.75),
            about=sentence.tags.tag("body" if sentence.move == "ask_escalation" else "field"),
            days=tuple(sorted({*days, *days_named(text, self.parsed.today)})),
            earlier=sentence.tags.flag("earlier"),
            figures={name: value for name, value in figures.items() if name not in _WHO or name == "ticket_number"},
        )

    def _notes(self, given: Sequence[c.Command]) -> Iterator[c.Note]:
        """Every sentence is kept for staff, but for courtesies and those whose whole content is in the fields."""
        is_the_story = bool(self.new) or self.context.asked == "description"
        kept: dict[bool, list[Sentence]] = {True: [], False: []}
        for one in self.sentences:
            left_over = any(
                found.role in ("spare", "billed", "expected")
                or (not found.role and found.family in ("contact", "place"))
                or (not found.role and found.family == "number" and self.about.case == "package_change")
                for found in self._within(one)
            )
            if one.asks:
                is_kept = is_the_story and (
                    self._only_asks_to_open
                    or self._is_a_polite_request(one)
                    or one.tags.flag("fault")
                    or one.tags.flag("overbilled")
                    or (self.context.asked == "description" and one.move in _TELL_A_GRIEVANCE)
                )
            elif one.move in ("gives", "corrects", "redirects", "vents", "lacks", "solved", "drops"):
                is_kept = (
                    left_over
                    or one.substance
                    >= (
                        (1 if self.context.asked == "description" else 2) if is_the_story and one.move != "lacks" else 6
                    )
                    or (one.move == "corrects" and not given and bool(self._within(one)))
                )
            else:
                is_kept = one.move in (*_FOR_STAFF, "orders_urgent") and (
                    one.substance >= (2 if one.move == UNSURE and not is_the_story else 1) or left_over
                )
            if is_kept and not self._is_only_values(one):
                kept[is_the_story or one.chance("tells", "requests") >= 0.5].append(one)
        for story, sentences in kept.items():
            if text := self._joined(sentences):
                yield c.Note(
                    text,
                    story,
                    next(filter(None, (one.tags.tag("topic") for one in sentences)), None),
                    doubtful=any(one.move in (UNSURE, "corrects") for one in sentences),
                )

    def _is_only_values(self, sentence: Sentence) -> bool:
        used = [one.entity for one in self._within(sentence) if one.role in _WHO]
        return all(any(one.start <= word.start < one.end for one in used) for word in sentence.words)

    def _joined(self, sentences: Sequence[Sentence]) -> str:
        """Less the clauses that only introduce the subscriber, as a later correction would not reach those."""
        taken = {one.entity.start for one in self.found if one.role in _WHO}
        spans: list[tuple[int, int]] = []
        for sentence in sentences:
            said = sentence.words
            is_plain = "(" not in self.parsed.text[sentence.start : sentence.end]  # a cut would leave half a bracket
            cuts = [0, *(at + 1 for at, word in enumerate(said[:-1]) if word.plain == "," and is_plain), len(said)]
            for clause in (said[start:end] for start, end in pairwise(cuts)):
                if substance(clause) or not any(word.start in taken for word in clause):
                    joins = spans and not self.parsed.text[spans[-1][1] : clause[0].start].strip(" \n\"„”'()-–")
                    spans.append((spans.pop()[0] if joins else clause[0].start, clause[-1].end))
        return " ".join(self.parsed.text[start:end] for start, end in spans).strip(" ,;\n")

    def _with_the_intent(
        self, spoken: list[c.Command], given: Sequence[c.Command], notes: Sequence[c.Note]
    ) -> list[c.Command]:
        """With no matter at hand, the intent speaks where the sentences say nothing, or nothing sure."""
        intent, text = self.intent, self.parsed.text.strip()
        command = buttons.COMMANDS.get(intent.name) if intent.name not in TOPICS else None
        asks = [one for one in spoken if isinstance(one, c.Ask)]
        if isinstance(command, c.Ask):
            if any(one.sure and f"ask_{one.question}" not in VAGUE for one in asks) or (
                asks and self.context.under_way
            ):
                return [
                    replace(one, topic=one.topic or command.topic)
                    if isinstance(one, c.Ask) and not self.context.under_way
                    else one
                    for one in spoken
                ]
            if self.sentences and (asks or not self.context.under_way or intent.confidence >= 0.9):
                heard = asks[-1] if asks else self._question(self.sentences[-1])
                return [
                    replace(
                        heard,
                        question=command.question,
                        topic=command.topic or heard.topic,
                        text=text,
                        about=command.about,
                        sure=True,
                        polar=None,
                    )
                ]
        if isinstance(command, c.Handoff):
            says_more = sum(one.substance for one in self.sentences) > 2
            return [c.Handoff(text if says_more and not notes else _handed_over(spoken)), *asks]
        if any(not isinstance(one, c.Social | c.Attempt) for one in spoken):
            return spoken
        if command and (not notes or intent.confidence >= 0.9):
            return [*spoken, command]
        if given and not notes:
            return spoken
        if notes or not spoken:
            return [
                *spoken,
                c.Clarify(text, tuple(name for name, chance in intent.ranking[:5] if chance >= _PLAUSIBLE)),
            ]
        return spoken


def _handed_over(spoken: Sequence[c.Command]) -> str:
    return " ".join(one.text for one in spoken if isinstance(one, c.Handoff) and len(one.text.split()) > 5)


def _negates(sentence: Sentence, verb: str) -> bool:
    """An order or a withdrawal must not rest on the classifier's having weighed one small word rightly."""
    return any(
        one.plain in (*NEGATIONS, "megsem", "megse") and other.plain.startswith(verb)
        for one, other in pairwise(sentence.words)
    )


def _refuses(sentence: Sentence) -> bool:
    return len(sentence.words) <= 6 and not sentence.joint and (_negates(sentence, "ker") or _negates(sentence, "akar"))


def _is_ours(entity: Entity, profile: Profile) -> bool:
    """The provider's own name, address and contacts are never the subscriber's."""
    office, value = profile.office, str(entity.value)
    if entity.kind == "phone":
        return digits_of(value)[-8:] == digits_of(office.phone or "")[-8:]
    ours = {"email": office.email, "address": office.address, "name": profile.name}.get(entity.kind)
    return bool(ours) and set(words(value)) <= set(words(ours or ""))


def _with_guesses(candidates: list[Entity], parse: Mapping[str, Any]) -> list[Entity]:
    """HuSpaCy's people and places, in place of the single words that they cover."""
    guesses = [
        Entity(one["entity"], one["value"], one["start"], one["end"])
        for one in parse.get("entities") or ()
        if one.get("extractor") == "huspacy"
    ]
    apart = [one for one in candidates if all(one.end <= guess.start or guess.end <= one.start for guess in guesses)]
    return sorted(apart + guesses, key=lambda entity: entity.start)
