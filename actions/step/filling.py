"""Putting values and words in a matter's fields, at any stage. A filled field changes only when that is meant."""

from typing import Any

from actions import privacy
from actions.acts import say, spare
from actions.answers.faults import urgent_rule
from actions.cases import CASES, TOPICS
from actions.cases.base import appended
from actions.state import IDENTITY, Frame, Offer, Values
from actions.step import frames
from actions.step.turn import Turn
from bot.nlu.commands import Attempt, Correct, Danger, Note, Set, Skip, Start, Urgent
from bot.nlu.place import Place
from bot.register.identity import same_name

_LENGTH = ("months", "days", "end_date")  # of a suspension: each takes the place of the others
_NOT_WORTH_A_QUESTION = ("body", "email", "contact_person", "billed", "expected", "ground", "ground_date", "invoice")


def fill(turn: Turn, command: Set) -> None:
    put(turn, command.field, command.value, meant=False)


def correct(turn: Turn, command: Correct) -> None:
    frame, field = turn.state.at_hand, command.field
    if field and command.value is not None:
        put(turn, field, command.value, meant=True)
    elif frame and field == "topic" and frame.stage != "filed":
        frames.drop(turn, frame)
        turn.state.called_off = False
    elif frame and frame.stage == "filed":
        turn.note(frame)
        if field == "contact" and privacy.may_change(frame, field):
            turn.state.asked = "contact"
            turn.say("which_contact")
    elif frame and field in TOPICS[frame.topic].needed(frame.values, turn.facts) and field != turn.state.asked:
        for cleared in _LENGTH if field == "months" else ("contact", "email") if field == "contact" else (str(field),):
            frame.values[cleared] = turn.state.who[cleared] = None
        frame.skipped = [other for other in frame.skipped if other != field]
        frame.asked[str(field)], frame.missed[str(field)], turn.excused = 0, 0, True
    elif frame and frame.stage == "review":
        turn.doubtful, turn.agreed = True, False
        turn.state.asked = "correction"


def put(turn: Turn, field: str, value: Any, *, meant: bool) -> None:
    state = turn.state
    if field == "ticket_number" and not state.open and all(value != frame.number for frame in state.frames):
        frames.add(turn, "ask_ticket_status")
        frames.open_next(turn)
    frame = _owner(turn, field)
    values = frame.values if frame else state.who
    if field in ("phone", "email"):
        field = _contact_field(turn, frame, field, value, meant)
    if frame is None:
        (state.who if field in IDENTITY else state.mentioned)[field] = (
            value.over(values[field]) if field == "address" else value
        )
        turn.filled.append(field)
        return
    if field == "service" and frame.stage == "filed" and not privacy.may_change(frame, field):
        frames.start(turn, Start("fault_report", again=True))  # the ticket that they joined is not theirs to widen
        value = "+".join(name for name in value.split("+") if name not in (values.service or "")) or value
        frame, values = turn.started[-1], turn.started[-1].values
    held, meant = values[field], meant or frame.tentative
    if field == "service" and value == "all":
        value = "+".join(turn.facts.profile.services)
    is_news = held is not None and not _agree(field, held, value)
    if isinstance(value, Place):
        is_news = is_news and bool(held.house and held.street and (held.town or not value.town))
        value = value.over(held)
    if value == held or (held is not None and not is_news and not meant and not isinstance(value, Place)):
        turn.excused = True
        turn.noted += [frame.key] if meant and frame.stage == "filed" else []
    elif not privacy.may_change(frame, field) or (is_news and not meant and field in _NOT_WORTH_A_QUESTION):
        _keep_the_words(turn, frame)
    elif frame.stage == "filed" and field in ("start_date", "end_date") and not meant and not is_news:
        turn.note(frame)  # a day in passing moves no order
    elif is_news and not meant:
        state.offer = Offer(kind="change", key=frame.key, field=field, values=Values.model_validate({field: value}))
        _keep_the_words(turn, frame, only_if_filed=True)
    else:
        assign(turn, frame, field, value)


def assign(turn: Turn, frame: Frame, field: str, value: Any) -> None:
    """Who the subscriber is changes on every matter that had it the same. An enquiry may be about somebody else."""
    held = frame.values[field]
    is_who = field in IDENTITY and (frame.topic in CASES or not turn.state.at("filed", "parked", "queued"))
    alike = [one for one in turn.state.frames if is_who and held is not None and one.values[field] == held]
    for one in [
        frame,
        *(one for one in alike if one is not frame and one.stage != "withdrawn" and privacy.may_change(one, field)),
    ]:
        if one.stage == "filed":
            turn.amended.setdefault(one.key, one.values.model_copy())
        if one.topic == "suspension_request" and field in _LENGTH:
            held = held or next(iter(one.values.given(*_LENGTH).values()), None)
            one.values.months = one.values.days = one.values.end_date = None
        one.values[field] = value
    if is_who:
        turn.state.who[field] = value
    alike_fields = _LENGTH if frame.topic == "suspension_request" and field in _LENGTH else (field,)
    is_more_of_it = isinstance(held, Place) and held.agrees_with(value)
    if set(alike_fields) & set(frame.in_story) and frame.stage != "filed" and not is_more_of_it:
        # Or staff would read the old value, and nothing to say that it was taken back.
        frame.values.description = appended(frame.values.description, turn.facts.words)
    turn.filled.append(field)
    frame.guessed = frame.guessed and frame in turn.started
    if held is not None and not is_more_of_it and frame not in turn.started:
        turn.changed.append((frame, field))


def _owner(turn: Turn, field: str) -> Frame | None:
    """The open matter before one in line, and that before a filed one."""
    state = turn.state
    filed = [] if turn.started else [state.filed(), *state.at("filed")[::-1]]
    owners = (frame for frame in (state.open, *state.at("queued"), *filed) if frame)
    return next((one for one in owners if field in (*IDENTITY, "phone", *TOPICS[one.topic].takes)), None)


def _contact_field(turn: Turn, frame: Frame | None, kind: str, value: str, meant: bool) -> str:
    """A phone number is the contact, and an e-mail address stands beside it, unless it is meant to take its place."""
    values = frame.values if frame else turn.state.who
    has_phone = values.contact is not None and "@" not in values.contact
    if kind == "email":
        return "email" if has_phone and (values.email or not meant or "contact" in turn.filled) else "contact"
    if values.contact and not has_phone and frame and privacy.may_change(frame, "email"):
        assign(turn, frame, "email", values.contact)
        values.contact = None
    return "contact"


def _agree(field: str, held: Any, value: Any) -> bool:
    if isinstance(held, Place):
        return held.agrees_with(value)
    return same_name(held, value) if field in ("name", "new_holder") else bool(held == value)


def _keep_the_words(turn: Turn, frame: Frame, *, only_if_filed: bool = False) -> None:
    turn.excused = True
    if frame.stage == "filed":
        turn.note(frame)
    elif not only_if_filed and frame not in turn.started:
        frame.values.remarks = appended(frame.values.remarks, turn.facts.words)


def skip(turn: Turn, command: Skip) -> None:
    state, frame = turn.state, turn.state.open
    field = command.field or state.asked
    if field in ("customer_id", "contact") and field != state.asked:
        if field == "customer_id" and not state.who.customer_id:
            state.lacks.append(field)
            if frame and frame.topic in CASES:
                give_up(turn, frame, field)
        turn.excused = True
    elif frame and field and frame.values.given().get(field) is None and field in TOPICS[frame.topic].optional:
        if command.sure or turn.facts.spoken or field != state.asked:
            give_up(turn, frame, field)
    elif frame and frame.topic == "ask_ticket_status" and (command.sure or frame.withdraws):
        turn.say("lookup_for_staff")
        frames.call_back(turn, turn.facts.words)


def give_up(turn: Turn, frame: Frame, field: str) -> None:
    """Goes on without it."""
    if field not in frame.skipped:
        frame.skipped.append(field)
        turn.filled.append(field)
        if field in ("customer_id", "contact") and frame.topic != "ask_human":
            turn.state.lacks.append(field)
            turn.say(f"skipped_{'by_post' if field == 'contact' and frame.values.by_post else field}")


def attempt(turn: Turn, command: Attempt) -> None:
    """A farm with no street name is an address all the same, so the second try is taken as typed."""
    frame, field, value = turn.state.at_hand, command.field, command.value
    turn.tell(say(command.flaw) if command.flaw else None)
    turn.doubtful = True
    if frame is None or frame.stage == "filed":
        turn.noted += [frame.key] if frame and command.flaw else []
    elif value and (frame.missed.get(field) or (isinstance(value, Place) and not value.street)):
        assign(turn, frame, field, value.over(frame.values[field]) if isinstance(value, Place) else value)
        frame.skipped.append(field)
    else:
        frame.attempt = str(value or "")


def note(turn: Turn, command: Note) -> None:
    state, current = turn.state, turn.state.open
    started = [frame for frame in turn.started if frame in state.frames and frame.topic in CASES]
    turn.excused = turn.excused or not command.doubtful or state.asked in ("description", "confirm")
    turn.doubtful = turn.doubtful or command.doubtful
    if started or (current and current.topic in CASES):
        for frame in started or filter(None, [current]):
            field = "description" if command.story else "remarks"
            frame.values[field] = appended(frame.values[field], command.text)
            frame.in_story = sorted({*frame.in_story, *(command.mentions if command.story else ())})
        if not started and not turn.filled and state.asked != "description" and state.offer is None and turn.excused:
            turn.tell(spare(say("detail_added")))
    elif filed := state.filed(command.topic) or state.filed():
        turn.note(filed)
        if (
            not command.story and not command.topic and (fault := state.filed("fault_report"))
        ):  # it may be for the technician
            turn.note(fault)
    elif current:
        current.values.description = appended(current.values.description, command.text)
    else:
        state.told = [*state.told[-4:], command.text]


def danger(turn: Turn, command: Danger) -> None:
    frame, turn.excused = turn.state.at_hand, True
    if frame is None or not frame.values.danger:
        turn.say("danger")
    if frame and privacy.may_change(frame, "danger"):
        assign(turn, frame, "danger", "reported")
    elif frame:
        turn.note(frame)


def urgent(turn: Turn, command: Urgent) -> None:
    """It costs money, so it is ordered only in so many words, and its fee is told."""
    state, rule = turn.state, turn.facts.profile.fault.urgent_visit
    unfiled = (one for one in state.at("collecting", "review", "queued") if one.topic == "fault_report")
    frame = next(unfiled, state.filed("fault_report"))
    turn.excused = True
    if rule is None:
        turn.say("no_urgent_visit")
        return
    if frame is None and command.wanted:
        frames.start(turn, Start("fault_report"))
        frame = turn.started[-1]
    if frame and not privacy.may_change(frame, "urgent_visit"):
        turn.note(frame)
    elif frame:
        assign(turn, frame, "urgent_visit", "requested" if command.wanted else None)
        turn.changed = [change for change in turn.changed if change[1] != "urgent_visit"]
        turn.say("urgent_order_noted" if command.wanted else "urgent_declined")
        turn.tell(urgent_rule(turn.facts) if command.wanted and state.last_question != "urgent" else None)


def settle(turn: Turn) -> None:
    """Puts the open matter's values through its checks."""
    if frame := turn.state.open:
        verdict = TOPICS[frame.topic].settle(frame, turn.facts)
        turn.tell(*verdict.lines)
        if verdict.refused:
            earlier = frame.shown[verdict.refused] if frame.shown else None
            frame.values[verdict.refused], turn.excused = None, True
            frame.skipped = [field for field in frame.skipped if field != verdict.refused]
            turn.changed = [change for change in turn.changed if change[0] is not frame]
            instead = verdict.instead or (Values.model_validate({verdict.refused: earlier}) if earlier else None)
            if instead and not (turn.offer and turn.offer.values == instead and turn.offer.asked > 1):
                turn.state.offer = Offer(kind="value", key=frame.key, field=verdict.refused, values=instead)
