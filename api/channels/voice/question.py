"""What the bot has asked, and what the keypad means in answer to it."""

from dataclasses import dataclass

from actions.wording import Wording
from bot.register.conversations import Message

# One digit is a whole answer to these, so no key may stand for a choice.
_QUANTITIES = {"months", "days", "amount", "monthly_fee"}
# One digit is never an answer to these, so it is free to be a choice.
_LONG_NUMBERS = {"customer_id", "contact", "invoice", "ticket_number", "due_date", "start_date", "end_date"}
_STORIES = {None, "topic", "description", "address", "new_address", "correction"}


@dataclass(frozen=True)
class Question:
    field: str | None
    buttons: list[dict[str, str]]
    text: str = ""
    statements: tuple[str, ...] = ()  # all that the turn says before it

    @classmethod
    def of(cls, replies: list[Message]) -> "Question":
        buttons = [button for reply in replies for button in reply.get("buttons", [])]
        text = custom(replies, "question") or ""
        statements = tuple(reply["text"] for reply in replies if not custom([reply], "question"))
        return cls(custom(replies, "asking"), buttons, text, statements)

    @property
    def takes_number(self) -> bool:
        return self.field in _QUANTITIES | _LONG_NUMBERS

    @property
    def has_keys(self) -> bool:
        return self.field not in _QUANTITIES

    @property
    def takes_story(self) -> bool:
        return self.field in _STORIES

    def answer_for(self, keys: str, wording: Wording) -> str | None:
        """What the keys say to the dialogue; None if they mean nothing here."""
        if len(keys) > 1 or not self.has_keys:
            return keys.replace("*", " ").strip() or None
        if keys == "0":
            return wording.text("voice_zero_means")
        return self.buttons[int(keys) - 1]["payload"] if int(keys) <= len(self.buttons) else None

    def instructions(self, wording: Wording) -> list[str]:
        titles = [button["title"].rstrip("?") for button in self.buttons]
        if not self.has_keys:
            spoken = [title for title in titles if not title[0].isdigit()]  # "3 hónap" is on key 3 as it is
            choices = (
                [wording.text("voice_spoken_choices", titles=f", {wording.text('or')} ".join(spoken))] if spoken else []
            )
            return [wording.text("voice_type_it"), *choices]
        keys = wording.text("voice_keys").split(", ")
        said = [wording.text("voice_choice", title=title, key=key) for title, key in zip(titles, keys, strict=False)]
        if said and self.takes_number and "kettőskereszt" not in self.text:
            said.append(wording.text("voice_hash_after_key"))
        return said


def custom(replies: list[Message], key: str) -> str | None:
    """The last value of a key in a turn's custom data."""
    return next((reply["custom"][key] for reply in reversed(replies) if key in reply.get("custom", {})), None)
