# Every key of an experiment, at the paper's values. README.md has recipes.
defaults:
  - search_defaults  # the keys under `search` are the fields of mtco_core.Settings, which explains them
  - _self_
  - benchmark: paper
  - reading: repaired
  - algorithm: [mtco, stss, mtco_p, mtco_c, mtco_e, mtco_d07, mtco_nopt]
  - study: paper
  - scale: full

name: null           # the folder under results/; by default it is derived from the settings
seed: 0              # every instance, sample and run derives its own seed from this and its name
objective: makespan  # or flowtime, tardy_jobs, no_wait, blocking, no_idle, or a function such as lab.cost
repetitions: 10      # runs of each variant on each instance
due_date_span: 0.8   # for tardy_jobs: missing due dates are drawn, up to this share of the makespan's lower bound

benchmark:       # the group gives `problems` (names, files, globs or targets), and the `p_r` of their partners
  instances: []  # or the instances outright, each a list of problems
  tasks: []      # or the sizes of sets of relatives, from 1 to 100. Each of the next five may be a list too.
  relation: redraw  # or noise, replace, resize, or a function such as lab.alter, as for mtco_core.relatives
  amount: 0.02
  unrelated: 0.0    # the share of a set's tasks that have other bases
  shuffle: false    # whether each task numbers its items in its own way
  library: 0        # further relatives that are solved beforehand, or a CSV file with the columns file and order
  training: []      # problems on which each swept variant's best setting is chosen, before it runs on the others
  best_known: null  # a CSV file with the columns problem and value

budget:
  evaluations: null  # for each task and every variant; a list makes a row of each. Without it, generations decide.

variants: {}  # the algorithms to compare, each with its own keys of search; the groups fill this in
sweep: {}     # lists of values for keys of search, or for reading; every variant is run with each
baseline: stss  # the variant that the others are tested against; the first one, if STSS does not run
contrasts: {}   # further tests, each a pair of variants
controls: []    # variants to run a second time with an unrelated partner, for the table `partner`
against_baseline: true  # false tests the contrasts alone

tables: {}    # your own, each the dotted path of a function that takes the results and returns a DataFrame
figures: {}   # the same for matplotlib figures
files: []     # data that an objective or a kind reads where we cannot see it, as a compiled library does
redo: []      # variants to compute again, although their results are stored
options: {}   # keys that only one study reads; its file under study/ lists them

reference:          # how each problem's reference schedule is found
  method: auto      # solver or iterated_greedy; auto is the solver for makespan, flowtime and tardy_jobs
  iterations: null  # a number here gives flowshops that many iterations of plain iterated greedy
  effort: 1.0       # otherwise it multiplies the budget that README.md gives

survey:            # §9.1-9.4: Figures 7, 10-12 and 14, and Table 1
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

records:  # for study=records. `seconds` sets each problem's counted budget, which takes one to two times as long
  open:
    problems: [ta051, ta054, ta055, ta059, ta060, ta081, ta085, ta086, ta087, ta088, ta089, ta102]
    objective: makespan
    seconds: 60
  flowtime: {problems: all, objective: flowtime, seconds: 8}
  vfr: {problems: [], objective: makespan, seconds: 15}  # your copy of the files, such as 'vfr/*.txt'
