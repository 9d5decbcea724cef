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
