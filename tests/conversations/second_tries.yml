- name: a bare sum at a dispute's summary is the disputed sum, however many digits it has
  steps:
    - {user: "Reklamálom a novemberi számlát, 4500 Ft-tal többet számláztak, a fizetési határidő december 28."}
    - {user: &who "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: [4 500 Ft]}
    - {user: "5400", asks: confirm, says: [5 400 Ft]}
    - {user: Javítok, asks: correction}
    - {user: "145000", asks: confirm, says: [145 000 Ft, "104233"]}
    - {user: igen, files: {fields: {amount: 145000, customer_id: 104233}}}

- name: a bare number at a suspension's summary is its months
  steps:
    - {user: január 1-től két hónapra szüneteltetném az internetet}
    - {user: *who, asks: confirm}
    - {user: "3", asks: confirm, says: [március 31-ig]}
    - {user: igen, files: {fields: {months: 3}}}

- name: after a wrong ID the right one is enough
  steps:
    - {user: &fault "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {}}
    - {sender: other, user: "Hogy áll a H-2026-000001?", asks: customer_id}
    - {sender: other, user: "104322", asks: customer_id, says: [nem találok]}
    - {sender: other, user: "bocsánat, elírtam: 104233", says: ["hétfő 22:30-ig"]}

- name: after a wrong number the right one is enough
  steps:
    - {user: *fault, asks: confirm}
    - {user: igen, files: {}}
    - {sender: other, user: "Hogy áll a H-2026-000010? Az azonosítóm 104233", says: [nem találok]}
    - {sender: other, user: H-2026-000001, asks: customer_id}
    - {sender: other, user: "104233", says: ["hétfő 22:30-ig"]}

- name: the way back to a ticket is told as it works
  steps:
    - {user: *fault, asks: confirm}
    - {user: igen, files: {}}
    - {user: "Hogy áll az ügyem?", says: [azonosító], never_says: [elérhetőség]}
    - {sender: other, user: "nincs net. Nagy Béla, Bodajk, Ady utca 3., 06205550100", asks: customer_id}
    - {sender: other, user: Nincs kéznél, asks: confirm}
    - {sender: other, user: igen, files: {}}
    - {sender: other, user: "Hogy áll az ügyem?", says: [elérhetőség]}
    - {sender: later, user: "Hogy áll a H-2026-000002?", asks: customer_id}
    - {sender: later, user: "06205550100", says: ["hétfő 22:30-ig"]}

- name: the conciliation board is that of the address as it stands
  steps:
    - {user: "Reklamálom a novemberi számlát, 4500 Ft-tal többet számláztak, a fizetési határidő december 28."}
    - {user: *who, asks: confirm}
    - {user: "Hova fordulhatok, ha elutasítják?", says: [Fejér]}
    - {user: "Hova fordulhatok, ha elutasítják? Budapestre kell mennem?", says: [Fejér], never_says: [Budapesti]}
    - {user: "Elírtam a címet, helyesen Szeged, Ady utca 3.", asks: confirm}
    - {user: igen, files: {}}
    - {user: "Hova fordulhatok, ha elutasítják?", says: [Csongrád-Csanád], never_says: [Fejér]}

- name: a booked visit is told
  steps:
    - {user: *fault, asks: confirm}
    - {user: igen, files: {}}
    - {at: 2026-12-19T09:00+01:00, staff: visit_scheduled, with: {start: "2026-12-21T08:00+01:00"}}
    - {user: "Hogy áll a H-2026-000001? Az azonosítóm 104233", says: ["hétfő 8:00"]}
    - {user: "Mikor jön a szerelő?", says: ["hétfő 8:00"], never_says: [pontosabbat]}

- name: one thought in several short messages makes one case
  steps:
    - {user: jó estét}
    - {user: lenne egy gondom}
    - {user: nincs internet}
    - {user: tegnap este óta}
    - {user: pirosan villog a modem}
    - {user: *who, asks: confirm}
    - user: igen
      never_says: [Következő ügye]
      files: {fields: {name: Kiss Anna, description: "nincs internet\ntegnap este óta\npirosan villog a modem"}}
    - {leaves: at once, tickets: [{kind: fault_report}]}

- name: what is told while a ticket is looked for goes on that ticket
  steps:
    - {user: *fault, asks: confirm}
    - {user: igen, files: {}}
    - {sender: other, user: "Hogy áll a H-2026-000001?", asks: customer_id}
    - {sender: other, user: Kutya van az udvarban, asks: customer_id}
    - {sender: other, user: "104233", tickets: [{events: [{type: note, note: Kutya van az udvarban}]}]}

- name: a callback keeps the hour and the subject that came with the request
  steps:
    - user: Kérem, hívjon vissza valaki kedden délután, az irodánk előfizetéséről beszélnék. 06301234567
      files: {kind: callback, fields: {description: "Kérem, hívjon vissza valaki kedden délután, az irodánk előfizetéséről beszélnék. 06301234567"}}

- name: a transfer asks who takes the contract over, and reads the name without its suffix
  steps:
    - {user: átírást szeretnék, asks: name}
    - {user: *who, asks: new_holder}
    - {user: Nagy Katalinra, asks: confirm}
    - {user: igen, files: {fields: {name: Kiss Anna, new_holder: Nagy Katalin}}}

- name: a day is counted from today
  steps:
    - {user: felmondom a határozatlan idejű szerződésemet, asks: end_date}
    - {user: mától számított 20. napon, asks: name}
    - {user: *who, says: [január 7-én]}

- name: a reason that was given is not asked for
  steps:
    - {user: "Felmondom a határozott idejű szerződésemet, mert külföldre megyek", asks: end_date}

- name: the answer to an estimate's question reports no fault
  steps:
    - {user: "3 napot késett a javítás, 6000 Ft a havidíjam. Mennyi kötbér jár?", asks: severity}
    - {user: semmi nem ment, says: [4 800 Ft], never_says: [hibabejelentést]}

- name: a misheard settlement is that of the customer list, and one that only resembles it is asked about
  customers: [{customer_id: "104299", name: Minta Béla, address: "8052 Fehérvárcsurgó, Fő utca 1."}]
  steps:
    - {user: "nincs net. Kiss Anna, 104233, 06301234567", asks: address}
    - {user: "Csurgó, Petőfi utca 3.", says: ["Fehérvárcsurgó, Petőfi utca 3.?"]}
    - {user: igen, asks: confirm}
    - {user: igen, files: {fields: {address: "Fehérvárcsurgó, Petőfi utca 3."}}}

- name: prose with no word of the trade opens nothing
  steps:
    - {user: "A villamos a kanyar előtt egyre csak lassul és meg-megáll.", asks: topic, never_says: [felveszem]}

- name: a supposed yes files nothing
  steps:
    - {user: "Panaszt teszek, mert nem jött el a szerelő. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "Ha igent mondok, kapok erről visszaigazolást?", asks: confirm, tickets: []}

- name: a yes with the days takes up what was asked about
  steps:
    - {user: "Mennyibe kerül a szüneteltetés?"}
    - {user: "Jó, akkor kérem március 1-től április 30-ig.", asks: name}

- name: a suspension's rule is not told of another matter
  steps:
    - {user: "Mennyibe kerül a csomagváltás?"}
    - {user: "És a hűségidő közben telik, vagy meghosszabbodik?", never_says: [szünet]}

- name: an afterthought is no yes, and a grunt is
  steps:
    - {user: "Panaszt teszek, mert nem jött el a szerelő. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "ja es mennyi ido alatt valaszolnak?", asks: confirm, tickets: []}
    - {user: aha, files: {kind: complaint}}

- name: a corrected house number keeps its floor and door
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 56. 4/12., 06301234567", asks: confirm}
    - {user: "nem 56, hanem 65 a házszám", says: [Fő utca 65. 4. em. 12. ajtó]}

- name: a description that holds the old sum gets the correction too
  steps:
    - {user: "A novemberi számlán 3500 Ft-tal többet számláztak, a fizetési határidő december 28."}
    - {user: *who, asks: confirm}
    - {user: "nem 3500, hanem 5000 Ft", asks: confirm}
    - user: igen
      files:
        fields:
          amount: 5000
          description: "A novemberi számlán 3500 Ft-tal többet számláztak, a fizetési határidő december 28.\nnem 3500, hanem 5000 Ft"

- name: who would rather be called is not asked for the last day again
  steps:
    - {user: felmondom a szerződést, asks: contract_type}
    - {user: "Inkább hívjon fel valaki, és beszéljük meg, van-e kedvezmény.", asks: contact}

- name: every fee of a suspension is told before the yes
  steps:
    - {user: "Szüneteltetést kérek február 1-től 2 hónapra. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: [4 000 Ft]}

- name: a plain wish needs no word of the trade
  steps:
    - {user: "na jó, nekem ez már túl drága, kiszállok", asks: contract_type}
