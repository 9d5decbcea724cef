# Talk after a ticket is filed or looked up: no report may hide in a note, and no reply may tell stored data.
- name: a fault told in a question after the thanks is a report
  channel: voice
  steps:
    - {user: "Meddig vannak nyitva?", says: [Nyitvatartásunk]}
    - {user: köszönöm}
    - {user: "Nem jön be semmi, mikor javítják meg?", says: [felveszem a hibabejelentést]}
    - {leaves: at once, tickets: [{kind: fault_report, unfinished: true}]}

- name: a fault after a complaint is a fault, on the phone too
  channel: voice
  steps:
    - {user: "Panaszt teszek, a szerelő goromba volt velem. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {kind: complaint}}
    - {user: Egyáltalán nincs internet ma reggel óta, asks: confirm}
    - {user: igen, files: {kind: fault_report}}

- name: a fault that is still there after its repair is reported again
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {}}
    - {at: 2026-12-19T10:00+01:00, staff: repaired}
    - {user: "Hogy áll a H-2026-000001? Azonosítóm 104233", says: [kijavítottuk]}
    - {user: Még mindig nem működik, says: [felveszem a hibabejelentést]}

- name: a fault that gets worse becomes an outage
  steps:
    - {user: "Lassú az internet. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {fields: {severity: degraded}}}
    - {user: Most már egyáltalán nincs internet, tickets: [{fields: {severity: outage}}]}

- name: who joins a ticket does not hear its contact
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {}}
    - {sender: other, user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12.", asks: contact}
    - {sender: other, user: nem adom meg, asks: confirm}
    - {sender: other, user: igen, files: {number: H-2026-000001}}
    - {sender: other, user: "Rögzítve van?", says: [H-2026-000001], never_says: [123 4567]}

- name: who looks a ticket up orders no paid visit and cannot try addresses on it
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {}}
    - {sender: other, user: "Hogy áll a H-2026-000001? Azonosítóm 104233", says: [folyamatban]}
    - {sender: other, user: Kérem a sürgősségi kiszállást, tickets: [{fields: {urgent_visit: absent}, events: [{type: note}]}]}
    - {sender: other, user: "Nincs net a Mór, Fő utca 12. alatt", says: [felveszem a hibabejelentést]}

- name: a yes to anything else orders no paid visit
  channel: voice
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {}}
    - {user: "Lehet sürgősen?", says: ["Segíthetek még valamiben?"]}
    - {user: igen, tickets: [{fields: {urgent_visit: absent}}]}

- name: a full disk keeps the warning of danger
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {}}
    - {user: Szikrázik a kábel az oszlopon, disk: full, says: [112, nem rögzítettem]}

- name: the day of the grievance is not the day of the complaint
  steps:
    - {user: "Panaszt teszek, mert november 3-án a szerelő goromba volt velem. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {}}
    - {user: "Mikor kapok választ?", says: [2027. január 17-ig]}
    - {user: "A hétvége is beleszámít a határidőbe?", never_says: [lejárt]}

- name: with two tickets a note finds its own, and a wrong number changes on both
  steps:
    - {user: "nincs net, és a számla is rossz. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {kind: fault_report}, asks: invoice}
    - {user: a novemberi, asks: amount}
    - {user: 2500 Ft, asks: due_date}
    - {user: december 28, asks: confirm}
    - {user: igen, files: {kind: billing_dispute}}
    - {user: "A szerelőnek: a kapukód 1234, csengessen kétszer", says: [H-2026-000001]}
    - user: "Rossz számot adtam, helyesen 06205550100"
      tickets: [{fields: {contact: +36 20 555 0100}}, {fields: {contact: +36 20 555 0100}}]

- name: a corrected e-mail address leaves the phone number alone
  steps:
    - {user: "Panaszt teszek, a szerelő goromba volt velem. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567, ana@example.com", asks: confirm}
    - {user: igen, files: {}}
    - user: "Elírtam az e-mail címem, helyesen anna@example.com"
      tickets: [{fields: {contact: +36 30 123 4567, email: anna@example.com}}]

- name: after midnight a new end date is for staff, and a withdrawn termination ends nothing
  at: 2026-12-18T23:55+01:00
  steps:
    - {user: "December 28-ával felmondom a határozatlan idejű szerződésemet. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {}}
    - at: 2026-12-19T00:05+01:00
      user: "nem december 28-án, hanem január 18-án"
      tickets: [{fields: {end_date: 2026-12-28}, events: [{type: note}]}]
    - {at: 2026-12-19T00:10+01:00, staff: withdrawn}
    - {user: "Mikor szűnik meg a szerződés?", never_says: [december 28-án szűnik meg]}

- name: a callback keeps what comes with the number
  steps:
    - {user: ügyintézővel szeretnék beszélni, asks: contact}
    - user: "06301234567, a céges számlázásról beszélnék, tíz után"
      files: {fields: {remarks: "a céges számlázásról beszélnék, tíz után"}}
