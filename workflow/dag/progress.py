"""What the terminal shows while jobs run: a line for each tenth of the work. Snakemake's log file has every job."""

import logging
import math
import time
from collections.abc import Mapping

from ..failures import say
from ..paths import DRAFTS

_FOR_EACH_JOB = ("job_info", "job_started", "job_finished", "progress", "resources_info")
_LEAST_SECONDS, _MOST_SECONDS = 3, 300  # between two lines


def hide_warnings_of_early_drafts() -> None:
    """`collect` writes the later steps' drafts on purpose, and Snakemake would warn of finding each."""

    def is_shown(record: logging.LogRecord) -> bool:
        message = str(record.msg)
        return not ("present when the DAG was created" in message and str(DRAFTS) in message)

    logging.getLogger("snakemake.logging").addFilter(is_shown)


class Progress(logging.Filter):
    """`seconds` holds each job's estimate, by Snakemake's id."""

    def __init__(self, seconds: Mapping[int, float]) -> None:
        super().__init__()
        self._left, self._count, self._total = dict(seconds), len(seconds), sum(seconds.values())
        self._started = self._said = time.monotonic()
        self._tenths = 0

    def show(self) -> None:
        for handler in logging.getLogger("snakemake.logging").handlers:
            if isinstance(handler, logging.StreamHandler) and not isinstance(handler, logging.FileHandler):
                handler.addFilter(self)

    def filter(self, record: logging.LogRecord) -> bool:
        event = getattr(record, "event", None)
        if event == "job_finished" and self._left.pop(getattr(record, "job_id", -1), None) and self._left:
            self._report()
        return event not in _FOR_EACH_JOB and record.msg != "Select jobs to execute..."

    def _report(self) -> None:
        share, now = 1 - sum(self._left.values()) / self._total, time.monotonic()
        if now - self._said >= (_LEAST_SECONDS if int(10 * share) > self._tenths else _MOST_SECONDS):
            self._said, self._tenths = now, int(10 * share)
            left = (now - self._started) * (1 - share) / share
            rest = f"{math.ceil(left)} s" if left < 100 else f"{left / 60:.0f} minutes"
            say(
                f"{share:.0%} done ({self._count - len(self._left)} of {self._count} jobs), and about {rest} left."
            )
