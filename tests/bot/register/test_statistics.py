from datetime import timedelta

from hypothesis import given
from hypothesis import strategies as st

from bot.register.statistics import Statistics, percent, statistics
from tests.staff import Books


def test_shares_count_overdue_faults_and_leave_out_others_faults(services):
    books = Books(services)
    paused = books.file("2026-11-02T10:00")
    for step, when in (("paused", "11-03T10:00"), ("resumed", "11-05T10:00"), ("repaired", "11-06T10:00")):
        books.record(paused, step, f"2026-{when}")
    books.late_fault()
    books.file("2026-12-01T22:00")
    books.file("2026-12-18T22:00")
    books.record(books.file("2026-11-02T10:00"), "not_our_fault", "2026-11-09T10:00")
    books.file("2026-07-01T22:15", "complaint")

    found = statistics(books.tickets.select(), services.now())
    assert found.by_kind == {"fault_report": 5, "complaint": 1}
    assert (found.by_hour, +found.after_hours_by_hour) == ({10: 3, 22: 3}, {22: 3})
    assert (found.on_time, found.late, found.on_time_percent) == (1, 2, 33)
    assert sorted(found.repair_times) == [timedelta(hours=48), timedelta(hours=97)]


@given(st.lists(st.integers(0, 200).map(lambda hours: timedelta(hours=hours)), min_size=1))
def test_the_eighty_percent_time_is_the_shortest_that_covers_them(times):
    met = Statistics(repair_times=times).repair_time_met_in(80)
    assert 5 * sum(time < met for time in times) < 4 * len(times) <= 5 * sum(time <= met for time in times)


def test_a_share_is_the_nearest_but_never_all_or_none_by_rounding():
    shares = [(2, 12), (1, 8), (999, 1000), (1, 1000), (5, 5), (0, 5), (0, 0)]
    assert [percent(*share) for share in shares] == [17, 13, 99, 1, 100, 0, None]
