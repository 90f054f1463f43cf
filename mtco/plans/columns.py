"""The version of a saved plan, and the names of its columns. `docs/plans.md` says what each holds."""

from mtco_core.checks import InputError

PLAN_FORMAT = "mtco-plan"
PLAN_VERSION = 4
OPERATION_COLUMNS = ("position", "job", "machine", "start", "end", "duration")
COLUMNS = {
    *("problem", *OPERATION_COLUMNS, "due", "late", "setup"),
    *("start_at", "end_at", "due_at", "family", "ignored"),
    *("objective", "version", "release", "weight", "locked", "step", "ready", "estimate"),
    *("changeovers", "machine_changeovers", "now", "begin", "shifts", "unit", "closed"),
    *("planned", "labels", "roster", "checksum"),
}
ORDER_COLUMNS = ("problem", "job", "family", "finish", "due", "slack")
ORDERS_SHEET = "Orders"
IGNORED_SEPARATOR = " | "
LONGEST_CELL = 32_767  # in a spreadsheet


def check_version(version: object) -> None:
    digits = str(version).removesuffix(".0")  # other programs write 2 so
    if not digits.isdecimal() or float(digits) < 1:
        raise InputError(f"the plan's version must be a whole number from 1, not {version!r:.40}.")
    if float(digits) > PLAN_VERSION:
        raise InputError(
            f"the plan has version {version}, newer than this mtco's {PLAN_VERSION}. Upgrade mtco."
        )


def heading_of(detail: str) -> str:
    """A job's detail must not pass for one of our columns."""
    heading = detail.strip()
    return f"{heading} (job)".lstrip() if heading.lower() in {"", *COLUMNS, *ORDER_COLUMNS} else heading
