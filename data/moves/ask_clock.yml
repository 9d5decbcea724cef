# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_clock
  examples: |
    - Ha elmenne az adás, mikortól ketyegne a határidő?
    - ha csak másnap venném észre a hibát honnan számolják az időt
    - nem tiszta nekem hogy mikortól megy a hetvenkét óra
    - 72 munkaora vagy rendes
    - A 6 óra mostantól számít vagy nyitástól?
    - A 72 óra az üzenetemmel indul, vagy az iroda nyitásával?
    - A határidőt a bejelentés percétől mérik?
    - A kézhezvétel vagy a feladás napja az irányadó a határidő kezdeténél?
    - A mai nap már az elsőnek számít?
    - A zárva töltött napokkal kitolódik a határidő, vagy hétfőn már elkéstem?
    - Az esti bejelentésnél rögtön indul a 72 óra, vagy csak nyitáskor?
    - Az óra már ketyeg, vagy csak ha egy ügyintéző elolvasta?
    - De ha csak 8-kor nyitnak, addig senki nem látja?
    - Ez 72 munkaóra vagy folyamatos 72 óra?
    - Ezt a 30 napot meghosszabbíthatják?
    - Ha most éjjel bejelentem, a határidő mostantól számít vagy csak reggeltől?
    - Ha zárás után jelentem be, csak reggel indul az óra?
    - Ha éjfél előtt írok, az még mai bejelentésnek számít a határidőnél?
    - Honnan kezdik mérni azt a nyolc napot?
    - Kitolható a harmincnapos válaszadási határidő?
    - Mely időponttól kezdődik a harminc nap?
    - Mielőtt bejelentenék bármit: ha most este szólok hogy nincs internet, a határidő mostantól számít vagy csak reggeltől?
    - Mikor indul a harmincnapos határidő?
    - Mitől számítva?
    - Mostantól számolják, vagy amikor reggel elolvassák?
    - Munkaszüneti napon is dolgoznak a szerelők, vagy az kimarad a határidőből?
    - Munkaszüneti napon tett bejelentésnél mikor kezdődik a határidő?
    - Naptári napokról vagy munkanapokról van szó?
    - Naptári vagy munkanapban értendő a határidő?
    - Szeretném tisztázni, mi a határidő kezdő időpontja.
    - a 30 nap fix vagy rahuzhattok meg
    - a 30 napba a mai is beleszámít?
    - a 6 orat honnan meritek
    - a 72 óra mostantól megy, vagy amikor kedvük tartja?
    - a harminc nap melyik nappal indul
    - a harminc napban a mai már benne van?
    - a hat órát honnantól mérik
    - a mai nap mar benne van
    - a mai nap mar szamit?
    - a mai nap már az első napnak számít
    - a mai nap már az elsőnek számít?
    - a szerelő kiérkezésétől mérik a 72 órát?
    - akkor a hat óra mostantól megy, vagy csak a reggeli nyitástól?
    - attól számít, hogy megírtam, vagy hogy valaki végre elolvassa?
    - az a hetvenkét óra az mostantól számít
    - az óra már elindult ezzel a chattel?
    - bejelentéstől indul?
    - csak akkor indul a határidő, ha a tulaj is megerősíti?
    - ez 72 munkaóra vagy sima óra?
    - ha este jelentem be helyette, csak reggel indul az óra?
    - ha este tízkor jelentem be akkor csak reggeltől számolják
    - ha kiegeszitem a bejelentest, ujraindul a 72 ora
    - ha most ejjel irok mar ketyeg az ido
    - ha most éjjel bejelentem, akkor mostantól számít a határidő vagy csak reggeltől?
    - ha zárva vannak, attól még elindult az idő?
    - honnan kell számolni a határidőt
    - honnan számítják a kivizsgálás idejét?
    - honnantól mérik a hat órát?
    - három munkanap vagy három naptári nap
    - hát ez munkanapban értendő vagy rendes napban
    - mai nap beleszámít?
    - mar elindult a visszaszamlalas
    - mar ketyeg az ido vagy csak reggeltol
    - mi van, ha a harmincadik nap vasárnapra esik?
    - mikortol megy a 72 ora
    - mikortol szamit a 72 ora?
    - mikortól ketyeg a határidő
    - mikortól ketyeg az óra?
    - mikortól megy a 72 óra?
    - mikortól számít?
    - miért tolódik a határidő a következő munkanapra
    - mostantol indul?
    - mostantol szamolodik?
    - mostantól ketyeg neki?
    - mostantól számolják, vagy amikor kinyit az iroda?
    - mostol ketyeg vagy holnaptol
    - munkanap vagy naptári
    - munkanap vagy naptári nap, ezt kérdeztem
    - munkanap vagy sima nap
    - már ketyeg?
    - nem az h meddig hanem h mikortol szamoljatok
    - nem azt kérdezem, meddig tart, hanem hogy mikor indul
    - onnan indul h vki elolvassa
    - zárás után is elkezdődik a határidő?
    - Éjszakai bejelentésnél rögtön indul a 72 óra, vagy csak nyitáskor?
    - éjszaka is telik a határidő, vagy olyankor az is alszik?
- intent: ask_clock
  metadata: {flags: [earlier, reported]}
  examples: |
    - A tegnapi telefonhívásomtól számolják vagy mostantól?
    - az első bejelentésemtől fut a határidő, vagy most nullázzák?
- intent: ask_clock
  metadata: {flags: [fault]}
  examples: |
    - tegnap reggel óta rossz, az az idő nem számít bele?
- intent: ask_clock
  metadata: {flags: [paid]}
  examples: |
    - A befizetéstől megy a három nap, vagy amikor a posta átküldi a pénzt?
- intent: ask_clock
  metadata: {flags: [reported]}
  examples: |
    - az ő tegnapi hívásától számolják vagy az én üzenetemtől
- intent: ask_clock
  metadata: {polar: negated}
  examples: |
    - A vasárnap nem számít bele?
    - ejjel nem megy a 72 ora?
    - Az ünnepeket nem számolják a határidőbe?
    - Ugye hétvégén nem áll meg a határidő?
    - SZOMBATON NEM KETYEG?
    - Karácsony miatt nem csúszik a határidő?
    - a hosszú hétvége miatt nem lesz több az a három nap?
    - az a 72 óra ugye nem munkaóra?
    - gondolom, a hétvége nem számít bele, ugye?
- intent: ask_clock
  metadata: {polar: opposite, topic: billing_dispute}
  examples: |
    - a reklamáció harminc napjából kimaradnak az ünnepek?
- intent: ask_clock
  metadata: {polar: opposite, topic: fault_report}
  examples: |
    - Az október 23-i munkaszüneti nap meghosszabbítja a javítási határidőt?
- intent: ask_clock
  metadata: {polar: opposite}
  examples: |
    - A hétvége kimarad a határidőből?
    - csak a munkanapok szamitanak?
    - Éjszakára leáll a 72 óra?
    - Az ünnepnapokat átugorják a számolásnál?
    - csak nyitvatartási időben ketyeg az óra
    - 72 munkaóra?
    - A 72 óra munkaórát jelent?
    - A hosszú hétvégét levonják belőle?
    - A munkaszüneti napok meghosszabbítják a határidőt?
    - A munkaszüneti napokon megáll a határidő számítása?
    - A piros betűs napokat kihagyják belőle?
    - Azt tessék megmondani, a hosszú hétvége kitolja-e a határidőt.
    - Ha a harmincadik nap vasárnapra esik, hétfőre tolódik?
    - Ha munkaszüneti napon jár le, kitolódik a következő munkanapra?
    - Karácsonykor megáll az óra?
    - Munkanapban értendő az a harminc nap?
    - Munkaszüneti napon szünetel a határidő
    - Október 23-a meghosszabbítja
    - Péntek este van, akkor csak hétfőn indul a számolás?
    - a harminc nap az munkanap
    - a hosszu hetvege kitolja?
    - a hosszú hétvége kiesik belőle
    - a hosszú hétvégét is rácsapják a határidőre?
    - a két ünnepet levonják a 72 órából?
    - aug 20 kitolja a hataridot
    - az unnepek miatt csuszik a hatarido?
    - ez 72 munkaóra?
    - ha karácsonyra esik a határidő akkor tolódik?
    - ha péntek este jelentem be, csak hétfőn indul?
    - ha pénteken este szólok, csak hétfőn indul az óra?
    - ha ünnepre esik az utolsó nap, a következő munkanap még belefér?
    - húsvétkor megáll a számláló?
    - izé a hosszú hétvége alatt megáll a határidő
    - munkanapban értendő?
    - munkaszüneti napon szünetel a határidő
    - pentek este van akk csak hetfon indul a hatarido
    - péntek este van, akkor csak hétfőn kezdik számolni?
    - unnepnapon all az ora
    - vasarnap megall a szamlalo?
    - vasárnap megáll a számláló?
    - ünnepnap kiesik belőle?
- intent: ask_clock
  metadata: {polar: same, topic: complaint}
  examples: |
    - a panasznál naptári napokban kell érteni a határidőt
- intent: ask_clock
  metadata: {polar: same, topic: fault_report}
  examples: |
    - A háromnapos javítási határidő karácsonykor is érvényes?
    - A karácsonyi napok alatt is megy a hibaelhárítás?
    - Nem a nyitvatartás érdekel, hanem hogy ünnepnap beleszámít-e a javítási határidőbe.
    - És ha az ünnepek alatt romlik el a net, akkor is él a 72 óra?
- intent: ask_clock
  metadata: {polar: same}
  examples: |
    - Ha szombaton menne el a net, a hétvége is beleszámít a határidőbe?
    - ha karácsonykor romlana el az ünnep is számít
    - Egy éjszakai leállásnál az éjjeli órák is számítanának?
    - Abban kérném állásfoglalásukat, hogy a munkaszüneti napok beleszámítanak-e a határidőbe.
    - A hat órába az is beletartozik, amíg alszunk?
    - A munkaszüneti napokat is számolják?
    - A vasárnap is beleszámít abba a hetvenkét órába?
    - Az éjszakát is hozzáveszik, kedveském?
    - Ez három rendes nap, ahogy a naptárban van?
    - Kérem, tisztázza, hogy a szombat beszámít-e
    - Nem azt kérdeztem, mikor vannak nyitva, hanem hogy a határidő ünnepen is telik-e
    - Pünkösdhétfőn is telik az idő maguknál?
    - Tehát a hétvége is beleszámít, ugye?
    - a 30 nap naptari
    - a 72 órába a hétvége is benne van?
    - a 8 napba a szombatot is szamoljak?
    - a hétvége is beleszámít?
    - a hétvége is benne van, kérdezi a papa
    - a karácsonyi napokat is beleszámolják
    - a szilveszter meg az újév is fogyasztja a 72 órát?
    - a szombatot is szamoljak
    - akkor a szombat-vasárnap is két nap a háromból?
    - az ejszaka is benne van?
    - az ünnepnapok is számítanak a határidőbe?
    - ejjel is ketyeg
    - ejszaka is ketyeg mar az ora
    - hetvege beleszamit
    - hetvege beleszamit vagy nem
    - hosszu hetvegen is telik
    - hétvége is beleszámít?
    - hétvégével együtt?
    - húsvéthétfőt is beleszámolják?
    - karacsony alatt is ketyeg a 3 nap?
    - karácsony alatt is ketyeg az óra
    - mondom, az érdekel, hogy a munkaszüneti nap is napnak számít-e
    - május elseje is egy napnak számít ebben?
    - naptári nap a harminc nap?
    - nem az iroda erdekel hanem h a piros betus nap benne van e a 72 oraban
    - nem azt kérdem, jönnek-e szombaton, hanem hogy a szombat számít-e a három napba
    - szilveszter is benne van a 72 oraban
    - szilveszterkor is ketyeg a 72 ora
    - szombat vasárnap is ketyeg?
    - unnepnapon is telik a hatarido
    - vasarnapot is szamoljatok
    - vasárnap is fogy az idejük, remélem?
    - Éjszaka is telik a határidő, amikor zárva az iroda?
    - Éjszaka is telik az idő?
    - éjjel is telik a határidő?
    - éjjel is telik az idő?
    - éjszaka is ketyeg az óra
    - éjszakák is számítanak?
    - ööö a szombat vasárnap is benne van
- intent: ask_clock
  metadata: {topic: fault_report}
  examples: |
    - A 72 óra a bejelentéstől vagy a hiba kezdetétől számít?
    - Attól számít, hogy elromlott, vagy attól, hogy szóltam?
    - Szombaton is folyik a javítás, vagy csak munkanapon?
    - a 72 óra onnan számít, hogy anyunál elromlott, vagy hogy én szóltam?
    - a bejelentéstől vagy a hiba kezdetétől számolják?
    - a hiba kezdetétől számít vagy a bejelentéstől
    - a hibatol vagy a bejelentestol szamit
    - a hibától számolják vagy a bejelentéstől?
    - onnan nézik hogy elromlott vagy onnan hogy szóltam
    - És ha szenteste romlik el, akkor is számít a 72 óra, vagy csak az ünnepek után indul?
    - Ünnepnapokon is folyik a hibaelhárítás, vagy akkor áll a határidő?
- intent: ask_clock
  metadata: {topic: reconnection_request}
  examples: |
    - A visszakapcsolás 72 órája a befizetéstől fut?
    - a visszakapcsolás ideje a befizetéstől ketyeg?
- intent: ask_clock
  metadata: {topic: relocation_request}
  examples: |
    - az áthelyezés határidejét melyik naptól számolják
