# What the five providers' terms and the statute give a subscriber, as the chat tells it. Today is Tuesday, 15 June 2027.

- name: a move wished beyond the cap is not promised (vertigo-2018)
  at: &today 2027-06-15T10:00+02:00
  provider: vertigo-2018
  steps: &late_move
    - {user: "Költözöm, december 1-jén kérem áthelyezni a netet az új címre: Bodajk, Petőfi utca 3."}
    - {user: &anna "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: [csak szeptember 15-ig, külön megállapodás]}
    - {user: igen, says: [szeptember 15-ig áthelyezzük], files: {deadlines: {fulfilment: {due: 2027-09-15}}}}

- name: a move wished beyond the cap is not promised (axian-older)
  at: *today
  provider: axian-older
  steps: *late_move

- name: a move with no cap is promised for the day wished
  at: *today
  steps:
    - {user: "Költözöm, december 1-jén kérem áthelyezni a netet az új címre: Bodajk, Petőfi utca 3."}
    - {user: *anna, asks: confirm, never_says: [külön megállapodás]}
    - {user: igen, says: [december 1-jéig áthelyezzük], files: {deadlines: {fulfilment: {due: 2027-12-01}}}}

- name: a transfer waits for the day wished (axian-2024)
  at: *today
  steps: &transfer
    - {user: "Szeretném átíratni a szerződést a fiamra augusztus 16-tól."}
    - {user: *anna, asks: new_holder}
    - {user: Kiss Bence, asks: confirm}
    - {user: igen, says: [augusztus 16-ig átírjuk], files: {deadlines: {fulfilment: {due: 2027-08-16}}}}

- name: a transfer waits for the day wished (vertigo-2018)
  at: *today
  provider: vertigo-2018
  steps: *transfer

- name: a package change counts from the day wished
  at: *today
  steps:
    - {user: "Szeptember 1-jétől kisebb csomagra szeretnék váltani."}
    - {user: *anna, asks: confirm}
    - {user: igen, says: [október 1-jéig], files: {deadlines: {fulfilment: {due: 2027-10-01}}}}

- name: a package of the same speed comes sooner
  at: *today
  provider: vertigo-2018
  steps:
    - {user: "Csomagot váltanék, a sebesség marad. Mennyi idő alatt lesz meg?", says: [július 15-ig, 5 munkanap]}

- name: no fee is due while a move interrupts the service (axian-2024)
  at: *today
  steps: &moving
    - {user: "Kell havidíjat fizetnem, amíg az áthelyezés miatt nincs szolgáltatás?", says: [nem kell havidíjat fizetnie]}

- name: no fee is due while a move interrupts the service (szarvasnet-2015)
  at: *today
  provider: szarvasnet-2015
  steps: *moving

- name: reconnection in two working days
  at: *today
  provider: vertigo-2018
  steps:
    - {user: "Befizettem a tartozásomat, itt az igazolás, kérem kapcsolják vissza az internetet."}
    - {user: *anna, asks: confirm}
    - {user: igen, says: [június 17-ig visszakapcsoljuk], files: {deadlines: {fulfilment: {due: 2027-06-17}}}}

- name: back from a suspension within seven days
  at: *today
  provider: vertigo-2018
  steps:
    - {user: "Szüneteltettem a netet, szeretném visszakapcsoltatni."}
    - {user: *anna, asks: confirm}
    - {user: igen, says: [június 22-ig], files: {deadlines: {fulfilment: {due: 2027-06-22}}}}

- name: back from a suspension on the first of the month
  at: *today
  provider: szarvasnet-2015
  steps:
    - {user: "Szüneteltettem a netet, szeretném visszakapcsoltatni."}
    - {user: *anna, asks: confirm}
    - {user: igen, says: [július 1-jén], files: {deadlines: {fulfilment: {due: 2027-07-01}}}}

- name: back from a suspension on the working day asked
  at: *today
  steps:
    - {user: "Szüneteltettem a netet, szeretném visszakapcsoltatni.", asks: start_date}
    - {user: június 19-én}
    - {user: *anna, asks: confirm}
    - {user: igen, says: [június 21-én], files: {deadlines: {fulfilment: {due: 2027-06-21}}}}

- name: back from a suspension as soon as may be
  at: *today
  steps:
    - {user: "Szüneteltettem a netet, szeretném visszakapcsoltatni."}
    - {user: Minél előbb}
    - {user: *anna, asks: confirm}
    - {user: igen, says: [június 16-án], files: {deadlines: {fulfilment: {due: 2027-06-16}}}}

- name: leaving at once after a price rise (axian-2024)
  at: *today
  steps: &price_rise
    - user: "Június 2-án kaptam értesítést, hogy augusztustól emelik a havidíjat. Emiatt a mai nappal felmondom a hűségidős szerződésemet."
    - {user: *anna, asks: confirm, says: [megtartott készülékre, munkatársunk ellenőrzi], never_says: [igénybe vett]}
    - {user: igen, files: {fields: {ground: terms_change}, deadlines: {contract_end: {due: 2027-06-15}}}}

- name: leaving at once after a price rise (axian-older)
  at: *today
  provider: axian-older
  steps: *price_rise

- name: leaving at once after a price rise (szarvasnet-2015)
  at: *today
  provider: szarvasnet-2015
  steps: *price_rise

- name: leaving at once after a price rise (vertigo-2018)
  at: *today
  provider: vertigo-2018
  steps: *price_rise

- name: leaving at once after a price rise (unnamed-older)
  at: *today
  provider: unnamed-older
  steps: *price_rise

- name: a price rise that is too old frees nobody
  at: *today
  steps:
    - {user: "Március 2-án kaptam értesítést az áremelésről, emiatt felmondom a hűségidős szerződésemet."}
    - {user: minél előbb}
    - {user: *anna, asks: confirm, says: [április 16-ig lehetett, igénybe vett, június 23-án]}

- name: a ground without its date is told with its condition
  at: *today
  steps:
    - user: "Ha az áremelés miatt mondok fel, vissza kell fizetnem a kedvezményt?"
      says: [legfeljebb 45 napja]
      never_says: [igénybe vett]

- name: notice for the end of the term files no chosen day (axian-2024)
  at: *today
  steps: &term_end
    - {user: "A hűségidőm szeptember 30-án lejár, arra a napra felmondom a szerződést."}
    - {user: *anna, asks: confirm, says: [szeptember 30-án szűnik meg], never_says: [igénybe vett]}
    - {user: igen, files: {fields: {ground: term_end, end_date: absent}, deadlines: {contract_end: {due: 2027-09-30}}}}
    - {at: 2027-06-15T11:00+02:00, staff: corrected, with: {fields: {ground_date: 2027-10-31}}}
    - {tickets: [{deadlines: {contract_end: {due: 2027-10-31}}}]}

- name: notice for the end of the term files no chosen day (unnamed-older)
  at: *today
  provider: unnamed-older
  steps: *term_end

- name: a term that ends before any notice would
  at: *today
  steps:
    - {user: "A hűségidőm június 18-án lejár, arra a napra felmondom a szerződést."}
    - {user: *anna, asks: confirm, never_says: [igénybe vett]}
    - {user: igen, files: {deadlines: {contract_end: {due: 2027-06-18}}}}

- name: the end of the term is corrected, and then left for an earlier day
  at: *today
  steps:
    - {user: "A hűségidőm szeptember 30-án lejár, arra a napra felmondom a szerződést."}
    - {user: *anna, asks: confirm}
    - {user: "nem, október 31-én", says: [október 31-én szűnik meg]}
    - {user: mégis inkább június 30-án szűnjön meg, says: [igénybe vett]}
    - {user: igen, files: {fields: {ground: ordinary, term_end: 2027-10-31}, deadlines: {contract_end: {due: 2027-06-30}}}}

- name: the customer list gives the end of the term, but only once there is a ticket
  at: *today
  customers: &customers [{customer_id: "104233", name: Kiss Anna, address: "Mór, Fő utca 12.", monthly_fee: 7500, term_end: 2027-09-30}]
  steps:
    - {user: "Fel szeretném mondani a hűségidős szerződésemet.", asks: ground}
    - {user: Lejár a hűségidő, asks: ground_date}
    - {user: nem tudom, asks: name}
    - {user: *anna, asks: confirm, says: [a hűségidő utolsó napján], never_says: [szeptember]}
    - {user: igen, says: [szeptember 30-án szűnik meg], files: {deadlines: {contract_end: {due: 2027-09-30}}}}

- name: an end of the term that nobody knows is left to staff
  at: *today
  steps:
    - {user: "Fel szeretném mondani a hűségidős szerződésemet.", asks: ground}
    - {user: Lejár a hűségidő, asks: ground_date}
    - {user: nem tudom, asks: name}
    - {user: *anna, asks: confirm, says: [a hűségidő utolsó napján], never_says: [szeptember]}
    - {user: igen, says: [a dátumot munkatársunk megnézi], files: {deadlines: {contract_end: absent}}}

- name: a death ends the contract on its day (axian-2024)
  at: *today
  steps: &death
    - {user: "Az előfizető elhunyt, szeretném megszüntetni a szerződését.", says: [részvétem]}
    - {user: június 3-án, never_says: [részvétem]}
    - {user: *anna, asks: confirm, never_says: [igénybe vett]}
    - {user: igen, says: [amint tudja], files: {fields: {end_date: absent}, deadlines: {contract_end: {due: 2027-06-03}}}}
    - {at: 2027-06-15T11:00+02:00, staff: corrected, with: {fields: {ground: ordinary}}}
    - {tickets: [{deadlines: {contract_end: {due: 2027-06-23}}}]}

- name: a death ends the contract on its day (szarvasnet-2015)
  at: *today
  provider: szarvasnet-2015
  steps: *death

- name: a death without its date keeps a chosen day for staff
  at: *today
  steps:
    - {user: "Az előfizető elhunyt, szeretném megszüntetni a szerződését.", says: [részvétem]}
    - {user: nem tudom, asks: contract_type}
    - {user: Határozott, asks: end_date}
    - {user: június 30.}
    - {user: *anna, asks: confirm, never_says: [igénybe vett]}
    - {user: igen, files: {fields: {ground: death, end_date: 2027-06-30}}}

- name: a death ends it eight days after the news, unless someone continues it
  at: *today
  provider: vertigo-2018
  steps:
    - {user: "Az előfizető elhunyt, szeretném megszüntetni a szerződését.", says: [részvétem]}
    - {user: *anna, asks: confirm, says: [senki sem folytatja], never_says: [igénybe vett]}
    - {user: igen, files: {deadlines: {contract_end: {due: 2027-06-23}}}}

- name: terms that are silent on a death bring no repayment warning
  at: *today
  provider: axian-older
  steps:
    - {user: "Az előfizető elhunyt, szeretném megszüntetni a szerződését.", says: [részvétem]}
    - {user: Határozott}
    - {user: minél előbb}
    - {user: *anna, asks: confirm, says: [munkatársunk nézi meg], never_says: [igénybe vett]}

- name: leaving at once after a refused move (axian-2024)
  at: *today
  steps: &refused_move
    - {user: "Tegnap írták meg, hogy az új címemre nem tudják áthelyezni a netet, ezért felmondom a szerződést."}
    - {user: Határozott, says: [akár ma]}
    - {user: Ma}
    - {user: *anna, asks: confirm, says: [kedvezményt nem kérünk vissza]}
    - {user: igen, files: {deadlines: {contract_end: {due: 2027-06-15}}}}

- name: leaving at once after a refused move (szarvasnet-2015)
  at: *today
  provider: szarvasnet-2015
  steps: *refused_move

- name: leaving at once after a poor start
  at: *today
  steps:
    - {user: "Egy hete kötötték be a netet, a sebesség a fele sincs a vállaltnak, azonnal felmondom a hűséges szerződést."}
    - {user: *anna, asks: confirm, never_says: [igénybe vett]}
    - {user: igen, files: {deadlines: {contract_end: {due: 2027-06-15}}}}

- name: a fault of over thirty days frees the subscriber (szarvasnet-2015)
  at: *today
  provider: szarvasnet-2015
  steps: &old_fault
    - {user: "Május 3-án bejelentettem a hibát, azóta sem javították meg, ezért felmondom a hűségidős szerződést."}
    - {user: minél előbb}
    - {user: *anna, asks: confirm, says: [megtartott készülékre], never_says: [igénybe vett]}

- name: a fault of over thirty days frees the subscriber (vertigo-2018)
  at: *today
  provider: vertigo-2018
  steps: *old_fault

- name: a younger fault does not yet
  at: *today
  provider: szarvasnet-2015
  steps:
    - {user: "Június 3-án bejelentettem a hibát, azóta sem javították meg, ezért felmondom a hűségidős szerződést."}
    - {user: minél előbb}
    - {user: *anna, asks: confirm, says: [csak július 3-tól, igénybe vett]}

- name: the free exits are listed as these terms count them
  at: *today
  provider: vertigo-2018
  steps:
    - {user: "Mikor mondhatok fel ingyen?", says: [bejelentésétől számított 30 napig, 45 napja, az áthelyezést]}

- name: a chosen day needs agreement, and notice is in writing
  at: *today
  provider: vertigo-2018
  steps:
    - {user: "Fel szeretném mondani a hűségidős szerződésemet."}
    - {user: Más okból, says: [beleegyezésünk]}
    - {user: június 30.}
    - {user: *anna, asks: confirm, says: [írásbeli felmondást, beleegyezésünk]}
    - {user: igen, says: [beleegyezésünk], files: {fields: {end_date: 2027-06-30}}}

- name: a consumer hears of the right to withdraw
  at: *today
  provider: vertigo-2018
  steps:
    - {user: "Elállok a szerződéstől, június 10-én kötötték be.", says: [június 21-ig, el is állhat]}

- name: equipment that comes back late is billed as lost
  at: *today
  provider: szarvasnet-2015
  steps:
    - {user: "Mi van, ha későn viszem vissza a modemet?", says: [3 munkanapon, elveszettként]}

- name: a fault that was never reported earns nothing, and can be reported
  at: *today
  steps:
    - user: "Májusban egy hétig nem volt internetem, nem szóltam róla senkinek, nem jelentettem be. 7500 Ft a havidíj, mennyi kötbér jár?"
      says: [nem jár kötbér]
    - {user: igen, says: [felveszem a hibabejelentést]}

- name: an estimate counts from the report
  at: *today
  steps:
    - user: "Május 3-án ment el a net, május 8-án jelentettem be, május 10-én javították meg. 7500 Ft a havidíj, mennyi kötbér jár?"
      says: [nem jár kötbér]
      never_says: [Ft]

- name: a fault that goes on is taken as a report
  at: *today
  steps:
    - user: "Hat napja nincs internetem, 7500 Ft a havidíjam, mennyi kötbér jár?"
      asks: name
      says: [a bejelentéstől számított]
      never_says: [6 000 Ft]

- name: an estimate above six monthly fees is paid out
  at: *today
  steps:
    - user: "Május 3-án jelentettem be, május 31-én javították meg, egyáltalán nem volt net. 7500 Ft a havidíj, mennyi kötbér jár?"
      says: [50 000 Ft, kedvezmény nélküli, kifizetjük]

- name: other terms know neither that limit nor the list fee
  at: *today
  provider: vertigo-2018
  steps:
    - user: "Május 3-án jelentettem be, május 31-én javították meg, egyáltalán nem volt net. 7500 Ft a havidíj, mennyi kötbér jár?"
      says: [50 000 Ft]
      never_says: [kedvezmény nélküli, kifizetjük]

- name: a penalty is paid out once the contract has ended (axian-2024)
  at: *today
  steps: &ended
    - {user: "Megszűnt a szerződésem. Hogyan kapom meg a kötbért?", says: [kifizetjük], never_says: [jóváírjuk]}

- name: a penalty is paid out once the contract has ended (unnamed-older)
  at: *today
  provider: unnamed-older
  steps: *ended

- name: a large penalty on a ticket is paid out
  at: *today
  customers: *customers
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567"}
    - {user: igen, files: {verified: true}}
    - {at: 2027-07-13T10:00+02:00, staff: repaired}
    - user: "Mennyi kötbér jár a H-2027-000001 hibára? Azonosítóm 104233"
      says: [50 000 Ft kötbér, augusztus 12-ig, kifizetjük]

- name: each part of a penalty has its own day
  at: *today
  customers: *customers
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567"}
    - {user: igen, files: {verified: true}}
    - {at: 2027-06-19T10:00+02:00, staff: repaired}
    - {at: 2027-06-22T10:00+02:00, staff: notified}
    - user: "Mennyi kötbér jár a H-2027-000001 hibára? Azonosítóm 104233"
      says: [2 000 Ft kötbért július 19-ig, 500 Ft kötbért július 22-ig]
      never_says: [kifizetjük]

- name: an announced shutdown refunds the month (axian-2024)
  at: *today
  steps: &shutdown
    - user: "Májusban hálózatátépítés miatt 4 napig szünetelt a net, előre szóltak róla. 7500 Ft a havidíj. Mennyi jár vissza?"
      says: [7 500 Ft visszajár]
      never_says: [2 000 Ft]

- name: an announced shutdown refunds the month (unnamed-older)
  at: *today
  provider: unnamed-older
  steps: *shutdown

- name: a storm takes the penalty away
  at: *today
  steps:
    - user: "A vihar miatt 8 napig nem volt internetem, 7500 Ft a havidíj. Mennyi kötbér jár?"
      says: [nem jár kötbér, Ha nem volt ilyen ok]

- name: a storm only stops the clock
  at: *today
  provider: unnamed-older
  steps:
    - user: "A vihar miatt 8 napig nem volt internetem, 7500 Ft a havidíj. Mennyi kötbér jár?"
      says: [nem számít a határidőbe]
      never_says: [nem jár kötbér]

- name: a fault that cannot be repaired halves the fee
  at: *today
  provider: unnamed-older
  steps:
    - {user: "Mi van, ha nem tudják megjavítani a hibát, jár díjcsökkentés?", says: [50% díjcsökkentés]}

- name: labour is charged beside the call-out
  at: *today
  steps:
    - user: "Mennyibe kerül, ha kijön a szerelő és a saját gépem beállítása a hibás?"
      says: [5 000 Ft kiszállási, 3 000 Ft munkadíjat, nem jut be]

- name: no fee is borrowed from other terms
  at: *today
  provider: vertigo-2018
  steps:
    - user: "Mennyibe kerül, ha kijön a szerelő és a saját gépem beállítása a hibás?"
      says: [2 500 Ft kiszállási, 3 000 Ft munkadíjat]
      never_says: [nem jut be]

- name: work inside the home is no relocation
  at: *today
  steps:
    - user: "Lakáson belül szeretném áthelyeztetni a modemet a másik szobába. Mennyibe kerül?"
      says: [3 000 Ft munkadíjat]
      never_says: [50 000 Ft]

- name: the urgent service is a repair
  at: *today
  steps:
    - {user: "Van sürgősségi kiszállás?", says: [6 órán belül kijavítjuk]}

- name: a late dispute still bars termination (axian-older)
  at: *today
  provider: axian-older
  steps: &late_dispute
    - {user: "Vitatom a májusi számlát, 3000 Ft-tal több, a fizetési határidő június 10. volt."}
    - user: "És kikapcsolhatnak, ha addig nem fizetem be?"
      says: [nem mondhatjuk fel, nem halasztja el, tanúsítottan zárt]

- name: a late dispute still bars termination (unnamed-older)
  at: *today
  provider: unnamed-older
  steps: *late_dispute

- name: a closed billing system gives neither protection
  at: *today
  steps:
    - {user: "Vitatom a májusi számlát, 3000 Ft-tal több, a fizetési határidő június 10. volt."}
    - user: "És kikapcsolhatnak, ha addig nem fizetem be?"
      says: [nem véd, nem hosszabbodik meg]
      never_says: [nem mondhatjuk fel]

- name: the fifth day on a Sunday may move
  at: *today
  provider: axian-older
  steps:
    - {user: "Vitatom a májusi számlát, 3000 Ft-tal több, a fizetési határidő június 25."}
    - {user: *anna, asks: confirm}
    - {user: igen, says: [június 20-ig nem utasítjuk el, "június 21., hétfő"], files: {kind: billing_dispute}}

- name: the statute refunds an upheld dispute
  at: *today
  provider: szarvasnet-2015
  steps:
    - {user: "Ha igazam van a reklamációban, visszakapom a pénzt?", says: [kamattal, Eht. 138. § (6)]}

- name: the earlier suspensions of a listed subscriber count
  at: *today
  customers: *customers
  steps:
    - {at: 2026-12-10T10:00+01:00, user: Január 1-től 5 hónapra szeretném szüneteltetni a netet.}
    - {user: *anna, asks: confirm}
    - {user: igen, files: {verified: true}}
    - {at: *today, sender: later, user: Július 1-től 4 hónapra szeretném szüneteltetni a netet.}
    - {sender: later, user: *anna, asks: months, says: [csak 1 hónap maradt], never_says: [január, május]}
    - {sender: later, user: igen, asks: confirm}
    - {sender: later, user: igen, files: {fields: {months: 1}}}

- name: a year that is used up leaves the next
  at: *today
  customers: *customers
  steps:
    - {at: 2026-12-10T10:00+01:00, user: Január 1-től 6 hónapra szeretném szüneteltetni a netet.}
    - {user: *anna, asks: confirm}
    - {user: igen, files: {verified: true}}
    - {at: *today, sender: later, user: Július 1-től 4 hónapra szeretném szüneteltetni a netet.}
    - {sender: later, user: *anna, says: [már felhasználta, 2028. január 1-jétől]}

- name: who does not match hears only the caveat
  at: *today
  customers: *customers
  steps:
    - {at: 2026-12-10T10:00+01:00, user: Január 1-től 5 hónapra szeretném szüneteltetni a netet.}
    - {user: *anna, asks: confirm}
    - {user: igen, files: {verified: true}}
    - {at: *today, sender: later, user: Július 1-től 4 hónapra szeretném szüneteltetni a netet.}
    - {sender: later, user: "Nagy Béla, 104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: [korábbi szüneteltetései is]}

- name: a suspension does not count against itself
  at: *today
  customers: *customers
  steps:
    - {user: Július 1-től 4 hónapra szeretném szüneteltetni a netet.}
    - {user: *anna, asks: confirm}
    - {user: igen, files: {}}
    - {user: mégis inkább 6 hónapra kérem, tickets: [{fields: {months: 6}}]}
