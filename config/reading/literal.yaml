# @package search
# The search as printed.
moves: earlier
partial_counts: agreeing
