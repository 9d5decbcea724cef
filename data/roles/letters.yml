# Model-written and model-labelled. Everyone here is invented.
version: "3.1"
nlu:
- intent: inform
  metadata: {case: ask_human, asked: none}
  examples:
    - text: |
        Tisztelt Cím!
        Kérem, hogy egy munkatársuk hívjon fel a [06 30 555 2706](contact) számon, írásban nehezen boldogulok.
        [Kelecsényi Ödön](name)
        [Alcsútdoboz](address)
    - text: |
        Tárgy: visszahívás
        Bartha Kinga kolléganőjükkel beszélnék.
        [Simó Előd](contact_person), beszerzés
        [Vértes Tégla Zrt.](name)
        [+36 70 555 4175](contact)
    - text: |
        Kedves Munkatárs!
        Kérem, hívják fel édesapámat, [Szőnyi Bélát](name) a [06 22 555 673](contact) számon. Ha nem hallaná, engem: [06 20 555 8196](spare).
        Köszönöm, [Szőnyi Petra](contact_person)
    - text: |
        Tisztelt Hölgyem/Uram!
        Több szerződésünket szeretnénk egyszerre átbeszélni, ez írásban nehézkes. Kérem, egy élő ügyintéző hívjon fel a [06 30 555 9174](contact) számon, ha foglalt, akkor a titkárságot: [06 25 555 240](spare).

        [Mezőföld Agrár Zrt.](name)
        [Csizmadia Roland](contact_person)
        gazdasági igazgató
    - text: |
        Kedves Ügyfélszolgálat!
        Édesapám, [Regős Antal](name) nagyothall, a géppel pedig nem boldogul. Az ő ügyeiben szeretnék valakivel szóban egyeztetni, délután kettő után érek rá.

        [Regős Katalin](contact_person)
        mobil: [06 20 555 6158](contact)
        csak ha az nem elérhető: [regos.kati@example.org](spare)
    - text: |
        Tisztelt Szolgáltató!
        Háromszor írtam már az info@example.com címre, mindig automata válaszolt. Kérem, most egy felelős vezető keressen meg telefonon, mert az ügyet nem írom le negyedszer is.

        [Baranyai Gusztáv](contact_person)
        tulajdonos
        [Baranyai Bútor Kft.](name)
        [06 30 555 1845](contact)
    - text: |
        Tisztelt Cím!
        A február 11-én kelt, Dudás Kornélia által aláírt levelüket nem értem. Szeretném, ha valaki szóban elmagyarázná, mit kell tennem. Délelőttönként otthon vagyok.

        [Id. Kerti Bálint](name)
        [Nagykarácsony, Óvoda u. 14.](address)
        [06 25 555 702](contact)
- intent: inform
  metadata: {case: ask_ticket_status, asked: none}
  examples: |
    - [Bakos Renáta](name) vagyok, a [H-2026-000418](ticket_number) ügyben érdeklődöm. Nádasi Levente vette fel a bejelentést.
    - Apósom, [Berta Lőrinc](name) hibajegyét nézném: [H-2026-000762](ticket_number). [Szakács Emil](contact_person) vagyok, a veje.
- intent: inform
  metadata: {case: ask_ticket_status, asked: none}
  examples:
    - text: |
        Tisztelt Ügyfélszolgálat!
        Érdeklődöm, hol tart a [szeptember 21-én](reported_on) tett, [H-2026-001748](ticket_number) számú bejelentésem.
        [Koltai Szeréna](name)
        azonosító: [291547](customer_id)
        Mór, 2026. szeptember 30.
    - text: |
        Fwd: Visszaigazolás

        Van már hír erről?
        [Bozsó Patrik](name)

        > Bejelentését [H-2026-000567](ticket_number) számon rögzítettük.
        > AXIAN Kft., Székesfehérvár, Budai út 14.
        > 06 22 555 100
    - text: |
        Tisztelt Panaszkezelés!
        [Augusztus 4-én](reported_on) benyújtott reklamációm állásáról kérek tájékoztatást. Száma: [H-2026-001410](ticket_number).
        [Kőműves és Fia Kft.](name)
        [Kőműves Ádám](contact_person)
        [06 30 555 3084](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!
        [Január 12-én](reported_on) tett bejelentésemre a [H-2026-000418](ticket_number) számot kaptam egy Nóra nevű kolléganőjüktől. Azóta senki sem jelentkezett. Kérem, írják meg, hol tart az ügy.

        [Fazekas Ambrus](name)
        ügyfélszám: [846093](customer_id)
    - text: |
        Re: Bejelentését rögzítettük

        Jó napot, van már valami fejlemény? Két hete várok.
        [Győri Szabina](name), [06 70 555 5129](contact)

        2026. ápr. 2. 10:15 Ügyfélszolgálat <info@example.com> írta:
        > Hibajegy száma: [H-2026-001544](ticket_number)
        > Ügyfélazonosító: [582316](customer_id)
        > Bodor Tamás, műszaki csoport
    - text: |
        [Sárvíz Takarmány Kft.](name)
        [Tác, Gorsium út 5.](address)
        www.example.com

        Tárgy: sürgetés, [H-2026-003082](ticket_number)

        A [múlt szerdán](reported_on) leadott bejelentésünk állásáról kérünk tájékoztatást, mert a vezetőség naponta kérdezi. Azonosítónk [342178](customer_id).

        [Bessenyei Márk](contact_person)
        rendszergazda
        [it@example.com](contact)
    - text: |
        Tisztelt Ügyintéző!
        Édesanyám, [Virágh Dezsőné](name) [szeptember 9-én](reported_on) számlapanaszt tett Önöknél. A cetlijén ez áll: [H-2026-004205](ticket_number), alatta pedig [590831](customer_id), ez gondolom az ügyfélszáma. Született már döntés?

        [Virágh Tibor](contact_person)
        [viragh.t@example.com](contact)
    - text: |
        Tárgy: [H-2026-000967](ticket_number) – harmadik megkeresés

        Tisztelt Ügyfélszolgálat!
        A fenti ügyet [február 24-én](reported_on) indítottam. Március 2-án Szőllősi úr visszahívást ígért, ami elmaradt. Kérem, tájékoztassanak az állásáról.

        [Kanizsai Judit](name)
        [+36 70 555 2054](contact)
- intent: inform
  metadata: {case: billing_dispute, asked: address}
  examples: |
    - hétről hétre ugyanez megy
    - itt lakom, [Jenő, Fő utca 9](address)
    - Sima csekken szoktam fizetni
    - Baj lesz, ha addig nem fizetem be?
    - Lakcímem: [Kulcs, Hangos dűlő 12.](address)
    - Pénzes utalványon fizettem
    - Velem senki nem közölte az emelést
    - Baj, ha csak holnap írom meg?
    - az én címem [Baracska, Ady u. 18.](address)
    - Kis összeg, de elvi kérdés
- intent: inform
  metadata: {case: billing_dispute, asked: confirm}
  examples:
    - text: |
        Köszönöm az összefoglalót. Az összeg nem [2 900 Ft](old), hanem [3 900 Ft](amount).
        Tisztelettel:
        [Petneházy Éva](name)
- intent: inform
  metadata: {case: billing_dispute, asked: contact}
  examples: |
    - írjanak nyugodtan: [mimi54@example.org](contact)
    - telefonszámom a következő: [+36 20 555 1375](contact)
    - számom [06 20 555 2759](contact)
- intent: inform
  metadata: {case: billing_dispute, asked: customer_id}
  examples: |
    - Apró betűs az egész, nem látom
- intent: inform
  metadata: {case: billing_dispute, asked: name}
  examples: |
    - hát én magam [baranyai teréz](name)
    - [Kövér Tamásné](name) vagyok, kedvesem
    - Szép kis számla, mondhatom
    - Vörös a fejem az idegtől
    - [Mocsári Dezső](name) vagyok, üdv
    - Kerek összeget vontak le, az a gyanús
    - Az én nevem [Szatmári Vazul](name).
    - Fekete számokkal van nyomtatva
    - Kis nyugdíjból élek
    - en vagyok, [Kollath Edina](name)
    - Kis betűvel volt odaírva, persze
    - [csuti gábor](name) vagyok
    - Bár a múlt havi is gyanús volt
- intent: inform
  metadata: {case: billing_dispute, asked: none}
  examples: |
    - A lányom, Fodor Luca fiókjából írok, de az előfizető én vagyok, [Fodor Gáspár](name). A [novemberi](invoice) számlán van [2400 Ft](amount), amit nem értek. Azonosítóm [418273](customer_id).
    - Regen 204518 volt az azonositom, most [731902](customer_id). Meg mindig az elozo tulaj, Gal Ferenc tetelei vannak a szamlamon. [Nyiri Zsofia](name)
    - Anyukám, [Csordás Irén](name) számláját reklamálom, az ő azonosítója [385016](customer_id). Az enyém 385790, azzal nincs gond. [Csordás Vivien](contact_person)
    - Véletlenül anyám, Holló Margit azonosítóját (610447) adtam meg a múltkor. A saját számlámról van szó: [610982](customer_id), [Holló Dénes](name).
    - [Kőszegi Lívia](name) vagyok, a [295617](customer_id) számú ügyfél. A bátyám, Kőszegi Huba (295044) ugyanezért a csomagért kevesebbet fizet. Nézzék át a számlámat.
    - az a helyzet hogy a menyem a pintér szandi nézte meg a számlát és azt mondja sok én [gáspár mihályné](name) vagyok [mezőszilasról](address)
    - A csekken a 432087 szerepel, az a szomszédé, Tóbiás Imréé. Az én azonosítóm [432078](customer_id). Rossz számlát küldtek. [Szendrő Veronika](name)
    - Tarnai Lujza azt ígérte, jóváírnak [1500 forintot](amount). Nem történt meg. Maradok tisztelettel, [Hollósi Benő](name), [Nagyvenyim, Fő út 77.](address)
    - A számlát a lányom, Ürmös Kinga fizeti, ő vette észre a plusz [990 Ft-ot](amount). Az előfizető én vagyok: [Ürmös Barna](name).
    - Itt [Márai Csilla](contact_person), az apukám, [Márai Elek](name) számlájával van gond. [12 600](billed) jött [8400](expected) helyett.
    - Névrokonom, a Fő utcai Nagy Istvánné számláját kaptam meg. Én [Nagy Istvánné Pék Ilona](name) vagyok a [Temető utca 5-ből](address).
    - Tanúm is van, Kende Ferenc, hogy a [májusi](invoice) csekket feladtam. Mégis újra kérik. Tisztelettel [Ódor Béláné](name)
    - Néhai férjem, Sulyok Dezső régi számára (220871) is jött csekk. A szerződés már az enyém: [Sulyok Dezsőné](name), [690254](customer_id).
    - A főbérlőm, Tatár Imre szerint túl sokat fizetek. Az előfizető én vagyok, [Mándoki Sára](name). A [márciusi](invoice) számla [10 990 Ft](billed) lett.
    - Zelenák Ivett részére. Kedves Ivett, a beígért [2000 Ft](amount) most sem jött meg. Üdv, [Csürke Máté](name)
    - A [januári](invoice) számlán a korábbi tulajdonos, Vig Albert neve áll. Helyesen [Fenyvesi Dorka](name). Azonosító: [359027](customer_id).
    - Volt élettársam, Kozári Levente rendelt filmeket az én számlámra. [4500 forintot](amount) vitatok. [Petneházy Dalma](name)
    - Két ügyfélszámot látok a levélen: a megszűnt 140228-at és az élő [805593](customer_id)-at. Az élőre jött dupla díj. Oszlai Petra már látta. [Hetesi Gyula](name)
    - kérem a szomszédasszony a vargáné számlája csak hatezer az enyém meg [kilencezer](billed) én [fridrich antalné](name) vagyok
    - [Ruzicska Emil](contact_person), a [Sárvíz Malom Kft.](name) pénzügyese vagyok. A [februári](invoice) számlán [15 000 Ft](amount) kiszállási díj szerepel, holott Veres Pál szerelő nem járt itt.
    - Tévedésből a lányom, Szeles Anna azonosítóját (592014) írtam az utalásra a sajátom ([592866](customer_id)) helyett. Most felszólítást kaptam. [Szeles Gáborné](name)
    - Nagyanyám, [Pesztericz Jánosné](name) számlája [5000 Ft-tal](amount) több. [Pesztericz Dóra](contact_person), [06 30 555 6813](contact)
    - a regi tulaj Sebo Karoly tartozasat irtatok ram, [6700 ft](amount). en [Vitos Aliz](name) vagyok
    - Üdv, [Czifra Lőrinc](name). Könyvelőm, Adorján Manci hiányolja a kedvezményt az [áprilisi](invoice) számláról.
    - Sógorom, Csató Béla ugyanazt kapja 6500-ért. Az én számlám [9200](billed). Miért? [Ungvári Zoltán](name)
    - Feleségem, [Adamik Zsuzsa](name) előfizető helyett írok a [júniusi](invoice) számla miatt. [Adamik Péter](contact_person)
    - Ikertestvérem, Boldog Áron befizetését írták az én számomra, az enyémet meg sehova. [Boldog Ábel](name), [751826](customer_id)
    - [Kuczi Róbert](contact_person) vagyok, anyám, [Kuczi Ferencné](name) számláján [1800 forint](amount) a többlet. Hívjanak: [06 70 555 3714](contact)
    - A megszűnt (203955) helyett a mostani azonosítómra ([817346](customer_id)) kérem a jóváírást, ahogy Tiba Csongor ígérte. [Sáska Judit](name)
    - Egykori bérlőm, Neszmélyi Ákos hívásait nem fizetem ki. [8300 Ft](amount). [Tornyos Etel](name)
    - Kedves Rákos Dorottya! Az ön által említett kedvezmény nincs a [decemberi](invoice) számlán. Üdv: [Benczúr Ottó](name)
- intent: inform
  metadata: {case: billing_dispute, asked: none}
  examples:
    - text: |
        Tisztelt Számlázási Osztály!

        A [2026/018842](invoice) számú számla végösszege [14 990 Ft](billed) a szokásos [9 990 Ft](expected) helyett. Az [5 000 Ft](amount) különbözetet vitatom. Fizetési határidő: [2026. május 20.](due_date)

        [Erdélyi Zsófia](name)
        ügyfélszám: [561903](customer_id)
        [06 20 555 3748](contact)
    - text: |
        Tárgy: [Márciusi](invoice) számla reklamáció
        Feladó: [k.gabor@example.com](contact)

        Üdv, felszámoltak [6 000 Ft](amount) kiszállási díjat, pedig Balogh úr szerint ingyenes volt.
        [Kende Gábor](name), [Csákvár, Szabadság tér 4.](address)
    - text: |
        [Tüzép-Center Kft.](name)
        [8154 Polgárdi, Vasút u. 1.](address)
        Adószám: 11223344-2-07
        Bankszámla: 11736020-20118844

        Az [AX-2026-00731](invoice) sorszámú, [38 100 Ft](billed) összegű számlát nem fogadjuk be, a szerződés szerinti díj [25 400 Ft](expected).

        [Lakos Erzsébet](contact_person) főkönyvelő
        [konyveles@example.org](contact)
    - text: |
        Számlareklamáció
        Név: [Hajdú Krisztofer](name)
        Azonosító: [809154](customer_id)
        Számla: [2026. augusztus](invoice)
        Vitatott összeg: [2 490 Ft](amount)
        Esedékes: [09. 15.](due_date)
        Indok: nem rendeltem filmcsomagot
        Tel.: [06 70 555 6037](contact)
    - text: |
        Kedveseim!
        Megjött a [decemberi](invoice) csekk, [tizenkétezer forintról](billed) szól, holott mindig [hétezret](expected) fizetek. A nyugdíjam 142 000 forint, ebből nem telik. [Tizedikéig](due_date) kellene feladnom.
        Áldott ünnepeket!
        [Szűcs Mihályné](name), [Igar, Dózsa u. 14.](address)
    - text: |
        Jó napot!
        Október 5-én és 7-én is leemelték a díjat a számlámról (10300002-10456789). Kérem vissza a [8 490 Ft-ot](amount).
        [Pallai Norbert](name)
        [337208](customer_id)

        Ez az üzenet bizalmas információt tartalmazhat. Példa Bank Zrt., 1051 Budapest, Nádor u. 2.
    - text: |
        Nem értek egyet az alábbival, [3 200 Ft](amount) késedelmi díj jogtalan.
        [Takács Lili](name), [06305551574](contact)

        > Tisztelt [Takács Lili](name)!
        > Elkészült [E-448120](invoice) számú számlája.
        > Fizetendő: [11 190 Ft](billed)
        > Határidő: [2026.11.18.](due_date)
        > Kérdés esetén: 06 22 555 100
    - text: |
        AXIAN Kft. részére

        Néhai férjem, [Gombár Elek](name) nevére a megszűnés után is érkezett egy [januári](invoice) számla [6 700 forintról](amount). A szerződés [december 31-én](end_date) megszűnt. Kérem a törlését.

        Soponya, 2026. február 2.
        [Gombár Elekné](contact_person)
        [06 22 555 493](contact)
    - text: |
        Hello,
        a [júniusi](invoice) számlán a tv [4500](billed), az akció szerint [2500](expected) lenne. Írjátok jóvá a [2000-et](amount) pls.
        [Vígh Donát](name)
        üsz: [694471](customer_id)
    - text: |
        Tisztelt Cím!
        Édesanyám, [Jeney Lászlóné](name) ([Vál, Burgondia u. 7.](address)) [szeptemberi](invoice) számláján egy 06 90 555 777-es hívás szerepel [5 080 Ft](amount) értékben. Ő ilyet nem kezdeményezett.
        [Jeney Ákos](contact_person)
        okl. gépészmérnök
        1117 Budapest, Fehérvári út 30.
        [jeney@example.com](contact)
    - text: |
        Tárgy: téves terhelés - [125589](customer_id)

        A modemet április 3-án leadtam Kiss Noéminek a fehérvári irodában, mégis [18 000 Ft](amount) eszközdíjat kérnek [április 30-i](due_date) határidővel.
        Üdvözlettel: [Bokor Szilveszter](name)
    - text: |
        T. Pénzügy!
        Számlaszám: [SZ/2026/5521](invoice)
        Kelte: 2026.07.01.
        Végösszeg: [21 300 Ft](billed)
        Helyesen: [16 300 Ft](expected)
        Kérjük a helyesbítést.
        [Kerekerdő Alapítvány](name)
        [Ónodi Sára](contact_person) kuratóriumi elnök, [+36 30 555 9026](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!
        Szüneteltetés alatt is teljes díjat, [8 900 Ft-ot](billed) számláztak [1 500 Ft](expected) helyett a [februári](invoice) számlában. Szolgáltatási hely: [Sukoró, Tóra néző u. 3.](address) Postacím: Budapest, Ráday u. 18.
        [Fáy Boldizsár](name)
        Ui.: [boldizsar@example.org](contact) a legbiztosabb.
    - text: |
        Tisztelt Követeléskezelés!
        Július 7-i felszólításukban [9 350 Ft-ot](amount) követelnek a [májusi](invoice) számlára, [július 22-ig](due_date). Ezt május 18-án befizettem, a csekk száma 004518.
        Igar, 2026. július 9.
        [Csente Gáspár](name)
        [Igar, Vámi út 2.](address)
    - text: |
        Kedves Számlázás!
        Az [utolsó](invoice) számlám [13 200](billed) lett. Máskor [10 700](expected). Mi ez a [2 500](amount)?
        Választ ide kérek: [moncsi@example.org](contact)
        [Balatoni Mónika](name)
        U.i.: a férjem, Laci már telefonált ez ügyben.
    - text: |
        Tisztelt AXIAN Kft.!

        Hivatkozással a 2026. április 2-án kelt, [2026-04-11873](invoice) sz. számlára közlöm, hogy a [3 990 Ft](amount) összegű „egyéb díj” tételt nem ismerem el. A számla [április 17-én](due_date) esedékes.

        [Tordai Gellért](name)
        nyugalmazott bíró
        [Martonvásár, Béke u. 9.](address)
    - text: |
        Feladó: [Pável Niki](name) <[niki.p@example.com](contact)>
        Tárgy: dupla levonás

        Sziasztok, a [júliusi](invoice) díj kétszer ment le, [6490 Ft](amount) visszajár. Kártya vége: 8812.
        [Niki](name)
    - text: |
        Vitatott számla: [KT-550192](invoice)
        Számlázott: [17 780 Ft](billed)
        Szerződés szerint: [12 700 Ft](expected)
        Eltérés: [5 080 Ft](amount)
        Fiz. hat.: [2026. 10. 12.](due_date)
        Vevő: [Aranyalma Szövetkezet](name)
        Adószám: 19283746-2-07
        Összeállította: [Czifra Mária](contact_person)
    - text: |
        Kedves Hölgyem!
        A postás Jani hozta a [februári](invoice) számlát, [9 800 forint](billed). Az ügynök [5 900-at](expected) ígért. Tessék utánanézni.
        Kézcsókkal
        [Sótonyi Vince](name)
        [Mezőszilas](address), [Petőfi u. 2.](address)
    - text: |
        Fwd: Fizetési emlékeztető

        Ezt már kifizettem, a [4 300 Ft](amount) tartozás nem valós.
        [Gellén Kata](name), [06 20 555 7024](contact)

        > Ügyfélazonosító: [918564](customer_id)
        > Kérjük, [június 8-ig](due_date) utalja a 10918001-00000042 számlaszámra.
        > Üdvözlettel: Papp Lívia, pénzügy
    - text: |
        Ezt kaptam ma, de a [3 810 Ft](amount) eszközdíjat nem fogadom el, a boxot tavaly leadtam.
        [Ujlaki Réka](name)

        ---------- Továbbított üzenet ----------
        Feladó: Számlázás <szamla@example.com>
        Dátum: 2026. márc. 4.
        Tisztelt Ujlaki Réka!
        Ügyfélazonosító: [318460](customer_id)
        Számla sorszáma: [VW-2026/031877](invoice)
        Fizetési határidő: [2026.03.19.](due_date)
        Információ: 06 22 555 100
    - text: |
        Számlakifogás

        Előfizető: [Dallos Ervin](name)
        Azonosító: [552907](customer_id)
        Számla: [2026/118204](invoice)
        Kelte: 2026. május 3.
        Esedékesség: [2026. május 18.](due_date)
        Végösszeg: [14 280 Ft](billed)
        Vitatott összeg: [4 990 Ft](amount)
        Indok: filmcsomagot soha nem rendeltem.
        Választ ide kérek: [dallos.ervin@example.org](contact)
    - text: |
        [Napsugár Óvodáért Alapítvány](name)
        [Seregélyes, Iskola köz 1.](address)

        Ikt. sz.: 42/2026

        Az [októberi](invoice) számlán [19 050 Ft](billed) szerepel a szerződés szerinti [12 700 Ft](expected) helyett. A [6 350 Ft](amount) különbözet jóváírását kérjük még a [november 10-i](due_date) fizetési határidő előtt.

        [Erős Tímea](contact_person)
        a kuratórium elnöke
    - text: |
        Fw: Elkészült e-számlája

        Apu nevében írok ([Szirmai Béla](name)). Van rajta [2 540 forint](amount) emelt díjas hívás, pedig ő kórházban volt.
        [Szirmai Anna](contact_person), [06 30 555 7403](contact)

        > Kedves Szirmai Béla!
        > A(z) [665021](customer_id) azonosítóhoz tartozó [SZ-0448127](invoice) számú számlája elkészült.
        > Befizetendő [augusztus 21-ig](due_date).
        > Kérdés esetén: ugyfel@example.com
    - text: |
        Tisztelt Számlázási Osztály!

        A [februári](invoice) díjat kétszer vonták le a kártyámról, 9-én és 11-én is. A másodszor leemelt [7 990 Ft-ot](amount) kérem vissza a 11773360-05551234 számlára.

        [Illés-Nagy Boglárka](name)
        [Etyek, Magyar utca 17.](address)
        [06 20 555 1596](contact)
        [boglarka.in@example.org](contact)
    - text: |
        Tisztelt Cég!
        Kisnyugdíjas vagyok, eddig mindig [4 200 forint](expected) jött, most meg [6 900](billed) van a [januári](invoice) csekken. A postán Marika azt mondta, írjak Önöknek. [Huszadikáig](due_date) kellene feladnom, de ennyit nem tudok.
        Maradok tisztelettel
        [Fodor Gáspárné](name)
        [Dég](address)
        [Hunyadi utca 3.](address)
    - text: |
        Tisztelt Partnerünk!
        Az alábbi számlából [15 240 Ft](amount) kiszállási díjat vitatunk, a hiba az Önök hálózatában volt.
        [Kristály Autómosó Kft.](name)
        [Fehér Adél](contact_person), pénzügy

        -----Eredeti üzenet-----
        Szállító: Vertigo Web Kft., Székesfehérvár, Távíró u. 2.
        Vevő: Kristály Autómosó Kft.
        Vevőkód: [809153](customer_id)
        Bizonylatszám: [2026-K-00962](invoice)
        Teljesítés: 06.30.
        Esedékes: [07.15.](due_date)
    - text: |
        Reklamáció

        Hivatkozás: [VW/26/77301](invoice) sz. számla

        A routerbérletet [1 500 Ft-tal](billed) terhelték, noha a megállapodás [500 Ft-ról](expected) szól. A többletet, azaz [1 000 Ft-ot](amount) kérem levonni. A számla [április 12-én](due_date) jár le.

        Pákozd, 2026. április 2.

        [Somos Artúr](name)
        [Pákozd, Honvéd u. 26.](address)
    - text: |
        sziasztok
        megint rossz a szamla, [12990](billed) jott pedig [8990](expected) a csomagom. masolom ami az appban van:

        Elofizeto: Racz Kevin
        Ugyfelszam: [471096](customer_id)
        Szamlaszam: [E26-550183](invoice)
        Kiallitva: 09.02.
        Hatarido: [09.17.](due_date)

        nezzetek ra pls
        [Racz Kevin](name) [06705553018](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!
        Szerződésem megszűnése után is kaptam számlát, sorszáma [0098-4412](invoice). A rajta szereplő teljes [9 350 forintot](amount) vitatom, és [december 8-ig](due_date) sem fogom befizetni. A modemet Kiss Lórántnak adtam le.

        [Harangozó Vince](name)
        volt ügyfélszám: [156738](customer_id)
    - text: |
        Továbbítom, amit anyukám kapott. A [990 Ft](amount) felszólítási díj jogtalan, időben fizetett. Engem keressenek: [Tarr Júlia](contact_person), [tarr.julia@example.org](contact)

        Kezdődik a továbbított levél:
        Címzett: Tarr Gézáné <tarrne@example.com>
        Cím: Vereb, Fő u. 12.
        Ügyfélszám: [703649](customer_id)
        Számla: [A-2026-40917](invoice)
        Fizetendő eddig: [2026. október 26.](due_date)
        Ügyintéző: Lengyel Ottília, 06 22 555 101
    - text: |
        [Mókuskerék Családi Bölcsőde](name)
        Fenntartói iroda: Budapest, Bartók Béla út 70.

        Az [Etyek, Alcsúti út 4.](address) alatti telephelyünk [szeptemberi](invoice) számláján két beltéri egység díja szerepel, pedig tévénk sincs. Vitatott tétel: [2 400 Ft](amount). Esedékesség: [október 5.](due_date)

        [Halász Dóra](contact_person)
        [szamlak@example.org](contact)
    - text: |
        Számlapanasz adatai
        Ügyfél neve: [Korda Melánia](name)
        Időszak: [2026. július](invoice)
        Kiszámlázva: [16 480 Ft](billed)
        Szerződés szerint: [11 480 Ft](expected)
        Vitatott összeg: [5 000 Ft](amount)
        Esedékesség: [08. 14.](due_date)
        Befizetve: még nem
        Elérhetőség: [06 20 555 9736](contact)
    - text: |
        Szerintem ez téves, [2 200 Ft-tal](amount) több a megbeszéltnél. Kérem, javítsák.
        [Apró Szilveszter](name)
        [06 30 555 1938](contact)

        -------- Forwarded message --------
        From: Vertigo Web <noreply@example.com>
        To: apro.sz@example.org
        Számlaértesítő
        Sorszám: [VW26-209341](invoice)
        Azonosító: [237805](customer_id)
        Befizetési határidő: [2026-05-22](due_date)
        Pálfi Zsuzsanna számlázási vezető
    - text: |
        [Sárréti Sportegyesület](name)
        [Sárszentmihály, Pálya u. 1.](address)

        Vertigo Web Kft.
        Székesfehérvár, Távíró u. 2.

        A [2026/5518](invoice) számú számlát befogadni nem tudjuk, mert a szünetelés idejére [8 250 Ft](amount) havidíjat tartalmaz. Helyesbítőt kérünk a [március 25-i](due_date) esedékesség előtt.

        [Kapus Levente](contact_person), gazdasági felelős
    - text: |
        Tisztelt Számlázás!
        Apósom, [Gergely Vendel](name) papírjait rendezve láttam, hogy a [novemberi](invoice) számlában [1 690 Ft](amount) vírusirtó szerepel. Számítógépe sincs. Kérem a tétel törlését, az azonosítója [983251](customer_id).

        [Pósa Henrik](contact_person)
        Pósa Klíma Kft.
        Érd, Fő u. 3.
        [06 30 555 2457](contact)
    - text: |
        FW: számla
        Kolléganőm, Edit továbbította. A [7 620 Ft-os](amount) szerelési tételt nem rendeltük meg.
        [Hamar Lőrinc](contact_person), [Mezőgép Bt.](name)

        > Feladó: Kiss Edit <edit@example.org>
        > Számlaszám: [K/2026/3390](invoice)
        > Partnerazonosító: [574902](customer_id)
        > Fizetési határidő: [szept. 9.](due_date)
        > Bank: 10300002-10555777
        > Ügyfélvonal: 06 22 555 100
    - text: |
        Alulírott [Lőw Benjámin](name) (született: Budapest, 1990. 01. 17., anyja neve: Stern Ágnes) kifogást emelek a [2026-77045](invoice) sorszámú, [június 19-én](due_date) esedékes számla ellen. A felszámított [12 000 Ft](amount) belépési díjat az akció szerint el kellett volna engedniük.
        Azonosító: [804127](customer_id)
    - text: |
        Ezt a számlát már egyszer kiegyenlítettük, a [25 400 Ft](amount) újbóli követelését visszautasítjuk.

        [Vitéz Olga](contact_person)
        [Gabona-Ker Kft.](name)
        [06 25 555 830](contact)

        === Továbbított ===
        Tisztelt Vitéz Olga!
        Az Ön ügyfélszáma: [613780](customer_id)
        Lejárt számla: [2026/60218](invoice), határideje: [április 30.](due_date)
        Üdvözlettel: Barna Csaba, behajtas@example.com
    - text: |
        Tisztelt Ügyfélszolgálat!
        A [Tópart Társasház](name) közös képviselőjeként kifogásolom az [októberi](invoice) számlát. Az előző képviselő, Márkus Elek már jelezte a hibát.
        [Doma Erzsébet](contact_person)
        [doma.e@example.org](contact)
    - text: |
        Ügyfelem, a [Vasvirág Kft.](name) [szeptemberi](invoice) számláján [7800 Ft](amount) többlet van. Az ügyvezető, Harsányi Tas külföldön van, engem keressenek.
        [Méhes Katalin](contact_person) könyvelő
    - text: |
        Tisztelt Kármán Edina! Levelére válaszolva továbbra is vitatom a [júliusi](invoice) számlát.
        Tisztelettel: [Osváth Loránd](name)
        ügyfélszám: [266409](customer_id)
    - text: |
        Gondnokoltam, [Sáfár Dénes](name) kétszer kapta meg az [augusztusi](invoice) számlát. Kérem, hivatali számomon hívjanak: [06 22 555 914](contact).
        [Pelle Mónika](contact_person) gondnok
    - text: |
        Tisztelt Számlázás! Nagybátyám, [Györe Mátyás](name) ([157830](customer_id)) megbízásából reklamálok. [3200 Ft](amount) emelt díjas tételt nem ismer el.
        [Györe Lídia](contact_person)
- intent: inform
  metadata: {case: complaint, asked: address}
  examples: |
    - Velem ezt nem lehet megcsinálni
    - hát [sárkeresztúr szent istván út száz](address)
    - Hétről nyolcra tették át az időpontot
    - Tök mindegy, úgyse jönnek ki
    - A címem pedig [Nagyveleg, Móri u. 17.](address)
    - Velem mindig ez történik
    - Bőny helyett bónuszt akartam írni
    - ott lakom hogy [kőszárhegy fő utca hetven](address)
    - Csór vagyok én ehhez a díjhoz
    - Bár felvennék egyszer
    - a címem [Hantos, Petőfi u. 1.](address)
- intent: inform
  metadata: {case: complaint, asked: contact}
  examples: |
    - a címem [rozsa.k@example.org](contact)
    - ez a számom, [06 70 555 5539](contact)
    - Elérnek a [dancs.f@example.com](contact) címen.
- intent: inform
  metadata: {case: complaint, asked: description}
  examples:
    - text: |
        Tisztelt Panaszkezelő!
        Május 12-én a móri irodában Hollósi Gábor 3000 Ft-ot kért egy másolatért, nyugta nélkül.
        Tisztelettel
        [Bajzik Aranka](name)
        [Söréd](address)
- intent: inform
  metadata: {case: complaint, asked: name}
  examples: |
    - en vagyok az elofizeto, [Gulyas Robert](name)
    - Magyar nyelven kérem a választ
    - Személyesen én, [Arató Izabella](name).
    - Szabó nem vagyok, hogy méretre vágjam a kábelt
    - Király, akkor megint várhatok
    - [mezővári tibor](name) vagyok kérem szépen
    - Hideg zuhany volt ez a hír
    - Bár minek is írom ezt
    - [Pirka Tünde](name) vagyok, írja csak fel
    - Fekete pont maguknak
    - Velem ne szórakozzanak
    - Baj van a hozzáállásukkal
    - [Gerzsenyi Ottó](name) vagyok, harmadszor mondom
    - Hétről maradt még egy panaszom
- intent: inform
  metadata: {case: complaint, asked: none}
  examples: |
    - Kedden Bognár Szilviával beszéltem, aki visszahívást ígért. Nem hívott. A nevem [Takaró Endre](name), számom [06 20 555 7714](contact), ha az nem kapcsol, [06 22 555 381](spare).
    - szóval a kovács laci nevű szerelő nem jött ki pedig egész nap vártam én [bereczki ilona](name) vagyok [kálozról](address) a számom [nulla hat harminc ötszázötvenöt tizenkettő negyven](contact)
    - [Gyenes Adél](name) vagyok. A régi számomat (06 20 555 0831) már kétszer kértem törölni, Földi Ármin meg is ígérte. A jó szám [06 70 555 6620](contact).
    - Az előző lakó, Zsiga Norbert felszólításait kapom hónapok óta. Én [Földvári Eszter](name) vagyok, semmi közöm hozzá. Címem [Ercsi, Bajcsy u. 28.](address)
    - Postacímem Budapest, Üllői út 120., a szolgáltatás viszont [Nadap, Haladás út 11.](address) alatt van. Mégis mindig rossz helyre írnak. Ezt Kósa Vandának is elmondtam. [Prohászka Iván](name)
    - A [Három Tölgy Vendéglő](name) részéről [Szepesi Gábor](contact_person) vagyok. Munkatársuk, Dombi Patrik elállta a bejáratot a kocsijával. Választ ide kérek: [tolgy@example.com](contact).
    - EN [SZEKELY ARPAD](name) VAGYOK ES A MAGUK EMBERE, A HORVAT DANI OSSZETORTE A CSEREPET. [VERTESACSA, ORGONA U 3](address)
    - Háromszor hívtam a 06 22 555 000-t, mindig Vörös Nikolett rázott le. Engem a [06 30 555 5208](contact) számon érnek el. [Kalmár Ignác](name)
    - Mózes Albin volt a technikus neve. Sáros cipővel ment végig a szőnyegen. Az enyém [Lipták Hanna](name), azonosítóm [316845](customer_id).
    - [Rónai Szabina](name) ([249786](customer_id)). Más ügyfél, bizonyos Petrás Gyula adatait küldték el nekem, 249768-as azonosítóval. Ez hogy fordulhat elő?
    - Kérem szépen, én [Tüttő Ferencné](name) vagyok, nyolcvanegy éves. Egy Kalocsai Renátó nevű ügynök rám tukmált valamit. A fiam, Tüttő Laci mondta, hogy tegyek panaszt.
    - Az üzletükben Hardi Melitta szolgált ki, és rossz csomagot rögzített. Kérem a kivizsgálást. [Szentes Bálint](name), [413659](customer_id)
    - a szereloik (Bene Krisz meg egy masik) nyitva hagytak a kaput es kiment a kutya. [Szuromi Adam](name) [Vereb Berenyi u 3](address)
    - Két e-mailt is küldtem Halmos Tíciának az ugyfel@example.com címre, válasz nincs. Az én címem [szily.a@example.org](contact). [Szily Adorján](name)
    - [Pózna Attila](name) vagyok. A diszpécser, valami Kurucz Szandra, rám csapta a telefont. A feleségem, Pózna Ági is hallotta.
    - A Rózsa u. 12-be, Szakál Ottóékhoz kötötték be, amit én rendeltem. Én a [Rózsa köz 12-ben](address) lakom! [Brunner Szabolcs](name)
    - Levelezési címem: Pf. 14, Bicske. Szolgáltatási hely: [Csabdi, Vasztély u. 3.](address) Panaszom Torma Előd modorára vonatkozik. [Kégl Viola](name)
    - Tisztelt Panaszkezelés! Április óta Lendvay Kristóf ügyintézővel levelezem eredménytelenül. Kérem, más vegye át az ügyet. Üdvözlettel [Csernus Aliz](name)
    - Kabai Zsolt es Ferge Tomi voltak kint, a letramat elvittek. [Moricz Bela](name) vagyok, [Seregelyes Bem u 18](address)
    - ASSZONYOM, EN [TOROK JULIANNA](name) VAGYOK, NEM A MEGBOLDOGULT TOROK IMRE, NE NEKI CIMEZZEK A LEVELET
    - A kaputelefonon Bálint Erika neve van, ő a lányom, ezért nem talált meg a szerelő. Ettől még felhívhatott volna. [Rákosi Dénesné](name)
    - Nevem [Kerner Ottília](name). Nem azonos Kerner Ottóval, akinek a tartozását rajtam követelik. Ő a Bajza u. 3-ban lakik, én a [Bajza u. 30-ban](address).
    - Hétfőn Mészáros Ákos, szerdán Tusor Lilla mást mondott ugyanarra. Melyiknek higgyek? [Vörösházi Imre](name)
    - A Gyulai Bence névjegyű üzletkötő olcsóbb díjat ígért. Becsapva érzem magam. [Hunyady Piroska](name), [hunyady.p@example.org](contact)
    - Anyósom, [Sikos Lőrincné](name) kilencvenéves, és Ternai Márk kollégájuk kiabált vele. Ezt nem hagyom annyiban. [Vida Zsigmond](contact_person)
    - a futár a Sport u. 8-ban hagyta a routerem valami Bogdán Rezsőnél. én a [Sport u. 18](address) vagyok, [Kelényi Zsófi](name)
    - [Dancs Ferenc](name) vagyok. Oravecz Tímea háromszor kapcsolt tovább. Ez nem ügyintézés.
    - a szomszédom Túrós Ede kertjén át húzták a kábelem és most velem veszekszik. [Nyerges Pál](name), [Gyúró, Bocskai u. 2](address)
    - Vendel Ottó területi vezetőnek már írtam. Választ nem kaptam. Kelt Enyingen. [Pálmai Rózsa](name)
    - Nem engem, hanem a volt férjemet, Rigler Tamást hívogatják a 06 30 555 2200-n. Az én számom [06 30 555 8816](contact). [Rigler Anita](name)
    - Gombás Levente szerelő azt mondta, tíz perc, és visszajön. Ez kedden volt. [Széles Adrienn](name)
    - Tisztelt Cím! Ügyintézőjük, Zákány Lilla a férjemnek, Pék Andornak kiadta az adataimat. Tisztelettel: [Pék Andorné](name)
    - a Zsolti, Pető Zsolti kétszer is rossz napot írt be. [Kránitz Emese](name) voltam, [Etyek](address)
    - A bolti eladó, Kóbor Milán nem vette vissza a boxot. Feleslegesen utaztam Fehérvárra. [Suhajda Irén](name), [Kisláng, Fő u. 101.](address)
- intent: inform
  metadata: {case: complaint, asked: none}
  examples:
    - text: |
        Panasz

        Alulírott [Szendi Katalin](name) ([Bicske, Akácfa u. 2.](address), ügyfélszám: [154870](customer_id)) panaszt teszek Kocsis Péter szerelőjük ellen, aki június 9-én sáros cipővel járta össze a lakást.
        Válaszukat a [szendi.k@example.com](contact) címre várom.

        Bicske, 2026. 06. 10.
    - text: |
        Szarvasi Általános Informatikai Kft.
        Panaszkezelés
        5540 Szarvas, Szabadság út 1.

        Tisztelt Cím!
        [Április 2-án](reported_on) tett panaszomra ([H-2026-000290](ticket_number)) máig nem kaptam választ.

        [Litauszki Pál](name)
        [5540 Szarvas, Arany J. u. 18.](address)
    - text: |
        Dr. Kádár Ügyvédi Iroda
        1054 Budapest, Alkotmány u. 10.
        Ügyszám: 118/2026

        Tisztelt Társaság!
        Ügyfelem, [Mérő Sándor](name) ([Etyek, Újhegy 4.](address)) képviseletében kifogásolom, hogy engedély nélkül vezették át a kábelt a tetőn.

        [dr. Kádár Emőke](contact_person) ügyvéd
        [kadar.iroda@example.org](contact)
    - text: |
        Feladó: [Bősze Rita](name) <[bosze@example.com](contact)>
        Másolat: bekelteto@example.org
        Tárgy: minősíthetetlen hangnem

        Ma 10:20-kor hívtam a 06 22 555 100-at, és egy Gergő nevű ügyintéző kinevetett. Vizsgálják ki.
        Azonosító: [923406](customer_id)
    - text: |
        Tisztelt Nagy Zoltán Ügyvezető Úr!

        Tizenöt éve vagyok előfizetőjük [Lepsényben](address). Kétszer vettem ki szabadságot, és kétszer nem jött senki.

        Tisztelettel,
        [Prof. dr. Almássy Tibor](name)
        egyetemi tanár
        Tel.: [06 30 555 7593](contact)
    - text: |
        Panaszos: [Orsós Melinda](name)
        Lakcím: [7000 Sárbogárd, Vágóhíd u. 3.](address)
        Levelezési cím: 7000 Sárbogárd, Pf. 9.
        Telefon: [06 70 555 4921](contact)
        Panasz: az irodában nem vették át a kérelmemet
        Időpont: 2026. 08. 14.
    - text: |
        Jó estét!
        Anyukámat, [Kerék Gábornét](name) egy házaló ügynökük, bizonyos Fekete Dávid megtévesztette. Kérem, velem vegyék fel a kapcsolatot.
        [Kerék Viktória](contact_person)
        [06205551365](contact)
        Ui. anyu ügyfélszáma [486627](customer_id)
    - text: |
        [Diófa Utcai Társasház](name)
        [Dunaújváros, Diófa u. 1-3.](address)

        T. Szolgáltató!
        Munkatársaik nyitva hagyták a tetőkijáratot, beáztunk. Panaszunk kivizsgálását kérjük.

        [Szebeni Ottó](contact_person)
        közös képviselő, Házgazda Bt.
        [kepviselet@example.com](contact)
    - text: |
        Re: Re: Tájékoztatás

        Ez nem válasz. Fenntartom a panaszomat.
        [Hriczu Anna](name) ([350182](customer_id))

        -----Eredeti üzenet-----
        Feladó: Pap Orsolya <ugyfel@example.org>
        Elküldve: 2026. szeptember 3.
        Tisztelt Ügyfelünk! Megkeresését továbbítottuk.
    - text: |
        Tisztelt Adatvédelmi Tisztviselő!
        Levelükben egy másik ügyfél, Rácz Endre (Mór, Kert u. 5.) adatait küldték meg nekem. Panasszal élek.
        [Rácz Edina](name)
        [Mór, Kertalja u. 15.](address)
        [racz.edina@example.org](contact)
    - text: |
        sziasztok
        panaszt irnek mert a szerelo (Tibi) osszetorte a viragladat es elment
        [tabajd kossuth 61](address)
        [06305558245](contact)
        [nemes dzsenifer](name)
    - text: |
        Tisztelt Ügyfélszolgálat!
        A [H-2026-001533](ticket_number) számú panaszomat elutasító levelük [július 20-án](ground_date) érkezett meg. Nem fogadom el, felülvizsgálatot kérek.
        Kelt: Adony, 2026. július 22.
        [Zsiga Bertalan](name)
        Tanú: Zsiga Mária, Adony, Rév u. 2.
    - text: |
        Kedves Szolgáltató!
        Kérem, hagyják abba a reklámhívásokat, a 06 1 555 0900-ról hetente keresnek. Ezt panaszként rögzítsék.
        Csak írásban: [nyugalom@example.com](contact)
        [Várhelyi Soma](name) / [208865](customer_id)
    - text: |
        Tisztelt Igazgatóság!

        A [Petőfi utca 9.](address) előtti járdát február 3-án felbontották, és nem állították helyre. Panaszomat a jegyzőnek, dr. Sági Ritának is megküldtem.

        [Rácalmás](address), [Petőfi utca 9.](address)
        [Gönczi Albert](name)
        [gonczi@example.com](contact)
    - text: |
        Tárgy: panasz, [364081](customer_id)

        40 percet vártam a vonalban, majd bontották.

        Üdvözlettel / Best regards
        [Tamássy Lilla](name)
        HR Business Partner
        Példa Hungary Kft.
        1134 Budapest, Dévai u. 26.
        [+36 20 555 3219](contact)
    - text: |
        Tisztelt Vertigo Web Kft.!
        1111 Budapest, Példa u. 1.

        Panaszt teszek, mert hozzájárulásom nélkül hosszabbították meg a szerződésemet. Az ügyintéző Erdei Fanni volt.

        [Kubinyi Mátyás](name)
        [Tárnok, Dózsa Gy. út 14.](address)
        ügyfélkód: [160793](customer_id)
    - text: |
        Tárgy: PANASZ!!!

        HARMADSZOR NEM JÖTT KI SENKI. [SZEPTEMBER 1-JÉN](reported_on) MÁR PANASZT TETTEM.
        [VIRÁG ATTILA](name)
        [06 70 555 9862](contact)
    - text: |
        Tisztelt Cím!
        Mint [Benkő Ilona](name) meghatalmazottja kifogásolom, hogy ügyfélszolgálatuk nem akadálymentes.
        Kelt Dunaújvárosban, 2026. június 3-án.
        [Benkő Szabolcs](contact_person)
        Értesítési cím: 2400 Dunaújváros, Pf. 31.
        [benko.sz@example.com](contact)
    - text: |
        Kedves Ügyfélszolgálat!
        A szerelő a 06 20 555 9900-ról este fél tizenegykor hívogatott. Ezt panaszként kérem kezelni.
        Üdvözlettel,
        [Lugosi Adrienn](name) ([703418](customer_id))
        P.s.: választ csak e-mailben: [adri@example.org](contact)
    - text: |
        Panasz

        Munkatársuk, Kelemen Zsolt április 14-én átfúrta a fűtéscsövet, majd szó nélkül távozott. A vízszerelő 38 000 forintot kért. Ezt [április 15-én](reported_on) telefonon bepanaszoltam, azóta csend. Írásos választ várok.

        [dr. Makai Levente](name)
        [Gárdony, Bóné Kálmán u. 7.](address)
        [makai.l@example.com](contact)
    - text: |
        Vertigo Web Kft.
        Ügyvezető Igazgató Úr részére
        Székesfehérvár, Budai út 100.

        Hétfőn ötven percig várakoztattak a 06 22 555 100-as számon, aztán egy Krisztián nevű fiatalember rám csapta a kagylót. Húsz éve vagyok ügyfél, ezt kikérem magamnak.

        [Ladányi Ernő](name) ny. tanár
        [Aba, Rákóczi u. 71.](address)
    - text: |
        Tisztelt Panaszkezelés!
        Idős édesapámra, [Csonka Vilmosra](name) az ügynökük, bizonyos Rácz Dominik rábeszélt egy drágább csomagot, holott ő alig lát. Az eset május 6-án történt apám lakásán ([Pusztavám, Petőfi u. 48.](address)). Vizsgálatot kérek.

        [Csonka Emőke](contact_person)
        Tata, Fürdő u. 2.
        [06 30 555 3617](contact)
    - text: |
        [Szent Flórián Önkéntes Tűzoltó Egyesület](name)
        [2473 Vál, Vajda János u. 4.](address)

        Vertigo Web Kft. részére

        Kifogásoljuk, hogy alvállalkozójuk, a Kábel-Mester Bt. június 2-án a szertár kijárata előtt hagyta a munkagödröt. Művezetőjük, Papp Ottó kérésünkre csak legyintett.

        [Horog István](contact_person) parancsnok
        [06 30 555 0463](contact)
    - text: |
        Tisztelt Vezetőség!

        Kétszer vettem ki szabadságot, március 10-én és 17-én, és egyszer sem jött senki a [Kápolnásnyék, Tó utca 8.](address) szám alá. A diszpécser, Vincze úr, még elnézést sem kért. Ha nem kapok választ, a hatósághoz fordulok.

        [Pongrácz Lilla](name)
        [718530](customer_id)
    - text: |
        [Korona Gyógyszertár Bt.](name)
        2400 Dunaújváros, Dózsa tér 1.

        [Baracsi](address) fiókpatikánkban ([Táncsics u. 25.](address)) a szerelőjük a betegek előtt trágárul beszélt kolléganőnkkel, Seres Ritával. Kérjük az eset kivizsgálását, és azt, hogy legközelebb mást küldjenek.

        [dr. Vámos Ildikó](contact_person)
        szakgyógyszerész
        [patika@example.com](contact)
    - text: |
        Panaszbejelentő
        Panaszos: [Budavári Kinga](name)
        Cím: [Bakonycsernye, Rákóczi út 130.](address)
        Az eset napja: 2026. 08. 04.
        Érintett munkatárs: Szalai Dávid
        Leírás: az autójával kidöntötte a kerítésoszlopot
        Becsült kár: 60 000 Ft
        Tanú: Nagy Béláné, 06 20 555 1111
        Értesítési e-mail: [kinga.b@example.com](contact)
    - text: |
        Vertigo Web Kft. Panaszkezelési Csoport
        8001 Székesfehérvár, Pf. 12.
        panasz@example.com

        Hiába tiltottam le a reklámhívásokat, a 06 1 555 0300 számról hetente zaklatnak az Önök nevében. Legutóbb egy Bianka nevű hölgy keresett, vasárnap este.

        [Szántó Kelemen](name)
        [Tabajd, Dózsa u. 17.](address)
        [szanto.k@example.org](contact)
    - text: |
        Tisztelt Igazgatóság!
        Édesanyámat, [Márton Józsefnét](name) a Budai úti irodájukban a 3-as ablaknál ülő Fehér Tünde mindenki előtt kigúnyolta, mert nem hallotta a sorszámát. Bocsánatkérést várunk. Anyám ügyfélszáma [195420](customer_id).

        [dr. Márton Eszter](contact_person)
        háziorvos
        [marton.eszter@example.org](contact)
    - text: |
        [Liget Lakásszövetkezet](name)
        Iroda: Dunaújváros, Október 23. tér 1.

        A [Dunaújváros, Martinovics u. 12.](address) alatti házunkban, ahol az előfizetésünk is működik, szerelőik nyitva hagyták a kötődobozt, és leverték a vakolatot. Szemtanú Balla Jánosné lakó. Helyreállítást kérünk.

        [Tordai Vilmos](contact_person) elnök
    - text: |
        Szekeres Olivér nevű szerelőjük átfúrta a vízcsövet. Azóta senki nem jelentkezett. Kérem, vizsgálják ki.
        [Dudás Kornél](name)
        [Polgárdi, Bem utca 21.](address)
    - text: |
        Panaszt teszek Sólyom Kitti ügyintézőre. Kinevetett, amikor a számlámról kérdeztem.

        Üdvözlettel,
        [Bodnár Ervin](name)
        [bodnar.ervin@example.com](contact)
    - text: |
        Férjem, [Nádor Kázmér](name) előfizető nevében teszek panaszt. Csikós Ede szerelő kétszer sem jelent meg.
        Tisztelettel
        [Nádor Kázmérné](contact_person)
    - text: |
        Főnökük, Regős Tamás figyelmébe ajánlom levelemet. Harmadszor marad el a kiszállás.
        --
        [Ötvös Kálmán](name)
        [Pátka, Vak Bottyán tér 2.](address)
        [06 70 555 3648](contact)
    - text: |
        Kedves Vezetőség! Bordás Kornél szerelő ittasan érkezett. Szomszédom, Ujj Teréz tanúsíthatja.
        Tisztelettel: [Endrei Szilárd](name) előfizető
    - text: |
        Tisztelt Fenyő Gábor igazgató úr! Húsz éve vagyok ügyfelük, ilyen bánásmódot még nem tapasztaltam.
        [Asztalos Benjámin](name)
    - text: |
        A [Gesztenyés Cukrászda](name) nevében panaszt teszek, Hollai Gergő szerelő nyitvatartás alatt fúrt.
        [Auguszt Nóra](contact_person)
        [06 22 555 835](contact)
- intent: inform
  metadata: {case: estimate, asked: none}
  examples:
    - text: |
        Tisztelt Szolgáltató!
        Az [internet](internet) hibáját [március 2-án](reported_on) jelentettem be, és csak [március 11-én](repaired_on) javították ki. Havidíjam [7 490 Ft](monthly_fee), kedvezmény nélkül [9 490 Ft](list_fee). Mennyi kötbér illet meg?
        [Szepesi Márton](name)
        [702358](customer_id)
    - text: |
        Tárgy: kötbér

        Üdv, [nyolc napig](days_out) nem volt [tévénk](tv) [Pázmándon](address), ez [öt nap](days_late) késés. [5200 Ft-ot](monthly_fee) fizetünk havonta. Mi jár?
        [Ruff Anita](name)
        [anita.ruff@example.com](contact)
    - text: |
        Kötbérigény számítása
        Előfizető: [Bálványos Kft.](name)
        Hibajegy: [H-2026-001096](ticket_number)
        Bejelentve: [2026.06.15.](reported_on)
        Elhárítva: [2026.06.22.](repaired_on)
        Havi díj: [19 050 Ft](monthly_fee)
        Érintett: [telefon](phone)
        Ügyintéző: [Sós Rebeka](contact_person)
    - text: |
        Tisztelt Cím!
        A [telefonom](phone) [tizenkét napig](days_out) nem működött, a hibát [október 5-én](reported_on) jelentettem Kiss Anitának. Havi [2 900 forintot](monthly_fee) fizetek. Mennyi kötbérre számíthatok?
        Pátka, 2026. október 20.
        [Végvári Ottóné](name)
    - text: |
        Re: Hibajegy lezárva

        Köszönöm, de [hat napot](days_late) késtek. A díjam [8 200 Ft](monthly_fee), mennyi a kötbér?
        [Unyi Richárd](name)

        > A [H-2026-002034](ticket_number) számú hibát [november 17-én](repaired_on) elhárítottuk.
    - text: |
        Tárgy: kötbér

        A [tévészolgáltatás](tv) kiesését [július 6-án](reported_on) jeleztem, a szerelő végül [július 15-én](repaired_on) hozta rendbe. Az [internet](fine) közben végig ment. Havonta [8 900 Ft-ot](monthly_fee) fizetek, a listaár [11 200 Ft](list_fee). Kérem, számolják ki, mi jár nekem.

        [Hetényi Olga](name)
    - text: |
        Kötbérigény

        Alulírott [Nyerges Attila](name) (an.: Kun Piroska, szül.: 1968. 01. 25.) előadom, hogy a [H-2026-002731](ticket_number) számú hibát [négy nap](days_late) késéssel javították ki, összesen [hét napig](days_out) voltam [internet](internet) nélkül. Havi előfizetési díjam [6 590 Ft](monthly_fee). Kérem a kötbér jóváírását.
    - text: |
        Tisztelt Ügyfélszolgálat!

        Bejelentés napja: [október 5.](reported_on)
        Javítás napja: [október 13.](repaired_on)
        Mi nem ment: [internet](internet), [telefon](phone)
        Kedvezményes havidíj: [10 490 Ft](monthly_fee)
        Kedvezmény nélkül: [13 990 Ft](list_fee)

        A fentiek alapján mekkora kötbérre számíthatunk?

        [Zöld Ág Kertészet Kft.](name)
        [Ágoston Péter](contact_person)
    - text: |
        Jó napot!
        Szüleimnél ([Bartos Endre](name), [Igar, Fő u. 44.](address)) [tizenkét napon át](days_out) nem volt [vonal](phone). Én szóltam be [november 3-án](reported_on), és [15-én](repaired_on) lett kész. [3 300 forint](monthly_fee) a havidíjuk. Jár nekik ezért valami?
        [Bartos Csilla](contact_person)
    - text: |
        Tisztelt Ügyfélszolgálat!
        Panziónkban [kilenc napig](days_out) nem volt [tévéadás](tv), a határidőt [hat nappal](days_late) lépték túl. A vendégeknek 45 000 Ft engedményt adtunk. Havidíjunk [22 860 Ft](monthly_fee). Mekkora kötbért írnak jóvá?

        [Bodza Panzió Bt.](name)
        [Simkó Aurél](contact_person)
        [Sukoró, Fő u. 70.](address)
    - text: |
        Tisztelt Szolgáltató!
        Az [április 9-én](reported_on) bejelentett [internethibát](internet) április 10-én megnézték, de csak [április 17-én](repaired_on) szüntették meg. Szerződésünk szerinti havidíj [15 900 Ft](monthly_fee). Kérjük a kötbér összegének közlését.

        [Rácz Hedvig](contact_person)
        [Iránytű Utazási Iroda Kft.](name)
        [Mór, Deák u. 19.](address)
    - text: |
        Kötbér-elszámolási kérelem
        Előfizető: [Dózsa Kristóf](name)
        Hibajegy: [H-2026-003648](ticket_number)
        Szolgáltatás: [internet](internet)
        Kiesés hossza: [8 nap](days_out)
        Határidő túllépése: [5 nap](days_late)
        Havidíj: [7 290 Ft](monthly_fee)
        Szerelő: Halmi Zoltán
        Bankszámla: 11600006-00000000-55512340
        Kelt: 2026. szeptember 21.
- intent: inform
  metadata: {case: fault_report, asked: address}
  examples: |
    - Fekete képernyő, más semmi
    - a címe [Moha, Ág utca 2.](address)
    - Kis pillanat, csöngetnek
    - Tata mindjárt hozza a papírt
    - bár lehet hogy csak a kábel lazult ki
    - [Nádasdladányban](address) vagyunk, [Kastély köz 1](address)
    - Baj van a szememmel, lassan írok
    - Bár tudnám, mitől romlott el
    - Ács dolgozik a tetőn, talán ő vágta el
    - mobilnetről vagyok, lassan megy el az üzenet
    - nálam, [Újbarok, Fő utca 21](address)
    - Fekete lett megint, pedig egy percre visszajött
    - Sáros az út, csizmát hozzanak
    - nagy hó van az utcában, nehéz lesz bejönni
    - Halászik az uram, nála a papír
    - Hét ágra süt a nap, nem az időjárás
    - A címem [Kajászó, Rákóczi u. 71.](address), sárga ház
    - Kis szünet, leveszem a levest
    - Sima kábeles, nem optikai
    - Som és kökény nőtt a kábelre, azt is nézzék meg
    - a pontos címe [Úrhida, Szent István u. 26.](address)
    - Kis gond, hogy délig dolgozom
    - Hétről ébredtem, már akkor se ment
    - Kis villanás volt, aztán semmi
    - a gyerek halászik a levesben, egy perc
    - a házam címe [Gánt, Béke tér 1.](address)
    - Fekete képernyő jön be megint
    - Velem szemben áll az oszlop
    - címünk [Magyaralmás, Kossuth u. 64.](address)
    - Baj az is, hogy melegszik a doboz
- intent: inform
  metadata: {case: fault_report, asked: confirm}
  examples: |
    - igen, és ezt telefonon is bemondtam már
    - jó, de most már vegyék is fel a telefont
    - stimmel, telefonon is ezt diktáltam
- intent: inform
  metadata: {case: fault_report, asked: contact}
  examples: |
    - ezen érnek el: [06-70/555-1948](contact)
    - Nagy baj lenne, ha csak este?
    - telefonon ne, inkább [olah.v@example.com](contact)
    - a számom [nulla hat húsz ötszázötvenöt harminchárom tizenegy](contact)
    - Az enyém [06 30 555 4126](contact).
    - Fekete doboz, két antennával
    - a telefont munkában nem tudom felvenni, [g.bori@example.com](contact)
    - a számom [06205558059](contact)
    - a száma [06 22 555 593](contact)
    - halászik a fiam nála a mobil
- intent: inform
  metadata: {case: fault_report, asked: customer_id}
  examples: |
    - Zöld fény nincs, csak sárga
    - Vas kapu van, dörömböljenek
    - a telefonomban van felírva, keresem
    - Halászik a macska az akváriumban, pillanat
- intent: inform
  metadata: {case: fault_report, asked: description}
  examples: |
    - a telefonomon se jön be a [wifi](internet)
    - az interneten néztem, hogy van-e karbantartás, mert kockás a [kép](tv)
    - a [net](fine) izé nem a [net](fine) a [telefon](phone) nem működik
    - [Internet](fine) van, [vonal](phone) nincs.
    - Hiába telefonálgatok, a [csatornák](tv) fele hiányzik.
    - tévézni akartam az HBO Maxon, de eldobja a [wifit](internet)
    - a videóhívásban szétesik a kép, ingadozik a [net](internet)
    - Telefonos segítséggel újrahangoltam, mégsincs [adás](tv).
    - A gyerek telefonján és az enyémen is szakad a [wifi](internet).
    - a mobilom jó, az otthoni [telefon](phone) nem ad hangot
    - online órán áll a tanár képe, annyira akad az [internet](internet)
    - a netbankot se érem el, nincs [kapcsolat](internet)
    - felvették végre a telefont, de a [képhiba](tv) maradt
    - a tévés appok nem töltenek, mert nincs [wifi](internet), a rendes [adás](fine) jó
    - játék közben ugrál a kép, 300 a ping, szóval a [net](internet)
    - telefonnal mértem, 3 megát tud a [net](internet)
    - a tévé fölött van a modem, azon nem ég az [internet](internet) lámpa
    - neten azt írják, másnál is kockás az [adás](tv)
    - telefonról néztem a netes súgót, de a [csatornák](tv) nem jöttek vissza
    - mobilnettel bejön az oldal, az otthoni [nettel](internet) nem
- intent: inform
  metadata: {case: fault_report, asked: description}
  examples:
    - text: |
        Tisztelt Ügyintéző!
        A [net](internet) naponta tízszer megszakad, a [tévé](fine) közben megy. A modem 2022-es, típusa HG8245.
        Üdvözlettel:
        [Kassai Ervin](name)
- intent: inform
  metadata: {case: fault_report, asked: filed}
  examples: |
    - egy órája lógok a telefonon, senki nem veszi fel
    - addig elleszek mobilnettel
    - küldjek képet a routerről?
    - majd telefonálok, ha nem javul
    - akkor addig tévézek
    - telefonon is kapok értesítést?
    - lemerül a telefonom, megyek
- intent: inform
  metadata: {case: fault_report, asked: filed}
  examples:
    - text: |
        Tisztelt Ügyfélszolgálat!
        Bejelentésemben a házszám téves ([6.](old)), helyesen [16.](address)
        Elnézést kérek.
        [Kalász Benő](name)
        Csór, 2026. május 8.
- intent: inform
  metadata: {case: fault_report, asked: name}
  examples: |
    - [Szigeti Boglárka](name) vagyok
    - nagy hó esett az éjjel, lehet, hogy attól van
    - Kis gond van, nem találom a szemüvegem
    - Piros lámpa villog rajta
    - úgy hívnak hogy [darázs imre](name)
    - Nagy vihar volt errefelé
    - Fehér csíkok is futnak rajta
    - Farkas ordító hideg van kint
    - a neve [Sümegi Pongrác](name)
    - Nagy szél fúj, leng a vezeték
    - Kis doboz van a falon, az sípol
    - Barna kábel lóg az oszlopról
    - várjon, csörög a telefonom
    - Én vagyok: [Tihanyi Abigél](name)
    - Nagy köd van, attól lehet?
    - Kék csík fut alul
    - Kis idő kell, míg előkeresem
    - Szürke az egész, néha villan
    - [Galgóczi Petra](name) vagyok, bocsánat, nem mutatkoztam be
    - Nagy zaj van a vonalban most is
    - Lassú víz partot mos, keresem
    - Vak sötét van, áram sincs a lépcsőházban
    - Nagy durranás volt előtte
    - Fehér a doboz, rajta a maguk logója
    - [Végvári Soma](name) vagyok amúgy
    - Nagy eső után mindig ez van
    - Sárga lámpa ég folyamatosan
    - én volnék az [szilágyi dezsőné](name)
    - Kopasz a kábel vége, kilóg a drót
    - Nagy recsegés, aztán csend
    - Vidám kis reggel, mondhatom
    - én vagyok az kedves [bujtás mária](name)
    - Nagy a csend a dobozban, meg se nyikkan
    - Kis piros pötty világít
    - Nagy ág esett a drótra
- intent: inform
  metadata: {case: fault_report, asked: name}
  examples:
    - text: |
        Név: [Márkus Délia](name)
        Cím: [Kulcs, Sőtér sétány 12.](address)
        Azonosító: [658201](customer_id)
        Mobil: [06 30 555 5489](contact)
        Tartalék: [delia@example.com](spare)
- intent: inform
  metadata: {case: fault_report, asked: none}
  examples: |
    - Jó napot! A szomszédom, Halmi Dezső gépéről írok, mert nálunk nincs [internet](internet). Én [Rozgonyi Etelka](name) vagyok, [Csór, Akácfa utca 14.](address)
    - Tisztelt Cím! Édesanyám, [özv. Bakonyi Lajosné](name) [telefonja](phone) szombat óta néma. Engem keressenek a [06 30 555 2841](contact) számon. Üdvözlettel: [Bakonyi Réka](contact_person)
    - hali, [Kerekes Márk](name) vagyok, nincs [net](internet). cím [Velence, Nád u. 7](address). a szomszédban a Nád u. 9-ben Vidáéknál van
    - jó napot kívánok [sipos aranka](name) vagyok az unokám sipos bendegúz telefonjáról beszélek nem megy a [tévé](tv) [sárosdon](address) a [rákóczi utca tizenkettőben](address)
    - A főbérlőm, [Zentai Miklós](name) nevén van a [net](internet), ami tegnap óta nem megy. Én az albérlő vagyok, [Csillag Panna](contact_person), [06 70 555 3102](contact).
    - A főbérlőm Rácz Ubul, de a szerződés az enyém. [Hegyi Botond](name), [562041](customer_id). Szakadozik a [wifi](internet).
    - Kedveskéim, én [Pálinkás Józsefné](name) vagyok, a Marika, a gondozónőm segít írni. Nincs [vonal](phone), ezért a 06 25 555 140-en hiába keresnek. A mobilom [06 30 555 9026](contact).
    - Munkahelyről írok (Székesfehérvár, Berényi út 72.), otthon nincs [adás](tv). Otthon: [Pátka, Diófa u. 4.](address) Üdv, [Keleti Norbert](name)
    - A FÉRJEM, [BÁLINT OSZKÁR](name) AZ ELŐFIZETŐ. NINCS [INTERNET](internet) REGGEL ÓTA. ENGEM HÍVJANAK: [BÁLINT EDIT](contact_person) [06305554418](contact)
    - A férjem, Somlai Gergő már mindent kihúzott és visszadugott. Így sincs [kép](tv). A szerződés az én nevemen van: [Somlai-Tóth Anna](name).
    - Tavaly vettük a házat Szalai Ödöntől, a csengőn még az ő neve áll. Az előfizető [Major Krisztián](name), [Vál, Vajda u. 2.](address) Nem működik a [tv](tv).
    - Ez a kolléganőm, Benkő Zita címe (zita.benko@example.org), ide ne válaszoljanak. Én [Lakner Tamás](name) vagyok, [lakner.t@example.com](contact). Otthon halott az [internet](internet).
    - nincs [netunk](internet), [Etyek Sport u 12](address). kulcs a szomszednal, Papp Gizi neninel, Sport u 14. [Varro Balazs](name) vagyok
    - Idős szomszédom, [Kántor Béla](name) kért meg, hogy írjak, mert süket a [telefonja](phone). Ő a [Soponya, Petőfi u. 45.](address) alatt lakik, én a 47-ben. [Vincze Orsolya](contact_person), [+36 30 555 8173](contact)
    - Szia, Peti haverom laptopjáról írok. [Ács Milán](name), [148562](customer_id). Nálam nincs [net](internet), nála a Hunyadi utcában van.
    - Nincs [internet](internet), és nem veszik fel a telefont.
    - telefonon már szóltam, de még mindig nem jó a [tévé](tv)
    - a kép lassan töltődik be a [neten](internet)
    - mobilnetről írok, mert nincs [adás](tv) egyik csatornán se
    - a [tévé](fine) az jó, a [net](internet) nem megy
    - a tévén a Netflix akad, mert lassú a [net](internet)
    - a [tévével](fine) vagyis dehogy az [internettel](internet) van a baj
    - Pomázi Lőrincék átengedtek a gépükhöz. Én [Agócs Flóra](name) vagyok a szemközti házból, [Tordas, Szabadság út 8.](address) Se [net](internet), se [tévé](tv).
    - Múlt héten Iványi Gergely járt nálunk, cserélt egy dobozt. Azóta kockázik a [kép](tv). Tisztelettel [Mátrai Ottóné](name), [Gyúró](address)
    - a szomszed Lukacs Feri wifijerol irok, en [Deli Kristof](name) vagyok es nincs [netem](internet). [06205553391](contact)
    - halló itt [mohácsi gyula](name) a vejem a tarján robi mondta hogy szóljak nincs [adás](tv) a cím [nagylók hunyadi utca hat](address)
    - Két házunk van. A [Sukoró, Borjúvölgyi út 9.](address) alattiban nincs [internet](internet), a budaörsi (Ibolya u. 3.) rendben. [Hámori Géza](name)
    - Jó reggelt, [Újhelyi Dorka](contact_person) a [Napraforgó Óvodából](name). Nem működik a [telefonunk](phone) (06 22 555 607). Hívjanak mobilon: [06 30 555 4470](contact).
    - [Toldi Zsuzsa](name) vagyok, elment a [net](internet). Számom [06 20 555 2218](contact). Ha nem venném fel, a párom, Rédei Ákos száma [06 30 555 6084](spare).
    - A szerelő, Balogh Kende a 06 70 555 0090-ről hívott, de aztán nem jött. Továbbra sincs [tv](tv). [Sütő Marianna](name), [06 70 555 8841](contact)
    - Tisztelt Uraim! Unokám, Lőrincz Panni gépeli e sorokat. Alulírott [Lőrincz Ágoston](name) nyugalmazott tanár jelzem, hogy [televízióm](tv) elsötétült. Lakcímem [Alcsútdoboz, József nádor u. 7.](address)
    - apa helyett írok, ő [Jancsó Ferenc](name), én [Jancsó Lili](contact_person). nem jó a [wifi](internet). apa száma (06 30 555 1177) ki van kapcsolva, enyém [06 20 555 9350](contact)
    - Nem Gerő Tamás vagyok, csak az ő fiókjából írok. A nevem [Almási Hedvig](name). Nincs [vonalam](phone).
    - Most Hajdúszoboszlón vagyunk, de a házra vigyázó Cseh Laci szólt, hogy nincs [net](internet). A ház: [Pázmánd, Zrínyi u. 16.](address) Köszi, [Révész Anikó](name)
    - [Seres Olga](name), [Tác, Arany J. u. 5.](address) A szomszéd Mikó Bandi fát vágott, és leszakadt a kábel. [Semmi](all) nem működik.
    - A céges mailemet (v.peter@example.com) már nem olvasom, írjanak a [vpeti82@example.org](contact) címre. Akadozik az [internet](internet). [Vámos Péter](name)
    - Kedves Zoltán! Ön járt nálunk a múltkor. Sajnos megint recseg a [telefon](phone). Üdvözli [Csonka Magdolna](name)
    - A könyvtárból írok, a Bartók tér 1-ből, Rátkai Éva könyvtáros segít. Nálam, a [Liget sor 19-ben](address) nincs [internet](internet). [Pék Sámuel](name)
    - a lakótársam Simkó Bálint szerint a router a hibás. a szerződés rajtam van, [Erdélyi Csongor](name), [951374](customer_id). nagyon lassú a [net](internet)
    - A lakótársamé, [Füredi Annáé](name) a szerződés, én csak itt lakom. Nincs [wifi](internet). [Boros Kata](contact_person) vagyok.
    - én a [bognár erzsi](contact_person) vagyok a nővérem miatt telefonálok ő [bognár katalin](name) nála nem jó a [tévé](tv) [előszálláson](address) én meg cecén lakom
    - Reggel óta hívom magukat telefonon, foglalt. Nincs [adás](tv).
    - A telefonos kolléga azt mondta, írjak ide, hogy szakad a [net](internet).
    - nem jönnek be a képek a facebookon, olyan lassú az [internet](internet)
    - mobilneten vagyok most, az otthoni [wifi](internet) meghalt
    - A [tévével](fine) semmi gond, a [telefon](phone) nem csörög ki.
    - okostévén nem indul a youtube, azt írja nincs [internet](internet)
    - a [telefon](fine) jaj mit beszélek a [tévé](tv) nem kapcsol csatornát
    - Teamsben lefagy a kép és a hang, gyenge a [net](internet)
    - A neten olvastam, hogy újra kell indítani a boxot, de így sincs [tévé](tv).
    - telefonrol irok mert a gepen nincs [net](internet)
    - Az ügyfélvonal mindig foglalt, pedig két napja nincs [internetünk](internet).
    - a [net](fine) hasít, de a [tv](tv) csak homokórázik
    - Üdv! A fiam, Gergely Ákos tabletjén írok, én [Gergely Sarolta](name) vagyok. Délben elment az [adás](tv). [Magyaralmás, Iskola u. 6.](address)
    - [Czakó Bertold](name) vagyok. Szomszédom, Répási Jutka ugyanúgy járt, de ő külön ír. Nincs [net](internet) a [Kőris utca 3-ban](address), ő az 5-ben lakik.
    - csókolom [kolompár dzsenifer](contact_person) vagyok a mamám helyett szólok [kolompár gézáné](name) nincs neki [tévéje](tv)
    - Elozo berlo Halasz Timi volt, az o azonositoja (528130) van a routeren. Az enyem [904417](customer_id). Nincs [net](internet). [Foldi Arnold](name)
    - Elvesztettem a mobilom, a 06 30 555 3019 nem él. A szomszédasszony, Túri Manyi számán érnek el: [06 20 555 7146](contact). Rossz a [vezetékes](phone). [Bors Emil](name)
    - Rendelőnkben ([Ercsi, Esze Tamás u. 14.](address)) nem él a [vonal](phone). Az előfizető a [Mosoly Dent Bt.](name), én [Kaló Brigitta](contact_person) asszisztens vagyok. Otthoni címem (Ercsi, Halász u. 1.) ne keverjék ide.
    - Az aláírásban a főnököm, Keresztes Attila neve lesz, mert az ő gépénél ülök. Én [Pölöskei Dalma](name) vagyok, otthon nincs [internetem](internet).
    - Nem a Kossuth u. 10-be kell jönni, ott anyósom, Benedek Róza lakik. Mi a [Kossuth u. 10/B-ben](address) vagyunk, itt rossz a [tévé](tv). [Sasvári Előd](name)
    - Napközben a munkahelyi számom jó: [06 25 555 372](contact), végső esetben [06 70 555 4055](spare). Nincs [internet](internet). A feleségem, Jakab Nelli lesz otthon. [Jakab Ottó](name)
    - Kiadott lakásomban ([Dunaújváros, Római krt. 21.](address)) nincs [net](internet). A bérlőt, [Faragó Benjámint](contact_person) keressék: [06 30 555 6691](contact). Előfizető: [Szomor Edit](name)
    - Tisztelt Hibabejelentő! A [Sárréti Horgász Egyesület](name) irodájában nincs [internet](internet). Elnökünk, Csuka Vilmos megbízásából: [Rétfalvi Ernő](contact_person) titkár
    - Koós Dani vagyok a Facebookon, de az a fiam fiókja. A rendes nevem [Koós Gáborné](name). Nem jó a [tv](tv).
    - Senki nem veszi fel maguknál a telefont! Szaggat a [kép](tv)!
    - tegnap telefonon bejelentettem hogy nincs [net](internet) de semmi
    - egy kép feltöltése öt perc, ennyire lassú a [netem](internet)
    - A mobilinternetem fogy, mert a [wifi](internet) nem ad semmit.
    - [Tévé](fine) rendben, [telefon](fine) rendben, [internet](internet) nuku.
    - a Disney+ pufferel a tévén, a [net](internet) alig 2 mega
    - az [internettel](fine) illetve bocsánat a [telefonnal](phone) van gond nem búg
    - A kamera képe nem jön át, mert folyton leáll az [internet](internet).
    - Interneten próbáltam bejelenteni, hogy néma a [telefonom](phone).
    - a tévé mellett van a router, pirosan villog, nincs [net](internet)
    - Kénytelen vagyok neten nézni a meccset, mert a [tévén](tv) nincs jel.
    - a tévében mondták hogy vihar jön és azóta nincs [internet](internet)
    - Sógorom, Bagi Tihamér adta kölcsön a telefonját. [Écsi László](name) vagyok. Nincs [net](internet), cím: [Isztimér, Jókai u. 8.](address)
    - Nem én vagyok az előfizető, hanem a nagymamám, [Huber Antalné](name). Elment nála a [tv](tv). [Huber Zente](contact_person) voltam, [06 20 555 1563](contact)
    - Nem a nagymamám, Pintye Rozi az előfizető, hanem én, [Pintye Ákos](name). Áll a [net](internet).
    - én [vitéz sándor](name) vagyok a szomszéd a gál jóska mondta hogy nála van [tévé](fine) nálam meg nincs [adás](tv)
    - [Kuti Zsanett](name), [06 30 555 8420](contact). A szerződésben még az exem, Lévai Tomi száma van (06 30 555 1002), őt ne hívják. Nincs [wifi](internet).
    - Plébánosunk, Tornyai Gellért atya kérésére jelzem, hogy a [Szent Anna Plébánián](name) nincs [internet](internet). [Kocsis Terézia](contact_person), [06 22 555 748](contact)
    - A régi szerződésem száma 100482 volt, a költözés óta [868135](customer_id). Megint szakad az [internet](internet). Legutóbb Orbán Zénó javította. [Füzesi Márton](name)
    - Szia, [Lele Bogi](contact_person) vagyok, a barátom, [Somos Ricsi](name) nevén van a [net](internet) és nem megy. Azonosító [392706](customer_id).
    - A boltban vagyok, Sánta Marikánál, innen írok. Otthon, [Sáregresen](address) nincs [vonal](phone). [Bögre János](name)
    - Ikerház: a [Szőlő u. 6/A](address) a miénk, a 6/B Tarcsay Leóéké. Csak nálunk nincs [internet](internet). [Pócsi Henrik](name)
    - ANYAM HELYETT IROK [SIMON GYORGYNE](name) [BARACS TANCSICS 40](address) NINCS [KEP](tv). EN [SIMON GYORGY](contact_person) DUNAFOLDVARON LAKOM
    - Elsősorban a [+36 20 555 4781](contact)-et hívják, tartaléknak itt a lányomé, Zsigmond Anettéé: [+36 30 555 2096](spare). Nem megy a [televízió](tv). [Zsigmond Aurél](name)
    - Rendszergazdaként ([Bihari Zsolt](contact_person)) jelentem, hogy a [Kőműves és Fia Kft.](name) telephelyén nincs [net](internet). Ügyfélszám [745120](customer_id), a saját otthoni 745933-as jó.
    - Bocs, a tesóm, Rigó Panka van bejelentkezve. [Rigó Áron](name) vagyok, az én lakásomban ([Mór, Kodály u. 5](address)) rossz a [net](internet).
    - [Iszkaszentgyörgyről](address) [Hanák Odett](name) írja: nincs [internet](internet). A polgármester, Gáll Attila szerint az egész falu érintett.
    - Fél órát zenélt a telefon, aztán bontott. Az [internet](internet) meg továbbra sincs.
    - Telefonon Edittel már egyeztettem a [tévéhibáról](tv), de nem jött senki.
    - a weboldalakon csak fél kép jelenik meg, vánszorog a [net](internet)
    - hotspotról írok a telefonomról, a vezetékes [net](internet) halott
    - a [tv](fine) megy hálistennek csak a [telefon](phone) süket
    - A tévé nem tud felcsatlakozni a [wifire](internet), és a laptop sem.
    - rossz a [tévé](fine) akarom mondani az [internet](internet) mindig keverem
    - Az internetes oldalukon nem látok hibát kiírva, pedig nincs [tévéadás](tv).
    - a netflix karikazik a tv-n, merem a [netet](internet) es 1 mbit
    - Képet nem tudok csatolni, de a [tévé](tv) hibakódot ír.
    - Jó estét. Keresztlányom, Dorogi Hanga írja, amit diktálok. [Sztankó Ferencné](name) vagyok, nem szól a [telefonom](phone).
    - Tegnap Kollár Misi bekötötte a [netet](internet), ma már nem megy. [Ábrahám Kíra](name), [Rácalmás, Kiss Ernő u. 9.](address)
    - A hétvégi házban ([Sukoró, Szilvás sor 5.](address)) nincs [adás](tv). Állandó lakcímem Budakeszi, Erdő u. 40. A kulcs Pados Jenőnél van. [Haraszti Mór](name)
    - a postáról telefonálok a hegedűs katika engedte meg én [zsoldos péterné](name) vagyok nincs [vonalam](phone) [alsószentiván béke utca négy](address)
    - A házmester, Dudok Feri szerint a lépcsőházi doboz ázott be. Nincs [internet](internet). [Dunaújváros, Batsányi út 15. 4/1](address). [Szirtes Noémi](name)
    - Új számom van: [06 20 555 8804](contact), a 06 70 555 2331 megszűnt. Nincs [tv](tv). [Kozák Arnold](name). A múltkori szerelőt, Bíró Gergőt kérném.
    - Gondozottam, [Filó Istvánné](name) jelzőkészüléke nem működik, mert nincs [vonal](phone). Címe [Mezőfalva, Vörösmarty u. 33.](address) A szolgálat irodája Kinizsi u. 44. [Orsós Beáta](contact_person)
    - anyám (Deák Zsóka) azonosítója 301557, nála oké minden. az enyém [301964](customer_id), itt nincs [net](internet). [Deák Marci](name)
    - az én azonosítóm 876210, de most apámé a hibás: [876553](customer_id), [Virág Tibor](name). nincs nála [tévé](tv). [Virág Edina](contact_person)
    - Üdv, itt [Mikus Hajni](name). A cég laptopjáról írok a Palotai út 6-ból. Otthon ([Csór, Magyar u. 20.](address)) a férjem, Mikus Dani szerint nincs [net](internet).
    - hát a fiam a laci nincs itthon úgyhogy én szólok [pákozdi lászlóné](name) az én nevemen van és nem jó a [tévé](tv)
    - hát a fiam nevén van [sebestyén norbert](name) de ő kamionozik én az anyja vagyok [sebestyén jánosné](contact_person) és nincs [internet](internet)
    - Előttem Bakó Szidónia lakott itt, neki is mindig szakadt a [net](internet). Most nekem is. [Jámbor Kende](name) vagyok, [Adony, Rév u. 13.](address)
    - A recepciós, [Balla Nikol](contact_person) lesz a kapcsolattartó ([06 20 555 6173](contact)). A [Nádas Panzió](name) szobáiban nincs [wifi](internet).
    - maguknál a telefont sose veszik fel? nálam nincs [net](internet)
    - Már kétszer telefonáltam. A [tévé](tv) változatlanul rossz.
    - instán a kép csak homályosan tölt be, gáz a [wifi](internet)
    - Drága mobilnetet használok, mert az önök [internete](internet) nem működik.
    - a [tévét](fine) hagyják, az jó, a [netet](internet) nézzék meg
    - Esténként megáll a film a tévén a Prime-on, mert leesik a [net](internet) sebessége.
    - a [wifivel](fine) jaj nem is a [tévével](tv) van gondom nincs rajta hang
    - Tévénézés közben vettem észre, hogy nincs [tárcsahang](phone).
    - telefonos ügyintézőjük újraindította távolról, de a [net](internet) nem jött vissza
    - Átjöttem Szabados Icához, mert nálam nincs [internet](internet). Az ő címe Kert u. 1., az enyém [Kert u. 11.](address) [Gönye Tiborné](name)
    - yo, [Szabó Zalán](contact_person) vagyok, fater nevén van a cucc ([Szabó Kornél](name)), elszállt a [net](internet)
    - [Bagoly Ernő](name) vagyok. A menyem, Bagoly-Kis Tamara e-mailjéről írok, de választ telefonon kérek: [06 30 555 2574](contact). Nincs [kép](tv).
    - A [Csillagszem Optika](name) kártyaterminálja áll, nincs [net](internet). Tulaj: Lenkei Ottó, de ő szabin van. [Pálfi Dóra](contact_person) eladó, [06 70 555 7063](contact)
    - Kórházban fekszem (Székesfehérvár, Seregélyesi út 3.), a feleségem, [Dósa Margit](contact_person) van otthon. Nála nem megy a [telefon](phone): [Tác, Fő u. 56.](address) [Dósa Endre](name) előfizető
    - A szomszéd, Tollas Imre száma 06 20 555 3380, de őt ne zavarják. Enyém [06 20 555 9117](contact). Nincs [internet](internet). [Csákó Lenke](name)
    - Van egy garázsunk a Gép utca 4-ben, ott nincs szolgáltatás. A lakásban, [Mór, Vértes u. 18.](address) alatt romlott el a [tévé](tv). [Wundele Tamás](name)
    - Szerintem az előző szerelő, Hadházi Peti rosszul kötötte be. A mostani, Szalma Gyuri is ezt mondta. Megint nincs [net](internet). [Rubint Eszter](name)
    - itt a [kállai vera](contact_person) a [margaréta idősotthonból](name) az igazgatónő a szántó gabi kért meg hogy szóljak nincs [tévé](tv)
    - [Nemeskéri Luca](name), [Etyek, Magyar u. 44](address). Nincs [wifi](internet). Ha nem vagyok elérhető a [06 30 555 1839](contact)-en, írjanak: [luca.n@example.org](spare). A bébiszitter Tóth Zsófi.
    - Keresztapám, [Mihók Barnabás](name) tanyáján ([Sárbogárd, Kislók 12.](address)) elment a [net](internet). Én Pestről írok. [Szendi Kata](contact_person)
    - Ez a gép a sógornőmé, Kormos Évié. Az előfizető viszont én, [Kormos Dezső](name). [Egyik](all) szolgáltatás sem megy.
    - Telefonon elérhetetlenek, ezért itt jelzem: áll az [internet](internet).
    - a híroldalon minden kép percekig tölt, mi van a [nettel](internet)?
    - mobilnet van csak, a [kábeltévé](tv) meg a [wifi](internet) is leállt
    - A [tévé](fine) szép tiszta, ellenben az [internet](internet) tízpercenként megszakad.
    - tévén youtube nem megy, telefonon se, szóval a [net](internet) a ludas
    - nincs [telefon](fine) nem úgy értem nincs [internet](internet) a [telefon](fine) az van
    - Neten fizettem be a számlát, mégis sötét a [tévé](tv).
    - Szeretném jelezni, hogy szüleim, vagyis az előfizető [Aczél Gyula](name) házában nincs [adás](tv). Cím: [Lovasberény, Park u. 2.](address) Én Bécsben élek. [Aczél Réka](contact_person), [aczel.reka@example.com](contact)
    - a melóból írok Gyuri gépéről. [Patkós Levi](name), otthon [Aba, Hősök tere 7](address), kuka a [net](internet)
    - Az iskola gondnokaként írok, [Kaposi Vendel](contact_person). Előfizető a [Fenyves Alapítvány](name). A tornateremnél ([Csákvár, Szabadság tér 8.](address)) leszakadt a kábel, nincs [internet](internet).
    - Unokatestvérem, Réti Zsófi nálunk nyaral, ő vette észre, hogy nincs [net](internet). Előfizető: [Réti Gáspár](name), [463318](customer_id).
    - A vezetékesem (06 22 555 466) a hibás, nincs [vonal](phone). Hívható: [06 30 555 3957](contact). Szomszédom Pintér Juci. Tisztelettel [Gál Ambrusné](name)
    - a lányom telefonon mondta hogy írjak maguknak mert nem jó az [internet](internet)
    - A Spotify is akad a tévén meg a telefonon is, vacak a [net](internet).
    - [Internetünk](fine) kifogástalan, a [televízió](tv) viszont csíkos.
    - Bajnok Zsiga barátom gépén pötyögök. Én [Serfőző Antal](name) lennék, [Nagylók, Vasút u. 3.](address) Harmadik napja nincs [tévém](tv).
    - nagyim [Kerezsi Pálné](name), [Dég, Fő u. 5](address), nem megy a [tévéje](tv). engem hívjatok [06 20 555 7508](contact), őt csak ha muszáj [06 25 555 219](spare)
    - A szerzodesen a leanykori nevem van, [Horog Eszter](name). A ferjem Vadkerti Pal, neki semmi koze hozza. Nincs [internet](internet).
    - jó napot [dobák szilárd](name) a régi számom már nem jó az új [nulla hat hetven ötszázötvenöt negyvenegy húsz](contact) a kollégája a zoli ismer megint nincs [net](internet)
    - Műhely: Ipari park 3., ott jó minden. Lakás: [Pusztaszabolcs, Adonyi út 24.](address), itt nincs [internet](internet). [Kalapos Ervin](name)
    - [Rédling Mária](contact_person) vagyok, [Rédling Ottó](name) felesége. A [telefon](phone) kicseng, de nem halljuk a másikat.
    - [Csonti Albert](name) vagyok, Csonti Albertné férje, ő írt önöknek tavaly. Az én előfizetésemen nincs [adás](tv).
    - Küldve Marosi Dénes iPhone-járól, de én [Marosi Dénesné](name) vagyok, az előfizető. Nincs [net](internet) a [Hegyalja út 31-ben](address).
    - Doktornőm, dr. Kis Amália nem tud elérni, mert rossz a [vonalam](phone). Kérem, siessenek. [Özv. Batta Gyuláné](name), [Sárosd](address)
    - Ötször hívtam, a telefont senki fel nem veszi, közben nincs [tévé](tv).
    - Telefonon azt ígérték, délre lesz [internet](internet). Nincs.
    - nem megy át a kép viberen, mert alig van [net](internet)
    - ezt már mobilnetről küldöm, a [vezetékes](phone) telefon és a [tv](tv) is leállt
    - a [telefon](fine) az működik kedves csak a [tévé](tv) nem
    - A tévén az RTL+ alkalmazás megáll, mert szakad az [internet](internet).
    - az [internet](fine) á dehogy az [adás](tv) ment el
    - a szomszéd netjéről írok, nálunk a [tévé](tv) nem jó
    - Lányom, Teleki Sára segít a gépelésben. [Teleki Ambrus](name) vagyok [Bodmérról](address). Nincs [adás](tv).
    - Kollégájuk, Virágh Ede cserélt modemet, azóta lassú a [net](internet). [Sümeghy Klára](name), [274508](customer_id)
    - a főnököm [szentgyörgyi ádám](name) lakásán nincs [net](internet) én a titkárnője vagyok [bella krisztina](contact_person)
    - Nyaralásból írok Zamárdiból, a riasztó jelzi, hogy [Pákozdon](address) nincs [internet](internet). Kulcs Barsi Gézánál. [Lugosi Tamás](name)
    - Céges mobilom leadtam (06 30 555 7400), a privát [06 20 555 3265](contact). Nincs [tv](tv). [Korcsmár Ivett](name)
    - Az alsó szintet Mák Józsi bérli, neki külön netje van. Fent, nálam nincs [wifi](internet). [Dombai Rita](name), [Adony, Ady u. 4.](address)
    - Zsigrai Marcsi vagyok, mondja a gép, de az csak a szomszéd. Én [Ocskó Mihály](name) vagyok, és nincs [vonalam](phone).
    - Postát a Tatabánya, Réti u. 15. alá kapok, de a hiba [Szár, Rákóczi u. 6.](address) alatt van. Nincs [internet](internet). [Hasenfratz Lili](name)
    - Elnézést a zavarásért, [Bíborka Lászlóné](name) vagyok. A Janika, a Fehér Janika szokta megjavítani a [tévét](tv). Őt küldjék.
    - Páromat, [Bolgár Tamást](contact_person) hívják, ő van otthon: [06 70 555 6338](contact). Nincs [net](internet). Előfizető én: [Szín Viktória](name).
    - Édesapám [Jeges Tibor](name), azonosító [523690](customer_id). Ne a régit nézzék (109347). Nála rossz a [kép](tv). [Jeges Anna](contact_person)
    - SZOMSZEDOM KOCSI IMRE IRJA HELYETTEM. NEVEM [BALI JOZSEF](name). NINCS [TELEFON](phone).
    - A telefonjuk csak sípol, ezért chaten mondom: nincs [adás](tv).
    - már szóltam telefonon is meg emailben is, a [wifi](internet) szakad
    - a webshopban nem jelenik meg a kép, csigalassú az [internet](internet)
    - mobilneten lógok reggel óta, csinálják meg a [netet](internet)
    - [tv](fine) oké, [net](internet) nem oké
    - a tévén a SkyShowtime homályos, mert kevés a [net](internet)
    - a [vezetékessel](fine) vagyis mit mondok a [wifivel](internet) van baj
    - Interneten rendeltem új távirányítót, azzal se megy a [tévé](tv).
    - Keresztfiam, Pozsár Benedek állította be a routert, de ma nincs [internet](internet). Címem [Lepsény, Petőfi u. 28.](address) Tisztelettel: [Vörs Ilona](name)
    - [Pereszlényi Ábel](name) vagyok, a [06 30 555 0528](contact) a fő számom, a [06 70 555 7791](spare) a vész. Anyám (Pereszlényi Judit) szerint tegnap óta nincs [net](internet).
    - Üdvözlöm, [Szalóki Márta](name). Az önök Gábora, Kürti Gábor hagyta itt a számát (06 20 555 0011), de nem veszi fel. Nincs [tv](tv).
    - Hiába van szép nagy tévém, ha a [net](internet) miatt nem indul rajta a Netflix.
    - nem tudok telefonálni messengeren mert nincs [wifi](internet)
    - Az unokám, Cserép Zalán bejelentkezésével írok. Az előfizető [Cserép Jánosné](name), vagyis én. Nem jó a [tévé](tv).
    - [Gerencsér Nimród](name), [690731](customer_id). a szomszéd Böde Lacival együtt nincs [netünk](internet)
    - Dolgozni a Sóstói út 3-ba járok, de a szerelő a [Gém utca 9-be](address) jöjjön. Nincs [internet](internet). [Szűrös Kata](name)
    - A [Lombik Patika Bt.](name) [telefonja](phone) rossz. [Dr. Szirmay Éva](contact_person) gyógyszerész, [06 30 555 4863](contact)
    - regi ugyfelszam 115670, uj [983402](customer_id), nev [Bagdi Norbert](name), nincs [tv](tv), mult heten Sas Peti volt kint
    - Tanítványom, Móga Bence gépéről írok. [Szepessy Aranka](name) vagyok, [Csákvár, Gánti út 5.](address) Megszűnt az [internet](internet).
    - Házinénim, Stark Olga engedélyével köttettem be. [Vigh Marcell](name) vagyok, és nem megy a [net](internet).
    - Telefonos hibabejelentőjük nem kapcsol. Nincs [internetem](internet).
    - szóltam már telefonon kétszer is hogy nincs [hang](tv) a csatornákon
    - az emailben nem nyílik meg a kép, alig csordogál a [net](internet)
    - A [tévé](fine) az hibátlan. A [vonal](phone) recseg.
    - a [tévé](fine) ööö nem a [net](internet) akadozik
    - mobilnetről jelentkezem, [semmi](all) nem megy itthon
    - A gyerekek mesét néznének YouTube-on a tévén, de elmegy a [wifi](internet).
    - A szomszéd fiú, Tábori Kende hozta át a laptopját. [Ráday Miklósné](name) vagyok, [Füle, Hegy u. 9.](address) Néma a [telefon](phone).
    - a tulaj Berze Laci, de a netet én fizetem, [Sallay Dorka](name). tegnap óta nincs [wifi](internet)
    - én [kupi lajos](name) vagyok a bátyám kupi sanyi a túloldalon lakik ne oda menjenek hanem a [fő utca tizenhétbe](address) rossz a [tévé](tv)
    - Nincs [net](internet). A [06 20 555 1690](contact) az enyém, a 06 20 555 1691 a kisfiamé, azt ne hívják. [Bazsó Helga](name)
    - Nagynénémnél, [Csire Matildnál](name) nincs [adás](tv), [Előszállás, Árpád u. 5.](address) Én Kecskemétről szervezem. [Csire Balázs](contact_person)
    - a telefont kinyomják, a [net](internet) meg áll, szép
    - telefonon reggel jeleztem, hogy kimarad az [adás](tv)
    - a térképen a kép sose tölt be, lassú a [wifi](internet)
    - [tévé](fine) van, csak [internet](internet) nincs, mobilnetről írok
    - a [nettel](fine) bocsánat a [vezetékessel](phone) nem tudok hívni senkit
    - a tévén a Max folyton tölt, nem bírja a [net](internet)
    - Ez Horesnyi Pál postafiókja, ő a sógorom. Én [Dömsödi Vilma](name) vagyok, válaszoljanak a [06 30 555 2147](contact) számra. Nem működik az [internet](internet).
    - Az [Ezüsthárs Kft.](name) raktárában nincs [net](internet). A portást, [Baj Sándort](contact_person) keressék a [06 20 555 8362](contact) számon.
    - ferjem [Gaspar Ede](name) neven van, en [Gaspar Niki](contact_person), nincs [teve](tv), [Cece Hunyadi 6](address)
    - A régi e-mailem (bela47@example.com) feltörték, az új [kardos.bela@example.org](contact). Nincs [vonal](phone). [Kardos Béla](name)
    - Dajka Ervinék is panaszkodnak a Nap u. 2-ben. Mi a [Nap u. 6.](address) vagyunk, [Lőrinczi Tamara](name) néven. Szakad a [net](internet).
    - Nem érem el önöket telefonon, a [tévém](tv) pedig hibát ír.
    - a laptopon darabos a kép meeting alatt, gyenge az [internet](internet)
    - Menyem, Fazakas Rita tabletjéről üdvözlöm önöket. [Fazakas Dénes](name) a nevem. Tegnap este elnémult a [televízió](tv).
    - [Tőzsér Ákos](contact_person) vagyok, a szomszédom, [Maczkó Jánosné](name) nem tud írni, mert nincs [netje](internet). Az ő azonosítója [548170](customer_id), az enyém 548322.
    - Rendelőm a Piac u. 1-ben van, de most az otthoni [vonal](phone) rossz: [Polgárdi, Tekerespuszta 4.](address) [Dr. Ács Lehel](name)
    - Hívjanak a [06 30 555 5871](contact)-en, ha foglalt, a nejem, Tarr Ica mobilján: [06 30 555 5872](spare). Nincs [internet](internet). [Tarr Lajos](name)
    - Órák óta telefonálok hiába, elment a [net](internet).
    - a [telefon](fine) szól, a [tévé](fine) megy, egyedül az [internet](internet) nem
    - a [tévém](fine) helyesbítek a [telefonom](phone) romlott el
    - tévén akad a twitch, gondolom a [wifi](internet) miatt
- intent: inform
  metadata: {case: fault_report, asked: none}
  examples:
    - text: |
        Tisztelt Ügyfélszolgálat!

        Bejelentem, hogy a [8127 Aba, Kert utca 12.](address) szám alatti ingatlanon március 3. óta nincs [internet](internet). Ügyfélazonosítóm: [418203](customer_id).

        Aba, 2026. március 5.

        Tisztelettel:
        [Váczi Ferenc](name)
        [06 30 555 1920](contact)
    - text: |
        Feladó: [Lovas Kitti](name) <[kitti.lovas@example.com](contact)>
        Címzett: hiba@example.org
        Dátum: 2026. 04. 11. 19:42
        Tárgy: nincs [tv](tv)

        Sziasztok, délután óta nincs [adás](tv), a [net](fine) megy. [Pákozd, Hegyalja u. 3](address)
        [Kitti](name)
    - text: |
        AXIAN Kft.
        8000 Székesfehérvár, Budai út 14.

        HIBABEJELENTÉS

        Név: [Szombati Gyula](name)
        Ügyfélszám: [730561](customer_id)
        Cím: [Sárosd, Vasút u. 8.](address)
        Telefon: [06 20 555 4437](contact)
        Hibás szolgáltatás: [telefon](phone)
        Hiba kezdete: 2026. 02. 09.
    - text: |
        [Sárréti Malom Kft.](name)
        Székhely: 1095 Budapest, Soroksári út 44. · Adószám: 13572468-2-43

        Tisztelt Partnerünk!

        [Cece, Ipartelep 2.](address) alatti telephelyünkön reggel 7 óta áll az [internet](internet). A helyszínen [Bogár Tamást](contact_person) keressék ([06 70 555 3106](contact)).

        Üdvözlettel:
        [Kunos Adél](contact_person)
        irodavezető
    - text: |
        Kedves Uraim!
        Özvegyasszony vagyok, 81 éves, és a [televízió](tv) az egyetlen társaságom. Vasárnap óta nem jön be. A szomszéd Lacika megnézte, szerinte maguknál a hiba. [Kálozon](address) lakom, a [Bem utca 4.](address) alatt.
        Maradok tisztelettel
        [özv. Pintér Jánosné](name)
        Ui.: A telefonom [06 25 555 172](contact), sokáig csöngessék.
    - text: |
        Tárgy: Re: [H-2026-000845](ticket_number)

        Sajnos a [net](internet) még mindig szakad, pedig [május 4-én](reported_on) szóltam.
        [Gere Máté](name)

        > 2026. máj. 6. 10:15 Ügyfélszolgálat <info@example.org> írta:
        > Kollégánk, Szabó Róbert hamarosan keresi.
        > Tel.: 06 22 555 100
    - text: |
        Jó napot kívánok!
        Édesapám, [Rideg Lajos](name) (azonosító [265019](customer_id)) nevében írok. [Enying, Hunyadi u. 30.](address) alatt sem a [tévé](tv), sem a [telefon](phone) nem működik. Én Győrben élek, de engem hívjanak.
        [Rideg Anikó](contact_person)
        [+36 30 555 7752](contact)

        Az iPhone-omról küldve
    - text: |
        From: [p.balazs@example.com](contact)
        To: support@example.org
        Subject: lassu [net](internet)

        hello, egy hete 5 megat merek. [mor, ady u 17](address), [590274](customer_id)
        [pek balazs](name)
    - text: |
        Tisztelt Szolgáltató!

        A tegnapi vihar letépte a kábelt a [Zámoly, Rákóczi u. 51.](address) előtt, azóta [egyik](all) szolgáltatás sem él. Elérhetőségem [06 30 555 0846](contact), ha nem venném fel, a feleségemé [06 30 555 0847](spare).

        Köszönettel: [Sztankó Imre](name) ny. tanár
    - text: |
        Hibabejelentő űrlap
        Előfizető neve: [Mákvirág Bölcsőde](name)
        Bejelentő neve: [Pölöskei Nóra](contact_person)
        Felszerelési hely: [2483 Gárdony, Bóné K. u. 6.](address)
        Számlázási cím: 2483 Gárdony, Szabadság út 20.
        E-mail: [bolcsode@example.org](contact)
        Leírás: nincs [wifi](internet), a [telefon](fine) jó
    - text: |
        Üdv!
        A [vezetékes](phone) számunk (06 22 555 604) nem hívható. Mobilon elérnek: [06205559371](contact).
        --
        [dr. Baranyai Csongor](name)
        állatorvos
        [Seregélyes, Fő u. 110.](address)
        www.example.com
    - text: |
        Tisztelt Hölgyem/Uram!
        Immár harmadszor írok. A [tévéadás](tv) hibáját [január 8-án](reported_on) jelentettem, Molnár úr [január 12-re](repaired_on) ígérte a javítást. Ma január 19. van.
        [Csepregi Ottó](name), [847712](customer_id)
        P.S. A kapukód 5521.
    - text: |
        ---------- Továbbított üzenet ---------
        Feladó: Tóth Bence <bence.berlo@example.com>
        Szia Márta, megint nincs net.
        ----------
        A bérlőm írta a fentit, nincs [internet](internet) a [Székesfehérvár, Lövölde u. 9. 2/5](address) lakásban. Kérem, nézzék meg.
        [Halmágyi Márta](name), [06 70 555 2689](contact)
    - text: |
        TISZTELT CÉG
        NEM JÓ A [TV](tv) 4 NAPJA
        [BOGDÁN JÓZSEF](name)
        [SÁRKERESZTÚR DÓZSA 22](address)
        [06305556118](contact)
    - text: |
        Kedves Vertigo Web Kft.!

        Az [internetünk](internet) esténként leáll. A modem sorozatszáma 884213, a szerződésé [301958](customer_id).
        Szép napot,
        [Major-Kiss Dóra](name)
        marketingvezető, Példa Média Zrt.
        M: [+36 20 555 8804](contact)
    - text: |
        Tárgy: SÜRGŐS - [Hársfa Patika Bt.](name)

        Gyógyszertárunkban ([Polgárdi, Kossuth u. 150.](address)) nincs [net](internet), nem tudunk receptet kiadni!
        [dr. Vámosi Helga](contact_person) gyógyszertárvezető
        mobil: [06 30 555 4062](contact)
        ha foglalt: [06 22 555 815](spare)
    - text: |
        Helló!
        Adatok:
        - [Kónya Zsombor](name)
        - [Velence, Béke u. 27](address)
        - [672340](customer_id)
        - [zsombi@example.org](contact)
        Gond: [tv](tv) kockázik, [internet](fine) oké.
        Kösz
    - text: |
        Perkáta, 2026. október 2.

        Tisztelt Műszaki Osztály!
        A [telefonvonalam](phone) szeptember 28. óta zúg. Szíveskedjenek kijönni a [Szabadság tér 6.](address) alá, [Perkátára](address).
        [Ujházi Benő](name) s. k.
    - text: |
        Tisztelt Hibaelhárítás!

        Iskolánkban, a [Vörösmarty Általános Iskolában](name) ([Kápolnásnyék, Gárdonyi u. 29.](address)) hétfő óta nem érhető el az [internet](internet). OM-azonosító: 030112. Ügyfélazonosító: [482760](customer_id).

        [Lendvai Gáborné](contact_person)
        intézményvezető-helyettes
        [titkar@example.org](contact)
    - text: |
        Küldte: [Fenyő Ádám](name)
        Elküldve: 2026. december 1. 7:05
        Címzett: Hibabejelentő

        Reggelt! [Minden](all) leállt. [Moha, Kossuth u. 2.](address) Meglesz [péntekig](day)?
        [06 70 555 8692](contact)
    - text: |
        Kedves Szerelők!
        A [kép](tv) a 12-es csatornától felfelé szétesik. A [telefon](fine) és a [net](fine) jó.
        A ház a [Malom utca 17.](address), [Bakonycsernyén](address), a kulcs a 19-ben van Icánál.
        Üdv, [Strasser Pál](name)
    - text: |
        Kapcsolatfelvételi űrlap – example.com
        Beküldve: 2026-05-17 21:33
        IP: 192.0.2.44
        Név: [Lisztes Hanga](name)
        E-mail: [hanga@example.com](contact)
        Település: [Iszkaszentgyörgy](address)
        Üzenet: két napja alig van [wifi](internet)
    - text: |
        Tisztelt Ügyfélszolgálat!

        Ügyfélszám: [539172](customer_id)
        Tárgy: [telefon](phone) és [internet](internet) kiesése

        Fenti szolgáltatások augusztus 3. óta nem elérhetők. Kérem mielőbbi intézkedésüket.

        [Dr. Szilassy Áronné](name)
        [Vértesacsa, Vörösmarty u. 2.](address)
        Vértesacsa, 2026. 08. 05.
    - text: |
        Szia Ügyfélszolgálat!
        A nagyinál ([Pék Rozália](name), [Alap, Fő u. 120.](address)) nem jó a [tévé](tv).
        Puszi helyett üdv:
        [Pék Dorottya](contact_person)
        ELTE, Budapest
        [dorka@example.org](contact)
    - text: |
        Feladó: Recepció <[recepcio@example.com](contact)>
        Címzett: AXIAN hibabejelentés <hiba@example.org>
        Másolat: Török Gábor <igazgato@example.com>

        A [Tópart Panzió Kft.](name) szobáiban nincs [wifi](internet). Cím: [Velence, Tóbíró köz 1.](address)
        [Sánta Emese](contact_person)
    - text: |
        Jó napot,
        mellékelem a mérést (speedtest_20260914.png): 12 Mbit a 300 helyett, ennyi a [net](internet).
        Azonosító [826340](customer_id).
        Üdv
        [Z. Nagy Botond](name)

        Kérjük, gondoljon a környezetre, mielőtt kinyomtatja!
    - text: |
        Tisztelt Szerelő Úr!
        Amióta csütörtökön itt járt, nincs [vonal](phone). Tessék visszajönni.
        [Manyi néni](name)
        [Sáregres, Kossuth u. 30.](address)
        Utóirat: a lányom száma [06 30 555 4296](contact), ő szól nekem.
    - text: |
        HIBAJELENTÉS
        Dátum: 2026.11.02.
        Cég: [Fémtech Kft.](name)
        Telephely: [Bodajk, Ipar u. 5.](address)
        Kapcsolattartó: [Rumi Attila](contact_person)
        Elsődleges tel.: [06 20 555 6138](contact)
        Másodlagos tel.: [06 22 555 529](spare)
        Eszköz S/N: 901447
        Hiba: [internet](internet) szakadozik
    - text: |
        Re: Karbantartási értesítő

        Azt írták, reggel 6-ra vége, de még most sincs [tévé](tv).
        [Osváth Lenke](name), [Besnyő](address)

        > Tisztelt Ügyfelünk! Május 5-én Ercsi, Adony és Iváncsa területén karbantartást végzünk.
    - text: |
        [Aranykalász Pékség Kft.](name)
        [2457 Adony, Rév utca 14.](address)
        Adószám: 14555231-2-07

        Tisztelt Partnerünk!
        Üzletünkben hajnal óta nincs [internet](internet), kártyával nem tudnak fizetni a vevők. Kérjük, a fenti címre küldjenek szerelőt.

        [Sulyok Anett](contact_person)
        üzletvezető
        [06 30 555 2041](contact)
    - text: |
        [Bazalt Építő Zrt.](name)
        1117 Budapest, Fehérvári út 84.

        A hiba nem a központunkat, hanem a [Polgárdi, Ipari park 6.](address) alatti telepünket érinti: ott tegnap délután elnémult a [telefon](phone). A portán [Ress Gyula](contact_person) várja a kollégát, száma [06 20 555 7712](contact).
    - text: |
        Címzett: Vertigo Web Kft. Hibabejelentő
        8000 Székesfehérvár, Távíró u. 2.

        Kérem, küldjenek valakit a [Sárosd, Akácfa utca 27.](address) szám alá, mert vasárnap este óta nincs [tévéadás](tv). Egész nap itthon tartózkodom, a csengő rossz, kopogni kell.

        [özv. Halmi Jenőné](name)
        [06-25/555-318](contact)
    - text: |
        Jó napot!
        Édesanyám helyett írok, ő 86 éves és nem gépezik. Nála, [Cecén](address), a [Deák Ferenc utca 40-ben](address) süket a [vonal](phone). A szerződésen [Pordán Lajosné](name) szerepel. Én Győrben élek, de engem hívjanak.
        [Pordán Zsuzsa](contact_person)
        [+36 70 555 3380](contact)
    - text: |
        HIBABEJELENTŐ LAP
        Előfizető: [Kerekes Milán](name)
        Ügyfélszám: [740215](customer_id)
        Létesítési hely: [Bicske, Tatai út 9. fszt. 2.](address)
        Levelezési cím: 2800 Tatabánya, Pf. 44.
        Hibás szolgáltatás: [internet](internet)
        Működik: [televízió](fine)
        Észlelés: 2026.04.07. 18:30
        Napközbeni szám: [06 30 555 6019](contact)
        Tartalék: [06 22 555 904](spare)
    - text: |
        Feladó: [Lovász Petra](name) <[lovaszpetra@example.com](contact)>
        Címzett: hiba@example.org
        Elküldve: 2026. február 17., kedd 7:42
        Tárgy: szakad

        Sziasztok, tízpercenként ledob a [net](internet), így nem lehet meetingelni. A [tévé](fine) oké. Gyertek ki légyszi ide: [Dunaújváros, Római krt. 33. 7/2](address)

        iPhone-omról küldve
    - text: |
        Tisztelt Hibaelhárítás!
        A [Platán Társasház](name) közös képviselőjeként jelzem, hogy a [Székesfehérvár, Sziget utca 21.](address) alatti épület gondnoki irodájában megszűnt az [internetkapcsolat](internet).

        [Homoki Tas](contact_person)
        Házmester Ingatlankezelő Kft.
        8000 Székesfehérvár, Ady E. u. 3.
        [06 70 555 2268](contact)
    - text: |
        tisztelt szolgaltato
        a vihar leszakitotta a kabelt a hazunk elott, azota se [tv](tv) se [net](internet). a szomszed Gal Pistaeknal minden rendben. legyenek szivesek kijonni [soponyara](address) a [dozsa utca 19](address) ala
        [bognar jozsef](name)
        [06305554471](contact)
    - text: |
        [Iváncsai Polgárőr Egyesület](name)
        [Iváncsa, Fő utca 61/B](address)
        Tel.: [06 25 555 462](contact)

        Ügyeleti helyiségünkben két napja nem csörög ki a [telefon](phone), a lakosok nem érnek el bennünket. Az [internettel](fine) nincs probléma. Mielőbbi intézkedést kérünk.

        [Szűcs Barnabás](contact_person)
        titkár
    - text: |
        [Dr. Pataki és Társa Fogászati Kft.](name)
        Levelezés: 8002 Székesfehérvár, Pf. 315.

        Kérjük, még ma nézzék meg [csákvári](address) rendelőnket a [Szabadság tér 7.](address) alatt: [internet](internet) hiányában nem tudunk receptet írni. A helyszínen [Jakab Nikolett](contact_person) asszisztenst keressék ([06 30 555 4906](contact)).
    - text: |
        TISZTELT URAK!
        HARMADIK NAPJA KOCKÁS A [KÉP](tv) MINDEN ADÓN. A VEJEM MÁR KIHÚZTA BEDUGTA, NEM SEGÍTETT. TESSÉK KIKÜLDENI EGY EMBERT A [NAGYVENYIM FŐ ÚT 112](address) ALÁ.
        [SZEKERES MIHÁLY](name)
        [06 25 555 779](contact)
    - text: |
        Üdvözletem!
        Albérlő vagyok, a szerződés a tulajdonos, [Havas Róbert](name) nevén fut, a számlán [517864](customer_id) áll. Péntek óta nincs [wifi](internet), a modem pirosan villog. A szerelő a [Budai út 56. 4. emelet 12-be](address) jöjjön, [Székesfehérváron](address).
        [Nguyen Linh](contact_person)
        [06 70 555 6394](contact)
    - text: |
        Tárgy: [Vértes Vadásztársaság](name) – hiba

        Székhelyünk Csákvár, Luther u. 3., de a gond a vadászházban van, amelynek címe [Gánt, Hegyalja út 19.](address) Ott sem [internet](internet), sem [tévéadás](tv) nincs, hétvégére pedig vendégeket várunk.

        [Oláh Benedek](contact_person) vadászmester
        [06 20 555 8517](contact)
    - text: |
        Tisztelt Ügyelet!
        A [Mány, Rákóczi út 58.](address) előtti oszlopról a járdáig lóg a vezeték, egy kamion vitte el reggel hétkor. Nálunk azóta [semmi](all) nem működik. A 112-t már hívtam.

        [Schuller Ignác](name)
        [06 30 555 6782](contact)
        (ha nem venném fel: [06 22 555 357](spare))
    - text: |
        [Hegedűs Márta](name)
        [8083 Csákvár, Jókai utca 11.](address)
        [06 20 555 0974](contact)

        Vertigo Web Kft.
        8000 Székesfehérvár
        Távíró utca 2.

        Tárgy: hibabejelentés

        Az [internetszolgáltatás](internet) esténként használhatatlanul lelassul, 300 helyett 4 megabitet mérek. A [tévéadás](fine) kifogástalan. Kérem a hálózat bemérését.
    - text: |
        [Szabadegyházi Nyugdíjasklub](name)

        Kedves Szerelők!
        A klubszobában ([Szabadegyháza, Kossuth u. 2.](address)) elment a [tévé](tv) hangja, pedig szombaton közös meccsnézés lenne. A kulcs nálam van, a Temető utca 9-ben lakom, csak csörgessenek meg.

        [Bárány Józsefné](contact_person) klubvezető
        [06 30 555 3071](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!
        Előző levelemben elírtam a házszámot: a szerelőt ne a [14.](old), hanem a [41.](address) szám alá küldjék, [Adonyban](address), a [Bajcsy utcában](address). Az [internet](internet) továbbra sem megy. Elnézést a kavarásért!

        [Mikó Teodóra](name)
        [812047](customer_id)
    - text: |
        Tisztelt Vertigo!

        [Gulyás Ferenc](contact_person) vagyok, a [Pannon Hűtőház Kft.](name) karbantartója. A [Mezőszilas, külterület 0142/3 hrsz.](address) alatti raktárban éjfél óta áll az [adatkapcsolat](internet), a riasztó nem küld jelzést. A [telefon](fine) él.

        [06 30 555 0528](contact)
        Ez az üzenet bizalmas információt tartalmazhat.
    - text: |
        [Csuka Csárda Kft.](name)
        [Dinnyés, Gárdonyi út 2.](address)

        Kedves Ügyfélszolgálat!
        Vendéglőnkben ebédidő óta nem elérhető az [internet](internet), a pénztárgép nem tud adatot küldeni. Hátul, a gazdasági bejáratnál tudnak parkolni.

        [Varsányi Tódor](contact_person)
        [06 30 555 8216](contact)
    - text: |
        [Tölgyfa Bútor Zrt.](name)
        9024 Győr, Baross út 8.
        Központi szám: 06 96 555 200

        Bemutatótermünk [telefonja](phone) nem fogad hívást. Az érintett üzlet címe: [Székesfehérvár, Seregélyesi út 96.](address) Kérjük, a boltvezetővel egyeztessenek: [Pék Zsanett](contact_person), [06 70 555 3462](contact).
    - text: |
        Kedves Hibabejelentő!

        Anyukám ([Sümegi Pálné](name), 79 éves) tegnap szólt, hogy nincs [adás](tv). A [telefonja](fine) jó, de idegeneknek nem veszi fel. Legyenek szívesek kimenni hozzá a [Magyaralmás, Iskola utca 21.](address) szám alá.

        [Sümegi Balázs](contact_person)
        2100 Gödöllő, Erdő u. 4.
        [06 20 555 4826](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!
        Alulírott [Dévai Lőrinc](name) (an.: Pesti Róza; szül.: Vác, 1957. 02. 28.) bejelentem, hogy [Kajászó, Rákóczi út 73.](address) szám alatti lakásomban a [telefonszolgáltatás](phone) e hó 4. napja óta nem üzemel. Mobilszámom: [06 30 555 6834](contact).
        Kajászó, 2026. 06. 06.
    - text: |
        Hibajegy-igény
        Bejelentő: [Sallai Kitti](contact_person) (recepció)
        Előfizető: [Tóparti Hotel Kft.](name)
        Számlázási cím: 1138 Budapest, Népfürdő u. 22.
        Hiba helye: [Velence, Béke u. 57.](address)
        Jelenség: a szobákban nincs [tévéadás](tv), a [wifi](fine) jó
        Visszahívás: [06 22 555 589](contact)
    - text: |
        Jó reggelt!
        Már két hete vacakol a [net](internet), ma végleg leállt. Szeretném, ha valaki kifáradna a [Kisláng, Béke utca 2/A](address) alá, lehetőleg négy után, mert addig Siófokon dolgozom.

        [Tüske Mariann](name)
        fodrász
        [06 70 555 1379](contact)
        Ui.: a férjem száma tartaléknak [06 70 555 1380](spare)
    - text: |
        [Bakonyalja Vízitársulat](name)
        [8045 Isztimér, Malom u. 3.](address)

        Hivatkozási szám: 118/2026.

        Értesítjük Önöket, hogy irodánk tegnap óta [internetszolgáltatás](internet) nélkül van. Hétköznap 7 és 15 óra között tudjuk fogadni a munkatársukat.

        [Zsigmond Áron](contact_person)
        műszaki vezető
        [06 22 555 376](contact)
    - text: |
        Tárgy: nincs jel

        Tisztelt Szolgáltató!
        Kérem, irányítsanak egy kollégát a [Mátyásdomb, Fő utca 29.](address) szám alá. A [tévé](tv) a hétvégi szél óta nem fog semmit. A boxot a Budai út 100. alatti üzletükben már kicseréltettem.

        [Kállai Ödön](name)
        [271948](customer_id)
    - text: |
        Tisztelt Cím!
        Édesapám, [Ignácz Béla](name) segélyhívó karórája a vezetékesre van kötve, és ma reggel óta nincs [vonal](phone). Kérem, minél előbb menjenek ki hozzá [Sárkeresztesre](address), az [Ady Endre utca 3.](address) alá.
        [Ignácz Mónika](contact_person)
        Tatabánya, Sárberki ltp. 12.
        [06 30 555 9482](contact)
    - text: |
        A [Pelikán Pékség Kft.](name) nevében írok. Üzletünkben ([Bicske, Kossuth tér 5.](address)) leállt az [internet](internet). Székhelyünk Tatabánya, Fő tér 2., oda ne menjenek.
        [Ormos Judit](contact_person) üzletvezető
    - text: |
        Feladó: [Kerti Manó Bt.](name)
        Ügyintéző: [Aradi Félix](contact_person)
        Hiba helye: [Mór, Ipari út 4.](address)
        Számlázási cím: Veszprém, Kert u. 9.
        Nincs [internet](internet).
    - text: |
        Jó napot! Nincs [kép](tv) [Söréden](address), a [Bem u. 2.](address) alatt. A Bem u. 4-ben Göbölösnének van.
        Üdv: [Radics Jenő](name)
- intent: inform
  metadata: {case: fault_report, asked: service}
  examples: |
    - a [telefon](fine) jó, azon beszéltem magukkal, az [internet](internet) rossz
    - a tévén vettem észre, de maga a [net](internet) nem megy
    - [tévé](tv), és a telefont is felvehetnék néha
    - nem a [tévé](fine), az megy szépen, hanem a [wifi](internet)
    - [internet](internet), a telefonomon is meg a laptopon is
    - hát a [vonal](phone), ezért írok neten
    - a [tévé](tv), a [netről](fine) írok, az jó
    - [telefon](fine) nem nem az [internet](internet)
    - az [internet](internet) kedves a [telefonnal](fine) nincs bajom
    - Amit telefonon is mondtam: a [tévé](tv).
    - a tévére kötött konzolon is rossz, de ez a [net](internet)
    - nem a [telefon](fine), azon csak hívtam önöket, a [net](internet)
    - a [telefon](phone), a [tévé](fine) az jó
    - [net](internet), a tévén csak a netflixet nézzük
    - a [wifi](internet), a [tévére](fine) nem panaszkodom
- intent: inform
  metadata: {case: none, asked: none}
  examples:
    - text: |
        Tisztelt Hölgyem/Uram!
        [Komárom-Esztergom megyében](home) élek. Melyik békéltető testülethez fordulhatok?
        Köszönettel: [Ravasz Emília](name)
        [emilia@example.org](contact)
    - text: |
        Jó napot!
        [December 24-én](day) nyitva lesz a Budai úti iroda?
        Üdvözlettel
        [Kozári Benjámin](name)
    - text: |
        Automatikus válasz: Házon kívül

        Augusztus 10-ig szabadságon vagyok. Sürgős esetben keresse Tóth Máriát a 06 1 555 6200 számon.
    - text: |
        Tisztelt Szolgáltató!
        Nem vagyok az ügyfelük, csak érdeklődöm, van-e hálózatuk Bakonycsernyén.
        Üdvözlettel:
        [Tihanyi Ágost](name)
        [agost@example.com](contact)
    - text: |
        Tárgy: illetékesség

        Lakóhelyem [Kiskunhalas](home), a nyaralóm van Önöknél. Melyik kormányhivatalhoz fordulhatok?
        [Csáki Rozina](name)
    - text: |
        Tisztelt Szolgáltató!

        [Veszprém megyében](home) élek, az ügyemet Önök március 3-i levelükben lezárták. Szeretném megtudni, melyik békéltető testület illetékes, és milyen címen érem el. Más kérésem egyelőre nincs.

        [Zámbó Kristóf](name)
        [zambo.k@example.com](contact)
    - text: |
        Tisztelt Iroda!

        A jövő héten Fehérváron lesz dolgom a kórházban, és egy füst alatt bemennék Önökhöz is. Nyitva tartanak [csütörtökön](day) délután? Busszal jövök, nem szeretnék hiába utazni.

        Üdvözli Önöket
        [Kövesdi Aranka](name)
    - text: |
        Tisztelt Ügyfélszolgálat!

        Panaszomra Bognár Ilona osztályvezetőtől elutasító választ kaptam, ebbe nem nyugszom bele. [Ercsiben](home) lakom, de Budapesten dolgozom. Melyik kormányhivatalhoz kell fordulnom?

        [Lévai Márton](name)
        [levai.m@example.org](contact)
- intent: inform
  metadata: {case: other_request, asked: name}
  examples: |
    - [Ivanics Leila](name) néven vagyok maguknál
    - [Szamosi Réka](name) vagyok, tessék
- intent: inform
  metadata: {case: other_request, asked: none}
  examples: |
    - Szerződésmásolatot kérek. A könyvelőm, Ligeti Ottília hiányolja. [Berki Ambrus](name), [803571](customer_id), [berki.ambrus@example.org](contact)
    - Új routert kérnék, mert Pap Zsiga szerelő szerint elavult. [Lovász Kornélia](name) vagyok [Bakonycsernyéről](address).
    - A postás, Mezei Karcsi mindig a szomszédba, a Hársfa u. 9-be dobja a számlát. E-számlát kérek: [gyongyi.v@example.com](contact). [Veres Gyöngyi](name)
    - Fix IP-t kérnék. Az informatikusom, Takó Bence javasolta. [Dr. Ravasz Emőke](name), azonosító: [629471](customer_id)
    - Barátnőm, Sziklai Emma ajánlotta önöket, neki járna az ajánlói kedvezmény (azonosítója 273190). Én [Kapos Lídia](name) vagyok, [948206](customer_id).
    - Wifi jelszót szeretnék cserélni, mert az exem, Bódi Krisz még tudja. [Gémes Laura](name), [137649](customer_id)
    - A szerelő, Kertes Robi itt felejtette a fúróját. [Makai Gizella](name) vagyok, [Jenő, Dózsa u. 12.](address)
- intent: inform
  metadata: {case: other_request, asked: none}
  examples:
    - text: |
        Tisztelt Ügyfélszolgálat!
        Kérem, hogy a számlákat ezentúl a 9400 Sopron, Várkerület 8. címre postázzák. A szolgáltatás helye továbbra is [Csókakő, Ezerjó u. 2.](address)
        [Gráf Henrietta](name)
        [519638](customer_id)
    - text: |
        Tárgy: szerződésmásolat

        Kérem a 2021. május 6-án kötött szerződésem másolatát a [bodnar.e@example.com](contact) címre.
        Tisztelettel:
        [Bodnár Elemér](name)
        [Tác, Petőfi u. 13.](address)
    - text: |
        Üdv!
        A routert át kellene tenni az emeletre. Cím: [Úrhida, Tölgyfa u. 4.](address) A múltkori szerelő, Jani tudja, merre megy a kábel.
        [Sugár Vince](name)
        [06 20 555 6581](contact) (másodlagos: [06 22 555 742](spare))
    - text: |
        [Dr. Pintér és Társa Bt.](name)
        Háziorvosi rendelő, [Soponya, Dózsa u. 1.](address)

        Fix IP-címet igénylünk. Ügyfélazonosító: [873410](customer_id).

        [Kállay Edit](contact_person) asszisztens
        [rendelo@example.org](contact)
    - text: |
        Kedves Ügyintéző!
        Telefonszámom megváltozott, a [06 20 555 1010](old) helyett a [06 30 555 9347](contact) számot vezessék.
        Köszönettel [Újlaki Teréz](name), [436782](customer_id)
    - text: |
        Tisztelt Adatkezelő!
        Kérem a 2026. április 14-én 9:32-kor a 06 22 555 100 számon folytatott hívásom hangfelvételét.
        [Dr. Meskó Lóránd](name)
        Ügyfélszám: [120694](customer_id)
        [mesko@example.org](contact)
    - text: |
        Jó napot!
        E-számlára térnénk át, a cím: [szamla@example.com](contact).
        [Sziget Horgászegyesület](name)
        [Bors Mihály](contact_person) titkár
        Nyilvántartási szám: 07-02-0001234
    - text: |
        [Kék Duna Horgászegyesület](name)
        [2451 Ercsi, Halász sor 2.](address)
        Nyilvántartási szám: 07-02-0001555

        Pályázati elszámoláshoz kérjük a 2025-ben befizetett díjakról szóló igazolást. A dokumentumot a [penztaros@example.org](contact) címre várjuk, a könyvelőnk, Sipos Irén csak így fogadja el.

        [Márkus Dénes](contact_person) elnök
    - text: |
        Tárgy: postázási cím

        A csekkeket ezentúl a fiamhoz kérem küldeni: Hajdú Tamás, 2030 Érd, Diósdi út 55. A szolgáltatás továbbra is a [Baracska, Templom u. 10.](address) szám alatt működjön, azon ne változtassanak.

        [Hajdú Tamásné](name)
        [426803](customer_id)
    - text: |
        Alulírott [Mester Bálint](name), született Szolnokon 1983. március 14-én, anyja neve Ács Rozália, kérem a rólam kezelt személyes adatok másolatát, beleértve a február 5-i telefonbeszélgetés hangfelvételét is.

        Azonosítóm: [693042](customer_id)
        Kézbesítés: [mester.balint@example.com](contact)
    - text: |
        Tisztelt Szolgáltató!

        A nappaliból az emeleti dolgozóba szeretném átvitetni a modemet, kb. 12 méter kábel kellhet. Kérem, küldjék ki a szerelőt az [Úrhida, Szőlőhegyi út 29.](address) alá, és előtte egyeztessenek a feleségemmel, [Gál Noémivel](contact_person) ([06 20 555 3309](contact)).

        [Tihanyi Zsombor](name)
    - text: |
        [Református Egyházközség Sárkeresztes](name)
        [8051 Sárkeresztes, Kossuth u. 44.](address)

        Áldás, békesség!
        Az istentiszteletek közvetítéséhez állandó IP-címet szeretnénk igényelni a parókia meglévő előfizetéséhez. Kérjük, írják meg a teendőket.

        [Szász Ábel](contact_person)
        lelkipásztor
        [parokia@example.org](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!

        A papírszámla helyett elektronikusat kérek, mert a postaládánkból rendre eltűnnek a levelek. Az adataim:
        - név: [Czakó Bernadett](name)
        - azonosító: [641573](customer_id)
        - cím: [Dunaújváros, Derkovits u. 5. 2/3](address)
        - e-mail: [czako.b@example.com](contact)
    - text: |
        [Csillagfény Kórus Egyesület](name)
        [Bicske, Kossuth tér 20.](address)

        Tisztelt Szolgáltató!
        Elnökünk, Vámosi Károly januárban leköszönt. Kérjük, a nyilvántartásukban ezentúl engem tüntessenek fel kapcsolattartóként, az előfizető továbbra is az egyesület marad.

        [Dalos Henriett](contact_person)
        [06 20 555 5604](contact)
- intent: inform
  metadata: {case: package_change, asked: address}
  examples: |
    - A lakásé [Enying, Vas Gereben u. 1.](address)
- intent: inform
  metadata: {case: package_change, asked: contact}
  examples: |
    - a mobilom [70/555-8206](contact)
- intent: inform
  metadata: {case: package_change, asked: name}
  examples: |
    - az én vagyok, [Sebők Julianna](name)
    - [Szekér Ildikó](name) vagyok, rám szól a szerződés
    - a nevem [bolyki áron](name)
- intent: inform
  metadata: {case: package_change, asked: none}
  examples: |
    - A feleségem, Kun Adrienn itthonról dolgozik, ezért nagyobb csomag kellene. Előfizető: [Kun Richárd](name), [640238](customer_id).
    - Nagypapám, [Hidvégi Károly](name) kisebb csomagot szeretne. Ő nagyot hall, ezért velem egyeztessenek: [Hidvégi Soma](contact_person), [+36 70 555 2763](contact).
    - A szomszéd Kerényi Misinek gigás netje van, nekem is az kéne. [Tomka Zétény](name), [Csabdi, Szabadság u. 31](address)
    - Gyermekeim, Bori és Marci sokat játszanak, gyorsabb kellene. Pásztor Ábel kollégájuk ajánlott egy csomagot. Üdv: [Tasnádi Eleonóra](name)
    - A [Bakony Fa Zrt.](name) nagyobb sávszélességet kér. Elődöm, Rab Tünde már nem dolgozik itt, engem keressenek: [Szente Ágost](contact_person), [06 30 555 7729](contact).
    - Az unokám, Harmat Lujzi mondta, hogy kérjek sportcsomagot. [Harmat Géza](name) a nevem, [Enying, Bocskai u. 9.](address)
    - A férjemé, [Ladvánszky Péteré](name) a szerződés, de én intézem. Tévét is kérnénk hozzá. [Ladvánszky Móni](contact_person)
    - [Nánási Hugó](contact_person) írja a [Betűvető Nyomda Kft.](name) nevében: csomagot váltanánk. Tulajdonosunk, Kner Ottó jóváhagyta.
    - Apósom, [Hegyaljai Béla](name) filmcsomagot kér. Azonosítója [407153](customer_id). [Kóti Gergely](contact_person)
- intent: inform
  metadata: {case: package_change, asked: none}
  examples:
    - text: |
        Tisztelt Ügyfélszolgálat!
        [Február 1-jétől](start_date) a 300-as csomagról az 1000-esre szeretnék váltani, a honlapon 8 990 Ft-ot láttam.
        [Kerényi Ábris](name)
        Ügyfélszám: [628053](customer_id)
        [abris@example.com](contact)
    - text: |
        Kedves Uraim!
        Kérem a tévécsomagomat a legkisebbre módosítani [a jövő hónaptól](start_date), mert csak a Dunát nézem.
        [Vereb, Fő u. 25.](address)
        [Pongó Lászlóné](name)
        Vereb, 2026. III. 4.
    - text: |
        Tárgy: sávszélesség-bővítés

        A [Grafit Stúdió Kft.](name) ([741296](customer_id)) nagyobb csomagot kér. Ajánlatukat Simon Péter értékesítőtől kaptuk.

        [Bihari Lőrinc](contact_person)
        IT-vezető
        T: [+36 30 555 0458](contact)
        F: +36 22 555 459
    - text: |
        Re: Őszi akció
        Kérem a sportcsomagot [október 15-től](start_date).
        [Dallos Imre](name), [Enying, Bocskai u. 3.](address)

        > Rendelje meg november 30-ig a 06 80 555 400 számon!
    - text: |
        Csomagmódosítás
        Ügyfél: [Szakály Bendegúz](name) ([315974](customer_id))
        Jelenlegi: Alap 100
        Kért: Extra 500
        Mikortól: [2026. 12. 01.](start_date)
        Értesítés: [06 20 555 8730](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!
        Szeretnénk a filmcsomagot hozzáadni [december 20-tól](start_date), karácsonyra jönnek az unokák Bécsből.
        [Haraszti Lajos](name) és neje
        [Csabdi, Szabadság u. 44.](address)
    - text: |
        From: [tomi.gamer@example.com](contact)
        Sent: Monday, March 2, 2026 11:48 PM
        Subject: gigabit

        váltanék gigásra [holnaptól](start_date), apám nevén van ([Sipka Tamás](name), [497026](customer_id))
        [ifj. Sipka Tamás](contact_person)
    - text: |
        Tisztelt Értékesítés!

        Irodánk létszáma megduplázódott, ezért [a jövő hónap elsejétől](start_date) az ezres csomagra váltanánk. Partnerkódunk [917342](customer_id). A módosítást elég e-mailben visszaigazolni.

        [Tomcsányi Vera](contact_person)
        [Mérleg-Pont Könyvelő Bt.](name)
        [vera@example.org](contact) · [06 22 555 671](contact)
    - text: |
        Csomagmódosítás
        Előfizető: [Rajki Zétény](name)
        Ügyfélkód: [208754](customer_id)
        Mostani csomag: Alap 100
        Kért csomag: Családi 500
        Kért időpont: [március 1.](start_date)
        Cím: [Pázmánd, Fő utca 88.](address)
        Ha routercsere kell, előtte szóljanak a [06 20 555 6640](contact)-es számon.
    - text: |
        Tisztelt Szolgáltató!
        Anyósom, [Berta Károlyné](name) csak a közszolgálati adókat nézi, fölösleges neki a 120 csatorna. Tegyék át a legkisebb csomagba [júliustól](start_date). [Sárkeresztúron](address) lakik, a [Kossuth utca 85-ben](address). Meghatalmazásom van.
        [Mohos Zoltán](contact_person)
        [06 70 555 7931](contact)
    - text: |
        [Pixelkert Stúdió Kft.](name) | [Martonvásár, Budai út 13.](address) | [studio@example.org](contact)

        Tisztelt Szolgáltató!
        A feltöltési sebesség kevés a videóinkhoz. Szeretnénk az Üzleti 1000 csomagot, amelyet Barta Soma üzletkötőjük 18 900 forintért ajánlott, [november 2-i](start_date) kezdettel.

        [Kun Alíz](contact_person)
    - text: |
        Tárgy: kisebb csomag

        Tisztelt Hölgyem, Uram!
        Nyugdíjba megyek, a mostani 13 500 forint sok lesz. [Február elsejével](start_date) kérem a Mini csomagot, a telefonszámom maradjon meg. Választ postán is elfogadok.

        [Keszthelyi Ödön](name)
        [Kőszárhegy](address)
        [Kazinczy utca 6.](address)
        [06 22 555 528](contact)
    - text: |
        [Harmónia Idősek Otthona Alapítvány](name)
        [8126 Sáregres, Kastély u. 1.](address)

        Lakóink kérésére a társalgóban bővebb csatornakínálatot szeretnénk. Kérjük, [december 1-jétől](start_date) állítsák át az előfizetést a legnagyobb csomagra, hogy az ünnepekre már meglegyen.

        [Fülöp Ágnes](contact_person)
        intézményvezető
        [06 25 555 194](contact)
    - text: |
        Vertigo Web Kft. részére

        Alulírott [Bihari Szabolcs](name) (szül. hely, idő: Debrecen, 1975. 09. 14.) a [306784](customer_id) számú szerződésemben foglalt díjcsomagot [2026. május 1.](start_date) napjától Prémium csomagra kívánom módosítani.

        Kelt: Ráckeresztúr, 2026. április 14.

        [Bihari Szabolcs](name)
        előfizető
    - text: |
        Tisztelt Partnerünk!
        A Szilágyi Bencével folytatott június 3-i egyeztetés alapján megrendeljük a gyorsabb csomagot, [július 1-jei](start_date) indulással, a [Tác, Ipar u. 2.](address) alatti csarnokunkba.

        [Acélváz Kft.](name)
        [Rudas Emese](contact_person) beszerző
        Székhely: 2040 Budaörs, Gyár u. 2.
        [beszerzes@example.com](contact)
- intent: inform
  metadata: {case: reconnection_request, asked: address}
  examples: |
    - a cime [Mezokomarom Petofi 23](address)
- intent: inform
  metadata: {case: reconnection_request, asked: contact}
  examples: |
    - hívjanak a [06 30 555 0657](contact)-en
- intent: inform
  metadata: {case: reconnection_request, asked: name}
  examples: |
    - [Völgyi Noel](name) vagyok
    - a teljes nevem [Farkas Rómeó Dávid](name)
    - [Rostás Melissza](name) a nevem
- intent: inform
  metadata: {case: reconnection_request, asked: none}
  examples: |
    - Befizettem a tartozást, kérem, kapcsolják vissza. A fiam, Erős Dávid számlájáról ment az utalás. [Erős Piroska](name), azonosító [927310](customer_id).
    - kikapcsoltak a netet mert a volt ferjem Szasz Tibor nem fizette be. mar rendeztem. [Korom Evelin](name) [Dég Kossuth u 40](address)
    - Helló, [Zombori Alex](name). Anyám, Zombori Kriszta kifizette az elmaradást. Kapcsoljátok vissza pls, [175293](customer_id)
    - Hazajöttem a fiamtól, Dékány Robitól, kérem vissza a szolgáltatást. [Dékány Pálné](name), [Mátyásdomb, Fő u. 14.](address)
    - Pénteken Szűcs Dorina azt mondta, egy nap és visszakapcsolnak. Még semmi. [Lakatos Armandó](name) vagyok, [06 70 555 1286](contact)
    - Édesapám, [Bucsai Ferenc](name) szolgáltatását korlátozták, befizettem helyette. Visszajelzést ide: [bucsai.kinga@example.com](contact). [Bucsai Kinga](contact_person)
    - Bérlőm, Gazsi Krisztián nem fizette a csekket. Én vagyok az előfizető, [Tolvaj Erika](name), és rendeztem. Cím: [Ercsi, Szapáry u. 2.](address)
    - A bátyám, Sütő Gergő kölcsönadta a pénzt, befizettem. [Sütő Alexa](name) vagyok, [Káloz, Szent István u. 8.](address)
    - [Orsós Kálmán](name) vagyok, a Mónika, a Bajusz Mónika engedett részletet. Az elsőt befizettem.
- intent: inform
  metadata: {case: reconnection_request, asked: none}
  examples:
    - text: |
        Tisztelt Szolgáltató!
        A 15 800 Ft tartozást ma, április 9-én átutaltam (tranzakció: 660218). Kérem a visszakapcsolást.
        [Rafael Szandra](name)
        [Sárbogárd, Kinizsi u. 12.](address)
        [384507](customer_id)
        [06 30 555 7816](contact)
    - text: |
        Feladó: [Hegyi Dömötör](name)
        Tárgy: szüneteltetés vége

        Hamarabb hazajöttünk Münchenből, [június 5-től](start_date) kérném vissza a szolgáltatást a [Nadap, Kossuth u. 7.](address) címen.
        Elérhetőség: [hegyi.d@example.org](contact)
    - text: |
        Jó napot
        apukám [Lólé Ferenc](name) tévéjét kikapcsolták, befizettük a postán Enyingen, tessék visszakapcsolni [holnap](start_date)
        [Lólé Vanessza](contact_person) [06705559253](contact)
    - text: |
        [Csárda a Tóhoz Kft.](name)
        Tisztelt Partner!
        Szezonnyitásra, [április 1-jére](start_date) kérjük a [260974](customer_id) előfizetés újraindítását.
        Üdvözlettel
        [Fogas Áron](contact_person) tulajdonos
    - text: |
        Tisztelt Ügyfélszolgálat!
        Március 3-án korlátozták a szolgáltatást. A hátralékot rendeztem, az igazolást csatolom (bizonylat_20260305.pdf). Kérem a helyreállítást.
        [Vitéz Marianna](name)
        [Hantos, Köztársaság tér 4.](address)
    - text: |
        Tárgy: visszakapcsolás – [735810](customer_id)

        Tisztelt Pénzügy! A 22 400 Ft-ot február 11-én befizettem. Kérem, [hétfőig](start_date) kapcsolják vissza, a gyerek online tanul.
        [Jónás Klaudia](name)
        [06305559615](contact)
    - text: |
        Kedves Ügyfélszolgálat!
        Kijöttem a kórházból, [március 15-től](start_date) ismét kérem a tévét.
        Szeretettel üdvözli Önöket
        [Vendel Józsefné](name)
        [Lepsény, Kinizsi u. 1.](address)
    - text: |
        Tisztelt Pénzügy!
        A 17 600 forintos elmaradást tegnap átutaltam az OTP-s számlámról, a bizonylatot mellékelem. Kérem, [holnaptól](start_date) kapcsolják vissza a szolgáltatást, mert a gyerekeknek kell a tanuláshoz.
        [Kolompár Renáta](name)
        [Sárbogárd, Tinódy út 61.](address)
        üf. [130586](customer_id)
    - text: |
        Kedves Ügyfélszolgálat!

        A vártnál korábban végeztem Ausztriában, ezért a szünetelő előfizetésemet kérem [május 4-én](start_date) újraindítani. A cím változatlanul [Mezőfalva, Kinizsi u. 30.](address), a modem a helyén van, be is dugtam.

        [Dudás Norbert](name) | [06 70 555 0832](contact) | [395617](customer_id)
    - text: |
        [Gesztenyés Kemping Kft.](name)
        Iroda: 1024 Budapest, Margit krt. 50.

        Tisztelt Partner!
        Közeleg a nyitás, ezért a télen szüneteltetett szolgáltatást [április 25-től](start_date) kérjük visszakapcsolni a kemping recepcióján, [Gárdony, Chernel u. 1.](address) alatt.

        [Lukács Előd](contact_person) üzemeltetési vezető
        M: [06 20 555 2375](contact)
    - text: |
        Tárgy: korlátozás feloldása

        Nagybátyám, [Sebők Lőrinc](name) kórházban volt, ezért maradt el két csekkel. Mindkettőt befizettem ma a dunaújvárosi postán. [Pénteken](start_date) hozzuk haza, aznapra kérném a visszakapcsolást. Címe: [Kulcs, Dunasor 23.](address)

        [Sebők Hanna](contact_person)
        [06 30 555 9651](contact)
    - text: |
        Visszakapcsolási kérelem
        Ügyfél: [Morvai Szilárd](name)
        Azonosító: [638205](customer_id)
        Felszerelési hely: [Kisapostag, Petőfi u. 50.](address)
        Rendezett tartozás: 23 480 Ft
        Befizetés napja: 2026. 02. 09.
        Kért időpont: [2026. 02. 11.](start_date)
        SMS-t ide kérek: [+36 30 555 4238](contact)
    - text: |
        Tisztelt Szolgáltató!
        Véget ért a felújítás, visszaköltöztünk a [Csabdi, Szabadság u. 35.](address) alá. Kérjük, ne várják meg a szünet végét, hanem már [jövő hétfőn](start_date) élesítsék a szolgáltatást.
        Szép napot!
        [Németh-Bán Viktória](name)
        [viki.nb@example.com](contact)
    - text: |
        Jó napot kívánok!
        Édesapám, [Bujdosó Károly](name) elfelejtette a csekkeket, ezért kikapcsolták nála a tévét. Ma Londonból átutaltam mind a 19 800 forintot. Kérem, [még ma](start_date) kapcsolják vissza a [Szabadhídvég, Petőfi u. 9.](address) alatt.
        [Bujdosó Nóra](contact_person)
        [nora.b@example.com](contact)
    - text: |
        [Jégvirág Fagyizó Bt.](name)
        [Agárd, Balatoni út 61.](address)

        Tisztelt Szolgáltató!
        A jó idő miatt a tervezettnél előbb nyitunk. Kérjük, a szünetelést oldják fel, és [március 28-tól](start_date) legyen újra szolgáltatás az üzletben.

        [Cukor Emília](contact_person)
        [06 70 555 8903](contact)
        [fagyi@example.com](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!
        Alulírott [Sztojka Aranka](name), anyám neve Kalányos Mária, kérem a szolgáltatás visszakapcsolását [hétfőtől](start_date). A részletfizetés utolsó 8000 forintját november 4-én befizettem, Németh Kingával így egyeztem meg.
        [Sárszentágota, Táncsics u. 36.](address)
        [06 30 555 4853](contact)
- intent: inform
  metadata: {case: relocation_request, asked: address}
  examples: |
    - most még [Füle, Széchenyi u. 13.](address), aztán majd [Lepsény, Vasút u. 1.](new_address)
    - a címem [Csákvár, Luther utca 3.](address)
    - [Söréd, Rákóczi u. 3.](address), innen megyünk el
    - Pápá, mindjárt jövök vissza
    - eddig a [Mány, Rákóczi u. 52.](address) volt
    - az újat mondom előbb, [Óbarok, Tölgy u. 1](new_address), a régi meg [Felcsút, Fő u. 99](address)
    - ahol most lakom az [Kincsesbánya, Iskola u. 4.](address)
    - Sima ügy lesz remélem
    - jelenleg [Zámoly, Kossuth u. 8.](address) a címe
    - a régi lakásé [Dunaújváros, Kohász u. 3.](address)
    - Hétről tudnánk kezdeni a pakolást
    - a címe [Alcsútdoboz, Béke u. 16.](address)
    - Baj, hogy dobozok közt ülök?
- intent: inform
  metadata: {case: relocation_request, asked: contact}
  examples: |
    - az e-mail címe [koltozo.csalad@example.com](contact)
    - a számom ugyanaz marad, [06 20 555 4692](contact)
    - mobil [06 30 555 9472](contact)
- intent: inform
  metadata: {case: relocation_request, asked: description}
  examples: |
    - a [Vörösmarty tér 5.](address) szűk lett, kivettünk egy nagyobbat a [Budai út 44.](new_address) alatt
    - [Kajászón](new_address) fogunk lakni, eddig [Tabajdon](address) laktunk
    - a szüleim házába, [Kisláng, Ady u. 7.](new_address) alá
    - a [Bem utca 3-at](address) eladtuk, a [Klapka utca 16-ot](new_address) vettük meg
    - [Előszállás](address) helyett [Baracs](new_address)
- intent: inform
  metadata: {case: relocation_request, asked: name}
  examples: |
    - [Ferenczi Ádámnak](name) hívnak
    - én vagyok az [tokaji szilvia](name)
    - Kis teherautóval hurcolkodunk
    - szia, [Papp Zille](name) vagyok
    - Hosszú kábel kell majd
    - velem beszél, [Bózsa Henriett](name)
    - Sima panel, negyedik emelet
    - [Ilosvai Tas](name) vagyok.
    - Engem [Hadnagy Emőnek](name) hívnak
- intent: inform
  metadata: {case: relocation_request, asked: new_address}
  examples: |
    - a [Gesztenye sor 2-be](new_address), a [Mátyás utca 10.](address) helyett
    - a címe [Bodajk, Tó utca 15.](new_address)
    - Bár ezt még meg kell kérdeznem
    - ugyanitt, csak a [Táncsics utca 29.](new_address)
    - Velem jön a doboz is?
    - [Daruszentmiklós, Fehérvári u. 18.](new_address) lesz
    - oda hogy [sárszentmihály kossuth utca harminc](new_address)
    - Pince is van, oda mehet a router
    - ez lesz a címünk: [Tordas, Gesztenyés út 10.](new_address)
    - a [Vasvári Pál utca 14-be](new_address) megyünk, nem messze
    - Baj, hogy még nincs házszám?
    - a másik házba, [Iváncsa, Arany János u. 50.](new_address)
    - Bár lehet, hogy csúszik az átadás
    - [Vértesacsa, Vörösmarty u. 5.](new_address) a címe
    - legyen [Sukoró, Óvoda u. 6](new_address)
    - Sima földút vezet oda
    - az új az [Óbarok, Iskola u. 7.](new_address)
- intent: inform
  metadata: {case: relocation_request, asked: new_address}
  examples:
    - text: |
        Tisztelt Ügyintéző!
        Az új cím:
        [8095 Pákozd, Honvéd u. 3.](new_address)
        Üdvözlettel:
        [Somos Richárd](name)
- intent: inform
  metadata: {case: relocation_request, asked: none}
  examples: |
    - [Ráckeresztúr, Szent János tér 4.](new_address) alá költözünk, most [Martonvásár, Brunszvik út 19.](address) a címünk. [Lendvai Csaba](name)
    - Jelenleg a [Dunaújváros, Vasmű út 33.](address) alatt van a net, ezt vinném a [Kulcs, Duna sor 6.](new_address) alá.
    - [Sárbogárdon](address) belül költözöm, az [Ady utca 8-ból](address) a [Tompa utca 51-be](new_address).
    - Vettünk egy házat, [Lovasberény, Erdő u. 23.](new_address) Át tudják hozni az internetet? Az eladó, Bíró Máté szerint van kábel.
    - koltozes lesz, uj cim [Baracska, Templom u 5](new_address), azonosito [839104](customer_id)
    - a lányomhoz megyek lakni [adonyba](new_address) eddig [perkátán](address) voltam vinném a tévét is [fazekas rozália](name) vagyok
    - Új lakcímem [Szabadbattyán, Csíkvár tér 2.](new_address), a régi [Úrhida, Kossuth u. 58.](address) volt. Kérem, hozzák át a netet.
    - csak két házzal megyünk arrébb, [Rózsa u. 4-ből](address) a [Rózsa u. 8-ba](new_address)
    - [Március 1-jén](start_date) költözünk [Iváncsára](new_address), a [Hóvirág utca 6-ba](new_address). [Baksa Roland](name)
    - Anyukámat, [Tüske Sándornét](name) közelebb költöztetjük: [Alap, Béke u. 20.](address) helyett [Rácalmás, Szigetfő u. 3.](new_address) lesz a címe. [Tüske Andrea](contact_person)
    - felepult a hazunk [Pakozd Hegyalja 14](new_address), oda kene a net az alberletbol ([Fehervar Sziget u 9](address))
    - itt maradunk [móron](address) csak a [vértes utca hétből](address) átmegyünk a [bányász utca húszba](new_address)
    - Irodánk [Gárdony, Szabadság út 24.](new_address) alá települ. A székhely marad Budapesten. [Mérleg-Pont Kft.](name), [Huszti Vera](contact_person)
    - Ahová megyünk: [Csősz, Deák u. 11.](new_address) Ahonnan: [Káloz, Bajcsy u. 2.](address)
    - Eladtuk a [besnyői](address) házat Kertész Ivánnak, a netet vinnénk magunkkal [Beloianniszba](new_address).
    - Sziasztok, megyünk [Etyekre](new_address) ([Alsóhegy 12.](new_address)), jöhet velünk a net? Most [Bicskén](address) van. [Szolnoki Gergő](name)
    - A [Fehérvárcsurgó, Ady u. 19.](address) alatti házat lebontják. Az önkormányzat a [Dózsa u. 2.](new_address) alatt adott másikat. Kérem az áthelyezést.
    - áthelyezést kérek ide: [Nagykarácsony, Kossuth u. 44](new_address). [Bite Roland](name), [06 70 555 9914](contact)
    - a harmadikról költözöm a földszintre, [Tolnai u. 8. 3/2](address) helyett [Tolnai u. 8. fszt. 1](new_address)
    - KOLTOZOM [ZICHYUJFALUBA](new_address) [SZABADEGYHAZAROL](address). [PUSKAS ELEK](name)
    - Munkám miatt (Komáromban dolgozom) [Pusztavámra](new_address) költözöm. A mostani bekötés: [Csókakő, Vár u. 7.](address)
    - a [nefelejcs utca kilencbe](new_address) kellene átrakni mindent mert a [malom utcai](address) házat eladtuk
    - Válás után új lakásba megyek: [Martonvásár, Béke út 6.](new_address) A volt férjem, Géczi Tibor nem kéri a netet. [Géczi Orsolya](name)
    - Szeretném átvitetni a tévét és a netet. Az új hely [Csákberény, Bajcsy u. 13.](new_address) Köszönöm, [Dienes Pálma](name)
    - felmondott a főbérlő, Sipka Ernő, megyek a [Liszt Ferenc u. 3-ba](new_address), most a [Bocskai u. 11-ben](address) vagyok
    - [Kőszárhegyre](new_address) hurcolkodunk [április 10-én](start_date), a [Kazinczy utca 4.](new_address) alá
    - elhagyjuk [Bodmert](address), [Vertesboglaron](new_address) lesz az uj otthonunk
    - Fodrászatunk, a [Tincs Bt.](name) az utca túloldalára, a [Piac tér 9-be](new_address) megy a [Piac tér 2-ből](address). [Ludas Enikő](contact_person)
    - kisebb házba megyek aranyoskám a [gyöngyvirág utca egybe](new_address) itt helyben [abán](new_address) [kurucz imréné](name) vagyok
    - Jó napot, [Gaál Tivadar](name) vagyok. [Perkáta, Dózsa u. 3.](new_address) lesz az új lakhelyem, a szolgáltatás most [Szabadegyháza, Kossuth u. 70.](address) alatt él.
    - [Velencén](address) maradunk, a [Tópart utca 40-et](address) cseréljük a [Bence-hegyi út 7-re](new_address)
    - vinném a netem a [Fecske köz 2-be](new_address), mikor tudtok jönni?
    - Kérem a [Bakonykúti, Szabadság u. 5.](address) alatti végpont áttételét. Célcím: [Csór, Ady u. 27.](new_address) Számlát továbbra is Várpalotára kérek.
    - nagyfater ([Torda Mihaly](name)) hozzank koltozik [Gyurora](new_address), a tevejet hoznank [Valbol](address)
    - Megkaptuk a kulcsot! [Ercsi, Napsugár lakópark 3.](new_address) Ide kérjük a mostani előfizetést, [208643](customer_id).
    - úgy volna hogy [sárbogárdról](address) az [árpád utca tízből](address) mennénk [sárszentágotára](new_address)
    - A [Mikszáth u. 1.](new_address) alá építkeztünk, a [Móricz u. 22-t](address) jövő hónapban adjuk át Fekete Robiéknak.
    - Nyáron [Nadapra](new_address) költözünk, [Templom köz 3.](new_address) Jelenlegi cím [Velence, Iskola u. 19.](address) [Berényi Kolos](name)
    - [Polgárdi, Somlyó u. 4.](address) → [Füle, Kossuth u. 16.](new_address), mehet?
    - Szolgálati lakást kaptam az [Iskola köz 1.](new_address) alatt, oda kérem a netet. A falu ugyanaz. [Takács Emőke](name) tanítónő
    - atkoltoznek a [Gorkij udvar 2-bol](address) a [Liget koz 5-be](new_address)
    - Leégett a tető, egy ideje a [Tabajd, Kossuth u. 3.](new_address) alatt lakunk. Oda vigyék át a [Bartók u. 8-ból](address).
    - az új címem [mezőszilas fő utca negyvenkettő](new_address) oda tessék átkötni
    - Megnősültem, a feleségemhez, Pap Zsókához költözöm: [Besnyő, Iskola u. 11.](new_address) Vinném az előfizetést. [Rozsnyai Ede](name)
    - A gyerekek iskolája miatt [Martonvásárra](new_address) megyünk [Ráckeresztúrról](address). Mennyi az áthelyezés?
    - [Bicske, Kisfaludy u. 2.](address) a mostani, [Bicske, Kanizsai u. 40.](new_address) a leendő
    - holnaputántól mással nem foglalkozom csak a költözéssel, a [Nyárfa sor 13-ba](new_address) kéne a net a [Tél utca 6.](address) helyett
    - UJ CIM [SOPONYA BEKE U 14](new_address) REGI [CSOSZ FO U 2](address)
    - [Sárkeresztesről](address) [Mohára](new_address) mennék a nettel, [Fő u. 8.](new_address) az új
    - Hová: [Rácalmás, Fő u. 60.](new_address) Honnan: [Kulcs, Rákóczi u. 9.](address) Ki: [Dukai Olga](name).
    - ugyanabban a faluban a [Szőlőhegy 21-be](new_address) költözünk
    - A [Dobó utca 7.](address) penészes, átmegyünk a [Zrínyi utca 3-ba](new_address). [Hajas Kitti](name)
    - lakast vettem [Dunaujvaros Apaczai u 12](new_address) alatt, kerem athozni
    - Áthelyezés ügyében írok, [Bakonycsernye, Rákóczi út 101.](new_address) lenne az új hely, [Balinkáról](address) jönnénk.
    - [Kápolnásnyékre](new_address), a [Vörösmarty u. 31-be](new_address) kérem áttenni. [Sóvágó Lili](name)
    - most [Enying, Kossuth u. 14.](address), jövőre [Enying, Hunyadi u. 2.](new_address)
    - a [Pipacs utca 5-be](new_address) megyünk át a [Búzavirág utca 12-ből](address), ugyanaz a város
    - Fiamék mellé, [Mányra](new_address) költözöm [Zsámbékról](address). Tisztelettel [Kele Istvánné](name)
    - [Tác, Ifjúság u. 2.](new_address) az új otthonunk, [Csősz, Petőfi u. 33.](address) a régi. Áthozzák?
    - a [Sas utca 1-ből](address) pakolunk a [Daru utca 19-be](new_address)
    - Költözöm, kérem a bekötést itt: [Nádasdladány, Fő u. 82.](new_address) [Ódry Gizella](name)
    - [Perkátára](new_address) házasodtam, az [adonyi](address) netemet hoznám
    - Kérem áttenni a [Lovasberény, Kertalja u. 4.](new_address) alá, a [Vereb, Szabadság u. 10.](address) alól pedig leszerelni.
    - [Besnyőről](address) [Ercsibe](new_address), a [Gesztenye u. 3.](new_address) alá vinném
    - helyben költözöm, leendő cím [Vasút sor 8.](new_address), eddigi [Bánya u. 15.](address)
    - Az új lakás [Gárdony, Posta u. 20.](new_address), van ott lefedettség? Költöznék a nettel.
- intent: inform
  metadata: {case: relocation_request, asked: none}
  examples:
    - text: |
        Tisztelt Ügyfélszolgálat!

        [Július 1-jén](start_date) költözünk, kérem a szolgáltatás áthelyezését.
        Jelenlegi cím: [Aba, Széchenyi u. 5.](address)
        Új cím: [Seregélyes, Jókai u. 22.](new_address)
        Ügyfélszám: [614829](customer_id)

        [Tarján Levente](name)
        [06 30 555 3591](contact)
    - text: |
        Tárgy: Áthelyezés [Velencére](new_address)

        Jó napot! Az új házunk a [Cserje utca 8.](new_address) alatt van, ide kérnénk a netet a [fehérvári](address) lakásból ([Budai út 70. 4/2](address)).
        Üdv: [Kormos Lídia](name)
        [lidia@example.org](contact)
    - text: |
        [Precíz Könyvelő Kft.](name)

        Értesítjük Önöket, hogy irodánk [2026. március 16-tól](start_date) a [Mór, Wekerle u. 12.](new_address) címen működik. Kérjük a [Mór, Szent István tér 3.](address) alatti végpont áthelyezését. Adószámunk (24681357-1-07) változatlan.

        [Wéber Nikolett](contact_person)
        [06 20 555 9184](contact)
    - text: |
        Kedves Szolgáltató!
        A fiamékhoz költözöm [Tordasra](new_address), a [Petőfi utca 19-be](new_address). Negyven évig laktam [Gyúrón](address), nehéz szívvel megyek. A tévét vinném magammal. A fiam, [Bálint Csaba](contact_person) intézi, száma [06 70 555 7240](contact).
        [Bálint Dezsőné](name)
    - text: |
        ÁTHELYEZÉSI KÉRELEM
        Új létesítési hely: [2462 Martonvásár, Orgona u. 1.](new_address)
        Régi létesítési hely: [2465 Ráckeresztúr, Szent János tér 9.](address)
        Előfizető: [Jurák Dániel](name)
        Kért időpont: [08. 24.](start_date)
        Kelt: 2026. 08. 03.
    - text: |
        From: [Ács Regina](name) <[regi.acs@example.com](contact)>
        Subject: költözés

        Hali, a [Rózsa u. 3-ból](address) átcuccolok a [Rózsa u. 30-ba](new_address) [jövő pénteken](start_date), át tudjátok kötni? [285731](customer_id)
    - text: |
        Tisztelt Kovács Ágnes!
        Telefonos egyeztetésünk szerint megírom az új címet: [Iváncsa, Arany J. u. 44.](new_address) A mostani [Adony, Ady u. 6.](address) Leveleket egyelőre a munkahelyemre kérek (Dunaújváros, Vasmű tér 1.).
        [Szegő Tamás](name)
    - text: |
        Üdvözlöm!
        Előző levelemben rossz címet írtam: nem [Csabdi, Béke u. 2.](old), hanem [Csabdi, Béke köz 2.](new_address) alá kérem az áthelyezést.
        [Milkovics Éva](name), [940318](customer_id)

        2026. ápr. 7., K, 8:12 időpontban ugyfel@example.org ezt írta:
        > Köszönjük megkeresését.
    - text: |
        Tisztelt Ügyfélszolgálat!
        Áthelyezést kérek ide: [Szabadbattyán, Iskola u. 10.](new_address), lehetőleg [november 9-re](start_date). Az előző lakó, Vörös Pál szerint a kábel be van húzva.
        [Csapó Ramóna](name)
        [Kőszárhegy, Hegyalja u. 1.](address)
        [06 30 555 1643](contact)
    - text: |
        Tisztelt Cím!

        Alulírott [Szentesi Margit](name) bejelentem, hogy [2026. április 20-án](start_date) [Sárbogárd, Ady E. út 5.](address) alatti lakásomból [Sárszentmiklós, Fehérvári u. 18.](new_address) alá költözöm. Kérem a szolgáltatás áthelyezését.

        Sárbogárd, 2026. március 30.
    - text: |
        Tárgy: új cím

        Sziasztok!
        Most: [Etyek, Alcsúti út 2](address)
        [Decembertől](start_date): [Bicske, Kisfaludy u. 7](new_address)
        Át tudjátok hozni?
        [Lehoczki Bálint](name)
        [06205553961](contact)
    - text: |
        [Mancs Állatpatika Kft.](name)
        Ügyfélszám: [851239](customer_id)

        Üzletünk új helyre, a [Piac tér 4.](new_address) alá kerül a [Fő utca 19-ből](address). Kérjük az áthelyezést [január 4-re](start_date).

        [Dr. Ürge Katalin](contact_person)
        [patika@example.com](contact)
    - text: |
        Jó napot kívánok!
        Édesanyámat, [Fűrész Antalnét](name) [Nagykarácsonyból](address) közelebb költöztetjük, [Baracsra](new_address), a [Liget u. 2.](new_address) alá. A telefonját át kellene helyezni.
        [Fűrész Antal](contact_person)
        Dunaújváros, Római krt. 8.
        [06 30 555 8357](contact)
    - text: |
        Áthelyezési igény
        Név: [Szalontai Bence](name)
        Jelenlegi cím: [Velence, Tópart utca 31.](address)
        Új cím: [Sukoró, Óvoda utca 4/B](new_address)
        Kért időpont: [2026. augusztus 10.](start_date)
        Mobil: [06 70 555 4418](contact)
        Megjegyzés: az új házban a kőműves, Bors Feri engedi be a szerelőt.
    - text: |
        [Fogaskerék Kerékpárbolt Bt.](name)
        [8060 Mór, Dózsa György u. 12.](address)

        Értesítjük Önöket, hogy boltunk [április 20-án](start_date) nagyobb helyiségbe költözik, a [Mór, Szent István tér 5.](new_address) szám alá. Kérjük, a vonalat is aznap helyezzék át.

        [Wéber Ákos](contact_person)
        [06 20 555 3952](contact)
    - text: |
        Kedves Vertigo!
        Nagymamámat, [Vida Imrénét](name) magunkhoz vesszük. A telefonját a megszokott számmal át kellene hozni a [Káloz, Bajcsy u. 6.](address) alól hozzánk, a [Szabadbattyán, Árpád u. 52.](new_address) alá, lehetőleg [június 15-én](start_date).
        Köszönettel az unokája,
        [Vida Marcell](contact_person)
        [marcell.vida@example.com](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!

        Honnan: [2490 Pusztaszabolcs, Sport u. 2.](address)
        Hová: [2490 Pusztaszabolcs, Mátyás király u. 37.](new_address)
        Mikor: [szeptember 7.](start_date)
        Ki: [Benedek Orsolya](name) ([137925](customer_id))

        Az adásvételit július 20-án írtuk alá, a kulcs már nálam van. Hívható vagyok: [06 20 555 9048](contact)
    - text: |
        Tisztelt Műszaki Osztály!
        A [Hangvilla Zeneiskola Alapítvány](name) nevében kérem, hogy a végpontot szereljék le a [Bicske, Hősök tere 2.](address) alatt, és építsék ki a [Szent László utca 48.](new_address) szám alatti új termünkben [augusztus 24-én](start_date). A tanítás szeptember 1-jén indul.
        [Rózsa Villő](contact_person)
        [06 70 555 1720](contact)
    - text: |
        Alulírott [Bozsik Ferdinánd](name) (szig. szám: 555128KA, szül.: Baja, 1960. 12. 04., a. n.: Sági Etelka) kérem, hogy előfizetésemet [2026. október 19-én](start_date) a [Perkáta, Dózsa u. 77.](new_address) szám alatti ingatlanba helyezzék át. Eddigi lakóhelyem: [Besnyő, Fő u. 5.](address)
        Telefonom: [06 30 555 7266](contact)
    - text: |
        Kedves Ügyintéző!
        Összeköltözöm a párommal, Fekete Bálinttal, így [Ercsiből](address) [Százhalombattára](new_address) vinném az előfizetést. A régi lakás a [Bajcsy utca 9.](address), az új a [Pannónia utca 14. II/6.](new_address) A költöztetők [május 23-án](start_date) jönnek, az lenne a legjobb.

        [Sipos Gréta](name)
        [904362](customer_id)
    - text: |
        [Paragrafus Ügyvédi Iroda](name)
        [8000 Székesfehérvár, Várkörút 17. I/3.](address)

        Irodánk új címe [2027. január 4-től](start_date): [8000 Székesfehérvár, Mátyás király körút 6.](new_address) Kérjük mindkét vonal áthelyezését erre a napra, leállás nélkül.

        [dr. Keleti Szonja](contact_person)
        irodavezető ügyvéd
        T: [06 22 555 843](contact)
        Fax: 06 22 555 844
    - text: |
        Tisztelt Ügyfélszolgálat!
        Elkészült a házunk! Kérem, küldjenek valakit a [Pátka, Napsugár utca 12.](new_address) szám alá, hogy oda kösse be a szolgáltatást [november 16-án](start_date). A [fehérvári](address) panelban ([Kelemen Béla u. 30.](address)) ugyanaznap megszűnhet.
        [Ravasz Endre](name)
        [06 30 555 5093](contact)
    - text: |
        ÁTHELYEZÉS
        Cégnév: [Tűpont Varroda Bt.](name)
        Székhely: Budapest, Üllői út 200.
        Régi telephely: [Enying, Szabadság tér 6.](address)
        Új telephely: [Enying, Ipartelep 3.](new_address)
        Költözés: [2026. 03. 23.](start_date)
        Ügyintéző: [Szalma Erika](contact_person)
        Telefon: [06 30 555 0719](contact)
        Kelt: 2026. 02. 27.
    - text: |
        Tisztelt Szolgáltató!
        Szüleim ([Zsoldos Ferenc](name) az előfizető) eladták a nagy házat a [Csákvár, Radnóti u. 40.](address) alatt, és kisebbet vettek ugyanott, a [Május 1. utca 7.](new_address) szám alatt. Az átkötést [április 8-ra](start_date) kérjük.
        [Zsoldos Kata](contact_person)
        [kata.zs@example.com](contact)
    - text: |
        Tisztelt Ügyintéző!
        Munkahelyet váltok, ezért lakást is.

        Új cím: [Martonvásár, Béke út 27. fszt. 1.](new_address)
        Jelenlegi cím: [Sárbogárd, József Attila u. 10.](address)
        Kért időpont: [02.16.](start_date)
        Előfizető: [Csapó Lilien](name)

        A visszaigazolást a [csapo.l@example.com](contact) címre várom.
    - text: |
        [Mancs Állatorvosi Rendelő Kft.](name)
        [Gárdony, Szabadság út 14.](address)

        Kinőttük a rendelőt. Kérjük, hogy a szolgáltatást a [Velence, Ország út 23.](new_address) alatti új épületben [szeptember 14-én](start_date) indítsák el, a megnyitót ugyanis 19-én tartjuk.

        [dr. Farkas Lilla](contact_person)
        [rendelo@example.org](contact)
    - text: |
        Tisztelt Cím! Kérem szolgáltatásom áthelyezését a [Kápolnásnyék, Tó u. 12.](address) címről a [Vereb, Fő u. 37.](new_address) címre.
        [Szemere Alíz](name)
    - text: |
        Régi: [Sárosd, Sport u. 2.](address)
        Új: [Sárosd, Perkátai út 30.](new_address)
        [Kökény Dávid](name)
    - text: |
        Új: [Lajoskomárom, Komáromi u. 6.](new_address)
        Régi: [Dég, Hunyadi u. 25.](address)
        [Winkler Éva](name)
    - text: |
        Szolgáltatásomat a [Szabadbattyán, Nyár u. 9.](new_address) szám alá kérem áthelyezni.
        Tisztelettel: [Bakk Ernőné](name)
- intent: inform
  metadata: {case: suspension_request, asked: address}
  examples: |
    - Sima családi ház
    - a ház címe [Balinka, Petőfi u. 70](address)
    - Nagy útra megyünk
    - Bár még a repjegy sincs meg
    - a címe az hogy [soponya dózsa györgy utca nyolc](address)
    - Velem jön a kutya is, üres lesz a ház
    - Címem: [Tordas, Sajnovics tér 3.](address)
    - Hétről hétre halogattam
    - Fekete ünnep lesz ez net nélkül
- intent: inform
  metadata: {case: suspension_request, asked: contact}
  examples: |
    - engem a [+36305550762](contact) számon
    - az emailem [utazo.pali@example.com](contact)
    - ide írjanak: [low.hanna@example.com](contact)
- intent: inform
  metadata: {case: suspension_request, asked: name}
  examples: |
    - A nevem [dr. Végh Kamilla](name).
    - Jó kérdés, várjon
    - [Demeter Hunor](name) vagyok, én kötöttem
    - Boldog karácsonyt közben
    - én vagyok, én, [Bánhidi Róza](name)
    - Velem lesz a mobilom végig
    - ez én vagyok, [Mile Szandra](name)
    - Sima szüneteltetés kell csak
    - Havas az út, nem járunk le
    - én vagyok, [Maróti Szeréna](name)
- intent: inform
  metadata: {case: suspension_request, asked: none}
  examples: |
    - Szüneteltetni szeretném a nyaralónk előfizetését: [Agárd, Hullám utca 18.](address) Az érdi lakásunké (Tárnoki út 66.) maradjon. Köszönettel [Verebes Ákos](name)
    - A lányomnál, Sárközi Dóránál leszek Sopronban. [Három hónapra](length) kérnék szünetelést. [Sárközi Antalné](name), [Cece, Deák u. 9.](address)
    - Fiam, [Szalontai Bence](name) külföldön dolgozik, az ő netjét szüneteltetném [fél évre](length). Azonosítója [507316](customer_id), az enyém 112958. [Szalontai Márta](contact_person)
    - Anyósom, [Cziráki Vendelné](name) kórházba került. Szüneteltessék a szolgáltatást a [Seregélyes, Jókai u. 34.](address) alatt. Mi a Jókai u. 2-ben lakunk. [Bánfi Zalán](contact_person)
    - Télen nem járunk le a [Velence, Strand utca 2.](address) alatti üdülőbe, szüneteltessék. Leveleket a Budapest, Fehérvári út 88-ba kérek. Gondnokunk Szabados Pista. [Dr. Kenéz Olivér](name)
    - ket szerzodesunk van, anyue (Boda Klara, 661204) menjen tovabb, az enyemet szuneteltessetek: [661877](customer_id), [Boda Mark](name)
    - Tisztelt Ügyfélszolgálat! A [Part Büfé Kft.](name) [agárdi](address) egységében kérünk szünetelést [négy hónapra](length). Válaszukat a [bufe@example.org](contact) címre várom. [Rostás Nimród](contact_person)
    - a feleségemmel a bori nénivel szanatóriumba megyünk balatonfüredre [két hónapra](length) én [kelecsényi andrás](name) vagyok
    - Húgom, [Kanizsai Lotti](name) Erasmusra ment, az ő előfizetését állítanám le [öt hónapra](length). [Kanizsai Bendegúz](contact_person), [kb@example.com](contact)
    - Felújítás miatt [június 1-től](start_date) szüneteltetnék: [Bodajk, Dózsa u. 48.](address) Addig a sógoromnál, Heiter Palinál lakunk, Mór, Zrínyi u. 2. [Stumpf Anna](name)
    - a kislányom a mónika kivisz magához angliába [három hónapra](length) addig nem kell a tévé [juhos sándorné](name) [igar kossuth utca öt](address)
    - Katonai misszióba megyek, a lakásra öcsém, Jávor Misi néz rá. Szünetelést kérek [hat hónapra](length). [Jávor Attila](name) százados
    - A szomszédom, Lajkó Terka is szünetelteti télen, én is szeretném. [Fűrész Ilona](name), [Gárdony, Kagyló u. 6.](address)
    - A [846207](customer_id) szüneteljen, a 846911 (apámé, Rimai Gézáé) ne. [Rimai Zsolt](name)
    - Nővéremnél, Göde Arankánál telelek Szegeden, a Kárász u. 5-ben. Az itthonit ([Igar, Ady u. 3.](address)) szüneteltessék. [Göde Irén](name)
    - Barátom, Keszi Dávid vigyáz a lakásra, de net nem kell neki. [Két hónapot](length) kérek. [Lőw Hanna](name)
    - A présházban ([Mór, Kecskehegy 40.](address)) szüneteljen, a lakásban (Mór, Arany u. 3.) ne. [Frey Antal](name)
    - a szüleim tengerpartra mennek, apám [Bihal Csaba](name) az előfizető, [egy hónap](length) szünet kéne. [Bihal Zsófi](contact_person)
- intent: inform
  metadata: {case: suspension_request, asked: none}
  examples:
    - text: |
        Tisztelt Szolgáltató!

        Kérem a [Gárdony, Holdfény sétány 5.](address) alatti nyaralóm szolgáltatásának szüneteltetését [2026. november 1-től](start_date) [2027. március 31-ig](end_date).

        Budapest, 2026. október 12.
        [Ládonyi Ervin](name)
        1124 Budapest, Németvölgyi út 60.
        [06 30 555 2853](contact)
    - text: |
        Szüneteltetési kérelem
        Előfizető: [Balla Csenge](name)
        Ügyfélkód: [470936](customer_id)
        Kezdete: [február 1.](start_date)
        Időtartam: [5 hónap](length)
        Ok: ösztöndíj Bolognában
        E-mail: [csenge.b@example.com](contact)
    - text: |
        Feladó: [Tihanyi Márk](name)
        Tárgy: szünet

        Sziasztok! [Jövő hétfőtől](start_date) [három hónapig](length) Ausztriában melózom, addig állítsátok le. [Ercsi, Bercsényi u. 9](address), [238150](customer_id)
    - text: |
        Kedves Ügyintéző!
        Nagymamám, [Deme Istvánné](name) január 6-án kórházba került Székesfehérvárra. Kérjük, [január 15-től](start_date) [két hónapra](length) szüneteltessék az előfizetését ([Nagylók, Fő u. 3.](address)).
        [Deme Flóra](contact_person)
        [06 20 555 7468](contact)
    - text: |
        [Strandbüfé 2000 Bt.](name)
        Cg. 07-06-004411

        Idényzárás miatt a [915327](customer_id) azonosítójú szerződést [október 1.](start_date) és [április 15.](end_date) között szüneteltetni kívánjuk.

        Velence, 2026. 09. 20.
        [Huber Antal](contact_person) üzletvezető
    - text: |
        Tisztelt Hölgyem!
        A lányomhoz utazom Kanadába. [Május 10-én](start_date) indulok és [augusztus 25-én](end_date) jövök haza, erre az időre kérem a szünetelést. Kint csak e-mailt nézek: [margit.mama@example.org](contact). Végszükségben a fiam: [06 70 555 1938](spare).
        [Szalontai Margit](name)
        [Bodajk](address)
    - text: |
        Re: szüneteltetés visszaigazolása

        Köszönöm, de [március 1.](old) helyett [április 1-től](start_date) kérném, továbbra is [négy hónapra](length).
        [Korda Emil](name), [752046](customer_id)

        > Üdvözlettel: Sipos Anita, ügyfélszolgálat
    - text: |
        Jó napot!
        Felújítjuk a házat ([Pátka, Kossuth u. 88.](address)), ezért [júliusra](length) szüneteltetést kérünk. Addig anyósoméknál lakunk Lovasberényben.
        [Mikes Gergely](name)
        [06305554710](contact)
    - text: |
        Vertigo Web Kft.
        Ügyfélszolgálat

        KÉRELEM
        Alulírott [Vasvári Kornél](name) (szül.: Pápa, 1975. 03. 14., an.: Kis Éva) kérem előfizetésem [fél évre](length) történő szüneteltetését [szeptember 1-jei](start_date) kezdettel. Azonosító: [683592](customer_id).
    - text: |
        Tárgy: téli szünet – [Agárd, Nádas u. 14.](address)

        Mint minden évben, [október végétől](start_date) [húsvétig](end_date) kérjük a szüneteltetést.
        [Dr. Zách Kálmánné](name)
        Lakcím: Budapest II., Pasaréti út 5.
        [06 1 555 4836](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!
        Katonai szolgálat miatt [2026. szeptember 15-től](start_date) [hat hónapig](length) Koszovóban leszek, kérem a szüneteltetést. Távollétemben nővérem, [Rácz Tünde](contact_person) jár el ([06 30 555 5873](contact)).
        [Rácz Dániel](name) főtörzsőrmester
        [Úrhida, Kossuth u. 61.](address)
    - text: |
        Tárgy: szünet [augusztusra](length)

        Üdv! Az iroda zárva lesz, szüneteltetnénk.
        [Betű Fordítóiroda Bt.](name), [247905](customer_id)
        [Halas Ivett](contact_person)
        [ivett@example.com](contact)
    - text: |
        Kedves Ügyintéző!
        A már kért szünetelést [két héttel](later) később szeretném kezdeni, mert a műtétet elhalasztották.
        Köszönettel: [Bolyki Erzsébet](name)
        Azonosító: [580427](customer_id)
        Enying, 2026. február 9.
    - text: |
        Szolgáltatás helye: [Kápolnásnyék, Tó u. 40.](address)
        Szünet első napja: [2026. 11. 15.](start_date)
        Utolsó napja: [2027. 02. 28.](end_date)
        Igénylő: [Vértesi Soma](name)
        Állandó lakcím: Érd, Fő u. 3.
        Kérem a szüneteltetést.
    - text: |
        Kedves Ügyintéző!

        Csípőműtét után a lányomnál fogok lábadozni Kecskeméten, ezért [február 9-től](start_date) [három hónapra](length) szüneteltetni kívánom az előfizetést. A lakás addig üresen áll.

        [Bakonyi Ottóné](name)
        [8130 Enying, Vas Gereben u. 22.](address)
        Tel.: [06 20 555 8306](contact)
    - text: |
        SZÜNETELTETÉSI KÉRELEM
        Előfizető neve: [Ormos Gellért](name)
        Születési idő: 1979.06.21.
        Végpont: [Agárd, Sirály u. 44.](address)
        Kezdő nap: [2026.11.01.](start_date)
        Utolsó nap: [2027.03.31.](end_date)
        Ok: a nyaralót télire lezárjuk
        Értesítés: [ormos.g@example.org](contact)
        Dátum: 2026.10.12.
    - text: |
        [Csobbanó Strandbüfé Bt.](name)
        [2481 Velence, Strand sétány 3.](address)
        Cégjegyzékszám: 07-06-015552

        A szezon véget ért, így [október 15-től](start_date) [hat hónapos](length) szünetelést kérünk a büfé előfizetésére. Ügyfélszámunk: [771409](customer_id).

        Velence, 2026. szeptember 30.

        [Pálos Gergő](contact_person)
        beltag
    - text: |
        Sziasztok!
        Erasmusra megyek Portóba, [szeptember 5-én](start_date) indulok, attól a naptól állítsátok le a netet. [Január 31-én](end_date) jövök haza. Kint csak mailt olvasok.

        --
        [Kenéz Flóra](name)
        hallgató, Óbudai Egyetem
        [flora.kenez@example.com](contact)
        azonosító: [264590](customer_id)
    - text: |
        Tisztelt Cím!
        Édesanyám, [Kocsis Ferencné](name) átmenetileg a móri idősotthonba (Mór, Kórház u. 21.) került. A házában, [Söréd, Rákóczi u. 15.](address) alatt lévő szolgáltatást [négy hónapig](length) nem használná, [december 1-jétől](start_date) kérjük szüneteltetni.
        A fia: [Kocsis Ádám](contact_person), [06 20 555 4083](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!

        Tetőcsere miatt kiköltözünk a [Zámoly, Kossuth u. 102.](address) alatti házból. A kivitelező [két hónapot](length) mondott, ennyi időre kérjük a szünetet, az első nap [június 8.](start_date) legyen. Addig a szüleimnél lakunk Pátkán, oda nem kérünk semmit.

        [Veres Dániel](name)
    - text: |
        Vertigo Web Kft.
        Ügyfélkapcsolatok

        Alulírott [Jeney Botond](name) őrmester (szül. 1995. 05. 05., an. Dér Hajnalka) külszolgálat miatt [2026. március 1.](start_date) és [2026. augusztus 31.](end_date) között szünetelést kérek. Távollétemben a nővérem, [Jeney Sarolta](contact_person) intézkedik, elérhető a [06 70 555 2903](contact) számon.
    - text: |
        Re: szünetelés

        Köszönöm a választ, Andrea! Akkor véglegesítem: [július 1-től](start_date) indulna, és mégsem [két hónap](old), hanem [három](length), mert meghosszabbították a kiküldetést. A többi adat jó.

        [Forgó Máté](name)
        projektmérnök, Hídépítő Zrt.
        [06 30 555 8692](contact)
    - text: |
        Tisztelt Szolgáltató!
        Az iskolai szünet idejére, [június 22-től](start_date) [augusztus 23-ig](end_date) nem lesz szükségünk a tanoda előfizetésére, kérjük szüneteltetni. Az ügyfélszám [859016](customer_id).

        [Fecskefészek Tanoda Egyesület](name)
        [Orsós Melinda](contact_person) szakmai vezető
        [Sárkeresztúr, Iskola u. 3.](address)
        [tanoda@example.org](contact)
    - text: |
        kedves ugyfelszolgalat
        nemetorszagba megyek dolgozni, [aprilis 13tol](start_date) [5 honapra](length) szeretnem leallitani a netet. ha kell valami papir a munkaltatotol, a Bauer GmbH-tol tudok kerni.
        koszonom
        [farkas krisztian](name)
        [mezoszilas kossuth 28](address)
        [fkrisz@example.com](contact)
    - text: |
        Tárgy: szünet

        Üdv!
        Beázott a lakás, a biztosító szerint [hat hétig](length) tart a szárítás. [Holnaptól](start_date) kérem a szüneteltetést. Ideiglenesen a Hotel Magyarban lakunk (Fő u. 10.), postát ne küldjenek.

        [Takács-Réti Anna](name)
        [Székesfehérvár, Tóvárosi ln. 18. 10/2](address)
        [06 20 555 3580](contact)
    - text: |
        Tisztelt Szolgáltató!
        Nagynéném, [Pólya Erzsébet](name) combnyaktörés után a csákvári rehabilitáción van. Megkért, hogy [a jövő hónap elejétől](start_date) [két hónapra](length) állíttassam le a tévéjét. Lakcíme: [Vértesboglár, Alkotmány u. 8.](address)

        [Pólya Gergely](contact_person)
        [06 70 555 0396](contact)
- intent: inform
  metadata: {case: termination, asked: address}
  examples: |
    - [Pusztaszabolcson](address) lakom, [Iskola utca 22.](address)
    - Baj, ha nem tudom fejből?
    - sima felmondás, semmi extra
    - A szolgáltatás címe [8154 Polgárdi, Batthyány u. 90.](address)
    - Vál a lányom, azért ez a felfordulás
    - címe [Pázmánd Deák u 35](address)
    - Baj nincs, csak drága
    - a címe [Nagyvenyim, Kinizsi u. 7.](address)
    - Bár maradnék, ha olcsóbb lenne
    - a címe [Pátka, Kossuth u. 47.](address)
    - Kis falu ez, mindenki ismer
- intent: inform
  metadata: {case: termination, asked: confirm}
  examples:
    - text: |
        Rendben, jóváhagyom.

        [Vásárhelyi Nóra](name)
        projektvezető
        Példa Építő Zrt., 1037 Budapest, Bécsi út 200.
- intent: inform
  metadata: {case: termination, asked: contact}
  examples: |
    - a telefonszámom [06 20 555 6437](contact)
    - mailben, [f.jolan@example.org](contact)
    - a [06 70 555 6045](contact) jó lesz
- intent: inform
  metadata: {case: termination, asked: customer_id}
  examples: |
    - Bár ne kötöttem volna meg
    - Nagy keresés lesz ebből
- intent: inform
  metadata: {case: termination, asked: name}
  examples: |
    - én volnék, kérem, [Huszár Vilmos](name)
    - Itt [Bujdosó Márk](name).
    - Kemény dió ez a kérdőív
    - en, [Racz Fruzsina](name)
    - Fekete tollal kell kitölteni?
    - [özvegy kerék andrásné](name) vagyok én
    - Kis híján elfelejtettem a jelszót
    - Gazdag nem vagyok, ezért mondom le
    - Én, alulírott [Jankovics Terézia](name).
    - nevem: [Halasi Bertold](name)
    - Szabad kérdeznem, mennyi a kötbér?
    - Bár sajnálom, mert jó volt
    - én vagyok az, [Darvas Ibolya](name)
    - Sima levélben is elküldhetem
- intent: inform
  metadata: {case: termination, asked: name}
  examples:
    - text: |
        Előfizető: [Zana Mihály](name) (elhunyt [2026. 07. 30-án](ground_date))
        Örökös, kapcsolattartó: [Zana Petra](contact_person)
        Tel.: [06 20 555 0963](contact)
- intent: inform
  metadata: {case: termination, asked: none}
  examples: |
    - Alulírott [Mészöly Tibor](name) felmondom a [Gárdony, Sirály köz 3.](address) alatti szolgáltatást. A végszámlát a Győr, Árpád út 40. címre postázzák. Ügyintézőjük, Lantos Emese szerint így is elfogadják.
    - Nagynéném, [Dobos Jolán](name) otthonba került, ezért felmondanánk. A szolgáltatás helye [Igar, Fő u. 61.](address), az otthon Siófokon van. Meghatalmazottja: [Pataki Zsombor](contact_person).
    - Felmondom a [358720](customer_id) számú szerződést. A 358114 a húgomé, Vajda Noémié, azt ne bántsák. [Vajda Kolos](name)
    - Költözés előtt a régi azonosítóm 190362 volt, az már megszűnt. A mostanit, a [774051](customer_id)-et is felmondom. [Galambos Petra](name)
    - Bérlőm, Kaszás Dominik kiköltözött, így a [Dunaújváros, Derkovits u. 6.](address) alatti előfizetésre nincs szükség. Magam Pakson élek. [Temesi Aladár](name)
    - A párom, Ruzsa Gergő már máshol előfizetett, így az enyémet felmondom. [Antal Bernadett](name), [Kisapostag, Széchenyi u. 15.](address)
    - jó napot a bátyám [vastag károly](name) kiment németországba és rám bízta hogy mondjam le én [vastag ildikó](contact_person) vagyok
    - A ház új tulajdonosa, Csernák Ivó nem kéri a szolgáltatást, ezért felmondom. [Sárkeszi, Petőfi u. 12.](address) Új lakcímem a végszámlához: Eger, Dobó u. 4. [Baráth Lujza](name)
    - Alulírott [dr. Szász Benedek](contact_person) ügyvéd, [Kerényi Olga](name) képviseletében felmondom a [Gánt, Hegyalja u. 2.](address) alatti előfizetést. Irodám: Székesfehérvár, Várkörút 10.
    - Összeköltözöm Szép Leventével, neki már van netje a Gyár utca 2-ben. Az enyémet a [Híd utca 17-ben](address) lemondom. [Kolozs Bea](name)
    - lemondanam. [Tar Vivien](name) vagyok, [482915](customer_id). a 482100 a regi, meg ferjem Tar Zoli idejebol
    - Elhunyt testvérem, [Gerlei Lóránt](name) ([714580](customer_id)) előfizetését kérem lezárni. Saját előfizetésem (714021) maradjon. [Gerlei Ágnes](contact_person)
    - A bérbeadóm, Kőrösi Magdolna saját netet köttet. Felmondom a magamét. Aláírás: [Bencze Adrián](name), [Bicske, Tatai út 27.](address)
    - Kedves Nikolett! Ahogy megbeszéltük, írásban is felmondok. A routert a fiam, Bészi Tamás viszi vissza. [Bészi Károly](name)
    - A nejem, Kasza Viola rábeszélt, hogy mondjam le. [Kasza Dénes](name), [Vereb, Kossuth u. 19.](address)
    - Gyámoltam, [Kótai Rajmund](name) szerződését mondom fel. Hivatásos gondnok: [Sugár Edit](contact_person), [sugar.edit@example.org](contact)
    - anyu [Lénárt Ferencné](name) hozzánk költözött Győrbe, a [vajtai](address) tévét lemondanám. [Lénárt Szilvi](contact_person)
    - a vejem a kocsis feri mondta hogy mondjam le mert drága én [tüzes mihályné](name) vagyok [alapról](address)
    - Unokám, Solti Bendegúz átvitt másik céghez. Köszönöm az eddigieket, felmondok. [Solti Gáborné](name)
    - a barátnőm Sipeki Lau netjét használjuk ezentúl, az enyém mehet. [Gyarmathy Bence](name), [926503](customer_id)
- intent: inform
  metadata: {case: termination, asked: none}
  examples:
    - text: |
        FELMONDÁS

        Alulírott [Gyimesi Róbert](name) ([2451 Ercsi, Eötvös u. 4.](address)) a [349718](customer_id) számú előfizetői szerződésemet [2026. június 30.](end_date) napjával felmondom.

        Ercsi, 2026. május 28.

        [Gyimesi Róbert](name)
        előfizető
    - text: |
        Tisztelt AXIAN Kft.!
        Hűségidőm [augusztus 31-én](ground_date) lejár, nem kívánom meghosszabbítani, a szerződést megszüntetem.
        Ügyfélszám: [501463](customer_id)
        Üdvözlettel: [Pogonyi Hédi](name)
        [hedi@example.com](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!

        Fájdalommal tudatom, hogy édesapám, [Karsai Vilmos](name) [2026. február 17-én](ground_date) elhunyt. Kérem a [Mezőfalva, Fehérvári u. 20.](address) alatti szerződés megszüntetését. Anyakönyvi kivonat száma: 448213.

        [Karsai Judit](contact_person)
        6720 Szeged, Kígyó u. 4.
        [06 30 555 6329](contact)
    - text: |
        Tárgy: rendkívüli felmondás

        Áremelésről szóló levelüket [november 3-án](ground_date) kaptam kézhez. A 7 900 Ft-ról 9 400 Ft-ra emelt díjat nem fogadom el, [november 30-ával](end_date) felmondok.
        [Zoltai Bence](name)
        [Martonvásár, Brunszvik út 11.](address)
    - text: |
        Kedves Ügyfélszolgálat!
        Csak a [tévét](tv) szeretném lemondani [a hónap végével](end_date), az [internet](fine) maradjon.
        Köszönöm,
        [Sike Boglárka](name)
        [867205](customer_id)
        [06 70 555 8453](contact)
    - text: |
        [Füred-Trans Kft.](name)
        8230 Balatonfüred, Fürdő u. 3.
        Ikt. sz.: 204/2026

        A [Lepsény, Fő u. 2.](address) alatti irodánk bezár, a szerződést [december 31-i](end_date) hatállyal felmondjuk. A végszámlát a székhelyre kérjük.

        [Somfai Géza](contact_person) ügyvezető igazgató
        Kapcsolat: [iroda@example.com](contact)
    - text: |
        Feladó: [noemi.v@example.org](contact)
        Dátum: 2026. március 9., hétfő

        Az áthelyezést [március 2-án](ground_date) elutasították, mert Bakonybélben nincs hálózatuk. Emiatt felmondom a [csóri](address) előfizetésem.
        [Vétek Noémi](name)
    - text: |
        Név: [Dobrai Szabolcs](name)
        Ügyfélszám: [176084](customer_id)
        Cím: [Kápolnásnyék, Vörösmarty u. 31.](address)
        Megszűnés kért napja: [2026.10.15.](end_date)
        Szig. szám: 731902AE
        Eszköz: modem, SN 5520184
    - text: |
        Tisztelt Cím!
        A netet [szeptember 8-án](ground_date) kötötte be Varga úr, és azóta sem hozza a vállalt sebességet. Elállok, felmondom.
        [Ilosvai Petra](name), [Baracska, Templom u. 6.](address)
        U.i.: 16 óra után hívjanak: [06205552017](contact)
    - text: |
        Tisztelt Uraim!
        A [vezetékes](phone) telefont [január 1-jétől](end_date) nem kérem tovább. A [televíziót](fine) megtartom.
        Kisláng, 2026. nov. 20.
        [Id. Borbély András](name)
        [Kisláng, Fő u. 99.](address)
    - text: |
        sziasztok
        felmondanam a szerzodest [aprilis 30](end_date) al, a huseg [februarban](ground_date) lejart
        [fodor alex](name) [429657](customer_id)

        Küldve az Android készülékemről
    - text: |
        Tisztelt Szolgáltató!
        Gondnokoltam, [Sperla Ottilia](name) ([Káloz, Vár u. 2.](address)) a polgárdi otthonba került, szerződését felmondom.
        [Rév Zsuzsanna](contact_person)
        hivatásos gondnok
        Fejér Vármegyei Kormányhivatal
        [06 22 555 357](contact)
    - text: |
        Vertigo Web Kft.
        Budapest, Pf. 120.
        Ajánlott, tértivevényes

        A [január 5-én](reported_on) bejelentett hibát máig nem javították, ezért szerződésemet [február 10-ével](end_date) felmondom.

        Feladó: [Őri Szaniszló](name), [Vajta, Szabadság tér 3.](address)
    - text: |
        Tisztelt Szolgáltató!

        Határozott idejű szerződésem [2026. október 31-én](ground_date) jár le. Kérem, [november 1-jével](end_date) szüntessék meg. Az eszközt a Budai út 14. alatti irodában adom le.

        [Ambrózy Kelemen](name)
        [06 30 555 0592](contact)
        [Pákozd, Budai út 3.](address)
    - text: |
        Feladó: [Mátrai Zoé](contact_person) <[zoe@example.org](contact)>
        Tárgy: haláleset, [Mátrai Endre](name)

        Nagyapám [május 9-én](ground_date) elhunyt. Szerződését ([394160](customer_id)) kérem lezárni. A hagyatéki ügyet dr. Sólyom Ágnes közjegyző viszi.
    - text: |
        Felmondó nyilatkozat
        Az [internet-előfizetést](internet) [2026. július 31-ével](end_date) felmondom, a [telefont](fine) változatlanul kérem.
        Név: [Kisfaludy Irén](name)
        Szül. hely, idő: Mór, 1948. 01. 22.
        Cím: [Csókakő, Kossuth u. 11.](address)
        Dátum: 2026. június 25.
    - text: |
        Hello!
        Digire váltok, [szeptember 30](end_date) legyen az utolsó nap.
        [Bakonyi Krisz](name)
        [672918](customer_id)

        --
        Bakonyi Fotó, esküvők és portrék
        [06 70 555 1407](contact)
    - text: |
        Alulírott [Gombos Terézia](name) (szül.: Mór, 1954. 08. 17., anyja neve: Schmidt Borbála) a [Bodajk, Bányász u. 5.](address) alatti, [603118](customer_id) számú előfizetésemet [2026. június 30.](end_date) napjával felmondom.

        Bodajk, 2026. május 22.

        Tanú 1: Fenyő Pál, Mór, Kert u. 8.
        Tanú 2: Rigó Edit
    - text: |
        Tisztelt Vertigo Web!

        Szomorúan tudatom, hogy édesapám, [Bereczki Sándor](name) (szül. 1941. április 2.) [szeptember 28-án](ground_date) elhunyt. A [Lepsény, Vasút u. 16.](address) alatti házban már nem lakik senki, kérem a szerződés lezárását.

        [Bereczki Ágota](contact_person)
        1139 Budapest, Teve u. 40.
        [06 30 555 1187](contact)
    - text: |
        [Lánchíd Fordítóiroda Kft.](name)
        Székhely: 1052 Budapest, Váci u. 9.

        Felmondás

        [Bicskei](address) fiókunkat ([Kossuth tér 11.](address)) bezárjuk, az ottani szerződést [december 31-ével](end_date) megszüntetjük. A határozott idő [november 15-én](ground_date) letelik. Az eszközöket futárral küldjük vissza.

        [Ónodi Klára](contact_person) ügyvezető
        [onodi@example.com](contact)
    - text: |
        Tisztelt Szolgáltató!
        Díjemelésről szóló értesítésüket [február 3-án](ground_date) vettem kézhez. Az új árat nem fogadom el, ezért a szerződést [február 28-i](end_date) hatállyal, jogkövetkezmények nélkül felmondom.

        [Aradi Kolos](name) s. k.
        Lakcím: [Rácalmás, Szigetfő u. 13.](address)
        Ügyfélazonosító: [950274](customer_id)
    - text: |
        Jó napot kívánok!

        A gyerekek kirepültek, a [televíziót](tv) már senki nem nézi, ezt szeretnénk [a negyedév végével](end_date) lemondani. Az [internetre](fine) és a [vezetékesre](fine) továbbra is szükségünk van.

        [Török Csaba](name) és családja
        [Lovasberény, Park u. 9.](address)
    - text: |
        Tisztelt Ügyfélszolgálat!
        Kértem, hogy vigyék át a szolgáltatást Zircre, de [augusztus 12-én](ground_date) azt a választ kaptam Molnár Évától, hogy ott nincs hálózatuk. Emiatt a [Fehérvárcsurgó, Táncsics u. 20.](address) alatti szerződést [augusztus 31-én](end_date) megszüntetem.
        [Újvári Lehel](name)
        [06 30 555 5842](contact)
    - text: |
        [Tekergő Néptáncegyüttes Egyesület](name)
        [Alap, Béke u. 2.](address)
        Számlaszám: 57800019-10555021

        Közgyűlésünk március 21-én az egyesület megszűnéséről döntött. A próbatermünkben, a fenti címen működő előfizetést ezért [április 30-ra](end_date) felmondjuk.

        [Dobos Piroska](contact_person)
        végelszámoló
        [dobos.p@example.org](contact)
    - text: |
        FELMONDÓ NYILATKOZAT

        Szolgáltató: Vertigo Web Kft. (8000 Székesfehérvár, Távíró u. 2.)
        Előfizető: [Cseh Domonkos](name)
        Anyja neve: Vörös Magdolna
        Hozzáférési pont: [Előszállás, Balatoni út 7.](address)
        Szerződéskötés: 2024. 09. 30.
        Hűségidő vége: [2026. 09. 30.](ground_date)
        Megszűnés kért napja: [2026. 10. 01.](end_date)
        Telefon: [06 70 555 8140](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!
        A vonalat [június 2-án](ground_date) kötötték be nálunk, és az első naptól a vállalt sebesség tizedét sem hozza. Élek a jogommal, és [június 12-ével](end_date) megszüntetem a szerződést. A modemért a [Gyúró, Bocskai u. 21.](address) címre jöhetnek.
        [Erdélyi Patrik](name)
        [06 20 555 7459](contact)
    - text: |
        Jó napot!
        Gondnokként járok el [Mátyus Ilona](name) ügyében, aki február 2-án végleg otthonba költözött. A [Mezőkomárom, Petőfi u. 63.](address) alatti előfizetését ([374820](customer_id)) kérem [március 15-ével](end_date) megszüntetni. A gyámhivatali határozatot csatolom.

        [Takáts Levente](contact_person)
        hivatásos gondnok
        [06 70 555 4617](contact)
    - text: |
        Alulírott [Záborszky Ernőné](name), születési nevem Kiss Margit, születtem 1946. október 9-én Cegléden, anyám neve Dobi Julianna, ezennel felmondom a [Sárosd, Fő út 55.](address) alatti előfizetést. Az utolsó nap [január 31.](end_date) legyen.
        A levelet szomszédom, Rab Péter gépelte.
    - text: |
        [Vadvirág Méhészeti Szövetkezet](name)
        Székhely: 7000 Sárbogárd, Hősök tere 4.

        Kizárólag a [Vajta, Erdősor 2.](address) alatti pergetőüzem szerződését ([728496](customer_id)) mondjuk fel, [október 31-i](end_date) határnappal. A székhelyünkön lévő előfizetést ez nem érinti.

        [Méhes Tibor](contact_person)
        igazgatósági elnök
    - text: |
        Tárgy: részleges felmondás

        Irodánkban a [telefonszolgáltatásra](phone) [július 1-jétől](end_date) nem tartunk igényt, mindenki mobilt használ. Az [internet](fine) változatlan feltételekkel maradjon meg.

        [Geodézia Plusz Kft.](name)
        [Szamosi Ottó](contact_person)
        [2060 Bicske, Kisfaludy u. 24.](address)
        Adószám: 13555702-2-07
    - text: |
        Tisztelt Ügyfélszolgálat!
        A [szeptember 1-jén](reported_on) jelzett hiba hat hete fennáll, három szerelő járt itt eredmény nélkül. Nem várok tovább, a szerződést [október 20-án](end_date) megszűntnek tekintem.

        [Palkó Dezső](name)
        [8154 Polgárdi, Somlyói u. 32.](address)
        Tel.: [06 30 555 7608](contact)
        Másolatot kap: NMHH, 1015 Budapest, Ostrom u. 23.
    - text: |
        Kedves Vertigo Web!
        Tizenkét szép év után búcsúzom, mert a fiamékhoz költözöm Sopronba, ahol már van internet. Kérem, [május utolsó napjával](end_date) zárják le a szerződésemet. Hűségem [tavaly ősszel](ground_date) lejárt.

        [Ambrus Gizella](name)
        [Fehérvárcsurgó, Petőfi u. 41.](address)
        [06 30 555 6127](contact)
    - text: |
        Szerződés megszüntetése haláleset miatt
        Elhunyt előfizető: [Gerencsér Lajos](name)
        Született: 1938. 05. 02.
        Elhalálozás napja: [2026. 07. 11.](ground_date)
        Szolgáltatási hely: [Füle, Széchenyi u. 64.](address)
        Bejelentő: [Gerencsér Anikó](contact_person) (lánya)
        Bejelentő címe: Siófok, Fő u. 180.
        Telefon: [06 20 555 2931](contact)
    - text: |
        Édesapám, [Ujvári Kálmán](name) elhunyt. Szerződését ([Enying, Malom u. 30.](address)) szeretném megszüntetni. Levelet nekem küldjenek: Pécs, Király u. 11.
        Tisztelettel:
        [Ujvári Beáta](contact_person)
    - text: |
        Tisztelt Címzett! A [Kerék-Agy Bt.](name) végelszámolójaként a szerződést felmondom. A volt ügyvezető, Tímár Leó nem jogosult eljárni.
        [Pálos Henrietta](contact_person)
    - text: |
        Ügyintézőjük, Bakai Soma szerint lejárt a hűségem. Ezért felmondok.
        Üdv,
        [Mohai Regina](name)
        [06 70 555 0415](contact)
    - text: |
        A [Két Kerék Szerviz Bt.](name) bezárt. Telephely: [Mór, Hammerstein u. 1.](address) A végszámlát lakcímemre kérem (Bodajk, Erdő sor 4.).
        [Schmidt Olivér](contact_person)
    - text: |
        A [Mézeskalács Bölcsőde Kft.](name) felmondja a [362841](customer_id) számú szerződést.
        [Rozs Annamária](contact_person) vezető
- intent: inform
  metadata: {case: transfer_request, asked: address}
  examples: |
    - a címe [Zámoly, Kinizsi u. 26.](address)
    - Hatvan éves múltam, lassan gépelek
    - a címem [Vajta, Szabadság tér 6.](address)
    - az ingatlan címe [Pusztaegres, Hatvani u. 3.](address)
    - Hétről halasztottuk mostanra
    - ez itt [Zichyújfalu, Kastélykert 2.](address)
    - Baj-e, ha nincs meg a régi szerződés?
    - a lakás [Móron](address) van, [Deák u. 33.](address)
    - Velem egy háztartásban él
    - Sima adásvétel volt
- intent: inform
  metadata: {case: transfer_request, asked: contact}
  examples: |
    - a száma [06 30 555 7352](contact)
    - elérhetőségem [06 20 555 0348](contact)
    - a címe [atiras.kovacs@example.com](contact)
    - engem a [06 70 555 2480](contact)-on
    - [06 20 555 7036](contact), ez az enyém
- intent: inform
  metadata: {case: transfer_request, asked: description}
  examples: |
    - [Hajnal Viktor](new_holder) megvette tőlem a házat, én [Török Enikő](name) vagyok
    - megvettem [Dávid Hajnalka](name) házát, én [Szűcs Barnabás](new_holder) vagyok
    - [Bolla Kristóf](new_holder) örökli [Bolla Mihálytól](name)
    - nekem, [Szirmai Évának](new_holder) ajándékozta a házat a keresztanyám, [Gellér Anna](name)
    - odaadom a tesómnak, [Rideg Baluskának](new_holder), nekem már nem kell
    - a munkáltatóm, az [Acélváz Zrt.](name) fizette eddig, ezután én, [Suba Kornél](new_holder)
    - lakást cseréltünk, az én netemet [Pallagi Eszter](new_holder) kapja
    - [Hornyák Lajostól](name) maradt itt, én használom
    - [Vasas Ottília](name) volt a tulaj, most már én vagyok, [Czeglédi Bence](new_holder)
    - én voltam a tulaj, [Prém Gusztáv](name), most már [Illés Napsugár](new_holder)
    - ajándékozás történt, kapja [Bőhm Léna](new_holder), adja [Bőhm Rezső](name)
    - a cég, a [Sólyom Trans Kft.](name) beolvadt a [Duna Fuvar Zrt.-be](new_holder)
    - mama, [Korpás Jánosné](name) rám íratta a házat
    - ráírattam a házat a keresztfiamra, [Szőke Benire](new_holder)
    - [Tőke Samu](name) kiszáll, [Tőke Sára](new_holder) beszáll
    - az adásvételi szerint [Cser Violától](name) került hozzám, [Mag Benőhöz](new_holder)
    - az irodát a [Pixel Műhely Kft.](new_holder) bérli utánunk
    - elköltözött [Bodrogi Leó](name), én maradtam
- intent: inform
  metadata: {case: transfer_request, asked: name}
  examples: |
    - [Radnai Gellért](name) vagyok.
    - én vagyok az, [Ötvös Melinda](name)
    - az én nevemen van még, [Kardos Benedek](name)
    - a férjem épp halászik, mindjárt felhívom
    - még a néhai férjem, [Pogány Elemér](name)
    - én csak átveszem, [Kónya Rita](new_holder), a mostani előfizető [Ladányi Ottó](name)
    - [Mikes Dorottya](name) vagyok, jó napot
    - Én vagyok, [Szalma Vendel](name).
    - [hajdu krisztina](name) a nevem
    - jomagam, [Ban Szilard](name)
    - Az előfizető én lennék, [Koppány Ágnes](name)
    - [Zádori Emese](name) vagyok én
    - hát én, [Berecz Antal](name)
    - [LANTAI GYŐZŐ](name) VAGYOK
    - rajtam van, [Pusztai Léna](name) vagyok
    - Tisztelettel, [Ormándi Rezső](name) a nevem.
    - Velem kell aláíratni?
    - [Szombati Gréta](name) vagyok, az előfizető
    - Én vagyok az, kérem, [Gombkötő Lajos](name).
    - ja hogy én [pados miklós](name)
    - nevem [Erdei Szabina](name)
    - [Kálmánchey Ubul](name) volnék
    - az eladóé, [Rácskai Vilmáé](name)
    - Jó napot, [Iglódi Márta](name) vagyok.
    - en vagyok az [Csizmadia Patrik](name)
    - az a saját nevem, [Lengyelfi Ottó](name)
    - [Bartha Zselyke](name), ez én vagyok
    - Engem [Koroknai Endrének](name) hívnak.
    - Sima átírás, ugye ingyenes?
    - [Kézdi Arnold](name) vagyok!
    - én magam vagyok, [Sárvári Ilma](name)
    - hat en lennek, [Dobrai Gyorgy](name)
    - Erős a gyanúm, hogy elveszett a szerződés
    - igen én vagyok [kecskeméti aranka](name)
    - [Bodor Szilveszter](name) vagyok, enyém a szerződés
    - Én [Ujlaki Domonkos](name) vagyok.
    - [szentpéteri lujza](name) vagyok én aranyom
    - Magam vagyok az, [Dózsa Kelemen](name)
    - [Orlai Benedek](name) vagyok
    - én vagyok az, [Mágori Zsanett](name), igen
    - Szolgálatukra, [Kálló Ignác](name).
    - hát ki lenne, én, [Dér Manyi](name)
    - Fekete mappában van, hozom
    - [Tuba Krisztián](name) vagyok, a mostani előfizető
    - [Szávai Lóránt](name) vagyok, tisztelettel
    - az én lennék, [Bónis Kamilla](name)
    - én vagyok [gyarmati ferencné](name)
    - [Pomogáts Ede](name) vagyok én magam
    - én, én, [Sulák Timi](name)
    - [Lázi Konrád](name) vagyok, ha ez a kérdés
    - Nagy kérés, ha holnap folytatjuk?
    - [Csenki Valéria](name) vagyok, kérem
    - ez en vagyok [Torzsok Mate](name)
- intent: inform
  metadata: {case: transfer_request, asked: new_holder}
  examples: |
    - én leszek az, [Pongrácz Emma](new_holder)
    - [Katona Jenő](name) csak átadja, az új előfizető [Márton Villő](new_holder)
    - Kis türelmet, megkérdezem
    - [Bereczky Ábel](new_holder) vagyok, rám kerülne
    - rólam, [Szél Gizelláról](name) a menyemre, [Szél-Papp Virágra](new_holder)
    - a neve [Tolnai Bíborka](new_holder)
    - Halászik a tavon, estére ér haza
    - a vejem, [Bárdos Kelemen](new_holder), ő lakik ott
    - saját magamra, [Fónagy Zsuzsanna](new_holder)
    - Öreg vagyok én már ehhez
    - hát a lányom a [szűr annamária](new_holder)
    - [Udvardi Janka](new_holder) az örökös
    - [Kövesdi Anna](new_holder) vagyok, én veszem át
    - az unokahúgom, [Téglás Mira](new_holder)
    - én, [Zsidó Marianna](new_holder)
- intent: inform
  metadata: {case: transfer_request, asked: none}
  examples: |
    - [Borbély Kinga](new_holder) vagyok, [Szendrei Páltól](name) veszem át az előfizetést. A lakás címe [Mór, Dózsa u. 17.](address)
    - [Szendi Áron](name) vagyok, tőlem [Kozma Lilla](new_holder) veszi át a szerződést.
    - Eladtam a lakást [Juhos Rolandnak](new_holder), ő megtartaná a netet. Az ügyvédünk dr. Barta Előd. Üdv: [Pesti Gabriella](name)
    - Elváltunk. A szerződés a volt férjemé, [Lázár Attiláé](name), de én maradok a házban. [Nemes Bianka](new_holder), [06 20 555 4907](contact)
    - Válás miatt kiköltöztem, a net maradjon a volt feleségemnél, [Orosz Tündénél](new_holder). Én [Orosz Szabolcs](name) vagyok, [473920](customer_id).
    - jó napot meghalt az uram [bencsik istván](name) és a nevemre kéne íratni én [bencsik istvánné](new_holder) vagyok
    - [Rigo Sandor](name) helyett en lennek az elofizeto, [Rigo Mate](new_holder)
    - helyettem mostantól [Fábián Noémi](new_holder) fizetné és övé is lenne a szerződés. [Kelemen Zoltán](name)
    - A [Fürge Futár Bt.](name) megszűnik, az előfizetést a [Villám Csomag Kft.](new_holder) viszi tovább. Kapcsolattartó: [Sallai Imola](contact_person).
    - A szüleim ügyében írok: apámról, [Gombos Ernőről](name) anyámra, [Gombos Ernőnére](new_holder) kellene átírni. [Gombos Ákos](contact_person), [gombos.akos@example.com](contact)
    - Tisztelt Szolgáltató! Alulírott [Dévai Klára](name) hozzájárulok, hogy szerződésem unokaöcsémre, [Dévai Marcellre](new_holder) szálljon.
    - Tisztelt Szolgáltató! Alulírott [Kutas Ervin](new_holder) át kívánom venni [Szőnyi Lajos](name) szerződését. Cím: [Aba, Béke tér 3.](address)
    - az előző tulaj [Pethő Dániel](name), tőle venném át a netet. [Gáti Fanni](new_holder)
    - az új tulaj [Sándor Vince](new_holder), neki adnám át a netet. [Bacsó Helga](name)
    - Anyám, [Rózsavölgyi Ida](name) után a húgom, [Rózsavölgyi Emőke](new_holder) örökölte a lakást. Én intézem a papírokat, [Rózsavölgyi Pál](contact_person).
    - A hagyatéki végzés szerint én, [Komáromi Dezső](new_holder) vagyok az örökös. Az elhunyt [Komáromi Ottó](name), azonosítója [683502](customer_id). A közjegyző dr. Fekete Sára volt.
    - szakitottunk, [Varju Bence](name) elkoltozott, irjatok at ram. [Kiraly Zoe](new_holder)
    - szakítottunk és én megyek el, úgyhogy [Mester Dorina](new_holder) kapja a netet. [Pál Kevin](name) voltam
    - én [csáki bertalan](name) vagyok és a fiamra szeretném ráíratni a [csáki gergőre](new_holder) mert ő fizeti úgyis
    - én [lengyel nóra](new_holder) vagyok és apámról szeretném magamra íratni ő [lengyel tivadar](name)
    - Egyéni vállalkozóból cég lettem: [Bartos Ede](name) helyett a [Bartos Gépész Kft.](new_holder) legyen az előfizető.
    - Albérlőm, [Nyitrai Szonja](new_holder) saját nevére venné az előfizetésemet. A lakás [Bicske, Apponyi u. 10.](address), én Tatán lakom. [Ambrus Jácint](name)
    - A főbérlő, [Kádár Lehel](name) beleegyezett, hogy átvegyem. [Szikora Máté](new_holder), [szikora@example.com](contact)
    - [Január 15-től](start_date) [Holló Gréta](new_holder) lép a helyemre. Azonosítóm [720946](customer_id), nevem [Ónodi Ferenc](name).
    - [Február elsejétől](start_date) én lépek [Sipőcz Andor](name) helyére. Köszönettel: [Zala Mirjam](new_holder)
    - MEGVETTUK [TAKACS ILONA](name) HAZAT [KISLANGON](address). ATIRAST KEREK. [MOLDOVAN ZSOLT](new_holder)
    - A házamat [Gönczi Tiborék](new_holder) vették meg, rájuk kéne írni a tévét. [Özvegy Perjési Jánosné](name)
    - Ügyintézőjük, Koltai Bea mondta, hogy itt kérjem az átírást. Most [Fejes Albert](name) nevén van, és [Fejes Judit](new_holder) nevére kerülne.
    - A bíróság nekem ítélte a lakást, a net még [Rusznák Gábor](name) nevén fut. [Vadász Tímea](new_holder) vagyok, a volt felesége.
    - Nővérem, [Szalkai Berta](name) rám hagyta a lakását, az előfizetést is folytatnám. [Szalkai Ödön](new_holder), [06 30 555 2905](contact)
    - Idős vagyok már, legyen inkább az unokámé, [Bánki Zsomboré](new_holder). Tisztelettel [Bánki Mihály](name)
    - Vevőként írok. Eladó: [Hetényi Sára](name). Ingatlan: [Lepsény, Akác u. 4.](address) Üdv, [Morvai Dénes](new_holder)
    - Eladóként írok. Vevő: [Csomor Patrícia](new_holder). Azonosítóm [587231](customer_id). Üdv, [Lukovics Ede](name)
    - [Kis-Tóth Áron](name) átadná nekem a szerződését, mi kell hozzá? [Wéber Liza](new_holder)
    - [Dankó Szilveszter](new_holder) átvenné tőlem a szerződést, mi kell hozzá? [Polyák Irma](name)
    - hát elváltunk és az asszony a [ferenc mária](new_holder) marad a házban én meg a [ferenc józsef](name) elmentem úgyhogy írják rá
    - orokoltem a hazat [Mako Imretol](name), a nagybatyamtol. nevem [Mako Gabor](new_holder), cim [Hantos, Koztarsasag ter 2](address)
    - Ingatlanosként írok ([Szeles Tamara](contact_person)). [Bokor Andrásné](name) eladta a házát [Ilyés Nándornak](new_holder), átírást kérnek.
    - A volt nejem, [Dallos Kitti](name) lemond a javamra az előfizetésről. [Dallos Norbert](new_holder)
    - Lemondok az előfizetésről az öcsém, [Őri Tas](new_holder) javára. [Őri Csenge](name)
    - Édesanyám, [Zilahi Margit](name) idősotthonba ment, a lakásba én költözöm. Írják át rám. [Zilahi Tamás](new_holder)
    - Idősotthonba megyek, a lakásba a fiam, [Perlaki Gyula](new_holder) költözik. Írják át rá. [Perlaki Gyuláné](name)
    - átírás: [Kecskés Dóra](name) -> [Bán Olivér](new_holder)
    - [Soós Kamill](new_holder) nevére kellene tenni [Soós Ernő](name) szerződését
    - Árverésen jutottam a házhoz. Korábbi gazdája [Lakos Benő](name), a net még az övé. [Heim Rudolf](new_holder), [heim.r@example.com](contact)
    - Túladtam a nyaralón ([Gárdony, Pisztráng u. 8.](address)), a vevő [Majoros Kitti](new_holder). A pesti előfizetésem marad. [Szegő Pál](name)
    - a nejem [tamási etelka](name) tavasszal elment szegény és még mindig neki jön a számla én [tamási bálint](new_holder) vagyok legyen az enyém
    - Mi, [Csapody Ágota](name) átadó és [Németi Szilárd](new_holder) átvevő közösen kérjük az átírást. Tanú: Bokros Ede.
    - kolis szobatarsam [Fenyo Dani](name) vegzett, en maradok, atvennem. [Urban Soma](new_holder)
    - Diplomáztam, elmegyek, a lakótársam, [Ecsedi Luca](new_holder) viszi tovább. [Harangi Petra](name), [534098](customer_id)
    - A válóper lezárult. Én, [Mihalik Zita](new_holder) kaptam a házat, [Mihalik Endre](name) aláírja az átadást.
    - Tőlem, [Gerendás Ilkától](name) a [Gerendás Stúdió Kft.](new_holder) venné át.
    - Nagyapámtól, [Ruff Jakabtól](name) szállt rám a tanya az előfizetéssel együtt. [Ruff Emília](new_holder)
    - Üdv! [Sörös Benett](new_holder) vagyok, most vettem lakást, és az eladó, [Kamarás Judit](name) itt hagyta a routert. Átvehetem a szerződést?
    - Üdv! [Rendes Olívia](name) vagyok, most adtam el a lakást, és a vevő, [Tordai Milán](new_holder) kéri a routert. Átadhatom a szerződést?
    - Apu, [Vereczkei Tamás](name) meghalt. A testvérem, Vereczkei Ákos nem kéri, én viszont igen. [Vereczkei Nóra](new_holder)
    - ne az én nevemen legyen hanem a páromén. én [Gubik Szandra](name), ő [Holló Krisztofer](new_holder)
    - ne a párom nevén legyen hanem az enyémen. én [Szeredi Anett](new_holder), ő [Bucsi Roland](name)
    - Szomszédaim kérésére írok: [Mayer Józsefné](name) az unokájának, [Mayer Rékának](new_holder) adná át. [Czinege Pál](contact_person)
    - ELADTAM A HAZAT. VEVO [OLAH RIKARDO](new_holder). EN [BENKE SANDOR](name). CIM [ALAP DOZSA 61](address)
    - megvettük a [kollár zsigáéktól](name) a házat és mondták hogy csak át kell íratni [ignácz réka](new_holder) vagyok
    - Különköltöztünk [Halápi Gergellyel](name), a szerződés az övé, de én használom és átvenném. [Mócz Fruzsina](new_holder)
    - Különköltöztünk [Zana Beatrixszal](new_holder), a szerződés az enyém, de ő használja és átvenné. [Kiszely Ádám](name)
    - Az előfizetés [Bernáth Ottóné](name) nevén van, aki a nagynéném volt. Örököse én vagyok, [Kósa Bertalan](new_holder).
    - Kérem, hogy [Lantos Mirkó](new_holder) vehesse át a szerződésemet. Köszönettel [Füle Adél](name)
    - Kérem, hogy átvehessem [Pozsgai Ernő](name) szerződését. Köszönettel [Rajki Szilvia](new_holder)
    - [Dudás Karolináról](name) [Dudás Bendére](new_holder) kérném, anyáról fiúra
    - [Szili Boldizsárra](new_holder) írnánk [Szili Aladárról](name), cím: [Vál, Burgundia u. 9.](address)
    - a haverom [Kreisz Tomi](name) lelép külföldre és rámhagyja a netet. [Bótás Erik](new_holder) vagyok
    - eladtam a kecót, [Zombor Vivien](new_holder) az új lakó, övé lehet a net. [Ságvári Dani](name)
    - jó napot [rezes mátyás](name) vagyok eladtuk a házat a [kun ferencnek](new_holder) ő vinné tovább a tévét
    - Valas utan a gyerekekkel en maradtam. Elofizeto meg [Poor Csaba](name), legyen [Poor Melinda](new_holder). Tel [06305556902](contact)
    - Társasházunk, a [Kilátó Társasház](new_holder) átvenné a volt gondnok, [Zsiros Pál](name) nevén lévő vonalat. [Bende Ilona](contact_person) közös képviselő
    - Átveszem a boltot [Mátyus Edittől](name) [május 1-jén](start_date), nettel együtt. [Karsai Lénárd](new_holder)
    - A boltomat [Veszeli Nóra](new_holder) veszi át, nettel együtt. Könyvelőm, Rácz Piri küldi a papírt. [Dobai Ferenc](name)
    - Az özvegye vagyok [Kárász Vilmosnak](name), szeretném megtartani a vonalat. [Kárász Vilmosné](new_holder), [Cece, Arany J. u. 15.](address)
    - Utánam a lakást [Dinnyés Patrik](new_holder) bérli, átvenné. A tulaj, Hegyesi Kálmán tud róla. [Óvári Nikolett](name)
    - Előttem a lakást [Szelei Bánk](name) bérelte, átvenném. A tulaj, Sasi Jolán tud róla. [Kurdi Mercédesz](new_holder)
    - [Hevesi Döme](new_holder) vagyok, a vevő. [Orgován Lili](name), az eladó itt ül mellettem.
    - [Pentelei Ákos](name) vagyok, az eladó. [Szirom Anna](new_holder), a vevő itt ül mellettem.
    - Apám, [Kánya Flórián](name) már nem tudja intézni a dolgait, átvenném tőle. [Kánya Zsolt](new_holder), [Hantos, Nagylóki út 7.](address)
    - Szeretném, ha a feleségem, [Bándi Kornélia](new_holder) lenne az előfizető énhelyettem. [Bándi Vilmos](name)
    - Szeretnék én lenni az előfizető a feleségem, [Reményi Csilla](name) helyett. [Reményi Ottó](new_holder)
    - ketten örököltünk a bátyámmal, Gölöncsér Palival, de a net az enyém lenne. anyánk [Gölöncsér Pálné](name) volt, én [Gölöncsér Éva](new_holder)
    - atadom [Mesko Adriennek](new_holder) a szerzodest, azonositom [256734](customer_id)
    - atvennem [Liktor Bela](name) szerzodeset, az o azonositoja [618045](customer_id), az en regim 330912 volt
    - én a [gulyás teri](new_holder) vagyok a [gulyás pista](name) volt felesége és a válás után rám maradt a ház
    - [Zsákai Bettina](new_holder) vagyok, [Zsákai Imre](name) lánya, átvenném apám szerződését.
    - [Toma Gellért](name) vagyok, [Toma Zsófia](new_holder) apja, átadnám a lányomnak a szerződést.
    - Megvásároltam [Erős Kamilla](name) lakását. Netestül kérem. [Ballai Noé](new_holder)
    - Megvásárolta a lakásom [Ürögi Tekla](new_holder). Netestül kéri. [Madár Zsolt](name)
    - örökség: [Pázmány Ede](name) után [Pázmány Lenke](new_holder), [Csókakő, Kossuth u. 40](address)
    - válunk, az exem [Kubinyi Márk](new_holder) tartja meg, vegyenek le róla. [Kubinyi Dia](name)
    - válunk, én tartom meg, vegyék le róla [Sarlós Gergőt](name). [Sarlós Hédi](new_holder)
    - A [Zöld Ág Egyesület](name) vonalát magánszemélyként vinném tovább. [Pintér Csanád](new_holder)
    - hát a vevő a [lóránt pisti](new_holder) mondta hogy ne mondjam le inkább írassuk rá én [bakó erzsébet](name)
    - A házat [Dömötör Alajos](name) hagyta rám eltartási szerződéssel. Átírást kérek. [Pájer Mónika](new_holder)
    - Férjhez ment a lányom, [Sinka Boróka](new_holder), övék lett a ház, legyen övé a net is. [Sinka Pál](name)
    - [Halmai Petrától](name) én, [Szőcs Ervin](new_holder) veszem át
    - tőlem, [Bárány Dénestől](name) [Kiss-Lantos Emma](new_holder) veszi át
    - Elhunyt élettársam, [Murányi Ottó](name) előfizetését folytatnám. [Szoboszlai Vera](new_holder), [vera.sz@example.org](contact)
    - Külföldre költözöm, a szüleimnél maradna a net, apám, [Ádász Ferenc](new_holder) nevén. [Ádász Kitti](name)
    - eladtak nekem a hazat [Rostaek](name), atirnam. [Gyori Balint](new_holder)
    - Új előfizető: [Melis Dorián](new_holder). Régi: [Melis Ágota](name). Ok: öröklés.
    - Bontóperünk után [Tassi Gergely](new_holder) lakja a házat, ezért átadom neki. [Tassi-Bán Júlia](name)
    - [Kemenes Lili](new_holder) vagyok, nagypapám, [Kemenes Artúr](name) halála után enyém a ház.
    - [Bozsó Ernő](name) vagyok, a házam [Pulai Gréta](new_holder) tulajdona lett, menjen vele a tévé is.
    - az exemről, [Vincellér Ádámról](name) rám kéne írni. [Táncos Lina](new_holder)
    - az exemre, [Gócza Petrára](new_holder) kéne írni rólam. [Mislai Bence](name)
    - Üzlettársam, [Radó Kelemen](name) kilépett, a vonalat én, [Szuhai Olivér](new_holder) tartanám meg.
    - Alulírott [Vasvári Huba](new_holder) mint vevő kérem [Kálnai Irén](name) eladó szerződésének átírását.
    - Alulírott [Ispán Teodóra](name) mint ajándékozó kérem az átírást [Ispán Márk](new_holder) részére.
    - anyu [Szikszai Edit](name) aszondja vegyem át, [Szikszai Boti](new_holder) vagyok
    - a fiam [kővári attila](new_holder) átvenné tőlem mert én már nem értek hozzá [kővári attiláné](name)
    - A tanyát [Berkes Illéstől](name) vettem, az antennás netet megtartanám. [Csajági Nándor](new_holder)
    - A tanyát [Ónody Sára](new_holder) vette meg, neki hagynám a netet. [Pallér Gyula](name)
    - nővérem [Izsák Anna](name) átadja, én [Izsák Dóri](new_holder) átveszem
    - Megözvegyültem, férjem, [Dolgos Imre](name) helyére lépnék a szerződésben. [Dolgos Imréné](new_holder)
- intent: inform
  metadata: {case: transfer_request, asked: none}
  examples:
    - text: |
        ÁTÍRÁSI KÉRELEM

        Átadó: [Schneider Ottó](name), ügyfélszám [372690](customer_id)
        Átvevő: [Lakner Viola](new_holder)
        Szolgáltatási cím: [Pusztavám, Kossuth u. 40.](address)
        Időpont: [2026. május 1.](start_date)
        Telefon: [06 30 555 8175](contact)

        Tanúk: Bán Éva, Kiss Ottó
    - text: |
        Tisztelt Szolgáltató!
        Drága férjem, [Homoki Sándor](name) [március 22-én](ground_date) meghalt. A tévét és a telefont megtartanám, kérem, írják a nevemre.
        [Cece, Hunyadi u. 16.](address)
        Tisztelettel: [özv. Homoki Sándorné](new_holder)
        [06 25 555 628](contact)
    - text: |
        Feladó: [Radó Kristóf](new_holder) <[rado.k@example.com](contact)>
        Tárgy: névátírás

        Megvettem a [Bicske, Nagy Károly tér 2.](address) lakást, az eladó [Szentgyörgyi Ilona](name). [Október 1-től](start_date) átvenném az előfizetését.

        [Radó Kristóf](new_holder)
        szoftverfejlesztő
    - text: |
        Tisztelt Cím!
        Alulírott [Péntek Gyula](name) kérem, hogy a [805126](customer_id) sz. szerződést leányom, [Péntek Orsolya](new_holder) (an.: Sós Irén) nevére átírni szíveskedjenek.
        Sárosd, 2026. január 14.
        [Péntek Gyula](name)
    - text: |
        [Nova Agrár Zrt.](new_holder)
        1138 Budapest, Váci út 140.

        Tájékoztatjuk, hogy előfizetőjük, a [Mezőföld Mag Kft.](name) társaságunkba beolvadt. Kérjük a [Dég, Major 1.](address) alatti szolgáltatás átírását.

        [dr. Pásti Lóránt](contact_person)
        jogtanácsos
        [jog@example.org](contact)
    - text: |
        Sziasztok!
        Kiköltözöm az albiból, a netet [Bencsik Ábel](new_holder) viszi tovább [szeptembertől](start_date).
        Köszi, [Oravecz Panna](name)
        ([553840](customer_id))
        ui: engem a [06205556902-n](contact) értek el
    - text: |
        Jó napot kívánok!
        Szüleim ügyében írok. Apánk, [Tőke Bálint](name) [tavaly decemberben](ground_date) elhunyt, a szerződés anyánkra, [Tőke Bálintnéra](new_holder) szállna. Cím: [Füle, Széchenyi u. 8.](address)
        [Tőke Zsanett](contact_person)
        Veszprém
        [zsanett@example.com](contact)
    - text: |
        Új előfizető adatai:
        [Morvai Szilárd](new_holder)
        szül. 1990. 06. 02.
        [06 70 555 3467](contact)

        Korábbi előfizető adatai:
        [Morvai Lajos](name)
        [197425](customer_id)

        Kérjük az átírást.
    - text: |
        Közös nyilatkozat

        Mi, [Burián Edit](new_holder) mint vevő és [Neumann Tibor](name) mint eladó kérjük a [Mány, Rákóczi u. 67.](address) alatti előfizetés átírását [augusztus 15-i](start_date) hatállyal.
        Ellenjegyezte: dr. Fürst Ákos ügyvéd
        Mány, 2026. augusztus 2.
    - text: |
        Tisztelt Ügyfélszolgálat!

        Válásunkat követően a [Gárdony, Kisfaludy u. 3.](address) alatti házban volt feleségem, [Takaró Lívia](new_holder) marad. Kérem az előfizetést [június 1-től](start_date) az ő nevére írni.

        [Pozsár Gergely](name)
        új címem: Győr, Bartók u. 2.
        [gergely@example.org](contact)
    - text: |
        Tárgy: átírás öröklés miatt

        Az előfizető, [Lipták Erzsébet](name) [2026. január 3-án](ground_date) elhunyt. Egyedüli örökösként átvenném a szerződést.
        Üdvözlettel:
        [Lipták Márton](new_holder)
        [06 20 555 4759](contact)
        Ui. Az azonosító talán [206483](customer_id).
    - text: |
        Otthon Ingatlaniroda
        8000 Székesfehérvár, Kossuth u. 10.

        Ügyfeleink kérésére jelezzük: [Dombi Sára](name) a [Palotai út 12. 3/1.](address) alatti lakást [Herczeg Vilmosnak](new_holder) értékesítette, az előfizetés átírását kérik.

        [Jávor Kinga](contact_person) referens
        [06 70 555 6815](contact)
    - text: |
        Kedves Szolgáltató!
        Egyéni vállalkozásom megszűnt, a [Kelemen Ottó e.v.](name) nevén lévő netet a [Kelemen Villany Kft.](new_holder) viszi tovább (adószám: 31415926-2-07).
        Köszönöm!
        [otto@example.com](contact)
    - text: |
        Tisztelt Cím!
        A [Martonvásár, Brunszvik út 18.](address) alatti házat eladtuk. Kérjük, hogy [október 1-jétől](start_date) a vevő legyen az előfizető.

        Átadó: [Rédei Kornél](name), azonosító [284071](customer_id)
        Átvevő: [Végvári Luca](new_holder), szül. 1991. 02. 11., an.: Tóth Emese
        Elérhetőség: [vegvari.luca@example.com](contact)
    - text: |
        Alulírott [Pintér Dorottya](new_holder) (születési hely, idő: Pécs, 1988. 11. 30.; anyja neve: Balázs Ilona) kijelentem, hogy nagyapám, [Pintér Kálmán](name) [479230](customer_id) számú szerződését az ő beleegyezésével átveszem. A szolgáltatás marad a [Tordas, Sajnovics tér 3.](address) címen.

        Kelt: Tordas, 2026. 03. 09.
    - text: |
        [Ezüsthárs Vendégház Kft.](new_holder)
        8200 Veszprém, Jutasi út 15.

        Tájékoztatjuk Önöket, hogy a [Nadap, Haladás út 8.](address) alatti panzió üzemeltetését [január 1-jén](start_date) átvesszük a [Kilátó Panzió Bt.-től](name). Kérjük az előfizetés átírását társaságunkra.

        [Sárközi Judit](contact_person)
        cégvezető
        [+36 30 555 8825](contact)
    - text: |
        Tárgy: névátírás válás után

        A lakásban ([Dunaújváros, Vasmű út 41. III/8.](address)) a volt feleségem, [Kardos Melinda](new_holder) marad, én elköltöztem Paksra. Hozzájárulok, hogy [május 1-jével](start_date) ő lépjen a helyembe. Ügyvédünk dr. Bán Péter.

        [Soltész Gábor](name)
        [06 30 555 2784](contact)
    - text: |
        Átírási nyilatkozat
        Jelenlegi előfizető: [Galambos Fuvar Bt.](name)
        Új előfizető: [Galambos Logisztika Kft.](new_holder)
        Új adószám: 27555904-2-07
        Szolgáltatási cím: [Sárszentmihály, Major u. 1.](address)
        Átírás napja: [2026. 07. 01.](start_date)
        Kapcsolattartó: [Galambos Edina](contact_person)
        E-mail: [edina@example.com](contact)
    - text: |
        Kedves Ügyfélszolgálat!
        Férjem, [Radnai Elek](name) [május 19-én](ground_date) itt hagyott minket, a halotti anyakönyvi kivonatot csatolom. A tévét és a telefont megtartanám, csak kerüljön az én nevemre.

        [Radnai Elekné](new_holder)
        [2465 Ráckeresztúr, Hősök útja 34.](address)
        [06 25 555 086](contact)
    - text: |
        Tisztelt Ügyfélszolgálat!
        Megvettem [Bakos Tivadartól](name) a [Csór, Magyar u. 36.](address) alatti házat, és az ő előfizetését folytatnám [március 16-tól](start_date). Az azonosítót megadta: [825147](customer_id). A közös nyilatkozatot mellékelem.

        [Lantos Eszter](new_holder)
        könyvtáros
        [lantos.eszter@example.com](contact)
    - text: |
        Tisztelt Cím!

        Egyéni vállalkozásomat megszüntetem, a műhely ([Sárbogárd, Ady út 140.](address)) előfizetését a fiam cége, a [Dombi Fém Kft.](new_holder) viszi tovább [az új évtől](start_date). A díjakat addig rendezem.

        [Dombi Lajos](name) lakatosmester
        [06 25 555 613](contact)
        Ügyfélszám: [287451](customer_id)
    - text: |
        Közös kérelem

        Mi, alulírottak, [Szendrei Pál](name) (szül. 1950. 07. 12.) mint átadó és [Szendrei Gergely](new_holder) (szül. 1982. 10. 03., an.: Holló Mária) mint átvevő kérjük a [Vértesacsa, Vörösmarty u. 18.](address) alatti szerződés átírását [2026. december 1.](start_date) napjától.

        Vértesacsa, 2026. november 9.
        Tel.: [06 20 555 5270](contact)
    - text: |
        Tárgy: előfizető személyének változása

        Eddig: [Kőműves Aladár](name)
        Ezután: [Kőműves Réka](new_holder)
        Rokonság: apa és lánya
        Felhasználási hely: [Lajoskomárom, Komáromi u. 8.](address)
        Ügyfélszám: [462139](customer_id)
        Kért időpont: [február 1.](start_date)
        Az átvevő telefonja: [06 70 555 6271](contact)
    - text: |
        Tisztelt Szolgáltató!
        Nagymamám, [Holló Andrásné](name) [december 6-án](ground_date) hunyt el. A hagyatékot dr. Vértes Anna közjegyző nekem adta át, a [Bakonykúti, Szabadság u. 11.](address) alatti házba beköltözöm, az előfizetést folytatnám.
        [Holló Zsigmond](new_holder)
        szül. 1997. 04. 18.
        [06 20 555 7145](contact)
    - text: |
        [Vércse Biztonságtechnika Kft.](name)
        [Dunaújváros, Papírgyári út 11.](address)

        Társaságunk [június 30-án](start_date) beolvad a [Sólyom Védelem Zrt.-be](new_holder) (1095 Budapest, Soroksári út 44.). Kérjük, ettől a naptól a jogutódot tartsák nyilván előfizetőként, változatlan helyszínnel.

        [Bárdi Kolos](contact_person) ügyvezető
    - text: |
        Tisztelt Ügyfélszolgálat!
        Üzlethelyiségemet ([Ercsi, Fő u. 19.](address)) [augusztus 1-jétől](start_date) a [Friss Cipó Kft.](new_holder) bérli, ők vinnék tovább az előfizetést is. Az átírás díját én állom, a számlát nekem küldjék.

        [Hornyák Tibor](name)
        [06 20 555 8745](contact)
        [hornyak@example.org](contact)
    - text: |
        Megörököltem nagyanyám, [Tímár Gézáné](name) házát. Kérem az előfizetést a nevemre írni.
        [Tímár Levente](new_holder)
    - text: |
        Az üzletet a [Zsálya Virág Bt.](name)-től vettük át. Új előfizető a [Tulipán Sarok Kft.](new_holder) lenne.
        [Endrődi Kamilla](contact_person) ügyvezető
    - text: |
        A praxist [dr. Hankó Imrétől](name) vettem át, a rendelő vonalát is átíratnám.
        [dr. Somfai Lilla](new_holder)
    - text: |
        Nyugdíjba megyek, utódom [dr. Kertai Zsombor](new_holder), a vonal legyen az övé.
        [dr. Lőcsei Magda](name)
