"""A hook of MkDocs. A git host renders a published run's README, and the site has its report in that place."""

import re


def on_page_markdown(markdown: str, **_: object) -> str:
    return re.sub(r"(results/published/\w+)/README\.md(#[\w-]+)?", r"\1/report.html", markdown)
