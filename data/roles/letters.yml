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
  metadata: {case: billing_dispute, asked: confirm}
  examples:
    - text: |
        Köszönöm az összefoglalót. Az összeg nem [2 900 Ft](old), hanem [3 900 Ft](amount).
        Tisztelettel:
        [Petneházy Éva](name)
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
  metadata: {case: fault_report, asked: description}
  examples:
    - text: |
        Tisztelt Ügyintéző!
        A [net](internet) naponta tízszer megszakad, a [tévé](fine) közben megy. A modem 2022-es, típusa HG8245.
        Üdvözlettel:
        [Kassai Ervin](name)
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
  examples:
    - text: |
        Név: [Márkus Délia](name)
        Cím: [Kulcs, Sőtér sétány 12.](address)
        Azonosító: [658201](customer_id)
        Mobil: [06 30 555 5489](contact)
        Tartalék: [delia@example.com](spare)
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
  metadata: {case: termination, asked: confirm}
  examples:
    - text: |
        Rendben, jóváhagyom.

        [Vásárhelyi Nóra](name)
        projektvezető
        Példa Építő Zrt., 1037 Budapest, Bécsi út 200.
- intent: inform
  metadata: {case: termination, asked: name}
  examples:
    - text: |
        Előfizető: [Zana Mihály](name) (elhunyt [2026. 07. 30-án](ground_date))
        Örökös, kapcsolattartó: [Zana Petra](contact_person)
        Tel.: [06 20 555 0963](contact)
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
