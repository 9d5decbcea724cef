"""Greetings, thanks, and messages that were not understood."""

from collections.abc import Sequence

from actions.acts import Listing, Mark, Prompt, say, spare, topic_button
from actions.answers.office import phone_line
from actions.cases import CASES
from actions.effects import ListForClerks
from actions.state import Offer
from actions.step import frames
from actions.step.turn import Turn
from bot.nlu.commands import MAX_LENGTH, Clarify, Social, Unreadable
from bot.terms.calendar import local

_MENU = Prompt(say("menu"), "topic", ("menu",))
_HAVE_NO_BUTTON = (
    "greet",
    "goodbye",
    "thanks",
    "affirm",
    "deny",
    "cancel",
    "all_fine",
    "dont_know",
    "correct",
    "inform",
    "english",
    "out_of_scope",
    "ask_bot",
    "ask_customer_id",
)


def introduce(turn: Turn, socials: Sequence[Social]) -> None:
    """The bot returns the greeting that it got."""
    if not turn.state.introduced and Social("english") not in socials:
        turn.state.introduced, hour = True, local(turn.facts.now).hour
        by_the_clock = "morning" if 5 <= hour < 9 else "day" if 9 <= hour < 18 else "evening"
        turn.say(f"good_{next((one.time_of_day for one in socials if one.time_of_day), by_the_clock)}")
        turn.say("introduction")


def unreadable(turn: Turn, command: Unreadable) -> None:
    turn.excused, turn.closing = True, None if command.reason == "attachment" and turn.state.filed() else _MENU
    turn.say(command.reason, most=f"{MAX_LENGTH:,}".replace(",", " "))
    turn.tell(phone_line(turn.facts.terms) if command.reason == "too_long" else None)


def clarify(turn: Turn, command: Clarify) -> None:
    """The likeliest topics, then the menu, then a callback that keeps their words."""
    state, earlier = turn.state, turn.state.unheard
    if state.open:
        return
    state.unheard, state.told = (
        [*earlier[-4:], command.text[:3000]],
        [text for text in state.told if text not in command.text],
    )
    if not command.off_topic:
        turn.effects.append(ListForClerks(command.text, next(iter(command.choices), None)))
    choices = [name for name in command.choices if name not in _HAVE_NO_BUTTON][:3]
    if len(earlier) >= 2:
        turn.say("giving_up")
        frames.call_back(turn).tentative = True
    elif command.off_topic or earlier or not choices:
        turn.say("off_topic" if command.off_topic else "not_understood")
        turn.closing = _MENU
    else:
        offered = list(dict.fromkeys([*choices, "fault_report", "ask_human"]))[: max(2, len(choices))]
        turn.closing = Prompt(say("did_you_mean"), "topic", (*map(topic_button, offered), "did_you_mean"))


def respond(turn: Turn, socials: Sequence[Social]) -> None:
    """Courtesies get a reply of their own only where the message had nothing else."""
    state, kinds = turn.state, {one.kind for one in socials}
    if "english" in kinds:
        office = turn.facts.profile.office
        contacts = tuple(filter(None, [office.phone, office.email]))
        turn.say("english" if contacts else "english_without_contacts", contacts=Listing(contacts, ""))
    turn.tell(spare(say("good_wishes")) if "wishes" in kinds else None)
    turn.excused = turn.excused or bool(kinds & {"english", "waits", "vents", "begins", "thanks", "understands"})
    is_all = not (turn.effects or turn.closing or turn.started or (state.offer and not state.offer.soft))
    if not is_all or any(getattr(act, "response", "") not in (*turn.INTRODUCTION, "good_wishes") for act in turn.acts):
        return
    if "waits" in kinds and not turn.filled:
        turn.say("take_your_time")
    elif state.open:
        turn.tell(say("sympathy") if "vents" in kinds and not turn.filled else None)
        if "parts" in kinds and not turn.filled and state.open.topic in CASES:
            state.offer = Offer(kind="cancel", key=state.open.key)
    elif "parts" in kinds or turn.declined:
        state.called_off, turn.ended = True, True
        turn.acts += [say("goodbye"), Mark("end")]
    elif "thanks" in kinds:
        state.called_off = True
        turn.say("welcome")
    elif turn.agreed and (filed := state.filed()) and not (turn.facts.spoken or state.last_question or state.notes):
        turn.say("already_filed", number=filed.number)
    elif turn.filled and not state.frames:
        turn.say("noted")
        turn.closing = _MENU
    elif state.under_way and (turn.agreed or kinds & {"vents", "understands"}) and not state.unheard:
        _acknowledge(turn, "vents" in kinds)
    else:
        turn.tell(say("listening") if "begins" in kinds else say("sympathy") if "vents" in kinds else None)
        turn.closing = _MENU


def _acknowledge(turn: Turn, is_upset: bool) -> None:
    state = turn.state
    unfiled = [state.subject] if state.subject in CASES and not (state.frames or state.called_off) else []
    topics = dict.fromkeys([*unfiled, *(("complaint", "ask_human") if is_upset else ())])
    turn.tell(say("sympathy" if is_upset else "all_right"), say("nothing_filed_so_far") if unfiled else None)
    turn.closing = Prompt(say("anything_else"), "topic", tuple(topic_button(str(topic)) for topic in topics))
