"""Times parsing and sentence cutting on typical and on long, repetitive messages: python -m benchmarks.parsers"""

from datetime import date
from functools import partial
from timeit import repeat

from bot.nlu.parsed import Parsed
from bot.nlu.sentences import sentence_spans

TYPICAL = (
    "igen",
    "Tegnap este óta nincs internet, a routeren pirosan villog a lámpa.",
    "január 15-től szeretném szüneteltetni három hónapra",
    "a novemberi számlán 12 990 Ft van, pedig kevesebbről volt szó",
    "jo estet, kiss anna vagyok (104233), delutan ota semmi net. 8000 szekesfehervar fo u 12",
    "06 30 123 4567",
)
REPEATED = (
    *TYPICAL, "1", "1 ", "0 ", "+1 ", "1.", "1/", "a", "a ", "a-", "a@", "a.", " ", "egy", "egy ", "ezer-",
    "Kiss Anna ", "Fő utca 1 ", "u 1 ", "Mór 1 ", "jan 1 ", "Kft. ", "hrsz ", "e\u0301", "\u0301", "👍",
    *"!?.,-(„:>_/'@\t\n", "a\n", "> a\n", "Üdv,\n", "1. ", "a. ", "1-", "hétfő ", "jan-", "a pont ", "a kukac ",
    "kiss ", "Anna ", "csák berény ", "Kossuth 1 ", "8-tól ", "és mikor ", "írta 20", "a bt ",
)  # fmt: skip
FIELDS = (None, "name", "address", "customer_id", "contact", "invoice", "amount", "start_date")


def read(text: str, asking: str | None) -> None:
    parsed = Parsed.of(text, date(2026, 12, 18), r"\d{6}", asking)
    sentence_spans(parsed.text, parsed.candidates)


def milliseconds(text: str, asking: str | None = None, number: int = 1) -> float:
    parse = partial(read, text, asking)
    return min(repeat(parse, number=number, repeat=1 if number == 1 else 3)) / number * 1000


def main() -> None:
    for text in TYPICAL:
        print(f"{milliseconds(text, number=300):6.2f} ms  {text}")
    print("\nSlowest question, in ms, at 5,000 and 20,000 characters (linear is a ratio of 4)")
    for piece in REPEATED:
        text = piece * 20_000
        short, long = (
            max(milliseconds(f"nincs net {text[: size - 13]} ok", field) for field in FIELDS)
            for size in (5_000, 20_000)
        )
        print(f"{short:6.1f} {long:6.1f}  {piece[:40]!r}")


if __name__ == "__main__":
    main()
