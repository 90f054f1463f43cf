# @package _global_
# Every table and computed figure of the paper, and a verdict on each of its claims.
report: paper
contrasts:
  adaptive: [mtco, mtco_d07]
  transformation: [mtco, mtco_nopt]
