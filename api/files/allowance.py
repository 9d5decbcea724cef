"""How much subscribers may send in any 24 hours. Anyone can open a chat, and the files share the register's disk."""

from collections.abc import Sequence

from api.files.checking import MEGABYTE, Refused
from api.services import Services
from bot.register.messages import NewFile
from bot.terms.calendar import DAY

FILES_OF_ONE = 20
BYTES_OF_ALL = 1000 * MEGABYTE


def check_allowance(services: Services, channel: str, address: str, files: Sequence[NewFile]) -> None:
    if not files:
        return
    register = services.register
    thread = register.threads.find(channel, address)
    theirs, size_of_all = register.files.received_since(services.now() - DAY, thread)
    if theirs + len(files) > FILES_OF_ONE:
        raise Refused(f"Egy napon belül legfeljebb {FILES_OF_ONE} fájlt küldhet. Üzenetet továbbra is írhat.", 413)
    if size_of_all + sum(len(file.content) for file in files) > BYTES_OF_ALL:
        raise Refused("Ma már nem tudunk több fájlt fogadni. Kérjük, küldje el holnap. Üzenetet most is írhat.", 413)
