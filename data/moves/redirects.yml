# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: redirects
  metadata: {case: billing_dispute, asked: confirm, field: contact}
  examples: |
    - ezentúl a mobilomra
    - inkább ide: zita@example.com
- intent: redirects
  metadata: {case: billing_dispute, asked: filed, field: contact}
  examples: |
    - engem hívjanak, Minta Andrea 06 20 555 0149
    - helyette 06205550171
    - új számom van, arra
- intent: redirects
  metadata: {case: complaint, asked: confirm, field: contact}
  examples: |
    - Az én számom legyen: 06 20 555 0146
    - Nem ezen, hanem a 06 20 555 0116-on!
- intent: redirects
  metadata: {case: fault_report, asked: confirm, field: contact}
  examples: |
    - Az én emailem minta.reka@example.com oda írjanak
- intent: redirects
  metadata: {case: fault_report, asked: filed, field: contact}
  examples: |
    - régi e-mail helyett újra
- intent: redirects
  metadata: {field: address}
  examples: |
    - A leveleket mostantól a fiam címére küldjék, Tölgyes, Rét utca 5.
    - A levelet ne a székhelyre, hanem a lakcímemre postázzák.
    - A választ már az otthonba kérem, ne a régi lakásra.
    - a leveleket ezentúl a Hárs utca 6-ba kérem
    - a leveleket ezentúl hozzám küldjék, ő már nem lakik ott
    - a levelet mar az uj cimre kuldjetek
    - a levelet már az új címemre küldjék ne a régire
    - a választ az új címemre küldjék
    - a választ már ne ide küldjék, hanem a lányom címére
    - a választ ne az elhunyt címére, hanem a Berek utca 4-be kérjük
    - hányszor kérjem, hogy az új címemre postázzanak
    - postat ne az albiba hanem haza Peldafalva Akac 3
    - választ másik címre
- intent: redirects
  metadata: {field: contact, severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - A vezetékes ugyebár nem él, ezért a mobilomra telefonáljanak helyette.
    - azt a postafiókot net nélkül nem érem el, a mobilszámomra váltson
    - ne őt keressék, az a vonal süket, hanem engem a 06 20 555 0111-en
- intent: redirects
  metadata: {field: contact}
  examples: |
    - A bácsi nehezen beszél, ezért az én számomra telefonáljanak, Példa Áron, 06 20 555 0136.
    - A jegyhez tartozó telefonszámot módosítanám erre: 06 20 555 0177.
    - A megadott szám helyett a céges mobilomat használják.
    - A mobilom helyett mostantól a bolti számon keressenek: 06 22 555 017
    - A műtét miatt inkább a lányomat keressék, Példa Eszter, 06 70 555 0130
    - A néni nagyothall, inkább engem hívjanak, Minta Edit, 06 20 555 0134
    - A régi postafiókomba már nem tudok belépni, az újra küldjenek mindent.
    - A szerelő ne engem csörgessen, hanem a vejemet a 06 20 555 0178 számon.
    - A továbbiakban a 06 20 555 0121-es számon keressenek.
    - A továbbiakban a jogi@example.com címre szíveskedjenek írni
    - A választ mégis a penzugy@example.com címre kérem.
    - Az elsődleges szám legyen inkább a recepcióé.
    - Az előbbi szám helyett a lányomét használják, 06 20 555 0111
    - Az értesítési címet kérem az ügyvédi irodáéra cserélni
    - Az ímélt inkább az unokámnak írják, mert én sosem nézem.
    - Az ő készüléke helyett az én mobilomat használják: 06 20 555 0112
    - Azt a számot húzza ki, és a feleségemét írja a helyére.
    - Cserélje le az elérhetőségemet erre, kedveském, manyi.neni@example.com
    - Cseréljük le az elérhetőséget a férjem számára.
    - De engem hívjanak, mert ugye az övé nem jó: 06 20 555 0110
    - Ebben az ügyben ezentúl az ügyvédemnek írjanak.
    - Helyettem inkább a férjemet keressék.
    - Holnaptól a húgomnál leszek, ott keressenek, ne itthon.
    - Holnaptól új számom lesz, azon keressenek: 06 20 555 0134.
    - Inkább a magáncímemre írjanak, a céges fiókot nem érem el.
    - Inkább mégis telefonon szóljanak: 06 30 555 0129
    - Jobb lesz mégis a másik számom, azt hangosabbra állították.
    - Kolléganőm távozott, ezentúl engem keressenek ebben az ügyben
    - Kérem átállítani az értesítési címet erre: titkarsag@example.com.
    - Kérem, a korábbi szám helyett a titkárságot keressék
    - Kérem, először mindig engem keressenek, ne a szomszédot.
    - Kórházba megyek, ezért mostantól mindennel a fiamhoz forduljanak telefonon.
    - Külföldön ez a szám nem lesz elérhető, onnantól csak az e-mail-címemet használják.
    - Lemerült a készülékem, úgyhogy mától az uramén hívjanak.
    - Meggondoltam, a szomszédasszony száma legyen az enyém helyett.
    - Minden további megkeresést a gondnokhoz intézzenek
    - Minden további értesítés közvetlenül a könyvelőnkhöz menjen.
    - Mostantól a 06 20 555 0118-as számon keressenek.
    - Mostantól a 06 20 555 0126-os számon keressenek
    - Mostantól ne engem, hanem az irodavezetőt hívják.
    - Még annyi, hogy napközben a feleségemet hívják inkább, 06 20 555 0118
    - Még valami: inkább a 06 22 555 014-es irodai számot hívják.
    - Még valami: napközben inkább a munkahelyi számomon hívjanak, 06 20 555 0116.
    - Mégis inkább a lányomat hívják, ő jobban érti, 06 20 555 0121.
    - Mégis inkább egy másik telefonszámon keressenek
    - Ne a vonalason keressenek ezután, hanem a kis mobilon.
    - Ne, elsősorban továbbra is engem hívjanak, a húgom csak tartalék.
    - Nem a régi számon, a 06 20 555 0120-on várom a hívást.
    - Szabadságra megyek, a kapcsolattartást a kollégám veszi át, az ő száma 06 20 555 0158.
    - Telefon helyett mégis e-mailben keressenek, a hanna.k@example.com címen.
    - Tessék átírni a számot a nővéremére, mert az enyémet leadom.
    - a ceges cimemre menjen inkabb az ertesites
    - a masik helyett ide irjatok: luca@example.com
    - a masik mailemre menjen
    - a munkahelyi címemre ne írjanak többet, a magánra menjen minden
    - a regi szamot felejtsetek el a 0620 555 0150 el
    - a régi számot felejtsék el, már nem él
    - a sulis mail helyett a sajatra kuldd
    - a szerelo inkabb a berlot hivja, 06 20 555 0163
    - a vezetékes helyett a mobilomat használják, az legalább működik
    - a vezetékesén hiába keresik, az enyémet írják be helyette
    - anyámat hagyják békén, engem hívjanak a 06 20 555 0137-en
    - apu mobilja megszűnt, a 06 20 555 0109 legyen helyette
    - az a telefon lemerült úgyhogy inkább a nulla hat húsz ötszázötvenöt nulla egy harmincon keressenek
    - az a telefon lemerült, helyette a 06 20 555 0160 legyen
    - az elozo szam helyett ezt hasznaljak
    - az előző e-mail-cím megszűnik, az újra küldjenek mindent
    - az előzőt húzza ki, a jövőben a morcos@example.com-ra kérek mindent
    - az ő postafiókját senki se nézi, jöjjön inkább a menye@example.com-ra
    - azt a fiokot nem nezem inkabb nori@example.com
    - azt a postafiokot nem nezem, ide irjanak: gal.peti@example.com
    - beázott a mobilom, mostantól a tesómén keressetek 06205550110
    - csereld le a szamot erre 06205550109
    - cserélje le az e-mailt a privátra
    - cserélje le az elérhetőséget a bérlőére
    - cserélje le az elérhetőséget erre, 06 20 555 0190
    - de engem hivjatok ne a tulajt
    - eltort a telom tesomet keressetek helyettem
    - elutazom, úgyhogy innentől közvetlenül a nénit hívják
    - engem ne is hívjanak ezentúl a vejemmel egyeztessenek az ő számán
    - ertesitest tedd at masik szamra
    - ezentúl ide küldjék, uj.cimem@example.com
    - ezutan a menyem cimere irjanak, kati@example.com
    - helyettem a gondozónőmet tessék hívni
    - holnaptol a melos szamomon keressetek
    - holnaptól a bátyám intézi, őt hívják, 06 20 555 0156
    - holnaptól a másik számomon leszek csak elérhető
    - holnaptól más számom lesz azon tessék keresni
    - holnaptól más számom lesz, azon zaklassanak
    - hát a vezetékesen hiába hívnak írja át a férjem mobiljára
    - hívást a cégesre inkább
    - inkabb ezen hivjatok 06 20 555 0131
    - inkabb ezen hivjatok 06205550125
    - inkább a férjemet keressék, én nem bírom tovább idegekkel
    - inkább a tulajnak írjanak, ne nekem
    - inkább ezen a számon hívjanak: 06 20 555 0152
    - irja at a kapcsolattartot a lanyomra
    - izé cserélje le az elérhetőséget a feleségemére ő lesz itthon
    - ja a telefonom le fog merülni, inkább a páromét hívják: 06 20 555 0109
    - ja es inkabb a cegeset hivjatok 06205550117
    - ja es inkabb a mamat hivjatok
    - ja varj masik szamon hivjatok
    - kontaktnak a lakotarsam legyen ne en
    - masik szamot adnek meg helyette
    - megse a mobilom legyen hanem a baratnome
    - megse azt a szamot hivjatok hanem ezt 06205550163
    - megse emailben hanem a 06205550146 szamon
    - megváltozott a számom, az újat használják
    - mindjárt lemerülök, úgyhogy a cégesen hívjanak helyette
    - mondom, hogy mostantól a másik e-mailemre írjanak
    - mostantol a 06 20 555 0156 az elerhetosegem
    - mostantol ide irjatok levi@example.com
    - mostantól a lányom számát használják az enyém helyett
    - mostantól anyámat hívják
    - mostantól az én számomat használják az övé helyett
    - másik számon keressenek
    - mégis a céges e-mailemre jöjjön a válasz
    - mégis e-mailre írjanak, a toth.lilla@example.com címre
    - mégse a mobilon, a bolti számon keressenek
    - ne a céges ímélre menjen a válasz hanem a sajátomra
    - ne a vezetekest hivjak hanem a mobilomat
    - ne anyut hivjatok hanem engem
    - ne anyut hívják, hanem engem a 06 20 555 0131-en
    - ne azon csorogjetek, adok masikat
    - ne azt a számot hívják, hanem a 06 20 555 0122-t
    - ne azt hivjatok hanem ezt 06205550119
    - ne engem csorgessetek hanem aput
    - ne engem keressenek, hanem a ferjemet a 06 20 555 0158-on
    - nem pótszámnak adtam, hanem csak ezen keressenek
    - nem úgy, az én számom maradjon a fő, a bátyámé csak vész esetére
    - telszam helyett megis a mailemet hasznaljatok
    - tudja mit, legyen inkább a feleségem száma a kapcsolattartó
    - uj szamom van ezentul azt hasznaljatok
    - valasz inkabb apamnak menjen
    - Új telefont kaptam a születésnapomra, ezentúl a 06 20 555 0163 számot használják.
    - ööö mégse ezen hívjanak hanem a mobilomon
    - új számot kapott a mama, mostantól azon keressék
    - ő nem veszi fel, helyette engem keressenek: 06 20 555 0135
