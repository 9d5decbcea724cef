from pathlib import Path

import pytest

from api.settings import Settings, load_settings, mistakes

FILE = "# Ügyelet beállításai\r\nUGYELET_SMTP_PASSWORD=tűzőgép\r\nUGYELET_SMTP_SECURITY=TLS\r\n"


@pytest.fixture
def load(tmp_path, monkeypatch):
    def load(text, encoding="utf-8"):
        Path(".env").write_bytes(text.encode(encoding))
        return load_settings()

    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", "/home/anna")
    return load


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1250"])
def test_the_file_as_windows_saves_it(load, encoding):
    settings = load(FILE, encoding)
    assert (settings.smtp_password, settings.smtp_security, [*mistakes(settings)]) == ("tűzőgép", "tls", [])
    assert Settings(_env_file=None).smtp_password is None


@pytest.mark.parametrize(
    ("line", "name", "value"),
    [
        ("WIDGET_ORIGINS=https://a.hu;https://b.hu https://c.hu", "widget_origins", [f"https://{x}.hu" for x in "abc"]),
        ("HOME=~/ugyelet", "home", Path("/home/anna/ugyelet")),
        ("HOME=${HOME}/ugyelet  # a store", "home", Path("/home/anna/ugyelet")),
        ("SMTP_PASSWORD='a${c} #b'", "smtp_password", "a${c} #b"),
        ("API_TOKEN=", "api_token", None),
    ],
)
def test_a_value_is_read_as_it_was_meant(load, line, name, value):
    settings = load(f"UGYELET_{line}\nOTHER_PROGRAM=1\n")
    assert (getattr(settings, name), [*mistakes(settings)]) == (value, [])


@pytest.mark.parametrize(
    ("line", "cure"),
    [
        ("UGYELET_PROVIDER: provider.yml", "line 3: this line is ignored; write NAME=value"),
        ("set UGYELET_PROVIDER=provider.yml", "write NAME=value"),
        ("ÜGYELET_PROVIDER=provider.yml", "write UGYELET_PROVIDER"),
        ("UGYELET_PROVIDR=provider.yml", "did you mean UGYELET_PROVIDER?"),
        ("UGYELET_SMTP_PASSWORD=titok${c}", "'single quotes'"),
        ("UGYELET_SMTP_PASSWORD=titok #2", "'single quotes'"),
        ("UGYELET_SMTP_PASSWORD=„titok”", "leave them out"),
        ("UGYELET_SMTP_HOST=localhost:587", "UGYELET_SMTP_PORT"),
        ("UGYELET_MAIL_FROM=b@example.com", "given twice"),
        ("UGYELET_RATE_LIMIT=100/minute;1000/hour", "one rate"),
        ("UGYELET_RATE_LIMIT=0/minute", "above zero"),
    ],
)
def test_a_mistake_is_named_with_its_cure(load, line, cure):
    (mistake,) = mistakes(load(f"UGYELET_MAIL_FROM=a@example.com\n\n{line}\n"))
    assert cure in mistake and "titok" not in mistake


def test_a_variable_overrules_the_file(load, monkeypatch):
    monkeypatch.setenv("UGYELET_SMTP_SECURITY", "none")
    assert load(FILE).smtp_security == "none"
