# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_stops
  examples: |
    - Mi lesz a határidővel, ha nem jó a felajánlott időpont?
    - mi van a 72 oraval ha nem talalnak otthon
    - Mennyivel tolódik a határidő, ha egy nappal későbbre kérem a szerelőt?
    - Hogyan számolják a határidőt, ha a látogatás miattam hiúsul meg?
    - Mely esetekben nyugszik a határidő?
    - mikor áll meg az óra
    - Milyen időszakok nem számítanak bele a 72 órába, ha másra kell várniuk?
    - meddig áll a határidő ha engedélyre várnak
    - Mikor indul újra a számolás, ha egyszer nem tudtam beengedni őket?
    - Mi történik a határidővel, ha a szomszéd telkére nem engedik be a szerelőket?
    - és ha az áramszolgáltató miatt nem tudnak dolgozni, hogy alakul a határidő
    - miért állt meg a határidő, csak mert nem értem rá kedden?
    - mit jelent az hogy harmadik fél miatt szünetel a határidő
    - Kinek a terhére esik az az idő, amíg a társasház engedélyére várnak?
    - Tolódik a határidő, vagy marad, ha visszamondom a szerdát?
    - megall az ora vagy megy tovabb ha nem vagyok itthon
    - Szeretném tudni, hogyan hat a határidőre, ha csak jövő héten tudom fogadni a kollégát.
    - Kérem, tájékoztasson, miként érinti a határidőt a hatósági engedély beszerzése.
    - az érdekelne mi lesz a három nappal ha lekésem a szerelőt
    - Hány nappal lesz hosszabb a határidő a meghiúsult látogatás miatt?
    - mennyit nyertek vele ha nem engedlek be titeket elsore
    - Mi minden állíthatja meg a határidőt?
    - és a határidővel mi van ha a gondnok nincs bent és nem jutnak a szekrényhez
    - Nem azt kérdezem, fizetek-e, hanem hogy a határidővel mi lesz, ha nem vagyok otthon.
    - A kutya miatt nem mert bejönni a szerelő, ez mit jelent a határidőre nézve?
    - mitol tolodhat a 72 ora
    - Ha a műemlékvédelem engedélye is kell, az hogyan befolyásolja a vállalt időt?
    - Édesapám kórházban volt, amikor kimentek, ilyenkor hogy megy tovább a határidő?
    - izé hogy van az hogy ha én nem érek rá akkor mi lesz a hetvenkét órával
    - Elölről indul a 72 óra, vagy csak megáll, ha új időpontot kérek?
    - ha kétszer is átrakom az időpontot mennyit csúszik a határidő
    - Milyen hatással van a határidőre, ha telephelyünkre csak belépési engedéllyel juthatnak be?
    - na és ha a villanyosok húzzák az időt, az kinek a határidejéből megy?
    - Meddig tolhatják a határidőt arra hivatkozva, hogy másra várnak?
- intent: ask_stops
  metadata: {polar: negated, topic: fault_report}
  examples: |
    - Ugye a javítás határideje nem változik, ha másik sávot választok?
- intent: ask_stops
  metadata: {polar: negated}
  examples: |
    - Ugye nem tolódik a határidő attól, hogy a reggeli időpont nem jó?
    - nem all meg a 72 ora ha nem vagyok otthon?
    - Nem hosszabbodik meg a határidő, ha az önkormányzatra kell várni?
    - remélem nem kezdik elölről a számolást mert egyszer nem értem haza
    - Csak nem nekem róják fel a határidőnél, hogy dolgoztam, amikor jöttek?
    - ugye nem csúszik a határidő a közös képviselő miatt
    - Nem lesz több idejük azzal, ha hétfőre kérem a szerelőt?
    - akkor az a két nap amíg nem tudtam fogadni őket nem számít bele?
    - NEM TOLJÁK KI A HATÁRIDŐT AZÉRT MERT NEM NYITOTTAM AJTÓT?
    - Az áramszolgáltatóra várás ideje nem számít a 72 órába?
    - ha visszamondom az idopontot nem ugrik a hatarido ugye
    - Nem áll le az óra, amíg a tulaj hozzájárulására várnak?
    - jaj ugye nem lesz későbbi a határidő mert a boltban voltam mikor csöngettek
- intent: ask_stops
  metadata: {polar: opposite, topic: fault_report}
  examples: |
    - Ugyanaddig kell megjavítaniuk, ha az első időpontot visszamondom?
- intent: ask_stops
  metadata: {polar: opposite}
  examples: |
    - Ha nem jó nekem az időpont, attól még ugyanúgy megy a 72 óra?
    - akkor is ketyeg az ora ha nem voltam otthon?
    - Marad az eredeti határidő, ha másik napot kérek a szerelőtől?
    - Az engedélyre várás ideje is beleszámít a három napba?
    - ha az áramszolgáltató miatt áll a munka akkor is telik a határidő
    - Változatlan a határidő akkor is, ha a gondnok nem nyitja ki a pincét?
    - ugyanakkor jár le a 72 óra ha átrakom péntekre a kiszállást?
    - Köti Önöket a határidő akkor is, ha harmadik fél akadályozza a munkát?
    - elfelejtettem hogy jönnek, azért a határidő fut tovább ugye
    - AKKOR IS HÁROM NAPJUK VAN HA ÉN CSAK CSÜTÖRTÖKÖN ÉREK RÁ?
    - Beleszámít a határidőbe az a nap is, amikor nem tudtam ajtót nyitni?
    - a szomszed nem engedi be oket, attol meg fogy az idejuk?
    - Telik közben az idő, amíg a társasház dönt a fúrásról?
    - hát ha nem leszek itthon attól még érvényes az a határidő amit mondott
    - Ha a mama nem engedi be őket, akkor is áll a csütörtöki határidő, úgy értem, megmarad?
- intent: ask_stops
  metadata: {polar: same, topic: fault_report}
  examples: |
    - Meghosszabbodik a javítási határidő, ha a szerelőt csak pénteken tudom fogadni?
    - Ha a hibát azért nem tudják elhárítani, mert nem voltam itthon, hosszabb lesz a határidő?
- intent: ask_stops
  metadata: {polar: same, topic: relocation_request}
  examples: |
    - Az áthelyezés határideje is tolódik, ha a tulajdonos nem járul hozzá időben?
- intent: ask_stops
  metadata: {polar: same}
  examples: |
    - Ha hiba esetén nem tudnám beengedni a szerelőt, tolódna a határidő?
    - ha az áramszolgáltató miatt állna a javítás kitolódik a határidő
    - Ha nem felel meg a felajánlott időpont, azzal kitolódik a határidő?
    - ha nem vagyok otthon mikor jonnek akkor csuszik a 72 ora?
    - Megáll az óra, amíg nem tudnak bejutni a lakásba?
    - ha lemondom a holnapi időpontot, tolódik maguknak a határidő
    - Tessék mondani, ha én akkor éppen az orvosnál vagyok, azt az időt hozzáteszik a három naphoz?
    - HA NEM ENGEDEM BE ŐKET KEDDEN AKKOR TÖBB IDEJÜK LESZ?
    - ha atrakom a szerelot csutortokre akk all a szamlalo
    - Amennyiben a társasház késlekedik a hozzájárulással, módosul-e a határidő?
    - az áramszolgáltatóra várnak, addig szünetel a határidő?
    - ha az önkormányzat engedélye kell az ásáshoz azzal is hosszabb lesz a hetvenkét óra
    - Kitolja a határidőt, hogy a közös képviselő nem adja oda a padláskulcsot?
    - Elaludtam és nem nyitottam ajtót, emiatt később jár le a határidő?
    - ha a szomszed nem engedi be oket az oszlophoz az is tolja a hataridot?
    - Nyugszik a határidő arra az időre, amíg harmadik fél nyilatkozatára várnak?
    - ööö ha nekem csak a jövő hét jó akkor addig megáll a határidő
    - Anyukám nem hallotta a csengőt, ezzel maguk most időt nyertek?
    - visszautasítottam a délelőtti sávot, ettől csúszik a vállalt idő?
    - Ha az üzlet zárva van és nem jut be a technikus, meghosszabbodik a teljesítési idő?
    - tolodik a hatarido ha en kerek masik napot
    - Levonják a 72 órából azt a két napot, amíg vidéken voltam és nem tudtam beengedni őket?
    - szóval ha nem jó a szerda, akkor a határidő is arrébb megy?
    - Jól értem, hogy a meghiúsult kiszállás miatt később telik le a három nap?
    - ha a foberlo nem ad engedelyt a furasra addig all az ora?
    - A közútkezelő engedélyére várva is megáll a határidő számítása?
    - ha én mondok nemet az időpontra kapnak plusz napokat
    - Újraindul a határidő, ha a szerelő zárt kaput talál?
    - Kedveském, ha a lányom csak szombaton ér rá beengedni őket, addig pihen az a határidő?
    - a villanyszerelőkre kell várni az oszlopnál, ez kitolja a 72 órát ugye
    - átteszem a látogatást hétfőre, ezzel nő a határidő is?
    - hatosagi engedely miatt csuszhat a hatarido?
    - Hivatkozhatnak arra a határidőnél, hogy egyszer nem voltam otthon?
    - lekéstem a szerelőt, most akkor odébb került a határidő?
    - ha elutazom és csak négy nap múlva tudom fogadni őket addig befagy az óra
    - Ügyfelünk nem tudta biztosítani a bejutást, ez meghosszabbítja az Önök határidejét?
    - ha masik ceg kabelere kell varni az megallitja a hataridot?
    - Csúszik a határidő azzal, hogy a papa elküldte a szerelőt?
    - Ha későbbi időpontot választok, annyival tolódik a 72 óra vége?
    - Azt kérdezném, megszakad-e a határidő, ha a bérlőm nem nyit ajtót.
    - érdekelne hogy csúszik e a határidő ha nem fogadom el a délutánt
    - Ha beteg leszek és el kell halasztani a látogatást, a határidőt is halasztják?
    - a lezárt út miatt nem jutnak el az elosztóig, ez is megállítja az órát?
    - Megáll a határidő, ha nem jó nekem a felajánlott időpont?
    - áll az óra, amíg a néni nem tudja beengedni őket?
- intent: ask_stops
  metadata: {topic: fault_report}
  examples: |
    - Hogy számít a javítási határidőbe, ha az első időpontot elutasítom?
- intent: ask_stops
  metadata: {topic: relocation_request}
  examples: |
    - Mi lesz az áthelyezés határidejével, ha az új lakásba még nem tudom beengedni őket?
