# @package search
# Repaired, and the MTCO variants anneal from the incumbent, as the paper's Table 7 implies.
anneal_from: incumbent
