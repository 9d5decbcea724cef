"""The turn's one question. None comes a third time: an optional one is dropped, and a needed one gets another way."""

from dataclasses import replace

from actions.acts import Button, Mark, Prompt, button, say, spare, topic_button
from actions.cases import CASES, TOPICS
from actions.cases.base import Case
from actions.state import Frame, Offer
from actions.step import filing, filling, frames, offers
from actions.step.turn import Turn

_ASKED_AS = {"proof": "customer_id"}  # channels choose keyboard and keypad by the field
_MOST_MISSES = 2
_MOST_TIMES = 4  # side questions and more of the story are no misses, but they too wear a question out


def go_on(turn: Turn) -> None:
    state = turn.state
    _count_a_miss(turn)
    while True:
        frames.open_next(turn)
        if state.offer and not state.offer.soft:
            break
        if (frame := state.open) is None:
            break
        filling.settle(turn)
        if state.offer and not state.offer.soft:
            break
        if prompt := _prompt(turn, frame):
            _say_the_changes(turn, frame, prompt)
            turn.acts.append(prompt)
            return
        if _waits_for_a_clerk(turn, frame):
            state.asked = None
            turn.say("still_calling")
            return
        filing.finish(turn, frame)
        if frame in state.frames:
            return  # it waits for the register
    if frame := state.open:
        state.asked = TOPICS[frame.topic].missing(frame, turn.facts) or "confirm"
    elif not any(act == say("which_contact") for act in turn.acts):
        state.asked = None
    if prompt := (state.offer and offers.prompt_for(turn, state.offer)) or _closing(turn):
        turn.acts.append(prompt)


def _waits_for_a_clerk(turn: Turn, frame: Frame) -> bool:
    """It becomes a callback when none comes, or as soon as they say where to be called."""
    is_called = turn.facts.awaits_clerk or Mark("handoff") in turn.acts
    return frame.topic == "ask_human" and is_called and "contact" not in turn.filled


def _closing(turn: Turn) -> Prompt | None:
    if turn.closing or turn.ended:
        return turn.closing
    if not any(act for act in turn.acts if getattr(act, "response", "") not in turn.INTRODUCTION):
        return Prompt(say("menu"), "topic", ("menu",))
    return Prompt(say("anything_else"), "topic") if turn.facts.spoken else None


def _count_a_miss(turn: Turn) -> None:
    frame, field = turn.state.open, turn.state.asked
    if not frame or not field or turn.state.offer or field != TOPICS[frame.topic].missing(frame, turn.facts):
        return
    case = TOPICS[frame.topic]
    if field in turn.filled:
        if frame.values[field] is not None:  # a part of it came, and not a value that the terms refuse
            frame.asked[field] = 0
        return
    # Other details in its place wear a question out too, but nobody should lose their notices by that.
    is_a_miss = field in case.asked_once or not (turn.excused or turn.changed or (turn.filled and field == "contact"))
    misses = frame.missed[field] = frame.missed.get(field, 0) + is_a_miss
    is_worn_out = misses >= _MOST_MISSES or frame.asked.get(field, 0) >= _MOST_TIMES or field in case.asked_once
    if is_worn_out and (field in case.optional or (field.endswith("address") and frame.values[field])):
        if field != "contact" or misses > _MOST_MISSES or not turn.doubtful:  # a mistyped number deserves one more try
            filling.give_up(turn, frame, field)
    elif frame.tentative and (
        misses >= _MOST_MISSES
        or (
            turn.excused
            and turn.acts
            and frame.topic != "ask_ticket_status"
            and frame.topic not in CASES
            and frame not in turn.started
            and frame.asked.get(field, 0) > 1
        )
    ):
        frames.set_aside(turn, frame)
        turn.tell(say("enquiry_dropped") if misses else None)
    elif (misses > _MOST_MISSES and not turn.filled) or frame.asked.get(field, 0) >= 2 * _MOST_TIMES:
        turn.say("giving_up")
        frames.call_back(turn, turn.facts.words)
    elif not turn.excused and not turn.filled:
        turn.say(f"hint_{field}", example=turn.facts.profile.customer_id.example)


def _prompt(turn: Turn, frame: Frame) -> Prompt | None:
    state, facts, case = turn.state, turn.facts, TOPICS[frame.topic]
    field = case.missing(frame, facts)
    if field is None:
        return _read_back(turn, frame, case) if isinstance(case, Case) and "confirm" in facts.forms[case.form] else None
    frame.stage, state.asked = "collecting", field
    if field == "contact" and facts.caller and "caller" not in state.offered:
        state.offered.append("caller")
        state.offer = Offer.model_validate({"kind": "caller", "key": frame.key, "values": {"contact": facts.caller}})
        return offers.prompt_for(turn, state.offer)
    times = frame.asked[field] = frame.asked.get(field, 0) + 1
    lines, prompt = case.question(field, frame.values, facts)
    turn.tell(*(lines if times == 1 or not turn.excused else map(spare, lines)))
    ways: list[Button | str] = ["no_customer_id"] if field == "customer_id" else []
    if field == "contact" and facts.thread:
        ways.append(button(say("button_here")))
    if (
        field in case.optional
        and field != "customer_id"
        and (times > 1 or field not in ("service", "severity", "contact", "ground"))
    ):
        ways.append("skip")
    if times > _MOST_MISSES:
        ways += [] if frame.topic == "ask_human" else [topic_button("ask_human")]
        ways.append(button(say("button_cancel"), "cancel"))
    if _needs_other_words(times):
        prompt = replace(
            prompt, line=say("still_wanted" if field in case.optional else "still_needed", field=say(f"field_{field}"))
        )
    return replace(prompt, asking=_ASKED_AS.get(field, field), buttons=(*prompt.buttons, *ways))


def _needs_other_words(times: int) -> bool:
    return times > _MOST_MISSES and times % 2 == 1


def _read_back(turn: Turn, frame: Frame, case: Case) -> Prompt:
    state, facts = turn.state, turn.facts
    summary = case.summary(frame, facts)
    is_new = frame.shown is None or case.summary(frame.model_copy(update={"values": frame.shown}), facts) != summary
    if state.asked == "correction" and not turn.filled and frame.asked.get("correction", 0) < _MOST_MISSES:
        frame.asked["correction"] = frame.asked.get("correction", 0) + 1
        fields = [*(field for field in case.needed(frame.values, facts) if field != "ground_date"), "topic"][-9:]
        choices = (button(say(f"field_{field}"), "correct", correction=field) for field in fields)
        asked_again = frame.asked["correction"] > 1
        return Prompt(
            say("hint_correction" if asked_again else "question_correction"),
            "correction",
            () if facts.spoken else tuple(choices),
        )
    for line in filter(None, case.warnings(frame.values, facts)):
        if (
            mark := f"{line.response} {line.values.get('months')}"
        ) not in frame.warned and line.response not in state.last_answer:
            frame.warned.append(mark)
            turn.tell(line)
    times = frame.asked["confirm"] = 1 if is_new else frame.asked.get("confirm", 0) + 1
    frame.stage, frame.shown, state.asked, frame.asked["correction"] = "review", frame.values.model_copy(), "confirm", 0
    if is_new:
        return Prompt(say("question_confirm"), "confirm", ("question_confirm",), summary)
    turn.tell(say("hint_confirm") if not turn.excused else None)
    ways = (topic_button("ask_human"),) if times > _MOST_MISSES else ()
    return Prompt(
        say("confirm_when_ready" if _needs_other_words(times) else "question_confirm_again"),
        "confirm",
        ("question_confirm", *ways),
    )


def _say_the_changes(turn: Turn, frame: Frame, prompt: Prompt) -> None:
    """A summary shows them by itself."""
    for field in dict.fromkeys(field for changed, field in turn.changed if changed is frame and not prompt.summary):
        if frame.values[field] is not None and field in TOPICS[frame.topic].named:
            value = TOPICS[frame.topic].shown(field, frame.values[field])
            turn.say("corrected_to", field=say(f"field_{field}"), value=value)
