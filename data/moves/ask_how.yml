# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_how
  examples: |
    - A hagyatéki végzés másolatát csatolnom szükséges?
    - A hagyatéki végzés másolatát milyen módon nyújthatom be?
    - A halotti anyakönyvi kivonat elég?
    - A halotti anyakönyvi kivonatot be kell küldenem?
    - A halotti anyakönyvi kivonatot be kell vinnem?
    - A halotti anyakönyvi kivonatot hova küldjem?
    - A halotti anyakönyvi kivonatot hová küldjem?
    - A lányom is elintézheti helyettem, ha adok meghatalmazást?
    - A személyi igazolványomat be kell mutatni hozzá?
    - Ajánlott levél szükséges hozzá, vagy itt is elfogadják?
    - Aláírási címpéldányt kell csatolnunk?
    - Az unokámnak is ott kell lennie, ha rá íratom?
    - Az ügyfélszámot nem tudom, anélkül is érvényes a bejelentés?
    - Be kell mutatnom a hagyatéki végzést?
    - Be kell mutatnom ehhez a hagyatéki végzést is?
    - Be kell mutatnunk valamilyen igazolást a halálesetről?
    - Cégként is lehet?
    - El lehet ezt itt intézni, vagy be kell buszoznom a városba?
    - Elegendő a halotti anyakönyvi kivonat másolata
    - Elegendő ez a bejelentés, vagy írásban is be kell nyújtanunk?
    - Elektronikus aláírást elfogadnak?
    - Elfogadják a bejelentést akkor is, ha az ügyfélszám hiányzik róla?
    - Elfogadnak két tanúval ellátott meghatalmazást?
    - Elég ide leírnom, vagy papíron is be kell adni?
    - Elég, ha ide leírom, vagy telefonálni is kell?
    - Gondnokként milyen igazolással járhatok el?
    - Halotti anyakönyvi kivonat kell hozzá?
    - Hogy kell ezt intézni?
    - Hogy lehet ezt kérni?
    - Hogy megy az ilyesmi, kedveském, mert még sosem csináltam?
    - Hogyan kell ezt elintézni, merre induljak?
    - Hogyan kell ezt elintézni, és van-e díja?
    - Hogyan kell ilyenkor eljárni?
    - Hogyan kerülhetne az előfizetés rólam a társaságunkra?
    - Hogyan zajlik az ilyesmi?
    - Indokolás nélkül is kérhető?
    - Intézhetem meghatalmazottként?
    - Kell halotti anyakönyvi?
    - Kell hozzá a halotti anyakönyvi kivonat?
    - Kell hozzá a halotti anyakönyvi?
    - Kell hozzá aláírási címpéldány
    - Kérem, tájékoztasson, mi ilyen esetben az eljárás.
    - Kérnek hozzá adásvételi szerződést?
    - Két tanú kell a meghatalmazásra?
    - Közjegyző is kell az ilyenhez, vagy elég a szavam?
    - Lehet így chaten, vagy papíron kell?
    - Mely iratokat szükséges bemutatnom?
    - Mi a teendő?
    - Mi a teendőm?
    - Mi ennek a hivatalos menete?
    - Mi ennek a menete?
    - Mi ennek a módja, hogyan fogjak hozzá?
    - Mi ennek a módja, tessék mondani
    - Mi ennek a módja?
    - Mi ennek a rendje és módja?
    - Mi ennek az ügyintézési módja?
    - Milyen formában kell benyújtanom a kérelmet?
    - Milyen iratok szükségesek hozzá?
    - Milyen módon nyújthatom be az elhalálozásról szóló okiratot?
    - Milyen okirattal kell igazolnom a halálesetet?
    - Milyen okmányokat kérnek az ügyintézéshez?
    - Milyen papír kell hozzá?
    - Milyen papírok kellenek hozzá?
    - Milyen papírokat kell bevinnem?
    - Milyen papírokat vigyek be?
    - Mit kell ehez tennem
    - Mit kell tennem, és kerül-e pénzbe?
    - Mit kell tennem?
    - Még egy kérdés: kell halotti anyakönyvi kivonatot küldenem?
    - Nem az ára érdekel, hanem hogy mi az eljárás.
    - Szükséges a régi előfizető beleegyezése is?
    - Szükséges bemutatnom a hagyatéki végzést?
    - Szükséges cégszerű aláírás és bélyegző?
    - Szükséges ehhez a jelenlegi előfizető írásos hozzájárulása?
    - Szükséges ehhez a régi előfizető hozzájárulása?
    - Szükséges hozzá valamilyen okmány?
    - Valamennyi örökös hozzájárulása kell hozzá?
    - Van egy sms-em az időpontról, az jó bizonyítéknak?
    - Van erre formanyomtatvány?
    - Van erre valami nyomtatvány?
    - Vállalkozás is kérheti ezt, vagy csak magánszemély?
    - a hagyatéki végzés is kell vagy elég a halotti?
    - a hagyatéki végzést is kérik ehhez
    - a halotti papírt be kell mutatni valahol?
    - a halotti papírt hogy juttassam el hozzátok
    - a személyije kell hozzá?
    - ala kell irni vmit
    - alberlokent is kerhetem
    - alá kell valamit írnom ehhez
    - alá kell írnom valamit?
    - aláírás szükséges?
    - anyu helyett intezhetem
    - anyukám helyett én is elintézhetem vagy kell meghatalmazás
    - anyám helyett én is elintézhetem, vagy hozzam be hordágyon?
    - az aláírt kérelmet hogyan kell beadni
    - az exem nelkul is el tudom intezni
    - azonosito nelkul is be lehet jelenteni?
    - ceges szerzodesnel is megy ez?
    - csomagot hogy lehet valtani
    - cégre át lehet tenni a szerződést?
    - de hogyan, ezt kérdezem
    - digitalis alairas jo hozza
    - e-mailben is beadhatom, vagy az túl modern?
    - el lehet ezt intézni így telefonon vagy be kell mennem
    - el lehet ezt itt intézni, vagy feleslegesen gépelek?
    - eleg ha csak en irom ala?
    - eleg ha ide beirom vagy kell papiron is
    - eleg ha ide leirom vagy be kell menni
    - elintézhetem ezt én anyu helyett?
    - elküldjem a befizetési igazolást valahova?
    - elég a halotti anyakönyvi másolata?
    - elég ez a chat, vagy kell pecsétes levél három példányban?
    - ez hogy megy
    - ezt hol meg hogyan lehet elindítani
    - ezt igy hogy tudom kerni?
    - halotti anyakönyvi kivonat kell hozzá?
    - halotti anyakönyvi kivonat kell, vagy mi kell még?
    - hogy fogjak hozzá
    - hogy juttassam el hozzátok a papírt anyu haláláról
    - hogy kell
    - hogy kell ezt elintézni
    - hogy kerulhet az enyemre?
    - hogy megy ez ilyenkor
    - hogy tudom ezt elindítani
    - hogyan induljak el vele
    - hogyan kell?
    - hogyan kezdjek neki
    - hol kell ezt kérvényezni már megint
    - ilyenkor mi a menete
    - ilyenkor mit kell csinálni, hogy induljak neki
    - izé kell hozzá a halotti anyakönyvi kivonat
    - jo estet kivanok eladtuk a nagy hazat a felesegemmel mert mar nem birjuk a kertet es februarban egy kisebb lakasba megyunk, az internetet szeretnenk magunkkal vinni hogy kell ezt
    - kell ehhez vmi igazolás
    - kell hozza az o alairasa is?
    - kell hozza az o alairasa?
    - kell hozza valami irat?
    - kell hozza vmi papir a halalesetrol
    - kell hozza vmi papir vagy igazolas
    - kell hozzá aláírás is, gondolom?
    - kell hozzá meghatalmazás?
    - kell meghatalmazas
    - kell meghatalmazás, ha apám helyett intézem?
    - kell valami papír a halálesetről?
    - kell vinni vmi hagyateki papirt
    - kértek valami papírt arról hogy apu meghalt
    - külföldről is meg tudja csinálni a fiam?
    - meg kell várni hozzá a hagyatéki végzést?
    - meghatalmazás kell hozzá?
    - meghatalmazás nélkül nem megy?
    - megy ez chaten is vagy be kell menni
    - mehet a net a kft nevere vhogy?
    - mi a menete es fizetos-e
    - mi a menete?
    - mi ennek a menete, hol kezdjük
    - mi kell hozzá, röviden
    - mi kell hozzá?
    - mik a feltételei, csak ne az ÁSZF-et másolja be
    - mik a feltételei?
    - milyen irat kell?
    - milyen iratot kell ehhez beadni
    - milyen iratot kérnek hozzá
    - milyen papir kell
    - milyen papírok kellenek hozzá
    - milyen papírt vigyek magammal tőle?
    - mit vigyek magammal, elég a személyi
    - muszáj neki is aláírnia
    - neki is ala kell irnia?
    - nelkule is el lehet intezni
    - nem a díját kérdezem, hanem hogy hogyan zajlik
    - nem az ar a kerdes hanem h hogy kell elinditani
    - nem az árát kérdeztem, hanem a menetét
    - nem azt kérdezem, mennyi, hanem hogy hogyan kell kérni
    - nem azt kérdezem, mennyi, hanem hogy miként kell intézni
    - nem ez volt a kérdés, hanem hogy elég-e egy képernyőfotó az utalásról
    - postan is kell kuldeni vagy eleg ez
    - szemelyi igazolvany masolat kell?
    - szemelyi kell hozza
    - szóban is elég a kérés, vagy írásban kell beadni
    - van erre valami nyomtatvány
    - van erre valami nyomtatvány, amit kivihetek neki?
    - van erre valami nyomtatványuk, vagy mi?
    - van hozzá nyomtatvány?
    - van vmi urlap ra
    - És azt hogyan kell kérni, aranyom?
    - és ez hogy működik?
- intent: ask_how
  metadata: {contract: fixed, ground: term_end, polar: same, topic: termination}
  examples: |
    - itt is beadhatom a felmondást a hűség lejártának napjára?
- intent: ask_how
  metadata: {contract: fixed, ground: term_end, topic: termination}
  examples: |
    - Hogyan mondhatok fel a hűségidő végére?
    - mit kell tennem hogy a határozott idő végén megszűnjön a szerződés
- intent: ask_how
  metadata: {contract: fixed, topic: package_change}
  examples: |
    - husegido alatt lehet csomagot valtani
    - hűség alatt is módosíthatok csomagot?
    - husegesen is lehet kisebb csomagra menni?
- intent: ask_how
  metadata: {contract: fixed, topic: suspension_request}
  examples: |
    - hűség alatt egyáltalán engedik a szüneteltetést?
- intent: ask_how
  metadata: {contract: fixed, topic: transfer_request}
  examples: |
    - Hűségidő alatt is át lehet írni a szerződést?
- intent: ask_how
  metadata: {contract: fixed}
  examples: |
    - Határozott idejű szerződésnél is van erre mód?
    - huseggel is megoldhato
    - hűségidő alatt is lehet?
- intent: ask_how
  metadata: {flags: [paid]}
  examples: |
    - Szükséges igazolnom, hogy befizettem?
    - nem azt, a csekk fényképét küldjem-e, hogy lássák hogy fizettem
- intent: ask_how
  metadata: {ground: death, polar: same, topic: termination}
  examples: |
    - Meghalt anyukám, itt is le tudom mondani az előfizetését?
- intent: ask_how
  metadata: {ground: death, topic: termination}
  examples: |
    - Hogyan lehet megszüntetni elhunyt édesapám szerződését?
    - Kérnek a megszüntetéshez igazolást a halálesetről?
    - Milyen okiratot kérnek az elhunyt szerződésének megszüntetéséhez?
    - hogyan lehet lemondani egy elhunyt előfizetését
    - ja és a halálesetet kell valamivel igazolni a lemondáshoz
- intent: ask_how
  metadata: {ground: death, topic: transfer_request}
  examples: |
    - milyen papír kell az átíráshoz ha meghalt az előfizető
    - A férjem halála után hogyan kerülhet a nevemre a szerződés?
- intent: ask_how
  metadata: {ground: death}
  examples: |
    - Mi a teendő, ha elhunyt az előfizető?
- intent: ask_how
  metadata: {ground: poor_start, polar: same, severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - pár napos a net és akadozik, itt fel tudom mondani?
- intent: ask_how
  metadata: {ground: poor_start, topic: termination}
  examples: |
    - Hogyan mondhatom fel, ha már az első napokban rossz volt?
    - mi a menete a felmondásnak ha a friss bekötés gyenge minőségű volt
- intent: ask_how
  metadata: {ground: relocation_refused, polar: same, topic: termination}
  examples: |
    - nem viszik át a netet, emiatt itt fel tudok mondani?
- intent: ask_how
  metadata: {ground: relocation_refused, topic: termination}
  examples: |
    - Hogyan mondjak fel, ha az áthelyezést elutasították?
    - Mit kell csatolnom a felmondáshoz, ha megtagadták az átvitelt?
- intent: ask_how
  metadata: {ground: terms_change, polar: same, topic: termination}
  examples: |
    - az áremelés miatti felmondást itt is elfogadják?
- intent: ask_how
  metadata: {ground: terms_change, topic: termination}
  examples: |
    - Hogyan tudok a díjemelés miatt felmondani?
    - Milyen papír kell, ha a feltételek változása miatt mondok fel?
- intent: ask_how
  metadata: {ground: unrepaired_fault, polar: same, topic: termination, flags: [fault]}
  examples: |
    - egy hónapja javítatlan a vonal, itt felmondhatok emiatt?
- intent: ask_how
  metadata: {ground: unrepaired_fault, topic: termination}
  examples: |
    - Hogyan mondhatok fel a folyton visszatérő hiba miatt?
- intent: ask_how
  metadata: {polar: negated, topic: fault_report}
  examples: |
    - Itt nem tudom bejelenteni a hibát?
- intent: ask_how
  metadata: {polar: negated, topic: relocation_request}
  examples: |
    - az áthelyezéshez nem kell bemennem ugye
- intent: ask_how
  metadata: {polar: negated, topic: suspension_request}
  examples: |
    - Felmondás helyett nincs lehetőség ideiglenes leállításra?
    - felmondás helyett nem lehet csak befagyasztani
    - nem lehet inkabb csak szuneteltetni?
    - nem lehetne addig jegelni a szerződést?
    - nincs olyan h nem mondom le csak leall kicsit
    - várj, nem lehet inkább csak szüneteltetni?
    - és olyan nincs, hogy nem mondom le, csak pihentetem?
- intent: ask_how
  metadata: {polar: negated, topic: termination}
  examples: |
    - chaten nem lehet felmondani?
    - a felmondáshoz nem kell ajánlott levél
- intent: ask_how
  metadata: {polar: negated}
  examples: |
    - Ezt nem lehet itt elintézni?
    - Nem elég, ha ide leírom?
    - Nem kell ezt kézzel megírnom és ajánlva feladnom?
    - Tehát nem kell ajánlott levelet is küldenem, ugye?
    - ugye nem kell ezért bemennem személyesen?
- intent: ask_how
  metadata: {polar: opposite, topic: complaint}
  examples: |
    - A panaszt postai levélben kell beadnom?
- intent: ask_how
  metadata: {polar: opposite, topic: suspension_request}
  examples: |
    - Telefonálnom kell a szüneteltetéshez, kevés ez a chat?
- intent: ask_how
  metadata: {polar: opposite, topic: termination}
  examples: |
    - A felmondást csak személyesen lehet intézni?
    - hát a felmondást azt muszáj írásban
- intent: ask_how
  metadata: {polar: opposite, topic: transfer_request}
  examples: |
    - az átíráshoz be kell menni az ügyfélszolgálatra
- intent: ask_how
  metadata: {polar: opposite}
  examples: |
    - Be kell fáradnom ehhez az irodába?
    - muszaj bemenni ezert?
    - Személyesen is meg kell jelennünk mindkettőnknek?
    - ajánlott levél kell?
    - be kell mennem hozza
    - be kell mennem személyesen?
    - be kell mennie személyesen, mert nem tud járni?
    - kell irasban is kuldeni?
    - muszáj ajánlott levelet küldenem?
    - muszáj ajánlott levelet küldeni?
    - muszáj ehhez személyesen megjelenni
    - személyesen muszáj?
- intent: ask_how
  metadata: {polar: same, flags: [paid]}
  examples: |
    - elég itt szólni, hogy kifizettem a tartozást?
- intent: ask_how
  metadata: {polar: same, topic: billing_dispute}
  examples: |
    - Ha rossz lenne a következő számla, itt is megreklamálhatom?
    - ha elszámolnátok valamit elég ide írni a reklamációt
    - Itt is benyújthatom a számlareklamációt?
    - meg lehet támadni egy tételt a számlán
- intent: ask_how
  metadata: {polar: same, topic: complaint}
  examples: |
    - A csevegésben tett panasz is ugyanúgy érvényes, mint a levél?
    - Ha itt panaszt teszek, az hivatalosnak számít?
    - Ha itt teszek panaszt az ugyanúgy hivatalosnak számít mint a levél?
    - Számít ez írásbeli panasznak?
    - Ugyanannyit ér, amit ide írok, mintha levélben tennék panaszt?
    - ez a chat írásbeli panasznak minősül?
    - ez igy chaten hivatalos panasz?
- intent: ask_how
  metadata: {polar: same, topic: complaint, flags: [stranger]}
  examples: |
    - Tehetek itt panaszt úgy, hogy nem vagyok előfizető?
    - nem vagyok ügyfél, attól még felveszik itt a panaszom?
- intent: ask_how
  metadata: {polar: same, topic: fault_report}
  examples: |
    - Ha később hiba lenne, itt a chaten is bejelenthetem?
    - ha éjjel lehalna a net elég ide írni
    - Egy jövőbeni kiesést is fel tudnak itt venni?
    - Itt magánál is be lehet jelenteni a hibát?
- intent: ask_how
  metadata: {polar: same, topic: other_request, flags: [indoor]}
  examples: |
    - itt is kérhetem hogy a konyhába vezessék át a tévét?
- intent: ask_how
  metadata: {polar: same, topic: package_change}
  examples: |
    - Van mód arra, hogy erősebb díjcsomagra térjek át?
    - lehet csomagot váltani itt a chaten?
    - lehet gyorsabb csomagra váltani?
    - megoldható, hogy gyorsabb csomagba tegyenek?
- intent: ask_how
  metadata: {polar: same, topic: relocation_request}
  examples: |
    - Az áthelyezési kérelmet ezen a felületen is benyújthatom?
    - Házat vettünk, áthelyezhető oda a meglévő szolgáltatás?
    - Januárban költözünk, át lehet vinni az előfizetést az új lakásba?
    - Januárban költözünk, át lehet vinni az internetet az új lakásba?
    - Januárban új helyre költözik a virágboltunk, át lehet vinni az internetet?
    - Magammal vihetem az előfizetést az új címre?
    - Megoldható, hogy a kávézó új címén is ez az előfizetés működjön?
    - Megoldható, hogy az előfizetés velünk költözzön?
    - Megoldható, hogy az új irodába kerüljön a vonal
    - Megoldható, hogy az új lakcímemen használjam tovább az előfizetést?
    - Tavasszal házba megyünk, áthelyezhető oda az előfizetés?
    - Van lehetőség az előfizetést másik címre vinni
    - at lehet vinni a netet az uj alberletbe?
    - at lehet vinni a netet az uj lakasba?
    - at lehet vinni a netet masik cimre?
    - at lehet vinni masik lakasba
    - athelyezheto a net mashova
    - atviheto a net masik cimre
    - ha kikoltozom, a kovetkezo berlo viheti tovabb a netet?
    - ha koltozok vihetem magammal a netet
    - johet velem a net a masik kecoba?
    - magammal vihetem az új lakásba?
    - masik alberletbe megyek, johet velem a net?
    - Át lehet vinni a telefont egy másik lakásba?
    - Át lehet vinni az internetet,
    - Áthelyezhető a szolgáltatás egy másik lakásba?
    - át lehet ezt tenni másik címre?
    - át lehet vinni a netet másik címre, igen vagy nem?
    - át lehet vinni a szerződést másik címre
    - át lehet vinni a szolgáltatását az idősotthonba?
- intent: ask_how
  metadata: {polar: same, topic: suspension_request}
  examples: |
    - A büfénk január 4-től két hétig zárva lesz, erre az időre le lehet állítani az előfizetést?
    - A szüneteltetéshez elegendő az itt tett nyilatkozat?
    - A távollétem alatt szüneteltethető a szolgáltatás?
    - Egy pillanat, felmondás helyett megoldható volna az ideiglenes leállítás?
    - Egyáltalán szabad szüneteltetni a magamfajta kis előfizetőnek?
    - Februártól három hónapig Ausztriában dolgozom, arra az időre le lehet állítani az előfizetést?
    - Februártól három hónapra kimegyek Ausztriába dolgozni, addig le lehetne állítani a netet?
    - Februártól április végéig külföldön leszek, lehet addig pihentetni az előfizetést?
    - Felmondás helyett megoldható volna egy szünet?
    - Felmondás helyett volna lehetőség szüneteltetésre?
    - Felújítás miatt bezárunk, van lehetőség közben felfüggeszteni az internetet?
    - Hosszabb kiküldetésre megyek, lehetséges addig felfüggeszteni a szolgáltatást?
    - Januárban 3 hétre elutazunk, le lehet addig állítani a netet hogy ne kelljen fizetni?
    - Kérhető-e kikapcsolás az utazás idejére, hogy ne fizessek fölöslegesen?
    - Lehet arra az időre szüneteltetni?
    - Lehet erre az időre szüneteltetni?
    - Lehet olyat, hogy télire leállítják a tévét?
    - Lehet-e arra az időre pihentetni az internetet hogy ne kelljen az egészet fizetni?
    - Megoldható, hogy a távollétem alatt szüneteljen a szolgáltatás?
    - Megoldható, hogy a távollétem alatt álljon a szolgáltatás és ne kapjak számlát?
    - Megoldható, hogy arra az időre leállítsák, és ne számlázzák?
    - Van lehetőség a szolgáltatás szünetelésére a leállásunk alatt?
    - Van mód arra, hogy a távollétem alatt szüneteljen a szolgáltatás?
    - Van mód arra, hogy a távollétem alatt szüneteljen az előfizetés?
    - Van mód arra, hogy a távollétem idejére leállítsák a szolgáltatást?
    - Van mód arra, hogy arra az időre szüneteljen az előfizetés?
    - Van mód arra, hogy távollétem alatt szüneteljen?
    - Van rá mód, hogy a távollétem idejére szüneteljen az előfizetés?
    - Van rá mód, hogy amíg tavasszal kint dolgozom, szüneteljen a szolgáltatás?
    - a felújítás idejére fel lehet függeszteni?
    - addig le lehet allitani a netet vhogy?
    - addig le lehetne allitani a netet?
    - amig kint vagyok lehet pihentetni az elofizut?
    - amig kint vagyok lehet pihentetni?
    - amig zarva a bolt lehet szunetet kerni?
    - amíg kórházban van, lehet pihentetni az előfizetést?
    - arra az idore ki lehet kapcsolni h ne fizessek?
    - arra az idore lehet szuneteltetni?
    - es olyat lehet h nem mondom le csak pihentetem
    - februártól április végéig Ausztriában dolgozom, le lehet addig állítani a netet?
    - három hónapig nem leszek itthon, meg lehet olyankor állítani a netet
    - ki lehet kapcsoltatni arra az időre, amíg nem lakunk ott?
    - le lehet allitani addig a netet h ne fizessek
    - le lehet allitani addig a netet?
    - le lehet fagyasztani amig nem vagyok itthon
    - le lehet loni amig sielek h ne ketyegjen a dij?
    - le lehet állítani addig?
    - lehet addig szuneteltetni a netet?
    - lehet egyáltalán szüneteltetni az internetet
    - lehet egyáltalán szüneteltetni maguknál?
    - lehet egyáltalán szüneteltetni, amíg kórházban van?
    - lehet egyáltalán szüneteltetni?
    - lehet ilyenkor szunetet kerni ra
    - lehet pauzalni az elofizetest
    - lehet stoppolni az elofizut amig nem vagyok itthon
    - lehet szuneteltetni egyaltalan
    - lehet szüneteltetni az előfizetést?
    - lehet szüneteltetni?
    - lehet valahogy pauzalni a netet addig?
    - meg lehet oldani h addig alljon a net
    - meg lehet oldani hogy amig kint vagyok alljon az elofizetes
    - meg lehet oldani, hogy amíg kint vagyok, ne menjen a net?
    - nyáron nem leszünk itthon, lehet valahogy pihentetni az előfizetést?
    - nyárra hazamegyek az albiból, lehet olyat h addig szünetel
    - tavasszal két hónapig külföldön leszek, meg lehet oldani hogy addig álljon az előfizetés?
    - tavasszal két hónapot kint melózok, van rá mód hogy addig álljon a net
    - telen zarva a fagyizo, lehet addig szuneteltetni?
    - van olyan hogy amíg nem vagyok itt, jegelitek a netet?
    - van rá mód, hogy télre kikapcsolják a nyaralóban
    - és olyan van hogy csak pihentetem amíg odavagyok
- intent: ask_how
  metadata: {polar: same, topic: termination}
  examples: |
    - azért telefonálok hogy itt fel lehet e mondani a szerződést
    - Ez a csevegés írásbeli felmondásnak minősül?
    - Joghatályos a csevegésben közölt felmondás?
    - a chaten tett felmondás hivatalosnak számít?
    - chaten is ervenyes a felmondas
    - ez így hivatalos felmondásnak számít?
    - itt a chaten is fel tudom mondani a nevében?
- intent: ask_how
  metadata: {polar: same, topic: transfer_request}
  examples: |
    - Ha eladom a kávézót, a vevő átveheti az internetszerződést?
    - Megoldható, hogy az én nevemre kerüljön a szerződés?
    - a vevő át tudja venni az előfizetést?
    - at lehet irni mas nevere
    - at lehet irni ram?
    - van ra lehetoseg hogy masra irassam?
    - Át lehet íratni rám?
    - Átkerülhet a szerződés az én nevemre?
    - Átruházható az előfizetés az üzlet új tulajdonosára?
    - Átvehetem én a szerződését?
    - át lehet íratni a férjemről rám?
- intent: ask_how
  metadata: {polar: same}
  examples: |
    - A csevegésben tett bejelentés ér annyit, mint az ajánlott küldemény?
    - De érvényes így is?
    - Ebben a formában is hivatalosnak minősül?
    - Elegendő, ha ezen a felületen kérem?
    - Ez megoldható?
    - Ezt el lehet intézni online
    - Itt el tudom intézni?
    - Joghatályos az itt tett nyilatkozatom?
    - Joghatályos az, amit itt bejelentek?
    - Jogilag számít egy csevegésben tett nyilatkozat?
    - Kivitelezhető ez valahogyan?
    - Kivitelezhető ez valamiképpen?
    - Lehet ilyet?
    - Lehet?
    - Meg lehet ezt oldani maguknál?
    - Meg lehet ezt oldani?
    - Megoldható ez?
    - Megoldható, hogy amíg kórházban vagyok, pihentessék az előfizetést?
    - Ugyanannyit ér ez az írogatás, mintha az ablaknál mondanám?
    - Van erre lehetőség önöknél?
    - Van erre lehetőség?
    - Van erre mód?
    - Van erre valamilyen lehetőség Önöknél?
    - Van mód arra, hogy a kiküldetésem idejére felfüggesszék az internetet?
    - Van mód arra, hogy amíg távol vagyok, pihentessék az előfizetést?
    - a nagymamámé volt, rám szállhat valahogy?
    - akkor most lehet vagy nem lehet?
    - az hogy most itt bemondom az már hivatalosnak számít
    - chaten is lehet?
    - de igy is szamit ugye?
    - el lehet itt intezni?
    - eleg ha itt leirom
    - eleg ha itt leirom?
    - elég itt leírni?
    - ez igy hivatalos h semmit nem irtam ala
    - ez igy hivatalos?
    - ez igy megoldhato
    - ez igy megoldhato egyaltalan
    - ezt el lehet intézni online?
    - ezt itt el lehet intezni
    - ezt magánál is kérhetem?
    - ilyet lehet nálatok
    - kivitelezhető az ilyesmi
    - lehet ilyet csinálni nálatok?
    - meg lehet ezt oldani sorban állás nélkül?
    - megoldhato ez vhogy
    - megoldható ez úgy, hogy ő ki se mozdul otthonról
    - megy ilyen?
    - nehezen járok, otthonról is elintézhető ez?
    - nem az ára érdekel, hanem hogy meg lehet-e csinálni
    - online intézhető?
    - online is megoldhato?
    - online megy?
    - telorol meg lehet csinalni
    - van erre lehetőség egyáltalán?
    - van erre lehetőség?
    - van erre mód?
    - Ágyhoz vagyok kötve, meg lehet ezt oldani otthonról?
    - Érvényes ez így aláírás nélkül?
    - Érvényes ez így, pecsét meg tanúk nélkül?
    - át tudok menni valahogy nagyobb netre?
- intent: ask_how
  metadata: {severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - anyukámnál nem megy az internet, bejelenthetem helyette?
- intent: ask_how
  metadata: {topic: billing_dispute}
  examples: |
    - Ha egyszer hibás számlát kapnék, hogyan reklamálhatok?
    - mit csináljak ha majd több lenne a csekken a kelleténél
    - Esetleges túlszámlázás esetén mi a reklamáció menete?
    - ha nem stimmelne a számla milyen papír kell a vitatáshoz
    - ha veletlenul duplan vonnatok hol kell szolni
    - Ha anyám számláján találnék valamit, megtámadhatom a nevében?
    - Hogyan lehet egy számlát megreklamálni
    - Van-e mód a számla megtámadására az előfizető távollétében?
    - a reklamációhoz be kell küldeni magát a számlát is?
    - csak azt kérdezem hogy meg lehet e támadni egy számlát és hogyan
    - hogy kell megreklamálni egy számlát, lépésenként
    - hogyan lehet megreklamálni egy számlát
    - hol lehet megreklamálni a számlát?
    - milyen bizonyíték kell a számlareklamációhoz, hogy elhiggyék?
    - reklamálni hogyan
    - szamlat hogy lehet megreklamalni
- intent: ask_how
  metadata: {topic: complaint}
  examples: |
    - Hogyan tudok hivatalosan panaszt tenni Önöknél
    - Kell a panaszhoz valamilyen igazolást csatolnom?
    - Levélben is be lehet adni a panaszt, úgy, mint régen?
    - Mi a módja annak, hogy panaszt tegyen az ember?
    - Mit kell tartalmaznia a panasznak?
    - a panaszhoz kell valami formanyomtatvány
    - eleg a panaszhoz egy kepernyokep?
    - eleg ha ide irom a panaszt vagy az nem hivatalos
    - hogyan kell panaszt tenni
    - hogyan tudok panaszt tenni maguknál
    - hol tudok panaszt tenni nalatok
    - itt is felveszi a panaszt, vagy megint átküld máshova?
    - mi a módja, hogy panaszt tegyek?
    - panaszt hogyan tudok tenni?
    - szomszédként tehetek panaszt helyette?
- intent: ask_how
  metadata: {topic: fault_report, flags: [fault]}
  examples: |
    - a papa nete rossz, szolhatok en is vagy neki kell
- intent: ask_how
  metadata: {topic: fault_report}
  examples: |
    - Ha egyszer elmenne a net, hol kell bejelenteni?
    - hogyan jelentsek hibát ha majd nem lesz internetem
    - Mi a teendő, amennyiben a telefon valamikor elnémulna?
    - most jó minden de ha kockázna a tévé hova szóljak
    - Ha anyámnál elromlana az adás, bejelenthetem helyette?
    - ha hetvegen lenne hiba hogy lehet jelezni
    - Esetleges üzemzavar bejelentéséhez milyen adatok szükségesek?
    - ha netán lassú lenne kell mérést küldeni a hibabejelentéshez
    - Ha az új lakásban nem indulna el a net, kinek jelezzem?
    - ha a box egyszer nem rögzítene azt is hibaként kell bejelenteni
    - Ha a telefon is elmenne, miről tudnék hibát bejelenteni?
    - Bérlőként is tehetek hibabejelentést?
    - Ha reggel megint elmegy, telefonon is bejelenthetem?
    - Hibát e-mailben is lehet jelezni, ha újra előjön?
    - Tehetek hibabejelentést az idős nagynéném nevében?
    - a hibát elég itt bejelenteni vagy telefonáljak is?
    - bérlőként bejelenthetek hibát?
    - hogy jelentek be hibat
    - hogy kell hibát bejelenteni nálatok
    - hol tudok hibat bejelenteni
    - legkozelebb telon is bemondhatom a hibat?
    - és mégis hogy jelentsek be hibát, füstjelekkel?
- intent: ask_how
  metadata: {topic: other_request, flags: [indoor]}
  examples: |
    - Hogyan lehet a modemet a hálószobába áttetetni?
    - mi a menete a lakason beluli athelyezesnek
- intent: ask_how
  metadata: {topic: package_change}
  examples: |
    - Válthatok csomagot, ha lenne egy kis elmaradásom?
    - ha lassúnak találnám a netet hogy tudok nagyobb csomagra váltani
    - Ha egyszer soknak érezném a számlát, miként kérhetek kisebb csomagot?
    - tartozas eseten is lehet csomagot modositani
    - Azt szeretném megtudni, miképpen lehet kisebb csomagra váltani.
    - Lehetséges egyáltalán a csomagváltás hónap közben?
    - hogy tudná a papa kisebb csomagra váltani?
    - hogy tudok csomagot valtani
    - hogy tudok csomagot váltani?
    - hogy tudok kisebbre váltani
    - hát ööö csomagot váltani azt hogy szokás
- intent: ask_how
  metadata: {topic: reconnection_request, flags: [paid]}
  examples: |
    - hogyan kapcsoltathatom vissza, ha már befizettem?
- intent: ask_how
  metadata: {topic: reconnection_request}
  examples: |
    - Mit kellene tennem a visszakötésért, ha valaha tartozás miatt lekapcsolnának?
    - ha anyut letiltanák hogyan kérhetném vissza helyette
    - Milyen igazolás kellene a feloldáshoz egy esetleges korlátozásnál?
    - Hogyan kezdeményezhetem a visszakapcsolást?
    - Mit kell tennem, hogy visszakapcsoljanak?
    - Mivel kell igazolnom a befizetést a visszakapcsoláshoz?
    - azt kérdeztem, kell-e a feladóvevény ahhoz hogy visszakapcsoljanak
    - hogy tudom visszakapcsoltatni
    - kell a visszakapcsoláshoz a banki bizonylat
    - kell igazolás a befizetésről a visszakapcsoláshoz
    - mit kell csinálnom, hogy visszakapcsoljanak?
    - mit kell tennem hogy visszakapcsoljanak?
    - mit kell tennem hogy visszakapcsolják
    - mit kell tennem, hogy feloldják a korlátozást?
    - mit kell tennünk, hogy visszakapcsolják neki
- intent: ask_how
  metadata: {topic: relocation_request, flags: [same_town]}
  examples: |
    - Hogyan vihetem át a netet, ha a településen belül költözöm?
    - mi kell az áthelyezéshez ha csak a szomszéd utcába megyünk
- intent: ask_how
  metadata: {topic: relocation_request}
  examples: |
    - Ha lenne egy nyitott számlám, attól még kérhetek áthelyezést?
    - hogy lehet úgy költöztetni a netet hogy ne legyen kiesés
    - Tartozás esetén milyen feltétellel helyezik át a vonalat?
    - ha hatralekom volna akkor is at lehet vitetni
    - A tulajdonos hozzájárulása is kell a költöztetéshez?
    - Kérem, ismertesse az áthelyezés feltételeit és módját
    - MI KELL A KÖLTÖZÉSHEZ
    - Milyen feltételei vannak az áthelyezésnek?
    - Tavasszal elköltözünk, mi a menete a szolgáltatás áthelyezésének?
    - Tavasszal lakást cserélünk, mi a menete az internet áthelyezésének?
    - ha koltozok hogy tudom vinni a netet
    - hol kezdjem az athelyezes intezeset
    - kell a foberlo engedelye az athelyezeshez
    - koltozesnel hogy megy a net atvitele
    - koltozesnel mi a menete
    - költözéshez mi kell?
    - költözésnél mi a teendő?
    - költözésnél mi az eljárás
    - mi a menete ha elköltözünk
    - mi kell ahhoz, hogy átköltöztessék a netet
    - mondom, hogy azt akarom tudni, hogy megy az áthelyezés
    - sziasztok, január közepén költözünk és vinnénk magunkkal a netet, ezt hogy kell?
    - tavasszal cuccolunk, hogy tudom atvitetni a netet
    - telefonon is kerhetem az athelyezest?
    - új albiba megyek, hogy tudom átvitetni a netet
    - új albiba megyünk, hogy lehet átvitetni az előfizetést
- intent: ask_how
  metadata: {topic: suspension_request}
  examples: |
    - Lehet szüneteltetni, ha esetleg van egy elmaradt számlám?
    - ha tartoznék akkor is kérhetnék szünetet
    - Hátralék fennállása esetén engedélyezik a szünetelést?
    - hogyan kérjek szünetet ha nem akarok adósságot gyűjteni amíg kint vagyok
    - Azzal a kérdéssel fordulok Önökhöz, hogy miként kérhetem a szolgáltatás szünetelését.
    - Céges előfizetést is lehet szüneteltetni?
    - Kell orvosi igazolás a szüneteltetéshez?
    - Megoldható, hogy csak a tévét szüneteltessük?
    - Mi a szüneteltetés kérelmezésének menete?
    - hogy megy a szuneteltetes
    - hogy mukodik a szuneteltetes?
    - hogy tudom jegelni a netet amig kint vagyok
    - hogyan kell a szünetet kérni
    - hogyan lehet szüneteltetést kérni
    - mik a szüneteltetés feltételei?
    - vagy lehet olyat hogy csak kikapcsolják amíg nem vagyok itthon?
- intent: ask_how
  metadata: {topic: termination}
  examples: |
    - Fel lehet mondani, ha esetleg tartozásom van?
    - ha maradna egy kifizetetlen csekk attól még lemondhatom
    - Hogyan mondhatnék fel, ha épp vitatnék egy számlát?
    - ha hatralekom lenne elfogadjak a felmondast
    - Ha egyszer elegem lenne a hibákból, miként kell felmondani?
    - Fel tudom mondani a nővérem helyett, ha ő már nem tud aláírni?
    - Felmondhatok e-mailben is?
    - Lehetséges volna csak az internetet lemondani?
    - Meg kell indokolnom, hogy miért mondom fel?
    - Szeretném megtudni, milyen módon mondható fel a szerződés.
    - Szükséges-e cégszerű aláírás a felmondáshoz?
    - a felmondást e-mailben is meg kell erősítenem
    - alá kell írnom valamit, hogy megszűnjön?
    - csak a tévét le lehet mondani valahogy?
    - e-mailben felmondható?
    - emailben is fel lehet mondani
    - felmondas menete, ha nem titok
    - felmondás menete?
    - hogy lehet ezt az egészet lemondani
    - hogy lehet maguktól végre felmondani?
    - hogy tudok felmondani
    - hogyan kell felmondani
    - hogyan tudom felmondani?
    - indokolni kell a felmondást?
    - itt is fel lehet mondani, vagy be kell mennem?
    - kulfoldrol is le tudom mondani
    - lehet csak a tévét lemondani?
    - érdeklődnék, miként lehet megszüntetni a szerződést
- intent: ask_how
  metadata: {topic: transfer_request}
  examples: |
    - Ha átíratjuk, a tartozás is átszáll?
    - át lehet írni ha az előző lakónak esetleg hátraléka van
    - Kell-e nullás igazolás az átíráshoz, ha netán maradt kifizetetlen számla?
    - ha kiderülne hogy az eladó tartozik akkor hogy megy az átírás
    - Átírható a szerződés olyankor is, ha épp egy számlavita folyna?
    - Mi az átírás menete, ha közben érkezne még egy számla?
    - ha a nevemre veszem a régi adósság is az enyém lenne
    - ha lenne elmaradas elobb azt kell rendezni az atirashoz
    - Ha átvenném apám szerződését, az esetleges hátralékát is örökölném vele?
    - ha lenne rajta adósság meg lehet csinálni a névátírást
    - Akadálya lenne az átírásnak egy késve befizetett számla?
    - Szíves útmutatásukat kérem, hogy az átíráshoz mely iratokat kell benyújtanom.
    - Az átíráshoz a régi előfizető hozzájárulása is szükséges?
    - Elfogadják az átíráshoz az anyakönyvi kivonat másolatát?
    - Hogyan tudnám átíratni magamra a szerződést?
    - Meg kell várni a hagyatéki végzést, vagy anélkül is átírható?
    - Mi a menete annak, hogy én legyek az előfizető?
    - Mi a teendő, hogy az én nevemre kerüljön?
    - Miféle iratokra lesz szükség az átíráshoz?
    - Miként lehetne, hogy én legyek az előfizető?
    - Milyen dokumentumok szükségesek az átíráshoz?
    - Milyen iratok kellenek ahhoz, hogy én legyek az előfizető?
    - Milyen lépésekből áll az átírás magánszemélyről cégre?
    - Milyen okiratok szükségesek az átíráshoz?
    - Milyen papírok kellenek az átíráshoz
    - Milyen úton kezdeményezhető a cég nevére történő átírás?
    - Szeretném a saját nevemre venni, mi a teendő?
    - Szeretném a saját nevemre íratni, mi a teendő?
    - Szükséges az átíráshoz a hagyatéki végzést bemutatnom?
    - Szükséges az átíráshoz a régi előfizető aláírása is?
    - Tessék lépésről lépésre elmondani, hogyan zajlik a névátírás.
    - a tulaj nélkül is a nevemre vehetem?
    - adásvételi kell az átíráshoz?
    - apu meghalt, hogyan vehetem át a szerződését
    - atirasnal mindkettonknek ott kell lenni
    - az exem nelkul is at lehet irni?
    - az átíráshoz kértek papírt a halálesetről?
    - az átíráshoz mindkettőnknek alá kell írni?
    - ha meghalt az elofizeto mit kell bevinni az atirashoz
    - halotti anyakonyvi kivonat kell a nevatirashoz?
    - hogy kerulhet az en nevemre
    - hogy kerülhet a nevemre?
    - hogy lehetne, hogy az albérlő legyen az előfizető
    - hogy megy az hogy anyuról rám kerüljön a szerződés
    - hogy tudnam atvenni tole az elofizetest
    - hogy tudom a sajat nevemre venni
    - hogy tudom atvenni a netet
    - hogyan kerülhet a szerződés a nevemre, ennyi a kérdés
    - kell hozzá adásvételi, hogy átírják?
    - mi a menete a névváltásnak a szerződésen
    - mi kell az atirashoz
    - milyen papirok kellenek az atirashoz
    - milyen papír kell az átíráshoz, de az összeset mondja
    - milyen papírok kellenek az átíráshoz?
    - milyen papírt kértek az átíráshoz haláleset után
    - mindkettőjüknek ott kell lenni az átírásnál?
    - mindkettőnknek ott kell lenni az átíráshoz
    - mindkettőnknek ott kell lenni az átírásnál?
    - mit kell csinalni h en legyek az elofizeto
    - nelkule is at lehet irni?
    - ram kene irni a netet, ez hogy megy
    - Át lehet íratni a szerződést a cégre?
    - átírás hogy megy
    - és azt hogy lehet elérni, hogy én legyek az előfizető anyu helyett
    - ööö hogy kell ezt az átírást csinálni
