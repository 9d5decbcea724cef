"""What is said after filing goes on the ticket: as a correction if it passes the form's own checks, else as a note."""

from dataclasses import replace
from datetime import date

from actions.acts import say
from actions.answers.office import phone_line
from actions.cases import CASES
from actions.effects import Amend
from actions.state import IDENTITY, Frame, Values
from actions.step import frames
from actions.step.turn import Turn
from bot.terms.events import Event

MOST_NOTES = 40


def check(turn: Turn) -> None:
    """Takes back the changes that cannot stand. The allowed days are counted from the day of receipt."""
    for key, before in turn.amended.items():
        frame = turn.state.frame(key)
        if frame is None or frame.number is None:
            continue
        case, ticket = CASES[frame.topic], turn.facts.ticket(frame.number)
        changes = {field: value for field, value in frame.values.given(*case.takes).items() if value != before[field]}
        if not changes:
            continue
        verdict = case.settle(frame, replace(turn.facts, now=ticket.received_at))
        days = (changes.get("start_date"), changes.get("end_date"))
        is_past = any(isinstance(day, date) and day < turn.facts.today for day in days)
        if verdict.refused or is_past or not frames.is_running(turn, frame):
            frame.values = Values(**frame.values.given(*IDENTITY)).over(before)
            turn.tell(*(verdict.lines if verdict.refused else ()), say("amendment_refused", number=frame.number))
            turn.note(frame)


def write(turn: Turn) -> None:
    state = turn.state
    touched = [frame for frame in state.at("filed") if frame.key in (*turn.amended, *turn.noted)]
    if touched and state.notes >= MOST_NOTES:
        for frame in touched:
            frame.values = turn.amended.get(frame.key, frame.values)
        turn.acts = [act for act in turn.acts if act == say("danger")]
        turn.tell(say("too_many_notes"), phone_line(turn.facts.terms))
        return
    state.notes += bool(touched)
    for frame in touched:
        case = CASES[frame.topic]
        before, after = case.fields(turn.amended.get(frame.key, frame.values)), case.fields(frame.values)
        fields = {field: after.get(field) for field in (*before, *after) if before.get(field) != after.get(field)}
        fields.pop("remarks", None)
        if fields or frame.key in turn.noted:
            turn.effects.append(Amend(str(frame.number), fields, turn.earlier_words or turn.facts.words))
            _tell(turn, frame, fields)


def _tell(turn: Turn, frame: Frame, fields: dict[str, object]) -> None:
    """From what they said, and not from what the register makes of it: see privacy.py."""
    case, values = CASES[frame.topic], frame.values
    for field in (field for field in IDENTITY if fields.get(field)):
        if field in ("contact", "email"):
            turn.say(f"noted_{field}", contact=values[field])
        else:
            turn.say("correction_noted", number=frame.number, field=say(f"field_{field}"), value=values[field])
    if fields.keys() - {*IDENTITY, "danger", "urgent_visit", "outage"}:
        ticket = turn.facts.ticket(str(frame.number))
        changed = ticket.with_events(Event("corrected", ticket.moment(turn.facts.now), data={"fields": fields}))
        turn.tell(say("amended", number=frame.number), *case.what_holds(changed, values, turn.facts))
    elif (
        not fields.keys() - {"danger"}
        and not turn.state.offer
        and not any(getattr(act, "values", {}).get("number") for act in turn.acts)
    ):
        turn.say("noted_on_ticket", number=frame.number)
