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
