# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: declines
  examples: |
    - A cetlimen már mindent kihúztam, úgyhogy nincs egyéb.
    - Az imént is azt feleltem, hogy nem kérem.
    - Dehogy, lelkem.
    - Egyelőre elég lesz ennyi egy öregasszonynak.
    - Egyelőre ennyi volt.
    - Egyelőre ennyi.
    - Egyikkel sincs gondom.
    - Egyéb ügyben nem kívánok eljárni
    - Egyébre nincs szükségem, minden jót kívánok.
    - Ennyi volt mára, nem tartom fel tovább.
    - Ezt nem kérem, inkább személyesen érdeklődöm a testületnél.
    - Határozottan nem.
    - Ismétlem, nincs rá szükségem, köszönöm.
    - Isten ments, dehogyis.
    - Kedves, hogy kérdezi, de másban nem kell segíteni.
    - Köszönettel, de erre nem tartunk igényt
    - Köszönöm szépen, nem kell, akkor szerdán megyünk.
    - Köszönöm, csak ennyit akartam tudni.
    - Köszönöm, csak ennyit szerettem volna
    - Köszönöm, egyéb bajom nincsen, csak a derekam.
    - Köszönöm, egyéb ügyem nem volna.
    - Köszönöm, ennyi volt.
    - Köszönöm, erre nincs szükség, hétfőn személyesen bemegyek.
    - Köszönöm, erre nincs szükség, majd odacsörgök nekik.
    - Köszönöm, ezzel végeztem is
    - Köszönöm, mindenre választ kaptam, más nem kell.
    - Köszönöm, ne továbbítsa, előbb alszom rá egyet.
    - Köszönöm, ne továbbítsa, közvetlenül náluk érdeklődöm.
    - Megkaptam a választ, több kérdésem nincsen.
    - Mindent elmondtam, ami a szívemet nyomta.
    - Mára végeztünk, egyéb nincs.
    - Más bejelentenivalója az intézménynek nincs
    - Más kérdésem nem maradt, köszönöm
    - Más nem jut az eszembe, pedig nagyon gondolkodom.
    - Más nem kell, viszontlátásra.
    - Más ügyem nincs.
    - NEM
    - NINCS MÁS KÖSZÖNÖM
    - Ne fáradjon vele, inkább magam írok a testületnek.
    - Ne haragudjon, de erre nemet kell mondanom.
    - Ne tessék továbbítani, majd a lányom megkérdezi tőlük.
    - Ne továbbítsa, inkább megkérdezem személyesen az irodában
    - Ne továbbítsa, köszönöm, ráérek vele
    - Nem
    - Nem bizony.
    - Nem kell, akkor ezek szerint nyitva.
    - Nem kell, köszönöm, majd betelefonálok.
    - Nem kell, köszönöm, majd felhívom őket.
    - Nem kell, köszönöm, még gondolkodom.
    - Nem kell, majd felhívom őket én magam.
    - Nem kell, majd megkérdezem őket telefonon.
    - Nem kérem.
    - Nem kívánok hozzáfűzni semmit.
    - Nem kívánok hozzátenni semmit.
    - Nem olyan fontos, ne fáradjon vele.
    - Nem szükséges, ezt megtudakolom tőlük közvetlenül.
    - Nem szükséges, majd megkérdezem tőlük.
    - Nem szükséges, így is megtudtam, amit akartam.
    - Nem, csak ezt az egyet akartam elintézni.
    - Nem, dehogy.
    - Nem, ezzel nem élnék.
    - Nem, kedveském, más nem kell.
    - Nem, köszönöm.
    - Nem.
    - Nemleges a válaszom
    - Nincs több kérdésem, mindenre meg tetszett felelni.
    - Nincs több kérdésem.
    - Pillanatnyilag más nem jut eszembe.
    - Pillanatnyilag másra nem tartok igényt.
    - Részemről nincs más.
    - Részünkről ennyi volt
    - További kérésünk nincs
    - További segítséget nem igényelek.
    - a nem
    - a néninek mára ennyi elég
    - a papa rázza a fejét, hogy nem
    - annyira nem erdekel, nem kell tovabbkuldeni
    - azt hiszem mindent megbeszéltünk más nem kell
    - azt mondja, nem szeretné
    - csak ennyit szerettem volna
    - csak ennyivel bízott meg
    - csak ez az egy volt
    - dehogy
    - dehogyis
    - egy frászt
    - egyelore nincs mas
    - egyelőre más nem kell
    - egyikkel se
    - ennyi
    - ennyi erdekelt, mas nem kell
    - ennyi volt
    - ennyi volt mara kosz
    - erre nincs szükségem
    - hanyszor irjam meg, nem
    - hányszor írjam, hogy nincs más
    - hát nagyon nem
    - hát nem
    - isten ments, más nem hiányzik
    - kosz csak ennyit akartam
    - kosz nem
    - kosz nem, majd szolok ha megis erdekel
    - koszi ennyi
    - koszi nem
    - kösz nem, ezt kiderítem náluk egyedül
    - kösz, de nem
    - kösz, más nem kell
    - kösz, nem
    - köszi, ennyi
    - köszi, ennyi volt
    - köszönöm, de nem kérem
    - köszönöm, nem kéri
    - mas nem kell
    - mast nem akarok hozzatenni
    - megkérdeztem, nem kell neki más
    - megvagyok mar mindennel
    - mondom h nem kell
    - mondom hogy nem
    - mondom nem kell, köszönöm
    - mondom, hogy nem
    - most ennyi eleg
    - most semmi mas
    - már az előbb is nemet írtam
    - már mondtam hogy nem kérem, kösz
    - mára ennyi elég
    - mára nincs több
    - más nincs
    - mást nem üzent
    - nah
    - ne kuldd tovabb, rakerdezek naluk en
    - ne küldd tovább, holnap úgyis beugrom
    - ne továbbítsa, inkább magam járok utána
    - ne továbbítsd, rákérdezek náluk
    - nee
    - neee
    - neeem
    - nem
    - nem akarok hozzairni semmit
    - nem akarok hozzátenni semmit
    - nem kell koszi majd racsorgok az ugyfelszolira
    - nem kell koszonom, meg atgondolom
    - nem kell semmi egyéb
    - nem kell, majd felhívom őket.
    - nem kell, majd megkérdezem tőlük.
    - nem kell, rájuk csörgök én magam
    - nem kerek mast
    - nem kerek mast thx
    - nem kosz, egyelore nem kerem
    - nem kérek hívást, ebből már kiderült
    - nem kérek mást csak ezt az egyet
    - nem kérem szépen
    - nem kérem, utánanézek én
    - nem nem köszönöm ennyi volt
    - nem nem, ez minden
    - nem nem, semmi egyéb
    - nem szeretnék
    - nem szeretnék hozzátenni semmit
    - nem, anyunak más gondja nincs
    - nem, ennyi bőven elég volt mára
    - nem, erre nincs szükség
    - nem, köszönöm
    - nem, mindent megbeszéltünk
    - nem, másban ne segítsen
    - nem, nem és nem
    - nemnem
    - nincs
    - nincs mas
    - nincs más, elég volt ennyi
    - nincs tobb kerdesem
    - nincs több
    - nincs több kérdésem
    - nincs több kérdésem aranyoskám
    - nincs több kérdésem, úgyse értené
    - nincs több kérdésünk, mindent megbeszéltünk
    - nme
    - nope
    - részemről ez volt minden
    - semmi egyeb
    - semmi egyéb
    - semmi mást, csak ezt az egyet
    - semmivel
    - sztem ennyi
    - több dolgom nincs, csá
    - Á, nem, arra nekem semmi szükségem.
    - ööö nem más most nem jut eszembe
- intent: declines
  metadata: {case: ask_human, asked: offer}
  examples: |
    - inkább ne
    - most nem
    - felesleges
- intent: declines
  metadata: {case: billing_dispute, asked: cancel}
  examples: |
    - folytassuk
    - nehogy eldobja
    - nem azt mondtam, menjünk tovább
    - ne, kell az
    - Szó sincs róla, nem hagyjuk!
    - nem nem, ne dobd el
    - Ne hagyjuk, ha már belekezdtünk, vigyük végig
- intent: declines
  metadata: {case: billing_dispute, asked: confirm}
  examples: |
    - nem
    - így nem
    - nem egészen
    - nem jo igy
    - nincs rendben
    - 👎
- intent: declines
  metadata: {case: billing_dispute, asked: filed, flags: [wishes]}
  examples: |
    - más nincs, kellemes ünnepeket
    - nem, köszönöm, boldog új évet
- intent: declines
  metadata: {case: billing_dispute, asked: offer}
  examples: |
    - nem szeretném
    - NEM KÖSZÖNÖM
    - ne tessék
- intent: declines
  metadata: {case: complaint, asked: cancel}
  examples: |
    - dehogy, rögzítse
    - azért rögzítse
    - mégis menjen
    - Dehogy hagyjuk!
    - ne hagyd, nyomjuk vegig
- intent: declines
  metadata: {case: complaint, asked: confirm}
  examples: |
    - nem jó
    - ez így nem oké
    - Nem erősítem meg.
    - nem stimmel
    - NEM JÓ
    - Ezt így nem hagyom jóvá.
    - Sajnos nincs rendben.
- intent: declines
  metadata: {case: fault_report, asked: cancel}
  examples: |
    - nem
    - ne ne ne
    - nem, be akarom fejezni
    - ne törölje
    - NE HAGYJUK KELL
    - nem hagyjuk, haladjunk
    - ha már eddig eljutottunk, ne
    - Nem, csináljuk meg.
- intent: declines
  metadata: {case: fault_report, asked: confirm}
  examples: |
    - nem nem
    - Sajnos nem.
    - nem nem nem várjon nem
    - nemm
    - Nem, ez így semmiképp sem felel meg.
    - Sajnos nincs rendben, kérem.
    - jaj ne, igy nem
- intent: declines
  metadata: {case: fault_report, asked: offer}
  examples: |
    - nem élnék vele
    - hát azt nem
    - semmiképp
    - Nem, senkire nem veszélyes
    - Nincs veszély.
    - nem veszelyes nyugi
- intent: declines
  metadata: {case: none, asked: offer}
  examples: |
    - nem jó az nekem
    - az nem felel meg
- intent: declines
  metadata: {case: relocation_request, asked: cancel}
  examples: |
    - nem, folytassuk
    - dehogyis, kell
    - jaj ne
    - csináljuk végig
    - nem nem maradjon
    - ugyan dehogy, írja be
- intent: declines
  metadata: {case: suspension_request, asked: cancel}
  examples: |
    - Nem, az ügyet fenntartom.
    - rögzítéssel
    - Dehogy hagyjuk, intézzük el
- intent: declines
  metadata: {case: suspension_request, asked: confirm}
  examples: |
    - Ebben a formában nem fogadom el.
- intent: declines
  metadata: {case: suspension_request, asked: offer}
  examples: |
    - ne
    - köszönöm, nem szükséges
    - kösz, megvagyok
    - Köszönöm, nem tartok rá igényt.
    - á nem
    - nem nem köszönöm
    - kihagyom köszi
    - Egy egész hónap nem jó, én hamarabb hazajövök.
    - Ez sajnos nem felel meg, mivel csak húsz napig leszek távol.
    - Hát az nekem sok, 24-én már itthon vagyok.
    - Hát az nem jó, mert február elsején már itthon vagyok.
    - az túl hosszú, csak tíz napra megyek
    - az úgy nem oké, addigra rég hazaérünk
- intent: declines
  metadata: {case: termination, asked: cancel}
  examples: |
    - ne hagyjuk
    - Nem, kérem rögzíteni.
    - szó sincs róla
    - nem, vegye csak fel
    - Nem, azért csináljuk meg.
    - nem nem attol meg kerem
- intent: declines
  metadata: {case: termination, asked: confirm}
  examples: |
    - hát nem teljesen
    - ne küldje még így
    - ezt így nem írom alá
    - nem igazán
- intent: declines
  metadata: {case: termination, asked: filed, flags: [wishes]}
  examples: |
    - ennyi volt, szép karácsonyt
- intent: declines
  metadata: {case: termination, asked: offer}
  examples: |
    - nem kell
    - nem fontos köszi
    - A felsorolt esetek közül egy sem vonatkozik rám.
    - A felsoroltakból nálam semmi nem fordult elő.
    - A felsoroltakból sajnos semelyik nem igaz az én esetemre.
    - Egyik sem áll rám.
    - Ezek egyike sincs.
    - Ezek közül egyik sem áll.
    - Sajnos a felsoroltak közül egyik sem.
    - egyik se igaz ram
    - ezekből rám egyik se igaz
    - hát ezek egyike se.
    - nem, ezek közül nálam egyik se játszik
    - nálam ebből semmi nem áll fenn
