"""Serves with the given `ugyelet` command in an empty folder, and files a fault through it.

It is given the checkout's models, and trains only a tiny one to show that it can.
"""

import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.api.process import Served, told

TINY = 'nlu:\n- {intent: greet, examples: "- jó napot"}\n- {intent: thanks, examples: "- köszönöm"}\n'

with TemporaryDirectory() as folder:
    home = Path(folder)
    shutil.copytree(
        Path(__file__).parents[1] / "models", home / "models", ignore=shutil.ignore_patterns("rasa-*", "tmp*")
    )
    (home / "tiny.yml").write_text(TINY, "utf-8")
    subprocess.run([sys.argv[1], "train", "--only", "tiny.yml"], cwd=home, check=True)
    with Served(home, program=[sys.argv[1]]) as server:
        for page in ("/", "/widget.js", "/desk"):
            server.api.get(page, follow_redirects=True).raise_for_status()
        for text in ("nincs internet", "Kiss Anna, 104233, Mór, Fő utca 12., 06301234567"):
            server.say(text)
        assert [told(server.say("igen"))] == server.numbers()
    if "--same-data" in sys.argv:  # a model is named after its data
        assert "Training" not in server.output, "the package's examples differ from the checkout's; run `make models`"
