# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_pause_term
  examples: |
    - A díjat értem, de mi történik ezalatt a hűségidővel?
    - ketyeg közben a hűség vagy áll, egyszerű kérdés
    - mi a csapda, hosszabb lesz tőle a határozott szerződés?
    - miért hosszabbodik meg a határozott idő?
- intent: ask_pause_term
  metadata: {contract: fixed, polar: negated, topic: suspension_request}
  examples: |
    - ugye nem tolodik ki a husegem a szunet miatt
- intent: ask_pause_term
  metadata: {contract: fixed, polar: opposite}
  examples: |
    - A hűségidőm közben telik?
    - Hűségidőm van, az ilyenkor telik?
- intent: ask_pause_term
  metadata: {contract: fixed, polar: opposite, topic: suspension_request}
  examples: |
    - valtozatlan marad a husegem vege ha szuneteltetek?
    - Fél év van hátra a hűségből, az letelhet szünetelés közben?
    - Júniusban járna le, a pihentetés után is júniusban fog?
    - amíg kórházban van és szünetel, fogy a hűségideje?
    - majusban jarna le igy is akkor fog ha szuneteltetek
    - szunet alatt is fogy a husegem
    - ugyanakkor jár le a hűségem, ha most leállítom?
- intent: ask_pause_term
  metadata: {contract: fixed, polar: same}
  examples: |
    - A hűségidőm ettől kitolódik?
    - Később jár le emiatt a határozott idejű szerződésem?
    - akkor a hűségem is kitolódik?
    - ettol kitolodik a husegem?
- intent: ask_pause_term
  metadata: {contract: fixed, polar: same, topic: suspension_request}
  examples: |
    - Ha a szünet alatt nincs net, annyival kitolódik a hűségem?
    - a szüneteltetett hónapokkal amikor nem jön számla hosszabb lesz a hűségidőm
    - a feleségem kérdezteti hogy a szünettel kitolódik e a hűségünk
    - a szunettel kitolodik a husegem?
    - a szünettel kitolódik anyu hűsége?
    - ha júniusban járna le neki, három hónap szünettel szeptember lesz?
    - ha májusban járna le és három hónapot szüneteltetek, augusztus lesz belőle?
    - májusban járna le a hűségem ez a szünettel változik
    - májusban járna le a hűségem, a szünettel ez változik?
- intent: ask_pause_term
  metadata: {contract: fixed, topic: suspension_request}
  examples: |
    - Ha májusban járna le, a szünet után mikor fog?
    - Határozott idejű a papírom, annak árt a szüneteltetés?
    - Hogyan érinti a szünetelés a hűségvállalásunkat?
    - Ugye nem kezdődik elölről a hűségem a szüneteltetés miatt?
    - a papa hűséges, annak nem árt a szünet?
    - és ha pont a szünet alatt járna le a két év?
- intent: ask_pause_term
  metadata: {contract: fixed}
  examples: |
    - Hogyan érinti ez a hűségnyilatkozatomat
    - ujraindul tole a husegem
- intent: ask_pause_term
  metadata: {contract: open_ended, topic: suspension_request}
  examples: |
    - határozatlannál is hosszabbodik valami a szünettől?
- intent: ask_pause_term
  metadata: {polar: negated, topic: suspension_request}
  examples: |
    - Nem hosszabbodik meg a hűség a szüneteléssel?
    - A szünet hónapjait nem csapják hozzá a két évhez?
    - A szünetelés nem számít bele a határozott időbe?
- intent: ask_pause_term
  metadata: {polar: negated}
  examples: |
    - ettől nem leszek tovább lekötve?
    - ugye nem lesz hosszabb a huseg ettol
- intent: ask_pause_term
  metadata: {polar: opposite, topic: suspension_request}
  examples: |
    - A szünet ellenére ugyanazon a napon ér véget a határozott idő?
    - Szünetelés közben is pörög a hűségidő?
    - A szünet alatt is fogy az a hűségidő?
    - A szünet hónapjai beleszámítanak a határozott időbe?
    - A szünetelés hónapjai beleszámítanak a határozott időbe?
    - A szünetelő hónapok beleszámítanak a két évbe?
    - Beleszámít-e a szünetelés a határozott időtartamba?
    - Beleszámítanak a szüneteltetett hónapok a két évbe?
    - Jól értem, hogy a lejárat a szünettől függetlenül marad?
    - Kitölthetem szüneteltetéssel a hűség utolsó hónapjait?
    - a hűség vége marad az eredeti napon, ha közben szünetel
    - a szunetelo honapok letoltottnek szamitanak?
    - a szünet beleszámít a hűségidőbe?
    - a szünet hónapjai beleszámítanak a két évbe
    - a szünetelő hónapok beleszámítanak a két évbe?
    - azt kérdeztem, a szünet alatt fogy-e a hűségidő
    - beleszamit a 2 evbe a szunet
    - beleszámít a szünet a határozott időbe
    - hát a szünet hónapjai beleszámítanak a két évbe
    - ki lehet húzni szüneteltetéssel a hűség végéig
    - ki lehet húzni szüneteltetéssel a hűség végéig?
    - ki lehet húzni szünettel a néni hűségének a végét?
    - pauza alatt is fogy a huseg
    - szunet alatt is ketyeg a huseg?
    - szunettel ki lehet huzni a huseg vegeig
    - szünet beleszámít a hűségbe?
    - szünetben fut a hűség?
    - ugyanakkor jár le a szerződés, ha közben szüneteltetek?
    - ugyanakkor szabadul a szerződésből, ha közben pihenteti?
- intent: ask_pause_term
  metadata: {polar: opposite}
  examples: |
    - A hűségidő közben telik?
    - A kórházi hónapokat, amikor ki van kapcsolva, beírják a két évbe?
    - fogy a husegido amig kint vagyok
    - fogy közben a hűségidő
    - ha nem használom közben is fogy a határozott idő
    - huseg megy kozben
    - huseg megy kozben vagy nem
    - ja es a kotottseg szamolodik addig is
    - És a hűségidőbe beleszámít ez a három hónap?
    - És közben fogy a vállalt 24 hónap?
- intent: ask_pause_term
  metadata: {polar: same, topic: suspension_request}
  examples: |
    - A fiam szerint a leállítás meghosszabbítja a szerződést, igaza van?
    - A határozott idő a szünetelés alatt nyugszik?
    - A szünet hónapjaival kitolódik a határozott idő?
    - A szünet hónapjaival később jár le a határozott idő?
    - A szünetelés meghosszabbítja a határozott időt?
    - Hozzácsapják a szünetelő hónapokat a szerződés végéhez?
    - Kitolódik a két év, ha télre leállíttatom?
    - Később jár le a határozott idő, ha közben szüneteltetek?
    - Le kell majd szolgálnom a szünetelt időt a végén?
    - Módosul a szerződés lejárata a szüneteltetés folytán?
    - Van a szünetnek bármilyen hatása a határozott időtartamra?
    - Változik a lejárat napja attól, hogy szünetel?
    - Változik a szerződés lejárati dátuma a leállítás miatt?
    - a két hónap szünettel két hónappal tovább vagyok lekötve?
    - a szuneteles erinti a huseget
    - a tulaj attól tart, hogy a szünet meghosszabbítja a kötöttségét, így van?
    - gondolom, a hűséget meg szépen kitolják a szünettel, ugye?
    - ha 3 honapot pauzolok kesobb jar le a szerzodes
    - ha három hónapra leállítom, hárommal később szabadulok?
    - harom honap szunet harommal tobb huseget jelent?
    - kitolodik a husegido a szunettel
    - kitolódik a szerződés vége a szüneteltetéssel?
    - megáll a határozott idő, amíg szünetel?
    - szunet alatt all a huseg?
    - szóval később szabadulok, ha szüneteltetek?
    - szünet alatt áll a hűségidő
    - tovabb leszek lekotve a szunet miatt?
    - Érinti a szünetelés a határozott időtartam lejáratát?
    - és a hűségidő az megáll amíg szünetel
- intent: ask_pause_term
  metadata: {polar: same}
  examples: |
    - A hűségidő meghosszabbodik?
    - Amíg a lányomnál vagyok és áll a tévé, addig áll a kötelező idő is?
    - Arra válaszoljon, később jár-e le emiatt a határozott idő.
    - Azt kérdeztem, hogy a hűségidő meghosszabbodik-e.
    - Le kell majd szolgálnom utólag a kihagyott hónapokat?
    - Szeretném tudni, hozzáadják-e a kihagyott hónapokat a futamidőhöz.
    - Tehát a hűségidő vége három hónappal kitolódik, ugye?
    - Tovább leszek magukhoz kötve, ha most kihagyok három hónapot?
    - a leallas hozzaadodik a huseghez?
    - az a kerdes h kitolodik-e ettol a huseg
    - befagy a hatarozott ido is
    - ennyivel tovább köt?
    - ettol kitolodik a huseg vege?
    - ettől még tovább leszek magukhoz láncolva?
    - határozott időt érinti?
    - hosszabbodik a szerződés
    - hozzaadjak a kihagyott honapokat a ket evhez?
    - hozzacsapjatok a vegehez a honapokat
    - hozzácsapják a végéhez a kihagyott hónapokat
    - hozzácsapják a végéhez a kihagyott hónapokat?
    - huseg tolodik?
    - hűség kitolódik?
    - hűségidő addig áll?
    - izé hozzácsapják a végéhez ezt a három hónapot
    - később jár le emiatt a kétéves szerződése
    - lejárat csúszik miatta?
    - meghosszabbodik a huseg?
    - megáll addig a határozott idő?
    - megáll ilyenkor a hűség számlálója
    - nem az árát kérdezem, hanem hogy csúszik-e vele a hűség
    - változik ettől a lejárat dátuma?
    - ööö akkor annyival később jár le a szerződésem
- intent: ask_pause_term
  metadata: {topic: suspension_request}
  examples: |
    - Azt tessék elmagyarázni, mi lesz a hűségnyilatkozattal a szünet idején.
    - Hűségszegésnek minősül, ha szünetelteti?
    - Kérem, tájékoztasson a szünetelés hűségidőre gyakorolt hatásáról
    - Lejárhat a határozott idő a szünetelés közben?
    - Mennyivel csúszik a hűség vége négy hónap szünettel?
    - Napra pontosan annyival tolódik a hűség, amennyit szünetel
    - Nem minősül a szüneteltetés a hűség megszegésének?
    - Nem szegem meg a hűséget azzal, hogy szüneteltetek?
    - Ugye nem indul újra a hűségidő a szünet után?
    - a leállítással nem kezdődik újra a hűség, ugye?
    - a szunet megszegi a huseget
    - a szünet alatt áll a hűség vagy fut tovább
    - hatarozott idejunel hogy szamoljak a szunetet
    - hatarozottnal mit csinal a szuneteltetes
    - határozott szerződésnél mit csinál a szüneteltetés a lejárattal
    - husegido alatt a szunet szamit valamit
    - husegido alatt mi tortenik ha szuneteltetek?
    - hűségszegésnek számít, ha szüneteltetem?
    - mennyivel csuszik a huseg vege a pauza miatt
    - mennyivel lesz hosszabb a szerződés a szünet miatt?
    - mi lesz a határozott idejével a leállítás alatt
    - mi lesz a huseggel ha leallitom nyarra
    - mi lesz, ha a szünet közben jár le a határozott szerződés
    - mondom, a hűségidőre hogy hat a szüneteltetés
    - nem a díjat kérdezem, hanem hogy mi lesz a hűséggel szünet közben
    - nem bukom a husegkedvezmenyt a szunet miatt
    - nem szegem meg a hűséget azzal hogy leállíttatom
    - nem szegem meg vele a husegszerzodest ha szunetel?
    - ugye nem indul újra a hűség a szünet miatt?
    - ugye nem indul újra a hűségidő a szünet után
    - és a hűség szünetnél?
    - újraindul a hűség a szünet után?
    - újraindul a két éve a szüneteltetés után?
