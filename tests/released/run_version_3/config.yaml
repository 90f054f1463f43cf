format: 3
name: paper-smoke
scale: smoke
report: paper
seed: 0
objective: makespan
repetitions: 2
due_date_span: 0.8
benchmark:
  problems:
  - ta011
  - ta012
  - ta013
  p_r:
  - 0.1
  - 0.5
  - 1.0
  instances: []
search:
  population: 20
  reference_set: 12
  generations: 10
  temperature: 1.0
  cooling: 0.9
  pairs: one
  improvement: annealing
  forms:
  - partial
  - complete
  - evolution
  distance: paper
  fixed_distance: null
  vote: paper
  transform: true
  boundary: 0.5
  matching: greedy
  source: partner
  partial_removes: least_agreed
  evolution: printed
  moves: both
  partial_counts: disagreeing
  anneal_from: trial
  anneal_returns: best
  ties: older
variants:
- id: mtco
  label: MTCO
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
  results: null
  files: []
  control_of: null
- id: stss
  label: STSS
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms: []
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_p
  label: MTCO-p
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_c
  label: MTCO-c
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - complete
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_e
  label: MTCO-e
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - evolution
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_d07
  label: MTCO-D0.7
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    distance: paper
    fixed_distance: 0.7
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_nopt
  label: MTCO-noPT
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    distance: paper
    fixed_distance: null
    vote: paper
    transform: false
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
  results: null
  files: []
  control_of: null
baseline: stss
contrasts:
- - mtco
  - mtco_d07
- - mtco
  - mtco_nopt
reference:
  method: iterated_greedy
  iterations: 200
  effort: 1.0
survey:
  problems:
  - ta001
  - ta002
  - ta003
  - ta051
  - ta052
  - ta053
  p_r_steps: 20
  samples: 1000
  table1_p_r: 0.05
  table1_repetitions: 3
transfer:
  sizes:
  - 30x10
  counts:
  - 2
  - 4
  changes:
  - 0.01
  - 0.5
  families: 2
  iterations: 8
records: {}
against_baseline: true
files: {}
tables: {}
figures: {}
options: {}
