"""Problems from files, whose layout is told from their content.

Bytes become JSON or grids of text cells; a grid holds benchmark problems or tables; a table is
wide (a job a row or a column) or long (an operation a row). What the content leaves open is asked.
"""

from .plain_json import problem_from_json
from .reading import Reading
from .sources import read, read_sources

__all__ = ["Reading", "problem_from_json", "read", "read_sources"]
