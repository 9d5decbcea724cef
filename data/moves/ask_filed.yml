# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_filed
  examples: |
    - Megismételné az ügyszámot?
    - mi is volt a szám amit adott
    - bocsi nem mentettem el a jegyszamot, leirod megint?
    - Elnézést, nem találtam tollat, mondaná újra a bejelentés számát?
    - MÉG EGYSZER A SZÁMOT KÉREM AMIRE HIVATKOZHATOK
    - eltűnt a képernyőről az ügyszám írja ki újra
    - ööö mondja már még egyszer azt a há betűs számot
    - Kérem, ismételje meg az imént kapott azonosítót a bejelentéshez.
    - dobd mar be ujra a ticket szamat
    - Mi volt az ügyszám vége, nem tudtam elolvasni?
    - A férjem felírná, mi is a bejelentés sorszáma?
    - ügyszámot újra pls
    - Rosszul írtam le, hogy van pontosan a jegy száma?
    - Lassabban, kedveském, mi volt az a hosszú szám, amit az ügyemre adott?
    - Nyilvántartásunkhoz kérném ismét az ügy hivatkozási számát.
    - elfelejtettem a bejelentes szamat amit most irtal
    - Ki tudná írni még egyszer, milyen számon fut ez az ügy?
    - nem akarok visszagörgetni, mi a jegyszám
    - Mindkét ügy számát leírná újra?
    - hanyas szamon van ez most
    - Az előbbi sorszámot szeretném még egyszer látni.
    - Mit is mondjak be a telefonba, mi az ügyem száma?
    - Le akarom fényképezni az ügyszámot, kiírná megint?
    - Akkor ez még csak piszkozat, vagy már elment?
    - Akkor most megmarad az internetem vagy nem?
    - Az új előfizető neve hogyhogy nem szerepel az összefoglalóban?
    - Azt kérdezi a fiam, hogy kaptam-e sorszámot.
    - Csak nem azt mondja, hogy elveszett a bejelentésem?
    - De az én nevem miért nincs fent?
    - Duplán rögzítette a kérésemet, vagy csak egyszer?
    - Elnézést, nem írtam fel a számot amit mondott.
    - Hogy is szólt az ügyszám?
    - Hogyhogy nem rögzítette?
    - Jaj, kétszer nyomtam meg, nem ment be duplán?
    - Látta már valaki?
    - Melyik telefonszámom szerepel most a bejelentésen?
    - Mi a bejelentés száma, hadd írjam a füzetembe?
    - Mi az ügy iktatószáma?
    - Mi is volt az,
    - Milyen időponttal iktatta?
    - Milyen iktatószámon rögzítették?
    - Milyen számra hivatkozhatok később
    - Milyen számra hivatkozzak, ha kérdezik
    - Most akkor kétszer fognak hívni?
    - Nem jegyeztem meg a bejelentés számát, megismételné?
    - Nem lett véletlenül kétszer rögzítve
    - Sikerült, vagy elölről kell kezdenem?
    - Tessék még egyszer leírni az ügyszámot, mert elszaladt a képernyőről.
    - Ugye akkor nem kapcsolják ki?
    - Van ennek azonosítója?
    - Van ennek valami iktatószáma?
    - Végül is úgy van Önöknél beírva, hogy marad a szerződésem?
    - a kutyát is odaírta, vagy hiába mondtam?
    - a sürgőset levette róla, ugye?
    - a tévét is rögzítette vagy csak a netet
    - attól, hogy érdeklődtem, még él a szerződés, ugye?
    - biztos bement, vagy megint elveszik?
    - elkeveredett a jegyszám, beírnád újra
    - elküldte, vagy még csak piszkozat?
    - elveszett, amit eddig beírtam, vagy megvan
    - ez már a végleges bejelentés, vagy még csak az összefoglaló?
    - hol a sorszám?
    - ird le megint a sorszamot
    - izé ez most elment a szerelőkhöz vagy még nem
    - jegyszám?
    - kapok iktatószámot?
    - kapok ugyszamot?
    - kell egy hivatkozási szám a tulajnak, mi az?
    - leírná még egyszer az ügyszámot
    - marad minden a régiben a szerződésemmel?
    - melyik e-mail cím van most a jegyen?
    - mi a bejelentés száma?
    - mi a jegy szama
    - mi az ügyszám, felírom neki
    - mi az ügyszám?
    - mi is lett a bejelentés száma?
    - mi is volt a jegyszam
    - mi is volt az a szám az előbb
    - milyen számra hivatkozzak később?
    - milyen számra hivatkozzak, ha megint senki nem tud semmiről?
    - milyen számra hivatkozzak, ha telefonálok?
    - milyen számra hivatkozzon, ha betelefonál
    - mindkét ügyet rögzítette, vagy csak az egyiket?
    - mire hivatkozzak ha telefonalok
    - mondja még egyszer az ügyszámot nem tudtam leírni
    - nem lett ketszer felveve
    - nyoma marad ennek, vagy a levegőbe beszéltem?
    - semmi nem lett törölve ugye
    - szoval felvetted vagy mi van
    - ticket id
    - tényleg törölte, nem indult belőle semmi?
    - ugye nem lett ebből két külön visszahívás
    - van ennek valami hivatkozási száma
    - van vmi ugyszam
    - írja le még egyszer a bejelentés számát
    - ööö mi lett a bejelentés száma
    - ügyszámot nem kapok?
- intent: ask_filed
  metadata: {polar: negated, severity: degraded, flags: [fault]}
  examples: |
    - A másik ügyem, az akadozó tévé nem maradt ki?
- intent: ask_filed
  metadata: {polar: negated, topic: fault_report}
  examples: |
    - meg nincs felveve a hiba?
    - most akkor nincs is felvéve a hiba?
    - és a hibáról ugye nem feledkeztetek meg
- intent: ask_filed
  metadata: {polar: negated, topic: package_change}
  examples: |
    - ugye a csomagváltást nem küldte el
- intent: ask_filed
  metadata: {polar: negated, topic: suspension_request}
  examples: |
    - Akkor ugye nem indult el a szüneteltetés, ha nemet mondtam?
    - biztos nem ment be a szüneteltetés?
- intent: ask_filed
  metadata: {polar: negated, topic: termination}
  examples: |
    - Ugye a felmondásom nincs a rendszerben?
    - Biztosan nem került be semmilyen megszüntetési kérelem?
    - Csak azt kérdezem hogy megmarad-e az internetem, nem lett lemondva?
    - De felmondás nem történt, igaz?
    - Megnyugtatna, hogy a kérdésemmel nem indítottam el a megszüntetést?
    - Megnyugtatna, hogy a megszüntetést nem rögzítette?
    - Nyugtasson meg, ugye nem került be a lemondásom?
    - Ugye ezzel még nem mondtam fel semmit?
    - Ugye nem mondtam fel véletlenül semmit?
    - a lemondásból akkor nem lett semmi igaz
    - akkor most nem lett lemondva a net, igaz?
    - akkor ugye nem ment be a felmondás?
    - csak kérdeztem, ugye nem indított el felmondást
    - de akkor a felmondás ugye nem ment be?
    - ez ugye még nem számít lemondásnak
    - jaj, ugye nem szüntettem meg véletlenül a telefont
    - nyugtasson meg, hogy nem mondtam le az előfizetést
    - szeretnék megbizonyosodni róla, hogy a felmondás nem lett beküldve
    - tehát a szerződés él, nem rögzítettél felmondást?
    - ugye most nem mondtam fel veletlenul
    - ugye még nem mondta fel a szerződését, csak kérdeztem?
    - ugye nem adott be felmondást a nevemben?
    - ugye nem adta be a felmondást mert én csak kérdeztem
    - ugye nem mondta fel a szerzodest?
    - ugye nem mondtam fel semmit?
- intent: ask_filed
  metadata: {polar: negated}
  examples: |
    - Nem rögzítette a kérésemet?
    - A kapukód nem került bele?
    - AKKOR EZ NEM MENT BE?
    - Biztos, hogy nem rendeltem meg ezzel a sürgős kiszállást?
    - Jól értem, hogy egyelőre semmilyen kérelem nincs a nevemen ebből a beszélgetésből?
    - Jól értem, hogy megrendelés nem történt?
    - Megerősítené, hogy semmilyen kérelem nem került rögzítésre?
    - Nyugtasson meg, hogy nem rendeltem meg azt a drágát.
    - Ugye nem indított el semmit, csak tájékoztatott?
    - Ugye semmit nem adott be, én csak kérdezősködtem?
    - akk semmi nem lett leadva igaz
    - akkor nem rendeltem semmit?
    - biztos nem ment be semmi a papa nevében?
    - csak azt mondd hogy él-e tovább a szerződés, nem rögzítettél semmit?
    - csak biztos akarok lenni hogy nem lett rogzitve
    - csak h biztos legyek nem rendeltem semmit ugye
    - mondja, hogy nem rögzített semmit
    - nem fogják most emiatt a beszélgetés miatt kikapcsolni, ugye semmit nem adott be?
    - nyugtasson meg hogy nem rendeltem most meg semmit
    - nyugtasson meg, hogy nem rendeltem neki semmi fizetőset
    - remélem, nem rendelte meg nekem a tízezreset, ugye nem?
    - semmi nincs rögzítve, ugye?
    - szoval nem rendeltem meg semmit, igaz?
    - ugye nem adott be semmit?
    - ugye nem kuldted be
    - ugye nem küldted be?
    - ugye nem rendelte meg a tízezres kiszállást?
- intent: ask_filed
  metadata: {polar: opposite, topic: complaint}
  examples: |
    - Elkallódott a panaszom?
- intent: ask_filed
  metadata: {polar: opposite}
  examples: |
    - Elveszett, amit az előbb bediktáltam?
    - kimaradt a telefonszámom a bejelentésből?
    - Lemaradt a jegyről, hogy csak délután jó?
    - szoval ez meg csak piszkozat?
- intent: ask_filed
  metadata: {polar: same, flags: [fault]}
  examples: |
    - Ugye nem csak a számlát írta fel, hanem azt is, hogy rossz az internet?
- intent: ask_filed
  metadata: {polar: same, severity: outage, flags: [fault]}
  examples: |
    - a tévé is szerepel a jegyen, nem csak a net?
    - az is benne van, hogy a tévé se megy?
    - benne van h a tv se megy
- intent: ask_filed
  metadata: {polar: same, topic: billing_dispute}
  examples: |
    - A vitatott összeget is feljegyezte?
    - Erősítse meg, kérem, hogy a reklamáció nyilvántartásba került.
    - egy igen kell, megvan a reklamációm?
- intent: ask_filed
  metadata: {polar: same, topic: complaint}
  examples: |
    - A panaszomnál is átvezették az elérhetőséget?
    - Most már hivatalos a panaszom?
    - Panaszként vette nyilvántartásba?
    - ez most hivatalosan panasznak lett iktatva?
    - felvette a panaszomat?
    - megszakadt az előbb a vonal attól még megvan a panaszom
    - panasz is megvan?
    - átment a néni panasza?
- intent: ask_filed
  metadata: {polar: same, topic: fault_report}
  examples: |
    - Akkor a hibánál is ez a szám van?
    - De azt hibaként is felvették?
    - Most akkor rögzítette a hibát, igen vagy nem?
    - akkor most be van jelentve a hiba vagy nem
    - erről külön hibajegy is készült
    - felvetted a hibát
    - szóval felvették a hibát?
- intent: ask_filed
  metadata: {polar: same, topic: package_change}
  examples: |
    - Most akkor rögzítette a csomagváltást?
    - Tehát rögzítve van a díjcsomag módosítása?
    - akkor most felvette a csomagváltást?
- intent: ask_filed
  metadata: {polar: same, topic: suspension_request}
  examples: |
    - Tehát a szüneteltetés három hónappal van felvéve, igaz
    - szoval be van adva a szunet
- intent: ask_filed
  metadata: {polar: same, topic: termination}
  examples: |
    - A mai dátummal került iktatásra a felmondás?
    - akkor a felmondásom be van adva?
    - akkor a mai nappal bent van a felmondásom?
    - le van adva a felmondasom
- intent: ask_filed
  metadata: {polar: same}
  examples: |
    - Kérem annak megerősítését, hogy kérelmemet nyilvántartásba vették.
    - csak tudni szeretném hogy fölírta e a másik számot is
    - A javított házszámmal lett elmentve?
    - A javított telefonszám került bele?
    - A kötbérigényem is szerepel benne?
    - A lányom száma is rákerült a papírra?
    - A mai dátummal szerepel a rendszerben?
    - A megjegyzésemet látni fogja a szerelő a jegyen?
    - A szerelők is látják már, amit most bediktáltam?
    - A sürgősségi benne van?
    - AKKOR A SZERELŐ TUDNI FOGJA A KUTYÁT?
    - Akkor most be van jelentve?
    - Akkor most fel van írva a bajom, kedveském?
    - Azt felírta, hogy csak 4 után jó?
    - Azt is beleírta, hogy hosszan csengessenek?
    - Beadottnak tekinthető a kérelem?
    - Bekerült a jegybe, hogy csak délután vagyunk bent?
    - Bekerült a leírásba a haláleset ténye?
    - Benne van, hogy a kutyára vigyázni kell?
    - Biztos, hogy elment, mert én semmit sem nyomtam meg?
    - Eljutott a kollégáihoz az iménti bejelentés?
    - Eljutott a munkatársához, amit kérdeztem?
    - Ez most már hivatalosan be van adva?
    - FEL TETSZETT VENNI
    - Kérem, erősítse meg, hogy a bejelentést nyilvántartásba vették
    - Marad ennek nyoma maguknál, hogy ma szóltam?
    - Marad ennek írásos nyoma Önöknél?
    - Megkapták, amit az imént jóváhagytam?
    - Mind a két dolgot felvette, a tévét is meg a számlát is?
    - Mindkét ügyet felvette
    - Mindkét ügyünket rögzítette?
    - Nem láttam sorszámot, létrejött a jegy?
    - Nyugodtan alhatok, bent van a kérelem?
    - Rákerült a bejelentésre, hogy sürgősen kérjük?
    - Szerepel a bejelentésben a soron kívüli kiszállás?
    - Szerepel a bejelentésben, hogy a hátsó kapuhoz jöjjenek?
    - Szerepel a jegyzőkönyvben, hogy fényképem is van róla?
    - Szerepel a jegyzőkönyvben, hogy meghatalmazottként jártam el?
    - Sürgősként van beírva, ahogy kértem?
    - Tehát a bejelentést rögzítették, ugye?
    - Tehát bekerült a rendszerbe a módosítási kérelmem?
    - Tekinthetem ezt rögzítettnek?
    - Továbbította a kérdésemet?
    - Továbbította már az illetékeseknek?
    - Ugye eljut a szerelőhöz, amit a kapuról írtam?
    - Ugye megkapták, nem veszett el a levegőben?
    - a csengős dolgot látni fogja aki kijön?
    - a gyors kiszallast felirtad?
    - a hátsó bejáratos dolog is ott van a jegyen?
    - a javitott cimmel ment be?
    - a javitott cimmel ment el
    - a javított cím került bele, ugye, nem a rossz?
    - a jó címmel ment be a bejelentés
    - a kapukódot is odaírta
    - a kutyát is beleírta?
    - a lányom száma is rákerült?
    - a masik ugyhoz is az uj szamot irtad
    - a megjegyzésem is bekerült?
    - a megjegyzésem is rákerült?
    - a másik telefonszámot is odaírta
    - a surgos kiszallas benne van?
    - a szamom rajta van
    - a sürgős kiszállás is rajta van a mama jegyén?
    - a sürgős megrendelésem látszik a szerelőknél is?
    - a sürgősségi is rajta van?
    - a telefonszámomat beleírta végre?
    - a visszahívási kérésem rögzült?
    - akk ez most bement
    - akkor ez iktatva van
    - akkor ez most be lett adva vagy nem
    - akkor ez most el lett kuldve?
    - akkor ez most hivatalosan el van indítva neki?
    - akkor ezt most fölvette ugye
    - akkor fel van írva, hogy a sürgőset kértem?
    - akkor leadva
    - amit utólag írtam, azt is megkapják a kollégák?
    - atment
    - az bekerült h délelőtt nem vagyok otthon?
    - az e-mail-címemet rögzítette?
    - az is benne van, hogy engem kell hívni?
    - az új telefonszám van a bejelentésen?
    - az ő nevére került a jegy, ugye
    - azt kérdeztem, rögzítve van-e
    - be lett jelentve vagy nem
    - be van ez iktatva
    - beirtad a kapukodot is
    - bement a soron kívüli kérésem
    - bement?
    - benne van a rendszerben
    - benne van, hogy csak délután vagyok otthon?
    - beírta a telefonszámomat is?
    - biztos hogy atment?
    - biztos hogy bekerült a rendszerbe
    - biztos látják, hogy a hatórásat választottam
    - biztos megkaptak
    - elkuldted mar
    - elkuldted nekik vegul
    - elment vagy nem ment el
    - elmentette amit irtam?
    - engem is felírt, mert nem látom a nevem?
    - ennyi gépelés után legalább létezik a bejelentés?
    - ez most mar el a rendszerben
    - ez most már el van küldve?
    - felvetted mar??
    - felvetted?
    - felírta hogy sürgőset kértünk?
    - felírta, hogy nagyothall?
    - hozzáírta a kérdésemet is
    - hát az is benne van hogy rossz a csengő
    - iktatták?
    - kapukód is benne van?
    - kidobott a chat megvan meg a bejelentes
    - latja mar vki amit most irtam
    - latjak mar a szerelok a bejelentest?
    - látja ezt most már valaki a rendszerben?
    - látni fogja a szerelő, amit a kapukódról írtam
    - megjegyzésem rákerült?
    - megkapta mar valaki amit most bekuldtem?
    - megkapták?
    - megszakadt a chat, megmaradt a kérelmem?
    - megszakadt a net, átment amit írtam?
    - megvan a második elérhetőség is?
    - megvan a rendszerben, amit most lediktáltam?
    - mindkét ügy bent van a rendszerben
    - mindkét ügyet felírta?
    - mondhatom anyunak, hogy be van jelentve?
    - most akkor bement a valtas vagy nem
    - most akkor felvette vagy nem?
    - na, sikerült végre elmenteni?
    - nem azt kérdezem, mikor javítják, hanem hogy be van-e jelentve
    - nyoma marad annak, hogy szóltam helyette?
    - nyoma van annak, hogy ma szóltam?
    - odairtad h delutan jo
    - odaírta, hogy négy után hívjanak
    - rajta van a bejelentésen, hogy csak délután vagyok otthon?
    - rogzitve lett a keresem
    - rogzitve van
    - rögzítették?
    - rögzítve?
    - sikeres volt a beküldés
    - sikerult a bejelentes?
    - sikerult leadni
    - sikerült a bejelentés?
    - sikerült felvenni?
    - sikerült rögzíteni
    - surgoskent ment be?
    - szerepel benne hogy csak delutan jo?
    - szóval a szerelők már látják a bácsi címét a bejelentésben?
    - szóval akkor nyoma van hogy én ma szóltam
    - sürgősként került be?
    - sürgősként lett végül beírva
    - tehát a munkahelyi számom szerepel rajta, nem az otthoni?
    - ugye a javított számot mentette el
    - ugye felírta, hogy rossz a csengő
    - új számot felírtad?
- intent: ask_filed
  metadata: {severity: degraded, flags: [fault]}
  examples: |
    - és a szakadozó nettel mi lesz?
- intent: ask_filed
  metadata: {topic: billing_dispute}
  examples: |
    - A számlareklamáció számát elkérhetem még egyszer?
- intent: ask_filed
  metadata: {topic: complaint}
  examples: |
    - A panaszom iktatószámát legyen szíves még egyszer.
    - a panaszt is felvette vagy csak a hibát?
    - a panaszt is mentetted vagy csak a hibat
- intent: ask_filed
  metadata: {topic: fault_report}
  examples: |
    - Hogy is volt a hibajegy száma?
    - a most felvett hiba számát mondd még egyszer
    - Megismételné a hibajegy számát?
    - leírná még egyszer a hibajegy azonosítóját?
    - mi a hibajegy száma, hogy ne tudják letagadni?
- intent: ask_filed
  metadata: {topic: relocation_request}
  examples: |
    - Az áthelyezés ügyszáma mi is lett?
- intent: ask_filed
  metadata: {topic: suspension_request}
  examples: |
    - a szüneteltetési kérelem milyen számot kapott az előbb
- intent: ask_filed
  metadata: {topic: termination}
  examples: |
    - Milyen számon is rögzítette az imént a felmondást?
    - Biztos, hogy nem szüntetik meg?
    - most akkor él a felmondásom vagy törölve lett
