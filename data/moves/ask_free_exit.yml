# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_free_exit
  examples: |
    - 14 napon belul meg ingyen elallhatok
    - Mikor díjmentes?
    - Van törvényes módja, hogy ne kelljen visszafizetnem a kedvezményt?
    - eladják a házát, emiatt elengedik neki a hátralévő időt?
    - ha maguk nem szolgáltatnak, én miért ne mehetnék el ingyen?
    - ha maguk szegik meg a szerződést akkor szabadon mehetek
    - ha ti szegtek szerzodest szabad vagyok?
    - ha önök szegnek szerződést, szabadon mehetek?
    - hogy úszhatom meg a kedvezmények visszafizetését
    - kulfoldre koltozes eleg ok h ne fizessek buntit
    - mikor nem kell visszafizetnie a kedvezményt
    - milyen esetben nem kell visszafizetni a kedvezményt
    - milyen esetben nem kell visszafizetni a kedvezményt?
    - minek kell még történnie, hogy ingyen elengedjenek?
    - van valami kiskapu hogy ne kelljen a kedvezményt visszafizetni
- intent: ask_free_exit
  metadata: {contract: fixed, ground: death}
  examples: |
    - Szegény nővérem elment örökre, a hűségidejét ilyenkor elengedik?
    - halaleset eseten is kell fizetni a huseg miatt?
    - halaleset miatt elengedik a husegidot
    - haláleset miatt elengedik a hűséget?
    - Örökösként is köt engem az uram hűsége, vagy díj nélkül lezárhatom?
- intent: ask_free_exit
  metadata: {contract: fixed, ground: death, topic: termination}
  examples: |
    - Elhunyt a férjem, a hűsége ellenére ingyen megszüntethetem?
    - Az örökösöket is köti a hűségnyilatkozat, vagy szabadon felmondhatják?
    - halál esetén hűség megszűnik?
    - meghalt az előfizető, ilyenkor se lehet díjmentesen megszüntetni a határozottat?
- intent: ask_free_exit
  metadata: {contract: fixed, ground: poor_start, severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - friss a hűségem négynapos és a net szakadozik megúszom ingyen a felmondást
- intent: ask_free_exit
  metadata: {contract: fixed, ground: relocation_refused}
  examples: |
    - hűségem van de nemet mondtak az átvitelre, megúszom kötbér nélkül?
    - Ha az új címen nem tudnak szolgáltatni, elengedik a hűséget
    - Ha az új lakásban nincs is vezetékük, akkor is köt a két év?
    - ha az uj cimen nem vagytok elengeditek a huseget
    - ha az uj helyen nem tudtok netet adni elengeditek a huseget
    - ha az új címen nem tudnak netet adni, elengedik a hűséget?
    - ha az új címen nem tudnak szolgáltatni elengedik a hűséget
    - ha az új címen nincs szolgáltatás, akkor is köt a hűség?
    - És ha ott nem tudják bekötni, akkor mi lesz a hűséggel?
- intent: ask_free_exit
  metadata: {contract: fixed, ground: relocation_refused, topic: termination}
  examples: |
    - Nem vállalták az áthelyezést, így díjmentesen kiléphetek a hűségből?
    - az új házba nem kötik be elengedik így a hűséget
    - Ha az új címemen nem szolgáltatnak, díjmentesen kiléphetek a hűségből?
    - Ha az új címen nincs hálózatuk, díjmentesen kiszállhatok a hűségből?
- intent: ask_free_exit
  metadata: {contract: fixed, ground: term_end, topic: termination}
  examples: |
    - A hűség lejártának napjával veszteség nélkül felmondhatok?
    - ha megvarom a husegem veget ingyen kilephetek?
    - Következmények nélkül megszüntethető a szerződés a határozott idő utolsó napjával?
    - Márciusban telik le a két év, arra a napra már büntetés nélkül lemondhatom?
    - pont a lejáratra mondanám fel úgy megúszom ingyen
    - Ugye a hűségidő végére szóló felmondás díjmentes?
- intent: ask_free_exit
  metadata: {contract: fixed, ground: terms_change}
  examples: |
    - Emelték a díjat, így kiléphetek ingyen a futó hűségemből?
    - árat emeltek akkor ugye nem köt már a hűség
    - árat emeltek, akkor ugye nem köt a hűség?
- intent: ask_free_exit
  metadata: {contract: fixed, ground: terms_change, topic: termination}
  examples: |
    - felvittetek az arat, igy kiszallhatok a husegbol bunti nelkul?
    - hűségem van de többet kérnek mint amit aláírtam emiatt elmehetek fizetés nélkül
    - Díjemelés esetén a határozott idejű szerződés is felmondható költség nélkül?
    - Díjemelés esetén következmény nélkül kiléphetek a határozott időből?
    - Díjemelés esetén következmények nélkül felmondható a határozott szerződés?
    - Ha drágább lesz, felmondhatok a hűségidő alatt?
    - aremeles miatt kiszallhatok a husegbol
    - ha dragabb lesz bunti nelkul lelephetek a husegbol?
    - ha dragittok, kiszallhatok ingyen a husegbol?
- intent: ask_free_exit
  metadata: {contract: fixed, ground: unrepaired_fault}
  examples: |
    - hűségem van de állandóan elromlik, ez elég ok a kötbérmentes kilépésre?
    - ha nem tudjak megjavitani, elengedik a huseget?
    - idén ez már az ötödik leállás, ez elég a hűség elengedéséhez?
- intent: ask_free_exit
  metadata: {contract: fixed, ground: unrepaired_fault, severity: outage, flags: [fault]}
  examples: |
    - 2 hete nincs net igy is kot a huseg
- intent: ask_free_exit
  metadata: {contract: fixed, ground: unrepaired_fault, severity: outage, topic: termination, flags: [fault]}
  examples: |
    - HÁROM HETE NINCS NET KISZÁLLHATOK A HŰSÉGBŐL INGYEN?
- intent: ask_free_exit
  metadata: {contract: fixed, ground: unrepaired_fault, topic: termination, flags: [fault]}
  examples: |
    - A hetek óta elhárítatlan hiba miatt kiléphetünk a határozott szerződésből költség nélkül?
- intent: ask_free_exit
  metadata: {contract: fixed, severity: degraded, flags: [fault]}
  examples: |
    - a fele sebességet se hozzák, így is tartanom kell a két évet?
- intent: ask_free_exit
  metadata: {contract: fixed, topic: termination}
  examples: |
    - Azt tessék megmondani, mikor lehet a határozottból kár nélkül kiszállni.
    - Cégünk megszűnése mentesít a hűségidő alól?
    - Hűséges vagyok még, ilyenkor kiléphetek ingyen?
    - Mely esetekben mondható fel jogkövetkezmények nélkül a határozott idejű szerződés?
    - Mely esetekben nem jár költséggel a hűség felbontása?
    - Mely esetekben nem kell fizetni a hűség megszakításáért?
    - Mely esetekben szüntethető meg a határozott idejű szerződés jogkövetkezmény nélkül?
    - Mikor szabadulhatok veszteség nélkül a kétéves szerződésből?
    - Milyen esetben lehet következmények nélkül felmondani a hűséget?
    - Milyen esetben mondható fel a határozott idejű szerződés jogkövetkezmény nélkül?
    - Milyen esetben nem kell fizetni a hűség megszegéséért?
    - Milyen feltétellel mondható fel a határozott szerződés következmények nélkül?
    - a cég megszűnése mentesít-e a hűség alól
    - azt kérdeztem, mikor lehet kötbér nélkül kilépni a hűségből
    - ki lehet lepni ingyen a husegbol?
    - mikor nem kell fizetni a hűség megszakításáért
    - mondom, a maguk hibájából felmondva is fizetnék-e hűségkötbért
    - van olyan h bunti nelkul lelephetek husegbol?
    - ööö milyen esetben lehet ingyen kiszállni a hűségből
- intent: ask_free_exit
  metadata: {contract: fixed}
  examples: |
    - A házaló rábeszélt, ilyenkor ingyen kibújhatok a hűség alól?
    - Ha idősek otthonába kerülök, elengedik a hűséget?
    - Ha sosem volt olyan gyors, mint ígérték, az felment a hűség alól?
    - Ha Önök szegik meg a szerződést, akkor is köt a hűségidő?
    - Kivándorlás esetén elengedik a hűséget?
    - Méltányosságból elengedhető a hátralévő hűség?
    - Vannak kivételek a hűségkötelezettség alól?
    - ha elvesztettem a melom kiengedtek a husegbol
    - ha kulfoldre koltozom akk elengeditek a huseget
    - ha maguk szegik meg a szerződést, akkor is köt a hűség
    - hogy uszhatom meg a husegdijat
    - hogyan úszhatom meg a hűségkötbért?
    - hűségből büntetlenül hogyan
    - költözésnél elengedik a hűséget?
    - meltanyossagbol elengedik a husegidot
    - méltányosságból elengedhető a hátralévő hűségidő
    - nem az összeget kérdezem, hanem hogy hogyan úszhatom meg a hűségdíjat
    - súlyos betegségnél van méltányosság a hűségre
    - van bármi kiskapu a hűségből
    - van kiskapu a hatarozott szerzodesbol
    - van kiskapu a husegre
    - van kiskapu a hűségből
    - van valami kiskapu, hogy ne kelljen anyunak a hűséget kifizetni?
- intent: ask_free_exit
  metadata: {ground: death, topic: termination}
  examples: |
    - apu meghalt, le lehet mondani bunti nelkul?
    - Az előfizető halálára tekintettel jogkövetkezmény nélkül felmondható a szerződés?
    - a nagypapa a múlt héten halt meg díjmentesen lezárhatjuk a szerződését
    - Örökösként veszteség nélkül felmondhatom a néhai anyám előfizetését?
    - MEGHALT AZ ELŐFIZETŐ UGYE INGYENES A MEGSZÜNTETÉS
    - Az előfizető halála esetén kötbér nélkül megszüntethető?
    - Haláleset miatt büntetés nélkül fel lehet mondani?
    - halálesetnél is ki kell fizetni vagy olyankor díjmentes a felmondás
- intent: ask_free_exit
  metadata: {ground: poor_start, severity: degraded, flags: [fault]}
  examples: |
    - Tíz napja van meg és szakadozik, kiléphetek ingyen?
    - egy hete kötöttem és pocsék, elállhatok veszteség nélkül?
- intent: ask_free_exit
  metadata: {ground: poor_start, severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - Tíz napja kötöttem a szerződést és állandóan akadozik, kiléphetek ingyen?
    - most kotottek be es mar most vanszorog, elallhatok bunti nelkul?
    - A múlt héten lett tévénk, de a csatornák fele nem jön, lemondhatjuk büntetés nélkül?
- intent: ask_free_exit
  metadata: {ground: poor_start, severity: outage, flags: [fault]}
  examples: |
    - most kötötték be de nem megy, megúszom a kilépést fizetés nélkül?
- intent: ask_free_exit
  metadata: {ground: poor_start, topic: termination}
  examples: |
    - Az első két hétben tapasztalt rossz minőség miatt felmondható következmények nélkül az új szerződés?
    - Hétfőn szerelték be, és az első perctől gyatra, vissza lehet ebből lépni veszteség nélkül?
    - Új előfizetőként hány napig mondhatok fel díjmentesen, ha rossz a szolgáltatás?
    - most kötötték be, elállhatok még?
    - egy hete van meg a net, vissza lehet még lépni a szerződéstől?
    - friss a szerződés, van elállási jogom?
    - pár napja kapcsolták be, kiléphetek ingyen?
- intent: ask_free_exit
  metadata: {ground: poor_start}
  examples: |
    - új szerződésem már az első héten rossz volt, ilyenkor kötbér nélkül elmehetek?
- intent: ask_free_exit
  metadata: {ground: relocation_refused, topic: termination}
  examples: |
    - visszadobtatok a koltoztetest, akkor ingyen felmondhatok?
    - Az áthelyezési kérelmünket műszaki okból elutasították, ez megalapozza a hátrány nélküli felmondást?
    - Azt mondták, a lányomék falujába nem tudják átvinni, akkor büntetés nélkül lemondhatom?
    - Ha megtagadják az áthelyezést, veszteség nélkül megszüntethetem?
    - NEM TUDJÁK ÁTHOZNI AZ ÚJ CÍMRE UGYE INGYEN FELMONDHATOM
    - ha az új címén nincs szolgáltatás, akkor szabadul fizetés nélkül?
    - ha olyan helyre megyek ahol nem vagytok ingyen kiszallhatok?
- intent: ask_free_exit
  metadata: {ground: relocation_refused}
  examples: |
    - Nem tudják áthelyezni, így ingyen kiléphetek?
    - az elutasított áthelyezésem elég ok a díjmentes kilépésre?
    - Önök nem vállalták az új címet, ilyenkor veszteség nélkül elmehetek?
    - es ha elkoltozom olyan helyre ahol nincsenek?
- intent: ask_free_exit
  metadata: {ground: terms_change, topic: termination}
  examples: |
    - Levelet kaptam a díjemelésről, ezzel ingyen felmondhatok?
    - A szerződési feltételek hátrányos módosítása feljogosít a jogkövetkezmény nélküli felmondásra?
    - Januártól drágább lett, kedveském, ilyenkor szabadon otthagyhatom magukat?
    - ÁTÍRTÁK A FELTÉTELEKET INGYEN KILÉPHETEK?
    - Az áremelés után meddig mondhatok fel veszteség nélkül?
    - Azt szeretném tudni, hogy a bejelentett tarifaemelés miatt kiléphetek-e kár nélkül.
    - Kérem, nyilatkozzanak, hogy a díjemelésre tekintettel díjmentesen felmondhatok-e.
    - Akkor is fizetnem kell a kilépésért, ha önök drágítottak?
    - Az áremelés feljogosít a díjmentes felmondásra?
    - Csatornák kivétele miatt felbonthatom büntetlenül
    - Egyoldalú szerződésmódosítás esetén díjmentesen felmondhatunk?
    - Egyoldalú ÁSZF-módosításnál van rendkívüli felmondási jogom?
    - Elvették a kedvenc adómat, ez elég ok a díjmentes felmondásra?
    - Ha egyoldalúan átírják a feltételeket, megúszom a kilépést fizetség nélkül?
    - díjemelés miatt is büntetnek ha felmondok
    - ha a dragulas miatt megyek el akkor se ingyenes
    - ha emeltek lelephetek bunti nelkul
    - ha modositjak az aszf-et, dijmentesen felbonthatom?
    - kivettetek csatornakat ezert lelephetek ingyen
    - kivették a csatornáimat, emiatt bonthatok büntetlenül?
    - kivették a csatornáimat, ezért elmehetek veszteség nélkül?
    - Árat emeltek, akkor ugye szabadon kiléphetek?
    - áremelés miatt felmondhatok büntetés nélkül?
    - áremelés után ingyen felmondhat a papa
    - áremelésnél szabadulok?
    - és ha azért megyek el mert árat emeltek?
- intent: ask_free_exit
  metadata: {ground: terms_change}
  examples: |
    - módosították a szerződést, emiatt kötbér nélkül elmehetek?
    - Akkor is visszakérik a kedvezményt, ha Önök módosítják a szerződést?
    - De áremelésnél is vissza kell fizetni a kedvezményt?
    - ha egyoldalúan átírják a feltételeket, szabad vagyok?
    - ÁSZF-módosításnál ingyen mehetek?
    - És ha árat emelnek, akkor is vissza kell fizetni a kedvezményt?
- intent: ask_free_exit
  metadata: {ground: unrepaired_fault, flags: [fault]}
  examples: |
    - Hetek óta nem javítják, így ingyen kiléphetek?
- intent: ask_free_exit
  metadata: {ground: unrepaired_fault, severity: degraded, topic: termination}
  examples: |
    - a sok szakadás indok a díjmentes felmondásra?
- intent: ask_free_exit
  metadata: {ground: unrepaired_fault, severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - Nyár óta szakadozik, és nem bírnak vele, elég ok ez a díjmentes felmondásra?
- intent: ask_free_exit
  metadata: {ground: unrepaired_fault, severity: outage, flags: [fault, reported]}
  examples: |
    - Húsz napja jelentettem, hogy nincs tévé, és most sincs, elmehetek emiatt veszteség nélkül?
- intent: ask_free_exit
  metadata: {ground: unrepaired_fault, severity: outage, flags: [fault]}
  examples: |
    - két hete nincs net, így már szabadon mehetek?
- intent: ask_free_exit
  metadata: {ground: unrepaired_fault, severity: outage, topic: termination, flags: [fault]}
  examples: |
    - Huszadik napja nincs tévé, így már kötbér nélkül felmondhatok?
    - két hete nincs net, ez elég ok a következmények nélküli felmondásra?
    - két hete nincs vonala, ez elég ok az ingyenes kilépésre?
- intent: ask_free_exit
  metadata: {ground: unrepaired_fault, topic: termination}
  examples: |
    - ugyanaz a hiba otodszor jon vissza, ingyen lelephetek?
    - hiába csinálják meg mindig újra elromlik ezért szabadon felmondhatok
    - A sorozatos hibák megalapozzák a hátrány nélküli felmondást?
    - Akkor is fizetnem kell, ha a sorozatos hibák miatt mondok fel?
    - Ennyi elromlás után sem mehetek el ingyen, kedveském?
    - Ez a kiesés már megalapozza a szankció nélküli felmondást?
    - Hány hiba kell ahhoz, hogy hátrány nélkül kiléphessek?
    - Hány napig kell rossznak lennie, hogy büntetlenül otthagyhassam?
    - Tehát ha tizenöt napig nem javítják, szabadon távozhatok, ugye?
    - a sok leallas feljogosit rendkivuli felmondasra?
    - es ha azert lepek ki mert folyton rossz?
    - ha a határidő után még hetekig rossz, ingyen otthagyhatom magukat?
    - ha folyton rossz ingyen felmondhatok
    - ha hiba miatt lépek ki, a készülékkedvezményen kívül mást nem kérnek?
    - ha nem javítják meg, felmondhatok büntetés nélkül?
    - hány hiba kell ahhoz, hogy ingyen kiléphessek
    - hány leállás kell, hogy büntetés nélkül felmondhassak?
    - hány nap kiesés után bonthatok szerződést hátrány nélkül?
    - hány nap kiesés után mondhatom fel következmények nélkül?
    - hát ha folyton rossz akkor felmondhatok büntetés nélkül
    - izé hány nap kiesés után léphetek ki következmény nélkül
    - meddig kell rossznak lennie, hogy veszteség nélkül szabaduljak?
- intent: ask_free_exit
  metadata: {ground: unrepaired_fault, topic: termination, flags: [fault, reported]}
  examples: |
    - Egy hónapja bejelentettem, azóta sem javították, felbonthatom hátrány nélkül?
- intent: ask_free_exit
  metadata: {ground: unrepaired_fault}
  examples: |
    - hany hiba kell h ingyen mehessek
    - hány napos kiesés után mehet el ingyen?
    - meddig kell tűrnöm a rossz szolgáltatást, hogy ingyen elengedjenek
    - sok hiba felmentő ok?
- intent: ask_free_exit
  metadata: {severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - A tartósan a garantált alatti sebesség elég ok az ingyenes kilépésre?
    - nem kapom az igert sebesseget, igy kiszallhatok fizetes nelkul?
    - sosem jön a vállalt sebesség, emiatt ki lehet szállni ingyen?
- intent: ask_free_exit
  metadata: {topic: termination}
  examples: |
    - Ha egyszer hetekig nem lenne net, ingyen felmondhatnék?
    - tegyük fel hogy folyton szakadna akkor kiléphetek kötbér nélkül
    - Egy esetleges téves számla feljogosítana a díjmentes felmondásra?
    - hány nap kiesés kellene ahhoz hogy büntetés nélkül lemondhassam
    - Ha maguk nem tartják be a szerződést, nekem miért kellene, elmehetek fizetés nélkül?
    - Mivel tudnám elkerülni, hogy a korai felmondásért fizetni kelljen?
    - Nem az összeget kérdezem, hanem hogy mikor nem kell semmit fizetni a kilépésért.
    - Szeretném tudni, kiválthatja-e külföldre költözés a díjmentes megszüntetést.
    - Szerződésszegésükre hivatkozva kötbérmentesen távozhat ügyfelem?
    - Súlyos betegségre tekintettel felbontható veszteség nélkül?
    - díjmentes kilépés feltétele?
    - erdekelne mikor nem jar buntetes a korai kilepesert
    - es ha azert lepek ki mert kulfoldre koltozom?
    - es mikor lehet ingyen kilepni?
    - ez már szerződésszegés maguktól, elmehetek fizetés nélkül?
    - ha a ti hibatokbol megyek el akkor ingyen van
    - ha megtévesztették a kötéskor, veszteség nélkül kiszállhat?
    - ha nem jon az igert sebesseg bonthatok buntetlenul
    - ha otthonba kerül, kiléphet büntetés nélkül?
    - hogyan úszhatná meg a néni a kilépési díjat?
    - ingyen kilephetek vegre ennyi szivas utan?
    - ki lehet lepni bunti nelkul vhogy
    - kulfoldre koltozes eleg indok az ingyenes felmondashoz?
    - mik azok az esetek, amikor hátrány nélkül mehetek el
    - mikor lehet ingyen kiszallni
    - mikor lehet kötbér nélkül felmondani?
    - mikor lehet veszteseg nelkul kiszallni
    - mikor léphetek ki ingyen?
    - milyen esetben lehet ingyen kiszállni
    - milyen esetben nem kell kotbert fizetnem felmondaskor
    - milyen esetben uszom meg fizetes nelkul a kilepest
    - nem az h mennyi hanem h mikor nem kell fizetni a kilepesert
    - otthonba kerül az anyukám ez elég ok a kötbérmentes felmondásra
    - rám is vonatkozik ez a hátrány nélküli felmondás?
    - van valami kiskapu hogy ingyen szabaduljak
    - veszteség nélkül felmondható valahogy?
