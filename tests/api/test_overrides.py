import re
from io import BytesIO

import pytest
import yaml
from PIL import Image
from typer.testing import CliRunner

from api.cli import app
from api.letter_templates import shipped_letters
from api.mail.letters import letter_for, rejection_text
from bot.register.notices import notices_of
from bot.terms.ticket import Report
from tests.support import ANNA, make_services

SVG = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="9"/></svg>'


@pytest.fixture
def put(tmp_path):
    def write(name, content):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())

    return write


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda line: CliRunner().invoke(app, line, env={"UGYELET_HOME": str(tmp_path)})


def png():
    Image.new("RGB", (8, 8)).save(content := BytesIO(), "PNG")
    return content.getvalue()


def complaint(services):
    now = services.now()
    return services.register.tickets.file(
        Report("complaint", now, ANNA | {"email": "a@example.com"}), services.terms, now
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1250"])
def test_a_sentence_changes_only_where_it_is_given(put, tmp_path, clock, encoding):
    put("sentences.yml", "introduction: Őrző vagyok, a gépi ügyfélszolgálatos.\r\n".encode(encoding))
    services = make_services(tmp_path, clock)
    assert services.wording("widget").text("introduction") == "Őrző vagyok, a gépi ügyfélszolgálatos."
    assert "írásban rögzítem" in services.wording("voice").text("introduction")
    assert "Őrző" not in make_services(tmp_path / "other", clock).wording("widget").text("introduction")


def test_the_bot_speaks_the_operators_words_on_either_engine(put, start_site):
    titles = ["Nincs net", "Panasz", "Számla", "Szünet", "Felmondás", "Embert kérek"]
    put("sentences.yml", yaml.safe_dump({"menu": {"text": "Mi a gond?", "buttons": titles}}))
    put("bodies.yml", "nmhh: {phone: +3615550199}")
    site = start_site()
    menu = site.say("jó napot")[-2:]
    (menu,) = [reply for reply in menu if reply.get("buttons")]
    assert (menu["text"], [button["title"] for button in menu["buttons"]]) == ("Mi a gond?", titles)
    assert "visszahív" in str(site.say("Embert kérek")).lower()
    assert "+3615550199" in str(site.say("Mi az NMHH elérhetősége?", "c"))

    # Rasa sends the domain that it was trained with.
    message = {"text": "jó napot", "intent": {}, "entities": [], "message_id": "1"}
    tracker = {"sender_id": "b", "slots": {}, "latest_message": message, "events": []}
    call = {"next_action": "action_reply_greet", "sender_id": "b", "tracker": tracker, "domain": {"responses": {}}}
    assert "Mi a gond?" in site.api.post("/webhooks/actions", json=call).text


def test_all_that_show_prints_is_a_valid_override_that_changes_nothing(put, run, tmp_path, clock):
    shipped = make_services(tmp_path, clock)
    put("sentences.yml", run("show sentences").stdout)
    put("bodies.yml", run("show bodies").stdout)
    for name in run("show letters").stdout.split():
        put(f"letters/{name}", run(f"show letters {name}").stdout)
    own = make_services(tmp_path, clock).overrides
    assert (own.findings.mistakes, own.findings.remarks) == ([], [])
    assert (own.responses, own.bodies) == (shipped.overrides.responses, shipped.bodies)
    assert own.letters.keys() == shipped_letters().keys()
    assert "introduction" in yaml.safe_load(run("show sentences automata ASSZISZTENSE").stdout)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("sentences.yml", "introdution: Szia", "introdution: no such sentence; did you mean introduction?"),
        ("sentences.yml", 'widget_clerk: "Itt {nev}"', "unknown placeholder {nev}; it has {name}"),
        ("sentences.yml", 'widget_clerk: "Itt { name }"', "a brace is no part"),
        ("sentences.yml", "introduction:", "should be a text"),
        ("sentences.yml", "introduction: {phone: Szia}", "unknown key 'phone'"),
        ("sentences.yml", "menu: {buttons: [Egy]}", "a list of 6 titles"),
        ("sentences.yml", "introduction: Szia: én", "line 1"),
        ("sentences.yml", "menu:\n\ttext: Szia", "indent with spaces"),
        ("bodies.yml", "Fejer: {phone: '1'}", "did you mean Fejér?"),
        ("bodies.yml", "nmhh: {telefon: '1'}", "it takes these keys"),
        ("bodies.yml", "nmhh: {web: null}", "nmhh: web"),
        ("letters/acknowledgment.txt", "Tárgy", "did you mean acknowledgement.txt?"),
        ("letters/acknowledgement.txt", "{{ tiket.number }}", "unknown placeholder tiket"),
        ("letters/acknowledgement.txt", "\n{{ ticket.numbr }}", "line 2: unknown placeholder .numbr"),
        ("letters/signature.txt", "{{ provider.office.fax }}", "unknown placeholder .fax"),
        ("letters/answer.txt", "{{ reasons | szep }}", "No filter named 'szep'"),
        ("letters/answer.txt", "{% if rejected %}", "line 1: Unexpected end"),
        ("letters/answer.txt", '{% include "lablec.txt" %}', "lablec.txt, which is no letter"),
        ("letters/words.txt", "{% set your = {} %}", "other letters need its"),
        ("letters/answer.txt", "", "is empty"),
        ("logo.png", "szöveg", "is no picture"),
        ("logo.svg", "<html/>", "is no picture"),
        ("logo.pdf", "%PDF", "save it as SVG"),
    ],
)
def test_check_names_a_misfit_and_the_server_goes_on_without_it(put, run, tmp_path, clock, name, content, cause):
    shipped = make_services(tmp_path, clock).overrides
    put(name, content)
    result = run("check")
    assert result.exit_code == 1 and cause in result.stderr and name in result.stderr
    own = make_services(tmp_path, clock).overrides
    assert (own.responses, own.bodies, own.letters, own.logo) == (shipped.responses, shipped.bodies, {}, None)


def test_check_points_out_a_placeholder_that_is_left_out(put, run):
    put("sentences.yml", "widget_clerk: Élő ügyintéző")
    result = run("check")
    assert result.exit_code == 0 and "widget_clerk: leaves out {name}" in result.stdout


def test_letters_take_the_operators_text_and_contacts(put, tmp_path, clock):
    put("letters/signature.txt", "Szívélyes üdvözlettel, a {{ provider.name }} csapata\r\n".encode("cp1250"))
    put(
        "letters/acknowledgement.txt",
        'Megvan\n\nA száma {{ ticket.number }}.\n\nVárjon.\n\n{% include "signature.txt" %}',
    )
    put(
        "bodies.yml",
        "Fejér: {address: '8000 Székesfehérvár, Új utca 1.'}\ngovernment_office: {address: Megyeház tér 9.}",
    )
    services = make_services(tmp_path, clock)
    ticket = complaint(services)
    answer = rejection_text(services, ticket, "Nem megalapozott.")
    assert all(text in answer for text in ("Új utca 1.", "Megyeház tér 9.", "Szívélyes üdvözlettel"))
    in_chat = letter_for(services, notices_of(ticket)[0], signed=False)
    assert (in_chat.subject, in_chat.body) == ("Megvan", f"A száma {ticket.number}.\n\nVárjon.")


def test_our_letter_goes_when_the_operators_fails_on_a_ticket(put, tmp_path, clock, caplog):
    put("letters/acknowledgement.txt", "Megvan\n\n{{ ending.ground }}")
    services = make_services(tmp_path, clock)
    assert "nyilvántartásba vettük" in letter_for(services, notices_of(complaint(services))[0]).body
    assert "acknowledgement.txt" in caplog.text


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [("logo.svg", SVG, "image/svg+xml"), ("Logo.PNG", png(), "image/png")],
    ids=["svg", "png"],
)
def test_a_live_front_page_is_the_providers(put, run, start_site, tmp_path, name, content, kind):
    run("init")
    profile = tmp_path / "provider.yml"
    profile.write_text(re.sub(r"(?m)^example:.*", "", profile.read_text("utf-8")), "utf-8")
    put(name, content)
    put("sentences.yml", "front_title: Itt <b>vagyunk</b>")
    site = start_site(provider=str(profile))
    page, logo = site.http.get("/").text, site.http.get("/widget/logo")
    assert all(text in page for text in ("Itt &lt;b&gt;vagyunk", 'src="/widget/logo"', "Példafalva"))
    assert "Próbálja ki" not in page and "bemutató" not in page
    assert (logo.content, logo.headers["content-type"]) == (content, kind)
    assert "sandbox" in logo.headers["content-security-policy"]
