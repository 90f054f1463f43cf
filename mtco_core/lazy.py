"""Names that are imported on first use, so that `mtco --help` need not load numba."""

import sys
from collections.abc import Callable
from importlib import import_module
from typing import Any

__all__ = ["lazy_names"]


def lazy_names(package: str, homes: dict[str, list[str]]) -> Callable[[str], Any]:
    """A `__getattr__` for `package`. `homes` lists the names in each module."""

    def find(name: str) -> Any:
        for module, names in homes.items():
            if name in names:
                found = getattr(import_module(module, package), name)
                setattr(sys.modules[package], name, found)
                return found
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return find
