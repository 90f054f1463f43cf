"""Problems from files, whose layout is told from their content.

Bytes become JSON or grids of text cells. A reader claims the cells that it understands and makes a draft
of them. The ledger raises a doubt about every other number, and the adviser tries each option that might
settle a doubt before it names one.
"""

from ..input_warning import InputWarning
from .parsed import Parsed
from .sources import read, read_sources
from .text.decoding import decoded

__all__ = ["InputWarning", "Parsed", "decoded", "read", "read_sources"]
