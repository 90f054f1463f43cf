# @package _global_
# MTCO against the multi-task literature, all on as many evaluations as MTCO makes.
defaults:
  - override /benchmark: spread
  - override /algorithm: [mtco, stss, mfea, mfea_alone, mfea2, mfea2_fixed, mfea2_alone, iterated_greedy, alone]

report: comparison
repetitions: 3
baseline: mtco
variants:
  # Their authors' settings, from the orders that MTCO starts with.
  mfea_same_starts: {label: MFEA from MTCO's starts, _target_: mtco.algorithms.mfea.Mfea, budget_of: mtco, same_starts: true}
  mfea2_same_starts: {label: MFEA-II from MTCO's starts, _target_: mtco.algorithms.mfea2.MfeaII, budget_of: mtco, same_starts: true}
  greedy_same_starts: {label: Iterated greedy from MTCO's starts, _target_: mtco.algorithms.iterated_greedy.iterated_greedy, budget_of: mtco, same_starts: true}
  # The best settings of study=tuning.
  mtco_tuned: {label: Tuned MTCO, temperature: 0.3, cooling: 0.99}
  stss_tuned: {label: Tuned STSS, forms: [], temperature: 1.0, cooling: 0.98}
  mfea_tuned: &mfea
    label: Tuned MFEA
    _target_: mtco.algorithms.mfea.Mfea
    budget_of: mtco
    same_starts: true
    population: 10
    local_search: 1.0
    trials: 400
  mfea_tuned_alone: {<<: *mfea, label: Tuned MFEA without transfer, rmp: 0}
  mfea2_tuned: &mfea2
    label: Tuned MFEA-II
    _target_: mtco.algorithms.mfea2.MfeaII
    budget_of: mtco
    same_starts: false
    population: 10
  mfea2_tuned_alone: {<<: *mfea2, label: Tuned MFEA-II without transfer, rmp: 0}
  iterated_greedy_tuned:
    label: Tuned iterated greedy
    _target_: mtco.algorithms.iterated_greedy.iterated_greedy
    budget_of: mtco
    same_starts: true
    removed: 2
    temperature: 0.35
contrasts:
  mfea: [mfea, mfea_alone]
  mfea2: [mfea2, mfea2_alone]
  mfea2_fixed: [mfea2_fixed, mfea2_alone]
  mfea_tuned: [mfea_tuned, mfea_tuned_alone]
  mfea2_tuned: [mfea2_tuned, mfea2_tuned_alone]
