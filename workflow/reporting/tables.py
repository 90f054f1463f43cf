"""Any table of a run by its name, and the step that writes them all."""

from mtco_core.checks import check_choice

from ..configuration.outputs import APPENDIX_TABLES, table_names
from ..results import Results
from ..store import write_text
from . import audit_tables, paper_tables, study_tables
from .table import Table

__all__ = ["table"]


def table(results: Results, name: str) -> Table:
    """`name` is that of its file, such as "table2" or "tests". The numbers are in its `.frame`."""
    check_choice("The table", name, table_names(results.experiment))
    if name in APPENDIX_TABLES:
        return paper_tables.appendix_table(int(name.removeprefix("table_a")))
    (home,) = (module for module in (paper_tables, study_tables, audit_tables) if name in vars(module))
    return getattr(home, name)(results)


def write(results: Results) -> None:
    for name in table_names(results.experiment):
        built = table(results, name)
        for extension, text in (("csv", built.csv()), ("md", built.markdown()), ("tex", built.latex())):
            write_text(results.folder / "tables" / f"{name}.{extension}", text)
