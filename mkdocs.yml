# `make docs` builds the manual. It first copies the pages, and the files that they link to, into build/pages.
site_name: MTCO
docs_dir: build/pages
site_dir: build/manual
use_directory_urls: false  # so that the pages open without a server
strict: true
hooks: [docs/site_links.py]
validation: {anchors: warn, unrecognized_links: warn, absolute_links: warn, omitted_files: warn}
exclude_docs: |
  /results/published/*/README.md
  **/tables/*.md
  *.parquet
  __pycache__

theme:
  name: mkdocs
  navigation_depth: 3  # so that the reference lists its names
  highlightjs: false  # it would be loaded from the web
markdown_extensions: [pymdownx.superfences, {toc: {permalink: true}}]
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options:
            docstring_style: numpy
            docstring_section_style: list
            show_bases: false
            heading_level: 3
            show_root_heading: true
            show_source: false
            separate_signature: true
            merge_init_into_class: true

nav:
  - Home: README.md
  - First steps: [docs/concepts.md, docs/tutorial.md, docs/glossary.md, docs/errors.md]
  - Research: [config/README.md, docs/core.md, docs/kinds.md, docs/pooled.md, docs/results.md, docs/departures.md]
  - Findings: [docs/audit.md, docs/rivals.md, docs/generality.md]
  - Planning: [docs/week.md, docs/solving.md, docs/shops.md, docs/files.md, docs/plans.md]
  - The solver: [docs/performance.md, docs/records.md, docs/solver.md]
  - Code: [docs/reference.md, docs/architecture.md, CONTRIBUTING.md, CHANGELOG.md]
