import pytest

from tests.api.channels.messenger.meta import APP_SECRET, PAGE_TOKEN, VERIFY_TOKEN, GraphStandIn, Page


@pytest.fixture
def graph(clock):
    stand_in = GraphStandIn(clock)
    yield stand_in
    stand_in.stop()


@pytest.fixture
def open_page(graph, start_site):
    def start(**overrides):
        secrets = {
            "messenger_app_secret": APP_SECRET,
            "messenger_verify_token": VERIFY_TOKEN,
            "messenger_page_token": PAGE_TOKEN,
        }
        return Page(start_site(messenger_graph_url=graph.url, **secrets | overrides), graph)

    return start


@pytest.fixture
def page(open_page):
    return open_page()


@pytest.fixture(autouse=True)
def no_wait_for_more(monkeypatch):
    monkeypatch.setattr("api.channels.messenger.answering.QUIET_SECONDS", 0)
