# The forms' questions, hints and summaries. `question_<form>_<slot>` comes before `question_<slot>`.
version: "3.1"

responses:
  utter_matter_fault_report: [text: hibabejelentés]
  utter_matter_complaint: [text: panasz]
  utter_matter_billing_dispute: [text: számlareklamáció]
  utter_matter_suspension_request: [text: szüneteltetés]
  utter_matter_termination: [text: felmondás]
  utter_matter_relocation_request: [text: áthelyezés]
  utter_matter_transfer_request: [text: átírás]
  utter_matter_package_change: [text: csomagmódosítás]
  utter_matter_reconnection_request: [text: visszakapcsolás]
  utter_matter_other_request: [text: egyéb kérés]
  utter_matter_request: [text: kérés]
  utter_matter_ask_human: [text: visszahívás]
  utter_matter_callback: [text: visszahívás]
  utter_matter_ask_ticket_status: [text: korábbi bejelentés állapota]
  utter_matter_estimate: [text: kötbérbecslés]
  utter_matter_board: [text: békéltető testület]
  utter_opening_fault_report: [text: "Sajnálom a kellemetlenséget, felveszem a hibabejelentést."]
  utter_opening_complaint: [text: "Sajnálom, ami történt; felveszem a panaszát."]
  utter_opening_billing_dispute: [text: "Rendben, felveszem a számlareklamációt."]
  utter_opening_suspension_request: [text: "Rendben, felveszem a szüneteltetési kérelmet."]
  utter_opening_termination: [text: Felveszem a felmondást.]
  utter_opening_relocation_request: [text: "Rendben, felveszem az áthelyezési kérelmet."]
  utter_opening_transfer_request: [text: Felveszem az átírási kérelmet.]
  utter_opening_package_change: [text: "Rendben, felveszem a csomagmódosítási kérelmet."]
  utter_opening_reconnection_request: [text: "Rendben, felveszem a visszakapcsolási kérelmet."]
  utter_opening_other_request: [text: "Ebben munkatársunk tud segíteni; továbbítom neki a kérését."]
  utter_opening_ask_human: [text: "Élő munkatársat itt nem tudok kapcsolni, de rögzítem, hogy visszahívást kér."]
  utter_penalty_claim: [text: "Kötbérigény; az összeg becslés."]
  utter_penalty_was_due: [text: "A kötbért {days} napon belül, kérés nélkül jóvá kell írnunk{cite}; ha elmaradt, reklamációként rögzítem."]
  utter_condolences: [text: Őszinte részvétem.]
  utter_several_matters: [text: "Több ügyet is említett, sorra vesszük őket."]
  utter_matter_queued: [text: "Ezt is feljegyeztem ({matter}), mindjárt rátérünk."]
  utter_next_matter: [text: "Következő ügye: {matter}."]
  utter_detail_added: [text: "Köszönöm, ezt is hozzáírtam."]
  utter_cancelled: [text: "Rendben, ezt nem rögzítettem."]
  utter_offer_withdraw:
    - text: "Visszavonjam a bejelentést ({number})?"
    - {text: "Visszavonjam a bejelentést?", channel: voice}
  utter_offer_change: [text: "{Field}: eddig {old} szerepelt. Átírjam erre: {new}?"]
  utter_offer_value: [text: "{Field}: {value}. Jó lesz így?"]
  utter_offer_cancel: [text: "Akkor hagyjuk ezt az ügyet, rögzítés nélkül?"]
  utter_offer_switch: [text: "Inkább ezt kéri: {matter}?"]
  utter_resume: [text: "A megkezdett ügyet ({matter}) itt is befejezheti, így azonnal megtudja a határidejét."]
  utter_button_cancel: [text: Mégsem]
  utter_button_resume: [text: Befejezem]
  utter_yes_or_no:
    - text: Igen vagy nem?
      buttons: [{title: Igen, payload: /affirm}, {title: Nem, payload: /deny}]
  utter_skip:
    - text: Kihagyom
      buttons: [{title: Kihagyom, payload: /dont_know}]

  # Who the subscriber is
  utter_question_name: [text: "Mi az előfizető teljes neve?"]
  utter_question_own_name: [text: "Hogy hívják?"]
  utter_hint_name: [text: "Arra a névre van szükségem, amely a szerződésen és a számlán szerepel, például: Minta Mária."]
  utter_question_transfer_name: [text: "Kinek a nevén van most a szerződés?"]
  utter_whose_name: [text: "A jelenlegi előfizető nevét kérem, ahogy a számlán szerepel."]
  utter_whose_customer_id: [text: "Az előfizető azonosítóját kérem; a számláján szerepel."]
  utter_whose_address: [text: "Azt a címet kérem, ahol a szolgáltatás most működik."]
  utter_whose_contact: [text: "Bárkiét megadhatja, akit ebben az ügyben kereshetünk."]
  utter_why_name: [text: "Ebből tudja munkatársunk, melyik szerződésről van szó."]
  utter_why_customer_id: [text: "Ez alapján találjuk meg a szerződését. Ha nincs kéznél, nélküle is rögzítem a bejelentést."]
  utter_why_address: [text: "Az azonosításhoz kell, és ahhoz, hogy tudjuk, hol van a szolgáltatás."]
  utter_why_contact: [text: "Ezen az elérhetőségen értesítjük az eredményről, és itt keressük, ha egyeztetnünk kell."]
  utter_question_relocation_description: [text: "Mikor költözik?"]
  utter_question_transfer_description: [text: "Miért kéri az átírást?"]
  utter_question_package_change_description: [text: "Milyen csomagra váltana?"]
  utter_question_reconnection_description: [text: "Mi volt a korlátozás oka, és mikor rendezte?"]
  utter_question_relocation_address: [text: "Melyik címen van most a szolgáltatás?"]
  utter_question_customer_id:
    - text: Mi az ügyfélazonosító?
    - {text: "Kérem, mondja be az ügyfélazonosítóját, vagy üsse be, és nyomja meg a kettőskeresztet.", channel: voice}
  utter_no_customer_id:
    - text: Nincs kéznél
      buttons: [{title: Nincs kéznél, payload: /dont_know}]
  utter_hint_customer_id:
    - text: "Az ügyfélazonosítót a számláján és a szerződésén találja, ilyen formában: {example}. Ha nincs kéznél, nélküle is rögzítem a bejelentést."
  utter_bad_customer_id: [text: Ez nem tűnik ügyfélazonosítónak.]
  utter_skipped_customer_id: [text: "Semmi gond, azonosító nélkül is felveszem: munkatársunk a név és a cím alapján azonosítja majd."]
  utter_question_address: [text: "Melyik címen van a szolgáltatás?"]
  utter_question_street: [text: "{settlement} melyik utcájában, hányas szám alatt van a szolgáltatás?"]
  utter_question_house: [text: "{Street}: mi a házszám?"]
  utter_hint_address: [text: "A településre, az utcára és a házszámra van szükségem, ahogy a számlán áll, például: Mór, Minta utca 5."]
  utter_question_settlement: [text: "Melyik településen van ez a cím?"]
  utter_question_contact:
    - text: Milyen telefonszámon vagy e-mail-címen értesíthetjük?
    - {text: "Milyen telefonszámon értesíthetjük? Mondja be, vagy üsse be, és nyomja meg a kettőskeresztet.", channel: voice}
  utter_question_callback_form_contact:
    - text: Milyen telefonszámon vagy e-mail-címen érheti el Önt munkatársunk?
    - {text: "Milyen számon hívhatjuk vissza? Mondja be, vagy üsse be, és nyomja meg a kettőskeresztet.", channel: voice}
  utter_offer_caller: [text: "Kereshetjük azon a számon, amelyről most hív?"]
  utter_hint_contact:
    - text: "Kérem, a teljes telefonszámot vagy e-mail-címet írja be, például: 06 20 555 0100 vagy nev@example.com."
    - {text: "Kérem, a teljes számot adja meg, nulla hattal és a körzetszámmal együtt.", channel: voice}
  utter_bad_email: [text: Ez az e-mail-cím hibásnak tűnik.]
  utter_bad_phone: [text: Ez a telefonszám hiányosnak vagy hibásnak tűnik.]
  utter_skipped_by_post: [text: "Rendben, feljegyeztem, hogy postai levélben kéri a választ."]
  utter_skipped_contact: [text: "Rendben, akkor a nálunk nyilvántartott elérhetőségén keressük."]

  # The matter
  utter_question_description: [text: "Mit szeretne kérni? Elég pár mondat."]
  utter_question_fault_form_description: [text: "Mit tapasztal, és mióta?"]
  utter_question_complaint_form_description: [text: "Mi történt, mikor, és mit kér tőlünk?"]
  utter_question_billing_form_description: [text: "Mit kifogásol a számlán?"]
  utter_hint_description: [text: "Elég egy-két mondat a saját szavaival; munkatársunk ezt fogja olvasni."]
  utter_question_service: [text: "Melyik szolgáltatással van gond?"]
  utter_hint_service: [text: "Azt kell tudnom, hogy az internet, a tévé vagy a vezetékes telefon hibás-e."]
  utter_service_internet: [text: internet]
  utter_service_tv: [text: tévé]
  utter_service_phone: [text: telefon]
  utter_service_all: [text: "mindegyik"]
  utter_service_unknown: [text: szolgáltatás]
  utter_question_severity:
    - text: Teljesen leállt, vagy csak rosszul működik?
      buttons:
        - {title: Egyáltalán nem megy, payload: '/inform{"severity": "outage"}'}
        - {title: "Megy, de rosszul", payload: '/inform{"severity": "degraded"}'}
  utter_hint_severity: [text: "Ha semmit sem tud használni belőle, az teljes kiesés; ha lassú vagy akadozik, akkor rosszul működik."]
  utter_question_invoice: [text: "Melyik számláról van szó? A sorszáma vagy a hónapja is elég."]
  utter_hint_invoice: [text: "A sorszám a számla tetején áll, de annyi is elég, hogy „a novemberi”."]
  utter_question_amount: [text: "Mekkora összeget vitat?"]
  utter_hint_amount: [text: "A számlán kifogásolt összegre gondolok, forintban, például: 2500."]
  utter_question_due_date: [text: "Mi a számla fizetési határideje?"]
  utter_hint_due_date: [text: "A fizetési határidő a számlán és a csekken is szerepel; elég a hónap és a nap, például: január 15."]
  utter_no_such_date: [text: Ilyen nap nincs a naptárban.]
  utter_date_is_past: [text: "Ez a nap már elmúlt, visszamenőleg pedig nem tudom rögzíteni."]
  utter_question_start_date: [text: "Mikortól szüneteljen a szolgáltatás?"]
  utter_hint_start_date: [text: "A szünet első napjára van szükségem, például: „február 1-jétől” vagy „jövő hónap elejétől”."]
  utter_offer_start: [text: "Jó lesz {start}?"]
  utter_question_months:
    - text: Hány hónapig szüneteljen a szolgáltatás?
      buttons:
        - {title: 1 hónap, payload: '/inform{"months": 1}'}
        - {title: 2 hónap, payload: '/inform{"months": 2}'}
        - {title: 3 hónap, payload: '/inform{"months": 3}'}
        - {title: 6 hónap, payload: '/inform{"months": 6}'}
  utter_hint_months: [text: "A szünet hosszára van szükségem, például: „3 hónap” vagy „március végéig”."]
  utter_offer_months: [text: "A kért idő helyett {months} hónapot kérhet, {period}. Megfelel?"]
  utter_period: [text: "{start} {until}"]
  utter_from_a_day: [text: "{start}"]
  utter_question_contract_type:
    - text: Határozatlan idejű a szerződés, vagy határozott, vagyis hűségidős?
      buttons:
        - {title: Határozatlan, payload: '/inform{"contract_type": "open_ended"}'}
        - {title: Határozott, payload: '/inform{"contract_type": "fixed"}'}
  utter_hint_contract_type:
    - text: Határozott akkor, ha egy-két év hűséget vállalt, és az még tart; ha ez lejárt, általában határozatlan. Ha nem tudja, kihagyhatja, és munkatársunk megnézi.
  utter_some_grounds_are_free: [text: "Egyes okokból a hűségidő alatt is hátrány nélkül felmondhat."]
  utter_question_ground: [text: "Miért mondja fel a szerződést?"]
  utter_hint_ground: [text: "Az okot nem kötelező megadnia, de ettől függhet, hogy kérhetünk-e vissza kedvezményt."]
  utter_button_term_end: [text: "Lejár a hűségidő"]
  utter_button_terms_change: [text: "Áremelés, módosítás"]
  utter_button_relocation_refused: [text: "Nem helyezik át"]
  utter_button_poor_start: [text: "Új, de rossz"]
  utter_button_unrepaired_fault: [text: "Javítatlan hiba"]
  utter_button_death: [text: "Haláleset"]
  utter_button_ordinary: [text: "Más okból"]
  utter_question_term_end_date: [text: "Melyik napon jár le a hűségidő?"]
  utter_question_death_date: [text: "Melyik napon hunyt el az előfizető?"]
  utter_hint_ground_date: [text: "Elég a hónap és a nap. Ha nem tudja, munkatársunk megnézi."]
  utter_end_today: [text: "Szerződését akár ma, azonnali hatállyal megszüntetheti{cite}."]
  utter_end_later: [text: "Választhat későbbi napot is, {days}{cite}."]
  utter_end_between: [text: "A szerződés {days} bármelyik napon megszűnhet{cite}."]
  utter_question_end_date: [text: "Melyik napon szűnjön meg?"]
  utter_hint_end_date: [text: "Kérem, adja meg a hónapot és a napot, vagy elég annyi, hogy „minél előbb”."]
  utter_end_today_if_open_ended: [text: "Ha kiderül, hogy határozatlan idejű, munkatársunknál akár azonnali megszűnést is kérhet."]
  utter_end_date_too_far: [text: "Legfeljebb {days} nappal előre lehet felmondani, ezért ha {on} szűnne meg a szerződés, azt csak {start} jelentheti be."]
  utter_offer_earlier_end: [text: "Maradjon a korábban kért nap ({day})?"]
  utter_end_date_not_allowed: [text: "A kért nap sajnos nem választható."]
  utter_question_new_address: [text: "Melyik címre kéri az áthelyezést?"]
  utter_question_resumption_day: [text: "Melyik munkanapon kapcsoljuk vissza?"]
  utter_question_new_holder: [text: "Ki lesz az új előfizető? A teljes nevét kérem."]
  utter_hint_new_holder: [text: "Annak a nevére van szükségem, aki átveszi a szerződést."]
  utter_hint_new_address: [text: "Az új cím településére, utcájára és házszámára van szükségem."]

  # Enquiries
  utter_question_ticket_number:
    - text: Mi a bejelentés száma?
    - {text: "Kérem, mondja be vagy üsse be a bejelentés számának utolsó hat számjegyét.", channel: voice}
  utter_hint_ticket_number: [text: "A számot a bejelentés végén kapta meg; egy betűből, az évszámból és hat számjegyből áll."]
  utter_no_number:
    - text: "Nincs meg a száma"
      buttons:
        - {title: "Nincs meg a száma", payload: '/dont_know'}
  utter_lookup_for_staff: [text: "A száma nélkül nem találom meg, ezért visszahívási kérésként továbbítom munkatársunknak."]
  utter_question_proof:
    - text: Mi az ügyfélazonosítója? Ha nélküle tette a bejelentést, az akkor megadott telefonszámot vagy e-mail-címet kérem.
  utter_hint_proof: [text: "Az ügyfélazonosítót a számláján találja. Egy ügy állásáról csak a bejelentőjének adhatok tájékoztatást."]
  utter_question_monthly_fee: [text: "Hány forint a havidíja?"]
  utter_question_list_fee: [text: "Hány forint a havidíja kedvezmények nélkül?"]
  utter_estimate_begins: [text: "Ha a javítással túlléptük a határidőt, kötbér jár; kiszámolom, mennyi."]
  utter_hint_monthly_fee: [text: "A havidíj a szerződésében szerepel, például: 6000."]
  utter_question_days: [text: "Hány nappal lépte túl a javítás a(z) {hours} órás határidőt?"]
  utter_hint_days: [text: "Elég a napok száma; minden megkezdett nap egésznek számít."]
  utter_question_county: [text: "Melyik településen vagy vármegyében lakik? Megmondom, melyik testület illetékes."]
  utter_hint_county: [text: "Elég a vármegye neve, például: Fejér."]

  # Reading back and correcting
  utter_summary: [text: "Ezt rögzítem ({matter}):"]
  utter_summary_subscriber:
    - text: "{name} ({customer_id}), {address}."
    - {text: "{name}, {address} szám; azonosító: {customer_id}.", channel: voice}
  utter_summary_subscriber_without_id:
    - text: "{name}, {address}."
    - {text: "{name}, {address} szám.", channel: voice}
  utter_summary_outage: [text: "{Service} egyáltalán nem működik."]
  utter_nor: [text: ", sem"]
  utter_the_service: [text: "a(z) {service}"]
  utter_summary_outages: [text: "Sem {services} nem működik."]
  utter_summary_degraded: [text: "{Service} rosszul működik."]
  utter_summary_faulty: [text: "{Service} hibás."]
  utter_summary_invoice: [text: "Számla: {invoice}."]
  utter_summary_amount: [text: "Vitatott összeg: {amount}."]
  utter_summary_due_date: [text: "Fizetési határidő: {day}."]
  utter_summary_months: [text: "Szüneteltetés: {months} hónap, {period}."]
  utter_summary_period: [text: "Szüneteltetés: {period}."]
  utter_summary_open_ended: [text: Határozatlan idejű szerződés.]
  utter_summary_fixed: [text: Határozott idejű szerződés.]
  utter_summary_contract_unknown: [text: A szerződés típusát munkatársunk ellenőrzi.]
  utter_summary_ground: [text: "A felmondás oka: {ground}; ezt munkatársunk ellenőrzi."]
  utter_ground_is_term_end: [text: "a hűségidő lejárta"]
  utter_ground_is_terms_change: [text: "a díj vagy a feltételek módosítása"]
  utter_ground_is_relocation_refused: [text: "az áthelyezés elutasítása"]
  utter_ground_is_poor_start: [text: "az új szolgáltatás rossz minősége"]
  utter_ground_is_unrepaired_fault: [text: "ki nem javított hiba"]
  utter_ground_is_death: [text: "az előfizető halála"]
  utter_summary_new_address: [text: "Új cím: {address}."]
  utter_summary_new_holder: [text: "Új előfizető: {name}."]
  utter_summary_wanted_day: [text: "Kért időpont: {day}."]
  utter_summary_contact_person: [text: "Kapcsolattartó: {name}."]
  utter_summary_urgent_visit: [text: Sürgősségi kiszállást kér.]
  utter_summary_description:
    - text: "Leírás: „{words}”"
    - {text: "", channel: voice}
  utter_summary_remarks:
    - text: "Megjegyzés: „{words}”"
    - {text: "", channel: voice}
  utter_summary_contact: [text: "Értesítés: {contact}."]
  utter_summary_no_contact: [text: "Értesítés: a nálunk nyilvántartott elérhetőségen."]
  utter_question_confirm:
    - text: Rendben van?
      buttons:
        - {title: Igen, payload: /affirm}
        - {title: Javítok, payload: /correct}
        - {title: Mégsem, payload: /cancel}
  utter_question_confirm_again: [text: "Rögzíthetem az előbbi adatokkal?"]
  utter_hint_confirm: [text: "Még nem rögzítettem a bejelentést. Ha az adatok jók, elég egy „igen”."]
  utter_confirm_when_ready: [text: "Ha minden jó, írjon egy igent, és rögzítem."]
  utter_still_wanted: [text: "Még ez hiányzik: {field}. Ha nincs meg, kihagyhatjuk."]
  utter_still_needed: [text: "Enélkül nem tudom rögzíteni: {field}. Ha most nem tudja megadni, munkatársunk visszahívja."]
  utter_question_correction:
    - text: Mit javítsak? Válasszon, vagy írja be a helyes adatot.
    - {text: "Mit javítsak? Mondja például: a nevet, a címet vagy a telefonszámot.", channel: voice}
  utter_hint_correction: [text: "Elég megneveznie a hibás adatot. Ha mégis minden jó, elég annyi: „rendben”."]
  utter_corrected_to: [text: "Rendben, a(z) {field} tehát: {value}."]
  utter_field_name: [text: "név"]
  utter_field_customer_id: [text: "ügyfélazonosító"]
  utter_field_address: [text: "cím"]
  utter_field_contact: [text: "elérhetőség"]
  utter_field_description: [text: "leírás"]
  utter_field_service: [text: "szolgáltatás"]
  utter_field_severity: [text: "hiba mértéke"]
  utter_field_invoice: [text: "számla"]
  utter_field_amount: [text: "összeg"]
  utter_field_due_date: [text: "fizetési határidő"]
  utter_field_start_date: [text: "kezdőnap"]
  utter_field_months: [text: "időtartam"]
  utter_field_contract_type: [text: "szerződés típusa"]
  utter_field_end_date: [text: "megszűnés napja"]
  utter_field_new_address: [text: "új cím"]
  utter_field_new_holder: [text: "új előfizető"]
  utter_field_contact_person: [text: "kapcsolattartó"]
  utter_field_ground: [text: "felmondás oka"]
  utter_field_ground_date: [text: "dátum"]
  utter_field_days: [text: "napok száma"]
  utter_field_ticket_number: [text: "bejelentés száma"]
  utter_field_proof: [text: "ügyfélazonosító"]
  utter_field_monthly_fee: [text: "havidíj"]
  utter_field_county: [text: "vármegye"]
  utter_field_topic: [text: "más ügyről van szó"]
  utter_value_outage: [text: "teljes kiesés"]
  utter_value_degraded: [text: "rosszul működik"]
  utter_value_fixed: [text: "határozott idejű"]
  utter_value_open_ended: [text: "határozatlan idejű"]
  utter_value_soonest: [text: "minél előbb"]
  utter_value_latest: [text: "minél később"]
  utter_value_amount: [text: "{amount}"]
  utter_value_months: [text: "{months} hónap"]
  utter_value_customer_id: [text: "{customer_id}"]
  utter_value_contact: [text: "{contact}"]
