"""Hungarian text to intent and entities."""

from bot.deferred import defer
from bot.terms.documents import DocumentError

defer("spacy.cli.info")  # it brings all of spaCy's command line

FALLBACK = "nlu_fallback"
CASES = ("fault_report", "complaint", "billing_dispute", "suspension_request", "termination")
REQUESTS = ("relocation_request", "transfer_request", "package_change", "reconnection_request", "other_request")
FORMS = (*CASES, *REQUESTS, "ask_human")  # the intents that open one


class NluError(DocumentError):
    pass
