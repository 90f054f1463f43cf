# @package search
# The search as printed.
moves: earlier  # both | earlier
partial_counts: agreeing  # disagreeing (H < 0.5) | agreeing (H > 0.5)
anneal_from: trial  # trial | incumbent
