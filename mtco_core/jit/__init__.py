"""Decorators that compile loops with numba, for us and for your own kinds of problem."""

from typing import TYPE_CHECKING

from ..lazy import lazy_names

if TYPE_CHECKING:
    from .decorators import allocating, inlined, inner, kernel

__all__, __getattr__ = lazy_names(__name__)
