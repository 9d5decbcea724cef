# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_notice
  examples: |
    - az lenne még a kérdésem hogy honnan tudom meg az eredményt
    - A lányomat is értesítik a végeredményről?
    - A postaládát figyeljem vagy a telefont?
    - A választ postán kapom?
    - Ajánlott levélben jön majd a válasz?
    - Az összefoglalót megkapom levélben is?
    - Az új előfizetőt is kiértesítik?
    - Ha nincs ímélem, hogyan tudatják velem az eredményt?
    - Honnan fogom megtudni, hogy mit döntöttek?
    - Jön SMS a jegy lezárásáról?
    - Kapok róla visszaigazolást emailben?
    - Kit tájékoztatnak az ügy lezárásáról?
    - Levélben közlik majd az eredményt?
    - Levélben vagy telefonon közlik majd az eredményt?
    - Levélben válaszolnak vagy telefonon?
    - Melyik címemre megy a visszaigazolás?
    - Melyik elérhetőségemre kapom meg a vizsgálat eredményét?
    - Milyen módon közlik a vizsgálat eredményét?
    - Milyen úton értesítenek az eredményről?
    - Olyan kis üzenetet kapok a mobilra róla?
    - Postán is megküldik a döntést?
    - Postán vagy elektronikusan érkezik a válasz?
    - Szólnak majd, ha készen van, vagy nekem kell próbálgatni?
    - Tehát e-mailben jön a válasz, ugye?
    - Telefonon vagy írásban közlik a vizsgálat eredményét?
    - a megadott számra jön az értesítés?
    - a tulaj is kap róla értesítést?
    - a választ postán küldik vagy e-mailben?
    - akkor is írnak, ha elutasítják, vagy csak hallgatnak?
    - appban jon ertesites
    - az írásban az levelet jelent, azt kapok majd?
    - az ügyszámot elküldik ímélben is
    - e-mailben válaszolnak vagy postagalambbal?
    - elküldik e-mailben az összefoglalót?
    - elküldik ezt az összefoglalót nekem is, hogy legyen bizonyítékom?
    - emailben jon a valasz?
    - engem értesítenek vagy anyut?
    - eredményt hogy tudom meg
    - ezt az osszefoglalot elkuldod nekem is
    - felhívják a papát az eredménnyel?
    - felhívnak, ha megvan a vizsgálat
    - ha nem adtam e-mailt, hogyan kapom meg a választ?
    - hivni fogtok az eredmennyel
    - hogy fogom megtudni h elfogadtak
    - hogyan kapom meg a választ?
    - hol értesítenek az eredményről?
    - honnan fogom megtudni hogy mit döntöttek
    - honnan fogom megtudni, hogy megjavították nála?
    - honnan fogom megtudni, mit döntöttek?
    - honnan fogom tudni, hogy elfogadták
    - honnan fogom tudni, hogy kész
    - honnan tudom meg az eredményt?
    - honnan tudom meg mi lett
    - hova jon a valasz
    - hova jon az ertesites?
    - hova küldik az eredményt?
    - hát levélben jön a válasz vagy telefonálnak
    - ide a chatbe jön majd a válasz
    - indoklást is küldenek a döntés mellé?
    - itt valaszoltok vagy mailben
    - jon errol vmi mail h megkaptatok
    - jon errol vmi sms
    - jon ezekrol vmi email
    - jon majd rola valami a telomra
    - jon sms ha kesz
    - jön sms?
    - kapok errol sms-t?
    - kapok másolatot?
    - kapok pecsetes visszaigazolast
    - kapok rola mailt
    - kellett volna mar visszaigazolo emailt kapnom?
    - kuldenek sms-t?
    - küldenek egy esemest hogy megkapták
    - küldtök róla papírt vagy emailt
    - levelet várjak vagy telefont?
    - levélben vagy telefonon válaszolnak?
    - mailben irtok vagy hivtok ha megvan
    - melyik elérhetőségemre jön majd az értesítés
    - miből fogom látni, hogy elfogadták a kérelmet
    - mivel tudom bizonyítani, hogy ma bejelentettem
    - nekem kell érdeklődnöm, vagy maguk jelentkeznek az eredménnyel
    - nem azt kérdezem, mikor, hanem hogy milyen úton jön a válasz
    - nem jott meg mail kellene jonnie
    - nincs e-mailje, akkor hogy tudja meg a döntést?
    - pdfet kuldtok rola
    - postan jon a valasz?
    - postán jön majd a válasz vagy emailben
    - postán vagy mailben válaszolnak?
    - sms jön róla
    - sms-t kapok, ha elintézték
    - sms-t küldenek róla legalább?
    - szólnak, ha kész, vagy találjam ki?
    - visszajelez bárki is, vagy ez maguknál nem szokás?
    - És hova küldik az írásos választ?
    - Önök jelentkeznek az eredménnyel, vagy nekem kell érdeklődnöm?
    - értesít valaki az eredményről vagy nekem kell érdeklődni
    - értesít valaki, vagy megint nekem kell utánajárni?
- intent: ask_notice
  metadata: {polar: negated, topic: termination}
  examples: |
    - A felmondásról nem küldenek igazolást?
- intent: ask_notice
  metadata: {polar: negated}
  examples: |
    - Nem kapok róla visszaigazolást?
    - nem szoltok ha kesz?
    - Semmilyen értesítés nem jön a döntésről?
    - hát nem is írnak majd hogy mi lett
- intent: ask_notice
  metadata: {polar: opposite}
  examples: |
    - Nekem kell majd érdeklődnöm az eredmény felől?
    - szóval értesítés nélkül zárják le?
    - Magamtól kell rájönnöm, hogy elkészült?
    - nekem kell hivogatni titeket h mi lett?
- intent: ask_notice
  metadata: {polar: same, topic: complaint}
  examples: |
    - Küldenek írásos igazolást a panasz felvételéről?
- intent: ask_notice
  metadata: {polar: same, topic: fault_report}
  examples: |
    - Ha csúszik a javítás, arról tájékoztatnak
    - Szólnak, ha elhárították a hibát?
    - szóltok ha megjavult?
- intent: ask_notice
  metadata: {polar: same, topic: package_change}
  examples: |
    - a csomagváltás megtörténtéről értesülök valahogy
- intent: ask_notice
  metadata: {polar: same, topic: reconnection_request}
  examples: |
    - tudatják velem, amikor visszakapcsolták?
- intent: ask_notice
  metadata: {polar: same, topic: relocation_request}
  examples: |
    - megírják, ha nem lehet áthelyezni?
- intent: ask_notice
  metadata: {polar: same, topic: suspension_request}
  examples: |
    - Szeretném tudni, jeleznek-e, amikor a szünetelés életbe lépett.
    - jelzik majd, ha beállították a szünetet
    - jelzik majd, hogy elindult a szünet
- intent: ask_notice
  metadata: {polar: same, topic: termination}
  examples: |
    - A felmondás átvételéről küldenek igazolást
    - Kapok írásos igazolást a felmondás beérkezéséről?
    - Küldenek levelet arról, hogy megkapták a felmondást?
    - Küldenek írást arról, hogy megszűnt a szerződés?
    - izé írásban is visszaigazolják a felmondást
    - kapok vmi papirt h felmondtam
    - lesz igazolasom a felmondasrol?
    - lesz papírom arról, hogy felmondtam?
    - megüzenik valahogy a néninek, ha megszűnt
- intent: ask_notice
  metadata: {polar: same, topic: transfer_request}
  examples: |
    - Visszajeleznek az átírás megtörténtéről?
- intent: ask_notice
  metadata: {polar: same}
  examples: |
    - Ha egyszer hibát javítanának nálam, értesítenek, amikor kész?
    - ha majd jóváírnak valamit a számlán kapok róla üzenetet
    - Szeretném tudni, kapok-e értesítést a döntésről.
    - Akkor is írnak, ha nem nekem adnak igazat?
    - Azt szeretném tudni, visszaigazolják-e a kérésemet.
    - Elküldik nekem is azt, amit most felvett?
    - Elutasítás esetén is kapok értesítést?
    - Kapok erről valami papírt, kedveském?
    - Kapok erről valami írásos visszaigazolást?
    - Kapok erről írásos visszaigazolást?
    - Kapok róla visszaigazolást?
    - Kapok írásos visszaigazolást?
    - Kapunk-e írásos visszaigazolást?
    - Küldenek valami írásosat arról, hogy megkapták?
    - Küldenek üzenetet a bejelentés visszaigazolásáról?
    - Lesz valami dokumentum, amit lefűzhetek?
    - Lesz valami igazolásom, amit a fiamnak megmutathatok?
    - Mindkét bejelentésről küldenek levelet?
    - Számíthatunk hivatalos válaszlevélre?
    - Ugye nem hagynak bizonytalanságban, üzennek valahogy?
    - a ket ugyrol kapok valami irasos visszaigazolast?
    - akk is irtok ha elutasitjak
    - akkor is írnak, ha elutasítják?
    - azt kérdeztem, jön-e visszaigazolás
    - erről a bejelentésről jön visszaigazolás
    - ertesit vki
    - ertesitenek ha kesz?
    - fog valaki jelentkezni a dontessel?
    - ha elutasítják, arról is írnak neki?
    - irasban is megkapom
    - irasban is megkapom?
    - jon errol valami papir
    - jon rola vmi papir
    - jön erről értesítés
    - jön valami papír, amit megmutathatok a közjegyzőnek?
    - kapok erről valami papírt
    - kapok ertesitest vagy nem
    - kapok valamit, amivel igazolom a főnöknek, hogy bejelentettem?
    - kapok visszaigazolást?
    - kapok vmi visszajelzest
    - kapok üzenetet, amikor újra megy?
    - küld erről egy megerősítő levelet?
    - küldenek neki erről levelet
    - lesz erről valami papírom?
    - lesz róla igazolás
    - lesz vmi visszaigazolas
    - szoltok ha megvan
    - szólnak, ha kész, mert én nem lakom ott?
    - szólnak, ha megjavították?
    - visszaigazolás lesz?
    - visszajelzes lesz
    - Írásban is megerősítik majd, hogy megkapták?
    - Írásban kapok választ?
    - értesítenek?
    - és erről kapok valami írásosat is?
    - és ööö szólnak majd ha kész van
    - írásos választ kapok?
- intent: ask_notice
  metadata: {severity: outage, flags: [fault]}
  examples: |
    - hogy értesítenek, ha egyszer nincs netem?
- intent: ask_notice
  metadata: {topic: complaint}
  examples: |
    - A panasz jegyzőkönyvéből kapok példányt?
- intent: ask_notice
  metadata: {topic: fault_report}
  examples: |
    - a javítás után mennyivel értesítenek?
    - felhívnak a végén, hogy megjavult?
- intent: ask_notice
  metadata: {topic: transfer_request}
  examples: |
    - Ki fog engem értesíteni, ha megtörtént az átírás?
    - hogyan tudom meg, hogy átírták?
    - miből fogom tudni, hogy átírták
