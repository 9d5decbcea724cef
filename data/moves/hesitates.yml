# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: hesitates
  examples: |
    - A döntéshez kell a cégtársam is, úgyhogy ma nem kérem.
    - A lányom nélkül nem merek dönteni, halasszuk el.
    - Akkor inkább várok vele, amíg a fiammal meg nem beszélem.
    - Akkor majd január végén jelentkezem.
    - Akkor most még ne vegyen fel semmit, megbeszélem a férjemmel.
    - Alszom rá egyet
    - Alszom rá egyet, az én koromban nem kapkod az ember.
    - Alszom rá egyet, mielőtt belevágok.
    - Alszom rá egyet, és majd jelentkezem
    - Alszom rá egyet.
    - Az ügyet a vezetőség döntéséig elnapoljuk
    - Csak a dátumot kérdeztem.
    - Csak elméleti kérdés volt.
    - Csak érdeklődni szeretnék, még nem döntöttem el semmit.
    - Csak érdeklődni szeretnék, még nem döntöttük el a férjemmel.
    - Csak érdeklődöm
    - Csupán a díjára voltam kíváncsi
    - Csupán a nap felől érdeklődtem.
    - Csupán tájékozódni kívántam
    - Csupán tájékozódom, nem kérek semmit
    - Döntés még nincs, csak a lehetőségeket nézem.
    - Egyelőre csak az árakat hasonlítom össze.
    - Egyelőre csak informálódni szeretnék
    - Egyelőre csak érdeklődöm.
    - Egyelőre csupán a lehetőségeket néztem.
    - Egyelőre csupán tájékozódni szerettem volna.
    - Egyelőre csupán tájékozódom
    - Egyelőre ne indítsák el, otthon át kell beszélnünk.
    - Egyelőre nem kívánunk bejelentést tenni
    - Egyelőre pusztán tájékozódni szerettem volna.
    - Elfáradtam, majd holnap újra nekiülök.
    - Előbb egyeztetek a könyvelővel, és később visszatérek rá.
    - Előbb elolvasom az ÁSZF-et, addig ne indítsunk semmit.
    - Előbb megbeszélem a gyerekekkel, addig ne írjon be semmit.
    - Előbb megbeszélem az üzlettársammal, ma nem döntök.
    - Ez esetben később térek vissza rá, amikor aktuális lesz.
    - Ez még nem megrendelés, csak kérdeztem.
    - Ezt előbb átgondolnám, ma nem döntök.
    - Ezt halasszuk a jövő hónapra.
    - Ezt még meg kell beszélnem a feleségemmel.
    - Ezt még meg kell hánynom-vetnem magamban.
    - Ezt még megbeszélem otthon, később visszatérek rá.
    - Ezt még át kell rágnom, egyelőre nem lépek.
    - Ezt még átgondolom.
    - Ha megkerül a papír, majd akkor jelentkezem, most hagyjuk annyiban.
    - Jó estét, én csak érdeklődni szeretnék, nem kérek még semmit.
    - Kikérem a család véleményét, és később visszatérek rá.
    - Kérem, még ne rögzítse, szeretném a férjemmel átgondolni.
    - Későbbi időpontban térnénk vissza a kérdésre
    - Köszönöm a tájékoztatást, egyelőre mérlegelem a dolgot.
    - Köszönöm aranyoskám, most még működik minden, csak tudni akartam.
    - Köszönöm szépen, még megbeszélem az urammal.
    - Köszönöm, akkor majd tavasszal jelentkezem.
    - Köszönöm, akkor megbeszélem az urammal és majd jelentkezünk.
    - Köszönöm, alszom rá egyet.
    - Köszönöm, egyelőre csak tájékozódtam.
    - Köszönöm, előbb egyeztetek a családdal.
    - Köszönöm, megbeszélem velük és majd jelentkezünk.
    - Köszönöm, mindössze tájékozódtam.
    - Köszönöm, még átgondolom.
    - Majd inkább vasárnap, ha itt lesz az unokám.
    - Majd jelentkezem, ha meglesznek a papírok.
    - Megvárom a következő számlát, és utána döntök.
    - Mindjárt kezdődik a mise, úgyhogy ezt elhalasztom.
    - Most még nem kérem, áprilisban visszatérek rá.
    - Most értekezletre kell mennem, máskor fejezem be.
    - Még csupán tájékozódom, döntés nincs.
    - Még egyeztetek a szüleimmel, később visszatérünk rá.
    - Még ne jelentse be, előbb kicserélem a kábelt
    - Még nem döntöttük el.
    - Még nem döntöttünk, ez csupán kérdés volt
    - Még nem kérem, csak érdeklődöm.
    - Na, ebből ma már nem lesz semmi, majd máskor.
    - Nem akarom én ezt most elindítani, csak tudni szerettem volna.
    - Nem kérek semmit, csak kérdeztem
    - Nincs most semmi baj vele kedvesem, csak előre érdeklődtem.
    - Pusztán kíváncsiságból kérdeztem, még nem határoztam.
    - Pusztán tájékozódni szerettem volna.
    - Ráér ez húsvét után is, most tegyük félre.
    - Várjon, inkább előbb kipróbálom másik routerrel.
    - Várjon, még csak kérdezek.
    - Várjon, még csak kérdeztem.
    - Várok még vele egy-két napot, hátha magától megjavul.
    - Várok vele még pár napot.
    - a család még gondolkodik rajta
    - akk meg gondolkodom
    - akkor inkabb meg ne irjon fel semmit megbeszelem az asszonnyal
    - akkor még gondolkodom, köszi
    - allj en meg nem kertem csak kerdeztem
    - alszik rá egyet
    - alszom ra egyet
    - alszom rá egyet
    - alszom rá egyet, most ne küldje be
    - alszom rá párat aztán meglátom
    - azonosító nélkül akkor most ennyi, majd visszaírok
    - csak a router erdekelt
    - csak az árra voltam kíváncsi
    - csak az árára voltam kíváncsi
    - csak elméletben kérdeztem
    - csak elméletben kérdeztem, ember
    - csak erdeklodom
    - csak infot akartam nem bejelentest
    - csak infó kellett
    - csak kerdes
    - csak kerdezem
    - csak kerdeztem
    - csak kivancsi voltam
    - csak kérdeztem
    - csak érdeklődtem
    - egyelore csak kerdezem
    - egyelőre csak gondolkodunk rajta
    - egyelőre csak kérdezek, nem kérek semmit
    - egyelőre jegelem
    - egyelőre ne csináljon semmit
    - egyelőre ne rögzítsen semmit
    - egyelőre ne vedd fel, előbb dumálok a párommal
    - elobb megbeszelem anyuekkal aztan majd jelentkezem
    - előbb megbeszélem a párommal, addig ne indítson semmit
    - előbb megbeszélem otthon, aztán jelentkezem
    - előbb megbeszélem vele, aztán majd jelentkezünk
    - előbb átdumálom a párommal, majd írok ha aktuális
    - előbb átrágjuk otthon, aztán majd írok
    - en csak a hataridot akartam megtudni
    - ezen meg agyalok kicsit
    - ezt most halasszuk el
    - ezt most tegyük félre
    - ezt még meg kell beszélnem a férjemmel most ne csináljunk semmit
    - ezt még átgondolom
    - ha meglesz az azonosító, majd újrakezdem
    - ha meglesznek a papírjai, majd újra írok
    - he lassan, ez meg csak kerdes volt
    - hm meg agyalok rajta par napot
    - holnap újra nekifutok
    - holnap újra nekifutok, most túl fáradt vagyok
    - hátha magától megjavul, ne jelentsük még
    - inkabb kesobb, eloszor megnezem a szomszed routerevel
    - inkább megkérdezem a férjemet és kész
    - inkább megkérdezem tőlük
    - inkább máskor
    - jegeljük a dolgot
    - jo akk irok ujra egy honap mulva
    - jó akkor alszom rá egyet
    - jövő héten megyek hozzá, akkor újrakezdem
    - jövő héten visszatérek rá
    - kesobb folytatom merul a telom
    - kosz, most meg nem adom be
    - koszi, alszom ra egyet
    - koszonom, meg gondolkodom
    - kösz, csak kíváncsi voltam
    - kösz, ráér, majd ha aktuális lesz írok
    - köszi, csak tudni akartam.
    - köszi, átgondolom a párommal
    - majd ha hazaengedik a kórházból, visszatérünk rá
    - majd ha lesz hozzá idegzetem, visszatérek rá
    - majd holnap visszairok
    - majd holnap visszairok most nincs idom
    - majd kesobb intezem
    - majd később
    - majd maskor
    - majd máskor, ha meglesz a számla
    - majd visszairok ha eldontottem
    - meg agyalok rajta kicsit
    - meg atgondolom
    - meg csak erdeklodom
    - meg gondolkodom
    - meg gondolkodom rajta
    - meg ne inditsd csak kerdeztem
    - meg ne irj be semmit, elobb dumalok a parommal
    - meg nem dontottem el, csak tajekozodom
    - meg nem dontottem, majd irok
    - megvárjuk vele a hagyatéki tárgyalást
    - most meg csak nezelodok
    - most még csak tájékozódom
    - most nincs erre időm majd máskor folytatjuk
    - most nincs erre időm, majd este
    - még nem döntöttem, most ne indítsa el
    - még átgondolom
    - nem akarok semmit csak erdekelt
    - nem kerem meg, csak kivancsi voltam
    - nem kértem, hogy intézze, csak az árára voltam kíváncsi
    - nem rendelek semmit csak kivancsi voltam
    - nincs most erre idom, majd maskor
    - nincs nekem erre időm, majd máskor
    - ok koszi meg atgondolom
    - ok meg atgondolom
    - oke majd meg kitalalom es irok
    - oks meg atgondolom
    - raer ez majd vizsga utan
    - ráér jövő hónapban is, most lépjünk ki ebből
    - szia, most csak kérdezek, ne rögzíts semmit
    - tavasszal térjünk vissza rá
    - tegyük félre amíg a nővérem haza nem jön
    - varok meg egy napot a bejelentessel
    - varok meg par napot hatha megjavul
    - várok még vele egy napot aztán majd bejelentem ha kell
    - várok még vele pár napot
    - Álljunk meg, én még semmit nem kértem, csak tájékozódom
    - Üdvözlöm, ez még nem megrendelés, csupán tájékozódom.
    - én csak a határidőre voltam kíváncsi
    - ööö inkább majd holnap visszatelefonálok ezzel
    - Jó, ezt még megbeszélem a férjemmel
    - Köszönöm, átgondolom
- intent: hesitates
  metadata: {case: billing_dispute, asked: customer_id}
  examples: |
    - fizetés után térjünk vissza rá
- intent: hesitates
  metadata: {case: billing_dispute, asked: name}
  examples: |
    - csak feltételesen kérdeztem
- intent: hesitates
  metadata: {case: fault_report, asked: confirm}
  examples: |
    - nem most, majd ünnepek után
- intent: hesitates
  metadata: {case: package_change, asked: customer_id}
  examples: |
    - korai még ez nekem
- intent: hesitates
  metadata: {case: package_change, asked: name}
  examples: |
    - lehet, hogy várok ezzel
    - előbb megkérdezem a lányomat, aztán visszajövök a napokban
    - várjuk meg, mit mond a tulaj a héten
- intent: hesitates
  metadata: {case: package_change, asked: none}
  examples: |
    - ez most csak puhatolózás volt
- intent: hesitates
  metadata: {case: relocation_request, asked: confirm}
  examples: |
    - ezt még meggondolom
    - talán majd jövő héten
    - még vacillálok
    - csak tudni akartam, mi lenne ha
    - MÉG GONDOLKOZOM
    - ne siessük el
- intent: hesitates
  metadata: {case: relocation_request, asked: customer_id}
  examples: |
    - még körülnézek máshol is
    - inkább holnap tiszta fejjel
- intent: hesitates
  metadata: {case: relocation_request, asked: none}
  examples: |
    - kérek pár nap gondolkodási időt
- intent: hesitates
  metadata: {case: suspension_request, asked: customer_id}
  examples: |
    - hmm, nem is tudom, akarom-e
    - hát ezt még megrágom
- intent: hesitates
  metadata: {case: suspension_request, asked: none}
  examples: |
    - hadd gondoljam át holnapig
    - nem vagyok még biztos benne
- intent: hesitates
  metadata: {case: termination, asked: confirm}
  examples: |
    - egyelore parkoltassuk
- intent: hesitates
  metadata: {case: termination, asked: customer_id}
  examples: |
    - Döntésünkről később adunk tájékoztatást.
- intent: hesitates
  metadata: {case: termination, asked: name}
  examples: |
    - ööö hát ezt még nem döntöttem el
- intent: hesitates
  metadata: {contract: fixed, topic: termination}
  examples: |
    - Csak érdeklődöm, még nem mondok fel: jövő augusztusig van hűségem.
    - ez meg nem felmondas, csak kerdezek, nyarig ugyis kot a huseg
- intent: hesitates
  metadata: {contract: fixed}
  examples: |
    - Ráér ez a határozott idő leteltével is, most ne indítsa el.
    - Így már nem sietek vele, majd a hűség után visszatérek rá.
- intent: hesitates
  metadata: {topic: billing_dispute}
  examples: |
    - a reklamációval megvárom a következő számlát
- intent: hesitates
  metadata: {topic: complaint}
  examples: |
    - még nem tudom, tegyek-e panaszt
- intent: hesitates
  metadata: {topic: package_change}
  examples: |
    - a csomagváltást még átgondolom
    - csak nézegetem, váltsak-e csomagot
- intent: hesitates
  metadata: {topic: relocation_request}
  examples: |
    - az áthelyezés még ráér, majd szólok
    - Az áthelyezést egyelőre jegeljük.
- intent: hesitates
  metadata: {topic: suspension_request}
  examples: |
    - a szüneteltetést még megbeszélem otthon
    - a szünetről csak érdeklődtem
    - csak kíváncsi voltam egyelőre nem akarok szüneteltetni
- intent: hesitates
  metadata: {topic: termination}
  examples: |
    - a felmondáson még gondolkodom
    - még nem biztos, hogy felmondok
    - a lemondással várnék januárig
    - csak fontolgatom a felmondást
    - A felmondástól egyelőre eltekintünk
    - A szerződést ma még nem szüntetném meg.
    - Addig ne mondjon fel semmit.
    - Amíg ez ki nem derül, a felmondást ne indítsa el
    - Egyelőre nem mondom fel, csupán tájékozódom.
    - Ezek után egyelőre mégsem mondom fel.
    - Felmondásról egyelőre nincs szó, pusztán tájékozódom a kedvezmények felől.
    - Félreértett, ez csupán kérdés volt, nem felmondás.
    - Most ne mondjuk fel.
    - Most nem mondom fel.
    - Mégse tessék még megszüntetni.
    - Nem akarom én még felmondani, csak azt nem értem mi az hogy igénybe vett kedvezmény.
    - Várjon, még nem mondtam fel, csak kérdeztem!
    - a felmondást egyelőre ne add be
    - egyelore megse mondom le
    - egyelore ne mondd le meg
    - ez meg nem felmondas csak kerdes
    - jo akkor egyelore nem lepek le
    - jo hat akkor nem lepek le most
    - nem akarok meg felmondani csak erdekel
    - nem akarok meg felmondani csak erdeklodtem
    - nem most mondom fel
    - Én most nem felmondani akarok
    - Így már nem éri meg, egyelőre nem mondom fel
