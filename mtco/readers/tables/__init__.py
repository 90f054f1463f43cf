"""Tables: where they lie in a grid, which way round, and what each row and column is."""
