"""What a question means in the light of the talk before it: which answer it wants, and about which matter."""

from actions import cues
from actions.answers import SUBJECTS
from actions.cases import CASES
from actions.message import Message
from actions.moves import SUBJECT_OF, UNSURE_QUESTION, VAGUE, Sentence
from actions.turn import SKIPPED, Turn
from bot.text import fold

# A technician comes for a relocation too, and "addig kikapcsolják?" is also asked of a bill that nobody disputes.
_OF_SEVERAL = ("ask_visit", "ask_urgent", "ask_must_pay")
# After the first of these, the others carry it on: "és meddig?" after the opening hours is about those.
_CARRIED_ON = {
    "ask_hours": ("ask_when", UNSURE_QUESTION),
    "ask_equipment": ("ask_when", "ask_end_date", "ask_clock", "ask_penalty"),
    "ask_escalation": ("ask_office",),
}
_OF_PAYING = ("ask_must_pay", "ask_cost", "ask_staff", "ask_call_out", UNSURE_QUESTION)
# What a question of one matter's kind asks, where it names another matter.
_IN_GENERAL = {
    "ask_exit_cost": "ask_cost",
    "ask_call_out": "ask_cost",
    "ask_end_date": "ask_when",
    "ask_pause_return": "ask_when",
}


def meaning_of(turn: Turn, question: Sentence) -> str:
    """The move to answer. An answer that belongs to another matter is worse than none."""
    said, move, last = Message(question.text), question.move, turn["last_question"]
    named, own = _named(turn, question), SUBJECT_OF.get(move)
    if (
        move in _CARRIED_ON.get(last, ())
        and not named
        and (last != "ask_hours" or len(cues.substance(question.text)) <= 4)
        and not turn["topic"]
        and (last != "ask_hours" or not turn.subject)
    ):
        return str(last)
    if (
        last == "ask_hours"
        and move in VAGUE
        and any(one.kind == "start_date" for one in turn.entities(said, "start_date"))
    ):
        return "ask_hours"
    if last == "ask_when" and said.has("and_if_not"):
        return "ask_penalty"
    if move == "ask_hours" and turn.subject == "fault_report" and said.has("the_technician"):
        return "ask_when"
    if (
        move in ("ask_refund", "ask_when")
        and (said.has("the_penalty") or last in ("ask_penalty", "ask_payout"))
        and turn.message.has("a_credit")
    ):
        return "ask_payout"
    if last == "ask_escalation" and said.has("a_firm"):
        return "ask_escalation"
    if last == move == "ask_escalation" and said.has("how_long"):
        return "ask_lapse"
    if turn["customer_id"] == SKIPPED and turn["topic"] and said.has("even_so"):
        return "ask_how"
    if move == "ask_clock" and (said.has("asks.urgent") or said.has("the_urgent_hours")):
        return "ask_staff"
    if move in ("ask_penalty", "ask_call_out", "ask_cost") and turn.message.has("pays_late"):
        return "ask_staff"  # the subscriber's lateness, and not ours
    about = turn.message if move in ("ask_exit_cost", "ask_free_exit") else said  # "emelik a díjat. Kiléphetek?"
    if about.has("beyond_the_terms") and move not in ("ask_escalation", "ask_prices"):
        return "ask_staff"
    if own == "fault_report" and _is_about_a_callback(turn) and not named:
        return "ask_when" if move in ("ask_urgent", "ask_visit") else "ask_staff"
    if move == "ask_lapse" and turn.subject in ("suspension_request", "termination") and not named:
        return "ask_when"
    if move == "ask_call_out" and said.has("asks.urgent") and not said.has("declines_urgent"):
        return "ask_urgent"
    if move in _OF_PAYING and turn.subject == "fault_report" and said.has("the_monthly_fee"):
        return "ask_penalty"
    if turn.subject == "complaint" and said.has("extends"):
        return "ask_clock"
    if move == "ask_equipment" and turn.subject == "suspension_request" and "termination" not in named:
        return "ask_staff"
    if move == "ask_must_pay" and "billing_dispute" not in (*named, turn.subject) and not turn.message.has("disputes"):
        return "ask_staff"
    if last == "ask_escalation" and move == "ask_when" and not named and not said.has("unanswered_by_us"):
        return "ask_lapse"
    if (
        "reconnection_request" in named
        and turn.subject == "suspension_request"
        and move in ("ask_cost", "ask_when", "ask_how")
    ):
        return "ask_pause_return"
    if move in ("ask_again", UNSURE_QUESTION) and said.is_brief and (echoed := _echoed(turn, said)):
        return echoed
    if move == "ask_again":
        return "ask_hours" if last == "ask_office" else last or UNSURE_QUESTION
    if (
        move in _OF_PAYING
        and last == "ask_penalty"
        and (turn.message.has("daily") or turn.message.has("the_monthly_fee"))
    ):
        return "ask_penalty"
    if move == "ask_cost" and "package_change" in (*named, turn.subject) and turn.message.has("asks.packages"):
        return "ask_prices"  # and not the fee for changing
    if move == "ask_equipment" and turn.subject != "termination" and not turn.message.has("concerns.ask_equipment"):
        return last if last in ("ask_equipment", "ask_escalation") else UNSURE_QUESTION
    if own and own not in named and move not in _OF_SEVERAL:
        if named and move in _IN_GENERAL and not (move == "ask_pause_return" and turn.subject == own):
            return _IN_GENERAL[move]
        if turn.subject not in (None, own) and not said.has(f"concerns.{move}"):
            return UNSURE_QUESTION
    return move


def _echoed(turn: Turn, said: Message) -> str | None:
    """An echo, "5000??" or "csütörtök??", asks about the sum or the day that the bot has just named."""
    if turn.last_answer or len(cues.substance(said.text)) > 3:
        return None
    if (
        turn.entities(said, "amount")
        and turn["warned"]
        and not any(e.kind != "amount" for e in turn.entities(said, "amount"))
    ):
        return "ask_cost"
    names_a_day = any(entity.kind.endswith(("date", "days")) for entity in turn.entities(said))
    return "ask_when" if names_a_day and turn["last_ticket"] and not turn["topic"] else None


def _is_about_a_callback(turn: Turn) -> bool:
    return turn["topic"] == "ask_human" or (not turn.subject and "ask_human" in (turn["tickets"] or {}))


def _named(turn: Turn, question: Sentence) -> list[str]:
    named = cues.matching("subject", fold(question.text))
    return [name for name in named if question.move == "ask_filed" or not turn.message.has(f"refuses.{name}")]


def subject_of(turn: Turn, question: Sentence) -> str | None:
    """The one that the question or its move names; else the matter at hand; else that of the rest of the message."""
    own, named = SUBJECT_OF.get(question.move), _named(turn, question)
    if own and not (question.move in _OF_SEVERAL and turn.subject and own not in named):
        return own
    if named:
        return turn.subject if turn.subject in named else named[0]
    if turn["last_question"] == "ask_escalation" and question.move in ("ask_cost", "ask_how"):
        return None  # of the authority
    if _is_about_a_callback(turn):
        return "ask_human"
    intent = turn.message.intent
    of_the_message = [*cues.matching("subject", turn.message.folded), *SUBJECTS.get(intent, ())]
    return turn.subject or (intent if intent in CASES else next(iter(of_the_message), None))
