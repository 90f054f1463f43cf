# @package _global_
# Where does transfer pay? pooled against alone, by distance, number of tasks, relation, kind and budget.
defaults:
  - override /algorithm: [alone, pooled, mtco, mfea, mfea2, mfea2_fixed]

report: many_tasks
seed: 34  # pooled was tuned with other seeds, and on other problems
repetitions: 1
baseline: alone
search:
  partner: matched
variants:
  own: {label: Pooled from its own history, _target_: mtco.algorithms.pooled.pooled, knowledge: own}
  solver: {label: mtco.solve, _target_: workflow.jobs.many_tasks.solver, sweep: {rate: [3200, 1600, 800]}}
controls: [pooled]
reference:
  effort: 0.2
options:
  # A case has so many `bases`, which are `problems` with the numbers from `first` on, and the keys of `benchmark` in
  # `sets`. Each task gets so many `evaluations`, and `alone` runs again on each of `doublings`. The `rivals` run too.
  # A `panel` is one of the figure.
  cases:
    redraw: &flowshops
      problems: random50x20-{}
      first: 4001
      bases: 32
      sets: {tasks: [2, 8, 32], amount: [0.02]}
      evaluations: 200000
      doublings: 4
      panel: Flowshops, redraw
      rivals: [own, pooled/control, mtco, solver]
    redraw_more: {<<: *flowshops, bases: 8, sets: {tasks: [2, 8, 32], amount: [0.04, 0.07, 0.1, 0.3]}, doublings: 3, rivals: []}
    noise: &noise {<<: *flowshops, bases: 24, sets: {tasks: [2, 8, 32], relation: noise, amount: [0.05]}, panel: "Flowshops, noise", rivals: []}
    noise_more: {<<: *noise, bases: 8, sets: {tasks: [2, 8, 32], relation: noise, amount: [0.2]}}
    shuffled: &other {<<: *flowshops, sets: {tasks: [8], shuffle: true}, doublings: 3, panel: null, rivals: []}
    evolution: {<<: *other, bases: 6, sets: {tasks: [8]}, doublings: 2, rivals: [mfea, mfea2, mfea2_fixed]}
    half_unrelated: {<<: *other, sets: {tasks: [16], relation: noise, amount: 0.05, unrelated: 0.5}, doublings: 2}
    library: {<<: *other, bases: 40, sets: {tasks: [1], library: 32}, doublings: 4}
    unrelated: &unrelated {<<: *other, bases: 30, sets: {tasks: [16], amount: 1.0}, doublings: 1}
    same_machines: {<<: *unrelated, sets: {tasks: [16], relation: workflow.jobs.many_tasks.same_machines, amount: 1.0}}
    paper: {<<: *other, problems: "ta0{}", first: 51, bases: 10, sets: {p_r: [0.1, 0.3, 0.6, 1.0]}, evaluations: 490000, doublings: 2, rivals: [mtco]}
    # These two budgets leave alone about 0.5% above the reference.
    tours: &tours
      problems: tour200-{}
      first: 4001
      bases: 20
      sets: {tasks: [2, 8, 32], relation: replace, amount: [0.02]}
      evaluations: 40000
      doublings: 4
      panel: Tours, replace
      rivals: [own, pooled/control]
    tours_more: {<<: *tours, bases: 8, sets: {tasks: [2, 8, 32], relation: replace, amount: [0.04, 0.1, 0.3]}, doublings: 2, rivals: []}
    assignments: &assignments {<<: *tours, problems: "assignment40-{}", sets: {tasks: [2, 8, 32], amount: [0.02]}, evaluations: 3000000, doublings: 3, panel: "Assignments, redraw"}
    assignments_more: {<<: *assignments, bases: 8, sets: {tasks: [2, 8, 32], amount: [0.005, 0.04, 0.1, 0.3]}, rivals: []}
    # On this budget Python's overhead does not decide the CPU time.
    long_noise: &long {<<: *other, bases: 16, sets: {tasks: [8], relation: noise, amount: 0.05}, evaluations: 10000000, doublings: 2}
    long_redraw: {<<: *long, sets: {tasks: [8]}, rivals: [own, solver]}
    long_32: {<<: *long, bases: 8, sets: {tasks: [32]}}
    long_shuffled: {<<: *long, bases: 10, sets: {tasks: [8], shuffle: true}}
    long_half_unrelated: {<<: *long, bases: 10, sets: {tasks: [16], relation: noise, amount: 0.05, unrelated: 0.5}, doublings: 1}
    long_library: {<<: *long, bases: 20, sets: {tasks: [1], library: 32}}
    long_unrelated: &long_unrelated {<<: *long, bases: 12, sets: {tasks: [8], amount: 1.0}, doublings: 1}
    long_same_machines: {<<: *long_unrelated, sets: {tasks: [8], relation: workflow.jobs.many_tasks.same_machines, amount: 1.0}}
  targets:  # the least factor in evaluations or in seconds, or the least gain in points
    8, noise 0.05:
      - {case: noise, tasks: 8, of: evaluations, least: 4}
      - {case: long_noise, of: seconds, least: 3}
    8, redraw 0.02:
      - {case: redraw, tasks: 8, of: evaluations, least: 2.5}
      - {case: long_redraw, of: seconds, least: 1.5}
    8, redraw 0.02, shuffled:
      - {case: shuffled, of: evaluations, least: 2}
      - {case: long_shuffled, of: seconds, least: 1}
    32, redraw 0.02:
      - {case: redraw, tasks: 32, of: evaluations, least: 6}
      - {case: long_32, of: seconds, least: 3}
    16, noise 0.05, half unrelated:
      - {case: half_unrelated, of: evaluations, least: 1.5}
      - {case: long_half_unrelated, of: seconds, least: 1}
    1, with a library of 32:
      - {case: library, of: evaluations, least: 4}
      - {case: long_library, of: seconds, least: 2}
    32 tours, replace 0.02:
      - {case: tours, tasks: 32, of: evaluations, least: 5}
      - {case: tours, tasks: 32, of: seconds, least: 3}
    8 assignments, redraw 0.02:
      - {case: assignments, tasks: 8, of: evaluations, least: 4}
      - {case: assignments, tasks: 8, of: seconds, least: 3}
    Unrelated:
      - {case: unrelated, of: gain, least: -0.05}
      - {case: long_unrelated, of: seconds, least: 0.9}
    Unrelated, on the same machines:
      - {case: same_machines, of: gain, least: -0.05}
      - {case: long_same_machines, of: seconds, least: 0.9}
