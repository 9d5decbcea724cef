"""Reading who the subscriber is from their messages."""

import re
from itertools import pairwise
from typing import Any

from actions import cues
from actions.message import Message
from actions.turn import Turn
from bot.nlu.entities import Entity, blanked
from bot.nlu.entities.places import settlement_of
from bot.register.identity import same_name
from bot.text import fold

_KINDS = ("name", "customer_id", "address", "phone", "email")
_THE_SUBSCRIBER = re.compile(r"\b(nev[ée]n|el[őo]fizet[őo]|szerz[őo]d[őo]|volt)\b")
_CAPITALISED = re.compile(r"(?:\b[A-ZÁÉÍÓÖŐÚÜŰ][\w-]{1,30} ?){2,4}")
_WHO = re.compile(
    r"\b(?:(?P<writer>en|engem|vagyok|nevem|magam)"
    r"|(?P<new_holder>vevo\w*|uj (?:tulaj|elofizeto|berlo|lako)\w*|az uj(?! \w))"
    r"|(?P<maiden>(?:le[ae]?ny|lany)kori nev\w*|szuletett|szuletesi nev\w*)"
    r"|(?P<subscriber>vagyis|marmint|o|neven|elofizeto\w*|szerzodo\w*|a regi"
    r"|(?:edes|nagy)?(?:any|ap)(?:uk|os)?[ao]m))\b"
)
_WHO_AFTER = re.compile(
    r" (?:(?P<writer>vagyok)|(?P<new_holder>nevere)"
    r"|(?P<subscriber>neve(?:n|ben|rol)|nevre jon|volt)|(?P<maiden>(?:csak )?a (?:le[ae]?ny|lany)kori))\b"
)
_CLAUSE = re.compile(r"(?:[^,;.!?\n]|[.,](?=\S))+[,;.!?\s]*")


def identity_in(entities: list[Entity]) -> dict[str, Any]:
    found = {entity.kind: entity.value for entity in reversed(entities) if entity.kind in _KINDS}
    found |= {entity.kind: entity.value for entity in entities if entity.kind == "email"}  # the old, then the new
    street = next((entity for entity in entities if entity.kind == "address"), None)
    towns = [entity for entity in entities if entity.kind == "settlement"]
    if street and towns and not has_settlement(str(street.value)):  # "Móron lakunk, a Fő utca 7-ben"
        town = next((town for town in reversed(towns) if town.start < street.start), towns[0])
        found["address"] = f"{town.value}, {street.value}"
    if (bare := re.fullmatch(r"(\d{4}) ([^,]+)", str(found.get("address")))) and (named := settlement_of(bare[0])):
        found["address"] = f"{bare[1]} {towns[0].value if towns else named}, {bare[2]}"  # "8081, Kossuth utca 44."
    phone, email = found.pop("phone", None), found.pop("email", None)
    if phone and email:
        return found | {"contact": phone, "email": email}
    return found | {"contact": phone or email} if phone or email else found


def people_in(turn: Turn, message: Message, entities: list[Entity]) -> dict[str, Any]:
    """The identity in a message, with the subscriber told apart from a relative who writes and from a new holder."""
    found = identity_in(entities)
    if not found.pop("name", None):
        return found
    names = [entity for entity in entities if entity.kind == "name"]
    helps = cues.has("on_behalf", f"{fold(turn['description'] or '')}\n{message.folded}")
    roles = {str(name.value): _role(message, name, earlier) for earlier, name in pairwise([None, *names]) if name}

    def take(*wanted: str | None) -> str | None:
        name = next((name for role in wanted for name in roles if roles[name] == role), None)
        roles.pop(name or "", None)
        return name

    helps = helps or (turn["topic"] == "transfer_request" and len(roles) > 1)
    if len(roles) == 1 and message.has("into_my_name"):  # the signature under "az én nevemen legyen"
        roles = {name: role or "writer" for name, role in roles.items()}
        helps = True
    is_said = "subscriber" in roles.values()
    people = {"name": take("subscriber", *([] if helps else ["writer"]), None)}
    people["new_holder"] = take("new_holder", *([None] if turn["topic"] == "transfer_request" else []))
    people["contact_person"] = take("writer", *([None] if is_said else []))
    return found | {slot: name for slot, name in people.items() if name}


def _role(message: Message, name: Entity, earlier: Entity | None) -> str | None:
    """The word after a name tells whose it is, or else the last telling word before it."""
    if str(name.value).endswith(("Kft.", "Bt.", "Zrt.", "Nyrt.", "Kkt.")) and not _WHO_AFTER.match(
        message.folded, name.end
    ):
        return "subscriber" if earlier is None else None
    after = _WHO_AFTER.match(message.folded, name.end)
    start = max(earlier.end if earlier else 0, *(message.folded.rfind(f"{mark} ", 0, name.start) for mark in ".!?"))
    before = list(_WHO.finditer(message.folded, max(start, name.start - 50), name.start))
    new = [word for word in before if word.lastgroup == "new_holder"]  # "az új előfizető én vagyok, …"
    telling = after or next(iter(new), None) or (before[-1] if before else None)
    return telling.lastgroup if telling else None


def is_another_person(turn: Turn, name: str) -> bool:
    return bool(turn["name"]) and not same_name(turn["name"], name)


def remember(turn: Turn, entities: list[Entity], message: Message | None = None) -> None:
    """Keeps what the subscriber says of themselves in passing, so that it is not asked for later."""
    message = message or turn.message
    for slot, value in people_in(turn, message, entities).items():
        if not turn[slot]:
            turn[slot] = value


def subscribers_name(turn: Turn) -> str | None:
    """In "Szűcs Lili, de a főbérlő nevén van, ő Gál Sándor" it is not the speaker's own name that is asked for."""
    text = turn.message.text
    if not _THE_SUBSCRIBER.search(text):
        return None
    others = [clause for clause in _CLAUSE.findall(text) if not re.search(r"\b([ée]n|vagyok|nevem)\b", clause)]
    others.sort(key=lambda clause: bool(_THE_SUBSCRIBER.search(clause)))
    candidates = (" ".join(found.split()[-3:]) for clause in others for found in _CAPITALISED.findall(clause))
    names = [entity.value for words in candidates for entity in turn.entities(Message(words)) if entity.kind == "name"]
    return str(names[-1]) if names else None


def has_settlement(address: str) -> bool:
    return bool(settlement_of(address) or re.match(r"\d{4}\b|[^,\d]+,", address))


def with_settlement_of(earlier: str | None, address: str) -> str:
    """Someone who corrects the street does not say the settlement again."""
    if earlier and "," in earlier and has_settlement(earlier) and not has_settlement(address):
        return f"{earlier.partition(',')[0]}, {address}"
    return address


def without_identity(text: str, entities: list[Entity]) -> str:
    """The text less the clauses that only introduce the subscriber, as a later correction would not reach those.

    One that its sentence goes on from stays, or the rest would make no sense.
    """
    blank = blanked(text, [entity for entity in entities if entity.kind in _KINDS])
    if blank == text:
        return text.strip()
    kept, cut = "", ""
    for clause in _CLAUSE.finditer(blank):
        words = text[clause.start() : clause.end()]
        if cues.substance(clause[0]):
            is_mid_sentence = not words[0].isupper() or kept.rstrip().endswith(",")
            kept, cut = kept + (cut if is_mid_sentence else "") + words, ""
        else:
            cut += words
    return kept.strip(" ,;\n")
