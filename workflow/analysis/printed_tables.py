"""The paper's own numbers, which are only ever shown beside ours."""

import pandas as pd

from ..configuration.paper import PAPER_VARIANTS
from ..paths import ROOT


def printed(name: str) -> pd.DataFrame:
    return pd.read_csv(ROOT / "workflow" / "printed" / f"{name}.csv", dtype={"p_r": str})


def printed_quality(table: str, variant: str) -> pd.Series:
    """A variant's row of one of Tables 2 and 4-7. In Table 5 that is its average."""
    rows = printed(table)
    return rows[rows.algorithm == PAPER_VARIANTS[variant]].iloc[-1]
