# Words that look like one move and make another. Each would cost a report, a fee or a wrong date.
- name: a report is not dropped because the refusal to drop it has the word
  steps:
    - {user: nincs internet, asks: name}
    - {user: "közben visszajött, már minden működik", asks: cancel}
    - {user: "Dehogy hagyjuk! Rögzítse kérem", asks: name, never_says: [nem rögzítettem]}

- name: a yes with a reminder of the second matter files the first
  steps:
    - {user: "nincs net, és a számla is rossz", asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "Igen, de a számlát se felejtse el", asks: invoice, files: {kind: fault_report}}

- name: the urgent visit is ordered at the summary, and a mégsem takes it back
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "Nem lehet soron kívül?", says: [10 000 Ft]}
    - {user: akkor kérem, asks: confirm, says: [Sürgősségi kiszállást kér.]}
    - {user: igen, files: {fields: {urgent_visit: requested}}}
    - {user: Mégsem kérem a sürgősségi kiszállást, tickets: [{status: open, fields: {urgent_visit: absent}}]}

- name: a spare number and a phone that is only a contact change nothing
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12.", asks: contact}
    - {user: A nyomógombos telefonom száma 06 30 123 4567, asks: confirm}
    - {user: "Ha nem veszem fel, a férjem száma 06 20 555 0100", asks: confirm}
    - {user: igen, files: {fields: {service: internet, contact: +36 30 123 4567}}}

- name: a correction made twice tells nobody that the ticket is verified
  customers: [{customer_id: "104233", name: Kiss Anna, address: "Mór, Fő utca 12."}]
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {verified: true}}
    - {user: "Elírtam a címet, helyesen Mór, Fő utca 21.", says: [helyes cím]}
    - {user: "Elírtam a címet, helyesen Mór, Fő utca 21.", says: [Ezt hozzáírtam], never_says: [helyes cím]}

- name: coming back from a suspension is not the lifting of a restriction
  steps:
    - {user: "január 1-től 3 hónapra szüneteltetném az előfizetést. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "Rendben. Tavasszal magától visszakapcsol?", says: [külön kérés nélkül], never_says: [5.2.3], files: {}}
    - {user: "És a visszakapcsolásért kell külön fizetni?", says: [4 000 Ft], never_says: [5 000 Ft]}
    - {user: "Elírtam, nem január 1-től, hanem február 30-tól", says: [Ilyen nap nincs]}

- name: a question about the rest does not shorten the offered suspension
  steps:
    - {user: Március 1-től nyolc hónapra szüneteltetném az előfizetést, asks: months, says: [6 hónapot]}
    - {user: "És a maradék két hónappal mi lesz?", asks: months, says: [6 hónapot]}
    - {user: "Akkor legyen a hat, de inkább áprilistól", asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {fields: {start_date: 2027-04-01, months: 6}}}

- name: the last day of the year is not the latest day, and a refused change keeps the day before it
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: felmondom a határozatlan idejű szerződésemet, asks: end_date}
    - {user: Legyen az év utolsó napján, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: [december 31-én]}
    - {user: "Mégis inkább január 31-ével kérném", asks: end_date, says: [Maradjon]}
    - {user: Akkor maradjon az eredeti dátum, asks: confirm}
    - {user: igen, files: {fields: {end_date: 2026-12-31}}}

- name: a new address in two messages leaves the old one alone
  steps:
    - {user: "Áthelyezést kérek. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: new_address}
    - {user: január 18-án költözünk, asks: new_address}
    - {user: Bodajk, asks: new_address}
    - {user: Ady utca 3, asks: confirm}
    - {user: igen, files: {fields: {address: "Mór, Fő utca 12.", new_address: "Bodajk, Ady utca 3.", start_date: 2027-01-18}}}

- name: a last day on a holiday is told with its caveat when only asked about
  at: 2026-12-21T03:00+01:00
  steps:
    - {user: "November 24-én adtam be panaszt. Meddig kell válaszolniuk?", says: [december 24-ig, "december 28., hétfő"]}
    - {sender: other, user: "A szerződésem december 18-án megszűnt, meddig kell leadnom a modemet?", says: [december 26-ig, "december 28., hétfő"]}
    - {sender: other, user: "Jó lesz, ha a modemet 29-én viszem vissza?", says: [késésnek számít]}

- name: a protest at an answer sends the question to staff
  steps:
    - {user: "Mennyibe kerül az átírás?", says: [3 000 Ft]}
    - {user: nem ezt kérdeztem, offers: [Ügyintézőt kérek]}
    - {user: "Igen, továbbítsa", asks: contact}
    - {user: "06301234567", files: {kind: callback, fields: {description: "Mennyibe kerül az átírás?"}}}

- name: a new number for a ticket that was only looked up is a note on it
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {}}
    - {sender: other, user: "Hogy áll a H-2026-000001 bejelentés? Azonosítóm 104233", says: [folyamatban]}
    - sender: other
      user: "Inkább ezen a számon hívjanak: 06 20 555 0100"
      tickets: [{fields: {contact: +36 30 123 4567}, events: [{type: note}]}]

- name: the soonest end is asked about before it is settled
  at: 2026-12-21T03:00+01:00
  steps:
    - user: Hűségidős szerződésem van, de fel akarom mondani. Leghamarabb mikor szűnhet meg?
      says: [december 29-től]
      never_says: [Műszaki hiba]

- name: a wrong name or a missing settlement leaves the fault as it was
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "A nevem rosszul van. Helyesen: Kis Anna", asks: confirm}
    - {user: "A település rossz, Bodajk. A többi jó.", asks: confirm}
    - {user: igen, files: {fields: {name: Kis Anna, address: "Bodajk, Fő utca 12.", severity: outage}}}

- name: a picture that freezes on a slow net is no fault of the television
  steps:
    - {user: "Lassú az internet, folyton megáll a kép. Kiss Anna, 104233, Mór, Dózsa Gy. út 15., 06301234567", asks: confirm}
    - {user: igen, files: {fields: {service: internet, address: "Mór, Dózsa Gy. út 15."}}}

- name: a question about a late payment starts no suspension, and the callback keeps it
  steps:
    - {user: "Meddig vannak nyitva?", says: [Nyitvatartásunk]}
    - {user: "Ha csak januárban fizetek, kikapcsolhatják addig?", offers: [Ügyintézőt kérek]}
    - {user: Ügyintézőt kérek, asks: contact}
    - {user: "06301234567", files: {kind: callback, fields: {description: "Ha csak januárban fizetek, kikapcsolhatják addig?"}}}
    - {user: "Kiss Anna vagyok, 104233, tíz után hívjanak", tickets: [{fields: {name: Kiss Anna}}]}

- name: a yes with a date switches to the suspension that was offered
  steps:
    - {user: felmondom a szerződést, asks: contract_type}
    - {user: "nem lehet inkább csak szüneteltetni?", asks: topic}
    - {user: "igen, január 1-től", asks: months}
    - {user: hát akkor 2, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "Bocsánat, csak március végén jövök haza", asks: confirm}
    - {user: igen, files: {kind: suspension_request, fields: {start_date: 2027-01-01, months: 3}}}
    - {user: "Bocsánat, mégis elég 2 hónap. Lehet még módosítani?", says: [8 000 Ft], tickets: [{fields: {months: 2}}]}

- name: a slip in the new address is put right there
  steps:
    - {user: "Áthelyezést kérek. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: new_address}
    - {user: "Bodajk, Ady utca 3.", asks: confirm}
    - {user: "A házszám 13, elírtam az újnál", asks: confirm}
    - {user: igen, files: {fields: {address: "Mór, Fő utca 12.", new_address: "Bodajk, Ady utca 13."}}}

- name: a rude clerk is a matter for the government office
  steps:
    - {user: "Panaszt teszek, az ügyintézőjük goromba volt velem. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {}}
    - {user: "Hová fordulhatok?", says: [kormányhivatal]}
    - {user: "Ezt a 30 napot meghosszabbíthatják?", says: [nem hosszabbíthatjuk meg]}

- name: the end of a fixed term is neither an expired one nor the day of leaving
  steps:
    - {user: "Ha a hűség lejárta előtt kilépek, mennyit kell fizetnem?", says: [igénybe vett kedvezményeket]}
    - {sender: other, user: felmondom a szerződést, asks: contract_type}
    - {sender: other, user: "Hűséges, jövő júniusig", asks: ground}
    - {sender: other, user: túl drága, asks: end_date, never_says: [június]}
    - {sender: other, user: Akkor majd január végén jelentkezem, asks: cancel}

- name: a term that turns out to be over lets the contract end today
  steps:
    - {user: "Minél előbb fel akarom mondani a szerződést. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: contract_type}
    - {user: Kihagyom, asks: confirm, says: [december 26-án]}
    - {user: A hűségem már 2020-ban lejárt, asks: end_date, says: [akár ma]}

- name: a penalty that was not credited is claimed as a dispute
  steps:
    - {user: "Novemberben 5 napig nem volt net, mire megjavították. Jár kötbér? A havidíjam 6000 Ft.", says: [3 200 Ft]}
    - {user: "Nem kaptam semmit jóvá. Akkor ezt kérem szépen", asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: [30 napon belül, 5 napig nem volt net]}
    - {user: igen, never_says: [be kell fizetnie], files: {kind: billing_dispute, fields: {amount: 3200, invoice: absent}}}

- name: a callback that is refused is not filed
  steps:
    - {user: ügyintézővel szeretnék beszélni, asks: contact}
    - {user: "Nem visszahívást kérek, panaszt akarok tenni", says: [felveszem a panaszát]}
    - {user: "06301234567", tickets: []}

- name: a widow who signs the request is the new holder
  steps:
    - {user: "A férjem meghalt, szeretném, ha az előfizetés az én nevemen legyen. Minta Józsefné", asks: name}
    - {user: "Minta József, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {fields: {name: Minta József, new_holder: Minta Józsefné}}}

- name: a supposed day of repair is counted from the ticket's own deadline
  steps:
    - {user: nincs net}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {kind: fault_report}}
    - {user: "6000 a havidíjam. Ha csak 27-én este javítják meg, az mennyi kötbér?", says: [6 nap × 8, 9 600 Ft]}

- name: a condition beside the contact leaves the fault as it was told
  steps:
    - {user: "Hetek óta nagyon lassú az internet. Kiss Anna, 104233, Mór, Fő utca 12.", asks: contact}
    - {user: "anna@example.com, de ha az internet nem megy akkor inkább 06301234567", asks: confirm}
    - {user: igen, files: {fields: {severity: degraded}}}

- name: a summary that is quoted back is corrected
  steps:
    - {user: nincs net}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "Nem azt mondtam hogy nem működik, működik az csak nagyon lassú", asks: confirm}
    - {user: igen, files: {fields: {severity: degraded}}}

- name: the last digits of a number are put right after filing
  steps:
    - {user: nincs net}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {kind: fault_report}}
    - {user: "Jaj most látom rosszul írtam a számot, 4576 a vége nem 4567", says: [123 4576]}

- name: the new address gets its settlement from the next message
  steps:
    - {user: "Költözöm, vinném a netet is"}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12.", asks: new_address}
    - {user: gyumolcs utca 27, asks: new_address, says: [településen]}
    - {user: szinten fehervar, asks: contact}
    - {user: "06301234567", says: ["Székesfehérvár, Gyümölcs utca 27"]}

- name: a termination with its day, after questions about it
  steps:
    - {user: "Mennyi a felmondási idő? Hűségem már nincs."}
    - {user: "És a routert meddig kell visszavinni?"}
    - {user: "Jó, akkor január 15-ével mondom fel", asks: name}

- name: a termination that is not meant for good becomes a suspension
  steps:
    - {user: "Szeretnénk lemondani az internetet, mert télen úgysem megyünk le", asks: contract_type}
    - {user: "Azt nem tudom. De májustól megint kellene ám, csak a téli hónapokra gondoltam, nem végleg", says: [szüneteltetés]}

- name: someone who cannot type is called back
  steps:
    - {user: "A vezetékes telefon süket, nincs vonal", asks: name}
    - {user: Kiss Anna}
    - {user: "Nekem ez a gépelés nem megy, hívjon fel inkább valaki a mobilomon 06301234567", files: {kind: callback, fields: {contact: +36 30 123 4567}}}

- name: a dispute that was already made is not made again
  steps:
    - {user: a számlát szeretném reklamálni, asks: description}
    - {user: nem akarok ujat, never_says: [Mit kifogásol, Melyik számláról], tickets: []}

- name: the form goes on without an ID that is not known, said in slang
  steps:
    - {user: nincs net, asks: name}
    - {user: minta peter, asks: customer_id}
    - {user: nemtom az azonositot, asks: address}
