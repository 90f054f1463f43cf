"""The solver's compiled loops, on those of `mtco_core.kernels`. They are no part of the promise to users."""
