# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: lacks
  examples: |
    - A csekkeket a menyem tartja magánál, így nem tudom megnézni.
    - A csekkeket a vejem fizeti, én ezt nem ismerem
    - A dosszié a lezárt irattárban van, nem férek hozzá
    - A néni most nem leli, csak később tudja megnézni.
    - A papír nélkül erre nem tudok felelni, az meg otthon van.
    - A papírjait nem találja.
    - A papírok a könyvelőnknél vannak, nálam nincs meg
    - A szerződés az irodában maradt, én pedig úton vagyok.
    - A szerződést a főbérlő tette el, nem férek hozzá.
    - A szerződést a főbérlő őrzi, én nem férek hozzá.
    - A szerződést a volt férjem vitte magával
    - A számlák a könyvelőnél vannak, nem férek hozzájuk.
    - A számlákat a menyem viszi el, nálam egy sincs.
    - AZT NEM TUDOM A PAPÍROKAT A FIAM ELVITTE MAGÁVAL
    - Ahhoz fel kellene mennem a padlásra, azt meg már nem bírom.
    - Arra már nem emlékszem, a csekket is kidobtam azóta
    - Attól tartok, begyújtottam vele a kályhába.
    - Az e-számlát nem tudom megnyitni, így az adatot sem látom.
    - Az elődöm nem hagyott erről feljegyzést
    - Az iratok a hagyatékból nem kerültek elő
    - Az unokám tudná, de ő Angliában dolgozik.
    - Azt mondja nem találja a papírjait, valahol a kredencben vannak.
    - Azt mondja nem tudja, majd holnap megkeresi.
    - Azt most nem keresem meg a sötétben, a mobilunk 06 20 555 0140
    - Azt most nem tudom megkeresni, remeg a kezem
    - Azt nem adom meg, mert a rendőr is mondta a klubban, hogy ne adjunk ki semmit.
    - Azt nem tudom, nála vannak a papírok
    - Azt Önöknek kellene tudniuk, nekem nincs meg.
    - Azt írtam, hogy nem tudom.
    - Csoportos beszedéssel megy, számlát nem is látok soha
    - Emlékezetből sajnos nem tudnám megmondani.
    - Ennek közlésére nincs felhatalmazásom
    - Ennél pontosabbat nem tudok mondani.
    - Erre a kérdésre nem tudok válaszolni.
    - Erre bizony nem emlékszem.
    - Erre nem tudok felelni
    - Erre sajnos nem tudok felelni
    - Erre sajnos nem tudok felelni.
    - Erre sajnos nem tudok mit felelni.
    - Erre így nem emlékszem.
    - Erről kizárólag a könyvelőnk tudna nyilatkozni
    - Erről nincs információm, az iratai még dobozokban vannak.
    - Erről nincs tudomásom, a hagyatékot még nem néztük át
    - Erről nincs tudomásom.
    - Ez az adat most nem áll rendelkezésemre.
    - Ez az adat nem áll rendelkezésemre
    - Ezeket mindig a megboldogult férjem tartotta számon, én sosem.
    - Ezt a férjem tudná megmondani, de nem akarom felkelteni.
    - Ezt a mezőt hagyjuk üresen, nincs róla információm.
    - Ezt a vejem kezeli, én nem ismerem a számot.
    - Ezt adatvédelmi okból nem írnám le egy csevegőben.
    - Ezt az adatot nem ismerem.
    - Ezt az előző ügyvezető tudná megmondani.
    - Ezt inkább kihagynám, ha nem gond.
    - Ezt most meg nem mondom.
    - Ezt nem kívánom közölni
    - Ezt sajnos nem tudnám megmondani.
    - Ezt Önök nyilvántartják, nem fogom külön bediktálni.
    - Ezzel sajnos nem szolgálhatok
    - Ezzel sajnos nem szolgálhatok.
    - Fejből sajnos nem tudom.
    - Feltúrtam az egész szekrényt, de nincs meg a papír.
    - Felírtam egy cédulára, csak azt nem tudom, a cédulát hová tettem.
    - Festéskor elkeveredett valahová a szerződés, azóta sem került elő.
    - Fogalmam sincs, a papírjait még nem találtuk meg.
    - Halvány sejtelmem sincs, melyik.
    - Hiába kérdezi újra, nincs meg nekem.
    - Hiába túrtam fel a fiókot, az ilyesmit a lányom szokta intézni.
    - Honnan tudnám, éppen ezért fordultam önökhöz.
    - Ilyet én soha nem kaptam maguktól.
    - Jaj, azt én nem tudom, aranyoskám.
    - Kérdeztem tőle, de nem kerül elő a szerződése.
    - Költözéskor elkeveredett az egész mappa, így nem tudom megadni.
    - Meg nem mondom én azt, ha agyonütnek sem.
    - Meg nem mondom, kedvesem.
    - Meg nem tudnám mondani
    - Mondom hogy nem találja a papírokat
    - Mondom hogy nem tudom most megkeresni
    - Mondtam már, hogy nincs meg, ezeket a menyem tartja számon
    - Most a kórházban fekszem, az iratok meg otthon maradtak.
    - Most nem találom, úgy remeg a kezem
    - Most nem tudom megkeresni, remeg a kezem.
    - Most nem tudom megkeresni, úgy remeg a kezem
    - Már megmondtam, most nem tudok utánanézni
    - Már mondtam, hogy nem találom.
    - NEM TALÁLOM A PAPIROKAT A FIAM INTÉZI A SZÁMLÁKAT
    - NEM TUDOM KEDVESEM.
    - NEM TUDOM KÉREM SZÉPEN
    - NINCS NÁLAM SEMMI IRAT A LÁNYOM ŐRZI
    - Na, erre nem tudok felelni
    - Ne haragudjon, de ezt inkább nem írnám le ide.
    - Ne haragudjon, ebben az állapotban képtelen vagyok előkeríteni.
    - Nem emlékszem rá, kérem
    - Nem szeretnék találgatni, nem tudom.
    - Nem találom a kukacot ezen a gépen.
    - Nem tudom megmondani, a számlák a menyemhez járnak.
    - Nem tudom, a szerződést a feleségem vitte magával.
    - Nincs nálam a számla, nem tudom
    - Nincs nálam, a munkahelyemről írok
    - Olyan apró betűvel van, hogy nagyítóval sem tudom kiolvasni.
    - Olyan ideges vagyok, hogy ezt most nem találom meg.
    - Papír számlát nem kapok, a levelezésembe meg most nem tudok belépni.
    - Ráömlött a kávé, és éppen az a része olvashatatlan.
    - Sajnos az iratai az ő lakásában vannak, nem férek hozzájuk
    - Sajnos kiment a fejemből.
    - Sajnos nem jegyeztem fel.
    - Sajnos nem őriztem meg a számlát, így nem tudom.
    - Ugyan honnan kellene nekem ezt tudnom?
    - a buszon ülök, nem hordok magammal számlát
    - a bácsi nem tudja hova tette a számlákat
    - a bátyám vitte el az összes iratot
    - a csekk apósomnál maradt úgyhogy passz
    - a csekket már kidobtam sajnos
    - a csomag nevét meg nem mondom
    - a foberlonel van minden papir
    - a fobernel van minden irat nem nalam
    - a főbérlő tudja, én nem
    - a havidíjat nem tudom, automatikusan vonják
    - a hozzájárulása nélkül ezt nem adnám ki
    - a nevemen kívül mást nem tudok mondani
    - a néni kórházban van, nem érem el, hogy megkérdezzem
    - a papírok a másik lakásban vannak
    - a papírok nála vannak vidéken, én meg Pesten
    - a szerzodes otthon van en meg suliban
    - a számlákat a fiam viszi el, nincs itthon egy se
    - a tulaj sose adta meg nekem
    - a volt feleségem vitte el az összes iratot
    - anyam intezi nincs meg
    - anyamnal vannak a papirok
    - anyu nem emlékszik rá
    - anyu nem veszi fel szoval nem tudom megmondani
    - apamnal van minden en nem tom
    - appban fizetek nincs szamlam
    - apu intézte mindig, tőle már nem tudjuk megkérdezni
    - apu már nem emlékszik rá
    - attól, hogy újra megkérdezi, még nem fogom tudni
    - az anyamnal van valahol egy mappaban
    - az exem intezte en nem tudom
    - az magánügy
    - az okát nem kívánom megindokolni
    - az osszes szamla a konyvelonel van
    - az összes papír a könyvelőnél van, nálam semmi
    - azt a papírt rég kidobtam
    - azt a számot én meg nem jegyeztem soha
    - azt apam tudja csak
    - azt csak a főbérlő tudja
    - azt inkabb nem irom le
    - azt inkább nem írnám le
    - azt most nem tudom megmondani
    - azt most nem túrom elő, elég lesz a telszám: 06205550141
    - azt nem adom ki
    - azt nem mondom meg
    - azt nem tom
    - azt nem tudja, a papirjai a fianal vannak Pesten
    - azt nem tudom
    - azt nem tudom a fiam intezi a szamlakat
    - azt nem tudom, a lanyom intezi a szamlakat
    - azt nem tudom, nem én vagyok az előfizető
    - azt ugorjuk át, nem tudom megmondani
    - buszon ulok, most nem tudom megnezni
    - chaten nem adok ki személyes adatot
    - csak a főbérlő tudja
    - dobozban van minden a költözés miatt, esélytelen előszedni
    - ehhez semmi közük
    - elfelejtettem
    - elmosódott a csekken, nem bírom kiolvasni
    - elmosódott, nem tudom kiolvasni
    - elveszett a szerződés a költözéskor úgyhogy nem tudom megnézni
    - elveszett a szerződés a költözésnél
    - erre nem tudok felelni
    - ertsd meg h nincs nalam
    - ezeket mindig a lányom intézi én nem tudom
    - ezt anyám intézte, én nem tudok róla semmit
    - ezt hagyjuk ki, nem tudom
    - ezt hagyjuk üresen, nem tudom
    - ezt ne tolem kerdezd, gozom sincs
    - ezt nektek kene tudni nem nekem
    - ezt nem szeretnem megadni
    - ezt passzolom, gozom sincs
    - ezt telefonba nem diktálom be
    - ezt ugorjuk at nincs meg
    - fejbol nem vagom
    - fejből nem megy
    - fejből nem tudom
    - feltúrtam az egész lakást, sehol sincs
    - feltúrtam mindent, sehol
    - fogalmam sincs
    - fogalmam sincs, a párom intézi a számlákat és már alszik
    - fogalmam sincs, csak a szomszédja vagyok
    - fogalmam sincs, ez a maguk dolga
    - gozom sincs
    - gozom sincs rola
    - gőzöm sincs
    - hiaba keresem, a hugom kezeli a papirokat
    - hiába keresem, nincs meg
    - honnan tudjam
    - honnan tudjam fejből
    - honnan tudjam, sose neztem
    - hát azt én meg nem mondom magának fogalmam sincs
    - hát ööö jó kérdés gőzöm sincs
    - idk
    - jaj azt nem tudom kedveském a papírok a lányomnál vannak
    - jo kerdes nem tom
    - jo kerdes, gozom sincs
    - jo kerdes, lovesem sincs
    - jó kérdés, nem jut eszembe
    - jó kérdés, nem tudom
    - keresd ki a rendszerből, én nem írom le
    - keressék ki maguk, nekem nincs meg
    - kerestem de nincs sehol
    - kerestem mindenhol de nem találom azt a papírt
    - ki tudja mar, honapokkal ezelott volt
    - kidobta az összes számlát
    - kidobtam a szamlat
    - kidobtam már a csekket
    - kitoroltem azt a mailt amiben volt
    - koltozesnel elkeveredett
    - kérdeztem tőle, de nem emlékszik, reggel előkeríti
    - kérdeztem, de csak a vállát vonogatja
    - költözéskor elkeveredett
    - lovesem sincs rola
    - mar mondtam h fogalmam sincs
    - mit tudom en, sose neztem
    - mit tudom én
    - mondom h nincs meg
    - mondom, hogy nem tudom
    - mondtam már, hogy nincs meg
    - most nem bírok papírok után kutatni, túl ideges vagyok
    - most nem bírok papírokat túrni
    - most nem tudom megkeresni, kint állok az utcán
    - most nem tudom megnezni
    - most nem vagyok olyan állapotban hogy előkeressem
    - munkahelyen vagyok, a papírok otthon vannak
    - munkahelyen vagyok, itt nincs meg
    - mégsem találom
    - na azt pont nem vagom
    - nem adom meg
    - nem azt mondtam, hogy nem akarom, hanem hogy nincs meg
    - nem emlekszem ra
    - nem emlekszem ra na
    - nem emlékszem
    - nem emlékszem már rá kérem
    - nem emlékszem már rá régen volt az
    - nem ferek hozza az e-szamlahoz
    - nem irtam fel
    - nem kaptam soha szerződést
    - nem latszik rajta elazott a csekk
    - nem látom elolvasni olyan apró betűvel van
    - nem olvasható, elmosódott a szám
    - nem talalom
    - nem talalom mondom, a fiam intezi az ilyet
    - nem talalom sehol
    - nem találjuk sehol
    - nem találom
    - nem találom a számlát, valamelyik régi postafiókba küldik
    - nem találom és nem is keresem tovább
    - nem tom, mar kidobtam
    - nem tudja elolvasni, annyira elmosódott
    - nem tudok belepni h megnezzem
    - nem tudok belépni a fiókomba így nem látom a számot
    - nem tudom
    - nem tudom a lanyomnal vannak a papirok
    - nem tudom fejbol
    - nem tudom fejből
    - nem tudom, kint állok az utcán
    - nem tudom.
    - nem vagom a szamot, apa fizeti a netet
    - nem vagom, a lakotarsam kapja a szamlat
    - nemtom
    - nemtom a fobernel van minden
    - nemtom nala vannak a papirok
    - nemtudom fejbol
    - netbankbol utalok, papirom nincs rola
    - nincs meg a papir, ment a kukaba
    - nincs meg a szamla, e-mailben jon valahova.
    - nincs meg a szerződés sehol, ezeket a párom kezeli
    - nincs meg koliban vagyok most
    - nincs nalam a szamla
    - nincs nálam egy számla se
    - nincs nálam, apu tartja a számlákat
    - nincs nálam, értse már meg
    - nt
    - olvashatatlan, elázott
    - passz
    - passz, a papírok a feleségemnél vannak, ő meg dolgozik
    - passz, bérlőként nem látom a szerződést
    - passz, emailben lenne de azt most nem érem el
    - passz, ezt a kolléganőm kezeli
    - sajnos kidobtam a csekket
    - szemüveg nélkül nem látom, az meg eltört
    - számla nincs kéznél
    - vegigneztem mindent de nincs meg
    - végignéztük a kredencet, nincs meg a szerződés
    - Átnéztem az iratokat, de nem találom.
    - értsd már meg h nincs kéznél
    - értsd már meg, nincs meg neki a szám
    - ötletem sincs
    - ööö nincs nálam a számla a munkahelyemen vagyok
    - ő se tudja, én se
- intent: lacks
  metadata: {case: ask_ticket_status, asked: ticket_number, field: ticket_number}
  examples: |
    - nem mondtak számot
    - nem kaptam számot
    - nem adtak hozzá számot
    - nem írtam fel a számát
    - telefonon jelentettem be, számot nem mondtak
- intent: lacks
  metadata: {case: ask_ticket_status, asked: ticket_number, field: ticket_number, flags: [earlier]}
  examples: |
    - A korábbi bejelentés számát nem őriztem meg.
    - a régi jegyszámot nem írtam fel
- intent: lacks
  metadata: {case: billing_dispute, asked: address}
  examples: |
    - azt látják a rendszerben
    - most költöztünk, még nem tudom fejből
- intent: lacks
  metadata: {case: billing_dispute, asked: address, field: address}
  examples: |
    - a pontos címet nem tudom, a falu szélén van
    - utcanevet nem tudok
    - lakcímet nem adok meg chaten
- intent: lacks
  metadata: {case: billing_dispute, asked: amount}
  examples: |
    - nem számoltam ki
    - sokat, de hogy mennyit, nem tudom
    - amennyi jár, én nem tudom kiszámolni
    - ezt kéne maguknak megmondani
- intent: lacks
  metadata: {case: billing_dispute, asked: amount, field: amount}
  examples: |
    - az összeget számolják ki maguk
    - nem tudom hány forint
    - pontos összeget nem tudok mondani
    - A pontos összeget csak a kivonatból tudnám, az pedig nincs meg.
    - Az összegre már nem emlékszem, csak arra, hogy sok volt.
    - a pontos összeget nem mondta
    - a pontos összeget nem tudom megmondani
    - az összeget fejből nem vágom
    - az összeget nem tudom pontosan
    - nem jegyeztem meg az összeget, bocsánat, hogy élek
    - osszegre nem emlekszem sry
- intent: lacks
  metadata: {case: billing_dispute, asked: contact}
  examples: |
    - nincs egyik sem
    - olyanom nincs kedves
- intent: lacks
  metadata: {case: billing_dispute, asked: contact, field: contact, flags: [by_post]}
  examples: |
    - nincs ilyen elérhetőségem csak a postaláda
- intent: lacks
  metadata: {case: billing_dispute, asked: contact, flags: [by_post]}
  examples: |
    - semelyiken, levélben kérem
- intent: lacks
  metadata: {case: billing_dispute, asked: customer_id}
  examples: |
    - a kocsiban maradt
    - valami négyessel kezdődik, többre nem emlékszem
    - Hát ezzel most megfogott.
    - Na, ezzel most megfogott.
    - Ott van maguknál a gépben.
    - ezt a feleségem intézte mindig
    - menjunk nelkule
    - nala van a papir
    - nem írja sehol
    - nincs meg
    - nincs nalam
    - otthon maradt
    - sehol nem látok ilyen számot
- intent: lacks
  metadata: {case: billing_dispute, asked: customer_id, field: customer_id}
  examples: |
    - azonositom nincs keznel
- intent: lacks
  metadata: {case: billing_dispute, asked: due_date}
  examples: |
    - nem találom rajta
    - le van tépve az a része
    - valamikor mostanában, nem tudom
- intent: lacks
  metadata: {case: billing_dispute, asked: due_date, field: due_date}
  examples: |
    - nincs rajta határidő
    - az esedékességet nem látom
    - hogy meddig kell fizetni, nem tudom
    - Az esedékességet nem tudom megmondani.
    - Nem emlékszem a pontos dátumra.
    - a hatarido nincs meg sajnos
    - datumot nem tudok
    - határidőt nem tudok
    - nem látok rajta határidőt
    - nemtom a dátumot
    - ötletem sincs a dátumra
- intent: lacks
  metadata: {case: billing_dispute, asked: due_date, field: due_date, flags: [paid]}
  examples: |
    - 5-én elutaltam, de hogy meddig kellett volna azt nem tudom
    - A csekket már feladtam, a határidőt nem jegyeztem meg.
    - A határidőt nem tudom megmondani, a csekket már feladtam.
    - A múlt héten feladtam, a határidőre már nem emlékszem.
    - Azt a csekket tavasszal feladtam, a dátumát már nem tudom megmondani.
    - Azt már befizettem december 10-én, nem tudom mi volt a határidő
    - Rendezve van a számla, de a határidejére nem emlékszem.
    - a csekket feladtam es kidobtam, ugyhogy nincs meg a datum
    - mar nincs meg a datum, kidobtam miutan befizettem
    - már befizettem, a határidőt nem tudom
    - rég kifizettem és kidobtam, nem emlékszem a dátumra
- intent: lacks
  metadata: {case: billing_dispute, asked: due_date, flags: [paid]}
  examples: |
    - már kifizettem, nem néztem
    - mindegy, úgyis levonták már, nem tudom
    - az már el van utalva, nem emlékszem
    - csoportossal lement, fogalmam sincs
    - Arra nem emlékszem, a csekket rég feladtam
    - Azt már befizettem még novemberben, nem tudom mi volt rajta.
    - Azt már nem tudom, rég befizettem
    - Azt nem tudom fejből, nála van a számla, de már befizette.
    - Nem tudom már, rég befizettem.
    - azt már nem tudom, be van fizetve régen
    - azt nem tudom, már befizettem
    - ki emlekszik mar ra, honapokkal ezelott utaltam
    - nem emlékszem, rég elutaltam
- intent: lacks
  metadata: {case: billing_dispute, asked: invoice}
  examples: |
    - valamelyik, nem tudom
    - kidobtam már
    - csak a banki értesítőt láttam, többet nem tudok
    - nincs előttem
- intent: lacks
  metadata: {case: billing_dispute, asked: invoice, field: invoice}
  examples: |
    - a sorszámát nem tudom
    - nem tudom melyik havi számla volt
    - számlaszám nincs meg, csak a levonást látom
    - A számla sorszáma olvashatatlan.
    - Sajnálatos módon a számla sorszámát nem ismerjük
    - a számla sorszáma le van szakadva
    - nem tudnám megmondani, melyik havi
    - nincs meg a számlaszám, harmadszor mondom
- intent: lacks
  metadata: {case: billing_dispute, asked: name, field: name}
  examples: |
    - az előfizető nevét nem ismerem, albérlő vagyok
    - név nélkül szeretném
- intent: lacks
  metadata: {case: complaint, asked: contact}
  examples: |
    - sehol
    - inkább nem
- intent: lacks
  metadata: {case: complaint, asked: contact, field: contact}
  examples: |
    - elérhetőséget nem hagynék
- intent: lacks
  metadata: {case: complaint, asked: contact, field: contact, flags: [by_post]}
  examples: |
    - nincs telefonom, írjanak levelet
    - emailem nincs, postán kérem
    - számot nem adok, papíron válaszoljanak
- intent: lacks
  metadata: {case: complaint, asked: contact, flags: [by_post]}
  examples: |
    - egyiken sem, postán
- intent: lacks
  metadata: {case: complaint, asked: customer_id}
  examples: |
    - előfizető vagyok én, de fejből nem tudom
    - az nincs
    - anélkül nem megy? mert nincs meg
- intent: lacks
  metadata: {case: complaint, asked: customer_id, flags: [stranger]}
  examples: |
    - nincs azonosítóm, mert nem vagyok ügyfél
    - honnan lenne, sose volt nálatok szerződésem
    - nem vagyok ugyfel ugyhogy ilyenem nincs
    - NINCS SZÁMOM NEM MAGUKNÁL VAGYOK
    - Előfizetés híján azonosítóm sincs.
- intent: lacks
  metadata: {case: complaint, asked: name}
  examples: |
    - maradjunk névtelenek
    - vagy apué vagy anyué, nem tudom
    - inkább nem mutatkoznék be
- intent: lacks
  metadata: {case: complaint, asked: name, field: name}
  examples: |
    - a nevemet nem adom meg
- intent: lacks
  metadata: {case: estimate, asked: none}
  examples: |
    - nem emlékszem, hogy szóltunk-e
    - Azt nem tudom, hogy a férjem bejelentette-e.
    - fogalmam sincs lett-e róla bejelentés
- intent: lacks
  metadata: {case: fault_report, asked: address}
  examples: |
    - csak odatalálok, leírni nem tudom
- intent: lacks
  metadata: {case: fault_report, asked: address, field: address}
  examples: |
    - a házszám nem jut eszembe
- intent: lacks
  metadata: {case: fault_report, asked: contact}
  examples: |
    - semmilyenen
    - nem szeretném megadni
    - nem tudom kívülről
- intent: lacks
  metadata: {case: fault_report, asked: contact, field: contact}
  examples: |
    - számot nem adok, majd én jelentkezem
- intent: lacks
  metadata: {case: fault_report, asked: contact, field: contact, severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - A vonalason nem érnek el, hiszen éppen az néma
    - emailt hiába írtok, net nélkül nem látom
- intent: lacks
  metadata: {case: fault_report, asked: contact, field: contact, topic: fault_report, flags: [fault]}
  examples: |
    - Hát a telefonon nem tudnak mert az a rossz.
- intent: lacks
  metadata: {case: fault_report, asked: customer_id}
  examples: |
    - ügyfél vagyok, csak a papírokat nem találom
    - nincs nálam most semmi irat
    - A számomat most nem tudom megkeresni, remeg a kezem
    - Hát ezt öntől kérdezem.
    - Ilyen idegesen nem találom meg azt a számot.
    - Olyan számot nem látok a papíron.
    - a felesegem intezi, en nem tudom
    - nala vannak a papirok
    - nem kaptam ilyet
    - nincs ilyenem
    - nincs meg a csekk szelvenye sehol
    - sajnos ilyen számot nem találok
    - sose kaptam ilyen szamot
    - ugorjuk át ezt
- intent: lacks
  metadata: {case: fault_report, asked: customer_id, field: customer_id}
  examples: |
    - Az ügyfélkódot nem lelem.
- intent: lacks
  metadata: {case: fault_report, asked: customer_id, flags: [stranger]}
  examples: |
    - Ügyfélszámot nem tudok adni, nem önöknél fizetek elő.
    - Nekem olyan nincs, én csak arra sétáltam, nem vagyok előfizető.
    - Nem rendelkezem azonosítóval, mivel nem állok szerződésben önökkel.
    - azt nem tudok mondani, más cégtől van a netem
    - kívülálló vagyok, nincs ügyfélkódom
    - nincs, nem vagyok ügyfél
    - nekem olyan nincs, csak erre jártam, nem maguknál fizetek elő
    - más szolgáltatónál vagyok, így nincs
    - Nem vagyok az Önök előfizetője, ezért nem tudok ilyet adni.
    - járókelő vagyok, honnan lenne
- intent: lacks
  metadata: {case: fault_report, asked: customer_id, severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - Internet nélkül nem tudom megnézni, papíron pedig nincs meg
    - e-mailben lenne, csak hát ugye nincs netem, hogy megnézzem
    - fogalmam sincs, az online számlán van de ugye nincs net
    - net nélkül nem érem el az e-számlát
- intent: lacks
  metadata: {case: fault_report, asked: description}
  examples: |
    - Nem tudom, mióta, nem voltunk bent.
    - nem tudom, mióta, nem voltam itthon
- intent: lacks
  metadata: {case: fault_report, asked: name, field: name}
  examples: |
    - nem tudom kinek a nevére szól
- intent: lacks
  metadata: {case: fault_report, asked: service, field: service}
  examples: |
    - nem tudom, melyik szolgáltatás, anyu nem mondta
    - hogy a net vagy a tévé, azt nem tudom
- intent: lacks
  metadata: {case: fault_report, asked: severity}
  examples: |
    - nem tudom, nem vagyok ott
    - ezt innen nem tudom megállapítani
    - anyu csak annyit mondott, hogy baj van vele
    - nem értek én hozzá, hogy melyik
- intent: lacks
  metadata: {case: relocation_request, asked: new_address, field: new_address}
  examples: |
    - Az új házszámot még nem tudjuk, most osztja ki a hivatal.
    - Az új lakás házszámát még nem ismerem.
    - az új címet még nem tudjuk
    - még nincs meg az új cím
- intent: lacks
  metadata: {case: suspension_request, asked: contact}
  examples: |
    - nem kell értesíteni, nem adok semmit
- intent: lacks
  metadata: {case: suspension_request, asked: contact, field: contact}
  examples: |
    - se telefonom, se emailem
- intent: lacks
  metadata: {case: suspension_request, asked: customer_id}
  examples: |
    - nincs kéznél
    - kihagyom
    - tovább, nincs
    - név alapján keressenek ki
    - ilyenem nincsen
- intent: lacks
  metadata: {case: suspension_request, asked: customer_id, field: customer_id}
  examples: |
    - ügyfélszám passz
- intent: lacks
  metadata: {case: suspension_request, asked: months}
  examples: |
    - amíg fel nem épülök, ki tudja meddig
    - az a munkától függ
    - bizonytalan
    - ahogy alakul, nem tudom
    - azt az orvos se tudja
    - még nem tudom meddig leszünk kint
    - fogalmam sincs, az orvosokon múlik
    - Ezt egyelőre nem tudom megmondani.
    - passz
    - attól függ, mikor végeznek a kőművesek
    - hát azt a jóisten tudja
    - nincs meg a visszaút
    - ötletem sincs
    - ezt meg nem latom elore
- intent: lacks
  metadata: {case: suspension_request, asked: months, field: months}
  examples: |
    - hogy hány hónap, az még nyitott
    - az időtartamot nem tudom előre
    - a hosszát nem tudom megmondani
    - a hónapok számát még nem tudom
    - Az időtartam egyelőre nem ismert.
    - hogy hány hónap, azt nem tudnám megmondani
    - Még nem tudom, hány hónap lesz.
    - hogy hány hónap, azt még magam se tudom
    - meg nem tudom hany honap lesz
    - nem tudom még pontosan hány hónap lesz
- intent: lacks
  metadata: {case: suspension_request, asked: start_date}
  examples: |
    - attól függ, mikor hívnak be
    - még nincs meg a repjegy
    - még nincs meg a repjegy, nem tudom
    - nem dőlt még el
    - azt a lányom tudja
    - majd a kórház szól, addig nem tudom
    - gőzöm sincs
    - hát ezt most nem tudom megmondani
    - nincs meg pontos nap
- intent: lacks
  metadata: {case: suspension_request, asked: start_date, field: start_date}
  examples: |
    - a kezdőnap még bizonytalan
    - hogy mikortól, azt még nem tudjuk
    - A kezdőnapot még nem ismerem.
    - hogy mikortól, azt nem tudom
    - a kezdés dátuma még nincs meg
    - Pontos napot nem tudok mondani, az orvostól függ.
    - a dátumot még ő maga sem tudja
    - meg nem tudom melyik naptol
    - még nincs meg, mikor indulunk
- intent: lacks
  metadata: {case: termination, asked: contact}
  examples: |
    - egyiken se
- intent: lacks
  metadata: {case: termination, asked: contact, field: contact, flags: [by_post]}
  examples: |
    - Sem mobilom, sem számítógépem, tessék levelet küldeni.
- intent: lacks
  metadata: {case: termination, asked: contact, flags: [by_post]}
  examples: |
    - olyanom nincs, hozza a postás
- intent: lacks
  metadata: {case: termination, asked: contract_type}
  examples: |
    - jó kérdés
    - ezt én is szeretném tudni
    - valamelyik a kettő közül
    - bármelyik lehet
    - azt a gépük jobban tudja
    - hú, azt nem vágom
    - régen volt, ki emlékszik
    - az uram írta alá, nem én
    - sose olvastam el
    - nem vagyok biztos egyikben sem
    - örököltem az egészet, semmit nem tudok róla
    - meg kéne néznem de nincs meg a papír
    - Erről nincs adatom.
    - tippelni tudnék csak
    - nem mondták meg amikor kötöttem
    - NEM TUDOM MELYIK
    - aláírtam amit elém tettek, ennyit tudok
    - őszintén, lövésem sincs
    - hát azt én honnan tudjam aranyom
    - írja hogy ismeretlen
    - A lejárat napja nem derül ki a példányomból.
    - A lejárat napjáról nincs információnk
    - Arra már nem emlékszem, talán 2019-ben szerződtünk
    - Azt én már nem tudom, 2011-ben kötöttem, azóta nem írtam alá semmit.
    - Ezt sajnos nem tudom megmondani, ősidők óta megvan nekik.
    - Fogalmam sincs, apu intézte, legalább tíz éve megvan neki.
    - Fogalmam sincs, apu vagy tíz éve kötötte, a papírokat még nem találtuk meg.
    - Fogalmam sincs, vagy tizenöt éve megvolt neki
    - Fogalmam sincs, vagy tizenöt éve megvolt neki, a papírokat még nem találtam meg.
    - Fogalmam sincs, vagy tíz éve megvolt neki.
    - Hogy mikor jár le, arról halvány sejtelmem sincs.
    - Nem tudom, 2019 óta megvan, azóta nem írtam alá semmit
    - gőzöm sincs, ezer éve írtam alá
    - gőzöm sincs, ezt mindig anyu kezelte, nagyon régi
    - halvány gőzöm sincs, mikor jár le
    - ki emlékszik már arra tíz év után
    - nem tudom, 2019-ben kötöttem egy évre, azóta nem írtam alá semmit
    - nem tudom, nagyon régi szerződés és nincs meg sehol
    - nem tudom, vagy 5 éve kötöttem
    - otletem sincs mikor jar le
    - passz, még valamikor régen kötötte
    - passz, vagy hat éve kötöttem és azóta nem nyúltam hozzá
    - nézze meg a munkatársuk
    - azt a kollégája biztos látja
    - nézzék meg a rendszerben
    - ezt az ügyintézőjük jobban tudja
- intent: lacks
  metadata: {case: termination, asked: contract_type, field: contract_type}
  examples: |
    - nem tudom, hűséges-e
    - hogy van-e hűség, azt maguk látják
    - A szerződés típusát nem ismerem.
    - fogalmam sincs melyik fajta szerződés
    - lehet hogy határozott, lehet hogy nem
    - hűségről semmit nem tudok
    - nem rémlik, írtam-e alá hűséget
    - vagy lejárt a hűség vagy nem, passz
    - nem derül ki a papírból hogy határozott-e
    - nemtom van e meg huseg
    - Hogy határozatlan-e, arra nem mernék megesküdni.
    - a szerződés fajtáját a fiam tudná
    - telefonon hosszabbítottak valamit, de hogy hűség volt-e, nem tudom
    - nézzék meg maguk, milyen a szerződésem
    - Ezt sajnos nem tudom, legalább tíz éve megvolt neki, hűségről nem tudok.
    - Fogalmam sincs, lelkem, milyen szerződés az, csak aláírtam.
    - Nem emlékszem, határozott időre írtam-e alá
    - Nem emlékszem, milyen fajta, még 2017-ben írtam alá.
    - Nem ismerem a szerződését, még az uram kötötte valamikor.
    - Nem tudom, van-e még hűségem.
    - Nem vagyok biztos benne, hogy határozott vagy határozatlan.
    - fogalmam sincs h lejart e mar a huseg
    - határozott vagy sem, passz
    - hogy határozott-e, arról nincs tudomásom
    - hát hogy határozott vagy nem azt passzolom
    - lovesem sincs h hatarozott e
    - nem emlékszem, milyen szerződést írtam alá
    - nem tudom milyen szerződés, anyám intézte még régen
    - nem tudom, határozott-e, nem vagyok jogász
    - nem vagyok benne biztos, hogy határozott-e
- intent: lacks
  metadata: {case: termination, asked: customer_id}
  examples: |
    - hát az most nincs
    - skip
    - sose tudtam
    - azt a könyvelő kezeli
    - Nélküle kérném.
- intent: lacks
  metadata: {case: termination, asked: end_date}
  examples: |
    - nem tudok napot mondani
    - ezt még nem beszéltük meg otthon
    - lövésem sincs
    - Az adásvételtől függ, még nem tudom.
    - nemtom
    - hát azt én honnan tudjam
    - nincs elkepzelesem
- intent: lacks
  metadata: {case: termination, asked: end_date, field: end_date}
  examples: |
    - az utolsó napot még nem tudom
    - a megszűnés dátumát nem tudom megmondani
    - A megszűnés napját még nem tudom megjelölni.
    - hogy mikorra szűnjön meg, az még nincs meg
    - a végdátumot nem tudom
    - a pontos dátumot ne tőlem várja
- intent: lacks
  metadata: {field: address}
  examples: |
    - a házszámot nem tudom, csak odatalálok
    - az irányítószám nem jut eszembe
    - az irányítószámot nem tudom
    - egy robotnak nem írom le a címem
    - semmi kozod a cimemhez
- intent: lacks
  metadata: {field: contact}
  examples: |
    - A fiam a lelkemre kötötte, hogy telefonszámot senkinek, úgyhogy azt nem mondom meg.
    - A magánszámomat nem adom ki.
    - A saját számomat nem tudom fejből, hiszen magamat sosem hívom.
    - E-mail-címe édesanyámnak nincs.
    - Elektronikus levélcímmel nem rendelkezem.
    - Elektronikus postafiókkal nem rendelkezem
    - Imélem nincs.
    - Maroktelefonom nincsen, sose volt.
    - Másik elérhetőséget nem tudok adni, nincs már senkim.
    - Nincs nekem olyan ímélem, nyolcvannégy éves vagyok.
    - Olyan elektromos levelezésem nekem sose volt.
    - Telefonszámot nem kívánok megadni.
    - Villanypostám nincsen.
    - Villámlevelem nincs.
    - Volt valami levelezőcímem, de rég elfelejtettem.
    - a saját elérhetőségemet inkább nem adnám meg
    - a saját számomat nem tudom kívülről
    - a telefonszámomat inkább nem adnám meg
    - e-mail címem sose volt
    - emailem nincs
    - mailcímet nem tudok adni, nem használok
    - mailt inkabb nem irnek
    - mobilja nincsen
    - más elérhetőséget nem tudok adni, törődjön bele
    - nekem olyan ímélem nincsen
    - nem adom meg a szamom
    - nem akarja megadni a számát
    - nincs e-mail címem
    - nincs e-mailem
    - nincs e-mailem, és nem is lesz
    - nincs mobilom
    - nincs nekem olyan ímélem
    - nincs neki e-mailje, nyolcvanhat éves
    - semmi közük a telefonszámomhoz
    - telefonszamot nem adok
    - telefonszámot nem szeretnék megadni
    - uj a szamom meg nem tudom
- intent: lacks
  metadata: {field: customer_id}
  examples: |
    - Az azonosítóját nem tudom.
    - Az azonosítót nem ismerem, a papírok a férjemnél vannak
    - Az azonosítóért nem megyek fel a padlásra ilyenkor
    - Az imént is jeleztem, hogy az ügyfélszámát nem ismeri.
    - Az ügyfélszámot nem tudom, a lányom intézi a számlákat.
    - Az ő azonosítóját sajnos nem ismerem.
    - Azonosítót tudtommal sosem kaptunk.
    - Bérlő vagyok, a tulajdonos azonosítóját nem ismerem.
    - Haladjunk tovább azonosító nélkül, kérem.
    - Hatjegyű számot én ezen sehol nem látok.
    - Hiába töröm a fejem, nem jut eszembe az az azonosító.
    - Minta János, de az azonosítóját nem találjuk sehol
    - Mondom, hogy nem tudja az azonosítót.
    - a mama kodja nincs meg nekem
    - az azonosítóját nem tudom
    - az ügyfélszámáról gőzöm sincs
    - azonositot nem tudom
    - azonosító nincs
    - azonosítót sajnos nem tudok mondani hozzá
    - csak a nevet tudom, az ügyfélszámot nem
    - fogalmam sincs, mi az azonosítóm
    - gozom nincs mi az azonosito
    - izé azonosítót én soha nem kaptam
    - nem tudom az ugyfelazonositomat
    - nincs nálam az ügyfélszám
    - sajnos nem tetováltattam magamra az ügyfélszámot
    - sose kaptam semmilyen azonosítót
    - Édesapám ügyfélszámát nem ismerem.
- intent: lacks
  metadata: {field: name}
  examples: |
    - azt se tudom, kinek a nevén van
    - csak a keresztnevét tudom a bácsinak
