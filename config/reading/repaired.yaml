# @package search
# Annealing moves a job either way, and PT counts the jobs that are not invariant.
moves: both  # both | earlier
partial_counts: disagreeing  # disagreeing (H < 0.5) | agreeing (H > 0.5)
anneal_from: trial  # trial | incumbent
