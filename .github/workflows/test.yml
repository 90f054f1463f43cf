name: Test

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "0 4 * * 1"  # a new release of a dependency needs no push of ours to break something

permissions:
  contents: read

jobs:
  pinned:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: constraints.txt
      - run: make test

  unpinned:
    name: ${{ matrix.versions }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - versions: oldest
            python: "3.11"
            packages: numba==0.61.0 snakemake==9.0.0
          - versions: newest
            python: "3.13"
            packages: ""
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
      - run: python -m pip install --editable '.[pipeline,dev]' ${{ matrix.packages }}
      - run: python -m pytest --numprocesses auto --dist loadgroup
