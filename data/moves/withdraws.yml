# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: withdraws
  metadata: {case: billing_dispute, asked: filed}
  examples: |
    - undo
    - hopp ezt nem kellett volna, töröld
    - bocs, mégsem kérem
    - vegye úgy, hogy be se adtam
    - inkább kifizetem, zárják le
    - ennyiért nem éri meg, vegye vissza
- intent: withdraws
  metadata: {case: billing_dispute, asked: filed, topic: billing_dispute}
  examples: |
    - a reklamációt visszavonom
    - mégsem vitatom a számlát
    - hagyják a számlareklamációt, inkább befizetem
    - ne vizsgálják ki a számlát mégse
    - A számlakifogást nem tartom fenn.
- intent: withdraws
  metadata: {case: complaint, asked: filed}
  examples: |
    - mégse kell
    - jaj ne, mégsem
    - megbántam, ne legyen belőle semmi
    - az előbbit dobja ki
    - a most kapott jegyet zárja le, nem kérem
- intent: withdraws
  metadata: {case: complaint, asked: filed, topic: complaint}
  examples: |
    - a panaszt visszavonom
    - nem akarom, hogy baja legyen a fiúnak, töröljék a panaszt
    - lehiggadtam, nem kell a panasz
    - Panaszomat nem kívánom fenntartani.
- intent: withdraws
  metadata: {case: fault_report, asked: filed}
  examples: |
    - ezt most inkább vegye ki
    - elhamarkodtam, vonjuk vissza
    - hagyjuk mégis az egészet
    - ne vizsgálják ki, nem akarok ügyet mégse
    - kár volt beadnom, szedje ki
- intent: withdraws
  metadata: {case: fault_report, asked: filed, topic: fault_report}
  examples: |
    - a hibabejelentést vonja vissza
    - mégse jöjjön a szerelő
    - töröljék a hibajegyet
    - ne küldjenek ki senkit javítani mégse
- intent: withdraws
  metadata: {case: none, asked: none, flags: [earlier]}
  examples: |
    - a H-2026-000144 ügyet töröljék
    - a múlt heti kérelmem tárgytalan
    - a korábbi megrendelésemet lemondom
    - Előző havi beadványunkat visszavonjuk.
    - a multkori kerest felejtsetek el
- intent: withdraws
  metadata: {case: none, asked: none, topic: billing_dispute, flags: [earlier]}
  examples: |
    - nem vitatom tovább a számlát, amit hétfőn jeleztem
    - a multkori reklamaciot zarjak le, nem kerem
    - a H-2026-000207 számlapanaszt töröljék
- intent: withdraws
  metadata: {case: none, asked: none, topic: complaint, flags: [earlier]}
  examples: |
    - a tegnapi panaszomat visszavonom
    - a szerelő bocsánatot kért, a múlt heti panaszt ejtsék
    - pénteken bepanaszoltam az ügyintézőt, de nem szeretném tovább vinni
- intent: withdraws
  metadata: {case: none, asked: none, topic: fault_report, flags: [earlier]}
  examples: |
    - a tegnapi hibabejelentésemet visszavonom
    - a hétfőn kért szerelőt lemondanám
- intent: withdraws
  metadata: {case: none, asked: none, topic: other_request, flags: [earlier]}
  examples: |
    - a tegnap megrendelt fix IP-t visszamondom
- intent: withdraws
  metadata: {case: none, asked: none, topic: package_change, flags: [earlier]}
  examples: |
    - A korábban igényelt díjcsomag-módosítást visszavonjuk.
    - múlt héten kisebb csomagra váltottam volna, de ne állítsák át
- intent: withdraws
  metadata: {case: none, asked: none, topic: relocation_request, flags: [earlier]}
  examples: |
    - A december 1-jén megrendelt áthelyezéstől elállunk.
- intent: withdraws
  metadata: {case: none, asked: none, topic: suspension_request, flags: [earlier]}
  examples: |
    - februártól kértem szünetet a múltkor, de mégse kell
    - tegnap kértem hogy szüneteljen, ne szüneteljen
    - mégsem megyek kórházba, a már lefoglalt szünetet mondja le
    - apu pár napja szüneteltetést kért, de meggondolta magát
    - H-2026-000452, ezt a szüneteltetést nem kérem mégsem
    - a jövő hónapra korábban bejelentett szünet maradjon el
    - visszamondanám a múltkori szüneteltetést
    - a tavaszra korábban kért szünetből nem lesz semmi, húzzák ki
- intent: withdraws
  metadata: {case: none, asked: none, topic: termination, flags: [earlier]}
  examples: |
    - a múlt héten beadott felmondást szeretném visszavonni
    - December 3-án kelt felmondásomat visszavonom.
    - a múltkori felmondásom legyen semmis
    - visszacsinálnám a pénteki felmondást
    - mult heten lemondtam megse kene
    - Korábban benyújtott felmondásunktól elállunk, a szerződést fenn kívánjuk tartani.
    - a másik cég mégse tud bekötni, úgyhogy a novemberi felmondást töröljék
    - mégsem költözünk külföldre, a korábbi lemondás tárgytalan
    - ne szüntessék meg a szerződést, amit a múltkor kértem, maradunk
    - Tisztelettel kérem, hogy a múlt havi megszüntetési kérelmemet ne teljesítsék.
    - elhamarkodtam a múlt heti felmondást, szeretném megtartani az előfizetést
    - a hétvégén írt felmondó e-mailemet ne vegyék figyelembe
    - szerdán kértem a megszüntetést, de a család leszavazott, maradunk
    - Ügyfelem a korábban közölt felmondását nem tartja fenn.
    - ne kössék ki a tévét, hiába mondtam le a múlt héten, meggondoltam
- intent: withdraws
  metadata: {case: none, asked: none, topic: transfer_request, flags: [earlier]}
  examples: |
    - a múlt heti átírási kérelmet visszavonom
    - mégse kerüljön a fiamra a szerződés, amit a minap beadtunk
- intent: withdraws
  metadata: {case: package_change, asked: filed}
  examples: |
    - zárják le, nem kérem
    - Elállok az imént benyújtott kérelemtől.
    - ne menjen tovább a kollégákhoz mégse
- intent: withdraws
  metadata: {case: package_change, asked: filed, topic: package_change}
  examples: |
    - mégse váltok csomagot
    - maradjon inkább a régi csomag
    - a csomagváltást sztornózd
- intent: withdraws
  metadata: {case: relocation_request, asked: filed}
  examples: |
    - vonja vissza
    - sztornó
    - amit most beadtunk, azt töröljük
    - ne foglalkozzanak vele mégsem
    - ööö mégse kéne ez amit most fölvett
    - vond vissza pls
    - a főnök leállította, kérem visszavonni
- intent: withdraws
  metadata: {case: relocation_request, asked: filed, topic: relocation_request}
  examples: |
    - az áthelyezést mégsem kérem
    - nem költözünk mégse, maradjon a régi címen
    - ne vigyék át a netet mégsem
- intent: withdraws
  metadata: {case: suspension_request, asked: filed}
  examples: |
    - meggondoltam magam
    - Kérem, a most rögzített kérelmet tekintse semmisnek.
    - visszaszívom az egészet
    - érvénytelenítse legyen szíves
    - tessék visszacsinálni aranyom
    - rosszul döntöttem, vissza
    - mégis itthon maradunk, menjen tovább
    - lefújták az utat, úgyhogy nem kell
    - maradjon bekapcsolva végig
    - a fiam ott fog lakni, hagyják élve mégis
    - mégis kell télen is
    - nem kaptam meg a kinti munkát, vissza az egész
    - ne nyúljanak hozzá mégse, használni fogjuk
- intent: withdraws
  metadata: {case: suspension_request, asked: filed, topic: suspension_request}
  examples: |
    - mégse szüneteljen
    - a szüneteltetést visszavonom
    - nem kell a szünet mégsem
    - ne állítsák le, mégsem utazunk
    - töröld a szuneteltetest
    - A szünetelési kérelemtől elállok.
    - mégse altassák el a netet
    - a szünetre nem lesz szükség, töröljék
    - elmarad az út, a szüneteltetést töröljék
    - nem utazunk, ne legyen szünet
- intent: withdraws
  metadata: {case: termination, asked: filed}
  examples: |
    - visszavonom
    - törölje mégis
    - csinálja vissza
    - MÉGSE TÖRÖLJÉK KI
    - maradunk
    - mégis maradok
    - inkább maradnék maguknál
    - tudja mit, megtartom
    - maradjon meg az előfizetés
    - a gyerekek sírnak, kell a net, marad
    - mégsem megyek sehova
    - menjen tovább minden, ahogy eddig
    - Mégis az Önök ügyfelei maradnánk.
    - adok még egy esélyt, maradok
    - nem válunk el mégse
    - ne vigyék el a modemet, használnám tovább
    - maradjon minden a régiben
    - anyu mégis ragaszkodik hozzá, hagyják meg
    - jó lesz ez nekünk továbbra is, mégse
    - kiszámoltam, drágább a másik, úgyhogy maradok
    - ne zárják le az előfizetést, kell még
    - hadd maradjak mégis ügyfél
    - fizetem tovább inkább
    - a párom leszidott, tartsuk meg
    - mégse lépek le
    - Szándékunk megváltozott, a szolgáltatást megtartjuk.
- intent: withdraws
  metadata: {case: termination, asked: filed, topic: termination}
  examples: |
    - ne szüntessék meg, maradunk
    - mégsem mondom fel
    - visszavonom a felmondást
    - a felmondást töröljék
    - mégse bontsák fel a szerződést
    - ne kapcsolják ki, mégis kell a szerződés
    - Felmondásomat ezennel visszavonom.
    - lemondás sztornó
    - megse mondom le bocsi
    - jaj ne tessék megszüntetni, mi lesz velem tévé nélkül
    - a felmondás ne lépjen életbe
    - mégsem akarok szerződést bontani
    - NE MONDJÁK FEL MÉGSE
    - elsiettem ezt a felmondást, vegye vissza
- intent: withdraws
  metadata: {case: transfer_request, asked: filed}
  examples: |
    - a feleségem most szólt, hogy ne, úgyhogy vissza az egész
    - tárgytalan, bocsánat
    - húzza ki a listáról
    - megsem kerem, torolheted
    - az imént kapott számú ügyet szüntesse meg
- intent: withdraws
  metadata: {case: transfer_request, asked: filed, topic: transfer_request}
  examples: |
    - mégse írják át
    - az átírást vonja vissza
    - maradjon mégis az én nevemen a szerződés
- intent: withdraws
  metadata: {flags: [earlier]}
  examples: |
    - amit tegnap beadtam, azt visszavonom
    - a keddi rendelést fújják le
    - pár napja kértem valamit itt a chaten, azt már nem szeretném
- intent: withdraws
  metadata: {topic: billing_dispute, flags: [earlier]}
  examples: |
    - a múlt heti számlareklamációmat visszavonom
    - tegnap megreklamáltam a számlát, de hagyják
    - A novemberi számlára korábban tett kifogásunkat nem tartjuk fenn.
    - elállok a két hete beadott díjreklamációtól
    - ne vizsgálják tovább a számlámat, amit a minap kifogásoltam
    - a szerdai számlavitát lezárnám, nem kérek semmit
    - amit a számla ellen írtam a múlt héten, azt visszaveszem
- intent: withdraws
  metadata: {topic: billing_dispute}
  examples: |
    - a reklamációmat nem kívánom fenntartani
    - a kifogásomat nem tartom fenn, én néztem el
    - kiderült, hogy a fiam rendelte, a reklamációtól elállok
    - tárgytalan a számlapanaszom, jogos volt a tétel
- intent: withdraws
  metadata: {topic: complaint, flags: [earlier]}
  examples: |
    - Korábbi panaszomtól elállok.
    - a multkori panasz mar nem kell
- intent: withdraws
  metadata: {topic: complaint}
  examples: |
    - tekintsék úgy, mintha nem is tettem volna panaszt
    - vegyék úgy, hogy nem panaszkodtam
    - felejtsék el a panaszomat
- intent: withdraws
  metadata: {topic: fault_report, flags: [earlier]}
  examples: |
    - A H-2026-000581 hibajegyet kérem törölni.
    - de mar mukodik, vonjak vissza a bejelentest
    - a tegnapi hibát le lehet mondani
    - a hibajegyet lezárhatják, nem kell kijönni
    - ezt a bejelentést le is mondanám
- intent: withdraws
  metadata: {topic: fault_report}
  examples: |
    - megjött az internet, a bejelentést törölhetik
    - már jó a tévé, nem kell kijönni, töröljék a hibajegyet
    - helyreállt minden, szerelőre nincs szükség, lezárhatják
    - a hibát le lehet zárni, a mi routerünk volt a rossz
    - lemondanám a tegnap bejelentett hibát, megoldottam
    - ne küldjenek senkit, magától megjavult, vegyék ki a bejelentést
    - a hibajegyet sztornózhatják, kihúzódott a kábel
- intent: withdraws
  metadata: {topic: other_request, flags: [earlier]}
  examples: |
    - a múlt héten rendelt második beltérit mégsem kérem
    - a minap kért wifierősítő nem kell mégse
- intent: withdraws
  metadata: {topic: package_change, flags: [earlier]}
  examples: |
    - tegnap nagyobb csomagot rendeltem, de mégsem kérem
    - a múltkori csomagváltást vonják vissza
    - a hétfőn kért gigás csomag helyett maradjon minden úgy, ahogy volt
- intent: withdraws
  metadata: {topic: relocation_request, flags: [earlier]}
  examples: |
    - a múlt héten kért áthelyezést lemondom
    - meghiúsult a lakásvétel, a beadott áthelyezési kérelmet töröljék
    - mégse költözünk, ne vigyék át, amit a múltkor kértem
    - a keddi athelyezes megse kell
- intent: withdraws
  metadata: {topic: suspension_request, flags: [earlier]}
  examples: |
    - a múlt héten kért szüneteltetést visszavonom
    - elmarad az út, a korábban beadott szüneteltetést töröljék
    - A november 20-án igényelt szünetelésre nincs szükségünk.
    - a hetfoi szuneteltetes storno
    - ne kapcsolják le januárban, ahogy a minap kértem, itthon leszünk
    - pénteken intéztem a szüneteltetést, de mégis végig kell a net
- intent: withdraws
  metadata: {topic: suspension_request}
  examples: |
    - elmarad az út, úgyhogy a szüneteltetés nem kell, töröljék
    - mégsem utazunk, a szünetre nincs szükség
    - lefújták a kiküldetést, a szüneteltetési kérelmet vegyék semmisnek
    - nem megyek kórházba, így a szünetet töröljék kérem
    - meghiúsult a munka, nem lesz szükség a szüneteltetésre
- intent: withdraws
  metadata: {topic: termination, flags: [earlier]}
  examples: |
    - tegnap felmondtam, de mégis maradnék
    - hétfőn lemondtam a netet, ne szüntessék meg mégse
    - felmondtam pár napja de megbántam
    - a férjem tegnap mérgében felmondta, de mi maradni akarunk
    - H-2026-000318 számú felmondásomat kérem érvényteleníteni
    - hó végén kikapcsolnának, mert a múltkor felmondtam, de ne tegyék
    - anyám két hete lemondta a tévét, de mégis kell neki, ne szűnjön meg
    - A MINAP FELMONDTAM DE MARADOK
    - levélben felmondtam a múlt hónapban, azt most visszaszívnám
    - ööö a felmondást amit kedden beadtam azt vissza szeretném vonni
    - aludtam rá egyet, és a tegnapi szerződésbontást nem kérem
    - az irodában aláírt felmondást vegyék semmisnek
    - hiba volt felmondanom a héten, maradnánk
    - állítsák le a folyamatban lévő felmondásomat
    - a tegnapelotti lemondast torold legyszi
    - fut egy felmondásom múlt hétről, azt lőjék le
    - A tegnapi felmondásomat szeretném visszavonni.
- intent: withdraws
  metadata: {topic: termination}
  examples: |
    - Kérem, a megszüntetési kérelmemet tekintsék tárgytalannak.
    - Visszavonom a felmondást.
- intent: withdraws
  metadata: {topic: transfer_request, flags: [earlier]}
  examples: |
    - a vevő visszalépett, a korábban kért átírás nem kell
