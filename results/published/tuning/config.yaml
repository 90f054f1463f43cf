format: 4
name: tuning
scale: full
report: tuning
seed: 0
objective: makespan
repetitions: 1
due_date_span: 0.8
benchmark:
  problems:
  - random50x20-1
  - random50x20-2
  - random50x20-3
  - random50x20-4
  - random50x20-5
  - random50x20-6
  - random50x20-7
  - random50x20-8
  p_r:
  - 0.1
  - 0.5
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
- id: mtco_tuned/temperature=0.3/cooling=0.9
  label: MTCO (temperature=0.3, cooling=0.9)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 0.3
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
- id: mtco_tuned/temperature=0.3/cooling=0.95
  label: MTCO (temperature=0.3, cooling=0.95)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 0.3
    cooling: 0.95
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
- id: mtco_tuned/temperature=0.3/cooling=0.98
  label: MTCO (temperature=0.3, cooling=0.98)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 0.3
    cooling: 0.98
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
- id: mtco_tuned/temperature=0.3/cooling=0.99
  label: MTCO (temperature=0.3, cooling=0.99)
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
- id: mtco_tuned/temperature=1.0/cooling=0.9
  label: MTCO (temperature=1.0, cooling=0.9)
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
- id: mtco_tuned/temperature=1.0/cooling=0.95
  label: MTCO (temperature=1.0, cooling=0.95)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.95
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
- id: mtco_tuned/temperature=1.0/cooling=0.98
  label: MTCO (temperature=1.0, cooling=0.98)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.98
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
- id: mtco_tuned/temperature=1.0/cooling=0.99
  label: MTCO (temperature=1.0, cooling=0.99)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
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
- id: stss_tuned/temperature=0.3/cooling=0.9
  label: STSS (temperature=0.3, cooling=0.9)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 0.3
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
- id: stss_tuned/temperature=0.3/cooling=0.95
  label: STSS (temperature=0.3, cooling=0.95)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 0.3
    cooling: 0.95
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
- id: stss_tuned/temperature=0.3/cooling=0.98
  label: STSS (temperature=0.3, cooling=0.98)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 0.3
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
- id: stss_tuned/temperature=0.3/cooling=0.99
  label: STSS (temperature=0.3, cooling=0.99)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 0.3
    cooling: 0.99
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
- id: stss_tuned/temperature=1.0/cooling=0.9
  label: STSS (temperature=1.0, cooling=0.9)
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
- id: stss_tuned/temperature=1.0/cooling=0.95
  label: STSS (temperature=1.0, cooling=0.95)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.95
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
- id: stss_tuned/temperature=1.0/cooling=0.98
  label: STSS (temperature=1.0, cooling=0.98)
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
- id: stss_tuned/temperature=1.0/cooling=0.99
  label: STSS (temperature=1.0, cooling=0.99)
  target: mtco.algorithms.paper.mtco
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.99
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
- id: mfea_tuned/population=10/local_search=0.1/trials=40
  label: MFEA (population=10, local_search=0.1, trials=40)
  target: mtco.algorithms.mfea.Mfea
  settings:
    same_starts: true
    population: 10
    local_search: 0.1
    trials: 40
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea_tuned/population=10/local_search=0.1/trials=400
  label: MFEA (population=10, local_search=0.1, trials=400)
  target: mtco.algorithms.mfea.Mfea
  settings:
    same_starts: true
    population: 10
    local_search: 0.1
    trials: 400
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea_tuned/population=10/local_search=1.0/trials=40
  label: MFEA (population=10, local_search=1.0, trials=40)
  target: mtco.algorithms.mfea.Mfea
  settings:
    same_starts: true
    population: 10
    local_search: 1.0
    trials: 40
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea_tuned/population=10/local_search=1.0/trials=400
  label: MFEA (population=10, local_search=1.0, trials=400)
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
- id: mfea_tuned/population=30/local_search=0.1/trials=40
  label: MFEA (population=30, local_search=0.1, trials=40)
  target: mtco.algorithms.mfea.Mfea
  settings:
    same_starts: true
    population: 30
    local_search: 0.1
    trials: 40
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea_tuned/population=30/local_search=0.1/trials=400
  label: MFEA (population=30, local_search=0.1, trials=400)
  target: mtco.algorithms.mfea.Mfea
  settings:
    same_starts: true
    population: 30
    local_search: 0.1
    trials: 400
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea_tuned/population=30/local_search=1.0/trials=40
  label: MFEA (population=30, local_search=1.0, trials=40)
  target: mtco.algorithms.mfea.Mfea
  settings:
    same_starts: true
    population: 30
    local_search: 1.0
    trials: 40
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea_tuned/population=30/local_search=1.0/trials=400
  label: MFEA (population=30, local_search=1.0, trials=400)
  target: mtco.algorithms.mfea.Mfea
  settings:
    same_starts: true
    population: 30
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
- id: mfea2_tuned/population=10/same_starts=true
  label: MFEA-II (population=10, same_starts=true)
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    population: 10
    same_starts: true
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2_tuned/population=10/same_starts=false
  label: MFEA-II (population=10, same_starts=false)
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    population: 10
    same_starts: false
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2_tuned/population=20/same_starts=true
  label: MFEA-II (population=20, same_starts=true)
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    population: 20
    same_starts: true
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2_tuned/population=20/same_starts=false
  label: MFEA-II (population=20, same_starts=false)
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    population: 20
    same_starts: false
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2_tuned/population=40/same_starts=true
  label: MFEA-II (population=40, same_starts=true)
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    population: 40
    same_starts: true
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2_tuned/population=40/same_starts=false
  label: MFEA-II (population=40, same_starts=false)
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    population: 40
    same_starts: false
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2_tuned/population=100/same_starts=true
  label: MFEA-II (population=100, same_starts=true)
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    population: 100
    same_starts: true
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: mfea2_tuned/population=100/same_starts=false
  label: MFEA-II (population=100, same_starts=false)
  target: mtco.algorithms.mfea2.MfeaII
  settings:
    population: 100
    same_starts: false
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: iterated_greedy_tuned/removed=2/temperature=0.35
  label: Iterated greedy (removed=2, temperature=0.35)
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
- id: iterated_greedy_tuned/removed=2/temperature=0.7
  label: Iterated greedy (removed=2, temperature=0.7)
  target: mtco.algorithms.iterated_greedy.iterated_greedy
  settings:
    same_starts: true
    removed: 2
    temperature: 0.7
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: iterated_greedy_tuned/removed=3/temperature=0.35
  label: Iterated greedy (removed=3, temperature=0.35)
  target: mtco.algorithms.iterated_greedy.iterated_greedy
  settings:
    same_starts: true
    removed: 3
    temperature: 0.35
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: iterated_greedy_tuned/removed=3/temperature=0.7
  label: Iterated greedy (removed=3, temperature=0.7)
  target: mtco.algorithms.iterated_greedy.iterated_greedy
  settings:
    same_starts: true
    removed: 3
    temperature: 0.7
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: iterated_greedy_tuned/removed=4/temperature=0.35
  label: Iterated greedy (removed=4, temperature=0.35)
  target: mtco.algorithms.iterated_greedy.iterated_greedy
  settings:
    same_starts: true
    removed: 4
    temperature: 0.35
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: iterated_greedy_tuned/removed=4/temperature=0.7
  label: Iterated greedy (removed=4, temperature=0.7)
  target: mtco.algorithms.iterated_greedy.iterated_greedy
  settings:
    same_starts: true
    removed: 4
    temperature: 0.7
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: iterated_greedy_tuned/removed=6/temperature=0.35
  label: Iterated greedy (removed=6, temperature=0.35)
  target: mtco.algorithms.iterated_greedy.iterated_greedy
  settings:
    same_starts: true
    removed: 6
    temperature: 0.35
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: iterated_greedy_tuned/removed=6/temperature=0.7
  label: Iterated greedy (removed=6, temperature=0.7)
  target: mtco.algorithms.iterated_greedy.iterated_greedy
  settings:
    same_starts: true
    removed: 6
    temperature: 0.7
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
baseline: mtco_tuned/temperature=0.3/cooling=0.9
contrasts: []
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
