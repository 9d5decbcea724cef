# Texts that a clerk can put into a message with one click, and then change: title, and text.
# A file of the same name in UGYELET_HOME takes this one's place.
Megnézem: Köszönöm, megnézem. Egy kis türelmét kérem.
Újraindítás: >-
  Kérem, húzza ki a modem tápkábelét, várjon fél percet, majd dugja vissza. Néhány perc múlva írja meg, működik-e a
  szolgáltatás.
Lámpák: Kérem, írja meg, melyik lámpa világít vagy villog a modemen, és milyen színnel.
Időpont: Szerelőt kell küldenünk. Melyik napon, és délelőtt vagy délután lesz otthon valaki?
Azonosítás: Kérem, írja meg az előfizető nevét, címét és az ügyfélazonosítót, amelyet a számlán talál.
Nem értük el: Telefonon kerestük, de nem értük el. Kérem, írja meg, mikor és melyik számon hívhatjuk.
Működik?: Nálunk úgy látszik, hogy a szolgáltatás helyreállt. Kérem, írja meg, Önnél is rendben van-e.
