import pytest

from tests.support import Clock, make_services


@pytest.fixture
def services(tmp_path):
    return make_services(tmp_path, Clock("2026-12-18T22:30"), provider="axian-2024")
