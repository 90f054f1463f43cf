"""From the section `benchmark` to named problems, with their best-known values and the user's libraries."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from mtco_core import InputError
from mtco_core.replacement import check_relation

from ..jobs.benchmark import content_of
from .experiment import File, Solved
from .exported import order_in
from .problems import Catalogue, problem_named
from .schema import Benchmark, Config, distinct

_OF_A_FAMILY = ("relation", "amount", "unrelated", "shuffle")


def named_problems(config: Config, overridden: Collection[str]) -> dict[str, object]:
    """The sections that list problems, with a name in place of each file's problems."""
    catalogue = Catalogue()
    benchmark = _benchmark(config, {key.removeprefix("benchmark.") for key in overridden}, catalogue)
    sets = {}
    for name, chosen in config.records.items() if config.report == "records" else ():
        problems = catalogue.names(f"records.{name}.problems", chosen.problems)
        sets[name] = chosen.model_copy(update={"problems": problems})
    with _within("records"):
        distinct([f"{name} ({one.objective})" for one in sets.values() for name in one.problems])
    if config.report == "records" and not any(chosen.problems for chosen in sets.values()):
        raise InputError("records lists no problem to solve.")
    libraries = {path: _library(path, catalogue) for path in benchmark.library if isinstance(path, str)}
    names = {*benchmark.problems, *(name for listed in benchmark.instances for name in listed)}
    best_known = (
        _best_known(config.benchmark.best_known, names, catalogue.files)
        if config.benchmark.best_known
        else {}
    )
    sections = {"benchmark": benchmark, "records": sets, "libraries": libraries, "best_known": best_known}
    return sections | {"files": catalogue.files}


def _benchmark(config: Config, overridden: set[str], catalogue: Catalogue) -> Benchmark:
    given = config.benchmark
    if given.instances:
        _refuse(
            overridden & {"problems", "p_r", "tasks", "training"},
            "benchmark.instances lists the instances outright",
        )
    elif given.tasks:
        _refuse(
            overridden & {"p_r"}, "benchmark.tasks makes sets of relatives, each altered by benchmark.amount"
        )
    if given.instances or not given.tasks:
        further = {"library"} if any(isinstance(one, int) and one for one in given.library) else set()
        _refuse(overridden & set(_OF_A_FAMILY) | further, "only benchmark=many_tasks makes sets of relatives")
    if given.instances:
        instances = [catalogue.names("benchmark.instances", entries) for entries in given.instances]
        if min(map(len, instances)) < 2 and given.library == [0]:
            raise InputError(
                "benchmark.instances: without a library, each instance needs two problems or more."
            )
        with _within("benchmark.instances"):
            distinct([" + ".join(names) for names in instances])
        return Benchmark(problems=[], p_r=[], instances=instances, library=given.library)
    if not (given.problems and (given.p_r or given.tasks)):
        raise InputError("benchmark.problems and benchmark.p_r each need at least 1 entry.")
    named: dict[str, Any] = {}
    for key in ("problems", "training"):
        named[key] = catalogue.names(f"benchmark.{key}", getattr(given, key))
        with _within(f"benchmark.{key}"):
            distinct(named[key])
    _check_apart(named["training"], named["problems"], catalogue.files)
    if not given.tasks:
        return Benchmark(p_r=given.p_r, library=given.library, **named)
    with _within("benchmark"):
        for relation in given.relation:
            check_relation(relation)
    return Benchmark(
        p_r=[], **named, **{key: getattr(given, key) for key in ("tasks", "library", *_OF_A_FAMILY)}
    )


def _check_apart(training: list[str], problems: list[str], files: dict[str, File]) -> None:
    """By their contents, since a file may be a copy of another problem."""

    def contents(names: list[str]) -> dict[str, str]:
        targets = {name: files[name].content for name in names if name in files and files[name].target}
        return {targets.get(name) or content_of(problem_named(name, files)): name for name in names}

    tested = contents(problems) if training else {}
    for content, name in contents(training).items():
        if content in tested:
            raise InputError(
                f"benchmark.training: {name} is also among benchmark.problems, as {tested[content]}."
                " A setting must be tested on other problems than it was chosen on."
            )


def _library(path: str, catalogue: Catalogue) -> list[Solved]:
    from mtco.readers import read_records  # the readers are slow to import

    entries = []
    with _within(f"benchmark.library: {path}"):
        for row, cells in read_records(Path(path).expanduser(), ("file", "order")).rows.items():
            beside = Path(path).expanduser().parent / cells["file"]
            name, *others = catalogue.names(
                f"row {row}", [str(beside) if beside.is_file() else cells["file"]]
            )
            with _within(f"row {row}"):
                if others:
                    raise InputError(
                        f"{cells['file']} holds {1 + len(others)} problems, and the row one order."
                    )
                entries.append(
                    Solved(problem=name, order=order_in(cells["order"], problem_named(name, catalogue.files)))
                )
        if not entries:
            raise InputError("it has no rows.")
    return entries


def _best_known(path: str, names: set[str], files: dict[str, File]) -> dict[str, float]:
    """A row names a problem, or its file."""
    from mtco.readers import read_records

    table = None
    with _within(f"benchmark.best_known: {path}"):
        for key, column in (
            (a, b) for a in ("problem", "name", "instance", "file") for b in ("value", "best_known", "best")
        ):
            with suppress(InputError):
                table = read_records(Path(path).expanduser(), (key, column))
                break
        table = table or read_records(Path(path).expanduser(), ("problem", "value"))
        listed: dict[str, float] = {}
        for row, value in table.numbers(column).items():
            if listed.setdefault(table.rows[row][key].casefold(), value) != value:
                raise InputError(f"row {row} gives {table.rows[row][key]} a second value.")
        found: dict[str, float] = {}
        for name in sorted(names):
            file = Path(files[name].path or "") if name in files else Path()
            for spelling in (str(file), file.name, file.stem, name):
                found |= {name: float(listed[spelling.casefold()])} if spelling.casefold() in listed else {}
        if not found:
            raise InputError(f"it names none of the problems, such as {min(names)}.")
    return found


def _refuse(keys: set[str], reason: str) -> None:
    if keys:
        raise InputError(f"{reason}, so leave out benchmark.{min(keys)}.")


@contextmanager
def _within(where: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
