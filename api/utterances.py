"""Between a subscriber's message and the engine: what goes in, and what is kept of that which comes out."""

from bot.dialogue import Json
from bot.nlu.commands import NOT_A_COMMAND
from bot.register.conversations import Conversation, Message
from bot.text import words


def utterance(text: str, buttons: dict[str, str]) -> str:
    """Rasa takes any text that starts with a slash for a command. Only a button on offer may be one."""
    for title, payload in buttons.items():
        if words(title) == words(text) and not text.startswith("/") and ("?" in title or "?" not in text):
            return payload
    return text if text[:1] not in ("", "/") else NOT_A_COMMAND + text


def take_in(raw: list[Json], conversation: Conversation) -> list[Message]:
    """Keeps what is for us (drafts, the buttons' real payloads), and joins custom data to the text before it."""
    replies: list[Message] = []
    conversation.buttons = {}
    for message in raw:
        if "text" in message:
            replies.append({"text": message["text"]})
        if buttons := message.get("buttons"):
            conversation.buttons |= {button["title"]: button["payload"] for button in buttons}
            replies[-1]["buttons"] = [{"title": button["title"], "payload": button["title"]} for button in buttons]
        if "drafts" in message.get("custom", {}):
            conversation.drafts = message["custom"]["drafts"]
        elif "custom" in message and replies:
            replies[-1].setdefault("custom", {}).update(message["custom"])
    return replies


def carries(replies: list[Message], key: str) -> bool:
    return any(key in reply.get("custom", {}) for reply in replies)


def as_one(turns: list[list[Message]]) -> list[Message]:
    """The reply to a burst: each statement once, and only the last turn's question."""
    *earlier, last = turns
    if not earlier:
        return last
    kept = [reply for turn in earlier for reply in turn if carries([reply], "ticket") or not carries([reply], "asking")]
    replies = [*kept, *last]
    one: Message = {"text": "\n\n".join(dict.fromkeys(reply["text"] for reply in replies))}
    if buttons := [button for reply in last for button in reply.get("buttons", [])]:
        one["buttons"] = buttons
    if custom := {key: value for reply in replies for key, value in reply.get("custom", {}).items()}:
        one["custom"] = custom
    return [one]
