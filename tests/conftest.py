import os
import shutil
from contextlib import ExitStack

import pytest
from hypothesis import settings

from tests.support import Clock, Site, make_services

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def no_settings_from_outside():
    for name in [name for name in os.environ if name.startswith("UGYELET_")]:
        del os.environ[name]


@pytest.fixture
def clock():
    return Clock("2026-12-18T22:30+01:00")


@pytest.fixture
def services(tmp_path, clock):
    return make_services(tmp_path, clock)


@pytest.fixture
def start_site(tmp_path, clock):
    """Starts the whole product on a loopback port. Keywords are settings; every site of a test shares one store."""
    with ExitStack() as stack:
        yield lambda **overrides: stack.enter_context(Site(make_services(tmp_path, clock, **overrides)))


@pytest.fixture
def site(start_site):
    return start_site()


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    names = ("chromium", "chromium-browser", "google-chrome")
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, names)), None)
    if path is None:
        pytest.fail("the browser tests need Chromium on PATH, or its path in CHROMIUM", pytrace=False)
    quiet = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=quiet)
