"""The rules that a profile leaves unsaid, each with what happens without it."""

from collections.abc import Iterator

from bot.terms.profile import Profile

_STAFF = "staff will tell"
# A key below a section that is itself missing is not listed again.
_WITHOUT = {
    "office.hours": "every ticket is marked after hours",
    "fault.notice": "no notice is due after a repair",
    "fault.repeat": "a fault reported again never reopens its ticket",
    "fault.consent": "waiting for a third party stops the repair clock and the penalty, whenever it begins",
    "fault.force_majeure": "an estimate does not mention it",
    "fault.call_out": "no fee is named for a visit",
    "fault.call_out.fee": _STAFF,
    "fault.call_out.no_access": "no fee is named for a visit at which nobody is home",
    "fault.labour": "a visit is priced at the call-out alone",
    "fault.labour.fee": _STAFF,
    "fault.ordered_work": "work in the home has no price",
    "fault.penalty": "no penalty is counted for a fault",
    "penalty_payment": "a penalty has no day to pay by",
    "complaint": "the statute's time is promised",
    "billing.answer": "the statute's time is promised",
    "billing.closed_system": "a dispute's protections are promised on a condition",
    "billing.shutdown": "only the statute's refund for a long shutdown is promised",
    "suspension": "any period is taken, and its price is left to staff",
    "suspension.max_months_a_year": "any length is taken",
    "suspension.fees": _STAFF,
    "suspension.back_on|back_within_days": "coming back from a suspension has no deadline",
    "termination.notice": "the statute's days are offered",
    "termination.equipment_return": "returning the equipment has no deadline",
    "termination.free_exit": "an unrepaired fault is not named as a ground for leaving",
    "termination.trial": "poor quality in the first days is not named as a ground for leaving",
    "termination.death": "a death is filed as ordinary notice, and staff tell what is owed",
    "requests.relocation": "it has no deadline",
    "requests.relocation.wished_day": "a later day that the subscriber asks for does not move the deadline",
    "requests.relocation.promised_day": "a later day that you name moves neither the deadline nor the penalty",
    "requests.relocation.penalty": "none is counted",
    "requests.transfer": "it has no deadline",
    "requests.transfer.wished_day": "the day that the parties ask for does not move the deadline",
    "requests.transfer.penalty": "none is counted",
    "requests.package_change": "it has no deadline",
    "requests.package_change.wished_day": "the day that the subscriber asks for does not move the deadline",
    "requests.reconnection": "it has no deadline",
    "requests.reconnection.hours|days": "it has no deadline",
    "requests.reconnection.penalty": "none is counted",
}


def unsaid(profile: Profile) -> Iterator[str]:
    said = profile.model_dump(exclude_none=True)
    for key, consequence in _WITHOUT.items():
        *path, names = key.split(".")
        section = said
        for name in path:
            section = section.get(name, {}) if section else section
        is_listed_itself = ".".join(path) in _WITHOUT
        if (section or not is_listed_itself) and section.keys().isdisjoint(names.split("|")):
            yield f"{key.replace('|', ' or ')}: {consequence}"
