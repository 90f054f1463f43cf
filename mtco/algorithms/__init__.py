"""Our algorithms for any kind of problem. Each has the signature of a user's, and needs no pipeline."""
