# What the bot promises on filing, and what it tells of a ticket later. Every figure comes from the terms.
version: "3.1"

responses:
  utter_filed:
    - text: Rögzítettem, a száma {number} ({at}).
    - {text: "Rögzítettem. A bejelentés száma: {number}.", channel: voice}
  utter_clock_started: [text: "Irodánk {when} nyit, de a határidő már most elindult."]
  utter_examination_started: [text: "Irodánk {when} nyit, de a kivizsgálás idejét mától számítjuk."]
  utter_statement_dated: [text: "Irodánk {when} nyit, de a nyilatkozatát mai dátummal rögzítettem."]
  utter_rest_day: [text: "Ez nem munkanap, ezért a határidő a következő munkanapra ({day}, {weekday}) tolódhat{cite}."]
  utter_staff_will_reply: [text: Munkatársunk jelentkezni fog.]

  utter_call_out: [text: "Ha a hiba a mi oldalunkon van, díjmentesen javítjuk. Ha az Ön saját készüléke vagy hálózata okozza, {price} számítunk fel{cite}."]
  utter_call_out_amount: [text: "{fee} kiszállási díjat"]
  utter_call_out_unpriced: [text: kiszállási díjat]
  utter_with_labour: [text: "{call_out} és megkezdett óránként {hourly} munkadíjat"]
  utter_with_labour_unpriced: [text: "{call_out} és munkadíjat"]
  utter_call_out_no_access: [text: "A kiszállási díj akkor is fizetendő, ha a szerelő az egyeztetett időben nem jut be."]
  utter_known_outage:
    - text: "Tudunk egy hibáról az Ön környékén ({settlement}): „{message}” A bejelentését ettől még rögzítem."
  utter_investigation_due: [text: "A hibát {until} kivizsgáljuk{cite}."]
  utter_repair_due: [text: "Ha a hiba nálunk van, {until} kijavítjuk{cite}."]
  utter_earlier_report_counts: [text: "Ha korábban már bejelentette, a határidő attól számít; ezt munkatársunk ellenőrzi."]
  utter_repair_overdue: [text: "A hibát {until} kellett volna kijavítanunk{cite}; elnézését kérjük a késésért."]
  utter_fault_already_open: [text: "Ezt a hibát már nyilvántartjuk, a száma {number}; a mostani jelzését hozzáírtam."]
  utter_fault_reopened: [text: "Mivel a hiba a javítás után visszatért, újranyitottam a korábbi bejelentését; a száma {number}."]
  utter_visit_booked: [text: "A szerelő időpontja: {at}, legkésőbb {closing} érkezik."]

  utter_complaint_record:
    - text: A panaszról jegyzőkönyv készül{cite}. Ha van bizonyítéka, például fénykép vagy levél, írja meg, mi az, és őrizze meg.
    - {text: "A panaszról jegyzőkönyv készül. Ha van bizonyítéka, őrizze meg.", channel: voice}
  utter_complaint_due: [text: "Panaszára {until} írásban, indokolással válaszolunk{cite}."]

  utter_dispute_due: [text: "A reklamációt {until} kivizsgáljuk, és megírjuk az eredményt{cite}."]
  utter_dispute_already_open: [text: "Ezt a reklamációt már nyilvántartjuk, a száma {number}; a mostani üzenetét hozzáírtam."]
  utter_deferral_closed_system:
    - text: >-
        A fizetési határidő a reklamáció miatt nem hosszabbodik meg, mert számlázási rendszerünk tanúsítottan zárt{cite}.
        Ha a számlát még nem fizette be, a teljes összeget be kell fizetnie, különben tartozásnak számít.
    - {text: A fizetési határidő a reklamáció miatt nem hosszabbodik meg., channel: voice}
  utter_deferral_lodged_late: [text: "Mivel a fizetési határidő már lejárt, a reklamáció nem halasztja el a fizetést{cite}."]
  utter_deferral_due_date_unknown:
    - text: >-
        Ha a reklamáció a fizetési határidő előtt érkezik, és {days} napon belül nem utasítjuk el, a vitatott tétel
        fizetési határideje a vizsgálat idejével meghosszabbodik{cite}.
  utter_deferral_pending:
    - text: >-
        Ha {days} napon belül, {until} nem utasítjuk el, a vitatott tétel fizetési határideje a vizsgálat idejével
        meghosszabbodik{cite}.
  utter_deferral_condition: [text: "A reklamáció nem ad védelmet, ha számlázási rendszerünk tanúsítottan zárt; ezt munkatársunk tudja megmondani."]

  utter_suspension_filed: [text: "A szolgáltatás {period} szünetel majd{cite}; ezt munkatársunk állítja be."]
  utter_suspension_cost:
    - text: "A szünet díja összesen {total}: egyszeri {once} és {months} × {monthly}{cite}."
    - {text: "A szünet díja összesen {total}.", channel: voice}
  utter_suspension_cost_of_a_month:
    - text: "A szünet díja összesen {total}: {once} egyszeri díj és {monthly} havi díj{cite}."
    - {text: "A szünet díja összesen {total}.", channel: voice}
  utter_suspension_no_monthly_fee: [text: "A szünet idejére nincs havidíj{cite}."]
  utter_suspension_cost_unknown: [text: A díjáról munkatársunk tájékoztatja.]
  utter_suspension_too_long: [text: Ilyen hosszú szünetet csak munkatársunkkal tud megbeszélni.]
  utter_reconnection_visit: [text: "Ha a szünet utáni visszakapcsoláshoz ki kell mennünk, annak díja {fee}."]
  utter_fixed_term_grows_by: [text: "Ha határozott idejű a szerződése, az időtartama {months} hónappal meghosszabbodik{cite}."]
  utter_fixed_term_grows: [text: "A határozott idejű szerződés a szünet idejével meghosszabbodik{cite}."]
  utter_fixed_term_unknown: [text: "Ha határozott idejű a szerződése, munkatársunk megmondja, hogyan érinti azt a szünet."]
  utter_earlier_pauses_count: [text: "Az éves keretbe az év korábbi szüneteltetései is beleszámítanak."]
  utter_year_leaves: [text: "A korábbi szüneteltetése miatt ebből már csak {months} hónap maradt."]
  utter_year_is_used_up: [text: "Ezt a keretet abban az évben már felhasználta."]

  utter_contract_ends: [text: "A szerződés {on} szűnik meg{cite}."]
  utter_contract_ended: [text: "A szerződés {on} megszűnt{cite}."]
  utter_ends_with_term_end: [text: "A szerződés a hűségidő utolsó napján szűnik meg; a dátumot munkatársunk megnézi."]
  utter_ends_with_death: [text: "A szerződés az előfizető halálának napjával szűnik meg."]
  utter_unless_continued: [text: "Ez akkor érvényes, ha senki sem folytatja a szerződést."]
  utter_service_ends: [text: "Csak a(z) {service} szűnik meg, {on}{cite}; a többi szolgáltatása megmarad."]
  utter_equipment_due: [text: "A tőlünk kapott eszközöket {until} kell visszaadnia{cite}."]
  utter_equipment_unknown: [text: A tőlünk kapott eszközök visszaadásáról munkatársunk tájékoztatja.]

  utter_wanted_day_noted: [text: "A kért időpontot ({day}) munkatársunk egyezteti Önnel."]
  utter_wanted_day_beyond: [text: "Feltételeink szerint csak {until} kérhet időpontot; a kért naphoz ({day}) külön megállapodás kell."]
  utter_request_answer_due: [text: "Legkésőbb {until} megírjuk, hogy a kérése teljesíthető-e{cite}."]
  utter_relocation_due: [text: "Ha a kérelem hiánytalan, és van rá műszaki lehetőség, {until} áthelyezzük{cite}."]
  utter_transfer_due:
    - text: >-
        Az átíráshoz aláírt kérelem is kell, ezt munkatársunk egyezteti Önnel. A szerződést legkésőbb {until}
        átírjuk{cite}; amíg a kérelem hiányos, ez a határidő tolódik.
  utter_package_change_due: [text: "Ha a szerződése lehetővé teszi, a módosítást {until} elvégezzük{cite}."]
  utter_reconnection_due: [text: "Ha a korlátozás oka igazoltan megszűnt, például megérkezett a befizetése, {until} visszakapcsoljuk{cite}."]
  utter_resumption_due: [text: "A szünetelő szolgáltatást {until} visszakapcsoljuk{cite}."]
  utter_resumption_on: [text: "A szünetelő szolgáltatást {on} kapcsoljuk vissza{cite}."]
  utter_same_speed: [text: "Ha a sebesség nem változik, erre {days} munkanapunk van{cite}."]
  utter_callback_filed:
    - text: "Munkatársunk ezen az elérhetőségen keresi majd Önt: {contact}."
    - {text: Munkatársunk vissza fogja hívni., channel: voice}
  utter_callback_impossible: [text: Elérhetőség nélkül sajnos nem tudjuk megkeresni.]

  utter_ticket_is:
    - text: "{number}: {kind} (beérkezett: {at})."
    - {text: "Megtaláltam: {kind}, beérkezett {at}.", channel: voice}
  utter_ticket_not_found: [text: "Ezekkel az adatokkal nem találok bejelentést; ellenőrizze a számot és az azonosítót."]
  utter_too_many_guesses: [text: "Túl sok volt a sikertelen próbálkozás, ezért most nem adhatok tájékoztatást."]
  utter_state_open: [text: Az ügy folyamatban van.]
  utter_state_unconfirmed: [text: "Ezt a bejelentést nem erősítette meg, ezért önmagában semmit nem szüntet meg és nem módosít; munkatársunk egyeztet Önnel."]
  utter_state_paused: [text: "A határidő jelenleg áll, mert időpontra, hozzájárulásra vagy iratra várunk; munkatársunk tud részleteket mondani."]
  utter_state_closed: [text: "Az ügyet megválaszoltuk és lezártuk."]
  utter_state_withdrawn: [text: A bejelentést visszavonták.]
  utter_state_repaired: [text: "A hibát {on} kijavítottuk."]
  utter_state_not_our_fault: [text: "A vizsgálat szerint a hiba nem volt észlelhető, vagy nem a mi hálózatunkban van."]
  utter_state_upheld: [text: Helyt adtunk a bejelentésének.]
  utter_state_rejected: [text: "A bejelentést elutasítottuk; az indokolást írásbeli válaszunk tartalmazza."]
  utter_state_carried_out: [text: A kérését teljesítettük.]
  utter_deadline_investigation: [text: "A kivizsgálásra {until} van időnk{cite}."]
  utter_deadline_repair: [text: "A javítást {until} kell elvégeznünk{cite}."]
  utter_deadline_answer: [text: "A választ {until} kell megküldenünk{cite}."]
  utter_deadline_fulfilment: [text: "A kérést {until} kell teljesítenünk{cite}."]
  utter_deadline_suspension_start: [text: "A szünetet {until} állítjuk be{cite}."]
  utter_deadline_suspension_end: [text: "A szünet {until} tart{cite}."]
  utter_deadline_contract_end: [text: "A szerződés {until} él{cite}."]
  utter_we_are_late: [text: "Ezt a határidőt túlléptük, elnézését kérjük."]
  utter_penalty_accrued:
    - text: "Eddig {total} kötbér jár Önnek ({calculation}){cite}."
    - {text: "Eddig {total} kötbér jár Önnek.", channel: voice}
  utter_penalty_pay_by: [text: "Ezt {until} külön kérés nélkül rendezzük."]
  utter_penalty_part_pay_by: [text: "Ebből {amount} kötbért {until} rendezünk, külön kérés nélkül."]
