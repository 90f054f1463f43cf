"""The commands for tours and assignments. People count their items from 1, as the libraries' files do."""

import json
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click
from rich.console import Console
from rich.text import Text

from mtco_core import Budget, Kind
from mtco_core.algorithm import Algorithm
from mtco_core.checks import InputError, check_count, check_number

from ..algorithms.alone import alone
from ..plans.outputs import check_output, is_untouched, write_sealed, writing
from ..readers import Parsed
from ..readers.libraries import reader_of, solution_beside
from ..readers.sources import bytes_of
from ..readers.text.decoding import decode
from ..text import some
from .inputs import describe
from .interrupts import one_ctrl_c
from .terminal import consoles, literal, say, warnings_on

_USUAL_ITERATIONS = 10, 300, 5_000  # for each item, at least, and at most


def are_meant(found: Sequence[Parsed]) -> bool:
    return any(isinstance(parsed.problem, Kind) for parsed in found)


def is_order_file(path: str | None) -> bool:
    return path is not None and path.lower().endswith((".tour", ".sln"))


def checked(found: Sequence[Parsed], *options: str) -> list[Any]:
    """The problems, if none is a flowshop and the command was given no other `options` than these."""
    problems: list[Any] = [parsed.problem for parsed in found]
    if flowshops := [str(problem.name) for problem in problems if not isinstance(problem, Kind)]:
        raise InputError(f"A flowshop ({some(flowshops)}) cannot go with tours, assignments or their orders.")
    context = click.get_current_context()
    for option in context.command.params:
        is_given = context.params[str(option.name)] not in (None, (), option.default)
        is_given &= (option.name, context.params[str(option.name)]) != (
            "objective",
            "makespan",
        )  # a kind's own cost
        if is_given and option.name not in ("file", "files", "encoding", *options):
            flag = "/".join([*option.opts, *option.secondary_opts])
            hint = " In Python, mtco.search runs other algorithms." if option.name == "method" else ""
            raise InputError(f"{flag} is only for flowshops, and {problems[0]} is none.{hint}")
    return problems


def solve(found: list[Parsed], out: str | None, as_json: bool, search: dict[str, Any]) -> None:
    problems = checked(found, "out", "as_json", "seconds", "iterations", "seed")
    budget = _budget(problems, search["seconds"], search["iterations"])
    if out is not None:
        if len(problems) > 1:
            raise InputError(f"--out holds the order of one problem, and there are {len(problems)}.")
        beside = found[0].path and solution_beside(Path(found[0].path), found[0].layout)
        inputs = [found[0].path, str(beside)] if beside and not is_untouched(beside) else [found[0].path]
        check_output(out, (problems[0].order_extension,), inputs)
    console, remarks = consoles(as_json)
    describe(console, found)
    run, failure = _Run(), None
    with one_ctrl_c(run.stop):
        with remarks.status(run):
            outcomes = Algorithm(run.alone, "alone", {}).run(problems, seed=search["seed"], **budget)
        try:
            if out is not None:  # before anything is printed, since a closed pipe ends the program
                with warnings_on(remarks):
                    write_sealed(out, problems[0].order_text(outcomes[0].order).encode())
        except InputError as error:
            failure = error
    if run.is_stopped:
        say(remarks, "Interrupted: this is the best so far.", "yellow")
    entries: list[Any] = [
        _entry(one.problem, one.order) | {"evaluations": one.evaluations} for one in outcomes
    ]
    for problem, entry in zip(problems, entries, strict=True):
        _show(console, problem, entry, "the best order found")
        say(console, f"  {problem.words[1].capitalize()}: {', '.join(entry['order'])}")
    if as_json:
        print(json.dumps(entries))
    if failure is not None:
        raise failure
    if out is not None:
        say(console, f"Wrote {out}")
    if run.is_stopped:
        sys.exit(130)


def _budget(problems: list[Kind], seconds: float | None, iterations: int | None) -> dict[str, Any]:
    """An iteration is the evaluations that a kind makes `at_a_time`, which is about a millisecond's work."""
    if seconds == 0:  # as for a flowshop, that gives the first heuristic's order
        seconds, iterations = None, 0
    if seconds is not None:
        check_number("seconds", seconds, 0)
        seconds /= len(problems)
        if iterations is None:
            return {"seconds": seconds}
    check_count("iterations", iterations or 0, 0)
    each, least, most = _USUAL_ITERATIONS
    counts = [
        min(max(each * one.size, least), most) if iterations is None else iterations for one in problems
    ]
    evaluations = [
        _for_a_start(one) + count * one.at_a_time for one, count in zip(problems, counts, strict=True)
    ]
    return {"seconds": seconds, "evaluations": evaluations}


def _for_a_start(problem: Kind) -> int:
    return problem.evaluations_a_start + 1


class _Run:
    """`alone`, with a live line. It is stopped by cutting its budget, so that it still returns its orders."""

    def __init__(self) -> None:
        self._accounts: list[Any] = []
        self.is_stopped = False

    def alone(self, problems: Any, objective: Any, evaluations: Any, seed: int, budget: Budget) -> list[Any]:
        self._accounts = budget.accounts
        if self.is_stopped:
            self.stop()
        return alone(problems, objective, evaluations, seed, budget)

    def stop(self) -> None:
        self.is_stopped = True
        for account in self._accounts:
            account.most_evaluations = _for_a_start(account.kind)

    def __rich__(self) -> Text:
        for account in reversed(self._accounts):
            if account.trace:
                return literal(f"{account.kind.name}: {account.trace[-1].value} so far. Ctrl-C stops here.")
        return literal("Starting")


def evaluate(found: list[Parsed], order: str | None, plan: str | None, as_json: bool) -> None:
    (problem,) = checked(found, "order", "plan", "as_json")
    if order is not None:
        sequence, whose = _parsed(order, problem), "the given order"
    elif plan is not None:
        sequence, whose = _read_order(plan, problem), f"the order of {plan}"
    else:
        sequence, whose = list(range(problem.size)), "the file's own order"
    console, _ = consoles(as_json)
    describe(console, found)
    _show(console, problem, entry := _entry(problem, sequence), whose)
    if as_json:
        print(json.dumps([entry]))


def _read_order(path: str, problem: Any) -> list[int]:
    try:
        reader = reader_of("TSPLIB" if problem.order_extension == ".tour" else "QAPLIB")
        return reader.read_order(decode(bytes_of(path), None)[0], problem).tolist()
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _parsed(order: str, problem: Kind) -> list[int]:
    items, words = {str(item + 1): item for item in range(problem.size)}, re.findall(r"[^\s,\[\]]+", order)
    faults = [f"lacks {item}" for item in sorted(items.keys() - words, key=int)]
    if faults or len(words) != len(items):
        fault = faults[0] if faults else f"has {len(words):,} entries"
        raise InputError(
            f"--order must list each {problem.words[0]} from 1 to {problem.size} once, but {fault}."
        )
    return [items[word] for word in words]


def _entry(problem: Any, sequence: list[int]) -> dict[str, Any]:
    """As for a flowshop, `sequence` counts from 0 and `order` has the labels that people see."""
    return {
        "name": problem.name,
        "value": problem.cost(sequence),
        "best_known": problem.best_known,
        "file_order_value": problem.cost(range(problem.size)),
        "sequence": sequence,
        "order": [str(item + 1) for item in sequence],
    }


def _show(console: Console, problem: Any, entry: dict[str, Any], whose: str) -> None:
    value, best = entry["value"], entry["best_known"]
    what = "length" if problem.order_extension == ".tour" else "cost"
    say(console, f"{problem.name}, in {whose}: {what} {value}", "bold green")
    if best is not None:
        gap = (
            f" This is {abs(value / best - 1):.2%} {'above' if value > best else 'below'} it." if best else ""
        )
        say(console, f"  The best known is {best}.{gap if value != best else ''}")


def generate(targets: dict[Path, list[Any]], problems: list[Any], inputs: list[str]) -> None:
    """Without `targets`, to standard output."""
    if any(len(held) > 1 for held in targets.values() or [problems]):
        raise InputError(
            "Such a file holds one problem. Give --out with a folder, and each problem its own name."
        )
    if not targets:
        sys.stdout.write(problems[0].text())
        return
    for path, (problem,) in targets.items():
        check_output(path, (problem.extension,), inputs)
    console, remarks = consoles(as_json=False)
    for path, (problem,) in targets.items():
        with warnings_on(remarks), writing(path) as temporary:
            temporary.write_bytes(problem.text().encode())
        say(console, f"Wrote {path}")
