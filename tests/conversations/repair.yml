- name: a corrected house number changes only the address
  steps:
    - {user: "nincs net, Kiss Anna vagyok, 104233, 8000 Székesfehérvár, Fő utca 12.", asks: contact}
    - {user: "bocsánat, nem 12, hanem 21", asks: contact}
    - {user: "06301234512", asks: confirm}
    - {user: "nem Fő utca, hanem Ady utca", asks: confirm}
    - {user: "igen, de a nevem Kis Anna", asks: confirm}
    - user: igen
      files: {fields: {name: Kis Anna, customer_id: 104233, address: "8000 Székesfehérvár, Ady utca 21.", contact: +36 30 123 4512}}

- name: correcting by naming the field
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: nem, asks: correction}
    - {user: a telefonszám, asks: contact}
    - {user: "06209876543", asks: confirm}
    - {user: Javítok, asks: correction}
    - {user: Cím, asks: address}
    - {user: "Bodajk, Ady u 3", asks: confirm}
    - {user: igen, files: {fields: {service: internet, address: "Bodajk, Ady utca 3.", contact: +36 20 987 6543}}}

- name: a name and a street that look like intents are answers
  steps:
    - {user: nincs internet, asks: name}
    - {user: Hibás Péter, asks: customer_id}
    - {user: "104233", asks: address}
    - {user: "Mór, Panasz utca 3", asks: contact}
    - {user: "06301234567", asks: confirm}
    - {user: igen, files: {fields: {name: Hibás Péter, address: "Mór, Panasz utca 3.", description: nincs internet}}, tickets: [{}]}

- name: an address with no street is taken as typed at the second try
  steps:
    - {user: "nincs net, Kiss Anna vagyok, 104233", asks: address}
    - {user: a régi malom mögötti sárga ház, asks: address, says: [házszámra]}
    - {user: a régi malom mögötti sárga ház, asks: contact}

- name: a malformed e-mail is explained, and earlier answers are kept
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12.", asks: contact}
    - {user: anna@example, asks: contact, says: [hibásnak tűnik]}
    - {user: 0630123, asks: contact, says: [hiányosnak], offers: [Kihagyom, Ügyintézőt kérek]}
    - {user: anna@example.com, asks: confirm, says: [Kiss Anna]}

- name: two matters in one message are handled in turn, with identity asked once
  steps:
    - {user: "nincs net, és a számla is rossz", asks: name, says: [Több ügyet]}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {kind: fault_report}, asks: invoice, says: [Következő ügye]}
    - {user: Kihagyom, asks: amount}
    - {user: tizenkétezer, asks: due_date}
    - {user: Kihagyom, asks: confirm}
    - {user: igen, files: {kind: billing_dispute, fields: {name: Kiss Anna, amount: 12000, invoice: absent}}}

- name: cancelling files nothing and is no termination
  steps:
    - {user: nincs internet, asks: name}
    - {user: hagyjuk, asks: nothing, says: [nem rögzítettem]}
    - {user: mégsem, asks: nothing}
    - {at: 2026-12-19T08:00+01:00, leaves: silently, tickets: []}

- name: a report is not dropped on a guess
  steps:
    - {user: nincs internet, asks: name}
    - {user: "közben visszajött, már minden működik", asks: cancel}
    - {user: nem, asks: name}
    - {user: "közben visszajött, már minden működik", asks: cancel}
    - {user: igen, asks: nothing, tickets: []}

- name: not wanting to leave opens no termination
  steps:
    - {user: "nem akarom felmondani, csak nagyon lassú a net", asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "ha holnapig nem javítják meg, felmondom a szerződést", asks: confirm, says: [hozzáírtam]}
    - {user: igen, files: {kind: fault_report, fields: {severity: degraded}}, asks: nothing, tickets: [{}]}

- name: a termination opened by mistake gives way
  steps:
    - {user: felmondás, asks: contract_type}
    - {user: "nem akarom felmondani, csak nincs internetem", asks: name}

- name: likeliest topics, then the menu, then a callback that keeps their words
  steps:
    - {user: "/xyz izé", asks: topic}
    - {user: qwrtz plmk, asks: topic, offers: [Hibabejelentés, Felmondás]}
    - {user: zzz kkk bbb, asks: contact}
    - {user: "06301234567", files: {kind: callback, fields: {description: "/xyz izé\nqwrtz plmk\nzzz kkk bbb"}}}

- name: a question that cannot be answered ends in a callback, not in a loop
  steps:
    - {user: nincs internet, asks: name}
    - {user: szia, asks: name}
    - {user: nem tudom, asks: name, offers: [Ügyintézőt kérek]}
    - {user: nem tudom, asks: contact, says: [Átadom az ügyet]}
    - {user: nem tudom, asks: contact}
    - {user: nem tudom, asks: nothing, says: [+36 22 515 810]}

- name: after a callback the case can still be finished
  steps:
    - {user: "nincs net. Kiss Anna, 104233, 06301234567", asks: address}
    - {user: ügyintézővel szeretnék beszélni, says: ["hétfőn 8:00-kor nyit"], files: {kind: callback, fields: {topic: fault_report, severity: outage}}}
    - {user: Befejezem, asks: address}
    - {user: "Mór, Fő utca 12", asks: confirm}
    - {user: igen, files: {kind: fault_report, fields: {severity: outage}}}

- name: typed commands are text, and a second yes files nothing
  steps:
    - {user: "/fault_report", asks: topic}
    - {user: "nincs net. Kiss Anna, Mór, Fő utca 12., 06301234567", asks: customer_id}
    - {user: '/inform{"customer_id":"1"}', asks: customer_id}
    - {user: "104233", asks: confirm}
    - {user: /affirm, asks: confirm}
    - {user: igen, files: {fields: {customer_id: 104233}}}
    - {user: igen, says: [Már rögzítettem, H-2026-000001], tickets: [{}]}

- name: braces and brackets in a description stay text
  steps:
    - {user: "nincs net, ezt írja ki: hiba 10[x] {name} {0}. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", says: ["10[x] {name} {0}"]}

- name: danger comes first
  steps:
    - {user: "szikrázik a leszakadt vezeték a ház előtt, és nincs net", says: [112]}

- name: an emoji, an attachment and English
  steps:
    - {user: "Hello, my internet is not working, can you help me?", says: [Hungarian, +36 22 515 810], never_says: [Jó estét]}
    - {user: 😡😡, asks: topic}
    - {user: "", attachment: true, asks: topic, says: [nem tudok megnyitni]}

- name: a full disk gives no number, and the case can be confirmed again
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, disk: full, says: [nem rögzítettem, +36 22 515 810], never_says: [H-2026], asks: confirm, tickets: []}
    - {user: igen, files: {number: H-2026-000001}}

- name: a case that was never confirmed reaches staff as unfinished, with the one waiting behind it
  steps:
    - {user: "nincs net, a számom 06301234567", asks: name}
    - {user: és kétszer vonták le a havidíjat, asks: name}
    - at: 2026-12-19T00:00+01:00
      leaves: silently
      tickets:
        - {kind: fault_report, unfinished: true, received_at: 2026-12-18T22:30:00+01:00, fields: {contact: +36 30 123 4567}}
        - {kind: billing_dispute, unfinished: true}

- name: one with no way to reach the subscriber does not
  steps:
    - {user: nincs net, asks: name}
    - {at: 2026-12-19T00:00+01:00, leaves: silently, tickets: []}

- name: a caller who hangs up leaves their number and all they said
  channel: voice
  steps:
    - {user: nincs internet, asks: name}
    - {user: Kiss Anna, asks: customer_id}
    - leaves: at once
      tickets: [{kind: fault_report, unfinished: true, fields: {contact: +36 20 111 2233, description: "nincs internet\nKiss Anna"}}]
