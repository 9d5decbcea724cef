# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_whose
  examples: |
    - A lányom fizeti, akkor őt kell megadni?
    - A nagyié vagy az enyém?
    - A régi tulajdonost írjam vagy az újat?
    - A saját adataimat írjam, vagy a nagymamámét?
    - A szomszéd bácsi helyett szólok, az ő adatait kéri ugye
    - Az apámé vagy az enyém?
    - Az elhunyt adatait kéri, vagy az örökösét?
    - Az elhunyt vagy az örökös adatait adjam meg?
    - Az előfizetőét kérdezi, vagy azét, aki ír?
    - Az édesapám adatait kéri, vagy az enyémeket?
    - Az övé vagy az enyém?
    - Az ügyvezetőé kell, vagy jó a kapcsolattartóé?
    - Csak az itthonit kéri, vagy a fiamékét is?
    - Kinek az adataira van szükség?
    - Kiét, kedveském, az enyémet?
    - Meghatalmazottként kinek az adataival azonosítsam magam?
    - a feleségem kötötte, akkor most őt diktáljam?
    - a ferjem neven van, az ovet kerik?
    - a fiam neven van, akkor most kit irjak
    - a foberloe?
    - a férjem nevén van, akkor az övét adjam meg?
    - a főbérlő adatait diktáljam
    - a mostani?
    - aki fizeti, vagy akinek a nevén van?
    - aki fizeti, vagy akire a szerződés szól?
    - albérlőként a tulaj adatait írjam?
    - apu nevén van, de anyu használja, akkor melyiküket írjam
    - az eladó vagy a vevő adatait várja?
    - az elofizetoet vagy a sajatomat?
    - az előfizetőé?
    - az enyem kell vagy akie a szerzodes
    - az enyem vagy a mamae?
    - az átadó vagy az átvevő adatai kellenek
    - az átadóé vagy az átvevőé kell
    - bérlőként a sajátomat adjam meg?
    - enyém vagy anyámé?
    - ha apam fizeti akk ot irjam be
    - izé az elhunytét mondjam vagy az örökösét
    - ket helyen van elofizetesem, melyiket irjam?
    - kie
    - kinek az adatait kered
    - kié kell
    - kiét kéri már megint?
    - lakotarsam neven van akk most kit adjak meg
    - marmint az enyem?
    - marmint az ove?
    - most a főbérlőt írjam vagy magamat?
    - mármint az övét?
    - nem az a kérdés, hol találom, hanem hogy kié kell
    - nem tom h az enyemet kered vagy a tulajet
    - régi vagy új tulajé?
    - Úgy érti, a volt férjemé?
- intent: ask_whose
  metadata: {field: address, topic: fault_report}
  examples: |
    - Az állandó lakcímem kell, vagy ahol a hiba van?
    - a lakcímem kell, vagy ahol a hiba van?
    - a lakcímemet kéri, vagy ahol a hiba van?
    - azt a címet, ahol lakom, vagy ahol a hiba van?
    - hát ahol lakom vagy ahol a hiba van
- intent: ask_whose
  metadata: {field: address}
  examples: |
    - A jelenlegi címemre gondol?
    - A lakásom címére gondol, vagy az idősotthonéra?
    - A lányom címe is kell?
    - A mostani címemet kéri, vagy ahová költözöm?
    - A számlázási címre gondol vagy a szolgáltatás helyére
    - A székhely vagy a telephely címére gondol?
    - A székhelyet adjam meg vagy a telephelyet?
    - Ahol a készülék van, vagy ahová a postát kapom?
    - Ahová be vagyok jelentve, vagy ahol tényleg lakom?
    - Az otthon címe is kell?
    - Az otthon címét adjam meg, vagy a házét, ahol laktam?
    - Azt nem tudom, hogy a falusi vagy a városi címre kíváncsi.
    - KINEK a címe?
    - Melyik címet, a mostanit vagy ahová költözünk
    - Tehát a régi címet írjam, ugye?
    - Ugye a nyaraló címére kíváncsi, nem a lakáséra?
    - a mostani lakcím?
    - a nyaralo cime kell ugye?
    - a nyaraló címét vagy az állandót?
    - a régi címet kéri vagy az újat
    - a régi lakását írjam, vagy az otthon címét?
    - a régi vagy az új cím kell?
    - a szamlazasi cimre gondol?
    - albi cime vagy az otthoni
    - az új címet is írjam vagy csak a mostanit
    - azt a címet is írjam, ahol addig lakni fogok?
    - ket cimem van melyik kell
    - lakcimkartyas vagy ahol a net van
    - marmint ahol most lakom?
    - marmint az en cimem?
    - melyik cim a regi vagy az uj
    - melyik cím kell, a nyaralóé vagy a lakásé
    - melyik cím kell, a számlázási?
    - melyik cím, a régi vagy az új, mondja már meg
    - melyik cím, ahol ő lakik, vagy ahol én
    - melyik cím?
    - melyik címet adjam meg?
    - melyik címet mert van a lakás meg a nyaraló is
    - szamlazasi cimre gondolsz vagy a bekotesire
    - számlázási vagy felszerelési cím
    - számlázási vagy felszerelési cím, nem vagyok gondolatolvasó?
    - ööö most a régi cím kell vagy az új
- intent: ask_whose
  metadata: {field: contact, severity: outage, flags: [fault]}
  examples: |
    - az én telefonszámom kell, vagy a nagyié, akinél nem megy?
- intent: ask_whose
  metadata: {field: contact}
  examples: |
    - A saját telefonszámomat írjam, vagy az előfizetőét?
    - A telefonszám az enyém legyen, vagy azé, akié az előfizetés?
    - anyukám telefonszámát írjam vagy az enyémet
    - az e-mail az enyém legyen vagy a nénié?
    - kinek a telefonszámát írjam?
    - kié legyen az e-mail, a nagyié vagy az enyém
- intent: ask_whose
  metadata: {field: customer_id, flags: [fault]}
  examples: |
    - Kinek az azonosítója kell, az enyém vagy a nővéremé, akinél rossz?
- intent: ask_whose
  metadata: {field: customer_id}
  examples: |
    - Bérlőként a tulajdonos ügyfélszámát adjam meg?
    - Két előfizetésünk van, melyiknek az azonosítóját kéri?
    - Két szerződésünk van a feleségemmel, melyikünk száma kell?
    - a férjem azonosítóját kéri vagy az enyémet
    - a nyaraló azonosítóját adjam vagy a lakásét?
    - a tulaj azonosítója kell, ugye?
    - az én ügyfélszámom vagy a szüleimé
    - azt kérdeztem, hogy anyám azonosítója kell-e vagy a sajátom
    - ket szerzodesunk van melyik azonosito kell
    - kinek az azonositoja kell
    - kinek az azonosítója kell, a régi tulajé?
    - két előfizetésünk van, melyiknek a száma kell
    - mama azonositojat irjam
    - saját azonosítóm vagy övé?
    - én is ügyfél vagyok, most az én azonosítóm kell vagy a szomszédé?
- intent: ask_whose
  metadata: {field: name, topic: transfer_request}
  examples: |
    - átírásnál a régi vagy az új előfizető neve jön ide?
- intent: ask_whose
  metadata: {field: name}
  examples: |
    - A bejelentő vagy az előfizető nevét kérdezi?
    - A cég nevét kéri vagy az enyémet?
    - A gondnokolt nevét tüntessem fel, vagy a magamét?
    - Az elhunyt nevét kéri, vagy az örökösét?
    - Az előfizető vagy a bejelentő neve kell?
    - Az unokám gépel helyettem, most melyikünk neve menjen oda?
    - Az én nevemet írjam, vagy a megboldogult uramét?
    - Azt a nevet kéri, amelyikre a csekk jön, vagy azét, aki most ír?
    - Gondnokként a saját nevemet mondjam vagy a bátyámét?
    - Kinek a nevét írjam, ha a szerződés a feleségemé?
    - Mármint az én nevem?
    - Nem tudom eldönteni, hogy a társasház vagy a közös képviselő neve kell-e ide.
    - a cég neve kell vagy a kapcsolattartóé
    - a cég neve kell vagy a sajátom
    - a cég neve legyen vagy az enyém?
    - a cég nevét akarja vagy az enyémet, döntse el
    - a főbérlő nevére gondol?
    - a halott férjem nevét írjam, komolyan, vagy az enyémet?
    - a regi vagy az uj elofizeto neve
    - anyu nevet irjam vagy a sajatom
    - anyukam helyett irok, akkor most melyikunk neve?
    - az elhunyt nevét adjam meg?
    - az en nevem vagy anyue
    - az én nevem kell vagy a papáé
    - az én nevem kell?
    - az én nevemet kéri vagy anyuét?
    - az én nevemet mondjam vagy akié a szerződés
    - az én nevemet írjam vagy az előfizetőét?
    - de kinek a neve, az enyém vagy az előfizetőé?
    - engem kérdez vagy a papát, hogy hogy hívják
    - harmadszor kérdezem, melyikünk nevére kíváncsi
    - kinek a neve kell
    - kinek a neve?
    - kinek a nevet irjam?
    - kinek a nevére kíváncsi
    - kinek a nevét?
    - most a papa neve kell vagy az enyem
    - most anyu neve kell vagy a sajátom
    - most az o neve kell?
    - sajat nevem jo ha nem en vagyok az elofizeto
- intent: ask_whose
  metadata: {topic: transfer_request}
  examples: |
    - a mostani előfizetőé vagy azé, akire átírjuk
