# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_meaning
  examples: |
    - A csekken van rajta valahol?
    - A csekknek melyik sarkában keressem ezt a számot?
    - A nullákat is írjam az elejére?
    - A szerződésből ki tudom ezt olvasni?
    - Aranyoskám, hová van az írva, a csekkre?
    - Az melyik volna kedvesem?
    - Az merre van felírva?
    - Az micsoda kedvesem?
    - Azt hol találom aranyoskám?
    - Azt hol találom kedves?
    - Azt hol találom kedvesem?
    - Azt hol találom kedveském?
    - Azt hol találom?
    - Azt én nem tudom mit jelent, kedvesem
    - Betűvel írjam a dátumot vagy számmal?
    - Elmagyarázná, mit takarnak ezek a kifejezések?
    - Ez a szám melyik papíron szerepel?
    - Ezt a számot merre keressem?
    - Hol keressem én azt, lelkem?
    - Hol lehet megnézni?
    - Hol találom én azt meg?
    - Hol találom?
    - Hozzávetőleges időpont is megfelel
    - Itt két hosszú szám is van, a felső kell vagy az alsó?
    - Itt van előttem a csekk de annyi szám van rajta.
    - Itt van előttem a sárga csekk meg a számla, de annyi szám van rajta.
    - Jaj azt hol találom aranyoskám?
    - Jaj azt hol találom kedvesem?
    - Jaj azt nem tudom mi az aranyoskám, az a csekken van rajta?
    - Jaj istenem, merre van az felírva?
    - Jaj, azt nem tudom fejből, hol találom azt?
    - Kezemben a csekk, csak nem igazodom el, hogy a sok szám közül melyik az.
    - Kezemben a papír, csak nem igazodom el rajta, melyik kell
    - Legyen szíves megmondani, merre keressem ezt az adatot.
    - Megfogalmazná másképp a kérdést
    - Megmondaná, hol nézhetem ezt meg?
    - Megmondaná, merre keressem ezt a számot?
    - Melyik papíron keressem ezt a számot?
    - Melyik papíron keressem ezt?
    - Melyik számra tetszik gondolni?
    - Merre keressem?
    - Mi a különbség?
    - Mi??
    - Miféle dátumra gondol?
    - Miféle gombokra tetszik gondolni?
    - Miféle számláról beszél?
    - Milyen befizetés?
    - Milyen formátumban kéri a dátumot
    - Milyen formátumban kéri a dátumot?
    - Milyen lehetőségek?
    - Mire mondja, hogy rendben?
    - Most nekem ide azt kell beírnom, hogy igen
    - Nem ismerem ezt a számot, a szerződésben keressem?
    - Nem ismerem ezt a számot, melyik iraton szerepel?
    - Nem tudom, miben tér el a kettő, megmondaná?
    - Nem értem a kérdést, tessék egyszerűbben mondani
    - Nem értem ezeket a szavakat.
    - Nem értem én ezeket a szavakat, aranyoskám.
    - Nem értem, milyen befizetésre gondol?
    - Sejtelmem sincs, melyik papíron keressem?
    - Tessék, ezt hogy érti?
    - Tessék, ezt most hogy érti?
    - a csekkjén melyik szám az?
    - a forgalmi díj az mit jelent?
    - a szerződésén rajta van ez valahol
    - a számla tetején kéne lennie?
    - a tulaj küldött egy számlafotót, azon merre nézzem?
    - appban benne van vhol
    - az hol van
    - az hol van?
    - az idősáv szó mit jelent, nem értem
    - az is jo ha csak a nevet tudom
    - az mi akar lenni
    - azt honnan nezzem ki
    - azt kérdeztem, hol van ez a számlán
    - azt nem tudom kedvesem, hol találom?
    - datumot hogy irjam
    - elmondaná egyszerűbben, mit kérdez?
    - elég ha csak a hónapot mondom vagy napra kell
    - es az mire van rairva
    - es ezt honnan nezzem ki
    - ez a szám melyik papíron van rajta
    - ez a számla melyik részén van
    - ez meg mi fán terem
    - ez mit jelent
    - ez mit jelent?
    - ez mit takar, nem vágom
    - ez nekem kínai, mondd egyszerűbben
    - ezt hogy érted
    - ezt hogy érti?
    - ezt mégis hol nézzem
    - ezt nem ertem mit irjak
    - fejből nem megy, hol van ez feltüntetve
    - fejből nem megy, merre keressem
    - fogalmam sincs, az hol van?
    - hany jegyu
    - he, ez milyen kérdés
    - he?
    - hiánytalan kérelem, ez mit jelent?
    - hol keressem ezt a számot?
    - hol keressem ezt anyu papírjai között?
    - hol latom a szamlan
    - hol látom?
    - hol tudom megnézni
    - hol van az ráírva lelkem
    - hova van ez írva
    - hát az hol van ráírva a számlára
    - jó úgy, hogy jövő hónap eleje?
    - jó, ha csak körülbelül tudom, mióta rossz neki?
    - magyarul ez mit akar jelenteni
    - magyarul is el tudná mondani, mit kér?
    - melyik papíron van ez rajta
    - melyik szám az?
    - mi az h rogzitve
    - mi rendben
    - mi van, mit kell ezen jóváhagyni?
    - mi?
    - miben más az egyik mint a másik
    - miből kéne választanom, nem látok semmit
    - miféle tartozásról beszélsz
    - milyen formában adjam meg a dátumot
    - milyen formában írjam a dátumot
    - milyen formában írjam a dátumot, hogy méltóztasson elfogadni
    - milyen formátumban?
    - milyen időpont?
    - mire gondol?
    - mire gondolsz
    - mire kérdezi, hogy rendben van-e?
    - mit jelent a naptári év?
    - mit jelent a számla kelte, azt kéri?
    - mit jelent az hogy megkezdett nap
    - mit jelent az ÁSZF?
    - mit jelent hogy elévül
    - mit jelent, hogy tanúsítottan zárt?
    - mit takar az, hogy műszaki lehetőség
    - mit írjak ide
    - most akkor mit írjak ide?
    - nem azt kérdezem, minek kell, hanem hogy hol keressem
    - nem ertem a kerdest
    - nem tudom mit kell ide irni, megmagyarazna
    - nem világos, mire vonatkozik a kérdése
    - nem értem a kérdést
    - nem értem a kérdést mit kell most mondanom
    - nem értem a kérdést, mit kell ide írnom
    - nem értjük a kérdést
    - nézem a számlát de nem tudom melyik szám az a sok közül
    - passz hogy ez mi, a számla tetején kéne lennie
    - passz, azt honnan tudom meg?
    - rajta van a számlán?
    - tele van számokkal ez a számla, nem tudom melyik kell belőle
    - És azt honnan tudjam meg, lelkem?
    - Ó, azt én nem jegyeztem meg, merre keressem?
    - Úgy is lehet?
    - és azt mégis honnan vegyem
    - és ez melyik papíron van rajta aranyom
    - és ezt honnan nézzem ki
    - és ezt honnan tudom kinézni
    - öö azt honnan nézzem ki
- intent: ask_meaning
  metadata: {field: address}
  examples: |
    - Az irányítószám is kell elé?
    - Irányítószámmal együtt kéri?
    - Miféle címet tetszik kérdezni?
    - Milyen cím?
    - emelet, ajtó is kell a címhez
    - iranyitoszam is kell
    - irányítószám is kell a címéhez?
    - irányítószám is kell, vagy elég végre az utca?
    - irányítószám is kell?
    - izé az irányítószámot is mondjam hozzá
    - mi az hogy szolgáltatási cím
- intent: ask_meaning
  metadata: {field: amount, topic: billing_dispute}
  examples: |
    - A teljes végösszeget írjam, vagy csak a vitatott részt?
    - A teljes végösszegre gondol, vagy csak a vitatott részre?
    - mit jelent az, hogy vitatott összeg?
- intent: ask_meaning
  metadata: {field: amount}
  examples: |
    - Elég, ha csak körülbelül mondom az összeget?
    - a teljes végösszeget írjam, vagy csak a különbözetet
    - elég, ha körülbelül mondom az összeget?
    - jo ha csak kb irom az osszeget
    - kb osszeg is jo
    - kb összeg elég?
- intent: ask_meaning
  metadata: {field: contact}
  examples: |
    - A kettő közül elég az egyik, vagy telefon és e-mail is kell?
    - Az a kukacos dolog az, amit kérni tetszik?
    - Az nem felel meg, ha itt a csevegőben írnak?
    - Elérhetőségnek megfelel ez a csevegőablak is?
    - Jó lesz a vonalas szám is, mert másom nincs?
    - Külföldi telefonszámot is elfogad?
    - Megfelel az is, ha csak egy Viber-elérhetőséget adok meg?
    - Mit tetszik érteni elérhetőség alatt
    - Telefonszám helyett megfelel, ha ide a csevegésbe írnak?
    - az elérhetőség alatt mit ért
    - az összefoglalóban mit jelent az a sor, hogy elérhetőség
    - e-mail is jó?
    - eleg az email cim?
    - itt messengeren nem jo?
    - jo ha csak mailt adok
    - jó a mobilszám is, vagy az se felel meg?
    - kulfoldi szam is jatszik
    - mobilszam is jo?
    - muszaj telszam, nem eleg ha ide irtok?
    - telefon helyett e-mail is jó
    - telszam helyett discord nev jo lesz
    - telszam helyett viber is jo
    - vezetékes szám is jó lesz
    - vezetékes szám is megfelel?
    - vezetékes számot is elfogad tőle?
    - viber is jo elerhetosegnek?
- intent: ask_meaning
  metadata: {field: contract_type}
  examples: |
    - Honnan lehet azt kinézni, hogy melyik fajta a szerződés?
    - Honnan tudom megállapítani, melyik típusú a szerződés?
    - Mit jelent az, hogy határozott, mert én elég határozott vagyok?
    - Tehát a határozott idejű a hűségeset jelenti, ugye?
    - a határozatlan mit jelent
    - a határozott az ugyanaz, mint a hűséges?
    - hol látom a papíron, hogy határozott-e?
    - honnan derül ki, milyen típusú a szerződése?
    - honnan tudom hogy hatarozott vagy hatarozatlan?
    - mi a különbség a határozott meg a határozatlan között
    - mi az h hatarozott
    - mi az, hogy határozott idejű?
    - mi az, hogy határozott?
    - mit jelent az hogy határozott idejű
    - mit jelent az, hogy határozott idejű?
    - mit jelent az, hogy határozott, kérdezi a papa
    - nem tudom, mit jelent a szerződés típusa, elmagyarázná?
- intent: ask_meaning
  metadata: {field: customer_id}
  examples: |
    - A doboz alján lévő matricán lesz az a hat számjegy?
    - A számla melyik részén szerepel ez az azonosító?
    - Az ügyfélszám ugyanaz, mint a szerződésszám?
    - Az ügyfélszámomat nem tudom, baj?
    - Azonosító nélkül is megfelel?
    - Kérem, pontosítsa, mit ért ügyfél-azonosító alatt
    - Megmagyarázná, mit ért azonosító alatt?
    - Mi fán terem az az ügyfélazonosító, kedveském?
    - a befizetőazonosító jó lesz?
    - a papíron van vagy öt szám, melyik az ügyfélazonosító?
    - a routeren lévő matricán rajta van ez a szám?
    - a szerződésszám nem jó helyette?
    - a szerződésszám ugyanaz, mint az azonosító?
    - a szerződésszámot kéri vagy valami mást
    - a számla melyik sarkában van az azonosító
    - az azonositomat nem tudom, anelkul is be lehet jelenteni?
    - baj ha az azonositot kihagyom
    - ez a hatjegyu szam a csekk tetejen?
    - ez a hatjegyű ez az ami a csekk tetején van
    - ez a routeren levo szam?
    - gond ha nincs meg az azonosito
    - hol találom az ügyfélazonosítót?
    - melyik az a hatjegyű szám?
    - milyen azonosito
    - milyen azonosító, miről beszél?
    - milyen azonosító?
    - mit jelent az ügyfél-azonosító?
    - Ügyfélszám helyett a címem is megteszi?
    - Ügyfélszám híján elég lesz a nevem és a címem?
    - ööö mi az hogy ügyfélazonosító
- intent: ask_meaning
  metadata: {field: description, topic: fault_report}
  examples: |
    - Hogyan írjam le a hibát, csak úgy a saját szavaimmal?
    - mennyire részletesen írjam le a hibát?
    - mit írjak a leíráshoz, ha én nem láttam a hibát
- intent: ask_meaning
  metadata: {field: description}
  examples: |
    - Mennyire legyen részletes a leírás?
    - mennyire részletesen írjam le?
    - milyen reszletesen irjam le
    - mit ert leiras alatt
- intent: ask_meaning
  metadata: {field: due_date}
  examples: |
    - Az esedékesség a számla kelte vagy a fizetési határidő?
    - Az esedékesség az a nap, amikor a postás hozta?
    - Mit ért pontosan esedékesség alatt?
    - a csekken melyik dátum a határidő?
    - az esedékesség az a befizetési határidő akar lenni?
    - esedekesseg az mit jelent
    - esedékesség az mi?
    - milyen hataridore gondol?
    - milyen határidőre gondol
    - milyen határidőről beszélsz?
    - mit jelent itt a fizetési határidő
- intent: ask_meaning
  metadata: {field: end_date, topic: termination}
  examples: |
    - Mit ért pontosan a megszűnés napján?
- intent: ask_meaning
  metadata: {field: end_date}
  examples: |
    - azt kérdezem, hol keressem a lejárat napját a szerződésben
    - mit jelent az azonnali hatály
- intent: ask_meaning
  metadata: {field: invoice}
  examples: |
    - Elég, ha a hónapot adom meg a sorszám helyett?
    - a szamla sorszamat keri vagy csak a honapot
    - elég, ha a hónapot írom a számlaszám helyett?
    - hol van a számla sorszáma
- intent: ask_meaning
  metadata: {field: months}
  examples: |
    - Hogy került az összefoglalóba egy hónap?
    - Miért 2 hónap?
    - mi az a 3 honap ott
    - mit jelent az, hogy egész hónap
    - számmal írjam a hónapokat
- intent: ask_meaning
  metadata: {field: name}
  examples: |
    - Elegendő a cég rövidített neve?
    - a né-t is írjam a neve után?
    - eleg a keresztnev
    - lánykori nevet is írjak?
- intent: ask_meaning
  metadata: {field: new_address}
  examples: |
    - milyen településre gondol?
- intent: ask_meaning
  metadata: {field: start_date, topic: suspension_request}
  examples: |
    - Kezdőnapon az első szünetelő napot érti?
- intent: ask_meaning
  metadata: {field: start_date}
  examples: |
    - hogy érti azt, hogy kezdőnap
    - miféle kezdőnapot akar tőlem?
    - mit jelent a kezdőnap?
- intent: ask_meaning
  metadata: {field: ticket_number}
  examples: |
    - a bejelentés számát hol keressem, amit kér
- intent: ask_meaning
  metadata: {topic: suspension_request}
  examples: |
    - Milyen szünet?
- intent: ask_meaning
  metadata: {topic: termination}
  examples: |
    - milyen felmondas??
    - mit jelent az, hogy megszűnő szolgáltatás?
