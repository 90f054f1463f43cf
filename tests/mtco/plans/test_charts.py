from dataclasses import replace

import pytest

from mtco import Clock, Problem, Schedule, gantt, timetable
from tests.mtco.shops.twins import random_shop


def drawn(schedule):
    """The axes, and the row and the ends of each bar by its label. Operations come first."""
    axes = gantt(schedule).axes[0]
    return axes, {
        "operations" if bars is axes.collections[0] else bars.get_label(): [
            (round(path.vertices[:4, 1].mean()), path.vertices[0, 0], path.vertices[1, 0])
            for path in bars.get_paths()
        ]
        for bars in axes.collections
    }


def test_a_chart_shows_the_timetable():
    schedule = Schedule(random_shop(7, 3), range(7))
    rows, bars = timetable(schedule), drawn(schedule)[1]
    machine = {"M1": 0, "M2": 1, "M3": 2}
    assert bars["operations"] == [(machine[row["machine"]], row["start"], row["end"]) for row in rows]
    assert [end - start for _, start, end in bars["Changeover"]] == [
        row["setup"] for row in rows if row["setup"]
    ]
    assert len(bars["Past its due date"]) == sum(row["end"] > row["due"] for row in rows) > 0


def test_a_clock_gives_the_axis_dates_and_times():
    problem = Problem([[300, 200], [100, 100]], clock=Clock("2027-01-08 10:00", "Mon-Fri 08:00-16:00"))
    axes = drawn(Schedule(problem, [0, 1]))[0]
    labels = dict(zip(axes.get_xticks(), (text.get_text() for text in axes.get_xticklabels()), strict=True))
    assert (labels[0], labels[120], labels[360]) == (
        "10:00\nFri 2027-01-08",
        "12:00",
        "08:00\nMon 2027-01-11",
    )


@pytest.mark.parametrize(("unit", "shifts"), [("s", None), ("h", "Sun 22:00-06:00"), ("d", None)])
def test_any_span_gets_a_readable_number_of_dates(unit, shifts):
    shop = replace(random_shop(20, 2), clock=Clock("2027-01-04", shifts, unit))
    assert 2 <= len(drawn(Schedule(shop, range(20)))[0].get_xticks()) <= 28


def test_a_job_keeps_its_colour_wherever_it_stands():
    def colours(names):
        bars = (
            gantt(Schedule(Problem([[1]] * len(names), job_names=names), range(len(names))))
            .axes[0]
            .collections[0]
        )
        return dict(zip(names, map(tuple, bars.get_facecolors()), strict=True))

    first, second = colours(["Hub", "Axle", "Cog"]), colours(["Cog", "Rush", "Axle"])
    assert (first["Cog"], first["Axle"]) == (second["Cog"], second["Axle"])
    assert len(set(first.values())) == 3
