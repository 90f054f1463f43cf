# For conda users: conda env create -f environment.yml. The versions are those of constraints.txt.
name: mtco
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - --constraint constraints.txt
      - --editable .[pipeline,dev]
