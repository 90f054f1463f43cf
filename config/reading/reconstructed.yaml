# @package search
# Inferred, with the annealer of the authors' later code. It was chosen by looking at three of the paper's numbers.
anneal_from: incumbent
anneal_returns: last
ties: newer
