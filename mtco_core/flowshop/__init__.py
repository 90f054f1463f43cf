"""The flowshop (§3), which is the kind of problem that the paper studies."""
