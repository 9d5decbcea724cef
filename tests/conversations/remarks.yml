# What people add that no question asked for.
- name: a yes with a question is answered and filed, and later questions are about that ticket
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "ma ki tudnak jönni?", asks: confirm, says: [6 órán belül]}
    - {user: "Igen. Kell otthon lennem?", says: [4 órás idősávot], files: {fields: {description: nincs net.}}}
    - {user: mikor jonnek, says: ["hétfő 22:30-ig"]}
    - {user: "Ha nem lesz meg karácsonyig, akkor mi van?", says: [kötbér]}
    - {user: köszönöm szépen a gyors és kedves segítséget, says: [Szívesen], tickets: [{events: []}]}

- name: a yes with a wish files at once and keeps the wish, and one with a doubt waits
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - user: "Rendben, de a levelet a postai címemre kérem: Győr, Bartók Béla út 5."
      files: {fields: {address: "Mór, Fő utca 12.", remarks: "de a levelet a postai címemre kérem: Győr, Bartók Béla út 5."}}
    - {sender: other, user: "nincs net. Nagy Béla, 104234, Mór, Fő utca 14., 06301234568", asks: confirm}
    - {sender: other, user: "igen, de várjon", asks: correction}
    - {sender: other, user: "Semmit, jó így, köszönöm szépen aranyoskám", files: {fields: {remarks: absent}}}

- name: afterthoughts go on the ticket, and a mistyped contact is put right
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., ana@example.com", asks: confirm}
    - {user: igen, files: {}}
    - {user: "Elírtam az e-mailt, helyesen anna@example.com", says: [anna@example.com]}
    - {user: "köszi, megyek aludni, délelőtt ne csengessenek", says: [hozzáírtam]}
    - user: mégsem
      asks: cancel
      says: [Visszavonjam]
      tickets: [{status: open, fields: {contact: anna@example.com}, events: [{type: corrected}, {type: note}, {note: mégsem}]}]

- name: a question about the bill opens no suspension
  steps:
    - {user: "Hibás a novemberi számlám, határidő december 28. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: amount}
    - {user: Hát 8900 helyett 12400 jött, asks: confirm, says: [3 500 Ft]}
    - {user: "Igen. Addig nem kapcsolják ki a netet?", asks: nothing, files: {kind: billing_dispute}}

- name: a waiting matter can be refused
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: és szüneteltetést is kérek, asks: confirm, says: [szüneteltetés]}
    - {user: Nem akarok szüneteltetni!, asks: confirm}
    - {user: igen, asks: nothing, files: {kind: fault_report}}

- name: ending one service leaves the others
  steps:
    - {user: "Felmondom a tévét, de az internet maradjon", asks: contract_type}
    - {user: határozatlan, asks: end_date}
    - {user: "december 31. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: [Csak a tévé szűnik meg]}
    - {user: igen, files: {fields: {service: tv}}}
    - {user: "Hol tudom leadni a modemet?", says: [8 napon belül, Sereg utca]}

- name: the price of an offered period, and a new period in its place
  steps:
    - {user: Két hétre szeretném szüneteltetni a netet január 5-től, asks: months}
    - {user: "És az mennyibe kerülne?", says: [6 500 Ft, "Megfelel?"]}
    - {user: "Nem, inkább február 1-től március 31-ig", asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "Március elején már kellene, szóval csak február végéig", asks: confirm}
    - {user: igen, files: {fields: {start_date: 2027-02-01, months: 1}}}

- name: ending a suspension gets neither the deadline nor the fee of lifting a restriction
  steps:
    - {user: "Szüneteltetés alatt van a netem, de hazajöttünk, kérem kapcsolják vissza", asks: start_date}
    - {user: Kihagyom, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", says: [4 000 Ft], never_says: [5 000 Ft]}
    - {user: igen, files: {deadlines: {fulfilment: absent}}}

- name: a tenant gives the subscriber's name beside their own
  steps:
    - {user: nem megy a net, asks: name}
    - {user: "Minta Lili, de albérlő vagyok, a főbérlő nevén van, ő Gál Sándor", asks: customer_id}
    - {user: "Azt nem tudom, nála vannak a számlák", asks: address}
    - {user: "Mór, Fő utca 12., 06301234567", asks: confirm, says: ["Gál Sándor, Mór", Minta Lili]}

- name: someone without their ticket's number gets a callback
  steps:
    - {user: "Hogy áll a bejelentésem?", asks: ticket_number}
    - {user: Nem mondtak számot, asks: contact}
    - {user: "06301234567, de csak délután kettő után", files: {kind: callback, fields: {remarks: "de csak délután kettő után"}}}

- name: a fallen cable gets the warning, and opening hours name the holidays
  steps:
    - {user: "a vihar leszakította a kábelt az oszlopról, ott lóg az udvarban", says: [112]}
    - {user: "24-én is nyitva lesznek?", says: ["December 24-én, csütörtökön zárva"]}

- name: a field is named in answer to what should be corrected
  channel: voice
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: Javítok, asks: correction}
    - {user: a nevet, asks: name}
    - {user: Kis Anna, asks: confirm}
    - {user: igen, files: {fields: {name: Kis Anna}}}
    - {leaves: at once, tickets: [{}]}

- name: a report beside a question is taken up too
  steps:
    - {user: "nincs net, meddig vannak nyitva?", asks: name}
    - {sender: other, user: "Ha nincs net, mennyi idő alatt javítják meg?", asks: nothing, says: [72 órán belül]}

- name: an invoice's number is no phone number, and only the difference is in dispute
  steps:
    - {user: "Hibás a számlám, 12 400 Ft lett a szokásos 7 900 helyett", asks: invoice}
    - {user: "A decemberi, AX-2026/11873 a száma", asks: due_date}
    - {user: "december 28. Kiss Anna, 104233, 8000 Székesfehérvár, Hosszúsétatér 10.", asks: contact}
    - {user: anna@example.com, asks: confirm, says: [4 500 Ft]}
    - {user: "Nem az egészet vitatom, csak 2500-at", asks: confirm}
    - {user: "Nincs bizonyítékom, de rendben van", files: {fields: {amount: 2500, invoice: "decemberi, AX-2026/11873"}}}

- name: giving up in other words is no termination
  steps:
    - {user: olcsóbb csomagot kérek, asks: name}
    - {user: "Milyen csomagok vannak és mennyibe kerülnek?", says: [nem ismerem]}
    - {user: "nem kell, viszlát", asks: nothing, says: [nem rögzítettem], tickets: []}

- name: an order for an urgent visit reaches staff
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: Kérem a sürgősségi kiszállást, asks: confirm, says: [Feljegyeztem, 10 000 Ft]}
    - {user: igen, files: {fields: {remarks: Kérem a sürgősségi kiszállást}}}
    - {user: "Elírtam a házszámot, Fő utca 21", tickets: [{fields: {address: "Mór, Fő utca 21."}}]}

- name: the new subscriber's name joins the transfer, and opens no second one
  steps:
    - {user: "Eladtam a lakást, a vevő átvenné az előfizetést", asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: new_holder}
    - {user: Orsós Beáta, asks: confirm}
    - {user: igen, files: {fields: {name: Kiss Anna, new_holder: Orsós Beáta}}}
    - {user: A vevő jövő héten költözik be, asks: nothing, tickets: [{events: [{type: note}]}]}

- name: an end date too far ahead says when notice can be given for it
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: Megszüntetném az előfizetést, asks: contract_type}
    - {user: nézze meg a munkatársuk, asks: end_date, says: [azonnali megszűnést is]}
    - {user: "Január végén költözöm, 31-én", asks: end_date, says: [január 1-jétől jelentheti be]}
    - {user: Akkor legyen a legkésőbbi, asks: name}

- name: the bot does not give the same answer twice without offering a person
  steps:
    - {user: "hova kell visszavinni a modemet?", says: [Sereg utca]}
    - {user: "A modemet vissza lehet küldeni postán?", offers: [Ügyintézőt kérek]}

- name: a person can be asked for before the end date is settled
  steps:
    - {user: "Azonnal fel akarom mondani a szerződést. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: contract_type}
    - {user: ügyintézővel szeretnék beszélni, files: {kind: callback, fields: {topic: termination}}}

- name: withdrawing a termination opens no other
  steps:
    - {user: azonnali hatállyal felmondom a határozatlan idejű szerződésemet, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "igen?", asks: confirm}
    - {user: Így van, files: {}}
    - {user: "Kapok erről írásos visszaigazolást?", never_says: [panasz]}
    - {user: "Mégis meggondoltam magam, visszavonom a felmondást", says: [szerződése így megmarad], tickets: [{status: closed, events: [{type: withdrawn}]}]}
    - {sender: later, user: Szeretném visszavonni a felmondásomat, asks: ticket_number}

- name: a length corrected into another unit
  steps:
    - {user: január 1-től 3 hónapra szüneteltetném az előfizetést, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Október 23. utca 5., 06301234567", asks: confirm}
    - {user: "nem 3 hónapra, hanem február végéig", asks: confirm}
    - {user: a házszám 7, asks: confirm}
    - {user: igen, files: {fields: {months: 2, address: "Mór, Október 23. utca 7."}}}

- name: a story with a not and a but corrects nothing
  steps:
    - {user: "Panaszt szeretnék tenni. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: description}
    - {user: "A szerelő nem 12, hanem 16 órakor jött ki", asks: confirm, says: [Fő utca 12., 16 órakor]}

- name: a service can be taken out, an earlier report counts, and an ID found later is added
  steps:
    - {user: "Csütörtökön már bejelentettem, se net, se tévé, se telefon. Kiss Anna, Mór, Fő utca 12., 06301234567", asks: customer_id}
    - {user: Nincs kéznél, asks: confirm}
    - {user: "A telefont vegye ki, csak internet és tévé van", asks: confirm}
    - {user: igen, says: [attól számít], files: {fields: {service: internet+tv}}}
    - {user: "Megvan, 104233 az ügyfélszámom"}
    - user: "A szomszéd száma 06 20 555 0100, ha én nem venném fel"
      tickets: [{fields: {customer_id: 104233, contact: +36 30 123 4567}}]

- name: a street keeps its whole name, and a wish for a visit is no suspension
  steps:
    - {user: "Panaszt szeretnék tenni, a szerelő nem jött el a megbeszélt időpontban", asks: name}
    - {user: "Apukámé? Ő Gulyás Ferenc volt, anyukám Gulyás Ferencné", asks: customer_id}
    - {user: "104233, 8000 Székesfehérvár, Kelemen Béla utca 12., 06301234567", asks: confirm}
    - {user: "Van egy SMS-em az időpontról. És kérem, hogy január elején jöjjenek ki újra.", says: [SMS-em]}
    - user: igen
      asks: nothing
      files: {fields: {name: Gulyás Ferenc, address: "8000 Székesfehérvár, Kelemen Béla utca 12."}}

- name: thanks do not swallow the request after them, and a mere enquiry can be dropped
  steps:
    - {user: "Köszönöm. Azért még egyszer megírnám a panaszt itt is", says: [felveszem a panaszát]}
    - {user: "Még nem kérem, csak érdeklődtem", asks: cancel}

- name: a number to call is a contact, worry over the fee is no dispute, and an impatient yes is a yes
  steps:
    - {user: "nem működik a vezetékes telefon. Kiss Anna, 104233", asks: address}
    - {user: "Mór, Fő utca 12. Engem hívjanak: 06 20 555 0100", asks: confirm}
    - {user: "De én nem tudok 5000 forintot fizetni, kisnyugdíjas vagyok", asks: confirm, never_says: [számlareklamáció]}
    - {user: "igen, de gyorsan!", asks: nothing, files: {kind: fault_report}, tickets: [{}]}

- name: a request can be turned down once its fee is known
  steps:
    - {user: "áthelyezést kérek új címre. Kiss Anna, 104233, 06301234567", asks: address}
    - {user: Nem kérem az áthelyezést, asks: nothing, says: [nem rögzítettem], tickets: []}

- name: refusing an urgent visit does not order one
  steps:
    - {user: "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: NEM kérek sürgősségi kiszállást!, asks: confirm, never_says: [kiszállást kér;]}
    - {user: "Jó, akkor hívjanak fel, ha jönnek", files: {kind: fault_report}, tickets: [{}]}

- name: a transfer turns into a termination and keeps what was said
  steps:
    - {user: "Meghalt az édesapám, szeretném átíratni a szerződését", asks: name}
    - {user: "Nem átíratni szeretném, hanem megszüntetni, üres a ház", asks: contract_type}
    - {user: "határozatlan, azonnal. Kiss Béla, 104233, Mór, Fő utca 12., 06301234567", asks: confirm, says: [Meghalt az édesapám]}

- name: opening hours on a named day
  steps:
    - {user: "December 28-án nyitva lesznek?", says: ["december 28-án, hétfőn 8:00-kor nyit, és 15:00-kor zár"]}
