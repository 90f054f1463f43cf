"""The step that gathers the rows of a run's jobs into its folder, and says where they come from."""

import json
from collections.abc import Collection
from importlib import metadata
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from .. import store
from ..configuration.experiment import FORMAT, Experiment
from ..jobs.machine import this_machine
from ..store import Row, RunSpec, Stored

_PACKAGES = ("mtco", "llvmlite", "scipy", "pandas", "matplotlib", "seaborn", "hydra-core", "snakemake")

Items = dict[str, tuple[str, Stored]]  # by their keys, each with what its job was doing


def write(
    experiment: Experiment, spec: RunSpec, place: Path, topics: Collection[str] | None = None
) -> list[str]:
    items = stored_items(spec, topics)
    store.write_text(
        place / "provenance.json", json.dumps(_provenance(spec, items), indent=2) + "\n", durable=False
    )
    return [*write_data(place, spec, items), "provenance.json"]


def stored_items(spec: RunSpec, topics: Collection[str] | None = None) -> Items:
    """Of the jobs with these `topics`, or of all."""
    items: Items = {}
    for output in store.outputs_in(spec, topics):
        items = {
            key: (spec["doing"][key], stored) for key, stored in store.read(Path(output)).items()
        } | items
    return items


def write_data(place: Path, spec: RunSpec, items: Items) -> list[str]:
    """A parquet file for each kind of result that `items` holds."""
    tables: dict[str, list[Row]] = {"times": _times(items)}
    for name, labels, keys in spec["parts"]:
        if all(key in items for key in keys):
            tables.setdefault(name, []).extend(_side_by_side(labels, [items[key][1] for key in keys]))
    for name, rows in tables.items():
        table = pa.Table.from_pylist(rows).replace_schema_metadata({"format": str(FORMAT)})
        with store.writing(place / f"{name}.parquet", durable=False) as temporary:
            pq.write_table(table, temporary, compression="zstd", compression_level=15)
    return [f"{name}.parquet" for name in tables]


def _side_by_side(labels: Row, items: list[Stored]) -> list[Row]:
    """An item with a single row lends it to each row of the others."""
    rows = [dict(labels) for _ in items[-1]["rows"]]
    for item in items:
        own = list(item["rows"])
        for row, columns in zip(rows, own * len(rows) if len(own) == 1 else own, strict=True):
            row.update(columns)
    for column in (
        column for column, label in labels.items() if isinstance(label, list)
    ):  # one for each task
        for row in rows:
            row[column] = labels[column][row["task"] - 1]
    return list(rows)


def _times(items: Items) -> list[Row]:
    """The CPU time of each variant, and of each other kind of work, whenever it was stored."""
    seconds: dict[str, list[float]] = {}
    for doing, stored in items.values():
        seconds.setdefault(doing, []).append(stored["cpu_seconds"])
    return [{"work": doing, "items": len(each), "cpu_seconds": sum(each)} for doing, each in seconds.items()]


def _provenance(spec: RunSpec, items: Items) -> dict[str, object]:
    by_machine: dict[str, list[Stored]] = {}
    for _, stored in items.values():
        by_machine.setdefault(store.digest(stored["machine"]), []).append(stored)
    shares = sorted(by_machine.values(), key=len, reverse=True)
    machines = [share[0]["machine"] for share in shares]
    here = this_machine(spec["commit"])
    installed = {found.name.lower(): found.version for found in metadata.distributions()}
    libraries = {name: installed.get(name) for name in _PACKAGES}
    return {
        "format": FORMAT,
        "plan": spec["key"],
        "overrides": spec["overrides"],
        "commit": spec["commit"],
        "processor": " and ".join(dict.fromkeys(machine["processor"] for machine in machines)),
        "system": " and ".join(dict.fromkeys(machine["system"] for machine in machines)),
        "versions": (machines or [here])[0]["versions"] | libraries,
        "computed_on": [{**share[0]["machine"], "items": len(share)} for share in shares],
        "collected_on": here,
    }
