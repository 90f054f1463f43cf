# @package _global_
# Does the distance predict SRCC, and does the real partner beat a decoy, for other objectives and another improvement?
defaults:
  - override /algorithm: [mtco, stss]
  - override /benchmark: ten_machines

report: generality
options:
  objectives: [makespan, flowtime, no_wait, blocking, no_idle, examples.tour.length, tsp, qap]  # the last two are kinds
variants:
  greedy: {label: MTCO with iterated greedy, improvement: iterated_greedy}
controls: [mtco, greedy]
repetitions: 2
reference:
  effort: 0.5
survey:
  p_r_steps: 20
  samples: 10000
