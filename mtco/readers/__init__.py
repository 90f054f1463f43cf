"""Problems from files, whose layout is told from their content.

Bytes become JSON or grids of text cells. A reader claims the cells that it understands and makes a draft
of them. `unused_cells.py` reports every other cell. A doubt is a warning about the reading, and `advice.py`
tries each option that might settle one before it names that option.
"""

from ..input_warning import InputWarning
from .parsed import Parsed
from .sources import read, read_sources
from .text.decoding import decoded

__all__ = ["InputWarning", "Parsed", "decoded", "read", "read_sources"]
