"""The step that gathers a run's batches into its folder."""

import json
import platform
from importlib import metadata
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq
import yaml
from llvmlite.binding import get_host_cpu_name

from mtco.atomic import atomic

from .. import store
from ..configuration.outputs import ALL_OUTPUTS
from ..configuration.schema import FORMAT
from ..paths import RESULTS

_PACKAGES = (
    "mtco",
    "numpy",
    "numba",
    "llvmlite",
    "scipy",
    "pandas",
    "matplotlib",
    "seaborn",
    "hydra-core",
    "snakemake",
)
_TABLES = ("runs", "references", "instances", "distances", "reuse", "times")


def collect(key: str) -> None:
    spec = store.read(store.spec_path(key))
    items = {item: store.read(store.item_path(item)) for item in spec["kinds"]}
    folder = RESULTS / spec["experiment"]["name"]
    folder.mkdir(parents=True, exist_ok=True)
    _clear_earlier_run(folder)
    tables = {"times": _times(spec, items)}
    for name, entries in spec["rows"].items():
        tables[name] = [
            {column: value for column, value in entry.items() if column != "key"} | row
            for entry in entries
            for row in _as_list(items[entry["key"]]["result"])
        ]
    for name, rows in tables.items():
        table = pa.Table.from_pylist(rows).replace_schema_metadata({"format": str(FORMAT)})
        with atomic(folder / f"{name}.parquet") as temporary:
            pq.write_table(table, temporary, compression="zstd", compression_level=15)
    config = yaml.safe_dump(spec["experiment"], sort_keys=False, allow_unicode=True)
    store.write_text(folder / "config.yaml", config)
    files = ["config.yaml", *(f"{name}.parquet" for name in tables)]
    sizes = {name: (folder / name).stat().st_size for name in files}
    provenance = {
        "format": FORMAT,
        "plan": key,
        **store.read(store.origin_path(key)),
        **_machine(),
        "sizes": sizes,
    }
    store.write_text(folder / "provenance.json", json.dumps(provenance, indent=2) + "\n")


def _times(spec: dict[str, Any], items: dict[str, Any]) -> list[dict[str, Any]]:
    """The CPU time of each variant, and of each other kind of work, whenever it was stored."""
    runs = [entry for entry in spec["rows"].get("runs", []) if "algorithm" in entry]
    others = spec["kinds"].keys() - {entry["key"] for entry in runs}
    named = [(entry["algorithm"], entry["key"]) for entry in runs]
    named += [(kind, key) for key, kind in spec["kinds"].items() if key in others]
    seconds: dict[str, list[float]] = {}
    for kind, key in named:
        seconds.setdefault(kind, []).append(items[key]["cpu_seconds"])
    return [{"work": kind, "items": len(each), "cpu_seconds": sum(each)} for kind, each in seconds.items()]


def _clear_earlier_run(folder: Path) -> None:
    """Remove what another run of this name made, since this one may not replace it all. Other files stay."""
    for path in [*folder.glob("tables/*"), *folder.glob("figures/*")]:
        if path.stem in ALL_OUTPUTS and path.suffix in (".csv", ".md", ".tex", ".png", ".pdf"):
            path.unlink()
    for name in ("claims.csv", "records.csv", *(f"{table}.parquet" for table in _TABLES)):
        (folder / name).unlink(missing_ok=True)


def _as_list(result: Any) -> list[dict[str, Any]]:
    return result if isinstance(result, list) else [result]


def _machine() -> dict[str, Any]:
    versions = {found.name.lower(): found.version for found in metadata.distributions()}
    return {
        "processor": _processor(),
        "system": f"{platform.system()} {platform.machine()}",
        "versions": {"python": platform.python_version()} | {name: versions.get(name) for name in _PACKAGES},
    }


def _processor() -> str:
    described = Path("/proc/cpuinfo")
    lines = described.read_text().splitlines() if described.exists() else []
    model = next((line.partition(":")[2].strip() for line in lines if line.startswith("model name")), None)
    return f"{model or platform.processor()} ({get_host_cpu_name()})"
