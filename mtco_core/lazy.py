"""Names that are imported on first use, so that `mtco --help` need not load numba."""

import ast
import sys
from collections.abc import Callable
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from typing import Any

__all__ = ["lazy_names"]


def lazy_names(package: str) -> tuple[list[str], Callable[[str], Any]]:
    """`__all__` and `__getattr__` for a package that imports its names under `if TYPE_CHECKING`."""
    module = sys.modules[package]
    homes = homes_in(Path(module.__path__[0]))

    def find(name: str) -> Any:
        if name not in homes:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        setattr(module, name, found := getattr(import_module(homes[name], package), name))
        return found

    return sorted(homes), find


def homes_in(package: Path) -> dict[str, str]:
    """The module that each lazy name of a package comes from. Any other package has none."""
    file, homes = package / "__init__.py", dict[str, str]()
    for home, name in _lazy_imports(file.read_bytes()) if file.is_file() else ():
        homes |= dict.fromkeys(homes_in(package.with_name(home)) if name == "*" else [name], home)
    return homes


@lru_cache(64)
def _lazy_imports(text: bytes) -> list[tuple[str, str]]:
    statements = ast.parse(text).body if b"lazy_names(__name__)" in text else []
    imports: list[Any] = next((one.body for one in statements if isinstance(one, ast.If)), [])
    return [("." * node.level + node.module, alias.name) for node in imports for alias in node.names]
