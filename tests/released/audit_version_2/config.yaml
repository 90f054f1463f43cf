format: 2
name: audit
scale: smoke
report: audit
seed: 0
objective: makespan
repetitions: 1
due_date_span: 0.8
benchmark:
  problems:
  - ta011
  - ta012
  - ta013
  p_r:
  - 0.1
  - 1.0
  instances: []
search:
  population: 20
  reference_set: 12
  generations: 10
  temperature: 1.0
  cooling: 0.9
  pairs: one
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
  moves: both
  partial_counts: disagreeing
  anneal_from: trial
  anneal_returns: best
  ties: older
variants:
- id: mtco/repaired
  label: MTCO (repaired)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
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
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
- id: mtco/reconstructed
  label: MTCO (reconstructed)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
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
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  budget_of: null
  seconds: null
- id: stss/repaired
  label: STSS (repaired)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms: []
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
- id: stss/reconstructed
  label: STSS (reconstructed)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms: []
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: last
    ties: newer
  budget_of: null
  seconds: null
- id: start_rule/repaired
  label: No transfer, same start rule (repaired)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms:
    - partial
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: none
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
- id: start_rule/reconstructed
  label: No transfer, same start rule (reconstructed)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms:
    - partial
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: none
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  budget_of: null
  seconds: null
- id: random_jobs/repaired
  label: As many jobs, at random (repaired)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms:
    - partial
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: random
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
- id: random_jobs/reconstructed
  label: As many jobs, at random (reconstructed)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms:
    - partial
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: random
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  budget_of: null
  seconds: null
- id: four_jobs/repaired
  label: Four jobs at random (repaired)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms:
    - partial
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: four_random
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
- id: four_jobs/reconstructed
  label: Four jobs at random (reconstructed)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms:
    - partial
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: four_random
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  budget_of: null
  seconds: null
- id: decoy/repaired
  label: MTCO with a decoy (repaired)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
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
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
- id: decoy/reconstructed
  label: MTCO with a decoy (reconstructed)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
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
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  budget_of: null
  seconds: null
- id: stss_literal
  label: STSS (literal)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms: []
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    moves: earlier
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
- id: mtco_literal
  label: MTCO (literal)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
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
    moves: earlier
    partial_counts: agreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
- id: both_ways
  label: MTCO (literal, moves either way)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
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
    moves: both
    partial_counts: agreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
- id: mtco_inferred
  label: MTCO (inferred)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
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
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: best
    ties: older
  budget_of: null
  seconds: null
- id: last_state
  label: MTCO (inferred, last state)
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 10
    temperature: 1.0
    cooling: 0.9
    pairs: one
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
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: older
  budget_of: null
  seconds: null
- id: mfea
  label: MFEA
  target: workflow.baselines.mfea.Mfea
  settings: {}
  budget_of: mtco
  seconds: null
- id: mfea2
  label: MFEA-II
  target: workflow.baselines.mfea2.MfeaII
  settings: {}
  budget_of: mtco
  seconds: null
- id: iterated_greedy
  label: Iterated greedy
  target: workflow.jobs.baselines.iterated_greedy
  settings: {}
  budget_of: mtco
  seconds: null
baseline: stss/repaired
contrasts:
- - start_rule/repaired
  - stss/repaired
- - start_rule/reconstructed
  - stss/reconstructed
- - decoy/repaired
  - start_rule/repaired
- - decoy/reconstructed
  - start_rule/reconstructed
- - mtco/repaired
  - decoy/repaired
- - mtco/reconstructed
  - decoy/reconstructed
- - mtco/repaired
  - random_jobs/repaired
- - mtco/reconstructed
  - random_jobs/reconstructed
- - four_jobs/repaired
  - mtco/repaired
- - four_jobs/reconstructed
  - mtco/reconstructed
reference:
  iterations: 200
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
against_baseline: false
files: {}
