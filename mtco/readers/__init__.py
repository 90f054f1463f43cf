"""Problems from files, whose layout is told from their content.

Bytes become JSON or grids of text cells; a grid holds benchmark problems or tables; a table is
wide (a job a row or a column) or long (an operation a row). What the content leaves open is asked.
"""

from .parsed import Parsed
from .plain_json import problem_from_json
from .sources import read, read_sources

__all__ = ["Parsed", "problem_from_json", "read", "read_sources"]
