# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_why
  examples: |
    - A fiam óvott az ilyesmitől, mi célból kéri ezt?
    - De hát mért kell ezt megint leírnom?
    - De minek ez egy jelszóhoz?
    - Ehhez is kell az?
    - Erre az adatra ugyan mi szükségük van?
    - Ezt nem látják a saját rendszerükben, miért tőlem kérdezi
    - MIÉRT KÍVÁNCSI ERRE
    - Mennyiben releváns ez a bejelentés szempontjából?
    - Mi az adatkérés jogalapja?
    - Mi szükség erre a sok adatra, kedveském
    - Mi szükségük van erre az adatra?
    - Milyen célból kéri ezt az adatot?
    - Milyen célból kérik ezt az adatot?
    - Minek ennyi adat?
    - Miért nem nézi meg a saját könyvükben, minek kell tőlem?
    - Miért van szükség ennyi személyes adatomra?
    - Muszáj ezt tudniuk, mi okból?
    - Tényleg szükség van ennyi személyes adatra?
    - Ugye nem valami csaláshoz kell, mire használja az adatomat?
    - a nevem miert nem eleg?
    - a papa gyanakszik, hogy minek ennyi adat
    - azt szeretné tudni, miért faggatják erről
    - de hát látják a gépben akkor miért kérdezi
    - de most komolyan mert kell ez
    - dátum miért fontos?
    - es azt mert kell megadnom
    - es ez meg mihez kell nektek
    - es ezt azert kerded mert?
    - ez miert fontos
    - ez miért fontos?
    - ez miért számít?
    - ezt most minek kell megadni?
    - hát az meg minek kell magának
    - mi célból kéritek?
    - mi koze ennek a nethez
    - mi köze ennek a néni hibájához
    - mielőtt kiadom az adatát, megmondaná, mihez kell?
    - miert kell ennyi adat
    - miert kene megindokolnom h elmegyek
    - miert kerdezi?
    - miert kered ezt
    - minek
    - minek az a szám, ha a nevemet már megmondtam
    - minek az is
    - minek az nektek
    - minek kell ez már megint?
    - minek?
    - mire használják ezt az adatot
    - mire jó ez a kihallgatás?
    - mire jó ez a sok kérdezősködés
    - mire jó maguknak, hogy ki a tulaj?
    - miért kell ez
    - miért kérdezed?
    - miért kérdezi, hát nem látja a rendszerben?
    - miért nem elég a neve?
    - miért nem elég a nevem?
    - muszáj ezt megadni?
    - muszáj ezt megmondanom mi szükség van rá
    - mért fontos ez
    - nem azt kérdeztem, hol van, hanem hogy miért kell
    - nem latod a rendszerben miert tolem kerded
    - ugyan mihez kezdenek a dátummal
    - why kell ennyi adat
    - És ez mihez kell?
    - és ez miért tartozik magukra?
- intent: ask_why
  metadata: {field: address, topic: billing_dispute}
  examples: |
    - Mi köze a lakcímemnek a számlapanaszhoz?
    - mi köze a lakcímemnek a reklamációhoz?
- intent: ask_why
  metadata: {field: address, topic: complaint}
  examples: |
    - Mi köze a lakcímemnek a panaszomhoz
    - egy panaszhoz minek lakcim
- intent: ask_why
  metadata: {field: address}
  examples: |
    - Egy egyszerű kérdéshez miért kell tudniuk, hol lakom?
    - Egy jelszócseréhez miért kell tudniuk, hol lakom?
    - Egy jelszócseréhez miért szükséges tudniuk, hol lakom?
    - Mi szükség van ehhez a lakcímemre?
    - Miért szükséges a cím, ha az azonosítót már megadtam?
    - Ne haragudjon, de mire kell a cím egy számlához?
    - Nem értem, mi köze a lakcímemnek a wifihez?
    - a címét úgyis tudják, miért kérdezik?
    - a lakcimem mire kell nektek
    - cím mihez?
    - egy sima kérdéshez miért kell a címem
    - ha megvan az ügyfélszám, a cím mégis mi célból kell?
    - mert kell a cimem
    - mi köze a címemnek a számlához?
    - mi köze ennek a lakcímemhez
    - minek a cim, nem latjak a rendszerben?
    - minek ehhez a cimem
    - minek ehhez a cimem?
    - minek ehhez a címem?
    - minek ehhez cim
    - miért kell a cím, ha megadtam az azonosítót?
    - nem értem, mi köze ehhez a lakcímnek
    - ööö miért kéri a címemet hát tudják hol lakom
- intent: ask_why
  metadata: {field: amount}
  examples: |
    - Az összeget minek kérdezi, mikor maguk írták rá?
    - Mi okból kell megjelölni az összeget?
    - Mi okból érdekli Önöket a pontos összeg?
    - a havidíjamat miért kérdezi?
    - az összeg miért kell, nem látják a számlán?
    - es az osszeget miert nekem kell megmondani
    - indokolja már meg, miért kéri az összeget
    - nem ertem mire jo nektek az osszeg
- intent: ask_why
  metadata: {field: contact}
  examples: |
    - Az elérhetőség csak az egyeztetéshez kell, ugye
    - Aztán minek kell magának az én telefonszámom?
    - Mi a jogalapja a telefonszám bekérésének?
    - Mire föl kell nekem itt ímélt megadnom?
    - anyu kérdezi, mire kell a telefonszáma
    - azt kérdeztem, mi célból kell az elérhetőség
    - azt mondja meg, mire kell a telefonszámom
    - e-mail minek, hogy reklámmal bombázzanak?
    - izé az ímél az mihez kell
    - mi szükség elérhetőségre, ha úgyse hív senki?
    - mihez kell az e-mail-cím?
    - mihez kérik az e-mail címemet?
    - minek a mail ha itt irok
    - mire hasznaljatok a telszamom
    - mire használják a telefonszámomat
    - mire kell a szamom
    - mire kell a számom?
    - mire kell a telefonszamom?
    - mit kezdenek az e-mail címével
    - miért kell az én elérhetőségem, ha ő az ügyfél?
    - miért kell elérhetőség, ha itt beszélünk
    - szeretném tudni, mire használják az e-mail-címemet
- intent: ask_why
  metadata: {field: contract_type}
  examples: |
    - Mit számít az, hogy milyen fajta a szerződésem?
    - Miért számít, hogy határozott-e a szerződés?
    - egy halott embernek miért kell a szerződéstípusa?
    - mit szamit h huseges e
    - mit szamit hogy hatarozott-e
    - mit számít, hogy határozott-e?
    - miért fontos az hogy határozott vagy nem
    - miért számít, hogy határozott-e
- intent: ask_why
  metadata: {field: customer_id, topic: complaint}
  examples: |
    - miért kell azonosító egy egyszerű panaszhoz
- intent: ask_why
  metadata: {field: customer_id, topic: fault_report}
  examples: |
    - nem értem mi köze az azonosítónak a hibához
- intent: ask_why
  metadata: {field: customer_id}
  examples: |
    - Egy egyszerű kérdéshez miért kell azonosítanom magam?
    - Egy ilyen kis kérdéshez is muszáj azonosító?
    - Kérem, indokolja meg, miért szükséges az azonosító
    - Nem értem, miért kéri újra az ügyfélszámot.
    - Szabad tudnom, mihez kell az azonosító?
    - egy kerdeshez mert kell az azonositom
    - maguk adták az azonosítót, miért tőlem kérik?
    - miert kell megadnom az azonositot
    - mihez kell az azonosito
    - minek ehhez az ügyfélszám
- intent: ask_why
  metadata: {field: description}
  examples: |
    - miért érdekes, hogy mióta rossz
- intent: ask_why
  metadata: {field: due_date}
  examples: |
    - Azt szeretném érteni, mért fontos a csekk határideje.
    - Mi célból kéri a fizetési határidőt?
    - Mi jelentősége van itt az esedékességnek?
    - miért fontos, hogy mikor jár le a csekkje?
    - tényleg szükség van a fizetési határidőre?
- intent: ask_why
  metadata: {field: end_date}
  examples: |
    - mi múlik azon, hogy megadom-e a lejárat dátumát
    - miert erdekel mikor jar le
    - miert erdekes mikor jar le a szerzodes
    - mire jo az maguknak hogy mikor jar le
- intent: ask_why
  metadata: {field: invoice}
  examples: |
    - Megindokolná, miért kell a számla sorszáma?
    - mi szükség van a számla számára
- intent: ask_why
  metadata: {field: months}
  examples: |
    - és azt miért akarja tudni, hány hónapra
- intent: ask_why
  metadata: {field: name}
  examples: |
    - Feltétlenül szükséges ehhez az ügyvezető neve, és ha igen, miért?
    - Mi célból kérdezi, hogy hívnak?
    - Mi szükség van a nevemre egy céges bejelentésnél?
    - Minek a nevem?
    - Miért kérdezi a nevemet, hiszen húsz éve ismernek?
    - a név most mire kell neked
    - minek ehhez a nevem?
    - miért kéri újra a nevemet?
    - muszaj a teljes nev minek az
    - név minek
- intent: ask_why
  metadata: {topic: complaint}
  examples: |
    - egy panaszhoz minek ennyi adat
- intent: ask_why
  metadata: {topic: fault_report}
  examples: |
    - minek ennyi adat egy hibahoz?
    - miért kell ennyi adat egy nyomorult hibához?
- intent: ask_why
  metadata: {topic: termination}
  examples: |
    - Miért kellene megindokolnom a felmondást?
