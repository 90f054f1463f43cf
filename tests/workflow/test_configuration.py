"""From overrides to experiments."""

from dataclasses import asdict
from pathlib import Path

import pytest
import yaml

from mtco_core import InputError, Settings
from tests.workflow.commands import snakemake_object as snakemake
from workflow.configuration.overrides import words_of
from workflow.dag.command_line import override_words, planned_runs
from workflow.dag.session import Session
from workflow.experiments import experiments, repeated
from workflow.studies import left_out

pytestmark = pytest.mark.usefixtures("folder")

ANY_KEYS = f"+variants.v._target_={__name__}.any_keys"


def any_keys(problems, **keys):
    """An algorithm that takes whatever it is given."""


def experiment(line):
    (one,) = experiments(words_of(line))
    return one


def test_the_default_is_the_papers_experiment():
    paper = experiment("")
    assert (paper.name, paper.repetitions, len(paper.variants), len(paper.survey.problems)) == (
        "paper",
        10,
        7,
        120,
    )
    assert paper.variants[0].settings == asdict(Settings()) | {"forms": list(Settings().forms)}


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("search.coling=0.8", "Did you mean 'search.cooling'"),
        ("cooling=0.8", "Did you mean 'search.cooling'"),
        ("+repetition=3", "Did you mean 'repetitions'"),
        ("scael=smoke", "Did you mean 'scale'"),
        ("scale=smok", "Did you mean 'smoke'"),
        ("algorithm=[mtco,sts]", "Did you mean 'stss'"),
        ("+variants.v.matchng=exact", "Did you mean 'matching'"),
        ("+variants.v.reading=literl", "Did you mean 'literal'"),
        ("search.matching=exakt", "Did you mean 'exact'"),
        ("objective=flow", "Did you mean 'flowtime'"),
        ("baseline=mtc", "Did you mean 'mtco'"),
        ("+contrasts.c=[mtco,nobody]", "contrasts.c must be one of"),
        ("repetitions=ten", "repetitions: it should be a valid integer, not 'ten'"),
        ("repetitions=0", "greater than or equal to 1"),
        ("search.population=2.5", "population must be a whole number"),
        ("search.reference_set=30", "cannot be larger than population"),
        ("search.forms=partial", "must be a list"),
        ("benchmark.p_r=[0.1,2]", "benchmark.p_r: it should be less than or equal to 1, not 2"),
        ("benchmark.problems=[ta051,ta51]", "ta051 is listed 2 times"),
        ("benchmark.problems=[ta200]", "ta001 to ta120"),
        ("name=../elsewhere", "one folder under results/"),
        ("name=/absolute", "one folder under results/"),
        ("name=published", "holds the committed results"),
        ("smoke", "key=value"),
        ("seed=1 seed=2", "set twice"),
        ("seed=1,1", "same value twice"),
        ("search.forms=[partial", "cannot be read"),
        ("algorithm=[]", "no variant"),
        ("+variants.v.label=MTCO", "Two variants are labelled 'MTCO'"),
        ("+variants.v._target_=nowhere.solver", "No module named 'nowhere'"),
        ("+variants.v._target_=examples.restarts.random_restarts +variants.v.trys=1", "Did you mean 'tries'"),
        ("+variants.v._target_=json.dump", "cannot be called as"),
        ("+algorithm=mfea variants.mfea.budget_of=nobody", "budget_of must name a variant"),
        ("+algorithm=mfae", "Did you mean 'mfea'"),
        ("search.vote=lab.Vote", "No module named 'lab'"),
        ("search.generations=${search.generatons}", "search.generations cannot be resolved"),
        ("study=audit search.anneal_from=incumbent", "would change nothing"),
        ("benchmark.instances=[ta001,ta002]", "a list of lists"),
        ("benchmark.instances=[[ta001]]", "two problems or more"),
        ("benchmark.instances=[[ta001,ta002]] benchmark.p_r=[0.1]", "leave out benchmark.p_r"),
        ("+variants.v.label='a", "cannot be read"),
        ("variants.mtcoo.cooling=0.8", "no variant 'mtcoo'. Did you mean 'mtco'"),
        ("variants.slow.cooling=0.8", "To add one, write +variants.slow.cooling"),
        ("objective='flowtime,makespan'", "not 'flowtime,makespan'"),
        ("~variants.stss=zzz", "Could not delete"),
        ("~variants.stsss", "Did you mean 'stss'"),
        ("name=???", "name is ???"),
        (f"{ANY_KEYS} +variants.v.x=???", "variants.v.x is ???"),
        (f"{ANY_KEYS} +variants.v._files_=[nothing.npy]", "there is no file nothing.npy"),
        ("+tables.table2=json.dumps", "the study has a table of that name"),
        ("+figures.mine=lab.missing", "No module named 'lab'"),
        ("redo=[mtcoo]", "Did you mean 'mtco'"),
    ],
)
def test_a_mistake_gets_one_line_and_writes_nothing(line, message, capsys, folder):
    with pytest.raises(SystemExit):
        Session(snakemake(line))
    (printed,) = capsys.readouterr().err.splitlines()
    assert message in printed
    assert not list(folder.iterdir())


def test_a_key_given_to_snakemake_itself_is_caught():
    with pytest.raises(InputError, match="Write --config overrides=scale=smoke"):
        override_words({"scale": "smoke"}, ["scale=smoke"])


@pytest.mark.parametrize(
    ("line", "method"),
    [
        ("", "solver"),
        ("reference.iterations=500", "iterated_greedy"),
        ("reference.method=iterated_greedy", "iterated_greedy"),
        ("study=ablation objective=no_wait", "iterated_greedy"),
    ],
)
def test_references_come_from_the_solver_unless_it_cannot_do_what_is_asked(line, method):
    assert experiment(line).reference.method == method


def test_names_are_text_as_typed():
    assert [experiment(f"name={name}").name for name in ("007", "1e3", "a,b", "null")] == [
        "007",
        "1e3",
        "a,b",
        "null",
    ]
    assert experiment("+variants.v.label=R&D").labels["v"] == "R&D"
    assert experiment(r'+variants.v.label="\${x} <y>"').labels["v"] == "${x} <y>"
    assert experiment("search.cooling=0.8,0.9 baseline=mtco/cooling=0.8").baseline == "mtco/cooling=0.8"
    assert experiment("name=slow-${search.cooling} search.cooling=0.5").name == "slow-0.5"


def test_only_the_papers_settings_are_named_paper(folder):
    assert experiment("search.cooling=0.9 reading=repaired").name == "paper"
    assert experiment("search.cooling=0.8").name.startswith("paper-")


def test_sweeps():
    assert list(experiment("study=ablation search.matching=greedy,exact").labels.values()) == [
        *("MTCO (matching=greedy)", "MTCO (matching=exact)", "STSS")
    ]
    swept = experiment("study=ablation +variants.v.population=range(20,41,20) ~variants.mtco")
    assert list(swept.labels) == ["stss", "v/population=20", "v/population=40"]
    assert [one.name for one in experiments(["name=x", "seed=1,2"])] == ["x-seed=1", "x-seed=2"]


def test_in_the_inferred_reading_stss_keeps_its_start():
    starts = {
        variant.id: variant.settings["anneal_from"] for variant in experiment("reading=inferred").variants
    }
    assert (starts["mtco"], starts["stss"]) == ("incumbent", "trial")


def test_interpolations_are_resolved_after_the_overrides():
    Path("config/study").mkdir(parents=True)
    Path("config/study/mine.yaml").write_text(
        "# @package _global_\nvariants:\n  v: {population: '${search.generations}'}\n"
    )
    resolved = experiment("study=mine search.generations=33 seed=${search.generations}")
    assert (resolved.variants[-1].settings["population"], resolved.seed) == (33, 33)


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("'1_2344_5678'", "1_2344_5678"),
        ("1_2344_5678", 123445678),
        ("'epoch=9.ckpt'", "epoch=9.ckpt"),
        ('"Li\'s, and ours"', "Li's, and ours"),
        ("['a b',2]", ["a b", 2]),
        (r"a\ b", "a b"),
        ("{a:'007'}", {"a": "007"}),
    ],
)
def test_values_mean_what_hydra_says(typed, value):
    line = f"{ANY_KEYS} +variants.v.x={typed}"
    as_snakemake_leaves_it = {"overrides": line.strip("'\"")}
    (found,) = experiments(override_words(as_snakemake_leaves_it, [f"overrides={line}"]))
    assert found.variants[-1].settings == {"x": value}


def test_quotes_around_a_whole_word_keep_it_together():
    found = experiment("""'name=a b' "search.forms=[partial, complete]" seed=1""")
    assert (found.name, found.search["forms"]) == ("a b", ["partial", "complete"])


def test_an_entry_of_a_list_can_be_set():
    assert experiment("benchmark.p_r.0=0.05").benchmark.p_r[:2] == [0.05, 0.2]


def test_a_cluster_job_is_not_sent_the_overrides():
    Session(given := snakemake("""scale=smoke +variants.v.label="Li's variant\""""))
    assert given.config_settings.config_args == []


def test_one_reading_takes_the_place_of_the_audits_two():
    audit = experiment("study=audit reading=literal")
    assert {variant.settings["moves"] for variant in audit.variants[:6]} == {"earlier"}
    assert ["mtco", "decoy"] in audit.contrasts


def test_a_sweep_says_which_tables_it_drops_and_keeps_the_contrasts():
    swept = experiment("search.cooling=0.8,0.9")
    assert "figure13, table2, table3, table4, table5, table6, table7, since the sweep" in left_out(swept)[0]
    assert ["mtco/cooling=0.8", "mtco_d07/cooling=0.8"] in swept.contrasts


def test_plus_adds_an_algorithm_to_any_study():
    assert list(experiment("study=ablation +algorithm=iterated_greedy").labels) == [
        "mtco",
        "stss",
        "iterated_greedy",
    ]
    assert list(experiment("algorithm=[stss] +algorithm=mfea +algorithm=alone").labels) == [
        "stss",
        "mfea",
        "alone",
    ]
    assert list(experiment("study=audit +algorithm=[mfea,mfea2]").labels)[-2:] == ["mfea", "mfea2"]


@pytest.mark.parametrize(
    "line",
    ["study=transfer search.cooling=0.5", "study=ablation survey.samples=10", "seed=1 due_date_span=2"],
)
def test_an_override_without_effect_gets_a_note(line):
    experiments(line.split(), (notes := []).append)
    assert [note.split()[1] for note in notes] == [line.split()[-1].partition("=")[0]]


def test_a_saved_config_takes_only_a_new_name_and_the_same_files():
    Path("a.csv").write_text("job,M1,M2\na,1,2\nb,3,4\n")
    saved = experiment("benchmark.problems=[a.csv] search.cooling=0.5")
    assert repeated(saved.model_dump(), ["name=again"]) == saved.model_copy(update={"name": "again"})
    with pytest.raises(InputError, match="only override"):
        repeated(saved.model_dump(), ["seed=1"])
    Path("a.csv").write_text("job,M1,M2\na,1,2\nb,3,5\n")
    with pytest.raises(InputError, match=r"a\.csv has changed"):
        planned_runs(saved.model_dump(), [], has_configfile=True)


def test_a_configfile_of_a_few_keys_is_told_how_to_write_them():
    with pytest.raises(InputError, match=r"--config overrides='seed=3 search\.cooling=0\.5'"):
        planned_runs({"seed": 3, "search": {"cooling": 0.5}}, [], has_configfile=True)


def test_a_sweep_of_the_seed_has_readable_folders():
    assert [one.name for one in experiments(["seed=1,2"])] == ["paper-seed=1", "paper-seed=2"]


def test_the_composed_config_can_be_printed(capsys, folder):
    with pytest.raises(SystemExit, match="0"):
        Session(snakemake("search.cooling=0.5 seed=${search.generations} --cfg job"))
    printed = yaml.safe_load(capsys.readouterr().out)
    assert (printed["search"]["cooling"], printed["seed"]) == (0.5, 200)
    assert not list(folder.iterdir())


def test_nested_targets_partials_and_hydras_own_values_reach_a_plug_in(run, folder):
    Path("lab.py").write_text(
        "def solve(problems, step, turn, home, **given):\n"
        f"    assert home == {str(folder)!r}\n"
        "    return [turn(range(20)[:: step.numerator])] * 2\n"
    )
    keys = "step:{_target_:fractions.Fraction,numerator:-1},turn:{_target_:builtins.list,_partial_:true}"
    runs = run(
        f"study=ablation algorithm=[] +variants.v={{_target_:lab.solve,{keys},home:${{hydra:runtime.cwd}}}}"
    ).runs
    assert runs.sequence.iloc[0].tolist() == list(range(20))[::-1]
