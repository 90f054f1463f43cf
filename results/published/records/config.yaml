format: 2
name: records
scale: full
report: records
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
  instances: []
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
variants: []
baseline: null
contrasts: []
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
records:
  open:
    problems:
    - ta051
    - ta054
    - ta055
    - ta059
    - ta060
    - ta081
    - ta085
    - ta086
    - ta087
    - ta088
    - ta089
    - ta102
    objective: makespan
    seconds: 60.0
  flowtime:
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
    objective: flowtime
    seconds: 8.0
  vfr:
    problems:
    - VFR100_20_10_Gap
    - VFR100_20_1_Gap
    - VFR100_20_2_Gap
    - VFR100_20_3_Gap
    - VFR100_20_4_Gap
    - VFR100_20_5_Gap
    - VFR100_20_6_Gap
    - VFR100_20_7_Gap
    - VFR100_20_8_Gap
    - VFR100_20_9_Gap
    - VFR100_40_10_Gap
    - VFR100_40_1_Gap
    - VFR100_40_2_Gap
    - VFR100_40_3_Gap
    - VFR100_40_4_Gap
    - VFR100_40_5_Gap
    - VFR100_40_6_Gap
    - VFR100_40_7_Gap
    - VFR100_40_8_Gap
    - VFR100_40_9_Gap
    - VFR100_60_10_Gap
    - VFR100_60_1_Gap
    - VFR100_60_2_Gap
    - VFR100_60_3_Gap
    - VFR100_60_4_Gap
    - VFR100_60_5_Gap
    - VFR100_60_6_Gap
    - VFR100_60_7_Gap
    - VFR100_60_8_Gap
    - VFR100_60_9_Gap
    - VFR200_20_10_Gap
    - VFR200_20_1_Gap
    - VFR200_20_2_Gap
    - VFR200_20_3_Gap
    - VFR200_20_4_Gap
    - VFR200_20_5_Gap
    - VFR200_20_6_Gap
    - VFR200_20_7_Gap
    - VFR200_20_8_Gap
    - VFR200_20_9_Gap
    - VFR200_40_10_Gap
    - VFR200_40_1_Gap
    - VFR200_40_2_Gap
    - VFR200_40_3_Gap
    - VFR200_40_4_Gap
    - VFR200_40_5_Gap
    - VFR200_40_6_Gap
    - VFR200_40_7_Gap
    - VFR200_40_8_Gap
    - VFR200_40_9_Gap
    - VFR200_60_10_Gap
    - VFR200_60_1_Gap
    - VFR200_60_2_Gap
    - VFR200_60_3_Gap
    - VFR200_60_4_Gap
    - VFR200_60_5_Gap
    - VFR200_60_6_Gap
    - VFR200_60_7_Gap
    - VFR200_60_8_Gap
    - VFR200_60_9_Gap
    - VFR300_20_10_Gap
    - VFR300_20_1_Gap
    - VFR300_20_2_Gap
    - VFR300_20_3_Gap
    - VFR300_20_4_Gap
    - VFR300_20_5_Gap
    - VFR300_20_6_Gap
    - VFR300_20_7_Gap
    - VFR300_20_8_Gap
    - VFR300_20_9_Gap
    - VFR300_40_10_Gap
    - VFR300_40_1_Gap
    - VFR300_40_2_Gap
    - VFR300_40_3_Gap
    - VFR300_40_4_Gap
    - VFR300_40_5_Gap
    - VFR300_40_6_Gap
    - VFR300_40_7_Gap
    - VFR300_40_8_Gap
    - VFR300_40_9_Gap
    - VFR300_60_10_Gap
    - VFR300_60_1_Gap
    - VFR300_60_2_Gap
    - VFR300_60_3_Gap
    - VFR300_60_4_Gap
    - VFR300_60_5_Gap
    - VFR300_60_6_Gap
    - VFR300_60_7_Gap
    - VFR300_60_8_Gap
    - VFR300_60_9_Gap
    - VFR400_20_10_Gap
    - VFR400_20_1_Gap
    - VFR400_20_2_Gap
    - VFR400_20_3_Gap
    - VFR400_20_4_Gap
    - VFR400_20_5_Gap
    - VFR400_20_6_Gap
    - VFR400_20_7_Gap
    - VFR400_20_8_Gap
    - VFR400_20_9_Gap
    - VFR400_40_10_Gap
    - VFR400_40_1_Gap
    - VFR400_40_2_Gap
    - VFR400_40_3_Gap
    - VFR400_40_4_Gap
    - VFR400_40_5_Gap
    - VFR400_40_6_Gap
    - VFR400_40_7_Gap
    - VFR400_40_8_Gap
    - VFR400_40_9_Gap
    - VFR400_60_10_Gap
    - VFR400_60_1_Gap
    - VFR400_60_2_Gap
    - VFR400_60_3_Gap
    - VFR400_60_4_Gap
    - VFR400_60_5_Gap
    - VFR400_60_6_Gap
    - VFR400_60_7_Gap
    - VFR400_60_8_Gap
    - VFR400_60_9_Gap
    - VFR500_20_10_Gap
    - VFR500_20_1_Gap
    - VFR500_20_2_Gap
    - VFR500_20_3_Gap
    - VFR500_20_4_Gap
    - VFR500_20_5_Gap
    - VFR500_20_6_Gap
    - VFR500_20_7_Gap
    - VFR500_20_8_Gap
    - VFR500_20_9_Gap
    - VFR500_40_10_Gap
    - VFR500_40_1_Gap
    - VFR500_40_2_Gap
    - VFR500_40_3_Gap
    - VFR500_40_4_Gap
    - VFR500_40_5_Gap
    - VFR500_40_6_Gap
    - VFR500_40_7_Gap
    - VFR500_40_8_Gap
    - VFR500_40_9_Gap
    - VFR500_60_10_Gap
    - VFR500_60_1_Gap
    - VFR500_60_2_Gap
    - VFR500_60_3_Gap
    - VFR500_60_4_Gap
    - VFR500_60_5_Gap
    - VFR500_60_6_Gap
    - VFR500_60_7_Gap
    - VFR500_60_8_Gap
    - VFR500_60_9_Gap
    - VFR600_20_10_Gap
    - VFR600_20_1_Gap
    - VFR600_20_2_Gap
    - VFR600_20_3_Gap
    - VFR600_20_4_Gap
    - VFR600_20_5_Gap
    - VFR600_20_6_Gap
    - VFR600_20_7_Gap
    - VFR600_20_8_Gap
    - VFR600_20_9_Gap
    - VFR600_40_10_Gap
    - VFR600_40_1_Gap
    - VFR600_40_2_Gap
    - VFR600_40_3_Gap
    - VFR600_40_4_Gap
    - VFR600_40_5_Gap
    - VFR600_40_6_Gap
    - VFR600_40_7_Gap
    - VFR600_40_8_Gap
    - VFR600_40_9_Gap
    - VFR600_60_10_Gap
    - VFR600_60_1_Gap
    - VFR600_60_2_Gap
    - VFR600_60_3_Gap
    - VFR600_60_4_Gap
    - VFR600_60_5_Gap
    - VFR600_60_6_Gap
    - VFR600_60_7_Gap
    - VFR600_60_8_Gap
    - VFR600_60_9_Gap
    - VFR700_20_10_Gap
    - VFR700_20_1_Gap
    - VFR700_20_2_Gap
    - VFR700_20_3_Gap
    - VFR700_20_4_Gap
    - VFR700_20_5_Gap
    - VFR700_20_6_Gap
    - VFR700_20_7_Gap
    - VFR700_20_8_Gap
    - VFR700_20_9_Gap
    - VFR700_40_10_Gap
    - VFR700_40_1_Gap
    - VFR700_40_2_Gap
    - VFR700_40_3_Gap
    - VFR700_40_4_Gap
    - VFR700_40_5_Gap
    - VFR700_40_6_Gap
    - VFR700_40_7_Gap
    - VFR700_40_8_Gap
    - VFR700_40_9_Gap
    - VFR700_60_10_Gap
    - VFR700_60_1_Gap
    - VFR700_60_2_Gap
    - VFR700_60_3_Gap
    - VFR700_60_4_Gap
    - VFR700_60_5_Gap
    - VFR700_60_6_Gap
    - VFR700_60_7_Gap
    - VFR700_60_8_Gap
    - VFR700_60_9_Gap
    - VFR800_20_10_Gap
    - VFR800_20_1_Gap
    - VFR800_20_2_Gap
    - VFR800_20_3_Gap
    - VFR800_20_4_Gap
    - VFR800_20_5_Gap
    - VFR800_20_6_Gap
    - VFR800_20_7_Gap
    - VFR800_20_8_Gap
    - VFR800_20_9_Gap
    - VFR800_40_10_Gap
    - VFR800_40_1_Gap
    - VFR800_40_2_Gap
    - VFR800_40_3_Gap
    - VFR800_40_4_Gap
    - VFR800_40_5_Gap
    - VFR800_40_6_Gap
    - VFR800_40_7_Gap
    - VFR800_40_8_Gap
    - VFR800_40_9_Gap
    - VFR800_60_10_Gap
    - VFR800_60_1_Gap
    - VFR800_60_2_Gap
    - VFR800_60_3_Gap
    - VFR800_60_4_Gap
    - VFR800_60_5_Gap
    - VFR800_60_6_Gap
    - VFR800_60_7_Gap
    - VFR800_60_8_Gap
    - VFR800_60_9_Gap
    objective: makespan
    seconds: 15.0
against_baseline: true
files:
  VFR100_20_10_Gap:
    path: vfr/VFR100_20_10_Gap.txt
    content: 62808da0e01185099c3f7448
    jobs: 100
    machines: 20
  VFR100_20_1_Gap:
    path: vfr/VFR100_20_1_Gap.txt
    content: 2bfa093c3cb6498f33448b3a
    jobs: 100
    machines: 20
  VFR100_20_2_Gap:
    path: vfr/VFR100_20_2_Gap.txt
    content: 70a638eb4340173a3d0e33dd
    jobs: 100
    machines: 20
  VFR100_20_3_Gap:
    path: vfr/VFR100_20_3_Gap.txt
    content: bc609d6d980189b8d7c17209
    jobs: 100
    machines: 20
  VFR100_20_4_Gap:
    path: vfr/VFR100_20_4_Gap.txt
    content: 9344174bfb8a0e83bb22a8d5
    jobs: 100
    machines: 20
  VFR100_20_5_Gap:
    path: vfr/VFR100_20_5_Gap.txt
    content: 8bf365df91d1d307d91d00dc
    jobs: 100
    machines: 20
  VFR100_20_6_Gap:
    path: vfr/VFR100_20_6_Gap.txt
    content: 6400c26acf10b1df603afbbf
    jobs: 100
    machines: 20
  VFR100_20_7_Gap:
    path: vfr/VFR100_20_7_Gap.txt
    content: 6f76d90f34a5b10f38371d22
    jobs: 100
    machines: 20
  VFR100_20_8_Gap:
    path: vfr/VFR100_20_8_Gap.txt
    content: be781e8eca19863148f115c0
    jobs: 100
    machines: 20
  VFR100_20_9_Gap:
    path: vfr/VFR100_20_9_Gap.txt
    content: 1432106b1c7e6d2ef3cbb263
    jobs: 100
    machines: 20
  VFR100_40_10_Gap:
    path: vfr/VFR100_40_10_Gap.txt
    content: 03c042874a1100e19840c028
    jobs: 100
    machines: 40
  VFR100_40_1_Gap:
    path: vfr/VFR100_40_1_Gap.txt
    content: 8e1095c7b25027915bb71f2f
    jobs: 100
    machines: 40
  VFR100_40_2_Gap:
    path: vfr/VFR100_40_2_Gap.txt
    content: ae9f8ef84b794cb37d69027d
    jobs: 100
    machines: 40
  VFR100_40_3_Gap:
    path: vfr/VFR100_40_3_Gap.txt
    content: 3a82cb1b065cde361ee6fb3f
    jobs: 100
    machines: 40
  VFR100_40_4_Gap:
    path: vfr/VFR100_40_4_Gap.txt
    content: c9f4fa70aa64b78e5d9194ce
    jobs: 100
    machines: 40
  VFR100_40_5_Gap:
    path: vfr/VFR100_40_5_Gap.txt
    content: 81eac166ec3f230960462dba
    jobs: 100
    machines: 40
  VFR100_40_6_Gap:
    path: vfr/VFR100_40_6_Gap.txt
    content: 6e4831f48fd718cc2a002911
    jobs: 100
    machines: 40
  VFR100_40_7_Gap:
    path: vfr/VFR100_40_7_Gap.txt
    content: 8d1c01718dcedabd71895bf9
    jobs: 100
    machines: 40
  VFR100_40_8_Gap:
    path: vfr/VFR100_40_8_Gap.txt
    content: db69d793519ddf9c40be1443
    jobs: 100
    machines: 40
  VFR100_40_9_Gap:
    path: vfr/VFR100_40_9_Gap.txt
    content: f0cbb5b5517c734c67a0a559
    jobs: 100
    machines: 40
  VFR100_60_10_Gap:
    path: vfr/VFR100_60_10_Gap.txt
    content: 3ca1a401b843b99da440b142
    jobs: 100
    machines: 60
  VFR100_60_1_Gap:
    path: vfr/VFR100_60_1_Gap.txt
    content: 1f9cd7fe86f03cd5097a73c1
    jobs: 100
    machines: 60
  VFR100_60_2_Gap:
    path: vfr/VFR100_60_2_Gap.txt
    content: 5005dd479043262104f9436d
    jobs: 100
    machines: 60
  VFR100_60_3_Gap:
    path: vfr/VFR100_60_3_Gap.txt
    content: 12e10418a7e3ad66f029d2e9
    jobs: 100
    machines: 60
  VFR100_60_4_Gap:
    path: vfr/VFR100_60_4_Gap.txt
    content: 197a1f76416c05f2d2f90d0f
    jobs: 100
    machines: 60
  VFR100_60_5_Gap:
    path: vfr/VFR100_60_5_Gap.txt
    content: 971e54926e3bd59daf29c476
    jobs: 100
    machines: 60
  VFR100_60_6_Gap:
    path: vfr/VFR100_60_6_Gap.txt
    content: dbbbb06cf6e4f7718cfa8aae
    jobs: 100
    machines: 60
  VFR100_60_7_Gap:
    path: vfr/VFR100_60_7_Gap.txt
    content: 05ed2f76ecdbc9b25a784fc8
    jobs: 100
    machines: 60
  VFR100_60_8_Gap:
    path: vfr/VFR100_60_8_Gap.txt
    content: 13d7a40239c2963704a29110
    jobs: 100
    machines: 60
  VFR100_60_9_Gap:
    path: vfr/VFR100_60_9_Gap.txt
    content: bf7eee75cb439ee64bd01543
    jobs: 100
    machines: 60
  VFR200_20_10_Gap:
    path: vfr/VFR200_20_10_Gap.txt
    content: 8727cbe3cc70ce8eecbc4ecf
    jobs: 200
    machines: 20
  VFR200_20_1_Gap:
    path: vfr/VFR200_20_1_Gap.txt
    content: 5eaa87c46722e0437317914a
    jobs: 200
    machines: 20
  VFR200_20_2_Gap:
    path: vfr/VFR200_20_2_Gap.txt
    content: 42a033257257b74b825325b1
    jobs: 200
    machines: 20
  VFR200_20_3_Gap:
    path: vfr/VFR200_20_3_Gap.txt
    content: db8145b34634bd3a211813b9
    jobs: 200
    machines: 20
  VFR200_20_4_Gap:
    path: vfr/VFR200_20_4_Gap.txt
    content: e65a6b91d2d08cb8e6c62db4
    jobs: 200
    machines: 20
  VFR200_20_5_Gap:
    path: vfr/VFR200_20_5_Gap.txt
    content: cc4d0656ace3639f2838deb5
    jobs: 200
    machines: 20
  VFR200_20_6_Gap:
    path: vfr/VFR200_20_6_Gap.txt
    content: a4fa6afa49b73dd77c867ccc
    jobs: 200
    machines: 20
  VFR200_20_7_Gap:
    path: vfr/VFR200_20_7_Gap.txt
    content: c47b83e1db5e7eca9239a1d2
    jobs: 200
    machines: 20
  VFR200_20_8_Gap:
    path: vfr/VFR200_20_8_Gap.txt
    content: 0505513367ad447a70380150
    jobs: 200
    machines: 20
  VFR200_20_9_Gap:
    path: vfr/VFR200_20_9_Gap.txt
    content: 5b4f6003b525c21a2917b566
    jobs: 200
    machines: 20
  VFR200_40_10_Gap:
    path: vfr/VFR200_40_10_Gap.txt
    content: c71f8470e91197e931ecd241
    jobs: 200
    machines: 40
  VFR200_40_1_Gap:
    path: vfr/VFR200_40_1_Gap.txt
    content: 38cf035449f4c4298e2a271f
    jobs: 200
    machines: 40
  VFR200_40_2_Gap:
    path: vfr/VFR200_40_2_Gap.txt
    content: dc31d9856249ae7c5bf54399
    jobs: 200
    machines: 40
  VFR200_40_3_Gap:
    path: vfr/VFR200_40_3_Gap.txt
    content: c758eb64f5833103565ba74f
    jobs: 200
    machines: 40
  VFR200_40_4_Gap:
    path: vfr/VFR200_40_4_Gap.txt
    content: bde91c74bbf8befaa457f6d2
    jobs: 200
    machines: 40
  VFR200_40_5_Gap:
    path: vfr/VFR200_40_5_Gap.txt
    content: a77d526671e4dace4fb4cd31
    jobs: 200
    machines: 40
  VFR200_40_6_Gap:
    path: vfr/VFR200_40_6_Gap.txt
    content: c10b36ebc2346159d01cffb9
    jobs: 200
    machines: 40
  VFR200_40_7_Gap:
    path: vfr/VFR200_40_7_Gap.txt
    content: 1563d2ff5aa78f92ff657c39
    jobs: 200
    machines: 40
  VFR200_40_8_Gap:
    path: vfr/VFR200_40_8_Gap.txt
    content: 1381b3e6110ad7a5a31a5d4e
    jobs: 200
    machines: 40
  VFR200_40_9_Gap:
    path: vfr/VFR200_40_9_Gap.txt
    content: d26782fb26c248d0401dbac1
    jobs: 200
    machines: 40
  VFR200_60_10_Gap:
    path: vfr/VFR200_60_10_Gap.txt
    content: a2acfbe702563e0b214e906c
    jobs: 200
    machines: 60
  VFR200_60_1_Gap:
    path: vfr/VFR200_60_1_Gap.txt
    content: 7a8415a2de51cba4197eb2c1
    jobs: 200
    machines: 60
  VFR200_60_2_Gap:
    path: vfr/VFR200_60_2_Gap.txt
    content: 7c77da63fc0a575d3636e230
    jobs: 200
    machines: 60
  VFR200_60_3_Gap:
    path: vfr/VFR200_60_3_Gap.txt
    content: 85e4a3d919b2286957cf9ddb
    jobs: 200
    machines: 60
  VFR200_60_4_Gap:
    path: vfr/VFR200_60_4_Gap.txt
    content: daaca34bbdc8a769076139cf
    jobs: 200
    machines: 60
  VFR200_60_5_Gap:
    path: vfr/VFR200_60_5_Gap.txt
    content: 69af1cde0fcd66fda03bdbb0
    jobs: 200
    machines: 60
  VFR200_60_6_Gap:
    path: vfr/VFR200_60_6_Gap.txt
    content: 8f3fba69eff88bc145985ba0
    jobs: 200
    machines: 60
  VFR200_60_7_Gap:
    path: vfr/VFR200_60_7_Gap.txt
    content: 5848c10fcc2976b6a3b5d270
    jobs: 200
    machines: 60
  VFR200_60_8_Gap:
    path: vfr/VFR200_60_8_Gap.txt
    content: a19fd88d1d9cc065020c26b5
    jobs: 200
    machines: 60
  VFR200_60_9_Gap:
    path: vfr/VFR200_60_9_Gap.txt
    content: bedfdb9ed3c579352ce30893
    jobs: 200
    machines: 60
  VFR300_20_10_Gap:
    path: vfr/VFR300_20_10_Gap.txt
    content: 2e036f47173275322e34d54d
    jobs: 300
    machines: 20
  VFR300_20_1_Gap:
    path: vfr/VFR300_20_1_Gap.txt
    content: bf1796d1e64f221a6e5ea544
    jobs: 300
    machines: 20
  VFR300_20_2_Gap:
    path: vfr/VFR300_20_2_Gap.txt
    content: b26f4c64e45f717e5c567728
    jobs: 300
    machines: 20
  VFR300_20_3_Gap:
    path: vfr/VFR300_20_3_Gap.txt
    content: ebe61efbfa821ec4de1bf71d
    jobs: 300
    machines: 20
  VFR300_20_4_Gap:
    path: vfr/VFR300_20_4_Gap.txt
    content: 54c0722f045da4e67c49937c
    jobs: 300
    machines: 20
  VFR300_20_5_Gap:
    path: vfr/VFR300_20_5_Gap.txt
    content: c784077479d1929532c795b3
    jobs: 300
    machines: 20
  VFR300_20_6_Gap:
    path: vfr/VFR300_20_6_Gap.txt
    content: 05dccb93da3056ca58d4a0af
    jobs: 300
    machines: 20
  VFR300_20_7_Gap:
    path: vfr/VFR300_20_7_Gap.txt
    content: 3de61714e3d9cecdcec511fc
    jobs: 300
    machines: 20
  VFR300_20_8_Gap:
    path: vfr/VFR300_20_8_Gap.txt
    content: 58f8f804f8e40ea4924e636a
    jobs: 300
    machines: 20
  VFR300_20_9_Gap:
    path: vfr/VFR300_20_9_Gap.txt
    content: b299fce3c7c7fcb5206dcb10
    jobs: 300
    machines: 20
  VFR300_40_10_Gap:
    path: vfr/VFR300_40_10_Gap.txt
    content: 57903fca312b4314ed0b2d60
    jobs: 300
    machines: 40
  VFR300_40_1_Gap:
    path: vfr/VFR300_40_1_Gap.txt
    content: e959330871c4816060111735
    jobs: 300
    machines: 40
  VFR300_40_2_Gap:
    path: vfr/VFR300_40_2_Gap.txt
    content: fe5f538182b3f696cb10a7a7
    jobs: 300
    machines: 40
  VFR300_40_3_Gap:
    path: vfr/VFR300_40_3_Gap.txt
    content: bcc8db42b725c3fd4d5caa19
    jobs: 300
    machines: 40
  VFR300_40_4_Gap:
    path: vfr/VFR300_40_4_Gap.txt
    content: 794d38a73d4fb5e3d1763f07
    jobs: 300
    machines: 40
  VFR300_40_5_Gap:
    path: vfr/VFR300_40_5_Gap.txt
    content: 2d196b13a6f735b71d47c0dc
    jobs: 300
    machines: 40
  VFR300_40_6_Gap:
    path: vfr/VFR300_40_6_Gap.txt
    content: de958b95fda1469a244e62b0
    jobs: 300
    machines: 40
  VFR300_40_7_Gap:
    path: vfr/VFR300_40_7_Gap.txt
    content: d4a2d8869ffb8b62a15192f9
    jobs: 300
    machines: 40
  VFR300_40_8_Gap:
    path: vfr/VFR300_40_8_Gap.txt
    content: 56542149e13281f4d10eb4b5
    jobs: 300
    machines: 40
  VFR300_40_9_Gap:
    path: vfr/VFR300_40_9_Gap.txt
    content: 53250740b9ca87e59d3cdce5
    jobs: 300
    machines: 40
  VFR300_60_10_Gap:
    path: vfr/VFR300_60_10_Gap.txt
    content: 4c85ca0af3a2bef95338bd84
    jobs: 300
    machines: 60
  VFR300_60_1_Gap:
    path: vfr/VFR300_60_1_Gap.txt
    content: f00e48af8776baaf86070f3c
    jobs: 300
    machines: 60
  VFR300_60_2_Gap:
    path: vfr/VFR300_60_2_Gap.txt
    content: 6af817ee6668873627f6f269
    jobs: 300
    machines: 60
  VFR300_60_3_Gap:
    path: vfr/VFR300_60_3_Gap.txt
    content: f6d04cbfb70cb24d1ba32ecc
    jobs: 300
    machines: 60
  VFR300_60_4_Gap:
    path: vfr/VFR300_60_4_Gap.txt
    content: 23872bd870f5c24ec9220d43
    jobs: 300
    machines: 60
  VFR300_60_5_Gap:
    path: vfr/VFR300_60_5_Gap.txt
    content: 611d192c33857000eb5da2ce
    jobs: 300
    machines: 60
  VFR300_60_6_Gap:
    path: vfr/VFR300_60_6_Gap.txt
    content: 31835b65829169f29fd9ef39
    jobs: 300
    machines: 60
  VFR300_60_7_Gap:
    path: vfr/VFR300_60_7_Gap.txt
    content: 1f27f02af3d04afc516804a3
    jobs: 300
    machines: 60
  VFR300_60_8_Gap:
    path: vfr/VFR300_60_8_Gap.txt
    content: e7983459293429cf98735505
    jobs: 300
    machines: 60
  VFR300_60_9_Gap:
    path: vfr/VFR300_60_9_Gap.txt
    content: f77d88bf000d53e03a2f0b04
    jobs: 300
    machines: 60
  VFR400_20_10_Gap:
    path: vfr/VFR400_20_10_Gap.txt
    content: 765022865cc14fdadff897d4
    jobs: 400
    machines: 20
  VFR400_20_1_Gap:
    path: vfr/VFR400_20_1_Gap.txt
    content: c4ffe4a875d381874d72a2c0
    jobs: 400
    machines: 20
  VFR400_20_2_Gap:
    path: vfr/VFR400_20_2_Gap.txt
    content: b8384c934e0c3b74fd28830a
    jobs: 400
    machines: 20
  VFR400_20_3_Gap:
    path: vfr/VFR400_20_3_Gap.txt
    content: 41a599460bd902ff6568fe71
    jobs: 400
    machines: 20
  VFR400_20_4_Gap:
    path: vfr/VFR400_20_4_Gap.txt
    content: 3dd1edc8d885b8e28dcb2be2
    jobs: 400
    machines: 20
  VFR400_20_5_Gap:
    path: vfr/VFR400_20_5_Gap.txt
    content: 23a3f1a199c3db8e6b86f582
    jobs: 400
    machines: 20
  VFR400_20_6_Gap:
    path: vfr/VFR400_20_6_Gap.txt
    content: 33d0f40f58ebbbea6599e118
    jobs: 400
    machines: 20
  VFR400_20_7_Gap:
    path: vfr/VFR400_20_7_Gap.txt
    content: 5cb5276175475e90aa73f08a
    jobs: 400
    machines: 20
  VFR400_20_8_Gap:
    path: vfr/VFR400_20_8_Gap.txt
    content: 64bb63f3d47b71629fbb2dc7
    jobs: 400
    machines: 20
  VFR400_20_9_Gap:
    path: vfr/VFR400_20_9_Gap.txt
    content: 37fde5a1a3c9b4ea0c90f434
    jobs: 400
    machines: 20
  VFR400_40_10_Gap:
    path: vfr/VFR400_40_10_Gap.txt
    content: 276e72659b7717469f23875b
    jobs: 400
    machines: 40
  VFR400_40_1_Gap:
    path: vfr/VFR400_40_1_Gap.txt
    content: 1f24a8ef935513a45de0599b
    jobs: 400
    machines: 40
  VFR400_40_2_Gap:
    path: vfr/VFR400_40_2_Gap.txt
    content: 5c2cdd53c4b5c77c5e5f3668
    jobs: 400
    machines: 40
  VFR400_40_3_Gap:
    path: vfr/VFR400_40_3_Gap.txt
    content: f9ee11661c4721f1c0c96c2f
    jobs: 400
    machines: 40
  VFR400_40_4_Gap:
    path: vfr/VFR400_40_4_Gap.txt
    content: f74d39a156af9f15c6835b86
    jobs: 400
    machines: 40
  VFR400_40_5_Gap:
    path: vfr/VFR400_40_5_Gap.txt
    content: 20bd6e9a70b4398b3cbb0e2f
    jobs: 400
    machines: 40
  VFR400_40_6_Gap:
    path: vfr/VFR400_40_6_Gap.txt
    content: 4e269d1574097c8c851e6abe
    jobs: 400
    machines: 40
  VFR400_40_7_Gap:
    path: vfr/VFR400_40_7_Gap.txt
    content: 336ebc4a7655df69c718441e
    jobs: 400
    machines: 40
  VFR400_40_8_Gap:
    path: vfr/VFR400_40_8_Gap.txt
    content: 74378aaeec55d27fac2e4b19
    jobs: 400
    machines: 40
  VFR400_40_9_Gap:
    path: vfr/VFR400_40_9_Gap.txt
    content: d9d3e1d825bfaed4d9b94e7b
    jobs: 400
    machines: 40
  VFR400_60_10_Gap:
    path: vfr/VFR400_60_10_Gap.txt
    content: 5ab85f4b23972d7906e6a9c3
    jobs: 400
    machines: 60
  VFR400_60_1_Gap:
    path: vfr/VFR400_60_1_Gap.txt
    content: 0d6cd2e1056049e7926a904f
    jobs: 400
    machines: 60
  VFR400_60_2_Gap:
    path: vfr/VFR400_60_2_Gap.txt
    content: 534d40f58b18ea30ce913ea7
    jobs: 400
    machines: 60
  VFR400_60_3_Gap:
    path: vfr/VFR400_60_3_Gap.txt
    content: c2ca32a5df49226f3126c620
    jobs: 400
    machines: 60
  VFR400_60_4_Gap:
    path: vfr/VFR400_60_4_Gap.txt
    content: f3f9c0288785b545ce05c38a
    jobs: 400
    machines: 60
  VFR400_60_5_Gap:
    path: vfr/VFR400_60_5_Gap.txt
    content: 5fb28916b4a2da0e9d37f00d
    jobs: 400
    machines: 60
  VFR400_60_6_Gap:
    path: vfr/VFR400_60_6_Gap.txt
    content: 287164e59de7627cdb98071b
    jobs: 400
    machines: 60
  VFR400_60_7_Gap:
    path: vfr/VFR400_60_7_Gap.txt
    content: c68fe4a5f67e80cdd2bf0b69
    jobs: 400
    machines: 60
  VFR400_60_8_Gap:
    path: vfr/VFR400_60_8_Gap.txt
    content: f19567b548f9c138a2d4e3fb
    jobs: 400
    machines: 60
  VFR400_60_9_Gap:
    path: vfr/VFR400_60_9_Gap.txt
    content: 319fa116080a0b30bc0c3617
    jobs: 400
    machines: 60
  VFR500_20_10_Gap:
    path: vfr/VFR500_20_10_Gap.txt
    content: 1087e84a244b0fa15bb24887
    jobs: 500
    machines: 20
  VFR500_20_1_Gap:
    path: vfr/VFR500_20_1_Gap.txt
    content: 9a1775a5faf4797ba0a0cf02
    jobs: 500
    machines: 20
  VFR500_20_2_Gap:
    path: vfr/VFR500_20_2_Gap.txt
    content: 59a637c354baf3e87673ac4f
    jobs: 500
    machines: 20
  VFR500_20_3_Gap:
    path: vfr/VFR500_20_3_Gap.txt
    content: 0abecfeee07afa51c0bfa575
    jobs: 500
    machines: 20
  VFR500_20_4_Gap:
    path: vfr/VFR500_20_4_Gap.txt
    content: 2d32c27f71f6df8a36466e6a
    jobs: 500
    machines: 20
  VFR500_20_5_Gap:
    path: vfr/VFR500_20_5_Gap.txt
    content: 68931befae3f6869d4c1a5cb
    jobs: 500
    machines: 20
  VFR500_20_6_Gap:
    path: vfr/VFR500_20_6_Gap.txt
    content: 8e617dd73b598f8753fca07a
    jobs: 500
    machines: 20
  VFR500_20_7_Gap:
    path: vfr/VFR500_20_7_Gap.txt
    content: 9e7c2007105c0240961f9e5b
    jobs: 500
    machines: 20
  VFR500_20_8_Gap:
    path: vfr/VFR500_20_8_Gap.txt
    content: 510f5e3bd79c43c5784b7fbc
    jobs: 500
    machines: 20
  VFR500_20_9_Gap:
    path: vfr/VFR500_20_9_Gap.txt
    content: c42024117c5330525d8a3d22
    jobs: 500
    machines: 20
  VFR500_40_10_Gap:
    path: vfr/VFR500_40_10_Gap.txt
    content: c9566d9083f316e136343483
    jobs: 500
    machines: 40
  VFR500_40_1_Gap:
    path: vfr/VFR500_40_1_Gap.txt
    content: 1300b14ac62c17c3465a4bcd
    jobs: 500
    machines: 40
  VFR500_40_2_Gap:
    path: vfr/VFR500_40_2_Gap.txt
    content: dd4ae239868d57b8ca6a7137
    jobs: 500
    machines: 40
  VFR500_40_3_Gap:
    path: vfr/VFR500_40_3_Gap.txt
    content: d8c7b25883bba25f47c87344
    jobs: 500
    machines: 40
  VFR500_40_4_Gap:
    path: vfr/VFR500_40_4_Gap.txt
    content: 292920fbc58b38cc3c3655b0
    jobs: 500
    machines: 40
  VFR500_40_5_Gap:
    path: vfr/VFR500_40_5_Gap.txt
    content: 1b5cf04014d9becf2e60eeb0
    jobs: 500
    machines: 40
  VFR500_40_6_Gap:
    path: vfr/VFR500_40_6_Gap.txt
    content: b8370450cbbba713e5dadd08
    jobs: 500
    machines: 40
  VFR500_40_7_Gap:
    path: vfr/VFR500_40_7_Gap.txt
    content: 30a14b5cde5b6a151f29bbcb
    jobs: 500
    machines: 40
  VFR500_40_8_Gap:
    path: vfr/VFR500_40_8_Gap.txt
    content: c7357b00a6f0c912824d71f7
    jobs: 500
    machines: 40
  VFR500_40_9_Gap:
    path: vfr/VFR500_40_9_Gap.txt
    content: 85adc540223b16df72de4e89
    jobs: 500
    machines: 40
  VFR500_60_10_Gap:
    path: vfr/VFR500_60_10_Gap.txt
    content: 0d47624c8b7ef77d358fddeb
    jobs: 500
    machines: 60
  VFR500_60_1_Gap:
    path: vfr/VFR500_60_1_Gap.txt
    content: 3c1b7672c10bdeab66737c03
    jobs: 500
    machines: 60
  VFR500_60_2_Gap:
    path: vfr/VFR500_60_2_Gap.txt
    content: 572dd8738bb726d0efcfdf20
    jobs: 500
    machines: 60
  VFR500_60_3_Gap:
    path: vfr/VFR500_60_3_Gap.txt
    content: bb4b2921b0a41ea2edeb0d77
    jobs: 500
    machines: 60
  VFR500_60_4_Gap:
    path: vfr/VFR500_60_4_Gap.txt
    content: 6b1b4f1b87cdd431e0acf502
    jobs: 500
    machines: 60
  VFR500_60_5_Gap:
    path: vfr/VFR500_60_5_Gap.txt
    content: 7e824d369c238be0bca4e824
    jobs: 500
    machines: 60
  VFR500_60_6_Gap:
    path: vfr/VFR500_60_6_Gap.txt
    content: fa640571861c2349bbd93ad4
    jobs: 500
    machines: 60
  VFR500_60_7_Gap:
    path: vfr/VFR500_60_7_Gap.txt
    content: 25eb6fc5d63d637132c89e12
    jobs: 500
    machines: 60
  VFR500_60_8_Gap:
    path: vfr/VFR500_60_8_Gap.txt
    content: e702a6a017d89985324ad6c9
    jobs: 500
    machines: 60
  VFR500_60_9_Gap:
    path: vfr/VFR500_60_9_Gap.txt
    content: c4b829f207f3f3b5f40d6def
    jobs: 500
    machines: 60
  VFR600_20_10_Gap:
    path: vfr/VFR600_20_10_Gap.txt
    content: 642c3a07aa5a020f1b69450e
    jobs: 600
    machines: 20
  VFR600_20_1_Gap:
    path: vfr/VFR600_20_1_Gap.txt
    content: 4bd8215497cc4c4b288c2eaa
    jobs: 600
    machines: 20
  VFR600_20_2_Gap:
    path: vfr/VFR600_20_2_Gap.txt
    content: 2efc6b91ee2785b0eb8e4a5c
    jobs: 600
    machines: 20
  VFR600_20_3_Gap:
    path: vfr/VFR600_20_3_Gap.txt
    content: d6c0017145c6614cf1affe1f
    jobs: 600
    machines: 20
  VFR600_20_4_Gap:
    path: vfr/VFR600_20_4_Gap.txt
    content: cc47021f4e3569a4a0f04d83
    jobs: 600
    machines: 20
  VFR600_20_5_Gap:
    path: vfr/VFR600_20_5_Gap.txt
    content: 368e248c332da875ea4a6a3a
    jobs: 600
    machines: 20
  VFR600_20_6_Gap:
    path: vfr/VFR600_20_6_Gap.txt
    content: 796d6cae27b7f8be15ab5cf7
    jobs: 600
    machines: 20
  VFR600_20_7_Gap:
    path: vfr/VFR600_20_7_Gap.txt
    content: 92114e1eb9ba635637fd5f9e
    jobs: 600
    machines: 20
  VFR600_20_8_Gap:
    path: vfr/VFR600_20_8_Gap.txt
    content: 088c4a37ff704db0ed7864d0
    jobs: 600
    machines: 20
  VFR600_20_9_Gap:
    path: vfr/VFR600_20_9_Gap.txt
    content: e2627fbf0821a113da207937
    jobs: 600
    machines: 20
  VFR600_40_10_Gap:
    path: vfr/VFR600_40_10_Gap.txt
    content: e65cc438a93ee412aedec8a1
    jobs: 600
    machines: 40
  VFR600_40_1_Gap:
    path: vfr/VFR600_40_1_Gap.txt
    content: 25959fb6a7795425b75fd1ed
    jobs: 600
    machines: 40
  VFR600_40_2_Gap:
    path: vfr/VFR600_40_2_Gap.txt
    content: 995c844bd4bc2e7fa1d89474
    jobs: 600
    machines: 40
  VFR600_40_3_Gap:
    path: vfr/VFR600_40_3_Gap.txt
    content: 3e11551ef8712e5b81aec994
    jobs: 600
    machines: 40
  VFR600_40_4_Gap:
    path: vfr/VFR600_40_4_Gap.txt
    content: c90e0f93396a4eb60f8d4c15
    jobs: 600
    machines: 40
  VFR600_40_5_Gap:
    path: vfr/VFR600_40_5_Gap.txt
    content: 8da5c545595dcc43c400434b
    jobs: 600
    machines: 40
  VFR600_40_6_Gap:
    path: vfr/VFR600_40_6_Gap.txt
    content: 05a6b35c908849f63ef31fa1
    jobs: 600
    machines: 40
  VFR600_40_7_Gap:
    path: vfr/VFR600_40_7_Gap.txt
    content: 54081554c3b15a0c4a63ae48
    jobs: 600
    machines: 40
  VFR600_40_8_Gap:
    path: vfr/VFR600_40_8_Gap.txt
    content: e332b45d49d321f0d4bea415
    jobs: 600
    machines: 40
  VFR600_40_9_Gap:
    path: vfr/VFR600_40_9_Gap.txt
    content: 578350c6c5b0e4e6845bc944
    jobs: 600
    machines: 40
  VFR600_60_10_Gap:
    path: vfr/VFR600_60_10_Gap.txt
    content: 1d3670553dac628d3a6fb93c
    jobs: 600
    machines: 60
  VFR600_60_1_Gap:
    path: vfr/VFR600_60_1_Gap.txt
    content: 0f09b9bce857f9bb2aec74e9
    jobs: 600
    machines: 60
  VFR600_60_2_Gap:
    path: vfr/VFR600_60_2_Gap.txt
    content: 7ab1cab927487a46050e814d
    jobs: 600
    machines: 60
  VFR600_60_3_Gap:
    path: vfr/VFR600_60_3_Gap.txt
    content: 300ecea7e51e8697dfe81edf
    jobs: 600
    machines: 60
  VFR600_60_4_Gap:
    path: vfr/VFR600_60_4_Gap.txt
    content: 36c1e091d3a98d88de5422b9
    jobs: 600
    machines: 60
  VFR600_60_5_Gap:
    path: vfr/VFR600_60_5_Gap.txt
    content: 83ca648d0840b12e158d162f
    jobs: 600
    machines: 60
  VFR600_60_6_Gap:
    path: vfr/VFR600_60_6_Gap.txt
    content: 32135a4176c577f462660eb3
    jobs: 600
    machines: 60
  VFR600_60_7_Gap:
    path: vfr/VFR600_60_7_Gap.txt
    content: 9963dbf99468de5cfd32d3fa
    jobs: 600
    machines: 60
  VFR600_60_8_Gap:
    path: vfr/VFR600_60_8_Gap.txt
    content: 6d25534a26047a5d8ee851f9
    jobs: 600
    machines: 60
  VFR600_60_9_Gap:
    path: vfr/VFR600_60_9_Gap.txt
    content: 7da7f31edb4686cb549d3388
    jobs: 600
    machines: 60
  VFR700_20_10_Gap:
    path: vfr/VFR700_20_10_Gap.txt
    content: 9bd6e13f35dbfc8eb42323ee
    jobs: 700
    machines: 20
  VFR700_20_1_Gap:
    path: vfr/VFR700_20_1_Gap.txt
    content: e6ca16b9756fa3b10a3cbc8c
    jobs: 700
    machines: 20
  VFR700_20_2_Gap:
    path: vfr/VFR700_20_2_Gap.txt
    content: 17ab2df58b279e65dfe58886
    jobs: 700
    machines: 20
  VFR700_20_3_Gap:
    path: vfr/VFR700_20_3_Gap.txt
    content: 4ca656846a4736634e6f1e84
    jobs: 700
    machines: 20
  VFR700_20_4_Gap:
    path: vfr/VFR700_20_4_Gap.txt
    content: c75e51d5be03206a7f6ff02b
    jobs: 700
    machines: 20
  VFR700_20_5_Gap:
    path: vfr/VFR700_20_5_Gap.txt
    content: 01e870f5c33d65c90c59fad8
    jobs: 700
    machines: 20
  VFR700_20_6_Gap:
    path: vfr/VFR700_20_6_Gap.txt
    content: 1b97a3766a02f7532c43d182
    jobs: 700
    machines: 20
  VFR700_20_7_Gap:
    path: vfr/VFR700_20_7_Gap.txt
    content: 1bfb297d087f3ded231036b1
    jobs: 700
    machines: 20
  VFR700_20_8_Gap:
    path: vfr/VFR700_20_8_Gap.txt
    content: dbd73f6202c8bc59b2eb973c
    jobs: 700
    machines: 20
  VFR700_20_9_Gap:
    path: vfr/VFR700_20_9_Gap.txt
    content: 79a6c9d823c5d05151f1f2e2
    jobs: 700
    machines: 20
  VFR700_40_10_Gap:
    path: vfr/VFR700_40_10_Gap.txt
    content: 25968e6a289c53b493ea0e00
    jobs: 700
    machines: 40
  VFR700_40_1_Gap:
    path: vfr/VFR700_40_1_Gap.txt
    content: 7fb0380dcfc27c208e0e7ea7
    jobs: 700
    machines: 40
  VFR700_40_2_Gap:
    path: vfr/VFR700_40_2_Gap.txt
    content: cbcbefc6c245c76b62b22bf7
    jobs: 700
    machines: 40
  VFR700_40_3_Gap:
    path: vfr/VFR700_40_3_Gap.txt
    content: 27398513d5826ea47d0bfe81
    jobs: 700
    machines: 40
  VFR700_40_4_Gap:
    path: vfr/VFR700_40_4_Gap.txt
    content: 1f3e8a36dfae8d8eaba868ad
    jobs: 700
    machines: 40
  VFR700_40_5_Gap:
    path: vfr/VFR700_40_5_Gap.txt
    content: 080008ef9479bb585f4658ee
    jobs: 700
    machines: 40
  VFR700_40_6_Gap:
    path: vfr/VFR700_40_6_Gap.txt
    content: 9e05d91547b5205e14e1274a
    jobs: 700
    machines: 40
  VFR700_40_7_Gap:
    path: vfr/VFR700_40_7_Gap.txt
    content: 2a112ffd95f904516ddaf91a
    jobs: 700
    machines: 40
  VFR700_40_8_Gap:
    path: vfr/VFR700_40_8_Gap.txt
    content: 9ace603f05e786f8ce5bac4f
    jobs: 700
    machines: 40
  VFR700_40_9_Gap:
    path: vfr/VFR700_40_9_Gap.txt
    content: 837c0597d13d47f2fe9c5b01
    jobs: 700
    machines: 40
  VFR700_60_10_Gap:
    path: vfr/VFR700_60_10_Gap.txt
    content: ec0c5fe525ed88bcb9903c44
    jobs: 700
    machines: 60
  VFR700_60_1_Gap:
    path: vfr/VFR700_60_1_Gap.txt
    content: 6b84a78b8114dac984a1931f
    jobs: 700
    machines: 60
  VFR700_60_2_Gap:
    path: vfr/VFR700_60_2_Gap.txt
    content: 9d79566201809de173d90bda
    jobs: 700
    machines: 60
  VFR700_60_3_Gap:
    path: vfr/VFR700_60_3_Gap.txt
    content: a46d064150e3cb6095ecea0e
    jobs: 700
    machines: 60
  VFR700_60_4_Gap:
    path: vfr/VFR700_60_4_Gap.txt
    content: 647e0e83711aaaf22e72495b
    jobs: 700
    machines: 60
  VFR700_60_5_Gap:
    path: vfr/VFR700_60_5_Gap.txt
    content: 78fcae333c46374ca70dfe85
    jobs: 700
    machines: 60
  VFR700_60_6_Gap:
    path: vfr/VFR700_60_6_Gap.txt
    content: db77f697b5361ff6c10b3879
    jobs: 700
    machines: 60
  VFR700_60_7_Gap:
    path: vfr/VFR700_60_7_Gap.txt
    content: ad4779ef670bd6cf2f964ca3
    jobs: 700
    machines: 60
  VFR700_60_8_Gap:
    path: vfr/VFR700_60_8_Gap.txt
    content: e4fd7358b1ccbec5f5cc5b8d
    jobs: 700
    machines: 60
  VFR700_60_9_Gap:
    path: vfr/VFR700_60_9_Gap.txt
    content: 6f1a1909586ce55b48736799
    jobs: 700
    machines: 60
  VFR800_20_10_Gap:
    path: vfr/VFR800_20_10_Gap.txt
    content: a63e5c884a6b7f5f6558c077
    jobs: 800
    machines: 20
  VFR800_20_1_Gap:
    path: vfr/VFR800_20_1_Gap.txt
    content: 26211690ada0cee588e15b75
    jobs: 800
    machines: 20
  VFR800_20_2_Gap:
    path: vfr/VFR800_20_2_Gap.txt
    content: 75a1a995fc6e04b8c8a972af
    jobs: 800
    machines: 20
  VFR800_20_3_Gap:
    path: vfr/VFR800_20_3_Gap.txt
    content: 4d57b7723ed18c782d20e221
    jobs: 800
    machines: 20
  VFR800_20_4_Gap:
    path: vfr/VFR800_20_4_Gap.txt
    content: 4e47e11991edeee95083ad7a
    jobs: 800
    machines: 20
  VFR800_20_5_Gap:
    path: vfr/VFR800_20_5_Gap.txt
    content: 6dfbb325960b372c3a1f4595
    jobs: 800
    machines: 20
  VFR800_20_6_Gap:
    path: vfr/VFR800_20_6_Gap.txt
    content: 2c2a192cef340e0ba3a13b1f
    jobs: 800
    machines: 20
  VFR800_20_7_Gap:
    path: vfr/VFR800_20_7_Gap.txt
    content: 57d765486c9cba8eda7ac5c7
    jobs: 800
    machines: 20
  VFR800_20_8_Gap:
    path: vfr/VFR800_20_8_Gap.txt
    content: 9d1a11a917144d6d3a9e3553
    jobs: 800
    machines: 20
  VFR800_20_9_Gap:
    path: vfr/VFR800_20_9_Gap.txt
    content: 6aef1b972c261a8db731bff6
    jobs: 800
    machines: 20
  VFR800_40_10_Gap:
    path: vfr/VFR800_40_10_Gap.txt
    content: 1bf105f85b7325a178e8f64e
    jobs: 800
    machines: 40
  VFR800_40_1_Gap:
    path: vfr/VFR800_40_1_Gap.txt
    content: e5a0c341ad1d5a8f5001d550
    jobs: 800
    machines: 40
  VFR800_40_2_Gap:
    path: vfr/VFR800_40_2_Gap.txt
    content: eeac4371272878f335463a2f
    jobs: 800
    machines: 40
  VFR800_40_3_Gap:
    path: vfr/VFR800_40_3_Gap.txt
    content: 8c3a9481eec0e15b7ac72b65
    jobs: 800
    machines: 40
  VFR800_40_4_Gap:
    path: vfr/VFR800_40_4_Gap.txt
    content: e398240f78051f6a085c5544
    jobs: 800
    machines: 40
  VFR800_40_5_Gap:
    path: vfr/VFR800_40_5_Gap.txt
    content: ec43159e84b43b1667421f07
    jobs: 800
    machines: 40
  VFR800_40_6_Gap:
    path: vfr/VFR800_40_6_Gap.txt
    content: 1629b2e7d9fb7e07286bda15
    jobs: 800
    machines: 40
  VFR800_40_7_Gap:
    path: vfr/VFR800_40_7_Gap.txt
    content: c0665c5b95391239f8e4d911
    jobs: 800
    machines: 40
  VFR800_40_8_Gap:
    path: vfr/VFR800_40_8_Gap.txt
    content: 2c40e5cf7254a85efddc7eee
    jobs: 800
    machines: 40
  VFR800_40_9_Gap:
    path: vfr/VFR800_40_9_Gap.txt
    content: a3111466084a6aba5a3219db
    jobs: 800
    machines: 40
  VFR800_60_10_Gap:
    path: vfr/VFR800_60_10_Gap.txt
    content: 755c035c55d112e826f8c75f
    jobs: 800
    machines: 60
  VFR800_60_1_Gap:
    path: vfr/VFR800_60_1_Gap.txt
    content: 6a35796a24eb9d8b0d94e492
    jobs: 800
    machines: 60
  VFR800_60_2_Gap:
    path: vfr/VFR800_60_2_Gap.txt
    content: 2e5443b41e8645f304aab540
    jobs: 800
    machines: 60
  VFR800_60_3_Gap:
    path: vfr/VFR800_60_3_Gap.txt
    content: 03eea65e25ec023827ca354d
    jobs: 800
    machines: 60
  VFR800_60_4_Gap:
    path: vfr/VFR800_60_4_Gap.txt
    content: a7bc6997e19bdc5694d06f69
    jobs: 800
    machines: 60
  VFR800_60_5_Gap:
    path: vfr/VFR800_60_5_Gap.txt
    content: 40d0566f61a9e97a540d6bac
    jobs: 800
    machines: 60
  VFR800_60_6_Gap:
    path: vfr/VFR800_60_6_Gap.txt
    content: 749e010fa382bcfaec1c7f10
    jobs: 800
    machines: 60
  VFR800_60_7_Gap:
    path: vfr/VFR800_60_7_Gap.txt
    content: 0ecf9026731ffdd075e851c6
    jobs: 800
    machines: 60
  VFR800_60_8_Gap:
    path: vfr/VFR800_60_8_Gap.txt
    content: b298f387c2beb52556a87c33
    jobs: 800
    machines: 60
  VFR800_60_9_Gap:
    path: vfr/VFR800_60_9_Gap.txt
    content: 580940ec40c347db2a6b2ff0
    jobs: 800
    machines: 60
