# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_must_pay
  examples: |
    - A válaszukig a többletet is ki kell egyenlítenem, vagy csak a jogos részt?
    - Addig be kell fizetnem az egészet vagy várhatok amíg kivizsgálják?
    - Addig be kell fizetnem az egészet, vagy megvárhatom a vizsgálatot?
    - Addig be kell fizetnem az egészet, vagy várhatok a döntésig?
    - Addig be kell fizetnie az egészet, vagy várhatunk amíg kivizsgálják?
    - Addig is befizessem az egészet vagy csak a 6400-at?
    - Holnap esedékes, utaljam vagy várjak
    - Hátraléknak számít ez, míg a vita el nem dől?
    - Igen vagy nem, feladjam a csekket a döntés előtt?
    - Mit jelent az ötnapos szabály a fizetési határidőmre nézve?
    - Rendezzem a számlát, vagy várjam meg a vizsgálat végét?
    - Szeretném tudni, ér-e hátrány, ha a döntésig nem fizetek.
    - apu feladja közben a csekket, vagy ráér a válasz után
    - az egész számlára vonatkozik a halasztás vagy csak arra a tételre?
    - baj lesz ha ezt most nem fizetem
    - fizessem vagy ne fizessem
    - fizessem vagy varjak
    - ha rá se nézek a csekkre a válaszig, baj lesz?
    - ha öt napon belül elutasítják, marad az eredeti fizetési határidő
    - holnap jar le most mi legyen vele utaljam
    - holnap lejár a csekk, mi legyen vele, amíg vizsgálják
    - izé nem lesz baj belőle ha visszatartom a pénzt a döntésig
    - kapok felszolitast amig tart a kivizsgalas?
    - lesz belőle bajom, ha a döntésig nem rendezem?
    - meddig tolódik így a fizetési határidő
    - mi van ha csak a rendes havidijat fizetem a pluszt nem
    - ráér az utalás a döntésig vagy most kell
    - szóval fizessek vagy várjam meg mi sül ki belőle
    - tartozasnak szamit amig vizsgaljatok
    - tartozásnak veszik, amíg folyik a vita?
    - utaljam a teljes összeget vagy ráér amíg döntötök
    - És addig mi legyen a számlával?
    - És ha csak a felét fizetem be?
- intent: ask_must_pay
  metadata: {flags: [overbilled]}
  examples: |
    - Sosem tartoztam senkinek, baj lesz, ha ezt a hibásat visszatartom?
    - miért kell befizetnem, ha egyszer hibás?
- intent: ask_must_pay
  metadata: {polar: negated, topic: billing_dispute}
  examples: |
    - Ha megtámadnék egy számlát, addig nem kell fizetni?
    - ha reklamálnék ugye nem kéne feladni a csekket
    - A vitatott számlát nem kell befizetnem?
    - Nem vagyok köteles kifizetni, amit megreklamáltam?
    - ha megreklamalom akkor nem kell kifizetni egyelore
    - ugye nem várják, hogy kifizessem, amit vitatok?
- intent: ask_must_pay
  metadata: {polar: negated, topic: billing_dispute, flags: [overbilled]}
  examples: |
    - túlszámláztatok, ezt addig nem kell kifizetni?
- intent: ask_must_pay
  metadata: {polar: negated}
  examples: |
    - amig nezitek nem muszaj utalni?
    - Nem várhatok a csekkel a válaszukig?
    - Addig ugye nem kell befizetnie, amíg kivizsgálják?
    - Jól gondolom, hogy a döntésig nem kell kiegyenlítenem?
    - Jól gondolom, hogy a kivizsgálás alatt nem esedékes az összeg?
    - addig ugye nem kell befizetnem amíg kivizsgálják?
    - amíg nincs döntés, nem muszáj fizetnie igaz?
    - de addig ugye nem kell befizetni
    - de amig nezitek nem kell fizetnem ugye
    - szóval egyelőre nem kell utalnom?
    - szóval nincs haladék?
- intent: ask_must_pay
  metadata: {polar: opposite, topic: billing_dispute}
  examples: |
    - Ha reklamálnék, várhatnék a befizetéssel?
    - ha majd vitatok egy számlát visszatarthatom a pénzt
    - Ráérek a vitatott számlával a döntés utánig?
    - felretehetem a megreklamalt csekket?
    - A reklamáció végéig mentesülünk a fizetés alól?
    - A kivizsgálás végéig visszatarthatom a vitatott összeget?
    - A reklamációnak van halasztó hatálya a fizetésre?
    - A vitatott tételt levonhatom a befizetésből a döntésig?
    - Akkor is van haladék, ha az esedékesség után reklamáltam?
    - Elég a nem vitatott részt átutalnom?
    - Elég egyelőre a nem vitatott részt rendeznem?
    - Elég, ha egyelőre a nem vitatott részt utalom át?
    - Ha reklamálok, visszatarthatom ezt az összeget?
    - Megfelel, ha egyelőre csak a nem vitatott részt egyenlítem ki?
    - Van a reklamációnak halasztó hatálya?
    - Van-e a reklamációnak halasztó hatálya a fizetésre?
    - Visszatarthatja a kifogásolt összeget a válaszukig?
    - Visszatarthatom a kifogásolt összeget?
    - a reklamáció alatt kitolódik a fizetési határidő
    - a vitatott reszt visszatarthatom?
    - a vitatott részt visszatarthatom?
    - amig nezitek a reklamaciot nem utalok, az ugy oke?
    - amíg nincs eredmény, elég a nem vitatott részt utalnom?
    - elég ha csak a rendes havidíjat adom föl a vitatott rész nélkül
    - kitolódik a fizetési határideje a reklamáció miatt?
    - tolodik a fizetesi hatarido a reklamacio miatt?
    - visszatarthatom a vitas reszt?
- intent: ask_must_pay
  metadata: {polar: opposite}
  examples: |
    - Fel van függesztve a fizetés a vizsgálat idejére?
    - azt akarnám tudni hogy várhatok e a csekkel amíg kivizsgálják
    - A fiam azt mondja, egy fillért se adjak, amíg nem felelnek, megtehetem?
    - A könyvelés kérdezi, függőben tartható-e a számla
    - Akkor holnap csak a havidíjat utalom, jó?
    - Azt szeretném tudni, kitolódik-e a fizetési határidő a vizsgálat miatt.
    - Betehetem a fiókba a csekket, amíg ki nem derül az igazság?
    - Egy kérdésem maradt: a vizsgálat végéig elegendő-e a szokásos 6490 forintot feladnom?
    - Elég, ha csak a 7900-at utalom?
    - Elég, ha csak annyit fizetek be, amennyi rendesen szokott lenni?
    - Ezek szerint várhatok a befizetéssel a döntésig?
    - Ha 5 napon belül nem utasítják el, akkor ugye ráérek fizetni?
    - Jól gondolom, hogy a vizsgálat végéig függőben maradhat az összeg?
    - Leállíthatom a beszedést erre a számlára, amíg vizsgálják?
    - Meghosszabbodik a fizetési határidő a kivizsgálás idejével?
    - Megtehetem, hogy egyelőre csak a szokásos díjat fizetem be?
    - Mondhatom a könyvelőnek, hogy egyelőre ne utalja
    - Még azt tudakolnám, hogy a döntésig beérik-e a rendes havidíjjal
    - Tehát a csekket addig félretehetem?
    - Tessék mondani, várhatok a csekkel, míg utánanéznek?
    - Visszatarthatjuk az utalást a kivizsgálás végéig?
    - Várhatok a fizetéssel a válaszukig, kedveském?
    - a plusz 4 ezret visszatarthatom
    - akkor a plusz tétel nélkül fizetem be, az úgy oké?
    - amig nezitek varhatok a fizetessel?
    - amig nezitek, eleg a rendes reszet utalni?
    - amig nincs dontes ugye hagyhatom a csekket
    - amíg kiderül, elég ha a sima 5000-et utalom?
    - amíg nézitek, várhat a számla?
    - csak a jogos részt?
    - csak a szokasos havidijat kuldjem addig
    - csekk maradhat döntésig?
    - eleg a jogos reszt utalni
    - elég a jogos részét átutalni?
    - elég a rendes havidíjat utalnom közben?
    - elég ha közben csak a rendes havidíjat utalom
    - elég, ha a szokásos részt adja fel
    - elég, ha csak a rendes havidíjat utalom, a többletet nem?
    - ha már lejárt a számla, akkor is várhatok a döntésig
    - ha ot napig nem szoltok akkor tolodik a befizetes?
    - hagyhatom a szamlat amig nincs valasz
    - holnap jár le a csekk most akkor várjak vele
    - holnap jár le a csekk, megvárhatom vele a választ?
    - kapok fizetési haladékot a vizsgálat idejére
    - kitolódik a fizetési határidő, amíg döntenek?
    - leallithatom addig a levonast
    - letilthatom addig a beszedést a számlájáról?
    - mondjam neki, hogy várjon a postával a döntésig?
    - mondom, az a kérdés, várhatok-e az utalással a kivizsgálásig
    - nem fizetem be amíg ki nem derül, az úgy jó?
    - tolodik a befizetes a vita miatt
    - van haladek amig el nem biraljak?
    - varhatok a befizetessel amig dontotok
    - varhatok a fizetessel a valaszig?
    - varhatok a fizetessel amig dontotok
    - varhatok az utalassal amig kiderul
    - visszatarthatom a pénzt, míg ki nem javítják a számlát
    - visszatarthatom az összeget a válaszig
    - visszatarthatom az összeget?
    - várhatok a fizetéssel?
    - várhatok az utalással amíg nincs döntés
- intent: ask_must_pay
  metadata: {polar: same, flags: [overbilled, paid]}
  examples: |
    - Január 4. a határidő, de addig tényleg fizessem ki másodszor is?
    - azt irja hogy december 28 de akkor most ezt be kell fizetnem megegyszer?
- intent: ask_must_pay
  metadata: {polar: same, flags: [overbilled]}
  examples: |
    - a dupla számlát is rendezni kell a kivizsgálásig?
    - igy rosszul is utaljam el?
    - muszaj kifizetni ha egyszer rossz
- intent: ask_must_pay
  metadata: {polar: same, flags: [paid]}
  examples: |
    - 20-a van rajta, most akkor utaljam újra amíg nézitek
- intent: ask_must_pay
  metadata: {polar: same, topic: billing_dispute}
  examples: |
    - Ha vitatnék egy számlát, addig is be kellene fizetnem?
    - ha egyszer rossz csekk jönne és reklamálok attól még fel kell adni
    - Egy esetleges díjreklamáció alatt is fennállna a fizetési kötelezettség?
    - ha tobbet szamlaznatok es megreklamalom ki kell fizetni
    - Tegyük fel, hogy kifogásolok egy tételt, azt is utalnom kell közben?
    - Ha jövő hónapban megkifogásolnám a számlát, határidőre akkor is utalnom kellene?
    - ha csak egy sort vitatnék az egészet be kell fizetni
    - Kérem, közöljék, hogy a vitatott számlát a vizsgálat idején ki kell-e egyenlítenem.
    - A kifogásolt részt is ki kell most izzadnom?
    - A kifogásolt számlát a panasz ellenére ki kell egyenlíteni?
    - A kifogásolt számlát is rendeznem kell a határidőig?
    - A kifogásolt számlát is rendeznem kell határidőre?
    - A reklamáció mellett is fennáll a fizetési kötelezettségem?
    - A vizsgálat ideje alatt is esedékes a kifogásolt számla?
    - A vizsgálat idején be kell fizetnem a vitatott számlát?
    - Addig be kell fizetnie a vitatott részt is?
    - Előbb fizessek, és csak aztán reklamálhatok?
    - Előbb fizessek, és csak utána reklamáljak?
    - Ha megreklamálom, attól még be kell fizetnem?
    - Ha reklamálok, akkor is be kell fizetnem?
    - Ha reklamálok, attól még be kell fizetnem?
    - Ismét megkérdezem, esedékes-e a vitatott számla a kivizsgálás idején.
    - Kötelesek vagyunk a vitatott számlát határidőben kiegyenlíteni?
    - Mielőtt reklamálok: be kell fizetnem addig is?
    - a kifogásolt számlát az örökösöknek addig is rendezni kell
    - elobb fizessek es utana reklamaljak?
    - előbb fizessek, aztán reklamáljak, így megy ez?
    - előbb fizessek, és csak utána reklamáljak?
    - előbb fizessen, aztán reklamáljon?
    - ha megtamadom a szamlat attol meg ki kell csengetni
    - ha vitatom akkor is utaljam?
    - ha vitatom akkor is utalni kell
    - ha vitatom attol meg ki kell csengetni?
    - hiába reklamálok, ugyanúgy fizetni kell?
    - ki kell fizetni a vitatott szamlat?
    - muszaj befizetni ha reklamalok?
    - vitatottat is befizessem
- intent: ask_must_pay
  metadata: {polar: same, topic: billing_dispute, flags: [overbilled]}
  examples: |
    - Rossz összeg van a számlán, attól még be kell fizetnem?
    - Elvigyem azért a postára ezt a rossz számlát?
    - Köteles vagyok kiegyenlíteni egy nyilvánvalóan hibás számlát?
    - azt kérdezem, köteles vagyok-e kifizetni a hibás számlát
    - most akkor befizessem ezt a hibás számlát vagy ne?
- intent: ask_must_pay
  metadata: {polar: same}
  examples: |
    - A kivizsgálás alatt is esedékes a teljes összeg?
    - A kivizsgálás alatt is köteles vagyok kiegyenlíteni?
    - A kivizsgálás ideje alatt is esedékes a számla?
    - A vizsgálat alatt is ki kell egyenlítenem a számlát?
    - A vizsgálat ideje alatt is esedékes a számla?
    - A vizsgálat idején is esedékes a számla?
    - Addig be kell fizetnem amíg kivizsgálják?
    - Addig be kell fizetnem az egészet?
    - Addig is be kell fizetnem ezt a csekket, amíg vizsgálják?
    - Amíg vizsgálják, rendeznem kell a számlát?
    - Be kell így fizetnem?
    - De addig be kell fizetnem az egészet?
    - De addig be kell fizetnem vagy nem?
    - Egyenes választ kérek, a vizsgálat alatt esedékes-e a számla.
    - Föl kell adnom ezt a nagy csekket, amíg nem válaszolnak?
    - Ki kell fizetnem, ha nem értek vele egyet?
    - Köteles vagyok rendezni a számlát a kivizsgálás alatt is?
    - Köteles vagyok rendezni a számlát, ha hibás?
    - Nem a visszatérítést kérdezem, hanem hogy most fizetnem kell-e.
    - a kérdéses 4000-et is utalnia kell közben?
    - a teljes osszeget kerik addig is?
    - a zárt rendszer miatt akkor mindenképp fizetnem kell most?
    - addig be kell fizetnem
    - addig be kell fizetnem amig nezitek?
    - addig be kell fizetnem amig vizsgaljatok?
    - addig be kell fizetnem az egészet?
    - addig be kell fizetnem?
    - addig be kell fizetni az egeszet?
    - addig fizessem?
    - addig is fizessek
    - addig is fizessek??
    - addig is utaljam a teljeset
    - akkor most be kell fizetnem vagy nem?
    - akkor most befizessem v ne
    - akkor most befizessem vagy ne?
    - amíg nézik, utaljam a teljes összeget?
    - amíg vizsgálják, ki kell fizetnem a számlát
    - azt kerdeztem h kell e fizetni kozben
    - azt kérdeztem, addig kell-e fizetnem
    - be kell fizetni addig amig kivizsgaljak vagy nem?
    - be kell fizetni vagy nem kell, egy szóval
    - befizesse anyu a csekket, amíg vizsgálják?
    - fizetni kell közben?
    - holnap jár le neki, akkor most fizessen vagy ne?
    - holnap lejár a csekk, maguk meg harminc napig gondolkodnak, fizessek?
    - közben is ki kell csengetnem az egészet
    - most akkor fizessem kozben vagy ne
    - most akkor fizessem vagy ne
    - muszaj feladni amig nem dontenek
    - muszáj kifizetni azt is amivel nem értek egyet
    - még mindig nem mondtad meg, fizessem-e közben
    - na de amíg nézik, utaljam a teljes összeget?
    - na most utaljam vagy ne
    - nem a visszatérítést kérdezem, hanem hogy most fizetni kell-e
    - vizsgalat alatt is el a fizetesi hatarido
    - És addig be kell fizetnem ezt a sok pénzt?
    - És arra nem kaptam választ, hogy be kell-e fizetnem a csekket a vizsgálat alatt?
    - és ööö addig be kell fizetnem ezt a számlát
- intent: ask_must_pay
  metadata: {topic: billing_dispute, flags: [overbilled]}
  examples: |
    - baj lesz, ha a néni ezt a rossz számlát nem adja fel?
    - feladjam a postán ezt a rossz csekket, vagy várjak vele, kedves?
- intent: ask_must_pay
  metadata: {topic: billing_dispute}
  examples: |
    - Felszólítást küldenek, ha a vitatott tételt nem fizetjük meg?
    - Holnap lejár a vitás számla, most mitévő legyek vele?
    - Kapok felszólítást, ha a panasz alatt nem fizetek?
    - Nem küldik rám a végrehajtót, amíg tart a reklamáció?
    - Tartozásnak minősül a megreklamált tétel addig is?
    - Tehát rendezzem a vitatott számlát, vagy várjak vele?
    - Ugye nem adják át behajtásra, amíg vitatom?
    - a reklamáció alatt is jön majd a felszólítás?
    - előbb fizessek és utána vitatkozzak vagy hogy
    - most akk utaljam a vitatott szamlat v varjak
    - tartozásnak számít, amit vitatok?
