format: 3
name: rivals
scale: smoke
report: comparison
seed: 0
objective: makespan
repetitions: 2
due_date_span: 0.8
benchmark:
  problems:
  - ta011
  - ta012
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
- id: iterated_greedy
  label: Iterated greedy
  target: workflow.jobs.baselines.iterated_greedy
  settings: {}
  budget_of: mtco
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea
  label: MFEA
  target: workflow.baselines.mfea.Mfea
  settings: {}
  budget_of: mtco
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2
  label: MFEA-II
  target: workflow.baselines.mfea2.MfeaII
  settings: {}
  budget_of: mtco
  seconds: null
  results: null
  files: []
  control_of: null
- id: solved
  label: solved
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
    source: solved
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
- id: starts
  label: starts
  target: workflow.baselines.mfea.Mfea
  settings:
    same_starts: true
  budget_of: null
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco/control
  label: MTCO, control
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
    source: decoy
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
  control_of: mtco
- id: mfea/control
  label: MFEA, control
  target: workflow.baselines.mfea.Mfea
  settings: {}
  budget_of: mtco
  seconds: null
  results: null
  files: []
  control_of: mfea
baseline: stss
contrasts:
- - mtco
  - mtco/control
- - mfea
  - mfea/control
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
