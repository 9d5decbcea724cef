# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: corrects
  examples: |
    - 20-a, nem 2-a
    - 2026, nem 2025
    - 21, nem 12
    - 32 nem 23
    - Az előző válaszom téves volt, hadd írjam újra.
    - Az évszám hibás.
    - Az összegzés második sora nem felel meg a valóságnak
    - Bocsánat, két számjegyet felcseréltem.
    - De még mindig 29 van ott.
    - Elnézést, a 21 téves volt.
    - Elnézést, a 6 helyett 8-at akartam írni.
    - Elnézést, az utolsó számjegy nem hármas, hanem ötös.
    - Elnézést, helyesen 38
    - Elnézést, melléütöttem
    - Elütöttem, 14 és nem 41.
    - Előző üzenetemben elütés történt
    - Felcserélődött a két utolsó számjegy.
    - Hamarabb nyomtam meg a gombot, és csak a szám fele ment el.
    - Hoppá, az a 23 téves.
    - Ilyet én nem írtam
    - Jaj, elütöttem a számot, reszket a kezem.
    - Nem 23, azt elütöttem
    - Nem jó, forditva van.
    - ROSSZ GOMBOT NYOMTAM A SZAM VEGE 45
    - Rosszat javított ki, én a másikra gondoltam.
    - a 12 a házszám, nem dátum
    - a párom vette észre hogy felcseréltem a számokat, 24 és nem 42
    - a vége 41, nem 14, félreütöttem
    - akarom mondani 15e
    - akarom mondani kedd
    - akarom mondani szerdán
    - amit dátumnak vett, az a házszáma
    - amugy hosszu i-vel irjak
    - az 3 lenne
    - az nem 9
    - az utolso szamjegy 7 akar lenni
    - az utolso szamjegy 7 nem 1
    - az utolsó számjegy 4, nem 7
    - basszus rossz szamot adtam
    - bocs 41 nem 14
    - bocs 61
    - bocs 8 az nem 9
    - bocs félregépeltem, igazából 9/A
    - bocs nem 12
    - bocs nem 12 hanem 21
    - bocs typo volt
    - bocs, elütöttem, 482931 a jó
    - dehogy 140, csak 14, becsúszott egy nulla
    - dehogy január, június
    - dehogy, nem ezt mondtam
    - eggyel több nullát írtam
    - elirtam
    - elirtam 7 nem 1
    - elírtam
    - en ilyet nem irtam
    - ezt nem is mondtam, honnan vetted
    - felcsereltem ket szamot
    - felcserélted a kettőt
    - felreertetted, nem ezt mondtam
    - fordítva a két szám
    - helyesen 482915
    - hulyeseget irtam az elobb
    - ipszilon van a végén, nem i
    - ipszilonnal a végén, nem i-vel
    - ipszilonnal, nem i-vel
    - ja nem, 27 akart lenni
    - jaj 62 nem 26
    - jaj nem 14
    - javítani szeretnék
    - javítás: 482915
    - jövő hónapra értettem, nem erre
    - ki mondta h rossz, nem ezt irtam
    - két számjegyet felcserélt
    - marciust irtam de aprilis
    - mintó, hosszu o a vegen
    - még mindig a rossz adat van ott
    - mégse elseje, hanem ötödike
    - nem 14, 41
    - nem 15-e, hanem 25-e
    - nem 16
    - nem 18
    - nem 22 hanem 24, elirtam
    - nem 3as, elneztem
    - nem 6 hanem 9
    - nem 88 hanem 86, elirtam
    - nem azt a címet kellett volna átírni
    - nem ezt mondtam
    - nem ezt írtam
    - nem is 8, elneztem
    - nem megjegyzes
    - nem nem rosszul értette nem hatvan hanem hetven
    - rossz szamot adtam
    - rosszul diktálta, 481207 a jó
    - typo 482913 a jo
    - valamit félrehallott mert ez így nem jó
    - várj, azt mondtam péntek, de szombat volt
    - várjon a vége nem négy öt hanem öt négy
    - várjon, valamit elírtam
    - Én ilyet nem állítottam.
    - Úgy helyesen öt lenne.
- intent: corrects
  metadata: {case: billing_dispute, asked: confirm}
  examples: |
    - van benne egy hiba
    - egy dolog rossz
- intent: corrects
  metadata: {case: billing_dispute, asked: confirm, field: address}
  examples: |
    - hát a cím az akác utca tizenkilenc
- intent: corrects
  metadata: {case: billing_dispute, asked: confirm, field: amount}
  examples: |
    - az összeg 4750
    - 1990-et vitatok
    - csak a különbözet, 1500
    - kétezer-hatszáz az
    - a teljes 12 400
    - 5 ezer
    - A vitatott rész 8 300 Ft.
    - osszesen 6980
    - 890 a tétel
    - ÖSSZEG 2400
    - 4500, nem 5400
    - A 12 400 a végösszeg, a vitatott rész ebből csak 2 400 Ft.
    - A vitatott összeg csupán a különbözet, a rendes havidíjat elismerem.
    - Az előbb a nettót írtam, a helyes összeg 15 240 Ft.
    - Az összeg helyesen 12 480 Ft
    - Az összeg tévesen szerepel az összefoglalóban.
    - Az összegbe eggyel több nulla került, mint kellene.
    - Az összeget elnéztem, nem 4000 hanem 5000 Ft.
    - Hadd javítsam ki magamat, 7 840 forint az, nem 7 480.
    - Most látom, hogy tévedtem, valójában 6200 forintról van szó
    - Rossz összeget írt be, nem ennyit vitatok.
    - a 4500 az osszeg nem a sorszam
    - az osszeg nem annyi, 8400 a jo
    - az összeg nem stimmel nyolcezer kilencszázat mondtam
    - az összeg nem stimmel, 14 900 és nem 1490
    - bocs rossz számot írtam, 3500 a tétel
    - dehogy 12 forint, 12 ezer
    - dehogy ötvenezer, ötezer
    - inkább 4000-et írjon, utánaszámoltam
    - inkább az egész számlát írja, ne csak a különbözetet
    - kétszer 6990, nem egyszer
    - mégis csak 1800 a vitatott összeg
    - mégsem annyi, hanem 11 480
    - nem 6990, hanem 9690
    - nem a végösszeg a gond, hanem abból 2500, azt javítsa
    - nem annyi, az a teljes szamla
    - nem az az osszeg
    - nem az egész számlával van bajom, csak a plusz 2500-zal
    - osszeg rossz 8900 akart lenni
    - várj, az a nettó volt, bruttóban 6350
    - várjon, 3200 az, nem 2300
    - összeget javítsd
- intent: corrects
  metadata: {case: billing_dispute, asked: confirm, field: amount, topic: billing_dispute}
  examples: |
    - Én csak a négyezer többletet vitatom, a többit kifizetem becsülettel
- intent: corrects
  metadata: {case: billing_dispute, asked: confirm, field: customer_id}
  examples: |
    - az azonosito vege 38
- intent: corrects
  metadata: {case: billing_dispute, asked: confirm, field: due_date}
  examples: |
    - a határidő 18-a
    - január 12-ig kell fizetni
    - A fizetési határidő február 3.
    - huszonötödikén jár le
    - A kiállítás dátumát írtam be az esedékesség helyett, elnézést.
    - Bocsánat, most nézem, a határidő nem 23, hanem 28.
    - Bocsánat, most nézem, nem 30-a a határidő, hanem 29-e.
    - Helyesbítek, a számla csak január 5-én esedékes.
    - Helyesbítenék, a fizetési határidő huszadika volt.
    - Pontosítok, a fizetési határidő 15-e volt
    - Rosszul olvastam le a számláról, 18-a a fizetési határidő
    - a hatarido rosszul szerepel
    - elneztem a csekket, 15e helyett 18a a hatarido
    - ja nem is 10e hanem 12e a hatarido
    - várjon, a határidő 22-e, a keltezést néztem
    - átírná végre a határidőt huszadikára, mert rosszul szerepel
- intent: corrects
  metadata: {case: billing_dispute, asked: confirm, field: due_date, flags: [paid]}
  examples: |
    - December 10-én befizettem, az nem a határidő, azt nem tudom.
    - Rosszul írta fel, akkor fizettem, nem akkor járt le.
    - az 5-e az utalás napja volt, nem a határidő
- intent: corrects
  metadata: {case: billing_dispute, asked: confirm, field: invoice}
  examples: |
    - az októberi számla
    - a novemberiről van szó
    - A számlához az összeget írta, pedig a novemberiről van szó.
    - Helyesbítenék, a júliusi számláról van szó.
    - a szamla a decemberi nem 6990
    - beneztem nem az a szamla
    - dehogy a mostani, az előző havi
    - nem az idei, hanem a tavalyi novemberi
    - nem az októberi számla, a novemberi, az ég szerelmére
    - nem az októberi számla, hanem a szeptemberi
    - rossz számlát néztünk, a júniusiról van szó
    - tévedtem, az áprilisi számla az
    - Összekevertem a hónapokat, a februári számláról van szó.
- intent: corrects
  metadata: {case: billing_dispute, asked: confirm, field: name}
  examples: |
    - a férjem az előfizető, Ujvári Tibor
    - Zsuzsanna a keresztnevem
- intent: corrects
  metadata: {case: billing_dispute, asked: correction, field: address}
  examples: |
    - házszám
- intent: corrects
  metadata: {case: billing_dispute, asked: correction, field: amount}
  examples: |
    - az összeget
    - osszeg
    - a forintot
    - a vitatott részt
- intent: corrects
  metadata: {case: billing_dispute, asked: correction, field: contact}
  examples: |
    - telszám
    - elérhetőség
    - a mobilomat
- intent: corrects
  metadata: {case: billing_dispute, asked: correction, field: customer_id}
  examples: |
    - az azonosítót
- intent: corrects
  metadata: {case: billing_dispute, asked: correction, field: due_date}
  examples: |
    - a határidőt
    - esedékesség
    - a dátumot
- intent: corrects
  metadata: {case: billing_dispute, asked: correction, field: invoice}
  examples: |
    - a számlát
    - a sorszámot
    - hogy melyik havi
- intent: corrects
  metadata: {case: billing_dispute, asked: correction, field: name}
  examples: |
    - a nevemet
    - a vezetéknevet kéne
    - A név sorát, kérem.
    - nevem
- intent: corrects
  metadata: {case: billing_dispute, asked: filed, field: address}
  examples: |
    - 8060 az irányítószám
    - 41/a
- intent: corrects
  metadata: {case: billing_dispute, asked: filed, field: amount}
  examples: |
    - 3200 forint
    - a kiszállási díjjal együtt 9500
    - az egész összeget írja
    - hétezer-kétszáz lesz az
- intent: corrects
  metadata: {case: billing_dispute, asked: filed, field: contact}
  examples: |
    - harmincas a mobil
- intent: corrects
  metadata: {case: billing_dispute, asked: filed, field: due_date}
  examples: |
    - esedékesség dec 30
    - 22-e van a csekken
- intent: corrects
  metadata: {case: billing_dispute, asked: filed, field: invoice}
  examples: |
    - a sorszám SZ-2026/05190
    - az eggyel korábbi számla
    - ez a szeptember havi
    - a decemberi az
- intent: corrects
  metadata: {case: billing_dispute, asked: filed, field: name}
  examples: |
    - anyám nevén van, Rostás Jánosné
- intent: corrects
  metadata: {case: complaint, asked: confirm}
  examples: |
    - javítanék rajta
    - valami nem stimmel benne
    - módosítani szeretnék egy adatot
    - javítás
- intent: corrects
  metadata: {case: complaint, asked: confirm, field: address}
  examples: |
    - a házszám 27
- intent: corrects
  metadata: {case: complaint, asked: confirm, field: name}
  examples: |
    - Vághy, gh-val és ipszilonnal
    - ifj. Dobos Károly
- intent: corrects
  metadata: {case: complaint, asked: correction, field: contact}
  examples: |
    - a telefonszámot
- intent: corrects
  metadata: {case: complaint, asked: correction, field: description}
  examples: |
    - a leírást
    - a szöveget
    - az indoklást
- intent: corrects
  metadata: {case: complaint, asked: correction, field: name}
  examples: |
    - az előfizetőt
- intent: corrects
  metadata: {case: complaint, asked: filed, field: contact}
  examples: |
    - pont nélkül van az e-mail
- intent: corrects
  metadata: {case: complaint, asked: filed, field: description}
  examples: |
    - a leírásba csütörtök kell a péntek helyett
    - az eset délelőtt volt, nem délután
- intent: corrects
  metadata: {case: estimate, asked: none}
  examples: |
    - Nem, a szerződés 18-án szűnt meg, 28-án csak a modemet vinném
    - az szerintem 4 nap, nem 3
    - nem úgy, 10-én lett vége, a 20-a a leadás napja lenne
- intent: corrects
  metadata: {case: estimate, asked: none, field: amount}
  examples: |
    - a havidíjam 8500, nem 7500, rosszul emlékeztem
- intent: corrects
  metadata: {case: estimate, asked: none, flags: [reported]}
  examples: |
    - Nem 52 nap volt, november 9-én jelentette be és november 14-én javították meg.
    - rosszul számoltál, nem 30 nap, 3-án szóltunk és 8-án lett jó
- intent: corrects
  metadata: {case: fault_report, asked: confirm}
  examples: |
    - nem, át kell írni valamit
    - nem, egy sort javítsunk
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: address}
  examples: |
    - HÁZSZÁM 6
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: customer_id}
  examples: |
    - Szemüveg nélkül a hármast nyolcasnak néztem, helyesen 463217.
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: description}
  examples: |
    - Ezt én nem mondtam, hogy leejtettem volna, ez tévesen szerepel.
    - Rosszul mondtam az előbb, nem kedden kezdődött, hanem még hétfőn.
    - a leiras nem jo ird at
    - a leírásban hülyeség van, én ilyet nem állítottam
    - hibas a leiras
    - pontosítok nem tegnap kezdődött hanem tegnapelőtt
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: description, flags: [fault]}
  examples: |
    - kedd óta van, nem szerda óta
    - három napja tart, nem egy
    - A leírás nem pontos, mert nem egy napja tart, hanem egy hete.
    - Nem ma kezdődött, ahogy az összesítőben áll, hanem tegnap.
    - dehogy egy órája, egy napja
    - nem este nyolc, hanem reggel nyolc óta
    - nem három napja, hanem három hete
    - nem tegnap ota bocs tegnapelott
    - nem tegnap ota, ma reggel ota
    - nem tegnap óta, azt mondja, már vasárnap óta, rosszul értettem
    - várjon, nem kedd óta, hanem hétfő óta
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: description, severity: degraded, flags: [fault]}
  examples: |
    - Nem úgy volt az, fiam, nem teljesen néma, csak recseg.
    - rosszul írtad, nem állt le teljesen, csak akadozik
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: description, severity: degraded, topic: fault_report, flags: [fault]}
  examples: |
    - Ez így pontatlan, a telefon nem süket, mindössze recseg.
    - Nem úgy van, a tévé működik, csak egy csatornán nincs hang
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: description, severity: outage, flags: [fault]}
  examples: |
    - Rosszul érti, nem ma állt le, hanem még az ősszel.
    - Tévesen szerepel, hogy lassú, ugyanis egyáltalán nem működik.
    - mégis teljesen leállt, nem csak lassú, azt írja át
    - nem akadozik, teljesen halott, rosszul írtad
    - nem azt mondtam, hogy lassú, hanem hogy egyáltalán nincs
    - nem ma reggel ment el, hanem még tegnap
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: description, severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - A leírás pontatlan, nem lassú a net, hanem egyáltalán nincs.
    - Nem rosszul működik, hanem egyáltalán nincs adás!
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: description, topic: fault_report}
  examples: |
    - Téves az időtartam, a hiba csak október 12-től 18-ig tartott.
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: description, topic: fault_report, flags: [fault]}
  examples: |
    - nem ma romlott el, hanem tegnapelőtt, ezt írtam
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: name}
  examples: |
    - az előfizető Szendrei Pálné
    - Bakó Ildikó névre írja
    - NÉV PUSKÁS ERNŐNÉ
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: service}
  examples: |
    - A telefonnal semmi baj, az mobil, csak az elérhetőség miatt írtam.
    - Nem a tévével van gond, ezt rosszul értelmezte.
    - Televízióra elő sem fizetek, azt tévesen írta
    - Tévedés, a tévé működik, csupán megemlítettem
    - a telefont ne írd hibának, azt csak azért adtam meg h hívni tudjatok
    - milyen telefon, olyanom nincs is
    - tvm nincs is
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: service, joint: also}
  examples: |
    - a tévé is
    - meg a telefon
    - net és tévé is legyen benne
    - Az internetet is érinti.
    - plusz a vonalas
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: service, joint: instead}
  examples: |
    - csak a net
    - a telefonról van szó
    - internet legyen a tévé helyett
    - Az érintett szolgáltatás a televízió.
    - nem a tv hanem a net
    - nem a tévé, az INTERNET
    - én nem azt mondtam hogy a tévé hanem hogy az internet
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: service, joint: instead, severity: degraded, flags: [fault]}
  examples: |
    - nem azt mondtam hogy nem működik, működik az csak nagyon lassú
    - nem állt le teljesen, csak akadozik
    - azt írja hogy egyáltalán nem megy, de megy, csak szakad
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: service, joint: instead, severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - Félre tetszett érteni, a vonallal nincs baj, a televízió nem megy
    - Jaj nem aranyoskám, a telefonom jó, az internet nem jön be.
- intent: corrects
  metadata: {case: fault_report, asked: confirm, field: service, joint: instead, topic: fault_report, flags: [fault]}
  examples: |
    - Félre tetszett érteni, nem a tévé rossz, hanem a telefon.
    - dehogy a tévé, az internet rossz
    - nem a tv rossz hanem a net
    - nem a tv rossz, hanem a net
    - nem a tévéje rossz, a telefonja, javítsa ki
- intent: corrects
  metadata: {case: fault_report, asked: confirm, severity: degraded, flags: [fault]}
  examples: |
    - nem állt le, szakadozik
    - Részleges a hiba.
    - van az, csak gyenge
    - csak pár csatorna hiányzik, nem az összes
- intent: corrects
  metadata: {case: fault_report, asked: confirm, severity: outage, flags: [fault]}
  examples: |
    - A hiba mértéke teljes leállás.
    - nem akadozik, nincs
    - nem rosszul megy hanem sehogy
- intent: corrects
  metadata: {case: fault_report, asked: correction, field: address}
  examples: |
    - a címet
    - a cim
- intent: corrects
  metadata: {case: fault_report, asked: correction, field: contact}
  examples: |
    - A telefonszámot kellene
- intent: corrects
  metadata: {case: fault_report, asked: correction, field: customer_id}
  examples: |
    - ügyfélszám
- intent: corrects
  metadata: {case: fault_report, asked: correction, field: description}
  examples: |
    - azt, hogy mi történt
- intent: corrects
  metadata: {case: fault_report, asked: correction, field: name}
  examples: |
    - a nevet
- intent: corrects
  metadata: {case: fault_report, asked: correction, field: service}
  examples: |
    - a szolgáltatást
    - azt hogy melyik szolgáltatás
- intent: corrects
  metadata: {case: fault_report, asked: filed, field: address}
  examples: |
    - Rákóczi utca 14/B
    - harmadik emelet 9
    - a település Bodajk
    - B lépcsőház, fszt 2
- intent: corrects
  metadata: {case: fault_report, asked: filed, field: contact}
  examples: |
    - a telefon vége 64
    - az email hollosi.g@example.org
- intent: corrects
  metadata: {case: fault_report, asked: filed, field: customer_id}
  examples: |
    - 662019 az ügyfélkódom
- intent: corrects
  metadata: {case: fault_report, asked: filed, field: description, flags: [fault]}
  examples: |
    - a leírásban tegnap reggel legyen, azóta rossz
- intent: corrects
  metadata: {case: fault_report, asked: filed, field: name}
  examples: |
    - A szerződő dr. Lantos Emőke.
    - nevem helyesen sárközi máté
    - hát a név az gombos istván
- intent: corrects
  metadata: {case: fault_report, asked: filed, field: service, joint: instead}
  examples: |
    - a tévé, nem az internet
    - csak a vezetékes, a többi jó
- intent: corrects
  metadata: {case: fault_report, asked: filed, field: service, joint: instead, topic: fault_report, flags: [fault]}
  examples: |
    - a net a rossz, a tévé megy
    - nem a telefon hibás, hanem a tv
- intent: corrects
  metadata: {case: fault_report, asked: filed, severity: degraded, flags: [fault]}
  examples: |
    - csak lassú
    - megy, csak rosszul
    - akadozást írjon
    - nem teljes kiesés, néha bejön
- intent: corrects
  metadata: {case: fault_report, asked: filed, severity: outage, flags: [fault]}
  examples: |
    - teljesen leállt
    - teljes kiesés
    - egyáltalán nem megy
    - semmi sincs, nem csak lassú
    - totál halott, azt írja
    - leállást írjon
    - TELJESEN NINCS
- intent: corrects
  metadata: {case: other_request, asked: confirm, field: new_address}
  examples: |
    - Az új számlázási címet nem látom benne: 1134 Budapest, Minta út 45.
    - kimaradt belole hogy hova kuldjetek a szamlat, pelda utca 3
- intent: corrects
  metadata: {case: package_change, asked: confirm, field: description}
  examples: |
    - az ezres csomag legyen
    - a kisebbik tévécsomagot írja
    - A 100 megás csomag nincs benne a szövegben
    - Az összefoglalóból lemaradt a háromszázas csomag.
    - inkább az ötszázast, ne az ezrest
    - kihagytad belole h melyik csomagot kertem
- intent: corrects
  metadata: {case: relocation_request, asked: confirm, field: new_address}
  examples: |
    - az új lakás a 9-es
    - A Budai út marad 45, az új cím Akácfa utca 13.
    - A Minta utca az új lakás, nem a mostani
    - A Példa utca az új.
    - A régi jó volt úgy, Minta utca 4, csak az új helyesen Példa köz 12.
    - A régi és az új címet fordítva rögzítette.
    - Az összefoglalóból hiányzik az új székhelyünk, pedig megírtam.
    - Az új cím még mindig rossz: Akácfa utca 13.
    - Az új címnél tévedtem, a harmadik emelet a helyes
    - De a házszám 13, elírtam az újnál
    - Elnézést, az új cím házszámát tévesen adtam meg, helyesen 41.
    - Felcserélte a kettőt, a Példa köz az új lakás.
    - a berenyi az uj cim
    - a mostani címhez ne nyúljon, az újnál kell 18-ra javítani a számot
    - az új lakásnál lemaradt egy számjegy, 27 lesz az
    - bocsi elírtam, az új házszám 15, nem 5
    - felcserélte, a Rózsa utca a régi és a Tölgyfa az új
    - fordítva írta, az a régi lakás, a másik az új
    - megint a hibás házszámot írja az újnál, 21 kéne
    - mégis 19-es az új ház, most nézem az adásvételit
- intent: corrects
  metadata: {case: relocation_request, asked: confirm, field: new_address, flags: [same_town]}
  examples: |
    - az új cím ugyanitt a faluban van, Malom utca 2
    - helyben maradunk, az új a Hárs köz 7
- intent: corrects
  metadata: {case: relocation_request, asked: confirm, field: new_address, topic: relocation_request}
  examples: |
    - Fordítva tetszett beírni, a Hárs utcából megyünk a Malom utcába.
    - Továbbra sem jó, ahová költözünk, az a Próba sor 16.
    - forditva, a Minta utcaba megyunk
    - forditva, a pelda ter az ahova megyek
- intent: corrects
  metadata: {case: relocation_request, asked: correction, field: new_address}
  examples: |
    - az új címet
    - ahová megyünk, azt
    - a második címet
- intent: corrects
  metadata: {case: relocation_request, asked: filed, field: new_address}
  examples: |
    - az új cím Tata, Tó utca 12
    - az új helyen második emelet 4
    - Bicske, Ady utca 30 lesz az új
- intent: corrects
  metadata: {case: suspension_request, asked: confirm}
  examples: |
    - Az egyik adat helyesbítésre szorul.
    - elírás van benne
- intent: corrects
  metadata: {case: suspension_request, asked: confirm, day: soonest, field: start_date}
  examples: |
    - nem jövő héttől hanem mostantól
- intent: corrects
  metadata: {case: suspension_request, asked: confirm, field: address}
  examples: |
    - Petőfi tér az
    - A szolgáltatás helye Aba, Rét sor 5.
- intent: corrects
  metadata: {case: suspension_request, asked: confirm, field: contact}
  examples: |
    - Telefonszámom helyesen +36 70 555 8140.
- intent: corrects
  metadata: {case: suspension_request, asked: confirm, field: customer_id}
  examples: |
    - ügyfélszám: 194407
- intent: corrects
  metadata: {case: suspension_request, asked: confirm, field: months}
  examples: |
    - legyen öt
    - fél évre kell
    - egy hónap elég
    - háromra írja
    - nyár végéig tartson
    - Az időtartam két hónap.
    - 6 honap legyen
    - eggyel kevesebb hónap
    - hát négy lesz az a három helyett
    - 3 honapot irtam nem 2t
    - Akkor legyen csak március végéig, húsvétkor már lemegyünk
    - Az öt hónapot négyre módosítanám.
    - Bocs, most szólt a főnök, mégis négy hónap lesz
    - Bocsi, most nézem, hogy csak május végén jövök haza
    - Bocsánat, a férjem szerint elég lesz 5 hónap, július végéig.
    - Bocsánat, most nézem hogy május végéig tart a szerződésem kint, legyen inkább 4 hónap
    - Bocsánat, változott a terv, nem áprilisig, hanem júniusig leszek kint.
    - De hiszen én négy hónapot mondtam
    - Elnéztem a repülőjegyet, egy hónappal tovább leszek távol, mint írtam.
    - Elnézést, most tudtam meg, hogy mégis csak két hónapig leszek távol.
    - Elnézést, mégis csak március végéig kérem, áprilisban már itthon leszek.
    - Elnézést, mégsem elég a két hónap, háromra szeretném javítani.
    - Elnézést, mégsem júniusig, csak április végéig kérem.
    - Hatról volt szó!
    - Inkább legyen április végéig.
    - Meggondoltam, a biztonság kedvéért egy hónappal tovább kérem.
    - Most szóltak hogy május végéig maradok, lehet úgy?
    - Most tudtam meg, hogy csak júniusban jövök haza, legyen inkább addig.
    - Mégis négy hónapra írja, ne háromra
    - Rossz hónapszámmal számolt, én hármat mondtam.
    - Rosszul mondtam a hosszát, a feleségem szerint két hónap is elég.
    - Rosszul mondtam a végét, már májusban hazajövök, csak addig kell
    - Rövidítsük le február végéig, mert korábban hazaérünk.
    - a 3 a kezdőnap volt, nem a hónapok száma
    - a végét told ki egy hónappal, rosszul számoltam
    - akkor inkább csak két hónap legyen, májusban már ott vagyunk
    - akkor legyen inkabb 4
    - bocs megis majus vegeig
    - bocs, 3 hónap helyesen
    - bocs, mégse három hónap, elég lesz kettő
    - bocsi, a parom szolt hogy 4 helyett csak 3 honap kell
    - dehogy fél év, negyed
    - elszámoltam, csak júniusban jövök haza, írd át öt hónapra
    - harmat beszeltunk nem egyet
    - hmm, mégis inkább május végéig legyen, biztos ami biztos
    - hoppá, mégsem áprilisig maradok kint, hanem júniusig
    - három hónapot kértem, nem négyet
    - három hónapot írtam, nem hatot
    - három hónapot írtam, nem kettőt
    - inkább csak egy hónapra
    - inkább hosszabb legyen, öt
    - inkább négy hónap legyen
    - inkább vegyünk le belőle egy hónapot
    - ird at 3 honapra megis
    - ja nem, egy honappal tovabb kene
    - jaj nem három hónap csak kettő összekevertem
    - jó lenne, de a hónap nem annyi
    - megse marciusig hanem majusig legyen
    - mégis elég lesz kettő
    - mégis kérem mind a hat hónapot a négy helyett
    - mégsem hat hónap, csak öt
    - nem hatot irtam hanem negyet
    - nem három hónap lelkem, csak kettő
    - nem három hónapot mondott, hanem négyet
    - nem három, hanem két hónapra
    - nem két hét, hanem két hónap
    - tudod mit, ne március hanem április legyen a vége
    - változott a terv, egy hónappal tovább kellene, át tudja írni?
    - változott a terv, három helyett öt hónap kell
    - várj, mégis május végéig maradok
    - várjon, kettő kevés lesz, legyen három
    - várjunk, rosszul számoltam, az négy hónap
    - öt hónap, nem hat
- intent: corrects
  metadata: {case: suspension_request, asked: confirm, field: months, topic: suspension_request}
  examples: |
    - a szünet csak két hónap legyen
- intent: corrects
  metadata: {case: suspension_request, asked: confirm, field: name}
  examples: |
    - cégnévre: Tölgyfa Asztalos Kft.
- intent: corrects
  metadata: {case: suspension_request, asked: confirm, field: start_date}
  examples: |
    - a kezdés március 3.
    - csak áprilistól
    - elsejetol inkabb
    - húsvét után induljon
    - két nappal későbbtől
    - A hosszát elfogadom, a kezdést viszont tegyük egy hónappal későbbre
    - A kezdő időpontot kérem március 1-jére javítani
    - A kezdőnapot kérem javítani, elütöttem.
    - Akkor legyen a hat hónap, de inkább március 1-től, februárban még a húgom ott lesz pakolni.
    - Annyi módosítással, hogy csak a jövő hónaptól kérem.
    - Az időtartam megfelel, a kezdetét viszont tegyük át március 15-re.
    - Bocsánat, a feleségem mondja, hogy inkább január 15-től induljon, szilveszterre még vannak foglalások.
    - Bocsánat, most szól a feleségem, hogy csak február 1-től kellene.
    - Bocsánat, most szól a húgom, hogy csak a hónap végén viszik be.
    - Bocsánat, mégis csak január 15-től kellene, mert még lesznek vendégek, és két hónapra.
    - Butaságot írtam, május elsejétől kellene, nem márciustól.
    - Dehogy, január 18-tól!
    - Elnéztem a beutalót, egy héttel később kezdődjön, február 8-án.
    - Elnézést, a bátyám szerint rossz napot mondtam, anyu két héttel tovább marad otthon.
    - Elnézést, a társam szerint korai a kezdőnap, tegyük át február 1-jére.
    - Ez esetben a kezdőnapot tegyük át február elsejére.
    - Februártól legyen inkább, ugyanúgy három hónap.
    - Hát ha csak annyit lehet, akkor legyen a hat, de inkább márciustól, mert februárban még a húgom ott lakik.
    - Jaj most nézem a papírt, a műtét csak január végén lesz.
    - Jaj, összekevertem, a beutaló nem is akkorra szól.
    - Most nézem a papírt, nem 11-én, hanem 18-án lesz a műtét, onnantól kérem.
    - Mégis egy hónappal később induljon, változatlan időtartammal.
    - Módosítanék, februárban kezdődjön, és három hónap legyen négy helyett.
    - Nem március 1-jét írtam, hanem március 11-ét.
    - Nem, dehogy február elsejétől!
    - Rosszul mondtam a kezdőnapot, a férjem szerint csak 15-én indulunk.
    - Szó sincs márciusi kezdésről, ezt félreolvasta.
    - Ugyan már, nem mától, hanem március elsejétől!
    - a datum nem stimmel
    - a dátum nem stimmel, 18-át mondtam
    - a dátumot javítsa ki legyen szíves április tizedikére
    - akkor mar inkabb ho elejetol induljon
    - bocs megse elsejetol hanem 10etol es csak 1 honap
    - bocs megse januartol, marciustol lesz
    - bocs most szol a tesom h megse elsejetol, hanem 10tol kene
    - de akkor inkabb januar 1tol legyen
    - de csak januartol
    - hopp most látom a jegyen hogy csak két héttel később indulunk
    - inkább 10-étől induljon
    - inkább egy héttel később kezdődjön
    - inkább mégis decembertől
    - inkább tegyük át 15-ére a kezdést
    - jó a hat hónap, csak ne januártól hanem februártól
    - most látom hogy a repjegy 20-ára szól nem 13-ára, attól legyen
    - most tudtam meg, hogy később lesz a költözés, úgyhogy nem jó a dátum amit írtam
    - márciustól, nem májustól
    - mégis inkább február elsejétől
    - nem akkor kezdődne, az a hazaérkezésem napja
    - nem májustól, júniustól
    - nem májustól, júniustól, figyeljen már
    - nem, február 8-tól mondtam
    - oké a fél év, csak ne februárban induljon, hanem áprilisban
    - pontosítok, nem a hónap közepe, hanem 19-e
    - told el márciusra a kezdést, a hossza maradhat
    - viszont ne most, hanem majd februártól
    - átírná a dátumot inkább február 5-re?
- intent: corrects
  metadata: {case: suspension_request, asked: correction, field: address}
  examples: |
    - az utcát
    - a települést
    - hát a lakcímet
    - irsz
- intent: corrects
  metadata: {case: suspension_request, asked: correction, field: contact}
  examples: |
    - az emailt
- intent: corrects
  metadata: {case: suspension_request, asked: correction, field: customer_id}
  examples: |
    - a hatjegyű számot
- intent: corrects
  metadata: {case: suspension_request, asked: correction, field: months}
  examples: |
    - a hónapok számát
    - a hosszát
    - időtartam
    - hogy meddig
- intent: corrects
  metadata: {case: suspension_request, asked: correction, field: name}
  examples: |
    - név
- intent: corrects
  metadata: {case: suspension_request, asked: correction, field: start_date}
  examples: |
    - a kezdést
    - kezdőnap
    - hogy mikortól
    - a dátumot
- intent: corrects
  metadata: {case: suspension_request, asked: filed, day: soonest, field: start_date}
  examples: |
    - induljon azonnal
    - inkább már mostantól
    - a lehető leghamarabb kezdődjön
- intent: corrects
  metadata: {case: suspension_request, asked: filed, field: address}
  examples: |
    - Mór, Vértes utca 8 a cím
    - a cim kossuth 118
    - a nyaralóban van, Velence, Nád utca 3
- intent: corrects
  metadata: {case: suspension_request, asked: filed, field: months}
  examples: |
    - négy hónap
    - 2 hónapra
    - május végéig
    - plusz egy hónap
    - júniusig maradunk, addig kérem
- intent: corrects
  metadata: {case: suspension_request, asked: filed, field: months, topic: suspension_request}
  examples: |
    - öt hónapig szüneteljen
- intent: corrects
  metadata: {case: suspension_request, asked: filed, field: name}
  examples: |
    - Németh, h-val
    - Kiss két s
- intent: corrects
  metadata: {case: suspension_request, asked: filed, field: start_date}
  examples: |
    - február 1-től
    - 15-étől induljon
    - jövő hétfőtől kell
    - egy héttel előbb kezdődjön
    - tizedikén utazunk, onnantól legyen
    - Kezdőnapnak január 20-át kérem.
    - KEZDÉS 12-E
- intent: corrects
  metadata: {case: suspension_request, asked: filed, field: start_date, topic: suspension_request}
  examples: |
    - a szüneteltetés február 8-tól menjen
    - márciustól szüneteljen
- intent: corrects
  metadata: {case: termination, asked: confirm}
  examples: |
    - majdnem, egy helyen téves
    - hibás az összefoglaló
- intent: corrects
  metadata: {case: termination, asked: confirm, contract: fixed, field: contract_type}
  examples: |
    - van még hűségem
    - A szerződés kétéves, még tart.
    - huseges az
    - a típus határozott
    - még fél évig köt
    - tavaly újra aláírtam két évre
    - Csakhogy az enyém nem határozatlan, jövő őszig köt.
    - De nekem van hűségidőm, még 10 hónap van hátra belőle
    - Most látom a papíron, hogy mégis határozott, tévedtem.
    - Pontosítok: a szerződés határozott idejű.
    - izé mégis határozott az előbb tévedtem
    - ja nem megis hatarozott
    - kétéves a hűség, nem egy
    - mégis határozott, most találtam meg a papírt
    - nem jól érted, én még hűségben vagyok
    - tévedtem, mégis van rajta hűség, azt írja át
- intent: corrects
  metadata: {case: termination, asked: confirm, contract: fixed, field: end_date}
  examples: |
    - Nem júniusban akarom, a hűség tart addig.
- intent: corrects
  metadata: {case: termination, asked: confirm, contract: fixed, field: end_date, topic: termination}
  examples: |
    - Félreértés, az a dátum a határozott idő lejárta, nem a megszűnés napja.
    - a majus a huseg vege, nem akkor akarok kilepni
- intent: corrects
  metadata: {case: termination, asked: confirm, contract: fixed, ground: term_end}
  examples: |
    - ne akkor, hanem a hűség lejártakor
    - Mégis inkább a határozott idő végével szűnjön meg.
    - javítsd át a hűség utolsó napjára
- intent: corrects
  metadata: {case: termination, asked: confirm, contract: open_ended, field: contract_type}
  examples: |
    - határozatlan
    - a hűség már lejárt
    - a két év nyáron letelt
    - határozatlant írjon
    - A szerződés típusa téves, az enyém határozatlan idejű.
    - Nem határozott!
    - Rosszul emlékeztem, mégis határozatlan.
    - a mama most mondja, hogy mégis határozatlan, rosszul írtam
    - bocs, mégis határozatlan
    - dehogy hűségidős, azt rosszul vetted fel
    - határozatlan, nem határozott
    - honnan vette, hogy határozott, határozatlant mondtam
- intent: corrects
  metadata: {case: termination, asked: confirm, day: latest, field: end_date}
  examples: |
    - legyen minél később
- intent: corrects
  metadata: {case: termination, asked: confirm, day: soonest, field: end_date}
  examples: |
    - inkább azonnal
    - legyen a legkorábbi nap
    - már ma legyen vége
    - hozza előre, amennyire lehet
    - Nem 29-én, ma szeretném.
    - Rossz napot írt, én a mait mondtam, nem a jövő keddet.
    - mégis jobb lenne a mai nap a 28-a helyett
- intent: corrects
  metadata: {case: termination, asked: confirm, field: address}
  examples: |
    - a 32-es szám alatt
- intent: corrects
  metadata: {case: termination, asked: confirm, field: contact}
  examples: |
    - a számom 06 30 555 2718
- intent: corrects
  metadata: {case: termination, asked: confirm, field: contract_type}
  examples: |
    - Tévesen szerepel a szerződés típusa, én csak annyit közöltem, hogy nem ismerem.
    - honnan veszed hogy hűséges, én ilyet nem írtam
    - Én nem mondtam, hogy határozott idejű, azt mondtam, hogy nem tudom.
- intent: corrects
  metadata: {case: termination, asked: confirm, field: end_date}
  examples: |
    - január 31 legyen
    - 20-ával
    - az utolsó nap február 10.
    - A dátum március 1.
    - egy héttel később
    - dec 31
    - NYOLCADIKA LEGYEN
    - A dátum pontosan január 18. lesz
    - A dátumot január 5-re szeretném módosítani.
    - A mai nap mégsem jó, kérem, írja át december 31-re.
    - A napot kérem január 21-re pontosítani.
    - Akkor legyen inkább a hónap utolsó napja.
    - Anyu most szól, hogy inkább 20-a legyen, mert addig még a húgom ott alszik
    - Az összefoglalóban változatlanul a régi nap szerepel.
    - Az összesítőben továbbra is a régi nap szerepel.
    - Elnézést, mégis inkább január 31-ével kérném.
    - Január 4-et nem írtam, az az emelet volt!
    - Javítás: 2027 január 31.
    - Legyen inkább december 31.
    - Lehetne inkább január 31?
    - Még mindig január 4 van ott.
    - Mégis a hónap utolsó napjára módosítanám, mert addig tart a kipakolás.
    - Mégis módosítanám a napot január 10-re, addig még használnám.
    - Mégse tizenötödike legyen, hanem a hónap utolsó napja.
    - Módosítanám a dátumot a hónap végére.
    - NEM ma
    - Nem a mai nappal kértem!
    - Nem január 20, én az év utolsó napját mondtam, szilvesztert
    - Rossz napot tetszett írni, én újévet kértem, nem huszadikát.
    - Valami nem stimmel a dátummal, én nem ezt írtam.
    - Várjon, legyen mégis az év utolsó napja, a decembert úgyis kifizettem
    - a datumot javitsa legyen szives
    - a dátum hibás, a többi jó
    - akkor inkabb 31en
    - apa meggondolta, 10-e helyett 17-ét írj
    - bocs, meggondoltam, a 20-a legyen az utolsó nap
    - dehogy ma, a hónap végén akarom
    - ja akkor ird at 20ara
    - meggondoltam, ne 8-án, hanem 12-én érjen véget
    - megint a rossz dátumot írtad ki
    - megis inkabb jan 10 legyen a vege
    - megse ma, tedd at 30ara
    - mégis 30-a legyen az utolsó nap
    - ne ma kapcsoljátok le, legyen inkább a hónap vége
    - ne matol legyen
    - nem 29-e, hó végét írtam
    - nem a mai nappal, hanem a hónap végével, így mondtam
    - nem írtad át a dátumot, ugyanaz maradt
    - téves a dátum
    - állj, ne mától, inkább a hónap végével, addig úgyis rendezve van
- intent: corrects
  metadata: {case: termination, asked: confirm, field: end_date, topic: termination}
  examples: |
    - február 5-én szűnjön meg
    - a felmondás 31-ére szóljon
    - A szerződés január 20-ával érjen véget.
    - A megszűnés napját tegye át a hónap végére.
    - Félreértette, a hétfő nem a megszűnés dátuma, akkor csak bemennék
    - Inkább december 31-én szűnjön meg.
    - Ma még kellene, inkább év végével szűnjön meg
    - inkább a hónap végével szűnjön meg, ne ma
- intent: corrects
  metadata: {case: termination, asked: correction, field: address}
  examples: |
    - cím
- intent: corrects
  metadata: {case: termination, asked: correction, field: contact}
  examples: |
    - AZ ÍMÉLT
- intent: corrects
  metadata: {case: termination, asked: correction, field: contract_type}
  examples: |
    - a szerződés típusát
    - a hűséget
    - a határozottas részt
- intent: corrects
  metadata: {case: termination, asked: correction, field: customer_id}
  examples: |
    - az ugyfelazonositot
- intent: corrects
  metadata: {case: termination, asked: correction, field: end_date}
  examples: |
    - a dátumot
    - az utolsó napot
    - a megszűnés napját
    - a napot
- intent: corrects
  metadata: {case: termination, asked: filed, contract: fixed, field: contract_type}
  examples: |
    - határozott idejű
    - hűségidős, jövő májusig
- intent: corrects
  metadata: {case: termination, asked: filed, contract: open_ended, field: contract_type}
  examples: |
    - nincs rajta hűség
    - A szerződésünk határozatlan idejű.
    - mar nem huseges
    - sima, hűség nélküli
- intent: corrects
  metadata: {case: termination, asked: filed, day: latest, field: end_date}
  examples: |
    - inkább a legkésőbbi nappal
    - tolja ki, ameddig lehet
- intent: corrects
  metadata: {case: termination, asked: filed, day: soonest, field: end_date}
  examples: |
    - mégis minél előbb
- intent: corrects
  metadata: {case: termination, asked: filed, field: address}
  examples: |
    - Felsőrét, nem Alsórét
- intent: corrects
  metadata: {case: termination, asked: filed, field: customer_id}
  examples: |
    - az azonosító 730582
    - Ügyfél-azonosítónk helyesen 508821.
- intent: corrects
  metadata: {case: termination, asked: filed, field: end_date}
  examples: |
    - a hónap végével kérem
    - legyen inkább jövő péntek
    - tizenötödikéig még kell
    - 28-a jobb
    - tegye 25-ére
    - hó végéig maradjon meg
    - ööö a vége az huszadika legyen
    - Záró napként január 15-ét kérjük.
- intent: corrects
  metadata: {case: termination, asked: filed, field: name}
  examples: |
    - a név Hollósi Gergely
    - a nevem Kerekes Anna Luca
- intent: corrects
  metadata: {case: transfer_request, asked: confirm, field: new_holder}
  examples: |
    - az új előfizető Pintér Dóra
    - Az új előfizető nem az édesapám, hanem én, Példa Ilona.
    - Az új előfizető neve még mindig rossz, nem Istvánén hanem Minta Istvánné
    - Fordítva írta, az új előfizető én leszek.
    - Hát az új előfizető én vagyok, Minta Józsefné.
    - Minta Katalin az új előfizető, az én vagyok
    - Már másodszor szólok, hogy nem jó személy áll az átvevőnél.
    - Még mindig a Jóskát írja új előfizetőnek!
    - az új előfizetőhöz az én nevem kéne, nem apué
    - hat en vagyok az uj
    - összekeverted a két nevet, anyu a régi és én az új
    - összekeverted, Példa Géza a régi előfizető, én meg Példa Anna vagyok, az új
- intent: corrects
  metadata: {case: transfer_request, asked: confirm, field: new_holder, ground: death}
  examples: |
    - Fordítva van, a férjem meghalt, ő nem lehet az új előfizető.
- intent: corrects
  metadata: {case: transfer_request, asked: confirm, field: new_holder, ground: death, topic: transfer_request}
  examples: |
    - Fel vannak cserélve a nevek, a szerződés a néhai uramé volt, és én veszem át.
    - Meg tetszett cserélni minket, hiszen a megboldogult feleségemről kerülne át énrám.
- intent: corrects
  metadata: {case: transfer_request, asked: confirm, field: new_holder, topic: transfer_request}
  examples: |
    - Nem Ferencné Irénke, az előfizető Minta Ferenc volt, én pedig Minta Ferencné vagyok, rám kell írni
    - Nem az uram veszi át, hanem én, Példa Gézáné.
    - mégsem a fiamra, hanem a menyemre menjen a szerződés
    - nem kapcsolattarto vagyok hanem ram kerul a szerzodes
    - rossz helyre irtad a nevem, en veszem at a szerzodest
- intent: corrects
  metadata: {case: transfer_request, asked: correction, field: new_holder}
  examples: |
    - az új előfizetőt
    - az átvevő nevét
    - azt, akire kerül
- intent: corrects
  metadata: {case: transfer_request, asked: filed, field: new_holder}
  examples: |
    - a fiam nevére menjen, Gál Ádám
    - Az átvevő a Kékkő Bt.
    - rám kerüljön, Sós Edit
- intent: corrects
  metadata: {field: address}
  examples: |
    - *Akácfa utca
    - A HAZSZAMOT ELUTOTTEM 61 A JO
    - A címből hiányzik a helység neve, Velence.
    - A címből hiányzik a házszám
    - A címből lemaradt az emelet és az ajtó.
    - A feleségem szól hogy elírtam, nem 13 hanem 31 a házszám.
    - A házszám 14, nem pedig 41
    - A házszám helyesen 14
    - A házszám helyesen 17.
    - A házszám nem 14, hanem 41.
    - A házszám nem jó, kedveském, mert 14 az, nem 41.
    - A házszám tévesen szerepel, 62 helyett 26 a helyes.
    - A jelenlegi címem továbbra is hibásan szerepel
    - A lányom figyelmeztet, hogy rossz ajtót adtam meg, a 6-os a miénk.
    - A mostani cím nem jó, az a Minta körút 12.
    - A település kimaradt, Zámoly.
    - Az a régi címünk, amit oda írt, tessék kijavítani.
    - Az emelet és az ajtó lemaradt: II. emelet 6.
    - Az emeletet elvétettem, a másodikon lakunk.
    - Az irányítószám nem stimmel.
    - Az utcanév helyesen Vasmű, hosszú ű-vel.
    - Bocsánat, nem 40, hanem 42 a házszám
    - Elnézést, a házszám 23, nem 32
    - Elnézést, a településnevet hibásan közöltem
    - Elnézést, elütöttem, a házszám helyesen 61.
    - Elnézést, felcseréltem a számokat, helyesen 21-es a ház.
    - Elnézést, téves házszámot adtam meg, helyesen 26.
    - Elírtam az ajtót, az 5-ös, nem a 3-as
    - Felcseréltem a számjegyeket, nem 23, hanem 32 a ház.
    - Félreértette, a másodikat az emeletre mondtam, nem a napra.
    - Helyesbíteni kívánom a megadott címet
    - Helyesbítenék, az emeletet tévesen adtam meg, a harmadikon lakom.
    - Hopp, elírtam a házszámot, 31 az, nem 13.
    - Ja várjon, a 14 az én házszámom, a nénié a 16.
    - Ja és elírtam, a 14 az én házam, ő a 16-ban lakik.
    - Jaj elírtam kedveském, nem 102 hanem 120 a házszám
    - Jelenleg nem ott lakunk, hanem a Példa tér 2-ben.
    - Kérem, pótolja a lépcsőházat is, mert az kimaradt: B.
    - Nem Budapest, hanem Agárd!
    - Nem a tizenkettes szám alatt.
    - Nem utca az, hanem köz.
    - Nem utca, hanem köz.
    - Petőfi tér, nem Petőfi utca
    - Rossz várost írt, Velence a helyes.
    - Szolnok, nem Szeged
    - Tévedtem, a bácsi nem a 22, hanem a 24 alatt lakik.
    - Tévedtem, nem a második, hanem a harmadik emeleten lakik.
    - Tévedésből a székhelyet adtam meg a telephely helyett.
    - a falut nem írtad oda, Csór
    - a hazszam 61
    - a hazszam 62
    - a hazszam 72 nem az ami ott van
    - a hazszamot ird 35re
    - a házszám 73, nem 37
    - a regi cim meg mindig rossz
    - a regi cimet rosszul irtad, Proba utca 4 az
    - a többi jó csak az emelet téves
    - ajtó 5, nem 9
    - az 52 a szomszédé, mi az 54 vagyunk
    - az a lakcímem, a hiba nem ott van, hanem apunál
    - az a régi címünk amit visszaolvasott az nem jó
    - az emelet nem stimmel, a néni a másodikon lakik
    - az emeletet nem irtad oda
    - az nem utca, hanem tér, de látom mindegy magának
    - az utca lemaradt
    - bocs félreütöttem, 37 a házszám nem 73
    - bocs melleutottem, nem a 8 alatt lakik hanem a 9 alatt
    - bocs, a saját címemet írtam, a nénié a 9-es
    - dehogy utca, köz
    - elírtam a házszámát, 14 és nem 41
    - félregépeltem az ajtót, 12 a helyes
    - honnan vetted h Pecs en Pecelt irtam
    - hopp az ajtó 7 nem 1, mellényúltam
    - hopp, a saját címemet adtam meg, az övé a 9-es
    - hopp, lemaradt egy számjegy, 27 a házszám nem 7
    - hoppá, a házszámot elnéztem
    - hoppá, ez a régi címe
    - idegességemben a régi címet adtam meg
    - inkább a 27/B-t írja, az a pontos
    - ja az utca amugy ekezettel van, kőrösi
    - jaj a házszám 41, elütöttem
    - jaj elirtam, nem 8 a hazszam
    - jaj elírtam, a házszám 41
    - ki beszélt itt Szegedről, Szentest írtam
    - lehagyta az emeletet, pedig leírtam
    - lehagytad a címről hogy 3/12
    - lemaradt az emelet
    - lemaradt az emelet a cimbol
    - meg mindig nem jo utcat irsz
    - melleutottem, 17 a hazszam nem 71
    - mellényúltam, nem 9-es a ház hanem 19
    - minden jo csak a hazszam nem
    - mégsem jó a cím, kimaradt a B épület
    - nem 12 hanem 21 a hazszam
    - nem 12, hanem 21 a házszám
    - nem 14, hanem 14/A
    - nem Győr, Sukoró a település
    - nem Kisbereny, hanem Nagybereny
    - nem a lakásomban van a hiba, hanem a nyaralóban, azt a címet írtam rosszul
    - nem a második, hanem a harmadik emelet
    - nem ez a cim
    - nem jo a cim
    - nem utca az hanem köz
    - nem utca hanem ter
    - rossz a cím
    - rossz a cím, olvassa már el rendesen
    - rosszul adtam meg a cimet elnezest
    - sry nem 7 hanem 17 szam
    - veletlenul a regi cimet adtam meg
    - várj, rossz irányítószámot írtam
    - várjon csak, nem is 8, hanem 6 a házunk
    - várjon, a házszám 16
    - várjunk csak, az a régi címünk volt
    - ööö a házszám nem jó tizenkettő a helyes
- intent: corrects
  metadata: {field: contact}
  examples: |
    - 06205550141 a jo
    - A telefonszám végén hetes van, nem egyes.
    - Az e-mail-címben kötőjel van, nem pont.
    - Az imént hibás címet adtam meg, a helyes teszt.istvan@example.com.
    - Az ímélben nem kell ékezet, azt én rontottam el.
    - Elnézést, egy számjegyet elütöttem, 06 20 555 0146 a pontos.
    - Helyesbítenem kell: a feleségem szól, hogy a vezetékes számunk vége nem 140, hanem 104.
    - Helyesen 06 20 555 0142 lett volna.
    - Jaj, mondja az uram, hogy rosszul diktáltam be az itthoni számot.
    - Jaj, rossz számot adtam, a helyes 06 20 555 0144
    - Kimaradt egy betű a címemből, helyesen proba.anna@example.com
    - Minden jó, kivéve a telefonszámot.
    - Most látom, hogy elírtam a telefonszámomat.
    - Tévesen diktáltam be az elérhetőségemet.
    - a regi szamomat irtam be veletlenul
    - a szám vége 0147, nem 0174
    - a telefonszám végét elnéztem, 0142 lesz az
    - a vége 0142, nem 0124, másodszor javítom
    - az e-mail címből kimaradt egy betű
    - az e-mailben kötőjel van, nem pont
    - az email cimben van egy hiba
    - basszus a regi szamom irtam be, 06205550145 az igazi
    - bocs, a mailcímem rosszul írtam, minta.f@example.com a jó
    - bocsánat, a cím minta.benedek@example.com helyesen
    - e-mail elgépelve
    - elgepeltem a telszamom
    - elgépeltem az emailt, pelda.dorka@example.com a jó
    - elgépeltem az emailt, pelda.gy@example.com lenne
    - felcsereltem ket szamot a telszamban
    - felcseréltem két számjegyet a telefonszámban, 12 a vége, nem 21
    - harmincas a számom, nem húszas
    - helyesen zsofi02@example.com
    - hát a telefonszámból kimaradt egy számjegy
    - javitsd a mailt pls
    - javítsa ki az e-mailt, hiányzik belőle egy betű
    - már megint rossz a telefonszám
    - nem 0111 a vége, hanem 0117
    - nem az, hanem 06205550143
    - pontosítok: kiss.bence@example.com
    - rossz a telefonszám
- intent: corrects
  metadata: {field: customer_id}
  examples: |
    - Amit ügyfélszámnak vett, az a számla sorszáma.
    - Az azonosító még mindig rossz, 123428 a jó
    - Az azonosítót is javítsa kérem, 65-re végződik.
    - Az előbbi szám nem az ügyfélszám volt, hanem az irányítószámunk elírva.
    - Bocsánat, a gázszámláról olvastam le az azonosítót.
    - Elírtam az azonosítót, helyesen 481926.
    - Ismét a téves azonosítót látom, holott 112233 a helyes.
    - Meg az azonosító vége 28, tehát 123428.
    - Tévedtem, egy másik telephelyünk azonosítóját másoltam be
    - az a számla sorszáma volt, nem az ügyfélszám
    - az nem az azonosító
    - az nem az ügyfélszám volt, hanem a számla sorszáma
    - az nem összeg volt, hanem az ügyfélszámom
    - bocsanat, rosszul irtam az azonositot
    - bocsánat elmondtam rosszul az azonosítót
    - bocsánat, a saját azonosítómat írtam az övé helyett
    - elütöttem az azonosítót, 482913 a jó
    - két számjegyet felcseréltem az azonosítójában
    - mégis a másik azonosító kell, ez a régi szerződésé
    - nem jo az azonosito
    - nem írta át az ügyfélszámot, 654321 kellene oda
    - varj veletlen a regi azonositot masoltam be
    - várjon, a számla sorszámát adtam meg azonosító helyett
    - és az ügyfélszám utolsó jegye se jó, 123457 akar lenni
- intent: corrects
  metadata: {field: end_date}
  examples: |
    - a megszűnés dátuma inkább március 3. legyen
    - később jön a másik cég, ezért február 10-én szűnjön csak meg
    - az utolsó nap mégis január 28. legyen
    - lehetne inkább február 5. az utolsó nap?
    - át lehetne tenni a megszűnést március 1-re?
    - csúszik a költözés, úgyhogy február 2. legyen a vége
    - mégis lehetne a felmondás napja január 30.?
- intent: corrects
  metadata: {field: name}
  examples: |
    - A Marika nem kell bele, a szerződésen csak Minta Gézáné van.
    - A becenevem került oda, hivatalosan Példa Katalin vagyok.
    - A cégnév csak Minta-Pont Bt, a "Na jó" nem kell bele
    - A cégnév helyesen Kékcinke Bt., nem Kft.
    - A cégnév tévesen szerepel az összefoglalóban
    - A férjem neve Minta Gyula volt, nem Gyulán.
    - A helyes név Példa Antalné.
    - A keresztnevem valójában Erzsébet, nem Böbe
    - A leánykori nevemet írtam véletlenül, pedig Bodnár Imréné néven vagyok.
    - A nevem elől vegye ki azt, hogy „hát akkor”
    - A nevemet ipszilonnal írják.
    - A nevét toldalékkal tetszett felírni, helyesen Példa Béla.
    - A néni szót kérem törölni a nevemből, hivatalosan Példa Lajosné vagyok.
    - A név még mindig rossz, Példa Imre legyen
    - A név rovatba a beosztásom került.
    - A név továbbra is hibás, a végéről lemaradt a né
    - A szerződő a Példa Bt., én csak az ügyvezető vagyok, ezt javítsa
    - A számla Minta Andrásné névre jön, a Példa Ilona csak a lánykori nevem.
    - A vezetéknevem helyesen Mintássy, két s-sel
    - A vezetéknevem két t-vel és h-val írandó.
    - AZ NEM A NEVEM HANEM A FALU NEVE
    - Az asszonynevem kellene oda, nem a másik
    - Az első sorban továbbra is hibás név szerepel.
    - Az előfizető Példa Imre, és a házszám 16.
    - Az előfizető Példa Józsefné, én csak a szomszéd vagyok.
    - Az előfizető a cég, Minta és Társa Bt., nem én
    - Az előfizető nem én vagyok, hanem a Minta Kft.
    - Az előfizető nem én vagyok, hanem a kft, ezt javítsa.
    - De a nevem még mindig rosszul van.
    - Egyébként Példa a vezetéknevem helyesen
    - Engem nem így hívnak.
    - Engem írt be előfizetőnek, pedig én csak bejelentem.
    - Engem írt be, pedig a szerződés Próba Elekné nevén van.
    - Ez a gép átírta, amit beütöttem, Gizella vagyok, nem Gazella.
    - Halmosi az, nem Halmos
    - Helyesen Próba Ernő a szerződő, és 21-es a ház.
    - Helyesen írva Próba Istvánné a név.
    - Helyesen: Minta Gézáné
    - Ilona, nem Ilonka
    - Lemaradt a nevem végéről a né.
    - Minden jó, csak a keresztnevem nem Ilona, hanem Ilma.
    - Minta Ferenc a helyes.
    - Még mindig rosszul van felül a név.
    - Nem Kft., hanem Bt
    - Nem Kovács, hanem Kováts, té-essel, ahogy a nagyapám írta.
    - Nem én vagyok a Lajos, az a férjem volt.
    - Nem én vagyok az előfizető, hanem édesanyám, Példa Lajosné.
    - Példa Jánosnak kéne ott állnia
    - Sajnos a nevemet továbbra is hibásan írja.
    - Szalay, ipszilonnal
    - Szekeres a vezetéknevem, nem Szekér
    - Teszt Zoltán én vagyok, a szomszéd.
    - Továbbra is hibás az előfizető, Próba Ernőre javítsa.
    - Tévesen engem írt előfizetőnek, pedig Próba Géza az.
    - Vass, nem Vas, kettő s
    - a Minta Rita az én nevem, nem az előfizetőé
    - a becenevem irtam, hivatalosan istvan
    - a becenevet szedd ki, simán Próba József
    - a keresztnevem Gyula, nem Gyuri
    - a koszi nem a nevem resze, torold
    - a lánykori nevét adtam meg véletlenül
    - a nevem Minta Dániel, nem Dani
    - a nevem vegen y van nem i
    - a nevem y nal van
    - a nevet javitsd
    - a nevet most se javítottad ki
    - a nevhez hulyeseget irtal
    - a né lemaradt a nevem végéről
    - a név most se jó
    - a név nem stimmel
    - a szerződés nem az enyém hanem apámé, Minta Ernőé
    - a születési nevemet írtad be, pedig a szerződésen Teszt Gáborné van
    - a telefon átírta a nevem, Csordás akart lenni
    - a telefon átírta, Bodnár Réka vagyok
    - a vezetékneve ipszilonnal van
    - amugy Példa a nevem ekezettel
    - apámat Próba Istvánnak hívták, nem Istvánén
    - autocorrect volt nem Bence hanem Benke
    - az a becenevem volt rendesen Mintas Gergely
    - az a település neve, nem az enyém
    - az nem a nevem volt hanem az utca
    - az nem a nevem volt, hanem egy káromkodás
    - az nem komment volt hanem a nevem
    - az özvegy nem a keresztneve
    - azt hogy ööö azt ne írja a nevemhez az nem a nevem
    - dehogy Kovács, Kováts
    - dehogy hívnak Tegnapnak, az nem a nevem volt
    - dehogy, Dudás Erzsébet, nem Dudás Erika
    - dehogyis, én a lánya vagyok, az előfizető anyám
    - előfizetőnek Minta Jolánt írd, a házszám pedig 9 legyen
    - ez így nem jó, nem a bérlő nevének kellene ott állnia
    - fordítva vette fel, Ilona az előfizető, én vagyok Judit
    - fordítva, Márton a keresztnév és Gál a vezeték
    - gratulálok, az utcanevet írta be névnek
    - helyesen Bodnár
    - inkább Fodor Melinda Éva, úgy van a szerződésben
    - inkább anyu nevét írd be az enyém helyett
    - ket t vel irjak a vezeteknevem
    - majdnem jó, csak a név hibás
    - marmint levente
    - marton a rendes nevem
    - megint apám neve van ott az enyém helyett
    - megint az én nevem van ott, írd át Minta Jolánra
    - megint elírtad, Példa Anna és nem Annára
    - minden jó, kivéve a vezetéknevet
    - mondom, hogy nem Kovács, hanem Kovách
    - mégis az asszonynevemet írja, Pappné
    - ne Pistát írjon, hanem Istvánt
    - ne az en nevem ird oda hanem a cegét
    - ne az én nevem legyen ott hanem a Példa Kft
    - nem Bodnár, hanem Bodnárné
    - nem Bodnár, hanem Bognár
    - nem Péter, Petra
    - nem az én nevem kell oda, Minta Gáspár az ügyfél, én csak segítek
    - nem ez a nevem
    - nem jo a nev
    - nem kovács hanem kováts té essel
    - nem vagyok Béláné, Béla vagyok
    - nem én vagyok Kozma Lajos, hanem az apám
    - nem, az az én nevem, az előfizető az édesanyám
    - név hibás
    - vagyis hivatalosan benedek
    - várj, a férjem nevén van, nem az enyémen
    - várjon, idősebb Kelemen Sándor, nem az ifjabb
    - Én csak a bejelentő vagyok, előfizetőként a társasházat kellett volna írni
    - Éppen ellenkezőleg kellene a két nevet írni
    - Úgy látom, kimaradt a második keresztnevem.
    - Úgy értem, Katalin, a Kati csak becenév
    - így kéne írni: Próba Kitti
- intent: corrects
  metadata: {field: start_date}
  examples: |
    - lehetne mégis áprilistól?
    - át lehet tenni a kezdést május 1-re?
    - később indulunk, ezért március 1. legyen a kezdet
