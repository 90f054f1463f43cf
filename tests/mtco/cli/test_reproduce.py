import json

from click.testing import CliRunner

from mtco.cli.main import mtco


def test_other_options_go_to_snakemake(monkeypatch):
    commands = []
    monkeypatch.setattr("os.execv", lambda program, command: commands.append(command))
    line = (
        "reproduce -c 3 study=audit -n --default-resources slurm_partition=short scale=smoke +variants.v.x=1"
    )
    assert CliRunner().invoke(mtco, line.split()).exit_code == 0
    *options, overrides = commands[0][commands[0].index("--cores") :]
    assert options == ["--cores", "3", "-n", "--default-resources", "slurm_partition=short", "--config"]
    assert json.loads(overrides.removeprefix("overrides=")) == [
        "study=audit",
        "scale=smoke",
        "+variants.v.x=1",
    ]
