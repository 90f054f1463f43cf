"""Our own solver, `method="auto"`: beam search and iterated greedy, sharing work between close problems."""
