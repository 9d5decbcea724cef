"""Phone numbers and e-mail addresses, in the one form in which they are stored and compared.

Both libraries are slow to import, so each waits until it is needed.
"""


def phone_number(text: str) -> str | None:
    """'+36 30 123 4567', or None unless the text is a valid number. One without a country code is Hungarian."""
    import phonenumbers

    try:
        number = phonenumbers.parse(text, "HU")
    except phonenumbers.NumberParseException:
        return None
    if not phonenumbers.is_valid_number(number):
        return None
    return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.INTERNATIONAL)


def hungarian_mobile(text: str) -> str | None:
    import phonenumbers

    if not (number := phone_number(text) or "").startswith("+36 "):
        return None
    return (
        number if phonenumbers.number_type(phonenumbers.parse(number)) == phonenumbers.PhoneNumberType.MOBILE else None
    )


def email_address(text: str, *, for_smtp: bool = False) -> str | None:
    """None unless the text is exactly one address. For SMTP it must have a form in ASCII, which is then given."""
    from email_validator import EmailNotValidError, validate_email

    try:
        address = validate_email(text.strip(), check_deliverability=False, allow_smtputf8=not for_smtp)
    except EmailNotValidError:
        return None
    return address.ascii_email if for_smtp else address.normalized


def contact(text: str) -> str | None:
    return email_address(text) if "@" in text else phone_number(text)


def same_contact(first: str, second: str) -> bool:
    return (contact(first) or first).lower() == (contact(second) or second).lower()
