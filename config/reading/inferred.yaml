# @package search
# Repaired, and the MTCO variants anneal from the incumbent: a guess at what made the printed tables.
moves: both  # both | earlier
partial_counts: disagreeing  # disagreeing (H < 0.5) | agreeing (H > 0.5)
anneal_from: incumbent  # trial | incumbent
