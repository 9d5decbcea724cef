"""Loading a customer list into the store, in this process or in one of its own."""

import os
import pickle
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from bot.paths import DATA
from bot.register.customer_list import CustomerListError, read_customer_list
from bot.register.store import Store, StoreError
from bot.register.subscribers import Subscribers
from bot.terms.profile import Profile


@dataclass(frozen=True)
class Import:
    content: bytes
    filename: str
    profile: Profile
    database: Path
    skip_bad_rows: bool = False

    def run(self) -> list[str]:
        """Gives the warnings."""
        found = read_customer_list(self.content, self.filename, self.profile, skip_bad_rows=self.skip_bad_rows)
        Subscribers(Store(self.database)).replace_all(found.subscribers)
        return found.warnings

    def run_apart(self) -> list[str]:
        """For a server: collecting a large list's garbage stops all of its threads, and the memory stays taken."""
        command = [sys.executable, "-P", "-m", __name__]
        path = os.pathsep.join(filter(None, [str(DATA.parent), os.environ.get("PYTHONPATH")]))
        environment = os.environ | {"PYTHONPATH": path}
        done = subprocess.run(command, input=pickle.dumps(self), capture_output=True, check=True, env=environment)
        result: list[str] | Exception = pickle.loads(done.stdout)
        if isinstance(result, Exception):
            raise result
        return result


if __name__ == "__main__":
    try:
        outcome = pickle.load(sys.stdin.buffer).run()
    except (CustomerListError, StoreError) as error:
        outcome = error
    pickle.dump(outcome, sys.stdout.buffer)
