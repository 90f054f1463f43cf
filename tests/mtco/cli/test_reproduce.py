import subprocess
import sys


def test_options_go_to_snakemake_and_overrides_to_hydra(tmp_path):
    line = (
        "-c 3 study=ablation -n --default-resources slurm_partition=short scale=smoke +variants.v.cooling=0.5"
    )
    command = [sys.executable, "-m", "mtco", "reproduce", *line.split()]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert "MTCO, STSS, v on ta011 to ta013" in done.stdout
    assert "This was a dry-run" in done.stdout
