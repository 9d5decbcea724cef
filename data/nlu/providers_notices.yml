version: "3.1"
# Model-written and model-labelled.
# The provider ended or restricted the service, or threatens to. The subscriber is not the one who wants to leave.
nlu:
- intent: complaint
  examples: |
    - Felmondták a szerződésemet, pedig semmi okot nem adtam rá. Ezt nem fogadom el.
    - Kaptam egy felmondólevelet önöktől, és szeretném megtámadni.
    - Tiltakozom az előfizetésem egyoldalú megszüntetése ellen.
    - A szolgáltatói felmondást jogellenesnek tartom, kérem a felülvizsgálatát.
    - Ma hozta a postás a felmondásukat. Tizenkét év után így bánnak az emberrel?
    - milyen alapon mondtatok fel nekem??
    - felmondtatok a szerzodesem ertesites nelkul, ez igy nem oke
    - Önök bontották fel a szerződést, nem én, és még indokot sem írtak.
    - Azt írják, hatvan nap múlva megszüntetik nálam a szolgáltatást. Ezzel nem értek egyet.
    - Nem én mondtam fel, hanem maguk, és ezt kikérem magamnak.
    - Kérem, vonják vissza a részemre megküldött felmondást, mert alaptalan.
    - A cégük szerződésszegésre hivatkozva felmondott, holott a netet soha senkivel nem osztottam meg.
    - Felmondással fenyegetnek, miközben minden hónapban pontosan fizetek.
    - Jött egy értesítő, hogy felmondják az előfizetésemet. Panaszt teszek ellene.
    - Előzetes figyelmeztetés nélkül szüntették meg a szerződésemet, ezt sérelmezem.
    - hát kaptam egy papírt hogy maguk felmondanak nekem és én ezt nem hagyom annyiban
    - Kirúgtak az ügyfeleik közül, csak mert sokat reklamáltam. Felháborító!
    - A felmondásukat nem tértivevénnyel küldték, ezért érvénytelennek tekintem.
    - Édesanyám szerződését a tudta nélkül megszüntették, kérem, vizsgálják ki, ki döntött így.
    - Kifogást emelek a társaságuk által közölt rendkívüli felmondással szemben.
    - Én nem akarok elmenni, maguk akarnak kitenni, és ez igazságtalan.
    - Levelük szerint a szerződést a hónap végével felmondják. A döntést vitatom.
    - Senki nem kérte a megszüntetést, mégis lezárták az előfizetésemet.
    - A korlátozásról semmiféle értesítést nem kaptam, emiatt panasszal élek.
    - Jogtalanul korlátozták a szolgáltatásomat, az eljárásukat kifogásolom.
    - Sms-ben közölték, hogy felbontják a szerződésem. Ez így szabályos? Szerintem nem, panaszt teszek.
    - FELMONDTÁK A NETEMET A HÁTAM MÖGÖTT, SZÉGYELLJÉK MAGUKAT
    - A szolgáltató felmondta a szerződésemet, ezt szeretném megpanaszolni.
- intent: reconnection_request
  examples: |
    - Tartozás miatt felmondták a szerződésemet, de már mindent kifizettem, kérem vissza a szolgáltatást.
    - Megkaptam a felmondásukat, a hátralékot ma rendeztem, szeretném, ha újra menne a net.
    - felmondtatok mert nem fizettem, most utaltam, kapcsoljatok vissza pls
    - Azt írták, díjhátralék miatt korlátoznak és felmondanak. Befizettem, oldják fel.
    - Felmondási értesítőt küldtek és le is tiltottak. A csekket feladtam, legyen újra tévé.
    - Önök szüntették meg az előfizetést az elmaradás miatt. Pótoltam, állítsák vissza.
    - Nem akarom, hogy felmondják, kifizettem az egészet, csak kapcsolják vissza.
    - Kórházban voltam, közben felmondták és kikötötték a telefont. Rendeztem a tartozást, kérem a visszakötést.
    - jött a levél hogy megszüntetik mert elmaradtam hát befizettem tessék visszaadni az adást
    - A felmondási idő alatt kiegyenlítettem a tartozásomat, kérem a korlátozás megszüntetését.
    - Korlátozásról szóló értesítést kaptam, az összeget átutaltam, kérem a teljes sebesség visszaállítását.
    - Lekorlátoztatok és felmondással fenyegettek, pedig tegnap fizettem. Kérem vissza a netet.
    - Szüntessék meg a korlátozást, a számlákat kifizettem.
    - A felmondó levelük után azonnal fizettem, mégis le vagyok tiltva, kapcsolják vissza.
    - Maguk mondták fel, de én maradnék, az adósságot letudtam, indítsák újra.
    - kaptam felmondast tartozas miatt, befizettem, mikor kapcsoljak vissza
    - A tiltást szeretném megszüntetni, a hátralék már nincs meg.
    - Bontották a szerződésem két elmaradt csekk miatt. Mindkettő befizetve, élesszék újra a vonalat.
- intent: ask_human
  examples: |
    - Kaptam önöktől egy felmondást, és nem értem, miért. Beszélni szeretnék valakivel.
    - Felmondólevelet küldtek, hívjon fel valaki, hogy megbeszéljük.
    - Azt írják, felmondják a szerződésemet. Most mit tegyek?
    - jött egy levél hogy felmondtok, ez mi?
    - Értesítést kaptam, hogy megszüntetik az előfizetésemet. Kivel tudok erről egyeztetni?
    - Felmondták a szerződésemet, szeretném megtudni az okát.
    - Felmondási értesítő érkezett, de én maradni szeretnék. Mi a teendő?
    - Levelet kaptam, hogy korlátozni fogják a netet, ha nem fizetek. Erről beszélnék egy ügyintézővel.
    - Megjött a felmondásuk, meg lehet még ezt valahogy beszélni?
    - kaptam egy felmondo levelet toletek es nem ertem
    - A szolgáltató felmondott nekem, segítséget kérek.
    - Maguktól jött valami felmondás, a lányom olvasta föl, tessék már elmagyarázni, mi lesz most velem.
    - Azt üzenték, hogy jövő hónaptól megszüntetik a falunkban a szolgáltatást, erről kérdeznék valakit.
    - Fel fogják mondani a szerződésem a tartozás miatt, szeretnék megegyezni valakivel.
    - Nem én akarok felmondani, önök küldtek felmondást, ebben kérek segítséget.
    - Felmondást kaptam a szolgáltatótól.
    - Felmondták az internetemet.
- intent: billing_dispute
  examples: |
    - Olyan tartozásra hivatkozva küldtek felmondást, ami nem létezik, a követelést vitatom.
    - Önök mondták fel a szerződést, mégis nekem számlázták ki a hűségkötbért.
    - Felmondással fenyegetnek egy számla miatt, amit már kétszer is kifizettem, töröljék a tartozást.
    - A felmondólevelükben szereplő 18 400 forintos hátralék téves.
- intent: complaint
  examples: |
    - A felmondásukat nem fogadom el, és kérem, hogy vizsgálják felül.
    - Átvettem a felmondásukat, de jogtalannak tartom.
    - Önök felmondták a tévémet, és én ezzel nem értek egyet.
    - Azt írták, megszüntetik az internetemet, pedig én ezt sosem kértem. Tiltakozom.
    - miert szuntetitek meg a szerzodesem, en nem mondtam fel, ez nem fair
- intent: ask_human
  examples: |
    - Miért mondják fel az előfizetésemet? Magyarázza el valaki.
    - azt írjátok hogy megszüntetitek a netemet, miért?
    - Levél jött, hogy felmondják a szerződést, mit csináljak?
    - Felmondólevelet kaptam a cégüktől, mitévő legyek?
    - Elmaradás miatt felmondást küldtek, mit lehet ilyenkor tenni?
    - Megkaptam az értesítést a felmondásukról, kérdéseim vannak.
