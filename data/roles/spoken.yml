# Model-written and model-labelled. Everyone here is invented.
version: "3.1"
nlu:
- intent: inform
  metadata: {case: ask_human, asked: none}
  examples: |
    - én nem beszélek géppel hívjon vissza valaki [nulla hat harminc ötszázötvenöt huszonhét nulla hat](contact) [kelecsényi ödön](name)
    - a bartha kingát keresném [simó előd](contact_person) a [vértes tégla zéertétől](name) [plusz harminchat hetven ötszázötvenöt negyvenegy hetvenöt](contact)
    - tessék visszahívni a [huszonkettő ötszázötvenöt háromszáztízen](contact) ha nem veszem fel akkor a mobilon [húsz ötszázötvenöt nulla hét harmincegy](spare)
    - élő embert kérek [nulla hat hetven ötszázötvenöt negyvennégy nulla kettő](contact) [csonka rita](name) délután kettő után
    - apámat hívják fel [szőnyi bélát](name) [huszonkettő ötszázötvenöt hatszázhetvenhárom](contact) ha nem hallja akkor engem [húsz ötszázötvenöt nyolcvanegy kilencvenhat](spare)
    - hívjon vissza valaki élő ember [nulla hat hetven ötszázötvenöt húsz](contact) [tizenhárom](old) nem [tizennégy](contact) [darvas emil](name)
    - [pintérné](name) vagyok [alapról](address) nem értek a géphez a [huszonöt ötszázötvenöt kétszázhat](contact) a számom ha nem veszem fel a lányomé [harminc ötszázötvenöt hetven hetven](spare)
    - a [delta szerviz](name) nevében [bodnár ákos](contact_person) vagyok ügyintézőt kérnék [húsz ötszázötvenöt tizenhét hatvan](contact)
    - kérek egy visszahívást [bárdos ilka](name) [nulla hat húsz ötszázötvenöt kilencven nulla három](contact) öt után érek rá
    - nem beszélek géppel hívjanak fel [huszonkettő ötszázötvenöt hatszáznegyven](contact) [gáspár ernő](name) [söréd](address)
- intent: inform
  metadata: {case: ask_ticket_status, asked: none}
  examples: |
    - érdeklődnék a [há kétezer-huszonhat ezerhétszáznegyvennyolcas](ticket_number) bejelentésről [koltai szeréna](name)
    - [kedden](reported_on) hagytam üzenetet mi lett vele [bozsó patrik](name) ügyfélszám [kilenc öt kettő kettő hat nulla](customer_id)
    - a jegy vége [háromszáztizennyolc](old) nem [háromszáznyolcvanegy](ticket_number) hol tart hívjanak [harmincas ötszázötvenöt húsz kilencvennégy](contact)
    - [kőműves ádám](name) vagyok [augusztus negyedikén](reported_on) reklamáltam és szeretném tudni hol tart
    - a bejelentés száma [há kötőjel húsz huszonhat kötőjel nulla nulla egy négy egy nulla](ticket_number) van e fejlemény
    - a jegyem száma [há kétezer-huszonhat nulla nulla nulla négy egy kettő](old) bocsánat [há kétezer-huszonhat nulla nulla nulla négy kettő egy](ticket_number) hogy áll
    - [csütörtökön](old) illetve [szerdán](reported_on) jelentettem be a hibát [fekete ármin](name) vagyok van e valami hír
    - érdeklődnék a [múlt heti](reported_on) bejelentésem felől [kilenc három nulla öt hat kettő](customer_id) az ügyfélszámom
    - [kilenc nulla kettő négy négy hét](old) illetve [kilenc nulla kettő négy hét hét](customer_id) az azonosítóm a [tegnapi](reported_on) hibám hol tart
    - [mányról](address) [fekete irén](name) [hétfőn](reported_on) szóltam a hiba miatt a szám amit kaptam [há kétezer-huszonhat nulla nulla egy kettő nyolc öt](ticket_number)
- intent: inform
  metadata: {case: billing_dispute, asked: amount}
  examples: |
    - [háromezer](old) vagyis pontosan [háromezer-száznegyven forint](amount)
    - hát [négyezer-kettő](old) akarom mondani [kétezer-négyszáz](amount) fordítva olvastam
- intent: inform
  metadata: {case: billing_dispute, asked: confirm}
  examples: |
    - nem a [januári](old) hanem a [februári](invoice) és [huszadika](due_date) a határidő
- intent: inform
  metadata: {case: billing_dispute, asked: due_date}
  examples: |
    - [május tizedike](old) nem az a kelte [május huszadika](due_date)
    - azt írja [november hatodika](old) illetve nem [november tizenhatodika](due_date) takarta az ujjam
- intent: inform
  metadata: {case: billing_dispute, asked: invoice}
  examples: |
    - öö a [márciusi](invoice) azt hiszem igen az a [tizennégyezres](billed)
- intent: inform
  metadata: {case: billing_dispute, asked: none}
  examples: |
    - a [novemberi](invoice) számla miatt hívom [tizenkétezer-négyszáz](billed) jött [nyolcezer-kétszáz](expected) helyett [rigó dániel](name) [négy kilenc három három egy nyolc](customer_id)
    - kétszer vonták le a [hatezer-kilencszázkilencvenet](amount) kérem vissza [fazekas norbert](name) [nulla hat húsz ötszázötvenöt harminchét negyvennyolc](contact)
    - van a számlán [kétezer](old) nem [kétezer-ötszáz forint](amount) amit nem értek [huszadikáig](due_date) kéne befizetni [pál szilvia](name) vagyok
    - kedveském a csekken [tizenegyezer](billed) áll én mindig [hétezret](expected) fizetek [szűcs mihályné](name) [igarról](address)
    - öö az [októberi](old) vagyis a [szeptemberi](invoice) számlát vitatom az ügyfélszám [nyolcszázkilenc százötvennégy](customer_id)
    - a [tüzép center káefté](name) könyvelője vagyok [lakos erzsi](contact_person) a [négy négy nyolc egy kettő](invoice) számú számlán [ötezerrel](amount) több van
    - kiszámláztak [hatezer forint](amount) kiszállást pedig a balogh úr azt mondta ingyenes [csákvár szabadság tér négy](address) [kende gábor](name)
    - a határidő [tizenötödike](old) nem [tizennyolcadika](due_date) és [háromezer-kétszáz](amount) a késedelmi díj amit nem fogadok el [takács lili](name)
    - anyósom számlája [hamar józsefné](name) a végösszeg [tizenötezer](billed) ebből [négyezer](amount) valami emelt díjas engem keressenek [dér szabolcs](contact_person) [harmincas ötszázötvenöt negyvenkilenc tizenhárom](contact)
    - helló a tévéért [négyezer-ötszázat](billed) számoltatok [kétezer-ötszáz](expected) volt megbeszélve a [júniusin](invoice) [vígh donát](name)
    - én ötödikén befizettem mégis követelnek [kilencezer-háromszázötvenet](amount) a [májusira](invoice) [csente gáspár](name) [egy kettő öt öt nyolc kilenc](customer_id)
    - hát ez a [múlt havi](invoice) számla ez nem stimmel [tízezer](old) illetve [tízezer-hétszáz](expected) szokott lenni most meg [tizenhárom-kettő](billed)
    - az [augusztusi](invoice) számlán van egy filmcsomag [kétezer-négyszázkilencvenért](amount) én ilyet nem kértem [hajdú krisztofer](name)
    - [huszonegyezer](billed) jött kérem [huszonegyezer](billed) hát én [tizenhatot](expected) fizetek [ónodi sára](name) hívjanak [harmincas ötszázötvenöt kilencven huszonhat](contact)
    - a modemet leadtam harmadikán mégis kérnek [tizennyolcezret](amount) [harmincadikáig](due_date) [bokor szilveszter](name)
    - öö számlareklamáció ügyfélszám [öt hat egy](old) nem [öt hat kettő kilenc nulla három](customer_id) összeg [ötezer forint](amount)
    - a nyugdíjam száznegyvenezer ebből nem tudok [tizenkétezret](billed) fizetni mikor [hét](expected) volt mindig a [decemberiről](invoice) beszélek
    - a férjem meghalt [gombár elek](name) és még jött egy [januári](invoice) csekk [hatezer-hétszázról](amount) [gombárné](contact_person) vagyok
    - [sipos aranka](name) vagyok a [márciusi](old) akarom mondani az [áprilisi](invoice) számlán van [ezernyolcszáz forint](amount) amit nem rendeltem
    - [tizenkétezer](old) nem bocsánat [tizenháromezer forint](billed) jött pedig [kilencezer](expected) szokott nézzenek már rá [bán ottó](name)
    - a csekket [tizedikéig](old) vagyis [tizenkettedikéig](due_date) kéne feladni de a [háromezer-ötszázas](amount) kiszállást nem fizetem ki
    - jó napot kétszer vonták le a [júniusit](invoice) [hatezer-négyszázat](amount) kérek vissza [hollósi gergő](name) [adonyból](address)
    - [ötszáz](old) dehogy ötszáz [ötezer forinttal](amount) több a számla az azonosító [kettő kettő kilenc hét négy egy](customer_id)
    - az ügynök a zoli [hétezret](old) illetve [hatezer-kilencszázat](expected) mondott erre kiszámláztak [tízezer-kétszázat](billed)
    - a [kardos és fia kft](name) könyvelője vagyok [berki mária](contact_person) a [májusi](invoice) számlát vitatjuk [huszonötödikén](due_date) jár le
    - apám [fülöp dénes](name) kapott egy [húszezres](billed) számlát [ötezer](expected) helyett engem hívjanak [hetven ötszázötvenöt nyolcvan tizenegy](contact)
    - számlaügyben keresem önöket [mohácsi péter](old) bocsánat [mohácsi pál](name) nevén van a bátyámmal keverem a vitatott rész [kétezer-száz](amount)
    - [enyingről](address) [tóth vilma](name) a [bocskai utca hétből](address) nem stimmel a [múlt havi](invoice) csekk van rajta [kilencszáz forint](amount) késedelmi
    - [nadapi](address) előfizető vagyok [szentes ágnes](name) a [decemberi](invoice) számla [tizenegyezer-hatszáz](billed) ebből [háromezret](amount) nem ismerek el
    - a határidő [holnapután](due_date) van és még mindig rajta van az [ezerkétszázas](amount) boxdíj pedig a kolléganő a kati megígérte hogy leveszi
    - a számla száma [négy hét hét kettő egy](old) bocsánat [négy hét hét egy kettő](invoice) és [nyolcszáz forint](amount) a gond rajta
    - a [januárival](old) dehogy a [februárival](invoice) van bajom [kilencezer-kilencszáz](billed) lett [hétezer-ötszáz](expected) helyett
    - [ezerötszázat](old) vagyis kétszer annyit [háromezret](amount) kérek vissza [dobai léna](name) voltam [tordasról](address)
    - [tizennyolcadika](old) akarom mondani [huszonnyolcadika](due_date) a határidő és a [négyezres](amount) tételt vitatom [gombár ottó](name)
    - rendesen [hatezer](old) illetve [hatezer-háromszáz](expected) a számlám most meg [nyolcezer-egyszáz](billed) ez hogy lehet
    - itt a [napraforgó bolt](name) [adonyból](address) az [augusztusi](invoice) számlánkon [ötezer-hatszáz](amount) a többlet a [marikát](contact_person) keressék
    - [réti csongor](name) vagyok az [októberi](invoice) számlára rákerült egy [kétezer-hétszáz forintos](amount) sportcsomag én olyat nem kértem
    - kedveském [tizennégyezret](billed) írnak a csekken én meg [hatezret](expected) szoktam fizetni [bakos jolán](name) [cecéről](address)
    - [péntekig](due_date) kéne utalnom de addig javítsák ki mert [ezer forinttal](amount) sok [hét kettő nulla négy hat három](customer_id)
    - a feleségem [gombos rita](name) nevén van a [szeptemberit](invoice) reklamálnám engem a [húsz ötszázötvenöt hetvenhét harminc](contact) számon érnek el
- intent: inform
  metadata: {case: complaint, asked: description}
  examples: |
    - hát a gergő nevű fiú kedden fél tizenegykor azt mondta hogy ne hívogassam őket
- intent: inform
  metadata: {case: complaint, asked: none}
  examples: |
    - panaszt szeretnék tenni [budai lóránt](name) vagyok a szerelőjük valami pintér laci kedden nem jött el hívjanak [nulla hat harminc ötszázötvenöt huszonkilenc nyolcvanegy](contact)
    - hát kérem engem a fehérvári irodában egy mónika nevű hölgy kiküldött [gulyás teréz](name) a nevem [sárbogárd tompa mihály utca öt](address)
    - öö reklamálni akarok mert összefúrták a falat [kazinczy utca kettő](address) [bicske](address) azonosító [hét hét kettő nulla négy hat](customer_id)
    - apám nevében beszélek [sebők antal](name) rábeszélték valami csomagra nyolcvannégy éves én [sebők viktor](contact_person) vagyok [húszas ötszázötvenöt tizenhárom hatvanöt](contact)
    - naponta hívogatnak a nulla hat egy ötszázötvenöt nulla kilencszázról ezt fejezzék be ez panasz [várhelyi soma](name)
    - [április másodikán](reported_on) tettem panaszt vagy [harmadikán](reported_on) és semmi válasz [litauszki pál](name) [szarvasról](address)
    - a kollégájuk nem tízkor hanem délután négykor jött és még ő volt felháborodva [mester áron](name) [négy négy öt nulla egy kilenc](customer_id)
    - jó napot [szabó](old) bocsánat már [halmai kitti](name) férjhez mentem panaszom van letették rám a telefont
    - a társasház nevében hívom [platán társasház](name) [varjú ferenc](contact_person) közös képviselő nyitva hagyták a padlást írjanak a [varju kukac example pont org](contact) címre
    - letaposták a virágaimat az emberei [lajoskomáromban](address) a [mező utca nyolcban](address) a szomszéd marika is látta [korom béláné](name)
    - ezt nem hagyom annyiban a [március tizedikén](reported_on) beadott panaszomra [tegnap](ground_date) jött az elutasítás [zsiga bertalan](name) vagyok
    - hát ez felháborító a kocsijuk két órán át állt a kapumban [gyár utca három](address) [polgárdi](address) panaszt teszek [korom béla](name)
    - [bánki ervin](name) vagyok és a szűcs mónikára szeretnék panaszt tenni mert letagadta amit ígért
    - öö panasz ügyben a számom [hetven ötszázötvenöt negyvenkilenc tizenkettő](old) nem [huszonegy](contact) a vége [orsós melinda](name)
    - a választ postán kérem veszprémbe a kossuth huszonegybe a panasz meg a [lepsényi](address) házról szól átfúrták az ereszt [almássy tibor](name)
    - ügyvédként hívom önöket [doktor kádár emőke](contact_person) ügyfelem [mérő sándor](name) panasza miatt
    - panaszt tennék a szerelőjük a feri összesározta a szőnyeget [kovács adél](name) [polgárdi](address) [batthyány utca](address) [négy](old) bocsánat [tizennégy](address)
    - már [hétfőn](old) dehogy még [múlt pénteken](reported_on) panaszt tettem és senki nem hívott vissza [lőrincz béla](name) vagyok
    - [seregélyesről](address) beszélek a [rózsa utca ötből](address) a munkásaik kiásták a tujámat [benke lászlóné](name) [huszonkettő ötszázötvenöt háromszáztíz](contact)
    - egy bizonyos horváth úr nagyon csúnyán beszélt velem az ügyfélszámom [hét hét egy kettő nulla négy](old) nem [hét hét egy kettő nulla öt](customer_id)
    - tegnap nyolctól délig vártam a szerelőt [úrhidán](address) és nem jött ez felháborító [maróti ágnes](name) [arany utca kilenc](address)
    - [kedden](old) vagyis [szerdán](reported_on) adtam be a panaszt a gödör miatt és még mindig ott van [móron](address) a [cserhát utca kilenc](address) előtt
    - a [petőfi utca harmincból](address) beszélek [káloz](address) a szerelő a laci gyerek itt hagyta a szemetet [tőke istvánné](name)
    - [iváncsán](address) az [arany utca húsznál](address) a kocsijuk ráállt a virágágyásomra panaszt teszek [sipos kálmánné](name)
    - [két hete](reported_on) írtam panaszt a balázs nevű ügyintézőre és semmi válasz [erdős zalán](name) [négy három hét kilenc egy hat](customer_id)
- intent: inform
  metadata: {case: estimate, asked: days}
  examples: |
    - hát [három](old) inkább [négy napig](days_out) nem volt
- intent: inform
  metadata: {case: estimate, asked: monthly_fee}
  examples: |
    - olyan [hétezer](old) várjon [hétezer-négyszázkilencven](monthly_fee)
- intent: inform
  metadata: {case: estimate, asked: none}
  examples: |
    - [nyolc napig](days_out) nem volt [tévé](tv) [ötezer-kétszázat](monthly_fee) fizetek mennyi kötbér jár [ruff anita](name)
    - [másodikán](reported_on) jelentettem [tizenegyedikén](repaired_on) lett meg a [net](internet) a havidíj [hétezer-ötszáz](monthly_fee) kedvezmény nélkül [kilencezer-ötszáz](list_fee) mit kapok
    - [három](old) nem [négy napot](days_late) késtek a [telefonnal](phone) jár ezért valami
    - [semmi](all) se ment [egy hétig](days_out) a díjam [tízezer](old) vagyis [tizenegyezer](monthly_fee) számolják ki a kötbért
    - [tizenkét napig](days_out) volt rossz a [telefon](phone) [kétezer-kilencszáz](monthly_fee) a havidíj mennyit kapok vissza kötbérként
    - [hétfőn](old) nem [kedden](reported_on) szóltam és [szombaton](repaired_on) csinálták meg a [tévét](tv) jár e valami
    - hát [öt nappal](days_late) csúsztak a díj akciósan [hatezer](monthly_fee) amúgy [nyolcezer](list_fee) mennyi a kötbér
    - [öt](old) nem bocsánat [hat napig](days_out) nem volt [net](internet) [hétezer](monthly_fee) a havidíj mennyi kötbér jön ki
    - [harmadikán](reported_on) szóltam és [kilencedikén](old) vagyis [tizedikén](repaired_on) lett jó a [telefon](phone) ezért jár valami ugye
    - [két napot](days_late) késtek a havidíjam [nyolcezer](old) akarom mondani [nyolcezer-ötszáz](monthly_fee) kedvezmény nélkül [tizenegyezer](list_fee)
    - a [tévé](tv) állt [egy hétig](days_out) a [net](fine) ment közben [ötezer-kilencszázat](monthly_fee) fizetek havonta számolják már ki
    - [tizedikén](old) dehogy [nyolcadikán](reported_on) jelentettem és [holnapra](repaired_on) ígérik a javítást mennyi lesz a kötbér
    - [tíz](old) dehogy [tizenegy napig](days_out) voltunk [tévé](tv) nélkül [négyezer-nyolcszáz](monthly_fee) a havidíj mi jár ezért
    - [szombaton](reported_on) jelentettem [csütörtökre](repaired_on) lett [net](internet) a havidíj [hatezer-kétszáz](monthly_fee) mennyit írnak jóvá
    - [három napot](days_late) csúsztak a [telefon](phone) javításával [kétezer-kilencszázat](monthly_fee) fizetek jár e kötbér
- intent: inform
  metadata: {case: fault_report, asked: address}
  examples: |
    - hát [lovasberény](address) ugye és azon belül az [iskola köz kettő](address) a templom mögött
    - [petőfi](old) nem is [arany jános utca kilenc](address) [soponya](address)
    - [székesfehérvár](address) hát a [mátyás király körút tizenhárom](address) a posta mellett
    - én győrben lakom de anyámhoz kell menni [káloz szent istván tizennyolc](address)
    - [csákberényben](address) hát a [kossuth utca](address) [negyvenegy](old) jaj nem [negyvenhárom](address) a sárga ház
    - az [ady](old) vagyis most már [akác utcának](address) hívják [tizenhat](address) a házszám [besnyőn](address)
    - [dunaújvárosba](address) jöjjenek a [barátság útja hatba](address) a posta mellett van
    - a [béke tér háromban](address) lakom mármint [előszálláson](address) nem földváron
- intent: inform
  metadata: {case: fault_report, asked: confirm}
  examples: |
    - nem jó a házszám nem [tizennégy](old) hanem [negyvenegy](address)
    - igen csak a [tévét](tv) is tessék beleírni mert az se megy
    - jó lesz a kulcs a szomszédnál van a tizenhatban a tóthéknál
    - nem [horvát](old) hanem [horváth](name) há val a végén
    - a [telefont](fine) azt nem kell az jó csak a [netet](internet)
    - igen igen csak ne nyolcra jöjjenek hanem tízre
- intent: inform
  metadata: {case: fault_report, asked: contact}
  examples: |
    - [nulla hat húsz ötszázötvenöt hatvankettő](contact) öö [nulla három](contact) igen
    - a lányomét mondom [nulla hat harminc öt öt öt egy kilenc nulla kettő](contact) mert az enyém lemerült
    - [nulla hat hetven](old) jaj nem az a régi [nulla hat harminc ötszázötvenöt nulla kettő hatvanöt](contact)
    - hát a vezetékes ugye [nulla hat huszonkettő ötszázötvenöt ötszáznyolcvanhárom](contact) vagy ha azt nem akkor [harminc ötszázötvenöt kilencvennégy hetvenegy](spare)
    - [harminc ötszázötvenöt kilenc nulla egy kettő](old) á az a régi [húsz ötszázötvenöt hatvannégy harmincegy](contact) ezen hívjanak
- intent: inform
  metadata: {case: fault_report, asked: correction}
  examples: |
    - a számomat mert [negyvennégy tizenhét](old) helyett [negyvennégy hetvenegy](contact) a vége
- intent: inform
  metadata: {case: fault_report, asked: customer_id}
  examples: |
    - várjon keresem na [öt öt három](old) nem [öt három öt nulla egy kilenc](customer_id)
    - a modemen az van hogy hetvenhét negyvenegy húsz de a csekken [harmincegy nyolcvannyolc negyvenöt](customer_id)
    - azt mondja hogy [hatszázhatvan](customer_id) öö [négyszáztizenkettő](customer_id)
    - nincs meg de a nevem [tóth](old) illetve [tóthné varga emese](name)
    - várjon felteszem a szemüveget [kettő hat nyolc](old) nem [kettő hat három négy kilenc nulla](customer_id)
- intent: inform
  metadata: {case: fault_report, asked: description}
  examples: |
    - hát reggel még ment aztán villogott a modem és azóta nincs [internet](internet) a fiam a zoli már újraindította
- intent: inform
  metadata: {case: fault_report, asked: filed}
  examples: |
    - jaj most jut eszembe nem [ady utca három](old) hanem [ady utca tizenhárom](address)
- intent: inform
  metadata: {case: fault_report, asked: name}
  examples: |
    - öö [bakos](name) [bakos ferenc](name) mint a bak
    - hát a férjemé [simon béla](name) én meg [ilonka](contact_person) vagyok
    - [doktor halász](name) öö [halász kornél](name) igen
    - a cég nevén van [villám futár zéerté](name) én csak a [bálint](contact_person) vagyok a raktárból
    - [németh gizella](old) illetve a szerződésen [németh árpádné](name) van
- intent: inform
  metadata: {case: fault_report, asked: none}
  examples: |
    - jó napot kívánok [kovács jánosné](name) vagyok [abáról](address) a [kossuth utca tizenkettőből](address) és nem megy a [tévé](tv) tessék visszahívni [nulla hat harminc ötszázötvenöt tizenkettő harmincnégy](contact)
    - halló öö [szalai bence](name) nincs [net](internet) reggel óta az ügyfélszámom [négy egy nyolc kettő nulla három](customer_id) köszi
    - hát az van hogy se [internet](internet) se [telefon](phone) a cím [sárosd fő utca nyolc](old) nem bocsánat [sárosd fő utca tizennyolc](address) a nevem [pintér ede](name)
    - az anyukám helyett telefonálok [balla istvánné](name) az előfizető én [balla kriszta](contact_person) vagyok süket a [vonala](phone) engem hívjanak [nulla hat húsz öt öt öt négy hét egy egy](contact)
    - igen halló ez az üzenetrögzítő na szóval [tegnap](reported_on) már bejelentettem hogy kockás a [kép](tv) a laci nevű szerelő nem jött [dobos imre](name) [polgárdi](address)
    - a [tévé](fine) az megy csak az [internet](internet) nem izé [velence tópart utca negyven](address) [fekete nóra](name)
    - üdvözlöm a [napfény pékség káefté](name) részéről [sós gábor](contact_person) áll a [net](internet) nem megy a kártyás fizetés a számom [hetvenes ötszázötvenöt harmincegy nulla hat](contact)
    - nem jó a [telefon](fine) vagyis nem a [telefon](fine) hanem a [tévé](tv) összekeverem már [özvegy tóth lajosné](name) [kisláng](address)
    - [semmi](all) nem működik a vihar óta azonosító [háromszáztizenkettő](old) nem [háromszázhuszonegy négyszázöt](customer_id) [mór](address) [dózsa györgy utca hat](address)
    - sziasztok [gál petra](name) vagyok szakad a [wifi](internet) hívjatok a [nulla hat hetven ötszázötvenöt kilencven tizenkettőn](contact) ha nem veszem fel akkor a párom [nulla hat hetven ötszázötvenöt kilencven tizenhárom](spare)
    - én a nulla hat huszonkettő ötszázötvenöt százat hívtam de ez valami gép na mindegy nincs [adás](tv) [cecén](address) az [árpád utca négyben](address) [rostás gyula](name)
    - leszakadt a drót a ház előtt ott lóg az úton [zámoly rákóczi utca ötvenegy](address) gyorsan jöjjenek [vida károly](name) vagyok
    - ööö a szomszéd telefonjáról beszélek mert az én [telefonom](phone) rossz [németh mária](name) a nevem [káloz bem utca három](address) a kapu nyitva van
    - három napja lassú az [internet](internet) ötven helyett öt mega [kiss](old) illetve [kis tamás](name) egy essel email [kis pont tamás kukac example pont com](contact)
    - jó estét a box azt írja hogy százkettes hiba és nincs [műsor](tv) ügyfélszám [hetvenhárom nulla öt hatvanegy](customer_id)
    - fehérváron dolgozom de a hiba otthon van [pátkán](address) nincs [netünk](internet) négy után vagyok otthon [erdős kata](name) [nulla hat harminc öt öt öt hat hat négy nulla](contact)
    - halló halló hallanak na [bognár feri](name) vagyok a [malom közből](address) megint elment a [tévé](tv) meg most már a [net](internet) is
    - a [nulla hat húsz](old) nem várjon [nulla hat harminc ötszázötvenöt nyolcvannyolc hetvenöt](contact) ezen hívjanak mert nincs [vonal](phone) [szűcs aranka](name)
    - albérlő vagyok [rédei márk](contact_person) a tulaj [czakó tibor](name) és hát nincs [internet](internet) [székesfehérvár budai út negyvenöt harmadik emelet](address) kapukód huszonöt nyolcvan
    - [hétfőn](reported_on) szóltam [szerdára](repaired_on) ígérték ma péntek van és nincs [net](internet) a jegyszám [há kétezer-huszonhat nulla nulla nulla négy egy kettő](ticket_number)
    - kezit csókolom a [televízióm](tv) elromlott az unokám a peti nézte azt mondja nem a készülék [hajdu gézáné](name) [seregélyes vasút utca három](address)
    - [mindhárom](all) szolgáltatás áll [tác](old) jaj dehogy [csősz](address) most költöztünk [deák utca hetvenhét](address) [ihász gréta](name)
    - hibát jelentenék be [internet](internet) [hat öt egy kettő nulla három](customer_id) [papp gergely](name) ennyi köszönöm viszhall
    - a telefonomon se jön be a [wifi](internet) a laptopon se meglesz ez [holnapig](day) [lantos zsófi](name) voltam
    - na ide figyeljenek ötödször hívom magukat [oláh sándor](name) [dég hunyadi tizenhárom](address) ha ma nem lesz [tévé](tv) én felmondok
    - a rendelőből hívom [doktor vámos ernő](name) nevén van a [telefon](phone) nem csörög ki az asszisztenst keressék [katit](contact_person) [harmincas öt öt öt negyven hatvankettő](contact)
    - izé hogy is mondjam a [net](internet) hol van hol nincs a [telefon](fine) az jó [ercsiben](address) lakunk [szent istván út öt](address) per bé
    - [varga](name) vagyok [varga tibor](name) recseg a [vezetékes](phone) a házszám [huszonhat](old) nem [huszonnyolc](address) [petőfi utca](address) [enying](address)
    - jó reggelt [szekeres attila](name) [nagyvenyim munkácsy utca tizenkettő](address) hajnal óta nincs [internetünk](internet) a [tévé](fine) érdekes módon megy
    - hát én nem tudom jó helyre telefonálok e de nem szól a [tévém](tv) [bözsi](name) vagyok [kertész istvánné](name) [vál](address)
    - az azonosítóm [kilenc egy nyolc kettő négy négy](customer_id) a hiba pedig hogy szakad a [net](internet) úgy tíz percenként
    - öö a főnököm kért meg [bársony levente](name) hogy szóljak nincs [vonal](phone) az irodában [kapus nelli](contact_person) [egyes körzet ötszázötvenöt hetvenhárom nulla nulla](contact)
    - szikrázik a doboz az oszlopon [csór ady utca kilenc](address) előtt a tűzoltókat már hívtam
    - [egyik](all) se jó se a [tévé](tv) se az [internet](internet) [móron](address) vagyunk a [hársfa húszban](address) [ladányi](name)
    - a mobilom [harminc ötszázötvenöt hetvenkettő hatvanegy](contact) a nevem [árvai lőrinc](name) és a [wifivel](internet) van gond hát ennyi
    - videóhívásnál lefagy a kép az unokámmal gondolom az [internet](internet) [szigeti jolán](name) [alap béke utca három](address)
    - nem kapcsol be a box a távirányítóval se meg a gombbal se [koncz anikó](name) [nyolcvanhét harmincegy huszonhat](customer_id)
    - halló [pusztaszabolcsról](address) beszélek [velencei út tizenhat](old) bocsánat [hatvan](address) nincs [adás](tv) [takács ede](name)
    - a feri szerelő mondta hogy szóljak ha megint rossz a [net](internet) hát rossz [major zsolt](name) vagyok tudja ő a címet
    - [múlt pénteken](old) vagy nem [csütörtökön](reported_on) jelentettem a [telefont](phone) és még mindig néma [tímár gyula](name)
    - szóval izé nincs [net](internet) írjatok inkább [bence nulla négy kukac example pont com](contact) mert órán vagyok [kozma bence](name)
    - a gondozója vagyok [kecskés ilonka](name) néninek [pós mariann](contact_person) nem működik a [vezetékese](phone) [soponya petőfi száznegyven](address)
    - jó napot [bödő károly](name) vagyok [sárosdról](address) nincs [internet](internet) a cím [arany jános utca](address) [huszonöt](old) nem bocsánat [huszonhét](address)
    - halló itt [vasné](name) beszél elment a [tévé](old) akarom mondani a [telefon](phone) tessék kijönni [abára](address) a [hunyadi utca hatba](address)
    - [perkátán](address) lakunk a [kossuth](old) dehogy a [petőfi utca tizenegyben](address) és reggel óta nem jön be az [adás](tv)
    - az azonosítóm [három nyolc egy öt öt kettő](old) illetve [három nyolc egy öt kettő öt](customer_id) és megint szakadozik a [net](internet)
    - csókolom anyukám helyett telefonálok [rostás gyuláné](name) a neve [nagylókon](address) lakik süket a [vonala](phone) én [rostás edit](contact_person) vagyok [nulla hat harminc ötszázötvenöt tizenkettő negyven](contact)
    - [kelemen](old) jaj az a lánykori nevem [borbás anikó](name) néven van a szerződés és nem megy a [wifi](internet)
    - na szóval [bicskén](address) vagyunk kint a [csákvári út](address) [kilenc](old) vagyis [tizenkilenc](address) alatt és [semmi](all) nem működik
    - a [zöldike virágbolttól](name) hívom önöket [móron](address) a [wekerle utca négyben](address) nincs [net](internet) keressék [timit](contact_person) a pultnál
    - tegnap óta fekete a [kép](tv) hívjanak vissza a [nulla hat húsz ötszázötvenöt harminchárom tizenhat](contact) számon [szalai ernő](name) voltam [tácról](address)
    - [ercsibe](address) kéne egy szerelő [dózsa györgy út](address) [száznégy](old) mit beszélek [száznegyven](address) a [tévé](fine) jó csak a [net](internet) halt meg
    - [lendvai piroska](name) [cece árpád utca](address) [nyolc](old) nem nem [tizennyolc](address) zúg a [telefon](phone) nem hallani benne semmit
    - most fehérvárról hívom a munkahelyemről de a hiba otthon van [pátkán](address) a [vak bottyán tér kettőben](address) nincs [internet](internet) [gerő andrás](name)
    - a [net](fine) nem megy dehogy a [net](fine) az megy a [tévé](tv) nem megy [lakatos rómeó](name) vagyok
    - [velencén](old) illetve hát ez már [kápolnásnyék](address) a [vasút utca harminc](address) ott akadozik az [internet](internet)
    - üdv [pesti márk](name) ügyfélszám [hatszáztizenkettő négyszázhét](customer_id) a router pirosan villog [baracskán](address) vagyok egész nap itthon
    - jó estét [kőszárhegyen](address) villám csapott a közelbe azóta se [tévé](tv) se [telefon](phone) [bercsényi utca kettő](address) [gyenes lajos](name)
    - szevasztok [dani](name) vagyok [kozák dani](name) [iváncsáról](address) laggol a [net](internet) mint az állat [hetven ötszázötvenöt nulla nyolc kilencvenkettő](contact)
    - a szomszéd néninek segítek [huszár pálnénak](name) nincs [képe](tv) a [templom köz háromban](address) lakik itt [vereben](address)
    - itt a [sárszentágotai önkormányzat](name) [bíró hajnalka](contact_person) beszél az [erkel utca kettőben](address) leállt az [internet](internet) köszönöm viszonthallásra
    - reggel hat óta nincs [vonal](phone) [mezőfalván](address) ja a nevem [ruzsa kálmán](name) és [fehérvári utca hetvenöt](address)
    - küldjenek már valakit [szabadbattyánba](address) mert harmadszor megy el a [net](internet) a héten [csíkvár tér nyolc](address) [major ákos](name)
    - [pázmándon](address) a [kis utca](address) [hatvanhét](old) na nem [hetvenhat](address) mindig felcserélem szóval ott nincs [adás](tv)
    - a [telefon](phone) rossz meg a [tévé](old) illetve nem a [tévé](fine) jó az [internet](internet) a másik ami rossz
    - [tabajdon](address) nincs [net](internet) a [bocskai utca](address) [harminc](old) akarom mondani [tizenhárom](address) alatt [vörös kamilla](name)
    - [hegyi sándor](name) vagyok a [vezetékes](old) dehogy a [wifi](internet) nem jó a [nefelejcs utca kettőben](address) [kulcson](address)
    - [sárkeszire](address) tessék jönni a [rákóczi](old) vagyis a [zrínyi utca ötbe](address) mert nem szól a [tévé](tv)
    - itt [kőrösi anna](old) bocsánat [kőrösi hanna](name) hával nincs [internetem](internet) [egy hét négy kilenc kettő hat](customer_id)
    - a házszám [ötvenegy](old) illetve [ötvenegy bé](address) az utca a [malom utca](address) a falu meg [csókakő](address) és a [telefon](phone) rossz
    - [baracson](old) nem bocsánat [baracskán](address) vagyunk a [kossuth utca hetvenben](address) és akad a [kép](tv)
    - jó napot a fiam mondta hogy ide szóljak [hantoson](address) lakom a [nagylóki út tizenkettőben](address) és nem jó a [televízió](tv) [bencze pálné](name)
    - [lajoskomáromból](address) [sós máté](name) megint nincs [internet](internet) a [telefon](fine) az jó cím [bem utca hatvanhárom](address)
    - [mohán](address) lakunk a [dózsa utca végén](address) és két napja nincs [adás](tv) [kertész jenő](name) vagyok várom a hívásukat
    - szép napot [bartha emőke](name) [három hat kilenc öt nulla kettő](customer_id) az [internet](internet) nagyon lassú nézzenek rá legyenek szívesek
    - a [hunyadi utca negyvennégybe](address) kérnék valakit [sárbogárdra](address) mert a [telefonunk](phone) csak sípol
    - [szabadegyházáról](address) telefonálok a szomszédtól mert nekem nincs [vonalam](phone) [pap istvánné](name) [iskola utca hét](address)
    - én a gondnok vagyok [lázár pista](contact_person) a [fecske óvodában](name) nem megy a [net](internet) [polgárdiban](address) a [kossuth utca százban](address)
    - [csabdiban](address) leszakadt a drót a [bajcsy utca tizenhat](address) előtt azóta [semmi](all) sincs [harminc ötszázötvenöt negyven nyolcvanegy](contact)
- intent: inform
  metadata: {case: fault_report, asked: service}
  examples: |
    - hát öö a [net](internet) meg izé a [tévé](tv) a [telefon](fine) az jó
    - az [internet](old) dehogy mit mondok a [tévé](tv)
- intent: inform
  metadata: {case: fault_report, asked: severity}
  examples: |
    - hát a [tévé](tv) az teljesen a [net](internet) meg csak úgy döcög
- intent: inform
  metadata: {case: none, asked: none}
  examples: |
    - azt szeretném kérdezni hogy [szombaton](day) nyitva vannak e a budai úton
    - [tolna megyében](home) lakom és hogy hova lehet fordulni békéltetőhöz
    - halló jóska te vagy az ja nem ez a szolgáltató bocsánat
    - [cegléden](home) élek pesten csak dolgozom melyik hivatalhoz tartozom
    - [holnap](day) meddig van nyitva az iroda fehérváron
    - jó napot [cseh albert](name) vagyok majd még visszahívom magukat
    - hát [baranyában](home) lakunk ott melyik a békéltető
    - [pénteken](old) akarom mondani [szombaton](day) nyitva van az iroda
    - én [tolnában](old) illetve most már [baranyában](home) lakom melyik békéltetőhöz tartozom
    - [móron](home) lakom és azt kérdezném hová lehet fordulni ha önök nem válaszolnak
- intent: inform
  metadata: {case: other_request, asked: none}
  examples: |
    - a számlát ezentúl sopronba kérem a várkerület nyolcba a net marad [csókakőn](address) [gráf henrietta](name)
    - új számom van a [nulla hat húsz ötszázötvenöt tíz tíz](old) már nem él hanem [nulla hat harminc ötszázötvenöt kilencvenhárom negyvenhét](contact) [újlaki teréz](name)
    - át kéne rakni a routert az emeletre [úrhida tölgyfa utca négy](address) [sugár vince](name)
    - elfelejtettem a pin kódot az egy kettő három négy nem jó [pap enikő](name) [tizenkilenc harminchét negyvenhat](customer_id)
    - szerződésmásolatot kérnék a [bodnár pont e kukac example pont com](contact) címre [bodnár elemér](name)
    - fix ip kellene a rendelőbe [pintér és társa bété](name) [kállay edit](contact_person) vagyok [soponya dózsa utca egy](address)
    - számlát szeretnék cégnévre az adószám egy kettő három négy öt hat hét nyolc [ormos vilmos](name) vagyok
    - számlamásolatot kérnék [kántor lujza](name) [négy négy nyolc egy kettő hét](old) dehogy az a régi [hat nulla három kilenc öt egy](customer_id)
    - a modemet kéne átrakni a másik szobába [zámolyon](address) az [akácos utca](address) [egy](old) vagyis [egy per á](address) alatt
    - [jenőről](address) telefonálok [kurucz antal](name) a csekket ezentúl a fiamhoz küldjék győrbe a bartók út ötbe
    - [szárról](address) hívom önöket [keller józsef](name) a [vasút utca négyből](address) új távirányítót szeretnék kérni
    - [lovasberényből](address) [hajdú klára](name) a szerződésem másolata kéne a banknak [öt nulla nyolc kettő hét négy](customer_id)
- intent: inform
  metadata: {case: package_change, asked: none}
  examples: |
    - nagyobb csomagot kérnék [február elsejétől](start_date) az ezreset [kerényi ábris](name) [hat kettő nyolc nulla öt három](customer_id)
    - a legkisebb tévécsomag elég lenne nekem [pongó lászlóné](name) [vereb fő utca huszonöt](address)
    - helló váltanék ötszázasra [most elsejétől](old) vagy nem [január elsejétől](start_date) hívjatok [nulla hat hetven öt öt öt harminchat húsz](contact)
    - a simon péter ajánlotta a nyolcezer-kilencszázas csomagot azt kérném [dallos imre](name) [enyingről](address)
    - a sportcsomagot kérném [október tizenötödikétől](start_date) [szakály bendegúz](name)
    - apám nevén van [sipka tamás](name) és gigásra váltanánk az azonosító [négyszázkilencvenhét nulla huszonhat](customer_id)
    - kisebb csomag kéne mert sok a kilencezer [haraszti lajos](name) [csabdi szabadság utca negyvennégy](address)
    - nagyobb csomagot kérnék [áprilistól](old) illetve már [márciustól](start_date) [varró kende](name) [öt kilenc kettő nyolc egy három](customer_id)
    - [tordason](address) lakom a [szabadság út nyolcban](address) a kisebbik tévécsomagra váltanék [jövő hónaptól](start_date) [mezei ilona](name)
    - csomagváltás [szabó](old) akarom mondani [szabados](name) [szabados endre](name) az ezres net kéne
    - a lányom mondta hogy van olcsóbb arra tegyenek át [elsejétől](start_date) [bereczné](name) [füléről](address) [kettő öt nulla nyolc nyolc négy](customer_id)
    - az ötszázasra váltanék [tizedikétől](old) nem bocsánat [elsejétől](start_date) [hajnal vivien](name) [sukoróról](address)
    - [besnyőről](address) [csuka norbert](name) a gyerekek miatt gyorsabb net kéne [hétfőtől](start_date) ha megoldható
- intent: inform
  metadata: {case: reconnection_request, asked: none}
  examples: |
    - befizettem a tizenötezret kapcsolják vissza [rafael szandra](name) [sárbogárd kinizsi tizenkettő](address)
    - hazajöttünk korábban [holnaptól](start_date) kérném vissza a netet [egy hat kettő kilenc három hét](customer_id) [hegyi dömötör](name)
    - apámnak kikapcsolták [lólé ferenc](name) már feladtuk a csekket a számom [nulla hat hetven ötszázötvenöt kilencvenkettő ötvenhárom](contact) [vanessza](contact_person) vagyok
    - [péntektől](old) illetve már [csütörtöktől](start_date) legyen újra tévé a nyaralóban [sukoró óvoda utca hét](address)
    - kijöttem a kórházból [vendel józsefné](name) és [hétfőtől](start_date) kérném vissza a tévét [lepsény](address)
    - tegnap elutaltam a huszonkétezret [jónás klaudia](name) [hét három öt nyolc egy nulla](customer_id) mikor kapcsolják vissza
    - a csárda nyit [április elsején](start_date) indítsák újra a netet [csárda a tóhoz káefté](name) [fogas áron](contact_person)
    - befizettem a tizenkétezret kapcsolják vissza [holnap](old) vagyis még [ma](start_date) ha lehet [oláh szandra](name)
    - hazajöttünk [mányba](address) a [deák utca](address) [húsz](old) nem [harminc](address) alá és [szerdától](start_date) kérnénk újra a szolgáltatást
    - [kincsesbányáról](address) [hajas tibor](name) rendeztem a tartozást az azonosító [száznegyvenöt kilencszázhúsz](customer_id) tessék visszakötni
    - [fodor rebeka](name) vagyok [csőszről](address) korábban jövök haza [huszadikán](start_date) már legyen net légyszi
    - [vincze](old) akarom mondani [vinczéné](name) vagyok befizettem mindent [csütörtökre](start_date) kapcsolják vissza [abán](address)
    - [szalai petra](name) [hat hat egy nyolc nulla kettő](customer_id) vége a külföldnek [holnap reggeltől](start_date) kérem vissza a netet
    - megjöttem a kórházból [pusztaszabolcsra](address) az [iskola utca tizenegybe](address) [holnaptól](start_date) kérném a tévét [rideg józsef](name)
- intent: inform
  metadata: {case: relocation_request, asked: address}
  examples: |
    - most még [iváncsa fő utca ötvenöt](address) de már dobozolunk
- intent: inform
  metadata: {case: relocation_request, asked: confirm}
  examples: |
    - az új az nem [hat](old) hanem [kilenc](new_address) a többi jó
- intent: inform
  metadata: {case: relocation_request, asked: new_address}
  examples: |
    - öö [bodajk](new_address) lesz és [petőfi utca huszonhét](new_address) most ugye [móron](address) vagyunk
    - [lovasberénybe](new_address) megyünk a [lujza utca](new_address) [ötvenkettő](old) bocsánat [ötvenhat](new_address) alá
- intent: inform
  metadata: {case: relocation_request, asked: none}
  examples: |
    - költözünk [abáról](address) [seregélyesre](new_address) a [jókai utca huszonkettőbe](new_address) [július elsején](start_date) [tarján levente](name)
    - az új cím [velence cserje utca nyolc](new_address) a régi [fehérvár budai út hetven](address) át kéne vinni a netet [kormos lídia](name)
    - áthelyezést kérek a [rózsa utca háromból](address) a [rózsa utca tizenháromba](old) bocs [harmincba](new_address) [ács regina](name)
    - a fiamhoz megyek lakni [tordasra](new_address) eddig [gyúrón](address) voltam [bálint dezsőné](name) a fiamat hívják [csabát](contact_person) [hetvenes ötszázötvenöt hetvenkettő negyven](contact)
    - öö hát mi most a [sziget utca ötben](address) vagyunk és [jövő hónaptól](start_date) [pákozd kőrösi utca nyolc](new_address) azonosító [három öt nyolc nyolc hét négy](customer_id)
    - az iroda költözik [precíz könyvelő káefté](name) [mór wekerle utca tizenkettő](new_address) lesz [március tizenhatodikától](start_date) [wéber niki](contact_person) vagyok
    - [gárdonyba](old) vagyis hát [agárdra](new_address) költözöm [dinnyésről](address) vinném a tévét [fábián örs](name)
    - házat vettünk [vereben](new_address) a kovácséktól oda kéne az internet [szombatra](old) vagy inkább [hétfőre](start_date) [nulla hat harminc öt öt öt tizenhat negyvenhárom](contact)
    - [lehoczki bálint](name) vagyok [etyekről](address) megyünk [bicskére](new_address) [decembertől](start_date) kéne ott a net
    - ahova költözünk az [pázmánd fő utca nyolc](new_address) ahol most vagyunk az [nadap haladás út kettő](address) tessék áthelyezni
    - csak az utca túloldalára megyünk a [tizenkettőből](address) a [tizenötbe](new_address) át lehet kötni [sipos ede](name)
    - anyámat költöztetjük [fűrész antalné](name) [baracsra](new_address) a [liget utca kettőbe](new_address) [nagykarácsonyból](address) én a fia vagyok
    - öö áthelyezés [hat egy négy nyolc kettő kilenc](customer_id) új cím [kulcs](old) nem [rácalmás hunyadi utca ötvenöt](new_address)
    - költözünk [csórról](address) [iszkaszentgyörgyre](new_address) az új cím [kastély utca](new_address) [három](old) nem bocsánat [öt](new_address) [bodó réka](name)
    - az áthelyezést [péntekre](old) illetve inkább [szombatra](start_date) kérném a [jókai utca kettőből](address) a [mikszáth utca tízbe](new_address)
    - [pákozdon](new_address) vettünk házat a [hegyalja](old) akarom mondani a [hegylakó utca hatban](new_address) most még [fehérváron](address) lakunk
    - [zsiga tamás](name) vagyok [mórról](address) a [vértes utca negyvenből](address) mennénk át [bodajkra](new_address) a [petőfi utca egybe](new_address) [augusztus elsején](start_date)
    - a régi cím [gárdony posta utca](address) [hét](old) dehogy [kilenc](address) az új meg [velence iskola utca húsz](new_address)
    - a mamát hozzuk át magunkhoz [válra](new_address) [tabajdról](address) vinni kéne a telefonját [szekér józsefné](name) a neve
    - [rácalmásra](old) jaj nem [kulcsra](new_address) költözöm a [hajóállomás utca négybe](new_address) [jövő hónap tizedikén](start_date)
    - maradunk [ercsiben](new_address) csak a [fő utca hatból](address) átmegyünk az [eötvös utca huszonegybe](new_address) [szikora jenő](name)
    - [ercsiből](address) megyünk [ráckeresztúrra](new_address) a [szent jános tér](new_address) [kettő](old) vagyis [három](new_address) alá [hétfőn](start_date) jó lenne
    - az új lakás a [liszt](old) akarom mondani [erkel utca nyolc](new_address) [dunaújvárosban](new_address) a régi [nagyvenyimen](address) van
    - [június](old) dehogy [július elején](start_date) költözünk [seregélyesre](new_address) [pálfi domokos](name) [harminc ötszázötvenöt huszonhat tizenkilenc](contact)
    - [kocsis bea](name) vagyok [etyeken](address) laktunk eddig most [bicskére](new_address) kéne a net az [apponyi utca tizenötbe](new_address)
    - [dégről](address) költözünk be [enyingre](new_address) a [kossuth utca harmincnyolcba](new_address) [tavasszal](start_date) [szabó kinga](name) vagyok
    - az [akác utca ötben](address) lakom most [rácalmáson](address) és a [szentháromság tér kettőbe](new_address) kéne átvinni mindent
    - [zámolyra](new_address) megyek férjhez vinném a netet [pátkáról](address) [hetven ötszázötvenöt tizenegy huszonnégy](contact) [bán vivien](name)
- intent: inform
  metadata: {case: suspension_request, asked: confirm}
  examples: |
    - inkább [egy héttel](later) később kezdődjön mert csúszik az út
    - [két nappal](earlier) előbb kéne és a számom vége [ötvenhárom](contact) nem [harmincöt](old)
- intent: inform
  metadata: {case: suspension_request, asked: months}
  examples: |
    - hát olyan [két](old) na legyen [három hónap](length)
    - [hat hétre](old) vagyis legyen kereken [két hónap](length)
- intent: inform
  metadata: {case: suspension_request, asked: none}
  examples: |
    - szüneteltetni szeretném [november elsejétől](start_date) [március végéig](end_date) a nyaralót [gárdony holdfény sétány öt](address) [ládonyi ervin](name)
    - kimegyek ausztriába [három](old) hát inkább [négy hónapra](length) [jövő hétfőtől](start_date) [tihanyi márk](name) [kettő három nyolc egy öt nulla](customer_id)
    - a nagymamám kórházba került [deme istvánné](name) [két hónapra](length) le kéne állítani én [deme flóra](contact_person) vagyok [nulla hat húsz öt öt öt hetvennégy hatvannyolc](contact)
    - [május tizedikén](start_date) utazom a lányomhoz és [augusztus huszonötödikén](end_date) jövök addig ne menjen a tévé [szalontai margit](name) [bodajk](address)
    - öö szünetelést kérnék [februártól](old) nem [márciustól](start_date) [fél évre](length) a nevem [korda emil](name)
    - felújítunk úgyhogy [júliusra](length) kapcsolják ki [pátka kossuth nyolcvannyolc](address) addig lovasberényben leszünk [mikes gergely](name)
    - a büfé bezár télre [strandbüfé bété](name) [október elsejétől](start_date) [április tizenötig](end_date) [huber antal](contact_person) beszél
    - lehet [hat hétre](length) szüneteltetni mert szanatóriumba megyek hévízre [unger lívia](name) [huszonkettes körzet ötszázötvenöt nyolcszázhatvannégy](contact)
    - szünet kéne [holnaptól](start_date) [január hatodikáig](old) vagy nem is [január tizedikéig](end_date) azonosító [hatszáztíz háromszázötvennyolc](customer_id)
    - [balla csenge](name) vagyok ösztöndíjjal megyek bolognába [öt hónapra](length) [február elsejétől](start_date) szüneteltetném
    - a [velencei](address) nyaralót zárjuk [október végétől](start_date) [húsvétig](end_date) ne menjen a net mi pesten lakunk [zách kálmánné](name)
    - hát úgy [kilencven napra](length) gondoltam a szünetet kezdődjön [tizenötödikén](start_date) az azonosító [négy hét nulla kilenc három hat](customer_id)
    - szüneteltetés ügyben [vértesi soma](name) [december elsejétől](start_date) és [február végén](old) illetve [március közepén](end_date) jövünk haza
    - anyukám otthonba megy próbaidőre [kósa etelka](name) [egy hónapra](length) állítsák le [kósa judit](contact_person) [nulla hat húsz öt öt öt negyvennyolc harminc](contact)
    - [két](old) vagyis inkább [három hónapra](length) állítsák le [október elsejétől](start_date) [jakab nándor](name) vagyok
    - szanatóriumba megyek [ötödikétől](old) nem bocsánat [tizenötödikétől](start_date) kéne a szünet [egy hónapig](length) [özvegy dér jánosné](name)
    - a nyaralót zárjuk [agárdon](address) a [nádas utca](address) [tizenkettőt](old) akarom mondani [huszonkettőt](address) [novembertől](start_date) [április végéig](end_date) szüneteljen
    - hajóra megyek dolgozni [fél évre](length) [január nyolcadikán](start_date) indulok [cser dominik](name) [négy nulla hét hét három kilenc](customer_id)
    - [március végéig](old) illetve [április közepéig](end_date) leszünk kint a lányunknál münchenben addig nem kell a szolgáltatás
    - szüneteltetés ügyben [balogh tekla](name) [négy hónap](old) dehogy [öt hónap](length) mert a május is benne van
    - [lepsényben](address) van a ház a [fő utca kilencvenben](address) most üres lesz [hétfőtől](start_date) kérném leállítani [három hónapra](length)
    - [gyúrón](address) a [rákóczi utca tízben](address) kérnék szünetet [július másodikától](start_date) [augusztus harmincadikáig](end_date) [sebestyén lili](name)
    - [pető bálint](name) kórházba fekszem [kedden](start_date) úgy [három hétre](old) hát mondjuk inkább [egy hónapra](length) kérném
    - [fél évre](old) á dehogy annyira csak [négy hónapra](length) megyünk el [május másodikától](start_date) [szirtes gábor](name)
    - [elsején](old) bocsánat [harmadikán](start_date) utazunk és [huszonkilencedikén](end_date) jövünk addig szüneteljen [kettő nyolc hat nulla egy öt](customer_id)
    - [nadapon](address) a [hétvezér utca](address) [hat](old) nem [hét](address) alatt kérnék [két hónap](length) szünetet
    - [velencei](address) nyaraló [ponty utca három](address) [szeptember végétől](start_date) [hét hónapra](length) kérem leállítani [ormai tibor](name)
    - [lepsényből](address) [dudás márta](name) unokázni megyek angliába [február tizedikétől](start_date) [három hónapig](length) ne menjen a számla
    - [karácsonytól](start_date) [február végéig](end_date) zárva a műhely [tóth és társa bt](name) addig szüneteltetnénk
    - jó napot [egy hónap](length) szünetet kérek [jövő keddtől](start_date) [pázmándon](address) a [deák utca kilencben](address) festenek nálunk
- intent: inform
  metadata: {case: suspension_request, asked: start_date}
  examples: |
    - hát [jövő szerdától](start_date) és úgy [két hónapig](length)
    - [vasárnaptól](old) nem bocsánat [hétfőtől](start_date) vasárnap még meccs van
- intent: inform
  metadata: {case: termination, asked: confirm}
  examples: |
    - nem az egészet csak a [tévét](tv) a [netet](fine) hagyják
- intent: inform
  metadata: {case: termination, asked: contract_type}
  examples: |
    - van hűség [jövő márciusig](ground_date) azt mondta a kisasszony
- intent: inform
  metadata: {case: termination, asked: end_date}
  examples: |
    - mondjuk [január vége](old) nem [február tizenöt](end_date)
    - [év végével](old) dehogy hamarabb [november harmincadikával](end_date)
- intent: inform
  metadata: {case: termination, asked: none}
  examples: |
    - fel szeretném mondani a szerződést [június harmincadikával](end_date) [gyimesi róbert](name) [ercsi eötvös utca négy](address)
    - a férjem [csordás mihály](name) [november harmadikán](ground_date) meghalt le szeretném mondani [csordás mihályné](contact_person) vagyok [nulla hat huszonöt ötszázötvenöt négyszáztizenhét](contact)
    - csak a [tévét](tv) mondanám le a [net](fine) az maradjon [sike bogi](name) [nyolc hat hét kettő nulla öt](customer_id)
    - a hűségem [augusztus végén](ground_date) lejár és akkor én megyek is felmondok [pogonyi hédi](name)
    - [hétfőn](ground_date) kaptam a levelet az áremelésről hát én ezt nem fizetem [hó végével](end_date) szüntessék meg [zoltai bence](name) [martonvásár](address)
    - öö lemondás [március](old) nem [április harminccal](end_date) az ügyfélszám [négyszázhuszonkilenc hatszázötvenhét](customer_id)
    - a [vezetékest](phone) nem kérem tovább a [tévét](fine) azt igen [borbély andrás](name) [kisláng fő utca kilencvenkilenc](address)
    - németországba megyünk végleg úgyhogy a [sárkeszi](address) házban megszüntetném [szanyi gergely](name) email [szanyi kukac example pont com](contact)
    - [múlt kedden](ground_date) kötötték be és használhatatlan elállok tőle [ilosvai petra](name) [baracska templom utca hat](address)
    - a cég megszűnik [nyomda tér káefté](name) [december harmincegyedikével](end_date) felmondjuk [orbán félix](contact_person) ügyvezető
    - a [netet](fine) mondom le jaj nem a [telefont](phone) a [net](fine) kell [pados irma](name)
    - felmondanám az egészet [bakonyi krisztián](name) [szeptember harminc](end_date) legyen a vége
    - nagyapám [mátrai endre](name) [május kilencedikén](ground_date) halt meg a szerződését kéne lezárni [zoé](contact_person) vagyok az unokája [hetvenes öt öt öt tizennégy nulla hét](contact)
    - [másodikán](ground_date) írták hogy nem tudják áthelyezni bakonybélbe akkor viszont felmondok [vétek noémi](name) [csór](address)
    - az [internet](internet) nem kell már a gyerekek elmentek a [tévé](fine) meg a [telefon](fine) maradjon [kisfaludy irén](name)
    - a hűség [októberben](old) nem [novemberben](ground_date) jár le utána szüntessék meg [ambrózy kelemen](name) [pákozd budai út három](address)
    - [január ötödikén](reported_on) jelentettem a hibát azóta semmi elegem van felmondok [őri szaniszló](name)
    - felmondanám [június harmincával](old) nem [július harmincegyével](end_date) mert addig még itt lakunk [kiss bertalan](name)
    - a [telefont](old) akarom mondani a [tévét](tv) mondanám le a [net](fine) az maradjon [orosz judit](name) [etyekről](address)
    - édesanyám [halmos béláné](name) [másodikán](old) bocsánat [harmadikán](ground_date) halt meg a szerződést zárják le [halmos iván](contact_person) vagyok
    - a hűségem [májusban](old) vagyis [júniusban](ground_date) telik le utána nem kérem tovább [nyolc öt három egy nulla hat](customer_id)
    - eladtuk a házat [dégen](address) a [széchenyi utca tizenhármat](address) úgyhogy [hó végével](end_date) szüntessék meg [pap lénárd](name)
    - [kedden](ground_date) jött a levél az áremelésről hát én ezt nem fizetem felmondok [szőke imre](name) [sárbogárd](address) [köztársaság út](address) [hatvan](old) illetve [hatvankettő](address)
    - [vidáné](name) vagyok [kálozról](address) a [vezetékest](phone) nem kérem [elsejétől](end_date) a [tévét](fine) azt meghagynám
    - a [fenyves autósiskola](name) részéről [kádár zsolt](contact_person) bezárjuk a [bicskei](address) irodát [szeptember harmincadikával](end_date) felmondunk
    - nincs már hűségem [tavasszal](ground_date) lejárt [bognár elza](name) vagyok [pusztavámról](address) és [jövő hó elsejével](end_date) befejezném
    - [tizenötödikével](old) illetve [hónap végével](end_date) mondom fel [bakonyi lőrinc](name) [bodajkról](address) [ady utca húsz](address)
    - a [netet](old) jaj dehogy a [telefont](phone) szüntessék meg a [net](fine) kell az unokáknak
    - felmondás [öt öt egy három kilenc nyolc](old) nem bocsánat [öt egy egy három kilenc nyolc](customer_id) [rácz bianka](name) [jövő péntekkel](end_date)
    - apukám [szegedi antal](name) [múlt kedden](ground_date) hunyt el [perkátán](address) volt a tévéje az [ady utca egyben](address) le kéne mondani
    - [mezőfalváról](address) [kiss tivadar](name) másik szolgáltatóhoz megyek [március végével](end_date) tessék lezárni
    - [ötödikén](ground_date) kaptam meg hogy nem tudják átvinni a vonalat hát akkor felmondom [sánta lívia](name) [nyolc egy négy hét kettő nulla](customer_id)
    - csak a [tévét](tv) adnám vissza [elsejével](end_date) a [telefon](fine) meg a [net](fine) marad [orbán dezső](name) [válról](address)
- intent: inform
  metadata: {case: transfer_request, asked: confirm}
  examples: |
    - fordítva [bíró pál](name) a régi és [bíró kinga](new_holder) az új
- intent: inform
  metadata: {case: transfer_request, asked: name}
  examples: |
    - most még [kálmán ernő](name) és én lennék az új [kálmán dóra](new_holder)
- intent: inform
  metadata: {case: transfer_request, asked: new_holder}
  examples: |
    - [sárdi emma](old) akarom mondani [sárdi emese](new_holder) a menyem
- intent: inform
  metadata: {case: transfer_request, asked: none}
  examples: |
    - átírást szeretnék [barna ottó](name) vagyok és a fiamra [barna mátéra](new_holder) menne
    - megvettem a házat [kuti ferenctől](name) én [szél dorina](new_holder) vagyok átvenném a netet [besnyő iskola utca négy](address)
    - az uram [homoki sándor](name) [márciusban](ground_date) meghalt és a nevemre kéne venni [homoki sándorné](new_holder) [cece](address)
    - az új bérlő [fehér kamilla](new_holder) viszi tovább [szeptember elsejétől](start_date) a szerződésszám [hét három nyolc kettő egy négy](customer_id)
    - öö a lányomra [dani viktóriára](old) jaj [vivienre](new_holder) íratnám [dani józsef](name) beszél
    - a szüleim miatt hívom apuról [dénes lászlóról](name) anyura [dénes lászlónéra](new_holder) kéne átírni én [kornél](contact_person) vagyok [húszas öt öt öt harminchét kilencvenkettő](contact)
    - [sütő bianka](new_holder) vagyok elváltam és a net még [pongrácz ádám](name) nevén van szeretném átvenni
    - a cégemre tenném át [pixelkert káefté](new_holder) most magánszemélyként van [ormos vilmos](name)
    - [lipták márton](new_holder) vagyok anyám [lipták erzsébet](name) [januárban](ground_date) meghalt és átvenném a szerződést
    - eladtam a lakást a vevő [herczeg vilmos](new_holder) átvenné a netet [elsejétől](start_date) [dombi sára](name) voltam
    - átadó [schneider ottó](name) átvevő [lakner viola](new_holder) cím [pusztavám kossuth negyven](address) átírást kérünk
    - hát az unokámra szeretném hagyni az előfizetést [bérces milánra](new_holder) én már nem használom [bérces ottó](name) [három hét kettő hat kilenc nulla](customer_id)
    - az előző lakóé még a net valami [kalmár zsófia](name) én meg [pados bence](new_holder) vagyok hívjatok [húsz öt öt öt hatvankilenc nulla kettő](contact)
    - [gál ervin](new_holder) vagyok megvettem a lakást [somogyi ritától](name) és átvenném a netet [elsejétől](old) vagyis [tizenötödikétől](start_date)
    - a fiamra íratnám [bakó dánielre](old) nem bocsánat [bakó dávidra](new_holder) én [bakó sándor](name) vagyok
    - az uram [rigó mihály](name) [februárban](ground_date) elment szegény én vinném tovább [rigó mihályné](new_holder) [soponyáról](address)
    - átírás lenne [martonvásáron](address) a [szent lászló út](address) [harminchárom](old) illetve [harmincnégy](address) alatt az új lakó [kern zsófia](new_holder)
    - [molnár kitti](name) vagyok kiköltözöm és a lakótársam [ács bori](new_holder) marad az ő száma [húsz ötszázötvenöt negyvenhat nulla kettő](contact)
    - a cégre kéne átrakni a [hársfa bétére](old) akarom mondani [hársfa káeftére](new_holder) most [hárs gábor](name) nevén van
    - a nagyapám [tamási ede](name) házába költöztem [sukoróra](address) és magamra íratnám [tamási bence](new_holder) [harminc ötszázötvenöt ötvenkettő nulla hét](contact)
    - [bereczki noémi](new_holder) vagyok anyámtól [bereczki lajostól](old) jaj [bereczki lajosnétól](name) venném át a szerződést
    - átadnám a vejemnek [szűcs rolandnak](new_holder) [márciustól](old) illetve [áprilistól](start_date) [kun ferenc](name) vagyok [igarról](address)
    - [csóron](address) vettem házat a [fő tér hatot](address) az eladó [balla imre](name) én meg [nyári gergő](new_holder) átíratnánk
    - [deme lajos](name) vagyok a lányom [deme orsolya](new_holder) fizeti úgyis legyen az ő nevén [januártól](start_date)
    - az előző lakótól [kósa márktól](name) venném át [gárdonyban](address) a [posta utca tizenkettőben](address) a nevem [virág lea](new_holder)
