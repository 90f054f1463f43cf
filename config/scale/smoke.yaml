# @package _global_
# The same jobs in miniature. Its numbers mean nothing.
scale: smoke
repetitions: 2
benchmark:
  problems: [ta011, ta012, ta013]
  p_r: [0.1, 0.5, 1.0]
search:
  generations: 10
reference:
  iterations: 200  # of iterated greedy, which compiles sooner than the solver
survey:
  problems: [ta001, ta002, ta003, ta051, ta052, ta053]
  p_r_steps: 20
  samples: 1000
  table1_repetitions: 3
transfer:
  sizes: [30x10]
  counts: [2, 4]
  changes: [0.01, 0.5]
  families: 2
  iterations: 8
records:
  open: {problems: [ta051, ta054], seconds: 0.02}
  flowtime: {problems: [ta001, ta031], seconds: 0.02}
  vfr: {seconds: 0.02}
