"""Replies while no form is open."""

import logging
from collections.abc import Callable
from functools import partial

from actions.answers import ANSWERS, SUBJECTS
from actions.cases import CASES, TOPICS
from actions.identity import identity_in
from actions.matters import raise_matters
from actions.turn import Turn, button
from bot.logs import log_failure
from bot.register.store import StoreError

logger = logging.getLogger(__name__)
PLAUSIBLE = 0.08  # a topic that the classifier gives less than this is not worth offering
_AS_A_MOVE = {
    "ask_fault_deadline": "ask_when",
    "ask_complaint_deadline": "ask_when",
    "ask_fees": "ask_cost",
    "ask_penalty": "ask_penalty",
    "ask_suspension_terms": "ask_cost",
    "ask_termination_terms": "ask_end_date",
    "ask_office": "ask_hours",
    "ask_escalation": "ask_escalation",
}


def menu(turn: Turn, *sentences: str) -> None:
    turn.tell(*sentences, turn.text("menu"), buttons=turn.wording.buttons("menu"), asking="topic")


def is_under_way(turn: Turn) -> bool:
    """Something has been asked, filed or dropped in this conversation."""
    return bool(turn.subject or turn["last_question"] or turn["last_ticket"] or turn["called_off"])


def what_next(turn: Turn, after: str = "") -> None:
    """The last word on a matter, with buttons for what tends to follow it."""
    if turn["waiting"]:
        return
    buttons = turn.wording.buttons(f"after_{after}") if turn.wording.has(f"after_{after}") else []
    if turn.wording.spoken:
        turn.tell(turn.text("anything_else"), asking="topic")
    elif buttons:
        turn.tell(turn.text(f"after_{after}"), buttons=buttons)
    if buttons and after.startswith("ask"):
        turn["proposed"] = buttons[0]["payload"]


def english(turn: Turn) -> None:
    office = turn.profile.office
    contacts = ", ".join(filter(None, [office.phone, office.email]))
    turn.say("english" if contacts else "english_without_contacts", contacts=contacts)


def not_understood(turn: Turn, *, off_topic: bool = False) -> None:
    """The likeliest topics, then the menu, then a callback that keeps their words."""
    message, earlier = turn.message, turn["unheard"] or []
    turn["unheard"] = [*earlier[-4:], message.text.strip()[:3000]]
    guesses = [name for name, score in message.ranking[:5] if score >= PLAUSIBLE and turn.wording.has(f"button_{name}")]
    if not off_topic:
        _list_for_clerks(turn)
    if len(earlier) >= 2:
        turn.say("giving_up")
        turn.take_up("ask_human", "\n".join(turn["unheard"]))
    elif turn["recent"] and message.is_a_question and not earlier:  # it follows up an answer
        turn.propose(turn.text("more_from_staff"), [button(turn.text("button_ask_human"), "ask_human")], asking="topic")
    elif not earlier and not guesses and len(message.words) <= 2:  # most likely a greeting that the bot does not know
        menu(turn)
    elif off_topic or earlier or not guesses:
        menu(turn, turn.text("off_topic" if off_topic else "not_understood"))
    else:
        offered = list(dict.fromkeys([*guesses[:3], "fault_report", "ask_human"]))[: max(2, len(guesses[:3]))]
        buttons = [button(turn.text(f"button_{name}"), name) for name in offered]
        turn.tell(turn.text("did_you_mean"), buttons=buttons + turn.wording.buttons("did_you_mean"), asking="topic")


def _list_for_clerks(turn: Turn) -> None:
    try:
        guess = turn.message.ranking[0][0] if turn.message.ranking else None
        turn.register.misunderstood.add(turn.message.text.strip(), guess, turn.now)
    except StoreError as error:
        log_failure(logger, "listing a message that was not understood", error)


def _answer(intent: str, turn: Turn) -> None:
    if turn.message.pressed and turn["unheard"]:  # the question was asked before, in words that were not understood
        turn.message = turn.message.in_words(turn["unheard"][-1])
    turn.clear("unheard")
    said = len(turn.said)
    ANSWERS[intent](turn)
    turn["last_answer"] = turn.said_since(said)
    subject = SUBJECTS[intent][0] if intent in SUBJECTS else None
    just_filed = turn["last_ticket"] and subject and subject == turn["matter"]
    turn["matter"], turn["last_question"] = subject or turn["matter"], _AS_A_MOVE.get(intent)
    turn["offered"] = "estimate" if intent == "ask_penalty" else subject
    what_next(turn, "" if just_filed or turn.message.values.get("more") else intent)


def _affirm(turn: Turn) -> None:
    if turn["last_ticket"] and not (turn.wording.spoken or turn["unheard"]):
        turn.say("already_filed", number=turn.wording.code(turn["last_ticket"]))
    else:
        menu(turn)


def _deny(turn: Turn) -> None:
    if turn["unheard"]:
        menu(turn)
    else:
        _goodbye(turn)


def _goodbye(turn: Turn) -> None:
    turn["called_off"] = True
    turn.tell(_good_wishes(turn), turn.text("goodbye"), end=True)


def _good_wishes(turn: Turn) -> str | None:
    return turn.text("good_wishes") if turn.message.has("good_wishes") else None


def _thanks(turn: Turn) -> None:
    turn["called_off"] = True
    turn.tell(turn.text("welcome"), _good_wishes(turn))
    what_next(turn)


def _call_off(response: str, turn: Turn) -> None:
    turn["called_off"] = True
    turn.clear("unheard", "interrupted")
    turn.say(response)
    what_next(turn)


def _inform(turn: Turn) -> None:
    entities = turn.entities(turn.message)
    if any(entity.kind == "ticket_number" for entity in entities):
        turn.take_up("ask_ticket_status", turn.message.text)
    elif identity_in(entities):
        menu(turn, turn.text("noted"))
    else:
        not_understood(turn)


def _go_ahead(turn: Turn) -> None:
    if turn.subject in CASES and turn.subject not in (turn["tickets"] or {}) and not turn["last_ticket"]:
        raise_matters(turn, turn.subject)
    else:
        _affirm(turn)


def _acknowledge(response: str, turn: Turn) -> None:
    if is_under_way(turn):
        is_unfiled = (
            turn.subject in CASES
            and turn["offered"]
            and not (turn["tickets"] or turn["last_ticket"] or turn["called_off"])
        )
        buttons = [button(turn.text(f"button_{turn.subject}"), turn.subject or "")] if is_unfiled else []
        if response == "sympathy":
            buttons += [
                button(turn.text(f"button_{name}"), name) for name in ("complaint", "ask_human") if name != turn.subject
            ]
        reminder = turn.text("nothing_filed_so_far") if is_unfiled else None
        turn.tell(turn.text(response), reminder, turn.text("anything_else"), buttons=buttons, asking="topic")
    else:
        menu(turn, turn.text(response))


def _let_go(turn: Turn) -> None:
    if "kosz" in turn.message.folded:
        _thanks(turn)
    elif not is_under_way(turn) and "kerdes" in turn.message.folded:  # "csak kérdés"
        menu(turn)
    else:
        _call_off("all_right" if turn["last_ticket"] else "nothing_wanted", turn)


def _agree(turn: Turn) -> None:
    if "kosz" in turn.message.folded:
        _thanks(turn)
    elif turn["last_ticket"] and turn.message.agrees and not turn["recent"] and not turn["notes"]:
        _affirm(turn)
    else:
        _acknowledge("all_right", turn)


# By the message's move; the first that it has counts.
SMALL_TALK: dict[str, Callable[[Turn], None]] = {
    "goes_ahead": _go_ahead,
    "orders_urgent": partial(raise_matters, topic="fault_report"),
    "begins": lambda turn: menu(turn, turn.text("listening")),
    "waits": lambda turn: turn.say("take_your_time"),
    "solved": partial(_call_off, "glad"),
    "parts": _goodbye,
    "drops": _let_go,
    "declines": _deny,
    "thanks": _thanks,
    "vents": partial(_acknowledge, "sympathy"),
    "agrees": _agree,
    "understands": partial(_acknowledge, "all_right"),
    "declines_urgent": partial(_acknowledge, "all_right"),
    "greets": menu,
}
HANDLERS: dict[str, Callable[[Turn], None]] = {
    **{topic: partial(raise_matters, topic=topic) for topic in TOPICS},
    **{intent: partial(_answer, intent) for intent in ANSWERS},
    "greet": menu,
    "goodbye": _goodbye,
    "thanks": _thanks,
    "affirm": _affirm,
    "deny": _deny,
    "cancel": partial(_call_off, "nothing_to_cancel"),
    "all_fine": partial(_call_off, "glad"),
    "correct": menu,
    "inform": _inform,
    "dont_know": not_understood,
    "english": english,
    "out_of_scope": partial(not_understood, off_topic=True),
    "nlu_fallback": not_understood,
}
