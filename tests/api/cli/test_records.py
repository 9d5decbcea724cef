import json
import os
from pathlib import Path

import pytest
from typer.testing import CliRunner

from api.cli import app
from tests.support import ANNA

LIST = "Ügyfélszám;Név;Cím;Havi díj\n104233;Kiss Anna;8000 Székesfehérvár, Fő u. 12.;7 490 Ft\n"


@pytest.fixture
def ugyelet(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("lista.csv").write_text(LIST, "cp1250")
    return lambda line, home=tmp_path: CliRunner().invoke(app, line, env={"UGYELET_HOME": str(home)})


def test_an_import_verifies_reports_at_once_and_a_bad_one_changes_nothing(ugyelet, site):
    assert ugyelet("subscribers import lista.csv").stdout == "Subscribers imported: 1\n"
    Path("rossz.csv").write_text(LIST.replace("104233", "200000") + "200001;;Mór;", "utf-8")
    refused = ugyelet("subscribers import rossz.csv")
    assert (refused.exit_code, refused.stderr.splitlines()[-1]) == (1, "3. sor: hiányzik a név.")

    assert site.api.post("/api/tickets", json={"kind": "fault_report", "fields": ANNA}).json()["verified"]
    assert len(json.loads(ugyelet("subscribers export 104233").stdout)["tickets"]) == 1


def test_backup_while_serving_and_restore_elsewhere(ugyelet, site, tmp_path):
    number = site.api.post("/api/tickets", json={"kind": "complaint", "fields": ANNA}).json()["number"]
    assert ugyelet("backup copy.db").exit_code == 0
    assert "in use" in ugyelet("restore copy.db").stderr

    assert "--after" in ugyelet("restore copy.db", home=tmp_path / "new").stderr
    exported = ugyelet("subscribers export 104233", home=tmp_path / "new")
    assert json.loads(exported.stdout)["tickets"][0]["number"] == number
    assert f"{number} is unverified" in exported.stderr


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("subscribers import nincs.csv", "nincs.csv"),
        ("subscribers export 999999", "nothing is stored"),
        ("backup lista.csv", "--overwrite"),
        ("restore lista.csv", "not a database"),
        ("restore lista.csv --after 42", "ticket number"),
    ],
)
def test_a_mistake_is_explained(ugyelet, services, line, cause):
    result = ugyelet(line)
    assert result.exit_code != 0 and cause in result.stderr


def test_retention_waits_for_the_operators_word_after_a_leap(ugyelet, services):
    services.register.store.set_mark("believed", "2020-01-01T00:00:00+00:00")
    assert "leapt from 2020-01-01" in ugyelet("retention").stderr
    assert [ugyelet(line).exit_code for line in ("retention --clock-is-right", "retention")] == [0, 0]


@pytest.mark.parametrize("line", ["backup x.db", "subscribers export 104233", "subscribers undo", "retention"])
def test_a_command_that_needs_records_starts_no_second_store(ugyelet, tmp_path, line):
    result = ugyelet(line, home="var")
    assert result.exit_code == 1 and f"{tmp_path}/var/ugyelet.db: no store here" in result.stderr
    assert not Path("var").exists()


def test_an_import_into_a_new_home_says_where_it_wrote(ugyelet, tmp_path):
    first, second = (ugyelet("subscribers import lista.csv", home="var").stderr for _ in range(2))
    assert f"{tmp_path}/var/ugyelet.db" in first and "one was made" in first and "one was made" not in second
    assert "holds no ticket" in ugyelet("backup x.db", home="var").stderr


def test_a_much_shorter_list_is_pointed_out_and_the_last_is_put_back(ugyelet, services):
    Path("hosszu.csv").write_text(LIST + "200000;Nagy Béla;Mór, Fő utca 1.;\n200001;;;", "utf-8")
    assert "4. sor" in ugyelet("subscribers import hosszu.csv --skip-bad-rows").stderr
    assert "the last list had 2" in ugyelet("subscribers import lista.csv").stderr
    assert ugyelet("subscribers undo").exit_code == 0 and services.register.subscribers.get("200000")


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")
def test_a_restore_by_root_keeps_the_owner(ugyelet, services, tmp_path):
    ugyelet("backup copy.db")
    Path("new").mkdir()
    os.chown("new", 1234, 1234)
    ugyelet("restore copy.db", home="new")
    assert Path("new/ugyelet.db").stat().st_uid == 1234
