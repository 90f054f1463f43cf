format: 4
name: baselines
scale: full
report: comparison
seed: 0
objective: makespan
repetitions: 3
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
  - 0.0
  - 0.1
  - 0.5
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
- id: mtco
  label: MTCO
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
- id: stss
  label: STSS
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
- id: mfea
  label: MFEA
  target: mtco.algorithms.mfea.Mfea
  settings: {}
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea_alone
  label: MFEA without transfer
  target: mtco.algorithms.mfea.Mfea
  settings:
    rmp: 0
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2
  label: MFEA-II
  target: mtco.algorithms.mfea2.MfeaII
  settings: {}
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2_fixed
  label: MFEA-II with a fixed rmp
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    rmp: 0.3
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2_alone
  label: MFEA-II without transfer
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    rmp: 0
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: iterated_greedy
  label: Iterated greedy
  target: mtco.algorithms.iterated_greedy.iterated_greedy
  settings: {}
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: alone
  label: Alone
  target: mtco.algorithms.alone.alone
  settings: {}
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea_same_starts
  label: MFEA from MTCO's starts
  target: mtco.algorithms.mfea.Mfea
  settings:
    same_starts: true
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2_same_starts
  label: MFEA-II from MTCO's starts
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    same_starts: true
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: greedy_same_starts
  label: Iterated greedy from MTCO's starts
  target: mtco.algorithms.iterated_greedy.iterated_greedy
  settings:
    same_starts: true
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mtco_tuned
  label: Tuned MTCO
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 0.3
    cooling: 0.99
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
- id: stss_tuned
  label: Tuned STSS
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.98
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
- id: mfea_tuned
  label: Tuned MFEA
  target: mtco.algorithms.mfea.Mfea
  settings:
    same_starts: true
    population: 10
    local_search: 1.0
    trials: 400
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea_tuned_alone
  label: Tuned MFEA without transfer
  target: mtco.algorithms.mfea.Mfea
  settings:
    same_starts: true
    population: 10
    local_search: 1.0
    trials: 400
    rmp: 0
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2_tuned
  label: Tuned MFEA-II
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    same_starts: false
    population: 10
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2_tuned_alone
  label: Tuned MFEA-II without transfer
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    same_starts: false
    population: 10
    rmp: 0
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: iterated_greedy_tuned
  label: Tuned iterated greedy
  target: mtco.algorithms.iterated_greedy.iterated_greedy
  settings:
    same_starts: true
    removed: 2
    temperature: 0.35
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
baseline: mtco
contrasts:
- - mfea
  - mfea_alone
- - mfea2
  - mfea2_alone
- - mfea2_fixed
  - mfea2_alone
- - mfea_tuned
  - mfea_tuned_alone
- - mfea2_tuned
  - mfea2_tuned_alone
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
against_baseline: true
files: {}
libraries: {}
best_known: {}
data_files: []
tables: {}
figures: {}
options: {}
lacks: []
