"""Whose ticket it is, and so which fee it has: when it is filed, and after every correction."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from bot.contacts import same_contact
from bot.register.identity import same_address, same_name
from bot.register.subscribers import Subscriber
from bot.terms.ticket import Report, Ticket

IDENTITY = ("customer_id", "name", "address")
FEES = ("monthly_fee", "traffic_fee", "mean_paid")


def listed_fields(subscriber: Subscriber | None) -> dict[str, Any]:
    """What a ticket takes from the customer list."""
    listed = subscriber.as_json() if subscriber else {}
    return {name: listed[name] for name in ("monthly_fee", "term_end") if listed.get(name) is not None}


def fee_of_other_lines(before: Ticket, fields: Mapping[str, Any], listed: Subscriber | None) -> dict[str, Any]:
    """A fee that came from the list follows the ticket to the subscriber's other address or service."""
    if listed is None or not before.verified or fields.get("customer_id") != before.fields.get("customer_id"):
        return {}
    old, new = (listed.concerned_by(some).monthly_fee for some in (before.fields, fields))
    return {"monthly_fee": new} if new != old == before.fields.get("monthly_fee") else {}


def identified(report: Report, known: Subscriber | None) -> Report:
    return replace(report, verified=True, fields=listed_fields(known) | dict(report.fields)) if known else report


def _is_moved(before: Ticket, fields: Mapping[str, Any]) -> bool:
    """Whether these are another subscriber's details, and not the same one's with a slip mended."""
    differs = differences(before.fields, fields)
    return ("name" in differs and len(differs) > 1) or ("customer_id" in differs and before.verified)


def differences(first: Mapping[str, Any], second: Mapping[str, Any]) -> set[str]:
    """The parts of an identity that both give, and in which they disagree."""
    same = {"customer_id": str.__eq__, "name": same_name, "address": same_address}
    return {name for name in IDENTITY if name in first and name in second and not same[name](first[name], second[name])}


def reidentified(
    before: Ticket, fields: Mapping[str, Any], former: Subscriber | None, known: Subscriber | None
) -> tuple[bool, dict[str, Any]]:
    """Whether the ticket is verified with these `fields`, and the fields that change with that.

    `former` is the list's entry under the earlier ID, and `known` the one that the new details match.
    """
    moved, differs = _is_moved(before, fields), differences(before.fields, fields)
    vouched_for = "verified" in before.progress.last or former is None
    is_kept = before.verified and vouched_for and not moved and "name" not in differs
    verified = known is not None or is_kept
    stale = [*FEES, *listed_fields(former)] if moved else []
    if before.verified and not verified:
        stale += [name for name, value in listed_fields(former).items() if fields.get(name) == value]
    brought = {name: value for name, value in listed_fields(known).items() if name in stale or name not in fields}
    return verified, dict.fromkeys(stale) | brought


def without_former_contacts(
    fields: Mapping[str, Any], former: Subscriber | None, known: Subscriber | None
) -> dict[str, Any]:
    """The changes by which no notice goes to the subscriber that a ticket was filed under by mistake."""
    theirs = [contact for contact in ((former.phone, former.email) if former else ()) if contact]
    instead = {"contact": known.phone, "email": known.email} if known else {}
    return {
        name: instead.get(name)
        for name in ("contact", "email")
        if name in fields and any(same_contact(fields[name], contact) for contact in theirs)
    }
