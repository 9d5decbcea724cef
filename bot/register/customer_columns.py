"""Recognising the columns of a customer list by their headers."""

from bot.text import words

# Without accents, spaces or punctuation. Of two columns that fit, the one whose header comes first here is taken.
_HEADERS = {
    "customer_id": "ugyfelazonosito elofizetoiazonosito elofizetoazonosito elofizetoazonositoja ugyfelazonositoja"
    " ugyfelazonositoszam ugyfelszam ugyfelkod ugyfelid elofizetoiszam elofizetoikod elofizetokod vevokod partnerkod"
    " vevoazonosito partnerazonosito ugyfelazon azonosito customerid szerzodesszam id",
    "name": "elofizetoneve elofizetonev ugyfelneve ugyfelnev teljesnev nev nevcegnev vevoneve vevonev partnerneve"
    " partnernev name elofizeto ugyfel cegnev",
    "family_name": "vezeteknev csaladnev csaladinev",
    "given_name": "keresztnev utonev",
    "address": "szolgaltatasicim szolgaltatascime szolgaltatasihely szolgaltatashelye hozzaferesipont"
    " hozzaferesipontcime elofizetoihozzaferesipont letesitesicim letesiteshelye telepitesicim felszerelesicim"
    " vegpontcime teljescim cim elofizetocime ugyfelcime address lakcim",
    "postcode": "iranyitoszam irsz irszam postcode zip",
    "settlement": "telepules telepulesneve varos helyseg helysegnev kozseg city",
    "street": "utcahazszam utcaeshazszam utcahsz kozteruletneve kozterulet utcanev utca street",
    "street_type": "kozteruletjellege kozterulettipusa jelleg",
    "house": "hazszam hsz",
    "plot": "helyrajziszam hrsz",
    "floor": "emeletajto emelet em",
    "door": "ajto",
    "email": "emailcim email emailcime elektronikuslevelcim",
    "phone": "mobilszam mobiltelefon mobil telefonszam telefon tel telszam phone",
    "monthly_fee": "bruttohavidij havidijbrutto havielofizetesidij havidij elofizetesidij monthlyfee dij",
    "service": "szolgaltatas szolgaltatasneve szolgaltatastipusa szolgaltatasmegnevezese service dijcsomag csomag"
    " csomagneve termek",
    "term_end": "husegidovege husegidolejarata husegvege huseglejarata huseglejarat hatarozottidovege"
    " hatarozottidolejarata hatarozottidotartamvege termend",
}
_RANKED = {header: (field, rank) for field, names in _HEADERS.items() for rank, header in enumerate(names.split())}
_UNITS = {"ft", "huf", "forint", "ho"}
_WIDEST = 200


def likeness_to_header(row: list[str]) -> int:
    return len(candidates(row))


def candidates(row: list[str]) -> dict[str, list[int]]:
    """For each field, the columns with its best header: more than one only where the file is ambiguous."""
    found: dict[str, dict[int, list[int]]] = {}
    for column, cell in enumerate(row[:_WIDEST]):
        if known := _RANKED.get("".join(word for word in words(cell[:100]) if word not in _UNITS)):
            found.setdefault(known[0], {}).setdefault(known[1], []).append(column)
    return {field: by_rank[min(by_rank)] for field, by_rank in found.items()}


def missing(fields: set[str]) -> list[str]:
    """The headers that a list must have and this one does not."""
    present = {
        "Ügyfél-azonosító": "customer_id" in fields,
        "Név": "name" in fields or {"family_name", "given_name"} <= fields,
        "Cím (vagy Település és Utca)": "address" in fields or {"settlement", "street"} <= fields,
    }
    return [header for header, is_there in present.items() if not is_there]
