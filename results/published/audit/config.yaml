format: 4
name: audit
scale: full
report: audit
seed: 7919
objective: makespan
repetitions: 10
due_date_span: 0.8
benchmark:
  problems:
  - ta051
  - ta052
  - ta053
  - ta054
  - ta055
  - ta056
  - ta057
  - ta058
  - ta059
  - ta060
  p_r:
  - 0.01
  - 0.02
  - 0.1
  - 0.2
  - 0.3
  - 0.4
  - 0.5
  - 0.6
  - 0.7
  - 0.8
  - 0.9
  - 1.0
  instances: []
  tasks: []
  relation:
  - redraw
  amount:
  - 0.02
  unrelated:
  - 0.0
  shuffle:
  - false
  library:
  - 0
  training: []
search:
  population: 20
  reference_set: 12
  generations: 200
  temperature: 1.0
  cooling: 0.9
  pairs: one
  improvement: annealing
  forms:
  - partial
  - complete
  - evolution
  partner: nearest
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
- id: mtco/repaired
  label: MTCO (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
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
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco/reconstructed
  label: MTCO (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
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
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: stss/repaired
  label: STSS (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms: []
    partner: nearest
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
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: stss/reconstructed
  label: STSS (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms: []
    partner: nearest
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
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_p/repaired
  label: MTCO-p (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    partner: nearest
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
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_p/reconstructed
  label: MTCO-p (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    partner: nearest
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
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_e/repaired
  label: MTCO-e (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - evolution
    partner: nearest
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
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_e/reconstructed
  label: MTCO-e (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - evolution
    partner: nearest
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
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: start_rule/repaired
  label: No transfer, same start rule (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: none
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: start_rule/reconstructed
  label: No transfer, same start rule (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: none
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: four_jobs/repaired
  label: Four jobs at random (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: four_random
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: four_jobs/reconstructed
  label: Four jobs at random (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: four_random
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: four_named/repaired
  label: Four jobs that the partner names (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: four_least_agreed
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: four_named/reconstructed
  label: Four jobs that the partner names (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: four_least_agreed
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: no_partner/repaired
  label: Four jobs at random, every other generation (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    partner: nearest
    distance: paper
    fixed_distance: 0.5
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: four_random
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: no_partner/reconstructed
  label: Four jobs at random, every other generation (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    partner: nearest
    distance: paper
    fixed_distance: 0.5
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: four_random
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: random_jobs/repaired
  label: Random jobs, counted by the paper's rule (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: random
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: random_jobs/reconstructed
  label: Random jobs, counted by the paper's rule (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: random
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: decoy/repaired
  label: MTCO with a decoy (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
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
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: decoy/reconstructed
  label: MTCO with a decoy (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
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
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: unmatched_decoy/repaired
  label: MTCO with an unmatched decoy (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: unmatched_decoy
    partial_removes: least_agreed
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: unmatched_decoy/reconstructed
  label: MTCO with an unmatched decoy (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: unmatched_decoy
    partial_removes: least_agreed
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: four_complete/repaired
  label: Four jobs at random and complete transfer (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: four_random
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: four_complete/reconstructed
  label: Four jobs at random and complete transfer (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: four_random
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: four_solved/repaired
  label: Four jobs at random and a solved partner (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: solved
    partial_removes: four_random
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: four_solved/reconstructed
  label: Four jobs at random and a solved partner (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: solved
    partial_removes: four_random
    evolution: printed
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_solved/repaired
  label: MTCO with a solved partner (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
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
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_solved/reconstructed
  label: MTCO with a solved partner (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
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
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: by_matrix/repaired
  label: MTCO-e, by the order's matrix (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - evolution
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: matrix
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: by_matrix/reconstructed
  label: MTCO-e, by the order's matrix (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - evolution
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: matrix
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: by_positions/repaired
  label: MTCO-e, by positions (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - evolution
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: positions
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: by_positions/reconstructed
  label: MTCO-e, by positions (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - evolution
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: positions
    moves: both
    partial_counts: disagreeing
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: stss_all_pairs/repaired
  label: STSS with all pairs (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: all
    improvement: annealing
    forms: []
    partner: nearest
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
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: stss_all_pairs/reconstructed
  label: STSS with all pairs (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: all
    improvement: annealing
    forms: []
    partner: nearest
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
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_all_pairs/repaired
  label: MTCO with all pairs (repaired)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: all
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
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
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_all_pairs/reconstructed
  label: MTCO with all pairs (reconstructed)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: all
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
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
    anneal_from: incumbent
    anneal_returns: last
    ties: newer
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: stss_literal
  label: STSS (literal)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms: []
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: printed
    moves: earlier
    partial_counts: disagreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_literal
  label: MTCO (literal)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
    distance: paper
    fixed_distance: null
    vote: paper
    transform: true
    boundary: 0.5
    matching: greedy
    source: partner
    partial_removes: least_agreed
    evolution: printed
    moves: earlier
    partial_counts: agreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: both_ways
  label: MTCO (literal, moves either way)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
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
    partial_counts: agreeing
    anneal_from: trial
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_inferred
  label: MTCO (inferred)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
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
    anneal_from: incumbent
    anneal_returns: best
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: last_state
  label: MTCO (inferred, last state)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    improvement: annealing
    forms:
    - partial
    - complete
    - evolution
    partner: nearest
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
    anneal_from: incumbent
    anneal_returns: last
    ties: older
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
baseline: stss/repaired
contrasts:
- - start_rule/repaired
  - stss/repaired
- - start_rule/reconstructed
  - stss/reconstructed
- - four_jobs/repaired
  - start_rule/repaired
- - four_jobs/reconstructed
  - start_rule/reconstructed
- - four_named/repaired
  - four_jobs/repaired
- - four_named/reconstructed
  - four_jobs/reconstructed
- - mtco_p/repaired
  - four_named/repaired
- - mtco_p/reconstructed
  - four_named/reconstructed
- - mtco/repaired
  - mtco_p/repaired
- - mtco/reconstructed
  - mtco_p/reconstructed
- - four_jobs/repaired
  - mtco/repaired
- - four_jobs/reconstructed
  - mtco/reconstructed
- - mtco/repaired
  - random_jobs/repaired
- - mtco/reconstructed
  - random_jobs/reconstructed
- - mtco/repaired
  - decoy/repaired
- - mtco/reconstructed
  - decoy/reconstructed
- - mtco/repaired
  - unmatched_decoy/repaired
- - mtco/reconstructed
  - unmatched_decoy/reconstructed
- - four_complete/repaired
  - four_jobs/repaired
- - four_complete/reconstructed
  - four_jobs/reconstructed
- - four_solved/repaired
  - four_jobs/repaired
- - four_solved/reconstructed
  - four_jobs/reconstructed
- - mtco_solved/repaired
  - mtco/repaired
- - mtco_solved/reconstructed
  - mtco/reconstructed
reference:
  method: solver
  iterations: null
  effort: 1.0
survey:
  problems:
  - ta001
  - ta002
  - ta003
  - ta004
  - ta005
  - ta006
  - ta007
  - ta008
  - ta009
  - ta010
  - ta011
  - ta012
  - ta013
  - ta014
  - ta015
  - ta016
  - ta017
  - ta018
  - ta019
  - ta020
  - ta021
  - ta022
  - ta023
  - ta024
  - ta025
  - ta026
  - ta027
  - ta028
  - ta029
  - ta030
  - ta031
  - ta032
  - ta033
  - ta034
  - ta035
  - ta036
  - ta037
  - ta038
  - ta039
  - ta040
  - ta041
  - ta042
  - ta043
  - ta044
  - ta045
  - ta046
  - ta047
  - ta048
  - ta049
  - ta050
  - ta051
  - ta052
  - ta053
  - ta054
  - ta055
  - ta056
  - ta057
  - ta058
  - ta059
  - ta060
  - ta061
  - ta062
  - ta063
  - ta064
  - ta065
  - ta066
  - ta067
  - ta068
  - ta069
  - ta070
  - ta071
  - ta072
  - ta073
  - ta074
  - ta075
  - ta076
  - ta077
  - ta078
  - ta079
  - ta080
  - ta081
  - ta082
  - ta083
  - ta084
  - ta085
  - ta086
  - ta087
  - ta088
  - ta089
  - ta090
  - ta091
  - ta092
  - ta093
  - ta094
  - ta095
  - ta096
  - ta097
  - ta098
  - ta099
  - ta100
  - ta101
  - ta102
  - ta103
  - ta104
  - ta105
  - ta106
  - ta107
  - ta108
  - ta109
  - ta110
  - ta111
  - ta112
  - ta113
  - ta114
  - ta115
  - ta116
  - ta117
  - ta118
  - ta119
  - ta120
  p_r_steps: 100
  samples: 100000
  table1_p_r: 0.05
  table1_repetitions: 50
transfer:
  sizes:
  - 50x20
  - 100x20
  - 300x30
  counts:
  - 2
  - 5
  - 20
  changes:
  - 0.01
  - 0.025
  - 0.05
  - 0.1
  families: 5
  iterations: 1024
records: {}
against_baseline: false
files: {}
libraries: {}
best_known: {}
data_files: []
tables: {}
figures: {}
options: {}
lacks: []
