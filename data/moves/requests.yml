# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: requests
  metadata: {case: ask_human, asked: contact, joint: instead, topic: complaint}
  examples: |
    - visszahívás helyett inkább írja le panaszként
    - nem visszahívást kérek, panaszt akarok tenni
    - ne hívjanak, inkább leírom a panaszomat
    - nem kell visszahívás, panaszt teszek
- intent: requests
  metadata: {case: ask_human, asked: name, joint: instead, topic: fault_report}
  examples: |
    - nem kell ember, inkább vegyél fel egy hibajegyet
- intent: requests
  metadata: {case: billing_dispute, asked: amount, ground: terms_change, joint: instead, topic: termination}
  examples: |
    - ha ez áremelés, akkor nem reklamálok, hanem emiatt felmondok
- intent: requests
  metadata: {case: billing_dispute, asked: amount, joint: instead, severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - hagyjuk a számlát, most ment el a tévé, azt jelenteném
- intent: requests
  metadata: {case: billing_dispute, asked: amount, joint: instead, topic: other_request}
  examples: |
    - reklamáció helyett inkább részletfizetést kérnék
- intent: requests
  metadata: {case: billing_dispute, asked: amount, joint: instead, topic: package_change}
  examples: |
    - Reklamáció helyett inkább olcsóbb díjcsomagra térnék át.
- intent: requests
  metadata: {case: billing_dispute, asked: amount, topic: billing_dispute}
  examples: |
    - javítsátok légyszi
    - javitsak ki kerem
    - tessék kijavítani
    - javítsák már
- intent: requests
  metadata: {case: billing_dispute, asked: confirm, contract: fixed, ground: term_end, joint: also, topic: termination}
  examples: |
    - Egyúttal a határozott idő végével fel is mondok.
- intent: requests
  metadata: {case: billing_dispute, asked: confirm, joint: also, topic: complaint}
  examples: |
    - Ezen felül az ügyintéző stílusát is kifogásolom, külön panaszként.
- intent: requests
  metadata: {case: billing_dispute, asked: confirm, joint: also, topic: reconnection_request, flags: [paid]}
  examples: |
    - a tartozást rendeztem, úgyhogy a visszakapcsolást is kérem
- intent: requests
  metadata: {case: billing_dispute, asked: confirm, joint: instead, topic: complaint}
  examples: |
    - a számlát hagyjuk, inkább az ügyintézőre tennék panaszt
    - Díjreklamáció helyett a tájékoztatás miatt élnék panasszal.
- intent: requests
  metadata: {case: billing_dispute, asked: contact, joint: also, topic: termination}
  examples: |
    - ha ezzel végeztünk, fel is mondok
- intent: requests
  metadata: {case: billing_dispute, asked: due_date, topic: billing_dispute}
  examples: |
    - javitsatok ki
    - kérem javítani
    - hozzák helyre
- intent: requests
  metadata: {case: billing_dispute, asked: filed, ground: death, joint: also, topic: termination}
  examples: |
    - és mivel az előfizető elhunyt, a szerződést is szüntessék meg
- intent: requests
  metadata: {case: billing_dispute, asked: filed, joint: also, topic: reconnection_request, flags: [resumption]}
  examples: |
    - ja és a szünetelő netet is kapcsolják vissza
- intent: requests
  metadata: {case: billing_dispute, asked: filed, joint: also, topic: relocation_request, flags: [same_town]}
  examples: |
    - Emellett áthelyezést is kérek, helyben költözünk.
- intent: requests
  metadata: {case: billing_dispute, asked: filed, joint: also, topic: suspension_request}
  examples: |
    - es meg szuneteltetnem is nyarra
- intent: requests
  metadata: {case: billing_dispute, asked: filed, joint: also, topic: transfer_request}
  examples: |
    - Továbbá kérem a szerződés átírását a cégemre.
- intent: requests
  metadata: {case: billing_dispute, asked: filed, joint: instead, topic: package_change}
  examples: |
    - reklamáció helyett inkább tegyenek olcsóbb csomagba
    - Nem vitatkozom tovább, helyette csomagot váltanék.
- intent: requests
  metadata: {case: billing_dispute, asked: invoice, joint: also, severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - közben a net is elment, azt is vegye fel
- intent: requests
  metadata: {case: billing_dispute, asked: invoice, joint: instead, topic: complaint}
  examples: |
    - Nem az összeg zavar, hanem az ügyintéző hangneme, panaszt tennék.
- intent: requests
  metadata: {case: billing_dispute, asked: invoice, joint: instead, topic: reconnection_request}
  examples: |
    - Nem vitatok semmit, csak a visszakapcsolást kérem.
- intent: requests
  metadata: {case: billing_dispute, asked: invoice, joint: instead, topic: termination}
  examples: |
    - nem vitatkozom a számlán tovább, inkabb felmondok
- intent: requests
  metadata: {case: billing_dispute, asked: none, topic: billing_dispute}
  examples: |
    - Ezt kifogásoljuk.
    - Ezt nem fizetem ki
    - Ezt reklamálni szeretném.
    - Kis nyugdíjból élek, kérem vissza a pénzemet.
    - Kérem töröljék.
    - Kérem vissza.
    - Kérjük vissza.
    - Szeretnénk visszakapni az egyiket.
    - Szeretnénk visszakapni.
    - ezt en ki nem fizetem
    - kerem vissza
    - Ezt nem fogom kifizetni
- intent: requests
  metadata: {case: complaint, asked: confirm, joint: also, severity: degraded, topic: fault_report, flags: [fault]}
  examples: |
    - Hibát is jelentenék, mert akadozik a tévé.
- intent: requests
  metadata: {case: complaint, asked: confirm, joint: also, topic: termination}
  examples: |
    - A panasz mellett a felmondásomat is kérem rögzíteni.
- intent: requests
  metadata: {case: complaint, asked: confirm, joint: instead, topic: billing_dispute}
  examples: |
    - ne sima panasz legyen, hanem számlareklamáció
    - Inkább magát a számlát szeretném megtámadni.
- intent: requests
  metadata: {case: complaint, asked: contact, joint: also, topic: billing_dispute, flags: [overbilled]}
  examples: |
    - plusz reklamálnám a jogtalan kiszállási díjat
- intent: requests
  metadata: {case: complaint, asked: description, ground: poor_start, joint: instead, topic: termination}
  examples: |
    - nem panasz kell, az új net az első naptól rossz volt, inkább lemondom
- intent: requests
  metadata: {case: complaint, asked: description, ground: unrepaired_fault, joint: instead, topic: termination, flags: [fault]}
  examples: |
    - panasz helyett felmondás legyen, hetek óta nem javítják meg
- intent: requests
  metadata: {case: complaint, asked: description, joint: instead, topic: billing_dispute}
  examples: |
    - igazából nem panasz, a számlát akarom vitatni
- intent: requests
  metadata: {case: complaint, asked: filed, contract: fixed, ground: term_end, joint: also, topic: termination}
  examples: |
    - és a hűség lejártára a felmondást is vegye fel
- intent: requests
  metadata: {case: complaint, asked: filed, ground: relocation_refused, joint: also, topic: termination}
  examples: |
    - és mivel nem vállalták az áthelyezést, fel is mondok
- intent: requests
  metadata: {case: complaint, asked: filed, ground: terms_change, joint: also, topic: termination}
  examples: |
    - Az áremelés miatt a felmondásomat is rögzítse.
- intent: requests
  metadata: {case: complaint, asked: filed, ground: unrepaired_fault, joint: also, topic: termination, flags: [fault]}
  examples: |
    - A hetek óta javítatlan hiba miatt fel is mondok.
- intent: requests
  metadata: {case: complaint, asked: filed, joint: also, topic: other_request}
  examples: |
    - és állítsanak át e-számlára is
- intent: requests
  metadata: {case: complaint, asked: filed, joint: instead, topic: termination}
  examples: |
    - panasz helyett inkább felmondom a szerződést
    - Nem kérek vizsgálatot, helyette szüntessék meg az előfizetésemet.
- intent: requests
  metadata: {case: complaint, asked: name, joint: instead, severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - a panasz ráér, inkább azt vegye fel hogy nincs net
- intent: requests
  metadata: {case: complaint, asked: none, topic: complaint}
  examples: |
    - Az ügyben vizsgálat lefolytatását kérem
    - Kérem a kivizsgálását.
    - Kérem szíves kivizsgálásukat.
    - Kérem szíveskedjenek kivizsgálni.
    - Kérem vizsgálják ki.
    - Szíveskedjenek az ügyet megvizsgálni.
    - nézzenek utána hivatalosan
- intent: requests
  metadata: {case: fault_report, asked: address, day: soonest, joint: instead, topic: termination}
  examples: |
    - ne szerelőt küldjenek hanem bontsák a szerződést most azonnal
- intent: requests
  metadata: {case: fault_report, asked: confirm, ground: poor_start, joint: instead, severity: outage, topic: termination, flags: [fault]}
  examples: |
    - Szerelő helyett felmondást kérek, hat napos a szerződés, és azóta sincs net.
- intent: requests
  metadata: {case: fault_report, asked: confirm, ground: unrepaired_fault, joint: instead, topic: termination}
  examples: |
    - Nem kérek több szerelőt, úgyis mindig visszajön a hiba, inkább felmondok.
- intent: requests
  metadata: {case: fault_report, asked: confirm, joint: also, topic: billing_dispute, flags: [overbilled]}
  examples: |
    - igen és még azt akartam mondani ha már itt vagyok hogy a múlt havi számlán volt valami kétezer forintos tétel amit mi biztos nem rendeltünk úgyhogy azt is szeretném megreklamálni hogy ne kelljen külön megint írnom
- intent: requests
  metadata: {case: fault_report, asked: confirm, joint: also, topic: other_request, flags: [indoor]}
  examples: |
    - ha már kijönnek, a modemet is tegyék át a nappaliba
- intent: requests
  metadata: {case: fault_report, asked: confirm, joint: also, topic: package_change}
  examples: |
    - ja meg a sportcsomagot is rakjatok hozza
- intent: requests
  metadata: {case: fault_report, asked: confirm, joint: instead, topic: complaint}
  examples: |
    - ezt inkább panaszként vegyék fel, ne hibaként
    - Hibajegy helyett hivatalos panaszt kérek.
- intent: requests
  metadata: {case: fault_report, asked: confirm, joint: instead, topic: other_request}
  examples: |
    - szerelő nem kell, csak küldjenek új távirányítót helyette
- intent: requests
  metadata: {case: fault_report, asked: confirm, joint: instead, topic: termination}
  examples: |
    - ne javítsanak semmit, inkább felmondom
    - Szerelő helyett szerződésbontást kérek.
- intent: requests
  metadata: {case: fault_report, asked: contact, joint: also, topic: complaint}
  examples: |
    - közben a múltkori szerelőre is panaszt tennék
- intent: requests
  metadata: {case: fault_report, asked: contact, joint: also, topic: other_request}
  examples: |
    - mellé egy számlamásolatot is kérek
- intent: requests
  metadata: {case: fault_report, asked: customer_id, ground: unrepaired_fault, joint: instead, topic: termination, flags: [reported]}
  examples: |
    - hatodszor jelentem ugyanazt, tudod mit, inkább bontsuk a szerződést
- intent: requests
  metadata: {case: fault_report, asked: filed, ground: death, joint: also, topic: transfer_request}
  examples: |
    - és át is kéne írni, mert az előfizető, a férjem meghalt
- intent: requests
  metadata: {case: fault_report, asked: filed, ground: poor_start, joint: also, topic: termination}
  examples: |
    - és mivel már az első héten ilyen rossz, fel is mondom
- intent: requests
  metadata: {case: fault_report, asked: filed, ground: unrepaired_fault, joint: also, topic: termination}
  examples: |
    - és mivel ez hetente újra előjön, a felmondást is kérem
- intent: requests
  metadata: {case: fault_report, asked: filed, joint: also, severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - anyámnál sincs adás, azt is bejelenteném
- intent: requests
  metadata: {case: fault_report, asked: filed, joint: also, topic: other_request, flags: [indoor]}
  examples: |
    - Ezenkívül egy aljzatot is kérnék a hálószobába.
- intent: requests
  metadata: {case: fault_report, asked: filed, joint: also, topic: reconnection_request, flags: [resumption]}
  examples: |
    - meg a nyaralóban is indítsák újra a szüneteltetett tévét
- intent: requests
  metadata: {case: fault_report, asked: filed, joint: also, topic: relocation_request}
  examples: |
    - amúgy költözünk is, azt is intézzük el
- intent: requests
  metadata: {case: fault_report, asked: filed, joint: also, topic: suspension_request}
  examples: |
    - Más: februárra szüneteltetést is kérnék.
- intent: requests
  metadata: {case: fault_report, asked: filed, joint: instead, topic: termination}
  examples: |
    - tudjátok mit, ne gyertek ki, inkább mondjuk fel
    - A javítás helyett az előfizetés megszüntetését kérem.
- intent: requests
  metadata: {case: fault_report, asked: name, ground: poor_start, joint: instead, severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - ne javítsák, egy hete kötötték be és végig akadozik, inkább felmondom
- intent: requests
  metadata: {case: fault_report, asked: name, ground: unrepaired_fault, joint: instead, severity: outage, topic: termination, flags: [fault]}
  examples: |
    - hagyja a bejelentést, egy hónapja nincs net, inkább felmondom
- intent: requests
  metadata: {case: fault_report, asked: name, joint: also, topic: billing_dispute, flags: [overbilled]}
  examples: |
    - utána a számlát is nézzük meg mert többet írtak rá
- intent: requests
  metadata: {case: fault_report, asked: name, joint: instead, topic: reconnection_request, flags: [paid]}
  examples: |
    - ja nem hiba, letiltottak, de már fizettem, kapcsolják vissza
- intent: requests
  metadata: {case: fault_report, asked: name, joint: instead, topic: reconnection_request, flags: [resumption]}
  examples: |
    - ez nem hiba, én szüneteltettem, inkább kapcsolják vissza
- intent: requests
  metadata: {case: fault_report, asked: service, joint: instead, topic: billing_dispute, flags: [overbilled]}
  examples: |
    - Nem a szolgáltatás rossz, hanem a számla, azt reklamálom.
- intent: requests
  metadata: {case: fault_report, asked: severity, joint: instead, topic: complaint}
  examples: |
    - nem hibabejelentés ez, a szerelő viselkedését panaszolom
- intent: requests
  metadata: {case: fault_report, asked: severity, joint: instead, topic: other_request, flags: [indoor]}
  examples: |
    - nem hibás, inkább csak át kéne szerelni a konyhába
- intent: requests
  metadata: {case: fault_report, asked: severity, joint: instead, topic: package_change}
  examples: |
    - nem hiba ez, inkább nagyobb csomagot rendelnék
- intent: requests
  metadata: {case: none, asked: none, topic: billing_dispute, flags: [overbilled]}
  examples: |
    - Kérem a hibás decemberi számla javítását.
    - reklamálok mert többet számláztak
    - szedjétek le a számláról amit nem rendeltem
    - Vitatom a tévesen felszámított eszközdíjat.
    - tessék kijavítani a csekket mert sok
    - Helyesbítő számlát kérünk a kétszer szereplő tétel miatt.
    - szamlareklamacio, rossz a havidij
    - VIZSGÁLJÁK KI A TÚLSZÁMLÁZÁST
    - Kifogást emelek az alaptalanul kiszámlázott díj ellen.
    - nézzék át a számlámat mert el van számolva
- intent: requests
  metadata: {case: none, asked: none, topic: reconnection_request}
  examples: |
    - Szeretném visszakapni a tartozás miatt elvett internetet.
    - kössenek vissza, holnap fizetek
    - oldjátok már fel a korlátozást
    - Kérem a letiltott tévé visszakapcsolását.
    - elsején kapok nyugdíjat addig adják vissza a telefont
    - vissza kéne kapcsolni a netet, elmaradás miatt áll
    - VEGYÉK LE A TILTÁST
    - visszakotest szeretnek hatralek utan
    - Nemfizetés miatt sötét a tévé, szeretném, ha újra menne.
    - még nem utaltam, de kapcsoljatok vissza pls
    - A díjtartozás miatti korlátozás megszüntetését kérjük.
    - kell vissza a net amit az adósság miatt lezártatok
- intent: requests
  metadata: {case: none, asked: none, topic: reconnection_request, flags: [paid]}
  examples: |
    - fizettem, kapcsoljátok vissza
    - Rendeztem az elmaradást, kérem vissza a tévét.
    - adjátok vissza a netet, elutaltam mindent
    - Hátralék kiegyenlítve, kérem a feloldást.
    - tessék visszakötni mert már föladtam a pénzt
    - KIFIZETTEM KÉREM VISSZA AZ INTERNETET
    - befizettem a tartozast, inditsatok ujra a netet
    - Nincs adás a tartozás miatt, de ma fizettem, kapcsolják be.
    - megjött a fizu, utaltam, szedjétek le a tiltást
    - A díjat pótoltuk, kérjük a vonal visszaállítását.
    - anyu csekkjeit befizettem, legyen újra telefonja
    - már nem lógok semmivel, nyissátok meg a netet
    - Süket a vonal a hátralék miatt, befizettem, kérem élesítsék.
    - visszakapcsolást kérek a tartozás rendezve
    - hát kifizettem az adósságot úgyhogy szeretném vissza a műsort
    - Elment az utalás, oldják fel a korlátozást.
    - letiltás megvolt, fizetés megvolt, kérem a netet
    - kiegyenlitettem a ket szamlat kerem a visszakotest
- intent: requests
  metadata: {case: package_change, asked: confirm, contract: fixed, ground: term_end, joint: instead, topic: termination}
  examples: |
    - Mégsem váltok csomagot, a hűségidő lejártával megszüntetem.
- intent: requests
  metadata: {case: package_change, asked: confirm, joint: also, topic: reconnection_request, flags: [resumption]}
  examples: |
    - Egyúttal a szüneteltetést is szeretném befejezni.
- intent: requests
  metadata: {case: package_change, asked: confirm, joint: also, topic: relocation_request}
  examples: |
    - és márciusban át is kellene vinni az új lakásba
- intent: requests
  metadata: {case: package_change, asked: confirm, joint: instead, topic: suspension_request}
  examples: |
    - ne váltsunk, inkább pihentessük tavaszig
- intent: requests
  metadata: {case: package_change, asked: confirm, joint: instead, topic: termination}
  examples: |
    - ez is drága, inkább felmondok
    - Csomagváltás helyett a szerződést szeretném megszüntetni.
    - hagyjuk a váltást, inkább bontsunk szerződést
- intent: requests
  metadata: {case: package_change, asked: filed, joint: also, severity: degraded, topic: fault_report, flags: [fault]}
  examples: |
    - meg szakadozik is, küldjetek rá szerelőt is
- intent: requests
  metadata: {case: package_change, asked: filed, joint: also, topic: other_request, flags: [indoor]}
  examples: |
    - ja és a gyerekszobába is kéne kábelt húzni
- intent: requests
  metadata: {case: package_change, asked: filed, joint: instead, topic: suspension_request}
  examples: |
    - A kisebb csomag helyett inkább teljes szünetet kérek májusig.
    - megsem valtanek, inkabb szuneteltetnem
- intent: requests
  metadata: {case: package_change, asked: filed, joint: instead, topic: termination}
  examples: |
    - kaptam jobb ajánlatot, váltás helyett inkább lemondom
    - Az imént kért módosítás helyett felmondással élek.
- intent: requests
  metadata: {case: package_change, asked: none, topic: package_change}
  examples: |
    - Arra szeretnék átmenni.
- intent: requests
  metadata: {case: package_change, asked: start_date, ground: terms_change, joint: instead, topic: termination}
  examples: |
    - tudja mit, ha így emelnek, inkább felmondom
- intent: requests
  metadata: {case: package_change, asked: start_date, joint: instead, severity: degraded, topic: fault_report, flags: [fault]}
  examples: |
    - mégse csomagváltás, előbb nézzék meg miért ilyen lassú
- intent: requests
  metadata: {case: package_change, asked: start_date, joint: instead, topic: termination}
  examples: |
    - nem is kisebb csomag kell nekem hanem semmilyen, felmondok
- intent: requests
  metadata: {case: reconnection_request, asked: confirm, joint: instead, topic: termination}
  examples: |
    - Mégse kapcsolják vissza, inkább szűnjön meg.
    - ne is kapcsolják vissza, inkább felmondom
    - Visszakötés helyett a megszüntetést választom.
- intent: requests
  metadata: {case: reconnection_request, asked: customer_id, topic: reconnection_request}
  examples: |
    - kapcsoljátok vissza
    - kérem vissza
    - oldják fel
    - csak kössék vissza
    - vegyétek le a tiltást
- intent: requests
  metadata: {case: reconnection_request, asked: filed, joint: instead, topic: termination}
  examples: |
    - meggondoltam, visszakapcsolás helyett szűnjön meg
- intent: requests
  metadata: {case: relocation_request, asked: confirm, ground: relocation_refused, joint: instead, topic: termination}
  examples: |
    - Most olvasom a levelüket, hogy oda nem viszik át, akkor áthelyezés helyett felmondást kérek.
- intent: requests
  metadata: {case: relocation_request, asked: confirm, joint: also, topic: suspension_request}
  examples: |
    - a költözésig meg szüneteljen is
- intent: requests
  metadata: {case: relocation_request, asked: confirm, joint: instead, topic: suspension_request}
  examples: |
    - költöztetés helyett inkább álljon három hónapig
    - Legyen inkább szünetelés, úgyis visszaköltözünk.
- intent: requests
  metadata: {case: relocation_request, asked: confirm, joint: instead, topic: termination}
  examples: |
    - az új helyen már van net, inkább felmondom
    - Ennyi áthelyezési díjért inkább megszüntetem a szerződést.
    - ne vigyék át, mondjuk fel inkább
- intent: requests
  metadata: {case: relocation_request, asked: confirm, joint: instead, topic: transfer_request}
  examples: |
    - maradjon inkább a lakásban és írják át a húgomra
    - Nem áthelyezést, hanem névátírást szeretnék mégis.
- intent: requests
  metadata: {case: relocation_request, asked: filed, joint: also, topic: complaint}
  examples: |
    - Volna még egy panaszom is, azt is rögzítse.
- intent: requests
  metadata: {case: relocation_request, asked: filed, joint: instead, topic: suspension_request}
  examples: |
    - Csúszik az építkezés, az áthelyezés helyett egyelőre szüneteltetést kérek.
    - még nincs kész a ház inkább szüneteltessük
- intent: requests
  metadata: {case: relocation_request, asked: filed, joint: instead, topic: termination}
  examples: |
    - Az áthelyezés helyett mégis a felmondás mellett döntöttünk.
    - párom előfizetése marad, az enyémet költöztetés helyett szüntessék meg
    - megis inkabb felmondanam nem kell atvinni
- intent: requests
  metadata: {case: relocation_request, asked: filed, joint: instead, topic: transfer_request}
  examples: |
    - A vevők megtartanák, ezért áthelyezés helyett átírást kérek.
    - inkább itt hagynám az új lakónak, írjátok rá
- intent: requests
  metadata: {case: relocation_request, asked: name, joint: instead, topic: other_request, flags: [indoor]}
  examples: |
    - nem másik házba, csak a hálóba kérem a tévét
- intent: requests
  metadata: {case: relocation_request, asked: new_address, ground: relocation_refused, joint: instead, topic: termination}
  examples: |
    - ezt a címet már egyszer elutasították, úgyhogy inkább felmondom
- intent: requests
  metadata: {case: relocation_request, asked: new_address, joint: also, topic: transfer_request}
  examples: |
    - egyúttal a feleségem nevére is kerüljön át
- intent: requests
  metadata: {case: relocation_request, asked: new_address, joint: instead, topic: other_request, flags: [indoor]}
  examples: |
    - nincs új cím, csak a másik szobába kell áttenni
    - Nem költözés ez, hanem lakáson belül vinném arrébb.
- intent: requests
  metadata: {case: relocation_request, asked: new_address, joint: instead, topic: termination}
  examples: |
    - hagyjuk az áthelyezést, lemondom inkább
- intent: requests
  metadata: {case: relocation_request, asked: new_address, joint: instead, topic: transfer_request}
  examples: |
    - Nem a cím változik, hanem az előfizető, a lányomra írják.
- intent: requests
  metadata: {case: relocation_request, asked: start_date, joint: also, topic: package_change}
  examples: |
    - az új helyen már gigás csomagot is kérnék
- intent: requests
  metadata: {case: relocation_request, asked: start_date, joint: instead, topic: other_request, flags: [indoor]}
  examples: |
    - félreérted, csak az emeletre menne fel a router
- intent: requests
  metadata: {case: relocation_request, asked: start_date, joint: instead, topic: suspension_request}
  examples: |
    - Az új ház még nincs kész, áthelyezés helyett egyelőre szünetet kérek.
- intent: requests
  metadata: {case: suspension_request, asked: confirm, joint: also, severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - ja és süket a vezetékes, arra is kérek hibajegyet
- intent: requests
  metadata: {case: suspension_request, asked: confirm, joint: instead, topic: package_change}
  examples: |
    - a riasztónak kell a net, szünet helyett inkább a legkisebb csomagot kérem
    - Ne állítsák le, inkább váltsunk lassabb csomagra.
    - inkabb csomagot valtok
- intent: requests
  metadata: {case: suspension_request, asked: confirm, joint: instead, topic: relocation_request}
  examples: |
    - szünet helyett inkább helyezzék át a nyaralóba
    - Inkább átvitetném az albérletbe, mint hogy álljon.
- intent: requests
  metadata: {case: suspension_request, asked: confirm, joint: instead, topic: termination}
  examples: |
    - Ennyiért nem éri meg a szünet, legyen felmondás.
    - á, minek szüneteltetni, inkább mondjuk fel
    - Mégsem szünetet kérek, hanem végleges megszüntetést.
    - úgyse jövünk vissza, legyen inkább felmondás
    - INKÁBB SZÜNTESSÉK MEG AZ EGÉSZET
- intent: requests
  metadata: {case: suspension_request, asked: confirm, joint: instead, topic: transfer_request}
  examples: |
    - Mégse szüneteljen, kerüljön inkább a bérlő nevére.
- intent: requests
  metadata: {case: suspension_request, asked: filed, joint: also, topic: billing_dispute, flags: [overbilled, paid]}
  examples: |
    - ja és a duplán levont díjat is kérem vissza
- intent: requests
  metadata: {case: suspension_request, asked: filed, joint: instead, topic: package_change}
  examples: |
    - Mégis lesz otthon valaki, szünetelés helyett kisebb csomag kellene.
    - a szünet helyett rakjatok inkább minicsomagba
    - inkább olcsóbb díjcsomagot kérnék arra az időre
- intent: requests
  metadata: {case: suspension_request, asked: filed, joint: instead, topic: relocation_request}
  examples: |
    - Mégsem szüneteltetném, hanem áthelyeztetném az ideiglenes lakásba.
    - inkább jöjjön velünk a net az új címre a szünet helyett
- intent: requests
  metadata: {case: suspension_request, asked: filed, joint: instead, topic: termination}
  examples: |
    - Változott a helyzet, kint maradunk, a szünet helyett felmondok.
    - inkább mégis lemondanám végleg
    - A rögzített szüneteltetés helyett a szerződés megszüntetését kérjük.
    - hát anyu nem jön már haza az otthonból úgyhogy inkább mondjuk föl
- intent: requests
  metadata: {case: suspension_request, asked: filed, joint: instead, topic: transfer_request}
  examples: |
    - lett bérlő, úgyhogy szünet helyett írják át az ő nevére
    - Szüneteltetés helyett mégis átírást kérek.
- intent: requests
  metadata: {case: suspension_request, asked: months, ground: death, joint: instead, topic: termination}
  examples: |
    - Szünet helyett megszüntetést kérek, mert közben édesanyám meghalt.
- intent: requests
  metadata: {case: suspension_request, asked: months, ground: relocation_refused, joint: instead, topic: termination}
  examples: |
    - szünet helyett felmondom, az áthelyezést úgyis megtagadták
- intent: requests
  metadata: {case: suspension_request, asked: months, joint: instead, topic: other_request}
  examples: |
    - Szünet helyett elég volna egy fizetési haladék.
- intent: requests
  metadata: {case: suspension_request, asked: months, joint: instead, topic: package_change}
  examples: |
    - szünet helyett inkább kisebb csomagot kérek
- intent: requests
  metadata: {case: suspension_request, asked: months, joint: instead, topic: reconnection_request, flags: [resumption]}
  examples: |
    - Félreértett, már szünetel, én visszakapcsoltatni szeretném.
- intent: requests
  metadata: {case: suspension_request, asked: months, joint: instead, topic: termination}
  examples: |
    - á, ne szüneteltessük, szüntessék meg végleg
- intent: requests
  metadata: {case: suspension_request, asked: start_date, contract: fixed, ground: term_end, joint: instead, topic: termination}
  examples: |
    - szünet helyett inkább felmondom a hűség végével
- intent: requests
  metadata: {case: suspension_request, asked: start_date, contract: open_ended, joint: instead, topic: termination}
  examples: |
    - hűségem úgysincs, akkor már inkább lemondom
- intent: requests
  metadata: {case: suspension_request, asked: start_date, joint: instead, topic: reconnection_request, flags: [resumption]}
  examples: |
    - nem új szünetet kérek, hanem a mostaninak a végét
- intent: requests
  metadata: {case: suspension_request, asked: start_date, joint: instead, topic: relocation_request}
  examples: |
    - szünet helyett vigyék át a nyaralóba
- intent: requests
  metadata: {case: termination, asked: confirm, contract: fixed, joint: instead, topic: suspension_request}
  examples: |
    - mivel még hűségem van, inkább csak szüneteltetem
- intent: requests
  metadata: {case: termination, asked: confirm, ground: death, joint: instead, topic: transfer_request}
  examples: |
    - Meggondoltuk, néhai apám előfizetését mégis inkább átvenném.
- intent: requests
  metadata: {case: termination, asked: confirm, joint: also, topic: billing_dispute}
  examples: |
    - Az utolsó számlát is vitatni szeretném.
- intent: requests
  metadata: {case: termination, asked: confirm, joint: instead, severity: degraded, topic: fault_report, flags: [fault]}
  examples: |
    - Felmondás helyett adok még egy esélyt, javítsák meg, mert szakadozik.
- intent: requests
  metadata: {case: termination, asked: confirm, joint: instead, topic: package_change}
  examples: |
    - Mégis maradnék, csak tegyenek a legolcsóbb csomagba.
    - ennyi kötbérért inkább maradok, csak kisebb csomagot kérek
    - Ne felmondás legyen, hanem díjcsomagváltás.
    - na jó inkább tegyenek át az alapcsomagba
- intent: requests
  metadata: {case: termination, asked: confirm, joint: instead, topic: relocation_request}
  examples: |
    - Ne szüntessék meg, költöztessék át inkább az új címre.
    - jobban belegondolva inkább vinném magammal az új lakásba
    - Megszüntetés helyett az áthelyezést választom.
    - stop, inkább költöztessétek át a netet
- intent: requests
  metadata: {case: termination, asked: confirm, joint: instead, topic: relocation_request, flags: [same_town]}
  examples: |
    - Mégse mondjuk fel, csak két házzal megyünk odébb, vigyék át.
- intent: requests
  metadata: {case: termination, asked: confirm, joint: instead, topic: suspension_request}
  examples: |
    - várjon, ne szüntessük meg, elég lesz pár hónapra szüneteltetni
    - Felmondás helyett mégis szünetelést kérnék.
    - inkabb csak pihentetnem nyarig
    - hát tudja mit ne mondjuk föl csak állítsák le egy időre
- intent: requests
  metadata: {case: termination, asked: confirm, joint: instead, topic: transfer_request}
  examples: |
    - A vevő átvenné, szóval inkább átírást kérek.
    - ne szűnjön meg, inkább kerüljön a lányom nevére
    - inkabb iratnam at az alberlore
    - ne szűnjön meg, írják át rá
    - mégse szüntessék meg, az új lakó átveszi
    - inkább kerüljön át a vevő nevére
- intent: requests
  metadata: {case: termination, asked: contract_type, joint: instead, topic: suspension_request}
  examples: |
    - Felmondás helyett mégis a szünetelést választom.
    - csak a téli hónapokra gondoltam, nem végleg
    - nem véglegesen, tavasztól megint kellene
    - csak pár hónapra, utána kell megint
    - nem örökre, csak amíg külföldön vagyunk
    - őszre visszakapcsolnám, csak a nyárra kéne leállítani
- intent: requests
  metadata: {case: termination, asked: contract_type, joint: instead, topic: transfer_request}
  examples: |
    - a vevő átvenné, úgyhogy felmondás helyett átírást kérek
- intent: requests
  metadata: {case: termination, asked: end_date, ground: death, joint: instead, topic: transfer_request}
  examples: |
    - ne szüntessék meg, inkább írják rám elhunyt anyám szerződését
- intent: requests
  metadata: {case: termination, asked: end_date, joint: instead, topic: billing_dispute, flags: [overbilled, paid]}
  examples: |
    - ne mondjuk fel, csak adják vissza amit duplán levontak
- intent: requests
  metadata: {case: termination, asked: end_date, joint: instead, topic: package_change}
  examples: |
    - na jo ne mondjuk fel, valtsunk a szazasra
- intent: requests
  metadata: {case: termination, asked: end_date, joint: instead, topic: reconnection_request, flags: [resumption]}
  examples: |
    - mégse mondom fel, inkább induljon újra a szünetelő előfizetés
- intent: requests
  metadata: {case: termination, asked: end_date, joint: instead, topic: relocation_request}
  examples: |
    - ja hogy át is lehet vinni, akkor inkább azt kérem az új lakásba
    - ne mondjuk le, vigyük át az új lakásba
    - akkor legyen inkább áthelyezés
    - mégis magunkkal vinnénk az új címre
- intent: requests
  metadata: {case: termination, asked: end_date, joint: instead, topic: relocation_request, flags: [same_town]}
  examples: |
    - inkább áthelyezést kérek, úgyis a városban maradunk
- intent: requests
  metadata: {case: termination, asked: end_date, joint: instead, topic: suspension_request}
  examples: |
    - várjon, elég lenne fél évre leállítani is
    - várjon csak most mondja a feleségem hogy ne mondjuk fel mert tavasszal úgyis visszajövünk és akkor megint be kéne köttetni hanem inkább csak állítsák le arra a négy hónapra amíg a gyerekeknél vagyunk szóval akkor azt kérném
- intent: requests
  metadata: {case: termination, asked: end_date, joint: instead, topic: transfer_request}
  examples: |
    - inkabb a lakotarsamra iratnam
- intent: requests
  metadata: {case: termination, asked: filed, joint: also, topic: complaint}
  examples: |
    - meg egy panaszt is irj be bucsuzoul
- intent: requests
  metadata: {case: termination, asked: filed, joint: also, topic: other_request}
  examples: |
    - Kérnék még egy igazolást is, hogy nincs tartozásom.
- intent: requests
  metadata: {case: termination, asked: filed, joint: instead, topic: package_change}
  examples: |
    - Meggondoltam, a felmondás helyett olcsóbb csomagra váltanék.
    - megse mennek el, inkabb kisebb csomagot kerek
    - Beadott felmondásunk helyett csomagmódosítást kérünk.
- intent: requests
  metadata: {case: termination, asked: filed, joint: instead, topic: relocation_request}
  examples: |
    - Kiderült, hogy az új helyen is ott vannak, úgyhogy inkább áthelyezést kérek.
    - felmondás helyett mégis vigyék át az új címre
    - inkább mégis átköltöztetném az előfizetést
- intent: requests
  metadata: {case: termination, asked: filed, joint: instead, topic: suspension_request}
  examples: |
    - Aludtam rá, a megszüntetés helyett legyen inkább szüneteltetés.
    - mégis inkább csak szüneteltetném
    - át lehet írni szünetre, azt kérem a felmondás helyett
    - A férjem szerint visszajövünk ősszel, úgyhogy inkább szüneteltessék.
- intent: requests
  metadata: {case: termination, asked: filed, joint: instead, topic: transfer_request}
  examples: |
    - most szólt az öcsém hogy kéne neki úgyhogy inkább írják át rá
    - A felmondás helyett az új tulajdonosra szeretném átruházni a szerződést.
    - mégse szüntessék meg hanem írják a fiamra
- intent: requests
  metadata: {case: termination, asked: name, joint: instead, topic: complaint}
  examples: |
    - felmondani még nem, legyen inkább egy hivatalos panasz
- intent: requests
  metadata: {case: termination, asked: name, joint: instead, topic: suspension_request}
  examples: |
    - bocs rosszul mondtam, nem végleg, csak 3 honapra allitsatok le
- intent: requests
  metadata: {case: transfer_request, asked: confirm, joint: also, topic: other_request, flags: [indoor]}
  examples: |
    - Egyúttal a készüléket is áttetetném az előszobába.
- intent: requests
  metadata: {case: transfer_request, asked: confirm, joint: also, topic: package_change}
  examples: |
    - És mindjárt kisebb csomagra is váltanék.
- intent: requests
  metadata: {case: transfer_request, asked: confirm, joint: instead, topic: termination}
  examples: |
    - a fiam mégse kéri, akkor inkább felmondom
    - Átírás helyett szüntessék meg, kérem.
    - túl macerás, inkább mondjuk le az egészet
- intent: requests
  metadata: {case: transfer_request, asked: customer_id, joint: instead, topic: suspension_request}
  examples: |
    - átírás helyett legyen szüneteltetés amíg eldöntjük
- intent: requests
  metadata: {case: transfer_request, asked: filed, joint: also, topic: relocation_request, flags: [same_town]}
  examples: |
    - és át is kéne helyezni, ugyanitt a faluban másik házba
- intent: requests
  metadata: {case: transfer_request, asked: filed, joint: also, topic: termination}
  examples: |
    - a nyaralóban lévőt pedig még le is mondanám
- intent: requests
  metadata: {case: transfer_request, asked: filed, joint: instead, topic: relocation_request}
  examples: |
    - Mégis megtartom magamnak, átírás helyett hozzák át az új lakásomba.
    - nem adom át inkább viszem magammal az új címre
- intent: requests
  metadata: {case: transfer_request, asked: filed, joint: instead, topic: termination}
  examples: |
    - A vevő visszalépett az átírástól, helyette felmondást kérek.
    - inkább mégis szűnjön meg, ne írják át senkire
- intent: requests
  metadata: {case: transfer_request, asked: new_holder, ground: death, joint: instead, topic: termination}
  examples: |
    - mégse írják át, apu halála után senkinek se kell, inkább szüntessék meg
- intent: requests
  metadata: {case: transfer_request, asked: new_holder, joint: also, topic: relocation_request}
  examples: |
    - Az átírással együtt áthelyezést is kérünk.
- intent: requests
  metadata: {case: transfer_request, asked: new_holder, joint: instead, topic: relocation_request}
  examples: |
    - nem más névre, hanem más címre kell tenni
- intent: requests
  metadata: {case: transfer_request, asked: new_holder, joint: instead, topic: termination}
  examples: |
    - A fiam mégsem veszi át, úgyhogy átírás helyett megszüntetést kérek.
- intent: requests
  metadata: {case: transfer_request, asked: none, topic: transfer_request}
  examples: |
    - Szeretném megtartani.
- intent: requests
  metadata: {contract: fixed, day: soonest, ground: death, topic: termination}
  examples: |
    - meghalt anyu, hűséges a szerződése, azonnal zárják le
- intent: requests
  metadata: {contract: fixed, day: soonest, ground: relocation_refused, topic: termination}
  examples: |
    - benne vagyok a hűségben de nemet mondtak az áthelyezésre, most rögtön felmondom
- intent: requests
  metadata: {contract: fixed, day: soonest, ground: terms_change, topic: termination}
  examples: |
    - husegben vagyok de az aremeles miatt azonnal felmondok
- intent: requests
  metadata: {contract: fixed, day: soonest, topic: termination}
  examples: |
    - van még egy év hűségem de azonnal bontsuk
    - Határozott idejű szerződésemet a hátralévő hűségidő ellenére azonnali hatállyal felmondom, mivel napokon belül elhagyom az országot.
    - Kérem, hogy a még hűség alatt álló előfizetésemet a lehető leghamarabb szüntessék meg, mert a lakás már üresen áll.
    - Cégünk a két évre kötött, jelenleg is futó szerződést a legkorábbi lehetséges napra felmondja, tevékenységünk megszűnése okán.
    - Hűségidőm még tart, mégis arra kérem Önöket, hogy televíziós szerződésemet minél előbb, lehetőleg késedelem nélkül bontsák fel.
    - még él a hűségem de azonnal fel akarom mondani mert jövő héten már repülök is
    - a határozott idejű előfizetést minél előbb szüntessék meg legyenek szívesek mert a boltot már kiürítettük
    - felmondom, hűségidős, minél hamarabb
    - felmondanám a szerződést, hűséges, amint lehet
    - lemondom a netet, hűségidős vagyok, minél előbb
    - felmondom a szerződést, hűségidős, minél előbb
- intent: requests
  metadata: {contract: fixed, ground: death, topic: termination}
  examples: |
    - Apám meghalt, még tart a hűsége, de szeretném megszüntetni.
    - Elhunyt édesanyám még hűségidő alatt álló szerződésének megszüntetését kérem, tekintettel arra, hogy a lakásban senki sem lakik.
- intent: requests
  metadata: {contract: fixed, ground: death, topic: transfer_request}
  examples: |
    - Megözvegyültem, a férjem futó hűségszerződését venném át.
- intent: requests
  metadata: {contract: fixed, ground: poor_start, severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - Két év hűséget írtam alá múlt kedden, de az első perctől szakadozik, felmondok.
- intent: requests
  metadata: {contract: fixed, ground: poor_start, topic: termination}
  examples: |
    - friss hűségszerződés, de már az első napokban rossz volt, felmondom
- intent: requests
  metadata: {contract: fixed, ground: relocation_refused, topic: termination}
  examples: |
    - Hűségem van, de az áthelyezést önök utasították el, ezért felmondok.
    - még fut a hűség viszont nem tudják átvinni, felmondom
    - Határozott idejű szerződésemet az áthelyezés meghiúsulása miatt felmondom, mert önök nem vállalták.
    - Minthogy az új lakóhelyemre vonatkozó áthelyezési igényemet önök műszaki lehetőség hiányára hivatkozva írásban elutasították, a jövő év őszéig tartó határozott idejű szerződésemet ezennel felmondom, és kérem, hogy velem szemben semmilyen követelést ne támasszanak.
    - Mivel az áthelyezési kérelmemet műszaki okból elutasították, határozott időre kötött szerződésemet a költözésem napjával felmondom.
    - Új lakcímemen tájékoztatásuk szerint nem tudnak szolgáltatni, ezért a hűségidős előfizetésem megszüntetését kérem január végével.
- intent: requests
  metadata: {contract: fixed, ground: term_end, topic: termination}
  examples: |
    - A hűségidő utolsó napjával mondom fel a szerződést.
    - akkor szűnjön meg amikor lejár a hűség
    - Kérem, a határozott idő leteltével szüntessék meg az előfizetést.
    - husegido vegere kerem a felmondast
    - Március 31-én jár le a hűségem, azzal a nappal felmondok.
    - nem hosszabbítok, a két év végével zárják le
    - A határozott időtartam lejártának napjára felmondjuk a szerződést.
    - AMIKOR A HŰSÉG LETELIK AKKOR MONDOM FEL MOST ELŐRE
    - pont a hűség végén akarok kilépni, írd be a felmondást
    - Februárban kifut a kétéves szerződés, akkorra kérem a megszüntetést.
    - kivárom a hűséget és annak a végével lemondom
    - A vállalt egy év elteltével nem kérem tovább a szolgáltatást.
    - úgy mondjátok fel hogy a hűség lejártakor legyen vége
    - Édesanyám szerződését a hűségidő lejártára szeretném felmondani.
    - mivel januárban letelik a hűségem akkortól lemondom a tévét
    - Szerződésünket a határozott időszak zárónapjával kívánjuk megszüntetni.
    - felmondas a huseg lejarataval
    - Amint kitelt a kötelező idő, szűnjön meg az internet.
    - a hűség fordulónapjával kérem a megszüntetést, ne forduljon át
    - Tessék megszüntetni akkorra, mikor az aláírt két esztendő letelik.
    - jövő hó 15-én vége a hűségnek, aznappal bontok szerződést
    - Az elköteleződés végéig maradok, onnantól felmondom.
    - hűségidő végi felmondást szeretnék beadni
    - A kedvezményes határozott idő április végén lejár, ezzel egyidejűleg felmondok.
    - ne legyen kötbér, ezért a hűség utolsó napjára mondom fel
    - Kérjük a szerződés lezárását a huszonnégy hónapos futamidő végével.
    - lejár a hűségem a hónap végén és azzal együtt le is mondanám
    - Az egyéves hűség lejártát követően nem tartok igényt az előfizetésre.
    - Határozott idejű szerződésemet a hűségidő utolsó napjával felmondom, azt meghosszabbítani semmilyen formában nem áll szándékomban.
    - Kérem, hogy előfizetésem a kétéves időtartam lejártának napján, 2027. február 9-én minden további nélkül szűnjön meg.
    - Értesítjük Önöket, hogy a márciusban kifutó határozott idejű megállapodást a lejárat napjával meg kívánjuk szüntetni.
    - Mivel hűségem január végén jár le, pontosan erre a napra mondom fel az internetre és a telefonra kötött szerződésemet.
    - A vállalt huszonnégy hónapot kitöltöm, annak leteltével azonban az előfizetést felmondom, és a szolgáltatást tovább nem kérem.
    - márciusban jár le a hűségem és pont azzal a nappal szeretném megszüntetni a szerződést nem hosszabbítok
    - a két évet még kitöltöm de amelyik nap letelik arra a napra mondom föl az internetet
    - hát a határozott idő végével kérném a megszüntetést az valamikor február közepén lesz ha jól emlékszem
    - A hűségidő lejártával kérem a szerződés megszüntetését.
- intent: requests
  metadata: {contract: fixed, ground: term_end, topic: termination, flags: [wishes]}
  examples: |
    - Értesítem önöket, hogy a jelenleg is hatályos kétéves hűségszerződésemet meghosszabbítani nem kívánom, azt a hűségidő utolsó napjával felmondom, egyúttal megköszönöm az eddigi szolgáltatást, és minden munkatársuknak áldott, békés ünnepeket kívánok.
- intent: requests
  metadata: {contract: fixed, ground: terms_change, topic: termination}
  examples: |
    - Hűségem van, de árat emeltek, ezért felmondok.
    - még tart a két év viszont módosították a szerződést, kilépek
    - Határozott idejű szerződésemet az egyoldalú díjemelés miatt felmondom.
    - A bejelentett díjemelést nem fogadom el, ezért határozott idejű szerződésemet az egyoldalú módosításra hivatkozva felmondom.
    - Mivel a szerződési feltételeket hátrányomra megváltoztatták, a még futó hűségidő ellenére megszüntetem az Önöknél lévő előfizetésemet.
    - Januártól magasabb havidíjat közöltek velünk, emiatt társaságunk a két évre kötött szerződését a jelen levéllel felmondja.
    - megjött a levél hogy emelik az árat hát én ezt nem fogadom el és hiába van hűségem felmondom
    - mivel megváltoztatták a feltételeket a határozott idejű szerződésemet én most ezennel fel is mondom kérem
- intent: requests
  metadata: {contract: fixed, ground: terms_change, topic: termination, flags: [by_post]}
  examples: |
    - Alulírott Kertész Ambrus ezúton közlöm, hogy a november 20-án kelt levelükben bejelentett egyoldalú díjemelést nem fogadom el, ezért a még fennálló határozott idejű előfizetői szerződésemet felmondom, és kérem, hogy ennek tudomásulvételéről postai úton, papíron értesíteni szíveskedjenek.
- intent: requests
  metadata: {contract: fixed, ground: unrepaired_fault, severity: outage, topic: termination, flags: [fault, reported]}
  examples: |
    - Tekintettel arra, hogy a november 12-én bejelentett, a szolgáltatás teljes kiesésével járó hibát többszöri sürgetésünk ellenére a mai napig nem hárították el, társaságunk a még hatályban lévő határozott idejű szerződést rendkívüli felmondással megszünteti.
- intent: requests
  metadata: {contract: fixed, ground: unrepaired_fault, severity: outage, topic: termination, flags: [fault]}
  examples: |
    - Hűségem van, de három hete nincs net és nem javítják, felmondom.
- intent: requests
  metadata: {contract: fixed, ground: unrepaired_fault, topic: termination}
  examples: |
    - még tart a hűség, de az állandóan visszatérő hiba miatt kilépek
- intent: requests
  metadata: {contract: fixed, ground: unrepaired_fault, topic: termination, flags: [fault, reported]}
  examples: |
    - Határozott idejű szerződésemet a bejelentett és egy hónapja el nem hárított hiba miatt felmondom.
- intent: requests
  metadata: {contract: fixed, topic: package_change}
  examples: |
    - Futó hűségidőm megtartása mellett kérem, hogy internetcsomagomat a jövő hónaptól nagyobb sebességűre szíveskedjenek módosítani.
    - Határozott idejű szerződésünk keretein belül kisebb televíziós csomagra kívánunk váltani, mivel a filmcsatornákat nem nézzük.
    - hűségidőben vagyok még de nagyobb csomagra szeretnék váltani a jövő hónaptól ha nem gond
- intent: requests
  metadata: {contract: fixed, topic: relocation_request}
  examples: |
    - Mivel hűségidőm még nem járt le, a szerződést megtartanám, és kérem annak áthelyezését az újonnan vásárolt lakásomba.
    - Határozott idejű előfizetésünket a költözés után is folytatni kívánjuk, ezért kérjük a szolgáltatás átvitelét az új címre.
    - még hűségben vagyok ezért inkább vinném a netet az új lakásba kérem az áthelyezést februártól
- intent: requests
  metadata: {contract: fixed, topic: suspension_request}
  examples: |
    - Határozott idejű szerződésem érintetlenül hagyásával kérem a szolgáltatás háromhavi szüneteltetését, február első napjától számítva.
    - Hűségidőm még egy évig tart, ezért a külföldi utam idejére nem felmondást, csak négy hónap szünetelést kérelmezek.
    - A kétéves hűséggel kötött előfizetésünket a tetőcsere idejére, márciustól májusig szüneteltetni szeretnénk, kérjük ennek beállítását.
    - hűségem van még úgyhogy nem mondom föl csak szüneteltetni szeretném három hónapra március elejétől
    - a határozott idejű szerződésünkre kérnénk két hónap szünetet mert átépítik az irodát január végétől
- intent: requests
  metadata: {contract: fixed, topic: termination}
  examples: |
    - Még tart a hűség, de nem várom ki, felmondok.
    - A hűségidő lejárta előtt szeretnék kilépni.
    - Alulírott a huszonnégy hónapos határozott időre kötött előfizetői szerződésemet annak lejárta előtt, január 31-ével felmondom.
    - Bár hűségidőm jövő őszig tart, külföldi munkavállalásom miatt az internet-előfizetésemet kénytelen vagyok ezúton felmondani.
    - Tájékoztatom Önöket, hogy a még futó, kétéves hűséggel vállalt televíziós szerződésemet a jövő hónap végével megszüntetem.
    - Társaságunk a határozott időtartamú üzleti szerződést a telephely felszámolására tekintettel 2027. március 31. napjával felmondja.
    - A jogkövetkezmények ismeretében kérem határozott idejű szerződésem idő előtti megszüntetését, mivel a házat időközben eladtuk.
    - Előfizetésemet, amelyből még hét hónap hűségidő van hátra, családi körülményeim megváltozása miatt ezennel fel kívánom mondani.
    - Tavaly nyáron kétéves elköteleződéssel rendeltem meg szolgáltatásukat, amelyet most anyagi okokból február végével le kell mondanom.
    - Kérem, hogy a 730264 azonosítójú, 2027 novemberéig szóló határozott idejű szerződést már az idei év végén szüntessék meg.
    - Édesapám idősotthonba került, ezért az ő nevében felmondom a jelenleg is hűségidő alatt álló telefon- és tévéelőfizetést.
    - Ezúton élek felmondási jogommal az Önökkel egy évre, határozott időre megkötött internetszerződés tekintetében, január tizedikei hatállyal.
    - Noha a hűségnyilatkozatom még érvényben van, úgy döntöttem, hogy szerződésemet felbontom, és kérem ennek szíves tudomásulvételét.
    - Alapítványunk működését befejezi, így a határozott időre létrejött szolgáltatási szerződést a futamidő vége előtt felmondjuk.
    - A kedvezmények visszafizetését vállalva bejelentem, hogy hűséges csomagomat a következő hónap tizenötödikével véglegesen lemondom.
    - Válásom miatt a közös lakásból elköltözöm, az ott lévő, határozott idejű előfizetést pedig a jelen levéllel felmondom.
    - Szíveskedjenek megszüntetni kábeltévé-szerződésemet, melyet idén áprilisban huszonnégy havi hűséggel hosszabbítottam meg az irodájukban.
    - Hatarozott ideju, meg le nem jart elofizetoi szerzodesemet ezuton felmondom, mivel a tovabbiakban a munkaltatom biztositja az internetet.
    - A KÉT ÉVRE ALÁÍRT, MÉG ÉLŐ HŰSÉGSZERZŐDÉSEMET EZENNEL FELMONDOM, ÉS KÉREM A SZOLGÁLTATÁS LEZÁRÁSÁT FEBRUÁR ELSEJÉVEL.
    - Alulírott Szapáry Vince nyilatkozom, hogy a határozott időtartam alatt álló előfizetői jogviszonyt a továbbiakban nem tartom fenn, azt felmondom.
    - Kávézónk tavasszal végleg bezár, ezért kérjük a hűségidős internet-előfizetés megszüntetését az utolsó nyitvatartási nappal, április 30-ával.
    - Szerződésem ugyan határozott időre szól, egészségi állapotom miatt azonban a szolgáltatást nem használom, így azt felmondom.
    - Bejelentem, hogy a tizenkét hónapos hűségidőm felénél járva meg kívánok válni az előfizetéstől, ezért azt írásban felmondom.
    - Kérem a határozott idejű megállapodásunk közös megegyezéssel történő megszüntetését, mivel a bérelt ingatlant januárban el kell hagynom.
    - Az akciós, hűségvállaláshoz kötött hármas csomagot a hátralévő időre már nem kérjük, a szerződést ezúton felmondjuk.
    - Jelen levelem a jövő júniusig hatályos, határozott tartamú előfizetésem felmondásának minősül, kérem, ennek megfelelően járjanak el.
    - Mivel összeköltözöm élettársammal, a saját lakásomra kötött és még hűségidőben lévő szerződést február 28-ával megszüntetem.
    - tudom hogy még tart a hűségem de akkor is fel szeretném mondani mert kimegyünk németországba
    - hát két évre írtam alá tavaly de most mégis meg kell szüntetnem mert eladtuk a lakást
    - ööö a határozott idejű szerződésemet szeretném felmondani január végével családi okok miatt ha lehet így
    - van még vagy nyolc hónap a hűségből de nem érdekel mondják föl nekem az egészet
    - a kft nevében telefonálok a huszonnégy hónapos határozott szerződést idő előtt felmondjuk mert megszűnik a műhely
    - apukám hűségidős tévéjét kellene lemondani mert hozzánk költözött és üresen áll a háza azóta
    - szóval az van hogy hűségben vagyok jövő októberig de a netet februártól le akarom mondani
    - alulírott kardos miklós a határozott időre kötött előfizetésemet a lejárat előtt ezennel felmondom március elsejével
    - kifizetem amit kell a hűség miatt ami még fut csak szüntessék meg a szerződésemet a hónap végén
    - aranyoskám én aláírtam azt az egyéves hűséget a nyáron de nem bírom fizetni úgyhogy fölmondom
    - most hosszabbítottunk két évre áprilisban aztán közbejött a válás szóval meg kéne szüntetni az előfizetést
    - határozott idejű a szerződés ezt előre mondom és ennek ellenére kérem a felmondását február tizedikével
    - Az Önöknél vezetett, még tizenegy hónapig érvényes határozott idejű előfizetésemet ezúton, február tizenötödiki hatállyal felmondom.
    - Szövetkezetünk a hűségidővel terhelt internetszolgáltatásra a telep bezárása után nem tart igényt, ezért azt felmondja.
    - Értesítem a tisztelt szolgáltatót, hogy előfizetésemet (határozott idejű, huszonnégy hónapos) 2027. április 1-jével meg kívánom szüntetni.
    - Tudva, hogy a vállalt két évből csak egy telt el, mégis kérem a tévére és internetre kötött szerződésem felbontását.
    - Szolgálati lakásomat vissza kell adnom, ezért az oda kötött, határozott időre szóló szerződést január végével felmondom.
    - Fennálló hűségkötelezettségem mellett is úgy ítélem meg, hogy a szolgáltatásra nincs szükségem, így azt ezennel lemondom.
    - a papíron az áll hogy határozott idejű jövő nyárig de én ezt most fel szeretném mondani
    - benne vagyunk még a két évben tudom de a műhelyben lévő internetet akkor is szüntessék meg
    - hát kérem én a hűséges tévémet lemondom akármennyi van is még hátra belőle mert nem nézem
    - Pékségünk három évre, határozott időre kötött előfizetését a tulajdonosok döntése nyomán még a lejárat előtt felmondjuk.
    - Jóllehet a hűségidőből négy hónap hátravan, kérem, hogy a szerződésemet januárban szíveskedjenek véglegesen megszüntetni.
    - A jelenleg is hatályos, határozott idejű műsorszolgáltatási szerződésemet az ingatlan eladása miatt február végével lemondom.
    - nyárig még köt a hűség de én most szépen fölmondanám az internetet január végére
    - Hűségidős szerződésem van, de fel akarom mondani, mert külföldre költözöm.
    - Megszűnik a virágboltom, a netet fel kell mondanom, de még tart a hűségidő.
    - felmondom a szerződést, hűségidős
    - lemondanám, bár még hűséges vagyok
    - hűségidős a szerződésem, de felmondom
    - felmondanám a határozott idejű szerződést
    - megszüntetném a szerződését, hűség volt rajta
    - le kellene mondani az előfizetését, hűségidős volt
    - lemondanám a tévét, hűséges
    - megszüntetném az előfizetést, határozott idejű
    - felmondás, hűségidővel
- intent: requests
  metadata: {contract: fixed, topic: transfer_request}
  examples: |
    - Határozott idejű szerződésemet a hátralévő hűségidővel együtt a lakás vevőjére kívánom átruházni, kérem az átírást.
    - A még hűség alatt álló előfizetést öcsém változatlan feltételekkel átvállalja, ezért kérem, írják át az ő nevére.
    - van még egy év hűség a szerződésen azzal együtt venné át az öcsém kérem az átírást
- intent: requests
  metadata: {contract: open_ended, day: soonest, topic: termination}
  examples: |
    - nincs hűség, szüntessék meg minél előbb
    - Határozatlan időre kötött szerződésemet a lehető legkorábbi időponttal felmondom, mivel a szolgáltatásra a továbbiakban nincs szükségem.
    - Kérem, hogy hűségidő nélküli internet-előfizetésemet azonnali hatállyal szüntessék meg, mert a lakást a héten kiürítjük.
    - Cégünk a határozatlan tartamú távközlési szerződést a szabályzatuk által megengedett legrövidebb határidővel kívánja ezúton felmondani.
    - Minthogy hűségem tavaly lejárt, tisztelettel kérem, hogy a kábeltévére szóló szerződésemet minél előbb szíveskedjenek megszüntetni.
    - Alulírott a határozatlan idejű vezetékes telefonszolgáltatást ezennel lemondom, és kérem, hogy az haladéktalanul szűnjön is meg.
    - Az első lehetséges nappal fel kívánom mondani azt a határozatlan idejű megállapodást, amelyet még 2016-ban kötöttem Önökkel.
    - a határozatlan idejű szerződésemet mondom föl amilyen hamar csak lehet mert már nem lakunk ott
    - hűségem nincsen úgyhogy legyenek szívesek azonnal megszüntetni a tévét meg a netet is nálam
    - lejárt a két évem és szeretném a legkorábbi nappal lemondani az előfizetést ennyi lenne az egész
    - Azonnali hatállyal fel akarom mondani a határozatlan idejű szerződésemet.
    - Azonnali hatállyal fel akarom mondani a határozatlan szerződésemet.
    - Határozatlan idejű előfizetésemet azonnali hatállyal felmondom
    - Kérem a szerződésem mielőbbi megszüntetését, határozatlan idejű
    - Mai nappal fel akarom mondani a szerződésem, határozatlan idejű.
    - Szeretném a mai nappal felmondani a szerződésemet, nincs rajta hűség.
    - Szeretném megszüntetni az előfizetésemet minél előbb, hűségem már nincs
    - lejárt a hűség, úgyhogy mondanám is fel ahogy lehet
    - matol lemondom, huseg mar nincs
- intent: requests
  metadata: {contract: open_ended, ground: death, topic: termination}
  examples: |
    - Hűsége már nem volt szegénynek, a halála miatt mondanám fel.
    - Kérem, hogy a múlt hónapban elhalálozott bátyám határozatlan idejű internet-előfizetését szíveskedjenek véglegesen megszüntetni és lezárni.
- intent: requests
  metadata: {contract: open_ended, ground: terms_change, topic: termination}
  examples: |
    - Hűségem nincs, és az emelés után nem maradok, felmondom.
    - nézze én megkaptam ezt a levelet hogy januártól megint több lesz a havidíj és én ezt már nem akarom fizetni hűségem nincs az már tavaly lejárt úgyhogy én most ezt az egészet szeretném felmondani tévéstül internetestül
    - Az újabb áremelésre tekintettel határozatlan idejű kábeltévé-előfizetésemet a jövő hónap utolsó napjával ezúton felmondom.
    - Értesítésük szerint módosítják a szerződés feltételeit, ezért hűségidővel már nem érintett előfizetésemet meg kívánom szüntetni.
- intent: requests
  metadata: {contract: open_ended, ground: unrepaired_fault, severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - nincs hűségem, a net meg fél éve szakad javítatlanul, lemondom
- intent: requests
  metadata: {contract: open_ended, topic: package_change}
  examples: |
    - Mivel hűségidőm már letelt, kérem, hogy előfizetésemet a jelenleg elérhető legkedvezőbb árú díjcsomagra állítsák át.
    - Határozatlan idejű szerződésemben a díjcsomagot februártól a gyorsabb optikai változatra szeretném cserélni, kérem ennek rögzítését.
    - lejárt a hűségem és most szeretnék átmenni egy olcsóbb csomagba de maradnék önöknél továbbra is
- intent: requests
  metadata: {contract: open_ended, topic: relocation_request}
  examples: |
    - Határozatlan időre kötött internet-előfizetésem áthelyezését kérem, mivel február közepétől a megye másik végében fogok lakni.
- intent: requests
  metadata: {contract: open_ended, topic: suspension_request}
  examples: |
    - Határozatlan idejű előfizetésemet január közepétől két hónapon át szüneteltetni kívánom, mivel gyógykezelésre utazom a fővárosba.
    - Kérem, hogy hűségidő nélküli tévészerződésemet a nyári hónapokra függesszék fel, mert olyankor a telken lakunk.
- intent: requests
  metadata: {contract: open_ended, topic: termination}
  examples: |
    - A hűségem tavaly lejárt, felmondom a szerződést.
    - Határozatlan idejű a szerződésem, január végével felmondom.
    - Alulírott ezúton bejelentem, hogy az Önökkel fennálló, határozatlan időre kötött internet-előfizetési szerződésemet a jövő hónap végével felmondom.
    - Tájékoztatom Önöket, hogy hűségidővel nem terhelt kábeltévé-előfizetésemet nem kívánom tovább fenntartani, ezért kérem annak megszüntetését.
    - Mivel a kétéves hűségidőm tavasszal letelt, élni kívánok a rendes felmondás jogával, és szerződésemet január 31-ével megszüntetem.
    - Társaságunk a székhelyén igénybe vett, határozatlan időtartamú üzleti internetszolgáltatást a jelen levéllel, indokolás nélkül felmondja.
    - Kérem, hogy a nevemen lévő, időközben határozatlanná alakult telefon-előfizetést a felmondási idő leteltével szíveskedjenek megszüntetni.
    - Hosszas megfontolás után úgy határoztam, hogy megválok szolgáltatásuktól, így hűségnyilatkozat nélküli szerződésemet ezennel felmondom.
    - A 482913 ügyfélszámon nyilvántartott, határozatlan idejű jogviszonyomat 2027. február 15. napjával meg kívánom szüntetni.
    - Lakásomat értékesítettem, ezért az ott működő előfizetést, amelyhez hűség már nem kapcsolódik, a birtokbaadás napjával felmondom.
    - Édesanyám meghatalmazottjaként közlöm, hogy az ő határozatlan időre szóló televíziós szerződését március elsejével fel kívánjuk mondani.
    - Egyesületünk elnöksége úgy döntött, hogy a klubhelyiség lejárati idő nélkül kötött internetszerződését az év végével megszünteti.
    - Tekintettel arra, hogy a vezetékes készüléket évek óta nem használjuk, a rá vonatkozó határozatlan idejű megállapodást felmondjuk.
    - Szíveskedjenek tudomásul venni, hogy előfizetésemet, melynek határozott időszaka régen lejárt, a következő számlázási időszak végével felmondom.
    - Az általános szerződési feltételek vonatkozó pontjára hivatkozva rendes felmondással megszüntetem a közöttünk határozatlan időre létrejött szerződést.
    - Nyugdíjamból a havidíjat tovább vállalni nem tudom, ezért kérem hűségmentes csomagom végleges lemondását a hónap utolsó napjával.
    - Jelen nyilatkozatommal az internetre és televízióra egyaránt kiterjedő, határozatlan tartamú előfizetői szerződésemet teljes egészében felmondom.
    - Mivel semmilyen hűségvállalás nem köt, kérem, hogy a bodajki házamban lévő szolgáltatást január közepével véglegesen szüntessék meg.
    - Értesítjük Önöket, hogy üzletünk bezárása folytán a 2018 óta élő, határozatlan idejű szerződésünket harmincnapos határidővel felmondjuk.
    - Gyermekeimhez költözöm, ahol már van internet, így saját, hűségidőn túli előfizetésemre nem tartok igényt, kérem a megszüntetését.
    - A szerződést, amely tudomásom szerint határozatlan időre szól, ezúton írásban felmondom, és a szolgáltatást februártól nem kérem.
    - Köszönettel az eddigi együttműködésért, bejelentem, hogy más szolgáltatót választottam, ezért kötöttség nélküli előfizetésemet felmondom.
    - Alulírott Kenéz Borbála, mint előfizető, a hűségidőszak lejárta után tovább élő szerződésemet április 30. napjára felmondom.
    - Kérjük a raktárépületünkre vonatkozó, nem határozott időre kötött szolgáltatási szerződés lezárását, mivel a bérleményt hamarosan visszaadjuk.
    - Azzal a kéréssel fordulok Önökhöz, hogy határozatlan idejű tévészerződésemet bontsák fel, mert látásom miatt már nem nézem a műsort.
    - A hétvégi házunkban lévő internetet, amelyet annak idején hűségidő nélkül rendeltünk meg, az idei szezon végével lemondjuk.
    - Közlöm, hogy új hűségidőt nem vállaltam, a régi pedig letelt, így szerződésemet a mai levelemmel szabályszerűen felmondom.
    - Ezuton nyilatkozom, hogy a hatarozatlan idore kotott elofizetoi szerzodesemet a kovetkezo honap tizenotodik napjaval fel kivanom mondani.
    - ALULÍROTT A HATÁROZATLAN IDEJŰ INTERNET ÉS TELEFON SZERZŐDÉSEMET EZÚTON FELMONDOM, KÉREM A SZOLGÁLTATÁS MEGSZÜNTETÉSÉT A HÓNAP VÉGÉN.
    - Társasházunk közgyűlésének határozata alapján a gondnoki iroda határozatlan időre szóló vonalát a negyedév végével megszüntetni kérjük.
    - Irodánk átszervezése miatt feleslegessé vált a második előfizetésünk, amely határozatlan idejű, ezért azt ezennel felmondjuk.
    - Miután az egyéves elköteleződésem már a nyáron véget ért, kérem, hogy előfizetői jogviszonyomat december 31-én zárják le.
    - Szerződésem határozatlan időtartamú, és azt a jelen levél kézhezvételétől számított harmincadik napra minden külön indok nélkül felmondom.
    - Férjemmel közösen arra jutottunk, hogy a már hűség nélkül futó televíziós előfizetést az új évtől végleg megszüntetjük.
    - Ügyfelem megbízásából, a csatolt okirat szerint eljárva, a felek között határozatlan időre létrejött előfizetői szerződést felmondom.
    - Tanulmányaim befejeztével elhagyom a várost, ezért az albérletbe kért, bármikor felmondható, határozatlan idejű internetet lemondom.
    - Kérem nyilvántartásukban rögzíteni, hogy határozatlan idejű előfizetésemet megszüntetem, és annak folytatására vonatkozó ajánlatot sem kérek.
    - jó napot hát azért telefonálok mert föl szeretném mondani az internetet határozatlan idejű a szerződés úgy tudom
    - az lenne hogy a hűségem már rég lejárt és most le akarom mondani az egészet január végével
    - ööö én a tévét mondanám le nincs rajta hűség semmi csak már nem nézzük egyáltalán
    - alulírott özvegy bartáné a határozatlan időre kötött szerződésemet ezúton felmondom a jövő hónap tizenötödikével
    - szóval letelt a két év még nyáron úgyhogy én most szeretném megszüntetni ezt az előfizetést
    - a cég nevében mondom hogy a határozatlan idejű szerződésünket február huszonnyolcadikával felmondjuk mert bezár az iroda
    - tessék már megszüntetni a telefonomat nem köt engem már semmi hűség a lányom megnézte a papírt
    - hát mi elköltözünk és nem visszük magunkkal úgyhogy felmondanám sima határozatlan szerződés amúgy hűség nélkül
    - figyelj le akarom mondani a netet hűség nincs rajta már vagy egy éve és találtam olcsóbbat
    - anyukám helyett beszélek az ő határozatlan idejű kábeltévéjét kellene megszüntetni mert beköltözött az otthonba
    - kérem szépen a szerződést ami ugye határozatlan időre szól azt én a hónap végével befejezném
    - izé felmondás ügyben keresem önöket a hűségidőn már túl vagyunk és márciustól nem kérjük a szolgáltatást
    - annak idején direkt hűség nélkül kötöttem és most akkor élnék is vele és felmondom az internetet
    - ezúton bejelentem hogy határozatlan tartamú előfizetői szerződésemet kétezer huszonhét január harmincegyedikével meg kívánom szüntetni
    - na hát a nyaralóban lévő netet mondanánk föl az olyan határozatlan fajta mert eladtuk a telket
    - nem hosszabbítottam meg a hűséget mikor lejárt és most már az egész szerződést szeretném lezárni
    - Az Önöknél vezetett, meghatározatlan időre szóló előfizetésemet a mai postával feladott nyilatkozatommal egyezően ezúton is felmondom.
    - Szövetkezetünk a magtár irodájába bekötött, határozatlan idejű internetszolgáltatásra a jövő hónaptól nem tart igényt, és azt felmondja.
    - Kérem, hogy a hűségidő letelte óta havonta folytatódó szerződésemet a február havi számlázási időszak végén szüntessék meg.
    - Minthogy megállapodásunk határozatlan időre jött létre, azt külön indok megjelölése nélkül, a szokásos felmondási idővel megszüntetem.
    - Özvegyen maradt nővéremhez költözöm, ezért a saját, határozatlan idejű telefonszerződésemet január utolsó napjával tisztelettel felmondom.
    - Értesítem a tisztelt szolgáltatót, hogy előfizetésemet (határozatlan idejű, internet és tévé) 2027. március 15-ével felmondom.
    - A garázsműhelyemben lévő internetre, amelyen hűség sosem volt, többé nincs szükségem, kérem tehát a szerződés felbontását.
    - Lejárt hűségű, jelenleg határozatlan idejű szerződésünket a családi kiadások csökkentése érdekében a negyedév végével felmondjuk.
    - a papíron az áll hogy határozatlan idejű na hát ezt szeretném én most felmondani február végére
    - semmi hűség nincs már rajta úgyhogy a műhelyben lévő internetet szüntessék meg a jövő hónaptól
    - hát kérem én a határozatlan időre szóló tévémet lemondom mert a gyerekek vettek nekem antennát
    - Pékségünk határozatlan időre kötött telefon-előfizetését a tulajdonosok döntése nyomán a jövő hónap huszadikával ezúton felmondjuk.
    - Mivel hűségidőm két esztendeje véget ért, kérem, hogy a szerződésemet januárban minden további egyeztetés nélkül szüntessék meg.
    - A szüleim egykori házában fenntartott, határozatlan idejű előfizetésemet az ingatlan eladása miatt február végével lemondom.
    - Szerződésem nem tartalmaz hűségidőt, ezért azt a rendes felmondás szabályai szerint, harminc nap múlva meg kívánom szüntetni.
    - Tudatom Önökkel, hogy a határozatlan tartamra megrendelt műsorszolgáltatást a tavasztól nem veszem igénybe, szerződésemet felmondom.
    - a hűség az már tavaly lement úgyhogy én most szépen fölmondanám az internetet január végére
    - határozatlan időre van kötve a boltunk netje és azt szeretnénk megszüntetni mert nyugdíjba megyünk
    - Alulírott dr. Minta Judit (ügyfélszám: 889900, 9999 Mintaváros, Példa utca 9. 3/12) határozatlan idejű szerződésemet 2027. január 15. napjával felmondom.
    - jo estet, szeretnem megszuntetni az elofizetest, husegidom mar nincs.
- intent: requests
  metadata: {contract: open_ended, topic: transfer_request}
  examples: |
    - Kérem határozatlan idejű kábeltévé-szerződésem átírását élettársam nevére, mivel a jövőben ő fizeti a lakás költségeit.
- intent: requests
  metadata: {day: latest, topic: termination}
  examples: |
    - Mondják fel a lehető legkésőbbi nappal.
    - Szerződésemet ezúton felmondom azzal, hogy az a szabályzatuk által megengedett legkésőbbi napon szűnjön csak meg.
    - Kérem előfizetésem megszüntetését a lehető legtávolabbi időponttal, mert a költözésig még szeretném használni a szolgáltatást.
- intent: requests
  metadata: {day: soonest, ground: death, topic: termination}
  examples: |
    - Az előfizető elhunyt, a lehető leghamarabb szüntessék meg.
    - Alulírott, mint néhai Halász Tivadar törvényes örököse, bejelentem, hogy édesapám folyó év november 9-én elhunyt, és mivel az ingatlanban azóta senki sem lakik, kérem a nevén lévő előfizetés lehető legkorábbi időponttal történő megszüntetését.
- intent: requests
  metadata: {day: soonest, ground: poor_start, severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - Négy napja van meg, azóta vánszorog, azonnal felmondom.
- intent: requests
  metadata: {day: soonest, ground: poor_start, severity: outage, topic: termination, flags: [fault]}
  examples: |
    - tegnapelott kotottek be, azota nincs jel, most rogton bontsuk a szerzodest
- intent: requests
  metadata: {day: soonest, ground: poor_start, topic: termination}
  examples: |
    - Az induló napok gyatra minősége miatt azonnali hatállyal felmondok.
- intent: requests
  metadata: {day: soonest, ground: relocation_refused, topic: termination}
  examples: |
    - Nem helyezik át, úgyhogy azonnali hatállyal felmondok.
    - elutasitottak az atvitelt, minel elobb szunjon meg
- intent: requests
  metadata: {day: soonest, ground: terms_change, topic: termination}
  examples: |
    - Az ÁSZF-változás miatt azonnali hatállyal felmondok.
    - drágább lett a díj a leveletek szerint, minél előbb szüntessétek meg
- intent: requests
  metadata: {day: soonest, ground: unrepaired_fault, severity: outage, topic: termination, flags: [fault]}
  examples: |
    - hetek óta semmi nem megy és nem javítják, azonnal felmondok
- intent: requests
  metadata: {day: soonest, ground: unrepaired_fault, topic: termination}
  examples: |
    - A sorozatos, megoldatlan hibák miatt azonnali hatállyal felmondom.
- intent: requests
  metadata: {day: soonest, topic: other_request, flags: [indoor]}
  examples: |
    - Minél előbb tegyék át a modemet a másik szobába.
    - amint lehet húzzatok kábelt a dolgozóba
- intent: requests
  metadata: {day: soonest, topic: package_change}
  examples: |
    - Kérem, hogy a nagyobb internetcsomagra való átállást a lehető legkorábbi időponttól hajtsák végre az előfizetésemen.
- intent: requests
  metadata: {day: soonest, topic: reconnection_request}
  examples: |
    - kapcsolják vissza a netet, de rögtön
- intent: requests
  metadata: {day: soonest, topic: reconnection_request, flags: [paid]}
  examples: |
    - A hátralék befizetve, azonnali visszakapcsolást kérek.
    - fizettem, kapcsoljatok vissza amilyen gyorsan csak lehet
    - Tájékoztatom önöket, hogy a kórházi kezelésem alatt felhalmozódott díjhátralékot a mai napon banki átutalással hiánytalanul kiegyenlítettem, ezért tisztelettel kérem a korlátozás feloldását és a szolgáltatás lehető leghamarabbi visszakapcsolását.
    - Tartozásomat maradéktalanul rendeztem, ezért a korlátozás azonnali feloldását kérem, mivel az internet a munkámhoz nélkülözhetetlen.
- intent: requests
  metadata: {day: soonest, topic: reconnection_request, flags: [resumption]}
  examples: |
    - Azonnal kapcsolják vissza a szüneteltetett netet.
    - minél előbb legyen vége a szünetelésnek
    - A szünetelő szolgáltatást a lehető leghamarabb kérem vissza.
    - most rögtön oldjátok fel a szünetet, hazaértem
    - amint lehet indítsák újra amit szüneteltettem
    - Váratlanul haza kellett jönnünk, a szünetelést mielőbb szüntessék meg.
    - szia figyi én ősszel leállíttattam a netet mert kimentem dolgozni ausztriába csak hát előbb vége lett a melónak és tegnap hazajöttem szóval jó lenne ha minél előbb visszakapcsolnátok mert így a mobilnetem pár nap alatt elfogy
    - Hazaérkeztem, ezért kérem, hogy a szünetelő szolgáltatásomat a lehető leghamarabb, akár azonnal szíveskedjenek visszakapcsolni.
- intent: requests
  metadata: {day: soonest, topic: relocation_request}
  examples: |
    - Már beköltöztünk az új otthonunkba, ezért kérem, hogy a szolgáltatást a lehető leghamarabb helyezzék át oda.
- intent: requests
  metadata: {day: soonest, topic: relocation_request, flags: [same_town]}
  examples: |
    - Városon belül költözünk, minél előbb helyezzék át a netet.
    - a szomszéd utcába mentünk, azonnal kéne oda a net
- intent: requests
  metadata: {day: soonest, topic: suspension_request}
  examples: |
    - Váratlanul kórházba kerültem, ezért kérem, hogy előfizetésemet a lehető legkorábbi naptól két hónapra szüneteltessék.
    - Kérjük a szolgáltatás azonnali kezdetű szüneteltetését, mivel üzlethelyiségünket csőtörés miatt hetekre be kellett zárnunk.
    - Szíveskedjenek az internetet minél előbb szünetelő állapotba tenni, mert a kiküldetésem a tervezettnél korábban megkezdődött.
    - holnap már utazom szóval amint lehet állítsák szünetre az internetet két hónapra legyenek olyan kedvesek
    - apámat bevitték a kórházba és azonnal szüneteltetni szeretnénk nála mindent úgy három hónapra körülbelül
- intent: requests
  metadata: {day: soonest, topic: termination}
  examples: |
    - Kérem előfizetésem mielőbbi, lehetőség szerint azonnali megszüntetését, mivel az ingatlan kulcsait már átadtam az új tulajdonosnak.
    - Szerződésemet a jogszabály szerinti legkorábbi időpontra felmondom, a szolgáltatást a továbbiakban semmilyen formában nem igénylem.
    - Vállalkozásomat megszüntettem, ezért az üzlethelyiség internet-előfizetését haladéktalanul, az első lehetséges nappal le kívánom mondani.
    - szeretném fölmondani az egészet méghozzá minél hamarabb mert a lakást már át is adtuk a vevőnek
    - kérem szüntessék meg a szerződést most azonnal vagy amikor a leghamarabb lehet nekem már nem kell
    - A lehető leghamarabb meg kívánom szüntetni a szerződést.
    - Azonnali hatállyal megszüntetném az előfizetést.
    - Fel akarom mondani a szerződést, minél előbb, lehetőleg még ma.
    - Fel akarom mondani az internetet, lehetőleg mai nappal.
    - Szeretném megszüntetni a szerződésemet, minél hamarabb.
    - Szeretném megszüntetni az előfizetésem, minél előbb.
    - azonnali hatállyal felmondom
    - fel szeretnem mondani az internetet, minel elobb
    - szuntessek meg az elofizetesem amint lehet
    - szuntessetek meg matol
- intent: requests
  metadata: {ground: death, topic: termination}
  examples: |
    - Elhunyt az édesanyám, az előfizetését szeretném megszüntetni.
    - meghalt a papa, mondjuk le a netjét
    - Az előfizető halála miatt kérem a szerződés lezárását.
    - Férjem örökre itt hagyott minket, a tévéjét nem kérem tovább, szüntessék meg.
    - eltemettük a nagynénémet, a telefonját le kéne mondani
    - Néhai Bakos Imre szerződésének megszüntetését kérem örökösként.
    - APÁM MEGHALT SZÜNTESSÉK MEG AZ INTERNETÉT
    - halaleset miatt mondanam fel anyu elofizeteset
    - A bátyám, aki az előfizető volt, már nincs az élők sorában, kérem, zárják le a szerződést.
    - Az elhalálozás tényét bejelentem, és kérem az előfizetés megszüntetését.
    - nagyi elaludt örökre, a kábeltévéjét lemondanánk
    - Gondozottam elhunyt, a nevén lévő vonalat kérem megszüntetni.
    - elvesztettük apukánkat, az ő szerződését kéne felmondani
    - Megboldogult anyósom előfizetését mondanám le.
    - Csatolni tudom a halotti anyakönyvi kivonatot, kérem az előfizető szerződésének megszüntetését.
    - hát az a helyzet hogy anyukám meghalt most novemberben és én pakolom a lakást és itt van ez a doboz meg jönnek a csekkek az ő nevére és hát ezt szeretném megszüntetni mert itt már nem fog lakni senki
    - Fájdalommal tudatom, hogy férjem novemberben elhunyt, ezért kérem a nevén lévő előfizetői szerződés szíves megszüntetését.
    - Néhai nagynéném örököseként kérem, hogy az ő telefon-előfizetését a halálesetre tekintettel a hónap végével zárják le.
    - Az előfizető, édesapám, október 12-én meghalt, így a család nevében a televíziós szerződését ezúton felmondom.
    - a férjem meghalt októberben és az ő nevén volt a telefon azt szeretném megszüntetni most már
    - jó napot a nagymamám elhunyt és az előfizetését kellene lezárni mert a házban nem lakik senki
    - A házat eladjuk, ezért kérem az elhunyt szerződésének lezárását
    - A házat eladjuk, ezért kérjük az elhunyt szerződésének lezárását.
    - Ezúton kérem néhai édesapám előfizetésének megszüntetését
    - Megboldogult nővérem telefonját szeretném lemondani.
    - Néhai testvérem szerződésének megszüntetését kérem, a lakását kiürítettük.
    - meghalt a nagymamám, senki nem lakik ott, le kéne mondani a netjét
    - Édesapám, Minta István december 3-án elhunyt, a lakás üresen áll, szeretném megszüntetni az internet előfizetését.
    - Édesapám, Példa Ferenc november 28-án elhunyt, a ház üresen áll, szeretném megszüntetni az internet előfizetését.
- intent: requests
  metadata: {ground: death, topic: transfer_request}
  examples: |
    - Meghalt a férjem, a szerződést a nevemre kérem.
    - apu elhunyt, atvennem az elofizeteset
    - Özvegyként szeretném átíratni az uram után az internetet.
    - Az előfizető halálára tekintettel örökösként kérem az átírást.
    - nagymamám meghalt én lakom a lakásában írják rám
    - Néhai feleségem előfizetését folytatnám a saját nevemen.
    - ANYÁM ELHUNYT A HÚGOM NEVÉRE KÉRJÜK A TÉVÉT
    - Élettársam tavasszal távozott az élők közül, az előfizetést átvenném.
    - a temetés után most jutottam oda hogy átírassam apám netjét
    - Elhunyt ügyvezetőnk magánelőfizetését a cégre kérjük átírni.
    - Alulírott özvegy Dobos Kálmánné azzal a kéréssel fordulok önökhöz, hogy szeptemberben elhunyt férjem előfizetését, amelyet negyven éve közös otthonunkban a továbbiakban is használni szeretnék, változatlan feltételekkel az én nevemre átírni szíveskedjenek.
    - Férjem szeptemberben elhunyt, a szolgáltatást azonban meg kívánom tartani, ezért kérem a szerződés nevemre történő átírását.
    - Néhai édesanyám előfizetését örököseként folytatni szeretném, kérem, hogy azt a hagyatéki végzés alapján írják át rám.
    - Az előfizető halála miatt kérjük, hogy a családi ház internetszerződése ezentúl az özvegye nevén fusson tovább.
    - Nagyapám elhalálozását követően én lakom a házban, így tisztelettel kérem a telefonvonal átírását a saját nevemre.
    - meghalt az uram a nyáron és a telefon még az ő nevén van azt szeretném az enyémre íratni
    - édesanyánk elhunyt és én maradok a házban úgyhogy az előfizetését át szeretném venni a magam nevére
    - apu halála után még mindig neki jön a számla kérem írják át a szerződést anyukámra
    - Elhunyt férjem előfizetését szeretném a saját nevemen továbbvinni
    - meghalt a nagyim, az övé volt a szerződés, de én maradok a lakásban és átvenném
    - Édesapám novemberben elhunyt, az internet az ő nevén van, de én lakom a házban és szeretném megtartani.
    - Örökösként a szerződés átírását kérelmezem
- intent: requests
  metadata: {ground: poor_start, severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - Egy hete kötötték be, azóta csak akadozik, felmondom.
    - vadiúj szerződés és az első naptól lassú, elállok tőle
    - A bekötés óta eltelt tíz napban egyszer sem hozta a sebességet, ezért felmondok.
    - Most kötöttem a szerződést, de a kép kezdettől kockás, nem kérem tovább.
    - MÚLT HÉTEN KÖTÖTTÉK BE ÉS FOLYTON SZAKAD FELMONDOM
    - 3 napja vagyok ugyfel es hasznalhatatlanul lassu, bontsuk
    - alig kezdődött az előfizetés máris óránként ledob, lemondom
    - Hétfőn élesítették, azóta recseg a telefon és fagy a tévé, kérem a megszüntetést.
    - frissen bekötött net, a tizedét tudja az ígértnek, felmondanám
    - Nyolc napja élő szerződésünket a folyamatos kimaradások miatt megszüntetjük.
    - A próbaidőnek szánt első napokban is alig megy, kérem a szerződés felbontását.
    - csak most jöttem át hozzátok de kezdettől laggol, lemondom
    - Az alig kilenc nappal ezelőtt létesített internetszolgáltatás az üzembe helyezés óta naponta többször megszakad, sebessége pedig a szerződésben vállalt legkisebb értéket sem éri el, amire tekintettel az előfizetői szerződést ezennel felmondom.
- intent: requests
  metadata: {ground: poor_start, severity: outage, topic: termination, flags: [fault]}
  examples: |
    - öt napja szerelték fel és azóta se megy, szüntessék meg
    - Az új előfizetés a bekötés másnapja óta nem működik, felmondom.
- intent: requests
  metadata: {ground: poor_start, topic: termination}
  examples: |
    - Az első két hét minősége alapján felmondom az új szerződést.
    - A létesítést követő napokban tapasztalt rossz minőség miatt a szerződést felmondjuk.
    - Még a tizennégy napon belül vagyok, és gyenge a szolgáltatás, ezért felmondok.
    - rossz lett már az elején, pár napja kötötték be, kiszállok, mondjátok fel
    - Anyámnak a napokban kötötték be, de pocsék a minősége, visszamondanánk a szerződést.
    - az első héten kiderült hogy silány, nem kérem, szüntessék meg
    - Új ügyfélként az első tíz nap hibái miatt felmondok.
- intent: requests
  metadata: {ground: relocation_refused, topic: termination}
  examples: |
    - Mivel az áthelyezést elutasították, felmondom a szerződést.
    - nem tudjátok átvinni az új címre, úgyhogy felmondok
    - Az új lakásba nem vállalták a bekötést, ezért kérem a megszüntetést.
    - azt írták ott nincs hálózatuk és nem helyezik át, akkor szüntessék meg
    - Áthelyezési kérelmünk elutasítására tekintettel a szerződést felmondjuk.
    - NEM VISZIK ÁT AZ ÚJ HÁZBA EZÉRT LEMONDOM
    - visszadobtatok az athelyezest, bontsuk a szerzodest
    - Műszaki okra hivatkozva megtagadták az átvitelt, így felmondok.
    - vittem volna a netet de nemet mondtak, hát lemondom
    - Önök szerint az új címen nem tudnak szolgáltatni, ezért megszüntetném az előfizetést.
    - a kollégájuk közölte hogy a tanyára nem hozzák ki, akkor felmondás
    - Nem teljesíthető az áthelyezés, írták, ezért kérem a szerződés lezárását.
    - kértem az átkötést, nem megy nekik, szóval felmondanám
    - Anyukám új címére nem helyezték át a vonalat, elutasították, ezért felmondjuk.
    - nincs szabad port az új helyen azt mondtátok, emiatt lemondom
    - Az áthelyezés megtagadása miatt élek a felmondás jogával.
    - ha már nem hajlandók átvinni a falumba, tessék megszüntetni
    - A felmérés után nemleges választ adtak az új telephelyre, ezért felmondunk.
    - koltoznek de lepattintottatok az athelyezessel, felmondok
    - Lefedettség hiányában elutasították a költöztetést, kérem a megszüntetést.
- intent: requests
  metadata: {ground: terms_change, topic: termination}
  examples: |
    - Az áremelés miatt felmondom a szerződést.
    - emeltetek a dijat ugyhogy lelepek, mondjatok fel
    - Mivel egyoldalúan módosították az ÁSZF-et, felmondok.
    - nem fogadom el az új árat, szüntessék meg
    - A díjemelésről szóló értesítésükre tekintettel megszüntetem az előfizetést.
    - kivették a csomagból a sportadókat, ezért lemondom
    - DRÁGÍTOTTAK EZÉRT FELMONDOM
    - A megváltozott feltételekkel nem kérem tovább a szolgáltatást.
    - januártól ezerrel több lenne, ennyiért nem kell, felmondok
    - Élni kívánok a szerződésmódosítás miatti felmondási jogommal.
    - az inflációs korrekciójuk miatt bontom a szerződést
    - Csökkentették a szerződés szerinti sebességet, emiatt felmondjuk.
    - megint árat emeltek, kössék ki végleg
    - Az új díjszabást a nyugdíjamból nem bírom, tessék megszüntetni.
    - atirtatok a felteteleket a hatam mogott, felmondom
    - A számomra hátrányos módosítás okán a szerződést felmondom.
    - jött a levél a drágulásról, szeretném lemondani az egészet
    - Bevezették az eszközbérleti díjat, ezért megválok önöktől, kérem a megszüntetést.
    - a tarifaemelés az ok, felmondást kérek
    - Társaságunk a közölt díjmódosítást nem fogadja el, és a szerződést felmondja.
    - A januári drágítást nem vállalom, kérem a szerződés lezárását.
    - atszabtatok a csomagom es tobbe kerul, ezert lemondom
    - Az új feltételeik miatt mondanánk fel anyukám előfizetését.
- intent: requests
  metadata: {ground: unrepaired_fault, severity: degraded, topic: termination, flags: [fault, reported]}
  examples: |
    - Ősz óta hiába jelzem, hogy kockás a kép, ezért megszüntetem.
    - én már nem tudom hányszor szóltam maguknak szerintem hatszor biztos hogy szakad a net jöttek is cseréltek ezt azt de két nap múlva ugyanaz és ez megy nyár óta most is szakad úgyhogy én befejeztem mondják fel a szerződésemet
- intent: requests
  metadata: {ground: unrepaired_fault, severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - honapok ota szakad es senki nem csinalja meg, felmondok
    - negyedszer javították és megint akadozik, felmondanám
    - nyár óta minden este lehal és nem oldják meg, nem kérem tovább az előfizetést
    - Ősz óta akad, megjavítani nem tudják, tessék felmondani.
- intent: requests
  metadata: {ground: unrepaired_fault, severity: outage, topic: termination, flags: [fault, reported]}
  examples: |
    - Egy hónapja jelentettem be, azóta sincs tévé, kérem a szerződés megszüntetését.
    - Bejelentésünk ellenére huszonöt napja áll a szolgáltatás, ezért felmondunk.
- intent: requests
  metadata: {ground: unrepaired_fault, severity: outage, topic: termination, flags: [fault]}
  examples: |
    - Három hete nincs internet és nem javítják, felmondom.
    - HÚSZ NAPJA SÜKET A TELEFON NEM CSINÁLJÁK MEG FELMONDOM
    - anyámnál november óta nincs vonal és nem jön senki, mondjuk fel
    - negyedik hete nincs tv es nem javitjatok, lemondom
- intent: requests
  metadata: {ground: unrepaired_fault, topic: termination}
  examples: |
    - A folyton visszatérő hiba miatt felmondom az előfizetést.
    - minden héten elromlik újra, lemondom az egészet
    - A tartós, ki nem javított hiba okán rendkívüli felmondással élek.
    - örökös leállások, sose javul meg tartósan, kérem a felmondást
    - Belefáradtam, hogy havonta ugyanaz a hiba jön elő, tessék megszüntetni.
    - A hónapok óta vissza-visszatérő leállások miatt kérem a megszüntetést.
- intent: requests
  metadata: {ground: unrepaired_fault, topic: termination, flags: [earlier, reported]}
  examples: |
    - A hibajegyem négy hete nyitva áll javítás nélkül, felmondok.
- intent: requests
  metadata: {ground: unrepaired_fault, topic: termination, flags: [fault]}
  examples: |
    - Mivel a hibát hetek óta nem hárítják el, a szerződést felmondjuk.
    - nem tudják megjavítani másfél hónapja, szüntessék meg
- intent: requests
  metadata: {ground: unrepaired_fault, topic: termination, flags: [reported]}
  examples: |
    - ötször jelentettem, ötször jött vissza a hiba, elég volt, bontsuk a szerződést
- intent: requests
  metadata: {joint: also, topic: billing_dispute}
  examples: |
    - De a számlát se felejtse el!
    - Emellett díjreklamációt is indítanék.
    - a kötbért is szeretném megigényelni
    - a másik ügyet, a késedelmi díjat se hagyd ki
    - a múlt havi számlát is megtámadom
    - a néni számláját is meg szeretném reklamálni
    - de a számlát se felejtse el
    - ja és a számlát is meg akarom reklamálni
    - ja és a számlát is megreklamálnám
    - számlát is vitatom
    - és a számlareklamációt is vegye föl, az ki ne maradjon
    - írjon be egy számlareklamációt is
- intent: requests
  metadata: {joint: also, topic: billing_dispute, flags: [overbilled]}
  examples: |
    - ezen kívül a dupla levonást is reklamálná
- intent: requests
  metadata: {joint: also, topic: complaint}
  examples: |
    - A határidő elmulasztását külön is kifogásolom, kérem rögzíteni.
    - A késés miatt külön panasszal is élnék.
    - Akkor emiatt is panaszt teszek
    - Ez esetben a késedelemre is panaszt nyújtok be
    - a szerelő viselkedését is bepanaszolnám
    - akkor vegyel fel egy panaszt arrol is h nem irtatok
    - egy panaszt vegyen még fel mellé
    - ja es egy panaszt is irj
    - ja és a szerelő viselkedése miatt is panaszt tenne
    - meg egy panaszt
    - na akkor ezert is panaszt akarok
    - panaszt akarok tenni erre a chatre is
    - és ha már itt tartunk, a szerelőre is panaszt teszek
- intent: requests
  metadata: {joint: also, topic: complaint, flags: [reported]}
  examples: |
    - Akkor emiatt is panaszt teszek, hogy nem válaszoltak.
    - Mindazonáltal kérem, vegyék jegyzőkönyvbe újabb panaszomat, amiért a levelemre nem feleltek.
- intent: requests
  metadata: {joint: also, topic: fault_report}
  examples: |
    - Vegyen fel egy külön hibajegyet a telefonra is.
    - a telefonra is kérek egy hibajegyet
    - a telefonra is vegyen fel egy hibajegyet
    - a tvt is bejelentenem
    - anyám telefonjára is nyisson egy hibajegyet
    - ha ez megvan a vezetekest is jelentsd be
    - vegyék fel hibának a szomszédom telefonját is
- intent: requests
  metadata: {joint: also, topic: fault_report, flags: [fault]}
  examples: |
    - Ha már itt tartunk, az internet hibáját is vegye fel.
    - a másik telephelyünkre is jelentenék egy hibát
    - a tv hibajat is vegye fel
    - ja és akkor a vezetékest is jelentse be hibásnak
    - tévéhibát is vedd fel
- intent: requests
  metadata: {joint: also, topic: other_request}
  examples: |
    - A második telephelyre is kérnénk bekötést.
    - Be szeretném köttetni az internetet is a tévé mellé.
    - ja és a számlázási címet is módosítani szeretném
- intent: requests
  metadata: {joint: also, topic: package_change}
  examples: |
    - ja es a sportcsomagot is megrendelnem
- intent: requests
  metadata: {joint: also, topic: relocation_request}
  examples: |
    - Köszönöm, és még a költözést is be kellene jelentenem.
    - a költözést is intézzük el
- intent: requests
  metadata: {joint: also, topic: termination}
  examples: |
    - A másik előfizetésünket is mondjuk fel.
    - utana felmondanam
- intent: requests
  metadata: {joint: instead, topic: billing_dispute}
  examples: |
    - Nem hibát jelentek, hanem a számlát szeretném megreklamálni.
    - Félreértette, én a számlát kifogásolom, nem a szerelőt.
    - nem sima panasz ez hanem szamlareklamacio
- intent: requests
  metadata: {joint: instead, topic: billing_dispute, flags: [overbilled]}
  examples: |
    - Nem panaszkodni akarok én, hanem a számlát kijavíttatni.
- intent: requests
  metadata: {joint: instead, topic: complaint}
  examples: |
    - nem hibát jelentek, hanem panaszt teszek
- intent: requests
  metadata: {joint: instead, topic: fault_report}
  examples: |
    - nem panasz kell hanem hibabejelentes
- intent: requests
  metadata: {joint: instead, topic: fault_report, flags: [fault]}
  examples: |
    - Dehogy akarok felmondani, csak nem működik
    - Félreértett, nem szüneteltetni akarom, elromlott.
    - nem lemondásról van szó, hanem hibáról
- intent: requests
  metadata: {joint: instead, topic: package_change}
  examples: |
    - Megbeszéltük a férjemmel, megszüntetés helyett csomagváltást kérünk
    - Várjon, a feleségem szerint inkább ne mondjuk fel, csak legyen olcsóbb csomag
    - mégse felmondás legyen hanem kisebb csomag
    - vagy figyi, nem tennéd át inkább kisebb csomagra felmondás helyett
    - nem szunetet kertem hanem nagyobb csomagot
    - Én csomagot váltok, nem szüneteltetek.
- intent: requests
  metadata: {joint: instead, topic: reconnection_request}
  examples: |
    - visszakapcsolást kérek, nem új szerződést
- intent: requests
  metadata: {joint: instead, topic: relocation_request}
  examples: |
    - Félreértette, áthelyezésről van szó, nem átírásról
    - mégse szüntessék meg, vinnénk magunkkal az új lakásba
    - ne mondjuk fel, inkább költöztessük át
    - a férjem szerint ne mondjam le, hanem vigyük át az új címre
    - akkor inkább áthelyezés legyen
    - szóval legyen áthelyezés
- intent: requests
  metadata: {joint: instead, topic: suspension_request}
  examples: |
    - Akkor inkább ne felmondás legyen, hanem szüneteltetés.
    - Felmondás helyett inkább szüneteltetést kérek.
    - Megszüntetni nem szeretnénk mert reméljük hazamehet, csak szüneteltetni.
    - Nem szeretném lemondani csak addig ne kelljen fizetni az egészet.
    - Nem szeretném lemondani, csak hogy addig ne kelljen a teljes díjat fizetni.
    - Tudja mit, lemondás helyett kérhetnék inkább szünetelést?
    - akk inkabb szuneteltetes legyen
    - akkor inkább szüneteltessük
    - akkor legyen inkább szünet, január elsejétől
    - bár várjunk, nem lehetne inkább csak szüneteltetni?
    - inkabb szuneteltetnem
    - legyen inkább szüneteltetés
    - nem felmondás kell, csak pár hónapra leállítani
    - nem felmondást kér, hanem szüneteltetést
    - szüneteltetést kérek, nem felmondást
    - Ez esetben a megszüntetést tessék szüneteltetésre átírni.
    - Nem ezt kértem, hanem azt, hogy pár hónapig pihenjen az előfizetés.
    - Nem felmondani akarok akkor, hanem szüneteltetni
    - akkor ne lemondás legyen belőle, csak szünet
    - nem felmondani akarok, hanem szüneteltetni
    - nem felmondast kertem hanem szunetet
    - nem felmondásról van szó, csak szünetről
    - én szünetet kértem, maga meg felmondást írt
    - a felmondást vonják vissza, helyette szüneteltetést kérek
    - felmondás helyett legyen három hónap szünet
    - mégsem mondom fel, helyette márciustól szüneteltetném
    - visszavonom a lemondást, és inkább pihentetném fél évig
    - a felmondásom helyett két hónap szünetet szeretnék
- intent: requests
  metadata: {joint: instead, topic: termination}
  examples: |
    - akkor inkább szüntessék meg a szerződését
    - csak a tvt mondanam le
    - hagyja a hibát, a szerződést akarom megszüntetni
    - inkabb felmondom akkor
    - nem szüneteltetni akarom hanem megszüntetni
    - tudja mit, akkor inkább felmondok
    - nem szünetet mondtam, hanem felmondást
    - Nem átíratni szeretném, hanem megszüntetni, üres a ház
    - nem átírást kérek, hanem felmondást
    - nem áthelyezni akarom, hanem lemondani
    - nem szüneteltetni, hanem végleg megszüntetni szeretném
- intent: requests
  metadata: {joint: instead, topic: transfer_request}
  examples: |
    - Nem akarom lemondani, csak tessék rám átírni.
    - Nem lemondani akarom, hanem a magam nevére íratni, mert használom.
    - átírást szeretnék, nem áthelyezést
- intent: requests
  metadata: {severity: degraded, topic: billing_dispute, flags: [fault, overbilled]}
  examples: |
    - reklamálom a plusz ezrest a számlán, ráadásul lassú is a net
- intent: requests
  metadata: {severity: degraded, topic: complaint, flags: [fault]}
  examples: |
    - panaszt irnek mert a szerelo nem jott el es a tv azota is kockazik
    - Panaszt kívánok tenni a szerelő modora miatt, az internet pedig továbbra is akadozik.
    - panaszt írok mert kilyukasztották a redőnytokot és a kép is csíkos azóta
    - Vegyék panaszként, hogy az ügyintéző lecsapta a telefont, miközben a vonalam most is serceg.
    - Hivatalos panaszt nyújtok be a letaposott virágágyás miatt, a tévé ráadásul kockázik.
    - bepanaszolnám a szerelőt mert részeg volt és a net azóta is dobál
    - PANASZOM VAN A TECHNIKUSRA, GOROMBA VOLT ÉS A BOX MOST SE RÖGZÍT
- intent: requests
  metadata: {severity: degraded, topic: fault_report, flags: [fault, overbilled]}
  examples: |
    - Szombat óta szakadozik a net, és a számlán is van egy 2500 forintos tétel amit nem értek, azt vitatom.
- intent: requests
  metadata: {severity: degraded, topic: fault_report, flags: [fault, reported]}
  examples: |
    - Már szóltam róla, de kérem, vegyék fel ismét, mert továbbra is akadozik.
- intent: requests
  metadata: {severity: degraded, topic: fault_report, flags: [fault, unreported]}
  examples: |
    - eddig nem szóltam de most már vegyék fel hogy akadozik a tévé
    - Ezúton első alkalommal jelentem be, hogy televíziószolgáltatásunk körülbelül tíz napja az esti órákban rendszeresen akadozik, a kép szétesik, a hang pedig elmarad, és kérem, hogy a hiba okát megvizsgálni és megszüntetni szíveskedjenek.
- intent: requests
  metadata: {severity: degraded, topic: fault_report, flags: [fault]}
  examples: |
    - Régi előfizető vagyok, de pár napja lassú, kérem, nézzék meg.
    - új routert vettem és azóta szakad, vegyetek fel hibát
    - nézzenek rá a vonalra, a feltöltés a béka segge alatt van
    - jelenteném hogy a felvétel funkció nem működik a boxon
    - Nézzék már meg, mert ugrál a kép.
    - Kérem a vonal bemérését, mert erősen zajos.
    - csináljatok valamit a nettel mert csak cammog
    - Hibát szeretnék bejelenteni, el-elmegy a tévé hangja.
    - küldjenek szerelőt nem rögzít a box
    - Szíveskedjenek kijavítani a folyton megszakadó kapcsolatot.
    - javitsak meg a tevet mert csikos
    - bejelentem hogy a csatornák harmada nem jön
    - Tessék ránézni a telefonra, mert folyton bont.
    - hibajegyet kérek, óriási a csomagvesztés
    - Ez esetben hibabejelentést teszek, mert a kép óránként elmegy
    - Hát akkor bejelentem, mert az internet hol van hol nincs, napjában tízszer is elmegy.
    - jó, akkor vegyél fel egy hibát, folyton szakad a net
- intent: requests
  metadata: {severity: degraded, topic: other_request, flags: [fault, indoor]}
  examples: |
    - Tegyék át a modemet a nappaliba, mert a mostani helyéről alig jön a jel.
- intent: requests
  metadata: {severity: degraded, topic: other_request, flags: [fault]}
  examples: |
    - Routercserét kérek, mert a wifi percenként eldobja a gépeket.
- intent: requests
  metadata: {severity: degraded, topic: package_change, flags: [fault]}
  examples: |
    - Nagyobb csomagra váltanék, bár most a meglévő is szakadozik.
- intent: requests
  metadata: {severity: degraded, topic: relocation_request, flags: [fault]}
  examples: |
    - Kérem az áthelyezést az új lakásba, itt egyébként recseg a telefon.
- intent: requests
  metadata: {severity: degraded, topic: termination, flags: [fault]}
  examples: |
    - lemondom a tévét, úgysem nézem, most is csak akadozik
- intent: requests
  metadata: {severity: outage, topic: billing_dispute, flags: [fault, overbilled]}
  examples: |
    - Vitatom a számlát, mert teljes díjat kérnek, miközben most sincs szolgáltatás.
- intent: requests
  metadata: {severity: outage, topic: complaint, flags: [fault, reported]}
  examples: |
    - Háromszor szóltam, ma sincs net, ezért panasszal élek.
- intent: requests
  metadata: {severity: outage, topic: complaint, flags: [fault]}
  examples: |
    - Panaszt teszek a flegma ügyintézőre, internetem pedig most sincs.
    - Panaszt teszek, mert a szerelő kitörte a kapuzárat, és ráadásul azóta net nélkül ülünk.
    - Panasszal élek munkatársuk hangneme miatt, a televízióm pedig e pillanatban is sötét.
    - írjanak fel egy panaszt, a srác rám csapta az ajtót és a vonal most is süket
    - Kérem panaszom kivizsgálását: az ereszt megrongálták, az internet pedig azóta sem él.
    - panaszt akarok tenni mert a szerelőjük ordított az anyámmal és még mindig nincs adás
    - PANASZT TESZEK A SZERELŐRE, SZÉTFÚRTA A FALAT ÉS NET SINCS
- intent: requests
  metadata: {severity: outage, topic: complaint, flags: [planned]}
  examples: |
    - Panasszal fordulok önökhöz, mert az előzetesen, levélben négyórásra meghirdetett karbantartás miatt rendelőnkben a múlt héten két teljes munkanapon át semmilyen szolgáltatás nem működött, és erről utóbb sem adott senki érdemi magyarázatot.
- intent: requests
  metadata: {severity: outage, topic: fault_report, flags: [danger, fault, force_majeure]}
  examples: |
    - Tisztelettel bejelentem, hogy a tegnap éjszakai szélvihar következtében az ingatlanunk előtt álló oszlop megdőlt, a vezeték a gyalogjárdára szakadt, és azóta sem internet-, sem telefonszolgáltatásunk nincs, ezért kérem a hiba haladéktalan elhárítását.
- intent: requests
  metadata: {severity: outage, topic: fault_report, flags: [fault, force_majeure]}
  examples: |
    - Hibát jelentek, a vihar óta nincs internet.
    - küldjenek szerelőt mert a villám elvitte a tévét
    - Kérem a vonal helyreállítását, az árvíz óta néma.
- intent: requests
  metadata: {severity: outage, topic: fault_report, flags: [fault, overbilled]}
  examples: |
    - nincs net tegnap ota, es a novemberi szamlan is van egy 2500 ftos tetel amit nem ertek, azt vitatom
- intent: requests
  metadata: {severity: outage, topic: fault_report, flags: [fault, planned]}
  examples: |
    - vegyék fel hibának, a meghirdetett karbantartás véget ért de net nincs
    - Szerelőt kérek, mert az előre közölt átállás óta nincs kép.
- intent: requests
  metadata: {severity: outage, topic: fault_report, flags: [fault, reported]}
  examples: |
    - Újra bejelentem, mert a keddi hívásom óta sincs internet.
    - jó napot kívánok hát én azért telefonálok vagyis írok mert már hétfőn is szóltam a kolléganőnek hogy nincs internet és azt mondta hogy jön valaki de nem jött és most sincs semmi úgyhogy tessék már újra felvenni ezt a hibát
- intent: requests
  metadata: {severity: outage, topic: fault_report, flags: [fault, unreported]}
  examples: |
    - Még nem jelentettem, úgyhogy most tenném meg: nincs internet.
- intent: requests
  metadata: {severity: outage, topic: fault_report, flags: [fault]}
  examples: |
    - Javítsák meg a telefont, mert se hívni, se fogadni nem tudok.
    - Kérek egy szerelőt, a beltéri nem ad képet egyik adón sem.
    - Küldjenek valakit, mert megkukult a telefon.
    - Kérem a hiba elhárítását, televíziónk semmilyen jelet nem kap.
    - lehelljetek életet a netbe mert kimúlt
    - Hibát jelentek: irodánk internet nélkül maradt.
    - tessék már kijönni mert tök sötét a tévé
    - csináljatok valamit, döglött a vonal
    - Bejelenteném, hogy a világháló nálunk teljesen elérhetetlen.
    - szerelőt kérek nincs egy deka net se
    - Szíveskedjenek megjavítani elnémult telefonvonalamat.
    - vegyék fel hibának hogy egy adó se jön
    - Akkor bejelentem, este 9 óta semmi.
    - Akkor bejelenteném, mert szombat óta egyáltalán nincs internetünk.
    - De hát én hibát szeretnék bejelenteni, nincs internet!
    - Ez esetben hibabejelentést tennék, csütörtöktől nem működik a tévé.
    - Ez esetben hibát jelentek, délután óta nincs szolgáltatás
    - NEM JÓ AZ INTERNET REGGEL ÓTA SEMMI NEM JÖN BE A TÁBLAGÉPEN KÉREM KÜLDJENEK VALAKIT
    - NINCS KÉP A TÉVÉN TEGNAP ÓTA TESSÉK SZERELŐT KÜLDENI
    - anyukám vonalára tennék bejelentést, nem működik
    - de én hibát akarok jelenteni, nem megy a net, vedd már fel
    - déltől halott a net, jöjjön ki valaki megjavítani
    - jo akkor vedd fel a hibat, reggel ota halott
    - jó akkor vegyék fel a hibát, két napja nincs net
- intent: requests
  metadata: {severity: outage, topic: other_request, flags: [fault]}
  examples: |
    - kérek számlamásolatot postán mert nincs netem tegnap óta
- intent: requests
  metadata: {severity: outage, topic: suspension_request, flags: [fault]}
  examples: |
    - februártól szüneteltetést kérek, amúgy a tévé most épp nem megy
- intent: requests
  metadata: {severity: outage, topic: termination, flags: [fault]}
  examples: |
    - Nincs net reggel óta, és egyébként is költözöm, felmondom a szerződést.
- intent: requests
  metadata: {severity: outage, topic: transfer_request, flags: [fault]}
  examples: |
    - írják a nevemre a szerződést, és szólok hogy nincs vonal
- intent: requests
  metadata: {topic: billing_dispute, flags: [by_post, overbilled, paid]}
  examples: |
    - Tisztelettel kérem a 2026. októberi számla felülvizsgálatát, tekintettel arra, hogy azon egy általam soha meg nem rendelt kiegészítő szolgáltatás díja szerepel, amelyet a bankom csoportos beszedés útján már meg is fizetett, válaszukat pedig levélben, a lakcímemre kérem.
- intent: requests
  metadata: {topic: billing_dispute, flags: [overbilled, paid]}
  examples: |
    - Kérem vissza a kétszer befizetett havidíjat.
    - reklamálom a számlát, már kifizettem de kétezerrel több a jogosnál
    - A tévesen leemelt 4500 forintot szíveskedjenek visszautalni.
    - irjatok jova amit foloslegesen levontatok
    - Vitatom a már kiegyenlített októberi számlát, mert meg nem rendelt tételt tartalmaz.
    - BEFIZETTEM DE ROSSZ VOLT AZ ÖSSZEG KÉREM KIVIZSGÁLNI
    - vonják vissza a felszólítást mert az a számla rég ki van fizetve
    - Számlareklamációt nyújtok be a jogalap nélkül beszedett eszközdíj miatt.
    - na szóval az van hogy megnéztem a bankot és levontak tizenháromezer kilencszázat pedig nekem hatezer kilencszázötven a díjam tehát pont a dupláját és én ezt szeretném visszakérni mert nekem ez most nagyon hiányzik így ünnepek előtt
    - a dupla befizetést utaljátok vissza
- intent: requests
  metadata: {topic: billing_dispute, flags: [overbilled, reported]}
  examples: |
    - A dupla tételt telefonon már jeleztem, most írásban is reklamálom.
- intent: requests
  metadata: {topic: billing_dispute, flags: [overbilled, unreported]}
  examples: |
    - A téves tételt eddig nem reklamáltam, most szeretném.
- intent: requests
  metadata: {topic: billing_dispute, flags: [overbilled]}
  examples: |
    - Kérem a számla helyesbítését, mert egy le nem adott rendelés díja van rajta.
    - vegyétek le a számláról a mozicsomagot, nem kértem
    - Reklamálok, mert a megállapodott 5990 helyett 8490-et számláztak.
    - Nem fizettem be és vitatom, mert duplán van rajta a havidíj.
    - tessék kijavítani a csekket mert többet írtak rá
    - Kifogásoljuk a tévesen felszámított kötbért a számlánkon.
    - 11 480 Ft-os számlát kaptam a szokásos 7 990 helyett, nem értem miért és nem is fogadom el
    - A 6000 Ft kötbért nem írták jóvá, ezt szeretném reklamálni.
    - A mostani 14 200 forintos számlát nem ismerem el, a díjam 9 500.
    - A túlfizetés visszatérítését kérem.
    - Akkor reklamálok, mert a 6000 Ft kötbért nem kaptam meg.
    - Alulírott Minta Gyula nyugdíjas azzal a panasszal fordulok Önökhöz, hogy a decemberi csekken 8900 forint szerepel a megszokott 6400 helyett.
    - Az elmaradt kötbér miatt reklamációt kívánok tenni.
    - Kérem a kétszer levont díj kivizsgálását.
    - Kérem a tévesen felszámított díj kivizsgálását.
    - Kérem a tévesen kiállított számla felülvizsgálatát
    - Kérem a túlfizetés visszatérítését.
    - Kérem, vizsgálják ki, miért magasabb a mostani számlám.
    - háromezerrel többet számláztak mint szoktak, ezt vitatom
    - javítsák a számlát
    - javítsák ki a számlát, mert ezt nem fogadom el
    - kerem a szamla helyesbiteset
    - kerem vissza a dupla levonast
    - kérek egy javított számlát
    - nezzetek at a szamlam mert nem jo
    - nézzék már meg mitől lett ezressel több a számlám
    - toroljek a jogtalan tetelt
    - utaljatok vissza a tobbletet
    - vizsgálják ki ezt a dupla levonást
    - vizsgálják ki ezt a dupla terhelést
- intent: requests
  metadata: {topic: billing_dispute, flags: [planned]}
  examples: |
    - A bejelentett üzemszünet napjaira eső díjat vitatom.
- intent: requests
  metadata: {topic: billing_dispute}
  examples: |
    - A 3680 forintot írják jóvá
    - A felszámított díjat kifogásoljuk
    - A kötbért kérem a novemberi leállásért
    - A márciusi számla összegét vitatjuk
    - Az 5000-et vitatjuk.
    - Ennek az összegnek a megfizetését megtagadom
    - Ezt a tételt vitatni kívánom
    - Ezt az összeget nem ismerem el, és hivatalosan kifogást emelek.
    - Ezt szeretném vitatni a nevében.
    - Ezt vitatjuk.
    - Ezt vitatom.
    - Ezúton vitatom a novemberi számlát.
    - Kifogást emelek a kiszállási díj ellen.
    - Kifogást kívánok emelni a kiszámlázott kiszállási díj ellen
    - Kérem, vizsgálják felül a márciusi számlámat.
    - Kérem, állítsanak ki helyesbítő számlát.
    - Kötbérigényt szeretnék benyújtani a múlt havi kimaradásért.
    - a kiszállási díjat megtámadom
    - a másodikat, a számlareklamációt
    - a számlát vitatom, ezt próbálom elmondani
    - akkor beadom a reklamációt
    - ezt a számlát én meg szeretném reklamálni
    - ezt a tételt megreklamálom
    - ezt a tételt nem vagyok hajlandó állni
    - ezt megreklamalnam
    - kotbert akarok igenyelni
    - kötbérigényt nyújtok be
    - nézzenek utána ennek a számlának
    - reklamalnek a szamla miatt
    - reklamálni akarok a számla miatt, érthető voltam
    - reklamálni akarom a számlát
    - reklamálni szeretnék a számla miatt
    - számlapanasz felvételét kérem
    - számlareklamáció
    - számlareklamáció, ezt nyomnám, ha lenne gomb
    - vegyetek le rola azt a tetelt
    - vitatom a majusi szamlat
    - vitatom a novemberi díjat
    - vizsgálják ki a számlámat
    - vizsgálják ki ezt a háromezer forintos tételt mert vitatom
- intent: requests
  metadata: {topic: complaint, flags: [by_post, stranger]}
  examples: |
    - Bár önökkel előfizetői jogviszonyban nem állok és soha nem is álltam, panasszal élek amiatt, hogy munkatársaik előzetes egyeztetés nélkül behatoltak a kertembe és ott két gyümölcsfát megcsonkítottak, a vizsgálat eredményét pedig postai levélben kérem megküldeni.
- intent: requests
  metadata: {topic: complaint, flags: [planned]}
  examples: |
    - Panaszt teszek, mert az előre jelzett kétórás leállás egész napos lett.
- intent: requests
  metadata: {topic: complaint, flags: [reported]}
  examples: |
    - panaszt teszek mert háromszor jeleztem a hibát és senki nem jött
- intent: requests
  metadata: {topic: complaint, flags: [stranger]}
  examples: |
    - Nem vagyok ügyfél, de panaszt tennék a sofőrjükre.
    - panaszt akarok tenni a házalójukra, szerződésem nincs önökkel
    - Bár nem állok önökkel jogviszonyban, kérem a kerítésemben okozott kár kivizsgálását.
    - vegyetek fel panaszt a zaklato hivasok miatt, nem is vagyok nalatok
    - Nem előfizetőként élek panasszal az éjszakai fúrás miatt.
    - Panaszom van, a kábelüket az én ereszemre kötötték, pedig nem vagyok az ügyfelük.
    - én nem is vagyok a maguk ügyfele csak itt lakom a sarkon és a szerelőjük ma reggel ráállt a kocsival a frissen vetett füvemre és mikor szóltam neki még ő küldött el melegebb éghajlatra hát én erre panaszt akarok tenni
- intent: requests
  metadata: {topic: complaint}
  examples: |
    - Határozottan kérem a panaszom kivizsgálását.
    - Leghatározottabban tiltakozom, vegyék panasznak.
    - A bekötő szerelő modorára tennék panaszt, a net egyébként jó.
    - A hiba azóta magától elmúlt, de ezt a bánásmódot nem hagyom szó nélkül, kérem vegyék jegyzőkönyvbe.
    - A hiba megszűnt ugyan, a bánásmód miatt azonban hivatalos kivizsgálást kérünk.
    - Akkor hivatalos panaszt nyújtok be.
    - Akkor panaszt teszek: december 17-én a telefonos ügyintéző kiabált velem és rám tette a telefont.
    - Az internet azóta jó, de ezt az eljárást kikérjük magunknak és írásban kérünk választ.
    - Azóta a net már megy, de ezt így nem hagyom, hivatalos panaszt teszek.
    - Elfogadhatatlan eljárás, hivatalos kivizsgálást és indoklást követelek.
    - Emiatt panasszal élek.
    - Ez felháborító, panaszt teszek.
    - Ez felháborító, írásos magyarázatot kérek.
    - Ezt kérem panaszként kezelni.
    - Ezt nem hagyom annyiban, hivatalos panasszal élek.
    - Ezt nem tűröm tovább, hivatalos panasszal élek
    - Ezt szeretném hivatalosan szóvá tenni.
    - Ezt szeretném jelezni a főnökének.
    - Hivatalos panaszt tennék.
    - Igaz, hogy már működik, ettől még panaszt kívánok tenni
    - Panasszal szeretnék élni.
    - Panasszal élek a szerelő magatartása miatt.
    - Panasszal élek, mert a keddre ígért technikus nem érkezett meg, pedig otthon maradtam
    - Panasszal élek, mert kétszer is hiába vártam a megbeszélt időpontban a kollégájukat
    - Panasszal élnék.
    - Panaszt kívánok tenni, életemben először.
    - Panaszt kívánok tenni.
    - Panaszt szeretnék tenni, a szerelő csütörtökön nem jött el a megbeszélt időben, pedig szabadságot vettem ki miatta.
    - Panaszt szeretnék tenni, a szerelő múlt csütörtökre ígérte magát, szabadságot vettem ki és nem jött el.
    - Panaszt szeretnék tenni, a szerelőjük december 17-én nem jött el a megbeszélt időpontra, és emiatt zárva tartottam a fodrászatot egész délelőtt.
    - Panaszt szeretnék tenni, a szerelőjük pénteken nem jött el a megbeszélt időpontra, pedig szabadságot vettem ki miatta.
    - Panaszt szeretnék tenni, december 17-én egész délelőtt vártam a szerelőt, szabadságot vettem ki, és nem jött el senki.
    - Panaszt szeretnék tenni, mert csütörtökön egész nap vártam a szerelőt és nem jött, nem is szólt senki.
    - Panaszt szeretnék tenni.
    - Panaszt teszek
    - Panaszt teszek.
    - Pénteken aztán megcsinálták, most jó, de ezt akkor sem hagyom szó nélkül.
    - Reklamációt tennék a telefonos ügyintézőjük modorára.
    - a net már megy, de ezt panaszként vegyék fel és írjanak rá választ
    - a szerelő viselkedése miatt panasszal élek
    - akk legyen belole panasz
    - azóta megjavították, de a történtek miatt reklamálok
    - bepanaszolnam a szerelot
    - ez botrány, vegyék fel panaszként
    - ez botrány, vegyék fel panasznak
    - ez tűrhetetlen, vizsgálják ki és írják meg mi történt
    - ezt panaszként kérem rögzíteni
    - ezt vegye panasznak
    - ezt vegyék panasznak
    - hivatalos panaszt akar, írja fel
    - hivatalos panaszt kívánok benyújtani a késés miatt
    - hivatalos panaszt nyújtok be, most
    - hát én panaszt akarok tenni a szerelőre
    - legyen belőle hivatalos panasz
    - mondom h panasz
    - na jó akkor vegyen föl erről egy hivatalos panaszt
    - panaszkönyvbe kívánkozik, ahogy vele bántak, vegyék jegyzőkönyvbe
    - panaszkönyvet ide
    - panaszt akarok irni ra
    - panaszt akarok tenni
    - panaszt irnek mert ketszer is felultetett a szerelo
    - panaszt tennék
    - panaszt teszek
    - vegye már fel a panaszomat
    - vegyel fel egy panaszt, a szerelo felultetett kedden
    - Írja be a panaszkönyvbe azt a goromba szerelőt.
    - Ügyfelem képviseletében panaszt terjesztek elő
    - azért megírnám a panaszt itt is
    - a panaszomat itt is leírnám
    - még egyszer benyújtanám a panaszt
- intent: requests
  metadata: {topic: fault_report, flags: [danger]}
  examples: |
    - Azonnal küldjenek valakit, mert ég a doboz az oszlopon!
    - bejelentenem hogy egy kabel log le az uttest fole
    - Kérem, intézkedjenek, a kidőlt oszlopuk elzárja a kapubejárónkat.
    - jöjjön ki egy szerelő mert ráz a modem
    - Hibát jelentek: füstöl a fali egység a folyosón.
    - vegyétek fel gyorsan, szikrázik a bejövő vezeték
- intent: requests
  metadata: {topic: fault_report, flags: [earlier, fault, reported]}
  examples: |
    - újra bejelentem a hibát, mert az előzőt elsumákolták
- intent: requests
  metadata: {topic: fault_report, flags: [fault, reported]}
  examples: |
    - Szeretném újra bejelenteni ugyanazt a hibát.
    - jelentse be újra, mert megint rossz
- intent: requests
  metadata: {topic: fault_report, flags: [fault, unreported]}
  examples: |
    - first time jelzem, rossz a vezetekes, kuldjetek valakit
- intent: requests
  metadata: {topic: fault_report, flags: [fault]}
  examples: |
    - Nézesse meg valakivel a vonalat, mert ez így nem maradhat.
    - Szeretném bejelenteni, kérem szépen, hogy elromlott a televízió.
    - csinaljatok meg a netet pls
    - javíttatni szeretném a tévéjét
    - kérem, javítsák meg az internetet
- intent: requests
  metadata: {topic: fault_report, flags: [unreported]}
  examples: |
    - Erről még nincs hibajegy, kérem, nyisson egyet.
- intent: requests
  metadata: {topic: fault_report}
  examples: |
    - A hibát be akarom jelenteni.
    - Hibabejelentést szeretnék tenni.
    - Hibát jelentenék be.
    - Hibát jelentenék, ha jó helyen járok.
    - Hiszen azért írok, hogy jegyezzék be a meghibásodást!
    - Kérem a hiba mielőbbi kivizsgálását és elhárítását
    - Kérem a javítását.
    - Küldjenek szerelőt, kérem.
    - No, akkor vegyük fel azt a hibabejelentést.
    - SZERELŐT KÉREK A TÉVÉHEZ
    - Tessék már kiküldeni egy szerelőt a telefonomhoz.
    - akkor vegye fel hibaként
    - először a hibát intézzük, utána a panaszt
    - hibabejelentes
    - hibabejelentés
    - hibabejelentés lenne
    - hibabejelentés, hi-ba-be-je-len-tés
    - hibat jelentenek
    - hibát szeretnék bejelenteni
    - hibát szeretnék bejelenteni a netre
    - jó, akkor először a hibát vegye fel, aztán a többit
    - jó, akkor jelentsük be a hibát
    - kuldjenek szerelot
    - kuldjetek szerelot
    - küldjenek ki valakit a szüleimhez megjavítani
    - küldjenek már egy szerelőt
    - küldjenek már ki valakit aki megcsinálja a tévét
    - küldjenek szerelőt a tévéhez
    - lenne olyan kegyes és felvenné a hibabejelentésemet
    - mondom, hogy hibát akarok bejelenteni
    - nem tájékoztatást kérek, hanem azt, hogy rögzítse a hibát
    - szerelőt kérek
    - vegyel fel egy hibajegyet
    - Üdv, hibát jelentenék.
    - édesanyám nevében hibát szeretnék bejelenteni
    - ööö hibát szeretnék bejelenteni
    - műszaki gondot szeretnék bejelenteni
    - technikai problémát jeleznék
    - műszaki hibát jelezni szeretnék
    - egy üzemzavart szeretnék jelezni
    - valami műszaki probléma van, azt jelenteném
- intent: requests
  metadata: {topic: other_request, flags: [indoor]}
  examples: |
    - A routert szeretném áttetetni a nappaliból a dolgozószobába.
    - kene egy kabel az emeletre is
    - Húzzanak vezetéket a gyerekszobáig.
    - a modemet tegyék át a másik falra
    - Lakáson belüli áthelyezést kérek.
    - a tévét átvinnénk a hálóba, oda kéne csatlakozó
    - Kérem a végpont áthelyezését az előszobából a konyhába.
    - TESSÉK A TELEFONT AZ ÁGYAM MELLÉ SZERELNI
    - a padlástérbe is vezessék fel a netet
    - Nem költözünk, csak a doboz kerüljön másik szobába.
    - rakjátok át az optikai aljzatot az íróasztalhoz
    - Átrendeztük a lakást, a kábelt a szemközti sarokba kellene vinni.
    - egy plusz fali aljzatot kérnék a vendégszobába
    - A pincéből hozzák fel a modemet a földszintre.
    - házon belül kéne arrébb tenni a bekötést
    - Irodánkon belül a tárgyalóba kérjük áttenni a végpontot.
    - festés miatt a folyosóról a kamrába kéne átszerelni a dobozt
    - Szeretném, ha a vezetéket a szegőléc mögé vinnék át a szobában.
    - a gépemig kéne utp kábelt kihúzni a lakásban
    - Anyu már nem tud lépcsőzni, a tévécsatlakozót hozzák le az alsó szobába.
    - költöztessék át a routert a ház közepére
    - Két méterrel odébb kellene a csatlakozó, mert szekrény kerül elé.
    - kössék be a konyhai tévéhez is a kábelt a nappaliból
    - A cím marad, csak az emeletre kerülne a készülék.
    - at kene furni a falat hogy a kisszobaba is menjen kabel
    - Belső kábelezést rendelnék a tetőtéri szobához.
    - a beltéri egységet a másik helyiségbe szereltetném
    - Kérem, a modemet a gyerekszobából vigyék ki az előtérbe.
    - a garázsból szereljék be a házba a dobozt
    - Átalakítjuk az üzletet, a pult másik oldalára kell a végpont.
    - tegyék magasabbra a fali dobozt mert a kicsi eléri
    - Hosszabb vezetéket szereljenek, hogy a fotelig elérjen a telefon.
    - a routert a galériára szeretném felrakatni
    - Ugyanebben a lakásban kérek egy másik helyre kiállást.
    - áthelyezést kérek, de csak egyik szobából a másikba
    - A télikertbe is szeretnénk tévéaljzatot szereltetni.
    - home office miatt a hátsó szobába kéne átvezetni a netet
    - Szíveskedjenek a telefonaljzatot a konyhából a hálószobába áthelyezni.
    - a bejövő kábelt vigyék át az utcai szobából az udvariba
    - Falat bontunk, a rajta lévő csatlakozót tegyék át máshová a lakásban.
    - szereljetek mar at a modemet a cipos szekrenybol a nappaliba
    - Leköltözöm a földszinti szobába, oda kérem az internetet.
    - a szuterénbe is húzzanak le egy vezetéket
    - Rendelőnk várójából a recepcióra kérjük átszerelni az eszközt.
    - ööö a dobozt kéne áttenni a tévé mögül a polchoz
    - Új helyre kerül a tévé a nappaliban, a kábelt is vigyék utána.
    - kábelezzék be a két felső szobát
    - Az ablak mellől az ajtó mellé kérném a csatlakozót.
    - a fiam szobájába kérek vezetékes netet a meglévő routertől
    - Helyiségen belül szeretnénk odébb vitetni a rackhez a végpontot.
    - Irodánk belső átalakítása miatt tisztelettel kérjük, hogy a jelenleg a földszinti titkárságon található hálózati végpontot ugyanazon épület első emeleti szerverhelyiségébe áthelyezni, és az ehhez szükséges kábelezést elvégezni szíveskedjenek.
    - hát kedveském az van hogy engem megműtöttek és már nem tudok kimenni az előszobába mikor csörög a telefon és a fiam mondta hogy kérjem meg magukat hogy szereljék át a kisszobába az ágy mellé hát ezt szeretném kérni
    - Helyezzék át a végpontot a szomszéd helyiségbe.
    - Tegyék át a csatlakozót az előszobából az ágyam mellé.
    - a kabelt tetessek at a masik szobaba
- intent: requests
  metadata: {topic: other_request, flags: [stranger]}
  examples: |
    - Még nem vagyok ügyfél, internetet szeretnék beköttetni.
    - új előfizető lennék, rendelnék egy netet
    - Nem vagyok előfizetőjük, kérem, töröljék a számomat a listájukról.
    - most más cégnél vagyok de átjönnék hozzátok, kössetek be
    - Szerződésünk nincs, de kérem, vigyék el az oszlopukat a telkemről.
    - Első alkalommal szeretnék önöknél előfizetni tévére.
    - nem vagyok ügyfél, az adataim törlését kérem
    - uj elofizetest kotnek
- intent: requests
  metadata: {topic: other_request}
  examples: |
    - A számla helyes, csak részletekben szeretném fizetni.
    - kérek még egy példányt a számlából
    - Két hét haladékot kérnék, az összeggel nincs gondom.
    - tételes számlát kérek ezentúl
    - Kérnék egy második távirányítót a hálószobába.
    - wifi erősítőt rendelnék
    - A számlát ezentúl a másik címemre küldjék.
    - A modem cseréjét szeretném kérni.
    - Adatváltozást jelentenék be, új a cégnevünk.
    - Cseréljék ki ezt az ócska dobozt egy újra.
    - Cégnevünk változását kérem átvezetni a szerződésen
    - Egy másolatot kérnék a szerződésemről, mert az enyém elkallódott.
    - Ezentúl papíron kérem a számlát, állítsák vissza a sárga csekket.
    - Fix IP-címet szeretnénk rendelni.
    - Fizetési haladékot kérek gondnokoltam részére
    - Fizetési haladékot kérnék a hónap végéig.
    - Folyószámla-egyeztetőt kérnénk az év végi záráshoz.
    - Haladékot kérek a befizetésre a nyugdíj napjáig.
    - Igényt tartok a szerződésem másolatára.
    - Kaphatok haladékot?
    - Kérek egy igazolást arról, hogy nincs tartozásunk.
    - Kérem a csoportos beszedés megszüntetését.
    - Kérem a rólam kezelt adatok másolatát.
    - Kérem a tételes híváslista megküldését.
    - Kérem a vezetékes szám átirányítását a mobilomra.
    - Kérem, a jövőben elektronikus számlát küldjenek.
    - Kérem, tiltsák le az emelt díjas hívásokat.
    - Kérhetnék fizetési haladékot a hónap közepéig?
    - Kérnék még egy dobozt a hálószobai tévéhez.
    - Küldjenek új csekket, mert a régi elázott a ládában.
    - Lennének szívesek új csekket postázni az elázott helyett?
    - Megváltozott a cégünk székhelye, a számlákat januártól az új címre kellene kiállítani.
    - Még egy beltéri egységet igényelnék a tárgyalóba.
    - Nem kaptam meg e havi csekket, tudnának küldeni másikat?
    - Routercserét kérek.
    - Részletes híváslistát igénylek az érintett hónapról
    - Részletes híváslistát kérek a múlt hónapról.
    - Részletfizetési kérelmet szeretnék benyújtani.
    - Részletfizetést szeretnék kérni, mert egyben nem bírom.
    - Szeretném ezentúl emailben kapni a számlát papír helyett
    - Számlamásolatot kérek a tavalyi évről.
    - Szíveskedjenek igazolást kiállítani arról, hogy tartozás nem áll fenn
    - Tiltsák le a telefonomon azokat a drága jósdás számokat.
    - Titkosítsák a számomat, mert folyton edényeket akarnak rám sózni.
    - Térjünk át elektronikus számlára.
    - a nagyi papíralapú csekket szeretne újra
    - a számlázási címet módosítanám
    - adnatok par nap halasztast a szamlara?
    - be kellene köttetni az internetet is anyósomhoz
    - csekk helyett elektronikus számlát kérek ezentúl
    - cseréljék ki a routerét
    - cseréljék ki ezt a routert egy újra
    - cseréljék ki ezt az őskori routert
    - e szamlara valtanek
    - e-számlára szeretnék áttérni
    - egy második boxot rendelnék apunak a hálószobába
    - elkavarodott a számlám, küldenétek egy másolatot
    - fix IP kellene
    - fix IP-címet igényelnék
    - fix ipt igenyelnek
    - fizetesi haladekot kernek
    - fizetési haladékot kérek
    - fizetési haladékot kérnék
    - haladekot kerek a szamlara
    - híváslistát kérek
    - híváslistát kérek a múlt hónapról
    - igazolást kérek arról, hogy nincs tartozásom
    - kene meg egy box a szobamba
    - kerek egy masolatot a szerzodesrol
    - kuldjetek szamlamasolatot
    - kérek még egy beltéri egységet
    - kérem a tételes híváslistát, de most már tényleg
    - kérnék egy számlamásolatot a múlt hónapról
    - kérnék még egy beltéri egységet
    - küldjék el a szerződésem másolatát
    - küldjék már el a szerződésem másolatát
    - reszletfizetest szeretnek kerni
    - routercseret szeretnek
    - routercserét szeretnék
    - részletfizetést akarok kérni, ha végre meghallgat
    - részletfizetést szeretnék igényelni
    - részletfizetést szeretnék kérni
    - részletfizetést szeretnénk kérni a mamának
    - szeretnék még egy beltéri egységet a hálószobába
    - számlamásolatot kérek
    - számlamásolatot kérek, harmadik alkalommal
    - számlamásolatot kérnék
    - számlamásolatot kérnék a hagyatékhoz
    - tiltsák le az emelt díjas hívásokat
    - tiltsák le az emelt díjas hívásokat a vonalamon
    - tiltsák le az emelt díjas hívásokat egyszer s mindenkorra
    - tiltsák le nála az emelt díjas hívásokat
    - töröljék a személyes adataimat
    - uj routert kerek
    - állítsanak vissza papír alapú számlára
    - állítsanak át e-számlára
    - állítsatok át e-számlára, nem kell több csekk
    - új bekötést rendelnék a nyaralóba
    - új bekötést szeretnék
    - új távirányítót kérne
- intent: requests
  metadata: {topic: package_change}
  examples: |
    - hát mi úgy vagyunk vele hogy a gyerekek kirepültek és ketten maradtunk a férjemmel és nekünk ez a nagy gyors internet meg a százhúsz csatorna teljesen fölösleges úgyhogy valami kisebbre szeretnénk átmenni a jövő hónaptól
    - Alulírott kérem, hogy jelenlegi díjcsomagomat a következő számlázási időszaktól a legkisebb sebességű internetcsomagra módosítsák.
    - Mivel ezentúl otthonról dolgozom, nagyobb sávszélességre van szükségem, ezért a gigabites csomagra kívánok áttérni.
    - A bővített csatornakínálatot nem használjuk ki, kérjük ezért televíziós előfizetésünk visszasorolását az alapcsomagba februártól.
    - Irodánk létszáma megduplázódott, így kérjük üzleti internet-előfizetésünk magasabb kategóriájú díjcsomagra történő cseréjét a jövő hónaptól.
    - Nyugdíjasként csökkenteni szeretném kiadásaimat, ezért tisztelettel kérem, helyezzenek át egy olcsóbb havidíjú csomagba.
    - Ezúton jelzem csomagváltási szándékomat, és kérem, hogy január elsejétől az ötszáz megabites szolgáltatást biztosítsák számomra.
    - Gyermekeink elköltöztek, a családi csomag számunkra túlzás, kérjük helyette a kétszemélyes háztartásnak megfelelő kisebbet beállítani.
    - Szíveskedjenek előfizetésemet a sportcsatornákat is tartalmazó nagyobb tévécsomagra váltani, a többi feltétel változatlanul hagyásával.
    - A szerződést fenn kívánom tartani, de a mostani díjcsomag helyett a honlapjukon hirdetett középső csomagot kérem.
    - Kerem a dijcsomagom modositasat a kovetkezo honaptol, mert a jelenlegi sebessegre a tovabbiakban nincs szuksegem.
    - Édesanyám megbízásából kérem, hogy az ő előfizetését a legegyszerűbb, kevés csatornás csomagra szíveskedjenek átállítani.
    - Panziónk vendégeinek igényeire tekintettel a jelenleginél gyorsabb internetcsomagra szeretnénk váltani még a tavaszi szezon előtt.
    - A 846120 ügyfélszámú előfizetés tekintetében díjcsomag-módosítást kezdeményezek, a százas csomagról a háromszázasra való áttéréssel.
    - Külön futó internet- és tévécsomagom helyett az összevont, kedvezményes díjcsomagot szeretném igénybe venni március elejétől.
    - Áttekintve kínálatukat úgy döntöttem, hogy prémium előfizetésemet egy fokozattal szerényebbre cserélem, kérem ennek átvezetését.
    - Fiam egyetemi tanulmányai nagyobb feltöltési sebességet kívánnak, ezért kérem előfizetésünk átsorolását az eggyel erősebb csomagba.
    - hát sok nekünk ez a nagy csomag úgyhogy a jövő hónaptól a legkisebbre szeretnénk váltani
    - ööö itthonról dolgozom januártól és kellene a gyorsabb internet tegyenek át az ezres csomagba legyenek szívesek
    - én csak a híradót meg a nótát nézem tessék engem átrakni az olcsóbb tévécsomagba februártól
    - figyi a százas netet cseréljétek már le ötszázasra mert hárman tolunk rajta mindent egyszerre
    - díjcsomag módosítást szeretnék kérni a cég előfizetésére mert többen lettünk és nagyobb sávszélesség kellene nekünk
    - a férjem szeretné a sportcsatornákat úgyhogy váltanánk a bővített csomagra a következő hónap elejétől
    - kirepültek a gyerekek és nem kell már ekkora sebesség szóval lejjebb mennénk egy csomaggal
    - ezúton kérem hogy az előfizetésemet március elsejétől az alap díjcsomagra szíveskedjenek módosítani köszönöm szépen
    - anyukámnak szeretnék kisebb csomagot kérni mert a nyugdíjából ez a mostani már nagyon sok
    - láttam a szórólapon azt az új kombinált csomagot és arra szeretnék átváltani a mostaniról
    - Biztonsági kameráink üzembe helyezése miatt kérem előfizetésem módosítását egy nagyobb feltöltési sebességet nyújtó díjcsomagra.
    - Mivel a lakásban már egyedül élek, a jövő hónaptól a legszerényebb internetcsomagjukra kívánok áttérni, kérem ennek beállítását.
    - Kérjük, hogy szálláshelyünk televíziós csomagját az idegen nyelvű adókat is tartalmazó változatra szíveskedjenek lecserélni.
    - az unokák miatt kéne a mesecsatornás csomag úgyhogy arra váltanék a mostani alapról januártól
    - A 100 megásat kérem, január 1-től
    - A háromszázas csomagra szeretnék átállni.
    - A legolcsóbbra szeretnénk áttenni.
    - A nagymamámnak túl nagy csomagja van, csak recepteket nézeget, szeretnénk a legolcsóbbra váltani.
    - Akkor kérem a váltást a 100 megás csomagra január 1-től.
    - Bővítsék, kérem, a sávszélességet gigabitre.
    - Csomagmódosítás
    - Csomagot szeretnék váltani a 100-asra.
    - Díjcsomag-módosítási igényt jelentek be
    - Elég volna nekem a lassabb internet is, arra térnék át.
    - Ez esetben a jövő hónaptól az alapcsomagot rendelem meg.
    - Ez esetben februártól a kisebb csomagot kérem
    - Gyorsabb internetre váltanék, mert ideköltözik az egyetemista unokám.
    - Kisebb csomagra váltanánk.
    - Kisebb csomagra váltanék.
    - Nagyobb sebességre szeretnék előfizetni
    - Nagyobb sebességre szeretnék váltani.
    - Nagyobb sebességű csomagra szeretnék áttérni
    - Négyen használjuk és szűkös, ezért nagyobb csomagra szeretnék váltani.
    - Rendben, akkor a csomagváltást kérem.
    - Szeretnék a legolcsóbbra átmenni.
    - Szeretném az előfizetésemet a legnagyobb csomagra módosítani.
    - Szeretném megrendelni azt a csomagot, amelyikben a nótacsatorna is benne van.
    - Tegyenek át engem egy szerényebb előfizetésre
    - Valami olcsóbb csomagba tegyenek át, kedveském.
    - Valami olcsóbbra szeretnék átmenni ha van.
    - Vegyék le rólam azt a sportcsomagot, nem nézek én futballt.
    - a 100 megásat kérem
    - a 250-es már nem bírja a home office-t, gigásra mennék át
    - a sportcsatornákat vegyék ki a csomagjából
    - a tulaj kéri, hogy állítsák nagyobb sebességre
    - a tévét vegyék ki a csomagból
    - adjatok hozza a filmcsomagot
    - akkor kérem a 100 megás csomagot január 1-től
    - akkor kérem a 100 megásat az 500-as helyett
    - akkor kérem a váltást a 100 megásra január 1-től
    - akkor váltanék az 1000 megás csomagra január 1-től
    - apu alig netezik, tegyétek át a legkisebb csomagba
    - atmennek az 500asra
    - az 1000es csomagot kerem
    - csomagot szeretnék váltani
    - csomagot valtanek
    - csomagot váltanék
    - erosebb csomag kellene
    - filmcsomagot rendelnék
    - gigasra valtanek
    - gyorsabb internetet szeretnék megrendelni
    - gyorsabb net kene, tegyetek at az ezresre
    - gyorsabb netet akarok
    - gyorsabb netet kerek
    - gyorsabb netet szeretnek
    - gyorsabb netre szeretnék átállni
    - jo akk rakjatok at az 500asra jovo honaptol
    - jo akkor tegyetek at az 500asra februartol
    - kellene egy erosebb csomag
    - kene a gigas
    - kene gyorsabb net
    - kisebb csomagra tegyenek at
    - kisebb csomagra váltanék
    - kisebb díjú csomagot kérnék, ha akad
    - most 100-as van es a gyerekek miatt keves, 500ra valtanek
    - most 100as van, gigás kéne
    - nagyobb csomagra valtanek, a gigasra
    - nagyobb csomagra valtanek, gigasra ha lehet
    - nagyobb netet szeretnék, a 100-asról a gigásra váltanék
    - olcsobb csomagot akarok
    - olcsobb csomagot kerek
    - rakjatok at a gigasra
    - rendeljék hozzá a sportcsatornákat
    - szeretnek gyorsabb netet, most 100as van, az 500asra valtanek
    - szia gyorsabb netet szeretnek
    - tegyenek át kisebb csomagba
    - tegyetek olcsobb csomagba
    - tegyék át anyut a legkisebb csomagba
    - töröljék a sportcsomagot az előfizetésemből
    - vegyek ki a tevet a csomagombol
    - váltsanak át a gyorsabb csomagra, hátha az legalább megy
    - Édesanyámnak fölösleges ez a sebesség, kisebb díjcsomagot kérünk neki.
- intent: requests
  metadata: {topic: reconnection_request, flags: [paid]}
  examples: |
    - Rendeztem az elmaradást, kérem, oldják fel a tiltást.
    - elutaltam mindent, adjátok vissza a netet
    - feladtam a két csekket tessék visszakötni a tévét
    - Tartozásunkat kiegyenlítettük, kérjük a korlátozás megszüntetését.
    - Nem én kértem szünetet, önök tiltottak le, de már fizettem, kapcsolják vissza.
    - Díjhátralékomat a mai napon teljes egészében kiegyenlítettem, ezért kérem a korlátozott szolgáltatás szíves visszakapcsolását.
    - Alulírott tájékoztatom Önöket, hogy az elmaradt két havidíjat átutaltam, és kérem az internetemre elrendelt tiltás feloldását.
    - Társaságunk adminisztrációs hiba folytán késve fizetett, a tartozást azonban rendeztük, kérjük a vonalak újbóli bekapcsolását.
    - Kórházi tartózkodásom alatt számláim kifizetetlenek maradtak, ezeket tegnap postán feladtam, így kérem a televízió visszakötését.
    - Édesapám elmaradását helyette megfizettem, ezért tisztelettel kérem, hogy a tartozás miatt kikapcsolt telefonját állítsák helyre.
    - A felszólításban szereplő 18 600 forintot befizettem, ennek alapján kérem a szolgáltatás korlátozásának megszüntetését.
    - Mivel a kikapcsolás oka a hátralék megfizetésével megszűnt, szíveskedjenek előfizetésemet ismét teljes értékűen használhatóvá tenni.
    - A mellékelt banki igazolás szerint tartozásom már nincs, kérem ezért a múlt héten letiltott internet visszaállítását.
    - Az elmaradt szamlakat hetfon kiegyenlitettem, kerem, hogy a dijtartozas miatt korlatozott szolgaltatast kapcsoljak vissza a lakasomban.
    - Sajnálatos feledékenységem miatt lekapcsolták a tévét, a csekket azóta befizettem, és kérem az adás újraindítását.
    - Egyesületünk a lejárt számlák összegét ma reggel elutalta, kérjük az irodánkban felfüggesztett hozzáférés újbóli engedélyezését.
    - A késedelmi kamattal együtt minden fennálló díjat megfizettem, így kérem, hogy szolgáltatásomat helyezzék vissza eredeti állapotába.
    - elmaradtam két csekkel és kikapcsolták a tévét de ma reggel befizettem úgyhogy tessék visszakapcsolni
    - hát letiltották a netet a tartozás miatt most utaltam el az egészet kérem oldják föl
    - ööö a cégünknél korlátozták a vonalat mert késett az utalás már elment a pénz kapcsolják vissza legyenek szívesek
    - apám elfelejtette a számlákat én most kifizettem helyette mindet és kérném hogy kössék vissza a telefonját
    - befizettem a tizennégyezer hatszáz forint hátralékot a postán és szeretném ha újra bekapcsolnák az internetet
    - na rendeztem amivel lógtam úgyhogy vegyétek már le a tiltást a netemről légyszi köszi
    - kórházban voltam azért nem fizettem de tegnap az unokám mindent elutalt kérem a visszakapcsolást
    - ezúton kérem a korlátozás feloldását mivel a díjtartozásomat a mai napon teljes összegben kiegyenlítettem
    - A tévedésből elmaradt októberi díjat pótlólag megfizettem, ezért kérem, hogy kikapcsolt internetemet szíveskedjenek ismét üzembe helyezni.
    - Bérlőm hátralékát tulajdonosként kiegyenlítettem, kérem ennélfogva a lakásban korlátozott szolgáltatás teljes körű visszaállítását.
    - megjött a nyugdíj és befizettem amivel el voltam maradva most már tessék visszaadni a tévét
    - Kapcsolják vissza, legyenek szívesek, most már mindent kifizettem.
    - fizettem, úgyhogy oldják fel a korlátozást
    - kapcsoljatok vissza fizettem
    - kapcsolják vissza neki, kifizettem a tartozását
    - visszakapcsolást kérek, fizettem
- intent: requests
  metadata: {topic: reconnection_request, flags: [resumption]}
  examples: |
    - Hazajöttünk, kérem, indítsák újra a szüneteltetett internetet.
    - vege a szunetnek, kapcsoljatok vissza
    - Szeretném a tervezettnél korábban befejezni a szünetelést.
    - előbb engedtek ki a kórházból, kérném vissza a szünetelő tévét
    - A szüneteltetés megszüntetését kérem.
    - ébresszétek fel az előfizetésem amit nyárra altattam
    - Kinyit a panzió, a szünetelő szolgáltatást március elsejétől kérjük visszaállítani.
    - MEGJÖTTEM A LÁNYOMTÓL TESSÉK VISSZAKAPCSOLNI AMIT SZÜNETELTETTEM
    - oldjátok fel a szüneteltetést légyszi
    - Mégsem maradok kint tavaszig, a szünetet zárják le.
    - a nyaralóban télre leállíttattam a netet, most már kellene megint
    - Kérem a saját kérésemre felfüggesztett szolgáltatás újraindítását.
    - hazaértem erasmusról, mehet újra a pihentetett net
    - Elkészült a felújítás, nem kell tovább szünetelnie a vonalnak.
    - szakítsuk meg a szünetelést, hétfőtől itthon vagyok
    - Az októberben kért szünetet a jövő héttel fejezzék be.
    - pauzán van a netem, indítsátok el
    - Édesanyám hazakerült a szanatóriumból, a szünetelő telefonját kapcsolják vissza.
    - legyen vége a szüneteltetésnek péntektől
    - Szünetelő előfizetésünk újraaktiválását kezdeményezem.
    - a befagyasztott előfizut olvasszátok ki pls
    - Visszaköltöztünk a házba, a szüneteltetésből kérnénk vissza a tévét.
    - két hónapra kértem szünetet de egy is elég volt, kapcsolják vissza
    - Véget ért a kiküldetésem, szeretném újra használni a szüneteltetett internetet.
    - szunetel a netem es szeretnem ha ujra menne
    - A szezon indul, a büfé téli szünetelését kérem feloldani.
    - nem tartozás miatt áll, én kértem a szünetet, most kérem vissza
    - Tessék már megint bekapcsolni, amit az utazásom idejére leállíttattam.
    - vegyék le a szünetelést az előfizetésemről
    - Rövidítsük le a szünetet, január tizedikétől kell a szolgáltatás.
    - elmaradt az út úgyhogy a már futó szünetet állítsák le és legyen net
    - Kérjük, hogy irodánk szünetelő vonalát helyezzék ismét üzembe.
    - itthon vagyunk megint, a szünet helyett menjen a net
    - A szünetelésből való visszakapcsolást szeretném megrendelni.
    - ööö szüneteltettem a tévét és hát most már nézném újra
    - Jönnek az unokák, úgyhogy a szüneteltetett internetet kapcsolják vissza az ünnepre.
    - reaktiváljátok a szünetelő előfizetésem
    - Letelt a rehabilitáció, a felfüggesztést nem kérem tovább, induljon a szolgáltatás.
    - bérlő jön a lakásba, a szüneteltetett netet élesítsék elsejétől
    - Az előfizetés szünetel, ezt szeretném most feloldatni.
    - kapcsoljak vissza a tevet, eleg volt a szunetelesbol
    - Áprilisig kértük a szünetet, de már februártól igénybe vennénk a szolgáltatást.
    - leszereltem a hajóról, kéne vissza a net amit pihentettem
    - A tanév kezdetével kérjük a nyárra szüneteltetett kapcsolat visszaállítását.
    - apu hazajött, indítsák el neki a szünetre tett tévét
    - Hivatkozással a szeptemberben benyújtott, hat hónapra szóló szüneteltetési igényemre tájékoztatom önöket, hogy külföldi munkavégzésem a vártnál korábban befejeződött, ezért kérem a szolgáltatás január 11. napjával történő ismételt üzembe helyezését.
    - Külföldi munkám a tervezettnél korábban véget ért, ezért kérem a szüneteltetett internet-előfizetésem újraindítását január tizedikétől.
    - A lakásfelújítás befejeződött, így kérjük, hogy a kérésünkre szünetelő szolgáltatásokat hétfőtől ismét kapcsolják be.
    - Alulírott a szünetelés megszüntetését kérem, mivel a kórházból hazatértem, és a televíziót újra használni szeretném.
    - Vendégházunk áprilisban ismét kinyit, ezért a télre felfüggesztett internet visszakapcsolását kérjük a hónap első napjára.
    - Szíveskedjenek az ősszel szüneteltetett telefonvonalamat újból üzembe helyezni, mert februártól ismét a saját lakásomban élek.
    - Új bérlő költözik a lakásomba, emiatt a pihentetett előfizetést a megjelölt határidő előtt szeretném újra aktiváltatni.
    - hamarabb hazajöttünk külföldről és a szüneteltetett internetet szeretnénk hétfőtől újra bekapcsoltatni ha lehet kérem
    - kész a felújítás visszaköltöztünk úgyhogy vége lehet a szünetnek indítsák újra a tévét meg a netet
    - ősszel kértem hogy pihentessék a telefont de már itthon vagyok és megint használni szeretném tessék bekapcsolni
    - nyitjuk a vendégházat áprilisban és a télre leállított internetet akkortól kérnénk vissza legyenek szívesek
    - a szünet után indítsák újra az előfizetést, ezt kérvényezem
    - szüneteltetés alatt van a netem, kérem kapcsolják vissza
    - szünetel az előfizetésem, de hazajöttünk, legyen újra
    - hamarabb megjöttünk, vége lehet a szünetnek
    - szüneteltettem a netet, szeretném visszakapcsoltatni
    - a szüneteltetett tévét kérem vissza hétfőtől
- intent: requests
  metadata: {topic: reconnection_request}
  examples: |
    - Tartozás miatt szünetel a szolgáltatás, kérem a visszakapcsolást.
    - kikötöttek az elmaradás miatt, kössenek vissza
    - Oldják fel a díjhátralék miatti felfüggesztést.
    - letiltottatok a csekk miatt, legyen ujra net
    - Önök függesztették fel nemfizetés miatt, kérem vissza.
    - a korlátozást vegyék le, holnap fizetek
    - Indítsák újra a szolgáltatást, amit a késésem miatt állítottak le.
    - Kérem a díjtartozás miatt korlátozott internetem visszakapcsolását, a hátralékot a jövő heti fizetésemből fogom rendezni.
    - Méltányosságból kérem, hogy az elmaradásom miatt letiltott telefonomat kapcsolják vissza, mivel egyedül élő beteg ember vagyok.
    - Ezúton kezdeményezem a nemfizetés okán kikapcsolt televíziós szolgáltatásom visszakötését a 268435 azonosítójú előfizetői szerződésen.
    - Cégünk kéri a kiegyenlítetlen számla miatt bevezetett korlátozás feloldását, az utalást pénteken indítja el könyvelésünk.
    - tudom hogy tartozom és ezért kapcsolták le de pénteken fizetek addig is kössék vissza kérem
    - a hátralék miatt ki van kapcsolva a tévé és azt szeretném hogy megint legyen adás az ünnepekre
    - Kérem a szolgáltatás visszakapcsolását
    - Kérem a szolgáltatás visszakapcsolását, lehetőleg az ünnepekig
    - Kérem a szolgáltatás visszakapcsolását.
    - Kérem kapcsolják vissza karácsonyig!
    - Kérem kapcsolják vissza még karácsony előtt.
    - Kérem szépen kapcsolják vissza karácsonyra.
    - Kérem, oldják fel a korlátozást
    - Kérjük a korlátozás feloldását
    - Legyenek szívesek feloldani a korlátozást.
    - Tessék szíves lenni visszakapcsolni az ünnepekre.
    - Tessék visszaadni az internetet még az ünnepek előtt.
    - a visszakapcsolast szeretnem intezni
    - adjatok vissza a netet lecci
    - kapcsoljatok mar vissza
    - kapcsoljatok mar vissza pls
    - kapcsoljatok vissza pls
    - kapcsolják vissza a szolgáltatást
    - kapcsolják vissza legyen szíves a szolgáltatást
    - oldjatok fel a tiltast pls
    - oldjatok mar fel a tiltast
    - oldják fel a korlátozást
    - oldjátok fel a tiltást hétvégére légyszi
    - oldjátok fel a tiltást még hétvége előtt pls
    - vegyetek le a tiltast lecci
    - visszakapcsolast kerek
    - visszakapcsolást kérek
    - kapcsoják vissza
    - kapcsoljak visza a netet
    - tessék visszakapcsolni
    - oldják fel a tiltást
    - még mindig le vagyok tiltva, oldják fel
- intent: requests
  metadata: {topic: relocation_request, flags: [same_town]}
  examples: |
    - Költözünk, de a városon belül maradunk, vinnénk a netet.
    - ket utcaval arrebb megyunk, helyezzetek at
    - Ugyanabban a faluban vettünk házat, oda kérem a szolgáltatást.
    - a szomszéd házba költözöm, jöjjön velem a tévé
    - Településen belüli áthelyezést kérek.
    - helyben költözünk, át kéne rakni az előfizetést
    - Móron belül költözöm, kérem az internet áthelyezését.
    - a harmadikról az elsőre költözünk egy másik lakásba, vigyék át a netet
    - AZ UTCA TÚLOLDALÁRA KÖLTÖZÖM TESSÉK ÁTTENNI A TELEFONT
    - Irodánk a város másik részébe kerül, kérjük a végpont áthelyezését.
    - másik albi, ugyanaz a város, vinném a netet
    - A falu másik végére megyek a lányomhoz, a tévét is vinném.
    - a szomszéd lépcsőházba cuccolunk át, oda kéne a net
    - Enyingről nem megyünk el, csak másik utcába, oda kérjük átvinni.
    - kérem az áthelyezést, az új cím is itt van a községben
    - Üzletünk a főtér másik oldalára költözik, az internetet is vinnénk.
    - egy sarokkal odébb lesz az új lakás, tegyétek át
    - Fehérvárról Fehérvárra költözöm, áthelyezést szeretnék.
    - ugyanabban az utcában a tizenkettőbe megyünk, kérjük átkötni
    - A lakótelepről a kertvárosba költözünk itt helyben, kérem a szolgáltatás átvitelét.
    - szemközti lakásba költözöm, kössék át oda
    - Azonos településen lévő új telephelyünkre kérjük a vonal áthelyezését.
    - Ezúton kérem, hogy a jelenlegi lakcímemen működő internet- és televíziószolgáltatást február elsejétől az ugyanezen a településen található, újonnan vásárolt családi házunkba áthelyezni szíveskedjenek, változatlan díjcsomag és változatlan számlázási mód mellett.
    - ööö mi most költözünk de nem messzire csak itt a faluban a felvégről az alvégre a nagyszülők régi házába és azt szeretném hogy a net meg a tévé is jöjjön át velünk valamikor február közepe felé ha megoldható
    - A községen belül, mindössze két utcával arrébb költözünk, ezért kérem a szolgáltatás áthelyezését az új házunkba.
    - Ugyanabban a városban maradok, de másik lakásba megyek, így kérem internetem átszerelését a jövő hónap folyamán.
    - Irodánk helyben, a főtér túloldalára költözik, kérjük ezért mindkét telefonvonalunk és az internet áthelyezését.
    - Kérem, hogy előfizetésemet a településen belüli új címemre, a Malom köz 2. szám alá szíveskedjenek áthelyezni.
    - itt a faluban maradunk csak a másik végére költözünk és oda kérném áttenni az internetet
    - ugyanebben az utcában vettünk házat három számmal lejjebb oda kellene áthelyezni az egész szolgáltatást
    - városon belül költözik az üzlet és szeretnénk ha a netet átszerelnék az új helyiségbe januárban
- intent: requests
  metadata: {topic: relocation_request}
  examples: |
    - A szomszéd faluba költözünk, kérem az áthelyezést.
    - masik varosba megyek, vinnem a netet
    - Megyén belül költözöm, helyezzék át a szolgáltatást.
    - Mórról Bodajkra vinnénk az előfizetést.
    - faluról városba költözünk, oda kéne a tévé
    - Az ország másik végébe kerülünk, kérjük az áthelyezést.
    - kiköltözünk a városból a tóhoz, tegyék át az internetet
    - Új lakásba megyünk, ugyanezt a csomagot vinnénk.
    - Ha át tudják vinni az új címre, kérem az áthelyezést.
    - remélem nem utasítják el, áthelyezést kérnék
    - Nem felmondani jöttem ide soha, vigyék át az új házba.
    - Alulírott kérem, hogy meglévő előfizetésemet február elsejétől új lakcímemre, a Gárdony, Nádas utca 14. alá helyezzék át.
    - Tájékoztatom Önöket, hogy családi házat vásároltunk, ahová az internetet és a televíziót változatlan feltételekkel át szeretnénk vitetni.
    - Társaságunk székhelye januárban megváltozik, ezért kérjük az üzleti vonal áthelyezését az ipari parkban bérelt új irodánkba.
    - Költözésem miatt kezdeményezem a hozzáférési pont áthelyezését, a jelenlegi telefonszámom és díjcsomagom egyidejű megtartása mellett.
    - Édesapámat magunkhoz vesszük, ezért kérem, hogy az ő megszokott vezetékes vonalát szereljék át a mi házunkba.
    - Szíveskedjenek a szolgáltatást a régi albérletemből az újba átköltöztetni, a kulcsokat a jövő hónap ötödikén kapom meg.
    - Mivel lakásomat kisebbre cseréltem, az előfizetést a továbbiakban a móri, Szőlősor utcai címen kívánom igénybe venni.
    - Ezúton nyújtom be áthelyezési kérelmemet, amely a 357902 ügyfélszámú internet-előfizetésre és annak új, velencei helyszínére vonatkozik.
    - Fodrászüzletünk másik helyiségbe költözik, kérjük, hogy az internetkapcsolatot a márciusi nyitásra ott építsék ki a régi helyett.
    - Nyugdíjba vonulásunk után vidékre települünk, és kérjük, hogy jelenlegi szolgáltatásainkat az ottani otthonunkba vigyék át.
    - Kerem az elofizetesem athelyezeset az uj lakohelyemre, mivel a mostani ingatlant januar vegen at kell adnom a vevonek.
    - Az építkezésünk befejeződött, ezért a szüleim címén működő, saját nevemen lévő előfizetést az új házba kérem áttelepíteni.
    - Munkahelyváltás következtében másik településre költözöm, és szeretném, ha a szerződésem szerinti szolgáltatást oda helyeznék át.
    - Kérem a létesítési cím módosítását és a végpont átszerelését, tekintettel arra, hogy tavasztól Polgárdiban fogunk lakni.
    - Egyesületünk új termet kapott az önkormányzattól, ahová a meglévő internetet a lehetőségekhez mérten át kívánjuk helyeztetni.
    - Házasságkötésem után férjem lakásába költözöm, ezért tisztelettel kérem saját tévé-előfizetésem átvitelét az ő címére.
    - költözünk február elején gárdonyba és az internetet meg a tévét szeretnénk oda átvitetni az új házba
    - hát vettünk egy kisebb lakást és azt kérném hogy a telefonomat szereljék át oda a számmal együtt
    - ööö áthelyezést szeretnék kérni mert a mostani albérletből január végén ki kell mennem egy másikba
    - a cégünk új telephelyre megy és a vonalat át kellene helyezni oda március elsejéig ha lehet
    - na elkészült végre a házunk úgyhogy hozzátok át a netet a régi címről az újra légyszi
    - a fiamékhoz költözöm a melléképületbe és vinném magammal a tévé előfizetést tessék azt oda átkötni
    - ezúton kérem a szolgáltatás áthelyezését az új címemre ami velence tópart utca huszonhárom február tizenötödikétől
    - összeköltözünk a párommal és az én előfizetésemet szeretnénk átvinni az ő lakásába a jövő hónapban
    - nem akarom lemondani mert meg vagyok vele elégedve csak át kéne rakni az új lakcímemre
    - az anyósomat költöztetjük egy földszinti lakásba és a vezetékesét kellene utána vinni az új helyre
    - Bérleti szerződésem lejár, ezért kérem internet-előfizetésem áthelyezését a februártól bérelt új lakásomba, változatlan csomaggal.
    - Ügyvédi irodánk új épületbe költözik, kérjük a telefonvonalak és az internet átszerelését az ottani helyiségeinkbe.
    - Örökölt házamba települök át, és a mostani televíziós szolgáltatást ott szeretném tovább használni, kérem az áthelyezést.
    - Kérjük, hogy előfizetésünk létesítési helyét a tavaszi költözésünkkel egy időben az új, csákvári címünkre módosítsák.
    - kaptunk szolgálati lakást bicskén és oda kellene átvinni a mostani internetünket február közepe táján
    - Az előfizetést az új helyen is használni szeretnénk.
    - Az előfizetést szeretném átvitetni az új lakásunkba
    - Az internet áthelyezését kérem az új telephelyünkre.
    - Az internetet is szeretném magammal vinni az új lakásba.
    - Az internetet is vinnénk vele.
    - Az internetet vinnénk magunkkal.
    - Beköltözünk a városba a gyerekek közelébe, és a tévét is szeretnénk átvitetni
    - Februárban költözünk Mórra és vinnénk a netet is.
    - Házat vettünk, tavasszal oda kellene áthelyezni a szolgáltatást.
    - Január 15-én költözünk és vinnénk az internetet az új lakásba
    - Január közepén költözünk, vinnénk magunkkal a netet az új lakásba
    - Január közepén új lakásba költözünk, át lehet vinni a netet?
    - Januárban új lakásba költözünk és vinnénk a netet is magunkkal
    - Jó estét, január közepén új lakásba megyünk, és vinnénk magunkkal az internetet is
    - Kisebb lakásba megyünk tavasszal, az előfizetést szeretnénk az új címen folytatni.
    - Kérjük a szolgáltatás áthelyezését új irodánkba
    - Március elsejétől máshol lakunk, az előfizetést oda szeretnénk áthelyeztetni.
    - Szeretnénk vinni magunkkal az internetet is.
    - Vigyék át a tévét meg a telefont az új lakásomba.
    - a net is jonne velem az uj helyre
    - a net jönne velünk
    - athelyezest kernek
    - athelyezest szeretnek kerni
    - athelyezest szeretnek kerni tisztelettel
    - februárban új albiba megyünk, át kéne rakni oda a netet
    - hello, januarban koltozunk es vinnenk magunkkal a netet
    - hát akkor az áthelyezést kérném
    - jo estet kivanok eladtuk a hazat mert mar nem birjuk a kertet es februarban bekoltozunk a varosba egy kis lakasba, az internetet vinnenk magunkkal
    - jo napot a lanyunk kozelebe koltozunk marciusban mert oregszunk es a tevet meg a netet is at kellene tenni oda
    - jonne velem az elofizetes az uj cimre
    - jövő hónapban költözöm, át tudnátok rakni az előfizetést az új helyre?
    - koltozom vinnem a netet
    - költözés miatt írok, azt intézném
    - költözést intéznék
    - költözést jelentenék be a fiam helyett
    - költözöm, helyezzék át, ennyi a kérés
    - márciusban új lakásba megyünk, kérnénk a net áthelyezését
    - rakjatok at az uj albiba
    - vigyék át a netet az új címünkre
    - vigyék át a netet az új lakásba, ezért írok fél órája
    - vigyék át a netjét az új lakásába
    - vigyék át az internetet az új lakásba
    - vinnem a netet is
    - vinnem a netet is az uj alberletbe
    - Üdvözlöm, eladtuk a nagy házat mert kettőnknek már sok, február 1-én költözünk egy kis lakásba és vinnénk magunkkal az internetet is.
    - át kéne vinni a netet az új lakásba
    - áthelyezés új címre
    - áthelyezést kérek az új lakásba
- intent: requests
  metadata: {topic: suspension_request}
  examples: |
    - Szüneteltessék márciusig, utána majd újra kell.
    - még egy hónappal toldják meg a szünetet
    - Újra szeretnék szüneteltetni, mint tavaly.
    - ne kapcsolják még vissza, maradjon szünetben májusig
    - Megint elutazunk, ismét szünetet kérek.
    - két hétre állítsák le aztán jöhet vissza
    - Határozottan kérem, hogy előfizetésemet január 15. napjától három hónap időtartamra szüneteltetni szíveskedjenek, mivel ezen idő alatt gyógykezelésen veszek részt, a lakásban senki nem tartózkodik, és a szolgáltatásokat igénybe venni nem tudom.
    - Alulírott kérem internet-előfizetésem szüneteltetését január elsejétől három hónapra, mivel ezalatt külföldön teljesítek munkát.
    - Hosszabb kórházi kezelés előtt állok, ezért szíveskedjenek a televíziós szolgáltatást februártól április végéig szüneteltetni.
    - Nyaralónkat télen nem lakjuk, így kérjük az ott lévő előfizetés ideiglenes felfüggesztését november és március között.
    - Lakásunk teljes felújítása miatt két hónapig máshol lakunk, erre az időszakra a szolgáltatás szünetelését kérelmezem.
    - Társaságunk idényjelleggel működő büféjében az internetet a téli zárvatartás idejére, négy hónapra szüneteltetni kívánja.
    - A szerződés fenntartása mellett kérem, hogy a szolgáltatást március 1. és május 31. között átmenetileg állítsák le.
    - Édesanyám a telet nálunk tölti, ezért megbízásából kérem az ő vezetékes telefonjának szüneteltetését húsvétig bezárólag.
    - Külföldi ösztöndíjat nyertem a tavaszi félévre, amelynek idejére az előfizetésemet pihentetni szeretném, február tizedikei kezdettel.
    - Ezúton igénylem az általános szerződési feltételekben biztosított szünetelést valamennyi szolgáltatásomra, január 15-étől hatvan napra.
    - Felmondani nem kívánok, csupán azt kérem, hogy szanatóriumi tartózkodásom két hónapjára kapcsolják ki ideiglenesen a tévét.
    - Iskolánk a nyári szünet idejére, június 20-ától augusztus 20-áig kéri a kollégiumi internetkapcsolat szüneteltetését.
    - Mivel a kiadó lakásom jelenleg bérlő nélkül áll, kérem az előfizetés szünetelését a jövő hónap elejétől egy negyedévre.
    - Katonai szolgálatra vezényeltek, ezért a távollétem öt hónapjára szeretném felfüggesztetni az otthoni internetet és televíziót.
    - Tisztelettel kerem a szolgaltatas szuneteltetesenek engedelyezeset februar elsejetol, mivel harom honapig a fiamnal leszek Kanadaban.
    - Kérem, vegyék nyilvántartásba szüneteltetési igényemet, amely a 204871 azonosítójú előfizetésre és a teljes első negyedévre vonatkozik.
    - Unokám születése miatt tavaszig a lányoméknál segédkezem, addig a lakásomban lévő szolgáltatásokat kérem szünetelő állapotba helyezni.
    - Rendelőnk átalakítása alatt a vonalat nem használjuk, ezért annak hathetes szüneteltetését kérjük január második hetétől.
    - Hajón vállaltam munkát, így áprilistól szeptemberig nem leszek itthon, kérem erre az időre az előfizetés felfüggesztését.
    - Azzal a kéréssel keresem Önöket, hogy a présházunkban lévő internetet a szüret utáni hónapokra szíveskedjenek szüneteltetni.
    - Anyagi helyzetem átmeneti romlása miatt két hónap szünetet kérek a kábeltévé-szolgáltatásban, a következő számlázási időszaktól.
    - hát kimegyek a lányomhoz angliába három hónapra és addig szeretném szüneteltetni a tévét meg a netet
    - ööö azt kérném hogy február elsejétől április végéig álljon a szolgáltatás mert felújítjuk a házat
    - a nyaralóban télen nem vagyunk úgyhogy ott tavaszig pihentetni kéne az internetet ha megoldható kérem
    - műteni fognak aztán megyek rehabilitációra szóval két hónapra függesszék föl a telefont legyenek szívesek
    - nem lemondani akarom félre ne értsen csak egy időre leállíttatni mondjuk januártól négy hónapra az egészet
    - alulírott kérem az előfizetésem szüneteltetését január tizenötödikétől kilencven napra külföldi munkavégzés miatt köszönöm szépen
    - a fagyizó télen zárva van és erre az időre kérnénk szünetet az internetre márciusig bezárólag
    - figyi erasmusra megyek a tavaszi félévben addig tegyétek már szünetre a netemet február tizedikétől
    - anyu nálunk telel és az ő lakásában kellene ideiglenesen kikapcsolni a tévét úgy húsvétig nagyjából
    - most nincs albérlő a lakásban úgyhogy a jövő hónaptól szüneteltetném az előfizetést két hónapig egyelőre
    - kamionozni megyek hosszú fuvarokra és nyárig nem leszek itthon addig kérnék szünetelést a szolgáltatásra
    - tessék szíves lenni a televíziót egy időre elaltatni mert szanatóriumba megyek februárban hat hétre aztán jövök vissza
    - Zarándokútra indulok, ezért kérem, hogy otthoni szolgáltatásaimat április elejétől két teljes hónapon keresztül szüneteltessék.
    - Műtermemet a fűtési idényben nem használom, így az ottani internet szünetelését kérem március utolsó napjáig.
    - Családunk fél évre külföldre utazik, amely időszakra az előfizetés átmeneti felfüggesztését kérjük a szerződés megtartásával.
    - Könyvtárunk felújítás miatt zárva tart, kérjük ezért az olvasótermi internet szüneteltetését februártól három hónapra.
    - idénymunkára megyek tirolba és áprilisig senki nem lesz a lakásban addig szüneteltessék a netet
    - cserélik a födémet és ki kell költöznünk két hónapra arra az időre kérnék szünetet
    - 3 honap szunetet kerek
    - 3 honapra elutazom, addig allitsatok le
    - A balatoni címünkön február 1-től szeptemberig kérek szünetelést.
    - A kórház idejére szüneteltetést kérek, kár volna hiába fizetni
    - A nyaralóban szeretném januártól augusztus végéig szüneteltetni az internetet.
    - A nyaralóban szeretném télre szüneteltetni az internetet, január 1-től augusztus 1-ig
    - A nyaralóban télen nem vagyunk, január elsejétől március végéig kérném a szüneteltetést
    - A nyaralóban állítsák le tavaszig a szolgáltatást.
    - A strandbüfé tavaszig nem üzemel, öt hónap szüneteltetést kérek
    - A szüleim februártól nyolc hónapra kimennek a bátyámhoz Kanadába, erre az időre kérnénk az előfizetés szüneteltetését.
    - A távollétem idejére szüneteltessék, kérem, az előfizetést.
    - A télre szeretném szüneteltetni, amíg a lányomnál vagyok.
    - A vendégházunk télen zárva van, január 1-től március végéig kérném a szüneteltetést.
    - Altassák el az előfizetést három hónapra, amíg a kórházban leszek.
    - Amíg odavagyok, februártól tessék szüneteltetni a szolgáltatást.
    - Apám áprilistól őszig a telken él, erre az időszakra kérem a szolgáltatás szünetelését
    - Arra az időre szeretném szüneteltetni a szolgáltatást.
    - Arra az időre szeretném szüneteltetni a tévét, minek menjen ha nem nézi senki.
    - Arra az időre szeretném szüneteltetni az internetet január elsejétől.
    - Az előfizetés szüneteltetését kezdeményezem az előfizető megbízásából
    - Büfénk szezon után bezár, ezért októbertől fél év szünetet igénylek.
    - Csípőműtétem lesz és utána rehabilitáció, szeretném hat hétre szüneteltetni a szolgáltatást január 11-től
    - Erre a három hétre kérném a szolgáltatás szüneteltetését.
    - Erre a három hétre szeretném szüneteltetni az internetet.
    - Erre az időre nem kellene az internet, de tavasszal újra kérném.
    - Erre az időre nem szeretnék fizetni az internetért, de lemondani nem akarom.
    - Fagyizónk télen zárva van, január 1-től 7 hónapra szeretném szüneteltetni az előfizetést.
    - Február elejétől április végéig külföldön tartózkodom, erre az időre kérném a szolgáltatás szüneteltetését.
    - Februárban a húgomnál leszek, le tetszenének állítani addig, hogy ne menjen a díj?
    - Februártól április végéig Ausztriában dolgozom, arra az időre le lehetne állítani a netet?
    - Három hónapra leállíttatnám a szolgáltatást.
    - Húsz napra külföldre megyünk, kérem az előfizetés szüneteltetését.
    - Január 1-től 7 hónapra szüneteltetném az internetet.
    - Január 1-től két hónap szüneteltetést kérnék.
    - Január 10-től 3 hétre elutazunk, arra az időre szüneteltetném az előfizetést
    - Január 10-től két hétre Hévízre megyek beutalóval, arra az időre ki lehetne kapcsolni hogy ne kelljen fizetni?
    - Január 10-től két hétre elutazunk, szüneteltetném addig a netet
    - Januártól március végéig kiküldetésben vagyok, szüneteltetnék arra az időre az előfizetésemet?
    - Jó estét, februártól április végéig Ausztriában dolgozom, arra az időre le lehetne állítani az internetet?
    - Kezit csókolom, januártól március végéig a lányoméknál leszek Győrben mert itt drága a fűtés, és addig nem kellene az internet, de tavasszal jövök haza és akkor megint kéne.
    - Kérem az előfizetés szüneteltetését.
    - Kérem erre az időre az előfizetésem szüneteltetését.
    - Két hónapig szanatóriumban leszek, kérem addig szüneteljen az előfizetés
    - Meg szeretném hosszabbítani a folyamatban lévő szünetelést.
    - Megtartanám az előfizetést, csupán a távollétem idejére kérnék szünetet
    - Májustól július végéig kiküldetésben vagyok, erre az időre kérném a szolgáltatás szünetelését.
    - Március 1-től nyolc hónapra kimegyek dolgozni, addig szüneteltetném.
    - Márciustól októberig külföldön dolgozom, addig szüneteltetni szeretném.
    - Szeretném arra az időre kikapcsoltatni az internetet hogy ne kelljen fizetni.
    - Szeretném szüneteltetni a panziónk internetét január 1-től 2 hónapra.
    - Szüneteltetést kérek január 1-től 2 hónapra.
    - Télen a fiamnál lakom, addig nem kérném az internetet, de áprilistól újra szükség lesz rá.
    - Utazás miatt március 5-től tíz napra kérem a tévé és az internet szüneteltetését.
    - Vendégházunk télen zárva van, január 1-től március 31-ig szüneteltetném az internetet.
    - Volna szíves felvenni egy szüneteltetési kérelmet a nevemre?
    - a hétvégi házban tavaszig állítsák le a netet, novembertől áprilisig
    - a nyaraloban nem vagyunk telen, allitsatok le novembertol 4 honapra
    - a papa szüneteltetni akarja a tévét télire
    - addig állítsák le a netet, úgyse használná senki
    - amíg rehabon van, függesszék fel neki a szolgáltatást
    - anyuék fél évre külföldre mennek, addig szüneteltetnénk náluk mindent
    - arra a pár hétre kérnék szünetelést
    - arra az idore szuneteltetnem
    - erre a pár hónapra kérnék szünetet a netre márc 1-től
    - fagyasszatok be az elofizut amig kint vagyok
    - februar elejen harom hetig nem leszunk itthon, addig szuneteljen minden
    - februarban nem leszunk itthon, arra kernek szunetet
    - három hónapig koliban leszek, addig ne menjen a net, utána viszont kell megint
    - három hónapra pihentetném az előfizetést
    - jan 5-től síelni megyünk, kikapcsolnátok arra az időre a netet?
    - januar 10 tol ket hetre szuneteltetnem az internetet mert sielunk
    - januar 10-tol ket hetre elutazunk, szuneteltetni szeretnem a tvt es a netet
    - januar 10tol 3 hetre elutazunk, szeretnem szuneteltetni addig
    - ket honapra allitsak le a netet
    - két hónap szünetet kérnénk a nyaralójára
    - meghosszabbitanam a szunetet
    - mondtam már, szüneteltetni szeretnék
    - májustól júliusig kint melózok, addig szüneteltetném a netet
    - márciustól két hónapig kint leszek Angliában, addig állítsák le a netet légyszi
    - márciustól két hónapig külföldön leszek, le tudnátok állítani addig a netet?
    - nyárra szüneteltessék, nem olyan nagy kérés
    - pauzoljatok a netet nyarra
    - szuneteltetnem a netet
    - szuneteltetni akarok
    - szuneteltetni akarom mondom
    - szuneteltetni szeretnek
    - szüneteltetni szeretném az internetet a nyárra
    - szüneteltetés kell
    - szüneteltetést kérek
    - szüneteltetést kérnék
    - telen ures a nyaralo, allitsatok le a netet aprilisig
    - Áprilistól őszig a telken lakunk, arra az időre szünetet kérnék
    - állítsák le a netet a télre
    - állítsák le három hónapra a szolgáltatást
    - állítsák le két hónapra amíg nem vagyunk itthon
    - Azt mondtam, hogy szüneteltetni szeretném
- intent: requests
  metadata: {topic: termination}
  examples: |
    - Határozottan kérem a szerződés megszüntetését.
    - Határozott szándékom, hogy felmondok.
    - a hónap végével mondom fel
    - Lejár az albérletem, azzal a nappal szüntessék meg.
    - az év végére kérem a felmondást
    - Hűséges ügyfél voltam, de most felmondok.
    - Elhatároztam, hogy lemondom a tévét.
    - lejár a munkaszerződésem ezért lemondom a netet
    - Túl drága nekem, felmondom.
    - a lakbért emelték meg ezért lemondom a netet
    - Megváltoztak a körülményeim, kérem a megszüntetést.
    - máshol olcsóbb, felmondok
    - Minden drágul a boltban, a tévét le kell mondanom.
    - csökkent a fizetésem, szüntessék meg
    - Nem az ár miatt, egyszerűen nem kell, felmondom.
    - munkahelyet változtattam, lemondanám
    - Elköltözöm, és nem akarom átvinni, felmondom.
    - áthelyezést nem kérek, csak szüntessék meg
    - Külföldre költözünk, kérem a szerződés megszüntetését.
    - az új helyen már van net, ezt lemondom
    - Drágállom az áthelyezést, ezért felmondok.
    - összeköltözünk, az egyik előfizetést lemondanám
    - A munkahelyem áthelyezett Győrbe, felmondom a netet.
    - a főbérlő nem engedi bekötni az új helyen, felmondok
    - Múlt héten kötöttem, jól is megy, de meggondoltam magam, felmondom.
    - pár napja van meg, csak közben külföldi munkát kaptam, lemondanám
    - Új a szerződés, de találtam olcsóbbat, felmondok.
    - az elején még jó volt minden, most már nem használom, szüntessék meg
    - Az első naptól elégedett voltam, csak költözöm, ezért felmondom.
    - tíz év után felmondok
    - Tegnap írtam alá, még be sem kötötték, de nem kérem, bontsuk fel.
    - Hibátlanul működött mindig, csak már nem kell, felmondom.
    - volt egy hiba de gyorsan megcsinálták, nem azért mondom fel
    - Elromlott a tévékészülékem, újat nem veszek, lemondom az előfizetést.
    - hetek óta gondolkodom rajta, felmondok
    - A visszatérő betegségem miatt otthonba megyek, kérem a megszüntetést.
    - hónapok óta nem használom, szüntessék meg
    - Az én hibám, hogy eddig halogattam, de most felmondom.
    - Alulírott ezúton felmondom az Önökkel kötött előfizetői szerződésemet, és kérem a szolgáltatás megszüntetését a jövő hónap végével.
    - Tájékoztatom Önöket, hogy internet-előfizetésemet 2027. január 20. napjától nem kívánom igénybe venni, ezért azt felmondom.
    - Kérem, szíveskedjenek a Hársfa utcai ingatlanra vonatkozó valamennyi szolgáltatást véglegesen megszüntetni, mivel a házat lebontják.
    - Határozott kérésem, hogy a nevemen nyilvántartott televíziós előfizetést a következő hónap első napjával szüntessék meg.
    - Társaságunk ügyvezetése úgy határozott, hogy az Önökkel fennálló távközlési szerződést az üzleti év végével felmondja.
    - Tizenöt évig voltam hűséges ügyfelük, most azonban a lányomhoz költözöm, így a szerződésemet sajnálattal felmondom.
    - Bizonytalan időre külföldre távozom, és mivel visszatérésemet nem tervezem, előfizetésem végleges megszüntetését kérem Önöktől.
    - A 615078 számú ügyfélazonosítóhoz tartozó szerződést a jelen nyilatkozattal, a rendes felmondási idő betartásával megszüntetem.
    - Mivel családunk kizárólag mobiltelefont használ, a vezetékes vonalra kötött szerződésünket február végével fel kívánjuk mondani.
    - Gondnokoltam képviseletében kérem az ő lakásában működő kábeltelevízió lemondását, mivel tartós bentlakásos ellátásba került.
    - Ezúton hozom tudomásukra azon elhatározásomat, hogy előfizetői jogviszonyomat Önökkel az idei esztendő utolsó napján befejezem.
    - Kérjük, hogy a fióküzletünkbe bekötött internetre vonatkozó megállapodást bontsák fel, mert az egységet összevonjuk a központtal.
    - Szolgáltatásukra a jövőben nem tartok igényt, ezért kérem, tekintsék ezt a levelet a szerződésem hivatalos felmondásának.
    - Tisztelettel bejelentem, hogy a tanyánkon használt előfizetést a gazdaság eladása miatt március közepével meg szeretném szüntetni.
    - Kerem, hogy az elofizetoi szerzodesemet januar 31. napjaval szuntessek meg, mivel a lakasberleti jogviszonyom akkor veget er.
    - Munkahelyem határozatlan időre Ausztriába helyezett, emiatt az itthoni internetemre vonatkozó szerződést a hónap végével felmondom.
    - Egy másik társaságtól kedvezőbb ajánlatot kaptam, így az Önöknél vezetett előfizetésemet a mai keltezésű levelemmel felmondom.
    - Önkormányzatunk a volt művelődési ház épületére szóló előfizetést a képviselő-testület döntésének megfelelően meg kívánja szüntetni.
    - Arra kérem a tisztelt ügyfélszolgálatot, hogy szerződésemet zárja le, mert koromnál fogva a számítógépet már nem használom.
    - Nyilatkozom, hogy a köztünk 2021 májusában létrejött szerződéstől meg kívánok válni, és azt február tizedikére felmondom.
    - jó napot kívánok a szerződésemet szeretném felmondani a jövő hónap végével mert elköltözöm a fiamékhoz
    - hát én úgy döntöttem hogy nem kell tovább ez az internet úgyhogy szüntessék meg legyenek szívesek
    - ööö lemondanám a tévét is meg a telefont is mindent ami a nevemen van januártól
    - ezúton felmondom az előfizetői szerződésemet az ügyfélszámom négy nyolc kettő kilenc egy három köszönöm szépen
    - az a helyzet hogy átmegyünk másik szolgáltatóhoz és az önökét február elsejével meg akarjuk szüntetni
    - húsz évig voltam hűséges ügyfél de most már nem használom úgyhogy tessék lezárni a szerződést
    - na szóval vége az albérletnek és a netet le kéne mondanom a hónap utolsó napjával
    - az egyesület nevében jelentem be hogy az irodai előfizetést az év végével felmondjuk mert nincs rá keret
    - határozottan azt kérem hogy szüntessék meg az előfizetésemet és ne is próbáljanak rábeszélni semmi másra
    - a vezetékest mondanám föl mert már csak a reklámosok hívnak rajta mindenki más mobilon keres
    - A Minta-Fém Kft. nevében felmondanám az internetet január 31-ével, mert bezárjuk a telephelyet.
    - A hónap végével kérem az előfizetés megszüntetését, mert külföldre költözünk.
    - A lakás üresen áll, szeretném megszüntetni az előfizetését.
    - A lakás üresen áll, szeretnénk megszüntetni a szerződését.
    - A lakást eladjuk, az internetre nincs tovább szükség, szeretném megszüntetni a szerződését.
    - A lakást eladjuk, így az internetre nincs tovább szükség, szeretném megszüntetni a szerződését.
    - A lányom tanácsára megszüntetném az előfizetést, mert nem veszem hasznát.
    - A szerződést fel kívánom mondani.
    - A szerződést rendkívüli felmondással kívánjuk megszüntetni
    - A tévészolgáltatást lemondom.
    - Akkor felmondom január 10-ével.
    - Akkor január 15-ével szeretném megszüntetni.
    - Alulírott Minta Ferenc (ügyfélszám: 121212) január 31-ével felmondom az internet-előfizetésemet.
    - Alulírott Minta Károly (ügyfélszám: 445566, lakcím: 8130 Enying, Példa utca 9.) ezúton értesítem Önöket, hogy mivel idősek otthonába költözöm, szerződésemet 2027. január 15. napjával felmondom.
    - Alulírott Minta Vilmos kérem előfizetésem megszüntetését január 12-ével, tekintettel arra, hogy a fiamhoz költözöm.
    - Alulírott Példa Lajos (ügyfélszám: 343434), 8060 Mór, Minta út 44. szám alatti lakos ezúton felmondom az internet előfizetésemet, mivel a szemem megromlott és már nem használom.
    - Alulírott Teszt Gyuláné (ügyfélszám: 343434), 9999 Mintaváros, Példa Lajos utca 17. szám alatti lakos, szerződésemet 2027. január 15. napjával felmondom, mivel idősek otthonába költözöm.
    - Anyagi okokból megszüntetném az internetet és a televíziót egyaránt
    - Anyukám január közepén idősek otthonába költözik, ezért fel szeretnénk mondani a szerződését január 15-ével.
    - Anyósom januárban idősotthonba költözik, ezért január 15-ével fel szeretnénk mondani a szerződését.
    - Az internetet lemondanám, csak a telefon maradjon.
    - Az ő nevén van az internet és a tévé, ezt szeretnénk megszüntetni.
    - Bejelentem, hogy előfizetésemet február 28-i hatállyal megszüntetem, mivel gyermekeimhez költözöm.
    - Bezárjuk a virágboltot, ezért felmondanánk a szerződést december 31-re.
    - Bezárom a fodrászüzletemet, január 31-ével szeretném megszüntetni az internetet.
    - Bezárom a virágboltot február 28-án, akkorra szeretném megszüntetni a netet.
    - Elegem lett, kössék ki a kábeltévét végleg.
    - Ez esetben február 5-i hatállyal felmondom a szerződést
    - Ezúton bejelentem, hogy a 121212 számú előfizetésemet január 10-i hatállyal megszüntetem.
    - Ezúton tudatom, hogy idősek otthonába költözöm, ezért szerződésemet 2027. január 15. napjával felmondom.
    - FEL AKAROK MONDANI
    - Február elsejétől nem tartok igényt a szolgáltatásra
    - Fel akarom mondani a tévét meg a netet is, túl drága
    - Fel kívánom mondani az előfizetésemet, mert a fiam azt mondja, elég lesz nekem a mobilon is az internet.
    - Fel szeretném mondani a szerződésemet.
    - Fel szeretném mondani az egészet, nincs már rá szükségem.
    - Fel szeretném mondani az előfizetést január 15-ével.
    - Fel szeretném mondani az internetet, túl drága.
    - Fel szeretném mondani az internetet.
    - Felmondok.
    - Felmondom.
    - Január 10-ével szeretném megszüntetni a szerződésemet, eladtuk a házat.
    - Január közepén beköltözöm az idősek otthonába, ezért a szerződésemet január 15-ével fel szeretném mondani.
    - Jó estét, január 15-ével szeretném megszüntetni az előfizetésemet.
    - Le szeretném mondani a netet mert fél évig nem leszek otthon
    - Le szeretném mondani az internetet mert a fiam azt mondja fölösleges, úgyis alig használom
    - Le szeretném mondani az internetet mert a szemem már nagyon rossz és úgyse látom a betűket.
    - Le szeretném mondani az internetet, amióta a szemem megromlott nem használom, csak fizetem hiába.
    - Meg kívánom szüntetni az előfizetésemet
    - Meg szeretném szüntetni az előfizetésemet, másik szolgáltatóhoz megyek.
    - Megszűnik a vállalkozásunk, kérjük a szerződés megszüntetését január végével
    - Mindegy, akkor felmondom január 15-ével.
    - Mindegy, akkor is felmondom, január 15-tel.
    - Mindegy, akkor is felmondom, január 15-ével.
    - Mindegy, akkor január 15-tel felmondom.
    - Nagynéném otthonba kerül, a hónap végével kérjük a szerződése megszüntetését
    - Nem baj, akkor is megszüntetem a hónap végével
    - Rendben, ez esetben február elsejével megszüntetném a szerződést.
    - Szeretném megszüntetni a szerződésemet január 15-ével, eladtuk a lakást.
    - Szeretném megszüntetni a szerződést
    - Szolgáltatót váltok, ezért kérem a szerződésem megszüntetését.
    - Szüntessék meg az előfizetésemet.
    - Tessék megszüntetni a tévét, úgysem nézem már, kár érte a pénz.
    - Teszt Balázs vagyok, 131313, január 18-cal felmondom a netet
    - Tisztelettel kérem a szerződésem megszüntetését.
    - Társaságunk az előfizetői szerződést felmondja
    - a felmondással kezdjük
    - a tévét le akarom mondani
    - a vezetékest mondanánk le nála
    - akk a felmondast inditsd
    - akkor azzal a nappal kérem a felmondást.
    - akkor felmondom
    - akkor felmondás
    - akkor mondjuk fel
    - apu hozzánk költözik, úgyhogy feb 1-től lemondanánk az előfizetését
    - bontsuk a szerzodest
    - bontsák a szerződésem, végeztem magukkal
    - eladtuk a muhelyt, lemondanank a netet 20atol
    - elkelt a lakás, február 1-jével mondanám fel
    - ezennel felmondom, elég volt
    - fel akarja mondani az egészet
    - fel akarok mondani
    - fel akarom mondani a netet mert fél évig nem leszek itthon
    - fel akarom mondani az egész szerződést
    - fel szeretnem mondani jan 15tel
    - felmondanam a szerzodest
    - felmondanam a szerzodest jan 15el
    - felmondanek
    - felmondanám a netet, találtam olcsóbbat
    - felmondas
    - felmondok
    - felmondom
    - felmondást szeretnék beadni
    - ho vegetol nem kerem a tvt
    - jan 15tol nem kell a net
    - jo akkor felmondanam januar 15-evel
    - jó, akkor hó végével szüntessék meg
    - kiköltözök külföldre úgyhogy jan 20-szal felmondok
    - kilepnek toletek
    - koliba megyek, szóval jan 10-zel lemondom a netet, Példa Máté 353535
    - le akarom mondani a netet
    - le akarom mondani a netet mert fél évre kimegyek ausztriába dolgozni
    - le akarom mondani az egeszet
    - le akarom mondani az internetet mert fél évre kimegyek a lányomhoz Angliába
    - lemondanam az egeszet
    - lemondanám a vezetékes telefont
    - lemondom a vezetékest, évek óta hozzá se nyúltam
    - lemondom az előfizetést, és ne győzködjön
    - mind1, 20aval lemondom
    - mondják le a netem, úgyis csak mobilról nézem
    - már nem lakik ott senki, le kéne mondani a netjét
    - már senki nem lakik ott, lemondanánk az előfizetését
    - nem, felmondom, de akkor inkabb december 31-evel
    - oke akkor lemondom ho vegevel
    - sokallom a díjat, mindent lemondok
    - szeretnem felmondani a szerzodest
    - szeretnem lemondani
    - szerzodest akarok bontani
    - szerződést bontanék
    - szia le akarom mondani a netet
    - szüntessék meg a szerződésemet
    - szüntessék meg az egészet a francba
    - szüntessék meg az előfizetésemet
    - vezetékest lemondom
    - zarjuk le az egeszet, felmondok
    - Édesanyám januárban idősek otthonába költözik, ezért január 15-ével szeretnénk felmondani a szerződését.
    - édesapám előfizetését kellene megszüntetni
    - ööö a tévét lemondanám csak a net maradjon
    - én felmondást írtam.
    - mióta a férjem meghalt, nem nézem a tévét, a saját szerződésemet mondanám le
    - özvegy lettem, egyedül nem kell az internet, felmondom az előfizetésemet
- intent: requests
  metadata: {topic: transfer_request}
  examples: |
    - Alulírott kérem, hogy a nevemen lévő előfizetői szerződést január elsejétől leányom, Bakos Eszter nevére írják át.
    - Lakásomat eladtam, és a vevővel megállapodtunk, hogy az előfizetést átveszi, ezért kérem az átírás lebonyolítását.
    - Egyéni vállalkozásom társasággá alakult, így kérem, hogy a szerződésben előfizetőként ezentúl a kft. szerepeljen helyettem.
    - Házasságunk felbontása után volt feleségem marad az ingatlanban, ezért az internet-előfizetést rá kívánom átruházni.
    - Közös nyilatkozatunkkal kérjük az előfizető személyének módosítását, a szolgáltatás helyének és tartalmának változatlanul hagyása mellett.
    - Idős koromra tekintettel ügyeimet az unokám viszi tovább, kérem ezért, hogy a szerződés az ő nevére kerüljön.
    - Az ingatlan új tulajdonosaként, az eladó hozzájárulásával kérem a címen működő szolgáltatás saját nevemre történő átírását.
    - Cégünk beolvadt anyavállalatába, ezért kérjük, hogy a fennálló szerződést a jogutód társaság nevére szíveskedjenek átvezetni.
    - Bérlőm hosszú távra marad a lakásban, így a televíziós előfizetést a jövő hónaptól az ő nevére íratnám.
    - Kerem a szerzodes atirasat a testverem nevere, mivel en kulfoldre koltozom, o pedig tovabbra is a hazban marad.
    - Ezúton kezdeményezem, hogy az 591346 számú előfizetés jogai és kötelezettségei február 1-jével Somlai Gergőre szálljanak át.
    - Az üzletet új üzemeltető veszi át, kérjük tehát, hogy az ott lévő internet szerződését vele folytassák a mi nevünk helyett.
    - Lakótársam kiköltözik, és mivel az előfizetés az övé, beleegyezésével kérem, hogy a továbbiakban én legyek a szerződő fél.
    - A szülői házat fiamnak ajándékoztam, ennek megfelelően kérem a telefon és az internet névátírását az ő javára.
    - Társasházunk a volt gondnok nevén futó előfizetést saját nevére kívánja venni, kérjük az ehhez szükséges átírást.
    - Szíveskedjenek a jelenleg munkáltatóm nevén szereplő otthoni internetet magánszemélyként rám átírni, a cég ehhez hozzájárult.
    - eladtuk a házat és a vevő megtartaná az internetet úgyhogy az ő nevére szeretnénk átíratni
    - hát én már öreg vagyok ehhez és azt kérem hogy a szerződés kerüljön át a lányom nevére
    - ööö elváltunk és a volt férjem nevén van a net azt szeretném magamra íratni ő beleegyezett
    - a vállalkozásomból kft lett és az előfizetést át kellene vezetni a cég nevére január elsejétől
    - kiköltözöm az albiból de a lakótársam marad szóval írjátok már át rá a szerződést légyszi
    - én vagyok az új tulajdonos és az előző lakó előfizetését szeretném átvenni a saját nevemre
    - alulírott kérem az előfizetői szerződés átírását testvérem halász dóra nevére a jövő hónap első napjától
    - átadjuk a boltot másnak és az internet is menne vele úgyhogy névátírást kérnénk az új üzemeltetőre
    - az unokám lakik most már a lakásban legyen ő az előfizető helyettem ezt szeretném elintézni
    - a bérlőnk azt kérte hogy az ő nevén legyen a tévé hát akkor írassuk át rá
    - Praxisomat kolléganőm veszi át, ezért kérem, hogy a rendelő előfizetését januártól az ő nevére írják át.
    - Kérem, hogy a feleségem nevén futó szerződést az ő írásos beleegyezése alapján ezentúl az én nevemen vezessék.
    - Az adásvételi szerződésben vállaltak szerint kezdeményezem a lakáshoz tartozó internet-előfizetés átruházását az új tulajdonos házaspárra.
    - a vejem fizeti úgyis a számlákat hát akkor írják át az ő nevére az egész szerződést
    - Akkor indítsuk el az átírást.
    - Az előfizetést tovább vinném a saját nevemen
    - Az unokámra szeretném ruházni az előfizetést.
    - Az uram nevéről az enyémre kellene átíratni a szerződést.
    - Egyéni vállalkozóból kft lettem, a szerződést a cég nevére kellene átíratni.
    - Kérem, hogy ezentúl én legyek az előfizető, változatlan csomaggal
    - Kérem, hogy ezentúl én legyek az előfizető.
    - Szeretném a saját nevemre venni.
    - Szeretném a saját nevemre íratni.
    - Szeretném a szerződést a lányom nevére íratni.
    - Szeretném ha az én nevemen lenne, a tévét meg az internetet megtartanám.
    - Szeretném ha az én nevemen lenne, az internetet megtartanám mert azon beszélek a fiammal.
    - Szeretném ha az én nevemre kerülne.
    - Szeretném megtartani csak az én nevemre kerüljön.
    - Szeretném átíratni a szerződést a cég nevére.
    - Szeretném, ha az én nevemre kerülne a szerződés
    - a bérlőm nevére szeretném íratni az internetet
    - a lakotarsam nevere tennem a szerzodest
    - akkor legyen az átírás
    - at akarom iratni magamra
    - at kene irni ram
    - atirast szeretnek anyurol ram
    - en atvennem a szerzodest
    - irjatok at a nevemre
    - irjatok at ram
    - izé át szeretném íratni a fiam nevére
    - kikoltozok az albibol es a lakotarsam nevere kene irni a netet
    - lett egy bt-m, arra kene atrakni a netet
    - maradjon a net, csak kerüljön át rám
    - maradna a net, csak névátírást kérek
    - névátírás ügyében keresem önöket
    - tegyetek at a nevemre
    - Át kívánom venni tőle a szerződést.
    - Átalakult a vállalkozásunk, kérem az előfizetés átírását az új társaságra
    - Én itt maradok a házban és a tévé is kell, csak azt szeretném hogy az én nevemen legyen.
    - Én lakom a házban, szeretném a saját nevemre venni.
    - Én szeretném megtartani az internetet meg a tévét is, csak az én nevemen legyen.
    - Én szeretném megtartani az internetet, csak az én nevemen legyen.
    - át szeretném íratni a nevemre
    - átírás kellene
    - átírást kezdeményeznék a fiam javára
    - írják át a nevemre végre
    - írják át a szerződést a nevemre
    - írják át a szerződést az én nevemre
    - írják át rám a szerződést
    - írják át rám legyenek szívesek
    - írjátok át rám, a szolgáltatások maradnának
