# Model-written and model-labelled. Everyone here is invented.
version: "3.1"
nlu:
- intent: inform
  metadata: {case: ask_human, asked: contact}
  examples: |
    - [06 20 555 5039](contact), foglalt esetén [06 20 555 5040](spare)
    - Nagy Erika kolléganőjük hívjon a [06 30 555 8461](contact) számon
    - először a [06 70 555 6041-et](contact) próbálják, utána esetleg a [06 1 555 3920-at](spare)
- intent: inform
  metadata: {case: ask_human, asked: name}
  examples: |
    - [Kőrösi Anett](contact_person) vagyok, édesapám, [Kőrösi Lajos](name) ügyében kérek hívást
- intent: inform
  metadata: {case: ask_ticket_status, asked: none}
  examples: |
    - Szilágyi Kata kolléganőjük a [H-2026-002210](ticket_number) számot adta, hol tart? [Döme Ferenc](name)
- intent: inform
  metadata: {case: billing_dispute, asked: address}
  examples: |
    - Szolgáltatási cím [Ráckeresztúr, Hunyadi u. 2.](address), levelezési cím 1114 Budapest, Bartók Béla út 15.
    - postát a Pf. 44, Dunaújváros címre kérek, a bekötés [Kisapostag, Dunasor 7](address)
    - a cég székhelye 1052 Budapest, Váci u. 8., a végpont [Martonvásár, Budai út 27.](address)
    - leveleket a fiamhoz kérek (Szeged, Kárász u. 3.), én [Cecén](address) vagyok a [Jókai 9-ben](address)
    - postacímem Budapest, Üllői út 55.
    - értesítési címem Vác, Duna sor 1.
- intent: inform
  metadata: {case: billing_dispute, asked: confirm}
  examples: |
    - számlázási cím Érd, Diósdi út 7.
    - számlázási: Paks, Dózsa út 3, felszerelési: [Adony, Rév u. 8](address)
- intent: inform
  metadata: {case: billing_dispute, asked: contact}
  examples: |
    - a pénzügyesünk, [Kardos Lili](contact_person): [penzugy@example.com](contact)
    - [06 30 555 6207](contact), a visszautalást a 10400023-50526677-81881009 számlára kérem
    - a szamlazas@example.org-ról jött a levél, nekem a [t.beata@example.com](contact) a címem
    - a korábbi [jozsi55@example.com](old) címet feltörték, már a [nagy.jozsef55@example.org](contact) él
    - [06305553826](contact) és ha az nem kapcsolható akkor anyukám [06305558190](spare)
    - a számlán a 06 22 555 100 van, az a maguké. Enyém: [06 30 555 8914](contact)
    - a szerelő száma 06 20 555 1412, ki van kapcsolva
    - írtam az ugyfel@example.com címre, semmi válasz
    - a 06 1 555 1417-et sosem hívtam
    - kézbesítési cím: Baja, Duna u. 14.
    - a modemet a Palotai út 6-ba vittem vissza
- intent: inform
  metadata: {case: billing_dispute, asked: customer_id}
  examples: |
    - Számlaszám [2026/004417](invoice), ügyfélazonosító [720934](customer_id)
    - a 11736006-20451287 számláról utaltam, a közlemény [469201](customer_id) volt, az az azonosítóm
    - a tranzakció száma 583920, az ügyfélszámom [112758](customer_id)
    - [397044](customer_id) (a 650118 a villanyszolgáltatós, majdnem azt írtam)
    - befizetőazonosító [903671](customer_id), a csekk sorszáma 00418822
    - [146258](customer_id) az ügyfél, 87654321-2-13 az adószám
    - a kártyám vége 4417, az ügyfélszám [820046](customer_id)
    - IBAN HU42 1177 3016 1111 1018 0000 0000, ügyfélszám [238617](customer_id)
    - ez a [633120](customer_id), a 633121 rendben van
    - a boltunk 118420 alatt fut, ez viszont az otthoni, [118093](customer_id)
    - a lakásé [325476](customer_id), az üzleté 325900, de az most nem érdekes
    - a megszűnt szerződésem 769810 volt, az élő [769333](customer_id)
    - [203254](customer_id), a szomszédé 203255, ha az is kell
- intent: inform
  metadata: {case: billing_dispute, asked: description}
  examples: |
    - egy Pásztor Lívia nevű hölgy azt ígérte a dunaújvárosi irodában, hogy ingyenes lesz
    - Szirtes Ágnes azt ígérte, rendezik
    - a postás, Sebők Feri látta
    - a fölöttünk lakó Kassai Ilonáéknál minden rendben
    - Sallai Gergőn keresztül találtam önökre
    - csörgettem a 06 22 555 111-et, gép vette fel
    - a számlán szereplő 06 90 555 154 hívást nem én indítottam
    - valaha a 06 22 555 247 volt a miénk
- intent: inform
  metadata: {case: billing_dispute, asked: filed}
  examples: |
    - a bankszámlaszámom 11773016-01234567, ide utalják
    - ha nem vagyok elérhető, a könyvelőnk száma [06 20 555 9708](spare)
    - Másolatban: Szőke Andor ügyvéd
    - Fazekas Róbert igazgató részére
    - levelezési cím: Pécs, Király u. 4.
    - a számla Veszprémbe megy a könyvelőnek
    - postán kérem a választ: Sopron, Erzsébet u. 8.
    - a számlát a székhelyre kérjük: Budapest, Fehérvári út 80.
- intent: inform
  metadata: {case: billing_dispute, asked: name}
  examples: |
    - [Tölgyfa Asztalos Kft.](name), adószám 12345678-2-07
    - A könyvelő vagyok, [Péteri Zsuzsa](contact_person), a számla a [Gépész Trió Kft.](name) nevére jön
    - én fizetem, [Rónai Csaba](contact_person), de apám az ügyfél, [id. Rónai Csaba](name)
    - [Fülöp Katalin](name), anyja neve Berecz Julianna, született Pécs, 1961. 04. 12.
    - számlafizető: [Agro-Sárrét Kft.](name) / írja: [Nádasi Evelin](contact_person), pénzügy
    - nagymamám [Kláris Józsefné](name), én csak az unokája
    - [Bujdosó Áron](name). A bankkártya a barátnőmé, Sas Vivien nevén van, ha ez számít
    - [Bán Tibor](name), an.: Vörös Ilona
    - [Dér Anna](name) a nevem, Lukács Feri csak a szomszéd
    - én [Tímár Zsófi](contact_person), de a nagyié a szerződés
    - [Bálint Ernő](name) megbízásából [Győri Tas](contact_person)
    - [Bencze Ágota](contact_person) a [Tölgy Zrt.](name) részéről
    - [Földi Gyula](name) gondnokaként írok, [Szász Imre](contact_person)
    - az enyém [Lantos Évi](contact_person), az előfizetőé [Lantos Mihály](name)
    - a.n. Fekete Julianna
    - [Göncz Rita](contact_person), de csak segítek a mamának
    - [Fábián Róza](name) megbízottja, [Cser Tamás](contact_person)
    - [Kőrösi Dani](contact_person) vagyok, a net a főbérlőé
    - a [Vadvirág Óvoda](name) vezetője, [Tihanyi Éva](contact_person)
    - [Ormai Gitta](contact_person), a [Remény Alapítvány](name) titkára
- intent: inform
  metadata: {case: billing_dispute, asked: none}
  examples: |
    - Anyósom, [Hamar Józsefné](name) számláján van [3500 Ft](amount) érthetetlen tétel. [Dér Szabolcs](contact_person), [06305554913](contact)
    - A számlán szerepel egy hívás a 06 90 555 123-ra [4200 forintért](amount), mi ilyet nem hívtunk
    - Rossz adószám van a számlán, a miénk 14785236-2-07. [Primőr Kertészet Kft.](name)
    - Véletlenül a 402118-as ügyfél számláját kaptam meg, az enyém a [402181](customer_id). [Végh Kornélia](name)
    - A [Tóparti Büfé Bt.](name) [júliusi](invoice) számláját reklamálom, [Sulyok Ani](contact_person) üzletvezető
    - A volt férjem, Szalai Ede kártyájáról vonták le a [7200 Ft-ot](amount), pedig én vagyok az ügyfél, [Bónis Rita](name)
    - anyám számláját reklamálom, [Kardos Éva](contact_person) vagyok
    - [Bereczki Pál](contact_person) könyvelő vagyok, a [Rege Bt.](name) számlája hibás
    - nagybátyám, [Ormos Dezső](name) nevében vitatom a számlát
    - a [Sirály Egyesület](name) pénztárosa vagyok, [Mohai Rita](contact_person), rossz a számla
    - [Lévai Kata](contact_person) pénzügyes, a cégünk számlája téves
    - a feleségem számlájával van gond, [Gombos Ede](contact_person)
    - a kijelzőn a 06 1 555 1542 látszott
    - a hibabejelentőjük, a 06 22 555 112 elérhetetlen
    - a noreply@example.org küldte az értesítőt
- intent: inform
  metadata: {case: complaint, asked: address}
  examples: |
    - a választ Veszprém, Kossuth u. 21. alá küldjék, az eset [Lepsény, Vasút u. 9.](address) alatt történt
    - [Bicske, Tatai út 14.](address), és a fehérvári irodájukban voltak velem bunkók
    - Állandó lakcím: Kaposvár, Fő u. 2. Szolgáltatási hely: [Lajoskomárom, Komáromi u. 17.](address)
    - [Perkáta, Bocskai u. 2](address), a tanú a Bocskai u. 4-ből
    - a Fő utca 11-es üzletükben azt mondták, írjak
    - kulcs a húgomnál, Aba, Sport u. 3.
    - a szállásunk Eger, Dobó utca 9.
    - születési helyem Veszprém
    - a modem [Sukoró, Hegy u. 2](address) alatt van, én Érden élek
    - [Soponya, Kert u. 5](address), a szomszéd a Kert u. 7
- intent: inform
  metadata: {case: complaint, asked: confirm}
  examples: |
    - igen, és másolatban a békéltetőnek is elküldöm a bekeltetes@example.org címre
- intent: inform
  metadata: {case: complaint, asked: contact}
  examples: |
    - [kerekes.a@example.org](contact); ha visszapattan, [kerekes.anna2@example.com](spare)
    - A 06 80 555 111-et hívtam hiába. Az én számom [06 30 555 3548](contact).
    - a szerelő a 06 20 555 9900-ról hívott, engem a [06 20 555 4176-on](contact) érnek el
    - ügyvédemnek írjanak, [dr. Pados Ilka](contact_person), [iroda@example.org](contact)
    - faxunk 06 22 555 099, de választ a [titkarsag@example.com](contact) címre várunk
    - kérjék [Csete Mónikát](contact_person)
    - nálunk [Pákozdi Ede](contact_person) az illetékes
    - a 06 30 555 1411-ről hívott az ügynök
    - az sms a 06 30 555 1414-ről jött
    - a 06 30 555 1416 már rég megszűnt
    - a leveleimet a Kaposvár, Fő u. 7. alá kérem
    - tartózkodási helyem Miskolc, Avas u. 2, oda írjanak
- intent: inform
  metadata: {case: complaint, asked: customer_id}
  examples: |
    - az iktatószám 20417/2026 volt a levelükön, én a [284659](customer_id) vagyok
- intent: inform
  metadata: {case: complaint, asked: description}
  examples: |
    - A Kossuth utca 1. alatti irodájukban Takácsné nem vette át a papírt.
    - Háromszor hívtam a 06 22 555 100-at, egy Roland nevű fiú mindig kinyomott
    - Fodor Ákos technikus azt mondta, Dunaújvárosból jön, és sose ért ide
    - a szomszédom, Lendvai Ottó tanúsíthatja, ő a 16-ban lakik
    - a szerelőt Kun Ottónak hívták
    - Pap Éva ügyintéző letette a telefont
    - egy Vida Márk nevű kolléga átvert
    - bizonyos Rácz Péter hitegetett
    - az üzletkötőjük, Fehér Ákos hazudott
    - a diszpécser, Bodó Pál ordított velem
    - Hegyi Dórát szeretném bepanaszolni
    - Kis Ádámmal beszéltem, bunkó volt
    - a névtábláján Deák Zsolt állt
    - Takács úr nem hívott vissza
    - a munkatársuk, Orosz Petra mást mondott
    - az értékesítő Simon Bence volt, félrevezetett
    - a levelet Biró Klára küldte, sértő hangnemben
    - tanúm is van rá, Fodor Ilona
    - az emberük, Sipos Géza részeg volt
    - Balla Ervin járt nálunk és rumlit hagyott
    - a 06 22 555 100-at hívtam, senki nem vette fel
    - a 06 70 555 1413-as számról zaklatnak
    - a szamla@example.org volt a feladó
    - a kiszálló szakember Mester Gyula volt
    - a hölgy, akivel beszéltem, Sándor Beáta
    - úgy hívták, hogy Kertész Norbert
    - a kitűzőjén Szente Kata volt
    - Homoki Lászlóra várok egy hete
    - Dömötör Ivánnak már elmondtam mindent
    - Szigeti Pálnál reklamáltam, hiába
    - Bartha Kinga viselkedése felháborító
    - vonják felelősségre Kállai Rolandot
    - a boltvezető, Sólyom Erika kizavart
    - a call centeres Gáspár Dávid rám csapta a telefont
    - a területi képviselőjük, Ambrus Jenő nem jelentkezik
    - a pénztáros, Koncz Ibolya nem adott nyugtát
    - két szerelő jött, Bódi Sanyi és Rácz Tomi
    - Dunai Réka válaszolt a levelemre, érdemben semmit
    - pinter laci szerelo ket orat kesett
    - Jani nevű szerelő dohányzott a lakásban
    - a chaten Szabados Lili válaszolt, lekezelően
    - a szerződést Kenéz Dóra kötötte velem, és elhallgatta a hűséget
    - Holló Ede technikus megsértett. [Rét Anna](name)
    - a nevem [Tuba Klára](name), a szerelőé Gönczi Ádám
    - üdv, [Lőrinc Pál](name), másolat: Tavasz Edit
    - a gyár a Holland fasor 4, ott dolgozom
    - hétvégén Tihanyba megyünk
    - a lányom Tatabányán él
    - a mellettünk lévő Akác utca 13. üres
    - a kocsival a Templom tér 1-nél álljanak meg
    - személyesen voltam bent a Várkörút 8-ban
    - a 06 22 555 110-en próbálkoztam egész nap
    - az ügynök a 06 20 555 1543-at adta meg, nem él
    - az előző számom, a 06 30 555 1546 már másé
- intent: inform
  metadata: {case: complaint, asked: filed}
  examples: |
    - a szerelő neve közben eszembe jutott: Halmi Gergő
    - cc: Barna Judit
    - Kedves Gulyás Andrea!
    - másolat megy az iroda@example.org címre
    - a választ a Győr, Arany u. 12. címre postázzák
    - a Kossuth utca 9-es postán fizettem be
    - a srác, Pál Kristóf, itt hagyta a létrát
    - azt mondta, ő Rideg Tamás
    - Csapó Henriettől kaptam ígéretet
    - Révész Ottó miatt írok, minősíthetetlen volt
    - rúgják ki Pesti Márkot
    - a házaló, Füzes Attila ráerőltette anyámra
    - a behajtójuk, Zsigmond Ferenc fenyeget
    - a főnöke, Ónodi Béla sem hívott
    - a felettese állítólag Perjési Ákos
    - [Mag Edit](name) vagyok, Sári Béla szerelőre panaszkodom
    - Béres Ottó volt a szerelő, én [Zách Irma](name) vagyok
    - értesítendő személy [Lányi Kata](contact_person)
    - helyszíni kontakt: [Eke Béla](contact_person) [06 30 555 1520](contact)
    - levélben ide írjanak: Eger, Bartók tér 2.
    - a számlafizető címe Gödöllő, Szabadság út 6.
- intent: inform
  metadata: {case: complaint, asked: name}
  examples: |
    - [Bánki Ervin](name) vagyok, akire panaszkodom, az Szűcs Mónika
    - ügyfelem [Radnai Géza](name), én [dr. Somos Petra](contact_person) vagyok, a jogi képviselője
    - [Szirmai Olga](contact_person), meghatalmazottként, [Szirmai Dénes](name) helyett
    - az ügyintézőt Krisztinának hívták, engem [Pogány Leventének](name)
    - [Bolla Renáta](name), és a Szekeres nevű szerelőről van szó
    - Fiam, [Ferenczi Zalán](contact_person) intézi helyettem, én [Ferenczi Gyuláné](name) vagyok
    - közös képviselőként [Tatár Endre](contact_person), a [Hársfa Lakópark Társasház](name) nevében
    - [Ács Dénes](name) vagyok, Kozma Lili irányított ide
    - [Bor Ede](name) nevében írok, [Bor Anna](contact_person)
    - [Pető Kinga](contact_person) vagyok, nem én vagyok az előfizető
    - kapcsolattartó [Csík Márton](contact_person)
    - [Kántor Judit](contact_person) irodavezető, [Lomb Kft.](name)
    - a számla [Péter Ottó](name) nevére jön, én [Nemes Bea](contact_person) vagyok
- intent: inform
  metadata: {case: complaint, asked: none}
  examples: |
    - Szerelőjük, Pintér Laci ma reggel ordított az anyámmal. Az előfizető [Sebők Antalné](name), én [Sebők Viktor](contact_person).
    - Varga Tímea ügyintéző félretájékoztatott a székesfehérvári irodában. [Mester Áron](name), [445019](customer_id)
    - Egy Dávid nevű üzletkötő a 06 70 555 0001 számról naponta zaklat, panaszt teszek
    - Az ABC-123 rendszámú autójuk elállta a kapunkat a [Gyár utca 3-nál](address). [Korom Béla](name)
    - A [Hegyi Autószerviz Kft.](name) képviseletében [Hegyi Norbert](contact_person) panaszt kíván tenni.
    - Az alvállalkozójuk, a Kábel-Szer Bt. felásta a kertem. [Lajoskomárom, Mező u. 8.](address)
    - Kiss Gábornak címzett leveleket küldenek nekem, pedig én [Kis Gabriella](name) vagyok
    - Anyám, [Török Sándorné](name) 84 éves, és a kollégájuk, Bíró Attila rábeszélte egy drága csomagra. Panaszt teszek. [Török Ildikó](contact_person)
    - a panasz@example.org címre háromszor írtam és semmi. [Nyeste Balázs](name), [06 30 555 2981](contact)
    - Kiadták a számomat a szomszédnak, Gál Bélának, ez adatvédelmi panasz
    - Lengyel Zoltán igazgató úrnak üzenem, hogy ez botrány. [Csibi Aladár](name), [Előszállás](address)
    - A Sárbogárdon dolgozó kollégájuk, Vincze úr sértegette a feleségemet, Katalint. [Dudar Ferenc](name)
    - Tar Béla szerelő nem jött el
    - a technikusuk, Bán Ede sáros cipővel jött be
    - az ügyintéző neve Sós Anna volt
    - valami Kiss Gergő ígérte meg
    - Tóth Imre néven mutatkozott be az ügynök
    - Nagy Lilla operátor kinevetett
    - panaszom van Szűcs Gáborra
    - Vass Tibor ellen teszek panaszt
    - a pultnál Molnár Rita szolgált ki, flegmán
    - a munkalapot Erős Ferenc írta alá
    - Juhász kisasszony rosszul tájékoztatott
    - Lakatos Jenő alvállalkozó átfúrta a csövet
    - Gál Edit csoportvezető elutasított
    - Major Dani vette fel, és kinyomott
    - a futár, Végh Laci a sárba dobta a modemet
    - a telepítést Kocsis Máté végezte, pocsékul
    - Másolatot kap: dr. Pataki Levente
    - Tisztelt Novák Úr!
    - az ügyvédem, dr. Sárközi Ede is látni fogja
    - tárcsáztam a 06 22 555 101-et, fél órát vártam
    - a honlapjukon a 06 22 555 102 van, foglalt
    - régen a 06 20 555 1415 volt a számom
    - Bakos Ervin hálózatépítő letaposta a virágokat
    - akit kiküldtek, az Vámosi Ede
    - a névjegyén Borsos Ákos szerepel
    - Kékesi Anitához kapcsoltak, ő sem segített
    - Ladányi Zsolt munkájával elégedetlen vagyok
    - az ügyfélszolgálatos Tarján Niki kioktatott
    - a tanácsadójuk, Virág Emőke rossz csomagot adott
    - az aláíró Hollósi Gábor ügyvezető volt
    - KOLOZSI ERIKA ÜGYINTÉZŐ HAZUDOTT
    - a karbantartó, Uhrin Pál nyitva hagyta a kaput
    - panaszos: [Kósa Imre](name), ügyintéző: Vitéz Nóra
    - a 06 30 555 1541-ről kerestek az önök nevében
    - a 06 70 555 1545-re menő hívásokat kiszámlázták
    - a panasz@example.com címről visszapattant a levelem
- intent: inform
  metadata: {case: fault_report, asked: address}
  examples: |
    - [Aba, Hősök útja 3.](address), a kulcs a szomszédnál, Hősök útja 5.
    - Én Győrben élek, de a hiba anyámnál van: [Káloz, Szent István u. 18.](address)
    - [Velence, Tópart u. 40](address), kapukód 1974
    - a számla a Budapest, Üllői út 12-be jön, a net viszont [Sukoró, Borjúvölgy 9](address) alatt van
    - székhely: Székesfehérvár, Berényi út 72., a hibás telephely: [Polgárdi, Ipari park 4.](address)
    - [Pettend](address), Kápolnásnyék mellett, [Fő utca 2](address)
    - [Nyárfa utca 8.](address), a Petőfi utca felől lehet behajtani
    - Mórtól 5 km-re, [Pusztavámon](address), [Bányász u. 1](address)
    - az oszlop a Rákóczi 20 előtt áll, mi a [Rákóczi 23](address) vagyunk
    - bejelentett lakcímem Tatabánya, de életvitelszerűen [Szár, Vasút u. 6.](address), ott a router
    - [Csősz, Deák utca 77](address), szemben a Kossuth téri bolttal
    - a munkahelyem Fehérváron van, de [Pátkára](address) kell jönni, [Fehérvári út 3](address)
    - [Rózsa u. 2](address), [Kisláng](address). Ha nem vagyok otthon, a Rózsa u. 4-be csöngessenek Marikához
    - a Fő utcáról a második balra, [Kinizsi köz 5.](address)
    - Enying és Lepsény között, [Mezőszentgyörgy, Kossuth u. 60](address)
    - [Tolnai u. 18. 7/21](address), kaputelefon 21 kulcs 3690
    - a doboz a szemközti ház, a Béke 11 falán van, én a [Béke 14-ben](address) lakom
    - nem nálam Érden, hanem apámnál [Tordason](address), [Szabadság út 41](address)
    - a 7-es útról kell lekanyarodni Velence után, [Kápolnásnyék Tó u. 15](address)
    - Ercsi felől az első ház [Ráckeresztúron](address), [Ercsi út 1](address)
    - a régi lakásunk a Gáz utcában volt, de már két éve [Sütő utca 6](address)
    - a lányom lakik ott, [Etyek, Kossuth u. 12](address), én Zsámbékon
    - a munkahelyem Székesfehérvár, Budai út 40., de nem ott van a hiba
    - bementem a Rákóczi út 2-be az ügyfélszolgálatra
    - a kulcsért a Malom köz 2-be csengessenek
    - anyáméknál alszom Pákozdon
    - a hiba helye [Aba, Kert u. 6](address), a munkahelyem Tác, Fő u. 1
    - a székhely Budapest, Váci út 10., a végpont [Ercsi, Gyár u. 1](address)
    - a gyerek a Tóvárosi út 5-be jár suliba
    - a telken vagyok Csopakon, onnan írok
    - pótkulcs van a Liget sor 6. alatt
    - a sarki ház, a Vasút utca 1. után forduljanak be
    - a barátoméknál a Som utca 4-ben nincs gond
    - a központjukba is írtam Budapestre
    - [Kőszárhegy, Fő u. 8](address), de a posta Polgárdiba jön
    - Pestről írok, a lakás [Dég, Hunyadi u. 4](address)
- intent: inform
  metadata: {case: fault_report, asked: confirm}
  examples: |
    - jó, és ha nem venném fel, ott a fiam: [06 20 555 1286](spare)
    - rendben. Múltkor Bakos Tibi jött, ha lehet, megint őt küldjék
    - stimmel, Fehérvár felől jövet a második utca
    - ne Boros Károly jöjjön
    - a bérlő, Dudás Roland vette észre
    - az unokám, Király Bence már újraindította
    - a kollégájuk, Vincze Áron már tud róla
    - a helyszínen [Dani Ferenc](contact_person) várja a szerelőt, őt keressék
    - az irodájukban jártam a Palotai út 6. alatt
    - a kulcsot a Béke utca 14-ben hagyom
    - épp Siófokon vagyok szabadságon
    - az oszlop a Nyár utca 20. előtt áll
    - Győrben lakom, de a szolgáltatás [Velence, Part u. 3](address) alatt van
    - nem csörög ki a 22/555-204
    - a 06 22 555 208 romlott el, elérnek a [06 70 555 1408](contact) számon
    - Dékány Robi ismeri a házat, ő kötötte be
    - a polgármester, Kürti János is tud róla
    - az előző lakó, Dorogi Ede is küzdött vele
    - Bertalan Évától tudom, hogy ide lehet írni
    - Dunaújvárosban melózok, ötre érek haza
    - kórházban vagyok Veszprémben
    - átugrottam Gárdonyba a nővéremhez
    - a Gyöngyvirág utca 3-ban lakó néni beengedi
    - a Petőfi utca le van zárva, kerüljenek
    - a fehérvári ügyfélszolgálaton is jártam
    - Szolnokon születtem
- intent: inform
  metadata: {case: fault_report, asked: contact}
  examples: |
    - [06 30 555 1902](contact), ha nem veszem fel, a feleségemé [06 30 555 1903](spare)
    - a lányomat hívják, [Vörös Emma](contact_person), [06 20 555 6418](contact)
    - elsősorban [06705554127](contact), másodsorban [06 22 555 736](spare)
    - A 06 22 555 219 most ugye nem működik, ezért [06 30 555 8875](contact).
    - a régi [06 20 555 3004](old) megszűnt, az új számom [06 20 555 9160](contact)
    - [06 70 555 0546](contact). Maguktól a 06 22 555 100-ról szoktak hívni, ugye?
    - [szilard@example.com](contact), vészhelyzetre [06305557283](spare)
    - tartaléknak felírhatja a [06 30 555 4659-et](spare), de a fő szám [06 20 555 2831](contact)
    - a helyszínen [Bodó Imre](contact_person) lesz, őt kell hívni: [+36 30 555 7094](contact)
    - ne a 06 1 555 4400-át, az a központunk, hanem közvetlenül engem: [06 70 555 1365](contact)
    - [06205558742](contact) az enyém, ha ki lenne kapcsolva akkor a szomszéd Pista [06305550281](spare)
    - nekem nincs mobilom, az unokám száma [06 70 555 6923](contact), [Bálintnak](contact_person) hívják
    - délig [06 22 555 583](contact), ha ott senki, akkor jöhet a mobil [06 30 555 9471](spare)
    - a bérlőt hívják, [Szakál Norbi](contact_person) [06705557032](contact), engem csak ha ő nem veszi fel: [06205551894](spare)
    - másodlagosnak [gabi.m@example.com](spare), elsődleges a [06 30 555 0265](contact)
    - ami a rendszerben van, a [06 70 555 3311](old), azt elvesztettem. [06 70 555 4820](contact) a mostani
    - a 06 80 555 200-on fél órát vártam, inkább maguk hívjanak: [06 30 555 7548](contact)
    - [06 20 555 6679](contact) (B terv: [06 20 555 6680](spare))
    - ügyeletesünk [Mózes Dani](contact_person), [+36 70 555 9215](contact)
    - a 06 30 555 1100 a férjemé, azt NE hívják, alszik. Az enyém [06 30 555 1177](contact)
    - a 06 30 555 2020-ról írok, de ez céges, a [06 20 555 7376-ot](contact) hívják
    - [06 70 555 3158](contact), illetve ha süket lennék rá, [Jutka](contact_person) a [06 70 555 3159-en](spare)
    - csak legrosszabb esetben a [06 1 555 8040](spare), alapból [06305556027](contact)
    - a lányomat keressék, [Bakó Fanni](contact_person), [06 30 555 1201](contact)
    - [Kövér Tündének](contact_person) szóljanak, ő intézi
    - a 06 22 555 201 süket, azon ne hívjanak
    - az érintett hívószám 06 22 555 205
    - a 06 22 555 209-en nincs [tárcsahang](phone)
    - a portán [Bujdosó Imrét](contact_person) kérjék
    - [Rákos Edittel](contact_person) vegyék fel a kapcsolatot
    - nem lehet hívni a 06 22 555 231-et
    - a meghibásodott szám: 06 22 555 235
    - a 06 22 555 239-es számra jelentem a hibát
- intent: inform
  metadata: {case: fault_report, asked: customer_id}
  examples: |
    - a modemen 774120 van, de a számlán az ügyfélszám [318845](customer_id)
    - [506172](customer_id), a kapukód pedig 2580
    - Adószámot tudok: 23456789-1-07
    - a wifi jelszó 48291736, az kell?
    - anyukámé [641093](customer_id), az enyém 228410 de nálam minden rendben
    - sms-ben jött egy kód, 904417, de az a belépéshez volt. az azonosító [173650](customer_id)
    - S/N: ZTE4471920, mást nem látok rajta
    - ügyfélszám [835526](customer_id), a box PIN-je 0000
    - a szerelő munkalapján 330417 a sorszám, az ügyfélkód alatta [652089](customer_id)
    - PIN 447120, azonosító [207364](customer_id), nem tudom melyik kell
    - csak a TAJ számom van itt, 123 456 789
    - a kártya száma a boxban 0219 4471 8830
    - [784015](customer_id). A hibakód meg 100204.
    - a szomszédé 561230, ő is hibás, a miénk [561247](customer_id)
    - A modem alján ez van: 552901
    - a garanciajegyen 908812 van, gondolom nem az
    - [427306](customer_id), a riasztó kódját (7788) majd a szerelőnek is megmondom
    - a vízműnél 331902 vagyok, önöknél [650274](customer_id)
    - [410233](customer_id), a másik előfizetésem 410877
    - [345902](customer_id), van egy 345118 is, ahhoz ne nyúljanak
    - [214365](customer_id), a garázsé külön van, 214366
    - a másik házunk 658709, azzal nincs gond
    - a 192143-at ne bántsák, csak a [192144-et](customer_id)
- intent: inform
  metadata: {case: fault_report, asked: description}
  examples: |
    - Reggel Józsi szomszéd fűnyírás közben elvágta a kábelt a Kert utca felőli oldalon
    - a kijelzőn 3104-es hiba, alatta hogy hívjam a 06 80 555 300-at
    - Pintér Zoli volt kint a múlt héten
    - Veres Sándor szomszédnál is ez van
    - Somogyi Pali villanyszerelő már megnézte
    - Bognár Tamás tanácsára kihúztam a dugót
    - üdvözlöm Bucsi Tibor szerelőt
    - a kollégám, Regős Máté mondta, hogy szóljak
    - a lakótársam, Unger Peti is tanúsítja
    - a kivitelező, Mózes Imre ásott az udvaron
    - a postaládán még Gyarmati Ernő áll
    - műszakban vagyok Móron
    - Zamárdiban üdülünk vasárnapig
    - a fiam Budaörsről jön ajtót nyitni
    - csöngessenek be a szomszédba, Akác utca 11
    - az elosztószekrény a Rét utca 2. sarkán van
    - a Budai út 14-es kirendeltségen cserélték a modemet
    - régebben Pápán laktam, ott sosem volt ilyen
    - a 06 25 555 232 mindig foglaltat jelez
    - a 06 22 555 236 napok óta kuka, hívjanak itt: [06 30 555 1536](contact)
- intent: inform
  metadata: {case: fault_report, asked: filed}
  examples: |
    - ha nem érnének el, a férjem száma [06 70 555 7805](spare)
    - a kapukód 4471, a csengőn Szalai van kiírva
    - még egy szám biztos ami biztos: [06305552674](spare)
    - a szerelő [Irénke nénit](contact_person) keresse, ő lesz otthon
    - a szomszéd, Major Feri is be fogja jelenteni a Kert utca 9-ből
    - a router sorozatszáma 210987 ha kell
    - ha a mobilom lemerülne: [06 22 555 718](spare)
    - pótszámnak jó a sógoromé is, [06305554385](spare)
    - a lépcsőház kódja 135790
    - a kulcsot Bodnár Pistánál hagyom a Petőfi 8-ban
    - amennyiben telefonon nem sikerül, írhatnak a [sz.imre@example.org](spare) címre is
    - holnap Veszprémben leszek, de a lányom, [Réka](contact_person) beengedi őket, őt keressék
    - ha nem nyitok ajtót, csörögjenek rá a szomszédra: [06 20 555 4683](spare)
    - adok egy másikat is arra az esetre, ha nem lenne térerő, [06 25 555 906](spare)
    - Tóth Feri szerelőt üdvözlöm, ő kötötte be 2019-ben
    - megint Szalai Attilát küldjék
    - az albérlőm, Antal Kitti szólt a hibáról
    - a kulcs Fülöp Gizinél van
    - az alattunk lakó Jakab Ernő is jelezte
    - [Vári Gergőt](contact_person) hívják: [06 20 555 1302](contact)
    - forduljanak a fiamhoz, [Árva Marcihoz](contact_person)
    - a melóból írok, Mór, Ipari út 2
    - a szemközti ház a Hárs utca 5
    - most Hévízen nyaralunk
    - a szerelő Bicskéről jön?
    - [Mór, Tó utca 7](address), szemben a Tó utca 8-as bolttal
    - a hibás szám a 06 22 555 202
    - a 06 22 555 206 halott, a mobilom [06 30 555 1406](contact)
    - a 06 22 555 210-et hiába hívják
    - köszönöm Kárpáti Zsófiának a segítséget
    - a barátnőm, Pados Luca is így járt
    - az informatikus ismerősöm, Tordai Ákos átnézte
    - a vendégünk, Ligeti Sára panaszkodott
    - a kaputelefonon Szelei Márta neve van
    - velem beszéljenek, ne anyuval: [Sánta Réka](contact_person)
    - keressék bizalommal kollégámat, [Széki Ádámot](contact_person)
    - az irodám a Távirda utca 12-ben van, onnan érek haza
    - a rendelőben ülök a Hunyadi utca 2-ben
    - a hotel Hajdúszoboszlón van, ott érnek el
    - a kulcsot a Fő út 20-as boltban kérjék el
    - a Széchenyi utca felől lehet behajtani
    - az önök irodája a Kossuth tér 3. alatt zárva volt
    - a móri boltjukban vettem a routert
    - a 22 555 233 recseg
    - a rossz a 06 22 555 237, a jó a [06 20 555 1537](contact)
- intent: inform
  metadata: {case: fault_report, asked: name}
  examples: |
    - [Szabó Kálmán](name) az előfizető, én a lánya vagyok, [Szabó Nóra](contact_person)
    - én [Gáspár Ági](contact_person) vagyok de a férjem nevén van: [Gáspár Ottó](name)
    - anyué, [Kereszti Mária](name)
    - A cég [Villám Futár Zrt.](name), kapcsolattartó [Hódi Bálint](contact_person).
    - [Lőrincz Pál](name) (apósom), én csak segítek neki, [Bereczki Tünde](contact_person)
    - a tulaj [Wágner Henrik](name), mi béreljük, az én nevem [Ács Dominik](contact_person)
    - [Sallai Edina](name). A múltkor Horváth Zoltán volt kint, ő ismeri a házat.
    - [Kincskereső Óvoda](name), [Molnárné Kati](contact_person) óvodavezetőt keressék
    - [Varjú Ferenc](contact_person) gondnok vagyok, az előfizető a [Platán Társasház](name)
    - a párom, [Hidvégi Soma](name) kötötte
    - Bejelentő: [Kis Petronella](contact_person). Előfizető: [Kis Bertalan](name).
    - nem az enyém hanem a nagyié, [Zalai Imrénéé](name), én [Zalai Patrik](contact_person) vagyok
    - [Csiszár Lehel](name) a nagybátyám, övé az előfizetés
    - írja az öcsémet, [Pados Bencét](name), ő szerződött. én [Pados Lili](contact_person)
    - [Rákosi Tekla](contact_person) recepciós, [Hotel Nádas Kft.](name)
    - a feleségem neve alatt fut ([Boda Krisztina](name)), de velem egyeztessenek, [Boda Zsolt](contact_person)
    - Önkormányzat vagyunk: [Csősz Község Önkormányzata](name), ügyintéző [Mráz Edit](contact_person)
    - [Fenyvesi Ottó](name), a kapun viszont még a régi tulaj, Schneider neve van
    - [Gyurkó Máté](contact_person) rendszergazda, megbízóm a [Dentál-Mosoly Kft.](name)
    - menye vagyok [Szitás Jánosnénak](name), [Szitás-Kun Bea](contact_person)
    - engem [Dávid Hajninak](contact_person) hívnak, a papát [Dávid Ignácnak](name), az ő tévéje
    - a bejelentést én teszem, [Mohos Adél](contact_person), a számlák [Mohos Vendel](name) nevére jönnek
    - [Lantai Ubul](name). Engem Bodó Gergő ismer maguknál
    - sógornőm, [Csík Aranka](name) az, akinél a hiba van
    - házvezetőnő vagyok [Baranyi doktor úrnál](name), [Icu](contact_person)
    - [Kun Éva](name), anyám neve Sós Mária
    - [Ódor Kata](name), tegnap Szekeres Bálinttal egyeztettem
    - apám, [Kádár Lajos](name) helyett intézem
    - a nevem [Huszár Ákos](contact_person), de apu nevén fut
    - [Nyárfa Kft.](name), kapcsolattartó: [Erdei Lea](contact_person)
    - [Seres Ákos](contact_person) rendszergazda vagyok, céges az előfizetés
    - az ügyfél [Karsai Jolán](name), a bejelentő [Karsai Márk](contact_person)
    - [Dobó Sára](name), szül. 1961, anyja Kis Terézia
    - [Bukta Lajos](name) a papám, helyette írok
    - az unokaöccse, [Kónya Bence](contact_person) ír
    - a tulajdonos [Zala Ernő](name), én a bérlő vagyok, [Ács Petra](contact_person)
    - [Kalocsai Bea](contact_person), a [Borostyán Kft.](name) munkatársa
    - a munkáltatóm, a [Tégla Zrt.](name) szerződése
    - a nagypapa neve [Csorba Antal](name), az enyém [Csorba Lili](contact_person)
- intent: inform
  metadata: {case: fault_report, asked: none}
  examples: |
    - Édesanyám, [Balogh Istvánné](name) helyett írok, nem megy nála a [tévé](tv). [Balogh Andrea](contact_person) vagyok, [06 30 555 2019](contact).
    - [Rédei Márk](contact_person) vagyok, albérlő, a szerződés a főbérlőé, [Czakó Tiboré](name). Nincs [net](internet).
    - A [Fehér Akác Vendéglő Kft.](name) nevében jelzem, hogy áll az [internet](internet). Keressék [Sós Gábort](contact_person) a [06 20 555 7712](contact) számon.
    - Hívtam a 06 22 555 000-t, de senki nem veszi fel, nincs [internetünk](internet)
    - a szomszédban, a Kert utca 5-ben van [net](fine), nálunk a [7-ben](address) nincs semmi jel
    - Budapesten dolgozom, a gyerekek szóltak, hogy otthon [Abán](address) elment a [wifi](internet)
    - Kovács úr, a szerelőjük tegnap itt járt, azóta nincs [kép](tv). [Dobos Ilona](name)
    - E-102 hibakódot ír a box, a gyári száma 448120937
    - nagypapámnál ([Tímár Gyula](name), [Cece, Deák u. 6.](address)) süket a [telefon](phone), engem hívjanak: [Tímár Luca](contact_person) [06705553381](contact)
    - A 06 22 555 481-es [vonalunk](phone) néma, mobilon érnek el: [06 30 555 6640](contact)
    - A szomszéd néni, [Füzesi Jánosné](name) kért meg, hogy szóljak, nincs [adása](tv). Ő a [Diófa utca 12-ben](address) lakik, én a Diófa utca 14-ben.
    - a hiba@example.com címre már írtam, semmi válasz, még mindig nincs [net](internet), [302218](customer_id)
    - Úgy hallom Sárosdon és Seregélyesen is baj van, mi [szabadegyháziak](address) vagyunk, nincs [internet](internet)
    - [Pataki Réka](contact_person) irodavezető, [Mérleg-Pont Bt.](name), ügyfélszám [614470](customer_id): nem működik a [telefon](phone).
    - 691-es hibát dob a gép, nem csatlakozik az [internet](internet), azonosítóm [250963](customer_id)
    - [Kecskés Ilonka](name) gondozója vagyok, [Pós Mariann](contact_person), a néninél nincs [vonal](phone), pedig azon van a segélyhívó
    - A húgom Debrecenből hívott, hogy nem ér el, akkor vettem észre, hogy rossz a [telefon](phone)
    - a 192.168.1.1 bejön de [internet](internet) nincs, ügyfélszám [481125](customer_id)
    - Az [Ezüstfenyő Idősotthon](name) portájáról [Bakó Sándor](contact_person): egyik szobában sincs [tévéadás](tv).
    - Sanyi, a szerelő azt mondta, szóljak, ha megint elmegy a [net](internet). Elment.
    - vendég vagyok [Szőllősi Ákos](name) apartmanjában, [Agárd, Chernel u. 4](address), nem jó a [wifi](internet), [Lux Petra](contact_person)
    - Az E.ON a Rákóczi utcában ásott, azóta nálunk a [Malom közben](address) nincs [internet](internet)
    - a 1270-et hívtam tévedésből. szóval nincs [tv](tv), [Garai Miklós](name)
    - Kanadából írok a szüleim miatt, [Bán Ernőnél](name) [Soponyán](address) napok óta nem jó a [vezetékes](phone). [ban.eszter@example.com](contact)
    - MAC: 00:1A:2B:55:10:22, a [net](internet) ötpercenként bont, [Dunai Kende](name)
    - Bérlőm, Oláh Krisztián panaszkodik, hogy nincs [net](internet) a [Prohászka u. 8](address) alatti lakásomban. [Téglás Márta](name) vagyok.
    - Tegnap Bicskén voltunk, mire hazaértünk [Mányra](address), nem volt [adás](tv)
    - ha a 06 22 555 374-et hívják, foglaltat jelez, pedig le van téve, rossz a [vonal](phone). Mobil: [06 20 555 8027](contact)
    - Unokaöcsém, Bandi szerint a maguk hibája, hogy nincs [net](internet). [Gáti Lenke](name) vagyok.
    - A [Kerék Bicikliszerviz](name) vagyunk, [Pisti](contact_person) vagyok a pultból, nem jó a [telefon](phone)
    - Siófokon nyaralunk, de a riasztó jelzi, hogy otthon, [Kálozon](address) nincs [internet](internet)
    - a 112-t már hívtam, ég a kábel az oszlopon a [Nyár utca 3](address) előtt, ott lakunk
    - Szerelő Kiss Norbert, munkalap 552817, azóta sincs [adás](tv). Ügyfél: [Rigler Tas](name)
    - múltkor Kerekes Iván javította
    - a szomszédom, Hajdu Irén is panaszkodik
    - a házmester, Lengyel Ottó szerint a kábel az
    - Katona Réka azt mondta, ide írjak
    - [Vígh Anna](contact_person) vagyok, édesanyámnál nincs [adás](tv)
    - apukám helyett írok, nem megy a [tévéje](tv). [Gere Zsolt](contact_person)
    - a nagymamám ügyében keresem önöket hiba miatt, [Pongrácz Lilla](contact_person)
    - [Bata Imre](contact_person) vagyok, a szüleim [telefonja](phone) süket
    - idős szomszédom, [Kele Jánosné](name) kért meg, hogy jelentsem a hibát
    - [Szirmai Ede](name) fia vagyok, rossz nála a [net](internet)
    - cégünknél áll az [internet](internet), [Vámos Kitti](contact_person) titkárnő
    - [Harmat Pékség Kft.](name), [Koós Béla](contact_person) üzletvezető, hibát jelentek
    - itt [Makai Dóra](contact_person) a [Fenyő Panzió](name) recepciójáról, nincs [wifi](internet)
    - a főnököm, [Ruzsa Ákos](name) szólt, hogy jelentsem be a hibát
    - albérlő vagyok, [Tatár Noémi](contact_person), a tulaj [netje](internet) nem megy
    - [Zentai Gál](contact_person) közös képviselő, a ház előfizetése hibás
    - napközben a Piac tér 3-ban dolgozom
    - a szomszéd a Kert utca 8-ban lakik, nála jó
    - parkolni az Iskola utca 1. előtt lehet
    - Budapestre járok dolgozni
    - [Csór, Ady u. 4](address), a kulcs az Ady u. 6-ban
    - bekötve ide van: [Vál, Vajda u. 9](address), a lakcímem Tata, Kő u. 2
    - a 06 25 555 203-as [vonal](phone) néma
    - [06 20 555 1407](contact), mert a 06 22 555 207 nem él
    - a vezetékesünk, a 06 22 555 230, nem működik, azt ne hívják
    - a 06 22 555 234-ről nem tudok kifelé hívni
    - a 06 22 555 238 nem fog kicsengeni, [06 70 555 1538](contact) igen
- intent: inform
  metadata: {case: none, asked: none}
  examples: |
    - a 06 22 555 100 a maguk száma?
    - A Budai út 14. alatt van még az iroda?
    - anyám [Tolna megyében](home) lakik, neki hol kell panaszt tennie a békéltetőnél?
    - Kecskeméten dolgozom, de [Cegléden](home) lakom, melyik kormányhivatal illetékes?
    - van lefedettség Sárkeresztesen?
    - Bakonyi Zsolt ügyintézőt keresem
    - Budapesten vettem a routert, de [Somogyban](home) lakom, melyik testület az enyém?
    - Önök az AXIAN Kft.?
    - a 06 70 555 8888-ról hívott valaki a maguk nevében, ez igaz lehet?
- intent: inform
  metadata: {case: other_request, asked: customer_id}
  examples: |
    - cégjegyzékszám 07-09-012345, előfizetői azonosító [531187](customer_id)
- intent: inform
  metadata: {case: other_request, asked: name}
  examples: |
    - a lakótársam [Zentai Dorka](name) az előfizető, én [Kóti Sára](contact_person)
- intent: inform
  metadata: {case: other_request, asked: none}
  examples: |
    - Új levelezési címem 9024 Győr, Babits u. 6., a szolgáltatás marad [Bakonycsernye, Rákóczi u. 2.](address) alatt.
    - Elfelejtettem a gyerekzár kódját, az 1234 nem jó. [Pap Enikő](name), [193746](customer_id)
    - a [06 30 555 2200](old) helyett írják be a rendszerbe a [06 30 555 7187-et](contact)
    - A számlát a könyvelőnek küldjék: Mérleg Bt., Mór, Dózsa u. 1. Mi a [Vasker Kft.](name) vagyunk.
- intent: inform
  metadata: {case: package_change, asked: customer_id}
  examples: |
    - a kuponkód 202612, az ügyfélszámom [459713](customer_id)
    - [547698](customer_id), a párom külön ügyfél, 547111
    - a szüleimé 981032, nem arról van szó
- intent: inform
  metadata: {case: package_change, asked: description}
  examples: |
    - Soós Endre ajánlására váltanék
    - Váradi Kornél javasolta a váltást
- intent: inform
  metadata: {case: package_change, asked: filed}
  examples: |
    - a barátomtól, Illés Gyulától hallottam az akcióról
    - a sógoromnak, Bakos Ferinek is ilyen csomagja van
- intent: inform
  metadata: {case: package_change, asked: name}
  examples: |
    - [Zöld Sarok Bt.](name), ügyvezető [Pálfi Tamara](contact_person), azaz én
    - én [Ábel Kornél](contact_person) vagyok, a szerződő viszont [Ábel Ernő](name)
    - [Petrás Lili](contact_person) vagyok, a menye
    - szociális segítő vagyok, [Bárdos Erika](contact_person)
    - előfizető: [Hanák Ottó](name), ügyintézésre jogosult: [Hanák Lea](contact_person)
    - a [Pipacs Kft.-nél](name) dolgozom, [Szűr Anna](contact_person)
    - a keresztanyám, [Ötvös Jolán](name), én csak gépelek
- intent: inform
  metadata: {case: package_change, asked: none}
  examples: |
    - A szomszédnak, Erdei Palinak gigás nete van, én is olyat kérek. [Turi Zsigmond](name)
    - Főnököm, [Bársony Levente](name) előfizetését bővítenénk, [Kapus Nelli](contact_person) asszisztens
    - Halász Nóra ajánlotta a nagyobb csomagot
    - ajánló: Magyar Vivien
- intent: inform
  metadata: {case: reconnection_request, asked: address}
  examples: |
    - [Sárbogárd Túry Miklós u 7](address), a csekket a dunaújvárosi postán adtam fel
- intent: inform
  metadata: {case: reconnection_request, asked: customer_id}
  examples: |
    - átutalási azonosító 771904, ügyfél [315562](customer_id)
    - a végrehajtói ügyszám 204518, az enyém maguknál [678930](customer_id)
- intent: inform
  metadata: {case: reconnection_request, asked: name}
  examples: |
    - [Bogdán Rita](contact_person) írok, de [Bogdán Kevin](name) a szerződő
    - [Szil Mária](name) az anyukám, övé a szerződés, én [Szil Dóra](contact_person)
    - a felesége vagyok, [Rudas Edit](contact_person)
    - házi gondozóként írok, [Nyíri Zita](contact_person)
    - írja: [Szép Márk](contact_person), [Szép Gyuláné](name) nevében
    - [Kapos Levente](contact_person) ügyvezető, de a cég az előfizető
    - nem az enyém, a húgomé: [Vas Kinga](name)
- intent: inform
  metadata: {case: reconnection_request, asked: none}
  examples: |
    - Tegnap utaltam a 10918001-00000042 számlájukra, kapcsolják vissza anyámat: [Lázár Dezsőné](name), [572908](customer_id)
- intent: inform
  metadata: {case: relocation_request, asked: address}
  examples: |
    - most [Baracs, Táncsics u. 10.](address), utána [Dunaföldvár, Sóház u. 4.](new_address)
    - ahova megyünk az [Szár, Rákóczi 8](new_address), ahol most vagyunk az [Újbarok, Fő 21](address)
    - [Mezőszilas, Fő u. 101](address) a régi
    - az újat mondom: [Dég, Hunyadi u. 13.](new_address)
    - innen: [Tác, Fő u. 6](address) ide: [Csősz, Ifjúság u. 2](new_address)
    - még [Felcsúton](address), de hamarosan [Bicskén](new_address)
    - a régi a [Bartók utca 8](address), az új a [Kodály utca 2](new_address), egy sarokra van
    - [Iváncsa, Fő u. 55.](address), innen mennénk [Besnyőre](new_address)
    - a [Szőlő utca 12-be](new_address) költözünk a [Présház utca 1-ből](address)
    - eddigi: [Lepsény, Fő u. 74](address)
    - ahonnan elviszik: [Nagylók, Hunyadi u. 4](address)
    - egyelőre [Csákvár, Kálvin u. 9.](address), tavasztól [Gánt, Béke u. 2.](new_address)
    - a [Kert utca 3-ból](address) a [Tó utca 9-be](new_address) vinném
    - most [Bicskén](address) lakunk, [Etyeken](new_address) fogunk
    - eladtuk a [móri](address) lakást, vinnénk a netet
    - átköltözöm [Polgárdiba](new_address)
    - jelenleg [Iváncsán](address) van bekötve
    - tegyék át [Lovasberénybe](new_address)
    - a lányomhoz költözöm [Dunaújvárosba](new_address)
    - új telephelyünk [Szabadbattyán, Ipar u. 4](new_address)
    - [Kápolnásnyékre](new_address) kérem [Pázmándról](address)
    - összeköltözünk a párommal [Mezőfalván](new_address)
    - [Csabdiban](address) van most a szolgáltatás
    - a [Posta köz 1-től](address) a [Piac tér 4-hez](new_address) kellene átvinni
    - telepítsék át a [Diófa utca 5-be](new_address)
    - jelenlegi lakcím [Jenő, Ady u. 3](address)
    - az új házunk címe [Iszkaszentgyörgy, Hegy u. 8](new_address)
    - [Magyaralmás, Iskola u. 2](address), itt lakunk még
    - az [abai](address) címről a [táci](new_address) címre
    - [Lajoskomáromból](address) jövünk el
    - [február 1-től](start_date) [Zichyújfaluban](new_address) lakunk
- intent: inform
  metadata: {case: relocation_request, asked: confirm}
  examples: |
    - igen, a [Vasút utcából](address) a [Hegy utcába](new_address), így van
- intent: inform
  metadata: {case: relocation_request, asked: contact}
  examples: |
    - [06305559318](contact), végső esetben a munkahelyi: [06 22 555 652](spare)
    - [Szép Andrással](contact_person) egyeztessenek
- intent: inform
  metadata: {case: relocation_request, asked: customer_id}
  examples: |
    - a 288310 maradjon, a [288311-ről](customer_id) van szó
    - [561230](customer_id), a korábbi lakásé 430918 volt
- intent: inform
  metadata: {case: relocation_request, asked: description}
  examples: |
    - [Ercsiből](address) [Adonyba](new_address) helyezzék át
    - innen: [Sukoró, Part u. 2](address), ide: [Nadap, Kő u. 8](new_address)
    - a [Hárs utca 4.](address) alól költözöm el
    - kössék be a [Dózsa út 20-ba](new_address), a [Petőfi u. 1-ből](address) szereljék le
    - a leendő otthonunk [Martonvásár, Park u. 2](new_address)
    - a [Jókai utca 8-ról](address) a [Jókai utca 22-re](new_address)
    - az eddigi [Kulcs, Fő u. 40](address) helyett [Perkáta, Tó u. 2](new_address) alatt használnám
    - a szolgáltatás új helye [Sárosd, Kinizsi u. 11](new_address)
    - [Pusztavámról](address) [Mórra](new_address) vinném át
    - visszaköltözöm [Cecére](new_address)
    - [Sárkeresztúron](address) laktunk idáig
    - a [Kinizsi utca 14-re](new_address) megyünk a [Zrínyi utca 3-ról](address)
    - átkötést kérek ide: [Ráckeresztúr, Fő u. 2](new_address)
    - új: [Alap, Béke u. 4](new_address), régi: [Alsószentiván, Fő u. 9](address)
    - a régi ház a [Kút utca 3-ban](address) van
    - [Fehérvárcsurgó, Tó u. 4](new_address), itt fogunk lakni
    - a [gárdonyi](new_address) házba vinném a [velencei](address) lakásból
    - átcuccolok a [Nap utca 3-ba](new_address)
    - [PÁKOZDRA](new_address) KÖLTÖZÜNK [SUKORÓRÓL](address)
- intent: inform
  metadata: {case: relocation_request, asked: filed}
  examples: |
    - Mikó Endre szerint ez nem az én hibám
    - a takarítónő, Balog Mari vette észre
    - Péntek Gyuszi bácsi a szomszédból mesélte
    - Harsányi Petra beszélt rá erre a szolgáltatóra
    - a vejem, [Darvas Ottó](contact_person) intézi, őt hívják
    - az időpontot [Pósa Gergővel](contact_person) beszéljék meg
- intent: inform
  metadata: {case: relocation_request, asked: name}
  examples: |
    - [Ladányi Örs](name), de a költözést a feleségem, [Ladányi Virág](contact_person) intézi
    - [Végvári Ida](name), a szerelőjük, Kende Pisti ismer
    - [Szomor Ákos](contact_person), az ügyfél testvére
    - [Sági Pálné](name) kérésére írok, [Tokaji Éva](contact_person)
    - saját nevem [Gerő Anikó](contact_person), a szerződésen [Gerő Miklós](name) áll
    - [Mátyus Rita](contact_person) asszisztens, [Dent-Art Kft.](name)
    - [kis timi](contact_person) vagyok de anyue a net
- intent: inform
  metadata: {case: relocation_request, asked: new_address}
  examples: |
    - [Adony, Kossuth u. 31.](new_address), a mostani meg [Kulcs, Hajóállomás u. 2.](address)
    - a [Dankó utcából](address) a [Liszt Ferenc utca 7-be](new_address)
    - [Moha, Fő u. 18.](new_address), előttünk Szabóék laktak ott, nekik is maguktól volt net
    - [Úrhida, Arany J. u. 5](new_address), a számlát viszont továbbra is a Pf. 12, Székesfehérvár címre kérem
    - Várpalota mellé, [Ősibe](new_address), [Iskola utca 3](new_address)
    - maradunk [Móron](address), csak a [Hársfa utca 20](new_address) lesz az új
    - [Pusztaegres, Kossuth 4.](new_address), a szomszédban a Kossuth 6-ban már van optika
    - [Etyek, Magyar u. 9](new_address), anyósomék mellé, ők a Magyar u. 11
    - nem messze, [Abából](address) csak [Sárkeresztúrra](new_address), [Fő út 30](new_address)
    - [Lovasberény, Kossuth 5](new_address), Hegedűséktől vettük
    - a [Bem utcait](address) cseréljük a [Petőfi utca 40-re](new_address)
    - [Velencére](new_address) megyünk [Pákozdról](address)
    - a régi cím [Tác, Rét u. 1.](address)
    - házat vettünk [Gárdonyban](new_address), oda kellene a net
    - beköltözünk a [Nyár utca 12-be](new_address)
    - [Seregélyes, Vasút u. 9](address) a jelenlegi
    - ahol most van: [Pátka, Templom u. 6](address)
    - [Zámolyt](address) itt hagyjuk, irány [Söréd](new_address)
    - [fehervarrol](address) [morra](new_address) cuccolunk
    - [Gántról](address) költözünk el
    - [Besnyőre](new_address) tesszük át a székhelyet, a netet is
    - [Baracson](new_address) lesz az új otthonunk
    - a [Fenyő utca 2-ből](address) a [Fűzfa utca 6-ba](new_address)
    - áthelyezés a [Sas utca 2.](address) címről
    - régi: [Igar, Tó u. 1](address) új: [Simontornya, Vár u. 2](new_address)
    - az új albérlet a [Gyár utca 11-ben](new_address) van
    - [Bakonycsernye, Rákóczi u. 7](address), innen megyünk
    - megvettük a [Szegfű utca 10-et](new_address), oda vinnénk
    - magammal vinném a netet [Verebre](new_address)
    - a [rozsa utca 4bol](address) a [hold utca 2be](new_address)
    - [Etyekre](new_address) költözünk, a kulcs addig a Fő u. 3-ban lesz
- intent: inform
  metadata: {case: relocation_request, asked: none}
  examples: |
    - [Abáról](address) [Sárosdra](new_address) költözünk, vinnénk a netet.
    - Áthelyezést kérek a [Mór, Vértes u. 3.](address) címről a [Bodajk, Petőfi u. 27.](new_address) címre.
    - Az új címünk [Gárdony, Posta u. 9.](new_address), a régi [Velence, Iskola u. 14.](address) volt, kérem áthelyezni.
    - a [Kossuth 12-ből](address) átmegyünk a [Kossuth 48-ba](new_address)
    - [Ercsibe](new_address) költözöm [Ráckeresztúrról](address), mi a teendő?
    - Honnan: [Enying, Szabadság tér 2.](address) Hova: [Siófok, Fő u. 150.](new_address) Mikor: [április 3.](start_date)
    - Most a [Sziget utca 5-ben](address) lakunk, de [jövő hónaptól](start_date) a [Tóváros 22.](new_address) lesz az otthonunk.
    - elkészült a házunk [Pákozdon](new_address) a [Kőrösi utca 8](new_address) alatt, a [fehérvári](address) albérletből kéne átvinni
    - [Szalma Judit](name) vagyok, a lányomhoz költözöm [Martonvásárra](new_address), eddig [Válon](address) volt a tévém.
    - régi cím [cece árpád u 4](address) új cím [sárbogárd hősök tere 11](new_address)
    - Irodánk, a [Kontír Kft.](name) a [Távírda utca 2.](address) helyett a [Mátyás király körút 6.](new_address) alatt működik tovább, áthelyezést kérünk. [Szép Ottilia](contact_person)
    - át tudják rakni [Zámoly, Kossuth 70](new_address) alá? most [Csákvár, Luther u. 1](address)
    - ugyanabban a házban költözünk, [Gáz utca 4. 1/3](address) helyett [Gáz utca 4. 4/12](new_address)
    - A [Bocskai utcait](address) eladtuk, a [Zrínyi utca 19-et](new_address) vettük meg, oda kellene a net.
    - Pesten dolgozom, ezért közelebb megyünk, [Etyekre](new_address), a [polgárdi](address) házból. Áthelyezhető?
    - Anyát ([Rusz Pálné](name)) magunkhoz vesszük [Seregélyes, Vasút u. 3.](new_address) alá, a telefonját hoznánk [Kislángról](address). [Rusz Gábor](contact_person)
    - kötözés miatt kérem a [Nadap, Haladás út 2](address) alatt leszerelni és [Lovasberény, Park u. 16](new_address) alatt felszerelni
    - [Székesfehérvárról](address) kiköltözünk [Úrhidára](new_address), a [Kossuth utca 90-be](new_address), áthelyezést kérek
    - Az előfizetést, ami most [Perkáta, Dózsa u. 5.](address) alatt van, vigyék át ide: [Adony, Bajcsy u. 18.](new_address)
    - [Csór, Fő tér 1](new_address) lesz az új lakcímem [május 2-től](start_date), a [Moha, Dózsa 3](address) megszűnik
    - [Tópart u. 2](address) -> [Nyár u. 16](new_address), áthelyezés
    - Elhagyjuk a [Rigó utca 6-ot](address), és a [Fecske utca 1-ben](new_address) folytatjuk, ugyanúgy [Gárdonyban](new_address).
    - Ahová kérem: [Tác, Gorsium u. 3.](new_address) Ahonnan: [Soponya, Petőfi u. 140.](address)
    - vettünk egy házat [Vereben](new_address), jelenleg [Pázmándon](address) bérlünk, jöhet velünk a net?
    - A [móri](address) üzletet bezárjuk, a vonalat a [bodajki](new_address) boltba kérnénk. [Csemege Duó Kft.](name), [Rozs Ferenc](contact_person)
    - Szegeden tanultam, most visszaköltözöm [Ercsibe](new_address), a net még a [Dunaújváros, Dózsa Gy. út 12](address) alatt van
    - leköltözünk a nyaralóba ([Sukoró, Óvoda u. 7](new_address)) végleg, a panelből ([Fehérvár, Sarló u. 3](address)) kérem áthozni
    - Ide: [Cece, Köztársaság u. 8.](new_address) Innen: [Vajta, Ady u. 1.](address) Költözés miatt.
    - [Tabajdon](address) felmondták az albérletet, [Alcsúton](new_address) találtunk másikat, a netet vinnénk
    - a [Fő tér 3.](new_address) alá kérném áttenni, ami most a [Posta köz 1-ben](address) van
    - új lakhelyem [Baracs](new_address), előző [Kisapostag](address), áthelyezést kérnék
    - [Abáról](address) [Mórra](new_address) költözünk
    - a [Fő tér 2-be](new_address) kérem a [Sport u. 5-ből](address)
    - az új címem [Csór, Ady u. 7.](new_address)
    - eddig [Vál, Hegy u. 4](address), ezentúl [Tabajd, Fő u. 6](new_address)
    - honnan: [Enying](address), hová: [Lepsény](new_address)
    - a [Béke utca 10.](new_address) alá költözöm
    - kiköltözünk a [Malom köz 3-ból](address)
    - elköltözöm [Sárbogárdról](address)
    - [Bodajk, Erdő sor 5](new_address) lesz az új lakás
    - a célcím [Rácalmás, Duna u. 3](new_address)
    - ahová megyünk: [Baracska, Iskola u. 1](new_address)
    - vigyék át a [Rózsa utca 15-re](new_address)
    - [Csákváron](new_address) kaptunk albérletet, oda kérem
    - felépült a házunk a [Szőlő utca 7-ben](new_address)
    - a [Mátyás utca 3-ban](address) megszűnne, a [Bem utca 5-ben](new_address) indulna
    - hurcolkodunk [Úrhidára](new_address)
    - [Csákberénybe](new_address) költözünk
    - [Kajászóból](address) [Gyúróba](new_address)
    - [Tordasra](new_address) települünk át
    - [Előszálláson](new_address) vettem lakást
    - [Nagyvenyimben](new_address) építkeztünk, oda kell
    - [Felcsúton](address) szűnjön meg, [Bodméron](new_address) induljon
    - [Szárról](address) [Újbarokra](new_address)
    - a [Deák utca 9.](address) alól a [Deák utca 30.](new_address) alá
    - áthelyezés a [Mester utca 8.](new_address) címre
    - szereljék fel a [Meggyfa utca 7-ben](new_address) is, oda költözünk
    - leszerelés: [Beloiannisz, Fő u. 3](address), felszerelés: [Ercsi, Rév u. 6](new_address)
    - a következő címünk [Füle, Kossuth u. 12](new_address) lesz
    - a korábbi lakás [Nádasdladány, Park u. 1](address), onnan kell elvinni
    - kiinduló cím [Kincsesbánya, Bányász u. 2](address)
    - [Isztimér, Fő u. 5](new_address), ide szeretném
    - elhagyjuk a [Vár utca 6-ot](address)
    - feladom a [Liliom utca 2-es](address) albérletet, a [Tulipán utca 9-be](new_address) megyek
    - a [bicskei](new_address) új lakásba kérem
    - hozzák utánam [Vértesacsára](new_address)
    - [Mezőszilas](address) helyett [Dégen](new_address) kellene a szolgáltatás, költözünk
    - [Sárszentmihály](address) -> [Sárkeszi](new_address)
    - [január 20-án](start_date) költözünk a [Hold utca 5-ből](address)
    - a munkám miatt, ami Győrben van, [Mórra](new_address) költözöm
- intent: inform
  metadata: {case: suspension_request, asked: address}
  examples: |
    - télen Pesten vagyunk a Dob utca 40-ben, a szüneteltetés a [Velence, Strand u. 2.](address) házra vonatkozik
    - nem a munkahelyemen, a Seregélyesi út 90-ben, hanem otthon: [Csősz, Dózsa u. 3](address)
    - [Mány, Rákóczi u. 10](address), levelezni Bicske, Kossuth tér 2
- intent: inform
  metadata: {case: suspension_request, asked: contact}
  examples: |
    - amíg itthon vagyok [06 70 555 2457](contact), ha azon nem sikerül, próbálják a [jutka@example.org](spare) címet
- intent: inform
  metadata: {case: suspension_request, asked: customer_id}
  examples: |
    - két szerződésem van, a 310442 a lakás, az maradjon, a [310443](customer_id) a nyaraló, arról van szó
    - két szerződésem van, a [701455](customer_id) az érintett, a 701456 nem
    - a másodikat (774201) hagyják, ez a [774200](customer_id)
- intent: inform
  metadata: {case: suspension_request, asked: name}
  examples: |
    - a fiam nevén van, [Szeles Ádám](name), ő kint van Bécsben
    - [Unger Lívia](name), de amíg távol vagyok, a nővéremet, [Unger Editet](contact_person) keressék
    - keresztanyám, [Hollósi Magda](name), ő most szanatóriumban van Hévízen
    - Név: [Tar Ida](name), anyja születési neve: Berta Róza
    - [Sas Olga](contact_person) vagyok, anyukám [Sas Jánosné](name) az előfizető
    - az előfizető lánya vagyok, [Dobos Emese](contact_person)
    - meghatalmazott: [Faragó Dóra](contact_person)
    - a cég [Acél-Tó Kft.](name), én [Hajnal Ida](contact_person) vagyok
    - anyósomé, [Rostás Béláné](name), én a veje vagyok, [Ujj Tamás](contact_person)
    - [Mohos Ede](name), anyám Bőr Katalin volt
    - [Ivánka Nóra](contact_person), családtag vagyok
    - [Lázár Ilona](name) ápolója vagyok, a nevem [Moór Kati](contact_person)
    - engem [Pálos Vince](contact_person) néven keressenek, a szerződés anyámé
    - [Szikra Kft.](name), képviseli [Bese Ottó](contact_person)
    - [Sárdi Noémi](contact_person) adminisztrátor, a céget képviselem
- intent: inform
  metadata: {case: suspension_request, asked: none}
  examples: |
    - Londonba megyek dolgozni [fél évre](length), szüneteltetném a [pátkai](address) netet. [Imre Zalán](name)
    - Nagynéném, [Kósa Etelka](name) bekerült a móri otthonba, szüneteltetést kérnék neki. [Kósa Judit](contact_person)
    - anyukám kórházban van, szüneteltetném neki, [Telek Zsuzsa](contact_person)
    - a fiam, [Rajnai Bence](name) külföldön van, helyette kérek szünetet
    - [Murai Ida](contact_person) vagyok, a bátyám netjét szüneteltetném
    - a [Strand Büfé Bt.](name) szünetelést kér, ügyintézőnk [Kis Ernő](contact_person)
    - [Garai Tamás](contact_person), a szüleim megbízásából kérek szünetet
- intent: inform
  metadata: {case: termination, asked: address}
  examples: |
    - [Nagykarácsony, Óvoda u. 5.](address), a végszámlát már a lányomhoz kérem: Paks, Tolnai út 30.
    - már Sopronban lakunk, a lemondandó cím [Gánt, Hegyalja út 11](address)
    - a modemet a Budai úti irodába viszem majd, a cím ahol volt: [Zámoly, Vasvári u. 3](address)
    - a csekk a Szeged, Tisza u. 2. címre jön
    - állandó lakcímem Kecskemét, Izsáki út 4, a net [Agárdon](address) van
    - [Káloz, Bajcsy u. 2](address), most épp Harkányban vagyok
- intent: inform
  metadata: {case: termination, asked: confirm}
  examples: |
    - a végszámlát Szentendrére küldjék, Bükk u. 3
    - a visszaigazolás menjen Pécsre, Rákóczi út 30.
- intent: inform
  metadata: {case: termination, asked: contact}
  examples: |
    - apa száma, a 06 30 555 7760 már nem él, engem hívjanak: [06 20 555 0892](contact)
    - a vezetékes 06 25 555 140 ugye megszűnik, úgyhogy [06 20 555 2563](contact)
- intent: inform
  metadata: {case: termination, asked: customer_id}
  examples: |
    - személyi igazolvány 482913KA, ügyfélkód [958302](customer_id)
    - [845093](customer_id); a halotti anyakönyvi kivonat száma 117420
    - a nyaralóé 520114, de most a [520009](customer_id) kell
    - anyámé 902341, az enyém [902777](customer_id)
    - van még egy, a 436587, de ez a [436001](customer_id)
    - [870921](customer_id) a kérdéses, a 870922 jó
- intent: inform
  metadata: {case: termination, asked: filed}
  examples: |
    - Címzett: Hegedűs Mária osztályvezető
    - Budai Eszter figyelmébe
    - a levelet Tatára küldjék, Fürdő u. 3.
    - a szolgáltatási cím [Lepsény, Fő u. 30](address), a postai Siófok, Sió u. 5
    - a postafiókom Székesfehérvár, Pf. 112
    - a csekket a lányomhoz postázzák, Érd, Fő u. 19
- intent: inform
  metadata: {case: termination, asked: name}
  examples: |
    - Néhai férjem, [Csordás Mihály](name). Én [Csordás Mihályné](contact_person) vagyok.
    - az elhunyt [Bene Aranka](name), az örökös én vagyok, [Bene Tamás](contact_person)
    - [Holló Gitta](contact_person) gondnokként járok el [Vas Benedek](name) ügyében
    - [Szalkai Vendel](name) volt az előfizető, én a hagyatékot intézem, [Szalkai Orsolya](contact_person)
    - felszámolóként írok ([Erős Tibor](contact_person)), az ügyfél a [Bádog-Ker Kft.](name)
    - anyja neve: Pásztor Erzsébet
    - nem Márton Géza, ő a szerelő, én [Pék Lajos](name) vagyok
    - a szerződés [Mező Irén](name) nevén van, én [Mező Gábor](contact_person) vagyok
    - [Kelemen Vera](contact_person), a férjem, [Kelemen Ottó](name) szerződött
    - a [Kék Duna Bt.](name) képviseletében [Zsoldos Imre](contact_person)
    - [Máté Rozi](name) gondozója vagyok, [Kuti Edit](contact_person)
    - [Bodnár Teri](name) néninek segítek, [Honti Dávid](contact_person)
    - édesanyám neve Oláh Piroska, ha kell
    - [Tamási Ede](contact_person), hozzátartozó
    - [Hódi Jenő](name) képviseletében eljárva dr. [Vég Anna](contact_person)
    - a főbérlőm, [Szedlák Imre](name) az előfizető
    - [Gránit Bt.](name), beltag [Orbán Ede](contact_person)
    - cégnév [Fürge Futár Kft.](name), kontakt [Dallos Ákos](contact_person)
- intent: inform
  metadata: {case: termination, asked: none}
  examples: |
    - Meghalt az édesapám, [Jónás Albert](name), szeretném megszüntetni a szerződését. [Jónás Kitti](contact_person)
    - Átmegyek a Telekomhoz, felmondok. [Szanyi Gergely](name), [667320](customer_id)
    - Németországba költözünk, ezért a [Sárkeszi, Fő u. 30.](address) alatti előfizetést lemondom
    - [Özvegy Pékné Sára](contact_person) vagyok, férjem, [Pék Dániel](name) [november 3-án](ground_date) elhunyt, kérem a szerződés lezárását.
    - Nagyapám, [Kende Lipót](name) otthonba került Gyulára, a [fülei](address) szerződését felmondanánk, [Kende Sára](contact_person)
    - A [Nyomda-Tér Kft.](name) megszűnik, ezért ügyvezetőként ([Orbán Félix](contact_person)) felmondom a [580316](customer_id) sz. szerződést.
    - [Dósa Ágnes](contact_person) vagyok, édesapám szerződését mondanám fel
    - néhai [Koltai Ferenc](name) lánya, [Koltai Edit](contact_person) vagyok, felmondanám
    - a [Nádas Kft.](name) nevében felmondok, [Rónai Pál](contact_person)
    - felszámolóként mondom fel a cég szerződését, [Zámbó Ede](contact_person)
    - nagynéném, [Szepesi Irma](name) előfizetését szüntetném meg
    - üdvözlettel [Bihari Márk](contact_person), az elhunyt fia, a felmondás ügyében
- intent: inform
  metadata: {case: transfer_request, asked: address}
  examples: |
    - [Tárnok, Rákóczi út 90.](address), én már Érden lakom a Bem tér 2-ben
    - [Vál, Szent István tér 4](address), az új tulaj most még Tatán lakik
- intent: inform
  metadata: {case: transfer_request, asked: confirm}
  examples: |
    - igen, és aki átveszi, az [Vajda Szonja](new_holder)
    - az új előfizető neve lemaradt: [Petrovics Iván](new_holder)
    - jó, annyi hogy [Dömötör Lídia](new_holder) nevére kerüljön
    - az új előfizető nem [Kun Pál](old), hanem [Kun Péter](new_holder)
    - mégis a lányomra, [Tar Nórára](new_holder) kerüljön
    - inkább [Rácz Bence](new_holder) legyen az új tulaj
    - [Szűcs Imre](old) visszalépett, [Hegyi Anna](new_holder) kapja
    - az átadó nem [Gál Tibi](old), hanem [Gál Tibor](name)
    - az átvevő mégsem [Lázár Ida](old), hanem [Lázár Ede](new_holder)
    - az új tulajt javítsa [Tokaji Évára](new_holder)
    - [Zala Ernő](new_holder) kapja, nem pedig [Zala Ede](old)
    - akire írjuk, annak a neve pontosan [Szedlák Imréné](new_holder)
    - az eladó [Kalocsai Bea](name), nem [Kalocsa Bea](old)
- intent: inform
  metadata: {case: transfer_request, asked: contact}
  examples: |
    - az enyém [06 20 555 3792](contact), ha nem érnek el, a vevőé [06 30 555 1058](spare)
- intent: inform
  metadata: {case: transfer_request, asked: correction}
  examples: |
    - nem [Sós Évára](old), [Sós Editre](new_holder) írják
    - [Pap Ede](old) helyett [Pap Ida](new_holder) veszi át
    - az új tulajdonos vezetékneve [Fejér](new_holder), nem [Fehér](old)
    - fordítva: [Deák Ottó](name) a régi, [Deák Márk](new_holder) az új
    - az átvevő keresztneve [Dorina](new_holder)
    - másra íratnám: [Moór Katira](new_holder)
    - a vevőt [Bárdos Erikának](new_holder) hívják, nem [Bárdi Erikának](old)
    - változott az átvevő, [Kőrösi Dániel](new_holder) lesz
    - [Gerő Anikót](old) húzza ki, [Gerő Miklós](new_holder) az új
    - meggondoltuk, a feleségem, [Tihanyi Éva](new_holder) veszi át
- intent: inform
  metadata: {case: transfer_request, asked: customer_id}
  examples: |
    - apámé [809463](customer_id), nekem még nincs
- intent: inform
  metadata: {case: transfer_request, asked: description}
  examples: |
    - [Pap Ottóra](new_holder) kerüljön [Pap Irénről](name)
    - [Hegyi Pál](new_holder) veszi át a szerződést
    - az én nevemre kellene, [Major Dénes](new_holder)
    - jogutód a [Korall Kft.](new_holder), jogelőd a [Korall Bt.](name)
    - [Antal Róza](name) helyett [Antal Feri](new_holder) szerepeljen a szerződésen
    - szálljon át [Király Dórára](new_holder)
    - a mostani előfizető [Soós Klára](name)
    - [Novák Jenő](name) kilép, [Novák Vince](new_holder) belép
    - ird at [kozma lacira](new_holder)
    - kérem [Borsos Edére](new_holder) átvezetni
    - [Ladányi Évától](name) [Ladányi Zsolthoz](new_holder) kerülne
    - utánam [Gáspár Nóra](new_holder) lakik itt, ő folytatja
    - régi szerződő fél: [Zsigmond Pál](name)
    - [Perjési Ida](name) vagyok, átadnám a szerződésem
    - még [Béres Lajos](name) nevére jön a számla, átíratnám
    - válunk, a net [Szirtes Ágnesé](new_holder) marad, most [Szirtes Ede](name) nevén van
    - cseréljék [Balog Máriát](name) [Balog Tamásra](new_holder) a szerződésben, átírás
    - [Ligeti Sára](new_holder) szeretné átvenni
    - aki leadja: [Szelei Márta](name)
    - ÍRJÁK ÁT [ÁBEL ZITÁRA](new_holder)
- intent: inform
  metadata: {case: transfer_request, asked: filed}
  examples: |
    - a vevőt egyébként [Asztalos Gellértnek](new_holder) hívják
    - az átvevő neve helyesen [Bánki Lili](new_holder)
    - a vevő nevét elírtam, [Vidák Réka](new_holder)
    - aki átveszi, az [Bodor Éva](new_holder), nem [Bodó Éva](old)
    - a jelenlegi előfizető helyesen [Erőss Kata](name)
    - [Sági Pál](old) rossz, az új előfizető [Sághy Pál](new_holder)
    - ne [Nyíri Zitára](old), inkább [Nyíri Ottóra](new_holder)
    - az új előfizető utóneve [Vince](new_holder), nem [Bence](old)
    - a régi előfizető neve hibás, [Hanák Ottó](name)
- intent: inform
  metadata: {case: transfer_request, asked: name}
  examples: |
    - jelenleg [Kálmán Ernő](name), és [Kálmán Dóra](new_holder) lesz
    - az enyém [Földi Rebeka](new_holder), de a szerződés még [Földi Andrásé](name)
    - [Szakács Ibolya](name), ő adja át nekem
    - A mostani előfizető a néhai [Gerő Vilmos](name), én az özvegye vagyok, [Gerő Vilmosné](new_holder).
    - [Tamási Bulcsú](new_holder) veszi át [Ürmös Katától](name)
    - én vagyok a régi, [Parádi Zsolt](name)
    - én az új tulaj vagyok, [Kőműves Anita](new_holder), a régit [Bán Oszkárnak](name) hívják
    - [Lévai Dénes](name) -> [Lévai Kristóf](new_holder)
    - eladó [Mohácsi Éva](name) vevő [Sz. Tóth Levente](new_holder)
    - [Aranykalász Szövetkezet](name), a jogutód az [Aranykalász Agrár Zrt.](new_holder)
    - [Gelencsér Pál](name) a mostani, a fia, [ifj. Gelencsér Pál](new_holder) a leendő
    - akié volt: [Márkus Jolán](name). akié lesz: [Márkus Dia](new_holder)
    - [Sebestyén Rozi](new_holder) vagyok, rám kerülne
    - még a papáé, [Ónodi Károly](name)
    - [Czeglédi Bea](new_holder) nevére menne, most az enyémen van: [Czeglédi Tibor](name)
    - jelenlegi [Pro-Fa Bt.](name), leendő [Faragó Simon](new_holder) ev.
    - [Bajusz Ernő](name) volt, Isten nyugosztalja, most [Bajusz Ernőné](new_holder) lenne
    - az átvevő én vagyok, [Hanák Lili](new_holder); az átadó a nagynéném, [Hanák Irén](name)
    - papíron [Roska Dénes](name)
    - édesanyám leánykori neve Csonka Margit, én [Rigó Pál](name) vagyok
    - [Kő Zita](name), a főbérlőm Vajda Imre, de a szerződés az enyém
    - [Rózsa Péter](contact_person), az előfizető fia
    - [Szántó Ilka](name) meghatalmazottja vagyok, [Sütő Béla](contact_person)
    - [Pogány Levente](contact_person) vagyok a [Málna Kft.-től](name)
    - [Dózsa Lili](contact_person), az unokája
    - a párom, [Szakács Bence](name) kötötte, én [Tőke Anna](contact_person) vagyok
    - [Bán Ede](name) nevéről [Bán Lili](new_holder) nevére
    - a vevő [Fehér Zsolt](new_holder), az eladó [Bodó Éva](name)
    - [Gál Tibor](name) vagyok, a fiam, [Gál Máté](new_holder) viszi tovább
    - mostantól [Kocsis Vera](new_holder) legyen a szerződő
    - [Hajdu Kitti](new_holder) örökölte a lakást, rá írják
    - az új bérlő, [Somogyi Edit](new_holder) átvállalja
    - a volt férjem, [Jakab Endre](name) nevén fut, én [Vincze Ida](new_holder) vagyok
    - az előző tulaj [Váradi Pál](name), az új [Barna Kinga](new_holder)
    - akié most: [Budai Ferenc](name)
    - névátírás [Lukács Anna](new_holder) részére
    - [Csapó Márk](new_holder) fogja használni, legyen az övé
    - ráíratnám az unokámra, [Pesti Lucára](new_holder)
    - az elődöm [Ambrus Kata](name), tőle venném át
    - a kedvezményezett [Hollósi Ákos](new_holder)
    - [Kenéz Dóra](new_holder) vagyok, én vettem meg a házat
    - [Kárpáti Jenő](name) után [Kárpáti Zsófi](new_holder) örökli
    - kiadtam a lakást [Pados Gergőnek](new_holder), írják rá
    - a [Lomb Kft.](name) beolvadt a [Liget Zrt.-be](new_holder)
    - az átírás [Bertalan Éva](new_holder) javára történjen
    - az élettársam, [Mohos Bea](new_holder) legyen az előfizető
    - a szerződés most [Bukta Lajosé](name), legyen [Bukta Edité](new_holder)
- intent: inform
  metadata: {case: transfer_request, asked: new_holder}
  examples: |
    - [Takó Brigitta](new_holder)
    - a vejem, [Cserna Attila](new_holder)
    - rám, [Gyenes Piroskára](new_holder)
    - [Harmat Panzió Kft.](new_holder), az ügyintéző [Rácz Imola](contact_person)
    - [Kurucz Bence](new_holder) lesz az, telefonja [06 70 555 8239](contact)
    - az albérlőm, [Nagy-Pál Csenge](new_holder)
    - [özv. Kerti Lajosné](new_holder), vagyis én
    - [Tömör Ábelnek](new_holder) adom át
    - nem Pisti, ő nem akarja. [Halmos Vera](new_holder) veszi át
    - [Sós Gábor](new_holder) nevére kérem átírni
    - [Rácz Imre](new_holder) lenne az új tulajdonos
    - [Erős Katától](name) veszem át, [Orosz Ádám](new_holder) vagyok
    - eddig [Sipos Ilona](name) volt az előfizető, ezután [Sipos Áron](new_holder)
    - [Boros Lajos](name) meghalt, az özvegye, [Boros Lajosné](new_holder) folytatná
    - [Lengyel Tas](new_holder) költözik a helyemre, övé lesz a net
    - vegyék le [Bognár Ede](name) nevéről
    - a házat [Magyar Ottótól](name) vettük, átírnánk
    - akire íratom: [Gulyás Emese](new_holder)
    - a jövőben [Csonka Márton](new_holder) nevére szóljon
    - átíratnám a férjemre, [Szente Pálra](new_holder)
    - tőlem [Bartha Ottóhoz](new_holder) kerül a szerződés
    - a helyemet [Tarján Ede](new_holder) veszi át
    - új szerződő fél: [Koncz Lea](new_holder)
    - a korábbi tulajdonos [Ónodi Irén](name), én [Kolozsi Dávid](new_holder) vagyok az új
    - rám kellene írni, a nevem [Gönczi Emma](new_holder)
    - megboldogult [Dékány Róza](name) helyére [Dékány Pál](new_holder) kerül
    - előfizetőcsere, az új [Sebők Vince](new_holder)
    - [Dorogi Ede](name) átadja, [Kassai Ilka](new_holder) átveszi
    - aki megkapja: [Harsányi Petra](new_holder)
    - [dobo sanyi](name) neverol [dobo eszter](new_holder) nevere
    - [Ivánka Pál](contact_person) vagyok, apám, [Ivánka Ernő](name) szerződését a húgomra, [Ivánka Nórára](new_holder) írnánk
    - [Szomor Lili](new_holder)
    - a vejem, [Petrás Ákos](new_holder)
    - [Rudas Editre](new_holder)
    - [Kónya Bencének](new_holder) hívják
    - én, [Cser Anna](new_holder)
    - az új lakó, [Hódi Márk](new_holder)
- intent: inform
  metadata: {case: transfer_request, asked: none}
  examples: |
    - [Barna Ottó](name) vagyok, a szerződést a fiamra, [Barna Mátéra](new_holder) szeretném íratni.
    - [Szél Dorina](new_holder) vagyok, megvettem [Kuti Ferenc](name) házát, átvenném az előfizetését.
    - Férjem, [Lantos Géza](name) meghalt, a nevemre szeretném venni. [Lantos Gézáné](new_holder)
    - átírás [Nyári Pétertől](name) [Nyári Eszterre](new_holder)
    - [Hajós Benő](new_holder) nevére kérem átírni a most [Hajós Benőné](name) nevén lévő netet
    - Eladtuk a lakást, a vevő [Csányi Roland](new_holder), az eladó én vagyok, [Mikó Zita](name).
    - Az új bérlő, [Fehér Kamilla](new_holder) viszi tovább a [738214](customer_id) számú szerződést.
    - A [Kovács és Fia Bt.](name) helyett ezentúl a [KF Építő Kft.](new_holder) lenne az előfizető.
    - elváltunk, a net az exem, [Pongrácz Ádám](name) nevén van de én maradok a házban, [Sütő Bianka](new_holder)
    - Régi előfizető: [Görög Ilona](name), új előfizető: [Görög Tamás](new_holder), cím: [Alcsútdoboz, Béke u. 2.](address)
    - Új: [Szántó Lilla](new_holder). Régi: [Szántó Endre](name).
    - Anyukámról, [Pesti Jánosnéról](name) szeretném magamra íratni, [Pesti Gabriella](new_holder) vagyok
    - [Dénes Kornél](contact_person) vagyok, a szüleim ügyében írok: apámról, [Dénes Lászlóról](name) anyámra, [Dénes Lászlónéra](new_holder) kellene átírni.
    - cégemre, a [Pixelkert Kft.-re](new_holder) íratnám a saját előfizetésem, [Ormos Vilmos](name)
    - [Özv. Bús Károlyné](new_holder) vagyok, szegény uram, [Bús Károly](name) [októberben](ground_date) ment el, és még mindig neki jön a csekk.
    - átvenném a netet az előző lakótól, [Kalmár Zsófiától](name)
    - [Rózsa Emil](name) átadja, [Tasi Gergő](new_holder) átveszi, [január 1-jével](start_date)
    - Megörököltem a nagymamám házát [Vértesbogláron](address), ő [Schmidt Teréz](name) volt, én [Schmidt Ákos](new_holder), maradna a tévé.
    - legyen [Makai Flórián](new_holder) az előfizető helyettem
    - [Bartos Ede](name) helyébe [Bartos Noémi](new_holder) lépne a szerződésben
    - Ügyvédként ([dr. Vári Miklós](contact_person)) jelzem, hogy [Elek Sára](new_holder) megvásárolta [Nemes Ottó](name) ingatlanát, átírást kérünk.
    - a lányom [Sipőcz Hanna](new_holder) fizetné ezentúl, írják át rá, az ő száma [06 30 555 0724](contact)
    - A szerződés [Pataky Elekről](name) szálljon át [Pataky Villőre](new_holder), köszönöm.
    - [Gazdag Léna](new_holder) az új tulajdonos, [Szegedi Ármin](name) a régi, hogy megy az átírás?
    - Én, [Bérces Ottó](name), hozzájárulok, hogy unokám, [Bérces Milán](new_holder) legyen a szerződő.
    - Én, [Kárász Tímea](new_holder), átvállalom [Kárász Ernő](name) szerződését.
    - anyu meghalt ([Solti Margit](name)) és apu nevére kéne tenni ([Solti Béla](new_holder)), én a fiuk vagyok [Solti Gergő](contact_person)
    - névátírás kellene, eddig [Vass Kitti](name) ezután [Dobó Márk](new_holder)
    - A lakást [Hevesi Pálnak](new_holder) adtam el, neki adnám a netet is. [Zsigmond Ella](name), [06 20 555 4317](contact)
    - kiköltözöm, a lakótársam [Újhelyi Bori](new_holder) marad és vinné tovább
    - Az előfizető, [Ráth Kázmér](name) elhunyt, felesége, [Ráth Kázmérné](new_holder) kéri az átírást.
    - A [Sárrét Gumi Kft.](name) szerződését magánszemélyként, [Pintye Zoltán](new_holder) néven folytatnám.
    - Özvegyen maradtam, [Lukovics Anna](new_holder) a nevem, a telefon még az uram, [Deli Mátyás](name) után van.
    - Átadó: [Korda Szilvia](name) ([274903](customer_id)), átvevő: [Bali Nándor](new_holder) ([06 70 555 0638](contact))
    - a volt feleségem, [Szigethy Nóra](new_holder) kapja a házat meg a szerződést is, én [Aradi Tas](name) vagyok
    - Rám, [Kozák Emesére](new_holder) lehetne íratni a bátyám előfizetését? Ő [Kozák Huba](name).
    - Ingatlanosként segítek ([Mérey Pál](contact_person)): [Tóbiás Irma](name) eladó netjét [Fa Nándor](new_holder) vevő átvenné.
    - [Jámbor Klára](new_holder) lenne mostantól a szerződő [Jámbor Dezső](name) után
    - a házzal együtt a netet is [Somlai Bence](new_holder) kapja tőlem, aláírás: [Kurta Ilona](name)
    - Bátyám, [Széles Ottó](name) kiment Svájcba, az előfizetést én, [Széles Márk](new_holder) használom, írjuk át.
    - Kié legyen? [Vadas Emmáé](new_holder). Kié most? [Vadas Pálé](name). Átírást kérek.
    - A jegyző, Kun Béla azt mondta, át kell íratni megboldogult feleségemről, [Tar Idáról](name) rám. [Tar Zsigmond](new_holder)
    - írják át [Kun Petrára](new_holder)
    - [Tar Annáról](name) [Tar Márkra](new_holder) írnánk át
    - az új előfizető [Vida Réka](new_holder) lesz
    - eladtam a házat [Szűcs Noéminek](new_holder), átírást kérek
    - átadnám az előfizetést [Deák Bencének](new_holder)
    - [Biró Emma](new_holder) vagyok, a saját nevemre íratnám
    - jelenleg [Végh Sándor](name) nevén van
    - átadó: [Balla Géza](name), átvevő: [Pintér Lea](new_holder)
    - az örökös [Szalai Judit](new_holder), az elhunyt [Szalai Ernő](name)
    - ruházzák át [Veres Ákosra](new_holder)
    - a szerződést [Dudás Nóra](new_holder) kapja meg
    - [Fülöp Iván](name) lemond róla [Fülöp Sára](new_holder) javára
    - tegyék át a feleségem, [Katona Bea](new_holder) nevére
    - a leendő előfizető [Halász Gergő](new_holder)
    - [Illés Bálint](new_holder) vette meg a lakást, neki adnám át
    - [Szőke Rita](new_holder) lép be a szerződésbe
    - céges lenne, a [Pille Kft.](new_holder) nevén
    - [Pásztor Lea](name) -> [Pásztor Ede](new_holder)
    - legyen [Berta Zsófié](new_holder) az előfizetés
    - [Kende Lilla](new_holder) nevére szeretném íratni
    - [Homoki Ida](new_holder) lesz ezentúl az ügyfél
    - [Révész Anna](new_holder) venné át tőlem
    - odaadom az előfizetést [Kállai Petinek](new_holder)
    - átengedem [Sólyom Gábornak](new_holder) a szerződést
    - az utódom [Füzes Imre](new_holder)
    - a lakás új gazdája [Virág Tamás](new_holder)
    - a belépő fél [Bódi Sára](new_holder), a kilépő [Bódi Ernő](name)
    - az eredeti előfizető [Dunai Béla](name)
    - [Uhrin Máté](new_holder) vagyok, átvenném anyám szerződését
    - magamra íratnám, [Vitéz Ottó](new_holder)
    - [Tavasz Edit](name) szerződését vegye át [Tavasz Áron](new_holder)
    - elhunyt férjem, [Bucsi Tibor](name) nevéről az enyémre
    - a házat [Mikó Lilinek](new_holder) ajándékoztam, a netet is kapja ő
    - tulajdonosváltás: [Regős Pálról](name) [Kürti Annára](new_holder)
    - a [Tordai Bt.-ről](name) a [Tordai Kft.-re](new_holder) írnánk
    - a cégről magánszemélyre, [Unger Péterre](new_holder)
    - [Mózes Imre](new_holder) vállalja a hűséget is
    - a számlák ezután [Sallai Gergő](new_holder) nevére jöjjenek, ő az új előfizető
    - kiről: [Gyarmati Ernő](name), kire: [Gyarmati Lili](new_holder)
    - menjen át [Végvári Kornél](new_holder) nevére
    - ne én legyek, hanem a fiam, [Szil Bence](new_holder)
    - Göncz Ede ügyvéd mondta, hogy írassam [Tamási Ritára](new_holder)
