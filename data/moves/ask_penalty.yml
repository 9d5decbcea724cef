# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_penalty
  examples: |
    - Mennyi járna, ha öt napig nem lenne szolgáltatás?
    - elméletben mennyi a kötbér egy kiesett napra
    - Hogyan számolnák a kötbért, ha akadozna az adás?
    - ha mondjuk négy napig állna a net az hány forint
    - Egy feltételezett tíznapos leállás mekkora jóváírást jelentene?
    - hány óra kiesés után járna egyáltalán valami
    - a fiam mondta kérdezzem meg hogy mennyi jár a késésért
    - és mennyi?
    - 3 nap késésre mennyi?
    - 7000 a havidij 4 nap keses az mennyi
    - 7990 a havidíjam, abból mennyi a napi kötbér?
    - 8000 a havidijam es ket napot kestek, az mennyi?
    - 8000-es díjnál három nap csúszás az mennyi
    - 8000es havidijnal egy nap keses mennyit er
    - 8900 a havidíjam, négy napot késtek, az mennyi?
    - A havidíj hányszorosa a kötbér?
    - A kiesett napomat ki fizeti meg?
    - A szomszéd azt mondja, ilyen kiesésért pénzt kellene kapnom.
    - A szomszéd szerint ilyenkor jár valami pénz vissza.
    - A szomszédom szerint ilyenkor jár valami kötbér.
    - A szomszédom, aki jogász volt, azt mondja ilyenkor pénz jár vissza.
    - A tévé nélküli napokra is fizetnem kell?
    - A vejem azt állítja, hogy ennyi nap után kötbérre vagyok jogosult.
    - A vejem szerint a napi díj többszöröse jár, igaz ez?
    - A vejem szerint ilyenkor kötbér jár.
    - Akkor ez 6000 forintos havidíjnál mennyi két nap késésre?
    - Az elkezdett napot nem egésznek kell venni a számításnál?
    - Az első három napra semmi nem jár?
    - Az imént ajánlotta fel, hogy kiszámolja az összeget.
    - Az mennyi egy napra?
    - Becslést kérek
    - De ha késnek, forintban mennyi jár naponta?
    - Egy hozzávetőleges kötbérösszeget szeretnék.
    - Egy késedelmes napra mekkora összeg esik?
    - Erre az időre is ki kell fizetnem a teljes havidíjat?
    - Ez naponta hány forint kötbért jelent?
    - Ha csak a tévé állt, a teljes havidíjból számolják a kötbért?
    - Ha csak pénteken lesz kész, mennyi kötbér jár?
    - Ha csütörtökig nem lesz kész, mennyit kapok?
    - Ha én kések, büntetnek, hát ha maguk késnek, mit fizetnek?
    - Hatezret fizetek havonta, abból mennyi kötbér lesz?
    - Határidő-túllépés esetén mire vagyok jogosult?
    - Hiába vártam a szerelőt a határidőig, ezért mire számíthatok?
    - Hogyan számítják a kötbér összegét?
    - Hogyan számítják a kötbért?
    - Hogyan számítják ki ezt a késedelmi pénzt?
    - Hány forint illet meg ezért?
    - Hányadik naptól illet meg a kötbér
    - Hányadik naptól kezdve jár a kötbér?
    - Jogosult emiatt kötbérre az anyósom, és mekkora összegre?
    - Jár neki ezért valami kártérítés, és mennyi?
    - Jól számolom, hogy két napra 4 800 forint illet meg?
    - Keddtől szombatig volt rossz, az mennyit tesz ki?
    - Ki tudná számolni egy napra, ha havi 11 500 forintot fizetek?
    - Ki tudná számolni, mekkora összeg illet meg?
    - Kiszámolná a napi kötbért 5 500 forintos előfizetésre?
    - Kiszámolná, mekkora kötbér illet meg kétnapos késésnél?
    - Kiszámolná, mekkora kötbérre vagyok jogosult?
    - Kiszámolná, mennyi jár öt nap késésre 8 900 forintos havidíjnál?
    - Kiszámolná, mi jár négy nap késedelemre, ha 5 400 a havidíj?
    - Konkrét összeget mondjon, mit kapok a késés minden napjára.
    - Kártérítésre vagy hasonlóra gondolok.
    - Kérem, számítsa ki a késedelem után járó összeget
    - Kérem, számítsa ki, mennyi járna.
    - Kérem, vezesse le a kötbér összegét.
    - Késedelmes teljesítés esetén mire vagyunk jogosultak?
    - Kötbérre vonatkozóan kérek felvilágosítást
    - Külön jár a tévéért meg a telefonért, ha mind a kettő állt?
    - Lassú internetre is jár kötbér, vagy csak teljes leállásra?
    - Mekkora kötbér jár, ha túllépik a határidőt?
    - Mekkora összegű kötbérre számíthatok?
    - Mennyi a kötbér naponta, ha 6900 Ft a havidíj?
    - Mennyi az a kötbér, amit emlegetni tetszett?
    - Mennyi gyűlt össze eddig a javamra a késésből?
    - Mennyi jár?
    - Mennyi kötbér gyűlt össze eddig?
    - Mennyi kötbér jár nekem?
    - Mennyi kötbér jár?
    - Mi a kötbér vetítési alapja?
    - Mi a következménye, ha kicsúsznak a határidőből?
    - Mi a következménye, ha kifutnak a 72 órából?
    - Mi az a kötbér, és mikor jár az embernek
    - Mi az a kötbér?
    - Mi jár, ha késnek?
    - Mi történik, ha a kérelmemet a megjelölt napig nem teljesítik?
    - Mi történik, ha az ünnepek miatt túllépik a határidőt?
    - Mi történik, ha nem tartják a határidőt?
    - Milyen következménye van Önökre nézve a késedelemnek?
    - Milyen mértékű a napi kötbér?
    - Milyen szankció terheli Önöket, ha nem teljesítenek időben?
    - Minőségromlás esetén is fizetnek kötbért, vagy csak teljes leállásnál?
    - Mire vagyok jogosult, ha kicsúsznak a határidőből?
    - Na és ha csütörtökig nem lesz kész, akkor mi van?
    - Napi hány forintot jelent ez
    - Naponta hány forint illet meg?
    - Nem a javítás idejét kérdezem, hanem hogy mit kapok a csúszásért.
    - Nem azt kérdem, mikor fizetik, hanem hogy mekkora összeg a kötbér.
    - Néhány órás túllépés már egész napnak számít a kötbérnél
    - Rendben, de én a késés egy napjára járó összeget kérdezem
    - Részleges kiesésnél mennyi a kötbér?
    - Számolja ki nekem, kedveském, öt nap késésre mennyi jön.
    - Van felső határa a kötbérnek?
    - Van felső határa annak, amit a késésért adnak?
    - a haverom szerint ilyenkor kötbért kéne kapnom
    - a havidíja hányszorosa jár egy napra?
    - a kedvezményes árból számolják a kötbért vagy a listaárból
    - a kiesett napokat levonják a havidíjból?
    - a kollégám mondta hogy ilyenkor kötbér jár
    - a megkezdett nap is egész napnak számít a kötbérnél?
    - a megkezdett nap nem számít?
    - a napi díjat miből számolják?
    - a nyolcszoros az nálam mennyit tesz ki?
    - a négyszeres napi díj az pénzben kifejezve mi?
    - a papa kérdezi, hogy a rossz napokra is ki kell-e fizetnie a teljes díjat
    - a teljes kiesésre több jár, mint az akadozásra?
    - a töredék napra nem jár kötbér?
    - addig is fizetnem kell a teljes havidijat?
    - addig kevesebbet kell fizetni?
    - akadozó tévéadásnál hányszoros a szorzó?
    - anyu kap valamit azért az egy hétért, és ha igen mennyit
    - aranyoskám, és ha mégse készülnek el vele péntekig, akkor mi lesz
    - az első három napra nem is jár semmi?
    - azt igerted megmondod mennyi jar
    - csökken emiatt a havidíj?
    - de te mondtad h kiszamolod
    - dupla jar ha egyaltalan nem mukodott?
    - eddig mennyi gyűlt össze neki a késés miatt
    - eddig mennyi gyűlt össze?
    - eddig mennyi kötbér gyűlt össze
    - egy kiesett nap mennyit ér forintban 5490-es díjnál
    - egy nap késés hány forint
    - egy óra csúszás már egész napnak számít a kötbérnél?
    - engedtek a havidijbol amig nem megy
    - ennyi az egész, biztos jól számolta a kötbért?
    - es ha nem keszulnek el idore?
    - es ha nem lesz kesz addig?
    - es ha nem lesz meg csutortokig akkor mi van
    - es ha nem lesz meg idore
    - es ha nem lesztek meg idore akkor mi van
    - ez forintban mennyi egy napra?
    - ez hany forint kotber
    - ez hány forint kötbért jelent
    - ez napi hany forint
    - ezt a kötbért ezt mi alapján számolják
    - gondolom, a késésért egy fillért se látok, vagy igen?
    - ha a költözésnél túllépik a határidőt, mennyit fizetnek naponta?
    - ha csusztok vele mit kapok
    - ha hetfoig huzodik mennyit kapok
    - ha kicsúsznak a határidőből akkor mi van
    - ha késnek, mi jár?
    - ha két nap alatt megcsinálják, akkor is kapok kötbért?
    - ha letelik a három nap és még mindig nincs net, akkor mit kapok
    - ha már hat napja nincs szolgáltatás, az összesen mennyi?
    - ha nem csinálják meg időre akkor mi jár nekem
    - ha nem készülnek el 72 óra alatt, mit kap?
    - ha nem lesz meg idore mit kapok
    - ha nem megy, miért fizessek teljes hónapot, nem jár vissza belőle?
    - ha nem végeztek három nap alatt mit kapok
    - ha pentekig se jo mennyit fizettek nekem
    - ha én kések fizetek, és ha ti késtek?
    - ha én kések, büntetnek, ha maguk, akkor mi jár nekem?
    - hany forint kotber jon ki erre
    - hanyadik naptol jar penz
    - hatezer a havidíjam abból mennyi kártérítés lesz
    - hatezres előfizetésnél mennyi jön ki öt nap csúszásra?
    - hatezres havidíjnál mennyi jönne neki három nap csúszásra?
    - hogy jön ki a kötbér összege, vezesse le
    - hogy jött ki ez a kötbérösszeg?
    - hogy szamoljatok a kotbert
    - hogyan számolják a kötbért?
    - hányadik naptól jár a pénz
    - hányadik naptól jár neki pénz?
    - hányadik naptól jár pénz?
    - hányadik naptól ketyeg a kötbér?
    - hát mennyi az a kötbér naponta
    - ilyenkor is teljes havidijat kell fizetni?
    - ja es a csuszasert mi jar
    - jogosult vagyok kötbérre vagy megint kimagyarázzák?
    - jó, és ha ebből a szerdából megint nem lesz semmi?
    - kap az öreg valamit a késés miatt, és ha igen hány forintot
    - kb mennyi pénz az egy napra
    - kb mennyire szamithatok a keses miatt
    - kiszámolná, mennyi jár nekem?
    - kompenzacio
    - kompenzáció?
    - kotber erdekelne
    - kotber mennyi
    - kotber nekem is jar vagy csak cegeknek
    - kotber vagy valami
    - két napot késtek nála, az forintban mennyi?
    - kötbér képlete?
    - lassú netre is jár vagy csak ha egyáltalán nincs
    - legalabb egy ingyen honap kijon ebbol
    - meg tudod mondani eddig mennyi kotber gyult ossze
    - mekkora bírságot fizetnek nekem a csúszásért?
    - mennyi karterites jar nekem
    - mennyi kotber jar
    - mennyi kötbér
    - mennyi kötbér jár
    - mennyi kötbér jár öt nap semmiért?
    - mennyi üti a markát ezért
    - mennyit buktok ha nem jottok idoben
    - mennyivel tartoznak nekem a csuszas miatt
    - mi az a kotber
    - mi az a kötbér pontosan
    - mi az a kötbér, amit említett, mennyit jelent ez neki
    - mi az a kötbér, és nekem jár-e végre
    - mi jár ha kicsúsztok a 72 órából
    - mi lesz, ha a módosítást nem csinálják meg a mondott napig?
    - mi történik, ha nem tartják be a 72 órát?
    - mi van akkor, ha nem végeznek határidőre
    - mi van ha kicsusztok belole
    - mi van ha kicsúsztok a határidőből
    - mi van ha kifutnak a hetvenkét órából fizetnek érte
    - mi van ha nem készül el
    - mi van ha nem lesz kesz 72 ora alatt
    - mi van, ha nem lesz kész 72 óra alatt, fizetnek?
    - mibol jon ki a kotber osszege?
    - mit kapok ha kicsusznak a hataridobol?
    - mondom, a kötbér összege érdekel
    - na es akkor mennyit kapok ezert
    - na es ha pentekre se csinaljatok meg
    - na szamolj, mennyi jon ki nekem
    - na és ha nem csináljátok meg addigra, akkor mi lesz
    - na és ha nem sikerül addigra?
    - napi hany ft jar ha kestek
    - napi hány forint?
    - napi hány ft-ot jelent ez nekem
    - napi mennyi jar ha hetfon se megy
    - napi szinten mennyi jar
    - naponta mennyi jár a késésért?
    - naponta mennyi üti a markom, amíg szerencsétlenkednek?
    - ne kepletet irj, hany ft egy nap csuszas
    - ne szorzókat mondjon, hanem hogy hány forint jár naponta
    - nekem mi jár, ha a hétvégén lejár a határidő és nem jött senki?
    - nem a javítás idejét kérdezem, hanem hogy mi jár érte
    - nem azt kérdem mikor utalják hanem hogy mekkora összeg
    - nem azt kérdezem mikor lesz kész, hanem hogy mi van ha nem lesz
    - nem azt kérdezem, mikor fizetik, hanem hogy mennyit
    - nem bocsánatkérés kell, hanem hogy mennyit írnak jóvá a kiesésre
    - nem bocsánatkérést vár, hanem hogy mennyit írnak jóvá a kimaradásért
    - oke de mennyi a napi kotber ha csusztok
    - oké, de ha késnek?
    - ot nap kieses utan mennyit kapok
    - saccold meg legyszi
    - szamold ki
    - szamold ki mennyi jar
    - szamold mar ki mennyivel logtok a kesesert
    - számold ki a kötbért
    - számolja ki, mennyivel tartoznak a késésért
    - számolja már ki hogy öt nap késésre mennyi jön
    - szóval naponta mennyit kapok, ha nem megy?
    - tegyük fel, hogy hétfőn se megy még, akkor mire számíthatok cserébe?
    - tenyleg a napidij nyolcszorosa jar
    - túllépték, azt írja, és ezért mit kapok?
    - valami kompenzáció esetleg, vagy az luxus?
    - van felső határa a kötbérnek?
    - van plafonja a kotbernek
    - vmi jovairas vagy ilyesmi
    - Értem, de ha késnek, mennyi kötbér jár egy napra?
    - És ha 96 óra lesz belőle, az mennyit ér?
    - És ha addig nem lesz kész?
    - És ha csütörtökig se lesz kész?
    - És ha karácsony miatt nem érnek ide?
    - És ha nem készülnek el addig?
    - És ha nem lesz kész addig?
    - És ha túllépik a három napot, mi a büntetésük?
    - Úgy hallottam, a kiesett napokért fizetniük kell valamit.
    - Úgy hallottam, a kimaradásért visszatérítés illet meg
    - és a kiesett napok?
    - és a kiesett napokért mit kapok?
    - és amennyiben ez nem teljesül a jelzett időpontig?
    - és ha addig nem lesz kész, mi van?
    - és ha az új lakásban a határidő után se lesz net, mit kapok érte
    - és ha csak ígérik, de a határidőig nem történik semmi?
    - és ha csütörtökig nem lesz jó akkor mi van?
    - és ha csütörtökig nem lesz kész mennyit kapok naponta?
    - és ha nem lesz kész csütörtökig akkor mi van?
    - és ha tovább tart
    - és mekkora összeg járna
    - és mi van ha kicsúsznak a határidőből
    - ööö van ennek a kötbérnek felső határa
    - úgy hallottam a késésért jóváírás jár
- intent: ask_penalty
  metadata: {flags: [force_majeure]}
  examples: |
    - Villámcsapás volt az ok, ilyenkor mennyi kötbér jár?
    - Hogyan számolják a kötbért, ha orkán okozta a kiesést?
- intent: ask_penalty
  metadata: {flags: [planned]}
  examples: |
    - Mennyi jár a múlt heti tervezett leállásért?
    - Mi jár a beharangozott hálózatfejlesztés alatti kiesésért?
    - mennyit írnak jóvá az éjszakai tervezett karbantartásra
    - Hogyan számolják a kötbért ütemezett karbantartásnál?
    - Mire vagyok jogosult, ha a leállást tizenöt nappal korábban jelezték?
- intent: ask_penalty
  metadata: {flags: [reported]}
  examples: |
    - Azt kérdezem, mennyi kötbér jár, ha november 9-én bejelentett hibát november 14-én javítottak ki.
    - Hétfőn jelentettem, szombaton javították, ez hány nap kötbér?
    - azt számold ki mennyit kapok ha 2-án szóltam és 8-án lett kész
    - kedden szóltam, vasárnap lett jó, ez hány forint kötbér?
- intent: ask_penalty
  metadata: {flags: [unreported]}
  examples: |
    - Nem tettem bejelentést, így mennyi kötbérre számíthatok?
    - Mennyi jár azokra a napokra, amikor még nem jeleztem a bajt?
- intent: ask_penalty
  metadata: {polar: negated, flags: [force_majeure]}
  examples: |
    - Viharkárnál nem jár kötbér?
    - ha az itelet ido miatt allt le akkor semmit se kapok?
    - Ugye nem bújnak ki a kötbér alól azzal, hogy vihar volt?
- intent: ask_penalty
  metadata: {polar: negated, flags: [planned]}
  examples: |
    - a meghirdetett üzemszünetre nem jár jóváírás?
    - A meghirdetett karbantartás idejére nem jár semmi?
    - szoltatok elore a karbantartasrol, akkor ezert nem fizettek?
    - Ugye az előre közölt lekapcsolásra nincs kötbér?
- intent: ask_penalty
  metadata: {polar: negated, flags: [unreported]}
  examples: |
    - Ha egyszer nem jelentettem be, akkor nem is kapok semmit?
    - nem adtam le jegyet akkor kötbér sincs?
- intent: ask_penalty
  metadata: {polar: negated, severity: outage}
  examples: |
    - akkor se jár kötbér, ha két teljes napig nem volt vonal?
- intent: ask_penalty
  metadata: {polar: negated, severity: outage, flags: [force_majeure]}
  examples: |
    - A villámcsapás miatti kiesésre tényleg nincs kárpótlás?
- intent: ask_penalty
  metadata: {polar: negated, severity: outage, flags: [unreported]}
  examples: |
    - A be nem jelentett leállásért ugye nem jár semmi?
- intent: ask_penalty
  metadata: {polar: negated, topic: reconnection_request}
  examples: |
    - ha késve kapcsolnak vissza azért se jár semmi
- intent: ask_penalty
  metadata: {polar: negated, topic: relocation_request}
  examples: |
    - Az áthelyezés késéséért nem fizetnek?
- intent: ask_penalty
  metadata: {polar: negated, topic: transfer_request}
  examples: |
    - Az átírással is elkéstek, azért nem jár egy kis pénz?
    - az átírás határidejét is túllépték, arra nincs kötbér?
- intent: ask_penalty
  metadata: {polar: negated}
  examples: |
    - Ha egy hétig nem menne semmi, nem járna érte kötbér?
    - nem kéne fizetnetek ha késne egy javítás
    - Nem jár kötbér, ha késnek?
    - a csuszasert nem kapok semmit?
    - Semmi kárpótlás nincs, ha túllépik a határidőt?
    - NEM ILLET MEG SEMMI A KÉSÉSÉRT?
    - valami bánatpénz nincs ilyenkor az öregeknek, ha ennyit csúsznak?
- intent: ask_penalty
  metadata: {polar: opposite, flags: [force_majeure]}
  examples: |
    - Az ónos eső miatti leállásnál mentesülnek a kötbér alól?
- intent: ask_penalty
  metadata: {polar: opposite, flags: [planned]}
  examples: |
    - Ha már előre értesítettek a leállásról, azzal mentesülnek a kötbér alól?
- intent: ask_penalty
  metadata: {polar: opposite, flags: [unreported]}
  examples: |
    - Elesem a kötbértől, mert elmulasztottam a bejelentést?
- intent: ask_penalty
  metadata: {polar: opposite, topic: fault_report}
  examples: |
    - Elesek a kötbértől, ha késik a javítás, de végül megcsinálják?
- intent: ask_penalty
  metadata: {polar: opposite}
  examples: |
    - Következmények nélkül késhetnek?
    - szóval ha csúsztok azt ingyen megússzátok?
    - Akkor a késésért hiába is várok pénzt?
- intent: ask_penalty
  metadata: {polar: same, flags: [force_majeure]}
  examples: |
    - Akkor is jár kötbér, ha vihar okozta a hibát?
    - arviz miatti kiesesre is fizettek?
    - Vis maior esetén is megillet a kártalanítás?
    - földrengés miatti kimaradásra is jár jóváírás
    - Az erdőtűz miatti leállásért is fizetnek?
    - Ha a vihar miatt késnek, akkor is megillet a kötbér?
    - Viharkár esetén is jár a késésért pénz?
- intent: ask_penalty
  metadata: {polar: same, flags: [planned]}
  examples: |
    - Az előre bejelentett karbantartás idejére is jár kötbér?
    - Fizetnek kötbért az előre jelzett üzemszünetre is?
    - BEJELENTETT KARBANTARTÁSRA IS VAN KÖTBÉR?
    - Tudtam róla előre, hogy lekapcsolják, attól még jár kárpótlás?
    - A jövő hétre meghirdetett leállásért kapunk majd valamit?
    - emailben jelzett szolgaltataskieses utan jar penz?
    - Az előzetesen bejelentett kábelcsere napjára jár díjcsökkentés?
- intent: ask_penalty
  metadata: {polar: same, flags: [unreported]}
  examples: |
    - Jár kötbér akkor is, ha nem jelentettem be?
    - nem szoltam rola senkinek, attol meg kapok kotbert?
    - Hibajegy nem készült róla, ettől még igényt tarthatunk kötbérre?
- intent: ask_penalty
  metadata: {polar: same, severity: degraded}
  examples: |
    - Akkor is jár valami, ha csak kockás volt a kép, de azért ment?
    - Jár díjcsökkentés a lassú napokra?
    - akkor is jár neki, ha csak akadozott?
- intent: ask_penalty
  metadata: {polar: same, severity: degraded, flags: [force_majeure]}
  examples: |
    - A szélvihar után egy hétig akadozott a net, arra is adnak valamit?
- intent: ask_penalty
  metadata: {polar: same, severity: degraded, flags: [unreported]}
  examples: |
    - lusta voltam bejelenteni h lassu volt, utolag kapok vmit?
- intent: ask_penalty
  metadata: {polar: same, severity: degraded, topic: fault_report, flags: [fault]}
  examples: |
    - Ha ennyire lassú, jár valamennyi díjcsökkentés?
- intent: ask_penalty
  metadata: {polar: same, severity: outage}
  examples: |
    - 4 napig allt a tv, kapok erte vmit
    - Egy hét kiesés után megillet valamilyen jóváírás?
    - Egy hét kimaradás után megillet valamilyen jóváírás?
    - Jár nekem valami azért, hogy egy hétig néma volt a telefon?
    - Kapunk valamit azért, hogy négy napig állt az iroda?
    - Megillet valamilyen térítés a leállás miatt?
    - Tessék mondani, a süket vonalért jár-e jóvátétel
    - a net nelkuli hetert adtok valamit?
    - a tulaj tudni akarja, jár-e jóváírás a leállásért
    - engem az érdekel fizettek-e azért az egy hétért amíg nem ment
    - jóváírás a leállásért?
    - kapok vmit azert h egy hetig nem volt net
    - negy napig allt a net, kapok erte vmit
    - érdekelne, hogy a leállásért jár-e engedmény
    - és ööö kapok valamit azért hogy napokig nem volt net
- intent: ask_penalty
  metadata: {polar: same, severity: outage, flags: [fault, planned]}
  examples: |
    - Most is áll a net a meghirdetett karbantartás miatt, kapok érte kötbért?
- intent: ask_penalty
  metadata: {polar: same, severity: outage, flags: [force_majeure, unreported]}
  examples: |
    - A vihar vitte el a netet, be se jelentettem, kapok azért kötbért?
- intent: ask_penalty
  metadata: {polar: same, severity: outage, flags: [force_majeure]}
  examples: |
    - árvíz miatt nem volt net öt napig, kapok érte valamit?
    - A vihar miatt öt napig nem volt internet, jár kötbér?
    - A JÉGVERÉS UTÁN HAT NAPIG NEM VOLT VONAL FIZETNEK ÉRTE?
    - A nagy hó leszakította a hálózatot a faluban, napokig nem volt adás, kárpótolnak?
    - Elöntötte a víz a központjukat, és állt a szolgáltatás, jogosultak vagyunk kötbérre?
    - fa dolt a kabelre a viharban es 5 napig semmi, jar penz?
    - Elháríthatatlan külső ok, nevezetesen belvíz okozta az üzemszünetet, fennáll-e kötbérfizetési kötelezettségük?
    - Tessék mondani, az égiháború után négy napig süket volt a készülék, azért jár valami?
- intent: ask_penalty
  metadata: {polar: same, severity: outage, flags: [planned]}
  examples: |
    - szóltak előre, de két napig nem volt net, ezért kapok valamit?
    - Előre bejelentett karbantartás miatt nem volt net, jár érte kötbér?
    - a tervezett leallasert is kapok vmit?
    - kiírták a lépcsőházba hogy leállás lesz és tényleg nem volt semmi ezért kapok jóváírást
    - Kaptam levelet a munkálatokról, de két napig telefon nélkül voltam, adnak érte valamit?
    - Tervezett átállásuk miatt fél napig állt az irodánk, megillet-e minket kártalanítás?
    - ööö megmondták előre hogy szerdán nem lesz adás nem is volt azért jár valami
- intent: ask_penalty
  metadata: {polar: same, severity: outage, flags: [reported]}
  examples: |
    - szóltam és utána még hat napig állt a net, kapok ezért valamit
- intent: ask_penalty
  metadata: {polar: same, severity: outage, flags: [unreported]}
  examples: |
    - négy napig nem volt net de nem szóltam, kapok valamit?
    - Négy napig nem volt net, de nem jelentettem be, jár érte valami?
    - magától visszajött öt nap után, hibát nem adtam le, kapok jóváírást?
    - Nyaraltunk, ezért nem jeleztük, hogy állt az internet, megillet minket kártalanítás?
    - NEM TELEFONÁLTAM BE DE HÁROM NAPIG NEM VOLT TÉVÉ JÁR PÉNZ?
    - Anyukám nem mert szólni, pedig napokig nem volt adása, neki is jár kárpótlás?
    - azt hittem tudnak róla ezért nem hívtam magukat a kiesett napokért fizetnek
    - Csak vártam türelemmel, nem szóltam, és egy hétig sötét volt a képernyő, adnak érte valamit?
    - A bérlő elfelejtette jelezni Önöknek az ötnapos kiesést, kérhető rá jóváírás?
- intent: ask_penalty
  metadata: {polar: same, severity: outage, topic: fault_report, flags: [fault, force_majeure]}
  examples: |
    - ledöntötte a szél az oszlopot négy napja nincs net kapok érte valamit
- intent: ask_penalty
  metadata: {polar: same, severity: outage, topic: fault_report, flags: [fault, unreported]}
  examples: |
    - Eddig nem jelentettem, de már hatodik napja nincs tévé, visszamenőleg jár kötbér?
- intent: ask_penalty
  metadata: {polar: same, severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - egy hete nincs tévé ezért csak van valami kárpótlás
    - kapok valami kompenzációt arra az időre, amíg nincs tévé
- intent: ask_penalty
  metadata: {polar: same, topic: fault_report}
  examples: |
    - Arra várok választ, jogosult vagyok-e kötbérre a késedelmes javítás miatt.
    - ha ő nem is volt otthon a hiba alatt, attól még jár?
    - ja és ha késtek a javítással, kap mama valami kárpótlást
    - nem reklamáció, csak érdekel hogy hat napos javításért van-e kötbér
- intent: ask_penalty
  metadata: {polar: same, topic: fault_report, flags: [force_majeure]}
  examples: |
    - vihar miatti hibánál is fizetnek a késésért?
- intent: ask_penalty
  metadata: {polar: same, topic: fault_report, flags: [reported]}
  examples: |
    - Megillet-e kötbér, ha a hibát csak egy héttel a jelzésem után hárították el?
- intent: ask_penalty
  metadata: {polar: same, topic: fault_report, flags: [unreported]}
  examples: |
    - Bejelentés nélkül is jár kötbér a múlt heti hibáért?
    - Kórházban voltam, így senki nem jelentette a hibát, jogosult vagyok azért kötbérre?
- intent: ask_penalty
  metadata: {polar: same, topic: package_change}
  examples: |
    - A csomagváltás késedelme esetén is fizetnek kötbért?
- intent: ask_penalty
  metadata: {polar: same, topic: reconnection_request}
  examples: |
    - Ha fizetnék, de késve kapcsolnának vissza, járna kötbér?
    - ha letiltás után elhúznátok a visszakötést kapnék érte valamit
    - A késedelmes visszakötésre is vonatkozik a kötbér?
    - Ha késve kapcsolják vissza, azért is fizetnek?
    - Késedelmes visszakapcsolás esetén is jár kötbér?
    - Késedelmes visszakapcsolás esetén kapok kötbért?
    - Késedelmes visszakötés esetén is van kötbér?
    - a késői visszakapcsolásért is van kötbér?
    - csuszo feloldasra van kotber
    - es ha 3 nap mulva se oldjatok fel, fizettek erte?
    - es ha nem kapcsoljak vissza addig, jar valami?
    - fizetnek valamit ha késve kapcsolnak vissza
    - ha a befizetésem ellenére napokig nem kötnek vissza, azért fizetnek?
    - ha addig se oldjatok fel fizettek nekem?
    - ha csütörtökig sem kapcsolják vissza, jár valami?
    - ha kestek a visszakapcsolassal fizettek nekem?
    - ha késtek a visszakapcsolással, fizettek érte?
    - keson kapcsoltatok vissza ezert van vmi
    - kotber jar ha kesik a visszakapcsolas?
    - És ha csütörtökig mégsem kapcsolják vissza, akkor jár nekem valami?
    - És ha csütörtökig sem kapcsolják vissza, jár valami?
    - és ha későn kapcsolják vissza, kap érte valamit?
- intent: ask_penalty
  metadata: {polar: same, topic: relocation_request}
  examples: |
    - Ha az áthelyezés csúszik, és napokig nem lenne net, jár kötbér?
    - ha késve kötitek át az új lakásba kapok valamit
    - Amennyiben a költözéskor határidőn túl maradnánk szolgáltatás nélkül, kártalanítanak?
    - Az áthelyezés csúszásáért is fizetnek kötbért?
    - Az áthelyezés csúszásáért is fizetnek?
    - Az áthelyezés késedelme esetén is jár kötbér?
    - Ha az áthelyezés csúszik, azért is fizetnek?
    - a késve megcsinált áthelyezésért jár nekem valami?
    - fizettek ha nem lesz meg idore az athelyezes?
    - ha csúszik az áthelyezés azért is kapok valamit
    - ha csúszik az áthelyezés, fizetnek?
    - ha kesik az athelyezes az utan is jar
- intent: ask_penalty
  metadata: {polar: same, topic: transfer_request}
  examples: |
    - Az átírás késéséért is kérhető kötbér?
    - atiras csuszik arra is van buntetes nektek
    - ha az átírással csúsznak, azért is jár valami?
    - ha késik az átírás, azért is fizetnek?
    - kesik az atiras, ez utan jar valami
    - késői átírásért kötbér?
- intent: ask_penalty
  metadata: {polar: same}
  examples: |
    - Ha napokig nem lenne net, járna kötbér?
    - ha csak lassú lenne arra is fizettek
    - Amennyiben egy hibát késve javítanának, megilletne jóváírás?
    - tegyük föl hogy egy hétig sötét a tévé kapok érte valamit
    - ha egyszer elnemulna a telefon jar karterites
    - Akkor is járna pénz, ha csak pár csatorna esne ki?
    - HA LEÁLLNA A NET FIZETNEK ÉRTE?
    - Ha hibajavítás miatt két napig állna a tévé, levonnak a díjból?
    - ha recsegne a vonal hetekig az is kötbéres
    - Egy esetleges hosszabb kimaradásért kárpótolnának?
    - Egyúttal tájékoztatást kérek arról, hogy a késedelem miatt megillet-e kötbér.
    - 2 nap kimaradasra mar jogosult vagyok
    - A kiesett napokra jár díjcsökkentés
    - A kiesett napokért megillet valamilyen jóváírás?
    - A szomszédasszony kapott pénzt a késésért, én is kaphatok?
    - A számlával nincs bajom, azt tudakolom, fizetnek-e a késedelemért.
    - Akkor is fizetnek a késésért, ha egy markoló vágta el a kábelt?
    - Akkor is van kötbér, ha nem állt le, csak akadozik?
    - Arra feleljen, kedves, hogy kapok-e kötbért.
    - Az elmulasztott időpontért kaphatok kötbért?
    - Azt kérdezem jár-e kötbér a késésért
    - Azt kérdezem, jár-e érte pénz.
    - Azt szeretném tudni, megillet-e valami a várakozásért.
    - Bocsánat, még valami: ha csütörtökig nem készül el, akkor apunak jár valami?
    - Csak egy napot csúsztak, arra is adnak valamit?
    - Céges előfizetőt is megillet
    - Felmerül-e kötbérfizetési kötelezettségük ebben az esetben?
    - Ha 5 napig nem volt internetem a bejelentés után, jár valami kártérítés?
    - Ha 72 óra után is lassú, akkor is jár valami?
    - Ha 72 óra után is tiltva marad, kapok kárpótlást?
    - Ha csúsznak vele, jár kötbér?
    - Ha három napnál tovább nincs net, jár valami kártérítés?
    - Ha késnek vele, jár kötbér?
    - Ha késnek, a kötbér akkor is jár, ha más okozta a kárt?
    - Ha nem készülnek el időre, kapok kárpótlást?
    - Határidő-túllépés esetén fizetnek nekem?
    - Igényt tarthatunk-e díjcsökkentésre a szolgáltatás nélküli időszakra?
    - Jár ezért valami pénz vissza?
    - Jár ezért valami?
    - Jár nekem kártérítés azért, hogy hiába vártam a szerelőt?
    - KAPOK VALAMIT A KIESÉSÉRT
    - Kapok a kiesésért valamilyen jóváírást?
    - Kapok jóváírást a kimaradt napokra?
    - Kapok-e kárpótlást, ha a kiesés meghaladja a 72 órát?
    - Kárpótlás a kimaradásért?
    - Kárpótolnak valahogy ezért a sok tévétlen estéért?
    - Kötbér jár nekem?
    - Lassú netre is jár kötbér?
    - Legalább egy kis engedményt kapok a kimaradt napokért?
    - Megillet emiatt bármilyen jóváírás?
    - Megillet emiatt bármilyen kompenzáció?
    - Megillet emiatt valamilyen jóváírás?
    - Megillet emiatt valamilyen kárpótlás?
    - Megillet ezért valamilyen jóváírás?
    - Megillet ilyen esetben valamiféle kártalanítás?
    - Megillet ilyen késés után bármiféle jóváírás?
    - Megilleti-e ügyfelemet kötbér?
    - Mármint kapok valamit, ha kicsúsznak a határidőből?
    - Még azt kérdezném, megilleti-e édesanyámat kötbér, ha péntekre sem lesz meg.
    - Nem számlát akarok reklamálni, csak azt kérdezem, jár-e kötbér ha öt nap alatt javították meg,
    - Nem vagyok én pénzéhes, de jogosult vagyok valamire?
    - Tehát minden megkezdett késedelmes nap után jár, ugye?
    - Ui: ha a határidőt elmulasztják, számíthatok-e díjcsökkentésre?
    - Utóirat: amennyiben csütörtökig nem készülnek el, jár-e valamiféle kártalanítás?
    - Van-e anyagi következménye Önökre nézve a határidő elmulasztásának?
    - a bocsánatkérésen kívül jár is valami a késésért
    - a kiesett napokat azért jóváírják ugye
    - a kiesett napokat jovairjak?
    - a kiesett napokra jar vmi
    - a kiesett napokra kapok valamennyit?
    - a szolgáltatás nélküli időre visszajár a díj?
    - amugy ilyenkor jar valami karterites?
    - az a kérdés hogy a csúszásért fizetnek-e
    - azt kérdeztem, jár-e kötbér
    - azért is fizetnek, ha későn értesítenek?
    - cégként is jár kötbér?
    - egyebkent a kiesett napokert kapok valamit
    - es ezert adtok vmit
    - es ha 72 ora utan se lesz net, kapok valamit
    - ezert jar vmi penz vissza?
    - ezert karpotoltok valahogy?
    - fizetnek valamit, ha a szerelő nem jött el a megbeszélt időben?
    - ha 4-5 napig all a net fizettek erte?
    - ha 5 napig nem volt net jar vmi penz vissza?
    - ha csak akadozik arra is van kotber?
    - ha csak belassult arra is kapok vmit
    - ha csak fél napot késnek, arra is jár?
    - ha csak lassu volt, arra is jar?
    - ha csak par orat kestek az is er vmit
    - ha csak vanszorgott a net arra is van jovairas
    - ha csak vánszorog a net, arra is jár pénz?
    - ha csusztok fizettek?
    - ha elhuzzatok arra is van kotber?
    - ha megcsusztok vele kapok kotbert
    - ha nem ti rontottatok el akkor is van kotber?
    - izé akkor is jár kötbér ha csak lassú volt
    - ja és ha péntekre se lesz kész, fizettek nekem valamit
    - jar erte vmi?
    - jar ezert vmi penz?
    - jar ezert vmi?
    - jar kotber
    - jar vmi a kimaradasert vagy nem
    - jar vmi penz vissza?
    - jogosult vagyok kotberre?
    - jogosult vagyok én ilyenkor kötbérre
    - jogosult vagyok-e valamilyen kompenzációra
    - jár anyunak valami a kiesett napokért?
    - jár ilyenkor fájdalomdíj
    - jár kötbér?
    - kap valami kárpótlást a néni
    - kapok ezert vmi penzt?
    - kapok ezert vmit
    - kapok ezért valami kompenzációt
    - kapok ezért valamit?
    - kapok legalább egy kis engedményt a három napért?
    - kapok valami karteritest?
    - kapok valamit a kiesett napokért
    - kapok vmit a kiesett napokra
    - karpotolnak valahogy
    - karpotoltok vhogy
    - karterites van ilyenkor
    - kft-nek is fizettek kotbert ha kestek
    - kiesésért kapok valamit?
    - kompenzálják valahogy?
    - kárpótlás lesz?
    - kárpótolnak valamivel ezért a cirkuszért?
    - kártérítés van ilyenkor?
    - késésért fizettek
    - kötbér jár?
    - lassu netre is van kotber
    - marmint ha kestek jar erte vmi
    - nem a javitas erdekel hanem h kapok e penzt
    - par ora kimaradasert is kapok valamit?
    - szakadozásra is jár?
    - számíthat a mama egy kis kártérítésre?
    - van bármi következménye magukra nézve, ha késnek?
    - van valami büntetés maguknak, ha elhúzzák
    - van valami kompenzacio?
    - van vmi kompenzacio
    - És jár nekem valami kártérítés azért, hogy hiába vártam?
    - Úgy értem, késedelem esetén fizetnek-e nekem
    - Üzleti előfizetőt is megillet a késedelmi kötbér?
    - és az elpazarolt szabadnapomért kapok valamit
    - és ha késnek kapok valamit?
- intent: ask_penalty
  metadata: {severity: degraded, flags: [unreported]}
  examples: |
    - sose jelentettem de egész novemberben szakadozott mit kapok érte
- intent: ask_penalty
  metadata: {severity: degraded, topic: fault_report, flags: [fault]}
  examples: |
    - amig ilyen lassu, addig is teljes arat fizetek?
- intent: ask_penalty
  metadata: {severity: degraded}
  examples: |
    - A gyenge minőség miatt mérséklik a díjat?
- intent: ask_penalty
  metadata: {severity: outage, flags: [force_majeure]}
  examples: |
    - Villám csapott az elosztóba, egy hétig nem volt tévé, mennyi jár?
    - mennyit kapok a felhőszakadás miatt net nélkül töltött hétre
- intent: ask_penalty
  metadata: {severity: outage, flags: [planned]}
  examples: |
    - Értesítettek a leállásról, három napig nem volt tévé, számolja ki, mi jár érte.
    - SMS-ben szóltak, hogy kedden lekapcsolják, egész nap nem volt tévé, mennyi jár?
    - Az értesítés szerint négy óra lett volna a karbantartás, de két napig nem volt net, mennyi kötbér ez?
- intent: ask_penalty
  metadata: {severity: outage, flags: [unreported]}
  examples: |
    - Egy hétig néma volt a telefon, csak nem tudtam szólni, mennyi jár érte?
    - nem volt bejelentve a kimaradás, így hogy számolják a kötbért?
- intent: ask_penalty
  metadata: {severity: outage, topic: fault_report, flags: [fault, force_majeure]}
  examples: |
    - A keddi vihar óta nincs telefonja a mamának, mennyi kötbér gyűlt össze?
- intent: ask_penalty
  metadata: {severity: outage, topic: fault_report, flags: [fault, unreported]}
  examples: |
    - Hétfő óta nincs net, most szólok először, mennyi kötbér jár az eddigi napokra?
- intent: ask_penalty
  metadata: {severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - 5 napja nincs net ez mennyi penz nekem
    - amig nincs net azt is kiszamlazzatok?
    - amíg nem megy, arra az időre is kiszámlázzák az egészet?
    - egy hete nincs tévé, ezért mit adnak?
    - mennyit ér maguknak, hogy egy hete nincs tévém?
- intent: ask_penalty
  metadata: {severity: outage}
  examples: |
    - Kérem, számolják ki, mekkora összeg illet meg a hatnapos kiesés után.
    - A teljes hónapot kell fizetnem, mikor tíz napig semmi sem működött?
    - Azokat a napokat levonják a havidíjból, amikor nem volt adás?
    - Azokra a napokra, amikor nem volt adás, elengednek valamit?
    - Levonják a havidíjból, amíg nem volt szolgáltatás?
    - Mekkora összeg illeti meg az előfizetőt tíznapos kiesés után?
    - Milyen kártalanításra jogosult cégünk az üzemszünet miatt?
    - Milyen kártalanításra számíthatok a leállás miatt?
    - Szeretném tudni, mennyit írnak jóvá az egyhetes kiesésért.
    - Ugye nem kell kifizetnem azokat a napokat, amikor nem volt szolgáltatás?
    - a net nelkuli napokat is kifizettetitek velem?
    - a net nelkuli napokat is kiszamlazzatok
    - egy hetig nem volt tv azert mit kapok
    - egy hét tévé nélkül, ezért csak engednek valamit a számlájából?
    - es a net nelkuli hetvegemert ki fizet
    - hetfotol szombatig allt mennyi az annyi
    - hát arra az időre is fizessek amikor nem is ment vagy elengedik
    - hétfőtől vasárnapig állt, tessék kiszámolni, mi jár
    - ki kell fizetnem azokat a napokat amikor nem volt net?
    - ki tudná számolni helyette, hétfőtől vasárnapig nem volt semmi
    - levonnak valamit a havidíjból a leállás miatt?
    - tíz nap telefon nélkül, ez forintban mennyi nekem?
    - ugye nem kell kifizetnem azt a hetet, amikor nem volt net?
    - öt napig nem volt telefonja, az mennyi kötbér?
- intent: ask_penalty
  metadata: {topic: fault_report, flags: [force_majeure]}
  examples: |
    - Mi jár, ha természeti csapás miatt húzódik a javítás?
- intent: ask_penalty
  metadata: {topic: fault_report, flags: [reported]}
  examples: |
    - A kérdésem az, hogy október 5-i bejelentés és 12-i javítás esetén mekkora a kötbér.
- intent: ask_penalty
  metadata: {topic: fault_report}
  examples: |
    - A hiba napjaira elengednek valamennyit a havidíjból?
    - Arányosan csökken a havidíj a hiba idejére?
    - Csökken a havidíj arra az időre, amíg a hiba fennáll?
    - Ha péntekre sem javítják meg, mekkora a napi kötbér?
    - Hány forint illet meg a késve elvégzett javítás után?
    - Mekkora kötbér illeti meg édesapámat a késői javításért?
    - Mekkora összeg jár, ha túllépik a javítási határidőt?
    - Mi a következménye annak, ha a vállalt időpontig nem hárítják el a hibát?
    - Mi a következménye, ha három nap alatt sem javítják ki?
    - Mi a következménye, ha kicsúsznak a javítási határidőből?
    - Mi történik, ha péntekig mégsem javítják meg?
    - Mire számíthatok, ha a határidőre sem javítják ki?
    - Részleges hibánál a fele jár?
    - es ha csusztok a javitassal akk mi van
    - mi van, ha nem javítják meg 72 órán belül?
    - és ha csütörtök estig se javítják meg?
    - úgy hallottam, ha késik a javítás, maguk fizetnek nekem
- intent: ask_penalty
  metadata: {topic: package_change}
  examples: |
    - mi van, ha addig nem állítják át a csomagot?
- intent: ask_penalty
  metadata: {topic: reconnection_request}
  examples: |
    - Késedelmes visszakapcsolás esetén mi jár?
    - Mi a következménye, ha túllépik a visszakapcsolási határidőt?
    - Mi jár nekem, ha a visszakapcsolás késik?
    - es ha csutortokig nem kapcsoljak vissza akkor mi van?
    - késve kapcsolják vissza, az hány forint nekem naponta?
    - mi van ha 72 óra múlva se kapcsolnak vissza
    - És ha addig nem kapcsolják vissza?
    - és ha a visszakapcsolással is elcsúsznak, azért mit fizetnek
- intent: ask_penalty
  metadata: {topic: relocation_request}
  examples: |
    - Két hete húzódik az áthelyezés, ezért mi jár?
    - a díj tizede az áthelyezésnél mennyi is naponta?
    - az áthelyezésre is vonatkozik a kötbér vagy csak a hibára
    - és ha nem helyezik át addig?
- intent: ask_penalty
  metadata: {topic: transfer_request}
  examples: |
    - ha egy héttel később lesz csak meg az átírás, az mennyi kötbér
    - és ha a megadott napig nem írják át a szerződést, akkor mi lesz
