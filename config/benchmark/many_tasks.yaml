# @package _global_
# Sets of related tasks. There is an instance for each problem and each combination of the lists under `benchmark`.
benchmark:
  problems: [ta051, ta052, ta053, ta054, ta055, ta056, ta057, ta058, ta059, ta060]
  p_r: []
  tasks: [2, 8, 32]
search:
  partner: matched  # MTCO matches the jobs of all candidates before it chooses one
