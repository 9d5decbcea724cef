# Model-written and model-labelled. Everyone here is invented.
version: "3.1"
nlu:
- intent: inform
  metadata: {case: ask_human, asked: contact}
  examples: |
    - [06 20 555 0731](contact), minél előbb
    - ezen hívjon valaki: [+36 70 555 4402](contact)
    - a számom [nulla hat hetven öt öt öt három kettő egy kilenc](contact)
    - [Csonka Rita](name) [06305556684](contact)
    - [06 30 555 7582](contact), és ember hívjon, ne robot
    - [Kelemen Dóra](contact_person) kolléganőmet a [06 20 555 2609](contact) számon, én szabin leszek
- intent: inform
  metadata: {case: ask_human, asked: name}
  examples: |
    - [Soós Levente](name), a [+36 20 555 7140](contact) számon hívjanak
    - [Marika](name)
    - keressék [Bodnár Évát](name), az vagyok én
    - [Benkő Sára](name), de a többit már csak embernek mondom el
    - [Wágner Ottilia](name), duplavével, és hallókészülékes vagyok
- intent: inform
  metadata: {case: ask_human, asked: none}
  examples: |
    - Hívjon vissza egy ügyintéző a [06 30 555 9486-on](contact), [Pethő Zoltán](name) vagyok
    - emberrel akarok beszélni [06205550159](contact)
- intent: inform
  metadata: {case: ask_ticket_status, asked: customer_id}
  examples: |
    - [317650](customer_id)
    - az azonosítóm [428871](customer_id)
    - a [06 30 555 2094](contact) számot adtam meg akkor
    - [piroska.nagy@example.com](contact) volt megadva
    - Jegyszámot senki nem mondott, az ügyfélszám [695403](customer_id)
    - [539748](customer_id), és már egy hete várok
- intent: inform
  metadata: {case: ask_ticket_status, asked: none}
  examples: |
    - [Hornyák Judit](name) vagyok, mi van a [H-2026-000731](ticket_number) bejelentésemmel?
    - a [952260](customer_id) ügyfélszámon [hétfőn](reported_on) jelentett hiba hol tart
- intent: inform
  metadata: {case: ask_ticket_status, asked: ticket_number}
  examples: |
    - [H-2026-000412](ticket_number), az ügyfélszám [239018](customer_id)
    - [Kardos Vilmos](name) vagyok, a jegy száma [H-2026-001877](ticket_number)
- intent: inform
  metadata: {case: billing_dispute, asked: address}
  examples: |
    - felszerelési hely: [Bodajk, Május 1. utca 12.](address)
    - [velence to utca 7](address) es az email [lantos.p@example.com](contact)
    - Ugyanaz, mint a számlán: [Káloz, Bajcsy-Zsilinszky út 2.](address)
    - [Miskolc](address), az Avason, [Klapka u. 20.](address)
    - [Polgárdi, Vásártér u. 8.](address), de ki ne jöjjön senki, csak a számlát javítsák
    - Nem értem, minek a cím egy számlához, de [Csősz, Deák u. 6.](address)
    - [Aba, Béke tér 1.](address), ide egyébként a számla se ér ide időben
- intent: inform
  metadata: {case: billing_dispute, asked: amount}
  examples: |
    - [2500 Ft](amount), és a nevem [Szalay Gréta](name)
- intent: inform
  metadata: {case: billing_dispute, asked: contact}
  examples: |
    - [szamlak@example.com](contact) ide jöhet
    - Telefonszámom [06/70/555-1139](contact), e-mail-címem [barta.ilona@example.org](contact).
    - [húszas ötszázötvenöt nyolcvan tizenhét](contact)
    - mindegy, [06205554726](contact) vagy [tibi.k@example.com](contact)
    - [06 20 555 1473](contact), a cím pedig [Söréd, Rákóczi u. 59.](address)
    - a céges mailem jó lesz, [k.zoltan@example.com](contact)
    - Írásban kérem, hogy nyoma legyen: [szigeti.p@example.org](contact). Számot nem adok.
    - [penzugy@example.com](contact), a tárgyba írják bele a [408217](customer_id) azonosítót
    - [06 70 555 4192](contact), e-mailt nem olvasok, ne is írjanak
    - postán ne, mert elvész, inkább [kiss.oda@example.org](contact)
    - Elég volt a telefonálgatásból, [torok.imre@example.com](contact)
- intent: inform
  metadata: {case: billing_dispute, asked: customer_id}
  examples: |
    - Vevőkód: [470088](customer_id)
    - ez lesz az? [391256](customer_id)
    - [206 731-es](customer_id)
    - a közleménybe mindig a [718302-t](customer_id) írom
    - [száztizenkettő háromszáznegyven](customer_id)
    - ÜGYFÉLAZONOSÍTÓ [634590](customer_id)
    - #[857114](customer_id)
    - a jobb felső sarokban [688213](customer_id) van
    - [kilencszázegy nulla ötvenhat](customer_id) ez az
    - [806259](customer_id), ugyanazon a számlán, amit elrontottak
    - ügyfélszám [372641](customer_id), bankszámlát nem írok ide
    - [128674](customer_id), a számla száma meg [VW-88213](invoice)
    - [691438](customer_id), csekket többet ne küldjenek, utalok
- intent: inform
  metadata: {case: billing_dispute, asked: invoice}
  examples: |
    - az [októberi](invoice), ügyfélszámom [274419](customer_id)
- intent: inform
  metadata: {case: billing_dispute, asked: name}
  examples: |
    - A számlán [Rácz Gyuláné](name) szerepel.
    - [Vincze Olivér](name) / [560781](customer_id)
    - [Kék Duna Pékség Kft.](name)
    - [ifj. Szűcs Pál](name)
    - [major krisztian](name) a nevem az ugyfelszam pedig [204466](customer_id)
    - Én vagyok az előfizető, [Dudás Henrietta](name).
    - [Boros Kálmán](name) egyéni vállalkozó
    - [John Whitaker](name)
    - [Napsugár Társasház](name) a számlafizető
    - [Móri Katalin](name) [Bodajk](address)
    - leánykori nevemen, [Cziráki Ágota](name)
    - [Lugosi Kft.](name), adószámot most nem keresek elő
    - [Szepes Andrea](name), akinek [3000 forinttal](amount) tartoznak
    - [Szálka Norbert](name), bár a számlára ezt is hibásan írták
    - [Arató Gyula](name), és addig egy fillért sem fizetek
- intent: inform
  metadata: {case: billing_dispute, asked: none}
  examples: |
    - Rossz a [novemberi](invoice) számlám, ügyfélszám [493318](customer_id), név [Pál Szilvia](name)
    - [Fazekas Norbert](name) vagyok, kétszer vonták le a [6990 Ft-ot](amount)
    - A [135802](customer_id) azonosítóra kiállított számlát vitatom, válaszukat a [hollo.a@example.org](contact) címre kérem.
    - sziasztok [Ercsi Bajcsy 20](address) alá [12 400](billed) jött [8 200](expected) helyett, [Rigó Dani](name)
    - Én, [Sándor Lászlóné](name), [baracsi](address) lakos, nem értek egyet a számlával.
    - [Vadász Imola](name) néven kaptam egy számlát ami biztos nem jó, a [466130](customer_id) azonosítóval
- intent: inform
  metadata: {case: billing_dispute, asked: settlement}
  examples: |
    - [Perkáta](address) községben
- intent: inform
  metadata: {case: complaint, asked: address}
  examples: |
    - [Mezőfalva, Kinizsi u. 8.](address) szám alatt lakom.
    - [2457 Adony Rév utca 3](address)
    - A szolgáltatás a [Hunyadi utca 55-ben](address) van, [Rácalmáson](address).
    - [Templom tér 1](address)
    - [Kincsesbánya Kincsesi út 9](address), [Tar Gizella](name), [06205556947](contact)
    - [pécs király utca hat második emelet három](address)
    - az érintett ingatlan a [Szegfű köz 2.](address)
    - [Vál, Burgondia u. 13.](address), megismerik a letört kapuról
    - [Mór, Ifjúság u. 9.](address), válaszolni viszont ide tessék: [mor9@example.com](contact)
- intent: inform
  metadata: {case: complaint, asked: contact}
  examples: |
    - Írásban kérem a választ a [dr.pataki@example.org](contact) címre.
    - [0036 20 555 3490](contact)
    - engem a [06 1 555 2871-en](contact) találnak meg
    - [FARKAS.GEZA@EXAMPLE.COM](contact)
    - telefonon, [06 30 555 8602](contact), e-mailem nincs
    - [feher kukac example pont org](contact)
    - Szíveskedjenek a [06 (30) 555-2716](contact) hívószámon keresni.
    - [06 20 555 3748](contact), csak ne az a Gergő hívjon, aki múltkor
    - Ne hívogassanak, elegem van. [reti.k@example.com](contact)
    - [panaszos.bela@example.com](contact), és érdemi választ várok, ne sablont
    - siket vagyok, hívni fölösleges: [niki.s@example.org](contact)
- intent: inform
  metadata: {case: complaint, asked: customer_id}
  examples: |
    - [500927](customer_id) de ezt maguknak kéne tudni
    - Kérem szépen, a szerződésen [163448](customer_id) olvasható.
    - [harminchárom ötvenkettő nulla hét](customer_id)
    - Tessék: [104837](customer_id). Név: [Huszár Médea](name).
    - Minek ez egy panaszhoz? Na jó, [918035](customer_id).
    - [740586](customer_id), 2009 óta fizetek rá pontosan
    - [152709](customer_id), a címemet nem adom meg, megvan önöknek
- intent: inform
  metadata: {case: complaint, asked: name}
  examples: |
    - [dr. Halász Kornél](name)
    - Tessék felírni, [Bakos Ferencné](name).
    - [Juhász Milán](name) vok
    - Teljes nevem [Somogyi Anna Réka](name), elérhető vagyok a [somogyi.reka@example.com](contact) címen.
    - már mondtam hogy [Kocsis Dezső](name)
    - [Nguyen Van Minh](name) névre szól a szerződés
    - [Balla Edit](name), és az azonosítóm is megvan: [119042](customer_id)
    - [829406](customer_id), [Zsoldos Gáspár](name), [gazsi@example.org](contact), [Vajta, Petőfi 1.](address)
    - [Dr. Keresztes-Nagy Júlia](name) ügyvéd, de magánszemélyként írok
    - Nevem: [Ujvári Szabina](name); azonosítóm: [451276](customer_id)
    - a panaszos [Földes Artúr](name), vagyis én
    - [Hódi Barnabás](name). A szerelőt meg Vass Ricsinek hívták, azt is írja fel.
    - Nem szívesen mondom meg, de [Téglás Irma](name)
    - Névtelenül nem lehet? Akkor [Gyarmati Lenke](name).
    - [Vadas Emília](name) vagyok, a tanúm pedig Kis Róbert
- intent: inform
  metadata: {case: complaint, asked: none}
  examples: |
    - [Budai Lóránt](name) ([772046](customer_id)) vagyok, és panaszt teszek, mert senki nem jött ki a megbeszélt időben.
    - Panaszom van. [Sárbogárd, Tompa M. u. 5.](address), [Gulyás Teréz](name), [06 25 555 209](contact).
    - letették rám a telefont!! [szabo kitti](name) vagyok, irjanak a [kitti.sz@example.com](contact) ra
    - Húsz éve vagyok ügyfelük itt [Enyingen](address), de így még nem beszéltek velem. [Márton Győző](name)
    - a [Kazinczy utca 2.](address) alatti házunk falát összevissza fúrták, reklamálni szeretnék
- intent: inform
  metadata: {case: complaint, asked: settlement}
  examples: |
    - [Dunaújvárosban](address) van
    - [Csákvár](address), Fejér megye
- intent: inform
  metadata: {case: fault_report, asked: address}
  examples: |
    - [8127 Aba, Vörösmarty utca 21.](address)
    - [sarbogard ady endre ut 112](address)
    - [Kápolnásnyéken](address) lakom, a [Gesztenye sor 4-ben](address)
    - [Dózsa György út 7](address)
    - [Zámoly](address)
    - [Székesfehérvár, Budai út 45. 3. em. 12.](address)
    - a [Béke utcában](address) vagyunk, házszám [18](address)
    - [Jókai utca 3](address), ez [Móron](address) van
    - [27/B](address)
    - Itt [Lovasberényben](address), a templom mögött, [Iskola köz 2.](address)
    - [enying kossuth lajos utca harminckettő](address)
    - A hiba helye [Gárdony-Agárd, Balatoni út 60/A](address), hívni a [06 20 555 8813-on](contact) lehet
    - [Tác, külterület 0142/7 hrsz.](address)
    - település: [Soponya](address), utca: [Arany János](address), házszám: [9](address)
    - [ERCSI, SZENT ISTVÁN ÚT 5](address)
    - a [tizenkettes](address) szám, a sarki sárga ház
    - [Bp. XI. ker., Fehérvári út 88/b fszt. 2](address)
    - [Akácfa u. 31.](address) ([Baracska](address))
    - nálunk otthon, [Pusztaszabolcs Velencei út 16](address)
    - [Kisláng](address) a falu, az utca meg [Damjanich 40](address)
    - [Mátyás király körút 13](address), második emelet, kaputelefon van
    - irányítószám [8151](address), [Csíkvár tér 4](address)
    - [Jenő](address) a falu neve, nem vicc
    - [Kossuth Lajos 5](address)
    - [Szent László utca](address)
    - [Nádasdladány](address) szélén az utolsó ház, [Sóderbánya dűlő 1](address)
    - [Sárszentmiklós, Köztársaság út kétszáztíz](address)
    - [5](address)
    - a házszám [114](address)
    - [Ságvári ltp. 3. B lépcsőház](address)
    - [Tanya 46](address), [Kunszentmiklóshoz](address) tartozik
    - [Hódmezővásárhely Andrássy út 9](address)
    - [Óbarok](address). Az utca [Vázsonyi](address), a szám [12](address).
    - utcanév nincs, csak [Börgöndpuszta 7](address)
    - lakcímem: [2433 Sárosd, Perkátai út 1/c](address)
    - a [Móricz Zsigmond 17](address) alá jöjjenek [Gárdonyba](address)
    - [Bakonykúti](address) legvége, [Szabadság utca 90](address)
    - [Moha, Kossuth u. 17.](address), a kutya ugat, de nem bánt
    - [Sárkeszi, Petőfi utca 4](address), a GPS rossz helyre visz, a templomnál balra
    - Ugyanoda, ahol múlt héten is elrontották: [Ercsi, Bercsényi u. 60.](address)
    - [Bicske, Nagy Károly tér 2. 3/9](address), a kaputelefon rossz, hívjanak: [06 20 555 4981](contact)
    - A számla Budapestre jön, de a hiba itt van: [Gánt, Béke u. 5.](address)
    - [Iszkaszentgyörgy, Móri út 22.](address) Sürgős kiszállást nem kérek.
    - [Zichyújfalu, Kastély u. 4.](address), csengő nincs, dudáljanak
    - [Pusztaegres, Hunyadi u. 15.](address), a szomszédban, a 17-ben minden jó
    - Emeletet nem írok, kertes ház: [Újbarok, Fő u. 38.](address)
    - [Gyúró, Petőfi u. 52.](address), létrát hozzanak, nekem nincs
    - Délelőtt nem jó, de a cím [Kajászó, Kossuth u. 7.](address)
    - [Csókakő, Vár u. 30.](address), [Pintér Ede](name) névre, meredek az út
- intent: inform
  metadata: {case: fault_report, asked: contact}
  examples: |
    - [06 30 555 4471](contact)
    - [+36705550918](contact)
    - [kiss.andor@example.com](contact)
    - hívjanak a [06-20/555-6203-as](contact) számon
    - [nulla hat harminc ötszázötvenöt tizenkettő negyvennyolc](contact)
    - mobil: [30/555-7719](contact), email: [zsofi88@example.org](contact)
    - A vezetékesem [06 22 555 310](contact), azon délelőtt mindig elérnek.
    - sms-t kérek ide [06705552286](contact)
    - [20 555 9044](contact) de csak 4 után
    - legjobb ha írnak, [hanna pont berek kukac example pont com](contact)
    - [06 30 555 0377](contact) ez a sajátom
    - csörgessenek meg: [(70) 555 6158](contact)
    - [Vida Marcell](name) vagyok és a [06 30 555 2368](contact) a számom
    - amiről írok: [v.panni@example.com](contact)
    - ugyanaz mint a szerződésben, [06 70 555 8054](contact)
    - [hatos harmincas ötszázötvenöt nulla kilenc kilencvenegy](contact)
    - Viberen is jó a [+36205556310](contact)
    - [info@example.org](contact) vagy [06 22 555 947](contact), amelyik kényelmesebb
    - tel.:[06-70-555-4884](contact)
    - [kormos.eva@example.com](contact), telefonálni nem szeretek
    - E-mailem nincs és nem is lesz, [06 22 555 417](contact)
    - [06 30 555 2196](contact), de délelőtt ne, mert éjszakás vagyok
    - A vezetékest hiába hívják, hiszen az a rossz. [06 20 555 8034](contact)
    - [06 70 555 1462](contact), ez a férjemé, [Bokor Attilát](contact_person) kérjék
    - harmadszor adom meg, de legyen: [06305559807](contact)
    - Hívni ne hívjanak, alszik a baba. SMS: [06 30 555 8461](contact)
    - [vajda.r@example.com](contact), bár net nélkül nehezen olvasom
    - [06 20 555 0753](contact). A 06 22 555 100-at egy órája hívom, senki.
    - A munkahelyit nem adhatom meg, a sajátom [06 30 555 1709](contact)
    - [06 20 555 4368](contact) és kérem, ne reggel hatkor csörögjenek
- intent: inform
  metadata: {case: fault_report, asked: customer_id}
  examples: |
    - [317204](customer_id)
    - azt hiszem [660 412](customer_id)
    - Az ügyfélszámom [902318](customer_id).
    - [négy nyolc kettő kilenc egy három](customer_id)
    - megvan! [128745](customer_id)
    - a csekk tetején ez áll: [553019](customer_id)
    - [74-12-09](customer_id) ha jól látom
    - [281177](customer_id), a cím meg [Csór, Petőfi u. 2](address)
    - azonosito [845620](customer_id) telefon [06305550462](contact)
    - Nem találom, de a cím [Pákozd, Hősök tere 5.](address)
    - [hatszázhúszezer-négyszáztizenegy](customer_id)
    - fejből nem tudom, [Takács Ede](name) néven megtalálják
    - egy pillanat... [095214](customer_id)
    - [nulla kilenc hét négy négy egy](customer_id)
    - felolvasom: [8 1 4 0 6 2](customer_id)
    - [593 104](customer_id), remélem jót írok
    - ügyfél sz.[726481](customer_id)
    - hat számjegy ugye? akkor [240795](customer_id)
    - [731904](customer_id), remélem jó, elég halvány a nyomtatás
    - Azonosítót nem találok, a cím [Csősz, Fő u. 31.](address)
    - [264018](customer_id) és siessenek, mert dolgoznom kéne
    - A modemen 88204517 van, de a számlán [590372](customer_id), gondolom ez kell
    - [145863](customer_id), a nevem meg [Rónai Fülöp](name)
    - megvan végre, [682035](customer_id), jó kicsi betűvel írják
    - [953417](customer_id), e-mailt ne kérjen, mert nincs
    - Nehezen lett meg: [308571](customer_id). Most már jön valaki?
    - [774092](customer_id), a [06 70 555 3158](contact) meg a mobilom
- intent: inform
  metadata: {case: fault_report, asked: customer_id}
  examples:
    - text: |
        [Pusztai Vince](name)
        [763341](customer_id)
        [Hantos, Nagylóki út 2](address)
- intent: inform
  metadata: {case: fault_report, asked: description}
  examples: |
    - [Kiss Botond](name) vagyok amúgy, és piros a lámpa a modemen
    - a [Rózsa utca 6-ban](address) az oszlopról lóg a drót
- intent: inform
  metadata: {case: fault_report, asked: name}
  examples: |
    - [Bognár Tivadar](name)
    - [szalai petra](name)
    - [Özv. Hajdu Lajosné](name) vagyok kedveském
    - A nevem [Kerekes Zsolt](name).
    - [FODOR IMRE](name) NÉVEN VAN
    - hát én lennék az, [Pintér Gabi](name)
    - [Lakatos Rómeó](name), [482913](customer_id)
    - [Tóth-Varga Emese](name), [Aba, Rákóczi u. 14.](address), [06 30 555 1827](contact)
    - [Sipos Áronnak](name) hívnak
    - elofizeto: [Meszaros Jozsef](name), tel [06205553311](contact)
    - [Gál Noémi](name) a becsületes nevem, [Sárosdról](address) írok
    - [Orsós](name)
    - írja csak: [Fekete Barnabás](name)
    - [Veres Ilona](name) [730215](customer_id) [Seregélyes Fő u 88](address)
    - [Bencze Flóra](name), címem [Nagyvenyim, Munkácsy u. 12.](address), számom [06 30 555 3175](contact), azonosítóm [140968](customer_id)
    - [06 70 555 7431](contact) [Ködmön Lajos](name)
    - [Alap, Béke u. 3.](address) - [Szigeti Jolán](name)
    - vezetéknevem [Harangozó](name), a keresztnevem [Ubul](name)
    - [Kovács](name) vagyok, [Kovács Pál](name)
    - [Simonné Rab Erzsébet](name) ha ez számít
    - [Csuka Benedek](name) volnék
    - hogy engem? [Rideg Zsuzsanna](name)
    - [Piros Alma](name), tudom, mindenki nevet rajta
    - [Sárosdi Péter](name), és [Abán](address) lakom
    - [TÓTH B. LÁSZLÓ](name)
    - itt [Galambos Ernő](name) beszél
    - a postaládán is ez áll: [Kerecsen Gyöngyi](name)
    - [Bánhidi Rezső](name), és már nagyon unom ezt az egészet
    - [Csordás Evelin](name). Az azonosítót ne kérje, nincs nálam.
    - A nevem [Rab Tihamér](name), a címet is mondom: [Tác, Ady u. 20.](address)
    - [Gaál Zita](name), két a-val, mindig elírják
    - Én [Soós Marci](contact_person) vagyok, de a papíron a nagyi van, [Soós Elemérné](name)
    - Húsz éve ügyfél, tudhatnák: [Pálinkás Géza](name)
    - [Kertai Benő](name), és nem, nem indítom újra még egyszer
    - [Őze Lajosné](name), elnézést, lassan gépelek
    - [Mikes Dalma](name), [417560](customer_id), több adatot nem adok
    - [Dobrádi Kelemen](name), [Moháról](address), ahol sose jó semmi
    - [Lesti Panna](name), a kaputelefonon viszont Szabó áll
- intent: inform
  metadata: {case: fault_report, asked: none}
  examples: |
    - Jó napot, [Szekeres Attila](name) vagyok [Abáról](address), reggel óta nincs [internet](internet).
    - nincs [net](internet) [Sárosd Fő utca 4](address) [06305551204](contact)
    - Üdv! A [Csókakő, Vár u. 11.](address) címen nem megy a [tévé](tv). Azonosító: [384920](customer_id). [Németh Klára](name)
    - [Papp Gergő](name), [207715](customer_id), áll a [net](internet)
    - Itt [Zichyújfaluban](address) a [Kastély utcában](address) tegnaptól süket a [telefon](phone), [Berta Józsefné](name) vagyok
    - szia a [651203](customer_id) as ügyfél vagyok és szakadozik a [wifi](internet)
    - Hibát jelentenék, hívjanak a [06 20 555 3857](contact) számon, [Kántor Mihály](name)
    - megint nincs [adás](tv) nálunk a [Bem utca 9-ben](address)
    - [OLÁH SÁNDOR](name) [DÉG](address) NINCS [INTERNET](internet) 2 NAPJA
    - A [Sport utca 14.](address) előtt leszakadt a kábel, ott lakom, [Polgárdiban](address). Számom [06705558120](contact)
    - [Vereb](address) községből írok, [Kelemen Orsolya](name) néven van az előfizetés, lassú a [netünk](internet).
    - [06 30 555 8316](contact) [Árvai Lőrinc](name) [Vál Vajda János u 9](address) nincs [tv](tv)
    - Csókolom, [Bözsi néni](name) vagyok a [Temető utcából](address), nem szól a [telefonom](phone)
    - a [pázmándi](address) házunkban ([Deák u. 5](address)) órák óta döglött a [net](internet)
    - Ügyfélszám [918244](customer_id). [Internet](internet) nincs. Tel. [06205553079](contact).
- intent: inform
  metadata: {case: fault_report, asked: settlement}
  examples: |
    - [Szabadbattyán](address)
    - [Martonvásáron](address)
    - ja igen, [8111 Seregélyes](address)
    - hát itt [Cecén](address)
    - [bicske](address) természetesen
    - A község neve [Nagylók](address).
    - [Fehérvár](address), azon belül is a kertváros
    - [adonyi](address) cím
    - [Ráckevén](address), a Duna mellett
    - város: [Tatabánya](address)
    - [SÁRKERESZTES](address)
    - mondtam már, [Csákberény](address)
- intent: inform
  metadata: {case: none, asked: none}
  examples: |
    - Jó estét, [Cseh Albert](name) vagyok [Vértesacsáról](address).
    - [Magyar Dóra](name), [335781](customer_id)
    - üdv, az ügyfélszámom [689014](customer_id), lenne egy kérdésem
    - [Fejér megyében](home) élek, melyik békéltető testülethez tartozom?
    - [Szarvason](home) lakom, hová fordulhatok, ha nem fogadják el a panaszom?
    - Szép napot! Itt [Bajnok Teodóra](name).
    - [Sáregres, Kossuth u. 12.](address)
    - [06 30 555 6592](contact)
- intent: inform
  metadata: {case: other_request, asked: address}
  examples: |
    - a [Nefelejcs utca 10.](address) alatti családi ház, [Úrhida](address)
    - [Szár, Rákóczi u. 26.](address), hátsó lakás, az elsőben Kissék laknak
    - [Etyek, Boti út 12.](address), kiszállási díjat nem szeretnék
- intent: inform
  metadata: {case: other_request, asked: contact}
  examples: |
    - Napközben a [06 22 555 864](contact) hívható.
    - írjatok nyugodtan [mate_92@example.org](contact) vagy hívjatok [705553620](contact)
    - [06 25 555 931](contact), hosszan csengessék, lassan érek oda
    - [iroda@example.com](contact), a nevem pedig [Bársony Edit](name)
- intent: inform
  metadata: {case: other_request, asked: customer_id}
  examples: |
    - ük. [967025](customer_id)
    - [872650](customer_id) (a fiam olvasta fel, én nem látom)
- intent: inform
  metadata: {case: other_request, asked: name}
  examples: |
    - [Müller Ottó](name), két l-lel
    - Bemutatkozom: [Jakab Veronika](name).
    - [dr. Újhelyi Ákos](name), a doktort hagyhatja is
    - [Zentai Huba](name), reklámot ne küldjenek
- intent: inform
  metadata: {case: other_request, asked: none}
  examples: |
    - Fix IP-t szeretnék, [Csizmadia Botond](name), [boti@example.org](contact), üsz. [408552](customer_id)
    - E-számlát kérek a [lukacs.marta@example.com](contact) címre, [Lukács Márta](name) néven vagyok ügyfél.
- intent: inform
  metadata: {case: package_change, asked: address}
  examples: |
    - [Kecskemét, Nyíri út 14. 2/6](address)
    - [Iszkaszentgyörgy](address) településen, [Kastély utca nyolc](address)
    - [Pákozd, Ingókő u. 14.](address), falat fúrni nem engedek
- intent: inform
  metadata: {case: package_change, asked: contact}
  examples: |
    - dobjatok egy mailt [gamerpeti@example.com](contact)
    - [tuske.a@example.org](contact) de hírlevelet nem kérek rá
    - [06 30 555 2870](contact), rejtett számot nem veszek fel
    - E-mail? Azt nem használok. [06 22 555 265](contact)
- intent: inform
  metadata: {case: package_change, asked: customer_id}
  examples: |
    - [803377](customer_id) asszem
    - [561027](customer_id), telefonszámot nem szeretnék megadni
    - [357840](customer_id), routert nem kérek újat
- intent: inform
  metadata: {case: package_change, asked: name}
  examples: |
    - [Virág Tamás](name), igen, mint a virág
    - ja bocs, [Deák Fanni](name)
    - [Mózes Karola](name) vagyok, új hűséget viszont nem vállalok
    - [Szikra Villany Bt.](name), magánszemélyként nincs szerződésem
    - Ezt már leírtam fent. [Kónya Albert](name).
- intent: inform
  metadata: {case: package_change, asked: none}
  examples: |
    - nagyobb csomagot kérnék, [Szilágyi Zétény](name), [590341](customer_id)
    - A [873126-os](customer_id) előfizetésen váltanék 1000 megára. Üdv, [Koncz Anikó](name)
    - [Mohán](address) lakom a [Forrás utca 5](address) alatt és kisebb tévécsomag kellene
- intent: inform
  metadata: {case: package_change, asked: settlement}
  examples: |
    - [2490 Pusztaszabolcs](address)
- intent: inform
  metadata: {case: reconnection_request, asked: address}
  examples: |
    - [Sárkeresztúr Hársfa u 11](address) ott kapcsolták ki
    - [Dózsa 3](address) [06305554502](contact)
    - [Cece, Jókai u. 48.](address), négy napja ülünk itt a semmiben
    - [Soponya, Arany u. 25.](address), szerelőért nem fizetek
- intent: inform
  metadata: {case: reconnection_request, asked: contact}
  examples: |
    - [06305551690](contact) ezen bármikor
    - sms jó lesz a [06 70 555 0627](contact)-re, felvenni nem tudom a gyárban
    - [06 70 555 7346](contact), egyenlegem nincs, visszahívni nem tudok
    - [06 20 555 7813](contact), ez új, a [06 20 555 2200](old)-t törölhetik
- intent: inform
  metadata: {case: reconnection_request, asked: customer_id}
  examples: |
    - a felszólításon [541862](customer_id) szerepel ügyfélszámként
    - [377 508](customer_id) és már tegnap átutaltam
    - [340978](customer_id), ezt írtam a 14 200 Ft-os utalás közleményébe is
    - a felszólításon [926514](customer_id) áll, elég csúnya hangú levél volt
- intent: inform
  metadata: {case: reconnection_request, asked: name}
  examples: |
    - [Kolompár Jenő](name) [915530](customer_id) [06 70 555 9021](contact)
    - ugy hivnak hogy [Sarkozi Melinda](name)
    - [lakatos brendon](name) tesó
    - [Lakatos Dzsenifer](name), és tényleg befizettem, van papírom
    - [Rostás Elemér](name), szégyen, hogy két nap csúszásért lekapcsoltak
- intent: inform
  metadata: {case: reconnection_request, asked: none}
  examples: |
    - Befizettem, kapcsolják vissza! [Rostás Elemér](name) [Sárszentágota Rákóczi 30](address)
    - [162937](customer_id) vagyok, hazajöttünk, [holnaptól](start_date) kérem vissza a szolgáltatást
- intent: inform
  metadata: {case: reconnection_request, asked: settlement}
  examples: |
    - [kálozon](address) lakunk
- intent: inform
  metadata: {case: relocation_request, asked: address}
  examples: |
    - Most [Igar, Fő utca 17.](address) alatt lakunk.
    - jelenleg a [Liget sor 2-ben](address) van bekötve
    - [Kulcs, Duna sor 48](address)
    - egyelőre még [Vál](address)
    - Most még [Mór, Árki u. 3.](address), de már dobozokon ülünk
    - [Aba, Vörösmarty u. 11.](address) a régi, és [Tác, Kossuth u. 90.](new_address) lesz az új
    - Innen megyünk el, hála az égnek: [Ercsi, Esze Tamás u. 5.](address)
- intent: inform
  metadata: {case: relocation_request, asked: contact}
  examples: |
    - a mobilom marad, [06 70 555 3068](contact)
    - [06 30 555 4470](contact), a költözés alatt gépnél nem leszek
    - [06 20 555 6514](contact) az enyém, ha épp cipekedek, a feleségemé [06 20 555 6515](spare)
    - [06 30 555 0941](contact), a szerelő is megkaphatja, más ne
- intent: inform
  metadata: {case: relocation_request, asked: customer_id}
  examples: |
    - [437790](customer_id) az enyém
    - az appban [182064](customer_id) van kiírva
    - [209546](customer_id), ez az új helyen is megmarad?
    - [497125](customer_id), hívni a [06 30 555 9240](contact)-en lehet
- intent: inform
  metadata: {case: relocation_request, asked: name}
  examples: |
    - [Bíró Zsanett](name) vagyok, jelenleg [Polgárdi, Kossuth u. 9.](address)
    - név [Fábián Örs](name)
    - [Fábri Noel](name), [06 30 555 3126](contact), hogy ne kelljen külön kérdezni
    - A férjem, [Bán Szilárd](name), de őt hiába keresik, én intézem: [Bán Orsi](contact_person)
    - [Toldi Csenge](name), az új címet még nem tudom pontosan
- intent: inform
  metadata: {case: relocation_request, asked: new_address}
  examples: |
    - [Székesfehérvár, Palotai út 30.](new_address)
    - [Gárdonyba](new_address) megyünk
    - [Pipacs utca 4](new_address)
    - az új cím [2481 Velence, Bence-hegyi út 12.](new_address)
    - [Móra](new_address), a [Szabadság tér 8-ba](new_address)
    - ugyanitt a faluban, [Kölcsey utca 15](new_address)
    - [dunaujvaros vasmu ut 41 5/2](new_address)
    - még csak annyit tudok, hogy [Bicske](new_address)
    - [Szegedre](new_address) költözünk, [Tisza Lajos körút 70.](new_address) lesz a cím
    - csak két házzal arrébb, a [26-ba](new_address)
    - [pákozd honvéd utca negyvenhét](new_address)
    - Ide kérném: [Nadap, Rákóczi u. 3/A](new_address), [március 1-től](start_date)
    - [Tulipán köz 1.](new_address), a település [Sárszentmihály](new_address)
    - [ÉRD, DIÓSDI ÚT 102](new_address)
    - a [Vadvirág utcába](new_address), a házszám [7](new_address)
    - [Csabdin](new_address) vettünk házat, [Szőlőhegy 1422 hrsz](new_address)
    - új lakás: [Budapest XIII., Váci út 19. II. 4.](new_address), tel. [06 30 555 7326](contact)
    - [Lepsény](new_address)
    - [Fő u. 2](new_address) lesz, [Füle](new_address)
    - A leendő otthonunk [Kajászón](new_address) van, az [Ady utca 61.](new_address) alatt.
    - [Győr-Ménfőcsanak, Hegyalja u. 3.](new_address) a cél
    - a [Nap utca kilencbe](new_address) hurcolkodunk
    - [Tatára](new_address), pontos címet még nem tudok
    - [43/A](new_address)
    - oda kérem bekötni, hogy [Alsószentiván, Béke út 20](new_address)
    - [Kertalja utca](new_address), házszám még nincs kiadva
    - [Csabdi, Béke u. 7.](new_address), remélem, ott is van optika
    - [Dunaújváros, Liget köz 3. 4/1](new_address), lift nincs, előre szólok
    - Házszám még nincs, [Sukoró, 1482/6 hrsz.](new_address)
    - [Nadap, Templom u. 19.](new_address), de [július 6.](start_date) előtt ne jöjjenek, nincs kulcsunk
    - Anyósomhoz megyünk sajnos, [Káloz, Szent István tér 4.](new_address)
    - [Gárdony, Mikes u. 28.](new_address) A tévét oda már nem kérem.
    - csak két házzal arrébb, a [12-ből](address) a [16-ba](new_address), ezért ne kérjenek pénzt
    - [Baracs, Liget sor 10.](new_address), ott a főbérlő, [Tar Endre](contact_person) nyit ajtót
    - [Tordas, Köztársaság u. 44.](new_address), még nincs kint a házszámtábla
    - [Mór, Hársfa u. 1.](new_address), az előző lakónak is önöknél volt, Kovácsnak hívták
    - Drága ez az áthelyezés, de legyen: [Adony, Kossuth u. 83.](new_address)
    - [Bicske, Akácfa u. 16.](new_address), a számom marad [06 20 555 1068](contact)
    - [Vereb, Szabadság tér 2.](new_address), parabolát nem akarok a falra
    - [Velence, Csongor u. 18.](new_address), csak hétvégén érek rá, bocs
    - Irányítószámot nem tudok, [Szár, Erdő u. 9.](new_address)
    - [Aba, Rákóczi u. 46.](new_address), a mostani meg [Aba, Tó u. 3.](address), ha az is kell
- intent: inform
  metadata: {case: relocation_request, asked: none}
  examples: |
    - Költözünk, [Szente Barbara](name) vagyok, ügyfélszám [358874](customer_id).
    - Áthelyezést kérek [Pátka, Vak Bottyán tér 2.](new_address) címre. [Erdős Kristóf](name), [06205551548](contact)
    - helló, [február 10-én](start_date) megyünk át [Tabajdra](new_address), vinném a netet, [711690](customer_id)
- intent: inform
  metadata: {case: relocation_request, asked: settlement}
  examples: |
    - a mostani [Iváncsán](address) van
- intent: inform
  metadata: {case: suspension_request, asked: address}
  examples: |
    - A hétvégi házról van szó: [Balatonvilágos, Csalogány u. 19.](address)
    - [Pázmándon](address) a [Hegyalja 33](address)
    - [3300 Eger, Szarvas tér 1. fsz. 3.](address)
    - [Velence, Fecske u. 6.](address), levelet ide ne küldjenek, üres lesz
    - [Gárdony, Harcsa köz 2.](address), a pesti lakásnál maradjon minden
- intent: inform
  metadata: {case: suspension_request, asked: contact}
  examples: |
    - külföldön leszek úgyhogy email: [utazo.dori@example.com](contact)
    - a [+36 30 555 9953](contact) kint is él
    - külföldön drága a hívás, úgyhogy [zsofi.uton@example.org](contact)
    - [+36 30 555 6201](contact), ha kint nem csengene ki, [apa.laci@example.com](spare)
    - Telefonszámot nem adok ki. [hollo.m@example.org](contact)
    - [06 70 555 8275](contact), de csak indulásig, utána [kint.vagyok@example.com](contact)
- intent: inform
  metadata: {case: suspension_request, asked: customer_id}
  examples: |
    - na itt van, [610358](customer_id), szemüveg nélkül alig látom
    - [kettő kettő öt nulla hat nyolc](customer_id)
    - [453790](customer_id), ez a nyaralóé, a lakáséhoz ne nyúljanak
    - Fejből mondom, [865231](customer_id), számla nincs nálam
- intent: inform
  metadata: {case: suspension_request, asked: name}
  examples: |
    - [Hegedűs Lilla](name) voltam és vagyok is :)
    - [Katona Béláné Szép Margit](name)
    - saját nevemen van, [Váradi Ákos](name)
    - [Pásztor Endre](name), a nyaraló címe [Velence, Nádas sor 6.](address)
    - [Tél Ramóna](name) 🙂
    - [Almási Kornélia](name), születési dátumot nem adok meg chaten
    - [Füredi Kornél](name), holnap repülök, szóval gyorsan
    - A mamáé, [Sipka Jánosné](name), aláírni sajnos nem tud
- intent: inform
  metadata: {case: suspension_request, asked: none}
  examples: |
    - [Kun Adrienn](name) vagyok, [két hónapra](length) szüneteltetném az előfizetést, [06 30 555 6071](contact)
    - A [Gárdony, Üdülők útja 8.](address) alatti nyaralóban kérek szünetelést [november 1-től](start_date).
    - szüneteltetés [820559](customer_id) [Török Máté](name) [januártól](start_date) [3 hónap](length)
    - Kórházba megyek, szüneteltetni szeretném, [Vámos Ernő](name) a nevem, [Mány](address) a lakhelyem.
    - [329871-es](customer_id) ügyfélként kérdezem, lehet-e szünetelni, [06 70 555 1746](contact) a számom
- intent: inform
  metadata: {case: suspension_request, asked: settlement}
  examples: |
    - a ház [Sukorón](address) áll
- intent: inform
  metadata: {case: suspension_request, asked: start_date}
  examples: |
    - [december 1](start_date), és a [06 20 555 4830](contact) számon érnek el
- intent: inform
  metadata: {case: termination, asked: address}
  examples: |
    - [Szolnok, Széchenyi krt. 4. IV/15.](address)
    - ahol meg kell szüntetni az a [Malom utca 6](address) [Előszálláson](address)
    - [szarvas](address), azon belül [vasút utca száznégy](address)
    - [Nagyveleg](address) lenne
    - [Hantos, Köztársaság tér 9.](address), a modemet nem én fogom bevinni
    - [Alap, Dózsa u. 70.](address), de már nem lakom ott, Pécsre mentem
- intent: inform
  metadata: {case: termination, asked: contact}
  examples: |
    - A visszaigazolást a [molnar.ervin@example.org-ra](contact) várom
    - [06 25 555 417](contact)
    - értesítést ide: [06 20 555 7953](contact) köszi
    - [06 70 555 9315](contact), de ajánlatokkal ne keressenek, döntöttem
    - A [regi.cim@example.com](old) megszűnt, a [bardos.uj@example.com](contact) jó
    - [06 30 555 3927](contact), a vezetékes úgyis megszűnik
    - [ozv.vargane@example.org](contact), az unokám nézi, de megmondja
- intent: inform
  metadata: {case: termination, asked: contract_type}
  examples: |
    - nincs hűség, nézzék meg: [516673](customer_id)
- intent: inform
  metadata: {case: termination, asked: customer_id}
  examples: |
    - a [929401](customer_id) számú előfizetésről van szó
    - [348816](customer_id), [Bálint Rozália](name)
    - id: [775203](customer_id)
    - [357902](customer_id) alatt vagyok nyilvántartva
    - [627184](customer_id), remélem, utoljára kell leírnom
    - [316902](customer_id). Kedvezmény nem érdekel.
    - Kettő is van, a [483026](customer_id) az, amelyik nem kell
- intent: inform
  metadata: {case: termination, asked: name}
  examples: |
    - [Illés Domonkos](name) nevén fut
    - Alulírott [Székely Aranka](name)
    - [kozma bence](name), [bence.kozma@example.org](contact)
    - A szerződő fél: [Antal és Társa Bt.](name)
    - [Hatvani Dénes](name) részéről a felmondás
    - [Végh Ottó](name), és ne próbáljanak lebeszélni
    - Az elhunyté? [Dankó Ferenc](name). Én a lánya vagyok, [Dankó Éva](contact_person).
    - [Kőhalmi Vera](name), az indokot nem kívánom megírni
    - [Hegyaljai Bor Kft.](name), én csak a könyvelő vagyok, [Rév Ilona](contact_person)
- intent: inform
  metadata: {case: termination, asked: name}
  examples:
    - text: |
        Név: [Ambrus Kinga](name)
        Cím: [Szabadegyháza, Kossuth u. 44.](address)
        Tel.: [06 30 555 5812](contact)
- intent: inform
  metadata: {case: termination, asked: none}
  examples: |
    - Felmondom a [604127](customer_id) számú szerződésemet. [Bartha Csilla](name)
    - [Hajnal Róbert](name), [Kőszárhegy, Fő út 73.](address), le akarom mondani az egészet
    - lemondanám [január 31-ével](end_date), [pocsai.evi@example.com](contact) ra kérek visszaigazolást, [Pócsai Évi](name)
    - Eladtuk a [móri](address) lakást ([Dózsa u. 10.](address)), nem kell tovább a szolgáltatás.
    - Üdv, [Kertész Noel](name) ([Szabadhídvég](address)). Szerződést bontanék.
- intent: inform
  metadata: {case: termination, asked: settlement}
  examples: |
    - [Etyeken](address) van bekötve
- intent: inform
  metadata: {case: transfer_request, asked: address}
  examples: |
    - Az ingatlan címe [Tordas, Sajnovics tér 3.](address)
    - [gyúró rákóczi 22](address)
    - [Etyek, Kálvária u. 2.](address), a cím nem változik, csak a név
    - [Mány, Szabadság u. 3.](address), most vettem meg [Gerendás Páltól](name)
- intent: inform
  metadata: {case: transfer_request, asked: contact}
  examples: |
    - elérhetőség [06-30-555-2745](contact)
    - Engem a [06 30 555 4098](contact) számon, illetve a [gerencser@example.com](contact) e-mailen érnek utol.
    - Az enyém [06 20 555 1853](contact), a vevőét nem adhatom ki
    - [lelle.t@example.com](contact), én vagyok az átvevő, a régi előfizetőt ne zavarják
    - Mint átadó: [06 30 555 6452](contact), de elsejétől már ne engem keressenek
- intent: inform
  metadata: {case: transfer_request, asked: customer_id}
  examples: |
    - A meglévő szerződés azonosítója [296513](customer_id).
    - Az eladótól ezt kaptam: [784312](customer_id), nekem még nincs sajátom
    - [250863](customer_id), ez még anyámé, [Dér Pálnéé](name)
- intent: inform
  metadata: {case: transfer_request, asked: name}
  examples: |
    - Most még [Lengyel Sándor](name) nevén van.
    - [Szőke Irén](name)
    - Az enyém [Huszti Gergő](new_holder), de én csak átveszem, most [Huszti Pálné](name) az előfizető
    - [Romhányi Edit](name), még, mert [Romhányi Soma](new_holder) kapja meg
    - [Kálmán Ervin](name) az eladó, a tartozását viszont nem vállalom át
    - Átadóként [Bolla Ferenc](name), az átvevő adatait ő majd megírja
    - Nem az enyém még, hanem [Vámos Richárdé](name), én [Tass Enikő](new_holder) leszek az új
- intent: inform
  metadata: {case: transfer_request, asked: new_holder}
  examples: |
    - Én magam, [Zsoldos Petra](new_holder), új hűség nélkül, ha lehet
    - [Dóczi Bertalan](new_holder), a számát nem tudom, majd ő jelentkezik
    - A húgom, [Illés Janka](new_holder), [06 70 555 3894](contact), vele egyeztessenek
    - Rám. [Bozó Kristóf](new_holder). Apám, [Bozó Imre](name) beleegyezett.
    - [Kis-Tóth Ábel](new_holder), remélem, nem kell ezért bemennünk az irodába
    - Az élettársam, [Goda Bence](new_holder), az anyja nevét fejből nem tudom
- intent: inform
  metadata: {case: transfer_request, asked: none}
  examples: |
    - Átírást szeretnék intézni a [Besnyő, Iskola u. 4.](address) címen lévő előfizetésre, azonosító [246085](customer_id).
    - [Gombos Árpád](name) vagyok, át szeretném adni a szerződésemet, hívjanak: [06 70 555 2913](contact)
    - Én veszem át [Kerti Zoltántól](name) a szerződést, [Bódis Hanga](new_holder) a nevem.
    - Én adom át a szerződést [Bódis Hangának](new_holder), [Kerti Zoltán](name) a nevem.
    - [Széll Ádám](new_holder) vagyok, az új tulaj. Az előző, [Pataki Jolán](name) már elköltözött.
    - [Pataki Jolán](name) vagyok, a régi tulaj. A vevő, [Széll Ádám](new_holder) már beköltözött.
    - Örököltem a házat nagynénémtől, [Ferenczi Idától](name), rám kéne írni a netet. [Ferenczi Botond](new_holder)
    - Megöregedtem, intézze ezentúl az unokám, [Jávori Máté](new_holder), legyen az övé. [Jávori Gáspár](name)
    - A volt párom, [Koós Dénes](name) nevén van, de én fizetem, úgyhogy kérem a sajátomra: [Magyar Lívia](new_holder)
    - Nem akarom tovább a nevemen tartani, vigye [Ördög Tamás](new_holder), ő lakik ott. [Sas Nikolett](name), [513806](customer_id)
    - Cégünk, a [Rubin Optika Kft.](new_holder) lépne a [Lencse Bt.](name) helyébe [áprilistól](start_date).
    - Cégünk, a [Lencse Bt.](name) helyébe a [Rubin Optika Kft.](new_holder) lépne. Üdv, [Fóris Gitta](contact_person)
    - átvenném a főbérlőmtől a netet, ő [Bakk István](name), én [Turi Lelle](new_holder)
    - az albérlőmre hagynám a netet, ő [Turi Lelle](new_holder), én [Bakk István](name)
    - Átvállalnám a bátyám, [Seres Olivér](name) előfizetését, mert kiment Svájcba. [Seres Dorka](new_holder)
    - Kimegyek Svájcba, a húgom, [Seres Dorka](new_holder) átvállalja az előfizetésemet. [Seres Olivér](name)
    - [Nemes Huba](name) rám hagyta a netet a lakással együtt, [Pál Gréta](new_holder) vagyok
    - [Pál Grétára](new_holder) hagyom a netet a lakással együtt, [Nemes Huba](name) vagyok
    - Hozzám kerülne a szerződés, [Borsos Adél](new_holder) vagyok, [Borsos Jenő](name) a nagyapám, övé most.
    - Tőlem kerülne el a szerződés, [Borsos Jenő](name) vagyok, [Borsos Adél](new_holder) az unokám, ő kapná.
    - Kiszállok a közös lakásból, a net maradjon [Füzes Rolandnál](new_holder). [Kárász Dia](name)
    - Beszállnék [Kárász Dia](name) helyére előfizetőnek, ő elköltözött. [Füzes Roland](new_holder)
