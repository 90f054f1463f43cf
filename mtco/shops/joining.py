"""Today's shop and an earlier plan's, brought to the same machines, and joined into one list of jobs."""

from dataclasses import replace
from typing import Any

import numpy as np

from mtco_core.checks import InputError

from ..schedule import Schedule, annotated, annotation, job_labels, machine_labels
from ..solver.pairing import UNPAIRED
from .clock import Clock
from .fields import NO_DUE_DATE
from .problem import Problem, as_shop, or_default
from .record import record_of
from .ticks import ticks_of


def on_machines_of(today: Problem, plan: Schedule) -> Schedule:
    """The plan's jobs skip a machine that only today has: a new one, or one that a table of operations lost."""
    old = as_shop(plan.problem)
    ours, theirs = machine_labels(today), machine_labels(old)
    if len(ours) == len(theirs) and (ours == theirs or set(ours) != set(theirs)):  # perhaps renamed
        return plan
    if old.machine_names is None or [name for name in ours if name in theirs] != theirs:
        raise InputError(
            f"now needs the plan's machines, in their order: {', '.join(theirs):.200}."
            f" {today!r} has {', '.join(ours):.200}."
        )
    places = [ours.index(name) for name in theirs]

    def widened(array: np.ndarray | None, axis: int, empty: float = 0) -> Any:
        if array is None:
            return None
        wide = np.full((len(ours), *np.delete(array.shape, axis)), empty, array.dtype)
        wide[places] = np.moveaxis(array, axis, 0)
        return np.moveaxis(wide, 0, axis)

    fields: dict[str, Any] = {
        "machine_names": ours,
        "times": widened(old.times, 1),
        "visits": widened(ticks_of(old).timed.visits, 1),
        "estimates": widened(old.estimates, 1),
        "started": widened(old.started, 1),
        "machine_ready": widened(old.machine_ready, 0),
    }
    if old.setups is not None and old.setups.ndim == 3:
        fields["setups"] = widened(old.setups, 0)
    record = record_of(plan)
    record = record._replace(
        **{name: widened(getattr(record, name), 1, np.nan) for name in ("starts", "ends", "setups")},
        edits=tuple(edit._replace(machine=places[edit.machine]) for edit in record.edits),
    )
    return annotated(
        Schedule(replace(old, **fields), plan.sequence, plan.objective),
        record=record,
        notes=annotation(plan, "notes", []),
    )


def recount(times: Any, source: Clock | None, target: Clock | None, are_due: bool = False) -> np.ndarray:
    """Working times on one clock as those of the same moments on the other."""
    if source is None or target is None or source == target:
        return np.asarray(times)
    times = np.array(times, float)
    are_dates = times < min(source.working_time("9999-12-31"), NO_DUE_DATE)
    if replace(source, begin=target.begin) == target:
        times[are_dates] += target.working_time(source.begin)
    else:
        times[are_dates] = list(map(target.working_time, source.moments(times[are_dates], are_due).tolist()))
    return times


def on_clock(shop: Problem, field: str, clock: Clock | None) -> np.ndarray:
    """A release or a readiness at 0 is none at all, whenever the clock begins."""
    dates, are_due = or_default(shop, field), field == "due_dates"
    counted = recount(dates, shop.clock, clock, are_due)
    return counted if are_due else np.where(dates > 0, counted.clip(min=0), 0)


def with_jobs(today: Problem, old: Problem, gone: np.ndarray, clock: Clock | None) -> dict[str, Any]:
    """Today's dates, weights and names, followed by those of the jobs `gone` from `old`."""
    fields: dict[str, Any] = {}
    for name in ("due_dates", "release_dates", "weights"):
        if getattr(today, name) is not None or (
            len(gone) and name != "due_dates" and getattr(old, name) is not None
        ):
            ours, theirs = (
                or_default(shop, name) if name == "weights" else on_clock(shop, name, clock)
                for shop in (today, old)
            )
            fields[name] = np.concatenate((ours, theirs[gone]))
    if today.job_details is not None:
        details = old.job_details or {}
        fields["job_details"] = {
            key: [*texts, *(details[key][job] if key in details else "" for job in gone)]
            for key, texts in today.job_details.items()
        }
    if today.job_names is not None:
        labels = job_labels(old)
        fields["job_names"] = _distinct(today.job_names, [labels[job] for job in gone])
    return fields


def _distinct(ours: tuple[str, ...], theirs: list[str]) -> list[str]:
    names = dict.fromkeys(ours)
    for name in theirs:
        while name in names:
            name += " (earlier)"
        names[name] = None
    return list(names)


def with_families(
    today: Problem, old: Problem, paired: np.ndarray, gone: np.ndarray
) -> tuple[dict[str, Any], np.ndarray | None]:
    """A gone job is of today's family if today has it, and otherwise the plan's changeovers are added.

    Also says which of the changeovers neither gives: those between a gone family and a new one.
    """
    if today.setups is None or not len(gone):
        return {}, None
    ours, theirs = ticks_of(today).timed.families, ticks_of(old).timed.families
    size, kept = today.setups.shape[-1], paired != UNPAIRED
    was = np.full(size, UNPAIRED)  # for each of today's families, the plan's
    if today.family_names and old.family_names:
        numbers = {name: family for family, name in enumerate(old.family_names)}
        was[:] = [numbers.get(name, UNPAIRED) for name in today.family_names]
    elif old.setups is not None:
        if today.families is not None and old.families is not None and _begins_with(old.setups, today.setups):
            was = np.arange(size)
        was[ours[kept]] = theirs[paired[kept]]
    missing = np.setdiff1d(theirs[gone], was)
    was = np.concatenate((was, missing))
    families = np.concatenate((ours, [np.flatnonzero(was == family)[0] for family in theirs[gone]]))
    is_unknown = (was[:, None] == UNPAIRED) | (was == UNPAIRED)
    is_unknown[:size, :size] = False
    known = (np.zeros((1, 1), np.int64) if old.setups is None else old.setups)[
        ..., was[:, None], was
    ] * ~is_unknown
    shape = np.broadcast_shapes(known.shape, (*today.setups.shape[:-2], 1, 1))
    setups = np.broadcast_to(known, shape).astype(np.result_type(known, today.setups))
    setups[..., :size, :size] = today.setups
    added = [old.family_names[family] if old.family_names else str(family + 1) for family in missing]
    names = today.family_names and _distinct(today.family_names, added)
    return {"setups": setups, "families": families, "family_names": names}, is_unknown


def _begins_with(table: np.ndarray, corner: np.ndarray) -> bool:
    """Of a table of operations, only the rows of the families that had a job are known."""
    size = corner.shape[-1]
    part = table[..., :size, :size]
    return part.shape == corner.shape and bool(((part == corner).all(axis=-1) | ~part.any(axis=-1)).all())
