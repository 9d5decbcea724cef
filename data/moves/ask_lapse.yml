# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_lapse
  examples: |
    - mikor évül el a követelésem?
    - 2024es szamla meg johet?
    - A számla keltétől vagy a befizetéstől számolják az elévülést?
    - A tavaszi leállásért kérhetek még kötbért, vagy az már elévült?
    - Apám két éve halt meg, az akkor levont díjakat követelhetjük még?
    - Arra várok választ, hogy egy számla mennyi idő után évül el
    - Az októberi kimaradás miatt meddig nyújthatok be igényt?
    - Azt kérdezem, mennyi az elévülési idő egy számlánál?
    - Cégeknél is egy év az igényérvényesítési idő?
    - De a pénzt meddig követelhetem, mikor évül el?
    - De nem évült el?
    - De ugye ennyi idő alatt még nem évül el?
    - Egy tavaly februári számlát meg lehet még támadni?
    - Egy év múlva is igényt tarthatok még erre az összegre?
    - Egy év után elvész az igényem?
    - Elévülhet a kötbér, ha sokáig nem szólok érte?
    - Ha a fizetési határidő már hónapokkal ezelőtt lejárt, befogadják még a kifogást?
    - Ha most nem teszek semmit, meddig marad nyitva a lehetőség, hogy a túlszámlázást visszaköveteljem?
    - Három évre visszamenőleg is átnézik a számláimat?
    - Jaj, kedveském, csak most vettem észre, nem futottam ki az időből?
    - Kérem, tájékoztasson a szerződésből eredő igények elévülési idejéről
    - Köszönöm, de azt nem mondta meg, meddig élhetek kifogással egy régi számla ellen
    - Külföldön voltam egy évig, az azalatt kiállított számlák ellen élhetek még kifogással?
    - Mennyi ideig érvényesíthetem az elmaradt jóváírást?
    - Mennyi idő elteltével nem érvényesíthető már a követelésem?
    - Mielőtt előkeresem a régi csekkeket, mondja meg, meddig érdemes visszamenni
    - Mikortól ketyeg az elévülés?
    - Milyen régi számlát vizsgálnak még ki?
    - Mióta rossz az összeg, nem is tudom, meddig mehetünk vissza?
    - Ráérek ezzel az ünnepek után is, vagy addigra elévül?
    - Régi ügy, de lehet még érte jóváírást kérni ennyi idő után?
    - Szeptemberben kellett volna szólnom, most már mindegy, vagy még lehet?
    - Szeretném tudni, mikor évül el a túlfizetésem
    - Tessék mondani, a húsvéti csekk miatt szólhatok még, vagy az már régen volt?
    - az erdekel hany ev az elevules
    - egy tavaszi szamlaba meg bele lehet kotni?
    - elévült már a tavaly őszi?
    - elévülés?
    - es a kartalanitast meddig lehet igenyelni visszamenoleg
    - es ha 13 honapja volt az mar keso?
    - ez meg jatszik vagy mar tul regi a szamla
    - fel eves szamlaval meg foglalkoztok?
    - ha elfelejtitek a kotbert meddig szolhatok erte
    - hany honap utan ugrik a visszaterites joga
    - januári a számla, kicsúsztam már az időből
    - meddig el a kotber igenyem
    - meddig lehet utolag penzt kerni a kiesesert
    - mennyi ido utan mondjatok azt h bocs ez mar regi
    - na és ami tavalyelőtt volt, arra már keresztet vethetek?
    - nem a hatosag erdekel hanem h mikor jar le a kovetelesem
    - nem elevult ez mar
    - nem kestem le rola?
    - oke de nem tul regi ez mar ahhoz h visszakerjem
    - tavalyi cucc, az meg szamit vagy mar bukta
    - ugye nem veszett el a penzem csak mert keson vettem eszre
    - van erre vmi elevulesi ido
    - van olyan h tul keson szolok egy szamla miatt?
    - visszafele meddig lehet szolni egy szamlaert
    - visszamenőleg hány év
    - És ha mégsem írják jóvá, meddig követelhetem?
    - Öt év vagy egy év az elévülés maguknál?
    - Úgy tudom, a hírközlésben rövidebb az elévülés, pontosan mennyi?
    - Meddig kell jelentkeznem a kötbérért, hogy el ne vesszen?
    - Meddig lehet a kötbért érvényesíteni?
    - meddig kell bejelentenem rá az igényt, mielőtt lenyelik?
    - meddig kell jelezni h kerem a kotbert
    - meddig lehet a kotberigenyt benyujtani
- intent: ask_lapse
  metadata: {flags: [overbilled, paid]}
  examples: |
    - Meddig követelhetem vissza, amit tévedésből kétszer fizettem be?
    - Tizenegy hónapja történt a dupla levonás, még éppen beleférek?
- intent: ask_lapse
  metadata: {flags: [overbilled]}
  examples: |
    - A nagymamámnak évek óta rosszul számláznak, hány évet lehet ebből visszakérni?
    - Az elévülés onnan indul, amikor észrevettem a hibás számlát?
    - Az előző lakásomnál, még három éve volt egy téves számla, azt elő lehet még venni?
    - Az általános ötéves elévülés vonatkozik erre, vagy rövidebb?
    - Egy kétéves hibás tételnél van még esélyem, vagy az idő miatt eleve elutasítják?
    - Két éve fizetek egy tételt, amit nem rendeltem, ebből mennyi időre visszamenőleg követelhetek?
    - Meddig van jogom szóvá tenni egy téves terhelést
    - Mennyi ideig léphetek fel egy jogtalanul felszámolt kiszállási díj miatt?
    - regota tobbet vontok, az egeszet visszakerhetem vagy csak az utolso evet
    - Édesanyám papírjai közt találtam egy másfél éves túlszámlázást, lehet ezzel még kezdeni valamit?
- intent: ask_lapse
  metadata: {flags: [paid]}
  examples: |
    - egy regi, mar kifizetett szamlat meg megtamadhatok?
- intent: ask_lapse
  metadata: {topic: billing_dispute, flags: [paid]}
  examples: |
    - hát én ezt még nyáron fizettem be, most decemberben is lehet érte reklamálni
- intent: ask_lapse
  metadata: {topic: billing_dispute}
  examples: |
    - Ha találnék egy régi hibás számlát, meddig reklamálhatnám?
    - hány hónapra visszamenőleg vitathatnék ha kiderülne valami
    - Egy esetleges tavalyi tévedést még meg lehetne reklamálni a számlán?
    - Felvilágosítást kérek, hogy számlát meddig lehet visszamenőleg megreklamálni.
    - A bérlőm csak most adta oda az egész évi számlákat, az év elejiek még reklamálhatók?
    - A szomszéd szerint egy év után már hiába reklamálok, így van?
    - Azt kérdeztem, hogy a régi számlákra meddig van reklamációs jogom
    - Azt szeretném megtudni, késő-e már az áprilisi díj miatt panaszt tenni
    - Beleesik még a júniusi számla a reklamálható időszakba?
    - Csak az utolsó számlát lehet vitatni, vagy a korábbiakat is?
    - Egy tavaszi számlát vitathatok még ennyi idő után?
    - Elnézést, még egy kérdés, a számlavitának van elévülése?
    - Hány napom van a számla kézhezvételétől, hogy vitassam?
    - Igaz, hogy csak harminc napig lehet számlát kifogásolni?
    - Jogvesztő határidő van a számlakifogásra?
    - Kifogásolhatom még, vagy ezzel elkéstem?
    - Korábbi évekre is kiterjedhet a reklamáció, vagy csak az ideire?
    - Kórházban voltam négy hónapig, az akkori számlát kifogásolhatom még?
    - Könyvelőnk most talált eltérést az előző üzleti év számláiban, ezek még vitathatók?
    - Lehet még reklamálni vagy már késő?
    - Lehet még reklamálni, vagy már késő?
    - Lejárt már a reklamációs határidőm a májusi számlára?
    - MEDDIG LEHET REGI SZAMLAT REKLAMALNI
    - Meddig lehet visszamenőleg reklamálni?
    - Melyik a legrégebbi számla, amit még meg lehet reklamálni?
    - Melyik nap az utolsó, amikor a tavaly decemberi számlát még vitathatom?
    - Nem a fizetési határidőt kérdezem, hanem hogy mennyi ideig vitatható
    - Nem a hatóságnál, hanem Önöknél meddig lehet egy számlát kifogásolni?
    - Nem az adatok megőrzése érdekel, hanem hogy meddig támadhatok meg egy számlát
    - Nem azt kérdezem, mikor válaszolnak, hanem hogy én meddig reklamálhatok
    - Nem csúsztam még ki az időből a novemberi számla kifogásolásával?
    - Nem futottam még ki az időből egy kilenc hónapos számla vitatásával?
    - Van határideje annak, hogy egy számlát kifogásoljak?
    - Van-e időbeli korlátja a visszamenőleges reklamációnak?
    - bocs meg annyi h a regebbi honapokra is mehet reklamacio vagy azok mar lezartak
    - ha csak jövő hónapban reklamálom meg, az még időben van
    - ha mar reg befizettem es eltelt 8 honap attol meg vitathatom?
    - hany honapra visszamenoleg lehet vitatni
    - időben vagyok még a reklamációval
    - ja és a nyári számlákra is lehet még reklamálni
    - mennyi idom van megreklamalni
    - mikor jár le a jogom a reklamálásra
    - nem csusztam meg le a reklamaciorol
    - Így is lehet még reklamálni?
- intent: ask_lapse
  metadata: {topic: termination}
  examples: |
    - A szerződés megszűnése után mennyi ideig reklamálhatom még a régi számlákat?
