"""The algorithms of the paper (§6, §8), and the baselines that they are compared with."""
