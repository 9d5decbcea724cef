# Your own wording of the bot's sentences. `ugyelet show sentences WORD` finds ours, in this form.
# Keep a text in quotes, and its {placeholders} as they are. Then run `ugyelet check`, and restart the server.

# The greeting must go on saying that this is a machine.
#introduction: "A Példa Kábel automata asszisztense vagyok."

# The front page
#front_title: "Ügyfélszolgálat, éjjel-nappal"
