"""The paper's own numbers, which are only ever shown beside ours."""

import pandas as pd

from ..configuration.paper import PAPER_VARIANTS
from ..paths import ROOT
from .metrics import size_of


def printed(name: str) -> pd.DataFrame:
    return pd.read_csv(ROOT / "workflow" / "printed" / f"{name}.csv", dtype={"p_r": str})


def printed_quality(table: str, variant: str) -> pd.Series:
    """A variant's row of one of Tables 2 and 4-7. In Table 5 that is its average."""
    rows = printed(table)
    return rows[rows.algorithm == PAPER_VARIANTS[variant]].iloc[-1]


def table1_weights(problems: pd.Series) -> pd.Series:
    """A weight for each problem, so that each size counts as often as in the paper's Table 1."""
    sizes = problems.map(size_of)
    return sizes.map(printed("table1").set_index("size").problems) / sizes.map(sizes.value_counts())
