"""The operator's wording of the domain's responses."""

import re
from pathlib import Path
from typing import Any

from api.overrides.findings import Findings, Misfit, unknown

Variations = list[dict[str, Any]]
Responses = dict[str, Variations]

LONGEST_TITLE = 20  # Messenger cuts a longer one
_PLACEHOLDER = re.compile(r"{(\w+)}")


def own_sentences(path: Path, shipped: Responses, findings: Findings) -> Responses:
    responses = dict(shipped)
    for key, given in findings.entries(path).items():
        name = str(key).removeprefix("utter_")
        with findings.trying(name, path, key):
            if (original := shipped.get(f"utter_{name}")) is None:
                raise unknown("sentence", name, (known.removeprefix("utter_") for known in shipped))
            responses[f"utter_{name}"] = reworded = _reworded(original, given)
            for before, after in zip(original, reworded, strict=False):
                if left_out := _placeholders(before.get("text", "")) - _placeholders(after.get("text", "")):
                    findings.remarks.append(f"{path}: {key}: leaves out {_listed(left_out)}")
    return responses


def as_override(variations: Variations) -> str | dict[str, Any]:
    """A response as the operator's file would give it."""
    entry = {variation.get("channel", "text"): variation.get("text", "") for variation in variations}
    if buttons := _plain(variations).get("buttons"):
        entry["buttons"] = [button["title"] for button in buttons]
    return entry["text"] if entry.keys() == {"text"} else entry


def _reworded(original: Variations, given: object) -> Variations:
    entry = {"text": given} if isinstance(given, str) else given
    if not isinstance(entry, dict) or not entry:
        raise Misfit("should be a text in quotes, or have `text`, `voice` or `buttons` under it")
    by_channel = {variation.get("channel", "text"): dict(variation) for variation in original}
    known = _placeholders(*(variation.get("text", "") for variation in original))
    keys = dict.fromkeys([*by_channel, "voice", "buttons"])
    for key, value in entry.items():
        if key not in keys:
            raise Misfit(f"unknown key '{key}'; it takes {', '.join(keys)}")
        if key != "buttons" and (key not in by_channel or value != by_channel[key].get("text")):  # ours may be empty
            by_channel.setdefault(key, {**_plain(original), "channel": key})["text"] = _text(value, known)
    if "buttons" in entry:
        ours = _plain(original).get("buttons", [])
        theirs = _retitled(ours, entry["buttons"])
        for variation in by_channel.values():
            if variation.get("buttons") == ours:
                variation["buttons"] = theirs
    return list(by_channel.values())


def _retitled(buttons: list[dict[str, str]], titles: object) -> list[dict[str, str]]:
    if not isinstance(titles, list) or len(titles) != len(buttons):
        raise Misfit(f"buttons: should be a list of {len(buttons)} titles, in the order of ours")
    retitled = []
    for button, title in zip(buttons, titles, strict=True):
        title = _text(title, _placeholders(button["title"]))
        if len(_PLACEHOLDER.sub("", title)) > LONGEST_TITLE:
            raise Misfit(f"buttons: '{title}' is longer than {LONGEST_TITLE} characters")
        retitled.append(button | {"title": _PLACEHOLDER.sub(lambda match: match[0].lower(), title)})
    if len({button["title"].casefold() for button in retitled}) < len(retitled):
        raise Misfit("buttons: two have the same title")
    return retitled


def _text(value: object, known: set[str]) -> str:
    if not isinstance(value, str) or not value.strip():
        raise Misfit("should be a text in quotes, and not an empty one")
    if strange := _placeholders(value) - known:
        raise Misfit(f"unknown placeholder {_listed(strange)}; it has {_listed(known) or 'none'}")
    if re.search("[{}]", _PLACEHOLDER.sub("", value)):
        raise Misfit("a brace is no part of a placeholder; write one as {name}, without spaces")
    return value


def _plain(variations: Variations) -> dict[str, Any]:
    return next((variation for variation in variations if "channel" not in variation), {})


def _placeholders(*texts: str) -> set[str]:
    return {name.lower() for text in texts for name in _PLACEHOLDER.findall(text)}


def _listed(names: set[str]) -> str:
    return ", ".join(f"{{{name}}}" for name in sorted(names))
