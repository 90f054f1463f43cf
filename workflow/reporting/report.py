"""The step that writes `report.html`, which needs no other file, `README.md`, and the study's other files."""

import base64
from pathlib import Path
from typing import NamedTuple

import jinja2

from ..analysis.costs import caveats
from ..analysis.verdicts import PRINCIPLES
from ..configuration.schema import Experiment
from ..results import Results
from ..store import RunSpec, write_text
from ..studies import left_out, outputs_of, sections_of, study_of
from ..studies.study import Kind, Output, description_of, function_of
from ..table import Table, markdown_text
from .drafts import files_of
from .folder import README_MARK
from .tables import table


class Image(NamedTuple):
    png: str  # in base 64
    caption: str


def write(experiment: Experiment, spec: RunSpec, place: Path) -> list[str]:
    results, study = Results(place, experiment), study_of(experiment)
    for output in outputs_of(experiment, "file").values():
        write_text(results.folder / output.name, function_of(output.make)(results))
    finding = function_of(study.finding)(results)
    warnings = caveats(results) if study.compares else []
    if experiment.scale != "full":
        warnings.insert(
            0, f"This run is at {experiment.scale} scale: it shows that the pipeline works, and nothing more."
        )
    write_text(results.folder / "report.html", _page(results, finding, warnings))
    write_text(results.folder / "README.md", _readme(results, finding, warnings))
    return files_of("report", experiment)


def _page(results: Results, finding: list[str], warnings: list[str]) -> str:
    experiment, study = results.experiment, study_of(results.experiment)
    main = _main(experiment, "figure")
    sections = {
        title: [_block(results, output) for output in outputs if output not in main]
        for title, outputs in sections_of(experiment).items()
    }
    pages = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
    )
    return pages.get_template("report.html.jinja").render(
        title=study.title,
        experiment=experiment,
        provenance=results.provenance,
        main_result=finding,
        main_blocks=[_block(results, output) for output in main],
        warnings=warnings,
        setting=[*(function_of(study.setting)(results) if study.setting else []), *left_out(experiment)],
        claims=function_of(study.claims)(results) if study.claims else [],
        principles=PRINCIPLES,
        sections={title: blocks for title, blocks in sections.items() if blocks},
        zip=zip,
    )


def _readme(results: Results, finding: list[str], warnings: list[str]) -> str:
    experiment = results.experiment
    paragraphs = [README_MARK, f"# {study_of(experiment).title}"]
    paragraphs += [f"> {markdown_text(warning)}" for warning in warnings]
    paragraphs += map(markdown_text, finding)
    for output in _main(experiment, "table"):
        paragraphs.append(table(results, output.name).beside_paper().markdown().strip())
    for output in _main(experiment, "figure"):
        paragraphs += [f"![{output.name}]({output.paths[0]})", markdown_text(description_of(output))]
    paragraphs.append(
        "All tables are in [tables](tables), and all figures are in [figures](figures). To read them on one page,"
        " download [report.html](report.html) and open it in a browser. To repeat this run, give its"
        " [config.yaml](config.yaml) to `snakemake --cores 32 --configfile`."
    )
    return "\n\n".join(paragraphs) + "\n"


def _main(experiment: Experiment, kind: Kind) -> list[Output]:
    """The table or the figure that shows the main finding, if the run has one."""
    outputs = outputs_of(experiment, kind)
    return [outputs[name] for name in study_of(experiment).main if name in outputs][:1]


def _block(results: Results, output: Output) -> Table | Image:
    if output.kind == "table":
        return table(results, output.name)
    png = (results.folder / output.paths[0]).read_bytes()
    return Image(base64.b64encode(png).decode(), description_of(output))
