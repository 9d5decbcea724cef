"""A message while no form is open: the rule has picked an action by its intent, but the words may say otherwise."""

from actions import cues
from actions.afterthoughts import add_afterthought, is_an_afterthought, withdraws
from actions.answers import ANSWERS, SUBJECTS
from actions.cases import CASES, TOPICS
from actions.follow_ups import OF_NO_SUBJECT, answer, answer_all, is_a_protest
from actions.form.values import is_only_data
from actions.identity import identity_in
from actions.matters import open_next
from actions.moves import UNSURE, UNSURE_QUESTION, VAGUE, Sentence
from actions.raising import named_case, new_matter, runner_up
from actions.talk import HANDLERS, SMALL_TALK, is_under_way, what_next
from actions.turn import Turn
from actions.urgency import urgent_order

__all__ = ["misses_the_point", "named_case", "route", "runner_up"]

_UNPLACED = ("nlu_fallback", "out_of_scope", "english")
# What is offered after an answer, by its subject.
_AFTER = {subjects[0]: intent for intent, subjects in SUBJECTS.items()}
_OF_A_SUSPENSION = ("ask_how", "ask_pause_length")
_REMEMBERED = 4  # messages


def route(turn: Turn, intent: str) -> None:
    message = turn.message
    if message.pressed:
        HANDLERS[message.intent](turn)
    elif topic := new_matter(turn):
        _open(turn, topic)
    elif not is_a_protest(turn):
        noted, asked = is_an_afterthought(turn, intent), _questions(turn)
        if noted:
            asked = _still_open(turn, asked)
            add_afterthought(turn, intent)
        if asked:
            turn["recent"], turn["unheard"] = [*(turn["recent"] or []), *(turn["unheard"] or [])], None
            answer_all(turn, asked)
            turn.clear("called_off")  # or a call that ends after this would leave nothing behind
        if noted or asked:
            what_next(turn, _what_follows(turn) if asked else "")
        else:
            _small_talk(turn, intent)
        if asked or (intent in ANSWERS and not noted):
            turn["recent"] = [*(turn["recent"] or []), message.text[:3000]][-_REMEMBERED:]


def _still_open(turn: Turn, asked: list[Sentence]) -> list[Sentence]:
    """Beside a correction or a withdrawal, the reply to that answers "lehet még?"."""
    changes = withdraws(turn) or turn.moves.does("corrects") or identity_in(turn.entities(turn.message))
    return [
        one
        for one in asked
        if not (changes and one.move in ("ask_how", "ask_undo", "ask_why", "ask_again", UNSURE_QUESTION))
    ]


def _open(turn: Turn, topic: str) -> None:
    """A question in the opening message is answered too, if the bot can. Staff will read it in any case."""
    HANDLERS[topic](turn)
    open_next(turn)
    if turn["topic"] == "fault_report":
        turn["urgent_visit"] = urgent_order(turn) or None
    # The form itself tells whether a suspension can be had for that long.
    unanswerable = (*VAGUE, "ask_status", "ask_filed", *(_OF_A_SUSPENSION if topic == "suspension_request" else ()))
    asked = [
        question for question in turn.moves.questions if question.surely_asks and question.move not in unanswerable
    ]
    if asked and turn["topic"] != "ask_human":
        answer_all(turn, asked, passing_on=turn.moves.does("ask_prices") and topic != "other_request")


def _questions(turn: Turn) -> list[Sentence]:
    """Those to answer by their moves. With nothing at hand, a vague one is left to the classifier."""
    message, moves = turn.message, turn.moves
    at_hand = is_under_way(turn)
    if message.looks_like_a_command or message.intent == "english":
        return []
    if any(entity.kind == "ticket_number" for entity in turn.entities(message)):
        return [] if moves.does("notes") and turn["tickets"] else [Sentence(message.text, "ask_status")]
    if "ask_human" in (turn["tickets"] or {}) and moves.only("wants_person") and "?" in message.text:
        return [Sentence(message.text, "ask_when")]  # "még ma hívnak?"
    if not moves.questions:
        goes_on = (
            turn["last_question"]
            and (turn.last_answer or not turn["tickets"])
            and moves.only("gives", "corrects", UNSURE)
        )
        kinds = {entity.kind for entity in turn.entities(message, "start_date")}
        names_a_figure = kinds and kinds <= {"months", "days", "amount", "start_date", "end_date"}
        return [Sentence(message.text, "ask_again")] if goes_on and names_a_figure else []  # "3 hónapra"
    is_vague = all(question.move in VAGUE for question in moves.questions)
    if message.intent == "out_of_scope":
        sure = not is_vague and max(question.confidence for question in moves.questions) >= (0.4 if at_hand else 0.9)
        return moves.questions if sure or turn["tickets"] or (at_hand and message.confidence < 0.9) else []
    if is_vague and message.is_surely(*ANSWERS) and not misses_the_point(turn, message.intent):
        return moves.questions if at_hand and not moves.does(UNSURE_QUESTION) else []
    if at_hand or moves.does("ask_staff"):
        return moves.questions
    return moves.questions if not is_vague and _can_answer(turn) else []


def _can_answer(turn: Turn) -> bool:
    if turn.moves.does("ask_prices", "ask_account"):
        return True
    with turn.rehearsal():
        return any(answer(turn, question) for question in turn.moves.questions)


def _what_follows(turn: Turn) -> str:
    """The case that was asked about is offered once, unless it is filed or the subscriber does not want it."""
    if turn["proposed"] or turn["last_question"] in (None, *OF_NO_SUBJECT):
        return ""
    if turn["last_question"] == "ask_penalty" and turn.subject in (None, "fault_report"):
        was_offered, turn["offered"] = turn["offered"] == "estimate", "estimate"
        return "" if was_offered else "ask_penalty"
    subject = turn.subject or ""
    unwanted = turn["called_off"] or turn.message.disowns(subject) or turn["last_question"] == "ask_equipment"
    if unwanted or subject in (turn["tickets"] or {}) or turn["offered"] == subject:
        return ""
    turn["offered"] = subject
    return _AFTER.get(subject, f"asking_{subject}")


def _small_talk(turn: Turn, intent: str) -> None:
    message, moves = turn.message, turn.moves
    if message.looks_like_a_command:
        HANDLERS["nlu_fallback"](turn)
    elif cues.is_cancel(message.text) or (intent in _UNPLACED and message.has("hesitates") and not turn["last_ticket"]):
        (SMALL_TALK["drops"] if turn["last_ticket"] or turn["last_question"] else HANDLERS["cancel"])(turn)
    elif intent == "goodbye" and not is_under_way(turn) and not message.has("says_goodbye"):  # "kész, ennyi volt"
        HANDLERS["greet"](turn)
    elif intent == "ask_customer_id" and "customer_id" in identity_in(turn.entities(message)):
        HANDLERS["inform"](turn)
    elif intent == "english" and message.is_surely(intent):
        HANDLERS[intent](turn)
    elif move := _telling_move(turn, intent):
        SMALL_TALK[move](turn)
    elif intent in ANSWERS and turn.last_answer and not message.is_a_question and len(message.words) > 3:
        SMALL_TALK["understands"](turn)  # "akkor a békéltetőhöz megyek"
    elif intent in TOPICS and intent != "ask_ticket_status":  # it raises no case, or `new_matter` had said so
        HANDLERS["nlu_fallback"](turn)
    elif misses_the_point(turn, intent):
        HANDLERS["other_request" if turn["last_ticket"] is None and not turn.subject else "nlu_fallback"](turn)
    else:
        HANDLERS["inform" if is_only_data(turn) and moves.only("gives") else intent](turn)


def _telling_move(turn: Turn, intent: str) -> str | None:
    """The classifier keeps a first message that it can place."""
    moves, under_way = turn.moves, is_under_way(turn)
    if len(turn.message.words) <= 3 and moves.only("begins", "drops") and intent != "cancel":
        return "begins" if not under_way or moves.does("begins") else "drops"  # "csak kérdezem"
    if under_way and intent == "cancel":
        return "drops"
    if not under_way and (intent not in _UNPLACED or moves.does("tells", UNSURE) or moves.questions):
        return None
    if under_way and (intent in ANSWERS or intent == "ask_ticket_status") and moves.does(UNSURE, "tells"):
        return None
    return next((move for move in SMALL_TALK if moves.does(move)), None)


def misses_the_point(turn: Turn, intent: str) -> bool:
    """After a termination, "kapok erről visszaigazolást?" does not ask how complaints are answered."""
    message, at_hand = turn.message, turn["topic"] or (turn["last_ticket"] and turn["matter"])
    subjects = set(cues.matching("topic", message.folded)) or ({at_hand} if at_hand in CASES else set())
    about_another = subjects and intent in SUBJECTS and subjects.isdisjoint(SUBJECTS[intent])
    return bool(about_another) and not message.has(f"concerns.{intent}")
