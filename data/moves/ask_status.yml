# Model-written and model-labelled.
version: "3.1"
nlu:
- intent: ask_status
  examples: |
    - Azért írok megint, hogy megtudjam, halad-e a dolgom.
    - Elnézést az újabb levélért, haladt-e az ügyem?
    - Hogy áll most a bejelentésem?
    - Hogy áll most az ügyünk?
    - Hol tart most a bejelentésem?
    - Hol tart most az ügyem?
    - Hol tudom majd megnézni hogy hol tart?
    - Kérem, tájékoztasson a folyamatban lévő kérelmünk státuszáról
    - Lesz mód valahol nyomon követni a bejelentésem állását?
    - Még egy kérdés: hogy áll most a bejelentésem?
    - Státuszt kérnék egy folyamatban lévő ügyről.
    - Történt már előrelépés az ügyemben?
    - Történt már valami az ügyemben?
    - amugy hol tart a dolog?
    - amugy hol tart most?
    - bocsanat hogy megint irok, hogy all a bejelentesem?
    - foglalkozik mar vki a jegyemmel
    - hogy all?
    - hogy áll a bejelentésem
    - hogy áll a bejelentésem?
    - hol tart a bejelentesem?
    - hol tart a bejelentésünk
    - hol tart amugy a bejelentesem
    - hol tart az ugyem
    - hol tart az ugyem?
    - hol tart most a bejelentésem?
    - kesobb hol tudom csekkolni h mi van vele
    - meg tudja nezni a jegyem allapotat?
    - na hogy all a dolog
    - született döntés az ügyemben?
    - van fejlemény a szüleim ügyében?
    - van mar vmi fejlemeny
    - van mar vmi fejlemeny a bejelentesemmel
    - van vmi fejlemeny az ugyemben
    - Lehet már tudni valamit, hogy áll?
- intent: ask_status
  metadata: {case: fault_report, asked: filed}
  examples: |
    - kész van már?
    - megjavították?
    - sikerült megnézni?
    - megvan már a javítás?
    - van valami hír?
    - haladt valamit?
    - ránézett már valaki?
    - megcsinálták már?
- intent: ask_status
  metadata: {flags: [earlier, reported]}
  examples: |
    - A kolléganőm kedden jelentette, történt azóta valami?
    - A lányom a héten szólt maguknak, van már valami fejlemény?
    - Kiadták már szerelőnek, amit szombaton bediktáltam?
    - Múlt kedden bejelentettem a telefont, hol tart az ügy?
    - a feleségem telefonált hétfőn azt kiadták már szerelőnek
    - a tulaj állítólag már szólt hétfőn, foglalkoznak vele?
    - anyu múlt kedden bejelentette, hol tart az ügye?
    - anyu tegnapelott telefonalt azzal mizu
    - foglalkozik valaki azzal, amit pénteken jelentettem?
    - kiadták már szerelőnek, amit hétfőn bejelentettem?
    - kiadták már szerelőnek, amit tegnapelőtt jelentettem neki
    - lezárták azt, amit hétfőn jelentettem
    - mondom, hogy már bejelentettem hétfőn, az állása érdekel
    - mult heten bejelentettem mi lett vele
- intent: ask_status
  metadata: {flags: [earlier]}
  examples: |
    - A H-2026-000789 számú bejelentés állapotáról érdeklődöm.
    - A hétfőn nyitott jegy még nyitva van?
    - Az 1284-es jegy állapotáról érdeklődöm.
    - Felírtam a múltkor egy ügyszámot, meg tudja mondani, mi van vele?
    - Foglalkozik valaki a tegnapi bejelentésemmel, kedveském?
    - Foglalkozott már valaki a tegnapelőtt beadott kérelmemmel
    - H-2026-000077 ezzel tortent mar vmi
    - Hogy áll a H-2026-000013?
    - Hogy áll a H-2026-000123?
    - Hol tart a 2417-es számú ügy kivizsgálása?
    - Hol tart most a korábban jelzett ügyem?
    - Hírt szeretnék kapni a tegnapelőtti bejelentésem sorsáról.
    - Kiosztották már szerelőnek a pénteki bejelentést
    - Korábbi megkeresésünk sorsa felől érdeklődnék
    - Lezárták a múltkori ügyemet, vagy még nyitva van?
    - Meg tudja nézni, mi lett a korábbi ügyemmel?
    - Megnézné, hol tart a korábban bejelentett ügyem?
    - Milyen szakaszban van a nyáron indított vizsgálat?
    - Milyen állapotban van a tegnapelőtt felvett ügyem?
    - Nem új hibát jelentek, a régi felől érdeklődöm.
    - Sikerült azóta kideríteni valamit a bejelentésemről?
    - Történt előrelépés a korábban jelzett ügyemben?
    - Van valami fejlemény a korábbi bejelentésemben?
    - a 2041-es ügy státuszát kérném
    - a keddi jegyemmel foglalkozik mar vki
    - a kolléganőm pénteki jegye nyitva van még?
    - a korabbi bejelentesem utan erdeklodom
    - a másik, régebbi jegyet is meg tudja nézni?
    - a tegnapelőtti hibát javítottnak jelölték?
    - azt kérdezem, hol tart a múltkori ügyem
    - azt írja, folyamatban, de hol tart most a tegnapi ügyem?
    - elbírálták a márciusi kérelmem?
    - foglalkozik valaki azzal amit pénteken mondtam
    - foglalkozott mar vki a penteki bejelentessel
    - ha már nyilvántartják, történt vele valami kedd óta?
    - hello, van fejlemény a H-2026-000456 ügyben
    - hetek óta vár a válaszra, megnézné, mi a helyzet vele
    - hetfon irtam van vmi fejlemeny
    - hogy áll a H-2026-000004?
    - hétfői bejelentéssel mi lett
    - ja és hol tart amit tegnap beadtam
    - keddi ügy halad?
    - kiosztottak mar szerelore amit kedden adtam le
    - lezartatok a regi ticketet
    - lezárták a korábbi ügyemet vagy még nyitva van
    - lezárták a mama régi bejelentését?
    - meg nyitva van a regi jegyem?
    - meg tudná nézni a tegnapi bejelentésemet hogy áll
    - mi lett a keddi bejelentésemmel, elnyelte a föld?
    - mi lett a múlt hónapban beadott kérelmemmel
    - mi van a tegnapi jegyemmel
    - még mindig áll a határidő a régi ügyemben, vagy már megy tovább?
    - múltkori ügyben fejlemény?
    - na es hogy all a tegnapi ugyem
    - napok ota semmi hir el meg a jegyem
    - napok ota semmi valasz, megis hol akadt el
    - nem ujat akarok csak h a regivel mi a helyzet
    - nem újat akarok, a régi hogy áll?
    - nézze már meg, mi van a 4172-es jeggyel
    - ranezel mi van a K-2026-000456 ugyemmel
    - rá tudna nézni, hogy áll a papa korábbi bejelentése?
    - statuszt szeretnek a multkorirol
    - státuszt kérek a régebbi ügyemről
    - tegnapi jegyem hogy áll?
    - van egy régebbi ügyszámom arról szeretnék hírt
    - van fejlemény a pénteki bejelentésben
    - van valami hír a H-2026-000017 ügyben
    - Érdeklődnék, hol tart a H-2026-000789 számú bejelentés.
    - él még a korábbi bejelentésem, vagy csendben lezárták?
    - érdeklődnék a korábbi kérelmem felől
    - és a korábbi bejelentésem hol tart?
- intent: ask_status
  metadata: {topic: billing_dispute, flags: [earlier]}
  examples: |
    - Megvizsgálták már azt a számlát, amit a múlt hónapban kifogásoltam?
    - Született már döntés a februárban benyújtott reklamációmról?
    - Született már döntés a régi reklamációmról?
    - a januári reklamációmat elbírálták végre?
    - elfogadták végül a múltkori számlapanaszt
    - két hete adtam be a reklamációt született már döntés
- intent: ask_status
  metadata: {topic: billing_dispute}
  examples: |
    - Született már döntés a számlareklamációmról?
    - Született-e döntés ügyfelem számlareklamációjában?
    - elbiraltak mar a reklamaciom
    - elbírálták már a számlareklamációmat?
    - hol tart a reklamációm?
    - van mar dontes a szamlamrol amit vitattam
- intent: ask_status
  metadata: {topic: complaint, flags: [earlier]}
  examples: |
    - Tisztelettel érdeklődöm, hogy múlt havi panaszom kivizsgálása hol tart.
    - Azt is megtudakolnám, foglalkoztak-e már a korábbi panaszommal.
    - Hol tart a szeptember 12-én benyújtott panaszom?
    - Mi a helyzet a P-2026-000041 számú panaszommal?
    - Mi lett a panaszommal, amit még ősszel írtam?
    - Tehát az előző panaszomat még mindig vizsgálják, ugye?
    - a januári panaszomra ment már ki válasz?
    - a múlt havi panaszommal mi lett
    - apu még életében beadott egy panaszt, azzal mi van?
    - három hete tettem panaszt, ránézett már valaki?
    - hát érdeklődnék hogy hol tart a múltkori panaszom
    - melyik fiókban porosodik a tavaszi panaszom?
    - régi panaszom állapota?
    - Érdeklődnék, hol tart a P-2026-000009 számú panaszom.
    - Érdeklődöm a március 3-án benyújtott panaszunk állásáról
- intent: ask_status
  metadata: {topic: complaint}
  examples: |
    - update a panaszomrol?
    - van már fejlemény a panaszommal?
- intent: ask_status
  metadata: {topic: fault_report, flags: [earlier, reported]}
  examples: |
    - azért hívom magukat hogy mi lett a hétfőn bejelentett hibával
    - Jó estét, a H-2026-000123 számú hibával mi a helyzet?
    - Lezárták a múltkori hibajegyet?
    - Nem felejtettek el, mert három napja jelentettem a hibát?
    - Történt már valami a korábban leadott hibajegyemmel?
    - Van fejlemény a tegnapi hibabejelentés ügyében?
    - az előző hibajegy még nyitva van?
    - foglalkozik valaki a keddi hibajegyemmel?
    - kiadták már szerelőnek a tegnapelőtti hibát?
    - korábbi hibajegy státusza
    - lezartak a multkori hibat?
    - mi lett a néni tegnapi hibajegyével
    - mi ujsag a hetfoi hibammal
    - mi van mar a multheti hibammal
    - ranezel a korabbi hibajegyemre
    - tegnap jelentettem egy hibat, mi van vele?
    - van bármi fejlemény a tegnapi hibajegyemben?
    - van vmi hir a tegnapi hibajegyemrol
    - ööö kedden bejelentettem egy hibát azzal mi a helyzet
- intent: ask_status
  metadata: {topic: fault_report}
  examples: |
    - Milyen állapotban van a hibajegyem?
    - bocs a zaklatásért, van már valami a hibámmal?
    - tudnak már valamit a hibámról?
    - van fejlemény a hibajegyemmel
    - van már fejlemény a hibám ügyében
    - van valami fejlemény a hibajegyemmel
- intent: ask_status
  metadata: {topic: reconnection_request, flags: [earlier]}
  examples: |
    - a hétvégén leadott visszakapcsolás hol tart már
- intent: ask_status
  metadata: {topic: relocation_request, flags: [earlier]}
  examples: |
    - Az áthelyezést még a nyáron kértem, az most melyik fiókban hever?
    - a két hete kért áthelyezés hogy áll?
    - halad valamerre az áthelyezés, amit a fiam a múltkor kért?
    - hol akadt el az áthelyezésem, amit a múlt hónapban kértem?
    - két hete kértem az áthelyezést, történt valami?
- intent: ask_status
  metadata: {topic: relocation_request}
  examples: |
    - athelyezesem halad?
    - szeretném megtudni, hogy áll az áthelyezési kérelmünk
- intent: ask_status
  metadata: {topic: suspension_request, flags: [earlier]}
  examples: |
    - Elfogadták a szüneteltetést, amit a minap kértem?
    - Jóváhagyták a múlt hónapban kért szüneteltetést?
- intent: ask_status
  metadata: {topic: termination, flags: [earlier]}
  examples: |
    - Feldolgozták a két hete küldött felmondásomat?
    - Feldolgozták már a múlt hónapban postázott felmondást?
    - Megérkezett a felmondásom, amit elsején postáztam?
    - Múlt heti felmondásom feldolgozva?
    - a két hete beadott felmondásomat feldolgozták, vagy ülnek rajta?
    - a mult havi felmondasom feldolgoztatok mar
    - feldolgoztak mar a penteki felmondasomat?
- intent: ask_status
  metadata: {topic: transfer_request, flags: [earlier]}
  examples: |
    - 2 hete kertem atirast hogy all
    - Három hete nem hallok az átírásról, elakadt valahol?
    - Tessék megnézni, hogy áll az átírás, két hete adtam be.
    - a bátyám két hete kérte az átírást, történt valami?
    - izé a múlt havi átírási kérelemmel történt valami
    - negyedszer érdeklődöm az átírási kérelmem felől, történt valami?
    - és az átírás, amit a múlt héten indítottam, halad?
- intent: ask_status
  metadata: {topic: transfer_request}
  examples: |
    - van valami hir az atirasrol?
