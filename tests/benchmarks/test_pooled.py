import numpy as np
import pytest

from benchmarks import pooled


def test_the_factor_is_where_the_curve_of_alone_crosses_pooled():
    values, seconds = np.array([7.5, 9, 8, 7]), np.array([2, 1, 2, 4])
    assert pooled._figures(values, seconds, (1, 2, 4)) == pytest.approx([1.5, 8**0.5, 2**0.5])


@pytest.mark.parametrize("row", pooled.ROWS, ids=lambda row: row.name)
def test_every_row_can_be_measured(row):
    record = pooled.measured(row, pooled.Plan(2_000, 2, (1, 2)))
    assert 1 <= record["factor low"] <= record["factor"] <= record["factor high"] <= 2
