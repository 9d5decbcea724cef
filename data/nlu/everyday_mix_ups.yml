version: "3.1"
# Model-written and model-labelled. Everyday matters that sound like a neighbouring intent.
nlu:
- intent: other_request
  examples: |
    - Nem kaptam csekket ebben a hónapban
    - nem jött meg a postán a csekkem, kérnék egy újat
    - Az októberi számlát nem kaptam kézhez
    - nem kaptam meg a számlát e-mailben, küldjék újra
    - Az összeggel nincs bajom, csak a csekk nem érkezett meg
    - A postás nem hozta a februári csekket
    - nem kaptam meg a múlt havi számlámat
    - Elázott a csekk a postaládában, nem fogadják el
    - nem jött számla, mennyit utaljak?
    - Nem érkezett meg a januári számla, pedig fizetnék
    - Még nem kaptam meg a mostani csekket
    - Felmondani nem akarok, csak azt tudnám meg, meddig szól a hűségem
    - meddig köt még engem a hűségidő?
    - Meg tudnák nézni, hogy van-e még hűségem?
    - Nem lemondani szeretném, csak érdekel, mikor jár le a szerződésem
    - Milyen csomagjaik vannak és mennyiért?
    - csak az árakra lennék kíváncsi, váltani még nem akarok
- intent: billing_dispute
  examples: |
    - és a számlámat is meg akarom reklamálni
    - ezen kívül a számlát is vitatom
- intent: reconnection_request
  examples: |
    - Szünetel az előfizetésem, de előbb jöttünk haza, indítsák újra
    - vége a szünetnek, kérem vissza a netet
- intent: fault_report
  examples: |
    - nem szól a tévé
    - nem felmondani akarok, csak nagyon lassú
    - dehogy mondom fel, csak akadozik
    - Nem akarom lemondani, csak nem működik
    - nem akarok felmondani, csak lassú mostanában
    - A televízióm tegnap óta se nem szól, se nem mutat
    - nem szól a telefonunk
    - Nem mutat semmit a televízió
    - A televízió rossz, legyenek szívesek megjavítani
    - A szomszédnak van netje, nálunk meg nem jön be egy oldal sem
    - a televízióm kockásan adja a műsort
    - rossz a tévém, meg kellene csinálni
- intent: termination
  examples: |
    - A tévét szeretném lemondani, az internet maradhat
    - csak a vezetékes telefont mondanám le, a többit megtartom
    - Le akarom mondani a kábeltévét, de a net maradjon meg
    - az internetet megtartanám, a tévére viszont nincs többé szükség
    - Kizárólag a televízió-előfizetést szüntessék meg, a netet ne
- intent: ask_office
  examples: |
    - Az ünnepek alatt nyitva lesznek?
    - a két ünnep között dolgoznak?
    - Szilveszterkor be lehet menni az irodába?
    - karácsony után mikor nyitnak?
    - Nagypénteken nyitva tartanak?
    - hosszú hétvégén lesz ügyfélszolgálat?
- intent: ask_ticket_status
  examples: |
    - Mikor jön már valaki? Tegnapelőtt bejelentettem telefonon.
    - Hétfőn jeleztem a hibát, mikor érkezik a szerelő?
    - Már bejelentettem a hibát, azt szeretném tudni, mikor jönnek
    - leadtam egy hibát a hétvégén, van már időpont?
- intent: ask_termination_terms
  examples: |
    - Ha árat emelnek, kiléphetek a hűségből büntetés nélkül?
    - Hol kell leadni a modemet felmondás után?
    - visszaküldhetem postán a routert?
    - hova vigyem vissza a beltéri egységet?
- intent: ask_escalation
  examples: |
    - Kell fizetni a békéltető testületnek?
    - pénzbe kerül a hatósági eljárás?
- intent: cancel
  examples: |
    - nem kell rögzíteni
    - akkor most nem kérek semmit
    - nem kell, viszlát
    - ne vegye fel, már nem aktuális
- intent: thanks
  examples: |
    - köszönöm, boldog ünnepeket!
    - Köszi, kellemes karácsonyt önöknek is
- intent: reconnection_request
  examples: |
    - kikapcsoltatok a netem
    - kikapcsolták a netemet
    - lekapcsoltátok az internetem
    - le lettem tiltva
    - kikötöttétek a netet pedig már utaltam
    - lezártátok a netem a csekk miatt
- intent: fault_report
  examples: |
    - Jó estét, nem akar bejönni az internet, pedig egy órája nyomkodom
    - sehogy sem akar betölteni az internet, az unokám mondta, hogy írjak önöknek
    - nem akar elindulni a tévé, a lányom szerint ide kell szólni
    - szikrázik a falon a dobozuk
- intent: ask_escalation
  examples: |
    - hat hete írtam panaszt és azóta semmi válasz, mit tehetek
    - elutasítottátok a panaszom, hova mehetek
- intent: greet
  examples: |
    - cső
    - csá
    - csumi
- intent: billing_dispute
  examples: |
    - mi ez a kiszállási díj a számlámon??
    - miért van szerelői díj a csekken, ha nem is jött senki
    - mi ez az ötezres tétel a számlán
- intent: termination
  examples: |
    - fel akarom mondani a netet, mert egy évig nem leszek itthon, utána majd keresek másikat
    - felmondom az internetet, mert hónapokig külföldön leszek
- intent: ask_escalation
  examples: |
    - a számlámról írt panaszomat elutasítottátok
    - Tavasszal írásban kifogásoltam egy díjat, Önök elutasították. Tessék megmondani, melyik felettes szervhez mehetek.
- intent: complaint
  examples: |
    - rám baszta a telefont az ügyintéző
    - a telefonos csaj rám vágta a kagylót
    - ősszel írtam panaszt, azóta semmi válasz
- intent: ask_penalty
  examples: |
    - Hallottam, hogy ha sokáig nem javítják meg, pénz jár vissza. Nálam októberben egy hétig nem volt net. Így van?
    - A kötbért kérem a múlt havi leállásért
