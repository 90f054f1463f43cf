"""Tells what a grid holds, and hands it to the reader for that layout."""

from collections.abc import Iterator
from dataclasses import replace

from mtco_core.checks import InputError

from .benchmarks.benchmark import read_benchmark
from .benchmarks.lines import Lines
from .benchmarks.sizes import Size, has_other_columns, opening_size
from .grid import Grid
from .limits import check_limit
from .options import Options
from .parsed import NoTableError, Parsed
from .routes import are_routes, check_same_route
from .tables.aligning import aligned
from .tables.locating import find_tables
from .tables.long import read_long
from .tables.long_columns import long_columns
from .tables.orientation import rows_of, turned
from .tables.table import Table
from .tables.wide import read_wide
from .words import meaning


def read_grid(grid: Grid, options: Options) -> list[Parsed]:
    lines = Lines(grid)
    size = opening_size(lines, options)
    if size is None:
        return _read_tables(grid, options)
    if has_other_columns(lines, size, options):
        readings = _read_tables(replace(grid, rows=grid.rows[size.end :]), options)
        return [_of_size(reading, size) for reading in readings]
    return read_benchmark(lines, size, options)


def _of_size(reading: Parsed, size: Size) -> Parsed:
    if reading.problem.times.shape != (size.n_jobs, size.n_machines):
        raise InputError(f"{size}, but the table below it is {reading.problem!r}.")
    return reading


def _read_tables(grid: Grid, options: Options) -> list[Parsed]:
    readings: list[Parsed] = []
    skipped: list[NoTableError] = []
    check_limit("columns", grid.width)
    for table in find_tables(aligned(grid) if grid.separator == " " else grid, options):
        try:
            for name, part in _by_problem(table):
                reading = _read_table(part, options)
                readings.append(reading.named(name) if name else reading)
                check_limit("problems", len(readings))
        except NoTableError as error:
            if not readings:
                skipped.append(error)
            left_out = f"rows {table.row_numbers[0]} to {table.row_numbers[-1]}: a table without times"
            readings[-1:] = [replace(last, left_out=(*last.left_out, left_out)) for last in readings[-1:]]
    if not readings:
        raise skipped[0]
    return readings


def _by_problem(table: Table) -> Iterator[tuple[str, Table]]:
    """Splits a table at a column that says which problem each row belongs to."""
    column = next(
        (at for at, meant in enumerate(map(meaning, table.header[:50])) if meant.is_just("problem")), None
    )
    groups: dict[str, list[int]] = {}
    name = ""
    for row, cell in enumerate(() if column is None else table.columns[column]):
        name = cell or name
        groups.setdefault(name, []).append(row)
    if not groups or len(groups) == len(table.rows) > 1:
        yield "", table
        return
    check_limit("problems", len(groups))
    for name, rows in groups.items():
        yield name, table.only(rows)


def _read_table(table: Table, options: Options) -> Parsed:
    if not table.numeric:
        raise NoTableError("no processing times were found: no column holds mostly numbers.")
    if columns := long_columns(table, options):
        return read_long(table, columns, options)
    if options.machines is None and (times := _times_of_pairs(table)):
        reading = read_wide(table, replace(options, machines=times), ())
        return replace(reading, layout="a table of machine and time pairs, one row a job")
    rows, notes = rows_of(table, options)
    return read_wide(table if rows == "jobs" else turned(table, options), options, notes)


def _times_of_pairs(table: Table) -> list[int] | None:
    """The column numbers of the times, if each follows a column that says which machine it is on."""
    width = len(table.header)
    start = width % 2
    if width < 4 or len(table.rows) < 2 or not set(range(start + 1, width, 2)) <= set(table.numeric):
        return None
    routes = [row[start::2] for row in table.rows]
    if not are_routes(routes):
        return None
    check_same_route(routes, lambda row: f"row {table.row_numbers[row]}")
    return table.column_numbers[start + 1 :: 2]
