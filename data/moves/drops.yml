# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: drops
  examples: |
    - Félreértett, én nem telefonhívást kértem.
    - Téved, nem a szolgáltatás leállítását kérem
    - nem azt kertem h hivjatok
    - nem visszahivast
    - 6500 ert nem eri meg
    - A kérelemtől ezúton elállunk
    - Akkor inkább maradjon minden a régiben.
    - Akkor inkább menjen tovább minden a régiben
    - Akkor inkább nem kérem.
    - Akkor most ne rögzítsen semmit.
    - Akkor mégse bolygassuk a szerződést.
    - Akkor ne tessék változtatni semmit, fizetem tovább.
    - Akkor nem fontos, azért köszönöm.
    - Akkor nem kell a bejelentés.
    - Akkor nem éri meg, maradjon csak minden úgy ahogy van.
    - Akkor nem éri meg, maradjon minden a régiben.
    - Annyiért nem éri meg, hagyjuk.
    - Az több mint a havidíjunk, úgy nem éri meg.
    - Az úgy nem éri meg.
    - Bocsásson meg, fölöslegesen írtam, ne vegyen fel semmit.
    - Bonyolult ez nekem, inkább feladom.
    - Borítsunk rá fátylat.
    - Csak a szomszédasszony kérte, hogy kérdezzem meg, nekem nem kell.
    - Ebben az esetben letennék róla.
    - Ebben az esetben nem tartok rá igényt.
    - Eh, megvagyok én tévé nélkül is, ne is vegye fel.
    - Elnézést a fáradságért, mégsem kell intézkedni.
    - Elállok a kéréstől.
    - Elállok tőle, kérem.
    - Ennyi pénzért inkább letettem róla.
    - Ennyi pénzért nem érdemes belevágnom
    - Ennyiért inkább elállok tőle
    - Ennyiért inkább elállok tőle, menjen tovább úgy, ahogy eddig.
    - Ennyiért nem érdemes, letettem róla.
    - Ennyiért nem éri meg, inkább hagyjuk.
    - Ennyiért nincs értelme, elállok tőle.
    - Ennyiért nincs értelme, inkább fizetem tovább rendesen.
    - Ez esetben elállok tőle
    - Ez esetben nem kifizetődő, hagyjuk úgy, ahogy eddig volt.
    - Ez pusztán érdeklődés volt, ne vegyen fel semmit
    - Ezzel nem spórolnék semmit, ezért eltekintek tőle.
    - Felejtse el, amit mondtam, lelkem.
    - Felment a vérnyomásom, nem folytatom.
    - Félreértett, nem akarok bejelenteni semmit, búcsúzni akartam.
    - Fölösleges kijönniük, ne haragudjanak
    - Ha ilyen kevés a különbség, akkor ez nekem nem kifizetődő
    - Hagyja csak kedves, majd megkérdezem a Minta Marikát.
    - Hagyja, nem érdekes.
    - Hagyjuk inkább.
    - Hagyjuk, kedveském, nem ér ez annyit.
    - Hagyjuk, majd kiszámolom magam.
    - Hatezer-ötszázért nem éri meg, annyi a havidíjam is.
    - Hm, ez majdnem annyi mint a havidíj, így nem éri meg.
    - Holnap személyesen folytatom az irodában, ezt zárjuk le bejelentés nélkül.
    - Háromszáz forint miatt nem indítok ügyet.
    - Igazgató úr kérésére a folyamatot leállítom
    - Ilyen díj mellett nincs értelme, elállok tőle.
    - Ilyen díj mellett nincs értelme, nem kérem mégsem.
    - Ilyen feltételekkel elállok tőle.
    - Ilyen áron inkább nem kérem
    - Inkább ajánlott levélben intézem, itt ne folytassuk.
    - Inkább befizetem azt a pár forintot, nem pereskedem vénségemre.
    - Jobb lesz, ha ezt maga az előfizető intézi, én itt abbahagyom.
    - Jó, hagyjuk az egészet
    - Kérem, tekintse tárgytalannak.
    - Kérem, tekintsék megkeresésemet tárgytalannak
    - Köszönöm, akkor ettől elállok.
    - Köszönöm, akkor inkább nem kérem.
    - Majd bemegyek személyesen piacnapon, ezt itt most abbahagyom.
    - Maradjon akkor minden a régiben.
    - Maradjon minden a régiben.
    - Megbízóm mégsem kívánja folytatni
    - Meggondoltam magam, maradjon minden a régiben.
    - Meggondoltam magam, ne küldje el.
    - Mindegy, akkor nem éri meg, hagyjuk.
    - MÉGSEM
    - Már jeleztem, hogy nem kérek újabb bejelentést
    - Már nincs szükség a bejelentésre, elnézést hogy föltartottam.
    - Mégse kérem.
    - NEM KELL MÉGSEM AZ EGÉSZ
    - Ne fáradjon vele, a fiam majd utánajár
    - Ne fáradjon vele, úgyis arra járok a héten.
    - Ne fáradjon, majd a fiam utánaszámol.
    - Ne küldjenek senkit, elnézést kérek.
    - Ne rögzítse, elnézést hogy feltartottam
    - Ne tessék fölvenni, köszönöm szépen.
    - Ne tessék kifáradni, sajnálom, hogy zavartam.
    - Ne tessék vele tovább foglalkozni.
    - Ne vegyen fel semmit, én csak érdeklődtem
    - Ne vegyen még fel semmit, csak érdeklődöm
    - Nem erre gondoltam, de hagyja csak, majd bemegyek az irodába.
    - Nem jutunk előbbre, inkább reggel telefonálok
    - Nem kell már semmi, ne haragudjon
    - Nem szeretnék újabb ügyet indítani
    - Nem értjük egymást, ne fáradjon, holnap betelefonálok.
    - Nincs szó számláról, csupán érdeklődtem, köszönöm.
    - Szakítsuk meg az ügyintézést.
    - Tekintsünk el az egésztől.
    - Tessék az egészet kitörölni, nem akarok én galibát.
    - Tessék csak elvetni, és köszönöm a fáradozást.
    - Törölje, kérem, amit eddig felvett.
    - Vegye úgy, mintha nem is szóltam volna.
    - a hagyjad, nem erdekes
    - a papa azt mondja, ennyit nem ér az egész
    - ah nincs ehhez turelmem hagyjuk a francba
    - akk inkabb nem kell az egesz
    - akk nem kell
    - akk nem kell jegy rola
    - akkor ezt inkább kihagyom
    - akkor ezt most elengedem
    - akkor hagyjuk
    - akkor hagyjuk nem eri meg
    - akkor inkabb megsem
    - akkor nem erdekes
    - akkor sztornó az egész, bocs
    - annyiert inkabb hagyom
    - anyu közben lebeszélt róla
    - anyu meggondolta magát, hagyjuk
    - az drágább mint a havidíj, akkor inkább hagyom
    - az tobb mint a havidijam, akkor inkabb nem kerem
    - az tobb mint a havidijam, akkor nem eri meg, hagyjuk
    - bocs rossz helyre irtam targytalan
    - bocs, mégse kell
    - bocsi, mégse küldjenek senkit
    - cancel
    - csak kerdeztem, nem akarok bejelenteni semmit
    - csak érdeklődtem a nevében, nem kell semmit elindítani
    - csak érdeklődtem, nem kell beadni
    - dobja csak el, köszönöm a türelmét
    - dobja el, amit eddig írtam
    - dobja ki, amit eddig írtam, tárgytalan
    - ekkora összegért nem vitatkozom tovább, hagyjuk a csudába
    - el kell mennem, hagyjuk félbe
    - elengedtem
    - elállok a kéréstől
    - ennyiert inkabb hagyom
    - ennyiert inkabb nem
    - ennyiert nem eri meg, akkor marad ahogy van
    - ennyiert nem kell
    - ennyiert nincs ertelme belevagni
    - ennyiért akkor inkább nem kérem
    - ennyiért nem kell, felejtsük el
    - ennyiért nem kéri, marad minden a régiben
    - ennyiért nincs értelme, alig spórolnék
    - ennyiért semmit nem spórolok vele, akkor inkább nem
    - ez reménytelen, hagyjuk a bejelentést
    - ezzel csak ráfizetnék, felejtsük el
    - feladom
    - feladom, túl sok a kérdés
    - felejtsd el
    - felejtsd el, nem kell vele foglalkozni
    - felejtse el
    - felejtse el nem ér annyit az egész
    - felejtse el, nem akarok a háta mögött intézkedni
    - ha ennyi akkor felejtsd el
    - hagyd
    - hagyd az egeszet
    - hagyd, majd bemegyek személyesen
    - hagyd, megoldom számológéppel
    - hagyja a fenébe
    - hagyja csak aranyom majd a fiam elintezi
    - hagyja, inkább beviszem őt személyesen
    - hagyjuk
    - hagyjuk az egészet
    - hagyjuk koszi
    - hagyjuk, elintézem személyesen
    - hagyjuk, köszönöm
    - hagyjuk, köszönöm a türelmét.
    - hagyjuk.
    - hagyuk
    - hanyszor irjam h ne nyiss uj ugyet
    - hat az tobb mint a havidijam, akkor nem eri meg.
    - hát akkor ebből nem csinálok ügyet
    - hát ennyiért akkor inkább mégse
    - hát jó, nem érdekes, kösz
    - hé ne inditsd el, csak kerdes volt
    - igy dragabb mintha fizetnem tovabb, felejtsuk el
    - igy nincs ertelme, skip
    - igy semmit nem sporolok, storno
    - inkabb bemegyek szemelyesen hagyd
    - inkabb megse
    - inkább bemegyek személyesen ezt itt hagyjuk abba
    - inkább bemegyek személyesen, ezt itt hagyjuk abba
    - inkább kifizetem azt az ezrest, csak ne kelljen ezt folytatni
    - inkább nem kérem az egészet
    - inkább rábízom a tulajra
    - inkább telefonon intézem majd
    - izé törölje amit eddig mondtam nem kérem
    - ja akkor nem eri meg, hagyjuk
    - ja akkor nem kell
    - ja ennyiert inkabb kihagyom
    - ja hat akkor megse kell
    - ja igy mar nem kell
    - jó, akkor ezt most nem erőltetjük
    - kiderült, hogy az öcsém már intézi, úgyhogy én kiszállok
    - kifizetem és kész, nem vitatkozom
    - kösz, ejtsük
    - legyintett, hogy inkább befizeti és kész
    - lemondok róla, nyertek
    - lepjunk ki ebbol
    - letettem róla
    - lépjünk ki ebből
    - maradjon minden a régiben
    - meggondoltam magam
    - megoldom magam, ne fáradjanak
    - megse
    - megsem
    - megsem kerem
    - mind1 hagyd
    - mindegy, hagyjuk
    - mindegy, nem eri meg
    - mondom, hogy csak kérdeztem, nem kell felvenni semmit
    - most kihagyom
    - mégse
    - mégse kell, törölje
    - mégse küldje be, a nővérem nem ért egyet
    - mégse küldjetek senkit, bocsi
    - mégsem
    - mégsem szeretném beadni
    - na en ezt nem csinalom tovabb
    - na jó én ezt feladom
    - na jó, engedjük el
    - ne fáradjon vele tovább
    - ne haragudjon nem kell semmi
    - ne kuldd be megse
    - ne kuldje be
    - ne kérdezgessen már, nem akarok ügyet belőle
    - ne küldje el meggondoltam magam
    - ne rögzítsd mégsem
    - ne rögzítsen semmit
    - ne rögzítsen semmit, elment a kedvem
    - ne tessék vele fáradni, tárgytalan
    - ne vegyel fel semmit
    - ne vegyen fel semmit, csak a mama volt kíváncsi
    - ne változtassatok semmin, marad ahogy eddig volt
    - nem akarok bejelenteni semmit, csak kíváncsi voltam
    - nem akarok semmit beadni csak erdekelt
    - nem akarok semmit elindítani, csak kíváncsi voltam
    - nem akarom folytatni
    - nem aktuális mégsem
    - nem aktuális, mégsem költözik hozzánk
    - nem er ennyit az egesz
    - nem ezt kérdeztem de mindegy, majd személyesen elintézem
    - nem kell elindítani semmit, csak kíváncsi voltam
    - nem kell semmi, bocsi
    - nem nem én csak érdeklődtem nem kell felvenni semmit
    - nem ér ennyit az egész
    - nem érdekes, ejtsük
    - nem érdekes, hagyd
    - nem érdekes, majd rákeresek
    - nvm
    - pár száz forintért nem csinálok ügyet
    - skippeljuk az egeszet
    - stop nem kell
    - stop, ne csinálja tovább
    - stornozza legyszi
    - stornó az egész
    - szakítsuk félbe, nem akarom folytatni
    - szakítsuk meg
    - szakítsuk meg, a néni elfáradt
    - sztornó az egész, bocs h zavartam
    - torold az egeszet
    - tudja mit, felejtse el
    - tárgytalan
    - töröld nyugodtan, kösz
    - törölje az egészet
    - törölje az egészet, nem az én dolgom
    - vegye úgy, hogy nem is szóltam
    - Én csak érdeklődtem, nem kell semmit csinálni.
    - Én ezt itt abbahagyom
    - Így drágább, mint ha menne tovább, akkor nincs értelme
    - Így már elállok tőle
    - Így nem gazdaságos, inkább elállok tőle.
    - Így semmit sem spórolnánk, maradjon minden a régiben.
    - Így semmit sem takarítok meg, ezért mégsem kérem.
    - Így többe jönne a leves, mint a hús, letettem róla.
    - Úgy látom, rossz helyen kopogtatok, nem erőltetem tovább.
    - á akkor hagyd úgy ahogy volt
    - á mindegy, nem érdekes
    - á mindegy, nem érdekes már
    - á nem fontos, hagyja csak, majd bemegyek
    - á tudja mit hagyjuk az egészet
    - á, nem bajlódom vele
    - áh nem érdekes, ne is folytassuk
    - áh, felejtsük el az egészet
    - állj állj ne folytassuk elállok tőle
    - állítsa le, nem akarok bejelentést
    - én ezt most befejeztem, nem töltöm ki tovább
    - így drágábban jönnék ki, szóval mégse kell
    - így nincs értelme, ne változtassanak semmin
    - így semmi értelme, ne nyúljatok semmihez
    - így semmi értelme, ne változtassatok semmin
    - így többe lenne a leves mint a hús, akkor nem kérem
    - nem kell, viszlát
    - akkor nem kell, viszontlátásra
    - hagyjuk, minden jót
    - nem akarok ujat
    - nem akarok újat indítani
    - nem kell új bejelentés
    - nem új ügyet szeretnék
    - nem akarok másikat
- intent: drops
  metadata: {case: billing_dispute, asked: confirm}
  examples: |
    - Mindegy, holnap felhívom az irodát.
- intent: drops
  metadata: {case: billing_dispute, asked: customer_id}
  examples: |
    - visszavonom az egészet
- intent: drops
  metadata: {case: billing_dispute, asked: invoice}
  examples: |
    - Semelyikről, köszönöm, csak ennyit akartam tudni.
    - egyikről se, kösz, ennyi volt a kérdés
- intent: drops
  metadata: {case: billing_dispute, asked: name}
  examples: |
    - á mindegy is
- intent: drops
  metadata: {case: complaint, asked: customer_id}
  examples: |
    - visszavonom a kérést
- intent: drops
  metadata: {case: complaint, asked: name}
  examples: |
    - Inkább felhívom a fiamat.
    - Majd felhívom őket.
- intent: drops
  metadata: {case: fault_report, asked: confirm}
  examples: |
    - Akkor holnap odatelefonálok magam.
    - akkor inkább bemegyek személyesen
- intent: drops
  metadata: {case: fault_report, asked: customer_id}
  examples: |
    - majd apam elintezi
    - visszavonom
- intent: drops
  metadata: {case: suspension_request, asked: confirm}
  examples: |
    - akkor majd ő maga intézi
- intent: drops
  metadata: {case: suspension_request, asked: customer_id}
  examples: |
    - Befejezem
    - No, nem számít.
    - Visszavonom, ne küldje be.
    - inkább bemegyek személyesen
- intent: drops
  metadata: {case: suspension_request, asked: months}
  examples: |
    - Semennyi időre, letettem róla.
    - egy honapig se, igy nem kell az egesz
    - ha két hétre nem lehet, akkor sehogy
    - semeddig
- intent: drops
  metadata: {case: suspension_request, asked: name}
  examples: |
    - Nem érdekes.
- intent: drops
  metadata: {case: termination, asked: confirm}
  examples: |
    - Majd az unokám elintézi helyettem.
    - akkor meg maradok
    - jó akkor kihúzom amíg lejár
- intent: drops
  metadata: {case: termination, asked: confirm, contract: fixed}
  examples: |
    - Ez esetben a hűségidő végéig nem lépek semmit.
    - Ilyen feltételekkel inkább kivárom a hűségidő végét.
- intent: drops
  metadata: {case: termination, asked: contract_type}
  examples: |
    - akk inkabb maradok meg
    - akkor inkább megvárom a végét.
    - meggondoltam magam, maradok
- intent: drops
  metadata: {case: termination, asked: contract_type, topic: termination}
  examples: |
    - Akkor inkább megvárom a júniust, mégsem mondom fel.
- intent: drops
  metadata: {case: termination, asked: end_date}
  examples: |
    - Ez esetben maradjon a szerződés, amíg le nem jár.
    - ertem akkor meg maradok
    - ja igy akkor nem, maradok
    - jó, akkor maradok amíg le nem jár
- intent: drops
  metadata: {case: termination, asked: end_date, contract: fixed}
  examples: |
    - Akkor inkább kivárom a hűségidő végét.
- intent: drops
  metadata: {case: termination, asked: name}
  examples: |
    - akk kihuzom amig lejar, ne irj be semmit
    - akkor inkább kivárom a végét, maradok.
    - majd a fiam elintézi a hétvégén
    - Értem, akkor inkább kivárom a végét.
- intent: drops
  metadata: {case: termination, asked: name, contract: fixed}
  examples: |
    - Akkor inkább megvárom a hűség végét, most ne rögzítsen semmit.
    - akkor megvárom a hűség végét
    - ja akkor inkabb kihuzom a huseg vegeig
- intent: drops
  metadata: {contract: fixed, topic: termination}
  examples: |
    - akk kihuzom a huseg vegeig, nem lepek ki most
    - jó, akkor nem lépek ki, kihúzom a hűség végéig
- intent: drops
  metadata: {topic: billing_dispute}
  examples: |
    - a számlát nem vitatom
    - reklamáció nem kell
    - nem számlareklamációt akarok
    - a számlás ügyet ejtsük
    - Díjreklamációt nem nyújtunk be.
    - Félreértett, ez nem számlareklamáció
    - Nem számláról van szó.
    - Rosszul értette, ez nem számlareklamáció.
    - ki beszelt itt szamlarol, en nem
    - nem reklamalok semmit
    - nem szamla ugy, rosszul vetted
    - nincs bajom a szamlaval
    - Én nem a számlát kifogásolom, félreértett
    - Jaj nem, nem reklamálok én semmit!
    - Nem akarok reklamálni, hagyjuk.
    - Nem kívánok ismét reklamálni, csupán érdeklődtem.
    - Nem vitatok semmit, csak elköszöntem
    - Nem állt szándékomban vitatni semmit, ne folytassuk.
    - Nem újabb reklamációt akarok, azt már elutasították.
    - dehogy, nem akarok én reklamációt
    - nem kell szamlapanasz, torold
    - nem reklamálok én, csak megköszöntem
    - nem ér ennyit az egész, nem reklamálok
- intent: drops
  metadata: {topic: complaint}
  examples: |
    - panaszt nem teszek
    - nem panaszkodni akarok
    - ne csináljon ebből panaszt
    - Hivatalos panasszal nem kívánok élni.
    - a panaszos részt hagyjuk
    - en nem panaszt akartam, rosszul erted
    - ez nem panasz te ertetted rosszul
    - ez nem panasz, rosszul vette fel
    - Isten ments, semmiféle panaszt nem teszek!
    - Mégsem teszek panaszt, nem akarom, hogy azt a fiút kirúgják miattam.
    - Ne vegyen fel panaszt, nem ez volt a szándékom.
    - apósom nem akar panaszkodni, úgyhogy ejtsük
    - elállok a panasztól
    - meggondoltam magam, nem kell a panasz
    - mondtam h nem kell uj panasz
    - ne nyiss új panaszt, azon már túl vagyok
    - ne vegyel fel megegy panaszt
    - nem uj panaszt akarok
    - panasz mégsem kell
    - visszaszívom, nem kell panasz
- intent: drops
  metadata: {topic: fault_report}
  examples: |
    - hibát nem jelentek be
    - nem kell hibajegy
    - a hibabejelentést hagyja
    - szerelőt nem kérek
    - ne vegyen fel hibát
    - Félreért, én nem hibát jelentek be.
    - Félreértett, ez nem hibabejelentés, jelenleg minden működik.
    - Félreértett, nem javítást kérek, azt már elvégezték.
    - Ismétlem, nem hibáról van szó.
    - Nem hibát akarok bejelenteni.
    - Nem hibát jelentek, most megy a net.
    - Nem javítást kérek, másról van szó.
    - Nem, már működik, nem hibát jelentek.
    - Rosszul értette, nem műszaki hibáról van szó.
    - ez nem hibabejelentes te
    - félreértettél, ez nem hibabejelentés
    - mondom h nincs hiba
    - ne hibaként vedd fel, nem arról írtam
    - nem hiba
    - Elnézést a zavarásért, a kiszállásra nincs szükség.
    - Ne haragudjon, nem kell szerelő.
    - Nem kell szerelő, elnézést.
    - bocs, mégse kell szerelő
    - Így már fölösleges felvenni a hibát
- intent: drops
  metadata: {topic: package_change}
  examples: |
    - csomagot nem váltok
    - nem kell másik csomag
    - a csomagmódosítást hagyjuk ki
    - inkább marad a mostani csomag
- intent: drops
  metadata: {topic: reconnection_request}
  examples: |
    - nem kérem a visszakapcsolást
    - ne kapcsolják vissza
- intent: drops
  metadata: {topic: relocation_request}
  examples: |
    - áthelyezést nem kérek
    - nem akarom átvitetni az új lakásba
    - a költöztetést felejtse el
    - Milyen áthelyezés??
    - miféle költözés, ilyet nem mondtam
    - Ismétlem, az áthelyezésre mégsem tartok igényt.
    - ennyiért inkább nem kérem az áthelyezést
    - ötvenezerért nem költöztetem, tárgytalan
    - Nem kérem az áthelyezést
    - akkor nem kell az áthelyezés
    - ennyiért nem kérem az áthelyezést
- intent: drops
  metadata: {topic: suspension_request}
  examples: |
    - szüneteltetni nem akarok
    - a szünet nem kell
    - Szünetelést nem igénylünk.
    - ne szüneteltesse
    - hagyjuk a szüneteltetést
    - Nem kértem szüneteltetést.
    - Nem szüneteltetni akarok!
    - Nem szüneteltetés!
    - Szüneteltetésről szó sem volt, rosszul értette
    - en nem is irtam olyat h szuneteljen
    - ki beszélt itt szünetelésről, én nem ezt írtam
    - nem szunet kell felreertetted
    - A szüneteltetést akkor hagyjuk, úgyis lehet, hogy nem utazom.
    - Mondom hogy nem kérem a szüneteltetést.
    - Nem kértem szüneteltetést, csupán érdeklődtem.
    - Utánaszámoltam, így nincs értelme, nem kérem a szünetet.
    - akk nem szuneteltetek megse
    - akkor mégsem szüneteltetek
    - akkor nem szüneteltetek, marad minden a régiben
    - ennyiert nem allitom le, felejtsd el
    - ja igy mar nem kell a szuneteltetes
    - már írtam h nem akarok szüneteltetni, ne kérdezgess
    - nem kell megsem a szuneteltetes
- intent: drops
  metadata: {topic: termination}
  examples: |
    - nem akarok én felmondani
    - felmondásról szó sincs
    - a lemondást nem kérem
    - szerződést bontani eszem ágában sincs
    - Megszüntetést nem kezdeményezek.
    - ne felmondást írjon
    - felmondas nem kell
    - Ez nem lemondás, rosszul értette
    - Félreértett, ez nem felmondás.
    - Félreértett, én nem akarom megszüntetni a szerződést
    - Nem felmondás!
    - Nem felmondás.
    - Rossz ügyet vett fel, nem szerződésbontásról beszéltem.
    - Tévedés, én nem felmondást kértem.
    - de en nem mondom fel
    - félreértett, ez nem megszüntetés
    - ki beszelt itt felmondasrol, en nem
    - nem is felmondasrol beszeltem
    - Én nem felmondani akarok, Isten őrizz, rosszul értette.
    - én nem azt írtam, hogy fel akarja mondani
    - A családdal egyeztetve mégis megtartanám az előfizetést, mert az unokák használják.
    - De én nem akarom felmondani!!
    - Dehogy mondom fel, azt ne rögzítse!
    - Eszemben sincs megszüntetni!
    - Felmondást ne rögzítsen, pusztán a lehetőségeimet mérem fel.
    - Inkább mégse mondom le, maradjon minden a régiben.
    - Jaj kedvesem, felébredt a lányom és azt mondja ne mondjam le, mert ő is használja amikor itt van, és vesz nekem nagyobb képernyőt.
    - Meggondoltam magam, megtartom az előfizetést.
    - Mégse mondjuk fel, a feleségem nem engedi.
    - NEM akarok felmondani
    - Nem akarok felmondani, csak a feltételekre voltam kíváncsi.
    - Nem nem, nem mondok fel, csak kérdeztem!
    - a lemondast felejtsd el
    - a párom lebeszélt róla, kell neki a net, szóval mégse mondjuk le
    - de nem kérek felmondást, értsd már meg
    - dehogy akarok felmondani, csak érdekelt
    - dehogy mondok fel, csak a szabályt szerettem volna megérteni
    - ja a felmondast hagyjuk
    - ki mondta, hogy fel akarok mondani, csak érdeklődtem
    - mégse mondom fel
    - mégsem akarom felmondani
    - mégsem mondok fel, hagyjunk mindent így
    - mégsem mondok fel, sztornózd
    - mégsem szeretném felmondani maradok
    - ne bontsatok semmit, maradok
    - nem felmondast akarok beadni csak erdeklodok
    - nem lemondas ez csak kivancsi voltam
    - Így maradok nyárig, a felmondásból most nem lesz semmi.
- intent: drops
  metadata: {topic: transfer_request}
  examples: |
    - átírás nem kell
    - nem akarom másra íratni
    - Az átírástól eltekintek.
    - Ki beszélt itt átírásról??
    - Nem kérem az átírást
    - akkor nem kell az átírás
