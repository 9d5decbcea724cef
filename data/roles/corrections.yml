# Model-written and model-labelled. Everyone here is invented.
version: "3.1"
nlu:
- intent: inform
  metadata: {case: ask_human, asked: confirm}
  examples: |
    - nem ez a számom, hanem [06 30 555 2148](contact)
    - a végén [09](contact) van, nem [90](old)
    - ne 2-kor, hanem 4 után hívjanak
    - [Zsófi](old) helyett írjon [Szabó Zsófiát](name)
    - ne a [06 22 555 281-et](old), a mobilt: [06 20 555 2819](contact)
- intent: inform
  metadata: {case: ask_human, asked: contact}
  examples: |
    - [06 20 555 4411](old) nem nem [06 20 555 4141](contact)
- intent: inform
  metadata: {case: ask_human, asked: filed}
  examples: |
    - mégis inkább a vezetékesen: [06 22 555 936](contact)
- intent: inform
  metadata: {case: ask_ticket_status, asked: customer_id}
  examples: |
    - nem [H-2026-000318](old), hanem [H-2026-000381](ticket_number) a jegy
    - [482017](old), pardon, [482071](customer_id)
    - akkor próbálja ezzel: [06 70 555 3584](contact)
    - akkor nem [330871](old), hanem [338071](customer_id) lesz
- intent: inform
  metadata: {case: ask_ticket_status, asked: ticket_number}
  examples: |
    - elnéztem, [H-2026-001204](ticket_number) lesz az
- intent: inform
  metadata: {case: billing_dispute, asked: amount}
  examples: |
    - [1800 Ft](amount). A nevem meg [Csontos](name), nem [Csonto](old)
- intent: inform
  metadata: {case: billing_dispute, asked: confirm}
  examples: |
    - a cégnév [Bástya Bau Kft.](name), nem [Bástya Bt.](old)
    - az összeg jó, az ügyfélszám nem: [583294](customer_id)
    - nem [2900](old), hanem [3900](amount), és a házszám is rossz, [6](address)
    - [kati@example.com](old) már nem él, [katalin.feher@example.com](contact)
    - a [-né](old) nem kell, [Gulácsi Vera](name) vagyok
    - rendben, de a pénzt ne az OTP-s, hanem a 10700024-44556677 számlámra kérem
    - oké, nem 5-én, hanem 6-án hívtam magukat, de ez mindegy
    - a cím [Szabadbattyán, Árpád u. 70](address), amit írt az a levelezési
    - a [204417](old) a számla sorszámából van, az ügyfélszámom [771358](customer_id)
    - névváltozás volt, már nem [Pető Szandra](old), hanem [Halmai Szandra](name)
    - [Dunaújváros](address), csak elütöttem
    - [Kft.](old) helyett [Zrt.](name) vagyunk már
    - a számla jó, a házszám viszont [3/C](address)
    - telefonnak ezt írja inkább: [06 30 555 6458](contact)
    - igen, nem csekken, hanem a 11600006-00000000-12345678 számláról fizettem
    - a [06 30 555 2104](old) már nem él, az új [06 30 555 7704](contact)
    - elütöttem, [06 30 555 2113](contact)
    - az utolsó két számjegy [47](contact), nem [74](old)
    - [0456](old) végűt írt, de [0465](contact) végű a mobilom
    - [tar@example.org](old) helyett [tar.ida@example.org](contact)
    - rossz azonosítót adtam, [745021](customer_id)
    - [Tóth](name) vagyok, nem [Tót](old)
    - férjhez mentem, már [Dér Éva](name) vagyok, nem [Ács Éva](old)
    - a [33-as](address) házban lakunk, nem a [31-esben](old)
    - nem [Ady utca](old), hanem [Arany utca](address)
    - a [Tó utca 2](old) a régi címem, a mostani [Rét utca 6](address)
    - a várost javítsa [Bicskére](address)
    - nem [2500](old), hanem [3500](amount) a vitatott összeg
    - elszámoltam, [2750](amount) a különbözet
    - a [6000](old) túlzás volt, csak [4500](amount)
    - a végösszeg nem [12 400](old), hanem [14 200](billed)
    - [január 15](due_date) a fizetési határidő, a [január 5](old) elírás
    - a vitatott összeg helyesen [2380](amount)
    - nem [ezer](old), hanem [kétezer forint](amount)
    - emelje az összeget [3900-ra](amount)
    - [2000](old), illetve pontosan [2090](amount)
    - az esedékesség [január 18](due_date), nem [8](old)
    - [augusztusi](old) helyett [júliusi](invoice)
    - Ha elutasítják, Budapestre kell utaznom?
- intent: inform
  metadata: {case: billing_dispute, asked: contact}
  examples: |
    - az előbb [Kert utcát](old) írtam [Kertalja utca](address) helyett
- intent: inform
  metadata: {case: billing_dispute, asked: correction}
  examples: |
    - ügyfélkód: [904163](customer_id) (eddig [904136](old))
    - az én nevem helyett ([Pozsgai Anett](old)) a cégé kell: [Anett Virág Bt.](name)
    - a mobilszám utolsó két jegye [83](contact)
    - [4200 Ft](amount), nem [2400](old)
    - az összeget javítsa [3100-ra](amount)
    - [990-et](old) mondtam, de [1290](amount)
    - rendesen [7990](expected) szokott lenni, nem [6990](old)
    - nem a [novemberi](old), a [decemberi](invoice) számla
    - a házszámból lemaradt a betű, [9/C](address)
    - [Rákóczi út](address), nem [Rákóczi tér](old)
    - a [Fő utca 2-t](old) tévedésből írtam, [Új utca 2](address)
    - a helységnév [Kajászó](address) legyen [Kajár](old) helyett
    - több az, [4800](amount)
    - [1450](amount) a jó, az [1540](old) rossz
    - tévedtem az [5500-zal](old), [5050](amount)
    - a rendes díj [8490](expected), a [8940](old) elütés
    - a számlaszám nem [4410982](old), hanem [4410928](invoice)
- intent: inform
  metadata: {case: billing_dispute, asked: customer_id}
  examples: |
    - ja a számla nem az én nevemre jön, szóval [Jancsó Márk](old) helyett [Jancsó Márkné](name)
    - [390551](old) vagyis nem, az a másik lakás, [390552](customer_id)
- intent: inform
  metadata: {case: billing_dispute, asked: due_date}
  examples: |
    - [január 15](due_date), és javítsa a számom [06 70 555 5128-ra](contact)
- intent: inform
  metadata: {case: billing_dispute, asked: filed}
  examples: |
    - elírtam az emailt, [hegedus.b@example.org](contact) lett volna
    - a reklamációt a [275038-as](customer_id) azonosítóra tegyék, ne a [275083-asra](old)
    - a nevemben [Zsolt](name) van, nem [Zoltán](old), átírnák?
    - [1900](old) helyett [1990 forintot](amount) kérek vissza
    - [1500-ról](old) [1800-ra](amount) módosítom a vitatott részt
    - újraszámoltam, [5200](amount) jön ki, nem [5000](old)
    - a határidő nem [10-e](old), hanem [20-a](due_date)
    - az [októberi](invoice) számláról van szó, nem a [szeptemberiről](old)
    - a [06 30 555 2204](old) nem az enyém, az enyém [06 30 555 2240](contact)
    - a [06 70 555 2212](old) helyére írja be: [06 70 555 1222](contact)
    - eddig [06 20 555 2220](old) volt, ezentúl [06 20 555 5520](contact)
    - [19-re](contact) végződik a telefonszámom
    - az e-mailem megváltozott: [uj.levi@example.com](contact)
    - a [mohos@example.com](old) nem létezik, [mohosede@example.com](contact) az igazi
    - a [278234-et](old) cserélje [278243-ra](customer_id)
    - a keresztnév [Krisztián](name)
    - ki az a [Péter](old)? [Petra](name) vagyok
    - [3300](old) helyett csak [2300-at](amount) vitatok
    - a [2700](old) elírás, [7200](amount)
    - a [9900](old) az egész számla volt, a vitatott rész [1900](amount)
    - a számla [13 800](billed) volt, nem [18 300](old)
    - [12-e](old) helyett [22-éig](due_date) kell fizetni
    - rossz hónapot írtam, a [novemberi](invoice) az
- intent: inform
  metadata: {case: billing_dispute, asked: invoice}
  examples: |
    - az azonosítóm mégsem [467012](old), hanem [467021](customer_id), a számla a [decemberi](invoice)
- intent: inform
  metadata: {case: billing_dispute, asked: name}
  examples: |
    - Apukám [Bodó Ernő](name) volt, anyukám pedig Bodó Ernőné
- intent: inform
  metadata: {case: complaint, asked: address}
  examples: |
    - Elnézést, az imént téves azonosítót közöltem ([119230](old)), a helyes [119320](customer_id).
    - [Vál, Kossuth u. 4.](old) - nem, az a régi lakásunk. [Tabajd, Kossuth u. 40.](address)
- intent: inform
  metadata: {case: complaint, asked: confirm}
  examples: |
    - A nevem y-nal írandó: [Szalay](name).
    - Kérem a [06 22 555 471](old) számot a [06 30 555 4710](contact) számra módosítani.
    - válasz ne telefonon, hanem ide: [panaszos.anna@example.org](contact)
    - az irányítószám [8124](address), nem [8142](old)
    - [Özv. Rab Mihályné](name) a teljes nevem, nem csak [Rab Mihály](old)
    - nem [Kőszeg](old), hanem [Kőszárhegy](address), az istenit
    - igen, bár az ügyintéző nem Andrea volt, hanem Adrienn
    - jó. A levelet a Pf. 18-ra kérem, ne a házhoz
    - az e-mailben [.org](contact) a vége, nem [.com](old)
    - ügyfélszámnak a telefonszámom került be, az igazi [742806](customer_id)
    - Tisztelettel, a [Gál](old) két l: [Gáll](name).
    - a [Kossuth tér 3.](old) az önök irodája, én a [Mártírok útja 3.](address) alatt lakom
    - a [Bakos Tibor](old) a szerelő neve, nem az enyém! Én [Rózsahegyi Ida](name) vagyok
    - a [06 22 555 100](old) a maguk száma, engem a [06 20 555 2937-en](contact) lehet hívni
    - a lakcímem helyesen [2458 Kulcs, Kossuth u. 7.](address), kérem javítani
    - Nem úr, hanem asszony, és [Gaál Noémi](name)
    - igen, de a sértegető nem a Tamás volt, hanem a főnöke, Révész úr
    - rendben; az ügyintéző a 2-es, nem az 1-es ablaknál ült
    - pontosítok: [06 20 555 2202](contact)
    - régi: [06 30 555 2210](old), új: [06 30 555 3310](contact)
    - [06 70 555 2218](contact) lesz az, nem [06 70 555 2281](old)
    - a mobil vége helyesen [2290](contact)
    - a mobilszám hátulja [3345](contact)
    - [ret@example.com](old) volt, most [retanna@example.com](contact)
    - másik azonosító kell: [956012](customer_id), nem a [956000](old)
    - a nevem nem [Sipos](old), hanem [Sípos](name)
    - nevet változtattam, [Rózsa Máté](name)
    - a teljes nevem [Kis-Tóth Anna](name)
    - nem [5-ös](old), hanem [15-ös](address) ház
    - hazszam [38](address) nem [83](old)
    - a [Lenin utca](old) már [Templom utca](address)
    - nem [Móron](old) lakom, hanem [Bodajkon](address)
    - Ez Pécsen van, vagy Budapesten?
- intent: inform
  metadata: {case: complaint, asked: contact}
  examples: |
    - a címben a szám [62](address) akart lenni
    - [petra@example.com](old), akarom mondani [petra.v@example.com](contact)
- intent: inform
  metadata: {case: complaint, asked: correction}
  examples: |
    - A lakcímemet. Nem [Rózsa utca 1.](old), hanem [Dózsa utca 1.](address)
    - nevem helyesen [Thuróczy Bálint](name)
    - elérhetőség: [06205550374](old) törlendő, [06205550347](contact) írandó
    - a települést [Ráckeresztúrra](address)
    - az e-mailem [g.noemi@example.org](contact), a korábbi ([noemi@example.org](old)) megszűnt
    - [06 20 555 2102](contact) a jó, nem a [06 20 555 2120](old)
    - a [06 70 555 2111-et](old) töröljék, [06 70 555 4411](contact)
    - rossz a [06 30 555 2119](old), helyesen [06 30 555 2191](contact)
    - a mobilszám utolsó három jegye helyesen [318](contact)
    - [sos.eva@example.org](contact) a helyes cím
    - [523118](customer_id) az ügyfélszám, a [523181](old) elírás
    - az ügyfélkód helyesbítve [401786](customer_id), előbb [401768](old) ment
    - engem [Mártának](name) hívnak, nem [Máriának](old)
    - nem vagyok [Sándor](old), [Nándor](name) a nevem
    - [8](address) a házszám, nem [6](old)
    - átszámozták az utcát, [18-ról](old) [26-ra](address)
    - az utcanév rossz, [Kölcsey utca](address) kell
    - a falu neve helyesen [Pátka](address)
- intent: inform
  metadata: {case: complaint, asked: customer_id}
  examples: |
    - A nevemet pontosítom: [dr. Szendrei-Papp Lilla](name).
    - nem [Erika](old), [Erik](name). ügyfélszám nincs nálam
- intent: inform
  metadata: {case: complaint, asked: description}
  examples: |
    - a szerelő nem 9-kor, hanem délután 3-kor állított be
    - nem Kovács, hanem Kovács-Nagy nevű ügyintéző volt, aki kiabált
    - nem 100, hanem 30 megát kapok, és ezt senki nem mondta
    - a Fő utca 2. helyett a Fő utca 20-ba ment ki a szerelő, aztán engem hibáztatott
- intent: inform
  metadata: {case: complaint, asked: filed}
  examples: |
    - Megváltozott az e-mail-címem, a [regi.cim@example.com](old) helyett az [uj.cim@example.org](contact) címre írjanak.
    - a panaszban [Sipos Edének](old) írtak, pedig [Sipos Edit](name) vagyok
    - még annyi, hogy nem kedden, hanem szerdán volt az eset
    - pontosítok: nem a fehérvári, hanem a móri irodában történt
    - Helyesbítés: ügyfélszámom nem [615520](old), hanem [615250](customer_id).
    - Győrbe kell mennem a békéltetőhöz?
- intent: inform
  metadata: {case: complaint, asked: name}
  examples: |
    - Az apámé? Ő [Barna Lajos](name) volt, az anyám Barna Lajosné
    - az édesapám nevén van, ő [Szűcs Pál](name), édesanyám Szűcs Pálné
- intent: inform
  metadata: {case: estimate, asked: none}
  examples: |
    - [3 napot](days_late) késett a javítás, nem volt [net](internet). Mennyi kötbér jár?
    - Kedvezményesen [3900 Ft-ot](monthly_fee) fizetek, a listaár [6900 Ft](list_fee). [Öt napot](days_late) késtek. Mi jár?
    - [12 napot](days_late) csúszott a javítás, [8000 Ft](monthly_fee) a havidíj
- intent: inform
  metadata: {case: fault_report, asked: address}
  examples: |
    - az ügyfélszámot rosszul írtam, [718254](customer_id) a jó
    - nem [220914](old) hanem [220941](customer_id), a cím pedig [Aba, Béke tér 2](address)
    - [Petőfi 12](old), bocsánat, [Petőfi 21](address)
    - előbb a gáz azonosítóját adtam meg, a maguké [663105](customer_id)
    - [Sárosd](old), illetve dehogy, [Seregélyes, Fő u. 3.](address)
    - a keresztnevem nem [Gabriella](old), [Gabriel](name)
    - az azonosító vége nem [45](old), hanem [54](customer_id)
    - az a szám amit az előbb írtam ([403318](old)) a régi szerződésé, az új [698127](customer_id)
    - [Mór](old) helyett inkább [Felsődobost](address) írjon, [Fő út 2](address)
    - [Béke u. 5](old) vagyis [Béke tér 5](address)
- intent: inform
  metadata: {case: fault_report, asked: confirm}
  examples: |
    - nem [Horvát](old), [Horváth](name)
    - A név hibás, helyesen [Dömötör Szilárd](name).
    - [Ilona](name) vagyok, nem [Ilonka](old)
    - majdnem, csak [Szűcs](name) és nem [Szücs](old)
    - a házszám [23](address)
    - nem [32](old) hanem [23](address)
    - Az utca [Kossuth](address), nem [Petőfi](old).
    - a település nem jó, [Sárszentmihály](address) kellene [Sárszentágota](old) helyett
    - cím: [Polgárdi, Batthyány u. 132.](address) ez a jó
    - [Rákóczi út 5](old) helyett [Rákóczi tér 5](address)
    - a telefonszám vége [4471](contact), nem [4417](old)
    - nem [30-as](old) hanem [20-as](contact) a számom
    - inkább a [06 70 555 6284](contact) számon hívjanak
    - az email rossz: [nagy.bea@example.com](contact) a jó, nem a [nagybea@example.com](old)
    - az ügyfélszám [348120](customer_id) lesz
    - két számot felcseréltem, [176453](old) helyett [176543](customer_id)
    - minden jó kivéve a telefont, az [06305559047](contact)
    - Nem jó. A nevem [Pálinkás Odett](name), a házszám pedig [8](address).
    - mi az hogy [Jó Napot](old)?? [Bartal Vince](name) a nevem
    - nem én vagyok az előfizető, [Sári Lajos](old) helyett apámat írja: [Sári Benedek](name)
    - az utolsó számjegy [6](contact) a mobilomban
    - a [Fő utca](old) már [Szent István utca](address), átnevezték
    - a [harmadik emelet](old) téves, [második emelet 8](address)
    - nem [huszonhat](old), [harminchat](address) a házszám
    - NEM [ABA](old) HANEM [TÁC](address)
    - a [06 20 555 1100-t](old) töröljék, helyette [06 20 555 7345](contact)
    - Kedves, én nem [Józsefné](old) vagyok, hanem [Jánosné](name).
    - a cím stimmel de az azonosító nem [800215](old)
    - nem a [Béke utcában](old) lakom
    - lemaradt a házszám: [57](address)
    - a falu kimaradt, [Nagylók](address)
    - jó, de a szerelő múltkor nem 12, hanem 16 órakor jött, most legyen pontos
    - rendben, a kulcs a szomszédnál van, Kossuth utca 14
    - igen. nem 2, hanem 3 napja rossz egyébként
    - mehet, csak ne 8-ra, hanem 10-re jöjjenek
    - jó így, a csengőn nem Kiss van, hanem Molnár, ne lepődjenek meg
    - igen, a kapukód nem 1234 hanem 4321
    - stimmel, a 12-es számú ház előtt lehet parkolni
    - oké, nem Laci volt kint a múltkor, hanem Feri, mindegy
    - helyes, [Takács Irén](name), [Csősz](address), minden jó
    - Az én számom nem [06 30 555 9182](old). Az a szomszédé. Az enyém [06 30 555 9128](contact).
    - [Bajcsy-Zsilinszky](address) az utca teljes neve
    - hibás: [Molnár Evelin](old). helyes: [Molnár Evelyn](name)
    - a [49](old) az nem jó, [49/A](address)
    - nem [utca](old), hanem [köz](address)
    - ügyfélszám első jegye [7](customer_id), nem [1](old)
    - javítsd légyszi a mailt [bence04@example.com-ra](contact)
    - [Sárbogárdot](old) húzza ki, [Sárszentmiklóson](address) vagyunk
    - a kapcsolattartó nem [Kiss Ede](old), hanem [Kiss Emma](contact_person)
    - a tartalék szám rossz, az [06 20 555 6702](spare)
    - dehogy [Teszt Elek](old), az csak vicc volt, [Rónaszéki Ábel](name)
    - [Fejes](name). Nem [Fejér](old). [Fejes](name).
    - mondom [nyolcvankettő](address), nem [nyolcvanhét](old)
    - Sajnos tévesen diktáltam, a lányom szerint [208841](customer_id) az azonosító.
    - a ház nem sárga, hanem zöld, a 3. a saroktól, egyébként jó
    - igen, a szomszéd Tóthéknál a 18-ban ugyanez van
    - jó lesz, 14 és 18 óra között vagyok otthon
    - rendben, Fehérvárról érek haza, nem Pestről, úgyhogy 5-re itt vagyok
    - egy betű hiba: [Bereczky](name)
    - [Andrea](old)? [András](name) vagyok
    - a [Kiss Éva](old) a lánykori nevem, a szerződésen [Bodor Tamásné](name) áll
    - az azonosítóban a harmadik szám [8](customer_id)
    - ügyfélszám nem stimmel → [592046](customer_id)
    - [06 30 555 4180](contact) a jó szám, a másik ([06 30 555 4810](old)) nem az enyém
    - cseréljük a számot a férjemére: [06 70 555 2361](contact)
    - [62](address), nem [26](old), fordítva írtam
    - a [Dózsa György út](old) téves, a [Dózsa György tér 2](address) a helyes
    - Nem [Sárkeresztes](old)! [Sárkeresztúr](address)! Mindig összekeverik.
    - csak az ajtó rossz, [14-es](address)
    - az a cím régi, azóta [Aba, Vasút u. 20.](address) alatt van a bekötés
    - a [555 0120](old) helyett [555 0210](contact) a vége
    - hívás helyett mail legyen, [oli@example.org](contact)
    - jó minden, a 3-as kapun jöjjenek, ne az 1-esen
    - igen. A feleségem Kovács Anna, nem Nagy, ha ő nyitna ajtót
    - mehet, nem 1000-es, hanem 500-as csomagom van, ha számít
    - persze, a szomszéd a Béke utca 9, nála van a létra
    - igen, nem reggel 6, hanem inkább 7 körül ment el
    - nem [06 30 555 2101](old), hanem [06 30 555 2110](contact)
    - [06 30 555 2109-ről](old) [06 20 555 3309-re](contact) módosult
    - mostantól a [06 20 555 2118-on](contact) keressenek, ne a [06 20 555 6618-on](old)
    - a szám végén [6](old) helyett [8](contact) van
    - az e-mail nem [kun@example.com](old), hanem [kune@example.com](contact)
    - az azonosító nem [412300](old), hanem [412030](customer_id)
    - tévesen [390675-öt](old) írtam, valójában [390765](customer_id)
    - [Kovács Annát](old) írt, de [Kovács Hanna](name) vagyok
    - [Papp](name), két p-vel
    - a házszám nem [12](old), hanem [21](address)
    - a [3](old) a szomszédé, mi az [5](address) vagyunk
    - a [Jókai utcában](address) lakom, nem a [Mókus utcában](old)
    - [Gárdony](old) helyett írjon [Agárdot](address)
    - a telefonszám hibás, [06 30 555 2201](contact)
    - ezt használják: [06 70 555 2209](contact), ne ezt: [06 70 555 9009](old)
    - [06 20 555 2217](old), vagyis nem, [06 20 555 2271](contact)
    - a végén nem [7](old), hanem [1](contact) van a telefonszámban
    - a telefon jó, csak a vége [07](contact)
    - elgépeltem a mailt, [zach@example.org](contact)
    - [845901](old) a régi szerződésé, a mostani [845444](customer_id)
    - összekevertem, a [501567](old) anyámé, az enyém [501999](customer_id)
    - a [Szabó Éva](old) a lánykori nevem, most [Tar Béláné](name)
    - nem [Lajos](old), [Alajos](name)
    - a házszám téves, [27](address)
    - az utca jó, a szám [73](address)
    - nem a [Kossuth utcába](old), a [Kisfaludy utcába](address) kell menni
    - [Baracska](address), nem [Baracs](old)
    - [Adony](old)? nem, [Kulcs](address)
    - A [telefont](fine) vegye ki, csak [internet](internet) és [tévé](tv) van
    - a [tévét](fine) húzza ki, csak a [net](internet) és a [telefon](phone) rossz
    - az [internetet](fine) törölje, csak [tévé](tv) és [vonalas](phone) van
    - a [vonalast](fine) vegye le, nekem csak [net](internet) és [tévé](tv) van
- intent: inform
  metadata: {case: fault_report, asked: contact}
  examples: |
    - a házszám nem [14](old), hanem [41](address)
    - rossz utcát írtam, [Arany János utca](address) kell
    - még a címhez: nem [Velence](old), [Kápolnásnyék](address)
    - [06 30 555 1287](old) ja nem, az a régi, [06 30 555 8712](contact)
    - A címet javítanám [Csór, Ady u. 9.-re](address), a számom [06205553146](contact)
    - bocsi [18/B](address), nem [18/A](old)
    - előbb a lakcímemet írtam ([Mór, Deák u. 2.](old)), de a hiba a boltban van: [Mór, Dózsa u. 30.](address)
    - pontosítom a címet: [Kossuth Lajos utca 112.](address)
    - egy nullával több lett, a házszám [10](address), nem [100](old)
    - [kovacs@exmaple.com](old) bocs [kovacs@example.com](contact)
    - az utcanevet elrontottam, [Vörösmarty](address). Telefon: [06 20 555 9534](contact)
- intent: inform
  metadata: {case: fault_report, asked: correction}
  examples: |
    - a nevet: [Gyarmati Kolos](name)
    - [Bakó](old) helyett [Bankó](name)
    - házszám [19](address)
    - a címet, [Enying, Vas Gereben u. 6.](address)
    - telefon [06 30 555 3902](contact)
    - az azonosítót [427761-re](customer_id)
    - az utcát. [Hunyadi](address), nem [Hunyad](old)
    - [Gárdony](old) volt írva, de ez már [Agárd](address)
    - [06705551428](contact)
    - [Vincze](name) cz-vel
    - a számom közepe [555 62](contact), nem [555 26](old)
    - az emailt cserélje erre: [r.tamas@example.org](contact)
    - [11](old) helyett [111](address)
    - [630418](customer_id) az ügyfélszám, a [630481](old) elírás volt
    - azt hogy [Pákozd](address), mert [Pázmándot](old) írt
    - a keresztnév [Krisztián](name) legyen
    - nem [Szilvás](old), [Szilas](address) utca
    - mindkettőt: [Bodor Áron](name) és [06 20 555 7593](contact)
    - [Tárnok, Fő út 6](old) volt, [Tárnok, Fő út 60](address) legyen
    - a név végéről lemaradt a né, [Orosz Imréné](name)
    - körzetszám [25](contact), nem [22](old)
    - [Pintér Szabolcs](name) a név, nem [Pintér Szabina](old)
    - a [8-ast](old) [18-ra](address)
    - [Fő tér](address)
    - település: [Vértesboglár](address)
    - a mailcímből kimaradt a pont, [sara.kis@example.com](contact)
    - [804417](customer_id)
    - rossz számot adtam, [nulla hat húsz ötszázötvenöt tizenegy hatvan](contact)
    - a vezetéknevem két s: [Vass](name)
    - írják át a számot [06 20 555 2108-ra](contact)
    - [06 30 555 2117](old), bocs, [06 30 555 2171](contact)
    - a telefonom utolsó jegye [9](contact)
    - az előhívó [70](contact), nem [30](old)
    - [bodo@example.com](contact) legyen, a [bodo@example.org](old) hibás
    - [289564](old), illetve [289546](customer_id)
    - a családnév helyesen [Weöres](name)
    - az utónevem nem [Imre](old), [Ince](name)
    - nem a [7](old) alatt, a [9](address) alatt
    - [Kert utca 4](old) helyett [Kert köz 4](address)
    - a település [Csór](address), nem [Mór](old)
    - a [06 70 555 2203](old) téves, [06 70 555 2230](contact) a helyes
    - [06 20 555 2211](old) -> [06 20 555 2121](contact)
    - a [06 30 555 2219-en](old) már nem érnek el, csak a [06 30 555 4419-en](contact)
    - az utolsó kettő a telefonban [58](contact)
    - telefon vege [71](contact) nem [17](old)
    - a [dobo@example.org](old) címet cseréljék erre: [dsara@example.org](contact)
    - megnéztem a számlán, [167123](customer_id) és nem [167132](old)
    - [Balogh](name), h-val a végén, nem [Balog](old)
    - a [Jánost](old) javítsa [Jánosnéra](name)
    - a második keresztnevem kimaradt, [Nagy Anna Mária](name)
    - [16](address), nem [61](old) a házszám
    - a ház száma valójában [11](address)
    - [Akác utca 3](address) a pontos cím, nem [Akácos út 3](old)
    - a község [Szabadhídvég](address)
- intent: inform
  metadata: {case: fault_report, asked: customer_id}
  examples: |
    - bocs, a nevem nem [Kis Péter](old), hanem [Kiss Péter](name)
    - elírtam: [Szabó Henrietta](name)
    - a vezetéknevem [Tóth](name), h-val
    - várjon, [Balog](old) helyett [Balogh](name). az azonosító [304417](customer_id)
    - [Németh Gábor](old) a férjem, de nem az ő nevén van, hanem az enyémen: [Németh Gáborné](name)
    - [512340](old), jaj nem, [512430](customer_id)
    - *[Kovács Dóra](name)
    - [Lőrinc](name), nem [Lőrincz](old), z nélkül
    - jaj az autocorrect, [Bendegúz](name) akart lenni
    - [771 204](old) - nem jó, rossz sort néztem - [771 902](customer_id)
- intent: inform
  metadata: {case: fault_report, asked: description}
  examples: |
    - mielőtt leírom: az ügyfélszám [905512](customer_id), az előbbi téves
- intent: inform
  metadata: {case: fault_report, asked: filed}
  examples: |
    - jaj, rossz házszámot adtam meg, [44](address) a jó
    - Most látom, hogy a telefonszámom hibás. Helyesen: [06 20 555 8459](contact)
    - a bejelentésben [Ady utca 3](old) szerepel, de [Ady utca 13](address) a cím
    - mégse a [06305552210-et](old) hívják, hanem a [06705559936-ot](contact)
    - utólag szólok, hogy az ügyfélszám [251870](customer_id), nem [251780](old)
    - át lehet írni a nevet [Fehérvári Zoéra](name)? elgépeltem
    - holnaptól másik számom lesz: [06 30 555 0613](contact)
    - a szerelőt [Csabdira](address) küldjék, ne [Bicskére](old), rosszul mondtam
    - a szerelő nem 12, hanem 16 órakor jött
    - a kulcs a szomszédnál van, Dózsa utca 8, Kelemenéknél
    - nem a 3-as, hanem a 4-es lámpa villog
    - nem én leszek otthon hanem a fiam
    - a 26-os busz megállójánál van a ház, nem a 27-esnél
    - Tévedtem, nem Zoli volt a szerelő, hanem Zsolt.
    - a hibakód nem 105, hanem 501
    - hoppá, [Szőlő sor](address) és nem [Szőlő utca](old), remélem odatalálnak
    - a munkahelyi számomat adtam meg ([06 1 555 7300](old)), de szabin vagyok, [06 30 555 4259](contact) kell
    - Az unokám mondja, hogy nem jó számot írtam magának, [06 70 555 8146](contact) az igazi.
    - a modem nem 2, hanem 5 éves
    - a navigáció a Fő utca 10-hez visz, de onnan még 200 méter
    - a visszaigazolásban [Kertész](old) van, én [Kertes](name) vagyok
    - nehogy a [Rákóczi 4-be](old) menjenek, [Rákóczi 40](address)!
    - eltört a telefonom, mostantól a [06 20 555 3817](contact) él
    - a szerelő a 06 30 555 9000-ről hívott, nem a központiról
    - nem 2 órát vártam rá, hanem 4-et
    - a kutya nem a 12-ben van, hanem nálunk, de nem harap
    - az autóval a Templom utca 2 elé álljanak, ne a kapuba
    - a [06 70 555 2103](old) helyett a [06 70 555 2130](contact) kell
    - felejtsék el a [06 20 555 2112-t](old)
    - a telefonszám vége [82](contact)
    - [7731](contact) a vége a telefonnak
    - a [ban@example.com](old) megszűnt, írjanak a [ban2@example.org](contact) címre
    - [634907](old) helyett [634970](customer_id)
    - nem [Kis](old), hanem [Kiss](name)
    - a nevemből lemaradt a né: [Pék Lajosné](name)
    - [14](old) helyett [14/B](address)
    - hsz. helyesen [2/A](address)
    - [Fő út 3](old) szerepel, pedig [Fő tér 3](address)
    - [Velencét](old) mondtam, de igazából [Sukoró](address)
    - számot váltottam, [06 30 555 2207](contact)
    - ott [06 70 555 2215](old) áll, holott [06 70 555 2251](contact)
    - nem jo a szam [06305552223](contact) a jo
    - a telefonszám [88-cal](contact) végződik, nem [80-nal](old)
    - a [kosa@example.com](old) betelt, küldjék a [kosa2@example.org-ra](contact)
    - a [623789](old) nem stimmel, [623798](customer_id)
    - az ügyfélszám utolsó jegye [8](customer_id)
    - a vezetéknév [Német](old) helyett [Németh](name)
    - [Molnár Ede](old) szerepel, pedig [Molnár Edit](name)
    - a [22](old) helyett [24](address) szám alatt
    - az utca nem [Dobó utca](old), hanem [Dózsa utca](address)
    - eltévesztettem az utcát, [Bocskai utca 5](address)
    - [Fehérvár](old) csak a posta, a falu [Úrhida](address)
    - [6000](monthly_fee) a havidíjam. Ha csak [27-én](repaired_on) este javítják meg, az mennyi kötbér?
    - [7500](monthly_fee) a havidíjam. Mennyi jár, ha [kedden](repaired_on) lesz kész?
    - [4990](monthly_fee) a havidíj, így mennyi a kötbér?
    - [5200](monthly_fee) a havidíjam
- intent: inform
  metadata: {case: fault_report, asked: name}
  examples: |
    - [Nagy Pál](old), illetve hivatalosan [Nagy Pál Zoltán](name)
    - [Varga Zsuzsa](old)... ja nem, a férjemén van, [Varga Tibor](name)
    - az előbb [Csórt](old) írtam, de [Csősz](address) a falu. [Ihász Gréta](name)
    - A férjemé? Ő [Tóth Imre](name), én Tóth Imréné vagyok
- intent: inform
  metadata: {case: fault_report, asked: service}
  examples: |
    - előbb elütöttem a számom, [06 70 555 2093](contact) a helyes
    - a [net](internet), és a nevem helyesen [Weisz Ádám](name)
- intent: inform
  metadata: {case: fault_report, asked: settlement}
  examples: |
    - [Sárosd](address), és az utca nem [Fő](old), hanem [Felső](address)
    - [Tác](old), akarom mondani [Tárnok](address)
- intent: inform
  metadata: {case: fault_report, asked: severity}
  examples: |
    - teljesen áll. Ja és [7-es](address) a házszám, nem [1-es](old)
- intent: inform
  metadata: {case: other_request, asked: confirm}
  examples: |
    - [Eötvös](name), nem [Ötvös](old), régiesen
    - jó, csak a routert nem a nappaliba, hanem a 2. szobába kérem
    - a levelezési cím jó, a szolgáltatási viszont [Tordas, Gesztenyés út 2.](address)
- intent: inform
  metadata: {case: other_request, asked: correction}
  examples: |
    - [Rozgonyi](name) i-vel
- intent: inform
  metadata: {case: other_request, asked: filed}
  examples: |
    - bocsánat, a [356710](old) a szüleimé, az enyém [356922](customer_id)
- intent: inform
  metadata: {case: package_change, asked: confirm}
  examples: |
    - az azonosító [712 390](customer_id), a többi oké
    - nem [Ricsi](old), hivatalosan [Richárd](name)
    - nem az 500-as, hanem az 1000-es csomag kell
    - a számom [70-es](contact), nem [30-as](old)
    - cím [Csór, Magtár u. 1](address), a [Csór, Fő tér 1](old) nem tudom honnan jött
    - tegyük át [február 3-ra](start_date)
    - késleltessék [három nappal](later)
    - ütemezzék át [egy héttel](later) későbbre
    - késő, [öt nappal](earlier) előbb kell
    - a [10-be](address) jöjjenek, ne a [12-be](old)
    - a [Sport utca](old) hibás, [Spor utca](old) is, [Sporttelep utca](address) a jó
    - a település nem [Sárosd](old), hanem [Sárbogárd](address)
    - rossz várost mondtam, [Martonvásár](address)
- intent: inform
  metadata: {case: package_change, asked: correction}
  examples: |
    - email, [dani.k@example.com](old) -> [dani.kiss@example.com](contact)
    - [10 nappal](later) odébb
    - [egy hettel](later) kesobb jo
    - [egy nappal](earlier) előtte legyen
- intent: inform
  metadata: {case: package_change, asked: filed}
  examples: |
    - új számom van, [06205554096](contact), a [06205551177](old) felejtős
    - a napot írják át [19-ére](start_date)
    - a [szerdát](old) felejtsük el, [péntek](start_date)
- intent: inform
  metadata: {case: reconnection_request, asked: confirm}
  examples: |
    - nem [kolompar](old) hanem [kalanyos](name)
    - a cim [sarkeresztur kossuth 9](address) nem [19](old)
    - a [06705550012](old) le van tiltva hivjak a [06305557764](contact) et
    - igen de nem 5000-et hanem 8000-et fizettem be
- intent: inform
  metadata: {case: reconnection_request, asked: correction}
  examples: |
    - a szamot [149027](customer_id)
    - [március 1-jét](old) írtam, de [április 1](start_date) kell
- intent: inform
  metadata: {case: reconnection_request, asked: filed}
  examples: |
    - rosz szamot irtam [06305551846](contact) a jo
- intent: inform
  metadata: {case: relocation_request, asked: confirm}
  examples: |
    - az új cím nem jó, [Pákozd, Arany J. u. 17.](new_address) lesz
    - fordítva! [Abáról](address) megyünk [Tácra](new_address)
    - ahova költözünk, ott [9](new_address) a házszám, nem [6](old)
    - a jelenlegi cím [Kossuth 31](address), nem [13](old)
    - az új lakás nem a [Tóvárosban](old) van, hanem a [Palotai út 8](new_address) alatt
    - felcserélte: a régi a [Jókai u. 2.](address), az új a [Mikszáth u. 5.](new_address)
    - [Bodajk](old) helyett [Balinka](new_address) az új település
    - a költözés jó, a telefonom rossz: [06 30 555 6835](contact)
    - a mostani falu [Igar](address), nem [Ipar](old)
    - igen, a költöztetők nem 8-kor, hanem 11-kor jönnek, addig ne szereljék le
    - az újnál lemaradt az emelet: [3. em. 9.](new_address)
    - az új helyen [Ady Endre](new_address) az utca neve, nem [Adu](old)
    - nem [Tordasról](old), hanem [Gyúróról](address) költözünk
    - nem [Tordasra](old), hanem [Kajászóra](new_address) költözünk
    - a mostani házszám [2](address), az új [20](new_address)
    - oda ahol lakni fogunk: [Etyek, Óvoda köz 3](new_address), ezt írja az [Etyek, Iskola u. 3](old) helyére
    - jó, az új ház nem a 2., hanem a 3. a sarok után
    - halasszuk el [két héttel](later)
    - [két hetet](later) csúszik a dolog
    - [két nappal](earlier) korábban kellene
    - [4 nappal](earlier) elobb is lehet
    - [január 8](old) nem jó, legyen [január 15](start_date)
    - a dátum módosult: [február 16](start_date)
    - cseréljék a [06 30 555 2107-et](old) [06 30 555 8807-re](contact)
    - a [06 70 555 2116](old) a régi, a mostani [06 70 555 9916](contact)
    - az utolsó négy szám [4410](contact) a telefonban
    - nem [30-as](old), hanem [20-as](contact) a mobilom
    - frissítsék az emailt erre: [racz@example.org](contact)
    - felcseréltem a számokat, [178453](customer_id)
    - [Gábor](old) helyett [Gergely](name)
    - a [Zsuzsi](old) csak becenév, [Zsuzsanna](name)
    - az új cím házszáma [17](new_address), nem [71](old)
    - ahová megyünk, az [Park u. 5](new_address), nem [Park u. 3](old)
    - másik lakást találtunk: [Vál, Fő u. 8](new_address)
    - [egy héttel](later) későbbi napot kérek
    - a dátum menjen [egy héttel](later) hátrébb
    - [egy héttel](earlier) korábbi dátum kellene
    - ütemezzék [2 nappal](earlier) korábbra
    - nem [hétfő](old), [kedd](start_date)
    - [március 2-ra](old) kértem, de [március 9](start_date) jobb
    - az új cím nem [Tó u. 2](old), hanem [Tó u. 20](new_address)
    - az új lakás házszámát elírtam, [33](new_address)
    - a jelenlegi utca [Kút utca](address)
    - A házszám [18](new_address), az újnál írtam el
    - az újnál [7](new_address) a házszám
    - elírtam az új címet, [31](new_address) a házszám
    - a házszám [9](new_address) lesz az új helyen
- intent: inform
  metadata: {case: relocation_request, asked: contact}
  examples: |
    - az új cím házszáma [34](new_address), nem [43](old)
    - a régi címben [Kinizsi](address) az utca
    - mégsem [Gárdonyba](old) megyünk, hanem [Dinnyésre](new_address)
    - [május 5-én](start_date) költözünk át
- intent: inform
  metadata: {case: relocation_request, asked: correction}
  examples: |
    - az új címet: [Martonvásár, Szent László út 24.](new_address)
    - a régit, [Gyúró, Bocskai u. 1](address)
    - új házszám [58](new_address)
    - a célcímben [Akác utca](old) helyett [Akácos út](new_address)
    - ahonnan költözünk az [Kajászó](address), nem [Kápolna](old)
    - az új utcát: [Napsugár utca](new_address)
    - jelenlegi: [Pátka, Fő u. 12.](address)
    - nem [Mórra](old), hanem [Bodajkra](new_address) költözünk
    - a régi cím házszáma [4](address)
    - a mostani cím helyesen [Csór, Kő u. 2](address)
    - [négy napot](later) késünk, annyival tolják
    - korai, [három héttel](later) később kell
    - [egy hetet](earlier) hozzunk rajta előre
    - a [február 1](old) mégsem jó, [február 8](start_date)
    - [január 11-e](start_date) kell, a [12-e](old) elírás volt
    - [Etyek](old) helyett [Bicskére](new_address) megyünk
    - ahonnan költözünk, az [Gánt](address), nem [Gárdony](old)
- intent: inform
  metadata: {case: relocation_request, asked: filed}
  examples: |
    - változott a terv, nem a [Hóvirág utca 3-ba](old), hanem a [Gyöngyvirág utca 10-be](new_address) költözünk
    - az új címnél elírtam a számot, [71](new_address)
    - kiderült hogy az új ház hivatalosan [Nadaphoz](new_address) tartozik, nem [Velencéhez](old)
    - meghiúsult a vétel, [Nadap](old) helyett [Pázmánd, Fő u. 8.](new_address) lesz
    - a régi lakás száma nem [17](old) volt, hanem [71](address)
    - toljuk ki a dátumot [egy héttel](later)
    - rakjuk arrébb [2 nappal](later)
    - előbb kéne [két héttel](earlier)
    - [20-án](start_date), nem pedig [18-án](old)
    - az új utca [Nyár utca](new_address), nem [Nyárfa utca](old)
    - nem [Abáról](old), hanem [Tácról](address) költözünk
    - elhalasztanám [tíz nappal](later)
    - az időpont csússzon [2 hetet](later)
    - [egy hónappal](earlier) korábbra módosítanám
    - a célállomás mégis [Pákozd](new_address)
    - a [Hárs utcába](new_address) költözünk, nem a [Hárfa utcába](old)
- intent: inform
  metadata: {case: relocation_request, asked: name}
  examples: |
    - [Sipos Ede](name). Az új cím amúgy [Rét utca 4](new_address), az előbb [Rév utcát](old) írtam
    - [április 2-án](start_date) költözöm
- intent: inform
  metadata: {case: relocation_request, asked: new_address}
  examples: |
    - [Mór, Kert u. 2](old), nem, bocs, [Mór, Kert u. 12](new_address)
    - a mostani címet rosszul írtam, az [Söréd, Fő u. 3](address), az új meg [Csókakő, Petőfi u. 8](new_address)
    - [Velence](old)... illetve az már [Sukoró](new_address), [Fehérvári út 50](new_address)
    - [január 18-án](start_date) költözünk
    - [március 3-án](start_date) költözünk be
    - [február 10-én](start_date) lesz a költözés
- intent: inform
  metadata: {case: relocation_request, asked: start_date}
  examples: |
    - [június 1](start_date), az új utca pedig helyesen [Levendula utca](new_address)
- intent: inform
  metadata: {case: suspension_request, asked: confirm}
  examples: |
    - nem a [fehérvári](old) lakást, hanem a [velencei](address) nyaralót szüneteltetném
    - kint nem él a [06 30 555 7001](old), írjanak inkább: [zs.toth@example.com](contact)
    - a név [Ormándi Ödön](name), ékezetekkel
    - jó, bár nem Bécsbe, hanem Grazba megyek
    - a nyaraló száma [102](address), nem [120](old)
    - azonosítónak [190563-at](customer_id) írjon, amit mondtam ([190536](old)) az rossz
    - a [Nádas utca 2](old) a szomszédé, miénk a [Nádas utca 2/A](address)
    - igen, a kulcs addig a gondnoknál lesz, Tó utca 1.
    - tegyünk még hozzá [egy hónapot](longer)
    - hosszabbítsák meg [két hónappal](longer)
    - plusz [2 hónap](longer)
    - növeljék [egy hónappal](longer)
    - kéne még [három hét](longer) pluszban
    - bővítsék a szünetet [egy héttel](longer)
    - megfejelném [egy hónappal](longer)
    - +[1 hónap](longer)
    - legyen rövidebb [két héttel](shorter)
    - [két hónappal](shorter) kevesebb is elég
    - vonjon le [két hetet](shorter)
    - faragjunk le [egy hónapot](shorter)
    - [ket hettel](shorter) rovidebbre kerem
    - [három héttel](shorter) kevesebb ideig szüneteljen
    - legyen inkább [öt hónap](length)
    - [háromról](old) [öt hónapra](length) emelném
    - az [egy hónap](old) kevés, [két hónap](length) kell
    - [hat hét](length) lesz, nem [négy](old)
    - az időtartam helyesen [3 hónap](length)
    - a kezdést tolják el [egy hónappal](later)
    - nem [január 5-től](old), hanem [január 12-től](start_date)
    - [hétfőtől](start_date), ne [szerdától](old)
    - a kezdőnapot [10-éről](old) [20-ára](start_date) tegyék
    - tegyék hátrébb [egy hónappal](later)
    - hozzuk előre [egy héttel](earlier)
    - előrehoznám [10 nappal](earlier)
    - elnéztem a házszámot, [102](address)
    - átnevezték a [Ságvári utcát](old) [Hársfa utcára](address)
    - [Tácon](address) van, nem [Vácon](old)
    - jó, de még [két hetet](longer) tegyen hozzá
    - hosszabbítás kellene, [három hét](longer)
    - lehetne [egy hónappal](longer) hosszabb?
    - maradok még [egy hónapot](longer), annyival több kell
    - [20 nappal](longer) hosszabb időre kérem
    - ráadásnak még [egy hét](longer)
    - dobjon rá [egy hónapot](longer)
    - megnövelném [hat héttel](longer)
    - húzzuk még [egy hónapig](longer) pluszban
    - extra [egy hónap](longer) kell
    - a szünet legyen [15 nappal](longer) több
    - [egy héttel](longer) megtoldanám
    - [egy hónappal](shorter) megrövidíteném
    - sok lesz, [egy hónapot](shorter) vegyen le
    - [három hetet](shorter) levennék
    - mérsékeljük [egy hónappal](shorter)
    - [15 nappal](shorter) rövidebb ideig kell
    - [két hónapot](shorter) töröljön belőle
    - csökkenteném a szünetet [egy héttel](shorter)
    - vegyük vissza [egy hónappal](shorter) a hosszát
    - nem kell annyi, [hat héttel](shorter) rövidebb is elég
    - [egy héttel](earlier) korábban kezdjük, és legyen [két héttel](longer) hosszabb
    - [három nappal](later) később induljon, és [egy héttel](shorter) rövidebb legyen
    - toldjuk meg [hat hónapra](length)
    - [négy](old) helyett [három](length)
    - [két hónap](length), nem [két hét](old)
    - a [2 hónapot](old) írja át [3-ra](length)
    - az [öt hónap](old) tévedés, [három](length)
    - mégse [hat](old), elég [négy hónap](length)
    - [két hónapról](old) szó sem volt, [egy hónap](length)
    - a szünet ne [január 3-án](old) induljon, hanem [9-én](start_date)
    - nem [márciusban](old), csak [április 15-én](end_date) jövünk haza
    - a hazaút módosult, [május 8](end_date)
    - [két nappal](later) később repülünk
    - [egy héttel](earlier) előbb műtenek
- intent: inform
  metadata: {case: suspension_request, asked: correction}
  examples: |
    - a címnél [Balatoni út](address) kell a [Budai út](old) helyére
    - azonosító, [618845](customer_id)
    - [két héttel](longer) hosszabb legyen
    - toldjuk meg [három héttel](longer)
    - [egy hónappal](longer) tovább tartson
    - nyújtsuk meg [két héttel](longer)
    - rakjon rá még [1 hónapot](longer)
    - [egy hónap](longer) hosszabbítást kérek
    - emeljük meg az időtartamot [2 hónappal](longer)
    - jöjjön még hozzá [négy hét](longer)
    - rövidítsék le [egy hónappal](shorter)
    - csökkentsék [három héttel](shorter)
    - vágjunk le belőle [10 napot](shorter)
    - [egy hónapot](shorter) húzzon le belőle
    - kevesebb kell [másfél hónappal](shorter)
    - nem [két](old), hanem [három hónap](length)
    - hosszabbítsák [négy hónapra](length)
    - csökkentsük [4 hónapról](old) [2 hónapra](length)
    - összesen [hat hónap](length) legyen
    - hosszabb kell, [5 hónap](length)
    - [egy héttel](later) később kezdődjön
    - [három nappal](earlier) hamarabb utazunk, akkortól kell
    - [február 1](old) helyett [március 1](start_date) a kezdet
    - a vége nem [április 3](old), hanem [április 30](end_date)
    - meghosszabbítanám [egy hónappal](longer)
    - [két hónappal](longer) tovább maradunk kint
    - pótoljuk meg [két héttel](longer)
    - [egy hónapot](longer) rátennék
    - újabb [két hónapot](longer) kérek hozzá
    - kevés lesz, még [két hónap](longer) kell hozzá
    - lehet [egy hónappal](shorter) kevesebb?
    - nyessünk le [két hetet](shorter)
    - hagyjunk el belőle [egy hónapot](shorter)
    - az időtartam legyen [két héttel](shorter) kurtább
    - [egy hónappal](shorter) rövidebb, tehát [két hónap](length)
    - vigyük le [egy hónapra](length)
    - nem kell [fél év](old), csak [négy hónap](length)
    - [egy hónap](old) volt, legyen [kettő](length)
    - [három hónap](length) kell a [kettő](old) helyett
    - a műtétet [január 12-ről](old) [január 26-ra](start_date) tették
    - az indulás [egy hetet](later) csúszik
    - ellopták a telefonom, a [06 70 555 2206](old) helyett [06 30 555 1106](contact)
    - az előbbi [06 20 555 2214](old) sztornó, [06 20 555 2241](contact)
    - a [06 30 555 2222](old) érvénytelen
    - a számom végén a [46](old) igazából [64](contact)
    - ne a [ceg@example.org](old) címre, hanem a [sajat@example.com](contact) címre
    - az azonosítóm mégis [512678](customer_id)
    - az azonosító vége [56](customer_id), nem [65](old)
    - rosszul írta a nevem: [Dessewffy Pál](name)
    - [Farkas](name) a családnevem, a [Fazekas](old) tévedés
- intent: inform
  metadata: {case: suspension_request, asked: end_date}
  examples: |
    - [április 30](end_date), és a telefonom nem [20-as](old), [70-es](contact)
- intent: inform
  metadata: {case: suspension_request, asked: filed}
  examples: |
    - ha lehet, a [06 20 555 3679](contact) legyen az elérhetőség a mostani helyett
    - legyen hosszabb [egy hónappal](longer)
    - még [egy hónapot](longer) kérek rá
    - adjanak hozzá [10 napot](longer)
    - [másfél hónappal](longer) több kellene
    - további [két hónapot](longer) kérek
    - csapjunk hozzá [két hetet](longer)
    - [fel honappal](longer) hosszabbra
    - [egy hónappal](shorter) rövidebb legyen
    - vegyünk le belőle [egy hónapot](shorter)
    - mínusz [1 hónap](shorter)
    - kurtítsuk meg [egy héttel](shorter)
    - vegyen el [2 hetet](shorter) az időtartamból
    - [egy hónap](shorter) rövidítést kérek
    - [2 hónap](old) helyett [4 hónapot](length) kérek
    - rövidítsék [két hónapra](length)
    - a [három hónap](old) sok, elég [kettő](length)
    - mégis csak [egy hónapra](length)
    - rövidebbet kérek, [egy hónapot](length)
    - [két nappal](earlier) előbb induljon
    - [egy héttel](later) később indul és [egy hónappal](longer) hosszabb
    - a kezdés mégis [február 10](start_date)
    - [május 15-ig](end_date) tartson, ne [május 1-ig](old)
    - megváltozott a telefonszámom, [06 70 555 2106](contact)
    - ne a [06 22 555 215-öt](old) hívják, inkább a [06 20 555 2115-öt](contact)
    - nem [12](old) a számom vége, hanem [21](contact)
    - a telefon végét javítsa [90-re](contact)
    - a [vida@example.com](old) fiókot nem olvasom, [vr@example.org](contact) jobb
    - javítsák az ügyfélszámot [967234-re](customer_id)
    - a keresztnevem [Edina](name), nem [Edit](old)
    - javítsa a nevet [Bíró Zoltánra](name)
    - [egy hónapot](longer) még írjon hozzá
    - tartson tovább [két héttel](longer)
    - egészítsék ki [egy hónappal](longer)
    - számoljon hozzá még [két hónapot](longer)
    - kérnék [egy hónap](longer) ráhagyást
    - hosszabbitsak meg [1 honappal](longer)
    - rövidítsünk rajta [két hetet](shorter)
    - [egy hónapot](shorter) lecsípnék belőle
    - a hosszából jöjjön le [egy hónap](shorter)
    - [1 honappal](shorter) kevesebbet kerek
    - [egy hónappal](longer) hosszabb, vagyis [négy hónap](length)
    - vegyük fel [öt hónapra](length)
    - [3 hónapot](old) írtam, de [2 hónap](length) is elég
    - módosítanám a hosszát [négy hónapra](length)
    - végül [10 hét](length) lesz
    - átrakták a járatot [február 6-ra](start_date)
    - a [február 2](old) már nem aktuális, [február 9-től](start_date) kérem
    - a kezdetét hozzák előbbre [öt nappal](earlier)
- intent: inform
  metadata: {case: suspension_request, asked: months}
  examples: |
    - [három](length), és [Lenkey](name) a nevem, nem [Lenkei](old)
    - Akkor legyen a [hat](length), de inkább [áprilistól](start_date)
- intent: inform
  metadata: {case: suspension_request, asked: none}
  examples: |
    - [április](start_date)–[június](end_date) között szüneteltetném
    - Februártól áprilisig már szüneteltettem. [Szeptember 1-től](start_date) [2 hónapra](length) kérném megint.
    - Tavasszal márciustól májusig már volt szünet, most [októbertől](start_date) [három hónapot](length) kérek
    - Idén januártól márciusig szünetelt már. [Augusztus 1-jétől](start_date) [egy hónapra](length) szüneteltetném.
    - Kérem, egy időre szüneteltessék
    - egy ideig nem leszek itthon, függesszék fel egy időre
- intent: inform
  metadata: {case: suspension_request, asked: offer}
  examples: |
    - Akkor legyen a [hat](length), de inkább [májustól](start_date)
    - jó a [négy](length), de inkább [júniustól](start_date)
    - legyen [öt](length), csak inkább [márciustól](start_date)
    - Akkor legyen a [hat](length), de inkább [áprilistól](start_date)
- intent: inform
  metadata: {case: suspension_request, asked: start_date}
  examples: |
    - [február 1](start_date). amúgy a cím nem [Strand utca 4](old) hanem [Strand köz 4](address)
    - [május-július](length)
    - [október](start_date)-[december](end_date)
- intent: inform
  metadata: {case: termination, asked: confirm}
  examples: |
    - Vigyázat, nem a [501276](old) szerződést mondom fel, hanem az [501277-et](customer_id)!
    - az előfizető nem én vagyok ([Béres Anna](old)), hanem néhai apám, [Béres Kálmán](name)
    - [Ercsi, Fő u. 8.](address) a cím, az [Ercsi, Fő u. 80.](old) nem létezik
    - a visszaigazolás a [b.anna@example.org](contact) címre menjen inkább
    - igen, a modemet nem én, hanem Pali fiam viszi be
    - jó, a végszámlát az új lakásba kérem: Pécs, Rét u. 4.
    - a telefonszámból kimaradt egy jegy: [06 30 555 7426](contact)
    - [Szentes](old)?? [Szentendre](address)!
    - az elhunyt neve [Bakó Dezső](name), nem [Bakó Rezső](old)
    - én nem [Bakó Éva](old), hanem [Bakó Evelin](contact_person) vagyok, a lánya
    - igen, a boxot nem Mórra, hanem Fehérvárra viszem vissza
    - csúsztassuk [három nappal](later)
    - napoljuk el [egy héttel](later)
    - legyen hamarabb [öt nappal](earlier)
    - ne [január 31-én](old) szűnjön meg, hanem [február 28-án](end_date)
    - módosítsák [január 20-ról](old) [január 30-ra](end_date)
    - inkább [két nappal](later) utána
    - [egy hónapot](later) tolnék rajta
    - [két nappal](earlier) előbbre tenném
    - [3 nappal](earlier) hamarabb koltozunk
    - az utolsó nap [február 27](end_date), nem [február 17](old)
    - rosszul írtam a [március 3-át](old), [március 30](end_date)
    - a [06 20 555 2205-öt](old) elvesztettem, most [06 20 555 8805](contact)
    - vegyék ki a [06 30 555 2213-at](old), és tegyék be a [06 30 555 7713-at](contact)
    - jobb lesz a [06 70 555 2221](contact), mint a [06 22 555 221](old)
    - a hívószám végét elírtam, [603](contact)
    - a [mag@example.com](old) rossz, [mag.edit@example.com](contact)
    - email helyesen [szil@example.org](contact), nem pedig [sil@example.org](old)
    - [389345](old), pardon, [389354](customer_id)
    - [Anita](old) helyett [Anikó](name) a helyes
    - a telefon átírta [Bélára](old), de [Bella](name)
    - [40-et](old) írtam házszámnak, de [44](address)
    - az utcát cserélje [Táncsics utcára](address)
    - a cím helyesbítve: [Csór, Béke u. 9](address)
    - [Enyinget](old) írja át [Lepsényre](address)
- intent: inform
  metadata: {case: termination, asked: contract_type}
  examples: |
    - határozatlan. A nevemben [Mária](name) van, nem [Márta](old)
- intent: inform
  metadata: {case: termination, asked: correction}
  examples: |
    - rossz a vezetéknév, [Ötvös](name)
    - [Szent Imre utca 9](address), nem pedig [Szent István utca 9](old)
    - szerződésszám: [463982](customer_id) a [463928](old) helyett
    - a [15-e](old) téves, [25-e](end_date) legyen
    - mégsem [hó végével](old), hanem [február 10-ével](end_date)
    - új számom van: [06 20 555 2105](contact)
    - véletlenül a [06 30 555 2114-et](old) adtam meg, pedig [06 30 555 2141](contact)
    - a mobilom [35-re](contact) végződik, nem [53-ra](old)
    - a számom nem [5-tel](old), hanem [3-mal](contact) végződik
    - kimaradt egy betű: [papp@example.com](contact)
    - a [856110](old) a számlaszám volt, az azonosító [301442](customer_id)
    - a vezetéknevem [Szalay](name), ipszilonnal
    - a [Horvát](old) rossz, [Horváth](name)
    - a házszámot javítsák [45-re](address)
    - az utca [Bem utca](address), a [Béke utca](old) téves
    - nem [Aba](old), hanem [Abasár](address)
    - dehogy [Ercsi](old), [Etyek](address)
    - ráér [két héttel](later) később is
    - rá [egy hétre](later) legyen inkább
    - [két héttel](earlier) azelőtt legyen
    - a megszűnést tegyék [február 15-re](end_date)
    - a levél [9-én](ground_date) jött, nem [6-án](old)
- intent: inform
  metadata: {case: termination, asked: end_date}
  examples: |
    - [március 31](end_date), de az ügyfélszámot elnéztem, [837402](customer_id)
- intent: inform
  metadata: {case: termination, asked: filed}
  examples: |
    - a felmondáson javítsák a házszámot [5-ről](old) [15-re](address)
    - a felmondás a [Kert utca 3](address) alatti netre vonatkozik, tévedésből a [Kert utca 30-at](old) írtam
    - legyen [öt nappal](later) utóbb
    - [egy hét](later) halasztást kérek
    - tegyék korábbra [három nappal](earlier)
    - [március 31](end_date) a jó, a [március 1](old) elírás
    - a hűség nem [május 2-án](old), hanem [június 2-án](ground_date) jár le
    - kitolnám [egy hónappal](later)
    - lehetne [5 nappal](later) később?
    - lehetne [egy héttel](earlier) hamarabb?
    - [január 31](old) helyett [március 31-ével](end_date) mondom fel
    - nem [december 2-án](old) halt meg, hanem [december 12-én](ground_date)
    - jó lesz, ha a modemet [12-én](day) viszem vissza?
- intent: inform
  metadata: {case: termination, asked: name}
  examples: |
    - Apué kell? Őt [Vas Géza](name) néven tartják nyilván, anyu Vas Gézáné
- intent: inform
  metadata: {case: termination, asked: none}
  examples: |
    - Felmondom a [tévét](tv), de az [internet](fine) maradjon
    - a [telefont](phone) lemondom, a [net](fine) maradjon meg
    - Jó, ha [30-án](day) hozom be a routert?
    - és ha csak [5-én](day) tudom leadni?
- intent: inform
  metadata: {case: transfer_request, asked: confirm}
  examples: |
    - az új előfizető [Kertai Luca](new_holder), nem [Kertész Luca](old)
    - fordítva van, [Bíró Pál](name) adja át és [Bíró Kinga](new_holder) veszi át
    - a mostani előfizető neve helyesen [Szemes Gyula](name)
    - mégsem a fiamra, [Dani Rolandra](old), hanem a lányomra, [Dani Vivienre](new_holder) íratom
    - a vevő vezetékneve [Hoffmann](new_holder), két n
    - nem [Lévay Ottó](old) a régi tulaj, hanem [Lévay Ottóné](name)
    - akire átmegy, az [ifj. Balla Tibor](new_holder), nem simán [Balla Tibor](old)
    - a férjem keresztneve [Kálmán](name) volt, nem [Károly](old)
    - ne a [Fenyő Bt.](old) legyen az új előfizető, hanem én, [Fenyő Ágnes](new_holder)
    - [egy nappal](later) későbbre kérem
    - várjunk vele még [három napot](later)
    - [egy hónappal](earlier) előrébb
    - a [keddet](old) cseréljük [csütörtökre](start_date)
    - [péntek](old) helyett inkább [hétfőn](start_date)
    - új időpont: [január 22](start_date)
    - [elseje](old) helyett [tizenötödike](start_date)
    - a [06 20 555 2208](old) céges volt, leadtam. [06 20 555 6608](contact)
    - [06 30 555 2216](old), akarom mondani [06 30 555 2261](contact)
    - a telefon utolsó számjegye [4](contact)
    - az utolsó jegy [2](old) helyett [5](contact) a mobilban
    - pont is van benne: [tuba.klara@example.com](contact)
    - az ügyfélszámban hiba van, [734890](customer_id)
    - elnéztem, [490456](customer_id) az ügyfélazonosító
    - [Kati](old) a becenevem, hivatalosan [Katalin](name)
    - úgy írják, hogy [Eötvös](name)
    - [Pintér Ottó](new_holder)
    - [Balla Kinga](new_holder)
    - [szalai erika](new_holder)
    - [Rab Dénesné](new_holder).
    - ő [Vida Zsolt](new_holder)
- intent: inform
  metadata: {case: transfer_request, asked: contact}
  examples: |
    - aki átveszi az nem [Anna](old) hanem [Hanna](new_holder)
- intent: inform
  metadata: {case: transfer_request, asked: correction}
  examples: |
    - az átvevő nevét: [Sánta Boglárka](new_holder)
    - az átadó [Kun Ferenc](name), a [Kuhn](old) elírás
- intent: inform
  metadata: {case: transfer_request, asked: filed}
  examples: |
    - az új tulajt rosszul írtam, [Mezei Zsombor](new_holder) a neve
    - a vevő visszalépett, [Sári Bence](old) helyett [Korpás Lea](new_holder) veszi át
    - tolják [egy héttel](later) későbbre
    - odázzuk el [pár nappal](later)
    - hozzák előrébb [három nappal](earlier)
- intent: inform
  metadata: {case: transfer_request, asked: none}
  examples: |
    - Átírást kérek. A nevem [Pál Edit](new_holder). Az előfizetést [Sós Lajos](name) előfizetőtől venném át.
    - Nevem: [Vajda Ottó](new_holder). [Kardos Ilona](name) előfizetőtől veszem át a szerződést.
    - Átírás ügyében írok. Név: [Bán Kata](new_holder). A netet [Deák Imre](name) előfizetőtől veszem át.
    - [Ruzsa Péter](new_holder) vagyok. A szerződést [Gál Éva](name) korábbi tulajdonostól veszem át.
