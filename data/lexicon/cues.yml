# Words that decide a turn whatever the classifier thinks. Model-written.
# Text is compared in lower case and without accents. A cue is a list of regular expressions, of which one must match
# from the start of a word.

# Whole words, for messages that consist of nothing else.
words:
  polite: >-
    a az es de is hat na nos ja ooo oo ize akkor most mar csak kerem kerlek koszonom koszi kosz koszike szepen nagyon
    kedves legyen szives bocs bocsanat elnezest sajnos aranyoskam kedvesem kedveskem segitseget segitsegeet
  greeting: >-
    szia sziasztok hello helo hallo hali haho udv udvozlom udvozlet jo napot estet reggelt kivanok csokolom szervusz
    tisztelt kedves ugyfelszolgalat szolgaltato holgyem uram
  "yes": >-
    igen igenis ige igem i aha persze ok oke oks oksa okes rendben rendbe mehet stimmel helyes pontosan jo jol
    tokeletes rogzitse rogzitheti rogzitsd kuldheti kuldje k kk aham szupi szuper zsir okszi oksi okesz jaja yes franko megerositem jovahagyom termeszetesen johet megfelel ja
  with_yes: van igy minden ugy lesz nyugodtan ez el be azt ezt teljesen mondtam hogy semmit
  reservation: de csak viszont azonban bocs bocsanat elnezest sajnos varjon
  "no": nem ne n dehogy dehogyis nope semmi semmiben
  with_no: jo igy stimmel ez azt mast mas masban tobbet kell egeszen
  with_cancel: >-
    igen inkabb ezt egeszet el magam kell kerem szeretnem akarom nem semmi semmit bejelenteni bejelentest mindegy ra mondom
    mondok fel felmondani felmondast szuneteltetni szuneteltetek szuneteltetest panaszt reklamalok ok oke jo tudja mit

cues:
  # ---- Any message
  danger:
    - 'tuz(et|ben|eset\w*|veszely\w*)?\b|kigyullad|meggyullad|lang(ol|ok|ra)|fust(ol|ot|szag|\b)|szikra|egett szag'
    - 'aramut|megraz(ta|ott)|eletvesz|(feszultseg|aram) alatt|elo vezetek'
    - 'eg a (haz|lakas|oszlop|kabel|vezetek|teto|doboz)\b'
    - '(leszak|kidolt|kidont|log\b|logo\b|lelog)[^.!?]{0,40}(vezetek|kabel|drot|oszlop)'
    - '(vezetek|kabel|drot|oszlop)[^.!?]{0,50}\b(leszak|kidolt|log\b|lelog|uttest|utra\b|jarda|foldon)'
    - 'veszelyes[^.!?]{0,20}(vezetek|kabel|drot)|hozza( \w+)? ?nyul'
  no_danger: ['nincs (semmi )?veszely', nem veszelyes]
  question:
    - '\w*\W*\?'
    - 'mi (az|ez) az? \d|mennyibe kerul|mondja meg|kerdez(tem|nem|em)|kivancsi|(szeretn\w+|akarom) (meg)?tudni'
    - '(mikor(ra)?|meddig|mennyi\w*) (lesz|kell|kerul|jon|kapcsol|csinal|javit)'
    - '^\W*((es|de|amugy|egyebkent|bocs\w*|elnezest|kozben|ja|na|hat|akkor)\W+){0,3}(meddig|mikor\w*|mennyi\w*|hany\w*|hol|hova|hogyan|hogy (all|tud|kell|lehet)|kihez|milyen|mi|mit|miert|jar|lehet|van e|kell)\b'
  supposes: ['(hogy)?ha\b', amennyiben, eseten, 'nem volt', elmeletben]
  # The words of "hibát szeretnék bejelenteni" or "a nevem…" say nothing about the matter itself. Whole words.
  says_nothing:
    - 'hiba(bejelent\w*|t|m|val)?|panasz(t|om|kodni|kodnek|kodom|tetel|bejelent\w*|kezeles|szal|al)?'
    - '(szamla|dij)?reklam(al|acio)\w*|szamla(t|m|mat|val|mmal|zas\w*)?|vitat\w*|szunetel\w*|(fel|le)?mond\w*'
    - '(be)?jelent\w*|szeretn\w*|akar\w*|ker(ek|ni|nek|nem)|tenni|teszek|tennek|elni|fel|le|be|meg|egy|van|lenne|volna'
    - 'gond\w*|problema\w*|baj\w*|kapcsolat\w*|miatt|ugy\w*|szerzodes\w*|elofizetes\w*|szolgaltatas\w*|muszaki|hivatalos'
    - 'vagyok|nevem|cimem|cim|azonosito\w*|telefonszam\w*|szamom|e|mail|email\w*|lakom|alatt|itt|en|hogy|azt'
    - 'tisztelettel|udvozlettel|elerheto\w*|irok|azert|inkabb|tel|mobil\w*'
  # Words that no name or address has.
  is_a_sentence: ['(van|nem|csak|mert|hogy|volt|kell|legyen|nincs|megint|mar|ota|tegnap)\b']
  # The bot returns the greeting that it got.
  greeting:
    morning: ['jo ?reggel']
    day: ['jo ?napot']
    evening: ['jo ?estet']
  good_wishes: [unnep, karacsony, 'uj evet', buek]
  says_goodbye: [viszl, viszont, 'jo ?ej', minden jot, szia, csa, bye, pa]
  bereaved: [meghalt, elhunyt, elhalaloz, eltemett, halala]
  instead: [inkabb, hanem, helyette]
  corrects:
    - 'hanem|helyett|helyesen|elirt|elutott|tevedtem|teves|rosszul (irt|ad|mond)|javit(sa|sd|om|ok|as\b|anam)'
    - 'bocs|elnezest|pardon|inkabb|megsem?\b|valojaban|illetve'
    - '^\W*nem\s*,'
  objects: ['(de|csak|viszont)\b[^.!?]{0,40}\b(varj|rossz|nem (jo|stimmel|az\b))']
  too: ['(is|se|sem|sincs)\b']
  adds: ['(is|se|sem|sincs)\b', amugy, egyebkent, kozben, raadasul, masik, meg valami, 'ja es\b']
  another_one: [masik, 'uj(abb)?\b', meg egy]
  refers_back: [emiatt, ezert, errol, 'ezzel\b', '(azt|ezt)\b', 'ez ugy', meg egyszer, ismet]
  would_like: [szeretn, akarok, '\w{3,}n[ae][mk]\b']
  a_sum: ['\d{1,2}[ .]?[05]00(?!\d)', '\w*ezer(?!t)']

  # ---- Raising a case
  # A topic is named outright.
  topic:
    fault_report: [hiba, '(nincs|sincs) (\w+ )?(net|internet|adas|kep|wifi|vonal)', 'nem (megy|mukodik)', lassu, akad]
    complaint: [panasz, karterit]
    billing_dispute: [szamla, szamlaz, reklam, vitat, levon, vontak]
    suspension_request: [szunet, pihentet, 'nem vegleg\b']
    termination: ['(fel|le)mond', '(fel|le)( \w+){1,2} mondani', 'mond(om|juk|anam) (fel|le)\b', megszun]
    relocation_request: [athelyez, koltoz, atvi, atkot]
    transfer_request: [atir, nevre, nevemre]
    package_change: [csomag]
    reconnection_request: ['vissza ?kapcsol', 'kapcsol\w* vissza', korlatoz]
  # The subscriber says that this is not what they want.
  refuses:
    fault_report: ['nem (akar\w+ |szeretn\w+ )?hiba(t|bejelent\w*)?\b', 'nincs (is |semmi )?hiba\b']
    complaint: ['nem (akar\w+ |szeretn\w+ |teszek |kell |kerek )?(uj\w* )?panasz(t|kodom|kodok|kodni)?\b']
    billing_dispute: ['nem (akar\w+ |szeretn\w+ )?(uj\w* )?(vitat|reklamal|reklamaciot|szamlareklam|szamlat?\b(?! (kap|kuld)))', '(nincs (\w+ )?baj\w* a|nem kell( \w+)?) szaml', 'szamla\w* (semmi|nincs) (baj|gond)', '^\W*nem (akar\w+|kerek|kell) ujat\W*$']
    transfer_request: ['nem (akar\w+ |szeretn\w+ )?atir']
    relocation_request: ['nem (akar\w+ |szeretn\w+ )?athelyez']
    ask_human: ['nem (akar\w+ |ker\w+ |kell )?visszahivas', 'ne hiv\w+( fel| vissza)?\W*$']
    suspension_request: ['(nem|megsem?) (akar\w+ |szeretn\w+ |ker\w+ )?szuneteltet']
    termination:
      - '(nem|sem?|megsem?|dehogy|eszemben sincs) (akar\w+ |szeretn\w+ |fog\w+ |kivan\w+ )?(meg |most )?((fel|le)mond|mond\w+ (fel|le)\b)'
      - '(fel|le)mondani (\w+ )?nem\b'
      - 'nem vegleg\b|nem akar\w+,? hogy megszun|dehogy szun'
      - '^\W*(\w+\W+)?mar (fel|le)mondt(am|uk|a)\b(\W+\w+){0,3}\W*$'
      - 'visszavon\w*[^.!?]{0,25}(fel|le)mond|maradni szeretn'
  threatens:
    - 'ha\b[^.!?]{0,80}\b(nem(?! (gond|baj|problema))|igy|tovabb|megint|meg egyszer)\b[^.!?]{0,80}((fel|le)mond|mondani)'
    - '(kulonben|ellenkezo esetben|maskulonben)\b[^.!?]{0,40}((fel|le)mond|mondani)'
    - '(fel|le)mond[^.!?]{0,35}, ?ha\b[^.!?]{0,60}\bnem\b(?! (gond|baj|problema))'
  ponders: [gondolkod, fontolgat, azon gondol, mielott (barmit|dont|ker), 'meg nem dont', csak erdeklod]
  # The fault is a thing of the past.
  is_over: ['(?<!nem )(meg|ki)?javitott', 'csinalt[ae]k meg', megcsinalt, helyreallt, 'mar (mukodik|jo\b|megy)', 'nem volt\b', lett jo]
  not_good: ['(nem jo|rossz) (az? )?(net|inte|tv|teve|wifi)']
  on_the_bill: ['szaml(a|am|ank)\w?n\b', csekken]
  is_about_the_bill: ['szamlarol (szol|van)', 'szamlan van rajta']
  reminds: ['(se|ne) felejts', 'mi lesz a']
  resumes: [befejez, folytas, folytat]
  # In answer to a case or a callback that the bot has proposed.
  wants_it: ['igen\b', 'ker(em|ek|juk|nem)\b', legyen, persze, tovabbit, 'rogzit(se|sd)', vegye fel]
  wants_it_done: ['rogzit(se|sd|heti)', vegye fel, 'akkor kerem']
  asks_for_it: ['akkor\b[^.!?]{0,25}\b(ker(em|ek|nem)|legyen|szeretn)']

  # ---- Dropping a case, or taking one back
  cancel: ['megsem?\b', 'hagy(juk|ja|d)\b', 'felejts\w*', visszavonom, meggondoltam, targytalan, 'megszakit\w*']
  # The bot asks whether to drop the case.
  hesitates:
    - 'atgondolom|meggondolom|alszom ra|majd maskor|egyelore (nem|ne)\b|nem akarok (meg )?valtani'
    - 'meg nem kerem|csak erdeklod|nem kerem( az? \w+)?\W*$'
    - 'megvarom|megbeszelem|majd jelentkezem|(kosz\w*|megvan)\W+(mar )?nem kell\W*$'
    - 'nem kell (rogzit|felven|bejelent)|ne (rogzit|vegye fel)|nem kerek semmit'
    - '^\W*(\w+\W+){0,2}nem kell\W*(viszlat|kosz\w*)?\W*$'
    - 'majd( \w+){1,3} jelentkez|nem eri meg|semeddig|maradjon( \w+){0,2} regiben'
    - '(visszajott|megjavult|helyreallt|megoldodott)[^.!?]{0,40}nem kell'
  files_nothing: ['ne (rogzitsen|vegyen fel|irjon fel) semmit']
  not_needed: ['nem kell', 'akkor (inkabb )?nem?\b']
  # In answer to whether the case should be dropped.
  wants_it_filed: ['dehogy', '^\W*ne(m)?\W+(?!kell|fontos|kerem)', 'ne hagy', '(?<!ne )(rogzit(se|sd)|vegye fel|folyta)']
  takes_back: ['ne mond\w* (le|fel)\b', 'vissza ?von', 'von\w* vissza', 'torol\w* a', 'nem kell( \w+){0,2} (szerel|kijon)']
  withdraws: ['visszavon\w*[^.!?]{0,25}((fel|le)mond|szunetel)', '((fel|le)mond|szunetel)[^.!?]{0,35}(visszavon|vonni vissza)', maradni szeretn]

  # ---- Asking for a person
  person:
    - ugyintez|ember|elo (szemely|hang)|operator|munkatars|kolleg|diszpecser|kezelo|valaki
    - 'vissza ?hiv|hiv(j|na|ni)|kapcsolj'
  person_by_name: [ember, ugyintez, operator, munkatars, 'hivjon (fel |vissza )?inkabb valaki', inkabb hivjon]
  only_a_person: ['^\W*(egy |elo )?(ugyintezo|ember|operator|munkatars)\w*( kerek| akarok)?\W*$']
  wants_no_machine: [ember, 'elo\b', operator, robot, 'bot', gep, kapcsolj]

  # ---- Going without an answer
  dont_know: ['nem? ?tudom', nemtom, 'fogalmam\w* ?s', passz, nem emlekszem, nem ertem, 'mi az\b', hol talalom]
  does_not_know: ['nem tud(om|ok|juk|ja)', 'fogalmam\w* ?s', nemtom]
  not_at_hand:
    - '[ns]incs?(en)? (meg|nalam|keznel|elottem|itt|ilyen|azonosito|ugyfel|e-?mail|telefon)'
    - '^\W*nincs(en)?\W*$'
    - 'nem (talal|adom meg|akarom meg|mondtak|kaptam szam|adtak|irtam fel)'
    - 'nem tudom(?!\W+hol\b)( fejbol| megnezni| megadni|\W+(\w+\W+){2})'
    - kihagy
    - 'nala van(nak)? a (papir|szaml|szerzod)'
    - 'fogalmam\w* ?s\w*\W+(\w+\W+){2}|nem keresem'
    - 'ki van fizetve|mar (befizettem|kifizettem|levontak)'
    - 'nezze(k)? meg'
    - 'nelkul\b'
  no_customer_id:
    - '(azonosito|ugyfel ?(szam|azon|kod))\w*( \w+){0,3} (nem (tud|talal|keres|emlek)|nincs)'
    - '(nem (tud|talal)\w*|nincs (meg|nalam|keznel))( \w+){0,2} (azonosito|ugyfel ?(szam|azon|kod))'
    - 'papirja\w* nem talal'
  not_a_customer: ['nem vagyok (meg )?(elofizeto|ugyfel)', 'uj (ugyfel|elofizeto)', 'nincs (meg )?szerzodes']
  by_post: ['postai', 'postan\b', levelben]
  this_chat: [messenger, 'chat', cseveg, 'itt\b']

  # ---- Answers and corrections
  # An earlier answer is named, to be corrected. The first that matches counts.
  field:
    new_address: [uj cim, ujnal, 'az uj(at)?\b(?! elofiz| tulaj)']
    new_holder: [uj elofizeto, uj tulaj, vevo]
    contact: [telefon, 'e-?mail', elerhetoseg, ertesit, szamom]
    address: [cim, hazszam, utca, telepules]
    customer_id: ['(ugyfel)?azonosito', 'ugyfel(szam|kod)']
    name: [nev]
    description: [leiras, szoveg]
    service: [szolgaltatas]
    amount: [osszeg]
    due_date: [hatarido]
    invoice: [szamla]
    months: [idotartam, honap, hossz]
    start_date: [kezd, datum]
    end_date: [megszun, datum, nap, 'ma\b']
    contract_type: [szerzodes, huseg]
  # The words look meant as an answer to this question, so they get a hint and are not kept as a remark.
  tries:
    address: ['haz\b', tanya, mogott, mellett, utca, dulo, 'ut\b', hrsz, '[a-z] \d{1,3}\W*$']
    new_address: ['^\W*(\d{4} )?[\w-]+\W*$', 'haz\b', tanya, utca, dulo, 'ut\b', '[a-z] \d{1,3}\W*$']
    settlement: ['^\W*\w+\W*$']
    customer_id: ['\d{4}']
    contact: ['\S*@', kukac, '\S*\.(hu|com)\b', '\d[\d /-]{5}']
    due_date: ['\d']
    start_date: ['\d']
    end_date: ['\d']
  said_before: [irtam, mondtam, mondom, 'mar\b', 'nem\b', ugyanaz]
  so_be_it: ['legyen (a\b|ugy|az\b|annyi)', 'maradjon(?!( \w+){0,2} regiben)']
  street_alone: ['(utca|ut|u|ter|korut|krt|koz|sor)\W*$']
  a_house: ['haz', 'lak(ik|om|unk)', cim]
  # Beside an address or a contact, words that staff should read.
  landmark: ['haz\b', kapu, mellett, szemben, mogott, csengo, 'ove\b', sarok, sarkan, '(de|csak)\b(?! (vonalas|vezetekes|mobil))', '(lany|fi|unoka|ferj|feleseg|szomszed)\w*m(e|at)?\b', keress]
  mailing_address: [ujnal, '(uj|levelezesi|postai|szamlazasi|ertesitesi) ?cim', vegszaml, 'levelet\b']
  a_number: ['szam(ot|om|omat)\b', telefonszam, 'e-?mail']
  a_spare_contact: ['ha\b[^.!?]{0,25}(nem|sem) (\w+ )?(vesz|venn|er[nj]|lenn|vagyok)', tartalek, potszam, '(napkozben|munkaidoben|hetvegen)[^.!?]{0,40}(inkabb|hiv|keres)']

  # ---- Whose name it is
  on_behalf:
    - 'helyett(e|uk)?\b(?! \d)[^.!?]{0,20}\b(ir|jelent|intez)|neveben|segitek|(?<!en )neven van'
    - '(lanya|fia|unokaja|felesege|ferje|szomszed\w*|ozvegye|menye|veje|berlo\w*|alberlo|orokose|gondozoja) vagyok'
    - '(edes)?(any|ap)(u|uk|os)?[ao]?m(nal|nak|ek\w*|e)?\b|nagy(i|mam|pap|szul)|mam(a|am)\w*|szuleim|(neni|bacsi)(nal|nel|nek|nak)|szomszed (neni|bacsi)'
    - 'meghalt (a|az) (?!net|inte|tv|teve|wifi|rout|modem)|(ferjem|felesegem) (meghalt|volt)|elhunyt|megboldogult|nevemre|magamra'
  is_the_subscriber: ['en vagyok az elofizeto', 'nevemen van', 'az? elofizeto\b', neven van, nevre jon, cegnev]
  a_firm: ['ceg(kent|unk|ek)', vallalkoz, 'kft\b', 'bt\b']
  # In a transfer, the writer is not the new holder.
  into_my_name: ['nevemre', 'en nevemen (legyen|lenne)']
  hands_over: [eladt, eladj, eladom, vevo, berlo]

  # ---- A fault
  service:
    internet: ['net(et|em\w*|unk\w*|tel|en|re|e)?\b', 'int[enr]{2,5}t', 'wi-?fi', 'rout?er', 'mb(it|ps)', laptop, 'gep(en|em)\w{0,2}\b', megat mer, weboldal, bongesz, letolt, 'ping\w{0,3}\b']
    tv: ['tv\w{0,4}\b', teve, televizi, '\w*csatorna', adas, musor, belteri, 'set.?top', 'kabelt[ev]', iptv, 'kep(et)?\b']
    phone: ['vezetekes(?! (net|inter))', vonalas, tarcsahang, telefonvonal, 'telefon(unk|om|t)?\b', kagylo]
  all_services: ['mind(en|egyik|ketto|harom)?\b(?! (este|nap|reggel|ejjel|ora|perc|alkalom))', 'egyik sem?\b', 'semmi\b']
  # Alone it names the television; beside another service it does not.
  a_picture: ['kep(et)?\b']
  phone_as_a_contact: ['(\w+ )?(telefon\w*|vezetekes\w*|vonalas\w*)( \w+){0,2}\W{0,3}(szam|\+?\d[\d /-]{6})']
  works: ['(jo|jol|megy|mukodik|rendben|van|hibatlan)\b']
  is_fine: ['(?<!nem )(?<!se )(jo|jol|rendben|hibatlan)\b', 'nincs( \w+)? (baj|gond)']
  no_trouble: ['nincs( \w+)? (baj|gond|problema)', 'semmi (baj|gond)']
  trouble: ['(nem|se|sem|alig)\b', '[ns]incs', baj, gond, hiba, problema, rossz]
  # A condition, or the bot's own words quoted back. Neither changes how bad the fault is.
  not_asserted: ['(ha|nem azt (mondtam|irtam),? hogy|(az van (oda)?irva|azt irja),? hogy) [^,.;!?]*']
  removes: [vegye ki, nincs is, torol, huzza ki]
  severity:
    outage:
      - '([ns]incs(en)?|nics|semmi|se|nem volt)( \w+)?? (net|inte|wifi|teve|tv|adas|kep\b|jel\b|vonal|kapcsolat|szolgaltatas|tarcsahang)'
      - '(net|internet|teve|tv|adas|vonal) [ns]incs'
      - '(nem|sem?) (megy|mukodik|muxik|mukszik)\b(?! (jol|rendesen|megfeleloen|mindig))'
      - 'elment\b|leall|megszunt|halott|meghalt|behalt|suket|egyaltalan|teljes\w* (le|ki|el)|kieses|elszallt|szunetel\b|sehogy'
      - 'semmi sem? \w*(tolt|jon)|semmi nem (tolt|jon)|los\b|nem (jon be|akar bejonni) az? (net|internet)'
      - 'all a (net|internet)|nem (szol|mutat)\b|(nem|sem?) (akar )?(be)?jon\w*( be)? semmi'
    degraded:
      - '(le|be)?lass[ua]|akad|szakad(oz|gat)|(meg|szet) ?(szakad|esik)\b|szakad meg|szaggat|kocka[sz]|pixel|recseg|zajos|serceg|dadog'
      - 'gyenge|(le|el)dob|ingadoz|instabil|alig\b|rosszul\b(?! (van|ir|ad|mond|ert|szerep|lett|emlek))|lagg?ol|reszben|ping\w{0,3}\b'
      - 'idonkent|neha\b|hol (van|megy)|percenkent|orankent|estenkent|(folyton|allandoan|mindig) el'
      - 'egy(etlen)? csatornan|hang(ja)? nincs|nincs hang|tobbinek van|megat mer|(megy|mukodik)\W+(de|csak) (?!nem)'
      - '(nehany|par|egyes) csatorna|tobbi (csatorna |ado )?(megy|mukodik)|tobbi (csatorna|ado) jo|nem (megy|mukodik) (jol|rendesen|megfeleloen|mindig)'
  # These count only in answer to the question.
  severity_answer:
    outage: [teljes, semmi, nincs, nulla, elso, elobbi]
    degraded: [rossz, hibas, masodik, utobbi, '^\W*(megy|mukodik)\W+(de|csak)\b']
  utterly: [egyaltalan, teljesen, semmi, 'most (meg )?mar']
  reported_before: ['(be)?jelentettem', 'mar (\w+ )?(szoltam|jeleztem|bejelent|telefonaltam)']
  came_back: ['hiba( \w+)? vissza', '(megint|ujra|ismet) (elment|elroml|rossz|nincs|nem)', ugyanaz, folytatas, visszater]

  # ---- The urgent visit
  orders_urgent: ['(ker(em|ek|juk|unk|nem)|kifizet|megrendel|vallalom)[^.!?]{0,30}(surgoss|expressz|(6|hat) ?oras)', '(surgoss|expressz)[^.!?]{0,30}\b(ker(em|ek|juk|unk|nem)|kifizet)']
  declines_urgent: ['(nem|ne|megsem?|sem) (\w+ ){0,2}(surgos|expressz)', '(surgos|expressz)[^.!?,]{0,30}\b(nem|megsem?)\b']
  will_wait: [sima, megvarom, raer, 'nem kerem', 'nem kell', draga]
  asks_for_this: ['ker(em|ek|juk|unk|nem)\b', 'jojjenek', jegyezze fel]
  files_it: [rogzit]
  the_urgent_hours: ['(6|hat) ora']

  # ---- A bill
  compares: [helyett, 'holott|mindig \d', 'szok(ott|asos|tam)', megszokott, 'eddig( \w+){0,2} \d']
  the_usual: [helyett, 'szok(ott|asos|tam)', megszokott, 'eddig( \w+){0,2} \d']
  too_much: ['\d{3}\S{0,6} (\w+ )?(tobb|drag)', 'tobb( \w+)? \d{3,5}-?\w{0,2}[ae]l\b', '2 ?x ?\d', 'ketszer \d']
  of_the_amount: [osszeg, kulonbozet, kulonbseg, vitat]
  disputes: [reklam, vitat, kivizsg]
  paid: ['(be|ki)fizett(em|uk|e)\b', '(be|ki) (van|lett) fizetve', le van vonva, 'levon(t|od)', 'vont\w{1,4} le', 'le is vont', terhelt, '(at|el)utalt', 'ketszer (is )?fizet', feladtam]
  pay_by: ['ig kell( be)? ?fizet', '\w*\d\W?ig kell', hatarid]
  invoice_number: [sorszam, 'szam[au]\b', 'szamlaszam']
  a_months_bill: ['^\W*(az? )?[a-z]+(ber|ar|us|is)i\W*$']
  only_a_month: ['^(januar|februar|marcius|aprilis|majus|junius|julius|augusztus|szeptember|oktober|november|december)[a-z]*$']

  # ---- A suspension, a termination or a request
  contract:
    open_ended:
      - '(?<!nem )hatarozatlan|(nincs\w*|lejart|letelt)( \w+){0,2} huseg|nem( vagyok| volt| vallalt\w*)? huseg'
      - 'huseg\w*( [\w-]+){0,3} (nincs\w*|lejart|letelt|nelkul)\b'
    fixed: ['hatarozott(?!an)', huseg]
  contract_answer:
    open_ended: ['^\W*(mar )?(nincs\w*|lejart|letelt)( mar)?\W*$']
    fixed: ['^\W*(meg )?(van|tart|el|\w+ eves)( meg)?\W*$']
  soonest: ['ma szeretn', 'meg ma\b', mai nap, azonnal, mihamarabb, mielobb, minel (elobb|hamarabb), leghamarabb, legkorabb, rogton, amint lehet]
  latest: [legkesobb, utolso nap, minel kesobb]
  not_then: ['^\W*nem \S+ (akar|szeretn)']
  that_day: ['(azzal|ezzel|arra|erre) a (nap|datum)', akkorra]
  keeps: ['(meg)?marad', megtart, 'nem\W*$']
  keeps_the_rest: ['(meg)?marad', megtart, 'csak az? (\w+ )?(tv|teve|kabelt|telefon|vezetekes|net|internet)']
  begins_then: [kezd, indul, onnan, megyek, megyunk, utaz, mutet, mutik]
  same_town: [utcaval, ugyanab, ugyanitt, helyben, 'belul\b', szomszed, masik utca]
  names_a_package: ['\d{2,4}\W?([aeo]s|r[ae]|m[be])', 'leg(olcsobb|kisebb|nagyobb|gyorsabb)', giga, megas, 'ezres\w*', '(alap|csaladi|premium) ?csomag']

  # ---- Questions
  # What a question is about, where it says.
  subject:
    suspension_request: [szunet, '(le)?allit\w* (\w+ )?(a|az|addig)', felfuggeszt, 'kikapcsol\w*( \w+)? (amig|arra az)']
    termination: ['(fel|le)mond', '(fel|le)( \w+){1,2} mondani', 'mond\w* (fel|le)\b', megszun, kilep]
    relocation_request: [athelyez, koltoz, 'atvi(nn|t|sz)', 'at( \w+)? vinni', atkot]
    transfer_request: [atir, nevre, nevemre, 'atve(h|sz|nn)', 'at( \w+)? (irni|venni)']
    package_change: ['csomag ?(valt|modos|csere)', 'csomag\w* valt', 'valtas']
    reconnection_request: ['vissza ?kapcsol', 'kapcsol\w* vissza', korlatoz]
    billing_dispute: [reklam, vitat, 'szamla ?panasz']
    complaint: [panasz]
    fault_report: [hiba, '(ki|meg)?javit', szerelo]
  # Words without which a question is not about this, if it names another topic or follows another matter.
  concerns:
    ask_equipment: [modem, 'rout?er', eszkoz, box, belteri, keszulek, doboz, kutyu]
    ask_call_out: [kiszall, szerel, 'kijon', javit]
    ask_outage: [kornyek, uzemzavar, masnal]
    ask_must_pay: [szaml, csekk]
    ask_refund: [szaml, 'vissza ?(kap|fizet|utal|terit)']
    ask_exit_cost: [huseg]
    ask_free_exit: [huseg, kilep, dijmentes]
    ask_fault_deadline: [hiba, '(ki|meg)?javit', szerel, kiszall, surgos]
    ask_complaint_deadline: [panasz, reklam, szaml, vitat]
    ask_suspension_terms: [szunet]
    ask_termination_terms: ['(fel|le)mond', mondani, megszun, huseg, kilep]
  # What a question is about.
  asks:
    packages: ['milyen (\w+ )?csomag', 'csomag\w* (ara|mennyi)', arlist, 'arak\w*\b', 'havidija?\b', dragabb, olcsobb, 'mennyi\w*( \w+){0,2} (leg(olcs|kis|nagy|gyors)|\d{3})']
    payment: [befizet, 'be kell( \w+)? fizet', 'kell( \w+){0,2} fizet', kikapcsol, 'kapcsol\w* ki', fizetnem]
    visit: [otthon, itthon kell, szerel, kiszall, idopont, 'elotte']
    call_out: [kiszall, szerelo, javit, kijon]
    urgent: [surgos, expressz, soron kivul, '10 ?000', tizezer, tizezr]
  # None of the bot's answers covers these, so the question goes to staff.
  beyond_the_terms: ['(ar|dij)emel', 'emel(nek|ik|es)', dragabb lesz, netto, brutto, 'afa', keszpenz, kartyaval, reszletfiz, reszletben, kesedelmi, buntet, 'postan( \w+){0,2} ((vissza|el|be)?kuld|felad)', futar]
  # The answer is given, and the question goes to staff too.
  a_twist: ['addig (is |kevesebb)', akkor is, ilyenkor is, cegkent, 'vallalkozokent']
  not_what_was_asked: ['nem (ezt|azt|erre|arra|errol) (\w+ )?(kerdez|gondol|volt)', 'nem ez volt a kerdes', felreert]
  and_if_not: ['^\W*((es|de|na)\W+)*ha (meg)?(nem|sem?)\W*$']
  the_technician: [szerel, 'ide\b', kijon, 'ernek?\b']
  how_long: [meddig, hatarid]
  even_so: [anelkul, igy is, ugy is]
  for_free: [ingyen, dijmentes]
  an_earlier_one: [korabbi, eredeti, 'elso\b', '[a-z]+(ber|ar|us|is)i( panasz| reklam| bejelent|r[ae]\b|t\b|val\b|vel\b)', regebbi, mult, masik, elozo, tegnap]
  lodged: ['(panasz|reklam)\w*( \w+){0,2} (tett|irt|adt|kuld|nyujt)', '(tett|irt|adt|kuldt|nyujtott)(em|am|unk|uk)( \w+){0,3} (panasz|reklam)', 'reklamalt(am|unk)', 'panaszkodt']
  extends: ['(meg)?hosszabb', kitol]
  unanswered: [valasz, 'kes(ik|nek|es)', hatarido, 'ha nem', tullep]
  unanswered_by_us: [valaszol, nektek, onoknek, maguknak]
  cut_off: [kikapcsol, 'kapcsol\w* (ki|le)', lekapcsol, korlatoz, letilt, 'tilt\w* le', kikot, felmond]
  pays_late: ['kes(em|unk)\b', 'fizetek kes', 'kesve fizet', 'kesobb fizet', 'tudom (ki|be)fizetni']
  the_monthly_fee: [havidij, havi dij, kevesebbet]
  ends: [szun, megszun, 'jar\w* le', lejar, 'er\w* veget', '(fel|le)mond']
  # The body that fits a question. The first that matches counts; `+` joins two.
  body:
    naih: [adatvedel, adatkezel, adatom, szemelyes adat, adataim, gdpr, naih]
    gvh: [gvh, verseny, kartell, erofoleny]
    commissioner: ['biztos(hoz|t|nak|nal)\b', hirkozlesi biztos, meltanytalan]
    nmhh: [nmhh, hirkozlesi hatosag]
    government_office+board: [fogyasztoved, kormanyhivatal, megteveszt, atver, tisztessegtelen, udvariatlan, bunko, goromb, flegm, lekezel, 'ram ?(csap|tett|rak|basz)', lecsap]
    board: [bekeltet, testulet, birosag, 'per(el|t|re)', szaml, penz, dij, visszafizet, karterit, szerzodes, huseg, kotber]

  # ---- Penalties
  about_a_penalty: [kotber, karpotl, kompenz, 'nem volt\b', kieses, 'nelkuli nap']
  is_late: ['kes(ik|ett|tek|nek|es|edel|ve|obb)', csusz, tullep, 'hatarido\w* (utan|tul)']
  claims_it: ['nem (kapt|irt[ao]\w* jova|volt( \w+)? jovair|lattam( \w+)? jovair)', 'kerem\b', 'lehet( \w+)? kerni', irjak jova, megkapni]
  the_penalty: [kotber]
  works_out: ['(ki)?szamol', becsl]
  daily: ['napra\b', naponta, napi]
  a_credit: ['jova ?ir', megkap]

  # ---- Opening hours
  # Days that people name instead of dating, as month-day.
  feast:
    12-24: [szenteste]
    12-24 12-25 12-26: ['karacsony(?!ig| elott)']
    12-27 12-28 12-29 12-30 12-31: [ket unnep kozott, unnepek kozott]
    12-31: [szilveszter]
    01-01: ['uj ?ev']
  first_opening: [eloszor, '(szilveszter|karacsony|ujev|unnepek) utan']
  a_rest_day: [unnep, karacsony, szenteste, hetveg, szombat, vasarnap, '2[456]\W?[ae]n']
  vague_day: ['het\b', 'heten', honap, 'ev\b', most, azonnal]
