# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_exit_cost
  examples: |
    - A fennmaradó havidíjakat követelik, vagy csak a kedvezményt?
    - Arányosan csökken a visszafizetendő összeg az eltelt idővel?
    - Jól számolom, hogy egy év havi ezerforintos kedvezménye után tizenkétezret kérnek vissza?
    - Milyen anyagi következménye van, ha most szolgáltatót váltunk?
    - Vissza kell téríteni az igénybe vett kedvezményeket?
    - Vissza kell térítenünk az igénybe vett kedvezményeket?
    - Visszakérik a kedvezményt, amit az aláíráskor kaptam?
    - a kedvezmenyt kell visszafizetni?
    - a kedvezményeket vissza kell fizetni
    - a maradék havidíjakat egyben behajtják rajta?
    - az ajandek honapokat is ram verik ha megyek
    - az összes eddigi kedvezményt vissza kell adni?
    - azt szeretnem tudni mibe faj a szolgaltatovaltas
    - csak a kedvezményt kérik vissza, vagy van külön bánatpénz is?
    - es a kedvezmenybol az egeszet vissza kell fizetni vagy csak ami eddig volt?
    - havi 2000 ft kedvezmenyt kaptam 15 honapig, az akkor 30 ezer?
    - kedvezményt visszakérik?
    - mennyit bukok?
    - milyen kedvezményeket kérnek vissza
    - van büntetés?
    - vissza kell fizetni a kedvezmenyeket
    - vissza kell fizetni a kedvezményeket?
    - visszakérik az összes kedvezményt?
    - és mennyit kell visszafizetnem a kedvezményből?
- intent: ask_exit_cost
  metadata: {contract: fixed, ground: death, polar: same, topic: termination}
  examples: |
    - Apám meghalt, ha felmondjuk, a futó hűsége hátralévő hónapjait ki kell fizetnünk?
- intent: ask_exit_cost
  metadata: {contract: fixed, ground: death, topic: termination}
  examples: |
    - anyu meghalt es meg husegben volt, mennyi a lemondas
- intent: ask_exit_cost
  metadata: {contract: fixed, ground: poor_start, polar: same, topic: termination}
  examples: |
    - az első napokban rossz volt, ha felmondom, a hűségem hónapjait ki kell fizetni?
- intent: ask_exit_cost
  metadata: {contract: fixed, ground: relocation_refused, polar: same, topic: termination}
  examples: |
    - elutasítottátok az áthelyezést, felmondásnál a hűségem maradékát így is ki kell fizetni?
- intent: ask_exit_cost
  metadata: {contract: fixed, ground: relocation_refused, topic: termination}
  examples: |
    - az uj cimre nem tudjatok atvinni, mennyi igy a husegbontas
- intent: ask_exit_cost
  metadata: {contract: fixed, ground: term_end, topic: termination}
  examples: |
    - Mennyit kell fizetnem, ha pont a hűség lejártával mondok fel?
    - mibe kerül ha a hűség utolsó napjára mondom fel
    - Mennyit kell fizetnem, ha pont a hűség lejártának napjával mondok fel?
    - ha a husegem utolso napjara mondom fel az kerul vmibe?
    - A határozott idő végével szüntetném meg, annak van költsége?
    - Kérnek vissza kedvezményt, ha kivárom a két év végét, és azzal a nappal lépek ki?
    - MENNYI A FELMONDÁS HA A HŰSÉG LEJÁRATÁRA KÉREM
    - lejáratkor mennék el, akkor mit számláznak
- intent: ask_exit_cost
  metadata: {contract: fixed, ground: terms_change, polar: same, topic: termination}
  examples: |
    - árat emeltetek, ha ezért felmondok a hűség alatt, ki kell fizetnem a maradék hónapokat?
- intent: ask_exit_cost
  metadata: {contract: fixed, ground: terms_change, topic: termination}
  examples: |
    - a dragulas miatt lepnek ki a husegbol, mibe faj?
    - Hűséges vagyok, de megemelték a havidíjat, mit kérnek, ha elmegyek?
- intent: ask_exit_cost
  metadata: {contract: fixed, ground: unrepaired_fault, polar: same, topic: termination}
  examples: |
    - folyton visszajön a hiba, ha felmondok, a hűségem maradékát akkor is fizetem?
- intent: ask_exit_cost
  metadata: {contract: fixed, ground: unrepaired_fault, topic: termination, flags: [fault]}
  examples: |
    - Egy hónapja nem javítják a hibát, mekkora kötbért kérnek, ha kilépek a hűségből?
- intent: ask_exit_cost
  metadata: {contract: fixed, polar: negated}
  examples: |
    - ugye nem veritek ram a husegbol maradt havidijakat
- intent: ask_exit_cost
  metadata: {contract: fixed, polar: opposite}
  examples: |
    - Mentesülök a hűségből hátralévő hónapok díja alól?
- intent: ask_exit_cost
  metadata: {contract: fixed, polar: same}
  examples: |
    - meg 5 honap van hatra azt ki kell csengetnem
    - még nyolc hónap van hátra, azt is kiszámlázzák
- intent: ask_exit_cost
  metadata: {contract: fixed, polar: same, topic: termination}
  examples: |
    - Ha hűség alatt felmondok, a maradék hónapokat is kiszámlázzák?
    - ha kilépek a futó hűségből tartozás lesz a hátralévő havidíjakból
- intent: ask_exit_cost
  metadata: {contract: fixed, topic: termination}
  examples: |
    - Döntésem előtt ismerni szeretném, mekkora összeggel jár a hűségidő alatti felmondás.
    - A hűség megszegéséért mennyivel tartoznék Önöknek?
    - Azt kérdezném, ha én ezt most idő előtt felmondanám, kell-e büntetést fizetnem?
    - Azt szeretném tudni, mennyit bukok az idő előtti lemondáson.
    - Csak érdeklődöm: ha a 2 éves hűség lejárta előtt kilépek, mennyit kell fizetnem?
    - Egyelőre csak tájékozódom, mennyit követelnének tőle, ha a két év letelte előtt felbontaná?
    - Erre nem gondoltam, a határozott szerződés felbontása pénzbe kerül?
    - Ha csak a tévét mondom le, akkor is van hűségkötbér?
    - Ha most felmondok de még van 7 hónap hűségem akkor mennyit kell fizetnem?
    - Ha most kilépek a 2 éves hűségből, amiből még 7 hónap van, mennyit kell fizetnem?
    - Ha még van 8 hónap a hűségemből és kilépek, mennyit kell fizetnem?
    - Ha még van fél év a hűségidőmből, mennyit kell fizetnem ha kilépek?
    - Kell büntetést fizetnem, ha a két év előtt otthagyom magukat?
    - Kérem, közölje a hűségidő megszegésének anyagi következményeit
    - Mekkora terhet jelent, ha a határozott idő lejárta előtt felmondok?
    - Mekkora összeg terhelne, ha a lejárat előtt négy hónappal felmondanék?
    - Mekkora összeget kérnek, ha a határozott idő vége előtt kilépek?
    - Mekkora összeget kérnek, ha tíz hónappal korábban bontom fel a határozott szerződést?
    - Mekkora összeget követelnek, ha a határozott idő lejárta előtt felmondok?
    - Mekkora összeget követelnek, ha a határozott idő letelte előtt távozom?
    - Mekkora összeget követelnek, ha a hűség vége előtt felmondok?
    - Mekkora összeget követelnek, ha lejárat előtt szerződést bontok?
    - Mekkora összeggel jár, ha a lejárat előtt felbontom a szerződést?
    - Mennyit kell fizetnem ha a hűségidő vége előtt lelépek?
    - Mennyit kell fizetnem, ha a hűségidő lejárta előtt felmondok?
    - Milyen fizetési kötelezettséggel jár a határozott idő előtti felmondás?
    - Milyen fizetési kötelezettséggel jár az idő előtti felmondás?
    - Milyen fizetési kötelezettséggel jár az idő előtti megszüntetés?
    - Milyen költsége van a határozott idő lejárta előtti felmondásnak?
    - Milyen költséggel jár a határozott idő lejárta előtti felmondás?
    - Milyen költséggel jár az idő előtti felmondás?
    - Milyen költséggel járna neki a hűségidő megszakítása?
    - Milyen költséggel számoljunk a határozott idejű szerződés megszüntetésénél?
    - Milyen kötbér terhel engem idő előtti kilépéskor?
    - Milyen összeget követelnek idő előtti megszüntetéskor?
    - Mit számítanak fel idő előtti felmondásnál?
    - Mit veszítek, ha nem várom ki a két évet
    - Mivel jár anyagilag, ha a határozott idő vége előtt felmondok?
    - Még nem akarjuk felmondani, csak azt szeretném tudni, hogy ha idő előtt kilépne, mit kellene fizetnie?
    - Még nem döntöttem, de mibe kerülne, ha idő előtt kilépnék?
    - Pusztán tájékozódásul kérdezem, mi terhelne idő előtti felmondáskor.
    - Tájékozódásképpen kérdezem, mekkora összeggel jár a határozott idő előtti felmondás.
    - a ket ev osszes kedvezmenyet behajtjatok ha lelepek
    - a tulaj kérdezi, mennyi a kiszállás a hűségből
    - csak kíváncsiságból, mennyit bukok ha hűség alatt lelépek
    - fél év van hátra a hűségből, mennyit bukok ha most lelépek
    - fél évvel a hűség vége előtt mennyi a bünti ha lelépek
    - fél évvel a hűség vége előtt mennyibe fájna kilépni
    - ha a husegido vege elott lepek ki mennyit kell fizetnem?
    - ha csak a tévét mondom le hűség alatt, az mibe kerül?
    - ha husegido alatt felmondok mennyit kell fizetni
    - ha husegido alatt lelepek
    - ha husegido alatt lelepek mennyit kell fizetnem
    - ha husegido alatt lelepek mennyit kell fizetni?
    - ha husegido alatt lemondom mennyit kell fizetni?
    - husegbol kiszallni mennyi
    - husegbontas mennyi
    - hát van még fél év hűségem az mibe kerül ha felmondom
    - hűségbontás ára?
    - kb mekkora összeg a hűségtörés
    - megbüntetnek ha idő előtt otthagyom magukat
    - megbüntetnek, ha nem várom ki a két évet?
    - mekkora büntetés jár az idő előtti felmondásért?
    - mekkora kotbert vertek ram ha felmondom a huseget
    - mennyi a bunti ha huseg kozben lelepek
    - mennyi a bunti ha nem varom ki a huseget
    - mennyi a bunti ha nem varom ki a ket evet
    - mennyi a bünti ha idő előtt lemondja
    - mennyi a kötbér, ha hűségidő alatt lépek ki?
    - mennyire fog fajni ha husegben lemondom
    - mennyit bukok ha huseg kozben lelepek
    - mennyit bukok ha hűség alatt mondom fel
    - mennyit bukok ha nem varom ki a ket evet
    - mennyit bukok ha nem várom ki a hűség végét
    - mennyit bukok rajta ha nem várom ki a két évet
    - mennyit bukok, ha nem várom ki a két évet
    - mennyit kell anyunak fizetnie, ha hűségidő alatt lemondja?
    - mennyit vernek rám, ha hűség alatt lelépek?
    - mi tortenik anyagilag ha huseg alatt mondom le
    - mi van ha huseg kozben dobbantok
    - mibe faj a husegtores
    - mit bukok ha nem varom ki a ket evet
    - mondom, mennyit kell perkálnom, ha nem várom ki a két évet
    - nyolc hónappal a hűség vége előtt mibe fáj a felmondás
    - van buntetes a huseg felbontasaert?
    - van buntetes ha ido elott megyek el?
    - van kötbér, ha a hűség vége előtt felmondok?
    - varj, a huseg miatt lesz vmi levonas ha lemondom
    - Érdeklődnék, jár-e fizetési kötelezettséggel a hűségszerződés korai megszüntetése.
- intent: ask_exit_cost
  metadata: {contract: fixed}
  examples: |
    - A kedvezmény az egész két évre visszajár, vagy csak az eddigi hónapokra?
    - Egy hónappal a lejárat előtt is a teljes büntetést fizetném?
    - Hogyan számolják ki a hűségszegés díját
    - Hogyan számolják ki, mivel tartozom, ha megszegem a hűséget?
    - Hoppá, ha hűségidős, akkor kell valamit fizetnem?
    - Hét hónap van hátra, ez mekkora összeget jelent?
    - Mennyi kötbért kell fizetnem a hűségidő miatt?
    - egy hónap van a hűségből, azért is megsarcolnak?
    - ha csak 1 honap van a husegbol akk is fizetek
    - hűségkötbér mennyi?
    - izé nekem kell kötbért fizetni a hűség miatt
    - mennyire buntetnek a husegido miatt
    - mennyiért tudom kivásárolni a hűséget
    - még nyolc hónapja van hátra, az mennyibe fájna neki
    - még öt hónap van hátra, mennyit bukok?
    - Öt hónap van még a hűségből, mennyit kell azért leszurkolnom?
- intent: ask_exit_cost
  metadata: {contract: open_ended, topic: termination}
  examples: |
    - Már lejárt a hűségem, mennyibe kerül a felmondás?
    - nincs husegem, fizetek vmit ha lemondom?
    - Határozatlan a szerződésem, akkor is kérnek valamit a megszüntetésért?
    - Tehát határozatlan szerződésnél nincs felmondási díj, ugye?
    - ha lejárt a hűségem, akkor is fizetek valamit a felmondásért
    - hatarozatlannal ingyenes a felmondas?
    - hatarozatlannal is van kilepesi dij
    - határozatlannál is kerül valamibe a megszüntetés?
    - határozatlannál is kérnek pénzt a megszüntetésért
    - határozatlannál tényleg ingyen van a felmondás?
    - határozatlannál ugye nincs kilépési díj?
- intent: ask_exit_cost
  metadata: {ground: death, polar: negated, topic: termination}
  examples: |
    - Haláleset miatti megszüntetésnél ugye nem kérik a fennmaradó havidíjakat?
- intent: ask_exit_cost
  metadata: {ground: death, polar: same, topic: termination}
  examples: |
    - Az uram halála után nekem kell kifizetnem a hátralévő hónapokat, ha lemondom?
- intent: ask_exit_cost
  metadata: {ground: death, topic: termination}
  examples: |
    - mennyibe kerül a megszüntetés az előfizető halála miatt
    - Meghalt az édesapám, mennyit kell fizetnünk a szerződése megszüntetéséért?
    - Az előfizető elhunyt, milyen költséggel jár a felmondás?
    - eltemettük a nagymamát mibe kerül megszüntetni a telefonját
    - Mekkora összeg terheli az örökösöket a szerződés felbontásakor?
- intent: ask_exit_cost
  metadata: {ground: poor_start, severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - Egy hete kötötték be és lassú, mennyibe kerül, ha ezért felmondok?
    - Egy hete kötötték be és csigalassú, mennyibe kerül, ha most felmondom?
    - 5 napja van meg a net es folyton szakad, mit fizetek ha kilepek
    - Múlt héten szerelték fel, azóta kockás a kép, mit kérnek, ha lemondom?
    - most szerződtem és a felét se hozza a sebességnek mennyi a bünti ha lelépek
- intent: ask_exit_cost
  metadata: {ground: poor_start, topic: termination}
  examples: |
    - Mit kell fizetnem, ha az új szerződést a kezdeti hibák miatt mondom fel?
    - Az új szerződés első napjaitól rossz a minőség, mekkora összeggel jár a felbontása?
    - Mit kell visszafizetnem, ha a bekötés utáni tizedik napon a gyenge minőség miatt felmondok?
- intent: ask_exit_cost
  metadata: {ground: relocation_refused, polar: same, topic: termination}
  examples: |
    - nemet mondtak a költöztetésre, a maradék hónapokat is behajtják ha kilépek?
- intent: ask_exit_cost
  metadata: {ground: relocation_refused, topic: termination}
  examples: |
    - Mennyit fizetek, ha azért mondok fel, mert nem tudják áthelyezni?
    - mibe kerül felmondani ha maguk nem vállalták az új címet
    - Elutasították az áthelyezést, mennyit kell fizetnem, ha ezért felmondok?
    - Mibe kerül a megszüntetés, ha Önök nem vállalták az új lakás bekötését?
    - Azt írták, ott nincs hálózat, hát akkor mit kell fizetnem a lemondásért?
    - Mekkora költséggel jár a felmondás, miután telephelyünk áthelyezését megtagadták?
- intent: ask_exit_cost
  metadata: {ground: terms_change, polar: same, topic: termination}
  examples: |
    - Ha a díjemelés miatt mondok fel, a hátralévő hónapokat ki kell fizetnem?
- intent: ask_exit_cost
  metadata: {ground: terms_change, topic: termination}
  examples: |
    - Mennyit kell fizetnem, ha az áremelés miatt mondok fel?
    - mibe kerül a felmondás ha az ászf módosítás az oka
    - Árat emeltek, mennyit fizetek, ha emiatt felmondok?
    - Mekkora összeg terhel, ha az ÁSZF módosítása miatt bontom fel a szerződést?
    - megváltoztatták a feltételeket mennyibe kerül így a felmondás
    - ha az áremelés miatt felmondok, vissza kell fizetni a kedvezményt?
    - díjemelés miatt kilépve is van kötbér?
    - ha az emelés miatt mondok fel, kell fizetnem valamit?
- intent: ask_exit_cost
  metadata: {ground: unrepaired_fault, polar: same, topic: termination}
  examples: |
    - Ha a hetekig ki nem javított hiba miatt megyek el, a maradék havidíjakat is kérik?
- intent: ask_exit_cost
  metadata: {ground: unrepaired_fault, severity: outage, topic: termination, flags: [fault]}
  examples: |
    - Három hete nincs net, ha emiatt felmondok, mennyit kell fizetnem?
    - Három hete nincs internet, mennyit kell fizetnem, ha emiatt felmondok?
    - HÚSZ NAPJA NÉMA A TELEFON MENNYIÉRT MONDHATOM FEL
- intent: ask_exit_cost
  metadata: {ground: unrepaired_fault, topic: termination}
  examples: |
    - hetente elromlik, mibe kerul ha ezert lelepek
    - Mit számláznak ki, ha az örökké visszatérő hiba miatt bontok szerződést?
- intent: ask_exit_cost
  metadata: {ground: unrepaired_fault, topic: termination, flags: [fault]}
  examples: |
    - mibe kerül felmondani ha egy hónapja nem javítják
- intent: ask_exit_cost
  metadata: {polar: negated, topic: termination}
  examples: |
    - Ha kilépek, nem kell kifizetnem a hátralévő hónapokat?
    - A felmondás után a fennmaradó időt nem számlázzák ki?
- intent: ask_exit_cost
  metadata: {polar: negated}
  examples: |
    - Tehát a hátralévő 10 havidíjat nem kell kifizetnem?
    - akkor a maradék havidíjakat nem kérik?
    - szoval a maradek honapokat nem veritek le rajtam
- intent: ask_exit_cost
  metadata: {polar: opposite, topic: termination}
  examples: |
    - Felmondáskor elengedik a hátralévő havidíjakat?
    - ha kilepek a maradek honapokat meguszom?
    - Elég csak a kedvezményt visszafizetnem, ha felmondok?
    - Jól értem, hogy csak a kedvezményt kérik vissza, ha kilépek?
    - Kilépéskor csak a már igénybe vett kedvezményt kérik vissza?
- intent: ask_exit_cost
  metadata: {polar: same}
  examples: |
    - Ki kell fizetnem az egész hátralevő időt, pedig már nem is nézem?
    - a maradék havidíjakat is behajtják?
    - kiszámlázzák a maradék nyolc hónapot is
    - maradék hónapok díja terhel?
    - van még öt hónapom, azt mind behajtják rajtam?
- intent: ask_exit_cost
  metadata: {topic: termination}
  examples: |
    - Ha felmondanék, mekkora összeg lenne a zárószámlán?
    - mennyi tartozásom keletkezne ha most kilépnék
    - Mit kellene fizetnem, ha egy esetleges hiba miatt hagynám itt Önöket?
    - 10 honapig volt 1500 kedvezmeny, akk 15 ezer a kilepes?
    - A szomszédom harmincezret fizetett, mikor kilépett, én is annyit fogok?
    - Az ajándék táblagép árát is elkérik, ha hamarabb felmondok?
    - Az elengedett bekötési díjat is kiszámlázzák távozáskor?
    - Drágább az azonnali felmondás, mint a harmincnapos?
    - Fel akarom mondani a szerződést, de előbb mondja meg, van-e valami költsége.
    - Ha most kilépnénk belőle, mennyit kellene fizetnie?
    - Kilépéskor az eddig kapott engedményeket kell megtérítenem?
    - Kilépéskor csak az igénybe vett kedvezményt kérik vissza, vagy a teljeset?
    - Legrosszabb esetben mennyire jön ki a szerződésbontás?
    - Megszüntetném az előfizetést, de jár-e ez büntetéssel?
    - Mekkora veszteséggel jár, ha most kilépek?
    - Mekkora összegbe kerülne a mostani szerződésbontás?
    - Mennyit kell fizetnem, ha most kilépek?
    - Mennyit kéne fizetnem ha előbb kilépnék?
    - Mibe kerül a felmondás, kedveském?
    - Mielőtt megszüntetném, tudni szeretném, kell-e érte fizetnem
    - Milyen anyagi következménye van, ha most felbontom
    - Mit kellene fizetnem, ha előbb kilépek?
    - Nekem kell kötbért fizetnem, ha kilépek?
    - Nem akarom most felmondani, csak érdekel, mennyit kellene fizetnem, ha kilépnék.
    - Nem mondok fel most, csak tudni szeretném, mit kellene fizetnem ha mégis.
    - Olcsóbban megúszom a kilépést, ha tavaszig várok?
    - Pénzembe kerül az, hogy elbúcsúzom maguktól?
    - Szeretném felmondani a szerződésem, de előbb mondja meg, kell-e kötbért fizetnem.
    - Szeretném látni, mennyi lenne a kilépés ára, mielőtt döntök.
    - Ugye nem kapok egy nagy csekket, amiért felmondtam?
    - Van a kikötésnek díja, ha végleg lemondom?
    - Van a megszüntetésnek adminisztrációs költsége?
    - Van-e a felmondásnak díja?
    - a felmondásnak van díja?
    - a felmondásnak van valami díja
    - a papának kötbért kell fizetnie a felmondásért?
    - az akcios reszt keritek vissza ha lelepek?
    - az akciós árat utólag elkérik tőle, ha lelép
    - az akciós árat utólag megfizettetik velem, ha elmegyek?
    - az azonnali felmondás drágább, mint a harmincnapos?
    - az azonnali felmondás drágább?
    - az azonnali felmondásért kérnek pluszpénzt
    - az elengedett bekötési díjat is visszakérik felmondáskor?
    - azt kérdeztem, mibe kerül a felmondás
    - csak elmeletben, mennyit buknek a lemondassal
    - drága lesz neki a lemondás?
    - felmondas penzbe kerul
    - felmondásért fizetek
    - ha csak egy hónappal előbb mondja fel, akkor is sokat fizet?
    - ha felmondok az osszes kedvezmenyt vissza kell fizetni?
    - ha ma felmondok mennyit bukok
    - hagyja a dátumot, mennyiért szállhatok ki a szerződésből
    - hogy szamoljatok mit fizetek ha otthagylak titeket
    - hogy számolják, amit a szerződésbontásért kérnek?
    - hogyan számolják, mit fizetek a korai felmondásért?
    - kb hany ezer a korai lemondas
    - kell fizetni ha felmondom?
    - kerül valamibe a megszüntetés
    - ki tudja számolni, mennyibe kerülne kiszállni a szerződésből?
    - ki tudná számolni, mennyiért szabadulna a néni?
    - kilépés mennyibe kerül?
    - korai felmondás költsége?
    - kotbert kell fizetnem ha elobb lelepek
    - lemondanam csak elobb mondd meg h kell e fizetnem erte kotbert
    - lemondanam de elobb mondd meg mibe van
    - lemondasnak van vmi rejtett koltsege
    - lemondási díj van?
    - lesz valami meglepetés díj a megszüntetésért
    - mennyi a bunti ha most lelepek
    - mennyi a büntetés, ha most lépek ki
    - mennyi a váltságdíj ha elmegyek
    - mennyi a váltságdíj, ha el akarok menni?
    - mennyi ha felmondok
    - mennyi lenne a vege ha ma kiszallnek a szerzodesbol?
    - mennyibe fáj a szakítás veletek
    - mennyibe kerül a felmondás
    - mennyibol uszom meg a szerzodesbontast
    - mennyit bukok a lemondassal
    - mennyit bukok ha most lelepek
    - mennyit kell fizetni ha most kilepek?
    - mibe kerül a felmondás
    - mit bukik rajta, ha most otthagyja magukat?
    - mit bukok, ha most hagyom itt magukat?
    - mit kell fizetnem ha elobb kilepek?
    - mit kell fizetnem ha elobb megszuntetem?
    - mivel jar anyagilag ha most szerzodest bontok
    - még a távozásért is fizetni kell?
    - nekem kell kotbert fizetnem ha elmegyek?
    - nekem kell kötbért fizetnem a kilépésért?
    - nem a nekem járó kötbért kérdezem, hanem amit én fizetek, ha felmondok
    - nem a ti kotberetek hanem amit en fizetek kilepeskor az mennyi
    - nem mondjuk le, csak érdekel mibe fájna apunak a korai kilépés
    - nem mondom le, csak kivancsi vagyok mibe fajna a kilepes
    - számolja ki, mennyiért szabadulok
    - van bunti ha kilepek
    - van büntetés, ha kilép?
    - van kilepesi dij?
    - és ööö mennyit kell fizetnem ha most kilépek
