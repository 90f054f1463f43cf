"""The step that writes `report.html`, which needs no other file, `README.md`, and the study's other files."""

import base64
import re
from pathlib import Path

import jinja2

from mtco.text import markdown_text

from .. import store
from ..configuration.experiment import Experiment
from ..studies import outputs_of, sections_of, study_of
from ..studies.study import Output
from .drafts import CAPTIONS, PAGE, files_of
from .folder import README_MARK


def write(experiment: Experiment, spec: store.RunSpec, place: Path) -> list[str]:
    """It only fills in templates, so that the last job of a run does not load pandas again."""
    page, study = store.read(place / PAGE), study_of(experiment)
    for file, text in page["files"].items():
        store.write_text(place / file, text, durable=False)
    figures = outputs_of(experiment, "figure")
    main = [figures[name] for name in study.main if name in figures][:1]
    sections = {
        title: [one for one in outputs if one not in main]
        for title, outputs in sections_of(experiment).items()
    }
    pages = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=jinja2.select_autoescape(["html.jinja"]),
        undefined=jinja2.StrictUndefined,
        keep_trailing_newline=True,
    )
    pages.filters["text"] = markdown_text
    pages.filters["heading"] = _heading
    pages.filters["anchor"] = lambda heading: re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
    pages.filters["embedded"] = lambda file: base64.b64encode((place / file).read_bytes()).decode()
    page |= {
        "title": study.title,
        "experiment": experiment,
        "provenance": store.read(place / "provenance.json"),
    }
    page |= {"main": main, "sections": {title: outputs for title, outputs in sections.items() if outputs}}
    for name in ("report.html", "README.md"):
        text = pages.get_template(f"{name}.jinja").render(
            page, captions=store.read(place / CAPTIONS), mark=README_MARK, zip=zip
        )
        store.write_text(place / name, text, durable=False)
    return files_of("report", experiment)


def _heading(output: Output) -> str:
    """As the paper numbers it, or else its name, which a table and a figure may share."""
    if numbered := re.fullmatch(rf"{output.kind}(_a)?(\d+)", output.name):
        return f"{output.kind.capitalize()} {'A.' if numbered[1] else ''}{numbered[2]}"
    return f"{output.name} (figure)" if output.kind == "figure" else output.name
