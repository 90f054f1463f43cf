# The tools come from .venv, so they have the versions that `make test` uses.
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: .venv/bin/ruff check --fix --force-exclude
        language: system
        types_or: [python, jupyter]
      - id: ruff-format
        name: ruff format
        entry: .venv/bin/ruff format --force-exclude
        language: system
        types_or: [python, jupyter]
      - id: mypy
        name: mypy
        entry: .venv/bin/mypy
        language: system
        types: [python]
        pass_filenames: false
      - id: snakefmt
        name: snakefmt
        entry: sh -c 'PATH="$PWD/.venv/bin:$PATH" snakefmt Snakefile workflow/rules'
        language: system
        files: ^Snakefile$|\.smk$
        pass_filenames: false
