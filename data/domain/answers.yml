# Answers to questions about the terms, the statute and the bodies to turn to.
version: "3.1"

responses:
  utter_repair_rule: [text: "Ha a hiba nálunk van, a bejelentéstől számított {hours} órán belül kijavítjuk; ebbe az éjszaka és a hétvége is beleszámít{cite}."]
  utter_investigation_rule: [text: "A hibát {hours} órán belül kivizsgáljuk{cite}."]
  utter_mass_outage_rule: [text: "Tömeges kiesésnél {hours} órán belül megkezdjük a javítást{cite}."]
  utter_visit_rule: [text: "Ha ki kell mennünk, előre egyeztetünk egy {hours} órás idősávot {earliest} és {latest} óra között; csak ekkor kell valakinek ott lennie{cite}."]
  utter_visit_unknown: [text: "Ha ki kell mennünk, munkatársunk időpontot egyeztet Önnel."]
  utter_urgent_order_noted: [text: "Feljegyeztem, hogy sürgősségi kiszállást kér; ezt munkatársunk tudja visszaigazolni."]
  utter_package_prices_unknown: [text: "A csomagokat és az áraikat nem ismerem, ezekről munkatársunk tud tájékoztatást adni."]
  utter_date_from_staff: [text: "Az időpontról munkatársunk tájékoztatja."]
  utter_urgent_visit: [text: "Ha van rá szabad szerelőnk, kérésére soron kívül, {hours} órán belül kimegyünk; ennek {price}{cite}."]
  utter_urgent_repair: [text: "Ha van rá szabad szerelőnk, kérésére soron kívül, {hours} órán belül kijavítjuk a hibát; ennek {price}{cite}."]
  utter_urgent_visit_amount: [text: "díja {fee}"]
  utter_urgent_visit_unpriced: [text: külön díja van]
  utter_complaint_rule: [text: "A panaszra a beérkezésétől számított {days} napon belül írásban, indokolással válaszolunk{cite}."]
  utter_dispute_rule: [text: "A számlareklamációt {days} napon belül kivizsgáljuk{cite}."]

  utter_request_fee: [text: "{what} díja {fee}{note}{cite}."]
  utter_request_free: [text: "{what} díjmentes{note}{cite}."]
  utter_fee_relocation: [text: Az áthelyezés]
  utter_fee_transfer: [text: Az átírás]
  utter_fee_package_change: [text: A csomagmódosítás]
  utter_fee_reconnection: [text: A visszakapcsolás]
  utter_fee_unknown: [text: "Ezt a díjat nem ismerem, munkatársunk tud róla tájékoztatást adni."]
  utter_indoor_work_fee: [text: "A lakáson belüli munkáért {price} számítunk fel{cite}."]
  utter_free_while_moving: [text: "Amíg az áthelyezés miatt szünetel a szolgáltatás, arra az időre nem kell havidíjat fizetnie{cite}."]
  utter_grievance_is_free: [text: "A panasz és a reklamáció kivizsgálása díjmentes."]

  utter_penalty_rule: [text: "Ha a javítással túllépjük a bejelentéstől számított {hours} órát, minden megkezdett napra kötbér jár: teljes kiesésnél a napi díj {outage}, rossz minőségnél {degraded}, késve küldött értesítésnél {late_notice}{cite}."]
  utter_penalty_base: [text: "A napi díj {base} egy napra eső része."]
  utter_base_list_fee: [text: a kedvezmény nélküli havidíj és az előző havi forgalmi díj]
  utter_base_contract_fee: [text: a szerződés szerinti havidíj és az előző havi forgalmi díj]
  utter_base_six_month_mean: [text: az előző hat hónapban fizetett díjak átlagának]
  utter_payout_credit: [text: "A kötbért nem kell kérnie, {days} napon belül jóváírjuk{cite}."]
  utter_payout_choice: [text: "A kötbért nem kell kérnie, {days} napon belül jóváírjuk, vagy ha úgy kéri, kifizetjük{cite}."]
  utter_payout_contract_ended: [text: "Ha a szerződés már megszűnt, a kötbért kérés nélkül, {days} napon belül egy összegben kifizetjük{cite}."]
  utter_payout_limit: [text: "Ha több mint {months} havi díj, akkor jóváírás helyett kifizetjük."]
  utter_payout_above_limit: [text: "Mivel ez több mint {months} havi díj, jóváírás helyett kifizetjük{cite}."]
  utter_penalty_unknown: [text: "A kötbér mértékéről munkatársunk tud tájékoztatást adni."]
  utter_estimate:
    - text: "A javítási határidő után {days} megkezdett nap telt el, erre nagyjából {total} kötbér jár: {calculation}{cite}. Ez becslés; a pontos összeget a nyilvántartásunkból számoljuk ki."
    - {text: "{days} nap késésre a kötbér nagyjából {total}. Ez csak becslés.", channel: voice}
  utter_estimate_in_time: [text: "Erre nem jár kötbér: az csak akkor jár, ha a bejelentéstől számított {hours} órán belül nem javítjuk ki a hibát{cite}."]
  utter_estimate_unreported: [text: "Be nem jelentett hibára nem jár kötbér, mert a(z) {hours} órás határidő a bejelentéssel indul{cite}. Ha a hiba most is fennáll, felveszem a bejelentést."]
  utter_estimate_no_penalty: [text: "Ha a hibát elháríthatatlan külső ok, például vihar okozta, nem jár kötbér{cite}; ezt munkatársunk vizsgálja meg."]
  utter_estimate_stops_clock: [text: "Amíg elháríthatatlan külső ok, például vihar akadályozza a javítást, az az idő nem számít a határidőbe{cite}; ezt munkatársunk vizsgálja meg."]
  utter_estimate_otherwise: [text: "Ha nem volt ilyen ok, a kötbér nagyjából {total}{cite}."]
  utter_shutdown_refund: [text: "Előre bejelentett leállásra nem kötbér jár: ha egy naptári hónapban {hours} óránál tovább tartott, az egész havidíj, vagyis {total} visszajár{cite}."]
  utter_fee_reduction: [text: "Ha a javítást nem tudjuk vállalni, legalább {percent}% díjcsökkentés jár{cite}."]
  utter_estimate_no_rule: [text: "A kötbér mértékéről munkatársunk tud tájékoztatást adni."]
  utter_counts_from_the_report: [text: "Ez akkor igaz, ha a hibát rögtön bejelentette, mert a határidő a bejelentéstől számít."]
  utter_if_the_list_fee: [text: "Ha a megadott havidíj kedvezményes, több jár, mert a kedvezmény nélküli díj számít."]
  utter_shutdown_whole_month: [text: "Előre bejelentett leállásra nem kötbér jár: ha egy naptári hónapban {hours} óránál tovább tart, az egész havidíj visszajár{cite}."]
  utter_shutdown_for_the_time: [text: "Előre bejelentett leállásra nem jár kötbér, de az idejére nem kell díjat fizetnie{cite}."]
  utter_shutdown_nothing_promised: [text: "Előre bejelentett leállásra nem jár kötbér; a havidíj akkor jár vissza, ha egy hónapban {hours} óránál tovább tart{cite}."]

  utter_suspension_granted: [text: "A szolgáltatást kérésére szüneteltetjük{cite}."]
  utter_suspension_start_rule: [text: "A szünet {limits} kezdődhet{cite}."]
  utter_start_on_the_first: [text: csak a hónap első napján]
  utter_start_after_notice: [text: "a kérés után legalább {days} munkanappal"]
  utter_suspension_length_rule: [text: "Szüneteltetni {limits} lehet{cite}."]
  utter_length_whole_months: [text: csak egész hónapokra]
  utter_length_at_least: [text: "legalább {months} hónapra"]
  utter_length_at_most: [text: "egy naptári évben összesen legfeljebb {months} hónapra"]
  utter_suspension_fees: [text: "A szünet díja egyszeri {once}, és a szokásos havidíj helyett havonta {monthly}{cite}."]
  utter_no_monthly_fee_beside: [text: "Ezt a szokásos havidíj helyett fizeti, nem azon felül."]
  utter_back_within: [text: "A szolgáltatást kérésére {days} napon belül visszakapcsoljuk."]

  utter_open_ended_rule: [text: "A határozatlan idejű szerződést bármikor, akár azonnali hatállyal felmondhatja{cite}."]
  utter_notice_range: [text: "Választhatja a felmondást követő {days}–{latest}. nap bármelyikét is{cite}."]
  utter_notice_days: [text: "Választhat {days} napos felmondási időt is{cite}."]
  utter_later_by_agreement: [text: "A(z) {day} utáni naphoz a beleegyezésünk is kell; ezt munkatársunk igazolja vissza."]
  utter_notice_in_writing: [text: "Feltételeink írásbeli felmondást kérnek{cite}; munkatársunk jelzi, ha aláírt nyilatkozat is kell."]
  utter_withdrawal: [text: "Fogyasztóként a bekötéstől {days} munkanapon belül felmondás helyett el is állhat a szerződéstől; ehhez írásbeli nyilatkozat kell{cite}."]
  utter_withdrawal_until: [text: "Fogyasztóként {until} felmondás helyett el is állhat a szerződéstől; ehhez írásbeli nyilatkozat kell{cite}."]
  utter_early_exit:
    - text: Határozott idejű szerződésnél a felmondási idő legfeljebb {days} nap, és csak a már igénybe vett kedvezményeket kérhetjük vissza{cite}.
  utter_equipment_days: [text: "Eszközeinket a megszűnés után {days} napon belül kell visszaadnia{cite}."]
  utter_equipment_working_days: [text: "Eszközeinket a megszűnés után {days} munkanapon belül kell visszaadnia{cite}."]
  utter_equipment_days_until: [text: "Eszközeinket a megszűnés után {days} napon belül, vagyis {until} kell visszaadnia{cite}."]
  utter_equipment_working_days_until: [text: "Eszközeinket a megszűnés után {days} munkanapon belül, vagyis {until} kell visszaadnia{cite}."]
  utter_equipment_in_time: [text: "Ha {on} hozza vissza, az határidőn belül van."]
  utter_equipment_in_moved_time: [text: "Ha {on} hozza vissza, az az első munkanap a határidő után."]
  utter_equipment_late: [text: "Ha {on} hozza vissza, az már késésnek számít."]
  utter_equipment_soon: [text: "A tőlünk kapott eszközöket, kérjük, adja vissza, amint tudja."]
  utter_equipment_late_is_lost: [text: "A késve visszaadott eszközt elveszettként számlázzuk ki."]
  utter_equipment_place: [text: "Irodánk címe: {address}"]
  utter_only_for_fixed_terms: [text: "A határozatlan idejű szerződésre ez nem vonatkozik."]
  utter_owes_nothing: [text: "Ebben az esetben kedvezményt nem kérünk vissza{cite}."]
  utter_owes_device_discount: [text: "Ebben az esetben legfeljebb a megtartott készülékre kapott kedvezményt kérhetjük vissza{cite}."]
  utter_owes_unknown: [text: "Hogy marad-e fizetnivaló, azt munkatársunk nézi meg."]
  utter_ground_not_in_terms: [text: "Erre az okra feltételeinkben nincs külön szabály, ezért a szokásos felmondási idő érvényes."]
  utter_ground_too_late: [text: "Erre az okra {until} lehetett hivatkozni, ezért a szokásos szabályok érvényesek."]
  utter_ground_too_early: [text: "Erre az okra csak {start} lehet hivatkozni, ha a hiba addig is fennáll."]
  utter_ground_term_over: [text: "A hűségidő már lejárt, így a szerződés határozatlan idejűnek számít."]
  utter_free_exit:
    - text: Hátrány nélkül felmondhat, {grounds}{cite}. Ilyenkor legfeljebb a megtartott készülékre kapott kedvezményt kérhetjük vissza.
    - {text: "Tartós vagy gyakori hiba esetén hátrány nélkül is felmondhat; ezt munkatársunk ellenőrzi.", channel: voice}
  utter_ground_unrepaired_from_deadline: [text: "ha egy hibát a határidő lejárta után {days} napig sem javítunk ki"]
  utter_ground_unrepaired_from_report: [text: "ha egy hibát a bejelentésétől számított {days} napig sem javítunk ki"]
  utter_ground_terms_change: [text: "ha legfeljebb {days} napja értesítettük díj- vagy feltételmódosításról"]
  utter_ground_relocation_refused: [text: "ha legfeljebb {days} napja utasítottuk el az áthelyezést"]
  utter_ground_holds: [text: "Erre az okra akkor hivatkozhat, {condition}{cite}."]
  utter_ground_many_faults: [text: "ha {days} nap alatt több mint {count} hibát javítottunk Önnél"]
  utter_ground_substandard: [text: "ha {days} napig nem a szerződés szerint szolgáltatunk"]
  utter_ground_trial: [text: "ha az első {days} napban kiderül, hogy a szolgáltatás nem a vállalt minőségű"]

  utter_body_nmhh:
    - text: >-
        A szolgáltatás minősége, a hibajavítás, a panaszkezelés vagy az ÁSZF megsértése miatt a Nemzeti Média- és
        Hírközlési Hatóság (NMHH) indíthat eljárást. Ha velünk nem sikerült rendeznie, a hatósághoz az esettől vagy a
        tudomásszerzéstől számított {months} hónapon, de legfeljebb {years} éven belül fordulhat{cite}. Elérhetősége: {contacts}.
    - text: "A Nemzeti Média- és Hírközlési Hatósághoz fordulhat, {months} hónapon belül. Telefonszáma: {contacts}."
      channel: voice
  utter_body_nmhh_briefly: [text: "A szolgáltatás vagy a panaszkezelés miatt {months} hónapon belül az NMHH-hoz fordulhat{cite}: {contacts}."]
  utter_body_board:
    - text: >-
        Díjról vagy szerződésről szóló vitában fogyasztóként a békéltető testülethez fordulhat, ha előbb velünk megpróbálta
        rendezni. A testület {limit} értékig kötelező döntést is hozhat, utána a bíróság következik; az igény {years} év
        alatt elévül{cite}.
    - {text: "Díjról vagy szerződésről szóló vitában a békéltető testülethez fordulhat, ha velünk nem sikerült megegyeznie.", channel: voice}
  utter_body_board_briefly: [text: "Díjról vagy szerződésről szóló vitában a békéltető testülethez."]
  utter_your_board: [text: "A lakóhelye szerint illetékes testület: {name}, {contacts}."]
  utter_some_board: [text: A lakóhelye szerinti testület az illetékes.]
  utter_body_government_office:
    - text: >-
        Az ügyfélszolgálat működése vagy tisztességtelen kereskedelmi gyakorlat miatt a vármegyei kormányhivatal
        fogyasztóvédelme járhat el és bírságolhat ({contacts}); előbb tegyen panaszt nálunk.
    - {text: "Az ügyfélszolgálat működése vagy tisztességtelen gyakorlat miatt a vármegyei kormányhivatalhoz fordulhat.", channel: voice}
  utter_body_commissioner:
    - text: >-
        Ha sérelem érte, de szabályt nem sértettünk, a Média- és Hírközlési Biztoshoz fordulhat. Hatósági jogköre nincs,
        egyeztetni tud. Elérhetősége: {contacts}.
  utter_body_gvh: [text: "Versenyjogi ügyben a Gazdasági Versenyhivatal (GVH) indíthat vizsgálatot. Elérhetősége: {contacts}."]
  utter_body_naih:
    - text: >-
        Személyes adatai kezelése miatt a Nemzeti Adatvédelmi és Információszabadság Hatóság (NAIH) indíthat vizsgálatot;
        érdemes előbb nekünk jeleznie. Elérhetősége: {contacts}.

  # What the bot cannot answer, and what becomes of the question.
  utter_for_staff: [text: Erre munkatársunk tud válaszolni.]
  utter_account_unknown: [text: "A szerződésébe és az egyenlegébe nem látok bele, ezt munkatársunk tudja megnézni."]
  utter_nothing_more_known: [text: "Ha nem erre gondolt, munkatársunk tud többet mondani."]
  utter_question_kept: [text: A kérdését feljegyeztem.]
  utter_question_on_ticket:
    - text: A kérdését hozzáírtam a bejelentéséhez ({number}).
    - {text: A kérdését hozzáírtam a bejelentéséhez., channel: voice}
  utter_question_not_kept: [text: "A kérdését műszaki hiba miatt nem tudtam hozzáírni; kérem, tegye fel újra."]
  utter_callback_on_request: [text: "Továbbítsam a kérdését, hogy ő jelentkezzen a válasszal?"]

  # When
  utter_repair_due_if_filed_now: [text: "Ha most rögzítjük a bejelentést, és a hiba nálunk van, {hours} órán belül, {until} kijavítjuk{cite}."]
  utter_if_filed_now: [text: "Ez a legkésőbbi időpont, ha most rögzítjük a kérelmet."]
  utter_no_exact_time: [text: "Ez a legkésőbbi időpont, lehet hamarabb is; pontosabbat munkatársunk tud mondani."]
  utter_clock_rule: [text: "A javításra vállalt {hours} óra a bejelentés rögzítésekor indul, és az éjszaka, a hétvége és az ünnepnap is beleszámít{cite}."]
  utter_stops_rule: [text: "A határidőbe nem számít bele az az idő, amíg egy harmadik fél hozzájárulására várunk, vagy amíg a felajánlott időpont Önnek nem jó, illetve a szerelő nem jut be{cite}."]
  utter_days_rule:
    - text: A határidőt a bejelentést követő naptól, naptári napokban számoljuk. Ha az utolsó nap nem munkanap, a következő munkanapra tolódhat{cite}.
  utter_no_extension: [text: "A panaszra {days} napon belül válaszolnunk kell, és ezt nem hosszabbíthatjuk meg{cite}."]
  utter_answer_is_due: [text: "Ha {on} érkezett hozzánk, {until} kell válaszolnunk."]
  utter_answer_was_due: [text: "Ha {on} érkezett hozzánk, {until} kellett volna válaszolnunk, vagyis a határidő lejárt."]
  utter_suspension_starts_any_day: [text: "A szünet kezdőnapját Ön választja meg; visszamenőleg nem kérhető."]
  utter_would_end: [text: "Az eddigiek szerint a szerződés {on} szűnne meg; ezen még változtathat."]
  utter_ends_then: [text: "Ebben az esetben a szerződés utolsó napja {day}{cite}."]
  utter_end_days: [text: "Ha ma mond fel, a szerződés {days} bármelyik napon megszűnhet, a határozatlan idejű pedig akár ma is."]
  utter_end_days_fixed: [text: "Ha ma mond fel, a szerződés {days} bármelyik napon megszűnhet."]
  utter_end_days_open_ended: [text: "Ha ma mond fel, a szerződés megszűnhet akár ma, vagy {days} bármelyik napon."]

  # Money
  utter_no_exit_cost:
    - text: Határozatlan idejű szerződésnél nincs hűségidő, így kedvezményt sem kérünk vissza. Az utolsó számla összegét munkatársunk tudja megmondani.
  utter_exit_cost_from_staff: [text: "A hátralévő havidíjakat nem kell kifizetnie; a pontos összeget munkatársunk tudja kiszámolni."]
  utter_dispute_does_not_protect:
    - text: A reklamáció önmagában nem véd a tartozás következményeitől{cite}; ha a számlát már befizette, azt munkatársunk ellenőrzi.
  utter_dispute_protects: [text: "A vizsgálat végéig a vitatott tartozás miatt nem mondhatjuk fel a szerződést, késve benyújtott reklamációnál sem{cite}."]
  utter_refund_rule:
    - text: Ha a reklamációnak helyt adunk, a különbözetet kamattal együtt a következő havi elszámoláskor jóváírjuk, vagy ha úgy kéri, visszafizetjük{cite}.
  utter_request_penalty: [text: "Ha késünk, minden megkezdett napra {amount} kötbér jár{cite}."]
  utter_daily_penalty_outage: [text: "Teljes kiesésnél a bejelentéstől számított {hours} órán túl minden megkezdett napra kötbér jár: {calculation}{cite}."]
  utter_daily_penalty_degraded: [text: "Rossz minőségnél a bejelentéstől számított {hours} órán túl minden megkezdett napra kötbér jár: {calculation}{cite}."]

  # Suspension
  utter_nearest_length: [text: "Helyette {months} hónapot kérhet."]
  utter_cap_starts_anew: [text: A keret minden naptári évben újraindul.]
  utter_months_left: [text: "A most kért {months} hónap után abban az évben még {left} hónap marad, ha máskor nem szüneteltetett."]
  utter_back_by_itself: [text: "A szünet végén külön kérés nélkül visszakapcsoljuk a szolgáltatást{cite}."]
  utter_back_earlier: [text: "Ha korábban lenne rá szüksége, jelezze nekünk, akár itt is; az időpontot munkatársunk egyezteti."]

  # How it goes
  utter_how_fault_report: [text: "A hibát itt is bejelentheti, más teendője nincs; a határidő a rögzítéskor indul."]
  utter_how_complaint: [text: "A panaszt itt is megteheti: jegyzőkönyv készül róla, és írásban válaszolunk rá."]
  utter_how_billing_dispute: [text: "A reklamációt itt is benyújthatja; elég megírnia, melyik számlán mit kifogásol."]
  utter_how_suspension_request: [text: "A szüneteltetést itt is kérheti: a nyilatkozatát mai dátummal rögzítem, és munkatársunk állítja be."]
  utter_how_termination:
    - text: "Itt is felmondhat: a nyilatkozatát mai dátummal rögzítem, és munkatársunk hajtja végre. Ha aláírás vagy irat is kell, ő jelzi."
  utter_how_relocation_request: [text: "Az áthelyezést itt is kérheti; megvizsgáljuk, hogy az új címen van-e rá műszaki lehetőség."]
  utter_how_transfer_request: [text: "Az átírást itt elindíthatja. Aláírt kérelem is kell hozzá; hogy milyen iratokkal, azt munkatársunk egyezteti Önnel."]
  utter_how_package_change: [text: "A csomagmódosítást itt is kérheti; munkatársunk megnézi, hogy a szerződése lehetővé teszi-e."]
  utter_how_reconnection_request: [text: "A visszakapcsolást itt is kérheti; a befizetést munkatársunk ellenőrzi, és szól, ha igazolás kell róla."]
  utter_how_to_undo: [text: "Ha meggondolja magát, jelezze mielőbb, akár itt is; a visszavonást vagy a módosítást munkatársunk erősíti meg."]
  utter_not_filed_yet: [text: "A bejelentést még nem rögzítettem, de amit eddig írt, megvan. Ha jóváhagyja az összefoglalót, megkapja a számát."]
  utter_is_filed: [text: "Az ügyét ({kind}) rögzítettem, a száma {number}."]
  utter_ask_here_later: [text: "Később is megkérdezheti itt: az ügy száma és az ügyfélazonosító kell hozzá."]
  utter_ask_here_later_by_contact: [text: "Később is megkérdezheti itt: az ügy száma és a megadott elérhetőség kell hozzá."]
  utter_staff_see_everything: [text: "Amit hozzáfűzött, azt is látja munkatársunk."]
  utter_nothing_is_filed: [text: "Most semmit sem rögzítettem, így a szerződése és a szolgáltatása változatlan marad."]
  utter_number_is_the_receipt: [text: "A bejelentést a száma igazolja, érdemes felírnia."]
  utter_notice_after_repair: [text: "A javításról {hours} órán belül értesítjük a megadott elérhetőségen{cite}."]
  utter_notice_at_once: [text: "A javításról azonnal értesítjük a megadott elérhetőségen{cite}."]
  utter_written_answer: [text: "A választ írásban kapja meg. Ha e-mail-címet is megad, arra visszaigazolást küldünk{cite}."]
  utter_written_answer_by_email: [text: "A választ írásban kapja meg, és az e-mail-címére visszaigazolást is küldünk{cite}."]
  utter_staff_will_write: [text: A továbbiakról munkatársunk a megadott elérhetőségen tájékoztatja.]
  utter_nothing_more_to_do: [text: "Most nincs más teendője; ha valamire szükségünk van, munkatársunk megkeresi."]
  utter_next_termination: [text: "A tőlünk kapott eszközöket kell még visszaadnia; ha másra is szükségünk van, munkatársunk megkeresi."]
  utter_next_transfer_request: [text: "Aláírt kérelemre lesz még szükség; ezt munkatársunk egyezteti Önnel."]
  utter_papers_for_a_transfer: [text: "Az aláírásokat és az iratokat munkatársunk egyezteti Önnel; a kérdését látni fogja."]
  utter_how_when_filed: [text: "A bejelentését rögzítettem. Ha aláírás vagy irat is kell, munkatársunk jelzi; a kérdését ő is látja."]
  utter_no_such_case: [text: "{Matter} nincs rögzítve."]
  utter_limits_of_the_bodies: [text: "Az igény {years} év alatt évül el, addig érvényesítheti. Az NMHH-hoz az esettől vagy a tudomásszerzéstől számított {months} hónapon belül fordulhat{cite}."]
  utter_lapse_rule: [text: "A szerződésből eredő igény {years} év alatt évül el, ezért számlát is ennyi időre visszamenőleg kifogásolhat{cite}."]
  utter_retention_rule: [text: "A panaszokat és a válaszokat {complaint} évig, a hibabejelentéseket {fault_report} évig őrizzük meg{cite}."]
  utter_urgent_on_request: [text: "Ha kéri, feljegyzem."]
  utter_urgent_declined: [text: "Rendben, sürgősségi kiszállást nem jegyzek fel."]
  utter_no_urgent_visit: [text: "Korábbi időpontot sajnos nem ígérhetek, erről munkatársunk tud egyeztetni Önnel."]
  utter_outage_is_known: [text: "Tudunk egy hibáról az Ön környékén ({settlement}): „{message}”"]
  utter_no_known_outage: [text: "Az Ön környékén nem tudok meghirdetett üzemzavarról, de ettől még lehet; ezt munkatársunk ellenőrzi."]
  utter_outage_needs_address: [text: "Ha bejelenti a hibát, a címe alapján megmondom, tudunk-e üzemzavarról a környéken."]
  utter_repeat_rule: [text: "Ha a hiba a javításról szóló értesítés után {hours} órán belül visszatér, ugyanazt a bejelentést nyitjuk újra, és a korábbi határidő számítása folytatódik{cite}."]
