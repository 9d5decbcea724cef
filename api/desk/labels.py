"""The Hungarian name of everything that the code calls by an English key."""

KINDS = {
    "fault_report": "Hibabejelentés",
    "complaint": "Panasz",
    "billing_dispute": "Számlareklamáció",
    "suspension_request": "Szüneteltetés",
    "termination": "Felmondás",
    "request": "Kérelem",
    "callback": "Visszahívás",
}
STATUSES = {
    "open": "Nyitott",
    "paused": "Áll az óra",
    "repaired": "Javítva, értesítésre vár",
    "not_our_fault": "Nem a mi hibánk, értesítésre vár",
    "decided": "Elbírálva, válaszra vár",
    "suspended": "Szünetel",
    "closed": "Lezárva",
}
VIEWS = {
    "open": "Nyitott",
    "overdue": "Lejárt",
    "soon": "Hamarosan lejár",
    "overnight": "Zárás óta jött",
    "stopped": "Áll az óra",
    "missed": "Nem fogadott",
    "mine": "Az enyém",
    "unread": "Olvasatlan",
    "equipment": "Eszköz kint van",
    "closed": "Lezárt",
    "all": "Összes",
}
MARKS = {
    "danger": "Veszélyt jelzett",
    "urgent_visit": "Sürgős kiszállást kér",
    "unverified": "Nem azonosított",
    "unfinished": "Félbemaradt",
    "after_hours": "Munkaidőn kívül",
}
STAFF_CHANNELS = {"phone": "Telefon", "letter": "Levél", "email": "E-mail", "in_person": "Személyesen"}
CHANNELS = STAFF_CHANNELS | {
    "widget": "Webes csevegés",
    "messenger": "Messenger",
    "voice": "Telefonos asszisztens",
    "page": "Az ügy oldala",
    "rest": "Csevegés (API)",
    "terminal": "Parancssor",
    "api": "Külső rendszer (API)",
}
WAYS = {"widget": "Webes csevegés", "messenger": "Messenger", "mail": "E-mail", "sms": "SMS", "page": "Az ügy oldala"}
DEADLINES = {
    "investigation": "Kivizsgálás",
    "repair": "Javítás",
    "urgent_visit": "Sürgős kiszállás",
    "repair_notice": "Értesítés",
    "answer": "Válasz",
    "fulfilment": "Teljesítés",
    "suspension_start": "Szünetelés kezdete",
    "suspension_end": "Szünetelés vége",
    "contract_end": "Szerződés vége",
    "equipment_return": "Eszközök visszaadása",
}
EVENTS = {
    "note": "Megjegyzés",
    "corrected": "Adatok módosítva",
    "verified": "Előfizető azonosítva",
    "assigned": "Felelős módosítva",
    "confirmed": "Az előfizető megerősítette",
    "kind_changed": "Átsorolva",
    "acknowledged": "Bejelentés visszaigazolva",
    "informed": "Előfizető tájékoztatva",
    "investigated": "Kivizsgálva",
    "visit_scheduled": "Kiszállás egyeztetve",
    "paused": "Óra megállítva",
    "resumed": "Óra újraindítva",
    "repair_failed": "Sikertelen javítás",
    "repaired": "Hiba kijavítva",
    "not_our_fault": "Nem a mi hibánk",
    "notified": "Előfizető értesítve",
    "reported_again": "Ismét bejelentve",
    "upheld": "Helyt adtunk",
    "rejected": "Elutasítva",
    "answered": "Megválaszolva",
    "carried_out": "Teljesítve",
    "restored": "Visszakapcsolva",
    "equipment_returned": "Eszközök visszavéve",
    "withdrawn": "Visszavonva vagy tárgytalan",
    "penalty_paid": "Kötbér jóváírva",
    "penalty_reviewed": "A kötbér változása rendezve",
    "retracted": "Téves lépés érvénytelenítve",
}
PAUSE_REASONS = {
    "third_party": "Harmadik fél hozzájárulására várunk",
    "visit_declined": "A felajánlott időpont nem felelt meg az előfizetőnek",
    "visit_failed": "A kiszállás rajtunk kívül álló okból meghiúsult",
    "documents": "Hiánypótlásra várunk",
    "force_majeure": "Elháríthatatlan külső ok akadályozza a javítást",
}
METHODS = {
    "phone": "Telefonon",
    "email": "E-mailben",
    "sms": "SMS-ben",
    "messenger": "Messengeren",
    "chat": "Csevegésben",
    "letter": "Levélben",
    "in_person": "Személyesen",
}
SERVICES = {"internet": "Internet", "tv": "Televízió", "phone": "Telefon"}
SEVERITIES = {"outage": "Egyáltalán nem működik", "degraded": "Gyengébb minőségben működik"}
CONTRACT_TYPES = {"open_ended": "Határozatlan idejű", "fixed": "Határozott idejű (hűségidős)"}
REQUEST_TYPES = {
    "relocation": "Áthelyezés",
    "transfer": "Átírás",
    "package_change": "Csomagváltás",
    "reconnection": "Visszakapcsolás",
    "resumption": "Visszakapcsolás szüneteltetés után",
    "indoor_work": "Lakáson belüli szerelés",
    "other": "Egyéb kérés",
}
GROUNDS = {
    "ordinary": "Rendes felmondás",
    "term_end": "A hűségidő lejártára",
    "terms_change": "Díjemelés vagy más egyoldalú módosítás",
    "relocation_refused": "Elutasított áthelyezés",
    "poor_start": "Rossz minőség az első napokban",
    "unrepaired_fault": "Ki nem javított hiba",
    "death": "Az előfizető elhunyt",
}
EXEMPTIONS = {
    "force_majeure": "Elháríthatatlan külső ok (vis maior)",
    "duplicate": "Kettős vagy téves bejelentés",
    "no_access": "Az előfizető nem tette lehetővé a munkát",
    "reported_after_repair": "A javítás után jelentették be",
}
PENALTY_LINES = {
    "outage": "Késedelmes javítás, teljes kiesés",
    "degraded": "Késedelmes javítás, gyengébb minőség",
    "late_notice": "Késedelmes értesítés",
    "late_investigation": "Késedelmes kivizsgálás",
} | {kind: f"Késedelmes {name.lower()}" for kind, name in REQUEST_TYPES.items()}
BATCH_STATES = {"open": "Jóváírásra vár", "credited": "Jóváírva", "cancelled": "Visszavonva"}
NOTICES = {
    "notified": "Értesítés az eredményről",
    "answered": "Írásos válasz",
    "acknowledged": "Visszaigazolás",
    "informed": "Tájékoztatás",
}

INTENT_GROUPS = {
    "Ügyek": {kind: KINDS[kind] for kind in list(KINDS)[:5]},
    "Kérések": {
        "relocation_request": "Áthelyezést kér",
        "transfer_request": "Átírást kér",
        "package_change": "Csomagot váltana",
        "reconnection_request": "Visszakapcsolást kér",
        "other_request": "Egyéb kérése van",
        "ask_human": "Ügyintézőt kér",
    },
    "Kérdések": {
        "ask_fault_deadline": "Meddig tart a javítás?",
        "ask_complaint_deadline": "Mikor kap választ a panaszra?",
        "ask_fees": "Mennyibe kerül?",
        "ask_penalty": "Jár-e kötbér?",
        "ask_suspension_terms": "Hogyan lehet szüneteltetni?",
        "ask_termination_terms": "Hogyan lehet felmondani?",
        "ask_office": "Nyitvatartás, elérhetőség",
        "ask_ticket_status": "Hol tart az ügye?",
        "ask_escalation": "Melyik hatósághoz fordulhat?",
        "ask_customer_id": "Hol találja az azonosítóját?",
        "ask_bot": "Mit tud az asszisztens?",
    },
    "Beszélgetés": {
        "greet": "Köszön",
        "goodbye": "Elköszön",
        "thanks": "Megköszöni",
        "affirm": "Igent mond",
        "deny": "Nemet mond",
        "cancel": "Mégsem kéri",
        "all_fine": "Már minden rendben",
        "dont_know": "Nem tudja",
        "correct": "Javítja, amit mondott",
        "inform": "Csak adatot ad meg",
        "english": "Idegen nyelven ír",
        "out_of_scope": "Nem ránk tartozik",
    },
}
INTENTS = {intent: name for group in INTENT_GROUPS.values() for intent, name in group.items()}
