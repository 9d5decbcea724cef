version: "3.1"
# Model-written and model-labelled.
# The subscriber takes back or regrets an earlier termination or suspension, beside look-alikes that stand by it.
nlu:
- intent: cancel
  examples: |
    - Szeretném visszavonni a felmondásomat.
    - A múlt héten felmondtam, de meggondoltam magam, maradok.
    - Kérem, a november 3-án beadott felmondásomat tekintsék tárgytalannak.
    - Mégsem szeretném megszüntetni az előfizetést, amit tegnap lemondtam.
    - felmondtam de megbantam, vissza lehet csinalni?
    - Elhamarkodtam a felmondást, kérem, ne hajtsák végre.
    - Ne szüntessék meg a szerződésemet, mégis kell az internet.
    - Ezúton visszavonom az előfizetői szerződés felmondására vonatkozó nyilatkozatomat.
    - Dühömben mondtam le a tévét, de már lehiggadtam, maradjon minden a régiben.
    - bocsi a lemondást töröljétek, mégis maradunk
    - Beadtam a felmondást, de a költözés meghiúsult, úgyhogy nem kérem a megszüntetést.
    - A másik szolgáltató nem tud bekötni, ezért a felmondásomtól elállok.
    - hát én a múltkor felmondtam a telefont de a lányom azt mondja kell az úgyhogy ne tessék kikötni
    - Tévedésből küldtem el a felmondást, nem akarok szerződést bontani.
    - Felmondás visszavonása
    - felmondas visszavonas
    - A férjem felmondta a netet, de megbeszéltük, és mégis megtartjuk.
    - Állítsák le a felmondásomat, továbbra is ügyfelük szeretnék maradni.
    - Megbántam, hogy lemondtam az előfizetést.
    - Nem élek a felmondással, a szerződést változatlanul fenntartom.
    - Hétfőn kértem a megszüntetést, ezt most érvényteleníteném.
    - Mégse mondanám le, jó ez nekem így.
    - Semmisnek kérem tekinteni a szerződésbontási kérelmemet.
    - a felmondást amit küldtem felejtsétek el, nem megyek sehova
    - Korábbi felmondó levelemet visszavonom, a szolgáltatást továbbra is igénybe kívánom venni.
    - Még tart a felmondási idő, és inkább maradnék, vegyék ki a rendszerből a felmondást.
    - Mivel megjavították, már nem akarok felmondani, a kérelmemet húzzák ki.
    - Visszaszívnám a lemondást.
    - Kár volt felmondanom, szeretném visszacsinálni.
    - Nem adjuk el a házat, így a beadott megszüntetési kérelem nem aktuális.
    - MÉGSEM MONDOM FEL A SZERZŐDÉST, TÖRÖLJÉK A KÉRÉST
    - Anyukám lemondta a tévét, de nagyon bánja, ne kapcsolják ki neki.
    - Felmondtam, de mégis maradnék.
    - Töröljék a felmondásomat.
    - Vissza szeretném vonni a szüneteltetési kérelmemet.
    - Januártól kértem szünetelést, de mégsem utazunk, ne állítsák le.
    - A bejelentett szüneteltetésre nincs már szükségem, kérem, töröljék.
    - megse kell a szuneteltetes amit multkor kertem
    - Szüneteltetést kértem a jövő hónapra, de meggondoltam magam.
    - Lefújták a kiküldetésemet, úgyhogy a felfüggesztést ne indítsák el.
    - Kérem, a szüneteltetés iránti igényemet tekintsék semmisnek.
    - Mégis itthon telelünk, a kért szünetet lemondom.
    - Lemondanám a szüneteltetést, még el sem kezdődött.
    - Megbántam a szüneteltetést, ne kapcsolják ki elsején.
    - ööö a szünetet amit kértem azt mégse mert nem megyek a szanatóriumba
    - Elállok a szüneteltetéstől, menjen tovább a net.
    - Szüneteltetés visszavonása
    - A felújítás csúszik, a tegnap leadott szüneteltetési kérést sztornózzák.
    - Tegnap írtam, hogy függesszék fel a tévét, de ez már tárgytalan.
    - Ne szüneteltessék mégsem, a fiam beköltözik, amíg távol vagyunk.
- intent: termination
  examples: |
    - Nem vonom vissza a felmondást, hiába hívogatnak, szüntessék meg.
    - Tavaly visszavontam a felmondásomat, de most már tényleg felmondok.
    - Meggondoltam magam, mégsem maradok, felmondom a szerződést.
    - Megbántam, hogy önökhöz szerződtem, felmondom.
    - Mégsem szüneteltetni szeretném, hanem végleg lemondani.
    - A felmondásomat fenntartom, kérem a szerződés lezárását.
    - Sokat gondolkodtam, de mégis felmondom az internetet.
- intent: suspension_request
  examples: |
    - Meggondoltam magam, mégis kérem a szüneteltetést februártól.
    - Mégis elutazunk, úgyhogy szüneteltessék két hónapra.
    - A szüneteltetési kérésemet nem vonom vissza, márciustól állítsák le.
- intent: ask_termination_terms
  examples: |
    - Ha felmondok, és később meggondolom magam, meddig lehet visszavonni?
    - Mi történik, ha a szolgáltató mondja fel a szerződést, mennyi akkor a felmondási idő?
- intent: cancel
  examples: |
    - Kérem a felmondási kérelmem törlését, szükségem van a szolgáltatásra.
    - A lemondásom törlését kérem, mégis kell a tévé.
    - Kérem a felmondás érvénytelenítését, maradni szeretnék.
    - A felmondásom visszavonását kérem.
    - Kérem a szüneteltetés törlését, mégsem megyünk el.
- intent: cancel
  examples: |
    - Mégsem akarok felmondani, maradok az ügyfelük.
    - Mégsem szeretném felmondani az internetet.
    - mégse mondok fel, maradok nálatok
    - Már nem szeretnék felmondani, maradjon a szerződés.
    - Mégsem kívánom lemondani a szolgáltatást.
    - Mégsem szeretnék szüneteltetni.
