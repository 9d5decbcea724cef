version: "3.1"

responses:
  utter_staff_will_read:
    - text: Most nem tudok válaszolni, de az üzenete megvan, és munkatársunk el fogja olvasni.
  utter_or_call_us:
    - text: "Ha sürgős, hívjon minket: {phone}."
  utter_left_draft_goes_on:
    - text: Amit korábban elkezdett, azt addig is átadtam munkatársainknak, a száma {number}.
  utter_left_draft_needs_a_yes:
    - text: A szerződése nem szűnik meg, amíg a felmondást meg nem erősíti.
  utter_own_page:
    - text: "Az ügyét itt követheti, és itt írhat nekünk vagy küldhet fényképet: {link}"
  utter_bot_again:
    - text: Innentől ismét az automata asszisztens válaszol.
  utter_clerk_joined:
    - text: "{name}, az ügyfélszolgálat munkatársa bekapcsolódott a beszélgetésbe."
  utter_clerk_left:
    - text: "{name} kilépett a beszélgetésből. Innentől ismét az automata asszisztens válaszol."
  utter_clerk_filed:
    - text: Munkatársunk rögzítette az ügyét, a száma {number}.
  utter_passed_on:
    - text: >-
        Munkatársunk most nem tud válaszolni, de az üzenetét megkapja, és jelentkezni fog. Az ügy száma {number}.
        Addig ismét az automata asszisztens válaszol.

  utter_calling_a_clerk:
    - text: Szólok egy munkatársnak. Ha két percen belül nem tud bekapcsolódni, visszahívási kérést rögzítek.
  utter_calling_a_clerk_too:
    - text: Szólok egy munkatársnak, hátha be tud kapcsolódni.
  utter_still_calling:
    - text: Amit addig ír, azt munkatársunk is látni fogja.
  utter_nobody_came:
    - text: Sajnos most egyik munkatársunk sem tud bekapcsolódni.
  utter_callback_stands:
    - text: A visszahívási kérése megvan ({number}), jelentkezni fogunk.
  utter_callback_needs_a_contact:
    - text: Kérem, írjon egy telefonszámot vagy e-mail-címet, mert enélkül csak addig érjük el, amíg ez a csevegés nyitva van.
  utter_button_here: [text: Ide írjanak]
  utter_we_write_here:
    - text: Rendben, ide írunk. A Messenger ezt az Ön utolsó üzenete után 24 óráig engedi.
  utter_staff_will_write_here:
    - text: >-
        Munkatársunk ide fog írni. A Messenger ezt az Ön utolsó üzenete után 24 óráig engedi, ezért ha teheti, írjon egy
        telefonszámot is.
  utter_summary_contact_here: [text: "Értesítés: itt, a Messengeren."]
