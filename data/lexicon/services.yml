# The beginnings of words that may name a service. Model-written. data/roles teaches whether one is meant, and as failing.
# One that ends in a dot is a whole word.
internet: >-
  net. netet netem netünk nete. nettel netre neten netje netük netez nethez netnél inter intenet inet itner wifi wi-fi vifi
  router ruter rúter modem mbit mbps laptop weboldal oldal böngész letölt feltölt ping sebesség világháló facebook youtube
  netflix hálózat kapcsolat netes nett. netb netért nettől netkapcs nethib netszolg netelér inernet szélessáv adsl optika mikrós
  dróttalan háló. email. e-mail.
tv: >-
  tv tévé teve televízi csatorn sportcsatorn adás műsor beltéri set-top settop box dekóder kábeltévé kábeltv iptv kép. képet
  képe. képernyő távirányító távkapcsoló adó. adók. mediabox médiabox képpel képünk vétel. teletext visszanéz
  felvétel hd-csatorn gyerekcsatorn filmcsatorn rtl
phone: vezetékes vonal tárcsahang telefon házitelefon kagyló fax hívás. hívások
all: >-
  mind. minden. mindenünk mindenem mindennel mindenik mindegyik mindkét mindkettő mindhár egyik. egyikkel semelyik semmi. egész.
  összes.
