# Who is who, answers that come in pieces, and what may change once a ticket is filed.
- name: a relative who writes is the contact person, not the subscriber
  steps:
    - {user: "Édesanyámnál nincs internet", asks: name}
    - {user: "Én Kiss Péter vagyok, az előfizető Kiss Anna", asks: customer_id}
    - {user: "104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: ["Kapcsolattartó: Kiss Péter"]}
    - {user: igen, files: {fields: {name: Kiss Anna, contact_person: Kiss Péter}}}

- name: a firm is the subscriber, and its employee the contact person
  steps:
    - {user: Nincs internet az irodánkban, asks: name}
    - {user: "Minta Pékség Kft., én Kiss Anna vagyok", asks: customer_id}
    - {user: "104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {fields: {name: Minta Pékség Kft., contact_person: Kiss Anna}}}

- name: the new holder is told from the present one, and can be corrected
  steps:
    - {user: Szeretném átíratni a szerződést, asks: name}
    - {user: "Az új előfizető Nagy Béla lesz, most Kiss Anna nevén van", asks: customer_id}
    - {user: "104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: ["Új előfizető: Nagy Béla"]}
    - {user: "Nem Nagy Béla, hanem Nagy Balázs", asks: confirm}
    - {user: igen, files: {fields: {name: Kiss Anna, new_holder: Nagy Balázs}}}

- name: an address in three messages is put together
  steps:
    - {user: "nincs net. Kiss Anna, 104233", asks: address}
    - {user: Mór, asks: address}
    - {user: Fő utca, asks: address, says: ["mi a házszám?"]}
    - {user: "12", asks: contact}
    - {user: "06301234567", asks: confirm}
    - {user: igen, files: {fields: {address: "Mór, Fő utca 12.", remarks: absent}}}

- name: a name in two messages is put together, and a late house number and door reach the address
  steps:
    - {user: nincs net, asks: name}
    - {user: Kiss}
    - {user: Anna, asks: customer_id}
    - {user: "104233, Mór, Fő utca 12.", asks: contact}
    - {user: "bocs, 21", asks: contact}
    - {user: 2. emelet 5. ajtó, asks: contact}
    - {user: "06301234567", asks: confirm}
    - {user: igen, files: {fields: {name: Kiss Anna, address: "Mór, Fő utca 21. 2. em. 5. ajtó"}}}

- name: a remark and more of the story are kept, and a wait is no answer
  steps:
    - {user: nincs net, asks: name}
    - {user: A modemen pirosan villog a lámpa, asks: name}
    - {user: Kiss Anna, asks: customer_id}
    - {user: "pillanat, keresem a számlát", asks: customer_id, says: [megvárom]}
    - {user: "104233, Mór, Fő utca 12.", asks: contact}
    - {user: Kutya van az udvarban, asks: contact}
    - {user: "06301234567", asks: confirm, says: [pirosan villog]}
    - {user: igen, files: {fields: {remarks: Kutya van az udvarban}}}

- name: the urgent visit is ordered once its fee is known
  steps:
    - {user: nincs net, asks: name}
    - {user: "Nem lehet soron kívül?", asks: name, says: [6 órán belül, 10 000 Ft]}
    - {user: akkor kérem, asks: name, says: [Feljegyeztem]}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: [Sürgősségi kiszállást kér.]}
    - {user: igen, files: {fields: {urgent_visit: requested}}}

- name: a plain yes at the summary orders no urgent visit
  steps:
    - {user: &fault "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "Nem lehet soron kívül?", asks: confirm, says: [10 000 Ft]}
    - {user: igen, files: {fields: {urgent_visit: absent}}}

- name: an urgent visit is taken back before filing
  steps:
    - {user: *fault, asks: confirm}
    - {user: Kérem a sürgősségi kiszállást, asks: confirm, says: [Sürgősségi kiszállást kér.]}
    - {user: Nem kérem a sürgősségi kiszállást, asks: confirm, says: [nem jegyzek fel], never_says: [Sürgősségi kiszállást kér.]}
    - {user: igen, files: {fields: {urgent_visit: absent}}}

- name: an urgent visit is ordered and taken back after filing
  steps:
    - {user: *fault, asks: confirm}
    - {user: igen, files: {}}
    - {user: Kérem a sürgősségi kiszállást, says: [10 000 Ft], tickets: [{fields: {urgent_visit: requested}}]}
    - user: Nem kérem a sürgősségi kiszállást
      says: [nem jegyzek fel]
      tickets: [{status: open, fields: {urgent_visit: absent}}]

- name: danger marks its own ticket and not the next
  steps:
    - {user: "Leszakadt a kábel az oszlopról, nincs net", asks: name, says: [112]}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {fields: {danger: reported}}}
    - {user: "Szeretnék nagyobb csomagra is váltani", asks: confirm}
    - {user: igen, files: {kind: request, fields: {danger: absent}}}

- name: danger told after filing marks the open ticket
  steps:
    - {user: *fault, asks: confirm}
    - {user: igen, files: {fields: {danger: absent}}}
    - {user: "Most látom, hogy szikrázik a kábel az oszlopon", says: [112], tickets: [{fields: {danger: reported}}]}

- name: a suspension takes the place of a termination
  steps:
    - {user: "Fel akarom mondani a szerződést. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: contract_type}
    - {user: Inkább szüneteltetni szeretném, asks: start_date}
    - {user: január 1-től 3 hónapra, asks: confirm, says: [9 500 Ft]}
    - {user: igen, asks: nothing, files: {kind: suspension_request, fields: {name: Kiss Anna, months: 3}}, tickets: [{}]}

- name: a question about suspending offers the switch, which can be taken or refused
  steps:
    - {user: &leaving "Fel akarom mondani a szerződést", asks: contract_type}
    - {user: &pause "Mennyibe kerülne a szüneteltetés?", says: [1 500 Ft, Inkább ezt kéri]}
    - {user: igen, asks: start_date}
    - {sender: other, user: *leaving, asks: contract_type}
    - {sender: other, user: *pause, says: [Inkább ezt kéri]}
    - {sender: other, user: nem, asks: contract_type, tickets: []}

- name: an end date corrected after filing moves the equipment's day, and one out of range changes nothing
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: "Felmondom a határozatlan idejű szerződésemet december 28-ával. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, says: [január 5], files: {fields: {end_date: 2026-12-28}}}
    - {user: "Elírtam, nem december 28, hanem december 31", says: [Módosítottam, december 31-én, január 8]}
    - user: "Bocsánat, nem december 31, hanem március 1"
      says: [január 30-tól jelentheti be, nem változott]
      tickets: [{fields: {end_date: 2026-12-31}, events: [{type: corrected}, {type: note}]}]

- name: a day that does not exist changes nothing after filing
  steps:
    - {user: &suspension "Február 1-től 2 hónapra szüneteltetném a netet. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {}}
    - user: "Elírtam, nem február 1-től, hanem február 30-tól"
      never_says: [Módosítottam]
      tickets: [{fields: {start_date: 2027-02-01, months: 2}, events: [{type: note}]}]

- name: a length corrected after filing is priced anew, within the year's limit
  steps:
    - {user: *suspension, asks: confirm}
    - {user: igen, files: {fields: {months: 2}}}
    - {user: "Elírtam, nem 2, hanem 3 hónapra", says: [Módosítottam, április 30, 9 500 Ft]}
    - {user: "Bocsánat, nem 3, hanem 7 hónapra", says: [6 hónap, nem változott], tickets: [{fields: {months: 3}}]}

- name: a disputed sum is corrected after filing
  steps:
    - user: "Hibás a novemberi számlám, 3500 Ft-tal több, határidő december 28. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567"
      asks: confirm
    - {user: igen, files: {fields: {amount: 3500}}}
    - {user: "Elírtam, nem 3500, hanem 4500 Ft", says: [Módosítottam, 4 500 Ft], tickets: [{fields: {amount: 4500}}]}

- name: a spare contact stands beside the first, and only a request replaces that
  steps:
    - {user: *fault, asks: confirm}
    - {user: "Ha nem érnek el, a húgom száma 06 20 555 0100", asks: confirm}
    - {user: igen, files: {fields: {contact: +36 30 123 4567, remarks: "Ha nem érnek el, a húgom száma 06 20 555 0100"}}}
    - {user: "Ha nem érnek el, a lányom száma 06 20 555 0101", tickets: [{fields: {contact: +36 30 123 4567}, events: [{type: note}]}]}
    - {user: Inkább a munkahelyi számomon hívjanak, says: ["adja meg, és átírom"]}
    - {user: 06 20 555 0102, says: [+36 20 555 0102], tickets: [{fields: {contact: +36 20 555 0102}}]}

- name: a ticket that was only looked up takes notes, but no change of contact or address
  steps:
    - {user: *fault, asks: confirm}
    - {user: igen, files: {}}
    - {sender: other, user: "Hogy áll a H-2026-000001 bejelentés? Azonosítóm 104233", says: ["hétfő 22:30-ig"]}
    - {sender: other, user: Kutya van az udvarban, says: [hozzáírtam]}
    - {sender: other, user: "Elírtam a telefonszámot, helyesen 06 20 555 0100", says: [hozzáírtam], never_says: [Mostantól, 123 4567]}
    - sender: other
      user: "Elírtam a címet, helyesen Mór, Fő utca 21."
      tickets:
        - fields: {contact: +36 30 123 4567, address: "Mór, Fő utca 12."}
          events: [{type: note, note: Kutya van az udvarban}, {type: note}, {type: note}]

- name: an unverified ticket's address is corrected
  customers: [{customer_id: "104233", name: Nagy Béla, address: "Győr, Kert utca 3.", monthly_fee: 6000}]
  steps:
    - {user: *fault, asks: confirm}
    - {user: igen, files: {verified: false}}
    - user: &new_address "Elírtam a címet, helyesen Mór, Fő utca 21."
      says: &same_reply ["Feljegyeztem a bejelentéséhez (H-2026-000001), hogy a helyes cím: Mór, Fő utca 21."]
      never_says: &no_other_reply [hozzáírtam, nem változott, Módosítottam]
      tickets: [{fields: {address: "Mór, Fő utca 21."}, events: [{type: corrected}]}]

- name: a verified ticket's new address is checked anew, and the reply is the same
  customers: [{customer_id: "104233", name: Kiss Anna, address: "Mór, Fő utca 12.", monthly_fee: 6000}]
  steps:
    - {user: *fault, asks: confirm}
    - {user: igen, files: {verified: true}}
    - user: *new_address
      says: *same_reply
      never_says: *no_other_reply
      tickets: [{verified: false, fields: {address: "Mór, Fő utca 21."}, events: [{type: corrected}]}]
