version: "3.1"

responses:
  utter_front_title:
    - text: Ügyfélszolgálat, éjjel-nappal
  utter_front_lead:
    - text: Írja le a saját szavaival, miben segíthetünk. Bejelentése számot kap, és rögtön megtudja a határidőt is.
  utter_widget_machine:
    - text: Automata asszisztens, nem élő ügyintéző
  utter_widget_clerk:
    - text: "Élő ügyintéző: {name}"
  utter_widget_staff:
    - text: Élő ügyintéző
  utter_widget_waiting:
    - text: Automata asszisztens; ügyintézőt keresünk
  utter_widget_open:
    - text: Irodánk ma {until} van nyitva.
  utter_widget_closed:
    - text: "Irodánk most zárva van, de bejelentését felveszem.\nNyitás: {opens}."
  utter_widget_no_hours:
    - text: Bejelentését éjjel-nappal felveszem.
  utter_widget_start_over:
    - text: >-
        Új beszélgetést kezd? Az eddigi üzenetek eltűnnek innen, és amit még nem erősített meg, azt elvetem.
        Azok az ügyei, amelyek már számot kaptak, megmaradnak.

  # On every channel, when someone comes back to a case that they left unconfirmed.
  utter_left_in_silence:
    - text: A korábbi beszélgetés a hosszú szünet miatt lezárult.
  utter_left_draft_kept:
    - text: Amit akkor nem erősített meg, azt félbehagyott ügyként átadtam munkatársainknak, a száma {number}.
  utter_left_draft_ends_nothing:
    - text: A félbehagyott felmondástól a szerződése nem szűnik meg; ha fel szeretné mondani, kérem, írja meg újra.
  utter_left_draft_not_kept:
    - text: A félbehagyott bejelentését elérhetőség híján nem rögzítettem; ha még időszerű, kérem, írja meg újra.
