- name: deadlines, fees and opening hours come with their clause and open nothing
  steps:
    - {user: "Mennyi idő alatt kell kijavítaniuk egy hibát?", says: [72 órán belül, ÁSZF 3.2.4.1, 10 000 Ft]}
    - {user: "Hány nap alatt válaszolnak egy panaszra?", says: [30 napon belül, Fgytv.]}
    - {user: "Mennyibe kerül az átírás?", says: [3 000 Ft], never_says: [áthelyezés]}
    - {user: "Mennyi a kiszállási díj?", says: [5 000 Ft]}
    - {user: "Meddig vannak nyitva?", says: [hétfőtől csütörtökig 8–15, pénteken 8–12, ÁSZF 1.2, +36 22 515 810]}
    - {user: "Mennyibe kerül a szüneteltetés?", says: [legfeljebb 6 hónapra, 1 500 Ft]}
    - {user: "Mennyi a felmondási idő?", says: [azonnali hatállyal, 8–30. nap]}
    - {user: "Mikor díjmentes?", says: [15 napig, több mint 10], tickets: []}

- name: another provider gives other answers
  provider: vertigo-2018
  steps:
    - {user: "Meddig vannak nyitva?", says: [munkanapokon 9–16]}
    - {user: "Mennyi kötbér jár, ha késik a javítás?", says: [kétszerese, előző hat hónapban, ÁSZF 7.5.5]}

- name: where the terms are silent, no number is borrowed
  provider: unnamed-older
  steps:
    - {user: "Meddig vannak nyitva?", says: [nem ismerem]}
    - {user: "Mennyibe kerül az áthelyezés?", says: [nem ismerem], never_says: [Ft]}
    - {user: "Mennyibe kerül a szüneteltetés?", says: [Eht. 135. §], never_says: [Ft]}

- name: the office reopens after the holidays
  at: 2026-12-23T18:00+01:00
  steps:
    - {user: "Mikor vannak nyitva?", says: ["december 28-án, hétfőn 8:00-kor nyit"]}

- name: anyone gets an estimate of the penalty
  steps:
    - {user: "Jár kötbér, ha késik a javítás?", says: [nyolcszorosa, ÁSZF 9.5.1]}
    - {user: Becslést kérek, asks: monthly_fee}
    - {user: "6000", asks: days}
    - {user: két nappal, asks: severity}
    - {user: Egyáltalán nem megy, says: [3 200 Ft, becslés], tickets: []}

- name: the first 72 hours of a fault earn no penalty
  steps:
    - {user: "Mennyi kötbér jár, ha 5 napig nem volt net? A havidíjam 6000 Ft.", says: [2 nap × 8]}

- name: a dispute about money goes to the board of the subscriber's county
  steps:
    - {user: "Hová fordulhatok, ha elutasítják a számlareklamációmat?", asks: county, says: [békéltető, 250 000 Ft]}
    - {user: Siófokon lakom, says: [Baranya Vármegyei Békéltető Testület, +36 72 507 154]}

- name: the matter decides the body
  steps:
    - {user: "Melyik hatósághoz fordulhatok, ha nem javítják a hibát?", says: [NMHH, 6 hónapon], never_says: [békéltető]}
    - {user: "Melyik hatósághoz fordulhatok adatvédelmi ügyben?", says: [NAIH], never_says: [NMHH]}

- name: an enquiry gives way to a case
  steps:
    - {user: "Melyik békéltető testülethez fordulhatok?", asks: county}
    - {user: egyébként nincs internetem, asks: name}

- name: a ticket's state needs its number and its customer ID
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {number: H-2026-000001}}
    - {sender: other, user: "Hogy áll a bejelentésem?", asks: ticket_number}
    - {sender: other, user: H-2026-000001, asks: customer_id}
    - {sender: other, user: "999999", says: [nem találok], never_says: [december, Kiss]}
    - {sender: other, user: "Hogy áll a H-2026-000077? Azonosítóm 104233", says: [nem találok]}
    - {sender: other, user: "Hogy áll a H-2026-000001? Azonosítóm 104233", says: [folyamatban, "hétfő 22:30-ig"], never_says: [Kiss, Mór]}

- name: a ticket without an ID is proved by its contact
  steps:
    - {user: "nincs net. Kiss Anna, Mór, Fő utca 12., 06301234567", asks: customer_id}
    - {user: nincs nálam, asks: confirm}
    - {user: igen, files: {verified: false, fields: {customer_id: absent}}}
    - {sender: other, user: H-2026-000001, asks: customer_id}
    - {sender: other, user: +36 30 123 4567, says: [folyamatban]}

- name: guessing stops after five tries, even for the right ID
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {}}
    - {sender: other, user: "Hogy áll a H-2026-000001? Azonosítóm 104230", says: [nem találok]}
    - {sender: other, user: "Hogy áll a H-2026-000001? Azonosítóm 104231", says: [nem találok]}
    - {sender: other, user: "Hogy áll a H-2026-000001? Azonosítóm 104232", says: [nem találok]}
    - {sender: other, user: "Hogy áll a H-2026-000001? Azonosítóm 104234", says: [nem találok]}
    - {sender: other, user: "Hogy áll a H-2026-000001? Azonosítóm 104235", says: [nem találok]}
    - {sender: other, user: "Hogy áll a H-2026-000001? Azonosítóm 104233", says: [Túl sok]}
