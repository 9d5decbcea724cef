# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_outage
  examples: |
    - Azt mondták a boltban, hogy elvágták a főkábelt, igaz ez?
    - Ez egyedi hiba, vagy az egész körzetet érinti?
    - Jelezte már más is az ipari parkból
    - Lehet, hogy az útépítés miatt áll az egész városrész?
    - Más előfizetőktől is érkezett hasonló bejelentés?
    - Nem a vihar vitte el az adást az egész faluban?
    - Nincs véletlenül áramszünet az Önök itteni állomásán?
    - a vihar mindenkinél kiverte, vagy én vagyok a szerencsés?
    - altalanos hiba vagy en vagyok peches
    - altalanos hiba van kerem
    - azt hallotta a boltban, hogy kábelt vágtak át, igaz ez?
    - elvágtak valami kábelt a környéken
    - ez az a hiba, amit a környékre írt?
    - jelentette mar mas is
    - jelentette már más is innen?
    - jelezte már más is a falujából?
    - jelezték már mások?
    - karbantartas van vagy mi
    - kábelszakadás volt erre
    - mas is jelezte mar?
    - mi történt már megint a hálózatukkal a lakótelepen?
    - mit lehet tudni a környékbeli hibáról
    - más is bejelentette már innen
    - más is panaszkodott már innen
    - mások is telefonáltak már innen a lakótelepről
    - nalatok van a baj vagy csak itt
    - nem a tegnapi vihar miatt állt le az egész környék
    - országos a baj, vagy csak minket szeretnek ennyire?
    - vihar miatt ment el mindenhol
    - Érkezett ma több hasonló bejelentés innen?
    - önöknél van a gond vagy csak nálunk?
- intent: ask_outage
  metadata: {flags: [fault]}
  examples: |
    - Csak nálam rossz, vagy az egész utcában?
    - csak a néninél rossz, vagy az egész házban
    - csak nálam rossz vagy az egész utcában?
    - csak nálam rossz, vagy megint az egész környéken?
- intent: ask_outage
  metadata: {polar: negated, severity: outage, flags: [fault]}
  examples: |
    - biztos nincs üzemzavar, mert a szomszédnak se megy
- intent: ask_outage
  metadata: {polar: negated}
  examples: |
    - Nincs leállás a környéken?
    - nem tudtok uzemzavarrol felenk?
    - Nem központi hiba ez véletlenül?
    - Semmi kimaradást nem látnak a faluban?
    - Nem kapcsolták le véletlenül az egész házat?
    - Szeretném tudni, nincs-e gerinchálózati gond.
    - Tehát nem központi leállásról van szó, ugye?
    - egész városban nincs?
    - nem karbantartás van véletlenül
    - nincs valami karbantartás arrafelé, ahol a papa lakik?
- intent: ask_outage
  metadata: {polar: opposite, flags: [fault]}
  examples: |
    - csak nálam rossz?
- intent: ask_outage
  metadata: {polar: opposite, severity: outage, flags: [fault]}
  examples: |
    - Csak nálunk nincs szolgáltatás?
    - csak nalam nincs net
    - csak nalam nincs net?
    - Én vagyok az egyetlen, akinél sötét a tévé?
- intent: ask_outage
  metadata: {polar: opposite}
  examples: |
    - Minden rendben a hálózatukkal a környéken?
    - ez egyedi hiba?
    - A többieknél működik az utcában?
    - csak engem érint?
    - Önöknél minden üzemel a településen?
- intent: ask_outage
  metadata: {polar: same, severity: outage, flags: [fault]}
  examples: |
    - Szerelnek valamit a környéken, azért nincs vonal?
    - Tudnak róla, hogy a Hárs közben sehol sincs tévé?
    - tudnak róla egyáltalán, hogy áll a fél utca?
    - tudnak róla, hogy nincs szolgáltatás a városban?
- intent: ask_outage
  metadata: {polar: same}
  examples: |
    - Van most karbantartás a környéken?
    - valami tervezett munka folyik felénk?
    - Vihar miatt van most kiesés nálunk?
    - azért keresem önöket hogy nálunk a faluban van e valami leállás
    - Szíveskedjenek tájékoztatni, tudnak-e üzemzavarról a környékünkön.
    - A húgomat sem érem el az alvégen, ott is süket a telefon?
    - A központban van a hiba, mindenkinél?
    - A többi lakónál is szünetel az adás?
    - A vihar okozott kiesést a településen?
    - Alsóligeten üzemzavar?
    - Az irodaház többi bérlője is érintett?
    - Folyik jelenleg tervezett munkálat a telephelyünk közelében?
    - Folyik ma tervezett karbantartás?
    - Jelentettek mára kimaradást a mi tájékunkon?
    - Karbantartás van ma a lakótelepen?
    - Kérem, ellenőrizze, van-e ismert leállás a településen
    - Központi hibáról van szó?
    - Látnak hálózati hibát a mi utcánkban?
    - Láttam az autójukat a sarkon, közös baj van?
    - Nem akarok átmenni a szomszédba kérdezni, náluk is elment?
    - Szerepel a címünk az aktuális hibalistán
    - Tessék megnézni, Kisberényben van-e üzemzavar.
    - Tudnak róla, hogy valami baj van mifelénk?
    - Van jelenleg meghirdetett karbantartás a körzetben?
    - Van most valami nagy leállás, kedveském?
    - Van tudomásuk üzemzavarról a környéken?
    - Van-e tudomásuk üzemzavarról a térségben?
    - a lakotelepen van kimaradas
    - a lakók kérdezik, általános-e a hiba
    - a lakótelepen mindenkinél elment?
    - a mi településünket is érinti a kiesés?
    - a szomszedok is erintettek?
    - a szomszéd faluban is halott a net?
    - a vihar miatt máshol is leállt
    - a vihar miatt van gond a környékükön?
    - a vihar miatt van kimaradas mashol is?
    - akkor ez központi hiba?
    - altalanos hiba van??
    - anyuék utcájában másnál is elment?
    - az albérletem környékén áll a hálózat?
    - az egesz telepulesen elment?
    - az üzemzavar, amit említett, a mi utcánkra is kiterjed?
    - azt kérdeztem, van-e leállás a városban
    - azt szeretném megtudni hogy felsőréten elment e a szolgáltatás
    - dolgoznak most a hálózaton az utcánkban?
    - dolgoznak most valahol a hálózaton a közelben
    - dolgoznak most valahol a vezetéken errefelé
    - dolgoznak most vmit felenk
    - down van a szolgaltatas mindenkinel
    - fb csoportban irjak h mindenhol all igaz ez
    - ismert probléma?
    - izé ez valami központi hiba
    - karbantartas van?
    - karbantartás zajlik?
    - kozponti gond?
    - központi a hiba?
    - központi hiba van, igen vagy nem?
    - latsz hibat a mi utcankban
    - leallas van?
    - lehalt a halozatuk?
    - lehalt az egesz halozat?
    - látnak fennakadást a lakótelepen?
    - látnak kiesést a térképükön errefelé
    - látnak valami kiesést az ő címénél?
    - ma estere volt tervezett leallas
    - maguknál állt le valami, mielőtt szétszedem a lakást?
    - mara volt tervezett leallas?
    - masnal is rossz
    - meg tudja nézni a címem alapján, van-e leállás?
    - mielőtt bejelentem, megkérdezném, van-e ismert kimaradás
    - mielőtt odautazom, maguknál van a baj az egész körzetben?
    - már megint karbantartanak valamit mifelénk?
    - más is szív most a tévével a környékünkön?
    - másnál is?
    - nem bejelenteni akarok, csak tudni, hogy általános-e
    - nem érem el a szüleimet, leállás van Kisberényben?
    - nézze már meg, van-e üzemzavar a kerületben
    - területi leállás van
    - területi probléma ez
    - tudnak róla hogy a környéken gond van
    - tudnak valami üzemzavarról errefelé
    - tudtok rola h all a varosban
    - tömeges kiesés van most nálunk?
    - van most hiba a környéken?
    - van most vmi gebasz a kornyeken
    - van mára tervezett lekapcsolás, amiről elfelejtettek szólni?
    - van valami uzemzavar felenk
    - Általános a probléma?
    - Érinti-e hálózati kimaradás az ipari parkot?
    - Önöknél van most valami leállás?
    - általános a gond?
    - általános hiba?
    - általános leállás van?
    - érdeklődnék, van-e ismert hiba Nyárligeten
    - ööö van valami leállás mifelénk
- intent: ask_outage
  metadata: {severity: outage, flags: [fault]}
  examples: |
    - hát csak nálunk nincs vagy az egész utcában
