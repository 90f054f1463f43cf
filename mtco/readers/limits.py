"""How much a file may hold. Each limit is checked before the memory that it guards is spent."""

from mtco_core.checks import InputError

LIMITS = {
    "bytes": 50_000_000,
    "unpacked bytes": 100_000_000,
    "cells in a sheet's extent": 20_000_000,  # the empty ones too
    "JSON lists and objects": 1_000_000,
    "characters in a row": 2_000_000,
    "rows": 200_000,
    "columns": 20_000,
    "cells": 5_000_000,
    "jobs": 200_000,  # as many as rows, so that a table with more is refused unread
    "machines": 1_000,
    "problems": 2_000,
}


def check_limit(what: str, count: int, extent: str = "") -> None:
    if count > LIMITS[what]:
        hint = " Save the table as CSV, which holds more." if what == "unpacked bytes" else ""
        hint += f" It is {extent}. Delete any stray cell far from the table." if extent else ""
        raise InputError(f"too many {what}: {count:,}, where the limit is {LIMITS[what]:,}.{hint}")


def check_size(n_jobs: int, n_machines: int) -> None:
    check_limit("jobs", n_jobs)
    check_limit("machines", n_machines)
