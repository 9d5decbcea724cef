# Invented people and cases for `ugyelet demo`. Times are hours before now, and an event's hours after the report.
subscribers:
  - [Minta Margit, "8060 Mór, Akác utca 4."]
  - [Példa Péter, "8060 Mór, Akác utca 17."]
  - [Próba Piroska, "8060 Mór, Szőlő utca 2."]
  - [Teszt Tamás, "8053 Bodajk, Rét utca 9."]
  - [Kitalált Katalin, "8053 Bodajk, Rét utca 21."]
  - [Mesebeli Miklós, "8000 Székesfehérvár, Hárs utca 30."]
  - [Képzelt Klára, "8000 Székesfehérvár, Nyár utca 8."]
  - [Sosemvolt Sándor, "8154 Polgárdi, Malom utca 3."]
  - [Fiktív Ferencné, "8127 Aba, Kert utca 15."]
  - [Valaki Viktória, "8111 Seregélyes, Tó utca 6."]
  - [Akárki Ákos, "8095 Pákozd, Hegy utca 11."]
  - [Regényi Réka, "2481 Velence, Nád utca 5."]
  - [Álombeli Ádám, "8083 Csákvár, Erdő utca 40."]
  - [Költött Kinga, "8000 Székesfehérvár, Ősz utca 2."]
  - [Mondabeli Márton, "2483 Gárdony, Part utca 19."]
  - [Vázlat Vilma, "8130 Enying, Mező utca 7."]

# `who` is a place in the list above.
cases:
  - {who: 5, ago: 99, kind: fault_report, channel: widget, fields: {service: internet, severity: outage, description: "A vihar leszakította a kábelt a ház előtt, azóta nincs internet."},
     events: [[4, investigated, "A leágazás elszakadt, az oszlopon kell cserélni."], [50, repair_failed, "Az erős szél miatt nem lehetett felmenni az oszlopra."]],
     visit: [Szerelő Szilárd, "Létra és 30 méter leágazókábel kell."]}
  - {who: 6, ago: 67, kind: fault_report, channel: messenger, fields: {service: tv, severity: degraded, description: "Esténként kockásodik a kép, a sportcsatornák szinte nézhetetlenek."},
     visit: [Kábeles Kornél, "A kapucsengő nem működik, telefonálni kell."]}
  - {who: 7, ago: 101, kind: fault_report, channel: voice, fields: {service: internet+phone, severity: outage, description: "Se internet, se telefon, a modemen piros lámpa villog."},
     events: [[20, investigated, "A mérés szerint nincs optikai jel."], [92, repaired, "Újrahegesztettük a szálat.", {cause: Törött optikai szál a kötődobozban}]]}
  - {who: 8, ago: 80, kind: fault_report, channel: phone, fields: {service: phone, severity: outage, description: "Süket a vezetékes telefon."},
     events: [[22, paused, "Megkértük az áramszolgáltató hozzájárulását.", {reason: third_party}]]}
  - {who: 9, ago: 672, kind: complaint, channel: letter, fields: {description: "A szerelő kétszer sem jött el a megbeszélt időpontban, pedig szabadságot vettem ki."}}
  - {who: 10, ago: 120, kind: billing_dispute, channel: widget, fields: {invoice: SZ-004512, amount: 5000, description: "Kiszállási díjat számláztak, pedig a hiba az Önök hálózatában volt."}}
  - {who: 11, ago: 30, kind: termination, channel: widget, fields: {contract_type: open_ended, description: "Külföldre költözünk, felmondom a szerződést."}}
  - {who: 12, ago: 52, kind: request, channel: messenger, fields: {request_type: relocation, new_address: "8083 Csákvár, Patak utca 1.", description: "Két utcával arrébb költözünk, vinnénk az internetet."}}
  - {who: 14, ago: 75, kind: suspension_request, channel: widget, fields: {months: 3, description: "Télen nem használjuk a nyaralót, szüneteltetni szeretnénk."}}
  - {who: 3, ago: 9, kind: fault_report, channel: widget, fields: {service: internet, severity: outage, description: "Az egész utcában nincs net."}}
  - {who: 4, ago: 8, kind: fault_report, channel: voice, fields: {service: internet+tv, severity: outage, description: "Nem megy a tévé, és az internet sem."}}
  - {who: 0, ago: 2.6, kind: fault_report, channel: messenger, fields: {service: internet+tv, severity: outage, description: "Egyszerre ment el a net és a tévé."}}
  - {who: 1, ago: 2.2, kind: fault_report, channel: widget, fields: {service: internet, severity: outage, description: "Nincs internet, a modemet már újraindítottam."}}
  - {who: 2, ago: 1.5, kind: fault_report, channel: voice, fields: {service: tv, severity: outage, description: "Azt írja ki a tévé, hogy nincs jel."}}
  - {ago: 5, kind: callback, channel: voice, unfinished: true, fields: {contact: +36 20 000 0099, description: "halló jó estét a számlával kapcsolatban szerettem volna"}}
  - {who: 13, ago: 330, kind: fault_report, channel: widget, fields: {service: internet, severity: outage, description: "Reggel óta nincs kapcsolat."},
     events: [[121, repaired, "Kicseréltük az elosztót.", {cause: Beázott elosztó}], [123, notified, "", {method: phone}]]}
  - {who: 14, ago: 520, kind: fault_report, channel: phone, fields: {service: tv, severity: degraded, description: "Több csatornán akadozik a hang."},
     events: [[90, repaired, "Beállítottuk az erősítőt.", {cause: Alacsony jelszint}], [141, notified, "", {method: phone}]]}

outage: {settlement: Bodajk, street: Rét utca, message: "Útépítés közben elvágták a kábelt. A szerelőink a helyszínen dolgoznak."}

# What the subscriber answers to each question of the bot.
chat:
  topic: Délután óta egyáltalán nincs internet, a modemen piros a lámpa.
  service: internet
  severity: egyáltalán nem működik
  description: A modemen piros a lámpa.
  name: Vázlat Vilma
  customer_id: "200115"
  address: 8130 Enying, Mező utca 7.
  contact: vazlat.vilma@example.com
  confirm: igen

misunderstood:
  - [a doboz megint csinálja azt amit múltkor, fault_report]
  - [nyárra lemegyünk a telekre addig mi legyen, suspension_request]
  - [a lányom szerint ezt nem nekem kéne fizetni, billing_dispute]
  - [hánykor megy az utolsó busz, out_of_scope]
