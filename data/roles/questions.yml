# Model-written and model-labelled. Everyone here is invented.
version: "3.1"
nlu:
- intent: inform
  metadata: {case: ask_ticket_status, asked: customer_id}
  examples: |
    - [385104](customer_id)
    - [902 617](customer_id)
    - ügyfélszám: [147730](customer_id)
    - [hatvanegy húsz negyvennégy](customer_id)
    - [06 30 555 9402](contact)
    - [peter.gaal@example.com](contact)
    - azt nem tudom, a telefonszámom [06705551268](contact)
    - ezt adtam meg: [+36 20 555 4076](contact)
    - [573829](customer_id) vagy ha az nem jó, [06 22 555 631](contact)
    - akkor talán a [06 20 555 7719](contact) számmal jelentettem
    - elütöttem, [385140](customer_id)
    - nem [266013](old), hanem [266031](customer_id)
    - próbálja a feleségem címével: [marika58@example.org](contact)
    - a novemberi számlán [810456](customer_id) áll
    - [498205](customer_id), de a jegy száma helyesen [H-2026-000688](ticket_number)
    - a [06 30 555 1180](old) a régi volt, a [06 30 555 6625](contact) lesz az
    - másodszorra: [739 104](customer_id)
    - Nincs nálam, [Halász Imre](name) vagyok, [Csákvár, Luther u. 9.](address)
    - [120934](customer_id) ez az, 6 számjegy
    - a céges: [iroda@example.com](contact), az azonosító [655012](customer_id)
    - hoppá az a jegyszám volt, az azonosító [844367](customer_id)
    - [207 518](customer_id), és vonják vissza
    - akkor ez: [913476](customer_id)
    - a másik számom [06 30 555 5082](contact), hátha azzal
- intent: inform
  metadata: {case: ask_ticket_status, asked: none}
  examples: |
    - Hogy áll a [H-2026-000318](ticket_number)?
    - [H-2026-001204](ticket_number) státusz, ügyfélszám [552817](customer_id)
    - [Múlt kedden](reported_on) jelentettem egy hibát, mi van vele? A száma [H-2026-000977](ticket_number).
    - érdeklődnék a [december 4-i](reported_on) panaszomról, [Szigeti Ármin](name), [308642](customer_id)
    - Vissza szeretném vonni a [H-2026-000655](ticket_number) számú felmondást.
    - a [h-2026-000742](ticket_number) ügyet töröljék, megoldódott. tel [06 30 555 3127](contact)
    - Van fejlemény? Jegyszám nincs meg, az azonosítóm [719035](customer_id).
    - [H 2026 000481](ticket_number) meglesz [péntekig](day)?
    - [tegnap](reported_on) beadott szüneteltetést vonnám vissza, [anna.bereczki@example.com](contact) címet adtam meg
    - Két ügyem van, a H-2026-000210 már lezárult, a [H-2026-000894](ticket_number) érdekel.
    - [10 napja](reported_on) várok a [H-2026-001033-ra](ticket_number)
    - A 4500 forintos reklamációm hol tart? [H-2026-000569](ticket_number)
    - mi ujsag a [H2026000377 el](ticket_number)
    - Anyám ([Tasnádi Béláné](name), [927351](customer_id)) hibajegyét nézné meg?
    - A január 31-re kért felmondásomat visszavonom, ügyszám [H-2026-001150](ticket_number).
    - a [000612](ticket_number) végű bejelentés él még?
    - [H-2026-001261](ticket_number) - [3 napja](reported_on) adtam le, történt valami?
    - Mégsem kérem a csomagváltást, a száma [H-2026-000708](ticket_number), én [Fekete Noémi](name) vagyok, [06 70 555 2390](contact)
- intent: inform
  metadata: {case: ask_ticket_status, asked: none}
  examples:
    - text: |
        Tisztelt Ügyfélszolgálat!
        A [2026. november 18-án](reported_on) [H-2026-000806](ticket_number) számon rögzített bejelentésem állásáról kérek tájékoztatást. Ügyfélszámom [164920](customer_id).
        [Korom Edit](name)
- intent: inform
  metadata: {case: ask_ticket_status, asked: ticket_number}
  examples: |
    - [H-2026-000123](ticket_number)
    - [h-2026-001478](ticket_number)
    - [H2026-000930](ticket_number)
    - [000457](ticket_number)
    - [457](ticket_number) a vége
    - [2026-000288](ticket_number)
    - [há kétezer-huszonhat nulla nulla nulla hét egy kettő](ticket_number)
    - az sms-ben ez van: [H-2026-000764](ticket_number), december 9. 14:32
    - [H-2026-000519](ticket_number), az ügyfélszám pedig [436078](customer_id)
    - nincs meg, de az azonosítóm [281596](customer_id)
    - nem írtam fel, [hétfőn](reported_on) jelentettem a [06 20 555 8841](contact) számról
    - bocs, elírtam: [H-2026-000591](ticket_number)
    - nem [H-2026-000519](old), hanem [H-2026-000915](ticket_number)
    - akkor próbálja ezt: [H-2026-001002](ticket_number)
    - a vége [346](ticket_number), nem [364](old)
    - lehet hogy tavalyi, [H-2025-004410](ticket_number)
    - még egyszer: [H-2026-000833](ticket_number)
    - Ja, a [604271](customer_id) az ügyfélszámom volt, a jegy [H-2026-000147](ticket_number).
    - [H-2026-000275](ticket_number) ezt vonják vissza
    - csak a számlaszámot látom, SZ-2026/10442
    - ügyszám [H-2026-001316](ticket_number), e-mail [lorant.v@example.org](contact)
    - [001089](ticket_number) azt hiszem
    - [H-2026-000064](ticket_number) lesz az, az előző a tavaszi volt
    - [H/2026/000952](ticket_number)
- intent: inform
  metadata: {case: billing_dispute, asked: confirm}
  examples: |
    - [január 10-ig](day) elbírálják?
    - ha [Zalában](home) van az állandó lakcímem, az számít a békéltetésnél?
- intent: inform
  metadata: {case: billing_dispute, asked: filed}
  examples: |
    - [péntekig](day) kiderül?
    - [Érden](home) lakom, melyik békéltető az enyém?
    - Visszakapom a pénzt [hó végéig](day)?
    - [kedden](day) bevihetem a csekkszelvényt az irodába?
- intent: inform
  metadata: {case: billing_dispute, asked: none}
  examples: |
    - [December 3-án](reported_on) reklamáltam a számlát, meddig tart a vizsgálat?
- intent: inform
  metadata: {case: complaint, asked: confirm}
  examples: |
    - [újévig](day) lesz belőle valami?
    - és [Baranya megyéből](home) melyik békéltetőhöz kell menni?
- intent: inform
  metadata: {case: complaint, asked: filed}
  examples: |
    - [Január 20-ig](day) megjön a válasz?
    - ha elutasítják, [enyingiként](home) hova fordulhatok?
    - [jövő hétre](day) kivizsgálják?
    - [Somogyban](home) lakom, ott melyik testület van?
    - Az előzőt [október 30-án](reported_on) adtam be, arra mikor kellett volna felelni?
- intent: inform
  metadata: {case: complaint, asked: none}
  examples: |
    - [November 20-án](reported_on) tettem panaszt, meddig kell válaszolniuk?
    - [3 hete](reported_on) adtam be a panaszomat, mikor jön válasz?
    - Az eset október 2-án volt, a panaszt [október 9-én](reported_on) küldtem. Lejárt a 30 nap?
    - ha [ma](reported_on) panaszt teszek, [január 15-ig](day) kapok választ?
    - [múlt hónap 5-én](reported_on) reklamáltam, nem feleltek, [Bicskén](home) lakom, hova mehetek?
    - panasz beadva [12.01](reported_on), mi a hatarido
    - A [szeptember 14-i](reported_on) panaszomat október 10-én elutasították, meddig fordulhatok a hatósághoz?
    - [Tegnapelőtt](reported_on) írtam panaszt, hány napjuk van rá?
    - Még [augusztus végén](reported_on) panaszkodtam, azóta semmi. Mit tehetek?
- intent: inform
  metadata: {case: estimate, asked: days}
  examples: |
    - [3](days_late)
    - [2](days_late)
    - [öt](days_late)
    - [1](days_late)
    - [10](days_late)
    - [4 nap](days_late)
    - [két napot](days_late) késtek
    - [egy hetet](days_late) csúsztak
    - [6 nappal](days_late) a határidő után
    - [8 napig](days_out) nem volt
    - összesen [5 nap](days_out) volt a kiesés
    - [egy hétig](days_out) tartott a hiba
    - [9 napig](days_out) állt, abból [6](days_late) a késés
    - [3 nap](days_late) késés, [6 nap](days_out) összesen
    - [kedden](reported_on) jelentettem, [hétfőn](repaired_on) lett jó
    - [dec 1](reported_on) bejelentés, [dec 8](repaired_on) javítás
    - [7-én](reported_on) szóltam és [ma](repaired_on) csinálták meg
    - még most sem jó, [múlt szerdán](reported_on) jelentettem
    - [három](old), nem, [négy](days_late)
    - a 72 órán felül [2 nap](days_late)
    - a bejelentéstől számítva [hét nap](days_out)
    - [11 napja](days_out) nincs [net](internet)
    - [24 órát](days_late) késtek
    - [november 16-tól](reported_on) [november 24-ig](repaired_on)
    - úgy [kettő](days_late) lehetett
    - Csütörtökre kellett volna, de [vasárnap](repaired_on) lett meg, az [három nap](days_late).
    - [12](days_late), a díj meg [8490](monthly_fee)
    - [4](days_late)
    - [hat](days_late)
    - [7](days_late) talán
    - [Négy napon](days_out) át nem működött.
    - [másfél nap](days_late) késés
- intent: inform
  metadata: {case: estimate, asked: monthly_fee}
  examples: |
    - [7990](monthly_fee)
    - [6490 Ft](monthly_fee)
    - [nyolcezer](monthly_fee)
    - kb [9 ezer](monthly_fee)
    - [12 990](monthly_fee)
    - [ötezer-kilencszázkilencven forint](monthly_fee)
    - havi [10500](monthly_fee)
    - [8.490.-](monthly_fee)
    - [5990](monthly_fee) kedvezménnyel, amúgy [7990](list_fee)
    - papíron [11 990](list_fee), de [8990-et](monthly_fee) fizetek
    - [6990](monthly_fee), a listaár [9490](list_fee)
    - hűség nélkül [10 ezer](list_fee) lenne, nekem [7500](monthly_fee)
    - [7200](old), nem, [7700](monthly_fee)
    - a novemberi számlán [9350](monthly_fee) volt
    - [8990-et](monthly_fee) vonnak minden hónap 10-én
    - [4500](monthly_fee), és [3 napot](days_late) késtek
    - [hétezer-ötszáz](monthly_fee) körül, tavaly még 6900 volt
    - [127000](monthly_fee), bérelt vonal
    - az egész csomag [13 490](monthly_fee), 3 szolgáltatás
    - alapdíj [8000](list_fee) mínusz 1500 kedvezmény, vagyis [6500](monthly_fee)
    - [3990](monthly_fee)
    - nem tudom, 2 éve a lányom fizeti
    - [9990ft](monthly_fee) [hat napig](days_out) nem ment
    - Teljes áron [12 700](list_fee), a nyugdíjas árral [9900](monthly_fee).
    - [tízezer-kétszáz](monthly_fee)
    - [5 490](monthly_fee)
    - olyan [hat és fél ezer](monthly_fee)
    - [14990](monthly_fee) áfával
    - első évben [4990](monthly_fee), ez van most, a rendes díj [8490](list_fee)
- intent: inform
  metadata: {case: estimate, asked: none}
  examples: |
    - [5 napig](days_out) nem volt [internet](internet), [7990 Ft](monthly_fee) a havidíjam, mennyi kötbér jár?
    - [Két napot](days_late) késtek a javítással, mennyit kapok?
    - [Hétfőn](reported_on) jelentettem, [szombaton](repaired_on) javították, havidíj [6490](monthly_fee).
    - [december 3-án](reported_on) szóltam és csak [11-én](repaired_on) lett jó, mi jár ezért
    - A határidő után [3 nappal](days_late) csinálták meg, [9900-at](monthly_fee) fizetek havonta.
    - kötbér: [8500 ft](monthly_fee), [4 nap](days_late) késés
    - [Egy hétig](days_out) nem volt [tévénk](tv), ebből [4 nap](days_late) a késés.
    - Listaáron [10 990](list_fee) a csomag, én [7490-et](monthly_fee) fizetek, [6 napig](days_out) állt.
    - A havidíjam [5990](monthly_fee), kedvezmény nélkül [7990](list_fee) lenne. [2 nap](days_late) csúszásra mennyi jön ki?
    - November 10-én romlott el, [12-én](reported_on) jelentettem be, [19-én](repaired_on) hárították el.
    - [tegnap](repaired_on) lett végre [net](internet), [múlt kedden](reported_on) jelentettem, számold ki a kötbért
    - [tíz napig](days_out) süket volt a [telefon](phone) [háromezer-kétszáz](monthly_fee) a havi díj mennyi jár nekem
    - [48 órával](days_late) lépték túl a 72 órát
    - MENNYI KÖTBÉR JÁR [9 NAP](days_out) KIESÉSRE [11 500 FT-OS](monthly_fee) DÍJNÁL
    - [két hétig](days_out) csak vánszorgott a [net](internet), arra is jár?
    - [Pénteken](reported_on) szóltam, [jövő keddre](repaired_on) ígérik, [7000](monthly_fee) a díjam, kapok valamit?
    - 3 nap helyett [8 nap](days_out) alatt javították meg
    - [4 napja](days_out) nincs [semmi](all), mennyi kötbérnél tartunk? havi [13 400](monthly_fee)
    - a [net](fine) ment, csak a [tv](tv) nem [6 napig](days_out), a havidíj [9200](monthly_fee)
    - és ha [5 nap](days_late) a késés?
    - és [10 ezres](monthly_fee) díjjal?
    - és ha [nyolc napig](days_out) tartott?
    - nem [7990](old), hanem [8990](monthly_fee) a havidíj
    - bocs, [4 nap](days_late) volt a késés, nem [3](old)
    - nem [szerdán](old), csak [pénteken](repaired_on) lett kész
    - rosszul mondtam, [5-én](reported_on) jelentettem
    - A szomszéd 12 000 forint kötbért kapott, nekem [hat nap](days_out) után mennyi jár?
    - Csak 800 Ft-ot írtak jóvá, pedig [3 napot](days_late) késtek és [6990](monthly_fee) a díjam. Jó ez így?
    - a szerelő 14-én volt kint először, de csak [17-én](repaired_on) lett jó, bejelentve [10-én](reported_on)
    - [Egy nappal](days_late) csúsztak ki a határidőből.
    - [7490 forintos](monthly_fee) előfizetésnél mennyi a napi kötbér?
    - az eredeti ár [9990](list_fee), akciósan [6990](monthly_fee), [okt 5-től](reported_on) [okt 13-ig](repaired_on) volt nyitva a hibajegy
    - Kétszer hívtam önöket, először [november 2-án](reported_on), a javítás [november 9-én](repaired_on) történt.
    - [másfél hétig](days_out) voltunk [wifi](internet) nélkül, 3 gyerekkel
    - [ma](repaired_on) javították meg amit [20-án](reported_on) jelentettem
    - Összesen [7 nap](days_out) volt, tehát [négy nappal](days_late) több a megengedettnél, díj: [8200](monthly_fee).
    - kotber [6 nap](days_late) kesesre [5490](monthly_fee) havidij
    - [120 óráig](days_out) nem volt szolgáltatás
    - 10 éve fizetek, most épp [8790-et](monthly_fee), és [öt teljes napra](days_out) elment az [internet](internet).
    - Az [5 napos](days_out) leállásért mit fizetnek, ha [hatezer](monthly_fee) az előfizetés?
    - [Háromnapos](days_late) késedelem, [10 490 Ft](monthly_fee) havidíj, [12 990 Ft](list_fee) kedvezmény nélküli díj.
    - [Másodikán](reported_on) telefonáltam be, [kilencedikén](repaired_on) jött meg a [kép](tv).
    - [Szerda](reported_on) reggel jelentve, [hétfő](repaired_on) délután javítva, [7290](monthly_fee) ft. Mennyi?
    - Ha [két hétig](days_out) nincs [vonal](phone), az hány forint?
    - A javítás [december 15-én](repaired_on) készült el, a hibát [december 7-én](reported_on) adtam le.
    - [5 nappal](days_late) később jöttek a kelleténél, 2 szabadnapom ment rá
    - a [8990](list_fee) a kedvezmény előtti, ténylegesen [6990](monthly_fee)
    - és [hét nappal](days_late)?
    - a kiesés nem [5](old), hanem [7 nap](days_out) volt
- intent: inform
  metadata: {case: estimate, asked: none}
  examples:
    - text: |
        Bejelentés: [2026.11.23.](reported_on)
        Javítás: [2026.12.01.](repaired_on)
        Havidíj: [8990 Ft](monthly_fee)
        Kérem a kötbér kiszámítását.
- intent: inform
  metadata: {case: fault_report, asked: confirm}
  examples: |
    - ha most elküldi, [szerdáig](day) megjavítják?
    - [holnap](day) délelőtt tudnak jönni?
    - jár valami, ha [6 napig](days_out) nincs [tévé](tv)? [4990](monthly_fee) a díj
    - [Karácsonykor](day) is jön szerelő?
- intent: inform
  metadata: {case: fault_report, asked: days}
  examples: |
    - [2](days_late)
    - mondjuk [három nap](days_late)
    - ha [hétfőn](repaired_on) lesz kész
    - legyen [egy hét](days_out) az egész kiesés
- intent: inform
  metadata: {case: fault_report, asked: filed}
  examples: |
    - Meglesz [péntekig](day)?
    - [holnap](day) kijönnek?
    - [szilveszterre](day) lesz már [net](internet)?
    - [hétvégén](day) is dolgoznak a szerelők?
    - [Hétfőn](day) vizsgázom, addigra megjavítják?
    - [ma](day) még van esély?
    - és [keddre](day)?
    - [28-áig](day) kész lesz? 29-én vendégek jönnek
    - már 2 napja rossz, [vasárnapig](day) megcsinálják?
    - [holnaputan](day) estere jo lesz a [tv](tv)?
    - [Szombat](day) is beleszámít a 72 órába?
    - Mennyi kötbér jár, ha [2 napot](days_late) késnek? [7990](monthly_fee) a havidíjam.
    - ha csak [jövő szerdán](repaired_on) javítják meg, mennyit kapok
    - [6500 forintot](monthly_fee) fizetek, mi jár egy napra?
    - és ha [öt napig](days_out) nem lesz [net](internet)?
    - és [3 nap](days_late) késésnél?
    - Tegyük fel, hogy [január 4-én](repaired_on) lesz kész, a díjam [9490](monthly_fee).
    - ha [egy hétig](days_out) tart az egész, az mennyi kötbér
    - és [12 000-es](monthly_fee) havidíjjal?
    - Én már [hétfőn](reported_on) is szóltam, onnan számolják a kötbért?
    - kedvezménnyel [5990](monthly_fee), anélkül [8990](list_fee), melyikből számolnak?
    - mi van ha [4 nappal](days_late) túllépik a határidőt
    - [csütörtök](day) estig összejön? meccs lesz
    - [Jövő hét elejére](day) várható?
    - 3 napot mondott, az [vasárnap](day) lenne?
    - [egy nap](days_late) csúszásért mennyi jár [8990-es](monthly_fee) díjnál
    - ha [30-án](repaired_on) jönnek csak, arra kapok kötbért?
    - [4 napja](days_out) nincs [tévé](tv), ezért jár már pénz?
    - a díjam [tizenegyezer](monthly_fee)
- intent: inform
  metadata: {case: fault_report, asked: monthly_fee}
  examples: |
    - [8490](monthly_fee)
    - [hatezer forint](monthly_fee)
    - [7490](monthly_fee), kedvezmények nélkül [9990](list_fee)
    - [11 200-at](monthly_fee) fizetek a kettőért
- intent: inform
  metadata: {case: fault_report, asked: none}
  examples: |
    - Ha ma bejelentem, [csütörtökre](day) meglesz?
    - [Kedden](reported_on) jelentettem a hibát, lejárt már a határidő?
    - [december 21-én](reported_on) szóltam, [28-ig](day) meg kell csinálniuk?
- intent: inform
  metadata: {case: none, asked: none}
  examples: |
    - [Szombaton](day) nyitva vannak?
    - [holnap](day) meddig van nyitva az iroda
    - [December 31-én](day) lesz ügyfélfogadás?
    - Hánykor nyitnak [hétfőn](day)?
    - [ma](day) be lehet még menni 5 körül?
    - [január 2-án](day) dolgoznak?
    - Tegnap zárva találtam az irodát, [kedden](day) nyitva lesz?
    - [SZENTESTE](day) NYITVA?
    - Csak [pénteken](day) érek rá, akkor hány óráig vannak bent?
    - és [vasárnap](day)?
    - na és [28-án](day)
    - [jovo szerdan](day) van ebedszunet?
    - [Hétvégén](day) is felveszik a telefont?
    - Hétfőn dolgozom, de [csütörtökön](day) bemennék, jó az?
    - [a két ünnep között](day) nyitva tartanak?
    - [Március 15-én](day) gondolom zárva vannak
    - 40 km-ről jönnék [holnapután](day), biztos lesz bent valaki?
    - [Fejér megyében](home) lakom, melyik békéltető testülethez tartozom?
    - Hova fordulhatok, ha [dunaújvárosi](home) vagyok?
    - [Veszprémben](home) élek, ott is van békéltetés?
    - melyik kormányhivatal illetékes [Móron](home)
    - A lakcímem [Budapest](home), a nyaraló van [Velencén](address), melyik testülethez menjek?
    - és ha [Pest megyei](home) vagyok?
    - [tolnai](home) lakos vagyok kihez irjak
    - Nem akarok Pécsre utazni, [Sárbogárdon](home) lakom, hol van a legközelebbi testület?
    - Mi [Komárom-Esztergom vármegyében](home) lakunk, nekünk mi a békéltető címe?
    - [Siófokról](home) írok, fogyasztóvédelem hol van?
    - 2 éve [Győrbe](home) költöztem, akkor az ottani békéltető kell?
    - A székesfehérvári iroda [szerdán](day) meddig van nyitva?
    - Egy 2 évvel ezelőtti számlát még lehet vitatni?
    - Mennyi az 1000 megás net 24 hónapra?
    - 5 év után is megőrzik a hangfelvételt?
    - Érdeklődöm, hogy [január 9-én, szombaton](day) délelőtt fogadnak-e ügyfelet.
    - Nem [hétfőn](old), [kedden](day) kérdeztem
    - [Nógrád](home)
    - a békéltető [Kecskeméten](home) lakóknak hol van
    - [Újév napján](day) van ügyelet?
    - A nyugdíj 12-én jön, [13-án](day) be tudok menni fizetni, nyitva lesznek?
    - [szombat](day) delelott nyitva az iroda
    - Mikor zárnak [30-án](day)?
    - [Ercsiben](home) lakunk, hol tehetünk bejelentést maguk ellen?
    - Budapesten dolgozom, de [Martonvásáron](home) lakom, melyik békéltető illetékes?
    - [Bács-Kiskun](home) megyeiként kihez forduljak?
- intent: inform
  metadata: {case: package_change, asked: filed}
  examples: |
    - [hétfőre](day) már élni fog?
- intent: inform
  metadata: {case: reconnection_request, asked: filed}
  examples: |
    - [ma](day) estig visszakapcsolják?
- intent: inform
  metadata: {case: relocation_request, asked: filed}
  examples: |
    - [február 1-ig](day) meglesz az átkötés?
- intent: inform
  metadata: {case: suspension_request, asked: confirm}
  examples: |
    - és [öt hónapra](length) mennyi lenne?
    - ha [4 hónapot](length) kérnék az még belefér a keretbe?
    - [Hétfőig](day) feldolgozzák?
    - az 1500 Ft havonta értendő?
    - Csak kérdezem: [fél év](length) is lehetne?
    - [holnap](day) nyitva vannak, ha személyesen is bemennék?
- intent: inform
  metadata: {case: suspension_request, asked: filed}
  examples: |
    - [hat hónap](length) mennyibe jött volna?
    - [péntekig](day) kapok visszaigazolást?
    - jövőre kérhetek újabb [3 hónapot](length)?
    - és [egy hónapra](length) mennyi a díj
    - ha [öt hónap](length) lenne, a hűség is annyival nőne?
- intent: inform
  metadata: {case: suspension_request, asked: none}
  examples: |
    - Mennyibe kerül [két hónap](length) szüneteltetés?
    - Lehet [egy évig](length) szüneteltetni?
    - és [három hónapra](length) mennyi?
    - [2 hétre](length) is lehet kérni vagy csak egész hónapra
    - ha [fél évre](length) leállítom, a hűség is kitolódik?
    - Idén már volt 4 hónap szünetem, kérhetek még [hármat](length)?
    - mennyit fizetnék [januártól](start_date) [áprilisig](end_date) ha szüneteltetem
    - 8990 a havidíjam, [5 hónap](length) szünet alatt mennyi lenne?
    - és [négyre](length)?
    - [9 hónap](length) az sok?
    - Mi a díja, ha csak [februárra](length) kérem?
    - [45 napos](length) szünet létezik?
    - és ha [6](length)?
    - [Másfél évre](length) is engedik?
    - mibe fáj [négy hónap](length) szünet
    - Egy évben hányszor lehet [1 hónapot](length) szüneteltetni?
    - és [nyolc hétre](length)?
    - [Háromhavi](length) szünetelésnek mi az ára?
- intent: inform
  metadata: {case: termination, asked: confirm}
  examples: |
    - előtte: a modemet [másodikán](day) is visszavihetem?
    - [pénteken](day) meddig van nyitva az iroda a leadáshoz?
    - Mennyi lenne a fizetendő, ha [április 30-án](end_date) szűnne meg?
    - a 30 nap mától számít?
    - [jövő héten](day) kapok róla papírt?
- intent: inform
  metadata: {case: termination, asked: filed}
  examples: |
    - a modemet ráér [február 5-én](day) bevinni?
    - [szombaton](day) is le lehet adni a boxot?
    - és ha csak [15-én](day) tudom?
    - Akkor [január 31-én](end_date) szűnik meg, és [február 10-ig](day) elég visszavinni?
    - [hétfőn](day) nyitva vannak? akkor vinném a routert
    - [Keddig](day) megjön a visszaigazolás?
    - 3 hétig külföldön leszek, [március 1-jén](day) még jó a leadás?
    - és [kedden](day)?
    - a fiam csak [jövő szombaton](day) ér rá bevinni, az 9 nap, nem gond?
- intent: inform
  metadata: {case: termination, asked: none}
  examples: |
    - Ha [január 31-én](end_date) szűnik meg a szerződés, meddig kell visszavinni a modemet?
    - [December 15-én](end_date) megszűnt, [január 4-én](day) még leadhatom a boxot?
    - Jó, ha [jövő pénteken](day) viszem vissza a routert?
    - A szerződésem [múlt kedden](end_date) ért véget, mennyi időm van az eszközre?
    - Ha ma felmondok, mikor szűnik meg?
    - Meg tud szűnni [február 1-jével](end_date), ha most szólok?
    - mennyit kell fizetnem ha [március 31-én](end_date) kilépek és a hűség [augusztusig](ground_date) tart
    - [November 30-ával](end_date) lett vége, és csak [holnap](day) tudom bevinni a modemet, az késő?
    - 8 hónap van hátra, 7990 a havidíj, mennyi a kilépés?
    - [10-én](day) vinném a cuccokat, a szerződés [5-én](end_date) jár le, belefér?
    - [Két hete](end_date) szűnt meg az előfizetés, hova vigyem a készüléket?
    - [December 2-án](ground_date) kaptam az áremelésről levelet, meddig mondhatok fel ingyen?
    - [Október 31-én](end_date) járt le a szerződés, a modem még nálam van, baj?
    - a megszűnés [február 15](end_date), a boxot [20-áig](day) visszavihetem?
    - Ha [hó végével](end_date) mondom fel, kell még fizetnem februárra?
- intent: inform
  metadata: {case: transfer_request, asked: confirm}
  examples: |
    - [szerdán](day) be tudunk menni aláírni, nyitva vannak?
