"""Problems from files, whose layout is told from their content.

Bytes become JSON or grids of text cells. `ignoring.py` takes out what the user leaves out on purpose.
A reader claims the cells that it understands and makes a draft of them, which `shop/` turns into a problem.
`leftovers/` decides of every other cell whether it is harmless. Whatever could change a plan is a
`Question`, and `asking.py` puts all of a file's questions into one error.
"""

from .parsed import Parsed
from .records import read_records
from .sources import read, read_sources

__all__ = ["Parsed", "read", "read_records", "read_sources"]
