import pytest

from benchmarks import features
from benchmarks.features import Feature


def test_a_row_gives_the_growth_and_the_ratio_to_the_plain_call(monkeypatch):
    now = [0.0]

    def taking(seconds):
        return lambda: now.append(now.pop() + seconds)

    def group(scale, folder):
        assert folder.is_dir()
        yield Feature("square", taking(0.003 * scale**2), 10, taking(0.002 * scale), "line")

    monkeypatch.setattr(features, "cpu_seconds", lambda: now[0])
    monkeypatch.setattr(features, "GROUPS", [group])
    (row,) = features.run()
    assert [row["usual ms"], row["growth"], row["times plain"]] == pytest.approx([3, 100, 15])


@pytest.mark.parametrize("group", [features.core, features.files])
def test_the_quick_features_run(group, tmp_path):
    assert all(feature.call() is not None for feature in group(1, tmp_path))
