from collections import Counter

import pytest

from api.rasa_server import own_rasa
from tests.conversations.stage import FRIDAY_NIGHT, Stage
from tests.support import Clock, Site, make_services


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """In a file marked `twins(every=N)`, all but every Nth Rasa twin are `thorough`."""
    seen = Counter()
    for item in items:
        if item.get_closest_marker("rasa") and (twins := item.get_closest_marker("twins")):
            if seen[item.path] % twins.kwargs["every"]:
                item.add_marker("thorough")
            seen[item.path] += 1


@pytest.fixture(scope="package")
def rasa_site(tmp_path_factory):
    services = make_services(tmp_path_factory.mktemp("rasa"), Clock(FRIDAY_NIGHT))
    with Site(services) as site, own_rasa(services.settings, site.url) as url:
        services.settings.rasa_urls = [url]
        yield site


@pytest.fixture(params=["embedded", pytest.param("rasa", marks=pytest.mark.rasa)])
def perform(request, tmp_path):
    """Runs a script on the embedded engine. Its Rasa twin runs it on both, and demands the same replies and tickets."""

    def run(script, **setting):
        embedded = Stage(tmp_path / "embedded", **setting)
        script(embedded)
        if request.param == "rasa":
            rasa = Stage(tmp_path / "rasa", request.getfixturevalue("rasa_site"), **setting)
            script(rasa)
            assert rasa.log == embedded.log
            assert rasa.tickets() == embedded.tickets()

    return run
