"""`python -m workflow.check_records RECORDS.csv [FILES...]` evaluates every order again, in plain Python."""

import math
import sys
from pathlib import Path

import click
import pandas as pd

from mtco_core import InputError, taillard
from mtco_core.flowshop.benchmark import taillard_table

from .configuration.problems import Catalogue, problem_named
from .confirmation import TOLERANCE, slow_value
from .studies.records.best_known import known_name


@click.command()
@click.argument("table", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.argument("files", nargs=-1)
def main(table: Path, files: tuple[str, ...]) -> None:
    """Check TABLE, a records.csv. FILES hold those of its problems that are not Taillard's."""
    catalogue = Catalogue()
    try:
        names = {known_name(name, catalogue.files): name for name in catalogue.names("FILES", list(files))}
    except InputError as error:
        raise click.ClickException(str(error)) from None
    rows, wrong, lacking = pd.read_csv(table, dtype={"instance": str, "order": str}), 0, 0
    for row in rows.itertuples():
        if row.instance not in names and row.instance not in taillard_table():
            lacking += 1
            continue
        problem = (
            problem_named(names[row.instance], catalogue.files)
            if row.instance in names
            else taillard(row.instance)
        )
        try:
            value = slow_value(
                problem.times.tolist(), [int(job) - 1 for job in row.order.split()], row.objective
            )
        except ValueError:
            value = math.nan
        if not math.isclose(value, row.value, rel_tol=TOLERANCE):
            wrong += 1
            click.echo(f"{row.instance}, {row.objective}: the order gives {value}, not {row.value}.")
    click.echo(
        f"{len(rows) - wrong - lacking} confirmed, {wrong} wrong, {lacking} unchecked for want of their files."
    )
    sys.exit(1 if wrong or lacking else 0)


if __name__ == "__main__":
    main()
