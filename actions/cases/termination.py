"""A termination (felmondás). The bot puts nothing in its way."""

from datetime import date
from typing import Any

from actions import cues
from actions.answers.contract_rules import early_exit_rule, free_exit_grounds, on_the_day
from actions.cases import symptoms
from actions.cases.base import Case, after_hours, clause_around, day_in, given
from actions.message import Message
from actions.promises import promise
from actions.turn import SKIPPED, Turn, button
from actions.wording import Button
from bot import hungarian
from bot.nlu.entities import Entity
from bot.terms.deadlines import Deadline
from bot.terms.termination import EndDates, end_dates
from bot.terms.ticket import Ticket

SOONEST, LATEST = "soonest", "latest"
_MOST_DATES = 50


class Termination(Case):
    form, kind = "termination_form", "termination"
    slots = ("contract_type", "end_date", "service")
    optional = recalled = ("contract_type",)

    def read(self, turn: Turn, message: Message, entities: list[Entity], asked: str | None) -> dict[str, Any]:
        kinds = cues.matching("contract", message.folded)
        if asked == "contract_type":
            kinds += cues.matching("contract_answer", message.folded)
        if kinds and message.has("does_not_know"):  # "hűségről nem tudok" is no fixed term
            kinds = [SKIPPED] if asked else []
        if asked == "confirm" and message.has("instead") and not entities:  # "inkább 20-a legyen"
            entities = turn.entities(message, "end_date")
        dates = [entity for entity in entities[:_MOST_DATES] if _may_be_the_end(message, entity, asked)]
        chosen = dates[-1:] if message.has("instead") else dates[:1] if asked == "end_date" else dates
        end = day_in(turn, chosen, "end_date", "start_date", "date")
        end = (
            SOONEST
            if message.has("soonest")
            else end or (LATEST if asked == "end_date" and message.has("latest") else None)
        )
        return given(contract_type=next(iter(kinds), None), end_date=end, service=_only_service(message))

    def recall(self, turn: Turn, earlier: Message) -> None:
        super().recall(turn, earlier)
        if turn["end_date"] is None and turn.message.has("that_day"):
            turn["end_date"] = day_in(turn, turn.entities(earlier), "end_date", "start_date", "date")

    def settle(self, turn: Turn) -> None:
        type_changed = turn.before("contract_type") not in (None, turn["contract_type"])
        if type_changed and turn["contract_type"] == "open_ended" and turn["end_date"] == turn.before("end_date"):
            turn.clear("end_date")  # now today can be chosen too
        if turn["contract_type"] is None or not turn["end_date"]:
            return
        choice = _choice(turn)
        named = {SOONEST: choice.today or choice.first, LATEST: choice.last or choice.first}
        end = named.get(turn["end_date"]) or date.fromisoformat(turn["end_date"])
        turn["end_date"] = end.isoformat() if end in choice else None
        if choice.last and end > choice.last:
            ahead = choice.last - turn.today
            turn.say(
                "end_date_too_far",
                days=ahead.days,
                wanted=turn.wording.day(end, "on"),
                earliest=turn.wording.day(end - ahead, "from"),
            )
        elif end not in choice:
            turn.say("date_is_past" if end < turn.today else "end_date_not_allowed")
        earlier = turn.before("end_date")
        if end not in choice and earlier and earlier[0].isdigit() and date.fromisoformat(earlier) in choice:
            question = turn.text("offer_earlier_end", day=turn.wording.day(date.fromisoformat(earlier)))
            turn.offer(question, "end_date", end_date=earlier)

    def question(self, turn: Turn, slot: str) -> tuple[str, list[Button]]:
        if slot != "end_date":
            return super().question(turn, slot)
        choice, wording = _choice(turn), turn.wording
        notice = turn.profile.termination.notice
        sentences, buttons = [], []
        if choice.today:
            sentences.append(turn.text("end_today", cite=wording.cite(turn.terms.statute.immediate_termination.source)))
            buttons.append(button(turn.text("today").capitalize(), end_date=SOONEST))
        if choice.first != choice.today:
            first, last = wording.day(choice.first, "from"), wording.day(choice.last, "until") if choice.last else None
            response = "end_later" if choice.today else "end_between"
            sentences.append(
                turn.text(
                    response,
                    days=" ".join(filter(None, [first, last])),
                    cite=wording.cite(choice.source, *([notice.source] if notice else [])),
                )
            )
            buttons += [
                button(wording.day(day), end_date=day.isoformat()) for day in (choice.first, choice.last) if day
            ]
        if turn["contract_type"] == SKIPPED:
            sentences.append(turn.text("end_today_if_open_ended"))
        return " ".join([*sentences, turn.text("question_end_date")]), buttons

    def details(self, turn: Turn) -> list[str | None]:
        return [
            turn.text(f"summary_{turn['contract_type'] or 'contract_unknown'}"),
            _ends(turn, date.fromisoformat(turn["end_date"]), ""),
        ]

    def warning(self, turn: Turn) -> str | None:
        if turn["contract_type"] == "open_ended":
            return None
        has_asked = turn["last_question"] in ("ask_free_exit", "ask_end_date") and turn["offered"] == "termination"
        grounds = free_exit_grounds(turn) if turn["contract_type"] and not has_asked else None
        return " ".join(filter(None, [early_exit_rule(turn), grounds]))

    def promises(self, turn: Turn, ticket: Ticket, found: dict[str, Deadline]) -> list[str | None]:
        end, equipment = found["contract_end"], found.get("equipment_return")
        return [
            _ends(turn, end.due, turn.wording.cite(end.source)),
            promise(turn, "equipment_due", equipment) if equipment else turn.text("equipment_unknown"),
            after_hours(turn, "statement_dated"),
        ]


def chosen_end(turn: Turn) -> date | None:
    """The day in the open form, once it is one that the contract can end on."""
    end = turn["end_date"] if turn["topic"] == "termination" and turn["contract_type"] is not None else None
    day = date.fromisoformat(end) if end and end not in (SOONEST, LATEST) else None
    return day if day and day in _choice(turn) else None


def _may_be_the_end(message: Message, day: Entity, asked: str | None) -> bool:
    """In the opening message a plain date may be anything, such as the day of moving out."""
    clause = Message(clause_around(message.text, day))
    words = message.folded[day.start : day.end]
    of_the_term = clause.has("contract.fixed") or (message.has("contract.fixed") and words.endswith("ig"))
    if (of_the_term and not clause.has("topic.termination")) or clause.has("not_then"):
        return False  # "júniusig van hűségidőm"
    return day.kind in ("end_date", "start_date") or (
        day.kind == "date" and (bool(asked) or clause.has("topic.termination") or message.has("that_day"))
    )


def _only_service(message: Message) -> str | None:
    """The one to end in "a tévét lemondom, de az internet maradjon"."""
    if not message.has("keeps_the_rest"):
        return None
    ended = (clause for clause in symptoms.clauses(message.folded) if not cues.has("keeps", clause))
    return symptoms.joined({service for clause in ended for service in cues.matching("service", clause)})


def _ends(turn: Turn, end: date, cite: str) -> str:
    names = [turn.text(f"service_{name}") for name in turn["service"].split("+")] if turn["service"] else []
    response = "service_ends" if names else "contract_ends"
    return turn.text(response, day=on_the_day(turn, end), service=hungarian.listing(names), cite=cite)


def _choice(turn: Turn) -> EndDates:
    return end_dates(turn.terms, turn["contract_type"], turn.today)
