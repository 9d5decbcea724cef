"""Files through the API and the desk, and in the backup, the export and erasure."""

import sqlite3
from base64 import b64decode
from contextlib import closing

import pytest

from api.subscriber_export import export_subscriber
from bot.register.backup import back_up
from bot.register.retention import erase_expired
from tests import samples
from tests.staff import Books, Clerk, text_of


@pytest.fixture
def number(site):
    return Books(site.services).file()


def upload(site, number, name, content, **options):
    return site.api.post(f"/api/tickets/{number}/attachments", files={"file": (name, content, "image/jpeg")}, **options)


def listed(site, number):
    return site.api.get(f"/api/tickets/{number}/attachments").json()["items"]


def test_a_file_needs_the_token_or_a_login_and_is_never_a_page(site, number):
    content = samples.pdf() + bytes(600_000)
    for _ in range(2):
        assert upload(site, number, "számla.jpg", content, headers={"Idempotency-Key": "1"}).status_code == 201
    (item,) = listed(site, number)
    assert (item["name"], item["type"]) == ("számla.pdf", "application/pdf")
    assert site.http.get(item["url"]).status_code == 401
    assert site.http.get(item["url"], params={"token": "wrong"}).status_code == 401
    assert site.http.post(f"/api/tickets/{number}/attachments", files={"file": b"x"}).status_code == 401
    with Clerk(site) as clerk:
        clerk.join()
        for served in (site.api.get(item["url"]), clerk.get(item["url"])):
            assert served.content == content
            assert served.headers["content-disposition"] == "attachment; filename*=UTF-8''sz%C3%A1mla.pdf"
            assert "sandbox" in served.headers["content-security-policy"]
            assert served.headers["x-content-type-options"] == "nosniff"


def test_a_refusal_names_its_cause_and_keeps_nothing(site, number):
    refusal = upload(site, number, "kép.jpg", b"<html>")
    assert refusal.status_code == 415 and "csak fényképet" in refusal.json()["detail"]
    assert upload(site, number, "kép.jpg", bytes(11 * 2**20)).status_code == 413
    assert upload(site, "H-2026-000999", "kép.jpg", samples.photo()).status_code == 404
    assert listed(site, number) == []


def test_a_clerk_keeps_files_and_only_a_manager_erases_a_colleagues(site, number):
    path, services = f"/desk/tickets/{number}", site.services
    files = [("file", ("munkalap.pdf", samples.pdf())), ("file", ("oszlop.jpg", samples.photo()))]
    with Clerk(site) as manager, Clerk(site) as colleague:
        manager.join()
        colleague.join("bea", "Minta Bea", f"/desk/setup?token={services.register.staff.new_link(services.now())}")
        assert "Egyik fájlt sem" in text_of(manager.send_form(f"{path}/files", [*files, ("file", ("a.exe", b"MZ"))]))
        assert "legfeljebb 5 fájl" in text_of(manager.send_form(f"{path}/files", files * 3))
        assert "munkalap.pdf" in text_of(manager.send_form(f"{path}/files", files))
        first = listed(site, number)[0]["url"]
        erase = f"{path}/files/{first.rpartition('/')[2]}/erase"
        assert colleague.send_form(erase).status_code == 403
        assert "Törölt melléklet: munkalap.pdf" in text_of(manager.send_form(erase))
    assert [item["name"] for item in listed(site, number)] == ["oszlop.jpg"]
    assert site.api.get(first).status_code == 404


def test_files_are_exported_and_backed_up_and_erased_with_their_ticket(site, number, clock, tmp_path):
    services = site.services
    url = upload(site, number, "a.pdf", samples.pdf()).json()["url"]
    (exported,) = export_subscriber(services, "104233")["tickets"][0]["files"]
    assert b64decode(exported["base64"]) == samples.pdf()
    back_up(services.settings.database, copy := tmp_path / "copy.db")
    with closing(sqlite3.connect(copy)) as db:
        assert db.execute("SELECT content FROM files").fetchall() == [(samples.pdf(),)]

    Books(services).record(number, "withdrawn")
    clock.advance(days=6 * 366)
    erase_expired(services.register, services.terms, clock())
    assert site.api.get(url).status_code == 404
    assert b"%PDF" not in services.settings.database.read_bytes()
