"""What a user sees while Snakemake works: what is running, how much is done, and where the report is."""

import logging
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from mtco.text import printable

from .batches import Spec

_STEPS = {
    "collect": "Gathering the results",
    "tables": "Making the tables",
    "figures": "Drawing the figures",
    "report": "Writing the report",
}
_EVENTS_REPLACED = ("job_started", "job_finished", "progress", "resources_info", "run_info")
_LINES_REPLACED = (
    "Select jobs",
    "Removing output files",
    "RuleException:\nCalledProcessError",
    "Using shell",
)
_MOST_KINDS = 4


def say(line: str) -> None:
    with suppress(OSError):  # with its reader gone, Snakemake would wait for ever for the job being reported
        print(printable(line), file=sys.stderr, flush=True)


class Progress(logging.Filter):
    """Listens to Snakemake's log, and speaks in place of its lines about job numbers."""

    def __init__(self, batches: dict[str, Spec], reports: list[str], on_cluster: Callable[[], bool]) -> None:
        super().__init__()
        self._batches, self._reports, self._on_cluster = batches, reports, on_cluster
        self._running: dict[int, float] = {}
        self._done, self._total = 0.0, sum(spec["seconds"] for spec in batches.values())

    def filter(self, record: logging.LogRecord) -> bool:
        fields, event = vars(record), str(getattr(record, "event", "")).lower().rpartition(".")[2]
        if event == "job_info":
            self._started(fields["jobid"], fields["rule_name"], fields["wildcards"].get("key"))
        elif event == "job_finished":
            self._done += self._running.pop(fields["job_id"], 0)
        elif event == "job_error":
            self._failed(fields)
        elif str(record.msg).startswith("Nothing to be done"):
            say("Nothing to be done: the results are up to date.")
            self.finish()
            return False
        return not (event in _EVENTS_REPLACED or str(record.msg).startswith(_LINES_REPLACED))

    def finish(self) -> None:
        for report in self._reports:
            say(f"The report is in {report}")

    def _started(self, job: int, rule: str, key: str | None) -> None:
        if key in self._batches:
            spec = self._batches[str(key)]
            self._running[job] = spec["seconds"]
            more = ", ..." if len(spec["kinds"]) > _MOST_KINDS else ""
            doing = f"Running {', '.join(spec['kinds'][:_MOST_KINDS])}{more} ({len(spec['items'])} to do)"
        else:
            doing = _STEPS.get(rule.partition("_")[0], "")
        if doing:
            say(f"[{self._done / self._total if self._total else 1:4.0%} done] {doing}")

    def _failed(self, fields: dict[str, list[str]]) -> None:
        """A job here has told the terminal itself, unless it was killed. One on a cluster could not."""
        logs = [Path(str(log)) for log in fields["log"]]
        texts = [log.read_text("utf-8", "replace") for log in logs[:1] if log.is_file()]
        if any(texts) and self._on_cluster():
            for line in texts[0].splitlines():
                say(line)
        elif not any(texts):
            spec = next((self._batches[log.stem] for log in logs if log.stem in self._batches), {})
            doing = ", ".join(spec.get("kinds", [str(fields["rule_name"])]))
            say(
                f"A job of {doing} failed. If it gave no cause, it was killed: for its memory or its time, perhaps."
            )
            for log in logs[1:]:
                say(f"The cluster's log is {log}")
