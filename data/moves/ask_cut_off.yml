# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_cut_off
  examples: |
    - meddig nem tiltanak le, amíg tart a vizsgálat?
    - mi lesz a netemmel ha a dontesig nem utalok
    - letiltotok vagy marad a net amig nezitek
    - és a tévével mi lesz ha a vizsgálat alatt nem fizetek
- intent: ask_cut_off
  metadata: {polar: negated, topic: billing_dispute}
  examples: |
    - Ha reklamáció alatt nem fizetnék, nem kapcsolnak le?
    - ugye nem lenne sötét a tévé ha egy vitatott csekket félretennék
    - Ugye nem mondják fel a szerződést a megreklamált számla miatt?
    - Nem fogják elvenni a tévét, ha a vitatott részt nem fizetem?
    - Tehát a reklamáció alatt nem korlátozhatnak?
    - NEM TILTHATNAK LE AMÍG VITATOM IGAZ?
    - Jól tudom, hogy vitatott tartozás miatt nem szüntethetik meg a szolgáltatást?
    - Nem kell kikapcsolástól félnie a nagyapámnak a kifogásolt számla miatt?
    - Nem kapcsolják ki nála, ha a reklamáció végéig nem fizetünk?
    - nem fogjatok letiltani a netet amig vitatom
    - nem fogjátok letiltani a netet a vitás csekk miatt?
    - ugye nem tiltják le a netet, amíg ez a számla vitás?
    - ugye nem tiltotok le a vitatott miatt
- intent: ask_cut_off
  metadata: {polar: negated, topic: billing_dispute, flags: [overbilled]}
  examples: |
    - Tévesen számláztak, ezért ugye nem kapcsolhatnak ki?
- intent: ask_cut_off
  metadata: {polar: negated}
  examples: |
    - nem lövitek le a netet amíg ez ki nem derül?
    - remelem nem kapcsoltok le ha varok a valaszig az utalassal
    - Jaj, ugye nem maradok telefon nélkül, ha ezt a csekket egyelőre nem fizetem?
    - Csak nem kötik ki a vonalat, amíg vizsgálják?
    - akkor nem lesz tiltás ha a döntésig nem fizetek
    - ugye nem lassitjak le a netet a vizsgalat alatt
    - és addig biztos nem vágják el a szolgáltatást?
    - Addig ugye nem kapcsolják ki?
    - DE UGYE NEM KAPCSOLJÁK KI AMIG KIVIZSGÁLJÁK?
    - Megnyugtathatom, hogy a vizsgálat végéig nem korlátozzák a szolgáltatását?
    - Nem kell attól tartanom, hogy a döntés előtt lekötnek a tartozás miatt?
    - Tehát amíg nem döntenek, nem kapcsolnak ki, ugye?
    - Ugye addig nem kapcsolják ki nála?
    - Ugye nem kapcsolják ki a telefont, ha ezt most nem adom fel?
    - Ugye nem kapcsolják ki emiatt?
    - Ugye nem korlátozzák a szolgáltatást, amíg nincs döntés?
    - addig nem kapcsoljatok ki ugye?
    - addig nem kapcsolják ki ugye?
    - de kozben nem vagjatok le a netet ugye
    - de ugye nem kapcsolnak ki emiatt?
    - kozben nem tiltjatok le a netet?
    - közben ugye nem tiltjátok le a netet
    - nem kapcsolják ki neki, ha addig nem fizet?
    - ugye nem tiltanak le emiatt a szamla miatt
    - ugye nem tiltják le a tévét amíg ez tart
- intent: ask_cut_off
  metadata: {polar: opposite, topic: billing_dispute}
  examples: |
    - Működni fog az internet akkor is, ha a vitatott számlát félreteszem?
    - A reklamáció alatt zavartalanul használhatjuk a szolgáltatást fizetés nélkül is?
    - védve vagyok a kikapcsolástól amíg a reklamáció tart
    - Életben marad a szerződésem, ha a kifogásolt részt visszatartom?
    - MEGMARAD A VONAL HA A VITATOTT RÉSZT NEM FIZETEM?
    - Garantálják, hogy a számlavita végéig él az előfizetés?
    - békén hagyjátok a netemet amíg vitatom a számlát?
    - Megmarad a tévém, ha a vitatott összeget nem rendezem?
    - a reklamáció alatt megmarad a netem?
    - reklamacio alatt megmarad a net ha nem utalok
- intent: ask_cut_off
  metadata: {polar: opposite, topic: billing_dispute, flags: [overbilled]}
  examples: |
    - A számla hibás, de a szolgáltatás a reklamáció alatt is folyamatos marad, igaz?
- intent: ask_cut_off
  metadata: {polar: opposite}
  examples: |
    - lesz netem ha a dontesig nem fizetek?
    - Nézhetem tovább a tévét, ha ezt a csekket a válaszukig nem adom fel?
    - megy tovabb minden ha a vizsgalat alatt nem utalok
    - Biztonságban van a mama telefonja, amíg ki nem vizsgálják a számlát?
    - hát akkor fizetés nélkül is marad az adás amíg döntenek
    - Tudok majd telefonálni akkor is, ha a kivizsgálásig várok a befizetéssel?
    - A döntésig megmarad a szolgáltatás, ha nem fizetek?
    - Megmarad a szolgáltatás, amíg a számla ügye el nem dől?
    - amíg ez tisztázódik, megmarad a mamánál a net?
    - nem erre vagyok kivancsi hanem hogy marad e net a vizsgalat alatt
- intent: ask_cut_off
  metadata: {polar: same, topic: billing_dispute}
  examples: |
    - Ha egy vitatott számlát nem fizetnék be, kikapcsolhatnak?
    - ha reklamálnék és nem utalok letiltjátok a netet
    - Korlátozhatnák a szolgáltatást egy esetleges számlavita idején?
    - ha vitatnam a dijat es nem fizetek felmondhatjak a szerzodest
    - Ha a megreklamált számlát nem fizetem ki, lekapcsolhatják az internetet?
    - elveszik a tévét ha a vitatott ötezret nem adom fel
    - Felbonthatják a szerződésünket a kifogásolt számla miatt?
    - KIKÖTIK A TELEFONT HA A VITÁS CSEKKET NEM FIZETEM?
    - Számolnunk kell-e szolgáltatáskorlátozással a reklamáció ideje alatt?
    - ööö kikapcsolhatnak azért amit megreklamáltam
    - Jogosultak-e felmondani az előfizetést a vitatott tétel elmaradása miatt?
    - Anyukámat kikapcsolhatják, amíg a számlapanasza fut?
    - szerzodest bonthattok velem a vitatott osszeg miatt?
    - Azt szeretném tudni, letilthatnak-e a számlavita közben.
    - nem a kamat érdekel hanem hogy kikapcsolnak e a vitatott számla miatt
    - Tájékoztatást kérek arról, korlátozhatják-e a szolgáltatást a reklamáció alatt.
    - A kérdésem az volt, korlátoznak-e a reklamáció elbírálásáig.
    - Ha csak a vitatott részt tartom vissza, felmondhatják a szerződésem?
    - Korlátozhatják a szolgáltatást, ha a vitatott számlát nem rendezem?
    - Korlátozhatnak amiatt, hogy a vitatott tételt nem egyenlítem ki?
    - Korlátozzák a szolgáltatást, ha a kifogásolt tételt visszatartom?
    - Megszüntethetik az előfizetést, ha a kifogásolt tételt nem fizetem ki?
    - ha a tulaj nem fizeti, amíg vitatja, nálam lekapcsolják a netet?
    - kikapcsolnak, ha a reklamáció alatt nem fizetek
    - kirugtok ha a vitas reszt nem utalom?
    - korlátozhatnak a megreklamált összeg miatt?
    - lesz képük korlátozni a vitatott összeg miatt?
    - letiltjak a netet ha a reklamalt szamlat nem fizetem
    - letiltotok ha a vitatott reszt nem utalom?
    - letiltotok ha a vitatott számlát nem rendezem?
- intent: ask_cut_off
  metadata: {polar: same, topic: billing_dispute, flags: [overbilled]}
  examples: |
    - Rossz a számla, ha nem fizetem be, elzárják a tévét?
    - duplán számláztak, ha a másodikat nem fizetem levágtok a netről?
- intent: ask_cut_off
  metadata: {polar: same}
  examples: |
    - lelövitek a netet ha addig nem utalok?
    - ha varok a dontesig a fizetessel lelassitjatok a netet
    - Tessék mondani, elnémul a telefonom, ha a vizsgálat végéig nem megyek a postára?
    - ha csak a rendes részt utalom jön a tiltás?
    - Veszélyben van a szolgáltatásom, ha a válaszukig visszatartom a pénzt?
    - És ha nem fizetem ki, amíg nézik, sötét lesz a tévé?
    - Lekapcsolják a boltunk internetét, ha a könyvelés a válaszukig visszatartja az utalást?
    - Addig kikapcsolják?
    - Egyenes választ kérek, korlátoznak-e addig
    - Ha csak a 6490-et utalom, kikapcsolhatnak?
    - Ha nem fizetem be azt a 2500-at, kikapcsolnak?
    - Kell tartanom korlátozástól e felszólítás miatt, amíg vizsgálják?
    - Kikapcsolhatják addig?
    - Kikapcsolhatnak emiatt?
    - Korlátozhatják a szolgáltatást a vita ideje alatt?
    - Korlátozhatják a szolgáltatást, ha ezt most nem rendezem?
    - Korlátoznak, ha a döntésig nem rendezem?
    - Korlátozzák a szolgáltatást, ha egyelőre csak a szokásos díjat rendezem?
    - Korlátozzák a szolgáltatást, ha ezt a csekket egyelőre nem adom fel?
    - Lekapcsolhatnak, amíg tart a vizsgálat?
    - Számíthatok korlátozásra, amíg nincs rendezve a számla?
    - Számíthatok korlátozásra, ha ezt a számlát most nem fizetem?
    - a papa fél, hogy elveszik a telefonját, ha ezt nem fizeti be, így van?
    - a vizsgálat alatt korlátozhatják a netet?
    - addig elvehetitek a netet?
    - de azt kerdeztem kikapcsolnak e amig vizsgaljak
    - de kikapcsolják vagy nem?
    - ha csak a jogos reszt fizetem be letiltotok?
    - ha nem fizetem be, amíg vizsgálják, kikapcsolnak?
    - hát ha nem fizetem be amíg vizsgálják kikapcsolnak
    - kikapcsolnak ha nem utalom?
    - kikapcsolnak, ha nem fizetem be?
    - kikapcsoltok ha nem fizetem be amig nezitek
    - kozben letiltotok ha nem fizetek
    - letiltotok ha addig nem fizetem
    - letiltotok ha addig nem utalok?
    - most akkor lesz letiltás vagy nem lesz
    - vizsgálat alatt korlátoznak?
    - És ha csak a 6490-et fizetem be, kikapcsolhatnak?
    - És ha nem fizetem be, kikapcsolnak?
- intent: ask_cut_off
  metadata: {topic: billing_dispute}
  examples: |
    - Mi lesz a szolgáltatással, ha a vitatott számlát nem fizetem ki?
    - mikor kapcsolhatnak ki ha a reklamált számlát nem rendezem
    - Milyen esetben korlátozhatnak egy megreklamált számla miatt?
    - Kikapcsolnak, vagy megvárják a reklamáció végét?
    - Meddig véd a számlareklamáció a kikapcsolástól?
    - Milyen jogon kapcsolnának ki olyan összegért, amit vitatok?
    - Kérem, tájékoztasson, mi történik az előfizetéssel, ha a kifogásolt tételt nem egyenlítjük ki.
    - Hány nap után korlátoznak, ha a vitatott csekket nem adom fel?
