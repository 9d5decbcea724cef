import subprocess
import sys

SCRIPT = """
import sys
import api.app
print(*{"sanic", "spacy.cli"} & sys.modules.keys())
import spacy
from rasa_sdk.plugin import plugin_manager
print(spacy.info()["spacy_version"] == spacy.__version__, plugin_manager().project_name)
"""


def test_the_server_loads_neither_sanic_nor_spacys_command_line_until_they_are_called():
    result = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, text=True)
    assert result.stdout.splitlines() == ["", "True rasa_sdk"], result.stderr
