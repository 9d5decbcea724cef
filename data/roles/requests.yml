# Model-written and model-labelled. Everyone here is invented.
version: "3.1"
nlu:
- intent: inform
  metadata: {case: ask_human, asked: contact}
  examples: |
    - [06 70 555 6182](contact), ma 6-ig vagy holnap egész nap
    - [06-22/555-407](contact), de 27-én ne, akkor orvosnál vagyok
    - 2 órán belül hívjanak a [+36 30 555 0846](contact) számon
- intent: inform
  metadata: {case: ask_human, asked: description}
  examples: |
    - a 2 éves szerződésemről és egy 5000 forintos ajánlatról
    - amit múlt pénteken beszéltünk a kollégával
- intent: inform
  metadata: {case: ask_human, asked: filed}
  examples: |
    - ha lehet, még ma 4 előtt csörögjenek
- intent: inform
  metadata: {case: ask_human, asked: none}
  examples: |
    - Hívjanak vissza holnap 10 után: [06 30 555 2958](contact)
    - 15 perce gépelek egy robotnak, embert kérek
    - Egy 34 000 forintos ügyről beszélnék élő ügyintézővel.
    - hétfőn vagy kedden délelőtt hívjon valaki
    - Már 3 napja próbálok elérni valakit, 7-szer hívtam.
    - Január 4-e után keressen egy munkatárs, [Fenyvesi Gábor](name)
    - élő embert, 9 és 11 között, február 1-ig el kell intéznem valamit
- intent: inform
  metadata: {case: ask_human, asked: offer}
  examples: |
    - igen, lehetőleg 28-án délután
    - jó, de 10 percen belül
- intent: inform
  metadata: {case: complaint, asked: confirm}
  examples: |
    - nem kedden, hanem szerdán történt
    - jó, 30 napot várok, nem többet
    - írja hozzá, hogy a kár 25 ezer forint
- intent: inform
  metadata: {case: complaint, asked: description}
  examples: |
    - Múlt szerdán 2 órát késett, és 5 perc után elment.
    - a szerelő 10 000 Ft-ot kért zsebbe
    - December 1-jén, 8-án és 15-én is visszahívást ígértek.
    - [Szeptember 20-án](reported_on) írtam önöknek levelet erről, 30 nap helyett 3 hónapja várok.
    - Fél évig hitegettek, hogy tavasszal lesz optika.
    - a fúrásnál átvágták a vízcsövet, a javítás 48 500 volt, 17-én történt
    - Tegnap délután négykor rám csapták a telefont.
- intent: inform
  metadata: {case: complaint, asked: filed}
  examples: |
    - január 10-ig külföldön vagyok, addig e-mailt írjanak
    - Az első panaszt egyébként [október 5-én](reported_on) adtam be.
- intent: inform
  metadata: {case: complaint, asked: none}
  examples: |
    - Kedden 8-tól 12-ig vártam a szerelőt, nem jött. Panaszt teszek.
    - 45 percig várakoztattak a telefonban, aztán bontották a vonalat.
    - [November 3-án](reported_on) panaszt tettem, 50 napja nincs válasz.
    - A szerelőjük december 9-én eltörte a 35 000 forintos vázámat.
    - Háromszor vettem ki szabadnapot, ez nekem 60 ezer kiesés, panaszt szeretnék tenni.
    - az ugynok oktoberben 4990 et igert es 1 evet, kozben 2 ev huseget irt be, atvertek
    - A [múlt hétfőn](reported_on) beadott panaszomra még csak visszaigazolást sem kaptam.
    - Egy héten belül 6 reklámhívást kaptam, az egyiket este fél 9-kor.
    - Január 5-re ígérték a bekötést, aztán 12-re, most 19-re. Ez panasz.
    - Pénteken 3-kor zárva volt az iroda, 40 km-t autóztam hiába.
    - Két hónapja otthagyták a gödröt a ház előtt, [október 28-án](reported_on) már szóltam miatta.
    - Panasz: 3 napig lógott a kábel a járda fölött, november 21-től 24-ig.
    - A [két hete](reported_on) tett panaszomra 2 soros választ kaptam tegnap, ez felháborító.
- intent: inform
  metadata: {case: complaint, asked: none}
  examples:
    - text: |
        Tisztelt Vezetőség!
        2026. december 14-én 15:30-kor ügyintézőjük, Kelemen Zita minősíthetetlen hangot ütött meg velem. 22 éve vagyok ügyfelük.
        [Arató Miklós](name)
- intent: inform
  metadata: {case: fault_report, asked: confirm}
  examples: |
    - jó, de 28-án nem leszek otthon
    - igen, és már 4 napja tart
    - nem tegnap, hanem tegnapelőtt óta rossz
    - mehet, a szerelő 2 után jöjjön
    - ezt már [szerdán](reported_on) is bejelentettem, írja oda
- intent: inform
  metadata: {case: fault_report, asked: contact}
  examples: |
    - [06 20 555 7733](contact), 10 és 14 óra között
- intent: inform
  metadata: {case: fault_report, asked: description}
  examples: |
    - ma hajnali 3 körül állt le
    - kedd óta óránként újraindul a modem
    - 4-szer húztam ki, 30 másodpercet vártam, semmi
    - [Múlt csütörtökön](reported_on) jelentettem először, pénteken volt kint a szerelő 10 percet.
    - 1000 helyett 90 megát mérek kábelen
    - úgy másfél hete kezdődött
    - 12-én fél napig nem volt, 15-én 2 órát, most meg megint nincs [net](internet)
- intent: inform
  metadata: {case: fault_report, asked: filed}
  examples: |
    - hétfőn és kedden 8-tól 16-ig dolgozom
    - közben 5 percre visszajött aztán megint elment
    - 9900 forint a sürgős? az sok
    - január 2-től elutazunk egy hétre, addig jöjjenek
- intent: inform
  metadata: {case: fault_report, asked: none}
  examples: |
    - Tegnap este 8 óta nincs [internet](internet).
    - 3 napja nem megy a [tévé](tv)
    - 500 megát fizetek, 40 jön, lassú a [net](internet)
    - [Hétfőn](reported_on) már bejelentettem, azóta sincs [vonal](phone).
    - naponta 10-15ször szakad meg a [wifi](internet) 2-3 percre
    - Havi 9900-ért ez a szolgáltatás? Péntek óta kockás a [kép](tv).
    - December 18-án ment el a [net](internet), [19-én](reported_on) szóltam, ma 22-e van.
    - A 23-as csatornától fölfelé nincs [adás](tv) vasárnap óta.
    - Holnap 9-kor vizsgázom online, és nincs [netem](internet)!
    - két hete kaptam új modemet azóta este hét és tíz között akadozik az [internet](internet)
    - A [december 10-én](reported_on) jelzett hiba visszajött, megint süket a [telefon](phone).
    - 20 perce elment [minden](all), a modemen 2 piros lámpa ég
    - napi 50 ezer forint kiesésem van, szerda óta áll a [net](internet) a boltban
    - A szombati vihar óta nincs [tévé](tv), a [net](fine) megy.
    - 83 éves vagyok, öt napja néma a [telefonom](phone), [Rácz Gyuláné](name)
    - ping 300 ms, 15% csomagvesztés kb 1 hete, a [net](internet) játszhatatlan
    - [Tegnapelőtt](reported_on) telefonáltam, azt mondták 72 óra, még mindig nincs [internet](internet)
    - Január 3-ig nem leszek itthon, de a kamerán látom, hogy 24-e óta nincs [net](internet).
    - A számlát 10-én befizettem, 7490 Ft, mégsem megy a [tv](tv).
    - NOVEMBER ÓTA HARMADSZOR NINCS [NET](internet)
    - Az áram 2 órára elment csütörtökön, azóta nem jön a [wifi](internet).
    - [18-án](reported_on) és utána még kétszer hívtam magukat, a [tv](tv) most is fekete
    - fél éve minden esőnél recseg a [vonal](phone)
    - Vettem 32 000-ért új routert, azzal is szakad a [net](internet) december eleje óta.
- intent: inform
  metadata: {case: fault_report, asked: offer}
  examples: |
    - nem adok 15 ezret, megvárom a 3 napot
    - igen, vegye fel, reggel 6 óta rossz
- intent: inform
  metadata: {case: fault_report, asked: severity}
  examples: |
    - teljesen, már 36 órája
    - van, de csak 2-3 mega
    - 5 percig jó, aztán 10 percig semmi
    - december 20. óta egyáltalán nincs
- intent: inform
  metadata: {case: package_change, asked: confirm}
  examples: |
    - nem 500, hanem 1000 mega
    - [február 1-től](start_date), nem [azonnal](old)
    - jó, 8490 belefér
    - inkább [márciustól](start_date)
    - igen, 12 hónapra
    - [két héttel](later) később lépjen életbe
- intent: inform
  metadata: {case: package_change, asked: description}
  examples: |
    - az 500-asat kérem
    - a 7990-es csomagot [januártól](start_date)
    - most 150 mega van, 1 giga kellene
    - [hétfőtől](start_date) a legkisebbet, max 5000 forintért
    - Filmcsomag 3 hónapra, [december 28-tól](start_date).
    - 2 boxot szeretnék az 1 helyett
    - amit kedden ajánlottak telefonon, 24 hónap hűséggel 6900
    - a 250 megásra, [15-étől](start_date) ha megoldható
    - olcsóbbat legalább 2000-rel
    - Az Alap csomagot, [a következő hónap elejétől](start_date), most 11 400-at fizetek.
- intent: inform
  metadata: {case: package_change, asked: filed}
  examples: |
    - lehetne már [holnaptól](start_date)?
    - köszi, akkor 2 nap múlva mérek egyet
- intent: inform
  metadata: {case: package_change, asked: none}
  examples: |
    - [Február 1-től](start_date) a 1000 megás csomagot kérem.
    - 100-ról 500 megára váltanék
    - Sok a 12 990, valami olcsóbbat szeretnék 8000 körül.
    - [jövő hónaptól](start_date) kérném a sportcsomagot, 2490-ért láttam
    - 3 éve ugyanaz a csomagom, váltanék nagyobbra.
    - A hűségem január 31-én lejár, [február 1-jétől](start_date) kisebb csomagot kérek.
    - [holnaptól](start_date) lehet gigás? home office lesz 2 hónapig
    - A december 5-i hírlevélben lévő 6490 Ft-os ajánlatra váltanék.
    - csomagvaltas 300/50 rol 1000/300 ra [januar 10 tol](start_date)
    - Nekem elég 40 csatorna a 120 helyett, tegyenek kisebbe [elsejétől](start_date).
    - Kérem a díjcsomag módosítását [2027. március 1.](start_date) napjától. [Sólyom Bt.](name), [728104](customer_id)
    - Június 11-én kezdődik a vb, [június 1-től](start_date) kérem a nagy tévécsomagot.
    - Tavaly márciusban váltottam 300-ra, [most januártól](start_date) visszamennék a 100-asra.
    - Most 9490, a honlapon ugyanez 7490, tegyenek át arra [a fordulónaptól, 1-jétől](start_date).
    - 2 hete mérem, a 100 mega kevés 5 embernek, bővítenék
- intent: inform
  metadata: {case: reconnection_request, asked: confirm}
  examples: |
    - [szombattól](start_date) legyen inkább
    - nem [20-án](old), már [17-én](start_date)
    - igen, 22-én fizettem
    - [három nappal](earlier) hamarabb érkezünk
- intent: inform
  metadata: {case: reconnection_request, asked: filed}
  examples: |
    - mégis elég [február 1-től](start_date)
    - remélem 72 órán belül meglesz
- intent: inform
  metadata: {case: reconnection_request, asked: none}
  examples: |
    - Tegnap befizettem a 17 980 Ft tartozást, kapcsolják vissza.
    - Előbb hazajöttünk, [hétfőtől](start_date) kérem vissza a netet.
    - Március 31-ig szünetelne, de már [február 10-én](start_date) kapcsolják vissza.
    - 10-én korlátoztak, 12-én utaltam 9500-at, [ma](start_date) legyen már net
    - 3 hónapja szünetel, [január 5-től](start_date) újra kellene
    - visszakapcsolast kerek [holnapra](start_date), [447190](customer_id)
    - Rendeztem az októberi és novemberi számlát is, kérem a visszakapcsolást.
    - [Pénteken](start_date) jövök ki a kórházból, arra a napra kapcsolják vissza a tévét. [Czeglédi Irma](name)
    - KÉT HETE KIKAPCSOLTAK 6200 FT MIATT, MA REGGEL KIFIZETTEM
    - A nyaralót [április 1-jével](start_date) élesszék fel, november óta szünetel.
    - A 2500 Ft visszakapcsolási díjat is elutaltam 14:20-kor.
    - Fél évet kértem, de 4 hónap után hazajöttem, [jövő szerdától](start_date) induljon újra.
    - A 3 havi elmaradást, 26 970 Ft-ot pénteken postára adtam, [keddtől](start_date) szeretnék tévézni.
- intent: inform
  metadata: {case: relocation_request, asked: confirm}
  examples: |
    - a nap [február 3](start_date) legyen
    - nem [15-én](old), hanem [18-án](start_date)
    - [egy héttel](later) később kellene
    - jó, 30 napon belül akkor
    - [két nappal](earlier) előbb, ha lehet
    - igen, 12-én már ott alszunk
    - írják bele, hogy [március 1-től](start_date) kérem
- intent: inform
  metadata: {case: relocation_request, asked: contact}
  examples: |
    - [06 30 555 4471](contact), 17 óra után, az átkötés [január 12-én](start_date) lenne jó
- intent: inform
  metadata: {case: relocation_request, asked: correction}
  examples: |
    - a napot, [január 27](start_date) a [17](old) helyett
- intent: inform
  metadata: {case: relocation_request, asked: filed}
  examples: |
    - csúszik a költözés, [február 20-ra](start_date) kérném a [10-e](old) helyett
    - Köszönöm, 8 és 12 között vagyok otthon.
    - ja és [szombaton](start_date) lenne a legjobb az átkötés
- intent: inform
  metadata: {case: relocation_request, asked: new_address}
  examples: |
    - [Velence, Iskola u. 11.](new_address), [február 8-tól](start_date)
    - [Szabadbattyán, Árpád u. 60](new_address), 2024-ben épült ház
    - [január 18-ától](start_date) a [Fecske köz 2](new_address) lesz
    - [Baracska, Kossuth 7.](new_address), a szomszédnak 1000 megája van maguktól
    - [Lovasberény, Park u. 4](new_address), 3-án kapjuk meg, de csak [10-ére](start_date) kell a net
- intent: inform
  metadata: {case: relocation_request, asked: none}
  examples: |
    - [Február 1-jétől](start_date) az új lakásba kérném a netet: [Mór, Erzsébet tér 5.](new_address)
    - Január 20-án költözünk, az áthelyezést [22-ére](start_date) kérem.
    - Októberben vettünk házat [Pákozdon](new_address), át kellene vinni a szolgáltatást.
    - [jövő keddre](start_date) át tudnák kötni a netet a [Liget sor 8-ba](new_address)?
    - 6 éve lakunk [Abán](address), most [Sárosdra](new_address) megyünk, [március elejétől](start_date) kellene ott az internet.
    - Az 500 megás netemet vinném át, 7990-et fizetek érte.
    - athelyezes [jan 15](start_date), regi cim [Cece Fo u 3](address), uj [Cece Bem u 19](new_address)
    - A kulcsot 10-én kapjuk meg, 2 hétig festünk, [25-től](start_date) jöhet a szerelő átkötni.
    - Költözöm, a hűségem 2028 januárjáig tart, ezért inkább átvinném.
    - az irodánk [április 1-jével](start_date) átköltözik, 12 gép van rajta, áthelyezést kérünk
    - Ha tényleg csak 5000 Ft, kérem az áthelyezést [hétfőre](start_date).
    - Tegnap aláírtuk az albérletet 1 évre, vinném a netet is.
    - LEGKÉSŐBB [JANUÁR 30-IG](start_date) KÖSSÉK ÁT AZ ÚJ CÍMRE
    - Még 4 hónapig a régi helyen lakunk, az új házba [május 1-re](start_date) kérem a bekötés áthelyezését.
    - [Két hét múlva](start_date) kellene a net a másik lakásban, ugyanitt [Bicskén](new_address).
    - A kivitelező február 28-ra ígéri az átadást, a netet [március 8-tól](start_date) kérnénk oda.
    - [Húsvét után](start_date) költöztetném át az előfizetést a 3. emeletről a szomszéd házba.
- intent: inform
  metadata: {case: relocation_request, asked: none}
  examples:
    - text: |
        Tisztelt Cím!
        Kérem a 2022. június 1-jén kötött szerződésem áthelyezését [2027. február 15-i](start_date) nappal a [8000 Székesfehérvár, Sziget u. 14.](new_address) címre.
        [Várnai Endre](name)
        2026. december 19.
- intent: inform
  metadata: {case: transfer_request, asked: confirm}
  examples: |
    - [március 1-jével](start_date) legyen, ne [februárral](old)
    - rendben, a 3000 Ft-os díjat ő fizeti
    - az átírás napja [január 20.](start_date)
    - jó, csütörtökön bemegyünk aláírni
    - [egy hónappal](later) későbbtől
- intent: inform
  metadata: {case: transfer_request, asked: correction}
  examples: |
    - a dátum [február 15](start_date)
- intent: inform
  metadata: {case: transfer_request, asked: filed}
  examples: |
    - mégis csak [április 1-től](start_date) venné át
    - A hagyatéki tárgyalás január 14-én lesz, utána küldöm a végzést.
- intent: inform
  metadata: {case: transfer_request, asked: new_holder}
  examples: |
    - [Pásztor Kinga](new_holder), [február 1-től](start_date)
    - [Oláh Dénes](new_holder), született 1988. április 3.
    - az unokám, [Vida Marcell](new_holder), most lett 18 éves
    - [elsejétől](start_date) [Szepesi Tamás](new_holder) viszi tovább
    - [Rideg Olga](new_holder), már 3 éve ő lakik ott
- intent: inform
  metadata: {case: transfer_request, asked: none}
  examples: |
    - [Január 1-től](start_date) a fiam, [Barna Levente](new_holder) nevére kerüljön a szerződés.
    - A férjem 2 hónapja meghalt, a nevemre íratnám az előfizetést. [Gombos Ferencné](new_holder)
    - December 12-én eladtam a lakást, a vevő [február 1-jével](start_date) átvenné a netet.
    - átírást kérek, 2017 óta anyám nevén van, de én fizetem a 8900-at
    - [Kis Róbert](name) vagyok, [jövő hónaptól](start_date) [Nyári Emese](new_holder) lesz az előfizető
    - Novemberben elváltunk, írják át a volt feleségemre [15-étől](start_date).
    - A cég 2026. december 31-én átalakul, az átírás napja [2027. január 1.](start_date) legyen, az új előfizető a [Tóparti Szerviz Zrt.](new_holder)
    - meg 9 honap huseg van rajta, az alberlo atvenne [marciustol](start_date)
    - Az adásvételi november 27-én kelt, birtokbaadás január 8., az átírást [január 9-től](start_date) kérjük.
    - A 300-as netet és a 3490 forintos tévét is írják át a lányomra.
    - [Mától](start_date) vegyék át a nevemről, [Zámbó Erik](new_holder) fizeti ezentúl a havi 6490-et.
    - Apu november 9-én meghalt, nem felmondani szeretném, hanem átvenni [januártól](start_date).
