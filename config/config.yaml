# Every key of an experiment, at the paper's values. README.md has recipes.
defaults:
  - _self_
  - benchmark: paper
  - reading: repaired
  - algorithm: [mtco, stss, mtco_p, mtco_c, mtco_e, mtco_d07, mtco_nopt]
  - study: paper
  - scale: full

name: null           # the folder under results/; by default it is derived from the settings
seed: 0              # every instance, sample and run derives its own seed from this and its name
objective: makespan  # or flowtime, or tardy_jobs
repetitions: 10      # runs of each variant on each instance
due_date_span: 0.8   # for tardy_jobs: due dates reach this share of the makespan's lower bound

search:                 # for all variants; a variant may set any of these for itself
  population: 20        # N, the size of the first population
  reference_set: 12     # RS
  generations: 200      # the budget: each is n(n - 1) annealing proposals a problem
  temperature: 1.0      # the first temperature, as a multiple of the paper's T0
  cooling: 0.9          # λ, applied once a generation
  pairs: one            # or all: the pairs of the reference set that a generation combines
  forms: [partial, complete, evolution]  # the forms of transfer; [] is STSS
  transform: true       # whether distant problems are transformed (Fig. 4)
  boundary: 0.5         # the distance above which they are
  matching: greedy      # or pearson, or exact
  fixed_distance: null  # a number here takes the place of the distance in the vote (Eq. 27)
  source: partner       # or a placebo: random orders, or the task's own reference set

variants: {}  # the algorithms to compare; the algorithm group and the study fill this in
sweep: {}     # lists of values for keys of search, or for reading; every variant is run with each
baseline: stss  # the variant that the others are tested against; the first one, if this is absent
contrasts: {}   # further tests, each a pair of variants

reference:
  iterations: 10000  # of the iterated greedy that finds each problem's reference schedule

survey:            # §9.1-9.4: Figures 7, 8, 10-12 and 14, and Tables 1 and A.4-A.14
  problems: all    # or a list of Taillard's problems
  p_r_steps: 100   # p_r takes this many equal steps up to 1
  samples: 100000  # random orders for SRCC and the transferability rank
  table1_p_r: 0.05
  table1_repetitions: 50

transfer:  # for study=transfer: solve() with transfer against solve() without
  sizes: [50x20, 100x20, 300x30]
  counts: [2, 5, 20]                    # K, the number of related problems
  changes: [0.01, 0.025, 0.05, 0.1]     # each time is off a common matrix by up to this share
  families: 5                           # sets of problems for each size, count and change
  iterations: 1024                      # each problem's largest budget
