"""SQL lives in the register."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parents[1]
SQL = re.compile(r"\b(SELECT|INSERT|UPDATE|DELETE FROM|WHERE|PRAGMA|IS (NOT )?NULL)\b|\w = \?")
TAKES_SQL = re.compile(r"(store\.(rows?|value|execute|insert|db)|tickets\.(select|count))$")


def sql_in(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and SQL.search(node.value):
            yield node.lineno
        if isinstance(node, ast.Attribute) and TAKES_SQL.search(ast.unparse(node)):
            yield node.lineno
        if isinstance(node, ast.Import | ast.ImportFrom) and "sqlite" in ast.unparse(node):
            yield node.lineno


def test_the_search_finds_each_way_to_the_store():
    source = "import sqlite3\nregister.store.value(sql)\nx.tickets.count(where)\nwhere = 'attend_by IS NOT NULL'"
    assert sorted(sql_in(source)) == [1, 2, 3, 4]


def test_there_is_no_sql_outside_the_register():
    paths = [path for package in ("api", "actions", "bot") for path in (ROOT / package).rglob("*.py")]
    outside = [path for path in paths if ROOT / "bot" / "register" not in path.parents]
    assert outside
    assert [f"{path}:{line}" for path in outside for line in sql_in(path.read_text("utf-8"))] == []
