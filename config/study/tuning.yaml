# @package _global_
# Eight settings for each algorithm of study=baselines, its authors' among them, on problems outside the benchmark.
defaults:
  - override /algorithm: []
report: tuning
repetitions: 1
benchmark:
  problems: [random50x20-1, random50x20-2, random50x20-3, random50x20-4, random50x20-5, random50x20-6, random50x20-7, random50x20-8]
  p_r: [0.1, 0.5]
variants:
  mtco_tuned:
    label: MTCO
    sweep: {temperature: [0.3, 1.0], cooling: [0.9, 0.95, 0.98, 0.99]}
  stss_tuned:
    label: STSS
    forms: []
    sweep: {temperature: [0.3, 1.0], cooling: [0.9, 0.95, 0.98, 0.99]}
  mfea_tuned:
    label: MFEA
    _target_: mtco.algorithms.mfea.Mfea
    budget_of: mtco
    same_starts: true
    sweep: {population: [10, 30], local_search: [0.1, 1.0], trials: [40, 400]}
  mfea2_tuned:
    label: MFEA-II
    _target_: mtco.algorithms.mfea2.MfeaII
    budget_of: mtco
    # MTCO's starting orders can stall it, so the start is swept too. That was decided after a first sweep.
    sweep: {population: [10, 20, 40, 100], same_starts: [true, false]}
  iterated_greedy_tuned:
    label: Iterated greedy
    _target_: mtco.algorithms.iterated_greedy.iterated_greedy
    budget_of: mtco
    same_starts: true
    sweep: {removed: [2, 3, 4, 6], temperature: [0.35, 0.7]}
against_baseline: false
