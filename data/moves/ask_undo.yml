# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_undo
  examples: |
    - Ez már végleges, vagy lehet rajta változtatni?
    - Kötelez ez engem, vagy még meggondolhatom?
    - Meddig gondolhatom meg magam?
    - Meddig állhatok el a kérelemtől?
    - Meddig állhatunk el a kérelemtől?
    - Mi van, ha mégsem költözünk, törölhető a kérés?
    - ez végleges, vagy a papa még meggondolhatja magát?
    - hol szóljak, ha meggondolom magam?
    - hozzá lehet majd nyúlni, vagy kezdhetem elölről az egészet?
    - izé ez most végleges vagy van még visszaút
    - kotelez ez engem barmire, vagy meg elallhatok
    - meddig gondolhatom meg magam?
    - meddig lehet meg visszacsinalni
    - meddig lehet visszalepni
    - meddig lephetek vissza
    - mi van ha meggondolom magam
    - mi van, ha a tulaj nem ért egyet, törölhető még
    - mi van, ha meggondolom magam?
    - nem visszavonni akarom, csak tudni, hogy lehetne-e
    - utólag lehet dátumot módosítani, vagy kőbe van vésve?
    - van visszaút, vagy maguknál olyan nincs?
- intent: ask_undo
  metadata: {polar: negated, topic: relocation_request}
  examples: |
    - Az áthelyezést nem mondhatom majd vissza?
- intent: ask_undo
  metadata: {polar: negated, topic: termination}
  examples: |
    - a felmondast nem lehet majd visszaszivni?
- intent: ask_undo
  metadata: {polar: negated}
  examples: |
    - Később már nem lehet visszavonni?
    - Utána nem változtathatok rajta?
    - akkor már nincs visszaút
    - Tehát ez még nem végleges, bármikor visszaléphetek, ugye?
    - Ugye nincs kőbe vésve, amit most mondok?
    - nem baj, ha holnap esetleg másképp döntök?
    - nem lesz késő holnap visszakozni?
    - ugye nincs kobe vesve
- intent: ask_undo
  metadata: {polar: opposite, topic: suspension_request}
  examples: |
    - A szünetelés dátuma a rögzítés után már fix?
- intent: ask_undo
  metadata: {polar: opposite, topic: termination}
  examples: |
    - a felmondás végleges és kész?
- intent: ask_undo
  metadata: {polar: opposite}
  examples: |
    - Ha elküldöm, az már megmásíthatatlan?
    - Ezzel örökre elköteleztem magam?
    - ha leokezom az mar kobe van vesve?
    - Ez visszafordíthatatlan?
    - ez vegleges?
    - ez végleges?
    - ha most igent mondok, az végleges?
    - ha most rábólintok, az már végleges?
- intent: ask_undo
  metadata: {polar: same, topic: billing_dispute}
  examples: |
    - Visszavonhatom a reklamációt, ha kiderül, hogy tévedtem?
- intent: ask_undo
  metadata: {polar: same, topic: complaint}
  examples: |
    - A panaszt vissza lehet vonni, ha bocsánatot kérnek?
    - Kiegészíthetjük a panaszt a benyújtás után is?
    - Utólag kiegészíthetem a panaszt
    - a panaszt kesobb vissza lehet szivni?
    - a panaszt utólag vissza lehet vonni ha kibékülünk
    - a panaszt vissza lehet vonni később
    - a panaszt vissza lehet vonni, ha véletlenül rendbe teszik?
    - panaszt vissza lehet kerni utolag
- intent: ask_undo
  metadata: {polar: same, topic: fault_report}
  examples: |
    - Ha magától megjavul, le tudom mondani a szerelőt?
    - Lemondhatom a kiszállást, ha közben megjavul?
    - ha magától megjavul akkor le tudom mondani a szerelőt
    - ha magától megjavul nála, le tudom mondani a szerelőt
    - ha magától megjavul, le tudom mondani a bejelentést?
    - ha magától megjavul, lemondhatom a bejelentést?
    - ha megjavul torolhetem a jegyet
- intent: ask_undo
  metadata: {polar: same, topic: package_change}
  examples: |
    - ha megbánom a csomagváltást, visszaléphetek?
    - visszaléphet később a csomagváltástól?
- intent: ask_undo
  metadata: {polar: same, topic: relocation_request}
  examples: |
    - Ha mégsem költözünk, törölhető az áthelyezés?
- intent: ask_undo
  metadata: {polar: same, topic: suspension_request}
  examples: |
    - a szünet kezdetét el lehet majd tolni, ha csúszik az út
    - ha a vevő visszalép, leállítható az átírás?
    - ha elmarad az út, lefújható a szüneteltetés, mielőtt elindul?
    - ha megse utazom sztornozhato a szunet
    - ha mégsem utazom, lefújhatom a szünetet, mielőtt elindul?
    - hát ha mégse utazunk el lemondhatom a szüneteltetést
- intent: ask_undo
  metadata: {polar: same, topic: termination}
  examples: |
    - azon gondolkodom hogy a felmondást vissza lehet e majd vonni
    - A beadott felmondástól később el lehet állni?
    - A beadott felmondástól később elállhatok?
    - A beadás után elállhatok még a felmondástól?
    - A felmondás visszavonható a megszűnés napjáig?
    - Elállhatok a felmondástól a megszűnés napja előtt?
    - Ha ma felmondom, vissza tudom még vonni?
    - Visszavonható-e utóbb a felmondás?
    - felmondast vissza tudom szivni
    - felmondás visszacsinálható?
    - ha most felmondom, jovo heten meg visszacsinalhatom?
    - ha most lemondom holnap meg visszacsinalhatom?
    - ha mégis maradnék, visszavonhatom a felmondást
    - ha mégis megjavítják, visszaszívhatom a felmondást?
    - utólag átírható még a megszűnés napja?
    - visszavonhatom a felmondast?
- intent: ask_undo
  metadata: {polar: same, topic: transfer_request}
  examples: |
    - Az átírás visszafordítható, ha összeveszünk a menyemmel?
    - Ha a vevő visszalép, az átírási kérelem érvényteleníthető?
- intent: ask_undo
  metadata: {polar: same}
  examples: |
    - A hónapok számán változtathatok még a kezdés előtt?
    - A sürgős megrendelést később vissza lehet mondani
    - A sürgőset is vissza lehet mondani, ha az uram sokallja?
    - Amennyiben a vezetőség másként dönt, érvényteleníthető a megrendelés?
    - Attól félek, elhamarkodom, lesz még visszaút?
    - Azt szeretném tudni, elállhatok-e tőle holnap.
    - Díjmentesen töröltethetem a bejelentést, ha közben rendbe jön?
    - Ha a lányom leszid érte, vissza lehet még csinálni?
    - Ha az otthonban mégsem lesz hely, semmissé tehetem ezt?
    - Ha elhalasztják a műtétemet, módosítható a kezdőnap?
    - Ha kiderül, hogy sok a visszafizetendő, visszavonhatom?
    - Ha meggondolom magam, vissza lehet vonni?
    - Ha most bejelentem, később ingyen visszavonhatom?
    - Ha most elküldöm, vissza lehet még vonni?
    - Ha mégis meggondolom magam, visszavonhatom?
    - Ha nem tetszik az új csomag, visszamehetek a régire?
    - Ha nem válik be az új csomag, visszacsinálható?
    - Ha túl magas lesz a végösszeg, meggondolhatom még magam?
    - Később elállhatok még ettől, ha másképp alakul?
    - Lehet még módosítani?
    - Megbízóm fenntarthatja a visszavonás jogát?
    - Meggondolhatom magam később is, kedveském?
    - Meggondolhatom még magam?
    - Módosíthatom később a kezdő dátumot
    - Módosítható még a kezdőnap, ha már rögzítették?
    - Szeretném tudni, van-e visszaút, ha most jóváhagyom.
    - Utólag is ki lehet javítani, ha valamit rosszul írtam?
    - Van lehetőség a bejelentés utólagos módosítására?
    - Van lehetőség a nyilatkozat utólagos módosítására?
    - Van még mód arra, hogy érvénytelenítsük, amit beadtam?
    - Van mód a bejelentés törlésére?
    - Van mód később visszalépni ettől?
    - Van rá mód, hogy töröltessem a leadott bejelentést?
    - Vissza lehet még csinálni?
    - Vissza tudom vonni?
    - Változtathatok rajta, miután már rögzítették?
    - a dátumon lehet majd változtatni, ha csúszik a műtétje?
    - a dátumon lehet majd változtatni?
    - a dátumon tudok majd változtatni ha csúszik a költözés
    - a dátumon tudok majd változtatni rögzítés után?
    - a néni sokszor változtat, lehet majd sztornózni
    - a surgoset lemondhatom meg kesobb
    - a sürgős kiszállást le tudom majd mondani, ha közben visszajön
    - a sürgőset le lehet még mondani, ha úgy alakul?
    - a sürgőset lemondhatom még utána, ha megbánom
    - at lehet ezt meg irni utolag?
    - azt kérdeztem, visszavonhatom-e később
    - beküldés után lehet még javítani az adatokon
    - beküldés után még javítható?
    - datumot at lehet majd irni
    - dátum átírható majd?
    - egyszerű kérdés, sztornózható ez holnap?
    - elállhatok tőle később?
    - ezt később még vissza lehet csinálni?
    - ezt meg le lehet fujni
    - ezt még le tudom fújni
    - ha a testvérem tiltakozik, visszaszívhatom?
    - ha anyu mégsem akarja, vissza lehet csinálni?
    - ha anyu nem engedi vissza lehet mondani
    - ha az új csomag is ilyen pocsék, visszaléphetek?
    - ha beadom le tudom meg fujni kesobb
    - ha beadom, és közben jobb ajánlatot kapok önöktől, még visszakozhatok?
    - ha draganak talalom utolag lefujhatom?
    - ha elírtam valamit, beküldés után javítható még?
    - ha holnap megbanom meg le lehet fujni
    - ha kiderül, hogy rosszul mondta, átírathatom utólag?
    - ha leokezom utana meg visszacsinalhatom?
    - ha magától megjön a net, le tudom mondani a szerelőt?
    - ha meghiúsul a költözés, törölhető a kérelem
    - ha megse akarom vissza lehet csinalni
    - ha megse akarom vissza lehet csinalni?
    - ha megsem koltozunk, torolheto a kerelem?
    - ha most igent mondok, holnap meg valtoztathatok?
    - ha most leokezom meg valtoztathatok
    - ha mégis hazaengedik, lemondhatjuk az egészet?
    - ha nem jon be az uj csomag visszacsinalhato
    - ha nem tetszik az új csomag visszaléphetek
    - ha valamit elírtam, beküldés után is lehet javítani
    - kesobb at lehet irni?
    - kesobb modosithato
    - később módosíthatom?
    - le lehet meg fujni?
    - le tudom mondani ha megse kell
    - lehet majd kesobb mas napot mondani
    - lehet meg modositani utana?
    - lemondható még utána
    - meggondolhatom magam?
    - utolag is hozza lehet irni valamit?
    - utolag is tudok cimet javitani
    - utolag lehet meg tologatni a datumot
    - utólag törölhető a kérés?
    - van mód utána sztornózni
    - van undo
    - vissza lehet ezt még csinálni, ha lehiggadtam?
    - vissza lehet ezt szívni ha megbánom
    - vissza lehet vonni
    - vissza lehet vonni később?
    - vissza lehet vonni?
    - vissza tudok majd váltani, ha megbánom?
    - visszaszivhato ez meg
    - visszavonható?
    - Át lehet majd tenni másik napra?
    - Át lehet tenni?
    - És ha január 20-át választom, később még visszavonhatom?
    - és ha holnap meggondolom magam vissza lehet csinálni
    - és ha kútba esik a költözés, törölhető a kérelem?
    - ööö ezt később még lehet módosítani
    - ő maga később módosíthatja, amit most beadok?
- intent: ask_undo
  metadata: {topic: suspension_request}
  examples: |
    - Mi van, ha elmarad az út, és mégsem kell a szünet?
    - mi van, ha mégsem utazunk el, lemondható a szünet?
- intent: ask_undo
  metadata: {topic: termination}
  examples: |
    - Hány napom van elállni a felmondástól?
    - Meddig lehet visszavonni a felmondást?
    - a felmondást meddig lehet visszaszívni
