"""Two services that a `Problem` needs from modules that are built on it, and so cannot import.

`mtco/__init__.py`, which stands above them all, fills these in.
"""

from collections.abc import Callable
from typing import Any

read: Callable[..., list[Any]]  # `mtco.read`, for a DataFrame
