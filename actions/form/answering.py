"""Making sense of a message while a form is open. The same steps hold in every form and at every question."""

from actions import cues
from actions.cases import CASES
from actions.cases.base import Case
from actions.form import leaving
from actions.form.corrections import (
    changes_something,
    completes_the_last_answer,
    corrects_a_part,
    picks_a_field,
    reopen,
)
from actions.form.misses import can_skip, miss, skip
from actions.form.question import Question
from actions.form.remarks import keeps_remarks, orders_a_visit, responds_in_kind
from actions.form.values import append, is_only_data, still_empty, store, values_in
from actions.identity import without_identity
from actions.matters import hand_over
from actions.message import Message
from actions.moves import UNSURE_QUESTION, YES
from actions.turn import IDENTITY, SKIPPED

# Filing these costs the subscriber nothing and starts the clock, so "igen, de…?" need not hold it up.
_FREE = ("fault_report", "complaint", "billing_dispute")


def read(question: Question) -> None:
    turn = question.turn
    misses = turn["misses"] or 0
    turn.clear("misses")
    turn["streak"] = [question.slot, (turn["streak"][1] if (turn["streak"] or [None])[0] == question.slot else 0) + 1]
    if question.message.pressed:
        understood = _pressed(question)
    else:
        understood = leaving.calls_off(question) or leaving.wants_a_person(question) or _confirms(question)
        understood = understood or _carries_on(question) or _takes_in(question, misses)
    if not understood:
        miss(turn, question.topic, question.slot, misses + 1)
    _keep_the_offer(question)


def _carries_on(question: Question) -> bool:
    """In answer to "Akkor hagyjuk?", "nem, be akarom jelenteni" is neither a remark nor a correction."""
    turn, offer = question.turn, question.turn.lapsed_offer
    refuses = bool(offer and offer["intent"] == "cancel") and question.message.has("wants_it_filed")
    if refuses and not (turn.entities(question.message) or turn.moves.questions):
        turn.say("all_right")
        return True
    return False


def _keep_the_offer(question: Question) -> None:
    """A remark or a side question does not answer it."""
    turn, offer = question.turn, question.turn.lapsed_offer
    is_unmoved = turn["topic"] == turn.before("topic") and turn[question.slot] is None and not turn["offer"]
    goes_on = question.message.pressed or turn.entities(question.message) or question.message.has("wants_it_filed")
    if (
        offer
        and is_unmoved
        and not goes_on
        and not turn.moves.does("declines", "corrects")
        and (turn["misses"] or 0) < 2
    ):
        turn["offer"] = offer


def _takes_in(question: Question, misses: int) -> bool:
    """One message may answer the question, add a remark and ask something. False if it does none of these."""
    answered = _fills(question)
    if question.turn["topic"] is None:
        return True
    kept = keeps_remarks(question, answered, misses)
    return any([answered, kept, leaving.asks_aside(question)]) or responds_in_kind(question, misses)


def _fills(question: Question) -> bool:
    """The first step that finds what the message's statements are for deals with them."""
    steps = (
        leaving.hesitates,
        corrects_a_part,
        completes_the_last_answer,
        picks_a_field,
        _answers,
        _goes_without,
        leaving.turns_elsewhere,
        changes_something,
    )
    return any([_takes_the_offer(question), orders_a_visit(question), any(step(question) for step in steps)])


def _takes_the_offer(question: Question) -> bool:
    """In "legyen a hat, de inkább márciustól" the offer holds, and the rest then changes what it names."""
    turn, offer = question.turn, question.turn.lapsed_offer
    agrees = turn.moves.does(*YES) or question.message.has("so_be_it")
    if (
        not offer
        or offer["intent"] != "inform"
        or not agrees
        or question.slot in values_in(turn, question.topic, question.slot)
    ):
        return False
    store(turn, offer["values"], question.slot)
    return True


def _pressed(question: Question) -> bool:
    turn, message = question.turn, question.message
    match message.intent:
        case "inform":
            store(turn, message.values, question.slot)
        case "affirm":
            turn["confirm"] = True
        case "correct":
            reopen(turn, message.values.get("correction"))
        case "dont_know":
            skip(turn, question.slot)
        case "cancel":
            leaving.cancel(question)
        case "ask_human":
            hand_over(turn)
        case _:
            return leaving.turns_elsewhere(question)
    if turn["topic"]:
        leaving.asks_aside(question)  # one that came with a yes to an offer
    return True


def _confirms(question: Question) -> bool:
    """Beside a yes the rest is read too. It is still a yes, unless the rest objects or changes something."""
    turn, message, moves = question.turn, question.message, question.turn.moves
    if not question.is_a_review:
        return False
    if cues.is_no(message.text):
        turn["correcting"] = question.slot == "confirm" or None
        return True
    if not moves.does(*YES):
        return False
    shown = ("topic", "offer", "correcting", *IDENTITY, *question.topic.slots)
    turn.clear("correcting")
    before, said = [turn[slot] for slot in shown], len(turn.said)
    filled = orders_a_visit(question) if moves.only(*YES) else _fills(question)
    kept = turn["topic"] and keeps_remarks(question, True, 0)
    objects = moves.does("corrects", "waits") or moves.sentences[-1].move == "declines" or message.has("objects")
    hedged = moves.sentences[0].move in YES and cues.has_a_reservation(message.text)
    adds_data = kept and turn.entities(message) and not moves.does("vents") and not moves.questions
    waits = hedged and (adds_data or ((kept or moves.questions) and turn["topic"] not in _FREE))
    if objects and not filled:
        turn["correcting"] = True
    elif before == [turn[slot] for slot in shown] and not objects and not waits:
        turn["confirm"] = True
        turn["postponed"] = " ".join(asked.text for asked in moves.questions) or None  # the ticket answers them better
        return True
    if turn["topic"] and not leaving.asks_aside(question) and kept and len(turn.said) == said:
        turn.say("detail_added")
    return True


def _answers(question: Question) -> bool:
    """Takes the answer to the open question, and any other field that comes with it."""
    turn, asked = question.turn, question.slot
    others = leaving.queues_other_matters(question)
    values, message = values_in(turn, question.topic, asked), turn.message
    if asked == "description" and _describes(question):
        values["description"] = without_identity(message.text, turn.entities(message)) or None
    if asked == "amount" and "amount" not in values and message.has("of_the_amount"):  # "a különbözettel"
        told = Message(f"{turn['description'] or ''}\n{turn['remarks'] or ''}")
        values |= still_empty(turn, question.topic.read(turn, told, turn.entities(told), asked))
    if asked == "name" and "name" not in values and message.has("is_the_subscriber"):
        values["name"] = values.get("contact_person") or turn["contact_person"]
    wanted = ("address", "settlement") if asked in ("address", "settlement") else (asked,)
    answer = {slot: values[slot] for slot in wanted if values.get(slot) is not None}
    if not answer and asked == "name" and (writer := values.get("contact_person")) and not turn["contact_person"]:
        store(turn, still_empty(turn, values), asked)
        turn.offer(turn.text("offer_own_name"), "name", name=writer)
        return True
    if not answer:
        return others
    corrects = asked != "description" and turn.corrects
    restated = {slot: value for slot, value in values.items() if slot in IDENTITY and is_only_data(turn)}
    store(turn, (values if corrects else still_empty(turn, values) | restated) | answer, asked)
    return True


def _describes(question: Question) -> bool:
    """Nearly anything does, as the subscriber was asked for their own words."""
    turn, message, moves = question.turn, question.message, question.turn.moves
    if moves.questions and len(moves.questions) == len(moves.sentences):  # "miért kell ennyit fizetnem?" describes
        vague = moves.only("ask_staff", "ask_account", "ask_prices", UNSURE_QUESTION)
        return not message.is_surely("english") and (vague or message.intent == turn["topic"] != "fault_report")
    if message.intent in CASES and message.intent != turn["topic"]:
        return bool(cues.substance(message.text))
    beside = message.is_brief and (
        message.is_surely("cancel", "all_fine", "english")
        or message.has("hesitates")
        or moves.only("waits", "begins", "drops", "solved", "understands")
    )
    return not (beside or cues.is_chatter(message.text) or message.looks_like_a_command)


def _goes_without(question: Question) -> bool:
    turn, message, moves = question.turn, question.message, question.turn.moves
    is_looking = moves.does("waits", "ask_meaning") or message.looks_like_a_command
    # A bare "nem tudom" first gets told where to look.
    lacks = message.has("not_at_hand") or (
        (moves.does("lacks") or (question.slot == "due_date" and message.has("paid")))
        and not cues.is_bare_ignorance(message.text)
    )
    lacks = lacks or (question.slot == "contact" and message.has("by_post"))
    if message.has("not_a_customer") and turn["customer_id"] is None and isinstance(question.topic, Case):
        turn["customer_id"] = SKIPPED
        append(turn, "remarks")
        turn.say("not_a_customer")
    elif not lacks or is_looking:
        return False
    elif question.slot in ("ticket_number", "proof"):
        hand_over(turn, f"{turn.text('matter_ask_ticket_status')}: {message.text}")
    elif can_skip(question.topic, question.slot) and (
        moves.does("lacks") or not cues.matching("service", message.folded.replace("telefon", ""))
    ):
        store(turn, still_empty(turn, values_in(turn, question.topic, None)), question.slot)
        skip(turn, question.slot, "by_post" if question.slot == "contact" and message.has("by_post") else None)
        if message.has("paid") or message.has("by_post"):
            append(turn, "remarks")
    else:
        return False
    return True
