format: 4
name: many_tasks
scale: full
report: many_tasks
seed: 34
objective: makespan
repetitions: 1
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
  partner: matched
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
- id: pooled
  label: Pooled
  target: mtco.algorithms.pooled.pooled
  settings: {}
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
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
    partner: matched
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
- id: own
  label: Pooled from its own history
  target: mtco.algorithms.pooled.pooled
  settings:
    knowledge: own
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: solver/rate=3200
  label: mtco.solve (rate=3200)
  target: workflow.jobs.many_tasks.solver
  settings:
    rate: 3200
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: solver/rate=1600
  label: mtco.solve (rate=1600)
  target: workflow.jobs.many_tasks.solver
  settings:
    rate: 1600
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: solver/rate=800
  label: mtco.solve (rate=800)
  target: workflow.jobs.many_tasks.solver
  settings:
    rate: 800
  evaluations: null
  budget_of: null
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: null
- id: pooled/control
  label: Pooled, control
  target: mtco.algorithms.pooled.pooled
  settings: {}
  evaluations: null
  budget_of: mtco
  generations: null
  candidates: []
  seconds: null
  results: null
  files: []
  control_of: pooled
baseline: alone
contrasts:
- - pooled
  - pooled/control
reference:
  method: solver
  iterations: null
  effort: 0.2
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
options:
  cases:
    redraw:
      problems: random50x20-{}
      first: 4001
      bases: 32
      sets:
        tasks:
        - 2
        - 8
        - 32
        amount:
        - 0.02
      evaluations: 200000
      doublings: 4
      panel: Flowshops, redraw
      rivals:
      - own
      - pooled/control
      - mtco
      - solver
    redraw_more:
      problems: random50x20-{}
      first: 4001
      bases: 8
      sets:
        tasks:
        - 2
        - 8
        - 32
        amount:
        - 0.04
        - 0.07
        - 0.1
        - 0.3
      evaluations: 200000
      doublings: 3
      panel: Flowshops, redraw
      rivals: []
    noise:
      problems: random50x20-{}
      first: 4001
      bases: 24
      sets:
        tasks:
        - 2
        - 8
        - 32
        relation: noise
        amount:
        - 0.05
      evaluations: 200000
      doublings: 4
      panel: Flowshops, noise
      rivals: []
    noise_more:
      problems: random50x20-{}
      first: 4001
      bases: 8
      sets:
        tasks:
        - 2
        - 8
        - 32
        relation: noise
        amount:
        - 0.2
      evaluations: 200000
      doublings: 4
      panel: Flowshops, noise
      rivals: []
    shuffled:
      problems: random50x20-{}
      first: 4001
      bases: 32
      sets:
        tasks:
        - 8
        shuffle: true
      evaluations: 200000
      doublings: 3
      panel: null
      rivals: []
    evolution:
      problems: random50x20-{}
      first: 4001
      bases: 6
      sets:
        tasks:
        - 8
      evaluations: 200000
      doublings: 2
      panel: null
      rivals:
      - mfea
      - mfea2
      - mfea2_fixed
    half_unrelated:
      problems: random50x20-{}
      first: 4001
      bases: 32
      sets:
        tasks:
        - 16
        relation: noise
        amount: 0.05
        unrelated: 0.5
      evaluations: 200000
      doublings: 2
      panel: null
      rivals: []
    library:
      problems: random50x20-{}
      first: 4001
      bases: 40
      sets:
        tasks:
        - 1
        library: 32
      evaluations: 200000
      doublings: 4
      panel: null
      rivals: []
    unrelated:
      problems: random50x20-{}
      first: 4001
      bases: 30
      sets:
        tasks:
        - 16
        amount: 1.0
      evaluations: 200000
      doublings: 1
      panel: null
      rivals: []
    same_machines:
      problems: random50x20-{}
      first: 4001
      bases: 30
      sets:
        tasks:
        - 16
        relation: workflow.jobs.many_tasks.same_machines
        amount: 1.0
      evaluations: 200000
      doublings: 1
      panel: null
      rivals: []
    paper:
      problems: ta0{}
      first: 51
      bases: 10
      sets:
        p_r:
        - 0.1
        - 0.3
        - 0.6
        - 1.0
      evaluations: 490000
      doublings: 2
      panel: null
      rivals:
      - mtco
    tours:
      problems: tour200-{}
      first: 4001
      bases: 20
      sets:
        tasks:
        - 2
        - 8
        - 32
        relation: replace
        amount:
        - 0.02
      evaluations: 40000
      doublings: 4
      panel: Tours, replace
      rivals:
      - own
      - pooled/control
    tours_more:
      problems: tour200-{}
      first: 4001
      bases: 8
      sets:
        tasks:
        - 2
        - 8
        - 32
        relation: replace
        amount:
        - 0.04
        - 0.1
        - 0.3
      evaluations: 40000
      doublings: 2
      panel: Tours, replace
      rivals: []
    assignments:
      problems: assignment40-{}
      first: 4001
      bases: 20
      sets:
        tasks:
        - 2
        - 8
        - 32
        amount:
        - 0.02
      evaluations: 3000000
      doublings: 3
      panel: Assignments, redraw
      rivals:
      - own
      - pooled/control
    assignments_more:
      problems: assignment40-{}
      first: 4001
      bases: 8
      sets:
        tasks:
        - 2
        - 8
        - 32
        amount:
        - 0.005
        - 0.04
        - 0.1
        - 0.3
      evaluations: 3000000
      doublings: 3
      panel: Assignments, redraw
      rivals: []
    long_noise:
      problems: random50x20-{}
      first: 4001
      bases: 16
      sets:
        tasks:
        - 8
        relation: noise
        amount: 0.05
      evaluations: 10000000
      doublings: 2
      panel: null
      rivals: []
    long_redraw:
      problems: random50x20-{}
      first: 4001
      bases: 16
      sets:
        tasks:
        - 8
      evaluations: 10000000
      doublings: 2
      panel: null
      rivals:
      - own
      - solver
    long_32:
      problems: random50x20-{}
      first: 4001
      bases: 8
      sets:
        tasks:
        - 32
      evaluations: 10000000
      doublings: 2
      panel: null
      rivals: []
    long_shuffled:
      problems: random50x20-{}
      first: 4001
      bases: 10
      sets:
        tasks:
        - 8
        shuffle: true
      evaluations: 10000000
      doublings: 2
      panel: null
      rivals: []
    long_half_unrelated:
      problems: random50x20-{}
      first: 4001
      bases: 10
      sets:
        tasks:
        - 16
        relation: noise
        amount: 0.05
        unrelated: 0.5
      evaluations: 10000000
      doublings: 1
      panel: null
      rivals: []
    long_library:
      problems: random50x20-{}
      first: 4001
      bases: 20
      sets:
        tasks:
        - 1
        library: 32
      evaluations: 10000000
      doublings: 2
      panel: null
      rivals: []
    long_unrelated:
      problems: random50x20-{}
      first: 4001
      bases: 12
      sets:
        tasks:
        - 8
        amount: 1.0
      evaluations: 10000000
      doublings: 1
      panel: null
      rivals: []
    long_same_machines:
      problems: random50x20-{}
      first: 4001
      bases: 12
      sets:
        tasks:
        - 8
        relation: workflow.jobs.many_tasks.same_machines
        amount: 1.0
      evaluations: 10000000
      doublings: 1
      panel: null
      rivals: []
  targets:
    8, noise 0.05:
    - case: noise
      tasks: 8
      of: evaluations
      least: 4
    - case: long_noise
      of: seconds
      least: 3
    8, redraw 0.02:
    - case: redraw
      tasks: 8
      of: evaluations
      least: 2.5
    - case: long_redraw
      of: seconds
      least: 1.5
    8, redraw 0.02, shuffled:
    - case: shuffled
      of: evaluations
      least: 2
    - case: long_shuffled
      of: seconds
      least: 1
    32, redraw 0.02:
    - case: redraw
      tasks: 32
      of: evaluations
      least: 6
    - case: long_32
      of: seconds
      least: 3
    16, noise 0.05, half unrelated:
    - case: half_unrelated
      of: evaluations
      least: 1.5
    - case: long_half_unrelated
      of: seconds
      least: 1
    1, with a library of 32:
    - case: library
      of: evaluations
      least: 4
    - case: long_library
      of: seconds
      least: 2
    32 tours, replace 0.02:
    - case: tours
      tasks: 32
      of: evaluations
      least: 5
    - case: tours
      tasks: 32
      of: seconds
      least: 3
    8 assignments, redraw 0.02:
    - case: assignments
      tasks: 8
      of: evaluations
      least: 4
    - case: assignments
      tasks: 8
      of: seconds
      least: 3
    Unrelated:
    - case: unrelated
      of: gain
      least: -0.05
    - case: long_unrelated
      of: seconds
      least: 0.9
    Unrelated, on the same machines:
    - case: same_machines
      of: gain
      least: -0.05
    - case: long_same_machines
      of: seconds
      least: 0.9
lacks: []
