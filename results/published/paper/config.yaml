format: 1
name: paper
scale: full
report: paper
seed: 0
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
search:
  population: 20
  reference_set: 12
  generations: 200
  temperature: 1.0
  cooling: 0.9
  pairs: one
  forms:
  - partial
  - complete
  - evolution
  transform: true
  boundary: 0.5
  matching: greedy
  fixed_distance: null
  source: partner
  moves: both
  partial_counts: disagreeing
  anneal_from: trial
variants:
- id: mtco
  label: MTCO
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms:
    - partial
    - complete
    - evolution
    transform: true
    boundary: 0.5
    matching: greedy
    fixed_distance: null
    source: partner
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
  budget_of: null
- id: stss
  label: STSS
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms: []
    transform: true
    boundary: 0.5
    matching: greedy
    fixed_distance: null
    source: partner
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
  budget_of: null
- id: mtco_p
  label: MTCO-p
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms:
    - partial
    transform: true
    boundary: 0.5
    matching: greedy
    fixed_distance: null
    source: partner
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
  budget_of: null
- id: mtco_c
  label: MTCO-c
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms:
    - complete
    transform: true
    boundary: 0.5
    matching: greedy
    fixed_distance: null
    source: partner
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
  budget_of: null
- id: mtco_e
  label: MTCO-e
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms:
    - evolution
    transform: true
    boundary: 0.5
    matching: greedy
    fixed_distance: null
    source: partner
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
  budget_of: null
- id: mtco_d07
  label: MTCO-D0.7
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms:
    - partial
    - complete
    - evolution
    transform: true
    boundary: 0.5
    matching: greedy
    fixed_distance: 0.7
    source: partner
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
  budget_of: null
- id: mtco_nopt
  label: MTCO-noPT
  target: null
  settings:
    population: 20
    reference_set: 12
    generations: 200
    temperature: 1.0
    cooling: 0.9
    pairs: one
    forms:
    - partial
    - complete
    - evolution
    transform: false
    boundary: 0.5
    matching: greedy
    fixed_distance: null
    source: partner
    moves: both
    partial_counts: disagreeing
    anneal_from: trial
  budget_of: null
baseline: stss
contrasts:
- - mtco
  - mtco_d07
- - mtco
  - mtco_nopt
reference:
  iterations: 10000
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
