# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_refund
  examples: |
    - Ha túlszámlázás történne, hogyan kapnám vissza a pénzt?
    - mennyi idő alatt utalnátok vissza ha tévednétek a számlán
    - Ha hibásnak bizonyulna egy díj, készpénzben vagy jóváírással rendeznék?
    - A bankba teszik vissza, ahonnan leemelték?
    - A postás hozza vissza a különbözetet?
    - A túlfizetést a bankszámlámra kapom, vagy a következő számlán írják jóvá?
    - A túlfizetést jóváírják vagy visszafizetik?
    - A túlfizetést kérhetem a bankszámlámra?
    - Ha nekem lesz igazam, levonják a következő csekkből?
    - Helyt adás esetén milyen módon térítik meg a túlfizetést?
    - Helyt adó döntés esetén hány napon belül kapjuk vissza az összeget?
    - Hány nap alatt térítik vissza az elszámolt összeget
    - Hány napon belül utalják vissza nekünk?
    - Kérhetem bankszámlára a visszatérítést?
    - Kérhetem hogy utalják vissza, ne jóváírás legyen?
    - Kérhetjük a többlet visszautalását a cég bankszámlájára?
    - Készpénzben is visszakaphatom?
    - Külön kérnem kell a túlfizetés visszautalását?
    - Levonhatjuk a következő számlából?
    - Mikor kapjuk vissza a pénzt?
    - Mikor kapjuk vissza?
    - Mikor látom viszont a kétezer forintomat?
    - Mikorra utalják vissza a különbözetet?
    - Milyen módon térítik vissza a túlfizetést?
    - Ugyanarra a kártyára térítik vissza?
    - a korabbi honapokra is visszaadjak?
    - a következő számlából levonják a tévedésüket?
    - a különbözetet mikor kapom vissza
    - a postás hozza vissza neki a különbözetet?
    - a pénzt visszautalják vagy levonják?
    - a tobbletet kp-ban adjatok vissza vagy levonjatok
    - a többletet beszámítják a következő számlába?
    - a túlfizetést hogy kapom meg
    - a túlfizetést még ebben a hónapban visszaadják?
    - anyu szamlajara megy vissza vagy az enyemre
    - az egeszet visszaadjatok vagy csak a kulonbozetet
    - az egeszet visszakapom vagy csak egy reszet?
    - beszámítják a többletet a jövő havijába
    - elveszett az a pénz, vagy visszajön neki?
    - es a lovet mikor latom viszont
    - es mikor kapom vissza a penzt
    - es mikor latom viszont a penzem
    - ha kiderül hogy tévedtek visszautalják vagy lejön a következőből
    - ha kiderül, hogy a papának van igaza, mi lesz a befizetett pénzzel?
    - ha kiderül, hogy maguk számolták el, mi lesz a különbözettel?
    - ha nekem van igazam mi lesz a penzemmel
    - ha tévedtek, magától visszajár a különbség
    - hany nap a visszafizetes
    - hany nap a visszautalas
    - helyt adtak, és hogy jön vissza a pénz?
    - hogy jön vissza?
    - hogyan kapom vissza a tulfizetest?
    - jovairas helyett kerhetem utalva a tulfizetest
    - kartyara jon vissza
    - kartyara jon vissza vagy a kovi szamla lesz kevesebb
    - kerhetem a visszateritest bankszamlara
    - kovi szamlabol vonjatok le a tobbletet
    - kérhetem, hogy a többletet pénzben fizessék vissza?
    - készpénzben is visszakérhetem a túlfizetést
    - különbözet kártyára megy?
    - lehet h a kartyamra jojjon vissza es ne a szamlabol vonjatok le?
    - mikor jon vissza a love
    - mikor kapom vissza
    - mikor kapom vissza a penzem
    - mikor kapom vissza a penzt
    - mikor kapom vissza a penzt?
    - mikor latom ujra a penzem
    - mikor látja viszont a pénzét
    - mikor utaljak vissza a penzem
    - mikor utaljak vissza?
    - nem jóváírást szeretnék, a bankszámlámra is visszajöhet a túlfizetés?
    - visszatérítés mikor
    - visszautalják, vagy csak jóváírják, ahogy szokták?
    - És mikor kapom vissza a pénzt?
    - és a pénzemet mikor kapom vissza?
    - A visszajáró összeg után fizetnek kamatot?
    - Kamattal együtt jár a visszatérítés?
    - Kapok kamatot is arra a pénzre, ami maguknál állt?
    - hány százalék kamattal adják vissza a különbözetet?
    - kamatot is fizetnek arra, amit hónapokig maguknál tartottak?
- intent: ask_refund
  metadata: {flags: [overbilled, paid]}
  examples: |
    - Várom tájékoztatásukat, hogy a tévesen beszedett összeget mikor térítik vissza.
    - Hány napon belül utalják vissza a duplán levont díjat?
    - Kérhetem készpénzben a jogtalanul levont összeget?
    - Mi lesz azzal, amit a soha nem kért csatornáért fizettem?
    - Mikor térítik meg a kétszer levont összeget?
    - Mikor utalják vissza a tévesen levont összeget?
    - Mikorra lesz meg az a hatezer forintom, amit tévedésből vettek le?
    - Mikorra térítik meg a tévesen beszedett összeget?
    - Mikorra térítik vissza a duplán levont összeget?
    - Mikorra térítik vissza a kétszer levont díjat?
    - Mikorra térítik vissza a tévesen levont összeget?
    - Szeretném tudni, mikor rendezik a jogtalanul levont 4 350 forintot.
    - a duplan fizetett lovet hogy adjatok vissza
    - a duplan lehuzott love mikor jon vissza
    - a duplan levont love mikor jon vissza
    - hát amit kétszer vontak le azt mikor kapom vissza
    - kérhetem a bankszámlámra, amit tévesen szedtek be?
    - mi lesz a duplán levont összeggel?
    - mi lesz a kétszer levont pénzemmel
    - mikor jon vissza amit pluszban levontatok
    - mikor lesz a szamlamon a dupla levonas
- intent: ask_refund
  metadata: {flags: [overbilled]}
  examples: |
    - A következő számlából vonják le, amit tévedésből felszámoltak?
    - A tévesen számlázott összeget jóváírják vagy visszautalják?
    - Egy összegben jön vissza a hibás terhelés?
    - Hány napon belül kapom vissza a tévesen számlázott összeget?
    - Külön kérnem kell, hogy a hibás számla árát visszaadják?
    - Nem a kötbérre gondolok, hanem a túlszámlázott díj visszafizetésére.
    - Van mód a túlszámlázott összeg visszafizetésére jóváírás helyett?
    - Visszamenőleg is megtérítik a korábbi hónapok túlszámlázását
    - a jóváírást a hibás tételért melyik hónapban kapom?
    - a következő számlából vonják le, amit rosszul számláztak?
    - az egész téves tételt visszaadják, vagy csak egy részét?
    - elozo honapokra is visszakapom amit tevesen szamoltatok
    - fél éve rosszul számláznak, visszamenőleg is megtérítik?
    - hány nap alatt térítik meg a téves tételt
    - izé az előző hónapokra is visszajár amit rosszul számláztak
    - kamatostul jon vissza a jogtalanul beszedett dij?
    - kamatot is kapok a tévesen levont összegre
    - külön kell kérnem a túlszámlázott rész visszautalását?
    - magától visszajön a jogtalanul beszedett díj, vagy pereljek?
    - már nem vagyok ügyfél, így hogy jutok a tévesen levont összeghez?
    - tulszamlazast automatikusan visszakuldik
    - túlszámlázást beszámítják?
    - vissza is utalják, vagy csak jóváírják a túlszámlázást?
    - visszamenőleg is megkapja a rosszul számolt hónapokat?
    - érdekelne, hogy a téves tételt levonják-e jövő hónapban
- intent: ask_refund
  metadata: {flags: [paid]}
  examples: |
    - Azt tessék megmondani, hogyan jutok hozzá a többletként fizetett pénzhez.
    - Beszámítható a kétszer kifizetett díj a januári számlába?
    - amit tulfizettem az lejon a jovo havibol?
    - hogy kapom vissza amit pluszban fizettem
    - levonni egy perc volt, visszafizetni meddig tart?
    - mi lesz a már befizetett többlettel
    - mi lesz azzal a pénzzel amit fölöslegesen fizettem be
    - postán is vissza tudják küldeni, amit pluszban fizettem?
    - én fizettem helyette, nekem utalják vissza?
    - és a második levonás mikor jön vissza a kártyámra
- intent: ask_refund
  metadata: {polar: negated, flags: [overbilled]}
  examples: |
    - a rosszul szamlazott penzt nem adjatok vissza?
- intent: ask_refund
  metadata: {polar: negated, flags: [paid]}
  examples: |
    - Ugye nem vész el, amit fölöslegesen befizettem?
- intent: ask_refund
  metadata: {polar: negated}
  examples: |
    - Nem kapom vissza a különbözetet?
    - A túlfizetés nem jár vissza?
    - ha igazam lesz se térítik meg
    - ha most kifizetem és nekem lesz igazam, ugye nem nyelik le?
- intent: ask_refund
  metadata: {polar: opposite, flags: [overbilled, paid]}
  examples: |
    - A tévesen levont összeget megtartják?
    - Keresztet vethetek a duplán beszedett havidíjra?
- intent: ask_refund
  metadata: {polar: opposite, flags: [paid]}
  examples: |
    - és ha már kifizettem a hibás számlát, az elveszett?
- intent: ask_refund
  metadata: {polar: opposite}
  examples: |
    - Bukom azt a pénzt, amit pluszban fizettem?
    - a tulfizetes benn ragad nalatok?
    - ami tulment az elveszett?
- intent: ask_refund
  metadata: {polar: same, flags: [overbilled, paid]}
  examples: |
    - Az uram halála után tévesen beszedett díjat visszautalják?
    - Tehát a duplán levont díj visszajár, ugye?
    - a dupla levonast visszautaljatok
    - azt kérdeztem, visszaadják-e, amit duplán levontak
    - dupla levonást visszautalják?
- intent: ask_refund
  metadata: {polar: same, flags: [overbilled]}
  examples: |
    - Az alaptalanul kiszámlázott kiszállási díjat visszaadják
    - Az örökösök részére kifizethető a jogalap nélkül beszedett díj?
    - Hónapok óta többet vontak, az egészet megtérítik?
    - Visszakapom azt a pénzt, amit tévedésből rám írtak?
    - a jogtalan tételt visszatérítik?
    - a meg nem rendelt csatorna árát visszafizetik neki?
    - jovairjak amit rosszul szamlaztak
    - látom én még azt a háromezret, amit pluszban kiszámláztak
    - nem kotber erdekel hanem a rosszul levont penz visszajon e
    - nem kötbért kérdezek, hanem a túlszámlázott pénz visszajár-e
    - téves összeget jóváírják?
    - visszajar amit tevesen szamlaztak?
- intent: ask_refund
  metadata: {polar: same, flags: [paid]}
  examples: |
    - Egy nullával többet írtam a csekkre, az visszajön valahogy?
    - Helyt adó döntés esetén megtérítik, amit pluszban fizettem?
    - Kétszer fizettem be, a másodikat visszaküldik?
    - Kétszer utaltam el, a másodikat visszaküldik?
    - Megtérítik, amit fölöslegesen fizettem be?
    - ha már befizettem a hibás számlát, megtérítik?
    - kétszer adta fel a csekket, a másodikat visszaadják?
    - mar kifizettem attol meg visszajar
    - visszakapja anyu, amit feleslegesen fizetett?
- intent: ask_refund
  metadata: {polar: same, topic: billing_dispute}
  examples: |
    - A teljes vitatott összeg visszajár, ha megalapozott a panasz?
    - Amennyiben jogos a reklamáció, megtérítik a különbözetet?
    - Ha helyt adnak a reklamációnak, megtérítik a különbözetet?
    - Ha helyt adnak a reklamációnak, megtérítik a többletet?
    - Ha helyt adnak a reklamációnak, visszautalják a különbözetet?
    - Jogos reklamáció esetén jóváírják a többletet?
    - ha megalapozott a reklamáció, az egész többlet visszajön
- intent: ask_refund
  metadata: {polar: same, topic: billing_dispute, flags: [overbilled, paid]}
  examples: |
    - duplán vontátok le, visszakapom?
- intent: ask_refund
  metadata: {polar: same}
  examples: |
    - Ha kiderülne, hogy többet számláztak, visszakapnám?
    - ha véletlenül kétszer vonnátok le visszajön a pénz
    - Egy esetleges téves terhelést visszatérítenének?
    - ha egyszer rossz osszeget fizetnek be visszaadjak
    - Ha netán elszámolnák a csekket, jóváírják a különbséget?
    - Ha a szünet idejére tévedésből számláznának, visszajárna?
    - ha többet vonnátok a kelleténél visszakapnám
    - engem csak az érdekel hogy a különbözetet visszakapom e
    - Ha most feladom, és kiderül a tévedés, visszaadják?
    - Ha most kifizetem, és nekem lesz igazam, viszontlátom a pénzt?
    - Ha nekem lesz igazam, visszakapom a különbözetet?
    - Helyt adó döntés esetén visszajár a túlfizetés?
    - Számíthat-e ügyfelem visszatérítésre?
    - a halála után levont díjak visszajárnak?
    - a különbözetet jóváírják?
    - a néni csak azt kérdezi, visszaadják-e a háromezrét
    - ha befizetem és nekem lesz igazam, visszaadják?
    - ha kiderul h ti neztetek be, visszaadjatok a tobbletet?
    - ha kiderul h ti rontottatok el visszajon a penz
    - ha kiderül hogy tévedtek, a többletet visszautalják
    - ha most befizetem és nekem adnak igazat akkor jóváírják
    - ha tenyleg elszamoltatok visszaadjatok?
    - ha tenyleg elszamoltatok visszajon a love
    - ha tenyleg elszamoltatok visszajon a penz?
    - ha tenyleg elszamoltatok visszautaljatok?
    - ha tenyleg elszamoltatok, visszajon a tobblet?
    - latom meg azt a 3 ezret vmikor
    - latom meg azt a 3000 forintot?
    - látom én még azt a hatezret?
    - látom én még azt a háromezer forintot
    - mondom, a visszatérítés érdekel, lesz vagy sem
    - pénzem visszajön?
    - refund lesz?
    - túlfizetés visszajár?
    - visszajár a túlfizetés kedveském
    - visszakapom a penzem ha rossz a szamla
    - visszakapom a penzt
    - visszakapom a pénzem?
    - visszakapom a pénzt?
    - visszakapom a többletet?
    - visszakapom vagy nem
    - És ha igazam lesz, visszakapom a különbözetet?
    - És ha igazam lesz, visszakapom?
    - És ha igazam van, visszakapom?
    - És ha kiderül, hogy nekem van igazam, visszakapom?
    - És ha nekem lesz igazam, visszakapom?
    - és a túlfizetést visszautaljátok?
    - és ha igazam lesz visszakapom a különbözetet?
    - és ööö a különbözetet visszaadják
- intent: ask_refund
  metadata: {topic: billing_dispute, flags: [overbilled, paid]}
  examples: |
    - Már befizettem a hibás számlát, hogyan kapom vissza a többletet?
    - Mikor utalják vissza, amit tévedésből leemeltek?
- intent: ask_refund
  metadata: {topic: billing_dispute}
  examples: |
    - Jogos reklamáció esetén mi lesz a túlfizetésemmel?
    - Jogos reklamáció esetén mi lesz a túlfizetéssel?
    - ha jogos a reklamáció, mi történik a pénzzel
    - melyik havi elszámolásban jelenik meg a reklamált összeg?
- intent: ask_refund
  metadata: {topic: termination, flags: [paid]}
  examples: |
    - A megszűnés után beszedett havidíjat hogyan kapom vissza?
