import pytest

from tests import samples
from tests.staff import Clerk
from tests.support import wait_for


@pytest.fixture
def attach(page, graph):
    def deliver(*urls):
        attachments = [{"type": "image", "payload": {"url": url}} for url in urls]
        page.exchange(page.message(attachments=attachments))

    return deliver


def hosted(graph, name, *answers):
    graph.files[f"/cdn/{name}"] = list(answers)
    return f"http://127.0.0.1:{graph.port}/cdn/{name}"


def fetched(page):
    def first():
        page.site.services.jobs["messenger-files"].wake()
        return [message for message in page.thread()[:1] if "to_fetch" not in message.parts]

    return wait_for(first)[0]


def test_each_file_is_stored_after_a_passing_failure_and_a_refused_one_is_named(page, graph, attach):
    moved = hosted(graph, "old.jpg", (302, hosted(graph, "b.png", (200, samples.photo("PNG")))))
    flaky = hosted(graph, "a.jpg", (503, b""), (200, samples.photo()))
    attach(flaky, hosted(graph, "film.mp4", (200, samples.mp4(b"vide"))), hosted(graph, "gone.jpg", (404, b"")), moved)
    message = fetched(page)
    assert [file.name for file in message.files] == ["a.jpg", "b.png"]
    assert samples.PLACE not in page.site.services.register.messages.content(message.files[0].id)[1]
    with Clerk(page.site) as clerk:
        clerk.join()
        shown = clerk.read(f"/desk/chats/{message.thread}")
    assert "„film.mp4”: csak fényképet" in shown and "nem sikerült letölteni" in shown


def test_nothing_is_fetched_from_a_host_that_is_not_metas(page, graph, attach):
    elsewhere = hosted(graph, "a.jpg", (200, samples.photo())).replace("127.0.0.1", "localhost")
    attach(elsewhere, hosted(graph, "moved.jpg", (302, elsewhere)))
    assert fetched(page).files == () and graph.downloads == ["/cdn/moved.jpg"]


@pytest.mark.parametrize("public_url", ["https://ugyelet.example.com", None])
def test_a_clerks_file_goes_as_a_link_or_is_refused(open_page, graph, public_url):
    page = open_page(public_url=public_url)
    page.say("jó napot")
    with Clerk(page.site) as clerk:
        clerk.join()
        form = clerk.form_in(clerk.get(f"/desk/chats/{page.thread()[0].thread}"), "reply")
        sent = form.send({"file": ("rajz.pdf", samples.pdf())}, text="Így kösse be.")
    page.settle()
    if public_url:
        path = graph.sent_to()[-1]["text"].partition(f"rajz.pdf: {public_url}")[2]
        assert page.site.http.get(path).content == samples.pdf()
    else:
        assert sent.status_code == 422 and "nyilvános címünket" in sent.text
