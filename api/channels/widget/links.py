"""Finding the phone numbers, e-mail addresses and websites in a reply, for the widget and the plain form alike."""

import re

from markupsafe import Markup, escape

# JavaScript reads it too, in browsers without look-behind. Its groups: what stands before, an e-mail address, a phone
# number and a website.
PATTERN = (
    r"(^|[\s(„])(?:([A-Za-z0-9._+-]{1,64}@[A-Za-z0-9.-]{1,200}\.[a-z]{2,12})\b"
    r"|((?:\+36|06)(?:[ ()/-]{0,2}[0-9]){8,9})\b"
    r"|((?:https?://)?(?:[a-z0-9-]{1,63}\.){1,5}(?:hu|com|eu|net|org)\b(?:/[A-Za-z0-9_./?=&%#-]*[A-Za-z0-9/])?))"
)


def linked(text: str) -> Markup:
    pieces, end = [], 0
    for match in re.finditer(PATTERN, text):
        _, mail, phone, site = match.groups()
        if mail or phone:
            href = f"mailto:{mail}" if mail else f"tel:{re.sub(r'[^+0-9]', '', phone)}"
        else:
            href = site if "://" in site[:8] else f"https://{site}"
        link = Markup('<a href="{}" rel="noopener noreferrer">{}</a>').format(href, mail or phone or site)
        pieces += [escape(text[end : match.end(1)]), link]
        end = match.end()
    return Markup("").join([*pieces, text[end:]])
