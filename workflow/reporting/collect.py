"""The step that gathers a run's batches into its folder."""

import json
import platform
import subprocess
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
from ..paths import RESULTS, ROOT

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


def collect(key: str) -> None:
    spec = store.read(store.spec_path(key))
    folder = RESULTS / spec["experiment"]["name"]
    folder.mkdir(parents=True, exist_ok=True)
    _clear_earlier_run(folder)
    results = store.results_of(spec["batches"])
    for name, entries in spec["rows"].items():
        rows = [
            {column: value for column, value in entry.items() if column != "key"} | row
            for entry in entries
            for row in _as_list(results[entry["key"]])
        ]
        table = pa.Table.from_pylist(rows).replace_schema_metadata({"format": str(FORMAT)})
        with atomic(folder / f"{name}.parquet") as temporary:
            pq.write_table(table, temporary, compression="zstd", compression_level=15)
    store.write_text(
        folder / "config.yaml", yaml.safe_dump(spec["experiment"], sort_keys=False, allow_unicode=True)
    )
    provenance = {"format": FORMAT, "plan": key, "overrides": spec["overrides"], **_machine()}
    store.write_text(folder / "provenance.json", json.dumps(provenance, indent=2) + "\n")


def _clear_earlier_run(folder: Path) -> None:
    """Remove what another run of this name made, since this one may not replace it all. Other files stay."""
    for path in [*folder.glob("tables/*"), *folder.glob("figures/*")]:
        if path.stem in ALL_OUTPUTS and path.suffix in (".csv", ".md", ".tex", ".png", ".pdf"):
            path.unlink()
    for name in ("claims.csv", "instances.parquet", "reuse.parquet", "references.parquet"):
        (folder / name).unlink(missing_ok=True)


def _as_list(result: Any) -> list[dict[str, Any]]:
    return result if isinstance(result, list) else [result]


def _machine() -> dict[str, Any]:
    versions = {found.name.lower(): found.version for found in metadata.distributions()}
    return {
        "commit": _commit(),
        "processor": _processor(),
        "system": f"{platform.system()} {platform.machine()}",
        "versions": {"python": platform.python_version()} | {name: versions.get(name) for name in _PACKAGES},
    }


def _commit() -> str | None:
    """With "-dirty" if tracked files differ from it. An installed package has none."""
    if not (ROOT / ".git").exists():
        return None
    command = ["git", "describe", "--always", "--dirty", "--abbrev=40", "--exclude=*"]
    try:
        return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout.strip()
    except (OSError, subprocess.CalledProcessError):
        return None


def _processor() -> str:
    described = Path("/proc/cpuinfo")
    lines = described.read_text().splitlines() if described.exists() else []
    model = next((line.partition(":")[2].strip() for line in lines if line.startswith("model name")), None)
    return f"{model or platform.processor()} ({get_host_cpu_name()})"
