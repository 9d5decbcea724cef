# What the bot says around the cases. A variation with `channel: voice` is for the phone.
# {cite} is a clause with its own leading space, and is empty on the phone.
# a(z) before a value becomes a or az. A button's title has 20 characters at most.
version: "3.1"

responses:
  utter_good_morning: [text: Jó reggelt!]
  utter_good_day: [text: Jó napot!]
  utter_good_evening: [text: Jó estét!]
  utter_introduction:
    - text: Az ügyfélszolgálat automata asszisztense vagyok.
    - text: Az ügyfélszolgálat automata, gépi asszisztense vagyok. Amit mond, azt írásban rögzítem.
      channel: voice
  utter_menu:
    - text: Miben segíthetek?
      buttons:
        - {title: Hibabejelentés, payload: /fault_report}
        - {title: Panasz, payload: /complaint}
        - {title: Számlareklamáció, payload: /billing_dispute}
        - {title: Szüneteltetés, payload: /suspension_request}
        - {title: Felmondás, payload: /termination}
        - {title: Ügyintézőt kérek, payload: /ask_human}
  utter_about_the_bot:
    - text: >-
        Automata asszisztens vagyok, nem élő személy. Éjjel-nappal rögzítek hibát, panaszt, számlareklamációt,
        szüneteltetést és felmondást, és megmondom a határidejét. Ha kéri, munkatársunk visszahívja.
  utter_anything_else: [text: "Segíthetek még valamiben?"]
  utter_welcome: [text: Szívesen!]
  utter_goodbye:
    - text: Köszönjük, hogy írt nekünk. Minden jót!
    - {text: Köszönjük a hívását. Viszonthallásra!, channel: voice}
  utter_noted: [text: "Köszönöm. Bejelentést még nem rögzítettem."]
  utter_all_right: [text: Rendben.]
  utter_take_your_time: [text: "Nyugodtan, megvárom."]
  utter_sympathy: [text: "Megértem."]
  utter_listening: [text: Tessék.]
  utter_good_wishes: [text: Önnek is kellemes ünnepeket!]
  utter_nothing_filed_so_far: [text: "Eddig csak tájékoztattam, bejelentést nem rögzítettem."]
  utter_nothing_wanted: [text: "Rendben, semmit sem rögzítettem. Ha mégis szeretné, bármikor jelezheti."]
  utter_glad: [text: "Örülök, hogy minden rendben. Ha mégis gond lenne, bármikor jelezheti."]
  utter_already_filed: [text: "Már rögzítettem, a száma {number}. Más teendője most nincs."]
  utter_noted_on_ticket:
    - text: Ezt hozzáírtam a bejelentéséhez ({number}), munkatársunk látni fogja.
    - {text: "Ezt hozzáírtam a bejelentéséhez.", channel: voice}
  utter_withdrawn:
    - text: "Rendben, visszavontam: {matter}, {number}."
    - {text: "Rendben, visszavontam a bejelentést.", channel: voice}
  utter_contract_stays: [text: "A szerződése így megmarad."]
  utter_withdrawal_for_staff: [text: "Ezt az ügyet csak munkatársunk tudja visszavonni; ő erősíti majd meg."]
  utter_noted_contact: [text: "Mostantól ezen az elérhetőségen keressük: {contact}."]
  utter_noted_email: [text: "Írásban erre a címre válaszolunk: {contact}."]
  utter_too_many_notes: [text: "Ehhez a bejelentéshez itt már nem tudok többet hozzáírni, ezt nem rögzítettem."]
  utter_which_contact: [text: "Ha azt szeretné, hogy másik számon vagy címen keressük, adja meg, és átírom."]
  utter_correction_noted: [text: "Feljegyeztem a bejelentéséhez ({number}), hogy a helyes {field}: {value}."]
  utter_amended: [text: "Módosítottam a bejelentését ({number})."]
  utter_amendment_refused: [text: "A bejelentés ({number}) ezért nem változott, de a kérését hozzáírtam."]

  utter_danger: [text: "Ha tűz, áramütés veszélye vagy életveszély van, először hívja a 112-t! Sérült vezetékhez, készülékhez senki ne nyúljon."]
  utter_english:
    - text: "Sorry, I am an automated assistant and speak only Hungarian; please contact our office: {contacts}."
  utter_english_without_contacts:
    - text: Sorry, I am an automated assistant and speak only Hungarian; please call the number on your invoice.
  utter_attachment:
    - text: Képet, hangot vagy fájlt sajnos nem tudok megnyitni, csak szöveget értek.
    - {text: "Megkaptam. Képet, hangot és fájlt én nem tudok megnyitni, de munkatársunk megnézi.", channel: messenger}
    - {text: "Megkaptam. Képet, hangot és fájlt én nem tudok megnyitni, de munkatársunk megnézi.", channel: widget}
  utter_no_words: [text: "Ebből sajnos nem derül ki, mit szeretne. Kérem, írja le pár szóval."]
  utter_too_long:
    - text: Ez az üzenet túl hosszú, legfeljebb {most} karaktert tudok feldolgozni. Kérem, küldje el rövidebben vagy több részletben.
  utter_nothing_recorded:
    - text: Műszaki hiba miatt ezt most nem tudtam feldolgozni, nem rögzítettem semmit. Kérem, próbálja újra pár perc múlva.

  utter_did_you_mean:
    - text: Nem vagyok biztos benne, hogy jól értem. Ezek közül melyikről van szó?
      buttons: [{title: Egyik sem, payload: /deny}]
  utter_not_understood: [text: "Elnézést, ezt nem értettem."]
  utter_off_topic: [text: "Ebben sajnos nem tudok segíteni, csak az előfizetésével kapcsolatos ügyekben."]
  utter_giving_up: [text: "Sajnos így nem boldogulok. Átadom az ügyet egy munkatársunknak, az Ön szavaival együtt."]
  utter_enquiry_dropped: [text: "Enélkül sajnos nem tudok válaszolni, de munkatársunk tud segíteni."]

  # The topics that can be offered when the bot is unsure.
  utter_button_fault_report: [text: Hibabejelentés]
  utter_button_complaint: [text: Panasz]
  utter_button_billing_dispute: [text: Számlareklamáció]
  utter_button_suspension_request: [text: Szüneteltetés]
  utter_button_termination: [text: Felmondás]
  utter_button_relocation_request: [text: Áthelyezés]
  utter_button_transfer_request: [text: Átírás]
  utter_button_package_change: [text: Csomagmódosítás]
  utter_button_reconnection_request: [text: Visszakapcsolás]
  utter_button_other_request: [text: Egyéb kérés]
  utter_button_ask_human: [text: Ügyintézőt kérek]
  utter_button_ask_ticket_status: [text: Bejelentés állapota]
  utter_button_ask_fault_deadline: [text: Javítási határidő]
  utter_button_ask_complaint_deadline: [text: Válaszadási határidő]
  utter_button_ask_fees: [text: Díjak]
  utter_button_ask_penalty: [text: Kötbér]
  utter_button_ask_suspension_terms: [text: Szünet feltételei]
  utter_button_ask_termination_terms: [text: Felmondási szabályok]
  utter_button_ask_office: [text: Nyitvatartás]
  utter_button_ask_escalation: [text: "Hová fordulhatok?"]

  # What is offered after a matter or an answer.
  utter_after_fault_report:
    - text: A javításról értesítjük. Ha kérdése van, írja meg nyugodtan.
      buttons:
        - {title: "Mi jár, ha késnek?", payload: /ask_penalty}
        - {title: "Hová fordulhatok?", payload: /ask_escalation}
  utter_after_complaint:
    - text: Ha nem kap időben választ, vagy nem ért vele egyet, van hová fordulnia.
      buttons: [{title: "Hová fordulhatok?", payload: /ask_escalation}]
  utter_after_billing_dispute:
    - text: Ha nem ért majd egyet a válaszunkkal, van hová fordulnia.
      buttons: [{title: "Hová fordulhatok?", payload: /ask_escalation}]
  utter_after_penalty:
    - text: "Ha szeretné, kiszámolom, nagyjából mennyi járna Önnek."
      buttons:
        - {title: "Becslést kérek", payload: '/ask_penalty{"more": true}'}
  utter_offer_fault_report:
    - text: "Ha hibát észlel, itt be is jelentheti."
      buttons:
        - {title: "Hibabejelentés", payload: '/fault_report'}
        - {title: "Bejelentés állapota", payload: '/ask_ticket_status'}
        - {title: "Mi jár, ha késnek?", payload: '/ask_penalty'}
  utter_offer_complaint:
    - text: "Panaszt és reklamációt itt is tehet."
      buttons:
        - {title: "Panasz", payload: '/complaint'}
        - {title: "Számlareklamáció", payload: '/billing_dispute'}
  utter_offer_billing_dispute:
    - text: "A reklamációt itt is benyújthatja."
      buttons:
        - {title: "Számlareklamáció", payload: '/billing_dispute'}
  utter_offer_suspension_request:
    - text: "A szüneteltetést itt is kérheti."
      buttons:
        - {title: "Szüneteltetés", payload: '/suspension_request'}
  utter_offer_termination:
    - text: "A felmondást itt is bejelentheti."
      buttons:
        - {title: "Felmondás", payload: '/termination'}
        - {title: "Mikor díjmentes?", payload: '/ask_termination_terms{"more": true}'}
  utter_offer_relocation_request:
    - text: "Ha szeretné, felveszem a kérelmet."
      buttons:
        - {title: "Áthelyezés", payload: '/relocation_request'}
  utter_offer_transfer_request:
    - text: "Ha szeretné, felveszem a kérelmet."
      buttons:
        - {title: "Átírás", payload: '/transfer_request'}
  utter_offer_package_change:
    - text: "Ha szeretné, felveszem a kérelmet."
      buttons:
        - {title: "Csomagmódosítás", payload: '/package_change'}
  utter_offer_reconnection_request:
    - text: "Ha szeretné, felveszem a kérelmet."
      buttons:
        - {title: "Visszakapcsolás", payload: '/reconnection_request'}


  utter_today: [text: ma]
  utter_tomorrow: [text: holnap]
  utter_or: [text: vagy]
  utter_and: [text: "és"]
  utter_yes: [text: "Igen{condition}."]
  utter_no: [text: "Nem{condition}."]
  utter_if_the_fault_is_ours: [text: ", ha a hiba nálunk van"]
  utter_if_we_must_come: [text: ", ha ki kell mennünk"]
  utter_if_you_are_right: [text: ", ha igaza van"]
  utter_if_we_are_late: [text: ", ha késünk"]
  utter_office_opens: [text: "Irodánk {when} nyit."]
  utter_office_open_now: [text: "Irodánk ma {closing} van nyitva."]
  utter_office_hours: [text: "Nyitvatartásunk: {hours}{cite}."]
  utter_opening_span: [text: "{days} {periods}"]
  utter_opening_period:
    - text: "{begins}–{ends} óráig"
    - {text: "{begins} órától {ends} óráig", channel: voice}
  utter_on_weekday: [text: "{on}, {weekday}"]
  utter_on_days: [text: "{on}"]
  utter_office_open_on: [text: "Irodánk {day} {opens} nyit, és {closes} zár{cite}."]
  utter_office_closed_then: [text: "{Days} zárva vagyunk."]
  utter_office_closed_on: [text: "Zárva leszünk {on}."]
  utter_working_days: [text: munkanapokon]
  utter_office_hours_unknown: [text: "A nyitvatartást sajnos nem ismerem, erről munkatársaink tudnak felvilágosítást adni."]
  utter_office_phone: [text: "Ügyfélszolgálatunk telefonszáma: {phone}."]
  utter_office_phone_unknown: [text: Ügyfélszolgálatunk telefonszámát a számláján találja.]
  utter_office_email:
    - text: "E-mail: {email}."
    - {text: "", channel: voice}
  utter_office_address: [text: "Cím: {address}"]
