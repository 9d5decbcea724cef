"""Steps by which a message leaves the open question: to cancel, to get a person, to ask or to raise something else."""

import re

from actions import cues
from actions.answers import ANSWERS
from actions.asked import subject_of
from actions.cases import CASES
from actions.cases.base import Case
from actions.follow_ups import answer_all, follow_up
from actions.form.misses import can_skip
from actions.form.question import Question
from actions.form.values import values_in
from actions.identity import remember
from actions.matters import close, hand_over
from actions.moves import UNSURE, UNSURE_QUESTION, VAGUE, YES, Sentence
from actions.raising import new_matter, runner_up, wants_a_callback
from actions.routing import misses_the_point, route
from actions.talk import HANDLERS, english, menu, what_next
from actions.turn import IDENTITY, Turn

# Nobody wants both: the second is meant in place of the first.
_RIVALS = {"termination", "suspension_request"}
# These questions are settled once the message has answered the form's own.
_ONLY_A_TRY = ("ask_again", "ask_meaning", "ask_whose")


def cancel(question: Question) -> None:
    turn = question.turn
    close(turn)
    turn["called_off"], turn["offered"] = True, turn.subject  # it is not offered again
    turn.clear("unheard", "interrupted")
    turn.say("cancelled" if isinstance(question.topic, Case) else "all_right")
    what_next(turn)


def calls_off(question: Question) -> bool:
    """Also "nem felmondani akarok, csak lassú a net" and "hagyjuk ezt, csak a csekket kérem", which go on to that."""
    turn, message, topic = question.turn, question.message, question.turn["topic"]
    wanted = [matter for matter in turn["waiting"] or [] if not message.has(f"refuses.{matter['topic']}")]
    drops_a_waiting_one = len(wanted) < len(turn["waiting"] or [])
    turn["waiting"] = wanted or None
    ends_on_it = (
        turn.moves.does("drops") and cues.is_cancel(message.text.rpartition(",")[2]) and topic != "fault_report"
    )
    if (cues.is_cancel(message.text) or ends_on_it or message.has("files_nothing")) and not drops_a_waiting_one:
        cancel(question)
        return True
    refuses = message.has(f"refuses.{topic}") and message.disowns(topic)
    guess = runner_up(message)
    instead = guess if guess != topic and (guess != "other_request" or turn.moves.does("requests")) else None
    if refuses or (instead and cues.is_cancel(re.split(r"[,.!]", message.text)[0])):
        if instead:
            earlier = (
                []
                if topic == "termination" and instead != "transfer_request"
                else [turn["description"], turn["remarks"]]
            )
            words = "\n".join(filter(None, [*earlier, message.text]))
            turn.take_up(instead, words, first=True, asked=turn["description"] or "")
        cancel(question)
        if not instead and (answer := follow_up(turn)):
            answer(turn)
        elif not instead and len(cues.substance(turn.moves.text_of("tells", "requests", UNSURE))) >= 3:
            turn["unheard"] = [message.text]
            menu(turn)
    elif drops_a_waiting_one:
        turn.say("all_right")
    else:
        return False
    return True


def wants_a_person(question: Question) -> bool:
    turn, message = question.turn, question.message
    if not wants_a_callback(turn) or turn["topic"] == "ask_human":
        return False
    if question.slot in question.topic.optional and message.has("not_at_hand"):
        return False  # "nézze meg a munkatársuk" skips the question
    if question.slot in ("contact", "confirm") and not message.has("person_by_name"):
        return False  # "engem hívjanak" and "jó, hívjanak fel vele" are for the ticket
    remember(turn, turn.entities(message))
    hand_over(turn, message.text)
    return True


def hesitates(question: Question) -> bool:
    """The day in "majd január végén jelentkezem" is no answer."""
    turn = question.turn
    has_a_day = any(entity.kind.endswith("date") for entity in turn.entities(question.message))
    return has_a_day and question.message.has("hesitates") and _offers_to_cancel(question)


def _offers_to_cancel(question: Question) -> bool:
    """A report is never dropped on a guess."""
    if not isinstance(question.topic, Case) or not _gives_up(question):
        return False
    question.turn.offer(question.turn.text("offer_cancel"), "cancel", "cancel")
    return True


def asks_aside(question: Question) -> bool:
    """Answers the message's questions. An offer that they interrupted stands."""
    turn, answered = question.turn, question.turn[question.slot] is not None
    asked = [
        sentence
        for sentence in turn.moves.questions
        if not (answered and _was_the_answer(question, sentence))
        and not any(sentence.text in matter["text"] for matter in turn["waiting"] or [])
    ]
    if turn["offer"] and turn["offer"]["intent"] == "cancel":  # "ötvenezer?? akkor inkább ne" wants no figures
        asked = [sentence for sentence in asked if len(sentence.text.split()) > 2]
    if not asked or question.message.is_surely("english"):
        return False
    answer_all(turn, asked)
    turn.clear(*(["correcting"] if question.slot == "correction" else []))  # it was a question, and no mistake
    other = subject_of(turn, asked[-1])
    considers = other and other != turn["topic"] and asked[-1].move != "ask_filed"
    if other and considers and (question.message.has("instead") or {other, turn["topic"]} == _RIVALS):
        _offer_to_switch(turn, other)
    elif not turn["offer"] and not answered:
        turn["offer"] = turn.lapsed_offer
    return True


def _offer_to_switch(turn: Turn, other: str) -> None:
    turn.offer(turn.text("offer_switch", matter=turn.text(f"matter_{other}")), "topic", other, instead=True)


def _was_the_answer(question: Question, sentence: Sentence) -> bool:
    turn = question.turn
    if question.slot == "description":
        return sentence.text in turn["description"] and (not sentence.surely_asks or sentence.move in VAGUE)
    is_alone = len(turn.moves.sentences) == 1
    if sentence.move in VAGUE and question.slot in IDENTITY and len(cues.substance(sentence.text)) < 3:
        return True  # "Ehhez is kell? 123456"
    is_a_try = sentence.move == UNSURE_QUESTION and len(cues.substance(sentence.text)) <= 4
    return sentence.move in _ONLY_A_TRY or (is_alone and (is_a_try or not sentence.surely_asks))


def queues_other_matters(question: Question) -> bool:
    """Leaves the message with the words about this matter alone."""
    turn, message = question.turn, question.message
    matters = {name: text for name, text in message.matters if name in CASES}
    own = matters.pop(turn["topic"], None)
    if question.slot == "description" and own is None:
        return False  # a complaint may well tell of a fault and a bill
    for name, text in matters.items():
        _queue(turn, name, text)
    if own:
        turn.message = message.in_words(own)
    return bool(matters)


def turns_elsewhere(question: Question) -> bool:
    turn, message, moves = question.turn, question.message, question.turn.moves
    if not message.pressed and question.topic.gives_way(turn) and _moves_on(question):
        close(turn)
        route(turn, message.intent)
    elif other := message.intent if message.pressed else new_matter(turn):
        turn_to(question, other)
    elif turn["topic"] == "complaint" and message.has("is_about_the_bill"):
        _offer_to_switch(turn, "billing_dispute")
    elif _offers_to_cancel(question):
        pass
    elif message.is_surely("english"):
        english(turn)
    elif moves.only(UNSURE) and message.is_surely(*ANSWERS) and not misses_the_point(turn, message.intent):
        turn_to(question, message.intent)  # "nyitvatartás"
    else:
        return False
    return True


def _moves_on(question: Question) -> bool:
    moves = question.turn.moves
    asks_on = any(
        sentence.move not in (*_ONLY_A_TRY, "ask_why", "ask_status", UNSURE_QUESTION) for sentence in moves.questions
    )
    is_done = moves.does("drops", "declines", "parts") or moves.only("thanks")
    return asks_on or is_done or new_matter(question.turn) is not None


def _gives_up(question: Question) -> bool:
    turn, message, moves = question.turn, question.message, question.turn.moves
    guessed = message.is_surely("cancel", "all_fine") and not moves.does("agrees", "vents", "lacks", "declines_urgent")
    if turn.lapsed_offer and message.has("wants_it_filed"):
        return False
    hesitates = message.in_words(moves.statements).has("hesitates") and not message.has("declines_urgent")
    if moves.sentences[0].move in YES and question.is_a_review:
        return hesitates and not message.has("wants_it_filed")
    a_plain_no = cues.is_no(message.text) and can_skip(question.topic, question.slot)
    leaves = (moves.does("parts") or moves.only("declines")) and not (a_plain_no or question.is_a_review)
    stops = guessed or leaves or moves.does("drops") or (moves.does("solved") and turn["topic"] != "complaint")
    return hesitates or (
        stops and bool(moves.statements) and not values_in(turn, question.topic, None).keys() - {"service", "severity"}
    )


def turn_to(question: Question, intent: str) -> None:
    turn, message = question.turn, question.message
    rival = {intent, turn["topic"]} == _RIVALS and not message.has("too")
    if question.topic.gives_way(turn):
        close(turn)
        HANDLERS[intent](turn)
    elif intent in ANSWERS:
        ANSWERS[intent](turn)
    elif intent in CASES and (message.has("instead") or message.values.get("instead") or rival):
        told = "\n".join(filter(None, [turn["description"], turn["remarks"]]))
        is_the_same_story = {intent, turn["topic"]} == {"complaint", "billing_dispute"}
        close(turn)
        turn.take_up(intent, f"{told}\n{message.text}" if is_the_same_story else message.text, first=True, asked=told)
    else:
        _queue(turn, intent, message.text)


def _queue(turn: Turn, topic: str, words: str) -> None:
    if any(matter["topic"] == topic for matter in turn["waiting"] or []) and turn.message.has("reminds"):
        turn.say("matter_is_next", matter=turn.text(f"matter_{topic}"))
        return
    turn.take_up(topic, words)
    turn.say("matter_queued", matter=turn.text(f"matter_{topic}"))
