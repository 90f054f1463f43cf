"""Benchmark layouts, in which a line with its size opens each problem."""
