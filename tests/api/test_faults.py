"""What a subscriber was told stays true when the server dies, the store is locked or the disk is full."""

import resource
import sqlite3
import sys
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from tests.api.process import Served, told
from tests.support import TOKEN, wait_for

SUBSCRIBERS = 60


def script(index):
    return ["nincs internet", "Kiss Anna", f"{500_000 + index}", "Mór, Fő utca 12.", "06301234567", "igen"]


def test_sigkill_under_load_loses_and_doubles_nothing(tmp_path):
    answered, numbers = dict.fromkeys(range(SUBSCRIBERS), 0), {}

    def converse(server, index):
        """Goes on from the last message that was answered, as a subscriber would."""
        try:
            for text in script(index)[answered[index] :]:
                replies = server.say(text, str(index), message_id=str(answered[index]))
                answered[index] += 1
                if number := told(replies):
                    numbers[index] = number
        except httpx.TransportError:
            pass

    for kill_after in (5, 30):
        with Served(tmp_path) as server, ThreadPoolExecutor(12) as pool:
            assert set(numbers.values()) <= set(server.numbers())
            running = [pool.submit(converse, server, index) for index in answered]
            wait_for(lambda enough=kill_after: len(numbers) >= enough, 120)
            server.process.kill()
        assert [task.exception() for task in running] == [None] * SUBSCRIBERS
        assert len(numbers) < SUBSCRIBERS
    with Served(tmp_path) as server:
        for index in answered:
            converse(server, index)
        assert len(numbers) == SUBSCRIBERS
        assert server.numbers() == sorted(numbers.values())


def test_a_locked_store_gives_no_number_and_the_case_resumes(site):
    for text in script(0)[:-1]:
        site.say(text)
    other = sqlite3.connect(site.services.settings.database, isolation_level=None)
    other.execute("BEGIN IMMEDIATE")
    (refusal,) = site.say("igen")
    assert "nem rögzítettem" in refusal["text"] and "+36 22 515 810" in refusal["text"]
    assert site.api.post("/api/tickets", json={"kind": "complaint"}).status_code == 503
    other.close()
    assert [told(site.say("igen"))] == [ticket["number"] for ticket in site.tickets()]


@pytest.mark.skipif(sys.platform != "linux", reason="limits another process with prlimit")
@pytest.mark.parametrize("room", [0, 40_000, 100_000])
def test_a_full_disk_gives_no_number_that_does_not_exist(tmp_path, room):
    """No file may grow past a size, so SQLite's writes fail in the kernel, at a different point for each size."""
    with Served(tmp_path) as server:
        for index in range(3):
            for text in script(index)[:-1]:
                server.say(text, str(index))
        size = (tmp_path / "ugyelet.db-wal").stat().st_size
        before = resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (size + room, resource.RLIM_INFINITY))
        replies = [server.say("igen", str(index)) for index in range(3)]
        assert sorted(filter(None, map(told, replies))) == server.numbers()
        assert all(told(reply) or "+36 22 515 810" in reply[0]["text"] for reply in replies)
        assert not told(replies[-1])
        assert server.api.get("/health").json() == {"status": "unavailable", "store": False, "engine": True}
        assert "nem lehet írni" in server.api.get("/desk/login").text

        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, before)
        assert server.api.get("/health").status_code == 200
        assert "nem lehet írni" not in server.api.get("/desk/login").text
        for index in range(3):
            assert "H-20" in server.say("igen", str(index))[0]["text"]
        assert len(server.numbers()) == 3
    assert not any(secret in server.output for secret in ("Kiss", "50000", "1234567", TOKEN))


def test_a_second_server_on_one_home_refuses_to_start(tmp_path):
    with Served(tmp_path), pytest.raises(AssertionError, match=f"another server is running on {tmp_path}"):
        Served(tmp_path)
