import ssl

import pytest
import trustme
from aiosmtpd.smtp import AuthResult

from api.settings import SettingsError, load_settings

pytestmark = pytest.mark.filterwarnings("ignore:Session.login_data")
LOGIN = {"smtp_security": "starttls", "smtp_user": "ugyelet", "smtp_password": "titok"}


@pytest.fixture
def certificate(tmp_path, monkeypatch):
    """Makes a server's TLS context for a name, from an authority that the client trusts."""
    authority = trustme.CA()
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "ca.pem"))

    def issue(name="127.0.0.1"):
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        authority.issue_cert(name).configure_cert(context)
        return context

    return issue


def demand_login(smtp, context):
    def check(server, session, envelope, mechanism, given):
        return AuthResult(success=(given.login, given.password) == (b"ugyelet", b"titok"), handled=False)

    smtp.start(tls_context=context, require_starttls=True, authenticator=check, auth_required=True)


def outcome(office):
    number = office.file()
    office.work()
    return office.register.alerts.current().get("mail:server") or office.events(number)


def test_starttls_and_login(open_office, smtp, certificate):
    demand_login(smtp, certificate())
    assert outcome(open_office(**LOGIN)) == ["acknowledged"]


def test_tls_from_the_first_byte(open_office, smtp, certificate):
    smtp.start(ssl_context=certificate())
    assert outcome(open_office(smtp_security="tls")) == ["acknowledged"]


@pytest.mark.parametrize(
    ("wrong", "cause"),
    [({"smtp_password": "rossz"}, "535"), ({"smtp_user": None}, "530"), ({"smtp_password": "jelszó"}, "karakter")],
)
def test_a_failed_login_keeps_the_letter_until_the_settings_are_right(
    open_office, smtp, certificate, clock, wrong, cause
):
    demand_login(smtp, certificate())
    assert cause in outcome(open_office(**LOGIN | wrong))

    clock.advance(minutes=1)
    office = open_office(**LOGIN)
    office.work()
    assert (len(smtp.received), office.register.alerts.current()) == (1, {})


def test_a_certificate_for_another_name_is_refused(open_office, smtp, certificate):
    demand_login(smtp, certificate("other.example.com"))
    assert "certificate" in outcome(open_office(**LOGIN))
    assert smtp.received == []


def test_nothing_goes_in_the_clear_when_the_server_offers_no_starttls(open_office, smtp):
    assert "STARTTLS" in outcome(open_office(**LOGIN))
    assert smtp.received == []


@pytest.mark.parametrize(
    ("settings", "named"),
    [
        ({"smtp_host": "127.0.0.1"}, "UGYELET_MAIL_FROM"),
        ({"mail_from": "Ügyelet <a@example.com>"}, "UGYELET_MAIL_FROM"),
        ({"staff_emails": "a@example.com; b"}, "UGYELET_STAFF_EMAILS"),
    ],
)
def test_bad_settings_are_refused_by_name(settings, named):
    with pytest.raises(SettingsError, match=named):
        load_settings(**settings)
