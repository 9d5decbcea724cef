"""Whether a message raises a case. One rule serves the first message, an open form and the talk after filing."""

from actions import cues
from actions.cases import CASES, symptoms
from actions.cases.status import own_ticket, ticket_at_hand
from actions.form.values import is_only_data
from actions.identity import identity_in
from actions.message import Message
from actions.moves import UNSURE, VAGUE
from actions.talk import is_under_way
from actions.turn import Turn
from bot.register.identity import same_address

# With one of these, a message that looks like a case does ask for it.
_WANTS_IT_DONE = (*VAGUE, "ask_how", "ask_when", "ask_account", "ask_prices", "ask_refund", "ask_must_pay")
# In the middle of a talk, "addig kikapcsolják?" or "ne mondjon fel semmit" must not start one of these.
_NEVER_GUESSED = ("suspension_request", "termination")
# With one of these, the case that it tells of is over.
_OF_SOMETHING_PAST = ("ask_penalty", "ask_escalation", "ask_equipment")


def new_matter(turn: Turn) -> str | None:
    """The classifier judges a first message. Once a matter is at hand, the words must ask for another."""
    message = turn.message
    if message.looks_like_a_command or cues.is_cancel(message.text) or (is_only_data(turn) and _only_gives(turn)):
        return turn.subject if _starts_on_it(turn) else None
    if wants_a_callback(turn):
        return None if turn["topic"] or "ask_human" in (turn["tickets"] or {}) else "ask_human"
    if message.has("withdraws"):
        return None if turn["last_ticket"] or turn["topic"] else "other_request"
    if turn["estimated"] and not turn["topic"] and message.has("claims_it"):
        return "billing_dispute"
    if _goes_ahead(turn):
        return turn.subject
    if turn["interrupted"] and not turn["topic"] and message.has("resumes"):
        return str(turn["interrupted"]["topic"])
    guess = _guess(turn) or ("fault_report" if message.has("danger") and message.intent != "out_of_scope" else None)
    if guess is None:
        return turn.subject if _goes_ahead(turn, in_own_words=True) else None
    if guess == turn["topic"] or (is_under_way(turn) and guess in _NEVER_GUESSED and not _is_named(turn, guess)):
        return None
    if turn["topic"] in CASES or turn["last_ticket"] or turn["tickets"]:
        return guess if _is_another(turn, guess) else None
    return None if _only_enquires(turn, guess) else guess


def _is_named(turn: Turn, guess: str) -> bool:
    message = turn.message
    is_plain = message.confidence >= 0.95 and not turn.moves.questions and not turn.moves.does("drops", "agrees")
    return (
        message.has(f"topic.{guess}")
        or message.has(f"subject.{guess}")
        or is_plain
        or (guess == turn.subject and turn.moves.does("requests"))
    )


def _only_gives(turn: Turn) -> bool:
    return turn.moves.only("gives") and (bool(turn.subject) or not turn.message.is_surely(*CASES))


def _starts_on_it(turn: Turn) -> bool:
    """Someone who was offered a case and answers with their name and ID wants it."""
    was_offered = turn.subject in CASES and turn["offered"] and not (turn["topic"] or turn["tickets"])
    return bool(was_offered and identity_in(turn.entities(turn.message)))


def _goes_ahead(turn: Turn, *, in_own_words: bool = False) -> bool:
    """After questions about a case: "jó, akkor kérem. Mikortól élne?"."""
    moves = turn.moves
    if turn.subject not in CASES or turn["topic"] or turn["last_ticket"] or turn["tickets"] or turn["called_off"]:
        return False
    if in_own_words:  # "akkor kérem a százast"
        wish = turn.message.in_words(moves.text_of("requests", "gives", UNSURE))
        return wish.has("asks_for_it") and not turn.message.disowns(turn.subject) and not moves.does("drops")
    agreed = turn.message.in_words(moves.text_of("agrees"))
    return not moves.does("requests", "drops") and (moves.does("goes_ahead") or agreed.has("wants_it_done"))


def wants_a_callback(turn: Turn) -> bool:
    """Not "engem hívjanak: 06 30…", which is for the ticket."""
    message, moves = turn.message, turn.moves
    if message.has("only_a_person") or message.has("refuses.ask_human"):
        return message.has("only_a_person")
    if turn["topic"] in CASES or turn["last_ticket"] or turn["tickets"]:
        for_the_ticket = "contact" in identity_in(turn.entities(message)) or moves.does(
            "notes", "redirects", "adds_contact"
        )
        if for_the_ticket and not message.has("person_by_name"):
            return False
        return (moves.does("wants_person") and message.has("person")) or (
            message.asks_for_a_person and not moves.questions
        )
    return message.intent == "ask_human" or (
        moves.does("wants_person") and message.intent not in CASES and message.has("person")
    )


def _guess(turn: Turn) -> str | None:
    message, moves = turn.message, turn.moves
    requested = [
        name
        for name in cues.matching("topic", message.in_words(moves.text_of("requests")).folded)
        if not message.disowns(name)
    ]
    if message.intent in CASES and message.intent != "ask_human":
        return runner_up(message) if message.disowns(message.intent) else message.intent
    if message.intent in ("out_of_scope", "english"):
        return None
    guess = runner_up(message)
    if "complaint" in requested:
        return "complaint"
    if requested and (turn.subject or (guess in requested and dict(message.ranking)[guess] >= 0.4)):
        return guess if guess in requested else requested[0]
    if moves.does("ask_call_out") and message.has("on_the_bill") and not message.has("supposes") and not turn.subject:
        return "billing_dispute"
    if message.intent == "inform" or (message.intent in ("thanks", "greet") and message.has("would_like")):
        return guess  # a few words of a case among many details, or after a thank-you
    beside = message.intent in (
        "ask_office",
        "ask_fault_deadline",
        "ask_fees",
        "nlu_fallback",
    )  # "nincs net, meddig vannak nyitva?"
    stated = message.in_words(moves.text_of("tells", "requests"))
    if (tells_of_a_fault(stated) or (beside and tells_of_a_fault(message))) and not message.has("is_over"):
        return "fault_report"
    return named_case(message) if message.intent == "nlu_fallback" else None


def _only_enquires(turn: Turn, guess: str) -> bool:
    """With nothing filed or open, whether the message only asks about the case that it looks like."""
    message, moves = turn.message, turn.moves
    asking_around = bool(turn.subject or turn["last_question"])
    plain = [one for one in moves.questions if one.surely_asks or asking_around or one.move == "ask_escalation"]
    asked = {question.move for question in plain}
    if asked and guess != "fault_report" and message.has("ponders"):
        return True
    of_the_past = not asked.isdisjoint(_OF_SOMETHING_PAST)
    least = 0.85 if of_the_past else 0  # "októberben reklamáltam" looks like a request
    if message.matters or any(part.confidence > least for part in moves.of("requests")):
        return False
    if not asked:
        is_plain = message.confidence >= 0.9 or message.has(f"topic.{guess}") or guess == "fault_report"
        said_little = not moves.does("tells", "requests", "gives", UNSURE) or message.has("hesitates")
        return asking_around and (said_little or not is_plain)
    if guess == "fault_report":
        is_sure = (
            message.intent == guess and not message.has("supposes") and not moves.only("ask_call_out", "ask_visit")
        )
        is_told = is_sure or tells_of_a_fault(message) or moves.does("tells")
        return not is_told or (of_the_past and message.has("is_over"))
    if guess == "termination" and message.has("supposes"):
        return True
    if of_the_past:
        return guess not in ("termination", "complaint") or not message.has("would_like")
    if asking_around or (guess == "billing_dispute" and "ask_prices" in asked and not moves.does("tells")):
        return True
    if guess == "billing_dispute" and message.has("on_the_bill"):  # "mi ez a kiszállási díj a számlán?"
        return False
    return not moves.does("tells", "goes_ahead", UNSURE, *_WANTS_IT_DONE)


def _is_another(turn: Turn, guess: str) -> bool:
    """A story or a note may look like any case. It takes a request, a fault plainly told or a bill plainly named."""
    message, moves = turn.message, turn.moves
    told = message.in_words(moves.text_of("tells", "requests", "vents", UNSURE))
    ticket = ticket_at_hand(turn, guess)
    if guess == "fault_report":
        return _is_another_fault(turn, told if moves.statements else message)
    if ticket and not message.has("another_one"):
        return moves.does("requests") and told.has(f"topic.{guess}") and message.has("too")
    if moves.does("requests"):
        return told.has(f"topic.{guess}") or guess not in ("termination", "suspension_request", "complaint")
    if turn["topic"] and turn["requested_slot"] == "customer_id" and not message.has("adds"):
        return False  # the ID is on the invoice, so that word tells nothing here
    named = told.has(f"topic.{guess}") and (guess == "billing_dispute" or not moves.does("tells"))
    return named and not (turn["topic"] == "complaint" and not message.has("adds"))


def _is_another_fault(turn: Turn, told: Message) -> bool:
    """In doubt it is: a report too many is dropped at its summary, but a note starts no clock."""
    message, moves, ticket = turn.message, turn.moves, own_ticket(turn, "fault_report")
    if ticket and ticket.status in ("open", "paused"):
        services = set((symptoms.service_in(told.folded, (), asked=False) or "").split("+"))
        address = identity_in(turn.entities(message)).get("address")
        # Not the ticket's address: whether that took a correction would tell whether the ticket is verified.
        elsewhere = address and not same_address(address, turn["address"] or "")
        return tells_of_a_fault(told) and bool(
            elsewhere or not services <= set(ticket.fields.get("service", "").split("+"))
        )
    if moves.does("requests") or message.has("danger"):
        return True
    is_a_reason = turn["topic"] in ("termination", "complaint", "package_change") and not message.has("adds")
    is_sure = not turn["topic"] and message.intent == "fault_report" and moves.does("tells", "vents", UNSURE)
    return is_sure or (tells_of_a_fault(told) and not is_a_reason and not message.has("is_over"))


def runner_up(message: Message) -> str | None:
    """The case that a message is about, once those that it disowns are set aside."""
    named = cues.matching("topic", message.folded)
    plausible = (name for name, score in message.ranking if name in CASES and (score >= 0.15 or name in named))
    return next((name for name in plausible if not message.disowns(name)), None)


def named_case(message: Message) -> str | None:
    """The classifier's best guess, where it falls short of sure but the words bear it out."""
    guess = runner_up(message)
    if guess == "fault_report":
        return guess if tells_of_a_fault(message) else None
    likely = guess and dict(message.ranking)[guess] >= 0.5
    return guess if likely and message.has(f"topic.{guess}") and not message.is_a_question else None


def tells_of_a_fault(message: Message) -> bool:
    names_a_service = symptoms.service_in(message.folded, (), asked=False)
    return bool(
        names_a_service and (cues.matching("severity", message.folded) or message.has("not_good"))
    ) and not message.has("supposes")
