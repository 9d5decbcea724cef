# Questions that lean on the talk so far. Unless a script says otherwise, it is Friday 2026-12-18 22:30 under axian-2024.
- name: the form's question is explained and stays open
  steps:
    - {user: nincs net, asks: name}
    - {user: "Az én nevem kell vagy az apámé?", asks: name, says: [A jelenlegi előfizető nevét]}
    - {user: Kiss Béla, asks: customer_id}
    - {user: "Azt hol találom?", asks: customer_id, says: [száml, 123456]}
    - {user: "Minek kell ez maguknak?", asks: customer_id, says: [Ez alapján találjuk meg]}
    - {user: "104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {fields: {name: Kiss Béla, description: nincs net, remarks: absent}}}

- name: before the yes, the deadline is conditional and nothing is on record
  steps:
    - {user: &fault "nincs net. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: "Mikorra javítják meg?", asks: confirm, says: [Ha most rögzítjük, "december 21., hétfő 22:30-ig"]}
    - {user: "Másnál is rossz a környéken?", asks: confirm, says: [nem tudok meghirdetett üzemzavarról]}
    - {user: "Akkor most be van jelentve?", asks: confirm, says: [még nem rögzítettem], tickets: []}
    - {user: igen, files: {}}
    - {user: "Akkor most be van jelentve?", says: [H-2026-000001, +36 30 123 4567]}
    - {user: "Hogy áll a bejelentésem?", asks: nothing, says: [H-2026-000001, "hétfő 22:30-ig"]}

- name: questions after a fault report are about that repair
  steps:
    - {user: *fault, asks: confirm}
    - {user: igen, files: {}}
    - {at: 2026-12-18T22:40+01:00, user: "Mikor lesz kész?", says: ["december 21., hétfő 22:30-ig"]}
    - {user: "A hétvége is beleszámít?", says: [72 óra, ünnepnap is beleszámít, 3.2.4.1]}
    - {user: "Otthon kell lennem?", says: [4 órás idősávot 8 és 20 óra között]}
    - {user: "Kell fizetnem a kiszállásért?", says: [díjmentesen, 5 000 Ft]}
    - {user: "Kapok értesítést, ha kész?", says: [24 órán belül értesítjük]}
    - {user: "És ha megint elromlik?", says: [72 órán belül visszatér], tickets: [{events: []}]}

- name: the penalty goes from the rule to a day's worth and its payment
  steps:
    - {user: *fault, asks: confirm}
    - {user: igen, files: {}}
    - {user: "Jár kötbér, ha késnek?", says: [nyolcszorosa, 9.5.1]}
    - {user: "6000 Ft a havidíjam, mennyi jár egy napra?", says: [1 600 Ft], never_says: [800 Ft]}
    - {user: "Azt külön kérnem kell?", says: [nem kell kérnie, 30 napon belül]}
    - {user: "Van még valami teendőm?", says: [nincs más teendője]}

- name: questions after a complaint are about its answer
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: "Panaszt teszek, mert a szerelő nem jött el. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {kind: complaint}}
    - {user: "Mikor kapok választ?", says: [január 19], never_says: [72 ór]}
    - {user: "Az ünnepek is beleszámítanak?", says: [naptári napokban], never_says: [72 ór]}
    - {user: "Kapok erről visszaigazolást?", says: [írásban]}
    - {user: "És ha elutasítják, hova fordulhatok?", says: [NMHH, 6 hónapon]}
    - {user: "Meddig őrzik az adataimat?", says: [válaszokat 3 évig, hibabejelentéseket 2 évig]}

- name: an answer due on a holiday is late only after the next working day
  at: 2026-12-28T10:00+01:00
  steps:
    - {user: &lodged "November 24-én tettem panaszt, meddig kell válaszolniuk?", says: [december 24], never_says: [lejárt]}
    - {at: 2026-12-29T10:00+01:00, sender: later, user: *lodged, says: [december 24, a határidő lejárt, NMHH], tickets: []}

- name: questions after a dispute are about that bill
  steps:
    - user: &dispute "Hibás a novemberi számlám, 3500 Ft-tal több, határidő december 28. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567"
      asks: confirm
    - {user: igen, files: {kind: billing_dispute, fields: {amount: 3500}}}
    - {user: "Addig be kell fizetnem a számlát?", says: [tanúsítottan zárt, be kell fizetnie]}
    - {user: "Ha igazam van, visszakapom a pénzt?", says: [jóváírjuk, 8.1.7]}
    - {user: "Meddig lehet visszamenőleg reklamálni?", says: [1 év alatt évül el, Eht. 143. §], tickets: [{}]}

- name: questions after a suspension use its months
  steps:
    - {user: "Január 1-től 2 hónapra szüneteltetném a netet. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {fields: {months: 2}}}
    - {user: "És ez mennyibe kerül?", says: [összesen 8 000 Ft]}
    - {user: "Hány hónapot szüneteltethetek még jövőre?", says: [még 4 hónap marad]}
    - {user: "A hűségidő közben telik?", says: [meghosszabb, 5.1.3]}
    - {user: "Utána magától visszaáll?", says: [külön kérés nélkül, 4 000 Ft]}
    - {user: "Ha meggondolom magam, vissza lehet vonni?", says: [jelezze mielőbb], tickets: [{status: open}]}

- name: questions after a termination use its last day
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: "Felmondom a határozatlan idejű szerződésemet december 28-ával. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {fields: {end_date: 2026-12-28}}}
    - {user: "Mikor szűnik meg a szerződés?", says: [december 28-án]}
    - {user: "Kell valamit fizetnem a felmondásért?", says: [kedvezményt sem kérünk vissza]}
    - {user: "Meddig kell visszavinni a modemet?", says: [január 5]}
    - {user: "Jó, ha január 4-én viszem vissza a modemet?", says: [határidőn belül van]}
    - {user: "És január 7-én?", says: [késésnek számít]}
    - {user: "Van még valami teendőm?", says: [eszközöket kell még visszaadnia]}

- name: asking about leaving opens no termination
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: "Mennyi a felmondási idő?", asks: nothing, says: [december 28-tól, január 19-ig, akár ma is]}
    - {user: "Hűségidő alatt ki kell fizetnem a hátralévő hónapokat?", says: [már igénybe vett kedvezményeket, nem kell kifizetnie]}
    - {user: "Sok hiba után ingyen kiléphetek?", says: [15 napig, 90 nap alatt több mint 10, 7.2.2.2]}
    - {user: "Itt a chaten is fel lehet mondani?", asks: nothing, says: [Itt is felmondhat]}
    - {user: "Ugye most nem mondtam fel?", says: [semmit sem rögzítettem], tickets: []}

- name: a request has its own fee, deadlines and penalty
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: Áthelyezést kérek, asks: name}
    - {user: "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: new_address}
    - {user: "Mennyibe kerül?", asks: new_address, says: [50 000 Ft]}
    - {user: "Mór, Petőfi utca 3.", asks: confirm}
    - {user: igen, files: {fields: {request_type: relocation, new_address: "Mór, Petőfi utca 3."}}}
    - {user: "Mikorra lesz meg?", says: [január 4, január 19], never_says: [72 ór]}
    - {user: "Jár kötbér, ha késnek?", says: [16 667 Ft]}

- name: the hours are asked again for another day, and questions about us open no case
  steps:
    - {user: "Hétfőn meddig vannak nyitva?", says: [december 21-én, "15:00-kor zár"]}
    - {user: "és szombaton?", says: ["December 19-én, szombaton zárva"]}
    - {user: "Mi a telefonszámuk?", says: [+36 22 515 810]}
    - {user: "Te robot vagy?", says: [nem élő személy], tickets: []}

- name: a silent profile borrows no fee or rule for a suspension
  provider: szarvasnet-2015
  at: 2026-12-20T18:00+01:00
  steps:
    - {user: "Mennyibe kerül a szüneteltetés?", says: [A díjáról munkatársunk], never_says: [Ft]}
    - {user: "Mikortól indulhat?", says: [hónap első napján, 5 munkanappal]}
    - {user: "A hűségidő közben telik?", says: [munkatársunk], never_says: [meghosszabbodik]}
    - {user: "Utána magától visszaáll?", says: [külön kérés nélkül], never_says: [Ft]}
    - {user: "Mikor vannak nyitva?", says: [+36 66 313 781], never_says: ["8:00"]}

- name: a silent profile borrows no urgent visit, call-out fee or refund
  provider: szarvasnet-2015
  steps:
    - {user: *fault, asks: confirm}
    - {user: igen, files: {}}
    - {user: "Nem lehet soron kívül?", says: [nem ígérhetek], never_says: [6 órán, Ft]}
    - {user: "Kell fizetnem a kiszállásért?", says: [6.1.2.7], never_says: [Ft]}
    - {sender: other, user: *dispute, asks: confirm}
    - {sender: other, user: "Ha igazam van, visszakapom a pénzt?", says: [Eht. 138. § (6)], never_says: [ÁSZF]}

- name: the statute replaces a worse term, and a better term stands
  provider: vertigo-2018
  steps:
    - {user: "Hűségidő alatt ki kell fizetnem a hátralévő hónapokat?", says: [nem kell kifizetnie, Eht. 134. §], never_says: [12.1.9]}
    - {user: "Meddig kell visszavinni a modemet?", says: [30 napon belül, "14.3"]}
    - {sender: other, user: *fault, asks: confirm}
    - {sender: other, user: "Igen. Kapok értesítést, ha kész?", says: [azonnal értesítjük], files: {}}

- name: a question for staff goes into the open form, and later onto the ticket
  steps:
    - {user: *fault, asks: confirm}
    - {user: "Lehet bankkártyával fizetni?", asks: confirm, says: [A kérdését feljegyeztem]}
    - {user: igen, files: {fields: {remarks: "Lehet bankkártyával fizetni?"}}}
    - user: "Mennyi az egyenlegem?"
      says: [nem látok bele, hozzáírtam a bejelentéséhez (H-2026-000001)]
      tickets: [{events: [{type: note, note: "Mennyi az egyenlegem?"}]}]

- name: with no ticket, a question for staff becomes a callback on request
  steps:
    - {user: "Mennyibe kerül az átírás?", says: [3 000 Ft]}
    - {user: "Ez nettó vagy bruttó?", says: [Továbbítsam a kérdését], offers: [Ügyintézőt kérek], tickets: []}
    - {user: akkor kérem, asks: contact}
    - {user: "06301234567", files: {kind: callback, fields: {description: "Mennyibe kerül az átírás?\nEz nettó vagy bruttó?"}}}

- name: a case is offered once, and taken with the length that was asked about
  steps:
    - {user: "Mennyibe kerül a szüneteltetés?", says: [5 000 Ft, 1 500 Ft], offers: [Szüneteltetés]}
    - {user: "és 3 hónapra?", says: [9 500 Ft], never_says: [itt is kérheti]}
    - {user: akkor kérem, asks: start_date}
    - {user: "január 1-től. Kiss Anna, 104233, Mór, Fő utca 12., 06301234567", asks: confirm}
    - {user: igen, files: {kind: suspension_request, fields: {start_date: 2027-01-01, months: 3}}}

- name: taking note of an answer does not take the offer
  steps:
    - {user: "Mennyibe kerül az átírás?", says: [3 000 Ft, Ha szeretné], offers: [Átírás]}
    - {user: "Milyen papírok kellenek hozzá?", says: [Aláírt kérelem], never_says: [Ha szeretné]}
    - {user: "aha, értem", asks: topic, never_says: [Felveszem]}
    - {user: akkor kérem, says: [Felveszem az átírási kérelmet]}

- name: a question in the opening message is answered, and the case goes on
  steps:
    - {user: "Tegnap óta nincs internet. Mikorra javítják meg?", asks: name, says: ["december 21., hétfő 22:30-ig"]}
    - {sender: second, user: "Szeretném átíratni a szerződést a fiam nevére. Mennyibe kerül?", asks: name, says: [3 000 Ft]}
    - {sender: third, user: "Nagyobb csomagra szeretnék váltani. Mennyi az ötszázas havidíja?", asks: name, says: [nem ismerem]}

- name: questions beside a yes are answered from the new ticket, or left to staff
  steps:
    - {user: *fault, asks: confirm}
    - user: "Igen. Mikorra lesz kész? Otthon kell lennem?"
      says: ["hétfő 22:30-ig", 4 órás idősávot]
      never_says: [Ha most rögzítjük]
      files: {}
    - {sender: other, user: *dispute, asks: confirm}
    - {sender: other, user: "Igen. Lehet bankkártyával fizetni?", says: [Erre munkatársunk tud], files: {kind: billing_dispute}}
