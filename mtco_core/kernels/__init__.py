"""Compiled loops over plain arrays, for any kind of problem. They check no bounds: callers validate first."""
