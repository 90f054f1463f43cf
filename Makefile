# Every target sets up .venv first. Only Python 3.11 or later and make are needed.
PYTHON ?= python3
CORES ?= all
NAME ?= paper
# As typed, so that Hydra gets its ${...}.
override OVERRIDES := $(subst $$$$,$$,$(value OVERRIDES))

BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
export OVERRIDES NAME

.PHONY: reproduce test docs benchmark notebooks publish prune

reproduce: .venv/installed
	$(BIN)/snakemake --cores $(CORES) --config overrides="$$OVERRIDES"

test: docs
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	PATH="$$PWD/$(BIN):$$PATH" snakefmt --check Snakefile workflow/rules
	$(BIN)/pytest --numprocesses auto --dist loadgroup

# It fails on a broken link.
docs: .venv/installed
	rm -rf build/pages
	mkdir -p build/pages
	tar -cf - *.md docs config examples notebooks results/published mtco_core/settings.py | tar -xf - -C build/pages
	PATH="$$PWD/$(BIN):$$PATH" mkdocs build

# The picture in the README. It needs Graphviz.
docs/rules.svg: Snakefile $(wildcard workflow/rules/*.smk) | .venv/installed
	$(BIN)/snakemake --rulegraph --config overrides=scale=smoke | dot -Tsvg -Grankdir=LR -o $@

benchmark: .venv/installed
	$(BIN)/python -m benchmarks $(ARGS)

notebooks: .venv/installed
	$(INSTALL) --editable '.[notebooks]'
	$(BIN)/jupyter lab $$(test "$$(id -u)" = 0 && echo --allow-root) notebooks

# Copy a finished run to results/published/, which is committed.
publish: .venv/installed
	$(BIN)/python -m workflow.publish "$$NAME"

# Remove from results/.store all that no run's folder uses.
prune: .venv/installed
	$(BIN)/snakemake prune --cores 1

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "mtco needs Python 3.11 or later")'
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(INSTALL) --editable '.[pipeline,dev]'
	touch $@
