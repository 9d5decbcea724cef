- name: a fault on Friday night, all in one message
  steps:
    - user: jo estet, kiss anna vagyok (104233), delutan ota semmi net. 8000 szekesfehervar fo u 12
      asks: contact
      says: [Jó estét!, automata asszisztense]
    - user: "06301234567"
      asks: confirm
      says: ["Kiss Anna (104233), 8000 Székesfehérvár, Fő utca 12.", Az internet egyáltalán nem működik., 5 000 Ft kiszállási díj]
      offers: [Igen, Javítok, Mégsem]
    - user: igen
      says: [H-2026-000001, "december 21., hétfő 22:30-ig kijavítjuk (ÁSZF 3.2.4.1)", "hétfőn 8:00-kor nyit"]
      files:
        kind: fault_report
        received_at: 2026-12-18T22:30:00+01:00
        after_hours: true
        verified: false
        fields: {name: Kiss Anna, customer_id: 104233, service: internet, severity: outage, contact: +36 30 123 4567}
        deadlines: {repair: {due: 2026-12-21T22:30:00+01:00, source: ÁSZF 3.2.4.1}, investigation: absent}

- name: a fault by buttons, one question at a time, in opening hours
  at: 2026-12-21T10:00+01:00
  steps:
    - {user: jó napot, asks: topic}
    - {user: Hibabejelentés, asks: description}
    - {user: piros lámpa villog a dobozon, asks: service}
    - {user: Tévé, asks: severity}
    - {user: "Megy, de rosszul", asks: name}
    - {user: dr. Tóthné Szabó Éva, asks: customer_id}
    - {user: "004217", asks: address}
    - {user: Kossuth u. 5, asks: address, says: [Melyik településen]}
    - {user: Móron, asks: contact}
    - {user: eva@example.com, asks: confirm, says: [A tévé rosszul működik.]}
    - user: Igen
      never_says: [nyit]
      files: {after_hours: false, fields: {customer_id: "004217", address: "Mór, Kossuth utca 5.", service: tv, severity: degraded}}

- name: another provider's terms add an investigation
  provider: axian-older
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - user: igen
      says: ["december 20., vasárnap 22:30-ig kivizsgáljuk"]
      files: {deadlines: {investigation: {due: 2026-12-20T22:30:00+01:00}}}

- name: the repair deadline runs through the change to summer time
  at: 2027-03-26T20:00+01:00
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - user: igen
      says: ["március 29., hétfő 21:00-ig", "március 30-án, kedden 8:00-kor nyit"]
      files: {deadlines: {repair: {due: 2027-03-29T21:00:00+02:00}}}

- name: a complaint is answered in the statute's 30 days, not the terms' 45
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: panaszt szeretnék tenni, asks: description}
    - {user: "A szerelőjük kedden összesározta a szőnyeget, és az ügyintéző is lekezelő volt.", asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., anna@example.com", asks: confirm, says: [jegyzőkönyv]}
    - user: rendben
      says: [2027. január 19-ig, Fgytv. 17/A. § (6)]
      files: {kind: complaint, deadlines: {answer: {due: 2027-01-19}}}

- name: a claim for damages is a complaint, and a last day on a holiday may move
  at: 2026-11-24T09:00+01:00
  steps:
    - {user: "Kártérítést kérek, a szerelőjük átfúrta a vízcsövet.", asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., anna@example.com", asks: confirm}
    - user: igen
      says: [december 24-ig, "december 28., hétfő"]
      files: {kind: complaint, deadlines: {answer: {due: 2026-12-24}}}
    - {at: 2026-12-28T20:00+01:00, user: "Hogy áll a P-2026-000001 panaszom? Az azonosítóm 104233.", never_says: [túlléptük], says: [folyamatban]}
    - {at: 2026-12-29T08:00+01:00, user: "Hogy áll a P-2026-000001 panaszom? Az azonosítóm 104233.", says: [túlléptük]}

- name: a dispute defers nothing where billing is certified as closed
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: "túl sokat számláztak, olyan tétel van rajta, amit nem rendeltem", asks: invoice}
    - {user: AX-2026/001234, asks: amount}
    - {user: "12.990,-", asks: due_date}
    - {user: február 30, asks: due_date, says: [Ilyen nap nincs]}
    - {user: dec 28, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: [12 990 Ft]}
    - user: igen
      says: [2027. január 19-ig, nem hosszabbodik meg, ÁSZF 4.5.1]
      files: {kind: billing_dispute, fields: {invoice: AX-2026/001234, amount: 12990, due_date: 2026-12-28}}

- name: where that is unknown, the 5-day rule comes with its condition
  provider: vertigo-2018
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: "Vitatom a novemberi számlát, 2500 Ft-tal több a kelleténél, a fizetési határidő december 28.", asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - user: igen
      says: [december 25-ig nem utasítjuk el, tanúsítottan zárt]
      files: {deferral: {state: pending, conditional: true}}

- name: a dispute after the due date defers nothing
  provider: vertigo-2018
  steps:
    - {user: "Vitatom a novemberi számlát, 2500 Ft-tal több a kelleténél, a fizetési határidő december 10.", asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, says: [már lejárt], files: {deferral: {state: lodged_late}}}

- name: three months of suspension
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: január 1-től 3 hónapra szüneteltetném az előfizetést, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: [9 500 Ft, 3 hónappal meghosszabbodik]}
    - user: igen
      says: [2027. január 1-jétől március 31-ig, 9 500 Ft]
      files: {kind: suspension_request, fields: {start_date: 2027-01-01, months: 3}}

- name: two weeks and seven months are explained, and the nearest period is offered
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: szüneteltetést kérek január 1-től 2 hétre, asks: months, says: [egész hónapokra, 1 hónap]}
    - {user: nem, asks: months}
    - {user: 7 hónapra, asks: months, says: [legfeljebb 6 hónapra, június 30-ig]}
    - {user: jó lesz, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {fields: {months: 6}}}

- name: a suspension given by its last day
  steps:
    - {user: szüneteltetni szeretném a netet februártól április végéig, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {fields: {start_date: 2027-02-01, months: 3}}}

- name: a start that leaves too little notice moves to the next month, and no price is borrowed
  provider: szarvasnet-2015
  at: 2026-12-29T18:00+01:00
  steps:
    - {user: január 1-től 2 hónapra szüneteltetném az előfizetést, asks: start_date, says: [5 munkanappal, február 1-jétől]}
    - {user: igen, asks: name}
    - {user: "Kiss Anna, 104233, Szarvas, Fő utca 12., 06301234567", asks: confirm, never_says: [Ft]}
    - {user: igen, says: [munkatársunk tájékoztatja], files: {fields: {start_date: 2027-02-01}}}

- name: terms without whole months allow two weeks
  provider: vertigo-2018
  steps:
    - {user: szüneteltetést kérek január 4-től 2 hétre, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, says: [nincs havidíj], files: {deadlines: {suspension_end: {due: 2027-01-17}}}}

- name: ending an open-ended contract on a day of the terms
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: fel szeretném mondani a szerződésemet, asks: contract_type}
    - {user: nincs hűségem, asks: end_date, says: [akár ma, Eht. 134. § (1), december 28-tól 2027. január 19-ig]}
    - {user: december 23, asks: end_date, says: [nem választható]}
    - {user: december 28, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - user: igen
      says: [december 28-án szűnik meg, 2027. január 5-ig]
      files: {kind: termination, deadlines: {contract_end: {due: 2026-12-28}, equipment_return: {due: 2027-01-05}}}

- name: ending it today, as the statute allows
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: azonnali hatállyal felmondom a határozatlan idejű szerződésemet, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {deadlines: {contract_end: {due: 2026-12-20, source: Eht. 134. § (1)}}}}

- name: a day that midnight has made impossible is asked for again
  at: 2026-12-20T23:58+01:00
  steps:
    - {user: azonnali hatállyal felmondom a határozatlan idejű szerződésemet, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {at: 2026-12-21T00:02+01:00, user: igen, asks: end_date}
    - {user: Ma, asks: confirm}
    - {user: igen, files: {fields: {end_date: 2026-12-21}}}

- name: leaving a fixed term, with the grounds for leaving it without loss
  steps:
    - {user: felmondom a szerződést, asks: contract_type}
    - {user: Határozott, asks: ground, says: [hátrány nélkül]}
    - {user: drága, asks: end_date, never_says: [akár ma]}
    - {user: minél előbb, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: [igénybe vett kedvezményeket, Eht. 134. § (15a)]}
    - {user: igen, files: {fields: {contract_type: fixed, end_date: 2026-12-26}}}

- name: the remaining fees are never threatened
  provider: vertigo-2018
  steps:
    - {user: "felmondom a szerződést, hűségidős, minél előbb", asks: ground}
    - {user: máshol olcsóbb, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", says: [Eht. 134. § (15a)], never_says: [hátralévő, 12.1.9]}

- name: a relocation has a new address, a fee and two deadlines
  steps:
    - {user: "költözünk, szeretném áthelyeztetni az internetet az új lakásba", asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: new_address}
    - {user: "Bodajk, Ady u. 3", asks: confirm, says: [50 000 Ft]}
    - user: igen
      files:
        kind: request
        fields: {request_type: relocation, address: "Mór, Fő utca 12.", new_address: "Bodajk, Ady utca 3."}
        deadlines: {answer: {due: 2027-01-02}, fulfilment: {due: 2027-01-17}}

- name: a reconnection is due in hours
  steps:
    - {user: "befizettem a tartozást, kérem kapcsolják vissza a netet", asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {fields: {request_type: reconnection}, deadlines: {fulfilment: {due: 2026-12-21T22:30:00+01:00}}}}

- name: a request that the terms give no deadline gets none
  provider: unnamed-older
  steps:
    - {user: szeretnék nagyobb csomagra váltani, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, says: [jelentkezni fog], never_says: [-ig], files: {fields: {request_type: package_change}}}

- name: a call is worded for the ear
  channel: voice
  steps:
    - {user: nincs internet, asks: name}
    - {user: Kiss Anna, asks: customer_id}
    - {user: egy nulla négy kettő három három, asks: address}
    - {user: Mór Fő utca tizenkettő, asks: confirm, says: [amelyről most hív]}
    - {user: igen, asks: confirm}
    - user: igen
      says: ["december huszonegyedikén, hétfőn huszonkét óra harminc percig", "nulla, nulla, egy"]
      never_says: [ÁSZF]
      files: {fields: {customer_id: 104233, contact: +36 20 111 2233}}
    - {leaves: at once, tickets: [{unfinished: false}]}
