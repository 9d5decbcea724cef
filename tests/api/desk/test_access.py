import re

import pytest

from api.desk import PAGES
from tests.staff import PASSWORD, Clerk, text_of
from tests.support import Site

PUBLIC = ("/desk/login", "/desk/setup", "/desk/static/{name}")


def routes(method):
    found = [route.path for page in PAGES for route in page.router.routes if method in route.methods]
    return [re.sub(r"\{\w+\}", "1", path) for path in found if path not in PUBLIC]


def link_in(text):
    return re.search(r"http://\S+/desk/setup\?token=[\w-]+", text)[0]


def test_every_page_needs_a_sign_in(stranger):
    assert len(routes("GET")) > 10
    for path in routes("GET"):
        assert stranger.get(path).url.path == "/desk/login", path
    for path in routes("POST"):
        assert stranger.send_form(path).status_code == 401, path


def test_every_form_needs_its_own_sessions_token(clerk, stranger):
    for path in [*routes("POST"), "/desk/login", "/desk/setup"]:
        for form in ({}, stranger.tokens()):
            response = clerk.post(path, data=form)
            assert (response.status_code, "Az űrlap elavult" in response.text) == (403, True), path


def test_the_first_start_prints_a_link_and_later_ones_do_not(services, capsys):
    services.own_url = "http://127.0.0.1:8000"
    with Site(services) as site, Clerk(site) as clerk:
        link = link_in(capsys.readouterr().out).removeprefix(services.own_url)
        assert "Még nincs fiók" in clerk.read("/desk")
        assert "Teszt Elek" in clerk.join(link=link).text
        assert clerk.get(link).status_code == 403
    Site(services)
    assert "token" not in capsys.readouterr().out


@pytest.mark.parametrize(
    ("wanted", "reached"), [("/desk/calls", "/desk/calls"), ("//127.0.0.1/desk/calls", "/desk"), ("/health", "/desk")]
)
def test_signing_in_leads_only_to_the_desk(clerk, stranger, wanted, reached):
    assert str(stranger.sign_in(path=f"/desk/login?next={wanted}").url) == clerk.site.url + reached


def test_signing_in_gives_a_new_cookie_and_signing_out_voids_it(clerk, stranger):
    stranger.tokens()
    before, cookie = stranger.cookies["ugyelet_desk"], stranger.sign_in().history[0].headers["set-cookie"]
    assert before not in cookie
    assert {"HttpOnly", "SameSite=lax", "Path=/desk"} <= set(cookie.split("; "))
    stranger.send_form("/desk/logout")
    assert stranger.get("/desk", headers={"Cookie": cookie.split(";")[0]}).url.path == "/desk/login"


def test_guessing_is_throttled_even_without_rate_limits(clerk, stranger):
    assert [stranger.sign_in(password="találgatás").status_code for _ in range(6)] == [401] * 5 + [429]
    assert PASSWORD not in stranger.sign_in().text


def test_an_expired_session_gives_back_what_was_typed(clerk, books, clock):
    number = books.file()
    clock.advance(hours=13)
    response = clerk.send_form(f"/desk/tickets/{number}", type="note", note="Hosszú, gondos feljegyzés")
    assert (response.status_code, books.events(number)) == (401, [])
    assert "Hosszú, gondos feljegyzés" in response.text


def test_a_manager_invites_and_shuts_out_a_colleague(clerk, stranger):
    stranger.join("eva", "Teszt Éva", link_in(clerk.send_form("/desk/staff/link").text))
    for path in ("/desk/staff/link", "/desk/staff/shut-out"):
        assert stranger.send_form(path, login="elek").status_code == 403
    assert clerk.send_form("/desk/staff/shut-out", login="elek").status_code == 422
    assert "Letiltva" in clerk.send_form("/desk/staff/shut-out", login="eva").text
    assert stranger.get("/desk").url.path == "/desk/login"


def test_a_clerk_changes_their_password(clerk, stranger):
    form = {"password": PASSWORD, "password_new": "egészen más jelszó", "password_again": "elírt jelszó"}
    assert "A két jelszó nem egyezik" in text_of(clerk.send_form("/desk/staff/password", **form))
    changed = clerk.send_form("/desk/staff/password", **form | {"password_again": "egészen más jelszó"})
    assert changed.url.path == "/desk/staff"
    assert stranger.sign_in().status_code == 401
    assert stranger.sign_in(password="egészen más jelszó").url.path == "/desk"


def test_clerks_are_counted_apart_from_the_subscribers_at_their_address(start_site):
    site = start_site(rate_limit="8/hour")
    with Clerk(site) as clerk:
        clerk.join()
        assert [site.http.post("/widget/open", json={}).status_code for _ in range(9)][-1] == 429
        pages = [clerk.get("/desk") for _ in range(9)]
    assert (pages[0].status_code, pages[-1].status_code) == (200, 429) and int(pages[-1].headers["retry-after"]) > 0


def link_on(page):
    return re.search(r'id="invitation" value="([^"]+)"', page.text)[1]


def test_shutting_a_manager_out_ends_their_invitations(clerk, site, stranger):
    with Clerk(site) as tibor:
        tibor.join("tibor", "Teszt Tibor")
        link = link_on(tibor.send_form("/desk/staff/link", manager="on"))
    assert "Új vezető Készítette: Teszt Tibor" in clerk.read("/desk/staff")
    clerk.send_form("/desk/staff/shut-out", login="tibor")
    assert stranger.get(link).status_code == 403


def test_a_link_outlives_a_reload_and_can_be_cancelled(clerk, site, stranger):
    with Clerk(site) as tibor:
        tibor.join("tibor", "Teszt Tibor")
        page = clerk.send_form("/desk/staff/link", login="tibor")
        assert 'id="invitation"' not in tibor.get(page.url).text
    assert link_on(clerk.get(page.url)) == link_on(page) and stranger.get(link_on(page)).status_code == 200
    clerk.send_form("/desk/staff/cancel-link", token=re.search(r'name="token" value="(\w+)"', page.text)[1])
    assert stranger.get(link_on(page)).status_code == 403


def test_only_a_manager_replaces_the_customer_list(clerk, stranger):
    stranger.join("pal", link=link_on(clerk.send_form("/desk/staff/link")))
    assert "feltöltése" not in stranger.read("/desk/subscribers")
    assert stranger.send_form("/desk/subscribers", files={"file": ("a.csv", b"")}).status_code == 403


def test_a_wrong_current_password_is_named(clerk):
    page = clerk.send_form("/desk/staff/password", password="rossz", password_new=PASSWORD, password_again=PASSWORD)
    assert "Hibás a jelenlegi jelszó." in page.text
